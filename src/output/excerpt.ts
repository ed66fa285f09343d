import { readSource } from "../report/identity.js";
import type { Finding } from "../report/report.js";
import { SourceText } from "../system/text/source-text.js";

/** A finding's line, and carets that stand below the part it means. */
export interface Excerpt {
  readonly line: string;
  readonly carets: string;
}

const shownColumns = 160;
const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/u;
const doubleWidth = /[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30FF\uAC00-\uD7A3\uFF01-\uFF60]/u;

/** Reads findings' lines. It keeps one file, as findings come sorted. */
export class Excerpts {
  private open: { readonly file: string; readonly source: SourceText } | undefined;

  constructor(private readonly root: string) {}

  /** The whole line, or nothing if it is blank or cannot be read. */
  lineOf({ file, line }: Finding): string | undefined {
    if (file === undefined || line === undefined) return undefined;
    if (this.open?.file !== file) this.open = { file, source: this.read(file) };
    const text = this.open.source.line(line);
    return text.trim() ? text : undefined;
  }

  private read(file: string): SourceText {
    try {
      return readSource(this.root, file);
    } catch {
      // The finding stands without its line.
      return new SourceText("");
    }
  }
}

export function excerptOf(text: string, { line, column, endLine = line, endColumn }: Finding): Excerpt {
  const characters = [...text];
  const from = (column ?? 1) - 1;
  const to = endLine === line ? (endColumn ?? 0) - 1 : characters.length;
  const start = from > shownColumns - 40 ? from - 40 : 0;
  const end = start + shownColumns;
  const [before, after] = [start > 0 ? "…" : "", characters.length > end ? "…" : ""];
  const indent = widthOf([...before, ...characters.slice(start, from)]);
  const length = Math.max(widthOf(characters.slice(from, Math.min(to, end))), 1);
  return {
    line: (before + characters.slice(start, end).join("") + after).replaceAll("\t", "    "),
    carets: column === undefined ? "" : " ".repeat(indent) + "^".repeat(length),
  };
}

function widthOf(characters: readonly string[]): number {
  const width = (character: string): number => {
    if (character === "\t") return 4;
    return zeroWidth.test(character) ? 0 : 1 + Number(doubleWidth.test(character));
  };
  return characters.reduce((sum, character) => sum + width(character), 0);
}
