import * as fc from "fast-check";
import { expect, test } from "vitest";
import {
  type CachedPath,
  type Index,
  indexBytes,
  indexOf,
  type Pack,
  packOf,
} from "../../src/cache/entry/index-file.js";
import { toRecord } from "../../src/cache/narinfo.js";
import { divideIntoPacks, layOut } from "../../src/cache/save/layout.js";
import { dayMs, totalBytes } from "../../src/cache/table.js";

const [kib, mib] = [1024, 1024 ** 2];
const now = 100 * dayMs;
let made = 0;

function path(bytes: number, daysIdle = 0): CachedPath {
  const record = toRecord(`StorePath: /nix/store/${made++}\n`);
  return { record, bytes, usedAt: now - daysIdle * dayMs, place: { file: "" } };
}

/** Adds the groups as packs of `ref`. */
function withPacks(index: Index, groups: CachedPath[][], ref: string): Index {
  const packs = new Map<string, Pack>(index.packs);
  const packed = groups.flatMap((paths) => {
    const pack = `pack-${made++}`;
    packs.set(pack, { bytes: totalBytes(paths), ref, seenAt: now });
    return paths.map((member) => ({ ...member, place: { pack, offset: 0 } }));
  });
  return indexOf([...index.paths.values(), ...packed], packs);
}

const stored = (groups: CachedPath[][], ref = "main") => withPacks(indexOf([], new Map()), groups, ref);

function save(index: Index, built: CachedPath[], maxBytes = Infinity, ref = "main") {
  const all = indexOf([...index.paths.values(), ...built], index.packs);
  const { staying, moving } = layOut(all, { ref, usedSince: now, maxBytes });
  return { next: withPacks(indexOf(staying, index.packs), divideIntoPacks(moving), ref), moving };
}

test("the index with all its packs always fits, and nothing is copied from another branch", async () => {
  const paths = fc.array(fc.tuple(fc.integer({ min: 1, max: 3 * mib }), fc.nat(9)), { maxLength: 6 });
  const packs = fc.array(paths, { maxLength: 12 });
  const make = (some: [number, number][]) => some.map(([bytes, days]) => path(bytes, days));
  const property = fc.property(packs, packs, paths, fc.nat(80 * mib), (ours, theirs, built, limit) => {
    const index = withPacks(stored(ours.map(make)), theirs.map(make), "base");
    const { next, moving } = save(
      index,
      built.map(([bytes]) => path(bytes)),
      limit,
    );
    expect(indexBytes(next)).toBeLessThanOrEqual(limit);
    expect(moving.filter((member) => index.packs.get(packOf(member) ?? "")?.ref === "base")).toEqual([]);
    // A second save has nothing more to evict.
    expect(save(next, [], limit).next.paths.size).toBe(next.paths.size);
  });
  await fc.assert(property, { seed: 17, numRuns: 300 });
});

test("a pack in use is rewritten once it is mostly dead, and one that is not in use is left to expire", () => {
  const [live, idle] = [path(2 * mib), path(2 * mib, 3)];
  const index = stored([
    [live, path(3 * mib, 8)],
    [path(3 * mib), path(2 * mib, 8)],
    [idle, path(3 * mib, 8)],
    [path(mib, 8)],
  ]);
  const { next, moving } = save(index, []);
  expect(moving.map(({ record }) => record)).toEqual([live.record]);
  expect([...next.packs.values()].map(({ bytes }) => bytes / mib)).toEqual([5, 5, 2]);
});

test.each([1 * kib, 200 * kib, 2 * mib])(
  "200 pushes that each add %d bytes leave few packs, and copy little",
  (bytes) => {
    let index = stored([]);
    let [copied, mostThin] = [0, 0];
    for (let push = 0; push < 200; push++) {
      const { next, moving } = save(index, [path(bytes)]);
      index = next;
      copied += totalBytes(moving);
      mostThin = Math.max(mostThin, [...index.packs.values()].filter((pack) => pack.bytes < 2 * mib + 1).length);
    }
    expect(index.paths.size).toBe(200);
    expect(mostThin).toBeLessThanOrEqual(10);
    expect(index.packs.size).toBeLessThanOrEqual(10 + (200 * bytes) / (4 * mib));
    expect(copied).toBeLessThan(Math.max(200 * bytes * 4, 5 * mib));
  },
);

test("a full cache does not rewrite a pack on every push", () => {
  let index = stored(divideIntoPacks(Array.from({ length: 100 }, (_, n) => path(2 * mib, 1 + (n % 5)))));
  let copied = 0;
  for (let push = 0; push < 20; push++) {
    const { next, moving } = save(index, [path(1.5 * mib)], 201 * mib);
    index = next;
    copied += totalBytes(moving.filter(packOf));
  }
  expect(copied).toBeLessThan(20 * 16 * mib);
});

test("a pull request whose base fills the cache keeps the base's packs, and leaves its own out", () => {
  const { next } = save(stored([[path(9 * mib)]], "base"), [path(2 * mib), path(kib)], 10 * mib, "pull");
  expect([...next.paths.values()].map(({ bytes }) => bytes)).toEqual([9 * mib, kib]);
});

test("small paths lie apart from large ones, and a large save makes few packs", () => {
  const sizes = (paths: CachedPath[]) => divideIntoPacks(paths).map((pack) => pack.map(({ bytes }) => bytes));
  expect(sizes([path(100), path(9 * mib), path(200), path(900 * mib), path(2 * mib)])).toEqual([
    [100, 200],
    [9 * mib],
    [900 * mib],
    [2 * mib],
  ]);
  const packs = divideIntoPacks(Array.from({ length: 10_000 }, () => path(200 * kib)));
  expect(packs.length).toBeLessThan(40);
  expect(Math.max(...packs.map(totalBytes))).toBeLessThanOrEqual(64 * mib);
});
