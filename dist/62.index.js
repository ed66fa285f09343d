export const id = 62;
export const ids = [62];
export const modules = {

/***/ 1476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IY: () => (/* binding */ readHandover),
/* harmony export */   Ur: () => (/* binding */ findCacheFolder),
/* harmony export */   lN: () => (/* binding */ writeHandover),
/* harmony export */   zj: () => (/* binding */ createCacheFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/**
 * nix.conf and the tar command of @actions/cache split at spaces, and versions of Nix disagree on `%20`.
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
function findCacheFolder(jobFolder) {
    const place = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(jobFolder, "cache");
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(place) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(place) : undefined;
}
function readHandover(folder) {
    try {
        const handover = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "handover.json"), "utf8"));
        return handover.version === 1 ? handover : undefined;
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

/***/ 8984:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   mu: () => (/* binding */ entryFormat),
/* harmony export */   uU: () => (/* binding */ keyPrefix)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1373);


/** Of the entry's files. Entries of another format have other keys, and are never read. */
const entryFormat = 1;
function shortHash(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("hex").slice(0, 16);
}
/** Every key of this job starts with it, and the newest entry that does is restored. */
function keyPrefix({ cacheScope, shard }) {
    const given = (cacheScope ?? process.env.GITHUB_JOB ?? "").replace(/\s+/g, " ");
    // The default is the job and toJSON(matrix), which is null without a matrix.
    const scope = given.replace(/ (null|\{\})$/, "") + (shard ? ` shard ${shard.index} of ${shard.total}` : "");
    const readable = (scope.match(/[\w.]+/g) ?? []).join("-").slice(0, 100);
    // The hash keeps the scope "test" from matching the keys of "test-slow".
    return `nixgate-v${entryFormat}-${(0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_1__/* .machineSystem */ .zU)()}-${readable}-${shortHash(scope)}-`;
}


/***/ }),

/***/ 3462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LY: () => (/* binding */ placeholderNarInfo),
/* harmony export */   Ne: () => (/* binding */ parseNarInfo),
/* harmony export */   _s: () => (/* binding */ narInfoFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);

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
    return `${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path).slice(0, 32)}.narinfo`;
}
/** Undefined unless the text is what Nix writes for us. Nix itself may give up on a record that it cannot read. */
function parseNarInfo(text) {
    const lines = text.split("\n");
    if (lines.pop() !== "" || !lines.every((line) => /^\w+: /.test(line)))
        return undefined;
    const fields = new Map(lines.map((line) => [line.slice(0, line.indexOf(":")), line.slice(line.indexOf(":") + 2)]));
    if (!Object.entries(fieldForms).every(([name, form]) => form.test(fields.get(name) ?? "\n")))
        return undefined;
    const path = fields.get("StorePath") ?? "";
    return {
        path,
        name: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path),
        file: fields.get("URL") ?? "",
        fileBytes: Number(fields.get("FileSize")),
        references: fields.get("References")?.split(" ").filter(Boolean) ?? [],
        deriver: fields.get("Deriver"),
    };
}
/** A record that makes Nix take `path` for present in a binary cache. */
function placeholderNarInfo(path) {
    return `StorePath: ${path}\nURL: nar/absent\nCompression: none\nNarHash: sha256:${"0".repeat(52)}\nNarSize: 1\n`;
}


/***/ }),

/***/ 7474:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ openEntry),
  P: () => (/* binding */ restore)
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
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.build/cache/narinfo.js
var narinfo = __webpack_require__(3462);
// EXTERNAL MODULE: ./.build/cache/table.js
var table = __webpack_require__(7191);
;// CONCATENATED MODULE: ./.build/cache/binary-cache.js





const rowOverheadBytes = 40;
/** The store paths of an entry: a `file://` binary cache, and a table of when each path was last used. */
class BinaryCache {
    folder;
    /** By base name. */
    paths = new Map();
    /** How many paths had a damaged record, or a NAR that was absent or cut off. They are removed on opening. */
    damaged = 0;
    table;
    constructor(folder) {
        this.folder = folder;
        // A daemon would make this folder root's.
        external_node_fs_.mkdirSync((0,external_node_path_.join)(folder, "nar"), { recursive: true });
        this.table = (0,external_node_path_.join)(folder, "paths.json");
        const uses = (0,table/* readTable */.xz)(this.table);
        for (const record of external_node_fs_.readdirSync(folder).filter((name) => name.endsWith(".narinfo"))) {
            const info = readRecord(folder, record);
            if (info)
                this.paths.set(info.name, { usedAt: 0, ...uses.get(info.name), ...info });
            else {
                external_node_fs_.rmSync((0,external_node_path_.join)(folder, record), { recursive: true });
                this.damaged++;
            }
        }
    }
    get bytes() {
        return [...this.paths.values()].reduce((sum, { bytes }) => sum + bytes, 0);
    }
    /** Marks the paths as used, with all that they refer to. */
    use(names, usedAt) {
        const reached = new Set(names);
        for (const name of reached) {
            const path = this.paths.get(name);
            if (!path)
                continue;
            this.paths.set(name, { ...path, usedAt });
            for (const reference of path.references)
                reached.add(reference);
        }
    }
    /** Moves a path here from the binary cache in `source`. False when it is not there, or was here already. */
    async take(source, name, local) {
        const record = (0,narinfo/* narInfoFile */._s)(name);
        const info = readRecord(source, record);
        if (!info)
            return false;
        const known = this.paths.get(name);
        const isSame = async (file) => (await digest((0,external_node_path_.join)(source, file))) === (await digest((0,external_node_path_.join)(this.folder, file)));
        const isOld = known && Boolean(known.local) === local && (await isSame(record)) && (await isSame(info.file));
        external_node_fs_.rmSync((0,external_node_path_.join)(this.folder, info.file), { force: true });
        // Paths with the same content share a NAR, so it has to stay for the next.
        external_node_fs_.linkSync((0,external_node_path_.join)(source, info.file), (0,external_node_path_.join)(this.folder, info.file));
        external_node_fs_.renameSync((0,external_node_path_.join)(source, record), (0,external_node_path_.join)(this.folder, record));
        this.paths.set(name, { ...info, usedAt: 0, ...(local && { local }) });
        return !isOld;
    }
    /** Evicts down to `maxBytes` and writes the table of uses, whose text it gives. */
    write(maxBytes) {
        const kept = new Set((0,table/* mostRecentlyUsed */.tr)([...this.paths.values()], maxBytes));
        for (const path of this.paths.values()) {
            if (kept.has(path))
                continue;
            external_node_fs_.rmSync((0,external_node_path_.join)(this.folder, (0,narinfo/* narInfoFile */._s)(path.name)));
            this.paths.delete(path.name);
        }
        const needed = new Set([...kept].map(({ file }) => file));
        for (const name of external_node_fs_.readdirSync((0,external_node_path_.join)(this.folder, "nar"))) {
            if (!needed.has(`nar/${name}`))
                external_node_fs_.rmSync((0,external_node_path_.join)(this.folder, "nar", name), { recursive: true });
        }
        const [some] = kept;
        const about = (0,external_node_path_.join)(this.folder, "nix-cache-info");
        if (some && !external_node_fs_.existsSync(about))
            external_node_fs_.writeFileSync(about, `StoreDir: ${(0,external_node_path_.dirname)(some.path)}\n`);
        return (0,table/* writeTable */.qy)(this.table, [...kept].map(({ name, usedAt, local }) => [name, { usedAt, local }]));
    }
}
function readRecord(folder, record) {
    try {
        const text = external_node_fs_.readFileSync((0,external_node_path_.join)(folder, record), "utf8");
        const info = (0,narinfo/* parseNarInfo */.Ne)(text);
        if (!info || (0,narinfo/* narInfoFile */._s)(info.name) !== record)
            return undefined;
        const isWhole = external_node_fs_.statSync((0,external_node_path_.join)(folder, info.file)).size === info.fileBytes;
        return isWhole ? { ...info, bytes: info.fileBytes + text.length + info.name.length + rowOverheadBytes } : undefined;
    }
    catch {
        return undefined;
    }
}
async function digest(file) {
    const hash = (0,external_node_crypto_.createHash)("sha256");
    for await (const chunk of external_node_fs_.createReadStream(file))
        hash.update(chunk);
    return hash.digest("hex");
}

// EXTERNAL MODULE: ./.build/cache/key.js
var cache_key = __webpack_require__(8984);
;// CONCATENATED MODULE: ./.build/cache/findings.js



const findings_rowOverheadBytes = 70;
const mostBytes = 32 * 1024 ** 2;
/** ShellCheck's results, kept in the entry beside the store paths. */
class StoredFindings {
    file;
    rows;
    added = new Set();
    now = Date.now();
    constructor(entryFolder) {
        this.file = (0,external_node_path_.join)(entryFolder, "findings.json");
        this.rows = (0,table/* readTable */.xz)(this.file);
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
    /** Keeps what fits in a quarter of the entry, and says whether any of that is new. */
    write(maxEntryBytes) {
        const sized = [...this.rows].map(([key, row]) => {
            const bytes = Buffer.byteLength(JSON.stringify([key, row.value])) + findings_rowOverheadBytes;
            return { key, row, usedAt: row.usedAt, bytes };
        });
        const kept = (0,table/* mostRecentlyUsed */.tr)(sized, Math.min(maxEntryBytes / 4, mostBytes));
        const text = (0,table/* writeTable */.qy)(this.file, kept.map(({ key, row }) => [key, row]));
        return { text, hasNews: kept.some(({ key }) => this.added.has(key)) };
    }
}

// EXTERNAL MODULE: ./.build/cache/transfer.js
var transfer = __webpack_require__(5124);
;// CONCATENATED MODULE: ./.build/cache/restore.js








/** An entry may leave less than this free only if it is itself smaller than what it leaves. */
const comfortableBytes = 256 * 1024 ** 2;
function openEntry(folder) {
    const entry = (0,external_node_path_.join)(folder, transfer/* entryName */.MB);
    return { paths: new BinaryCache(entry), findings: new StoredFindings(entry) };
}
/** Restores the newest entry into `folder`. Whatever goes wrong with it, the result is an empty entry. */
async function restore(folder, prefix) {
    try {
        const key = await (0,transfer/* restoreEntry */.fe)(folder, prefix);
        // Nix writes this anew, and would refuse the whole cache for a damaged one.
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, transfer/* entryName */.MB, "nix-cache-info"), { force: true });
        const entry = openEntry(folder);
        const { bytes, damaged } = entry.paths;
        const { bavail, bsize } = (0,external_node_fs_.statfsSync)(folder);
        if (bavail * bsize < Math.min(bytes, comfortableBytes))
            throw new errors/* GateError */.ue("it leaves too little room on the disk");
        return { ...entry, key, problem: damaged ? `left out ${(0,wording/* count */.U9)(damaged, "damaged path")}` : undefined };
    }
    catch (error) {
        (0,temporary/* removeTree */.dM)((0,external_node_path_.join)(folder, transfer/* entryName */.MB));
        return { ...openEntry(folder), problem: `the entry could not be restored: ${(0,errors/* describeError */.Uc)(error)}` };
    }
}


/***/ }),

/***/ 134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $U: () => (/* binding */ arrivalsSince),
/* harmony export */   Dl: () => (/* binding */ exportPaths),
/* harmony export */   MF: () => (/* binding */ surveyStore),
/* harmony export */   Xy: () => (/* binding */ batches),
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   jG: () => (/* binding */ neverSubstituted),
/* harmony export */   uv: () => (/* binding */ preload),
/* harmony export */   yC: () => (/* binding */ canAlwaysSubstitute)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1373);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6223);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3943);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3462);






const timeoutMs = 10 * 60_000;
/** Paths for one command line. */
const batchSize = 1000;
function batches(items) {
    const count = Math.ceil(items.length / batchSize);
    return Array.from({ length: count }, (_, index) => items.slice(index * batchSize, (index + 1) * batchSize));
}
const lines = ({ stdout }) => stdout.split("\n").filter(Boolean);
async function ask(nix, args) {
    const completed = await (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .runNix */ .dI)(nix, args, { timeoutMs });
    if (completed.code === 0)
        return completed;
    const said = completed.stderr.slice(Math.max(completed.stderr.lastIndexOf("error"), 0)).trim();
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`nix ${args[0]} ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(completed)}: ${said.replace(/\s+/g, " ").slice(0, 300)}`);
}
/** The valid paths' base names. Undefined when a daemon does not trust this user to name `substituter`. */
async function surveyStore(nix, substituter) {
    const answer = await ask(nix, ["path-info", "--all", "--extra-substituters", substituter]);
    // Newer Nix repeats the URL with its parameters in another order.
    const [folder = ""] = substituter.split("?");
    const isRefused = answer.stderr.split("\n").some((line) => /untrusted/.test(line) && line.includes(folder));
    return isRefused ? undefined : outputsAmong(lines(answer)).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
}
const outputsAmong = (paths) => paths.filter((path) => !path.endsWith(".drv"));
/** Asks Nix, since the store's folder also holds locks, leftovers of builds and paths that were never finished. */
async function arrivalsSince(nix, before) {
    const old = new Set(before);
    const paths = outputsAmong(lines(await ask(nix, ["path-info", "--all"]))).filter((path) => !old.has((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)));
    const format = nix.flavor !== "lix" && (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(nix.version, "2.33") ? ["--json-format", "1"] : [];
    const built = [];
    for (const batch of batches(paths)) {
        const answer = await ask(nix, ["path-info", "--json", ...format, ...batch]);
        // An array before Nix 2.19, and since then an object whose keys are the paths.
        const infos = Object.entries(JSON.parse(answer.stdout));
        for (const [key, info] of infos) {
            if (info?.ultimate && info.deriver)
                built.push({ path: key, narSize: 0, references: [], ...info });
        }
    }
    return { names: paths.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)), built };
}
/** The base names of the derivations' outputs, as far as Nix can tell. */
async function outputsOf(nix, derivations) {
    const answers = await Promise.all(batches(derivations).map((all) => (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .runNixStore */ .wg)(nix, ["--query", "--outputs", ...all], timeoutMs)));
    return answers.flatMap(lines).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
}
/** Writes the paths, and none that they refer to, as a new binary cache in `folder`. */
async function exportPaths(nix, paths, folder) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder);
    // Nix refuses to add a path to a cache that lacks its references. Other caches serve those.
    const outside = new Set(paths.flatMap(({ references }) => references));
    for (const { path } of paths)
        outside.delete(path);
    for (const path of outside)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_5__/* .narInfoFile */ ._s)(path)), (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_5__/* .placeholderNarInfo */ .LY)(path));
    const target = `file://${folder}?compression=zstd`;
    await ask(nix, ["copy", "--no-recursive", "--to", target, ...paths.map(({ path }) => path)]);
}
function canAlwaysSubstitute(nix) {
    return (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(nix.version, "2.19");
}
/** Those of the derivations that this Nix would build although a cache has them, as `runCommandLocal`'s. */
async function neverSubstituted(nix, derivations) {
    if (canAlwaysSubstitute(nix))
        return new Set();
    const { code, stdout } = await (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .runNix */ .dI)(nix, ["show-derivation", ...derivations], { timeoutMs });
    const all = Object.entries(code === 0 ? JSON.parse(stdout) : {});
    const forbids = ({ allowSubstitutes, __json }) => allowSubstitutes === "" || /"allowSubstitutes":false/.test(__json ?? "");
    return new Set(all.filter(([, { env }]) => forbids(env)).map(([path]) => path));
}
/** A path that is asked for by name is substituted whatever its derivation says. One that fails is built later. */
async function preload(nix, paths, substituter) {
    const flags = ["--keep-going", "--ignore-unknown", "--extra-substituters", substituter];
    for (const batch of batches(paths))
        await (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .runNixStore */ .wg)(nix, ["--realise", ...flags, ...batch], timeoutMs);
}


/***/ }),

/***/ 7191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qy: () => (/* binding */ writeTable),
/* harmony export */   tr: () => (/* binding */ mostRecentlyUsed),
/* harmony export */   xz: () => (/* binding */ readTable)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _key_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8984);


/** A file that is absent or damaged is an empty table, and a damaged row is left out. */
function readTable(file) {
    try {
        const { version, rows } = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8"));
        const all = version === _key_js__WEBPACK_IMPORTED_MODULE_1__/* .entryFormat */ .mu ? Object.entries(rows) : [];
        return new Map(all.flatMap(([key, row]) => (typeof row?.usedAt === "number" ? [[key, row]] : [])));
    }
    catch {
        return new Map();
    }
}
/** Gives the text. */
function writeTable(file, rows) {
    const text = JSON.stringify({ version: _key_js__WEBPACK_IMPORTED_MODULE_1__/* .entryFormat */ .mu, rows: Object.fromEntries(rows) });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, text);
    return text;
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

/***/ 5124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MB: () => (/* binding */ entryName),
/* harmony export */   NI: () => (/* binding */ successMark),
/* harmony export */   dB: () => (/* binding */ WriteDeniedError),
/* harmony export */   fe: () => (/* binding */ restoreEntry),
/* harmony export */   wn: () => (/* binding */ saveEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4187);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(161);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3943);
/* harmony import */ var _system_temporary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3821);







/** Relative, since the service takes the path for part of the entry's identity, and runners' folders differ. */
const entryName = "entry";
const successMark = "transferred: ";
/** The token may not write. That is the repository's rule, and no fault. */
class WriteDeniedError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
}
const lookupMs = 15_000;
const downloadMs = 10 * 60_000;
const slowestUploadBytesPerMs = 2000;
/** Gives the restored entry's key, or undefined when there is none. */
function restoreEntry(folder, prefix) {
    return transfer(folder, ["restore", prefix], lookupMs, process.env.PATH);
}
/** `searchPath` is the restore's: with zstd on one PATH and not on the other, the entry would never be found. */
async function saveEntry(folder, key, bytes, searchPath) {
    const saved = await transfer(folder, ["save", key], 60_000 + bytes / slowestUploadBytesPerMs, searchPath);
    if (!saved)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue("the service did not take it");
}
/**
 * Runs @actions/cache in a process of its own. There it loads beside the gate's start, it can be stopped at a
 * deadline together with its tar, and what it prints, `::error::` included, stays out of the job's log.
 */
async function transfer(folder, args, deadlineMs, PATH = "") {
    const program = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1] ?? "")), "transfer.js");
    const scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "transfer-"));
    const { ACTIONS_RUNTIME_TOKEN = "" } = process.env;
    const env = { ...(0,_system_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .toolEnvironment */ .uQ)(), PATH, ACTIONS_RUNTIME_TOKEN, GITHUB_WORKSPACE: folder, RUNNER_TEMP: scratch };
    const { child, exited, stop } = (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .start */ .ni)(process.execPath, [program, ...args], { cwd: folder, env });
    const kill = () => stop("SIGKILL");
    process.on("exit", kill);
    let key;
    const problems = [];
    const expire = () => {
        problems.unshift("the cache service did not answer in time");
        kill();
    };
    let deadline = setTimeout(expire, deadlineMs);
    const onLine = (line) => {
        const problem = /^(?:::(?:warning|error)::|(?=Failed to save|Attempt \d|\w*Error: |g?tar: |zstd: ))(.*)/.exec(line);
        if (problem?.[1])
            problems.push(problem[1]);
        if (line.startsWith(successMark))
            key = line.slice(successMark.length);
        if (!line.startsWith("Cache hit for"))
            return;
        clearTimeout(deadline);
        deadline = setTimeout(expire, downloadMs);
    };
    for (const stream of [child.stdout, child.stderr])
        stream?.on("data", (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .S)(onLine).write);
    const exit = await exited.finally(() => {
        clearTimeout(deadline);
        process.off("exit", kill);
        (0,_system_temporary_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(scratch);
    });
    if (key || (exit.code === 0 && problems.length === 0))
        return key;
    if (problems.some((problem) => problem.includes("cache write denied")))
        throw new WriteDeniedError();
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(problems.slice(0, 2).map(plain).join("; ") || `the transfer ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(exit)}`);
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
