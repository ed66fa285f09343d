export const id = 7464;
export const ids = [7464];
export const modules = {

/***/ 86554:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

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



const spinner = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const frameMs = 100;
/** Where a line cannot be redrawn, how long a silence lasts before a sign of life. */
const quietMs = 15_000;
/** The run as it happens, on standard error: the stages' logs, and below them what is still being done. */
class TerminalDisplay {
    redact;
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
    unchanged: ["dim", "="],
};
const resultStyles = { passed: "green", failed: "red", cancelled: "yellow" };
const shownItems = 20;
/** The report for a person: the findings, the stages, what was not checked, and last the verdict, where the eye rests. */
function renderReport({ report, root }, options) {
    const { paint, redact, advice } = options;
    const excerpts = new Excerpts(root);
    const faults = report.findings.filter(({ rule }) => rule !== "cancelled");
    const findings = faults.map((finding) => findingLines(finding, excerpts, options));
    const stages = report.stages.flatMap((stage) => stageLines(stage, paint));
    const unchecked = report.stages
        .flatMap((stage) => stage.unchecked ?? [])
        .map((sentence) => `${paint("yellow", "Not checked:")} ${(0,style/* inert */.t)(redact(sentence))}`);
    const result = cancel/* cancellation */.WN.aborted ? "cancelled" : report.result;
    const verdict = paint(resultStyles[result], `nixgate ${result}`);
    const amount = faults.length > 0 ? ` with ${(0,wording/* count */.U9)(faults.length, "finding")}` : "";
    const lastLine = [`${verdict}${amount}.`, ...advice.map(style/* inert */.t)].join(" ");
    return `${[...findings, stages, [...unchecked, lastLine]].map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
function findingLines(finding, excerpts, options) {
    const { paint } = options;
    const { stage, level, rule } = finding;
    const [headline, ...details] = (0,style/* inert */.t)(finding.message).split("\n");
    const place = (0,style/* inert */.t)((0,report/* placeOf */.$t)(finding)).replaceAll("\n", "␊") || stage;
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
    const lines = [`${paint("blue", `${number} │`)} ${line}`];
    if (carets)
        lines.push(`${paint("blue", `${" ".repeat(number.length)} │`)} ${paint(levelStyles[finding.level], carets)}`);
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
// EXTERNAL MODULE: ./.build/system/debug.js
var debug = __webpack_require__(90669);
// EXTERNAL MODULE: ./.build/system/processes/environment.js
var environment = __webpack_require__(12257);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/git/git.js
var git = __webpack_require__(79429);
// EXTERNAL MODULE: ./.build/workspace/baseline.js
var baseline = __webpack_require__(76793);
// EXTERNAL MODULE: ./.build/workspace/history.js
var workspace_history = __webpack_require__(79728);
;// CONCATENATED MODULE: ./.build/workspace/local-baseline.js





const mainBranches = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];
/** The base for the command, which has no event to tell it: `revision`, or else where the checkout left the main branch. */
function localBaseline(workspace, revision) {
    return (0,baseline/* checkOutBase */.y2)(workspace, async () => {
        const history = await workspace_history/* History */.B.open(workspace.root);
        if (revision !== undefined) {
            const commit = await (0,baseline/* findRevision */.pV)(workspace.root, revision);
            if (!commit)
                throw new errors/* GateError */.ue(`"base" names ${revision}, which is no commit of the checkout`);
            return { history, commit, name: (0,baseline/* nameOfBase */.gK)(commit, revision) };
        }
        for (const branch of mainBranches) {
            const commit = (await (0,git/* tryGit */.Ii)(workspace.root, ["merge-base", branch, "HEAD"])).stdout.trim();
            if (commit)
                return { history, commit, name: `${(0,workspace_history/* shortName */.E)(commit)} of ${branch}` };
        }
        throw new errors/* GateError */.ue(`the checkout shares no commit with ${(0,wording/* listed */.KE)(mainBranches, "or")}`);
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/gate/run.js + 162 modules
var run = __webpack_require__(58226);
// EXTERNAL MODULE: ./.build/settings/settings.js
var settings_settings = __webpack_require__(1213);
// EXTERNAL MODULE: ./.build/workspace/workspace.js + 1 modules
var workspace_workspace = __webpack_require__(5444);
// EXTERNAL MODULE: ./.build/system/files/temporary.js
var temporary = __webpack_require__(46889);
;// CONCATENATED MODULE: ./.build/command/staged.js







/** `git commit --all` and `git commit FILE` show their hooks an index of their own. */
function gitOnIndex(root, args, files = []) {
    const { GIT_INDEX_FILE } = process.env;
    const env = { GIT_LFS_SKIP_SMUDGE: "1", ...(GIT_INDEX_FILE && { GIT_INDEX_FILE }) };
    return (0,git/* git */.$Y)(root, args, { env, input: files.map((file) => `${file}\0`).join("") });
}
async function readIndex(root) {
    const options = ["-z", "--porcelain", "--no-renames", "--untracked-files=normal", "--ignore-submodules=all"];
    const [status, listing] = await Promise.all([
        gitOnIndex(root, ["status", ...options]),
        gitOnIndex(root, ["ls-files", "-z"]),
    ]);
    // Each line has two letters: how the index differs from HEAD, and how the checkout differs from the index.
    const withLetters = (letters) => (0,git/* nulSeparated */.sk)(status).flatMap((line) => (letters.test(line.slice(0, 2)) ? line.slice(3).replace(/\/$/, "") : []));
    const [conflict] = withLetters(/U|AA|DD/);
    if (conflict)
        throw new errors/* UsageError */.eb(`${conflict} has a merge conflict. Resolve it, and git add it.`);
    // `git add --intent-to-add` lists a file that the commit would not hold.
    const intended = new Set(withLetters(/^ A/));
    return {
        entries: (0,git/* nulSeparated */.sk)(listing)
            .filter((file) => !intended.has(file))
            .sort(),
        staged: withLetters(/^[AMT]/),
        unstaged: new Set(withLetters(/\S$/)),
    };
}
async function stageFiles(root, files) {
    await gitOnIndex(root, ["update-index", "--add", "--remove", "-z", "--stdin"], files);
}
/**
 * A folder that holds the staged content: the checkout itself where nothing is unstaged, else a copy. Copying
 * thousands of files is slow, so only the folders that lead to `needed` or to an unstaged file are written, and the
 * others are links to the checkout's. Tools that write or follow no links need "all".
 */
async function stagedTree(root, index, needed) {
    if (index.unstaged.size === 0)
        return root;
    // An unstaged name may be a folder in the index, which must then be written too.
    const ends = [...(needed === "all" ? index.entries : needed), ...[...index.unstaged].map((name) => `${name}/`)];
    const written = new Set([".", ...ends.flatMap(foldersAbove)]);
    const files = index.entries.filter((file) => written.has((0,external_node_path_.dirname)(file)));
    const linked = new Set(index.entries.flatMap((file) => foldersAbove(file).find((folder) => !written.has(folder)) ?? []));
    const copy = (0,temporary/* temporaryFolder */.yy)("staged");
    (0,debug/* debug */.Yz)(`The checkout has unstaged changes, so ${(0,wording/* count */.U9)(files.length, "staged file")} go to ${copy}`);
    await gitOnIndex(root, ["checkout-index", `--prefix=${copy}/`, "-z", "--stdin"], files);
    for (const folder of linked) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(copy, folder)), { recursive: true });
        (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)(root, folder), (0,external_node_path_.join)(copy, folder));
    }
    return copy;
}
/** `a/b/c.nix` gives `a` and `a/b`. */
function foldersAbove(file) {
    return [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index));
}

;// CONCATENATED MODULE: ./.build/command/check.js








const shownFiles = 5;
async function checkScope(scope, host) {
    const { settings, staged } = scope;
    if (!staged && scope.files.length === 0) {
        const outcome = await (0,run/* runGate */.R)(settings, host);
        return { outcome: withUnchecked(outcome, scope.unchecked), checkout: outcome.root };
    }
    const whole = await (0,workspace_workspace/* openWorkspace */.O)(settings.workingDirectory, settings.exclude);
    const named = scope.files.map((file) => (0,external_node_path_.relative)(whole.root, file));
    const { workspace, unstaged } = await (staged ? openStaged : openNamed)(whole, named, settings);
    // Renames are found in the whole checkout: among a few files, every other one would look deleted.
    const outcome = await (0,run/* runGate */.R)(settings, { ...host, workspace, baseline: () => host.baseline(whole) });
    const unchecked = [...leftOut(workspace), ...scope.unchecked];
    return { outcome: withUnchecked(withChoiceNoted(outcome), unchecked), checkout: whole.root, unstaged };
}
async function openNamed(whole, named, { exclude }) {
    const { root, directory, isRepository } = whole;
    const outside = named.find((file) => file.startsWith("../") || !whole.isInside(file));
    if (outside) {
        throw new errors/* UsageError */.eb(`${(0,external_node_path_.join)(root, outside)} is not in ${directory}. Name its folder with --working-directory.`);
    }
    return { workspace: new workspace_workspace/* Workspace */.a(root, directory, isRepository, exclude, { files: new Set(named) }) };
}
async function openStaged(whole, named, settings) {
    if (!whole.isRepository)
        throw new errors/* UsageError */.eb(`--staged needs git and a repository, and ${whole.root} is in none.`);
    const index = await readIndex(whole.root);
    const tracked = new Set(index.entries);
    const untracked = named.find((file) => !tracked.has(file));
    if (untracked)
        throw new errors/* UsageError */.eb(`${untracked} is not staged. Run git add on it, or leave --staged out.`);
    const files = named.length > 0 ? named : index.staged;
    const runsTools = ["flake-check", "format", "commands", "scripts"].some((name) => (0,settings_settings/* isSet */.vM)(settings, name));
    const root = await stagedTree(whole.root, index, runsTools ? "all" : files);
    const directory = (0,external_node_path_.join)(root, whole.prefix);
    (0,external_node_fs_.mkdirSync)(directory, { recursive: true });
    const choice = { files: new Set(files), entries: index.entries };
    return {
        workspace: new workspace_workspace/* Workspace */.a(root, directory, root === whole.root, settings.exclude, choice),
        unstaged: index.unstaged,
    };
}
function leftOut(workspace) {
    const chosen = [...(workspace.choice?.files ?? [])];
    if (chosen.length === 0)
        return ["Any file, as nothing is staged. Run git add first."];
    const outside = chosen.filter((file) => !workspace.isInside(file));
    const excluded = chosen.filter((file) => workspace.isInside(file) && workspace.isExcluded(file));
    return [
        ...(outside.length > 0 ? [`${(0,wording/* firstOf */.Ku)(outside, shownFiles)}, outside ${workspace.prefix}.`] : []),
        ...(excluded.length > 0 ? [`${(0,wording/* firstOf */.Ku)(excluded, shownFiles)}, which "exclude" leaves out.`] : []),
    ];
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

// EXTERNAL MODULE: ./.build/system/files/file-state.js
var file_state = __webpack_require__(41490);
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
        applyChanges(round.checkout, safe);
        const files = safe.map(({ file }) => file);
        for (const file of files)
            say(`Fixed ${file}`);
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
/**
 * A hook manager puts unstaged work aside as a patch against the index. If we changed the index, that patch might no
 * longer apply.
 */
function isInHook() {
    return Boolean(process.env.GIT_INDEX_FILE || process.env.PRE_COMMIT);
}
/** A fix that is right for the staged text may be wrong beside the unstaged text, so such a file is left alone. */
function splitChanges({ outcome, unstaged }) {
    const changes = (0,fixes/* allChanges */.l)(outcome);
    const partlyStaged = changes.map(({ file }) => file).filter((file) => unstaged?.has(file));
    const advice = `--fix leaves ${(0,wording/* firstOf */.Ku)(partlyStaged, fix_shownFiles)} alone until the unstaged changes there are staged or stashed.`;
    return {
        safe: changes.filter(({ file }) => !unstaged?.has(file)),
        heldBack: partlyStaged.length > 0 ? [advice] : [],
    };
}

// EXTERNAL MODULE: ./.build/settings/inputs.js
var inputs = __webpack_require__(87109);
// EXTERNAL MODULE: ./.build/command/project.js
var command_project = __webpack_require__(46645);
;// CONCATENATED MODULE: ./.build/command/scope.js









const stages = ["flake-check", "format", "shellcheck", "lint"];
/** They choose among the flake's outputs, as `.#NAME` does. */
const outputChoosers = ["checks", "build", "skip", "shard", "systems"];
function readScope({ values, switches, operands }, folder) {
    const staged = switches.has("staged");
    const targets = operands.filter(isTarget).map((operand) => operand.slice(".#".length));
    const files = operands.filter((operand) => !isTarget(operand)).map((operand) => findFile(operand));
    const checksFiles = staged || files.length > 0;
    if (checksFiles && targets.length > 0)
        throw new errors/* UsageError */.eb(".#NAME cannot go with files or --staged.");
    // A plain run moves up only to a nixgate.toml, so that it keeps its meaning in a repository that has none.
    const project = values["working-directory"] ? undefined : (0,command_project/* findProject */.t)(folder);
    const readsFile = project !== undefined && !values.config && (0,command_project/* hasSettingsFile */.U)(project);
    const above = readsFile || checksFiles || targets.length > 0 ? project : undefined;
    const directory = values["working-directory"] || above || (checksFiles ? (0,git/* findGitRoot */.ky)(folder) : undefined);
    const settings = (0,settings_settings/* readSettings */.sb)({ ...values, "working-directory": directory }, folder, (0,environment/* stepEnvironment */.aK)(), targets);
    if (targets.length > 0)
        return { ...forTargets(settings), files, staged };
    if (checksFiles)
        return { ...forFiles(settings, staged), files, staged };
    const missesFlake = project && project !== settings.workingDirectory && (0,settings_settings/* isSet */.vM)(settings, "flake-check");
    return { settings, files, staged, unchecked: missesFlake ? flakeAbove(project, folder) : [] };
}
function isTarget(operand) {
    return operand.startsWith(".#") && operand.length > ".#".length;
}
function findFile(name) {
    const quoted = JSON.stringify(name);
    if (!(0,external_node_fs_.existsSync)(name)) {
        const advice = name.includes(".") && !name.includes("#") ? "" : " An output is named as .#NAME. See --help.";
        throw new errors/* UsageError */.eb(`There is no file ${quoted}.${advice}`);
    }
    if ((0,external_node_fs_.statSync)(name).isFile())
        return (0,external_node_fs_.realpathSync)(name);
    throw new errors/* UsageError */.eb(`${quoted} is not a file. A folder goes after --working-directory.`);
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
/** The formatter has to be built, which is too slow for a commit hook. */
function forFiles(settings, staged) {
    const rest = without(settings, ["flake-check", "commands", "plan", ...(staged ? ["format"] : [])]);
    // A stage that must apply to the repository need not apply to each of its files.
    const relaxed = stages.filter((name) => rest[(0,settings_settings/* fieldOf */._F)(name)] === "true" && !rest.given.has(name));
    const modes = Object.fromEntries(relaxed.map((name) => [(0,settings_settings/* fieldOf */._F)(name), "auto"]));
    const others = staged ? "Files that are not staged" : "Other files";
    const leftOut = ["flake-check", "format", "commands"].filter((name) => (0,settings_settings/* isSet */.vM)(settings, name) && !(0,settings_settings/* isSet */.vM)(rest, name));
    const unchecked = [`${(0,wording/* listed */.KE)([others, ...leftOut])}. Plain nixgate checks it all.`];
    return { settings: { ...rest, ...modes }, unchecked };
}
/** Turns those stages off, and those settings to their defaults. What a flag asks for stays. */
function without(settings, names) {
    const withDependants = (name) => inputs/* inputNames */.vj.filter((other) => other === name || (0,inputs/* describeInput */.eG)(other).needs === name || (name === "plan" && other === "fail-on-risks"));
    const groups = names.map(withDependants).filter((group) => !group.some((name) => settings.given.has(name)));
    const off = (0,settings_settings/* readSettings */.sb)({ ...Object.fromEntries(stages.map((name) => [name, "false"])), config: "none" }, "/", {});
    const fields = Object.fromEntries(groups.flat().map((name) => [(0,settings_settings/* fieldOf */._F)(name), off[(0,settings_settings/* fieldOf */._F)(name)]]));
    const unused = new Set([...settings.unused, ...groups.flat().filter((name) => settings.file?.entries.has(name))]);
    const rest = { ...settings, ...fields, unused };
    // Making sure that the named shell exists would evaluate the flake.
    const isShellIdle = rest.commands.length + rest.formatCommands.length === 0 && !rest.given.has("dev-shell");
    return isShellIdle ? { ...rest, devShell: off.devShell } : rest;
}

;// CONCATENATED MODULE: ./.build/command/run.js













/** Checks what the flags ask for, and prints the report. Gives the exit status. */
async function runChecks(flags) {
    const scope = readScope(flags, process.cwd());
    const { settings } = scope;
    (0,environment/* withholdSecrets */.RK)(settings.secrets);
    (0,environment/* withholdSecrets */.RK)(settings.pushSecrets);
    const redact = (0,report_redact/* redactor */.$p)(settings);
    const terminal = new TerminalDisplay(redact);
    const say = (line) => terminal.say(line);
    const verbose = flags.switches.has("verbose") || process.env.RUNNER_DEBUG === "1";
    if (verbose)
        (0,debug/* showDebugLog */.xN)((text) => say(`debug: ${text}`));
    if (verbose || settings.file)
        (0,origins/* describeOrigins */.B)(settings, "flags").forEach(say);
    const json = flags.switches.has("json");
    const pusher = settings.pushCommand ? new (await /* loads cache-push-local */ __webpack_require__.e(/* import() */ 4967).then(__webpack_require__.bind(__webpack_require__, 64967))).LocalPush(settings) : undefined;
    const host = {
        cache: pusher,
        display: new NewFailures(terminal),
        scriptOutput: json ? "stderr" : "stdout",
        baseline: (workspace) => localBaseline(workspace, settings.base),
    };
    const check = () => checkScope(scope, host);
    const { outcome: checked, advice } = flags.switches.has("fix")
        ? await fixUntilSettled(check, say)
        : adviseOnFixes(await check());
    const outcome = settings.sarifFile ? (0,sarif/* withSarif */.I)(checked, settings.sarifFile) : checked;
    const options = { paint: (0,style/* painterFor */.D)(process.stdout), redact, advice };
    if (outcome.report.plan && !json) {
        const { renderPlan } = await /* loads output-plan-terminal */ Promise.all(/* import() */[__webpack_require__.e(1704), __webpack_require__.e(6290)]).then(__webpack_require__.bind(__webpack_require__, 36290));
        process.stdout.write(`${renderPlan(outcome.report.plan, options.paint)}\n`);
    }
    process.stdout.write(json ? `${JSON.stringify(outcome.report, null, 2)}\n` : renderReport(outcome, options));
    if (json && flags.switches.has("fix"))
        advice.forEach(say);
    await pusher?.push(say);
    return outcome.report.result === "passed" ? 0 : 1;
}

;// CONCATENATED MODULE: ./.build/settings/flags.js




/** The flags that are no inputs. */
const switches = {
    fix: "Apply every automatic fix, and check again.",
    staged: "Check the staged files, with their staged content.",
    json: "Print the report as JSON.",
    verbose: "Log every command that is run, and each decision.",
    help: "Print the help.",
    version: "Print the version.",
};
const switchNames = Object.keys(switches);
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
    for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
        const [, flag, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(argument === "-h" ? "--help" : argument) ?? [];
        const asSwitch = switchNames.find((candidate) => candidate === flag);
        if (argument === "--")
            operands.push(...rest.splice(0));
        else if (flag === undefined)
            operands.push(argument);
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
    return { values: { ...values, "install-from": installFrom }, switches: chosen, operands };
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

;// CONCATENATED MODULE: ./.build/output/help.js


const meaningColumn = 34;
const meaningLines = /\S.{0,84}(?=\s|$)/g;
function entry(flag, meaning) {
    const nextLine = `\n${" ".repeat(meaningColumn)}`;
    const head = flag.length + 4 > meaningColumn ? `  ${flag}${nextLine}` : `  ${flag}`.padEnd(meaningColumn);
    return head + meaning.replaceAll("`", "").match(meaningLines)?.join(nextLine);
}
function renderHelp() {
    const own = Object.entries(switches).map(([name, meaning]) => entry(`--${name}`, meaning));
    const flags = inputs/* inputNames */.vj.flatMap((name) => {
        const { kind, meaning, actionOnly, default: usual } = (0,inputs/* describeInput */.eG)(name);
        const fallback = commandDefaults[name] ?? usual;
        const flag = `--${name} ${kind.value}${kind.list ? "..." : ""}`;
        return actionOnly ? [] : entry(flag, fallback ? `${meaning} Default: ${fallback}` : meaning);
    });
    return `Usage: nixgate [FLAG]...            check everything, as the workflow does
       nixgate [FLAG]... .#NAME...  evaluate those hosts, or build those outputs
       nixgate [FLAG]... FILE...    run format, shellcheck and lint on those files
       nixgate --staged [FLAG]...   run shellcheck and lint on what would be committed
       nixgate init                 write a nixgate.toml and a workflow that fit this repository

Runs the whole CI of a Nix repository: nix flake check, the formatter, ShellCheck (inside Nix strings too), its own
rules, and then your scripts. It takes its settings from the nixgate.toml in this folder or above. It changes no file
without --fix, and installs nothing without --install-from.

${own.join("\n")}

The action's inputs, which win over nixgate.toml. Repeat a flag that ends in ... to give more values. "auto" runs a
stage where it applies, and "true" fails where it does not.

${flags.join("\n")}

Examples:
  nixgate --fix
  nixgate .#web1
  nixgate --flake-check false --shellcheck-severity warning --exclude 'vendor/'
  TOKEN=... nixgate --scripts ci/deploy.nixsh --vars STAGE=test --secrets TOKEN

Exit status: 0 passed, 1 failed, 2 bad usage.
`;
}

// EXTERNAL MODULE: ./.build/system/platform.js
var platform = __webpack_require__(19731);
// EXTERNAL MODULE: ./.build/system/version.js
var version = __webpack_require__(24014);
;// CONCATENATED MODULE: ./.build/bin/nixgate.js








async function command(args) {
    const flags = readFlags(args);
    const { switches, operands } = flags;
    if (switches.has("help") || switches.has("version")) {
        process.stdout.write(switches.has("help") ? renderHelp() : `nixgate ${version/* version */.r}\n`);
        return 0;
    }
    (0,platform/* refuseWindows */.C)();
    // A commit hook may be handed a file of that name.
    if (operands[0] !== "init" || switches.has("staged"))
        return runChecks(flags);
    const { init } = await /* loads command-init-init */ __webpack_require__.e(/* import() */ 5420).then(__webpack_require__.bind(__webpack_require__, 15420));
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
/* harmony export */   U: () => (/* binding */ hasSettingsFile),
/* harmony export */   t: () => (/* binding */ findProject)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _settings_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16130);
/* harmony import */ var _system_files_file_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41490);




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


/***/ }),

/***/ 63753:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OK: () => (/* binding */ fixedOutput),
/* harmony export */   Tm: () => (/* binding */ DerivationReader),
/* harmony export */   vY: () => (/* binding */ isFloating)
/* harmony export */ });
/* unused harmony export parseDerivation */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);


/** Throws unless the text is a whole .drv file. */
function parseDerivation(text) {
    // A derivation that needs another's dynamic outputs has the second form, which starts with a version.
    const opening = /^(Derive|DrvWithVersion)\(/.exec(text)?.[1] ?? malformed();
    const fields = list(new TermScanner(text, opening.length).whole());
    const [outputs, inputDrvs, inputSrcs, system, builder, args, variables] = fields.slice(opening === "Derive" ? 0 : 1);
    const env = table(variables, ([value]) => string(value));
    const json = env.get("__json");
    const structuredAttrs = json ? JSON.parse(json) : undefined;
    return {
        name: String(structuredAttrs?.name ?? env.get("name") ?? ""),
        outputs: table(outputs, ([path, algo, hash]) => ({
            path: string(path),
            hashAlgo: string(algo),
            hash: string(hash),
        })),
        inputDrvs: table(inputDrvs, ([wanted]) => outputNames(list(wanted))),
        inputSrcs: list(inputSrcs).map(string),
        system: string(system),
        builder: string(builder),
        args: list(args).map(string),
        env,
        structuredAttrs,
    };
}
/** The one output of a fixed-output derivation, which is how Nix downloads. Undefined for any other derivation. */
function fixedOutput(derivation) {
    const out = derivation?.outputs.get("out");
    return out?.path && out.hash ? out : undefined;
}
/** Whether it is content-addressed or needs one that is, so that only a realisation tells its outputs. */
function isFloating(derivation) {
    return [...(derivation?.outputs.values() ?? [])].some(({ path, hash }) => !path && hash !== "impure");
}
/** Reads .drv files from the store, each once. */
class DerivationReader {
    known = new Map();
    /** Undefined if it was not evaluated on this machine, is still being written, or lies in a store elsewhere. */
    read(path) {
        try {
            const derivation = this.known.get(path) ?? parseDerivation((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8"));
            this.known.set(path, derivation);
            return derivation;
        }
        catch {
            return undefined;
        }
    }
    /** The derivations with all that building them takes, by path. One that cannot be read is left out. */
    closure(roots) {
        const closure = new Map();
        const reached = new Set(roots);
        for (const path of reached) {
            const derivation = this.read(path);
            if (!derivation)
                continue;
            closure.set(path, derivation);
            for (const input of derivation.inputDrvs.keys())
                reached.add(input);
        }
        return closure;
    }
}
const escapes = { n: "\n", r: "\r", t: "\t" };
const closers = { "[": "]", "(": ")" };
class TermScanner {
    text;
    at;
    constructor(text, at) {
        this.text = text;
        this.at = at;
    }
    whole() {
        const term = this.term();
        return this.at === this.text.length ? term : malformed();
    }
    term() {
        const opener = this.text.charAt(this.at++);
        if (opener === '"')
            return this.quoted();
        const closer = closers[opener] ?? malformed();
        const terms = [];
        while (this.text[this.at] !== closer) {
            if (terms.length > 0 && this.text[this.at++] !== ",")
                malformed();
            terms.push(this.term());
        }
        this.at++;
        return terms;
    }
    quoted() {
        let end = this.text.indexOf('"', this.at);
        while (end >= 0 && this.isEscaped(end))
            end = this.text.indexOf('"', end + 1);
        if (end < 0)
            malformed();
        const raw = this.text.slice(this.at, end);
        this.at = end + 1;
        return raw.includes("\\") ? raw.replace(/\\(.)/gs, (_, code) => escapes[code] ?? code) : raw;
    }
    isEscaped(position) {
        let backslashes = 0;
        while (this.text[position - backslashes - 1] === "\\")
            backslashes++;
        return backslashes % 2 === 1;
    }
}
function malformed() {
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue("This is not a whole .drv file.");
}
function string(term) {
    return typeof term === "string" ? term : malformed();
}
function list(term) {
    return typeof term === "object" ? term : malformed();
}
/** A list of tuples, by the first member of each. */
function table(term, toValue) {
    const rows = list(term).map(list);
    return new Map(rows.map((row) => [string(row[0]), toValue(row.slice(1))]));
}
/** Either `["dev","out"]`, or `(["dev"],[("out",...)])` where `out` is itself a derivation with outputs. */
function outputNames(wanted) {
    const [plain, dynamic] = wanted;
    if (typeof plain !== "object")
        return wanted.map(string);
    return [...new Set([...plain.map(string), ...table(dynamic, list).keys()])];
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


/***/ }),

/***/ 65903:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DN: () => (/* binding */ addTo),
/* harmony export */   Gq: () => (/* binding */ reachable),
/* harmony export */   Xy: () => (/* binding */ batches)
/* harmony export */ });
function addTo(groups, key, entry) {
    const group = groups.get(key);
    if (group)
        group.push(entry);
    else
        groups.set(key, [entry]);
}
/** The starts and all that `next` leads to from them, the nearest first. */
function reachable(starts, next) {
    const reached = new Set(starts);
    for (const entry of reached)
        for (const other of next(entry))
            reached.add(other);
    return reached;
}
/** Keeps each command line within the system's limit. */
function batches(entries, size = 1000) {
    const length = Math.ceil(entries.length / size);
    return Array.from({ length }, (_, index) => entries.slice(index * size, (index + 1) * size));
}


/***/ }),

/***/ 43322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ readTextOrEmpty)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

/** Empty if the file is absent or cannot be read. */
function readTextOrEmpty(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8");
    }
    catch {
        return "";
    }
}


/***/ }),

/***/ 77416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ isRunning)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);

/** Also true of another user's process, which we may not signal. */
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorCode */ .CA)(error) === "EPERM";
    }
}


/***/ })

};
