import { describe, expect, test } from "vitest";
import { flake } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { ReleaseHost } from "../../rig/release-host.js";
import { only, stageOf } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";
import { toolchains } from "../../rig/toolchains.js";

const hello = flake("packages.${system}.default = pkgs.hello;");

describe.each(toolchains)("the release of Nix $version", (toolchain) => {
  test("is installed on a machine with no Nix, and later steps build with it", async () => {
    const host = await ReleaseHost.start();
    const job = new Job(new Machine({ toolchain: null }).commit(hello));
    const step = await job.action({ ...only(), ...host.inputs(toolchain) });
    expect(step.code, step.log).toBe(0);
    expect(step.outputs["nix-version"]).toBe(toolchain.version);
    expect(stageOf(step.report, "install").note).toBe(`Nix ${toolchain.version}, from its release archive`);
    const later = await job.run(`nix-store --gc >&2
      nix-store --verify --check-contents
      find /nix/store -mindepth 1 -not -type l -not -path '*/.links*' -perm /222
      nix run`);
    expect(later.stdout, later.stderr).toBe("Hello, world!\n");
  });
});
