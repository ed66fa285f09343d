import { isAtLeast } from "../../../nix/nix.js";
import { isKind, kinds, listedKinds, type OutputPath } from "../outputs.js";
import { Listing } from "../wrapper/listing.js";
import { Unwrappable, type Wrappers } from "../wrapper/wrappers.js";

/** The names of a flake's outputs. None of their values has been evaluated. */
export interface Catalogue {
  readonly system: string;
  /** The top-level outputs, with the names in each. */
  readonly tops: ReadonlyMap<string, readonly string[]>;
  /** Every output, down to a check or a host, or to a set that cannot or need not be listed. */
  readonly leaves: readonly OutputPath[];
  /** The sets that Nix would look into, and that do not evaluate or are no sets. */
  readonly unlisted: readonly OutputPath[];
}

const perSystem = listedKinds.filter((kind) => kinds[kind].perSystem);

/** A top-level output that `isSkipped` is not evaluated, unless its members have rows of their own. */
export async function readCatalogue(
  wrappers: Wrappers,
  system: string,
  isSkipped: ((kind: string) => boolean) | undefined,
): Promise<Catalogue> {
  const { flake, flakeArgs } = wrappers.session;
  const listing = new Listing(wrappers, false);
  await listing.look([[], ...perSystem.map((kind) => [kind, system])], !isSkipped);
  const root = listing.at([]);
  if (root.type !== "set") throw new Unwrappable("its outputs cannot be listed", true);
  const opened = root.names.filter((kind) => isKind(kind) || !isSkipped?.(kind));
  await listing.look(opened.map((kind) => [kind]));

  const checksAllSystems = flakeArgs.includes("--all-systems") || !isAtLeast(flake.nix.version, "2.16");
  // A name that is no system's stays in its set, where Nix refuses it and can say where it stands.
  const isChecked = (name: string): boolean => name === system || (checksAllSystems && name.includes("-"));
  const systemSets = perSystem.flatMap((kind) =>
    listing.at([kind]).names.flatMap((name) => (isChecked(name) ? [[kind, name]] : [])),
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
    tops: new Map(root.names.map((kind) => [kind, listing.at([kind]).names])),
    leaves: root.names.flatMap((kind) => leavesOf([kind])),
    unlisted: sets.filter((path) => listing.at(path).type !== "set"),
  };
}
