import type { Call, Expression, Node, Parameter } from "../../syntax/tree.js";
import type { Rendering } from "../rendering.js";
import type { Script } from "../script.js";
import { type Application, application, entriesOf, resolve } from "../sets.js";
import { bind, parameterOf, partTaken } from "../text/scope.js";
import { unfold } from "../text/unfold.js";

/** One use of a function. `place` is what to blame for it. */
export interface FunctionUse extends Application {
  readonly place: Node;
}

/** A call, and the calls that it makes in turn: of `f` in `mapAttrs f { … }`, or of the function that it gives. */
export function usesIn(call: Call): FunctionUse[] {
  const use = { ...application(call), place: call };
  const [mapped, set] = use.args;
  if (!mapped || !set || (use.name !== "mapAttrs" && use.name !== "mapAttrsToList")) return withOnwardUse(use);
  const inner = application(resolve(mapped));
  const values = entriesOf(set).flatMap(({ path, value }) => (path.length === 1 && value ? [value] : []));
  // The call stands in for the attribute's name, which has no expression.
  return [
    use,
    ...values.flatMap((value) => withOnwardUse({ ...inner, args: [...inner.args, call, value], place: value })),
  ];
}

/** With `mkTool = name: writeShellScriptBin name`, the second argument of `mkTool` goes on to the writer. */
function withOnwardUse(use: FunctionUse): FunctionUse[] {
  let [body, taken] = [use.callee, 0];
  for (; body.kind === "lambda" && taken < use.args.length; taken++) body = resolve(body.body);
  if (taken === 0 || taken === use.args.length) return [use];
  const onward = application(body);
  return [use, { ...onward, args: [...onward.args, ...use.args.slice(taken)], place: use.place }];
}

/** Finds the texts that callers give to a function such as `mkScript = name: text: writeShellScript name text`. */
export class Callers {
  /** For each lambda, every use that reaches it. */
  private readonly uses = new Map<Node | undefined, FunctionUse[]>();

  add(use: FunctionUse): void {
    let lambda = use.callee;
    for (let left = use.args.length; left > 0 && lambda.kind === "lambda"; left--) {
      if (!this.uses.get(lambda)?.push(use)) this.uses.set(lambda, [use]);
      lambda = resolve(lambda.body);
    }
  }

  /** The script once for each caller, if whole lines of it are a parameter. */
  instancesOf(script: Script, rendering: Rendering): Script[] {
    const open = rendering.segments.flatMap(({ role, unknown }) => {
      const parameter = role === "lines" && unknown && parameterOf(unknown);
      // A helper that the script merely calls has other callers, which are nothing to this script.
      const isOpen = parameter && !script.arguments?.has(parameter) && isInside(script.place, parameter.parent);
      return isOpen ? [{ parameter, unknown }] : [];
    });
    const tellsMore = (argument: Expression | undefined): boolean =>
      argument !== undefined && (parameterOf(argument) ?? unfold(argument)) !== undefined;
    // A use of an inner function of `a: b: …` gives the outer ones their arguments too.
    const lambdas = open.map(({ parameter }) => parameter.parent).sort((a, b) => (b?.start ?? 0) - (a?.start ?? 0));
    return (this.uses.get(lambdas.find((lambda) => this.uses.has(lambda))) ?? []).flatMap((use) => {
      const given = argumentsOf(use);
      if (!open.some(({ parameter, unknown }) => tellsMore(partTaken(unknown, given.get(parameter))))) return [];
      const all = new Map([...given, ...(script.arguments ?? [])]);
      return { ...(script.withArguments?.(all) ?? script), place: use.place, arguments: all };
    });
  }
}

function argumentsOf({ callee, args }: FunctionUse): Map<Parameter, Expression> {
  const given = new Map<Parameter, Expression>();
  let lambda = callee;
  for (const argument of args) {
    if (lambda.kind !== "lambda") break;
    bind(lambda, argument, given);
    lambda = resolve(lambda.body);
  }
  return given;
}

function isInside(node: Node | undefined, outer: Node | undefined): boolean {
  return node !== undefined && (node === outer || isInside(node.parent, outer));
}
