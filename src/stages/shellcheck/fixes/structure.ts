import type { Span } from "../../../nix/syntax/tree.js";
import { outlineShell } from "../../../shell/commands.js";
import { type Command, covers, invocation, type Outline, type Word } from "../../../shell/outline.js";
import { endOfPair } from "./parts.js";

interface ShellFunction extends Span {
  readonly name: string;
}

interface Calls {
  readonly calls: readonly (readonly Word[])[];
  readonly areAll: boolean;
}

const functionHead = /(?:\bfunction\s+([^\s(){}]+)(?:\s*\(\s*\))?|([^\s;&|(){}]+)\s*\(\s*\))\s*$/;
const subshellFunction = /(?<![^\s;])([\w:.-]+) *\(\)\s*(?=\()/g;
const opensBlock = /^(?:if|do|case|\{)$/;
const closesBlock = /^(?:fi|done|esac|\})$/;
const startsBranch = /^(?:else|elif|;;)$/;

/** Where things stand in a script: in which command, function and branch. */
export class Structure {
  readonly outline: Outline;
  readonly functions: ShellFunction[] = [];
  /** What opens, divides and closes blocks, in order. */
  private readonly marks: readonly Word[];
  private readonly calls = new Map<string, Calls>();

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
    this.functions.sort((a, b) => a.end - b.end);
  }

  /** The innermost word around an offset, with its command. A redirection's target is in none. */
  wordAt(offset: number): { word: Command["words"][number]; command: Command } | undefined {
    let found: { word: Command["words"][number]; command: Command } | undefined;
    for (const command of this.outline.commands) {
      const word = command.words.find((own) => covers(own, offset));
      if (word && word.start >= (found?.word.start ?? 0)) found = { word, command };
    }
    return found;
  }

  functionAt(offset: number): ShellFunction | undefined {
    return this.functions.find(({ start, end }) => start <= offset && offset < end);
  }

  /** The calls of a function. There may be more if it has none, or if `trap` or the like gets its name. */
  callsOf(name: string): Calls {
    const known = this.calls.get(name);
    if (known) return known;
    const named = this.outline.commands.map(invocation).filter(([program]) => program?.text === name);
    const calls = named.filter(([program]) => !/^\s*\(/.test(this.text.slice((program?.start ?? 0) + name.length)));
    const isHandedOn = this.outline.commands.some(
      ({ words: [head, ...args] }) =>
        /^(?:trap|export|declare|complete|eval|alias)$/.test(head?.text ?? "") &&
        args.some(({ text }) => text.includes(name)),
    );
    const found = { calls, areAll: calls.length > 0 && !isHandedOn };
    this.calls.set(name, found);
    return found;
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
    for (const { text, start } of this.marks) {
      if (start <= from || start >= to) continue;
      if (opensBlock.test(text)) depth++;
      else if (depth === 0 && (closesBlock.test(text) || startsBranch.test(text))) return false;
      else if (closesBlock.test(text)) depth--;
    }
    return true;
  }
}
