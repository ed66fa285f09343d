import type { Display, StageLog } from "../host/log.js";
import { BuildLog } from "../readers/build-log.js";
import type { StageName, StageReport } from "../report/report.js";

export interface OpenLog extends StageLog {
  /** What the stage last said that it was busy with. */
  activity(): string;
  close(report: StageReport): void;
}

interface Entry {
  readonly stage: StageName;
  /** What it wrote while it waited for its turn. Holding the stage up instead could block the one that is live. */
  held?: BuildLog;
  report?: StageReport;
}

/** Keeps each stage's log in one piece although they run at once: the oldest open one is live, and the rest wait. */
export class OrderedLogs {
  private readonly queue: Entry[] = [];

  constructor(private readonly display: Display) {}

  open(stage: StageName): OpenLog {
    const entry: Entry = { stage };
    let activity = "";
    if (this.queue.push(entry) === 1) this.display.begin(stage);
    return {
      write: (text: string): void => {
        if (this.queue[0] === entry) this.display.write(text);
        else hold(entry, text);
      },
      progress: (text: string): void => {
        activity = text;
        if (!entry.report) this.display.progress(stage, text);
      },
      activity: () => activity,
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
      if (next.held) this.display.write(next.held.text());
    }
  }
}

function hold(entry: Entry, text: string): void {
  entry.held ??= new BuildLog();
  for (const line of text.split("\n")) entry.held.add(line);
}
