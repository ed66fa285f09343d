import { SourceText } from "../system/text/source-text.js";
import { count } from "../system/text/wording.js";
import { differences, joinDifferences, splitLines } from "./differences.js";
import type { StageFinding } from "./report.js";

const shownLines = 12;
const shownLength = 200;

/** One finding for each run of lines that `changer` altered. It shows the change, and carries it as its fix. */
export function hunkFindings(file: string, before: string, after: string, changer = "The formatter"): StageFinding[] {
  const [oldLines, newLines] = [splitLines(before), splitLines(after)];
  const source = new SourceText(before);
  const lineStart = (index: number): number => source.offset({ line: index + 1, column: 1 });
  const hunks = joinDifferences(differences(oldLines, newLines), (earlier, later) =>
    oldLines.slice(earlier.to, later.from).every((line) => line.trim() === ""),
  );
  return hunks.map(({ from, to, newFrom, newTo }): StageFinding => {
    const [removed, added] = [oldLines.slice(from, to), newLines.slice(newFrom, newTo)];
    // Added lines have no place of their own, so they are shown on the line above them.
    const line = Math.max(removed.length > 0 ? from + 1 : from, 1);
    return {
      rule: "unformatted",
      level: "error",
      message: [`${changer} ${describe(removed, added, from)}:`, ...shown("-", removed), ...shown("+", added)].join(
        "\n",
      ),
      file,
      line,
      endLine: Math.max(to, line),
      fix: [{ ...source.range(lineStart(from), lineStart(to)), text: added.join("") }],
    };
  });
}

function describe(removed: readonly string[], added: readonly string[], from: number): string {
  if (removed.length === 0)
    return `adds ${count(added.length, "line")} ${from === 0 ? "at the top" : "below this one"}`;
  const these = removed.length === 1 ? "this line" : `these ${count(removed.length, "line")}`;
  return `${added.length === 0 ? "removes" : "changes"} ${these}`;
}

function shown(sign: string, lines: readonly string[]): string[] {
  const texts = lines.slice(0, shownLines).map((line) => `${sign} ${visible(line)}`.trimEnd());
  return lines.length > shownLines ? [...texts, `${sign} … ${count(lines.length - shownLines, "more line")}`] : texts;
}

/** Without marks for what cannot be seen, the two sides of many a change would look the same. */
function visible(line: string): string {
  if (line.length > shownLength) return `${line.slice(0, shownLength).replace(/[\uD800-\uDBFF]$/, "")}…`;
  const marked = line
    .replace(/ +(?=\r?\n?$)/, (spaces) => "·".repeat(spaces.length))
    .replaceAll("\t", "→ ")
    .replaceAll("\r", "␍")
    .replace("\uFEFF", "<byte-order mark>");
  return marked.endsWith("\n") ? marked.slice(0, -1) : `${marked} <no final newline>`;
}
