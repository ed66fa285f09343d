import { once } from "../system/once.js";
import { count } from "../system/text/wording.js";
import { type CacheEntry, openEntry } from "./entry/restore.js";
import { type Handover, restoredIn } from "./handover.js";
import { type Journal, readJournal } from "./server/journal.js";
import { findJobPaths, type JobPaths } from "./store/job-paths.js";

const noPaths: JobPaths = { built: [], realisations: [], used: new Set(), needed: new Set() };

/** What a job has done with the cache and the store, up to now. */
export class JobRecord {
  readonly journal: Journal;

  readonly paths = once(async (): Promise<JobPaths> => {
    const { work } = this.handover;
    return work ? findJobPaths(work, this.entry.index, this.journal.asked, this.folder) : noPaths;
  });

  constructor(
    readonly folder: string,
    readonly handover: Handover,
    readonly entry: CacheEntry = openEntry(restoredIn(folder)),
  ) {
    this.journal = readJournal(folder);
  }

  /** What Nix had to do without although the index names it, and why. */
  notServed(): string[] {
    const { faults, withheld } = this.journal;
    const byReason = Map.groupBy(faults.values(), (reason) => reason);
    const packs = [...byReason].map(([reason, all]) => `${count(all.length, "pack")} could not be fetched: ${reason}`);
    const stale = `left ${count(withheld.size, "cached path")} unused, to check a changed download against its hash`;
    return withheld.size > 0 ? [...packs, stale] : packs;
  }
}
