import type { StageLog } from "../../host/log.js";
import { attributePath, type Flake, keepLockFile } from "../../nix/flake.js";
import { isError, readError } from "../../nix/log/errors.js";
import type { LogEvent } from "../../nix/log/events.js";
import { wasKilled } from "../../nix/log/explain.js";
import { type Logged, runLogged } from "../../nix/log/run.js";
import { FlakeSources } from "../../nix/log/sources.js";
import type { Exit } from "../../system/process.js";
import { endOfLog } from "./build-log.js";
import { Builds } from "./builds.js";
import { forOtherCommands } from "./flags.js";
import { type OutputPath, Outputs } from "./outputs.js";
import { derivationsIn, isSummary, type Problem, readProblem } from "./problems.js";

/** A Nix that ended badly without an error to show for it. */
export interface Breakdown {
  readonly exit: Exit;
  /** What it was evaluating. */
  readonly output?: OutputPath;
}

/** All that the stage's Nix commands have told so far. */
export class Session {
  readonly sources: FlakeSources;
  readonly outputs = new Outputs();
  readonly builds: Builds;
  readonly problems: Problem[] = [];
  readonly breakdowns: Breakdown[] = [];
  /** Derivations that Nix saw through: each either failed with a problem of its own, or is there. */
  readonly settled = new Set<string>();
  /** The flags that keep every command on the same flake and the same store as `nix flake check`. */
  readonly commonArgs: readonly string[];
  private step = "evaluating the flake";

  constructor(
    readonly flake: Flake,
    readonly flakeArgs: readonly string[],
    private readonly log: StageLog,
  ) {
    this.sources = new FlakeSources(flake);
    this.builds = new Builds(log);
    this.commonArgs = [keepLockFile, ...forOtherCommands(flakeArgs)];
  }

  /** Runs a command whose builds and messages belong in the log. `onEvent` gives true to keep an event out of it. */
  async run(args: readonly string[], onEvent?: (event: LogEvent) => boolean, program?: "nix-store"): Promise<Logged> {
    const showProgress = (): void => this.log.progress(this.builds.describe() ?? this.step);
    showProgress();
    const ticker = setInterval(showProgress, 500);
    try {
      return await runLogged(
        this.flake,
        args,
        (event) => {
          if (!onEvent?.(event)) this.follow(event);
        },
        program,
      );
    } finally {
      clearInterval(ticker);
      this.builds.endAll();
    }
  }

  /** Records why a command failed. Its exit status is the verdict, so a failure always leaves something to report. */
  blame(run: Logged, evaluating?: OutputPath): Problem[] {
    if (run.code === 0) return [];
    const problems = run.errors.filter((error) => !isSummary(error)).map(readProblem);
    const closing = run.errors.at(-1);
    if (closing && isSummary(closing)) {
      const known = new Set(problems.map(({ build }) => build?.derivation));
      for (const derivation of derivationsIn(closing.message).filter((path) => !known.has(path))) {
        problems.push({ error: closing, build: { derivation, cause: "builder", message: "Nix gave no reason." } });
      }
      if (problems.length === 0) problems.push({ error: closing });
    }
    // An error that ends Nix on the spot, such as a stack overflow, has no trace to name its output.
    const last = problems.at(-1);
    if (last && last.error === closing && !last.output && evaluating)
      problems.splice(-1, 1, { ...last, output: evaluating });
    if (problems.length === 0 || run.signal || wasKilled(run)) {
      if (!/stack overflow/.test(closing?.message ?? "")) this.breakdowns.push({ exit: run, output: evaluating });
    }
    for (const problem of problems) this.problems.push(problem);
    return problems;
  }

  get buildsChecks(): boolean {
    return !this.flakeArgs.includes("--no-build");
  }

  get isGreen(): boolean {
    return this.problems.length === 0 && this.breakdowns.length === 0;
  }

  /** The names of the outputs that did not evaluate. */
  broken(): Set<string> {
    const paths = [...this.problems, ...this.breakdowns].map(({ output }) => output);
    return new Set(paths.filter((path) => path !== undefined).map(attributePath));
  }

  private follow(event: LogEvent): void {
    this.builds.follow(event);
    if (event.kind === "step" && event.text) this.step = event.text;
    if (event.kind === "download") this.step = `fetching ${event.path}`;
    if (event.kind !== "message" || event.level > 3) return;
    if (!isError(event.level, event.text) || !isSummary(readError(event.text))) {
      this.log.write(endOfLog(event.text, 60, 16 << 10));
    }
  }
}
