import type { Outcome } from "../gate/report.js";
import type { Settings } from "../gate/settings.js";
import { cancellation } from "../system/cancel.js";
import { count } from "../system/wording.js";
import { allot, annotate, byImportance } from "./annotations.js";
import { listFindings } from "./display.js";
import { print } from "./log-text.js";
import { deliver } from "./outputs.js";
import { findPlacement, nearness, onHead } from "./placement.js";
import { postToApi } from "./post-to-api.js";
import { writeSummary } from "./summary/page.js";
import { localFlags } from "./summary/reproduce.js";
import { openTarget } from "./target.js";
import { describeVerdict } from "./verdict.js";

/** Shows the outcome and sets the outputs. There are no settings when the inputs were refused. Gives the exit status. */
export async function publish(given: Outcome, settings: Settings | undefined): Promise<number> {
  // What needs no network comes first, for a cancelled run has only seconds left.
  const outcome = deliver(given, settings?.sarifFile);
  const { report, root, hasFixes } = outcome;
  listFindings(report.findings);

  const target = openTarget(settings?.githubToken);
  const placement = await findPlacement(report.findings, root, target);
  const findings = byImportance(report.findings, (finding) => nearness(placement, finding));
  const { shown, overflow } = allot(findings);
  annotate(shown.map((finding) => onHead(placement, finding)));
  if (overflow.length > 0) print(`${count(overflow.length, "finding")} did not fit in the step's annotations.`);

  const isRefused = report.findings.some(({ rule }) => rule === "usage");
  const flags = settings && !isRefused ? localFlags(settings, root) : undefined;
  const filesUrl = `${target.event.repositoryUrl}/blob/${placement.commit}`;
  writeSummary({ report, findings, filesUrl, flags, hasFixes });
  if (settings && !cancellation.aborted) await postToApi(outcome, overflow, placement, target, settings);
  print(`nixgate ${report.result}: ${describeVerdict(report)}`);
  return report.result === "passed" ? 0 : 1;
}
