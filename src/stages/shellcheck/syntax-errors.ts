import type { Rendering, Segment } from "../../nix/embedded/rendering.js";
import { unfold } from "../../nix/embedded/text/unfold.js";
import type { Span } from "../../nix/syntax/tree.js";
import type { ShellCheckComment } from "./comments.js";
import { logicalLine } from "./noise.js";

const innermostConstruct = 1073;
const parserStopped = new Set([1070, 1072, 1088, 1089]);

/**
 * Whether a script has its syntax error whatever its interpolations hold. Only those between the start of the
 * construct that failed and the place where the parser stopped can be to blame.
 * With `mayFillIn`, another attempt can show the text of more of them, and the verdict waits for that.
 */
export function isAuthorsError(
  { text, segments, unbalanced }: Rendering,
  comments: readonly ShellCheckComment[],
  offsetOf: (comment: ShellCheckComment) => number,
  mayFillIn: boolean,
): boolean {
  const offset = (wanted: (code: number) => boolean): number | undefined =>
    comments.filter(({ code }) => wanted(code)).map(offsetOf)[0];
  const stop = offset((code) => parserStopped.has(code)) ?? text.length;
  const [from, to] = logicalLine(text, stop, stop);
  const line = { start: from - 1, end: to };
  // With no construct named, anything before may have opened what is closed here. But nothing opens a "(".
  const opening = text[stop] === "(" ? line.start : (offset((code) => code === innermostConstruct) ?? 0);
  const reach = { start: Math.min(opening, line.start), end: line.end };

  // One such stretch gives a text that the script really has. Two may exclude each other.
  if (unbalanced.length > 1 && unbalanced.some((stretch) => overlap(stretch, reach))) return false;
  return !segments.some((gap) => {
    if (!gap.role || gap.role === "path" || !overlap(gap, reach)) return false;
    if (gap.role === "lines" || (!gap.holder && !gap.interpolated)) return true;
    if (mayFillIn && gap.unknown && unfold(gap.unknown)) return true;
    return !isData(gap, text) && (overlap(gap, line) || /^ +(?:then|do)\b/.test(text.slice(gap.end, gap.end + 20)));
  });
}

function overlap(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** In quotes, or the value of a variable or an option, or part of a name. */
function isData({ start, end, expecting }: Segment, text: string): boolean {
  if (expecting === "quoted" || expecting === "comment") return true;
  const before = text.slice(Math.max(start - 40, 0), start);
  return /(?:\w[=._-]?|\/|\s--?[a-zA-Z][\w-]* +)$/.test(before) && !/[(<>]/.test(text.charAt(end));
}
