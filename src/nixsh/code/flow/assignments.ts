import {
  assignment,
  type Compound,
  compoundsAround,
  invocation,
  type Outline,
  type ParsedWord,
  programName,
  type ShellCommand,
  unquoted,
} from "../../../shell/outline.js";

/** One place where a script may give a variable its value. */
export interface FlowAssignment {
  readonly command: ShellCommand;
  /**
   * The word `NAME=…`, or else: the `items` of a `for`, a `line` of the input as in `read NAME`, a `field` of a line as
   * in `read NAME REST`, or what is `printed` by `printf -v NAME`.
   */
  readonly from: ParsedWord | "items" | "line" | "field" | "printed";
  /** Whether the earlier value is gone. It is not after `NAME+=…`, `NAME[1]=…` or `NAME=… program`. */
  readonly replaces: boolean;
  /** The function that it is local to. */
  readonly scope?: Compound;
}

export const declaring = /^(?:declare|local|typeset|export|readonly)$/;

export function functionAround(command: ShellCommand): Compound | undefined {
  return compoundsAround(command).find((compound) => compound.function);
}

/** A builtin's arguments without its options. `valued` has the letters of those that take a value. */
export function operands(args: readonly ParsedWord[], valued: string): ParsedWord[] {
  const takesValue = (word: ParsedWord | undefined): boolean =>
    /^-[a-z]+$/i.test(word?.text ?? "") && valued.includes(word?.text.at(-1) ?? "");
  return args.filter((word, index) => !word.text.startsWith("-") && !takesValue(args[index - 1]));
}

/** The variables that `read`, `mapfile` or `printf -v` fills, where the name is a word of its own. */
export function namesFilledBy(program: string, args: readonly ParsedWord[]): ParsedWord[] {
  if (program === "read") return operands(args, "dinNptu");
  if (program === "mapfile" || program === "readarray") return operands(args, "dnOsuCc");
  return program === "printf" && args[0]?.text === "-v" ? args.slice(1, 2) : [];
}

/** Which commands set each variable, and how it is declared. */
export class Assignments {
  private readonly byName = new Map<string, FlowAssignment[]>();
  private readonly declarations = new Map<string, { flags: string; scope?: Compound }[]>();

  constructor({ commands }: Outline) {
    for (const command of commands) this.collect(command);
  }

  private collect(command: ShellCommand): void {
    const called = invocation(command);
    const [program, args] = [programName(called[0]), called.slice(1)];
    const prefix = command.words.slice(0, command.words.length - called.length);
    const isLocal = /^(?:declare|local|typeset)$/.test(program) && !args.some(({ text }) => /^-\w*g/.test(text));
    const scope = isLocal ? functionAround(command) : undefined;
    const add = (name: string, from: FlowAssignment["from"], replaces = true): void => {
      const all = this.byName.get(name) ?? [];
      this.byName.set(name, all);
      all.push({ command, from, replaces, scope });
    };
    const declared = declaring.test(program) ? args : [];
    const flags = declared.flatMap(({ text }) => (text.startsWith("-") ? text : [])).join("");
    for (const word of [...prefix, ...declared]) {
      const [, name, subscript, sign] = /^(\w+)(\[.*?\])?(\+?=|$)/s.exec(unquoted(word)) ?? [];
      if (!name || !(declared.includes(word) || assignment.test(word.text))) continue;
      const isArray = subscript || word.parts.some(({ kind }) => kind === "list");
      if (flags || isArray)
        this.declarations.set(name, [
          ...(this.declarations.get(name) ?? []),
          { flags: flags + (isArray ? "a" : ""), scope },
        ]);
      if (sign) add(name, word, sign === "=" && !subscript && (!program || declared.includes(word)));
    }
    if ((program === "for" || program === "select") && args[0]) add(args[0].text, "items");
    const names = namesFilledBy(program, args);
    const splits = names.length > 1 || (program === "read" && args.some(({ text }) => /^-\w*a$/.test(text)));
    for (const name of names) add(unquoted(name), program === "printf" ? "printed" : splits ? "field" : "line");
  }

  /** Whether any declaration of `name` has that flag of `declare`, such as `i`. */
  isDeclaredAnywhere(name: string, flag: string): boolean {
    return this.declarations.get(name)?.some(({ flags }) => flags.includes(flag)) ?? false;
  }

  /** The same for the declarations that `command` can see. */
  isDeclared(name: string, flag: string, command: ShellCommand): boolean {
    const sees = (scope: Compound | undefined): boolean => !scope || scope === functionAround(command);
    return this.declarations.get(name)?.some(({ flags, scope }) => flags.includes(flag) && sees(scope)) ?? false;
  }

  all(name: string): readonly FlowAssignment[] {
    return this.byName.get(name) ?? [];
  }

  get names(): string[] {
    return [...this.byName.keys()];
  }

  /**
   * The assignments whose value `command` may read, and whether one of them has run for certain. That one hides those
   * before it: after `x=a; x=b; if …; then x=c; fi`, they are b and c. A trap can fire anywhere, so it sees all.
   */
  seenBy(command: ShellCommand, name: string, isTrap: boolean): { seen: FlowAssignment[]; isCertain: boolean } {
    const around = compoundsAround(command);
    const own = around.find((compound) => compound.function);
    const isBefore = (other: ShellCommand): boolean => {
      const last = other.words.at(-1);
      return (last ? last.start + last.text.length : other.start) <= command.start;
    };
    const visible = this.all(name).filter(({ scope }) => !scope || own);
    const certain = visible.findLast(
      ({ command: other, replaces }) =>
        replaces &&
        isBefore(other) &&
        command.start < (other.reach?.end ?? 0) &&
        functionAround(other) === own &&
        !isTrap,
    );
    const from = certain?.command.start ?? -1;
    // The end of a loop feeds its start: in `x=a; while …; do eval "$x"; x=b; done`, eval sees both.
    const loop = around.findLast(({ closer, start }) => closer === "done" && start > from);
    const seen = visible.filter(({ command: other, scope }) => {
      const otherFunction = functionAround(other);
      // Another function may run at any time. Its locals are left out: bash shows them to the functions that it calls,
      // but few scripts count on that.
      if (otherFunction !== own) return !scope && !certain?.scope && (otherFunction !== undefined || !certain);
      const runsEarlier = isBefore(other) || (loop && other.start < loop.end) || ((own || isTrap) && !certain);
      return other.start >= from && runsEarlier;
    });
    return { seen, isCertain: certain !== undefined };
  }
}
