import type { Environment } from "../../system/environment.js";
import { readLines } from "../../system/lines.js";
import { type Exit, run } from "../../system/process.js";
import { Tail } from "./tail.js";

/** A formatter or a generator, ready to run in the copy. */
export interface Tool {
  /** Its item in the report. */
  readonly name: string;
  /** Starts a sentence about it. */
  readonly subject: string;
  /** Command lines, run in turn. */
  readonly calls: readonly (readonly string[])[];
  readonly env: Environment;
  /** It is known to exit 0 after a change, so any other status is a fault. */
  readonly isKnown: boolean;
  readonly derivation?: string;
}

export interface Ran extends Exit {
  readonly output: string;
}

/** Standard input is closed. The exit is the first that was not 0. */
export async function runTool({ calls, env }: Pick<Tool, "calls" | "env">, folder: string): Promise<Ran> {
  const tail = new Tail();
  let exit: Exit = { code: 0, signal: null, timedOut: false };
  for (const [program = "", ...args] of calls) {
    const [stdout, stderr] = [readLines(tail.add, 2000), readLines(tail.add, 2000)];
    const ended = await run(program, args, { cwd: folder, env, onStdout: stdout.write, onStderr: stderr.write });
    stdout.end();
    stderr.end();
    if (exit.code === 0) exit = ended;
  }
  return { code: exit.code, signal: exit.signal, timedOut: exit.timedOut, output: tail.text };
}
