import type { RequestListener, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { describeError } from "../../system/errors.js";
import { type CachedPath, type Index, packOf } from "../entry/index-file.js";
import { narFile, narInfoFile, renderNarInfo } from "../narinfo.js";
import { PackLostError, type Packs } from "../service/packs.js";
import { DownloadCheck } from "../store/downloads.js";
import { note } from "./journal.js";

export interface Served {
  /** Holds the journal. */
  readonly folder: string;
  /** The start of every URL's path. Other users of the machine can reach the port, and cannot guess this. */
  readonly secret: string;
  readonly index: Index;
  readonly packs: Packs;
  stop(): void;
}

/** Nix's binary cache protocol. A record comes from the index, and a NAR from its pack, which is fetched for it. */
export function binaryCache({ folder, secret, index, packs, stop }: Served): RequestListener {
  const owners = new Map<string, CachedPath>();
  // Two builds of a derivation can differ, and then the later one stands.
  for (const path of [...index.paths.values()].sort((a, b) => a.usedAt - b.usedAt)) {
    const { name } = path.record;
    for (const file of [narInfoFile(name), narFile(name), ...Object.keys(path.realisations ?? {})])
      owners.set(file, path);
  }
  const downloads = new DownloadCheck(index);
  const lost = new Set<string | undefined>();
  const noted = new Set<string>();

  const arrives = async (id: string): Promise<boolean> => {
    try {
      await packs.fetch(id, index.packs.get(id)?.bytes ?? 0);
      return true;
    } catch (error) {
      if (error instanceof PackLostError) lost.add(id);
      if (!noted.has(id)) note(folder, lost.has(id) ? "lost" : "unavailable", id, describeError(error));
      noted.add(id);
      return false;
    }
  };

  const answer = async (file: string, range: string, response: ServerResponse): Promise<unknown> => {
    if (file === "stop") return stop();
    // Without a StoreDir, it is that of the Nix that asks.
    if (file === "nix-cache-info") return response.end("WantMassQuery: 1\n");
    note(folder, "asked", file);
    const path = owners.get(file);
    const pack = path && packOf(path);
    // Nix takes a 404 for "build it". Any other failure it would try again, and then turn the whole cache off.
    if (!path || lost.has(pack)) return response.writeHead(404).end();
    if (!(await downloads.mayServe(path).catch(() => false))) {
      note(folder, "withheld", path.record.name);
      return response.writeHead(404).end();
    }
    if (file !== narFile(path.record.name)) {
      return response.end(path.realisations?.[file] ?? renderNarInfo(path.record, path.bytes));
    }
    if (pack && !(await arrives(pack))) return response.writeHead(404).end();
    // Nix goes on with a download that was cut off only where it can ask for the rest.
    const from = Number(/^bytes=(\d+)-$/.exec(range)?.[1] ?? 0);
    if (from > 0) response.setHeader("content-range", `bytes ${from}-${path.bytes - 1}/${path.bytes}`);
    response.writeHead(from > 0 ? 206 : 200, { "content-length": path.bytes - from, "accept-ranges": "bytes" });
    return pipeline(packs.read(path, from), response);
  };

  return async ({ url = "", headers: { range = "" } }, response) => {
    try {
      if (!url.startsWith(`/${secret}/`)) response.writeHead(404).end();
      else await answer(decodeURIComponent(url.slice(secret.length + 2)), range, response);
    } catch {
      response.destroy();
    }
  };
}
