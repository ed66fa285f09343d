import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Machine } from "../rig/machine.js";
import { newest } from "../rig/toolchains.js";
import { publishedCopy } from "./flake-inputs.js";

const flake = (line: string) => `{ outputs = _: { devShell = pkgs: pkgs.writeShellScript "x" ''\n  ${line}\n''; }; }\n`;

const [clean, faulty] = ['#!/bin/sh\necho "$1"\n', "#!/bin/sh\necho $1\n"];

function withHook(id: string, folder = ".") {
  const machine = new Machine({ toolchain: null });
  const source = publishedCopy(machine, ".pre-commit-hooks.yaml");
  symlinkSync(process.execPath, join(machine.bin, "node"));
  symlinkSync(join(newest.bin, "shellcheck"), join(machine.bin, "shellcheck"));
  if (id.endsWith("-system")) symlinkSync(join(source, "dist/nixgate.js"), join(machine.bin, "nixgate"));
  const rev = machine.git(["rev-parse", "HEAD"], source);
  const config = (...args: string[]) => ({
    ".pre-commit-config.yaml": JSON.stringify({ repos: [{ repo: source, rev, hooks: [{ id, args }] }] }),
  });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  const commit = (args: string[] = [], cwd = machine.workspace) =>
    machine.run(["git", ...identity, "commit", "--message=test", ...args], { cwd });
  const needsNix =
    'build = "auto"\nplan = true\nfail-on-risks = "all"\ncommands = "false"\nformat-commands = "false"\n';
  machine.commit({ ...config(), [`${folder}/nixgate.toml`]: needsNix, [`${folder}/flake.nix`]: flake("echo hello") });
  /** The files that `pre-commit run` finds fault with. */
  const run = async (...args: string[]) => {
    const { code, stdout } = await machine.run(["pre-commit", "run", ...args]);
    const files = stdout.match(/^\S+(?=:\d+:\d+: )/gm) ?? [];
    expect(code, stdout).toBe(files.length > 0 ? 1 : 0);
    return files;
  };
  return { machine, config, commit, run };
}

const hooks = ["nixgate", "nixgate-system", "nixgate-staged-system"];

test.each(hooks)("with no Nix, the hook %s stops a faulty commit and fixes it", async (id) => {
  const { machine, config, commit } = withHook(id);
  expect(await machine.run(["pre-commit", "install"])).toMatchObject({ code: 0 });

  machine.write({ "flake.nix": flake("echo $1") });
  expect(await commit(["--all"])).toMatchObject({ code: 1, stderr: expect.stringMatching(/flake.nix:2:8: .*SC2086/) });
  machine.write(config("--fix"));
  expect(await commit(["--all"])).toMatchObject({ code: 1, stderr: expect.stringContaining("files were modified") });
  expect(await commit(["--all"])).toMatchObject({ code: 0, stderr: expect.stringMatching(/nixgate\.+Passed/) });
  expect(`${machine.git(["show", "HEAD:flake.nix"])}\n`).toBe(flake('echo "$1"'));
});

test("nixgate-staged keeps unstaged work, leaves other files alone, and sees them with --all-files", async () => {
  const { machine, config, commit } = withHook("nixgate-staged");
  machine.commit({ ...config("--fix"), "old.sh": faulty });
  await machine.run(["pre-commit", "install"]);
  machine.write({ "flake.nix": flake("echo $1") }).git(["add", "flake.nix"]);
  machine.write({ "flake.nix": flake("echo $1 and more"), "new.sh": faulty });
  expect((await commit()).code).toBe(1);
  expect(["flake.nix", "old.sh", "new.sh"].map((file) => machine.read(file))).toEqual([
    flake("echo $1 and more"),
    faulty,
    faulty,
  ]);
  expect((await machine.run(["pre-commit", "run", "--all-files"])).stdout).toContain("Fixed old.sh");
  expect([machine.read("old.sh"), machine.read("new.sh")]).toEqual([clean, faulty]);
});

test("`pre-commit run` means the staged content, and with --all-files or --files what is on disk", async () => {
  const { machine, config, run } = withHook("nixgate-staged");
  machine.commit({ "edited.sh": clean, "-dash.sh": clean, plan: clean }).write({ "staged.sh": faulty });
  machine.git(["add", "staged.sh"]);
  machine.write({ "staged.sh": clean, "edited.sh": faulty, "untracked.sh": faulty, "intended.sh": faulty });
  machine.git(["add", "--intent-to-add", "intended.sh"]);
  const index = machine.git(["ls-files", "--stage"]);
  expect(await run()).toEqual(["staged.sh"]);
  expect(await run("--all-files")).toEqual(["edited.sh", "intended.sh"]);
  expect(await run("--files", "plan", "untracked.sh", "staged.sh")).toEqual(["untracked.sh"]);
  await machine.write(config("--fix")).run(["pre-commit", "run", "--files", "edited.sh", "untracked.sh"]);
  expect([machine.read("edited.sh"), machine.read("untracked.sh")]).toEqual([clean, clean]);
  expect(machine.git(["ls-files", "--stage"])).toBe(index);
});

test("--from-ref and a push count what their commits bring, also on the main branch", async () => {
  const { machine, run } = withHook("nixgate-staged");
  machine.commit({ "nixgate.toml": "only-new-findings = true", "old.sh": faulty });
  const remote = join(machine.folder, "remote.git");
  machine.git(["clone", "--bare", ".", remote]);
  machine.commit({ "old.sh": `${faulty}true\n`, "new.sh": faulty }).write({ "new.sh": clean });
  expect(await run("--from-ref", "HEAD~", "--to-ref", "HEAD")).toEqual(["new.sh"]);
  await machine.run(["pre-commit", "install", "--hook-type", "pre-push"]);
  const push = () => machine.run(["git", "push", remote, "main"]);
  expect(await push()).toMatchObject({ code: 1, stdout: expect.stringContaining("new.sh:2:6") });
  machine.commit();
  expect(await push()).toMatchObject({ code: 0, stdout: expect.stringMatching(/nixgate\.+Passed/) });
});

test.each(["nixgate-staged", "nixgate"])("the hook %s finds a subfolder's flake, in a linked worktree", async (id) => {
  const { machine, commit } = withHook(id, "nix");
  machine.commit({ "nix/nixgate.toml": 'exclude = ["vendor/"]', "nix/a.sh": clean, "nix/b.sh": clean });
  await machine.run(["pre-commit", "install", "--hook-type", "pre-commit", "--hook-type", "commit-msg"]);
  const cwd = join(machine.folder, "linked");
  machine.git(["worktree", "add", cwd]);
  machine.write({ "nix/vendor/theirs.sh": faulty, "outside.sh": faulty }, cwd).git(["add", "--all"], cwd);
  expect(await commit([], cwd)).toMatchObject({ code: 0, stderr: expect.stringMatching(/nixgate\.+Passed/) });
  machine.write({ "nix/a.sh": faulty, "nix/b.sh": `${clean}true\n` }, cwd);
  expect(await commit(["nix/a.sh"], cwd)).toMatchObject({ code: 1, stderr: expect.stringContaining("nix/a.sh:2:6") });
  expect((await commit(["nix/b.sh"], cwd)).code).toBe(0);
  expect(machine.git(["status", "--porcelain"], cwd)).toBe("M nix/a.sh");
});
