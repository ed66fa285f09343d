import { attributePath, currentSystem } from "../../nix/flake.js";
import { isAtLeast } from "../../nix/nix.js";
import { GateError } from "../../system/errors.js";
import { isHost, isMember, type OutputPath, systemOf, targetOf } from "../outputs.js";
import { memberUnit, type Unit, wholeUnit } from "../units.js";
import { Listing } from "../wrapper/listing.js";
import type { Wrappers } from "../wrapper/wrappers.js";
import { type Catalogue, listHosts, readCatalogue, refuseUnknownSystems } from "./catalogue.js";
import { chooseBuilds, chooseChecks, forOtherSystem, mayMatchUnlisted } from "./choice.js";
import { readSkip, takes, takesCheck, unmatchedSkip } from "./patterns.js";
import { type Choice, isFirst, type Selection, shareOf } from "./selection.js";

/** The flake's names, without looking into the top-level outputs that `skip` leaves out. */
export async function listFlake({ tree }: Wrappers, listing: Listing, choice: Choice): Promise<Catalogue> {
  const skip = readSkip(choice.skip, await currentSystem(tree.flake.nix));
  const skipsAllOf = (kind: string): boolean =>
    takes(skip, [kind]) && !skip.some((pattern) => pattern.excludes && pattern.isAbout(kind));
  return readCatalogue(tree, listing, choice.systems, skip.length > 0 ? skipsAllOf : undefined);
}

/** Refuses a pattern that matches nothing, before any output is evaluated. */
export async function selectInFlake(
  wrappers: Wrappers,
  listing: Listing,
  settings: Choice,
  wantsHosts: boolean,
): Promise<Selection> {
  const catalogue = await listFlake(wrappers, listing, settings);
  const { leaves, system, otherSystems } = catalogue;
  refuseUnknownSystems(settings.systems, catalogue);
  const skip = readSkip(settings.skip, system);
  const isForeign = (path: OutputPath): boolean => (systemOf(path) ?? system) !== system;
  const skipped = new Map(leaves.filter((path) => takes(skip, path)).map((path) => [attributePath(path), path]));
  const isSkipped = (path: OutputPath): boolean => {
    if (!takes(skip, path)) return false;
    if (!path.some((_, at) => skipped.has(attributePath(path.slice(0, at + 1)))))
      skipped.set(attributePath(path), path);
    return true;
  };
  const chosenChecks = chooseChecks(settings.checks, catalogue);
  const hosts = wantsHosts || settings.build.includes("auto") ? await listHosts(listing, catalogue) : [];
  const extras = await chooseBuilds(settings.build, catalogue, new Listing(wrappers, true), isSkipped, hosts);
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

  const { flakeArgs, flake } = wrappers.tree;
  const asked = [
    ...checks.map((unit) => ({ ...unit, wanted: !flakeArgs.includes("--no-build") })),
    ...extras.filter(({ path }) => !isSkipped(path)),
  ];
  const byKey = new Map(asked.map((unit) => [unit.key, unit]));
  const toEvaluate = (path: OutputPath): Unit => {
    const ownSystem = systemOf(path) ?? "";
    const optional = otherSystems.includes(ownSystem) && !flakeArgs.includes("--all-systems");
    const mayBeDropped = optional && !settings.systems.includes(ownSystem);
    const isUnnamed = isForeign(path) && !optional && !isAtLeast(flake.nix.version, "2.20");
    const target = isMember(path) && targetOf(path) === "itself" ? "itself" : undefined;
    return memberUnit(path, { target, optional, mayBeDropped, isUnnamed });
  };
  const isChosenCheck = takesCheck(settings.checks, system);
  // Nix does not look into another system's set, so one that cannot be listed needs a unit to tell why.
  const brokenSets = catalogue.unlisted.filter(
    (path) => path[0] !== "apps" && otherSystems.includes(systemOf(path) ?? ""),
  );
  const isBrokenSet = (path: OutputPath): boolean =>
    brokenSets.some((set) => attributePath(set) === attributePath(path));
  const others = leaves
    .filter((path) => isBrokenSet(path) || (isMember(path) && (path[0] !== "checks" || isChosenCheck(path))))
    .filter((path) => !byKey.has(attributePath(path)) && !isSkipped(path))
    .map(toEvaluate);
  const isDealt = ({ key, path }: Unit): boolean => byKey.has(key) || isHost(path);
  const members = [...byKey.values(), ...others];
  // What is built comes first, as it takes the longest.
  const dealt = members.filter(isDealt).sort((a, b) => Number(!a.wanted) - Number(!b.wanted));
  const { shard } = settings;
  // A shard that cannot list what is dealt out does not know its share, and must not pass.
  const wholes = wholeUnits(catalogue, (path) => isBrokenSet(path) || isSkipped(path)).filter(
    ({ path: [kind] }) => isFirst(shard) || catalogue.unlisted.some(([unlisted]) => unlisted === kind),
  );
  const share = shareOf(dealt, shard);
  const isOurs = (name: string): boolean =>
    dealt.some(({ key }) => key === name) ? share.some(({ key }) => key === name) : isFirst(shard);
  return {
    units: [...share, ...(isFirst(shard) ? members.filter((unit) => !isDealt(unit)) : []), ...wholes],
    hosts: hosts.filter((path) => !isSkipped(path) && isOurs(attributePath(path))),
    skipped: isFirst(shard) ? [...skipped.values()].filter((path) => !isForeign(path)) : [],
    catalogue,
  };
}

/** One unit for what each top-level output holds besides members, whether or not we or Nix know its kind. */
function wholeUnits({ leaves }: Catalogue, isLeftOut: (path: OutputPath) => boolean): Unit[] {
  return [...Map.groupBy(leaves, ([kind = ""]) => kind)].flatMap(([kind, paths]) => {
    const isElsewhere = (path: OutputPath): boolean => isMember(path) || isLeftOut(path);
    if (paths.every(isElsewhere)) return [];
    return [wholeUnit(kind, [...new Set(paths.filter(isElsewhere).map(([, name = ""]) => name))])];
  });
}
