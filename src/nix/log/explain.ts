import { describeExit, type Exit } from "../../system/process.js";
import { advise, type Explained, memoryAdvice } from "./advice.js";
import type { NixError } from "./errors.js";
import type { Logged } from "./run.js";
import type { FlakeSources, Place } from "./sources.js";
import { findThrow } from "./throw-site.js";

const longestMessage = 4000;

/** Gives an error its innermost place in the user's tree, if it has one, and says what to do where that is known. */
export async function explainError(error: NixError, sources: FlakeSources): Promise<Explained> {
  const { message } = error;
  const shown = message.length > longestMessage ? `${message.slice(0, longestMessage)}…` : message;
  const place = await innermostPlace(error, sources);
  return { rule: "evaluation", message: shown, ...place, ...(await advise(shown, sources)) };
}

async function innermostPlace(error: NixError, sources: FlakeSources): Promise<Place | undefined> {
  const thrown = await findThrow(error, sources);
  if (thrown) return thrown;
  for (const { position } of [error, ...error.trace]) {
    const place = position && (await sources.placeOf(position));
    if (place) return place;
  }
  return undefined;
}

/** A shell or a container's init reports a child's SIGKILL as this status. */
const killedStatus = 137;

export function wasKilled({ signal, code }: Exit): boolean {
  return signal === "SIGKILL" || code === killedStatus;
}

/** For a Nix that ended badly without saying why. */
export function explainExit(exit: Exit): Explained {
  const message = `Nix ${describeExit(exit)}`;
  return wasKilled(exit)
    ? {
        rule: "out-of-memory",
        message: `${message}, most likely because the machine ran out of memory. ${memoryAdvice}`,
      }
    : { rule: "error", message: `${message}, and gave no reason.` };
}

/** Why a command that stops at its first error failed. */
export async function explainFailure(run: Logged, sources: FlakeSources): Promise<Explained> {
  const [error] = run.errors;
  return { file: sources.flakeFile, ...(error ? await explainError(error, sources) : explainExit(run)) };
}
