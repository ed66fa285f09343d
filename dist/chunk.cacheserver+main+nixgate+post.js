export const id = 1726;
export const ids = [1726,6269];
export const modules = {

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

/***/ 13102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mp: () => (/* binding */ isOn),
/* harmony export */   P$: () => (/* binding */ parseSettings),
/* harmony export */   Rw: () => (/* binding */ userFiles),
/* harmony export */   X: () => (/* binding */ machineSettings),
/* harmony export */   f: () => (/* binding */ effectiveSettings),
/* harmony export */   gK: () => (/* binding */ isOff),
/* harmony export */   wo: () => (/* binding */ settingsInFlags)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51373);
/* harmony import */ var _machine_home_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54175);




const maxIncludeDepth = 8;
/** The user's files as Nix lists them, the one that wins first. NIX_USER_CONF_FILES replaces the default list. */
function userFiles() {
    const { NIX_USER_CONF_FILES, NIX_CONFIG_HOME, XDG_CONFIG_HOME, XDG_CONFIG_DIRS } = process.env;
    if (NIX_USER_CONF_FILES !== undefined)
        return NIX_USER_CONF_FILES.split(":").filter(Boolean);
    const own = XDG_CONFIG_HOME ? [XDG_CONFIG_HOME] : (0,_machine_home_js__WEBPACK_IMPORTED_MODULE_3__/* .homeFolders */ .ro)().map((home) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, ".config"));
    const homes = [...own, ...(XDG_CONFIG_DIRS || "/etc/xdg").split(":")];
    const folders = [NIX_CONFIG_HOME, ...homes.map((home) => home && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, "nix"))];
    return folders.flatMap((folder) => (folder ? [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "nix.conf")] : []));
}
/** What Nix reads without us. Unlike `nix config show`, this tells what was chosen from what is only a default. */
function machineSettings() {
    const files = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(process.env.NIX_CONF_DIR || "/etc/nix", "nix.conf"), ...userFiles().reverse()];
    return new Map([...files.flatMap((file) => readFile(file, 0)), ...parseSettings(process.env.NIX_CONFIG ?? "")]);
}
/** The settings that flags make, as `--option NAME VALUE`, `--NAME VALUE`, `--NAME` or `--no-NAME`, among other flags. */
function settingsInFlags(args) {
    return args.flatMap((flag, at) => {
        const [next = "-", afterNext = ""] = args.slice(at + 1);
        if (flag === "--option")
            return [[next, afterNext]];
        if (flag.startsWith("--no-"))
            return [[flag.slice("--no-".length), "false"]];
        return flag.startsWith("--") ? [[flag.slice(2), next.startsWith("-") ? "true" : next]] : [];
    });
}
async function effectiveSettings(nix) {
    const { code, stdout, stderr } = await (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .runNix */ .dI)(nix, (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(nix.version, "2.20") ? ["config", "show"] : ["show-config"]);
    return { values: new Map(parseSettings(stdout)), code, stderr };
}
function parseSettings(text, folder = "/", depth = 0) {
    return text.split("\n").flatMap((line) => {
        const [name = "", operator = "", ...words] = line.replace(/#.*/s, "").trim().split(/\s+/);
        if (/^!?include$/.test(name))
            return depth < maxIncludeDepth ? readFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, operator), depth + 1) : [];
        return operator === "=" ? [[name, words.join(" ")]] : [];
    });
}
function readFile(file, depth) {
    try {
        return parseSettings((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8"), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), depth);
    }
    catch {
        // Nix passes over a file that it cannot read, too.
        return [];
    }
}
const isOn = (value) => ["true", "yes", "1"].includes(value ?? "");
const isOff = (value) => ["false", "no", "0"].includes(value ?? "");


/***/ }),

/***/ 54175:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HR: () => (/* binding */ profileIn),
/* harmony export */   Li: () => (/* binding */ nixHome),
/* harmony export */   XV: () => (/* binding */ provideHome),
/* harmony export */   ro: () => (/* binding */ homeFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_ownership_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41055);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46889);
/* harmony import */ var _privilege_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92741);





/**
 * The home that Nix takes, if it has one that it can use. Where another user owns HOME, as in a container job, that is
 * the one in /etc/passwd.
 */
function nixHome() {
    const { HOME } = process.env;
    if (HOME && !(0,_system_files_ownership_js__WEBPACK_IMPORTED_MODULE_2__/* .isAnothers */ .P)(HOME))
        return HOME;
    const home = (0,_privilege_js__WEBPACK_IMPORTED_MODULE_4__/* .account */ .ct)()?.homedir;
    return home && (!HOME || (0,_privilege_js__WEBPACK_IMPORTED_MODULE_4__/* .canCreate */ .BA)(home)) ? home : undefined;
}
/** With no home, Nix does not even tell its version. The new one has the old one's settings, and git's trust with them. */
function provideHome(job) {
    if (nixHome())
        return;
    const { HOME } = process.env;
    const home = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job?.folder ?? (0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_3__/* .temporaryFolder */ .yy)("home"), "home");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(home);
    for (const name of [".gitconfig", ".config", ".ssh", ".netrc"]) {
        if (HOME && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(HOME, name)))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(HOME, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, name));
    }
    process.env.HOME = home;
    job?.setVariable("HOME", home);
}
/** HOME counts too: the oldest Nix takes it whoever owns it, and tools such as cachix write Nix's settings there. */
function homeFolders() {
    return [...new Set([process.env.HOME, nixHome()])].flatMap((home) => home || []);
}
function profileIn(home, followsXdg) {
    const { NIX_STATE_HOME, XDG_STATE_HOME } = process.env;
    if (!followsXdg)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, ".nix-profile");
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(NIX_STATE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(XDG_STATE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, ".local/state"), "nix"), "profile");
}


/***/ }),

/***/ 92741:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ canCreate),
/* harmony export */   ct: () => (/* binding */ account),
/* harmony export */   jX: () => (/* binding */ isRoot),
/* harmony export */   ke: () => (/* binding */ setUpAsRoot),
/* harmony export */   nH: () => (/* binding */ isWritable),
/* harmony export */   nT: () => (/* binding */ userName),
/* harmony export */   yf: () => (/* binding */ runAsRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _system_debug_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90669);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76223);
/* harmony import */ var _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74084);
/* harmony import */ var _system_processes_environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12257);
/* harmony import */ var _system_processes_process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42423);
/* harmony import */ var _sources_source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34340);









const longestQuote = 2000;
/** @actions/exec closes standard input only by writing to it, and crashes if the command has already ended. */
const withoutInput = ["-c", 'exec "$@" </dev/null', "sh"];
const isRoot = () => process.getuid?.() === 0;
/** Older Nix does not open a store without one. */
function userName() {
    return account()?.username ?? (process.env.USER || `uid-${process.getuid?.()}`);
}
/** A container may run as a uid that has no entry in /etc/passwd. */
function account() {
    try {
        return (0,node_os__WEBPACK_IMPORTED_MODULE_1__.userInfo)();
    }
    catch {
        return undefined;
    }
}
function isWritable(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
        return true;
    }
    catch {
        return false;
    }
}
function canCreate(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? isWritable(folder) : canCreate((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder));
}
/**
 * Runs a short set-up command to its end: a cancelled run does not signal it, so it leaves nothing half made.
 * `purpose` starts the sentence that says why it failed, as in "Creating /nix".
 */
async function setUpAsRoot(purpose, command) {
    const words = asRoot(purpose, command);
    const { getExecOutput } = await /* loads actions-exec */ __webpack_require__.e(/* import() */ 1955).then(__webpack_require__.bind(__webpack_require__, 41955));
    _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_5__/* .cancellation */ .WN.throwIfAborted();
    const options = { env: (0,_system_processes_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .toolEnvironment */ .uQ)(), silent: true, ignoreReturnCode: true };
    const logEnd = (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_3__/* .debugCommand */ .Hl)(words);
    const { exitCode, stderr } = await getExecOutput("/bin/sh", [...withoutInput, ...words], options).catch((error) => {
        throw new _sources_source_js__WEBPACK_IMPORTED_MODULE_7__/* .UnavailableError */ .hG(`${purpose} failed: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .describeError */ .Uc)(error)}`);
    });
    logEnd(`exited with status ${exitCode}`);
    if (exitCode !== 0)
        throw failure(purpose, stderr, `${command[0]} exited with status ${exitCode}.`);
}
/** Like `setUpAsRoot`, for a long command that a cancelled run must stop. */
async function runAsRoot(purpose, command, sudoFlags) {
    const [program, ...args] = asRoot(purpose, command, sudoFlags);
    // sudo remembers a password for each terminal, so it has to stay on ours.
    const { child, exited } = (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_6__/* .start */ .ni)(program, args, { stdio: ["ignore", "ignore", "pipe"], sharesTerminal: !isRoot() });
    let said = "";
    child.stderr?.setEncoding("utf8").on("data", (text) => {
        said = (said + text).slice(-longestQuote);
    });
    const exit = await exited;
    if (exit.code !== 0)
        throw failure(purpose, said, `${command[0]} ${(0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_6__/* .describeExit */ .KE)(exit)}.`);
}
/** sudo never asks for a password. */
function asRoot(purpose, command, sudoFlags = []) {
    if (isRoot())
        return command;
    if (!(0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_6__/* .findProgram */ .Kp)("sudo"))
        throw new _sources_source_js__WEBPACK_IMPORTED_MODULE_7__/* .UnavailableError */ .hG(`${purpose} needs root, and there is no sudo.`);
    return ["sudo", "-n", ...sudoFlags, ...command];
}
function failure(purpose, said, ending) {
    return new _sources_source_js__WEBPACK_IMPORTED_MODULE_7__/* .UnavailableError */ .hG(`${purpose} failed: ${said.slice(-longestQuote).trim() || ending}`);
}


/***/ }),

/***/ 34340:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a6: () => (/* binding */ installAdvice),
/* harmony export */   dU: () => (/* binding */ mayInstall),
/* harmony export */   hG: () => (/* binding */ UnavailableError),
/* harmony export */   q2: () => (/* binding */ fromFirstSource)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);
/* harmony import */ var _system_network_download_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14971);


/** This source cannot give the tool, so the next may try. Any other error, such as a wrong hash, ends the install. */
class UnavailableError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
}
/** Tries the sources in the order of `install-from`. When none has the tool, the error gives each one's reason. */
async function fromFirstSource(name, sources, context) {
    const { installFrom } = context.settings;
    const reasons = [];
    for (const source of installFrom) {
        try {
            return { ...(await sources[source](context)), source };
        }
        catch (error) {
            if (!(error instanceof UnavailableError || error instanceof _system_network_download_js__WEBPACK_IMPORTED_MODULE_1__/* .DownloadError */ .nV))
                throw error;
            reasons.push(`${source}: ${error.message}`);
            if (reasons.length < installFrom.length)
                context.log.write(`${name}, ${source}: ${error.message}`);
        }
    }
    if (!mayInstall(context))
        reasons.push(installAdvice);
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue([`No source in "install-from" could provide ${name}.`, ...reasons].join("\n"));
}
const installAdvice = 'To have it installed, add "release" or "apt" to "install-from".';
function mayInstall({ settings }) {
    return settings.installFrom.some((source) => source !== "existing");
}


/***/ }),

/***/ 65903:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DN: () => (/* binding */ addTo),
/* harmony export */   Gq: () => (/* binding */ reachable),
/* harmony export */   PO: () => (/* binding */ cached),
/* harmony export */   Xy: () => (/* binding */ batches)
/* harmony export */ });
function addTo(groups, key, entry) {
    const group = groups.get(key);
    if (group)
        group.push(entry);
    else
        groups.set(key, [entry]);
}
/** The starts and all that `next` leads to from them, the nearest first. */
function reachable(starts, next) {
    const reached = new Set(starts);
    for (const entry of reached)
        for (const other of next(entry))
            reached.add(other);
    return reached;
}
/** Keeps each command line within the system's limit. */
function batches(entries, size = 1000) {
    const length = Math.ceil(entries.length / size);
    return Array.from({ length }, (_, index) => entries.slice(index * size, (index + 1) * size));
}
/** The entry for `key`, which is made the first time that it is asked for. */
function cached(known, key, make) {
    if (!known.has(key))
        known.set(key, make());
    return known.get(key);
}


/***/ }),

/***/ 41055:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isAnothers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

/** Whether it exists, and belongs to another user. */
function isAnothers(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).uid !== process.geteuid?.();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 43322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ readTextOrEmpty)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

/** Empty if the file is absent or cannot be read. */
function readTextOrEmpty(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8");
    }
    catch {
        return "";
    }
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

/***/ 14971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qx: () => (/* binding */ describeFault),
/* harmony export */   RG: () => (/* binding */ download),
/* harmony export */   eH: () => (/* binding */ authorities),
/* harmony export */   nV: () => (/* binding */ DownloadError),
/* harmony export */   ri: () => (/* binding */ withoutCredentials)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76223);
/* harmony import */ var _processes_cancel_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74084);
/* harmony import */ var _text_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71324);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76283);








/** The host did not deliver. A fault of this machine, such as a full disk, is not one. */
class DownloadError extends _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue {
}
/** An answer that is not the file. */
class Refusal extends Error {
    final;
    retryAfterMs;
    constructor(message, final, retryAfterMs = 0) {
        super(message);
        this.final = final;
        this.retryAfterMs = retryAfterMs;
    }
}
const pausesMs = [250, 500, 1000, 2000];
const longestPauseMs = 30_000;
const silenceMs = 30_000;
const maxRedirects = 10;
const localFault = /^(ENOSPC|EDQUOT|EROFS|EIO|EFBIG)$/;
const certificateFault = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/;
/** Streams `url` into `file`, retrying with back-off, and gives the SHA-256 of what arrived. */
async function download(url, file, options) {
    for (let attempt = 0;; attempt++) {
        try {
            return await save(await request(new URL(url), maxRedirects), file, options);
        }
        catch (error) {
            _processes_cancel_js__WEBPACK_IMPORTED_MODULE_5__/* .cancellation */ .WN.throwIfAborted();
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue || localFault.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .errorCode */ .CA)(error) ?? ""))
                throw error;
            const refusal = error instanceof Refusal ? error : undefined;
            const pause = refusal?.final || certificateFault.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .errorCode */ .CA)(error) ?? "") ? undefined : pausesMs[attempt];
            const problem = `Cannot download ${withoutCredentials(url)}: ${describeFault(error)}`;
            if (pause === undefined)
                throw new DownloadError(`${problem}${attempt > 0 ? ` (${attempt + 1} attempts)` : ""}.`);
            options.onRetry?.(`${problem}. Trying again.`);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(Math.min(Math.max(pause, refusal?.retryAfterMs ?? 0), longestPauseMs), 0, { signal: _processes_cancel_js__WEBPACK_IMPORTED_MODULE_5__/* .cancellation */ .WN });
        }
    }
}
function withoutCredentials(url) {
    return url.replace(/^(\w+:\/\/)[^/]*@/, "$1");
}
function describeFault(error) {
    if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .errorCode */ .CA)(error) === "ECONNRESET")
        return "the connection was cut";
    // When every address of a host fails, Node's error has a code and no message.
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .describeError */ .Uc)(error) || ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .errorCode */ .CA)(error) ?? "no answer");
}
async function request(url, redirectsLeft) {
    const secure = url.protocol === "https:";
    const { get } = secure ? await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 44708, 19)) : await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 37067, 19));
    const ca = secure ? await authorities() : undefined;
    const settings = { ...(await (0,_proxy_js__WEBPACK_IMPORTED_MODULE_6__/* .proxyOptions */ .P_)(url, ca)), ca };
    const response = await new Promise((answered, failed) => {
        const silent = () => new Error(`nothing came for ${silenceMs / 1000} s`);
        const sent = get(url, { ...settings, headers: { "user-agent": "nixgate" }, signal: _processes_cancel_js__WEBPACK_IMPORTED_MODULE_5__/* .cancellation */ .WN });
        // A socket's own timeout does not cover the wait for a proxy.
        const waiting = setTimeout(() => {
            failed(silent());
            sent.destroy();
        }, silenceMs);
        sent.on("error", failed).on("close", () => clearTimeout(waiting));
        sent.on("response", (answer) => {
            clearTimeout(waiting);
            sent.setTimeout(silenceMs, () => answer.destroy(silent()));
            answered(answer);
        });
    });
    const { statusCode: status = 0, headers } = response;
    if (status === 200)
        return response;
    response.destroy();
    if (status >= 300 && status < 400 && headers.location) {
        const next = new URL(headers.location, url);
        if (redirectsLeft === 0)
            throw new Refusal("it redirects without end", true);
        if (next.protocol !== "https:" && next.protocol !== url.protocol) {
            throw new Refusal(`it redirects from ${url.protocol} to ${next.protocol}`, true);
        }
        return request(next, redirectsLeft - 1);
    }
    const passing = status >= 500 || status === 408 || status === 429;
    throw new Refusal(`HTTP ${status}`, !passing, Number(headers["retry-after"]) * 1000 || 0);
}
/** Node's own authorities, and those that Nix was told to trust, such as a company proxy's. */
async function authorities() {
    const { NIX_SSL_CERT_FILE, SSL_CERT_FILE, NODE_EXTRA_CA_CERTS } = process.env;
    if (!NIX_SSL_CERT_FILE && !SSL_CERT_FILE)
        return undefined;
    const files = [NIX_SSL_CERT_FILE, SSL_CERT_FILE, NODE_EXTRA_CA_CERTS];
    const named = files.flatMap((file) => (file && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(file) ? [(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(file, "utf8")] : []));
    return [...(await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 41692, 19))).rootCertificates, ...named];
}
async function save(response, file, options) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
    const total = Number(response.headers["content-length"]);
    let bytes = 0;
    async function* measure(chunks) {
        for await (const chunk of chunks) {
            bytes += chunk.length;
            if (bytes > options.maxBytes)
                throw new Refusal(`it is larger than ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .byteSize */ .mz)(options.maxBytes)}`, true);
            hash.update(chunk);
            options.onProgress?.(total ? `${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .byteSize */ .mz)(bytes)} of ${(0,_text_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .byteSize */ .mz)(total)}` : (0,_text_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .byteSize */ .mz)(bytes));
            yield chunk;
        }
    }
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(response, measure, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createWriteStream)(file, { highWaterMark: 1 << 22 }));
    return hash.digest("hex");
}


/***/ }),

/***/ 76283:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ proxyOptions),
/* harmony export */   iR: () => (/* binding */ proxiedFetch),
/* harmony export */   tR: () => (/* binding */ dispatcherFor)
/* harmony export */ });
/* unused harmony export proxyFor */
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);


/** The proxy that curl, and so Nix, would use for `url`. */
function proxyFor(url, environment = process.env) {
    const variable = (name) => environment[name] || environment[name.toUpperCase()];
    const name = `${url.protocol.slice(0, -1)}_proxy`;
    const proxy = variable(name) || variable("all_proxy");
    const exceptions = (variable("no_proxy") ?? "").toLowerCase().split(/[\s,]+/);
    if (!proxy || exceptions.some((exception) => exception && covers(exception, url)))
        return undefined;
    const address = proxy.includes("://") ? proxy : `http://${proxy}`;
    // The value is not quoted, as it may hold a password.
    if (!/^(https?|socks(4a?|5h?)?):/i.test(address) || !URL.canParse(address)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`The proxy for ${url.host} must be an http, https or socks URL. Check ${name} and all_proxy.`);
    }
    return new URL(address);
}
/** Without the brackets of an IPv6 address. */
function bareHost({ hostname }) {
    return hostname.replace(/^\[|\]$/g, "");
}
function covers(exception, url) {
    if (exception.includes("/"))
        return isInRange(bareHost(url), exception);
    const domain = exception.replace(/^\*?\./, "");
    const names = [url.host, url.hostname, bareHost(url)];
    return exception === "*" || names.some((name) => name === domain || name.endsWith(`.${domain}`));
}
/** As for curl, a range such as 10.0.0.0/8 takes in addresses, and no names that lead to them. */
function isInRange(host, range) {
    const [, network = "", bits] = /^(.*)\/(\d+)$/.exec(range) ?? [];
    const [family, allBits] = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) === 6 ? ["ipv6", 128] : ["ipv4", 32];
    if (!(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) || (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) !== (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(network) || Number(bits) > allBits)
        return false;
    const ranges = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
    ranges.addSubnet(network, Number(bits), family);
    return ranges.check(host, family);
}
/** What takes a request of node:http or node:https through the proxy. `ca` is whom to trust for `url`'s certificate. */
async function proxyOptions(url, ca) {
    const proxy = proxyFor(url);
    if (!proxy)
        return {};
    if (proxy.protocol.startsWith("socks")) {
        const socket = await connectThroughSocks(proxy, url, ca);
        return { createConnection: () => socket, defaultPort: url.protocol === "https:" ? 443 : 80 };
    }
    if (url.protocol === "http:")
        return { agent: new (await /* loads http-proxy-agent */ Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(8947)]).then(__webpack_require__.bind(__webpack_require__, 28947))).HttpProxyAgent(proxy) };
    return { agent: new (await /* loads https-proxy-agent */ Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(1566)]).then(__webpack_require__.bind(__webpack_require__, 71566))).HttpsProxyAgent(proxy) };
}
/** A `fetch` for `url`'s server. Node's own ignores the proxy variables. */
async function proxiedFetch(url) {
    if (!proxyFor(url))
        return fetch;
    const [undici, dispatcher] = await Promise.all([/* loads undici */ __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19)), dispatcherFor(url)]);
    return (address, options) => undici.fetch(address, { ...options, dispatcher });
}
/** Keeps connections to `url`'s server open, through the proxy if there is one. */
async function dispatcherFor(url, ca) {
    const [proxy, { Agent, ProxyAgent }] = [proxyFor(url), await /* loads undici */ __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19))];
    if (!proxy)
        return new Agent({ connect: { ca } });
    if (!proxy.protocol.startsWith("socks"))
        return new ProxyAgent({ uri: proxy.href, requestTls: { ca } });
    return new Agent({
        connect: ({ protocol, host }, done) => void connectThroughSocks(proxy, new URL(`${protocol}//${host}`), ca).then((socket) => done(null, socket), (error) => done(error, null)),
    });
}
async function connectThroughSocks(proxy, url, ca) {
    const [host, isSecure] = [bareHost(url), url.protocol === "https:"];
    const { SocksClient } = await /* loads system-network-socks */ Promise.all(/* import() */[__webpack_require__.e(2474), __webpack_require__.e(1958)]).then(__webpack_require__.bind(__webpack_require__, 41958));
    const { socket } = await SocksClient.createConnection({
        command: "connect",
        destination: { host, port: Number(url.port) || (isSecure ? 443 : 80) },
        proxy: {
            type: proxy.protocol.startsWith("socks4") ? 4 : 5,
            host: bareHost(proxy),
            port: Number(proxy.port) || 1080,
            userId: decodeURIComponent(proxy.username),
            password: decodeURIComponent(proxy.password),
        },
    });
    if (!isSecure)
        return socket;
    return (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 41692, 19))).connect({ socket, host, servername: (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) ? undefined : host, ca });
}


/***/ }),

/***/ 77416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ isRunning)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);

/** Also true of another user's process, which we may not signal. */
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorCode */ .CA)(error) === "EPERM";
    }
}


/***/ })

};
