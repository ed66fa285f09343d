import type { SourceText } from "../system/text/source-text.js";
import type { Edit } from "./report.js";

/** An edit by offsets. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function toSplices(source: SourceText, edits: readonly Edit[]): Splice[] {
  return edits.map(({ text, ...range }) => ({
    start: source.offset(range),
    end: source.offset({ line: range.endLine, column: range.endColumn }),
    text,
  }));
}

/** The splices must not overlap. Insertions at one place keep their order. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const parts: string[] = [];
  let at = 0;
  for (const splice of [...splices].sort((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(text.slice(at, splice.start), splice.text);
    at = splice.end;
  }
  return parts.join("") + text.slice(at);
}

/** The text with one finding's fix applied. */
export function applyEdits(source: SourceText, edits: readonly Edit[]): string {
  return applySplices(source.text, toSplices(source, edits));
}
