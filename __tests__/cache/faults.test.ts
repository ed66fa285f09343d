import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { answerJson, CacheService } from "../rig/cache-service.js";
import { only } from "../rig/reports.js";
import { usualToolchains } from "../rig/toolchains.js";
import { build, checks, expectGreen, newJob, noise, runJob } from "./jobs.js";

const simple = checks({ one: "echo 1 >$out" });
/** A new `text` makes Nix want the contents of "base". */
const reading = (text: string, base = "echo base >$out") => checks({ base, reader: `cat \${base} >$out # ${text}` });

describe.each(usualToolchains)("on Nix $version", (toolchain) => {
  test("a pack that is evicted or damaged means a rebuild and leaves the index, and the rest is reused", async () => {
    const service = await CacheService.start();
    const broken = ["cut", "evicted", "garbled"];
    // Their sizes put them in three packs.
    const scripts = { cut: noise(100), evicted: "echo evicted >$out", garbled: noise(1100) };
    const run = (more: object) => runJob(service, checks({ ...scripts, ...more }), { machine: { toolchain } });
    await run({ neighbour: "echo neighbour >$out" });
    await run(Object.assign(scripts, { whole: "echo whole >$out" }));
    fs.truncateSync(service.packOf("cut").file, 60);
    service.alter((file) => fs.writeFileSync(file, fs.readFileSync(file).reverse()), service.packOf("garbled"));
    service.evict(service.packOf("evicted"));

    const reader = (text: string) => ({ reader: `cat \${cut} \${evicted} \${garbled} \${whole} >$out # ${text}` });
    const second = await run({ ...reader("second"), wrong: "exit 1" });
    expect(second.main.report.findings.map(({ message }) => message)).toEqual([expect.stringContaining("wrong")]);
    expect(second.built).toEqual([...broken, "reader", "wrong"]);
    expect(second.main.report.cache).toMatchObject({ status: "hit", reused: 1, built: 4 });
    expect(second.main.report.cache!.note!.split("; ").sort()).toEqual([
      "1 pack could not be fetched: GitHub has evicted it",
      "2 packs could not be fetched: it is damaged",
    ]);
    expect(service.pathNames()).toEqual([...broken, "reader", "whole"]);
    const third = await run(reader("third"));
    expectGreen(third);
    expect(third.built).toEqual(["reader"]);
  });
});

test("a damaged pack is replaced although the rebuild gives the same bytes, whose key is taken", async () => {
  const service = await CacheService.start();
  const files = checks({ base: "echo base >$out" });
  const run = () => runJob(service, files, { later: build("base") });
  await run();
  fs.truncateSync(service.packOf("base").file, 60);
  expect([(await run()).built, (await run()).built]).toEqual([["base"], []]);
});

test("a pack that cannot be had just now means a rebuild, and stays in the index", async () => {
  const service = await CacheService.start();
  await runJob(service, checks({ base: "echo base >$out", neighbour: "echo neighbour >$out" }));
  service.intercept = (call, response) =>
    call === "GetCacheEntryDownloadURL" &&
    service.lookups.length > 0 &&
    answerJson(response, 429, { msg: "slow down" });
  const limited = await runJob(service, reading("one"));
  expectGreen(limited);
  expect([limited.built, limited.main.report.cache!.note]).toEqual([
    ["base", "reader"],
    expect.stringMatching(/^1 pack could not be fetched: .*rate limit/i),
  ]);
  expect(service.pathNames()).toEqual(["base", "neighbour", "reader"]);

  // One dropped connection is worth a second try.
  service.intercept = (call, response) =>
    call === "download" &&
    service.calls.length === 4 &&
    response.writeHead(200, { "content-length": 9999 }).write("x", () => response.destroy());
  expect((await runJob(service, reading("two"))).built).toEqual(["reader"]);
  expect(service.lookups).toHaveLength(3);
});

test("an index that is cut off, in storage or on the way, or that was altered, is a miss, and is replaced", async () => {
  const service = await CacheService.start();
  await runJob(service, simple);
  const damages = [
    () => fs.truncateSync(service.indexes.at(-1)!.file, 200),
    () =>
      service.alter((folder) => {
        const file = join(folder, "index.json");
        fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("NarSize: ", "NarSize: 1"));
      }),
    () => {
      service.intercept = (call, response) =>
        call === "download" && response.writeHead(200, { "content-length": 9999 }).write("x", () => response.destroy());
    },
  ];
  for (const damage of damages) {
    damage();
    const ran = await runJob(service, simple);
    expectGreen(ran);
    expect([ran.built, ran.saved, ran.main.outputs["cache-hit"]]).toEqual([["one"], true, "false"]);
    expect(ran.main.report.cache!.note).toContain("the entry could not be restored");
  }
  service.intercept = () => false;
  expect((await runJob(service, simple)).built).toEqual([]);
});

test("a job whose restore failed does not hide what the index held", async () => {
  const service = await CacheService.start();
  await runJob(service, simple);
  service.intercept = (_, response) => service.calls.length === 1 && response.destroy();
  expect((await runJob(service, checks({ two: "echo 2 >$out" }))).main.outputs["cache-hit"]).toBe("false");
  expect(service.pathNames()).toEqual(["one", "two"]);
});

test("no index names a pack whose upload failed", async () => {
  const service = await CacheService.start();
  const uploads = () => service.calls.filter((call) => call === "upload").length;
  service.intercept = (call, response) => call === "upload" && uploads() === 2 && response.writeHead(403).end();
  const ran = await runJob(service, checks({ large: noise(100), small: "echo small >$out" }));
  expectGreen(ran);
  expect(ran.post.log).toContain("Left out 1 built path: ");
  expect(service.rows().map(({ pack }) => pack)).toEqual([service.packs[0]]);
});

test("a 429 costs one request each way, and is named", async () => {
  const service = await CacheService.start();
  service.intercept = (_, response) => answerJson(response, 429, { msg: "too many requests" }, { "retry-after": "60" });
  const ran = await runJob(service, simple);
  expectGreen(ran);
  expect(service.calls).toEqual(["GetCacheEntryDownloadURL", "CreateCacheEntry"]);
  expect(ran.main.report.cache!.note).toContain("rate limit");
  expect(ran.post.annotations).toMatchObject([
    { level: "warning", message: expect.stringMatching(/^The cache was not saved: .*rate limit/) },
  ]);
});

test("a service that drops every connection leaves the verdict alone", async () => {
  const service = await CacheService.start();
  service.intercept = (_, response) => response.destroy();
  const ran = await runJob(service, simple);
  expectGreen(ran);
  expect(ran.main.report.cache!.note).toContain("ECONNRESET");
  expect(ran.post.annotations).toMatchObject([{ message: expect.stringMatching(/not saved: .*ECONNRESET/) }]);
});

test("a download that is accepted and never answered is given up on, and a slow one is not", async () => {
  const [silent, slow] = [await CacheService.start(), await CacheService.start()];
  await Promise.all([silent, slow].map((service) => runJob(service, simple)));
  silent.intercept = (call) => call === "download";
  slow.intercept = async (call, response) => {
    if (call !== "download") return false;
    slow.intercept = () => false;
    const archive = fs.readFileSync(slow.indexes[0]!.file);
    response.writeHead(200, { "content-length": archive.length });
    // Longer than the silence that is allowed.
    for (const byte of archive.subarray(0, 33)) await setTimeout(1000, response.write(Buffer.of(byte)));
    return response.end(archive.subarray(33));
  };
  const [givenUp, awaited] = await Promise.all([
    newJob(silent, simple).action(only("flake-check")),
    runJob(slow, simple),
  ]);
  expect([givenUp.code, givenUp.report.cache!.note]).toEqual([0, expect.stringContaining("did not answer in time")]);
  expect(awaited.built).toEqual([]);
});

test("a service that never answers is given up on", async () => {
  const service = await CacheService.start();
  service.intercept = (call) => call === "GetCacheEntryDownloadURL";
  const ran = await runJob(service, simple);
  expectGreen(ran);
  expect([ran.main.report.cache!.note, ran.saved]).toEqual([expect.stringContaining("did not answer in time"), true]);
});

test("a read-only token is no fault, and where the runner says so nothing is exported", async () => {
  const service = await CacheService.start();
  service.readOnly = true;
  const denied = await runJob(service, simple);
  expectGreen(denied);
  expect(denied.post.log).toContain("Nothing was saved, as this run's token may only read the cache.");
  const told = await runJob(service, simple, { job: { env: { ACTIONS_CACHE_MODE: "read" } } });
  expect([denied.post.annotations, told.post.log, service.calls]).toEqual([[], "", ["GetCacheEntryDownloadURL"]]);
  expect(told.main.report.cache!.note).toBe("nothing is saved, as the job's cache-mode is read");
});

test("a full disk costs the restore, or the save, and nothing else", async () => {
  const service = await CacheService.start();
  const small = { mounts: (root: string) => [`tmpfs ${root}/small tmpfs size=4m,X-mount.mkdir`] };
  const files = checks({ base: noise(6000) });
  const unsaved = await runJob(service, files, { machine: small, job: { env: { TMPDIR: "/small" } } });
  expectGreen(unsaved);
  expect(unsaved.post.annotations).toMatchObject([
    { message: expect.stringMatching(/^The cache was not saved: .*No space left/) },
  ]);

  await runJob(service, files);
  const unrestored = await runJob(service, reading("one", noise(6000)), {
    machine: small,
    job: { env: { RUNNER_TEMP: "/small" } },
  });
  expectGreen(unrestored);
  expect(unrestored.main.summary).toContain("1 pack could not be fetched: it would leave too little room on the disk");
  expect(unrestored.built).toEqual(["base", "reader"]);
});
