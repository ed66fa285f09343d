import { stdenvVariables } from "../../../nix/embedded/structure/table.js";
import type { Span } from "../../../nix/syntax/tree.js";
import { unassigned, unfollowed, unused, withoutErrexit } from "../codes.js";
import { type ShellCheckComment, subjectOf } from "../comments.js";
import { errexitAdvice, followsUnseenCode } from "../errexit.js";
import { callerAdvice, isSharedVariable, mayComeFromCaller } from "./environment.js";
import { sourcesLostFile } from "./missing.js";
import type { Project } from "./project.js";
import { type ScriptUsage, sourceCount } from "./usage.js";

/** A doubt is shown as advisory: only code that we cannot see could tell. */
export type Verdict = "true" | "false" | { readonly doubt: string };

export interface FileInUse {
  readonly file: string;
  readonly text: string;
  readonly usage: () => ScriptUsage;
  /** With a shebang, or marked executable and run as it is. */
  readonly isProgram: boolean;
  /** How many of the files that it sources are in the tree. */
  readonly followed: number;
  /** The variables that an sbash shebang declares. It gets no others. */
  readonly declared: readonly string[] | undefined;
  /** Where a placeholder stands for whole commands. */
  readonly unseenLines: readonly number[];
}

const [noShebang, localOutsideFunction] = [2148, 2168];
/** Says only how ShellCheck reads ash, and nothing about the script. */
const ashAsDash = 2187;
/** These join two places of a script, which in bats may be two tests. */
const acrossTests = new Set([2030, 2031, 2128, 2178, 2179]);

const unseenCode = { doubt: "Advisory, as this file may run together with code that ShellCheck cannot see." };
const ownShell = { doubt: "Advisory, as bats runs every test in a shell of its own." };
const notExecutable = {
  doubt: 'Advisory, as the file is not executable. If it is sourced, add "# shellcheck shell=bash".',
};

/** ShellCheck takes a file for a whole program. This judges its comments by what runs around the file. */
export function verdictsFor(
  script: FileInUse,
  all: readonly ShellCheckComment[],
  project: Project,
): (comment: ShellCheckComment, span: Span) => Verdict {
  const { file, text, usage, isProgram } = script;
  const sourcesUnseen =
    script.unseenLines.length > 0 ||
    all.some(({ code }) => unfollowed.has(code)) ||
    sourceCount(text) > script.followed;
  const inUse = { text, file, comments: all };
  const isBats = /^@test /m.test(text);
  return (comment, { start, end }) => {
    const { code, message } = comment;
    if (unfollowed.has(code))
      return sourcesLostFile(comment, text.slice(start, end), script, project) ? "true" : "false";
    if (code === ashAsDash) return "false";
    if (withoutErrexit.has(code)) {
      // bats runs its tests under `set -e`.
      if (usage().stopsOnError || isBats) return "false";
      return usage().mayStopOnError || followsUnseenCode(script, start) ? { doubt: errexitAdvice } : "true";
    }
    if (acrossTests.has(code)) return isBats ? ownShell : "true";
    if (code === noShebang || code === localOutsideFunction) {
      if (usage().isSourced) return code === noShebang || usage().inBuild ? "false" : unseenCode;
      if (code === localOutsideFunction) return "true";
      if (isProgram) return usage().inBuild ? "false" : "true";
      return usage().namedBy.length > 0 ? "false" : notExecutable;
    }
    if (!unassigned.has(code) && !unused.has(code)) return "true";
    const name = subjectOf(message) ?? /[\w:.-]+(?= *[({]|$)/.exec(text.slice(start, end))?.[0] ?? "";
    if (unassigned.has(code) && script.declared?.includes(name)) return "false";
    if (isSharedVariable(comment, inUse, project)) return "false";
    const line = text.slice(text.lastIndexOf("\n", start) + 1, start);
    if (unused.has(code) && /^\s*(?:local|for)\s/.test(line)) return "true";
    const { isSourced, inBuild, namedBy } = usage();
    const mentions = project.mentioning(name, file);
    if (unassigned.has(code) && inBuild && stdenvVariables.includes(name)) return "false";
    if (unassigned.has(code) && mentions.some((other) => namedBy.includes(other))) return "false";
    const isPart = isSourced || inBuild || !isProgram;
    // A builder that nothing names by its path still gets `$out`.
    if (!isPart && !sourcesUnseen && !(name === "out" && unassigned.has(code)))
      return !script.declared && mayComeFromCaller(comment, inUse, project) ? { doubt: callerAdvice } : "true";
    return isPart && (inBuild || mentions.length > 0) ? "false" : unseenCode;
  };
}

/** A script in Nix runs far from the repository, so what it sources is there only then, and may set or use anything. */
export function concernsSourcedFile({ code }: ShellCheckComment, sourcesUnseen: boolean): boolean {
  return unfollowed.has(code) || (sourcesUnseen && (unassigned.has(code) || unused.has(code)));
}
