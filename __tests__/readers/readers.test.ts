import { createTwoFilesPatch } from "diff";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { plainText } from "../../src/nix/log/events.js";
import { readLog } from "../../src/readers/index.js";
import { splitLines } from "../../src/report/differences.js";
import { flake } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { places } from "../rig/reports.js";
import { runStage } from "../stages/flake-check/gate.js";
import { linters, recording, samples } from "./linters.js";
import { programs } from "./programs.js";

test("each tool's recorded output gives its places", async () => {
  const logs = Object.fromEntries(linters.map(({ name }) => [`logs/${name}`, recording(name)]));
  const checks = `checks.\${system} = builtins.mapAttrs (name: _:
    pkgs.runCommand name { } "cat \${self}/logs/\${name}; exit 1") (builtins.readDir ./logs);`;
  const { report } = await runStage(new Machine().commit({ ...flake(checks), ...samples, ...logs }));
  expect(places(report).sort()).toEqual(linters.flatMap(({ expected }) => expected).sort());
});

test.each([
  ["another tool fails after it", `${recording("treefmt")}the answer was 41\n`],
  ["it counts a file that is not the repository's", `ERRO file has changed path=made.js\n${recording("treefmt")}`],
])("a tool's summary does not explain the build if %s", async (_, log) => {
  const check = 'checks.${system}.it = pkgs.runCommand "it" { } "cat ${self}/log; exit 1";';
  const { report } = await runStage(new Machine().commit({ ...flake(check), ...samples, log }));
  expect(places(report).sort()).toEqual(["flake.nix:2:1 build-failed", "tree/é.js unformatted"]);
});

test.each([
  ["src/a b.c:3:5: warning: unused", [{ path: "src/a b.c", line: 3, column: 5, level: "warning" }]],
  ["vet: a/b.go:3:9: undefined: x", [{ path: "a/b.go", line: 3, message: "undefined: x" }]],
  ["a.c:3:5: note: declared here", []],
  ["a.sh:2:6: note: Double quote. [SC2086]", [{ line: 2, rule: "SC2086", message: "Double quote." }]],
  ["error[E0425]: no `x`\n --> src/main.rs:2:5", [{ path: "src/main.rs", line: 2, message: "error[E0425]: no `x`" }]],
  ["a.nix:2:7:\n  |\n2 |   a = ;\n  |       ^\nunexpected ';'", [{ line: 2, column: 7, rule: "nixfmt" }]],
  [
    "In a.sh line 2:\n\techo $a $b\n             ^-- SC2086 (info): One.\n                ^-- SC2086: Two.",
    [{ column: 7 }, { column: 10 }],
  ],
  ['--- "a/\\303\\251 x"\n+++ "b/\\303\\251 x"\n@@ -1 +1 @@\n-a\n+b', [{ path: "é x", rule: "unformatted" }]],
  ["--- expected\t2026\n+++ actual\t2026\n@@ -1 +1 @@\n-a\n+b", [{ path: "expected", rule: "diff" }]],
  ["--- a/x\n+++ b/x\n@@ -1,3 +1,3 @@\n-a\n… 9 lines left out …\n+b", []],
  ["- a.nix: a list in prose", []],
])("reads %j", (log, expected) => {
  expect(readLog(log)).toMatchObject(expected);
});

test("the changes read from a diff turn the old text into the new", async () => {
  const text = fc
    .array(fc.constantFrom("a\n", "b\n", "\n", "-- x\n", "++ y\n", "\\\n", "end"))
    .map((parts) => parts.join(""));
  const property = fc.property(text, text, fc.nat(3), (before, after, context) => {
    const patch = createTwoFilesPatch("a/x", "b/x", before, after, "", "", { context });
    const lines = splitLines(before);
    for (const { line, removed, added } of [...(readLog(patch)[0]?.changes ?? [])].reverse()) {
      expect(lines.splice(line - 1, removed.length, ...added)).toEqual(removed);
    }
    expect(lines.join("")).toBe(after);
  });
  await fc.assert(property, { seed: 5, numRuns: 500 });
});

test("no mangled log makes a reader throw or give a place that is no number", async () => {
  const shell = ["In a line 1:", "^-- SC1: x", "a: line 1: syntax error", "a:1:1:", " --> a:1:1"];
  const real = fc.constantFrom(
    ...[...linters, ...programs].flatMap(({ name }) => plainText(recording(name)).split("\n")),
    ...shell,
  );
  const spliced = fc
    .tuple(real, fc.nat(40), fc.string({ unit: "binary" }), real)
    .map(([a, at, noise, b]) => a.slice(0, at) + noise + b.slice(at));
  const property = fc.property(fc.array(fc.oneof(real, real, spliced), { maxLength: 60, size: "max" }), (lines) => {
    for (const { line = 1, column = 1 } of readLog(lines.join("\n")))
      expect([line, column].every(Number.isFinite)).toBe(true);
  });
  await fc.assert(property, { seed: 5, numRuns: 1000 });
});

test("a log of the longest, most repetitive lines is read", () => {
  const units = [" ", "a:1", "a.nix: ", "─", "╰─", "^-", "In a line ", "[error] a: Error: (", "1", "a>1:", "\\"];
  units.push("= ", "_ ", "(a:1", "a(1,", "thread '' ", " FAIL  ", "a: `", "a.hs:", "  at (", "---- a - ", "Diff in ");
  const log = units.flatMap((unit) => Array(12).fill(unit.repeat(8192 / unit.length))).join("\n");
  expect(readLog(`Failed! 1 error found at:\n ╭─[a:1:1]\n${log}`)).toEqual([]);
});
