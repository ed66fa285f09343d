import { join } from "node:path";
import { attributePath, type Flake, installable } from "../nix/flake.js";
import { runLogged } from "../nix/log/run.js";
import { isAtLeast } from "../nix/nix.js";
import type { OutputPath } from "./outputs.js";
import type { NixTree } from "./tree.js";

/** An installable that Nix does not look for under `packages` first, where it can be told so. */
function exactly(flake: Flake, path: OutputPath): string {
  const canSayExactly = flake.nix.flavor !== "lix" && isAtLeast(flake.nix.version, "2.19");
  return installable(flake, path).replace("#", canSayExactly ? "#." : "#");
}

/** The arguments that apply a Nix function to an attribute of the flake, or of the Nix file. */
export function evalArgs({ flake, commonArgs }: NixTree, path: OutputPath, apply: string): string[] {
  const source = flake.entry
    ? ["--file", join(flake.root, flake.entry), attributePath(path)]
    : [exactly(flake, path), ...commonArgs];
  // Processes that run side by side would find the evaluation cache locked.
  return ["eval", "--json", "--no-eval-cache", ...source, "--apply", apply];
}

/** The names in a set of outputs, sorted. None if there is no such set, or it does not evaluate. */
export async function listNames(tree: NixTree, set: OutputPath): Promise<string[]> {
  const { code, stdout } = await runLogged(tree.flake, evalArgs(tree, set, "builtins.attrNames"));
  return code === 0 ? (JSON.parse(stdout) as string[]) : [];
}
