import { covers, type Outline, programName, type ShellCommand } from "../../shell/outline.js";

/** The shell runs a script's text from a private folder, but `$(dirname "$0")` means the folder of its source. */
export interface ScriptPaths {
  /** The `.nixsh` file. */
  readonly script: string;
  /** The file that holds what it evaluated to. */
  readonly text: string;
}

/** Where `$0` or `BASH_SOURCE` is read, up to the end of its name. */
export interface OwnPath {
  readonly start: number;
  readonly end: number;
  readonly means: keyof ScriptPaths;
}

/** Code that the text does not show may read `$0` too. */
export const mayReadOwnPath = /\$\{?(?:0|BASH_SOURCE)|(?:^|[\s;&|(])(?:source|\.)\s/;
const ownPath = /\$\{?(?:0|BASH_SOURCE(?:\[0\]|(?![\w[])))/y;
/** `bash "$0"` and `sed … "$0"` want shell code, which the Nix source is not. */
const readsText = /^(?:(?:ba|da)?sh|\$\{?BASH\}?|source|\.|awk|cat|grep|head|sed|tail)$/;

export function ownPathsIn(text: string, { parameters }: Outline): OwnPath[] {
  return parameters.flatMap(({ part: { start, end }, command }) => {
    ownPath.lastIndex = start;
    if (!ownPath.test(text)) return [];
    return { start, end: ownPath.lastIndex, means: isReadAsCode(command, start, end) ? "text" : "script" };
  });
}

function isReadAsCode({ words }: ShellCommand, start: number, end: number): boolean {
  const index = words.findIndex((word) => covers(word, start) && word.text.replaceAll('"', "").length === end - start);
  const before = words.slice(0, Math.max(index, 0));
  return before.some((word) => readsText.test(programName(word))) && !before.some((word) => /^-\w*c$/.test(word.text));
}
