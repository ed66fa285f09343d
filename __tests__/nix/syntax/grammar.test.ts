import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseNix } from "../../../src/nix/syntax/parse.js";
import { maxNesting } from "../../../src/nix/syntax/problem.js";
import { Machine } from "../../rig/machine.js";
import { newest } from "../../rig/toolchains.js";

/** The texts on which we and `nix-instantiate --parse` disagree, and how many of all Nix accepts. */
async function compareWithNix(texts: string[]) {
  const machine = new Machine({ nixConf: "experimental-features = pipe-operators\n" });
  machine.write(Object.fromEntries(texts.map((text, index) => [`${index}.nix`, text])));
  const loop = `for ((n = 0; n < ${texts.length}; n++)); do
    nix-instantiate --store dummy:// --parse $n.nix &>/dev/null; echo $?
  done`;
  const accepts = (await machine.run(["bash", "-c", loop])).stdout.split("\n").map((code) => code === "0");
  return {
    disagreements: texts.filter((text, index) => !parseNix(text).problem !== accepts[index]),
    accepted: accepts.filter(Boolean).length,
  };
}

const valid = String.raw`{ a, b ? 1, ... }@c: a
c@{ a, }: c
let { body = 1; }
rec { a = b; b = 1; inherit ({ c = 1; }) c; "d e".f = 2; }
{ a.b = 1; a = { c = 2; }; }
{ a = rec { b = c; }; a.c = 1; }
{ a = rec { b = 1; }; a = rec { c = d; d = b; }; }
{ or = 1; }.or or 2
1 |> toString |> toString
toString <| toString <| 1
[ ./a/b ../a /a ~/a a/b <nixpkgs/lib> http://a.b/c?d=e 1.5e3 .5 1. ]
x: ./a/#{x}.nix
x: x ? a.b && !x.c -> -1 - -1 == 0
with { }; assert true; if a then b else c
''a''$b'''c''\nd$#{e}''
"\#{a} $#{b} #{"#{"c"}"}"
{ #{"a"} = 1; #{toString 1}.b = 2; }
/** doc */ 1 # end
a': a'-b: a'-b
__curPos`;

const invalid = `{ a = 1 }
{ a = 1; a = 2; }
{ a.b = 1; a.b = 2; }
{ a.b = 1; a = rec { c = d; d = 2; }; }
{ a, a }: a
a@{ a }: a
{ ..., a }: a
{ a, ..., }: a
let #{toString 1} = 1; in 1
{ inherit #{toString 1}; }
1 == 2 == 3
1 |> toString <| 2
[ 1 + 2 ]
[ x: x, ]
./a/
"never closed
''never closed
/* never closed
if true then 1
undefined
"#{undefined}"
99999999999999999999
1 )`;

/** The machine's own Nix may be older than the pipe operators. */
const isKnown = (text: string) => newest.atLeast("2.24") || !/\|>|<\|/.test(text);
const lines = (text: string) => text.replaceAll("#{", "${").split("\n").filter(isKnown);

test("it accepts and rejects what Nix does", async () => {
  const texts = [...lines(valid), "{\r\n a = 1;\r\n}\r\n", ...lines(invalid), "", "\uFEFF1", "1 é"];
  expect(await compareWithNix(texts)).toEqual({ disagreements: [], accepted: lines(valid).length + 1 });
});

const tokens =
  String.raw`a b or 1 1.5 ./p a/b <p> x:y "s" " '' ' $ { } ( ) [ ] ; : , . = ? @ ... + - * / // ++ ! == < > && || ->
  |> <| let in rec with assert inherit if then else /* */ # ~ \ _`
    .split(/\s+/)
    .concat("${", "\n");

test("it agrees with Nix on valid programs with one token changed", async () => {
  const changed = fc
    .tuple(fc.constantFrom(...lines(valid)), fc.nat(), fc.constantFrom("", " ", ...tokens), fc.nat(1))
    .map(([program, at, token, removed]) => {
      const parts = program.match(/\w+|./g)!;
      parts.splice(at % parts.length, removed, token);
      return `with { }; ${parts.join("")}`;
    });
  const { disagreements, accepted } = await compareWithNix(
    (await fc.sample(changed, { seed: 1, numRuns: 400 })).filter(isKnown),
  );
  expect(disagreements).toEqual([]);
  expect(accepted).toBeGreaterThan(80);
  expect(accepted).toBeLessThan(320);
});

test("any text gives a tree, or a problem inside it", async () => {
  const soup = fc.array(fc.oneof(fc.constantFrom(" ", ...tokens), fc.string({ unit: "binary", maxLength: 2 })));
  const property = fc.property(soup, (parts) => {
    const text = parts.join("");
    const { tree, problem } = parseNix(text);
    if (!problem) return tree !== undefined;
    return problem.start >= 0 && problem.start <= problem.end && problem.end <= text.length;
  });
  await fc.assert(property, { seed: 1, numRuns: 20_000 });
});

test.each(["(", "[", "{a=", '"${', "x: ", "!", "-", "1+", "1++", "a.b or ", "a <| ", "a |> ", "with a;", "if a then "])(
  "%j, 100,000 times over, is refused for its depth",
  (opening) => {
    expect(parseNix(`${opening.repeat(100_000)}1`).problem?.message).toContain(`more than ${maxNesting} levels`);
  },
);

test.each([
  ["{\n  a = 1\n}", "}", 'Syntax error: expected ";", but found "}".'],
  ["{ a.b = 1; a.b = 2; }", "a.b", 'The attribute "a.b" is already defined.'],
  ["''echo ${HOME}''", "HOME", `Undefined variable "HOME". If it is meant for the shell, write ''\${HOME}.`],
  ["\uFEFF1", "\uFEFF", "Nix cannot read a byte-order mark. Save the file as UTF-8 without one."],
])("the problem in %j is at its place", (text, blamed, message) => {
  const start = text.lastIndexOf(blamed);
  expect(parseNix(text).problem).toMatchObject({ start, end: start + blamed.length, message });
});
