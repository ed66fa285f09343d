// The hosted jobs as they are written, under act. Only the release hosts and the flakes' inputs are stand-ins.
import { cpSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { standInNixpkgs } from "../bin/flake-inputs.js";
import { Machine } from "../rig/machine.js";
import { ReleaseHost } from "../rig/release-host.js";
import { node24, system } from "../rig/toolchains.js";
import { copyProject } from "../tracked-files.js";
import { act } from "./act.js";

const hostedFile = ".github/workflows/hosted.yml";

/** The project, with its two flakes locked to stand-ins. */
async function offlineProject(): Promise<string> {
  const machine = new Machine();
  copyProject(machine.workspace);
  const standIns = {
    "with-nixfmt/flake.nix": `{ inputs.base.url = "${standInNixpkgs(machine)}"; outputs = { base, ... }: {
      inherit (base) lib;
      legacyPackages = builtins.mapAttrs (_: pkgs: pkgs // { nixfmt = pkgs.writeShellScriptBin "nixfmt" ""; }) base.legacyPackages;
    }; }`,
    "flake-utils/flake.nix": `{ outputs = _: {
      lib.eachDefaultSystem = f: builtins.mapAttrs (_: value: { ${system} = value; }) (f "${system}");
    }; }`,
  };
  machine.write(standIns, machine.home);
  for (const folder of [".", "examples/nixpkgs"]) {
    const flake = machine
      .read(`${folder}/flake.nix`)
      .replace(/github:NixOS\/nixpkgs[^"]*/, `path:${machine.home}/with-nixfmt`)
      .replace("github:numtide/flake-utils", `path:${machine.home}/flake-utils`);
    rmSync(join(machine.workspace, folder, "flake.lock"));
    machine.write({ [`${folder}/flake.nix`]: flake });
    const locked = await machine.nix(["flake", "lock", `path:${join(machine.workspace, folder)}`]);
    expect(locked).toMatchObject({ code: 0 });
  }
  return machine.workspace;
}

test("the second hosted job passes on what the first one saved, and fails without it", async () => {
  const [source, host] = [await offlineProject(), await ReleaseHost.start()];

  /** Each job gets a machine with no Nix. The other job is emptied, and still gives its outputs. */
  const run = (name: string, cache: string) => {
    const machine = new Machine({ toolchain: null });
    cpSync(source, machine.workspace, { recursive: true, verbatimSymlinks: true });
    symlinkSync(node24, join(machine.bin, "node"));
    const hosted = parse(machine.read(hostedFile));
    for (const [id, job] of Object.entries<any>(hosted.jobs)) {
      if (id !== name) job.steps = [{ run: "true" }];
      for (const step of job.steps) if (step.uses === "./") step.with = { ...step.with, ...host.inputs() };
    }
    const caller = { on: "push", jobs: { hosted: { uses: `./${hostedFile}`, with: { runner: "ubuntu-latest" } } } };
    machine.commit({ [hostedFile]: stringify(hosted), ".github/workflows/ci.yml": stringify(caller) });
    const shellcheck = Object.entries(host.offerShellCheck(machine)).map(([key, value]) => `--env=${key}=${value}`);
    return act(machine, `--cache-server-path=${join(source, "..", cache)}`, ...shellcheck);
  };

  const first = await run("first", "cache");
  expect([first.code, first.log.includes("ok .result is")], first.log).toEqual([0, true]);
  const second = await run("second", "cache");
  expect([second.code, second.log.includes("Hello, again!")], second.log).toEqual([0, true]);
  const alone = await run("second", "another-cache");
  expect([alone.code, alone.log.includes('FAILED ."cache-hit"')], alone.log).toEqual([1, true]);
});
