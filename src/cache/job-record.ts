import { once } from "../system/once.js";
import { count } from "../system/wording.js";
import { type Entry, openEntry } from "./entry/restore.js";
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
    readonly entry: Entry = openEntry(restoredIn(folder)),
  ) {
    this.journal = readJournal(folder);
  }

  /** Which packs Nix had to do without, and why. */
  packProblems(): string[] {
    const reasons = [...this.journal.faults.values()];
    return [...new Set(reasons)].map((reason) => {
      const packs = count(reasons.filter((other) => other === reason).length, "pack");
      return `${packs} could not be fetched: ${reason}`;
    });
  }
}
