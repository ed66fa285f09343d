// ShellCheck sees one script. Whoever runs it may give it variables, and read those that it exports.
import { definitionsOf } from "../../../nix/syntax/link.js";
import type { Node } from "../../../nix/syntax/tree.js";
import { nearMatch } from "../../../system/text/wording.js";
import { unassigned } from "../codes.js";
import { type ShellCheckComment, subjectOf } from "../comments.js";
import { escaped, type Project } from "./project.js";

const [unusedVariable, neverAssigned] = [2034, 2154];
const allExport = /^[ \t]*(?:set|#!\S+(?: bash)?) +(?:-[a-zA-Z]*a|.*-o allexport)/m;

export const callerAdvice = "Advisory, as the program that runs this script may set it.";

export interface ScriptInUse {
  readonly text: string;
  /** All of ShellCheck's comments on it. */
  readonly comments: readonly ShellCheckComment[];
  /** Where it is written. */
  readonly file: string;
  /** The call or attribute that holds it, in a Nix file. */
  readonly place?: Node;
}

/** Whether a variable is set or used after all: by a `trap`, a wrapper or another script. */
export function isSharedVariable(
  { code, message }: ShellCheckComment,
  { text, file, place }: ScriptInUse,
  project: Project,
): boolean {
  if (code === unusedVariable) return allExport.test(text);
  const subject = unassigned.has(code) ? subjectOf(message) : undefined;
  if (!subject) return false;
  const name = escaped(subject);
  if (new RegExp(`\\btrap +(?:-- +)?(?:'[^']*|"[^"]*)(?<![\\w$-])${name}=`).test(text)) return true;
  // `name=$NAME` is no misspelling.
  const [, similar] = /Did you mean (\w+)\?/.exec(message) ?? [];
  if (similar && new RegExp(`\\b${similar}=.*\\$\\{?${name}\\b`).test(text)) return true;
  const exported = new RegExp(`\\bexport +${name}\\b`);
  const wrapped = new RegExp(`--(?:set[\\w-]*|prefix|suffix)[\\s"'=]+${name}\\b`);
  return project.mentioning(subject, place ? undefined : file).some((other) => {
    const isOwn = other.file === file;
    // A name in capitals that some other script exports may still be a misspelling here.
    return wrapped.test(other.text) || ((isOwn || code === neverAssigned) && exported.test(other.text));
  });
}

/** Whether a variable that nothing sets looks like an input of the script, and not like a slip. */
export function mayComeFromCaller(
  { code, message }: ShellCheckComment,
  script: ScriptInUse,
  project: Project,
): boolean {
  const { text, comments, file } = script;
  const name = code === neverAssigned ? subjectOf(message) : undefined;
  if (!name || isSlip(name, message, script)) return false;
  // A slip breaks the script and is soon found, so several are seldom slips.
  const hasOthers = comments.some((other) => {
    const own = other.code === neverAssigned ? subjectOf(other.message) : undefined;
    return own && own !== name && !isSlip(own, other.message, script) && !isSharedVariable(other, script, project);
  });
  const assigned = new RegExp(`(?<![\\w$-])${name}\\+?=|\\b(?:for|read|local)\\b.* ${name}\\b`);
  const isDocumented = new RegExp(`^[ \\t]*#.*(?:\\$\\{?${name}\\b|[ \\t]${name}(?::| - ))`, "m");
  const others = project.mentioning(name, file);
  const isReadElsewhere =
    others.some((other) => new RegExp(`\\$${name}\\b`).test(other.text)) &&
    !others.some((other) => assigned.test(other.text));
  return hasOthers || isReadElsewhere || (isDocumented.test(text) && !assigned.test(text));
}

/** It is nearly a variable that the script sets, or exactly a name that Nix could have filled in. */
function isSlip(name: string, message: string, { text, place }: ScriptInUse): boolean {
  if (isInScope(name, place)) return true;
  if (message.includes("did you mean")) return true;
  return name.length > 3 && nearMatch(name, text.match(/(?<![\w$-])[A-Za-z_]\w*(?==)/g) ?? []) !== undefined;
}

function isInScope(name: string, node: Node | undefined): boolean {
  if (!node) return false;
  if ((node.kind === "let" || node.kind === "lambda") && definitionsOf(node).has(name)) return true;
  return isInScope(name, node.parent);
}
