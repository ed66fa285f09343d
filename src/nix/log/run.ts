import { join } from "node:path";
import { type Exit, type RunOptions, run } from "../../system/processes/process.js";
import { readLines } from "../../system/text/lines.js";
import type { Flake } from "../flake.js";
import { nixEnvironment } from "../nix.js";
import { isError, type NixError, readError } from "./errors.js";
import { isStructured, type LogEvent, readEvent } from "./events.js";
import { withTimeoutsNamed } from "./timeouts.js";

export interface Logged extends Exit {
  readonly stdout: string;
  /** In the order printed. */
  readonly errors: readonly NixError[];
}

const logArgs = ["--log-format", "internal-json", "--show-trace"];
/** With lazy trees, Determinate Nix gives a source a new random store path in each process, which leads to no file. */
const realPaths = ["--option", "lazy-trees", "false"];
const longestPrelude = 20;
/** In characters. An endless recursion prints some 10,000 frames before its message, all on one line. */
const longestLine = 16 << 20;

/** Runs a Nix command in the flake's folder, with traces on. `onEvent` sees the log as it comes; none of it is kept. */
export async function runLogged(
  { nix, folder }: Pick<Flake, "nix" | "folder">,
  args: readonly string[],
  onEvent?: (event: LogEvent, error?: NixError) => void,
  program: "nix" | "nix-store" = "nix",
  more: RunOptions = {},
): Promise<Logged> {
  const errors: NixError[] = [];
  const building = new Set<string>();
  const started = new Map<string, string>();
  let prelude: string[] = [];
  const lines = readLines((line) => {
    const event = readEvent(line);
    if (!event) return;
    const error =
      event.kind === "message" && isError(event.level, event.text) ? { ...readError(event.text), prelude } : undefined;
    if (error) {
      errors.push(error);
      prelude = [];
    } else if (event.kind === "message" && !isStructured(line) && prelude.length < longestPrelude) {
      prelude.push(event.text.trim());
    }
    if (event.kind === "build") started.set(event.id, event.derivation);
    if (event.kind === "build") building.add(event.id);
    if (event.kind === "stop") building.delete(event.id);
    onEvent?.(event, error);
  }, longestLine);
  // Ours go last, because `-L` and `--log-format` among the user's would undo them.
  const allArgs = [...args];
  const ours = nix.flavor === "determinate" && program === "nix" ? [...realPaths, ...logArgs] : logArgs;
  allArgs.splice(args.includes("--") ? args.indexOf("--") : args.length, 0, ...ours);
  const options = { ...more, cwd: folder, env: { ...nixEnvironment(nix), ...more.env }, onStderr: lines.write };
  const { code, signal, timedOut, stdout } = await run(join(nix.bin, program), allArgs, options);
  lines.end();
  // A Nix that was killed never says that its builds have stopped.
  for (const id of building) onEvent?.({ kind: "stop", id });
  const storeFlags = args.flatMap((flag, at) => (flag === "--store" ? args.slice(at, at + 2) : []));
  const named =
    code === 0 ? errors : await withTimeoutsNamed(errors, [...started.values()], { nix, folder }, storeFlags);
  return { code, signal, timedOut, stdout, errors: named };
}
