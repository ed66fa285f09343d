import type { Expression } from "../syntax/tree.js";
import { resolve } from "./sets.js";

const maxDepth = 4;

/** The relative path that `./a.sh`, `"${./a.sh}"` or `./folder + "/a.sh"` names. A plain string names none. */
export function writtenPath(expression: Expression): string | undefined {
  const [first, ...rest] = piecesOf(expression, 0);
  if (!first?.isPath || /^[/~]/.test(first.text) || rest.includes(undefined)) return undefined;
  return [first, ...rest].map((piece) => piece?.text).join("");
}

/** A piece that only evaluation could tell is `undefined`. */
function piecesOf(written: Expression, depth: number): ({ text: string; isPath: boolean } | undefined)[] {
  const expression = resolve(written);
  if (depth > maxDepth) return [undefined];
  if (expression.kind === "binary" && expression.operator === "+")
    return [expression.left, expression.right].flatMap((side) => piecesOf(side, depth + 1));
  if (expression.kind !== "path" && expression.kind !== "string") return [undefined];
  const isPath = expression.kind === "path";
  return expression.parts.flatMap((part) =>
    part.kind === "text" ? { text: part.value, isPath } : piecesOf(part.expression, depth + 1),
  );
}
