import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { inject, onTestFinished } from "vitest";
import { removeTree } from "../../src/system/temporary.js";
import { serve } from "./loopback.js";
import { runtimeToken } from "./runner.js";

export interface CacheEntry {
  key: string;
  version: string;
  /** The uploaded archive. */
  file: string;
}

export type Call = "GetCacheEntryDownloadURL" | "CreateCacheEntry" | "FinalizeCacheEntryUpload" | "upload" | "download";

export const signature = "signature-of-a-blob-url";

export function answerJson(response: ServerResponse, status: number, body: object, headers = {}): true {
  response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
  return true;
}

/** Stands in for version 2 of GitHub's cache service, and for the blob store behind it. It has one branch. */
export class CacheService {
  url = "";
  /** The finished entries, oldest first. */
  readonly entries: CacheEntry[] = [];
  readonly calls: Call[] = [];
  /** Answers as the service does to a token that may not write. */
  readOnly = false;
  /** Sees each call first, and gives true when it has dealt with it. */
  intercept: (call: Call, response: ServerResponse) => unknown = () => false;
  private readonly reserved: CacheEntry[] = [];
  private readonly folder = fs.mkdtempSync(join(inject("runFolder"), "cache-service-"));

  static async start(): Promise<CacheService> {
    const service = new CacheService();
    service.url = await serve((request, response) => service.answer(request, response).catch(() => response.destroy()));
    onTestFinished(() => removeTree(service.folder));
    return service;
  }

  /** The runner's variables, for a `Job`. */
  get env(): Record<string, string> {
    return { ACTIONS_RESULTS_URL: `${this.url}/`, ACTIONS_CACHE_SERVICE_V2: "true" };
  }

  /** Unpacks the newest entry, and gives the folder of its binary cache. */
  unpack(): string {
    const folder = fs.mkdtempSync(join(this.folder, "unpacked-"));
    execFileSync("tar", ["--extract", "--file", this.entries.at(-1)!.file, "--directory", folder]);
    return join(folder, "entry");
  }

  /** The newest entry's store paths, sorted and without their hashes. */
  pathNames(): string[] {
    const folder = this.unpack();
    const records = fs.readdirSync(folder).filter((name) => name.endsWith(".narinfo"));
    const texts = records.map((name) => fs.readFileSync(join(folder, name), "utf8"));
    return texts.map((record) => /^StorePath: .*\/\w{32}-(.*)$/m.exec(record)![1]!).sort();
  }

  /** Lets `change` alter the newest entry's files. */
  alter(change: (folder: string) => void): void {
    const folder = this.unpack();
    change(folder);
    execFileSync("tar", ["--create", "--zstd", "--file", this.entries.at(-1)!.file, "-C", join(folder, ".."), "entry"]);
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const url = new URL(request.url!, this.url);
    const method = /^\/twirp\/github\.actions\.results\.api\.v1\.CacheService\/(\w+)$/.exec(url.pathname)?.[1];
    const call = (method ?? (request.method === "PUT" ? "upload" : "download")) as Call;
    this.calls.push(call);
    if (await this.intercept(call, response)) return;
    if (method) {
      const isKnown = request.headers.authorization === `Bearer ${runtimeToken}`;
      if (!isKnown) return answerJson(response, 401, { code: "unauthenticated", msg: "bad token" });
      return answerJson(response, ...this.twirp(call, JSON.parse(await text(request))));
    }
    const entry = this.reserved[Number(url.pathname.split("/").at(-1))];
    if (!entry || url.searchParams.get("sig") !== signature) return response.writeHead(403).end();
    if (call === "upload") return this.upload(entry.file, url.searchParams, request, response);
    response.writeHead(200, { "content-length": fs.statSync(entry.file).size });
    return pipeline(fs.createReadStream(entry.file), response);
  }

  private twirp(call: Call, { key, version, restore_keys = [], size_bytes }: any): [number, object] {
    const address = (entry: CacheEntry) => `${this.url}/account/cache/${this.reserved.indexOf(entry)}?sig=${signature}`;
    const held = this.reserved.find((entry) => entry.key === key && entry.version === version);
    if (call === "CreateCacheEntry") {
      if (this.readOnly) return [200, { ok: false, message: "cache write denied: token has no writable scopes" }];
      if (held) return [409, { code: "already_exists", msg: "cache entry with the same key and version exists" }];
      const entry = { key, version, file: join(this.folder, String(this.reserved.length)) };
      this.reserved.push(entry);
      return [200, { ok: true, signed_upload_url: address(entry) }];
    }
    if (call === "FinalizeCacheEntryUpload") {
      const isWhole = held && fs.statSync(held.file).size === Number(size_bytes);
      if (!isWhole) return [404, { code: "not_found", msg: "cache entry not found" }];
      return [200, { ok: true, entry_id: String(this.entries.push(held)) }];
    }
    const candidates = this.entries.filter((entry) => entry.version === version).reverse();
    const [match] = [key, ...restore_keys].flatMap((wanted) => [
      ...candidates.filter((entry) => entry.key === wanted),
      ...candidates.filter((entry) => entry.key.startsWith(wanted)),
    ]);
    return [200, match ? { ok: true, signed_download_url: address(match), matched_key: match.key } : { ok: false }];
  }

  /** A large archive comes in blocks, in any order, and then a list puts them in order. */
  private async upload(file: string, query: URLSearchParams, request: IncomingMessage, response: ServerResponse) {
    const block = (id: string) => `${file}-${Buffer.from(id).toString("hex")}`;
    if (query.get("comp") === "blocklist") {
      for (const [, id] of (await text(request)).matchAll(/<Latest>(.*?)<\/Latest>/g)) {
        await pipeline(fs.createReadStream(block(id!)), fs.createWriteStream(file, { flags: "a" }));
        fs.rmSync(block(id!));
      }
    } else await pipeline(request, fs.createWriteStream(query.has("blockid") ? block(query.get("blockid")!) : file));
    response.writeHead(201).end();
  }
}
