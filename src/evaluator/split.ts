import { hostOf, type Unit } from "./units.js";

/** Hosts in one process share the parsing of nixpkgs, but Nix never gives their memory back. */
const [hostsPerProcess, mostRoom] = [3, 3];

/** Deals entries out in turn, like cards. No hand is empty. */
function deal<Entry>(entries: readonly Entry[], hands: number): Entry[][] {
  const dealt = Map.groupBy(entries.entries(), ([index]) => index % hands);
  return [...dealt.values()].map((hand) => hand.map(([, entry]) => entry));
}

/**
 * The units of each process. It follows from their names and kinds and the size of the machine alone.
 *
 * - Checks, packages and the like often share one heavy import, so each worker takes one share and imports it once.
 *   Those of one name, such as a package and its check, stay together.
 * - Hosts go in small groups, as many for each worker.
 * - A host whose derivation is needed takes three times the memory, so it goes alone unless there is `room` for more.
 */
export function split(units: readonly Unit[], workers: number, room = 1): Unit[][] {
  const members = units.filter((unit) => !unit.without && !hostOf(unit));
  const names = [...Map.groupBy(members, ({ path }) => path.at(-1)).values()];
  const shares = deal(names, workers).map((share) => share.flat());
  const wholes = units.filter(({ without }) => without);
  if (wholes.length > 0) shares[Math.min(shares.length, workers - 1)] = [...(shares[workers - 1] ?? []), ...wholes];

  const ofHosts = units.filter(hostOf);
  const hosts = [...Map.groupBy(ofHosts, hostOf).values()];
  const needsDerivation = (host: readonly Unit[]): boolean => host.some(({ target }) => target);
  const { heavy = [], light = [] } = Object.groupBy(hosts, (host) => (needsDerivation(host) ? "heavy" : "light"));
  const groupsOf = (some: readonly Unit[][], size: number): Unit[][] =>
    deal(some, workers * Math.ceil(some.length / (size * Math.min(room, mostRoom)) / workers)).map((group) =>
      group.flat(),
    );
  return [...shares, ...groupsOf(heavy, 1), ...groupsOf(light, hostsPerProcess)];
}
