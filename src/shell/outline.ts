/** Stands in a shell text for something that is filled in later. No script can hold it. */
export const hole = "\0";

export interface Word {
  /** As written, quotes included. */
  readonly text: string;
  readonly start: number;
}

/** A simple command without its redirections and leading keywords, or the head of a `for`, `case` or `[[`. */
export interface Command {
  readonly words: Word[];
}

/** `$NAME` or `${NAME…}`. The offsets cover it from the dollar sign to the end of the name, or of a bare `${NAME}`. */
export interface Expansion {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** What follows the name in braces, such as `:-`; empty for anything but a default, an alternative or a check. */
  readonly operator: string;
}

/** `verbatim` is a here-document with a quoted delimiter, and `ansi` is `$'…'`. */
export type Quoting = "none" | "double" | "single" | "ansi" | "document" | "verbatim" | "comment";

export interface Spot {
  readonly offset: number;
  readonly quoting: Quoting;
  /** The shell computes with what stands here: arithmetic, a subscript, a pattern or an offset in `${…}`. */
  readonly computed: boolean;
  readonly command: Command;
}

/** As much of a shell script's structure as tells what it reads, what it sets, and how each hole is quoted. */
export interface Outline {
  readonly commands: Command[];
  readonly expansions: Expansion[];
  /** The texts of `(( … ))` and `$(( … ))`. */
  readonly arithmetic: Word[];
  readonly spots: Spot[];
  /** `if`, `do`, `{`, `}` and the like, in order. */
  readonly keywords: Word[];
}

export const assignment = /^([A-Za-z_]\w*)(\[.*?\])?\+?=/s;

/** Programs that run the command that follows their own options. */
const wrappers = /^(?:builtin|command|env|exec|nice|nohup|setsid|stdbuf|sudo|timeout|xargs)$/;

/** A word's value as far as quotes alone decide it. */
export function unquoted({ text }: Word): string {
  return text.replace(/["'\\]/g, "");
}

/** The last segment of a word that is a path. */
export function programName(word: Word | undefined): string {
  return word ? unquoted(word).replace(/^.*\//s, "") : "";
}

/** The command's words from the program on, past assignments and such prefixes as `exec` or `timeout 5`. */
export function invocation({ words }: Command): Word[] {
  let wrapped = false;
  const index = words.findIndex((word) => {
    if (assignment.test(word.text) || (wrapped && /^[-\d]/.test(word.text))) return false;
    wrapped = wrappers.test(programName(word));
    return !wrapped;
  });
  return index < 0 ? [] : words.slice(index);
}

export function covers({ start, text }: Word, offset: number): boolean {
  return start <= offset && offset < start + text.length;
}
