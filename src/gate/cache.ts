import type { CacheReport, Item } from "./report.js";

/** Results keyed by a hash of everything that went into them. A fault is a miss, never an error. */
export interface FindingsCache {
  /** Waits for the restore. */
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): void;
}

/** What the gate needs of a cache that outlives the run. */
export interface GateCache {
  readonly findings: FindingsCache;
  /** Called once, after the last stage, with the items of all stages. It never rejects. */
  finish(items: readonly Item[]): Promise<CacheReport>;
}
