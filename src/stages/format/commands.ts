import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../../system/environment.js";
import { describeExit, findProgram } from "../../system/process.js";
import { type FlakeOutputs, ToolFailure } from "./outputs.js";
import type { Scratch } from "./scratch.js";
import { runTool, type Tool } from "./tool.js";

/** Where `format-commands` run. */
export interface Shell {
  readonly launcher: readonly string[];
  readonly env: Environment;
}

export function commandTool(command: string, { launcher, env }: Shell): Tool {
  const bash = findProgram("bash", env.PATH);
  const shell = bash ? [bash, "--noprofile", "--norc", "-e", "-o", "pipefail"] : ["/bin/sh", "-e"];
  return {
    name: command,
    subject: `"${command}"`,
    calls: [[...launcher, ...shell, "-c", command]],
    env,
    isKnown: false,
  };
}

/**
 * Enters the flake's default devShell, if it has one. `nix develop` would evaluate it and run its hook
 * for every command, and ask the flake registry for a bash.
 */
export async function enterDevShell(outputs: FlakeOutputs, scratch: Scratch, env: Environment): Promise<Shell> {
  const script =
    (await outputs.ask(["print-dev-env"], "devShells", "default")) ??
    (await outputs.ask(["print-dev-env"], "devShell"));
  if (script === undefined) return { launcher: [], env };

  const [scriptFile, variablesFile] = [join(scratch.spare, "dev-shell"), join(scratch.spare, "variables")];
  // Nix points $out into the folder that it ran in, which is the checkout.
  writeFileSync(scriptFile, script.replaceAll(`${outputs.flake.folder}/outputs/`, `${scratch.spare}/outputs/`));
  const launcher = outputs.launcherFor(/\/nix\/store\/[0-9a-z]{32}-[\w.+-]+(?=\/bin\b)/.exec(script)?.[0]);
  // The script needs a newer bash than macOS has, such as the one that built the shell.
  const bash = /^BASH='(\/.*)'$/m.exec(script)?.[1] ?? "bash";
  const enter = 'exec 9>"$2"; source "$1"; /usr/bin/env -0 >&9';
  const call = [...launcher, bash, "-c", enter, "bash", scriptFile, variablesFile];
  const ran = await runTool({ calls: [call], env }, scratch.directory);
  const variables = existsSync(variablesFile) ? readFileSync(variablesFile, "utf8").split("\0").slice(0, -1) : [];
  if (variables.length === 0) {
    const message = `The devShell's shellHook ${describeExit(ran)} before any command could run.`;
    throw new ToolFailure({ rule: "formatter-failed", level: "error", message }, ran.output);
  }
  await scratch.forgiveAdditions();
  const pairs = variables.map((pair) => [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)]);
  return { launcher, env: Object.fromEntries(pairs) };
}
