import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { allChanges } from "../../src/output/fixes.js";
import { renderPatch } from "../../src/output/patch.js";
import type { Edit, FileChange, Finding, Outcome } from "../../src/report/report.js";
import { Machine } from "../rig/machine.js";

const state = (text: string) => ({ content: Buffer.from(text, "latin1"), mode: "100644" as const });
const change = (file: string, before: string, after: string): FileChange => ({
  file,
  before: state(before),
  after: state(after),
});
const outcome = (root: string, changes: FileChange[], ...fixes: Edit[][]): Outcome => {
  const findings = fixes.map(
    (fix): Finding => ({ stage: "shellcheck", rule: "r", level: "error", message: "", file: "f", fix }),
  );
  return { root, changes, report: { version: 1, result: "failed", stages: [], findings } };
};
const insert = (column: number, text: string): Edit => ({ line: 1, column, endLine: 1, endColumn: column, text });
const quote = (from: number, to: number) => [insert(from, '"'), insert(to, '"')];

test("git applies the patch between any two contents, under any name", async () => {
  const text = fc.string({
    unit: fc.constantFrom("a\n", "b\n", "c\n", "\n", "\r\n", "\0", "\xff", "-", "\\"),
    maxLength: 60,
    size: "max",
  });
  const name = fc.string({ unit: fc.constantFrom("a", " ", '"', "\\", "\n", "\t", "é", "-"), maxLength: 4 });
  const cases = await fc.sample(fc.tuple(name, text, text), { seed: 1, numRuns: 300 });
  const changes = cases.map(([suffix, before, after], n) => change(`${n}${suffix}`, before, after));
  const machine = new Machine().commit(Object.fromEntries(changes.map(({ file, before }) => [file, before!.content])));
  writeFileSync(join(machine.folder, "patch"), renderPatch(outcome(machine.workspace, changes)));
  machine.git(["apply", "../patch"]);
  expect(changes.map(({ file }) => readFileSync(join(machine.workspace, file)))).toEqual(
    changes.map(({ after }) => after!.content),
  );
});

test.each([
  ["re-indents the line", "\t$a b\n", "  $a b\n", '  "$a" b\n'],
  ["quotes the same word", "\t$a b\n", '\t"$a" b\n', '\t"$a" b\n'],
  ["changes another word", "\t$a b\n", "\t$a c\n", '\t"$a" c\n'],
])("a fix beside a formatter that %s", (_, before, formatted, expected) => {
  const [merged] = allChanges(outcome("/", [change("f", before, formatted)], quote(2, 4)));
  expect(merged!.after!.content.toString()).toBe(expected);
});

test("of two fixes that collide, the first applies, whole", () => {
  const { workspace } = new Machine().write({ f: "$a$b $c\n" });
  const [merged] = allChanges(outcome(workspace, [], quote(1, 3), quote(3, 5), quote(6, 8)));
  expect(merged!.after!.content.toString()).toBe('"$a"$b "$c"\n');
});

test("a file that is not UTF-8 is not fixed, as that would lose bytes", () => {
  const { workspace } = new Machine().write({ f: state("$a caf\xe9\n").content });
  expect(renderPatch(outcome(workspace, [], quote(1, 3)))).toHaveLength(0);
});
