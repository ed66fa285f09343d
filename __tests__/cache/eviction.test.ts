import { statSync } from "node:fs";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseNarInfo } from "../../src/cache/narinfo.js";
import { mostRecentlyUsed } from "../../src/cache/table.js";
import { CacheService } from "../rig/cache-service.js";
import { checks, noise, runJob } from "./jobs.js";

/** The stored size of the newest index and its packs. */
function referredTo(service: CacheService): number {
  const entries = new Set([service.indexes.at(-1)!, ...service.rows().map(({ pack }) => pack!)]);
  return [...entries].reduce((sum, { file }) => sum + statSync(file).size, 0);
}

test("the least recently used go first, and a check that Nix skipped counts as used", async () => {
  const service = await CacheService.start();
  const run = (scripts: Record<string, string>, size = "350K") =>
    runJob(service, checks(scripts), { inputs: { "cache-max-size": size } });
  // By age or by size alone, "kept" would go before "stale".
  await run({ kept: noise(110) });
  await run({ stale: noise(100), tiny: "touch $out" });
  const third = await run({ kept: noise(110), fresh: noise(200), huge: noise(400) });
  expect(third.built).toEqual(["fresh", "huge"]);
  expect(service.pathNames()).toEqual(["fresh", "kept", "tiny"]);
  expect(third.post.log).toMatch(
    /Left out 1 built path: "cache-max-size" is 350 KiB.*3 store paths, 1 new, 1 evicted/s,
  );
  expect(referredTo(service)).toBeLessThan(350 * 1024);

  await run({ kept: noise(110) }, "150K");
  expect(service.pathNames()).toEqual(["kept", "tiny"]);
  expect(referredTo(service)).toBeLessThan(150 * 1024);
});

test("what is kept always fits, and nothing is dropped for the sake of something older", async () => {
  const rows = fc.array(fc.record({ usedAt: fc.nat(5), bytes: fc.nat(100) }));
  const total = (some: { bytes: number }[]) => some.reduce((sum, { bytes }) => sum + bytes, 0);
  const property = fc.property(rows, fc.nat(500), (all, limit) => {
    const kept = mostRecentlyUsed(all, limit);
    expect(total(kept)).toBeLessThanOrEqual(limit);
    for (const dropped of all.filter((row) => !kept.includes(row))) {
      expect(total(kept.filter(({ usedAt }) => usedAt >= dropped.usedAt)) + dropped.bytes).toBeGreaterThan(limit);
    }
  });
  await fc.assert(property, { seed: 6 });
});

test("a record is read whole, and refused wherever it is cut", async () => {
  const [name, hash] = [`${"a".repeat(32)}-hello-1.0`, "1".repeat(52)];
  const record = `StorePath: /nix/store/${name}\nURL: nar/${hash}.nar.zst\nCompression: zstd\nFileHash: sha256:${hash}
FileSize: 139\nNarHash: sha256:${hash}\nNarSize: 176\nReferences: ${name}\nDeriver: ${name}.drv\n`;
  expect(parseNarInfo(record)).toMatchObject({ name, fileBytes: 139, references: [name], deriver: `${name}.drv` });
  expect(parseNarInfo(record.replace("nar/", "nar/../../"))).toBeUndefined();
  for (let end = 0; end < record.length; end++) expect(parseNarInfo(record.slice(0, end))).toBeUndefined();
  const noisy = fc.property(fc.nat(record.length), fc.string({ unit: "binary" }), (at, text) => {
    const info = parseNarInfo(record.slice(0, at) + text + record.slice(at));
    expect(info?.file ?? "nar/x.nar.zst").toMatch(/^nar\/\w+\.nar\.zst$/);
  });
  await fc.assert(noisy, { seed: 6 });
});
