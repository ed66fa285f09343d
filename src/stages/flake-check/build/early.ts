import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Pool } from "../../../evaluator/pool.js";
import type { Builder } from "./builder.js";
import { readReferences } from "./store.js";

/** Results come in bursts, and asking Nix about each by itself would cost more than it gains. */
const gatherMs = 500;
/** With `max-jobs` far above the cores, each process takes several slots. */
const mostProcesses = 4 * availableParallelism();

/**
 * Builds while other outputs are still evaluated. A running Nix takes no more work and shares no slots, so each slot
 * gets a process of its own, for derivations whose dependencies are there. Nothing is then built twice.
 */
export class EarlyBuilds {
  private unasked: string[] = [];
  private isAsking = false;
  private slotsTaken = 0;
  private state: "evaluating" | "evaluated" | "stopped" = "evaluating";
  private readonly gathering = new AbortController();
  private readonly tasks = new Set<Promise<void>>();
  private failure: { readonly error: unknown } | undefined;
  private readonly seen = new Set<string>();
  /** Base names. One that failed stays, and keeps those that need it waiting. */
  private readonly unbuilt = new Set<string>();
  private readonly waiting = new Map<string, readonly string[]>();

  constructor(
    private readonly builder: Builder,
    private readonly pool: Pool,
    private readonly maxJobs: number,
  ) {}

  add(derivations: readonly string[]): void {
    this.unasked.push(...derivations);
    this.fill();
  }

  /** Evaluation is over. If no build is running, one Nix can have all the slots, and this leaves the rest to it. */
  finish(): Promise<void> {
    if (this.slotsTaken === 0) return this.stop();
    if (this.state === "evaluating") this.state = "evaluated";
    this.fill();
    return this.drain();
  }

  /** Starts nothing more, and waits for what runs. */
  stop(): Promise<void> {
    this.state = "stopped";
    return this.drain();
  }

  private async drain(): Promise<void> {
    this.gathering.abort();
    while (this.tasks.size > 0) await Promise.all(this.tasks);
    if (this.failure) throw this.failure.error;
  }

  private fill(): void {
    if (this.state === "stopped" || this.failure || !this.builder.mayGoOn) return;
    if (this.unasked.length > 0 && !this.isAsking) this.start(this.ask());
    // Each worker that evaluates takes a slot, but one is always left for builds.
    const slots = Math.max(this.maxJobs - (this.state === "evaluating" ? this.pool.busy : 0), 1);
    if (this.slotsTaken >= slots) return;
    const each = Math.ceil(slots / mostProcesses);
    const ready = [...this.waiting].filter(([, needs]) => !needs.some((name) => this.unbuilt.has(name)));
    while (ready.length > 0 && this.slotsTaken + each <= slots) {
      // Thousands of small builds would spend their time starting Nix, so a long queue is taken in larger bites.
      const bite = ready.splice(0, each * Math.ceil(ready.length / (16 * slots))).map(([path]) => path);
      for (const path of bite) this.waiting.delete(path);
      this.start(this.build(bite, each));
    }
  }

  private start(work: Promise<void>): void {
    const task = work
      .catch((error: unknown) => {
        this.failure ??= { error };
      })
      .then(() => {
        this.tasks.delete(task);
        this.fill();
      });
    this.tasks.add(task);
  }

  private async ask(): Promise<void> {
    const { builder } = this;
    this.isAsking = true;
    await setTimeout(gatherMs, undefined, { signal: this.gathering.signal }).catch(() => {});
    if (this.state === "stopped") return;
    const missing = [...(await builder.findMissing(this.unasked.splice(0)))].filter((path) => !this.seen.has(path));
    const references = await readReferences(builder.tree, missing);
    await builder.bill.show();
    for (const path of missing) {
      this.seen.add(path);
      this.unbuilt.add(basename(path));
      const needs = references.get(basename(path));
      if (needs) this.waiting.set(path, needs);
    }
    this.isAsking = false;
  }

  private async build(derivations: readonly string[], slots: number): Promise<void> {
    this.slotsTaken += slots;
    const isBuilt = await this.builder.build(derivations, ["--max-jobs", String(slots)]);
    if (!isBuilt && derivations.length > 1) await this.builder.findMissing(derivations);
    this.slotsTaken -= slots;
    for (const path of derivations) if (this.builder.available.has(path)) this.unbuilt.delete(basename(path));
  }
}
