import { availableParallelism, totalmem } from "node:os";
import { maxMemoryBytes } from "./limits.js";

export interface Batchable {
  /** Roughly how long it takes, in bytes of shell. */
  readonly cost: number;
  /** Only tasks of one group can share a process. */
  readonly group: string;
}

/** Below this, starting a process costs more than sharing the work saves. */
const minBatchCost = 2000;
const maxBatchCost = 80_000;

export function workerCount(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(memory / maxMemoryBytes)));
}

/** The costliest tasks come first, and the batches shrink, so that all workers finish at about the same time. */
export function planBatches<Task extends Batchable>(tasks: readonly Task[], workers: number): Task[][] {
  const batches: Task[][] = [];
  const open = new Map<string, { batch: Task[]; room: number }>();
  let remaining = tasks.reduce((sum, { cost }) => sum + cost, 0);
  for (const task of tasks.toSorted((a, b) => b.cost - a.cost)) {
    let current = open.get(task.group);
    if (!current || current.room < task.cost) {
      current = { batch: [], room: Math.min(Math.max(remaining / (3 * workers), minBatchCost), maxBatchCost) };
      open.set(task.group, current);
      batches.push(current.batch);
    }
    current.batch.push(task);
    current.room -= task.cost;
    remaining -= task.cost;
  }
  return batches;
}

/** Works through a queue that `work` may add to. After an error nothing more starts, and what has started ends first. */
export async function drain<Item>(queue: Item[], workers: number, work: (item: Item) => Promise<void>): Promise<void> {
  const running = new Set<Promise<void>>();
  const errors: unknown[] = [];
  for (;;) {
    const item = errors.length === 0 && running.size < workers ? queue.shift() : undefined;
    if (item !== undefined) {
      const started: Promise<void> = work(item)
        .catch((error: unknown) => void errors.push(error))
        .finally(() => running.delete(started));
      running.add(started);
    } else if (running.size > 0) await Promise.race(running);
    else break;
  }
  if (errors.length > 0) throw errors[0];
}
