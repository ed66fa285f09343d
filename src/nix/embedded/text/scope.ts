import type { Expression, Lambda, Parameter } from "../../syntax/tree.js";
import { attribute, entriesOf, resolve } from "../sets.js";

export type GivenArguments = ReadonlyMap<Parameter, Expression>;

/** What the calls that led to an expression gave to their functions, innermost first. */
export interface CallScope {
  readonly given: GivenArguments;
  /** Where the arguments were written. The outermost scope's were written in itself. */
  readonly outer?: CallScope;
}

export interface Scoped {
  readonly expression: Expression;
  readonly scope: CallScope;
}

/** Arguments may name each other in a circle. */
const maxSubstitutions = 50;

export function bind({ argument, pattern = [] }: Lambda, value: Expression, given: Map<Parameter, Expression>): void {
  if (argument) given.set(argument, value);
  const entries = pattern.length > 0 ? entriesOf(value) : [];
  for (const parameter of pattern) {
    const isAbsent = entries.every(({ path }) => path[0] !== undefined && path[0] !== parameter.name);
    const member = isAbsent ? parameter.fallback : attribute(entries, parameter.name);
    if (member) given.set(parameter, member);
  }
}

/** The parameter that an expression is, or takes one attribute from, as `args.text` does. */
export function parameterOf(expression: Expression): Parameter | undefined {
  const resolved = resolve(expression);
  const base = resolved.kind === "select" && resolved.path.length === 1 ? resolve(resolved.from) : resolved;
  return base.kind === "variable" && base.definition?.kind === "parameter" ? base.definition : undefined;
}

/** What stands for an expression once the arguments are known. */
export function substituted(written: Expression, innermost: CallScope): Scoped {
  let current: Scoped = { expression: written, scope: innermost };
  if (innermost.given.size === 0 && !innermost.outer) return current;
  for (let left = maxSubstitutions; left > 0; left--) {
    const parameter = parameterOf(current.expression);
    let scope: CallScope | undefined = current.scope;
    while (parameter && scope && !scope.given.has(parameter)) scope = scope.outer;
    const expression = parameter && partTaken(current.expression, scope?.given.get(parameter));
    if (!expression || !scope) break;
    current = { expression, scope: scope.outer ?? scope };
  }
  return current;
}

/** The part of its parameter's argument that an expression takes. */
export function partTaken(expression: Expression, argument: Expression | undefined): Expression | undefined {
  const resolved = resolve(expression);
  return argument && resolved.kind === "select" ? attribute(entriesOf(argument), resolved.path[0]?.name) : argument;
}
