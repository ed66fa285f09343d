import { readFileSync } from "node:fs";
import type { Environment } from "../system/processes/environment.js";
import type { SecretTraces } from "./secrets.js";

/**
 * What a script that is called at run time needs, and cannot find in its caller's environment,
 * which holds only declared variables.
 */
export interface CallingScript {
  /** The caller's private folder. The called script's goes inside, so it is removed even if that one is killed. */
  readonly folder: string;
  /** The environment for Nix, with the PATH that interpreters are found on. */
  readonly environment: Environment;
  readonly secrets: SecretTraces;
}

/** The script that started this process through one of its launchers, if any did. */
export function readCaller(): CallingScript | undefined {
  const file = process.env.NIXSH_CALLER;
  return file ? (JSON.parse(readFileSync(file, "utf8")) as CallingScript) : undefined;
}
