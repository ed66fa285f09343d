export const id = 519;
export const ids = [519];
export const modules = {

/***/ 2487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.build/cache/handover.js
var cache_handover = __webpack_require__(1476);
// EXTERNAL MODULE: ./.build/cache/job-record.js
var job_record = __webpack_require__(5080);
// EXTERNAL MODULE: ./.build/cache/push/command.js
var command = __webpack_require__(8245);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/settings/input-text.js
var input_text = __webpack_require__(172);
// EXTERNAL MODULE: ./.build/settings/values.js
var values = __webpack_require__(6758);
// EXTERNAL MODULE: ./.build/system/environment.js
var environment = __webpack_require__(4187);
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

// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
// EXTERNAL MODULE: ./.build/system/wording.js
var wording = __webpack_require__(3002);
// EXTERNAL MODULE: ./.build/cache/branch.js
var branch = __webpack_require__(5787);
// EXTERNAL MODULE: ./.build/cache/entry/index-file.js
var index_file = __webpack_require__(8931);
// EXTERNAL MODULE: ./.build/cache/key.js
var cache_key = __webpack_require__(8984);
// EXTERNAL MODULE: ./.build/cache/service/transfers.js
var service_transfers = __webpack_require__(479);
// EXTERNAL MODULE: ./.build/cache/table.js
var table = __webpack_require__(7191);
// EXTERNAL MODULE: ./.build/system/collections.js
var collections = __webpack_require__(5903);
;// CONCATENATED MODULE: ./.build/cache/save/plan.js



const [kib, mib] = [1024, 1024 ** 2];
/** Fetching a path fetches its pack, so a path's neighbours are of its own size. */
const sizeClasses = [
    { pathBytes: 64 * kib, packBytes: 4 * mib },
    { pathBytes: mib, packBytes: 8 * mib },
    { pathBytes: Infinity, packBytes: 16 * mib },
];
const [smallest, , largest] = sizeClasses;
/** A large save makes larger packs, as GitHub takes 200 uploads a minute from a repository. */
const packsPerClass = 32;
const mostPackBytes = 64 * mib;
const mostThinPacks = 8;
const leastDeadBytes = 256 * kib;
/** A full cache shrinks to this share of its limit, so that the next save need not rewrite a pack again. */
const shareAfterEviction = 0.9;
const classOf = ({ bytes }) => sizeClasses.find(({ pathBytes }) => bytes <= pathBytes) ?? largest;
const rowsBytes = (paths) => paths.reduce((sum, path) => sum + (0,index_file/* rowBytes */.wg)(path), 0);
const lastUse = (paths) => paths.reduce((time, path) => Math.max(time, path.usedAt), 0);
/** Decides what the next index holds, and which packs are written anew for it. */
function plan(index, limits) {
    const { ref, usedSince, maxBytes } = limits;
    const fresh = [...index.paths.values()].filter(({ usedAt }) => usedAt > usedSince - table/* lifetimeMs */.eP);
    const kept = evict(fresh, index, limits);
    const ours = [];
    let bytes = rowsBytes(kept);
    for (const [id, paths] of (0,collections/* groupBy */.$z)(kept, index_file/* packOf */.FM)) {
        const [pack, live] = [index.packs.get(id ?? ""), (0,table/* totalBytes */.ob)(paths)];
        bytes += pack?.bytes ?? live;
        if (pack?.ref === ref)
            ours.push({ paths, live, dead: pack.bytes - live });
    }
    // A pack that this job had no use for is left to expire.
    const inUse = ours.filter(({ paths }) => lastUse(paths) >= usedSince);
    const mostlyDead = inUse.filter(({ live, dead }) => dead > Math.max(live, leastDeadBytes));
    const rewritten = new Set([...mostlyDead, ...sizeClasses.flatMap((sizeClass) => tooMany(inUse, sizeClass))]);
    for (const { dead } of rewritten)
        bytes -= dead;
    const goal = bytes > maxBytes ? maxBytes * shareAfterEviction : maxBytes;
    for (const pack of ours.sort((a, b) => b.dead / b.live - a.dead / a.live)) {
        const isWorthIt = bytes > maxBytes || (bytes > goal && pack.dead > pack.live * (1 - shareAfterEviction));
        if (!isWorthIt || pack.dead <= 0 || rewritten.has(pack))
            continue;
        rewritten.add(pack);
        bytes -= pack.dead;
    }
    const moving = new Set([...[...rewritten].flatMap(({ paths }) => paths), ...kept.filter((path) => !(0,index_file/* packOf */.FM)(path))]);
    return { staying: kept.filter((path) => !moving.has(path)), moving: [...moving] };
}
/** The least recently used go first. Another branch's pack can only stay or go whole. */
function evict(paths, { packs }, { ref, usedSince, maxBytes }) {
    const units = [...(0,collections/* groupBy */.$z)(paths, index_file/* packOf */.FM)].flatMap(([id, members]) => {
        const pack = packs.get(id ?? "");
        if (!pack || pack.ref === ref) {
            return members.map((path) => ({ paths: [path], usedAt: path.usedAt, bytes: path.bytes + (0,index_file/* rowBytes */.wg)(path) }));
        }
        // What is stored comes before what this job built, or the next run would build it again and store a copy.
        const usedAt = lastUse(members) >= usedSince ? Number.MAX_SAFE_INTEGER : lastUse(members);
        return [{ paths: members, usedAt, bytes: pack.bytes + rowsBytes(members) }];
    });
    if ((0,table/* totalBytes */.ob)(units) <= maxBytes)
        return [...paths];
    const kept = new Set((0,table/* mostRecentlyUsed */.tr)(units, maxBytes));
    let excess = (0,table/* totalBytes */.ob)(kept) - maxBytes * shareAfterEviction;
    for (const unit of [...kept].reverse()) {
        if (excess <= 0 || unit.usedAt >= usedSince)
            break;
        if (unit.bytes <= smallest.pathBytes)
            continue;
        kept.delete(unit);
        excess -= unit.bytes;
    }
    return units.filter((unit) => kept.has(unit)).flatMap((unit) => unit.paths);
}
/** The thin packs to merge. One that is much larger than the rest together is not copied for their sake. */
function tooMany(packs, sizeClass) {
    const isThin = ({ paths: [first], live }) => first !== undefined && classOf(first) === sizeClass && live < sizeClass.packBytes / 2;
    const thin = packs.filter(isThin).sort((a, b) => a.live - b.live);
    if (thin.length < mostThinPacks)
        return [];
    let [smaller, end] = [0, 0];
    for (const [position, { live }] of thin.entries()) {
        if (live <= Math.max(smaller, smallest.pathBytes))
            end = position + 1;
        smaller += live;
    }
    return end > 1 ? thin.slice(0, end) : [];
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

// EXTERNAL MODULE: ./.build/system/cancel.js
var cancel = __webpack_require__(3830);
// EXTERNAL MODULE: ./.build/cache/narinfo.js
var narinfo = __webpack_require__(3462);
// EXTERNAL MODULE: ./.build/cache/store/export.js
var store_export = __webpack_require__(5619);
// EXTERNAL MODULE: ./.build/cache/store/local-builds.js
var local_builds = __webpack_require__(7794);
;// CONCATENATED MODULE: ./.build/cache/save/update.js










/** Paths beyond this many times the cache's size are not worth compressing to see whether they fit. */
const likelyCompression = 8;
const alwaysWorthBytes = 1024 ** 3;
async function exportBuilt(nix, built, folder, maxBytes) {
    const sized = built.map((info) => ({ ...info, usedAt: 0, bytes: info.narSize }));
    const worthIt = new Set((0,table/* mostRecentlyUsed */.tr)(sized, Math.max(maxBytes * likelyCompression, alwaysWorthBytes)));
    const exported = { paths: [] };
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
            if (info)
                exported.paths.push((0,index_file/* loosePath */.qv)(info, 0, local.has(deriver ?? "")));
        }
    }
    return exported;
}
/** Gives the names of those that were not there, or not in a form that Nix could use. */
function addPaths({ paths }, exported, asked) {
    const isNew = ({ record: { name, narHash }, local }) => {
        const known = paths.get(name);
        // Nix built it although it had asked for our copy.
        return known?.record.narHash !== narHash || known.local !== local || asked.has((0,narinfo/* narFile */.qW)(name));
    };
    const added = exported.filter(isNew);
    for (const path of added)
        paths.set(path.record.name, path);
    return added.map(({ record }) => record.name);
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
/** Marks the paths as used, with all that they refer to. Gives the oldest time that this replaces. */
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
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./.build/system/temporary.js
var temporary = __webpack_require__(3821);
// EXTERNAL MODULE: ./.build/cache/entry/restore.js + 2 modules
var restore = __webpack_require__(8762);
// EXTERNAL MODULE: ./.build/cache/service/packs.js
var service_packs = __webpack_require__(2945);
;// CONCATENATED MODULE: ./.build/cache/save/upload.js












/** How long to wait, each time, for the index of a job that is saving too. */
const patienceMs = [500, 1000, 2000, 4000];
const mostRivals = 10;
/** Saves an entry: the new packs, and then the index. */
class Upload {
    transfers;
    to;
    packedBytes = 0;
    /** Why a pack could not be saved. No more are tried after it. */
    fault;
    packs;
    lost;
    looks = 0;
    constructor(transfers, shelf, lost, to) {
        this.transfers = transfers;
        this.to = to;
        this.packs = new service_packs/* Packs */.hU(shelf, transfers);
        this.lost = new Set(lost);
    }
    async save({ index: given, findings }) {
        const { prefix, reads, restored, maxBytes, ref, bases, baseCommit } = this.to;
        const outgoing = (0,external_node_path_.join)(this.transfers.folder, restore/* entryName */.MB);
        const writeFindings = () => {
            (0,temporary/* removeTree */.dM)(outgoing);
            (0,external_node_fs_.mkdirSync)(outgoing);
            return findings.write(outgoing, maxBytes).bytes;
        };
        let index = await this.storePacks(reads ? await this.keepAlive(given) : given, maxBytes - writeFindings());
        // An index with half of an entry of format 1 would hide the other half for good.
        if (this.fault && (this.packedBytes === 0 || (0,cache_key/* isFormat1 */.li)(prefix, restored.key)))
            throw this.fault;
        let last = restored;
        let newer = reads && restored.failed ? await this.newest() : undefined;
        for (let rivals = 0;; rivals++) {
            if (newer) {
                findings.include(newer.findings);
                index = await this.storePacks((0,index_file/* withoutPacks */.pr)((0,index_file/* union */.KC)(index, newer.index), this.lost), maxBytes - writeFindings());
                last = newer;
            }
            const isBlind = !reads || last.failed || rivals >= mostRivals;
            const key = isBlind ? (0,cache_key/* unusedKey */.Cx)(prefix, ref) : (0,cache_key/* keyAfter */.oE)(prefix, ref, last.key);
            const findingsBytes = writeFindings();
            (0,index_file/* writeIndex */._M)(outgoing, { ...index, savedBy: { ref, bases, baseCommit } });
            const ownBytes = [...index.paths.values()].reduce((sum, path) => sum + (0,index_file/* rowBytes */.wg)(path), findingsBytes);
            if (await this.transfers.save(restore/* entryName */.MB, key, ownBytes)) {
                return { key, index, bytes: (0,index_file/* indexBytes */.EI)(index) + findingsBytes };
            }
            if (isBlind)
                throw new errors/* GateError */.ue("the service did not take the index");
            newer = await this.successorOf(last.key);
            if (!newer)
                last = { failed: true };
        }
    }
    newest() {
        return (0,restore/* restore */.PF)(this.transfers, this.to.prefix, (0,external_node_path_.join)(this.transfers.folder, `newest-${this.looks++}`));
    }
    /** Undefined if none shows up: the job that reserved its key may have been stopped. */
    async successorOf(key) {
        for (const waitMs of [0, ...patienceMs]) {
            await (0,promises_.setTimeout)(waitMs, undefined, { signal: cancel/* cancellation */.WN });
            const newest = await this.newest();
            if (newest.failed || newest.key !== key)
                return newest;
        }
        return undefined;
    }
    /** GitHub evicts what nobody has asked for, and nobody asks for the packs behind a check that is skipped. */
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
        const { staying, moving } = plan(index, { ...this.to, maxBytes });
        const packs = new Map(index.packs);
        const unmoved = new Set(moving);
        const queue = divideIntoPacks(await this.readable(moving, index));
        const work = async () => {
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
        await Promise.all(Array.from({ length: service_packs/* transfersAtOnce */.th }, () => work().catch(noteFault)));
        // What could not be moved stays where it was, if that still fits.
        const stranded = [...unmoved].filter(index_file/* packOf */.FM);
        const withStranded = (0,index_file/* withoutPacks */.pr)((0,index_file/* indexOf */.qh)([...staying, ...stranded], packs), this.lost);
        return (0,index_file/* indexBytes */.EI)(withStranded) <= maxBytes ? withStranded : (0,index_file/* indexOf */.qh)(staying, packs);
    }
    async readable(paths, { packs }) {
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












/** Gives a sentence on what happened. */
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
    const { work, maxBytes, prefix, reads, restored = {}, hasNewFindings } = handover;
    if (hasNewFindings)
        transfers.prepare();
    const { built, realisations, used, needed } = await record.paths();
    if (built.length > 0)
        transfers.prepare();
    for (const problem of record.packProblems())
        log(problem);
    const exported = work ? await exportBuilt(work.nix, built, folder, maxBytes) : { paths: [] };
    const index = (0,index_file/* withoutPacks */.pr)(entry.index, journal.lost);
    const added = addPaths(index, exported.paths, journal.asked);
    const changed = new Set([...added, ...addRealisations(index, realisations)]);
    const builtNames = built.map(({ path }) => (0,external_node_path_.basename)(path));
    // What is only a dependency is a moment older, so that it goes first.
    const usedSince = Date.now();
    const oldestUse = Math.min(markUsed(index, [...needed, ...used], usedSince), markUsed(index, [...used, ...builtNames], usedSince + 1));
    const limits = { ...(0,branch/* currentBranch */.e)(), usedSince, maxBytes };
    const findingsBytes = entry.findings.write((0,cache_handover/* restoredIn */.QJ)(folder), maxBytes).bytes;
    const { staying, moving } = plan(index, { ...limits, maxBytes: maxBytes - findingsBytes });
    const kept = new Set([...staying, ...moving].map((path) => path.record.name));
    const leftOut = builtNames.filter((name) => !kept.has(name)).length;
    const reason = exported.fault ?? `"cache-max-size" is ${(0,wording/* byteSize */.mz)(maxBytes)}`;
    if (leftOut > 0)
        log(`Left out ${(0,wording/* count */.U9)(leftOut, "built path")}: ${reason}`);
    const isNew = hasNewFindings || journal.lost.size > 0 || [...changed].some((name) => kept.has(name));
    // The upkeep of a base's index is left to the base.
    const needsUpkeep = index.savedBy?.ref === limits.ref &&
        (oldestUse <= usedSince - table/* dayMs */.LP ||
            moving.some(index_file/* packOf */.FM) ||
            [...index.paths].some(([name, path]) => (0,index_file/* packOf */.FM)(path) && !kept.has(name)));
    if (!isNew && !(0,cache_key/* isFormat1 */.li)(prefix, restored.key) && !needsUpkeep) {
        if (exported.fault)
            throw new errors/* GateError */.ue(exported.fault);
        return leftOut > 0 ? "Nothing new fits, so nothing was saved." : "Nothing is new, so nothing was saved.";
    }
    const upload = new Upload(transfers, (0,cache_handover/* shelfIn */.Kk)(folder), journal.lost, { ...limits, prefix, reads, restored });
    const saved = await upload.save({ index, findings: entry.findings });
    const { paths, packs } = saved.index;
    const unsent = added.filter((name) => kept.has(name) && !paths.has(name)).length;
    if (upload.fault)
        log(`Left out ${(0,wording/* count */.U9)(unsent, "built path")}: ${(0,errors/* describeError */.Uc)(upload.fault)}`);
    log(`Saved ${saved.key}`);
    const fresh = added.filter((name) => paths.has(name)).length;
    const evicted = [...entry.index.paths.keys()].filter((name) => !paths.has(name)).length;
    const packed = `The index refers to ${(0,wording/* count */.U9)(packs.size, "pack")}, with ${(0,wording/* byteSize */.mz)(upload.packedBytes)} in new ones.`;
    return `Saved ${(0,wording/* byteSize */.mz)(saved.bytes)}: ${(0,wording/* count */.U9)(paths.size, "store path")}, ${fresh} new, ${evicted} evicted. ${packed}`;
}

// EXTERNAL MODULE: ./.build/cache/server/control.js
var control = __webpack_require__(4006);
// EXTERNAL MODULE: ./.build/system/git-trust.js
var git_trust = __webpack_require__(4729);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(8481);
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
        (await /* loads actions-core */ Promise.all(/* import() */[__webpack_require__.e(955), __webpack_require__.e(838)]).then(__webpack_require__.bind(__webpack_require__, 3838))).warning((0,errors/* describeError */.Uc)(error), { title });
    }
}
async function pushBuilt(settings, record) {
    const { maskSecrets, print } = await /* loads github-runner-log-text */ Promise.all(/* import() */[__webpack_require__.e(955), __webpack_require__.e(838), __webpack_require__.e(737)]).then(__webpack_require__.bind(__webpack_require__, 6737));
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
async function finishJob(jobFolder) {
    const folder = (0,cache_handover/* findCacheFolder */.Ur)(jobFolder);
    const handover = folder ? (0,cache_handover/* readHandover */.IY)(folder) : undefined;
    // A second use in the job shares the cache of the first, whose post step comes last.
    const isOwner = !handover || handover.jobFolder === jobFolder;
    const record = folder && handover ? (0,once/* once */.O)(() => new job_record/* JobRecord */.h(folder, handover)) : undefined;
    try {
        const settings = takePushSettings();
        if (record && isOwner && handover?.writes)
            await attempt("nixgate cache", () => saveCache(record(), info));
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

/***/ 5080:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ JobRecord)
/* harmony export */ });
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8481);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3002);
/* harmony import */ var _entry_restore_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8762);
/* harmony import */ var _handover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1476);
/* harmony import */ var _server_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6492);
/* harmony import */ var _store_job_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4418);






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
    /** Which packs Nix had to do without, and why. */
    packProblems() {
        const reasons = [...this.journal.faults.values()];
        return [...new Set(reasons)].map((reason) => {
            const packs = (0,_system_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(reasons.filter((other) => other === reason).length, "pack");
            return `${packs} could not be fetched: ${reason}`;
        });
    }
}


/***/ }),

/***/ 8245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ push)
/* harmony export */ });
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1373);
/* harmony import */ var _report_redact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6156);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(161);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3943);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3002);






/** A push that hangs would otherwise run into the job's own limit, which fails the job. */
const timeoutMs = 60 * 60_000;
/** Runs `push-command`, and gives a sentence on what happened. A failure is thrown, for the caller to warn of. */
async function push(settings, findBuilt, print) {
    const { pushCommand = "", pushSecrets, workingDirectory: cwd } = settings;
    const empty = [...pushSecrets].flatMap(([name, value]) => (value.trim() ? [] : [name]));
    if (empty.length > 0) {
        const subject = `${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(empty)} ${empty.length === 1 ? "is" : "are"} empty`;
        return `Nothing was pushed, as ${subject}. A pull request from a fork gets no secrets.`;
    }
    const built = await findBuilt();
    if (!built?.paths.length)
        return "Nothing was built, so nothing was pushed.";
    const env = { ...(0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .nixEnvironment */ .pE)(built.nix), ...Object.fromEntries(pushSecrets) };
    const bash = (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)("bash", env.PATH);
    const options = bash ? ["--noprofile", "--norc", "-e", "-o", "pipefail"] : ["-e"];
    const redact = (0,_report_redact_js__WEBPACK_IMPORTED_MODULE_1__/* .redactor */ .$)(settings);
    let lastLine = "";
    const show = (line) => {
        print(redact(line));
        lastLine = redact(line).trim().slice(0, 300) || lastLine;
    };
    const [stdout, stderr] = [(0,_system_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .S)(show), (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .S)(show)];
    const input = built.paths.map(({ path }) => `${path}\n`).join("");
    const args = [...options, "-c", pushCommand.replace(/\r\n/g, "\n")];
    const streams = { input, onStdout: stdout.write, onStderr: stderr.write };
    const exit = await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(bash ?? "/bin/sh", args, { cwd, env, timeoutMs, ...streams });
    for (const stream of [stdout, stderr])
        stream.end();
    if (exit.code !== 0)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`"push-command" ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(exit)}${lastLine ? `: ${lastLine}` : "."}`);
    return `Pushed ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(built.paths.length, "store path")}.`;
}


/***/ }),

/***/ 4006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TK: () => (/* binding */ keepRunning),
/* harmony export */   UD: () => (/* binding */ startServer),
/* harmony export */   gG: () => (/* binding */ stopServer)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7030);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4187);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(161);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3943);
/* harmony import */ var _service_program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6411);
/* harmony import */ var _job_end_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1844);
/* harmony import */ var _substituter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7173);









const startMs = 30_000;
const stopMs = 3000;
const mostRestarts = 3;
/** Starts the process through which Nix reads the cache, at the address of `dead` if given. It outlives this step. */
async function startServer(setup, dead) {
    const [secret, token] = [dead?.secret ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(12).toString("hex"), process.env.ACTIONS_RUNTIME_TOKEN ?? ""];
    const order = { ...setup, port: dead?.port ?? 0, secret, runner: (0,_job_end_js__WEBPACK_IMPORTED_MODULE_6__/* .runnerProcess */ .E)(), token };
    const { child, exited, stop } = (0,_service_program_js__WEBPACK_IMPORTED_MODULE_5__/* .startProgram */ .X)("cacheserver", order, setup.folder, (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .toolEnvironment */ .uQ)());
    child.stdin?.end();
    const deadline = setTimeout(() => stop("SIGKILL"), startMs);
    const port = await new Promise((listening, fail) => {
        child.stdout?.on("data", (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .S)((line) => /^\d+$/.test(line) && listening(Number(line))).write);
        exited.then((exit) => fail(new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`its server ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(exit)}`)), fail);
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

/***/ 7794:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zd: () => (/* binding */ preloadLocalPaths),
/* harmony export */   jG: () => (/* binding */ neverSubstituted),
/* harmony export */   yC: () => (/* binding */ canAlwaysSubstitute)
/* harmony export */ });
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1373);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5903);
/* harmony import */ var _queries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3285);



function canAlwaysSubstitute(nix) {
    return (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .isAtLeast */ .du)(nix.version, "2.19");
}
/** Those of the derivations that this Nix would build although a cache has them, as `runCommandLocal`'s. */
async function neverSubstituted(nix, derivations) {
    if (canAlwaysSubstitute(nix))
        return new Set();
    const { code, stdout } = await (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .runNix */ .dI)(nix, ["show-derivation", ...derivations], { timeoutMs: _queries_js__WEBPACK_IMPORTED_MODULE_1__/* .timeoutMs */ .G6 });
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
    const records = all.filter(({ local, usedAt }) => local && usedAt === latest).map(({ record }) => record);
    for (const batch of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .batches */ .Xy)(records.map(({ path }) => path))) {
        await (0,_queries_js__WEBPACK_IMPORTED_MODULE_1__/* .realise */ .Yb)(nix, ["--keep-going", "--ignore-unknown", ...batch], [setting]);
    }
    return records.map(({ name }) => name);
}


/***/ }),

/***/ 1373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dI: () => (/* binding */ runNix),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   pE: () => (/* binding */ nixEnvironment),
/* harmony export */   wg: () => (/* binding */ runNixStore),
/* harmony export */   zU: () => (/* binding */ machineSystem)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4187);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9466);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3943);




/** The environment for Nix, and for any tool that may start it. */
function nixEnvironment(nix) {
    const inherited = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutRepositoryVariables */ .MB)((0,_system_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .toolEnvironment */ .uQ)());
    const path = inherited.PATH ?? "";
    // Moving a folder such as /usr/bin to the front would change which other programs are found.
    const isFound = (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)("nix", path) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix");
    return { ...inherited, ...nix.variables, PATH: isFound ? path : [nix.bin, path].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter) };
}
/** Runs `nix`. Here `env` adds to `nixEnvironment`. */
function runNix(nix, args, options = {}) {
    return (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix"), args, { ...options, env: { ...nixEnvironment(nix), ...options.env } });
}
function runNixStore(nix, args, timeoutMs) {
    return (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix-store"), args, { env: nixEnvironment(nix), timeoutMs });
}
function isAtLeast(version, minimum) {
    return version.localeCompare(minimum, "en", { numeric: true }) >= 0;
}
/** This machine as Nix names it, such as `aarch64-darwin`. */
function machineSystem() {
    const processors = { x64: "x86_64", arm64: "aarch64", ia32: "i686", arm: "armv7l" };
    const kernel = process.env.RUNNER_OS === "macOS" ? "darwin" : process.platform;
    return `${processors[process.arch] ?? process.arch}-${kernel}`;
}


/***/ }),

/***/ 3830:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   NS: () => (/* binding */ exit),
/* harmony export */   WN: () => (/* binding */ cancellation),
/* harmony export */   dJ: () => (/* binding */ cancelOnSignals),
/* harmony export */   pX: () => (/* binding */ endingSignals),
/* harmony export */   r4: () => (/* binding */ signalForChildren)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);



class CancelledError extends _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
    signal;
    constructor(signal) {
        super(`Cancelled by ${signal}.`);
        this.signal = signal;
    }
}
/** Those that end a program which does not handle them. Node is the exception: SIGUSR1 opens its debugger on a port. */
const endingSignals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"];
/** The runner sends SIGINT, and SIGTERM 7.5 s later. We are gone before the second. */
const exitDeadlineMs = 4500;
const controller = new AbortController();
(0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
/** Aborts with a `CancelledError` once the process is told to stop. */
const cancellation = controller.signal;
function cancelledBy() {
    return cancellation.reason instanceof CancelledError ? cancellation.reason.signal : undefined;
}
/** What a cancelled run sends its children. Other signals would make them dump core, or mean something else to them. */
function signalForChildren() {
    const signal = cancelledBy();
    return signal === "SIGINT" || signal === "SIGHUP" ? signal : "SIGTERM";
}
function exitCodeOf(signal) {
    return 128 + node_os__WEBPACK_IMPORTED_MODULE_1__.constants.signals[signal];
}
/** Turns signals into `cancellation`, so that children end, temporary files go and a red report is still written. */
function cancelOnSignals() {
    for (const signal of endingSignals) {
        process.on(signal, () => {
            if (cancellation.aborted)
                return;
            controller.abort(new CancelledError(signal));
            setTimeout(() => process.exit(exitCodeOf(signal)), exitDeadlineMs);
        });
    }
}
/** Exits once the output is written. An idle HTTP connection would otherwise keep the process alive. */
async function exit(code) {
    const flush = (stream) => new Promise((done) => stream.write("", done));
    await Promise.all([flush(process.stdout), flush(process.stderr)]);
    const signal = cancelledBy();
    process.exit(signal ? exitCodeOf(signal) : code);
}


/***/ }),

/***/ 4187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RK: () => (/* binding */ withholdSecrets),
/* harmony export */   aK: () => (/* binding */ stepEnvironment),
/* harmony export */   uO: () => (/* binding */ shellCheckEnvironment),
/* harmony export */   uQ: () => (/* binding */ toolEnvironment)
/* harmony export */ });
const runnerCredential = /^(INPUT_|STATE_(?!DIRECTORY$)|ACTIONS_RUNTIME_TOKEN$|ACTIONS_ID_TOKEN_REQUEST_)/;
const runnerCommandFile = /^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/;
function processEnvironment(keep) {
    const entries = Object.entries(process.env).filter((entry) => entry[1] !== undefined);
    return Object.fromEntries(entries.filter(([name]) => keep(name)));
}
/** What a `run:` step would see: this process's variables without the action's inputs and the runner's tokens. */
function stepEnvironment() {
    return processEnvironment((name) => !runnerCredential.test(name));
}
/** What tools inherit. They also lose the files through which a process changes later steps. */
function toolEnvironment() {
    return processEnvironment((name) => !runnerCredential.test(name) && !runnerCommandFile.test(name));
}
/** A format in SHELLCHECK_OPTS would win over ours, and with GHCRTS set ShellCheck does not start. */
function shellCheckEnvironment() {
    const { SHELLCHECK_OPTS: _options, GHCRTS: _runtime, ...inherited } = toolEnvironment();
    return { ...inherited, LC_ALL: "C.UTF-8" };
}
/**
 * Drops the inputs, and every variable that holds a secret, from this process's environment,
 * so that not even a program started by a library inherits them.
 */
function withholdSecrets(secrets) {
    // A short value such as "1" is too likely to stand in an unrelated variable.
    const telling = [...secrets.values()].filter((value) => value.length >= 8);
    for (const [name, value = ""] of Object.entries(process.env)) {
        const holdsSecret = secrets.has(name) || telling.includes(value);
        if (holdsSecret || name.startsWith("INPUT_"))
            delete process.env[name];
    }
}


/***/ }),

/***/ 6223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ errorCode),
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   ue: () => (/* binding */ GateError)
/* harmony export */ });
/** A failure whose message is written for the user, and is shown without a stack trace. */
class GateError extends Error {
}
/** A bad input or flag. It is refused before anything runs. */
class UsageError extends GateError {
}
const systemCauses = {
    ENOSPC: "The disk is full",
    EDQUOT: "The disk quota is used up",
    EROFS: "The file system is read-only",
};
/** The `code` of a Node system error, such as `ENOENT`. */
function errorCode(error) {
    return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
function describeError(error) {
    if (!(error instanceof Error))
        return String(error);
    const cause = systemCauses[errorCode(error) ?? ""];
    if (cause)
        return `${cause} (${error.message}).`;
    return error.cause instanceof Error ? `${error.message}: ${describeError(error.cause)}` : error.message;
}


/***/ }),

/***/ 9466:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   MB: () => (/* binding */ withoutRepositoryVariables),
/* harmony export */   ky: () => (/* binding */ findGitRoot),
/* harmony export */   sk: () => (/* binding */ nulSeparated),
/* harmony export */   tG: () => (/* binding */ hasGit),
/* harmony export */   wu: () => (/* binding */ findCheckoutRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4187);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3943);




/** Set inside a git hook, these would point every command at the user's repository and index. */
const repositoryVariable = /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX)$/;
function withoutRepositoryVariables(environment) {
    return Object.fromEntries(Object.entries(environment).filter(([name]) => !repositoryVariable.test(name)));
}
/** Here `env` adds to the inherited environment. */
function gitOptions(folder, options) {
    const quiet = { GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
    return {
        ...options,
        cwd: folder,
        env: { ...withoutRepositoryVariables((0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .toolEnvironment */ .uQ)()), ...quiet, ...options.env },
    };
}
/** Runs git in `folder`, and fails with its message. It never refreshes the index behind the user's back. */
function git(folder, args, options = {}) {
    return (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .runChecked */ .X4)("git", args, gitOptions(folder, options));
}
/** Like `git`, for a command that may well fail. */
function tryGit(folder, args, options = {}) {
    return (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)("git", args, gitOptions(folder, options));
}
/** The entries of a `-z` listing. */
function nulSeparated({ stdout }) {
    return stdout.split("\0").slice(0, -1);
}
/** The nearest folder at or above `folder` that holds `.git`, which is also how Nix finds a flake's repository. */
function findGitRoot(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git")))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : findGitRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}
function hasGit() {
    return (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)("git") !== undefined;
}
/**
 * The root of the checkout that holds `folder`. With no git, actions/checkout unpacks an archive that has no `.git`,
 * into the workspace or into the folder of its `path`, which then holds the workflows.
 */
function findCheckoutRoot(folder) {
    const { GITHUB_WORKSPACE } = process.env;
    const gitRoot = findGitRoot(folder);
    if (gitRoot || hasGit() || !GITHUB_WORKSPACE || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(GITHUB_WORKSPACE))
        return gitRoot ?? folder;
    const workspace = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(GITHUB_WORKSPACE);
    const climb = (from) => from === workspace || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(from, ".github/workflows")) ? from : climb((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(from));
    return folder.startsWith(`${workspace}/`) ? climb(folder) : folder;
}


/***/ }),

/***/ 161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readLines)
/* harmony export */ });
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6193);

/** Splits a stream into lines. A longer line is cut to `maxLength`, so that memory stays bounded. */
function readLines(onLine, maxLength = 1 << 22) {
    const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_0__.StringDecoder();
    let pending = "";
    const append = (text) => {
        if (pending.length < maxLength)
            pending += text.slice(0, maxLength - pending.length);
    };
    const deliver = () => {
        const line = pending;
        pending = "";
        onLine(line.endsWith("\r") ? line.slice(0, -1) : line);
    };
    return {
        write(chunk) {
            const text = decoder.write(chunk);
            let from = 0;
            for (let feed = text.indexOf("\n"); feed >= 0; feed = text.indexOf("\n", from)) {
                append(text.slice(from, feed));
                deliver();
                from = feed + 1;
            }
            append(text.slice(from));
        },
        end() {
            append(decoder.end());
            if (pending)
                deliver();
        },
    };
}


/***/ }),

/***/ 8481:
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

/***/ 3943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   X4: () => (/* binding */ runChecked),
/* harmony export */   eF: () => (/* binding */ run),
/* harmony export */   ni: () => (/* binding */ start)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _cancel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3830);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4187);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6223);






const killGraceMs = 3000;
/** How long to wait for output after an exit. A daemon left behind may hold the pipes for ever. */
const pipeGraceMs = 1000;
/** The one place that starts processes, so that a cancelled run ends them all. */
function start(command, args, options = {}) {
    _cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.throwIfAborted();
    const { cwd, env = (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .toolEnvironment */ .uQ)(), stdio, timeoutMs, user, sharesTerminal = false } = options;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, args, {
        cwd,
        env: withWorkingDirectory(env, cwd),
        stdio,
        detached: !sharesTerminal,
        ...user,
    });
    const timers = [];
    let stopping = false;
    let timedOut = false;
    const send = (signal) => {
        try {
            if (child.pid)
                process.kill(sharesTerminal ? child.pid : -child.pid, signal);
        }
        catch {
            // It has already ended.
        }
    };
    const kill = () => send("SIGKILL");
    const stop = (signal) => {
        stopping = true;
        send(signal);
        timers.push(setTimeout(kill, killGraceMs));
    };
    const cancel = () => stop((0,_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .signalForChildren */ .r4)());
    const expire = () => {
        timedOut = true;
        stop("SIGTERM");
    };
    const releasePipes = () => {
        for (const stream of child.stdio)
            stream?.destroy();
    };
    _cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.addEventListener("abort", cancel);
    if (timeoutMs !== undefined)
        timers.push(setTimeout(expire, timeoutMs));
    const exited = new Promise((done, fail) => {
        child.on("error", (error) => fail(startFailure(command, error)));
        child.on("exit", () => {
            if (stopping && !sharesTerminal)
                kill();
            if (child.stdout?.isPaused())
                return;
            // setImmediate lets pending output be read first, however long the event loop was busy.
            timers.push(setTimeout(() => setImmediate(releasePipes), pipeGraceMs));
        });
        child.on("close", (code, signal) => {
            if (_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.aborted)
                fail(_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.reason);
            else
                done({ code, signal, timedOut });
        });
    }).finally(() => {
        _cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.removeEventListener("abort", cancel);
        timers.forEach(clearTimeout);
    });
    return { child, exited, stop };
}
/** Only shells keep PWD true, and flakes such as devenv's read it. A way there through a link stays, as in a shell. */
function withWorkingDirectory(env, cwd = ".") {
    try {
        return env.PWD?.startsWith("/") && isSameFolder(env.PWD, cwd) ? env : { ...env, PWD: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd) };
    }
    catch {
        // Our own working directory has been removed.
        return env;
    }
}
function isSameFolder(a, b) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(a) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(a) === (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(b);
}
function startFailure(command, error) {
    const reason = (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .errorCode */ .CA)(error) === "ENOENT" ? "it, or its interpreter, was not found" : error.message;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`Cannot run ${command}: ${reason}.`);
}
/** Runs a program to its end. A non-zero exit is a result, not an error. */
async function run(command, args, options = {}) {
    const { input, onStdout, onStderr } = options;
    const stdin = input === undefined ? "ignore" : "pipe";
    const started = start(command, args, { ...options, stdio: [stdin, "pipe", "pipe"] });
    options.onStart?.(started);
    const { child, exited } = started;
    // A program that exits before reading its input is judged by its exit status.
    child.stdin?.on("error", () => { });
    void Promise.resolve(input).then((given) => child.stdin?.end(given));
    const stdout = collect(child.stdout, onStdout);
    const stderr = collect(child.stderr, onStderr);
    const exit = await exited;
    const stdoutBytes = Buffer.concat(stdout);
    return {
        ...exit,
        stdoutBytes,
        get stdout() {
            return stdoutBytes.toString();
        },
        stderr: Buffer.concat(stderr).toString(),
    };
}
function collect(stream, listener) {
    const chunks = [];
    stream?.on("data", listener ?? ((chunk) => chunks.push(chunk)));
    return chunks;
}
/** Like `run`, but anything other than exit status 0 is an error that quotes the program. */
async function runChecked(command, args, options) {
    const completed = await run(command, args, options);
    if (completed.code === 0)
        return completed;
    const said = completed.stderr.trim().slice(-2000);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(command)} ${describeExit(completed)}${said ? `: ${said}` : "."}`);
}
/** Completes a sentence that starts with the program's name. */
function describeExit({ code, signal, timedOut }) {
    if (timedOut)
        return "ran out of time";
    return signal ? `was killed by ${signal}` : `exited with status ${code}`;
}
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function findProgram(name, searchPath = process.env.PATH ?? "") {
    const folders = searchPath.split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter).filter(Boolean);
    return folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, name)).find(isProgram);
}


/***/ }),

/***/ 1021:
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

/***/ 3821:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ commandTemporaryFolder),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   is: () => (/* binding */ temporaryRoot),
/* harmony export */   yy: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



const folders = new Set();
/** The runner empties its own temporary folder after every job. */
function temporaryRoot() {
    return process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)();
}
/** A new folder that only this user can read. It is removed when the process exits, at the latest. */
function temporaryFolder(purpose, parent = temporaryRoot()) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, `nixgate-${purpose}-`)));
    if (!process.listeners("exit").includes(removeAll))
        process.on("exit", removeAll);
    folders.add(folder);
    return folder;
}
/** A TMPDIR for the user's commands. If root's Nix builds in it, its build users must be able to pass through. */
function commandTemporaryFolder() {
    if (process.getuid?.() !== 0 || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()))
        return temporaryFolder("tmp");
    const folder = temporaryFolder("tmp", (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)());
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(folder, 0o711);
    return folder;
}
/** Removes a tree, also one with read-only folders such as a copy from the Nix store. */
function removeTree(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true });
    }
    catch {
        makeWritable(path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true });
    }
    folders.delete(path);
}
function makeWritable(folder) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(folder, 0o700);
    for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) {
        if (entry.isDirectory())
            makeWritable((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, entry.name));
    }
}
function removeAll() {
    for (const folder of folders) {
        try {
            removeTree(folder);
        }
        catch {
            // One stubborn folder must not keep the others, which may hold secrets.
        }
    }
}


/***/ }),

/***/ 3002:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   mz: () => (/* binding */ byteSize),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   uM: () => (/* binding */ nearMatch)
/* harmony export */ });
/** "1 check", "2 checks". */
function count(amount, singular, plural = `${singular}s`) {
    return `${amount.toLocaleString("en-US")} ${amount === 1 ? singular : plural}`;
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
