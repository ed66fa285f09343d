import { appendFileSync, statSync } from "node:fs";
import type { Finding, Report } from "../../report/report.js";
import { describeError } from "../../system/errors.js";
import { count } from "../../system/wording.js";
import { overflowCount } from "../runner/annotations.js";
import { print } from "../runner/log-text.js";
import { findingsByFile } from "./findings.js";
import { clip, quoted } from "./markdown.js";
import { cacheLine, failedLogs, stageTables } from "./stages.js";
import { describeVerdict } from "./verdict.js";

/** The runner drops a step's whole summary when it is larger. */
const summaryLimit = 1024 * 1024;
/** Room for the parts that do not grow with the report. */
const fixedBytes = 64 * 1024;

export interface SummaryFacts {
  readonly report: Report;
  /** The report's findings, the most important first. */
  readonly findings: readonly Finding[];
  /** The page of the checked commit's root folder. */
  readonly filesUrl: string;
  /** The command's flags for the same checks. Absent when the run was refused. */
  readonly flags?: readonly string[];
  readonly hasFixes: boolean;
}

function comparison({ stages }: Report): string[] {
  if (stages.every(({ hidden }) => hidden === undefined)) return [];
  const total = (field: "hidden" | "fixed"): number => stages.reduce((sum, stage) => sum + (stage[field] ?? 0), 0);
  return [`**Only new findings count**: ${count(total("hidden"), "older finding")} hidden, ${total("fixed")} fixed.`];
}

function localCommands(flags: readonly string[], hasFixes: boolean): string[] {
  const command = (...first: string[]): string => clip(["nixgate", ...first, ...flags].join(" "), 4000);
  const lines = ["# Run the same checks, from the repository's root", command()];
  if (hasFixes) lines.push("# Apply the automatic fixes", command("--fix"));
  const { GITHUB_ACTION_REPOSITORY: source, GITHUB_ACTION_REF: ref } = process.env;
  if (source && ref) lines.unshift("# Get the command", `npm install --global github:${source}#${ref}`);
  return ["### On your machine", quoted(lines.join("\n"), "sh")];
}

/** The job summary, in at most `bytes`. */
export function renderSummary(facts: SummaryFacts, bytes: number = summaryLimit): string {
  const { report, findings, filesUrl, flags, hasFixes } = facts;
  const room = Math.max(bytes - fixedBytes, 0);
  const overflow = overflowCount(findings);
  const blocks = [
    `## ${report.result === "passed" ? "✅" : "❌"} nixgate ${report.result}`,
    describeVerdict(report),
    ...stageTables(report.stages, room * 0.3),
    ...comparison(report),
    ...(report.cache ? [cacheLine(report.cache)] : []),
    ...(findings.length > 0 ? ["### Findings"] : []),
    ...(overflow > 0 ? [`${count(overflow, "finding")} did not fit in the step's annotations.`] : []),
    ...findingsByFile(findings, filesUrl, room * 0.45),
    ...failedLogs(report.stages, room * 0.2),
    ...(flags && (report.result === "failed" || hasFixes) ? localCommands(flags, hasFixes) : []),
  ];
  return `${blocks.join("\n\n")}\n`;
}

export function writeSummary(facts: SummaryFacts): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  try {
    // Scripts may have written to it already.
    const used = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    appendFileSync(file, (used > 0 ? "\n\n" : "") + renderSummary(facts, summaryLimit - used));
  } catch (error) {
    print(`The job summary could not be written: ${describeError(error)}`);
  }
}
