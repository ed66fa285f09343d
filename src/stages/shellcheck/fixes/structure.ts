import type { Span } from "../../../nix/syntax/tree.js";
import { outlineShell } from "../../../shell/commands.js";
import {
  covers,
  invocation,
  type Outline,
  type ParsedWord,
  type ShellCommand,
  type Word,
} from "../../../shell/outline.js";

interface ShellFunction extends Span {
  readonly name: string;
}

interface PlacedWord {
  readonly start: number;
  readonly word: ParsedWord;
  readonly command: ShellCommand;
}

const takesFunctions = /^(?:trap|export|declare|complete|eval|alias)$/;
/** How many words or functions may lie inside one, for it to be found. */
const maxNested = 200;

/** Where things stand in a script: in which command and function. */
export class Structure {
  readonly outline: Outline;
  /** The variables that `declare -n` points at an array's items. */
  readonly itemReferences: ReadonlySet<string | undefined>;
  /** `[[` heeds `nocasematch`, and busybox's matches even a quoted pattern. */
  readonly matchesLoosely: boolean;
  private readonly functions: readonly ShellFunction[];
  private readonly words: readonly PlacedWord[];
  private readonly calls = new Map<string, Word[][]>();
  private readonly handedOn = new Set<string>();

  constructor(readonly text: string) {
    this.outline = outlineShell(text);
    this.itemReferences = new Set(Array.from(text.matchAll(/-\w*n +(\w+)(?==\S*\[)/g), ([, name]) => name));
    this.matchesLoosely = /busybox|nocasematch/.test(text);
    this.functions = this.outline.compounds.flatMap(({ function: name, start, end }) =>
      name ? { name, start, end } : [],
    );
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
}

/** The index of the first of these, which are in order, that starts after an offset. */
function firstAfter(items: readonly { readonly start: number }[], offset: number): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
