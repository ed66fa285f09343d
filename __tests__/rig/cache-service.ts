import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { basename, dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { inject, onTestFinished } from "vitest";
import { removeTree } from "../../src/system/files/temporary.js";
import { serve } from "./loopback.js";
import { runtimeToken } from "./runner.js";

export interface CacheEntry {
  key: string;
  version: string;
  /** The uploaded archive. */
  file: string;
  ref: string;
}

export type Call = "GetCacheEntryDownloadURL" | "CreateCacheEntry" | "FinalizeCacheEntryUpload" | "upload" | "download";

export const signature = "signature-of-a-blob-url";

export function answerJson(response: ServerResponse, status: number, body: object, headers = {}): true {
  response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
  return true;
}

const defaultBranch = "refs/heads/main";
const isPack = ({ key }: CacheEntry) => key.startsWith("nixgate-v2-pack-");
const isRecord = ({ key }: CacheEntry) => key.startsWith("nixgate-v2-record-");

/** Stands in for version 2 of GitHub's cache service, and for the blob store behind it. */
export class CacheService {
  url = "";
  /** The finished entries, oldest first. */
  readonly entries: CacheEntry[] = [];
  readonly calls: Call[] = [];
  /** The key of each look-up. */
  readonly lookups: string[] = [];
  /** Bytes sent either way. */
  traffic = 0;
  /** Of the job that calls, which the real service reads from its token. It also sees the default branch's entries. */
  ref = defaultBranch;
  /** False for a service that, as Gitea's does, shows every job all entries. */
  separatesBranches = true;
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

  get packs(): CacheEntry[] {
    return this.entries.filter(isPack);
  }

  get indexes(): CacheEntry[] {
    return this.entries.filter((entry) => !isPack(entry) && !isRecord(entry));
  }

  get records(): CacheEntry[] {
    return this.entries.filter(isRecord);
  }

  /** Adds an entry as if an earlier job had saved it. */
  add(key: string, version: string, archive: string): void {
    const entry = this.reserve(key, version);
    fs.copyFileSync(archive, entry.file);
    this.entries.push(entry);
  }

  evict(entry: CacheEntry): void {
    this.entries.splice(this.entries.indexOf(entry), 1);
    this.reserved[this.reserved.indexOf(entry)] = { ...entry, key: "" };
  }

  /** Unpacks an entry, by default the newest index, and gives the one folder or file that it holds. */
  unpack(entry = this.indexes.at(-1)!): string {
    const folder = fs.mkdtempSync(join(this.folder, "unpacked-"));
    execFileSync("tar", ["--extract", "--file", entry.file, "--directory", folder]);
    return join(folder, fs.readdirSync(folder)[0]!);
  }

  /** The newest index's rows, each with its store path's name without the hash. */
  rows(): { name: string; pack: CacheEntry | undefined; usedAt: number }[] {
    const { content } = JSON.parse(fs.readFileSync(join(this.unpack(), "index.json"), "utf8"));
    return content.paths.map(({ record, place, usedAt }: any) => ({
      name: /^StorePath: .*\/\w{32}-(.*)$/m.exec(record)![1]!,
      pack: this.packs.findLast(({ key }) => key.endsWith(place.pack)),
      usedAt,
    }));
  }

  pathNames(): string[] {
    return this.rows()
      .map(({ name }) => name)
      .sort();
  }

  packOf(name: string): CacheEntry {
    return this.rows().find((row) => row.name === name)!.pack!;
  }

  /** Lets `change` alter what `unpack` gives. */
  alter(change: (path: string) => void, entry = this.indexes.at(-1)!): void {
    const path = this.unpack(entry);
    change(path);
    execFileSync("tar", ["--create", "--zstd", "--file", entry.file, "-C", dirname(path), basename(path)]);
  }

  private reserve(key: string, version: string): CacheEntry {
    const entry = { key, version, ref: this.ref, file: join(this.folder, String(this.reserved.length)) };
    this.reserved.push(entry);
    return entry;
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
    this.traffic += fs.statSync(entry.file).size;
    response.writeHead(200, { "content-length": fs.statSync(entry.file).size });
    return pipeline(fs.createReadStream(entry.file), response);
  }

  private twirp(call: Call, { key, version, restore_keys = [], size_bytes }: any): [number, object] {
    const address = (entry: CacheEntry) => `${this.url}/account/cache/${this.reserved.indexOf(entry)}?sig=${signature}`;
    const held = this.reserved.find(
      (entry) => entry.key === key && entry.version === version && entry.ref === this.ref,
    );
    if (call === "CreateCacheEntry") {
      if (this.readOnly) return [200, { ok: false, message: "cache write denied: token has no writable scopes" }];
      if (held) return [409, { code: "already_exists", msg: "cache entry with the same key and version exists" }];
      return [200, { ok: true, signed_upload_url: address(this.reserve(key, version)) }];
    }
    if (call === "FinalizeCacheEntryUpload") {
      const isWhole = held && fs.statSync(held.file).size === Number(size_bytes);
      if (!isWhole) return [404, { code: "not_found", msg: "cache entry not found" }];
      this.traffic += Number(size_bytes);
      return [200, { ok: true, entry_id: String(this.entries.push(held)) }];
    }
    this.lookups.push(key);
    const [match] = [this.ref, defaultBranch].flatMap((ref) => {
      const isVisible = (entry: CacheEntry) => entry.ref === ref || !this.separatesBranches;
      const candidates = this.entries.filter((entry) => entry.version === version && isVisible(entry)).reverse();
      return [key, ...restore_keys].flatMap((wanted) => [
        ...candidates.filter((entry) => entry.key === wanted),
        ...candidates.filter((entry) => entry.key.startsWith(wanted)),
      ]);
    });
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
