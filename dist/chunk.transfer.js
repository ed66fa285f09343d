export const id = 845;
export const ids = [845];
export const modules = {

/***/ 6845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6698);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(481);
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1691);
/* harmony import */ var _system_cancel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3830);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6223);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(161);






const write = process.stdout.write.bind(process.stdout);
const reply = (message) => void write(`${JSON.stringify(message)}\n`);
/** Requests run side by side, and each needs to know what was printed for it. */
const printed = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
async function move({ verb, path, keys }) {
    const [key = ""] = keys;
    if (verb === "save")
        return (await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_2__/* .saveCache */ .Io)([path], key)) === -1 ? undefined : key;
    return (0,_actions_cache__WEBPACK_IMPORTED_MODULE_2__/* .restoreCache */ .P3)([path], key, [...keys], { lookupOnly: verb === "look" });
}
async function answer(request) {
    const { id } = request;
    const lines = (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .readLines */ .S)((line) => reply({ id, line }));
    const key = await printed
        .run(lines, () => move(request))
        .catch((error) => void reply({ id, line: `Error: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .describeError */ .Uc)(error)}` }));
    lines.end();
    reply({ id, key });
}
/** Started by cache/service/transfers.ts. It reads the token and then requests, a line of JSON each. */
async function main() {
    // We lead a process group, which holds our tar.
    const end = () => void process.kill(-process.pid, "SIGKILL");
    for (const signal of _system_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .endingSignals */ .pX)
        process.on(signal, end);
    process.stdout.write = (chunk) => {
        printed.getStore()?.write(Buffer.from(chunk));
        return true;
    };
    for await (const line of (0,node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: process.stdin })) {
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


/***/ })

};
