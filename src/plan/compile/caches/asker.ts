import { setMaxListeners } from "node:events";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unescape as decode } from "node:querystring";
import type { NixTree } from "../../../evaluator/tree.js";
import { cached } from "../../../system/collections.js";
import { describeError, errorCode, GateError } from "../../../system/errors.js";
import { withoutCredentials } from "../../../system/network/download.js";
import { type BinaryCache, type Cached, cacheOfFiles } from "./cache.js";
import { httpReader } from "./http.js";
import { cacheThroughNix } from "./through-nix.js";

/** Asks some caches in Nix's order, and gives the answer of the first that has the path. */
export type LookUp = (path: string) => Promise<Cached | undefined>;

interface Opened {
  readonly priority: number;
  readonly lookUp: LookUp;
}

/** An address as it may be shown. A final slash or a priority makes no other cache. */
export function cacheName(url: string): string {
  return withoutCredentials(url).replace(/\/*(?:\?.*)?$/, "");
}

/** Asks binary caches, and each of them at most once for a path. */
export class Asker {
  private readonly opened = new Map<string, Promise<Opened>>();

  constructor(
    private readonly tree: NixTree,
    private readonly signal: AbortSignal,
    /** Gives an address as the plan may show it. */
    private readonly label: (url: string) => string,
  ) {}

  lookUpIn(urls: readonly string[]): LookUp {
    let inOrder: Promise<Opened[]> | undefined;
    return async (path) => {
      inOrder ??= Promise.all(urls.map((url) => cached(this.opened, url, () => this.open(url, dirname(path))))).then(
        (caches) => caches.sort((a, b) => a.priority - b.priority),
      );
      for (const { lookUp } of await inOrder) {
        const found = await lookUp(path);
        if (found) return found;
      }
      return undefined;
    };
  }

  private async open(url: string, store: string): Promise<Opened> {
    let fault: GateError | undefined;
    // Once it has failed, the questions that wait are not worth their time.
    const failed = new AbortController();
    const fail = (error: unknown): never => {
      this.signal.throwIfAborted();
      const reason = describeError(error).replaceAll(url, this.label(url)).replace(/\.$/, "");
      fault ??= new GateError(`${this.label(url)} cannot be asked: ${reason}`);
      failed.abort(fault);
      throw fault;
    };
    const stop = AbortSignal.any([this.signal, failed.signal]);
    setMaxListeners(0, stop);
    const cache = await this.connect(url, stop).catch(fail);
    const ownPriority = await cache.open(store).catch(fail);
    const answers = new Map<string, ReturnType<LookUp>>();
    return {
      priority: Number(/[?&]priority=(\d+)/.exec(url)?.[1] ?? ownPriority),
      lookUp: (path) => cached(answers, path, () => cache.lookUp(path).catch(fail)),
    };
  }

  private async connect(url: string, signal: AbortSignal): Promise<BinaryCache> {
    const address = URL.parse(url);
    // Only Nix knows how to use a client certificate.
    if (address && /^https?:$/.test(address.protocol) && !address.searchParams.has("tls-certificate"))
      return cacheOfFiles(httpReader(address, (await this.tree.settings()).netrcFile, signal));
    if (address?.protocol !== "file:") return cacheThroughNix(url, this.tree);
    return cacheOfFiles(async (name) => {
      try {
        return readFileSync(join(decode(address.pathname), name), "utf8");
      } catch (error) {
        if (errorCode(error) === "ENOENT") return undefined;
        throw error;
      }
    });
  }
}
