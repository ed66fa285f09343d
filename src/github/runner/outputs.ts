import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setOutput } from "@actions/core";
import { withLostOutput } from "../../output/lost-output.js";
import { renderPatch } from "../../output/patch.js";
import { withSarif } from "../../output/sarif.js";
import type { Outcome } from "../../report/report.js";
import { describeError } from "../../system/errors.js";
import { temporaryRoot } from "../../system/files/temporary.js";

export interface Delivered extends Outcome {
  readonly hasFixes: boolean;
}

/** Writes what later steps read. They count on it, so the outcome that comes back is a failure if any is lost. */
export function deliver(given: Outcome, sarifFile: string | undefined): Delivered {
  const outcome = sarifFile ? withSarif(given, sarifFile) : given;
  try {
    const patch = renderPatch(outcome);
    setOutputs(outcome, patch);
    return { ...outcome, hasFixes: patch.length > 0 };
  } catch (error) {
    return {
      ...withLostOutput(outcome, `The step's outputs cannot be written: ${describeError(error)}`),
      hasFixes: false,
    };
  }
}

/** The files outlive this process. The runner removes them after the job. */
function setOutputs({ report }: Outcome, patch: Buffer): void {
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
  // From here on neither a signal nor a fault in showing the report may contradict that output.
  if (report.result === "passed") process.on("exit", () => (process.exitCode = 0));
}
