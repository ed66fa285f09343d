import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseNix } from "../../../../src/nix/syntax/parse.js";
import type { Node } from "../../../../src/nix/syntax/tree.js";
import { forEachChild } from "../../../../src/nix/syntax/walk.js";
import { bisect, type TrialResult } from "../../../../src/stages/flake-check/places/change/bisect.js";
import { withEdits } from "../../../../src/stages/flake-check/places/change/copy.js";
import { type ChangePart, partsOfFile } from "../../../../src/stages/flake-check/places/change/parts.js";

const version = (text: string) => ({ text, root: parseNix(text).tree!.root });
const without = (text: string, parts: readonly ChangePart[]) =>
  withEdits(
    text,
    parts.flatMap(({ undo }) => undo),
  );

/** The same for code that differs only in layout, parentheses and the order of bindings. */
function shapeOf(node: Node): string {
  const children: string[] = [];
  forEachChild(node, (child) => void children.push(shapeOf(child)));
  if ("members" in node) children.sort();
  return `${node.kind}:${"name" in node ? node.name : "text" in node ? node.text : ""}(${children})`;
}

const { code } = fc.letrec<{ code: string; members: string }>((tie) => ({
  members: fc
    .uniqueArray(fc.tuple(fc.constantFrom("a", "b", "c.d", "c.e"), tie("code")), { selector: ([name]) => name })
    .map((all) => all.map(([name, value]) => `${name} = ${value}; # note\n`).join("")),
  code: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("1", "2", "null"),
    tie("members").map((members) => `{${members}}`),
    fc.array(tie("code"), { maxLength: 3 }).map((items) => `[${items.map((item) => `(${item})`).join("")}]`),
    fc.tuple(fc.constantFrom("x:", "{ y, ... }:", "with 1;"), tie("code")).map((layers) => layers.join(" ")),
    fc.tuple(tie("members"), tie("code")).map(([members, body]) => `let ${members} in ${body}`),
    fc.tuple(fc.constantFrom("map 1", "toString"), tie("code")).map(([callee, last]) => `${callee} (${last})`),
    fc.tuple(tie("code"), tie("code")).map(([left, right]) => `(${left}) // (${right})`),
  ),
}));

test("without all its parts a file is the old one, and without any one of them it still parses", async () => {
  const property = fc.property(code, code, (old, now) => {
    const parts = partsOfFile("a.nix", version(now), version(old));
    expect(shapeOf(version(without(now, parts)).root)).toBe(shapeOf(version(old).root));
    for (const part of parts) expect(parseNix(without(now, [part])).problem).toBeUndefined();
  });
  await fc.assert(property, { seed: 26, numRuns: 400 });
});

test("comments, layout and the order of bindings are no part of a change", () => {
  const [old, now] = ["{ a = [ 1 2 ]; b = 1; }", "{\r\n  # Why.\r\n  b = 1;\r\n  a = [\r\n1\r\n2\r\n];\r\n}"];
  expect(partsOfFile("a.nix", version(now), version(old))).toEqual([]);
});

/** `judge` stands for Nix, and gets the file's text. Gives the blamed code and the number of different trials. */
async function blamed(old: string, now: string, judge: (text: string) => TrialResult, budget = 15, guess = "") {
  const parts = partsOfFile("a.nix", version(now), version(old));
  const tried = new Set<string>();
  const blame = await bisect(
    parts,
    async (included) => {
      const leftOut = parts.filter((part) => !included.includes(part));
      const text = without(now, leftOut);
      return tried.add(text).size > budget ? undefined : judge(text);
    },
    parts.find(({ span }) => span && now.slice(span.start, span.end) === guess),
  );
  const named = blame.kind === "cause" ? [blame.part] : blame.kind === "unsure" ? blame.parts : [];
  return { kind: blame.kind, code: named.map(({ span }) => now.slice(span!.start, span!.end)), trials: tried.size };
}

const failsWith =
  (...words: string[]) =>
  (text: string): TrialResult =>
    words.every((word) => text.includes(word)) ? "same" : "gone";

test("one mistake among 500 new bindings takes no more than 11 trials, and too few leave it unsure", async () => {
  const now = `{ ${Array.from({ length: 500 }, (_, at) => `a${at} = ${at === 321 ? "null" : at};`).join(" ")} }`;
  const found = await blamed("{ }", now, failsWith("null"));
  expect(found).toMatchObject({ kind: "cause", code: ["a321 = null;"] });
  expect(found.trials).toBeLessThanOrEqual(11);
  const cut = await blamed("{ }", now, failsWith("null"), 5);
  expect([cut.kind, cut.code.includes("a321 = null;")]).toEqual(["unsure", true]);
});

test("what only turns a mistake on is not blamed for it, unless it is all that changed", async () => {
  const now = "{ a.port = null; a.enable = true; }";
  expect((await blamed("{ }", now, failsWith("null", "enable"))).code).toEqual(["a.port = null;"]);
  expect((await blamed("{ a.port = null; }", now, failsWith("null", "enable"))).code).toEqual(["a.enable = true;"]);
});

test("a binding that passes a value on is not blamed for the value", async () => {
  const now = "{ config }: { my.limits = { a = 1; b = null; }; unit = config.my.limits; }";
  expect((await blamed("{ config }: { }", now, failsWith("null", "unit"))).code).toEqual(["b = null;"]);
});

test("an error of a half-made set does not hide the mistake before it", async () => {
  const judge = (text: string) => (/site/.test(text) && !/root/.test(text) ? "other" : failsWith("null")(text));
  const found = await blamed("{ }", "{ site = { port = null; tls = 1; root = 2; }; b = 1; }", judge);
  expect(found).toMatchObject({ kind: "cause", code: ["port = null;"] });
});

test("a failure that the base has is old, and one that the copy never has is blamed on nothing", async () => {
  expect((await blamed("{ }", "{ a = 1; }", () => "same")).kind).toBe("old");
  expect(await blamed("{ }", "{ a = 1; }", () => "gone")).toMatchObject({ kind: "unsure", code: [] });
});

test("a right guess takes one trial, and a wrong one only costs that trial", async () => {
  const now = "{ a = 1; b = 2; c = null; d = 4; }";
  expect(await blamed("{ }", now, failsWith("null"), 15, "c = null;")).toMatchObject({
    code: ["c = null;"],
    trials: 1,
  });
  expect((await blamed("{ }", now, failsWith("null"), 15, "a = 1;")).code).toEqual(["c = null;"]);
});
