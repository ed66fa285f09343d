import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { flake } from "./flakes.js";
import { Machine } from "./machine.js";
import { Job } from "./runner.js";
import { toolchains } from "./toolchains.js";
import { readStepOutput } from "./workflow-commands.js";

describe.each(toolchains)("on Nix $version", (toolchain) => {
  test("a machine builds the stand-in's packages in a store of its own", async () => {
    const machine = new Machine({ toolchain }).commit(
      flake(`packages.\${system}.default = pkgs.writeShellApplication { name = "hi"; text = "echo hi"; };`),
    );
    const built = await machine.nix(["build", "--no-link", "--json"]);
    expect(built.code, built.stderr).toBe(0);
    const { out } = JSON.parse(built.stdout)[0].outputs;
    expect((await machine.run([`${out}/bin/hi`])).stdout).toBe("hi\n");
    expect([existsSync(machine.root + out), existsSync(out)]).toEqual([true, false]);
  });
});

test("a machine without a toolchain has no Nix, no ShellCheck and no Node", async () => {
  const job = new Job(new Machine({ toolchain: null }));
  const step = await job.run("command -v nix shellcheck node || test -e /nix || echo bare");
  expect(step.stdout).toBe("bare\n");
});

test("steps pass variables on through the command files", async () => {
  const job = new Job(new Machine());
  await job.run(`printf 'A<<E\\n1\\n2\\nE\\n' >>"$GITHUB_ENV"`);
  expect((await job.run(`echo "a=\${A//$'\\n'/,}" >>"$GITHUB_OUTPUT"`)).outputs).toEqual({ a: "1,2" });
});

test("commands are read as the runner reads them", () => {
  const output = [
    "  ::error file=a%2Cb,line=2,endLine=3,col=1::one%0Atwo",
    "prefix ##[warning]legacy\r::add-mask::hush",
    "::stop-commands::token",
    "::error::hush, ignored",
    "::token::",
    ...Array(11).fill("::notice::n"),
  ].join("\n");
  const { annotations, log } = readStepOutput([output], new Set());
  expect(annotations.slice(0, 2)).toEqual([
    { level: "error", message: "one\ntwo", file: "a,b", line: 2, endLine: 3 },
    { level: "warning", message: "legacy" },
  ]);
  expect(annotations).toHaveLength(12);
  expect(log).toContain("::error::***, ignored");
});
