import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setOutput } from "@actions/core";
import type { Report } from "../gate/report.js";
import { temporaryRoot } from "../system/temporary.js";

/** The files outlive this process, for later steps to read. The runner removes them after the job. */
export function setOutputs(report: Report, patch: Buffer): void {
  const folder = mkdtempSync(join(temporaryRoot(), "nixgate-report-"));
  const saved = (name: string, content: string | Buffer): string => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  setOutput("report", saved("report.json", `${JSON.stringify(report)}\n`));
  setOutput("patch", patch.length > 0 ? saved("fixes.patch", patch) : "");
  setOutput("nix-version", report.nixVersion ?? "");
  setOutput("cache-hit", report.cache?.status === "hit");
  setOutput("result", report.result);
}
