import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { removeTree, temporaryFolder } from "../../system/files/temporary.js";
import type { CallingScript } from "../caller.js";
import { bindInputs, type OfferedValues } from "../inputs.js";
import type { Interpreter } from "../launchers.js";
import { openNixScript } from "../nix-script.js";
import { describeProblem, ScriptRefusal } from "../refusal.js";
import { prepare, type ScriptSession } from "../runnable.js";
import { openSbash } from "../sbash.js";
import { splitArguments } from "./arguments.js";
import { runInForeground } from "./foreground.js";

export interface CommandSetting extends Pick<ScriptSession, "nix" | "searchPath"> {
  readonly caller: CallingScript | undefined;
  readonly offer: OfferedValues;
}

/** Reads, binds and prepares the script that `words` name, and then runs it. */
export async function runScript(
  command: Interpreter,
  words: readonly string[],
  setting: CommandSetting,
): Promise<never> {
  const { caller, offer, nix, searchPath } = setting;
  const { leading, script: file, trailing } = splitArguments(command, words);
  const runnable =
    command === "sbash"
      ? openSbash(file, leading)
      : openNixScript(file, { builds: command === "nixsh", command: leading });
  const folder = privateFolder(caller);
  const { inputs, problems, warnings } = await bindInputs(runnable.declarations, offer, folder);
  for (const warning of warnings) nix.log(`${command}: warning: ${describeProblem({ file, ...warning })}`);
  if (problems.length > 0) throw new ScriptRefusal(...problems.map((problem) => ({ file, ...problem })));
  const prepared = await prepare(runnable, inputs, { folder, nix, secrets: offer.secrets, searchPath });
  // A Nix that was started early and not used must not wait for as long as the script runs.
  for (const evaluation of nix.waiting ?? []) evaluation("null", () => {}).catch(() => {});
  return runInForeground(prepared, trailing);
}

function privateFolder(caller: CallingScript | undefined): string {
  if (!caller) return temporaryFolder("script");
  const folder = mkdtempSync(join(caller.folder, "script-"));
  process.on("exit", () => removeTree(folder));
  return folder;
}
