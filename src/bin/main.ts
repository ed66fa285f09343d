import { openJobCache } from "../cache/job-cache.js";
import { runGate } from "../gate/run.js";
import { publish } from "../github/publish.js";
import { eventBaseline } from "../github/pull-request/baseline.js";
import { describeRepository } from "../github/repository.js";
import { jobLog } from "../github/runner/display.js";
import { readJobSettings, refusalFor } from "../github/runner/inputs.js";
import { openJob } from "../github/runner/job.js";
import { print } from "../github/runner/log-text.js";
import { writeLaunchers } from "../nixsh/launchers.js";
import { redactor } from "../report/redact.js";
import type { Outcome } from "../report/report.js";
import type { Settings } from "../settings/settings.js";
import { showDebugLog } from "../system/debug.js";
import { trustWorkspace } from "../system/git/git-trust.js";
import { refuseWindows } from "../system/platform.js";
import { cancelOnSignals, exit } from "../system/processes/cancel.js";
import { withholdSecrets } from "../system/processes/environment.js";

function runInJob(settings: Settings): Promise<Outcome> {
  withholdSecrets(settings.secrets);
  withholdSecrets(settings.pushSecrets);
  const redact = redactor(settings);
  if (process.env.RUNNER_DEBUG === "1") showDebugLog((text) => print(`debug: ${redact(text)}`));
  const job = openJob();
  const trust = trustWorkspace(process.env.GITHUB_WORKSPACE || process.cwd(), job.folder);
  for (const [name, value] of Object.entries(trust)) job.setVariable(name, value);
  job.addPath(writeLaunchers(job.folder, [...settings.secrets.keys()]));
  return runGate(settings, {
    job,
    repository: describeRepository(),
    display: jobLog(),
    scriptOutput: "stdout",
    cache: openJobCache(settings, job),
    baseline: (workspace) => eventBaseline(workspace, settings),
  });
}

export async function main(): Promise<void> {
  cancelOnSignals();
  // A log that is no longer read changes no verdict.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  let settings: Settings | undefined;
  let outcome: Outcome;
  try {
    refuseWindows();
    settings = readJobSettings();
    outcome = await runInJob(settings);
  } catch (error) {
    outcome = refusalFor(error);
  }
  await exit(await publish(outcome, settings));
}
