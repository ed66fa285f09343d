import { join } from "node:path";
import { expect, test } from "vitest";
import { withExample } from "./rig/examples.js";
import { nixpkgsFiles } from "./rig/flakes.js";
import { Machine } from "./rig/machine.js";
import { statuses } from "./rig/reports.js";
import { Job } from "./rig/runner.js";
import { system, toolchains } from "./rig/toolchains.js";

const inputs = {
  ...nixpkgsFiles("nixpkgs/base"),
  "nixpkgs/flake.nix": `{ outputs = _: let pkgs = import ./base { }; in {
    legacyPackages.${system} = pkgs // { nixfmt = pkgs.writeShellScriptBin "nixfmt" ""; };
  }; }`,
  "flake-utils/flake.nix": `{ outputs = _: {
    lib.eachDefaultSystem = f: builtins.mapAttrs (_: value: { ${system} = value; }) (f "${system}");
  }; }`,
};

test.each(toolchains)(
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
