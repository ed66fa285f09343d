import { stripVTControlCharacters } from "node:util";
import type { Display } from "../host/log.js";
import type { Redactor } from "../report/redact.js";
import type { StageName } from "../report/report.js";
import { duration } from "../system/text/wording.js";
import { inert, painterFor } from "./style.js";

const spinner = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const frameMs = 100;
/** Where a line cannot be redrawn, how long a silence lasts before a sign of life. */
const quietMs = 15_000;

/** The run as it happens, on standard error: the stages' logs, and below them what is still being done. */
export class TerminalDisplay implements Display {
  private readonly stream = process.stderr;
  private readonly paint = painterFor(this.stream);
  private readonly redraws = this.stream.isTTY && process.env.TERM !== "dumb";
  private readonly busy = new Map<StageName, string>();
  private readonly started = performance.now();
  private lastOutput = this.started;
  private current: StageName | undefined;
  private headed = false;
  private statusShown = false;
  private frame = 0;

  constructor(
    private readonly redact: Redactor,
    /** For a stage that does other work than its name says. */
    private readonly titles: Partial<Record<StageName, StageName>>,
  ) {
    setInterval(() => this.tick(), frameMs).unref();
  }

  begin(stage: StageName): void {
    this.clear();
    this.current = this.titles[stage] ?? stage;
    this.headed = false;
  }

  write(text: string): void {
    this.clear();
    if (!this.headed) this.stream.write(`${this.paint("bold", `── ${this.current}`)}\n`);
    this.headed = true;
    this.stream.write(`${this.plain(text)}\n`);
    this.lastOutput = performance.now();
  }

  /** A line of the command's own, which belongs to no stage. */
  say(text: string): void {
    this.clear();
    this.stream.write(`${this.plain(text)}\n`);
  }

  end(): void {
    this.clear();
    this.current = undefined;
  }

  progress(stage: StageName, text: string): void {
    if (text) this.busy.set(stage, text);
    else this.busy.delete(stage);
  }

  private tick(): void {
    // Scripts write to the terminal themselves, and a redrawn line would erase what they wrote.
    if (!this.current || this.current === "scripts") return;
    const now = performance.now();
    const work =
      [...this.busy].map(([stage, text]) => `${this.titles[stage] ?? stage}: ${text}`).join(" · ") || this.current;
    const status = `${duration((now - this.started) / 1000)}  ${this.plain(work).replace(/\s/g, " ")}`;
    if (this.redraws) {
      const line = `${spinner[this.frame++ % spinner.length]} ${status}`;
      // With wrapping off, the terminal cuts the line to its width.
      this.stream.write(`\r\x1b[K\x1b[?7l${this.paint("dim", line)}\x1b[?7h`);
      this.statusShown = true;
    } else if (now - this.lastOutput >= quietMs) {
      this.stream.write(`… ${status}\n`);
      this.lastOutput = now;
    }
  }

  private clear(): void {
    if (this.statusShown) this.stream.write("\r\x1b[K");
    this.statusShown = false;
  }

  private plain(text: string): string {
    return inert(this.redact(stripVTControlCharacters(text)));
  }
}
