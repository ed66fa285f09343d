import { relative } from "node:path";
import { GateError } from "../system/errors.js";
import type { Range } from "../system/text/source-text.js";

/** The rule of the finding that a refusal becomes in the report. */
export type RefusalRule =
  | "invalid-script"
  | "missing-variable"
  | "unknown-interpreter"
  | "evaluation"
  | "build"
  | "unsafe-value"
  | "secret-in-nix";

export interface ScriptLocation extends Partial<Range> {
  /** Absolute. */
  readonly file: string;
}

export interface ScriptProblem extends ScriptLocation {
  readonly rule: RefusalRule;
  readonly message: string;
}

/** Why a script will not be started. No line of it has run. */
export class ScriptRefusal extends GateError {
  readonly problems: readonly ScriptProblem[];

  constructor(...problems: ScriptProblem[]) {
    super(problems.map(({ message }) => message).join("\n"));
    this.problems = problems;
  }
}

/**
 * What Nix did with the value of `variable` cannot be allowed.
 * It becomes a `ScriptRefusal` at the name's declaration.
 */
export class ValueRefused extends GateError {
  constructor(
    readonly rule: RefusalRule,
    readonly variable: string,
    message: string,
  ) {
    super(message);
  }
}

export function describeProblem({ file, line, column, message }: Omit<ScriptProblem, "rule">): string {
  const near = relative("", file);
  const place = [near.startsWith("..") ? file : near, line, column].filter((part) => part !== undefined);
  return `${place.join(":")}: ${message}`;
}
