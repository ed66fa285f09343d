import { basename } from "node:path";
import { describeError, GateError } from "../../system/errors.js";
import { byteSize, count } from "../../system/wording.js";
import { currentBranch } from "../branch.js";
import { packOf, withoutPacks } from "../entry/index-file.js";
import { restoredIn, shelfIn } from "../handover.js";
import type { JobRecord } from "../job-record.js";
import { isFormat1 } from "../key.js";
import { Transfers, WriteDeniedError } from "../service/transfers.js";
import { dayMs } from "../table.js";
import { plan } from "./plan.js";
import { addPaths, addRealisations, type Exported, exportBuilt, hasNewDownloads, markUsed } from "./update.js";
import { Upload } from "./upload.js";

type Log = (line: string) => void;

/** Gives a sentence on what happened. */
export async function saveCache(record: JobRecord, log: Log): Promise<string> {
  let transfers: Transfers | undefined;
  try {
    transfers = new Transfers(record.folder, record.handover.searchPath);
    return await save(record, transfers, log);
  } catch (error) {
    if (error instanceof WriteDeniedError) return "Nothing was saved, as this run's token may only read the cache.";
    throw new GateError(`The cache was not saved: ${describeError(error)}`);
  } finally {
    transfers?.close();
  }
}

async function save(record: JobRecord, transfers: Transfers, log: Log): Promise<string> {
  const { folder, handover, journal, entry } = record;
  const { work, maxBytes, prefixes, reads, restored = {}, hasNewFindings } = handover;
  if (hasNewFindings) transfers.prepare();
  const { built, realisations, used, needed } = await record.paths();
  if (built.length > 0) transfers.prepare();
  for (const problem of record.notServed()) log(problem);
  const exported: Exported = work ? await exportBuilt(work.nix, built, entry.index, folder, maxBytes) : { paths: [] };

  const index = withoutPacks(entry.index, journal.lost);
  const confirmed = exported.paths.filter((path) => hasNewDownloads(index, path)).map(({ record }) => record.name);
  const added = addPaths(index, exported.paths, journal.asked);
  const changed = new Set([...added, ...confirmed, ...addRealisations(index, realisations)]);
  const builtNames = built.map(({ path }) => basename(path));
  // What is only a dependency is a moment older, so that it goes first.
  const usedSince = Date.now();
  const oldestUse = Math.min(
    markUsed(index, [...needed, ...used], usedSince),
    markUsed(index, [...used, ...builtNames], usedSince + 1),
  );

  const limits = { ...currentBranch(), usedSince, maxBytes };
  const findingsBytes = entry.findings.write(restoredIn(folder), maxBytes).bytes;
  const { staying, moving } = plan(index, { ...limits, maxBytes: maxBytes - findingsBytes });
  const kept = new Set([...staying, ...moving].map((path) => path.record.name));
  const leftOut = builtNames.filter((name) => !kept.has(name)).length;
  const reason = exported.fault ?? `"cache-max-size" is ${byteSize(maxBytes)}`;
  if (leftOut > 0) log(`Left out ${count(leftOut, "built path")}: ${reason}`);

  const isNew = hasNewFindings || journal.lost.size > 0 || [...changed].some((name) => kept.has(name));
  // The upkeep of a base's index is left to the base.
  const needsUpkeep =
    index.savedBy?.ref === limits.ref &&
    (oldestUse <= usedSince - dayMs ||
      moving.some(packOf) ||
      [...index.paths].some(([name, path]) => packOf(path) && !kept.has(name)));
  if (!isNew && !isFormat1(restored.key) && !needsUpkeep) {
    if (exported.fault) throw new GateError(exported.fault);
    return leftOut > 0 ? "Nothing new fits, so nothing was saved." : "Nothing is new, so nothing was saved.";
  }

  const upload = new Upload(transfers, shelfIn(folder), journal.lost, { ...limits, prefixes, reads, restored });
  const saved = await upload.save({ index, findings: entry.findings });
  const { paths, packs } = saved.index;
  const unsent = added.filter((name) => kept.has(name) && !paths.has(name)).length;
  if (upload.fault) log(`Left out ${count(unsent, "built path")}: ${describeError(upload.fault)}`);
  log(`Saved ${saved.key}`);
  const fresh = added.filter((name) => paths.has(name)).length;
  const evicted = [...entry.index.paths.keys()].filter((name) => !paths.has(name)).length;
  const packed = `The index refers to ${count(packs.size, "pack")}, with ${byteSize(upload.packedBytes)} in new ones.`;
  return `Saved ${byteSize(saved.bytes)}: ${count(paths.size, "store path")}, ${fresh} new, ${evicted} evicted. ${packed}`;
}
