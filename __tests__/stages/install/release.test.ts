import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { nixPin } from "../../../src/stages/install/pins.js";
import { flake } from "../../rig/flakes.js";
import { Machine, type MachineOptions } from "../../rig/machine.js";
import { archivePath, packArchive, ReleaseHost, sha256 } from "../../rig/release-host.js";
import { only, stageOf, statuses } from "../../rig/reports.js";
import { type ActionStep, Job } from "../../rig/runner.js";
import { newest, oldest, system, usualToolchains } from "../../rig/toolchains.js";
import { offerSmallRelease, smallPath } from "./small-release.js";

const hello = flake("packages.${system}.default = pkgs.hello;");

async function setUp(options: MachineOptions = {}) {
  const host = await ReleaseHost.start();
  const machine = new Machine({ toolchain: null, ...options }).commit(hello);
  const job = new Job(machine);
  const install = (inputs = {}) => job.action({ ...only(), ...host.inputs(), ...inputs });
  return { host, machine, job, install };
}

function theError(step: ActionStep): string {
  expect([step.code, step.outputs.result, step.report.findings.length], step.log).toEqual([1, "failed", 1]);
  expect(step.stdout + step.stderr).not.toMatch(/^\s+at /m);
  return step.report.findings[0]!.message;
}

describe.each(usualToolchains)("the release of Nix $version", (toolchain) => {
  test("is installed for root on a machine with no Nix and no settings, and later steps build with it", async () => {
    const { host, machine, job, install } = await setUp({ without: ["sudo", "systemctl"] });
    rmSync(join(machine.folder, "etc-nix/nix.conf"));
    const step = await install({ ...host.inputs(toolchain), "nix-config": "substituters =\nsandbox = false" });
    expect([step.code, step.outputs["nix-version"]], step.log).toEqual([0, toolchain.version]);
    expect(stageOf(step.report, "install").note).toBe(`Nix ${toolchain.version}, from its release archive`);
    const later = await job.run(`nix-store --gc >&2
      nix-store --verify --check-contents
      find /nix/store -mindepth 1 -not -type l -not -path '*/.links*' -perm /222
      ls -A /nix
      nix run --no-use-registries --option flake-registry ''`);
    expect(later.stdout, later.stderr).toBe("store\nvar\nHello, world!\n");
  });
});

test("a wrong hash is one error, leaves no /nix, and does not move on to the next source", async () => {
  const { host, machine, install } = await setUp();
  const actual = sha256(offerSmallRelease(host, machine));
  const wrong = "0".repeat(64);
  const given = await install({ "nix-sha256": wrong, "install-from": "release existing", "flake-check": "auto" });
  expect(theError(given)).toContain(`Its SHA-256 is ${actual}, but input "nix-sha256" is ${wrong}.`);
  expect(statuses(given.report)).toMatchObject({ install: "failed", "flake-check": "skipped" });

  host.files.set(`${archivePath(newest)}.sha256`, `${wrong}  nix.tar.xz\r\n`);
  expect(theError(await install())).toContain(`the hash in the .sha256 file beside it is ${wrong}`);
  host.files.set(`${archivePath(newest)}.sha256`, "<html>Sign in</html>");
  expect(theError(await install())).toContain(".sha256 holds no SHA-256 hash");

  // The mirror's own .sha256 file matches its archive, and must not count.
  offerSmallRelease(host, machine, { version: nixPin.version });
  expect(theError(await install({ "nix-version": "" }))).toContain(`the pinned hash is ${nixPin.sha256[system]}`);
  expect(existsSync(join(machine.root, "nix"))).toBe(false);
});

test("what is not the release that was asked for is refused by name", async () => {
  const { host, machine, install } = await setUp();
  const serve = (archive: Buffer) => {
    host.files.set(archivePath(newest), archive);
    return install({ "nix-sha256": sha256(archive) });
  };
  expect(theError(await install({ "nix-version": "2.99.0" }))).toMatch(/2\.99\.0.*HTTP 404\. Check "nix-version"/s);
  expect(theError(await serve(Buffer.from("no archive")))).toContain("Cannot unpack the release archive");
  expect(theError(await serve(packArchive(machine, "top", { README: "" })))).toContain("is not a Nix release");
  offerSmallRelease(host, machine, { version: "2.98.0" });
  expect(theError(await install({ "nix-version": "2.98.0" }))).toBe(
    `The archive of Nix 2.98.0 holds Nix ${newest.version}.`,
  );
});

test("an install that was cut off is repaired, and a finished one is not downloaded again", async () => {
  const { host, machine, job, install } = await setUp();
  const inputs = { "nix-sha256": sha256(offerSmallRelease(host, machine)) };
  machine.write({ tar: '#!/bin/sh\necho >"$HOME/unpacking"; kill -KILL $PPID\n' }, machine.bin);
  expect((await install(inputs)).signal).toBe("SIGKILL");
  expect(readdirSync(join(machine.root, "nix")).sort()[0]).toMatch(/^\.nixgate-unpacking-/);
  rmSync(join(machine.bin, "tar"));
  machine.write({ [`${smallPath}/bin/nix`]: "#!/bin/sh\nhalf of a prog" }, machine.root);

  const repaired = await install(inputs);
  expect(repaired.code, repaired.log).toBe(0);
  expect((await job.run("ls -A /nix; nix-store --check-validity /nix/store/1*")).stdout).toBe("store\nvar\n");

  host.requests.length = 0;
  for (const source of ["release", "existing"]) {
    const again = await new Job(machine).action({ ...only(), ...host.inputs(), ...inputs, "install-from": source });
    expect(again.outputs["nix-version"], again.log).toBe(newest.version);
  }
  expect(host.requests).toEqual([]);
});

test("a cancelled download ends the step, red, with nothing left on disk", async () => {
  const { host, machine, job } = await setUp();
  const begun = new Promise((resolve) => {
    host.intercept = (_, response) => response.writeHead(200).write("x", resolve) || true;
  });
  const running = job.start({ ...only(), ...host.inputs(), "nix-sha256": "0".repeat(64) });
  await begun;
  running.child.kill("SIGINT");
  expect((await running.done).outputs.result).toBe("failed");
  expect(readdirSync(job.temp).filter((name) => name.includes("download"))).toEqual([]);
  expect(existsSync(join(machine.root, "nix"))).toBe(false);
});

test("a full disk is named as the cause", async () => {
  const mounts = (root: string) => [`tmpfs ${root}/nix tmpfs size=1m,X-mount.mkdir`];
  const { host, machine, install } = await setUp({ mounts });
  const archive = packArchive(machine, "release", { "store/large": Buffer.alloc(2 << 20, "a") });
  host.files.set(archivePath(newest), archive);
  expect(theError(await install({ "nix-sha256": sha256(archive) }))).toMatch(
    /Cannot unpack the release archive.*No space left on device/s,
  );
});

test("with no xz on the machine, the bundled decoder unpacks the release", async () => {
  const { host, machine, job, install } = await setUp({ without: ["xz"] });
  offerSmallRelease(host, machine);
  expect((await install()).code).toBe(0);
  expect((await job.run("command -v xz nix")).stdout).toBe(`${smallPath}/bin/nix\n`);
});

test.runIf(oldest !== newest)("the version that was asked for runs, or the error says why not", async () => {
  const { host, machine, job, install } = await setUp({ toolchain: oldest });
  expect(theError(await install({ "install-from": "existing" }))).toContain(
    `${oldest.bin}/nix is version ${oldest.version}, but "nix-version" asks for ${newest.version}.`,
  );
  offerSmallRelease(host, machine);
  expect((await install()).outputs["nix-version"]).toBe(newest.version);
  expect((await job.run("nix --version")).stdout).toBe(`nix (Nix) ${newest.version}\n`);
});

test("on macOS the archive's own installer is run, with a daemon that trusts this user", async () => {
  const { host, machine, job } = await setUp();
  const install = `#!/bin/sh
    echo "$1 $2 $3 $4" | cat - "$5" >"$HOME/installer"
    mkdir -p /nix/var/nix/profiles/default && ln -s ${newest.bin} /nix/var/nix/profiles/default/bin\n`;
  offerSmallRelease(host, machine, { forSystem: system.replace("linux", "darwin"), files: { install } });
  const step = await job.action({ ...only(), ...host.inputs() }, { env: { RUNNER_OS: "macOS" } });
  expect(step.code, step.log).toBe(0);
  expect(readFileSync(join(machine.home, "installer"), "utf8")).toBe(
    `--daemon --yes --no-channel-add --nix-extra-conf-file\ntrusted-users = root ${userInfo().username}\n`,
  );
  expect((await job.run("command -v nix")).stdout).toBe("/nix/var/nix/profiles/default/bin/nix\n");
});
