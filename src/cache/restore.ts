import { rmSync, statfsSync } from "node:fs";
import { join } from "node:path";
import { describeError, GateError } from "../system/errors.js";
import { removeTree } from "../system/temporary.js";
import { count } from "../system/wording.js";
import { BinaryCache } from "./binary-cache.js";
import { StoredFindings } from "./findings.js";
import { entryName, restoreEntry } from "./transfer.js";

export interface Entry {
  readonly paths: BinaryCache;
  readonly findings: StoredFindings;
}

export interface Restored extends Entry {
  /** Absent on a miss. */
  readonly key?: string;
  readonly problem?: string;
}

/** An entry may leave less than this free only if it is itself smaller than what it leaves. */
const comfortableBytes = 256 * 1024 ** 2;

export function openEntry(folder: string): Entry {
  const entry = join(folder, entryName);
  return { paths: new BinaryCache(entry), findings: new StoredFindings(entry) };
}

/** Restores the newest entry into `folder`. Whatever goes wrong with it, the result is an empty entry. */
export async function restore(folder: string, prefix: string): Promise<Restored> {
  try {
    const key = await restoreEntry(folder, prefix);
    // Nix writes this anew, and would refuse the whole cache for a damaged one.
    rmSync(join(folder, entryName, "nix-cache-info"), { force: true });
    const entry = openEntry(folder);
    const { bytes, damaged } = entry.paths;
    const { bavail, bsize } = statfsSync(folder);
    if (bavail * bsize < Math.min(bytes, comfortableBytes))
      throw new GateError("it leaves too little room on the disk");
    return { ...entry, key, problem: damaged ? `left out ${count(damaged, "damaged path")}` : undefined };
  } catch (error) {
    removeTree(join(folder, entryName));
    return { ...openEntry(folder), problem: `the entry could not be restored: ${describeError(error)}` };
  }
}
