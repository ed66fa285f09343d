import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { answerJson, CacheService, signature } from "../rig/cache-service.js";
import { runtimeToken } from "../rig/runner.js";
import { toolchains } from "../rig/toolchains.js";
import { checks, runJob } from "./jobs.js";

const simple = checks({ one: "echo 1 >$out" });
type Ran = Awaited<ReturnType<typeof runJob>>;

function expectGreen({ main, post }: Ran): void {
  expect([main.code, main.annotations, post.code], main.log).toEqual([0, [], 0]);
  expect(post.annotations.filter(({ level }) => level === "error")).toEqual([]);
  for (const secret of [signature, runtimeToken]) expect(main.stdout + post.stdout).not.toContain(secret);
}

function filesOf(folder: string, name: string) {
  const records = fs.readdirSync(folder).map((file) => join(folder, file));
  const record = records.find((file) => /narinfo$/.test(file) && fs.readFileSync(file, "utf8").includes(`-${name}\n`))!;
  return { record, nar: join(folder, /^URL: (.*)$/m.exec(fs.readFileSync(record, "utf8"))![1]!) };
}

describe.each(toolchains)("on Nix $version", (toolchain) => {
  test("damaged NARs and records are built again and repaired, and the rest is reused", async () => {
    const service = await CacheService.start();
    const broken = ["cut", "garbled", "lost", "noise", "swapped"];
    const scripts = Object.fromEntries([...broken, "whole"].map((name) => [name, `echo ${name} >$out`]));
    // This check reads them all, so that no Nix can leave them unfetched.
    const reader = (text: string) =>
      `cat ${Object.keys(scripts)
        .map((name) => `\${${name}}`)
        .join(" ")} >$out # ${text}`;
    const run = (text: string) =>
      runJob(service, checks({ ...scripts, reader: reader(text) }), { machine: { toolchain } });
    await run("first");
    service.alter((folder) => {
      const [cut, garbled, lost, noise, swapped, whole] = Object.keys(scripts).map((name) => filesOf(folder, name));
      fs.truncateSync(cut!.nar, 20);
      fs.writeFileSync(garbled!.record, "StorePath: nonsense\n");
      fs.rmSync(lost!.nar);
      fs.writeFileSync(noise!.nar, Buffer.alloc(fs.statSync(noise!.nar).size, "noise"));
      // A NAR that unpacks well, and holds something else.
      const size = fs.statSync(whole!.nar).size;
      fs.copyFileSync(whole!.nar, swapped!.nar);
      const record = fs.readFileSync(swapped!.record, "utf8");
      fs.writeFileSync(swapped!.record, record.replace(/FileSize: \d+/, `FileSize: ${size}`));
      for (const name of ["paths.json", "findings.json", "nix-cache-info"]) {
        fs.writeFileSync(join(folder, name), "StoreDir: {");
      }
    });

    const second = await run("second");
    expectGreen(second);
    expect(second.built).toEqual([...broken, "reader"].sort());
    expect(second.main.report.cache).toMatchObject({ status: "hit", note: "left out 3 damaged paths", reused: 1 });
    expect((await run("third")).built).toEqual(["reader"]);
  });
});

test("an archive that is cut off, in storage or on the way, is a miss", async () => {
  const service = await CacheService.start();
  const files = checks({ one: "head -c 1000000 /dev/urandom >$out" });
  await runJob(service, files);
  fs.truncateSync(service.entries[0]!.file, 500_000);
  const stored = await runJob(service, files);
  service.intercept = (call, response) =>
    call === "download" && response.writeHead(200, { "content-length": 9999 }).write("x", () => response.destroy());
  const onTheWay = await runJob(service, files);
  for (const ran of [stored, onTheWay]) {
    expectGreen(ran);
    expect([ran.built, ran.saved, ran.main.outputs["cache-hit"]]).toEqual([["one"], true, "false"]);
    expect(ran.main.report.cache!.note).toContain("the entry could not be restored");
  }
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
  const files = checks({ one: "head -c 6000000 /dev/urandom >$out" });
  const small = { mounts: (root: string) => [`tmpfs ${root}/small tmpfs size=4m,X-mount.mkdir`] };
  const unsaved = await runJob(service, files, { machine: small, job: { env: { TMPDIR: "/small" } } });
  expectGreen(unsaved);
  expect(unsaved.post.annotations).toMatchObject([
    { message: expect.stringMatching(/^The cache was not saved: .*No space left/) },
  ]);

  await runJob(service, files);
  const unrestored = await runJob(service, files, { machine: small, job: { env: { RUNNER_TEMP: "/small" } } });
  expectGreen(unrestored);
  expect(unrestored.main.log).toMatch(/the entry could not be restored: .*no space left/i);
  expect(unrestored.built).toEqual(["one"]);
});
