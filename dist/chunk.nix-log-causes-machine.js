export const id = 2849;
export const ids = [2849];
export const modules = {

/***/ 22849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diskAdvice: () => (/* binding */ diskAdvice),
/* harmony export */   fullDisk: () => (/* binding */ fullDisk),
/* harmony export */   isThrown: () => (/* binding */ isThrown),
/* harmony export */   machineFault: () => (/* binding */ machineFault),
/* harmony export */   networkFault: () => (/* binding */ networkFault)
/* harmony export */ });
/* harmony import */ var _network_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27294);

const diskAdvice = 'Free space before this step, split the work with "shard", or use a machine with a larger disk.';
const fullDisk = /No space left on device|Disk quota exceeded|database or disk is full|lack of free disk space/;
/**
 * Nix's words, and the remedy. The words are quoted only as far as they match, because the rest names temporary files,
 * and every stage has to report the fault alike for it to be shown once.
 */
const faults = [
    [
        /cannot connect to (?:socket|daemon) at '[^']*'.*|Nix daemon disconnected unexpectedly|cannot open connection to remote store '(?:daemon|unix:[^']*)'/,
        "The Nix daemon is not running, or has died. Start it before this step, and look in its log for why it stopped.",
    ],
    [
        /cannot (?:open connection to remote store|connect to) '[^']*'|failed to start SSH (?:master )?connection to '[^']*'/,
        'Check that it is up and accepts this machine\'s key, and check "store" and "builders" in Nix\'s settings.',
    ],
    [
        /[Uu]nable to start any build|local builds are disabled \(max-jobs = 0\)/,
        'No remote builder took a build, and max-jobs is 0. Check "builders" in "nix-config", and that they are up.',
    ],
    [
        /detected dubious ownership in repository at '[^']*'|repository path '[^']*' is not owned by current user/,
        'Another user owns that folder. Change its owner, or trust it with "git config --global --add safe.directory".',
    ],
    [
        /home directory ['"]+\/homeless-shelter['"]+ exists/,
        "A build that ran as root with no sandbox created it. Remove it, and turn on the sandbox or build users.",
    ],
    [
        /the (?:build users )?group '[^']*' (?:specified in 'build-users-group' does not exist|has no members)|the user '[^']*' in the group '[^']*' does not exist/,
        'Create the build users, or set "build-users-group =" in "nix-config".',
    ],
    [
        /this system does not support the kernel namespaces that are required|(?:setting up a private mount namespace|cloning builder process|unable to load seccomp BPF program): .*/,
        'Nix\'s sandbox cannot work here. Give the container the right to create namespaces, or set "sandbox = false" and "filter-syscalls = false" in "nix-config".',
    ],
    [
        /some substitutes for the outputs of derivation(?= '.*' failed)/,
        'A binary cache failed during a download. Run the job again, or set "fallback = true" in "nix-config".',
    ],
    [
        /SQLite database '[^']*' is busy|database disk image is malformed|attempt to write a readonly database|\(in '[^']*\.sqlite'\)/,
        "Nix cannot use its database. Check that no other job holds it and that this user may write to it.",
    ],
    [
        /(?<=^(?:execut|runn)ing )['"]+git['"]+: No such file or directory/,
        "An input is a Git repository, and Nix needs git to fetch it. Install git before this step.",
    ],
    [/(?<=: )Too many open files$/, 'Raise the limit with "ulimit -n", or lower max-jobs in "nix-config".'],
    [/(?<=: )Input\/output error$/, "The disk or its mount is failing. Run the job on another machine."],
    [
        /(?<=^(?:creating|opening lock|changing|setting|moving|renaming|cannot (?:create|unlink|delete)|could not set|remounting) .*: )(?:Permission denied|Operation not permitted|Read-only file system)$/,
        "Nix may not write to its store, its cache or its temporary folder. Run as their owner, or through the Nix daemon.",
    ],
];
/** What the code throws could say anything. */
function isThrown({ trace }) {
    return /^while calling the '(?:throw|abort)' builtin/.test(trace[0]?.text ?? "");
}
/** So could the end of a builder's log, which a message may quote. */
function withoutLog(error) {
    return { ...error, message: error.message.replace(/\n\s*last \d+ log lines:.*$/is, "") };
}
function networkFault(error) {
    return isThrown(error) ? undefined : (0,_network_js__WEBPACK_IMPORTED_MODULE_0__/* .outageOfError */ .B3)(withoutLog(error));
}
/** A fault that no change to the code would fix. It has no file. */
function machineFault(error) {
    if (isThrown(error))
        return undefined;
    const { message, prelude = [] } = withoutLog(error);
    const said = /\bgit\b/i.test(message) ? [message, ...prelude] : [message];
    if (said.some((text) => fullDisk.test(text))) {
        return { rule: "disk-full", message: `The machine's disk is full. ${diskAdvice}` };
    }
    for (const [wording, remedy] of faults) {
        const words = said.map((text) => wording.exec(text)?.[0]).find(Boolean);
        const fault = `Nix failed because of this machine: ${words}. The code is not at fault.`;
        if (words)
            return { rule: "machine", message: `${fault}\n${remedy}` };
    }
    const outage = networkFault(error);
    return outage && (0,_network_js__WEBPACK_IMPORTED_MODULE_0__/* .explainOutages */ .ii)([outage]);
}


/***/ }),

/***/ 27294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ outageOfError),
/* harmony export */   Bk: () => (/* binding */ outageOfBuild),
/* harmony export */   ii: () => (/* binding */ explainOutages)
/* harmony export */ });
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71324);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51373);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17402);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91517);




/** Nix, git and most fetchers use curl, and pass on its words or those of the C library. */
const noName = /Could(?:n't| not) resolve (?:host(?: ?name)?|proxy)|Temporary failure in name resolution|no such host/;
const noConnection = /Could(?:n't| not) connect to server|Failed to connect|Connection (?:refused|reset|timed out)|Network is unreachable|No route to host|Timeout was reached|Operation timed out|Empty reply from server|i\/o timeout/i;
const httpStatus = /(?:HTTP error|returned error:) (\d{3})\b/;
const busyStatus = /^(?:5\d\d|408|429)$/;
/** nixpkgs also asks mirrors that file downloads by their hash. Most downloads are not there. */
const byHash = /\/sha(?:1|256|512)\//;
/** A failure further up in a log is one that the fetcher got over. */
const closingLines = 12;
/** The outage that ended an evaluation, as it fetched an input or a URL. */
function outageOfError({ message, prelude = [] }) {
    if (!/unable to download|\bgit\b/i.test(message))
        return undefined;
    return outageIn([...(/\bgit\b/i.test(message) ? prelude : []), message].join("\n"));
}
/** The outage that ended a download. Any other build that needs the network is at fault itself. */
async function outageOfBuild({ derivation, cause, log }, { flake: { nix } }) {
    const recipe = cause === "builder" ? await (0,_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .readStored */ .CL)(nix, derivation) : undefined;
    // A download is a derivation whose output has a hash in advance.
    if (!/^Derive\(\[\("[^"]*","[^"]*","[^"]+","[^"]+"\)/.test(recipe ?? ""))
        return undefined;
    return outageIn(log ?? (0,_events_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)((await (0,_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .runNix */ .dI)(nix, ["log", "--offline", derivation])).stdout));
}
function outageIn(text) {
    const lines = text.split("\n").filter((line) => line.trim());
    if (!lines.slice(-closingLines).some(reasonIn))
        return undefined;
    let url = "";
    let outage;
    for (const line of lines) {
        // A fetcher prints "trying URL", and curl's words follow on a line of their own.
        url = /\b(?:https?|ftp|ssh):\/\/[^\s'"]+/.exec(line)?.[0] ?? url;
        const reason = reasonIn(line);
        // The server has answered that the address is wrong or closed, whatever other mirrors did.
        if (!reason && httpStatus.test(line) && !byHash.test(url))
            return undefined;
        const host = /^ssh: .*?\bhost(?:name)? ([^\s:]+)/.exec(line)?.[1] ?? /\/\/(?:[^/]*@)?([^/?#]+)/.exec(url)?.[1];
        if (reason && host && !(outage && byHash.test(url)))
            outage = { host, reason };
    }
    return outage;
}
function reasonIn(line) {
    const status = httpStatus.exec(line)?.[1];
    if (status)
        return busyStatus.test(status) ? `HTTP error ${status}` : undefined;
    return (noName.exec(line) ?? noConnection.exec(line))?.[0];
}
/** One finding for them all, as a network that is down fails every download. */
function explainOutages(outages) {
    const reasons = new Map(outages.map(({ host, reason }) => [host, reason]));
    const hosts = [...reasons].map(([host, reason]) => `${host} (${reason})`).sort();
    const isUnknown = reasons.size === 1 && outages.some(({ reason }) => noName.test(reason));
    const spelling = isUnknown ? ", and that the name is spelt right" : "";
    return {
        rule: "machine",
        message: `Nix could not download from ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstOf */ .Ku)(hosts, 5)}. The network or the server failed: the code is not at fault.\n` +
            `Run the job again. If it goes on failing, check this machine's network and proxy${spelling}.`,
    };
}


/***/ }),

/***/ 91517:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readStored),
/* harmony export */   VX: () => (/* binding */ readRegular),
/* harmony export */   cZ: () => (/* binding */ isSameText),
/* harmony export */   oL: () => (/* binding */ FlakeSources)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(133);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79429);
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18481);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4875);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51373);
/* harmony import */ var _syntax_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10798);








/** A source tree in the store, and a path below it. A copy of `./.` has two hashes. */
const storedSource = /^(\/.*?\/(?:[0-9a-z]{32}-)+source)\/(.+)$/s;
/** The user's files, and the ways back to them from the paths that Nix prints. It does no work until asked. */
class FlakeSources {
    flake;
    texts = new Map();
    roots = new Map();
    trees = new Map();
    gitAnswers = new Map();
    /** The flake's flake.nix, or the file that stands for it, relative to the root. */
    flakeFile;
    constructor(flake) {
        this.flake = flake;
        this.flakeFile = flake.entry ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(flake.root, flake.folder), "flake.nix");
    }
    /** The files that Nix sees, relative to the root. */
    files = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .O)(async () => {
        const { root } = this.flake;
        return (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_3__/* .findGitRoot */ .ky)(root) && (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_3__/* .hasGit */ .tG)() ? this.askGit(["ls-files", "-z"]) : (0,_system_files_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .listUnignored */ .c)(root);
    });
    /** The entries that a git command lists with `-z`. None outside a repository. */
    askGit(args) {
        const { root } = this.flake;
        const ask = async () => (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_3__/* .findGitRoot */ .ky)(root) && (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_3__/* .hasGit */ .tG)() ? (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_3__/* .nulSeparated */ .sk)(await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_3__/* .tryGit */ .Ii)(root, args)) : [];
        const answer = this.gitAnswers.get(args.join(" ")) ?? ask();
        this.gitAnswers.set(args.join(" "), answer);
        return answer;
    }
    /** Undefined unless `file` is a regular file. */
    read(file) {
        if (!this.texts.has(file)) {
            const text = readRegular((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.flake.root, file));
            this.texts.set(file, text === undefined ? undefined : new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_7__/* .SourceText */ .D(text));
        }
        return this.texts.get(file);
    }
    /** The Nix files whose text is `wanted`, which spares parsing the others. */
    async parsed(wanted) {
        return (await this.files()).flatMap((file) => {
            const source = file.endsWith(".nix") ? this.read(file) : undefined;
            return (source && wanted(source.text) ? this.parse(file) : undefined) ?? [];
        });
    }
    /** Undefined unless `file` is a Nix file that parses. */
    parse(file) {
        const source = file.endsWith(".nix") ? this.read(file) : undefined;
        if (!source)
            return undefined;
        if (!this.roots.has(file))
            this.roots.set(file, (0,_syntax_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseNix */ .Z)(source.text).tree?.root);
        const root = this.roots.get(file);
        return root && { file, source, root };
    }
    /** The name in the user's tree of a path that Nix printed, which need not exist. Undefined for an input's path. */
    async fileOf(path) {
        const { root } = this.flake;
        const [, tree, stored] = storedSource.exec(path) ?? [];
        if (tree !== undefined && tree !== root)
            return (await this.isOurs(tree)) ? stored : undefined;
        if (path.startsWith(`${root}/`))
            return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path);
        const [, url, shown] = /^\u00ab(?:git\+file:\/\/|path:)([^?\u00bb]*)[^\u00bb]*\u00bb\/(.+)$/s.exec(path) ?? [];
        return url === root || url === encodeURI(root) ? shown : undefined;
    }
    async placeOf({ path, line, column }) {
        const file = await this.fileOf(path);
        const source = file === undefined ? undefined : this.read(file);
        if (file === undefined || !source)
            return undefined;
        const before = Buffer.from(source.line(line)).subarray(0, Math.max(column - 1, 0));
        return { file, line, column: [...before.toString()].length + 1 };
    }
    isOurs(tree) {
        const verdict = this.trees.get(tree) ?? this.identify(tree);
        this.trees.set(tree, verdict);
        return verdict;
    }
    /** Every input is a `-source` with a flake.nix too, so the name proves nothing, but the contents do. */
    async identify(tree) {
        const { nix, entry } = this.flake;
        const stored = await readStored(nix, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, this.flakeFile));
        if (stored !== undefined)
            return isSameText(stored, this.read(this.flakeFile)?.text);
        if (entry !== undefined || !(0,_nix_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtLeast */ .du)(nix.version, "2.26"))
            return false;
        return (await this.prefetched()).includes(JSON.stringify(tree));
    }
    /** The newest Nix names the tree without copying it to the store. */
    prefetched = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .O)(async () => {
        const { nix, folder, reference } = this.flake;
        return (await (0,_nix_js__WEBPACK_IMPORTED_MODULE_4__/* .runNix */ .dI)(nix, ["flake", "prefetch", "--json", reference], { cwd: folder })).stdout;
    });
}
/** Larger files are data, in which no place is worth finding. */
const largestSource = 16 << 20;
function readRegular(path) {
    try {
        const status = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        return status.isFile() && status.size <= largestSource ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8") : undefined;
    }
    catch {
        return undefined;
    }
}
/** Reads a file in the store, which may be elsewhere than its paths say. */
async function readStored(nix, path) {
    const text = readRegular(path);
    if (text !== undefined)
        return text;
    const { code, stdout } = await (0,_nix_js__WEBPACK_IMPORTED_MODULE_4__/* .runNix */ .dI)(nix, ["store", "cat", path]);
    return code === 0 ? stdout : undefined;
}
/** Git may turn line endings as it checks out. */
function isSameText(stored, checkedOut) {
    return stored.replaceAll("\r", "") === checkedOut?.replaceAll("\r", "");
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

/***/ 133:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ listUnignored),
/* harmony export */   n: () => (/* binding */ listTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70298);



/** The files and links that git would list if `root` were a repository. Links are not followed. */
function listUnignored(root) {
    return listTree(root).files;
}
/** An ignored folder is listed with a final slash, and not entered. */
function listTree(root) {
    const files = [];
    const ignored = [];
    const visit = (folder, inherited) => {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true });
        const ignoreFiles = [...inherited];
        if (entries.some((entry) => entry.name === ".gitignore" && entry.isFile())) {
            const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder, ".gitignore"), "utf8");
            ignoreFiles.unshift({ folder, rules: ignore__WEBPACK_IMPORTED_MODULE_2__({ ignoreCase: false, allowRelativePaths: true }).add(text) });
        }
        for (const entry of entries) {
            const path = folder + entry.name + (entry.isDirectory() ? "/" : "");
            if (entry.name === ".git")
                continue;
            if (isIgnored(path, ignoreFiles))
                ignored.push(path);
            else if (entry.isDirectory())
                visit(path, ignoreFiles);
            else if (entry.isFile() || entry.isSymbolicLink())
                files.push(path);
        }
    };
    visit("", []);
    return { files, ignored };
}
/** The nearest file that has an opinion decides. */
function isIgnored(path, nearestFirst) {
    for (const { folder, rules } of nearestFirst) {
        const { ignored, unignored } = rules.test(path.slice(folder.length));
        if (ignored || unignored)
            return ignored;
    }
    return false;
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


/***/ })

};
