import type { Hole } from "../../shell/outline.js";
import { type Escaping, type TracedText, type TracedValue, withValues } from "./traced-text.js";

/**
 * A kind of position in a program's code, such as inside Python's `'…'`. A character is "active" there if the program
 * takes it for more than data: in that string `'` is active, and `"` is not.
 */
export interface CodeContext {
  /** Finds an active character. It may look at the code on either side of the value. */
  readonly active: RegExp;
  /** Finds one that is active only at an end of the value, as `#` is at the start of a shell word. */
  readonly atEnds?: RegExp;
  /** Whether a value is data there as a whole, as JSON is in jq. */
  takes?(value: string): boolean;
  /** Bash looks up each name in the value, and evaluates what that variable holds in turn. */
  readonly evaluatesNames?: true;
  readonly undoes?: Escaping;
  /** The character that ends this context, if a backslash makes it data, as `/` in `s/…/…/`. */
  readonly delimiter?: string;
  /** Its hole in the code of a `trap`. The script's own shell runs that, so a variable can stand in for the value. */
  readonly trapHole?: Hole;
}

/** What takes the code, in the words of a message. */
export interface Recipient {
  /** Completes "NAME stands …", as in "in the code of jq". */
  readonly where: string;
  /** The safe spelling, with NAME for the variable. */
  readonly advice: string;
}

/** A value that stands in code. In `ssh host "jq '${NAME}'"` it has two uses: one for ssh and one for jq. */
export interface CodeUse extends Recipient {
  readonly value: TracedValue;
  readonly context: CodeContext;
  /** The value is at `code[index]`. */
  readonly code: TracedText;
  readonly index: number;
  /** Where the script's command that hands the code on starts. */
  readonly command: number;
}

export type ContextAt = (index: number) => CodeContext;

/** A use for each value in `code`. */
export function usesIn(code: TracedText, contextAt: ContextAt, recipient: Recipient, command: number): CodeUse[] {
  return code.flatMap(({ value }, index) =>
    value ? { ...recipient, value, context: contextAt(index), code, index, command } : [],
  );
}

/** Whether a value of any kind arrives whole there: Nix has escaped it for that context, or it is in a trap. */
export function takesAnything({ value, context }: CodeUse): boolean {
  return context.trapHole !== undefined || (value.escaping !== undefined && value.escaping === context.undoes);
}

/** How much of the code on either side decides whether a character is active. */
const maxAround = 200;

export function activeCharacters({ value: { text = "", cut }, context, code, index }: CodeUse): string[] {
  // What is left of a value that the script has cut is not known.
  if (cut === "part" || context.takes?.(text)) return [];
  const before = withValues(code.slice(Math.max(0, index - maxAround), index));
  const after = withValues(code.slice(index + 1, index + 1 + maxAround));
  const pattern = new RegExp(context.active.source, `${context.active.flags}g`);
  const found = new Set<string>();
  for (const piece of cut ? text.split(cut === "lines" ? "\n" : /[ \t\n]/) : [text]) {
    pattern.lastIndex = before.length;
    for (const match of (before + piece + after).matchAll(pattern))
      if (match.index < before.length + piece.length) found.add(match[0]);
    for (const character of context.atEnds?.exec(piece) ?? []) found.add(character);
  }
  return [...found];
}
