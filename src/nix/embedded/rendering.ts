import type { Expecting } from "../../shell/context.js";
import { isVerbatim } from "../syntax/strings.js";
import type { Expression, If, NixString, Span, TextRun } from "../syntax/tree.js";
import type { Role } from "./text/stand-in.js";

/** A file that `builtins.readFile` pulls in. */
export interface IncludedFile {
  readonly file: string;
  readonly text: string;
}

/** A stretch of the rendered text, from `start` to `end`, and where it came from. */
export interface Segment extends Span {
  readonly run: TextRun;
  /** Absent for a stand-in that no string holds. */
  readonly holder: NixString | IncludedFile | undefined;
  /** It came in through an interpolation, so other scripts may share it. */
  readonly interpolated: boolean;
  /** Present for a stand-in, whose `run` is the unknown expression. */
  readonly role?: Role;
  /** For a stand-in: the expression as it is written there, and what it comes to once arguments are filled in. */
  readonly written?: Expression;
  readonly unknown?: Expression;
  /** For a stand-in: where in the shell's grammar it stands. */
  readonly expecting?: Expecting;
}

/** One text that a script may have, with stand-ins for what only evaluation could tell. */
export interface Rendering {
  readonly text: string;
  /** In order. Separators between the items of a list have none. */
  readonly segments: readonly Segment[];
  /** What is part of the script, or may be, and is not in the text. */
  readonly unseen: readonly Expression[];
  /** How many conditions and loops were decided to get this text. */
  readonly decisions: number;
  /** The stretches of text that are there only under a condition, and open or close what lies outside them. */
  readonly unbalanced: readonly Span[];
  /** Other code may run in place of some of the text. */
  readonly hasDefaults: boolean;
  /** A limit kept some of the script out of this text and the others. */
  readonly isCut: boolean;
  /** The conditions that had their `else` taken. */
  readonly otherwise: ReadonlySet<If>;
}

/** A span of `included`, or else of the Nix file that has `node`. */
export interface Origin extends Span {
  readonly included: IncludedFile | undefined;
  readonly node?: Expression;
}

/** The Nix strings that the text is made of. */
export function stringsIn({ segments }: Rendering): NixString[] {
  return [...new Set(segments.map(({ holder }) => holder))].filter(
    (holder) => holder !== undefined && "kind" in holder,
  );
}

/** The files that were read into the text. */
export function includedFiles({ segments }: Rendering): string[] {
  return segments.flatMap(({ holder }) => (holder && "file" in holder ? holder.file : []));
}

/** The index of the segment that holds the character at `offset`, or else of the last one before it. */
export function segmentIndex({ segments }: Rendering, offset: number): number {
  let low = 0;
  for (let high = segments.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if ((segments[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where the text at `offset` is in the source. An escape or a stand-in is never split: `side` picks its edge. */
export function sourceOffset({ start, end, run, role }: Segment, offset: number, side: keyof Span): number {
  if (offset >= end) return run.end;
  if (offset <= start) return run.start;
  return isVerbatim(run) && !role ? run.start + offset - start : run[side];
}

/** Where a span of the text came from. One that runs on into another string or file is cut where it leaves its own. */
export function originOf(rendering: Rendering, { start, end }: Span): Origin | undefined {
  const from = segmentIndex(rendering, start);
  const covered = rendering.segments.slice(from, segmentIndex(rendering, Math.max(start, end - 1)) + 1);
  const [first] = covered;
  if (!first) return undefined;
  const isOwn = ({ holder, run }: Segment): boolean => holder === first.holder && run.start >= first.run.start;
  const last = (first.holder && covered.findLast(isOwn)) ?? first;
  const node = first.holder && "kind" in first.holder ? first.holder : first.written;
  const included = first.holder && "file" in first.holder ? first.holder : undefined;
  const sourceStart = sourceOffset(first, start, "start");
  return { included, node, start: sourceStart, end: end > start ? sourceOffset(last, end, "end") : sourceStart };
}
