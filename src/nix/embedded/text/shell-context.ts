/** What the shell would make of the next character. */
export type Expecting = "command" | "argument" | "pattern" | "quoted" | "comment" | "here-document";

interface Frame {
  /** The mark that opened it. `=(` holds words, as an array or arithmetic does, and `(` holds commands. */
  readonly opening: "(" | "=(" | '"' | "'" | "$'" | "#" | "<<";
  expecting: Expecting;
  /** The first word of the current command. */
  command: string;
}

const codeToken =
  /\\.|[ \t]+|<<<|<<-?[ \t]*(?:'[^'\n]*'|"[^"\n]*"|[^\s;&|<>()]+)|[<>]&|&>|;;&?|;&|\$?\(\(|[$<>=]?\(|\$'|\$\{[^}"'\n]*\}|\$#|[^\s\\;&|<>()"'`$=]+|./sy;
const quotedTokens = { '"': /\\.|\$\(\(?|[^\\"$]+|./sy, "'": /[^']+|'/y, "$'": /\\.|[^\\']+|./sy };
const lineToken = /[^\n]+|\n/y;
const beforeCommand = new Set(["if", "then", "else", "elif", "while", "until", "do", "{", "!", "time"]);
const opensBlock = new Set(["if", "for", "select", "while", "until", "case", "{"]);
const closesBlock = new Set(["fi", "done", "}"]);
const dividesBlock = new Set(["then", "elif", "else", "do"]);
const remembered = 200;

/** Follows shell text just far enough to say what an interpolation would stand for. ShellCheck does the real parsing. */
export class ShellContext {
  /** The end of the current line. */
  line = "";
  /** Whether the next character would go on with a word. */
  inWord = false;
  /** Of the here-documents that have been announced, the current one first. */
  readonly delimiters: string[] = [];
  /** How many `case` commands are open. */
  openCases = 0;
  /** The least `depth` since this was last set. `else` leaves its block for a moment. */
  lowest = 0;
  private blocks = 0;
  private frame: Frame = { opening: "(", expecting: "command", command: "" };
  private readonly outer: Frame[] = [];

  /** `onToken` is told each token once it is read, and what was expected before it. */
  constructor(private readonly onToken?: (token: string, before: Expecting) => void) {}

  /** How many compound commands, parentheses and quotes are open. */
  get depth(): number {
    return this.blocks + this.outer.length - Number(this.frame.opening === "#");
  }

  /** In an array or arithmetic, where a new line starts no command. */
  get inWords(): boolean {
    return this.frame.opening === "=(";
  }

  get expecting(): Expecting {
    return this.frame.expecting;
  }

  /** The first word of the current command, also from inside its quotes. */
  get command(): string {
    return this.frame.command;
  }

  read(text: string): void {
    for (let at = 0; at < text.length; ) {
      const { opening, expecting } = this.frame;
      const inCode = opening === "(" || opening === "=(";
      const pattern = inCode ? codeToken : opening === "#" || opening === "<<" ? lineToken : quotedTokens[opening];
      pattern.lastIndex = at;
      const token = pattern.exec(text)?.[0] ?? text.slice(at);
      at += token.length;
      if (inCode) this.readCode(token);
      else this.readText(token);
      this.lowest = Math.min(this.lowest, this.depth);
      this.onToken?.(token, expecting);
      const feed = token.lastIndexOf("\n");
      this.line = (feed < 0 ? this.line + token : token.slice(feed + 1)).slice(-remembered);
    }
  }

  private readText(token: string): void {
    const { opening } = this.frame;
    if (opening === "#") {
      if (token !== "\n") return;
      this.close();
      this.readCode(token);
    } else if (opening === "<<") {
      if (token !== "\n" || this.line.trim() !== this.delimiters[0]) return;
      this.delimiters.shift();
      if (this.delimiters.length === 0) this.close();
    } else if (token === opening.at(-1)) this.close();
    else if (opening === '"' && token.startsWith("$(")) this.openParentheses(token);
  }

  private readCode(token: string): void {
    const { frame, inWord } = this;
    this.inWord = false;
    if (token === "\\\n" || /^[ \t\r]/.test(token)) return;
    if (token.startsWith("#") && !inWord) this.open("#", "comment");
    else if (/^[\n;&|`]$/.test(token)) {
      if (frame.opening === "(" && frame.expecting !== "pattern") this.startCommand();
      if (token === "\n" && this.delimiters.length > 0) this.open("<<", "here-document");
    } else if (token.startsWith(";")) frame.expecting = "pattern";
    else if (token === ")") {
      if (frame.expecting === "pattern") this.startCommand();
      else this.close();
    } else if (token.endsWith("(") && !token.startsWith("\\")) {
      if (frame.expecting !== "pattern" || token !== "(") this.openParentheses(token);
    } else if (/^<<[^<]/.test(token) && frame.opening === "(") {
      this.delimiters.push(token.replace(/^<<-?[ \t]*|["'\\]/g, ""));
    } else this.readWord(token, inWord);
  }

  private readWord(token: string, inWord: boolean): void {
    const { frame } = this;
    this.inWord = true;
    if (token === "esac" && !inWord && frame.expecting !== "argument") {
      frame.expecting = "argument";
      this.openCases--;
      this.blocks--;
    } else if (frame.expecting === "command") {
      this.blocks += Number(opensBlock.has(token)) - Number(closesBlock.has(token));
      if (dividesBlock.has(token)) this.lowest = Math.min(this.lowest, this.depth - 1);
      if (!beforeCommand.has(token)) Object.assign(frame, { expecting: "argument", command: token });
    } else if (token === "in" && frame.command === "case") {
      Object.assign(frame, { expecting: "pattern", command: "" });
      this.openCases++;
    } else if (token === "{" && (frame.command === "function" || /\(\)\s*$/.test(this.line))) {
      this.startCommand();
      this.blocks++;
    }
    if (token === '"' || token === "'" || token === "$'") this.open(token, "quoted");
  }

  private startCommand(): void {
    Object.assign(this.frame, { expecting: "command", command: "" });
  }

  private openParentheses(token: string): void {
    if (this.frame.expecting === "command") this.frame.expecting = "argument";
    if (token.endsWith("((")) this.open("=(", "argument");
    if (token.endsWith("((") || token === "=(") this.open("=(", "argument");
    else this.open("(", "command");
    this.inWord = false;
  }

  private open(opening: Frame["opening"], expecting: Expecting): void {
    this.outer.push(this.frame);
    this.frame = { opening, expecting, command: expecting === "quoted" ? this.frame.command : "" };
  }

  private close(): void {
    this.inWord = this.frame.opening !== "<<";
    if (this.outer.length === 0) this.blocks--;
    this.frame = this.outer.pop() ?? this.frame;
  }
}
