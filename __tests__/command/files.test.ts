import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { withExample } from "../rig/examples.js";
import { flake } from "../rig/flakes.js";
import { actionFolder, type Files, Machine } from "../rig/machine.js";
import { places, statuses } from "../rig/reports.js";
import { node24 } from "../rig/toolchains.js";

const [clean, faulty] = ['#!/bin/sh\necho "$1"\n', "#!/bin/sh\necho $1\n"];

function staging(committed: Files, staged: Files): Machine {
  const machine = new Machine().commit(committed).write(staged);
  machine.git(["add", "--all"]);
  return machine;
}

const stagedText = (machine: Machine, file: string) => `${machine.git(["show", `:${file}`])}\n`;

describe("nixgate FILE", () => {
  test("checks, formats and fixes just those files, from any folder", async () => {
    const untidy = "#!/bin/sh\necho $1  \n";
    const machine = withExample(new Machine(), "hello").commit({ "a/one.sh": untidy, "a/two.sh": untidy });
    machine.write({ "nixgate.toml": 'lint = true\nbuild = "auto"\ncommands = "false"\n' });
    const cwd = join(machine.workspace, "a");
    const { report } = await machine.gate(["one.sh"], { cwd });
    expect(places(report)).toEqual(["a/one.sh:2 unformatted", "a/one.sh:2:6 SC2086"]);
    expect(statuses(report)["flake-check"]).toBe("skipped");
    const { stdout } = await machine.command("nixgate", ["--fix", "one.sh"], { cwd });
    expect(stdout).toMatch(/Not checked: Other files, flake-check and commands\. .*\nnixgate passed.\n$/);
    expect([machine.read("a/one.sh"), machine.read("a/two.sh")]).toEqual([clean, untidy]);
  });

  test("says which of them exclude leaves out", async () => {
    const { stdout } = await new Machine().commit({ "a.sh": faulty }).command("nixgate", ["--exclude=a.sh", "a.sh"]);
    expect(stdout).toContain('Not checked: a.sh, which "exclude" leaves out.');
  });

  test.each([
    [["b.sh"], 'There is no file "b.sh".'],
    [["web1"], "An output is named as .#NAME."],
    [["paln"], "Did you mean nixgate plan?"],
    [["sub"], "A folder goes after --working-directory."],
    [["--working-directory=sub", "a.sh"], "a.sh is not in"],
    [["a.sh", ".#web1"], "cannot go with files"],
    [[".#web1", "--build=auto"], "--build cannot go with .#NAME"],
  ])("%j is bad usage", async (args, message) => {
    const machine = new Machine().commit({ "a.sh": clean, "sub/a": "" });
    expect(await machine.command("nixgate", args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe("--staged", () => {
  test("judges the staged content of the staged files, and quotes it", async () => {
    const machine = staging(
      { "old.sh": faulty, "gone.sh": faulty },
      { "a/bad é.sh": faulty, "b/good.sh": clean, "c/lost.sh": faulty },
    );
    machine.git(["rm", "--cached", "gone.sh"]);
    machine.write({ "a/bad é.sh": clean, "b/good.sh": faulty, "new.sh": faulty, "later.sh": faulty });
    machine.git(["add", "--intent-to-add", "later.sh"]);
    rmSync(join(machine.workspace, "c"), { recursive: true });
    const before = machine.git(["status", "--porcelain"]);
    const { report } = await machine.gate(["--staged"], { cwd: join(machine.workspace, "b") });
    expect(places(report)).toEqual(["a/bad é.sh:2:6 SC2086", "c/lost.sh:2:6 SC2086"]);
    expect((await machine.command("nixgate", ["--staged"])).stdout).toContain("2 │ echo $1\n");
    expect(machine.git(["status", "--porcelain"])).toBe(before);
  });

  test("leaves the flake alone, whatever nixgate.toml asks of it", async () => {
    const settings = 'build = "auto"\nplan = true\ncommands = "false"\ndev-shell = "ci"\nlint = true\n';
    const machine = staging({ ...flake(""), "nixgate.toml": settings }, { "a.sh": clean });
    const { code, stderr } = await machine.gate(["--staged", "--verbose"]);
    expect([code, /runs in .*: git status/.test(stderr), /nix (flake|build)|devShells/.test(stderr)]).toEqual([
      0,
      true,
      false,
    ]);
  });

  test("reads what a script sources as it would be committed", async () => {
    const script = '#!/bin/sh\n. lib/names.sh\necho "$name"\n';
    const machine = staging({ "lib/names.sh": "# shellcheck shell=sh\nexport name=a\n" }, { "bin/a.sh": script });
    machine.write({ untracked: "" });
    expect(places((await machine.gate(["--staged"])).report)).toEqual([]);
    machine.write({ "lib/names.sh": "# shellcheck shell=sh\n" });
    expect(places((await machine.gate(["--staged"])).report)).toEqual([]);
    machine.git(["add", "lib"]);
    expect(places((await machine.gate(["--staged"])).report)).toEqual(["bin/a.sh:3:7 SC2154"]);
  });

  test("with --fix, fixes and stages a file, and leaves one with unstaged changes alone", async () => {
    const machine = staging({ "old.sh": faulty }, { "whole.sh": faulty, "part.sh": faulty });
    machine.write({ "part.sh": `${faulty}# not yet\n`, "old.sh": `${faulty}# nor this\n` });
    const { stdout, code } = await machine.command("nixgate", ["--staged", "--fix"]);
    expect([code, stdout]).toEqual([1, expect.stringContaining("1 finding. --fix leaves part.sh alone")]);
    expect([machine.read("whole.sh"), stagedText(machine, "whole.sh")]).toEqual([clean, clean]);
    expect([machine.read("part.sh"), stagedText(machine, "part.sh")]).toEqual([`${faulty}# not yet\n`, faulty]);
    expect(machine.read("old.sh")).toBe(`${faulty}# nor this\n`);
  });

  test("in a git hook, it follows the index of `git commit FILE`, and a fix stops the commit", async () => {
    const machine = new Machine().commit({ "a.sh": "" }).write({ "a.sh": faulty });
    machine.write({
      ".git/hooks/pre-commit": `#!/bin/sh\nexec ${node24} ${actionFolder}/dist/nixgate.js --staged --fix\n`,
    });
    const commit = () =>
      machine.run(["git", "-c", "user.name=t", "-c", "user.email=t@example.invalid", "commit", "-mt", "a.sh"]);
    expect(await commit()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("fixes in a.sh, and git add them"),
    });
    expect([(await commit()).code, stagedText(machine, "a.sh")]).toEqual([0, clean]);
  });

  test("with only-new-findings, a renamed file keeps its old findings, and a copy has new ones", async () => {
    const other = "#!/bin/sh\nunused=1\n";
    const machine = staging(
      { "a.sh": faulty, "b.sh": other, "nixgate.toml": "only-new-findings = true" },
      { "copy.sh": other },
    );
    machine.git(["mv", "a.sh", "moved.sh"]);
    machine.write({ untracked: "" });
    expect(places((await machine.gate(["--staged"])).report)).toEqual(["copy.sh:2:1 SC2034"]);
  });

  test("checks the staged flake, and formats the staged files, when asked to", async () => {
    const check = (script: string) => flake(`checks.\${system}.a = pkgs.runCommand "a" { } "${script}";`);
    const machine = staging(check("touch $out"), { ...check("exit 1"), "a.txt": "a\n" }).write(check("echo >$out"));
    expect((await machine.gate(["--staged"])).code).toBe(0);
    const { report } = await machine.gate([
      "--staged",
      "--flake-check",
      "--format-commands=sed -i s/a/b/ a.txt nixpkgs/*",
    ]);
    expect(places(report)).toEqual([expect.stringMatching(/^flake.nix:2.* build-failed/), "a.txt:1 unformatted"]);
  });

  test("says so when nothing is staged, works before the first commit, and refuses a conflict", async () => {
    const machine = new Machine().write({ "a.sh": faulty });
    const run = () => machine.command("nixgate", ["--staged"]);
    expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining("needs git and a repository") });
    machine.git(["init", "--initial-branch=main"]);
    expect(await run()).toMatchObject({ code: 0, stdout: expect.stringContaining("as nothing is staged") });
    machine.git(["add", "a.sh"]);
    expect((await run()).code).toBe(1);
    machine.commit().write({ "a.sh": clean }).git(["stash"]);
    expect(() => machine.commit({ "a.sh": "#!/bin/sh\ntrue\n" }).git(["stash", "pop"])).toThrow();
    expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining("a.sh has a merge conflict") });
  });
});

describe("--staged --fix keeps the index whole", () => {
  const fix = (machine: Machine) => machine.command("nixgate", ["--staged", "--fix"]);

  test("with files that git is told not to look at, whether they are edited or gone", async () => {
    const names = ["assumed.sh", "gone/skipped.sh", "skipped.sh"];
    const machine = staging({}, { ...Object.fromEntries(names.map((name) => [name, faulty])), "plain.sh": faulty });
    machine.git(["update-index", "--skip-worktree", "skipped.sh", "gone/skipped.sh"]);
    machine.git(["update-index", "--assume-unchanged", "assumed.sh"]);
    machine.write({ "assumed.sh": `${faulty}# mine\n`, "skipped.sh": clean });
    rmSync(join(machine.workspace, "gone"), { recursive: true });
    const entries = () => machine.git(["ls-files", "-v", "--stage", ...names]);
    const before = entries();
    const { code, stdout } = await fix(machine);
    expect([code, stdout.match(/^\S+(?=:2:6)/gm), entries()]).toEqual([1, names, before]);
    expect(stdout).toContain("and skipped.sh alone while marked skip-worktree or assume-unchanged.");
    expect([machine.read("assumed.sh"), stagedText(machine, "plain.sh")]).toEqual([`${faulty}# mine\n`, clean]);
  });

  test("in a sparse checkout, and with a file that is only meant to be added", async () => {
    const machine = new Machine().commit({ "in/a.sh": clean, "out/b.sh": faulty });
    machine.git(["sparse-checkout", "set", "--sparse-index", "in"]);
    machine.write({ "in/a.sh": faulty.replace("echo", "cat"), "in/later.sh": faulty }).git(["add", "in/a.sh"]);
    machine.git(["add", "--intent-to-add", "in/later.sh"]);
    expect((await fix(machine)).code).toBe(0);
    expect(machine.git(["status", "--porcelain"])).toBe("M  in/a.sh\n A in/later.sh");
    expect(machine.git(["ls-files", "-v", "out"])).toBe("S out/b.sh");
  });

  test.each([{}, { untracked: "" }])("where git converts line ends and ignores modes, beside %j", async (more) => {
    const crlf = (text: string) => text.replaceAll("\n", "\r\n");
    const old = "#!/bin/sh\nunused=1\n";
    const machine = new Machine().commit({ "nixgate.toml": "only-new-findings = true", "old.sh": old });
    machine.git(["config", "--global", "core.autocrlf", "true"]);
    machine.git(["config", "core.fileMode", "false"]);
    machine.write({ "crlf.sh": crlf(faulty), "lf.sh": faulty, "old.sh": crlf(`${old}true\n`) }).git(["add", "--all"]);
    expect(await fix(machine.write(more))).toMatchObject({ code: 0 });
    expect([machine.read("crlf.sh"), stagedText(machine, "crlf.sh")]).toEqual([crlf(clean), clean]);
    expect([machine.read("lf.sh"), stagedText(machine, "lf.sh")]).toEqual([clean, clean]);
    expect(machine.git(["ls-files", "--stage", "lf.sh"])).toMatch(/^100644/);
    expect(statSync(join(machine.workspace, "lf.sh")).mode & 0o100).toBe(0o100);
  });
});

test("with no flake at the root, each staged file gets the settings of its own folder", async () => {
  const machine = staging(
    { "a/nixgate.toml": 'exclude = "one.sh"', "b/nixgate.toml": "", "c/nixgate.toml": "[" },
    { "a/one.sh": faulty, "b/one.sh": faulty, "one.sh": faulty },
  );
  const { code, stdout } = await machine.command("nixgate", ["--staged"]);
  expect([code, stdout.match(/^\S+(?=:2:6)/gm)]).toEqual([1, ["b/one.sh"]]);
  expect(stdout).toContain("Not checked: one.sh, outside a.");
  expect(await machine.command("nixgate", ["--staged", "--json"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("this run is for a and b"),
  });
  expect(places((await machine.gate(["a/one.sh"])).report)).toEqual([]);
  expect(places((await machine.gate(["one.sh"])).report)).toEqual(["one.sh:2:6 SC2086"]);
});
