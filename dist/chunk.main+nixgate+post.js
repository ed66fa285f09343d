export const id = 331;
export const ids = [331];
export const modules = {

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

/***/ 5619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ exportPaths),
/* harmony export */   j: () => (/* binding */ exportRealisations)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1373);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5903);
/* harmony import */ var _system_temporary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3821);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3462);
/* harmony import */ var _queries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3285);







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
        (0,_system_temporary_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .dM)(folder);
    }
    return found;
}


/***/ }),

/***/ 4418:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ findJobPaths)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/system/cancel.js
var cancel = __webpack_require__(3830);
// EXTERNAL MODULE: ./.build/cache/narinfo.js
var narinfo = __webpack_require__(3462);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./.build/cache/store/derivations.js


/** A .drv file starts with three lists, of outputs, derivations and sources, in which no text is the user's. */
function parseDerivation(text) {
    const head = text.slice(0, Math.max(text.indexOf('],"'), 0));
    const outputs = [...head.matchAll(/\("[^"]*","([^"]*)","[^"]*","([^"]*)"\)/g)];
    return {
        outputs: outputs.flatMap(([, path]) => (path ? [(0,external_node_path_.basename)(path)] : [])),
        inputs: [...head.matchAll(/\("([^"]+\.drv)",[[(]/g)].map(([, path = ""]) => path),
        isFloating: outputs.some(([, path, hash]) => !path && hash !== "impure"),
    };
}
/** Nix's own commands for this give up on all at the first that is content-addressed or gone, or print megabytes. */
function readDerivation(path) {
    try {
        return parseDerivation((0,external_node_fs_.readFileSync)(path, "latin1"));
    }
    catch {
        // It was never evaluated here, or the store is elsewhere.
        return parseDerivation("");
    }
}
/** The derivations with all that building them takes, by path. */
function readClosure(roots) {
    const closure = new Map();
    const reached = new Set(roots);
    for (const path of reached) {
        const derivation = readDerivation(path);
        closure.set(path, derivation);
        for (const input of derivation.inputs)
            reached.add(input);
    }
    return closure;
}

// EXTERNAL MODULE: ./.build/cache/store/export.js
var store_export = __webpack_require__(5619);
// EXTERNAL MODULE: ./.build/cache/store/queries.js
var queries = __webpack_require__(3285);
;// CONCATENATED MODULE: ./.build/cache/store/job-paths.js






/**
 * Tells this job's paths from those of others in the same store. Nix asks its substituters for a path before it builds
 * it, so `asked` covers later steps. The gate's derivations cover what Nix never asks for, and a server that died.
 */
async function findJobPaths(work, index, asked, scratch) {
    const { nix, isAlone, derivations } = work;
    const arrivals = await (0,queries/* arrivalsSince */.$U)(nix, work.before);
    const cached = [...index.paths.values()];
    const preloaded = new Set(work.preloaded);
    const gateOutputs = derivations.flatMap((path) => readDerivation(path).outputs);
    const outputs = new Set([...gateOutputs, ...(isAlone ? arrivals.names.filter((name) => !preloaded.has(name)) : [])]);
    const gate = new Set(derivations);
    const isUsed = (path) => outputs.has(path.record.name) ||
        gate.has(deriverOf(path)) ||
        [(0,narinfo/* narInfoFile */._s)(path.record.name), ...Object.keys(path.realisations ?? {})].some((file) => asked.has(file));
    const used = cached.filter(isUsed);
    const askedFor = arrivals.built.filter(({ path }) => isAlone || asked.has((0,narinfo/* narInfoFile */._s)(path)));
    const derivers = [...askedFor.flatMap(({ deriver }) => deriver ?? []), ...used.map(deriverOf)];
    const closure = readClosure([...derivations, ...derivers]);
    const floating = [...closure].flatMap(([path, { isFloating }]) => (isFloating ? [path] : []));
    const realisations = await realisationsOf(nix, floating, scratch);
    // The name of a realisation that a later step asked for does not tell its derivation.
    if ([...asked].some((file) => file.endsWith(".doi"))) {
        const others = arrivals.derivations.filter((path) => !closure.has(path) && readDerivation(path).isFloating);
        realisations.push(...(await realisationsOf(nix, others, scratch)).filter(({ file }) => isAlone || asked.has(file)));
    }
    // Another derivation can have the same output, as when a source moves to a new URL.
    const ours = new Set([...closure.values()].flatMap(({ outputs }) => outputs));
    for (const { name } of realisations)
        ours.add(name);
    const built = arrivals.built.filter(({ path, deriver }) => ours.has((0,external_node_path_.basename)(path)) || closure.has(deriver ?? ""));
    const needed = cached.filter((path) => ours.has(path.record.name) || closure.has(deriverOf(path)));
    return {
        built: built.sort((a, b) => (a.registrationTime ?? 0) - (b.registrationTime ?? 0)),
        realisations,
        used: new Set(used.map(({ record }) => record.name)),
        needed: new Set(needed.map(({ record }) => record.name)),
    };
}
function deriverOf({ record }) {
    return (0,external_node_path_.join)((0,external_node_path_.dirname)(record.path), record.deriver ?? "");
}
/** The feature is experimental, and a Nix that disagrees with us about it must not cost the other paths. */
function realisationsOf(nix, derivations, scratch) {
    return (0,store_export/* exportRealisations */.j)(nix, derivations, scratch).catch(() => {
        cancel/* cancellation */.WN.throwIfAborted();
        return [];
    });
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

/***/ 7503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   o$: () => (/* binding */ readSource),
/* harmony export */   y9: () => (/* binding */ byFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _system_file_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4054);
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1021);



/** Enough of a line to tell it from others, so that generated files with huge lines stay cheap. */
const lineLength = 2000;
/** The file's text, or none if it is gone. */
function readSource(root, file) {
    return new _system_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D((0,_system_file_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileState */ .Un)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, file))?.content.toString() ?? "");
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

/***/ 6156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ redactor),
/* harmony export */   a: () => (/* binding */ redactReport)
/* harmony export */ });
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7503);

/** Replaces each secret with stars. Tools print a long one line by line, so its lines count too. */
function redactor({ secrets, pushSecrets, githubToken = "" }) {
    const values = [...secrets.values(), ...(pushSecrets?.values() ?? []), githubToken].map((value) => value.trim());
    const lines = values.flatMap((value) => value.split("\n").map((line) => line.trim()));
    const forms = [...new Set([...values, ...lines.filter((line) => line.length >= 8)])].filter(Boolean);
    forms.sort((a, b) => b.length - a.length);
    return (text) => forms.reduce((redacted, form) => redacted.replaceAll(form, "***"), text);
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

/***/ 172:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ InputText)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6223);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3002);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7109);



/** One input's text, with the ways to read it. Every refusal names the input and what it accepts. */
class InputText {
    name;
    text;
    constructor(name, given = "") {
        this.name = name;
        // trim() also removes a byte-order mark.
        this.text = given.replace(/\r\n?/g, "\n").trim() || _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .inputs */ .Q[name].default;
    }
    refuse(accepted, value = this.text, advice = "") {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${this.name}" is ${JSON.stringify(value)}, but must be ${accepted}.${advice}`);
    }
    oneOf(choices, value = this.text) {
        const choice = choices.find((candidate) => candidate === value.toLowerCase());
        if (choice)
            return choice;
        const near = (0,_system_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .nearMatch */ .uM)(value, choices);
        return this.refuse((0,_system_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(choices, "or"), value, near ? ` Did you mean "${near}"?` : "");
    }
    boolean() {
        return this.oneOf(["true", "false"]) === "true";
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
        for (const line of this.lines()) {
            const goesOn = /(?<!\\)(?:\\\\)*\\$/.test(commands.at(-1) ?? "");
            commands.push(goesOn ? `${commands.pop()?.slice(0, -1).trimEnd()} ${line}` : line);
        }
        return commands;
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

/***/ 7109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ inputs),
/* harmony export */   v: () => (/* binding */ inputNames)
/* harmony export */ });
const mode = { default: "auto", value: "auto|true|false" };
const list = { default: "", list: true };
/** The action's inputs, which are also the command's flags. A test keeps action.yml and the manual true to this. */
const inputs = {
    "working-directory": { default: ".", value: "DIR", meaning: "the flake's folder, and the tree that is scanned" },
    "install-from": {
        ...list,
        default: "existing release",
        value: "SOURCES",
        meaning: "where Nix and ShellCheck come from, tried in order: existing, release, apt",
    },
    "nix-version": { default: "", value: "VERSION", meaning: "an exact version of Nix" },
    "nix-mirror": {
        default: "https://releases.nixos.org/nix",
        value: "URL",
        meaning: "where release archives are, as nix-V/nix-V-SYSTEM.tar.xz",
    },
    "nix-sha256": { default: "", value: "HASH", meaning: "the release archive's SHA-256" },
    "nix-config": { ...list, value: "LINE", meaning: "lines for nix.conf, which win over ours" },
    "github-token": { default: "", value: "TOKEN", meaning: "for github: flake inputs and the GitHub API" },
    "flake-caches": {
        default: "false",
        value: "true|false",
        meaning: "use the binary caches that the flake's nixConfig names",
    },
    cache: { ...mode, value: "auto|true|false|read-only", meaning: "keep builds in GitHub's cache", actionOnly: true },
    "cache-scope": { default: "", value: "NAME", meaning: "keeps jobs' cache entries apart", actionOnly: true },
    "cache-max-size": { default: "2G", value: "SIZE", meaning: "the cache's largest size", actionOnly: true },
    "push-command": {
        default: "",
        value: "COMMAND",
        meaning: "gets the store paths that this run built, one a line, on standard input",
    },
    "push-secrets": { ...list, value: "NAMES", meaning: "secrets for that command alone" },
    "flake-check": { ...mode, meaning: "run nix flake check" },
    "flake-args": { ...list, value: "FLAGS", meaning: "more flags for it, such as --all-systems" },
    "nix-file": { default: "", value: "FILE", meaning: "a Nix file to build in place of a flake, such as default.nix" },
    checks: { ...list, value: "PATTERNS", meaning: "the checks to run; ! excludes" },
    build: { ...list, value: "PATTERNS", meaning: "more outputs to build: auto, 'packages.*' or any path" },
    skip: { ...list, value: "PATTERNS", meaning: "outputs that are neither evaluated nor built" },
    shard: { default: "", value: "I/N", meaning: "this run's share of the checks, builds and hosts" },
    "eval-jobs": { default: "auto", value: "auto|N", meaning: "how many Nix processes evaluate at once" },
    format: { ...mode, meaning: "check that the flake's formatter changes nothing" },
    "format-commands": { ...list, value: "COMMAND", meaning: "formatters and generators that must also change nothing" },
    shellcheck: { ...mode, meaning: "check shell files, shell in Nix strings and nixsh scripts" },
    "shellcheck-severity": {
        default: "style",
        value: "LEVEL",
        meaning: "the lowest reported: style, info, warning, error",
    },
    lint: { ...mode, meaning: "nixgate's own rules for Nix and nixsh files" },
    exclude: {
        ...list,
        value: "PATTERN",
        meaning: "gitignore-style patterns that format, shellcheck and lint leave out",
    },
    "only-new-findings": {
        default: "false",
        value: "true|false",
        meaning: "count only findings that the change introduced",
    },
    commands: { ...list, value: "COMMAND", meaning: "commands that must pass, run in the dev shell" },
    "dev-shell": { default: "default", value: "NAME", meaning: "the devShell of commands and format-commands" },
    scripts: { ...list, value: "SCRIPT", meaning: "nixsh or sbash scripts and flake apps, run once all else passed" },
    vars: { ...list, value: "NAME=VALUE", meaning: "values on offer to scripts, or a JSON object of them" },
    secrets: { ...list, value: "NAMES", meaning: "variables whose values are secret" },
    "check-run": { ...mode, meaning: "post findings through the Checks API", actionOnly: true },
    suggestions: { default: "false", value: "true|false", meaning: "post fixes as review suggestions", actionOnly: true },
    "sarif-file": { default: "", value: "FILE", meaning: "also write SARIF 2.1.0 there" },
};
const inputNames = Object.keys(inputs);


/***/ }),

/***/ 6758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ readVars),
/* harmony export */   q: () => (/* binding */ readSecrets)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6223);
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1021);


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
        const { line } = new _system_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceText */ .D(text).position(offset);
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
        const place = offset === undefined ? undefined : new _system_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceText */ .D(text).position(Number(offset));
        const where = place ? ` at line ${place.line}, column ${place.column}` : "";
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" is not valid JSON${where}. Write each value as \${{ toJSON(…) }}.`);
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

/***/ 4054:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Un: () => (/* binding */ readFileState),
/* harmony export */   _G: () => (/* binding */ isSameState),
/* harmony export */   lS: () => (/* binding */ statEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6223);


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

/***/ 4729:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ trustWorkspace),
/* harmony export */   PC: () => (/* binding */ withdrawTrust),
/* harmony export */   TC: () => (/* binding */ isForeignRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6223);
/* harmony import */ var _ownership_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2083);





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
    return (0,_ownership_js__WEBPACK_IMPORTED_MODULE_4__/* .isAnothers */ .P)(root) || (0,_ownership_js__WEBPACK_IMPORTED_MODULE_4__/* .isAnothers */ .P)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, ".git"));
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

/***/ 2083:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isAnothers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);

/** Whether it exists, and belongs to another user. */
function isAnothers(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).uid !== process.geteuid?.();
    }
    catch {
        return false;
    }
}


/***/ })

};
