import * as fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../src/report/edits.js";
import { hunkFindings } from "../../src/report/hunks.js";
import { SourceText } from "../../src/system/text/source-text.js";

const spans = (before: string, after: string) =>
  hunkFindings("f", before, after).map(({ line, endLine }) => `${line}-${endLine}`);
const message = (before: string, after: string) => hunkFindings("f", before, after)[0]!.message;

test.each([
  ["a\nb\nc\n", "a\nB\nc\n", ["2-2"]],
  ["a\nb\nc\nd\n", "A\nb\nC\nD\n", ["1-1", "3-4"]],
  ["a\n\nb\n", "A\n\nB\n", ["1-3"]],
  ["a\nb\n", "a\nnew\nb\n", ["1-1"]],
  ["a\n", "new\na\n", ["1-1"]],
  ["a\nb", "a\nb\n", ["2-2"]],
  ["", "new\n", ["1-1"]],
  ["a\n", "a\n", []],
])("%j to %j is annotated on %j", (before, after, expected) => {
  expect(spans(before, after)).toEqual(expected);
});

test("the message shows what cannot be seen", () => {
  expect(message("a  \r\n", "a\n")).toBe("The formatter changes this line:\n- a··␍\n+ a");
  expect(message("\ta", "  a\n")).toBe("The formatter changes this line:\n- → a <no final newline>\n+   a");
});

test("a long hunk is cut short in the message", () => {
  expect(message("a\n".repeat(100), "").split("\n").slice(-2)).toEqual(["- a", "- … 88 more lines"]);
});

test("a large file that is re-indented throughout keeps its separate hunks", () => {
  const file = (indent: string) => Array.from({ length: 20_000 }, (_, n) => `${indent}a${n}\nkept${n}\n`).join("");
  expect(spans(file(" "), file("  "))).toHaveLength(20_000);
});

test("a file that is turned upside down is one hunk", () => {
  const lines = Array.from({ length: 5000 }, (_, n) => `${n}\n`);
  expect(spans(lines.join(""), lines.toReversed().join(""))).toEqual(["1-5000"]);
});

test("the fixes together give the formatted text", async () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", "\n", "\n", "\r\n", " ", "😀"),
    maxLength: 40,
    size: "max",
  });
  const property = fc.property(text, text, (before, after) => {
    const edits = hunkFindings("f", before, after).flatMap(({ fix }) => fix!);
    expect(applyEdits(new SourceText(before), edits)).toBe(after);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
