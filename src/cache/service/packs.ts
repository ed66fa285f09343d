import { createHash, randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { GateError } from "../../system/errors.js";
import type { CachedPath } from "../entry/index-file.js";
import { packKey } from "../key.js";
import { BusyError, DamagedError, type Transfers } from "./transfers.js";

/** The service has evicted it, or holds a damaged copy. */
export class PackLostError extends GateError {}

export const transfersAtOnce = 4;
const comfortableBytes = 256 * 1024 ** 2;
/** GitHub counts requests by the minute. */
const pauseMs = 60_000;
const idLength = 32;

/** Whether `bytes`, of which `toWrite` are still to come, leave Nix as much room again, or a comfortable amount. */
export function leavesRoom(folder: string, bytes: number, toWrite: number): boolean {
  const { bavail, bsize } = fs.statfsSync(folder);
  return bavail * bsize - toWrite >= Math.min(bytes, comfortableBytes);
}

/** A pack is compressed NARs, end to end. Its id starts with the hash of that. */
export class Packs {
  private readonly fetches = new Map<string, Promise<void>>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private pause: { readonly until: number; readonly error: BusyError } | undefined;

  /** `folder` keeps the packs that arrived whole, for this process and later ones. */
  constructor(
    private readonly folder: string,
    private readonly transfers: Transfers,
  ) {
    fs.mkdirSync(folder, { recursive: true });
  }

  /** Downloads the pack once, however many ask. */
  fetch(id: string, bytes: number): Promise<void> {
    const known = this.fetches.get(id);
    if (known) return known;
    const fetched = this.isHere(id) ? Promise.resolve() : this.inTurn(() => this.download(id, bytes));
    this.fetches.set(id, fetched);
    fetched.catch((error: unknown) => error instanceof BusyError && this.fetches.delete(id));
    return fetched;
  }

  isHere(id: string): boolean {
    return fs.existsSync(join(this.folder, id));
  }

  /** Asks whether the service still has it, which counts there as a use. */
  isStored(id: string): Promise<boolean> {
    return this.inTurn(() => this.transfers.has(packKey(id), packKey(id)));
  }

  /** The compressed NAR. Its pack must have been fetched. */
  read({ place, bytes }: CachedPath, from = 0): fs.ReadStream {
    const [file, start] = "file" in place ? [place.file, 0] : [join(this.folder, place.pack), place.offset];
    return fs.createReadStream(file, { start: start + from, end: start + bytes - 1, highWaterMark: 1 << 18 });
  }

  /** Saves the paths as one pack, and gives its id. A lost pack's key may still be taken, so its id is not used again. */
  upload(paths: readonly CachedPath[], lost: ReadonlySet<string>): Promise<string> {
    return this.inTurn(async () => {
      let file = join(this.transfers.folder, randomBytes(8).toString("hex"));
      try {
        const hash = await this.write(paths, file);
        const id = [...lost].some((other) => other.startsWith(hash)) ? hash + randomBytes(4).toString("hex") : hash;
        const named = join(this.transfers.folder, packKey(id));
        // Paths with the same content make the same pack, which is then on its way already.
        if (fs.existsSync(named)) return id;
        fs.renameSync(file, named);
        file = named;
        // Where the key is taken, another job has saved the same content.
        await this.transfers.save(packKey(id), packKey(id), fs.statSync(file).size);
        return id;
      } finally {
        fs.rmSync(file, { force: true });
      }
    });
  }

  private async write(paths: readonly CachedPath[], file: string): Promise<string> {
    const hash = createHash("sha256");
    const handle = await open(file, "w");
    try {
      for (const path of paths) {
        for await (const chunk of this.read(path)) {
          hash.update(chunk);
          await handle.writeFile(chunk);
        }
      }
    } finally {
      await handle.close();
    }
    return hash.digest("hex").slice(0, idLength);
  }

  private async download(id: string, bytes: number): Promise<void> {
    // For a moment there is both the archive and the pack.
    if (!leavesRoom(this.folder, bytes, 2 * bytes)) throw new GateError("it would leave too little room on the disk");
    const key = packKey(id);
    const file = join(this.transfers.folder, key);
    const restore = (): Promise<string | undefined> => this.transfers.restore(key, [key]);
    try {
      const found = await restore().catch((error: unknown) => {
        if (error instanceof BusyError || error instanceof DamagedError) throw error;
        return restore();
      });
      if (!found) throw new PackLostError("GitHub has evicted it");
      if (!fs.existsSync(file) || !id.startsWith(await hashOf(file))) throw new DamagedError();
      fs.renameSync(file, join(this.folder, id));
    } catch (error) {
      fs.rmSync(file, { force: true });
      throw error instanceof DamagedError ? new PackLostError("it is damaged") : error;
    }
  }

  private async inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.running < transfersAtOnce) this.running++;
    else await new Promise<void>((go) => this.waiting.push(go));
    try {
      if (this.pause && Date.now() < this.pause.until) throw this.pause.error;
      return await work().catch((error: unknown) => {
        if (error instanceof BusyError) this.pause = { until: Date.now() + pauseMs, error };
        throw error;
      });
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }
}

async function hashOf(file: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of fs.createReadStream(file, { highWaterMark: 1 << 18 })) hash.update(chunk);
  return hash.digest("hex").slice(0, idLength);
}
