export const id = 128;
export const ids = [128];
export const modules = {

/***/ 6128:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
// EXTERNAL MODULE: ./.build/system/temporary.js
var temporary = __webpack_require__(3821);
// EXTERNAL MODULE: ./.build/cache/entry/index-file.js
var index_file = __webpack_require__(8931);
// EXTERNAL MODULE: ./.build/cache/store/job-paths.js + 1 modules
var job_paths = __webpack_require__(4418);
// EXTERNAL MODULE: ./.build/cache/store/queries.js
var queries = __webpack_require__(3285);
// EXTERNAL MODULE: ./.build/cache/push/command.js
var command = __webpack_require__(8245);
;// CONCATENATED MODULE: ./.build/cache/push/local.js






/** The command has no cache. This takes its place, to see what the gate builds, in one run or in the several of `--fix`. */
class LocalPush {
    settings;
    findings = { get: async () => undefined, set: () => { } };
    start;
    derivations = [];
    constructor(settings) {
        this.settings = settings;
    }
    async attach(nix) {
        this.start ??= (0,queries/* surveyStore */.MF)(nix).then(({ names }) => ({ nix, before: names }));
        // A failure is told when it is time to push.
        await this.start.catch(() => { });
        return { settings: [] };
    }
    async finish(items) {
        for (const { derivation } of items)
            if (derivation)
                this.derivations.push(derivation);
    }
    /** It never rejects. */
    async push(print) {
        const outcome = (0,command/* push */.V)(this.settings, () => this.built(), print);
        print(await outcome.catch((error) => `warning: The push failed: ${(0,errors/* describeError */.Uc)(error)}`));
    }
    async built() {
        const start = await this.start;
        if (!start)
            return undefined;
        const work = { ...start, derivations: this.derivations, isAlone: false, preloaded: [] };
        const { built } = await (0,job_paths/* findJobPaths */.Z)(work, (0,index_file/* emptyIndex */.gW)(), new Set(), (0,temporary/* temporaryFolder */.yy)("push"));
        return { nix: start.nix, paths: built };
    }
}

// EXTERNAL MODULE: ./.build/gate/run.js + 166 modules
var run = __webpack_require__(1035);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/system/cancel.js
var cancel = __webpack_require__(3830);
// EXTERNAL MODULE: ./.build/system/file-state.js
var file_state = __webpack_require__(4054);
// EXTERNAL MODULE: ./.build/output/fixes.js
var fixes = __webpack_require__(725);
;// CONCATENATED MODULE: ./.build/output/style.js
const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 };
/** Colours on a terminal, and follows NO_COLOR and FORCE_COLOR. */
function painterFor(stream) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : stream.isTTY && !NO_COLOR && TERM !== "dumb";
    return (style, text) => (wanted && text ? `\x1b[${codes[style]}m${text}\x1b[0m` : text);
}
/** Text from files and tools, with its control characters shown instead of obeyed. Tabs and line feeds stay. */
function inert(text) {
    return text.replace(/[^\P{Cc}\t\n]/gu, (control) => control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\uFFFD");
}

;// CONCATENATED MODULE: ./.build/output/apply.js







/** One fix can uncover or displace another. A generator that never settles must not keep us for ever. */
const maxRounds = 3;
/** Fixes what `check` finds, and gives the outcome for the files as they are left. */
async function fixUntilSettled(check) {
    let outcome = await check();
    // After a pass the scripts have run, and must not run twice.
    for (let round = 0; round < maxRounds && outcome.report.result === "failed" && !cancel/* cancellation */.WN.aborted; round++) {
        const changes = (0,fixes/* allChanges */.l)(outcome);
        if (changes.length === 0)
            break;
        applyChanges(outcome.root, changes);
        for (const { file } of changes)
            process.stderr.write(`Fixed ${inert(file)}\n`);
        outcome = await check();
    }
    return outcome;
}
/** Writes the changes into the checkout. It refuses them all if a file was edited after it was checked. */
function applyChanges(root, changes) {
    const edited = changes.find(({ file, before }) => !(0,file_state/* isSameState */._G)(before, (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(root, file))));
    if (edited)
        throw new errors/* GateError */.ue(`Nothing was fixed, as ${edited.file} changed during the run. Run it again.`);
    // Deletions go first, as a folder may take a file's place.
    for (const { file, after } of changes.toSorted((a, b) => Number(Boolean(a.after)) - Number(Boolean(b.after)))) {
        try {
            if (after)
                replace((0,external_node_path_.join)(root, file), after);
            else
                (0,external_node_fs_.rmSync)((0,external_node_path_.join)(root, file));
        }
        catch (error) {
            throw new errors/* GateError */.ue(`Cannot fix ${file}: ${(0,errors/* describeError */.Uc)(error)}`);
        }
    }
}
/** By renaming, so that a full disk or a signal leaves the old file whole. */
function replace(path, { content, mode }) {
    const old = (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
    const draft = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.nixgate-fix-${process.pid}`);
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
    try {
        if (mode === "120000")
            (0,external_node_fs_.symlinkSync)(content, draft);
        else
            (0,external_node_fs_.writeFileSync)(draft, content, { flag: "wx", mode: mode === "100755" ? 0o777 : 0o666 });
        if (old?.isFile() && mode !== "120000")
            (0,external_node_fs_.chmodSync)(draft, keptPermissions(old.mode, mode === "100755"));
        if (old?.isDirectory())
            (0,external_node_fs_.rmdirSync)(path);
        (0,external_node_fs_.renameSync)(draft, path);
    }
    finally {
        (0,external_node_fs_.rmSync)(draft, { force: true });
    }
}
function keptPermissions(old, executable) {
    if (Boolean(old & 0o100) === executable)
        return old;
    return executable ? old | ((old & 0o444) >> 2) : old & ~0o111;
}

// EXTERNAL MODULE: ./.build/system/wording.js
var wording = __webpack_require__(3002);
// EXTERNAL MODULE: ./.build/settings/inputs.js
var inputs = __webpack_require__(7109);
;// CONCATENATED MODULE: ./.build/settings/flags.js



const switches = ["json", "fix", "help", "version"];
/** Where the command differs from the action: on someone's own machine, nothing is installed unasked. */
const commandDefaults = { "install-from": "existing" };
/**
 * Reads the command's arguments. Node's parseArgs will not do: it refuses `--flake-args --all-systems`,
 * and has no flag whose value is optional.
 */
function readFlags(args) {
    const values = {};
    const chosen = new Set();
    const rest = [...args];
    for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
        const [, flag, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(argument === "-h" ? "--help" : argument) ?? [];
        if (flag === undefined) {
            throw new errors/* UsageError */.eb(`Unexpected argument ${JSON.stringify(argument)}. A folder goes after --working-directory.`);
        }
        const asSwitch = switches.find((candidate) => candidate === flag);
        if (asSwitch) {
            if (attached !== undefined)
                throw new errors/* UsageError */.eb(`--${flag} takes no value.`);
            chosen.add(asSwitch);
            continue;
        }
        const name = inputNamed(flag);
        const input = inputs/* inputs */.Q[name];
        const value = attached ?? takeValue(name, rest);
        values[name] = input.list && values[name] !== undefined ? `${values[name]}\n${value}` : value;
    }
    const installFrom = values["install-from"]?.trim() || commandDefaults["install-from"];
    return { values: { ...values, "install-from": installFrom }, switches: chosen };
}
function inputNamed(flag) {
    const name = inputs/* inputNames */.v.find((candidate) => candidate === flag);
    if (name)
        return name;
    const near = (0,wording/* nearMatch */.uM)(flag, [...inputs/* inputNames */.v, ...switches]);
    throw new errors/* UsageError */.eb(`There is no flag --${flag}. ${near ? `Did you mean --${near}?` : "See --help."}`);
}
function takeValue(name, rest) {
    const next = rest[0];
    if (next !== undefined && (!next.startsWith("--") || name === "flake-args"))
        return rest.shift() ?? "";
    if (inputs/* inputs */.Q[name].value.includes("true"))
        return "true";
    throw new errors/* UsageError */.eb(`--${name} needs a value: ${inputs/* inputs */.Q[name].value}.`);
}

;// CONCATENATED MODULE: ./.build/output/help.js


const meaningColumn = 34;
function entry(flag, meaning) {
    const gap = flag.length + 4 > meaningColumn ? `\n${" ".repeat(meaningColumn)}` : " ".repeat(meaningColumn - flag.length - 2);
    return `  ${flag}${gap}${meaning}`;
}
function renderHelp() {
    const flags = inputs/* inputNames */.v.flatMap((name) => {
        const input = inputs/* inputs */.Q[name];
        const fallback = commandDefaults[name] ?? input.default;
        const meaning = `${input.meaning}${fallback ? ` (default: ${fallback})` : ""}`;
        return input.actionOnly ? [] : [entry(`--${name} ${input.value}${input.list ? "..." : ""}`, meaning)];
    });
    return `Usage: nixgate [FLAG]...

Runs the whole CI of the Nix repository in this folder: nix flake check, the formatter, ShellCheck (inside Nix strings
too), its own rules, and then your scripts. It changes no file without --fix, and installs nothing without
--install-from.

${entry("--fix", "apply every automatic fix, and check again")}
${entry("--json", "print the report as JSON")}
${entry("-h, --help", "print this")}
${entry("--version", "print the version")}

The action's inputs. Repeat a flag that ends in ... to give more values. "auto" runs a stage where it applies, and
"true" fails where it does not.

${flags.join("\n")}

Examples:
  nixgate --fix
  nixgate --flake-check false --shellcheck-severity warning --exclude 'vendor/'
  TOKEN=... nixgate --scripts ci/deploy.nixsh --vars STAGE=test --secrets TOKEN

Exit status: 0 passed, 1 failed, 2 bad usage.
`;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./.build/output/progress.js



const spinner = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const frameMs = 100;
/** Where a line cannot be redrawn, how long a silence lasts before a sign of life. */
const quietMs = 15_000;
/** The run as it happens, on standard error: the stages' logs, and below them what is still being done. */
class TerminalDisplay {
    redact;
    stream = process.stderr;
    paint = painterFor(this.stream);
    redraws = this.stream.isTTY && process.env.TERM !== "dumb";
    busy = new Map();
    started = performance.now();
    lastOutput = this.started;
    current;
    headed = false;
    statusShown = false;
    frame = 0;
    constructor(redact) {
        this.redact = redact;
        setInterval(() => this.tick(), frameMs).unref();
    }
    begin(stage) {
        this.clear();
        this.current = stage;
        this.headed = false;
    }
    write(text) {
        this.clear();
        if (!this.headed)
            this.stream.write(`${this.paint("bold", `── ${this.current}`)}\n`);
        this.headed = true;
        this.stream.write(`${this.plain(text)}\n`);
        this.lastOutput = performance.now();
    }
    end() {
        this.clear();
        this.current = undefined;
    }
    progress(stage, text) {
        if (text)
            this.busy.set(stage, text);
        else
            this.busy.delete(stage);
    }
    tick() {
        // Scripts write to the terminal themselves, and a redrawn line would erase what they wrote.
        if (!this.current || this.current === "scripts")
            return;
        const now = performance.now();
        const work = [...this.busy].map(([stage, text]) => `${stage}: ${text}`).join(" · ") || this.current;
        const status = `${(0,wording/* duration */.p0)((now - this.started) / 1000)}  ${this.plain(work).replace(/\s/g, " ")}`;
        if (this.redraws) {
            const line = `${spinner[this.frame++ % spinner.length]} ${status}`;
            // With wrapping off, the terminal cuts the line to its width.
            this.stream.write(`\r\x1b[K\x1b[?7l${this.paint("dim", line)}\x1b[?7h`);
            this.statusShown = true;
        }
        else if (now - this.lastOutput >= quietMs) {
            this.stream.write(`… ${status}\n`);
            this.lastOutput = now;
        }
    }
    clear() {
        if (this.statusShown)
            this.stream.write("\r\x1b[K");
        this.statusShown = false;
    }
    plain(text) {
        return inert(this.redact((0,external_node_util_.stripVTControlCharacters)(text)));
    }
}

// EXTERNAL MODULE: ./.build/output/sarif.js
var sarif = __webpack_require__(1515);
// EXTERNAL MODULE: ./.build/report/report.js
var report = __webpack_require__(255);
// EXTERNAL MODULE: ./.build/report/identity.js
var identity = __webpack_require__(7503);
// EXTERNAL MODULE: ./.build/system/source-text.js
var source_text = __webpack_require__(1021);
;// CONCATENATED MODULE: ./.build/output/excerpt.js


const shownColumns = 160;
const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/u;
const doubleWidth = /[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30FF\uAC00-\uD7A3\uFF01-\uFF60]/u;
/** Reads findings' lines. It keeps one file, as findings come sorted. */
class Excerpts {
    root;
    open;
    constructor(root) {
        this.root = root;
    }
    /** The whole line, or nothing if it is blank or cannot be read. */
    lineOf({ file, line }) {
        if (file === undefined || line === undefined)
            return undefined;
        if (this.open?.file !== file)
            this.open = { file, source: this.read(file) };
        const text = this.open.source.line(line);
        return text.trim() ? text : undefined;
    }
    read(file) {
        try {
            return (0,identity/* readSource */.o$)(this.root, file);
        }
        catch {
            // The finding stands without its line.
            return new source_text/* SourceText */.D("");
        }
    }
}
function excerptOf(text, { line, column, endLine = line, endColumn }) {
    const characters = [...text];
    const from = (column ?? 1) - 1;
    const to = endLine === line ? (endColumn ?? 0) - 1 : characters.length;
    const start = from > shownColumns - 40 ? from - 40 : 0;
    const end = start + shownColumns;
    const [before, after] = [start > 0 ? "…" : "", characters.length > end ? "…" : ""];
    const indent = widthOf([...before, ...characters.slice(start, from)]);
    const length = Math.max(widthOf(characters.slice(from, Math.min(to, end))), 1);
    return {
        line: (before + characters.slice(start, end).join("") + after).replaceAll("\t", "    "),
        carets: column === undefined ? "" : " ".repeat(indent) + "^".repeat(length),
    };
}
function widthOf(characters) {
    const width = (character) => {
        if (character === "\t")
            return 4;
        return zeroWidth.test(character) ? 0 : 1 + Number(doubleWidth.test(character));
    };
    return characters.reduce((sum, character) => sum + width(character), 0);
}

;// CONCATENATED MODULE: ./.build/output/terminal.js




const levelStyles = { error: "red", warning: "yellow", notice: "cyan" };
const marks = {
    passed: ["green", "✓"],
    cached: ["green", "✓"],
    evaluated: ["green", "✓"],
    failed: ["red", "✗"],
    blocked: ["yellow", "!"],
    skipped: ["dim", "-"],
};
const shownItems = 20;
/** The report for a person: the findings, then the stages, and last the verdict, where the eye rests. */
function renderReport({ report, root }, options) {
    const { paint, fixable } = options;
    const excerpts = new Excerpts(root);
    const findings = report.findings.map((finding) => findingLines(finding, excerpts, options));
    const stages = report.stages.flatMap((stage) => stageLines(stage, paint));
    const verdict = [
        paint(report.result === "passed" ? "green" : "red", `nixgate ${report.result}`),
        findings.length > 0 ? ` with ${(0,wording/* count */.U9)(findings.length, "finding")}.` : ".",
        fixable > 0 ? ` Run it with --fix to correct ${(0,wording/* count */.U9)(fixable, "file")}.` : "",
    ];
    return `${[...findings, stages, [verdict.join("")]].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
function findingLines(finding, excerpts, options) {
    const { paint } = options;
    const { stage, level, rule } = finding;
    const [headline, ...details] = inert(finding.message).split("\n");
    const place = inert((0,report/* placeOf */.$t)(finding)).replaceAll("\n", "␊") || stage;
    const head = `${paint("bold", place)}: ${paint(levelStyles[level], level)}: ${headline} ${paint("dim", `[${rule}]`)}`;
    if (rule === "unformatted") {
        return [head, ...details.map((line) => `    ${paint(line.startsWith("+") ? "green" : "red", line)}`)];
    }
    return [head, ...sourceLines(finding, excerpts, options), ...details.map((line) => `    ${line}`.trimEnd())];
}
function sourceLines(finding, excerpts, { paint, redact }) {
    const text = finding.sensitive ? undefined : excerpts.lineOf(finding);
    if (text === undefined || redact(text) !== text)
        return [];
    const { line, carets } = excerptOf(inert(text), finding);
    const number = String(finding.line).padStart(5);
    const lines = [`${paint("blue", `${number} │`)} ${line}`];
    if (carets)
        lines.push(`${paint("blue", `${" ".repeat(number.length)} │`)} ${paint(levelStyles[finding.level], carets)}`);
    return lines;
}
function stageLines({ name, status, seconds, note, items }, paint) {
    const time = status === "skipped" ? "" : (0,wording/* duration */.p0)(seconds);
    const row = `${paint(...marks[status])} ${name.padEnd(12)}${paint("dim", time.padStart(7))}  ${inert(note)}`;
    const troubled = items.filter((item) => item.status === "failed" || item.status === "blocked");
    const more = troubled.length > shownItems ? [`    and ${troubled.length - shownItems} more`] : [];
    return [row, ...troubled.slice(0, shownItems).map((item) => itemLine(item, paint)), ...more];
}
function itemLine({ name, status, note }, paint) {
    return `    ${paint(...marks[status])} ${inert(name)}${note ? paint("dim", `  ${inert(note)}`) : ""}`;
}

// EXTERNAL MODULE: ./.build/report/redact.js
var report_redact = __webpack_require__(6156);
// EXTERNAL MODULE: ./.build/settings/settings.js
var settings_settings = __webpack_require__(1213);
// EXTERNAL MODULE: ./.build/system/environment.js
var environment = __webpack_require__(4187);
// EXTERNAL MODULE: ./.build/system/platform.js
var platform = __webpack_require__(9731);
// EXTERNAL MODULE: ./.build/system/version.js
var version = __webpack_require__(4014);
// EXTERNAL MODULE: ./.build/system/git.js
var git = __webpack_require__(9466);
// EXTERNAL MODULE: ./.build/workspace/baseline.js
var baseline = __webpack_require__(6793);
// EXTERNAL MODULE: ./.build/workspace/history.js
var workspace_history = __webpack_require__(9728);
;// CONCATENATED MODULE: ./.build/workspace/local-baseline.js





const mainBranches = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];
/** The base for the command, which has no event to tell it: where the checkout left the main branch. */
function localBaseline(workspace) {
    return (0,baseline/* checkOutBase */.y)(workspace, async () => {
        const history = await workspace_history/* History */.B.open(workspace.root);
        for (const branch of mainBranches) {
            const commit = (await (0,git/* tryGit */.Ii)(workspace.root, ["merge-base", branch, "HEAD"])).stdout.trim();
            if (commit)
                return { history, commit, name: `${(0,workspace_history/* shortName */.E)(commit)} of ${branch}` };
        }
        throw new errors/* GateError */.ue(`the checkout shares no commit with ${(0,wording/* listed */.KE)(mainBranches, "or")}`);
    });
}

;// CONCATENATED MODULE: ./.build/bin/nixgate.js


















async function nixgate_command(args) {
    const { values, switches } = readFlags(args);
    if (switches.has("help") || switches.has("version")) {
        process.stdout.write(switches.has("help") ? renderHelp() : `nixgate ${version/* version */.r}\n`);
        return 0;
    }
    (0,platform/* refuseWindows */.C)();
    const settings = (0,settings_settings/* readSettings */.s)(values, process.cwd(), (0,environment/* stepEnvironment */.aK)());
    (0,environment/* withholdSecrets */.RK)(settings.secrets);
    (0,environment/* withholdSecrets */.RK)(settings.pushSecrets);
    const redact = (0,report_redact/* redactor */.$)(settings);
    const json = switches.has("json");
    const pusher = settings.pushCommand ? new LocalPush(settings) : undefined;
    const host = {
        cache: pusher,
        display: new TerminalDisplay(redact),
        scriptOutput: json ? "stderr" : "stdout",
        baseline: localBaseline,
    };
    const check = () => (0,run/* runGate */.R)(settings, host);
    const outcome = await (switches.has("fix") ? fixUntilSettled(check) : check());
    const options = { paint: painterFor(process.stdout), redact, fixable: (0,fixes/* allChanges */.l)(outcome).length };
    process.stdout.write(json ? `${JSON.stringify(outcome.report, null, 2)}\n` : renderReport(outcome, options));
    if (settings.sarifFile)
        (0,sarif/* writeSarif */.l)(outcome, settings.sarifFile);
    await pusher?.push((line) => process.stderr.write(`${inert(line)}\n`));
    return outcome.report.result === "passed" ? 0 : 1;
}
async function main() {
    (0,cancel/* cancelOnSignals */.dJ)();
    // A reader that has seen enough, such as `head`, changes no verdict.
    for (const stream of [process.stdout, process.stderr])
        stream.on("error", () => { });
    const code = await nixgate_command(process.argv.slice(2)).catch((error) => {
        process.stderr.write(`nixgate: ${inert((0,errors/* describeError */.Uc)(error))}\n`);
        return error instanceof errors/* UsageError */.eb ? 2 : 1;
    });
    await (0,cancel/* exit */.NS)(code);
}


/***/ }),

/***/ 8245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ push)
/* harmony export */ });
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1373);
/* harmony import */ var _report_redact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6156);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(161);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3943);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3002);






/** A push that hangs would otherwise run into the job's own limit, which fails the job. */
const timeoutMs = 60 * 60_000;
/** Runs `push-command`, and gives a sentence on what happened. A failure is thrown, for the caller to warn of. */
async function push(settings, findBuilt, print) {
    const { pushCommand = "", pushSecrets, workingDirectory: cwd } = settings;
    const empty = [...pushSecrets].flatMap(([name, value]) => (value.trim() ? [] : [name]));
    if (empty.length > 0) {
        const subject = `${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(empty)} ${empty.length === 1 ? "is" : "are"} empty`;
        return `Nothing was pushed, as ${subject}. A pull request from a fork gets no secrets.`;
    }
    const built = await findBuilt();
    if (!built?.paths.length)
        return "Nothing was built, so nothing was pushed.";
    const env = { ...(0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .nixEnvironment */ .pE)(built.nix), ...Object.fromEntries(pushSecrets) };
    const bash = (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)("bash", env.PATH);
    const options = bash ? ["--noprofile", "--norc", "-e", "-o", "pipefail"] : ["-e"];
    const redact = (0,_report_redact_js__WEBPACK_IMPORTED_MODULE_1__/* .redactor */ .$)(settings);
    let lastLine = "";
    const show = (line) => {
        print(redact(line));
        lastLine = redact(line).trim().slice(0, 300) || lastLine;
    };
    const [stdout, stderr] = [(0,_system_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .S)(show), (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .S)(show)];
    const input = built.paths.map(({ path }) => `${path}\n`).join("");
    const args = [...options, "-c", pushCommand.replace(/\r\n/g, "\n")];
    const streams = { input, onStdout: stdout.write, onStderr: stderr.write };
    const exit = await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(bash ?? "/bin/sh", args, { cwd, env, timeoutMs, ...streams });
    for (const stream of [stdout, stderr])
        stream.end();
    if (exit.code !== 0)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`"push-command" ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(exit)}${lastLine ? `: ${lastLine}` : "."}`);
    return `Pushed ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(built.paths.length, "store path")}.`;
}


/***/ })

};
