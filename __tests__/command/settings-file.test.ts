import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { flake } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { places, statuses } from "../rig/reports.js";
import { Job } from "../rig/runner.js";

const faulty = "#!/bin/sh\necho $1\nunused=1\n";
const repository = {
  ...flake('packages.${system}.broken = pkgs.runCommand "broken" { } "exit 1";'),
  "nixgate.toml": 'build = "auto"\nshellcheck-severity = "warning"\nexclude = ["old/", "nixpkgs/"]\n',
  "bin/a.sh": faulty,
  "old/b.sh": faulty,
};

test("the action, and the command from any folder, give the same findings from one nixgate.toml", async () => {
  const machine = new Machine().commit(repository);
  const step = await new Job(machine).action({ cache: "false" });
  expect(places(step.report)).toEqual([expect.stringMatching(/^flake.nix:2.* build-failed/), "bin/a.sh:3:1 SC2034"]);
  expect(step.log).toContain(
    "Settings from nixgate.toml: build (line 1), shellcheck-severity (line 2), exclude (line 3).",
  );
  for (const folder of [".", "old"]) {
    const { report } = await machine.gate([], { cwd: join(machine.workspace, folder) });
    expect([report.findings, statuses(report)]).toEqual([step.report.findings, statuses(step.report)]);
  }
});

test("an input wins over the file even at its default, and config: none ignores the file", async () => {
  const job = new Job(new Machine().commit(repository));
  const inputs = { cache: "false", "flake-check": "false", format: "false" };
  const stricter = await job.action({ ...inputs, "shellcheck-severity": "style" });
  expect(places(stricter.report)).toEqual(["bin/a.sh:2:6 SC2086", "bin/a.sh:3:1 SC2034"]);
  expect(stricter.summary).toContain("--shellcheck-severity style");
  expect(places((await job.action({ ...inputs, config: "none" })).report)).toContain("old/b.sh:2:6 SC2086");
});

test("a fault in the file is annotated on its line, and is bad usage for the command", async () => {
  const machine = new Machine().commit({ "nix/nixgate.toml": "lint = true\nbuidl = 'auto'\n" });
  const step = await new Job(machine).action({ "working-directory": "nix" });
  expect([step.code, places(step.report)]).toEqual([1, ["nix/nixgate.toml:2 usage"]]);
  expect(step.stdout).toMatch(/^::error .*file=nix\/nixgate.toml,line=2.*Did you mean "build"/m);
  expect(await machine.command("nixgate", ["--working-directory=nix"])).toMatchObject({
    code: 2,
    stderr: 'nixgate: nix/nixgate.toml:2: There is no setting "buidl". Did you mean "build"?\n',
  });
});

test("with no file, a subfolder is checked by itself, and the last lines say so", async () => {
  const machine = new Machine().commit({ ...flake("checks = 1;"), "a/b/c.sh": "#!/bin/sh\ntrue\n" });
  const { stdout, code } = await machine.command("nixgate", [], { cwd: join(machine.workspace, "a/b") });
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /Not checked: The flake above, \.\.\/\.\.\/flake\.nix\. Run nixgate --working-directory \.\.\/\.\., .*\nnixgate passed.\n$/,
  );
});

test("the search ends at a nearer flake, at the git root, and below a folder that anyone can write to", async () => {
  const machine = new Machine().write({ "nixgate.toml": "[", "flake/flake.nix": "{ }", "open/a/b": "" });
  machine.commit({ a: "" }, join(machine.workspace, "repository"));
  const codeIn = async (folder: string) =>
    (
      await machine.command("nixgate", ["--flake-check=false", "--format=false"], {
        cwd: join(machine.workspace, folder),
      })
    ).code;
  expect([await codeIn("flake"), await codeIn("repository"), await codeIn("open/a")]).toEqual([0, 0, 2]);
  chmodSync(join(machine.workspace, "open"), 0o1777);
  expect(await codeIn("open/a")).toBe(0);
});
