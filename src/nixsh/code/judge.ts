import type { Environment } from "../../system/environment.js";
import { filled, type Reading, type Value } from "./text.js";
import type { Use } from "./uses.js";

/** How much of the code on either side decides whether a character is active. */
const context = 200;

/** Whether a value of any kind arrives whole there: Nix has escaped it for that place, or a trap can refer to it. */
export function takesAnything({ value, reading }: Use): boolean {
  return reading.trapSpot !== undefined || (value.escaping !== undefined && value.escaping === reading.undoes);
}

/** The characters of `text` that are active where the value is read. */
export function activeIn(text: string, { cut }: Value, reading: Reading): string[] {
  // What is left of a value that the script has cut is not known.
  if (cut === "part" || reading.takes?.(text)) return [];
  const { code, index, active, atEnds } = reading;
  const before = filled(code.slice(Math.max(0, index - context), index));
  const after = filled(code.slice(index + 1, index + 1 + context));
  const pattern = new RegExp(active.source, `${active.flags}g`);
  const found = new Set<string>();
  for (const piece of cut ? text.split(cut === "lines" ? "\n" : /[ \t\n]/) : [text]) {
    pattern.lastIndex = before.length;
    for (const match of (before + piece + after).matchAll(pattern))
      if (match.index < before.length + piece.length) found.add(match[0]);
    for (const character of atEnds?.exec(piece) ?? []) found.add(character);
  }
  return [...found];
}

/** The names in a value that lead bash on to a subscript, and so to a command, when it computes with them. */
export function namesLeadingOn(text: string, environment: Environment, seen = new Set<string>()): string[] {
  return (text.match(/[A-Za-z_]\w*/g) ?? []).filter((name) => {
    const held = Object.hasOwn(environment, name) && !seen.has(name) ? (environment[name] ?? "") : "";
    return held.includes("[") || namesLeadingOn(held, environment, seen.add(name)).length > 0;
  });
}
