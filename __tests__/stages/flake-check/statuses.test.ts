import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { flake } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { system, usualToolchains } from "../../rig/toolchains.js";
import { expectMarked, rows, runStage } from "./gate.js";

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  describe.each(["1", "2"])("with eval-jobs %s", (jobs) => {
    test("when Nix stops at a check that it refuses, the others get their real results", async () => {
      const machine = new Machine({ toolchain });
      // The machine's programs are all that these builds have, so the sandbox gets its folders.
      const sandbox = "sandbox = true\nsandbox-paths = /bin /usr /lib /lib64? /tmp /var/tmp\nmax-jobs = 1";
      machine.commit(
        flake(`checks.\${system} = {
          a = pkgs.runCommand "a" { } "touch $out";
          b = pkgs.runCommand "b" { __noChroot = true; } "touch $out";
          c = pkgs.runCommand "c" { } "exit 1";
        };`),
      );
      const { report, stderr } = await runStage(machine, { "eval-jobs": jobs, "nix-config": sandbox });
      expect(rows(report), stderr).toEqual({ "checks.a": "passed", "checks.b": "failed", "checks.c": "failed" });
    });

    test("a check that needs a content-addressed derivation passes, is then cached, and fails by its own name", async () => {
      const files = flake(`checks.\${system} = let
        addressed = pkgs.runCommand "addressed" { __contentAddressed = true; outputHashMode = "recursive"; outputHashAlgo = "sha256"; } "echo > $out";
      in {
        inherit addressed;
        good = pkgs.runCommand "good" { } "cat \${addressed} > $out";
        red = pkgs.runCommand "red" { } "cat \${addressed}; exit 1"; # <- build-failed
      };`);
      const machine = new Machine({ toolchain }).commit(files);
      const inputs = { "eval-jobs": jobs, "nix-config": "extra-experimental-features = ca-derivations" };
      for (const status of ["passed", "cached"]) {
        const { report, stderr } = await runStage(machine, inputs);
        expect(rows(report), stderr).toEqual({
          "checks.addressed": status,
          "checks.good": status,
          "checks.red": "failed",
        });
        expectMarked(report, files);
      }
    });
  });

  test("what a substituter has is cached without being downloaded, also where nixConfig names it", async () => {
    const [first, second] = [new Machine({ toolchain }), new Machine({ toolchain, nixConf: "require-sigs = false\n" })];
    const cache = `file://${first.folder}/cache`;
    const files = flake(`checks.\${system}.unit = pkgs.runCommand "unit" { } "echo > $out";
      packages.\${system}.default = pkgs.runCommand "package" { } "echo > $out";`);
    files["flake.nix"] = String(files["flake.nix"]).replace("{", `{ nixConfig.extra-substituters = [ "${cache}" ];`);
    const outputs = [`.#checks.${system}.unit`, ".#default"];
    expect((await first.commit(files).nix(["copy", "--to", cache, ...outputs])).code).toBe(0);
    const paths = (await first.nix(["path-info", ...outputs])).stdout.trim().split("\n");

    const inputs = { build: "auto", "flake-args": "--accept-flake-config --option substitute true" };
    const { report } = await runStage(second.commit(files), inputs);
    expect(rows(report)).toEqual({ "checks.unit": "cached", "packages.default": "cached" });
    expect(paths.map((path) => existsSync(join(second.root, path)))).toEqual([false, false]);

    const untrusting = await runStage(second, { build: "auto", "flake-args": "--option substitute true" });
    expect(rows(untrusting.report)).toEqual({ "checks.unit": "passed", "packages.default": "passed" });
  });

  test("a shard is green on a store that has an imported derivation and not its output", async () => {
    const machine = new Machine({ toolchain }).commit(
      flake(`lib.generated = pkgs.runCommand "generated.nix" { } "echo 1 > $out";
        checks.\${system}.unit = pkgs.hello;
        packages.\${system}.default = builtins.seq (import self.lib.generated) pkgs.hello;`),
    );
    expect((await machine.nix(["eval", ".#lib.generated.drvPath"])).code).toBe(0);
    const { report, code } = await runStage(machine, { shard: "1/2" });
    expect([code, rows(report)]).toEqual([0, { "checks.unit": "passed", "packages.default": "evaluated" }]);
  });
});
