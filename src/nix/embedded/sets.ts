import { boundValue, dottedName, stringValue } from "../syntax/query.js";
import type { Expression, Member } from "../syntax/tree.js";

/** One attribute of a set, as far as the source shows it. A name that is computed or unknown is `undefined`. */
export interface Entry {
  readonly path: readonly (string | undefined)[];
  readonly value: Expression | undefined;
}

/** Bounds the work on definitions that refer to themselves, or to each other many times over. */
class Steps {
  private left = 200;

  take(): boolean {
    return this.left-- > 0;
  }
}

const unknown: readonly Entry[] = [{ path: [undefined], value: undefined }];

/** Follows names, selections and `let … in` to the expression that gives the value. */
export function resolve(expression: Expression, steps: Steps = new Steps()): Expression {
  if (!steps.take()) return expression;
  let next: Expression | undefined;
  if (expression.kind === "let" || expression.kind === "with" || expression.kind === "assert") next = expression.body;
  else if (expression.kind === "variable") {
    const { definition, name } = expression;
    const from = definition?.kind === "inherit" ? definition.from : undefined;
    next = from ? attribute(entriesOf(from, steps), name) : boundValue(expression);
  } else if (expression.kind === "select") {
    const names = expression.path.map((key) => key.name);
    next = attribute(below(entriesOf(expression.from, steps), names.slice(0, -1), steps), names.at(-1));
  }
  return next ? resolve(next, steps) : expression;
}

export interface Application {
  /** The last name of the function, such as `mkIf` for `lib.mkIf`. */
  readonly name: string | undefined;
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

/** A call, seen through aliases and partial applications such as `let script = pkgs.writeShellScript "x"`. */
export function application(expression: Expression, steps: Steps = new Steps()): Application {
  if (expression.kind !== "call") return { name: dottedName(expression).at(-1), callee: expression, args: [] };
  const written = dottedName(expression.callee).at(-1);
  if (!steps.take()) return { ...expression, name: written };
  const { name, callee, args } = application(resolve(expression.callee, steps), steps);
  return { name: name ?? written, callee, args: [...args, ...expression.args] };
}

export function memberEntries(member: Member): Entry[] {
  if (member.kind === "binding") return [{ path: member.path.map((key) => key.name), value: member.value }];
  return member.names.map((name) => ({ path: [name.name], value: member.from ? undefined : name }));
}

const setEntries = new WeakMap<Expression, readonly Entry[]>();

export function entriesOf(expression: Expression | undefined, steps: Steps = new Steps()): readonly Entry[] {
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
  const isConditional = set.kind === "call" && dottedName(set.callee).at(-1) === "optionalAttrs";
  return isConditional ? entriesOf(set.args[1], steps) : unknown;
}

/** The entries of the set at `path`, whether they are written `a.b = 1` or `a = { b = 1; }`. */
export function below(entries: readonly Entry[], path: Entry["path"], steps: Steps = new Steps()): readonly Entry[] {
  if (path.length === 0) return entries;
  const inner = entries
    .filter((entry) => entry.path[0] === path[0])
    .flatMap(({ path, value }) => (path.length > 1 ? [{ path: path.slice(1), value }] : entriesOf(value, steps)));
  return below(inner, path.slice(1), steps);
}

export function attribute(entries: readonly Entry[], name: string | undefined): Expression | undefined {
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
