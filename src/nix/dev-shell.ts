import { existsSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { temporaryFolder } from "../system/files/temporary.js";
import type { Environment } from "../system/processes/environment.js";
import { runWithLines } from "../system/processes/pipe.js";
import { findProgram, isProgram } from "../system/processes/process.js";
import { Tail } from "../system/text/tail.js";
import type { Flake } from "./flake.js";
import { FlakeSources } from "./log/sources.js";
import { runNixStore } from "./nix.js";
import { type FlakeOutputs, ToolFailure } from "./outputs.js";
import { explainEndedHook, placeOfShell } from "./shell-hook.js";

/** A dev shell that is built, and not yet entered. */
export interface DevShell {
  readonly flake: Flake;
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
  /** The dev shell's own, for a PATH that has none. */
  readonly bash?: string;
}

const queryTimeoutMs = 60_000;
/**
 * With `exec`, as under `nix develop --command`, a hook's EXIT trap does not stop what it started for the commands.
 * The shell's own `env` comes first, as the machine's may not start with the shell's LD_LIBRARY_PATH.
 */
const enterScript = `nixgate_setup=$1 nixgate_kept=$2; set --; source "$nixgate_setup"
nixgate_env=$(type -P env || :); [[ $nixgate_env == /nix/store/* ]] || nixgate_env=/usr/bin/env
exec "$nixgate_env" -0 >|"$nixgate_kept"`;

/** Undefined when the flake has no such devShell for this system. */
export async function buildFlakeShell(outputs: FlakeOutputs, name: string): Promise<DevShell | undefined> {
  try {
    return await build(outputs, async (command) => {
      const script = await outputs.ask(command, "devShells", name);
      return script ?? (name === "default" ? outputs.ask(command, "devShell") : undefined);
    });
  } catch (error) {
    const sources = new FlakeSources(outputs.flake);
    // A problem of the machine comes with no file, and gets none.
    if (!(error instanceof ToolFailure) || error.explained.line || error.explained.file !== sources.flakeFile)
      throw error;
    throw new ToolFailure({ ...error.explained, ...placeOfShell(sources) }, error.log);
  }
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
  const adapted = script
    // Nix points $out into the folder that it ran in, which is the checkout.
    .replaceAll(`${outputs.flake.folder}/outputs/`, `${folder}/outputs/`)
    // The caller gives a TMPDIR of its own. Another below it would leave too little of a socket's 104 bytes of path.
    .replace("$(mktemp -d -t nix-shell.XXXXXX)", () => "$TMPDIR");
  writeFileSync(join(folder, "script"), adapted);
  const environment = readlinkSync(resolve(folder, readlinkSync(profile)));
  const deriver = await runNixStore(outputs.flake.nix, ["--query", "--deriver", environment], queryTimeoutMs);
  const launcher = outputs.launcherFor(environment);
  return {
    flake: outputs.flake,
    folder,
    launcher,
    bash: bashOf(script, launcher.length > 0),
    derivation: /^\/.*\.drv$/m.exec(deriver.stdout)?.[0],
  };
}

/**
 * The script needs a newer bash than macOS has. Nix enters only a shell whose builder is a bash, so that one will do.
 * BASH may name it too, or be "/noshell". A program in a store that is elsewhere cannot be looked at.
 */
function bashOf(script: string, isStoreElsewhere: boolean): string {
  const named = [...script.matchAll(/^(?:BASH|builder)='(\/.*\/bash)'$/gm)].map(([, path = ""]) => path);
  return named.find((path) => isStoreElsewhere || isProgram(path)) ?? findProgram("bash") ?? "bash";
}

/**
 * Runs the shell's hook in `directory`, and keeps the variables that it leaves. `nix develop` would evaluate the shell
 * and run its hook for every command, and ask the flake registry for a bash. A hook that exits fails under `rule`.
 */
export async function enter(
  { flake, folder, launcher, bash }: DevShell,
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
    const explained = await explainEndedHook(readFileSync(scriptFile, "utf8"), exit, new FlakeSources(flake));
    throw new ToolFailure({ rule: options.rule, ...explained }, tail.text);
  }
  const pairs = variables.map((pair) => [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)]);
  return { launcher, bash, env: Object.fromEntries(pairs) };
}

/** Runs one line of shell as a workflow's `shell: bash` does. */
export function commandLine(command: string, { launcher, env, bash: ownBash }: Shell): string[] {
  const bash = findProgram("bash", env.PATH ?? "") ?? ownBash;
  const shell = bash ? [bash, "--noprofile", "--norc", "-e", "-o", "pipefail"] : ["/bin/sh", "-e"];
  return [...launcher, ...shell, "-c", command];
}
