import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { withExample } from "../rig/examples.js";
import { flake } from "../rig/flakes.js";
import { actionFolder, Machine } from "../rig/machine.js";
import { flags, only, places, statuses } from "../rig/reports.js";
import { newest, node24 } from "../rig/toolchains.js";

const shellcheck = flags(only("shellcheck"));

test("the README shows what is printed for the broken example", async () => {
  const { stdout, code } = await withExample(new Machine(), "broken").command("nixgate", []);
  const shown = /```text\n(flake\.nix:.*?)```/s.exec(readFileSync(join(project, "README.md"), "utf8"))![1]!;
  const timeless = (text: string) =>
    text
      .replace(/ +\d+\.\d s /g, " ")
      .replace(/^✓ install .*/m, "")
      .replace(/ and \d other outputs|, \d evaluated/g, (others) => (newest.atLeast("2.20") ? others : ""))
      .replace(/\w+-linux/g, "");
  expect([code, timeless(stdout)]).toEqual([1, timeless(shown)]);
});

test("carets stand below their text, after tabs and wide characters", async () => {
  const machine = new Machine().commit({ "a.sh": '#!/bin/sh\n\techo "日本\x1b[2J" $1\n' });
  const { stdout } = await machine.command("nixgate", shellcheck);
  expect(stdout.split("\n").slice(0, 3)).toEqual([
    "a.sh:2:16: notice: Double quote to prevent globbing and word splitting. [SC2086]",
    '    2 │     echo "日本␛[2J" $1',
    "      │                     ^^",
  ]);
});

test("a terminal gets colour and progress, and NO_COLOR takes the colour away", async () => {
  const machine = new Machine().commit({ a: "" });
  const line = `${node24} ${actionFolder}/dist/nixgate.js --format-commands 'sleep 0.5'`;
  const onTerminal = (env: object) =>
    machine.run(["script", "-qec", line, "/dev/null"], { env: { TERM: "xterm", ...env } });
  const { stdout } = await onTerminal({});
  expect(stdout).toContain("format: running sleep 0.5");
  expect(stdout).toContain("\x1b[32mnixgate passed");
  expect((await onTerminal({ NO_COLOR: "1" })).stdout).not.toContain("\x1b[32m");
});

test("--fix fixes the format and the shell on one line, and leaves what it cannot", async () => {
  const machine = withExample(new Machine(), "hello").commit({ "a.sh": "#!/bin/sh\necho $1  \nunused=1\n" });
  const { report, code } = await machine.gate(["--fix"]);
  expect(machine.read("a.sh")).toBe('#!/bin/sh\necho "$1"\nunused=1\n');
  expect([code, places(report), machine.git(["status", "--porcelain"])]).toEqual([1, ["a.sh:3:1 SC2034"], "M a.sh"]);
});

test("what several stages find is shown once, and fails them all", async () => {
  const machine = new Machine().commit(flake("checks = { a = 1 };"));
  const { report } = await machine.gate();
  expect(places(report)).toEqual([expect.stringMatching(/^flake.nix:2:18 /)]);
  expect(statuses(report)).toMatchObject({
    "flake-check": "failed",
    format: "failed",
    shellcheck: "failed",
    lint: "failed",
  });
});

test("it installs nothing unasked, and needs no Nix for the stages that use none", async () => {
  const machine = withExample(new Machine({ toolchain: null }), "hello");
  const { report } = await machine.gate();
  expect(report.findings.map(({ message }) => message).join()).toContain('add "release" or "apt" to "install-from"');
  expect(statuses(report)).toMatchObject({ "flake-check": "failed", shellcheck: "failed", lint: "passed" });
  expect((await machine.gate(flags(only("lint")))).code).toBe(0);
});

test("bad usage exits 2 with one line", async () => {
  expect(await new Machine().command("nixgate", ["--formt"])).toMatchObject({
    code: 2,
    stdout: "",
    stderr: "nixgate: There is no flag --formt. Did you mean --format?\n",
  });
});

test("a secret that a tool prints is starred out", async () => {
  const machine = new Machine().commit({ leak: "hunter2\n" });
  const args = [...flags(only("format")), "--format-commands=cat leak; false", "--secrets=TOKEN"];
  const { stdout, stderr } = await machine.gate(args, { env: { TOKEN: "hunter2" } });
  expect(stdout + stderr).not.toContain("hunter2");
  expect(stderr).toContain("***");
});

test("--fix prints the log of a failure once, and that of a failure which a fix brought", async () => {
  const machine = new Machine().commit({ "a.sh": "#!/bin/sh\necho $1\n" });
  const always = "--format-commands=echo same$((1 + 1)); false";
  const afterFix = `--commands=! grep -q '"' a.sh || { echo new$((1 + 1)); false; }`;
  const { stderr } = await machine.command("nixgate", ["--fix", always, afterFix]);
  expect(stderr.match(/Fixed a.sh|same2|new2/g)).toEqual(["same2", "Fixed a.sh", "new2"]);
});

test("Ctrl-C says cancelled, and not failed", async () => {
  const machine = new Machine().commit({ a: "" });
  const running = machine.start([node24, `${actionFolder}/dist/nixgate.js`, "--commands=echo go$((1)); sleep 60"]);
  await running.shows("go1");
  running.child.kill("SIGINT");
  const { code, stdout } = await running.done;
  expect([code, stdout]).toEqual([130, expect.stringMatching(/! commands .*cancelled.*\nnixgate cancelled\.\n$/s)]);
  expect(stdout).not.toMatch(/failed|error|✗/);
});

test("--verbose logs the commands that are run, without secrets", async () => {
  const machine = new Machine().commit({ a: "" });
  const args = ["--verbose", "--commands=true hunter2", "--secrets=TOKEN"];
  const { stderr } = await machine.gate(args, { env: { TOKEN: "hunter2" } });
  expect(stderr).toMatch(/^debug: .*git ls-files/m);
  expect(stderr).not.toContain("hunter2");
});
