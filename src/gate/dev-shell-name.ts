import { currentSystem, openFlake } from "../nix/flake.js";
import type { Nix } from "../nix/nix.js";
import { FlakeOutputs } from "../nix/outputs.js";
import type { Settings } from "../settings/settings.js";
import { UsageError } from "../system/errors.js";
import { listed, nearMatch } from "../system/text/wording.js";
import type { Workspace } from "../workspace/workspace.js";

/** Commands run last, so a misspelt shell would otherwise show only after all the builds. */
export async function refuseUnknownDevShell(
  { devShell, flakeArgs }: Settings,
  workspace: Workspace,
  tools: () => Promise<Nix>,
): Promise<void> {
  if (devShell === "default") return;
  const refusal = (reason: string): Error =>
    new UsageError(`Input "dev-shell" is ${JSON.stringify(devShell)}, but ${reason}`);
  if (!workspace.flakeFile) throw refusal("there is no flake.nix. A shell.nix is used without this input.");
  // Where Nix or the flake is at fault, the stages say so.
  const known = await listShells(tools, workspace, flakeArgs).catch(() => undefined);
  if (!known || known.names.includes(devShell)) return;
  const near = nearMatch(devShell, known.names);
  const has = known.names.length > 0 ? `only ${listed(known.names.map((name) => `"${name}"`))}` : "none";
  throw refusal(
    `the flake has no such devShell. For ${known.system} it has ${has}.${near ? ` Did you mean "${near}"?` : ""}`,
  );
}

async function listShells(
  tools: () => Promise<Nix>,
  { directory }: Workspace,
  flakeArgs: readonly string[],
): Promise<{ system: string; names: string[] }> {
  const nix = await tools();
  const outputs = new FlakeOutputs(await openFlake(nix, directory), flakeArgs, () => {});
  const names = await outputs.ask(["eval", "--json", "--apply", "builtins.attrNames"], "devShells");
  return { system: await currentSystem(nix), names: JSON.parse(names ?? "[]") };
}
