import { delimiter, join } from "node:path";
import { withoutRepositoryVariables } from "../system/git/git.js";
import { type Environment, toolEnvironment } from "../system/processes/environment.js";
import { type Completed, findProgram, type RunOptions, run } from "../system/processes/process.js";

/** An installed and configured Nix. */
export interface Nix {
  /** The folder that holds `nix`, `nix-store` and the rest. */
  readonly bin: string;
  /** Such as `2.34.6`. For Lix and Determinate Nix, the last number that `nix --version` prints. */
  readonly version: string;
  readonly flavor: "nix" | "lix" | "determinate";
  /** The variables through which Nix finds our settings. */
  readonly variables: Environment;
}

/** The environment for Nix, and for any tool that may start it. */
export function nixEnvironment(nix: Nix): Environment {
  const inherited = withoutRepositoryVariables(toolEnvironment());
  const path = inherited.PATH ?? "";
  // Moving a folder such as /usr/bin to the front would change which other programs are found.
  const isFound = findProgram("nix", path) === join(nix.bin, "nix");
  return { ...inherited, ...nix.variables, PATH: isFound ? path : [nix.bin, path].filter(Boolean).join(delimiter) };
}

/** Runs `nix`. Here `env` adds to `nixEnvironment`. */
export function runNix(nix: Nix, args: readonly string[], options: RunOptions = {}): Promise<Completed> {
  return run(join(nix.bin, "nix"), args, { ...options, env: { ...nixEnvironment(nix), ...options.env } });
}

export function runNixStore(nix: Nix, args: readonly string[], timeoutMs: number): Promise<Completed> {
  return run(join(nix.bin, "nix-store"), args, { env: nixEnvironment(nix), timeoutMs });
}

export function isAtLeast(version: string, minimum: string): boolean {
  return version.localeCompare(minimum, "en", { numeric: true }) >= 0;
}

/** This machine as Nix names it, such as `aarch64-darwin`. */
export function machineSystem(): string {
  const processors: Readonly<Record<string, string>> = { x64: "x86_64", arm64: "aarch64", ia32: "i686", arm: "armv7l" };
  const kernel = process.env.RUNNER_OS === "macOS" ? "darwin" : process.platform;
  return `${processors[process.arch] ?? process.arch}-${kernel}`;
}
