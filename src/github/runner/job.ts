import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { addPath, exportVariable, saveState } from "@actions/core";
import type { Job } from "../../host/host.js";
import { temporaryRoot } from "../../system/files/temporary.js";

export function openJob(): Job {
  const folder = mkdtempSync(join(temporaryRoot(), "nixgate-job-"));
  saveState("folder", folder);
  return {
    folder,
    hosted: process.env.RUNNER_ENVIRONMENT === "github-hosted",
    serverUrl: process.env.GITHUB_SERVER_URL || "https://github.com",
    addPath,
    setVariable: exportVariable,
  };
}
