export const id = 6271;
export const ids = [6271];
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

/***/ 63753:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OK: () => (/* binding */ fixedOutput),
/* harmony export */   Tm: () => (/* binding */ DerivationReader),
/* harmony export */   vY: () => (/* binding */ isFloating)
/* harmony export */ });
/* unused harmony export parseDerivation */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);


/** Throws unless the text is a whole .drv file. */
function parseDerivation(text) {
    // A derivation that needs another's dynamic outputs has the second form, which starts with a version.
    const opening = /^(Derive|DrvWithVersion)\(/.exec(text)?.[1] ?? malformed();
    const fields = list(new TermScanner(text, opening.length).whole());
    const [outputs, inputDrvs, inputSrcs, system, builder, args, variables] = fields.slice(opening === "Derive" ? 0 : 1);
    const env = table(variables, ([value]) => string(value));
    const json = env.get("__json");
    const structuredAttrs = json ? JSON.parse(json) : undefined;
    return {
        name: String(structuredAttrs?.name ?? env.get("name") ?? ""),
        outputs: table(outputs, ([path, algo, hash]) => ({
            path: string(path),
            hashAlgo: string(algo),
            hash: string(hash),
        })),
        inputDrvs: table(inputDrvs, ([wanted]) => outputNames(list(wanted))),
        inputSrcs: list(inputSrcs).map(string),
        system: string(system),
        builder: string(builder),
        args: list(args).map(string),
        env,
        structuredAttrs,
    };
}
/** The one output of a fixed-output derivation, which is how Nix downloads. Undefined for any other derivation. */
function fixedOutput(derivation) {
    const out = derivation?.outputs.get("out");
    return out?.path && out.hash ? out : undefined;
}
/** Whether it is content-addressed or needs one that is, so that only a realisation tells its outputs. */
function isFloating(derivation) {
    return [...(derivation?.outputs.values() ?? [])].some(({ path, hash }) => !path && hash !== "impure");
}
/** Reads .drv files from the store, each once. */
class DerivationReader {
    known = new Map();
    /** Undefined if it was not evaluated on this machine, is still being written, or lies in a store elsewhere. */
    read(path) {
        try {
            const derivation = this.known.get(path) ?? parseDerivation((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8"));
            this.known.set(path, derivation);
            return derivation;
        }
        catch {
            return undefined;
        }
    }
    /** The derivations with all that building them takes, by path. One that cannot be read is left out. */
    closure(roots) {
        const closure = new Map();
        const reached = new Set(roots);
        for (const path of reached) {
            const derivation = this.read(path);
            if (!derivation)
                continue;
            closure.set(path, derivation);
            for (const input of derivation.inputDrvs.keys())
                reached.add(input);
        }
        return closure;
    }
}
const escapes = { n: "\n", r: "\r", t: "\t" };
const closers = { "[": "]", "(": ")" };
class TermScanner {
    text;
    at;
    constructor(text, at) {
        this.text = text;
        this.at = at;
    }
    whole() {
        const term = this.term();
        return this.at === this.text.length ? term : malformed();
    }
    term() {
        const opener = this.text.charAt(this.at++);
        if (opener === '"')
            return this.quoted();
        const closer = closers[opener] ?? malformed();
        const terms = [];
        while (this.text[this.at] !== closer) {
            if (terms.length > 0 && this.text[this.at++] !== ",")
                malformed();
            terms.push(this.term());
        }
        this.at++;
        return terms;
    }
    quoted() {
        let end = this.text.indexOf('"', this.at);
        while (end >= 0 && this.isEscaped(end))
            end = this.text.indexOf('"', end + 1);
        if (end < 0)
            malformed();
        const raw = this.text.slice(this.at, end);
        this.at = end + 1;
        return raw.includes("\\") ? raw.replace(/\\(.)/gs, (_, code) => escapes[code] ?? code) : raw;
    }
    isEscaped(position) {
        let backslashes = 0;
        while (this.text[position - backslashes - 1] === "\\")
            backslashes++;
        return backslashes % 2 === 1;
    }
}
function malformed() {
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue("This is not a whole .drv file.");
}
function string(term) {
    return typeof term === "string" ? term : malformed();
}
function list(term) {
    return typeof term === "object" ? term : malformed();
}
/** A list of tuples, by the first member of each. */
function table(term, toValue) {
    const rows = list(term).map(list);
    return new Map(rows.map((row) => [string(row[0]), toValue(row.slice(1))]));
}
/** Either `["dev","out"]`, or `(["dev"],[("out",...)])` where `out` is itself a derivation with outputs. */
function outputNames(wanted) {
    const [plain, dynamic] = wanted;
    if (typeof plain !== "object")
        return wanted.map(string);
    return [...new Set([...plain.map(string), ...table(dynamic, list).keys()])];
}


/***/ })

};
