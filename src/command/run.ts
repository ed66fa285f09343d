import type { Host } from "../host/host.js";
import { NewFailures } from "../output/new-failures.js";
import { TerminalDisplay } from "../output/progress.js";
import { withSarif } from "../output/sarif.js";
import { painterFor } from "../output/style.js";
import { renderReport } from "../output/terminal.js";
import { redactor } from "../report/redact.js";
import type { Flags } from "../settings/flags.js";
import { describeOrigins } from "../settings/origins.js";
import { showDebugLog } from "../system/debug.js";
import { withholdSecrets } from "../system/processes/environment.js";
import { localBaseline } from "../workspace/local-baseline.js";
import { checkScope, type Round } from "./check.js";
import { adviseOnFixes, fixUntilSettled } from "./fix.js";
import { readScope } from "./scope.js";

/** Checks what the flags ask for, and prints the report. Gives the exit status. */
export async function runChecks(flags: Flags): Promise<number> {
  const scope = readScope(flags, process.cwd());
  const { settings } = scope;
  withholdSecrets(settings.secrets);
  withholdSecrets(settings.pushSecrets);

  const redact = redactor(settings);
  const terminal = new TerminalDisplay(redact);
  const say = (line: string): void => terminal.say(line);
  const verbose = flags.switches.has("verbose") || process.env.RUNNER_DEBUG === "1";
  if (verbose) showDebugLog((text) => say(`debug: ${text}`));
  if (verbose || settings.file) describeOrigins(settings, "flags").forEach(say);

  const json = flags.switches.has("json");
  const pusher = settings.pushCommand ? new (await import("../cache/push/local.js")).LocalPush(settings) : undefined;
  const host: Host = {
    cache: pusher,
    display: new NewFailures(terminal),
    scriptOutput: json ? "stderr" : "stdout",
    baseline: (workspace) => localBaseline(workspace, settings.base),
  };
  const check = (): Promise<Round> => checkScope(scope, host);
  const { outcome: checked, advice } = flags.switches.has("fix")
    ? await fixUntilSettled(check, say)
    : adviseOnFixes(await check());
  const outcome = settings.sarifFile ? withSarif(checked, settings.sarifFile) : checked;
  const options = { paint: painterFor(process.stdout), redact, advice };
  if (outcome.report.plan && !json) {
    const { renderPlan } = await import("../output/plan/terminal.js");
    process.stdout.write(`${renderPlan(outcome.report.plan, options.paint)}\n`);
  }
  process.stdout.write(json ? `${JSON.stringify(outcome.report, null, 2)}\n` : renderReport(outcome, options));
  if (json && flags.switches.has("fix")) advice.forEach(say);
  await pusher?.push(say);
  return outcome.report.result === "passed" ? 0 : 1;
}
