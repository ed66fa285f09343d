import { SyntaxProblem } from "./problem.js";
import { matchEnd } from "./scanner.js";
import type { Interpolation, NixString, Part, Path, TextRun } from "./tree.js";

/** Parses the interpolation whose `${` is at `offset`. */
export type ReadInterpolation = (offset: number) => Interpolation;

type Piece = TextRun | Interpolation;

const escapes: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
// Of `$${`, the first two characters go together, which is why it starts no interpolation.
const quotedSpecial = /\$[${]|["\\\r\0]/g;
const indentedSpecial = /\$[${']|'['$]|\0/g;
const blankFirstLine = / *\n/y;
const pathSegments = /[\w.+-]*(?:\/[\w.+-]+)*\/?/y;

export function readQuoted(text: string, start: number, interpolation: ReadInterpolation): NixString {
  const pieces: Piece[] = [];
  let from = start + 1;
  for (let at = from; ;) {
    const [mark, offset] = findSpecial(quotedSpecial, text, at, start);
    at = offset + mark.length;
    if (mark === "$$") continue;
    if (offset > from) pieces.push(verbatim(text, from, offset));
    if (mark === '"')
      return { kind: "string", start, end: at, parent: undefined, indented: false, parts: join(pieces) };
    let piece: Piece;
    if (mark === "${") piece = interpolation(offset);
    else if (mark === "\\") piece = backslashEscape(text, offset, at);
    else piece = { text: "\n", start: offset, end: text[at] === "\n" ? at + 1 : at };
    pieces.push(piece);
    from = at = piece.end;
  }
}

export function readIndented(text: string, start: number, interpolation: ReadInterpolation): NixString {
  const pieces: Piece[] = [];
  let from = Math.max(matchEnd(blankFirstLine, text, start + 2), start + 2);
  for (let at = from; ;) {
    const [mark, offset] = findSpecial(indentedSpecial, text, at, start);
    at = offset + 2;
    if (mark === "$$") continue;
    if (offset > from) pieces.push(verbatim(text, from, offset));
    let piece: Piece;
    if (mark === "${") piece = interpolation(offset);
    else if (mark !== "''") piece = verbatim(text, offset, offset + 1);
    else if (text[at] === "$") piece = { text: "$", start: offset, end: at + 1 };
    else if (text[at] === "'") piece = { text: "''", start: offset, end: at + 1 };
    else if (text[at] === "\\") piece = backslashEscape(text, offset, at + 1);
    else return { kind: "string", start, end: at, parent: undefined, indented: true, parts: join(dedent(pieces)) };
    pieces.push(piece);
    from = at = piece.end;
  }
}

export function readPath(text: string, start: number, interpolation: ReadInterpolation): Path {
  const pieces: Piece[] = [];
  let end = start;
  for (;;) {
    const segmentsEnd = matchEnd(pathSegments, text, end === start && text[start] === "~" ? end + 1 : end);
    if (segmentsEnd === end && !text.startsWith("${", end)) break;
    const piece = segmentsEnd > end ? verbatim(text, end, segmentsEnd) : interpolation(end);
    pieces.push(piece);
    end = piece.end;
  }
  if (text[end - 1] === "/") throw new SyntaxProblem("Syntax error: a path cannot end in a slash.", { start, end });
  // A doubled slash starts a new piece, and Nix's grammar has room for one only, just before an interpolation.
  if (pieces.length > 1 && !pieces.slice(1, 3).some((piece) => "kind" in piece)) {
    throw new SyntaxProblem("Syntax error: a path cannot hold two slashes in a row.", { start, end });
  }
  return { kind: "path", start, end, parent: undefined, parts: join(pieces) };
}

function findSpecial(pattern: RegExp, text: string, from: number, opening: number): [mark: string, offset: number] {
  pattern.lastIndex = from;
  const match = pattern.exec(text);
  if (!match) {
    const end = opening + (text[opening] === '"' ? 1 : 2);
    throw new SyntaxProblem("Syntax error: this string is never closed.", { start: opening, end });
  }
  if (match[0] === "\0") throw nulByte(match.index);
  return [match[0], match.index];
}

function nulByte(start: number): SyntaxProblem {
  return new SyntaxProblem("A Nix string cannot hold a NUL byte.", { start, end: start + 1 });
}

function verbatim(text: string, start: number, end: number): TextRun {
  return { text: text.slice(start, end), start, end };
}

function backslashEscape(text: string, start: number, escaped: number): TextRun {
  if (text[escaped] === "\0") throw nulByte(escaped);
  const character = String.fromCodePoint(text.codePointAt(escaped) ?? 0);
  return { text: escapes[character] ?? character, start, end: escaped + character.length };
}

export function isVerbatim(run: TextRun): boolean {
  return run.text.length === run.end - run.start;
}

/** The least indentation of the lines that hold something. An escape or an interpolation is something. */
function commonIndentation(pieces: readonly Piece[]): number {
  let least = Number.POSITIVE_INFINITY;
  let indentation: number | undefined = 0;
  for (const piece of pieces) {
    const text = "kind" in piece || !isVerbatim(piece) ? "x" : piece.text;
    for (let at = 0; at < text.length; at++) {
      if (text[at] === "\n") indentation = 0;
      else if (indentation === undefined) continue;
      else if (text[at] === " ") indentation++;
      else {
        least = Math.min(least, indentation);
        indentation = undefined;
      }
    }
  }
  return least;
}

/** Unlike when it measures, Nix here treats an escaped space or line feed as a real one. */
function dedent(pieces: readonly Piece[]): Piece[] {
  const indentation = commonIndentation(pieces);
  const kept: Piece[] = [];
  let toDrop = indentation;
  for (const piece of pieces) {
    if ("kind" in piece) {
      kept.push(piece);
      toDrop = 0;
      continue;
    }
    const text = piece === pieces.at(-1) ? withoutBlankLastLine(piece.text) : piece.text;
    for (let from = 0; from < text.length;) {
      for (; toDrop > 0 && text[from] === " "; toDrop--) from++;
      if (from === text.length) break;
      const afterFeed = text.indexOf("\n", from) + 1;
      const to = afterFeed || text.length;
      const { start } = piece;
      kept.push(isVerbatim(piece) ? { text: text.slice(from, to), start: start + from, end: start + to } : piece);
      toDrop = afterFeed ? indentation : 0;
      from = to;
    }
  }
  return kept;
}

function withoutBlankLastLine(text: string): string {
  const lastLine = text.lastIndexOf("\n") + 1;
  return lastLine > 0 && !/[^ ]/.test(text.slice(lastLine)) ? text.slice(0, lastLine) : text;
}

function join(pieces: readonly Piece[]): Part[] {
  const parts: Part[] = [];
  let text: { kind: "text"; value: string; runs: TextRun[] } | undefined;
  for (const piece of pieces) {
    if ("kind" in piece) {
      parts.push(piece);
      text = undefined;
    } else if (text) {
      text.value += piece.text;
      text.runs.push(piece);
    } else {
      text = { kind: "text", value: piece.text, runs: [piece] };
      parts.push(text);
    }
  }
  // A copy has no spare capacity, which counts in a tree that is kept.
  return parts.slice();
}
