import { stringValue } from "../../syntax/query.js";
import type {
  Binary,
  Expression,
  If,
  Interpolation,
  NixString,
  Parameter,
  Select,
  StringText,
} from "../../syntax/tree.js";
import { pathFrom } from "../files.js";
import { writtenPath } from "../paths.js";
import { application, bodyOf, literal, resolve } from "../sets.js";
import { bind, type GivenArguments } from "./scope.js";

/** One step towards the text of an expression. */
export type TextPiece =
  | { readonly kind: "text"; readonly text: StringText; readonly string: NixString }
  | Interpolation
  /** Joined to its neighbours by `+` or a function. With `optional`, it may be absent or repeated. */
  | { readonly kind: "operand"; readonly expression: Expression; readonly optional: boolean }
  | { readonly kind: "separator"; readonly value: string }
  | { readonly kind: "choice"; readonly expression: If }
  | { readonly kind: "body"; readonly expression: Expression; readonly given: GivenArguments }
  /** The default of `or`, in place of which there may be any other text. */
  | { readonly kind: "default"; readonly expression: Expression; readonly of: Select }
  /** Relative to the root. */
  | { readonly kind: "file"; readonly path: string };

/** Functions whose value is their last argument, with their number of arguments. */
const wrappers: ReadonlyMap<string | undefined, number> = new Map(
  Object.entries({
    ...{ mkDefault: 1, mkOptionDefault: 1, mkForce: 1, mkVMOverride: 1, mkOverride: 2, mkBefore: 1, mkAfter: 1 },
    ...{ mkOrder: 2, entryAnywhere: 1, entryAfter: 2, entryBefore: 2, entryBetween: 3, stringAfter: 2, noDepEntry: 1 },
    ...{ toString: 1, trim: 1, mkIf: 2, optionalString: 2, warn: 2, warnIf: 3, throwIf: 3, throwIfNot: 3 },
  }),
);
/** Functions that make a list with their first argument, with its number of arguments. */
const mappers: ReadonlyMap<string | undefined, number> = new Map(
  Object.entries({ map: 1, genList: 1, imap0: 2, imap1: 2, mapAttrsToList: 2 }),
);
const maxLists = 200;

const operand = (expression: Expression, optional = false): TextPiece => ({ kind: "operand", expression, optional });

/** What an expression's text is made of, or nothing where only evaluation could tell. */
export function unfold(written: Expression): TextPiece[] | undefined {
  const expression = resolve(written);
  switch (expression.kind) {
    case "string":
      return expression.parts.map((part) =>
        part.kind === "text" ? { kind: "text", text: part, string: expression } : part,
      );
    case "binary":
      if (expression.operator === "+") return [operand(expression.left), operand(expression.right)];
      return expression.operator === "//" ? entryIn(expression) : undefined;
    case "select": {
      const { fallback } = expression;
      return fallback && !isNothing(fallback) ? [{ kind: "default", expression: fallback, of: expression }] : undefined;
    }
    case "if": {
      const filled = [expression.whenTrue, expression.whenFalse].filter((branch) => !isNothing(branch));
      return filled.length === 2 ? [{ kind: "choice", expression }] : filled.map((branch) => operand(branch, true));
    }
    case "call":
      return unfoldCall(expression);
    default:
      return undefined;
  }
}

/** An entry such as `stringAfter […] "…"` is a set, which `//` may add attributes to. */
function entryIn({ left, right }: Binary): TextPiece[] | undefined {
  const entry = [right, left].find((side) => side.kind === "call" && wrappers.has(application(side).name));
  if (entry) return [operand(entry)];
  return left.kind === "binary" ? entryIn(left) : undefined;
}

function isNothing(expression: Expression): boolean {
  return stringValue(expression) === "" || (expression.kind === "variable" && expression.name === "null");
}

function unfoldCall(call: Expression): TextPiece[] | undefined {
  const { name, callee, args } = application(call);
  const [first, second] = args;
  const last = args.at(-1);
  if (!first || !last) return undefined;
  if (wrappers.get(name) === args.length) return [operand(last, name === "mkIf" || name === "optionalString")];
  switch (`${name}/${args.length}`) {
    case "readFile/1":
    case "fileContents/1":
      return fileAt(first);
    case "mkMerge/1":
    case "concatLines/1":
      return joined(first, "\n");
    case "concatStrings/1":
      return joined(first, "");
    case "concatStringsSep/2":
      return joined(last, literal(first));
    case "concatMapStrings/2":
      return repeated(first, 1);
    case "concatImapStrings/2":
      return repeated(first, 2);
    case "concatMapStringsSep/3":
      return repeated(second, 1);
    case "concatImapStringsSep/3":
    case "concatMapAttrsStringSep/3":
      return repeated(second, 2);
    default:
      return called(callee, args);
  }
}

function called(callee: Expression, args: readonly Expression[]): TextPiece[] | undefined {
  const given = new Map<Parameter, Expression>();
  let expression = callee;
  for (const argument of args) {
    const lambda = resolve(expression);
    if (lambda.kind !== "lambda") return undefined;
    bind(lambda, argument, given);
    expression = lambda.body;
  }
  // A function that makes a set or a derivation has no text to show.
  return resolve(expression).kind === "set" ? undefined : [{ kind: "body", expression, given }];
}

export function fileAt(expression: Expression): TextPiece[] | undefined {
  const path = writtenPath(expression);
  return path === undefined ? undefined : [{ kind: "file", path: pathFrom(expression, path) }];
}

/** One round of a loop stands for all. */
function repeated(mapper: Expression | undefined, argumentCount: number): TextPiece[] | undefined {
  if (!mapper) return undefined;
  const { callee, args } = application(resolve(mapper));
  const body = bodyOf(callee, args.length + argumentCount);
  return body && [operand(body, true)];
}

function joined(list: Expression, value: string | undefined): TextPiece[] | undefined {
  if (value === undefined) return undefined;
  let lists = 0;
  const itemsOf = (written: Expression, optional: boolean): TextPiece[] => {
    const expression = resolve(written);
    if (++lists > maxLists) return [operand(expression, true)];
    if (expression.kind === "list") return expression.items.map((item) => operand(item, optional));
    if (expression.kind === "binary")
      return [expression.left, expression.right].flatMap((side) => itemsOf(side, optional));
    const { name, args } = application(expression);
    const [first, second] = args;
    if (name === "optionals" && second) return itemsOf(second, true);
    if (name === "optional" && second) return [operand(second, true)];
    const argumentCount = mappers.get(name);
    const mapped = name === "forEach" ? repeated(second, 1) : argumentCount && repeated(first, argumentCount);
    return mapped || [operand(expression, true)];
  };
  return itemsOf(list, false).flatMap((item, index): TextPiece[] =>
    index > 0 ? [{ kind: "separator", value }, item] : [item],
  );
}
