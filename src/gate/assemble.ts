import { redactReport } from "../report/redact.js";
import { type Finding, type Outcome, type Report, stageNames } from "../report/report.js";
import type { Settings } from "../settings/settings.js";
import { cancellation } from "../system/processes/cancel.js";
import { withoutEchoes } from "./echoes.js";
import type { Finished } from "./run-stage.js";

/** Joins the stages' results into the one report. */
export function assemble(
  finished: readonly Finished[],
  settings: Settings,
  facts: Pick<Report, "nixVersion" | "cache" | "plan">,
): Omit<Outcome, "root"> {
  const stages = finished
    .map(({ report }) => report)
    .sort((a, b) => stageNames.indexOf(a.name) - stageNames.indexOf(b.name));
  const failed = cancellation.aborted || stages.some(({ status }) => status === "failed");
  const warnings = settings.warnings.map(
    (message): Finding => ({ stage: "install", rule: "suspect-input", level: "warning", advisory: true, message }),
  );
  const findings = withoutEchoes([...warnings, ...finished.flatMap((stage) => stage.findings)]).sort(byStageAndPlace);
  const report: Report = { version: 1, result: failed ? "failed" : "passed", stages, findings, ...facts };
  const hiddenSecrets = finished.flatMap((stage) => stage.hiddenSecrets ?? []);
  return { report: redactReport(report, settings, hiddenSecrets), changes: finished.flatMap(({ changes }) => changes) };
}

function byStageAndPlace(a: Finding, b: Finding): number {
  const [fileA, fileB] = [a.file ?? "", b.file ?? ""];
  return (
    stageNames.indexOf(a.stage) - stageNames.indexOf(b.stage) ||
    Number(fileA > fileB) - Number(fileA < fileB) ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
