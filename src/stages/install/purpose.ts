import type { Settings } from "../../settings/settings.js";

/** With every stage off and nothing to run, the step is there to install Nix for later ones. */
export function onlyInstalls({ flakeCheck, format, shellcheck, lint, commands, scripts }: Settings): boolean {
  return (
    [flakeCheck, format, shellcheck, lint].every((mode) => mode === "false") && commands.length + scripts.length === 0
  );
}
