import { existsSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Environment } from "../system/environment.js";
import { runWithLines } from "../system/pipe.js";
import { describeExit, findProgram } from "../system/process.js";
import { Tail } from "../system/tail.js";
import { temporaryFolder } from "../system/temporary.js";
import { runNixStore } from "./nix.js";
import { type FlakeOutputs, ToolFailure } from "./outputs.js";

/** A dev shell that is built, and not yet entered. */
export interface DevShell {
  /** Holds the script that sets the shell up, and its garbage collector's root. */
  readonly folder: string;
  readonly launcher: readonly string[];
  readonly bash: string;
  /** The .drv path of the shell's environment. */
  readonly derivation: string | undefined;
}

/** Where commands run. */
export interface Shell {
  readonly launcher: readonly string[];
  readonly env: Environment;
}

const queryTimeoutMs = 60_000;
/** With `exec`, as under `nix develop --command`, a hook's EXIT trap does not stop what it started for the commands. */
const enterScript = '_setup=$1 _kept=$2; set --; source "$_setup"; exec /usr/bin/env -0 >|"$_kept"';

/** Undefined when the flake has no such devShell for this system. */
export function buildFlakeShell(outputs: FlakeOutputs, name: string): Promise<DevShell | undefined> {
  return build(outputs, async (command) => {
    const script = await outputs.ask(command, "devShells", name);
    return script ?? (name === "default" ? outputs.ask(command, "devShell") : undefined);
  });
}

/** As `nix-shell` would call the file. */
export function buildFileShell(outputs: FlakeOutputs, file: string): Promise<DevShell | undefined> {
  return build(outputs, (command) => outputs.run([...command, "--file", file, "--arg", "inNixShell", "true"]));
}

async function build(
  outputs: FlakeOutputs,
  ask: (command: string[]) => Promise<string | undefined>,
): Promise<DevShell | undefined> {
  const folder = temporaryFolder("shell");
  const profile = join(folder, "profile");
  const script = await ask(["print-dev-env", "--profile", profile]);
  if (script === undefined) return undefined;
  // Nix points $out into the folder that it ran in, which is the checkout.
  writeFileSync(join(folder, "script"), script.replaceAll(`${outputs.flake.folder}/outputs/`, `${folder}/outputs/`));
  const environment = readlinkSync(resolve(folder, readlinkSync(profile)));
  const deriver = await runNixStore(outputs.flake.nix, ["--query", "--deriver", environment], queryTimeoutMs);
  return {
    folder,
    launcher: outputs.launcherFor(environment),
    // The script needs a newer bash than macOS has, such as the one that built the shell.
    bash: /^BASH='(\/.*)'$/m.exec(script)?.[1] ?? "bash",
    derivation: /^\/.*\.drv$/m.exec(deriver.stdout)?.[0],
  };
}

/**
 * Runs the shell's hook in `directory`, and keeps the variables that it leaves. `nix develop` would evaluate the shell
 * and run its hook for every command, and ask the flake registry for a bash. A hook that exits fails under `rule`.
 */
export async function enter(
  { folder, launcher, bash }: DevShell,
  options: { readonly cwd: string; readonly env: Environment; readonly rule: string },
  show?: (text: string) => void,
): Promise<Shell> {
  const [scriptFile, variablesFile] = [join(folder, "script"), join(folder, "variables")];
  const call = [...launcher, bash, "-c", enterScript, "bash", scriptFile, variablesFile];
  const tail = new Tail();
  const exit = await runWithLines(call, options, (lines) => {
    lines.forEach(tail.add);
    show?.(lines.join("\n"));
  });
  const variables = existsSync(variablesFile) ? readFileSync(variablesFile, "utf8").split("\0").slice(0, -1) : [];
  if (variables.length === 0) {
    const message = `The devShell's shellHook ${describeExit(exit)} before any command could run.`;
    throw new ToolFailure({ rule: options.rule, message }, tail.text);
  }
  const pairs = variables.map((pair) => [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)]);
  return { launcher, env: Object.fromEntries(pairs) };
}

/** Runs one line of shell as a workflow's `shell: bash` does. */
export function commandLine(command: string, { launcher, env }: Shell): string[] {
  const bash = findProgram("bash", env.PATH);
  const shell = bash ? [bash, "--noprofile", "--norc", "-e", "-o", "pipefail"] : ["/bin/sh", "-e"];
  return [...launcher, ...shell, "-c", command];
}
