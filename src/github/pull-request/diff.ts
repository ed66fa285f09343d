import type { Difference } from "../../report/differences.js";
import { nulSeparated } from "../../system/git/git.js";
import { readLines } from "../../system/text/lines.js";
import type { History } from "../../workspace/history.js";

export interface FileDiff {
  /** Absent for a file that was added. */
  readonly oldName?: string;
  /** In order, and without context. */
  readonly changes: readonly Difference[];
}

/** By each file's new name. Files that are the same, or were deleted, are not in it. */
export type Diff = ReadonlyMap<string, FileDiff>;

/** The lines that a `@@` line announces, or undefined for any other line. */
export function readHunkHeader(line: string): Difference | undefined {
  const match = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line);
  if (!match) return undefined;
  // An empty side names the line above it.
  const span = (start = "", length = "1"): [number, number] => {
    const from = Number(start) - (length === "0" ? 0 : 1);
    return [from, from + Number(length)];
  };
  const [[from, to], [newFrom, newTo]] = [span(match[1], match[2]), span(match[3], match[4])];
  return { from, to, newFrom, newTo };
}

export async function diffCommits(history: History, older: string, newer: string): Promise<Diff> {
  const command = ["diff-tree", "-r", "--find-renames", "-l0", older, newer];
  // Names in a patch are quoted and ambiguous, so they come from a listing, which has the same order.
  const patches: Difference[][] = [];
  const reader = readLines((line) => {
    if (line.startsWith("diff --git ")) patches.push([]);
    const change = readHunkHeader(line);
    if (change) patches.at(-1)?.push(change);
  }, 100);
  const [listing] = await Promise.all([
    history.git([...command, "--diff-filter=AMR", "--name-status", "-z"]),
    history.git([...command, "--diff-filter=MR", "--unified=0", "--text"], { onStdout: reader.write }),
  ]);

  const diff = new Map<string, FileDiff>();
  const fields = nulSeparated(listing).reverse();
  const next = (): string => fields.pop() ?? "";
  for (let patch = 0; fields.length > 0;) {
    const [status, name] = [next(), next()];
    if (status === "A") diff.set(name, { changes: [{ from: 0, to: 0, newFrom: 0, newTo: Infinity }] });
    else diff.set(status === "M" ? name : next(), { oldName: name, changes: patches[patch++] ?? [] });
  }
  return diff;
}

/** Whether the change added or rewrote any of these lines. */
export function touches({ changes }: FileDiff, first: number, last: number): boolean {
  return changes.some(({ newFrom, newTo }) => newTo > newFrom && newFrom < last && first <= newTo);
}

/** The line's number on the old side. A line that is not there gets the nearest one above it. */
export function oldLine({ changes }: FileDiff, line: number): number {
  const above = changes.findLast(({ newFrom }) => newFrom < line);
  if (!above) return line;
  if (line > above.newTo) return line - above.newTo + above.to;
  return Math.max(Math.min(above.from + line - above.newFrom, above.to), 1);
}
