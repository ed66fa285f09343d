// What the author says about a string in Nix comments.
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
  const comments = [...nodes, ...nodes.flatMap((node) => enclosingBinding(node) ?? [])].flatMap(commentsBefore);
  return [...new Set(comments.flatMap(({ text }) => directive.exec(text)?.[1] ?? []))];
}

function enclosingBinding(value: Node): Node | undefined {
  let node = value.parent;
  while (node && node.kind !== "binding") node = node.parent;
  return node;
}
