import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { flake } from "../../rig/flakes.js";
import { isRoot, Machine } from "../../rig/machine.js";
import { ReleaseHost } from "../../rig/release-host.js";
import { only, places, stageOf } from "../../rig/reports.js";
import { Job } from "../../rig/runner.js";
import { indexPackages, nobody, overlaid, ownCopy, replaced, ubuntuWithSudo } from "../../rig/system-folders.js";
import { newest } from "../../rig/toolchains.js";

/** The real apt and dpkg, with empty lists and a repository of two packages that start the toolchain's programs. */
function debianMachine(): Machine {
  const mounts = (root: string) => [
    ...ubuntuWithSudo(root),
    overlaid(root, "/usr"),
    replaced(root, "/etc/apt", { "sources.list": `deb [trusted=yes] file:${join(root, "../repository")} ./\n` }),
    replaced(root, "/var/lib", { "dpkg/status": "", "dpkg/info/format": "1\n", "dpkg/updates/.keep": "" }),
    replaced(root, "/var/cache", { "apt/.keep": "" }),
    replaced(root, "/var/log", { "apt/.keep": "" }),
  ];
  const machine = new Machine({ toolchain: null, mounts });
  const repository = join(machine.folder, "repository");
  for (const [name, programs] of Object.entries({ "nix-bin": ["nix", "nix-store"], shellcheck: ["shellcheck"] })) {
    const fields = `Package: ${name}\nVersion: ${newest.version}+dfsg-1\nArchitecture: all\nMaintainer: -\nDescription: -\n`;
    machine.write({ "DEBIAN/control": fields }, join(repository, name));
    for (const program of programs) {
      const [real, path] = [realpathSync(join(newest.bin, program)), `usr/bin/${program}`];
      // A link to the host's own /usr/bin/nix would point at itself once installed.
      if (real.startsWith("/usr/bin/")) cpSync(real, join(repository, name, path));
      else machine.write({ [path]: { link: join(newest.bin, program) } }, join(repository, name));
    }
    execFileSync("dpkg-deb", ["--build", join(repository, name)]);
  }
  indexPackages(machine, repository);
  return machine;
}

test.runIf(isRoot && existsSync("/usr/bin/apt-get"))(
  "when the release host has nothing, apt gives a user Nix and ShellCheck at once",
  async () => {
    const host = await ReleaseHost.start();
    host.intercept = (_, response) => response.writeHead(404).end();
    const machine = debianMachine();
    machine.commit({
      ...flake('checks.${system}.one = pkgs.runCommand "one" { } "touch $out";'),
      "run.sh": "#!/bin/sh\necho $1\n",
    });
    const env = { NIXGATE_SHELLCHECK_MIRROR: host.url };
    const job = new Job(machine, { uid: nobody, env });
    const inputs = { "install-from": "release apt", ...host.inputs(), exclude: "*.nix" };

    const other = await job.action({ ...only(), ...inputs, "nix-version": "2.99.0" });
    expect(other.report.findings[0]!.message).toMatch(/release: .*HTTP 404.*\napt: .*2\.99\.0.* was not found/s);

    const step = await job.action({ ...only("flake-check", "shellcheck"), ...inputs });
    expect(places(step.report), step.log).toEqual(["run.sh:2:6 SC2086"]);
    expect(stageOf(step.report, "install").note).toBe(`Nix ${newest.version}, from apt`);
    expect(stageOf(step.report, "flake-check").status).toBe("passed");
    const status = readFileSync(ownCopy(machine.root, "/var/lib/dpkg/status"), "utf8");
    expect(status.match(/install ok installed/g)).toHaveLength(2);
  },
);

test("a machine without apt says so", async () => {
  const machine = new Machine({ toolchain: null, without: ["apt-get"] }).commit({ README: "" });
  const { code, report } = await machine.gate(["--install-from=existing,apt"]);
  expect([code, report.findings[0]!.message]).toEqual([
    1,
    `No source in "install-from" could provide Nix.
existing: There is none on the PATH or in the usual profiles.
apt: There is no apt-get on this machine.`,
  ]);
});
