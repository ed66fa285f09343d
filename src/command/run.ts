import { relative } from "node:path";
import type { Host } from "../host/host.js";
import { NewFailures } from "../output/new-failures.js";
import { TerminalDisplay } from "../output/progress.js";
import { withSarif } from "../output/sarif.js";
import { painterFor } from "../output/style.js";
import { renderReport } from "../output/terminal.js";
import { redactor } from "../report/redact.js";
import type { StageName } from "../report/report.js";
import type { Flags } from "../settings/flags.js";
import { describeOrigins } from "../settings/origins.js";
import { isSet, type Settings } from "../settings/settings.js";
import { showDebugLog } from "../system/debug.js";
import { UsageError } from "../system/errors.js";
import { cancellation } from "../system/processes/cancel.js";
import { withholdSecrets } from "../system/processes/environment.js";
import { listed } from "../system/text/wording.js";
import type { Baseline } from "../workspace/baseline.js";
import { localBaseline, refuseUnknownBase } from "../workspace/local-baseline.js";
import { checkScope, type Round } from "./check.js";
import { adviseOnFixes, fixUntilSettled } from "./fix.js";
import { startOfRange } from "./hook.js";
import { judgePlan, noPlanRule } from "./plan.js";
import { readScopes, type Scope } from "./scope.js";

/** Checks what the flags ask for, and prints the report. Gives the exit status. */
export async function runChecks(flags: Flags): Promise<number> {
  const scopes = await readScopes(flags, process.cwd());
  if (scopes.length > 1 && (flags.switches.has("json") || flags.values["sarif-file"])) {
    const folders = listed(scopes.map(({ settings }) => relative(process.cwd(), settings.workingDirectory)));
    throw new UsageError(`A report is for one folder, and this run is for ${folders}. Give --working-directory.`);
  }
  let status = 0;
  for (const scope of scopes) {
    if (!cancellation.aborted) status = Math.max(status, await runScope(scope, flags, scopes.length > 1));
  }
  return status;
}

async function runScope(scope: Scope, { switches, subcommand }: Flags, isOneOfSeveral: boolean): Promise<number> {
  const { settings } = scope;
  withholdSecrets(settings.secrets);
  withholdSecrets(settings.pushSecrets);

  const redact = redactor(settings);
  const terminal = new TerminalDisplay(redact, isSet(settings, "flake-check") ? {} : { "flake-check": "plan" });
  const say = (line: string): void => terminal.say(line);
  if (isOneOfSeveral) say(`In ${relative(process.cwd(), settings.workingDirectory)}:`);
  if (switches.has("verbose") || process.env.RUNNER_DEBUG === "1") {
    showDebugLog((text) => say(`debug: ${text}`));
    describeOrigins(settings, "flags").forEach(say);
  }
  if (settings.base && settings.given.has("base")) await refuseUnknownBase(settings.workingDirectory, settings.base);

  const json = switches.has("json");
  const pusher = settings.pushCommand ? new (await import("../cache/push/local.js")).LocalPush(settings) : undefined;
  const choice = { revision: settings.base, notAfter: startOfRange(), asCommitted: scope.source === "index" };
  let base: Promise<Baseline> | undefined;
  const host: Host = {
    cache: pusher,
    display: new NewFailures(terminal),
    scriptOutput: json ? "stderr" : "stdout",
    baseline: (workspace) => (base = localBaseline(workspace, choice)),
  };
  const check = (): Promise<Round> => checkScope(scope, host);
  const result = switches.has("fix") ? await fixUntilSettled(check, say) : adviseOnFixes(await check());
  const { outcome: checked, advice } = subcommand === "plan" ? await judgePlan(result, await base) : result;
  const outcome = settings.sarifFile ? withSarif(checked, settings.sarifFile) : checked;
  const isMissed = (stage: StageName): boolean => wasAskedFor(stage, settings);
  const options = { paint: painterFor(process.stdout), redact, isMissed, advice };
  const { plan, findings } = outcome.report;
  // That finding says all that the empty plan would.
  if (plan && !json && !findings.some(({ rule }) => rule === noPlanRule)) {
    const { renderPlan } = await import("../output/plan/terminal.js");
    process.stdout.write(`${renderPlan(plan, options.paint)}\n`);
  }
  process.stdout.write(json ? `${JSON.stringify(outcome.report, null, 2)}\n` : renderReport(outcome, options));
  if (json && switches.has("fix")) advice.forEach(say);
  await pusher?.push(say);
  return outcome.report.result === "passed" ? 0 : 1;
}

/** Nobody asks for Nix itself. A stage that needs it says if it is missing. */
function wasAskedFor(stage: StageName, settings: Settings): boolean {
  return stage !== "install" && stage !== "outputs" && isSet(settings, stage);
}
