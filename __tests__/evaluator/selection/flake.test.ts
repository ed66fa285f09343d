import { describe, expect, test } from "vitest";
import { flake } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { places, stageOf } from "../../rig/reports.js";
import { newest, oldest, system } from "../../rig/toolchains.js";
import { expectMarked, messageOf, rows, runStage } from "../../stages/flake-check/gate.js";
import { counting } from "../../stages/flake-check/spies.js";

const foreign = 'derivation { name = "foreign"; system = "riscv64-linux"; builder = "none"; }';

describe.each([...new Set([oldest, newest])])("on Nix $version", (toolchain) => {
  test("`skip` leaves outputs of any kind unevaluated, and lists them", async () => {
    const machine = new Machine({ toolchain });
    const builds = counting(
      machine,
      `checks.\${system} = { unit = built "unit"; vm = import (built "vm"); vm-small = built "vm-small"; };
      packages.\${system} = { default = built "package"; big = import (built "big"); };
      devShells = throw "no shells";
      nixosConfigurations = { pi = import (built "pi"); web.config.system.build.toplevel = built "web"; };
      overlays = { old = 1; new = final: prev: { }; };
      deploy = import (built "deploy");`,
    );
    const skip = "nixosConfigurations.pi checks.vm* !checks.vm-small packages.big devShells overlays.old deploy";
    const { report, code } = await runStage(machine, { skip, build: "packages.*" });
    expect([code, report.findings, builds()]).toEqual([0, [], ["package", "unit", "vm-small"]]);
    const skipped = Object.entries(rows(report)).flatMap(([name, status]) => (status === "skipped" ? name : []));
    expect(skipped.join(" ")).toBe("checks.vm deploy devShells nixosConfigurations.pi overlays.old packages.big");
    expect(rows(report)).toMatchObject({ "nixosConfigurations.web": "evaluated" });
  });

  test("`build: auto` builds packages, evaluates every host's derivation, and passes over what is not for here", async () => {
    const machine = new Machine({ toolchain });
    const builds = counting(
      machine,
      `packages.\${system} = let refusing = meta: { type = "derivation"; name = throw "not here"; drvPath = throw "not here"; inherit meta; }; in {
        default = built "package";
        cross = built "cross" // { meta = { unsupported = false; platforms = [ "x86_64-windows" ]; }; };
        unsupported = refusing { unsupported = true; };
        elsewhere = refusing { platforms = [ "aarch64-darwin" ]; };
        bad = refusing { badPlatforms = [ system ]; };
        foreign = ${foreign};
      };
      devShells.\${system}.default = built "shell";
      nixosConfigurations.web.config.system.build.toplevel = built "web";
      nixosConfigurations.lazy.config.system.build.toplevel = pkgs.runCommand "lazy" { } "\${
        pkgs.absent # <- evaluation
      }";
      nixosConfigurations.pi = import (pkgs.runCommand "pi.nix" { tool = ${foreign}; } "");
      darwinConfigurations.mac.config.system.build.toplevel = ${foreign};
      darwinConfigurations.typo = pkgs.mising; # <- evaluation
      homeConfigurations."me@web.example".activationPackage = built "home";`,
    );
    const { report } = await runStage(machine, { build: "auto" });
    expectMarked(report, { "flake.nix": machine.read("flake.nix") });
    expect(builds()).toEqual(["cross", "package"]);
    expect(rows(report)).toEqual({
      ...{ "packages.default": "passed", "packages.cross": "passed", "devShells.default": "evaluated" },
      ...Object.fromEntries(
        ["unsupported", "elsewhere", "bad", "foreign"].map((name) => [`packages.${name}`, "skipped"]),
      ),
      "nixosConfigurations.web": "evaluated",
      "nixosConfigurations.lazy": "failed",
      "nixosConfigurations.pi": "skipped",
      "darwinConfigurations.mac": "evaluated",
      "darwinConfigurations.typo": "failed",
      'homeConfigurations."me@web.example"': "evaluated",
    });
    expect(stageOf(report, "flake-check").items.find(({ name }) => name.endsWith(".bad"))?.note).toBe(
      `not for ${system}`,
    );
  });

  test("`build` takes any attribute path", async () => {
    const machine = new Machine({ toolchain });
    const builds = counting(
      machine,
      `packages.\${system}.tool = built "tool" // { tests.smoke = built "smoke"; };
      legacyPackages.\${system} = {
        old = built "old";
        python = { a = built "a"; b = throw "left out"; lib = { c = built "c"; }; more = { recurseForDerivations = true; d = built "d"; }; };
        red = pkgs.runCommand "red" { } "exit 1"; # <- build-failed
        broken.deep = pkgs.absent; # <- evaluation
      };
      formatter.\${system} = built "formatter";
      hydraJobs.nested.job = built "job";
      nixosConfigurations.web.config.system.build = { toplevel = built "web"; vm = built "vm"; };`,
    );
    const build = `tool old packages.tool.tests.* legacyPackages.python !legacyPackages.python.b legacyPackages.${system}.red
      legacyPackages.broken.deep formatter hydraJobs nixosConfigurations.*.config.system.build.vm`;
    const { report } = await runStage(machine, { build });
    expectMarked(report, { "flake.nix": machine.read("flake.nix") });
    expect(builds()).toEqual(["a", "d", "formatter", "job", "old", "smoke", "tool", "vm"]);
    expect(rows(report)).toMatchObject({
      "legacyPackages.python.more.d": "passed",
      "legacyPackages.red": "failed",
      "legacyPackages.broken.deep": "failed",
      "nixosConfigurations.web.config.system.build.vm": "passed",
    });
  });
});

test("shards deal out the hosts' evaluation, and none passes that cannot list the checks", async () => {
  const host = "_: { config.system.build.toplevel = pkgs.hello; }";
  const hosts = `nixosConfigurations = pkgs.lib.genAttrs [ "a" "b" "c" ] (${host});`;
  const machine = new Machine().commit(flake(`checks.\${system}.unit = pkgs.hello; ${hosts}`));
  const shards = [];
  for (const shard of ["1/2", "2/2"]) shards.push(Object.keys(rows((await runStage(machine, { shard })).report)));
  expect(shards).toEqual([
    ["checks.unit", "nixosConfigurations.b"],
    ["nixosConfigurations.a", "nixosConfigurations.c"],
  ]);
  const files = flake(`checks.\${system} = throw "no list"; # <- evaluation\n${hosts}`);
  expectMarked((await runStage(machine.commit(files), { shard: "2/2", checks: "unit" })).report, files);
});

test("an output that does not exist is refused before anything is built, naming the input", async () => {
  const machine = new Machine();
  const builds = counting(
    machine,
    `checks.\${system}.unit = built "unit"; lib.version = "1"; legacyPackages.\${system}.python.numpy = built "numpy";
    nixosConfigurations.raspberry.config.system.build.toplevel = built "pi";`,
  );
  const refusals: [Record<string, string>, RegExp][] = [
    [{ skip: "nixosConfigurations.rasberry" }, /^Input "skip".*Did you mean "nixosConfigurations.raspberry"/],
    [{ skip: "unit" }, /^Input "skip".*Did you mean "checks.unit"/],
    [{ skip: "!checks.unit" }, /^Input "skip".*leave the ! out/],
    [{ skip: "checks", checks: "unit" }, /^Input "skip" leaves out all/],
    [{ build: "legacyPackages.python.nunpy" }, /^Input "build".*Did you mean "numpy"/],
    [{ build: "nixosConfigurations.raspberry.config.system.build.vm" }, /^Input "build".*build has toplevel/],
    [{ build: "lib.version" }, /^Input "build".*lib.version is of type string/],
    [{ build: "lib" }, /^Input "build".*matches no derivation/],
  ];
  for (const [inputs, message] of refusals) {
    const { code, report } = await runStage(machine, inputs);
    expect([code, messageOf(report, "error")]).toEqual([1, expect.stringMatching(message)]);
  }
  expect(builds).toThrow("ENOENT");
});

test("a flake with packages or hosts and no checks is told that nothing was built", async () => {
  const machine = new Machine();
  const warningsFor = async (outputs: string, inputs = {}) => {
    const { report, code } = await runStage(machine.commit(flake(outputs)), inputs);
    expect(code).toBe(0);
    return report.findings.map(({ rule, line, message }) => `${line} ${rule} ${/has (.*), but/.exec(message)?.[1]}`);
  };
  const packages = `packages.\${system}.default = pkgs.hello;`;
  expect(await warningsFor(packages)).toEqual(["2 nothing-built packages"]);
  expect(await warningsFor("\ndarwinConfigurations.mac = { };")).toEqual(["3 nothing-built nix-darwin configurations"]);
  expect(await warningsFor(packages, { shard: "1/2" })).toEqual(["2 nothing-built packages"]);
  expect(await warningsFor(packages, { build: "auto" })).toEqual([]);
  expect(await warningsFor(`${packages} checks.\${system}.unit = pkgs.hello;`, { skip: "checks" })).toEqual([]);
  expect(await warningsFor("homeConfigurations = { }; overlays.default = final: prev: { };")).toEqual([]);
});

test("with no flake here, a flake one folder down and a default.nix are named, with the input to set", async () => {
  const machine = new Machine().write({ "default.nix": "{ }" });
  machine.commit({ "flake.nix": "{ outputs = _: { }; }" }, `${machine.workspace}/repo`);
  const { report, code } = await runStage(machine);
  expect([code, stageOf(report, "flake-check").status]).toEqual([0, "skipped"]);
  expect(places(report).sort()).toEqual(["default.nix:1 nothing-built", "repo/flake.nix:1 flake-not-checked"]);
  expect(messageOf(report, "flake-not-checked")).toMatch(/^repo\/flake.nix .*"working-directory: repo"/);
  expect(messageOf(report, "nothing-built")).toContain('"nix-file: default.nix"');
});
