import type { Hole } from "../../shell/outline.js";

/** How Nix wrote a value so that one kind of string gives it back whole: `lib.escapeShellArg` or `builtins.toJSON`. */
export type Escaping = "shell" | "json";

/** A kind of place in a program's code, such as a string in double quotes. */
export interface Place {
  /** Finds a character that means something there. It may look at the code on either side. */
  readonly active: RegExp;
  /** Finds one that is active only at an end of the value, in the value alone. */
  readonly atEnds?: RegExp;
  /** Values that are data there as a whole, whatever is in them. */
  takes?(value: string): boolean;
  /** Bash looks up each name in the value, and evaluates what that holds in turn. */
  readonly evaluatesNames?: true;
  readonly undoes?: Escaping;
  /** An active character that a backslash turns into itself, as the one that ends a regular expression. */
  readonly delimiter?: string;
}

/** A program that takes code, by the name that the script gives it. */
export interface Reader {
  /** Completes "… stands", as in "in the code of jq". */
  readonly where: string;
  /** The safe spelling, with NAME for the variable. */
  readonly advice: string;
}

/** One reading of a value as a part of code. */
export interface Reading extends Place, Reader {
  readonly code: Text;
  readonly index: number;
  /** In a trap, which this same shell runs, a reference to the value can stand in for it. */
  readonly trapSpot?: Hole;
}

/** A variable's value on its way through a script. */
export interface Value {
  readonly name: string;
  /** Where the script's text has it. */
  readonly start: number;
  readonly end: number;
  /** Lint knows none. */
  readonly text?: string;
  /** What is left to undo, and the text after that. */
  readonly escaping?: Escaping;
  readonly unescaped?: string;
  /** Whether it has passed through a variable, a file, a command's output or another shell. */
  readonly isRelayed?: true;
  /** The shell has cut it into lines or words, or has cut something off. */
  readonly cut?: "lines" | "words" | "part";
}

/** One character of a text that a script puts together, or a hole with a value in it. */
export interface Cell {
  readonly char: string;
  /** The offset in the script's text that it comes from. */
  readonly at: number;
  readonly value?: Value;
  /** A blank between two arguments. */
  readonly separates?: true;
  /** Stands for arguments that the text does not show, and that are named like options, as in `$SSH_OPTS`. */
  readonly isOptions?: true;
}

export type Text = readonly Cell[];

/** The value once a place has read it. */
export function readAt({ undoes }: Pick<Place, "undoes">, value: Value): Value {
  return undoes && undoes === value.escaping ? { ...value, text: value.unescaped, escaping: undefined } : value;
}

export function textOf(chars: string, at = 0): Cell[] {
  return chars.split("").map((char) => ({ char, at }));
}

/** Stands for what the script's text does not show. */
export const unknown: Text = textOf("_");

export function outlined(text: Text): string {
  return text.map(({ char }) => char).join("");
}

/** With the values in their holes, where they are known. */
export function filled(text: Text): string {
  return text.map(({ char, value }) => value?.text ?? char).join("");
}

export function hasValue(text: Text): boolean {
  return text.some(({ value }) => value);
}

export function joined(texts: readonly Text[], between = " "): Text {
  return texts.flatMap((text, index) => (index > 0 ? [...textOf(between), ...text] : text));
}

export function relayed(text: Text, cut?: Value["cut"]): Text {
  return text.map((cell) => {
    const { value } = cell;
    return value
      ? { ...cell, value: { ...value, isRelayed: true, cut: value.cut === "part" ? "part" : (cut ?? value.cut) } }
      : cell;
  });
}

/** The arguments that a text with separators stands for. */
export function fields(text: Text): Text[] {
  const found: Cell[][] = [[]];
  for (const cell of text) {
    if (cell.separates) found.push([]);
    else found.at(-1)?.push(cell);
  }
  return found.length > 1 ? found.filter(({ length }) => length > 0) : found;
}

/** Bounds the work on a script whose variables are set over and over. */
const maxChoices = 64;

/** Where a variable may hold one of several texts, those with a value matter, or else any one. */
export function narrowed(choices: readonly Text[]): Text[] {
  const valued = new Map<string, Text>();
  for (const text of choices.filter(hasValue)) {
    valued.set(text.map(({ char, value }) => (value ? `\0${value.start}${value.cut}` : char)).join(""), text);
  }
  return valued.size > 0 ? [...valued.values()].slice(0, maxChoices) : choices.slice(-1);
}

/** The texts that come of putting one choice from each list after another. */
export function concatenations(lists: readonly (readonly Text[])[]): Text[] {
  return combinations(lists).map((row) => row.flat());
}

/** Rows that take one choice from each list, so that every choice is in some row. */
export function combinations<Choice>(lists: readonly (readonly Choice[])[]): Choice[][] {
  const length = lists.reduce((longest, list) => Math.max(longest, list.length), 1);
  return Array.from({ length }, (_, row) => lists.flatMap((list) => list.slice(row % list.length).slice(0, 1)));
}
