import { describeExit } from "../../system/process.js";
import type { NixError } from "./errors.js";
import type { Logged } from "./run.js";
import type { FlakeSources, Place } from "./sources.js";

/** A failure in the user's terms. `file` is relative to the flake's root. */
export interface Explained extends Partial<Place> {
  readonly rule: string;
  readonly message: string;
}

/** Gives an error its innermost place in the user's tree, or else the flake's own file. */
export async function explainError(error: NixError, sources: FlakeSources): Promise<Explained> {
  for (const { position } of [error, ...error.trace]) {
    const place = position && (await sources.placeOf(position));
    if (place) return { rule: "evaluation", message: error.message, ...place };
  }
  return { rule: "evaluation", message: error.message, file: sources.flakeFile };
}

/** Why a command that stops at its first error failed. */
export async function explainFailure(run: Logged, sources: FlakeSources): Promise<Explained> {
  const [error] = run.errors;
  return error ? explainError(error, sources) : { rule: "error", message: `Nix ${describeExit(run)}.` };
}
