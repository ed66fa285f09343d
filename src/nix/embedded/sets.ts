import { boundValue, dottedName, stringValue } from "../syntax/query.js";
import type { Expression, Member, Node, Variable } from "../syntax/tree.js";
import { importedBy } from "./files.js";

/** One attribute of a set, as far as the source shows it. A name that is computed or unknown is `undefined`. */
export interface SetEntry {
  readonly path: readonly (string | undefined)[];
  readonly value: Expression | undefined;
}

/** Bounds the work on definitions that refer to themselves, or to each other many times over. */
class Steps {
  private left = 200;
  /** A function is looked for, which may lie in the set that another file or function gives. Plain values are not. */
  seeksFunction = false;

  take(): boolean {
    return this.left-- > 0;
  }
}

const unknown: readonly SetEntry[] = [{ path: [undefined], value: undefined }];

/** Follows names, selections and `let … in` to the expression that gives the value. */
export function resolve(expression: Expression, steps: Steps = new Steps()): Expression {
  if (!steps.take()) return expression;
  let next: Expression | undefined;
  if (expression.kind === "let" || expression.kind === "with" || expression.kind === "assert") next = expression.body;
  else if (expression.kind === "variable") {
    const { definition, name } = expression;
    const from = definition?.kind === "inherit" ? definition.from : undefined;
    next = from ? attribute(entriesOf(from, steps), name) : boundValue(expression);
    if (!definition && steps.seeksFunction) next = suppliedByWith(expression, steps);
  } else if (expression.kind === "select") {
    const names = expression.path.map((key) => key.name);
    next = attribute(below(entriesOf(expression.from, steps), names.slice(0, -1), steps), names.at(-1));
  }
  return next ? resolve(next, steps) : expression;
}

function suppliedByWith(variable: Variable, steps: Steps): Expression | undefined {
  for (let node: Node = variable; node.parent; node = node.parent) {
    if (node.parent.kind !== "with" || node.parent.body !== node) continue;
    const value = attribute(entriesOf(node.parent.subject, steps), variable.name);
    if (value) return value;
  }
  return undefined;
}

export interface Application {
  /** The last name of the function, such as `mkIf` for `lib.mkIf`. */
  readonly name: string | undefined;
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

/** A call, seen through `import`, aliases and partial applications such as `let script = pkgs.writeShellScript "x"`. */
export function application(expression: Expression, steps: Steps = new Steps()): Application {
  if (expression.kind !== "call") return { name: dottedName(expression).at(-1), callee: expression, args: [] };
  const written = dottedName(expression.callee).at(-1);
  if (!steps.take()) return { ...expression, name: written };
  const { seeksFunction } = steps;
  steps.seeksFunction = true;
  const [path, ...rest] = expression.args;
  const imported =
    path && /^(?:import|callPackages?)$/.test(written ?? "") ? importedBy(resolve(path, steps)) : undefined;
  const { name, callee, args } = application(resolve(imported ?? expression.callee, steps), steps);
  steps.seeksFunction = seeksFunction;
  const all = [...args, ...(imported ? rest : expression.args)];
  const [flipped, second, first, ...more] = all;
  if ((name ?? written) !== "flip" || !flipped || !second || !first)
    return { name: name ?? written, callee, args: all };
  const inner = application(resolve(flipped, steps), steps);
  return { ...inner, args: [...inner.args, first, second, ...more] };
}

/** What a function whose source is in sight gives for so many arguments. */
export function bodyOf(callee: Expression, argumentCount: number, steps: Steps = new Steps()): Expression | undefined {
  let body = callee;
  for (let left = argumentCount; left > 0; left--) {
    const lambda = resolve(body, steps);
    if (lambda.kind !== "lambda") return undefined;
    body = lambda.body;
  }
  return body;
}

export function memberEntries(member: Member): SetEntry[] {
  if (member.kind === "binding") return [{ path: member.path.map((key) => key.name), value: member.value }];
  return member.names.map((name) => ({ path: [name.name], value: member.from ? undefined : name }));
}

const setEntries = new WeakMap<Expression, readonly SetEntry[]>();

export function entriesOf(expression: Expression | undefined, steps: Steps = new Steps()): readonly SetEntry[] {
  if (!expression || !steps.take()) return unknown;
  const set = resolve(expression, steps);
  if (set.kind === "set") {
    const entries = setEntries.get(set) ?? set.members.flatMap(memberEntries);
    setEntries.set(set, entries);
    return entries;
  }
  if (set.kind === "binary" && set.operator === "//") {
    return [...entriesOf(set.left, steps), ...entriesOf(set.right, steps)];
  }
  if (set.kind !== "call") return unknown;
  if (dottedName(set.callee).at(-1) === "optionalAttrs") return entriesOf(set.args[1], steps);
  if (!steps.seeksFunction) return unknown;
  const { callee, args } = application(set, steps);
  return entriesOf(bodyOf(callee, args.length, steps), steps);
}

/** The entries of the set at `path`, whether they are written `a.b = 1` or `a = { b = 1; }`. */
export function below(
  entries: readonly SetEntry[],
  path: SetEntry["path"],
  steps: Steps = new Steps(),
): readonly SetEntry[] {
  if (path.length === 0) return entries;
  const inner = entries
    .filter((entry) => entry.path[0] === path[0])
    .flatMap(({ path, value }) => (path.length > 1 ? [{ path: path.slice(1), value }] : entriesOf(value, steps)));
  return below(inner, path.slice(1), steps);
}

export function attribute(entries: readonly SetEntry[], name: string | undefined): Expression | undefined {
  return name === undefined ? undefined : entries.findLast(({ path }) => path.length === 1 && path[0] === name)?.value;
}

export function literal(expression: Expression | undefined): string | undefined {
  return stringValue(expression && resolve(expression));
}

/** The plain strings that a list may hold, or nothing if it is not written as a list. */
export function literals(expression: Expression | undefined, steps: Steps = new Steps()): string[] | undefined {
  if (!expression || !steps.take()) return undefined;
  const list = resolve(expression, steps);
  if (list.kind === "list") return list.items.flatMap((item) => literal(item) ?? []);
  if (list.kind === "binary") return [list.left, list.right].flatMap((side) => literals(side, steps) ?? []);
  if (list.kind === "if") return [list.whenTrue, list.whenFalse].flatMap((side) => literals(side, steps) ?? []);
  const { name, args } = application(list, steps);
  if (name === "optional") return [literal(args[1]) ?? []].flat();
  return name === "optionals" ? literals(args[1], steps) : undefined;
}
