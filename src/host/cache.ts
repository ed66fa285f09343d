import type { Nix } from "../nix/nix.js";
import type { CacheReport, Item } from "../report/report.js";
import type { StageLog } from "./log.js";

/** Results keyed by a hash of everything that went into them. A fault is a miss, never an error. */
export interface FindingsCache {
  /** Waits for the restore. */
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): void;
}

/** Data under an exact key, for later runs of any job. A fault is a miss, never an error. */
export interface RecordCache {
  load(key: string): Promise<Buffer | undefined>;
  /** It is uploaded when the job ends. */
  save(key: string, data: Buffer): void;
}

/** What earlier runs in this job's scope have seen pass, as short hashes. A fault is an empty record, never an error. */
export interface PassRecord {
  /** Undefined where this job has no record to read, and never will. */
  read(): Promise<ReadonlySet<string> | undefined>;
  /** It is uploaded when the job ends. */
  write(passed: readonly string[], failed: readonly string[]): Promise<void>;
}

export interface Substituter {
  /** The nix.conf lines through which Nix uses the cache, if any. */
  readonly settings: readonly string[];
  /** A nix.conf that names the cache while it can be reached. Nix must read it after those that set `substituters`. */
  readonly settingsFile?: string;
  /** Set when the cache was asked for, and cannot be had. */
  readonly warning?: string;
}

/** What the gate needs of a cache that outlives the run. */
export interface GateCache {
  readonly findings: FindingsCache;
  readonly records?: RecordCache;
  readonly passes?: PassRecord;
  /** Whether store paths were restored. It is known once `attach` has resolved. */
  readonly isWarm?: boolean;
  /** Called by the install stage before anything is built. It waits for the restore, and never rejects. */
  attach(nix: Nix, log: StageLog): Promise<Substituter>;
  /** Called once, after the last stage, with the items of all stages. It never rejects. */
  finish(items: readonly Item[]): Promise<CacheReport | undefined>;
}

/** Our paths are unsigned. The flag trusts this cache alone, and the priority puts it before cache.nixos.org. */
export const ownCacheFlags = "trusted=true&priority=10";

/** Whether a substituter is the server of nixgate's own cache, which only this job can reach. */
export function isOwnCache(url: string): boolean {
  const [, flags = ""] = /^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{24}\?(.*)/.exec(url) ?? [];
  // Newer Nix puts them in another order.
  return ownCacheFlags.split("&").every((flag) => flags.split("&").includes(flag));
}
