import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hostFiles, hosts } from "../bench/hosts.js";
import { flake, nixpkgsFiles } from "../rig/flakes.js";
import { Machine } from "../rig/machine.js";
import { stageOf } from "../rig/reports.js";
import { newest, oldest, system, toolchains, usualToolchains } from "../rig/toolchains.js";
import { expectMarked, messageOf, rows, runStage } from "../stages/flake-check/gate.js";
import { wrapNix } from "../stages/flake-check/spies.js";

/** A host whose evaluation runs `script`, by importing from a derivation. */
const hostThat = (name: string, script: string) =>
  `nixosConfigurations.${name} = builtins.seq (import (pkgs.runCommand "${name}.nix" { } ''${script}; echo 1 > $out''))
    { config.system.build.toplevel = pkgs.hello; };`;

describe.each([...new Set([oldest, newest])])("on Nix $version", (toolchain) => {
  test("builds start while others evaluate, share their dependencies, and keep to max-jobs together", async () => {
    const machine = new Machine({ toolchain });
    const log = join(machine.folder, "builds");
    const files = flake(`checks.\${system} = let
        job = name: needs: status: pkgs.runCommand name { inherit needs; }
          "echo +\${name} >> ${log}; sleep 0.1; echo -\${name} >> ${log}; touch $out; exit \${status}";
        library = job "library" [ ] "0";
        broken = job "broken" [ ] "1";
      in {
        a = job "a" [ library ] "0";
        b = job "b" [ broken ] "0"; # <- build-failed
        c = job "c" [ library ] "0";
        d = job "d" [ library ] "0";
        e = job "e" [ broken ] "0";
        f = job "f" [ ] "0";
      };
      ${hostThat("late", `for n in $(seq 600); do grep -qs -- -a ${log} && break; sleep 0.1; done; grep -q -- -a ${log} || exit 1`)}`);
    const { report, stderr } = await runStage(machine.commit(files), {
      "eval-jobs": "3",
      "nix-config": "max-jobs = 2",
    });

    expectMarked(report, files);
    expect(rows(report)).toEqual({
      ...{ "checks.a": "passed", "checks.c": "passed", "checks.d": "passed", "checks.f": "passed" },
      ...{ "checks.b": "blocked", "checks.e": "blocked", "nixosConfigurations.late": "evaluated" },
    });
    const events = readFileSync(log, "utf8").trim().split("\n");
    expect(events.filter((event) => event[0] === "+").sort()).toEqual(["+a", "+broken", "+c", "+d", "+f", "+library"]);
    const atOnce = events.map((_, at) => events.slice(0, at + 1).reduce((sum, [sign]) => sum + Number(`${sign}1`), 0));
    expect(Math.max(...atOnce)).toBeLessThanOrEqual(2);
    expect(stderr.match(/^Ran broken/gm)).toHaveLength(1);
  });

  test("an output that is killed for memory is tried again alone, and is red only if it is killed again", async () => {
    const machine = new Machine({ toolchain });
    const files = flake(`${hostThat("unlucky", `mkdir ${machine.folder}/once 2>/dev/null && kill -KILL $PPID && exit`)}
      ${hostThat("huge", "kill -KILL $PPID; exit").replace("\n", " # <- out-of-memory\n")}
      nixosConfigurations.small.config.system.build.toplevel = pkgs.hello;
      checks.\${system}.unit = pkgs.hello;`);
    const { report, stderr } = await runStage(machine.commit(files), { "eval-jobs": "2" });
    expect(rows(report), stderr).toEqual({
      "checks.unit": "passed",
      "nixosConfigurations.huge": "failed",
      "nixosConfigurations.small": "evaluated",
      "nixosConfigurations.unlucky": "evaluated",
    });
    expectMarked(report, files);
    expect(stderr).toContain("at nixosConfigurations.unlucky. Trying it again, alone.");
  });

  test("a Hydra job may not import from a derivation, though a package may, as in the bare command", async () => {
    const files = flake(`packages.\${system}.default = builtins.seq (import (pkgs.writeText "one.nix" "1")) pkgs.hello;
      hydraJobs = self.packages;`);
    const machine = new Machine({ toolchain }).commit(files);
    const { report } = await runStage(machine, { build: "auto" });
    expect(report.findings.map(({ rule }) => rule)).toContain("import-from-derivation");
    expect((await machine.nix(["flake", "check"])).code).toBe(1);
  });

  test("a missing or stale lock is red in parts too, and is not written", async () => {
    const machine = new Machine({ toolchain });
    machine.commit({ file: "" }, join(machine.folder, "data"));
    const withInputs = (...names: string[]) => ({
      "flake.nix": `{ ${names.map((name) => `inputs.${name} = { url = "git+file://${machine.folder}/data"; flake = false; };`).join("")}
        outputs = _: { overlays.a = final: prev: { }; }; }`,
    });
    const missing = await runStage(machine.commit(withInputs("first")), { "eval-jobs": "2" });
    expect(messageOf(missing.report, "stale-lock")).toContain("flake.lock is missing");
    await machine.nix(["flake", "lock"]);
    const stale = await runStage(machine.commit(withInputs("first", "second")), { skip: "overlays" });
    expect(stale.report.findings.map(({ rule }) => rule)).toEqual(["stale-lock"]);
    expect([missing.code, stale.code, machine.git(["status", "--porcelain"])]).toEqual([1, 1, ""]);
  });
});

test("hosts are split unasked, each has its time, and faults of other outputs still count", async () => {
  const files = {
    ...flake(`overlays.wrong = 1; # <- evaluation
      packages.nosystem = { }; # <- evaluation
      checks.\${system} = {
        good = pkgs.hello;
        red = pkgs.runCommand "red" { } "exit 1"; # <- build-failed
      };
      nixosConfigurations = (${hosts(8, 10).replaceAll("\n", " ")}) // {
        zebra = throw "no such host"; # <- evaluation
      };`),
    ...hostFiles,
  };
  const { report, stderr } = await runStage(new Machine().commit(files));
  expect(stderr).toContain("Checking in parts");
  const { items } = stageOf(report, "flake-check");
  expect(items.filter(({ name, seconds }) => name.startsWith("nixos") && seconds !== undefined)).toHaveLength(9);
  expectMarked(report, files);
  expect(Object.values(rows(report)).sort().join(" ")).toBe(`${"evaluated ".repeat(8)}failed failed failed passed`);
  expect(stderr.match(/error: no such host/g)).toHaveLength(1);
});

test.each(usualToolchains)(
  "hosts that build while they evaluate come to an end in parts, on Nix $version",
  async (toolchain) => {
    const host = (name: string) => `nixosConfigurations.${name}.config.system.build.toplevel =
    import (pkgs.runCommand "${name}.nix" { inherit (import ./evaluate-host.nix { name = "${name}"; modules = 10; }) digest; }
      "sleep 0.3; echo 'pkgs: pkgs.hello' >$out") pkgs;`;
    const machine = new Machine({ toolchain }).commit({ ...flake([..."abcde"].map(host).join("\n")), ...hostFiles });
    const { report } = await runStage(machine, { build: "auto" });
    expect([report.result, Object.values(rows(report))]).toEqual(["passed", Array(5).fill("evaluated")]);
    expect(stageOf(report, "flake-check").items[0]).toMatchObject({
      derivation: expect.stringMatching(/-hello\.drv$/),
      seconds: expect.any(Number),
    });
  },
);

test("`eval-jobs: 1` is one bare command", async () => {
  const machine = new Machine().commit({ ...flake(`nixosConfigurations = ${hosts(3, 10)};`), ...hostFiles });
  wrapNix(machine, `echo "$1 $2 $3" >> ${machine.folder}/calls`);
  const { code, stderr } = await runStage(machine, { "eval-jobs": "1" });
  expect([code, readFileSync(join(machine.folder, "calls"), "utf8").match(/^flake .*/gm)]).toEqual([
    0,
    ["flake check ."],
  ]);
  expect(stderr).toContain('Checking with one nix flake check: "eval-jobs" is 1.');
});

test("a flake that a wrapper would change gets the bare command, and what that cannot do is said", async () => {
  const machine = new Machine().commit(flake(`checks.\${system} = { a = pkgs.hello; b = pkgs.bash; };`));
  wrapNix(machine, `if [[ $2 = metadata && $4 = path:* ]]; then exit 1; fi`);
  const whole = await runStage(machine, { checks: "a" });
  expect([whole.code, rows(whole.report)]).toEqual([0, { "checks.a": "passed", "checks.b": "passed" }]);
  expect(messageOf(whole.report, "not-selected")).toMatch(/^Input "checks" cannot be applied.*All of it was checked/);
  const refused = await runStage(machine, { skip: "checks.b" });
  expect([refused.code, messageOf(refused.report, "error")]).toEqual([1, expect.stringContaining('"skip" cannot')]);
});

test.each(toolchains)(
  "a path input gives the same derivations once it is in the store, on Nix $version",
  async (toolchain) => {
    const machine = new Machine({ toolchain });
    const input = `${machine.folder}/input`;
    machine.write({ ...nixpkgsFiles("."), "fails.nix": 'throw "no"' }, input).commit({
      "flake.nix": `{ inputs.tree = { url = "path:${input}"; flake = false; }; outputs = { tree, ... }: {
      packages.${system}.default = (import tree { }).writeText "source" (builtins.toJSON (removeAttrs tree [ "outPath" "sourceInfo" ]) + tree);
      packages.${system}.fails = import "\${tree}/fails.nix";
    }; }`,
    });
    await machine.nix(["flake", "lock"]);
    const { stdout: derivation } = await machine.commit().nix(["eval", "--raw", ".#default.drvPath"]);
    const { report, stderr } = await runStage(machine.commit(), { plan: "true", base: "HEAD^" }, {}, ["--verbose"]);
    expect(report.plan!.outputs.map((output) => output.derivation)).toEqual([derivation, undefined]);
    expect([report.findings.map(({ rule }) => rule), stderr.includes("tarball")]).toEqual([
      ["nothing-built", "evaluation"],
      false,
    ]);
  },
);

test("a worker gets a larger heap, unless the user has chosen one", async () => {
  const machine = new Machine().commit(
    flake(`checks.\${system}.heap = throw "heap \${builtins.getEnv "GC_INITIAL_HEAP_SIZE"}.";`),
  );
  const heapWith = async (env: Record<string, string>) => {
    const { report } = await runStage(machine, { "flake-args": "--impure", "eval-jobs": "2" }, { env });
    return /heap (\w*)\./.exec(report.findings[0]!.message)![1];
  };
  expect(Number(await heapWith({}))).toBeGreaterThanOrEqual(2 ** 29);
  expect([await heapWith({ GC_INITIAL_HEAP_SIZE: "64M" }), await heapWith({ GC_DONT_GC: "1" })]).toEqual(["64M", ""]);
});
