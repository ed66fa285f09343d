import { join } from "node:path";
import { readLines } from "../../system/lines.js";
import { type Exit, type RunOptions, run } from "../../system/process.js";
import type { Flake } from "../flake.js";
import { nixEnvironment } from "../nix.js";
import { isError, type NixError, readError } from "./errors.js";
import { isStructured, type LogEvent, readEvent } from "./events.js";

export interface Logged extends Exit {
  readonly stdout: string;
  /** In the order printed. */
  readonly errors: readonly NixError[];
}

const logArgs = ["--log-format", "internal-json", "--show-trace"];
const longestPrelude = 20;

/** Runs a Nix command in the flake's folder, with traces on. `onEvent` sees the log as it comes; none of it is kept. */
export async function runLogged(
  { nix, folder }: Pick<Flake, "nix" | "folder">,
  args: readonly string[],
  onEvent?: (event: LogEvent) => void,
  program: "nix" | "nix-store" = "nix",
  more: RunOptions = {},
): Promise<Logged> {
  const errors: NixError[] = [];
  let prelude: string[] = [];
  const lines = readLines((line) => {
    const event = readEvent(line);
    if (!event) return;
    if (event.kind === "message" && isError(event.level, event.text)) {
      errors.push({ ...readError(event.text), prelude });
      prelude = [];
    } else if (event.kind === "message" && !isStructured(line) && prelude.length < longestPrelude) {
      prelude.push(event.text.trim());
    }
    onEvent?.(event);
  });
  // Ours go last, because `-L` and `--log-format` among the user's would undo them.
  const allArgs = [...args];
  allArgs.splice(args.includes("--") ? args.indexOf("--") : args.length, 0, ...logArgs);
  const options = { ...more, cwd: folder, env: nixEnvironment(nix), onStderr: lines.write };
  const { code, signal, timedOut, stdout } = await run(join(nix.bin, program), allArgs, options);
  lines.end();
  return { code, signal, timedOut, stdout, errors };
}
