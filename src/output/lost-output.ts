import type { Finding, Outcome, StageReport } from "../report/report.js";

/** Later steps count on what we write, so its loss fails the run. It gets a row of its own, as no stage is at fault. */
export function withLostOutput({ report, ...rest }: Outcome, message: string): Outcome {
  const row: StageReport = { name: "outputs", status: "failed", seconds: 0, note: "could not be written", items: [] };
  const finding: Finding = { stage: "outputs", rule: "not-written", level: "error", message };
  const stages = [...report.stages.filter(({ name }) => name !== row.name), row];
  return { ...rest, report: { ...report, result: "failed", stages, findings: [...report.findings, finding] } };
}
