import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The last that was seen of a derivation, by a short hash of it. A damaged hash matches nothing. */
type Row = readonly [hash: string, hasPassed: boolean, seenAt: number];

const fileName = "passes.json";
const version = 1;
/** Those that were seen last stay. */
const mostRows = 20_000;

/** The record of what has passed. It lies beside the index, and does not count towards the cache's size. */
export class StoredPasses {
  /** Whether it has learnt anything since it was read. */
  hasNews = false;
  private readonly rows: Map<string, Row>;

  constructor(entryFolder: string) {
    this.rows = new Map(readRows(join(entryFolder, fileName)).map((row) => [row[0], row]));
  }

  passed(): Set<string> {
    return new Set([...this.rows.values()].flatMap(([hash, hasPassed]) => (hasPassed ? hash : [])));
  }

  /** A failure is kept only where it takes back a pass, as for a test that is not reliable. */
  note(hash: string, hasPassed: boolean): void {
    const hadPassed = this.rows.get(hash)?.[1] ?? false;
    if (hadPassed !== hasPassed) this.hasNews = true;
    if (hadPassed || hasPassed) this.rows.set(hash, [hash, hasPassed, Date.now()]);
  }

  /** Adds what another job saw. */
  include(other: StoredPasses): void {
    for (const [hash, row] of other.rows) if (row[2] > (this.rows.get(hash)?.[2] ?? 0)) this.rows.set(hash, row);
  }

  write(entryFolder: string): void {
    const rows = [...this.rows.values()].sort((a, b) => b[2] - a[2]).slice(0, mostRows);
    if (rows.length > 0) writeFileSync(join(entryFolder, fileName), JSON.stringify({ version, rows }));
  }
}

/** None if the file is missing, damaged or of another version. */
function readRows(file: string): Row[] {
  const isRow = (row: unknown): row is Row =>
    Array.isArray(row) && row.map((field) => typeof field).join() === "string,boolean,number";
  try {
    const stored: { version: unknown; rows: unknown[] } = JSON.parse(readFileSync(file, "utf8"));
    return stored.version === version ? stored.rows.filter(isRow) : [];
  } catch {
    return [];
  }
}
