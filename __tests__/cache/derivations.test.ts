import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDerivation } from "../../src/cache/store/derivations.js";

test("outputs and inputs are read whatever the builder's text holds, and a cut-off file has none that is wrong", () => {
  const head =
    'Derive([("dev","/s/a-x-dev","",""),("out","/s/b-x","r:sha256","00")],[("/s/c-y.drv",["dev","out"])],["/s/d.drv"]';
  const pieces = fc.constantFrom('("out","","","")', '("/s/e.drv",["out"])', '],"', "\\", "x");
  const property = fc.property(fc.array(pieces), fc.nat(head.length), (text, cut) => {
    const read = parseDerivation(`${head},"x86_64-linux","/bin/sh",[${JSON.stringify(text.join(""))}],[])`);
    expect(read).toEqual({ outputs: ["a-x-dev", "b-x"], inputs: ["/s/c-y.drv"], isFloating: false });
    expect(parseDerivation(head.slice(0, cut))).toEqual({ outputs: [], inputs: [], isFloating: false });
  });
  fc.assert(property, { seed: 17 });
});

test.each([
  ['("out","","r:sha256","")', true],
  ['("out","","","")', true],
  ['("out","","r:sha256","impure")', false],
])("with the output %s, floating is %s", (output, isFloating) => {
  expect(parseDerivation(`Derive([${output}],[],[],"x86_64-linux","/bin/sh",[],[])`)).toEqual({
    outputs: [],
    inputs: [],
    isFloating,
  });
});
