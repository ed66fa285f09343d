import { type Origin, type Rendering, segmentIndex, sourceOffset } from "../../../nix/embedded/rendering.js";
import { parseNix } from "../../../nix/syntax/parse.js";
import type { Expression } from "../../../nix/syntax/tree.js";
import { applySplices, type Splice } from "../../../report/edits.js";
import type { Edit } from "../../../report/report.js";
import type { SourceText } from "../../../system/text/source-text.js";
import type { FixReplacement, ShellCheckComment } from "../comments.js";

/** ShellCheck's fix as splices of the checked text, in order. */
export function splicesOf({ fix }: ShellCheckComment, checked: SourceText): Splice[] {
  // At one place, what closes an inner construct comes first, and what opens one comes last.
  const rank = ({ insertionPoint, precedence }: FixReplacement): number =>
    insertionPoint === "beforeStart" ? -precedence : precedence;
  return (fix?.replacements ?? [])
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ replacement: text, endLine, endColumn, ...start }) => ({
      start: checked.offset(start),
      end: checked.offset({ line: endLine, column: endColumn }),
      text,
    }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

/**
 * In `cd $1`, one fix puts a closing quote and another ` || exit` at the same place. The quote takes the character
 * before it into its edit, so that their order is clear to whoever applies both.
 */
export function toEdits(source: SourceText, splices: readonly Splice[]): Edit[] | undefined {
  if (splices.length === 0) return undefined;
  return splices.map(({ start, end, text }, index) => {
    const closes = index > 0 && start === end && start > (splices[index - 1]?.end ?? start);
    const before = closes ? (/[ -~]/.exec(source.text.charAt(start - 1))?.[0] ?? "") : "";
    return { ...source.range(start - before.length, end), text: before + text };
  });
}

/** The same splices in the Nix file or the included file, or none if they cannot be made there exactly. */
export function mapSplices(
  rendering: Rendering,
  splices: readonly Splice[],
  { included }: Origin,
  nixSource: string,
): Splice[] {
  const { segments } = rendering;
  const placed = splices.flatMap(({ start, end, text }, index) => {
    // An insertion belongs to the text before it, unless it opens a pair.
    const leansBack = start === end && start > 0 && (index > 0 || splices.length === 1);
    const from = segmentIndex(rendering, leansBack ? start - 1 : start);
    const touched = segments.slice(from, Math.max(from, segmentIndex(rendering, end - 1)) + 1);
    const [first, last] = [touched[0], touched.at(-1)];
    if (!first || !last || touched.some(({ role, holder }) => role || holder !== first.holder)) return [];
    const span = { start: sourceOffset(first, start, "start"), end: sourceOffset(last, end, "end") };
    return [{ ...span, text, holder: first.holder, segment: first, offset: start - first.start, removed: end - start }];
  });
  const holder = placed[0]?.holder;
  if (!holder || placed.length < splices.length || placed.some((own) => own.holder !== holder)) return [];
  if ("file" in holder || included) return holder === included ? placed : [];

  const runs = holder.parts.flatMap((part) => (part.kind === "text" ? part.runs : [{ ...part, text: "\0" }]));
  const wanted = applySplices(
    outline(holder),
    placed.map(({ segment, offset, removed, text }) => {
      const start = runs.reduce((sum, run) => sum + (run.start < segment.run.start ? run.text.length : 0), offset);
      return { start, end: start + removed, text };
    }),
  );
  // Whether an escape is right depends on the characters around it, so the parser has the last word.
  for (const escaped of holder.indented ? [escapeIndented, escapeEveryQuote] : [escapeQuoted]) {
    const candidate = placed.map(({ start, end, text }) => ({ start, end, text: escaped(text) }));
    const local = candidate.map((own) => ({ ...own, start: own.start - holder.start, end: own.end - holder.start }));
    const changed = parseNix(applySplices(nixSource.slice(holder.start, holder.end), local)).tree?.root;
    if (changed && outline(changed) === wanted) return candidate;
  }
  return [];
}

/** A string's value, with a NUL for each interpolation. */
function outline(string: Expression): string {
  return string.kind === "string"
    ? string.parts.map((part) => (part.kind === "text" ? part.value : "\0")).join("")
    : "";
}

function escapeQuoted(text: string): string {
  return text.replace(/["\\]|\$\{/g, "\\$&").replaceAll("\n", "\\n");
}

function escapeIndented(text: string): string {
  return text.replace(/''|\$\{|\n/g, (mark) => (mark === "''" ? "'''" : mark === "\n" ? "''\\n" : "''${"));
}

function escapeEveryQuote(text: string): string {
  return text.replace(/['$\n]/g, (mark) => `''\\${mark === "\n" ? "n" : mark}`);
}
