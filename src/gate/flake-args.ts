import { evaluationArgs } from "../nix/flake-args.js";
import { readError } from "../nix/log/errors.js";
import { type Nix, runNix } from "../nix/nix.js";
import { wantsPlan } from "../plan/planned.js";
import type { Settings } from "../settings/settings.js";
import { runsNix } from "../stages/install/purpose.js";
import { UsageError } from "../system/errors.js";
import type { Workspace } from "../workspace/workspace.js";

/** A flag that Nix refuses would fail every stage that reads the flake, and each would blame the flake. */
export async function refuseBadFlakeArgs(
  settings: Settings,
  workspace: Workspace,
  tools: () => Promise<Nix>,
): Promise<void> {
  const checksFlake = settings.flakeCheck !== "false" || wantsPlan(settings);
  const flags = checksFlake ? settings.flakeArgs : evaluationArgs(settings.flakeArgs);
  if (flags.length === 0 || !workspace.flakeFile || !(checksFlake || runsNix({ settings, workspace }))) return;
  // Where Nix or the machine is at fault, the stages say so.
  const nix = await tools().catch(() => undefined);
  if (!nix) return;
  // With `--version`, Nix reads its arguments and does no more.
  const { code, stderr } = await runNix(nix, ["--version", "flake", "check", ".", ...flags], {
    cwd: workspace.directory,
  });
  const [words] = /^error: .*/ms.exec(stderr) ?? [];
  if (code === 0 || words === undefined) return;
  const error = readError(words.replace(/^Try '.*--help'.*/m, ""));
  const { machineFault } = await import("../nix/log/causes/machine.js");
  if (machineFault(error)) return;
  throw new UsageError(`Input "flake-args" is refused by "nix flake check" of Nix ${nix.version}: ${error.message}`);
}
