import { attributePath } from "../../nix/flake.js";
import { GateError } from "../../system/errors.js";
import type { OutputPath } from "../outputs.js";
import { memberUnit } from "../units.js";
import { Listing } from "../wrapper/listing.js";
import type { Wrappers } from "../wrapper/wrappers.js";
import { findAttributes, type Search } from "./attributes.js";
import { Pattern, readSkip, takes, unmatchedSkip } from "./patterns.js";
import { type Choice, isFirst, type Selection, shareOf } from "./selection.js";

/** All that nix-build would build of a Nix file. `checks` and `build` both choose attributes, as its `-A` does. */
export async function selectInFile(wrappers: Wrappers, given: Choice): Promise<Selection> {
  const settings = given.targets.length > 0 ? { ...given, checks: [], build: given.targets, skip: [] } : given;
  const chosen = (["checks", "build"] as const).flatMap((input) =>
    settings[input].flatMap((text) =>
      input === "build" && text === "auto" ? [] : new Pattern(input, text, undefined),
    ),
  );
  const skip = readSkip(settings.skip, undefined);
  const exclusions = chosen.filter(({ excludes }) => excludes);
  const searches = chosen.flatMap((pattern): Search[] =>
    pattern.excludes ? [] : [{ path: [], globs: pattern.names, pattern }],
  );
  const takesAll = searches.length === 0 || settings.build.includes("auto");
  if (takesAll) searches.push({ path: [], globs: [] });

  const listing = new Listing(wrappers, true);
  await listing.look([[]], chosen.length + skip.length === 0);
  const tops = listing.at([]).names.map((name) => [name]);
  const seen: OutputPath[] = [];
  const skipped = new Map<string, OutputPath>();
  const leavesOut = (path: OutputPath): boolean => {
    if (path.length === 0) return false;
    seen.push(path);
    // An exception may lie deeper, and then the set has to be entered.
    const isOnTheWay = skip.some(
      (pattern) => pattern.excludes && pattern.isAbout(path[0] ?? "") && pattern.names.length > path.length,
    );
    if (takes(skip, path) && !isOnTheWay) skipped.set(attributePath(path), path);
    return skipped.has(attributePath(path)) || exclusions.some((pattern) => pattern.covers(path));
  };
  const found = listing.at([]).type === "error" ? [[]] : await findAttributes(listing, searches, leavesOut, "file");

  const isBroken = found.some((path) => listing.at(path).type === "error");
  const unentered = tops.filter(([top]) => !seen.some(([name]) => name === top));
  for (const pattern of isBroken ? [] : [...exclusions, ...skip]) {
    if (seen.some((path) => pattern.covers(path)) || unentered.some(([top = ""]) => pattern.isAbout(top))) continue;
    throw unmatchedSkip(pattern, [...found, ...unentered]);
  }
  if (found.length === 0) {
    const fault = seen.length > 0 && chosen.length + skip.length > 0 ? "that is not left out" : "to build";
    throw new GateError(`Input "nix-file" names ${settings.nixFile}, which has no derivation ${fault}.`);
  }
  const units = found
    .map((path) =>
      memberUnit(path.length > 0 ? path : ["default"], { attribute: path, target: "itself", wanted: true }),
    )
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  return {
    hosts: [],
    units: shareOf(units, settings.shard),
    skipped: isFirst(settings.shard) ? [...skipped.values()] : [],
  };
}
