import type { Settings } from "../settings/settings.js";
import { UsageError } from "../system/errors.js";
import { findProgram, run } from "../system/process.js";

/** Of a script pasted from a `run:` step, the body of a loop or an `if` would run alone, and without its variables. */
export async function refuseBrokenOffCommands({ commands, formatCommands }: Settings): Promise<void> {
  const bash = findProgram("bash");
  if (!bash) return;
  for (const [input, lines] of Object.entries({ commands, "format-commands": formatCommands })) {
    for (const line of lines) {
      // Other syntax errors are left to the run, whose bash may be a newer one.
      const { stderr } = await run(bash, ["--norc", "-n", "-c", "--", line], { env: { LC_ALL: "C" } });
      if (!/: (?:syntax error: unexpected end of file|unexpected EOF while|warning: here-document)/.test(stderr))
        continue;
      throw new UsageError(
        `Input "${input}" has the line ${JSON.stringify(line)}, which is not a whole command. Each line runs alone. ` +
          "End a line with \\ to go on in the next, or move the commands to a script.",
      );
    }
  }
}
