import { basename, dirname, join } from "node:path";
import { GateError } from "../../../system/errors.js";

/** What a binary cache says of a store path that it has. */
export interface Cached {
  readonly downloadBytes: number;
  readonly unpackedBytes: number;
  /** The store paths that it needs at run time. */
  readonly references: readonly string[];
}

/** One substituter. Its promises reject if it cannot tell, and never give "absent" for that. */
export interface BinaryCache {
  /** Makes sure that it is a cache of this store, and gives its priority. The lowest is asked first. */
  open(store: string): Promise<number>;
  /** Undefined if it lacks the path. */
  lookUp(path: string): Promise<Cached | undefined>;
}

/** Gives a file of the cache, or undefined if it has none of that name. */
export type FileReader = (name: string) => Promise<string | undefined>;

const defaultPriority = 50;

/** A cache that is plain files, over HTTP or in a folder. */
export function cacheOfFiles(read: FileReader): BinaryCache {
  return {
    async open(store) {
      const info = await read("nix-cache-info");
      // Else a wrong address, or a refused password, would look like a cache that has nothing.
      if (info === undefined) throw new GateError("it has no nix-cache-info, or refuses to show it");
      const fields = fieldsOf(info);
      if ((fields.get("StoreDir") ?? store) !== store) throw new GateError(`it is not for the store ${store}`);
      return Number(fields.get("Priority") ?? defaultPriority);
    },
    async lookUp(path) {
      const text = await read(`${basename(path).slice(0, 32)}.narinfo`);
      return text === undefined ? undefined : readRecord(text, path);
    },
  };
}

function fieldsOf(text: string): Map<string, string> {
  return new Map([...text.matchAll(/^(\w+):[ \t]*(.*?)\s*?$/gm)].map(([, name = "", value = ""]) => [name, value]));
}

export function readRecord(text: string, path: string): Cached {
  const fields = fieldsOf(text);
  const references = fields.get("References")?.split(" ").filter(Boolean) ?? [];
  const [downloadBytes = 0, unpackedBytes = 0] = ["FileSize", "NarSize"].map((name) => Number(fields.get(name) ?? 0));
  const isSound =
    fields.get("StorePath") === path &&
    Number.isSafeInteger(downloadBytes + unpackedBytes) &&
    references.every((name) => /^[0-9a-z]{32}-[^/]+$/.test(name));
  if (!isSound) throw new GateError(`its answer for ${basename(path).slice(33)} is no record of that path`);
  return { downloadBytes, unpackedBytes, references: references.map((name) => join(dirname(path), name)) };
}
