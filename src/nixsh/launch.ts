import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { shellWord } from "../shell/quote.js";
import type { Environment } from "../system/processes/environment.js";
import { findNixTool, type NixSetting } from "./evaluation/nix-tools.js";

/** A process that is ready to start. */
export interface ScriptLaunch {
  readonly program: string;
  readonly args: readonly string[];
  readonly environment: Environment;
  /** To be written just before the start, by path. They may hold secrets. */
  readonly files: ReadonlyMap<string, string>;
  /** The store paths that it uses, or their derivations. */
  readonly storePaths?: readonly string[];
}

const startingEnvironment = "/proc/self/environ";

/**
 * Node can neither read nor pass on a variable that is not UTF-8. Where Linux shows us the bytes that we were given,
 * a shell sets them and then becomes the interpreter.
 */
export function withOriginalBytes(launch: ScriptLaunch, folder: string): ScriptLaunch {
  const lossy = Object.entries(launch.environment).filter(
    ([name, value]) => value.includes("\uFFFD") && /^\w+$/.test(name),
  );
  if (lossy.length === 0 || !existsSync(startingEnvironment)) return launch;
  const entries = readFileSync(startingEnvironment, "latin1")
    .split("\0")
    .map((entry) => Buffer.from(entry, "latin1"));
  const assignments = lossy.flatMap(([name, value]) => {
    const entry = entries.find((bytes) => !isUtf8(bytes) && bytes.toString() === `${name}=${value}`);
    const octal = [...(entry?.subarray(name.length + 1) ?? [])].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`);
    // The final dot keeps line feeds at the end.
    return entry ? [`${name}=$(printf '${octal.join("")}.'); ${name}=\${${name}%.}\n`] : [];
  });
  if (assignments.length === 0) return launch;
  const file = join(folder, "bytes.sh");
  const files = new Map([...launch.files, [file, `${assignments.join("")}exec "$@"\n`]]);
  return { ...launch, program: "/bin/sh", args: [file, launch.program, ...launch.args], files };
}

/**
 * With `store = DIR` in nix.conf, only what Nix starts sees /nix/store.
 * A file keeps the variables from Nix's sight.
 */
export function withinStore(launch: ScriptLaunch, folder: string, nix: NixSetting): ScriptLaunch {
  const { program, args, environment, storePaths = [] } = launch;
  if (storePaths.every((path) => existsSync(path))) return launch;
  const file = join(folder, "variables.sh");
  const exports = Object.entries(environment).map(([name, value]) => `export ${shellWord(`${name}=${value}`)}\n`);
  const shell = ["--extra-experimental-features", "nix-command", "shell", "--expr", "{ }", "--command"];
  return {
    program: findNixTool("nix", nix),
    args: [...shell, "/usr/bin/env", "-i", "/bin/sh", file, program, ...args],
    environment: nix.environment,
    files: new Map([...launch.files, [file, `${exports.join("")}exec "$@"\n`]]),
  };
}
