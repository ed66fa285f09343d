import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CacheService } from "../rig/cache-service.js";
import { system, usualToolchains } from "../rig/toolchains.js";
import { build, expectGreen, runJob } from "./jobs.js";

// Commit b80cf3b wrote these in two runs, of `original` and of `stale`, and passed both. None of it may change.
const fixture = join(import.meta.dirname, "fixtures/format-2");
const indexKey = `nixgate-v2-${system}-gate-c974e17b8e7321ce-f921bd056339a98ef090a7a7`;
const entries = {
  "first-pack": [
    "nixgate-v2-pack-029ea0b1021a9dbcf908023db0105275",
    "5ba3e6e1eb4ec19f9c2c7ac1324220a750e01f84c83bebe3efdcf4f58dfc769f",
  ],
  "second-pack": [
    "nixgate-v2-pack-21a5c0d92a28e53c060f6f20540d3c6b",
    "3b627f34de2458cd262b3555ec47f0b8c5d3495fa79885f91c29a799824c8215",
  ],
  index: [indexKey, "f84be8690213f455865ed841ae267c458e4c649f435231f69bb613efd9003bea"],
} as const;
const original = readFileSync(join(fixture, "flake.nix"), "utf8");
const stale = original.replace("/v1", "/v2").replace("echo $text", "echo new $text");

async function withFixture(): Promise<CacheService> {
  const service = await CacheService.start();
  for (const [name, [key, version]] of Object.entries(entries))
    service.add(key, version, join(fixture, `${name}.tar.zst`));
  return service;
}

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("an entry of format 2 opens, and gives nothing that was built from a download with a stale hash", async () => {
    const service = await withFixture();
    const run = (text: string) =>
      runJob(service, { "flake.nix": text }, { machine: { toolchain }, later: build("reader") });
    const same = await run(original);
    expectGreen(same);
    expect([same.built, same.later!.code, same.main.report.cache!.key]).toEqual([[], 0, indexKey]);
    expect((await run(stale)).main.report.findings).toMatchObject([{ rule: "hash-mismatch" }]);
  });
});

test("its paths are carried into the next index, whose key has the repository", async () => {
  const service = await withFixture();
  await runJob(service, { "flake.nix": original.replace("echo other", "echo changed") });
  expect(service.indexes.at(-1)!.key).not.toContain("c974e17b8e7321ce");
  expect(service.pathNames()).toEqual(expect.arrayContaining(["download", "other", "reader"]));
});

test("it is not read from a service that may hold another repository's under the same key", async () => {
  const options = { job: { env: { GITEA_ACTIONS: "true" } } };
  const { main } = await runJob(await withFixture(), { "flake.nix": original }, options);
  expect(main.report.cache).toMatchObject({ status: "miss", built: 3 });
});
