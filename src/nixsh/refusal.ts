import { relative } from "node:path";
import { GateError } from "../system/errors.js";
import type { Range } from "../system/source-text.js";

export type Rule =
  | "invalid-script"
  | "missing-variable"
  | "unknown-interpreter"
  | "evaluation"
  | "build"
  | "unsafe-value"
  | "secret-in-nix";

export interface Place extends Partial<Range> {
  /** Absolute. */
  readonly file: string;
}

export interface Problem extends Place {
  readonly rule: Rule;
  readonly message: string;
}

/** Why a script will not be started. No line of it has run. */
export class Refusal extends GateError {
  readonly problems: readonly Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map(({ message }) => message).join("\n"));
    this.problems = problems;
  }
}

/** What Nix did with the value of `variable` cannot be allowed. It becomes a `Refusal` at the name's declaration. */
export class ValueRefused extends GateError {
  constructor(
    readonly rule: Rule,
    readonly variable: string,
    message: string,
  ) {
    super(message);
  }
}

export function describeProblem({ file, line, column, message }: Omit<Problem, "rule">): string {
  const near = relative("", file);
  const place = [near.startsWith("..") ? file : near, line, column].filter((part) => part !== undefined);
  return `${place.join(":")}: ${message}`;
}
