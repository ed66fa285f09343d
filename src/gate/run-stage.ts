import type { FileChange, Finding, StageFinding, StageName, StageReport } from "../report/report.js";
import type { Mode } from "../settings/settings.js";
import type { Checked, NotApplicable, StageResult } from "../stages/stage.js";
import { debug } from "../system/debug.js";
import { describeError, GateError } from "../system/errors.js";
import { cancellation, neverStarted, unlessStuck } from "../system/processes/cancel.js";
import type { OpenLog } from "./ordered-logs.js";

export interface Finished {
  readonly report: StageReport;
  readonly findings: readonly Finding[];
  readonly changes: readonly FileChange[];
  readonly hiddenSecrets?: readonly StageFinding[];
}

/** The stage could not run, for a reason that another stage reports. */
export class BlockedError extends GateError {}

/** Keeps a wait for another stage, such as the install, out of this stage's time. */
type OffTheClock = <Result>(wait: Promise<Result>) => Promise<Result>;

/** Runs one stage under its mode, and turns whatever happens into a verdict. It never rejects. */
export async function runStage(
  name: StageName,
  mode: Mode,
  log: OpenLog,
  work: (offTheClock: OffTheClock) => Promise<StageResult>,
): Promise<Finished> {
  const started = performance.now();
  let waited = 0;
  const offTheClock: OffTheClock = (wait) => {
    const since = performance.now();
    return wait.finally(() => {
      waited = Math.max(waited, performance.now() - since);
    });
  };
  const skip = (mode === "false" && "turned off") || (cancellation.aborted && neverStarted);
  const result = skip
    ? { notApplicable: skip }
    : await untilCancelled(log, () => attempt(name, mode, () => work(offTheClock)));
  const seconds = Math.round(performance.now() - started - waited) / 1000;
  const finished = "notApplicable" in result ? skipped(name, seconds, result) : judged(name, seconds, result);
  log.close(finished.report);
  return finished;
}

/** A stage that was running when the signal came has failed. What it knew by then stays in its result. */
async function untilCancelled(log: OpenLog, work: () => Promise<StageResult>): Promise<StageResult> {
  let activity = "";
  const noteActivity = (): void => {
    activity = log.activity();
  };
  cancellation.addEventListener("abort", noteActivity);
  const result = await unlessStuck(work()).catch(() => undefined);
  cancellation.removeEventListener("abort", noteActivity);
  if (result && !cancellation.aborted) return result;
  const message = `${describeError(cancellation.reason)}${activity && ` Still running: ${activity}`}`;
  const cancelled = failure("cancelled", message, "cancelled");
  if (!result || "notApplicable" in result) return cancelled;
  return { ...result, note: `cancelled: ${result.note}`, findings: [...result.findings, ...cancelled.findings] };
}

/** It rejects only when the run is cancelled. */
async function attempt(name: StageName, mode: Mode, work: () => Promise<StageResult>): Promise<StageResult> {
  try {
    const result = await work();
    if (mode === "auto" || !("notApplicable" in result) || cancellation.aborted) return result;
    const { notApplicable: reason, findings = [] } = result;
    const failed = failure("not-applicable", `Input "${name}" is true, but ${reason}.`, reason);
    return { ...failed, findings: [...failed.findings, ...findings] };
  } catch (error) {
    cancellation.throwIfAborted();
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
