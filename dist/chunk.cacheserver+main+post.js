export const id = 7313;
export const ids = [7313];
export const modules = {

/***/ 45787:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ currentBranch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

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

/***/ 38931:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ indexBytes),
/* harmony export */   FM: () => (/* binding */ packOf),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   LV: () => (/* binding */ indexFile),
/* harmony export */   _M: () => (/* binding */ writeIndex),
/* harmony export */   _d: () => (/* binding */ joinDownloads),
/* harmony export */   gW: () => (/* binding */ emptyIndex),
/* harmony export */   pr: () => (/* binding */ withoutPacks),
/* harmony export */   qh: () => (/* binding */ indexOf),
/* harmony export */   qv: () => (/* binding */ loosePath),
/* harmony export */   vY: () => (/* binding */ readIndex),
/* harmony export */   wg: () => (/* binding */ rowBytes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _key_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28984);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53462);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77191);





const indexFile = "index.json";
const format = 2;
const rowOverheadBytes = 150;
const mostFingerprints = 4;
function emptyIndex() {
    return { paths: new Map(), packs: new Map() };
}
function loosePath({ file, fileBytes, ...record }, usedAt, local) {
    return { record, bytes: fileBytes, place: { file }, usedAt, ...(local && { local }) };
}
function packOf({ place }) {
    return "pack" in place ? place.pack : undefined;
}
/** What a path takes of the index. */
function rowBytes({ record, downloads, realisations }) {
    return record.text.length + rowOverheadBytes + JSON.stringify({ downloads, realisations }).length;
}
/** Several sets of downloads can give one path, as when a source has moved to a mirror. */
function joinDownloads(newer, older) {
    if (!newer.downloads && !older?.downloads)
        return undefined;
    return [...new Set([...(newer.downloads ?? []), ...(older?.downloads ?? [])])].slice(0, mostFingerprints);
}
/** The index with all that it refers to, which includes the unused bytes in its packs. */
function indexBytes({ paths, packs }) {
    const rows = [...paths.values()].map((path) => ({ bytes: rowBytes(path) + (packOf(path) ? 0 : path.bytes) }));
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .totalBytes */ .ob)(rows) + (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .totalBytes */ .ob)(packs.values());
}
/** An index of these paths, with those of `packs` that they lie in. */
function indexOf(paths, packs, savedBy) {
    const needed = new Set(paths.map(packOf));
    return {
        savedBy,
        paths: new Map(paths.map((path) => [path.record.name, path])),
        packs: new Map([...packs].filter(([id]) => needed.has(id))),
    };
}
function withoutPacks({ paths, packs, savedBy }, lost) {
    const left = [...paths.values()].filter((path) => !lost.has(packOf(path)));
    return indexOf(left, packs, savedBy);
}
/** Both indexes' paths. One that is in both stays in the pack that the service had last. */
function union(ours, theirs) {
    const packs = new Map([...theirs.packs, ...ours.packs]);
    const seenAt = (path) => packs.get(packOf(path) ?? "")?.seenAt ?? 0;
    const paths = new Map(theirs.paths);
    for (const [name, path] of ours.paths) {
        const other = paths.get(name) ?? path;
        const realisations = (path.realisations || other.realisations) && { ...other.realisations, ...path.realisations };
        const [usedAt, downloads] = [Math.max(path.usedAt, other.usedAt), joinDownloads(path, other)];
        paths.set(name, { ...(seenAt(other) > seenAt(path) ? other : path), usedAt, realisations, downloads });
    }
    return indexOf([...paths.values()], packs, ours.savedBy);
}
/** Undefined when it is damaged: a record that was wrong and still parsed could pass a check. */
function readIndex(entryFolder) {
    try {
        const { version, check, content } = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entryFolder, indexFile), "utf8"));
        if (version !== format || check !== (0,_key_js__WEBPACK_IMPORTED_MODULE_2__/* .shortHash */ .BC)(JSON.stringify(content)))
            return undefined;
        const { savedBy, packs, paths } = content;
        const rows = paths.map((row) => ({ ...row, record: (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .toRecord */ .Lv)(row.record) }));
        return indexOf(rows, new Map(Object.entries(packs)), savedBy);
    }
    catch {
        return undefined;
    }
}
function writeIndex(entryFolder, { savedBy, packs, paths }) {
    const rows = [...paths.values()].map((path) => ({ ...path, record: path.record.text }));
    const content = JSON.stringify({ savedBy, packs: Object.fromEntries(packs), paths: rows });
    const text = `{"version":${format},"check":"${(0,_key_js__WEBPACK_IMPORTED_MODULE_2__/* .shortHash */ .BC)(content)}","content":${content}}`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entryFolder, indexFile), text);
}


/***/ }),

/***/ 33028:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MB: () => (/* binding */ entryName),
  vW: () => (/* binding */ openEntry),
  PF: () => (/* binding */ restore),
  C6: () => (/* binding */ restoreWithBase)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/files/temporary.js
var temporary = __webpack_require__(46889);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: ./.build/cache/branch.js
var branch = __webpack_require__(45787);
// EXTERNAL MODULE: ./.build/cache/key.js
var cache_key = __webpack_require__(28984);
// EXTERNAL MODULE: ./.build/cache/service/packs.js
var packs = __webpack_require__(32945);
// EXTERNAL MODULE: ./.build/cache/table.js
var table = __webpack_require__(77191);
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
var narinfo = __webpack_require__(53462);
// EXTERNAL MODULE: ./.build/cache/entry/index-file.js
var index_file = __webpack_require__(38931);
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

;// CONCATENATED MODULE: ./.build/cache/entry/passes.js


const passes_fileName = "passes.json";
const version = 1;
/** Those that were seen last stay. */
const mostRows = 20_000;
/** The record of what has passed. It lies beside the index, and does not count towards the cache's size. */
class StoredPasses {
    /** Whether it has learnt anything since it was read. */
    hasNews = false;
    rows;
    constructor(entryFolder) {
        this.rows = new Map(readRows((0,external_node_path_.join)(entryFolder, passes_fileName)).map((row) => [row[0], row]));
    }
    passed() {
        return new Set([...this.rows.values()].flatMap(([hash, hasPassed]) => (hasPassed ? hash : [])));
    }
    /** A failure is kept only where it takes back a pass, as for a test that is not reliable. */
    note(hash, hasPassed) {
        const hadPassed = this.rows.get(hash)?.[1] ?? false;
        if (hadPassed !== hasPassed)
            this.hasNews = true;
        if (hadPassed || hasPassed)
            this.rows.set(hash, [hash, hasPassed, Date.now()]);
    }
    /** Adds what another job saw. */
    include(other) {
        for (const [hash, row] of other.rows)
            if (row[2] > (this.rows.get(hash)?.[2] ?? 0))
                this.rows.set(hash, row);
    }
    write(entryFolder) {
        const rows = [...this.rows.values()].sort((a, b) => b[2] - a[2]).slice(0, mostRows);
        if (rows.length > 0)
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(entryFolder, passes_fileName), JSON.stringify({ version, rows }));
    }
}
/** None if the file is missing, damaged or of another version. */
function readRows(file) {
    const isRow = (row) => Array.isArray(row) && row.map((field) => typeof field).join() === "string,boolean,number";
    try {
        const stored = JSON.parse((0,external_node_fs_.readFileSync)(file, "utf8"));
        return stored.version === version ? stored.rows.filter(isRow) : [];
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./.build/cache/entry/restore.js













/** The service takes it for part of an entry's identity. Both formats use it, so that one request finds either. */
const entryName = "entry";
/** An absent folder is an empty entry. */
function openEntry(folder) {
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    const passes = new StoredPasses(folder);
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, index_file/* indexFile */.LV))) {
        const index = (0,index_file/* readIndex */.vY)(folder);
        if (!index)
            throw new errors/* GateError */.ue("its index is damaged");
        return { index, findings: new StoredFindings(folder), passes };
    }
    // Format 1 did not count a skipped check's dependencies as used, so all that it holds starts anew.
    const usedSince = Date.now() - table/* dayMs */.LP;
    return { ...readFormat1(folder, usedSince), findings: new StoredFindings(folder, usedSince), passes };
}
/** Restores the newest entry as `folder`. Whatever goes wrong with it, the result is an empty entry. */
async function restore(transfers, keys, folder) {
    const arrived = (0,external_node_path_.join)(transfers.folder, entryName);
    try {
        (0,temporary/* removeTree */.dM)(arrived);
        const key = await transfers.restore(entryName, keys);
        if (key)
            (0,external_node_fs_.renameSync)(arrived, folder);
        if (key && !(0,cache_key/* isFormat1 */.li)(key) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, index_file/* indexFile */.LV)))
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
async function restoreWithBase(transfers, prefixes, folder) {
    const own = await restore(transfers, (0,cache_key/* indexLookup */.L$)(prefixes), folder);
    const [{ ref, bases, baseCommit }, { savedBy }] = [(0,branch/* currentBranch */.e)(), own.index];
    if (savedBy?.ref !== ref || bases.length === 0 || (baseCommit && baseCommit === savedBy.baseCommit))
        return own;
    const base = await restore(transfers, (0,cache_key/* baseLookup */.mv)(prefixes, bases), (0,external_node_path_.join)(transfers.folder, "base"));
    const index = (0,index_file/* union */.KC)(own.index, base.index);
    own.findings.include(base.findings);
    own.passes.include(base.passes);
    (0,index_file/* writeIndex */._M)(folder, index);
    return { ...own, index };
}


/***/ }),

/***/ 41476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IY: () => (/* binding */ readHandover),
/* harmony export */   QE: () => (/* binding */ shareCacheFolder),
/* harmony export */   QJ: () => (/* binding */ restoredIn),
/* harmony export */   Ur: () => (/* binding */ findCacheFolder),
/* harmony export */   lN: () => (/* binding */ writeHandover),
/* harmony export */   o: () => (/* binding */ packsFolderIn),
/* harmony export */   zj: () => (/* binding */ createCacheFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


const restoredIn = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "restored");
const packsFolderIn = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "packs");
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
        return handover.version === 3 ? handover : undefined;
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

/***/ 28984:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   Cx: () => (/* binding */ unusedKey),
/* harmony export */   IS: () => (/* binding */ withRef),
/* harmony export */   Kg: () => (/* binding */ recordPrefix),
/* harmony export */   L$: () => (/* binding */ indexLookup),
/* harmony export */   Os: () => (/* binding */ keyPrefixes),
/* harmony export */   j0: () => (/* binding */ branchLookup),
/* harmony export */   l7: () => (/* binding */ packKey),
/* harmony export */   li: () => (/* binding */ isFormat1),
/* harmony export */   mv: () => (/* binding */ baseLookup),
/* harmony export */   oE: () => (/* binding */ keyAfter)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51373);
/* harmony import */ var _branch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45787);



const [format1Start, start] = ["nixgate-v1-", "nixgate-v2-"];
function shortHash(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("hex").slice(0, 16);
}
/**
 * GitHub shows a job only its repository's entries, and of those its own branch's and its bases'. The cache server of
 * act, Gitea and Forgejo shows it all, and so may any that we do not know.
 */
function isGitHubService() {
    const { ACT, GITEA_ACTIONS, FORGEJO_ACTIONS, ACTIONS_CACHE_SERVICE_V2, GITHUB_API_URL = "" } = process.env;
    if (ACT || GITEA_ACTIONS || FORGEJO_ACTIONS)
        return false;
    const isEnterpriseServer = /\/api\/v3\/?$/.test(GITHUB_API_URL);
    return isEnterpriseServer || Boolean(ACTIONS_CACHE_SERVICE_V2);
}
const repository = () => process.env.GITHUB_REPOSITORY ?? "";
const readable = (text) => (text.match(/[\w.]+/g) ?? []).join("-").slice(0, 100);
function keyPrefixes({ cacheScope, shard }) {
    const given = (cacheScope ?? process.env.GITHUB_JOB ?? "").replace(/\s+/g, " ");
    // The default is the job and toJSON(matrix), which is null without a matrix.
    const scope = given.replace(/ (null|\{\})$/, "") + (shard ? ` shard ${shard.index} of ${shard.total}` : "");
    const name = `${(0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_1__/* .machineSystem */ .zU)()}-${readable(scope)}`;
    // The hash keeps the scope "test" from matching the keys of "test-slow".
    const current = `${start}${name}-${shortHash(`${repository()}\n${scope}`)}-`;
    const earlier = [start, format1Start].map((format) => `${format}${name}-${shortHash(scope)}-`);
    return { current, earlier: isGitHubService() ? earlier : [] };
}
/** The prefixes under which to look for the newest index that this job may use, the best first. */
function indexLookup({ current, earlier }) {
    return [...branchLookup(current), ...earlier];
}
/** The same for the indexes of the job's bases, which the service would otherwise hide behind the job's own. */
function baseLookup({ current, earlier }, bases) {
    const prefixes = [current, ...earlier.filter((prefix) => !isFormat1(prefix))];
    return bases.flatMap((base) => prefixes.map((prefix) => withRef(prefix, base)));
}
/** Finds what was saved under `prefix` by this branch, or else by one of its bases. */
function branchLookup(prefix) {
    if (isGitHubService())
        return [prefix];
    const { ref, bases } = (0,_branch_js__WEBPACK_IMPORTED_MODULE_2__/* .currentBranch */ .e)();
    return [ref, ...bases].map((each) => withRef(prefix, each));
}
function isFormat1(key) {
    return key?.startsWith(format1Start) ?? false;
}
function withRef(prefix, ref) {
    return prefix + shortHash(ref).slice(0, 8);
}
/** Two jobs that restored the same index ask for the same key, so the service tells the slower one of the other. */
function keyAfter({ current }, ref, restoredKey) {
    // nektos/act gives keys back in lower case.
    return withRef(current, ref) + shortHash(restoredKey?.toLowerCase() ?? "");
}
function unusedKey(prefixes, ref) {
    return keyAfter(prefixes, ref, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
}
/** It needs no repository or branch: the id is the hash of the content, which is checked on arrival. */
function packKey(id) {
    return `${start}pack-${id}`;
}
function recordPrefix(key) {
    return `${start}record-${(0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_1__/* .machineSystem */ .zU)()}-${shortHash(repository())}-${shortHash(key)}-`;
}


/***/ }),

/***/ 53462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ renderNarInfo),
/* harmony export */   BI: () => (/* binding */ deriverOf),
/* harmony export */   LY: () => (/* binding */ placeholderNarInfo),
/* harmony export */   Lv: () => (/* binding */ toRecord),
/* harmony export */   Op: () => (/* binding */ readNarInfo),
/* harmony export */   _s: () => (/* binding */ narInfoFile),
/* harmony export */   qW: () => (/* binding */ narFile)
/* harmony export */ });
/* unused harmony export parseNarInfo */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


const storeName = "[0-9a-df-np-sv-z]{32}-[\\w+.?=-]+";
const hash = "sha256[:-][\\w+/=]{44,64}";
const fieldForms = {
    StorePath: new RegExp(`^/.*/${storeName}$`),
    URL: /^nar\/\w+\.nar\.zst$/,
    Compression: /^zstd$/,
    FileHash: new RegExp(`^${hash}$`),
    FileSize: /^\d+$/,
    NarHash: new RegExp(`^${hash}$`),
    NarSize: /^[1-9]\d*$/,
    References: new RegExp(`^(${storeName}( ${storeName})*)?$`),
    Deriver: new RegExp(`^${storeName}$`),
};
function narInfoFile(path) {
    return `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path).slice(0, 32)}.narinfo`;
}
function narFile(path) {
    return `nar/${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path).slice(0, 32)}.nar.zst`;
}
/** The path of the derivation that built it. */
function deriverOf({ path, deriver = "" }) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), deriver);
}
function field(text, name) {
    const start = `\n${text}`.indexOf(`\n${name}: `);
    return start < 0 ? undefined : text.slice(start + name.length + 2, text.indexOf("\n", start));
}
/** For a text that `parseNarInfo` gave. */
function toRecord(text) {
    const path = field(text, "StorePath") ?? "";
    const references = field(text, "References")?.split(" ").filter(Boolean) ?? [];
    const [narHash, deriver] = [field(text, "NarHash") ?? "", field(text, "Deriver")];
    return { path, name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), narHash, references, deriver, text };
}
/** Undefined unless the text is what Nix writes for us. Nix itself may give up on a record that it cannot read. */
function parseNarInfo(text) {
    const lines = text.split("\n");
    if (lines.pop() !== "" || !lines.every((line) => /^\w+: /.test(line)))
        return undefined;
    if (!Object.entries(fieldForms).every(([name, form]) => form.test(field(text, name) ?? "\n")))
        return undefined;
    const rest = lines.filter((line) => !/^(URL|Compression|FileHash|FileSize):/.test(line));
    const [file, fileBytes] = [field(text, "URL") ?? "", Number(field(text, "FileSize"))];
    return { ...toRecord(`${rest.join("\n")}\n`), file, fileBytes };
}
/** From a `file://` binary cache. Undefined when the record is damaged, or its NAR is absent or cut off. */
function readNarInfo(folder, recordFile) {
    try {
        const info = parseNarInfo((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, recordFile), "utf8"));
        if (!info || narInfoFile(info.name) !== recordFile)
            return undefined;
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, info.file);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size === info.fileBytes ? { ...info, file } : undefined;
    }
    catch {
        return undefined;
    }
}
function renderNarInfo({ name, text }, fileBytes) {
    return `${text}URL: ${narFile(name)}\nCompression: zstd\nFileSize: ${fileBytes}\n`;
}
/** A record that makes Nix take `path` for present in a binary cache. */
function placeholderNarInfo(path) {
    return `StorePath: ${path}\nURL: nar/absent\nCompression: none\nNarHash: sha256:${"0".repeat(52)}\nNarSize: 1\n`;
}


/***/ }),

/***/ 91844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runnerProcess),
/* harmony export */   U: () => (/* binding */ whenJobEnds)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _system_processes_is_running_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77416);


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
    // A step in a container has no parent there, so `runner` is 0. We then end with the container.
    const isJobRunning = () => (runner === 0 || (0,_system_processes_is_running_js__WEBPACK_IMPORTED_MODULE_1__/* .isRunning */ .W)(runner)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(jobFolder);
    setInterval(() => isJobRunning() || end(), 500);
    setTimeout(end, longestJobMs);
}


/***/ }),

/***/ 66492:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ note),
/* harmony export */   Od: () => (/* binding */ noteJobBegins),
/* harmony export */   a0: () => (/* binding */ readJournal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_read_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43322);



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
    const journal = {
        asked: new Set(),
        withheld: new Set(),
        lost: new Set(),
        faults: new Map(),
    };
    for (const [kind, subject, reason] of (0,_system_files_read_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextOrEmpty */ .Q)(journalFile(folder)).split("\n").flatMap(parseLine)) {
        if (kind === "begin")
            journal.asked = new Set([...journal.asked].filter((file) => !file.endsWith(".narinfo")));
        if (kind === "asked" || kind === "withheld" || kind === "lost")
            journal[kind].add(subject);
        if (reason)
            journal.faults.set(subject, reason);
    }
    return journal;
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

/***/ 17173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IQ: () => (/* binding */ isAnnounced),
/* harmony export */   ht: () => (/* binding */ bypassProxy),
/* harmony export */   iP: () => (/* binding */ announce),
/* harmony export */   ne: () => (/* binding */ withdraw),
/* harmony export */   oo: () => (/* binding */ checkReach),
/* harmony export */   rP: () => (/* binding */ refuseNixThatMayCrash),
/* harmony export */   uC: () => (/* binding */ loopback),
/* harmony export */   xI: () => (/* binding */ settingsFileIn),
/* harmony export */   zM: () => (/* binding */ substituterSetting)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_cache_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89183);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51373);
/* harmony import */ var _stages_install_config_machine_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13102);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76223);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53462);
/* harmony import */ var _store_queries_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73285);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66492);









const loopback = "127.0.0.1";
const [linkName, fileName] = ["while-serving", "substituter.conf"];
const probeMs = 30_000;
/**
 * Names this process as a substituter, in a file that on Linux goes with the process, however it ends. Nix would try
 * a dead address again and again, old Nix then crashes, and whoever took the port next would be trusted.
 */
function announce(folder, port, secret) {
    const line = `extra-substituters = http://${loopback}:${port}/${secret}?${_host_cache_js__WEBPACK_IMPORTED_MODULE_8__/* .ownCacheFlags */ .M}\n`;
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
/**
 * For NIX_USER_CONF_FILES, where Nix passes over a file that is gone. An `!include` line would do the same, but some
 * versions refuse it in NIX_CONFIG, and Nix 2.20 and 2.21 read the including file again and again.
 */
function settingsFileIn(folder) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, linkName, fileName);
}
function isAnnounced(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(settingsFileIn(folder));
}
/** The line in that file, for a command of our own. */
function substituterSetting(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, fileName), "utf8");
}
/** Nix would send even a request for 127.0.0.1 to a proxy. */
function bypassProxy(job) {
    const { http_proxy, all_proxy, ALL_PROXY, no_proxy, NO_PROXY } = process.env;
    const exempt = no_proxy || NO_PROXY || "";
    if (!(http_proxy || all_proxy || ALL_PROXY) || exempt === "*" || exempt.split(/[\s,]+/).includes(loopback))
        return;
    job.setVariable("no_proxy", [exempt, loopback].filter(Boolean).join(","));
}
/**
 * Before 2.15, the thread that asks a server for a content-addressed output closes a pipe that the main thread may
 * close too (DrvOutputSubstitutionGoal, mended in Nix's commit 7bfed34367). No answer of ours can prevent that crash.
 */
async function refuseNixThatMayCrash(nix, flakeArgs) {
    if ((0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(nix.version, "2.15"))
        return;
    const features = (await (0,_stages_install_config_machine_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .effectiveSettings */ .f)(nix)).values.get("experimental-features") ?? "";
    if (![features, ...flakeArgs].some((text) => text.split(/\s+/).includes("ca-derivations")))
        return;
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`with ca-derivations on, Nix ${nix.version} can crash when it asks a cache (2.15 mends that)`);
}
/** Has Nix ask for a path, and throws if the question does not arrive. With a daemon, it is the daemon that asks. */
async function checkReach(nix, folder, store) {
    createNixCacheHome(nix);
    const path = `${store}/${"0".repeat(32)}-nixgate-probe`;
    const patience = ["download-attempts = 1", "connect-timeout = 5"];
    const settings = ["substituters =", substituterSetting(folder), "substitute = true", ...patience];
    const probe = await (0,_store_queries_js__WEBPACK_IMPORTED_MODULE_6__/* .realise */ .Yb)(nix, ["--dry-run", path], settings, probeMs);
    if ((0,_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .readJournal */ .a0)(folder).asked.has((0,_narinfo_js__WEBPACK_IMPORTED_MODULE_5__/* .narInfoFile */ ._s)(path)))
        return;
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(whyNotAsked(probe));
}
function whyNotAsked(probe) {
    if (/untrusted/.test(probe.stderr)) {
        return 'the Nix daemon takes no substituter from this user, who is not among its "trusted-users"';
    }
    const aboutUs = probe.stderr.split("\n").find((line) => line.includes(`//${loopback}:`));
    if (!aboutUs)
        return `Nix did not ask it for a path. Nix said: ${(0,_store_queries_js__WEBPACK_IMPORTED_MODULE_6__/* .complaintIn */ .JI)(probe)}`;
    const advice = "a Nix daemon that uses a proxy needs that address in its no_proxy";
    return `Nix cannot reach this job on ${loopback} (${advice}). Nix said: ${aboutUs.trim()}`;
}
/** Nix notes there what an HTTP cache has. A daemon that was started with our HOME would make the folder root's. */
function createNixCacheHome(nix) {
    const { NIX_CACHE_HOME, XDG_CACHE_HOME, HOME = "/" } = (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .nixEnvironment */ .pE)(nix);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(NIX_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(HOME, ".cache"), "nix"), { recursive: true });
}


/***/ }),

/***/ 32945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aB: () => (/* binding */ leavesRoom),
/* harmony export */   es: () => (/* binding */ PackLostError),
/* harmony export */   hU: () => (/* binding */ Packs),
/* harmony export */   th: () => (/* binding */ transfersAtOnce)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76223);
/* harmony import */ var _key_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28984);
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
    folder;
    transfers;
    fetches = new Map();
    waiting = [];
    running = 0;
    pause;
    /** `folder` keeps the packs that arrived whole, for this process and later ones. */
    constructor(folder, transfers) {
        this.folder = folder;
        this.transfers = transfers;
        node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync(folder, { recursive: true });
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
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.folder, id));
    }
    /** Asks whether the service still has it, which counts there as a use. */
    isStored(id) {
        return this.inTurn(() => this.transfers.has((0,_key_js__WEBPACK_IMPORTED_MODULE_5__/* .packKey */ .l7)(id), (0,_key_js__WEBPACK_IMPORTED_MODULE_5__/* .packKey */ .l7)(id)));
    }
    /** The compressed NAR. Its pack must have been fetched. */
    read({ place, bytes }, from = 0) {
        const [file, start] = "file" in place ? [place.file, 0] : [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.folder, place.pack), place.offset];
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
        if (!leavesRoom(this.folder, bytes, 2 * bytes))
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
            node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync(file, (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.folder, id));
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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_processes_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42423);



/**
 * Starts another of our bundled programs, and sends it `order` as a line of JSON.
 * The runner's token goes that way, since other processes can read an environment or a command line.
 */
function startProgram(name, order, cwd, env) {
    const program = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1] ?? "")), `${name}.js`);
    const started = (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_2__/* .start */ .ni)(process.execPath, [program], { cwd, env });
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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76223);
/* harmony import */ var _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74084);
/* harmony import */ var _system_processes_environment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12257);
/* harmony import */ var _system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42423);
/* harmony import */ var _system_text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18823);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6411);








/** The token may not write. That is the repository's rule, and no fault. */
class WriteDeniedError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
}
/** The service limits us or does not answer, so more requests would only cost time. */
class BusyError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
}
/** It arrived, and could not be unpacked. */
class DamagedError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
}
class KeyTakenError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
}
const lookupMs = 15_000;
const silenceMs = 30_000;
const downloadMs = 10 * 60_000;
const slowestUploadBytesPerMs = 1000;
const [downloadBegins, downloadEnded] = [/^::debug::Archive path/i, /^Cache Size: /m];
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
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue("the service did not take it");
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
        const env = { ...(0,_system_processes_environment_js__WEBPACK_IMPORTED_MODULE_7__/* .toolEnvironment */ .uQ)(), PATH: searchPath, GITHUB_WORKSPACE: folder, RUNNER_TEMP: folder };
        const worker = (0,_program_js__WEBPACK_IMPORTED_MODULE_6__/* .startProgram */ .X)("transfer", { token }, folder, env);
        this.worker = worker;
        let crash;
        const onReply = (text) => {
            // NODE_OPTIONS can make any program print.
            if (!text.startsWith('{"id":'))
                return;
            const { id, line, isReceiving, key } = JSON.parse(text);
            if (isReceiving)
                this.pending.get(id)?.progress();
            else if (line === undefined)
                this.pending.get(id)?.end(key);
            else
                this.pending.get(id)?.hear(line);
        };
        const onStderr = (line) => {
            crash ??= problemLine.exec(line)?.[1];
        };
        worker.child.stdout?.on("data", (0,_system_text_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .readLines */ .S)(onReply).write);
        worker.child.stderr?.on("data", (0,_system_text_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .readLines */ .S)(onStderr).write);
        void worker.exited
            .then((exit) => (crash ? plain(crash) : `the transfer ${(0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(exit)}`), _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)
            .then((reason) => this.worker === worker && this.close(new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(reason)));
        return worker;
    }
    /** Ends the process, and with it what it was asked. The next request starts another. */
    close(reason = new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue("the transfer was stopped")) {
        this.worker?.stop("SIGKILL");
        this.worker = undefined;
        for (const { fail } of [...this.pending.values()])
            fail(_system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.aborted ? _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.reason : reason);
    }
    async ask(request, deadlineMs) {
        const { child } = this.prepare();
        const id = this.requests++;
        const lines = [];
        const expire = () => this.close(new BusyError("the cache service did not answer in time"));
        let deadline = setTimeout(expire, deadlineMs);
        let silence;
        const hear = (line) => {
            lines.push(line);
            if (request.verb === "restore" && downloadBegins.test(line)) {
                clearTimeout(deadline);
                [deadline, silence] = [setTimeout(expire, downloadMs), setTimeout(expire, silenceMs)];
            }
            if (downloadEnded.test(line))
                clearTimeout(silence);
        };
        const key = await new Promise((end, fail) => {
            this.pending.set(id, { hear, progress: () => silence?.refresh(), end, fail });
            child.stdin?.write(`${JSON.stringify({ id, ...request })}\n`);
        }).finally(() => {
            for (const timer of [deadline, silence])
                clearTimeout(timer);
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
        return isTaken ? new KeyTakenError(message) : new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(plain(cause));
    }
    const isUnreadable = downloadEnded.test(said) && !/no space left/i.test(said);
    return isUnreadable ? new DamagedError(message) : new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(message);
}
function plain(problem) {
    return problem
        .replace(/%0[AD]/g, " ")
        .replace(/^Failed to (restore|save): |\.$/g, "")
        .replace(/(https?:\/\/[^\s?]*)\?\S*/g, "$1")
        .slice(0, 300);
}


/***/ }),

/***/ 84796:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ DownloadCheck),
/* harmony export */   q: () => (/* binding */ holdsDownloads)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _nix_derivation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63753);
/* harmony import */ var _nix_download_identity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50479);
/* harmony import */ var _key_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28984);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53462);






/**
 * A download's store path follows from its name and hash alone. So when a `url` changes and its hash is forgotten, the
 * download and all that is built from it keep their paths, and a cache would hand out the old ones.
 *
 * Each cached path therefore has a fingerprint of the downloads behind it. Nix writes a derivation to the store before
 * it asks a cache for the output, so the fingerprint that it wants can be read there, whichever command is asking.
 */
class DownloadCheck {
    index;
    reader = new _nix_derivation_js__WEBPACK_IMPORTED_MODULE_2__/* .DerivationReader */ .Tm();
    fingerprints = new Map();
    nextListing;
    lastListing = Promise.resolve();
    holdsDownloads;
    constructor(index) {
        this.index = index;
        this.holdsDownloads = holdsDownloads(index);
    }
    /**
     * Whether every derivation in the store that would build this path downloads what the cached build did. Where none
     * can be read, the path is safe only in a cache that holds no download.
     */
    async mayServe(path) {
        const listing = await this.listDerivations((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path.record.path)).catch(() => undefined);
        if (!listing)
            return !this.holdsDownloads;
        const makersOf = ({ record, realisations }) => this.makersOf(record, listing, realisations !== undefined);
        const isCurrent = (cached) => makersOf(cached).every((maker) => this.gave(maker, cached));
        // The job that saved it could not read its derivation either, so the store is elsewhere than its paths say.
        if (path.downloads?.length === 0 && makersOf(path).length === 0)
            return !this.holdsDownloads;
        if (path.downloads || !this.holdsDownloads)
            return isCurrent(path);
        // A release that kept no fingerprints may have built this path from a download that it should not have served.
        const behind = this.downloadsBehind(makersOf(path)).flatMap((name) => this.index.paths.get(name) ?? []);
        return [path, ...behind].every(isCurrent);
    }
    /** The fingerprint of a path that this job built. Empty where it cannot be told. */
    async fingerprintOfBuilt(record) {
        const deriver = this.reader.read((0,_narinfo_js__WEBPACK_IMPORTED_MODULE_5__/* .deriverOf */ .BI)(record));
        if (!deriver)
            return [];
        // Nix builds a content-addressed derivation through a copy that names its inputs' paths, and not their derivations.
        const mayBeCopy = deriver.inputDrvs.size === 0 && deriver.inputSrcs.length > 0;
        const originals = mayBeCopy ? this.makersOf(record, await this.listDerivations((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(record.path)), true) : [];
        const makers = originals.filter((maker) => maker !== (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_5__/* .deriverOf */ .BI)(record) && (0,_nix_derivation_js__WEBPACK_IMPORTED_MODULE_2__/* .isFloating */ .vY)(this.reader.read(maker)));
        const all = new Set((makers.length > 0 ? makers : [(0,_narinfo_js__WEBPACK_IMPORTED_MODULE_5__/* .deriverOf */ .BI)(record)]).map((maker) => this.fingerprint(maker)));
        return all.size === 1 ? [...all] : [];
    }
    /** The base names of the fixed outputs that building these derivations takes, their own included. */
    downloadsBehind(derivations) {
        const outputs = [...this.reader.closure(derivations).values()].flatMap((each) => (0,_nix_derivation_js__WEBPACK_IMPORTED_MODULE_2__/* .fixedOutput */ .OK)(each) ?? []);
        return outputs.map(({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    }
    /** Whether the derivation is the one that built the cached path, or downloads the same. */
    gave(maker, { record, downloads = [] }) {
        return maker === (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_5__/* .deriverOf */ .BI)(record) || [noDownloads, ...downloads].includes(this.fingerprint(maker));
    }
    fingerprint(path) {
        const known = this.fingerprints.get(path);
        if (known !== undefined)
            return known;
        const derivation = this.reader.read(path);
        if (!derivation)
            return (0,_key_js__WEBPACK_IMPORTED_MODULE_4__/* .shortHash */ .BC)(path);
        const output = (0,_nix_derivation_js__WEBPACK_IMPORTED_MODULE_2__/* .fixedOutput */ .OK)(derivation);
        const own = output && `${output.path} ${(0,_nix_download_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .downloadIdentity */ .X)(derivation, this.reader)}`;
        // What a download's tools are built from does not count: a new curl has a new tarball.
        const inputs = [...derivation.inputDrvs.keys()].filter((input) => !own || (0,_nix_derivation_js__WEBPACK_IMPORTED_MODULE_2__/* .fixedOutput */ .OK)(this.reader.read(input)));
        const parts = new Set([own ?? noDownloads, ...inputs.map((input) => this.fingerprint(input))]);
        parts.delete(noDownloads);
        const fingerprint = parts.size > 0 ? (0,_key_js__WEBPACK_IMPORTED_MODULE_4__/* .shortHash */ .BC)([...parts].sort().join()) : noDownloads;
        this.fingerprints.set(path, fingerprint);
        return fingerprint;
    }
    /** The derivations in the store that give this path. A content-addressed one of the same name may. */
    makersOf(record, listing, orFloating) {
        const namesakes = listing.get(withoutHash(record.deriver ?? "")) ?? [];
        const gives = (path) => {
            const derivation = this.reader.read(path);
            const outputs = [...(derivation?.outputs.values() ?? [])];
            return outputs.some((output) => output.path === record.path) || (orFloating && (0,_nix_derivation_js__WEBPACK_IMPORTED_MODULE_2__/* .isFloating */ .vY)(derivation));
        };
        return namesakes.filter(gives);
    }
    /** An answer needs a listing that began after the question, so those who wait share the next one. */
    listDerivations(store) {
        this.nextListing ??= this.lastListing.then(async () => {
            this.nextListing = undefined;
            const names = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(store)).filter((name) => name.endsWith(".drv"));
            return Map.groupBy(names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(store, name)), withoutHash);
        });
        this.lastListing = this.nextListing.catch(() => { });
        return this.nextListing;
    }
}
const noDownloads = "";
const withoutHash = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path).replace(/^\w+-/, "");
/** A fixed output's record says how it is addressed by its content. */
function holdsDownloads({ paths }) {
    for (const { record } of paths.values())
        if (record.text.includes("\nCA: fixed:"))
            return true;
    return false;
}


/***/ }),

/***/ 73285:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $U: () => (/* binding */ arrivalsSince),
/* harmony export */   G6: () => (/* binding */ timeoutMs),
/* harmony export */   JI: () => (/* binding */ complaintIn),
/* harmony export */   MF: () => (/* binding */ surveyStore),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   Yb: () => (/* binding */ realise),
/* harmony export */   kA: () => (/* binding */ ask)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51373);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65903);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76223);
/* harmony import */ var _system_processes_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42423);





const timeoutMs = 10 * 60_000;
const lines = ({ stdout }) => stdout.split("\n").filter(Boolean);
async function ask(nix, args) {
    const completed = await (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_1__/* .runNix */ .dI)(nix, args, { timeoutMs });
    if (completed.code === 0)
        return completed;
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`nix ${args[0]} ${(0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_3__/* .describeExit */ .KE)(completed)}: ${complaintIn(completed)}`);
}
/** On one line: Nix's last error, or else the start of what it printed. */
function complaintIn({ stderr }) {
    const start = Math.max(stderr.lastIndexOf("error"), 0);
    return stderr.slice(start).trim().replace(/\s+/g, " ").slice(0, 300) || "nothing";
}
/** Asks Nix, since the store's folder also holds locks, leftovers of builds and paths that were never finished. */
async function validPaths(nix) {
    return lines(await ask(nix, ["path-info", "--all"]));
}
/** The store's folder, and the base names of its valid paths. */
async function surveyStore(nix) {
    const paths = await validPaths(nix);
    const store = paths[0] ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(paths[0]) : process.env.NIX_STORE_DIR || "/nix/store";
    return { store, names: paths.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)) };
}
async function arrivalsSince(nix, before) {
    const old = new Set(before);
    const all = (await validPaths(nix)).filter((path) => !old.has((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)));
    const paths = all.filter((path) => !path.endsWith(".drv"));
    const format = nix.flavor !== "lix" && (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(nix.version, "2.33") ? ["--json-format", "1"] : [];
    const built = [];
    for (const batch of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .batches */ .Xy)(paths)) {
        // A path that another job has just collected must not be fetched for this.
        const answer = await ask(nix, ["path-info", "--json", "--option", "substitute", "false", ...format, ...batch]);
        // An array before Nix 2.19, and since then an object whose keys are the paths.
        const infos = Object.entries(JSON.parse(answer.stdout));
        for (const [key, info] of infos) {
            if (info?.ultimate && info.deriver)
                built.push({ path: key, narSize: 0, references: [], ...info });
        }
    }
    const derivations = all.filter((path) => path.endsWith(".drv"));
    return { names: paths.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)), derivations, built };
}
/** Runs `nix-store --realise`, with more lines of nix.conf. */
function realise(nix, args, settings, limitMs = timeoutMs) {
    const inherited = (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_1__/* .nixEnvironment */ .pE)(nix);
    const env = { ...inherited, NIX_CONFIG: [inherited.NIX_CONFIG ?? "", ...settings].join("\n") };
    return (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_3__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix-store"), ["--realise", ...args], { env, timeoutMs: limitMs });
}


/***/ }),

/***/ 77191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LP: () => (/* binding */ dayMs),
/* harmony export */   eP: () => (/* binding */ lifetimeMs),
/* harmony export */   ob: () => (/* binding */ totalBytes),
/* harmony export */   qy: () => (/* binding */ writeTable),
/* harmony export */   tr: () => (/* binding */ mostRecentlyUsed),
/* harmony export */   xz: () => (/* binding */ readTable)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

const tableVersion = 1;
const dayMs = 24 * 3600_000;
/** How long something unused stays. GitHub removes an unused entry after as long. */
const lifetimeMs = 7 * dayMs;
/** A file that is absent or damaged is an empty table, and a damaged row is left out. */
function readTable(file) {
    try {
        const { version, rows } = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8"));
        const all = version === tableVersion ? Object.entries(rows) : [];
        return new Map(all.flatMap(([key, row]) => (typeof row?.usedAt === "number" ? [[key, row]] : [])));
    }
    catch {
        return new Map();
    }
}
/** Gives the text. */
function writeTable(file, rows) {
    const text = JSON.stringify({ version: tableVersion, rows: Object.fromEntries(rows) });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, text);
    return text;
}
function totalBytes(rows) {
    return [...rows].reduce((sum, { bytes }) => sum + bytes, 0);
}
/** Those that fit, from the most recently used down. Among equals the small go first, as a check's output is. */
function mostRecentlyUsed(rows, maxBytes) {
    let room = maxBytes;
    return rows
        .toSorted((a, b) => b.usedAt - a.usedAt || a.bytes - b.bytes)
        .filter(({ bytes }) => {
        if (bytes > room)
            return false;
        room -= bytes;
        return true;
    });
}


/***/ }),

/***/ 89183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ ownCacheFlags),
/* harmony export */   V: () => (/* binding */ isOwnCache)
/* harmony export */ });
/** Our paths are unsigned. The flag trusts this cache alone, and the priority puts it before cache.nixos.org. */
const ownCacheFlags = "trusted=true&priority=10";
/** Whether a substituter is the server of nixgate's own cache, which only this job can reach. */
function isOwnCache(url) {
    const [, flags = ""] = /^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{24}\?(.*)/.exec(url) ?? [];
    // Newer Nix puts them in another order.
    return ownCacheFlags.split("&").every((flag) => flags.split("&").includes(flag));
}


/***/ }),

/***/ 50479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ downloadIdentity)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _derivation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63753);



/**
 * A hash of what a fixed-output derivation would fetch. Undefined for any other derivation.
 *
 * Every attribute counts, whatever a fetcher calls it: `urls`, `rev`, `postFetch`. The tools that the attributes name
 * do not, so the hash is the same with a new curl or stdenv. What the download is made from does, such as the
 * `src` of vendored dependencies. In doubt two downloads differ, which costs a download and hides nothing.
 */
function downloadIdentity(derivation, reader) {
    if (!(0,_derivation_js__WEBPACK_IMPORTED_MODULE_2__/* .fixedOutput */ .OK)(derivation))
        return undefined;
    const facts = describe(derivation, reader);
    const saysWhere = facts.some(([, value]) => address.test(value) || value.match(storePath));
    return hashOf(saysWhere ? facts : [...facts, ...describeScripts(derivation, reader)]);
}
/** Attributes of Nix and of stdenv that say how to build, and not what. */
const howToBuild = [
    /^(name|system|builder|outputs|outputHash\w*|passAsFile|__\w+)$/,
    /^(impureEnvVars|preferLocalBuild|allowSubstitutes|requiredSystemFeatures)$/,
    /^(strictDeps|enableParallel\w+|NIX_(CFLAGS|LDFLAGS|HARDENING)\w*|nixpkgsVersion)$/,
];
/** Where stdenv takes what it works on. Any other attribute that names a built path names a tool. */
const material = /^(srcs?|patches)$/;
const address = /\w:\/\//;
/** With a file in it, and the separator of a list or a PATH, so that one more tool leaves no trace. */
const storePath = /((?:\/[\w.-]+)+?\/[0-9a-z]{32}-[\w+.?=-]+)(?:\/[\w+.-]+)*[: ]?/g;
function describe(derivation, reader) {
    const { outputs, args } = derivation;
    const makers = makersOfInputs(derivation, reader);
    const withoutTools = (attribute, value) => value.replace(storePath, (mention, path) => {
        const maker = makers.get(path);
        if (maker && (0,_derivation_js__WEBPACK_IMPORTED_MODULE_2__/* .fixedOutput */ .OK)(maker))
            return mention;
        if (maker)
            return material.test(attribute) ? mention.replace(path, standIn(maker, reader)) : "";
        // A file of a fetcher's own: stdenv's builder.sh is among the arguments, and nix-prefetch-git is an attribute.
        const isScript = attribute === "args" ? args.includes(path) : value === path && isProgram(path);
        return isScript && !material.test(attribute) ? "" : mention;
    });
    return attributesOf(derivation)
        .filter(([attribute]) => !outputs.has(attribute) && !howToBuild.some((names) => names.test(attribute)))
        .map(([attribute, value]) => [attribute, withoutTools(attribute, value).trim()])
        .filter(([attribute, value]) => value !== "" && !(attribute === "args" && value === "-e"));
}
/** A built source, such as a patched one, has a new path with each stdenv. This one changes only with its material. */
function standIn(maker, reader) {
    return `/built/${hashOf(describe(maker, reader))}-${maker.name}`;
}
/** Where no attribute has an address or a source, the address is in a script: a file, or one that Nix writes. */
function describeScripts(derivation, reader) {
    const inputs = [...makersOfInputs(derivation, reader).values()];
    const written = inputs.flatMap((input) => describe(input, reader).filter(([, value]) => address.test(value)));
    return [["scripts", derivation.inputSrcs.join(" ")], ...written];
}
/** By the paths of their outputs. */
function makersOfInputs({ inputDrvs }, reader) {
    const inputs = [...inputDrvs.keys()].flatMap((path) => reader.read(path) ?? []);
    return new Map(inputs.flatMap((input) => [...input.outputs.values()].map(({ path }) => [path, input])));
}
/** As text, and alike with and without `__structuredAttrs`. */
function attributesOf({ env, structuredAttrs, args }) {
    const { env: exported, ...others } = structuredAttrs ?? {};
    const structured = Object.entries({ ...others, ...Object(exported) });
    return [["args", args.join(" ")], ...env, ...structured.map(([name, value]) => [name, asText(value)])];
}
/** As Nix turns a value into a variable. */
function asText(value) {
    if (Array.isArray(value))
        return value.map(asText).join(" ");
    if (value === null || typeof value === "boolean")
        return value ? "1" : "";
    return typeof value === "object" ? JSON.stringify(value) : String(value);
}
function isProgram(path) {
    const status = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false });
    return status?.isFile() === true && (status.mode & 0o111) !== 0;
}
function hashOf(facts) {
    const lines = facts.map((fact) => JSON.stringify(fact)).sort();
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(lines.join("\n")).digest("hex").slice(0, 32);
}


/***/ })

};
