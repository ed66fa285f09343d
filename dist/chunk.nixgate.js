export const id = 1226;
export const ids = [1226];
export const modules = {

/***/ 81226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./.build/output/new-failures.js
const heldWrites = 2000;
/** `--fix` runs the stages again. A stage's log is then shown only if something in it failed that had not before. */
class NewFailures {
    display;
    failedBefore = new Map();
    /** The end of the log, while a stage runs again. */
    held;
    constructor(display) {
        this.display = display;
    }
    begin(stage) {
        this.held = this.failedBefore.has(stage) ? [] : undefined;
        this.display.begin(stage);
    }
    write(text) {
        if (!this.held)
            this.display.write(text);
        else if (this.held.push(text) > heldWrites)
            this.held.shift();
    }
    end(stage) {
        const before = this.failedBefore.get(stage.name) ?? [];
        const failed = [stage, ...stage.items].filter(({ status }) => status === "failed").map(({ name }) => name);
        if (failed.some((name) => !before.includes(name)))
            for (const text of this.held ?? [])
                this.display.write(text);
        if (stage.status !== "skipped")
            this.failedBefore.set(stage.name, [...before, ...failed]);
        this.display.end(stage);
    }
    progress(stage, text) {
        this.display.progress(stage, text);
    }
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: ./.build/output/style.js
var style = __webpack_require__(86447);
;// CONCATENATED MODULE: ./.build/output/progress.js



const spinner = "\u280b\u2819\u2839\u2838\u283c\u2834\u2826\u2827\u2807\u280f";
const frameMs = 100;
/** Where a line cannot be redrawn, how long a silence lasts before a sign of life. */
const quietMs = 15_000;
/** The run as it happens, on standard error: the stages' logs, and below them what is still being done. */
class TerminalDisplay {
    redact;
    titles;
    stream = process.stderr;
    paint = (0,style/* painterFor */.D)(this.stream);
    redraws = this.stream.isTTY && process.env.TERM !== "dumb";
    busy = new Map();
    started = performance.now();
    lastOutput = this.started;
    current;
    headed = false;
    statusShown = false;
    frame = 0;
    constructor(redact, 
    /** For a stage that does other work than its name says. */
    titles) {
        this.redact = redact;
        this.titles = titles;
        setInterval(() => this.tick(), frameMs).unref();
    }
    begin(stage) {
        this.clear();
        this.current = this.titles[stage] ?? stage;
        this.headed = false;
    }
    write(text) {
        this.clear();
        if (!this.headed)
            this.stream.write(`${this.paint("bold", `\u2500\u2500 ${this.current}`)}\n`);
        this.headed = true;
        this.stream.write(`${this.plain(text)}\n`);
        this.lastOutput = performance.now();
    }
    /** A line of the command's own, which belongs to no stage. */
    say(text) {
        this.clear();
        this.stream.write(`${this.plain(text)}\n`);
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
        const work = [...this.busy].map(([stage, text]) => `${this.titles[stage] ?? stage}: ${text}`).join(" \u00b7 ") || this.current;
        const status = `${(0,wording/* duration */.p0)((now - this.started) / 1000)}  ${this.plain(work).replace(/\s/g, " ")}`;
        if (this.redraws) {
            const line = `${spinner[this.frame++ % spinner.length]} ${status}`;
            // With wrapping off, the terminal cuts the line to its width.
            this.stream.write(`\r\x1b[K\x1b[?7l${this.paint("dim", line)}\x1b[?7h`);
            this.statusShown = true;
        }
        else if (now - this.lastOutput >= quietMs) {
            this.stream.write(`\u2026 ${status}\n`);
            this.lastOutput = now;
        }
    }
    clear() {
        if (this.statusShown)
            this.stream.write("\r\x1b[K");
        this.statusShown = false;
    }
    plain(text) {
        return (0,style/* inert */.t)(this.redact((0,external_node_util_.stripVTControlCharacters)(text)));
    }
}

// EXTERNAL MODULE: ./.build/output/sarif.js + 1 modules
var sarif = __webpack_require__(52167);
// EXTERNAL MODULE: ./.build/report/report.js
var report = __webpack_require__(90255);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
// EXTERNAL MODULE: ./.build/report/identity.js
var identity = __webpack_require__(97503);
// EXTERNAL MODULE: ./.build/system/text/source-text.js
var source_text = __webpack_require__(4875);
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
    const [before, after] = [start > 0 ? "\u2026" : "", characters.length > end ? "\u2026" : ""];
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
    passed: ["green", "\u2713"],
    cached: ["green", "\u2713"],
    evaluated: ["green", "\u2713"],
    failed: ["red", "\u2717"],
    blocked: ["yellow", "!"],
    skipped: ["dim", "-"],
    unchanged: ["dim", "="],
};
const resultStyles = { passed: "green", failed: "red", cancelled: "yellow" };
const shownItems = 20;
/** The report for a person: the findings, the stages, what was not checked, and last the verdict, where the eye rests. */
function renderReport({ report, root }, options) {
    const { paint, redact, isMissed, advice } = options;
    const excerpts = new Excerpts(root);
    const faults = report.findings.filter(({ rule }) => rule !== "cancelled");
    const findings = faults.map((finding) => findingLines(finding, excerpts, options));
    const stages = report.stages
        .filter(({ name, status }) => status !== "skipped" || isMissed(name))
        .flatMap((stage) => stageLines(stage, paint));
    const unchecked = report.stages
        .flatMap((stage) => stage.unchecked ?? [])
        .map((sentence) => `${paint("yellow", "Not checked:")} ${(0,style/* inert */.t)(redact(sentence))}`);
    const result = cancel/* cancellation */.WN.aborted ? "cancelled" : report.result;
    const verdict = paint(resultStyles[result], `nixgate ${result}`);
    const amount = faults.length > 0 ? ` with ${(0,wording/* count */.U9)(faults.length, "finding")}` : "";
    const lastLine = [`${verdict}${amount}.`, ...advice.map(style/* inert */.t)].join(" ");
    const paragraphs = [...findings, stages, [...unchecked, lastLine]].filter((lines) => lines.length > 0);
    return `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
function findingLines(finding, excerpts, options) {
    const { paint } = options;
    const { stage, level, rule } = finding;
    const [headline, ...details] = (0,style/* inert */.t)(finding.message).split("\n");
    const place = (0,style/* inert */.t)((0,report/* placeOf */.$t)(finding)).replaceAll("\n", "\u240a") || stage;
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
    const { line, carets } = excerptOf((0,style/* inert */.t)(text), finding);
    const number = String(finding.line).padStart(5);
    const lines = [`${paint("blue", `${number} \u2502`)} ${line}`];
    if (carets)
        lines.push(`${paint("blue", `${" ".repeat(number.length)} \u2502`)} ${paint(levelStyles[finding.level], carets)}`);
    return lines;
}
function stageLines({ name, status, seconds, note, items }, paint) {
    const time = status === "skipped" ? "" : (0,wording/* duration */.p0)(seconds);
    const mark = status === "failed" && note.startsWith("cancelled") ? marks.blocked : marks[status];
    const row = `${paint(...mark)} ${name.padEnd(12)}${paint("dim", time.padStart(7))}  ${(0,style/* inert */.t)(note)}`;
    const troubled = items.filter((item) => item.status === "failed" || item.status === "blocked");
    const more = troubled.length > shownItems ? [`    and ${troubled.length - shownItems} more`] : [];
    return [row, ...troubled.slice(0, shownItems).map((item) => itemLine(item, paint)), ...more];
}
function itemLine({ name, status, note }, paint) {
    return `    ${paint(...marks[status])} ${(0,style/* inert */.t)(name)}${note ? paint("dim", `  ${(0,style/* inert */.t)(note)}`) : ""}`;
}

// EXTERNAL MODULE: ./.build/report/redact.js
var report_redact = __webpack_require__(46156);
// EXTERNAL MODULE: ./.build/settings/origins.js
var origins = __webpack_require__(62641);
// EXTERNAL MODULE: ./.build/settings/settings.js
var settings_settings = __webpack_require__(1213);
// EXTERNAL MODULE: ./.build/system/debug.js
var debug = __webpack_require__(90669);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/processes/environment.js
var environment = __webpack_require__(12257);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.build/system/git/git.js
var git = __webpack_require__(79429);
// EXTERNAL MODULE: ./.build/workspace/baseline.js
var baseline = __webpack_require__(76793);
// EXTERNAL MODULE: ./.build/workspace/history.js
var workspace_history = __webpack_require__(79728);
;// CONCATENATED MODULE: ./.build/workspace/local-baseline.js






const mainBranches = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];
const shownBranches = 5;
/** The base for the command, which has no event to tell it: `revision`, or else where the checkout left the main branch. */
function localBaseline(workspace, choice) {
    const { revision, notAfter, asCommitted } = choice;
    return (0,baseline/* checkOutBase */.y2)(workspace, async () => {
        const history = await workspace_history/* History */.B.open(workspace.root);
        if (asCommitted)
            await history.git(["config", "core.autocrlf", "false"]);
        if (revision !== undefined) {
            const commit = await (0,baseline/* findRevision */.pV)(workspace.root, revision);
            if (!commit)
                throw new errors/* GateError */.ue(`"base" names ${revision}, which is no commit of the checkout`);
            return { history, commit, name: (0,baseline/* nameOfBase */.gK)(commit, revision) };
        }
        const start = notAfter && (await (0,baseline/* findRevision */.pV)(workspace.root, notAfter));
        const starts = start ? [start] : [];
        for (const branch of [...mainBranches, ...starts]) {
            const shared = await (0,git/* tryGit */.Ii)(workspace.root, ["merge-base", "--octopus", branch, "HEAD", ...starts]);
            const commit = shared.stdout.trim();
            if (commit)
                return { history, commit, name: (0,workspace_history/* shortName */.E)(commit) + (branch === start ? "" : ` of ${branch}`) };
        }
        throw new errors/* GateError */.ue(`the checkout shares no commit with ${(0,wording/* listed */.KE)(mainBranches, "or")}`);
    });
}
/** A base that someone has just typed, and that names nothing, is a slip. */
async function refuseUnknownBase(folder, revision) {
    // Opening the workspace says what is wrong with the folder.
    if (!(0,external_node_fs_.existsSync)(folder))
        return;
    const refusal = (reason) => new errors/* UsageError */.eb(`--base is ${JSON.stringify(revision)}, ${reason}`);
    if (!(0,git/* hasGit */.tG)() || !(0,git/* findGitRoot */.ky)(folder))
        throw refusal("but that needs git and a repository.");
    if (await (0,baseline/* findRevision */.pV)(folder, revision))
        return;
    const refs = await (0,git/* tryGit */.Ii)(folder, ["for-each-ref", "--sort=-committerdate", "--format=%(refname:lstrip=2)"]);
    if (refs.code !== 0)
        return;
    const names = refs.stdout.split("\n").filter(Boolean);
    const [, name = "", steps] = /^(.*?)((?:[~^]|@\{).*)?$/.exec(revision) ?? [];
    if (steps && (await (0,baseline/* findRevision */.pV)(folder, name)))
        throw refusal("but the checkout's history does not reach that.");
    const near = (0,wording/* nearMatch */.uM)(name, ["HEAD", ...names, ...names.map((each) => each.replace(/^origin\//, ""))]);
    const others = names.length > 0 ? ` The checkout has ${(0,wording/* firstOf */.Ku)(names, shownBranches)}.` : "";
    throw refusal(`which names no commit.${near && near !== name ? ` Did you mean "${near}${steps ?? ""}"?` : others}`);
}

// EXTERNAL MODULE: ./.build/gate/run.js + 159 modules
var run = __webpack_require__(48785);
// EXTERNAL MODULE: ./.build/workspace/workspace.js + 1 modules
var workspace_workspace = __webpack_require__(5444);
;// CONCATENATED MODULE: ./.build/command/hook.js
// What git and pre-commit tell a hook, which is all in its environment.
/** git names an index only to the hooks of a commit. `git commit --all` and `git commit FILE` have one of their own. */
function indexOfCommit() {
    return process.env.GIT_INDEX_FILE || undefined;
}
function isRunByPreCommit() {
    return Boolean(process.env.PRE_COMMIT);
}
function isInHook() {
    return indexOfCommit() !== undefined || isRunByPreCommit();
}
/** Where the commits that pre-commit was asked about start, with `--from-ref` and before a push. */
function startOfRange() {
    return (isRunByPreCommit() && process.env.PRE_COMMIT_FROM_REF) || undefined;
}

// EXTERNAL MODULE: ./.build/system/files/file-state.js
var file_state = __webpack_require__(41490);
// EXTERNAL MODULE: ./.build/system/files/temporary.js
var temporary = __webpack_require__(46889);
;// CONCATENATED MODULE: ./.build/command/staged.js









const submoduleMode = "160000";
function gitOnIndex(root, args, lines = [], index = indexOfCommit()) {
    const env = { GIT_LFS_SKIP_SMUDGE: "1", ...(index && { GIT_INDEX_FILE: index }) };
    return (0,git/* git */.$Y)(root, args, { env, input: lines.map((line) => `${line}\0`).join("") });
}
async function readEntries(root) {
    return (0,git/* nulSeparated */.sk)(await gitOnIndex(root, ["ls-files", "-z", "-v", "--stage"])).map((line) => {
        const tab = line.indexOf("\t");
        return { file: line.slice(tab + 1), info: line.slice(2, tab), isUnwatched: /^[Sa-z]/.test(line) };
    });
}
function unwatchedIn(entries) {
    return new Set(entries.flatMap(({ file, isUnwatched }) => (isUnwatched ? file : [])));
}
async function readIndex(root) {
    const options = ["-z", "--porcelain", "--no-renames", "--untracked-files=normal", "--ignore-submodules=all"];
    const [status, entries] = await Promise.all([gitOnIndex(root, ["status", ...options]), readEntries(root)]);
    // Each line has two letters: how the index differs from HEAD, and how the checkout differs from the index.
    const withLetters = (letters) => (0,git/* nulSeparated */.sk)(status).flatMap((line) => (letters.test(line.slice(0, 2)) ? line.slice(3).replace(/\/$/, "") : []));
    const [conflict] = withLetters(/U|AA|DD/);
    if (conflict)
        throw new errors/* UsageError */.eb(`${conflict} has a merge conflict. Resolve it, and git add it.`);
    // `git add --intent-to-add` lists a file that the commit would not hold.
    const intended = new Set(withLetters(/^ A/));
    return {
        entries: entries.filter(({ file }) => !intended.has(file)),
        staged: withLetters(/^[AMT]/),
        unstaged: new Set(withLetters(/\S$/)),
    };
}
/** git would drop an unwatched file from the index, so none may be among `files`. */
async function stageFiles(root, files) {
    await gitOnIndex(root, ["update-index", "--add", "--remove", "-z", "--stdin"], files);
}
/**
 * A folder that holds the staged content, as a runner would check it out. Copying thousands of files is slow, so only
 * the folders that lead to `needed` or to an unstaged file are written, and the others are links to the checkout's.
 * Tools that write or follow no links need "all", and get the checkout itself where that is the same.
 */
async function stagedTree(root, index, needed) {
    const { entries, unstaged } = index;
    const unwatched = [...unwatchedIn(entries)];
    const hasOtherLineEnds = (await (0,git/* tryGit */.Ii)(root, ["config", "--type=bool", "core.autocrlf"])).stdout.trim() === "true";
    if (needed === "all" && unstaged.size + unwatched.length === 0 && !hasOtherLineEnds)
        return root;
    // What a sparse checkout leaves out may be most of the repository, and not even downloaded.
    const present = (files) => files.filter((file) => (0,file_state/* statEntry */.lS)((0,external_node_path_.join)(root, file)));
    const all = entries.map(({ file }) => file);
    const wanted = needed === "all" ? all : [...needed, ...present(hasOtherLineEnds ? all : unwatched)];
    // An unstaged name may be a folder in the index, which must then be written too.
    const written = new Set([".", ...[...wanted, ...[...unstaged].map((name) => `${name}/`)].flatMap(foldersAbove)]);
    const isLinked = ({ info }) => needed !== "all" && info.startsWith(submoduleMode);
    const copied = entries.filter((entry) => written.has((0,external_node_path_.dirname)(entry.file)) && !isLinked(entry));
    const linked = entries.flatMap((entry) => foldersAbove(entry.file).find((folder) => !written.has(folder)) ?? (isLinked(entry) ? entry.file : []));
    const copy = await writeOut(root, copied);
    for (const folder of new Set(linked)) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(copy, folder)), { recursive: true });
        (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)(root, folder), (0,external_node_path_.join)(copy, folder));
    }
    return copy;
}
/** Through an index of our own, as git refuses to write a file that the real one marks skip-worktree. */
async function writeOut(root, entries) {
    const [copy, index] = [(0,temporary/* temporaryFolder */.yy)("staged"), (0,external_node_path_.join)((0,temporary/* temporaryFolder */.yy)("index"), "index")];
    (0,debug/* debug */.Yz)(`${(0,wording/* count */.U9)(entries.length, "staged file")} go to ${copy}`);
    const settings = ["autocrlf", "splitIndex", "sparseCheckout", "fsmonitor"].map((name) => `core.${name}=false`);
    const plainly = [...settings, "core.hooksPath=/dev/null"].flatMap((setting) => ["-c", setting]);
    const lines = entries.map(({ info, file }) => `${info}\t${file}`);
    await gitOnIndex(root, [...plainly, "update-index", "-z", "--index-info"], lines, index);
    await gitOnIndex(root, [...plainly, "checkout-index", "--all", `--prefix=${copy}/`], [], index);
    return copy;
}
/** `a/b/c.nix` gives `a` and `a/b`. */
function foldersAbove(file) {
    return [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index));
}

;// CONCATENATED MODULE: ./.build/command/check.js









const shownFiles = 5;
async function checkScope(scope, host) {
    const { settings, source } = scope;
    if (source === "checkout" && scope.files.length === 0) {
        const outcome = await (0,run/* runGate */.R)(settings, host);
        return { outcome: withUnchecked(outcome, scope.unchecked), checkout: outcome.root };
    }
    const whole = await (0,workspace_workspace/* openWorkspace */.O)(settings.workingDirectory, settings.exclude);
    const named = scope.files.map((file) => (0,external_node_path_.relative)(whole.root, file));
    const open = { checkout: openNamed, index: openStaged, handed: openHanded }[source];
    const { workspace, ...rest } = await open(whole, named, settings);
    // Renames are found in the whole checkout: among a few files, every other one would look deleted.
    const outcome = await (0,run/* runGate */.R)(settings, { ...host, workspace, baseline: () => host.baseline(whole) });
    const unchecked = [...leftOut(workspace, named), ...scope.unchecked];
    return { outcome: withUnchecked(withChoiceNoted(outcome), unchecked), checkout: whole.root, ...rest };
}
async function openNamed(whole, named, { exclude }) {
    const { root, directory, isRepository } = whole;
    const outside = named.find((file) => file.startsWith("../") || !whole.isInside(file));
    if (outside) {
        throw new errors/* UsageError */.eb(`${(0,external_node_path_.join)(root, outside)} is not in ${directory}. Name its folder with --working-directory.`);
    }
    return { workspace: new workspace_workspace/* Workspace */.a(root, directory, isRepository, exclude, { files: new Set(named) }) };
}
/** pre-commit hands over files from anywhere, even the commit's message. */
async function openHanded(whole, named, { exclude }) {
    const { root, directory, isRepository } = whole;
    const files = new Set(named.filter((file) => !/^\.(?:\.|git)\//.test(file)));
    const entries = isRepository ? await readEntries(root) : [];
    return {
        workspace: new workspace_workspace/* Workspace */.a(root, directory, isRepository, exclude, { files }),
        unwatched: unwatchedIn(entries),
    };
}
async function openStaged(whole, named, settings) {
    if (!whole.isRepository)
        throw new errors/* UsageError */.eb(`--staged needs git and a repository, and ${whole.root} is in none.`);
    const index = await readIndex(whole.root);
    const entries = index.entries.map(({ file }) => file).sort();
    const tracked = new Set(entries);
    const untracked = isRunByPreCommit() ? undefined : named.find((file) => !tracked.has(file));
    if (untracked)
        throw new errors/* UsageError */.eb(`${untracked} is not staged. Run git add on it, or leave --staged out.`);
    const files = named.length > 0 ? named.filter((file) => tracked.has(file)) : index.staged;
    const runsTools = ["flake-check", "format", "commands", "scripts", "plan"].some((name) => (0,settings_settings/* isSet */.vM)(settings, name));
    const root = await stagedTree(whole.root, index, runsTools ? "all" : files);
    const directory = (0,external_node_path_.join)(root, whole.prefix);
    (0,external_node_fs_.mkdirSync)(directory, { recursive: true });
    return {
        workspace: new workspace_workspace/* Workspace */.a(root, directory, root === whole.root, settings.exclude, {
            files: new Set(files),
            entries,
        }),
        unstaged: index.unstaged,
        unwatched: unwatchedIn(index.entries),
    };
}
function leftOut(workspace, named) {
    const chosen = [...(workspace.choice?.files ?? [])];
    if (chosen.length + named.length === 0)
        return ["Any file, as nothing is staged. Run git add first."];
    const groups = [
        [named.filter((file) => !workspace.choice?.files.has(file)), "which the commit would not hold"],
        [chosen.filter((file) => !workspace.isInside(file)), `outside ${workspace.prefix}`],
        [chosen.filter((file) => workspace.isInside(file) && workspace.isExcluded(file)), 'which "exclude" leaves out'],
    ];
    return groups.flatMap(([files, reason]) => (files.length > 0 ? `${(0,wording/* firstOf */.Ku)(files, shownFiles)}, ${reason}.` : []));
}
/** The report says it too, on the stage that has left out the most. */
function withUnchecked(outcome, sentences) {
    return withStages(outcome, (stage) => stage.name === "flake-check" && sentences.length > 0
        ? { ...stage, unchecked: [...(stage.unchecked ?? []), ...sentences] }
        : stage);
}
/** "There are no shell scripts" may be untrue of the repository. */
function withChoiceNoted(outcome) {
    return withStages(outcome, (stage) => stage.note.startsWith("there are no ") ? { ...stage, note: `${stage.note} among these files` } : stage);
}
function withStages(outcome, edit) {
    return { ...outcome, report: { ...outcome.report, stages: outcome.report.stages.map(edit) } };
}

;// CONCATENATED MODULE: ./.build/output/apply.js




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
                external_node_fs_.rmSync((0,external_node_path_.join)(root, file));
        }
        catch (error) {
            throw new errors/* GateError */.ue(`Cannot fix ${file}: ${(0,errors/* describeError */.Uc)(error)}`);
        }
    }
}
/** By renaming, so that a full disk or a signal leaves the old file whole. */
function replace(path, { content, mode }) {
    const old = (0,file_state/* statEntry */.lS)(path);
    const oldFile = old?.isFile() && mode !== "120000" ? old : undefined;
    const draft = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.nixgate-fix-${process.pid}`);
    makeFolder((0,external_node_path_.dirname)(path));
    try {
        if (mode === "120000")
            external_node_fs_.symlinkSync(content, draft);
        else
            external_node_fs_.writeFileSync(draft, content, { flag: "wx", mode: mode === "100755" ? 0o777 : 0o666 });
        giveToOwner(draft, old ?? external_node_fs_.statSync((0,external_node_path_.dirname)(path)));
        if (old?.isDirectory())
            external_node_fs_.rmdirSync(path);
        // A new file would leave the other hard links with the old text.
        if (oldFile && oldFile.nlink > 1)
            overwrite(path, content);
        else
            external_node_fs_.renameSync(draft, path);
        const permissions = oldFile && keptPermissions(oldFile.mode, mode === "100755");
        if (permissions && permissions !== external_node_fs_.statSync(path).mode)
            external_node_fs_.chmodSync(path, permissions);
    }
    finally {
        external_node_fs_.rmSync(draft, { force: true });
    }
}
/** The file grows first, which is where a full disk would stop it, and only then is its text replaced. */
function overwrite(path, content) {
    const { size } = external_node_fs_.statSync(path);
    try {
        external_node_fs_.appendFileSync(path, content.subarray(size));
    }
    catch (error) {
        external_node_fs_.truncateSync(path, size);
        throw error;
    }
    external_node_fs_.writeFileSync(path, content, { flag: "r+" });
    external_node_fs_.truncateSync(path, content.length);
}
function makeFolder(path) {
    if (external_node_fs_.existsSync(path))
        return;
    makeFolder((0,external_node_path_.dirname)(path));
    external_node_fs_.mkdirSync(path);
    giveToOwner(path, external_node_fs_.statSync((0,external_node_path_.dirname)(path)));
}
/** What root writes in a user's checkout must stay that user's to edit. */
function giveToOwner(path, { uid, gid }) {
    try {
        external_node_fs_.lchownSync(path, uid, gid);
    }
    catch {
        // Only root may give a file away.
    }
}
function keptPermissions(old, executable) {
    if (Boolean(old & 0o100) === executable)
        return old;
    return executable ? old | ((old & 0o444) >> 2) : old & ~0o111;
}

// EXTERNAL MODULE: ./.build/output/fixes.js
var fixes = __webpack_require__(90725);
;// CONCATENATED MODULE: ./.build/command/fix.js








/** One fix can uncover or displace another. A generator that never settles must not keep us for ever. */
const maxRounds = 3;
const fix_shownFiles = 5;
/** For a run without `--fix`. */
function adviseOnFixes(round) {
    const { safe, heldBack } = splitChanges(round);
    const offer = safe.length > 0 ? [`Run it with --fix to correct ${(0,wording/* count */.U9)(safe.length, "file")}.`] : [];
    return { ...round, advice: [...offer, ...heldBack] };
}
/** Fixes what `check` finds, and gives the outcome for the files as they are left. */
async function fixUntilSettled(check, say) {
    let round = await check();
    // After a pass the scripts have run, and must not run twice.
    for (let done = 0; done < maxRounds && round.outcome.report.result === "failed" && !cancel/* cancellation */.WN.aborted; done++) {
        const { safe, heldBack } = splitChanges(round);
        if (safe.length === 0)
            break;
        applyChanges(round.checkout, round.unstaged ? safe.map((change) => forCheckout(change, round.checkout)) : safe);
        const files = safe.map(({ file }) => file);
        for (const file of files)
            say(`Fixed ${file}`);
        // A hook manager puts unstaged work aside as a patch against the index, which might not apply to a changed one.
        if (round.unstaged && isInHook()) {
            return {
                ...round,
                advice: [`Look at the fixes in ${(0,wording/* firstOf */.Ku)(files, fix_shownFiles)}, and git add them.`, ...heldBack],
            };
        }
        if (round.unstaged)
            await stageFiles(round.checkout, files);
        round = await check();
    }
    return adviseOnFixes(round);
}
/** git may keep a file with other line ends or another mode than it has on disk. A fix leaves those as they are. */
function forCheckout(change, checkout) {
    const { file, before, after } = change;
    const onDisk = (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(checkout, file));
    if (!before || !onDisk)
        return change;
    const withLineEnds = (content, end) => Buffer.from(content.toString("latin1").replace(/\r?\n/g, end), "latin1");
    if (!withLineEnds(onDisk.content, "\n").equals(withLineEnds(before.content, "\n")))
        return change;
    if (!after)
        return { file, before: onDisk, after };
    const end = onDisk.content.includes("\r\n") ? "\r\n" : "\n";
    const content = onDisk.content.equals(before.content) ? after.content : withLineEnds(after.content, end);
    return { file, before: onDisk, after: { content, mode: after.mode === before.mode ? onDisk.mode : after.mode } };
}
/** A fix that is right for the staged text may be wrong beside the unstaged text, so such a file is left alone. */
function splitChanges({ outcome, unstaged, unwatched }) {
    const changes = (0,fixes/* allChanges */.l)(outcome);
    const files = changes.map(({ file }) => file);
    const partlyStaged = files.filter((file) => [file, ...foldersAbove(file)].some((name) => unstaged?.has(name)));
    const marked = files.filter((file) => unwatched?.has(file));
    const advise = (names, reason) => names.length > 0 ? [`--fix leaves ${(0,wording/* firstOf */.Ku)(names, fix_shownFiles)} alone ${reason}.`] : [];
    const held = new Set([...partlyStaged, ...marked]);
    return {
        safe: changes.filter(({ file }) => !held.has(file)),
        heldBack: [
            ...advise(partlyStaged, "until the unstaged changes there are staged or stashed"),
            ...advise(marked, "while marked skip-worktree or assume-unchanged"),
        ],
    };
}

// EXTERNAL MODULE: ./.build/settings/inputs.js
var inputs = __webpack_require__(87109);
;// CONCATENATED MODULE: ./.build/settings/flags.js




/** The flags that are no inputs. */
const switches = {
    fix: "Apply every automatic fix, and check again.",
    staged: "Check the staged files, with their staged content.",
    json: "Print the report as JSON.",
    verbose: "Log every command that is run, and each decision.",
    help: "Print the help.",
    "help-all": "Print the help, with every flag.",
    version: "Print the version.",
};
const switchNames = Object.keys(switches);
const subcommandNames = ["plan", "init"];
/** Where the command differs from the action: on someone's own machine, nothing is installed unasked. */
const commandDefaults = { "install-from": "existing" };
/**
 * Reads the command's arguments. Node's parseArgs will not do: it refuses `--flake-args --all-systems`,
 * and has no flag whose value is optional.
 */
function readFlags(args) {
    const values = {};
    const chosen = new Set();
    const operands = [];
    const rest = [...args];
    let subcommand;
    for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
        const [, flag, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(argument === "-h" ? "--help" : argument) ?? [];
        const asSwitch = switchNames.find((candidate) => candidate === flag);
        const isFlag = asSwitch !== undefined || inputs/* inputNames */.vj.some((candidate) => candidate === flag);
        // pre-commit puts no `--` before its files, and one may be named `-a.sh`.
        if (argument === "--" || flag === undefined || (!isFlag && (0,external_node_fs_.existsSync)(argument))) {
            const words = argument === "--" ? rest.splice(0) : [argument];
            // A file may be named like a subcommand, and a commit hook may be handed it.
            const isFile = chosen.has("staged") || (argument === "--" && (0,external_node_fs_.existsSync)(words[0] ?? ""));
            if (operands.length === 0 && !isFile)
                subcommand = subcommandNames.find((name) => name === words[0]);
            operands.push(...words);
        }
        else if (!argument.startsWith("--"))
            throw new errors/* UsageError */.eb(`There is no flag ${argument}. See --help.`);
        else if (asSwitch && attached !== undefined)
            throw new errors/* UsageError */.eb(`--${flag} takes no value.`);
        else if (asSwitch)
            chosen.add(asSwitch);
        else {
            const name = inputNamed(flag);
            const value = attached ?? takeValue(name, rest);
            values[name] = (0,inputs/* describeInput */.eG)(name).kind.list && values[name] !== undefined ? `${values[name]}\n${value}` : value;
        }
    }
    const installFrom = values["install-from"]?.trim() || commandDefaults["install-from"];
    return { values: { ...values, "install-from": installFrom }, switches: chosen, operands, subcommand };
}
function inputNamed(flag) {
    const name = inputs/* inputNames */.vj.find((candidate) => candidate === flag);
    if (name)
        return name;
    const near = (0,wording/* nearMatch */.uM)(flag, [...inputs/* inputNames */.vj, ...switchNames]);
    throw new errors/* UsageError */.eb(`There is no flag --${flag}. ${near ? `Did you mean --${near}?` : "See --help."}`);
}
function takeValue(name, rest) {
    const next = rest[0];
    const { choices = [], value } = (0,inputs/* describeInput */.eG)(name).kind;
    const isOptional = choices.includes("true");
    const isOperand = (word) => !choices.includes(word) && (/[./]/.test(word) || (0,external_node_fs_.existsSync)(word));
    // As in `--plan .#web1` and `--only-new-findings deploy.sh`.
    if (isOptional && (next === undefined || next.startsWith("--") || isOperand(next)))
        return "true";
    if (next !== undefined && (!next.startsWith("--") || name === "flake-args"))
        return rest.shift() ?? "";
    throw new errors/* UsageError */.eb(`--${name} needs a value: ${value}.`);
}

;// CONCATENATED MODULE: ./.build/settings/subcommands.js


const everyday = [
    "fix",
    "staged",
    "build",
    "exclude",
    "only-new-findings",
    "working-directory",
    "json",
    "verbose",
];
/** Plain `nixgate`. */
const mainUsage = {
    common: everyday,
    rare: [...switchNames, ...inputs/* inputNames */.vj.filter((name) => !(0,inputs/* describeInput */.eG)(name).actionOnly)].filter((name) => !everyday.some((common) => common === name)),
};
/** The help and the completions are made from this. */
const subcommands = {
    plan: {
        meaning: "Say what your change does to each host and package",
        common: ["base", "fail-on-risks", "json", "verbose"],
        rare: [
            ...["working-directory", "config", "flake-args", "nix-file", "plan-text", "eval-jobs"],
            ...["checks", "build", "skip", "systems", "shard", "sarif-file"],
            ...["install-from", "nix-version", "nix-mirror", "nix-sha256", "nix-config", "flake-caches"],
            ...["github-token", "secrets", "help", "help-all"],
        ],
    },
    init: {
        meaning: "Write a nixgate.toml and a workflow that fit this repository",
        common: ["working-directory"],
        rare: ["help"],
    },
};

;// CONCATENATED MODULE: ./.build/command/plan.js


const noPlanRule = "no-plan";
const planFlags = [...subcommands.plan.common, ...subcommands.plan.rare];
/** Refuses a flag that asks `nixgate plan` for other work, which would silently not be done. */
function valuesForPlan({ values, switches }) {
    const asking = Object.entries(values).flatMap(([name, value]) => (["", "false"].includes(value) ? [] : name));
    const stray = [...switches, ...asking].find((name) => name !== "plan" && !planFlags.includes(name));
    if (stray)
        throw new errors/* UsageError */.eb(`nixgate plan only plans, and does not take --${stray}. See nixgate plan --help.`);
    // The inputs that choose outputs are read only while the flake check is on.
    return { ...values, "flake-check": "auto", plan: "true" };
}
/** A plan beside other checks never fails for want of a comparison. Alone, it would then pass with nothing done. */
async function judgePlan(result, base) {
    const { outcome } = result;
    const { plan, stages, findings } = outcome.report;
    if (plan?.base || outcome.report.result === "failed")
        return result;
    const isThere = base !== undefined && !("unavailable" in base);
    if (isThere && plan?.outputs.length && (await base.changedFiles()).length === 0) {
        return { ...result, advice: [`No tracked file differs from ${base.name}. Name an older commit with --base.`] };
    }
    const row = { name: "plan", status: "failed", seconds: 0, note: "nothing was compared", items: [] };
    const finding = { stage: "plan", rule: noPlanRule, level: "error", message: plan?.notes[0] ?? row.note };
    const report = {
        ...outcome.report,
        result: "failed",
        stages: [...stages.filter(({ name }) => name !== row.name), row],
        findings: [...findings, finding],
    };
    return { ...result, outcome: { ...outcome, report }, advice: base && !isThere ? ["Name a commit with --base."] : [] };
}

;// CONCATENATED MODULE: ./.build/command/narrow.js
// Each way to ask for less than everything, as the settings that it leaves.




const stages = ["flake-check", "format", "shellcheck", "lint"];
/** They choose among the flake's outputs, as `.#NAME` does. */
const outputChoosers = ["checks", "build", "skip", "shard", "systems"];
function forTargets(settings) {
    const clash = outputChoosers.find((name) => settings.given.has(name) && (0,settings_settings/* isSet */.vM)(settings, name));
    if (clash)
        throw new errors/* UsageError */.eb(`--${clash} cannot go with .#NAME, which alone says what is checked.`);
    if (settings.given.has("flake-check") && !(0,settings_settings/* isSet */.vM)(settings, "flake-check")) {
        throw new errors/* UsageError */.eb("--flake-check false cannot go with .#NAME, which would then not be checked.");
    }
    const otherWork = ["format", "shellcheck", "lint", "commands", "plan", "only-changed"];
    const rest = without(settings, [...otherWork, ...outputChoosers]);
    const names = (0,wording/* listed */.KE)(settings.targets.map((name) => `.#${name}`));
    return {
        settings: { ...rest, flakeCheck: "true" },
        unchecked: [`Anything but ${names}. Plain nixgate checks it all.`],
    };
}
/** The formatter has to be built, which is too slow for a commit hook. `others` names the files that are left. */
function forFiles(settings, staged, others) {
    const rest = without(settings, ["flake-check", "commands", "plan", ...(staged ? ["format"] : [])]);
    // A stage that must apply to the repository need not apply to each of its files.
    const relaxed = stages.filter((name) => rest[(0,settings_settings/* fieldOf */._F)(name)] === "true" && !rest.given.has(name));
    const modes = Object.fromEntries(relaxed.map((name) => [(0,settings_settings/* fieldOf */._F)(name), "auto"]));
    const leftOut = ["flake-check", "format", "commands"].filter((name) => (0,settings_settings/* isSet */.vM)(settings, name) && !(0,settings_settings/* isSet */.vM)(rest, name));
    const unchecked = [`${(0,wording/* listed */.KE)([others, ...leftOut])}. Plain nixgate checks it all.`];
    return { settings: { ...rest, ...modes }, unchecked };
}
/** Keeps only the inputs that `nixgate plan` takes, so that a new stage is off here without a word. */
function forPlan(settings, kept) {
    const chosen = settings.targets.length > 0 ? forTargets(settings).settings : settings;
    const others = inputs/* inputNames */.vj.filter((name) => !kept.includes(name));
    return {
        settings: { ...turnedOff(chosen, others), plan: "true" },
        unchecked: ["Anything but the plan. Plain nixgate checks it all."],
    };
}
/** Turns those stages off, and those settings to their defaults. What a flag asks for stays. */
function without(settings, names) {
    const groups = names.map(settings_settings/* withDependants */.Lv).filter((group) => !group.some((name) => settings.given.has(name)));
    const rest = turnedOff(settings, groups.flat());
    // Making sure that the named shell exists would evaluate the flake.
    const isShellIdle = rest.commands.length + rest.formatCommands.length === 0 && !rest.given.has("dev-shell");
    return isShellIdle ? turnedOff(rest, ["dev-shell"]) : rest;
}
function turnedOff(settings, names) {
    const off = (0,settings_settings/* readSettings */.sb)({ ...Object.fromEntries(stages.map((name) => [name, "false"])), config: "none" }, "/", {});
    const fields = Object.fromEntries(names.map((name) => [(0,settings_settings/* fieldOf */._F)(name), off[(0,settings_settings/* fieldOf */._F)(name)]]));
    const unused = new Set([...settings.unused, ...names.filter((name) => settings.file?.entries.has(name))]);
    return { ...settings, ...fields, unused };
}

;// CONCATENATED MODULE: ./.build/command/operands.js





function readOperands({ operands, switches, subcommand }) {
    const staged = switches.has("staged");
    const words = operands.slice(subcommand ? 1 : 0);
    // A hook may be handed a file that is named like an output.
    const isTarget = (word) => /^\.#./s.test(word) && !(staged && (0,external_node_fs_.existsSync)(word));
    const targets = words.filter(isTarget).map((word) => word.slice(".#".length));
    const names = words.filter((word) => !isTarget(word));
    if (subcommand && names.length > 0) {
        const advice = "An output is named as .#NAME, and a commit with --base.";
        throw new errors/* UsageError */.eb(`nixgate ${subcommand} does not take ${JSON.stringify(names[0])}. ${advice}`);
    }
    // The index may hold a file that the checkout does not.
    const files = names.map((name) => (staged && !(0,external_node_fs_.existsSync)(name) ? (0,external_node_path_.resolve)(name) : findFile(name)));
    if ((staged || files.length > 0) && targets.length > 0) {
        throw new errors/* UsageError */.eb(".#NAME cannot go with files or --staged.");
    }
    return { targets, files };
}
function findFile(name) {
    const quoted = JSON.stringify(name);
    if (!(0,external_node_fs_.existsSync)(name))
        throw new errors/* UsageError */.eb(`There is no file ${quoted}.${adviceOn(name)}`);
    if ((0,external_node_fs_.statSync)(name).isFile())
        return (0,external_node_fs_.realpathSync)(name);
    throw new errors/* UsageError */.eb(`${quoted} is not a file. A folder goes after --working-directory.`);
}
function adviceOn(name) {
    const meant = (0,wording/* nearMatch */.uM)(name, subcommandNames);
    if (meant)
        return ` Did you mean nixgate ${meant}?`;
    return name.includes(".") && !name.includes("#") ? "" : " An output is named as .#NAME. See --help.";
}

// EXTERNAL MODULE: ./.build/command/project.js
var command_project = __webpack_require__(46645);
;// CONCATENATED MODULE: ./.build/command/scope.js











/** There are several only for a hook or `--staged`, in a repository that has several nixgate.toml. */
async function readScopes(flags, folder) {
    const isPlan = flags.subcommand === "plan";
    const values = isPlan ? valuesForPlan(flags) : flags.values;
    const operands = readOperands(flags);
    const { targets } = operands;
    const staged = flags.switches.has("staged");
    const isHanded = isRunByPreCommit() && !indexOfCommit() && operands.files.length > 0;
    const source = staged ? (isHanded ? "handed" : "index") : "checkout";
    const project = values["working-directory"] ? undefined : (0,command_project/* findProject */.t1)(folder);
    return (await findPlaces(flags, operands, project, folder)).map(({ directory, files }) => {
        const settings = (0,settings_settings/* readSettings */.sb)({ ...values, "working-directory": directory }, folder, (0,environment/* stepEnvironment */.aK)(), targets);
        const narrow = () => {
            if (isPlan)
                return forPlan(settings, planFlags);
            if (targets.length > 0)
                return forTargets(settings);
            const others = source === "index" ? "Files that are not staged" : "Other files";
            if (staged || files.length > 0)
                return forFiles(settings, staged, others);
            const missesFlake = project && project !== settings.workingDirectory && (0,settings_settings/* isSet */.vM)(settings, "flake-check");
            return { settings, unchecked: missesFlake ? flakeAbove(project, folder) : [] };
        };
        return { ...narrow(), files, source };
    });
}
async function findPlaces({ values, switches, subcommand }, { files, targets }, project, folder) {
    const only = (directory) => [{ directory, files }];
    if (values["working-directory"])
        return only(values["working-directory"]);
    const staged = switches.has("staged");
    const isPlain = !staged && !subcommand && files.length + targets.length === 0;
    // A plain run moves up only to a nixgate.toml, so that it keeps its meaning in a repository that has none.
    if (project)
        return only(!isPlain || (!values.config && (0,command_project/* hasSettingsFile */.U3)(project)) ? project : undefined);
    // git starts a hook at its root, wherever the flake is.
    const root = (0,git/* findGitRoot */.ky)(folder);
    const below = root && !values.config && (!isPlain || isInHook()) ? await (0,command_project/* findProjectsIn */.VP)(root) : [];
    const atHand = staged || files.length > 0 ? root : undefined;
    if (!root || below.length === 0)
        return only(atHand);
    if (isPlain)
        return below.map((directory) => ({ directory, files }));
    if (staged)
        return below.length === 1 ? only(below[0]) : shareOut(files, below, root);
    const fitting = below.filter((directory) => files.every((file) => (0,command_project/* isBelow */.Yw)(file, directory)));
    return only(fitting.length === 1 ? fitting[0] : atHand);
}
/** Gives each project its own files. The first also gets those that are in none, to list them as not checked. */
async function shareOut(named, projects, root) {
    const files = named.length > 0 ? named : (await readIndex(root)).staged.map((file) => (0,external_node_path_.join)(root, file));
    const touched = projects.filter((project) => files.some((file) => (0,command_project/* isBelow */.Yw)(file, project)));
    const chosen = touched.length > 0 ? touched : projects.slice(0, 1);
    const ownerOf = (file) => chosen.find((project) => (0,command_project/* isBelow */.Yw)(file, project)) ?? chosen[0];
    return chosen.map((directory) => ({ directory, files: files.filter((file) => ownerOf(file) === directory) }));
}
function flakeAbove(project, folder) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(project, "flake.nix")))
        return [];
    const path = (0,external_node_path_.relative)(folder, project);
    return [
        `The flake above, ${path}/flake.nix. Run nixgate --working-directory ${path}, ` +
            "or let nixgate init write a nixgate.toml there, which is found from any folder below.",
    ];
}

;// CONCATENATED MODULE: ./.build/command/run.js




















/** Checks what the flags ask for, and prints the report. Gives the exit status. */
async function runChecks(flags) {
    const scopes = await readScopes(flags, process.cwd());
    if (scopes.length > 1 && (flags.switches.has("json") || flags.values["sarif-file"])) {
        const folders = (0,wording/* listed */.KE)(scopes.map(({ settings }) => (0,external_node_path_.relative)(process.cwd(), settings.workingDirectory)));
        throw new errors/* UsageError */.eb(`A report is for one folder, and this run is for ${folders}. Give --working-directory.`);
    }
    let status = 0;
    for (const scope of scopes) {
        if (!cancel/* cancellation */.WN.aborted)
            status = Math.max(status, await runScope(scope, flags, scopes.length > 1));
    }
    return status;
}
async function runScope(scope, { switches, subcommand }, isOneOfSeveral) {
    const { settings } = scope;
    (0,environment/* withholdSecrets */.RK)(settings.secrets);
    (0,environment/* withholdSecrets */.RK)(settings.pushSecrets);
    const redact = (0,report_redact/* redactor */.$p)(settings);
    const terminal = new TerminalDisplay(redact, (0,settings_settings/* isSet */.vM)(settings, "flake-check") ? {} : { "flake-check": "plan" });
    const say = (line) => terminal.say(line);
    if (isOneOfSeveral)
        say(`In ${(0,external_node_path_.relative)(process.cwd(), settings.workingDirectory)}:`);
    if (switches.has("verbose") || process.env.RUNNER_DEBUG === "1") {
        (0,debug/* showDebugLog */.xN)((text) => say(`debug: ${text}`));
        (0,origins/* describeOrigins */.B)(settings, "flags").forEach(say);
    }
    if (settings.base && settings.given.has("base"))
        await refuseUnknownBase(settings.workingDirectory, settings.base);
    const json = switches.has("json");
    const pusher = settings.pushCommand ? new (await /* loads cache-push-local */ __webpack_require__.e(/* import() */ 4967).then(__webpack_require__.bind(__webpack_require__, 64967))).LocalPush(settings) : undefined;
    const choice = { revision: settings.base, notAfter: startOfRange(), asCommitted: scope.source === "index" };
    let base;
    const host = {
        cache: pusher,
        display: new NewFailures(terminal),
        scriptOutput: json ? "stderr" : "stdout",
        baseline: (workspace) => (base = localBaseline(workspace, choice)),
    };
    const check = () => checkScope(scope, host);
    const result = switches.has("fix") ? await fixUntilSettled(check, say) : adviseOnFixes(await check());
    const { outcome: checked, advice } = subcommand === "plan" ? await judgePlan(result, await base) : result;
    const outcome = settings.sarifFile ? (0,sarif/* withSarif */.I)(checked, settings.sarifFile) : checked;
    const isMissed = (stage) => wasAskedFor(stage, settings);
    const options = { paint: (0,style/* painterFor */.D)(process.stdout), redact, isMissed, advice };
    const { plan, findings } = outcome.report;
    // That finding says all that the empty plan would.
    if (plan && !json && !findings.some(({ rule }) => rule === noPlanRule)) {
        const { renderPlan } = await /* loads output-plan-terminal */ Promise.all(/* import() */[__webpack_require__.e(1704), __webpack_require__.e(6290)]).then(__webpack_require__.bind(__webpack_require__, 36290));
        process.stdout.write(`${renderPlan(plan, options.paint)}\n`);
    }
    process.stdout.write(json ? `${JSON.stringify(outcome.report, null, 2)}\n` : renderReport(outcome, options));
    if (json && switches.has("fix"))
        advice.forEach(say);
    await pusher?.push(say);
    return outcome.report.result === "passed" ? 0 : 1;
}
/** Nobody asks for Nix itself. A stage that needs it says if it is missing. */
function wasAskedFor(stage, settings) {
    return stage !== "install" && stage !== "outputs" && (0,settings_settings/* isSet */.vM)(settings, stage);
}

;// CONCATENATED MODULE: ./.build/output/help.js



const meaningColumn = 28;
const meaningLines = /\S.{0,71}(?=\s|$)/g;
const introductions = {
    main: `nixgate runs the CI of a Nix repository on your own machine.

Usage:
  nixgate                   Check everything, as the workflow does
  nixgate plan              ${subcommands.plan.meaning}
  nixgate init              ${subcommands.init.meaning}
  nixgate .#NAME...         Evaluate those hosts, or build those outputs
  nixgate FILE...           Run the formatter, ShellCheck and the lint rules on those files`,
    plan: `nixgate plan says what your change does to each host and package, and what in it is risky.
It evaluates the flake before and after the change, which need not be committed. It builds no
output, and runs no formatter, linter, command or script.

Usage:
  nixgate plan              Compare with the commit where you left the main branch
  nixgate plan .#NAME...    Compare only those hosts or outputs
  nixgate plan --base REV   Compare with that commit, such as HEAD~3`,
    init: `nixgate init writes a nixgate.toml and a workflow that fit this repository.
It runs nothing, and keeps any file that is there.

Usage:
  nixgate init`,
};
const endings = {
    main: `Settings come from nixgate.toml, and a flag wins over it.
Exit status: 0 passed, 1 failed, 2 bad usage.
For more, see nixgate --help-all, nixgate plan --help and nixgate init --help.`,
    plan: `It exits 1 for a risk that --fail-on-risks names, or if your change could not be compared at all.
For every flag, see nixgate plan --help-all.`,
    init: "Then run nixgate, to see what the workflow will say.",
};
/** The inputs' own words are written for workflows too. */
const shortMeanings = {
    build: "Also build these outputs, such as auto or packages.*.",
    exclude: "Leave out the files that match, as in .gitignore.",
    "working-directory": "The flake's folder.",
    base: "The git revision to compare with.",
    "fail-on-risks": "Exit 1 for a risk of these kinds, such as data,access or all.",
};
function isSwitch(name) {
    return name in switches;
}
function describeFlag(name) {
    if (isSwitch(name))
        return [`--${name}`, switches[name]];
    const { kind, meaning, default: usual } = (0,inputs/* describeInput */.eG)(name);
    const fallback = commandDefaults[name] ?? usual;
    if (kind.value === "true|false")
        return [`--${name}`, meaning];
    return [`--${name} ${kind.value}${kind.list ? "..." : ""}`, fallback ? `${meaning} Default: ${fallback}` : meaning];
}
function entry(flag, meaning) {
    const nextLine = `\n${" ".repeat(meaningColumn)}`;
    const head = flag.length + 3 > meaningColumn ? `  ${flag}${nextLine}` : `  ${flag}`.padEnd(meaningColumn);
    return head + meaning.replaceAll("`", "").match(meaningLines)?.join(nextLine);
}
function renderHelp(subcommand, isWhole) {
    const { common, rare } = subcommand ? subcommands[subcommand] : mainUsage;
    const list = (names, meanings = {}) => names.map((name) => entry(describeFlag(name)[0], meanings[name] ?? describeFlag(name)[1])).join("\n");
    const topic = subcommand ?? "main";
    const more = `More flags. Repeat one that ends in ... to give more values.\n${list(rare)}`;
    const parts = [introductions[topic], `Flags:\n${list(common, shortMeanings)}`, ...(isWhole ? [more] : [])];
    return `${[...parts, endings[topic]].join("\n\n")}\n`;
}

// EXTERNAL MODULE: ./.build/system/platform.js
var platform = __webpack_require__(19731);
// EXTERNAL MODULE: ./.build/system/version.js
var version = __webpack_require__(24014);
;// CONCATENATED MODULE: ./.build/bin/nixgate.js








async function command(args) {
    const flags = readFlags(args);
    const { switches, subcommand } = flags;
    const wantsHelp = switches.has("help") || switches.has("help-all");
    if (wantsHelp || switches.has("version")) {
        process.stdout.write(wantsHelp ? renderHelp(subcommand, switches.has("help-all")) : `nixgate ${version/* version */.r}\n`);
        return 0;
    }
    (0,platform/* refuseWindows */.C)();
    if (subcommand !== "init")
        return runChecks(flags);
    const { init } = await /* loads command-init-init */ Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2000)]).then(__webpack_require__.bind(__webpack_require__, 62000));
    process.stdout.write(`${(0,style/* inert */.t)((await init(flags, process.cwd())).join("\n"))}\n`);
    return 0;
}
async function main() {
    (0,cancel/* cancelOnSignals */.dJ)();
    // A reader that has seen enough, such as `head`, changes no verdict.
    for (const stream of [process.stdout, process.stderr])
        stream.on("error", () => { });
    const code = await command(process.argv.slice(2)).catch((error) => {
        process.stderr.write(cancel/* cancellation */.WN.aborted ? "nixgate cancelled.\n" : `nixgate: ${(0,style/* inert */.t)((0,errors/* describeError */.Uc)(error))}\n`);
        return error instanceof errors/* UsageError */.eb ? 2 : 1;
    });
    await (0,cancel/* exit */.NS)(code);
}


/***/ }),

/***/ 46645:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U3: () => (/* binding */ hasSettingsFile),
/* harmony export */   VP: () => (/* binding */ findProjectsIn),
/* harmony export */   Yw: () => (/* binding */ isBelow),
/* harmony export */   t1: () => (/* binding */ findProject)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _settings_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16130);
/* harmony import */ var _system_files_file_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41490);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79429);





function hasSettingsFile(folder) {
    return (0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_3__/* .statEntry */ .lS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _settings_file_js__WEBPACK_IMPORTED_MODULE_2__/* .settingsFileName */ .bH)) !== undefined;
}
/**
 * The nearest folder, from `start` upwards, that has a nixgate.toml or a flake.nix. Like Nix, it does not look past
 * the root of a git repository.
 */
function findProject(start) {
    if (hasSettingsFile(start) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(start, "flake.nix")))
        return start;
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(start);
    if (parent === start || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(start, ".git")))
        return undefined;
    // The file names commands to run, so it must not come from a folder such as /tmp, where anyone can put one.
    const isOpenToAll = ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(parent).mode & 0o002) !== 0 && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, ".git"));
    return isOpenToAll ? undefined : findProject(parent);
}
/** The folders of a repository that have a nixgate.toml, without those that lie in another. Absolute and sorted. */
async function findProjectsIn(root) {
    if (!(0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .hasGit */ .tG)())
        return [];
    const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", `*/${_settings_file_js__WEBPACK_IMPORTED_MODULE_2__/* .settingsFileName */ .bH}`];
    const files = (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .nulSeparated */ .sk)(await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .tryGit */ .Ii)(root, args, { env: { GIT_LITERAL_PATHSPECS: "0" } }));
    const folders = [...new Set(files.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file))))].filter(hasSettingsFile);
    return folders.filter((folder) => !folders.some((other) => isBelow(folder, other))).sort();
}
function isBelow(path, folder) {
    return path.startsWith(`${folder}/`);
}


/***/ }),

/***/ 86447:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ painterFor),
/* harmony export */   t: () => (/* binding */ inert)
/* harmony export */ });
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


/***/ })

};
