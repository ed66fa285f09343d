import type { TextChange } from "../../report/plan.js";
import { count } from "../../system/text/wording.js";
import { type Block, type Line, names } from "./blocks.js";

/** In lines: of all the texts of a section that are in sight, of one of those, and of one that is folded. */
const [inSight, longestInSight, longestFolded] = [24, 14, 200];
const [widest, margin] = [160, 30];
const shownNames = 6;

/** The short changes are in sight. Long ones, and files that come or go whole, are named and folded. */
export function textBlocks(texts: readonly TextChange[]): Block[] {
  const size = ({ lines = [] }: TextChange): number => lines.length;
  const shown = new Set<TextChange>();
  let left = inSight;
  for (const text of texts.toSorted((a, b) => size(a) - size(b))) {
    if (text.change !== "changed" || !text.lines || size(text) > Math.min(left, longestInSight)) continue;
    shown.add(text);
    left -= size(text) + 1;
  }
  const rest = texts.filter((text) => !shown.has(text));
  const named = (["changed", "added", "removed"] as const).flatMap((change): Line[] => {
    const same = rest.filter((text) => text.change === change).map(({ name }) => name);
    const action = {
      changed: shown.size > 0 ? "also changes " : "changes ",
      added: "writes ",
      removed: "no longer writes ",
    }[change];
    return same.length > 0 ? [[action, ...names([...new Set(same)], shownNames)]] : [];
  });
  const folded = rest.filter(({ lines }) => lines?.length);
  return [
    { kind: "list", lines: named },
    ...(shown.size > 0 ? [diffOf(texts.filter((text) => shown.has(text)))] : []),
    ...(folded.length > 0
      ? [
          {
            kind: "fold" as const,
            line: [`The text of ${count(folded.length, "more file")}`],
            blocks: [diffOf(folded)],
          },
        ]
      : []),
  ];
}

function diffOf(texts: readonly TextChange[]): Block {
  const files = texts.map(({ name, lines = [] }) => {
    const kept = lines.slice(0, longestFolded);
    const indentation = Math.min(...kept.map((line) => line.slice(1).search(/\S/)));
    const plain = kept.map((line) => `${line[0]} ${line.slice(1 + indentation)}`);
    const cut = lines.length > kept.length ? [`  … ${count(lines.length - kept.length, "more line")}`] : [];
    return { name, lines: [...plain.map((line, at) => narrowed(line, counterpart(plain, at))), ...cut] };
  });
  return { kind: "diff", files };
}

/** The line that this one replaces, or is replaced by. */
function counterpart(lines: readonly string[], at: number): string | undefined {
  const [line = "", next, previous] = [lines[at], lines[at + 1], lines[at - 1]];
  if (line.startsWith("-")) return next?.startsWith("+") ? next : undefined;
  return line.startsWith("+") && previous?.startsWith("-") ? previous : undefined;
}

/** Of a long line, such as a PATH, it keeps the part around the first difference. */
function narrowed(line: string, other: string | undefined): string {
  if (line.length <= widest && (other?.length ?? 0) <= widest) return line;
  let first = 1;
  while (other && first < line.length && line[first] === other[first]) first++;
  const start = first > 3 * margin ? `${line.slice(0, margin)}…${line.slice(first - margin)}` : line;
  return start.length > widest ? `${start.slice(0, widest)}…` : start;
}
