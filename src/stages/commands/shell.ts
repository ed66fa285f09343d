import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildFileShell, buildFlakeShell, type DevShell } from "../../nix/dev-shell.js";
import { openFlake } from "../../nix/flake.js";
import type { Nix } from "../../nix/nix.js";
import { FlakeOutputs, ToolFailure } from "../../nix/outputs.js";
import type { StageContext } from "../stage.js";

export interface CommandSite {
  /** Completes "ran", such as "in shell.nix". */
  readonly where: string;
  readonly nix: Nix | undefined;
  readonly shell?: DevShell | undefined;
}

/** Builds the flake's devShell, else shell.nix, else nothing. */
export async function buildShell({ settings, workspace, tools, log }: StageContext): Promise<CommandSite> {
  const file = join(workspace.directory, "shell.nix");
  const bare = "with no dev shell";
  if (!workspace.flakeFile && !existsSync(file)) return { where: bare, nix: await tools.nix().catch(() => undefined) };
  const nix = await tools.nix();
  const flake = await openFlake(nix, workspace.directory);
  log.progress("building the dev shell");
  const outputs = new FlakeOutputs(flake, settings.flakeArgs, log.progress);
  const shell = workspace.flakeFile && (await buildFlakeShell(outputs, settings.devShell));
  if (shell) return { where: `in devShells.${settings.devShell}`, nix, shell };
  if (!existsSync(file)) return { where: bare, nix };

  // nixpkgs' lib.inNixShell reads this variable.
  const asNixShell = { ...nix, variables: { ...nix.variables, IN_NIX_SHELL: "impure" } };
  try {
    const ofFile = new FlakeOutputs({ ...flake, nix: asNixShell }, [], log.progress);
    return { where: "in shell.nix", nix, shell: await buildFileShell(ofFile, file) };
  } catch (error) {
    if (!(error instanceof ToolFailure) || error.explained.line || !error.explained.file) throw error;
    throw new ToolFailure({ ...error.explained, file: join(workspace.prefix, "shell.nix") }, error.log);
  }
}
