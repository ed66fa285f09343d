import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import type { KeyPrefixes } from "./key.js";
import type { Server } from "./server/control.js";
import type { Work } from "./store/job-paths.js";

/** What the main step leaves in the cache's folder, for a second use in the job and for the post step. */
export interface Handover {
  readonly version: 3;
  /** Of the use that opened the cache, and that saves it. */
  readonly jobFolder: string;
  readonly prefixes: KeyPrefixes;
  readonly reads: boolean;
  readonly writes: boolean;
  readonly maxBytes: number;
  readonly searchPath: string | undefined;
  readonly restored?: { readonly key?: string; readonly failed?: boolean };
  readonly server?: Server;
  /** Absent when Nix could not be installed. */
  readonly work?: Work;
  /** There are findings or passes that the restored entry lacked. */
  readonly hasNewResults?: boolean;
}

export const restoredIn = (folder: string): string => join(folder, "restored");
export const packsFolderIn = (folder: string): string => join(folder, "packs");

/**
 * The tar command of @actions/cache splits at spaces, and versions of Nix disagree on `%20` in a `file://` URL.
 * So where the job's folder has an odd name, it only holds a link.
 */
export function createCacheFolder(jobFolder: string): string {
  const place = join(realpathSync(jobFolder), "cache");
  if (/^[\w./-]+$/.test(place)) mkdirSync(place);
  else symlinkSync(mkdtempSync("/tmp/nixgate-cache-"), place);
  return realpathSync(place);
}

export function shareCacheFolder(jobFolder: string, folder: string): string {
  symlinkSync(folder, join(jobFolder, "cache"));
  return folder;
}

export function findCacheFolder(jobFolder: string): string | undefined {
  const place = join(jobFolder, "cache");
  return existsSync(place) ? realpathSync(place) : undefined;
}

export function readHandover(folder: string): Handover | undefined {
  try {
    const handover: Handover = JSON.parse(readFileSync(join(folder, "handover.json"), "utf8"));
    return handover.version === 3 ? handover : undefined;
  } catch {
    return undefined;
  }
}

export function writeHandover(folder: string, handover: Handover): void {
  // On a full disk the last one stays whole.
  writeFileSync(join(folder, "handover.new"), JSON.stringify(handover));
  renameSync(join(folder, "handover.new"), join(folder, "handover.json"));
}
