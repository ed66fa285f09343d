import type { StageLog } from "../../host/log.js";
import type { Script } from "../../nix/embedded/script.js";
import type { StageFinding } from "../../report/report.js";
import { type Item, placeOf } from "../../report/report.js";
import { type Severity, severities } from "../../settings/settings.js";
import { count, listed } from "../../system/text/wording.js";
import type { Checked } from "../stage.js";
import type { JobResult, ShellCheckJob } from "./checker.js";
import type { ShellCheckComment } from "./comments.js";
import type { Dependencies } from "./dependencies.js";
import { brokenRcFile, type FindingPlace, failureFinding, rcFileFinding, withOneCarriageReturn } from "./findings.js";
import { withOneParseFailure } from "./parse-failure.js";

export const notChecked = "shellcheck-not-checked";
const excludeAdvice = 'To silence this, add the file to "exclude".';

interface Totals {
  readonly files: number;
  readonly scripts: number;
  readonly cached: number;
}

/** Collects the stage's findings, and what it could not check. */
export class Tally {
  private readonly findings = new Map<string, StageFinding>();
  private readonly items = new Map<string, Item>();
  private readonly guesses = new Set<Script>();

  constructor(
    private readonly severity: Severity,
    private readonly dependencies: Dependencies,
    private readonly log: StageLog,
  ) {}

  add(
    job: ShellCheckJob,
    result: JobResult,
    place: FindingPlace,
    locate: (comments: readonly ShellCheckComment[]) => StageFinding[],
  ): void {
    if ("failure" in result) {
      this.keep(failureFinding(result, place));
      this.items.set(placeOf(place), { name: placeOf(place), status: "failed", note: "not checked" });
      return;
    }
    if (result.shallow) this.log.write(`${placeOf(place)}: too large for dataflow analysis, so checked without it`);
    const broken = result.comments.find(({ code }) => code === brokenRcFile);
    if (broken) this.keep(rcFileFinding(broken, this.dependencies.rcFile(job.folder)));
    this.report(withOneCarriageReturn(result.comments, job.text), locate);
  }

  addGuess(
    script: Script,
    job: ShellCheckJob,
    result: JobResult,
    place: FindingPlace,
    locate: (comments: readonly ShellCheckComment[]) => StageFinding[],
  ): void {
    if ("failure" in result) this.dropGuess(place, `ShellCheck ${result.reason}`);
    else {
      this.guesses.add(script);
      this.report(withOneCarriageReturn(result.comments, job.text), locate);
    }
  }

  dropGuess(place: FindingPlace, reason: string): void {
    this.log.write(`${placeOf(place)}: looks like shell, but was left alone: ${reason}`);
  }

  skip(place: FindingPlace, reason: string, { advice = excludeAdvice, isPartly = false } = {}): void {
    const name = placeOf(place);
    if (this.items.has(name)) return;
    const note = `${isPartly ? "only partly" : "not"} checked: ${reason}`;
    this.items.set(name, { name, status: "skipped", note });
    this.keep({ rule: notChecked, level: "notice", advisory: true, message: `This was ${note}.\n${advice}`, ...place });
  }

  result({ files, scripts, cached }: Totals, others: readonly StageFinding[]): Checked {
    const found = [
      files > 0 && count(files, "shell file"),
      scripts > 0 && `${count(scripts, "script")} in Nix`,
      this.guesses.size > 0 && count(this.guesses.size, "guessed script"),
    ];
    const notes = [
      listed(found.filter((part) => part !== false)) || "no shell scripts",
      this.items.size > 0 && `${this.items.size} not checked`,
      cached > 0 && `${count(cached, "result")} from the cache`,
    ];
    return {
      note: notes.filter(Boolean).join(", "),
      items: [...this.items.values()],
      findings: [...others, ...this.findings.values()],
    };
  }

  private report(
    comments: readonly ShellCheckComment[],
    locate: (comments: readonly ShellCheckComment[]) => StageFinding[],
  ): void {
    const reported = comments.filter(
      ({ code, level }) => code !== brokenRcFile && severities.indexOf(level) <= severities.indexOf(this.severity),
    );
    if (reported.length > 0) for (const finding of withOneParseFailure(locate(reported))) this.keep(finding);
  }

  /** A string that several scripts or branches share is reported once. It fails if any does, and is fixed if all are. */
  private keep(finding: StageFinding): void {
    const key = [placeOf(finding), finding.rule, finding.message.split("\n", 1)[0]].join("\0");
    const known = this.findings.get(key);
    if (known && known.advisory !== finding.advisory)
      this.findings.set(key, { ...(known.advisory ? finding : known), fix: undefined });
    else if (!known || (known.fix && !finding.fix)) this.findings.set(key, finding);
  }
}
