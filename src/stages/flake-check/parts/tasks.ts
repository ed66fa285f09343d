import { setImmediate } from "node:timers/promises";

/** Work in the background, for a loop that looks at it now and then. */
export class Tasks {
  private wake = (): void => {};
  private failure: { readonly error: unknown } | undefined;

  add(task: Promise<unknown>): void {
    task.then(this.nudge, (error: unknown) => {
      this.failure ??= { error };
      this.nudge();
    });
  }

  readonly nudge = (): void => this.wake();

  /** Waits for a task's end or a nudge, and for a moment at most. Throws what any task has thrown. */
  async pause(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((wake) => {
      this.wake = wake;
      timer = setTimeout(wake, 50);
    });
    clearTimeout(timer);
    // A task that ends at once must not keep timers and processes from their turn.
    await setImmediate();
    if (this.failure) throw this.failure.error;
  }
}
