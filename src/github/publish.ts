import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as core from "@actions/core";
import type { Outcome } from "../gate/report.js";
import type { Settings } from "../gate/settings.js";
import { renderPatch } from "../output/patch.js";
import { temporaryRoot } from "../system/temporary.js";

/** Shows the outcome and sets the outputs. There are no settings when the inputs were refused. Gives the exit status. */
export async function publish(outcome: Outcome, _settings: Settings | undefined): Promise<number> {
  const { report } = outcome;
  const folder = mkdtempSync(join(temporaryRoot(), "nixgate-report-"));
  const patch = renderPatch(outcome);
  writeFileSync(join(folder, "report.json"), JSON.stringify(report));
  writeFileSync(join(folder, "fixes.patch"), patch);
  core.setOutput("result", report.result);
  core.setOutput("report", join(folder, "report.json"));
  core.setOutput("patch", patch.length > 0 ? join(folder, "fixes.patch") : "");
  core.setOutput("nix-version", report.nixVersion ?? "");
  core.setOutput("cache-hit", report.cache?.status === "hit");
  for (const { level, message, file, line, column } of report.findings) {
    core[level](message, { file, startLine: line, startColumn: column });
  }
  return report.result === "passed" ? 0 : 1;
}
