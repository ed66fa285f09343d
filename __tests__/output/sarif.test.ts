import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import AjvDraft04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import { expect, onTestFinished, test } from "vitest";
import { withSarif } from "../../src/output/sarif.js";
import type { Finding } from "../../src/report/report.js";
import { removeTree, temporaryFolder } from "../../src/system/files/temporary.js";

const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
const ajv = new AjvDraft04.default({ strict: false, unicodeRegExp: false });
addFormats.default(ajv);
const validate = ajv.compile(schema);

function sarifRun(files: Record<string, string>, findings: Partial<Finding>[]) {
  const root = temporaryFolder("sarif");
  onTestFinished(() => removeTree(root));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const whole = findings.map(
    (more): Finding => ({ stage: "shellcheck", rule: "SC2086", level: "notice", message: "m", ...more }),
  );
  const file = join(root, "new/folder/out.sarif");
  withSarif({ root, changes: [], report: { version: 1, result: "failed", stages: [], findings: whole } }, file);
  const sarif = JSON.parse(readFileSync(file, "utf8"));
  validate(sarif);
  expect(validate.errors).toBeNull();
  return sarif.runs[0];
}

const fingerprints = (text: string, lines: number[], more = {}): string[] =>
  sarifRun(
    { a: text },
    lines.map((line) => ({ file: "a", line, ...more })),
  ).results.map((result: any) => result.partialFingerprints["nixgate/v1"]);

test("every kind of finding is valid SARIF 2.1.0, and so is none", () => {
  const range = { line: 1, column: 6, endLine: 1, endColumn: 8 };
  const run = sarifRun({ "a b/#ü:1.sh": "echo $1\n" }, [
    { file: "a b/#ü:1.sh", ...range, url: "https://x.example/SC2086", fix: [{ ...range, text: '"$1"' }] },
    { file: "gone.nix", rule: "whole-file", level: "error" },
    { rule: "error", level: "error", message: "The download failed." },
  ]);
  expect(
    run.results.map(({ level, ruleIndex, locations }: any) => [
      level,
      run.tool.driver.rules[ruleIndex].id,
      locations[0].physicalLocation,
    ]),
  ).toMatchObject([
    [
      "note",
      "SC2086",
      { artifactLocation: { uri: "a%20b/%23%C3%BC%3A1.sh" }, region: { startLine: 1, startColumn: 6, endColumn: 8 } },
    ],
    ["error", "whole-file", { region: { startLine: 1 } }],
  ]);
  expect(run.results[0].fixes[0].artifactChanges[0].replacements[0].insertedContent.text).toBe('"$1"');
  for (const rule of run.tool.driver.rules) {
    expect([rule.fullDescription.text, rule.help.text]).toEqual(Array(2).fill(expect.stringContaining(rule.id)));
  }
  expect(run.invocations[0]).toMatchObject({
    executionSuccessful: false,
    toolExecutionNotifications: [{ message: { text: "The download failed." } }],
  });
  expect(sarifRun({}, []).results).toEqual([]);
  expect(validate({ version: "2.1.0", runs: [{}] })).toBe(false);
});

test("fingerprints outlast moved and re-indented lines, and tell equal lines apart", () => {
  const first = fingerprints("echo $1\necho $1\nrm $1\n", [1, 2, 3]);
  expect(new Set(first).size).toBe(3);
  expect(fingerprints("# new\nls $1\n  echo $1\r\necho $1\nrm $1\n", [2, 3, 4, 5]).slice(1)).toEqual(first);
});

test("a sensitive line is in neither a fingerprint nor a fix", () => {
  expect(fingerprints("key=one", [1], { sensitive: true })).toEqual(fingerprints("key=two", [1], { sensitive: true }));
  const fix = [{ line: 1, column: 1, endLine: 1, endColumn: 8, text: 'key="one"' }];
  expect(JSON.stringify(sarifRun({ a: "key=one" }, [{ file: "a", line: 1, sensitive: true, fix }]))).not.toContain(
    "one",
  );
});

test("line hashes are those of GitHub's upload-sarif action, and a file with a secret has none", () => {
  const hashes = (text: string, lines: number[], more = {}): string[] =>
    sarifRun(
      { a: text },
      lines.map((line) => ({ file: "a", line, ...more })),
    ).results.map((result: any) => result.partialFingerprints.primaryLocationLineHash);
  // The values are from the tests of github/codeql-action.
  expect(hashes("", [1])).toEqual(["c129715d7a2bc9a3:1"]);
  expect(hashes(" a\r\nb\n  \t\tc\n d", [1, 4])).toEqual(["271789c17abda88f:1", "a23a3dc5e078b07b:1"]);
  const [first, second] = hashes("same\n".repeat(50), [1, 2]);
  expect(second).toBe(first!.replace(":1", ":2"));
  expect(hashes("key=one", [1], { sensitive: true })).toEqual([undefined]);
});
