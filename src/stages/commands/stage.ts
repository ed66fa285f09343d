import { commandLine, enter, type Shell } from "../../nix/dev-shell.js";
import { nixEnvironment } from "../../nix/nix.js";
import { ToolFailure } from "../../nix/outputs.js";
import { BuildLog, endOfLog } from "../../readers/build-log.js";
import { readLog } from "../../readers/index.js";
import { locateReports } from "../../readers/locate/findings.js";
import type { Item, StageFinding } from "../../report/report.js";
import { watchFixes } from "../../report/stale-fixes.js";
import { commandTemporaryFolder } from "../../system/files/temporary.js";
import { cancellation, ifCancelled, neverStarted, stillRunning, windDown } from "../../system/processes/cancel.js";
import { stepEnvironment } from "../../system/processes/environment.js";
import { runWithLines } from "../../system/processes/pipe.js";
import { describeExit } from "../../system/processes/process.js";
import { count } from "../../system/text/wording.js";
import type { Checked, StageContext } from "../stage.js";
import { checkoutFiles } from "./log-files.js";
import { buildShell, type CommandSite } from "./shell.js";

interface Ran {
  readonly item: Item;
  /** To be asked once all commands have run, since a later one may change a file. */
  findings(): StageFinding[];
}

const notFoundStatus = 127;

/** Starts building the dev shell, which may overlap other stages. The result runs the commands, which may not. */
export function prepareCommands(context: StageContext): () => Promise<Checked> {
  const building = buildShell(context);
  building.catch(() => {}).finally(() => context.log.progress(""));
  return async () => {
    try {
      return await runAll(context, await building);
    } catch (error) {
      if (!(error instanceof ToolFailure)) throw error;
      const note = "the dev shell failed";
      const [reason] = error.message.split("\n", 1);
      const items = context.settings.commands.map((name): Item => ({ name, status: "blocked", note: reason }));
      const message = [error.message, endOfLog(error.log, 15, 2000)].filter(Boolean).join("\n");
      return { note, items, findings: [{ ...error.explained, message, level: "error" }] };
    }
  };
}

async function runAll(context: StageContext, site: CommandSite): Promise<Checked> {
  const shell = await enterShell(context, site);
  const runs: Ran[] = [];
  for (const command of context.settings.commands) runs.push(await runOne(context, command, shell, site));
  const items = runs.map(({ item }) => item);
  const failed = items.filter(({ status }) => status === "failed").length;
  const ran = items.filter(({ seconds }) => seconds !== undefined).length;
  return {
    note: `${count(ran, "command")} ran ${site.where}${failed > 0 ? `: ${failed} failed` : ""}`,
    items,
    findings: runs.flatMap((run) => run.findings()),
  };
}

async function enterShell({ workspace, log }: StageContext, { nix, shell }: CommandSite): Promise<Shell> {
  const env = { ...stepEnvironment(), ...(nix && nixEnvironment(nix)) };
  if (!shell) return { launcher: [], env };
  log.progress("entering the dev shell");
  const options = {
    cwd: workspace.directory,
    env: { ...env, TMPDIR: commandTemporaryFolder() },
    rule: "command-failed",
  };
  return enter(shell, options, log.write);
}

async function runOne(
  { workspace, log }: StageContext,
  command: string,
  shell: Shell,
  site: CommandSite,
): Promise<Ran> {
  if (cancellation.aborted) return withoutFindings({ name: command, status: "skipped", note: neverStarted });
  log.progress(command);
  log.write(`$ ${command}`);
  const output = new BuildLog();
  const show = (lines: string[]): void => {
    for (const line of lines) output.add(line);
    log.write(lines.join("\n"));
  };
  const started = performance.now();
  const options = { cwd: workspace.directory, env: shell.env };
  const exit = await runWithLines(commandLine(command, shell), options, show).catch(ifCancelled);
  const seconds = Math.round(performance.now() - started) / 1000;
  const text = output.text().trimEnd();
  const item = {
    name: command,
    seconds,
    log: endOfLog(text, 100, 16 << 10) || undefined,
    derivation: site.shell?.derivation,
  };
  if (!exit) return withoutFindings({ ...item, status: "skipped", note: stillRunning });
  if (exit.code === 0) return withoutFindings({ ...item, status: "passed" });

  const ending = describeExit(exit);
  const advice = exit.code === notFoundStatus ? ` It ran ${site.where}, where a program that it needs is missing.` : "";
  const message = [`"${command}" ${ending}.${advice}`, endOfLog(text, 15, 2000)].filter(Boolean).join("\n");
  const files = await windDown(() => checkoutFiles(workspace, command)).catch(ifCancelled);
  const located = files ? await locateReports(readLog(text), files) : [];
  const findings: StageFinding[] = [{ rule: "command-failed", level: "error", message }, ...located];
  return { item: { ...item, status: "failed", note: ending }, findings: watchFixes(workspace.root, findings) };
}

function withoutFindings(item: Item): Ran {
  return { item, findings: () => [] };
}
