import type { Evaluation } from "./evaluation.js";
import { freeBytes } from "./resources.js";

const reserveBytes = 256 << 20;

/** How many processes may evaluate at once, by the limit and by the memory that is free. */
export class Lanes {
  /** The most memory that each of the latest processes was seen with. The first is the newest. */
  private peaks = [0];

  constructor(
    public limit: number,
    private readonly running: ReadonlySet<Evaluation>,
  ) {}

  measure(): void {
    for (const evaluation of this.running) {
      evaluation.measure();
      this.peaks[0] = Math.max(this.peaks[0] ?? 0, evaluation.bytes);
    }
  }

  countStart(): void {
    this.peaks = [0, ...this.peaks].slice(0, this.limit + 2);
  }

  /** If each grows somewhat larger than the latest did. Every `killed` one shows that this was one too many. */
  allowed(killed: number): number {
    const fitting = Math.floor((this.spareBytes() + this.heldBytes()) / Math.max(1.25 * Math.max(...this.peaks), 1));
    return Math.max(1, Math.min(this.limit - killed, fitting));
  }

  spareBytes(): number {
    return freeBytes(this.heldBytes()) - reserveBytes;
  }

  /** The process to stop before the kernel picks one, if memory has run out. The limit drops for good. */
  surplus(): Evaluation | undefined {
    const running = [...this.running];
    if (running.length < 2 || running.some(({ state }) => state !== "running") || this.spareBytes() > 0)
      return undefined;
    this.limit = running.length - 1;
    return running.at(-1);
  }

  private heldBytes(): number {
    return [...this.running].reduce((sum, { bytes }) => sum + bytes, 0);
  }
}
