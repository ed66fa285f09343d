import { describe, expect, test } from "vitest";
import { nixpkgsFiles } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { stageOf } from "../../rig/reports.js";
import { usualToolchains } from "../../rig/toolchains.js";
import { expectMarked, messageOf, rows, runStage } from "../../stages/flake-check/gate.js";

const file = (body: string, name = "default.nix") => ({
  [name]: `{ pkgs ? import <pkgs> { } }: let built = name: pkgs.runCommand name { } "touch $out"; in\n${body}\n`,
  ...nixpkgsFiles(),
});
const searching = ({ workspace }: Machine) => ({ env: { NIX_PATH: `pkgs=${workspace}/nixpkgs` } });
const run = (machine: Machine, inputs: Record<string, string> = {}) =>
  runStage(machine, { "nix-file": "default.nix", ...inputs }, searching(machine));

const tree = file(`{
  tool = built "tool";
  source = pkgs.writeText "source" (builtins.readFile ./untracked.txt);
  tests = { recurseForDerivations = true; unit = built "unit"; deep = { recurseForDerivations = true; vm = built "vm"; }; };
  hidden.extra = built "extra";
  "not buildable" = built "odd";
  overlay = final: prev: { };
  list = [ (built "listed") ];
}`);

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test.each([
    [tree, ["source", "tests.deep.vm", "tests.unit", "tool"]],
    [file('built "single"'), ["default"]],
    [file('[ (built "first") { second = built "second"; } ]'), ['"0"', '"1".second']],
  ])("a file's derivations are those of nix-build", async (files, names) => {
    const machine = new Machine({ toolchain }).commit(files).write({ "untracked.txt": "" });
    const { report, code } = await run(machine);
    expect([code, rows(report)]).toEqual([0, Object.fromEntries(names.map((name) => [name, "passed"]))]);
    const theirs = (await machine.run(["nix-instantiate"], searching(machine))).stdout.trim().split("\n");
    expect(stageOf(report, "flake-check").items.map(({ derivation }) => derivation)).toEqual(theirs);
    expect(machine.git(["status", "--porcelain"])).toBe("?? untracked.txt");
  });

  test("each failure has its place, and stops no other", async () => {
    const files = {
      ...file(
        `{
        good = built "good";
        red = pkgs.runCommand "red" { } "exit 1"; # <- build-failed
        thrown = import ./thrown.nix;
        tests.recurseForDerivations = true;
        tests.lazy = pkgs.runCommand "lazy" { } "\${
          pkgs.absent # <- evaluation
        }";
      }`,
        "ci/default.nix",
      ),
      "ci/thrown.nix": '\nthrow "not yet" # <- evaluation\n',
    };
    const machine = new Machine({ toolchain }).commit(files);
    const { report, stdout, stderr } = await run(machine, { "nix-file": "ci" });
    expectMarked(report, files);
    expect(rows(report)).toEqual({ good: "passed", red: "failed", thrown: "failed", "tests.lazy": "failed" });
    expect(stdout + stderr).not.toMatch(/nixgate-(?:wrapper|output)|packages\./);
  });
});

test("`checks`, `build`, `skip` and `shard` choose among a file's attributes", async () => {
  const machine = new Machine().commit(tree).write({ "untracked.txt": "" });
  const chosen = async (inputs: Record<string, string>) =>
    Object.entries(rows((await run(machine, inputs)).report))
      .map(([name, status]) => (status === "skipped" ? `(${name})` : name))
      .join(" ");
  expect(await chosen({ checks: "t* !tests.deep" })).toBe("tests.unit tool");
  expect(await chosen({ build: "hidden list" })).toBe('hidden.extra list."0"');
  expect(await chosen({ skip: "source tests.deep" })).toBe("tests.unit tool (source) (tests.deep)");
  expect([await chosen({ shard: "1/2" }), await chosen({ shard: "2/2" })]).toEqual([
    "source tests.unit",
    "tests.deep.vm tool",
  ]);
});

test("a file that is absent, broken or empty is red, and so is an attribute that it lacks", async () => {
  const broken = { "syntax.nix": "{\n  a = ; # <- evaluation\n}\n" };
  const machine = new Machine().commit({ ...tree, ...broken, "empty.nix": "{ a = 1; }", "untracked.txt": "" });
  expectMarked((await run(machine, { "nix-file": "syntax.nix" })).report, broken);
  const refusals: [Record<string, string>, RegExp][] = [
    [{ "nix-file": "release.nix" }, /^Input "nix-file" names release.nix, but there is no file/],
    [{ "nix-file": "empty.nix" }, /^Input "nix-file" names empty.nix, which has no derivation to build/],
    [{ build: "tests.uint" }, /^Input "build".*Did you mean "unit"/],
    [{ skip: "tol" }, /^Input "skip".*Did you mean "tool"/],
  ];
  for (const [inputs, message] of refusals) {
    const { code, report, stderr } = await run(machine, inputs);
    expect([code, messageOf(report, "error")]).toEqual([1, expect.stringMatching(message)]);
    expect(stderr).not.toContain("Ran ");
  }
});
