import { stdenvVariables } from "../../../nix/embedded/structure/table.js";
import type { Span } from "../../../nix/syntax/tree.js";
import type { Comment } from "../comments.js";
import { isUnfollowed, sourcesLostFile } from "./missing.js";
import { escaped, type Project } from "./project.js";
import { sourceCount, type Usage } from "./usage.js";

/** `doubtful` is shown as advisory: only code that we cannot see could tell. */
export type Verdict = "true" | "doubtful" | "false";

export interface FileInUse {
  readonly file: string;
  readonly text: string;
  readonly usage: () => Usage;
  /** With a shebang, or marked executable and run as it is. */
  readonly isProgram: boolean;
  /** How many of the files that it sources are in the tree. */
  readonly followed: number;
  /** The variables that an sbash shebang declares. */
  readonly declared: readonly string[];
  /** A placeholder stands for whole commands. */
  readonly hasUnseenLines: boolean;
}

const [noShebang, localOutsideFunction] = [2148, 2168];
/** Says only how ShellCheck reads ash, and nothing about the script. */
const ashAsDash = 2187;
const unassigned = new Set([2153, 2154]);
const unused = new Set([2034, 2119, 2120, 2329]);
/** These join two places of a script, which in bats may be two tests. */
const acrossTests = new Set([2030, 2031, 2128, 2178, 2179]);

/** ShellCheck takes a file for a whole program. This judges its comments by what runs around the file. */
export function verdictsFor(
  script: FileInUse,
  all: readonly Comment[],
  project: Project,
): (comment: Comment, span: Span) => Verdict {
  const { file, text, usage, isProgram } = script;
  const sourcesUnseen = script.hasUnseenLines || all.some(isUnfollowed) || sourceCount(text) > script.followed;
  const isBats = /^@test /m.test(text);
  return (comment, { start, end }) => {
    const { code, message } = comment;
    if (isUnfollowed(comment))
      return sourcesLostFile(comment, text.slice(start, end), script, project) ? "true" : "false";
    if (code === ashAsDash) return "false";
    if (acrossTests.has(code)) return isBats ? "doubtful" : "true";
    if (code === noShebang || code === localOutsideFunction) {
      if (usage().isSourced) return code === noShebang || usage().inBuild ? "false" : "doubtful";
      if (code === localOutsideFunction) return "true";
      if (isProgram) return usage().inBuild ? "false" : "true";
      return usage().namedBy.length > 0 ? "false" : "doubtful";
    }
    if (!unassigned.has(code) && !unused.has(code)) return "true";
    const name = subjectOf(message) ?? /[\w:.-]+(?= *[({]|$)/.exec(text.slice(start, end))?.[0] ?? "";
    if (unassigned.has(code) && script.declared.includes(name)) return "false";
    if (isExportedElsewhere(comment, project, file)) return "false";
    const line = text.slice(text.lastIndexOf("\n", start) + 1, start);
    if (unused.has(code) && /^\s*(?:local|for)\s/.test(line)) return "true";
    const { isSourced, inBuild, namedBy } = usage();
    const mentions = project.mentioning(name, file);
    if (unassigned.has(code) && inBuild && stdenvVariables.includes(name)) return "false";
    if (unassigned.has(code) && mentions.some((other) => namedBy.includes(other))) return "false";
    const isPart = isSourced || inBuild || !isProgram;
    // A builder that nothing names by its path still gets `$out`.
    if (!isPart && !sourcesUnseen && !(name === "out" && unassigned.has(code))) return "true";
    return isPart && (inBuild || mentions.length > 0) ? "false" : "doubtful";
  };
}

/** A script in Nix runs far from the repository, so what it sources is there only then, and may set or use anything. */
export function concernsSourcedFile(comment: Comment, sourcesUnseen: boolean): boolean {
  return isUnfollowed(comment) || (sourcesUnseen && (unassigned.has(comment.code) || unused.has(comment.code)));
}

/** Whether a Nix file exports the variable that a comment calls unassigned, from a wrapper, a unit or another script. */
export function isExportedIn(nixSource: string, { code, message }: Comment): boolean {
  if (!unassigned.has(code)) return false;
  const name = escaped(subjectOf(message) ?? "");
  return new RegExp(`(?:--(?:set[\\w-]*|prefix|suffix)[\\s"'=]+|\\bexport +)${name}\\b|"${name}=`).test(nixSource);
}

/** A script inherits from whatever runs it, which may be a phase or a script in any other file. */
export function isExportedElsewhere({ code, message }: Comment, project: Project, except?: string): boolean {
  const name = code === 2154 ? /^\w+/.exec(message)?.[0] : undefined;
  if (!name) return false;
  return project.mentioning(name, except).some(({ text }) => new RegExp(`\\bexport +${name}\\b`).test(text));
}

/** The second line of a doubtful finding. */
export function doubtAbout({ code }: Comment): string {
  if (code === noShebang)
    return 'Advisory, as the file is not executable. If it is sourced, add "# shellcheck shell=bash".';
  if (acrossTests.has(code)) return "Advisory, as bats runs every test in a shell of its own.";
  return "Advisory, as this file may run together with code that ShellCheck cannot see.";
}

function subjectOf(message: string): string | undefined {
  return /([\w:.-]+) (?:is referenced|may not be|appears unused|references arg|"\$@" if)/.exec(message)?.[1];
}
