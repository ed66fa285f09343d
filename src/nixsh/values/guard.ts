import type { Environment } from "../../system/processes/environment.js";
import { usesInOtherScript, usesInShellScript } from "../code/search.js";
import { type Choices, textOf } from "../code/traced-text.js";
import { activeCharacters, type CodeUse, takesAnything } from "../code/uses.js";
import { type Insertion, isPlain, refusalOf, type ScriptPiece, tracedTextOf } from "./insertion.js";
import type { CodeCheck } from "./shell-text.js";

/** Refuses a value that a shell script would hand on as code. */
export const checkShellCode: CodeCheck = (traced, outline, insertions, environment) => {
  // `$NAME` is never refused, but it may hold a program's name, its options or some of its code.
  const exported = (name: string): Choices =>
    Object.hasOwn(environment, name) ? [textOf(environment[name] ?? "")] : [];
  const uses = usesInShellScript(traced, outline, exported);
  return { insertions: guard(uses, insertions, environment), inTraps: uses.filter(({ context }) => context.trapHole) };
};

/** Refuses a value that would be more than data in one of its uses. Gives the insertions as they must be written. */
function guard(
  uses: readonly CodeUse[],
  insertions: ReadonlyMap<number, Insertion>,
  environment: Environment,
): Map<number, Insertion> {
  const guarded = new Map(insertions);
  for (const use of uses) {
    const { value, context } = use;
    const insertion = insertions.get(value.start);
    if (!insertion || takesAnything(use)) continue;
    const { text = "" } = value;
    const named = context.evaluatesNames ? namesWithSubscript(text, environment) : [];
    const active = [...activeCharacters(use), ...named];
    if (active.length === 0) continue;
    // A path between the slashes of `s/…/…/` needs no more than a backslash before each of its own.
    const { delimiter } = context;
    const isPath =
      active.length === 1 && active[0] === delimiter && delimiter === "/" && isPlain(text.replaceAll(" ", ""));
    if (!isPath || value.isIndirect) throw refusalOf(insertion, use, active);
    guarded.set(value.start, { ...insertion, text: text.replaceAll("/", "\\/"), escaping: undefined });
  }
  return guarded;
}

/** The names in a value that could run a command in arithmetic: `TITLE` does if the variable TITLE is `a[$(id)]`. */
function namesWithSubscript(text: string, environment: Environment, seen = new Set<string>()): string[] {
  return (text.match(/[A-Za-z_]\w*/g) ?? []).filter((name) => {
    const held = Object.hasOwn(environment, name) && !seen.has(name) ? (environment[name] ?? "") : "";
    return held.includes("[") || namesWithSubscript(held, environment, seen.add(name)).length > 0;
  });
}

/** The text of a script for an interpreter that is no shell. */
export function writeOther(pieces: readonly ScriptPiece[], interpreter: string): string {
  const { traced, insertions } = tracedTextOf(pieces);
  const guarded = guard(usesInOtherScript(traced, interpreter), insertions, {});
  return traced.map(({ char, at }) => guarded.get(at)?.text ?? char).join("");
}
