import type { StageName, StageReport } from "../report/report.js";

/** Shows the run as it happens. All text is untrusted: it comes from builds, tools and file names. */
export interface Display {
  /** Stages are shown one at a time and in order, each from `begin` to `end`. */
  begin(stage: StageName): void;
  /** One or more lines, without a final line feed. */
  write(text: string): void;
  end(stage: StageReport): void;
  /** What a running stage is busy with, shown or not. Each call outdates the last; empty means done. */
  progress(stage: StageName, text: string): void;
}

export interface StageLog {
  /** One or more lines. Of those written while an earlier stage is shown, only the start and the end are kept. */
  write(text: string): void;
  /** Cheap, so call it freely: the display decides how often to show it. */
  progress(text: string): void;
}
