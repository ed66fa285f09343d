export const id = 296;
export const ids = [296];
export const modules = {

/***/ 4891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(8321);
// EXTERNAL MODULE: ./.build/cache/entry/restore.js + 2 modules
var restore = __webpack_require__(8762);
// EXTERNAL MODULE: ./.build/cache/handover.js
var handover = __webpack_require__(1476);
// EXTERNAL MODULE: ./.build/cache/server/job-end.js
var job_end = __webpack_require__(1844);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
// EXTERNAL MODULE: ./.build/cache/entry/index-file.js
var index_file = __webpack_require__(8931);
// EXTERNAL MODULE: ./.build/cache/narinfo.js
var narinfo = __webpack_require__(3462);
// EXTERNAL MODULE: ./.build/cache/service/packs.js
var service_packs = __webpack_require__(2945);
// EXTERNAL MODULE: ./.build/cache/server/journal.js
var journal = __webpack_require__(6492);
;// CONCATENATED MODULE: ./.build/cache/server/serve.js






/** Nix's binary cache protocol. A record comes from the index, and a NAR from its pack, which is fetched for it. */
function binaryCache({ folder, secret, index, packs, stop }) {
    const owners = new Map();
    // Two builds of a derivation can differ, and then the later one stands.
    for (const path of [...index.paths.values()].sort((a, b) => a.usedAt - b.usedAt)) {
        const { name } = path.record;
        for (const file of [(0,narinfo/* narInfoFile */._s)(name), (0,narinfo/* narFile */.qW)(name), ...Object.keys(path.realisations ?? {})])
            owners.set(file, path);
    }
    const lost = new Set();
    const noted = new Set();
    const arrives = async (id) => {
        try {
            await packs.fetch(id, index.packs.get(id)?.bytes ?? 0);
            return true;
        }
        catch (error) {
            if (error instanceof service_packs/* PackLostError */.es)
                lost.add(id);
            if (!noted.has(id))
                (0,journal/* note */.N4)(folder, lost.has(id) ? "lost" : "unavailable", id, (0,errors/* describeError */.Uc)(error));
            noted.add(id);
            return false;
        }
    };
    const answer = async (file, range, response) => {
        if (file === "stop")
            return stop();
        // Without a StoreDir, it is that of the Nix that asks.
        if (file === "nix-cache-info")
            return response.end("WantMassQuery: 1\n");
        (0,journal/* note */.N4)(folder, "asked", file);
        const path = owners.get(file);
        const pack = path && (0,index_file/* packOf */.FM)(path);
        // Nix takes a 404 for "build it". Any other failure it would try again, and then turn the whole cache off.
        if (!path || lost.has(pack))
            return response.writeHead(404).end();
        if (file !== (0,narinfo/* narFile */.qW)(path.record.name)) {
            return response.end(path.realisations?.[file] ?? (0,narinfo/* renderNarInfo */.AW)(path.record, path.bytes));
        }
        if (pack && !(await arrives(pack)))
            return response.writeHead(404).end();
        // Nix goes on with a download that was cut off only where it can ask for the rest.
        const from = Number(/^bytes=(\d+)-$/.exec(range)?.[1] ?? 0);
        if (from > 0)
            response.setHeader("content-range", `bytes ${from}-${path.bytes - 1}/${path.bytes}`);
        response.writeHead(from > 0 ? 206 : 200, { "content-length": path.bytes - from, "accept-ranges": "bytes" });
        return (0,promises_.pipeline)(packs.read(path, from), response);
    };
    return async ({ url = "", headers: { range = "" } }, response) => {
        try {
            if (!url.startsWith(`/${secret}/`))
                response.writeHead(404).end();
            else
                await answer(decodeURIComponent(url.slice(secret.length + 2)), range, response);
        }
        catch {
            response.destroy();
        }
    };
}

// EXTERNAL MODULE: ./.build/cache/server/substituter.js
var substituter = __webpack_require__(7173);
// EXTERNAL MODULE: ./.build/cache/service/transfers.js
var service_transfers = __webpack_require__(479);
// EXTERNAL MODULE: ./.build/system/cancel.js
var cancel = __webpack_require__(3830);
;// CONCATENATED MODULE: ./.build/bin/cacheserver.js










/** Serves the cache to Nix until the job ends. It is started by cache/server/control.ts, and prints its port. */
async function main() {
    const { folder, jobFolder, searchPath, port, runner, secret, token } = (await (0,consumers_.json)(process.stdin));
    const transfers = new service_transfers/* Transfers */.ve(folder, searchPath, token);
    const stop = () => {
        (0,substituter/* withdraw */.ne)(folder);
        transfers.close();
        process.exit(0);
    };
    for (const signal of cancel/* endingSignals */.pX)
        process.on(signal, stop);
    // The step that reads these ends before we do.
    for (const stream of [process.stdout, process.stderr])
        stream.on("error", () => { });
    (0,job_end/* whenJobEnds */.U)(runner, jobFolder, stop);
    const [{ index }, packs] = [(0,restore/* openEntry */.vW)((0,handover/* restoredIn */.QJ)(folder)), new service_packs/* Packs */.hU((0,handover/* shelfIn */.Kk)(folder), transfers)];
    // The main step holds an idle connection, to learn of our death.
    const patient = { keepAliveTimeout: 0, headersTimeout: 0, requestTimeout: 0 };
    const server = (0,external_node_http_.createServer)(patient, binaryCache({ folder, secret, index, packs, stop }));
    server.listen(port, substituter/* loopback */.uC, () => {
        const address = server.address();
        (0,substituter/* announce */.iP)(folder, address.port, secret);
        process.stdout.write(`${address.port}\n`);
    });
}


/***/ }),

/***/ 8931:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ indexBytes),
/* harmony export */   FM: () => (/* binding */ packOf),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   LV: () => (/* binding */ indexFile),
/* harmony export */   _M: () => (/* binding */ writeIndex),
/* harmony export */   gW: () => (/* binding */ emptyIndex),
/* harmony export */   pr: () => (/* binding */ withoutPacks),
/* harmony export */   qh: () => (/* binding */ indexOf),
/* harmony export */   qv: () => (/* binding */ loosePath),
/* harmony export */   vY: () => (/* binding */ readIndex),
/* harmony export */   wg: () => (/* binding */ rowBytes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _key_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8984);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3462);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7191);





const indexFile = "index.json";
const format = 2;
const rowOverheadBytes = 150;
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
function rowBytes({ record, realisations }) {
    return record.text.length + rowOverheadBytes + (realisations ? JSON.stringify(realisations).length : 0);
}
/** The index with all that it refers to, which includes what is dead in its packs. */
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
        const usedAt = Math.max(path.usedAt, other.usedAt);
        paths.set(name, { ...(seenAt(other) > seenAt(path) ? other : path), usedAt, realisations });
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

/***/ 8984:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   Cx: () => (/* binding */ unusedKey),
/* harmony export */   l7: () => (/* binding */ packKey),
/* harmony export */   li: () => (/* binding */ isFormat1),
/* harmony export */   oE: () => (/* binding */ keyAfter),
/* harmony export */   sy: () => (/* binding */ refPrefix),
/* harmony export */   uU: () => (/* binding */ keyPrefix),
/* harmony export */   zv: () => (/* binding */ format1Prefix)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1373);


const start = "nixgate-v2-";
function shortHash(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("hex").slice(0, 16);
}
/** The key of every index of this job starts with it, and the newest that does is restored. */
function keyPrefix({ cacheScope, shard }) {
    const given = (cacheScope ?? process.env.GITHUB_JOB ?? "").replace(/\s+/g, " ");
    // The default is the job and toJSON(matrix), which is null without a matrix.
    const scope = given.replace(/ (null|\{\})$/, "") + (shard ? ` shard ${shard.index} of ${shard.total}` : "");
    const readable = (scope.match(/[\w.]+/g) ?? []).join("-").slice(0, 100);
    // The hash keeps the scope "test" from matching the keys of "test-slow".
    return `${start}${(0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_1__/* .machineSystem */ .zU)()}-${readable}-${shortHash(scope)}-`;
}
function format1Prefix(prefix) {
    return prefix.replace(start, "nixgate-v1-");
}
function isFormat1(prefix, key) {
    // nektos/act gives keys back in lower case.
    return key?.toLowerCase().startsWith(format1Prefix(prefix).toLowerCase()) ?? false;
}
/** Finds the indexes of one ref, which the service would otherwise hide behind those of the job's own. */
function refPrefix(prefix, ref) {
    return prefix + shortHash(ref).slice(0, 8);
}
/** Two jobs that restored the same index ask for the same key, so the service tells the slower one of the other. */
function keyAfter(prefix, ref, restoredKey) {
    return refPrefix(prefix, ref) + shortHash(restoredKey?.toLowerCase() ?? "");
}
function unusedKey(prefix, ref) {
    return keyAfter(prefix, ref, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
}
function packKey(id) {
    return `${start}pack-${id}`;
}


/***/ }),

/***/ 3462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AW: () => (/* binding */ renderNarInfo),
/* harmony export */   LY: () => (/* binding */ placeholderNarInfo),
/* harmony export */   Lv: () => (/* binding */ toRecord),
/* harmony export */   Op: () => (/* binding */ readNarInfo),
/* harmony export */   _s: () => (/* binding */ narInfoFile),
/* harmony export */   qW: () => (/* binding */ narFile)
/* harmony export */ });
/* unused harmony export parseNarInfo */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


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

/***/ 3285:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $U: () => (/* binding */ arrivalsSince),
/* harmony export */   G6: () => (/* binding */ timeoutMs),
/* harmony export */   MF: () => (/* binding */ surveyStore),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   Yb: () => (/* binding */ realise),
/* harmony export */   kA: () => (/* binding */ ask)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1373);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5903);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3943);





const timeoutMs = 10 * 60_000;
const lines = ({ stdout }) => stdout.split("\n").filter(Boolean);
async function ask(nix, args) {
    const completed = await (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_1__/* .runNix */ .dI)(nix, args, { timeoutMs });
    if (completed.code === 0)
        return completed;
    const said = completed.stderr.slice(Math.max(completed.stderr.lastIndexOf("error"), 0)).trim();
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`nix ${args[0]} ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_3__/* .describeExit */ .KE)(completed)}: ${said.replace(/\s+/g, " ").slice(0, 300)}`);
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
    return (0,_system_process_js__WEBPACK_IMPORTED_MODULE_3__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix-store"), ["--realise", ...args], { env, timeoutMs: limitMs });
}


/***/ }),

/***/ 7191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LP: () => (/* binding */ dayMs),
/* harmony export */   eP: () => (/* binding */ lifetimeMs),
/* harmony export */   ob: () => (/* binding */ totalBytes),
/* harmony export */   qy: () => (/* binding */ writeTable),
/* harmony export */   tr: () => (/* binding */ mostRecentlyUsed),
/* harmony export */   xz: () => (/* binding */ readTable)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);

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

/***/ 5903:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   DN: () => (/* binding */ addTo),
/* harmony export */   Xy: () => (/* binding */ batches)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(entries, keyOf) {
    const groups = new Map();
    for (const entry of entries)
        addTo(groups, keyOf(entry), entry);
    return groups;
}
function addTo(groups, key, entry) {
    const group = groups.get(key);
    if (group)
        group.push(entry);
    else
        groups.set(key, [entry]);
}
/** Keeps each command line within the system's limit. */
function batches(entries, size = 1000) {
    const length = Math.ceil(entries.length / size);
    return Array.from({ length }, (_, index) => entries.slice(index * size, (index + 1) * size));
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
