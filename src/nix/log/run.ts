import { readLines } from "../../system/lines.js";
import type { Exit } from "../../system/process.js";
import type { Flake } from "../flake.js";
import { runNix } from "../nix.js";
import { isError, type NixError, readError } from "./errors.js";
import { type LogEvent, readEvent } from "./events.js";

export interface Logged extends Exit {
  readonly stdout: string;
  /** In the order printed. */
  readonly errors: readonly NixError[];
}

/** Runs a Nix command in the flake's folder, with traces on. `onEvent` sees the log as it comes; none of it is kept. */
export async function runLogged(
  { nix, folder }: Pick<Flake, "nix" | "folder">,
  args: readonly string[],
  onEvent?: (event: LogEvent) => void,
): Promise<Logged> {
  const errors: NixError[] = [];
  const lines = readLines((line) => {
    const event = readEvent(line);
    if (!event) return;
    if (event.kind === "message" && isError(event.level, event.text)) errors.push(readError(event.text));
    onEvent?.(event);
  });
  const logArgs = ["--log-format", "internal-json", "--show-trace"];
  const { code, signal, timedOut, stdout } = await runNix(nix, [...logArgs, ...args], {
    cwd: folder,
    onStderr: lines.write,
  });
  lines.end();
  return { code, signal, timedOut, stdout, errors };
}
