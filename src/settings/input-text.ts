import { UsageError } from "../system/errors.js";
import { listed, nearMatch } from "../system/text/wording.js";

const endsInSingleQuotes = /^(?:[^'"\\]|\\.|'[^']*'|"(?:[^"\\]|\\.)*")*'[^']*$/s;

/** One input's text, with the ways to read it. Every refusal names the input and what it accepts. */
export class InputText {
  readonly text: string;

  constructor(
    readonly name: string,
    readonly given = "",
    readonly fallback = "",
  ) {
    // trim() also removes a byte-order mark.
    this.text = given.replace(/\r\n?/g, "\n").trim() || fallback;
  }

  refuse(accepted: string, value: string = this.text, advice = ""): never {
    throw new UsageError(`Input "${this.name}" is ${JSON.stringify(value)}, but must be ${accepted}.${advice}`);
  }

  oneOf<Choice extends string>(choices: readonly Choice[], value: string = this.text): Choice {
    const choice = choices.find((candidate) => candidate === value.toLowerCase());
    if (choice) return choice;
    const near = nearMatch(value, choices);
    return this.refuse(listed(choices, "or"), value, near ? ` Did you mean "${near}"?` : "");
  }

  /** Undefined when the input is empty. */
  matching(pattern: RegExp, accepted: string): RegExpExecArray | undefined {
    return this.text ? (pattern.exec(this.text) ?? this.refuse(accepted)) : undefined;
  }

  /** One item a line, without blank lines and comment lines. */
  lines(): string[] {
    const lines = this.text.split("\n").map((line) => line.trim());
    return lines.filter((line) => line && !line.startsWith("#"));
  }

  /** Like `lines`, but one that ends in a backslash goes on in the next, as in a `run:` step. */
  commands(): string[] {
    const commands: string[] = [];
    let open: string | undefined;
    for (const line of this.text.split("\n").map((raw) => raw.trimEnd())) {
      if (line.trimStart().startsWith("#")) continue;
      const command = (open ?? "") + line;
      const goesOn = /(?<!\\)(?:\\\\)*\\$/.test(line);
      // Bash drops the backslash and the line feed, except between single quotes.
      open = goesOn ? (endsInSingleQuotes.test(command) ? `${command}\n` : command.slice(0, -1)) : undefined;
      if (!goesOn) commands.push(command.trim());
    }
    return [...commands, open?.trim() ?? ""].filter(Boolean);
  }

  /** Like `lines`, for items in which ` #` can only start a comment. */
  items(): string[] {
    return this.lines().map((line) => line.replace(/\s#(\s.*)?$/, "").trimEnd());
  }

  /** Names may also be separated by spaces or commas, except inside the double quotes of an attribute name. */
  names(): string[] {
    return this.words(/(?:"[^"]*"|[^\s,])+/g);
  }

  /** Arguments, with a shell's quotes and none of its expansions. */
  arguments(): string[] {
    return this.words(/(?:"[^"]*"|'[^']*'|\S)+/g)
      .filter((word) => word !== "\\")
      .map((word) =>
        word.replace(/"([^"]*)"|'([^']*)'|["']/g, (_, double?: string, single?: string) => {
          return double ?? single ?? this.refuse("arguments with every quote closed", word);
        }),
      );
  }

  private words(word: RegExp): string[] {
    return this.lines().flatMap((line) => {
      const words = line.match(word) ?? [];
      const comment = words.findIndex((text) => text.startsWith("#"));
      return comment < 0 ? words : words.slice(0, comment);
    });
  }
}
