import { GateError } from "../system/errors.js";
import { outlineShell } from "./commands.js";
import { compoundsAround, type Hole, hole, type Outline, regionsAround, unquoted } from "./outline.js";

/** What the shell would make of the next character. */
export type Expecting = "command" | "argument" | "pattern" | "quoted" | "comment" | "here-document";

/** Where the end of an unfinished script is in the shell's grammar. */
export interface ShellContext {
  readonly expecting: Expecting;
  /** The end of the current line. */
  readonly line: string;
  /** Whether the next character would go on with a word. */
  readonly inWord: boolean;
  /** The first word of the current command, also from inside its quotes. Empty in an array or arithmetic. */
  readonly command: string;
  /** The line that will end the current here-document. */
  readonly delimiter?: string;
  readonly inCase: boolean;
  /**
   * The offset of what was opened last and is still open: a quote, a bracket, a compound or its branch.
   * Where it is the same before and after some text, that text closes all that it opens, and nothing else.
   */
  readonly opened: number;
}

const maxLine = 200;
/** Each question reads the unfinished command again. This bounds the sum, for a huge one with many questions. */
const maxReread = 16 << 20;
const unknown: ShellContext = {
  expecting: "argument",
  line: "",
  inWord: false,
  command: "",
  inCase: false,
  opened: -1,
};

/** A script that is put together piece by piece, and that can say at each step what the shell would expect next. */
export class GrowingScript {
  /** Whether it was too long or too deeply nested to follow. `context` then says nothing. */
  isPastLimit = false;
  /** The text from the last command at the top level on. What came before has no bearing on what follows. */
  private tail = "";
  private tailStart = 0;
  private openedAtTop = -1;
  private reread = 0;
  private known: ShellContext | undefined;

  append(text: string): void {
    this.tail += text.replaceAll(hole, "_").replaceAll("\r", " ");
    if (text) this.known = undefined;
  }

  get context(): ShellContext {
    this.known ??= this.findContext();
    return this.known;
  }

  private findContext(): ShellContext {
    const outline = this.outlineWithHole();
    const end = outline?.holes[0];
    if (!outline || !end) return unknown;
    const { tail } = this;
    const expecting = expectingAt(end, tail);
    const inList = regionsAround(end.region).find(({ kind }) => kind !== "quoted")?.kind === "words";
    const context = {
      expecting,
      line: tail.slice(-maxLine).replace(/^.*\n/s, ""),
      inWord: expecting !== "command" && /[^\s;&|(`]/.test(tail.at(-1) ?? " "),
      command: expecting === "command" || inList ? "" : (end.command.words[0]?.text ?? ""),
      delimiter: end.document && unquoted(end.document.delimiter),
      inCase: compoundsAround(end.command).some(({ closer }) => closer === "esac"),
      opened: this.openedAt(end),
    };
    this.dropFinished(outline);
    return context;
  }

  /** The scanner says all about a hole, so one stands for what comes next. The blank ends a word such as `fi`. */
  private outlineWithHole(): Outline | undefined {
    this.reread += this.tail.length;
    this.isPastLimit ||= this.reread > maxReread;
    try {
      return this.isPastLimit ? undefined : outlineShell(`${this.tail} ${hole}`);
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
      this.isPastLimit = true;
      return undefined;
    }
  }

  private openedAt({ region }: Hole): number {
    const start = regionsAround(region).find(({ kind }) => kind !== "pattern" && kind !== "comment")?.start ?? -1;
    return start < 0 ? this.openedAtTop : this.tailStart + start;
  }

  private dropFinished({ commands, compounds, regions }: Outline): void {
    // A substitution may be inside a quote or a here-document.
    const blocks = compounds.filter(({ closer }) => closer !== ")" && closer !== "`");
    const last = [...commands, ...blocks]
      .flatMap(({ parent, words, start }) => (parent ? [] : (words[0]?.start ?? start)))
      .filter((start) => /(?<!\\)\n[ \t]*$/.test(this.tail.slice(Math.max(0, start - maxLine), start)))
      .reduce((a, b) => Math.max(a, b), 0);
    const cut = this.tail.slice(0, last).lastIndexOf("\n") + 1;
    // A `fi` with no `if` starts a region that nothing closes.
    const stray = regions.findLast(({ start, end }) => start < cut && cut < end);
    if (stray) this.openedAtTop = this.tailStart + stray.start;
    this.tail = this.tail.slice(cut);
    this.tailStart += cut;
  }
}

function expectingAt({ offset, region, command, document }: Hole, text: string): Expecting {
  if (document) return "here-document";
  if (region.kind === "words") return "argument";
  if (region.kind !== "commands") return region.kind;
  const awaitsBody = /\(\)\s*$/.test(text.slice(-maxLine).replace(/^.*\n/s, ""));
  return command.words[0]?.start === offset && !awaitsBody ? "command" : "argument";
}
