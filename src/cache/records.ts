import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { debug } from "../system/debug.js";
import { describeError, GateError } from "../system/errors.js";
import { removeTree } from "../system/files/temporary.js";
import { count } from "../system/text/wording.js";
import { currentBranch } from "./branch.js";
import { branchLookup, recordPrefix, withRef } from "./key.js";
import type { Access } from "./policy.js";
import { Transfers, WriteDeniedError } from "./service/transfers.js";

/** The service takes the file's name for part of an entry's identity. */
const fileName = "record";
const outboxIn = (folder: string): string => join(folder, "records");

/**
 * Data that one run leaves for later ones, such as what a commit evaluates to. Each is an entry of its own, which
 * every job of the repository finds, so its key must hold all that it depends on.
 */
export class Records {
  constructor(
    private readonly folder: string,
    private readonly access: Access,
    private readonly searchPath: string | undefined,
  ) {}

  /** A fault is a miss. */
  async load(key: string): Promise<Buffer | undefined> {
    if (!this.access.reads) return undefined;
    let transfers: Transfers | undefined;
    try {
      transfers = new Transfers(this.folder, this.searchPath);
      const found = await transfers.restore(fileName, branchLookup(recordPrefix(key)));
      debug(`cache: the record ${key} ${found ? `is ${found}` : "is not stored"}`);
      return found ? readFileSync(join(transfers.folder, fileName)) : undefined;
    } catch (error) {
      debug(`cache: the record ${key} could not be restored: ${describeError(error)}`);
      return undefined;
    } finally {
      transfers?.close();
    }
  }

  /** Leaves it for the post step to upload. */
  save(key: string, data: Buffer): void {
    if (!this.access.writes) return;
    const unfinished = join(this.folder, "record.new");
    try {
      mkdirSync(outboxIn(this.folder), { recursive: true });
      writeFileSync(unfinished, data);
      renameSync(unfinished, join(outboxIn(this.folder), withRef(recordPrefix(key), currentBranch().ref)));
    } catch (error) {
      debug(`cache: the record ${key} could not be kept: ${describeError(error)}`);
      removeTree(unfinished);
    }
  }
}

/** Gives a sentence on what was saved, if anything was. A key that is taken holds the same data. */
export async function uploadRecords(folder: string, searchPath: string | undefined): Promise<string | undefined> {
  if (!existsSync(outboxIn(folder))) return undefined;
  const transfers = new Transfers(folder, searchPath);
  const outgoing = join(transfers.folder, fileName);
  let saved = 0;
  try {
    for (const key of readdirSync(outboxIn(folder))) {
      renameSync(join(outboxIn(folder), key), outgoing);
      if (await transfers.save(fileName, key, statSync(outgoing).size)) saved++;
    }
  } catch (error) {
    if (!(error instanceof WriteDeniedError)) throw new GateError(`A record was not saved: ${describeError(error)}`);
  } finally {
    transfers.close();
  }
  return saved > 0 ? `Saved ${count(saved, "record")} for later plans.` : undefined;
}
