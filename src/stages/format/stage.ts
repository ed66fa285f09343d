import { join, relative } from "node:path";
import { buildFlakeShell, commandLine, enter, type Shell } from "../../nix/dev-shell.js";
import { currentSystem, openFlake } from "../../nix/flake.js";
import type { Nix } from "../../nix/nix.js";
import { FlakeOutputs, ToolFailure } from "../../nix/outputs.js";
import type { Item } from "../../report/report.js";
import { readFileState } from "../../system/files/file-state.js";
import { cancellation, ifCancelled } from "../../system/processes/cancel.js";
import { count, listed } from "../../system/text/wording.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Checked, StageContext, StageResult } from "../stage.js";
import { scratchEnvironment } from "./environment.js";
import { changeFindings, failureFinding, formatterPlace, outsideFinding } from "./findings.js";
import { buildFormatter, type Formatter, formatterTool, readsOnlyNixFiles } from "./formatter.js";
import { type Run, runInCopy } from "./run.js";
import { Scratch } from "./scratch.js";
import type { Tool } from "./tool.js";

interface Sources {
  readonly nix?: Nix;
  readonly outputs?: FlakeOutputs;
  readonly formatter?: Formatter;
}

/** Runs the flake's formatter and then `format-commands` on a copy of the checkout, which they must leave as it is. */
export async function checkFormat(context: StageContext): Promise<StageResult> {
  const { settings, workspace } = context;
  const hasCommands = settings.formatCommands.length > 0;
  if (!workspace.flakeFile && !hasCommands) return { notApplicable: "there is no flake.nix" };
  const scratch = new Scratch(workspace);
  // The copy is made while Nix is installed, if it is likely to be needed. Its faults are met by whoever needs it.
  const filling = hasCommands || mentionsFormatter(workspace) ? scratch.fill().catch(() => {}) : undefined;
  try {
    return await findAndRunTools(context, scratch);
  } finally {
    await filling;
    scratch.remove();
  }
}

function mentionsFormatter({ root, flakeFile = "" }: Workspace): boolean {
  return /formatter|treefmt/.test(readFileState(join(root, flakeFile))?.content.toString() ?? "");
}

async function findAndRunTools(context: StageContext, scratch: Scratch): Promise<StageResult> {
  const { settings, workspace, tools, log } = context;
  const hasCommands = settings.formatCommands.length > 0;
  if (!workspace.flakeFile) return checkCopy(context, { nix: await tools.nix().catch(() => undefined) }, scratch);
  const nix = await tools.nix();
  const outputs = new FlakeOutputs(await openFlake(nix, workspace.directory), settings.flakeArgs, log.progress);
  try {
    log.progress("building the formatter");
    const formatter = await buildFormatter(outputs);
    if (formatter || hasCommands) return await checkCopy(context, { nix, outputs, formatter }, scratch);
    return { notApplicable: `the flake has no formatter for ${await currentSystem(nix)}` };
  } catch (error) {
    if (!(error instanceof ToolFailure)) throw error;
    if (error.log) log.write(error.log);
    const finding = { ...error.explained, level: "error" } as const;
    // A problem of the machine comes with no file, and gets none.
    const lacksLine = !finding.line && (finding.file !== undefined || finding.rule === "formatter-failed");
    return {
      note: "its tools could not be built",
      items: [],
      findings: [lacksLine ? { ...finding, ...formatterPlace(workspace) } : finding],
    };
  }
}

async function checkCopy(context: StageContext, sources: Sources, scratch: Scratch): Promise<Checked> {
  const runs: Run[] = [];
  const runAll = async (): Promise<void> => {
    for await (const tool of prepareTools(context, sources, scratch))
      runs.push(await runInCopy(context, tool, scratch));
  };
  await runAll().catch(ifCancelled);
  if (!cancellation.aborted) return judge(context, runs, scratch);
  // Only the end result counts, and a tool that was cut off may have left any file half written. So only failures stand.
  const broken = runs.filter(({ isBroken }) => isBroken);
  return broken.length > 0 ? judge(context, broken, scratch) : Promise.reject(cancellation.reason);
}

async function* prepareTools(context: StageContext, sources: Sources, scratch: Scratch): AsyncGenerator<Tool> {
  const { settings, workspace, log } = context;
  const { nix, outputs, formatter } = sources;
  const files = (await workspace.files()).map((file) => relative(workspace.prefix, file));
  log.progress("copying the checkout");
  await scratch.fill();
  if (settings.formatCommands.length > 0 || !formatter || !readsOnlyNixFiles(formatter)) {
    const leftOut = await scratch.addIgnored();
    if (leftOut.length > 0) log.write(`Ignored by git, and too large to copy for the tools: ${listed(leftOut)}.`);
  }
  const env = scratchEnvironment(nix, workspace, scratch);
  if (formatter) yield formatterTool(formatter, files, env);
  if (settings.formatCommands.length === 0) return;
  log.progress("entering the devShell");
  const devShell = outputs && (await buildFlakeShell(outputs, settings.devShell));
  const shell = devShell
    ? await enter(devShell, { cwd: scratch.directory, env, rule: "formatter-failed" })
    : { launcher: [], env };
  if (devShell) await scratch.forgiveAdditions();
  yield* settings.formatCommands.map((command) => commandTool(command, shell));
}

function commandTool(command: string, shell: Shell): Tool {
  return {
    name: command,
    subject: `"${command}"`,
    calls: [commandLine(command, shell)],
    env: shell.env,
    isKnown: false,
  };
}

async function judge({ workspace }: StageContext, runs: readonly Run[], scratch: Scratch): Promise<Checked> {
  const broken = runs.filter(({ isBroken }) => isBroken);
  const changers = new Map(runs.flatMap(({ tool, touched }) => touched.map((file) => [file, tool] as const)));
  const changes = [...changers.keys()].flatMap((file) => scratch.changeOf(file) ?? []);
  const changed = new Set(changes.map(({ file }) => file));

  const failures = await Promise.all(broken.map((run) => failureFinding(run.tool, run, workspace, scratch)));
  const hunks = changes.flatMap((change) => changeFindings(change, changers.get(change.file)?.subject ?? ""));
  const items = runs.map((run): Item => {
    const { tool, seconds, code, output } = run;
    const files = run.touched.filter((file) => changed.has(file)).length;
    const failed = files > 0 || broken.includes(run);
    return {
      name: tool.name,
      status: failed ? "failed" : "passed",
      seconds,
      derivation: tool.derivation,
      note: files > 0 ? `changes ${count(files, "file")}` : undefined,
      log: failed && code !== 0 ? output : undefined,
    };
  });
  const leftOut = runs.flatMap(({ tool, outside }) => {
    const files = outside.filter((file) => !changed.has(file));
    return files.length > 0 ? [outsideFinding(tool.subject, files, workspace)] : [];
  });
  const names = runs.length === 1 && runs[0]?.tool.derivation ? runs[0].tool.name : count(runs.length, "tool");
  const verdict =
    changes.length > 0
      ? `would change ${count(changes.length, "file")}`
      : broken.length > 0
        ? "failed"
        : `changed nothing${leftOut.length > 0 ? ` in ${workspace.prefix}` : ""}`;
  return { note: `${names} ${verdict}`, items, findings: [...failures, ...hunks, ...leftOut], changes };
}
