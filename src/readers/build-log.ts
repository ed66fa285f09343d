import { plainText } from "../nix/log/events.js";

const longestLine = 8192;
/** In characters. A tool's findings are at one end of a long log or the other. */
const keptAtStart = 256 << 10;
const keptAtEnd = 768 << 10;
/** What a line costs besides its characters, so that empty lines are bounded too. */
const lineCost = 16;

/** One build's log as it comes. Of a long one, it keeps the start and the end. */
export class BuildLog {
  private readonly start: string[] = [];
  private startSize = 0;
  private end: string[] = [];
  private endSize = 0;
  private dropped = 0;

  add(whole: string): void {
    // A slice would keep all of the long line alive.
    const line = whole.length > longestLine ? `${Buffer.from(whole.slice(0, longestLine)).toString()}…` : whole;
    if (this.startSize < keptAtStart) {
      this.start.push(line);
      this.startSize += line.length + lineCost;
      return;
    }
    this.end.push(line);
    this.endSize += line.length + lineCost;
    if (this.endSize > 2 * keptAtEnd) this.trim();
  }

  get lastLine(): string {
    return plainText(this.end.at(-1) ?? this.start.at(-1) ?? "");
  }

  text(): string {
    this.trim();
    const gap = this.dropped > 0 ? [`… ${this.dropped} lines left out …`] : [];
    return plainText([...this.start, ...gap, ...this.end].join("\n"));
  }

  private trim(): void {
    let count = 0;
    while (this.endSize > keptAtEnd) this.endSize -= (this.end[count++]?.length ?? 0) + lineCost;
    this.end = this.end.slice(count);
    this.dropped += count;
  }
}

/** The last lines of a log, with a mark where others went before. */
export function endOfLog(text: string, lines: number, characters: number): string {
  const end = text.slice(-characters).split("\n").slice(-lines).join("\n");
  return end.length < text.length ? Buffer.from(`…\n${end}`).toString() : text;
}
