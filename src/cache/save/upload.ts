import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { GateError } from "../../system/errors.js";
import { removeTree } from "../../system/files/temporary.js";
import { cancellation } from "../../system/processes/cancel.js";
import type { Branch } from "../branch.js";
import {
  type CachedPath,
  type Index,
  indexBytes,
  indexOf,
  packOf,
  rowBytes,
  union,
  withoutPacks,
  writeIndex,
} from "../entry/index-file.js";
import { type CacheEntry, entryName, type Restored, restore } from "../entry/restore.js";
import { indexLookup, isFormat1, type KeyPrefixes, keyAfter, unusedKey } from "../key.js";
import { PackLostError, Packs, transfersAtOnce } from "../service/packs.js";
import type { Transfers } from "../service/transfers.js";
import { dayMs, totalBytes } from "../table.js";
import { divideIntoPacks, layOut, type SaveLimits } from "./layout.js";

export interface Destination extends SaveLimits, Branch {
  readonly prefixes: KeyPrefixes;
  /** False when the job may not read, and so cannot know what others saved. */
  readonly reads: boolean;
  /** The index that the job started from. */
  readonly restored: Pick<Restored, "key" | "failed">;
}

export interface Saved {
  readonly key: string;
  readonly index: Index;
  /** Of the index, the findings and all the packs. */
  readonly bytes: number;
}

/** The pauses between looks for the index of another job that is saving too. */
const pausesMs = [500, 1000, 2000, 4000];
const mostMerges = 10;

/**
 * Uploads the new packs, and then the index, so that no index names a pack that is missing.
 *
 * The index's key follows from the key that the job restored. So when two jobs start from one index, the slower one
 * finds its key taken. It then merges the faster one's index into its own, and saves under the key after that one.
 */
export class Upload {
  /** The size of the packs that were uploaded. */
  packedBytes = 0;
  /** Why a pack could not be saved. No more are tried after it. */
  fault: unknown;
  private readonly packs: Packs;
  private readonly lost: Set<string>;
  private lookups = 0;

  constructor(
    private readonly transfers: Transfers,
    packsFolder: string,
    lost: ReadonlySet<string>,
    private readonly to: Destination,
  ) {
    this.packs = new Packs(packsFolder, transfers);
    this.lost = new Set(lost);
  }

  async save({ index: given, findings, passes }: CacheEntry): Promise<Saved> {
    const { prefixes, reads, restored, maxBytes, ref, bases, baseCommit } = this.to;
    const outgoing = join(this.transfers.folder, entryName);
    const writeFindings = (): number => {
      removeTree(outgoing);
      mkdirSync(outgoing);
      passes.write(outgoing);
      return findings.write(outgoing, maxBytes).bytes;
    };
    let index = await this.storePacks(reads ? await this.keepAlive(given) : given, maxBytes - writeFindings());
    // An entry of format 1 is never read again once a newer index exists, so it is carried over whole or not at all.
    if (this.fault && (this.packedBytes === 0 || isFormat1(restored.key))) throw this.fault;

    let last: Destination["restored"] = restored;
    // If the restore failed, there may be an index that ours would hide.
    let newer = reads && restored.failed ? await this.newest() : undefined;
    for (let merges = 0; ; merges++) {
      if (newer) {
        findings.include(newer.findings);
        passes.include(newer.passes);
        index = await this.storePacks(withoutPacks(union(index, newer.index), this.lost), maxBytes - writeFindings());
        last = newer;
      }
      // Without knowing the newest index, or after too many merges, we take a key that no other job can want.
      const isLastTry = !reads || last.failed || merges >= mostMerges;
      const key = isLastTry ? unusedKey(prefixes, ref) : keyAfter(prefixes, ref, last.key);
      const findingsBytes = writeFindings();
      writeIndex(outgoing, { ...index, savedBy: { ref, bases, baseCommit } });
      const ownBytes = [...index.paths.values()].reduce((sum, path) => sum + rowBytes(path), findingsBytes);
      if (await this.transfers.save(entryName, key, ownBytes)) {
        return { key, index, bytes: indexBytes(index) + findingsBytes };
      }
      if (isLastTry) throw new GateError("the service did not take the index");
      newer = await this.indexAfter(last.key);
      if (!newer) last = { failed: true };
    }
  }

  private newest(): Promise<Restored> {
    return restore(
      this.transfers,
      indexLookup(this.to.prefixes),
      join(this.transfers.folder, `newest-${this.lookups++}`),
    );
  }

  /** Waits for a newer index than `key`. Undefined if none shows up: the job that reserved its key may have been stopped. */
  private async indexAfter(key: string | undefined): Promise<Restored | undefined> {
    for (const waitMs of [0, ...pausesMs]) {
      await setTimeout(waitMs, undefined, { signal: cancellation });
      const newest = await this.newest();
      if (newest.failed || newest.key !== key) return newest;
    }
    return undefined;
  }

  /** GitHub evicts a pack that nobody asks for, and Nix skips a cached check without asking. So we ask, once a day. */
  private async keepAlive(index: Index): Promise<Index> {
    const { usedSince } = this.to;
    const inUse = new Set([...index.paths.values()].filter(({ usedAt }) => usedAt >= usedSince).map(packOf));
    const due = [...index.packs].filter(([id, { seenAt }]) => inUse.has(id) && seenAt <= usedSince - dayMs);
    await Promise.all(
      due.map(async ([id, pack]) => {
        const isStored = this.packs.isHere(id) || (await this.packs.isStored(id).catch(() => undefined));
        if (isStored) index.packs.set(id, { ...pack, seenAt: usedSince });
        if (isStored === false) this.lost.add(id);
      }),
    );
    return withoutPacks(index, this.lost);
  }

  /** Gives an index that fits, and whose paths are all in packs that the service has. */
  private async storePacks(index: Index, maxBytes: number): Promise<Index> {
    const { ref } = this.to;
    const { staying, moving } = layOut(index, { ...this.to, maxBytes });
    const packs = new Map(index.packs);
    const unmoved = new Set(moving);
    const queue = divideIntoPacks(await this.withContentAtHand(moving, index));
    const uploadQueue = async (): Promise<void> => {
      for (let paths = queue.shift(); paths && !this.fault; paths = queue.shift()) {
        const pack = await this.packs.upload(paths, this.lost);
        packs.set(pack, { bytes: totalBytes(paths), ref, seenAt: Date.now() });
        this.packedBytes += totalBytes(paths);
        let offset = 0;
        for (const path of paths) {
          staying.push({ ...path, place: { pack, offset } });
          unmoved.delete(path);
          offset += path.bytes;
        }
      }
    };
    const noteFault = (error: unknown): void => {
      this.fault ??= error;
    };
    await Promise.all(Array.from({ length: transfersAtOnce }, () => uploadQueue().catch(noteFault)));

    // What could not be moved stays where it was, if that still fits.
    const leftBehind = [...unmoved].filter(packOf);
    const withLeftBehind = withoutPacks(indexOf([...staying, ...leftBehind], packs), this.lost);
    return indexBytes(withLeftBehind) <= maxBytes ? withLeftBehind : indexOf(staying, packs);
  }

  /** Fetches the packs that paths move out of, and gives the paths whose content is now at hand. */
  private async withContentAtHand(paths: readonly CachedPath[], { packs }: Index): Promise<CachedPath[]> {
    const sources = new Set(paths.flatMap((path) => packOf(path) ?? []));
    const fetch = async (id: string): Promise<void> => {
      await this.packs.fetch(id, packs.get(id)?.bytes ?? 0).catch((error: unknown) => {
        if (error instanceof PackLostError) this.lost.add(id);
        sources.delete(id);
      });
    };
    await Promise.all([...sources].map(fetch));
    return paths.filter(({ place }) => "file" in place || sources.has(place.pack));
  }
}
