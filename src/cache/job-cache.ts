import { basename } from "node:path";
import type { FindingsCache, GateCache, PassRecord, Substituter } from "../host/cache.js";
import type { Job } from "../host/host.js";
import type { StageLog } from "../host/log.js";
import type { Nix } from "../nix/nix.js";
import type { CacheReport, Item } from "../report/report.js";
import type { Settings } from "../settings/settings.js";
import { debug } from "../system/debug.js";
import { describeError } from "../system/errors.js";
import { byteSize, count } from "../system/text/wording.js";
import { indexBytes } from "./entry/index-file.js";
import { openEntry, type Restored, restoreWithBase } from "./entry/restore.js";
import {
  createCacheFolder,
  type Handover,
  readHandover,
  restoredIn,
  shareCacheFolder,
  writeHandover,
} from "./handover.js";
import { JobRecord } from "./job-record.js";
import { keyPrefixes } from "./key.js";
import { type Access, cacheAccess } from "./policy.js";
import { Records } from "./records.js";
import { keepRunning, startServer, stopServer } from "./server/control.js";
import { noteJobBegins } from "./server/journal.js";
import {
  bypassProxy,
  checkReach,
  isAnnounced,
  refuseNixThatMayCrash,
  settingsFileIn,
  substituterSetting,
} from "./server/substituter.js";
import { Transfers } from "./service/transfers.js";
import { canAlwaysSubstitute, preloadLocalPaths } from "./store/local-builds.js";
import { surveyStore } from "./store/queries.js";

/** Names the cache's folder to a second use in the job, which then shares the entry and the server. */
const sharedVariable = "NIXGATE_CACHE_FOLDER";

/** Starts the restore at once. With the cache off, it still keeps track of what is built for `push-command`. */
export function openJobCache(settings: Settings, job: Job): GateCache {
  const access = cacheAccess(settings.cache, process.env);
  try {
    if (access.reads || access.writes || settings.pushCommand) return new JobCache(settings, job, access);
  } catch (error) {
    return switchedOff(settings, describeError(error));
  }
  return switchedOff(settings, access.reason ?? "");
}

function switchedOff(settings: Settings, reason: string): GateCache {
  return {
    records: { load: async () => undefined, save: () => {} },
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
  readonly records: Records;
  readonly passes: PassRecord = {
    read: async () => (this.access.reads && !this.offBecause ? (await this.restored).passes.passed() : undefined),
    write: async (passed, failed) => {
      const { passes } = await this.restored;
      for (const hash of passed) passes.note(hash, true);
      for (const hash of failed) passes.note(hash, false);
    },
  };
  isWarm = false;
  private readonly folder: string;
  private readonly restored: Promise<Restored>;
  private handover: Handover;
  /** The store when this use of the action began. */
  private before: readonly string[] | undefined;
  private offBecause: string | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly job: Job,
    private readonly access: Access,
  ) {
    const { reads, writes } = access;
    const prefixes = keyPrefixes(settings);
    const earlierFolder = process.env[sharedVariable];
    const earlier = earlierFolder ? readHandover(earlierFolder) : undefined;
    const hasSameKeys = earlier?.prefixes.current === prefixes.current;
    if (earlierFolder && hasSameKeys && earlier.reads === reads && (earlier.writes || !writes)) {
      this.folder = shareCacheFolder(job.folder, earlierFolder);
      this.handover = earlier;
      this.restored = Promise.resolve({ ...openEntry(restoredIn(earlierFolder)), ...earlier.restored });
    } else {
      this.folder = createCacheFolder(job.folder);
      const [maxBytes, searchPath] = [settings.cacheMaxSize, process.env.PATH];
      this.handover = { version: 3, jobFolder: job.folder, prefixes, reads, writes, maxBytes, searchPath };
      this.restored = reads ? this.restore() : Promise.resolve(openEntry(restoredIn(this.folder)));
      job.setVariable(sharedVariable, this.folder);
    }
    this.records = new Records(this.folder, access, this.handover.searchPath);
    if (!reads && !writes) this.offBecause = access.reason;
    const stored = this.restored.then(({ findings }) => findings).catch(() => undefined);
    this.findings = {
      get: async (key: string) => (await stored)?.get(key),
      set: (key: string, value: string) => void stored.then((findings) => findings?.set(key, value)),
    };
  }

  async attach(nix: Nix, log: StageLog): Promise<Substituter> {
    let substituter: Substituter = { settings: [] };
    try {
      log.progress("restoring the cache");
      substituter = await this.connect(nix);
      if (!this.offBecause) this.describe(await this.restored, log);
    } catch (error) {
      this.offBecause ??= describeError(error);
    }
    return { ...(this.offBecause && announceOff(this.settings, this.offBecause, log)), ...substituter };
  }

  async finish(items: readonly Item[]): Promise<CacheReport> {
    let report: CacheReport = { status: "miss" };
    try {
      const { work } = this.handover;
      const derivations = [...(work?.derivations ?? []), ...items.flatMap(({ derivation }) => derivation ?? [])];
      if (work) this.hand({ work: { ...work, derivations } });
      if (this.offBecause) return { status: "off", note: this.offBecause };

      const restored = await this.restored;
      const { key, failed, problem, index, findings, passes } = restored;
      const written = findings.write(restoredIn(this.folder), this.handover.maxBytes);
      passes.write(restoredIn(this.folder));
      this.hand({
        restored: { key, failed },
        hasNewResults: written.hasNews || passes.hasNews || this.handover.hasNewResults,
      });
      const { before } = this;
      const record = new JobRecord(
        this.folder,
        { ...this.handover, work: work && before && { ...work, before, derivations } },
        restored,
      );
      for (const name of record.journal.withheld)
        debug(`cache: ${name} was not served, as a download behind it changed`);
      const note = [problem, ...record.notServed(), this.limit()].filter(Boolean).join("; ") || undefined;
      report = key ? { status: "hit", note, key, bytes: indexBytes(index) + written.bytes } : { status: "miss", note };
      if (!before) return report;

      const { built, used } = await record.paths();
      const notTaken = new Set([...before, ...record.journal.withheld, ...built.map(({ path }) => basename(path))]);
      return { ...report, reused: [...used].filter((name) => !notTaken.has(name)).length, built: built.length };
    } catch (error) {
      return this.offBecause ? { status: "off", note: this.offBecause } : { ...report, note: describeError(error) };
    }
  }

  private async restore(): Promise<Restored> {
    const transfers = new Transfers(this.folder, this.handover.searchPath);
    return restoreWithBase(transfers, this.handover.prefixes, restoredIn(this.folder)).finally(() => transfers.close());
  }

  /** Starts the server, and gives the settings through which Nix uses it. */
  private async connect(nix: Nix): Promise<Substituter> {
    const [{ store, names }, { key, failed, index }] = await Promise.all([surveyStore(nix), this.restored]);
    const earlier = this.handover.work;
    const work = { before: names, derivations: [], preloaded: [], isAlone: this.job.hosted, ...earlier, nix };
    this.before = names;
    // From here on the post step saves and pushes, however this step ends.
    this.hand({ work, restored: { key, failed } });
    // With the cache off, the server is only there to see what this job builds.
    if (this.offBecause && work.isAlone) return { settings: [] };

    await this.serve(nix, store);
    this.isWarm = index.paths.size > 0;
    if (!earlier) {
      const preloaded = await preloadLocalPaths(nix, index, substituterSetting(this.folder));
      this.hand({ work: { ...work, preloaded } });
      noteJobBegins(this.folder);
    }
    const always = canAlwaysSubstitute(nix) ? ["always-allow-substitutes = true"] : [];
    // Without the fallback, a damaged NAR or the server's death would fail the build.
    return { settings: ["fallback = true", ...always], settingsFile: settingsFileIn(this.folder) };
  }

  private async serve(nix: Nix, store: string): Promise<void> {
    const setup = { folder: this.folder, jobFolder: this.handover.jobFolder, searchPath: this.handover.searchPath };
    let server = isAnnounced(this.folder) ? this.handover.server : undefined;
    try {
      await refuseNixThatMayCrash(nix, this.settings.flakeArgs);
      if (!server) {
        server = await startServer(setup);
        this.hand({ server });
        bypassProxy(this.job);
        await checkReach(nix, this.folder, store);
      }
      keepRunning(setup, server, (next) => this.hand({ server: next }));
    } catch (error) {
      if (server) await stopServer(server);
      this.hand({ server: undefined, writes: false });
      throw error;
    }
  }

  private hand(news: Partial<Handover>): void {
    this.handover = { ...this.handover, ...news };
    writeHandover(this.folder, this.handover);
  }

  private limit(): string | undefined {
    const { reads, reason } = this.access;
    return reason && `nothing is ${reads ? "saved" : "restored"}, as ${reason}`;
  }

  private describe({ key, problem, index }: Restored, log: StageLog): void {
    const content = `${count(index.paths.size, "store path")}, ${byteSize(indexBytes(index))}`;
    log.write(`Cache keys: ${this.handover.prefixes.current}* (format, system, scope, a hash of repository and scope)`);
    log.write(key ? `Cache hit: ${key} (${content})` : "Cache miss");
    for (const note of [problem, this.limit()]) if (note) log.write(`Cache: ${note}`);
  }
}
