export const id = 472;
export const ids = [472,849];
export const modules = {

/***/ 965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ withoutFlags),
/* harmony export */   o: () => (/* binding */ evaluationArgs)
/* harmony export */ });
/** Other commands do not know these, or would mean something else by them. */
const checkOnly = {
    "--all-systems": 0,
    "--no-build": 0,
    "--build-all": 0,
    "--print-out-paths": 0,
    "--out-link": 1,
    "-o": 1,
};
/** The user's flags for every other command that reads the flake: all but those of `nix flake check` alone. */
function evaluationArgs(flakeArgs) {
    return withoutFlags(checkOnly, flakeArgs);
}
function withoutFlags(flags, args) {
    const kept = [];
    for (let index = 0; index < args.length; index++) {
        const argument = args[index] ?? "";
        if (Object.hasOwn(flags, argument))
            index += flags[argument] ?? 0;
        else
            kept.push(argument);
    }
    return kept;
}


/***/ }),

/***/ 6323:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ advise),
  w: () => (/* binding */ memoryAdvice)
});

// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(3287);
// EXTERNAL MODULE: ./.build/nix/log/causes/files.js
var files = __webpack_require__(9879);
// EXTERNAL MODULE: ./.build/nix/log/causes/inputs.js
var inputs = __webpack_require__(6343);
// EXTERNAL MODULE: ./.build/nix/log/place/mentions.js
var mentions = __webpack_require__(7140);
// EXTERNAL MODULE: ./.build/nix/log/place/sites.js
var sites = __webpack_require__(387);
;// CONCATENATED MODULE: ./.build/nix/log/causes/module-argument.js


const aboutArgument = /^while evaluating the module argument `(.+?)'(?: in "(.+)")?/;
/** flake-parts gives these to `perSystem`, and not to the module around it. */
const perSystem = new Set(["pkgs", "system", "self'", "inputs'"]);
/** All that Nix says of an argument that a module cannot have is "attribute missing" or "infinite recursion". */
async function moduleArgument({ message, trace }, trail) {
    const { inner } = trail;
    const [, name, module = ""] = inner.map(({ text }) => aboutArgument.exec(text)).findLast(Boolean) ?? [];
    const isInImports = message.startsWith("infinite") && inner.some(({ text }) => text.includes("`config` in `imports`"));
    if (!name || !(isInImports || message.startsWith(`attribute '${name}' missing`)))
        return undefined;
    const told = (advice, site) => ({
        rule: "evaluation",
        message: `${message}\n${advice}`,
        ...(site && (0,sites/* placeOfSite */.Uw)(site)),
    });
    if (isInImports && name === "config") {
        const advice = 'What a module imports or defines cannot depend on "config". Make the values conditional with lib.mkIf.';
        const spots = await Promise.all(trace.map((frame) => trail.spotAt(frame)));
        // `cfg = config.a` is innocent: it is its use that comes too early.
        return told(advice, spots.find((spot) => spot?.site && !isInLet(spot.site.node))?.site);
    }
    if (isInImports)
        return told(`The argument "${name}" is needed before the configuration exists. Pass it in specialArgs.`);
    const isPerSystem = perSystem.has(name) &&
        !module.includes(", via option") &&
        trace.some(({ text }) => text.includes("via option perSystem"));
    const advice = isPerSystem
        ? `flake-parts gives "${name}" only to perSystem. Move it to that function's arguments.`
        : `Nothing gives this module the argument "${name}". Pass it in specialArgs or _module.args, or remove it.`;
    return told(advice, await parameterOf(name, module, trail));
}
/** It may have many uses, and is one mistake. */
async function parameterOf(name, module, { sources }) {
    const [mention] = await (0,mentions/* mentionsIn */.TV)(module, sources);
    const parsed = mention && sources.parse(mention.file);
    if (!parsed)
        return undefined;
    const isIt = (node) => node.kind === "parameter" && node.name === name && node.parent?.kind === "lambda" && node.parent.ellipsis;
    const parameters = (0,sites/* sitesIn */.mm)({ ...parsed, node: parsed.root }, isIt);
    const ofFile = parameters.filter(({ node }) => node.parent === parsed.root);
    const isInner = module.includes(", via option");
    return (0,sites/* only */.j6)(parameters.filter((site) => ofFile.includes(site) !== isInner)) ?? (0,sites/* only */.j6)(parameters);
}
function isInLet({ kind, parent }) {
    return parent !== undefined && ((kind === "binding" && parent.kind === "let") || isInLet(parent));
}

// EXTERNAL MODULE: ./.build/nix/log/causes/refusal.js
var refusal = __webpack_require__(124);
// EXTERNAL MODULE: ./.build/nix/syntax/parse.js + 2 modules
var parse = __webpack_require__(798);
;// CONCATENATED MODULE: ./.build/nix/log/causes/semicolon.js

/** Each takes a parse of the file. */
const mostTried = 4;
/** Nix reads on past a line that lacks its semicolon, and points at the next. */
async function missingSemicolon({ message, position }, { sources }) {
    const place = position && message.startsWith("syntax error, ") ? await sources.placeOf(position) : undefined;
    const source = place && sources.read(place.file);
    if (!place || !source)
        return undefined;
    let line = place.line - 1;
    while (line > 0 && /^\s*(?:#|$)/.test(source.line(line)))
        line--;
    const start = source.offset({ line, column: 1 });
    // Only the parser can tell which "#" starts a comment.
    const ends = [...source.line(line).matchAll(/(?<=[^\s;])(?=\s*(?:#|$))/g)].map(({ index }) => start + index);
    const end = ends.slice(0, mostTried).find((at) => {
        const { tree, problem } = (0,parse/* parseNix */.Z)(`${source.text.slice(0, at)};${source.text.slice(at)}`);
        return tree || (problem && source.position(problem.start - 1).line > place.line);
    });
    if (end === undefined)
        return undefined;
    return {
        rule: "evaluation",
        message: `${message}\nLine ${line} lacks its ";".`,
        file: place.file,
        ...source.position(end),
        // It reaches to where the parser stops, so that another stage's finding there counts as the same.
        endLine: place.line,
        endColumn: place.column,
        suggestion: [{ ...source.range(end, end), text: ";" }],
    };
}

;// CONCATENATED MODULE: ./.build/nix/log/advice.js






const memoryAdvice = 'Split the work with "shard", lower max-jobs and cores in "nix-config", or use a machine with more memory.';
/** For the errors whose remedy Nix does not name. The place is given only where it is not the error's own. */
async function advise(error, trail) {
    const advisers = [
        files/* untrackedFlake */.nb,
        inputs/* staleLock */.nD,
        revCount,
        inputs/* failedFetch */.Qp,
        files/* missingFile */.Bi,
        importFromDerivation,
        outOfMemory,
        refusedPackage,
        moduleArgument,
        missingSemicolon,
        namelessDerivation,
    ];
    for (const adviser of advisers) {
        const advice = await adviser(error, trail);
        if (advice)
            return advice;
    }
    return undefined;
}
const importFromDerivation = async ({ message }) => {
    if (!message.includes("'allow-import-from-derivation' is disabled"))
        return undefined;
    const advice = "This is import from derivation: evaluating needs the result of a build. Commit the generated file and " +
        'import that, or set "allow-import-from-derivation = true" in "nix-config".';
    return { rule: "import-from-derivation", message: `${message}\n${advice}` };
};
const revCount = async ({ message }, { sources }) => {
    if (!/'revCount'|shallow Git repository/.test(message) || !(await (0,flake/* isShallowClone */.We)(sources.flake.root)))
        return undefined;
    const advice = 'A shallow clone has no revCount. Give actions/checkout "fetch-depth: 0", or run "git fetch --unshallow".';
    return { rule: "shallow-clone", message: `${message}\n${advice}` };
};
const outOfMemory = async ({ message }) => /^(?:out of memory|std::bad_alloc)|Cannot allocate memory$/.test(message)
    ? { rule: "out-of-memory", message: `Nix ran out of memory (${message}). ${memoryAdvice}` }
    : undefined;
const refusedPackage = async (error) => {
    const message = (0,refusal/* refusalAdvice */.t)(error);
    return message === undefined ? undefined : { rule: "evaluation", message };
};
/** Nix words it one way for an output, and in others for a dependency. */
const namelessDerivation = async ({ message, trace }) => {
    const isIt = message === "derivation name missing" ||
        (/^(?:required )?attribute 'name' missing/.test(message) &&
            `${message} ${trace[0]?.text}`.includes("derivationStrict"));
    const advice = 'A derivation has no name. Give it "name", or both "pname" and "version".';
    return isIt ? { rule: "evaluation", message: advice } : undefined;
};


/***/ }),

/***/ 7526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isMachines)
/* harmony export */ });
/** Whether no file is to blame. */
function isMachines({ rule }) {
    return rule === "machine" || rule === "disk-full";
}


/***/ }),

/***/ 9879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bi: () => (/* binding */ missingFile),
/* harmony export */   O8: () => (/* binding */ untracked),
/* harmony export */   nb: () => (/* binding */ untrackedFlake)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9466);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1373);
/* harmony import */ var _place_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7039);
/* harmony import */ var _place_sites_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(387);






/** Whether Git decides what Nix sees. */
function isFiltered({ flake }) {
    return flake.entry === undefined && (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .findGitRoot */ .ky)(flake.root) !== undefined && (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .hasGit */ .tG)();
}
/** The command that makes Git track a file, in spite of .gitignore if need be. */
async function addCommand(file, { flake }) {
    const isIgnored = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(flake.root, ["check-ignore", "--quiet", "--", file])).code === 0;
    const word = /^[\w./][\w./+@-]*$/.test(file) ? file : `'./${file.replaceAll("'", "'\\''")}'`;
    return isIgnored ? `Git ignores it, so run: git add --force ${word}` : `Run: git add ${word}`;
}
async function untracked(file, sources) {
    const message = `${file} is not tracked by Git, so Nix cannot see it. ${await addCommand(file, sources)}`;
    return { rule: "untracked-file", message };
}
async function untrackedFlake({ message }, { sources }) {
    const { flakeFile } = sources;
    if (!message.includes("flake.nix") || !isFiltered(sources))
        return undefined;
    if ((await sources.files()).includes(flakeFile))
        return undefined;
    return { ...(await untracked(flakeFile, sources)), file: flakeFile, line: 1, column: 1 };
}
async function missingFile({ message }, trail) {
    const file = await fileIn(message, trail.sources);
    const explained = file === undefined ? undefined : await explainAbsence(file, trail.sources);
    const path = explained && file ? await (0,_place_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathTo */ .v)(file, trail) : undefined;
    return explained && { ...explained, ...(path && (0,_place_sites_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOfSite */ .Uw)(path)) };
}
async function fileIn(message, sources) {
    const [, file, repository] = /^Path '(.+)' (?:in the|does not exist in Git) repository "(.+)"(?: is not tracked|\.)/.exec(message) ?? [];
    if (file)
        return repository === sources.flake.root ? file : undefined;
    const [, path] = /['"]([/«].+?)['"]+(?:: No such file or directory| does not exist)$/.exec(message) ?? [];
    return path && sources.fileOf(path);
}
async function explainAbsence(file, sources) {
    const absence = `${file} does not exist in the repository.`;
    const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(sources.flake.root, file));
    if (!isFiltered(sources))
        return exists ? undefined : { rule: "missing-file", message: absence };
    const submodule = await submoduleOf(file, sources);
    if (submodule !== undefined)
        return inSubmodule(file, submodule, sources);
    if (exists)
        return (await sources.files()).includes(file) ? undefined : untracked(file, sources);
    const advice = `If you have it, it is not tracked by Git. ${await addCommand(file, sources)}`;
    return { rule: "missing-file", message: `${absence} ${advice}` };
}
async function submoduleOf(file, { flake }) {
    return (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .nulSeparated */ .sk)(await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(flake.root, ["ls-files", "--stage", "-z"]))
        .flatMap((entry) => /^160000 \S+ \d\t(.+)$/s.exec(entry)?.[1] ?? [])
        .find((folder) => `${file}/`.startsWith(`${folder}/`));
}
function inSubmodule(file, submodule, sources) {
    const { root, nix } = sources.flake;
    const subject = file === submodule ? `${file} is a Git submodule` : `${file} is in the Git submodule ${submodule}`;
    const isAskedFor = /\bsubmodules\s*=\s*true/.test(sources.read(sources.flakeFile)?.text ?? "");
    if (isAskedFor && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, submodule, ".git")) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file))) {
        return { rule: "missing-file", message: `${file} does not exist in the Git submodule ${submodule}.` };
    }
    const needs = (0,_nix_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtLeast */ .du)(nix.version, "2.27") ? "" : `, which needs Nix 2.27 or later (this is ${nix.version})`;
    return {
        rule: "submodule",
        message: `${subject}, which Nix does not see. Set "inputs.self.submodules = true;" in flake.nix${needs}, ` +
            'and give actions/checkout "submodules: recursive".',
    };
}


/***/ }),

/***/ 6343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qp: () => (/* binding */ failedFetch),
/* harmony export */   dj: () => (/* binding */ placeOfInput),
/* harmony export */   nD: () => (/* binding */ staleLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3002);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1373);
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7732);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7402);
/* harmony import */ var _place_sites_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(387);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9879);








const mostSaid = 6;
function lockFileOf({ flakeFile }) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(flakeFile), "flake.lock");
}
/** Where flake.nix declares the first of `inputs`: its `url`, or the `part` that is asked for. Else any input. */
function placeOfInput(inputs, sources, part = "url") {
    const parsed = sources.parse(sources.flakeFile);
    const bindings = parsed ? (0,_place_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .sitesIn */ .mm)({ ...parsed, node: parsed.root }, ({ kind }) => kind === "binding") : [];
    const declared = bindings
        .map((site) => ({ site, path: site.node.kind === "binding" ? (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_6__/* .attributePath */ .iq)(site.node) : [] }))
        .filter(({ path }) => path[0] === "inputs");
    const own = declared.filter(({ path }) => inputs.includes(path[1] ?? ""));
    const found = own.find(({ path }) => path[1] === own[0]?.path[1] && path.includes(part, 2)) ?? own[0] ?? declared[0];
    return found ? (0,_place_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOfSite */ .Uw)(found.site) : { file: sources.flakeFile, line: 1, column: 1 };
}
async function staleLock({ message }, { sources }) {
    if (!/requires lock file changes|will not write lock file/.test(message))
        return undefined;
    const { nix, root, folder, reference } = sources.flake;
    const lock = lockFileOf(sources);
    const { stderr } = await (0,_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .runNix */ .dI)(nix, ["flake", "metadata", "--no-write-lock-file", reference], { cwd: folder });
    const changes = (0,_events_js__WEBPACK_IMPORTED_MODULE_3__/* .plainText */ .wh)(stderr).matchAll(/(?:Added|Updated|Removed) input '([^'/]+)/g);
    const inputs = [...new Set([...changes].map(([, name = ""]) => name))];
    const place = placeOfInput(inputs, sources, "");
    const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, lock));
    if (exists && !(await sources.files()).includes(lock))
        return { ...(await (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .untracked */ .O8)(lock, sources)), ...place };
    const about = inputs.length > 0 ? ` for ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(inputs.map((name) => `"${name}"`))}` : "";
    const fault = exists ? `${lock} is out of date${about}` : `${lock} is missing`;
    const unlockable = message.includes("will not write") ? `\nFirst fix this: ${message}` : "";
    return {
        rule: "stale-lock",
        message: `${fault}. Run "nix flake lock" and commit the result.${unlockable}`,
        ...place,
    };
}
/** An input that cannot be had lands on its declaration, and not on the first line that happens to use it. */
async function failedFetch(error, { sources }) {
    const inFrames = (pattern) => error.trace.flatMap(({ text }) => pattern.exec(text)?.[1] ?? []);
    const [url] = inFrames(/^while fetching the input '(.+)'/);
    const updated = inFrames(/^while updating the flake input '([^'/]+)/).at(-1);
    const input = updated ?? (url === undefined ? undefined : lockedInput(url, sources));
    // The flake itself is an input to Nix.
    const isOwn = input === undefined && error.trace.every(({ position }) => !position);
    if (url === undefined || isOwn)
        return undefined;
    const said = [...new Set(error.prelude)].filter((line) => !/^(?:warning|hint):/i.test(line)).slice(0, mostSaid);
    // Git's settings may put a token in the address, and git quotes it when it asks for a password.
    const words = [error.message.replace(/\s*response body:.*$/s, ""), ...said]
        .join("\n")
        .replace(/(?<=https?:\/\/)[^\s/]*@/g, "");
    const subject = input === undefined ? url.replace(/\?.*/, "") : `the input "${input}"`;
    return {
        rule: "fetch-failed",
        message: [`Nix cannot fetch ${subject}: ${words}`, accessAdvice(url, words)].filter(Boolean).join("\n"),
        ...(input !== undefined && placeOfInput([input], sources)),
    };
}
/** Servers answer "not found" for what they will not show. */
function accessAdvice(url, words) {
    const refused = /\b40[134]\b|Authentication|could not read (?:Username|Password)|Permission denied|Host key|repository .*not found/i;
    if (!refused.test(words) || /^(?:\w+\+)?(?:file|path):/.test(url))
        return undefined;
    const opening = "If the address is right, the job needs access:";
    if (url.startsWith("github:"))
        return `${opening} set "github-token" to a token that can read that repository.`;
    if (/^(?:gitlab|sourcehut):/.test(url))
        return `${opening} set "extra-access-tokens = HOST=TOKEN" in "nix-config".`;
    if (/^(?:git\+)?ssh:/.test(url)) {
        return `${opening} in an earlier step, add a deploy key to ssh-agent and the host's key to ~/.ssh/known_hosts.`;
    }
    return url.startsWith("git+")
        ? `${opening} in an earlier step, give git a token, in ~/.netrc or through a credential helper.`
        : `${opening} write a netrc file in an earlier step, and set "netrc-file" to its path in "nix-config".`;
}
/** The input of flake.nix that has this locked URL, or that brings in the one that has. */
function lockedInput(printed, sources) {
    const { nodes = {}, root = "root" } = readLock(sources);
    const url = printed.replace(/%(?:2B|2F|3D)/gi, decodeURIComponent);
    const isIt = ({ rev, narHash, url: address } = {}) => {
        const mark = rev ?? (url.includes("narHash=") ? narHash : address);
        return typeof mark === "string" && url.includes(mark);
    };
    // Breadth first, so that an input of the flake's own wins over another's copy of it.
    const reached = new Map(Object.entries(nodes[root]?.inputs ?? {}).map(([name, key]) => [key, name]));
    for (const [key, name] of reached) {
        const node = typeof key === "string" ? nodes[key] : undefined;
        if (node && isIt(node.locked))
            return name;
        for (const next of Object.values(node?.inputs ?? {}))
            if (!reached.has(next))
                reached.set(next, name);
    }
    return undefined;
}
function readLock(sources) {
    try {
        return JSON.parse(sources.read(lockFileOf(sources))?.text ?? "{}") ?? {};
    }
    catch {
        return {};
    }
}


/***/ }),

/***/ 2849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diskAdvice: () => (/* binding */ diskAdvice),
/* harmony export */   fullDisk: () => (/* binding */ fullDisk),
/* harmony export */   machineFault: () => (/* binding */ machineFault)
/* harmony export */ });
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
        /the (?:build users )?group '[^']*' (?:specified in 'build-users-group' does not exist|has no members)/,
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
/** A fault that no change to the code would fix. It has no file. */
function machineFault({ message, trace, prelude = [] }) {
    // What the code throws, and what a builder prints, could say anything.
    if (/^while calling the '(?:throw|abort)' builtin/.test(trace[0]?.text ?? ""))
        return undefined;
    const own = message.replace(/\n\s*last \d+ log lines:.*$/is, "");
    const said = /\bgit\b/i.test(own) ? [own, ...prelude] : [own];
    if (said.some((text) => fullDisk.test(text))) {
        return { rule: "disk-full", message: `The machine's disk is full. ${diskAdvice}` };
    }
    for (const [wording, remedy] of faults) {
        const words = said.map((text) => wording.exec(text)?.[0]).find(Boolean);
        if (words)
            return { rule: "machine", message: `Nix failed because of this machine: ${words}.\n${remedy}` };
    }
    return undefined;
}


/***/ }),

/***/ 124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ readRefusal),
/* harmony export */   t: () => (/* binding */ refusalAdvice)
/* harmony export */ });
function readRefusal(message) {
    const [, name, path = ""] = /^(?:Package|Refusing to evaluate package) [‘'](.+?)[’'] in ‘?(.+?)(?::\d+)?’? (?:because|has|is|contains) /.exec(message) ?? [];
    return name !== undefined && /refusing to evaluate/i.test(message) ? { name, path } : undefined;
}
/** Of the page of remedies that nixpkgs prints, most need a variable or a home folder, which a flake does not read. */
function refusalAdvice({ message, trace }) {
    const refusal = readRefusal(message);
    const remedies = /^\s*(?:a\) To temporarily|You can install it anyway|See also https?:)/m.exec(message);
    if (!refusal || !remedies)
        return undefined;
    const setting = message.includes("permittedInsecurePackages")
        ? `permittedInsecurePackages = [ "${refusal.name}" ];`
        : /\b(?:allow[A-Z]\w* = true|problems\.handlers\S* = "\w+");/.exec(message.slice(remedies.index))?.[0];
    if (!setting)
        return undefined;
    const isHost = trace.some(({ text }) => /option `(?:system\.build|environment\.|home\.|home-manager\.)/.test(text));
    const remedy = isHost
        ? `set "nixpkgs.config.${setting}" in the configuration, or "config.${setting}" where you import its nixpkgs`
        : `take it from: import nixpkgs { inherit system; config.${setting} }`;
    const reason = message
        .slice(0, remedies.index)
        .trim()
        .replace(/\n\s*\n/g, "\n");
    return `${reason}\nTo use it anyway, ${remedy}`;
}


/***/ }),

/***/ 2801:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UW: () => (/* binding */ explainError),
  Ah: () => (/* binding */ explainExit),
  SP: () => (/* binding */ explainFailure),
  Qb: () => (/* binding */ explainWarning),
  T8: () => (/* binding */ wasKilled)
});

// EXTERNAL MODULE: ./.build/system/process.js
var process = __webpack_require__(3943);
// EXTERNAL MODULE: ./.build/nix/log/advice.js + 2 modules
var log_advice = __webpack_require__(6323);
// EXTERNAL MODULE: ./.build/nix/log/causes/explained.js
var causes_explained = __webpack_require__(7526);
// EXTERNAL MODULE: ./.build/nix/log/causes/inputs.js
var inputs = __webpack_require__(6343);
// EXTERNAL MODULE: ./.build/nix/log/causes/machine.js
var machine = __webpack_require__(2849);
// EXTERNAL MODULE: ./.build/nix/log/failed-build.js
var failed_build = __webpack_require__(9775);
// EXTERNAL MODULE: ./.build/nix/log/place/bindings.js
var bindings = __webpack_require__(2157);
// EXTERNAL MODULE: ./.build/nix/log/place/derivations.js
var derivations = __webpack_require__(6009);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(7732);
// EXTERNAL MODULE: ./.build/nix/log/causes/refusal.js
var causes_refusal = __webpack_require__(124);
// EXTERNAL MODULE: ./.build/nix/log/place/mentions.js
var mentions = __webpack_require__(7140);
// EXTERNAL MODULE: ./.build/nix/log/place/options.js
var options = __webpack_require__(2965);
// EXTERNAL MODULE: ./.build/nix/log/place/sites.js
var place_sites = __webpack_require__(387);
;// CONCATENATED MODULE: ./.build/nix/log/place/packages.js



/** What people call a set of packages or of functions. */
const collection = /pkgs|packages|plugins|extensions|stable|^(?:final|prev|super|lib|types|builtins)$/i;
/** `_1password-cli` is the attribute of 1password-cli, and `jetbrains.idea_community` might be that of idea-community. */
function plain(name) {
    return name.toLowerCase().replace(/[_.-]/g, "");
}
/** Where the user's files take a package or a function out of nixpkgs by this name. */
async function usesOf(name, sources) {
    const wanted = plain(name);
    const isNamed = (node) => "name" in node && plain(node.name ?? "") === wanted;
    const [start = ""] = /[A-Za-z\d]+/.exec(name) ?? [];
    const mayHold = new RegExp(start, "i");
    const sites = await (0,place_sites/* findSites */.AG)(sources, (text) => wanted !== "" && mayHold.test(text), (node) => isNamed(node) && (isTaken(node) || isFilledIn(node)));
    // An argument that is used once stands for that use, which is the entry of a list as a rule.
    return sites.map((site) => (0,place_sites/* only */.j6)((0,place_sites/* sitesIn */.mm)({ ...site, node: site.root }, (node) => node.kind === "variable" && node.definition === site.node)) ?? site);
}
function isTaken(node) {
    const { parent } = node;
    if (node.kind === "key" && parent?.kind === "select") {
        return isCollection((0,query/* dottedName */._P)(parent).slice(0, parent.path.indexOf(node) - parent.path.length));
    }
    if (node.kind !== "variable")
        return false;
    if (parent?.kind === "inherit" && parent.from)
        return parent.from !== node && isCollection((0,query/* dottedName */._P)(parent.from));
    return !node.definition && scopesAround(node).some((subject) => (0,query/* dottedName */._P)(subject)[0] !== "config");
}
function isCollection(names) {
    const [last, beforeLast] = names.toReversed();
    return names[0] !== "config" && collection.test((last === undefined || (0,bindings/* isSystem */.yQ)(last) ? beforeLast : last) ?? "");
}
function scopesAround({ parent }) {
    return parent ? [...(parent.kind === "with" ? [parent.subject] : []), ...scopesAround(parent)] : [];
}
/** An argument of a file that is written for `callPackage`. Modules end theirs with `...`. */
function isFilledIn({ kind, parent }) {
    if (kind !== "parameter" || parent?.kind !== "lambda" || parent.parent || parent.ellipsis)
        return false;
    return parent.pattern !== undefined;
}
/** Where a module that installs the package is turned on, as in `programs.steam.enable = true`. */
function switchesOf(name, sources) {
    return (0,place_sites/* findSites */.AG)(sources, (text) => text.includes(name), (node) => {
        if (node.kind !== "key" || node.name !== "enable" || node.parent?.kind !== "binding")
            return false;
        const [keys, { value }] = [(0,bindings/* keysAround */.Ci)(node), node.parent];
        return keys.at(-1) === name && !keys.includes("options") && (0,query/* dottedName */._P)(value)[0] !== "false";
    });
}

// EXTERNAL MODULE: ./.build/nix/log/place/paths.js
var paths = __webpack_require__(7039);
// EXTERNAL MODULE: ./.build/nix/log/throw-site.js
var throw_site = __webpack_require__(8499);
// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(3287);
// EXTERNAL MODULE: ./.build/nix/log/errors.js
var errors = __webpack_require__(292);
// EXTERNAL MODULE: ./.build/nix/nix.js
var nix = __webpack_require__(1373);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var walk = __webpack_require__(6667);
;// CONCATENATED MODULE: ./.build/nix/log/place/reach.js






/** The code that an expression may use: its own, what its names and `self`'s outputs stand for, and its paths' files. */
class Reach {
    byFile;
    constructor(byFile) {
        this.byFile = byFile;
    }
    static async of(start, sources) {
        const reached = new Map([[start.node, start]]);
        const byFile = new Map();
        for (const site of reached.values()) {
            byFile.set(site.file, [...(byFile.get(site.file) ?? []), site]);
            const used = known.get(site.node) ?? (await usedBy(site, sources));
            known.set(site.node, used);
            for (const next of used)
                if (!reached.has(next.node))
                    reached.set(next.node, next);
        }
        return new Reach(byFile);
    }
    has(site) {
        return this.byFile.get(site.file)?.some((outer) => (0,place_sites/* contains */.gR)(outer, site)) ?? false;
    }
}
/** Hosts share most of their files, and each is read for its uses once. */
const known = new WeakMap();
async function usedBy(site, sources) {
    const used = [];
    const paths = new Set();
    const outputs = new Map();
    (0,walk/* walk */.G)(site.node, (node) => {
        const definition = node.kind === "variable" && node.definition && { ...site, node: node.definition };
        if (definition && !(0,place_sites/* contains */.gR)(site, definition))
            used.push(definition);
        const output = node.kind === "select" ? ownOutputIn(node) : undefined;
        if (output)
            outputs.set(output.join("."), output);
        const target = node.kind === "path" ? (0,place_sites/* targetOf */.$r)(node, site.file) : undefined;
        if (target !== undefined)
            paths.add(target);
    });
    for (const steps of outputs.values())
        used.push(...(await (0,options/* outputBindings */.qT)(steps, sources)));
    const files = await sources.files();
    for (const path of paths) {
        // A folder with no default.nix is listed, as `readDir` and import-tree do.
        const isFile = sources.read(path) ?? (0,place_sites/* importedFile */.fw)(path, sources);
        for (const name of isFile ? [path] : files.filter((file) => file.startsWith(`${path}/`))) {
            const parsed = (0,place_sites/* importedFile */.fw)(name, sources);
            if (parsed)
                used.push({ ...parsed, node: parsed.root });
        }
    }
    return used;
}
/** The output that `self.packages.${system}.a` stands for, also in flake-parts' spellings. */
function ownOutputIn(node) {
    const names = (0,query/* dottedName */._P)(node).map((name) => name ?? (0,nix/* machineSystem */.zU)());
    const start = names.findIndex((name) => /^self'?$/.test(name) || name === "config") + 1;
    const path = names.slice(start).filter((name) => name !== "flake");
    const isOutput = names[start - 1] !== "config" || names[start] === "packages" || names[start] === "flake";
    if (start === 0 || start > 2 || path.length < 2 || !isOutput)
        return undefined;
    return path.slice(0, (0,bindings/* isSystem */.yQ)(path[1]) ? 3 : 2);
}

;// CONCATENATED MODULE: ./.build/nix/log/place/trail.js








const aboutDerivation = /^while evaluating (?:the )?(?:attribute '(.+?)' of (?:the )?)?derivation '(.+?)'/;
/** Nix's own file that defines `derivation`, as old and new versions name it. */
const insideDerivation = /\/builtin\/derivation\.nix$|derivation-internal\.nix>?$/;
/** The derivation that a frame is about. */
function derivationIn({ text }) {
    return aboutDerivation.exec(text)?.[2];
}
/** A module in a list has no file, or that of the function which took the list. */
function isAnonymous(printedFile) {
    return /^<unknown-file>|\/flake\.nix(?:$|,)/.test(printedFile);
}
/** Where an error's trace passes through the user's code. */
class Trail {
    sources;
    /** The innermost point. */
    spot;
    /** The frames inside that point, innermost first. None if the error arose in the user's own code. */
    inner = [];
    /** The trace has no point but the definition of the output, if even that. */
    isOutput = false;
    /** The definition of the output, and the last step of its name. */
    output;
    outputName;
    isRethrown = false;
    isAtDerivation = false;
    reaches = new Map();
    /** On its own, the trail of a message that has no trace. */
    constructor(sources) {
        this.sources = sources;
    }
    static async of(error, sources) {
        const trail = new Trail(sources);
        trail.isRethrown = error.isRethrown ?? false;
        await trail.findOutput(error.trace);
        const thrown = await (0,throw_site/* findThrow */._V)(error, sources);
        if (thrown)
            trail.spot = { ...thrown, site: (0,place_sites/* siteAt */.LA)(thrown, sources) };
        else
            await trail.findInnermost([{ text: "", position: error.position }, ...error.trace]);
        return trail;
    }
    /** Whether the error came out of code that is not the user's. */
    get isIndirect() {
        return this.isOutput || this.inner.some(({ position }) => position);
    }
    /** Whether the error arose as a dependency was made, which no frame names. */
    get isInDependency() {
        return this.isAtDerivation && this.inner.some(({ position }) => insideDerivation.test(position?.path ?? ""));
    }
    /** The code that was being evaluated, the nearest first. */
    get anchors() {
        return [this.isRethrown ? undefined : this.spot?.site, this.output].filter((site) => site !== undefined);
    }
    /** Those of `sites` that the failed evaluation can have used, as far as that tells them apart. */
    async narrow(sites) {
        let left = sites;
        const keep = (isKept) => {
            if (left.some(isKept))
                left = left.filter(isKept);
        };
        for (const anchor of this.anchors) {
            if (left.length < 2)
                break;
            keep((site) => (0,place_sites/* contains */.gR)(anchor, site));
            const reach = await this.reach(anchor);
            keep((site) => reach.has(site));
        }
        keep(({ file }) => file.split(/\/|\.nix$/).includes(this.outputName ?? "/"));
        return left;
    }
    reach(anchor) {
        const reach = this.reaches.get(anchor.node) ?? Reach.of(anchor, this.sources);
        this.reaches.set(anchor.node, reach);
        return reach;
    }
    async spotAt({ position }) {
        const place = position && (await this.sources.placeOf(position));
        return place && { ...place, site: (0,place_sites/* siteAt */.LA)(place, this.sources) };
    }
    async findOutput(trace) {
        const frame = trace.find(errors/* checkedIn */.hU);
        const names = (0,flake/* attributeNames */.Lt)((frame && (0,errors/* checkedIn */.hU)(frame)) ?? "");
        if (!frame || names.length < 2)
            return;
        this.outputName = names.at(-1);
        // With flake-parts, Nix points into that.
        this.output = (await this.spotAt(frame))?.site ?? (0,place_sites/* only */.j6)(await (0,options/* outputBindings */.qT)(names, this.sources));
    }
    async findInnermost(frames) {
        for (const [index, frame] of frames.entries()) {
            this.spot =
                (await this.spotAt(frame)) ?? (await this.definitionAt(frames, index)) ?? (await this.derivationAt(frame));
            if (!this.spot)
                continue;
            this.inner = frames.slice(0, index);
            this.isOutput = (0,errors/* checkedIn */.hU)(frame) !== undefined;
            this.isAtDerivation = derivationIn(frame) !== undefined;
            return;
        }
        this.inner = frames;
        this.spot = this.output && (0,place_sites/* spotOf */.Yf)(this.output);
        this.isOutput = true;
    }
    /** The module system names the file of a definition in one frame, and its option in one further out. */
    async definitionAt(frames, index) {
        const printed = /^while evaluating (?:definitions|a definition) from `(.+)'/.exec(frames[index]?.text ?? "")?.[1];
        if (printed === undefined)
            return undefined;
        const option = frames.slice(index).find(({ text }) => /^while evaluating the (?:option|error message)/.test(text));
        const [steps = []] = (0,mentions/* pathsIn */.Mr)(option?.text ?? "");
        const [mention] = await (0,mentions/* mentionsIn */.TV)(printed, this.sources);
        if (!mention && !isAnonymous(printed))
            return undefined;
        const found = mention
            ? (await this.narrow((0,options/* optionIn */.p7)(mention.file, { steps }, this.sources)))[0]
            : (0,place_sites/* only */.j6)(await this.narrow(await (0,options/* optionAnywhere */.nB)({ steps }, this.sources)));
        if (!found)
            return mention && { file: mention.file };
        return { ...(0,place_sites/* spotOf */.Yf)(found), site: (0,options/* wholeBinding */.vB)(found) };
    }
    /** `mkDerivation` builds some attributes anew, so that their frames point into it. */
    async derivationAt({ text }) {
        const [, attribute, name] = aboutDerivation.exec(text) ?? [];
        const naming = name === undefined ? undefined : (0,place_sites/* only */.j6)(await this.narrow(await (0,derivations/* namings */.u1)(name, this.sources)));
        if (!naming)
            return undefined;
        const derivation = (0,derivations/* derivationOf */.dU)(naming);
        const binding = attribute === undefined ? undefined : (0,derivations/* attributeOf */.w4)(derivation, attribute);
        return binding ? (0,place_sites/* spotOf */.Yf)(binding) : { ...(0,place_sites/* spotOf */.Yf)(naming), site: derivation };
    }
}

;// CONCATENATED MODULE: ./.build/nix/log/place/statement.js






/** How the module system lists a definition: its file, and its value on the same line or from the next. */
const listedDefinition = /^- In `(.+?)'(?::\s+(.*))?$/gm;
/** What a message says before it lists values or offers other names. */
function subjectOf(message) {
    return message.split(/^- In `|Did you mean/im, 1)[0] ?? "";
}
/** The places that a message itself names. They outdo any trace, which only shows who asked for the value. */
async function namedSpots(message, trail) {
    const paths = (0,mentions/* pathsIn */.Mr)(subjectOf(message));
    const definitions = [...message.matchAll(listedDefinition)];
    const [option = /\bimports\b/.test(message) ? ["imports"] : []] = paths;
    if (definitions.length > 0)
        return definedSpots(definitions, option, trail);
    const { sources } = trail;
    const spots = [];
    const isMeant = /already declared|would be a parent/.test(message) || undefined;
    for (const mention of await (0,mentions/* mentionsIn */.TV)(message, sources)) {
        const found = paths.map((steps) => (0,options/* optionIn */.p7)(mention.file, { steps, isDeclaration: isMeant }, sources));
        const matches = found.find(([match]) => match?.left === 0) ?? found.find(([match]) => match) ?? [];
        const [match] = mention.line ? [] : await trail.narrow(matches);
        if (mention.line)
            spots.push(spotOnLine(mention, paths.flat(), sources));
        else if (match)
            spots.push((0,place_sites/* spotOf */.Yf)(match));
    }
    return spots;
}
async function definedSpots(definitions, steps, trail) {
    const { sources } = trail;
    const spots = [];
    const isFree = ({ node }) => !spots.some(({ site }) => site?.node === node);
    for (const [, printed = "", value] of definitions) {
        const sought = { steps, value };
        const [mention] = await (0,mentions/* mentionsIn */.TV)(printed, sources);
        let match;
        if (mention)
            [match] = await trail.narrow((0,options/* optionIn */.p7)(mention.file, sought, sources).filter(isFree));
        // A module that is passed around as a value is counted to the file that took it.
        if (mention ? !match || match.left > 0 : isAnonymous(printed)) {
            const parsed = mention && sources.parse(mention.file);
            const reach = parsed && (await trail.reach({ ...parsed, node: parsed.root }));
            const elsewhere = (await (0,options/* optionAnywhere */.nB)(sought, sources)).filter((site) => !mention || reach?.has(site));
            const others = await trail.narrow(elsewhere.filter(isFree));
            const [other] = others.every(({ file }) => file === others[0]?.file) ? others : [];
            if (other && other.names > (match?.names ?? 0))
                match = other;
        }
        if (match)
            spots.push((0,place_sites/* spotOf */.Yf)(match));
        else if (mention && !spots.some(({ file }) => file === mention.file))
            spots.push({ file: mention.file });
    }
    return spots;
}
/** With the column of one of `names`, if that is on the line. */
function spotOnLine({ file, line }, names, sources) {
    const parsed = sources.parse(file);
    const named = parsed
        ? (0,place_sites/* sitesIn */.mm)({ ...parsed, node: parsed.root }, (node) => "name" in node && names.includes(node.name ?? ""))
        : [];
    return named.map(place_sites/* spotOf */.Yf).find((spot) => spot.line === line) ?? { file, line };
}
/** A file that a message names with nothing to find in it. One that speaks of imports means the file's own. */
async function namedFile(message, { sources, spot }) {
    const [mention] = await (0,mentions/* mentionsIn */.TV)(message, sources);
    if (!mention?.file.endsWith(".nix") || mention.file === spot?.file)
        return undefined;
    const [imports] = /\bimports\b/.test(message) ? (0,options/* optionIn */.p7)(mention.file, { steps: ["imports"] }, sources) : [];
    return imports ? (0,place_sites/* spotOf */.Yf)(imports) : { file: mention.file };
}
/** The binding of the first option in a message that the user sets, or else of the set that should hold it. */
async function optionSpot(message, trail) {
    const paths = (0,mentions/* pathsIn */.Mr)(subjectOf(message)).filter((steps) => steps.length > 1);
    const isMeant = /\boption declaration\b/.test(message);
    for (const slack of [0, 1, 2]) {
        for (const steps of paths.slice(0, 5)) {
            const found = await (0,options/* optionAnywhere */.nB)({ steps, isDeclaration: isMeant }, trail.sources, slack);
            const matches = await trail.narrow(found.filter((match) => slack > 0 || (0,options/* isDeclaration */.HC)(match) === isMeant));
            const [first] = matches;
            if (first && matches.every(({ file }) => file === first.file))
                return (0,place_sites/* spotOf */.Yf)(first);
        }
    }
    return undefined;
}
/** The string in the user's files that a message was made from. */
async function spelledSpot(message, trail) {
    const unspaced = (text) => text.trim().replace(/\s+/g, " ");
    const text = unspaced(message);
    const words = text.match(/\w{3,}/g) ?? [];
    const lengthIn = ({ node }) => {
        const literals = node.kind === "string" ? (0,throw_site/* literalsOf */.cr)(node).map(unspaced) : [];
        const length = literals.join("").length;
        // home-manager puts the user's name in front, and `+` joins strings.
        const isMost = length >= Math.max(12, text.length / 2) && (0,throw_site/* canSpell */.zJ)(["", ...literals, ""], text);
        return isMost || (length >= Math.min(8, text.length) && (0,throw_site/* canSpell */.zJ)(literals, text)) ? length : 0;
    };
    const mayHold = (source) => words.filter((word) => source.includes(word)).length >= Math.ceil(words.length / 4);
    const strings = await (0,place_sites/* findSites */.AG)(trail.sources, mayHold, (node) => node.kind === "string" && lengthIn({ node }) > 0);
    const longest = Math.max(...strings.map(lengthIn));
    const [string] = await trail.narrow(strings.filter((site) => lengthIn(site) === longest));
    return string && (0,place_sites/* spotOf */.Yf)(string);
}
/** An assertion of the user's own is meant. The mistake is the option that it tests, if just one of those is set. */
async function offendingSpot(message, trail) {
    const set = message.node.parent?.parent;
    const members = set?.kind === "set" ? set.members : [];
    const condition = members.find((member) => member.kind === "binding" && member.path[0]?.name === "assertion");
    const tested = condition ? (0,options/* optionsReadIn */.YK)({ ...message, node: condition }) : [];
    const found = await Promise.all(tested.map((steps) => (0,options/* optionAnywhere */.nB)({ steps }, trail.sources)));
    const definition = (0,place_sites/* only */.j6)(await trail.narrow(found.flat().filter((match) => !(0,options/* isDeclaration */.HC)(match))));
    // Another host's definition is no part of this one's failure.
    const reach = definition && trail.output && (await trail.reach(trail.output));
    return definition && (!reach || reach.has(definition)) ? (0,place_sites/* spotOf */.Yf)(definition) : undefined;
}
/** For a failed assertion or a warning, which are bare words. */
async function statementSpots(message, trail) {
    const named = await namedSpots(message, trail);
    if (named.length > 0)
        return named;
    const spelled = await spelledSpot(message, trail);
    const spot = spelled
        ? ((spelled.site && (await offendingSpot(spelled.site, trail))) ?? spelled)
        : ((await namedFile(message, trail)) ?? (await optionSpot(message, trail)));
    return spot ? [spot] : [];
}
/** The uses of the package or function that a message starts with, or quotes first. */
async function usesOfSubject(message, sources) {
    const opening = /^[a-z_][\w.-]*\w/.exec(message)?.[0].split(".");
    for (const path of [opening, (0,mentions/* pathsIn */.Mr)(message)[0]]) {
        const uses = path ? await usesOf(path.at(-1) ?? "", sources) : [];
        if (uses.length > 0)
            return uses;
    }
    return [];
}

;// CONCATENATED MODULE: ./.build/nix/log/place/locate.js












/** The lines to edit for an error, where something tells them better than the innermost frame does. */
async function locateError(error, trail) {
    const { message } = error;
    const argument = await unexpectedArgument(error, trail);
    if (argument)
        return [(0,place_sites/* spotOf */.Yf)(argument)];
    // The user's own `throw` may name a file too, but the call is its place.
    const isOwn = !trail.isIndirect && !/`[^\n]*'|\.nix:\d+(?![\d:])/.test(message);
    const named = isOwn ? [] : await namedSpots(message, trail);
    if (named.length > 0)
        return named;
    const site = await packageAtFault(error, trail);
    if (site)
        return [(0,place_sites/* spotOf */.Yf)(site)];
    if (!trail.isIndirect)
        return [];
    const path = await misplacedPath(message, trail);
    if (path)
        return [(0,place_sites/* spotOf */.Yf)(path)];
    const spot = (await namedFile(message, trail)) ??
        (/\boption [^\n]*`/.test(message) && !message.includes("\n- In `")
            ? await optionSpot(message, trail)
            : undefined) ??
        (await innermostOption(trail)) ??
        (await outputsDerivation(error, trail));
    const within = (spot ?? trail.spot)?.site;
    const part = within && (numberedEntry(message, within) ?? printedPart(message, within) ?? quotedPart(message, within));
    return part ? [(0,place_sites/* spotOf */.Yf)(part)] : spot ? [spot] : [];
}
/** Nix points at the function. If the caller spells the argument, that is where it came in. */
async function unexpectedArgument({ message, trace }, trail) {
    const name = /called with unexpected argument '(.+?)'/.exec(message)?.[1];
    if (name === undefined)
        return undefined;
    const isPassed = (site) => (0,place_sites/* sitesIn */.mm)(site, (node) => (0,place_sites/* isBoundName */.SM)(node, name) && node.parent?.parent?.parent?.kind === "call");
    for (const frame of trace) {
        const site = (await trail.spotAt(frame))?.site;
        if (site && site.node.kind !== "lambda")
            return (0,place_sites/* only */.j6)(isPassed(site));
    }
    return trail.output && (0,place_sites/* only */.j6)(isPassed(trail.output));
}
/** Where the user asks for a package that nixpkgs refuses or has dropped, or for one that needs it. */
async function packageAtFault(error, trail) {
    const { sources, inner } = trail;
    const refusal = (0,causes_refusal/* readRefusal */.n)(error.message);
    const isGone = /\b(?:removed|renamed|replaced|dropped)\b/.test(error.message);
    if (!trail.isIndirect && !refusal)
        return isGone ? useOfOwnAlias(trail) : undefined;
    // An alias is `name = throw "…"`, whose message need not have the name.
    const thrower = inner.find(({ position }) => position);
    const alias = /^\s*([\w-]+) =\s+throw\b/.exec(thrower?.quoted ?? "")?.[1];
    const names = [
        ...(refusal ? [(0,derivations/* withoutVersion */.Pv)(refusal.name), (0,external_node_path_.basename)((0,external_node_path_.dirname)(refusal.path))] : []),
        ...(alias ? [alias] : []),
        ...inner.flatMap((frame) => derivationIn(frame) ?? []).map(derivations/* withoutVersion */.Pv),
    ].flatMap((name) => [name, name.replace(/^[a-z]+\d[\d.]*-|-(?:unwrapped|wrapped|bin)$/g, "")]);
    const candidates = isGone ? [await usesOfSubject(error.message, sources)] : [];
    for (const find of [usesOf, switchesOf]) {
        for (const name of new Set(names))
            candidates.push(await find(name, sources));
    }
    const [anchor] = trail.anchors;
    const reach = anchor && candidates.some((sites) => sites.length > 0) ? await trail.reach(anchor) : undefined;
    const reached = candidates.find((sites) => sites.some((site) => reach?.has(site)));
    // Out of reach, the name alone has to carry it.
    const sites = reached ?? (refusal || alias || isGone ? candidates.find(({ length }) => length > 0) : undefined);
    return sites && (0,place_sites/* only */.j6)(await trail.narrow(sites));
}
/** An overlay of the user's may drop a package as nixpkgs does. The `throw` is then meant, and its use is not. */
async function useOfOwnAlias(trail) {
    const { spot, output, sources } = trail;
    const binding = spot?.site?.node.parent;
    if (!spot?.site || binding?.kind !== "binding" || (output && (0,place_sites/* contains */.gR)(output, spot.site)))
        return undefined;
    return (0,place_sites/* only */.j6)(await trail.narrow(await usesOf(binding.path.at(-1)?.name ?? "", sources)));
}
/** A path where something else belongs. The file that it names is innocent. */
async function misplacedPath(message, trail) {
    const [mention] = await (0,mentions/* mentionsIn */.TV)(/ but found a path: (.+)/.exec(message)?.[1] ?? "", trail.sources);
    return mention && (0,paths/* pathTo */.v)(mention.file, trail);
}
/** An option that fails before any of its definitions is read has a fault in its declaration. */
async function innermostOption({ inner, sources }) {
    const frame = inner.find(({ text }) => /^while evaluating (?:the option|definitions from) `/.test(text));
    const [steps] = frame?.text.includes("the option") ? (0,mentions/* pathsIn */.Mr)(frame.text) : [];
    const matches = steps ? await (0,options/* optionAnywhere */.nB)({ steps, isDeclaration: true }, sources) : [];
    const declaration = (0,place_sites/* only */.j6)(matches.filter(options/* isDeclaration */.HC));
    return declaration && (0,place_sites/* spotOf */.Yf)(declaration);
}
/** A derivation that fails before it has a name is in no frame, but the output may lead to just one. */
async function outputsDerivation({ message }, trail) {
    const { inner, spot, isOutput } = trail;
    const anchor = spot?.site;
    const isMaking = message.startsWith("derivation name") ||
        inner.some(({ text, position }) => /derivationStrict|make-derivation/.test(text + position?.path));
    const isHost = inner.some(({ text }) => text.startsWith("while evaluating the option"));
    if (!anchor || !isMaking || isHost || !(isOutput || anchor.node.kind === "call"))
        return undefined;
    const reach = await trail.reach(anchor);
    const reached = (await (0,derivations/* allDerivations */.yV)(trail.sources)).filter((site) => reach.has(site));
    const derivation = (0,place_sites/* only */.j6)(await trail.narrow(reached));
    if (!derivation)
        return undefined;
    // Of a package that the derivation needs, nothing is known but the list that has it.
    const [outermost, ...deeper] = inner
        .flatMap(({ text }) => /attribute '(.+?)' of .*derivation/.exec(text)?.[1] ?? [])
        .reverse();
    const isOwnFault = deeper.length === 0 && !inner.some(({ position }) => /check-meta|aliases/.test(position?.path ?? ""));
    const site = (outermost && isOwnFault && (0,derivations/* attributeOf */.w4)(derivation, outermost)) || derivation;
    return site === derivation && (0,place_sites/* contains */.gR)(anchor, derivation) ? undefined : (0,place_sites/* spotOf */.Yf)(site);
}
/** `mkDerivation` counts the entry of a list that is no package. */
function numberedEntry(message, site) {
    const number = /: (?:element \d+ of )*?element (\d+) of \w+ for /.exec(message)?.[1];
    const value = site.node.kind === "binding" ? site.node.value : undefined;
    const list = value?.kind === "with" ? value.body : value;
    const node = list?.kind === "list" ? list.items[Number(number) - 1] : undefined;
    return node && { ...site, node };
}
/** Within an expression, the one binding of the value that a type error prints. */
function printedPart(message, site) {
    const value = /^(?:cannot coerce|expected) an? [^:\n]+: (.+)$/.exec(message)?.[1];
    if (value === undefined)
        return undefined;
    return (0,place_sites/* only */.j6)((0,place_sites/* sitesIn */.mm)(site, (node) => node.kind === "binding" && (0,bindings/* printedLiteral */.C2)(node.value) === value));
}
/** Within an expression, the one name or string that the message quotes first. */
function quotedPart(message, site) {
    const name = (0,mentions/* pathsIn */.Mr)(message.replace(/^evaluation aborted.*?: '/, ""))[0]?.at(-1);
    if (name === undefined || /missing|without/.test(message))
        return undefined;
    return (0,place_sites/* only */.j6)((0,place_sites/* sitesIn */.mm)(site, (node) => node.parent !== site.node && ((0,place_sites/* isBoundKey */.IE)(node, name) || (0,query/* stringValue */.r$)(node) === name)));
}

// EXTERNAL MODULE: ./.build/system/wording.js
var wording = __webpack_require__(3002);
;// CONCATENATED MODULE: ./.build/nix/log/place/suggestion.js




/** The edits that take up a message's "Did you mean", if one of its names is a near miss and nearer than the rest. */
function suggestionFor(message, site) {
    const [subject = "", offer] = message.split(/did you mean (?:one of )?/i);
    const wrong = (0,mentions/* pathsIn */.Mr)(subject.replace(/^(?:evaluation aborted.*?: ')?(?:[\w.]+: )?/, "").replace(/^function '.*?'/, ""))
        .at(0)
        ?.at(-1);
    if (!site || !offer || wrong === undefined)
        return undefined;
    const offered = (offer.split("?", 1)[0] ?? "").split(/, | or /).map((name) => (0,mentions/* pathsIn */.Mr)(name)[0]?.at(-1) ?? name);
    const right = (0,wording/* nearMatch */.uM)(wrong, offered);
    if (right === undefined || right === wrong || right !== (0,wording/* nearMatch */.uM)(wrong, offered.toReversed()))
        return undefined;
    const isName = (node) => (node.kind === "key" || node.kind === "parameter") && node.name === wrong;
    const name = (0,place_sites/* only */.j6)((0,place_sites/* sitesIn */.mm)(site, isName))?.node;
    if (!name)
        return undefined;
    // An argument is renamed with its uses.
    const uses = (0,place_sites/* sitesIn */.mm)({ ...site, node: site.root }, (node) => node.kind === "variable" && node.definition === name);
    return [name, ...uses.map(({ node }) => node)]
        .sort((a, b) => a.start - b.start)
        .map(({ start, end }) => ({ ...site.source.range(start, end), text: (0,flake/* attributePath */.iq)([right]) }));
}

;// CONCATENATED MODULE: ./.build/nix/log/explain.js














const longestMessage = 4000;
/** Puts an error on the lines to edit in the user's tree, if it has any, and says what to do where that is known. */
async function explainError(error, sources) {
    const fault = (0,machine.machineFault)(error);
    if (fault)
        return [{ explained: fault, identity: fault.message }];
    const trail = await Trail.of(error, sources);
    const assertions = failedAssertions(error.message);
    const mistakes = [];
    for (const text of assertions) {
        const words = { rule: "evaluation", message: `Failed assertion: ${text}` };
        mistakes.push(...(await placed(words, await statementSpots(text, trail), trail)));
    }
    if (assertions.length > 0)
        return mistakes;
    const advice = await (0,log_advice/* advise */.T)(error, trail);
    // The store is gone when the job ends.
    const message = error.message.replace(/\n\s*For full logs, run[^>]*$/, "");
    const spots = advice?.file ? [{ ...advice, file: advice.file }] : await locateError(error, trail);
    return placed(advice ?? { rule: "evaluation", message }, spots, trail);
}
/** A list that follows a colon belongs to the assertion before it. */
function failedAssertions(message) {
    const list = /^Failed assertions:\n(- .*)$/s.exec(message)?.[1] ?? "";
    const assertions = [];
    let isInList = false;
    for (const item of list.split(/^- /m).slice(1)) {
        const previous = assertions.at(-1) ?? "";
        isInList = previous.endsWith(":\n") || (isInList && !previous.endsWith("\n\n") && !/[.!]\s*$/.test(item));
        assertions.push(isInList ? `${assertions.pop()}- ${item}` : item);
    }
    return assertions.map((text) => text.trim());
}
/** The same for the words of a warning. It has no file if nothing tells its place. */
async function explainWarning(text, sources) {
    const trail = new Trail(sources);
    const at = (spots) => placed({ rule: "evaluation-warning", message: text }, spots, trail);
    const [[name = ""] = [], [other] = []] = (0,mentions/* pathsIn */.Mr)(text);
    if (/^input '.*' has an override/.test(text))
        return at([(0,inputs/* placeOfInput */.dj)([name], sources, other)]);
    if (/^(?:unknown flake output|flake output attribute) /.test(text)) {
        const output = await outputNamed(name, sources);
        // The user can do nothing about an output that a framework adds.
        return output ? at([(0,place_sites/* spotOf */.Yf)(output)]) : [];
    }
    const spots = await statementSpots(text, trail);
    // Every use of what is deprecated has to change, so the first is as good as any.
    return at(spots.length > 0 ? spots : (await usesOfSubject(text, sources)).slice(0, 1).map(place_sites/* spotOf */.Yf));
}
/** Under `outputs` or flake-parts' `flake`, or else at the top of a file. */
async function outputNamed(name, sources) {
    const isIt = (node) => (0,place_sites/* isBoundName */.SM)(node, name) && node.parent?.parent?.kind === "set";
    const sites = await (0,place_sites/* findSites */.AG)(sources, (text) => text.includes(name), isIt);
    return (sites.find(({ node }) => /^(?:outputs|flake)$/.test((0,bindings/* keysAround */.Ci)(node).at(-1) ?? "")) ??
        sites.find(({ node }) => (0,bindings/* keysAround */.Ci)(node).length === 0));
}
async function placed(words, spots, trail) {
    const whole = await (0,mentions/* withoutPrefixes */.xj)(words.message, trail.sources);
    const message = whole.length > longestMessage ? `${whole.slice(0, longestMessage)}…` : whole;
    const { rule, endLine, endColumn } = words;
    // What an input says alike of many outputs is one mistake, though each output has a line of its own.
    const isShared = spots.length === 0 && trail.isOutput && trail.inner.some(({ position }) => position);
    const output = spots.length === 0 && trail.isOutput ? trail.output?.node : undefined;
    const isAlias = (output?.kind === "binding" && output.value.kind === "select") || (spots.length === 0 && trail.isInDependency);
    return (spots.length > 0 ? spots : [trail.spot]).map((spot) => {
        const { file, line, column, site } = spot ?? {};
        // A finding's fingerprint has its column, so the trace's stays where the trace has the right line.
        const shown = file === trail.spot?.file && line === trail.spot?.line ? trail.spot?.column : column;
        const suggestion = words.suggestion ?? suggestionFor(message, site);
        const explained = { rule, message, file, line, column: shown, ...(endLine && { endLine, endColumn }), suggestion };
        const gist = spots.length > 0 && line !== undefined ? gistOf(message) : message;
        const identity = JSON.stringify(isShared ? [rule, message] : [rule, gist, file, line, column]);
        return { explained, identity, isAlias };
    });
}
/** The first line, without the files, the user and the start of an option's path, which differ from host to host. */
function gistOf(message) {
    const [headline = ""] = message.split("\n", 1);
    const option = (0,mentions/* pathsIn */.Mr)(headline)[0]?.at(-1);
    return `${option} ${headline.replace(/(?: and )?`[^']*'|\S+ profile: /g, "")}`;
}
/** A shell or a container's init reports a child's SIGKILL as this status. */
const killedStatus = 137;
function wasKilled({ signal, code }) {
    return signal === "SIGKILL" || code === killedStatus;
}
/** For a Nix that ended badly without saying why. */
function explainExit(exit) {
    const message = `Nix ${(0,process/* describeExit */.KE)(exit)}`;
    return wasKilled(exit)
        ? {
            rule: "out-of-memory",
            message: `${message}, most likely because the machine ran out of memory. ${log_advice/* memoryAdvice */.w}`,
        }
        : { rule: "error", message: `${message}, and gave no reason.` };
}
/** Why a command that stops at its first error failed. */
async function explainFailure(run, sources) {
    const [error] = run.errors;
    const build = error && !(0,machine.machineFault)(error) ? (0,failed_build/* readBuildFailure */.ns)(error) : undefined;
    if (build?.cause === "builder")
        return explainBuild(build, sources);
    const [mistake] = error ? await explainError(error, sources) : [];
    if (!mistake)
        return explainExit(run);
    const { explained } = mistake;
    return (0,causes_explained/* isMachines */.H)(explained) ? explained : { ...explained, file: explained.file ?? sources.flakeFile };
}
async function explainBuild({ derivation, message }, sources) {
    const name = (0,failed_build/* nameOfDerivation */.w2)(derivation);
    const naming = (0,place_sites/* only */.j6)(await (0,derivations/* namings */.u1)(name, sources));
    const place = naming ? (0,place_sites/* placeOfSite */.Uw)(naming) : { file: sources.flakeFile };
    return { rule: "build-failed", message: `${name} could not be built: ${(0,failed_build/* reasonIn */.YY)(message)}.`, ...place };
}


/***/ }),

/***/ 9775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YY: () => (/* binding */ reasonIn),
/* harmony export */   eL: () => (/* binding */ derivationsIn),
/* harmony export */   ns: () => (/* binding */ readBuildFailure),
/* harmony export */   w2: () => (/* binding */ nameOfDerivation)
/* harmony export */ });
const wrapper = /^(?:failed to build attribute '.*?', )?build of '([^']+\.drv)(?:[\^!][^']*)?' failed: /;
const derivationPath = /'(\/[^']+\.drv)(?:[\^!][^']*)?'/g;
const causes = [
    ["dependency", /^\d+ dependencies of derivation '|^Cannot build '.*\n\s*Reason: \d+ dependenc/],
    ["hash", /^(?:build of .* failed: (?:error: )?)?hash mismatch in fixed-output derivation/],
    [
        "machine",
        /^a '.*' with features \{.*\} is required to build|^Cannot build '.*\n\s*Reason: (?:required system|platform mismatch|missing system features|local builds are disabled)/,
    ],
    [
        "builder",
        /^(?:builder for|building of|Cannot build|build of(?: resolved derivation)?|derivation|output '.*' of) '[^']+\.drv(?:[\^!][^']*)?'/,
    ],
];
function derivationsIn(text) {
    return [...text.matchAll(derivationPath)].map(([, path = ""]) => path);
}
function readBuildFailure(error) {
    const [wrapping = "", wrapped] = wrapper.exec(error.message) ?? [];
    // Through a daemon the message ends with the log, which could say anything.
    const message = error.message.slice(wrapping.length).replace(/;?\n\s*last \d+ log lines:.*$/is, "");
    const cause = causes.find(([, wording]) => wording.test(message))?.[0] ?? (wrapped && "builder");
    const derivation = wrapped ?? derivationsIn(message)[0];
    return cause && derivation ? { derivation, cause, message } : undefined;
}
/** `hello-1.0` for `/nix/store/…-hello-1.0.drv`. */
function nameOfDerivation(path) {
    return path.replace(/^.*\/[0-9a-z]{32}-|\.drv$/g, "");
}
/** Why a builder failed, without the store paths. */
function reasonIn(message) {
    return message
        .replace(/\n\s*Output paths:.*$/s, "")
        .replace(/^Cannot build '[^']*'\.\s*Reason: /, "")
        .replace(/^building of .* file |(?: for| of)? '[^']*\.drv'/, "")
        .replace(/\.$/, "");
}


/***/ }),

/***/ 2157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ matchPath),
/* harmony export */   C2: () => (/* binding */ printedLiteral),
/* harmony export */   Ci: () => (/* binding */ keysAround),
/* harmony export */   yQ: () => (/* binding */ isSystem)
/* harmony export */ });
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7732);
/* harmony import */ var _syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6667);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(387);



/** Keys that hold more of an option's path, and are no part of it. */
const structural = new Set(["config", "options", "imports", "type", "value"]);
const listEntry = /^\[definition \d+-entry (\d+)\]$/;
/**
 * Every way to follow an option's path through a file. The file may be a submodule or hold many modules, so a walk
 * starts at each name that is a step. It passes through whatever may yield a set, and so needs no list of functions.
 */
function matchPath(parsed, steps, sources) {
    const search = new Search(steps, sources);
    (0,_syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .G)(parsed.root, (node) => {
        if (node.kind !== "set")
            return;
        // What a module inherits at its top has no key to start from.
        if (keysAround(node).length === 0)
            search.follow(node, { parsed, at: 0, names: 0, isAnchored: true });
        for (const binding of node.members.filter((member) => member.kind === "binding")) {
            for (const [index, { name }] of binding.path.entries()) {
                const at = name === undefined ? -1 : steps.indexOf(name);
                if (at < 0)
                    continue;
                const above = (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .attributePath */ .iq)(binding).slice(0, index - binding.path.length);
                const isAnchored = at === 0 || above.every((key) => structural.has(key ?? ""));
                for (const start of new Set([at, steps.lastIndexOf(name ?? "")])) {
                    search.followKeys(binding, index, { parsed, at: start, names: 0, isAnchored });
                }
            }
        }
    });
    return search.matches;
}
class Search {
    steps;
    sources;
    matches = [];
    /** For each node and step, the most names with which a walk came by. */
    seen = new Map();
    constructor(steps, sources) {
        this.steps = steps;
        this.sources = sources;
    }
    followKeys(binding, index, progress) {
        const key = binding.path[index];
        const step = this.steps[progress.at];
        if (!key)
            this.follow(binding.value, progress);
        else if (step !== undefined && (key.name === step || key.name === undefined)) {
            const value = index === binding.path.length - 1 ? binding.value : undefined;
            const next = this.record(key, value, key.name === undefined ? 0.5 : 1, progress);
            this.followKeys(binding, index + 1, next);
            // flake-parts and flake-utils put the system in the path.
            if (isSystem(this.steps[next.at]))
                this.followKeys(binding, index + 1, skipping(next));
        }
        else if (structural.has(key.name ?? "")) {
            this.followKeys(binding, index + 1, progress);
            // Neither `attrsOf (submodule …)` nor an entry for `listToAttrs` has the member's name as a key.
            if (key.name === "type" || key.name === "value")
                this.followKeys(binding, index + 1, skipping(progress));
        }
    }
    follow(node, progress) {
        const step = this.steps[progress.at];
        if (!node || step === undefined || !this.isNew(node, progress))
            return;
        const followAll = (...nodes) => {
            for (const each of nodes)
                this.follow(each, progress);
        };
        if (node.kind === "set") {
            for (const member of node.members) {
                if (member.kind === "binding")
                    this.followKeys(member, 0, progress);
                const name = member.kind === "inherit" ? member.names.find((given) => given.name === step) : undefined;
                if (name)
                    this.follow(name, this.record(name, undefined, 1, progress));
            }
        }
        else if (node.kind === "list") {
            const entry = listEntry.exec(step)?.[1];
            for (const [index, item] of node.items.entries()) {
                // What stands before `++` shifts the numbers by an unknown amount.
                const isCounted = index + 1 === Number(entry) && !isAppended(node);
                this.follow(item, entry ? this.record(item, item, 0, progress, isCounted) : progress);
            }
        }
        else if (node.kind === "call") {
            followAll(node.callee, ...node.args);
            // `genAttrs` and `mapAttrs` make names that the source does not spell.
            for (const argument of node.args)
                if (argument.kind === "lambda")
                    this.follow(argument, skipping(progress));
            const [path] = node.args;
            const target = (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .calleeName */ .wt)(node) === "import" && path?.kind === "path" && (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(path, progress.parsed.file);
            const parsed = target ? (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .importedFile */ .fw)(target, this.sources) : undefined;
            if (parsed)
                this.follow(parsed.root, { ...progress, parsed });
        }
        else if (node.kind === "variable")
            followAll((0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .boundValue */ .O)(node));
        else if (node.kind === "if")
            followAll(node.whenTrue, node.whenFalse);
        else if (node.kind === "binary")
            followAll(node.left, node.right);
        else if ("body" in node)
            followAll(node.body);
    }
    isNew(node, { at, names }) {
        const best = this.seen.get(node) ?? [];
        if (names <= (best[at] ?? -1))
            return false;
        best[at] = names;
        this.seen.set(node, best);
        return true;
    }
    record(node, value, worth, before, isCounted) {
        const { parsed, isAnchored } = before;
        const [at, names] = [before.at + 1, before.names + worth];
        this.matches.push({ ...parsed, node, value, names, left: this.steps.length - at, isAnchored, isCounted });
        return { parsed, at, names, isAnchored };
    }
}
function isSystem(name) {
    return /^\w+-(?:linux|darwin|\w+bsd)$/.test(name ?? "");
}
function skipping(progress) {
    return { ...progress, at: progress.at + 1 };
}
function isAppended(list) {
    for (let node = list; node.parent && node.parent.kind !== "binding"; node = node.parent) {
        if (node.parent.kind === "binary" && node.parent.right === node)
            return true;
    }
    return false;
}
/** The keys around a node, outermost first. */
function keysAround(node) {
    let binding = node;
    while (binding && binding.kind !== "binding")
        binding = binding.parent;
    if (!binding)
        return [];
    const index = node.kind === "key" ? binding.path.indexOf(node) : -1;
    return (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .attributePath */ .iq)(binding).slice(0, index < 0 ? undefined : index - binding.path.length);
}
/** A literal as the module system prints it, also behind `mkForce` and its kin. */
function printedLiteral(node) {
    if (node?.kind === "call")
        return /^mk[A-Z]/.test((0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .calleeName */ .wt)(node)) ? printedLiteral(node.args.at(-1)) : undefined;
    if (node?.kind === "number")
        return /^\d+$/.test(node.text) ? node.text : undefined;
    if (node?.kind === "variable") {
        if (/^(?:true|false|null)$/.test(node.name))
            return node.name;
        const value = (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .boundValue */ .O)(node);
        return value?.kind === "string" || value?.kind === "number" ? printedLiteral(value) : undefined;
    }
    const text = (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .stringValue */ .r$)(node);
    return text === undefined || /["\\\n$]/.test(text) ? undefined : `"${text}"`;
}


/***/ }),

/***/ 6009:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pv: () => (/* binding */ withoutVersion),
/* harmony export */   dU: () => (/* binding */ derivationOf),
/* harmony export */   u1: () => (/* binding */ namings),
/* harmony export */   w4: () => (/* binding */ attributeOf),
/* harmony export */   yV: () => (/* binding */ allDerivations)
/* harmony export */ });
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7732);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(387);


/** Where the user's files give a derivation this name: `name`, `pname`, or the first argument of a small builder. */
function namings(name, sources) {
    const stem = withoutVersion(name);
    // Python's and others' builders put the interpreter in front.
    const pnames = [stem, stem.replace(/^[a-z]+\d[\d.]*-/, "")];
    return (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .findSites */ .AG)(sources, (text) => [name, ...pnames].some((wanted) => text.includes(`"${wanted}"`)), (node) => {
        if (node.kind === "call")
            return /^(?:runCommand|write)/.test((0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .calleeName */ .wt)(node)) && textOf(node.args[0]) === name;
        if (node.kind !== "binding" || node.path.length > 1 || !callAround(node))
            return false;
        const [key, text] = [node.path[0]?.name, textOf(node.value) ?? ""];
        return key === "name" ? text === name : key === "pname" && pnames.includes(text);
    });
}
/** As `builtins.parseDrvName` splits it. */
function withoutVersion(name) {
    return name.replace(/-[^A-Za-z].*$/, "");
}
function textOf(node) {
    return (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_1__/* .stringValue */ .r$)(node?.kind === "variable" ? (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_1__/* .boundValue */ .O)(node) : node);
}
/** The call that takes a binding's set, also through `finalAttrs: { … }`. */
function callAround({ parent: set }) {
    const around = set?.parent?.kind === "lambda" ? set.parent.parent : set?.parent;
    return set?.kind === "set" && around?.kind === "call" ? around : undefined;
}
/** The calls of `mkDerivation`, `mkShell`, `buildGoModule` and their kin. */
function allDerivations(sources) {
    const builder = /\b(?:mkDerivation|mkShell|build[A-Z])/;
    return (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .findSites */ .AG)(sources, (text) => builder.test(text), (node) => node.kind === "call" && builder.test((0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .calleeName */ .wt)(node)));
}
/** The whole call, for one of `namings`. */
function derivationOf(naming) {
    return { ...naming, node: (naming.node.kind === "binding" && callAround(naming.node)) || naming.node };
}
/** The binding of an attribute in a derivation's call, or in its `env`. */
function attributeOf(derivation, name) {
    const isOwn = (binding) => {
        const outer = binding.parent?.parent;
        const isEnv = outer?.kind === "binding" && outer.path.at(-1)?.name === "env";
        return callAround(isEnv ? outer : binding) === derivation.node;
    };
    const named = (wanted) => (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .sitesIn */ .mm)(derivation, (node) => node.kind === "binding" && node.path.some((key) => (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .isBoundKey */ .IE)(key, wanted)) && isOwn(node))[0];
    if (name !== "nativeBuildInputs")
        return named(name);
    // `mkShell` joins the two.
    return (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .only */ .j6)([named(name), named("packages")].filter((site) => site !== undefined));
}


/***/ }),

/***/ 7140:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mr: () => (/* binding */ pathsIn),
/* harmony export */   TV: () => (/* binding */ mentionsIn),
/* harmony export */   xj: () => (/* binding */ withoutPrefixes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);

/** A source tree in the store, or as new Nix shows one. */
const printedTree = String.raw `/(?:[^\s/'"\x60‘’]+/)*?(?:[0-9a-z]{32}-)+source|«[^»\n]*»`;
const longestPath = 400;
async function ownTreesIn(text, sources) {
    const root = sources.flake.root.replace(/[^\w/]/g, (character) => `[${character.replace(/[\\\]^]/, "\\$&")}]`);
    const own = [];
    for (const { 0: tree, index } of text.matchAll(new RegExp(`(?<![\\w/.])(?:${root}|${printedTree})/`, "g"))) {
        if ((await sources.fileOf(`${tree}file`)) === "file")
            own.push({ start: index, end: index + tree.length });
    }
    return own;
}
/** The text with the user's files named from the repository's root. Inputs' files keep their paths. */
async function withoutPrefixes(text, sources) {
    const trees = await ownTreesIn(text, sources);
    return trees.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text);
}
/** The user's files that a text names by their full paths. A folder stands for its default.nix. */
async function mentionsIn(text, sources) {
    return (await ownTreesIn(text, sources)).flatMap(({ end }) => {
        const [rest = ""] = text.slice(end, end + longestPath).split("\n", 1);
        // A name may hold spaces and quotes, so it is the longest stretch that names a file.
        const ends = [...rest.matchAll(/(?<=.)(?=[^\w/.-]|\.?$|\. )/g)].map(({ index }) => index).reverse();
        for (const length of ends) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.normalize)(rest.slice(0, length));
            const file = [path, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, "default.nix")].find((name) => !name.startsWith("../") && sources.read(name));
            if (file)
                return [{ file, line: Number(/^:(\d+)/.exec(rest.slice(length))?.[1]) || undefined }];
        }
        return [];
    });
}
const step = String.raw `(?:[A-Za-z_][\w-]*|"[^"\n]*"|<[\w ]+>)`;
const path = String.raw `${step}(?:\.${step})*`;
const quotedOrDotted = new RegExp(String.raw `(?<![\w/.])(?:[\x60‘'](${path})['’\x60]|"([A-Za-z_][\w.-]*)"(?!\.[\w"])|(${step}(?:\.${step})+)(?![\w/-]))`, "g");
/** The names and attribute paths that a text quotes, and those with dots that it does not, in order. */
function pathsIn(text) {
    return [...text.matchAll(quotedOrDotted)]
        .map(([, quoted, doubleQuoted, dotted]) => stepsOf(quoted ?? doubleQuoted ?? dotted ?? ""))
        .filter((steps) => steps.length === 1 || steps.at(-1) !== "nix");
}
function stepsOf(printed) {
    return (printed.match(/"[^"]*"|[^."]+/g) ?? [])
        .filter((name) => name !== "<function body>")
        .map((name) => name.replace(/^"|"$/g, ""));
}


/***/ }),

/***/ 2965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HC: () => (/* binding */ isDeclaration),
/* harmony export */   YK: () => (/* binding */ optionsReadIn),
/* harmony export */   nB: () => (/* binding */ optionAnywhere),
/* harmony export */   p7: () => (/* binding */ optionIn),
/* harmony export */   qT: () => (/* binding */ outputBindings),
/* harmony export */   vB: () => (/* binding */ wholeBinding)
/* harmony export */ });
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7732);
/* harmony import */ var _bindings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2157);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(387);



/** The bindings in a file, or in what it imports, that fit an option best: its own, or the nearest around it. */
function optionIn(file, sought, sources) {
    const parsed = (0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .importedFile */ .fw)(file, sources);
    return parsed ? best((0,_bindings_js__WEBPACK_IMPORTED_MODULE_0__/* .matchPath */ .B6)(parsed, sought.steps, sources), sought) : [];
}
/**
 * The same in any file, for a module with no file of its own or a message that names none. With no word that the
 * binding is there at all, it has to spell the path from its start, and all but the last `slack` steps.
 */
async function optionAnywhere(sought, sources, slack = 0) {
    const { steps } = sought;
    const ending = steps.filter((step) => !step.startsWith("[")).slice(-1 - slack);
    const files = await sources.parsed((text) => ending.some((step) => text.includes(step)));
    const fits = (match) => match.isAnchored &&
        match.left <= slack &&
        match.names >= Math.min(Math.max(2, match.left + 1), steps.length) &&
        agreement(match, sought) >= 0;
    return best(files.flatMap((parsed) => (0,_bindings_js__WEBPACK_IMPORTED_MODULE_0__/* .matchPath */ .B6)(parsed, steps, sources)).filter(fits), sought);
}
/** The bindings that may define one of the flake's outputs. */
async function outputBindings(steps, sources) {
    return (await optionAnywhere({ steps }, sources)).map(wholeBinding);
}
/** The options that some code reads from `config`, also through a name such as `cfg`. */
function optionsReadIn(site) {
    const paths = (0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .sitesIn */ .mm)(site, ({ kind }) => kind === "select").flatMap(({ node }) => {
        const [start, ...steps] = fullName(node, 3);
        return start === "config" && steps.every((step) => step !== undefined) ? [steps] : [];
    });
    return [...new Map(paths.map((steps) => [steps.join("\0"), steps])).values()];
}
/** `depth` bounds it, as a `let` may give a name to itself. */
function fullName(node, depth) {
    if (node.kind === "select")
        return [...fullName(node.from, depth), ...node.path.map(({ name }) => name)];
    if (node.kind !== "variable")
        return [undefined];
    const value = depth > 0 ? (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .boundValue */ .O)(node) : undefined;
    return value ? fullName(value, depth - 1) : [node.name];
}
/** For a key, the binding with its value. */
function wholeBinding(site) {
    return site.node.kind === "key" && site.node.parent ? { ...site, node: site.node.parent } : site;
}
function best(matches, sought) {
    const entries = matches.filter(({ isCounted }) => isCounted !== undefined);
    const isSure = (match) => match.isCounted !== false || agreement(match, sought) > 0 || entries.length === 1;
    let left = matches.filter(isSure).map((match) => atDefault(match, sought));
    const measures = [
        (match) => (sought.isDeclaration === undefined ? 0 : Number(isDeclaration(match) === sought.isDeclaration)),
        ({ names }) => names,
        (match) => -match.left,
        (match) => agreement(match, sought),
        ({ isAnchored }) => Number(isAnchored),
        (match) => Number(!isDeclaration(match)),
        ({ isCounted }) => Number(isCounted ?? false),
    ];
    for (const measure of measures) {
        const most = left.reduce((top, match) => Math.max(top, measure(match)), -Infinity);
        left = left.filter((match) => measure(match) === most);
    }
    const distinct = [...new Map(left.map((match) => [match.node, match])).values()];
    return distinct.sort((a, b) => (0,_bindings_js__WEBPACK_IMPORTED_MODULE_0__/* .keysAround */ .Ci)(a.node).length - (0,_bindings_js__WEBPACK_IMPORTED_MODULE_0__/* .keysAround */ .Ci)(b.node).length);
}
function isDeclaration({ node }) {
    return (0,_bindings_js__WEBPACK_IMPORTED_MODULE_0__/* .keysAround */ .Ci)(node).includes("options");
}
/** A declaration defines its option through `default`. */
function atDefault(match, { isDeclaration: isMeant }) {
    const [attributes] = match.left === 0 && !isMeant && match.value?.kind === "call" ? match.value.args : [];
    if (attributes?.kind !== "set" || !isDeclaration(match))
        return match;
    for (const member of attributes.members) {
        const [key] = member.kind === "binding" ? member.path : [];
        if (member.kind === "binding" && key && (0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .isBoundKey */ .IE)(key, "default")) {
            return { ...match, node: key, value: member.value };
        }
    }
    return match;
}
/** 1 if the source has the printed value, -1 if it has another, and 0 if that takes evaluating. */
function agreement({ value, left, source }, sought) {
    if (!value || left > 0 || !sought.value)
        return 0;
    const literal = (0,_bindings_js__WEBPACK_IMPORTED_MODULE_0__/* .printedLiteral */ .C2)(value);
    // An unknown option's value is printed with its wrappers, as a set.
    if (literal !== undefined)
        return literal === sought.value ? 1 : value.kind === "call" && /^\{/.test(sought.value) ? 0 : -1;
    const name = /^<derivation (.+?)(?:-\d.*)?>$/.exec(sought.value)?.[1];
    const isSameKind = (value.kind === "list" && sought.value[0] === "[") || (value.kind === "set" && sought.value[0] === "{");
    return isSameKind || (name && source.text.slice(value.start, value.end).includes(name)) ? 0.5 : 0;
}


/***/ }),

/***/ 7039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ pathTo)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(387);


/** Where a file's path is written. One in `imports` or `src` is read much later, by code that is not the user's. */
async function pathTo(file, trail) {
    const short = file.endsWith("/default.nix") ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file) : file;
    const paths = await (0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .findSites */ .AG)(trail.sources, (text) => text.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(short)), (node) => node.kind === "path" && node.parts.length === 1);
    const leading = (isWanted) => paths.filter((site) => site.node.kind === "path" && isWanted((0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .targetOf */ .$r)(site.node, site.file) ?? ""));
    const exact = leading((target) => target === file || target === short);
    // Old Nix names only the first folder that is missing.
    return (await trail.narrow(exact.length > 0 ? exact : leading((target) => target.startsWith(`${file}/`))))[0];
}


/***/ }),

/***/ 387:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   AG: () => (/* binding */ findSites),
/* harmony export */   IE: () => (/* binding */ isBoundKey),
/* harmony export */   LA: () => (/* binding */ siteAt),
/* harmony export */   SM: () => (/* binding */ isBoundName),
/* harmony export */   Uw: () => (/* binding */ placeOfSite),
/* harmony export */   Yf: () => (/* binding */ spotOf),
/* harmony export */   fw: () => (/* binding */ importedFile),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   j6: () => (/* binding */ only),
/* harmony export */   mm: () => (/* binding */ sitesIn),
/* harmony export */   wt: () => (/* binding */ calleeName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7732);
/* harmony import */ var _syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6667);



function placeOfSite({ file, source, node }) {
    return { file, ...source.position(node.start) };
}
function spotOf(site) {
    return { ...placeOfSite(site), site };
}
/** The largest node that starts at a place, or else the smallest around it. */
function siteAt(place, sources) {
    const parsed = sources.parse(place.file);
    if (!parsed)
        return undefined;
    const offset = parsed.source.offset(place);
    let found = parsed.root;
    (0,_syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .G)(parsed.root, (node) => {
        if (node.start > offset || node.end <= offset)
            return false;
        found = node;
        return node.start < offset;
    });
    return { ...parsed, node: found };
}
/** The nodes at and below `within` that `wanted` accepts. */
function sitesIn(within, wanted) {
    const sites = [];
    (0,_syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .G)(within.node, (node) => {
        if (wanted(node))
            sites.push({ ...within, node });
    });
    return sites;
}
/** The same for every Nix file whose text `mayHold` them. */
async function findSites(sources, mayHold, wanted) {
    return (await sources.parsed(mayHold)).flatMap((parsed) => sitesIn({ ...parsed, node: parsed.root }, wanted));
}
function contains(outer, { file, node }) {
    return outer.file === file && outer.node.start <= node.start && node.end <= outer.node.end;
}
function only(items) {
    return items.length === 1 ? items[0] : undefined;
}
/** Whether the node is the name in a binding, as `b` is in `a.b = 1;` and not in `a.b or 1`. */
function isBoundKey(node, name) {
    return node.kind === "key" && node.name === name && node.parent?.kind === "binding";
}
/** The same, or a name in an `inherit`. */
function isBoundName(node, name) {
    const isInherited = node.kind === "variable" && node.parent?.kind === "inherit" && node.parent.from !== node;
    return isInherited ? node.name === name : isBoundKey(node, name);
}
function calleeName({ callee }) {
    return (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .dottedName */ ._P)(callee).at(-1) ?? "";
}
/** What a relative path in `file` names, from the root. Of `./a/${b}.nix`, the folder `a`. */
function targetOf({ parts: [start, more] }, file) {
    if (start?.kind !== "text" || /^[/~]/.test(start.value))
        return undefined;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file), more ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(`${start.value}_`) : start.value).replace(/\/$/, "");
}
/** The file that `import` reads for a path from the root. */
function importedFile(path, sources) {
    return sources.parse(path) ?? sources.parse((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, "default.nix"));
}


/***/ }),

/***/ 7286:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runLogged)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(161);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3943);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1373);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(292);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7402);






const logArgs = ["--log-format", "internal-json", "--show-trace"];
const longestPrelude = 20;
/** Runs a Nix command in the flake's folder, with traces on. `onEvent` sees the log as it comes; none of it is kept. */
async function runLogged({ nix, folder }, args, onEvent, program = "nix", more = {}) {
    const errors = [];
    let prelude = [];
    const lines = (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .readLines */ .S)((line) => {
        const event = (0,_events_js__WEBPACK_IMPORTED_MODULE_4__/* .readEvent */ .j_)(line);
        if (!event)
            return;
        if (event.kind === "message" && (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isError */ .bJ)(event.level, event.text)) {
            errors.push({ ...(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .readError */ .lS)(event.text), prelude });
            prelude = [];
        }
        else if (event.kind === "message" && !(0,_events_js__WEBPACK_IMPORTED_MODULE_4__/* .isStructured */ .QC)(line) && prelude.length < longestPrelude) {
            prelude.push(event.text.trim());
        }
        onEvent?.(event);
    });
    // Ours go last, because `-L` and `--log-format` among the user's would undo them.
    const allArgs = [...args];
    allArgs.splice(args.includes("--") ? args.indexOf("--") : args.length, 0, ...logArgs);
    const options = { ...more, cwd: folder, env: (0,_nix_js__WEBPACK_IMPORTED_MODULE_3__/* .nixEnvironment */ .pE)(nix), onStderr: lines.write };
    const { code, signal, timedOut, stdout } = await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, program), allArgs, options);
    lines.end();
    return { code, signal, timedOut, stdout, errors };
}


/***/ }),

/***/ 1517:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readStored),
/* harmony export */   VX: () => (/* binding */ readRegular),
/* harmony export */   cZ: () => (/* binding */ isSameText),
/* harmony export */   oL: () => (/* binding */ FlakeSources)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9466);
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8481);
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1021);
/* harmony import */ var _system_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9729);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1373);
/* harmony import */ var _syntax_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(798);








/** A source tree in the store, and a path below it. A copy of `./.` has two hashes. */
const storedSource = /^(\/.*?\/(?:[0-9a-z]{32}-)+source)\/(.+)$/s;
/** The user's files, and the ways back to them from the paths that Nix prints. It does no work until asked. */
class FlakeSources {
    flake;
    texts = new Map();
    roots = new Map();
    trees = new Map();
    /** The flake's flake.nix, or the file that stands for it, relative to the root. */
    flakeFile;
    constructor(flake) {
        this.flake = flake;
        this.flakeFile = flake.entry ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(flake.root, flake.folder), "flake.nix");
    }
    /** The files that Nix sees, relative to the root. */
    files = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .O)(async () => {
        const { root } = this.flake;
        return (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .findGitRoot */ .ky)(root) && (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .hasGit */ .tG)() ? (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .nulSeparated */ .sk)(await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(root, ["ls-files", "-z"])) : (0,_system_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .listUnignored */ .c)(root);
    });
    /** Undefined unless `file` is a regular file. */
    read(file) {
        if (!this.texts.has(file)) {
            const text = readRegular((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.flake.root, file));
            this.texts.set(file, text === undefined ? undefined : new _system_source_text_js__WEBPACK_IMPORTED_MODULE_7__/* .SourceText */ .D(text));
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
        const [, url, shown] = /^«(?:git\+file:\/\/|path:)([^?»]*)[^»]*»\/(.+)$/s.exec(path) ?? [];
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

/***/ 8499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _V: () => (/* binding */ findThrow),
/* harmony export */   cr: () => (/* binding */ literalsOf),
/* harmony export */   zJ: () => (/* binding */ canSpell)
/* harmony export */ });
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1373);
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7732);
/* harmony import */ var _syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6667);



/** Old Nix gives `throw` and `abort` no position, so this looks for the call whose string spells the message. */
async function findThrow(error, sources) {
    if (error.position || error.trace.length === 0 || (0,_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .isAtLeast */ .du)(sources.flake.nix.version, "2.20"))
        return undefined;
    const message = /^evaluation aborted with the following error message: '(.*)'$/s.exec(error.message)?.[1];
    const calls = [];
    for (const { file, source, root } of await sources.parsed((text) => /throw|abort/.test(text))) {
        (0,_syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .G)(root, (node) => {
            if (node.kind !== "call" || (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .dottedName */ ._P)(node.callee).at(-1) !== (message ? "abort" : "throw"))
                return;
            const [text] = node.args;
            if (text?.kind === "string" && canSpell(literalsOf(text), (message ?? error.message).trim())) {
                calls.push({ file, ...source.position(node.start) });
            }
        });
    }
    if (calls.length < 2)
        return calls[0];
    // A frame is at the start of a function or an attribute, so the call is the first one after it.
    for (const { position } of error.trace) {
        const frame = position && (await sources.placeOf(position));
        const call = frame && calls.find(({ file, line }) => file === frame.file && line >= frame.line);
        if (call)
            return call;
    }
    return undefined;
}
/** The text before, between and after a string's interpolations, trimmed. */
function literalsOf({ parts }) {
    const literals = [""];
    for (const part of parts) {
        if (part.kind === "text")
            literals[literals.length - 1] = part.value.trim();
        else
            literals.push("");
    }
    return literals;
}
/** Whether `text` is these literals with anything between them. Literals that are all blank spell nothing. */
function canSpell(literals, text) {
    const [first = "", ...rest] = literals;
    const last = rest.pop();
    if (literals.every((literal) => !literal.trim()) || !text.startsWith(first))
        return false;
    if (last === undefined)
        return text === first;
    let at = first.length;
    for (const literal of rest) {
        const found = text.indexOf(literal, at);
        if (found < 0)
            return false;
        at = found + literal.length;
    }
    return text.length - last.length >= at && text.endsWith(last);
}


/***/ }),

/***/ 1472:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FlakeOutputs: () => (/* binding */ FlakeOutputs),
/* harmony export */   ToolFailure: () => (/* binding */ ToolFailure)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_tail_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7834);
/* harmony import */ var _flake_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3287);
/* harmony import */ var _flake_args_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(965);
/* harmony import */ var _log_explain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2801);
/* harmony import */ var _log_failed_build_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9775);
/* harmony import */ var _log_run_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7286);
/* harmony import */ var _log_sources_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1517);










/** A tool could not be built or entered. */
class ToolFailure extends _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
    explained;
    log;
    constructor(explained, log) {
        super(explained.message);
        this.explained = explained;
        this.log = log;
    }
}
/** The flake's outputs for this machine's system. */
class FlakeOutputs {
    flake;
    progress;
    flags;
    constructor(flake, flakeArgs, progress) {
        this.flake = flake;
        this.progress = progress;
        this.flags = (0,_flake_args_js__WEBPACK_IMPORTED_MODULE_5__/* .evaluationArgs */ .o)(flakeArgs);
    }
    /** What `command` prints for `OUTPUT.SYSTEM.NAMES`, or undefined if the flake has no such output. */
    async ask(command, output, ...names) {
        const target = (0,_flake_js__WEBPACK_IMPORTED_MODULE_4__/* .installable */ .wB)(this.flake, [output, await (0,_flake_js__WEBPACK_IMPORTED_MODULE_4__/* .currentSystem */ .tX)(this.flake.nix), ...names]);
        return this.run([...command, _flake_js__WEBPACK_IMPORTED_MODULE_4__/* .keepLockFile */ .fL, ...this.flags, target]);
    }
    /** Any Nix command in the flake's folder, with its failure explained. */
    async run(args) {
        const tail = new _system_tail_js__WEBPACK_IMPORTED_MODULE_3__/* .Tail */ .P();
        const run = await (0,_log_run_js__WEBPACK_IMPORTED_MODULE_7__/* .runLogged */ .E)(this.flake, args, (event) => {
            if (event.kind === "output")
                tail.add(event.line);
            if (event.kind === "build")
                this.progress(`building ${(0,_log_failed_build_js__WEBPACK_IMPORTED_MODULE_9__/* .nameOfDerivation */ .w2)(event.derivation)}`);
        });
        if (run.code === 0)
            return run.stdout;
        if (/^flake '.*' does not provide attribute /.test(run.errors[0]?.message ?? ""))
            return undefined;
        throw new ToolFailure(await (0,_log_explain_js__WEBPACK_IMPORTED_MODULE_6__/* .explainFailure */ .SP)(run, new _log_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .FlakeSources */ .oL(this.flake)), tail.text);
    }
    /** With `store = DIR`, store paths exist only for what Nix itself starts. */
    launcherFor(storePath) {
        if (storePath === undefined || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(storePath))
            return [];
        return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.flake.nix.bin, "nix"), "shell", "--expr", "{ }", "--command"];
    }
}


/***/ }),

/***/ 7834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Tail)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);

const keptLines = 100;
/** The end of a tool's output. */
class Tail {
    lines = [];
    add = (line) => {
        if (this.lines.push(line.slice(0, 2000)) > keptLines)
            this.lines.shift();
    };
    get text() {
        return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(this.lines.join("\n")).trimEnd();
    }
}


/***/ }),

/***/ 9729:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ listUnignored),
/* harmony export */   n: () => (/* binding */ listTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(298);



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


/***/ })

};
