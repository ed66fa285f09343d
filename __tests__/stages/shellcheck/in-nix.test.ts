import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { places, stageOf } from "../../rig/reports.js";
import { toolchains } from "../../rig/toolchains.js";
import { check, expectMarks, shellcheckOnly } from "./marks.js";

const folder = join(import.meta.dirname, "fixtures");
const fixtures = readdirSync(folder).map((name) => [name.replace(".marked", ".nix"), join(folder, name)] as const);

test.each(fixtures)("%s has the findings that it marks, on every ShellCheck", async (name, path) => {
  for (const toolchain of toolchains) {
    const { report } = await expectMarks({ [name]: readFileSync(path, "utf8") }, [], { toolchain });
    expect(stageOf(report, "shellcheck").items).toEqual([]);
  }
});

test("a nixsh script is checked with its pattern and its interpreter", async () => {
  await expectMarks({
    "a.nixsh": "{ stage }: ''\n  echo «2086 $stage» \"«2154 $other»\"\n  «2164 cd /tmp»\n''\n",
    strict: "#!/usr/bin/env -S nixsh bash -e\n{ }: ''\n  cd /tmp\n  echo «2086 $1»\n''\n",
    "snake.nixsh": "#!/usr/bin/env -S nixsh python3\n{ }: ''print($1)''\n",
  });
});

test("a file that is read into a script gets its caller's dialect and options, and is reported once", async () => {
  await expectMarks({
    "nix/a.nix": `{ pkgs }: [
      (pkgs.writeShellApplication { name = "a"; runtimeEnv.zone = "b"; text = builtins.readFile ../a.sh; })
      (pkgs.writers.writeDash "b" (builtins.readFile ./b.sh))
    ]`,
    "a.sh": 'cd /tmp\necho "$zone" «2086 $1»\n',
    "nix/b.sh": '«3010 [[ -n "$1" ]]»\n',
  });
});

test("the nearest .shellcheckrc counts", async () => {
  const script = (first: string, second: string) => `{ pkgs }: pkgs.writeShellScript "a" "echo ${first}; ${second} _"`;
  await expectMarks({
    ".shellcheckrc": "disable=SC2162\n",
    "a.nix": script("«2086 $1»", "read"),
    "sub/.shellcheckrc": "disable=SC2086\n",
    "sub/deep/a.nix": script("$1", "«2162 read»"),
  });
});

test("a script's own syntax error is a finding, and one that may come from a stand-in is only counted", async () => {
  const { report } = await check({
    "certain.nix": '{ pkgs }: pkgs.writeShellScript "a" "if true; then ${pkgs.hello}/bin/hello"',
  });
  expect(places(report)).toContain("certain.nix:1:38 SC1046");

  const unknown = await check({ "a.nix": '{ pkgs, end }: pkgs.writeShellScript "a" "if true; then echo; ${end}"' });
  expect([unknown.code, unknown.report.findings]).toEqual([0, []]);
  expect(stageOf(unknown.report, "shellcheck")).toMatchObject({
    note: "1 script in Nix, 1 not checked",
    items: [{ name: "a.nix:1:16", status: "skipped" }],
  });
});

test("fixes are escaped for their string, and never touch an interpolation", async () => {
  const file = (...scripts: string[]) =>
    `{ pkgs, x }: [\n${scripts.map((script) => `(pkgs.writeShellScript "a" ${script})\n`).join("")}]\n`;
  const untouched = "''echo `${x}`; echo $1''";
  const { machine } = await check({
    "a.nix": file('"echo $1"', "''\n  cd ''${2}\n''", '"echo \\${3}${x}"', "''a=(1); echo \"$a[0]\"''", untouched),
  });
  await machine.gate([...shellcheckOnly, "--fix"]);
  expect(machine.read("a.nix")).toBe(
    file(
      '"echo \\"$1\\""',
      "''\n  cd \"''${2}\" || exit\n''",
      '"echo \\"\\${3}\\"${x}"',
      "''a=(1); echo \"$a[0]\"''",
      "''echo $(${x}); echo \"$1\"''",
    ),
  );
  expect((await machine.run(["nix-instantiate", "--parse", "a.nix"])).code).toBe(0);
});

test("a Nix file that is broken, too large or too deep is a finding, and hides no other", async () => {
  const { report } = await check({
    "a.nix": "{ a = 1 }",
    "b.nix": `"${"b".repeat(4 << 20)}"`,
    "c.nix": "[".repeat(5000),
    "d.nix": '{ pkgs }: pkgs.writeShellScript "a" "echo $1"',
  });
  expect(places(report)).toEqual([
    "a.nix:1:9 nix-syntax",
    "b.nix:1 nix-syntax",
    "c.nix:1:501 nix-syntax",
    "d.nix:1:43 SC2086",
  ]);
});

test("definitions that refer to themselves, or double at every step, end", async () => {
  const doubling = Array.from({ length: 60 }, (_, n) => `s${n + 1} = s${n} + s${n};`).join(" ");
  const { report } = await check({
    "loop.nix": '{ pkgs }: let a = b; b = a + "echo $1"; f = x: f x; in [ (pkgs.writeShellScript "a" (b + f 1)) ]',
    "double.nix": `{ pkgs }: let s0 = ""; ${doubling} in pkgs.writeShellScript "a" ("echo $1\\n" + s60)`,
  });
  expect(report.findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual(["double.nix SC2086", "loop.nix SC2086"]);
});

test("with CRLF, the carriage return that bash will meet is named once", async () => {
  const { report } = await check({
    "a.nix": "{ pkgs }: pkgs.writeShellScript \"a\" ''\r\n  echo a\r\n  echo b\r\n''\r\n",
  });
  expect(places(report)).toEqual([expect.stringMatching(/^a\.nix:\d+:\d+ SC1017$/)]);
});
