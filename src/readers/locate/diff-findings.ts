import { splitLines } from "../../report/differences.js";
import { hunkFindings } from "../../report/hunks.js";
import type { StageFinding } from "../../report/report.js";
import type { ReplacedLines } from "../reader.js";

export function diffFindings(
  file: string,
  before: string,
  changes: readonly ReplacedLines[],
  rule: string,
): StageFinding[] {
  const after = applyChanges(splitLines(before), changes);
  const hunks = after === undefined ? [] : hunkFindings(file, before, after, "The check");
  if (hunks.length > 0) return rule === "unformatted" ? hunks : hunks.map(({ fix, ...hunk }) => ({ ...hunk, rule }));
  // The log loses carriage returns and the ends of very long lines, and then the diff no longer applies.
  return changes.map(({ line, removed }) => ({
    rule,
    level: "error",
    message: "The check changes this file here. Its log has the diff.",
    file,
    line: Math.max(removed.length > 0 ? line : line - 1, 1),
  }));
}

/** Undefined unless every removed line is where the diff says. */
function applyChanges(lines: readonly string[], changes: readonly ReplacedLines[]): string | undefined {
  let [text, at] = ["", 0];
  for (const { line, removed, added } of changes) {
    const fits =
      line > at && line <= lines.length + 1 && removed.every((old, index) => old === lines[line - 1 + index]);
    if (!fits) return undefined;
    text += lines.slice(at, line - 1).join("") + added.join("");
    at = line - 1 + removed.length;
  }
  return text + lines.slice(at).join("");
}
