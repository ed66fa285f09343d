import { diffArrays } from "diff";

/** `before[from..to)` became `after[newFrom..newTo)`. */
export interface Difference {
  readonly from: number;
  readonly to: number;
  readonly newFrom: number;
  readonly newTo: number;
}

/** The search takes the square of this. Past it, all between the equal start and end is one difference. */
const maxEditLength = 2000;

/** Each line with its ending. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export function differences(before: readonly string[], after: readonly string[]): Difference[] {
  const found: Difference[] = [];
  let from = 0;
  let newFrom = 0;
  for (const [to, newTo] of [...equalPairs(before, after), [before.length, after.length] as const]) {
    if (to > from || newTo > newFrom) found.push({ from, to, newFrom, newTo });
    [from, newFrom] = [to + 1, newTo + 1];
  }
  return found;
}

function* equalPairs(before: readonly string[], after: readonly string[]): Generator<readonly [number, number]> {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  for (; head < shorter && before[head] === after[head]; head++) yield [head, head];
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

  // Re-indented lines are on one side only. Leaving them out of the search keeps it short.
  const candidates = (side: readonly string[], other: readonly string[]): number[] => {
    const known = new Set(other);
    return side.flatMap((part, at) => (at >= head && at < side.length - tail && known.has(part) ? [at] : []));
  };
  const [left, right] = [candidates(before, after), candidates(after, before)];
  const parts = (side: readonly string[], indices: number[]): string[] => indices.map((at) => side[at] ?? "");
  let [l, r] = [0, 0];
  for (const { added, removed, count } of diffArrays(parts(before, left), parts(after, right), { maxEditLength }) ??
    []) {
    if (added) r += count;
    else if (removed) l += count;
    else for (let step = 0; step < count; step++) yield [left[l++] ?? 0, right[r++] ?? 0];
  }
  for (; tail > 0; tail--) yield [before.length - tail, after.length - tail];
}

/** Joins neighbours, with the equal parts between them, wherever `belongTogether` says so. */
export function joinDifferences(
  all: readonly Difference[],
  belongTogether: (earlier: Difference, later: Difference) => boolean,
): Difference[] {
  const joined: Difference[] = [];
  let previous: Difference | undefined;
  for (const difference of all) {
    const start = previous && belongTogether(previous, difference) ? joined.pop() : undefined;
    joined.push(start ? { ...start, to: difference.to, newTo: difference.newTo } : difference);
    previous = difference;
  }
  return joined;
}
