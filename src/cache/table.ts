import { readFileSync, writeFileSync } from "node:fs";

/** A row of one of the entry's JSON tables. */
export interface Used {
  /** In milliseconds since 1970. */
  readonly usedAt: number;
}

const tableVersion = 1;

export const dayMs = 24 * 3600_000;
/** How long something unused stays. GitHub removes an unused entry after as long. */
export const lifetimeMs = 7 * dayMs;

/** A file that is absent or damaged is an empty table, and a damaged row is left out. */
export function readTable<Row extends Used>(file: string): Map<string, Partial<Row> & Used> {
  try {
    const { version, rows } = JSON.parse(readFileSync(file, "utf8"));
    const all = version === tableVersion ? Object.entries<(Partial<Row> & Used) | null>(rows) : [];
    return new Map(all.flatMap(([key, row]) => (typeof row?.usedAt === "number" ? [[key, row]] : [])));
  } catch {
    return new Map();
  }
}

/** Gives the text. */
export function writeTable(file: string, rows: Iterable<readonly [string, Used]>): string {
  const text = JSON.stringify({ version: tableVersion, rows: Object.fromEntries(rows) });
  writeFileSync(file, text);
  return text;
}

export function totalBytes(rows: Iterable<{ readonly bytes: number }>): number {
  return [...rows].reduce((sum, { bytes }) => sum + bytes, 0);
}

/** Those that fit, from the most recently used down. Among equals the small go first, as a check's output is. */
export function mostRecentlyUsed<Row extends Used & { readonly bytes: number }>(rows: Row[], maxBytes: number): Row[] {
  let room = maxBytes;
  return rows
    .toSorted((a, b) => b.usedAt - a.usedAt || a.bytes - b.bytes)
    .filter(({ bytes }) => {
      if (bytes > room) return false;
      room -= bytes;
      return true;
    });
}
