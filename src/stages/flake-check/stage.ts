import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { evaluateCopy } from "../../evaluator/copies.js";
import { isMember } from "../../evaluator/outputs.js";
import { openTree } from "../../evaluator/tree.js";
import { memberUnit, wholeUnit } from "../../evaluator/units.js";
import { attributePath, type Flake, openFlake } from "../../nix/flake.js";
import { FlakeSources } from "../../nix/log/sources.js";
import { planWithoutBase, wantsPlan } from "../../plan/planned.js";
import type { Plan } from "../../report/plan.js";
import { isVerbose } from "../../system/debug.js";
import { GateError } from "../../system/errors.js";
import { cancellation, ifCancelled, windDown } from "../../system/processes/cancel.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Checked, StageContext, StageResult } from "../stage.js";
import { runCheck } from "./check.js";
import type { Evidence } from "./evidence.js";
import { nothingBuilt, whatElseToCheck } from "./hints.js";
import { CheckLog } from "./log.js";
import { listOutputs } from "./outputs.js";
import { Check } from "./state.js";
import { whatWasNotChecked } from "./unchecked.js";
import { judge, type OuterEvidence } from "./verdict.js";

/** The plan is no stage, but it comes from the same evaluation. `onPlan` gets it, if an input asks for one. */
export async function checkFlake(context: StageContext, onPlan: (plan: Plan) => void): Promise<StageResult> {
  const { settings, workspace, host } = context;
  const entry = settings.nixFile && findNixFile(settings.nixFile, workspace);
  if (!entry && !workspace.flakeFile) {
    const absence = `there is no flake.nix${workspace.prefix && ` in ${workspace.prefix}`}`;
    if (wantsPlan(settings)) onPlan(planWithoutBase([], absence, false).plan);
    return withoutFlake(absence, context);
  }
  const nix = await context.tools.nix();
  const { directory, root } = workspace;
  const flake: Flake = entry
    ? { nix, folder: directory, root, reference: ".", entry }
    : await openFlake(nix, directory);
  const log = new CheckLog(context.log, host.job !== undefined || isVerbose());
  const check = new Check(openTree(flake, settings.flakeArgs, log.show), log, settings.evalJobs);
  await runCheck(check, context)
    .catch(ifCancelled)
    .finally(() => log.close());
  if (check.planned) onPlan(check.planned.plan);
  return settings.flakeCheck === "false" ? { notApplicable: "turned off" } : windDown(() => conclude(check, context));
}

function withoutFlake(absence: string, { settings, workspace }: StageContext): StageResult {
  const findings = whatElseToCheck(workspace);
  const [target] = settings.targets;
  if (target !== undefined) throw new GateError(`.#${target} cannot be checked, as ${absence}.`);
  const asking = (["checks", "build", "skip", "systems"] as const).find((input) => settings[input].length > 0);
  const hints = findings.map(({ message }) => `\n${message}`).join("");
  if (asking) throw new GateError(`Input "${asking}" is set, but ${absence}.${hints}`);
  return { notApplicable: absence, findings };
}

async function conclude(check: Check, { settings, workspace, host }: StageContext): Promise<Checked> {
  const { selection, planned } = check;
  const outputs = listOutputs(check.records(), selection.units, selection.skipped, check.unchanged);
  const sources = new FlakeSources(check.tree.flake);
  if (cancellation.aborted) {
    await check.builder.findUntoldFailures();
    return judge(check, outputs, { sources }, settings.shard);
  }
  const surroundings: OuterEvidence = {
    sources,
    baseline: () => host.baseline(workspace),
    evaluateIn: evaluatorOfCopies(check),
    baseWarnings: settings.onlyNewFindings ? planned?.baseWarnings?.map((text) => ({ text })) : undefined,
  };
  const result = await judge(check, outputs, surroundings, settings.shard);
  const noBase = settings.onlyChanged && planned?.whyNoBase;
  return {
    ...result,
    note: noBase ? `${result.note}; "only-changed" left nothing out, as ${noBase}` : result.note,
    findings: [...result.findings, ...check.findings, ...(await nothingBuilt(check, outputs, sources, settings))],
    unchecked: await whatWasNotChecked(check, outputs, settings, workspace),
  };
}

/** Evaluates one output as the check did, in an edited copy of the repository. */
function evaluatorOfCopies(check: Check): Evidence["evaluateIn"] {
  return async (root, path, question) => {
    const checked = check.selection.units.find(({ key }) => key === attributePath(path));
    const { attribute, target, optional } = checked ?? {};
    const isMemberUnit = question !== undefined || checked !== undefined || isMember(path);
    const unit = isMemberUnit
      ? memberUnit(path, question === undefined ? { attribute, target, optional } : { attribute, question })
      : wholeUnit(path[0] ?? "");
    return evaluateCopy(check.tree, root, unit, check.pool, check.stamps);
  };
}

/** Relative to the root. A folder stands for its default.nix. */
function findNixFile(given: string, { directory, root }: Workspace): string {
  const path = resolve(directory, given);
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, "default.nix") : path;
  if (!existsSync(file)) throw new GateError(`Input "nix-file" names ${given}, but there is no file at ${file}.`);
  return relative(root, realpathSync(file));
}
