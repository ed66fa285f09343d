export const id = 8086;
export const ids = [8086];
export const modules = {

/***/ 78086:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.build/cache/handover.js
var cache_handover = __webpack_require__(41476);
// EXTERNAL MODULE: ./.build/cache/job-record.js
var job_record = __webpack_require__(55080);
// EXTERNAL MODULE: ./.build/cache/push/command.js + 1 modules
var command = __webpack_require__(52955);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/settings/input-text.js
var input_text = __webpack_require__(20172);
// EXTERNAL MODULE: ./.build/settings/values.js
var values = __webpack_require__(16758);
// EXTERNAL MODULE: ./.build/system/processes/environment.js
var environment = __webpack_require__(12257);
;// CONCATENATED MODULE: ./.build/cache/push/post-inputs.js




/**
 * The runner gives the post step the inputs and the step's variables again, so no secret is ever written down.
 * This takes them out of the environment.
 */
function takePushSettings() {
    const given = (name) => process.env[`INPUT_${name.toUpperCase()}`] ?? "";
    const text = (name) => new input_text/* InputText */.S(name, given(name)).text;
    const settings = {
        pushCommand: text("push-command") || undefined,
        pushSecrets: (0,values/* readSecrets */.q)(given("push-secrets"), (0,environment/* stepEnvironment */.aK)(), "push-secrets"),
        secrets: (0,values/* readSecrets */.q)(given("secrets"), (0,environment/* stepEnvironment */.aK)()),
        githubToken: text("github-token"),
        workingDirectory: (0,external_node_path_.resolve)(process.env.GITHUB_WORKSPACE || ".", text("working-directory")),
    };
    for (const secrets of [settings.secrets, settings.pushSecrets])
        (0,environment/* withholdSecrets */.RK)(secrets);
    return settings;
}

// EXTERNAL MODULE: ./.build/cache/records.js
var records = __webpack_require__(56833);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: ./.build/cache/branch.js
var branch = __webpack_require__(45787);
// EXTERNAL MODULE: ./.build/cache/entry/index-file.js
var index_file = __webpack_require__(38931);
// EXTERNAL MODULE: ./.build/cache/key.js
var cache_key = __webpack_require__(28984);
// EXTERNAL MODULE: ./.build/cache/service/transfers.js
var service_transfers = __webpack_require__(479);
// EXTERNAL MODULE: ./.build/cache/table.js
var table = __webpack_require__(77191);
;// CONCATENATED MODULE: ./.build/cache/save/layout.js


const [kib, mib] = [1024, 1024 ** 2];
/** To get one path, a job downloads its whole pack. So small paths, such as checks' outputs, are kept from large ones. */
const sizeClasses = [
    { pathBytes: 64 * kib, packBytes: 4 * mib },
    { pathBytes: mib, packBytes: 8 * mib },
    { pathBytes: Infinity, packBytes: 16 * mib },
];
const [smallest, , largest] = sizeClasses;
/** A save that would need more packs makes larger ones, as GitHub takes 200 uploads a minute from a repository. */
const packsPerClass = 32;
const mostPackBytes = 64 * mib;
/** Each save adds a pack or more. When a size class has this many that are less than half full, they are merged. */
const mergeAtPackCount = 8;
/** Fewer unused bytes than this are not worth an upload. */
const leastUnusedBytes = 256 * kib;
/** A full cache shrinks to this share of its limit, so that the next save need not repack again. */
const shareAfterEviction = 0.9;
const classOf = ({ bytes }) => sizeClasses.find(({ pathBytes }) => bytes <= pathBytes) ?? largest;
const rowsBytes = (paths) => paths.reduce((sum, path) => sum + (0,index_file/* rowBytes */.wg)(path), 0);
const lastUse = (paths) => paths.reduce((time, path) => Math.max(time, path.usedAt), 0);
/** Decides which paths the next index holds, and which of them go into new packs. */
function layOut(index, limits) {
    const unexpired = [...index.paths.values()].filter(({ usedAt }) => usedAt > limits.usedSince - table/* lifetimeMs */.eP);
    const kept = pathsThatFit(unexpired, index, limits);
    const ownPacks = [];
    let cacheBytes = rowsBytes(kept);
    for (const [id, paths] of Map.groupBy(kept, index_file/* packOf */.FM)) {
        const [pack, usedBytes] = [index.packs.get(id ?? ""), (0,table/* totalBytes */.ob)(paths)];
        cacheBytes += pack?.bytes ?? usedBytes;
        if (pack?.ref === limits.ref)
            ownPacks.push({ paths, usedBytes, unusedBytes: pack.bytes - usedBytes });
    }
    const repacked = packsToRepack(ownPacks, cacheBytes, limits).flatMap(({ paths }) => paths);
    const moving = new Set([...repacked, ...kept.filter((path) => !(0,index_file/* packOf */.FM)(path))]);
    return { staying: kept.filter((path) => !moving.has(path)), moving: [...moving] };
}
/** Drops the least recently used. Another branch's pack cannot be repacked, so its paths stay or go together. */
function pathsThatFit(paths, { packs }, limits) {
    const { ref, usedSince, maxBytes } = limits;
    const groups = [...Map.groupBy(paths, index_file/* packOf */.FM)].flatMap(([id, members]) => {
        const pack = packs.get(id ?? "");
        if (!pack || pack.ref === ref) {
            return members.map((path) => ({ paths: [path], usedAt: path.usedAt, bytes: path.bytes + (0,index_file/* rowBytes */.wg)(path) }));
        }
        // A base's pack that is in use is dropped last, or the next run would build its paths again and store a copy.
        const usedAt = lastUse(members) >= usedSince ? Number.MAX_SAFE_INTEGER : lastUse(members);
        return [{ paths: members, usedAt, bytes: pack.bytes + rowsBytes(members) }];
    });
    if ((0,table/* totalBytes */.ob)(groups) <= maxBytes)
        return [...paths];
    // Room for the next save comes from large paths that this job did not use, the oldest first.
    const kept = new Set((0,table/* mostRecentlyUsed */.tr)(groups, maxBytes));
    let excess = (0,table/* totalBytes */.ob)(kept) - maxBytes * shareAfterEviction;
    for (const group of [...kept].reverse()) {
        if (excess <= 0 || group.usedAt >= usedSince)
            break;
        if (group.bytes <= smallest.pathBytes)
            continue;
        kept.delete(group);
        excess -= group.bytes;
    }
    return groups.filter((group) => kept.has(group)).flatMap((group) => group.paths);
}
/** Those that are mostly unused or too small, and as many more as it takes to get below the limit. */
function packsToRepack(packs, cacheBytes, { usedSince, maxBytes }) {
    // A pack that this job had no use for will probably expire, so it is not worth tidying.
    const inUse = packs.filter(({ paths }) => lastUse(paths) >= usedSince);
    const mostlyUnused = inUse.filter(({ usedBytes, unusedBytes }) => unusedBytes > Math.max(usedBytes, leastUnusedBytes));
    const chosen = new Set([...mostlyUnused, ...sizeClasses.flatMap((sizeClass) => packsToMerge(inUse, sizeClass))]);
    let bytes = [...chosen].reduce((left, { unusedBytes }) => left - unusedBytes, cacheBytes);
    const goal = bytes > maxBytes ? maxBytes * shareAfterEviction : maxBytes;
    const gainPerByte = ({ usedBytes, unusedBytes }) => unusedBytes / usedBytes;
    for (const pack of packs.toSorted((a, b) => gainPerByte(b) - gainPerByte(a))) {
        const isWorthIt = bytes > maxBytes || (bytes > goal && gainPerByte(pack) > 1 - shareAfterEviction);
        if (!isWorthIt || pack.unusedBytes <= 0 || chosen.has(pack))
            continue;
        chosen.add(pack);
        bytes -= pack.unusedBytes;
    }
    return [...chosen];
}
/**
 * A pack that is larger than all the smaller ones together stays as it is. Of one pack of 1 MiB and seven of 10 KiB
 * only the seven are merged, or every few saves would upload that 1 MiB again.
 */
function packsToMerge(packs, sizeClass) {
    const isUnderHalfFull = ({ paths: [first], usedBytes }) => first !== undefined && classOf(first) === sizeClass && usedBytes < sizeClass.packBytes / 2;
    const candidates = packs.filter(isUnderHalfFull).sort((a, b) => a.usedBytes - b.usedBytes);
    if (candidates.length < mergeAtPackCount)
        return [];
    let [bytesOfSmaller, count] = [0, 0];
    for (const [position, { usedBytes }] of candidates.entries()) {
        if (usedBytes <= Math.max(bytesOfSmaller, smallest.pathBytes))
            count = position + 1;
        bytesOfSmaller += usedBytes;
    }
    return count > 1 ? candidates.slice(0, count) : [];
}
/** Keeps their order, so that what was built together is fetched together. A path larger than a pack gets its own. */
function divideIntoPacks(paths) {
    return sizeClasses.flatMap((sizeClass) => {
        const members = paths.filter((path) => classOf(path) === sizeClass);
        const bound = Math.min(Math.max(sizeClass.packBytes, (0,table/* totalBytes */.ob)(members) / packsPerClass), mostPackBytes);
        const packs = [];
        let room = 0;
        for (const path of members) {
            if (path.bytes > room) {
                packs.push([]);
                room = bound;
            }
            packs.at(-1)?.push(path);
            room -= path.bytes;
        }
        return packs;
    });
}

// EXTERNAL MODULE: ./.build/system/collections.js
var collections = __webpack_require__(65903);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
// EXTERNAL MODULE: ./.build/cache/narinfo.js
var narinfo = __webpack_require__(53462);
// EXTERNAL MODULE: ./.build/cache/store/downloads.js
var downloads = __webpack_require__(84796);
// EXTERNAL MODULE: ./.build/cache/store/export.js
var store_export = __webpack_require__(65619);
// EXTERNAL MODULE: ./.build/cache/store/local-builds.js
var local_builds = __webpack_require__(97794);
;// CONCATENATED MODULE: ./.build/cache/save/new-paths.js











/** Only compressing tells whether a path fits. We try the smallest, up to this many times the cache's size or 1 GiB. */
const likelyCompression = 8;
const alwaysWorthBytes = 1024 ** 3;
/** Has Nix compress each built path into a file below `folder`. */
async function exportBuilt(nix, built, index, folder, maxBytes) {
    const sized = built.map((info) => ({ ...info, usedAt: 0, bytes: info.narSize }));
    const worthIt = new Set((0,table/* mostRecentlyUsed */.tr)(sized, Math.max(maxBytes * likelyCompression, alwaysWorthBytes)));
    const exported = { paths: [] };
    const check = new downloads/* DownloadCheck */.F(index);
    const ours = new Set([...index.paths.keys(), ...built.map(({ path }) => (0,external_node_path_.basename)(path))]);
    for (const batch of (0,collections/* batches */.Xy)(sized.filter((info) => worthIt.has(info)))) {
        const staging = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(folder, "export-"));
        // What was written before a fault is still good.
        await (0,store_export/* exportPaths */.D)(nix, batch, staging).catch((error) => {
            cancel/* cancellation */.WN.throwIfAborted();
            exported.fault = (0,errors/* describeError */.Uc)(error);
        });
        const local = await (0,local_builds/* neverSubstituted */.jG)(nix, [...new Set(batch.flatMap(({ deriver }) => deriver ?? []))]);
        for (const { path, deriver } of batch) {
            const info = (0,narinfo/* readNarInfo */.Op)(staging, (0,narinfo/* narInfoFile */._s)((0,external_node_path_.basename)(path)));
            if (!info)
                continue;
            const downloads = await check.fingerprintOfBuilt(info).catch(() => []);
            // Old Nix gets `local` paths before it evaluates, when nobody can tell yet whether a download has changed.
            const preload = deriver && local.has(deriver) && !check.downloadsBehind([deriver]).some((name) => ours.has(name));
            exported.paths.push({ ...(0,index_file/* loosePath */.qv)(info, 0, Boolean(preload)), downloads });
        }
    }
    return exported;
}
/** `asked` has the files that Nix asked our server for. */
function addToIndex(index, exported, realisations, asked) {
    const added = [];
    const withNewDownloads = [];
    for (const path of exported) {
        const { name, narHash } = path.record;
        const known = index.paths.get(name);
        // If Nix asked for our copy and built the path all the same, that copy is of no use.
        const isStored = known?.record.narHash === narHash && known.local === path.local && !asked.has((0,narinfo/* narFile */.qW)(name));
        if (!isStored)
            added.push(name);
        else if (path.downloads?.some((fingerprint) => !known.downloads?.includes(fingerprint)))
            withNewDownloads.push(name);
        index.paths.set(name, { ...(isStored ? known : path), downloads: (0,index_file/* joinDownloads */._d)(path, known) });
    }
    return { added, changed: [...added, ...withNewDownloads, ...addRealisations(index, realisations)] };
}
/** Gives the names of the paths that got a new one. */
function addRealisations({ paths }, realisations) {
    return realisations.flatMap(({ file, text, name }) => {
        const path = paths.get(name);
        if (!path || path.realisations?.[file])
            return [];
        paths.set(name, { ...path, realisations: { ...path.realisations, [file]: text } });
        return [name];
    });
}
/** Gives the oldest time of use that this replaces. */
function markJobPathsUsed(index, { built, used, needed }, now) {
    // What was only needed to build the others counts as a millisecond older, so that a full cache drops it first.
    const oldest = markUsed(index, [...needed, ...used], now);
    return Math.min(oldest, markUsed(index, [...used, ...built.map(({ path }) => (0,external_node_path_.basename)(path))], now + 1));
}
/** Marks the paths, and all that they refer to. Gives the oldest time that this replaces. */
function markUsed({ paths }, names, usedAt) {
    const reached = new Set(names);
    let oldest = usedAt;
    for (const name of reached) {
        const path = paths.get(name);
        if (!path)
            continue;
        if ((0,index_file/* packOf */.FM)(path))
            oldest = Math.min(oldest, path.usedAt);
        paths.set(name, { ...path, usedAt });
        for (const reference of path.record.references)
            reached.add(reference);
    }
    return oldest;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/system/files/temporary.js
var temporary = __webpack_require__(46889);
// EXTERNAL MODULE: ./.build/cache/entry/restore.js + 3 modules
var restore = __webpack_require__(33028);
// EXTERNAL MODULE: ./.build/cache/service/packs.js
var service_packs = __webpack_require__(32945);
;// CONCATENATED MODULE: ./.build/cache/save/upload.js












/** The pauses between looks for the index of another job that is saving too. */
const pausesMs = [500, 1000, 2000, 4000];
const mostMerges = 10;
/**
 * Uploads the new packs, and then the index, so that no index names a pack that is missing.
 *
 * The index's key follows from the key that the job restored. So when two jobs start from one index, the slower one
 * finds its key taken. It then merges the faster one's index into its own, and saves under the key after that one.
 */
class Upload {
    transfers;
    to;
    /** The size of the packs that were uploaded. */
    packedBytes = 0;
    /** Why a pack could not be saved. No more are tried after it. */
    fault;
    packs;
    lost;
    lookups = 0;
    constructor(transfers, packsFolder, lost, to) {
        this.transfers = transfers;
        this.to = to;
        this.packs = new service_packs/* Packs */.hU(packsFolder, transfers);
        this.lost = new Set(lost);
    }
    async save({ index: given, findings, passes }) {
        const { prefixes, reads, restored, maxBytes, ref, bases, baseCommit } = this.to;
        const outgoing = (0,external_node_path_.join)(this.transfers.folder, restore/* entryName */.MB);
        const writeFindings = () => {
            (0,temporary/* removeTree */.dM)(outgoing);
            (0,external_node_fs_.mkdirSync)(outgoing);
            passes.write(outgoing);
            return findings.write(outgoing, maxBytes).bytes;
        };
        let index = await this.storePacks(reads ? await this.keepAlive(given) : given, maxBytes - writeFindings());
        // An entry of format 1 is never read again once a newer index exists, so it is carried over whole or not at all.
        if (this.fault && (this.packedBytes === 0 || (0,cache_key/* isFormat1 */.li)(restored.key)))
            throw this.fault;
        let last = restored;
        // If the restore failed, there may be an index that ours would hide.
        let newer = reads && restored.failed ? await this.newest() : undefined;
        for (let merges = 0;; merges++) {
            if (newer) {
                findings.include(newer.findings);
                passes.include(newer.passes);
                index = await this.storePacks((0,index_file/* withoutPacks */.pr)((0,index_file/* union */.KC)(index, newer.index), this.lost), maxBytes - writeFindings());
                last = newer;
            }
            // Without knowing the newest index, or after too many merges, we take a key that no other job can want.
            const isLastTry = !reads || last.failed || merges >= mostMerges;
            const key = isLastTry ? (0,cache_key/* unusedKey */.Cx)(prefixes, ref) : (0,cache_key/* keyAfter */.oE)(prefixes, ref, last.key);
            const findingsBytes = writeFindings();
            (0,index_file/* writeIndex */._M)(outgoing, { ...index, savedBy: { ref, bases, baseCommit } });
            const ownBytes = [...index.paths.values()].reduce((sum, path) => sum + (0,index_file/* rowBytes */.wg)(path), findingsBytes);
            if (await this.transfers.save(restore/* entryName */.MB, key, ownBytes)) {
                return { key, index, bytes: (0,index_file/* indexBytes */.EI)(index) + findingsBytes };
            }
            if (isLastTry)
                throw new errors/* GateError */.ue("the service did not take the index");
            newer = await this.indexAfter(last.key);
            if (!newer)
                last = { failed: true };
        }
    }
    newest() {
        return (0,restore/* restore */.PF)(this.transfers, (0,cache_key/* indexLookup */.L$)(this.to.prefixes), (0,external_node_path_.join)(this.transfers.folder, `newest-${this.lookups++}`));
    }
    /** Waits for a newer index than `key`. Undefined if none shows up: the job that reserved its key may have been stopped. */
    async indexAfter(key) {
        for (const waitMs of [0, ...pausesMs]) {
            await (0,promises_.setTimeout)(waitMs, undefined, { signal: cancel/* cancellation */.WN });
            const newest = await this.newest();
            if (newest.failed || newest.key !== key)
                return newest;
        }
        return undefined;
    }
    /** GitHub evicts a pack that nobody asks for, and Nix skips a cached check without asking. So we ask, once a day. */
    async keepAlive(index) {
        const { usedSince } = this.to;
        const inUse = new Set([...index.paths.values()].filter(({ usedAt }) => usedAt >= usedSince).map(index_file/* packOf */.FM));
        const due = [...index.packs].filter(([id, { seenAt }]) => inUse.has(id) && seenAt <= usedSince - table/* dayMs */.LP);
        await Promise.all(due.map(async ([id, pack]) => {
            const isStored = this.packs.isHere(id) || (await this.packs.isStored(id).catch(() => undefined));
            if (isStored)
                index.packs.set(id, { ...pack, seenAt: usedSince });
            if (isStored === false)
                this.lost.add(id);
        }));
        return (0,index_file/* withoutPacks */.pr)(index, this.lost);
    }
    /** Gives an index that fits, and whose paths are all in packs that the service has. */
    async storePacks(index, maxBytes) {
        const { ref } = this.to;
        const { staying, moving } = layOut(index, { ...this.to, maxBytes });
        const packs = new Map(index.packs);
        const unmoved = new Set(moving);
        const queue = divideIntoPacks(await this.withContentAtHand(moving, index));
        const uploadQueue = async () => {
            for (let paths = queue.shift(); paths && !this.fault; paths = queue.shift()) {
                const pack = await this.packs.upload(paths, this.lost);
                packs.set(pack, { bytes: (0,table/* totalBytes */.ob)(paths), ref, seenAt: Date.now() });
                this.packedBytes += (0,table/* totalBytes */.ob)(paths);
                let offset = 0;
                for (const path of paths) {
                    staying.push({ ...path, place: { pack, offset } });
                    unmoved.delete(path);
                    offset += path.bytes;
                }
            }
        };
        const noteFault = (error) => {
            this.fault ??= error;
        };
        await Promise.all(Array.from({ length: service_packs/* transfersAtOnce */.th }, () => uploadQueue().catch(noteFault)));
        // What could not be moved stays where it was, if that still fits.
        const leftBehind = [...unmoved].filter(index_file/* packOf */.FM);
        const withLeftBehind = (0,index_file/* withoutPacks */.pr)((0,index_file/* indexOf */.qh)([...staying, ...leftBehind], packs), this.lost);
        return (0,index_file/* indexBytes */.EI)(withLeftBehind) <= maxBytes ? withLeftBehind : (0,index_file/* indexOf */.qh)(staying, packs);
    }
    /** Fetches the packs that paths move out of, and gives the paths whose content is now at hand. */
    async withContentAtHand(paths, { packs }) {
        const sources = new Set(paths.flatMap((path) => (0,index_file/* packOf */.FM)(path) ?? []));
        const fetch = async (id) => {
            await this.packs.fetch(id, packs.get(id)?.bytes ?? 0).catch((error) => {
                if (error instanceof service_packs/* PackLostError */.es)
                    this.lost.add(id);
                sources.delete(id);
            });
        };
        await Promise.all([...sources].map(fetch));
        return paths.filter(({ place }) => "file" in place || sources.has(place.pack));
    }
}

;// CONCATENATED MODULE: ./.build/cache/save/save.js












/** The post step's work: adds what the job built to the index that it restored, and uploads that. Gives a sentence on it. */
async function saveCache(record, log) {
    let transfers;
    try {
        transfers = new service_transfers/* Transfers */.ve(record.folder, record.handover.searchPath);
        return await save(record, transfers, log);
    }
    catch (error) {
        if (error instanceof service_transfers/* WriteDeniedError */.dB)
            return "Nothing was saved, as this run's token may only read the cache.";
        throw new errors/* GateError */.ue(`The cache was not saved: ${(0,errors/* describeError */.Uc)(error)}`);
    }
    finally {
        transfers?.close();
    }
}
async function save(record, transfers, log) {
    const { folder, handover, journal, entry } = record;
    const { work, maxBytes, prefixes, reads, restored = {}, hasNewResults } = handover;
    // The process that uploads takes a moment to load, so it starts as soon as we know that it is needed.
    if (hasNewResults)
        transfers.prepare();
    const job = await record.paths();
    if (job.built.length > 0)
        transfers.prepare();
    for (const problem of record.notServed())
        log(problem);
    const exported = work
        ? await exportBuilt(work.nix, job.built, entry.index, folder, maxBytes)
        : { paths: [] };
    const index = (0,index_file/* withoutPacks */.pr)(entry.index, journal.lost);
    const { added, changed } = addToIndex(index, exported.paths, job.realisations, journal.asked);
    const limits = { ...(0,branch/* currentBranch */.e)(), usedSince: Date.now(), maxBytes };
    const oldestUse = markJobPathsUsed(index, job, limits.usedSince);
    const findingsBytes = entry.findings.write((0,cache_handover/* restoredIn */.QJ)(folder), maxBytes).bytes;
    const layout = layOut(index, { ...limits, maxBytes: maxBytes - findingsBytes });
    const kept = new Set([...layout.staying, ...layout.moving].map((path) => path.record.name));
    const leftOut = job.built.filter(({ path }) => !kept.has((0,external_node_path_.basename)(path))).length;
    const reason = exported.fault ?? `"cache-max-size" is ${(0,wording/* byteSize */.mz)(maxBytes)}`;
    if (leftOut > 0)
        log(`Left out ${(0,wording/* count */.U9)(leftOut, "built path")}: ${reason}`);
    const hasNews = hasNewResults || journal.lost.size > 0 || changed.some((name) => kept.has(name));
    if (!hasNews && !(0,cache_key/* isFormat1 */.li)(restored.key) && !needsTidying(index, layout, oldestUse, limits)) {
        if (exported.fault)
            throw new errors/* GateError */.ue(exported.fault);
        return leftOut > 0 ? "Nothing new fits, so nothing was saved." : "Nothing is new, so nothing was saved.";
    }
    const upload = new Upload(transfers, (0,cache_handover/* packsFolderIn */.o)(folder), journal.lost, { ...limits, prefixes, reads, restored });
    const saved = await upload.save({ ...entry, index });
    const { paths, packs } = saved.index;
    const unsent = added.filter((name) => kept.has(name) && !paths.has(name)).length;
    if (upload.fault)
        log(`Left out ${(0,wording/* count */.U9)(unsent, "built path")}: ${(0,errors/* describeError */.Uc)(upload.fault)}`);
    log(`Saved ${saved.key}`);
    const fresh = added.filter((name) => paths.has(name)).length;
    if (exported.fault && fresh === 0)
        throw new errors/* GateError */.ue(`${exported.fault} (only the results of its checks were kept)`);
    const evicted = [...entry.index.paths.keys()].filter((name) => !paths.has(name)).length;
    const packed = `The index refers to ${(0,wording/* count */.U9)(packs.size, "pack")}, with ${(0,wording/* byteSize */.mz)(upload.packedBytes)} in new ones.`;
    return `Saved ${(0,wording/* byteSize */.mz)(saved.bytes)}: ${(0,wording/* count */.U9)(paths.size, "store path")}, ${fresh} new, ${evicted} evicted. ${packed}`;
}
/** Whether an index with nothing new is worth saving: its times of use are a day old, or paths move or leave. */
function needsTidying(index, { staying, moving }, oldestUse, limits) {
    // A pull request that restored its base's index leaves this to the base.
    if (index.savedBy?.ref !== limits.ref)
        return false;
    const packedPaths = [...index.paths.values()].filter(index_file/* packOf */.FM).length;
    return oldestUse <= limits.usedSince - table/* dayMs */.LP || moving.some(index_file/* packOf */.FM) || staying.length < packedPaths;
}

// EXTERNAL MODULE: ./.build/cache/server/control.js
var control = __webpack_require__(64006);
// EXTERNAL MODULE: ./.build/report/redact.js
var report_redact = __webpack_require__(46156);
// EXTERNAL MODULE: ./.build/system/debug.js
var debug = __webpack_require__(90669);
// EXTERNAL MODULE: ./.build/system/git/git-trust.js
var git_trust = __webpack_require__(84574);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(18481);
;// CONCATENATED MODULE: ./.build/bin/post.js















/** Loading @actions/core would double the time of a step that has nothing to save. */
const info = (line) => void process.stdout.write(`${line}\n`);
/** Tells the outcome of `work`, or warns of its failure. */
async function attempt(title, work) {
    try {
        const outcome = await work();
        const summary = process.env.GITHUB_STEP_SUMMARY;
        if (outcome)
            info(outcome);
        if (outcome && summary)
            (0,external_node_fs_.appendFileSync)(summary, `**${title}:** ${outcome}\n\n`);
    }
    catch (error) {
        (await /* loads actions-core */ Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(3838)]).then(__webpack_require__.bind(__webpack_require__, 33838))).warning((0,errors/* describeError */.Uc)(error), { title });
    }
}
async function pushBuilt(settings, record) {
    const { maskSecrets, print } = await /* loads github-runner-log-text */ Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(3838), __webpack_require__.e(6737)]).then(__webpack_require__.bind(__webpack_require__, 26737));
    // A step since the main one may have changed what the inputs' expressions give.
    maskSecrets(settings.pushSecrets.values());
    const findBuilt = async () => {
        const work = record?.().handover.work;
        return record && work && { nix: work.nix, paths: (await record().paths()).built };
    };
    return (0,command/* push */.V)(settings, findBuilt, print).catch((error) => {
        throw new errors/* GateError */.ue(`The push failed: ${(0,errors/* describeError */.Uc)(error)}`);
    });
}
async function startDebugLog(settings) {
    const { print } = await /* loads github-runner-log-text */ Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(3838), __webpack_require__.e(6737)]).then(__webpack_require__.bind(__webpack_require__, 26737));
    const redact = (0,report_redact/* redactor */.$p)(settings);
    (0,debug/* showDebugLog */.xN)((text) => print(`debug: ${redact(text)}`));
}
async function finishJob(jobFolder) {
    const folder = (0,cache_handover/* findCacheFolder */.Ur)(jobFolder);
    const handover = folder ? (0,cache_handover/* readHandover */.IY)(folder) : undefined;
    // A second use in the job shares the cache of the first, whose post step comes last.
    const isOwner = !handover || handover.jobFolder === jobFolder;
    const record = folder && handover ? (0,once/* once */.O)(() => new job_record/* JobRecord */.h(folder, handover)) : undefined;
    try {
        const settings = takePushSettings();
        if (process.env.RUNNER_DEBUG === "1")
            await startDebugLog(settings);
        if (folder && record && isOwner && handover?.writes) {
            await attempt("nixgate cache", () => saveCache(record(), info));
            await attempt("nixgate cache", () => (0,records/* uploadRecords */.s)(folder, handover.searchPath));
        }
        if (settings.pushCommand)
            await attempt("nixgate push", () => pushBuilt(settings, record));
    }
    finally {
        if (isOwner && handover?.server && !(await (0,control/* stopServer */.gG)(handover.server))) {
            const missing = handover.work?.isAlone ? "" : " What later steps built since then was not saved or pushed.";
            info(`The cache's server had ended early, so Nix went on without it.${missing}`);
        }
        if (isOwner && folder)
            (0,temporary/* removeTree */.dM)(folder);
    }
}
/** Saves the cache, pushes, and removes the job's folder, which holds the token. Nothing here can fail the job. */
async function main() {
    // Unset if the main step did not get as far as opening the job.
    const folder = process.env.STATE_folder;
    if (!folder)
        return;
    (0,cancel/* cancelOnSignals */.dJ)();
    process.on("exit", () => (0,git_trust/* withdrawTrust */.PC)(folder));
    process.on("exit", () => (0,temporary/* removeTree */.dM)(folder));
    await attempt("nixgate", () => finishJob(folder));
    await (0,cancel/* exit */.NS)(0);
}


/***/ }),

/***/ 55080:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ JobRecord)
/* harmony export */ });
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18481);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71324);
/* harmony import */ var _entry_restore_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33028);
/* harmony import */ var _handover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41476);
/* harmony import */ var _server_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66492);
/* harmony import */ var _store_job_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36895);






const noPaths = { built: [], realisations: [], used: new Set(), needed: new Set() };
/** What a job has done with the cache and the store, up to now. */
class JobRecord {
    folder;
    handover;
    entry;
    journal;
    paths = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .O)(async () => {
        const { work } = this.handover;
        return work ? (0,_store_job_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .findJobPaths */ .Z)(work, this.entry.index, this.journal.asked, this.folder) : noPaths;
    });
    constructor(folder, handover, entry = (0,_entry_restore_js__WEBPACK_IMPORTED_MODULE_0__/* .openEntry */ .vW)((0,_handover_js__WEBPACK_IMPORTED_MODULE_1__/* .restoredIn */ .QJ)(folder))) {
        this.folder = folder;
        this.handover = handover;
        this.entry = entry;
        this.journal = (0,_server_journal_js__WEBPACK_IMPORTED_MODULE_2__/* .readJournal */ .a0)(folder);
    }
    /** What Nix had to do without although the index names it, and why. */
    notServed() {
        const { faults, withheld } = this.journal;
        const byReason = Map.groupBy(faults.values(), (reason) => reason);
        const packs = [...byReason].map(([reason, all]) => `${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(all.length, "pack")} could not be fetched: ${reason}`);
        const stale = `left ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(withheld.size, "cached path")} unused, to check a changed download against its hash`;
        return withheld.size > 0 ? [...packs, stale] : packs;
    }
}


/***/ }),

/***/ 52955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ push)
});

// EXTERNAL MODULE: ./.build/nix/nix.js
var nix = __webpack_require__(51373);
// EXTERNAL MODULE: ./.build/report/redact.js
var report_redact = __webpack_require__(46156);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/processes/process.js + 1 modules
var process = __webpack_require__(42423);
// EXTERNAL MODULE: ./.build/system/text/lines.js
var lines = __webpack_require__(18823);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
;// CONCATENATED MODULE: ./.build/cache/push/complaint.js
/** What the lines of a command's output say of its failure: from its last "error" on, or else its last line. */
class Complaint {
    lines = [];
    hasError = false;
    add(line) {
        const text = line.trim();
        if (!text)
            return;
        const startsError = /^error\b/i.test(text);
        // An error goes on in lines that are indented, and in the XML that S3 answers with.
        const continuesError = this.hasError && !startsError && /^[\s<]/.test(line);
        if (!continuesError)
            [this.lines, this.hasError] = [[], startsError];
        if (this.lines.length < mostLines)
            this.lines.push(text);
    }
    /** On one line, and of an XML answer only its message. */
    toString() {
        const text = this.lines.join(" ").replace(/(?:<\?xml|<Error>).*<Message>(.*)<\/Message>.*/, "$1");
        return text.length > mostCharacters ? `${text.slice(0, mostCharacters)}\u2026` : text;
    }
}
const mostLines = 20;
const mostCharacters = 400;

;// CONCATENATED MODULE: ./.build/cache/push/command.js







/** A push that hangs would otherwise run into the job's own limit, which fails the job. */
const timeoutMs = 60 * 60_000;
/** Runs `push-command`, and gives a sentence on what happened. A failure is thrown, for the caller to warn of. */
async function push(settings, findBuilt, print) {
    const { pushCommand = "", pushSecrets, workingDirectory: cwd } = settings;
    const empty = [...pushSecrets].flatMap(([name, value]) => (value.trim() ? [] : [name]));
    if (empty.length > 0) {
        const subject = `${(0,wording/* listed */.KE)(empty)} ${empty.length === 1 ? "is" : "are"} empty`;
        return `Nothing was pushed, as ${subject}. A pull request from a fork gets no secrets.`;
    }
    const built = await findBuilt();
    if (!built?.paths.length)
        return "Nothing was built, so nothing was pushed.";
    const env = { ...(0,nix/* nixEnvironment */.pE)(built.nix), ...Object.fromEntries(pushSecrets) };
    const bash = (0,process/* findProgram */.Kp)("bash", env.PATH);
    const options = bash ? ["--noprofile", "--norc", "-e", "-o", "pipefail"] : ["-e"];
    const redact = (0,report_redact/* redactor */.$p)(settings);
    const complaint = new Complaint();
    const show = (line) => {
        print(redact(line));
        complaint.add(redact(line));
    };
    const [stdout, stderr] = [(0,lines/* readLines */.S)(show), (0,lines/* readLines */.S)(show)];
    const input = built.paths.map(({ path }) => `${path}\n`).join("");
    const args = [...options, "-c", pushCommand.replace(/\r\n/g, "\n")];
    const streams = { input, onStdout: stdout.write, onStderr: stderr.write };
    const exit = await (0,process/* run */.eF)(bash ?? "/bin/sh", args, { cwd, env, timeoutMs, ...streams });
    for (const stream of [stdout, stderr])
        stream.end();
    const said = complaint.toString();
    if (exit.code !== 0)
        throw new errors/* GateError */.ue(`"push-command" ${(0,process/* describeExit */.KE)(exit)}${said ? `: ${said}` : "."}`);
    return `Pushed ${(0,wording/* count */.U9)(built.paths.length, "store path")}.`;
}


/***/ }),

/***/ 56833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ uploadRecords),
/* harmony export */   t: () => (/* binding */ Records)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_debug_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90669);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76223);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46889);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71324);
/* harmony import */ var _branch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45787);
/* harmony import */ var _key_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28984);
/* harmony import */ var _service_transfers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(479);









/** The service takes the file's name for part of an entry's identity. */
const fileName = "record";
const outboxIn = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "records");
/**
 * Data that one run leaves for later ones, such as what a commit evaluates to. Each is an entry of its own, which
 * every job of the repository finds, so its key must hold all that it depends on.
 */
class Records {
    folder;
    access;
    searchPath;
    constructor(folder, access, searchPath) {
        this.folder = folder;
        this.access = access;
        this.searchPath = searchPath;
    }
    /** A fault is a miss. */
    async load(key) {
        if (!this.access.reads)
            return undefined;
        let transfers;
        try {
            transfers = new _service_transfers_js__WEBPACK_IMPORTED_MODULE_7__/* .Transfers */ .ve(this.folder, this.searchPath);
            const found = await transfers.restore(fileName, (0,_key_js__WEBPACK_IMPORTED_MODULE_6__/* .branchLookup */ .j0)((0,_key_js__WEBPACK_IMPORTED_MODULE_6__/* .recordPrefix */ .Kg)(key)));
            (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_2__/* .debug */ .Yz)(`cache: the record ${key} ${found ? `is ${found}` : "is not stored"}`);
            return found ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(transfers.folder, fileName)) : undefined;
        }
        catch (error) {
            (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_2__/* .debug */ .Yz)(`cache: the record ${key} could not be restored: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}`);
            return undefined;
        }
        finally {
            transfers?.close();
        }
    }
    /** Leaves it for the post step to upload. */
    save(key, data) {
        if (!this.access.writes)
            return;
        const unfinished = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, "record.new");
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(outboxIn(this.folder), { recursive: true });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(unfinished, data);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(unfinished, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outboxIn(this.folder), (0,_key_js__WEBPACK_IMPORTED_MODULE_6__/* .withRef */ .IS)((0,_key_js__WEBPACK_IMPORTED_MODULE_6__/* .recordPrefix */ .Kg)(key), (0,_branch_js__WEBPACK_IMPORTED_MODULE_5__/* .currentBranch */ .e)().ref)));
        }
        catch (error) {
            (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_2__/* .debug */ .Yz)(`cache: the record ${key} could not be kept: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}`);
            (0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_4__/* .removeTree */ .dM)(unfinished);
        }
    }
}
/** Gives a sentence on what was saved, if anything was. A key that is taken holds the same data. */
async function uploadRecords(folder, searchPath) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(outboxIn(folder)))
        return undefined;
    const transfers = new _service_transfers_js__WEBPACK_IMPORTED_MODULE_7__/* .Transfers */ .ve(folder, searchPath);
    const outgoing = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(transfers.folder, fileName);
    let saved = 0;
    try {
        for (const key of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(outboxIn(folder))) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outboxIn(folder), key), outgoing);
            if (await transfers.save(fileName, key, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(outgoing).size))
                saved++;
        }
    }
    catch (error) {
        if (!(error instanceof _service_transfers_js__WEBPACK_IMPORTED_MODULE_7__/* .WriteDeniedError */ .dB))
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`A record was not saved: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}`);
    }
    finally {
        transfers.close();
    }
    return saved > 0 ? `Saved ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(saved, "record")} for later plans.` : undefined;
}


/***/ }),

/***/ 64006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TK: () => (/* binding */ keepRunning),
/* harmony export */   UD: () => (/* binding */ startServer),
/* harmony export */   gG: () => (/* binding */ stopServer)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76223);
/* harmony import */ var _system_processes_environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12257);
/* harmony import */ var _system_processes_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42423);
/* harmony import */ var _system_text_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18823);
/* harmony import */ var _service_program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6411);
/* harmony import */ var _job_end_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91844);
/* harmony import */ var _substituter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17173);









const startMs = 30_000;
const stopMs = 3000;
const mostRestarts = 3;
/** Starts the process through which Nix reads the cache, at the address of `dead` if given. It outlives this step. */
async function startServer(setup, dead) {
    const [secret, token] = [dead?.secret ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(12).toString("hex"), process.env.ACTIONS_RUNTIME_TOKEN ?? ""];
    const order = { ...setup, port: dead?.port ?? 0, secret, runner: (0,_job_end_js__WEBPACK_IMPORTED_MODULE_6__/* .runnerProcess */ .E)(), token };
    const { child, exited, stop } = (0,_service_program_js__WEBPACK_IMPORTED_MODULE_5__/* .startProgram */ .X)("cacheserver", order, setup.folder, (0,_system_processes_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .toolEnvironment */ .uQ)());
    child.stdin?.end();
    const deadline = setTimeout(() => stop("SIGKILL"), startMs);
    const port = await new Promise((listening, fail) => {
        child.stdout?.on("data", (0,_system_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .readLines */ .S)((line) => /^\d+$/.test(line) && listening(Number(line))).write);
        exited.then((exit) => fail(new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`its server ${(0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_3__/* .describeExit */ .KE)(exit)}`)), fail);
    }).finally(() => clearTimeout(deadline));
    return { pid: child.pid ?? 0, port, secret };
}
/** Until this step ends, replaces a server that dies. A running Nix tries again for some seconds, and then finds it. */
function keepRunning(setup, server, onRestart, restarts = 0) {
    const restart = async () => {
        const next = await startServer(setup, server);
        onRestart(next);
        keepRunning(setup, next, onRestart, restarts + 1);
    };
    const connection = (0,node_net__WEBPACK_IMPORTED_MODULE_1__.connect)(server.port, _substituter_js__WEBPACK_IMPORTED_MODULE_7__/* .loopback */ .uC).resume().unref();
    connection.on("error", () => { }).on("close", () => restarts < mostRestarts && restart().catch(() => { }));
}
/** Resolves once it has ended, with false if it had died before. */
function stopServer({ pid, port, secret }) {
    return new Promise((done) => {
        // By now its id could be another process's, so it is asked. Only one that listens and hangs is killed.
        const socket = (0,node_net__WEBPACK_IMPORTED_MODULE_1__.connect)(port, _substituter_js__WEBPACK_IMPORTED_MODULE_7__/* .loopback */ .uC).setTimeout(stopMs).resume();
        let wasRunning = false;
        socket.on("connect", () => {
            wasRunning = true;
            socket.write(`GET /${secret}/stop HTTP/1.0\r\n\r\n`);
        });
        socket.on("timeout", () => {
            socket.destroy();
            try {
                process.kill(pid, "SIGKILL");
            }
            catch {
                // It has just ended.
            }
        });
        socket.on("error", () => { }).on("close", () => done(wasRunning));
    });
}


/***/ }),

/***/ 65619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ exportPaths),
/* harmony export */   j: () => (/* binding */ exportRealisations)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51373);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65903);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46889);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53462);
/* harmony import */ var _queries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73285);







function pretendPresent(folder, paths) {
    for (const path of paths)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_4__/* .narInfoFile */ ._s)(path)), (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_4__/* .placeholderNarInfo */ .LY)(path));
}
/** Writes the paths, and none that they refer to, to the empty binary cache in `folder`. */
async function exportPaths(nix, paths, folder) {
    // Nix refuses to add a path to a cache that lacks its references. Other caches serve those.
    const outside = new Set(paths.flatMap(({ references }) => references));
    for (const { path } of paths)
        outside.delete(path);
    pretendPresent(folder, outside);
    const target = `file://${folder}?compression=zstd`;
    await (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .ask */ .kA)(nix, ["copy", "--no-recursive", "--to", target, ...paths.map(({ path }) => path)]);
}
/** Of those of the floating derivations that are realised. Nix writes the files, as their form differs by version. */
async function exportRealisations(nix, derivations, parent) {
    const settings = {
        "extra-experimental-features": "ca-derivations",
        substitute: "false",
        "max-jobs": "0",
        builders: "",
    };
    const flags = Object.entries(settings).flatMap((setting) => ["--option", ...setting]);
    const found = [];
    for (const batch of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .batches */ .Xy)(derivations)) {
        const unbuilt = (await (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .realise */ .Yb)(nix, ["--dry-run", ...flags, ...batch], [])).stderr;
        const suffix = (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(nix.version, "2.13") ? "^*" : "";
        const outputs = batch.filter((path) => !unbuilt.includes(path)).map((path) => path + suffix);
        if (outputs.length === 0)
            continue;
        const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, "realisations-"));
        pretendPresent(folder, (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .lines */ .Mn)(await (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .ask */ .kA)(nix, ["path-info", ...flags, ...outputs])));
        await (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .ask */ .kA)(nix, ["copy", "--no-recursive", "--to", `file://${folder}`, ...flags, ...outputs]);
        for (const file of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: "utf8" })) {
            if (!file.endsWith(".doi"))
                continue;
            const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), "utf8");
            found.push({ file, text, name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(/"outPath":"([^"]*)"/.exec(text)?.[1] ?? "") });
        }
        (0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .dM)(folder);
    }
    return found;
}


/***/ }),

/***/ 36895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ findJobPaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _nix_derivation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63753);
/* harmony import */ var _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74084);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53462);
/* harmony import */ var _export_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65619);
/* harmony import */ var _queries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73285);






/**
 * Tells this job's paths from those of others in the same store. Nix asks its substituters for a path before it builds
 * it, so `asked` covers later steps. The gate's derivations cover what Nix never asks for, and a server that died.
 */
async function findJobPaths(work, index, asked, scratch) {
    const { nix, isAlone, derivations } = work;
    const arrivals = await (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .arrivalsSince */ .$U)(nix, work.before);
    const cached = [...index.paths.values()];
    const preloaded = new Set(work.preloaded);
    const reader = new _nix_derivation_js__WEBPACK_IMPORTED_MODULE_1__/* .DerivationReader */ .Tm();
    const floats = (path) => (0,_nix_derivation_js__WEBPACK_IMPORTED_MODULE_1__/* .isFloating */ .vY)(reader.read(path));
    const gateOutputs = derivations.flatMap((path) => outputNames(reader.read(path)));
    const outputs = new Set([...gateOutputs, ...(isAlone ? arrivals.names.filter((name) => !preloaded.has(name)) : [])]);
    const gate = new Set(derivations);
    const isUsed = (path) => outputs.has(path.record.name) ||
        gate.has((0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .deriverOf */ .BI)(path.record)) ||
        [(0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .narInfoFile */ ._s)(path.record.name), ...Object.keys(path.realisations ?? {})].some((file) => asked.has(file));
    const used = cached.filter(isUsed);
    const askedFor = arrivals.built.filter(({ path }) => isAlone || asked.has((0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .narInfoFile */ ._s)(path)));
    const derivers = [
        ...askedFor.flatMap(({ deriver }) => deriver ?? []),
        ...used.map(({ record }) => (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .deriverOf */ .BI)(record)),
    ];
    const roots = [...derivations, ...derivers];
    const closure = new Set([...roots, ...reader.closure(roots).keys()]);
    const realisations = await realisationsOf(nix, [...closure].filter(floats), scratch);
    // The name of a realisation that a later step asked for does not tell its derivation.
    if ([...asked].some((file) => file.endsWith(".doi"))) {
        const others = arrivals.derivations.filter((path) => !closure.has(path) && floats(path));
        realisations.push(...(await realisationsOf(nix, others, scratch)).filter(({ file }) => isAlone || asked.has(file)));
    }
    // Another derivation can have the same output, as when a source moves to a new URL.
    const ours = new Set([...closure].flatMap((path) => outputNames(reader.read(path))));
    for (const { name } of realisations)
        ours.add(name);
    const built = arrivals.built.filter(({ path, deriver }) => ours.has((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)) || closure.has(deriver ?? ""));
    const needed = cached.filter((path) => ours.has(path.record.name) || closure.has((0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .deriverOf */ .BI)(path.record)));
    return {
        built: built.sort((a, b) => (a.registrationTime ?? 0) - (b.registrationTime ?? 0)),
        realisations,
        used: new Set(used.map(({ record }) => record.name)),
        needed: new Set(needed.map(({ record }) => record.name)),
    };
}
/** Base names, of those that are known before the build. */
function outputNames(derivation) {
    return [...(derivation?.outputs.values() ?? [])].flatMap(({ path }) => (path ? [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)] : []));
}
/** The feature is experimental, and a Nix that disagrees with us about it must not cost the other paths. */
function realisationsOf(nix, derivations, scratch) {
    return (0,_export_js__WEBPACK_IMPORTED_MODULE_4__/* .exportRealisations */ .j)(nix, derivations, scratch).catch(() => {
        _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_2__/* .cancellation */ .WN.throwIfAborted();
        return [];
    });
}


/***/ }),

/***/ 97794:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zd: () => (/* binding */ preloadLocalPaths),
/* harmony export */   jG: () => (/* binding */ neverSubstituted),
/* harmony export */   yC: () => (/* binding */ canAlwaysSubstitute)
/* harmony export */ });
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51373);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65903);
/* harmony import */ var _downloads_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84796);
/* harmony import */ var _queries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73285);




function canAlwaysSubstitute(nix) {
    return (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .isAtLeast */ .du)(nix.version, "2.19");
}
/** Those of the derivations that this Nix would build although a cache has them, as `runCommandLocal`'s. */
async function neverSubstituted(nix, derivations) {
    if (canAlwaysSubstitute(nix))
        return new Set();
    const { code, stdout } = await (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .runNix */ .dI)(nix, ["show-derivation", ...derivations], { timeoutMs: _queries_js__WEBPACK_IMPORTED_MODULE_2__/* .timeoutMs */ .G6 });
    const all = Object.entries(code === 0 ? JSON.parse(stdout) : {});
    const forbids = ({ allowSubstitutes, __json }) => allowSubstitutes === "" || /"allowSubstitutes":false/.test(__json ?? "");
    return new Set(all.filter(([, { env }]) => forbids(env)).map(([path]) => path));
}
/**
 * Fetches their outputs by name, which Nix obeys whatever a derivation says. One that fails is built later.
 * Only those of the last run that saved: an older one could pull in a closure that nothing needs any more.
 */
async function preloadLocalPaths(nix, index, setting) {
    if (canAlwaysSubstitute(nix))
        return [];
    const all = [...index.paths.values()];
    const latest = all.reduce((time, { usedAt }) => Math.max(time, usedAt), 0);
    // Of a path that an earlier release saved, it is not known whether one of the cached downloads is behind it.
    const known = (0,_downloads_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsDownloads */ .q)(index) ? all.filter(({ downloads }) => downloads) : all;
    const records = known.filter(({ local, usedAt }) => local && usedAt === latest).map(({ record }) => record);
    for (const batch of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .batches */ .Xy)(records.map(({ path }) => path))) {
        await (0,_queries_js__WEBPACK_IMPORTED_MODULE_2__/* .realise */ .Yb)(nix, ["--keep-going", "--ignore-unknown", ...batch], [setting]);
    }
    return records.map(({ name }) => name);
}


/***/ }),

/***/ 97503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   o$: () => (/* binding */ readSource),
/* harmony export */   y9: () => (/* binding */ byFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41490);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4875);



/** Enough of a line to tell it from others, so that generated files with huge lines stay cheap. */
const lineLength = 2000;
/** The file's text, or none if it is gone. */
function readSource(root, file) {
    return new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D((0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileState */ .Un)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, file))?.content.toString() ?? "");
}
/** Keeps the order, of the files and within each. Findings with no file are left out. */
function byFile(findings) {
    const files = new Map();
    for (const finding of findings) {
        const { file } = finding;
        if (file !== undefined && !files.get(file)?.push(finding))
            files.set(file, [finding]);
    }
    return files;
}
/**
 * What makes a finding the same one in another version of its file: the rule, the message, the line's text and the
 * place in it. Neither moving nor re-indenting the line changes it, nor does renaming the file.
 */
function identityOf({ rule, message, file = "", line, column = 1 }, source) {
    const text = line === undefined ? "" : source.line(line).slice(0, lineLength);
    const unspaced = (part) => part.replace(/\s+/g, "");
    const place = unspaced([...text].slice(0, column - 1).join("")).length;
    const [headline = ""] = message.split("\n", 1);
    const gist = headline.replaceAll(file, "").replace(/(?<=\blines? |\bcolumn |:)\d+/g, "");
    return [rule, gist, unspaced(text), place].join("\0");
}


/***/ }),

/***/ 46156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ redactor),
/* harmony export */   a5: () => (/* binding */ redactReport),
/* harmony export */   x4: () => (/* binding */ withJsonValues)
/* harmony export */ });
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97503);

/** Replaces each secret with stars. Tools print a long one line by line, so its lines count too. */
function redactor({ secrets, pushSecrets, githubToken = "" }, stars = "***") {
    const values = [...secrets.values(), ...(pushSecrets?.values() ?? []), githubToken].map((value) => value.trim());
    const lines = values.flatMap((value) => value.split("\n").map((line) => line.trim()));
    // As JSON, a shell's quotes and a URL have it.
    const escaped = values.flatMap((value) => [
        JSON.stringify(value).slice(1, -1),
        value.replaceAll("'", "'\\''"),
        encodeURIComponent(Buffer.from(value).toString()),
    ]);
    const forms = [...new Set([...values, ...escaped, ...lines.filter((line) => line.length >= 8)])].filter(Boolean);
    forms.sort((a, b) => b.length - a.length);
    return (text) => forms.reduce((redacted, form) => redacted.replaceAll(form, stars), text);
}
/** Nix code can take a secret that is JSON apart, and write its values in any other form. So those count too. */
function withJsonValues(given) {
    const valuesIn = (text) => {
        const values = [];
        try {
            JSON.parse(text, (key, value) => key !== "" && typeof value === "string" && value.length >= 4 && values.push(value));
        }
        catch {
            // It is no JSON.
        }
        return values;
    };
    const values = [...given.secrets.values(), ...(given.pushSecrets?.values() ?? [])].flatMap(valuesIn);
    return { ...given, secrets: new Map([...given.secrets, ...values.map((value, at) => [` ${at}`, value])]) };
}
/** Takes out the secrets that we were given, and quotations of the lines on which a rule found one. */
function redactReport(report, settings, hiddenSecrets) {
    const redact = redactor(settings);
    const optional = (text) => text && redact(text);
    const sensitive = (0,_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .byFile */ .y9)([...report.findings.filter((finding) => finding.sensitive), ...hiddenSecrets]);
    return {
        ...report,
        stages: report.stages.map((stage) => ({
            ...stage,
            note: redact(stage.note),
            unchecked: stage.unchecked?.map(redact),
            items: stage.items.map((item) => ({
                ...item,
                name: redact(item.name),
                note: optional(item.note),
                log: optional(item.log),
            })),
        })),
        findings: report.findings.map((finding) => {
            const edits = [...(finding.fix ?? []), ...(finding.suggestion ?? [])];
            const quotesSecret = edits.some(({ text }) => redact(text) !== text);
            const shown = quotesSecret || sensitive.get(finding.file ?? "")?.some((other) => shareLines(finding, other))
                ? unquoted(finding)
                : finding;
            return { ...shown, message: redact(shown.message) };
        }),
        plan: report.plan &&
            JSON.parse(JSON.stringify(report.plan), (_, value) => (typeof value === "string" ? redact(value) : value)),
        cache: report.cache && { ...report.cache, note: optional(report.cache.note) },
    };
}
function shareLines(a, b) {
    if (a.line === undefined || b.line === undefined)
        return false;
    return a.line <= (b.endLine ?? b.line) && b.line <= (a.endLine ?? a.line);
}
/** A hunk quotes its lines twice: below its message's first line, and in its fix. */
function unquoted(finding) {
    if (finding.rule !== "unformatted")
        return { ...finding, sensitive: true, suggestion: undefined };
    return { ...finding, sensitive: true, message: finding.message.replace(/:\n.*/s, "."), fix: undefined };
}


/***/ }),

/***/ 20172:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ InputText)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71324);


const endsInSingleQuotes = /^(?:[^'"\\]|\\.|'[^']*'|"(?:[^"\\]|\\.)*")*'[^']*$/s;
/** One input's text, with the ways to read it. Every refusal names the input and what it accepts. */
class InputText {
    name;
    given;
    fallback;
    text;
    constructor(name, given = "", fallback = "") {
        this.name = name;
        this.given = given;
        this.fallback = fallback;
        // trim() also removes a byte-order mark.
        this.text = given.replace(/\r\n?/g, "\n").trim() || fallback;
    }
    refuse(accepted, value = this.text, advice = "") {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${this.name}" is ${JSON.stringify(value)}, but must be ${accepted}.${advice}`);
    }
    oneOf(choices, value = this.text) {
        const choice = choices.find((candidate) => candidate === value.toLowerCase());
        if (choice)
            return choice;
        const near = (0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMatch */ .uM)(value, choices);
        return this.refuse((0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(choices, "or"), value, near ? ` Did you mean "${near}"?` : "");
    }
    /** Undefined when the input is empty. */
    matching(pattern, accepted) {
        return this.text ? (pattern.exec(this.text) ?? this.refuse(accepted)) : undefined;
    }
    /** One item a line, without blank lines and comment lines. */
    lines() {
        const lines = this.text.split("\n").map((line) => line.trim());
        return lines.filter((line) => line && !line.startsWith("#"));
    }
    /** Like `lines`, but one that ends in a backslash goes on in the next, as in a `run:` step. */
    commands() {
        const commands = [];
        let open;
        for (const line of this.text.split("\n").map((raw) => raw.trimEnd())) {
            if (line.trimStart().startsWith("#"))
                continue;
            const command = (open ?? "") + line;
            const goesOn = /(?<!\\)(?:\\\\)*\\$/.test(line);
            // Bash drops the backslash and the line feed, except between single quotes.
            open = goesOn ? (endsInSingleQuotes.test(command) ? `${command}\n` : command.slice(0, -1)) : undefined;
            if (!goesOn)
                commands.push(command.trim());
        }
        return [...commands, open?.trim() ?? ""].filter(Boolean);
    }
    /** Like `lines`, for items in which ` #` can only start a comment. */
    items() {
        return this.lines().map((line) => line.replace(/\s#(\s.*)?$/, "").trimEnd());
    }
    /** Names may also be separated by spaces or commas, except inside the double quotes of an attribute name. */
    names() {
        return this.words(/(?:"[^"]*"|[^\s,])+/g);
    }
    /** Arguments, with a shell's quotes and none of its expansions. */
    arguments() {
        return this.words(/(?:"[^"]*"|'[^']*'|\S)+/g)
            .filter((word) => word !== "\\")
            .map((word) => word.replace(/"([^"]*)"|'([^']*)'|["']/g, (_, double, single) => {
            return double ?? single ?? this.refuse("arguments with every quote closed", word);
        }));
    }
    words(word) {
        return this.lines().flatMap((line) => {
            const words = line.match(word) ?? [];
            const comment = words.findIndex((text) => text.startsWith("#"));
            return comment < 0 ? words : words.slice(0, comment);
        });
    }
}


/***/ }),

/***/ 16758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ readVars),
/* harmony export */   q: () => (/* binding */ readSecrets)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4875);


const variableName = /^[A-Za-z_][\w-]*$/;
const ignorable = /(?:\s|#.*)*/y;
const assignment = /(?:export[ \t]+)?([A-Za-z_][\w-]*)[ \t]*=[ \t]*/y;
/** Quotes count only around the whole value, which may then span lines. */
const quotedValue = /(?:"((?:[^"\\]|\\.)*)"|'([^']*)')(?:[ \t]+#[^\n]*|[ \t]*)(?=\n|$)/sy;
const jsonToken = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;
/** `Fix #12` and `Post to #general` do not look like a value with a comment. */
const looksCommented = /(?:^|\s)#+(?:\s|$)|(?:\s\s|\t)#|^\S+ #\D/;
/** A JSON object, or `NAME=value` lines. */
function readVars(given, warn) {
    const text = normalised(given);
    return readJson("vars", text) ?? readAssignments("vars", text, warn);
}
/** Names, whose values come from `environment`, or else the forms that `readVars` takes. */
function readSecrets(given, environment, input = "secrets", warn) {
    const text = normalised(given);
    const json = readJson(input, text);
    if (json)
        return json;
    if (matchAt(assignment, text, skipIgnorable(text, 0)))
        return readAssignments(input, text, warn);
    const names = text.replace(/#.*/g, "").match(/[^\s,]+/g) ?? [];
    const wrong = names.findIndex((name) => !variableName.test(name));
    if (wrong >= 0) {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" must be names of variables or a JSON object, and word ${wrong + 1} is not a name. ` +
            'Pass the value in the step\'s "env", and only its name here.');
    }
    return new Map(names.map((name) => [name, Object.hasOwn(environment, name) ? (environment[name] ?? "") : ""]));
}
function normalised(text) {
    return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}
function matchAt(pattern, text, offset) {
    pattern.lastIndex = offset;
    return pattern.exec(text);
}
function skipIgnorable(text, offset) {
    return offset + (matchAt(ignorable, text, offset)?.[0].length ?? 0);
}
function readAssignments(input, text, warn) {
    const values = new Map();
    const refuse = (offset, fault) => {
        const { line } = new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceText */ .D(text).position(offset);
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" must be a JSON object or NAME=value lines, and line ${line} ${fault}.`);
    };
    for (let at = skipIgnorable(text, 0); at < text.length; at = skipIgnorable(text, at)) {
        const [head = "", name = ""] = matchAt(assignment, text, at) ?? refuse(at, "is neither");
        at += head.length;
        const quoted = matchAt(quotedValue, text, at);
        const raw = quoted?.[0] ?? matchAt(/[^\n]*/y, text, at)?.[0] ?? "";
        if (!quoted && /^(?:"[^"]*|'[^']*)$/.test(raw))
            refuse(at, "opens a quote that is not closed");
        const value = quoted ? (quoted[1]?.replace(/\\(["\\$`])/g, "$1") ?? quoted[2] ?? "") : raw.trimEnd();
        if (!quoted && value !== "#" && looksCommented.test(value)) {
            warn?.(`In input "${input}", the value of ${name} includes the # and what follows it. ` +
                "Move a comment to a line of its own, or put the value in quotes.");
        }
        values.set(name, storable(input, name, value));
        at += raw.length;
    }
    return values;
}
/** Undefined when the text is not meant as JSON. */
function readJson(input, text) {
    const trimmed = text.trim();
    if (trimmed === "null")
        return new Map();
    if (trimmed === "Object") {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" is the word "Object". Write \${{ toJSON(${input === "vars" ? "vars" : "secrets"}) }} to pass a context.`);
    }
    if (!/^[{["]/.test(trimmed))
        return undefined;
    const parsed = parseJson(input, text);
    if (typeof parsed !== "object" || parsed === null || Array.isArray(parsed)) {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" is JSON, but not an object of names and values.`);
    }
    const entries = Object.entries(JSON.parse(withNumbersQuoted(text)));
    return new Map(entries.map(([name, value]) => {
        if (typeof value === "object" && value !== null) {
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`In input "${input}", ${JSON.stringify(name)} must be a string, a number or a boolean.`);
        }
        return [name, storable(input, name, String(value ?? ""))];
    }));
}
function parseJson(input, text) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        const offset = /at position (\d+)/.exec(String(error))?.[1];
        const place = offset === undefined ? undefined : new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceText */ .D(text).position(Number(offset));
        const where = place ? ` at line ${place.line}, column ${place.column}` : "";
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" is not valid JSON${where}. Write each value as \${{ toJSON(\u2026) }}.`);
    }
}
/** As numbers, 1.10 and a twenty-digit account would lose digits. */
function withNumbersQuoted(json) {
    return json.replace(jsonToken, (token) => (/^[-\d]/.test(token) ? `"${token}"` : token));
}
function storable(input, name, value) {
    if (!value.includes("\0"))
        return Buffer.from(value).toString();
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`In input "${input}", ${JSON.stringify(name)} holds a NUL character, which no variable can.`);
}


/***/ }),

/***/ 41490:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Un: () => (/* binding */ readFileState),
/* harmony export */   _G: () => (/* binding */ isSameState),
/* harmony export */   lS: () => (/* binding */ statEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);


/** Like `lstat`, but undefined for every way in which there can be nothing at `path`. */
function statEntry(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch (error) {
        if (["ENOENT", "ENOTDIR", "ELOOP"].includes((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) ?? ""))
            return undefined;
        throw error;
    }
}
/** Undefined unless there is a regular file or a link at `path`. */
function readFileState(path) {
    const stats = statEntry(path);
    if (stats?.isSymbolicLink())
        return { content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path, "buffer"), mode: "120000" };
    return stats?.isFile() ? { content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), mode: stats.mode & 0o100 ? "100755" : "100644" } : undefined;
}
function isSameState(a, b) {
    return a && b ? a.mode === b.mode && a.content.equals(b.content) : a === b;
}


/***/ }),

/***/ 84574:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ trustWorkspace),
/* harmony export */   PC: () => (/* binding */ withdrawTrust),
/* harmony export */   TC: () => (/* binding */ isForeignRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76223);
/* harmony import */ var _files_ownership_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41055);





const recordName = "git-trust.json";
const trustedVariable = "NIXGATE_TRUSTS_WORKSPACE";
const marker = "# nixgate: until the job ends";
/**
 * git and Nix refuse a repository that another user owns, as the runner's user does in a container job. Nix's libgit2
 * reads no variable and no flag, so the workspace's repositories go in the global git config until `withdrawTrust`.
 * Gives the variables that the job needs too.
 */
function trustWorkspace(workspace, jobFolder) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(workspace))
        return {};
    const root = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(workspace);
    // A later step may check out into the workspace. Neither git nor libgit2 has always had wildcards, so each is named.
    const foreign = [...new Set([root, ...repositoriesIn(root)])].filter(isForeignRepository);
    if (foreign.length === 0)
        return {};
    const { HOME, GIT_CONFIG_GLOBAL } = process.env;
    const variables = { [trustedVariable]: "true", ...(!HOME && { HOME: (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)() }) };
    const isSwitchedOff = GIT_CONFIG_GLOBAL === "" || GIT_CONFIG_GLOBAL === "/dev/null";
    if (isSwitchedOff)
        variables.GIT_CONFIG_GLOBAL = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(jobFolder, "gitconfig");
    const forGit = variables.GIT_CONFIG_GLOBAL ?? GIT_CONFIG_GLOBAL;
    // To clone or fetch from a checkout, as old Nix does, git asks about its .git.
    const folders = foreign.flatMap((folder) => [folder, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ".git")]);
    const text = `\n[safe]\n${folders.map((folder) => `\tdirectory = ${quoted(folder)} ${marker}\n`).join("")}`;
    const additions = [addToFirst(globalFiles(), text), forGit && addToFirst([forGit], text)];
    node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(jobFolder, recordName), JSON.stringify(additions.filter(Boolean)), "latin1");
    return variables;
}
/** Takes out what `trustWorkspace` added, and keeps what the job's other steps wrote meanwhile. */
function withdrawTrust(jobFolder) {
    try {
        const additions = JSON.parse(read((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(jobFolder, recordName)) ?? "[]");
        for (const { file, text, isNew } of additions) {
            const now = read(file);
            const rest = now === undefined ? undefined : without(text, now);
            if (rest === "" && isNew)
                node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(file));
            else if (rest !== undefined && rest !== now)
                node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, rest, "latin1");
        }
    }
    catch (error) {
        process.stdout.write(`The workspace is still a safe.directory in the git config: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}\n`);
    }
}
function isForeignRepository(root) {
    return (0,_files_ownership_js__WEBPACK_IMPORTED_MODULE_4__/* .isAnothers */ .P)(root) || (0,_files_ownership_js__WEBPACK_IMPORTED_MODULE_4__/* .isAnothers */ .P)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, ".git"));
}
/** Submodules and other checkouts too, which a flake may take as inputs. Links are not followed. */
function repositoriesIn(folder) {
    // A checkout that is this user's holds no other's, which spares nearly every job a walk over its whole tree.
    if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ".git")) && !isForeignRepository(folder))
        return [];
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
            if (entry.name === ".git")
                return [folder];
            return entry.isDirectory() ? repositoriesIn((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, entry.name)) : [];
        });
    }
    catch {
        return [];
    }
}
/** Both are read. The first is where `git config --global` looks, which a new ~/.gitconfig would change. */
function globalFiles() {
    const home = process.env.HOME || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)();
    const classic = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, ".gitconfig");
    const xdg = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.XDG_CONFIG_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, ".config"), "git/config");
    return !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(classic) && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(xdg) ? [xdg, classic] : [classic, xdg];
}
/** A file may be read-only, as Home Manager's are. If all are, opening the workspace says what to do. */
function addToFirst(files, added) {
    const text = Buffer.from(added).toString("latin1");
    for (const file of files) {
        try {
            const before = read(file);
            // A job that was killed left it, unless an earlier use in this job did, whose post step is the last.
            if (before?.includes(text))
                return process.env[trustedVariable] ? undefined : { file, text, isNew: before === text };
            node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file), { recursive: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync(file, text, "latin1");
            return { file, text, isNew: before === undefined };
        }
        catch {
            // On to the next.
        }
    }
    return undefined;
}
function without(text, config) {
    const at = config.indexOf(text);
    const [before, after] = [config.slice(0, at), config.slice(at + text.length)];
    // git puts a later step's `safe.directory` under our heading, which then has to stay.
    if (at < 0 || !/^\s*(\[|$)/.test(after)) {
        const ours = text.split("\n").filter((line) => line.endsWith(marker));
        return ours.reduce((rest, line) => rest.replace(`${line}\n`, ""), config);
    }
    return before + (after && /[^\n]$/.test(before) ? "\n" : "") + after;
}
/** As bytes, since the file's encoding is not ours to judge. */
function read(file) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, "latin1") : undefined;
}
function quoted(value) {
    return `"${value.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}


/***/ }),

/***/ 18481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ once)
/* harmony export */ });
/** Does the work on the first call, and gives every call that same result. */
function once(work) {
    let result;
    return () => {
        result ??= work();
        return result;
    };
}


/***/ }),

/***/ 4875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ SourceText),
/* harmony export */   bJ: () => (/* binding */ isUtf16),
/* harmony export */   rT: () => (/* binding */ utf16Advice),
/* harmony export */   vE: () => (/* binding */ whyNotSource)
/* harmony export */ });
/** Converts between offsets in a JavaScript string and the report's positions. Only a line feed ends a line. */
class SourceText {
    text;
    starts;
    constructor(text) {
        this.text = text;
    }
    get lineStarts() {
        if (!this.starts) {
            this.starts = [0];
            for (let feed = this.text.indexOf("\n"); feed >= 0; feed = this.text.indexOf("\n", feed + 1)) {
                this.starts.push(feed + 1);
            }
        }
        return this.starts;
    }
    /** A final line feed starts no new line. */
    get lineCount() {
        return this.lineStarts.length - (this.text.endsWith("\n") ? 1 : 0);
    }
    /** The line without its ending; empty past the end of the text. */
    line(line) {
        const start = this.lineStarts[line - 1];
        return start === undefined ? "" : this.text.slice(start, this.lineStarts[line]).replace(/\r?\n$/, "");
    }
    position(offset) {
        const starts = this.lineStarts;
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        let column = 1;
        for (let at = starts[low] ?? 0; at < offset; at += this.widthAt(at))
            column++;
        return { line: low + 1, column };
    }
    range(start, end) {
        const { line: endLine, column: endColumn } = this.position(end);
        return { ...this.position(start), endLine, endColumn };
    }
    /** A position past the end of its line, or of the text, is that end. */
    offset({ line, column }) {
        let at = this.lineStarts[line - 1] ?? this.text.length;
        for (let left = column - 1; left > 0 && at < this.text.length && this.text[at] !== "\n"; left--) {
            at += this.widthAt(at);
        }
        return at;
    }
    widthAt(offset) {
        return (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
}
/** Whether a file that was read as UTF-8 is UTF-16, as Windows' tools save it: a mark, or a NUL in every other byte. */
function isUtf16(text) {
    return /^\uFFFD{2}.?\0|^(?:[^\0]\0){4}|^(?:\0[^\0]){4}/s.test(text);
}
const utf16Advice = "This file is UTF-16. Save it as UTF-8.";
const ciphertext = /^(?:\0GITCRYPT|age-encryption\.org\/|-----BEGIN (?:AGE ENCRYPTED FILE|PGP MESSAGE)|\$ANSIBLE_VAULT;|U2FsdGVkX1|# STRONGBOX ENCRYPTED|\{\s*"data": *"ENC\[)/;
/** Why a file that was read as UTF-8 is no source text, whatever its name says. It completes "not checked: ". */
function whyNotSource(text) {
    if (ciphertext.test(text))
        return "it is encrypted";
    if (text.startsWith("version https://git-lfs."))
        return "it is a Git LFS pointer";
    if (text.startsWith("\x1b["))
        return "it is a terminal's coloured output";
    if (text.startsWith("#!") || isUtf16(text))
        return undefined;
    // Text in an old code page has no control characters, and a stray NUL is a fault to report.
    const head = text.slice(0, 8000);
    const controls = head.match(/[^\P{Cc}\s\x7f-\x9f]/gu)?.length ?? 0;
    const undecoded = head.match(/\uFFFD/g)?.length ?? 0;
    const isBinary = controls > 1 && (undecoded > 0 || head.includes("\0")) && controls + undecoded > head.length / 10;
    return isBinary ? "it is binary" : undefined;
}


/***/ }),

/***/ 71324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   mz: () => (/* binding */ byteSize),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   rX: () => (/* binding */ withCommas),
/* harmony export */   uM: () => (/* binding */ nearMatch)
/* harmony export */ });
/** "12,345". `toLocaleString` would cost every run some 20 ms to load its tables. */
function withCommas(wholeNumber) {
    return String(wholeNumber).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
/** "1 check", "2 checks". */
function count(amount, singular, plural = `${singular}s`) {
    return `${withCommas(amount)} ${amount === 1 ? singular : plural}`;
}
/** "a, b or c". */
function listed(words, conjunction = "and") {
    return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
/** "a, b and 3 more". */
function firstOf(words, shown) {
    return listed(words.length > shown ? [...words.slice(0, shown), `${words.length - shown} more`] : words);
}
function duration(seconds) {
    const whole = Math.round(seconds);
    return whole < 60 ? `${seconds.toFixed(1)} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}
function byteSize(bytes) {
    const units = ["B", "KiB", "MiB", "GiB", "TiB"];
    const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
    return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power]}`;
}
/** The candidate that `word` is most likely a typo of, if any is close. */
function nearMatch(word, candidates) {
    const plain = (text) => text.toLowerCase().replaceAll("_", "-");
    let best;
    let bound = word.length > 4 ? 3 : 2;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - word.length) >= bound)
            continue;
        const distance = editDistance(plain(word), plain(candidate));
        if (distance < bound)
            [best, bound] = [candidate, distance];
    }
    return best;
}
/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function editDistance(a, b) {
    const rows = [];
    const at = (i, j) => (i === 0 || j === 0 ? i + j : (rows[i]?.[j] ?? 0));
    for (let i = 1; i <= a.length; i++) {
        const row = [];
        rows[i] = row;
        for (let j = 1; j <= b.length; j++) {
            const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
            row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swap);
        }
    }
    return at(a.length, b.length);
}


/***/ })

};
