import { existsSync } from "node:fs";
import { join } from "node:path";
import { GateError } from "../system/errors.js";
import { Tail } from "../system/text/tail.js";
import { currentSystem, type Flake, installable, keepLockFile } from "./flake.js";
import { evaluationArgs } from "./flake-args.js";
import type { Explained } from "./log/advice.js";
import { explainFailure } from "./log/explain.js";
import { nameOfDerivation } from "./log/failed-build.js";
import { runLogged } from "./log/run.js";
import { FlakeSources } from "./log/sources.js";

/** A tool could not be built or entered. */
export class ToolFailure extends GateError {
  constructor(
    readonly explained: Explained,
    readonly log: string,
  ) {
    super(explained.message);
  }
}

/** The flake's outputs for this machine's system. */
export class FlakeOutputs {
  private readonly flags: string[];

  constructor(
    readonly flake: Flake,
    flakeArgs: readonly string[],
    private readonly progress: (text: string) => void,
  ) {
    this.flags = evaluationArgs(flakeArgs);
  }

  /** What `command` prints for `OUTPUT.SYSTEM.NAMES`, or undefined if the flake has no such output. */
  async ask(command: readonly string[], output: string, ...names: string[]): Promise<string | undefined> {
    const target = installable(this.flake, [output, await currentSystem(this.flake.nix), ...names]);
    return this.run([...command, keepLockFile, ...this.flags, target]);
  }

  /** Any Nix command in the flake's folder, with its failure explained. */
  async run(args: readonly string[]): Promise<string | undefined> {
    const tail = new Tail();
    const run = await runLogged(this.flake, args, (event) => {
      if (event.kind === "output") tail.add(event.line);
      if (event.kind === "build") this.progress(`building ${nameOfDerivation(event.derivation)}`);
    });
    if (run.code === 0) return run.stdout;
    if (/^flake '.*' does not provide attribute /.test(run.errors[0]?.message ?? "")) return undefined;
    throw new ToolFailure(await explainFailure(run, new FlakeSources(this.flake)), tail.text);
  }

  /** With `store = DIR`, store paths exist only for what Nix itself starts. */
  launcherFor(storePath: string | undefined): string[] {
    if (storePath === undefined || existsSync(storePath)) return [];
    return [join(this.flake.nix.bin, "nix"), "shell", "--expr", "{ }", "--command"];
  }
}
