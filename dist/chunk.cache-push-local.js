export const id = 4967;
export const ids = [4967];
export const modules = {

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
        return text.length > mostCharacters ? `${text.slice(0, mostCharacters)}…` : text;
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
    const redact = (0,report_redact/* redactor */.$)(settings);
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


/***/ })

};
