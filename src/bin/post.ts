import { appendFileSync } from "node:fs";
import { saveJobCache } from "../cache/save.js";
import { cancelOnSignals, exit } from "../system/cancel.js";
import { describeError } from "../system/errors.js";
import { removeTree } from "../system/temporary.js";

/** Loading @actions/core would double the time of a step that has nothing to save. */
const info = (line: string): void => void process.stdout.write(`${line}\n`);

/** Saves the cache and removes the job's folder, which holds the token. Nothing here can fail the job. */
export async function main(): Promise<void> {
  // Unset if the main step did not get as far as opening the job.
  const folder = process.env.STATE_folder;
  if (!folder) return;
  cancelOnSignals();
  process.on("exit", () => removeTree(folder));
  try {
    const outcome = await saveJobCache(folder, info);
    const summary = process.env.GITHUB_STEP_SUMMARY;
    if (outcome) info(outcome);
    if (outcome && summary) appendFileSync(summary, `**nixgate cache:** ${outcome}\n`);
  } catch (error) {
    (await import("@actions/core")).warning(describeError(error), { title: "nixgate cache" });
  }
  await exit(0);
}
