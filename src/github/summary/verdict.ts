import type { Report } from "../../report/report.js";
import { count, listed } from "../../system/text/wording.js";

/** Such as "format and shellcheck failed, with 12 findings in 3 files." */
export function describeVerdict({ result, stages, findings }: Report): string {
  const named = (status: string): string[] => stages.filter((stage) => stage.status === status).map(({ name }) => name);
  const [failed, passed] = [named("failed"), named("passed")];
  const files = new Set(findings.flatMap(({ file }) => file ?? [])).size;
  const amount = count(findings.length, result === "passed" ? "advisory finding" : "finding");
  const found = findings.length === 0 ? "" : `, with ${amount}${files > 0 ? ` in ${count(files, "file")}` : ""}`;
  const isCancelled = findings.some(({ rule }) => rule === "cancelled");
  if (failed.length > 0 && !isCancelled) return `${listed(failed)} failed${found}.`;
  if (result === "failed") return `The run was cancelled${found}.`;
  return passed.length > 0 ? `${listed(passed)} passed${found}.` : "Every stage was skipped.";
}
