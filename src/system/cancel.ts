import { setMaxListeners } from "node:events";
import { constants } from "node:os";
import { GateError } from "./errors.js";

class CancelledError extends GateError {
  constructor(readonly signal: NodeJS.Signals) {
    super(`Cancelled by ${signal}.`);
  }
}

/** Those that end a program which does not handle them. Node is the exception: SIGUSR1 opens its debugger on a port. */
export const endingSignals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"] as const;

/** The runner sends SIGINT, and SIGTERM 7.5 s later. We are gone before the second. */
const exitDeadlineMs = 4500;
const controller = new AbortController();
setMaxListeners(0, controller.signal);

/** Aborts with a `CancelledError` once the process is told to stop. */
export const cancellation: AbortSignal = controller.signal;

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
  const flush = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write("", done));
  await Promise.all([flush(process.stdout), flush(process.stderr)]);
  const signal = cancelledBy();
  process.exit(signal ? exitCodeOf(signal) : code);
}
