import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lockedNixpkgs } from "../../../src/stages/install/config/nixpkgs.js";
import { flake, nixpkgsFiles } from "../../rig/flakes.js";
import { Machine } from "../../rig/machine.js";
import { only } from "../../rig/reports.js";
import { Job, jobToken } from "../../rig/runner.js";
import { newest, usualToolchains } from "../../rig/toolchains.js";

async function settingsOf(job: Job): Promise<Record<string, any>> {
  const shown = await job.run("nix show-config --json");
  expect(shown.stderr).not.toContain("unknown setting");
  return Object.fromEntries(Object.entries<any>(JSON.parse(shown.stdout)).map(([name, { value }]) => [name, value]));
}

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("later steps get ours, the machine's and the user's settings, and no file of theirs is touched", async () => {
    const machine = new Machine({ toolchain, nixConf: "cores = 7\nmax-silent-time = 1\n" }).commit({ README: "" });
    machine.write({ ".config/nix/nix.conf": "timeout = 99\n" }, machine.home);
    const theirs = [join(machine.folder, "etc-nix/nix.conf"), join(machine.home, ".config/nix/nix.conf")];
    const before = theirs.map((file) => readFileSync(file, "utf8"));
    const job = new Job(machine);
    const nixConfig =
      "\uFEFFmax-silent-time=5\r\nexperimental-features = ca-derivations\r\naccess-tokens = gitlab.com=own";
    expect((await job.action({ ...only(), "nix-config": nixConfig })).report.findings).toEqual([]);

    const settings = await settingsOf(job);
    expect(settings).toMatchObject({ cores: 7, timeout: 99, "max-silent-time": 5, "accept-flake-config": false });
    expect(settings["flake-registry"]).toBe("");
    expect(settings["max-jobs"]).toBeGreaterThanOrEqual(availableParallelism());
    expect(settings["access-tokens"]).toEqual({ "github.localhost": jobToken, "gitlab.com": "own" });
    const features = await job.run("nix show-config | grep ^experimental-features");
    expect(features.stdout).toMatch(/ca-derivations.* flakes/);
    expect(theirs.map((file) => readFileSync(file, "utf8"))).toEqual(before);
  });

  test("<nixpkgs> is the locked one, unless NIX_PATH is set", async () => {
    const machine = new Machine({ toolchain });
    const nixpkgs = join(machine.folder, "nixpkgs");
    machine.commit({ ...nixpkgsFiles("."), "mark.nix": '"locked"' }, nixpkgs);
    machine.commit({ "flake.nix": `{ inputs.nixpkgs.url = "git+file://${nixpkgs}"; outputs = _: { }; }` });
    await machine.nix(["flake", "lock"]);
    machine.commit().commit({ "mark.nix": '"newer"' }, nixpkgs);

    const marks: string[] = [];
    for (const NIX_PATH of [undefined, `nixpkgs=${nixpkgs}`]) {
      const job = new Job(machine, { env: { NIX_PATH } });
      await job.action(only());
      const later = await job.run("nix-instantiate --eval --expr 'import <nixpkgs/mark.nix>'");
      marks.push(later.stdout.trim() || later.stderr);
    }
    expect(marks).toEqual(['"locked"', '"newer"']);
  });
});

test.each([
  [
    "2.34.8",
    { type: "github", owner: "NixOS", repo: "nixpkgs", rev: "abc", narHash: "sha256-a+b=" },
    "flake:github:NixOS/nixpkgs/abc?narHash=sha256-a%2Bb%3D",
  ],
  [
    "2.8.0",
    { type: "github", owner: "NixOS", repo: "nixpkgs", rev: "abc" },
    "https://github.com/NixOS/nixpkgs/archive/abc.tar.gz",
  ],
  [
    "2.34.8",
    { type: "tarball", url: "https://example.org/n.tar.xz?v=1", narHash: "sha256-a" },
    "flake:tarball+https://example.org/n.tar.xz?v=1&narHash=sha256-a",
  ],
  ["2.34.8", { type: "path", path: "/some where" }, "/some where"],
])("on Nix %s a followed input %j is named, and not fetched", async (version, locked, expected) => {
  const nodes = { root: { inputs: { a: "a", nixpkgs: ["a", "pkgs"] } }, a: { inputs: { pkgs: "n" } }, n: { locked } };
  const machine = new Machine().write({ "flake.lock": JSON.stringify({ root: "root", nodes }) });
  const nix = { bin: "/absent", version, flavor: "nix", variables: {} } as const;
  expect(await lockedNixpkgs(nix, machine.workspace)).toBe(expected);
});

test("the token is for the job's server alone, in one private file that the post step removes", async () => {
  const machine = new Machine({ nixConf: "max-jobs = 1\n" }).commit({ README: "" });
  const job = new Job(machine, { env: { GITHUB_SERVER_URL: "https://git.example.org" } });
  const holders = (token: string) =>
    execFileSync("sh", ["-c", `grep -rlD skip ${token} ${machine.folder} || true`], { encoding: "utf8" }).trim();
  expect((await job.action({ ...only(), "nix-config": "cores = 3" })).log).not.toContain("***");
  expect(statSync(holders(jobToken)).mode & 0o777).toBe(0o600);

  await job.action({ ...only(), "github-token": "second_token" });
  const settings = await settingsOf(job);
  expect(settings["access-tokens"]).toEqual({ "git.example.org": "second_token" });
  expect(settings).toMatchObject({ cores: 3, "max-jobs": 1 });

  await job.action({ ...only(), "nix-config": "extra-access-tokens = git.example.org=own" });
  expect((await settingsOf(job))["access-tokens"]).toEqual({ "git.example.org": "own" });
  await job.finish();
  expect([holders(jobToken), holders("second_token")]).toEqual(["", ""]);
});

test("a flake's own nixConfig is not accepted", async () => {
  const machine = new Machine();
  const files = flake('checks.${system}.one = pkgs.runCommand "one" { } "touch $out";');
  const text = String(files["flake.nix"]).replace("{", `{ nixConfig.post-build-hook = "${machine.bin}/hook";`);
  machine.commit({ ...files, "flake.nix": text }).write({ hook: "#!/bin/sh\ntouch /nix/hooked\n" }, machine.bin);
  const job = new Job(machine);
  expect((await job.action(only("flake-check"))).code).toBe(0);
  expect((await job.run("test -e /nix/hooked")).code).toBe(1);
});

test("in nix-config a typo and a bad value are errors, and another version's setting is a warning", async () => {
  const machine = new Machine().commit({ README: "" });
  const outcome = async (line: string) => {
    const { code, report } = await new Job(machine).action({ ...only(), "nix-config": line });
    return [code, ...report.findings.map(({ message }) => message)];
  };
  const unknown = (name: string) => `Input "nix-config" sets "${name}", which Nix ${newest.version} does not know.`;
  expect(await outcome("max-job = 2")).toEqual([1, `${unknown("max-job")} Did you mean "max-jobs"?`]);
  expect(await outcome("cores = many")).toEqual([1, expect.stringMatching(/"nix-config".*'cores'.*'many'/s)]);
  expect(await outcome("setting-of-tomorrow = true")).toEqual([0, unknown("setting-of-tomorrow")]);
});
