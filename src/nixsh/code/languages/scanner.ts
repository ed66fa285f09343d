import { hole } from "../../../shell/outline.js";
import type { CodeContext, ContextAt } from "../uses.js";

/** A kind of string, comment or regular expression. */
export interface LiteralSyntax extends CodeContext {
  readonly closer: string;
  /** Where it nests, as Perl's `q(…)` does. */
  readonly opener?: string;
  /** A backslash does not protect the next character. */
  readonly isVerbatim?: boolean;
  /** The closer does not count inside `[…]`. */
  readonly hasBrackets?: boolean;
  /** What opens code inside it, which runs to the bracket that matches. It must be sticky. */
  readonly code?: RegExp;
}

/** What a sticky pattern opens, where it matches in code. */
export type ScanRule = readonly [RegExp, (scanner: CodeScanner, found: RegExpExecArray) => void];

/** As much of a language as tells which characters are active where: its strings, comments and regular expressions. */
export interface Language {
  /** Outside its strings and comments. */
  readonly bare: CodeContext;
  readonly rules: readonly ScanRule[];
  /** What no rule can start inside. It must be sticky. By default a run of letters and digits. */
  readonly name?: RegExp;
}

/** Any ASCII character but letters, digits and `_@%+=:,./-`. */
export const special = /[^\w@%+=:,./\-\u0080-\uffff]/;
/** After a backslash, even a letter means something. */
const escaped: CodeContext = { active: /[\s\S]/ };
const maxNesting = 100;

/** The context of each hole in a program's code. */
export function contextsIn(code: string, language: Language): ContextAt {
  const scanner = new CodeScanner(code, language);
  scanner.code();
  return (index) => scanner.contexts.get(index) ?? language.bare;
}

/** What a language's rules read the code with. */
export class CodeScanner {
  readonly contexts = new Map<number, CodeContext>();
  at = 0;
  private depth = 0;

  constructor(
    readonly text: string,
    private readonly language: Language,
  ) {}

  /** Steps over `pattern`, which must be sticky, if it stands here. */
  accept(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    this.at += found?.[0].length ?? 0;
    return found;
  }

  /** Reads code up to the bracket that closes `opener`, or to the end. */
  code(opener?: string): void {
    const closer = opener === "(" ? ")" : "}";
    for (let open = 1; this.at < this.text.length && open > 0;) {
      if (this.rule()) continue;
      if (opener) open += Number(this.text[this.at] === opener) - Number(this.text[this.at] === closer);
      if (!this.accept(this.language.name ?? /\w+/y)) this.step(this.language.bare);
    }
  }

  private rule(): boolean {
    for (const [pattern, read] of this.language.rules) {
      const found = this.accept(pattern);
      if (!found) continue;
      read(this, found);
      return true;
    }
    return false;
  }

  /** Reads up to and including the closer. One that is never closed was misread, so its holes count as code. */
  literal(literal: LiteralSyntax): void {
    const { closer, opener, isVerbatim, hasBrackets, code } = literal;
    const { text, at: start } = this;
    for (let open = 1; this.at < text.length;) {
      const brackets = hasBrackets && this.accept(/\[\^?\]?(?:\[:\w+:\]|[^\]\n])*\]/y);
      const inner = !brackets && code && this.depth < maxNesting && this.accept(code);
      if (brackets) this.mark(brackets.index, this.language.bare);
      else if (inner) this.inner(inner[0].slice(-1));
      else if (!isVerbatim && this.accept(/\\/y)) this.step(escaped);
      else {
        open += Number(text[this.at] === opener) - Number(text.startsWith(closer, this.at));
        if (open === 0) {
          this.at += closer.length;
          return;
        }
        this.step(literal);
      }
    }
    if (closer !== "\n") this.mark(start, this.language.bare);
  }

  private inner(opener: string): void {
    this.depth++;
    this.code(opener);
    this.depth--;
  }

  /** Gives another context to the holes from `start` up to here. */
  mark(start: number, context: CodeContext): void {
    for (let at = start; at < this.at; at++) if (this.text[at] === hole) this.contexts.set(at, context);
  }

  private step(context: CodeContext): void {
    if (this.text[this.at] === hole) this.contexts.set(this.at, context);
    this.at++;
  }
}

/** Finds any of `characters`, and whatever the `patterns` find. */
export function anyOf(characters: string, ...patterns: (RegExp | false)[]): RegExp {
  const sources = patterns.flatMap((pattern) => (pattern ? pattern.source : []));
  return new RegExp([`[${characters.replace(/[\\\]^-]/g, "\\$&")}]`, ...sources].join("|"));
}

/** Finds a token such as `${` also where the value has only a part of it: `{` after a `$` of the script's. */
export function token(text: string): RegExp {
  const chars = text.split("").map((char) => char.replace(/[^\w\n]/, "\\$&"));
  const splits = chars.map(
    (char, at) => `(?<=${chars.slice(0, at).join("")})${char}(?=${chars.slice(at + 1).join("")})`,
  );
  return new RegExp(splits.join("|"));
}
