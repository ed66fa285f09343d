import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { flake } from "../../rig/flakes.js";
import { Machine, systemBin } from "../../rig/machine.js";
import { only, places, stageOf } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";
import { newest, system, usualToolchains } from "../../rig/toolchains.js";
import { expectMarked, messageOf, rows, runStage } from "./gate.js";
import { counting, wrapNix } from "./spies.js";

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("checks pass and are then cached, other outputs are evaluated, and each log is in one piece", async () => {
    const machine = new Machine({ toolchain });
    const builds = counting(
      machine,
      `checks.\${system} = pkgs.lib.genAttrs [ "left" "right" ] (name:
        pkgs.runCommand name { } "for n in 1 2 3; do echo \${name} $n; sleep 0.05; done; touch $out");
      checks.riscv64-linux.foreign = built "foreign";
      packages.\${system}.default = built "package";
      devShells.\${system}.default = built "shell";`,
    );
    const first = await runStage(machine, { "nix-config": "max-jobs = 2", "flake-args": "-L" });
    const others = { "packages.default": "evaluated", "devShells.default": "evaluated" };
    expect(rows(first.report)).toEqual({ "checks.left": "passed", "checks.right": "passed", ...others });
    expect(first.code).toBe(0);
    for (const name of ["left", "right"]) expect(first.stderr).toContain(`  ${name} 1\n  ${name} 2\n  ${name} 3\n`);
    expect(stageOf(first.report, "flake-check").items[0]).toMatchObject({
      derivation: expect.stringMatching(/^\/nix\/store\/.*-left\.drv$/),
      seconds: expect.any(Number),
    });
    expect(builds).toThrow("ENOENT");

    const second = await runStage(machine);
    expect(rows(second.report)).toEqual({ "checks.left": "cached", "checks.right": "cached", ...others });
  });

  test("`build` builds what nix flake check only evaluates, and `checks` selects", async () => {
    const machine = new Machine({ toolchain });
    const builds = counting(
      machine,
      `checks.\${system} = { unit-a = built "unit-a"; unit-b = throw "left out"; "odd \${"$"}{name}.1" = built "odd"; vm = built "vm"; };
      packages.\${system} = {
        default = built "package";
        skipped = built "skipped";
        imported = import (pkgs.writeText "generated.nix" "derivation { name = \\"x\\"; system = \\"x\\"; builder = \\"x\\"; }");
        red = pkgs.runCommand "red" { } "exit 1"; # <- build-failed
        redder = pkgs.runCommand "redder" { } "exit 1"; # <- build-failed
      };
      overlays.default = 1; # <- evaluation
      devShells.\${system}.default = built "shell";
      apps.\${system}.deploy = { type = "app"; program = "\${built "app"}/bin/app"; };
      nixosConfigurations.web.config.system.build.toplevel = built "nixos";
      darwinConfigurations.mac.config.system.build.toplevel = built "darwin";
      homeConfigurations."me@host.example".activationPackage = built "home";`,
    );
    const { report } = await runStage(machine, {
      checks: "unit-*, odd* !unit-b",
      build: `packages.* !packages.skipped !packages.imported .#devShells.${system}.default apps *Configurations`,
    });
    expect(builds()).toEqual(["app", "darwin", "home", "nixos", "odd", "package", "shell", "unit-a"]);
    expectMarked(report, { "flake.nix": machine.read("flake.nix") });
    expect(rows(report)).toMatchObject({
      "checks.unit-a": "passed",
      "packages.default": "passed",
      "packages.skipped": "evaluated",
      "packages.imported": "evaluated",
      "packages.red": "failed",
      "packages.redder": "failed",
      'homeConfigurations."me@host.example"': "passed",
    });
    expect(rows(report)).not.toHaveProperty("checks.vm");
  });

  test("shards build each output exactly once, and the first alone judges the other outputs", async () => {
    const machine = new Machine({ toolchain });
    const builds = counting(
      machine,
      `checks.\${system} = pkgs.lib.genAttrs [ "a" "b" "c" ] built // { d = throw "broken check"; };
      packages.\${system} = { p = built "p"; q = built "q"; unbuilt = throw "broken package"; };`,
    );
    const shards = [];
    for (const shard of ["1/2", "2/2"]) shards.push((await runStage(machine, { shard, build: "packages.?" })).report);
    expect(shards.map(rows)).toEqual([
      { "checks.a": "passed", "checks.c": "passed", "packages.p": "passed", "packages.unbuilt": "failed" },
      { "checks.b": "passed", "checks.d": "failed", "packages.q": "passed" },
    ]);
    expect(builds()).toEqual(["a", "b", "c", "p", "q"]);
    expect(shards.map(places)).toEqual([
      [expect.stringMatching(/^flake.nix:3:/)],
      [expect.stringMatching(/^flake.nix:2:/)],
    ]);
  });

  test("a remote builder from `nix-config` builds what this machine cannot, and its failures have places", async () => {
    const files = {
      ...flake(`checks.\${system} = let
        remote = name: script: derivation {
          inherit name system; builder = "/bin/sh"; args = [ "-c" script ]; requiredSystemFeatures = [ "far" ];
        };
      in {
        good = remote "good" "echo built far away; echo > $out";
        bad = remote "bad" "echo notes.txt:2:1: error: too short; exit 1";
      };`),
      "notes.txt": "one\ntwo # <- build-log\n",
    };
    const machine = new Machine({ toolchain }).commit(files);
    const builder = join(machine.folder, "builder");
    const shell = join(machine.folder, "shell");
    machine.write({ sh: readFileSync(join(systemBin, "busybox")) }, shell);
    await machine.run(["chmod", "+x", join(shell, "sh")]);
    const { report, stderr } = await runStage(machine, {
      // A store outside /nix builds in a sandbox, which gets a shell that needs no libraries.
      "nix-config": `builders = ${builder}?system-features=far ${system} - 2 1 far\nsandbox-paths = /bin/sh=${shell}/sh`,
    });
    expect(rows(report), stderr).toEqual({ "checks.good": "passed", "checks.bad": "failed" });
    expectMarked(report, files);
    expect(stageOf(report, "flake-check").items[1]?.note).toMatch(/^on /);
    expect(stderr.match(/built far away/g)).toHaveLength(1);
  });
});

const twoChecks = flake(`checks.\${system} = {
  good = builtins.trace "evaluated" (pkgs.runCommand "good" { } "touch $out");
  red = pkgs.runCommand "red" { } "echo '::error::not a command'; exit 1"; # <- build-failed
};`);

test("the action annotates a failure, and a green flake is evaluated once", async () => {
  const machine = new Machine().commit(twoChecks);
  const step = await new Job(machine).action({ ...only("flake-check"), cache: "false" });
  expect(step.annotations).toMatchObject([{ level: "error", file: "flake.nix", line: 4 }]);

  wrapNix(machine, `echo "$*" >> ${machine.folder}/calls`);
  machine.commit(flake(`checks.\${system}.good = pkgs.hello;`));
  expect((await runStage(machine, { "eval-jobs": "2" })).code).toBe(0);
  // One for each worker: no listing comes first, and no second evaluation after.
  const calls = readFileSync(join(machine.folder, "calls"), "utf8");
  expect(calls.match(/^(?:flake check|eval (?!--store dummy))/gm)).toEqual(["flake check", "flake check"]);
});

test("a pattern that matches nothing is red, and nothing is built", async () => {
  const machine = new Machine().commit(twoChecks);
  const checks = await runStage(machine, { checks: "good rde" });
  expect([checks.code, messageOf(checks.report, "error")]).toEqual([
    1,
    expect.stringMatching(/"rde".*Did you mean "red"/),
  ]);
  const build = await runStage(machine, { build: "packages.*" });
  expect([build.code, messageOf(build.report, "error")]).toEqual([1, expect.stringContaining("has no packages")]);
  expect(checks.stderr + build.stderr).not.toContain("Ran ");
});

test("`flake-args` reach Nix, and one that it refuses is bad input", async () => {
  const machine = new Machine().commit(twoChecks);
  const allSystems = newest.atLeast("2.16") ? "--all-systems" : "";
  const unbuilt = await runStage(machine, { "flake-args": `--no-build ${allSystems}` });
  expect([unbuilt.code, rows(unbuilt.report)]).toEqual([0, { "checks.good": "evaluated", "checks.red": "evaluated" }]);
  const selected = await runStage(machine, { "flake-args": `${allSystems} --quiet`, checks: "good" });
  expect([selected.code, rows(selected.report)]).toEqual([0, { "checks.good": "passed" }]);
  const wrong = { "--all-sytems": "'--all-sytems'", "--rebuild": "'--rebuild'", "--option cores": "'--option'" };
  for (const [args, named] of Object.entries(wrong)) {
    const { code, stderr } = await machine.command("nixgate", [`--flake-args=${args}`]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(`Input "flake-args" is refused .*${named}`)]);
    expect(stderr).not.toContain("flake.nix");
  }
});

test("without flake.nix the stage is skipped, unless something was asked of it", async () => {
  const machine = new Machine().commit({ ...twoChecks, "sub/file": "" });
  const skipped = await runStage(machine, { "working-directory": "sub" });
  expect(stageOf(skipped.report, "flake-check")).toMatchObject({
    status: "skipped",
    note: "there is no flake.nix in sub",
  });
  const asked = await runStage(machine, { "working-directory": "sub", checks: "good" });
  expect([asked.code, messageOf(asked.report, "error")]).toEqual([1, expect.stringContaining('"checks" is set')]);

  machine.write({ "sub/flake.nix": "{ outputs = _: { }; }" });
  const untracked = await runStage(machine, { "working-directory": "sub" });
  expect(places(untracked.report)).toEqual(["sub/flake.nix:1:1 untracked-file"]);
});

test("a Nix that is killed twice is red, says what to do, and passes no check", async () => {
  const machine = new Machine();
  wrapNix(machine, `if [ "$1" = build ]; then echo $$ > ${machine.folder}/pid; fi`);
  machine.commit(flake(`checks.\${system}.big = pkgs.runCommand "big" { } "kill -KILL $(cat ${machine.folder}/pid)";`));
  const { report, code } = await runStage(machine);
  expect([code, rows(report)]).toEqual([1, { "checks.big": "blocked" }]);
  expect(messageOf(report, "out-of-memory")).toMatch(/SIGKILL.*"shard"/);
});

test("a Nix whose log names no outputs, as Determinate Nix's does not, gets the same verdict", async () => {
  const machine = new Machine().commit(twoChecks);
  wrapNix(
    machine,
    `if [ "$1" = --version ]; then echo 'nix (Determinate Nix 3.17.0) ${newest.version}'; exit; fi
    if [ "$2" = check ]; then
      "$nix" "$@" 2>&1 | grep -Ev '"(checking|running|derivation evaluated)' >&2
      exit "\${PIPESTATUS[0]}"
    fi`,
  );
  const { report } = await runStage(machine);
  expect(rows(report)).toEqual({ "checks.good": "passed", "checks.red": "failed" });
  expectMarked(report, twoChecks);
});

test("the places at both ends of a long log are found, and the log is not repeated whole", async () => {
  const files = {
    ...flake(`checks.\${system}.loud = pkgs.runCommand "loud" { } ''
      echo notes.txt:1:1: first; seq 200000; echo notes.txt:2:1: last; exit 1
    '';`),
    "notes.txt": "one # <- build-log\ntwo # <- build-log\n",
  };
  const { report, stderr } = await runStage(new Machine().commit(files));
  expectMarked(report, files);
  expect(stderr.length).toBeLessThan(100_000);
  expect(stageOf(report, "flake-check").items[0]?.log).toMatch(/200000\nnotes.txt:2:1: last$/);
});
