import { setMaxListeners } from "node:events";
import { constants } from "node:os";
import { GateError } from "./errors.js";

class CancelledError extends GateError {
  constructor(readonly signal: NodeJS.Signals) {
    super(`Cancelled by ${signal}.`);
  }
}

/** The runner sends SIGINT, and SIGTERM 7.5 s later. We are gone before the second. */
const exitDeadlineMs = 4500;
const controller = new AbortController();
setMaxListeners(0, controller.signal);

/** Aborts with a `CancelledError` once the process is told to stop. */
export const cancellation: AbortSignal = controller.signal;

export function cancelledBy(): NodeJS.Signals | undefined {
  return cancellation.reason instanceof CancelledError ? cancellation.reason.signal : undefined;
}

export function exitCodeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** Turns signals into `cancellation`, so that children end, temporary files go and a red report is still written. */
export function cancelOnSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      if (cancellation.aborted) return;
      controller.abort(new CancelledError(signal));
      setTimeout(() => process.exit(exitCodeOf(signal)), exitDeadlineMs);
    });
  }
}

/** Exits once the output is written. An idle HTTP connection would otherwise keep the process alive. */
export async function exit(code: number): Promise<never> {
  const flush = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write("", done));
  await Promise.all([flush(process.stdout), flush(process.stderr)]);
  const signal = cancelledBy();
  process.exit(signal ? exitCodeOf(signal) : code);
}
