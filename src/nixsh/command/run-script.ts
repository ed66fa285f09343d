import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { removeTree, temporaryFolder } from "../../system/temporary.js";
import type { Caller } from "../caller.js";
import { bindInputs, type Offer } from "../inputs.js";
import type { Interpreter } from "../launchers.js";
import { openNixScript } from "../nix-script.js";
import { describeProblem, Refusal } from "../refusal.js";
import { prepare, type Session } from "../runnable.js";
import { openSbash } from "../sbash.js";
import { splitArguments } from "./arguments.js";
import { become } from "./foreground.js";

export interface Surroundings extends Pick<Session, "nix" | "searchPath"> {
  readonly caller: Caller | undefined;
  readonly offer: Offer;
}

/** Reads, binds and prepares the script that `words` name, and then becomes it. */
export async function runScript(
  command: Interpreter,
  words: readonly string[],
  surroundings: Surroundings,
): Promise<never> {
  const { caller, offer, nix, searchPath } = surroundings;
  const { leading, script: file, trailing } = splitArguments(command, words);
  const runnable =
    command === "sbash"
      ? openSbash(file, leading)
      : openNixScript(file, { builds: command === "nixsh", command: leading });
  const folder = privateFolder(caller);
  const { inputs, problems, warnings } = await bindInputs(runnable.declarations, offer, folder);
  for (const warning of warnings) nix.log(`${command}: warning: ${describeProblem({ file, ...warning })}`);
  if (problems.length > 0) throw new Refusal(...problems.map((problem) => ({ file, ...problem })));
  const prepared = await prepare(runnable, inputs, { folder, nix, secrets: offer.secrets, searchPath });
  // One that found no use must not wait for as long as the script runs.
  for (const evaluation of nix.waiting ?? []) evaluation("null", () => {}).catch(() => {});
  return become(prepared, trailing);
}

function privateFolder(caller: Caller | undefined): string {
  if (!caller) return temporaryFolder("script");
  const folder = mkdtempSync(join(caller.folder, "script-"));
  process.on("exit", () => removeTree(folder));
  return folder;
}
