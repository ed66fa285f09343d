import { type LogReader, type ReplacedLines, type Reported, unquoted } from "../reader.js";

/** Unified diffs, as treefmt-nix and git-hooks.nix print with git, and as `shfmt -d` and `diff -u` do. */
export const diff: LogReader = (lines) => {
  const found: Reported[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [before, after] = [nameAfter("--- ", lines[at]), nameAfter("+++ ", lines[at + 1])];
    if (before === undefined || after === undefined) continue;
    const changes: ReplacedLines[] = [];
    at = readHunks(lines, at + 2, changes) - 1;
    if (changes.length === 0) continue;
    const isGit = before.startsWith("a/") && after.startsWith("b/");
    const path = isGit ? before.slice(2) : before.replace(/\.orig$/, "");
    // Two different files may be a test's expected and actual results, and then the diff is no fix.
    const isRewrite = path === (isGit ? after.slice(2) : after) || /^(?:-|\/dev\/(?:stdin|fd\/\d+))$/.test(after);
    found.push({ path, changes, rule: isRewrite ? "unformatted" : "diff", message: "The check" });
  }
  return found;
};

function nameAfter(marker: string, line = ""): string | undefined {
  return line.startsWith(marker) ? unquoted(line.slice(marker.length).split("\t")[0] ?? "") : undefined;
}

/** Gives the index of the first line after the hunks. */
function readHunks(lines: readonly string[], from: number, changes: ReplacedLines[]): number {
  for (let at = from; ;) {
    const [, start, oldCount = "1", newCount = "1"] =
      /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/.exec(lines[at] ?? "") ?? [];
    if (!start) return at;
    let [oldLeft, newLeft] = [Number(oldCount), Number(newCount)];
    let line = Number(start) + (oldLeft === 0 ? 1 : 0);
    let change: ReplacedLines | undefined;
    const hunk: ReplacedLines[] = [];
    for (at++; oldLeft > 0 || newLeft > 0; at++) {
      const text = lines[at];
      const sign = text?.[0] ?? " ";
      // The log was cut here, and half a hunk would be a wrong fix.
      if (text === undefined || !" -+".includes(sign)) return at;
      if (sign === " ") change = undefined;
      else {
        if (!change) hunk.push({ line, removed: [], added: [] });
        change = hunk.at(-1);
        change?.[sign === "-" ? "removed" : "added"].push(
          text.slice(1) + (lines[at + 1]?.startsWith("\\") ? "" : "\n"),
        );
      }
      if (sign !== "+") [line, oldLeft] = [line + 1, oldLeft - 1];
      if (sign !== "-") newLeft--;
      if (lines[at + 1]?.startsWith("\\")) at++;
    }
    for (const complete of hunk) changes.push(complete);
  }
}
