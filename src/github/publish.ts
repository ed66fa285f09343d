import { redactor } from "../gate/redact.js";
import type { Finding, Outcome, StageReport } from "../gate/report.js";
import type { Settings } from "../gate/settings.js";
import { renderPatch } from "../output/patch.js";
import { writeSarif } from "../output/sarif.js";
import { cancellation } from "../system/cancel.js";
import { describeError } from "../system/errors.js";
import { count } from "../system/wording.js";
import { allot, annotate, byImportance } from "./annotations.js";
import { mostAnnotations, planCheckRuns, postCheckRuns } from "./check-runs.js";
import { listFindings } from "./display.js";
import { print } from "./log-text.js";
import { setOutputs } from "./outputs.js";
import { findPlacement, nearness, onHead, type Placement } from "./placement.js";
import { postSuggestions } from "./review.js";
import { writeSummary } from "./summary/page.js";
import { localFlags } from "./summary/reproduce.js";
import { openTarget, type Target } from "./target.js";
import { describeVerdict } from "./verdict.js";

/** Shows the outcome and sets the outputs. There are no settings when the inputs were refused. Gives the exit status. */
export async function publish(given: Outcome, settings: Settings | undefined): Promise<number> {
  let outcome = given;
  let hasFixes = false;
  const required = (what: string, write: () => void): void => {
    try {
      write();
    } catch (error) {
      outcome = failing(outcome, `${what}${describeError(error)}`);
    }
  };
  // What needs no network comes first, for a cancelled run has only seconds left.
  required("", () => settings?.sarifFile && writeSarif(outcome, settings.sarifFile));
  required("The step's outputs cannot be written: ", () => {
    const patch = renderPatch(outcome);
    hasFixes = patch.length > 0;
    setOutputs(outcome.report, patch);
  });
  const { report, root } = outcome;
  listFindings(report.findings);

  const target = openTarget(settings?.githubToken);
  const placement = await findPlacement(report.findings, root, target);
  const findings = byImportance(report.findings, (finding) => nearness(placement, finding));
  const { shown, overflow } = allot(findings);
  annotate(shown.map((finding) => onHead(placement, finding)));
  if (overflow.length > 0) print(`${count(overflow.length, "finding")} did not fit in the step's annotations.`);

  const isRefused = report.findings.some(({ rule }) => rule === "usage");
  const flags = settings && !isRefused ? localFlags(settings, root) : undefined;
  writeSummary({
    report,
    findings,
    flags,
    hasFixes,
    filesUrl: `${target.event.repositoryUrl}/blob/${placement.commit}`,
  });
  if (settings && !cancellation.aborted) await post(outcome, overflow, placement, target, settings);
  print(`nixgate ${report.result}: ${describeVerdict(report)}`);
  return report.result === "passed" ? 0 : 1;
}

/** A later step counts on the file, so its loss fails the run. Like a refusal, that is put down to the set-up. */
function failing(outcome: Outcome, message: string): Outcome {
  const { report } = outcome;
  const stages = report.stages.map(
    (stage): StageReport => (stage.name === "install" ? { ...stage, status: "failed" } : stage),
  );
  const findings: Finding[] = [{ stage: "install", rule: "error", level: "error", message }, ...report.findings];
  return { ...outcome, report: { ...report, result: "failed", stages, findings } };
}

/** What goes through the API. A failure costs one line of the log, and never the verdict. */
async function post(
  outcome: Outcome,
  overflow: readonly Finding[],
  placement: Placement,
  target: Target,
  settings: Settings,
): Promise<void> {
  const { event } = target;
  const failures: string[] = [];
  const explain = (what: string, permission: string) => (error: unknown) => {
    const cause = describeError(error);
    const isDenied = /^GitHub answered 40[34]/.test(cause) && !/rate limit/i.test(cause);
    const advice = isDenied ? ` That needs the permission "${permission}: write", which a fork's token never has.` : "";
    failures.push(`Could not post ${what}: ${cause}.${advice}`);
  };

  const sent = overflow.slice(0, mostAnnotations).map((finding) => onHead(placement, finding));
  const runs = planCheckRuns(outcome.report, sent, settings);
  if (runs.length > 0) {
    if (sent.length < overflow.length) print(`Check runs take the first ${count(sent.length, "finding")} of those.`);
    // pull_request_target checks out the base by default, and a verdict on that is none on the head.
    const isBase = event.name === "pull_request_target" && placement.commit === event.commit;
    const commit = isBase ? event.commit : (event.pullRequest?.head ?? event.commit);
    await target
      .api()
      .then((api) => postCheckRuns(runs, commit, event, api))
      .catch(explain(runs.length > 1 ? "the check runs" : "the check run", "checks"));
  }
  if (settings.suggestions) {
    await postSuggestions(outcome, placement, target, redactor(settings)).catch(
      explain("suggestions", "pull-requests"),
    );
  }
  if (failures.length > 0) print(`${failures.join(" ")} Every finding is in the log above.`);
}
