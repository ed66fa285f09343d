import { GateError } from "../system/errors.js";
import {
  type HereDocument,
  type Hole,
  hole,
  type Outline,
  type ParameterPart,
  type ParsedWord,
  type Quoting,
  type ShellCommand,
  type ShellRegion,
  type WordPart,
} from "./outline.js";

/** The kinds of quoting in which `$` and backticks count. */
type Expanding = "none" | "double" | "document";

const maxNesting = 200;
const wordEnd = /[ \t\n;&|()<>]/;
/** Characters that mean nothing in any quoting, so that they can be read many at a time. */
const inert = /[\w./-]+/y;
const escapable: Readonly<Record<Expanding, RegExp>> = { none: /./s, double: /[$`"\\]/, document: /[$`\\]/ };
const ansiEscapes: Readonly<Record<string, string>> = { n: "\n", t: "\t", "\\": "\\", "'": "'", '"': '"' };

/** Reads the inside of shell words: quotes, expansions and holes. It never refuses a text for its syntax. */
export abstract class WordScanner {
  readonly outline: Outline = {
    commands: [],
    compounds: [],
    expansions: [],
    parameters: [],
    arithmetic: [],
    computations: [],
    holes: [],
    regions: [],
  };
  protected at = 0;
  protected command: ShellCommand = { words: [], start: 0 };
  protected region: ShellRegion = { kind: "commands", start: -1, end: Infinity };
  protected role: Hole["role"];
  protected document: HereDocument | undefined;
  protected inBackticks = false;
  private parts: WordPart[] = [];
  private depth = 0;

  constructor(protected text: string) {}

  /** Reads commands up to and including `closer`. */
  protected abstract substitution(closer: ")" | "`"): ShellCommand[];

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

  protected enter(kind: ShellRegion["kind"], start = this.at): void {
    this.region = { kind, start, end: Infinity, outer: this.region };
    this.outline.regions.push(this.region);
  }

  protected leave(end = this.at): void {
    this.region.end = end;
    this.region = this.region.outer ?? this.region;
  }

  /** What `read` steps over, kept apart from the word that it is in. */
  protected collect(read: () => void, role = this.role, parts: WordPart[] = []): ParsedWord {
    const { at: start, parts: outer, role: outerRole } = this;
    this.parts = parts;
    this.role = role;
    read();
    this.parts = outer;
    this.role = outerRole;
    return { text: this.text.slice(start, this.at), start, parts };
  }

  protected word(role = this.role): ParsedWord {
    const start = this.at;
    return this.collect(() => {
      if (this.accept(/[<>]\(/y)) this.commandsPart("file", start, ")", "none");
      while (this.next && !(this.inBackticks && this.next === "`")) {
        // An array or an extended pattern keeps its parentheses in the word.
        if (this.next === "(" && this.at > start && /[=?*+@!]/.test(this.text[this.at - 1] ?? "")) this.group();
        else if (wordEnd.test(this.next)) break;
        else if (this.at > start || !this.element(/[A-Za-z_]\w*\[(?=[^\n]*\]\+?=)/y)) this.part("none");
      }
    }, role);
  }

  private commandsPart(kind: "output" | "file", start: number, closer: ")" | "`", quoting: Expanding): void {
    const commands = this.substitution(closer);
    this.parts.push({ kind, commands, start, end: this.at, isQuoted: quoting !== "none" });
  }

  /** Reads `NAME[…]` on the left of an assignment, if it stands here. The word keeps the name alone. */
  private element(opening: RegExp, array?: string): boolean {
    const start = this.at;
    const name = this.accept(opening)?.slice(0, -1);
    if (name === undefined) return false;
    this.literal(name, start, false);
    this.computation("[", "]", array ?? name);
    return true;
  }

  private group(): void {
    const array = /(\w*)\+?=$/.exec(this.text.slice(Math.max(0, this.at - 100), this.at))?.[1];
    const items: ParsedWord[] = [];
    this.enter("words", this.at++);
    this.nested(() => {
      while (this.next && this.next !== ")") {
        if (array !== undefined && this.next === "#") this.comment();
        else if (this.next === "(") this.group();
        else if (!this.accept(/(?:\s|\\\n)+/y)) items.push(this.collect(() => this.item(array)));
      }
    });
    this.parts.push({ kind: "list", items });
    this.at++;
    this.leave();
  }

  private item(array: string | undefined): void {
    if (array !== undefined && this.element(/\[(?=[^\n]*\]\+?=)/y, array)) this.accept(/\+?=/y);
    while (/[^\s()]/.test(this.next)) this.part("none");
  }

  protected comment(): void {
    this.enter("comment");
    this.collect(() => {
      while (this.next && this.next !== "\n" && !(this.inBackticks && this.next === "`")) this.character("comment");
    });
    this.leave();
  }

  private literal(text: string, start: number, isQuoted: boolean): void {
    const last = this.parts.at(-1);
    const goesOn = last?.kind === "text" && last.start + last.text.length === start && last.isQuoted === isQuoted;
    if (goesOn) last.text += text;
    else this.parts.push({ kind: "text", text, start, isQuoted });
  }

  protected character(quoting: Quoting): void {
    const { at: offset, role, command, region, document, inBackticks, next } = this;
    if (next === hole) this.outline.holes.push({ offset, quoting, role, command, region, document, inBackticks });
    const run = this.accept(inert);
    if (!run) this.at++;
    this.literal(run ?? next, offset, quoting !== "none");
  }

  /** Reads plain characters, or the whole of what one opens. */
  protected part(quoting: Expanding): void {
    const { at: start, next } = this;
    if (next === "\\") this.backslash(quoting);
    else if (next === "$") this.nested(() => this.dollar(quoting));
    else if (this.accept(/`/y)) this.commandsPart("output", start, "`", quoting);
    else if (quoting === "none" && this.accept(/'/y)) this.quoted("'", () => this.character("single"));
    else if (quoting === "none" && this.accept(/"/y)) this.quoted('"', () => this.part("double"));
    else this.character(quoting);
  }

  private backslash(quoting: Expanding): void {
    this.at++;
    if (this.accept(/\n/y)) return;
    if (!escapable[quoting].test(this.next)) this.literal("\\", this.at - 1, true);
    if (this.next === hole) this.character(quoting);
    else this.literal(this.next, this.at++, true);
  }

  private quoted(closer: string, step: () => void): void {
    // Even with nothing between them, quotes make a word.
    this.literal("", this.at, true);
    this.enter("quoted");
    while (this.next && this.next !== closer) step();
    this.leave();
    this.at++;
  }

  private dollar(quoting: Expanding): void {
    const start = this.at++;
    const isQuoted = quoting !== "none";
    if (this.arithmetic() || (this.accept(/\[/y) && this.computation("[", "]")))
      this.parts.push({ kind: "number", start, end: this.at, isQuoted });
    else if (this.accept(/\(/y)) this.commandsPart("output", start, ")", quoting);
    else if (this.accept(/\{/y)) this.braces(start, quoting);
    else if (quoting === "none" && this.accept(/'/y)) this.quoted("'", () => this.ansiCharacter());
    else {
      const name = this.accept(/[A-Za-z_]\w*|[\d$@*#?!-]/y);
      if (name) this.parameter({ name, start, isQuoted, operator: "", operand: [] });
      else if (isQuoted || this.next !== '"') this.literal("$", start, isQuoted);
      if (/^[A-Za-z_]/.test(name ?? ""))
        this.outline.expansions.push({ name: name ?? "", start, end: this.at, operator: "" });
    }
  }

  private parameter(read: Omit<ParameterPart, "kind" | "end">): void {
    const part: ParameterPart = { kind: "parameter", end: this.at, ...read };
    this.parts.push(part);
    this.outline.parameters.push({ part, command: this.command });
  }

  private ansiCharacter(): void {
    const meant = this.accept(/\\/y) && (ansiEscapes[this.next] ?? "");
    if (meant === "") this.literal("\\", this.at - 1, true);
    if (meant) this.literal(meant, this.at++, true);
    else this.character("ansi");
  }

  private braces(start: number, quoting: Expanding): void {
    const prefix = this.accept(/[#!](?=[\w\0])/y);
    const name =
      this.accept(/[@*#?$!-]/y) ??
      this.collect(() => {
        while (/[\w\0]/.test(this.next)) if (!this.accept(/\w+/y)) this.character(quoting);
      }, "syntax").text;
    const end = this.at + Number(this.next === "}");
    const listing = prefix === "!" ? this.accept(/[@*]|\[[@*]\]/y) : undefined;
    const subscript = this.accept(/\[/y) && this.collect(() => this.computation("[", "]", name)).text.slice(0, -1);
    const test = this.accept(/:?[-=+?]/y);
    if (/^[A-Za-z_]\w*$/.test(name) && listing?.length !== 1) {
      this.outline.expansions.push({ name, start, end, operator: test ?? "" });
    }
    const operator = test ?? this.accept(/[:#%/^,]|@\w/y) ?? "";
    const operand = operator === ":" ? this.computation("{", "}") : this.operand(quoting, test !== undefined);
    const isQuoted = quoting !== "none";
    this.parameter({ name, start, isQuoted, subscript, operator: listing ? "@" : (prefix ?? operator), operand });
  }

  /** In a pattern, quotes count as if the expansion were in none. */
  private operand(quoting: Expanding, isDefault: boolean): readonly WordPart[] {
    const step = (): void => {
      if (isDefault && quoting !== "none" && this.accept(/"/y)) this.quoted('"', () => this.part("double"));
      else this.part(isDefault ? quoting : "none");
    };
    const role = typeof this.role === "object" ? this.role : isDefault ? "operand" : "pattern";
    const read = (): void => {
      while (this.next && this.next !== "}") step();
      this.at++;
    };
    return this.collect(read, role).parts;
  }

  /** Reads `(( … ))` if it stands here. `((a); b)` opens two subshells instead. */
  protected arithmetic(): boolean {
    if (!this.text.startsWith("((", this.at) || !closesAsArithmetic(this.text, this.at + 2)) return false;
    this.enter("words");
    this.at += 2;
    const start = this.at;
    this.computation("(", ")");
    this.outline.arithmetic.push({ text: this.text.slice(start, this.at - 1), start });
    this.at++;
    this.leave();
    return true;
  }

  private computation(opener: string, closer: string, array?: string): readonly WordPart[] {
    const parts: WordPart[] = [];
    const computation = { parts, start: this.at, array, command: this.command };
    const read = (): void => {
      for (let open = 1; this.next; this.part("none")) {
        open += Number(this.next === opener) - Number(this.next === closer);
        if (open === 0) break;
      }
      this.at++;
    };
    this.collect(read, computation, parts);
    this.outline.computations.push(computation);
    return parts;
  }
}

/** A text that ends before the first `)` may be the start of a script, and there arithmetic is the likelier. */
function closesAsArithmetic(text: string, from: number): boolean {
  let at = from;
  for (let open = 1; at < text.length && open > 0; at++) open += Number(text[at] === "(") - Number(text[at] === ")");
  return text[at] === ")" || at >= text.length;
}
