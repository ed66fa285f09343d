import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { Machine } from "../rig/machine.js";
import { only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { newest, showSetting, system } from "../rig/toolchains.js";
import { build, builtOn, checks, newJob, runJob } from "./jobs.js";

test("later steps' builds are saved, without what another cache serves or a build left behind", async () => {
  const service = await CacheService.start();
  const files = checks({ base: "echo base >$out", user: "echo ${base} >$out" });
  const upstream = new Machine().commit(files);
  const url = `file://${upstream.folder}/upstream`;
  await upstream.nix(["copy", "--to", url, `.#checks.${system}.base`]);
  // `substituters =` in the user's lines must not undo our own.
  const inputs = { ...only(), "nix-config": `substituters = ${url}?trusted=true` };
  const leftover = `mkdir /nix/store/${"0".repeat(32)}-timed-out.drv.chroot`;

  const first = await runJob(service, files, { inputs, later: `${build("user")}; ${leftover}` });
  expect(first.built, first.later!.stderr).toEqual(["user"]);
  expect(service.pathNames()).toEqual(["user"]);
  expect(first.post.annotations).toEqual([]);

  const second = await runJob(service, files, { inputs, later: build("user") });
  expect([second.later!.code, second.built, second.saved], second.later!.stderr).toEqual([0, [], false]);
});

test("a job that failed saves what it did build, and its failure is never cached", async () => {
  const service = await CacheService.start();
  const files = checks({ bad: "exit 1", good: "touch $out" });
  const first = await runJob(service, files);
  expect([first.main.code, first.post.code, service.pathNames()]).toEqual([1, 0, ["good"]]);
  const second = await runJob(service, files);
  expect([second.main.code, second.built, second.saved]).toEqual([1, ["bad"], false]);
});

test("a second use in a job shares the entry: one restore, one save, nothing left behind", async () => {
  const service = await CacheService.start();
  const machine = new Machine().commit(checks({ one: "echo 1 >$out", two: "echo 2 >$out" }));
  const job = new Job(machine, { env: service.env });
  for (const name of ["one", "two"]) {
    const step = await job.action({ ...only("flake-check"), checks: name });
    expect(step.report.cache, step.log).toMatchObject({ built: 1 });
  }
  await job.finish();
  const saving = ["CreateCacheEntry", "upload", "FinalizeCacheEntryUpload"];
  expect(service.calls).toEqual(["GetCacheEntryDownloadURL", ...saving, ...saving]);
  expect(service.pathNames()).toEqual(["one", "two"]);
  expect(readdirSync(job.temp).filter((name) => name.startsWith("nixgate-job-"))).toEqual([]);
});

test("it works beside an action that adds a settings file and a post-build hook, as cachix-action does", async () => {
  const service = await CacheService.start();
  const files = checks({ one: "echo 1 >$out", two: "echo 2 >$out" });
  await runJob(service, files, { inputs: only(), later: build("one") });

  const machine = new Machine().commit(files);
  machine.write({ hook: '#!/bin/sh\necho "$DRV_PATH" >>/nix/pushed\n' }, machine.bin);
  const job = new Job(machine, { env: service.env });
  await job.action(only());
  await job.run(`mkdir -p ~/.config/nix
    echo "substituters = file://$HOME/theirs" >~/.config/nix/nix.conf
    echo "post-build-hook = ${machine.bin}/hook" >~/theirs.conf
    echo "NIX_USER_CONF_FILES=$HOME/theirs.conf:$NIX_USER_CONF_FILES" >>"$GITHUB_ENV"`);
  const later = await job.run(`${build("one")}; ${build("two")}; cat /nix/pushed; ${showSetting("substituters")}`);
  expect(later.stdout, later.stderr).toMatch(/^\S+-two.drv\nfile:\S+\/theirs http:\/\/127.0.0.1:\S+\n$/);
  await job.finish();
  expect([builtOn(machine), service.pathNames()]).toEqual([["two"], ["one", "two"]]);
});

test("it is used with a store and substituters in NIX_CONFIG, and a temporary folder with an odd name", async () => {
  const service = await CacheService.start();
  const built: string[][] = [];
  for (const name of ["first", "run ner%20 é?"]) {
    const machine = new Machine().commit(checks({ one: "echo 1 >$out" }));
    const temp = join(machine.folder, name);
    mkdirSync(temp);
    const NIX_CONFIG = "store = local\nsubstituters =\nexperimental-features = ca-derivations";
    const job = new Job(machine, { env: { ...service.env, NIX_CONFIG, RUNNER_TEMP: temp } });
    await job.action(only());
    const later = await job.run(`${build("one")}; printf %s "$NIXGATE_CACHE_FOLDER"; test -d "$NIXGATE_CACHE_FOLDER"`);
    await job.finish();
    built.push(builtOn(machine));
    expect([later.code, existsSync(later.stdout)]).toEqual([0, false]);
  }
  expect(built).toEqual([["one"], []]);
});

/** A job whose `nix` and `nix-store` run this shell first. */
function withWrappedNix(service: CacheService, shell: string, env: Record<string, string> = {}): Job {
  const job = newJob(service, checks({ one: "echo 1 >$out" }), { job: { env } });
  const wrapper = `#!/bin/sh\n${shell}\nexec ${newest.bin}/\${0##*/} "$@"\n`;
  job.machine.write({ nix: wrapper, "nix-store": wrapper }, job.machine.bin);
  return job;
}

test("no setting has an include line, which Nix 2.16 to 2.21 and Lix refuse or misread", async () => {
  const service = await CacheService.start();
  const settings = '{ echo "$NIX_CONFIG"; echo "$NIX_USER_CONF_FILES" | tr : "\\n" | xargs cat 2>/dev/null; }';
  const built: string[][] = [];
  for (const NIX_CONFIG of ["", "substituters ="]) {
    const job = withWrappedNix(service, `${settings} | grep include && exit 1`, { NIX_CONFIG });
    expect((await job.action(only("flake-check"))).code).toBe(0);
    await job.finish();
    built.push(builtOn(job.machine));
  }
  expect(built).toEqual([["one"], []]);
});

test("when Nix does not take the cache, the log has its own reason", async () => {
  const refusal = 'case "$*" in *nixgate-probe*) echo "error: no such cache here" >&2; exit 1;; esac';
  const { code, log } = await withWrappedNix(await CacheService.start(), refusal).action(only("flake-check"));
  expect(log).toContain("The cache is off: Nix did not ask it for a path. Nix said: error: no such cache here.");
  expect(code).toBe(0);
});
