export const id = 3928;
export const ids = [3928];
export const modules = {

/***/ 73928:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runScript: () => (/* binding */ runScript)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/system/files/temporary.js
var temporary = __webpack_require__(46889);
// EXTERNAL MODULE: ./.build/nixsh/inputs.js
var nixsh_inputs = __webpack_require__(48892);
// EXTERNAL MODULE: ./.build/nixsh/nix-script.js + 6 modules
var nix_script = __webpack_require__(9485);
// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var refusal = __webpack_require__(87681);
// EXTERNAL MODULE: ./.build/nixsh/runnable.js + 2 modules
var nixsh_runnable = __webpack_require__(35917);
// EXTERNAL MODULE: ./.build/nixsh/sbash.js
var sbash = __webpack_require__(15110);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/text/shebang.js
var text_shebang = __webpack_require__(72192);
// EXTERNAL MODULE: ./.build/nixsh/launchers.js
var launchers = __webpack_require__(60556);
// EXTERNAL MODULE: ./.build/nixsh/script.js
var nixsh_script = __webpack_require__(76834);
;// CONCATENATED MODULE: ./.build/nixsh/command/arguments.js






/** The kernel puts the shebang's words before the script and its arguments after it, with nothing to mark either. */
function splitArguments(command, words) {
    const byShebang = words.findIndex((word, index) => repeatsShebang(word, words.slice(0, index)));
    const index = byShebang >= 0 ? byShebang : command === "sbash" ? sbashScript(words) : Math.max(words.findIndex(mayBeNixsh), 0);
    const script = words[index];
    if (script === undefined)
        throw new errors/* UsageError */.eb(`Name a script to run. See ${command} --help.`);
    if ((0,nixsh_script/* readHead */.zy)(script) !== undefined)
        return { leading: words.slice(0, index), script, trailing: words.slice(index + 1) };
    if (script.startsWith("-"))
        throw new errors/* UsageError */.eb(`There is no option ${script}. See ${command} --help.`);
    throw new errors/* UsageError */.eb((0,external_node_fs_.existsSync)(script) ? `${script} is not a file that can be read.` : `There is no script ${script}.`);
}
function repeatsShebang(file, before) {
    const shebang = (0,text_shebang/* parseShebang */.A)((0,nixsh_script/* readHead */.zy)(file) ?? "");
    if (!shebang || !(0,launchers/* isInterpreter */.Xz)(shebang.name))
        return false;
    return shebang.args.length === before.length && shebang.args.every(({ text }, index) => text === before[index]);
}
function sbashScript(words) {
    const index = words.findIndex((word) => !sbash/* variableName */.c.test(word) || (0,nixsh_script/* interpreterOf */.OS)(word, (0,nixsh_script/* readHead */.zy)(word) ?? "") === "sbash");
    return index < 0 ? words.length - 1 : index;
}
/** An interpreter may be named by its path, so a file is the script only if it is no program. */
function mayBeNixsh(word) {
    const head = (0,nixsh_script/* readHead */.zy)(word);
    if ((0,nixsh_script/* interpreterOf */.OS)(word, head ?? "") || word.endsWith(".nix"))
        return true;
    return head !== undefined && !head.includes("\0") && !(0,text_shebang/* parseShebang */.A)(head);
}

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
// EXTERNAL MODULE: ./.build/system/processes/process.js + 1 modules
var processes_process = __webpack_require__(42423);
;// CONCATENATED MODULE: ./.build/nixsh/command/foreground.js





/** A terminal sends these to the script as well as to us. */
const fromKeyboard = new Set(["SIGINT", "SIGQUIT"]);
/** Runs a script as if it had replaced this process: with our streams, our signals, and its end as ours. */
async function runInForeground(prepared, args) {
    const { program, environment: env } = prepared;
    (0,nixsh_runnable/* writeFiles */.hV)(prepared);
    const options = { env, stdio: descriptorsFor(args), sharesTerminal: true };
    const { child, exited } = (0,processes_process/* start */.ni)(program, [...prepared.args, ...args], options);
    const hasTerminal = (0,external_node_tty_.isatty)(0) || (0,external_node_tty_.isatty)(2);
    // From here on the script decides what a signal means, and how long it takes to answer. One that came while it was
    // starting reaches it too, because `cancelOnSignals` was listening and Node delivers only after this turn.
    for (const signal of cancel/* endingSignals */.pX) {
        const earlier = process.listeners(signal);
        process.on(signal, () => (hasTerminal && fromKeyboard.has(signal)) || child.kill(signal));
        for (const listener of earlier)
            process.off(signal, listener);
    }
    const exit = await exited;
    (0,temporary/* removeTree */.dM)(prepared.folder);
    return endLike(exit);
}
/** The standard streams, and those that an argument such as `<(command)` names. */
function descriptorsFor(args) {
    const named = args.flatMap((arg) => /(?:^|=)\/(?:dev|proc\/self)\/fd\/(\d{1,3})$/.exec(arg)?.[1] ?? []).map(Number);
    return Array.from({ length: Math.max(2, ...named) + 1 }, (_, fd) => (fd <= 2 || named.includes(fd) ? fd : "ignore"));
}
function endLike({ code, signal }) {
    // A shell stops its loop only if its child died of the interrupt. Other signals could dump Node's core.
    if (signal === "SIGINT" || signal === "SIGTERM" || signal === "SIGHUP" || signal === "SIGKILL") {
        process.removeAllListeners(signal).kill(process.pid, signal);
    }
    return process.exit(signal ? (0,cancel/* exitCodeOf */.FO)(signal) : (code ?? 1));
}

;// CONCATENATED MODULE: ./.build/nixsh/command/run-script.js










/** Reads, binds and prepares the script that `words` name, and then runs it. */
async function runScript(command, words, setting) {
    const { caller, offer, nix, searchPath } = setting;
    const { leading, script: file, trailing } = splitArguments(command, words);
    const runnable = command === "sbash"
        ? (0,sbash/* openSbash */.q)(file, leading)
        : (0,nix_script/* openNixScript */.L)(file, { builds: command === "nixsh", command: leading });
    const folder = privateFolder(caller);
    const { inputs, problems, warnings } = await (0,nixsh_inputs/* bindInputs */.V)(runnable.declarations, offer, folder);
    for (const warning of warnings)
        nix.log(`${command}: warning: ${(0,refusal/* describeProblem */.BJ)({ file, ...warning })}`);
    if (problems.length > 0)
        throw new refusal/* ScriptRefusal */.Cf(...problems.map((problem) => ({ file, ...problem })));
    const prepared = await (0,nixsh_runnable/* prepare */.iA)(runnable, inputs, { folder, nix, secrets: offer.secrets, searchPath });
    // A Nix that was started early and not used must not wait for as long as the script runs.
    for (const evaluation of nix.waiting ?? [])
        evaluation("null", () => { }).catch(() => { });
    return runInForeground(prepared, trailing);
}
function privateFolder(caller) {
    if (!caller)
        return (0,temporary/* temporaryFolder */.yy)("script");
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(caller.folder, "script-"));
    process.on("exit", () => (0,temporary/* removeTree */.dM)(folder));
    return folder;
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


/***/ })

};
