import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Machine } from "../rig/machine.js";
import { newest } from "../rig/toolchains.js";
import { publishedCopy } from "./flake-inputs.js";

const flake = (line: string) => `{ outputs = _: { devShell = pkgs: pkgs.writeShellScript "x" ''\n  ${line}\n''; }; }\n`;

test.each(["nixgate", "nixgate-system"])("with no Nix, the hook %s stops a faulty commit and fixes it", async (id) => {
  const machine = new Machine({ toolchain: null });
  const source = publishedCopy(machine, ".pre-commit-hooks.yaml");
  symlinkSync(process.execPath, join(machine.bin, "node"));
  symlinkSync(join(newest.bin, "shellcheck"), join(machine.bin, "shellcheck"));
  if (id === "nixgate-system") symlinkSync(join(source, "dist/nixgate.js"), join(machine.bin, "nixgate"));
  const rev = machine.git(["rev-parse", "HEAD"], source);
  const config = (...args: string[]) => ({
    ".pre-commit-config.yaml": JSON.stringify({ repos: [{ repo: source, rev, hooks: [{ id, args }] }] }),
  });
  machine.commit({ ...config(), "flake.nix": flake("echo hello") });
  expect(await machine.run(["pre-commit", "install"])).toMatchObject({ code: 0 });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  const commit = () => machine.run(["git", ...identity, "commit", "--all", "--message=test"]);

  machine.write({ "flake.nix": flake("echo $1") });
  expect(await commit()).toMatchObject({ code: 1, stderr: expect.stringMatching(/flake.nix:2:8: .*SC2086/) });
  machine.write(config("--fix"));
  expect(await commit()).toMatchObject({ code: 1, stderr: expect.stringContaining("files were modified") });
  expect(await commit()).toMatchObject({ code: 0, stderr: expect.stringMatching(/nixgate\.+Passed/) });
  expect(`${machine.git(["show", "HEAD:flake.nix"])}\n`).toBe(flake('echo "$1"'));
});
