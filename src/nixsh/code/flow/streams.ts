import {
  type Compound,
  compoundsAround,
  invocation,
  type Outline,
  type ParsedWord,
  programName,
  type ShellCommand,
  unquoted,
  type WordPart,
} from "../../../shell/outline.js";
import {
  type Choices,
  concatenations,
  indirect,
  type TracedText,
  textOf,
  unknown,
  withValues,
} from "../traced-text.js";
import { echo, printf } from "./printing.js";

/** They print lines of their input unchanged. */
const passesInput = /^(?:cat|tee|sort|uniq|head|tail|grep|envsubst)$/;
const unknownLine: TracedText = [...unknown, ...textOf("\n")];
const standardInput = /^(?:-|\/dev\/stdin|\/dev\/fd\/0)$/;

/** The part of `ValueFlow` that is needed here. */
interface ShellCode {
  readonly outline: Outline;
  readonly functions: ReadonlyMap<string | undefined, Compound>;
  expand(parts: readonly WordPart[], command: ShellCommand): Choices;
  calls(command: ShellCommand): TracedText[][];
  once(key: object, work: () => Choices): Choices;
}

/** Follows texts through pipes, here-documents and the files that a script writes. */
export class Streams {
  constructor(
    private readonly script: ShellCode,
    private readonly inheritedInput: () => Choices,
  ) {}

  /**
   * What a command reads from standard input. In `… | while read x; do sh; done` the loop's input is meant for `read`,
   * which sets `readsLines`, and not for sh.
   */
  input(command: ShellCommand, readsLines = false): Choices {
    for (const reader of [command, ...compoundsAround(command)]) {
      const { input, feeder } = reader;
      if ("closer" in reader && reader.closer === "done" && !readsLines) return [];
      if (!input && feeder) return this.output(feeder);
      if (!input) continue;
      return input.isFile ? this.fileNamed(input.word, command) : this.script.expand(input.word.parts, command);
    }
    return this.inheritedInput();
  }

  /** What is in the file that one of a command's arguments names. */
  file(name: TracedText, command: ShellCommand): Choices {
    const path = withValues(name);
    if (standardInput.test(path)) return this.input(command);
    const word = command.words.find(({ parts }) =>
      this.script.expand(parts, command).some((text) => withValues(text) === path),
    );
    return word ? this.fileNamed(word, command) : [];
  }

  /**
   * All that the commands above write to a file, as any of them may have run. Two words name the same file if they are
   * spelled alike, so that `"$tmp"` needs no known value.
   */
  private fileNamed(word: ParsedWord, command: ShellCommand): Choices {
    const [part] = word.parts;
    if (part?.kind === "file") return this.outputOf(part.commands);
    const spelling = (other: ParsedWord): string => unquoted(other).replace(/^\.\/|[{}]/g, "");
    const writes = (writer: ShellCommand): boolean => {
      const [program, ...args] = invocation(writer);
      const files = [
        ...(typeof writer.output === "object" ? [writer.output] : []),
        ...(programName(program) === "tee" ? args : []),
      ];
      return files.some((file) => spelling(file) === spelling(word));
    };
    const { commands, compounds } = this.script.outline;
    const writers = [...commands, ...compounds].filter((writer) => writer.start < command.start && writes(writer));
    return concatenations(writers.sort((a, b) => a.start - b.start).map((writer) => this.output(writer)));
  }

  /** What the commands print, one after another. */
  outputOf(commands: readonly ShellCommand[]): Choices {
    return concatenations(commands.filter(({ output }) => !output).map((command) => this.output(command)));
  }

  private output(command: ShellCommand): Choices {
    return this.script.once(command, () => {
      const compound = this.script.outline.compounds.find((other) => other === command);
      if (compound) return compound.function ? [[]] : this.outputOf(compound.body);
      return this.script
        .calls(command)
        .flatMap((call) => this.outputOfCall(call, command).map((text) => indirect(text)));
    });
  }

  /** What a program prints, as far as its arguments and its input show it. */
  private outputOfCall([first = [], ...args]: readonly TracedText[], command: ShellCommand): Choices {
    const program = withValues(first).replace(/.*\//s, "");
    const body = this.script.functions.get(program)?.body;
    if (body) return this.outputOf(body);
    if (program === "" || program === "for") return [[]];
    if (program === "echo") return [echo(args)];
    if (program === "printf") return [printf(args)];
    if (!passesInput.test(program)) return [unknownLine];
    const files = program === "cat" ? args.filter((arg) => !/^-./.test(withValues(arg))) : [];
    const read = files.length > 0 ? files.map((name) => this.file(name, command)) : [this.input(command)];
    return concatenations(read).map((text) => (text.length > 0 ? text : unknownLine));
  }
}
