import { StringDecoder } from "node:string_decoder";

export interface LineReader {
  write(chunk: Buffer): void;
  /** Delivers a last line that had no line feed. */
  end(): void;
}

/** Splits a stream into lines. A longer line is cut to `maxLength`, so that memory stays bounded. */
export function readLines(onLine: (line: string) => void, maxLength = 1 << 22): LineReader {
  const decoder = new StringDecoder();
  let pending = "";
  const append = (text: string): void => {
    if (pending.length < maxLength) pending += text.slice(0, maxLength - pending.length);
  };
  const deliver = (): void => {
    const line = pending;
    pending = "";
    onLine(line.endsWith("\r") ? line.slice(0, -1) : line);
  };
  return {
    write(chunk: Buffer): void {
      const text = decoder.write(chunk);
      let from = 0;
      for (let feed = text.indexOf("\n"); feed >= 0; feed = text.indexOf("\n", from)) {
        append(text.slice(from, feed));
        deliver();
        from = feed + 1;
      }
      append(text.slice(from));
    },
    end(): void {
      append(decoder.end());
      if (pending) deliver();
    },
  };
}
