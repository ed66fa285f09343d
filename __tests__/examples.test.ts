import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "./project.js";
import { withExample } from "./rig/examples.js";
import { nixpkgsFiles } from "./rig/flakes.js";
import { Machine, type MachineOptions } from "./rig/machine.js";
import { statuses } from "./rig/reports.js";
import { Job } from "./rig/runner.js";
import { node24, oldest, system, usualToolchains } from "./rig/toolchains.js";

const inputs = {
  ...nixpkgsFiles("nixpkgs/base"),
  "nixpkgs/flake.nix": `{ outputs = _: let pkgs = import ./base { }; in {
    legacyPackages.${system} = pkgs // { nixfmt = pkgs.writeShellScriptBin "nixfmt" ""; };
  }; }`,
  "flake-utils/flake.nix": `{ outputs = _: {
    lib.eachDefaultSystem = f: builtins.mapAttrs (_: value: { ${system} = value; }) (f "${system}");
  }; }`,
};

test.each(usualToolchains)(
  "on stand-in inputs and Nix $version, the nixpkgs example passes and deploys",
  async (toolchain) => {
    const machine = withExample(new Machine({ toolchain }), "nixpkgs");
    machine.write(inputs, machine.home);
    const overrides = ["nixpkgs", "flake-utils"].map(
      (name) => `--override-input ${name} path:${join(machine.home, name)}`,
    );
    const step = await new Job(machine).action(
      {
        "flake-args": overrides.join("\n"),
        build: "packages.* devShells.default",
        scripts: ".#deploy STAGE DEPLOY_TOKEN",
        vars: "STAGE=staging",
        secrets: "DEPLOY_TOKEN",
      },
      // Without it, <nixpkgs> would be the locked one, on GitHub.
      { env: { DEPLOY_TOKEN: "made-up-token", NIX_PATH: "" } },
    );
    expect(new Set(Object.values(statuses(step.report))), step.log).toEqual(new Set(["passed"]));
    expect(step.log).toContain("Hello, staging!\nDeployed with a token of 13 characters");
    expect(machine.git(["status", "--porcelain"])).toBe("");
  },
);

test("the fleet example prints the manual's plan", async () => {
  const machine = new Machine();
  machine.write({ node: { link: node24 } }, machine.bin);
  const { code, stdout } = await machine.run(["sh", join(project, "examples/fleet/show-plan.sh")]);
  const [, shown] = /^```text\n(.*?)^```/ms.exec(readFileSync(join(project, "docs/plan.md"), "utf8"))!;
  expect([code, stdout.split("\n✓ install")[0]]).toEqual([0, shown]);
});

/** The hello example on a machine that leaves the sandbox as Nix has it. */
function sandboxed(options: MachineOptions): Machine {
  const machine = withExample(new Machine(options), "hello");
  return machine.write({ "etc-nix/nix.conf": "substituters =\nflake-registry =\n" }, machine.folder);
}

test.each(usualToolchains)(
  "the hello example passes in the sandbox of Nix $version, which hides the machine",
  async (toolchain) => {
    const machine = sandboxed({ toolchain });
    machine.commit({ "flake.nix": machine.read("flake.nix").replace("said=", "test ! -e /etc/os-release; said=") });
    const { report } = await machine.gate();
    expect([report.result, report.findings]).toEqual(["passed", []]);
  },
);

test.runIf(!oldest.atLeast("2.9"))("a sandbox that can be given no shell is turned off, with a warning", async () => {
  const mounts = (root: string) => [`/etc/os-release ${root}${realpathSync("/bin/bash-static")} none bind`];
  const { report } = await sandboxed({ toolchain: oldest, mounts }).gate();
  expect(report).toMatchObject({
    result: "passed",
    findings: [{ advisory: true, message: expect.stringContaining("bash-static") }],
  });
});
