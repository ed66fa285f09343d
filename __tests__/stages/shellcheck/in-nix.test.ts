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

test("an image's commands, and a command line that a script takes in, are checked", async () => {
  await expectMarks({
    "a.nix": `{ pkgs }: let clean = "rm -r «2086 $1»"; rm = "\${pkgs.coreutils}/bin/rm"; in [
      (pkgs.dockerTools.buildLayeredImage { name = "a"; extraCommands = "mkdir «2068 $@»"; })
      (pkgs.writeShellScript "a" "\${clean} && \${rm} -f a")
      { networking.tool.extraCommands = "add $@"; }
    ]`,
  });
});

test("a checkPhase without ShellCheck makes a script's findings advisory, unless another script shares them", async () => {
  await expectMarks({
    "a.nix": `{ writeShellApplication }: let shared = "rm «2086 $1»"; in [
      (writeShellApplication { text = "rm «?2086 $1»"; checkPhase = ""; })
      (writeShellApplication { text = "rm «2086 $1»"; checkPhase = "shellcheck $target"; })
      (writeShellApplication { text = shared; checkPhase = "true"; })
      (writeShellApplication { text = shared; })
    ]`,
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

test("a script's own syntax error is a finding", async () => {
  const { report } = await check({
    "certain.nix": '{ pkgs }: pkgs.writeShellScript "a" "if true; then ${pkgs.hello}/bin/hello"',
  });
  expect(places(report)).toContain("certain.nix:1:38 SC1046");
});

test("a project's helpers and writers are followed across import, and each finding is in its own file", async () => {
  const files = {
    "lib/default.nix": `{ pkgs }: rec {
      mkTool = name: body: pkgs.writeShellScriptBin name ''
        set -e
        root=$(pwd)
        \${body}
        ls "$root" «2086 $1»
      '';
      mkNamed = mkTool "named";
      lines = first: second: "\${first}\\n\${second}";
      mkNote = text: pkgs.writeText "note" text;
    }`,
    "lib/app.nix": "{ writeShellApplication, text }: writeShellApplication { inherit text; }",
    "lib/curried.nix": "{ writers }: { name }: text: writers.writeDash name text",
    "hosts/a.nix": `{ pkgs }:
      let
        own = import ../lib { inherit pkgs; };
        inherit (own) mkNamed;
        dash = pkgs.callPackage ../lib/curried.nix { };
      in [
        (own.mkTool "a" "cd /tmp; ls \\"$root\\" «2086 $2»")
        (mkNamed "ls «2086 $3»")
        (with own; mkTool "b" (lines "ls «2086 $4»" "ls «2086 $5»"))
        (pkgs.callPackage ../lib/app.nix { text = "ls «2086 $6»"; })
        (dash { name = "c"; } "«3010 [[ -d a ]]»")
        (own.mkNote "ls $7")
        ((import ./absent.nix).mkTool "d" "ls $8")
        ((import ./a.nix).mkTool "e" "ls $9")
      ]`,
  };
  const { machine } = await expectMarks(files);
  await machine.gate([...shellcheckOnly, "--fix"]);
  expect(machine.read("lib/default.nix")).toContain('ls "$root" "$1"');
  expect(machine.read("hosts/a.nix")).toContain('(mkNamed "ls \\"$3\\"")');
});

test("a variable that another file exports is not called unassigned", async () => {
  await expectMarks({
    "a.nix": `{ pkgs }: pkgs.writeShellScript "a" ''echo "$targets" "«2154 $hosts»"''`,
    "b.nix": '{ preCheck = "export targets=1; hosts=2"; }',
  });
});

test("a guess fails no job, gets no fix, and says how to settle it", async () => {
  const files = { "a.nix": "{ stop = ''\n  set -e\n  rm `cat list`\n''; }" };
  const { code, report, machine } = await check(files, ["--fix"]);
  expect([code, machine.read("a.nix")]).toEqual([0, files["a.nix"]]);
  expect(stageOf(report, "shellcheck").note).toBe("1 guessed script");
  expect(report.findings).toMatchObject([
    {
      rule: "SC2046",
      level: "notice",
      advisory: true,
      message: expect.stringMatching(/\/\* bash \*\/.*\/\* text \*\//),
    },
  ]);
});

test("a guess does not take over the shell file that it reads", async () => {
  await expectMarks({
    "a.nix": '{ stop = "set -e\\n" + builtins.readFile ./a.sh; }',
    "a.sh": "#!/bin/sh\necho «2086 $1»\n",
  });
});

test("shell in the quotes of a command line gets no fix", async () => {
  const script = "x=(0=a); export x";
  const { report } = await check({
    "plain.nix": `{ shellHook = "${script}"; }`,
    "quoted.nix": `{ ExecStart = "/bin/bash -c '${script}'"; }`,
  });
  expect(report.findings.map(({ file, rule, fix }) => [file, rule, Boolean(fix)])).toEqual([
    ["plain.nix", "SC2191", true],
    ["quoted.nix", "SC2191", false],
  ]);
});

test("messages name the shell that runs the script", async () => {
  const { report } = await check(
    {
      "a.nix": '{ boot.initrd.postMountCommands = "touch /{a,b}"; }',
      "b.nix": '{ init = "#!/bin/ash\\ntouch /{a,b}"; }',
      "c.nix": '{ pkgs }: pkgs.writers.writeDash "c" "touch /{a,b}"',
    },
    [],
    { toolchain: toolchains.at(-1) },
  );
  expect(report.findings.map(({ message }) => message.split(",")[0])).toEqual(["In busybox sh", "In ash", "In dash"]);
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
  expect(report.findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
    "double.nix shellcheck-not-checked",
    "double.nix SC2086",
    "loop.nix SC2086",
  ]);
});

test("with CRLF, a guess and a script with unknown lines name the carriage return too", async () => {
  const script = "''\r\n  if true; then\r\n    ${more}\r\n    rm -f a \\\r\n      | cat\r\n  fi\r\n''";
  const { report } = await check({
    "guess.nix": `{ more }: { stop = ${script}; }`,
    "known.nix": `{ more }: { shellHook = ${script}; }`,
  });
  expect(report.findings.map(({ file, rule, advisory }) => [file, rule, advisory])).toEqual([
    ["guess.nix", "SC1017", true],
    ["known.nix", "SC1017", undefined],
  ]);
});

test("with CRLF, the carriage return that bash will meet is named once", async () => {
  const { report } = await check({
    "a.nix": "{ pkgs }: pkgs.writeShellScript \"a\" ''\r\n  echo a\r\n  echo b\r\n''\r\n",
  });
  expect(places(report)).toEqual([expect.stringMatching(/^a\.nix:\d+:\d+ SC1017$/)]);
});

test("a bare sh may be bash", async () => {
  await expectMarks({
    "a.nix": `[
      [ "sh" "-c" "«?3010 [[ -d a ]]» && echo «2086 $1»" ]
      "#!/bin/sh\\n«3010 [[ -d a ]]»"
    ]`,
  });
});
