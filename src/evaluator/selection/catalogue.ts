import { currentSystem } from "../../nix/flake.js";
import { isAtLeast } from "../../nix/nix.js";
import { GateError } from "../../system/errors.js";
import { firstOf, nearMatch } from "../../system/text/wording.js";
import { hive, isHost, isKind, kinds, listedKinds, type OutputPath } from "../outputs.js";
import type { NixTree } from "../tree.js";
import type { Listing } from "../wrapper/listing.js";
import { Unwrappable } from "../wrapper/wrappers.js";

/** The names of a flake's outputs. None of their values has been evaluated. */
export interface Catalogue {
  readonly system: string;
  /** The other systems whose outputs `systems` asks for. */
  readonly otherSystems: readonly string[];
  /** The top-level outputs, with the names in each. */
  readonly tops: ReadonlyMap<string, readonly string[]>;
  /** Every output, down to a check or a host, or to a set that cannot or need not be listed. */
  readonly leaves: readonly OutputPath[];
  /** The sets that Nix would look into, and that do not evaluate or are no sets. */
  readonly unlisted: readonly OutputPath[];
}

const perSystem = listedKinds.filter((kind) => kinds[kind].perSystem);

/** Nix before 2.16 has no other way. */
export function checksAllSystems({ flake, flakeArgs }: NixTree): boolean {
  return flakeArgs.includes("--all-systems") || !isAtLeast(flake.nix.version, "2.16");
}

/** The systems that the flake has checks, packages or dev shells for. */
export function systemsIn(tops: Catalogue["tops"]): string[] {
  const names = ["checks", "packages", "devShells"].flatMap((kind) => tops.get(kind) ?? []);
  // Any other name is no system's. It stays in its set, where Nix refuses it and can say where it stands.
  return [...new Set(names)].filter((name) => name.includes("-")).sort();
}

export function refuseUnknownSystems(asked: readonly string[], { tops, system, unlisted }: Catalogue): void {
  const known = systemsIn(tops);
  const unknown = asked.find((name) => name !== "all" && name !== system && !known.includes(name));
  if (unknown === undefined || unlisted.some((path) => path.length === 1)) return;
  const near = nearMatch(unknown, [...known, "all"]);
  const advice = near ? `Did you mean "${near}"?` : `It has them for ${firstOf(known, 12) || "no system"}.`;
  throw new GateError(
    `Input "systems" names ${JSON.stringify(unknown)}, for which the flake has no checks, packages or dev shells. ${advice}`,
  );
}

/** Hosts of every kind. A Colmena hive that does not evaluate counts as one, so that checking it reports why. */
export async function listHosts(listing: Listing, { tops, leaves }: Catalogue): Promise<OutputPath[]> {
  const hosts = leaves.filter(isHost);
  const set = ["nodes", "toplevel"].find((name) => tops.get(hive)?.includes(name));
  if (!set) return hosts;
  await listing.look([[hive, set]]);
  const { type, names } = listing.at([hive, set]);
  return [...hosts, ...(type === "error" ? [[hive, set]] : names.map((name) => [hive, set, name]))];
}

/** A top-level output that `isSkipped` is not evaluated, unless its members have rows of their own. */
export async function readCatalogue(
  tree: NixTree,
  listing: Listing,
  systems: readonly string[],
  isSkipped?: (kind: string) => boolean,
): Promise<Catalogue> {
  const system = await currentSystem(tree.flake.nix);
  await listing.look([[], ...perSystem.map((kind) => [kind, system])], !isSkipped);
  const root = listing.at([]);
  if (root.type !== "set") throw new Unwrappable("its outputs cannot be listed", true);
  const opened = root.names.filter((kind) => isKind(kind) || !isSkipped?.(kind));
  await listing.look(opened.map((kind) => [kind]));

  const tops = new Map(root.names.map((kind) => [kind, listing.at([kind]).names]));
  const isAsked = (name: string): boolean => name !== system && (systems.includes("all") || systems.includes(name));
  const otherSystems = systemsIn(tops).filter(isAsked);
  const isChecked = (kind: string, name: string): boolean =>
    name === system || (checksAllSystems(tree) ? name.includes("-") : kind !== "apps" && otherSystems.includes(name));
  const systemSets = perSystem.flatMap((kind) =>
    listing.at([kind]).names.flatMap((name) => (isChecked(kind, name) ? [[kind, name]] : [])),
  );
  await listing.look(systemSets);

  const listable = new Set(systemSets.map((path) => path.join(" ")));
  const leavesOf = (path: OutputPath): OutputPath[] => {
    const { type, names } = listing.at(path);
    const opens = path.length === 1 || (path.length === 2 && listable.has(path.join(" ")));
    return opens && type === "set" && names.length > 0 ? names.flatMap((name) => leavesOf([...path, name])) : [path];
  };
  const sets = [...root.names.filter(isKind).map((kind) => [kind]), ...systemSets];
  return {
    system,
    otherSystems,
    tops,
    leaves: root.names.flatMap((kind) => leavesOf([kind])),
    unlisted: sets.filter((path) => listing.at(path).type !== "set"),
  };
}
