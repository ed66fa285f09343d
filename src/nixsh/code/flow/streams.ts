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
import { concatenations, filled, relayed, type Text, textOf, unknown } from "../text.js";
import { printed } from "./printing.js";

/** They print the lines that they read. */
const passing = /^(?:cat|tee|sort|uniq|head|tail|grep|envsubst)$/;
const standardInput = /^(?:-|\/dev\/stdin|\/dev\/fd\/0)$/;

/** What the streams need to know of the shell text that they are in. */
interface Script {
  readonly outline: Outline;
  readonly functions: ReadonlyMap<string | undefined, Compound>;
  expand(parts: readonly WordPart[], command: ShellCommand): Text[];
  calls(command: ShellCommand): Text[][];
  once(key: object, work: () => Text[]): Text[];
}

/** Follows texts through pipes, here-documents and the files that a script writes. */
export class Streams {
  constructor(
    private readonly script: Script,
    private readonly inheritedInput: () => Text[],
  ) {}

  /** What a command reads from standard input. A loop's input is for its `read`, and counts only with `readsLines`. */
  input(command: ShellCommand, readsLines = false): Text[] {
    for (const reader of [command, ...compoundsAround(command)]) {
      const { input, feeder } = reader;
      if ("closer" in reader && reader.closer === "done" && !readsLines) return [];
      if (!input && feeder) return this.output(feeder);
      if (!input) continue;
      return input.isFile ? this.named(input.word, command) : this.script.expand(input.word.parts, command);
    }
    return this.inheritedInput();
  }

  /** What is in the file that one of a command's arguments names. */
  file(name: Text, command: ShellCommand): Text[] {
    const path = filled(name);
    if (standardInput.test(path)) return this.input(command);
    const word = command.words.find(({ parts }) =>
      this.script.expand(parts, command).some((text) => filled(text) === path),
    );
    return word ? this.named(word, command) : [];
  }

  /** Two words name the same file if they are spelled alike. */
  private named(word: ParsedWord, command: ShellCommand): Text[] {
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
  outputOf(commands: readonly ShellCommand[]): Text[] {
    return concatenations(commands.filter(({ output }) => !output).map((command) => this.output(command)));
  }

  private output(command: ShellCommand): Text[] {
    return this.script.once(command, () => {
      const compound = this.script.outline.compounds.find((other) => other === command);
      if (compound) return compound.function ? [[]] : this.outputOf(compound.body);
      return this.script
        .calls(command)
        .flatMap((call) => this.outputOfCall(call, command).map((text) => relayed(text)));
    });
  }

  private outputOfCall([first = [], ...args]: readonly Text[], command: ShellCommand): Text[] {
    const program = filled(first).replace(/.*\//s, "");
    const body = this.script.functions.get(program)?.body;
    if (body) return this.outputOf(body);
    if (program === "" || program === "for") return [[]];
    const line = [...unknown, ...textOf("\n")];
    if (!passing.test(program)) return [printed(program, args) ?? line];
    const files = program === "cat" ? args.filter((arg) => !/^-./.test(filled(arg))) : [];
    const read = files.length > 0 ? files.map((name) => this.file(name, command)) : [this.input(command)];
    return concatenations(read).map((text) => (text.length > 0 ? text : line));
  }
}
