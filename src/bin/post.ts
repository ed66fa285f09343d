import { appendFileSync } from "node:fs";
import { findCacheFolder, readHandover } from "../cache/handover.js";
import { JobRecord } from "../cache/job-record.js";
import { type Built, type PushSettings, push } from "../cache/push/command.js";
import { takePushSettings } from "../cache/push/post-inputs.js";
import { uploadRecords } from "../cache/records.js";
import { saveCache } from "../cache/save/save.js";
import { stopServer } from "../cache/server/control.js";
import { redactor } from "../report/redact.js";
import { showDebugLog } from "../system/debug.js";
import { describeError, GateError } from "../system/errors.js";
import { removeTree } from "../system/files/temporary.js";
import { withdrawTrust } from "../system/git/git-trust.js";
import { once } from "../system/once.js";
import { cancelOnSignals, exit } from "../system/processes/cancel.js";

/** Loading @actions/core would double the time of a step that has nothing to save. */
const info = (line: string): void => void process.stdout.write(`${line}\n`);

/** Tells the outcome of `work`, or warns of its failure. */
async function attempt(title: string, work: () => Promise<string | undefined>): Promise<void> {
  try {
    const outcome = await work();
    const summary = process.env.GITHUB_STEP_SUMMARY;
    if (outcome) info(outcome);
    if (outcome && summary) appendFileSync(summary, `**${title}:** ${outcome}\n\n`);
  } catch (error) {
    (await import("@actions/core")).warning(describeError(error), { title });
  }
}

async function pushBuilt(settings: PushSettings, record: (() => JobRecord) | undefined): Promise<string> {
  const { maskSecrets, print } = await import("../github/runner/log-text.js");
  // A step since the main one may have changed what the inputs' expressions give.
  maskSecrets(settings.pushSecrets.values());
  const findBuilt = async (): Promise<Built | undefined> => {
    const work = record?.().handover.work;
    return record && work && { nix: work.nix, paths: (await record().paths()).built };
  };
  return push(settings, findBuilt, print).catch((error: unknown) => {
    throw new GateError(`The push failed: ${describeError(error)}`);
  });
}

async function startDebugLog(settings: PushSettings): Promise<void> {
  const { print } = await import("../github/runner/log-text.js");
  const redact = redactor(settings);
  showDebugLog((text) => print(`debug: ${redact(text)}`));
}

async function finishJob(jobFolder: string): Promise<undefined> {
  const folder = findCacheFolder(jobFolder);
  const handover = folder ? readHandover(folder) : undefined;
  // A second use in the job shares the cache of the first, whose post step comes last.
  const isOwner = !handover || handover.jobFolder === jobFolder;
  const record = folder && handover ? once(() => new JobRecord(folder, handover)) : undefined;
  try {
    const settings = takePushSettings();
    if (process.env.RUNNER_DEBUG === "1") await startDebugLog(settings);
    if (folder && record && isOwner && handover?.writes) {
      await attempt("nixgate cache", () => saveCache(record(), info));
      await attempt("nixgate cache", () => uploadRecords(folder, handover.searchPath));
    }
    if (settings.pushCommand) await attempt("nixgate push", () => pushBuilt(settings, record));
  } finally {
    if (isOwner && handover?.server && !(await stopServer(handover.server))) {
      const missing = handover.work?.isAlone ? "" : " What later steps built since then was not saved or pushed.";
      info(`The cache's server had ended early, so Nix went on without it.${missing}`);
    }
    if (isOwner && folder) removeTree(folder);
  }
}

/** Saves the cache, pushes, and removes the job's folder, which holds the token. Nothing here can fail the job. */
export async function main(): Promise<void> {
  // Unset if the main step did not get as far as opening the job.
  const folder = process.env.STATE_folder;
  if (!folder) return;
  cancelOnSignals();
  process.on("exit", () => withdrawTrust(folder));
  process.on("exit", () => removeTree(folder));
  await attempt("nixgate", () => finishJob(folder));
  await exit(0);
}
