import { join, relative } from "node:path";
import { ToolFailure } from "../../nix/outputs.js";
import { bindInputs, type Input, type OfferedValues } from "../../nixsh/inputs.js";
import { openNixScript } from "../../nixsh/nix-script.js";
import { ScriptRefusal } from "../../nixsh/refusal.js";
import { prepare, type ReadyScript, type Runnable, type ScriptSession } from "../../nixsh/runnable.js";
import { openSbash } from "../../nixsh/sbash.js";
import { interpreterOf, invalidScript, readHead } from "../../nixsh/script.js";
import type { Item, StageFinding } from "../../report/report.js";
import { describeError } from "../../system/errors.js";
import { removeTree, temporaryFolder } from "../../system/files/temporary.js";
import { cancellation, neverStarted, stillRunning } from "../../system/processes/cancel.js";
import { describeExit } from "../../system/processes/process.js";
import { parseShebang } from "../../system/text/shebang.js";
import type { StageContext } from "../stage.js";
import { flakeFolder, openApp } from "./app.js";
import { execute } from "./execute.js";
import type { Selected, SelectedFile } from "./selection.js";

/** One script on its way: checked, then prepared, then run. A step that fails adds to `findings`. */
export class ScriptRun {
  readonly findings: StageFinding[] = [];
  readonly warnings: StageFinding[] = [];
  private readonly folder = temporaryFolder("script");
  private runnable: Runnable | undefined;
  private inputs: readonly Input[] = [];
  private prepared: ReadyScript | undefined;
  private seconds: number | undefined;
  private note: string | undefined;

  constructor(
    private readonly selected: Selected,
    private readonly context: StageContext,
  ) {}

  check(offer: OfferedValues): Promise<void> {
    return this.attempt(async () => {
      const { selected, context, folder } = this;
      this.runnable = selected.kind === "app" ? openApp(selected, context) : openFile(selected);
      const { inputs, problems, warnings } = await bindInputs(this.runnable.declarations, offer, folder);
      this.inputs = inputs;
      const subject = selected.kind === "app" ? `${selected.name}: ` : "";
      for (const { file = this.file, message, ...place } of warnings) {
        const warning = { rule: "unused-value", level: "warning", advisory: true, message: subject + message } as const;
        this.warnings.push({ ...place, ...warning, file: relative(context.workspace.root, file) });
      }
      const placed = problems.map((problem) => ({ file: this.file, ...problem, message: subject + problem.message }));
      if (placed.length > 0) throw new ScriptRefusal(...placed);
    });
  }

  prepare(session: Omit<ScriptSession, "folder">): Promise<void> {
    return this.attempt(async () => {
      this.context.log.progress(`preparing ${this.selected.name}`);
      this.prepared = this.runnable && (await prepare(this.runnable, this.inputs, { ...session, folder: this.folder }));
    });
  }

  run(): Promise<void> {
    return this.attempt(async () => {
      const { prepared, context, selected } = this;
      if (!prepared) return;
      context.log.write(`Running ${selected.name}`);
      context.log.progress(selected.name);
      const started = performance.now();
      this.note = stillRunning;
      const exit = await execute(prepared, context).finally(() => this.remove());
      this.seconds = Math.round(performance.now() - started) / 1000;
      this.note = describeExit(exit);
      // The script may have left its last line open, and the next one's commands count only at the start of a line.
      if (context.host.job) context.log.write("");
      if (exit.code !== 0) this.report({ rule: "script-failed", message: `${selected.name} ${this.note}.`, line: 1 });
    });
  }

  remove(): void {
    removeTree(this.folder);
  }

  get item(): Item {
    const { selected, findings, seconds, inputs, prepared } = this;
    const note = this.note ?? (cancellation.aborted ? neverStarted : "not run, because another script failed");
    const defaults = (prepared?.names ?? [])
      .filter((name) => !inputs.some((input) => input.name === name))
      .map((name) => ({ name, source: "default" }));
    const variables = [...inputs.map(({ name, source }) => ({ name, source })), ...defaults];
    const status = findings.length > 0 ? "failed" : seconds === undefined ? "skipped" : "passed";
    return { name: selected.name, status, seconds, note: status === "passed" ? undefined : note, variables };
  }

  private get file(): string {
    const { selected, context } = this;
    return selected.kind === "file"
      ? selected.path
      : join(flakeFolder(selected, context.workspace.directory), "flake.nix");
  }

  private async attempt(step: () => Promise<void>): Promise<void> {
    if (cancellation.aborted) return;
    try {
      await step();
    } catch (error) {
      if (cancellation.aborted) return;
      this.note = "could not be started";
      if (error instanceof ToolFailure) {
        this.findings.push({ rule: error.explained.rule, message: error.message, level: "error" });
        return;
      }
      const problems =
        error instanceof ScriptRefusal ? error.problems : [{ rule: "error", message: describeError(error) }];
      for (const problem of problems) this.report(problem);
    }
  }

  /** `file` is absolute here. */
  private report({ file = this.file, ...finding }: Omit<StageFinding, "level">): void {
    this.findings.push({ ...finding, level: "error", file: relative(this.context.workspace.root, file) });
  }
}

function openFile({ path }: SelectedFile): Runnable {
  const head = readHead(path) ?? "";
  const interpreter = interpreterOf(path, head);
  if (interpreter === "sbash") return openSbash(path);
  const other = interpreter ? undefined : parseShebang(head)?.name;
  if (!other) return openNixScript(path, { builds: interpreter !== "nixshl" });
  const advice = 'For bash, start it with "#!/usr/bin/env -S sbash" and the names that it needs.';
  throw invalidScript(
    { file: path, line: 1 },
    `This is a script for ${other}, not for nixsh or sbash, so it declares no variables. ${advice}`,
  );
}
