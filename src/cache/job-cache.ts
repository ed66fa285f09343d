import { basename, join } from "node:path";
import type { FindingsCache, GateCache, Substituter } from "../host/cache.js";
import type { Job } from "../host/host.js";
import type { StageLog } from "../host/log.js";
import type { Nix } from "../nix/nix.js";
import type { CacheReport, Item } from "../report/report.js";
import type { Settings } from "../settings/settings.js";
import { describeError } from "../system/errors.js";
import { byteSize, count } from "../system/wording.js";
import type { BinaryCache } from "./binary-cache.js";
import { createCacheFolder, type Handover, readHandover, writeHandover } from "./handover.js";
import { keyPrefix } from "./key.js";
import { type Access, cacheAccess } from "./policy.js";
import { openEntry, type Restored, restore } from "./restore.js";
import { arrivalsSince, canAlwaysSubstitute, outputsOf, preload, surveyStore } from "./store.js";
import { entryName } from "./transfer.js";

/** Names the cache's folder to a second use in the job, which then shares the entry. */
const sharedVariable = "NIXGATE_CACHE_FOLDER";
const untrusted = 'the Nix daemon takes no substituter from this user, who is not among its "trusted-users"';

/** Starts the restore at once. */
export function openJobCache(settings: Settings, job: Job): GateCache {
  const access = cacheAccess(settings.cache, process.env);
  try {
    if (access.reads || access.writes) return new JobCache(settings, job, access);
  } catch (error) {
    return switchedOff(settings, describeError(error));
  }
  return switchedOff(settings, access.reason ?? "");
}

function switchedOff(settings: Settings, reason: string): GateCache {
  return {
    findings: { get: async () => undefined, set: () => {} },
    attach: async (_nix: Nix, log: StageLog) => announceOff(settings, reason, log),
    finish: async () => ({ status: "off", note: reason }),
  };
}

function announceOff({ cache }: Settings, reason: string, log: StageLog): Substituter {
  log.write(`The cache is off: ${reason}.`);
  const wasAskedFor = cache === "true" || cache === "read-only";
  return { settings: [], warning: wasAskedFor ? `Input "cache" is ${cache}, but ${reason}.` : undefined };
}

class JobCache implements GateCache {
  readonly findings: FindingsCache;
  private readonly folder: string;
  private readonly restored: Promise<Restored>;
  private handover: Handover;
  private attached: { readonly nix: Nix; readonly before: readonly string[] } | undefined;
  private offBecause: string | undefined;

  constructor(
    private readonly settings: Settings,
    job: Job,
    private readonly access: Access,
  ) {
    const prefix = keyPrefix(settings);
    const earlierFolder = process.env[sharedVariable];
    const earlier = earlierFolder ? readHandover(earlierFolder) : undefined;
    if (earlierFolder && earlier?.prefix === prefix && (earlier.writes || !access.writes)) {
      this.folder = earlierFolder;
      this.handover = earlier;
      this.restored = Promise.resolve({ ...openEntry(earlierFolder), key: earlier.restoredKey });
    } else {
      this.folder = createCacheFolder(job.folder);
      const [maxBytes, searchPath] = [settings.cacheMaxBytes, process.env.PATH];
      this.handover = { version: 1, prefix, writes: access.writes, maxBytes, searchPath };
      this.restored = access.reads ? restore(this.folder, prefix) : Promise.resolve(openEntry(this.folder));
      job.setVariable(sharedVariable, this.folder);
    }
    const stored = this.restored.then(({ findings }) => findings).catch(() => undefined);
    this.findings = {
      get: async (key: string) => (await stored)?.get(key),
      set: (key: string, value: string) => void stored.then((findings) => findings?.set(key, value)),
    };
  }

  async attach(nix: Nix, log: StageLog): Promise<Substituter> {
    // Our paths are unsigned. The flag trusts this cache alone, and the priority puts it before cache.nixos.org.
    const url = `file://${join(this.folder, entryName)}?trusted=true&priority=10`;
    try {
      log.progress("restoring the cache");
      const before = await surveyStore(nix, url);
      if (!before) return this.switchOff(untrusted, log);
      const restored = await this.restored;
      this.describe(restored, log);
      const preloaded = canAlwaysSubstitute(nix) ? [] : await preloadLocalPaths(nix, restored.paths, url);
      // From here on the post step saves, however this step ends.
      this.hand({ nix, before: this.handover.before ?? before, preloaded, restoredKey: restored.key });
      this.attached = { nix, before };
      const always = canAlwaysSubstitute(nix) ? ["always-allow-substitutes = true"] : [];
      // Without the fallback, a damaged NAR would fail the build that it stands for.
      return { settings: [`extra-substituters = ${url}`, "fallback = true", ...always] };
    } catch (error) {
      return this.switchOff(describeError(error), log);
    }
  }

  async finish(items: readonly Item[]): Promise<CacheReport> {
    if (this.offBecause) return { status: "off", note: this.offBecause };
    let report: CacheReport = { status: "miss" };
    try {
      const { key, problem, paths, findings } = await this.restored;
      const { text, hasNews } = findings.write(this.handover.maxBytes);
      const note = [problem, this.limit()].filter(Boolean).join("; ") || undefined;
      report = key ? { status: "hit", note, key, bytes: paths.bytes + text.length } : { status: "miss", note };
      const { used, ...counts } = await this.tally(paths, items);
      const hasNewFindings = hasNews || this.handover.hasNewFindings;
      this.hand({ used: [...(this.handover.used ?? []), ...used], hasNewFindings, restoredKey: key });
      return { ...report, ...counts };
    } catch (error) {
      return { ...report, note: describeError(error) };
    }
  }

  private async tally(cache: BinaryCache, items: readonly Item[]): Promise<Tally> {
    if (!this.attached) return { used: [] };
    const { nix, before } = this.attached;
    const [arrivals, used] = await Promise.all([arrivalsSince(nix, before), outputsInCache(nix, cache, items)]);
    const preloaded = new Set(this.handover.preloaded);
    const notTaken = new Set([...before, ...arrivals.built.map(({ path }) => basename(path))]);
    const needed = new Set([...used, ...arrivals.names.filter((name) => !preloaded.has(name))]);
    const reused = [...needed].filter((name) => cache.paths.has(name) && !notTaken.has(name));
    return { used, reused: reused.length, built: arrivals.built.length };
  }

  private hand(news: Partial<Handover>): void {
    this.handover = { ...this.handover, ...news };
    writeHandover(this.folder, this.handover);
  }

  private switchOff(reason: string, log: StageLog): Substituter {
    this.offBecause = reason;
    return announceOff(this.settings, reason, log);
  }

  private limit(): string | undefined {
    const { reads, reason } = this.access;
    return reason && `nothing is ${reads ? "saved" : "restored"}, as ${reason}`;
  }

  private describe({ key, problem, paths }: Restored, log: StageLog): void {
    const content = `${count(paths.paths.size, "store path")}, ${byteSize(paths.bytes)}`;
    log.write(`Cache keys: ${this.handover.prefix}* (format, system, scope, the scope's hash)`);
    log.write(key ? `Cache hit: ${key} (${content})` : "Cache miss");
    for (const note of [problem, this.limit()]) if (note) log.write(`Cache: ${note}`);
  }
}

interface Tally extends Pick<CacheReport, "reused" | "built"> {
  readonly used: readonly string[];
}

/** Only those of the last run that saved: an older one could pull in a closure that nothing needs any more. */
async function preloadLocalPaths(nix: Nix, cache: BinaryCache, url: string): Promise<string[]> {
  const all = [...cache.paths.values()];
  const latest = all.reduce((time, { usedAt }) => Math.max(time, usedAt), 0);
  const local = all.filter(({ local, usedAt }) => local && usedAt === latest);
  const paths = local.map(({ path }) => path);
  await preload(nix, paths, url);
  return local.map(({ name }) => name);
}

/** From 2.32 on, Nix does not fetch a check that a cache has, so the store cannot tell that it was used. */
async function outputsInCache(nix: Nix, cache: BinaryCache, items: readonly Item[]): Promise<string[]> {
  const done = items.filter(({ status }) => status === "cached" || status === "passed");
  const derivations = new Map(done.flatMap(({ derivation: path }) => (path ? [[basename(path), path]] : [])));
  const known = [...cache.paths.values()].filter(({ deriver }) => derivations.has(deriver ?? ""));
  for (const { deriver } of known) derivations.delete(deriver ?? "");
  // Another derivation can have the same output, as when a source moves to a new URL.
  const others = cache.paths.size > 0 ? await outputsOf(nix, [...derivations.values()]) : [];
  return [...known.map(({ name }) => name), ...others.filter((name) => cache.paths.has(name))];
}
