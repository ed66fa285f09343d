import { keysAround } from "../../../nix/log/place/bindings.js";
import { findSites, only } from "../../../nix/log/place/sites.js";
import type { FlakeSources, Place } from "../../../nix/log/sources.js";
import { isVerbatim } from "../../../nix/syntax/strings.js";
import type { Culprit } from "../problems.js";
import { Recipe } from "./recipe.js";

/** Each gives words that the failed command has on its line. */
const complaints = [
  /: line \d+: (\S+): (?:command not found|No such file or directory|Permission denied)$/,
  // coreutils and its kin
  /^([a-z][\w-]*): (?:[^'‘:]*['‘]([^'’]+)['’]|([^\s:]+): No such file)/,
  /^substituteStream\(\).*: ERROR: pattern (.+) doesn't match anything/,
];

/** The line of a build's own script that ran the command with which its log ends, if only one can have. */
export async function placeOfCommand({ derivation, log }: Culprit, sources: FlakeSources): Promise<Place | undefined> {
  const last = log.split("\n").findLast((line) => line.trim() && !line.includes(": pop_var_context: ")) ?? "";
  const said = complaints.map((complaint) => complaint.exec(last)).find(Boolean) ?? [];
  const words = said.slice(1).flatMap((word) => word?.replace(/\\(.)/g, "$1") ?? []);
  const [first] = words;
  if (!first) return undefined;
  const recipe = await Recipe.read(sources.flake.nix, derivation);
  const strings = await findSites(
    sources,
    (text) => words.every((word) => text.includes(word)),
    (node) => node.kind === "string" && node.parts.every((part) => part.kind !== "text" || recipe.holds(part.value)),
  );
  const asWord = new RegExp(`(?<![\\w/.$-])${first.replace(/[^\w\s]/g, "\\$&")}(?![\\w/.=-])`, "g");
  const places = new Map<string, Place>();
  for (const { file, source, node } of strings) {
    const parts = node.kind === "string" ? node.parts : [];
    const runs = parts.flatMap((part) => (part.kind === "text" ? part.runs.filter(isVerbatim) : []));
    // A string that is only the word is a name, unless a phase is set to it.
    const isName = runs.length === 1 && runs[0]?.text === first && !/Phase$/.test(keysAround(node).at(-1) ?? "");
    for (const run of isName ? [] : runs) {
      for (const { index } of run.text.matchAll(asWord)) {
        const place = { file, ...source.position(run.start + index) };
        const line = source.line(place.line);
        if (!/^\s*#/.test(line) && words.every((word) => line.includes(word)))
          places.set(`${file}:${place.line}`, place);
      }
    }
  }
  return only([...places.values()]);
}
