import type { StageLog } from "../../host/log.js";
import { attributePath, type Flake, keepLockFile } from "../../nix/flake.js";
import { evaluationArgs } from "../../nix/flake-args.js";
import { isError, readError } from "../../nix/log/errors.js";
import type { LogEvent } from "../../nix/log/events.js";
import { wasKilled } from "../../nix/log/explain.js";
import { derivationsIn } from "../../nix/log/failed-build.js";
import { type Logged, runLogged } from "../../nix/log/run.js";
import { FlakeSources } from "../../nix/log/sources.js";
import { endOfLog } from "../../readers/build-log.js";
import { once } from "../../system/once.js";
import type { Exit, Started } from "../../system/process.js";
import { Builds } from "./builds.js";
import { type NixSettings, readNixSettings } from "./nix-settings.js";
import { type OutputPath, Outputs } from "./outputs.js";
import { isSummary, type Problem, readProblem } from "./problems.js";

/** A Nix that ended badly without an error to show for it. */
export interface Breakdown {
  readonly exit: Exit;
  /** What it was evaluating. */
  readonly output?: OutputPath;
}

/** Anything that Nix said besides errors. */
export interface Warning {
  readonly text: string;
  readonly output?: OutputPath;
}

export interface Watcher {
  readonly program?: "nix-store";
  /** Gives true to keep an event out of the log. */
  onEvent?(event: LogEvent): boolean;
  onStart?(started: Started): void;
  /** The output being evaluated. */
  current?(): OutputPath | undefined;
  /** Puts the text of a message or a step in the user's terms, before anything reads it. */
  reword?(text: string): string;
}

/** All that the stage's Nix commands have told so far. */
export class Session {
  readonly sources: FlakeSources;
  readonly outputs = new Outputs();
  readonly builds: Builds;
  readonly problems: Problem[] = [];
  readonly breakdowns: Breakdown[] = [];
  readonly warnings: Warning[] = [];
  /** Derivations whose outputs, by Nix's word, are in the store or can be substituted. */
  readonly available = new Set<string>();
  /** Kinds of output that the flake has for this system, though they may have no row. */
  readonly offers = new Set<string>();
  /** The flags that keep every command on the same flake and the same store as `nix flake check`. */
  readonly commonArgs: readonly string[];
  readonly settings: () => Promise<NixSettings> = once(() => readNixSettings(this));
  private step = "evaluating the flake";
  /** The command that first said each thing. Several processes evaluate the same code, and would repeat each other. */
  private readonly speakers = new Map<string, Watcher>();
  private readonly blamed = new Set<string>();
  /** A content-addressed derivation is built under another name than the one that it was evaluated to. */
  private readonly unresolved = new Map<string, string>();

  constructor(
    readonly flake: Flake,
    readonly flakeArgs: readonly string[],
    readonly log: StageLog,
  ) {
    this.sources = new FlakeSources(flake);
    this.builds = new Builds(log);
    this.commonArgs = [keepLockFile, ...evaluationArgs(flakeArgs)];
  }

  /** Runs a command whose builds and messages belong in the log. */
  async run(args: readonly string[], watcher: Watcher = {}): Promise<Logged> {
    const { reword } = watcher;
    const building = new Set<string>();
    const onEvent = (told: LogEvent): void => {
      const event = reword && "text" in told ? { ...told, text: reword(told.text) } : told;
      if (event.kind === "build") building.add(event.id);
      if (!watcher.onEvent?.(event)) this.follow(event, watcher);
    };
    const showProgress = (): void => this.log.progress(this.builds.describe() ?? this.step);
    showProgress();
    const ticker = setInterval(showProgress, 500);
    try {
      const run = await runLogged(this.flake, args, onEvent, watcher.program, { onStart: watcher.onStart });
      return reword ? { ...run, errors: run.errors.map((old) => ({ ...old, ...readError(reword(old.text)) })) } : run;
    } finally {
      clearInterval(ticker);
      for (const id of building) this.builds.follow({ kind: "stop", id });
    }
  }

  /**
   * Records why a command failed. Its exit status is the verdict, so a failure always leaves something to report.
   * The errors from `buildsFrom` on came after it had evaluated.
   */
  blame(run: Logged, evaluating?: OutputPath, buildsFrom = run.errors.length): Problem[] {
    if (run.code === 0) return [];
    const closing = run.errors.at(-1);
    const all = run.errors.filter((error) => !isSummary(error)).map(readProblem);
    // While building, Nix also logs errors that it gets over, such as a download that it then builds.
    const late = new Set(run.errors.slice(buildsFrom).filter((error) => error !== closing || !error.message));
    const causes = all.filter(({ error, output, build }) => output || build || !late.has(error));
    const problems = causes.length > 0 ? causes : all;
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
    for (const problem of problems) this.report(problem);
    return problems;
  }

  /** Records a problem, unless another process has met it already. */
  report({ error, output: printed, build: told }: Problem): void {
    const output = printed && this.outputs.meantBy(printed);
    const build = told && { ...told, derivation: this.unresolved.get(told.derivation) ?? told.derivation };
    const key = JSON.stringify([error.message, error.position, output, build?.derivation]);
    if (!this.blamed.has(key)) this.problems.push({ error, output, build });
    this.blamed.add(key);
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

  /** Takes an event into the log. */
  follow(event: LogEvent, watcher: Watcher): void {
    if (event.kind === "resolved") this.unresolved.set(event.resolved, event.derivation);
    const original = event.kind === "build" && this.unresolved.get(event.derivation);
    this.builds.follow(original ? { ...event, derivation: original } : event);
    if (event.kind === "step" && event.text) this.step = event.text;
    if (event.kind === "download") this.step = `fetching ${event.path}`;
    if (event.kind !== "message" || event.level > 3 || !event.text) return;
    const error = isError(event.level, event.text) ? readError(event.text) : undefined;
    if (error && isSummary(error)) return;
    if (!error && event.level <= 2) this.warnings.push({ text: event.text, output: watcher.current?.() });
    const gist = error ? `${readProblem(error).output} ${error.message}` : event.text;
    if (!this.speakers.has(gist)) this.speakers.set(gist, watcher);
    if (this.speakers.get(gist) === watcher) this.log.write(endOfLog(event.text, 60, 16 << 10));
  }
}
