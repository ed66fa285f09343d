import type { Finding, Outcome } from "../report/report.js";
import { riskFinding } from "../report/risk-finding.js";
import type { Settings } from "../settings/settings.js";
import { cancellation } from "../system/processes/cancel.js";
import { count } from "../system/text/wording.js";
import { openTarget } from "./api/target.js";
import { postToApi } from "./post-to-api.js";
import { describeOldFindings, hideableFindings } from "./pull-request/old-findings.js";
import { findPlacement, nearness, onHead } from "./pull-request/placement.js";
import { allot, annotate, byImportance } from "./runner/annotations.js";
import { listFindings } from "./runner/display.js";
import { print } from "./runner/log-text.js";
import { deliver } from "./runner/outputs.js";
import { showPlan } from "./show-plan.js";
import { writeSummary } from "./summary/page.js";
import { localFlags } from "./summary/reproduce.js";
import { describeVerdict } from "./summary/verdict.js";

/** Shows the outcome and sets the outputs. There are no settings when the inputs were refused. Gives the exit status. */
export async function publish(given: Outcome, settings: Settings | undefined): Promise<number> {
  // What needs no network comes first, for a cancelled run has only seconds left.
  const { outcome: planned, markdown: plan } = await showPlan(given);
  const outcome = deliver(planned, settings?.sarifFile);
  const { report, root, hasFixes } = outcome;
  listFindings(report.findings);

  const target = openTarget(settings?.githubToken);
  const hideable = settings && !settings.onlyNewFindings ? hideableFindings(report) : [];
  // A risk that fails nothing is no finding, but is shown on its line all the same.
  const risks = (report.plan?.risks ?? [])
    .filter(({ kind, file }) => file && !settings?.failOnRisks.includes(kind))
    .map((risk): Finding => ({ stage: "plan", ...riskFinding(risk, "warning") }));
  const annotated = [...report.findings, ...risks];
  const needsBase = hideable.length > 0 || allot(annotated, report.stages).overflow.length > 0;
  const placement = await findPlacement(annotated, root, target, needsBase);
  const ranked = byImportance(annotated, (finding) => nearness(placement, finding));
  const findings = ranked.filter((finding) => !risks.includes(finding));
  const { shown, overflow } = allot(ranked, report.stages);
  annotate(shown.map((finding) => onHead(placement, finding)));
  const remarks = [
    overflow.length > 0 && `${count(overflow.length, "finding")} did not fit in the step's annotations.`,
    describeOldFindings(hideable, placement),
  ].filter((remark) => typeof remark === "string");
  for (const remark of remarks) print(remark);

  const isRefused = report.findings.some(({ rule }) => rule === "usage");
  const flags = settings && !isRefused ? localFlags(settings, root) : undefined;
  const filesUrl = `${target.event.repositoryUrl}/blob/${placement.commit}`;
  writeSummary({ report, findings, remarks, filesUrl, flags, hasFixes, plan });
  if (settings && !cancellation.aborted) await postToApi(outcome, overflow, placement, target, settings, plan);
  print(`nixgate ${report.result}: ${describeVerdict(report)}`);
  return report.result === "passed" ? 0 : 1;
}
