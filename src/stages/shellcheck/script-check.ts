import { dialectLines, likenessToShell } from "../../nix/embedded/content/recognise.js";
import { stringsIn } from "../../nix/embedded/rendering.js";
import { SourceText } from "../../system/text/source-text.js";
import type { Checker, JobResult, ShellCheckJob } from "./checker.js";
import { failedToParse, type ShellCheckComment } from "./comments.js";
import { carriageReturn } from "./findings.js";
import { isGuess } from "./guesses.js";
import {
  type Attempt,
  nextAttempt,
  type PreparedScript,
  placeOfScript,
  prepare,
  scriptFindings,
} from "./nix-scripts.js";
import { offsetInScript } from "./preamble.js";
import type { Project } from "./sourced/project.js";
import { isAuthorsError } from "./syntax-errors.js";
import type { Tally } from "./tally.js";

/** A job, and what to do with its result. That may be to try another. */
export interface CheckRequest {
  readonly job: ShellCheckJob;
  readonly settle: (result: JobResult) => CheckRequest | undefined;
}

interface Run {
  readonly checker: Checker;
  readonly tally: Tally;
  readonly project: Project;
}

const reasons = {
  standIns: "it does not parse with any stand-in for its interpolations",
  language: "it does not parse as shell",
  nested: "it does not parse with the strings that it interpolates, so those were left out",
  size: "it has too many branches or parts, so some were left out",
};
const advice = 'To silence this, put "# shellcheck disable=all" above it as a Nix comment.';

/** Checks one text of a script in Nix, and again with other stand-ins while those may be why it does not parse. */
export function scriptRequest(attempt: Attempt, run: Run, first: Attempt = attempt): CheckRequest {
  const { checker, tally, project } = run;
  const { script, rendering } = attempt;
  const prepared = prepare(attempt, checker, project);
  const place = placeOfScript(attempt);
  const findings = (comments: readonly ShellCheckComment[]) => scriptFindings(attempt, prepared, comments, project);
  const settle = (result: JobResult): CheckRequest | undefined => {
    if ("comments" in result && failedToParse(result.comments)) {
      const next = nextAttempt(attempt);
      const isShell = isSurelyShell(attempt);
      if (!isShell || !hasOwnError(attempt, prepared, result.comments, next)) {
        // Whatever else is wrong, no stand-in brought these in.
        const returns = result.comments.filter(({ code }) => code === carriageReturn);
        if (returns.length > 0 && rendering.text.includes("\r")) return settle({ comments: returns });
        if (next) return scriptRequest(next, run, first);
        if (isGuess(script)) tally.dropGuess(place, reasons.language);
        else tally.skip(place, isShell ? reasons.standIns : reasons.language, { advice });
        return undefined;
      }
    }
    if (isGuess(script)) {
      tally.addGuess(script, prepared.job, result, place, findings);
      return undefined;
    }
    tally.add(prepared.job, result, place, findings);
    const shown = new Set(attempt === first ? [] : stringsIn(rendering));
    if (rendering.isCut) tally.skip(place, reasons.size, { advice, isPartly: true });
    else if (attempt !== first && stringsIn(first.rendering).some((string) => !shown.has(string)))
      tally.skip(place, reasons.nested, { advice, isPartly: true });
    return undefined;
  };
  return { job: prepared.job, settle };
}

/** Whether a text that does not parse is a broken script, and not another language. */
function isSurelyShell({ script: { evidence }, rendering }: Attempt): boolean {
  if (evidence === "mark") return dialectLines(rendering.text).other === 0;
  return evidence === undefined || (evidence === "name" && likenessToShell(rendering) === "clear");
}

function hasOwnError(
  { rendering, tried }: Attempt,
  { job, preamble }: PreparedScript,
  comments: readonly ShellCheckComment[],
  next?: Attempt,
): boolean {
  // The later strategies leave text out, so their errors say nothing about the script.
  if (tried.length > 1) return false;
  const checked = new SourceText(job.text);
  const offsetOf = (comment: ShellCheckComment): number => offsetInScript(preamble, checked.offset(comment));
  return isAuthorsError(rendering, comments, offsetOf, next?.tried.length === 1);
}
