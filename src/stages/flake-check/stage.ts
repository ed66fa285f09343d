import { existsSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { evaluateCopy, placeInRepository } from "../../evaluator/copies.js";
import { isMember } from "../../evaluator/outputs.js";
import { openTree } from "../../evaluator/tree.js";
import { memberUnit, wholeUnit } from "../../evaluator/units.js";
import { attributePath, type Flake, openFlake } from "../../nix/flake.js";
import { FlakeSources } from "../../nix/log/sources.js";
import { isVerbose } from "../../system/debug.js";
import { GateError } from "../../system/errors.js";
import { statEntry } from "../../system/files/file-state.js";
import { cancellation } from "../../system/processes/cancel.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Checked, NotApplicable, StageContext } from "../stage.js";
import { recordPasses } from "./build/passes.js";
import type { Evidence } from "./evidence.js";
import { nothingBuilt, whatElseToCheck } from "./hints.js";
import { CheckLog } from "./log.js";
import { listOutputs } from "./outputs.js";
import { Check } from "./state.js";
import { whatWasNotChecked } from "./unchecked.js";
import { judge, type OuterEvidence } from "./verdict.js";

/** Gives the reason if there is nothing to check. */
export async function openCheck(context: StageContext): Promise<Check | NotApplicable> {
  const { settings, workspace, host } = context;
  const entry = settings.nixFile && findNixFile(settings.nixFile, workspace);
  if (!entry) refuseStrayLink(workspace);
  if (!entry && !workspace.flakeFile)
    return withoutFlake(`there is no flake.nix${workspace.prefix && ` in ${workspace.prefix}`}`, context);
  const nix = await context.tools.nix();
  const { directory, root } = workspace;
  const flake: Flake = entry
    ? { nix, folder: directory, root, reference: ".", entry }
    : await openFlake(nix, directory);
  const log = new CheckLog(context.log, host.job !== undefined || isVerbose());
  return new Check(openTree(flake, settings.flakeArgs, log.show), log, settings.evalJobs);
}

/** Nix reads only the repository, so such a flake is none, on this machine or on any other. */
function refuseStrayLink({ directory, prefix, root }: Workspace): void {
  const link = join(directory, "flake.nix");
  if (!statEntry(link)?.isSymbolicLink() || placeInRepository(link, root) !== undefined) return;
  const fault = existsSync(link) ? "is outside the repository, where Nix does not read" : "does not exist";
  throw new GateError(
    `${join(prefix, "flake.nix")} is a link to ${readlinkSync(link)}, which ${fault}. Commit the file itself.`,
  );
}

function withoutFlake(absence: string, { settings, workspace }: StageContext): NotApplicable {
  const findings = whatElseToCheck(workspace);
  const [target] = settings.targets;
  if (target !== undefined) throw new GateError(`.#${target} cannot be checked, as ${absence}.`);
  const asking = (["checks", "build", "skip", "systems"] as const).find((input) => settings[input].length > 0);
  const hints = findings.map(({ message }) => `\n${message}`).join("");
  if (asking) throw new GateError(`Input "${asking}" is set, but ${absence}.${hints}`);
  return { notApplicable: absence, findings };
}

/** The verdict on what is known by now, also after a signal. */
export async function judgeCheck(check: Check, { settings, workspace, host }: StageContext): Promise<Checked> {
  const { selection, planned } = check;
  const outputs = listOutputs(check.records(), selection.units, selection.skipped, check.unchanged);
  const sources = new FlakeSources(check.tree.flake);
  if (cancellation.aborted) await check.builder.findUntoldFailures();
  await recordPasses(check, host.cache?.passes);
  if (cancellation.aborted) return judge(check, outputs, { sources }, settings.shard);
  const surroundings: OuterEvidence = {
    sources,
    baseline: () => host.baseline(workspace),
    evaluateIn: evaluatorOfCopies(check),
    onBase: planned?.onBase,
    baseWarnings: settings.onlyNewFindings ? planned?.baseWarnings?.map((text) => ({ text })) : undefined,
  };
  const result = await judge(check, outputs, surroundings, settings.shard);
  const { whyAllBuilt } = check;
  return {
    ...result,
    note: whyAllBuilt ? `${result.note}; "only-changed" left nothing out, as ${whyAllBuilt}` : result.note,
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
    return evaluateCopy(check.tree, root, unit, check.pool, check.wrappers?.stamps);
  };
}

/** Relative to the root. A folder stands for its default.nix. */
function findNixFile(given: string, { directory, root }: Workspace): string {
  const path = resolve(directory, given);
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, "default.nix") : path;
  if (!existsSync(file)) throw new GateError(`Input "nix-file" names ${given}, but there is no file at ${file}.`);
  return relative(root, realpathSync(file));
}
