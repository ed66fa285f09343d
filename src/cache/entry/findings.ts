import { join } from "node:path";
import { shortHash } from "../key.js";
import { lifetimeMs, mostRecentlyUsed, readTable, type Used, writeTable } from "../table.js";

interface Row extends Used {
  readonly value: string;
  /** Of the key and the value. A damaged row that still parsed could change the verdict. */
  readonly check: string;
}

const fileName = "findings.json";
const rowOverheadBytes = 70;
const mostBytes = 32 * 1024 ** 2;

/** ShellCheck's results, kept beside the index. */
export class StoredFindings {
  private readonly rows: Map<string, Partial<Row> & Used>;
  private readonly added = new Set<string>();
  private readonly now = Date.now();

  /** No row counts as older than `usedSince`. */
  constructor(entryFolder: string, usedSince = 0) {
    const rows = [...readTable<Row>(join(entryFolder, fileName))];
    this.rows = new Map(rows.map(([key, row]) => [key, { ...row, usedAt: Math.max(row.usedAt, usedSince) }]));
  }

  get(key: string): string | undefined {
    const row = this.rows.get(key);
    if (typeof row?.value !== "string" || row.check !== shortHash(key + row.value)) return undefined;
    this.rows.set(key, { ...row, usedAt: this.now });
    return row.value;
  }

  set(key: string, value: string): void {
    if (this.get(key) === value) return;
    this.rows.set(key, { value, check: shortHash(key + value), usedAt: this.now });
    this.added.add(key);
  }

  /** Adds those that another job saved. */
  include(other: StoredFindings): void {
    for (const [key, row] of other.rows) {
      if (row.usedAt > (this.rows.get(key)?.usedAt ?? 0)) this.rows.set(key, row);
    }
  }

  /** Keeps what is in use and fits in a quarter of the cache, and says whether any of that is new. */
  write(entryFolder: string, maxCacheBytes: number): { readonly bytes: number; readonly hasNews: boolean } {
    const inUse = [...this.rows].filter(([, { usedAt }]) => usedAt > this.now - lifetimeMs);
    const sized = inUse.map(([key, row]) => {
      const bytes = Buffer.byteLength(JSON.stringify([key, row.value])) + rowOverheadBytes;
      return { key, row, usedAt: row.usedAt, bytes };
    });
    const kept = mostRecentlyUsed(sized, Math.min(maxCacheBytes / 4, mostBytes));
    const text = writeTable(
      join(entryFolder, fileName),
      kept.map(({ key, row }) => [key, row]),
    );
    return { bytes: Buffer.byteLength(text), hasNews: kept.some(({ key }) => this.added.has(key)) };
  }
}
