import { dirname } from "node:path";
import { nixString } from "../../nix/quote.js";
import { calleeName, dottedName, stringValue } from "../../nix/syntax/query.js";
import type { Expression, Node, Span } from "../../nix/syntax/tree.js";
import { walk } from "../../nix/syntax/walk.js";
import { type NixScript, type NixSource, resultOf, variablesOf } from "../script.js";
import { endsInText, mayHoldValue } from "./text-flow.js";
import { sourceOf } from "./value-parts.js";

/** Text to put before and after a node. It holds no line feed, so lines keep their numbers. */
export interface NodeWrapping extends Span {
  readonly before: string;
  readonly after: string;
}

export interface Instrumented {
  readonly text: string;
  /** The offset in the source of an offset in `text`. */
  sourceOffset(offset: number): number;
}

const predicates = new Set(["elem", "hasInfix", "hasPrefix", "hasSuffix"]);
const conditionals = new Set(["optional", "optionalAttrs", "optionals", "optionalString"]);
/** They take their last argument apart at its special characters, which a masked value lacks. */
const parsers = new Set(["fromJSON", "fromTOML", "match", "split", "splitString"]);
/** They look inside their last argument, and may treat two placeholders alike although not the secret. */
const inspectors = new Set([...parsers, "removePrefix", "removeSuffix", "replaceStrings", "stringLength", "substring"]);

/**
 * A copy of a Nix file with absolute paths, and with calls of the driver's functions around some expressions:
 * - `__nixshValue` and `__nixshPart` mark a value, or a part of one, that goes straight into the text.
 * - `__nixshInlining` lets an imported script mark its values too, if its text goes straight into this one.
 * - `__nixshUnmasked` and `__nixshParsed` give a condition or a parser the real value in place of a masked one.
 * - `__nixshInspected` refuses to look inside a secret.
 * - `__nixshText` gives an interpolation a place in Nix's errors.
 */
export function instrument({ file, source, root }: NixSource, more: readonly NodeWrapping[] = []): Instrumented {
  const wrappings = [...more];
  const wrap = ({ start, end }: Span, before: string, after: string): void => {
    wrappings.push({ start, end, before, after });
  };
  const folder = nixString(`${dirname(file)}/`)
    .slice(0, -1)
    .replaceAll("\n", "\\n");
  const reachesText = endsInText(root);
  const script = resultOf(root);
  const addMarks = (node: Expression): void => {
    const part = script.kind === "lambda" && sourceOf(node, script);
    const isWhole = node.kind === "variable" && node.definition === part;
    if (node.kind === "variable" && node.name === "import" && !node.definition) wrap(node, "(__nixshInlining ", ")");
    if (part && !isWhole) wrap(node, `(__nixshPart ${nixString(part.name)} (`, "))");
    if (mayHoldValue(node)) wrap(node, `(__nixshValue ${nixString(dottedName(node).at(-1) ?? "")} `, ")");
  };
  walk(root, (node) => {
    if ((node.kind === "variable" || node.kind === "select" || node.kind === "call") && reachesText(node))
      addMarks(node);
    if (node.kind === "path" && !/[/~]/.test(source.text[node.start] ?? "")) wrap(node, `(/. + ${folder}`, '")');
    if (node.kind === "interpolation" && node.parent?.kind === "string") {
      wrap({ start: node.start + "${".length, end: node.end - "}".length }, "__nixshText (", ")");
    }
    const parsed = parsedArgument(node, source.text);
    if (parsed && !onlyDecides(node)) {
      wrap(node, "(__nixshParsed ", ")");
      wrap({ start: node.start, end: parsed.start }, "(", ") ");
    }
    const isName = node.kind === "select" || (node.kind === "variable" && node.definition);
    if (!isName || node.parent?.kind === "inherit") return;
    if (isInspected(node)) wrap(node, "(__nixshInspected ", ")");
    if (onlyDecides(node)) wrap(node, "(__nixshUnmasked ", ")");
  });
  return withWrappings(source.text, wrappings);
}

/** Makes the script give `{ text, variables }`, with the values that `names` have where its text stands. */
export function capturing({ lambda }: NixScript, names: readonly string[]): NodeWrapping {
  const { start, end } = resultOf(lambda.body);
  return { start, end, before: "{ text = ", after: `; variables = { inherit ${names.join(" ")}; }; }` };
}

/** `wrappings` lists an outer node before those inside it. */
function withWrappings(text: string, wrappings: readonly NodeWrapping[]): Instrumented {
  const closings = wrappings.map(({ end, after }) => ({ at: end, added: after })).reverse();
  const openings = wrappings.map(({ start, before }) => ({ at: start, added: before }));
  const insertions = [...closings, ...openings].sort((a, b) => a.at - b.at);
  const pieces = insertions.map(({ at, added }, index) => text.slice(insertions[index - 1]?.at ?? 0, at) + added);
  return {
    text: pieces.join("") + text.slice(insertions.at(-1)?.at ?? 0),
    sourceOffset: (offset: number): number =>
      insertions.reduce((left, { at, added }) => (left > at ? Math.max(at, left - added.length) : left), offset),
  };
}

/** The last argument of a parser, if all before it is a function: not so in `f (x)` or with a pipe. */
function parsedArgument(node: Node, text: string): Node | undefined {
  const last = node.kind === "call" && parsers.has(calleeName(node)) ? node.args.at(-1) : undefined;
  return last?.end === node.end && !text.slice(node.start, last.start).includes("<|") ? last : undefined;
}

function isComparison(node: Node): node is Extract<Node, { kind: "binary" }> {
  return node.kind === "binary" && (node.operator === "==" || node.operator === "!=");
}

/** Whether all that comes of `node` is a boolean, so that none of its characters can reach the text. */
function onlyDecides(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (isComparison(parent) || predicates.has(calleeName(parent))) return true;
  if (parent.kind === "if" && parent.condition === node) return true;
  if (parent.kind === "assert" && parent.subject === node) return true;
  if (parent.kind === "call" && parent.args[0] === node && conditionals.has(calleeName(parent))) return true;
  return onlyDecides(parent);
}

/** Asking whether a secret is there at all is no inspection: its placeholder gives the right answer. */
function isInspected(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  const isNothing = (other: Expression): boolean => stringValue(other) === "" || dottedName(other)[0] === "null";
  if (isComparison(parent)) return !isNothing(parent.left) && !isNothing(parent.right);
  const name = calleeName(parent);
  return predicates.has(name) || (parent.kind === "call" && parent.args.at(-1) === node && inspectors.has(name));
}

/** The declared names that the Nix code refers to. Nix is never told the values of the others. */
export function namesReadByNix({ root, lambda }: NixScript): Set<string> {
  const names = new Set<string>();
  walk(root, (node) => {
    if (node.kind !== "variable" || node.definition?.parent !== lambda) return;
    for (const { name } of node.definition === lambda.argument ? variablesOf(lambda) : [node]) names.add(name);
  });
  return names;
}

/** The names that a `let` between the pattern and the text binds. */
export function reboundNames({ lambda }: NixScript): Set<string | undefined> {
  const names = new Set<string | undefined>();
  for (let node = lambda.body; node !== resultOf(node) && "body" in node; node = node.body) {
    for (const member of node.kind === "let" ? node.members : []) {
      for (const { name } of member.kind === "inherit" ? member.names : member.path.slice(0, 1)) names.add(name);
    }
  }
  return names;
}

/** Whether a default is nixpkgs or its library. To learn its type, Nix would have to load it even if it is unused. */
export function isPackageSet(fallback: Expression | undefined): boolean {
  if (!fallback) return false;
  if (fallback.kind === "call")
    return calleeName(fallback) === "import" && fallback.args.length === 2 && fallback.args[0]?.kind === "search-path";
  return /^(?:nixsh\.pkgs|(?:\w+\.)+lib)$/.test(dottedName(fallback).join("."));
}
