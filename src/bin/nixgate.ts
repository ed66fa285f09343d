import { LocalPush } from "../cache/push/local.js";
import { runGate } from "../gate/run.js";
import type { Host } from "../host/host.js";
import { fixUntilSettled } from "../output/apply.js";
import { allChanges } from "../output/fixes.js";
import { renderHelp } from "../output/help.js";
import { TerminalDisplay } from "../output/progress.js";
import { writeSarif } from "../output/sarif.js";
import { inert, painterFor } from "../output/style.js";
import { renderReport } from "../output/terminal.js";
import { redactor } from "../report/redact.js";
import type { Outcome } from "../report/report.js";
import { readFlags } from "../settings/flags.js";
import { readSettings } from "../settings/settings.js";
import { cancelOnSignals, exit } from "../system/cancel.js";
import { showDebugLog } from "../system/debug.js";
import { stepEnvironment, withholdSecrets } from "../system/environment.js";
import { describeError, UsageError } from "../system/errors.js";
import { refuseWindows } from "../system/platform.js";
import { version } from "../system/version.js";
import { localBaseline } from "../workspace/local-baseline.js";

async function command(args: readonly string[]): Promise<number> {
  const { values, switches } = readFlags(args);
  if (switches.has("help") || switches.has("version")) {
    process.stdout.write(switches.has("help") ? renderHelp() : `nixgate ${version}\n`);
    return 0;
  }
  refuseWindows();
  const settings = readSettings(values, process.cwd(), stepEnvironment());
  withholdSecrets(settings.secrets);
  withholdSecrets(settings.pushSecrets);

  const redact = redactor(settings);
  if (switches.has("verbose") || process.env.RUNNER_DEBUG === "1") {
    showDebugLog((text) => process.stderr.write(`debug: ${inert(redact(text))}\n`));
  }
  const json = switches.has("json");
  const pusher = settings.pushCommand ? new LocalPush(settings) : undefined;
  const host: Host = {
    cache: pusher,
    display: new TerminalDisplay(redact),
    scriptOutput: json ? "stderr" : "stdout",
    baseline: localBaseline,
  };
  const check = (): Promise<Outcome> => runGate(settings, host);
  const outcome = await (switches.has("fix") ? fixUntilSettled(check) : check());
  const options = { paint: painterFor(process.stdout), redact, fixable: allChanges(outcome).length };
  process.stdout.write(json ? `${JSON.stringify(outcome.report, null, 2)}\n` : renderReport(outcome, options));
  if (settings.sarifFile) writeSarif(outcome, settings.sarifFile);
  await pusher?.push((line) => process.stderr.write(`${inert(line)}\n`));
  return outcome.report.result === "passed" ? 0 : 1;
}

export async function main(): Promise<void> {
  cancelOnSignals();
  // A reader that has seen enough, such as `head`, changes no verdict.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const code = await command(process.argv.slice(2)).catch((error: unknown) => {
    process.stderr.write(`nixgate: ${inert(describeError(error))}\n`);
    return error instanceof UsageError ? 2 : 1;
  });
  await exit(code);
}
