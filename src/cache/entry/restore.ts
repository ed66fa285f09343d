import { existsSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describeError, GateError } from "../../system/errors.js";
import { removeTree } from "../../system/files/temporary.js";
import { count } from "../../system/text/wording.js";
import { currentBranch } from "../branch.js";
import { baseLookup, indexLookup, isFormat1, type KeyPrefixes } from "../key.js";
import { leavesRoom } from "../service/packs.js";
import type { Transfers } from "../service/transfers.js";
import { dayMs } from "../table.js";
import { StoredFindings } from "./findings.js";
import { readFormat1 } from "./format-1.js";
import { type Index, indexBytes, indexFile, readIndex, union, writeIndex } from "./index-file.js";
import { StoredPasses } from "./passes.js";

export interface CacheEntry {
  readonly index: Index;
  readonly findings: StoredFindings;
  readonly passes: StoredPasses;
  /** How many paths of an entry of format 1 were left out. */
  readonly damaged?: number;
}

export interface Restored extends CacheEntry {
  /** Absent on a miss. */
  readonly key?: string;
  /** Set when there may be an index that we could not get. */
  readonly failed?: boolean;
  readonly problem?: string;
}

/** The service takes it for part of an entry's identity. Both formats use it, so that one request finds either. */
export const entryName = "entry";

/** An absent folder is an empty entry. */
export function openEntry(folder: string): CacheEntry {
  mkdirSync(folder, { recursive: true });
  const passes = new StoredPasses(folder);
  if (existsSync(join(folder, indexFile))) {
    const index = readIndex(folder);
    if (!index) throw new GateError("its index is damaged");
    return { index, findings: new StoredFindings(folder), passes };
  }
  // Format 1 did not count a skipped check's dependencies as used, so all that it holds starts anew.
  const usedSince = Date.now() - dayMs;
  return { ...readFormat1(folder, usedSince), findings: new StoredFindings(folder, usedSince), passes };
}

/** Restores the newest entry as `folder`. Whatever goes wrong with it, the result is an empty entry. */
export async function restore(transfers: Transfers, keys: readonly string[], folder: string): Promise<Restored> {
  const arrived = join(transfers.folder, entryName);
  try {
    removeTree(arrived);
    const key = await transfers.restore(entryName, keys);
    if (key) renameSync(arrived, folder);
    if (key && !isFormat1(key) && !existsSync(join(folder, indexFile))) throw new GateError("it has no index");
    const entry = openEntry(folder);
    const { index, damaged } = entry;
    if (index.packs.size === 0 && !leavesRoom(folder, indexBytes(index), 0)) {
      throw new GateError("it leaves too little room on the disk");
    }
    return { ...entry, key, problem: damaged ? `left out ${count(damaged, "damaged path")}` : undefined };
  } catch (error) {
    for (const path of [arrived, folder]) removeTree(path);
    const problem = `the entry could not be restored: ${describeError(error)}`;
    return { ...openEntry(folder), failed: true, problem };
  }
}

/** A branch that has saved gets its own index. What its base has built since is added, so that it is not built again. */
export async function restoreWithBase(transfers: Transfers, prefixes: KeyPrefixes, folder: string): Promise<Restored> {
  const own = await restore(transfers, indexLookup(prefixes), folder);
  const [{ ref, bases, baseCommit }, { savedBy }] = [currentBranch(), own.index];
  if (savedBy?.ref !== ref || bases.length === 0 || (baseCommit && baseCommit === savedBy.baseCommit)) return own;
  const base = await restore(transfers, baseLookup(prefixes, bases), join(transfers.folder, "base"));
  const index = union(own.index, base.index);
  own.findings.include(base.findings);
  own.passes.include(base.passes);
  writeIndex(folder, index);
  return { ...own, index };
}
