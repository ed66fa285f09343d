import { join } from "node:path";
import { shortHash } from "./key.js";
import { mostRecentlyUsed, readTable, type Used, writeTable } from "./table.js";

interface Row extends Used {
  readonly value: string;
  /** Of the key and the value. A damaged row that still parsed could change the verdict. */
  readonly check: string;
}

const rowOverheadBytes = 70;
const mostBytes = 32 * 1024 ** 2;

/** ShellCheck's results, kept in the entry beside the store paths. */
export class StoredFindings {
  private readonly file: string;
  private readonly rows: Map<string, Partial<Row> & Used>;
  private readonly added = new Set<string>();
  private readonly now = Date.now();

  constructor(entryFolder: string) {
    this.file = join(entryFolder, "findings.json");
    this.rows = readTable<Row>(this.file);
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

  /** Keeps what fits in a quarter of the entry, and says whether any of that is new. */
  write(maxEntryBytes: number): { readonly text: string; readonly hasNews: boolean } {
    const sized = [...this.rows].map(([key, row]) => {
      const bytes = Buffer.byteLength(JSON.stringify([key, row.value])) + rowOverheadBytes;
      return { key, row, usedAt: row.usedAt, bytes };
    });
    const kept = mostRecentlyUsed(sized, Math.min(maxEntryBytes / 4, mostBytes));
    const text = writeTable(
      this.file,
      kept.map(({ key, row }) => [key, row]),
    );
    return { text, hasNews: kept.some(({ key }) => this.added.has(key)) };
  }
}
