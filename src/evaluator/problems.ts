import { isKilled, type NixError } from "../nix/log/errors.js";
import { type BuildFailure, derivationsIn, readBuildFailure } from "../nix/log/failed-build.js";
import type { Logged } from "../nix/log/run.js";
import { type OutputPath, outputNamedIn, systemOf } from "./outputs.js";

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

/** Whether Nix came to the end of its work, with errors or without. */
export function sawThrough({ code, errors }: Logged): boolean {
  return code === 0 || (code !== null && errors.some(isSummary));
}

/** Only Nix's last words count, as the code may throw the same ones. */
export function ranOutOfMemory(run: Logged): boolean {
  const last = run.errors.at(-1);
  const isOwn = !sawThrough(run) && last !== undefined && !readProblem(last).output;
  return isKilled(run) || (isOwn && /^(?:out of memory|std::bad_alloc)|Cannot allocate memory$/.test(last.message));
}

export function readProblem(error: NixError): Problem {
  const output = error.trace.map(({ text }) => outputNamedIn(text)).find((path) => path !== undefined);
  return { error, output, build: readBuildFailure(error) };
}

/** Why builds failed, from the errors that came after evaluation. */
export function buildProblems(errors: readonly NixError[]): Problem[] {
  const closing = errors.at(-1);
  const all = errors.filter((error) => !isSummary(error)).map(readProblem);
  // Nix also logs errors that it gets over, such as a download that it then builds.
  const causes = all.filter(({ error, output, build }) => output || build || (error === closing && error.message));
  const problems = causes.length > 0 ? causes : all;
  const known = new Set(problems.map(({ build }) => build?.derivation));
  for (const derivation of closing && isSummary(closing) ? derivationsIn(closing.message) : []) {
    if (closing && !known.has(derivation)) {
      problems.push({ error: closing, build: { derivation, cause: "builder", message: "Nix gave no reason." } });
    }
  }
  return problems;
}

/** As when a host for another system imports from a derivation. */
export function needsOtherMachine(problems: readonly Problem[]): boolean {
  const causes = problems.map(({ build }) => build?.cause);
  return causes.includes("machine") && causes.every((cause) => cause === "machine" || cause === "dependency");
}

export const droppedSystem = "nixpkgs has dropped this system";

/** Whether nixpkgs refuses the output's own system, and nothing else is wrong. It says so only in words. */
export function isForDroppedSystem(path: OutputPath, problems: readonly Problem[]): boolean {
  const refused = problems.map(({ error }) => /^Nixpkgs \S+ has dropped support for ([\w-]+)/.exec(error.message)?.[1]);
  return refused.length > 0 && refused.every((system) => system !== undefined && system === systemOf(path));
}
