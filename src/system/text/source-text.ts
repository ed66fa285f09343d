/** Both start at 1. Columns count code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** `endColumn` is exclusive. */
export interface Range extends Position {
  readonly endLine: number;
  readonly endColumn: number;
}

/** Converts between offsets in a JavaScript string and the report's positions. Only a line feed ends a line. */
export class SourceText {
  private starts: number[] | undefined;

  constructor(readonly text: string) {}

  private get lineStarts(): number[] {
    if (!this.starts) {
      this.starts = [0];
      for (let feed = this.text.indexOf("\n"); feed >= 0; feed = this.text.indexOf("\n", feed + 1)) {
        this.starts.push(feed + 1);
      }
    }
    return this.starts;
  }

  /** A final line feed starts no new line. */
  get lineCount(): number {
    return this.lineStarts.length - (this.text.endsWith("\n") ? 1 : 0);
  }

  /** The line without its ending; empty past the end of the text. */
  line(line: number): string {
    const start = this.lineStarts[line - 1];
    return start === undefined ? "" : this.text.slice(start, this.lineStarts[line]).replace(/\r?\n$/, "");
  }

  position(offset: number): Position {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    let column = 1;
    for (let at = starts[low] ?? 0; at < offset; at += this.widthAt(at)) column++;
    return { line: low + 1, column };
  }

  range(start: number, end: number): Range {
    const { line: endLine, column: endColumn } = this.position(end);
    return { ...this.position(start), endLine, endColumn };
  }

  /** A position past the end of its line, or of the text, is that end. */
  offset({ line, column }: Position): number {
    let at = this.lineStarts[line - 1] ?? this.text.length;
    for (let left = column - 1; left > 0 && at < this.text.length && this.text[at] !== "\n"; left--) {
      at += this.widthAt(at);
    }
    return at;
  }

  private widthAt(offset: number): number {
    return (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
}

/** Whether a file that was read as UTF-8 is UTF-16, as Windows' tools save it: a mark, or a NUL in every other byte. */
export function isUtf16(text: string): boolean {
  return /^\uFFFD{2}.?\0|^(?:[^\0]\0){4}|^(?:\0[^\0]){4}/s.test(text);
}

export const utf16Advice = "This file is UTF-16. Save it as UTF-8.";

const ciphertext =
  /^(?:\0GITCRYPT|age-encryption\.org\/|-----BEGIN (?:AGE ENCRYPTED FILE|PGP MESSAGE)|\$ANSIBLE_VAULT;|U2FsdGVkX1|# STRONGBOX ENCRYPTED|\{\s*"data": *"ENC\[)/;

/** Why a file that was read as UTF-8 is no source text, whatever its name says. It completes "not checked: ". */
export function whyNotSource(text: string): string | undefined {
  if (ciphertext.test(text)) return "it is encrypted";
  if (text.startsWith("version https://git-lfs.")) return "it is a Git LFS pointer";
  if (text.startsWith("\x1b[")) return "it is a terminal's coloured output";
  if (text.startsWith("#!") || isUtf16(text)) return undefined;
  // Text in an old code page has no control characters, and a stray NUL is a fault to report.
  const head = text.slice(0, 8000);
  const controls = head.match(/[^\P{Cc}\s\x7f-\x9f]/gu)?.length ?? 0;
  const undecoded = head.match(/\uFFFD/g)?.length ?? 0;
  const isBinary = controls > 1 && (undecoded > 0 || head.includes("\0")) && controls + undecoded > head.length / 10;
  return isBinary ? "it is binary" : undefined;
}
