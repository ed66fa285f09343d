import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Machine } from "../rig/machine.js";
import { newest } from "../rig/toolchains.js";
import { publishedCopy } from "./flake-inputs.js";

const flake = (line: string) => `{ outputs = _: { devShell = pkgs: pkgs.writeShellScript "x" ''\n  ${line}\n''; }; }\n`;

function withHook(id: string) {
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
  const commit = (...args: string[]) => machine.run(["git", ...identity, "commit", ...args, "--message=test"]);
  const needsNix = 'build = "auto"\nplan = true\ncommands = "false"\nformat-commands = "false"\n';
  machine.commit({ ...config(), "nixgate.toml": needsNix, "flake.nix": flake("echo hello") });
  return { machine, config, commit };
}

const hooks = ["nixgate", "nixgate-system", "nixgate-staged-system"];

test.each(hooks)("with no Nix, the hook %s stops a faulty commit and fixes it", async (id) => {
  const { machine, config, commit } = withHook(id);
  expect(await machine.run(["pre-commit", "install"])).toMatchObject({ code: 0 });

  machine.write({ "flake.nix": flake("echo $1") });
  expect(await commit("--all")).toMatchObject({ code: 1, stderr: expect.stringMatching(/flake.nix:2:8: .*SC2086/) });
  machine.write(config("--fix"));
  expect(await commit("--all")).toMatchObject({ code: 1, stderr: expect.stringContaining("files were modified") });
  expect(await commit("--all")).toMatchObject({ code: 0, stderr: expect.stringMatching(/nixgate\.+Passed/) });
  expect(`${machine.git(["show", "HEAD:flake.nix"])}\n`).toBe(flake('echo "$1"'));
});

test("nixgate-staged keeps unstaged work, leaves other files alone, and sees them with --all-files", async () => {
  const { machine, config, commit } = withHook("nixgate-staged");
  const faulty = "#!/bin/sh\necho $1\n";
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
  expect((await machine.run(["pre-commit", "run", "--all-files"])).stdout).toContain("old.sh:2:6");
});
