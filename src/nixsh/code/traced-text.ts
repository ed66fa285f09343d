// Text that remembers which of its parts are values. A value takes up one `hole` character, whatever its length.

/** How Nix wrote a value so that one kind of string gives it back whole: `lib.escapeShellArg` or `builtins.toJSON`. */
export type Escaping = "shell" | "json";

/** A variable's value on its way through a script. */
export interface TracedValue {
  readonly name: string;
  /** Where the script's text has it. */
  readonly start: number;
  readonly end: number;
  /** Absent for the lint rule, which runs without values. */
  readonly text?: string;
  /** The escaping that no program has undone yet, and the text without it. */
  readonly escaping?: Escaping;
  readonly unescaped?: string;
  /** It came here through a variable, a file, a command's output or another shell. */
  readonly isIndirect?: true;
  /** The shell has split it into lines or words, or has kept only a part, as in `${name%.txt}`. */
  readonly cut?: "lines" | "words" | "part";
}

export interface TracedChar {
  readonly char: string;
  /** The offset in the script's text that it comes from. */
  readonly at: number;
  readonly value?: TracedValue;
  /** A blank between two arguments, or between two items of an array. */
  readonly separates?: true;
  /** Stands for unknown arguments whose name says that they are options, as in `$SSH_OPTS`. */
  readonly isOptions?: true;
}

export type TracedText = readonly TracedChar[];

/** The texts that something may be. After `x=a; if …; then x=b; fi`, `$x` has two. */
export type Choices = readonly TracedText[];

export function textOf(chars: string): TracedChar[] {
  return chars.split("").map((char) => ({ char, at: 0 }));
}

/** Stands for what only a real run could tell, such as the output of `date`. */
export const unknown: TracedText = textOf("_");

export function withHoles(text: TracedText): string {
  return text.map(({ char }) => char).join("");
}

export function withValues(text: TracedText): string {
  return text.map(({ char, value }) => value?.text ?? char).join("");
}

export function hasValue(text: TracedText): boolean {
  return text.some(({ value }) => value);
}

/** The same for two texts that have the same characters, and the same values in the same places. */
function keyOf(text: TracedText): string {
  return text.map(({ char, value }) => (value ? `${char}${value.start}${value.cut}` : char)).join("");
}

/** The value that a program reads out of a string which undoes that escaping. */
export function withoutEscaping(value: TracedValue, undone: Escaping | undefined): TracedValue {
  return undone && undone === value.escaping ? { ...value, text: value.unescaped, escaping: undefined } : value;
}

/** The text with its values marked as `isIndirect`, and as cut if `cut` says so. */
export function indirect(text: TracedText, cut?: TracedValue["cut"]): TracedText {
  return text.map((traced) => {
    const { value } = traced;
    if (!value) return traced;
    return {
      ...traced,
      value: { ...value, isIndirect: true, cut: value.cut === "part" ? "part" : (cut ?? value.cut) },
    };
  });
}

export function joined(texts: readonly TracedText[], between = " "): TracedText {
  return texts.flatMap((text, index) => (index > 0 ? [...textOf(between), ...text] : text));
}

/** One text that holds several arguments or items. `fields` takes it apart again. */
export function listOf(items: readonly TracedText[]): TracedText {
  return items.flatMap((item): TracedText => [...item, { char: " ", at: 0, separates: true }]);
}

export function fields(text: TracedText): TracedText[] {
  const found: TracedChar[][] = [[]];
  for (const traced of text) {
    if (traced.separates) found.push([]);
    else found.at(-1)?.push(traced);
  }
  return found.length > 1 ? found.filter(({ length }) => length > 0) : found;
}

/** These bound the work on a variable that is set over and over, or that doubles each time. */
const maxChoices = 64;
const maxLength = 1 << 16;

/** The choices that are worth following: those with a value, or else the last. */
export function narrowed(choices: Choices): Choices {
  if (choices.length < 2) return choices;
  const valued = new Map(choices.filter(hasValue).map((text) => [keyOf(text), text]));
  return valued.size > 0 ? [...valued.values()].slice(0, maxChoices) : choices.slice(-1);
}

/** Of a text that is too long to keep, only the values. */
export function shortened(text: TracedText): TracedText {
  return text.length > maxLength ? text.filter(({ value }) => value).slice(0, maxLength) : text;
}

/**
 * Rows that take one choice from each list. Every choice is in some row, but not every combination is made:
 * `[a, b, c]` and `[x, y]` give `a x`, `b y` and `c x`.
 */
export function combinations<Choice>(lists: readonly (readonly Choice[])[]): Choice[][] {
  const length = lists.reduce((longest, list) => Math.max(longest, list.length), 1);
  return Array.from({ length }, (_, row) => lists.flatMap((list) => list.slice(row % list.length).slice(0, 1)));
}

export function concatenations(lists: readonly Choices[]): Choices {
  return combinations(lists).map((row) => {
    // `row.flat()` takes several times as long.
    const whole: TracedChar[] = [];
    for (const text of row) for (const traced of text) whole.push(traced);
    return whole;
  });
}
