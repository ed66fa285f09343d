import type { NixError } from "../../nix/log/errors.js";
import { type BuildFailure, readBuildFailure } from "../../nix/log/failed-build.js";
import { type Output, type OutputPath, outputNamedIn } from "./outputs.js";

/** One of Nix's errors, sorted by what it is about. An import from a derivation is about an output and a build. */
export interface Problem {
  readonly error: NixError;
  readonly output?: OutputPath;
  readonly build?: BuildFailure;
}

/** The error with which Nix closes a run that it saw through. It adds nothing, unless it is all there is. */
export function isSummary({ message }: NixError): boolean {
  return /^some errors were encountered during the evaluation$|^build of (?:'[^']+'(?:, )?)+ failed$/.test(message);
}

export function readProblem(error: NixError): Problem {
  const output = error.trace.map(({ text }) => outputNamedIn(text)).find((path) => path !== undefined);
  return { error, output, build: readBuildFailure(error) };
}

/** A derivation that failed through a fault of its own, with the outputs that it cost. */
export interface Culprit extends BuildFailure {
  readonly log: string;
  readonly failed: Output[];
  readonly blocked: Output[];
  /** The evaluations that failed because they import its result. */
  readonly importers: Problem[];
}
