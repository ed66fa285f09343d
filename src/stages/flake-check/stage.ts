import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { evaluateCopy, readStamps } from "../../evaluator/copies.js";
import { isMember } from "../../evaluator/outputs.js";
import { openTree } from "../../evaluator/tree.js";
import { memberUnit, wholeUnit } from "../../evaluator/units.js";
import { attributePath, type Flake, openFlake } from "../../nix/flake.js";
import { FlakeSources } from "../../nix/log/sources.js";
import { cancellation, ifCancelled, windDown } from "../../system/cancel.js";
import { isVerbose } from "../../system/debug.js";
import { GateError } from "../../system/errors.js";
import { once } from "../../system/once.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { StageContext, StageResult } from "../stage.js";
import { Check } from "./check.js";
import type { Evidence } from "./evidence.js";
import { nothingBuilt, whatElseToCheck } from "./hints.js";
import { CheckLog } from "./log.js";
import { listOutputs } from "./outputs.js";
import { whatWasNotChecked } from "./unchecked.js";
import { judge, type Surroundings } from "./verdict.js";

export async function checkFlake({ settings, workspace, tools, host, log }: StageContext): Promise<StageResult> {
  const entry = settings.nixFile && findNixFile(settings.nixFile, workspace);
  if (!entry && !workspace.flakeFile) {
    const absence = `there is no flake.nix${workspace.prefix && ` in ${workspace.prefix}`}`;
    const findings = whatElseToCheck(workspace);
    const asking = (["checks", "build", "skip", "systems"] as const).find((input) => settings[input].length > 0);
    const hints = findings.map(({ message }) => `\n${message}`).join("");
    if (settings.targets.length > 0) throw new GateError(`.#${settings.targets[0]} cannot be checked, as ${absence}.`);
    if (asking) throw new GateError(`Input "${asking}" is set, but ${absence}.${hints}`);
    return { notApplicable: absence, findings };
  }
  const nix = await tools.nix();
  const { directory, root } = workspace;
  const flake: Flake = entry
    ? { nix, folder: directory, root, reference: ".", entry }
    : await openFlake(nix, directory);
  const checkLog = new CheckLog(log, host.job !== undefined || isVerbose());
  const check = new Check(openTree(flake, settings.flakeArgs, checkLog.show), settings, checkLog);
  await check
    .run()
    .catch(ifCancelled)
    .finally(() => checkLog.close());

  return windDown(async () => {
    if (cancellation.aborted) await check.builder.findUntoldFailures();
    const { units, skipped } = check.selection;
    const outputs = listOutputs(check.records, units, skipped, new Set());
    const sources = new FlakeSources(flake);
    const surroundings: Surroundings = cancellation.aborted
      ? { sources }
      : { sources, baseline: () => host.baseline(workspace), evaluateIn: evaluatorOfCopies(check) };
    const result = await judge(check, outputs, checkLog.builds, surroundings, settings.shard);
    if (cancellation.aborted) return result;
    const findings = [...result.findings, ...check.remarks, ...(await nothingBuilt(check, outputs, sources, settings))];
    return { ...result, findings, unchecked: await whatWasNotChecked(check, outputs, settings, workspace) };
  });
}

/** Evaluates one output as the check did, in an edited copy of the repository. */
function evaluatorOfCopies(check: Check): Evidence["evaluateIn"] {
  const stamps = once(() => readStamps(check.tree, check.pool).catch(() => undefined));
  return async (root, path, question) => {
    const checked = check.selection.units.find(({ key }) => key === attributePath(path));
    const { attribute, target, optional } = checked ?? {};
    const isMemberUnit = question !== undefined || checked !== undefined || isMember(path);
    const unit = isMemberUnit
      ? memberUnit(path, question === undefined ? { attribute, target, optional } : { attribute, question })
      : wholeUnit(path[0] ?? "");
    return evaluateCopy(check.tree, root, unit, check.pool, await stamps());
  };
}

/** Relative to the root. A folder stands for its default.nix. */
function findNixFile(given: string, { directory, root }: Workspace): string {
  const path = resolve(directory, given);
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, "default.nix") : path;
  if (!existsSync(file)) throw new GateError(`Input "nix-file" names ${given}, but there is no file at ${file}.`);
  return relative(root, realpathSync(file));
}
