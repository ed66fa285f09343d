import { type Difference, differences, joinDifferences, splitLines } from "../report/differences.js";
import type { FileChange, Outcome } from "../report/report.js";
import type { FileState } from "../system/files/file-state.js";
import { allChanges } from "./fixes.js";

const context = 3;

/** Every automatic fix as one patch that `git apply` takes in the root. Empty when there is none. */
export function renderPatch(outcome: Outcome): Buffer {
  // Latin-1 maps each byte to itself, so that binary files and other encodings come through whole.
  return Buffer.from(allChanges(outcome).map(filePatch).join(""), "latin1");
}

function filePatch({ file, before, after }: FileChange): string {
  if (before && after && (before.mode === "120000") !== (after.mode === "120000")) {
    return filePatch({ file, before }) + filePatch({ file, after });
  }
  const [oldName, newName] = [quoted(`a/${file}`), quoted(`b/${file}`)];
  const header = `diff --git ${oldName} ${newName}\n${modeLines(before, after)}`;
  const body = hunks(linesOf(before), linesOf(after));
  return body
    ? `${header}--- ${before ? oldName : "/dev/null"}\n+++ ${after ? newName : "/dev/null"}\n${body}`
    : header;
}

function modeLines(before: FileState | undefined, after: FileState | undefined): string {
  if (!before) return `new file mode ${after?.mode}\n`;
  if (!after) return `deleted file mode ${before.mode}\n`;
  return before.mode === after.mode ? "" : `old mode ${before.mode}\nnew mode ${after.mode}\n`;
}

function linesOf(state: FileState | undefined): string[] {
  return splitLines(state?.content.toString("latin1") ?? "");
}

/** Git's quoting of names, which is C's. */
function quoted(name: string): string {
  if (/^[\w./+@=,-]+$/.test(name)) return name;
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const bytes = Buffer.from(name).toString("latin1");
  return `"${bytes.replace(/[^ -~]|["\\]/g, octal)}"`;
}

function hunks(oldLines: readonly string[], newLines: readonly string[]): string {
  const all = differences(oldLines, newLines);
  const marked = (sign: string, lines: readonly string[]): string =>
    lines.map((line) => sign + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`)).join("");
  const span = (start: number, end: number): string => `${end > start ? start + 1 : start},${end - start}`;
  let next = 0;

  const hunk = ({ from, to, newFrom, newTo }: Difference): string => {
    const [above, below] = [Math.min(context, from), Math.min(context, oldLines.length - to)];
    let text = `@@ -${span(from - above, to + below)} +${span(newFrom - above, newTo + below)} @@\n`;
    let at = from - above;
    for (let part = all[next]; part && part.to <= to; part = all[++next]) {
      text += marked(" ", oldLines.slice(at, part.from));
      text += marked("-", oldLines.slice(part.from, part.to)) + marked("+", newLines.slice(part.newFrom, part.newTo));
      at = part.to;
    }
    return text + marked(" ", oldLines.slice(at, to + below));
  };
  return joinDifferences(all, (earlier, later) => later.from - earlier.to <= 2 * context)
    .map(hunk)
    .join("");
}
