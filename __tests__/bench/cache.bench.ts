import { expect, test } from "vitest";
import { builtOn, checks } from "../cache/jobs.js";
import { CacheService } from "../rig/cache-service.js";
import { flake } from "../rig/flakes.js";
import { type Files, Machine } from "../rig/machine.js";
import { ReleaseHost } from "../rig/release-host.js";
import { only } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { measure, measureJob, record } from "./measure.js";
import { times } from "./repository.js";

const newJob = (files: Files, { env }: CacheService) =>
  new Job(new Machine({ toolchain: null }).commit(files), { env });

test("a new machine with a warm cache", async () => {
  const [service, host] = [await CacheService.start(), await ReleaseHost.start()];
  const files = checks(Object.fromEntries(times(12, (n) => [`slow${n}`, "sleep 5; echo >$out"])));
  const inputs = { ...host.inputs(), ...only("flake-check") };
  const baseline = await measureJob(newJob(files, service), inputs);
  const job = newJob(files, service);
  const ours = await measureJob(job, inputs);
  expect(builtOn(job.machine)).toEqual([]);
  record({ name: "A new machine with a warm cache, 60 s of builds", ours, baseline, goal: { ratio: 0.1 } });
});

test("5,000 paths and 1 GB", async () => {
  const [service, host] = [await CacheService.start(), await ReleaseHost.start()];
  // The check needs every path, so that a new version of it takes them all from the cache.
  const version = (text: string) =>
    flake(`checks.\${system}.all = let
      outputs = builtins.genList (n: "o\${toString n}") 100;
      part = n: pkgs.runCommand "part\${toString n}" { inherit outputs; } ''
        for name in $outputs; do head -c 200000 /dev/urandom >"''\${!name}"; done
      '';
      paths = builtins.concatMap (part: part.all) (builtins.genList part 50);
    in pkgs.runCommand "all" { inherit paths; passAsFile = [ "paths" ]; } "echo ${text} >$out";`);
  const inputs = { ...host.inputs(), ...only("flake-check") };
  const first = newJob(version("one"), service);
  expect((await first.action(inputs)).code).toBe(0);
  record({ name: "Saving 5,000 paths and 1 GB", ours: await measure(first.startPost()), goal: { megabytes: 300 } });
  first.machine.remove();

  const ours = await measureJob(newJob(version("two"), service), inputs);
  expect(ours.report.cache).toMatchObject({ status: "hit", reused: 5000, built: 1 });
  record({ name: "A job that restores them all, and saves again", ours, goal: { megabytes: 300 } });
});
