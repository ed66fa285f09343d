import { basename, join } from "node:path";
import type { Nix } from "../nix/nix.js";
import { cancellation } from "../system/cancel.js";
import { describeError, GateError } from "../system/errors.js";
import { removeTree } from "../system/temporary.js";
import { byteSize, count } from "../system/wording.js";
import type { BinaryCache } from "./binary-cache.js";
import { findCacheFolder, type Handover, readHandover } from "./handover.js";
import { shortHash } from "./key.js";
import { openEntry } from "./restore.js";
import { arrivalsSince, batches, exportPaths, neverSubstituted, type PathInfo } from "./store.js";
import { mostRecentlyUsed } from "./table.js";
import { saveEntry, WriteDeniedError } from "./transfer.js";

type Log = (line: string) => void;

/** Paths beyond this many times the entry's size are not worth compressing to see whether they fit. */
const likelyCompression = 8;
const alwaysWorthBytes = 1024 ** 3;

/** The post step's work. Gives a sentence on what happened, unless this use of the action has no cache to save. */
export async function saveJobCache(jobFolder: string, log: Log): Promise<string | undefined> {
  const folder = findCacheFolder(jobFolder);
  if (!folder) return undefined;
  try {
    const handover = readHandover(folder);
    return handover?.writes ? await save(folder, handover, log) : undefined;
  } catch (error) {
    if (error instanceof WriteDeniedError) return "Nothing was saved, as this run's token may only read the cache.";
    throw new GateError(`The cache was not saved: ${describeError(error)}`);
  } finally {
    removeTree(folder);
  }
}

async function save(folder: string, handover: Handover, log: Log): Promise<string> {
  const { nix, before = [], used = [], maxBytes } = handover;
  const { paths: cache, findings } = openEntry(folder);
  const findingsText = findings.write(maxBytes).text;
  const room = maxBytes - Buffer.byteLength(findingsText);
  const wasTooLarge = cache.bytes > Math.max(room, 0);

  const arrivals = nix ? await arrivalsSince(nix, before) : { names: [], built: [] };
  const { added, fault } = nix ? await addBuilt(nix, arrivals.built, cache, maxBytes) : { added: [] };
  const preloaded = new Set(handover.preloaded);
  const fetched = arrivals.names.filter((name) => !preloaded.has(name));
  cache.use([...used, ...fetched], Date.now());
  const offered = cache.paths.size;
  const usesText = cache.write(room);

  const kept = added.filter((name) => cache.paths.has(name)).length;
  const leftOut = arrivals.built.filter(({ path }) => !cache.paths.has(basename(path))).length;
  const reason = fault ?? `"cache-max-size" is ${byteSize(maxBytes)}`;
  if (leftOut > 0) log(`Left out ${count(leftOut, "built path")}: ${reason}`);
  if (kept === 0 && !handover.hasNewFindings && !wasTooLarge) {
    if (fault) throw new GateError(fault);
    return leftOut > 0 ? "Nothing new fits, so nothing was saved." : "Nothing is new, so nothing was saved.";
  }

  // Entries cannot be replaced, so the key has to be new whenever the content is.
  const key = handover.prefix + shortHash(usesText + findingsText);
  const bytes = cache.bytes + Buffer.byteLength(findingsText);
  log(`Saving ${key}`);
  await saveEntry(folder, key, bytes, handover.searchPath);
  const evicted = offered - cache.paths.size - (added.length - kept);
  return `Saved ${byteSize(bytes)}: ${count(cache.paths.size, "store path")}, ${kept} new, ${evicted} evicted.`;
}

interface Additions {
  /** Base names of the paths that are new to the cache, or that replace a damaged copy. */
  readonly added: string[];
  /** Why some could not be exported. */
  fault?: string;
}

async function addBuilt(
  nix: Nix,
  built: readonly PathInfo[],
  cache: BinaryCache,
  maxBytes: number,
): Promise<Additions> {
  const sized = built.map((info) => ({ ...info, usedAt: 0, bytes: info.narSize }));
  const staging = join(cache.folder, "../export");
  const additions: Additions = { added: [] };
  for (const batch of batches(mostRecentlyUsed(sized, Math.max(maxBytes * likelyCompression, alwaysWorthBytes)))) {
    // What was written before a fault is still good.
    await exportPaths(nix, batch, staging).catch((error: unknown) => {
      cancellation.throwIfAborted();
      additions.fault = describeError(error);
    });
    const local = await neverSubstituted(nix, [...new Set(batch.flatMap(({ deriver }) => deriver ?? []))]);
    for (const { path, deriver } of batch) {
      if (await cache.take(staging, basename(path), local.has(deriver ?? ""))) additions.added.push(basename(path));
    }
    removeTree(staging);
  }
  return additions;
}
