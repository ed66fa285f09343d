import * as fc from "fast-check";
import { expect, test } from "vitest";
import { isError, readError } from "../../../src/nix/log/errors.js";
import { plainText, readEvent } from "../../../src/nix/log/events.js";
import { warningIn } from "../../../src/nix/log/warnings.js";

test("ids beyond 2^53 stay apart", () => {
  const ids = ["9483167530483720", "9483167530483721"];
  const lines = ids.map((id) => `@nix {"action":"result","fields":["\\"id\\":1"],"id":${id},"type":101}`);
  expect(lines.map(readEvent)).toEqual(ids.map((id) => ({ kind: "output", id, line: '"id":1' })));
});

test("an error whose trace was cut off keeps its message", () => {
  const line =
    '@nix {"action":"msg","level":0,"msg":"\\u001b[31;1merror:\\u001b[0m deep","raw_msg":"deep","trace":[{"col';
  expect(readEvent(line)).toEqual({ kind: "message", level: 0, text: "error: deep" });
});

test("progress that a tool erased is no part of its line", () => {
  expect(plainText("one\na.js\x1b[2K\x1b[1G[\x1b[33mwarn\x1b[39m] a.js\x1b[K")).toBe("one\n[warn] a.js");
});

const excerpt = "\n\n            1| error: at /decoy.nix:9:9:\n             | ^";
const frame = (text: string, at: string) => `\n\n       … ${text}\n         at ${at}:${excerpt}`;
const [inner, outer] = [frame("inner", "/a b/x.nix:2:3"), frame("outer", "«github:o/r»/flake.nix:4:5")];

test.each([
  ["old", `error (ignored): error: one\n       two\n\n       at /y.nix:1:2:${excerpt}${inner}${outer}`],
  ["new", `error:${outer}${inner}\n\n       error: one\n       two\n       at /y.nix:1:2:${excerpt}`],
])("an error in the %s layout is read innermost first", (_, text) => {
  expect(readError(text)).toMatchObject({
    message: "one\ntwo",
    position: { path: "/y.nix", line: 1, column: 2 },
    trace: [
      { text: "inner", position: { path: "/a b/x.nix", line: 2, column: 3 } },
      { text: "outer", position: { path: "«github:o/r»/flake.nix", line: 4 } },
    ],
  });
});

test("an error that an earlier output met belongs to the output that met it last", () => {
  const checking = (name: string) => frame(`while checking the derivation 'checks.x.${name}'`, "/flake.nix:1:1");
  const text = `error:${checking("c")}${outer}${checking("b")}${frame("b's", "/b:1:1")}${checking("a")}${inner}\n\n       error: gone`;
  expect(readError(text).trace.map(({ text }) => text)).toEqual([
    "inner",
    "outer",
    "while checking the derivation 'checks.x.c'",
  ]);
});

test.each([
  ["error (ignored): error: SQLite database '/home/a/.cache/nix/eval-cache-v5/1f.sqlite' is busy", false],
  ["error (ignored): SQLite database '/home/a/.cache/nix/eval-cache-v6/1f.sqlite' is busy", false],
  ["error: SQLite database '/nix/var/nix/db/db.sqlite' is busy", true],
  ["error (ignored): error: undefined variable 'a'", true],
])("%s is an error: %s", (text, expected) => {
  expect(isError(0, text)).toBe(expected);
});

test.each([
  ["evaluation warning: one\n                    two", "one\ntwo"],
  ["trace: evaluation warning: old Nix", "old Nix"],
  ["trace: warning: old nixpkgs", "old nixpkgs"],
  ["warning: unknown flake output 'a'", "unknown flake output 'a'"],
  ["warning: unknown flake output 'homeConfigurations'", undefined],
  ["trace: a warning: this is not", undefined],
  ["warning: Git tree '/a' is dirty", undefined],
  [
    "warning: $HOME ('/github/home') is not owned by you, falling back to the one defined in the 'passwd' file",
    undefined,
  ],
  ["warning: The check omitted these incompatible systems: aarch64-linux", undefined],
])("the warning in %j is %j", (text, words) => {
  expect(warningIn(text)).toBe(words);
});

test("any line is an event with text fields, or nothing", async () => {
  const entry = fc.record(
    {
      action: fc.constantFrom("msg", "start", "result", "stop"),
      type: fc.constantFrom(0, 101, 105, 108),
      id: fc.jsonValue(),
      fields: fc.jsonValue(),
      msg: fc.jsonValue(),
      text: fc.jsonValue(),
    },
    { requiredKeys: [] },
  );
  const json = fc.oneof(
    entry.map((value) => JSON.stringify(value)),
    fc.json(),
    fc.string(),
  );
  const property = fc.property(json, (text) => {
    const { level, ...fields } = { level: 0, ...readEvent(`@nix ${text}`) };
    expect(Object.values(fields).filter((value) => typeof value !== "string")).toEqual([]);
  });
  await fc.assert(property, { seed: 5, numRuns: 1000 });
});

test("any text is an error with no more frames than it has marks", async () => {
  const piece = fc.oneof(fc.constantFrom("error:", "\n", "       ", "… ", "at /a:1:2:", inner, excerpt), fc.string());
  const property = fc.property(fc.array(piece, { size: "medium" }), (pieces) => {
    const text = pieces.join("");
    expect(readError(text).trace.length).toBeLessThan(text.split("…").length);
  });
  await fc.assert(property, { seed: 5, numRuns: 1000 });
});
