import { boundValue, calleeName } from "../../nix/syntax/query.js";
import type { Expression, Lambda, Parameter } from "../../nix/syntax/tree.js";

/** Functions that give their last argument, or a part of it, and add no text of their own. */
const ofLast =
  /^(?:toString|toLower|toUpper|trim|substring|removePrefix|removeSuffix|baseNameOf|dirOf|fromJSON|fromTOML|match|split|splitString|head|last|tail|filter|attrNames|attrValues)$/;
/** Functions that call their function with each item of their last argument. */
const mapping = /^(?:map|concatMap|concatMapStrings|concatMapStringsSep)$/;
const maxDepth = 20;

/**
 * The name in the pattern of `script` whose value an expression gives, or gives a part of, as in
 * `(fromJSON EVENT).title`.
 */
export function sourceOf(node: Expression | undefined, script: Lambda, depth = 0): Parameter | undefined {
  const from = (inner: Expression | undefined): Parameter | undefined =>
    depth < maxDepth ? sourceOf(inner, script, depth + 1) : undefined;
  if (node?.kind === "call") {
    const name = calleeName(node);
    return name === "elemAt" ? from(node.args[0]) : ofLast.test(name) ? from(node.args.at(-1)) : undefined;
  }
  if (node?.kind === "select") {
    const isArgument = node.from.kind === "variable" && script.argument && node.from.definition === script.argument;
    if (node.fallback) return undefined;
    return isArgument ? script.pattern?.find(({ name }) => name === node.path[0]?.name) : from(node.from);
  }
  if (node?.kind !== "variable") return undefined;
  const { definition } = node;
  if (definition?.kind === "inherit" && definition.from) return from(definition.from);
  if (definition?.kind !== "parameter") return from(boundValue(node));
  if (definition.parent === script)
    return definition === script.argument || node.name === "nixsh" ? undefined : definition;
  const call = definition.parent?.parent;
  return call?.kind === "call" && mapping.test(calleeName(call)) && !definition.fallback
    ? from(call.args.at(-1))
    : undefined;
}
