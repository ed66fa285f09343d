import { type Command, type Outline, unquoted, type Word } from "./outline.js";
import { WordScanner } from "./words.js";

interface HereDocument {
  readonly delimiter: Word;
  readonly stripsTabs: boolean;
  readonly command: Command;
}

/** The state of one list of commands. */
interface List {
  openCases: number;
  /** Between `in` or `;;` and the `)` that ends a pattern. */
  inPattern: boolean;
}

/** Words that may precede a command without being part of it. */
const keyword = /^(?:if|then|elif|else|fi|while|until|do|done|time|[!{}])$/;

/** Outlines a bash script. What bash would refuse is read as well as it can be. */
export function outlineShell(text: string): Outline {
  const scanner = new CommandScanner(text);
  scanner.list(undefined);
  return scanner.outline;
}

class CommandScanner extends WordScanner {
  private awaited: HereDocument[] = [];

  protected substitution(closer: ")" | "`"): void {
    const { command, inBackticks, awaited } = this;
    this.command = { words: [] };
    this.inBackticks ||= closer === "`";
    this.awaited = [];
    this.nested(() => this.list(closer));
    this.command = command;
    this.inBackticks = inBackticks;
    this.awaited = [...awaited, ...this.awaited];
  }

  list(closer: string | undefined): void {
    const list: List = { openCases: 0, inPattern: false };
    for (this.skipBlanks(); this.next; this.skipBlanks()) {
      if (this.next === closer && !list.inPattern && !this.inTest) break;
      if (this.next === "#") this.comment();
      else if (this.accept(/\n/y)) this.endLine();
      else if (this.inTest) this.testPart();
      else if (list.inPattern) this.patternPart(list);
      else this.commandPart(list);
    }
    this.at++;
    this.endCommand();
  }

  private skipBlanks(): void {
    this.accept(/(?:[ \t]|\\\n)+/y);
  }

  /** Inside `[[ … ]]`, where operators do not end the command. */
  private get inTest(): boolean {
    const { words } = this.command;
    return words[0]?.text === "[[" && words.at(-1)?.text !== "]]";
  }

  /** A character that can start no word is stepped over, so that the scan always advances. */
  private anyWord(): Word {
    const word = this.word();
    if (!word.text) this.at++;
    return word;
  }

  private testPart(): void {
    // A regular expression may hold `|#` or `(#`, which start no comment there.
    if (!this.accept(/[&|()<>;]+#?/y)) this.command.words.push(this.anyWord());
  }

  private patternPart(list: List): void {
    if (this.accept(/\)/y)) list.inPattern = false;
    else if (this.anyWord().text === "esac") Object.assign(list, { inPattern: false, openCases: list.openCases - 1 });
  }

  private commandPart(list: List): void {
    if (this.arithmetic()) this.endCommand();
    else if (this.accept(/[<>]\(/y)) this.substitution(")");
    else if (this.accept(/\(/y)) {
      this.endCommand();
      this.substitution(")");
    } else if (this.accept(/;;&?|;&/y)) {
      this.endCommand();
      list.inPattern = list.openCases > 0;
    } else if (this.redirection()) return;
    else if (this.accept(/[;&|)]/y)) this.endCommand();
    else this.commandWord(list, this.anyWord());
  }

  private commandWord(list: List, word: Word): void {
    const { words } = this.command;
    const head = words[0]?.text;
    if (!head && keyword.test(word.text)) {
      this.outline.keywords.push(word);
      return;
    }
    if (!head && word.text === "esac") list.openCases--;
    else words.push(word);
    if (head === "case" && words.length === 3) Object.assign(list, { inPattern: true, openCases: list.openCases + 1 });
    const endsHead = (head === "function" && words.length === 2) || (head === "for" && words[2]?.text === "do");
    if (list.inPattern || endsHead) this.endCommand();
  }

  private redirection(): boolean {
    const operator = this.accept(/\d*(?:<<<|<<-?|[<>]&|&?>[>|]?|<>?)/y);
    if (!operator) return false;
    this.skipBlanks();
    const delimiter = this.word();
    if (/(?<!<)<<-?$/.test(operator)) {
      this.awaited.push({ delimiter, stripsTabs: operator.endsWith("-"), command: this.command });
    }
    return true;
  }

  private endCommand(): void {
    if (this.command.words.length > 0) this.outline.commands.push(this.command);
    this.command = { words: [] };
  }

  private endLine(): void {
    if (!this.inTest) this.endCommand();
    for (const document of this.awaited.splice(0)) this.hereDocument(document);
  }

  private hereDocument({ delimiter, stripsTabs, command }: HereDocument): void {
    const { at: start, text, command: current } = this;
    const last = unquoted(delimiter);
    let end = start;
    while (this.next) {
      const line = this.accept(/[^\n]*\n?/y)?.replace(/\n$/, "") ?? "";
      if ((stripsTabs ? line.replace(/^\t+/, "") : line) === last) break;
      end = this.at;
    }
    const after = this.at;
    // Nothing that opens in the document can reach past its end.
    this.text = text.slice(0, end);
    this.command = command;
    for (this.at = start; this.next; ) {
      if (last === delimiter.text) this.part("document");
      else this.character("verbatim");
    }
    this.text = text;
    this.command = current;
    this.at = after;
  }
}
