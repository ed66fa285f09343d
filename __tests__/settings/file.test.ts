import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import * as fc from "fast-check";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { afterAll, expect, test } from "vitest";
import { localFlags } from "../../src/github/summary/reproduce.js";
import { describeInput, type InputValues, inputNames } from "../../src/settings/inputs.js";
import { describeOrigins } from "../../src/settings/origins.js";
import { readSettings } from "../../src/settings/settings.js";
import { UsageError } from "../../src/system/errors.js";
import { removeTree, temporaryFolder } from "../../src/system/files/temporary.js";
import { project } from "../project.js";

const folder = temporaryFolder("test");
afterAll(() => removeTree(folder));

function read(toml: string | Buffer, values: InputValues = {}) {
  writeFileSync(join(folder, "nixgate.toml"), toml);
  return readSettings(values, folder, {});
}

const sample = `# What is checked
build = "auto, docs" # two names
exclude = [
  "my docs/", # generated
  'c#/',
]
commands = """
make test \\
  V=1
cargo test
"""
shellcheck = false
only-new-findings = true
max-builds = 1_000
"plan" = "true"
`;

test.each<[string, (text: string) => string]>([
  ["as it is", (text) => text],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["with a byte-order mark", (text) => `\uFEFF${text}`],
  ["with no last line feed", (text) => text.trimEnd()],
])("the file is read %s", (_, save) => {
  expect(read(save(sample))).toMatchObject({
    build: ["auto", "docs"],
    exclude: ["my docs/", "c#/"],
    commands: ["make test V=1", "cargo test"],
    shellcheck: "false",
    onlyNewFindings: true,
    maxBuilds: 1000,
    plan: "true",
  });
});

test("what is given wins, also when it is the default or empty, and the log and the summary say so", () => {
  const settings = read(sample, { shellcheck: "auto", commands: "", lint: "auto", "flake-check": "false" });
  expect(settings).toMatchObject({ shellcheck: "auto", commands: [], build: [], maxBuilds: undefined });
  expect(describeOrigins(settings, "flags")).toEqual([
    "Settings from nixgate.toml: exclude (line 3), only-new-findings (line 13), plan (line 15).",
    "Settings from flags: flake-check, shellcheck (in place of nixgate.toml, line 12), lint, commands (in place of nixgate.toml, line 7).",
  ]);
  expect(localFlags(settings, folder)).toEqual(["--flake-check false", "--shellcheck auto", "--commands ''"]);
});

test("config names another file, or none", () => {
  mkdirSync(join(folder, "ci"), { recursive: true });
  writeFileSync(join(folder, "ci/quick.toml"), "lint = false");
  expect(read("[", { config: "none" })).toMatchObject({ file: undefined, lint: "auto" });
  expect(read("[", { config: "ci/quick.toml" }).lint).toBe("false");
  expect(read("[", { config: "quick.toml", "working-directory": "ci" }).lint).toBe("false");
  expect(() => read("", { config: "slow.toml" })).toThrow('Input "config" names slow.toml, but there is no file at');
  expect(() => read("", { config: "ci" })).toThrow("Cannot read the settings in ci: it is not a file.");
});

test.each<[string | Buffer, string]>([
  ["\nonly_new_findings = true", '2: There is no setting "only_new_findings". Did you mean "only-new-findings"?'],
  ["colour = 1", '1: There is no setting "colour". The settings are: flake-check, '],
  ["shellcheck.severity = 'info'", 'Did you mean "shellcheck-severity"?'],
  ["lint = true\n[nixgate]\nformat = true", "2: Settings stand at the top of the file."],
  ['commands = """\nformat = "x"\n"""\nformat = "ture"', '4: "format" is "ture", but must be auto, true or false.'],
  ["build = [\n'a',\n1]", '3: Each item of "build" must be text in quotes.'],
  ["build = true", '1: "build" must be text in quotes, or an array of that.'],
  ["lint = [true]", '1: "lint" must be one value: auto, true, false.'],
  ["max-builds = 1.5", '1: "max-builds" must be one value: a whole number.'],
  ["max-builds = -1", '1: "max-builds" is "-1"'],
  ["plan = 'Comment'", '1: This file cannot set "plan" to "comment", as it posts to GitHub.'],
  ["scripts = ['deploy.sh']", '1: This file cannot hold "scripts", as scripts may deploy.'],
  ["flake-check = false\nbuild = 'auto'", '2: "build" is set, but "flake-check" is false'],
  ["lint = true\nlint = false", "2: This is not valid TOML: Defining a key multiple times is invalid."],
  ["\nbuild: auto", 'Write name = "value", with no colon.'],
  ["build = auto", 'Put text in straight "quotes".'],
  ["build = “auto”", 'Put text in straight "quotes".'],
  ["lint\u00A0= true", "the invisible character U+00A0."],
  ["lint = true\rformat = true", "the invisible character U+000D."],
  ["```toml\nlint = true\n```", "Remove the Markdown fence."],
  ["lint = true;", "no semicolon"],
  ["lint = true\n<<<<<<< HEAD\n", "Resolve the merge conflict."],
  [`build = ${"[".repeat(100_000)}`, "1: This is not valid TOML"],
  ["#".repeat(300_000), "past the limit of 256 KiB"],
  [Buffer.from("\uFEFFlint = true", "utf16le"), "1: This file is UTF-16."],
  [Buffer.from("\nexclude = 'café'", "latin1"), "2: This line is not UTF-8."],
])("refusal %#", (toml, message) => {
  expect(() => read(toml)).toThrow(message);
});

test("a bad value is refused even where an input wins over it, and an input for a stage that the file turns off", () => {
  expect(() => read("lint = 'no'", { lint: "true" })).toThrow('nixgate.toml:1: "lint" is "no"');
  expect(() => read("\nflake-check = false", { build: "auto" })).toThrow('nixgate.toml:2: "build" is set, but');
});

test("it holds nothing that installs, posts, pushes or deploys, and its refusal quotes no value", () => {
  const refused = inputNames.filter((name) => describeInput(name).notInFile);
  const wanted = ["install-from", "nix-config", "flake-caches", "cache", "check-run", "suggestions", "push-command"];
  expect(refused).toEqual(expect.arrayContaining([...wanted, "scripts", "secrets", "push-secrets", "github-token"]));
  for (const name of refused)
    expect(() => read(`${name} = "hunter2"`)).toThrow(/^nixgate.toml:1: This file cannot(?!.*hunter2)/);
});

test("any damage to the file gives settings or a refusal", async () => {
  const damage = fc.tuple(fc.nat(sample.length), fc.nat(8), fc.string({ unit: "binary-ascii", maxLength: 3 }));
  const property = fc.property(damage, ([at, length, text]) => {
    try {
      read(sample.slice(0, at) + text + sample.slice(at + length));
    } catch (error) {
      expect(error).toBeInstanceOf(UsageError);
      expect(String(error)).toMatch(/nixgate\.toml:\d+: /);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the schema takes what the reader takes", () => {
  const fits = new Ajv().compile(JSON.parse(readFileSync(join(project, "nixgate.schema.json"), "utf8")));
  const verdicts = [sample, "plan = 'comment'", "scripts = 'a'", "lint = 'no'", "build = [1]", "max-builds = -1"];
  expect(verdicts.map((toml) => fits(getStaticTOMLValue(parseTOML(toml))))).toEqual([true, ...Array(5).fill(false)]);
});
