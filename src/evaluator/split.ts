import { hostOf, type Unit } from "./units.js";

/** Hosts in one process share some work, but Nix never gives memory back, and collecting its garbage soon costs more. */
const hostsPerProcess = 3;

/** Deals entries out in turn, like cards. No hand is empty. */
function deal<Entry>(entries: readonly Entry[], hands: number): Entry[][] {
  const dealt = Map.groupBy(entries.entries(), ([index]) => index % hands);
  return [...dealt.values()].map((hand) => hand.map(([, entry]) => entry));
}

/**
 * The units of each process. It follows from their names and kinds and the number of workers alone.
 *
 * - Checks, packages and the like often share one heavy import, so each worker takes one share and imports it once.
 *   Those of one name, such as a package and its check, stay together.
 * - Hosts go in small groups, as many for each worker.
 * - A host whose derivation is needed goes alone: that takes less time than it does in a shared process.
 */
export function split(units: readonly Unit[], workers: number): Unit[][] {
  const members = units.filter((unit) => !unit.without && !hostOf(unit));
  const names = [...Map.groupBy(members, ({ path }) => path.at(-1)).values()];
  const shares = deal(names, workers).map((share) => share.flat());
  const wholes = units.filter(({ without }) => without);
  if (wholes.length > 0) shares[Math.min(shares.length, workers - 1)] = [...(shares[workers - 1] ?? []), ...wholes];

  const ofHosts = units.filter(hostOf);
  const hosts = [...Map.groupBy(ofHosts, hostOf).values()];
  const needsDerivation = (host: readonly Unit[]): boolean => host.some(({ target }) => target);
  const light = hosts.filter((host) => !needsDerivation(host));
  const groups = deal(light, workers * Math.ceil(light.length / hostsPerProcess / workers));
  return [...shares, ...hosts.filter(needsDerivation), ...groups.map((group) => group.flat())];
}
