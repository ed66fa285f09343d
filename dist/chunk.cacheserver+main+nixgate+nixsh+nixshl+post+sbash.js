export const id = 6809;
export const ids = [6809];
export const modules = {

/***/ 90669:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hl: () => (/* binding */ debugCommand),
/* harmony export */   Yz: () => (/* binding */ debug),
/* harmony export */   rb: () => (/* binding */ isVerbose),
/* harmony export */   xN: () => (/* binding */ showDebugLog)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

let sink;
/** Turns the debug log on, for `--verbose` and `RUNNER_DEBUG=1`. The sink must hide secrets. */
function showDebugLog(write) {
    sink = write;
}
/** A command that is run, or a decision with its reason: what a bug report needs. */
function debug(text) {
    sink?.(text);
}
function isVerbose() {
    return sink !== undefined;
}
let commands = 0;
/** Logs the start of a command. The result logs its end, such as "exited with status 1", under the same number. */
function debugCommand(words, cwd = ".") {
    if (!sink)
        return () => { };
    const [number, started] = [++commands, performance.now()];
    debug(`#${number} runs in ${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd)}: ${words.map(quoted).join(" ")}`);
    return (ending) => {
        debug(`#${number} ${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(words[0] ?? "")} ${ending} after ${Math.round(performance.now() - started)} ms`);
    };
}
/** Nothing inside is escaped, as a secret that was rewritten would no longer be recognised and hidden. */
function quoted(word) {
    if (/^[\w@%+=:,./#-]+$/.test(word))
        return word;
    return word.includes("'") ? `"${word}"` : `'${word}'`;
}


/***/ }),

/***/ 76223:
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

/***/ 39074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ readAtLogSpeed),
/* harmony export */   x: () => (/* binding */ outputWritten)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);

/** How much of our own output may wait for its reader before the program that caused it has to wait too. */
const longestBacklog = 256 << 10;
/** The most that a program can have left in its pipe when it ends. */
const pipeCapacity = 1 << 20;
const floodBytes = 1 << 20;
/** What a line takes in memory besides its text. */
const lineBytes = 32;
let bytesRead = 0;
/** In a flood, the lines that are done with would alone grow V8's heap to over 200 MB before it cleared them away. */
function watchForFlood(chunk) {
    if (bytesRead > floodBytes)
        return;
    bytesRead += chunk.length + lineBytes * chunk.filter((byte) => byte === 0x0a).length;
    if (bytesRead > floodBytes)
        void Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 78877, 19)).then((v8) => v8.setFlagsFromString("--optimize-for-size"));
}
const backlog = () => process.stdout.writableLength + process.stderr.writableLength;
/** Resolves once all that we have printed is with its reader, or the reader is gone. */
async function outputWritten() {
    await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
}
/**
 * Gives `listener` a program's output, and holds the program up while what the listener printed is unread.
 * Call the result when the program has ended: the rest of its output then comes at once.
 */
function readAtLogSpeed(source, listener) {
    let unheld = 0;
    source.on("data", (chunk) => {
        watchForFlood(chunk);
        const before = backlog();
        listener(chunk);
        unheld -= chunk.length;
        if (unheld > 0)
            return;
        source.pause();
        // Even with nothing to wait for, a flood must leave signals and timers their turn.
        const turn = backlog() > Math.max(before, longestBacklog) ? outputWritten() : (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        void turn.then(() => source.resume());
    });
    return () => {
        unheld = pipeCapacity;
        source.resume();
    };
}


/***/ }),

/***/ 74084:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ unlessStuck),
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   K_: () => (/* binding */ stillRunning),
/* harmony export */   NS: () => (/* binding */ exit),
/* harmony export */   WN: () => (/* binding */ cancellation),
/* harmony export */   Zm: () => (/* binding */ stopSignal),
/* harmony export */   dJ: () => (/* binding */ cancelOnSignals),
/* harmony export */   lC: () => (/* binding */ ifCancelled),
/* harmony export */   pX: () => (/* binding */ endingSignals),
/* harmony export */   pZ: () => (/* binding */ stoppable),
/* harmony export */   r4: () => (/* binding */ signalForChildren),
/* harmony export */   wK: () => (/* binding */ neverStarted),
/* harmony export */   zq: () => (/* binding */ windDown)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16698);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76223);
/* harmony import */ var _backpressure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39074);





class CancelledError extends _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue {
    signal;
    constructor(signal) {
        super(`Cancelled by ${signal}.`);
        this.signal = signal;
    }
}
/** Those that end a program which does not handle them. Node is the exception: SIGUSR1 opens its debugger on a port. */
const endingSignals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM"];
/** The notes of items that a cancelled run leaves without a result. */
const stillRunning = "still running when the run was cancelled";
const neverStarted = "not run, because the run was cancelled";
/** Counted from the signal, after which children have 3 s to end. This is how long `windDown` may run programs. */
const windDownMs = 4300;
/** The report is then made without the stages that have not returned. */
const giveUpMs = 4600;
/** The runner sends SIGINT, and SIGTERM 7.5 s later. We are gone before the second. */
const exitDeadlineMs = 5800;
const controller = new AbortController();
(0,node_events__WEBPACK_IMPORTED_MODULE_1__.setMaxListeners)(0, controller.signal);
/** Aborts with a `CancelledError` once the process is told to stop. */
const cancellation = controller.signal;
/** Aborts `delayMs` after `cancellation` does. */
function afterCancellation(delayMs) {
    const later = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_1__.setMaxListeners)(0, later.signal);
    cancellation.addEventListener("abort", () => setTimeout(() => later.abort(cancellation.reason), delayMs));
    return later.signal;
}
const [woundDown, givenUp] = [afterCancellation(windDownMs), afterCancellation(giveUpMs)];
const ownStop = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
/** Lets `work` run short programs although the run is cancelled, to report what was known by then. */
function windDown(work) {
    return cancellation.aborted ? ownStop.run(woundDown, work) : work();
}
/** Stops the programs of `work` alone once `signal` aborts. They then reject with its reason. */
function stoppable(signal, work) {
    const either = AbortSignal.any([stopSignal(), signal]);
    (0,node_events__WEBPACK_IMPORTED_MODULE_1__.setMaxListeners)(0, either);
    return ownStop.run(either, work);
}
/** What the caller must stop for: `cancellation`, unless it runs within `windDown` or `stoppable`. */
function stopSignal() {
    return ownStop.getStore() ?? cancellation;
}
/** Rejects if `work` does not end soon after the run is cancelled, so that there is still time for the report. */
function unlessStuck(work) {
    return new Promise((done, fail) => {
        work.then(done, fail);
        if (givenUp.aborted)
            setImmediate(fail, givenUp.reason);
        else
            givenUp.addEventListener("abort", () => fail(givenUp.reason));
    });
}
/** For `catch`: work that the signal broke off gives undefined, so that the caller can report what it has. */
function ifCancelled(error) {
    if (!cancellation.aborted)
        throw error;
    return undefined;
}
function cancelledBy() {
    return cancellation.reason instanceof CancelledError ? cancellation.reason.signal : undefined;
}
/** What a cancelled run sends its children. Other signals would make them dump core, or mean something else to them. */
function signalForChildren() {
    const signal = cancelledBy();
    return signal === "SIGINT" || signal === "SIGHUP" ? signal : "SIGTERM";
}
function exitCodeOf(signal) {
    return 128 + node_os__WEBPACK_IMPORTED_MODULE_2__.constants.signals[signal];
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
    await (0,_backpressure_js__WEBPACK_IMPORTED_MODULE_4__/* .outputWritten */ .x)();
    const signal = cancelledBy();
    process.exit(signal ? exitCodeOf(signal) : code);
}


/***/ }),

/***/ 12257:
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

/***/ 42423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  KE: () => (/* binding */ describeExit),
  Kp: () => (/* binding */ findProgram),
  Vd: () => (/* binding */ isProgram),
  eF: () => (/* binding */ run),
  X4: () => (/* binding */ runChecked),
  ni: () => (/* binding */ start)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/system/debug.js
var debug = __webpack_require__(90669);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/processes/backpressure.js
var backpressure = __webpack_require__(39074);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var processes_cancel = __webpack_require__(74084);
;// CONCATENATED MODULE: ./.build/system/processes/descendants.js


const scanIntervalMs = 50;
/** Each of our children leads a session, which has the child's process id for its own. */
const sessions = new Set();
/** The sessions whose leader has ended, and left others running. */
const leaderless = new Set();
/** Whether there was a process to send it to. A negative id names a process group, and signal 0 only asks. */
function sendSignal(id, signal) {
    try {
        return process.kill(id, signal);
    }
    catch {
        return false;
    }
}
/** Takes note of a child that leads a session. Call the result when it has ended. */
function followSession(leader) {
    sessions.add(leader);
    return () => {
        if (processes_cancel/* cancellation */.WN.aborted)
            return;
        sessions.delete(leader);
        if (sendSignal(-leader, 0))
            leaderless.add(leader);
    };
}
// This listener comes before those that signal the children, so it sees the processes while they still have parents.
processes_cancel/* cancellation */.WN.addEventListener("abort", () => {
    for (const id of leaderless) {
        // A process with the leader's id is a stranger, which got the id after the session had ended.
        if (!sendSignal(id, 0) && sendSignal(-id, "SIGTERM"))
            sessions.add(id);
    }
    findDescendants();
    setInterval(findDescendants, scanIntervalMs).unref();
    // Before other listeners remove the folders that these processes write to.
    process.prependListener("exit", () => {
        const found = findDescendants();
        for (const id of sessions)
            sendSignal(-id, "SIGKILL");
        for (const { pid } of found)
            sendSignal(pid, "SIGKILL");
    });
});
/** The processes in our children's sessions, and in those that they started. The latter are remembered. */
function findDescendants() {
    const all = listProcesses();
    // A set's loop also visits what is added to it meanwhile.
    for (const id of sessions) {
        const members = new Set(all.filter(({ session }) => session === id).map(({ pid }) => pid));
        for (const { parent, session } of all)
            if (members.has(parent) && session > 0)
                sessions.add(session);
    }
    return all.filter(({ session }) => sessions.has(session));
}
/** Empty where there is no /proc, as on macOS, or where it shows another namespace's ids. */
function listProcesses() {
    if (ifPresent(() => (0,external_node_fs_.readlinkSync)("/proc/self")) !== String(process.pid))
        return [];
    return (0,external_node_fs_.readdirSync)("/proc").flatMap((name) => {
        const stat = /^\d+$/.test(name) ? ifPresent(() => (0,external_node_fs_.readFileSync)(`/proc/${name}/stat`, "latin1")) : undefined;
        if (!stat)
            return [];
        // "pid (name) state parent group session \u2026", and the name may hold anything.
        const [, parent, , session] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
        return [{ pid: Number(name), parent: Number(parent), session: Number(session) }];
    });
}
function ifPresent(read) {
    try {
        return read();
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./.build/system/processes/environment.js
var environment = __webpack_require__(12257);
;// CONCATENATED MODULE: ./.build/system/processes/process.js









const killGraceMs = 3000;
/** How long to wait for output after an exit. A daemon left behind may hold the pipes for ever. */
const pipeGraceMs = 1000;
/** The one place that starts processes, so that a cancelled run ends them all. */
function start(command, args, options = {}) {
    const cancellation = (0,processes_cancel/* stopSignal */.Zm)();
    cancellation.throwIfAborted();
    const { cwd, env = (0,environment/* toolEnvironment */.uQ)(), stdio, timeoutMs, user, sharesTerminal = false } = options;
    const logEnd = (0,debug/* debugCommand */.Hl)([command, ...args], cwd);
    const child = (0,external_node_child_process_.spawn)(command, args, {
        cwd,
        env: withWorkingDirectory(env, cwd),
        stdio,
        detached: !sharesTerminal,
        ...user,
    });
    const timers = [];
    let stopping = false;
    let timedOut = false;
    const send = (signal) => {
        if (child.pid)
            sendSignal(sharesTerminal ? child.pid : -child.pid, signal);
    };
    const kill = () => send("SIGKILL");
    const stop = (signal) => {
        stopping = true;
        send(signal);
        timers.push(setTimeout(kill, killGraceMs));
    };
    const cancel = () => stop((0,processes_cancel/* signalForChildren */.r4)());
    const expire = () => {
        timedOut = true;
        stop("SIGTERM");
    };
    const releasePipes = () => {
        for (const stream of child.stdio)
            stream?.destroy();
    };
    if (child.pid && !sharesTerminal)
        child.on("exit", followSession(child.pid));
    cancellation.addEventListener("abort", cancel);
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
            logEnd(child.pid ? describeExit({ code, signal, timedOut }) : "could not be started");
            if (cancellation.aborted)
                fail(cancellation.reason);
            else
                done({ code, signal, timedOut });
        });
    }).finally(() => {
        cancellation.removeEventListener("abort", cancel);
        timers.forEach(clearTimeout);
    });
    return { child, exited, stop };
}
/** Only shells keep PWD true, and flakes such as devenv's read it. A way there through a link stays, as in a shell. */
function withWorkingDirectory(env, cwd = ".") {
    try {
        return env.PWD?.startsWith("/") && isSameFolder(env.PWD, cwd) ? env : { ...env, PWD: (0,external_node_path_.resolve)(cwd) };
    }
    catch {
        // Our own working directory has been removed.
        return env;
    }
}
function isSameFolder(a, b) {
    return (0,external_node_fs_.existsSync)(a) && (0,external_node_fs_.realpathSync)(a) === (0,external_node_fs_.realpathSync)(b);
}
function startFailure(command, error) {
    const reason = (0,errors/* errorCode */.CA)(error) === "ENOENT" ? "it, or its interpreter, was not found" : error.message;
    return new errors/* GateError */.ue(`Cannot run ${command}: ${reason}.`);
}
/** Runs a program to its end. A non-zero exit is a result, not an error. */
async function run(command, args, options = {}) {
    const { input, onStdout, onStderr } = options;
    const stdin = input === undefined ? "ignore" : "pipe";
    const started = start(command, args, { ...options, stdio: [stdin, "pipe", "pipe"] });
    options.onStart?.(started);
    const { child, exited } = started;
    // A program that exits before reading its input is judged by its exit status.
    child.stdin?.on("error", () => { });
    void Promise.resolve(input).then((given) => child.stdin?.end(given));
    const stdout = collect(child, child.stdout, onStdout);
    const stderr = collect(child, child.stderr, onStderr);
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
function collect(child, stream, listener) {
    const chunks = [];
    // First of the listeners, as `start` gives a stream that is paused at the exit all the time that it wants.
    if (stream && listener)
        child.prependListener("exit", (0,backpressure/* readAtLogSpeed */.V)(stream, listener));
    else
        stream?.on("data", (chunk) => chunks.push(chunk));
    return chunks;
}
/** Like `run`, but anything other than exit status 0 is an error that quotes the program. */
async function runChecked(command, args, options) {
    const completed = await run(command, args, options);
    if (completed.code === 0)
        return completed;
    const said = completed.stderr.trim().slice(-2000);
    throw new errors/* GateError */.ue(`${(0,external_node_path_.basename)(command)} ${describeExit(completed)}${said ? `: ${said}` : "."}`);
}
/** Completes a sentence that starts with the program's name. */
function describeExit({ code, signal, timedOut }) {
    if (timedOut)
        return "ran out of time";
    return signal ? `was killed by ${signal}` : `exited with status ${code}`;
}
function isProgram(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function findProgram(name, searchPath = process.env.PATH ?? "") {
    const folders = searchPath.split(external_node_path_.delimiter).filter(Boolean);
    return folders.map((folder) => (0,external_node_path_.resolve)(folder, name)).find(isProgram);
}


/***/ }),

/***/ 18823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readLines)
/* harmony export */ });
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46193);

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


/***/ })

};
