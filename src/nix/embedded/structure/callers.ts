import type { Call, Expression, Lambda, Node, Parameter } from "../../syntax/tree.js";
import type { Rendering } from "../rendering.js";
import type { Script } from "../script.js";
import { type Application, application, attribute, entriesOf, resolve } from "../sets.js";
import { unfold } from "../text/unfold.js";

/** One use of a function. `place` is what to blame for it. */
export interface Use extends Application {
  readonly place: Node;
}

/** A call, and for `mapAttrs f { … }` also the calls that it makes of `f`. */
export function usesIn(call: Call): Use[] {
  const use = { ...application(call), place: call };
  const [mapped, set] = use.args;
  if (!mapped || !set || (use.name !== "mapAttrs" && use.name !== "mapAttrsToList")) return [use];
  const inner = application(resolve(mapped));
  const values = entriesOf(set).flatMap(({ path, value }) => (path.length === 1 && value ? [value] : []));
  // The call stands in for the attribute's name, which has no expression.
  return [use, ...values.map((value) => ({ ...inner, args: [...inner.args, call, value], place: value }))];
}

/** What stands for `expression` once a script's arguments are known. */
export function substituted(expression: Expression, { arguments: given }: Pick<Script, "arguments">): Expression {
  let current = expression;
  for (let left = given?.size ?? 0; left > 0; left--) {
    const parameter = parameterOf(current);
    current = (parameter && given?.get(parameter)) ?? current;
  }
  return current;
}

/** Finds the texts that callers give to a function such as `mkScript = name: text: writeShellScript name text`. */
export class Callers {
  /** For each lambda, every use that reaches it, with what that gives to all lambdas on the way. */
  private readonly uses = new Map<Node | undefined, Pick<Script, "place" | "arguments">[]>();

  add({ callee, args, place }: Use): void {
    const given = new Map<Parameter, Expression>();
    let lambda = callee;
    for (const argument of args) {
      if (lambda.kind !== "lambda") return;
      bind(lambda, argument, given);
      const use = { place, arguments: given };
      if (!this.uses.get(lambda)?.push(use)) this.uses.set(lambda, [use]);
      lambda = resolve(lambda.body);
    }
  }

  /** The script once for each caller, if whole lines of it are a parameter. */
  instancesOf(script: Script, rendering: Rendering): Script[] {
    const gaps = rendering.segments.filter(({ role }) => role === "lines").map(({ run }) => run);
    const parameters = rendering.unseen
      .filter(({ start, end }) => gaps.some((gap) => gap.start <= start && end <= gap.end))
      .flatMap((expression) => parameterOf(substituted(expression, script)) ?? []);
    // A helper that the script merely calls has other callers, which are nothing to this script.
    const open = parameters.filter(
      (parameter) => !script.arguments?.has(parameter) && isInside(script.place, parameter.parent),
    );
    const tellsMore = (argument: Expression | undefined): boolean =>
      argument !== undefined && (parameterOf(argument) ?? unfold(argument)) !== undefined;
    return (this.uses.get(open[0]?.parent) ?? [])
      .filter((use) => open.some((parameter) => tellsMore(use.arguments?.get(parameter))))
      .map(({ place, arguments: given = [] }) => ({
        ...script,
        place,
        arguments: new Map([...given, ...(script.arguments ?? [])]),
      }));
  }
}

function isInside(node: Node | undefined, outer: Node | undefined): boolean {
  return node !== undefined && (node === outer || isInside(node.parent, outer));
}

function bind({ argument, pattern }: Lambda, value: Expression, given: Map<Parameter, Expression>): void {
  if (argument) given.set(argument, value);
  for (const parameter of pattern ?? []) {
    const member = attribute(entriesOf(value), parameter.name);
    if (member) given.set(parameter, member);
  }
}

function parameterOf(expression: Expression): Parameter | undefined {
  const resolved = resolve(expression);
  return resolved.kind === "variable" && resolved.definition?.kind === "parameter" ? resolved.definition : undefined;
}
