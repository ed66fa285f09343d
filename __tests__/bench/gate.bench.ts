import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { Machine } from "../rig/machine.js";
import { archivePath, ReleaseHost } from "../rig/release-host.js";
import { itemStatuses } from "../rig/reports.js";
import { Job } from "../rig/runner.js";
import { newest } from "../rig/toolchains.js";
import { compare, measure, measureJob, record, type Sample } from "./measure.js";
import { realisticRepository } from "./repository.js";

/** No Nix and an empty store. ShellCheck is there, as on GitHub's Ubuntu runners. */
function newRunner(scale: number): Machine {
  const machine = new Machine({ toolchain: null }).commit(realisticRepository(scale));
  symlinkSync(join(newest.bin, "shellcheck"), join(machine.bin, "shellcheck"));
  return machine;
}

const steps = `
  mkdir -p /nix && xz -dc "$1" | tar -x -C /nix --strip-components=1
  PATH=$(echo /nix/store/*-nix-*/bin):$PATH
  export NIX_CONFIG=$'experimental-features = nix-command flakes\\nmax-jobs = auto'
  nix-store --load-db </nix/.reginfo
  nix flake check
  nix fmt
  git diff --exit-code
  shellcheck scripts/*.sh
`;

const stepsInARow = () => measure(newRunner(1).start(["bash", "-ec", steps, "-", newest.mirror + archivePath(newest)]));

async function gate(scale: number, cache: CacheService, expected: "passed" | "cached"): Promise<Sample> {
  const job = new Job(newRunner(scale), { env: cache.env });
  const { report, ...sample } = await measureJob(job, (await ReleaseHost.start()).inputs());
  const checks = Object.entries(itemStatuses(report, "flake-check")).filter(([name]) => name.startsWith("checks"));
  expect(checks.map(([, status]) => status)).toEqual(Array(40 * scale).fill(expected));
  return sample;
}

test("the whole gate", async () => {
  let cache = await CacheService.start();
  const cold = async (scale: number) => {
    cache = await CacheService.start();
    return gate(scale, cache, "passed");
  };
  const small = await compare(5, { steps: stepsInARow, cold: () => cold(1), warm: () => gate(1, cache, "cached") });
  record({ name: "Whole gate, cold", ours: small.cold, baseline: small.steps, goal: { ratio: 0.8 } });
  record({ name: "Whole gate, warm", ours: small.warm, baseline: small.steps, goal: { ratio: 0.15 } });

  const large = await compare(1, { cold: () => cold(10), warm: () => gate(10, cache, "cached") });
  for (const kind of ["cold", "warm"] as const) {
    const goal = { ratio: 10, megabytes: 10 * small[kind].megabytes };
    record({ name: `Whole gate at ten times the size, ${kind}`, ours: large[kind], baseline: small[kind], goal });
  }
});
