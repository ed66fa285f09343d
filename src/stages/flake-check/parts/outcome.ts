import type { NixError } from "../../../nix/log/errors.js";
import { wasKilled } from "../../../nix/log/explain.js";
import type { Logged } from "../../../nix/log/run.js";
import { groupBy } from "../../../system/collections.js";
import { isSummary, type Problem, readProblem } from "../problems.js";
import type { Session } from "../session.js";
import { type Evaluation, sawThrough } from "./evaluation.js";

function isLackOfMemory({ message }: NixError): boolean {
  return /^(?:out of memory|std::bad_alloc)|Cannot allocate memory$/.test(message);
}

export function ranOutOfMemory(run: Logged): boolean {
  return wasKilled(run) || (!sawThrough(run) && run.errors.some(isLackOfMemory));
}

/** Records what a process found. `isFinal` is false where its end says nothing: we stopped it, or it gets another try. */
export function recordOutcome(session: Session, evaluation: Evaluation, run: Logged, isFinal: boolean): void {
  evaluation.survey.finish();
  const told = run.errors.map((error, index) => ({ ...readProblem(error), during: evaluation.errorsDuring[index] }));
  const excused = new Set<Problem>();
  const optional = new Map(evaluation.offer?.members.filter((unit) => unit.optional).map((unit) => [unit.key, unit]));
  for (const [key, problems] of groupBy(told, ({ during }) => during)) {
    const unit = key === undefined ? undefined : optional.get(key);
    const own = problems.filter(({ error }) => !isSummary(error));
    if (!unit || !needsOtherMachine(own)) continue;
    session.outputs.at(unit.path).skipped = "needs a build that this machine cannot run";
    for (const problem of own) excused.add(problem);
  }
  const kept = told.filter((problem) => !excused.has(problem));
  const faults = kept.filter(({ error }) => !isSummary(error));
  if (!isFinal) {
    for (const problem of faults) if (!isLackOfMemory(problem.error)) session.report(problem);
  } else if (faults.length > 0 || excused.size === 0) {
    session.blame({ ...run, errors: kept.map(({ error }) => error) }, evaluation.survey.current);
  }
}

/** As when a host for another system imports from a derivation. */
function needsOtherMachine(problems: readonly Problem[]): boolean {
  const causes = problems.map(({ build }) => build?.cause);
  return causes.includes("machine") && causes.every((cause) => cause === "machine" || cause === "dependency");
}
