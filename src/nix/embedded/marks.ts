// What the author says about a string in Nix comments.
import { bindingAround } from "../syntax/query.js";
import type { Node } from "../syntax/tree.js";
import { commentsBefore } from "./files.js";

const marker = /^(?:lang(?:uage)?\s*[=:]\s*|syntax:\s*)?([\w+-]+)$/;
const directive = /^shellcheck\s+disable=([\w,]+)/;

/** `bash` for a string after the comment `# bash`. Empty if there is no such comment. */
export function markedLanguage(node: Node): string {
  return marker.exec(commentsBefore(node).at(-1)?.text ?? "")?.[1] ?? "";
}

/** The codes of `# shellcheck disable=` above these nodes, or above the bindings that hold them. */
export function disabledCodes(...nodes: readonly Node[]): string[] {
  const comments = [...nodes, ...nodes.flatMap((node) => bindingAround(node) ?? [])].flatMap(commentsBefore);
  return [...new Set(comments.flatMap(({ text }) => directive.exec(text)?.[1] ?? []))];
}
