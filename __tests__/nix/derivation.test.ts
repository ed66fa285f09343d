import * as fc from "fast-check";
import { expect, test } from "vitest";
import { fixedOutput, isFloating, parseDerivation } from "../../src/nix/derivation.js";

const escapes: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const quote = (text: string) => `"${text.replace(/["\\\n\r\t]/g, (found) => escapes[found] ?? `\\${found}`)}"`;
const list = (texts: string[]) => `[${texts.map(quote)}]`;
const withOutputs = (outputs: string, env = "") => `Derive([${outputs}],[],[],"x86_64-linux","/bin/sh",[],[${env}])`;

test("every field is read whatever its text holds, and a cut-off file is refused", async () => {
  const pieces = fc.constantFrom(
    '("out","","","")',
    '"',
    '],"',
    "\\",
    "\\n",
    "\n",
    "\r",
    "\t",
    "é😀",
    "__proto__",
    ")",
  );
  const text = fc.array(pieces, { maxLength: 5 }).map((all) => all.join(""));
  const table = <Value>(value: fc.Arbitrary<Value>) =>
    fc.array(fc.tuple(text, value), { maxLength: 4 }).map((rows) => new Map(rows));
  const fields = fc.record({
    outputs: table(fc.record({ path: text, hashAlgo: text, hash: text })),
    inputDrvs: table(fc.array(text)),
    inputSrcs: fc.array(text),
    system: text,
    builder: text,
    args: fc.array(text),
    env: table(text),
  });
  const property = fc.property(fields, fc.nat(), (given, cut) => {
    const outputs = [...given.outputs].map(([name, it]) => `(${[name, it.path, it.hashAlgo, it.hash].map(quote)})`);
    const inputs = [...given.inputDrvs].map(([path, names]) => `(${quote(path)},${list(names)})`);
    const env = [...given.env].map((pair) => `(${pair.map(quote)})`);
    const rest = [list(given.inputSrcs), quote(given.system), quote(given.builder), list(given.args)];
    const file = `Derive([${outputs}],[${inputs}],${rest},[${env}])`;
    expect(parseDerivation(file)).toEqual({ ...given, name: "" });
    expect(() => parseDerivation(file.slice(0, cut % file.length))).toThrow("not a whole .drv file");
  });
  await fc.assert(property, { seed: 17 });
});

test.each([
  ['("out","/s/a-x","","")', false, false],
  ['("out","/s/a-x","r:sha256","00")', true, false],
  ['("out","","r:sha256","")', false, true],
  ['("out","","","")', false, true],
  ['("out","","r:sha256","impure")', false, false],
])("with the output %s, fixed is %s and floating is %s", (output, fixed, floating) => {
  const derivation = parseDerivation(withOutputs(output));
  expect([fixedOutput(derivation) !== undefined, isFloating(derivation)]).toEqual([fixed, floating]);
});

test("the name comes from the variables or from the structured attributes", () => {
  expect(parseDerivation(withOutputs("", '("name","plain")')).name).toBe("plain");
  const attributes = { name: "structured", text: 'a "b"\n', urls: ["c"] };
  const derivation = parseDerivation(withOutputs("", `("__json",${quote(JSON.stringify(attributes))})`));
  expect(derivation).toMatchObject({ name: "structured", structuredAttrs: attributes });
});

test("a dynamic derivation names the outputs that it takes", () => {
  const inputs = '("/s/a.drv",(["dev"],[("out",["lib"])])),("/s/b.drv",["out"])';
  const { inputDrvs } = parseDerivation(`DrvWithVersion("xp-dyn-drv",[],[${inputs}],[],"s","b",[],[])`);
  expect(Object.fromEntries(inputDrvs)).toEqual({ "/s/a.drv": ["dev", "out"], "/s/b.drv": ["out"] });
});
