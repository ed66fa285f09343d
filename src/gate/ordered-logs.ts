import type { Display, StageLog } from "../host/log.js";
import type { StageName, StageReport } from "../report/report.js";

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
