import type { Host } from "../host/host.js";
import type { Nix } from "../nix/nix.js";
import { wantsPlan } from "../plan/planned.js";
import type { EvaluatedHost, Outcome, StageName } from "../report/report.js";
import { watchFixes } from "../report/stale-fixes.js";
import type { Mode, Settings } from "../settings/settings.js";
import { checkFormat } from "../stages/format/stage.js";
import { onlyInstalls } from "../stages/install/purpose.js";
import { installNix, installShellCheck, NixAbsentError } from "../stages/install/stage.js";
import { lint } from "../stages/lint/stage.js";
import { runScripts } from "../stages/scripts/stage.js";
import { checkShell } from "../stages/shellcheck/stage.js";
import type { Stage, StageContext, StageResult } from "../stages/stage.js";
import { once } from "../system/once.js";
import { ifCancelled, unlessStuck } from "../system/processes/cancel.js";
import { openWorkspace } from "../workspace/workspace.js";
import { assemble } from "./assemble.js";
import { refuseUnknownDevShell } from "./dev-shell-name.js";
import { FlakeRun } from "./flake.js";
import { refuseBadFlakeArgs } from "./flake-args.js";
import { onlyNew } from "./new-findings.js";
import { type OpenLog, OrderedLogs } from "./ordered-logs.js";
import { judgeRisks } from "./risks.js";
import { BlockedError, type Finished, runStage } from "./run-stage.js";
import { refuseBrokenOffCommands } from "./whole-commands.js";

/** Settings in, report out. It rejects only for bad inputs. */
export async function runGate(settings: Settings, givenHost: Host): Promise<Outcome> {
  await refuseBrokenOffCommands(settings);
  const workspace =
    givenHost.workspace ?? (await openWorkspace(settings.workingDirectory, settings.exclude, onlyInstalls(settings)));
  const host: Host = { ...givenHost, baseline: once(() => givenHost.baseline(workspace)) };
  const logs = new OrderedLogs(host.display);
  const shared = { settings, workspace, host };

  const installLog = logs.open("install");
  const installed = once(() => unlessStuck(installNix({ ...shared, log: installLog })));
  const nix = (): Promise<Nix> => installed().then((result) => result.nix, blameInstall);

  // A commit hook has no time to spare for a Nix that no stage uses.
  const skipsNix =
    workspace.choice && onlyInstalls({ ...settings, shellcheck: "false", lint: "false" }) && settings.plan === "false";
  const install = runStage("install", skipsNix ? "false" : "auto", installLog, () =>
    installed().catch(tolerateAbsence),
  );
  await refuseBadFlakeArgs(settings, workspace, nix);
  await refuseUnknownDevShell(settings, workspace, nix);

  const open = (name: StageName): StageContext & { log: OpenLog } => {
    const log = logs.open(name);
    return { ...shared, log, tools: { nix, shellcheck: once(() => installShellCheck({ ...shared, log })) } };
  };
  const start = (name: StageName, mode: Mode, stage: Stage): Promise<Finished> => {
    const context = open(name);
    return runStage(name, mode, context.log, (offTheClock) =>
      stage({ ...context, tools: { ...context.tools, nix: () => offTheClock(nix()) } }),
    );
  };

  const flake = new FlakeRun();
  const checking = Promise.all([
    install,
    start(
      "flake-check",
      settings.flakeCheck === "false" && wantsPlan(settings) ? "auto" : settings.flakeCheck,
      flake.stage,
    ),
    start("format", settings.format, checkFormat),
    start("shellcheck", settings.shellcheck, onlyNew(checkShell)),
    start("lint", settings.lint, onlyNew(lint)),
  ]);
  const checks = await (settings.commands.length > 0 ? thenCommands(checking, open("commands")) : checking);
  const { planned: { plan, changed } = {}, hosts } = flake;
  if (settings.failOnRisks.length > 0)
    checks.push(await start("plan", "auto", async () => judgeRisks(plan, settings.failOnRisks)));
  const passed = checks.every(({ report }) => report.status !== "failed");
  const scripts = passed ? withResults(runScripts, changed, hosts) : withholdScripts;
  const stages = [...checks, await start("scripts", "auto", scripts)];

  const items = stages.flatMap(({ report }) => report.items);
  const cache = host.cache && (await unlessStuck(host.cache.finish(items)).catch(ifCancelled));
  const nixVersion = skipsNix ? undefined : (await nix().catch(() => undefined))?.version;
  const facts = { nixVersion, cache, plan: settings.plan === "false" ? undefined : plan };
  return { ...assemble(stages, settings, facts), root: workspace.root, changedOutputs: changed, hosts };
}

/** Puts NIXGATE_CHANGED and NIXGATE_HOSTS on offer to scripts. */
function withResults(stage: Stage, changed: readonly string[] | undefined, hosts: readonly EvaluatedHost[]): Stage {
  return (context) => {
    const vars = new Map(context.settings.vars);
    // A script that got an empty list for want of an input would deploy nothing, and pass.
    if (changed || context.settings.build.length > 0) vars.set("NIXGATE_HOSTS", JSON.stringify(hosts));
    if (changed) vars.set("NIXGATE_CHANGED", changed.join("\n"));
    return stage({ ...context, settings: { ...context.settings, vars } });
  };
}

/** Commands may change the checkout, so they wait until the other stages have read it. */
async function thenCommands(
  checking: Promise<Finished[]>,
  context: StageContext & { log: OpenLog },
): Promise<Finished[]> {
  const { prepareCommands } = await import("../stages/commands/stage.js");
  const runCommands = prepareCommands(context);
  const checks = (await checking).map((stage) => ({
    stage,
    findings: watchFixes(context.workspace.root, stage.findings),
  }));
  const commands = await runStage("commands", "auto", context.log, runCommands);
  return [...checks.map(({ stage, findings }) => ({ ...stage, findings: findings() })), commands];
}

/** A failed install is reported once, by its own stage. An absent Nix is reported by the stages that need it. */
function blameInstall(error: unknown): never {
  throw error instanceof NixAbsentError ? error : new BlockedError("Nix could not be installed");
}

function tolerateAbsence(error: unknown): StageResult {
  if (error instanceof NixAbsentError) return { notApplicable: "Nix is not installed" };
  throw error;
}

const withholdScripts: Stage = async ({ settings }) => ({
  notApplicable: settings.scripts.length > 0 ? "not run, because another stage failed" : "no scripts were given",
});
