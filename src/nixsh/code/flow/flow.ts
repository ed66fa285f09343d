import { outlineShell } from "../../../shell/commands.js";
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
  type Cell,
  combinations,
  concatenations,
  fields,
  filled,
  joined,
  narrowed,
  outlined,
  relayed,
  type Text,
  textOf,
  unknown,
} from "../text.js";
import { type Assignment, Assignments, functionAround } from "./assignments.js";
import { printed } from "./printing.js";
import { Streams } from "./streams.js";

/** What a shell text gets from whatever runs it. Each answer is a list of the texts that it may be. */
export interface Inherited {
  /** `start` and `end` are where the script's text reads it. */
  variable(name: string, start: number, end: number): Text[];
  input(): Text[];
}

const separator: Cell = { char: " ", at: 0, separates: true };
const holdsOptions = /^(?:\$\{?\w*(?:opt|arg|flag)\w*\}?|"\$\{\w*(?:opt|arg|flag)\w*\[@\]\}")$/i;
/** Bounds a variable that doubles with each assignment, and a chain of variables. */
const maxLength = 1 << 16;
const maxDepth = 100;

/** Follows values through a shell text: into words, variables, functions' arguments, pipes and files. */
export class Flow {
  readonly outline: Outline;
  readonly assignments: Assignments;
  readonly functions: ReadonlyMap<string | undefined, Compound>;
  readonly streams: Streams;
  private readonly known = new Map<object, Text[]>();
  private depth = 0;

  constructor(
    readonly source: Text,
    private readonly inherited: Inherited,
    outline?: Outline,
  ) {
    this.outline = outline ?? outlineShell(outlined(source));
    this.assignments = new Assignments(this.outline);
    this.functions = new Map(this.outline.compounds.map((compound) => [compound.function, compound]));
    this.streams = new Streams(this, inherited.input);
  }

  /** Works each thing out once. One that depends on itself is unknown there. */
  once(key: object, work: () => Text[]): Text[] {
    if (!this.known.has(key) && this.depth < maxDepth) {
      this.known.set(key, [unknown]);
      this.depth++;
      this.known.set(key, work());
      this.depth--;
    }
    return this.known.get(key) ?? [unknown];
  }

  /** The lists of arguments that a command may have, from its program on. */
  calls(command: ShellCommand): Text[][] {
    const choices = command.words.map(({ text, parts }) =>
      this.expand(parts, command).map((arg): Text[] => {
        const [only, ...more] = holdsOptions.test(text) ? arg : [];
        return only && more.length === 0 ? [[{ ...only, isOptions: true }]] : fields(arg);
      }),
    );
    return combinations(choices).map((words) => {
      const args = words.flat();
      return args.slice(programIndex(args.map(filled)));
    });
  }

  expand(parts: readonly WordPart[], command: ShellCommand): Text[] {
    return this.once(parts, () => concatenations(parts.map((part) => this.part(part, command))));
  }

  private part(part: WordPart, command: ShellCommand): Text[] {
    switch (part.kind) {
      case "text":
        return [
          part.text.split("").map((char, index) => {
            const cell = this.source[part.start + index];
            return cell?.char === char ? cell : { char, at: cell?.at ?? 0 };
          }),
        ];
      case "parameter":
        return this.parameter(part, command);
      case "list":
        return combinations(part.items.map((item) => this.items(item, command))).map((row) =>
          row.flatMap((item) => [...item, separator]),
        );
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

  private parameter(parameter: ParameterPart, command: ShellCommand): Text[] {
    const choices = this.operated(parameter, command);
    if (parameter.isQuoted) return parameter.name === "*" ? choices.map((text) => joined(fields(text))) : choices;
    return choices.map((text) => text.map((cell) => (/\s/.test(cell.char) ? { ...cell, separates: true } : cell)));
  }

  private operated({ name, subscript, start, end, operator, operand }: ParameterPart, command: ShellCommand): Text[] {
    const own = (): Text[] => this.variable(name, command, start, end).map((text) => element(text, subscript));
    if (/^(?::?\?|[,^])?$/.test(operator)) return own();
    if (/[-=]$/.test(operator))
      return narrowed([...own(), ...this.expand(operand, command)]).map((text) => relayed(text));
    if (operator.endsWith("+")) return this.expand(operand, command);
    if (/^[%:]$/.test(operator) || (operator === "#" && operand.length > 0))
      return own().map((text) => relayed(text, "part"));
    if (operator !== "/") return [unknown];
    // A replacement may well be there to make the value safe, so only what it puts in is followed.
    const added = (text: Text): Text => text.slice(outlined(text).indexOf("/", 1) + 1).filter(({ value }) => value);
    return this.expand(operand, command).map((text) => [...unknown, ...relayed(added(text))]);
  }

  /** What a variable may hold where this text reads it, from `start` to `end`. */
  variable(name: string, command: ShellCommand, start: number, end: number): Text[] {
    return this.variableAt(name, command, this.source[start]?.at ?? 0, (this.source[end - 1]?.at ?? 0) + 1);
  }

  /** The same, with offsets in the script's own text. `isLate` is for code that runs at any time after `command`. */
  variableAt(name: string, command: ShellCommand, start: number, end: number, isLate = false): Text[] {
    if (/^(?:[1-9]\d*|[@*])$/.test(name)) return this.argument(name, command);
    const { seen, isCertain } = this.assignments.seenBy(command, name, isLate);
    const outer = isCertain ? [] : this.inherited.variable(name, start, end);
    const choices = narrowed([...outer, ...seen.flatMap((assignment) => this.assigned(name, assignment))]);
    return choices.length > 0 ? choices : [name === "BASH" || name === "SHELL" ? textOf("bash") : unknown];
  }

  assigned(name: string, assignment: Assignment): Text[] {
    return this.once(assignment, () =>
      this.given(name, assignment).map((text) =>
        relayed(text.length > maxLength ? text.filter(({ value }) => value).slice(0, maxLength) : text),
      ),
    );
  }

  private given(name: string, { command, from }: Assignment): Text[] {
    const args = invocation(command).slice(1);
    if (from === "items") return args.slice(2).flatMap((word) => this.items(word, command).flatMap(fields));
    if (from === "printed") return this.calls(command).map((call) => printed("printf", call.slice(3)) ?? unknown);
    if (typeof from === "string") {
      const cut = from === "line" ? "lines" : this.splitting;
      return this.streams.input(command, true).map((text) =>
        relayed(
          text.filter(({ char }) => char !== "\n"),
          cut,
        ),
      );
    }
    const isList = from.parts.some(({ kind }) => kind === "list");
    const texts = this.expand(from.parts, command).map((text) => {
      const rest = text.slice(outlined(text).indexOf("=") + 1);
      return isList ? rest : rest.map((cell) => (cell.separates ? { char: cell.char, at: cell.at } : cell));
    });
    if (/^\w+\[/.test(from.text)) return texts.map((text) => relayed(text, "part"));
    if (!/^\w+\+=/.test(from.text)) return texts;
    return concatenations([this.variable(name, command, from.start, from.start + name.length), texts]);
  }

  /** Where a script sets IFS, there is no telling what its words are. */
  private get splitting(): "words" | "part" {
    return this.assignments.all("IFS").some(({ from }) => typeof from !== "string" && from.text !== "IFS=")
      ? "part"
      : "words";
  }

  /** A word in a list, where the shell splits what an unquoted expansion gives. */
  private items({ parts }: ParsedWord, command: ShellCommand): Text[] {
    const splits = parts.some((part) => (part.kind === "parameter" ? !part.isQuoted : part.kind === "output"));
    return this.expand(parts, command).map((text) => (splits ? relayed(text, this.splitting) : text));
  }

  private argument(name: string, command: ShellCommand): Text[] {
    const own = functionAround(command);
    const { commands } = this.outline;
    const shifts = commands.filter(
      ({ words, start }) => words[0]?.text === "shift" && start > (own?.start ?? 0) && start < command.start,
    );
    if (!own || shifts.some(({ parent }) => parent !== own)) return [unknown];
    const shifted = shifts.reduce((sum, { words }) => sum + Number(words[1]?.text ?? 1), 0);
    const callers = commands.filter((caller) => programName(invocation(caller)[0]) === own.function);
    const passed = this.once(own, () =>
      narrowed(
        callers.flatMap((caller) =>
          this.calls(caller).map((call) =>
            relayed(call.flatMap((arg) => [...(arg.length > 0 ? arg : unknown), separator])),
          ),
        ),
      ),
    );
    const choices = passed.map((call) => {
      const args = fields(call).slice(shifted + 1);
      return /\d/.test(name) ? (args[Number(name) - 1] ?? unknown) : args.flatMap((arg) => [...arg, separator]);
    });
    return choices.length > 0 ? narrowed(choices) : [unknown];
  }
}

/** One item of an array. With a subscript that is no number, there is no telling which. */
export function element(array: Text, subscript: string | undefined): Text {
  if (subscript === undefined || /^[@*]$/.test(subscript)) return array;
  return /^\d+$/.test(subscript)
    ? (fields(array)[Number(subscript)] ?? unknown)
    : relayed(joined(fields(array)), "part");
}
