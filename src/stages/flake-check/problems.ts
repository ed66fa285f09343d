import type { Problem } from "../../evaluator/problems.js";
import type { BuildFailure } from "../../nix/log/failed-build.js";
import type { Output } from "./outputs.js";

/** A derivation that failed through a fault of its own, with the outputs that it cost. */
export interface Culprit extends BuildFailure {
  readonly log: string;
  readonly failed: Output[];
  readonly blocked: Output[];
  /** The evaluations that failed because they import its result. */
  readonly importers: Problem[];
}
