import type { FileChange, Finding, StageFinding, StageName, StageReport } from "../report/report.js";
import type { Mode } from "../settings/settings.js";
import type { Checked, NotApplicable, StageResult } from "../stages/stage.js";
import { cancellation } from "../system/cancel.js";
import { debug } from "../system/debug.js";
import { describeError, GateError } from "../system/errors.js";
import type { OpenLog } from "./ordered-logs.js";

export interface Finished {
  readonly report: StageReport;
  readonly findings: readonly Finding[];
  readonly changes: readonly FileChange[];
  readonly hiddenSecrets?: readonly StageFinding[];
}

/** The stage could not run, for a reason that another stage reports. */
export class BlockedError extends GateError {}

/** Runs one stage under its mode, and turns whatever happens into a verdict. It never rejects. */
export async function runStage(
  name: StageName,
  mode: Mode,
  log: OpenLog,
  work: () => Promise<StageResult>,
): Promise<Finished> {
  const started = performance.now();
  const result = mode === "false" ? { notApplicable: "turned off" } : await attempt(name, mode, work);
  const seconds = Math.round(performance.now() - started) / 1000;
  const finished = "notApplicable" in result ? skipped(name, seconds, result) : judged(name, seconds, result);
  log.close(finished.report);
  return finished;
}

async function attempt(name: StageName, mode: Mode, work: () => Promise<StageResult>): Promise<StageResult> {
  try {
    const result = await work();
    if (mode === "auto" || !("notApplicable" in result)) return result;
    const { notApplicable: reason, findings = [] } = result;
    const failed = failure("not-applicable", `Input "${name}" is true, but ${reason}.`, reason);
    return { ...failed, findings: [...failed.findings, ...findings] };
  } catch (error) {
    if (cancellation.aborted) return failure("cancelled", describeError(cancellation.reason), "cancelled");
    if (error instanceof BlockedError) return { notApplicable: error.message };
    if (error instanceof Error) debug(`${name} could not finish: ${error.stack}`);
    return failure("error", describeError(error), "could not finish");
  }
}

function failure(rule: string, message: string, note: string): Checked {
  return { note, items: [], findings: [{ rule, level: "error", message }] };
}

function skipped(name: StageName, seconds: number, { notApplicable: note, findings = [] }: NotApplicable): Finished {
  return {
    report: { name, status: "skipped", seconds, note, items: [] },
    findings: findings.map((finding) => ({ stage: name, ...finding })),
    changes: [],
  };
}

function judged(name: StageName, seconds: number, checked: Checked): Finished {
  const { note, items, findings, unchecked, changes = [], hidden, fixed, hiddenSecrets } = checked;
  const failed = findings.some((finding) => !finding.advisory) || items.some((item) => item.status === "failed");
  return {
    report: { name, status: failed ? "failed" : "passed", seconds, note, items, unchecked, hidden, fixed },
    findings: findings.map((finding) => ({ stage: name, ...finding })),
    changes,
    hiddenSecrets,
  };
}
