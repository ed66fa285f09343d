import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readSecrets, readVars } from "../../src/settings/values.js";

const vars = (text: string) => Object.fromEntries(readVars(text));
const secrets = (text: string) => Object.fromEntries(readSecrets(text, { A: "a", B: "b" }));

test.each([
  ["", {}],
  ["null\n", {}],
  ["{}", {}],
  ['\uFEFF{\r\n  "A": "x\\r\\ny",\r\n  "B": true,\r\n  "C": null\r\n}\r\n', { A: "x\r\ny", B: "true", C: "" }],
  ['{"A": 1.10, "B": 12345678901234567890, "C": "1 \\" 2"}', { A: "1.10", B: "12345678901234567890", C: '1 " 2' }],
  ["# note\r\nA=1\r\n\r\n  export B = two words \r\nC=\r\nA=last", { A: "last", B: "two words", C: "" }],
  ['A=x=y # kept\nB=it\'s\nC="a" and "b"', { A: "x=y # kept", B: "it's", C: '"a" and "b"' }],
  [
    'A="say \\"hi\\" C:\\new" # note\nB=\'$x \\\'\nC="one\n# two"',
    { A: 'say "hi" C:\\new', B: "$x \\", C: "one\n# two" },
  ],
])("vars reads %j", (text, expected) => expect(vars(text)).toEqual(expected));

test.each([
  ["A, B\r\n# note\nC # none\nconstructor", { A: "a", B: "b", C: "", constructor: "" }],
  ['{"A": "own", "N": 5}', { A: "own", N: "5" }],
  ["# note\nA=own\nZ='z z'", { A: "own", Z: "z z" }],
  ["null", {}],
])("secrets reads %j", (text, expected) => expect(secrets(text)).toEqual(expected));

test.each([
  ['{"A": hunter2}', "not valid JSON"],
  ['{\n"A": "hunter2",\n}', "not valid JSON at line 3, column 1"],
  ['["hunter2"]', "not an object"],
  ['{"A": {"B": "hunter2"}}', '"A" must be a string'],
  ['{"A": "hunter2\\u0000"}', "NUL"],
  ["A=1\nhunter2!", "line 2 is neither"],
  ['A="hunter2', "line 1 opens a quote"],
  ["Object", "toJSON("],
  ["A hunter2!", /line 1 is neither|word 2 is not a name/],
])("%j is refused without being quoted", (text, cause) => {
  for (const read of [vars, secrets]) {
    expect(() => read(text)).toThrow(cause);
    expect(() => read(text)).not.toThrow("hunter2");
  }
});

test("whatever toJSON writes is read back", async () => {
  const value = fc.string({ unit: "binary" }).filter((text) => !text.includes("\0"));
  const property = fc.property(fc.dictionary(fc.stringMatching(/^[A-Z]\w*$/), value), (given) => {
    expect([...readVars(JSON.stringify(given, null, 2))]).toEqual(Object.entries(given));
  });
  await fc.assert(property, { seed: 3 });
});

test.each([
  ["production  # checked", true],
  ["production #checked", true],
  ["My Shop # checked", true],
  ["# none yet", true],
  ["Fix #12", false],
  ["Post to #general", false],
  ["#fff", false],
  ["https://example.invalid/#top", false],
])("the value %j stays whole, and whether it warns of a comment is %s", (value, warns) => {
  const warnings: string[] = [];
  const given = readVars(`A=${value}\nB="${value}" # quoted`, (message) => warnings.push(message));
  expect([...given.values()]).toEqual([value, value]);
  expect(warnings).toEqual(warns ? [expect.stringContaining("the value of A includes the #")] : []);
  expect(warnings.join()).not.toContain(value);
});
