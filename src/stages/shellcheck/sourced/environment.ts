// ShellCheck sees one script. Whoever runs it may give it variables, and read those that it exports.
import { definitionsOf } from "../../../nix/syntax/link.js";
import { attributePath } from "../../../nix/syntax/query.js";
import type { Node } from "../../../nix/syntax/tree.js";
import { nearMatch } from "../../../system/wording.js";
import type { Comment } from "../comments.js";
import { escaped, type Project } from "./project.js";

export const unassigned: ReadonlySet<number> = new Set([2153, 2154]);
export const unused: ReadonlySet<number> = new Set([2034, 2119, 2120, 2329]);
const [unusedVariable, neverAssigned] = [2034, 2154];
const allExport = /^[ \t]*(?:set|#!\S+(?: bash)?) +(?:-[a-zA-Z]*a|.*-o allexport)/m;
/** systemd gives a script only what its unit says, and a flake's outputs are run by people. */
const knownCaller = /^(?:Exec[A-Z]\w*|(?:legacyP|p)ackages|apps|checks|devShells?)$/;

export const callerAdvice = "Advisory, as the program that runs this script may set it.";

export interface ScriptInUse {
  readonly text: string;
  /** All of ShellCheck's comments on it. */
  readonly comments: readonly Comment[];
  /** Where it is written. */
  readonly file: string;
  /** The call or attribute that holds it, in a Nix file. */
  readonly place?: Node;
}

export function subjectOf(message: string): string | undefined {
  return /([\w:.-]+) (?:is referenced|may not be|appears unused|references arg|"\$@" if)/.exec(message)?.[1];
}

/** Whether a variable is set or used after all: by a `trap`, a wrapper, a unit, an image or another script. */
export function isSharedVariable(
  { code, message }: Comment,
  { text, file, place }: ScriptInUse,
  project: Project,
): boolean {
  if (code === unusedVariable && allExport.test(text)) return true;
  const subject = unassigned.has(code) || code === unusedVariable ? subjectOf(message) : undefined;
  if (!subject) return false;
  const name = escaped(subject);
  // A container's variable is set, and stays exported when a script changes it.
  const inImage = new RegExp(`^ENV +${name}\\b`, "m");
  if (project.mentioning(subject).some((other) => inImage.test(other.text))) return true;
  if (code === unusedVariable) return false;
  if (new RegExp(`\\btrap +(?:-- +)?(?:'[^']*|"[^"]*)(?<![\\w$-])${name}=`).test(text)) return true;
  // `name=$NAME` is no misspelling.
  const [, similar] = /Did you mean (\w+)\?/.exec(message) ?? [];
  if (similar && new RegExp(`\\b${similar}=.*\\$\\{?${name}\\b`).test(text)) return true;
  const exported = new RegExp(`\\bexport +${name}\\b`);
  const wrapped = new RegExp(`--(?:set[\\w-]*|prefix|suffix)[\\s"'=]+${name}\\b`);
  return project.mentioning(subject, place ? undefined : file).some((other) => {
    const isOwn = other.file === file;
    if (isOwn && other.text.includes(`"${subject}=`)) return true;
    // A name in capitals that some other script exports may still be a misspelling here.
    return wrapped.test(other.text) || ((isOwn || code === neverAssigned) && exported.test(other.text));
  });
}

/** Whether a variable that nothing sets looks like an input of the script, and not like a slip. */
export function mayComeFromCaller({ code, message }: Comment, script: ScriptInUse, project: Project): boolean {
  const { text, comments, file, place } = script;
  const name = code === neverAssigned ? subjectOf(message) : undefined;
  if (!name) return false;
  if (new RegExp(` -[zn] +"?\\$\\{?${name}\\b`).test(text) && !isInScope(name, place)) return true;
  if (isSlip(name, message, script)) return false;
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
  return hasOthers || isReadElsewhere || (isDocumented.test(text) && !assigned.test(text)) || isHook(place);
}

/** It is nearly a variable that the script sets, or exactly a name that Nix could have filled in. */
function isSlip(name: string, message: string, { text, place }: ScriptInUse): boolean {
  if (isInScope(name, place)) return true;
  // `TOKEN=$token` hands an input on.
  const copy = new RegExp(`\\b${name.toUpperCase()}="?\\$\\{?${name}\\}?"?$`, "m");
  if (copy.test(text)) return false;
  if (message.includes("did you mean")) return true;
  return name.length > 3 && nearMatch(name, text.match(/(?<![\w$-])[A-Za-z_]\w*(?==)/g) ?? []) !== undefined;
}

function isInScope(name: string, node: Node | undefined): boolean {
  if (!node) return false;
  if ((node.kind === "let" || node.kind === "lambda") && definitionsOf(node).has(name)) return true;
  return isInScope(name, node.parent);
}

/** Whether the script's path is a setting of some program, which then runs it. */
function isHook(place: Node | undefined): boolean {
  let node = place?.kind === "call" ? place.parent : undefined;
  while (node && /^(?:string|interpolation|call)$/.test(node.kind)) node = node.parent;
  const path = node?.kind === "binding" ? attributePath(node) : [];
  return path.length > 1 && !path.some((name) => knownCaller.test(name ?? ""));
}
