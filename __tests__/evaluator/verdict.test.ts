import { describe, expect, test } from "vitest";
import type { Report } from "../../src/report/report.js";
import { flake } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { only, stageOf } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { newest, oldest, system, usualToolchains } from "../rig/toolchains.js";
import { expectMarked, messageOf, rows, runStage } from "../stages/flake-check/gate.js";
import { wrapNix } from "../stages/flake-check/spies.js";

const host = (toplevel: string) => `{ config.system.build.toplevel = ${toplevel}; }`;
const foreign = (name: string) => `derivation { name = "${name}"; system = "aarch64-darwin"; builder = "none"; }`;
const unchecked = (report: Report) => stageOf(report, "flake-check").unchecked?.join("\n");

test.each(usualToolchains)("no error is lost, however long or whatever it says, on Nix $version", async (toolchain) => {
  const files = flake(`nixosConfigurations = {
      a = ${host("pkgs.hello")};
      long = throw (builtins.foldl' (text: _: text + text) "long " (builtins.genList (n: n) 20)); # <- evaluation
      memory = throw "out of memory: this VM needs 4 GiB"; # <- evaluation
      z = ${host("pkgs.hello")};
    };
    packages.\${system}.deep = let f = n: if n == 0 then throw "bottom" else builtins.addErrorContext "\${pkgs.lib.concatMapStrings toString (builtins.genList (x: n) 900)}" (f (n - 1)); in f 1500; # <- evaluation
    checks.\${system}.unit = pkgs.hello;`);
  const { report, code } = await runStage(new Machine({ toolchain }).commit(files));
  expect([code, rows(report)]).toEqual([
    1,
    {
      ...{ "nixosConfigurations.a": "evaluated", "nixosConfigurations.z": "evaluated", "checks.unit": "passed" },
      ...{ "nixosConfigurations.long": "failed", "nixosConfigurations.memory": "failed", "packages.deep": "failed" },
    },
  ]);
  expectMarked(report, files);
  expect(JSON.stringify(report).length).toBeLessThan(100_000);
});

test("a Nix that fails with no error that can be read is red", async () => {
  const machine = new Machine().commit(flake(`nixosConfigurations.web = throw "broken";`));
  wrapNix(machine, `if [ "$2" = check ]; then "$nix" "$@" 2>&1 | grep -v 'error:' >&2; exit "\${PIPESTATUS[0]}"; fi`);
  const { report, code } = await runStage(machine);
  expect([code, rows(report)]).toEqual([1, { "nixosConfigurations.web": "failed" }]);
});

test.each([
  [
    "while hosts are evaluated",
    "for n in $(seq 600); do [ -e FOLDER/done ] || [ -e FOLDER/once ] && break; sleep 0.1; done",
  ],
  ["after evaluation", "true"],
])("a build whose Nix is killed %s is tried again, and the run passes", async (_, wait) => {
  const machine = new Machine();
  const outputs = `checks.\${system}.unit = pkgs.runCommand "unit" { } "mkdir FOLDER/once 2>/dev/null && kill -KILL $PPID; touch $out";
    nixosConfigurations.web = builtins.seq (import (pkgs.runCommand "wait.nix" { } "${wait}; echo 1 >$out")) ${host("pkgs.hello")};`;
  const { report, stderr } = await runStage(machine.commit(flake(outputs.replaceAll("FOLDER", machine.folder))));
  expect([report.result, rows(report)], stderr).toEqual([
    "passed",
    { "checks.unit": "passed", "nixosConfigurations.web": "evaluated" },
  ]);
  expect(stderr).toContain("Nix was killed while it built unit. Trying again");
});

describe.each([...new Set([oldest, newest])])("other systems, on Nix $version", (toolchain) => {
  const files = flake(`checks.\${system}.unit = pkgs.hello;
    checks.aarch64-darwin.unit = pkgs.helo; # <- evaluation
    packages.aarch64-darwin = {
      app = ${foreign("app")};
      linux = pkgs.hello // { meta.platforms = [ system ]; };
      generated = import (${foreign("generated.nix")});
    };`);

  test("`systems` evaluates their outputs, builds none, and says what it could not check", async () => {
    const machine = new Machine({ toolchain }).commit(files);
    const { report } = await runStage(machine, { systems: "aarch64-darwin" });
    expectMarked(report, files);
    expect(rows(report)).toEqual({
      "checks.unit": "passed",
      "checks.aarch64-darwin.unit": "failed",
      "packages.aarch64-darwin.app": "evaluated",
      "packages.aarch64-darwin.generated": "skipped",
      "packages.aarch64-darwin.linux": "skipped",
    });
    expect(unchecked(report)).toMatch(/^packages.aarch64-darwin.generated: evaluation needs a build/);
    const refused = await runStage(machine, { systems: "aarch64-darwn" });
    expect(messageOf(refused.report, "error")).toMatch(/^Input "systems".*Did you mean "aarch64-darwin"/);
  });

  test("`checks` chooses among them too, where Nix checks them", async () => {
    const inputs = { checks: "unit", skip: "packages", "flake-args": toolchain.atLeast("2.16") ? "--all-systems" : "" };
    expectMarked((await runStage(new Machine({ toolchain }).commit(files), inputs)).report, files);
  });
});

test("what was not checked is said, in the summary too, and `build: auto` evaluates a Colmena hive", async () => {
  const files = {
    ...flake(`checks.\${system}.unit = pkgs.hello;
      packages.aarch64-darwin.app = throw "unseen";
      homeConfigurations.me.activationPackage = pkgs.hello;
      deploy.nodes = throw "unseen";
      colmenaHive.nodes.web = ${host("pkgs.hello")};
      colmenaHive.nodes.db = throw "no disk"; # <- evaluation`),
    "services/api/flake.nix": "{ outputs = _: { }; }",
  };
  const machine = new Machine().commit(files);
  const step = await new Job(machine).action({ ...only("flake-check"), cache: "false" });
  const said = [
    /outputs for aarch64-darwin. Set "systems: all"/,
    /homeConfigurations and colmenaHive.*build: auto/,
    /deploy/,
    /services\/api/,
  ];
  expect(step.report.result).toBe("passed");
  for (const text of said) expect(unchecked(step.report)).toMatch(text);
  expect(step.summary).toMatch(/Not checked.*aarch64-darwin.*services\/api/s);
  expect(unchecked((await runStage(machine, { "eval-jobs": "1" })).report)).toBe(unchecked(step.report));

  const { report } = await runStage(machine, { build: "auto" });
  expect(rows(report)).toMatchObject({ "colmenaHive.nodes.web": "evaluated", "colmenaHive.nodes.db": "failed" });
  expect(report.findings.filter(({ advisory }) => !advisory)).toMatchObject([{ file: "flake.nix", line: 7 }]);
  expect(unchecked(report)).not.toMatch(/colmena|homeConf/);
});

test("Determinate Nix's marks say which output failed, and what has none was not checked", async () => {
  const machine = new Machine().commit(
    flake(`packages.\${system} = { bad = throw "broken"; good = pkgs.hello; };
      nixosConfigurations.pi = ${host(foreign("pi"))};`),
  );
  const say = (level: number, msg: string) => `echo '@nix ${JSON.stringify({ action: "msg", level, msg })}' >&2`;
  // As its source prints them: a mark, and then the error with no frame that names the output.
  wrapNix(
    machine,
    `if [ "$1" = --version ]; then echo 'nix (Determinate Nix 3.17.0) ${newest.version}'; exit; fi
    if [ "$2" = check ]; then
      ${say(0, `❌ packages.${system}.bad`)}; ${say(0, "error: broken")}
      ${say(2, `✅ packages.${system}.good (build skipped)`)}; exit 1
    fi`,
  );
  const { report } = await runStage(machine);
  expect(rows(report)).toEqual({
    "packages.bad": "failed",
    "packages.good": "evaluated",
    "nixosConfigurations.pi": "skipped",
  });
  expect(unchecked(report)).toContain("nixosConfigurations.pi, which Determinate Nix passed over.");
});

test("`.#NAME` evaluates a host, builds anything else, and looks at nothing more", async () => {
  const machine = new Machine().commit(
    flake(`packages.\${system} = { tool = pkgs.hello; other = throw "unseen"; };
      nixosConfigurations.web1 = ${host('pkgs.runCommand "web1" { } "exit 1"')};`),
  );
  const { report } = await machine.gate([".#web1", ".#tool"]);
  expect([report.result, rows(report)]).toEqual([
    "passed",
    { "packages.tool": "passed", "nixosConfigurations.web1": "evaluated" },
  ]);
  expect(messageOf((await machine.gate([".#web2"])).report, "error")).toBe(
    '.#web2 matches nothing. Did you mean "web1"?',
  );
});

test("a cancelled run reports the check that had failed, and names the one that was still running", async () => {
  const files = flake(`checks.\${system} = {
      hangs = pkgs.runCommand "hangs" { } "sleep 600";
      red = pkgs.runCommand "red" { } "echo no good; exit 1"; # <- build-failed
    };`);
  const machine = new Machine().commit(files);
  const running = new Job(machine).start({ ...only("flake-check"), cache: "false", "nix-config": "max-jobs = 2" });
  await running.shows("Ran red");
  running.child.kill("SIGINT");
  const { report } = await running.done;
  expect(stageOf(report, "flake-check").items).toMatchObject([
    { status: "skipped", note: expect.stringContaining("still running") },
    { status: "failed", log: "no good" },
  ]);
  expectMarked(report, files, [" cancelled"]);
});
