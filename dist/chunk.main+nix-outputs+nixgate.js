export const id = 1472;
export const ids = [1472];
export const modules = {

/***/ 60965:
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

/***/ 73287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ attributeNames),
/* harmony export */   WX: () => (/* binding */ folderReference),
/* harmony export */   We: () => (/* binding */ isShallowClone),
/* harmony export */   fL: () => (/* binding */ keepLockFile),
/* harmony export */   iq: () => (/* binding */ attributePath),
/* harmony export */   og: () => (/* binding */ openFlake),
/* harmony export */   tX: () => (/* binding */ currentSystem),
/* harmony export */   wB: () => (/* binding */ installable),
/* harmony export */   xB: () => (/* binding */ pathReference)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76223);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46889);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79429);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51373);






/** Nix would otherwise rewrite a stale flake.lock in the user's checkout. */
const keepLockFile = "--no-update-lock-file";
/** `folder` is absolute, with links resolved, and holds a flake.nix. */
async function openFlake(nix, folder) {
    const root = (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .findCheckoutRoot */ .wu)(folder);
    if ((0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .findGitRoot */ .ky)(root))
        return { nix, folder, root, reference: await gitReference(nix, root, folder) };
    return { nix, folder, root, reference: root === folder ? "." : folderReference(nix, root, folder) };
}
/** Names the flake in `folder`, of a tree at `root` that is no repository. */
function folderReference(nix, root, folder) {
    // Older Nix takes no `dir` with a path, and so cannot read above the folder.
    if (root === folder || !(0,_nix_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(nix.version, "2.26"))
        return pathReference(folder);
    return `${pathReference(root)}?dir=${escapePath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, folder))}`;
}
/** Names a folder as it is, whatever repository lies around it. */
function pathReference(folder) {
    return `path:${escapePath(folder)}`;
}
/** `.` is what people type, so it stays unless Nix would get it wrong. */
async function gitReference(nix, root, folder) {
    // Old Nix makes a URL of the path without escaping it, and misses that a linked work tree is shallow.
    const isUnescaped = !(0,_nix_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(nix.version, "2.26") && /[^\w/.+-]/.test(root);
    const isLinked = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git")).isFile();
    if (!isUnescaped && !isLinked)
        return ".";
    const isShallow = await isShallowClone(root);
    if (!isUnescaped && !isShallow)
        return ".";
    const query = [folder !== root && `dir=${escapePath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, folder))}`, isShallow && "shallow=1"];
    return [`git+file://${isUnescaped ? plainLinkTo(root) : escapePath(root)}`, query.filter(Boolean).join("&")]
        .filter(Boolean)
        .join("?");
}
/** Given an escaped path, old Nix would clone the repository and miss what is not committed. */
function plainLinkTo(root) {
    const link = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_3__/* .temporaryFolder */ .yy)("flake"), "source");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(root, link);
    return link;
}
async function isShallowClone(root) {
    if (!(0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .hasGit */ .tG)())
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git/shallow"));
    return (await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .tryGit */ .Ii)(root, ["rev-parse", "--is-shallow-repository"])).stdout.trim() === "true";
}
/** Percent-encodes all but letters, digits and `/_.~-`. */
function escapePath(text) {
    return encodeURIComponent(text)
        .replaceAll("%2F", "/")
        .replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}
/** An attribute path as Nix prints it, such as `checks.x86_64-linux."a.b"`. */
function attributePath(names) {
    return names.map((name) => (/^[A-Za-z_][\w'-]*$/.test(name) ? name : `"${name}"`)).join(".");
}
/** The reverse of `attributePath`. */
function attributeNames(path) {
    return (path.match(/(?:"[^"]*"|[^."])+/g) ?? []).map((name) => name.replaceAll('"', ""));
}
/** The argument that names an output of the flake. */
function installable({ reference }, names) {
    const unnameable = names.find((name) => name.includes('"'));
    if (unnameable)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`Nix cannot be asked for ${unnameable}, as the name holds a double quote.`);
    return `${reference}#${escapePath(attributePath(names))}`;
}
const systems = new WeakMap();
/** The system that Nix builds for, such as `x86_64-linux`. Its settings have a say, so Nix is asked, once. */
function currentSystem(nix) {
    const system = systems.get(nix) ?? askSystem(nix);
    systems.set(nix, system);
    return system;
}
async function askSystem(nix) {
    // The dummy store spares opening the real one, which two processes cannot safely create at once.
    const args = ["eval", "--store", "dummy://", "--impure", "--raw", "--expr", "builtins.currentSystem"];
    const { code, stdout, stderr } = await (0,_nix_js__WEBPACK_IMPORTED_MODULE_5__/* .runNix */ .dI)(nix, args);
    if (code !== 0)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`Nix could not name this machine's system: ${stderr.trim()}`);
    return stdout;
}


/***/ }),

/***/ 66323:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ advise),
  w: () => (/* binding */ memoryAdvice)
});

// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(73287);
// EXTERNAL MODULE: ./.build/nix/log/causes/files.js
var files = __webpack_require__(49879);
// EXTERNAL MODULE: ./.build/nix/log/causes/inputs.js
var inputs = __webpack_require__(16343);
// EXTERNAL MODULE: ./.build/nix/log/causes/machine.js
var machine = __webpack_require__(22849);
// EXTERNAL MODULE: ./.build/nix/log/place/mentions.js
var mentions = __webpack_require__(67140);
// EXTERNAL MODULE: ./.build/nix/log/place/sites.js
var sites = __webpack_require__(30387);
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
var parse = __webpack_require__(10798);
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
        inputs/* staleRelativeInput */.Oz,
        inputs/* followsNothing */.EA,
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
const outOfMemory = async (error) => /^(?:out of memory|std::bad_alloc)$|Cannot allocate memory$/.test(error.message) && !(0,machine.isThrown)(error)
    ? { rule: "out-of-memory", message: `Nix ran out of memory (${error.message}). ${memoryAdvice}` }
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

/***/ 76970:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ mergeConflict),
/* harmony export */   s: () => (/* binding */ checkoutNotes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_file_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41490);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71324);
/* harmony import */ var _place_mentions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67140);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49879);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16343);







const mostNotes = 3;
const lfsPointer = "version https://git-lfs";
const findMarkedFiles = ["grep", "-lzIE", `^(<{7} |${lfsPointer})`];
/** A flake has these only if its tree is clean. */
const revision = /'(?:rev|shortRev|revCount)' missing|\b(?:self|sourceInfo) *[.?] *(?:rev|shortRev|revCount)\b/;
/** A merge conflict in flake.lock, in the file that failed, or in a file that the failing line reads. */
async function mergeConflict(clues, sources) {
    const lock = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .lockFileOf */ .LN)(sources);
    const read = await filesNamedIn(failingLine(clues, sources), sources);
    for (const file of [lock, clues.file ?? sources.flakeFile, ...read]) {
        const line = conflictLine(file, sources);
        if (line === undefined)
            continue;
        const remedy = file === lock
            ? `Take either side, as with "git checkout --theirs ${lock}", run "nix flake lock", and commit the result.`
            : "Keep the lines that you want, and remove the marks.";
        return { rule: "merge-conflict", message: `${file} holds a merge conflict. ${remedy}`, file, line, column: 1 };
    }
    return undefined;
}
/** What is wrong with the checkout in the files that a failure has to do with, a sentence each. */
async function checkoutNotes(clues, sources) {
    const text = `${clues.text}\n${failingLine(clues, sources)}`;
    const inputs = clues.isInput ? (await sources.askGit(findMarkedFiles)).filter(clues.isInput) : [];
    const files = new Set([...(clues.file ? [clues.file] : []), ...(await filesNamedIn(text, sources)), ...inputs]);
    const notes = [...files].flatMap((file) => faultOf(file, sources) ?? []);
    for (const file of (await untrackedIn(text, sources)).slice(0, mostNotes)) {
        notes.push((await (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .untracked */ .O8)(file, sources)).message);
    }
    const changed = revision.test(text) ? await sources.askGit(["diff", "--name-only", "-z", "HEAD", "--"]) : [];
    if (changed.length > 0) {
        notes.unshift(`The flake has no revision, as the tree is dirty with changes to ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .firstOf */ .Ku)(changed, 5)}. ` +
            'Commit or undo them before this step, or read "self.rev or self.dirtyRev".');
    }
    return notes.slice(0, mostNotes);
}
function faultOf(file, sources) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(sources.flake.root, file);
    const entry = (0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_2__/* .statEntry */ .lS)(path);
    if (!entry)
        return `${file} is tracked by Git, but is missing from this checkout.`;
    if (entry.isSymbolicLink() && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return `${file} is a link to a file that is not there.`;
    if (entry.isDirectory() && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, ".git"))) {
        return `${file} is a Git submodule that is not checked out. Give actions/checkout "submodules: recursive".`;
    }
    const text = sources.read(file)?.text ?? "";
    if (text.startsWith("\0GITCRYPT"))
        return `${file} is still encrypted. Run "git-crypt unlock" before this step.`;
    if (text.startsWith(lfsPointer)) {
        return `${file} is only a Git LFS pointer. Give actions/checkout "lfs: true", or run "git lfs pull".`;
    }
    const line = conflictLine(file, sources);
    return line === undefined ? undefined : `${file} holds a merge conflict, from line ${line}.`;
}
function conflictLine(file, sources) {
    const source = sources.read(file);
    const start = source?.text.search(/^<{7}(?!\S)/m) ?? -1;
    const isClosed = source && start >= 0 && /^>{7}(?!\S)/m.test(source.text.slice(start));
    return isClosed ? source.position(start).line : undefined;
}
function failingLine({ file, line }, sources) {
    return (file && line && sources.read(file)?.line(line)) || "";
}
function wordsIn(text) {
    return new Set(text.match(/[^\s/'"`‘’“”:;,()[\]{}]+/g)?.map((word) => word.replace(/\.$/, "")));
}
/** A tool prints a file's path from a folder of its own, and the store puts a hash in front, so the name has to do. */
async function filesNamedIn(text, sources) {
    const words = wordsIn(text.replace(/\b[0-9a-z]{32}-/g, ""));
    return (await sources.files()).filter((file) => words.has((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file)));
}
/** A flake that lists a folder takes `hosts/db.nix` for the attribute `db`, which is then all that Nix misses. */
async function untrackedIn(text, sources) {
    if (sources.flake.entry !== undefined)
        return [];
    const words = wordsIn(text);
    const attributes = new Set((0,_place_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .pathsIn */ .Mr)(text.split("\n", 1)[0] ?? "").flat());
    const files = await sources.askGit(["ls-files", "--others", "--exclude-standard", "-z"]);
    return files.filter((file) => {
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file) === "default.nix")
            return attributes.has((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file)));
        return words.has((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file)) || (file.endsWith(".nix") && attributes.has((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file, ".nix")));
    });
}


/***/ }),

/***/ 17526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isMachines)
/* harmony export */ });
/** Whether no file is to blame. */
function isMachines({ rule }) {
    return rule === "machine" || rule === "disk-full";
}


/***/ }),

/***/ 49879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bi: () => (/* binding */ missingFile),
/* harmony export */   O8: () => (/* binding */ untracked),
/* harmony export */   nb: () => (/* binding */ untrackedFlake)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79429);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51373);
/* harmony import */ var _place_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77039);
/* harmony import */ var _place_sites_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30387);






/** Whether Git decides what Nix sees. */
function isFiltered({ flake }) {
    return flake.entry === undefined && (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .findGitRoot */ .ky)(flake.root) !== undefined && (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .hasGit */ .tG)();
}
/** The command that makes Git track a file, in spite of .gitignore if need be. */
async function addCommand(file, { flake }) {
    const isIgnored = (await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(flake.root, ["check-ignore", "--quiet", "--", file])).code === 0;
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
async function submoduleOf(file, sources) {
    return (await sources.askGit(["ls-files", "--stage", "-z"]))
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

/***/ 16343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EA: () => (/* binding */ followsNothing),
/* harmony export */   LN: () => (/* binding */ lockFileOf),
/* harmony export */   Oz: () => (/* binding */ staleRelativeInput),
/* harmony export */   Qp: () => (/* binding */ failedFetch),
/* harmony export */   dj: () => (/* binding */ placeOfInput),
/* harmony export */   nD: () => (/* binding */ staleLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71324);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51373);
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37732);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17402);
/* harmony import */ var _place_sites_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30387);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49879);








const mostSaid = 6;
function lockFileOf({ flakeFile }) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(flakeFile), "flake.lock");
}
function inputBindings(file, sources) {
    const parsed = sources.parse(file);
    const bindings = parsed ? (0,_place_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .sitesIn */ .mm)({ ...parsed, node: parsed.root }, ({ kind }) => kind === "binding") : [];
    return bindings
        .map((site) => ({ site, path: site.node.kind === "binding" ? (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_6__/* .attributePath */ .iq)(site.node) : [] }))
        .filter(({ path }) => path[0] === "inputs");
}
/** Where flake.nix declares the first of `inputs`: the binding whose path has all of `keys`, if any. Else any input. */
function placeOfInput(inputs, sources, keys = ["url"]) {
    const declared = inputBindings(sources.flakeFile, sources);
    const own = declared.filter(({ path }) => inputs.includes(path[1] ?? ""));
    const exact = own.find(({ path }) => path[1] === own[0]?.path[1] && keys.every((key) => path.includes(key, 2)));
    const found = exact ?? own[0] ?? declared[0];
    return found ? (0,_place_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOfSite */ .Uw)(found.site) : { file: sources.flakeFile, line: 1, column: 1 };
}
async function followsNothing({ message }, { sources }) {
    const [input, ...below] = /^input '(.+?)' follows a non-existent input/.exec(message)?.[1]?.split("/") ?? [];
    if (input === undefined)
        return undefined;
    return { rule: "evaluation", message, ...placeOfInput([input], sources, [...below, "follows"]) };
}
async function staleLock({ message }, { sources }) {
    if (!/requires lock file changes|will not write lock file/.test(message))
        return undefined;
    const { nix, root, folder, reference } = sources.flake;
    const lock = lockFileOf(sources);
    const { stderr } = await (0,_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .runNix */ .dI)(nix, ["flake", "metadata", "--no-write-lock-file", reference], { cwd: folder });
    const changes = (0,_events_js__WEBPACK_IMPORTED_MODULE_3__/* .plainText */ .wh)(stderr).matchAll(/(?:Added|Updated|Removed) input '([^'/]+)/g);
    const inputs = [...new Set([...changes].map(([, name = ""]) => name))];
    const place = placeOfInput(inputs, sources, []);
    const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, lock));
    if (exists && !(await sources.files()).includes(lock))
        return { ...(await (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .untracked */ .O8)(lock, sources)), ...place };
    const about = inputs.length > 0 ? ` for ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .listed */ .KE)(inputs.map((name) => `"${name}"`))}` : "";
    const fault = exists ? `${lock} is out of date${about}` : `${lock} is missing`;
    const unlockable = message.includes("will not write") ? `\nFirst fix this: ${message}` : "";
    return {
        rule: "stale-lock",
        message: `${fault}. Run "nix flake lock" and commit the result.${unlockable}`,
        ...place,
    };
}
/** An input such as `path:..` is read as it is now, but its own inputs are those of the lock, and Nix does not notice. */
async function staleRelativeInput({ message }, { sources }) {
    const [, asArgument, asAttribute] = /without required argument '(.+?)'|^attribute '(.+?)' missing/.exec(message) ?? [];
    const missing = asArgument ?? asAttribute;
    const { nodes = {}, root = "root" } = missing === undefined ? {} : readLock(sources);
    for (const [name, key] of Object.entries(nodes[root]?.inputs ?? {})) {
        const { locked, inputs = {} } = nodes[String(key)] ?? {};
        if (locked?.type !== "path" || String(locked.path).startsWith("/") || String(missing) in inputs)
            continue;
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(sources.flakeFile), String(locked.path), "flake.nix");
        if (!inputBindings(file, sources).some(({ path }) => path[1] === missing))
            continue;
        const fault = `${lockFileOf(sources)} is out of date for "${name}": ${file} has a new input, "${missing}".`;
        const remedy = `Run "nix flake update ${name}" in ${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(sources.flakeFile)} and commit the result.`;
        return { rule: "stale-lock", message: `${fault} ${remedy}`, ...placeOfInput([name], sources) };
    }
    return undefined;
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

/***/ 24274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UW: () => (/* binding */ explainError),
  Ah: () => (/* binding */ explainExit),
  SP: () => (/* binding */ explainFailure),
  Qb: () => (/* binding */ explainWarning),
  Hd: () => (/* binding */ failedAssertions)
});

// EXTERNAL MODULE: ./.build/system/processes/process.js + 1 modules
var process = __webpack_require__(42423);
// EXTERNAL MODULE: ./.build/nix/log/advice.js + 2 modules
var log_advice = __webpack_require__(66323);
// EXTERNAL MODULE: ./.build/nix/log/causes/checkout.js
var checkout = __webpack_require__(76970);
// EXTERNAL MODULE: ./.build/nix/log/causes/explained.js
var causes_explained = __webpack_require__(17526);
// EXTERNAL MODULE: ./.build/nix/log/causes/inputs.js
var inputs = __webpack_require__(16343);
// EXTERNAL MODULE: ./.build/nix/log/causes/machine.js
var machine = __webpack_require__(22849);
// EXTERNAL MODULE: ./.build/nix/log/causes/network.js
var network = __webpack_require__(27294);
// EXTERNAL MODULE: ./.build/nix/log/errors.js
var errors = __webpack_require__(292);
// EXTERNAL MODULE: ./.build/nix/log/failed-build.js
var failed_build = __webpack_require__(59775);
// EXTERNAL MODULE: ./.build/nix/log/place/bindings.js
var bindings = __webpack_require__(22157);
// EXTERNAL MODULE: ./.build/nix/log/place/derivations.js
var derivations = __webpack_require__(36009);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/nix/log/causes/refusal.js
var causes_refusal = __webpack_require__(124);
// EXTERNAL MODULE: ./.build/nix/log/place/mentions.js
var mentions = __webpack_require__(67140);
// EXTERNAL MODULE: ./.build/nix/log/place/packages.js
var place_packages = __webpack_require__(14942);
// EXTERNAL MODULE: ./.build/nix/log/place/paths.js
var paths = __webpack_require__(77039);
// EXTERNAL MODULE: ./.build/nix/log/place/sites.js
var place_sites = __webpack_require__(30387);
// EXTERNAL MODULE: ./.build/nix/log/place/statement.js
var statement = __webpack_require__(96874);
// EXTERNAL MODULE: ./.build/nix/log/place/trail.js + 1 modules
var place_trail = __webpack_require__(62221);
;// CONCATENATED MODULE: ./.build/nix/log/place/locate.js









/** The lines to edit for an error. Empty if nothing gives a better place than the trace does. */
async function locateError(error, trail) {
    const { message } = error;
    const argument = await unexpectedArgument(error, trail);
    if (argument)
        return [(0,place_sites/* spotOf */.Yf)(argument)];
    // The user's own `throw` may name a file too, but the call is its place.
    const isOwn = !trail.isIndirect && !/`[^\n]*'|\.nix:\d+(?![\d:])/.test(message);
    const named = isOwn ? [] : await (0,statement/* namedSpots */.VL)(message, trail);
    if (named.length > 0)
        return named;
    const site = await packageAtFault(error, trail);
    if (site)
        return [(0,place_sites/* spotOf */.Yf)(site, "near")];
    if (!trail.isIndirect)
        return [];
    const path = await misplacedPath(message, trail);
    if (path)
        return [(0,place_sites/* spotOf */.Yf)(path)];
    const spot = (await (0,statement/* namedFile */.eI)(message, trail)) ??
        (/\boption [^\n]*`/.test(message) && !message.includes("\n- In `")
            ? await (0,statement/* optionSpot */.Ok)(message, trail)
            : undefined) ??
        (await outputsDerivation(error, trail));
    const within = (spot ?? trail.spot)?.site;
    const entry = within && numberedEntry(message, within);
    return entry ? [(0,place_sites/* spotOf */.Yf)(entry)] : spot ? [spot] : [];
}
/** Nix points at the function that refuses an argument. The line to edit is the one that passes it. */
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
        ...inner.flatMap((frame) => (0,place_trail/* derivationIn */.JH)(frame) ?? []).map(derivations/* withoutVersion */.Pv),
    ].flatMap((name) => [name, name.replace(/^[a-z]+\d[\d.]*-|-(?:unwrapped|wrapped|bin)$/g, "")]);
    const candidates = isGone ? [await (0,statement/* usesOfSubject */._Y)(error.message, sources)] : [];
    for (const name of new Set(names))
        candidates.push(await (0,place_packages/* usesOfPackage */.o)(name, sources));
    const [code] = trail.evaluatedCode;
    const reach = code && candidates.some((sites) => sites.length > 0) ? await trail.reach(code) : undefined;
    const reached = candidates.find((sites) => sites.some((site) => reach?.has(site)));
    // A use that the failing code does not seem to reach counts only if the error is surely about that package.
    const sites = reached ?? (refusal || alias || isGone ? candidates.find(({ length }) => length > 0) : undefined);
    return sites && (0,place_sites/* only */.j6)(await trail.narrow(sites));
}
/** With `old = throw "removed"` in the user's overlay, the line to edit is the one that still uses `old`. */
async function useOfOwnAlias(trail) {
    const { spot, output, sources } = trail;
    const binding = spot?.site?.node.parent;
    if (!spot?.site || binding?.kind !== "binding" || (output && (0,place_sites/* contains */.gR)(output, spot.site)))
        return undefined;
    return (0,place_sites/* only */.j6)(await trail.narrow(await (0,place_packages/* usesOfPackage */.o)(binding.path.at(-1)?.name ?? "", sources)));
}
/** A path where something else belongs, as in `imports = ./a.nix`. The mistake is not in the file that it names. */
async function misplacedPath(message, trail) {
    const [mention] = await (0,mentions/* mentionsIn */.TV)(/ but found a path: (.+)/.exec(message)?.[1] ?? "", trail.sources);
    return mention && (0,paths/* pathTo */.v)(mention.file, trail);
}
/** The trace cannot name a derivation that fails before it has a name. If the output leads to just one, that is it. */
async function outputsDerivation({ message }, trail) {
    const { inner, spot, isOutput } = trail;
    const code = spot?.site;
    const isMaking = /^derivation name|'derivationStrict'/.test(message) ||
        inner.some(({ text, position }) => /derivationStrict|make-derivation/.test(text + position?.path));
    const isHost = inner.some(({ text }) => text.startsWith("while evaluating the option"));
    if (!code || !isMaking || isHost || !(isOutput || code.node.kind === "call"))
        return undefined;
    const reach = await trail.reach(code);
    const reached = (await (0,derivations/* allDerivations */.yV)(trail.sources)).filter((site) => reach.has(site));
    const derivation = (0,place_sites/* only */.j6)(await trail.narrow(reached));
    if (!derivation)
        return undefined;
    // The attribute is the place only if the error arose in it, and not in a package that it lists.
    const [outermost, ...deeper] = inner
        .flatMap(({ text }) => /attribute '(.+?)' of .*derivation/.exec(text)?.[1] ?? [])
        .reverse();
    const isOwnFault = deeper.length === 0 && !inner.some(({ position }) => /check-meta|aliases/.test(position?.path ?? ""));
    const site = (outermost && isOwnFault && (0,derivations/* attributeOf */.w4)(derivation, outermost)) || derivation;
    return site === derivation && (0,place_sites/* contains */.gR)(code, derivation) ? undefined : (0,place_sites/* spotOf */.Yf)(site, "near");
}
/** The entry of a list that `mkDerivation` names by its number, as in "element 2 of buildInputs". */
function numberedEntry(message, site) {
    const number = /: (?:element \d+ of )*?element (\d+) of \w+ for /.exec(message)?.[1];
    const value = site.node.kind === "binding" ? site.node.value : undefined;
    const list = value?.kind === "with" ? value.body : value;
    const node = list?.kind === "list" ? list.items[Number(number) - 1] : undefined;
    return node && { ...site, node };
}

// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(73287);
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
    const complaint = error.message;
    if (fault)
        return [{ explained: fault, identity: fault.message, certainty: "named", complaint }];
    const trail = await place_trail/* Trail */.X0.of(error, sources);
    const conflict = await (0,checkout/* mergeConflict */.T)({ text: error.message, ...trail.spot }, sources);
    if (conflict)
        return [{ explained: conflict, identity: conflict.message, certainty: "named", complaint }];
    const assertions = failedAssertions(error.message);
    const mistakes = [];
    for (const text of assertions) {
        const words = { rule: "evaluation", message: `Failed assertion: ${text}` };
        const found = await mistakesAt(await (0,statement/* statementSpots */.lt)(text, trail), words, text, trail);
        mistakes.push(...found.map((mistake) => ({ ...mistake, isAssertion: true })));
    }
    if (assertions.length > 0)
        return mistakes;
    const advice = await (0,log_advice/* advise */.T)(error, trail);
    const spots = advice?.file ? [{ ...advice, file: advice.file }] : await locateError(error, trail);
    // The store is gone when the job ends.
    const message = error.message.replace(/\n\s*For full logs, run[^>]*$/, "");
    const notes = advice ? [] : await (0,checkout/* checkoutNotes */.s)({ text: message, ...trail.spot }, sources);
    return mistakesAt(spots, advice ?? { rule: "evaluation", message: [message, ...notes].join("\n") }, complaint, trail);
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
    const trail = new place_trail/* Trail */.X0(sources);
    const at = (spots) => mistakesAt(spots, { rule: "evaluation-warning", message: text }, text, trail);
    const [[name = ""] = [], [other] = []] = (0,mentions/* pathsIn */.Mr)(text);
    if (/^input '.*' has an override/.test(text))
        return at([(0,inputs/* placeOfInput */.dj)([name], sources, [other ?? "url"])]);
    if (/^(?:unknown flake output|flake output attribute) /.test(text)) {
        const output = await outputNamed(name, sources);
        // The user can do nothing about an output that a framework adds.
        return output ? at([(0,place_sites/* spotOf */.Yf)(output)]) : [];
    }
    const spots = await (0,statement/* statementSpots */.lt)(text, trail);
    // Every use of what is deprecated has to change, so the first is as good as any.
    return at(spots.length > 0 ? spots : (await (0,statement/* usesOfSubject */._Y)(text, sources)).slice(0, 1).map((use) => (0,place_sites/* spotOf */.Yf)(use)));
}
/** Under `outputs` or flake-parts' `flake`, or else at the top of a file. */
async function outputNamed(name, sources) {
    const isIt = (node) => (0,place_sites/* isBoundName */.SM)(node, name) && node.parent?.parent?.kind === "set";
    const sites = await (0,place_sites/* findSites */.AG)(sources, (text) => text.includes(name), isIt);
    return (sites.find(({ node }) => /^(?:outputs|flake)$/.test((0,bindings/* keysAround */.Ci)(node).at(-1) ?? "")) ??
        sites.find(({ node }) => (0,bindings/* keysAround */.Ci)(node).length === 0));
}
/** One mistake for each of `spots`, or else one where the trace leads. */
async function mistakesAt(spots, words, complaint, trail) {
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
        const certainty = spots.length > 0 ? (spot?.certainty ?? "named") : trail.certainty;
        return { explained, identity, isAlias, certainty, complaint };
    });
}
/** The first line, without the files, the user and the start of an option's path, which differ from host to host. */
function gistOf(message) {
    const [headline = ""] = message.split("\n", 1);
    const option = (0,mentions/* pathsIn */.Mr)(headline)[0]?.at(-1);
    return `${option} ${headline.replace(/(?: and )?`[^']*'|\S+ profile: /g, "")}`;
}
/** For a Nix that ended badly without saying why. */
function explainExit(exit) {
    const message = `Nix ${(0,process/* describeExit */.KE)(exit)}`;
    return (0,errors/* isKilled */.UZ)(exit)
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
async function explainBuild(build, sources) {
    const outage = await (0,network/* outageOfBuild */.Bk)(build, sources);
    if (outage)
        return (0,network/* explainOutages */.ii)([outage]);
    const { derivation, message } = build;
    const name = (0,failed_build/* nameOfDerivation */.w2)(derivation);
    const naming = await (0,derivations/* derivationNamed */.Hx)(name, sources);
    const place = naming ? (0,place_sites/* placeOfSite */.Uw)(naming) : { file: sources.flakeFile };
    return { rule: "build-failed", message: `${name} could not be built: ${(0,failed_build/* reasonIn */.YY)(message)}.`, ...place };
}


/***/ }),

/***/ 59775:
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

/***/ 22157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ matchPath),
/* harmony export */   C2: () => (/* binding */ printedLiteral),
/* harmony export */   Ci: () => (/* binding */ keysAround),
/* harmony export */   yQ: () => (/* binding */ isSystem)
/* harmony export */ });
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37732);
/* harmony import */ var _syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86667);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30387);



/** Keys that a path goes through without naming them, as `config` in `config.users.al`. */
const structural = new Set(["config", "options", "imports", "type", "value"]);
const listEntry = /^\[definition \d+-entry (\d+)\]$/;
/**
 * Every way to follow an option's path through a file. The file may be a submodule or hold many modules, so a walk
 * starts at each key that is a step. It goes into every call, branch and `let` name, since any of them may give the
 * set with the next step, and so needs no list of functions such as `mkIf`.
 */
function matchPath(parsed, steps, sources) {
    const search = new Search(steps, sources);
    (0,_syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .G)(parsed.root, (node) => {
        if (node.kind !== "set")
            return;
        // An `inherit` at the top of a module has no key at which a walk would start.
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
    /** For each node and step, the best `names` with which a walk has been here. A worse one need not go on. */
    seen = new Map();
    constructor(steps, sources) {
        this.steps = steps;
        this.sources = sources;
    }
    followKeys(binding, index, progress) {
        const key = binding.path[index];
        const length = key ? this.stepsSpelledBy(key.name, progress.at) : 0;
        if (!key)
            this.follow(binding.value, progress);
        else if (length > 0) {
            const value = index === binding.path.length - 1 ? binding.value : undefined;
            const next = this.record(key, value, key.name === undefined ? 0.5 : length, skipping(progress, length - 1));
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
                const next = entry && this.record(item, item, Number(isCounted), progress, isCounted);
                this.follow(item, next ? { ...next, isInOtherEntry: !isCounted && !isAppended(node) } : progress);
            }
        }
        else if (node.kind === "call") {
            followAll(node.callee, ...node.args);
            // `genAttrs` and `mapAttrs` make a step that is no key in the source.
            for (const argument of node.args)
                if (argument.kind === "lambda")
                    this.follow(argument, skipping(progress));
            const [path] = node.args;
            const target = (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .calleeName */ .wt)(node) === "import" && path?.kind === "path" && (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(path, progress.parsed.file);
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
    /** Old releases of nixpkgs print `hosts."a.org"` as `hosts.a.org`, so a name with dots may be several steps. */
    stepsSpelledBy(name, at) {
        if (at >= this.steps.length)
            return 0;
        if (name === undefined || name === this.steps[at] || this.steps[at] === "<name>")
            return 1;
        const pieces = name.split(".").filter(Boolean);
        return pieces.every((piece, index) => piece === this.steps[at + index]) ? pieces.length : 0;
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
        const { parsed, isAnchored, isInOtherEntry } = before;
        const [at, names] = [before.at + 1, before.names + worth];
        const left = this.steps.length - at;
        this.matches.push({ ...parsed, node, value, names, left, isAnchored, isCounted: !isInOtherEntry && isCounted });
        return { ...before, at, names };
    }
}
function isSystem(name) {
    return /^\w+-(?:linux|darwin|\w+bsd)$/.test(name ?? "");
}
function skipping(progress, steps = 1) {
    return { ...progress, at: progress.at + steps };
}
/** Whether the list comes after a `++`. */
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
        return /^mk[A-Z]/.test((0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .calleeName */ .wt)(node)) ? printedLiteral(node.args.at(-1)) : undefined;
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

/***/ 36009:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hx: () => (/* binding */ derivationNamed),
/* harmony export */   Pv: () => (/* binding */ withoutVersion),
/* harmony export */   dU: () => (/* binding */ derivationOf),
/* harmony export */   u1: () => (/* binding */ namings),
/* harmony export */   w4: () => (/* binding */ attributeOf),
/* harmony export */   yV: () => (/* binding */ allDerivations)
/* harmony export */ });
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37732);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30387);


/** Where the user's files give a derivation this name: `name`, `pname`, or the first argument of a small builder. */
function namings(name, sources) {
    const stem = withoutVersion(name);
    // A builder may put its interpreter in front, as in "python3.12-requests".
    const pnames = [stem, stem.replace(/^[a-z]+\d[\d.]*-/, "")];
    return (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .findSites */ .AG)(sources, (text) => [name, ...pnames].some((wanted) => text.includes(`"${wanted}"`)), (node) => {
        if (node.kind === "call")
            return /^(?:runCommand|write)/.test((0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_1__/* .calleeName */ .wt)(node)) && textOf(node.args[0]) === name;
        if (node.kind !== "binding" || node.path.length > 1 || !callAround(node))
            return false;
        const [key, text] = [node.path[0]?.name, textOf(node.value) ?? ""];
        return key === "name" ? text === name : key === "pname" && pnames.includes(text);
    });
}
/** The one place that gives a derivation this name, if there is just one. */
async function derivationNamed(name, sources) {
    return (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .only */ .j6)(await namings(name, sources));
}
/** `hello` for `hello-2.12`, as `builtins.parseDrvName` splits it. */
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
    return (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .findSites */ .AG)(sources, (text) => builder.test(text), (node) => node.kind === "call" && builder.test((0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_1__/* .calleeName */ .wt)(node)));
}
/** The whole call of the builder, for a site that `namings` gave. */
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
    // `mkShell` adds its `packages` to `nativeBuildInputs`.
    return (0,_sites_js__WEBPACK_IMPORTED_MODULE_0__/* .only */ .j6)([named(name), named("packages")].filter((site) => site !== undefined));
}


/***/ }),

/***/ 67140:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mr: () => (/* binding */ pathsIn),
/* harmony export */   TV: () => (/* binding */ mentionsIn),
/* harmony export */   xj: () => (/* binding */ withoutPrefixes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** A source tree in the store, or as new Nix shows one. */
const printedTree = String.raw `/(?:[^\s/'"\x60‘’]+/)*?(?:[0-9a-z]{32}-)+source|«[^»\n]*»`;
const longestPath = 400;
/** Where a text has the folder of the user's repository, under any of the names that Nix gives it. */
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
/** Old releases of nixpkgs quote no step, as in `fileSystems./data.device` or `ports.[definition 1-entry 2]`. */
const optionPath = String.raw `${step}(?:\.+(?:"[^"\n]*"|<[\w ]+>|\[definition [^\]]*\]|[^\s."'’\x60]+))*`;
const quotedOrDotted = new RegExp(String.raw `(?<![\w/.])(?:[\x60‘'](${optionPath})['’\x60]|"([A-Za-z_][\w.-]*)"(?!\.[\w"])|(${step}(?:\.${step})+)(?![\w/-]))`, "g");
/** The attribute paths in a text, in order and split into steps. A name with no dot counts only if it is quoted. */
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

/***/ 42965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HC: () => (/* binding */ isDeclaration),
/* harmony export */   nB: () => (/* binding */ optionAnywhere),
/* harmony export */   p7: () => (/* binding */ optionIn),
/* harmony export */   qT: () => (/* binding */ outputBindings),
/* harmony export */   vB: () => (/* binding */ wholeBinding)
/* harmony export */ });
/* harmony import */ var _bindings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22157);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30387);


/** The bindings in a file, or in what it imports, that fit an option best: its own, or the nearest around it. */
function optionIn(file, sought, sources) {
    const parsed = (0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .importedFile */ .fw)(file, sources);
    return parsed ? best((0,_bindings_js__WEBPACK_IMPORTED_MODULE_0__/* .matchPath */ .B6)(parsed, sought.steps, sources), sought) : [];
}
/**
 * Like `optionIn`, for when Nix names no file. Nothing then says that the option is set in the repository at all, so
 * a match must have the path from its start, and may lack only its last `mostLeft` steps.
 */
async function optionAnywhere(sought, sources, mostLeft = 0) {
    const { steps } = sought;
    const ending = steps.filter((step) => !step.startsWith("[")).slice(-1 - mostLeft);
    const files = await sources.parsed((text) => ending.some((step) => text.includes(step)));
    const fits = (match) => match.isAnchored &&
        match.left <= mostLeft &&
        match.names >= Math.min(Math.max(2, match.left + 1), steps.length) &&
        valueAgreement(match, sought) >= 0;
    return best(files.flatMap((parsed) => (0,_bindings_js__WEBPACK_IMPORTED_MODULE_0__/* .matchPath */ .B6)(parsed, steps, sources)).filter(fits), sought);
}
/** The bindings that may define one of the flake's outputs. */
async function outputBindings(steps, sources) {
    return (await optionAnywhere({ steps }, sources)).map(wholeBinding);
}
/** For a key, the binding with its value. */
function wholeBinding(site) {
    return site.node.kind === "key" && site.node.parent ? { ...site, node: site.node.parent } : site;
}
/** Keeps the matches that do best by each measure in turn. The least nested comes first. */
function best(matches, sought) {
    const entries = matches.filter(({ isCounted, node }) => isCounted !== undefined && node.parent?.kind === "list");
    // An entry with another number is still the one if it has the printed value, or if there is no other entry.
    const isLoneEntry = entries.length === 1 && !entries[0]?.isCounted;
    const isSure = (match) => match.isCounted !== false || valueAgreement(match, sought) > 0 || isLoneEntry;
    let left = matches.filter(isSure).map((match) => atDefault(match, sought));
    const measures = [
        (match) => (sought.isDeclaration === undefined ? 0 : Number(isDeclaration(match) === sought.isDeclaration)),
        ({ names }) => names,
        (match) => -match.left,
        (match) => valueAgreement(match, sought),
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
/** A wrong value in an `mkOption` is in its `default`, so the match moves there. */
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
/** 1 if the binding has the value that the message prints, 0.5 if one of its kind, -1 if another, 0 if unknown. */
function valueAgreement({ value, left, source }, sought) {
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

/***/ 14942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ usesOfPackage)
/* harmony export */ });
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37732);
/* harmony import */ var _bindings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22157);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30387);



/** What people call a set of packages or of functions. */
const collection = /pkgs|packages|plugins|extensions|stable|^(?:final|prev|super|lib|types|builtins)$/i;
/** An attribute may differ from its package's name in case and punctuation, as `_1password-cli` does. */
function withoutPunctuation(name) {
    return name.toLowerCase().replace(/[_.-]/g, "");
}
/** Where the user's files take a package or a function out of nixpkgs by this name. */
async function usesOfPackage(name, sources) {
    const wanted = withoutPunctuation(name);
    const isNamed = (node) => "name" in node && withoutPunctuation(node.name ?? "") === wanted;
    const [start = ""] = /[A-Za-z\d]+/.exec(name) ?? [];
    const mayHold = new RegExp(start, "i");
    const sites = await (0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .findSites */ .AG)(sources, (text) => wanted !== "" && mayHold.test(text), (node) => isNamed(node) && (isFromCollection(node) || isCallPackageArgument(node)));
    // For an argument that is used once, as in `buildInputs = [ a ]`, that use is the line to edit.
    return sites.map((site) => (0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .only */ .j6)((0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .sitesIn */ .mm)({ ...site, node: site.root }, (node) => node.kind === "variable" && node.definition === site.node)) ?? site);
}
/** Whether the name comes out of a set of packages: `pkgs.a`, `inherit (pkgs) a;` or `with pkgs; a`. */
function isFromCollection(node) {
    const { parent } = node;
    if (node.kind === "key" && parent?.kind === "select") {
        return isCollection((0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .dottedName */ ._P)(parent).slice(0, parent.path.indexOf(node) - parent.path.length));
    }
    if (node.kind !== "variable")
        return false;
    if (parent?.kind === "inherit" && parent.from)
        return parent.from !== node && isCollection((0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .dottedName */ ._P)(parent.from));
    return !node.definition && scopesAround(node).some((subject) => (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .dottedName */ ._P)(subject)[0] !== "config");
}
function isCollection(names) {
    const [last, beforeLast] = names.toReversed();
    return names[0] !== "config" && collection.test((last === undefined || (0,_bindings_js__WEBPACK_IMPORTED_MODULE_0__/* .isSystem */ .yQ)(last) ? beforeLast : last) ?? "");
}
function scopesAround({ parent }) {
    return parent ? [...(parent.kind === "with" ? [parent.subject] : []), ...scopesAround(parent)] : [];
}
/** An argument of a file that is written for `callPackage`. Modules end theirs with `...`. */
function isCallPackageArgument({ kind, parent }) {
    if (kind !== "parameter" || parent?.kind !== "lambda" || parent.parent || parent.ellipsis)
        return false;
    return parent.pattern !== undefined;
}


/***/ }),

/***/ 77039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ pathTo)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30387);


/** Where the path to a file is written. The trace does not say: nixpkgs' code reads a path in `imports` or `src`. */
async function pathTo(file, trail) {
    const short = file.endsWith("/default.nix") ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file) : file;
    const paths = await (0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .findSites */ .AG)(trail.sources, (text) => text.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(short)), (node) => node.kind === "path" && node.parts.length === 1);
    const leading = (isWanted) => paths.filter((site) => site.node.kind === "path" && isWanted((0,_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .targetOf */ .$r)(site.node, site.file) ?? ""));
    const exact = leading((target) => target === file || target === short);
    // Old Nix names only the first folder that is missing.
    return (await trail.narrow(exact.length > 0 ? exact : leading((target) => target.startsWith(`${file}/`))))[0];
}


/***/ }),

/***/ 30387:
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
/* harmony export */   mm: () => (/* binding */ sitesIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86667);


function placeOfSite({ file, source, node }) {
    return { file, ...source.position(node.start) };
}
function spotOf(site, certainty = "named") {
    return { ...placeOfSite(site), site, certainty };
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
/** The nodes that `wanted` accepts, in all Nix files. Only the files whose text passes `mayHold` are parsed. */
async function findSites(sources, mayHold, wanted) {
    return (await sources.parsed(mayHold)).flatMap((parsed) => sitesIn({ ...parsed, node: parsed.root }, wanted));
}
function contains(outer, { file, node }) {
    return outer.file === file && outer.node.start <= node.start && node.end <= outer.node.end;
}
/** The item, if there is exactly one. With several candidates, no place is better than a wrong one. */
function only(items) {
    return items.length === 1 ? items[0] : undefined;
}
/** Whether the node is the name in a binding, as `b` is in `a.b = 1;` and not in `a.b or 1`. */
function isBoundKey(node, name) {
    return node.kind === "key" && node.name === name && node.parent?.kind === "binding";
}
/** Whether the node is the name in a binding, or one of the names of an `inherit`. */
function isBoundName(node, name) {
    const isInherited = node.kind === "variable" && node.parent?.kind === "inherit" && node.parent.from !== node;
    return isInherited ? node.name === name : isBoundKey(node, name);
}
/** Where a relative path in `file` leads, from the repository's root. For `./a/${b}.nix`, that is the folder `a`. */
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

/***/ 96874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Im: () => (/* binding */ optionsIn),
/* harmony export */   Ok: () => (/* binding */ optionSpot),
/* harmony export */   VL: () => (/* binding */ namedSpots),
/* harmony export */   _Y: () => (/* binding */ usesOfSubject),
/* harmony export */   eI: () => (/* binding */ namedFile),
/* harmony export */   lt: () => (/* binding */ statementSpots)
/* harmony export */ });
/* harmony import */ var _throw_site_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58499);
/* harmony import */ var _mentions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67140);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42965);
/* harmony import */ var _packages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14942);
/* harmony import */ var _sites_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30387);
/* harmony import */ var _trail_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62221);






/** How the module system lists a definition: its file, and its value on the same line or from the next. */
const listedDefinition = /^- In `(.+?)'(?::\s+(.*))?$/gm;
const mostOptions = 5;
/** What a message says before it lists values or offers other names. */
function subjectOf(message) {
    return message.split(/^- In `|Did you mean/im, 1)[0] ?? "";
}
/** The files and options that a message names. They are better than the trace, which only shows who read the value. */
async function namedSpots(message, trail) {
    const paths = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .pathsIn */ .Mr)(subjectOf(message));
    const [option = /\bimports\b/.test(message) ? ["imports"] : []] = paths;
    if (message.search(listedDefinition) >= 0)
        return spotsOfDefinitions(message, option, trail);
    const { sources } = trail;
    const spots = [];
    const wantsDeclaration = /already declared|would be a parent/.test(message) || undefined;
    for (const mention of await (0,_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .mentionsIn */ .TV)(message, sources)) {
        const found = paths.map((steps) => (0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionIn */ .p7)(mention.file, { steps, isDeclaration: wantsDeclaration }, sources));
        const matches = found.find(([match]) => match?.left === 0) ?? found.find(([match]) => match) ?? [];
        const [match] = mention.line ? [] : await trail.narrow(matches);
        if (mention.line)
            spots.push(spotOnLine(mention, paths.flat(), sources));
        else if (match)
            spots.push(spotOfMatch(match, message));
    }
    return spots;
}
async function spotsOfDefinitions(message, steps, trail) {
    const { sources } = trail;
    const spots = [];
    const isNotTaken = ({ node }) => !spots.some(({ site }) => site?.node === node);
    for (const [, printed = "", value] of message.matchAll(listedDefinition)) {
        const sought = { steps, value };
        const [mention] = await (0,_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .mentionsIn */ .TV)(printed, sources);
        let match;
        if (mention)
            [match] = await trail.narrow((0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionIn */ .p7)(mention.file, sought, sources).filter(isNotTaken));
        // For `imports = [ self.nixosModules.a ]`, Nix names the importing file, and the definition is in another.
        if (mention ? !match || match.left > 0 : (0,_trail_js__WEBPACK_IMPORTED_MODULE_5__/* .isAnonymous */ .ok)(printed)) {
            const parsed = mention && sources.parse(mention.file);
            const reach = parsed && (await trail.reach({ ...parsed, node: parsed.root }));
            const elsewhere = (await (0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionAnywhere */ .nB)(sought, sources)).filter((site) => !mention || reach?.has(site));
            const others = await trail.narrow(elsewhere.filter(isNotTaken));
            const [other] = others.every(({ file }) => file === others[0]?.file) ? others : [];
            if (other && other.names > (match?.names ?? 0))
                match = other;
        }
        const isNewFile = mention && !spots.some(({ file }) => file === mention.file);
        if (match)
            spots.push(spotOfMatch(match, message));
        else if (isNewFile)
            spots.push({ file: mention.file, certainty: "near" });
    }
    return spots;
}
/**
 * The mistake is somewhere inside a binding that has only the start of the option's path. So it may be inside a set
 * or a list that is of the wrong type, as a type can check all the entries at once.
 */
function spotOfMatch(match, message) {
    const hasEntries = (0,_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .sitesIn */ .mm)((0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeBinding */ .vB)(match), ({ kind }) => kind === "set" || kind === "list").length > 0;
    return (0,_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .spotOf */ .Yf)(match, match.left > 0 || (hasEntries && message.includes("is not of type")) ? "near" : "named");
}
/** With the column of one of `names`, if that is on the line. */
function spotOnLine({ file, line }, names, sources) {
    const parsed = sources.parse(file);
    const named = parsed
        ? (0,_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .sitesIn */ .mm)({ ...parsed, node: parsed.root }, (node) => "name" in node && names.includes(node.name ?? ""))
        : [];
    return named.map((site) => (0,_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .spotOf */ .Yf)(site)).find((spot) => spot.line === line) ?? { file, line };
}
/** A file that a message names without an option. If the message is about imports, that file's `imports`. */
async function namedFile(message, { sources, spot }) {
    const [mention] = await (0,_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .mentionsIn */ .TV)(message, sources);
    if (!mention?.file.endsWith(".nix") || mention.file === spot?.file)
        return undefined;
    const [imports] = /\bimports\b/.test(message) ? (0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionIn */ .p7)(mention.file, { steps: ["imports"] }, sources) : [];
    return imports ? (0,_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .spotOf */ .Yf)(imports) : { file: mention.file, certainty: "near" };
}
/** The options that a message speaks of, in order. */
function optionsIn(message) {
    return (0,_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .pathsIn */ .Mr)(subjectOf(message))
        .filter((steps) => steps.length > 1)
        .slice(0, mostOptions);
}
/** The binding of the first option in a message that the user sets, or else of the set that should hold it. */
async function optionSpot(message, trail) {
    const wantsDeclaration = /\boption declaration\b/.test(message);
    for (const mostLeft of [0, 1, 2]) {
        for (const steps of optionsIn(message)) {
            const found = await (0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .optionAnywhere */ .nB)({ steps, isDeclaration: wantsDeclaration }, trail.sources, mostLeft);
            const matches = await trail.narrow(found.filter((match) => mostLeft > 0 || (0,_options_js__WEBPACK_IMPORTED_MODULE_2__/* .isDeclaration */ .HC)(match) === wantsDeclaration));
            const [first] = matches;
            if (first && matches.every(({ file }) => file === first.file))
                return (0,_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .spotOf */ .Yf)(first, "guessed");
        }
    }
    return undefined;
}
/** The string that a message was made from, as `"${name} needs a key"` for "web needs a key". */
async function stringOfMessage(message, trail) {
    const unspaced = (text) => text.trim().replace(/\s+/g, " ");
    const text = unspaced(message);
    const words = text.match(/\w{3,}/g) ?? [];
    const lengthIn = ({ node }) => {
        const literals = node.kind === "string" ? (0,_throw_site_js__WEBPACK_IMPORTED_MODULE_0__/* .literalsOf */ .cr)(node).map(unspaced) : [];
        const length = literals.join("").length;
        // home-manager puts the user's name in front, and `+` joins strings.
        const isMost = length >= Math.max(12, text.length / 2) && (0,_throw_site_js__WEBPACK_IMPORTED_MODULE_0__/* .canSpell */ .zJ)(["", ...literals, ""], text);
        return isMost || (length >= Math.min(8, text.length) && (0,_throw_site_js__WEBPACK_IMPORTED_MODULE_0__/* .canSpell */ .zJ)(literals, text)) ? length : 0;
    };
    const mayHold = (source) => words.filter((word) => source.includes(word)).length >= Math.ceil(words.length / 4);
    const strings = await (0,_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .findSites */ .AG)(trail.sources, mayHold, (node) => node.kind === "string" && lengthIn({ node }) > 0);
    const longest = Math.max(...strings.map(lengthIn));
    const [string] = await trail.narrow(strings.filter((site) => lengthIn(site) === longest));
    return string && (0,_sites_js__WEBPACK_IMPORTED_MODULE_4__/* .spotOf */ .Yf)(string, "near");
}
/** The places for a failed assertion or a warning. These have no trace, so their words are all there is to go by. */
async function statementSpots(message, trail) {
    const named = await namedSpots(message, trail);
    if (named.length > 0)
        return named;
    const spot = (await stringOfMessage(message, trail)) ?? (await namedFile(message, trail)) ?? (await optionSpot(message, trail));
    return spot ? [spot] : [];
}
/** The uses of the package or function that a message starts with, or quotes first. */
async function usesOfSubject(message, sources) {
    const opening = /^[a-z_][\w.-]*\w/.exec(message)?.[0].split(".");
    for (const path of [opening, (0,_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .pathsIn */ .Mr)(message)[0]]) {
        const uses = path ? await (0,_packages_js__WEBPACK_IMPORTED_MODULE_3__/* .usesOfPackage */ .o)(path.at(-1) ?? "", sources) : [];
        if (uses.length > 0)
            return uses;
    }
    return [];
}


/***/ }),

/***/ 62221:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X0: () => (/* binding */ Trail),
  JH: () => (/* binding */ derivationIn),
  ok: () => (/* binding */ isAnonymous)
});

// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(73287);
// EXTERNAL MODULE: ./.build/nix/log/errors.js
var errors = __webpack_require__(292);
// EXTERNAL MODULE: ./.build/nix/log/throw-site.js
var throw_site = __webpack_require__(58499);
// EXTERNAL MODULE: ./.build/nix/log/place/derivations.js
var derivations = __webpack_require__(36009);
// EXTERNAL MODULE: ./.build/nix/log/place/mentions.js
var mentions = __webpack_require__(67140);
// EXTERNAL MODULE: ./.build/nix/log/place/options.js
var options = __webpack_require__(42965);
// EXTERNAL MODULE: ./.build/nix/nix.js
var nix = __webpack_require__(51373);
// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(37732);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var walk = __webpack_require__(86667);
// EXTERNAL MODULE: ./.build/nix/log/place/bindings.js
var bindings = __webpack_require__(22157);
// EXTERNAL MODULE: ./.build/nix/log/place/sites.js
var place_sites = __webpack_require__(30387);
;// CONCATENATED MODULE: ./.build/nix/log/place/reach.js






/**
 * All the code that an expression may use, as far as reading tells: what its variables are bound to, the outputs of
 * `self` that it names, the files of its paths, and so on from those. For a host, that is its modules and no other's.
 */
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
        // A folder with no default.nix may be listed with `readDir`, so all its files count.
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
/** Whether Nix could not name a module's file, as for a set written right in `modules = [ … ]`. */
function isAnonymous(printedFile) {
    return /^<unknown-file>|\/flake\.nix(?:$|,)/.test(printedFile);
}
/** An error's trace as it bears on the user's code: the last place there before the error, and the failing output. */
class Trail {
    sources;
    /** The place in the user's code that is nearest to the error. */
    spot;
    /** The frames between the error and `spot`, innermost first. None if the error arose in the user's own code. */
    inner = [];
    /** Whether `spot` is only the output's definition, or is missing, as the trace has no other code of the user's. */
    isOutput = false;
    /** The definition of the output, and the last step of its name. */
    output;
    outputName;
    isRethrown = false;
    isAtDerivation = false;
    reaches = new Map();
    /** For a message with no trace, such as a warning. For an error, use `of`. */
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
    /** How sure it is that the mistake is at `spot`. */
    get certainty() {
        if (!this.isIndirect)
            return this.spot?.line === undefined ? "near" : "named";
        const arose = this.inner.some(({ position }) => position);
        return this.isOutput && (arose || !this.spot) ? "unknown" : "near";
    }
    /** Whether the error arose as a dependency was made, which no frame names. */
    get isInDependency() {
        return this.isAtDerivation && this.inner.some(({ position }) => insideDerivation.test(position?.path ?? ""));
    }
    /** The user's code that was being evaluated: the code at `spot`, and then the output's definition. */
    get evaluatedCode() {
        return [this.isRethrown ? undefined : this.spot?.site, this.output].filter((site) => site !== undefined);
    }
    /**
     * Chooses among like sites, such as the same option in two hosts' files: those that the failing code holds or may
     * use, and then those in a file named after the output. A test that would leave none is passed over.
     */
    async narrow(sites) {
        let left = sites;
        const keep = (isKept) => {
            if (left.some(isKept))
                left = left.filter(isKept);
        };
        for (const code of this.evaluatedCode) {
            if (left.length < 2)
                break;
            keep((site) => (0,place_sites/* contains */.gR)(code, site));
            const reach = await this.reach(code);
            keep((site) => reach.has(site));
        }
        keep(({ file }) => file.split(/\/|\.nix$/).includes(this.outputName ?? "/"));
        return left;
    }
    reach(code) {
        const reach = this.reaches.get(code.node) ?? Reach.of(code, this.sources);
        this.reaches.set(code.node, reach);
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
        // With flake-parts, Nix's position is in flake-parts' own code.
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
    /** The frame for an attribute such as `buildInputs` points into nixpkgs, but has the derivation's name. */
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


/***/ }),

/***/ 22545:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ runLogged)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/system/processes/process.js + 1 modules
var process = __webpack_require__(42423);
// EXTERNAL MODULE: ./.build/system/text/lines.js
var text_lines = __webpack_require__(18823);
// EXTERNAL MODULE: ./.build/nix/nix.js
var nix_nix = __webpack_require__(51373);
// EXTERNAL MODULE: ./.build/nix/log/errors.js
var log_errors = __webpack_require__(292);
// EXTERNAL MODULE: ./.build/nix/log/events.js
var events = __webpack_require__(17402);
// EXTERNAL MODULE: ./.build/nix/log/failed-build.js
var failed_build = __webpack_require__(59775);
;// CONCATENATED MODULE: ./.build/nix/log/timeouts.js


const nameless = /^timed out after \d+ seconds/;
/**
 * Nix 2.34 says that a build timed out, but not which. Those that did are the `started` builds that have neither a
 * result nor another error. This names them in the errors, as other versions do. `flags` choose the store.
 */
async function withTimeoutsNamed(errors, started, { nix, folder }, flags = []) {
    const timeouts = errors.filter(({ message }) => nameless.test(message));
    if (timeouts.length === 0)
        return errors;
    const named = new Set(errors.map((error) => (0,failed_build/* readBuildFailure */.ns)(error)?.derivation));
    const open = [...new Set(started)].filter((derivation) => !named.has(derivation));
    const input = open.map((derivation) => `${derivation}^*\n`).join("");
    const args = ["build", "--dry-run", "--offline", "--stdin", ...flags];
    const toBuild = open.length > 0 ? (await (0,nix_nix/* runNix */.dI)(nix, args, { cwd: folder, input })).stderr : "";
    const unbuilt = open.filter((derivation) => toBuild.includes(derivation));
    // Without --keep-going, Nix ends the other builds too, and nothing tells them apart.
    if (open.length > 0 && (unbuilt.length === 0 || unbuilt.length > timeouts.length))
        return errors;
    const reason = [...new Set(timeouts.map(({ message }) => message))].sort().join(" or ");
    const failures = unbuilt.map((derivation) => {
        const message = `builder for '${derivation}' ${reason}`;
        return { message, trace: [], text: `error: ${message}` };
    });
    const others = errors.filter((error) => !timeouts.includes(error));
    return failures.length > 0 || open.length < started.length ? [...failures, ...others] : errors;
}

;// CONCATENATED MODULE: ./.build/nix/log/run.js







const logArgs = ["--log-format", "internal-json", "--show-trace"];
/** With lazy trees, Determinate Nix gives a source a new random store path in each process, which leads to no file. */
const realPaths = ["--option", "lazy-trees", "false"];
const longestPrelude = 20;
/** In characters. An endless recursion prints some 10,000 frames before its message, all on one line. */
const longestLine = 16 << 20;
/** Runs a Nix command in the flake's folder, with traces on. `onEvent` sees the log as it comes; none of it is kept. */
async function runLogged({ nix, folder }, args, onEvent, program = "nix", more = {}) {
    const errors = [];
    const building = new Set();
    const started = new Map();
    let prelude = [];
    const lines = (0,text_lines/* readLines */.S)((line) => {
        const event = (0,events/* readEvent */.j_)(line);
        if (!event)
            return;
        const error = event.kind === "message" && (0,log_errors/* isError */.bJ)(event.level, event.text) ? { ...(0,log_errors/* readError */.lS)(event.text), prelude } : undefined;
        if (error) {
            errors.push(error);
            prelude = [];
        }
        else if (event.kind === "message" && !(0,events/* isStructured */.QC)(line) && prelude.length < longestPrelude) {
            prelude.push(event.text.trim());
        }
        if (event.kind === "build")
            started.set(event.id, event.derivation);
        if (event.kind === "build")
            building.add(event.id);
        if (event.kind === "stop")
            building.delete(event.id);
        onEvent?.(event, error);
    }, longestLine);
    // Ours go last, because `-L` and `--log-format` among the user's would undo them.
    const allArgs = [...args];
    const ours = nix.flavor === "determinate" && program === "nix" ? [...realPaths, ...logArgs] : logArgs;
    allArgs.splice(args.includes("--") ? args.indexOf("--") : args.length, 0, ...ours);
    const options = { ...more, cwd: folder, env: { ...(0,nix_nix/* nixEnvironment */.pE)(nix), ...more.env }, onStderr: lines.write };
    const { code, signal, timedOut, stdout } = await (0,process/* run */.eF)((0,external_node_path_.join)(nix.bin, program), allArgs, options);
    lines.end();
    // A Nix that was killed never says that its builds have stopped.
    for (const id of building)
        onEvent?.({ kind: "stop", id });
    const storeFlags = args.flatMap((flag, at) => (flag === "--store" ? args.slice(at, at + 2) : []));
    const named = code === 0 ? errors : await withTimeoutsNamed(errors, [...started.values()], { nix, folder }, storeFlags);
    return { code, signal, timedOut, stdout, errors: named };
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

/***/ 58499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _V: () => (/* binding */ findThrow),
/* harmony export */   cr: () => (/* binding */ literalsOf),
/* harmony export */   zJ: () => (/* binding */ canSpell)
/* harmony export */ });
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51373);
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37732);
/* harmony import */ var _syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86667);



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

/***/ 11472:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FlakeOutputs: () => (/* binding */ FlakeOutputs),
/* harmony export */   ToolFailure: () => (/* binding */ ToolFailure)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76223);
/* harmony import */ var _system_text_tail_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63100);
/* harmony import */ var _flake_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73287);
/* harmony import */ var _flake_args_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60965);
/* harmony import */ var _log_explain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(24274);
/* harmony import */ var _log_failed_build_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(59775);
/* harmony import */ var _log_run_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22545);
/* harmony import */ var _log_sources_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(91517);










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
        const tail = new _system_text_tail_js__WEBPACK_IMPORTED_MODULE_3__/* .Tail */ .P();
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

/***/ 41490:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Un: () => (/* binding */ readFileState),
/* harmony export */   _G: () => (/* binding */ isSameState),
/* harmony export */   lS: () => (/* binding */ statEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);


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

/***/ 63100:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Tail)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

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


/***/ })

};
