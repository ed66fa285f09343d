import { closeSync, constants, openSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";
import { finished } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { removeTree, temporaryFolder } from "../files/temporary.js";
import { readLines } from "../text/lines.js";
import { readAtLogSpeed } from "./backpressure.js";
import { type Exit, runChecked, type StartOptions, start } from "./process.js";

export interface Pipe {
  /** For a program to write to. */
  readonly descriptor: number;
  /** Resolves once what the program wrote has been passed on. */
  drain(): Promise<void>;
}

/** A daemon that the program leaves behind may hold its output open for ever. */
const drainMs = 1000;
const longestLine = 8192;

/** A named pipe, as Node's own are sockets, on which `> /dev/stderr` fails. */
export async function openPipe(onData: (chunk: Buffer) => void): Promise<Pipe> {
  const folder = temporaryFolder("pipe");
  const path = join(folder, "output");
  await runChecked("mkfifo", [path]);
  const source = new Socket({ fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false });
  const descriptor = openSync(path, "w");
  removeTree(folder);
  const readRest = readAtLogSpeed(source, onData);
  return {
    descriptor,
    async drain(): Promise<void> {
      closeSync(descriptor);
      readRest();
      // The pipe stays open, since a daemon that a later command needs would die of writing to a closed one.
      await finished(source, { signal: AbortSignal.timeout(drainMs) }).catch(async () => {
        // Pending output is read first, however long the event loop was busy.
        await setImmediate();
        source.removeAllListeners("data").resume().unref();
      });
    },
  };
}

/** Runs a user's program with standard input closed, and passes on both its outputs in the order written. */
export async function runWithLines(
  [program = "", ...args]: readonly string[],
  options: Pick<StartOptions, "cwd" | "env">,
  onLines: (lines: string[]) => void,
): Promise<Exit> {
  const batch: string[] = [];
  // A progress bar draws over its line, of which only the last state is kept.
  const lines = readLines((line) => batch.push(line.replace(/^.*\r(?=.)/s, "")), longestLine);
  // A write to the log for each line would take many times as long as the program.
  const passOn = (): void => {
    if (batch.length > 0) onLines(batch.splice(0));
  };
  const { descriptor, drain } = await openPipe((chunk) => {
    lines.write(chunk);
    passOn();
  });
  try {
    return await start(program, args, { ...options, stdio: ["ignore", descriptor, descriptor] }).exited;
  } finally {
    await drain();
    lines.end();
    passOn();
  }
}
