import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { expect, test } from "vitest";
import { Machine } from "../../rig/machine.js";
import { flags, only, places, statuses } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";

const fixtures = join(import.meta.dirname, "fixtures");
const lint = (files: Record<string, string>) =>
  new Machine({ toolchain: null }).commit(files).gate(flags(only("lint")));

// A fixture is named after its rule, and each line with a finding ends in a comment with that name.
test.each(readdirSync(fixtures))("%s has the findings that it marks, also with CRLF", async (name) => {
  const text = readFileSync(join(fixtures, name), "utf8");
  const rule = parse(name).name;
  const marked = text.split("\n").flatMap((line, index) => (line.endsWith(`# ${rule}`) ? [index + 1] : []));
  const { report } = await lint({ [`crlf/${name}`]: text.replaceAll("\n", "\r\n"), [name]: text });
  expect(marked.length).toBeGreaterThan(0);
  for (const file of [name, `crlf/${name}`]) {
    const found = report.findings.filter((finding) => finding.file === file);
    expect(found.map((finding) => `${finding.line} ${finding.rule}`)).toEqual(marked.map((line) => `${line} ${rule}`));
  }
});

test("a token is known by its form, at its exact place", async () => {
  const token = `ghp_${"aB3".repeat(12)}`;
  const text = `{\n  a = ''\n    é ''\${x} github.com=${token}\n  '';\n  b = "ghp_${"x".repeat(36)}";\n}\n`;
  const { report } = await lint({ "a.nix": text });
  expect(report.findings).toMatchObject([{ line: 3, column: 25, endColumn: 65, level: "error" }]);
});

test("a secret is quoted nowhere, not even by a formatter's hunk on its line", async () => {
  const machine = new Machine().commit({ "a.nix": '{ password = "hunter2"; } \n' });
  const inputs = { ...only("lint", "format"), "format-commands": "sed -i 's/ $//' a.nix", "sarif-file": "out.sarif" };
  const terminal = await machine.command("nixgate", flags(inputs));
  const { report, stdout, summary } = await new Job(machine).action(inputs);
  expect(places(report)).toEqual(["a.nix:1 unformatted", "a.nix:1:14 plaintext-secret"]);
  expect(JSON.stringify([terminal, report, stdout, summary, machine.read("out.sarif")])).not.toContain("hunter2");
});

test("a notice is shown and fails nothing", async () => {
  const { report, code } = await lint({ "shell.nix": "{ mkShell, vim }: mkShell { packages = [ vim ]; }" });
  expect([code, places(report), report.findings[0]!.level]).toEqual([
    0,
    ["shell.nix:1:42 personal-devshell"],
    "notice",
  ]);
});

test("disable-file silences a rule in one file", async () => {
  const secret = '{ password = "hunter2"; }\n';
  const { report } = await lint({ "a.nix": `${secret}# nixgate disable-file=plaintext-secret\n`, "b.nix": secret });
  expect(places(report)).toEqual(["b.nix:1:14 plaintext-secret"]);
});

test("shell that is nested past the limit is a finding in its own file", async () => {
  const sbash = (text: string) => `#!/usr/bin/env sbash\n${text}\n`;
  const { report } = await lint({ deep: sbash("$(".repeat(5000)), plain: sbash("echo $A") });
  expect(places(report)).toEqual(["deep:1:1 undeclared-variable", "plain:2:6 undeclared-variable"]);
  expect(report.findings[0]!.message).toContain("more than 200 levels");
});

test("a file that does not parse is red, and a tree with no Nix is skipped", async () => {
  expect(places((await lint({ "a.nix": "{\n  a = 1\n}\n" })).report)).toEqual(["a.nix:3:1 nix-syntax"]);
  expect(statuses((await lint({ README: "" })).report).lint).toBe("skipped");
});

test("a file with no code, or a test's, may fail to parse if no path leads to it", async () => {
  const meant = { "notes.nix": "# Later.\n/* a */", "tests/broken.nix": "{ a = 1 }", "docs/part.nix": "a = 1;" };
  const { report, code } = await lint({ ...meant, "docs/whole.nix": "./part.nix", "Dockerfile.nix": "RUN \\" });
  expect([code, report.findings.map(({ advisory }) => advisory)]).toEqual([0, [true, true, true, true]]);

  const used = await lint({
    "a.nix": "[ ./empty.nix ./tests ]",
    "tests/default.nix": "./vm",
    "empty.nix": "",
    "tests/vm/default.nix": "{ a = 1 }",
    "templates/a/flake.nix": "{ a = 1 }",
  });
  expect(used.report.findings.map(({ level }) => level)).toEqual(["error", "error", "error"]);
});

test("an editor's snippet need not parse, and other Nix in such a folder must", async () => {
  const { report } = await lint({
    "snippets/nix/flake.nix": "{ $0 }",
    "snippets/plain.nix": "{ a = 1 }",
    "z.nix": "$0",
  });
  expect(report.findings.map(({ level }) => level).sort()).toEqual(["error", "error", "notice"]);
  expect(report.findings.find(({ advisory }) => advisory)?.file).toBe("snippets/nix/flake.nix");
});

test("a template, and a file that is only read as text, need not parse, and an imported one must", async () => {
  const [part, marked] = ["a = 1;", "{ pkgs }: pkgs.@PYTHON@"];
  const asText = {
    "starter/flake.nix": "{ outputs = { pkgs }: pkgs.@PYTHON@; }",
    "starter/default.nix": "{ pkgs }: pkgs.python@VERSION@",
    "jinja.nix": "{ port = {{ port }}; }",
    ...Object.fromEntries(
      ["read", "mapped", "filled", "copied", "etc", "parts/a"].map((name) => [`${name}.nix`, part]),
    ),
    "src/embedded.nix": part,
  };
  const asCode = {
    ...Object.fromEntries(["both", "module", "quoted", "stray", "shell"].map((name) => [`${name}.nix`, part])),
    "imported.nix": marked,
    "flake.nix": marked,
    "elsewhere.nix": '{ a = "@PYTHON@"; b = 1 }',
  };
  const uses = `{ lib, replaceVars, name }: let pieces = [ ./mapped.nix ]; in {
    templates.python.path = ./starter;
    texts = map builtins.readFile [ ./read.nix ./both.nix ./shell.nix ] ++ map (it: lib.fileContents it) pieces;
    part = builtins.readFile ./parts/\${name};
    filled = import (replaceVars ./filled.nix { });
    script = "cp \${./copied.nix} .";
    environment.etc."a.nix".source = ./etc.nix;
    imports = [ ./both.nix ] ++ lib.optional true ./module.nix;
    values = [ (import ./imported.nix) (import "\${./quoted.nix}") ];
  }`;
  const { report } = await lint({ ...asText, ...asCode, "a.nix": uses, "src/a.rs": 'include_str!("embedded.nix")' });
  const filesAt = (level: string) => report.findings.flatMap((own) => (own.level === level ? own.file : [])).sort();
  expect([filesAt("notice"), filesAt("error")]).toEqual([Object.keys(asText).sort(), Object.keys(asCode).sort()]);
});

test("an undefined name is advisory where scopedImport may define it", async () => {
  const files = { "a.nix": "range 1 5" };
  expect((await lint(files)).code).toBe(1);
  const { report, code } = await lint({ ...files, "b.nix": "scopedImport { range = 1; } ./a.nix" });
  expect([code, places(report)]).toEqual([0, ["a.nix:1:1 nix-syntax"]]);
});

test("a value in code is a warning with the safe spelling, and fails nothing", async () => {
  const { report, code } = await lint({
    "a.nixsh": `{ V }: ''\n  jq -n '"\${V}"' "$V"; sed "s/é/$V/"\n''`,
    "b.nixsh": `#!/usr/bin/env -S nixsh python3\n{ V }: ''print("\${V}", \${builtins.toJSON V})''`,
  });
  expect(code).toBe(0);
  expect(report.findings).toMatchObject([
    {
      level: "warning",
      advisory: true,
      line: 2,
      column: 11,
      endColumn: 15,
      message: expect.stringContaining('jq --arg value "$V"'),
    },
    { line: 2, column: 33, endColumn: 35, message: expect.stringContaining("V stands in the code of sed") },
    { file: "b.nixsh", line: 2, column: 17, message: expect.stringContaining('os.environ["V"]') },
  ]);
});
