import type { Finding, Outcome, StageReport } from "../report/report.js";
import type { Flags } from "../settings/flags.js";
import type { InputValues } from "../settings/inputs.js";
import { subcommands } from "../settings/subcommands.js";
import { UsageError } from "../system/errors.js";
import type { Baseline } from "../workspace/baseline.js";

interface Result {
  readonly outcome: Outcome;
  readonly advice: readonly string[];
}

export const noPlanRule = "no-plan";
export const planFlags: readonly string[] = [...subcommands.plan.common, ...subcommands.plan.rare];

/** Refuses a flag that asks `nixgate plan` for other work, which would silently not be done. */
export function valuesForPlan({ values, switches }: Flags): InputValues {
  const asking = Object.entries(values).flatMap(([name, value]) => (["", "false"].includes(value) ? [] : name));
  const stray = [...switches, ...asking].find((name) => name !== "plan" && !planFlags.includes(name));
  if (stray) throw new UsageError(`nixgate plan only plans, and does not take --${stray}. See nixgate plan --help.`);
  // The inputs that choose outputs are read only while the flake check is on.
  return { ...values, "flake-check": "auto", plan: "true" };
}

/** A plan beside other checks never fails for want of a comparison. Alone, it would then pass with nothing done. */
export async function judgePlan(result: Result, base: Baseline | undefined): Promise<Result> {
  const { outcome } = result;
  const { plan, stages, findings } = outcome.report;
  if (plan?.base || outcome.report.result === "failed") return result;
  const isThere = base !== undefined && !("unavailable" in base);
  if (isThere && plan?.outputs.length && (await base.changedFiles()).length === 0) {
    return { ...result, advice: [`No tracked file differs from ${base.name}. Name an older commit with --base.`] };
  }
  const row: StageReport = { name: "plan", status: "failed", seconds: 0, note: "nothing was compared", items: [] };
  const finding: Finding = { stage: "plan", rule: noPlanRule, level: "error", message: plan?.notes[0] ?? row.note };
  const report = {
    ...outcome.report,
    result: "failed" as const,
    stages: [...stages.filter(({ name }) => name !== row.name), row],
    findings: [...findings, finding],
  };
  return { ...result, outcome: { ...outcome, report }, advice: base && !isThere ? ["Name a commit with --base."] : [] };
}
