import { SyntaxProblem } from "./problem.js";
import type { Comment, Span } from "./tree.js";

/** A keyword or punctuation mark is its own type. Of a string or a path, the token is only the opening. */
export interface Token extends Span {
  readonly type: string;
}

const keywords = new Set(["if", "then", "else", "assert", "with", "let", "in", "rec", "inherit", "or"]);
const blank = /[ \t\r\n]*/y;
const restOfLine = /[^\r\n]*/y;
const identifier = /[a-zA-Z_][\w'-]*/y;
const number = /(?:[1-9]\d*\.\d*|0?\.\d+)(?:[Ee][+-]?\d+)?|\d+/y;
const pathCharacters = /[\w.+-]*/y;
const pathContinuation = /\/(?:[\w.+-]|\$\{)/y;
const schemeCharacters = /[a-zA-Z0-9.+-]*/y;
const uriRest = /:[\w%/?:@&=+$,.!~*'-]+/y;
const searchPath = /<[\w.+-]+(?:\/[\w.+-]+)*>/y;
const punctuation = /\.\.\.|[=!<>]=|&&|\|[|>]|->|\/\/|\+\+|<\||\$\{|''|./suy;

/** Where a sticky pattern's match at `offset` ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Reads the tokens outside strings. As in Nix, the longest match wins: `a/b` is a path, and `x:y` a URI. */
export class NixScanner {
  readonly comments: Comment[] = [];
  token: Token;
  /** Where the token before `token` ends. */
  consumed = 0;
  private readonly pathRun: RunFinder;
  private readonly schemeRun: RunFinder;

  constructor(readonly text: string) {
    this.pathRun = runFinder(pathCharacters, text);
    this.schemeRun = runFinder(schemeCharacters, text);
    this.token = this.scan(0);
  }

  at(type: string): boolean {
    return this.token.type === type;
  }

  next(): Token {
    const { token } = this;
    this.resume(token.end);
    return token;
  }

  resume(offset: number): void {
    this.consumed = offset;
    this.token = this.scan(offset);
  }

  accept(type: string): boolean {
    if (!this.at(type)) return false;
    this.next();
    return true;
  }

  expect(type: string): Token {
    this.require(type);
    return this.next();
  }

  require(type: string): void {
    if (!this.at(type)) throw this.unexpected(type === "name" ? "a name" : `"${type}"`);
  }

  after(token: Token): Token {
    return this.scan(token.end);
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  unexpected(expected: string): SyntaxProblem {
    const { type, start } = this.token;
    if (type === "\uFEFF") {
      return new SyntaxProblem("Nix cannot read a byte-order mark. Save the file as UTF-8 without one.", this.token);
    }
    const last = this.text.trimEnd().length;
    const place = type === "end" ? { start: Math.max(last - 1, 0), end: last } : this.token;
    const found = descriptions.get(type) ?? describeMark(type, this.text.codePointAt(start) ?? 0);
    return new SyntaxProblem(`Syntax error: expected ${expected}, but found ${found}.`, place);
  }

  private scan(from: number): Token {
    const { text } = this;
    const start = this.skipTrivia(from);
    if (start >= text.length) return { type: "end", start, end: start };
    const beforeSlash = text[start] === "~" ? start + 1 : this.pathRun(start);
    if (text[beforeSlash] === "/" && matchEnd(pathContinuation, text, beforeSlash) > 0) {
      return { type: "path", start, end: beforeSlash + 1 };
    }
    let end = matchEnd(identifier, text, start);
    if (end > 0) {
      const uriEnd = text[start] === "_" ? -1 : matchEnd(uriRest, text, this.schemeRun(start));
      if (uriEnd > 0) return { type: "uri", start, end: uriEnd };
      const word = text.slice(start, end);
      return { type: keywords.has(word) ? word : "name", start, end };
    }
    end = beforeSlash > start ? matchEnd(number, text, start) : -1;
    if (end > 0) return { type: "number", start, end };
    end = text[start] === "<" ? matchEnd(searchPath, text, start) : -1;
    if (end > 0) return { type: "search-path", start, end };
    end = matchEnd(punctuation, text, start);
    return { type: text.slice(start, end), start, end };
  }

  private skipTrivia(from: number): number {
    const { text } = this;
    for (let end = from; ;) {
      const start = matchEnd(blank, text, end);
      if (text[start] === "#") {
        end = matchEnd(restOfLine, text, start);
        this.remember(start, end, text.slice(start + 1, end));
      } else if (text.startsWith("/*", start)) {
        const close = text.indexOf("*/", start + 2);
        if (close < 0)
          throw new SyntaxProblem("Syntax error: this comment is never closed.", { start, end: start + 2 });
        end = close + 2;
        this.remember(start, end, text.slice(start + 2, close));
      } else return start;
    }
  }

  private remember(start: number, end: number, text: string): void {
    // Looking ahead passes over a comment twice.
    if (start > (this.comments.at(-1)?.start ?? -1)) this.comments.push({ start, end, text: text.trim() });
  }
}

type RunFinder = (offset: number) => number;

/** Finds where a run of characters ends. It remembers the last, or each token of `a.b.c…` would read it again. */
function runFinder(pattern: RegExp, text: string): RunFinder {
  let start = 0;
  let end = 0;
  return (offset: number): number => {
    if (offset < start || offset >= end) {
      start = offset;
      end = matchEnd(pattern, text, offset);
    }
    return end;
  };
}

const descriptions: ReadonlyMap<string, string> = new Map([
  ["end", "the end of the file"],
  ["name", "a name"],
  ["number", "a number"],
  ["path", "a path"],
  ["search-path", "a path"],
  ["uri", "a URI"],
  ['"', "a string"],
  ["''", "a string"],
]);

function describeMark(type: string, codePoint: number): string {
  if (codePoint > 0x20 && codePoint < 0x7f) return `"${type}"`;
  return `the character U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}
