import type { Settings } from "../../settings/settings.js";
import type { InstallContext } from "./sources/source.js";

/** With every stage off and nothing to run, the step is there to install Nix for later ones. */
export function onlyInstalls({ flakeCheck, format, shellcheck, lint, commands, scripts }: Settings): boolean {
  return (
    [flakeCheck, format, shellcheck, lint].every((mode) => mode === "false") && commands.length + scripts.length === 0
  );
}

/** Whether a stage is sure to run Nix. Otherwise a Nix that cannot work is no reason to fail. */
export function runsNix({ settings, workspace }: Pick<InstallContext, "settings" | "workspace">): boolean {
  const readsFlake = settings.flakeCheck !== "false" || settings.format !== "false" || settings.commands.length > 0;
  return settings.nixFile !== undefined || (readsFlake && workspace.flakeFile !== undefined);
}
