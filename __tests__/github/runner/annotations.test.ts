import { expect, test } from "vitest";
import { oldLine, readHunkHeader, touches } from "../../../src/github/pull-request/diff.js";
import { onHead } from "../../../src/github/pull-request/placement.js";
import { allot, annotationOf, byImportance } from "../../../src/github/runner/annotations.js";
import type { Finding } from "../../../src/report/report.js";
import { Machine } from "../../rig/machine.js";
import { only } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";
import { faulty, script } from "../scenes.js";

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
  expect(overflow).toHaveLength(13);
});

test("each failing stage keeps an error, though another has errors to fill every slot", () => {
  const findings = [
    ...several(12, { stage: "flake-check" }),
    finding({ stage: "shellcheck", level: "notice", message: "first" }),
    finding({ stage: "shellcheck", level: "notice" }),
    finding({ stage: "lint", level: "warning", file: "line" }),
    finding({ stage: "lint", file: "elsewhere" }),
    finding({ stage: "format", level: "warning", advisory: true }),
    finding({ stage: "install", level: "warning", advisory: true }),
  ];
  const failed = ["flake-check", "format", "shellcheck", "lint"].map((name) => ({ name, status: "failed", note: "n" }));
  const ranked = byImportance(findings, ({ file }) => file as any);
  const { shown, overflow } = allot(ranked, [{ name: "install", status: "passed" }, ...failed] as any);
  const errors = shown.filter(({ level }) => level === "error").map(({ stage, message }) => `${stage} ${message}`);
  expect(errors.sort()).toEqual([
    ...Array(7).fill("flake-check m"),
    "format format failed: n",
    "lint m",
    "shellcheck first",
  ]);
  expect(overflow).toHaveLength(5);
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
  const placement = { fromHead: new Map([["new", diff]]) };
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

test("a stage that fails on a notice, or on what another stage reported, has an error annotation", async () => {
  const machine = new Machine().commit({ "a.sh": script(faulty("a", 2)), "b.nix": "{ a = ; }\n" });
  const run = () =>
    new Job(machine).action({ ...only("shellcheck", "lint"), cache: "false", "sarif-file": "../out.sarif" });
  const echoed = await run();
  const errors = echoed.annotations.filter(({ level }) => level === "error");
  expect(errors.map(({ title }) => title)).toEqual(["shellcheck: nix-syntax", "lint: failed"]);

  machine.commit({ "b.nix": "{ }\n" });
  const step = await run();
  expect(step.annotations).toMatchObject([
    { level: "error", file: "a.sh", line: 2, title: "shellcheck: SC2086" },
    { level: "notice", file: "a.sh", line: 3 },
  ]);
  const { results } = JSON.parse(machine.read("../out.sarif")).runs[0];
  expect([...step.report.findings, ...results].map(({ level }) => level)).toEqual(["notice", "notice", "note", "note"]);
});
