import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { flake } from "../rig/flakes.js";
import { isRoot, type Machine } from "../rig/machine.js";
import { container, containerJob, giveTo } from "../rig/machine-kinds.js";
import { ReleaseHost } from "../rig/release-host.js";
import { flags, itemStatuses, only, places, stageOf } from "../rig/reports.js";
import { ownCopy, withoutNixAccounts } from "../rig/system-folders.js";
import { system, usualToolchains } from "../rig/toolchains.js";

const oneCheck = flake('checks.${system}.one = pkgs.runCommand "one" { } "id -un >$out";');
const builder = `cat "$(nix build --no-link --json .#checks.${system}.one | sed 's/.*"out":"\\([^"]*\\)".*/\\1/')"`;
const changedEtc = ({ root }: Machine) => ["/etc/passwd", "/etc/group"].some((file) => existsSync(ownCopy(root, file)));

describe.runIf(isRoot)("in a container job", () => {
  test("the rig has what makes one hard: another's checkout and HOME, no namespaces and no build users", async () => {
    const job = containerJob(container().commit(oneCheck));
    const { stdout } = await job.run(
      'id -u; stat -c %u . "$HOME"; git status 2>&1 | head -n 1; unshare -m true || unshare -U true || getent group nixbld || echo none',
    );
    expect(stdout).toMatch(/^0\n1001\n1001\nfatal: detected dubious ownership.*\nnone\n$/);
  });

  test.each(usualToolchains)("a build of Nix $version that writes to its HOME spoils no other", async (toolchain) => {
    const machine = container({ toolchain }).commit(
      flake(`checks.\${system} = rec {
        first = pkgs.runCommand "first" { } "mkdir -p $HOME/.cache || true; id -un >$out";
        second = pkgs.runCommand "second" { } "grep ^nixbld \${first} >$out";
      };`),
    );
    const { report, log } = await containerJob(machine).action(only("flake-check"));
    expect([report.findings, Object.values(itemStatuses(report, "flake-check"))], log).toEqual([
      [],
      ["passed", "passed"],
    ]);
    expect(stageOf(report, "install").note).toContain("no sandbox here, so builds run as build users");
    expect(existsSync(join(machine.root, "homeless-shelter"))).toBe(false);
  });

  test.each(usualToolchains)(
    "later steps have git, Nix $version and the profile that it installs in",
    async (toolchain) => {
      const host = await ReleaseHost.start();
      const machine = container({ toolchain: null }).commit({
        ...flake('packages.${system}.default = pkgs.writeShellScriptBin "from-flake" "echo flake";'),
        "tools.nix": '{ cachix = (import ./nixpkgs { }).writeShellScriptBin "cachix" "echo cachix"; }',
      });
      const job = containerJob(machine);
      const step = await job.action({ ...only(), ...host.inputs(toolchain) });
      expect([step.code, step.annotations], step.log).toEqual([0, []]);
      // The first line is how cachix-action installs its program.
      const later = await job.run(`nix-env --quiet -j8 -iA cachix -f ./tools.nix; cachix
      nix profile install .; from-flake; git status --porcelain; git log --format=%s`);
      expect([later.code, later.stdout], later.stderr).toEqual([0, "cachix\nflake\ntest\n"]);
    },
  );

  test.each(usualToolchains)("a command of the gate can build with Nix $version", async (toolchain) => {
    const step = await containerJob(container({ toolchain }).commit(oneCheck)).action({
      ...only("format"),
      "format-commands": `nix build --no-link .#checks.${system}.one`,
    });
    expect([step.code, step.annotations], step.log).toEqual([0, []]);
  });

  test("the image's own settings of Nix count, and so does the profile that they choose", async () => {
    const machine = container().commit({ ...oneCheck, "tool.nix": "(import ./nixpkgs { }).hello" });
    machine.write({ ".config/nix/nix.conf": "use-xdg-base-directories = true\n" }, ownCopy(machine.root, "/root"));
    const job = containerJob(machine);
    await job.action(only());
    const later = await job.run("nix-env -if tool.nix; command -v hello");
    expect(later.stdout, later.stderr).toBe("/root/.local/state/nix/profile/bin/hello\n");
  });

  test("a user with no account, whose HOME is another's, gets a home that Nix accepts", async () => {
    const machine = container().commit({ ...flake(""), "tool.nix": "(import ./nixpkgs { }).hello" });
    const HOME = join(machine.folder, "image-home");
    machine.write({ ".gitconfig": "[user]\n\tname = Image\n" }, HOME);
    giveTo(54321, join(machine.root, "nix"));
    const job = containerJob(machine, { uid: 54321, env: { HOME } });
    const step = await job.action({ ...only("flake-check"), "nix-config": "sandbox = false" });
    expect([step.code, step.annotations], step.log).toEqual([0, []]);
    const later = await job.run("nix-env -if tool.nix; hello; git config user.name");
    expect(later.stdout, later.stderr).toBe("Hello, world!\nImage\n");
  });

  test("what build users built is cached for the next container", async () => {
    const service = await CacheService.start();
    const statusOfRun = async () => {
      const job = containerJob(container().commit(oneCheck), { env: service.env });
      const { report } = await job.action(only("flake-check"));
      await job.finish();
      return Object.values(itemStatuses(report, "flake-check"));
    };
    expect([await statusOfRun(), await statusOfRun()]).toEqual([["passed"], ["cached"]]);
  });

  test("build users take no id of the image's, fill an empty group, and are added once", async () => {
    const machine = container().commit(oneCheck);
    const passwd = `${withoutNixAccounts("/etc/passwd")}taken:x:30001:30001::/:/bin/sh`;
    machine.write({ passwd, group: "root:x:0:\nnixbld:x:777:\nlast:x:5:\n" }, ownCopy(machine.root, "/etc"));
    const job = containerJob(machine);
    for (const _ of [1, 2]) expect((await job.action(only("flake-check"))).annotations).toEqual([]);
    const later = await job.run(
      `id -u taken; id nixbld1; cut -d: -f1 /etc/passwd | sort | uniq -d; cut -d: -f1 /etc/group; ${builder}`,
    );
    expect(later.stdout, later.stderr).toBe(
      "30001\nuid=30002(nixbld1) gid=777(nixbld) groups=777(nixbld)\nroot\nnixbld\nlast\nnixbld1\n",
    );
  });

  test("no user is added where the settings want none, nor by the command", async () => {
    const machine = container().commit(oneCheck);
    expect(places((await machine.gate(flags(only("flake-check")))).report)).toEqual(["sandbox"]);
    const nixConfig = "sandbox = false\nbuild-users-group =";
    const step = await containerJob(machine).action({ ...only("flake-check"), "nix-config": nixConfig });
    expect([step.code, step.annotations, changedEtc(machine)], step.log).toEqual([0, [], false]);
  });

  test("a job that asked for the sandbox is told that it has none", async () => {
    const step = await containerJob(container({ nixConf: "sandbox = true\n" }).commit(oneCheck)).action(
      only("flake-check"),
    );
    expect([step.code, places(step.report)], step.log).toEqual([0, ["sandbox"]]);
  });

  const readOnlyEtc = (root: string) => [`${root}/etc/group ${root}/etc/group none bind,ro`];
  test.each<[string, () => Machine, RegExp]>([
    ["/etc is read-only", () => container({ mounts: readOnlyEtc }), /read-only/],
    ["TMPDIR is root's alone", () => closing(container(), (machine) => machine.temp, 0o700), /may not enter .*tmp/],
    ["/nix is open to all", () => closing(container(), ({ root }) => join(root, "nix"), 0o777), /write to \/nix/],
  ])("where %s, builds run as root, with one warning", async (_, make, reason) => {
    const machine = make().commit(oneCheck);
    const step = await containerJob(machine).action(only("flake-check"));
    expect([step.code, changedEtc(machine)], step.log).toEqual([0, false]);
    expect(step.annotations).toEqual([
      expect.objectContaining({ level: "warning", message: expect.stringMatching(reason) }),
    ]);
  });
});

function closing(machine: Machine, folder: (machine: Machine) => string, mode: number): Machine {
  chmodSync(folder(machine), mode);
  return machine;
}
