import { variablesSetBy } from "../../../shell/builtins.js";
import {
  type Compound,
  compoundsAround,
  type ParsedWord,
  type ShellCommand,
  unquoted,
} from "../../../shell/outline.js";
import { type Choices, concatenations, indirect, narrowed, shortened, textOf, unknown } from "../traced-text.js";

/** Where a dry run is. It decides which assignments a command can see. */
export interface Viewpoint {
  readonly command: ShellCommand;
  /** The body of the function that it is in. */
  readonly function?: Compound;
  /** A token for each branch that the run is inside, such as the `then` of an `if`. The innermost is last. */
  readonly branches: readonly object[];
  readonly loops: readonly Compound[];
  /** The code of a trap runs at any time after its command. */
  readonly isTrap?: boolean;
}

/** What a variable holds before the script sets it. `start` and `end` are where the script's text reads it. */
export type InheritedVariable = (name: string, start: number, end: number) => Choices;

/** What one command gave to a variable, the last time that it ran. */
interface Stored {
  readonly texts: Choices;
  /** While the run is inside this branch, the assignment has happened for certain, and hides the earlier ones. */
  readonly branch?: object;
  readonly at: Viewpoint;
  readonly isLocal: boolean;
  readonly pass: number;
}

/** What a function is given and what it prints are kept like variables, under names that no variable can have. */
export const argumentsName = (name: string): string => `arguments of ${name}`;
export const outputName = (name: string): string => `output of ${name}`;

/** What a shell's variables, and the files that it writes, may hold. */
export class Memory {
  /** Which pass over the script this is. What an earlier one stored comes from further down in the script. */
  pass = 0;
  /** How the shell cuts a value that is not quoted. Where a script sets IFS, there is no telling what its words are. */
  readonly splitting: "words" | "part";
  private readonly variables = new Map<string, Map<ShellCommand, Stored>>();
  private readonly files = new Map<string, Map<ShellCommand, Choices>>();
  private readonly declarations = new Map<string, { flags: string; scope?: Compound }[]>();
  private readonly seen = new Set<string>();

  constructor(
    commands: readonly ShellCommand[],
    private readonly inherited: InheritedVariable,
  ) {
    this.splitting = commands.some(({ words }) => words.some(({ text }) => /^IFS=./s.test(text))) ? "part" : "words";
    for (const command of commands) {
      const { words, flags, isLocal } = variablesSetBy(command);
      const scope = isLocal ? compoundsAround(command).find((compound) => compound.function) : undefined;
      for (const { name, isArray } of words) {
        const earlier = this.declarations.get(name) ?? [];
        if (flags || isArray)
          this.declarations.set(name, [...earlier, { flags: isArray ? `${flags}a` : flags, scope }]);
      }
    }
  }

  /** Grows when a command stores something new. While it does not, running code again is no use. */
  get changes(): number {
    return this.seen.size;
  }

  /** Whether `name` has a flag of `declare`, such as `i`: anywhere in the script, or else where `from` can see it. */
  isDeclared(name: string, flag: string, from?: Viewpoint): boolean {
    const sees = (scope: Compound | undefined): boolean => !from || !scope || scope === from.function;
    return this.declarations.get(name)?.some(({ flags, scope }) => flags.includes(flag) && sees(scope)) ?? false;
  }

  /** Without `replaces`, as for one item of an array, the variable may still hold what it held. */
  set(name: string, texts: Choices, at: Viewpoint, { replaces = true, isLocal = false } = {}): void {
    const { command, branches } = at;
    // A command after `&&` or `||` has no `reach`, as it may not run.
    const branch = replaces && command.reach ? branches.at(-1) : undefined;
    const all = this.variables.get(name) ?? new Map<ShellCommand, Stored>();
    const given = narrowed(texts).map((text) => indirect(shortened(text)));
    const kept = this.isNew(name, given, command) ? given : (all.get(command)?.texts ?? given);
    // The map is in the order in which the commands last ran.
    all.delete(command);
    all.set(command, { texts: kept, branch, at, isLocal, pass: this.pass });
    this.variables.set(name, all);
  }

  get(name: string, at: Viewpoint, start = 0, end = 0): Choices {
    const visible = [...(this.variables.get(name)?.values() ?? [])].filter((stored) => this.isVisible(stored, at));
    const last = at.isTrap ? -1 : visible.findLastIndex(({ branch }) => branch && at.branches.includes(branch));
    const certain = visible[last];
    const own = visible
      .filter((stored, index) => !certain || index >= last || mayRunBetween(stored, certain, at))
      .sort((a, b) => a.at.command.start - b.at.command.start)
      .flatMap(({ texts }) => texts);
    const choices = narrowed(certain ? own : [...this.inherited(name, start, end), ...own]);
    return choices.length > 0 ? choices : [name === "BASH" || name === "SHELL" ? textOf("bash") : unknown];
  }

  /** What a function prints. That is worked out only for those that are asked for, from the next pass on. */
  outputOf(name: string, at: Viewpoint): Choices {
    this.seen.add(outputName(name));
    return this.get(outputName(name), at);
  }

  isCaptured(name: string): boolean {
    return this.seen.has(outputName(name));
  }

  write(file: ParsedWord, texts: Choices, writer: ShellCommand): void {
    const written = this.files.get(spelling(file)) ?? new Map<ShellCommand, Choices>();
    this.files.set(spelling(file), written.set(writer, texts));
  }

  /** All that the commands above `reader` write to a file, as any of them may have run. */
  read(file: ParsedWord, reader: ShellCommand): Choices {
    const written = [...(this.files.get(spelling(file)) ?? [])].filter(([writer]) => writer.start < reader.start);
    return concatenations(written.sort(([a], [b]) => a.start - b.start).map(([, texts]) => texts));
  }

  private isVisible({ at: set, isLocal, pass }: Stored, at: Viewpoint): boolean {
    if (set.function) return !isLocal || set.function === at.function;
    // Only a function, a trap or a loop can run after the lines below it.
    return pass === this.pass || !!at.function || !!at.isTrap || set.loops.some((loop) => at.loops.includes(loop));
  }

  /**
   * A value is new the first time that a command stores it, and so is a text with nothing unknown left in it.
   * A text that is only longer is not, or `x="$x more"` would grow for ever.
   */
  private isNew(name: string, texts: Choices, { start }: ShellCommand): boolean {
    const { changes } = this;
    for (const text of texts) {
      const key = `${start} ${name} ${text.some((traced) => unknown.includes(traced))}`;
      this.seen.add(key);
      for (const { value } of text) if (value) this.seen.add(`${key} ${value.start} ${value.cut}`);
    }
    return this.changes > changes;
  }
}

/**
 * Whether an assignment may run after the `certain` one and before the read. It may if it is in another function, or
 * in a loop that starts later: in `x=1; while …; do eval "$x"; x=$NAME; done`, eval sees both.
 */
function mayRunBetween({ at: other }: Stored, certain: Stored, at: Viewpoint): boolean {
  if (other.function !== at.function) return !!other.function && !certain.isLocal;
  return other.loops.some((loop) => at.loops.includes(loop) && !certain.at.loops.includes(loop));
}

/** Two words name the same file if they are spelled alike, so that `"$tmp"` needs no known value. */
function spelling(file: ParsedWord): string {
  return unquoted(file).replace(/^\.\/|[{}]/g, "");
}
