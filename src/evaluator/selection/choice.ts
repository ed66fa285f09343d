import { attributePath } from "../../nix/flake.js";
import { GateError } from "../../system/errors.js";
import { listed, nearMatch } from "../../system/text/wording.js";
import { isKind, type KindName, kinds, type OutputPath, setOf, targetOf } from "../outputs.js";
import { memberUnit, type Unit } from "../units.js";
import type { Listing } from "../wrapper/listing.js";
import { findAttributes, type Search } from "./attributes.js";
import type { Catalogue } from "./catalogue.js";
import { Pattern, takesCheck } from "./patterns.js";

const kindNames = Object.keys(kinds) as KindName[];
const systemName = /^[\w*]+-(?:linux|darwin|freebsd|\*)$/;

/** The members of some kinds for this system. */
function membersOf({ leaves, system }: Catalogue, wanted: readonly KindName[]): OutputPath[] {
  return wanted.flatMap((kind) => {
    const set = setOf(kind, system);
    return leaves.filter((path) => path.length === set.length + 1 && set.every((name, at) => path[at] === name));
  });
}

/** Checks are built anyway, so a wildcard in `build` does not bring back those that `checks` leaves out. */
function kindsOf(pattern: Pattern): KindName[] {
  return kindNames.filter((kind) => (kind === "checks" ? pattern.names[0] === kind : pattern.isAbout(kind)));
}

function toBuild(path: OutputPath, details: Partial<Unit> = { wanted: true }): Unit {
  return memberUnit(path, { target: targetOf(path), ...details });
}

/** A set that cannot be listed may hold anything, and makes the run red by itself. Another system's may be passed over. */
export function mayMatchUnlisted(pattern: Pattern, { unlisted, otherSystems }: Catalogue): boolean {
  return unlisted.some(
    ([kind = "", system = ""]) => pattern.isAbout(kind) && (!otherSystems.includes(system) || pattern.spells(system)),
  );
}

export function forOtherSystem(pattern: Pattern, { system, tops }: Catalogue): GateError | undefined {
  const [kind = "", second = "", third] = pattern.names;
  const isSystem = third !== undefined && systemName.test(second) && !pattern.spells(system);
  if (!isSystem || !(isKind(kind) ? kinds[kind].perSystem : tops.get(kind)?.includes(system))) return undefined;
  return pattern.refusal(`matches nothing, as this machine builds for ${system}.`);
}

function unmatched(pattern: Pattern, catalogue: Catalogue): GateError {
  const { system } = catalogue;
  const about = kindsOf(pattern);
  const names = membersOf(catalogue, about).map((path) => path.at(-1) ?? "");
  const glob = pattern.names.slice(pattern.spells(system) ? 2 : 1).join(".");
  const hasNone = `matches nothing. The flake has no ${listed(about, "or") || "such output"} for ${system}.`;
  return (
    forOtherSystem(pattern, catalogue) ??
    (names.length > 0 ? pattern.mismatch(glob, names, "The flake") : pattern.refusal(hasNone))
  );
}

function refuseEmpty(
  input: string,
  patterns: readonly Pattern[],
  catalogue: Catalogue,
  chosen: readonly unknown[],
): void {
  if (patterns.length === 0 || chosen.length > 0 || patterns.some((one) => mayMatchUnlisted(one, catalogue))) return;
  throw new GateError(`Input "${input}" excludes all that it matches, so nothing would run.`);
}

/** This system's checks that `checks` takes. Each pattern must match, or a typo would pass unchecked. */
export function chooseChecks(texts: readonly string[], catalogue: Catalogue): Unit[] {
  const patterns = texts.map((text) => new Pattern("checks", text, catalogue.system));
  const all = membersOf(catalogue, ["checks"]);
  for (const pattern of patterns) {
    if (!all.some((path) => pattern.covers(path)) && !mayMatchUnlisted(pattern, catalogue)) {
      throw unmatched(pattern, catalogue);
    }
  }
  const chosen = all.filter(takesCheck(texts, catalogue.system));
  refuseEmpty("checks", patterns, catalogue, chosen);
  return chosen.map((path) => toBuild(path));
}

/** Where `nix build` would look for a path that is no plain member, such as `legacyPackages.python3Packages.numpy`. */
function searchesFor(pattern: Pattern, catalogue: Catalogue): Search[] {
  const { system, tops } = catalogue;
  const { names } = pattern;
  const about = [...tops.keys()].filter((kind) => pattern.isAbout(kind));
  const isPlainMember = isKind(names[0]) && names.length <= 2 + Number(pattern.spells(system));
  if (isPlainMember || (isKind(names[0]) && about.length === 0)) throw unmatched(pattern, catalogue);
  const elsewhere = forOtherSystem(pattern, catalogue);
  if (elsewhere && isKind(names[0]) && !tops.get(names[0])?.includes(names[1] ?? "")) throw elsewhere;
  const searches = about.map((kind): Search => {
    const below = tops.get(kind) ?? [];
    if (!below.includes(system) || below.includes(names[1] ?? ""))
      return { path: [kind], globs: names.slice(1), pattern };
    return { path: [kind, system], globs: names.slice(pattern.spells(system) ? 2 : 1), pattern };
  });
  if (searches.length > 0) return searches;
  const near = nearMatch(names[0] ?? "", [...tops.keys(), ...kindNames]);
  const packageSets = ["packages", "legacyPackages"].filter((kind) => tops.get(kind)?.includes(system));
  if (near && names.length > 1) throw pattern.refusal(`matches nothing. Did you mean ${near}?`);
  if (packageSets.length === 0) throw pattern.mismatch(names[0] ?? "", [...tops.keys()], "The flake");
  return packageSets.map((kind) => ({ path: [kind, system], globs: names, pattern }));
}

/** `build: auto`. Building a host takes too long to do unasked, and evaluating its derivation finds most faults. */
function automatic(catalogue: Catalogue, hosts: readonly OutputPath[]): Unit[] {
  const oldDefault = catalogue.leaves.filter(
    ([kind, system]) => kind === "defaultPackage" && system === catalogue.system,
  );
  return [
    ...[...membersOf(catalogue, ["packages"]), ...oldDefault].map((path) =>
      toBuild(path, { wanted: true, optional: true }),
    ),
    ...hosts.map((path) => toBuild(path, { optional: true })),
  ];
}

/** What `build` adds. `isSkipped` is asked before anything below the members is evaluated. */
export async function chooseBuilds(
  texts: readonly string[],
  catalogue: Catalogue,
  listing: Listing,
  isSkipped: (path: OutputPath) => boolean,
  hosts: readonly OutputPath[],
): Promise<Unit[]> {
  const patterns = texts.flatMap((text) => (text === "auto" ? [] : new Pattern("build", text, catalogue.system)));
  const isAuto = texts.includes("auto");
  const unusedExclusions = new Set(patterns.filter(({ excludes }) => excludes));
  const exclusions = [...unusedExclusions];
  const isExcluded = (path: OutputPath): boolean => {
    const covering = exclusions.filter((pattern) => pattern.covers(path));
    for (const pattern of covering) unusedExclusions.delete(pattern);
    return covering.length > 0;
  };

  const named: OutputPath[] = [];
  const searches: Search[] = [];
  const startsFromAll = !isAuto && exclusions.length === patterns.length;
  for (const pattern of patterns) {
    const members = membersOf(catalogue, kindsOf(pattern));
    const covered = members.filter((path) => pattern.covers(path));
    if (covered.length > 0 || mayMatchUnlisted(pattern, catalogue)) unusedExclusions.delete(pattern);
    else if (!pattern.excludes) searches.push(...searchesFor(pattern, catalogue));
    named.push(...(startsFromAll ? members : pattern.excludes ? [] : covered));
  }
  const leavesOut = (path: OutputPath): boolean => isExcluded(path) || isSkipped(path);
  named.push(...(await findAttributes(listing, searches, leavesOut, "flake")));

  const units = [...(isAuto ? automatic(catalogue, hosts) : []), ...named.map((path) => toBuild(path))];
  const chosen = [...new Map(units.map((unit) => [attributePath(unit.path), unit])).values()].filter(
    ({ path }) => !isExcluded(path),
  );
  for (const pattern of unusedExclusions) throw unmatched(pattern, catalogue);
  if (!isAuto && exclusions.length > 0) refuseEmpty("build", patterns, catalogue, chosen);
  return chosen;
}
