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
import type { Nix } from "../nix/nix.js";

/** What the main step leaves in the cache's folder, for a second use in the job and for the post step. */
export interface Handover {
  readonly version: 1;
  readonly prefix: string;
  readonly writes: boolean;
  readonly maxBytes: number;
  readonly searchPath: string | undefined;
  readonly restoredKey?: string;
  /** Absent when Nix could not be installed. */
  readonly nix?: Nix;
  /** Base names of the paths that were in the store before anything was built. */
  readonly before?: readonly string[];
  /** Of the paths that we put in the store before anyone asked for them. */
  readonly preloaded?: readonly string[];
  /** Of the outputs of the gate's checks and builds, which Nix may never have fetched. */
  readonly used?: readonly string[];
  readonly hasNewFindings?: boolean;
}

/**
 * nix.conf and the tar command of @actions/cache split at spaces, and versions of Nix disagree on `%20`.
 * So where the job's folder has an odd name, it only holds a link.
 */
export function createCacheFolder(jobFolder: string): string {
  const place = join(realpathSync(jobFolder), "cache");
  if (/^[\w./-]+$/.test(place)) mkdirSync(place);
  else symlinkSync(mkdtempSync("/tmp/nixgate-cache-"), place);
  return realpathSync(place);
}

export function findCacheFolder(jobFolder: string): string | undefined {
  const place = join(jobFolder, "cache");
  return existsSync(place) ? realpathSync(place) : undefined;
}

export function readHandover(folder: string): Handover | undefined {
  try {
    const handover: Handover = JSON.parse(readFileSync(join(folder, "handover.json"), "utf8"));
    return handover.version === 1 ? handover : undefined;
  } catch {
    return undefined;
  }
}

export function writeHandover(folder: string, handover: Handover): void {
  // On a full disk the last one stays whole.
  writeFileSync(join(folder, "handover.new"), JSON.stringify(handover));
  renameSync(join(folder, "handover.new"), join(folder, "handover.json"));
}
