import { BareCheck } from "../../evaluator/bare.js";
import { flakeKey } from "../../evaluator/evaluation.js";
import { isMember } from "../../evaluator/outputs.js";
import { memberUnit } from "../../evaluator/units.js";
import { Unwrappable } from "../../evaluator/wrapper/wrappers.js";
import { currentSystem } from "../../nix/flake.js";
import { evaluationArgs, withoutFlags } from "../../nix/flake-args.js";
import { type Evaluating, type PlanContext, planWithoutBase, wantsPlan } from "../../plan/planned.js";
import type { InputName } from "../../settings/inputs.js";
import type { Settings } from "../../settings/settings.js";
import { GateError } from "../../system/errors.js";
import { evaluateInParts, type Questions } from "./in-parts.js";
import type { Check } from "./state.js";

/** The bare command does all that these would and more. It cannot do what the other inputs ask. */
const narrowingInputs: readonly InputName[] = ["checks", "shard", "only-changed"];

/** Starts the check in parts. Undefined if the bare command had to do it all, which the log then says. */
export async function startCheck(
  check: Check,
  context: PlanContext,
  questionsAbout: Questions,
): Promise<Evaluating | undefined> {
  const { settings } = context;
  const selecting = selectingInputs(settings);
  const reason = selecting.length === 0 && whyBare(check, settings);
  if (reason) return void (await checkBare(check, reason));
  try {
    return await evaluateInParts(check, settings, questionsAbout, selecting.length === 0);
  } catch (error) {
    if (!(error instanceof Unwrappable)) throw error;
    const refusable = selecting.filter((input) => input !== "plan");
    return void (await fallBack(check, context, refusable, error));
  }
}

/** The inputs that ask for something else than the bare command does. */
function selectingInputs(settings: Settings): InputName[] {
  const { checks, build, skip, shard, systems, targets, nixFile } = settings;
  const isSet: Partial<Record<InputName, boolean>> = {
    checks: checks.length > 0,
    build: build.length + targets.length > 0,
    skip: skip.length > 0,
    shard: (shard?.total ?? 1) > 1,
    systems: systems.length > 0,
    "nix-file": nixFile !== undefined,
    plan: settings.plan !== "false",
    "only-changed": settings.onlyChanged,
    "max-builds": settings.maxBuilds !== undefined,
  };
  return (Object.keys(isSet) as InputName[]).filter((name) => isSet[name]);
}

function whyBare({ tree }: Check, { evalJobs }: Settings): string | undefined {
  const others = withoutFlags({ "--all-systems": 0, "--no-build": 0 }, tree.flakeArgs);
  if (evaluationArgs(others).length < others.length) return '"flake-args" has a flag for its builds';
  if (evalJobs === 1) return '"eval-jobs" is 1';
  return tree.flake.nix.flavor === "determinate" ? "this Nix uses every core by itself" : undefined;
}

/** False if Nix gave up before it had been through the outputs. */
async function checkBare(check: Check, reason: string): Promise<boolean> {
  const { tree, builder, log } = check;
  log.write(`Checking with one nix flake check: ${reason}.`);
  const bare = new BareCheck(tree);
  const system = await currentSystem(tree.flake.nix);
  check.allRecords = bare.records;
  const { code } = await bare.run().finally(() => {
    const wanted = !tree.flakeArgs.includes("--no-build");
    const checks = [...bare.records.values()].filter(({ path }) => path[0] === "checks" && path[1] === system);
    check.selection = { units: checks.map(({ path }) => memberUnit(path, { wanted })), skipped: [], hosts: [] };
    for (const record of bare.records.values()) log.showErrorsOf(record);
    check.learnFailedImports();
  });
  const { problems = [], breakdown } = bare.records.get(flakeKey) ?? {};
  if (code === 0) for (const path of check.wanted()) builder.available.add(path);
  // Nix drops all other builds at some failures.
  else if (!breakdown && problems.every(({ build }) => build)) await builder.buildAll(check.wanted());
  else await builder.findMissing(check.wanted());
  return bare.hasEvaluated;
}

async function fallBack(
  check: Check,
  { settings, host, workspace }: PlanContext,
  selecting: readonly InputName[],
  { message, isBroken }: Unwrappable,
): Promise<void> {
  const refused = selecting.find((input) => !narrowingInputs.includes(input));
  const cannot = (input: string): string => `Input "${input}" cannot be applied to this flake, as ${message}.`;
  if (refused && !isBroken) throw new GateError(cannot(refused));
  const hasEvaluated = settings.flakeCheck !== "false" && (await checkBare(check, `it cannot be split, as ${message}`));
  const records = [...check.allRecords.values()];
  if (wantsPlan(settings)) {
    const reason = isBroken ? `the change does not evaluate: ${message}` : message;
    const own = records.map(({ path }) => path).filter(isMember);
    const { outputsOfBase } = await import("../../plan/sides/base.js");
    const paths = own.length > 0 ? own : await outputsOfBase(await host.baseline(workspace), check.tree, settings);
    check.planned = planWithoutBase(paths, reason, false);
  }
  if (refused && records.every(({ status }) => status !== "failed")) throw new GateError(cannot(refused));
  for (const input of hasEvaluated ? selecting : []) {
    const remark = `${cannot(input)} All of it was checked.`;
    check.findings.push({ rule: "not-selected", level: "warning", advisory: true, message: remark });
  }
}
