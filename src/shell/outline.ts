/** Stands in a shell text for something that is filled in later. No script can hold it. */
export const hole = "\0";

export interface Word {
  /** As written, quotes included. */
  readonly text: string;
  readonly start: number;
}

/** A word, or a text that expands like one, with what it is made of. */
export interface ParsedWord extends Word {
  readonly parts: readonly WordPart[];
}

export type WordPart =
  /** Characters and holes once quotes are removed. The first stands at `start`, and the others follow it. */
  | { readonly kind: "text"; text: string; readonly start: number; readonly isQuoted: boolean }
  | ParameterPart
  /** `$(…)` and backticks give their commands' output, and `<(…)` a file that holds it. */
  | (ExpandedPart & { readonly kind: "output" | "file"; readonly commands: readonly ShellCommand[] })
  /** `$(( … ))`. */
  | (ExpandedPart & { readonly kind: "number" })
  /** The items of `(…)` in an assignment. */
  | { readonly kind: "list"; readonly items: readonly ParsedWord[] };

interface ExpandedPart {
  readonly start: number;
  readonly end: number;
  readonly isQuoted: boolean;
}

/** `$NAME`, `$1` or `${…}`, whole. */
export interface ParameterPart extends ExpandedPart {
  readonly kind: "parameter";
  readonly name: string;
  /** As written, without its brackets. */
  readonly subscript?: string;
  /** `#` or `!` before the name, else what follows it and its subscript, such as `:-`, `%`, `/` or `@Q`. */
  readonly operator: string;
  readonly operand: readonly WordPart[];
}

/** A simple command without its redirections and leading keywords, or the head of a `for`, `case` or `[[`. */
export interface ShellCommand {
  readonly words: ParsedWord[];
  start: number;
  /** The `if`, loop, `case`, group, subshell or substitution that it is in. */
  parent?: Compound;
  /** Its branch ends at this offset, and the code up to there runs only after it. Absent after `&&`, `||` or `|`. */
  reach?: { end: number };
  /** The command before it in a pipeline. */
  feeder?: ShellCommand;
  /** Where a redirection takes its standard input from: a file's name, or else the text itself. */
  input?: { readonly word: ParsedWord; readonly isFile: boolean };
  /** Where its standard output goes instead: to the file of that name, or into a pipe. */
  output?: ParsedWord | "pipe";
}

/** A command that is made of others. It has no words. */
export interface Compound extends ShellCommand {
  /** `}`, `fi`, `done`, `esac`, `)` or a backtick. */
  readonly closer: string;
  readonly body: ShellCommand[];
  end: number;
  /** The name of the function whose body it is. */
  readonly function?: string;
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

export interface HereDocument {
  readonly delimiter: Word;
  readonly stripsTabs: boolean;
  /** Its lines lie between these offsets, and the one that ends it lies between `end` and `after`. */
  readonly start: number;
  readonly end: number;
  readonly after: number;
}

/** What the shell computes as a number: arithmetic, an offset in `${…}`, or a subscript of `array`. */
export interface Computation {
  readonly parts: readonly WordPart[];
  readonly start: number;
  readonly array?: string;
  readonly command: ShellCommand;
}

/** A stretch of a script that the shell reads in one way. Regions nest. */
export interface ShellRegion {
  /**
   * - `commands`: the script, a substitution, or one branch of a compound, such as that from `then` to `else`.
   * - `words`: an array's items or arithmetic, where a new line starts no command.
   * - `pattern`: from `in` or `;;` to the `)` before an arm of a `case`.
   * - `quoted`, `comment`, `here-document`: their text. The quotes lie outside it.
   */
  readonly kind: "commands" | "words" | "pattern" | "quoted" | "comment" | "here-document";
  readonly start: number;
  /** At or past the end of the text if it is never closed. */
  end: number;
  readonly outer?: ShellRegion;
}

/** Where a `hole` is. */
export interface Hole {
  readonly offset: number;
  readonly quoting: Quoting;
  /**
   * `syntax` is a name in `${…}` or a here-document's delimiter.
   * `pattern` and `operand` follow an operator in `${…}`.
   */
  readonly role?: "syntax" | "pattern" | "operand" | Computation;
  readonly command: ShellCommand;
  /** Of these two, the innermost. */
  readonly region: ShellRegion;
  readonly document?: HereDocument;
  readonly inBackticks: boolean;
}

/** As much of a shell script's structure as tells what it reads, what it sets, and how each hole is quoted. */
export interface Outline {
  readonly commands: ShellCommand[];
  readonly compounds: Compound[];
  readonly expansions: Expansion[];
  readonly parameters: { readonly part: ParameterPart; readonly command: ShellCommand }[];
  /** The texts of `(( … ))` and `$(( … ))`. */
  readonly arithmetic: Word[];
  readonly computations: Computation[];
  readonly holes: Hole[];
  /** In the order of their starts. */
  readonly regions: ShellRegion[];
}

export const assignment = /^([A-Za-z_]\w*)(\[.*?\])?\+?=/s;

/** Programs that run the command that follows their own options, each with its options that take a value. */
const wrappers = new Map(
  Object.entries({
    builtin: "",
    command: "",
    doas: "uC",
    env: "uC",
    exec: "a",
    nice: "n",
    nohup: "",
    setsid: "",
    sshpass: "pfdP",
    stdbuf: "ioe",
    sudo: "ugpCDRTUh",
    timeout: "sk",
    xargs: "aEILnPsd",
  }),
);

/** A word's value as far as quotes alone decide it. */
export function unquoted({ text }: Word): string {
  return text.replace(/["'\\]/g, "");
}

/** The last segment of a word that is a path. */
export function programName(word: Word | undefined): string {
  return word ? unquoted(word).replace(/^.*\//s, "") : "";
}

/** The command's words from the program on, past assignments and such prefixes as `exec` or `timeout 5`. */
export function invocation({ words }: ShellCommand): ParsedWord[] {
  return words.slice(programIndex(words.map((word) => (assignment.test(word.text) ? word.text : unquoted(word)))));
}

/** How many of a command's arguments come before its program. All of them, if it has none. */
export function programIndex(args: readonly string[]): number {
  let valued: string | undefined;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] ?? "";
    if (valued !== undefined && /^[-\d]/.test(arg)) {
      index += Number(
        /^-[a-z]+$/i.test(arg) && [...arg].findIndex((flag) => valued?.includes(flag)) === arg.length - 1,
      );
    } else if (!assignment.test(arg)) {
      valued = wrappers.get(arg.slice(arg.lastIndexOf("/") + 1));
      if (valued === undefined) return index;
    }
  }
  return args.length;
}

/** The compounds that a command is in, from the innermost out. */
export function compoundsAround({ parent }: ShellCommand): Compound[] {
  const around: Compound[] = [];
  for (let compound = parent; compound; compound = compound.parent) around.push(compound);
  return around;
}

/** A region and those around it, from the innermost out. */
export function regionsAround(innermost: ShellRegion): ShellRegion[] {
  const around: ShellRegion[] = [];
  for (let region: ShellRegion | undefined = innermost; region; region = region.outer) around.push(region);
  return around;
}

export function covers({ start, text }: Word, offset: number): boolean {
  return start <= offset && offset < start + text.length;
}
