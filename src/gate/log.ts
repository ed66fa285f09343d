import type { StageName, StageReport } from "./report.js";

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
  /** One or more lines. They are held in memory while an earlier stage is shown, so bound what you write. */
  write(text: string): void;
  /** Cheap, so call it freely: the display decides how often to show it. */
  progress(text: string): void;
}

export interface OpenLog extends StageLog {
  close(report: StageReport): void;
}

interface Entry {
  readonly stage: StageName;
  readonly held: string[];
  report?: StageReport;
}

/** Keeps each stage's log in one piece although they run at once: the oldest open one is live, and the rest wait. */
export class OrderedLogs {
  private readonly queue: Entry[] = [];

  constructor(private readonly display: Display) {}

  open(stage: StageName): OpenLog {
    const entry: Entry = { stage, held: [] };
    if (this.queue.push(entry) === 1) this.display.begin(stage);
    return {
      write: (text: string): void => {
        if (this.queue[0] === entry) this.display.write(text);
        else entry.held.push(text);
      },
      progress: (text: string): void => {
        if (!entry.report) this.display.progress(stage, text);
      },
      close: (report: StageReport): void => {
        entry.report = report;
        this.display.progress(stage, "");
        this.advance();
      },
    };
  }

  private advance(): void {
    while (this.queue[0]?.report) {
      this.display.end(this.queue[0].report);
      this.queue.shift();
      const next = this.queue.at(0);
      if (!next) return;
      this.display.begin(next.stage);
      for (const text of next.held.splice(0)) this.display.write(text);
    }
  }
}
