import type { Node } from "./tree.js";

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const optional = (child: Node | undefined): void => child && visit(child);
  switch (node.kind) {
    case "string":
    case "path":
      for (const part of node.parts) if (part.kind === "interpolation") visit(part);
      break;
    case "interpolation":
    case "key":
      optional(node.expression);
      break;
    case "binding":
      node.path.forEach(optional);
      visit(node.value);
      break;
    case "inherit":
      optional(node.from);
      node.names.forEach(optional);
      break;
    case "set":
      node.members.forEach(optional);
      break;
    case "let":
      node.members.forEach(optional);
      visit(node.body);
      break;
    case "parameter":
      optional(node.fallback);
      break;
    case "lambda":
      optional(node.argument);
      node.pattern?.forEach(optional);
      visit(node.body);
      break;
    case "call":
      visit(node.callee);
      node.args.forEach(optional);
      break;
    case "select":
    case "has":
      visit(node.from);
      node.path.forEach(optional);
      if (node.kind === "select") optional(node.fallback);
      break;
    case "list":
      node.items.forEach(optional);
      break;
    case "if":
      visit(node.condition);
      visit(node.whenTrue);
      visit(node.whenFalse);
      break;
    case "with":
    case "assert":
      visit(node.subject);
      visit(node.body);
      break;
    case "unary":
      visit(node.operand);
      break;
    case "binary":
      visit(node.left);
      visit(node.right);
      break;
  }
}

/** Visits `root` and all below it, parents first. When `visit` gives `false`, that node's children are left out. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  const enter = (node: Node): void => {
    if (visit(node) !== false) forEachChild(node, enter);
  };
  enter(root);
}
