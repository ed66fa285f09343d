import { isatty } from "node:tty";
import { removeTree } from "../../system/files/temporary.js";
import { endingSignals, exitCodeOf } from "../../system/processes/cancel.js";
import { type Exit, start } from "../../system/processes/process.js";
import { type ReadyScript, writeFiles } from "../runnable.js";

/** A terminal sends these to the script as well as to us. */
const fromKeyboard = new Set<NodeJS.Signals>(["SIGINT", "SIGQUIT"]);

/** Runs a script as if it had replaced this process: with our streams, our signals, and its end as ours. */
export async function runInForeground(prepared: ReadyScript, args: readonly string[]): Promise<never> {
  const { program, environment: env } = prepared;
  writeFiles(prepared);
  const options = { env, stdio: descriptorsFor(args), sharesTerminal: true };
  const { child, exited } = start(program, [...prepared.args, ...args], options);
  const hasTerminal = isatty(0) || isatty(2);
  // From here on the script decides what a signal means, and how long it takes to answer. One that came while it was
  // starting reaches it too, because `cancelOnSignals` was listening and Node delivers only after this turn.
  for (const signal of endingSignals) {
    const earlier = process.listeners(signal);
    process.on(signal, () => (hasTerminal && fromKeyboard.has(signal)) || child.kill(signal));
    for (const listener of earlier) process.off(signal, listener);
  }
  const exit = await exited;
  removeTree(prepared.folder);
  return endLike(exit);
}

/** The standard streams, and those that an argument such as `<(command)` names. */
function descriptorsFor(args: readonly string[]): (number | "ignore")[] {
  const named = args.flatMap((arg) => /(?:^|=)\/(?:dev|proc\/self)\/fd\/(\d{1,3})$/.exec(arg)?.[1] ?? []).map(Number);
  return Array.from({ length: Math.max(2, ...named) + 1 }, (_, fd) => (fd <= 2 || named.includes(fd) ? fd : "ignore"));
}

function endLike({ code, signal }: Exit): never {
  // A shell stops its loop only if its child died of the interrupt. Other signals could dump Node's core.
  if (signal === "SIGINT" || signal === "SIGTERM" || signal === "SIGHUP" || signal === "SIGKILL") {
    process.removeAllListeners(signal).kill(process.pid, signal);
  }
  return process.exit(signal ? exitCodeOf(signal) : (code ?? 1));
}
