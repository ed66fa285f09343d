import { type CachedPath, type Index, packOf, rowBytes } from "../entry/index-file.js";
import { lifetimeMs, mostRecentlyUsed, totalBytes } from "../table.js";

// A pack is one entry of GitHub's cache that holds many store paths. It cannot be changed once it is uploaded, so a
// path that leaves the index leaves unused bytes in its pack. To win those back, the pack's other paths are repacked.

export interface SaveLimits {
  /** The branch or pull request that saves. It may use other branches' packs, but it repacks only its own. */
  readonly ref: string;
  /** A path whose `usedAt` is this time or later was used by this job. */
  readonly usedSince: number;
  /** For the index and all its packs. */
  readonly maxBytes: number;
}

/** The paths of the next index. */
export interface Layout {
  /** Those that stay in their packs. */
  readonly staying: CachedPath[];
  /** Those that go into new packs: what this job built, and what is repacked. */
  readonly moving: CachedPath[];
}

const [kib, mib] = [1024, 1024 ** 2];
/** To get one path, a job downloads its whole pack. So small paths, such as checks' outputs, are kept from large ones. */
const sizeClasses = [
  { pathBytes: 64 * kib, packBytes: 4 * mib },
  { pathBytes: mib, packBytes: 8 * mib },
  { pathBytes: Infinity, packBytes: 16 * mib },
] as const;
type SizeClass = (typeof sizeClasses)[number];
const [smallest, , largest] = sizeClasses;

/** A save that would need more packs makes larger ones, as GitHub takes 200 uploads a minute from a repository. */
const packsPerClass = 32;
const mostPackBytes = 64 * mib;
/** Each save adds a pack or more. When a size class has this many that are less than half full, they are merged. */
const mergeAtPackCount = 8;
/** Fewer unused bytes than this are not worth an upload. */
const leastUnusedBytes = 256 * kib;
/** A full cache shrinks to this share of its limit, so that the next save need not repack again. */
const shareAfterEviction = 0.9;

const classOf = ({ bytes }: CachedPath): SizeClass =>
  sizeClasses.find(({ pathBytes }) => bytes <= pathBytes) ?? largest;
const rowsBytes = (paths: readonly CachedPath[]): number => paths.reduce((sum, path) => sum + rowBytes(path), 0);
const lastUse = (paths: readonly CachedPath[]): number => paths.reduce((time, path) => Math.max(time, path.usedAt), 0);

/** A pack that this branch saved, with those of its paths that stay in the index. */
interface OwnPack {
  readonly paths: CachedPath[];
  readonly usedBytes: number;
  readonly unusedBytes: number;
}

/** Decides which paths the next index holds, and which of them go into new packs. */
export function layOut(index: Index, limits: SaveLimits): Layout {
  const unexpired = [...index.paths.values()].filter(({ usedAt }) => usedAt > limits.usedSince - lifetimeMs);
  const kept = pathsThatFit(unexpired, index, limits);
  const ownPacks: OwnPack[] = [];
  let cacheBytes = rowsBytes(kept);
  for (const [id, paths] of Map.groupBy(kept, packOf)) {
    const [pack, usedBytes] = [index.packs.get(id ?? ""), totalBytes(paths)];
    cacheBytes += pack?.bytes ?? usedBytes;
    if (pack?.ref === limits.ref) ownPacks.push({ paths, usedBytes, unusedBytes: pack.bytes - usedBytes });
  }
  const repacked = packsToRepack(ownPacks, cacheBytes, limits).flatMap(({ paths }) => paths);
  const moving = new Set([...repacked, ...kept.filter((path) => !packOf(path))]);
  return { staying: kept.filter((path) => !moving.has(path)), moving: [...moving] };
}

/** Drops the least recently used. Another branch's pack cannot be repacked, so its paths stay or go together. */
function pathsThatFit(paths: readonly CachedPath[], { packs }: Index, limits: SaveLimits): CachedPath[] {
  const { ref, usedSince, maxBytes } = limits;
  const groups = [...Map.groupBy(paths, packOf)].flatMap(([id, members]) => {
    const pack = packs.get(id ?? "");
    if (!pack || pack.ref === ref) {
      return members.map((path) => ({ paths: [path], usedAt: path.usedAt, bytes: path.bytes + rowBytes(path) }));
    }
    // A base's pack that is in use is dropped last, or the next run would build its paths again and store a copy.
    const usedAt = lastUse(members) >= usedSince ? Number.MAX_SAFE_INTEGER : lastUse(members);
    return [{ paths: members, usedAt, bytes: pack.bytes + rowsBytes(members) }];
  });
  if (totalBytes(groups) <= maxBytes) return [...paths];

  // Room for the next save comes from large paths that this job did not use, the oldest first.
  const kept = new Set(mostRecentlyUsed(groups, maxBytes));
  let excess = totalBytes(kept) - maxBytes * shareAfterEviction;
  for (const group of [...kept].reverse()) {
    if (excess <= 0 || group.usedAt >= usedSince) break;
    if (group.bytes <= smallest.pathBytes) continue;
    kept.delete(group);
    excess -= group.bytes;
  }
  return groups.filter((group) => kept.has(group)).flatMap((group) => group.paths);
}

/** Those that are mostly unused or too small, and as many more as it takes to get below the limit. */
function packsToRepack(packs: readonly OwnPack[], cacheBytes: number, { usedSince, maxBytes }: SaveLimits): OwnPack[] {
  // A pack that this job had no use for will probably expire, so it is not worth tidying.
  const inUse = packs.filter(({ paths }) => lastUse(paths) >= usedSince);
  const mostlyUnused = inUse.filter(
    ({ usedBytes, unusedBytes }) => unusedBytes > Math.max(usedBytes, leastUnusedBytes),
  );
  const chosen = new Set([...mostlyUnused, ...sizeClasses.flatMap((sizeClass) => packsToMerge(inUse, sizeClass))]);
  let bytes = [...chosen].reduce((left, { unusedBytes }) => left - unusedBytes, cacheBytes);

  const goal = bytes > maxBytes ? maxBytes * shareAfterEviction : maxBytes;
  const gainPerByte = ({ usedBytes, unusedBytes }: OwnPack): number => unusedBytes / usedBytes;
  for (const pack of packs.toSorted((a, b) => gainPerByte(b) - gainPerByte(a))) {
    const isWorthIt = bytes > maxBytes || (bytes > goal && gainPerByte(pack) > 1 - shareAfterEviction);
    if (!isWorthIt || pack.unusedBytes <= 0 || chosen.has(pack)) continue;
    chosen.add(pack);
    bytes -= pack.unusedBytes;
  }
  return [...chosen];
}

/**
 * A pack that is larger than all the smaller ones together stays as it is. Of one pack of 1 MiB and seven of 10 KiB
 * only the seven are merged, or every few saves would upload that 1 MiB again.
 */
function packsToMerge(packs: readonly OwnPack[], sizeClass: SizeClass): OwnPack[] {
  const isUnderHalfFull = ({ paths: [first], usedBytes }: OwnPack): boolean =>
    first !== undefined && classOf(first) === sizeClass && usedBytes < sizeClass.packBytes / 2;
  const candidates = packs.filter(isUnderHalfFull).sort((a, b) => a.usedBytes - b.usedBytes);
  if (candidates.length < mergeAtPackCount) return [];
  let [bytesOfSmaller, count] = [0, 0];
  for (const [position, { usedBytes }] of candidates.entries()) {
    if (usedBytes <= Math.max(bytesOfSmaller, smallest.pathBytes)) count = position + 1;
    bytesOfSmaller += usedBytes;
  }
  return count > 1 ? candidates.slice(0, count) : [];
}

/** Keeps their order, so that what was built together is fetched together. A path larger than a pack gets its own. */
export function divideIntoPacks(paths: readonly CachedPath[]): CachedPath[][] {
  return sizeClasses.flatMap((sizeClass) => {
    const members = paths.filter((path) => classOf(path) === sizeClass);
    const bound = Math.min(Math.max(sizeClass.packBytes, totalBytes(members) / packsPerClass), mostPackBytes);
    const packs: CachedPath[][] = [];
    let room = 0;
    for (const path of members) {
      if (path.bytes > room) {
        packs.push([]);
        room = bound;
      }
      packs.at(-1)?.push(path);
      room -= path.bytes;
    }
    return packs;
  });
}
