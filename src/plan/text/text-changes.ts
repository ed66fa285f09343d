import { differences } from "../../report/differences.js";
import type { TextChange } from "../../report/plan.js";
import type { StepText } from "../graph/graph.js";
import type { Authorship } from "./authorship.js";
import { withheldLine } from "./quoter.js";
import { namedTexts, type TextSide } from "./text-names.js";

/** In characters, of both sides of all the texts that one plan compares line by line. */
export const mostCompared = 2_000_000;

type Lines = Pick<TextChange, "lines" | "ownLines">;

/** Compares generated texts. Each pair is compared once, however many outputs have it. */
export class TextComparison {
  /** Whether some text was only named, for want of room. */
  isCut = false;
  private room = mostCompared;
  private readonly known = new Map<string, Lines>();

  constructor(private readonly authorship: Authorship) {}

  /** The texts that differ, by name. `isLastResort` asks for those that are only worth telling if no other is. */
  changes(before: TextSide, after: TextSide, isLastResort = false): TextChange[] {
    const [was, is] = [namedTexts(before, isLastResort), namedTexts(after, isLastResort)];
    return [...new Set([...is.keys(), ...was.keys()])].sort().flatMap((name) => {
      const [old, now] = [was.get(name) ?? [], is.get(name) ?? []];
      // Several texts may have one name. Those that are on both sides cancel out, and the rest are paired in order.
      const [gone, come] = [onlyIn(old, now), onlyIn(now, old)];
      return Array.from({ length: Math.max(gone.length, come.length) }, (_, at) =>
        this.compare(name, gone[at], come[at]),
      ).flat();
    });
  }

  private compare(name: string, was: StepText | undefined, is: StepText | undefined): TextChange[] {
    if ((!was || !is) && (was ?? is)?.rank) return [];
    const key = `${was?.digest} ${is?.digest} ${name}`;
    const found = this.known.get(key) ?? this.linesOf(was, is);
    this.known.set(key, found);
    // Else only blank lines differ.
    return was && is && found.lines?.length === 0
      ? []
      : [{ name, change: !was ? "added" : is ? "changed" : "removed", ...found }];
  }

  private linesOf(was: StepText | undefined, is: StepText | undefined): Lines {
    const size = (was?.size ?? 0) + (is?.size ?? 0);
    if (size > this.room) {
      this.isCut = true;
      return {};
    }
    const [before, after] = [was, is].map((text) => (text ? text.quote() : { lines: [] }));
    if (!before || !after) return {};
    this.room -= size;
    const lines = changedLines(before.lines, after.lines);
    const isUntold =
      was && is && before.withheld !== after.withheld && !lines.some((line) => line.slice(1) === withheldLine);
    if (isUntold) lines.push(`-${withheldLine}`, `+${withheldLine}`);
    const ownLines = this.authorship.ownLinesIn(lines);
    return { lines, ...(ownLines.length > 0 && { ownLines }) };
  }
}

function onlyIn(these: readonly StepText[], others: readonly StepText[]): StepText[] {
  const distinct = new Map(these.map((text) => [text.digest, text]));
  for (const { digest } of others) distinct.delete(digest);
  return [...distinct.values()];
}

/** Each block of changes comes after the line that it is indented under, such as nginx's `server {`. */
function changedLines(before: readonly string[], after: readonly string[]): string[] {
  const depthOf = (line: string): number => line.search(/\S/);
  const opensBlock = (line: string): boolean => "{[(:".includes(line.slice(-1)) && /\w/.test(line);
  let lastHeading = -1;
  return differences(before, after).flatMap(({ from, to, newFrom, newTo }) => {
    const [gone, come] = [before.slice(from, to), after.slice(newFrom, newTo)];
    const depth = depthOf(come[0] ?? gone[0] ?? "");
    const heading = after.slice(lastHeading + 1, newFrom).findLast((line) => depthOf(line) < depth && opensBlock(line));
    lastHeading = Math.max(newTo - 1, lastHeading);
    return [...(heading ? [` ${heading}`] : []), ...gone.map((line) => `-${line}`), ...come.map((line) => `+${line}`)];
  });
}
