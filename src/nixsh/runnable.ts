import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, resolve } from "node:path";
import type { Environment } from "../system/processes/environment.js";
import { findProgram, isProgram, start } from "../system/processes/process.js";
import { ScriptCalls } from "./calls.js";
import type { NixSetting } from "./evaluation/nix-tools.js";
import { type Input, secretsOf } from "./inputs.js";
import { type ScriptLaunch, withinStore, withOriginalBytes } from "./launch.js";
import { ScriptRefusal } from "./refusal.js";
import type { Declaration } from "./script.js";
import type { Secrets } from "./secrets.js";

/** A nixsh script, an sbash script or a flake app. */
export interface Runnable {
  readonly declarations: readonly Declaration[];
  /** Does all that can fail before the first line runs. */
  prepare(inputs: readonly Input[], session: ScriptSession, calls: ScriptCalls): Promise<ScriptLaunch>;
}

/** What one run of one script has around it. */
export interface ScriptSession {
  /** Private, and removed when the script has ended. */
  readonly folder: string;
  readonly nix: NixSetting;
  readonly secrets: Secrets;
  /** The caller's PATH. */
  readonly searchPath: string;
  /** Makes scripts that are called through the PATH inherit Nix's settings even when there is no secret. */
  readonly sharesSettings?: boolean;
}

/** A script that has passed every check. `writeFiles` is all that is left before its start. */
export interface ReadyScript extends ScriptLaunch {
  readonly folder: string;
  /** The variables that the script gets. */
  readonly names: readonly string[];
  readonly hasSecrets: boolean;
}

export async function prepare(
  runnable: Runnable,
  given: readonly Input[],
  session: ScriptSession,
): Promise<ReadyScript> {
  const { folder, nix, secrets, sharesSettings } = session;
  const passed = secretsOf(given);
  const hasSecrets = passed.size > 0;
  const calls = new ScriptCalls({ folder, environment: nix.environment, secrets: await secrets.traces(passed) });
  // A script that is called through the PATH learns from these launchers which of its values are secret.
  const inputs = given.map((input) =>
    input.name === "PATH" && (hasSecrets || sharesSettings)
      ? { ...input, value: calls.interpreters() + delimiter + input.value }
      : input,
  );
  const launch = await runnable.prepare(inputs, session, calls);
  const files = new Map(launch.files);
  for (const { value, file } of inputs) if (file) files.set(value, file.content);
  const startable = withinStore(withOriginalBytes({ ...launch, files }, folder), folder, nix);
  return { ...startable, names: Object.keys(launch.environment), folder, hasSecrets };
}

export function environmentOf(inputs: readonly Input[]): Environment {
  return Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
}

/** The path of the interpreter that the script in `file` names. */
export function findInterpreter(name: string, searchPath: string, file: string): string {
  const program = name.includes("/") ? resolve(name) : findProgram(name, searchPath || "/usr/bin:/bin");
  if (program && isProgram(program)) return program;
  const message = `The interpreter ${name} ${name.includes("/") ? "is not an executable file" : "is not on the PATH"}.`;
  throw new ScriptRefusal({ file, line: 1, rule: "unknown-interpreter", message });
}

export function writeFiles({ files, folder, hasSecrets }: ReadyScript): void {
  if (hasSecrets && files.size > 0) removeAfterUs(folder);
  for (const [path, content] of files) {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(path, content, { mode: 0o600 });
  }
}

/** SIGKILL leaves us no time to clean up, so a process of its own waits for our end of a pipe to close. */
function removeAfterUs(folder: string): void {
  const script = 'read -r _; command -p rm -rf -- "$1"';
  const { exited } = start("/bin/sh", ["-c", script, "sh", folder], { env: {}, stdio: ["pipe", "ignore", "ignore"] });
  exited.catch(() => {});
}
