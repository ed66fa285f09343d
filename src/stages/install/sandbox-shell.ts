import { isProgram } from "../../system/process.js";
import { wantsLocalSandbox } from "./kernel.js";
import type { EffectiveSettings, NixSettings } from "./machine-settings.js";

/** Of the package bash-static, which newer Debian gives to its own Nix. */
export const staticShell = "/bin/bash-static";

interface Remedy {
  readonly lines: readonly string[];
  readonly warning?: string;
}

/** Builds count on /bin/sh, and the sandbox of Debian 12's Nix has none. */
export async function mendSandboxShell(chosen: NixSettings, askNix: () => Promise<EffectiveSettings>): Promise<Remedy> {
  if (!wantsLocalSandbox(chosen) || chosen.has("sandbox-paths")) return { lines: [] };
  const paths = (await askNix()).values.get("sandbox-paths");
  if (paths === undefined || /(?:^| )\/bin(?:\/sh)?(?:[=? ]|$)/.test(paths)) return { lines: [] };
  if (isProgram(staticShell)) return { lines: [`extra-sandbox-paths = /bin/sh=${staticShell}`] };
  if (chosen.has("sandbox")) return { lines: [] };
  const warning = "Nix will build without its sandbox, which has no /bin/sh. Install bash-static to give it one.";
  return { lines: ["sandbox = false"], warning };
}
