import { boundValue, dottedName } from "../../nix/syntax/query.js";
import type { Expression, Node, Variable } from "../../nix/syntax/tree.js";
import { walk } from "../../nix/syntax/walk.js";

/** For each function that only joins texts, the arguments that end in its result, or whose results do. */
export const joiners: ReadonlyMap<string | undefined, readonly number[]> = new Map(
  Object.entries({
    concatLines: [0],
    concatMap: [0],
    concatMapStrings: [0],
    concatMapStringsSep: [0, 1],
    concatStrings: [0],
    concatStringsSep: [0, 1],
    map: [0],
    mapAttrsToList: [0],
    optional: [1],
    optionals: [1],
    optionalString: [1],
    toString: [0],
  }),
);

/**
 * Tells whether a node's value only ever ends up, unchanged, in the text that the file gives. Marks around it then
 * affect nothing else. `NAME` does in `"echo ${NAME}"`, but not in `set.${NAME}` or `toFile "f" NAME`.
 * For a list it is about the items, and for a function about the result.
 */
export function endsInText(root: Expression): (node: Node) => boolean {
  const uses = new Map<Node | undefined, Variable[]>();
  walk(root, (node) => {
    if (node.kind !== "variable") return;
    const others = uses.get(node.definition) ?? [];
    uses.set(node.definition, others);
    others.push(node);
  });
  const known = new Map<Node, boolean>();
  const reaches = (node: Node): boolean => {
    if (!known.has(node)) known.set(node, false).set(node, node.parent ? passes(node.parent, node) : true);
    return known.get(node) ?? false;
  };
  const passes = (parent: Node, node: Node): boolean => {
    switch (parent.kind) {
      case "interpolation":
        return parent.parent?.kind === "string" && reaches(parent.parent);
      case "let":
      case "with":
      case "assert":
      case "lambda":
        return parent.body === node && reaches(parent);
      case "if":
        return parent.condition !== node && reaches(parent);
      case "list":
        return reaches(parent);
      case "binary":
        return (parent.operator === "++" || isText(parent)) && reaches(parent);
      case "call": {
        const joined = joiners.get(dottedName(parent.callee).at(-1))?.some((index) => parent.args[index] === node);
        return (parent.callee === node || joined === true) && reaches(parent);
      }
      case "binding":
        return (
          parent.parent?.kind === "let" &&
          parent.path.length === 1 &&
          parent.value === node &&
          (uses.get(parent) ?? []).every(reaches)
        );
      case "parameter":
        return (uses.get(parent) ?? []).every(reaches);
      default:
        return false;
    }
  };
  return reaches;
}

/** Whether it is a string for certain. After a path, `+` makes another path. */
function isText(node: Expression, depth = 0): boolean {
  if (node.kind === "binary") return node.operator === "+" && isText(node.left, depth);
  const value = node.kind === "variable" && depth < 10 ? boundValue(node) : undefined;
  return value ? isText(value, depth + 1) : node.kind === "string";
}

/**
 * Whether it may be a variable's value.
 * A function that is called is none, nor is a name for a string in the source.
 */
export function mayHoldValue(node: Expression): boolean {
  if (node.parent?.kind === "call" && node.parent.callee === node) return false;
  return node.kind === "select" || (node.kind === "variable" && boundValue(node)?.kind !== "string");
}
