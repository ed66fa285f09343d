import { GateError } from "../system/errors.js";
import { type Command, hole, type Outline, type Quoting, type Word } from "./outline.js";

const maxNesting = 200;
const wordEnd = /[ \t\n;&|()<>]/;

/** Reads the inside of shell words: quotes, expansions and holes. It never refuses a text for its syntax. */
export abstract class WordScanner {
  readonly outline: Outline = { commands: [], expansions: [], arithmetic: [], spots: [], keywords: [] };
  protected at = 0;
  protected command: Command = { words: [] };
  protected computed = false;
  protected inBackticks = false;
  private depth = 0;

  constructor(protected text: string) {}

  /** Reads commands up to and including `closer`. */
  protected abstract substitution(closer: ")" | "`"): void;

  protected get next(): string {
    return this.text[this.at] ?? "";
  }

  /** Steps over `pattern`, which must be sticky, if it stands here. */
  protected accept(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  protected nested(read: () => void): void {
    if (++this.depth > maxNesting) throw new GateError(`The shell text is nested more than ${maxNesting} levels deep.`);
    read();
    this.depth--;
  }

  protected word(): Word {
    const start = this.at;
    while (this.next && !(this.inBackticks && this.next === "`")) {
      // An array or an extended pattern keeps its parentheses in the word.
      if (this.next === "(" && this.at > start && /[=?*+@!]/.test(this.text[this.at - 1] ?? "")) this.group();
      else if (wordEnd.test(this.next)) break;
      else if (this.at === start && this.accept(/[A-Za-z_]\w*\[(?=[^\n]*\]\+?=)/y)) this.computation("[", "]");
      else this.part("none");
    }
    return { text: this.text.slice(start, this.at), start };
  }

  private group(): void {
    this.at++;
    this.nested(() => {
      while (this.next && this.next !== ")") {
        const startsItem = /[\s(]/.test(this.text[this.at - 1] ?? "");
        if (startsItem && this.next === "#") this.comment();
        else if (startsItem && this.accept(/\[(?=[^\n]*\]\+?=)/y)) this.computation("[", "]");
        else if (this.next === "(") this.group();
        else this.part("none");
      }
    });
    this.at++;
  }

  protected comment(): void {
    while (this.next && this.next !== "\n" && !(this.inBackticks && this.next === "`")) this.character("comment");
  }

  protected character(quoting: Quoting): void {
    const { at: offset, computed, command } = this;
    if (this.next === hole) this.outline.spots.push({ offset, quoting, computed, command });
    this.at++;
  }

  /** Reads one character, or the whole of what it opens. */
  protected part(quoting: "none" | "double" | "document"): void {
    if (this.accept(/\\/y)) this.character(quoting);
    else if (this.accept(/`/y)) this.substitution("`");
    else if (this.next === "$") this.nested(() => this.dollar(quoting));
    else if (quoting === "none" && this.accept(/'/y)) this.until("'", () => this.character("single"));
    else if (quoting === "none" && this.accept(/"/y)) this.until('"', () => this.part("double"));
    else this.character(quoting);
  }

  private until(closer: string, step: () => void): void {
    while (this.next && this.next !== closer) step();
    this.at++;
  }

  private dollar(quoting: "none" | "double" | "document"): void {
    const start = this.at++;
    if (this.arithmetic()) return;
    if (this.accept(/\(/y)) this.substitution(")");
    else if (this.accept(/\[/y)) this.computation("[", "]");
    else if (this.accept(/\{/y)) this.braces(start, quoting);
    else if (quoting === "none" && this.accept(/'/y)) this.until("'", () => this.ansiCharacter());
    else {
      const name = this.accept(/[A-Za-z_]\w*|\$/y);
      if (name && name !== "$") this.outline.expansions.push({ name, start, end: this.at, operator: "" });
    }
  }

  private ansiCharacter(): void {
    this.accept(/\\/y);
    this.character("ansi");
  }

  private braces(start: number, quoting: "none" | "double" | "document"): void {
    const prefix = this.accept(/[#!](?=\w)/y);
    const name = this.accept(/\w+|[@*#?$!-]/y) ?? "";
    const end = this.at + Number(this.next === "}");
    const listsNames = prefix === "!" && this.accept(/[@*]/y) !== undefined;
    if (this.accept(/\[/y)) this.computation("[", "]");
    const operator = this.accept(/:?[-=+?]/y) ?? "";
    if (/^[A-Za-z_]/.test(name) && !listsNames) this.outline.expansions.push({ name, start, end, operator });
    const outer = this.computed;
    this.computed ||= !operator;
    this.until("}", () => {
      if (quoting !== "none" && this.accept(/"/y)) this.until('"', () => this.part("double"));
      else this.part(quoting);
    });
    this.computed = outer;
  }

  /** Reads `(( … ))` if it stands here. `((a); b)` opens two subshells instead. */
  protected arithmetic(): boolean {
    if (!this.text.startsWith("((", this.at) || !closesAsArithmetic(this.text, this.at + 2)) return false;
    this.at += 2;
    const start = this.at;
    this.computation("(", ")");
    this.outline.arithmetic.push({ text: this.text.slice(start, this.at - 1), start });
    this.at++;
    return true;
  }

  private computation(opener: string, closer: string): void {
    const outer = this.computed;
    this.computed = true;
    for (let open = 1; this.next && open > 0; this.part("none")) {
      open += Number(this.next === opener) - Number(this.next === closer);
    }
    this.computed = outer;
  }
}

function closesAsArithmetic(text: string, from: number): boolean {
  let at = from;
  for (let open = 1; at < text.length && open > 0; at++) open += Number(text[at] === "(") - Number(text[at] === ")");
  return text[at] === ")";
}
