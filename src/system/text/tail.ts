import { stripVTControlCharacters } from "node:util";

const keptLines = 100;

/** The end of a tool's output. */
export class Tail {
  private readonly lines: string[] = [];

  readonly add = (line: string): void => {
    if (this.lines.push(line.slice(0, 2000)) > keptLines) this.lines.shift();
  };

  get text(): string {
    return stripVTControlCharacters(this.lines.join("\n")).trimEnd();
  }
}
