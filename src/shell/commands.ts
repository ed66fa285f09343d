import {
  type Compound,
  type Outline,
  type ParsedWord,
  type ShellCommand,
  unquoted,
  type Word,
  type WordPart,
} from "./outline.js";
import { WordScanner } from "./words.js";

interface AwaitedDocument {
  readonly delimiter: Word;
  readonly stripsTabs: boolean;
  readonly command: ShellCommand;
}

/** The state of one list of commands: the script's, or that of a compound which is still open. */
interface List {
  readonly compound?: Compound;
  readonly outer?: List;
  /** Ends with the branch that is being read. */
  reach: { end: number };
  feeder?: ShellCommand;
  /** After `&&`, `||` or `|`. */
  isChained?: boolean;
  /** The name of the function whose body comes next. */
  function?: string;
}

/** Words that may precede a command without being part of it. */
const keyword = /^(?:if|then|elif|else|fi|while|until|do|done|time|[!{}])$/;
const timeOptions = /(?:[ \t]+(?:-p|--)(?=\s))+/y;
const closers = new Map(
  Object.entries({ "{": "}", if: "fi", while: "done", until: "done", for: "done", select: "done", case: "esac" }),
);

/** Outlines a bash script. What bash would refuse is read as well as it can be. */
export function outlineShell(text: string): Outline {
  const scanner = new CommandScanner(text);
  scanner.read(undefined);
  return scanner.outline;
}

/** The parts of a word, or of several. Blanks and operators between them are unquoted text. */
export function wordParts(text: string): readonly WordPart[] {
  return new CommandScanner(text).allParts();
}

class CommandScanner extends WordScanner {
  private awaited: AwaitedDocument[] = [];
  private list: List = { reach: { end: Infinity } };

  protected substitution(closer: ")" | "`"): ShellCommand[] {
    const { command, inBackticks, awaited, role, list } = this;
    this.inBackticks ||= closer === "`";
    this.awaited = [];
    this.role = undefined;
    // The command that it is in has not ended yet, and keeps its place in a pipeline.
    this.list = { ...list, feeder: undefined, function: undefined };
    const { body } = this.subshell(closer);
    Object.assign(this, { command, inBackticks, role, list, awaited: [...awaited, ...this.awaited] });
    return body;
  }

  private subshell(closer: ")" | "`"): Compound {
    const outer = this.list;
    const compound = this.open(closer, this.at - 1);
    this.nested(() => this.read(closer));
    while (this.list !== outer) this.close();
    return compound;
  }

  read(closer: string | undefined): void {
    for (this.skipBlanks(); this.next; this.skipBlanks()) {
      if (this.next === closer && !this.inPattern && !this.inTest) break;
      if (this.next === "#") this.comment();
      else if (this.accept(/\n/y)) this.endLine();
      else if (this.inTest) this.testPart();
      else if (this.inPattern) this.patternPart();
      else this.commandPart();
    }
    this.at++;
    this.endCommand();
  }

  allParts(): readonly WordPart[] {
    return this.collect(() => {
      while (this.next) this.part("none");
    }).parts;
  }

  private skipBlanks(): void {
    this.accept(/(?:[ \t]|\\\n)+/y);
    if (this.isEmpty) this.command.start = this.at;
  }

  private get isEmpty(): boolean {
    const { command } = this;
    return command.words.length === 0 && !("body" in command);
  }

  private get inPattern(): boolean {
    return this.region.kind === "pattern";
  }

  /** Inside `[[ … ]]`, where operators do not end the command. */
  private get inTest(): boolean {
    const { words } = this.command;
    return words[0]?.text === "[[" && words.at(-1)?.text !== "]]";
  }

  /** A character that can start no word is stepped over, so that the scan always advances. */
  private anyWord(): ParsedWord {
    const word = this.word();
    if (!word.text) this.at++;
    return word;
  }

  private testPart(): void {
    // A regular expression may hold `|#` or `(#`, which start no comment there.
    if (!this.accept(/[&|()<>;]+#?/y)) this.command.words.push(this.anyWord());
  }

  private patternPart(): void {
    const start = this.at;
    if (this.accept(/\)/y)) this.leave();
    else if (this.anyWord().text === "esac") {
      this.leave(start);
      this.close();
    }
  }

  private commandPart(): void {
    if (this.arithmetic()) this.endCommand();
    else if (this.accept(/\([ \t]*\)/y)) {
      const name = this.command.words[0]?.text ?? this.list.function;
      this.endCommand();
      this.list.function = name;
    } else if (this.accept(/\(/y)) {
      this.endCommand();
      this.subshell(")");
    } else if (this.accept(/;;&?|;&/y)) {
      this.endCommand();
      this.endBranch();
      if (this.list.compound?.closer === "esac") this.enter("pattern");
    } else if (!this.redirection() && !this.separator()) this.commandWord(this.anyWord());
  }

  private separator(): boolean {
    const operator = this.accept(/&&|\|[|&]?|[;&)]/y);
    if (!operator) return false;
    if (operator === ")") this.nextRegion();
    const { command, list } = this;
    const isPipe = operator === "|" || operator === "|&";
    this.endCommand();
    if (isPipe) command.output ??= "pipe";
    list.feeder = isPipe ? command : undefined;
    list.isChained = isPipe || operator.length > 1;
    return true;
  }

  private commandWord(word: ParsedWord): void {
    const { text } = word;
    if (this.command.words[0]?.text === "[[") this.endCommand();
    if (this.command.words.length === 0) {
      // One compound may end right after another, as in `fi done`.
      if (!this.isEmpty) this.endCommand();
      const closer = closers.get(text);
      if (closer) this.open(closer, word.start);
      else if (text === this.list.compound?.closer) this.close();
      else if (/^(?:then|elif|else|do|fi|done|esac|\})$/.test(text)) this.nextRegion();
      if (/^(?:then|elif|else)$/.test(text)) this.endBranch();
      if (text === "time") this.accept(timeOptions);
      if (keyword.test(text) || text === "esac") return;
    }
    const { words } = this.command;
    words.push(word);
    const head = words[0]?.text;
    const isCase = head === "case" && words.length === 3;
    const isFunction = head === "function" && words.length === 2;
    if (isCase || isFunction || (head === "for" && words[2]?.text === "do")) this.endCommand();
    if (isCase) this.enter("pattern");
    if (isFunction) this.list.function = text;
  }

  private open(closer: string, start: number): Compound {
    const { list } = this;
    const compound: Compound = { words: [], start, end: Infinity, closer, body: [], function: list.function };
    this.place(compound);
    this.outline.compounds.push(compound);
    this.list = { compound, outer: list, reach: { end: Infinity } };
    this.command = { words: [], start };
    this.enter("commands", start);
    return compound;
  }

  /** Redirections and a pipe that follow belong to the compound. */
  private close(): void {
    const { compound, outer } = this.list;
    if (!compound || !outer) return;
    if (this.inPattern) this.leave();
    this.leave();
    this.endBranch();
    compound.end = this.at;
    this.list = outer;
    this.command = compound;
  }

  /** After a word that divides a compound, or that closes one which is not open. */
  private nextRegion(): void {
    this.leave();
    this.enter("commands");
  }

  private endBranch(): void {
    this.list.reach.end = this.at;
    this.list.reach = { end: Infinity };
  }

  private place(command: ShellCommand): void {
    const { list } = this;
    Object.assign(command, {
      parent: list.compound,
      feeder: list.feeder,
      reach: list.isChained ? undefined : list.reach,
    });
    Object.assign(list, { feeder: undefined, isChained: false, function: undefined });
  }

  private redirection(): boolean {
    const operator = this.accept(/\d*(?:<<<|<<-?|[<>]&|&?>[>|]?(?!\()|<>?(?!\())/y);
    if (!operator) return false;
    const { command } = this;
    this.accept(/(?:[ \t]|\\\n)+/y);
    const isDocument = /(?<!<)<<-?$/.test(operator);
    const word = this.word(isDocument ? "syntax" : undefined);
    if (isDocument) this.awaited.push({ delimiter: word, stripsTabs: operator.endsWith("-"), command });
    else if (/^0?<(?:<<)?$/.test(operator)) command.input = { word, isFile: !operator.endsWith("<<") };
    else if (/^[1&]?>/.test(operator)) command.output = word;
    return true;
  }

  private endCommand(): void {
    const { command, list } = this;
    if (command.words.length > 0) {
      this.place(command);
      this.outline.commands.push(command);
    }
    if (this.isEmpty) command.parent = list.compound;
    else list.compound?.body.push(command);
    this.command = { words: [], start: this.at };
  }

  private endLine(): void {
    if (!this.inTest) this.endCommand();
    for (const document of this.awaited.splice(0)) {
      this.hereDocument(document);
      this.accept(/\n/y);
    }
  }

  private hereDocument({ delimiter, stripsTabs, command }: AwaitedDocument): void {
    const { at: start, text, command: current, document: outer } = this;
    const last = unquoted(delimiter);
    const isVerbatim = last !== delimiter.text;
    const end = this.skipDocument(last, stripsTabs, isVerbatim);
    const after = this.at;
    // Nothing that opens in the document can reach past its end.
    Object.assign(this, { text: text.slice(0, end), command, at: start });
    this.document = { delimiter, stripsTabs, start, end, after };
    this.enter("here-document");
    const word = this.collect(() => {
      while (this.next) {
        if (stripsTabs && this.accept(/(?<=\n)\t+/y)) continue;
        if (isVerbatim) this.character("verbatim");
        else this.part("document");
      }
    });
    command.input = { word, isFile: false };
    Object.assign(this, { text, command: current, document: outer, at: after });
    this.leave();
  }

  /** Steps to the end of the delimiter that ends a here-document, and gives the offset of its line. */
  private skipDocument(last: string, stripsTabs: boolean, isVerbatim: boolean): number {
    const closer = this.inBackticks ? "`" : this.list.compound?.closer === ")" ? ")" : undefined;
    while (this.next) {
      const start = this.at;
      if (stripsTabs) this.accept(/\t+/y);
      const line = this.accept(isVerbatim ? /[^\n]*/y : /(?:[^\n\\]|\\[\s\S]?)*/y) ?? "";
      // Bash lets the end of a substitution follow on the delimiter's line.
      if (line === last || (closer && line.startsWith(last + closer))) {
        this.at -= line.length - last.length;
        return start;
      }
      this.accept(/\n/y);
    }
    return this.at;
  }
}
