export const id = 845;
export const ids = [845];
export const modules = {

/***/ 6845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1691);
/* harmony import */ var _cache_transfer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5124);
/* harmony import */ var _system_cancel_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3830);



/** `restore PREFIX` or `save KEY`, started by cache/transfer.ts in the folder that holds the entry. */
async function main() {
    const [direction, key = ""] = process.argv.slice(2);
    const moved = direction === "restore"
        ? await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .restoreCache */ .P3)([_cache_transfer_js__WEBPACK_IMPORTED_MODULE_1__/* .entryName */ .MB], key, [key])
        : (await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .saveCache */ .Io)([_cache_transfer_js__WEBPACK_IMPORTED_MODULE_1__/* .entryName */ .MB], key)) !== -1 && key;
    if (moved)
        process.stdout.write(`\n${_cache_transfer_js__WEBPACK_IMPORTED_MODULE_1__/* .successMark */ .NI}${moved}\n`);
    await (0,_system_cancel_js__WEBPACK_IMPORTED_MODULE_2__/* .exit */ .NS)(0);
}


/***/ }),

/***/ 5124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MB: () => (/* binding */ entryName),
/* harmony export */   NI: () => (/* binding */ successMark),
/* harmony export */   dB: () => (/* binding */ WriteDeniedError),
/* harmony export */   fe: () => (/* binding */ restoreEntry),
/* harmony export */   wn: () => (/* binding */ saveEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4187);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(161);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3943);
/* harmony import */ var _system_temporary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3821);







/** Relative, since the service takes the path for part of the entry's identity, and runners' folders differ. */
const entryName = "entry";
const successMark = "transferred: ";
/** The token may not write. That is the repository's rule, and no fault. */
class WriteDeniedError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
}
const lookupMs = 15_000;
const downloadMs = 10 * 60_000;
const slowestUploadBytesPerMs = 2000;
/** Gives the restored entry's key, or undefined when there is none. */
function restoreEntry(folder, prefix) {
    return transfer(folder, ["restore", prefix], lookupMs, process.env.PATH);
}
/** `searchPath` is the restore's: with zstd on one PATH and not on the other, the entry would never be found. */
async function saveEntry(folder, key, bytes, searchPath) {
    const saved = await transfer(folder, ["save", key], 60_000 + bytes / slowestUploadBytesPerMs, searchPath);
    if (!saved)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue("the service did not take it");
}
/**
 * Runs @actions/cache in a process of its own. There it loads beside the gate's start, it can be stopped at a
 * deadline together with its tar, and what it prints, `::error::` included, stays out of the job's log.
 */
async function transfer(folder, args, deadlineMs, PATH = "") {
    const program = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1] ?? "")), "transfer.js");
    const scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "transfer-"));
    const { ACTIONS_RUNTIME_TOKEN = "" } = process.env;
    const env = { ...(0,_system_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .toolEnvironment */ .uQ)(), PATH, ACTIONS_RUNTIME_TOKEN, GITHUB_WORKSPACE: folder, RUNNER_TEMP: scratch };
    const { child, exited, stop } = (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .start */ .ni)(process.execPath, [program, ...args], { cwd: folder, env });
    const kill = () => stop("SIGKILL");
    process.on("exit", kill);
    let key;
    const problems = [];
    const expire = () => {
        problems.unshift("the cache service did not answer in time");
        kill();
    };
    let deadline = setTimeout(expire, deadlineMs);
    const onLine = (line) => {
        const problem = /^(?:::(?:warning|error)::|(?=Failed to save|Attempt \d|\w*Error: |g?tar: |zstd: ))(.*)/.exec(line);
        if (problem?.[1])
            problems.push(problem[1]);
        if (line.startsWith(successMark))
            key = line.slice(successMark.length);
        if (!line.startsWith("Cache hit for"))
            return;
        clearTimeout(deadline);
        deadline = setTimeout(expire, downloadMs);
    };
    for (const stream of [child.stdout, child.stderr])
        stream?.on("data", (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .S)(onLine).write);
    const exit = await exited.finally(() => {
        clearTimeout(deadline);
        process.off("exit", kill);
        (0,_system_temporary_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(scratch);
    });
    if (key || (exit.code === 0 && problems.length === 0))
        return key;
    if (problems.some((problem) => problem.includes("cache write denied")))
        throw new WriteDeniedError();
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(problems.slice(0, 2).map(plain).join("; ") || `the transfer ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(exit)}`);
}
function plain(problem) {
    return problem
        .replace(/%0[AD]/g, " ")
        .replace(/^Failed to (restore|save): |\.$/g, "")
        .replace(/(https?:\/\/[^\s?]*)\?\S*/g, "$1")
        .slice(0, 300);
}


/***/ }),

/***/ 3830:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   NS: () => (/* binding */ exit),
/* harmony export */   WN: () => (/* binding */ cancellation),
/* harmony export */   dJ: () => (/* binding */ cancelOnSignals),
/* harmony export */   pX: () => (/* binding */ endingSignals),
/* harmony export */   r4: () => (/* binding */ signalForChildren)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);



class CancelledError extends _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
    signal;
    constructor(signal) {
        super(`Cancelled by ${signal}.`);
        this.signal = signal;
    }
}
/** Those that end a program which does not handle them. Node is the exception: SIGUSR1 opens its debugger on a port. */
const endingSignals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"];
/** The runner sends SIGINT, and SIGTERM 7.5 s later. We are gone before the second. */
const exitDeadlineMs = 4500;
const controller = new AbortController();
(0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
/** Aborts with a `CancelledError` once the process is told to stop. */
const cancellation = controller.signal;
function cancelledBy() {
    return cancellation.reason instanceof CancelledError ? cancellation.reason.signal : undefined;
}
/** What a cancelled run sends its children. Other signals would make them dump core, or mean something else to them. */
function signalForChildren() {
    const signal = cancelledBy();
    return signal === "SIGINT" || signal === "SIGHUP" ? signal : "SIGTERM";
}
function exitCodeOf(signal) {
    return 128 + node_os__WEBPACK_IMPORTED_MODULE_1__.constants.signals[signal];
}
/** Turns signals into `cancellation`, so that children end, temporary files go and a red report is still written. */
function cancelOnSignals() {
    for (const signal of endingSignals) {
        process.on(signal, () => {
            if (cancellation.aborted)
                return;
            controller.abort(new CancelledError(signal));
            setTimeout(() => process.exit(exitCodeOf(signal)), exitDeadlineMs);
        });
    }
}
/** Exits once the output is written. An idle HTTP connection would otherwise keep the process alive. */
async function exit(code) {
    const flush = (stream) => new Promise((done) => stream.write("", done));
    await Promise.all([flush(process.stdout), flush(process.stderr)]);
    const signal = cancelledBy();
    process.exit(signal ? exitCodeOf(signal) : code);
}


/***/ }),

/***/ 4187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RK: () => (/* binding */ withholdSecrets),
/* harmony export */   aK: () => (/* binding */ stepEnvironment),
/* harmony export */   uO: () => (/* binding */ shellCheckEnvironment),
/* harmony export */   uQ: () => (/* binding */ toolEnvironment)
/* harmony export */ });
const runnerCredential = /^(INPUT_|STATE_(?!DIRECTORY$)|ACTIONS_RUNTIME_TOKEN$|ACTIONS_ID_TOKEN_REQUEST_)/;
const runnerCommandFile = /^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/;
function processEnvironment(keep) {
    const entries = Object.entries(process.env).filter((entry) => entry[1] !== undefined);
    return Object.fromEntries(entries.filter(([name]) => keep(name)));
}
/** What a `run:` step would see: this process's variables without the action's inputs and the runner's tokens. */
function stepEnvironment() {
    return processEnvironment((name) => !runnerCredential.test(name));
}
/** What tools inherit. They also lose the files through which a process changes later steps. */
function toolEnvironment() {
    return processEnvironment((name) => !runnerCredential.test(name) && !runnerCommandFile.test(name));
}
/** A format in SHELLCHECK_OPTS would win over ours, and with GHCRTS set ShellCheck does not start. */
function shellCheckEnvironment() {
    const { SHELLCHECK_OPTS: _options, GHCRTS: _runtime, ...inherited } = toolEnvironment();
    return { ...inherited, LC_ALL: "C.UTF-8" };
}
/**
 * Drops the inputs, and every variable that holds a secret, from this process's environment,
 * so that not even a program started by a library inherits them.
 */
function withholdSecrets(secrets) {
    // A short value such as "1" is too likely to stand in an unrelated variable.
    const telling = [...secrets.values()].filter((value) => value.length >= 8);
    for (const [name, value = ""] of Object.entries(process.env)) {
        const holdsSecret = secrets.has(name) || telling.includes(value);
        if (holdsSecret || name.startsWith("INPUT_"))
            delete process.env[name];
    }
}


/***/ }),

/***/ 6223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ errorCode),
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   ue: () => (/* binding */ GateError)
/* harmony export */ });
/** A failure whose message is written for the user, and is shown without a stack trace. */
class GateError extends Error {
}
/** A bad input or flag. It is refused before anything runs. */
class UsageError extends GateError {
}
const systemCauses = {
    ENOSPC: "The disk is full",
    EDQUOT: "The disk quota is used up",
    EROFS: "The file system is read-only",
};
/** The `code` of a Node system error, such as `ENOENT`. */
function errorCode(error) {
    return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
function describeError(error) {
    if (!(error instanceof Error))
        return String(error);
    const cause = systemCauses[errorCode(error) ?? ""];
    if (cause)
        return `${cause} (${error.message}).`;
    return error.cause instanceof Error ? `${error.message}: ${describeError(error.cause)}` : error.message;
}


/***/ }),

/***/ 161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readLines)
/* harmony export */ });
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6193);

/** Splits a stream into lines. A longer line is cut to `maxLength`, so that memory stays bounded. */
function readLines(onLine, maxLength = 1 << 22) {
    const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_0__.StringDecoder();
    let pending = "";
    const append = (text) => {
        if (pending.length < maxLength)
            pending += text.slice(0, maxLength - pending.length);
    };
    const deliver = () => {
        const line = pending;
        pending = "";
        onLine(line.endsWith("\r") ? line.slice(0, -1) : line);
    };
    return {
        write(chunk) {
            const text = decoder.write(chunk);
            let from = 0;
            for (let feed = text.indexOf("\n"); feed >= 0; feed = text.indexOf("\n", from)) {
                append(text.slice(from, feed));
                deliver();
                from = feed + 1;
            }
            append(text.slice(from));
        },
        end() {
            append(decoder.end());
            if (pending)
                deliver();
        },
    };
}


/***/ }),

/***/ 3943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   X4: () => (/* binding */ runChecked),
/* harmony export */   eF: () => (/* binding */ run),
/* harmony export */   ni: () => (/* binding */ start)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _cancel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3830);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4187);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6223);






const killGraceMs = 3000;
/** How long to wait for output after an exit. A daemon left behind may hold the pipes for ever. */
const pipeGraceMs = 1000;
/** The one place that starts processes, so that a cancelled run ends them all. */
function start(command, args, options = {}) {
    _cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.throwIfAborted();
    const { cwd, env = (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .toolEnvironment */ .uQ)(), stdio, timeoutMs, sharesTerminal = false } = options;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, args, { cwd, env, stdio, detached: !sharesTerminal });
    const timers = [];
    let stopping = false;
    let timedOut = false;
    const send = (signal) => {
        try {
            if (child.pid)
                process.kill(sharesTerminal ? child.pid : -child.pid, signal);
        }
        catch {
            // It has already ended.
        }
    };
    const kill = () => send("SIGKILL");
    const stop = (signal) => {
        stopping = true;
        send(signal);
        timers.push(setTimeout(kill, killGraceMs));
    };
    const cancel = () => stop((0,_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .signalForChildren */ .r4)());
    const expire = () => {
        timedOut = true;
        stop("SIGTERM");
    };
    const releasePipes = () => {
        for (const stream of child.stdio)
            stream?.destroy();
    };
    _cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.addEventListener("abort", cancel);
    if (timeoutMs !== undefined)
        timers.push(setTimeout(expire, timeoutMs));
    const exited = new Promise((done, fail) => {
        child.on("error", (error) => fail(startFailure(command, error)));
        child.on("exit", () => {
            if (stopping && !sharesTerminal)
                kill();
            if (child.stdout?.isPaused())
                return;
            // setImmediate lets pending output be read first, however long the event loop was busy.
            timers.push(setTimeout(() => setImmediate(releasePipes), pipeGraceMs));
        });
        child.on("close", (code, signal) => {
            if (_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.aborted)
                fail(_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.reason);
            else
                done({ code, signal, timedOut });
        });
    }).finally(() => {
        _cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.removeEventListener("abort", cancel);
        timers.forEach(clearTimeout);
    });
    return { child, exited, stop };
}
function startFailure(command, error) {
    const reason = (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .errorCode */ .CA)(error) === "ENOENT" ? "it, or its interpreter, was not found" : error.message;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`Cannot run ${command}: ${reason}.`);
}
/** Runs a program to its end. A non-zero exit is a result, not an error. */
async function run(command, args, options = {}) {
    const { input, onStdout, onStderr } = options;
    const stdin = input === undefined ? "ignore" : "pipe";
    const { child, exited } = start(command, args, { ...options, stdio: [stdin, "pipe", "pipe"] });
    // A program that exits before reading its input is judged by its exit status.
    child.stdin?.on("error", () => { });
    void Promise.resolve(input).then((given) => child.stdin?.end(given));
    const stdout = collect(child.stdout, onStdout);
    const stderr = collect(child.stderr, onStderr);
    const exit = await exited;
    const stdoutBytes = Buffer.concat(stdout);
    return {
        ...exit,
        stdoutBytes,
        get stdout() {
            return stdoutBytes.toString();
        },
        stderr: Buffer.concat(stderr).toString(),
    };
}
function collect(stream, listener) {
    const chunks = [];
    stream?.on("data", listener ?? ((chunk) => chunks.push(chunk)));
    return chunks;
}
/** Like `run`, but anything other than exit status 0 is an error that quotes the program. */
async function runChecked(command, args, options) {
    const completed = await run(command, args, options);
    if (completed.code === 0)
        return completed;
    const said = completed.stderr.trim().slice(-2000);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(command)} ${describeExit(completed)}${said ? `: ${said}` : "."}`);
}
/** Completes a sentence that starts with the program's name. */
function describeExit({ code, signal, timedOut }) {
    if (timedOut)
        return "ran out of time";
    return signal ? `was killed by ${signal}` : `exited with status ${code}`;
}
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function findProgram(name, searchPath = process.env.PATH ?? "") {
    const folders = searchPath.split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter).filter(Boolean);
    return folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, name)).find(isProgram);
}


/***/ }),

/***/ 3821:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   is: () => (/* binding */ temporaryRoot),
/* harmony export */   yy: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



const folders = new Set();
/** The runner empties its own temporary folder after every job. */
function temporaryRoot() {
    return process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)();
}
/** A new folder that only this user can read. It is removed when the process exits, at the latest. */
function temporaryFolder(purpose) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(temporaryRoot(), `nixgate-${purpose}-`)));
    if (!process.listeners("exit").includes(removeAll))
        process.on("exit", removeAll);
    folders.add(folder);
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
