import type { Rendering } from "../../nix/embedded/rendering.js";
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
