import type { Display } from "../host/log.js";
import type { StageName, StageReport } from "../report/report.js";

const heldWrites = 2000;

/** `--fix` runs the stages again. A stage's log is then shown only if something in it failed that had not before. */
export class NewFailures implements Display {
  private readonly failedBefore = new Map<StageName, readonly string[]>();
  /** The end of the log, while a stage runs again. */
  private held: string[] | undefined;

  constructor(private readonly display: Display) {}

  begin(stage: StageName): void {
    this.held = this.failedBefore.has(stage) ? [] : undefined;
    this.display.begin(stage);
  }

  write(text: string): void {
    if (!this.held) this.display.write(text);
    else if (this.held.push(text) > heldWrites) this.held.shift();
  }

  end(stage: StageReport): void {
    const before = this.failedBefore.get(stage.name) ?? [];
    const failed = [stage, ...stage.items].filter(({ status }) => status === "failed").map(({ name }) => name);
    if (failed.some((name) => !before.includes(name))) for (const text of this.held ?? []) this.display.write(text);
    if (stage.status !== "skipped") this.failedBefore.set(stage.name, [...before, ...failed]);
    this.display.end(stage);
  }

  progress(stage: StageName, text: string): void {
    this.display.progress(stage, text);
  }
}
