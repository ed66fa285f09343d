import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { differences } from "../report/differences.js";
import { applySplices, type Splice, toSplices } from "../report/edits.js";
import type { Edit, FileChange, Outcome } from "../report/report.js";
import { isSameState, readFileState } from "../system/files/file-state.js";
import { SourceText } from "../system/text/source-text.js";

type Fix = readonly Edit[];

/** Every automatic fix, as one change a file. Where two fixes collide, the later waits for the next run. */
export function allChanges({ report, root, changes }: Outcome): FileChange[] {
  const formatted = new Map(changes.map((change) => [change.file, change]));
  const fixes = new Map<string, Fix[]>();
  for (const { stage, file, fix, rule } of report.findings) {
    // A formatter's hunks are in `changes` already, whole.
    if (!file || !fix || stage === "format" || (rule === "unformatted" && formatted.has(file))) continue;
    if (!fixes.get(file)?.push(fix)) fixes.set(file, [fix]);
  }
  const files = [...new Set([...formatted.keys(), ...fixes.keys()])].sort();
  const combined = files.map((file) => withFixes(formatted.get(file) ?? unchanged(root, file), fixes.get(file) ?? []));
  return combined.filter(({ before, after }) => !isSameState(before, after));
}

function unchanged(root: string, file: string): FileChange {
  const state = readFileState(join(root, file));
  return { file, before: state, after: state };
}

function withFixes(change: FileChange, fixes: readonly Fix[]): FileChange {
  const { before, after } = change;
  if (fixes.length === 0 || !before || !after) return change;
  // Decoding any other file would lose bytes.
  if (![before, after].every(({ content, mode }) => mode !== "120000" && isUtf8(content))) return change;

  const source = new SourceText(before.content.toString());
  const accepted = wordSplices(source.text, after.content.toString());
  const claims = new Claims(source.text);
  claims.claim(accepted);
  for (const fix of fixes) {
    const splices = toSplices(source, fix);
    if (!claims.areFree(splices)) continue;
    claims.claim(splices);
    accepted.push(...splices);
  }
  return { ...change, after: { ...after, content: Buffer.from(applySplices(source.text, accepted)) } };
}

/** By words and not by lines, so that a line can be both re-indented and fixed. */
function wordSplices(before: string, after: string): Splice[] {
  const words = (text: string): string[] => text.match(/[^\S\n]+|\S+|\n/g) ?? [];
  const [oldWords, newWords] = [words(before), words(after)];
  const offsets = [0];
  for (const word of oldWords) offsets.push((offsets.at(-1) ?? 0) + word.length);
  return differences(oldWords, newWords).map(({ from, to, newFrom, newTo }) => ({
    start: offsets[from] ?? 0,
    end: offsets[to] ?? 0,
    text: newWords.slice(newFrom, newTo).join(""),
  }));
}

/** The parts of a text that splices have taken. Even slots are the gaps between characters, odd ones the characters. */
class Claims {
  private readonly taken: Uint8Array;

  constructor(private readonly text: string) {
    this.taken = new Uint8Array(2 * text.length + 1);
  }

  areFree(splices: readonly Splice[]): boolean {
    return splices.every((splice) => !this.slots(splice).includes(1));
  }

  claim(splices: readonly Splice[]): void {
    for (const splice of splices) this.slots(splice).fill(1);
  }

  /** Only a change of blanks leaves its edges to others: two tools that quote one word must not both do so. */
  private slots({ start, end, text }: Splice): Uint8Array {
    const edge = end > start && (this.text.slice(start, end) + text).trim() === "" ? 1 : 0;
    return this.taken.subarray(2 * start + edge, 2 * end + 1 - edge);
  }
}
