import { type LogReader, type ReplacedLines, type Reported, sections, upTo } from "../reader.js";

const contextLines = 3;

/** `cargo fmt --check` prints each hunk under its first line's number, and no lengths. */
export const rustfmt: LogReader = (lines) => {
  const files = new Map<string, ReplacedLines[]>();
  for (const { groups, body } of sections(lines, /^Diff in (.+?)(?::| at line )(\d+):$/)) {
    const [path = "", start] = groups;
    // Where the log was cut, half a hunk would be a wrong fix.
    const hunk = upTo(body, /^(?![ +-])/);
    if (body[hunk.length]?.startsWith("…")) continue;
    files.set(path, [...(files.get(path) ?? []), ...changesIn(hunk, Number(start))]);
  }
  return [...files].map(([path, changes]): Reported => ({ path, changes, rule: "unformatted", message: "rustfmt" }));
};

function changesIn(hunk: readonly string[], start: number): ReplacedLines[] {
  const changes: ReplacedLines[] = [];
  let line = start;
  let unchanged = 0;
  for (const text of hunk) {
    if (changes.length > 0 && unchanged === contextLines) break;
    if (text.startsWith(" ")) unchanged++;
    else {
      if (unchanged > 0 || changes.length === 0) changes.push({ line, removed: [], added: [] });
      changes.at(-1)?.[text.startsWith("-") ? "removed" : "added"].push(`${text.slice(1)}\n`);
      unchanged = 0;
    }
    if (!text.startsWith("+")) line++;
  }
  return changes;
}
