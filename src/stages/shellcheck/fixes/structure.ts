import type { Span } from "../../../nix/syntax/tree.js";
import { outlineShell } from "../../../shell/commands.js";
import { type Command, covers, invocation, type Outline, type Word } from "../../../shell/outline.js";
import { endOfPair } from "./parts.js";

interface ShellFunction extends Span {
  readonly name: string;
}

interface PlacedWord {
  readonly start: number;
  readonly word: Command["words"][number];
  readonly command: Command;
}

const functionHead = /(?:\bfunction\s+([^\s(){}]+)(?:\s*\(\s*\))?|([^\s;&|(){}]+)\s*\(\s*\))\s*$/;
const subshellFunction = /(?<![^\s;])([\w:.-]+) *\(\)\s*(?=\()/g;
const takesFunctions = /^(?:trap|export|declare|complete|eval|alias)$/;
/** How many words or functions may lie inside one, for it to be found. */
const maxNested = 200;
const opensBlock = /^(?:if|do|case|\{)$/;
const closesBlock = /^(?:fi|done|esac|\})$/;
const startsBranch = /^(?:else|elif|;;)$/;

/** Where things stand in a script: in which command, function and branch. */
export class Structure {
  readonly outline: Outline;
  readonly functions: ShellFunction[] = [];
  /** What opens, divides and closes blocks, in order. */
  private readonly marks: readonly Word[];
  private readonly words: readonly PlacedWord[];
  private readonly calls = new Map<string, Word[][]>();
  private readonly handedOn = new Set<string>();

  constructor(readonly text: string) {
    this.outline = outlineShell(text);
    const heads = this.outline.commands.flatMap(({ words: [head] }) => (head?.text === "case" ? head : []));
    const ends = [...text.matchAll(/;;|(?<=(?:^|;)[ \t]*)esac\b/gm)].map(({ 0: text, index }) => ({
      text,
      start: index,
    }));
    this.marks = [...this.outline.keywords, ...heads, ...ends].sort((a, b) => a.start - b.start);
    const open: number[] = [];
    for (const { text: mark, start } of this.marks) {
      if (mark === "{") open.push(start);
      const from = mark === "}" ? open.pop() : undefined;
      const head = from === undefined ? null : functionHead.exec(text.slice(Math.max(0, from - 200), from));
      if (head) this.functions.push({ name: head[1] ?? head[2] ?? "", start: from ?? 0, end: start + 1 });
    }
    for (const { 0: head, 1: name = "", index } of text.matchAll(subshellFunction)) {
      const start = index + head.length;
      this.functions.push({ name, start, end: endOfPair(text, start) });
    }
    this.functions.sort((a, b) => a.start - b.start);
    this.words = this.outline.commands
      .flatMap((command) => command.words.map((word) => ({ start: word.start, word, command })))
      .sort((a, b) => a.start - b.start);
    for (const command of this.outline.commands) this.noteCall(invocation(command));
  }

  private noteCall(words: Word[]): void {
    const [program, ...args] = words;
    const end = (program?.start ?? 0) + (program?.text.length ?? 0);
    if (!program || /^\s*\(/.test(this.text.slice(end, end + 20))) return;
    if (!this.calls.get(program.text)?.push(words)) this.calls.set(program.text, [words]);
    if (!takesFunctions.test(program.text)) return;
    for (const { text } of args) for (const name of text.match(/[\w:.-]+/g) ?? []) this.handedOn.add(name);
  }

  /** The innermost word around an offset, with its command. A redirection's target is in none. */
  wordAt(offset: number): PlacedWord | undefined {
    const upTo = firstAfter(this.words, offset);
    return this.words.slice(Math.max(0, upTo - maxNested), upTo).findLast(({ word }) => covers(word, offset));
  }

  functionAt(offset: number): ShellFunction | undefined {
    const upTo = firstAfter(this.functions, offset);
    return this.functions.slice(Math.max(0, upTo - maxNested), upTo).findLast(({ end }) => offset < end);
  }

  /** The calls of a function. There may be more if it has none, or if `trap` or the like gets its name. */
  callsOf(name: string): { calls: readonly (readonly Word[])[]; areAll: boolean } {
    const calls = this.calls.get(name) ?? [];
    return { calls, areAll: calls.length > 0 && !this.handedOn.has(name) };
  }

  /** Whether the command at `first` has surely run when the script gets to `second`. */
  runsBefore(first: number, second: number): boolean {
    if (/(?:&&|\|\|)[\s\\]*$/.test(this.text.slice(Math.max(0, first - 200), first))) return false;
    if (first < second) return this.staysInBlock(first, second);
    // A function is called after the lines below it have set things up.
    return !!this.functionAt(second) && !this.functionAt(first) && this.staysInBlock(first, this.text.length);
  }

  private staysInBlock(from: number, to: number): boolean {
    let depth = 0;
    for (let at = firstAfter(this.marks, from); at < this.marks.length; at++) {
      const { text = "", start = to } = this.marks[at] ?? {};
      if (start >= to) break;
      if (opensBlock.test(text)) depth++;
      else if (depth === 0 && (closesBlock.test(text) || startsBranch.test(text))) return false;
      else if (closesBlock.test(text)) depth--;
    }
    return true;
  }
}

/** The index of the first of these, which are in order, that starts after an offset. */
function firstAfter(items: readonly { readonly start: number }[], offset: number): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
