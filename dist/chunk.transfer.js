export const id = 6845;
export const ids = [6845];
export const modules = {

/***/ 36845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16698);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53053);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80481);
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76223);
/* harmony import */ var _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74084);
/* harmony import */ var _system_text_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18823);







const write = process.stdout.write.bind(process.stdout);
const reply = (message) => void write(`${JSON.stringify(message)}\n`);
/** Requests run side by side, and each needs to know what was printed for it. */
const printed = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
async function move({ verb, path, keys }) {
    const [key = ""] = keys;
    if (verb === "save")
        return (await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .saveCache */ .Io)([path], key)) === -1 ? undefined : key;
    return (0,_actions_cache__WEBPACK_IMPORTED_MODULE_3__/* .restoreCache */ .P3)([path], key, [...keys], { lookupOnly: verb === "look" });
}
/** The connections on which an answer has begun. The library tells nobody how a download is getting on. */
const sockets = new Set();
const bytesReceived = () => [...sockets].reduce((sum, { bytesRead }) => sum + bytesRead, 0);
/** Says each second whether more has arrived. Requests share connections, so data for one counts for all. */
function reportProgress(id) {
    let before = bytesReceived();
    return setInterval(() => {
        if (bytesReceived() > before)
            reply({ id, isReceiving: true });
        before = bytesReceived();
    }, 1000);
}
async function answer(request) {
    const { id } = request;
    const lines = (0,_system_text_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .readLines */ .S)((line) => reply({ id, line }));
    const progress = reportProgress(id);
    const key = await printed
        .run(lines, () => move(request))
        .catch((error) => void reply({ id, line: `Error: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .describeError */ .Uc)(error)}` }));
    clearInterval(progress);
    lines.end();
    reply({ id, key });
}
/** Started by cache/service/transfers.ts. It reads the token and then requests, a line of JSON each. */
async function main() {
    // We lead a process group, which holds our tar.
    const end = () => void process.kill(-process.pid, "SIGKILL");
    for (const signal of _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_5__/* .endingSignals */ .pX)
        process.on(signal, end);
    (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__.subscribe)("http.client.response.finish", (event) => sockets.add(event.response.socket));
    process.stdout.write = (chunk) => {
        printed.getStore()?.write(Buffer.from(chunk));
        return true;
    };
    for await (const line of (0,node_readline__WEBPACK_IMPORTED_MODULE_2__.createInterface)({ input: process.stdin })) {
        const message = JSON.parse(line);
        if ("verb" in message)
            void answer(message);
        // The library finds it there. It is not enumerable, so that tar and zstd do not inherit it.
        else
            process.env = Object.defineProperty({ ...process.env }, "ACTIONS_RUNTIME_TOKEN", { value: message.token });
    }
    end();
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
