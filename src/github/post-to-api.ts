import { redactor } from "../report/redact.js";
import type { Finding, Outcome, Report } from "../report/report.js";
import type { Settings } from "../settings/settings.js";
import { describeError } from "../system/errors.js";
import { count, listed } from "../system/text/wording.js";
import { shortName } from "../workspace/history.js";
import { type CheckRun, mostAnnotations, overflowRun, planCheckRuns, postCheckRuns } from "./api/check-runs.js";
import { latestRuns, otherPoster } from "./api/earlier-runs.js";
import { Refusal } from "./api/refusal.js";
import type { Target } from "./api/target.js";
import { postPlan } from "./plan-comment.js";
import { eventSubject } from "./pull-request/checkout.js";
import { onHead, type Placement } from "./pull-request/placement.js";
import { postSuggestions } from "./pull-request/review.js";
import { Unposted } from "./pull-request/unposted.js";
import { annotateWarning } from "./runner/annotations.js";
import { print } from "./runner/log-text.js";
import { addWarningToSummary } from "./summary/page.js";

/** What a check run that passes would hide, by who posted the failing one. */
const posters = {
  workflow: `another workflow's failure of the same name. Give one of the two jobs another id, or its own "cache-scope".`,
  pull: "the failure that the pull request's run found on this commit.",
};

/** Sends what goes through the API. A failure costs one line of the log, and never the verdict. */
export async function postToApi(
  outcome: Outcome,
  overflow: readonly Finding[],
  placement: Placement,
  target: Target,
  settings: Settings,
  planMarkdown: string | undefined,
): Promise<void> {
  const failures: string[] = [];
  const attempt = (what: string, work: () => Promise<void>): Promise<unknown> =>
    work().catch((error: unknown) => failures.push(`Could not post ${what}: ${describeError(error)}.`));

  const sent = overflow.slice(0, mostAnnotations).map((finding) => onHead(placement, finding));
  const runs = planCheckRuns(outcome.report, sent, settings);
  if (runs.length > 0 && sent.length < overflow.length) {
    print(`Check runs take the first ${count(sent.length, "finding")} of those.`);
  }
  await attempt(runs.length > 1 ? "the check runs" : "the check run", () =>
    onKnownCommit(placement.subject, target, (commit) =>
      runs.length > 0 ? post(runs, commit, target) : replaceEarlier(outcome.report, commit, target, settings),
    ),
  );
  const { plan } = outcome.report;
  if (settings.plan === "comment" && plan && planMarkdown) {
    await attempt("the plan as a comment", () => postPlan(plan, planMarkdown, target, settings));
  }
  if (settings.suggestions) {
    const unposted = new Unposted();
    await attempt("suggestions", () => postSuggestions(outcome, placement, target, redactor(settings), unposted));
    const message = unposted.describe();
    if (message) warn(message, unposted.isExpected);
  }
  if (failures.length > 0) print(`${failures.join(" ")} This log has the whole report.`);
}

function warn(message: string, isQuiet = false): void {
  if (isQuiet) print(`Warning: ${message}`);
  else annotateWarning(message);
  addWarningToSummary(message);
}

/** A job may check out another repository. Its verdict then belongs to the commit that started it. */
async function onKnownCommit(
  commit: string,
  { event }: Target,
  work: (commit: string) => Promise<void>,
): Promise<void> {
  try {
    await work(commit);
  } catch (error) {
    const own = eventSubject(event);
    if (commit === own || !(error instanceof Refusal && /No commit found/i.test(error.message))) throw error;
    print(`${shortName(commit)} is no commit of ${event.repository}, so check runs go on ${shortName(own)}.`);
    await work(own);
  }
}

/** Names do not tell workflows apart, so a run that passes is held back where it would hide another's failure. */
async function post(runs: readonly CheckRun[], commit: string, target: Target): Promise<void> {
  const [api, { event }] = [await target.api(), target];
  const passing = runs.filter(({ conclusion }) => conclusion !== "failure").map(({ name }) => name);
  // What keeps the list from being read keeps the runs from being posted, and is reported then.
  const latest = passing.length > 0 ? await latestRuns(passing, commit, api).catch(() => undefined) : undefined;
  const held = new Set<string>();
  for (const [poster, who] of Object.entries(posters)) {
    const names = passing.filter((name) => {
      const earlier = latest?.get(name);
      return earlier?.conclusion === "failure" && otherPoster(earlier, event) === poster;
    });
    for (const name of names) held.add(name);
    if (names.length > 0) warn(`Did not post ${listed(names.map((name) => `"${name}"`))}, as that would hide ${who}`);
  }
  await postCheckRuns(
    runs.filter(({ name }) => !held.has(name)),
    commit,
    event,
    api,
  );
}

/** Under `check-run: auto`, a run with no overflow has nothing to post, unless an earlier one's check run still stands. */
async function replaceEarlier(report: Report, commit: string, target: Target, settings: Settings): Promise<void> {
  const { event, token } = target;
  const isFirstRun = !event.isRerun && event.bringsCommit && commit === eventSubject(event);
  if (settings.checkRun !== "auto" || isFirstRun || !token) return;
  const [api, run] = [await target.api(), overflowRun(report, [], settings)];
  // Only a re-run is likely to find one, so no other waits for a server that is down.
  const latest = await latestRuns([run.name], commit, api, event.isRerun ? undefined : 1).catch((error: unknown) => {
    // A token that may not read check runs has posted none.
    if (error instanceof Refusal && [403, 404].includes(error.status)) return undefined;
    throw error;
  });
  const earlier = latest?.get(run.name);
  if (!earlier || otherPoster(earlier, event)) return;
  if (earlier.conclusion !== run.conclusion || earlier.output?.annotations_count) {
    await postCheckRuns([run], commit, event, api);
  }
}
