import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { recording } from "../../readers/linters.js";
import { sources } from "../../readers/programs.js";
import { flake, nixpkgsFiles } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { flags, itemStatuses, only, places, stageOf, statuses } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";
import { usualToolchains } from "../../rig/toolchains.js";

const inputs = (...commands: string[]) => ({ ...only(), commands: commands.join("\n") });
const mkShell = (name: string) =>
  `pkgs.mkShell { packages = [ pkgs.hello ]; outputs = [ "out" ]; shellHook = "echo ${name} | tee -a hook.log; export SHELL_NAME=${name}"; }`;
const shells = flake(`devShells.\${system} = { default = ${mkShell("default")}; ci = ${mkShell("ci")}; };`);
const shellFile = { "shell.nix": `{ pkgs ? import ./nixpkgs { } }:\n${mkShell("file")}\n` };
const withoutNix = () => new Machine({ toolchain: null }).commit({ "a.txt": "a\n" });

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test.each([
    ["default", { ...shells, ...shellFile }, {}],
    ["ci", shells, { "dev-shell": ".#ci" }],
    ["file", { ...nixpkgsFiles(), ...shellFile }, {}],
    ["file", { ...flake(""), ...shellFile }, {}],
  ])("commands run in the checkout, inside the shell %s, which is entered once", async (name, files, more) => {
    const machine = new Machine({ toolchain }).commit(files);
    const { report, code } = await machine.gate(flags({ ...inputs("hello", "echo $SHELL_NAME > ran"), ...more }));
    expect(code, JSON.stringify(report)).toBe(0);
    expect([machine.read("hook.log"), machine.read("ran")]).toEqual([`${name}\n`, `${name}\n`]);
    expect(stageOf(report, "commands").items[0]).toEqual({
      name: "hello",
      status: "passed",
      seconds: expect.any(Number),
      log: "Hello, world!",
      derivation: expect.stringMatching(/-env\.drv$/),
    });
    expect(readdirSync(machine.temp)).toEqual([]);
  });

  test("commands run in a bare derivation with a setup of its own, as numtide/devshell makes", async () => {
    const machine = new Machine({ toolchain }).commit(
      flake(`devShells.\${system}.default = derivation {
        inherit system;
        name = "bare";
        builder = "\${pkgs.runCommand "bash" { } "mkdir -p $out/bin; cp -L \${pkgs.runtimeShell} $out/bin"}/bin/bash";
        stdenv = pkgs.writeTextFile { name = "small"; destination = "/setup"; text = "outputs=out"; };
        shellHook = "unset builder; export PATH=\${pkgs.hello}/bin";
      };`),
    );
    const { report } = await machine.gate(flags(inputs("[[ $(hello) == Hello* ]]")));
    expect([report.findings, Object.values(itemStatuses(report, "commands"))]).toEqual([[], ["passed"]]);
  });

  test("a dev shell that does not exist is refused before anything is built", async () => {
    const checks = 'checks.${system}.slow = pkgs.runCommand "slow-check" { } "touch $out";';
    const machine = new Machine({ toolchain }).commit(flake(`${checks} devShells.\${system}.tests = ${mkShell("x")};`));
    const { code, stderr } = await machine.command("nixgate", ["--commands=true", "--dev-shell=test"]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/Input "dev-shell" is "test".*Did you mean "tests"/)]);
    expect(readdirSync(join(machine.root, "nix/store")).filter((name) => name.includes("slow-check"))).toEqual([]);
  });
});

test("the stage is the report's last, and is there only when the input is set", async () => {
  const machine = withoutNix();
  const names = async (given: Record<string, string>) =>
    Object.keys(statuses((await machine.gate(flags(given))).report));
  expect((await names(inputs("true"))).slice(-2)).toEqual(["scripts", "commands"]);
  expect(await names(only())).not.toContain("commands");
});

test("a failure does not stop the next command, and withholds the scripts", async () => {
  const machine = withoutNix().commit({ deploy: "#!/usr/bin/env sbash\ntouch deployed\n" });
  const commands = [
    "printf '1%%\\rone\\n'; echo two > /dev/stderr; false | cat",
    "no-such-tool",
    "read -r _ || touch ran",
  ];
  const { report, code } = await machine.gate(flags({ ...inputs(...commands), scripts: "deploy" }));
  expect([code, Object.values(itemStatuses(report, "commands"))]).toEqual([1, ["failed", "failed", "passed"]]);
  expect(report.findings.map(({ message }) => message)).toEqual([
    `"${commands[0]}" exited with status 1.\none\ntwo`,
    expect.stringContaining("It ran with no dev shell, where a program that it needs is missing."),
  ]);
  expect(["ran", "deployed"].map((file) => existsSync(join(machine.workspace, file)))).toEqual([true, false]);
});

test("failures land on their lines, from the folder that the command names", async () => {
  const twin = { "other/typed.py": sources["py/typed.py"]!, log: recording("mypy") };
  const machine = withoutNix().commit({ ...sources, ...twin });
  const commands = ["cd py && cat ../log && false", "cat log && false", 'gcc -c "$PWD/c/error.c"'];
  const { report } = await machine.gate(flags(inputs(...commands)));
  expect(places(report).filter((place) => place !== "command-failed")).toEqual([
    "c/error.c:3:10 build-log",
    "py/typed.py:2 build-log",
    "py/typed.py:5 build-log",
  ]);
});

test("commands get the step's environment without its secrets, and cannot write workflow commands", async () => {
  const env = { PLAIN: "plain", TOKEN: "secret-token-1", COPY: "secret-token-1", PUSH: "secret-token-2" };
  const secrets = { secrets: "TOKEN", "push-secrets": "PUSH", "push-command": "true" };
  const commands = inputs("env > env", 'echo "SET=yes" >> "$GITHUB_ENV"; echo "::error::forged"');
  const job = new Job(new Machine().commit({ "a.txt": "" }));
  const { code, annotations } = await job.action({ ...commands, ...secrets }, { env });
  expect([code, annotations, job.env.SET]).toEqual([0, [], "yes"]);
  expect(job.machine.read("env")).toContain("PLAIN=plain\n");
  expect(job.machine.read("env")).not.toMatch(/secret-token|INPUT_|ACTIONS_RUNTIME_TOKEN/);
});

test("a daemon that one command starts serves the next", async () => {
  const daemon = "(until [ -e ask ]; do echo waiting; sleep 0.1; done; echo serving; touch answer) &";
  const client = "touch ask; timeout 60 sh -c 'until [ -e answer ]; do sleep 0.1; done'";
  expect((await withoutNix().gate(flags(inputs(daemon, client)))).report.result).toBe("passed");
});

test("other stages see the checkout as it was, and their fixes do not outlive a change to it", async () => {
  const script = "#!/bin/sh\necho `date`\n";
  const machine = new Machine().commit({ "kept.sh": script, "changed.sh": script });
  const given = { ...inputs("sed -i '1a true' changed.sh"), shellcheck: "true" };
  const { report } = await machine.gate(flags(given));
  const backticks = report.findings.filter(({ rule }) => rule === "SC2006");
  expect(backticks.map(({ file, line, fix }) => [file, line, Boolean(fix)])).toEqual([
    ["changed.sh", 2, false],
    ["kept.sh", 2, true],
  ]);
});

test.each([
  ["does not evaluate", { ...nixpkgsFiles(), "shell.nix": "\nmkShel { }\n" }, "shell.nix:2:1 evaluation"],
  [
    "needs a package that does not build",
    flake('devShells.${system}.default = pkgs.mkShell { packages = [\n(pkgs.runCommand "tool" { } "exit 1") ]; };'),
    "flake.nix:3:2 build-failed",
  ],
  [
    "Nix cannot enter",
    flake('\ndevShells.${system}.default = derivation { inherit system; name = "a"; builder = "/bin/sh"; };'),
    "flake.nix:3 evaluation",
  ],
  [
    "exits in its hook",
    flake('devShells.${system}.default = pkgs.mkShell { outputs = [ "out" ]; shellHook = "exit 3"; };'),
    "flake.nix:2 command-failed",
  ],
  [
    "fails in a strict hook of shell.nix",
    {
      ...nixpkgsFiles(),
      "shell.nix": `(import ./nixpkgs { }).mkShell { outputs = [ "out" ];\nshellHook = "set -e; false"; }`,
    },
    "shell.nix:2 command-failed",
  ],
])("a shell that %s blocks the commands", async (_, files, place) => {
  const { report, code } = await new Machine().commit(files).gate(flags(inputs("true")));
  expect([code, places(report), itemStatuses(report, "commands")]).toEqual([1, [place], { true: "blocked" }]);
});

test("a hook that starts another shell in its place is told so, on that line", async () => {
  const hook = "''\nexec 9>/dev/null\n# exec fish\nexec ${pkgs.hello}/bin/hello --login\n''";
  const machine = new Machine().commit({
    ...flake("devShells.${system}.default = import ./nix/shell.nix pkgs;"),
    "nix/shell.nix": `pkgs: pkgs.mkShell { outputs = [ "out" ]; shellHook = ${hook}; }`,
  });
  const { report } = await machine.gate(flags(inputs("true")));
  const reason = expect.stringMatching(/runs "exec \S+hello --login", which takes the shell's place.*if \[\[ \$- ==/);
  expect([places(report), report.findings[0]!.message]).toEqual([["nix/shell.nix:4 command-failed"], reason]);
  expect(stageOf(report, "commands").items).toEqual([{ name: "true", status: "blocked", note: reason }]);
});

test("TMPDIR is no longer than under nix develop, as sockets are made in it", async () => {
  const job = new Job(new Machine().commit(shells));
  await job.action({ ...inputs('printf %s "$TMPDIR" > tmpdir'), cache: "false" });
  expect(job.machine.read("tmpdir").length).toBeLessThanOrEqual(join(job.machine.temp, "nix-shell.XXXXXX").length);
});

test("format-commands run in the named shell too", async () => {
  const given = { ...only("format"), "format-commands": 'test "$SHELL_NAME" = ci', "dev-shell": "ci" };
  expect(statuses((await new Machine().commit(shells).gate(flags(given))).report).format).toBe("passed");
});

test.each([
  ["cleans up on exit", "export DATA=$(mktemp -d); trap 'rm -r $DATA' EXIT"],
  ["starts a server, which keeps its output open", "(while [ -d $TMPDIR ]; do sleep 0.1; done) & export DATA=."],
  ["takes a lock", "exec 9>/dev/null; export DATA=."],
  ["is strict, and reads its arguments", "set -euC; [ $# = 0 ]; set -- a b; export DATA=."],
])("commands get what a hook set up that %s", async (_, shellHook) => {
  const shell = `pkgs.mkShell { outputs = [ "out" ]; shellHook = ''${shellHook} ''; }`;
  const machine = new Machine().commit(flake(`devShells.\${system}.default = ${shell};`));
  const { report } = await machine.gate(flags(inputs('test -d "$DATA"')));
  expect([report.result, report.findings]).toEqual(["passed", []]);
});

test("a line that ends in a backslash goes on in the next, as in bash", async () => {
  const lines = ["echo a \\", "  # why", "  b\\", "  c\\", "d", "echo e\\\\", 'echo "f\\', '  g"', "echo 'h\\", "i'"];
  const { report } = await withoutNix().gate(flags(inputs(...lines)));
  expect(stageOf(report, "commands").items.map(({ log }) => log)).toEqual(["a b cd", "e\\", "f  g", "h\\\ni"]);
});

test.each([
  ["commands", "for name in a b; do"],
  ["commands", "true &&"],
  ["commands", 'echo "one'],
  ["format-commands", "cat <<EOF"],
])("%s refuses the line %j before any line runs", async (input, line) => {
  const machine = withoutNix();
  const { code, stderr } = await machine.command("nixgate", [`--${input}=${line}\ntouch ran`]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(`Input "${input}" has the line ${JSON.stringify(line)}`)]);
  expect(existsSync(join(machine.workspace, "ran"))).toBe(false);
});
