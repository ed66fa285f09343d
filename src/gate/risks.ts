import type { Plan } from "../report/plan.js";
import { riskFinding } from "../report/risk-finding.js";
import type { RiskKind } from "../settings/kinds.js";
import type { StageResult } from "../stages/stage.js";
import { count, listed } from "../system/text/wording.js";

/** The stage that `fail-on-risks` adds. Each risk of a chosen kind is an error. */
export function judgeRisks(plan: Plan | undefined, kinds: readonly RiskKind[]): StageResult {
  if (!plan) return { notApplicable: "no plan was made" };
  const held = plan.risks.filter(({ kind }) => kinds.includes(kind));
  const found = listed([...new Set(held.map(({ kind }) => kind))]);
  return {
    note:
      held.length > 0
        ? `${count(held.length, "risk")} for a person to look at: ${found}`
        : "no risk of the chosen kinds",
    items: [],
    findings: held.map((risk) => riskFinding(risk, "error")),
  };
}
