import { appendFileSync, statSync } from "node:fs";
import * as core from "@actions/core";
import { type Finding, type Outcome, placeOf } from "../gate/report.js";
import type { Settings } from "../gate/settings.js";
import { renderPatch } from "../output/patch.js";
import { describeError } from "../system/errors.js";
import { count } from "../system/wording.js";
import { allot, annotate, byImportance } from "./annotations.js";
import { readEvent } from "./event.js";
import { print } from "./log-text.js";
import { setOutputs } from "./outputs.js";
import { renderSummary, type SummaryFacts, summaryLimit } from "./summary/page.js";
import { localFlags } from "./summary/reproduce.js";
import { describeVerdict } from "./verdict.js";

/** Shows the outcome and sets the outputs. There are no settings when the inputs were refused. Gives the exit status. */
export async function publish(outcome: Outcome, settings: Settings | undefined): Promise<number> {
  const { report, root } = outcome;
  const patch = renderPatch(outcome);
  setOutputs(report, patch);
  listFindings(report.findings);

  const event = readEvent();
  const findings = byImportance(report.findings, () => "elsewhere");
  const { shown, overflow } = allot(findings);
  annotate(shown);
  if (overflow.length > 0) print(`${count(overflow.length, "finding")} did not fit in the step's annotations.`);
  const filesUrl = `${event.repositoryUrl}/blob/${event.commit}`;
  const isRefused = report.findings.some(({ rule }) => rule === "usage");
  const flags = settings && !isRefused ? localFlags(settings, root) : undefined;
  writeSummary({ report, findings, filesUrl, flags, hasFixes: patch.length > 0 });
  print(`nixgate ${report.result}: ${describeVerdict(report)}`);
  return report.result === "passed" ? 0 : 1;
}

function listFindings(findings: readonly Finding[]): void {
  if (findings.length === 0) return;
  const lines = findings.map((finding) => {
    const place = placeOf(finding).replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
    return `${place || finding.stage}: ${finding.level}: ${finding.message.replace(/$/m, () => ` [${finding.rule}]`).replaceAll("\n", "\n    ")}`;
  });
  const isLong = findings.length > 100;
  if (isLong) core.startGroup(count(findings.length, "finding"));
  print(lines.join("\n"));
  if (isLong) core.endGroup();
}

function writeSummary(facts: SummaryFacts): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  try {
    // Scripts may have written to it already.
    const used = statSync(file).size;
    appendFileSync(file, (used > 0 ? "\n\n" : "") + renderSummary(facts, summaryLimit - used));
  } catch (error) {
    print(`The job summary could not be written: ${describeError(error)}`);
  }
}
