import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { flake } from "../../../rig/flakes.js";
import { serve } from "../../../rig/loopback.js";
import { Machine } from "../../../rig/machine.js";
import { statuses } from "../../../rig/reports.js";
import { system, usualToolchains } from "../../../rig/toolchains.js";
import { expectMarked, lineOf, messageOf, runStage } from "../gate.js";
import { wrapNix } from "../spies.js";

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("the advice for a file that Nix cannot see works in this repository's state", async () => {
    const files = {
      ...flake(`checks.\${system} = {
        vendored = import ./vendor/lib/a.nix; # <- submodule
        ignored = import ./local.nix; # <- untracked-file
      };`),
      ".gitignore": "local.nix\n",
    };
    const machine = new Machine({ toolchain });
    const library = join(machine.folder, "library");
    machine.commit({ "a.nix": "1" }, library).commit(files);
    machine.git(["-c", "protocol.file.allow=always", "submodule", "add", library, "vendor/lib"]);
    const { report } = await runStage(machine.commit({ "local.nix": "1" }));

    expectMarked(report, files);
    expect(messageOf(report, "submodule")).toMatch(/submodule vendor\/lib.*inputs\.self\.submodules.*"submodules: /);
    expect(messageOf(report, "submodule")).not.toContain("git add");
    const [, advised = ""] = /run: git (.+)/.exec(messageOf(report, "untracked-file") ?? "") ?? [];
    machine.git(advised.split(" "));
    expect(machine.git(["ls-files", "local.nix"])).toBe("local.nix");
  });

  test("an input that answers 401 lands on its line, with git's words and how to give access", async () => {
    const origin = await serve((_, response) => response.writeHead(401).end());
    const sources = {
      code: { type: "git", url: `${origin}/code.git` },
      data: { type: "tarball", url: `${origin}/data.tar.gz` },
    };
    const pin = (type: string) => ({
      narHash: `sha256-${(type === "git" ? "B" : "C").padEnd(43, "A")}=`,
      ...(type === "git" && { rev: "1".repeat(40), ref: "main", lastModified: 1, revCount: 1 }),
    });
    const nodes = Object.entries(sources).map(([name, original]) => [
      name,
      { flake: false, original, locked: { ...original, ...pin(original.type) } },
    ]);
    const root = { inputs: { code: "code", data: "data" } };
    const files = {
      "flake.nix": `{
        inputs.code = {
          flake = false;
          url = "git+${sources.code.url}"; # <- fetch-failed
        };
        inputs.data = { url = "${sources.data.url}"; flake = false; }; # <- fetch-failed
        outputs = { self, code, data }: {
          checks.${system} = { a = import code; b = import code; c = import data; };
        };
      }`,
      "flake.lock": JSON.stringify({ nodes: { ...Object.fromEntries(nodes), root }, root: "root", version: 7 }),
    };
    const { report } = await runStage(
      new Machine({ toolchain }).commit(files),
      {},
      { env: { GIT_TERMINAL_PROMPT: "0" } },
    );

    expectMarked(report, files);
    expect(report.findings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/"code".*\nfatal: could not read Username.*give git a token/s),
      expect.stringMatching(/"data".*HTTP error 401.*netrc-file/s),
    ]);
  });

  test("a disk that fills during a build has its own rule, on the check", async () => {
    const mounts = (root: string) => {
      mkdirSync(join(root, "nix/store"), { recursive: true });
      return [`tmpfs ${root}/nix/store tmpfs size=2m`];
    };
    const files = flake(`checks.\${system}.large = pkgs.runCommand "large" { } "cat /dev/zero > $out"; # <- disk-full`);
    const { report } = await runStage(new Machine({ toolchain, mounts }).commit(files));
    expectMarked(report, files);
    expect(messageOf(report, "disk-full")).toMatch(/large failed.*disk is full.*larger disk/s);
  });

  test("a disk that fills as Nix stores a build's result is on the check too, once", async () => {
    const mounts = (root: string) => [`tmpfs ${root}/nix tmpfs size=24m`];
    const files = flake(
      `checks.\${system}.large = pkgs.runCommand "large" { } "cat /dev/zero > $out || true"; # <- disk-full`,
    );
    // Unless it is chosen by name, old Nix learns which check it is from a second evaluation, which needs the disk.
    const inputs = toolchain.atLeast("2.20") ? {} : { checks: "large" };
    expectMarked((await runStage(new Machine({ toolchain, mounts }).commit(files), inputs)).report, files);
  });

  test("a remote builder that cannot be reached is the machine's fault", async () => {
    const machine = new Machine({ toolchain }).commit(flake("checks.${system}.a = pkgs.hello;"));
    machine.write({ ssh: "#!/bin/sh\nexit 255\n" }, machine.bin);
    const { report } = await runStage(machine, { "nix-config": `max-jobs = 0\nbuilders = ssh-ng://far ${system}` });
    expect(report.findings.map(lineOf), JSON.stringify(report.findings)).toEqual([" machine"]);
    expect(messageOf(report, "machine")).toContain('"builders"');
  });

  test("a fault of the machine that comes up during the run is reported once, with no file", async () => {
    const files = flake(`checks.\${system} = rec {
      homely = pkgs.runCommand "homely" { } "mkdir -p $HOME/.cache $out";
      a = pkgs.writeText "a" "\${homely}";
      b = pkgs.writeText "b" "\${homely}";
    };
    formatter.\${system} = pkgs.writeShellScriptBin "format" "# \${self.checks.\${system}.a}";`);
    const { report } = await runStage(new Machine({ toolchain }).commit(files), { format: "true" });

    expect(report.findings.map(lineOf), JSON.stringify(report.findings)).toEqual([" machine"]);
    expect(messageOf(report, "machine")).toMatch(/homeless-shelter.*\n.*sandbox/);
    expect(statuses(report)).toMatchObject({ "flake-check": "failed", format: "failed" });
  });

  test("the advice for a host of another system is to skip it", async () => {
    const files = flake(`checks.\${system}.fine = pkgs.hello;
      nixosConfigurations.pi.config.system.build.toplevel =
      import (derivation { name = "board"; system = "riscv64-linux"; builder = "/bin/sh"; }); # <- wrong-system`);
    const { report } = await runStage(new Machine({ toolchain }).commit(files));
    expectMarked(report, files);
    expect(messageOf(report, "wrong-system")).toMatch(/leave it out with "skip".*nixosConfigurations\.pi/s);
  });
});

test("a busy evaluation cache, which Nix ignores, is no finding", async () => {
  const machine = new Machine().commit(flake("checks.${system}.fine = pkgs.hello;"));
  const msg = "error (ignored): error: SQLite database '/root/.cache/nix/eval-cache-v6/1f.sqlite' is busy";
  machine.write({ busy: `@nix ${JSON.stringify({ action: "msg", level: 0, msg })}\n` }, machine.folder);
  wrapNix(machine, `[[ $* != *internal-json* ]] || cat ${machine.folder}/busy >&2`);
  const { report, code, stderr } = await runStage(machine);
  expect(stderr).toContain("is busy");
  expect([report.findings, code]).toEqual([[], 0]);
});
