import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { allChanges } from "../../output/fixes.js";
import { splitLines } from "../../report/differences.js";
import { applyEdits } from "../../report/edits.js";
import { byFile } from "../../report/identity.js";
import type { Edit, Finding, Outcome } from "../../report/report.js";
import { readFileState } from "../../system/files/file-state.js";
import { SourceText } from "../../system/text/source-text.js";
import { type Diff, type FileDiff, oldLine, touches } from "./diff.js";
import type { PullFile } from "./pull-files.js";
import type { Obstacle, Unposted } from "./unposted.js";

/** Whole lines, both included. */
interface Lines {
  readonly first: number;
  readonly last: number;
}

/** New text for lines of the pull request's head. */
export interface Suggestion extends Lines {
  readonly file: string;
  readonly before: string;
  /** Each line with a line feed. Empty to delete the lines. */
  readonly after: string;
  readonly findings: readonly Finding[];
}

interface Cluster extends Lines {
  readonly findings: readonly Finding[];
}

const overlap = (a: Lines, b: Lines): boolean => a.first <= b.last && b.first <= a.last;

function linesOfEdit({ line, column, endLine, endColumn, text }: Edit): Lines {
  // A suggestion replaces lines, so added ones go with the line above them.
  const addsLines = line === endLine && column === 1 && endColumn === 1 && text.endsWith("\n");
  if (addsLines) return { first: Math.max(line - 1, 1), last: Math.max(line - 1, 1) };
  return { first: line, last: endColumn === 1 && endLine > line ? endLine - 1 : endLine };
}

/** A person accepts each suggestion, so a guess that `--fix` leaves out is offered too. */
export function editsOf({ fix, suggestion }: Finding): readonly Edit[] {
  return fix ?? suggestion ?? [];
}

function clusterOf(finding: Finding): Cluster[] {
  const spans = editsOf(finding).map(linesOfEdit);
  const [top, bottom] = [spans.at(0), spans.at(-1)];
  return top && bottom ? [{ first: top.first, last: bottom.last, findings: [finding] }] : [];
}

/** Fixes that share a line become one suggestion, since taking one would outdate the other. */
function joined(clusters: readonly Cluster[]): Cluster[] {
  const result: Cluster[] = [];
  for (const next of clusters.toSorted((a, b) => a.first - b.first)) {
    const open = result.at(-1);
    if (!open || !overlap(open, next)) result.push(next);
    else
      result.splice(-1, 1, {
        ...open,
        last: Math.max(open.last, next.last),
        findings: [...open.findings, ...next.findings],
      });
  }
  return result;
}

/** The cluster's lines before and after its fixes, which combine as they do in the patch. */
function rewrite(
  file: string,
  { first, last, findings: given }: Cluster,
  { report, root }: Outcome,
): [string, string] | undefined {
  const before = readFileState(join(root, file));
  if (!before || before.mode === "120000" || !isUtf8(before.content)) return undefined;
  const source = new SourceText(before.content.toString());
  const findings = given.map((finding) => ({ ...finding, fix: editsOf(finding) }));
  const hunks = findings
    .filter(({ stage, rule }) => stage === "format" || rule === "unformatted")
    .flatMap(({ fix }) => fix);
  const formatted = { file, before, after: { ...before, content: Buffer.from(applyEdits(source, hunks)) } };
  const [change] = allChanges({ report: { ...report, findings }, root, changes: [formatted] });
  if (!change?.after) return undefined;

  const lines = splitLines(source.text);
  const [above, below] = [lines.slice(0, first - 1).join(""), lines.slice(last).join("")];
  const fixed = change.after.content.toString();
  const middle = fixed.slice(above.length, fixed.length - below.length);
  if (above + middle + below !== fixed || (below && middle && !middle.endsWith("\n"))) return undefined;
  // A suggestion has no say over line endings: GitHub keeps the file's.
  const plain = (part: string): string => part.replaceAll("\r\n", "\n").replace(/(?<=[^\n])$/, "\n");
  const [oldText, newText] = [plain(lines.slice(first - 1, last).join("")), plain(middle)];
  return oldText === newText || newText.includes("\r") ? undefined : [oldText, newText];
}

function obstacleTo(
  lines: Lines,
  merged: FileDiff,
  shown: PullFile | undefined,
  secrets: readonly Lines[],
): Obstacle | undefined {
  if (!shown) return "outside";
  if (!shown.hunks) return "no-diff";
  const { first, last } = onHead(merged, lines);
  if (!shown.hunks.some(({ newFrom, newTo }) => newFrom < first && last <= newTo)) return "outside";
  if (touches(merged, lines.first, lines.last) || last - first !== lines.last - lines.first) return "differs";
  return secrets.some((secret) => overlap(secret, lines)) ? "secret" : undefined;
}

function onHead(merged: FileDiff, { first, last }: Lines): Lines {
  return { first: oldLine(merged, first), last: oldLine(merged, last) };
}

/** An earlier step may have changed the file, and a checkout without git does not say what it is. */
function isOnPage({ first, before }: Suggestion, shown: PullFile | undefined): boolean {
  const bare = (line = ""): string => line.replace(/^\uFEFF|\r?\n?$/g, "");
  return splitLines(before).every((line, index) => bare(line) === bare(shown?.lines.get(first + index)));
}

/**
 * The fixes that lie inside the pull request's diff, on lines that the merge left alone and that hold no secret. The
 * others go to `unposted`. Writing one out is slow, so that is left until it is asked for.
 */
export function* suggestionsFor(
  outcome: Outcome,
  fromHead: Diff,
  shown: ReadonlyMap<string, PullFile>,
  unposted: Unposted,
): Generator<Suggestion> {
  const files = [...byFile(outcome.report.findings)].map(([file, findings]) => {
    const merged = fromHead.get(file) ?? { oldName: file, changes: [] };
    const page = shown.get(merged.oldName ?? "");
    const secrets = findings
      .filter(({ sensitive }) => sensitive)
      .map(({ line, endLine = line }) => ({ first: line ?? 1, last: endLine ?? Infinity }));
    const clusters = findings.flatMap(clusterOf).filter((cluster) => {
      const obstacle = obstacleTo(cluster, merged, page, secrets);
      if (obstacle) unposted.mark(cluster.findings, obstacle);
      return !obstacle;
    });
    return { file, merged, page, clusters };
  });
  for (const { file, merged, page, clusters } of files) {
    for (const cluster of joined(clusters)) {
      const [before, after = ""] = rewrite(file, cluster, outcome) ?? [];
      const place = { ...onHead(merged, cluster), file: merged.oldName ?? file };
      const suggestion = before === undefined ? undefined : { ...cluster, ...place, before, after };
      if (suggestion && isOnPage(suggestion, page)) yield suggestion;
      else unposted.mark(cluster.findings, suggestion ? "differs" : "not-text");
    }
  }
}
