import { appendFileSync, statSync } from "node:fs";
import type { Finding, Report } from "../../report/report.js";
import { describeError } from "../../system/errors.js";
import { count } from "../../system/text/wording.js";
import { print } from "../runner/log-text.js";
import { findingsByFile } from "./findings.js";
import { clip, quoted, text } from "./markdown.js";
import { localProgram } from "./reproduce.js";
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
  /** Sentences about the findings as a whole. */
  readonly remarks?: readonly string[];
  /** The page of the checked commit's root folder. */
  readonly filesUrl: string;
  /** The command's flags for the same checks. Absent when the run was refused. */
  readonly flags?: readonly string[];
  readonly hasFixes: boolean;
  /** As Markdown. */
  readonly plan?: string | undefined;
}

function comparison({ stages }: Report): string[] {
  if (stages.every(({ hidden }) => hidden === undefined)) return [];
  const total = (field: "hidden" | "fixed"): number => stages.reduce((sum, stage) => sum + (stage[field] ?? 0), 0);
  return [`**Only new findings count**: ${count(total("hidden"), "older finding")} hidden, ${total("fixed")} fixed.`];
}

function notChecked({ stages }: Report): string[] {
  const sentences = stages.flatMap(({ unchecked = [] }) => unchecked);
  return sentences.length > 0 ? ["### Not checked", sentences.map((line) => `- ${text(line, 1000)}`).join("\n")] : [];
}

function localCommands(flags: readonly string[], hasFixes: boolean): string[] {
  const command = (...first: string[]): string => clip([localProgram(), ...first, ...flags].join(" "), 4000);
  const lines = ["# Run the same checks, from the repository's root", command()];
  if (hasFixes) lines.push("# Apply the automatic fixes", command("--fix"));
  return ["### On your machine", quoted(lines.join("\n"), "sh")];
}

/** The job summary, in at most `bytes`. */
export function renderSummary(facts: SummaryFacts, bytes: number = summaryLimit): string {
  const { report, findings, remarks = [], filesUrl, flags, hasFixes, plan = "" } = facts;
  const plans = plan && Buffer.byteLength(plan) < bytes - fixedBytes ? [plan.trimEnd()] : [];
  const room = Math.max(bytes - fixedBytes - Buffer.byteLength(plans.join("")), 0);
  const blocks = [
    `## ${report.result === "passed" ? "✅" : "❌"} nixgate ${report.result}`,
    describeVerdict(report),
    // What failed comes first. Of a run that passed, the plan is the news.
    ...(report.result === "passed" ? plans : []),
    ...(report.result === "passed" && plans.length > 0 ? ["### Stages"] : []),
    ...stageTables(report.stages, room * 0.3),
    ...comparison(report),
    ...(report.cache ? [cacheLine(report.cache)] : []),
    ...(findings.length > 0 ? ["### Findings"] : []),
    ...remarks.map((remark) => text(remark)),
    ...findingsByFile(findings, filesUrl, room * 0.45),
    ...failedLogs(report.stages, room * 0.2),
    ...(report.result === "passed" ? [] : plans),
    ...notChecked(report),
    ...(flags && (report.result === "failed" || hasFixes) ? localCommands(flags, hasFixes) : []),
  ];
  return `${blocks.join("\n\n")}\n`;
}

export function writeSummary(facts: SummaryFacts): void {
  append((bytes) => renderSummary(facts, bytes));
}

/** For what is known only after the page was written. */
export function addWarningToSummary(message: string): void {
  const lines = clip(message, 4000).split("\n");
  const markdown = `⚠️ ${lines.map((line) => text(line, line.length)).join("<br>")}\n`;
  append((bytes) => (Buffer.byteLength(markdown) < bytes ? markdown : ""));
}

function append(render: (bytes: number) => string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  try {
    // Scripts may have written to it already.
    const used = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    appendFileSync(file, (used > 0 ? "\n\n" : "") + render(summaryLimit - used - 2));
  } catch (error) {
    print(`The job summary could not be written: ${describeError(error)}`);
  }
}
