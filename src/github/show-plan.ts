import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setOutput } from "@actions/core";
import { withLostOutput } from "../output/lost-output.js";
import { riskKindsOf } from "../report/plan.js";
import type { Outcome } from "../report/report.js";
import { describeError } from "../system/errors.js";
import { temporaryRoot } from "../system/files/temporary.js";
import { print } from "./runner/log-text.js";

/** Prints the plan, and sets the outputs that come from it. They are empty if no input asked for them. */
export async function showPlan(outcome: Outcome): Promise<{ outcome: Outcome; markdown?: string }> {
  const { report, changedOutputs } = outcome;
  let markdown: string | undefined;
  if (report.plan) {
    const [{ renderPlan }, { planMarkdown }] = await Promise.all([
      import("../output/plan/terminal.js"),
      import("./summary/plan.js"),
    ]);
    print(`\n${renderPlan(report.plan, (_, text) => text)}`);
    markdown = planMarkdown(report.plan);
  }
  try {
    const file = markdown ? join(mkdtempSync(join(temporaryRoot(), "nixgate-plan-")), "plan.md") : "";
    if (markdown) writeFileSync(file, markdown);
    setOutput("plan", file);
    setOutput("changed", changedOutputs ? JSON.stringify(changedOutputs) : "");
    setOutput("risks", report.plan ? JSON.stringify(riskKindsOf(report.plan)) : "");
    setOutput("hosts", JSON.stringify(outcome.hosts ?? []));
    return { outcome, markdown };
  } catch (error) {
    // With nothing to lose, the fault is left to the other outputs, which meet it too.
    const lost = changedOutputs && withLostOutput(outcome, `The plan cannot be written: ${describeError(error)}`);
    return { outcome: lost ?? outcome, markdown };
  }
}
