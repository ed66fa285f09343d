import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { failedDerivations, findMissing, mayGoOn, readReferences, runBuild } from "../realise.js";
import type { Session } from "../session.js";
import type { Tasks } from "./tasks.js";

/** A build that has run this long may run for much longer, and the other slots should not wait for it. */
const longMs = 2000;
/** With `max-jobs` far above the cores, a process for each build would cost more than the builds. */
const mostProcesses = 4 * availableParallelism();

/**
 * Builds while other outputs are still evaluated. A running Nix takes no more work and shares no slots, so each
 * derivation gets a process of its own once its dependencies are there. Nothing is then built twice.
 */
export class EarlyBuilds {
  private unasked: string[] = [];
  private isAsking = false;
  private hasGivenUp = false;
  private readonly seen = new Set<string>();
  /** Base names. One that failed stays, and keeps those that need it waiting. */
  private readonly unbuilt = new Set<string>();
  private readonly waiting = new Map<string, readonly string[]>();
  /** With the time when each began. */
  private readonly running = new Map<string, number>();

  constructor(
    private readonly session: Session,
    private readonly tasks: Tasks,
    private readonly maxJobs: number,
  ) {}

  add(derivations: readonly string[]): void {
    this.unasked.push(...derivations);
  }

  /** Starts what is ready, until that many builds run. */
  fill(offered: number): void {
    const slots = Math.min(offered, mostProcesses);
    if (this.hasGivenUp || this.running.size >= slots) return;
    if (this.unasked.length > 0 && !this.isAsking) this.tasks.add(this.ask());
    for (const [derivation, references] of this.waiting) {
      if (this.running.size >= slots) break;
      if (references.some((name) => this.unbuilt.has(name))) continue;
      this.waiting.delete(derivation);
      this.tasks.add(this.build(derivation));
    }
  }

  /** Ends when nothing runs, so that one Nix can have all the slots for the rest. */
  async finish(): Promise<void> {
    while (this.running.size > 0 || this.isAsking) {
      if ([...this.running.values()].some((began) => performance.now() - began > longMs)) this.fill(this.maxJobs);
      await this.tasks.pause();
    }
  }

  private async ask(): Promise<void> {
    const asked = this.unasked;
    [this.unasked, this.isAsking] = [[], true];
    const missing = [...(await findMissing(this.session, asked))].filter((path) => !this.seen.has(path));
    const references = await readReferences(this.session, missing);
    const failed = failedDerivations(this.session);
    for (const path of missing) {
      this.seen.add(path);
      this.unbuilt.add(basename(path));
      const needs = references.get(basename(path));
      if (needs && !failed.has(path)) this.waiting.set(path, needs);
    }
    this.isAsking = false;
  }

  private async build(derivation: string): Promise<void> {
    this.running.set(derivation, performance.now());
    const problems = await runBuild(this.session, [derivation], ["--max-jobs", "1"]);
    this.running.delete(derivation);
    if (!problems) this.unbuilt.delete(basename(derivation));
    else if (!mayGoOn(this.session, problems)) this.hasGivenUp = true;
  }
}
