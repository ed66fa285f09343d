export const id = 6933;
export const ids = [6933];
export const modules = {

/***/ 292:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UZ: () => (/* binding */ isKilled),
/* harmony export */   bJ: () => (/* binding */ isError),
/* harmony export */   hU: () => (/* binding */ checkedIn),
/* harmony export */   lS: () => (/* binding */ readError)
/* harmony export */ });
const errorLabel = /^(?:error(?: \(ignored\))?: ?)+/;
/** Nix indents what follows an error's first line by the width of "error: ". */
const indentation = /^ {1,7}/;
/** Nix goes on without its evaluation cache, which another process may hold. */
const cacheFault = /^error \(ignored\): (?:error: )?[^\n]*SQLite[^\n]*\/eval-cache-v\d+\//;
/** A shell or a container's init reports a child's SIGKILL as this status. */
const killedStatus = 137;
function isKilled({ signal, code }) {
    return signal === "SIGKILL" || code === killedStatus;
}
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
        if (startsMessage || line.startsWith("\u2026 ")) {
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

/***/ 17402:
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
/** In characters. */
const longestError = 256 << 10;
const longestLine = 4096;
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
            return {
                kind: "message",
                level: Number(entry.level),
                text: shortened(plainText(asText(entry.msg)), Number(entry.level)),
            };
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
/** A line can be so long that it is cut, as by a trace of thousands of frames. The error must not be lost with it. */
function parseCutError(line) {
    if (!line.startsWith('@nix {"action":"msg"'))
        return undefined;
    const end = line.indexOf(',"raw_msg":');
    if (end >= 0)
        return parseObject(`${line.slice(prefix.length, end)}}`);
    // It ends within the message, and may do so within an escape such as \u001b.
    const cuts = [0, 1, 2, 3, 4, 5].map((cut) => line.length - cut);
    for (const cut of cuts) {
        const entry = parseObject(`${line.slice(prefix.length, cut)}"}`);
        if (entry)
            return entry;
    }
    return undefined;
}
/** Of a long error, the start names the output and the end has the cause. Either may be one endless line. */
function shortened(text, level) {
    if (text.length <= longestError || level > 0 || !text.startsWith("error"))
        return text;
    const lines = text.split("\n").map((line) => (line.length > longestLine ? `${line.slice(0, longestLine)}\u2026` : line));
    const cut = lines.join("\n");
    if (cut.length <= longestError)
        return cut;
    const [start, end] = [cut.slice(0, longestError / 2), cut.slice(-longestError / 2)];
    // A copy, as a slice would keep all of it alive.
    return Buffer.from(start.slice(0, start.lastIndexOf("\n")) + end.slice(end.indexOf("\n"))).toString();
}
function asText(value) {
    return typeof value === "string" ? value : "";
}


/***/ }),

/***/ 56933:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ interpret)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
// EXTERNAL MODULE: ./.build/system/processes/environment.js
var processes_environment = __webpack_require__(12257);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./.build/nixsh/caller.js

/** The script that started this process through one of its launchers, if any did. */
function readCaller() {
    const file = process.env.NIXSH_CALLER;
    return file ? JSON.parse((0,external_node_fs_.readFileSync)(file, "utf8")) : undefined;
}

// EXTERNAL MODULE: ./.build/nixsh/evaluation/nix-tools.js
var nix_tools = __webpack_require__(4641);
// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var refusal = __webpack_require__(87681);
// EXTERNAL MODULE: ./.build/nixsh/secrets.js
var secrets = __webpack_require__(94192);
;// CONCATENATED MODULE: ./.build/nixsh/command/help.js
const common = `Environment:
  NIXSH_SECRETS   names of variables whose values are secret, separated by spaces or commas.
                  A script that declares KEY_FILE, where KEY is secret, gets a private file that holds it.

Exit status: the script's own; 1 if it was refused, 2 for bad usage.
`;
const nixsh = (name, building) => `Usage: ${name} [INTERPRETER [FLAG...]] SCRIPT [ARGUMENT...]

Runs a nixsh script: a Nix function whose pattern names its environment, and which gives the script's text.
The script gets those variables and no others. ${building}

  #!/usr/bin/env ${name}
  { PATH, STAGE, REGION ? "eu-west-1" }:
  ''
    echo "deploying \${STAGE} to $REGION"
    \${nixsh.pkgs.hello}/bin/hello
  ''

  STAGE=prod ./deploy.nixsh

A name without a default is required, and an empty value counts as missing. A value never changes how the script
parses, and Nix never sees a secret. The interpreter is bash, unless you or the shebang name another:
#!/usr/bin/env -S ${name} python3

${common}`;
const help = {
    nixsh: nixsh("nixsh", "Store paths in the text are built first."),
    nixshl: nixsh("nixshl", "Unlike nixsh, nixshl builds nothing."),
    sbash: `Usage: sbash [NAME...] SCRIPT [ARGUMENT...]

Runs a bash script with only PATH, SHELL and the named variables, and refuses to start if one of the names is
missing or empty. The names in the script's shebang count too. It needs no Nix.

  #!/usr/bin/env -S sbash STAGE REGION
  echo "deploying $STAGE to $REGION"

  STAGE=prod REGION=eu-west-1 ./deploy.sh

${common}`,
};

;// CONCATENATED MODULE: ./.build/nixsh/command/interpret.js









/** The whole of the commands `nixsh`, `nixshl` and `sbash`. */
async function interpret(command) {
    const words = process.argv.slice(2);
    if (words[0] === "--help" || words[0] === "-h") {
        process.stdout.write(help[command]);
        return (0,cancel/* exit */.NS)(0);
    }
    (0,cancel/* cancelOnSignals */.dJ)();
    try {
        const setting = await openSetting(command);
        // Nix is starting by now, so most of our code loads meanwhile.
        const { runScript } = await /* loads nixsh-command-run-script */ Promise.all(/* import() */[__webpack_require__.e(3597), __webpack_require__.e(8274), __webpack_require__.e(3928)]).then(__webpack_require__.bind(__webpack_require__, 73928));
        return await runScript(command, words, setting);
    }
    catch (error) {
        const lines = error instanceof refusal/* ScriptRefusal */.Cf ? error.problems.map(refusal/* describeProblem */.BJ) : [(0,errors/* describeError */.Uc)(error)];
        if (!cancel/* cancellation */.WN.aborted)
            process.stderr.write(lines.map((line) => `${command}: ${line}\n`).join(""));
        return (0,cancel/* exit */.NS)(error instanceof errors/* UsageError */.eb ? 2 : 1);
    }
}
async function openSetting(command) {
    const caller = readCaller();
    const offer = offerOfEnvironment(caller);
    const searchPath = [process.env.PATH, caller?.environment.PATH].filter(Boolean).join(external_node_path_.delimiter);
    const environment = {
        ...caller?.environment,
        ...(await (0,nix_tools/* nixVariables */.hw)(process.env, offer.secrets)),
        PATH: caller?.environment.PATH ?? searchPath,
    };
    const nix = { environment, log: (text) => void process.stderr.write(`${text}\n`) };
    const waiting = command === "sbash" ? [] : [(0,nix_tools/* startEvaluation */.RY)(nix, true)];
    return { caller, offer, searchPath, nix: { ...nix, waiting } };
}
function offerOfEnvironment(caller) {
    const inWorkflow = process.env.GITHUB_ACTIONS === "true";
    const environment = inWorkflow ? { ...(0,processes_environment/* stepEnvironment */.aK)(), TERM: process.env.TERM || "dumb" } : process.env;
    const values = new Map(Object.entries(environment).map(([name, value = ""]) => [name, value]));
    const names = process.env.NIXSH_SECRETS?.match(/[^\s,]+/g) ?? [];
    const advice = (name) => {
        if (caller)
            return `Declare it in the calling script, or set it there, as in ${name}=value.`;
        return inWorkflow ? 'Set it in the step\'s "env".' : `Set it in the environment, as in ${name}=value.`;
    };
    return {
        layers: [{ source: "env", values }],
        secrets: new secrets/* Secrets */.S(new Map(names.map((name) => [name, values.get(name) ?? ""])), caller?.secrets),
        advice,
    };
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
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var _nix_log_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(292);
/* harmony import */ var _nix_log_events_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17402);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76223);
/* harmony import */ var _system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42423);
/* harmony import */ var _system_text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18823);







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
    const program = (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(tool, environment.PATH ?? "") ?? (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(tool, "/nix/var/nix/profiles/default/bin");
    if (program)
        return program;
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`This script needs Nix, and there is no ${tool} on the PATH.`);
}
/** Runs one of Nix's classic commands, which need no experimental feature. */
async function runNixTool(tool, args, nix, streams = {}) {
    const { environment, log } = nix;
    const program = findNixTool(tool, nix);
    let error;
    const lines = (0,_system_text_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .readLines */ .S)((line) => {
        const event = (0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_2__/* .readEvent */ .j_)(line);
        if (event?.kind === "output")
            log((0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(event.line));
        else if (event?.kind === "build")
            log(`building ${event.derivation}`);
        else if (event?.kind !== "message")
            return;
        else if ((0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .isError */ .bJ)(event.level, event.text))
            error ??= (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .readError */ .lS)(event.text);
        else if (event.level <= 2 && !aboutSettings.test(event.text))
            log(event.text);
    });
    const exit = await (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(program, ["--log-format", "internal-json", ...args], {
        env: environment,
        ...streams,
        onStderr: lines.write,
    });
    lines.end();
    if (exit.code === 0)
        return { stdout: exit.stdout };
    if (error)
        await throwIfMachineFault(error);
    return { error: error ?? (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .readError */ .lS)(`${tool} ${(0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(exit)}.`) };
}
/** A fault of the machine is not the script's. Its code loads only now, as every start would pay for it. */
async function throwIfMachineFault(error) {
    const fault = (await /* loads nix-log-causes-machine */ Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(3597), __webpack_require__.e(2849)]).then(__webpack_require__.bind(__webpack_require__, 22849))).machineFault(error);
    if (fault)
        throw new (await /* loads nix-outputs */ Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(3597), __webpack_require__.e(1472), __webpack_require__.e(6269)]).then(__webpack_require__.bind(__webpack_require__, 11472))).ToolFailure(fault, "");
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
    const early = earlyAnswer();
    const ended = runNixTool("nix-instantiate", args, { ...nix, log: (text) => log(text) }, { input, onStart: early.onStart });
    const result = Promise.race([ended, early.answer]);
    // Its failure matters only if it is used.
    result.catch(() => { });
    return (expression, ownLog) => {
        log = ownLog;
        send(expression);
        return result;
    };
}
const shortLog = 4096;
/**
 * Nix takes some milliseconds to exit. A whole answer that mentions nothing in the store leaves it nothing to finish,
 * so that one need not wait.
 */
function earlyAnswer() {
    let give;
    const answer = new Promise((resolve) => {
        give = resolve;
    });
    const onStart = ({ child }) => {
        let logged = 0;
        child.stderr?.on("data", (chunk) => {
            logged += chunk.length;
        });
        child.stdout?.once("data", async (chunk) => {
            // Nix logs before it answers, so a short log has arrived by the end of this turn. A long one may be held up.
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
            const stdout = chunk.toString();
            const isLogShown = logged < shortLog && child.stderr?.readableLength === 0;
            if (isLogShown && isWholeWithoutStore(stdout))
                give({ stdout });
        });
    };
    return { onStart, answer };
}
function isWholeWithoutStore(answer) {
    try {
        return JSON.parse(answer).every(({ context }) => Object.keys(context).length === 0);
    }
    catch {
        return false;
    }
}
/**
 * Builds or fetches what a text mentions, and keeps it from garbage collection by a link in `folder`.
 * Gives Nix's complaint if that fails.
 */
async function realise(context, folder, nix) {
    const wanted = Object.entries(context).flatMap(([path, { outputs }]) => outputs ? [`${path}!${outputs.join(",")}`] : []);
    if (wanted.length === 0)
        return undefined;
    const { error } = await runNixTool("nix-store", ["--realise", "--add-root", (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "built"), ...wanted], nix);
    return error?.message;
}


/***/ }),

/***/ 87681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BJ: () => (/* binding */ describeProblem),
/* harmony export */   Cf: () => (/* binding */ ScriptRefusal),
/* harmony export */   om: () => (/* binding */ ValueRefused)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);


/** Why a script will not be started. No line of it has run. */
class ScriptRefusal extends _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
    problems;
    constructor(...problems) {
        super(problems.map(({ message }) => message).join("\n"));
        this.problems = problems;
    }
}
/**
 * What Nix did with the value of `variable` cannot be allowed.
 * It becomes a `ScriptRefusal` at the name's declaration.
 */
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

/***/ 94192:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets)
/* harmony export */ });
/** A shorter secret, such as "1", turns up in other values by chance. */
const minSearched = 6;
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
        const reveals = (length) => length >= minSearched || length === value.trim().length;
        const [known] = this.values.find(([, secret]) => reveals(secret.length) && value.includes(secret)) ?? [];
        const fingerprints = this.inherited.fingerprints.filter(({ length }) => reveals(length));
        if (known || fingerprints.length === 0)
            return known;
        const { occursIn } = await /* loads nixsh-fingerprint */ __webpack_require__.e(/* import() */ 4109).then(__webpack_require__.bind(__webpack_require__, 24109));
        return fingerprints.find((fingerprint) => occursIn(value, fingerprint))?.name;
    }
    /** Whether a variable is or holds a secret. */
    async covers(name, value) {
        return (await this.within(name, value)) !== undefined;
    }
    /** The traces of `given`, the secrets that a script gets, and of those that came from its callers. */
    async traces(given) {
        const names = [...new Set([...this.inherited.names, ...this.known.keys(), ...given.keys()])];
        if (given.size === 0)
            return { ...this.inherited, names };
        const { fingerprintOf } = await /* loads nixsh-fingerprint */ __webpack_require__.e(/* import() */ 4109).then(__webpack_require__.bind(__webpack_require__, 24109));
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


/***/ })

};
