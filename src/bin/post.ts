import { appendFileSync } from "node:fs";
import { info, warning } from "@actions/core";
import { saveJobCache } from "../cache/save.js";
import { jobFolder } from "../github/job.js";
import { cancelOnSignals, exit } from "../system/cancel.js";
import { describeError } from "../system/errors.js";
import { removeTree } from "../system/temporary.js";

/** Saves the cache and removes the job's folder, which holds the token. Nothing here can fail the job. */
export async function main(): Promise<void> {
  const folder = jobFolder();
  if (!folder) return;
  cancelOnSignals();
  process.on("exit", () => removeTree(folder));
  try {
    const outcome = await saveJobCache(folder, info);
    const summary = process.env.GITHUB_STEP_SUMMARY;
    if (outcome) info(outcome);
    if (outcome && summary) appendFileSync(summary, `**nixgate cache:** ${outcome}\n`);
  } catch (error) {
    warning(describeError(error), { title: "nixgate cache" });
  }
  await exit(0);
}
