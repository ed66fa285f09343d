import { expect, test } from "vitest";
import { flake } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { stageOf } from "../rig/reports.js";
import { expectMarked, messageOf, rows, runStage } from "../stages/flake-check/gate.js";

/** The first line is that of nixpkgs 26.11, which throws it for any use of the system. */
const refusal = 'throw "Nixpkgs 26.11 has dropped support for x86_64-darwin.\\n\\nUse an older release."';
const dropped = flake(`checks.\${system}.unit = pkgs.hello;
  checks.x86_64-darwin = ${refusal};
  packages.x86_64-darwin.app = ${refusal};`);

test("`systems: all` lists a system that nixpkgs has dropped, and naming it is red", async () => {
  const machine = new Machine().commit(dropped).commit({ "README.md": "" });
  const { report, code } = await runStage(machine, { systems: "all", plan: "true", base: "HEAD^" });
  const others = (status: string) => ({ "checks.x86_64-darwin": status, "packages.x86_64-darwin.app": status });
  expect([code, report.findings, rows(report)]).toEqual([0, [], { "checks.unit": "passed", ...others("skipped") }]);
  expect(stageOf(report, "flake-check").unchecked).toContain(
    "The outputs for x86_64-darwin, which the flake's nixpkgs has dropped.",
  );
  expect(report.plan?.outputs.filter(({ change }) => change !== "unchanged")).toEqual([]);

  const named = await runStage(machine, { systems: "x86_64-darwin" });
  expect([named.code, rows(named.report)]).toEqual([1, { "checks.unit": "cached", ...others("failed") }]);
  const typo = await runStage(machine, { systems: "all", checks: "unti" });
  expect(messageOf(typo.report, "error")).toContain("unti");
});

test("any other fault of another system is red, also in its whole set", async () => {
  const files = flake(`checks.\${system}.unit = pkgs.hello;
    checks.aarch64-linux = throw "no checks"; # <- evaluation
    packages.x86_64-darwin.typo = pkgs.helo; # <- evaluation
    packages.x86_64-darwin.app = ${refusal};
    packages.aarch64-darwin.rosetta = ${refusal}; # <- evaluation`);
  const { report } = await runStage(new Machine().commit(files), { systems: "all" });
  expectMarked(report, files);
  expect(rows(report)["packages.x86_64-darwin.app"]).toBe("skipped");
});
