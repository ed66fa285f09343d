export const id = 34;
export const ids = [34];
export const modules = {

/***/ 5787:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ currentBranch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);

function currentBranch() {
    const { GITHUB_REF: ref = "", GITHUB_BASE_REF: base } = process.env;
    const { repository, pull_request: pull } = readPayload();
    const refs = [base, repository?.default_branch].flatMap((name) => (name ? [`refs/heads/${name}`] : []));
    return { ref, bases: [...new Set(refs)].filter((other) => other !== ref), baseCommit: pull?.base?.sha };
}
function readPayload() {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(process.env.GITHUB_EVENT_PATH ?? "", "utf8")) ?? {};
    }
    catch {
        return {};
    }
}


/***/ }),

/***/ 8762:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MB: () => (/* binding */ entryName),
  vW: () => (/* binding */ openEntry),
  PF: () => (/* binding */ restore),
  C6: () => (/* binding */ restoreWithBase)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
// EXTERNAL MODULE: ./.build/system/temporary.js
var temporary = __webpack_require__(3821);
// EXTERNAL MODULE: ./.build/system/wording.js
var wording = __webpack_require__(3002);
// EXTERNAL MODULE: ./.build/cache/branch.js
var branch = __webpack_require__(5787);
// EXTERNAL MODULE: ./.build/cache/key.js
var cache_key = __webpack_require__(8984);
// EXTERNAL MODULE: ./.build/cache/service/packs.js
var packs = __webpack_require__(2945);
// EXTERNAL MODULE: ./.build/cache/table.js
var table = __webpack_require__(7191);
;// CONCATENATED MODULE: ./.build/cache/entry/findings.js



const fileName = "findings.json";
const rowOverheadBytes = 70;
const mostBytes = 32 * 1024 ** 2;
/** ShellCheck's results, kept beside the index. */
class StoredFindings {
    rows;
    added = new Set();
    now = Date.now();
    /** No row counts as older than `usedSince`. */
    constructor(entryFolder, usedSince = 0) {
        const rows = [...(0,table/* readTable */.xz)((0,external_node_path_.join)(entryFolder, fileName))];
        this.rows = new Map(rows.map(([key, row]) => [key, { ...row, usedAt: Math.max(row.usedAt, usedSince) }]));
    }
    get(key) {
        const row = this.rows.get(key);
        if (typeof row?.value !== "string" || row.check !== (0,cache_key/* shortHash */.BC)(key + row.value))
            return undefined;
        this.rows.set(key, { ...row, usedAt: this.now });
        return row.value;
    }
    set(key, value) {
        if (this.get(key) === value)
            return;
        this.rows.set(key, { value, check: (0,cache_key/* shortHash */.BC)(key + value), usedAt: this.now });
        this.added.add(key);
    }
    /** Adds those that another job saved. */
    include(other) {
        for (const [key, row] of other.rows) {
            if (row.usedAt > (this.rows.get(key)?.usedAt ?? 0))
                this.rows.set(key, row);
        }
    }
    /** Keeps what is in use and fits in a quarter of the cache, and says whether any of that is new. */
    write(entryFolder, maxCacheBytes) {
        const inUse = [...this.rows].filter(([, { usedAt }]) => usedAt > this.now - table/* lifetimeMs */.eP);
        const sized = inUse.map(([key, row]) => {
            const bytes = Buffer.byteLength(JSON.stringify([key, row.value])) + rowOverheadBytes;
            return { key, row, usedAt: row.usedAt, bytes };
        });
        const kept = (0,table/* mostRecentlyUsed */.tr)(sized, Math.min(maxCacheBytes / 4, mostBytes));
        const text = (0,table/* writeTable */.qy)((0,external_node_path_.join)(entryFolder, fileName), kept.map(({ key, row }) => [key, row]));
        return { bytes: Buffer.byteLength(text), hasNews: kept.some(({ key }) => this.added.has(key)) };
    }
}

// EXTERNAL MODULE: ./.build/cache/narinfo.js
var narinfo = __webpack_require__(3462);
// EXTERNAL MODULE: ./.build/cache/entry/index-file.js
var index_file = __webpack_require__(8931);
;// CONCATENATED MODULE: ./.build/cache/entry/format-1.js





/** Reads an entry of format 1: a `file://` binary cache, and a table of when each path was last used. */
function readFormat1(folder, usedSince) {
    const uses = (0,table/* readTable */.xz)((0,external_node_path_.join)(folder, "paths.json"));
    const records = (0,external_node_fs_.readdirSync)(folder).filter((name) => name.endsWith(".narinfo"));
    const infos = records.flatMap((record) => (0,narinfo/* readNarInfo */.Op)(folder, record) ?? []);
    const usedAt = ({ name }) => uses.get(name)?.usedAt ?? 0;
    // In this order, what was used together shares a pack.
    const paths = infos
        .sort((a, b) => usedAt(a) - usedAt(b))
        .map((info) => (0,index_file/* loosePath */.qv)(info, Math.max(usedAt(info), usedSince), uses.get(info.name)?.local));
    return { index: (0,index_file/* indexOf */.qh)(paths, new Map()), damaged: records.length - paths.length };
}

;// CONCATENATED MODULE: ./.build/cache/entry/restore.js












/** The service takes it for part of an entry's identity. Both formats use it, so that one request finds either. */
const entryName = "entry";
/** An absent folder is an empty entry. */
function openEntry(folder) {
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, index_file/* indexFile */.LV))) {
        const index = (0,index_file/* readIndex */.vY)(folder);
        if (!index)
            throw new errors/* GateError */.ue("its index is damaged");
        return { index, findings: new StoredFindings(folder) };
    }
    // Format 1 did not count a skipped check's dependencies as used, so all that it holds starts anew.
    const usedSince = Date.now() - table/* dayMs */.LP;
    return { ...readFormat1(folder, usedSince), findings: new StoredFindings(folder, usedSince) };
}
/** Restores the newest entry as `folder`. Whatever goes wrong with it, the result is an empty entry. */
async function restore(transfers, prefix, folder, keys = [prefix, (0,cache_key/* format1Prefix */.zv)(prefix)]) {
    const arrived = (0,external_node_path_.join)(transfers.folder, entryName);
    try {
        (0,temporary/* removeTree */.dM)(arrived);
        const key = await transfers.restore(entryName, keys);
        if (key)
            (0,external_node_fs_.renameSync)(arrived, folder);
        if (key && !(0,cache_key/* isFormat1 */.li)(prefix, key) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, index_file/* indexFile */.LV)))
            throw new errors/* GateError */.ue("it has no index");
        const entry = openEntry(folder);
        const { index, damaged } = entry;
        if (index.packs.size === 0 && !(0,packs/* leavesRoom */.aB)(folder, (0,index_file/* indexBytes */.EI)(index), 0)) {
            throw new errors/* GateError */.ue("it leaves too little room on the disk");
        }
        return { ...entry, key, problem: damaged ? `left out ${(0,wording/* count */.U9)(damaged, "damaged path")}` : undefined };
    }
    catch (error) {
        for (const path of [arrived, folder])
            (0,temporary/* removeTree */.dM)(path);
        const problem = `the entry could not be restored: ${(0,errors/* describeError */.Uc)(error)}`;
        return { ...openEntry(folder), failed: true, problem };
    }
}
/** A branch that has saved gets its own index. What its base has built since is added, so that it is not built again. */
async function restoreWithBase(transfers, prefix, folder) {
    const own = await restore(transfers, prefix, folder);
    const [{ ref, bases, baseCommit }, { savedBy }] = [(0,branch/* currentBranch */.e)(), own.index];
    if (savedBy?.ref !== ref || bases.length === 0 || (baseCommit && baseCommit === savedBy.baseCommit))
        return own;
    const keys = bases.map((base) => (0,cache_key/* refPrefix */.sy)(prefix, base));
    const base = await restore(transfers, prefix, (0,external_node_path_.join)(transfers.folder, "base"), keys);
    const index = (0,index_file/* union */.KC)(own.index, base.index);
    own.findings.include(base.findings);
    (0,index_file/* writeIndex */._M)(folder, index);
    return { ...own, index };
}


/***/ }),

/***/ 1476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IY: () => (/* binding */ readHandover),
/* harmony export */   Kk: () => (/* binding */ shelfIn),
/* harmony export */   QE: () => (/* binding */ shareCacheFolder),
/* harmony export */   QJ: () => (/* binding */ restoredIn),
/* harmony export */   Ur: () => (/* binding */ findCacheFolder),
/* harmony export */   lN: () => (/* binding */ writeHandover),
/* harmony export */   zj: () => (/* binding */ createCacheFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


const restoredIn = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "restored");
const shelfIn = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "packs");
/**
 * The tar command of @actions/cache splits at spaces, and versions of Nix disagree on `%20` in a `file://` URL.
 * So where the job's folder has an odd name, it only holds a link.
 */
function createCacheFolder(jobFolder) {
    const place = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(jobFolder), "cache");
    if (/^[\w./-]+$/.test(place))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(place);
    else
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)("/tmp/nixgate-cache-"), place);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(place);
}
function shareCacheFolder(jobFolder, folder) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(jobFolder, "cache"));
    return folder;
}
function findCacheFolder(jobFolder) {
    const place = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(jobFolder, "cache");
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(place) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(place) : undefined;
}
function readHandover(folder) {
    try {
        const handover = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "handover.json"), "utf8"));
        return handover.version === 2 ? handover : undefined;
    }
    catch {
        return undefined;
    }
}
function writeHandover(folder, handover) {
    // On a full disk the last one stays whole.
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "handover.new"), JSON.stringify(handover));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "handover.new"), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "handover.json"));
}


/***/ }),

/***/ 1844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runnerProcess),
/* harmony export */   U: () => (/* binding */ whenJobEnds)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6223);


/** GitHub ends a job on any runner after five days. */
const longestJobMs = 5 * 24 * 3600_000;
/** The process that runs the job's steps. A wrapper around this step, which ends with it, knows the step's state file. */
function runnerProcess() {
    const stateFile = process.env.GITHUB_STATE;
    let pid = process.ppid;
    try {
        const about = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(`/proc/${pid}/${name}`, "utf8");
        while (stateFile && (about("cmdline").includes(stateFile) || about("environ").includes(stateFile))) {
            pid = Number(/^PPid:\s*(\d+)/m.exec(about("status"))?.[1]);
        }
    }
    catch {
        // It is another user's or outside the container, or there is no /proc.
    }
    return pid;
}
/** For a job whose post step never comes: the runner has died, or has emptied its temporary folder. */
function whenJobEnds(runner, jobFolder, end) {
    setInterval(() => (isRunning(runner) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(jobFolder)) || end(), 500);
    setTimeout(end, longestJobMs);
}
function isRunning(pid) {
    try {
        // A step in a container has no parent there. We then end with the container.
        return pid === 0 || process.kill(pid, 0);
    }
    catch (error) {
        return (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) === "EPERM";
    }
}


/***/ }),

/***/ 6492:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ note),
/* harmony export */   Od: () => (/* binding */ noteJobBegins),
/* harmony export */   a0: () => (/* binding */ readJournal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


const journalFile = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "journal");
function note(folder, ...line) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(journalFile(folder), `${JSON.stringify(line)}\n`);
    }
    catch {
        // On a full disk Nix still gets its answer.
    }
}
/** The records that Nix has asked for up to now were for us, and not for the job. */
function noteJobBegins(folder) {
    note(folder, "begin", "");
}
function readJournal(folder) {
    const journal = { asked: new Set(), lost: new Set(), faults: new Map() };
    for (const [kind, subject, reason] of readText(journalFile(folder)).split("\n").flatMap(parseLine)) {
        if (kind === "begin")
            journal.asked = new Set([...journal.asked].filter((file) => !file.endsWith(".narinfo")));
        if (kind === "asked" || kind === "lost")
            journal[kind].add(subject);
        if (reason)
            journal.faults.set(subject, reason);
    }
    return journal;
}
function readText(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8");
    }
    catch {
        return "";
    }
}
function parseLine(text) {
    try {
        return [JSON.parse(text)];
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 7173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IQ: () => (/* binding */ isAnnounced),
/* harmony export */   ht: () => (/* binding */ bypassProxy),
/* harmony export */   iP: () => (/* binding */ announce),
/* harmony export */   ne: () => (/* binding */ withdraw),
/* harmony export */   oo: () => (/* binding */ checkReach),
/* harmony export */   uC: () => (/* binding */ loopback),
/* harmony export */   zM: () => (/* binding */ substituterSetting)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1373);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6223);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3462);
/* harmony import */ var _store_queries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3285);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6492);







const loopback = "127.0.0.1";
const [linkName, fileName] = ["while-serving", "substituter.conf"];
const probeMs = 30_000;
/**
 * Names this process as a substituter, in a file that on Linux goes with the process, however it ends. Nix would try
 * a dead address again and again, old Nix then crashes, and whoever took the port next would be trusted.
 */
function announce(folder, port, secret) {
    // Our paths are unsigned. The flag trusts this cache alone, and the priority puts it before cache.nixos.org.
    const line = `extra-substituters = http://${loopback}:${port}/${secret}?trusted=true&priority=10\n`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${fileName}.new`), line);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${fileName}.new`), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, fileName));
    withdraw(folder);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(wayThroughProcess(folder), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, linkName));
}
function wayThroughProcess(folder) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)("/proc/self/task"))
        return folder;
    // A process that nobody reaps stays in /proc, but its other threads do not.
    const threads = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)("/proc/self/task").map(Number);
    const thread = threads.filter((id) => id !== process.pid).sort((a, b) => a - b)[0];
    const way = `${(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)("/proc/self")}/task/${thread}/../../../..${folder}`;
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(way) ? way : folder;
}
function withdraw(folder) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, linkName), { force: true });
}
function isAnnounced(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, linkName, fileName));
}
/** For nix.conf. Its empty first line shows which list it adds to, so that it is put after a line that sets that list. */
function substituterSetting(folder) {
    return `extra-substituters = \n!include ${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, linkName, fileName)}`;
}
/** Nix would send even a request for 127.0.0.1 to a proxy. */
function bypassProxy(job) {
    const { http_proxy, all_proxy, ALL_PROXY, no_proxy, NO_PROXY } = process.env;
    const exempt = no_proxy || NO_PROXY || "";
    if (!(http_proxy || all_proxy || ALL_PROXY) || exempt === "*" || exempt.split(/[\s,]+/).includes(loopback))
        return;
    job.setVariable("no_proxy", [exempt, loopback].filter(Boolean).join(","));
}
/** Has Nix ask for a path, and throws if the question does not arrive. With a daemon, it is the daemon that asks. */
async function checkReach(nix, folder, store) {
    createNixCacheHome(nix);
    const path = `${store}/${"0".repeat(32)}-nixgate-probe`;
    const patience = ["download-attempts = 1", "connect-timeout = 5"];
    const settings = ["substituters =", substituterSetting(folder), "substitute = true", ...patience];
    const { stderr } = await (0,_store_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .realise */ .Yb)(nix, ["--dry-run", path], settings, probeMs);
    if ((0,_journal_js__WEBPACK_IMPORTED_MODULE_6__/* .readJournal */ .a0)(folder).asked.has((0,_narinfo_js__WEBPACK_IMPORTED_MODULE_4__/* .narInfoFile */ ._s)(path)))
        return;
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(/untrusted/.test(stderr)
        ? 'the Nix daemon takes no substituter from this user, who is not among its "trusted-users"'
        : `Nix cannot reach this job on ${loopback} (a Nix daemon that uses a proxy needs that address in its no_proxy)`);
}
/** Nix notes there what an HTTP cache has. A daemon that was started with our HOME would make the folder root's. */
function createNixCacheHome(nix) {
    const { NIX_CACHE_HOME, XDG_CACHE_HOME, HOME = "/" } = (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .nixEnvironment */ .pE)(nix);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(NIX_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(HOME, ".cache"), "nix"), { recursive: true });
}


/***/ }),

/***/ 2945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aB: () => (/* binding */ leavesRoom),
/* harmony export */   es: () => (/* binding */ PackLostError),
/* harmony export */   hU: () => (/* binding */ Packs),
/* harmony export */   th: () => (/* binding */ transfersAtOnce)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6223);
/* harmony import */ var _key_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8984);
/* harmony import */ var _transfers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(479);







/** The service has evicted it, or holds a damaged copy. */
class PackLostError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue {
}
const transfersAtOnce = 4;
const comfortableBytes = 256 * 1024 ** 2;
/** GitHub counts requests by the minute. */
const pauseMs = 60_000;
const idLength = 32;
/** Whether `bytes`, of which `toWrite` are still to come, leave Nix as much room again, or a comfortable amount. */
function leavesRoom(folder, bytes, toWrite) {
    const { bavail, bsize } = node_fs__WEBPACK_IMPORTED_MODULE_1__.statfsSync(folder);
    return bavail * bsize - toWrite >= Math.min(bytes, comfortableBytes);
}
/** A pack is compressed NARs, end to end. Its id starts with the hash of that. */
class Packs {
    shelf;
    transfers;
    fetches = new Map();
    waiting = [];
    running = 0;
    pause;
    /** `shelf` keeps the packs that arrived whole, for this process and later ones. */
    constructor(shelf, transfers) {
        this.shelf = shelf;
        this.transfers = transfers;
        node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync(shelf, { recursive: true });
    }
    /** Downloads the pack once, however many ask. */
    fetch(id, bytes) {
        const known = this.fetches.get(id);
        if (known)
            return known;
        const fetched = this.isHere(id) ? Promise.resolve() : this.inTurn(() => this.download(id, bytes));
        this.fetches.set(id, fetched);
        fetched.catch((error) => error instanceof _transfers_js__WEBPACK_IMPORTED_MODULE_6__/* .BusyError */ .qB && this.fetches.delete(id));
        return fetched;
    }
    isHere(id) {
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.shelf, id));
    }
    /** Asks whether the service still has it, which counts there as a use. */
    isStored(id) {
        return this.inTurn(() => this.transfers.has((0,_key_js__WEBPACK_IMPORTED_MODULE_5__/* .packKey */ .l7)(id), (0,_key_js__WEBPACK_IMPORTED_MODULE_5__/* .packKey */ .l7)(id)));
    }
    /** The compressed NAR. Its pack must have been fetched. */
    read({ place, bytes }, from = 0) {
        const [file, start] = "file" in place ? [place.file, 0] : [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.shelf, place.pack), place.offset];
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream(file, { start: start + from, end: start + bytes - 1, highWaterMark: 1 << 18 });
    }
    /** Saves the paths as one pack, and gives its id. A lost pack's key may still be taken, so its id is not used again. */
    upload(paths, lost) {
        return this.inTurn(async () => {
            let file = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.transfers.folder, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString("hex"));
            try {
                const hash = await this.write(paths, file);
                const id = [...lost].some((other) => other.startsWith(hash)) ? hash + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString("hex") : hash;
                const named = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.transfers.folder, (0,_key_js__WEBPACK_IMPORTED_MODULE_5__/* .packKey */ .l7)(id));
                // Paths with the same content make the same pack, which is then on its way already.
                if (node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(named))
                    return id;
                node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync(file, named);
                file = named;
                // Where the key is taken, another job has saved the same content.
                await this.transfers.save((0,_key_js__WEBPACK_IMPORTED_MODULE_5__/* .packKey */ .l7)(id), (0,_key_js__WEBPACK_IMPORTED_MODULE_5__/* .packKey */ .l7)(id), node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(file).size);
                return id;
            }
            finally {
                node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(file, { force: true });
            }
        });
    }
    async write(paths, file) {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
        const handle = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(file, "w");
        try {
            for (const path of paths) {
                for await (const chunk of this.read(path)) {
                    hash.update(chunk);
                    await handle.writeFile(chunk);
                }
            }
        }
        finally {
            await handle.close();
        }
        return hash.digest("hex").slice(0, idLength);
    }
    async download(id, bytes) {
        // For a moment there is both the archive and the pack.
        if (!leavesRoom(this.shelf, bytes, 2 * bytes))
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue("it would leave too little room on the disk");
        const key = (0,_key_js__WEBPACK_IMPORTED_MODULE_5__/* .packKey */ .l7)(id);
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.transfers.folder, key);
        const restore = () => this.transfers.restore(key, [key]);
        try {
            const found = await restore().catch((error) => {
                if (error instanceof _transfers_js__WEBPACK_IMPORTED_MODULE_6__/* .BusyError */ .qB || error instanceof _transfers_js__WEBPACK_IMPORTED_MODULE_6__/* .DamagedError */ .Me)
                    throw error;
                return restore();
            });
            if (!found)
                throw new PackLostError("GitHub has evicted it");
            if (!node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(file) || !id.startsWith(await hashOf(file)))
                throw new _transfers_js__WEBPACK_IMPORTED_MODULE_6__/* .DamagedError */ .Me();
            node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync(file, (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.shelf, id));
        }
        catch (error) {
            node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(file, { force: true });
            throw error instanceof _transfers_js__WEBPACK_IMPORTED_MODULE_6__/* .DamagedError */ .Me ? new PackLostError("it is damaged") : error;
        }
    }
    async inTurn(work) {
        if (this.running < transfersAtOnce)
            this.running++;
        else
            await new Promise((go) => this.waiting.push(go));
        try {
            if (this.pause && Date.now() < this.pause.until)
                throw this.pause.error;
            return await work().catch((error) => {
                if (error instanceof _transfers_js__WEBPACK_IMPORTED_MODULE_6__/* .BusyError */ .qB)
                    this.pause = { until: Date.now() + pauseMs, error };
                throw error;
            });
        }
        finally {
            const next = this.waiting.shift();
            if (next)
                next();
            else
                this.running--;
        }
    }
}
async function hashOf(file) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    for await (const chunk of node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream(file, { highWaterMark: 1 << 18 }))
        hash.update(chunk);
    return hash.digest("hex").slice(0, idLength);
}


/***/ }),

/***/ 6411:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ startProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3943);



/**
 * Starts another of our bundled programs, and sends it `order` as a line of JSON.
 * The runner's token goes that way, since other processes can read an environment or a command line.
 */
function startProgram(name, order, cwd, env) {
    const program = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1] ?? "")), `${name}.js`);
    const started = (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .start */ .ni)(process.execPath, [program], { cwd, env });
    started.child.stdin?.on("error", () => { }).write(`${JSON.stringify(order)}\n`);
    return started;
}


/***/ }),

/***/ 479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Me: () => (/* binding */ DamagedError),
/* harmony export */   dB: () => (/* binding */ WriteDeniedError),
/* harmony export */   qB: () => (/* binding */ BusyError),
/* harmony export */   ve: () => (/* binding */ Transfers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_cancel_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3830);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4187);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6223);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(161);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3943);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6411);








/** The token may not write. That is the repository's rule, and no fault. */
class WriteDeniedError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue {
}
/** The service limits us or does not answer, so more requests would only cost time. */
class BusyError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue {
}
/** It arrived, and could not be unpacked. */
class DamagedError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue {
}
class KeyTakenError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue {
}
const lookupMs = 15_000;
const downloadMs = 10 * 60_000;
const slowestUploadBytesPerMs = 1000;
const problemLine = /^(?:::(?:warning|error)::|(?=Failed to save|Attempt \d|\w*Error: |g?tar: |zstd: ))(.+)/;
/**
 * Runs @actions/cache in a process of its own. There it loads beside our work, it can be stopped at a deadline
 * together with its tar, and what it prints, `::error::` included, stays out of the job's log.
 */
class Transfers {
    searchPath;
    token;
    /** What is saved and restored lies here. */
    folder;
    worker;
    pending = new Map();
    requests = 0;
    /** `searchPath` is the restore's: with zstd on one PATH and not on the other, an entry would never be found. */
    constructor(parent, searchPath = "", token = process.env.ACTIONS_RUNTIME_TOKEN ?? "") {
        this.searchPath = searchPath;
        this.token = token;
        this.folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, "transfer-"));
    }
    /** Gives the key that matched, or undefined when none does. Each key is also a prefix. */
    restore(path, keys) {
        return this.ask({ verb: "restore", path, keys }, lookupMs);
    }
    async has(path, key) {
        return (await this.ask({ verb: "look", path, keys: [key] }, lookupMs)) !== undefined;
    }
    /** False when another job has saved that key, or is saving it. */
    async save(path, key, bytes) {
        try {
            if (await this.ask({ verb: "save", path, keys: [key] }, 60_000 + bytes / slowestUploadBytesPerMs))
                return true;
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue("the service did not take it");
        }
        catch (error) {
            if (error instanceof KeyTakenError)
                return false;
            throw error;
        }
    }
    /** Starts the process, if it is not running. Loading takes it a moment. */
    prepare() {
        if (this.worker)
            return this.worker;
        const { folder, searchPath, token } = this;
        const env = { ...(0,_system_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .toolEnvironment */ .uQ)(), PATH: searchPath, GITHUB_WORKSPACE: folder, RUNNER_TEMP: folder };
        const worker = (0,_program_js__WEBPACK_IMPORTED_MODULE_6__/* .startProgram */ .X)("transfer", { token }, folder, env);
        this.worker = worker;
        let crash;
        const onReply = (text) => {
            // NODE_OPTIONS can make any program print.
            if (!text.startsWith('{"id":'))
                return;
            const { id, line, key } = JSON.parse(text);
            if (line === undefined)
                this.pending.get(id)?.end(key);
            else
                this.pending.get(id)?.hear(line);
        };
        const onStderr = (line) => {
            crash ??= problemLine.exec(line)?.[1];
        };
        worker.child.stdout?.on("data", (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .readLines */ .S)(onReply).write);
        worker.child.stderr?.on("data", (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .readLines */ .S)(onStderr).write);
        void worker.exited
            .then((exit) => (crash ? plain(crash) : `the transfer ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_5__/* .describeExit */ .KE)(exit)}`), _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)
            .then((reason) => this.worker === worker && this.close(new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(reason)));
        return worker;
    }
    /** Ends the process, and with it what it was asked. The next request starts another. */
    close(reason = new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue("the transfer was stopped")) {
        this.worker?.stop("SIGKILL");
        this.worker = undefined;
        for (const { fail } of [...this.pending.values()])
            fail(_system_cancel_js__WEBPACK_IMPORTED_MODULE_2__/* .cancellation */ .WN.aborted ? _system_cancel_js__WEBPACK_IMPORTED_MODULE_2__/* .cancellation */ .WN.reason : reason);
    }
    async ask(request, deadlineMs) {
        const { child } = this.prepare();
        const id = this.requests++;
        const lines = [];
        const expire = () => this.close(new BusyError("the cache service did not answer in time"));
        let deadline = setTimeout(expire, deadlineMs);
        const hear = (line) => {
            lines.push(line);
            if (request.verb !== "restore" || !/^::debug::Archive path/i.test(line))
                return;
            clearTimeout(deadline);
            deadline = setTimeout(expire, downloadMs);
        };
        const key = await new Promise((end, fail) => {
            this.pending.set(id, { hear, end, fail });
            child.stdin?.write(`${JSON.stringify({ id, ...request })}\n`);
        }).finally(() => {
            clearTimeout(deadline);
            this.pending.delete(id);
        });
        const failure = key ? undefined : failureIn(lines);
        if (failure)
            throw failure;
        return key;
    }
}
/** The library gives one result for a miss and for every failure, and only prints which it was. */
function failureIn(lines) {
    const problems = lines.flatMap((line) => problemLine.exec(line)?.[1] ?? []);
    if (problems.length === 0)
        return undefined;
    const [said, message] = [lines.join("\n"), problems.slice(0, 2).map(plain).join("; ")];
    if (said.includes("cache write denied"))
        return new WriteDeniedError(message);
    if (/rate limit|\b(status code|responded with) 429\b/i.test(said))
        return new BusyError(message);
    if (said.includes("Unable to reserve cache")) {
        // It blames another job whatever happened, and only for the newer service does it also tell what did.
        const cause = /^::debug::Failed to reserve cache: (?:\w*Error: )?(.*)/m.exec(said)?.[1];
        const isTaken = !cause || /\(409\)|already exists|^Response was not ok$/i.test(cause);
        return isTaken ? new KeyTakenError(message) : new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(plain(cause));
    }
    const isUnreadable = /^Cache Size: /m.test(said) && !/no space left/i.test(said);
    return isUnreadable ? new DamagedError(message) : new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(message);
}
function plain(problem) {
    return problem
        .replace(/%0[AD]/g, " ")
        .replace(/^Failed to (restore|save): |\.$/g, "")
        .replace(/(https?:\/\/[^\s?]*)\?\S*/g, "$1")
        .slice(0, 300);
}


/***/ })

};
