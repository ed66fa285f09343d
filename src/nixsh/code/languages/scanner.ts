import { hole } from "../../../shell/outline.js";
import type { Place } from "../text.js";

/** A kind of string, comment or regular expression. */
export interface Literal extends Place {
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
export type Rule = readonly [RegExp, (scanner: Scanner, found: RegExpExecArray) => void];

/** As much of a language as tells which characters are active at each place. */
export interface Language {
  /** Outside its strings and comments. */
  readonly bare: Place;
  readonly rules: readonly Rule[];
  /** What no rule can start inside. It must be sticky. By default a run of letters and digits. */
  readonly name?: RegExp;
}

/** Any ASCII character but letters, digits and `_@%+=:,./-`. */
export const special = /[^\w@%+=:,./\-\u0080-\uffff]/;
/** After a backslash, even a letter means something. */
const escaped: Place = { active: /[\s\S]/ };
const maxNesting = 100;

/** Finds the place of each hole in a program's code. */
export class Scanner {
  readonly places = new Map<number, Place>();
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
    for (let open = 1; this.at < this.text.length && open > 0; ) {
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
  literal(literal: Literal): void {
    const { closer, opener, isVerbatim, hasBrackets, code } = literal;
    const { text, at: start } = this;
    for (let open = 1; this.at < text.length; ) {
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

  /** Gives another place to the holes from `start` up to here. */
  mark(start: number, place: Place): void {
    for (let at = start; at < this.at; at++) if (this.text[at] === hole) this.places.set(at, place);
  }

  private step(place: Place): void {
    if (this.text[this.at] === hole) this.places.set(this.at, place);
    this.at++;
  }
}

/** Finds any of `characters`, and whatever the `patterns` find. */
export function anyOf(characters: string, ...patterns: (RegExp | false)[]): RegExp {
  const sources = patterns.flatMap((pattern) => (pattern ? pattern.source : []));
  return new RegExp([`[${characters.replace(/[\\\]^-]/g, "\\$&")}]`, ...sources].join("|"));
}

/** Finds each character of a token such as `${`, wherever a value supplies one of them. */
export function token(text: string): RegExp {
  const chars = text.split("").map((char) => char.replace(/[^\w\n]/, "\\$&"));
  const splits = chars.map(
    (char, at) => `(?<=${chars.slice(0, at).join("")})${char}(?=${chars.slice(at + 1).join("")})`,
  );
  return new RegExp(splits.join("|"));
}
