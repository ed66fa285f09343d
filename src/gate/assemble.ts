import { cancellation } from "../system/cancel.js";
import type { Outcome, Report } from "./report.js";
import type { Finished } from "./run-stage.js";
import type { Settings } from "./settings.js";

/** Joins the stages' results into the one report. */
export function assemble(
  finished: readonly Finished[],
  _settings: Settings,
  facts: Pick<Report, "nixVersion" | "cache">,
): Omit<Outcome, "root"> {
  const stages = finished.map(({ report }) => report);
  const failed = cancellation.aborted || stages.some(({ status }) => status === "failed");
  const findings = finished.flatMap((stage) => stage.findings);
  return {
    report: { version: 1, result: failed ? "failed" : "passed", stages, findings, ...facts },
    changes: finished.flatMap(({ changes }) => changes),
  };
}
