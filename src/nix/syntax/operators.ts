import { SyntaxProblem } from "./problem.js";
import type { Call, Expression, Operator, Span } from "./tree.js";

export interface Infix {
  readonly operator: Operator | "?";
  /** Higher binds tighter. */
  readonly level: number;
  readonly groups: "left" | "right" | "never";
}

const loosestFirst: readonly (readonly [Infix["groups"], ...Infix["operator"][]])[] = [
  ["right", "->"],
  ["left", "||"],
  ["left", "&&"],
  ["never", "==", "!="],
  ["never", "<", ">", "<=", ">="],
  ["right", "//"],
  ["left", "+", "-"],
  ["left", "*", "/"],
  ["right", "++"],
  ["left", "?"],
];

export const infixes: ReadonlyMap<string, Infix> = new Map(
  loosestFirst.flatMap(([groups, ...operators], level) =>
    operators.map((operator): [string, Infix] => [operator, { operator, level, groups }]),
  ),
);

/** The loosest level that the operand of a prefix takes in: `!a + b` is `!(a + b)`, and `-a ? b` is `(-a) ? b`. */
export const prefixLevels = {
  "!": loosestFirst.findIndex((level) => level.includes("+")),
  "-": loosestFirst.length,
} as const;

export function applied(callee: Expression, args: readonly Expression[], { start, end }: Span): Call {
  return callee.kind === "call"
    ? { kind: "call", start, end, parent: undefined, callee: callee.callee, args: callee.args.concat(args) }
    : { kind: "call", start, end, parent: undefined, callee, args: args.slice() };
}

export function refuseOutOfRange(number: string, place: Span): void {
  const size = Number(number);
  const smallestNormal = 2 ** -1022;
  const fits = number.includes(".")
    ? Number.isFinite(size) && (size >= smallestNormal || !/^[^e]*[1-9]/i.test(number))
    : size < 2 ** 62 || (size <= 2 ** 63 && BigInt(number) < 2n ** 63n);
  if (!fits) throw new SyntaxProblem("This number is out of the range that Nix can hold.", place);
}
