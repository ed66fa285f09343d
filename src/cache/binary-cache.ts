import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { type NarInfo, narInfoFile, parseNarInfo } from "./narinfo.js";
import { mostRecentlyUsed, readTable, type Used, writeTable } from "./table.js";

interface Use extends Used {
  /** Its derivation forbids substitutes, which Nix before 2.19 cannot be told to overlook. */
  readonly local?: boolean;
}

export interface CachedPath extends NarInfo, Use {
  /** With its record and its row in the table of uses. */
  readonly bytes: number;
}

const rowOverheadBytes = 40;

/** The store paths of an entry: a `file://` binary cache, and a table of when each path was last used. */
export class BinaryCache {
  /** By base name. */
  readonly paths = new Map<string, CachedPath>();
  /** How many paths had a damaged record, or a NAR that was absent or cut off. They are removed on opening. */
  readonly damaged: number = 0;
  private readonly table: string;

  constructor(readonly folder: string) {
    // A daemon would make this folder root's.
    fs.mkdirSync(join(folder, "nar"), { recursive: true });
    this.table = join(folder, "paths.json");
    const uses = readTable<Use>(this.table);
    for (const record of fs.readdirSync(folder).filter((name) => name.endsWith(".narinfo"))) {
      const info = readRecord(folder, record);
      if (info) this.paths.set(info.name, { usedAt: 0, ...uses.get(info.name), ...info });
      else {
        fs.rmSync(join(folder, record), { recursive: true });
        this.damaged++;
      }
    }
  }

  get bytes(): number {
    return [...this.paths.values()].reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** Marks the paths as used, with all that they refer to. */
  use(names: Iterable<string>, usedAt: number): void {
    const reached = new Set(names);
    for (const name of reached) {
      const path = this.paths.get(name);
      if (!path) continue;
      this.paths.set(name, { ...path, usedAt });
      for (const reference of path.references) reached.add(reference);
    }
  }

  /** Moves a path here from the binary cache in `source`. False when it is not there, or was here already. */
  async take(source: string, name: string, local: boolean): Promise<boolean> {
    const record = narInfoFile(name);
    const info = readRecord(source, record);
    if (!info) return false;
    const known = this.paths.get(name);
    const isSame = async (file: string): Promise<boolean> =>
      (await digest(join(source, file))) === (await digest(join(this.folder, file)));
    const isOld = known && Boolean(known.local) === local && (await isSame(record)) && (await isSame(info.file));
    fs.rmSync(join(this.folder, info.file), { force: true });
    // Paths with the same content share a NAR, so it has to stay for the next.
    fs.linkSync(join(source, info.file), join(this.folder, info.file));
    fs.renameSync(join(source, record), join(this.folder, record));
    this.paths.set(name, { ...info, usedAt: 0, ...(local && { local }) });
    return !isOld;
  }

  /** Evicts down to `maxBytes` and writes the table of uses, whose text it gives. */
  write(maxBytes: number): string {
    const kept = new Set(mostRecentlyUsed([...this.paths.values()], maxBytes));
    for (const path of this.paths.values()) {
      if (kept.has(path)) continue;
      fs.rmSync(join(this.folder, narInfoFile(path.name)));
      this.paths.delete(path.name);
    }
    const needed = new Set([...kept].map(({ file }) => file));
    for (const name of fs.readdirSync(join(this.folder, "nar"))) {
      if (!needed.has(`nar/${name}`)) fs.rmSync(join(this.folder, "nar", name), { recursive: true });
    }
    const [some] = kept;
    const about = join(this.folder, "nix-cache-info");
    if (some && !fs.existsSync(about)) fs.writeFileSync(about, `StoreDir: ${dirname(some.path)}\n`);
    return writeTable(
      this.table,
      [...kept].map(({ name, usedAt, local }) => [name, { usedAt, local }]),
    );
  }
}

function readRecord(folder: string, record: string): (NarInfo & { bytes: number }) | undefined {
  try {
    const text = fs.readFileSync(join(folder, record), "utf8");
    const info = parseNarInfo(text);
    if (!info || narInfoFile(info.name) !== record) return undefined;
    const isWhole = fs.statSync(join(folder, info.file)).size === info.fileBytes;
    return isWhole ? { ...info, bytes: info.fileBytes + text.length + info.name.length + rowOverheadBytes } : undefined;
  } catch {
    return undefined;
  }
}

async function digest(file: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of fs.createReadStream(file)) hash.update(chunk);
  return hash.digest("hex");
}
