import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readLines } from "../../src/system/text/lines.js";
import { SourceText } from "../../src/system/text/source-text.js";

const text = fc.string({ unit: fc.constantFrom("a", "é", "😀", "\n", "\r\n", "\t"), maxLength: 30, size: "max" });

test("positions count code points, and lead back to their offsets", async () => {
  const property = fc.property(text, text, (before, after) => {
    const lines = before.split("\n");
    const position = { line: lines.length, column: [...lines.at(-1)!].length + 1 };
    const source = new SourceText(before + after);
    expect([source.position(before.length), source.offset(position)]).toEqual([position, before.length]);
  });
  await fc.assert(property, { seed: 1 });
});

test("lines come out the same wherever a stream is cut", async () => {
  const property = fc.property(text, fc.nat(), (content, cut) => {
    const bytes = Buffer.from(`${content}end`);
    const lines: string[] = [];
    const reader = readLines((line) => lines.push(line));
    reader.write(bytes.subarray(0, cut % bytes.length));
    reader.write(bytes.subarray(cut % bytes.length));
    reader.end();
    expect(lines).toEqual(`${content}end`.split(/\r?\n/));
  });
  await fc.assert(property, { seed: 1 });
});
