import { chmodSync, chownSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { flake } from "../../rig/flakes.js";
import { isRoot, Machine, type MachineOptions } from "../../rig/machine.js";
import { ReleaseHost } from "../../rig/release-host.js";
import { only, places } from "../../rig/reports.js";
import { Job, type JobOptions } from "../../rig/runner.js";
import { appArmorSwitch, nobody, ownCopy, replaced, ubuntuWithSudo } from "../../rig/system-folders.js";
import { oldest, showSetting } from "../../rig/toolchains.js";
import { certificatesPath, offerSmallRelease } from "./small-release.js";

async function setUp(machineOptions: MachineOptions, jobOptions: JobOptions) {
  const host = await ReleaseHost.start();
  const machine = new Machine({ toolchain: null, ...machineOptions });
  machine.commit(flake('checks.${system}.one = pkgs.runCommand "one" { } "touch $out";'));
  offerSmallRelease(host, machine);
  const job = new Job(machine, jobOptions);
  return { host, machine, job, install: (inputs = {}) => job.action({ ...only(), ...host.inputs(), ...inputs }) };
}

const kernelOf = ({ root }: Machine) => ({
  kvm: statSync(ownCopy(root, "/dev/kvm")).mode & 0o777,
  restricted: readFileSync(ownCopy(root, appArmorSwitch), "utf8").trim(),
});

describe.runIf(isRoot)("as an unprivileged user", () => {
  test("on a hosted runner, sudo makes /nix, opens /dev/kvm and lifts AppArmor's limit", async () => {
    const env = { RUNNER_ENVIRONMENT: "github-hosted", USER: undefined };
    const mounts = (root: string) => ubuntuWithSudo(root, { "udev/udev.conf": "" });
    const { host, machine, job, install } = await setUp({ mounts }, { uid: nobody, env });
    host.files.clear();
    const step = await install({ "flake-check": "true" });
    expect([step.code, step.annotations], step.log).toEqual([0, []]);
    expect(kernelOf(machine)).toEqual({ kvm: 0o666, restricted: "0" });
    const rule = readFileSync(ownCopy(machine.root, "/etc/udev/rules.d/99-nixgate-kvm.rules"), "utf8");
    expect(rule).toMatch(/^KERNEL=="kvm", MODE="0666"/);
    const later = await job.run(`echo "$USER"; stat -c %U /nix /nix/store; ${showSetting("system-features")}`);
    expect(later.stdout, later.stderr).toMatch(/^nobody\nnobody\nnobody\n.*\bkvm\b/);
  });

  test("a set-up command may end before the action runs again", async () => {
    // As on a busy machine, the action gets no time to run until sudo has ended.
    const stall = `const { prototype } = require("node:child_process").ChildProcess;
      const { spawn } = prototype;
      prototype.spawn = function (options) {
        const result = spawn.call(this, options);
        if (options.args.includes("sudo") || options.file.endsWith("/sudo"))
          while (!/\\) Z /.test(require("node:fs").readFileSync("/proc/" + this.pid + "/stat", "utf8")));
        return result;
      };`;
    const env = { NODE_OPTIONS: "--require ./stall.cjs" };
    const { machine, install } = await setUp({ mounts: ubuntuWithSudo }, { uid: nobody, env });
    machine.write({ "stall.cjs": stall });
    const step = await install();
    expect([step.code, kernelOf(machine).kvm], step.log).toEqual([0, 0o666]);
  });

  test("on a self-hosted runner AppArmor is left alone, with a warning if the sandbox is wanted", async () => {
    const { machine, install } = await setUp({ mounts: ubuntuWithSudo, nixConf: "sandbox = true\n" }, { uid: nobody });
    const step = await install();
    expect([step.code, places(step.report)], step.log).toEqual([0, ["sandbox"]]);
    expect(step.annotations).toMatchObject([
      { level: "warning", message: expect.stringMatching(/without its sandbox.*AppArmor denies/) },
    ]);
    expect(kernelOf(machine).restricted).toBe("1");
    for (const line of ["sandbox = false", "sandbox-fallback = false"]) {
      expect((await install({ "nix-config": line })).annotations).toEqual([]);
    }
  });

  test("a container needs only a /nix of its own: no sudo, name, writable home or certificates", async () => {
    const uid = 54321;
    const mounts = (root: string) => [replaced(root, "/etc/ssl")];
    const { machine, job, install } = await setUp({ without: ["sudo"], mounts }, { uid, env: { USER: undefined } });
    const refused = await install();
    expect(refused.report.findings.map(({ message }) => message)).toEqual([
      expect.stringContaining("release: Creating /nix for this user needs root, and there is no sudo."),
    ]);

    mkdirSync(join(machine.root, "nix"));
    chownSync(join(machine.root, "nix"), uid, uid);
    chmodSync(machine.home, 0o555);
    const step = await install({ "flake-check": "true" });
    expect(step.code, step.log).toBe(0);
    const later = await job.run('realpath "$NIX_SSL_CERT_FILE"; nix flake check');
    expect([later.code, later.stdout]).toEqual([0, `${certificatesPath}/etc/ssl/certs/ca-bundle.crt\n`]);
  });

  test("the oldest Nix is installed for a user with no name too", async () => {
    const { host, machine, install } = await setUp({}, { uid: 54321, env: { USER: undefined } });
    host.files.clear();
    mkdirSync(join(machine.root, "nix"));
    chownSync(join(machine.root, "nix"), 54321, 54321);
    const step = await install({ ...host.inputs(oldest), "flake-check": "true" });
    expect(step.code, step.log).toBe(0);
  });

  test("another user's store is not taken over for another version", async () => {
    const { host, machine, install } = await setUp({ mounts: ubuntuWithSudo }, { uid: nobody });
    mkdirSync(join(machine.root, "nix/store"), { recursive: true });
    const step = await install();
    expect(step.report.findings[0]!.message).toContain("/nix/store is read-only or another user's");
    expect(statSync(join(machine.root, "nix")).uid).toBe(0);
    expect(host.requests.filter((path) => path.endsWith(".xz"))).toEqual([]);
  });
});

test("where the kernel denies namespaces, a warning says that builds have no sandbox", async () => {
  const machine = new Machine({ nixConf: "sandbox = true\n" }).commit({ README: "" });
  const warnings = async () => (await new Job(machine).action(only())).annotations.map(({ message }) => message);
  expect(await warnings()).toEqual([]);
  machine.write({ unshare: "#!/bin/sh\necho 'unshare: Operation not permitted' >&2; exit 1\n" }, machine.bin);
  expect(await warnings()).toEqual([expect.stringMatching(/without its sandbox.*Operation not permitted/)]);
});
