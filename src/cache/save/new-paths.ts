import { mkdtempSync } from "node:fs";
import { basename, join } from "node:path";
import type { Nix } from "../../nix/nix.js";
import { batches } from "../../system/collections.js";
import { describeError } from "../../system/errors.js";
import { cancellation } from "../../system/processes/cancel.js";
import { type CachedPath, type Index, joinDownloads, loosePath, packOf } from "../entry/index-file.js";
import { narFile, narInfoFile, readNarInfo } from "../narinfo.js";
import { DownloadCheck } from "../store/downloads.js";
import { exportPaths, type Realisation } from "../store/export.js";
import type { JobPaths } from "../store/job-paths.js";
import { neverSubstituted } from "../store/local-builds.js";
import type { PathInfo } from "../store/queries.js";
import { mostRecentlyUsed } from "../table.js";

/** Only compressing tells whether a path fits. We try the smallest, up to this many times the cache's size or 1 GiB. */
const likelyCompression = 8;
const alwaysWorthBytes = 1024 ** 3;

export interface Exported {
  readonly paths: CachedPath[];
  /** Why some could not be exported. */
  fault?: string;
}

/** Has Nix compress each built path into a file below `folder`. */
export async function exportBuilt(
  nix: Nix,
  built: readonly PathInfo[],
  index: Index,
  folder: string,
  maxBytes: number,
): Promise<Exported> {
  const sized = built.map((info) => ({ ...info, usedAt: 0, bytes: info.narSize }));
  const worthIt = new Set(mostRecentlyUsed(sized, Math.max(maxBytes * likelyCompression, alwaysWorthBytes)));
  const exported: Exported = { paths: [] };
  const check = new DownloadCheck(index);
  const ours = new Set([...index.paths.keys(), ...built.map(({ path }) => basename(path))]);
  for (const batch of batches(sized.filter((info) => worthIt.has(info)))) {
    const staging = mkdtempSync(join(folder, "export-"));
    // What was written before a fault is still good.
    await exportPaths(nix, batch, staging).catch((error: unknown) => {
      cancellation.throwIfAborted();
      exported.fault = describeError(error);
    });
    const local = await neverSubstituted(nix, [...new Set(batch.flatMap(({ deriver }) => deriver ?? []))]);
    for (const { path, deriver } of batch) {
      const info = readNarInfo(staging, narInfoFile(basename(path)));
      if (!info) continue;
      const downloads = await check.fingerprintOfBuilt(info).catch(() => []);
      // Old Nix gets `local` paths before it evaluates, when nobody can tell yet whether a download has changed.
      const preload = deriver && local.has(deriver) && !check.downloadsBehind([deriver]).some((name) => ours.has(name));
      exported.paths.push({ ...loosePath(info, 0, Boolean(preload)), downloads });
    }
  }
  return exported;
}

/** Base names of paths. */
export interface IndexChanges {
  /** Those whose content is to be uploaded. */
  readonly added: readonly string[];
  /** Those, and the ones of which the index has only learnt something. */
  readonly changed: readonly string[];
}

/** `asked` has the files that Nix asked our server for. */
export function addToIndex(
  index: Index,
  exported: readonly CachedPath[],
  realisations: readonly Realisation[],
  asked: ReadonlySet<string>,
): IndexChanges {
  const added: string[] = [];
  const withNewDownloads: string[] = [];
  for (const path of exported) {
    const { name, narHash } = path.record;
    const known = index.paths.get(name);
    // If Nix asked for our copy and built the path all the same, that copy is of no use.
    const isStored = known?.record.narHash === narHash && known.local === path.local && !asked.has(narFile(name));
    if (!isStored) added.push(name);
    else if (path.downloads?.some((fingerprint) => !known.downloads?.includes(fingerprint)))
      withNewDownloads.push(name);
    index.paths.set(name, { ...(isStored ? known : path), downloads: joinDownloads(path, known) });
  }
  return { added, changed: [...added, ...withNewDownloads, ...addRealisations(index, realisations)] };
}

/** Gives the names of the paths that got a new one. */
function addRealisations({ paths }: Index, realisations: readonly Realisation[]): string[] {
  return realisations.flatMap(({ file, text, name }) => {
    const path = paths.get(name);
    if (!path || path.realisations?.[file]) return [];
    paths.set(name, { ...path, realisations: { ...path.realisations, [file]: text } });
    return [name];
  });
}

/** Gives the oldest time of use that this replaces. */
export function markJobPathsUsed(index: Index, { built, used, needed }: JobPaths, now: number): number {
  // What was only needed to build the others counts as a millisecond older, so that a full cache drops it first.
  const oldest = markUsed(index, [...needed, ...used], now);
  return Math.min(oldest, markUsed(index, [...used, ...built.map(({ path }) => basename(path))], now + 1));
}

/** Marks the paths, and all that they refer to. Gives the oldest time that this replaces. */
function markUsed({ paths }: Index, names: Iterable<string>, usedAt: number): number {
  const reached = new Set(names);
  let oldest = usedAt;
  for (const name of reached) {
    const path = paths.get(name);
    if (!path) continue;
    if (packOf(path)) oldest = Math.min(oldest, path.usedAt);
    paths.set(name, { ...path, usedAt });
    for (const reference of path.record.references) reached.add(reference);
  }
  return oldest;
}
