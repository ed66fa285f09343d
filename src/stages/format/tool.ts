import type { Environment } from "../../system/processes/environment.js";
import { runWithLines } from "../../system/processes/pipe.js";
import type { Exit } from "../../system/processes/process.js";
import { Tail } from "../../system/text/tail.js";

/** A formatter or a generator, ready to run in the copy. */
export interface Tool {
  /** Its item in the report. */
  readonly name: string;
  /** Starts a sentence about it. */
  readonly subject: string;
  /** Command lines, run in turn. */
  readonly calls: readonly (readonly string[])[];
  /** The command line of a plain `nix fmt`, which may do what the calls do not. */
  readonly bareCall?: readonly string[] | undefined;
  readonly env: Environment;
  /** We know which arguments it takes, so it need not be watched for whether it read any file. */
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
  for (const call of calls) {
    const ended = await runWithLines(call, { cwd: folder, env }, (lines) => lines.forEach(tail.add));
    if (exit.code === 0) exit = ended;
  }
  return { code: exit.code, signal: exit.signal, timedOut: exit.timedOut, output: tail.text };
}
