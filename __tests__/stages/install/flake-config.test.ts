import { join } from "node:path";
import { expect, test } from "vitest";
import { readFlakeConfig, readFlakeValues } from "../../../src/nix/flake-config.js";
import { Machine } from "../../rig/machine.js";
import { flags, only } from "../../rig/reports.js";

const fileOf = (machine: Machine) => join(machine.workspace, "flake.nix");
const spellings = [
  'nixConfig.a = [ "x" "y" ]; nixConfig.b = "z";',
  'nixConfig = { a = "x y"; }; nixConfig.b = [ "z" ];',
  '"nixConfig" = { "a" = ([ "x" /* "no" */ "y" ]); # b = "no";\n b = \'\'\n  z\n\'\'; };',
  'nixConfig = rec { a = [ b "y" ]; b = "x"; c = a; };',
  "nixConfig = { a = [ https://x.example/?priority=1 ]; b = true; c = 3; d = [ ]; };",
  'description = "nixConfig.a = 1"; nixConfig = { };',
];

test("every way to write a nixConfig is read as Nix evaluates it, with either line end", async () => {
  const machine = new Machine();
  const outputs = 'outputs = _: let nixConfig.own = "no"; in { nixConfig.output = "no"; };';
  for (const [at, spelling] of spellings.entries()) {
    machine.write({ "flake.nix": `{\n${spelling}\n${outputs}\n}\n`.replaceAll("\n", at % 2 ? "\r\n" : "\n") });
    const { stdout, stderr } = await machine.nix(["eval", "--json", "--file", "flake.nix", "nixConfig"]);
    expect(stdout, stderr).not.toBe("");
    const asWords = (value: unknown) => [value].flat().join(" ").match(/\S+/g) ?? [];
    const expected = Object.entries(JSON.parse(stdout)).map(([name, value]) => [name, asWords(value)]);
    expect(Object.fromEntries(readFlakeConfig(fileOf(machine))), spelling).toEqual(Object.fromEntries(expected));
    expect(readFlakeValues(fileOf(machine)), spelling).toEqual(JSON.parse(stdout));
  }
});

test("what is computed has no words, and no code runs to find them", () => {
  const config = 'a = [ (builtins.getEnv "HOME") ]; b = "${a}"; c = d; d = c; inherit (builtins) e;';
  const machine = new Machine().write({ "flake.nix": `{ nixConfig = rec { ${config} }; }` });
  expect(readFlakeConfig(fileOf(machine))).toEqual(["a", "b", "c", "d", "e"].map((name) => [name, undefined]));
});

test("a path is a file of the checkout", () => {
  const machine = new Machine().write({ "flake.nix": "{ nixConfig.post-build-hook = ./ci/hook; }" });
  expect(readFlakeValues(fileOf(machine))).toEqual({ "post-build-hook": join(machine.workspace, "ci/hook") });
});

test("no code in a nixConfig runs for the check", async () => {
  const machine = new Machine();
  const secret = join(machine.folder, "private-notes");
  machine.write({ "private-notes": "hush" }, machine.folder);
  machine.commit({ "flake.nix": `{ nixConfig.bash-prompt = "\${${secret}}"; outputs = _: { }; }` });
  expect((await machine.gate(flags(only("flake-check")))).code).toBe(1);
  const { stdout, code } = await machine.nix(["path-info", "--all"]);
  expect([code, stdout]).toEqual([0, expect.not.stringContaining("private-notes")]);
});

test("a flake that is cut off anywhere, or absent, has no settings", () => {
  const machine = new Machine();
  expect(readFlakeConfig(fileOf(machine))).toEqual([]);
  for (const text of spellings.map((spelling) => `{ ${spelling} }`)) {
    for (let end = 0; end < text.length; end++) {
      expect(readFlakeConfig(fileOf(machine.write({ "flake.nix": text.slice(0, end) })))).toEqual([]);
    }
  }
});
