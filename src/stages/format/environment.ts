import { realpathSync } from "node:fs";
import { type Nix, nixEnvironment } from "../../nix/nix.js";
import { commandTemporaryFolder } from "../../system/files/temporary.js";
import { withoutRepositoryVariables } from "../../system/git/git.js";
import { type Environment, toolEnvironment } from "../../system/processes/environment.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Scratch } from "./scratch.js";

/** What tools inherit. A variable that names the checkout, such as GITHUB_WORKSPACE, names the copy instead. */
export function scratchEnvironment(nix: Nix | undefined, workspace: Workspace, scratch: Scratch): Environment {
  const inherited = nix ? nixEnvironment(nix) : withoutRepositoryVariables(toolEnvironment());
  const twins = new Map([
    [workspace.root, scratch.root],
    [workspace.directory, scratch.directory],
  ]);
  const moved = Object.entries(inherited).map(([name, value]) => [name, twins.get(realFolder(value)) ?? value]);
  return {
    ...Object.fromEntries(moved),
    PRJ_ROOT: scratch.directory,
    TMPDIR: commandTemporaryFolder(),
    // Also reaches a treefmt behind a wrapper.
    TREEFMT_NO_CACHE: "true",
  };
}

function realFolder(value: string): string {
  try {
    return value.startsWith("/") ? realpathSync(value) : value;
  } catch {
    return value;
  }
}
