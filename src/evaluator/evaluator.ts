import { attributePath } from "../nix/flake.js";
import { debug } from "../system/debug.js";
import { firstOf } from "../system/text/wording.js";
import { roomFor, workerVariables } from "./capacity.js";
import { type Evaluation, type Evaluations, flakeKey } from "./evaluation.js";
import type { Pool } from "./pool.js";
import { split } from "./split.js";
import { hostOf, memberUnit, type Unit } from "./units.js";
import { Worker, type WorkerWatcher } from "./worker.js";
import type { Listing } from "./wrapper/listing.js";
import { Offer, type ShareRules } from "./wrapper/offer.js";
import type { Wrappers } from "./wrapper/wrappers.js";

export interface EvaluationWatcher extends Pick<WorkerWatcher, "onFinished"> {
  /** A record is final. */
  onRecord?(record: Evaluation, key: string): void;
  /** A unit is about to be tried again alone, which waits for this. */
  beforeRetry?(unit: Unit): Promise<void>;
}

/** A fault that all outputs share, such as a stack overflow, would otherwise end one process for each. */
const mostRestarts = 25;

/** Evaluates outputs of one tree on a pool of Nix processes, and keeps one record for each. */
export class Evaluator {
  /** They are there as far as Nix has come, also when the run is cancelled. */
  readonly records: Evaluations = new Map();
  /** How many processes it has started. */
  started = 0;
  private headStart: Promise<unknown> | undefined;
  private restarts = 0;
  private readonly spans: { readonly from: number; to?: number }[] = [];

  constructor(
    readonly wrappers: Wrappers,
    private readonly pool: Pool,
    private readonly watcher: EvaluationWatcher = {},
  ) {}

  /**
   * Starts on all but the hosts before the outputs' names are known, as even those may take a heavy import.
   * Each worker picks its own share inside Nix. This resolves once one has told `listing` the names, or none could.
   */
  startAhead(rules: ShareRules, listing: Listing): Promise<void> {
    return new Promise((listed) => {
      const onListed: WorkerWatcher["onListed"] = (found) => {
        listing.learn(found);
        listed();
      };
      const { size: total } = this.pool;
      const shares = Array.from({ length: total }, (_, index) =>
        this.pool.run(async () => this.work(await Offer.ofShare(this.wrappers, rules, index, total), { onListed })),
      );
      this.headStart = Promise.all(shares);
      void Promise.allSettled(shares).then(() => listed());
    });
  }

  /** A unit that Nix never finished gets no record. Some other record then says why. */
  async evaluate(units: readonly Unit[]): Promise<void> {
    const isAhead = (unit: Unit): boolean => this.headStart !== undefined && !hostOf(unit);
    const leftOver = (): Unit[] => units.filter((unit) => isAhead(unit) && !this.records.has(unit.key));
    const others = units.filter((unit) => !isAhead(unit));
    await allEnded([this.runAll(others), this.headStart?.then(() => this.runAll(leftOver()))]);

    for (const unit of units.filter(({ key }) => this.records.get(key)?.status === "killed")) {
      this.records.delete(unit.key);
      const facts = units.filter(
        (other) => other.topic && other !== unit && hostOf(other) === hostOf(unit) && !this.records.has(other.key),
      );
      await this.watcher.beforeRetry?.(unit);
      await this.pool.alone(async () => this.work(await Offer.ofUnits(this.wrappers, [unit, ...facts]), {}, true));
    }
  }

  /** For a caller that gives up before `evaluate`: waits for the workers that started ahead. */
  async ended(): Promise<void> {
    await this.headStart;
  }

  /** How long its processes have run so far, all together. */
  workedMs(): number {
    return this.spans.reduce((sum, { from, to = performance.now() }) => sum + to - from, 0);
  }

  private runAll(units: readonly Unit[]): Promise<void> {
    return allEnded(split(units, this.pool.size, roomFor(this.pool.size)).map((group) => this.run(group)));
  }

  /** A process that ends early leaves units behind, and a new one goes on with those. */
  private async run(units: readonly Unit[]): Promise<void> {
    await this.pool.run(async () => {
      const names = units.map(({ path }) => attributePath(path));
      debug(`One process evaluates ${firstOf([...new Set(names)], 20)}.`);
      await this.work(await Offer.ofUnits(this.wrappers, units));
    });
    // What ended Nix at a host would end it again at each of that host's facts.
    const hasFailed = ({ path }: Unit): boolean =>
      /failed|killed/.test(this.records.get(memberUnit(path, { question: "" }).key)?.status ?? "");
    const left = units.filter((unit) => !this.records.has(unit.key) && !(unit.topic && hasFailed(unit)));
    if (left.length > 0 && left.length < units.length && this.restarts++ < mostRestarts) await this.run(left);
  }

  private async work(offer: Offer, more: WorkerWatcher = {}, isLastTry = false): Promise<void> {
    this.started++;
    const { tree } = this.wrappers;
    const { maxJobs, hasRemoteBuilders } = await tree.settings();
    // Imports from derivations build, and all workers together must keep to max-jobs.
    const slots = String(Math.max(1, Math.floor(maxJobs / this.pool.size)));
    const flags = hasRemoteBuilders || maxJobs === 0 ? [] : ["--max-jobs", slots];
    const worker = new Worker(tree, { ...more, onFinished: this.watcher.onFinished }, offer, isLastTry);
    const span: (typeof this.spans)[number] = { from: performance.now() };
    this.spans.push(span);
    try {
      // One that has run out of memory gets no larger heap.
      await worker.run([...offer.args, ...flags], isLastTry ? {} : workerVariables(this.pool.size));
    } finally {
      span.to = performance.now();
      for (const [key, record] of worker.records) this.keep(key, record);
    }
  }

  private keep(key: string, record: Evaluation): void {
    if (record.status !== "killed") this.watcher.onRecord?.(record, key);
    const known = key === flakeKey ? this.records.get(key) : undefined;
    if (!known) return void this.records.set(key, record);
    known.warnings.push(...record.warnings);
    known.problems.push(...record.problems);
    known.breakdown ??= record.breakdown;
    if (record.status === "failed") known.status = "failed";
  }
}

/** Like `Promise.all`, but a failure waits for the others, so that nothing is left running behind it. */
export async function allEnded(tasks: readonly unknown[]): Promise<void> {
  await Promise.allSettled(tasks);
  await Promise.all(tasks);
}
