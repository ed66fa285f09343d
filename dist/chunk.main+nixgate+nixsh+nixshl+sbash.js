export const id = 584;
export const ids = [584];
export const modules = {

/***/ 292:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bJ: () => (/* binding */ isError),
/* harmony export */   hU: () => (/* binding */ checkedIn),
/* harmony export */   lS: () => (/* binding */ readError)
/* harmony export */ });
const errorLabel = /^(?:error(?: \(ignored\))?: ?)+/;
/** Nix indents what follows an error's first line by the width of "error: ". */
const indentation = /^ {1,7}/;
/** Nix goes on without its evaluation cache, which another process may hold. */
const cacheFault = /^error \(ignored\): (?:error: )?[^\n]*SQLite[^\n]*\/eval-cache-v\d+\//;
/** Whether a message is an error. `builtins.trace` prints at the same level. */
function isError(level, text) {
    return level === 0 && errorLabel.test(text) && !cacheFault.test(text);
}
/**
 * Reads an error's text, since most versions give no structure to errors under `--keep-going`.
 * Old Nix prints the message and then the trace from the inside out; newer Nix does the reverse.
 */
function readError(text) {
    const blocks = splitBlocks(text.replace(errorLabel, "").split("\n"));
    const trace = blocks
        .filter((block) => block.isFrame)
        .map(({ lines, position, quoted }) => ({ text: joined(lines), position, quoted }));
    const own = blocks.findLast((block) => !block.isFrame);
    if (own !== blocks[0])
        trace.reverse();
    return { message: joined(own?.lines ?? []), position: own?.position, ...withoutEarlierOutputs(trace), text };
}
/** The attribute path in a frame such as "while checking the derivation 'checks.x86_64-linux.unit'". */
function checkedIn({ text }) {
    return /^while checking [^']*'(.+)'$/s.exec(text)?.[1];
}
/** Nix 2.34 keeps a failed value's error, and every output that needs the value adds its frames to the same trace. */
function withoutEarlierOutputs(trace) {
    const names = trace.map(checkedIn);
    const outermost = names.findLast(Boolean);
    const isEarlier = (name) => name !== undefined && !`${name}.`.startsWith(`${outermost}.`);
    const [first, last] = [names.findIndex(isEarlier), names.findLastIndex(isEarlier)];
    return first < 0 ? { trace } : { trace: trace.toSpliced(first, last + 1 - first), isRethrown: true };
}
function splitBlocks([first = "", ...rest]) {
    let block = { isFrame: false, lines: [first] };
    const blocks = [block];
    let awaitsMessage = first.trim() === "";
    for (const indented of rest) {
        const line = indented.replace(indentation, "");
        const startsMessage = awaitsMessage && errorLabel.test(line);
        if (startsMessage || line.startsWith("… ")) {
            block = { isFrame: !startsMessage, lines: [startsMessage ? line.replace(errorLabel, "") : line.slice(2)] };
            blocks.push(block);
            if (startsMessage)
                awaitsMessage = false;
            continue;
        }
        const position = block.position ? undefined : readPosition(line);
        if (position)
            block.position = position;
        else if (!block.position || !/^\s*(\d*\||$)/.test(line))
            block.lines.push(line);
        else if (Number.parseInt(line, 10) === block.position.line)
            block.quoted = line.slice(line.indexOf("|") + 2);
    }
    return blocks;
}
function readPosition(line) {
    const [, path, row, column] = /^at (.+?):(\d+)(?::(\d+))?:$/.exec(line.trim()) ?? [];
    return path === undefined ? undefined : { path, line: Number(row), column: Number(column ?? 1) };
}
function joined(lines) {
    const isNote = (line) => /^\((?:\d+ duplicate frames omitted|stack trace truncated)/.test(line);
    return lines
        .filter((line) => !isNote(line))
        .join("\n")
        .trim();
}


/***/ }),

/***/ 7402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QC: () => (/* binding */ isStructured),
/* harmony export */   j_: () => (/* binding */ readEvent),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
const prefix = "@nix ";
const activityTypes = { unknown: 0, build: 105, substitute: 108, buildWaiting: 111 };
const buildLogLine = 101;
const notice = 2;
// biome-ignore-start lint/suspicious/noControlCharactersInRegex: they are what is removed
const overwritten = /^.*\x1b\[(?:2K|[01]?G)/gm;
const terminalSequence = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|\([A-Z0-9])/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: they are what is removed
/** As a terminal would show it, without colours. Builders write to one, so tools draw and erase their progress. */
function plainText(text) {
    return text.includes("\x1b") ? text.replace(overwritten, "").replace(terminalSequence, "") : text;
}
/** Whether Nix's logger wrote the line, and not a program that Nix started. */
function isStructured(line) {
    return line.startsWith(prefix);
}
/** Reads one line of Nix's standard error. Undefined for what we have no use for. */
function readEvent(line) {
    if (!isStructured(line))
        return unstructured(line);
    // Progress counters are most of the log.
    if (line.startsWith('@nix {"action":"result"') && /"type":10[56]\}$/.test(line.slice(-11)))
        return undefined;
    const entry = parseObject(line.slice(prefix.length)) ?? parseCutError(line);
    if (!entry)
        return undefined;
    // An id holds a process id in its upper half, and can be more than a double tells apart.
    const id = Number.isSafeInteger(entry.id) ? String(entry.id) : (/"id":(\d+)/.exec(line)?.[1] ?? "");
    const fields = Array.isArray(entry.fields) ? entry.fields : [];
    switch (entry.action) {
        case "msg":
            return { kind: "message", level: Number(entry.level), text: plainText(asText(entry.msg)) };
        case "result":
            return entry.type === buildLogLine ? { kind: "output", id, line: asText(fields[0]) } : undefined;
        case "stop":
            return { kind: "stop", id };
        case "start":
            return started(entry, id, fields);
        default:
            return undefined;
    }
}
function started(entry, id, [first, second]) {
    switch (entry.type) {
        case activityTypes.unknown:
            return { kind: "step", id, text: plainText(asText(entry.text)) };
        case activityTypes.build:
            return { kind: "build", id, derivation: asText(first), machine: asText(second) };
        case activityTypes.substitute:
            return { kind: "download", id, path: asText(first) };
        case activityTypes.buildWaiting:
            return second === undefined
                ? undefined
                : { kind: "resolved", derivation: asText(first), resolved: asText(second) };
        default:
            return undefined;
    }
}
/** Nix writes plainly until it has read its flags, and so do the programs that it starts. */
function unstructured(line) {
    const text = plainText(line);
    return text.trim() ? { kind: "message", level: text.startsWith("error:") ? 0 : notice, text } : undefined;
}
function parseObject(json) {
    try {
        const value = JSON.parse(json);
        return typeof value === "object" && value !== null ? value : undefined;
    }
    catch {
        return undefined;
    }
}
/** A trace of thousands of frames makes a line so long that it is cut, but the message comes first. */
function parseCutError(line) {
    const end = line.indexOf(',"raw_msg":');
    return end < 0 ? undefined : parseObject(`${line.slice(prefix.length, end)}}`);
}
function asText(value) {
    return typeof value === "string" ? value : "";
}


/***/ }),

/***/ 4641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RY: () => (/* binding */ startEvaluation),
/* harmony export */   Yb: () => (/* binding */ realise),
/* harmony export */   hD: () => (/* binding */ findNixTool),
/* harmony export */   hw: () => (/* binding */ nixVariables)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _nix_log_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(292);
/* harmony import */ var _nix_log_events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7402);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(161);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3943);






const forNix = /^(?:HOME|USER|TMPDIR|LANG|TZ|SSH_AUTH_SOCK|LD_LIBRARY_PATH|(?:AWS|NIX|NIXPKGS|XDG|SSL_CERT|LC)_\w+|GIT_(?:SSH|SSL|CONFIG)\w*|\w+_proxy)$/i;
/** Nix repeats this on every start, and it says nothing about the script. */
const aboutSettings = /^warning: (?:Ignoring setting|unknown setting|ignoring the client-specified setting)/;
/** The variables that Nix needs. It gets no other, so `builtins.getEnv` is no way around the pattern. */
async function nixVariables(environment, secrets) {
    const variables = {};
    for (const [name, value = ""] of Object.entries(environment)) {
        // Nix cannot do without these two, even if a secret happens to be part of a folder's name.
        const isVital = name === "PATH" || name === "NIX_USER_CONF_FILES";
        if (isVital || (forNix.test(name) && !(await secrets.covers(name, value))))
            variables[name] = value;
    }
    return variables;
}
/** Nix's own installer puts it in the default profile, which only a login shell has on its PATH. */
function findNixTool(tool, { environment }) {
    const program = (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(tool, environment.PATH ?? "") ?? (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(tool, "/nix/var/nix/profiles/default/bin");
    if (program)
        return program;
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`This script needs Nix, and there is no ${tool} on the PATH.`);
}
/** Runs one of Nix's classic commands, which need no experimental feature. */
async function runNixTool(tool, args, nix, input) {
    const { environment, log } = nix;
    const program = findNixTool(tool, nix);
    let error;
    const lines = (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .S)((line) => {
        const event = (0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_1__/* .readEvent */ .j_)(line);
        if (event?.kind === "output")
            log((0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(event.line));
        else if (event?.kind === "build")
            log(`building ${event.derivation}`);
        else if (event?.kind !== "message")
            return;
        else if ((0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isError */ .bJ)(event.level, event.text))
            error ??= (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .readError */ .lS)(event.text);
        else if (event.level <= 2 && !aboutSettings.test(event.text))
            log(event.text);
    });
    const exit = await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(program, ["--log-format", "internal-json", ...args], {
        env: environment,
        input,
        onStderr: lines.write,
    });
    lines.end();
    if (exit.code === 0)
        return { stdout: exit.stdout };
    if (error)
        await throwIfMachines(error);
    return { error: error ?? (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .readError */ .lS)(`${tool} ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(exit)}.`) };
}
/** A fault of the machine is not the script's. Its code loads only now, as every start would pay for it. */
async function throwIfMachines(error) {
    const fault = (await /* loads nix-log-causes-machine */ __webpack_require__.e(/* import() */ 849).then(__webpack_require__.bind(__webpack_require__, 2849))).machineFault(error);
    if (fault)
        throw new (await /* loads nix-outputs */ Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(739), __webpack_require__.e(472)]).then(__webpack_require__.bind(__webpack_require__, 1472))).ToolFailure(fault, "");
}
/** `flakes` is for the locked nixpkgs alone. Pure mode would keep Nix from reading the script. */
const evaluationFlags = ["--eval", "--strict", "--json", "--read-write-mode", "--show-trace"]
    .concat(["--option", "extra-experimental-features", "flakes"])
    .concat(["--option", "pure-eval", "false"]);
/** Nix takes as long to start as we take to read a script, so the two can overlap. */
function startEvaluation(nix, mayBuild) {
    const restriction = mayBuild ? [] : ["--option", "allow-import-from-derivation", "false"];
    let { log } = nix;
    let send;
    const input = new Promise((resolve) => {
        send = resolve;
    });
    const args = [...evaluationFlags, ...restriction, "-"];
    const result = runNixTool("nix-instantiate", args, { ...nix, log: (text) => log(text) }, input);
    // Its failure matters only if it is used.
    result.catch(() => { });
    return (expression, ownLog) => {
        log = ownLog;
        send(expression);
        return result;
    };
}
/** Builds or fetches what a text mentions, and roots it in `folder`. Gives Nix's complaint if that fails. */
async function realise(context, folder, nix) {
    const wanted = Object.entries(context).flatMap(([path, { outputs }]) => outputs ? [`${path}!${outputs.join(",")}`] : []);
    if (wanted.length === 0)
        return undefined;
    const { error } = await runNixTool("nix-store", ["--realise", "--add-root", (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "built"), ...wanted], nix);
    return error?.message;
}


/***/ }),

/***/ 7681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BJ: () => (/* binding */ describeProblem),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   om: () => (/* binding */ ValueRefused)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6223);


/** Why a script will not be started. No line of it has run. */
class Refusal extends _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
    problems;
    constructor(...problems) {
        super(problems.map(({ message }) => message).join("\n"));
        this.problems = problems;
    }
}
/** What Nix did with the value of `variable` cannot be allowed. It becomes a `Refusal` at the name's declaration. */
class ValueRefused extends _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
    rule;
    variable;
    constructor(rule, variable, message) {
        super(message);
        this.rule = rule;
        this.variable = variable;
    }
}
function describeProblem({ file, line, column, message }) {
    const near = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)("", file);
    const place = [near.startsWith("..") ? file : near, line, column].filter((part) => part !== undefined);
    return `${place.join(":")}: ${message}`;
}


/***/ }),

/***/ 4192:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets)
/* harmony export */ });
/** A shorter secret, such as "1", turns up in other values by chance. */
const shortestTelling = 6;
/** Knows a secret by its name, and by its value under any other name or inside a longer value. */
class Secrets {
    known;
    inherited;
    values;
    constructor(known, inherited = { names: [], fingerprints: [] }) {
        this.known = known;
        this.inherited = inherited;
        this.values = trimmed(known);
    }
    isNamed(name) {
        return this.known.has(name) || this.inherited.names.includes(name);
    }
    /** The name of the secret that a variable is or holds, if any. */
    async within(name, value) {
        if (this.isNamed(name))
            return name;
        const reveals = (length) => length >= shortestTelling || length === value.trim().length;
        const [known] = this.values.find(([, secret]) => reveals(secret.length) && value.includes(secret)) ?? [];
        const fingerprints = this.inherited.fingerprints.filter(({ length }) => reveals(length));
        if (known || fingerprints.length === 0)
            return known;
        const { occursIn } = await /* loads nixsh-fingerprint */ __webpack_require__.e(/* import() */ 109).then(__webpack_require__.bind(__webpack_require__, 4109));
        return fingerprints.find((fingerprint) => occursIn(value, fingerprint))?.name;
    }
    async covers(name, value) {
        return (await this.within(name, value)) !== undefined;
    }
    /** The traces of `given`, the secrets that a script gets, and of those that came from its callers. */
    async traces(given) {
        const names = [...new Set([...this.inherited.names, ...this.known.keys(), ...given.keys()])];
        if (given.size === 0)
            return { ...this.inherited, names };
        const { fingerprintOf } = await /* loads nixsh-fingerprint */ __webpack_require__.e(/* import() */ 109).then(__webpack_require__.bind(__webpack_require__, 4109));
        const whole = trimmed(given);
        const inside = this.values.filter(([, secret]) => whole.some(([, value]) => value.includes(secret)));
        const added = [...inside, ...whole].map(([name, value]) => fingerprintOf(name, value));
        return { names, fingerprints: [...this.inherited.fingerprints, ...added] };
    }
}
/** `$(cat file)` drops a final line feed, and what is left is as secret. */
function trimmed(secrets) {
    return [...secrets].flatMap(([name, value]) => (value.trim() ? [[name, value.trim()]] : []));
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
    const { cwd, env = (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .toolEnvironment */ .uQ)(), stdio, timeoutMs, user, sharesTerminal = false } = options;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, args, {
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
/** Only shells keep PWD true, and flakes such as devenv's read it. A way there through a link stays, as in a shell. */
function withWorkingDirectory(env, cwd = ".") {
    try {
        return env.PWD?.startsWith("/") && isSameFolder(env.PWD, cwd) ? env : { ...env, PWD: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd) };
    }
    catch {
        // Our own working directory has been removed.
        return env;
    }
}
function isSameFolder(a, b) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(a) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(a) === (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(b);
}
function startFailure(command, error) {
    const reason = (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .errorCode */ .CA)(error) === "ENOENT" ? "it, or its interpreter, was not found" : error.message;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`Cannot run ${command}: ${reason}.`);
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


/***/ })

};
