import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Checked, ShellCheck, StageContext } from "../../gate/stage.js";
import type { Nix } from "../../nix/nix.js";
import { GateError } from "../../system/errors.js";
import { findProgram, runChecked } from "../../system/process.js";
import { temporaryFolder } from "../../system/temporary.js";

export type InstallContext = Omit<StageContext, "tools">;

export interface Installed extends Checked {
  readonly nix: Nix;
}

/** No source had a Nix, and none was allowed to install one. That is a failure only if a stage needs it. */
export class NixAbsentError extends GateError {}

export async function installNix({ settings, host }: InstallContext): Promise<Installed> {
  const program = findProgram("nix");
  if (!program) throw new NixAbsentError("Nix is not installed.");
  const version = (await runChecked(program, ["--version"])).stdout.trim().split(" ").at(-1) ?? "";
  const file = join(host.job?.folder ?? temporaryFolder("config"), "nix.conf");
  const lines = ["extra-experimental-features = nix-command flakes", "max-jobs = auto", ...settings.nixConfig];
  writeFileSync(file, `${lines.join("\n")}\n`, { mode: 0o600 });
  host.job?.setVariable("NIX_USER_CONF_FILES", file);
  const nix: Nix = { bin: dirname(program), version, flavor: "nix", variables: { NIX_USER_CONF_FILES: file } };
  return { nix, note: `Nix ${version}`, items: [{ name: "nix", status: "passed" }], findings: [] };
}

export async function installShellCheck(_context: InstallContext): Promise<ShellCheck> {
  const program = findProgram("shellcheck");
  if (!program) throw new GateError("ShellCheck is not installed.");
  const version = /^version: (\S+)/m.exec((await runChecked(program, ["--version"])).stdout)?.[1] ?? "";
  return { program, version };
}
