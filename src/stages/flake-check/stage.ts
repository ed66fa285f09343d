import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { currentSystem, type Flake, openFlake } from "../../nix/flake.js";
import { GateError } from "../../system/errors.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { StageContext, StageResult } from "../stage.js";
import { Check } from "./check.js";
import { nothingBuilt, whatElseToCheck } from "./hints.js";
import { Session } from "./session.js";
import { judge } from "./verdict.js";

export async function checkFlake({ settings, workspace, tools, host, log }: StageContext): Promise<StageResult> {
  const entry = settings.nixFile && findNixFile(settings.nixFile, workspace);
  if (!entry && !workspace.flakeFile) {
    const absence = `there is no flake.nix${workspace.prefix && ` in ${workspace.prefix}`}`;
    const findings = whatElseToCheck(workspace);
    const asking = (["checks", "build", "skip"] as const).find((input) => settings[input].length > 0);
    const hints = findings.map(({ message }) => `\n${message}`).join("");
    if (asking) throw new GateError(`Input "${asking}" is set, but ${absence}.${hints}`);
    return { notApplicable: absence, findings };
  }
  const nix = await tools.nix();
  const { directory, root } = workspace;
  const flake: Flake = entry
    ? { nix, folder: directory, root, reference: ".", entry }
    : await openFlake(nix, directory);
  const session = new Session(flake, settings.flakeArgs, log);
  const check = new Check(session, settings, host.cache?.isWarm ?? false);
  await check.run();
  const result = await judge(session, settings.shard);
  const hints = nothingBuilt(session, settings, await currentSystem(nix));
  return { ...result, findings: [...result.findings, ...check.remarks, ...hints] };
}

/** Relative to the root. A folder stands for its default.nix. */
function findNixFile(given: string, { directory, root }: Workspace): string {
  const path = resolve(directory, given);
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, "default.nix") : path;
  if (!existsSync(file)) throw new GateError(`Input "nix-file" names ${given}, but there is no file at ${file}.`);
  return relative(root, realpathSync(file));
}
