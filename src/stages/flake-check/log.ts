import type { Evaluation } from "../../evaluator/evaluation.js";
import { isSummary } from "../../evaluator/problems.js";
import type { StageLog } from "../../host/log.js";
import { causeAndTrace, causeOf } from "../../nix/log/error-text.js";
import { isError, type NixError, readError } from "../../nix/log/errors.js";
import type { LogEvent } from "../../nix/log/events.js";
import { endOfLog } from "../../readers/build-log.js";
import { BuildLogs } from "./build/logs.js";

/** Past this many different messages, a repeated one is shown again. */
const mostRemembered = 5000;
const progressMs = 500;
/** Old Nix says when our own processes take turns at the database. And the bill has said what Nix lists before it builds. */
const needless =
  /^warning: .*SQLite database .* is busy|^th(?:is|ese) .* will be (?:built|fetched)|^ {2}\/\S+\/[0-9a-z]{32}-\S+$/;

/** What the stage shows while Nix works: its messages, each build's log, and how far it has come. */
export class CheckLog {
  readonly builds: BuildLogs;
  /** The outputs that are to be evaluated and those that are, and the number of derivations to build. */
  readonly counts = { outputs: 0, evaluated: new Set<string>(), builds: 0 };
  private step = "evaluating the flake";
  /** Several processes evaluate the same code, and would repeat each other. */
  private readonly said = new Set<string>();
  private readonly ticker = setInterval(() => this.showProgress(), progressMs);

  constructor(
    private readonly log: StageLog,
    /** The log is folded, or was asked to have everything. */
    private readonly showsTraces: boolean,
  ) {
    this.builds = new BuildLogs(log);
    this.showProgress();
  }

  write(text: string): void {
    this.log.write(text);
  }

  readonly show = (event: LogEvent): void => {
    this.builds.follow(event);
    if (event.kind === "step" && event.text) this.step = event.text;
    if (event.kind === "download") this.step = `fetching ${event.path}`;
    if (event.kind !== "message" || event.level > 3 || !event.text || needless.test(event.text)) return;
    if (isError(event.level, event.text)) this.showError(readError(event.text), "");
    else this.sayOnce(event.text, endOfLog(event.text, 60, 16 << 10));
  };

  /** What the progress line says while no build runs. */
  showStep(text: string): void {
    this.step = text;
  }

  showErrorsOf({ problems }: Evaluation): void {
    for (const { error, output } of problems) this.showError(error, output?.join(".") ?? "");
  }

  close(): void {
    clearInterval(this.ticker);
    this.showProgress();
  }

  private showError(error: NixError, output: string): void {
    if (isSummary(error)) return;
    // Without its trace, nothing tells one output's error from another's.
    if (this.showsTraces) this.sayOnce(`${output} ${error.message}`, causeAndTrace(error));
    else this.sayOnce(error.message, causeOf(error));
  }

  private sayOnce(gist: string, text: string): void {
    const key = gist.slice(0, 1000);
    if (this.said.has(key)) return;
    if (this.said.size < mostRemembered) this.said.add(key);
    this.log.write(text);
  }

  private showProgress(): void {
    const { outputs, evaluated, builds } = this.counts;
    const built = Math.min(this.builds.ended.size, builds);
    const parts = [
      evaluated.size < outputs && `${evaluated.size} of ${outputs} outputs evaluated`,
      builds > 0 && `${built} built, ${builds - built} left`,
      this.builds.describe() ?? this.step,
    ];
    this.log.progress(parts.filter(Boolean).join(", "));
  }
}
