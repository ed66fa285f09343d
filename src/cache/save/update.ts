import { mkdtempSync } from "node:fs";
import { basename, join } from "node:path";
import type { Nix } from "../../nix/nix.js";
import { cancellation } from "../../system/cancel.js";
import { batches } from "../../system/collections.js";
import { describeError } from "../../system/errors.js";
import { type CachedPath, type Index, joinDownloads, loosePath, packOf } from "../entry/index-file.js";
import { narFile, narInfoFile, readNarInfo } from "../narinfo.js";
import { DownloadCheck } from "../store/downloads.js";
import { exportPaths, type Realisation } from "../store/export.js";
import { neverSubstituted } from "../store/local-builds.js";
import type { PathInfo } from "../store/queries.js";
import { mostRecentlyUsed } from "../table.js";

/** Paths beyond this many times the cache's size are not worth compressing to see whether they fit. */
const likelyCompression = 8;
const alwaysWorthBytes = 1024 ** 3;

export interface Exported {
  readonly paths: CachedPath[];
  /** Why some could not be exported. */
  fault?: string;
}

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
      // A path that is fetched in advance arrives before anyone can tell whether its downloads have changed.
      const preload = deriver && local.has(deriver) && !check.downloadsBehind([deriver]).some((name) => ours.has(name));
      exported.paths.push({ ...loosePath(info, 0, Boolean(preload)), downloads });
    }
  }
  return exported;
}

/** Gives the names of those that were not there, or not in a form that Nix could use. */
export function addPaths({ paths }: Index, exported: readonly CachedPath[], asked: ReadonlySet<string>): string[] {
  const isNew = ({ record: { name, narHash }, local }: CachedPath): boolean => {
    const known = paths.get(name);
    // Nix built it although it had asked for our copy.
    return known?.record.narHash !== narHash || known.local !== local || asked.has(narFile(name));
  };
  const added = new Set(exported.filter(isNew));
  for (const path of exported) {
    const known = paths.get(path.record.name);
    const kept = !known || added.has(path) ? path : known;
    paths.set(path.record.name, { ...kept, downloads: joinDownloads(path, known) });
  }
  return [...added].map(({ record }) => record.name);
}

/** Whether this job built the path from other downloads than those that the index knows to give it. */
export function hasNewDownloads({ paths }: Index, { record, downloads = [] }: CachedPath): boolean {
  return downloads.some((fingerprint) => !paths.get(record.name)?.downloads?.includes(fingerprint));
}

/** Gives the names of the paths that got a new one. */
export function addRealisations({ paths }: Index, realisations: readonly Realisation[]): string[] {
  return realisations.flatMap(({ file, text, name }) => {
    const path = paths.get(name);
    if (!path || path.realisations?.[file]) return [];
    paths.set(name, { ...path, realisations: { ...path.realisations, [file]: text } });
    return [name];
  });
}

/** Marks the paths as used, with all that they refer to. Gives the oldest time that this replaces. */
export function markUsed({ paths }: Index, names: Iterable<string>, usedAt: number): number {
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
