import { AsyncLocalStorage } from "node:async_hooks";
import { setMaxListeners } from "node:events";
import { constants } from "node:os";
import { GateError } from "../errors.js";
import { outputWritten } from "./backpressure.js";

class CancelledError extends GateError {
  constructor(readonly signal: NodeJS.Signals) {
    super(`Cancelled by ${signal}.`);
  }
}

/** Those that end a program which does not handle them. Node is the exception: SIGUSR1 opens its debugger on a port. */
export const endingSignals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"] as const;

/** The notes of items that a cancelled run leaves without a result. */
export const stillRunning = "still running when the run was cancelled";
export const neverStarted = "not run, because the run was cancelled";

/** Counted from the signal, after which children have 3 s to end. This is how long `windDown` may run programs. */
const windDownMs = 4300;
/** The report is then made without the stages that have not returned. */
const giveUpMs = 4600;
/** The runner sends SIGINT, and SIGTERM 7.5 s later. We are gone before the second. */
const exitDeadlineMs = 5800;
const controller = new AbortController();
setMaxListeners(0, controller.signal);

/** Aborts with a `CancelledError` once the process is told to stop. */
export const cancellation: AbortSignal = controller.signal;

/** Aborts `delayMs` after `cancellation` does. */
function afterCancellation(delayMs: number): AbortSignal {
  const later = new AbortController();
  setMaxListeners(0, later.signal);
  cancellation.addEventListener("abort", () => setTimeout(() => later.abort(cancellation.reason), delayMs));
  return later.signal;
}

const [woundDown, givenUp] = [afterCancellation(windDownMs), afterCancellation(giveUpMs)];
const ownStop = new AsyncLocalStorage<AbortSignal>();

/** Lets `work` run short programs although the run is cancelled, to report what was known by then. */
export function windDown<Result>(work: () => Promise<Result>): Promise<Result> {
  return cancellation.aborted ? ownStop.run(woundDown, work) : work();
}

/** Stops the programs of `work` alone once `signal` aborts. They then reject with its reason. */
export function stoppable<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
  const either = AbortSignal.any([stopSignal(), signal]);
  setMaxListeners(0, either);
  return ownStop.run(either, work);
}

/** What the caller must stop for: `cancellation`, unless it runs within `windDown` or `stoppable`. */
export function stopSignal(): AbortSignal {
  return ownStop.getStore() ?? cancellation;
}

/** Rejects if `work` does not end soon after the run is cancelled, so that there is still time for the report. */
export function unlessStuck<Result>(work: Promise<Result>): Promise<Result> {
  return new Promise((done, fail) => {
    work.then(done, fail);
    if (givenUp.aborted) setImmediate(fail, givenUp.reason);
    else givenUp.addEventListener("abort", () => fail(givenUp.reason));
  });
}

/** For `catch`: work that the signal broke off gives undefined, so that the caller can report what it has. */
export function ifCancelled(error: unknown): undefined {
  if (!cancellation.aborted) throw error;
  return undefined;
}

function cancelledBy(): NodeJS.Signals | undefined {
  return cancellation.reason instanceof CancelledError ? cancellation.reason.signal : undefined;
}

/** What a cancelled run sends its children. Other signals would make them dump core, or mean something else to them. */
export function signalForChildren(): NodeJS.Signals {
  const signal = cancelledBy();
  return signal === "SIGINT" || signal === "SIGHUP" ? signal : "SIGTERM";
}

export function exitCodeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** Turns signals into `cancellation`, so that children end, temporary files go and a red report is still written. */
export function cancelOnSignals(): void {
  for (const signal of endingSignals) {
    process.on(signal, () => {
      if (cancellation.aborted) return;
      controller.abort(new CancelledError(signal));
      setTimeout(() => process.exit(exitCodeOf(signal)), exitDeadlineMs);
    });
  }
}

/** Exits once the output is written. An idle HTTP connection would otherwise keep the process alive. */
export async function exit(code: number): Promise<never> {
  await outputWritten();
  const signal = cancelledBy();
  process.exit(signal ? exitCodeOf(signal) : code);
}
