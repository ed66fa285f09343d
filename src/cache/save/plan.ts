import { groupBy } from "../../system/collections.js";
import { type CachedPath, type Index, packOf, rowBytes } from "../entry/index-file.js";
import { lifetimeMs, mostRecentlyUsed, totalBytes } from "../table.js";

export interface Limits {
  /** The branch or pull request that saves. It uses the packs of others, and never copies from them. */
  readonly ref: string;
  /** What this job used has this time or a later one. */
  readonly usedSince: number;
  /** For the index and all its packs. */
  readonly maxBytes: number;
}

export interface Plan {
  /** Those that stay in their packs. */
  readonly staying: CachedPath[];
  /** Those for new packs. Some may come out of old ones. */
  readonly moving: CachedPath[];
}

const [kib, mib] = [1024, 1024 ** 2];
/** Fetching a path fetches its pack, so a path's neighbours are of its own size. */
const sizeClasses = [
  { pathBytes: 64 * kib, packBytes: 4 * mib },
  { pathBytes: mib, packBytes: 8 * mib },
  { pathBytes: Infinity, packBytes: 16 * mib },
] as const;
type SizeClass = (typeof sizeClasses)[number];
const [smallest, , largest] = sizeClasses;

/** A large save makes larger packs, as GitHub takes 200 uploads a minute from a repository. */
const packsPerClass = 32;
const mostPackBytes = 64 * mib;
const mostThinPacks = 8;
const leastDeadBytes = 256 * kib;
/** A full cache shrinks to this share of its limit, so that the next save need not rewrite a pack again. */
const shareAfterEviction = 0.9;

const classOf = ({ bytes }: CachedPath): SizeClass =>
  sizeClasses.find(({ pathBytes }) => bytes <= pathBytes) ?? largest;
const rowsBytes = (paths: readonly CachedPath[]): number => paths.reduce((sum, path) => sum + rowBytes(path), 0);
const lastUse = (paths: readonly CachedPath[]): number => paths.reduce((time, path) => Math.max(time, path.usedAt), 0);

/** One of our packs, with the paths that stay in the index. */
interface Remains {
  readonly paths: CachedPath[];
  readonly live: number;
  readonly dead: number;
}

/** Decides what the next index holds, and which packs are written anew for it. */
export function plan(index: Index, limits: Limits): Plan {
  const { ref, usedSince, maxBytes } = limits;
  const fresh = [...index.paths.values()].filter(({ usedAt }) => usedAt > usedSince - lifetimeMs);
  const kept = evict(fresh, index, limits);
  const ours: Remains[] = [];
  let bytes = rowsBytes(kept);
  for (const [id, paths] of groupBy(kept, packOf)) {
    const [pack, live] = [index.packs.get(id ?? ""), totalBytes(paths)];
    bytes += pack?.bytes ?? live;
    if (pack?.ref === ref) ours.push({ paths, live, dead: pack.bytes - live });
  }

  // A pack that this job had no use for is left to expire.
  const inUse = ours.filter(({ paths }) => lastUse(paths) >= usedSince);
  const mostlyDead = inUse.filter(({ live, dead }) => dead > Math.max(live, leastDeadBytes));
  const rewritten = new Set([...mostlyDead, ...sizeClasses.flatMap((sizeClass) => tooMany(inUse, sizeClass))]);
  for (const { dead } of rewritten) bytes -= dead;
  const goal = bytes > maxBytes ? maxBytes * shareAfterEviction : maxBytes;
  for (const pack of ours.sort((a, b) => b.dead / b.live - a.dead / a.live)) {
    const isWorthIt = bytes > maxBytes || (bytes > goal && pack.dead > pack.live * (1 - shareAfterEviction));
    if (!isWorthIt || pack.dead <= 0 || rewritten.has(pack)) continue;
    rewritten.add(pack);
    bytes -= pack.dead;
  }

  const moving = new Set([...[...rewritten].flatMap(({ paths }) => paths), ...kept.filter((path) => !packOf(path))]);
  return { staying: kept.filter((path) => !moving.has(path)), moving: [...moving] };
}

/** The least recently used go first. Another branch's pack can only stay or go whole. */
function evict(paths: readonly CachedPath[], { packs }: Index, { ref, usedSince, maxBytes }: Limits): CachedPath[] {
  const units = [...groupBy(paths, packOf)].flatMap(([id, members]) => {
    const pack = packs.get(id ?? "");
    if (!pack || pack.ref === ref) {
      return members.map((path) => ({ paths: [path], usedAt: path.usedAt, bytes: path.bytes + rowBytes(path) }));
    }
    // What is stored comes before what this job built, or the next run would build it again and store a copy.
    const usedAt = lastUse(members) >= usedSince ? Number.MAX_SAFE_INTEGER : lastUse(members);
    return [{ paths: members, usedAt, bytes: pack.bytes + rowsBytes(members) }];
  });
  if (totalBytes(units) <= maxBytes) return [...paths];

  const kept = new Set(mostRecentlyUsed(units, maxBytes));
  let excess = totalBytes(kept) - maxBytes * shareAfterEviction;
  for (const unit of [...kept].reverse()) {
    if (excess <= 0 || unit.usedAt >= usedSince) break;
    if (unit.bytes <= smallest.pathBytes) continue;
    kept.delete(unit);
    excess -= unit.bytes;
  }
  return units.filter((unit) => kept.has(unit)).flatMap((unit) => unit.paths);
}

/** The thin packs to merge. One that is much larger than the rest together is not copied for their sake. */
function tooMany(packs: readonly Remains[], sizeClass: SizeClass): Remains[] {
  const isThin = ({ paths: [first], live }: Remains): boolean =>
    first !== undefined && classOf(first) === sizeClass && live < sizeClass.packBytes / 2;
  const thin = packs.filter(isThin).sort((a, b) => a.live - b.live);
  if (thin.length < mostThinPacks) return [];
  let [smaller, end] = [0, 0];
  for (const [position, { live }] of thin.entries()) {
    if (live <= Math.max(smaller, smallest.pathBytes)) end = position + 1;
    smaller += live;
  }
  return end > 1 ? thin.slice(0, end) : [];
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
