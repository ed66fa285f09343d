import { basename } from "node:path";
import { describeError, GateError } from "../../system/errors.js";
import { byteSize, count } from "../../system/text/wording.js";
import { currentBranch } from "../branch.js";
import { type Index, packOf, withoutPacks } from "../entry/index-file.js";
import { packsFolderIn, restoredIn } from "../handover.js";
import type { JobRecord } from "../job-record.js";
import { isFormat1 } from "../key.js";
import { Transfers, WriteDeniedError } from "../service/transfers.js";
import { dayMs } from "../table.js";
import { type Layout, layOut, type SaveLimits } from "./layout.js";
import { addToIndex, type Exported, exportBuilt, markJobPathsUsed } from "./new-paths.js";
import { Upload } from "./upload.js";

type Log = (line: string) => void;

/** The post step's work: adds what the job built to the index that it restored, and uploads that. Gives a sentence on it. */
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
  const { work, maxBytes, prefixes, reads, restored = {}, hasNewResults } = handover;
  // The process that uploads takes a moment to load, so it starts as soon as we know that it is needed.
  if (hasNewResults) transfers.prepare();
  const job = await record.paths();
  if (job.built.length > 0) transfers.prepare();
  for (const problem of record.notServed()) log(problem);

  const exported: Exported = work
    ? await exportBuilt(work.nix, job.built, entry.index, folder, maxBytes)
    : { paths: [] };
  const index = withoutPacks(entry.index, journal.lost);
  const { added, changed } = addToIndex(index, exported.paths, job.realisations, journal.asked);
  const limits = { ...currentBranch(), usedSince: Date.now(), maxBytes };
  const oldestUse = markJobPathsUsed(index, job, limits.usedSince);

  const findingsBytes = entry.findings.write(restoredIn(folder), maxBytes).bytes;
  const layout = layOut(index, { ...limits, maxBytes: maxBytes - findingsBytes });
  const kept = new Set([...layout.staying, ...layout.moving].map((path) => path.record.name));
  const leftOut = job.built.filter(({ path }) => !kept.has(basename(path))).length;
  const reason = exported.fault ?? `"cache-max-size" is ${byteSize(maxBytes)}`;
  if (leftOut > 0) log(`Left out ${count(leftOut, "built path")}: ${reason}`);

  const hasNews = hasNewResults || journal.lost.size > 0 || changed.some((name) => kept.has(name));
  if (!hasNews && !isFormat1(restored.key) && !needsTidying(index, layout, oldestUse, limits)) {
    if (exported.fault) throw new GateError(exported.fault);
    return leftOut > 0 ? "Nothing new fits, so nothing was saved." : "Nothing is new, so nothing was saved.";
  }

  const upload = new Upload(transfers, packsFolderIn(folder), journal.lost, { ...limits, prefixes, reads, restored });
  const saved = await upload.save({ ...entry, index });
  const { paths, packs } = saved.index;
  const unsent = added.filter((name) => kept.has(name) && !paths.has(name)).length;
  if (upload.fault) log(`Left out ${count(unsent, "built path")}: ${describeError(upload.fault)}`);
  log(`Saved ${saved.key}`);
  const fresh = added.filter((name) => paths.has(name)).length;
  if (exported.fault && fresh === 0)
    throw new GateError(`${exported.fault} (only the results of its checks were kept)`);
  const evicted = [...entry.index.paths.keys()].filter((name) => !paths.has(name)).length;
  const packed = `The index refers to ${count(packs.size, "pack")}, with ${byteSize(upload.packedBytes)} in new ones.`;
  return `Saved ${byteSize(saved.bytes)}: ${count(paths.size, "store path")}, ${fresh} new, ${evicted} evicted. ${packed}`;
}

/** Whether an index with nothing new is worth saving: its times of use are a day old, or paths move or leave. */
function needsTidying(index: Index, { staying, moving }: Layout, oldestUse: number, limits: SaveLimits): boolean {
  // A pull request that restored its base's index leaves this to the base.
  if (index.savedBy?.ref !== limits.ref) return false;
  const packedPaths = [...index.paths.values()].filter(packOf).length;
  return oldestUse <= limits.usedSince - dayMs || moving.some(packOf) || staying.length < packedPaths;
}
