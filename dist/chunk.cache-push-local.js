export const id = 4967;
export const ids = [4967];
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

/***/ 64967:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LocalPush: () => (/* binding */ LocalPush)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46889);
/* harmony import */ var _entry_index_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38931);
/* harmony import */ var _store_job_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36895);
/* harmony import */ var _store_queries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73285);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52955);






/** The command has no cache. This takes its place, to see what the gate builds, in one run or in the several of `--fix`. */
class LocalPush {
    settings;
    findings = { get: async () => undefined, set: () => { } };
    start;
    derivations = [];
    constructor(settings) {
        this.settings = settings;
    }
    async attach(nix) {
        this.start ??= (0,_store_queries_js__WEBPACK_IMPORTED_MODULE_4__/* .surveyStore */ .MF)(nix).then(({ names }) => ({ nix, before: names }));
        // A failure is told when it is time to push.
        await this.start.catch(() => { });
        return { settings: [] };
    }
    async finish(items) {
        for (const { derivation } of items)
            if (derivation)
                this.derivations.push(derivation);
    }
    /** It never rejects. */
    async push(print) {
        const outcome = (0,_command_js__WEBPACK_IMPORTED_MODULE_5__/* .push */ .V)(this.settings, () => this.built(), print);
        print(await outcome.catch((error) => `warning: The push failed: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(error)}`));
    }
    async built() {
        const start = await this.start;
        if (!start)
            return undefined;
        const work = { ...start, derivations: this.derivations, isAlone: false, preloaded: [] };
        const { built } = await (0,_store_job_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .findJobPaths */ .Z)(work, (0,_entry_index_file_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyIndex */ .gW)(), new Set(), (0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_1__/* .temporaryFolder */ .yy)("push"));
        return { nix: start.nix, paths: built };
    }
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


/***/ })

};
