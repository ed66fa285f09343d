import type { Settings } from "../settings/settings.js";
import { UsageError } from "../system/errors.js";
import { findProgram, run } from "../system/processes/process.js";

/** Prints bash's complaints about each argument, and a NUL after each. After `set -n` it reads and runs nothing. */
const checkEach = String.raw`for line; do (eval "set -n"$'\n'"$line") 2>&1; printf '\0'; done`;
/** Other syntax errors are left to the run, whose bash may be a newer one. */
const brokenOff = /: (?:syntax error: unexpected end of file|unexpected EOF while|warning: here-document)/;

/** Of a script pasted from a `run:` step, the body of a loop or an `if` would run alone, and without its variables. */
export async function refuseBrokenOffCommands({ commands, formatCommands }: Settings): Promise<void> {
  const lines = [...commands, ...formatCommands];
  const bash = lines.length > 0 && findProgram("bash");
  if (!bash) return;
  const { stdout } = await run(bash, ["--norc", "-c", checkEach, "bash", ...lines], { env: { LC_ALL: "C" } });
  const index = stdout.split("\0").findIndex((complaint) => brokenOff.test(complaint));
  if (index < 0) return;
  const input = index < commands.length ? "commands" : "format-commands";
  throw new UsageError(
    `Input "${input}" has the line ${JSON.stringify(lines[index])}, which is not a whole command. Each line runs alone. ` +
      "End a line with \\ to go on in the next, or move the commands to a script.",
  );
}
