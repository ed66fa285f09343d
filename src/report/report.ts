import type { FileState } from "../system/files/file-state.js";
import type { Range } from "../system/text/source-text.js";
import type { OutputChange, Plan } from "./plan.js";

const everyRun = ["install", "flake-check", "format", "shellcheck", "lint", "scripts"] as const;
/**
 * In the report's order. `commands` runs before `scripts`, and is there only when its input is set.
 * So is `plan`, for `fail-on-risks`. `outputs` is there only when the results could not be written.
 */
export const stageNames = [...everyRun, "commands", "plan", "outputs"] as const;
export type StageName = (typeof stageNames)[number];
export type StageStatus = "passed" | "failed" | "skipped";
export type ItemStatus = StageStatus | "cached" | "evaluated" | "blocked" | "unchanged";
export type Level = "error" | "warning" | "notice";

/** Replaces a range of the finding's file. A whole line is `line:1` up to the next `line:1`. */
export interface Edit extends Range {
  readonly text: string;
}

export interface Finding extends Partial<Range> {
  readonly stage: StageName;
  readonly rule: string;
  readonly level: Level;
  readonly message: string;
  /** Relative to the git root. Absent when no file is to blame, as for a failed download. */
  readonly file?: string;
  /** Where the rule is explained. */
  readonly url?: string;
  /** Edits that fix it, all or none. They are in source order and do not overlap. */
  readonly fix?: readonly Edit[];
  /** Edits that may fix it, for a person to accept. `--fix` and the patch leave them out. */
  readonly suggestion?: readonly Edit[];
  /** On a finding that stands for a failed build: which one, such as "checks.x86_64-linux.lint". */
  readonly fails?: string;
  /** Shown, but no reason to fail. */
  readonly advisory?: true;
  /** The line holds a secret, so nothing may quote it. */
  readonly sensitive?: true;
}

/** The gate adds the stage's name. */
export type StageFinding = Omit<Finding, "stage">;

/** One thing that a stage looked at: a tool, a check, a formatter, a script. */
export interface Item {
  readonly name: string;
  readonly status: ItemStatus;
  readonly seconds?: number;
  /** A few words on the status, such as what blocked it. */
  readonly note?: string;
  /** The end of its log, when it failed. A command always has it. */
  readonly log?: string;
  /** The .drv path of a check or build. */
  readonly derivation?: string;
  /** The names that a script was given, and where each came from. Never the values. */
  readonly variables?: readonly { readonly name: string; readonly source: string }[];
}

export interface StageReport {
  readonly name: StageName;
  readonly status: StageStatus;
  readonly seconds: number;
  /** One line: what was checked, or why nothing was. */
  readonly note: string;
  readonly items: readonly Item[];
  /** What the stage did not look at, although a reader may think so. Each is a sentence, with the way to check it. */
  readonly unchecked?: readonly string[];
  /** With `only-new-findings`: findings that the base had too. */
  readonly hidden?: number;
  /** With `only-new-findings`: findings that only the base had. */
  readonly fixed?: number;
}

export interface CacheReport {
  readonly status: "hit" | "miss" | "off";
  /** Why it is off, or what went wrong. */
  readonly note?: string;
  /** The restored entry. */
  readonly key?: string;
  readonly bytes?: number;
  /** Store paths that this run took from the entry, and that it built. */
  readonly reused?: number;
  readonly built?: number;
}

export interface Report {
  readonly version: 1;
  readonly result: "passed" | "failed";
  readonly stages: readonly StageReport[];
  readonly findings: readonly Finding[];
  readonly nixVersion?: string;
  readonly cache?: CacheReport;
  readonly plan?: Plan;
}

/** What a formatter did to one file. An absent side means that the file was added or deleted. */
export interface FileChange {
  readonly file: string;
  readonly before?: FileState;
  readonly after?: FileState;
}

/** One entry of the output `hosts`. */
export interface EvaluatedHost {
  /** Without quotes, such as `db.example.com`. */
  readonly name: string;
  readonly attribute: string;
  readonly system: string | null;
  /** What the machine's /run/current-system leads to once it runs this configuration. */
  readonly outPath: string;
  readonly change?: OutputChange["change"] | undefined;
}

/** A report, with what those who show it need besides. */
export interface Outcome {
  readonly report: Report;
  /** The absolute folder that the findings' files are relative to. */
  readonly root: string;
  readonly changes: readonly FileChange[];
  /** With `plan` or `only-changed`: the outputs that are changed, added or unknown. */
  readonly changedOutputs?: readonly string[];
  readonly hosts?: readonly EvaluatedHost[];
}

/** `file:line:column`, as far as it is known. */
export function placeOf({ file, line, column }: Pick<Finding, "file" | "line" | "column">): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

/** The outcome of a run that was refused before any stage could start. */
export function refusal(message: string): Outcome {
  const stages = everyRun.map(
    (name): StageReport => ({
      name,
      status: name === "install" ? "failed" : "skipped",
      seconds: 0,
      note: "the run was refused",
      items: [],
    }),
  );
  const findings: Finding[] = [{ stage: "install", rule: "usage", level: "error", message }];
  return { report: { version: 1, result: "failed", stages, findings }, root: process.cwd(), changes: [] };
}
