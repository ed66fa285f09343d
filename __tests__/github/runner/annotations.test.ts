import { expect, test } from "vitest";
import { oldLine, readHunkHeader, touches } from "../../../src/github/pull-request/diff.js";
import { onHead } from "../../../src/github/pull-request/placement.js";
import { allot, annotationOf, byImportance, overflowCount } from "../../../src/github/runner/annotations.js";
import type { Finding } from "../../../src/report/report.js";

const finding = (more: Partial<Finding>): Finding => ({
  stage: "format",
  rule: "r",
  level: "error",
  message: "m",
  ...more,
});
const several = (amount: number, more: Partial<Finding>) => Array.from({ length: amount }, () => finding(more));

test("the ten slots of a level go to each failing stage, then to the change, and last to advice", () => {
  const findings = [
    ...several(3, { file: "line", advisory: true }),
    ...several(9, { file: "elsewhere" }),
    ...several(3, { file: "file" }),
    ...several(6, { file: "line" }),
    finding({ stage: "flake-check", file: "elsewhere" }),
    finding({ stage: "lint" }),
    finding({ level: "notice", file: "elsewhere", advisory: true }),
  ];
  const { shown, overflow } = allot(byImportance(findings, ({ file }) => file as any));
  expect(shown.map(({ stage, file }) => `${stage} ${file}`)).toEqual([
    "lint undefined",
    "format line",
    "flake-check elsewhere",
    ...Array(5).fill("format line"),
    ...Array(2).fill("format file"),
    "format elsewhere",
  ]);
  expect([overflow.length, overflowCount(findings)]).toEqual([13, 13]);
});

test.each([
  [{ line: 2, column: 3, endLine: 2, endColumn: 7 }, [2, 2, 3, 7]],
  [{ line: 2, column: 1, endLine: 2, endColumn: 1 }, [2, 2, 1, 1]],
  [{ line: 2, column: 3 }, [2, 2, 3, 3]],
  [{ line: 2, column: 3, endLine: 4, endColumn: 2 }, [2, 4, undefined, undefined]],
  [{ line: 2, column: 1, endLine: 4, endColumn: 1 }, [2, 3, undefined, undefined]],
  [{}, [undefined, undefined, undefined, undefined]],
])("the range %j is drawn as %j", (range, drawn) => {
  const { startLine, endLine, startColumn, endColumn } = annotationOf(finding({ file: "a", ...range }));
  expect([startLine, endLine, startColumn, endColumn]).toEqual(drawn);
});

// Two lines are added at the top, old lines 3 and 4 go, and old line 7 becomes two.
const diff = {
  oldName: "old",
  changes: ["@@ -0,0 +1,2 @@", "@@ -3,2 +4,0 @@ x", "@@ -7 +7,2 @@"].map((line) => readHunkHeader(line)!),
};

test("lines are followed through insertions, deletions and rewrites", () => {
  const lines = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  expect(lines.map((line) => oldLine(diff, line))).toEqual([1, 1, 1, 2, 5, 6, 7, 7, 8]);
  expect(lines.filter((line) => touches(diff, line, line))).toEqual([1, 2, 7, 8]);
});

test("a line that only the merge has is drawn beside its place, and says so", () => {
  const placement = { commit: "", fromHead: new Map([["new", diff]]) };
  expect(onHead(placement, finding({ file: "new", line: 5, column: 4 }))).toMatchObject({
    file: "old",
    line: 5,
    column: 4,
    message: "m",
  });
  expect(onHead(placement, finding({ file: "new", line: 8, column: 4 }))).toMatchObject({
    line: 7,
    column: undefined,
    message: "m\nThis line comes from the base branch. After the merge it is new:8:4.",
  });
});
