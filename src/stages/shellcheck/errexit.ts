import type { Rendering } from "../../nix/embedded/rendering.js";
import type { Script } from "../../nix/embedded/script.js";
import type { Node } from "../../nix/syntax/tree.js";
import { parseShebang } from "../../system/text/shebang.js";
import { destinationsOf } from "../../workspace/nix-paths.js";
import { sourceStatements } from "./sourced/usage.js";

export const errexitAdvice = 'Advisory, as code that ShellCheck cannot see may turn on "set -e" for this line.';

/** What a script shows of the code that runs in its shell. */
interface SeenCode {
  readonly text: string;
  /** The offsets at which Nix or a build puts in commands. */
  readonly unseenLines: readonly number[];
  /** How many of the files that it sources ShellCheck has read. */
  readonly followed: number;
}

const runsText = /(?:^|[;&|{(]|\b(?:then|else|do))[ \t]*eval[ \t]/m;
const definesFunction = /^[ \t]*(?:function[ \t]|[\w:.-]+[ \t]*\(\))/m;

/** Whether code that we cannot see may run before the command at `offset`. A function runs later than it is written. */
export function followsUnseenCode({ text, unseenLines, followed }: SeenCode, offset: number): boolean {
  const before = definesFunction.test(text.slice(0, offset)) ? text : text.slice(0, offset);
  return unseenLines.some((at) => at < before.length) || sourceStatements(before) > followed || runsText.test(before);
}

/** Where a value may hold whole commands. In `${program} ${flags}` it is only a command's name. */
export function unknownLines({ segments }: Rendering): number[] {
  const hasArguments = (at: number): boolean =>
    segments[at + 2]?.role !== undefined && /^[ \t]+$/.test(segments[at + 1]?.run.text ?? "");
  return segments.flatMap(({ role, start }, at) => (role === "lines" && !hasArguments(at) ? start : []));
}

/** Whether a script in Nix may run in another's shell. A comment says that a string is shell, and not what it is joined to. */
export function mayBePartOfOther({ evidence, place }: Script, text: string): boolean {
  return (evidence === "mark" && !parseShebang(text.trimStart())) || destinationsOf(place).some(isSourced);
}

/** As `helpers` is in `source ${helpers}`. */
function isSourced({ parent }: Node): boolean {
  const string = parent?.kind === "interpolation" ? parent.parent : undefined;
  const before = string?.kind === "string" ? string.parts.find((_, at) => string.parts[at + 1] === parent) : undefined;
  return before?.kind === "text" && /(?:^|[\s;&|(])(?:source|\.)[ \t]+["']?$/.test(before.value);
}
