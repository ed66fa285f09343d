import * as fc from "fast-check";
import { expect, test } from "vitest";
import { GrowingScript } from "../../src/shell/context.js";
import { partsOf } from "../../src/shell/slices.js";
import { statementsOf } from "../../src/shell/statements.js";

/** The context after each piece. */
function contexts(...pieces: string[]) {
  const script = new GrowingScript();
  return pieces.map((piece) => {
    script.append(piece);
    return script.context;
  });
}

test.each([
  ["a\nif b; then ", { expecting: "command", command: "" }],
  ["mkdir a \\\n  ", { expecting: "argument", command: "mkdir", inWord: false }],
  ['eval "a ', { expecting: "quoted", command: "eval" }],
  ['echo "`', { expecting: "command" }],
  ["local a=(b ", { expecting: "argument", command: "" }],
  ["echo $((1 + ", { expecting: "argument", command: "" }],
  ["case $a in\n  b) c ;;\n", { expecting: "pattern", inCase: true }],
  ["cat <<'END'\n$(", { expecting: "here-document", delimiter: "END" }],
  ["a # it's ", { expecting: "comment", line: "a # it's " }],
  ["f() ", { expecting: "argument", inWord: false }],
])("after %j the shell expects %j", (text, context) => expect(contexts(text)[0]).toMatchObject(context));

test.each([
  ["if a; then ", "while b; do c; done", true],
  ["case a in ", "b) c ;;", true],
  ["if a; then b; ", "else c", false],
  ["a\n", "fi", false],
  ['echo "a', '" "', false],
])("after %j, whether %j leaves open what was open is %j", (before, piece, isBalanced) => {
  const [start, end] = contexts(before, piece);
  expect(start!.opened === end!.opened).toBe(isBalanced);
});

test("the context does not depend on how often it was asked for", async () => {
  const tokens = [..."'\"`(){}#\n\n;| a", "$(", "\\\n", "<<a\n", "if ", "fi", "case a in ", ";;", "esac", "x=("];
  const property = fc.property(fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 30 }), (pieces) => {
    expect(contexts(...pieces).at(-1)).toEqual(contexts(pieces.join(""))[0]);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a script that is nested too deeply is past the limit", () => {
  const script = new GrowingScript();
  script.append("$(".repeat(300));
  expect([script.context.expecting, script.isPastLimit]).toEqual(["argument", true]);
});

test("statements keep only what the shell reads as code", () => {
  const text = `a=(1\n2) # it's\necho "b $c $(d 'e')" \\\n f <<END\n$(g)\nEND\ncase h in\n i) j ;;\nesac`;
  expect(statementsOf(text)?.slice(0, 2)).toEqual(["a=(1 2)", `echo "$$(d '')" f <<END`]);
  expect(statementsOf(text)?.slice(2)).toEqual(["case h in", "j ;;", "esac"]);
  expect(statementsOf("it's open")).toBeUndefined();
});

test("a word is split into its literals and expansions", () => {
  expect(partsOf('a\\ "${b:-c}"$(d ")")$?').filter(({ text }) => text)).toEqual([
    { kind: "literal", text: "a", quoted: false },
    { kind: "literal", text: " ", quoted: true },
    { kind: "parameter", text: "b:-c", quoted: true },
    { kind: "output", text: 'd ")"', quoted: false },
    { kind: "parameter", text: "?", quoted: false },
  ]);
});
