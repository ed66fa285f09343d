import { existsSync } from "node:fs";
import { join } from "node:path";
import type { StageLog } from "../../host/log.js";
import { currentSystem, type Flake, installable, keepLockFile } from "../../nix/flake.js";
import { evaluationArgs } from "../../nix/flake-args.js";
import { explainFailure } from "../../nix/log/explain.js";
import { runLogged } from "../../nix/log/run.js";
import { FlakeSources } from "../../nix/log/sources.js";
import type { StageFinding } from "../../report/report.js";
import { GateError } from "../../system/errors.js";
import { Tail } from "./tail.js";

/** A tool could not be had, or failed. */
export class ToolFailure extends GateError {
  constructor(
    readonly finding: StageFinding,
    readonly log: string,
  ) {
    super(finding.message);
  }
}

/** The flake's outputs for this machine's system. */
export class FlakeOutputs {
  private readonly flags: string[];

  constructor(
    readonly flake: Flake,
    flakeArgs: readonly string[],
    private readonly log: StageLog,
  ) {
    this.flags = evaluationArgs(flakeArgs);
  }

  /** What `command` prints for `OUTPUT.SYSTEM.NAMES`, or undefined if the flake has no such output. */
  async ask(command: readonly string[], output: string, ...names: string[]): Promise<string | undefined> {
    const target = installable(this.flake, [output, await currentSystem(this.flake.nix), ...names]);
    const tail = new Tail();
    const run = await runLogged(this.flake, [...command, keepLockFile, ...this.flags, target], (event) => {
      if (event.kind === "output") tail.add(event.line);
      if (event.kind === "build") this.log.progress(`building ${event.derivation.replace(/^[^-]*-|\.drv$/g, "")}`);
    });
    if (run.code === 0) return run.stdout;
    if (/^flake '.*' does not provide attribute /.test(run.errors[0]?.message ?? "")) return undefined;
    const explained = await explainFailure(run, new FlakeSources(this.flake));
    throw new ToolFailure({ ...explained, level: "error" }, tail.text);
  }

  /** With `store = DIR`, store paths exist only for what Nix itself starts. */
  launcherFor(storePath: string | undefined): string[] {
    if (storePath === undefined || existsSync(storePath)) return [];
    return [join(this.flake.nix.bin, "nix"), "shell", "--expr", "{ }", "--command"];
  }
}
