import type { Script } from "../../nix/embedded/script.js";

export interface Preamble {
  /** Where it goes in the script's text. */
  readonly at: number;
  readonly text: string;
}

/** A directive there counts for the whole script, so the preamble must come after these lines. */
const leadingComments = /^\uFEFF?(?:[ \t]*(?:#[^\n]*)?\r?\n)*/;
/** Options that change ShellCheck's findings. */
const telling = new Set(["errexit", "pipefail", "noglob"]);

/** The lines that tell ShellCheck how a script is run: its shell, its options and its variables. */
export function preambleFor(script: Script, text: string, shell: string, searchPath: readonly string[]): Preamble {
  const mentioned = new Set(text.match(/[A-Za-z_]\w*/g));
  const used = (names: readonly string[] = []): string[] => [...new Set(names)].filter((name) => mentioned.has(name));
  const inputs = used(script.inputs).join(" ");
  const given = used(script.given).map((name) => `${name}=/given`);
  const lines = [
    `# shellcheck shell=${shell}`,
    ...searchPath.filter((folder) => !/["\n]/.test(folder)).map((folder) => `# shellcheck source-path="${folder}"`),
    ...(script.options ?? []).filter((option) => telling.has(option)).map((option) => `set -o ${option}`),
    ...(given.length > 0 ? [`export ${given.join(" ")}`] : []),
    ...(inputs ? [`read -r ${inputs}; export ${inputs}`] : []),
  ];
  return { at: leadingComments.exec(text)?.[0].length ?? 0, text: `${lines.join("\n")}\n` };
}

/** Where an offset of the checked text lies in the script without its preamble. */
export function offsetInScript({ at, text }: Preamble, offset: number): number {
  return offset <= at ? offset : Math.max(offset - text.length, at);
}

/** The flags of `extraShellCheckFlags` that choose findings. Any other could change the output, or read other files. */
export function choosingFlags(flags: readonly string[] = []): string[] {
  const long: Readonly<Record<string, string>> = { e: "exclude", i: "include", o: "enable", S: "severity", s: "shell" };
  return flags.flatMap((flag, index) => {
    if (flag === "--norc") return flag;
    const [, short = "", written, value] =
      /^(?:-[xa]*([eioSs])|--(exclude|include|enable|severity|shell)(?:=|$))(.*)$/.exec(flag) ?? [];
    const name = written ?? long[short];
    return name ? `--${name}=${value || flags[index + 1]}` : [];
  });
}
