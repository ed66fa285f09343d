export interface ShebangWord {
  /** Without its quotes. */
  readonly text: string;
  /** Offsets in the file's text, a byte-order mark included. */
  readonly start: number;
  readonly end: number;
}

export interface Shebang {
  /** The program that ends up reading the file, as written: `env` and its options are seen through. */
  readonly interpreter: string;
  /** Its last path segment, such as `bash`. */
  readonly name: string;
  readonly args: readonly ShebangWord[];
}

const firstLine = /^(\uFEFF?#!)([^\r\n]*)/;
/** As `env -S` splits: quotes group, and a backslash protects the next character. */
const word = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^ \t])+/g;
const quoting = /"((?:[^"\\]|\\.)*)"|'([^']*)'|\\(.)/g;
const splitOption = /^(?:-[iv]*S|--split-string=)(?=.)/;
const optionWithValue = /^(?:-[iv]*[uCPa]|--unset|--chdir|--argv0)$/;
/** No kernel reads a longer first line. */
const maxLength = 4096;

/** Reads the `#!` line of a file's text, if it has one. */
export function parseShebang(text: string): Shebang | undefined {
  const [, mark = "", line = ""] = firstLine.exec(text.slice(0, maxLength)) ?? [];
  const words = splitWords(line, mark.length);
  const [program, ...args] = lastSegment(words[0]?.text ?? "") === "env" ? commandOfEnv(words.slice(1)) : words;
  return program && { interpreter: program.text, name: lastSegment(program.text), args };
}

/** The program that runs a file, and its arguments. nix-shell and `nix` take it from later `#!` lines. */
export function interpreterOf(text: string): string[] | undefined {
  const shebang = parseShebang(text);
  if (!shebang) return undefined;
  const { interpreter, name, args } = shebang;
  const isNixShell = name === "nix-shell" || name === "cached-nix-shell";
  if (!isNixShell && name !== "nix") return [interpreter, ...args.map((word) => word.text)];
  const later = (text.match(/(?<=\n)#! *nix(?:-shell)? .*/g) ?? []).join(" ");
  const option = isNixShell ? /\s-i\s+["']?([^\s"']+)/ : /\s(?:--command|-c)\s+(?:\S*env\s+)?(\S+)/;
  return [option.exec(later)?.[1] ?? (isNixShell ? "bash" : "")];
}

function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

function splitWords(line: string, offset: number): ShebangWord[] {
  const matches = [...line.matchAll(word)];
  const comment = matches.findIndex(([raw]) => raw.startsWith("#"));
  return matches.slice(0, comment < 0 ? undefined : comment).map(({ 0: raw, index }) => ({
    text: raw.replace(quoting, (_, double?: string, single?: string, escaped?: string) => {
      return double?.replace(/\\(["\\$#'])/g, "$1") ?? single ?? escaped ?? "";
    }),
    start: offset + index,
    end: offset + index + raw.length,
  }));
}

function commandOfEnv(words: readonly ShebangWord[]): readonly ShebangWord[] {
  const [first, ...rest] = words;
  if (!first) return [];
  const attached = splitOption.exec(first.text)?.[0].length;
  if (attached)
    return commandOfEnv([{ ...first, text: first.text.slice(attached), start: first.start + attached }, ...rest]);
  if (optionWithValue.test(first.text)) return commandOfEnv(rest.slice(1));
  return first.text.startsWith("-") || first.text.includes("=") ? commandOfEnv(rest) : words;
}
