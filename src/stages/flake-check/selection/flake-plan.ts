import { attributePath, currentSystem } from "../../../nix/flake.js";
import type { Settings } from "../../../settings/settings.js";
import { groupBy } from "../../../system/collections.js";
import { GateError } from "../../../system/errors.js";
import { isKind, kinds, listedKinds, type OutputPath, setOf } from "../outputs.js";
import { Listing } from "../wrapper/listing.js";
import type { Wrappers } from "../wrapper/wrappers.js";
import { type Catalogue, readCatalogue } from "./catalogue.js";
import { chooseBuilds, chooseChecks, forOtherSystem, mayMatchUnlisted } from "./choice.js";
import { readSkip, takes, unmatchedSkip } from "./patterns.js";
import { isFirst, type Plan, shareOf } from "./plan.js";
import { isMember, memberUnit, type Unit, wholeKey } from "./units.js";

/** Refuses a pattern that matches nothing, before any output is evaluated. */
export async function planFlake(wrappers: Wrappers, settings: Settings): Promise<Plan> {
  const { session } = wrappers;
  const system = await currentSystem(session.flake.nix);
  const skip = readSkip(settings.skip, system);
  const skipsAllOf = (kind: string): boolean =>
    takes(skip, [kind]) && !skip.some((pattern) => pattern.excludes && pattern.isAbout(kind));
  const catalogue = await readCatalogue(wrappers, system, skip.length > 0 ? skipsAllOf : undefined);
  const { leaves } = catalogue;

  const isForeign = ([kind = "", name]: OutputPath): boolean =>
    isKind(kind) && kinds[kind].perSystem && name !== undefined && name !== system;
  const skipped = new Map(leaves.filter((path) => takes(skip, path)).map((path) => [attributePath(path), path]));
  const isSkipped = (path: OutputPath): boolean => {
    if (!takes(skip, path)) return false;
    if (!path.some((_, at) => skipped.has(attributePath(path.slice(0, at + 1)))))
      skipped.set(attributePath(path), path);
    return true;
  };
  for (const path of leaves) {
    const [kind = ""] = path;
    const isLocal = isKind(kind)
      ? path.length === setOf(kind, system).length + 1 && !isForeign(path)
      : path[1] === system;
    if (isLocal && (kind === "checks" || !isSkipped(path))) session.offers.add(kind);
  }
  const chosenChecks = chooseChecks(settings.checks, catalogue);
  const extras = await chooseBuilds(settings.build, catalogue, new Listing(wrappers, true), isSkipped);
  for (const pattern of skip) {
    if ([...leaves, ...skipped.values()].some((path) => pattern.covers(path))) continue;
    if (mayMatchUnlisted(pattern, catalogue)) continue;
    const local = leaves.filter((path) => !isForeign(path));
    throw forOtherSystem(pattern, catalogue) ?? unmatchedSkip(pattern, local, system);
  }
  const checks = chosenChecks.filter(({ path }) => !isSkipped(path));
  if (settings.checks.length > 0 && checks.length === 0 && chosenChecks.length > 0) {
    throw new GateError('Input "skip" leaves out all that "checks" matches, so no check would run.');
  }

  const asked = [
    ...checks.map((unit) => ({ ...unit, wanted: session.buildsChecks })),
    ...extras.filter(({ path }) => !isSkipped(path)),
  ];
  const byKey = new Map(asked.map((unit) => [unit.key, unit]));
  const others = leaves
    .filter((path) => isMember(path) && !byKey.has(attributePath(path)) && !isSkipped(path))
    .filter((path) => path[0] !== "checks" || settings.checks.length === 0)
    .map((path) => memberUnit(path, { foreign: isForeign(path) }));
  const isDealt = ({ path, target }: Unit): boolean => target !== undefined || path[0] === "nixosConfigurations";
  const members = [...byKey.values(), ...others];
  // What is built comes first, as it takes the longest.
  const dealt = members.filter(isDealt).sort((a, b) => Number(!a.wanted) - Number(!b.wanted));
  const { shard } = settings;
  // A shard that cannot list what is dealt out does not know its share, and must not pass.
  const wholes = wholeUnits(catalogue, isSkipped).filter(
    ({ path: [kind] }) => isFirst(shard) || catalogue.unlisted.some(([unlisted]) => unlisted === kind),
  );
  return {
    units: [...shareOf(dealt, shard), ...(isFirst(shard) ? members.filter((unit) => !isDealt(unit)) : []), ...wholes],
    skipped: isFirst(shard) ? [...skipped.values()].filter((path) => !isForeign(path)) : [],
  };
}

/** One unit for what each top-level output holds besides members, whether or not we or Nix know its kind. */
function wholeUnits({ leaves, unlisted }: Catalogue, isSkipped: (path: OutputPath) => boolean): Unit[] {
  return [...groupBy(leaves, ([kind = ""]) => kind)].flatMap(([kind, paths]) => {
    const isElsewhere = (path: OutputPath): boolean => isMember(path) || isSkipped(path);
    if (paths.every(isElsewhere)) return [];
    const without = [...new Set(paths.filter(isElsewhere).map(([, name = ""]) => name))];
    // Nix leaves an output at its first broken set, and would never come to the members that are offered in it.
    const isBroken = listedKinds.some((listed) => listed === kind) && unlisted.some(([name]) => name === kind);
    return [{ path: [kind], key: wholeKey(kind), without, alone: isBroken }];
  });
}
