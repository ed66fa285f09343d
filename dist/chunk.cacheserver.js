export const id = 646;
export const ids = [646];
export const modules = {

/***/ 84891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./.build/cache/entry/restore.js + 3 modules
var restore = __webpack_require__(33028);
// EXTERNAL MODULE: ./.build/cache/handover.js
var handover = __webpack_require__(41476);
// EXTERNAL MODULE: ./.build/cache/server/job-end.js
var job_end = __webpack_require__(91844);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/cache/entry/index-file.js
var index_file = __webpack_require__(38931);
// EXTERNAL MODULE: ./.build/cache/narinfo.js
var narinfo = __webpack_require__(53462);
// EXTERNAL MODULE: ./.build/cache/service/packs.js
var service_packs = __webpack_require__(32945);
// EXTERNAL MODULE: ./.build/cache/store/downloads.js
var store_downloads = __webpack_require__(84796);
// EXTERNAL MODULE: ./.build/cache/server/journal.js
var journal = __webpack_require__(66492);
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
    const downloads = new store_downloads/* DownloadCheck */.F(index);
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
        if (!(await downloads.mayServe(path).catch(() => false))) {
            (0,journal/* note */.N4)(folder, "withheld", path.record.name);
            return response.writeHead(404).end();
        }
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
var substituter = __webpack_require__(17173);
// EXTERNAL MODULE: ./.build/cache/service/transfers.js
var service_transfers = __webpack_require__(479);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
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
    const [{ index }, packs] = [(0,restore/* openEntry */.vW)((0,handover/* restoredIn */.QJ)(folder)), new service_packs/* Packs */.hU((0,handover/* packsFolderIn */.o)(folder), transfers)];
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

/***/ 51373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dI: () => (/* binding */ runNix),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   pE: () => (/* binding */ nixEnvironment),
/* harmony export */   wg: () => (/* binding */ runNixStore),
/* harmony export */   zU: () => (/* binding */ machineSystem)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79429);
/* harmony import */ var _system_processes_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12257);
/* harmony import */ var _system_processes_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42423);




/** The environment for Nix, and for any tool that may start it. */
function nixEnvironment(nix) {
    const inherited = (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutRepositoryVariables */ .MB)((0,_system_processes_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .toolEnvironment */ .uQ)());
    const path = inherited.PATH ?? "";
    // Moving a folder such as /usr/bin to the front would change which other programs are found.
    const isFound = (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)("nix", path) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix");
    return { ...inherited, ...nix.variables, PATH: isFound ? path : [nix.bin, path].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter) };
}
/** Runs `nix`. Here `env` adds to `nixEnvironment`. */
function runNix(nix, args, options = {}) {
    return (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix"), args, { ...options, env: { ...nixEnvironment(nix), ...options.env } });
}
function runNixStore(nix, args, timeoutMs) {
    return (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix-store"), args, { env: nixEnvironment(nix), timeoutMs });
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

/***/ 46889:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ commandTemporaryFolder),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   is: () => (/* binding */ temporaryRoot),
/* harmony export */   yy: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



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
/** A TMPDIR for the user's commands. It is short, as they make sockets in it, whose paths may have 104 bytes. */
function commandTemporaryFolder() {
    let folder;
    try {
        folder = temporaryFolder("t", (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)());
    }
    catch {
        folder = temporaryFolder("t");
    }
    // If root's Nix builds in it, its build users must be able to pass through.
    if (process.getuid?.() === 0)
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

/***/ 79429:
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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _processes_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12257);
/* harmony import */ var _processes_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42423);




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
        env: { ...withoutRepositoryVariables((0,_processes_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .toolEnvironment */ .uQ)()), ...quiet, ...options.env },
    };
}
/** Runs git in `folder`, and fails with its message. It never refreshes the index behind the user's back. */
function git(folder, args, options = {}) {
    return (0,_processes_process_js__WEBPACK_IMPORTED_MODULE_2__/* .runChecked */ .X4)("git", args, gitOptions(folder, options));
}
/** Like `git`, for a command that may well fail. */
function tryGit(folder, args, options = {}) {
    return (0,_processes_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)("git", args, gitOptions(folder, options));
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
    return (0,_processes_process_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)("git") !== undefined;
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

/***/ 71324:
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
