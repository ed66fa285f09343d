import { execFileSync } from "node:child_process";
import { renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtOn, checks, newJob, processesOn, procFile } from "../cache/jobs.js";
import { project } from "../project.js";
import { CacheService } from "../rig/cache-service.js";
import { flake } from "../rig/flakes.js";
import { actionFolder } from "../rig/machine.js";
import { ReleaseHost } from "../rig/release-host.js";
import { only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { compare, measure, measureJob, record, type Sample } from "./measure.js";
import { times } from "./repository.js";

const inputs = only("flake-check");
/** Each has 100 outputs of 200 kB. A smaller number is for trying the benchmark out. */
const parts = Number(process.env.NIXGATE_BENCH_CACHE_PARTS ?? 50);

/** The check "all" needs every path. "small" needs one small library, as a unit test would. */
const version = (all: string, small: string) =>
  flake(`checks.\${system} = let
    outputs = builtins.genList (n: "o\${toString n}") 100;
    part = n: pkgs.runCommand "part\${toString n}" { inherit outputs; } ''
      for name in $outputs; do head -c 200000 /dev/urandom >"''\${!name}"; done
    '';
    paths = builtins.concatMap (part: part.all) (builtins.genList part ${parts});
    library = pkgs.runCommand "library" { } "head -c 20000 /dev/urandom >$out";
  in {
    all = pkgs.runCommand "all" { inherit paths; passAsFile = [ "paths" ]; } "echo ${all} >$out";
    small = pkgs.runCommand "small" { } "test -s \${library}; echo ${small} >$out";
  };`);

/** The memory is that of all nixgate's processes together, with shared pages counted once. */
async function withAllProcesses<Result extends Sample>(job: Job, work: Promise<Result>): Promise<Result> {
  const ownShare = (pid: number) => Number(/^Pss:\s*(\d+)/m.exec(procFile(pid, "smaps_rollup"))?.[1] ?? 0) / 1024;
  let megabytes = 0;
  const watcher = setInterval(() => {
    const all = processesOn(job.machine, `${actionFolder}/dist/`);
    megabytes = Math.max(
      megabytes,
      all.reduce((sum, pid) => sum + ownShare(pid), 0),
    );
  }, 250);
  const result = await work.finally(() => clearInterval(watcher));
  return { ...result, megabytes: Math.max(megabytes, result.megabytes) };
}

/** Fills the cache, and then runs a job that needs all of it. Gives the first job too, whose store is full. */
async function fillAndDrain(service: CacheService) {
  const first = newJob(service, version("one", "one"));
  expect((await first.action(inputs)).code).toBe(0);
  const saving = await withAllProcesses(first, measure(first.startPost()));
  const second = newJob(service, version("two", "one"));
  const needing = await withAllProcesses(second, measureJob(second, inputs));
  expect(needing.report.cache).toMatchObject({ status: "hit", reused: parts * 100 + 1, built: 1 });
  second.machine.remove();
  return { first, saving, needing };
}

/** With the bundle of the last commit that wrote format 1. */
async function inFormat1() {
  const [dist, ours] = [join(actionFolder, "dist"), join(actionFolder, "ours")];
  renameSync(dist, ours);
  try {
    execFileSync("sh", ["-c", 'git archive 1371375 dist | tar -x -C "$0"', actionFolder], { cwd: project });
    const baseline = await fillAndDrain(await CacheService.start());
    baseline.first.machine.remove();
    return baseline;
  } finally {
    rmSync(dist, { recursive: true, force: true });
    renameSync(ours, dist);
  }
}

function recordAmount(name: string, value: number, unit: string, goal: number): void {
  process.stdout.write(
    `| ${name} | ${Number(value.toFixed(2))}${unit} | ${goal}${unit} | ${value <= goal ? "met" : "missed"} |\n`,
  );
}

test("a new machine with a warm cache", async () => {
  const [service, host] = [await CacheService.start(), await ReleaseHost.start()];
  const files = checks(Object.fromEntries(times(12, (n) => [`slow${n}`, "sleep 5; echo >$out"])));
  const inputs = { ...host.inputs(), ...only("flake-check") };
  const bare = { machine: { toolchain: null } };
  const baseline = await measureJob(newJob(service, files, bare), inputs);
  const job = newJob(service, files, bare);
  const ours = await measureJob(job, inputs);
  expect(builtOn(job.machine)).toEqual([]);
  record({ name: "A new machine with a warm cache, 60 s of builds", ours, baseline, goal: { ratio: 0.1 } });
});

test("5,000 paths and 1 GB", async () => {
  const baseline = await inFormat1();
  const service = await CacheService.start();
  const { first, saving, needing } = await fillAndDrain(service);
  record({ name: "Saving 5,000 paths and 1 GB", ours: saving, baseline: baseline.saving, goal: { megabytes: 300 } });
  record({
    name: "A job that needs them all",
    ours: needing,
    baseline: baseline.needing,
    goal: { ratio: 1, megabytes: 300 },
  });

  const stored = () => service.entries.reduce((sum, { file }) => sum + statSync(file).size, 0);
  const size = stored();
  let [pushes, mostRequests, mostTraffic] = [0, 0, 0];
  const push = async () => {
    const job = newJob(service, version("one", `push ${pushes++}`));
    const sample = await measureJob(job, inputs);
    expect(sample.report.cache).toMatchObject({ status: "hit", built: 1 });
    [mostRequests, mostTraffic] = [
      Math.max(mostRequests, service.calls.length),
      Math.max(mostTraffic, service.traffic),
    ];
    job.machine.remove();
    return sample;
  };
  const withFullStore = () => {
    first.machine.commit(version("one", `without the cache ${pushes}`));
    return measureJob(new Job(first.machine), { ...inputs, cache: "false" });
  };
  const small = await compare(5, { ours: push, baseline: withFullStore });
  record({ name: "A change to one small check", ...small, goal: { ratio: 1, plusSeconds: 2, megabytes: 300 } });
  while (pushes < parts) await push();
  recordAmount("Bytes that such a change moves, of the cache's size", (100 * mostTraffic) / size, "%", 1);
  recordAmount("Its requests", mostRequests, "", 10);
  recordAmount(`Stored after ${pushes} such pushes, of the cache's size`, stored() / size, "×", 1.2);
});
