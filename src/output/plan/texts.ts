import type { TextChange } from "../../report/plan.js";
import { count } from "../../system/text/wording.js";
import { type Block, type Line, names } from "./blocks.js";

/** In lines: of all the texts of a section that are in sight, of one of those, and of one that is folded. */
const [inSight, longestInSight, longestFolded] = [24, 14, 200];
const [widest, margin] = [160, 30];
const shownNames = 6;

/**
 * The author's own lines are in sight, and then short changes. The rest is named and folded. A machine has many files
 * that follow from those lines, and after an update nobody has written any.
 */
export function textBlocks(given: readonly TextChange[], subject: "machine" | "update" | "other"): Block[] {
  const texts = given.filter(({ isTold }) => !isTold);
  const size = ({ lines = [] }: TextChange): number => lines.length;
  const isOwn = ({ change, ownLines }: TextChange): boolean =>
    subject !== "other" && change !== "removed" && !!ownLines?.length;
  const showsOthers = subject === "other" || (subject === "machine" && !given.some(isOwn));
  const shown = new Map<TextChange, TextChange>();
  let left = inSight;
  for (const text of texts.toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a)) || size(a) - size(b))) {
    const room = Math.min(left, longestInSight);
    const fits = text.change === "changed" && !!text.lines && size(text) <= room;
    if (isOwn(text) ? room < 1 : !(fits && showsOthers)) continue;
    const part = fits ? text : { ...text, lines: text.ownLines?.slice(0, room) };
    shown.set(text, size(part) === size(text) ? text : part);
    left -= size(part) + 1;
  }
  const inView = new Set([...shown.keys()].map(({ name }) => name));
  const rest = texts.filter(({ name }) => !inView.has(name));
  const named = (["changed", "added", "removed"] as const).flatMap((change): Line[] => {
    const same = rest.filter((text) => text.change === change).map(({ name }) => name);
    const action = {
      changed: shown.size > 0 ? "also changes " : "changes ",
      added: "writes ",
      removed: "no longer writes ",
    }[change];
    return same.length > 0 ? [[action, ...names([...new Set(same)], shownNames)]] : [];
  });
  const folded = texts.filter((text) => text.change !== "removed" && text.lines?.length && shown.get(text) !== text);
  return [
    ...(shown.size > 0 ? [diffOf(texts.flatMap((text) => shown.get(text) ?? []))] : []),
    ...(named.length > 0 ? [{ kind: "list" as const, lines: named }] : []),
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
