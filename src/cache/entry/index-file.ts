import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Branch } from "../branch.js";
import { shortHash } from "../key.js";
import { type NarInfo, type PathRecord, toRecord } from "../narinfo.js";
import { totalBytes, type Used } from "../table.js";

export interface Packed {
  readonly pack: string;
  readonly offset: number;
}

export interface CachedPath extends Used {
  readonly record: PathRecord;
  /** Of the compressed NAR. */
  readonly bytes: number;
  /** Where that NAR is. It is a file of its own until a save puts it in a pack. */
  readonly place: Packed | { readonly file: string };
  /** Its derivation forbids substitutes, which Nix before 2.19 cannot be told to overlook. */
  readonly local?: boolean;
  /** The fingerprints of the downloads from which it was built, newest first. Earlier releases kept none. */
  readonly downloads?: readonly string[];
  /** The binary cache's files, by name, that lead Nix from a content-addressed derivation to this path. */
  readonly realisations?: Readonly<Record<string, string>>;
}

export interface Pack {
  readonly bytes: number;
  /** The branch or pull request that saved it. */
  readonly ref: string;
  /** When the service last had it, in milliseconds since 1970. */
  readonly seenAt: number;
}

export interface Index {
  readonly savedBy?: Branch;
  /** By base name. */
  readonly paths: Map<string, CachedPath>;
  readonly packs: Map<string, Pack>;
}

interface Stored {
  readonly savedBy?: Branch;
  readonly packs: Readonly<Record<string, Pack>>;
  readonly paths: readonly (Omit<CachedPath, "record"> & { readonly record: string })[];
}

export const indexFile = "index.json";
const format = 2;
const rowOverheadBytes = 150;
const mostFingerprints = 4;

export function emptyIndex(): Index {
  return { paths: new Map(), packs: new Map() };
}

export function loosePath({ file, fileBytes, ...record }: NarInfo, usedAt: number, local?: boolean): CachedPath {
  return { record, bytes: fileBytes, place: { file }, usedAt, ...(local && { local }) };
}

export function packOf({ place }: CachedPath): string | undefined {
  return "pack" in place ? place.pack : undefined;
}

/** What a path takes of the index. */
export function rowBytes({ record, downloads, realisations }: CachedPath): number {
  return record.text.length + rowOverheadBytes + JSON.stringify({ downloads, realisations }).length;
}

/** Several sets of downloads can give one path, as when a source has moved to a mirror. */
export function joinDownloads(newer: CachedPath, older: CachedPath | undefined): CachedPath["downloads"] {
  if (!newer.downloads && !older?.downloads) return undefined;
  return [...new Set([...(newer.downloads ?? []), ...(older?.downloads ?? [])])].slice(0, mostFingerprints);
}

/** The index with all that it refers to, which includes the unused bytes in its packs. */
export function indexBytes({ paths, packs }: Index): number {
  const rows = [...paths.values()].map((path) => ({ bytes: rowBytes(path) + (packOf(path) ? 0 : path.bytes) }));
  return totalBytes(rows) + totalBytes(packs.values());
}

/** An index of these paths, with those of `packs` that they lie in. */
export function indexOf(paths: readonly CachedPath[], packs: ReadonlyMap<string, Pack>, savedBy?: Branch): Index {
  const needed = new Set(paths.map(packOf));
  return {
    savedBy,
    paths: new Map(paths.map((path) => [path.record.name, path])),
    packs: new Map([...packs].filter(([id]) => needed.has(id))),
  };
}

export function withoutPacks({ paths, packs, savedBy }: Index, lost: ReadonlySet<string | undefined>): Index {
  const left = [...paths.values()].filter((path) => !lost.has(packOf(path)));
  return indexOf(left, packs, savedBy);
}

/** Both indexes' paths. One that is in both stays in the pack that the service had last. */
export function union(ours: Index, theirs: Index): Index {
  const packs = new Map([...theirs.packs, ...ours.packs]);
  const seenAt = (path: CachedPath): number => packs.get(packOf(path) ?? "")?.seenAt ?? 0;
  const paths = new Map(theirs.paths);
  for (const [name, path] of ours.paths) {
    const other = paths.get(name) ?? path;
    const realisations = (path.realisations || other.realisations) && { ...other.realisations, ...path.realisations };
    const [usedAt, downloads] = [Math.max(path.usedAt, other.usedAt), joinDownloads(path, other)];
    paths.set(name, { ...(seenAt(other) > seenAt(path) ? other : path), usedAt, realisations, downloads });
  }
  return indexOf([...paths.values()], packs, ours.savedBy);
}

/** Undefined when it is damaged: a record that was wrong and still parsed could pass a check. */
export function readIndex(entryFolder: string): Index | undefined {
  try {
    const { version, check, content } = JSON.parse(readFileSync(join(entryFolder, indexFile), "utf8"));
    if (version !== format || check !== shortHash(JSON.stringify(content))) return undefined;
    const { savedBy, packs, paths }: Stored = content;
    const rows = paths.map((row) => ({ ...row, record: toRecord(row.record) }));
    return indexOf(rows, new Map(Object.entries(packs)), savedBy);
  } catch {
    return undefined;
  }
}

export function writeIndex(entryFolder: string, { savedBy, packs, paths }: Index): void {
  const rows = [...paths.values()].map((path) => ({ ...path, record: path.record.text }));
  const content = JSON.stringify({ savedBy, packs: Object.fromEntries(packs), paths: rows } satisfies Stored);
  const text = `{"version":${format},"check":"${shortHash(content)}","content":${content}}`;
  writeFileSync(join(entryFolder, indexFile), text);
}
