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
