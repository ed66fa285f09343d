// Works out what a word of a shell script may expand to, without running anything. It goes backwards: for
// `eval "$x"` it finds the assignments to x, expands their right sides in turn, and so on.
import {
  type Compound,
  invocation,
  type Outline,
  type ParameterPart,
  type ParsedWord,
  programIndex,
  programName,
  type ShellCommand,
  type WordPart,
} from "../../../shell/outline.js";
import {
  type Choices,
  combinations,
  concatenations,
  fields,
  indirect,
  joined,
  listOf,
  narrowed,
  shortened,
  type TracedText,
  textOf,
  unknown,
  withHoles,
  withValues,
} from "../traced-text.js";
import { Assignments, type FlowAssignment, functionAround } from "./assignments.js";
import { printf } from "./printing.js";
import { Streams } from "./streams.js";

/** What shell code gets from whatever starts it. */
export interface FromParentShell {
  /** What a variable holds before the code sets it. `start` and `end` are where the script's text reads it. */
  variable(name: string, start: number, end: number): Choices;
  input(): Choices;
}

/** As `$SSH_OPTS` or `"${flags[@]}"`. */
const holdsOptions = /^(?:\$\{?\w*(?:opt|arg|flag)\w*\}?|"\$\{\w*(?:opt|arg|flag)\w*\[@\]\}")$/i;
/** Bounds a chain such as `a=$b; b=$c; …`, so that the stack cannot overflow. */
const maxDepth = 100;

/** Follows values through the code of one shell: into words, variables, functions' arguments, pipes and files. */
export class ValueFlow {
  readonly assignments: Assignments;
  readonly functions: ReadonlyMap<string | undefined, Compound>;
  readonly streams: Streams;
  private readonly known = new Map<object, Choices>();
  private depth = 0;

  constructor(
    /** The code. The offsets of commands and words are offsets in this. */
    readonly source: TracedText,
    readonly outline: Outline,
    private readonly inherited: FromParentShell,
  ) {
    this.assignments = new Assignments(this.outline);
    this.functions = new Map(this.outline.compounds.map((compound) => [compound.function, compound]));
    this.streams = new Streams(this, inherited.input);
  }

  /**
   * Works out each word, assignment or output once. One that needs itself gets `unknown` for that part, as the inner
   * `$x` does in `while …; do x="$x more"; done`. Going round such a circle again would refuse scripts that work:
   * `x=$(trim "$x")` would bring the values of all other calls of trim into x.
   */
  once(key: object, work: () => Choices): Choices {
    if (!this.known.has(key) && this.depth < maxDepth) {
      this.known.set(key, [unknown]);
      this.depth++;
      this.known.set(key, work());
      this.depth--;
    }
    return this.known.get(key) ?? [unknown];
  }

  /** The argument lists that a command may have, from its program on: without `sudo`, `env A=1` and the like. */
  calls(command: ShellCommand): TracedText[][] {
    const choices = command.words.map(({ text, parts }) =>
      this.expand(parts, command).map((arg): TracedText[] => {
        const [only, ...more] = holdsOptions.test(text) ? arg : [];
        return only && more.length === 0 ? [[{ ...only, isOptions: true }]] : fields(arg);
      }),
    );
    return combinations(choices).map((words) => {
      const args = words.flat();
      return args.slice(programIndex(args.map(withValues)));
    });
  }

  /** What the shell makes of a word. */
  expand(parts: readonly WordPart[], command: ShellCommand): Choices {
    return this.once(parts, () => concatenations(parts.map((part) => this.expandPart(part, command))));
  }

  private expandPart(part: WordPart, command: ShellCommand): Choices {
    switch (part.kind) {
      case "text":
        return [
          part.text.split("").map((char, index) => {
            const traced = this.source[part.start + index];
            return traced?.char === char ? traced : { char, at: traced?.at ?? 0 };
          }),
        ];
      case "parameter":
        return this.expandParameter(part, command);
      case "list":
        return combinations(part.items.map((item) => this.expandItem(item, command))).map(listOf);
      case "output":
        return this.streams
          .outputOf(part.commands)
          .map((text) => text.slice(0, text.findLastIndex(({ char }) => char !== "\n") + 1));
      case "file":
        return [textOf(`/dev/fd/${part.start}`)];
      default:
        return [textOf("0")];
    }
  }

  private expandParameter(parameter: ParameterPart, command: ShellCommand): Choices {
    const choices = this.applyOperator(parameter, command);
    if (parameter.isQuoted) return parameter.name === "*" ? choices.map((text) => joined(fields(text))) : choices;
    // Without quotes, the shell splits it at blanks.
    return choices.map((text) =>
      text.map((traced) => (/\s/.test(traced.char) ? { ...traced, separates: true } : traced)),
    );
  }

  /** The operator is what follows the name, as `:-` in `${name:-default}`. */
  private applyOperator(
    { name, subscript, start, end, operator, operand }: ParameterPart,
    command: ShellCommand,
  ): Choices {
    const own = (): Choices => this.variable(name, command, start, end).map((text) => itemOf(text, subscript));
    if (/^(?::?\?|[,^])?$/.test(operator)) return own();
    if (/[-=]$/.test(operator))
      return narrowed([...own(), ...this.expand(operand, command)]).map((text) => indirect(text));
    if (operator.endsWith("+")) return this.expand(operand, command);
    if (/^[%:]$/.test(operator) || (operator === "#" && operand.length > 0))
      return own().map((text) => indirect(text, "part"));
    if (operator !== "/") return [unknown];
    // `${name/old/new}` may well be there to make the value safe, so only the values in `new` are followed.
    const added = (text: TracedText): TracedText =>
      text.slice(withHoles(text).indexOf("/", 1) + 1).filter(({ value }) => value);
    return this.expand(operand, command).map((text) => [...unknown, ...indirect(added(text))]);
  }

  /** What a variable may hold where this shell's code reads it, from `start` to `end`. */
  variable(name: string, command: ShellCommand, start: number, end: number): Choices {
    return this.variableAt(name, command, this.source[start]?.at ?? 0, (this.source[end - 1]?.at ?? 0) + 1);
  }

  /** The same, with offsets in the script's own text. The code of a trap runs at any time after `command`. */
  variableAt(name: string, command: ShellCommand, start: number, end: number, isTrap = false): Choices {
    if (/^(?:[1-9]\d*|[@*])$/.test(name)) return this.argument(name, command);
    const { seen, isCertain } = this.assignments.seenBy(command, name, isTrap);
    const outer = isCertain ? [] : this.inherited.variable(name, start, end);
    const choices = narrowed([...outer, ...seen.flatMap((assignment) => this.assigned(name, assignment))]);
    return choices.length > 0 ? choices : [name === "BASH" || name === "SHELL" ? textOf("bash") : unknown];
  }

  /** What one assignment may store. */
  assigned(name: string, assignment: FlowAssignment): Choices {
    return this.once(assignment, () => this.rightSide(name, assignment).map((text) => indirect(shortened(text))));
  }

  private rightSide(name: string, { command, from }: FlowAssignment): Choices {
    const args = invocation(command).slice(1);
    if (from === "items") return args.slice(2).flatMap((word) => this.expandItem(word, command).flatMap(fields));
    // The format follows `printf -v NAME`.
    if (from === "printed") return this.calls(command).map((call) => printf(call.slice(3)));
    if (typeof from === "string") {
      // Any line of the input may be the one that is read, so the variable gets them all.
      const cut = from === "line" ? "lines" : this.splitting;
      return this.streams.input(command, true).map((text) =>
        indirect(
          text.filter(({ char }) => char !== "\n"),
          cut,
        ),
      );
    }
    const isList = from.parts.some(({ kind }) => kind === "list");
    const texts = this.expand(from.parts, command).map((text) => {
      const rest = text.slice(withHoles(text).indexOf("=") + 1);
      // Unlike an argument, it is not split at blanks.
      return isList ? rest : rest.map((traced) => (traced.separates ? { char: traced.char, at: traced.at } : traced));
    });
    if (/^\w+\[/.test(from.text)) return texts.map((text) => indirect(text, "part"));
    if (!/^\w+\+=/.test(from.text)) return texts;
    return concatenations([this.variable(name, command, from.start, from.start + name.length), texts]);
  }

  /** How the shell cuts a value that is not quoted. Where a script sets IFS, there is no telling what its words are. */
  private get splitting(): "words" | "part" {
    return this.assignments.all("IFS").some(({ from }) => typeof from !== "string" && from.text !== "IFS=")
      ? "part"
      : "words";
  }

  /** A word in an array or a `for`, where a value is split unless it is quoted. */
  private expandItem({ parts }: ParsedWord, command: ShellCommand): Choices {
    const splits = parts.some((part) => (part.kind === "parameter" ? !part.isQuoted : part.kind === "output"));
    return this.expand(parts, command).map((text) => (splits ? indirect(text, this.splitting) : text));
  }

  /** `$1` or `$@`: what any call of the function passes. The script's own arguments are unknown. */
  private argument(name: string, command: ShellCommand): Choices {
    const own = functionAround(command);
    const { commands } = this.outline;
    const shifts = commands.filter(
      ({ words, start }) => words[0]?.text === "shift" && start > (own?.start ?? 0) && start < command.start,
    );
    // After a `shift` that may or may not run, there is no telling which argument is which.
    if (!own || shifts.some(({ parent }) => parent !== own)) return [unknown];
    const shifted = shifts.reduce((sum, { words }) => sum + Number(words[1]?.text ?? 1), 0);
    const callers = commands.filter((caller) => programName(invocation(caller)[0]) === own.function);
    // An empty argument must keep its position.
    const asList = (call: readonly TracedText[]): TracedText =>
      indirect(listOf(call.map((arg) => (arg.length > 0 ? arg : unknown))));
    const passed = this.once(own, () => narrowed(callers.flatMap((caller) => this.calls(caller).map(asList))));
    const choices = passed.map((call) => {
      const args = fields(call).slice(shifted + 1);
      return /\d/.test(name) ? (args[Number(name) - 1] ?? unknown) : listOf(args);
    });
    return choices.length > 0 ? narrowed(choices) : [unknown];
  }
}

/** One item of an array. With a subscript that is no number, there is no telling which. */
export function itemOf(array: TracedText, subscript: string | undefined): TracedText {
  if (subscript === undefined || /^[@*]$/.test(subscript)) return array;
  return /^\d+$/.test(subscript)
    ? (fields(array)[Number(subscript)] ?? unknown)
    : indirect(joined(fields(array)), "part");
}
