import { redactor } from "../report/redact.js";
import type { Finding, Outcome } from "../report/report.js";
import type { Settings } from "../settings/settings.js";
import { describeError } from "../system/errors.js";
import { count } from "../system/wording.js";
import { mostAnnotations, planCheckRuns, postCheckRuns } from "./api/check-runs.js";
import type { Target } from "./api/target.js";
import { onHead, type Placement } from "./pull-request/placement.js";
import { postSuggestions } from "./pull-request/review.js";
import type { WorkflowEvent } from "./runner/event.js";
import { print } from "./runner/log-text.js";

/** A pull request shows the check runs of its head, and not those of the merge. */
function commitToMark({ name, commit, pullRequest }: WorkflowEvent, checked: string): string {
  // pull_request_target checks out the base by default, and a verdict on that is none on the head.
  const isBase = name === "pull_request_target" && checked === commit;
  return pullRequest && !isBase ? pullRequest.head : commit;
}

/** Sends what goes through the API. A failure costs one line of the log, and never the verdict. */
export async function postToApi(
  outcome: Outcome,
  overflow: readonly Finding[],
  placement: Placement,
  target: Target,
  settings: Settings,
): Promise<void> {
  const failures: string[] = [];
  const attempt = (what: string, work: () => Promise<void>): Promise<unknown> =>
    work().catch((error: unknown) => failures.push(`Could not post ${what}: ${describeError(error)}.`));

  const sent = overflow.slice(0, mostAnnotations).map((finding) => onHead(placement, finding));
  const runs = planCheckRuns(outcome.report, sent, settings);
  if (runs.length > 0) {
    if (sent.length < overflow.length) print(`Check runs take the first ${count(sent.length, "finding")} of those.`);
    const commit = commitToMark(target.event, placement.commit);
    await attempt(runs.length > 1 ? "the check runs" : "the check run", async () =>
      postCheckRuns(runs, commit, target.event, await target.api()),
    );
  }
  if (settings.suggestions) {
    await attempt("suggestions", () => postSuggestions(outcome, placement, target, redactor(settings)));
  }
  if (failures.length > 0) print(`${failures.join(" ")} This log has the whole report.`);
}
