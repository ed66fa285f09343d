import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Report } from "../../src/report/report.js";
import { flake, nixpkgsFiles } from "../rig/flakes.js";
import { type Files, Machine } from "../rig/machine.js";
import { itemStatuses, places } from "../rig/reports.js";
import { system } from "../rig/toolchains.js";
import { act, withWorkflow } from "./act.js";

// Small repositories of the usual kinds, each with the one step that is its whole Nix CI.

async function runStep(files: Files, inputs: string, env = "{}") {
  const machine = new Machine();
  const job = `    env:
      OUTSIDE: ${machine.folder}
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        id: nixgate
        env: ${env}
        with:
          exclude: nixpkgs/
${inputs.trim().replace(/^ {0,4}/gm, " ".repeat(10))}
      - if: always()
        run: cp "\${{ steps.nixgate.outputs.report }}" "$OUTSIDE/report.json"
`;
  const { code, log } = await act(withWorkflow(machine, job).commit(files), "--secret=CACHE_TOKEN=made-up-token");
  const report: Report = JSON.parse(readFileSync(join(machine.folder, "report.json"), "utf8"));
  const cache = join(machine.folder, "pushed");
  const records = existsSync(cache) ? readdirSync(cache).filter((name) => name.endsWith(".narinfo")) : [];
  const pushed = records.map((name) => /^StorePath: .*\/\w{32}-(.*)/.exec(readFileSync(join(cache, name), "utf8"))![1]);
  return { code, log, report, pushed: pushed.sort(), built: itemStatuses(report, "flake-check") };
}

const built = (name: string) => `pkgs.runCommand "${name}" { } "touch $out"`;
const push = `push-command: test "$CACHE_TOKEN" && xargs nix copy --to "file://$OUTSIDE/pushed"
    push-secrets: CACHE_TOKEN`;
const token = '{ CACHE_TOKEN: "${{ secrets.CACHE_TOKEN }}" }';

test("a program whose tests, linter and generator run in its dev shell", async () => {
  const files = {
    ...flake(`packages.\${system}.default = ${built("program")};
      devShells.\${system}.default = pkgs.mkShell { packages = [ pkgs.hello ]; outputs = [ "out" ]; };`),
    "greeting.txt": "Hello, world!\n",
    "test_sum.py": "import unittest\n\nclass Sum(unittest.TestCase):\n    def test(self):\n        assert 1 + 1 == 3\n",
  };
  const inputs = `build: auto
    commands: |
      python3 -m unittest
      hello
    format-commands: hello > greeting.txt`;
  const { code, log, report, built: outputs } = await runStep(files, inputs);
  expect([code, places(report)], log).toEqual([1, ["command-failed", "test_sum.py:5 test-failed"]]);
  expect(itemStatuses(report, "commands")).toEqual({ "python3 -m unittest": "failed", hello: "passed" });
  expect(outputs[`packages.${system}.default`]).toBe("passed");
});

test("a program that is built and pushed to a binary cache", async () => {
  const files = flake(`packages.\${system}.default = ${built("program")};`);
  const { code, log, pushed } = await runStep(files, `build: auto\n    ${push}`, token);
  expect([code, pushed], log).toEqual([0, ["program"]]);
  expect(log).not.toContain("made-up-token");
});

test("a personal configuration, of which one home is built, activated and pushed", async () => {
  const files =
    flake(`homeConfigurations.runner.activationPackage = pkgs.writeShellScriptBin "activate" "echo activated";
    homeConfigurations.laptop.activationPackage = ${built("laptop")};`);
  const inputs = `build: auto homeConfigurations.runner.activationPackage
    commands: nix build .#homeConfigurations.runner.activationPackage && result/bin/activate
    ${push}`;
  const { code, log, pushed } = await runStep(files, inputs, token);
  expect([code, pushed], log).toEqual([0, ["activate"]]);
  expect(log).toMatch(/\| activated$/m);
});

test("a library of modules that is checked against another nixpkgs", async () => {
  const files = {
    ...nixpkgsFiles(),
    "flake.nix": `{ inputs.nixpkgs.url = "path:/nowhere"; outputs = { nixpkgs, ... }: let pkgs = import nixpkgs { }; in {
      nixosModules.default = { };
      checks.${system}.module = ${built("module")};
    }; }`,
  };
  const {
    code,
    log,
    built: outputs,
  } = await runStep(files, "flake-args: --override-input nixpkgs path:${{ github.workspace }}/nixpkgs");
  expect([code, outputs[`checks.${system}.module`]], log).toEqual([0, "passed"]);
});

test("a repository with no flake", async () => {
  const files = {
    ...nixpkgsFiles(),
    "default.nix": `{ pkgs ? import ./nixpkgs { } }: { tool = ${built("tool")}; }\n`,
    "shell.nix": 'with import ./nixpkgs { }; mkShell { packages = [ hello ]; outputs = [ "out" ]; }\n',
  };
  const { code, log, report, built: outputs } = await runStep(files, "nix-file: default.nix\n    commands: hello");
  expect([code, outputs, itemStatuses(report, "commands")], log).toEqual([0, { tool: "passed" }, { hello: "passed" }]);
});
