import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { flake } from "../rig/flakes.js";
import { isRoot } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { ubuntuWithSudo } from "../rig/system-folders.js";
import { oldest, usualToolchains } from "../rig/toolchains.js";
import { build, builtOn, checks, expectGreen, newJob, noise, runJob } from "./jobs.js";

const pullRequestOn = (sha: string) => ({
  job: {
    env: { GITHUB_REF: "refs/pull/7/merge", GITHUB_BASE_REF: "main" },
    event: { name: "pull_request", payload: { pull_request: { base: { sha } } } },
  },
});
const pullRequest = pullRequestOn("1".repeat(40));

test("a pull request uses its base's packs without copying them, and the base never sees its paths", async () => {
  const service = await CacheService.start();
  const base = { base: noise(500) };
  await runJob(service, checks(base));
  expect((await runJob(service, checks(base), { ...pullRequest, daysLater: 3 })).saved).toBe(false);

  const change = (text: string) => checks({ ...base, user: `echo ${text} | cat - \${base} | cksum >$out` });
  expect((await runJob(service, change("one"), pullRequest)).built).toEqual(["user"]);
  expect((await runJob(service, change("two"), pullRequest)).built).toEqual(["user"]);
  expect([service.packOf("base").ref, service.packs.length]).toEqual(["refs/heads/main", 3]);
  expect(service.calls).toHaveLength(10);
  expect((await runJob(service, change("two"))).built).toEqual(["user"]);

  // What the base gains later is not built again either.
  const gained = { ...base, gained: noise(300) };
  await runJob(service, checks(gained));
  const rebased = checks({ ...gained, user: "cat ${base} ${gained} | cksum >$out" });
  expect((await runJob(service, rebased, pullRequestOn("2".repeat(40)))).built).toEqual(["user"]);
  expect([service.indexes.at(-1)!.ref, service.packOf("gained").ref]).toEqual(["refs/pull/7/merge", "refs/heads/main"]);
});

test("jobs that save at once keep each other's paths and findings", async () => {
  const service = await CacheService.start();
  const scripts = { one: "echo 1 >$out", two: "echo 2 >$out", three: "echo 3 >$out" };
  const shell = (name: string) => ({ [`${name}.sh`]: `#!/bin/sh\necho ${name}\n` });
  const jobs = Object.entries(scripts).map(([name, script]) =>
    newJob(service, { ...checks({ [name]: script }), ...shell(name) }),
  );
  for (const job of jobs) await job.action(only("flake-check", "shellcheck"));
  const [first, ...others] = jobs;
  // The others find the key taken before there is an index under it.
  const finishing: Promise<unknown>[] = [];
  const lookups = service.lookups.length;
  service.intercept = async (call) => {
    if (call !== "FinalizeCacheEntryUpload" || service.packs.length !== 1 || finishing.length > 0) return false;
    for (const job of others) finishing.push(job.finish());
    await vi.waitUntil(() => service.lookups.length > lookups, 60_000);
    return false;
  };
  await first!.finish();
  await Promise.all(finishing);

  const all = { ...checks(scripts), ...shell("one"), ...shell("two"), ...shell("three") };
  const next = await runJob(service, all, {
    inputs: { shellcheck: "auto" },
    later: Object.keys(scripts).map(build).join("; "),
  });
  expect([next.built, next.saved]).toEqual([[], false]);
});

test("a key that a stopped job reserved does not block the save", async () => {
  const service = await CacheService.start();
  const files = checks({ one: "echo 1 >$out" });
  service.intercept = (call, response) =>
    call === "upload" && service.packs.length === 1 && response.writeHead(403).end();
  expect((await runJob(service, files)).post.annotations).toMatchObject([{ level: "warning" }]);
  service.intercept = () => false;
  expect((await runJob(service, files)).post.annotations).toEqual([]);
  expect([service.pathNames(), service.packs.length]).toEqual([["one"], 1]);
});

test.runIf(isRoot)("on a hosted runner every build is the job's, also one that Nix asked no cache about", async () => {
  const service = await CacheService.start();
  const options = { machine: { mounts: ubuntuWithSudo }, job: { env: { RUNNER_ENVIRONMENT: "github-hosted" } } };
  const later = `${build("one")} --option substitute false`;
  await runJob(service, checks({ one: "echo 1 >$out" }), { ...options, inputs: only(), later });
  expect(service.pathNames()).toEqual(["one"]);
});

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("of a shared store, the gate's and later steps' builds are saved, and no other job's", async () => {
    const service = await CacheService.start();
    const packages = `packages.\${system}.later = let inner = pkgs.runCommandLocal "inner" { } "touch $out"; in
      pkgs.runCommand "later" { } "cat \${inner} >$out";`;
    const job = newJob(service, checks({ local: "touch $out", gate: "echo 1 >$out" }, packages), {
      machine: { toolchain },
    });
    const { machine } = job;
    const elsewhere = `${machine.folder}/other-repository`;
    machine.commit(checks({ private: "echo secret >$out" }), elsewhere);

    await job.action(only("flake-check"));
    await machine.nix(["flake", "check"], { cwd: elsewhere });
    await job.run("nix build --no-link .#later");
    await job.finish();
    expect(builtOn(machine)).toContain("private");
    expect(service.pathNames()).toEqual(["gate", "inner", "later", "local"]);
  });
});

describe("content-addressed outputs", () => {
  const files = (text: string) =>
    flake(`checks.\${system} = let
      make = name: more: script: pkgs.runCommand name more "echo \${name} >>/nix/builds; \${script}";
      ca = { __contentAddressed = true; outputHashMode = "recursive"; outputHashAlgo = "sha256"; };
    in rec {
      base = make "base" ca "echo base >$out";
      middle = make "middle" ca "echo \${base} >$out";
      top = make "top" { } "cat \${middle} >$out # ${text}";
    };
    packages.\${system}.later = derivation {
      name = "later"; inherit system; builder = "/bin/sh"; args = [ "-c" "echo later >>/nix/builds; echo later >$out" ];
      __contentAddressed = true; outputHashMode = "recursive"; outputHashAlgo = "sha256";
    };`);
  const inputs = { "nix-config": "extra-experimental-features = ca-derivations" };

  test.each(usualToolchains.filter((toolchain) => toolchain.atLeast("2.15")))(
    "are cached, with what depends on them, on Nix $version",
    async (toolchain) => {
      const service = await CacheService.start();
      const later = "nix build --no-link .#later";
      const run = async (text: string) => {
        const job = await runJob(service, files(text), { machine: { toolchain }, inputs, later });
        expectGreen(job);
        return job;
      };
      expect((await run("one")).built).toEqual(["base", "later", "middle", "top"]);
      expect(await run("one")).toMatchObject({ built: [], saved: false });
      expect((await run("two")).built).toEqual(["top"]);
    },
  );

  // Under this library Nix 2.8 loses its race each time that it asks a server: the thread that has closed a pipe
  // pauses before it notes so, and the main thread meanwhile gets that number for its next pipe.
  const badTiming = `#define _GNU_SOURCE
    #include <sys/stat.h>
    #include <sys/syscall.h>
    #include <unistd.h>
    extern char *program_invocation_short_name;
    static int isNix(void) { return !__builtin_strcmp(program_invocation_short_name, "nix-store"); }
    int close(int fd) {
      struct stat file;
      int pauses = isNix() && gettid() != getpid() && !fstat(fd, &file) && S_ISFIFO(file.st_mode);
      int result = syscall(SYS_close, fd);
      if (pauses) usleep(400000);
      return result;
    }
    int pipe2(int ends[2], int flags) {
      if (isNix()) usleep(60000);
      return syscall(SYS_pipe2, ends, flags);
    }`;

  test.runIf(!oldest.atLeast("2.15")).each([
    ["nix-config", inputs["nix-config"]],
    ["flake-args", "--extra-experimental-features ca-derivations"],
  ])("turn the cache off for a Nix that it could crash, where %s allows them", async (name, value) => {
    const service = await CacheService.start();
    const job = newJob(service, files("one"), { machine: { toolchain: oldest } });
    const LD_PRELOAD = join(job.machine.folder, "bad-timing.so");
    await job.machine.run(["gcc", "-shared", "-fPIC", "-xc", "-o", LD_PRELOAD, "-"], { input: badTiming });
    const main = await job.action({ ...only("flake-check"), [name]: value }, { env: { LD_PRELOAD } });
    await job.finish();
    expect([main.code, main.stderr, builtOn(job.machine)], main.log).toEqual([0, "", ["base", "middle", "top"]]);
    expect(main.report.cache).toEqual({ status: "off", note: expect.stringContaining("ca-derivations") });
  });
});

test("where the service keeps nothing apart, as Gitea's, a branch reads its own and its base's, in its repository", async () => {
  const service = await CacheService.start();
  service.separatesBranches = false;
  const built = async (names: string[], env: Record<string, string> = {}) => {
    const files = checks(Object.fromEntries(names.map((name) => [name, "touch $out"])));
    const event = { name: "push", payload: { repository: { default_branch: "main" } } };
    return (await runJob(service, files, { job: { env: { GITEA_ACTIONS: "true", ...env }, event } })).built;
  };
  await built(["one"]);
  expect(await built(["one", "two"], { GITHUB_REF: "refs/heads/topic" })).toEqual(["two"]);
  expect(await built(["one", "two"])).toEqual(["two"]);
  expect(await built(["one"], { GITHUB_REPOSITORY: "octo/other" })).toEqual(["one"]);
});
