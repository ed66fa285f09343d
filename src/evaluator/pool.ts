import { availableParallelism, totalmem } from "node:os";
import { debug } from "../system/debug.js";
import { byteSize } from "../system/text/wording.js";

/** Enough for a group of NixOS configurations. */
const bytesPerWorker = 3 * 2 ** 30;
/** Each worker imports nixpkgs for itself, which more of them would not repay. */
const mostWorkers = 8;

/** It asks for the machine's whole memory and not what is free, so that every run gets the same answer. */
export function workersForMachine(): number {
  const cores = availableParallelism();
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const workers = Math.max(1, Math.min(cores, Math.floor(bytes / bytesPerWorker), mostWorkers));
  debug(`Evaluating with ${workers} workers, for ${cores} cores and ${byteSize(bytes)} of memory.`);
  return workers;
}

/** Runs tasks in the order given, a fixed number at once. */
export class Pool {
  /** How many workers are taken. */
  busy = 0;
  private readonly queue: { readonly workers: number; readonly start: () => void }[] = [];

  constructor(readonly size: number) {}

  async run<Result>(task: () => Promise<Result>, workers = 1): Promise<Result> {
    await new Promise<void>((start) => {
      this.queue.push({ workers, start });
      this.advance();
    });
    try {
      return await task();
    } finally {
      this.busy -= workers;
      this.advance();
    }
  }

  /** Runs the task with no other beside it. */
  alone<Result>(task: () => Promise<Result>): Promise<Result> {
    return this.run(task, this.size);
  }

  private advance(): void {
    for (let next = this.queue[0]; next && this.busy + next.workers <= this.size; next = this.queue[0]) {
      this.queue.shift();
      this.busy += next.workers;
      next.start();
    }
  }
}
