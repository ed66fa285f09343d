export const id = 9908;
export const ids = [9908];
export const modules = {

/***/ 64973:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   Zr: () => (/* binding */ downward),
/* harmony export */   lu: () => (/* binding */ FileNames)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** Finds files by how their paths end, as a tool prints them from a folder that the log does not name. */
class FileNames {
    byName = new Map();
    constructor(files) {
        for (const file of files)
            if (!this.byName.get((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file))?.push(file))
                this.byName.set((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file), [file]);
    }
    endingIn(path) {
        return (this.byName.get((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)) ?? []).filter((file) => file === path || file.endsWith(`/${path}`));
    }
}
/** A relative path without the steps up, which a tool in a build folder prints. */
function downward(path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.normalize)(path).replace(/^(?:\.\.\/)+/, "");
}
/**
 * Which of the files that end in `path` a tool meant: the only one, or the one whose folder `script` names, as in
 * `cd backend`, or else the one in the folder where the tool started.
 */
function choose(files, path, script, isAtStart) {
    if (files.length < 2)
        return files[0];
    const words = new Set(script.split(/[\s"'`;&|()=,]+/).map((word) => word.replace(/^(?:.*source|\.)\/|\/$/g, "")));
    const entered = files.filter((file) => !isAtStart(file) && file !== path && words.has(file.slice(0, -path.length - 1)));
    const likely = entered.length > 0 ? entered : files.filter(isAtStart);
    return likely.length === 1 ? likely[0] : undefined;
}


/***/ }),

/***/ 69313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ locateReports)
});

// EXTERNAL MODULE: ./.build/report/differences.js
var differences = __webpack_require__(67641);
// EXTERNAL MODULE: ./.build/report/hunks.js
var report_hunks = __webpack_require__(16208);
;// CONCATENATED MODULE: ./.build/readers/locate/diff-findings.js


function diffFindings(file, before, changes, rule) {
    const after = applyChanges((0,differences/* splitLines */.uz)(before), changes);
    const hunks = after === undefined ? [] : (0,report_hunks/* hunkFindings */.h)(file, before, after, "The check");
    if (hunks.length > 0)
        return rule === "unformatted" ? hunks : hunks.map(({ fix, ...hunk }) => ({ ...hunk, rule }));
    // The log loses carriage returns and the ends of very long lines, and then the diff no longer applies.
    return changes.map(({ line, removed }) => ({
        rule,
        level: "error",
        message: "The check changes this file here. Its log has the diff.",
        file,
        line: Math.max(removed.length > 0 ? line : line - 1, 1),
    }));
}
/** Undefined unless every removed line is where the diff says. */
function applyChanges(lines, changes) {
    let [text, at] = ["", 0];
    for (const { line, removed, added } of changes) {
        const fits = line > at && line <= lines.length + 1 && removed.every((old, index) => old === lines[line - 1 + index]);
        if (!fits)
            return undefined;
        text += lines.slice(at, line - 1).join("") + added.join("");
        at = line - 1 + removed.length;
    }
    return text + lines.slice(at).join("");
}

;// CONCATENATED MODULE: ./.build/readers/locate/findings.js

/** For one log. Past this, the log itself is the better read. */
const mostReported = 1000;
/** Those of the reports that are about the repository's files, errors first. */
async function locateReports(reports, files) {
    const findings = new Map();
    const isError = ({ level = "error" }) => level === "error";
    for (const report of [...reports.filter(isError), ...reports.filter((other) => !isError(other))]) {
        if (findings.size >= mostReported)
            break;
        // Jest, for one, prints every failure again at the end.
        for (const finding of await locate(report, files))
            findings.set(JSON.stringify(finding), finding);
    }
    // A diff says where a file is unformatted, which outdoes the news that it is.
    const all = [...findings.values()];
    const withLines = new Set(all.filter(({ line }) => line).map(({ file, rule }) => `${rule} ${file}`));
    return all.filter(({ file, rule, line }) => line || !withLines.has(`${rule} ${file}`));
}
async function locate(report, files) {
    const { rule, message, url, level = "error", changes, otherwise = [] } = report;
    const words = { rule, message, url, level };
    for (const place of [report, ...otherwise]) {
        const file = await files.fileOf(place.path, (candidate) => fits(place, files.read(candidate)));
        const source = file === undefined ? undefined : files.read(file);
        if (file === undefined || !source)
            continue;
        if (changes)
            return diffFindings(file, source.text, changes, rule);
        return [{ ...words, file, line: place.line ?? lineOfUse(place, source), column: place.column || undefined }];
    }
    const place = await files.elsewhere?.(report);
    return place ? [{ ...words, ...place }] : [];
}
function fits(place, source) {
    const { line = 1, quoted, use } = place;
    if (!source || line < 1 || line > source.lineCount + 1)
        return false;
    if (use && !source.text.includes(use.name))
        return false;
    // Tools expand tabs, escape other characters, and shorten long lines.
    const plain = (text) => text.replace(/[^!-~]/g, "");
    return quoted === undefined || /\.\.\.|<U\+/.test(quoted) || plain(source.line(line)).includes(plain(quoted));
}
/** The first mention of the name after its user's own. */
function lineOfUse({ use }, source) {
    if (!use?.name)
        return undefined;
    const mentions = (name, after) => [...source.text.matchAll(new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}${after}`, "g"))].map(({ index }) => index);
    const [definition = 0] = use.inside ? mentions(use.inside, "\\s*\\([^;{}]*\\{") : [];
    const at = mentions(use.name, "(?![\\w$])").find((index) => index >= definition);
    return at === undefined ? undefined : source.position(at).line;
}


/***/ }),

/***/ 59908:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  prepareCommands: () => (/* binding */ prepareCommands)
});

// EXTERNAL MODULE: ./.build/nix/dev-shell.js + 1 modules
var dev_shell = __webpack_require__(33954);
// EXTERNAL MODULE: ./.build/nix/nix.js
var nix_nix = __webpack_require__(51373);
// EXTERNAL MODULE: ./.build/nix/outputs.js
var nix_outputs = __webpack_require__(11472);
// EXTERNAL MODULE: ./.build/readers/build-log.js
var build_log = __webpack_require__(74138);
// EXTERNAL MODULE: ./.build/readers/index.js + 28 modules
var readers = __webpack_require__(88481);
// EXTERNAL MODULE: ./.build/readers/locate/findings.js + 1 modules
var locate_findings = __webpack_require__(69313);
// EXTERNAL MODULE: ./.build/report/stale-fixes.js
var stale_fixes = __webpack_require__(71182);
// EXTERNAL MODULE: ./.build/system/files/temporary.js
var temporary = __webpack_require__(46889);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
// EXTERNAL MODULE: ./.build/system/processes/environment.js
var environment = __webpack_require__(12257);
// EXTERNAL MODULE: ./.build/system/processes/pipe.js
var pipe = __webpack_require__(97046);
// EXTERNAL MODULE: ./.build/system/processes/process.js + 1 modules
var process = __webpack_require__(42423);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/nix/log/sources.js
var sources = __webpack_require__(91517);
// EXTERNAL MODULE: ./.build/readers/locate/file-names.js
var file_names = __webpack_require__(64973);
// EXTERNAL MODULE: ./.build/system/text/source-text.js
var source_text = __webpack_require__(4875);
;// CONCATENATED MODULE: ./.build/stages/commands/log-files.js




/** The checkout's files as `command` left them. Build output and installed packages are not among them. */
async function checkoutFiles(workspace, command) {
    const { root, directory, prefix } = workspace;
    const names = new file_names/* FileNames */.lu(await workspace.entries());
    const texts = new Map();
    return {
        async fileOf(printed, fits) {
            const direct = (0,external_node_path_.relative)(root, (0,external_node_path_.resolve)(directory, printed));
            if (printed.startsWith("/"))
                return names.endingIn(direct).includes(direct) && fits(direct) ? direct : undefined;
            const path = (0,file_names/* downward */.Zr)(printed);
            const local = prefix ? command.replace(/\S+/g, (word) => `${word} ${(0,external_node_path_.join)(prefix, word)}`) : command;
            return (0,file_names/* choose */.Sw)(names.endingIn(path).filter(fits), path, local, (file) => file === direct);
        },
        read(file) {
            const text = texts.has(file) ? undefined : (0,sources/* readRegular */.VX)((0,external_node_path_.join)(root, file));
            if (!texts.has(file))
                texts.set(file, text === undefined ? undefined : new source_text/* SourceText */.D(text));
            return texts.get(file);
        },
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.build/nix/flake.js
var nix_flake = __webpack_require__(73287);
;// CONCATENATED MODULE: ./.build/stages/commands/shell.js





/** Builds the flake's devShell, else shell.nix, else nothing. */
async function buildShell({ settings, workspace, tools, log }) {
    const file = (0,external_node_path_.join)(workspace.directory, "shell.nix");
    const bare = "with no dev shell";
    if (!workspace.flakeFile && !(0,external_node_fs_.existsSync)(file))
        return { where: bare, nix: await tools.nix().catch(() => undefined) };
    const nix = await tools.nix();
    const flake = await (0,nix_flake/* openFlake */.og)(nix, workspace.directory);
    log.progress("building the dev shell");
    const outputs = new nix_outputs.FlakeOutputs(flake, settings.flakeArgs, log.progress);
    const shell = workspace.flakeFile && (await (0,dev_shell/* buildFlakeShell */.w6)(outputs, settings.devShell));
    if (shell)
        return { where: `in devShells.${settings.devShell}`, nix, shell };
    if (!(0,external_node_fs_.existsSync)(file))
        return { where: bare, nix };
    // nixpkgs' lib.inNixShell reads this variable.
    const asNixShell = { ...nix, variables: { ...nix.variables, IN_NIX_SHELL: "impure" } };
    try {
        const ofFile = new nix_outputs.FlakeOutputs({ ...flake, nix: asNixShell }, [], log.progress);
        return { where: "in shell.nix", nix, shell: await (0,dev_shell/* buildFileShell */.Pd)(ofFile, file) };
    }
    catch (error) {
        if (!(error instanceof nix_outputs.ToolFailure) || error.explained.line || !error.explained.file)
            throw error;
        throw new nix_outputs.ToolFailure({ ...error.explained, file: (0,external_node_path_.join)(workspace.prefix, "shell.nix") }, error.log);
    }
}

;// CONCATENATED MODULE: ./.build/stages/commands/stage.js















const notFoundStatus = 127;
/** Starts building the dev shell, which may overlap other stages. The result runs the commands, which may not. */
function prepareCommands(context) {
    const building = buildShell(context);
    building.catch(() => { }).finally(() => context.log.progress(""));
    return async () => {
        try {
            return await runAll(context, await building);
        }
        catch (error) {
            if (!(error instanceof nix_outputs.ToolFailure))
                throw error;
            const note = "the dev shell failed";
            const [reason] = error.message.split("\n", 1);
            const items = context.settings.commands.map((name) => ({ name, status: "blocked", note: reason }));
            const message = [error.message, (0,build_log/* endOfLog */.T)(error.log, 15, 2000)].filter(Boolean).join("\n");
            return { note, items, findings: [{ ...error.explained, message, level: "error" }] };
        }
    };
}
async function runAll(context, site) {
    const shell = await enterShell(context, site);
    const runs = [];
    for (const command of context.settings.commands)
        runs.push(await runOne(context, command, shell, site));
    const items = runs.map(({ item }) => item);
    const failed = items.filter(({ status }) => status === "failed").length;
    const ran = items.filter(({ seconds }) => seconds !== undefined).length;
    return {
        note: `${(0,wording/* count */.U9)(ran, "command")} ran ${site.where}${failed > 0 ? `: ${failed} failed` : ""}`,
        items,
        findings: runs.flatMap((run) => run.findings()),
    };
}
async function enterShell({ workspace, log }, { nix, shell }) {
    const env = { ...(0,environment/* stepEnvironment */.aK)(), ...(nix && (0,nix_nix/* nixEnvironment */.pE)(nix)) };
    if (!shell)
        return { launcher: [], env };
    log.progress("entering the dev shell");
    const options = {
        cwd: workspace.directory,
        env: { ...env, TMPDIR: (0,temporary/* commandTemporaryFolder */.$5)() },
        rule: "command-failed",
    };
    return (0,dev_shell/* enter */.Ve)(shell, options, log.write);
}
async function runOne({ workspace, log }, command, shell, site) {
    if (cancel/* cancellation */.WN.aborted)
        return withoutFindings({ name: command, status: "skipped", note: cancel/* neverStarted */.wK });
    log.progress(command);
    log.write(`$ ${command}`);
    const output = new build_log/* BuildLog */.N();
    const show = (lines) => {
        for (const line of lines)
            output.add(line);
        log.write(lines.join("\n"));
    };
    const started = performance.now();
    const options = { cwd: workspace.directory, env: shell.env };
    const exit = await (0,pipe/* runWithLines */.h)((0,dev_shell/* commandLine */.ay)(command, shell), options, show).catch(cancel/* ifCancelled */.lC);
    const seconds = Math.round(performance.now() - started) / 1000;
    const text = output.text().trimEnd();
    const item = {
        name: command,
        seconds,
        log: (0,build_log/* endOfLog */.T)(text, 100, 16 << 10) || undefined,
        derivation: site.shell?.derivation,
    };
    if (!exit)
        return withoutFindings({ ...item, status: "skipped", note: cancel/* stillRunning */.K_ });
    if (exit.code === 0)
        return withoutFindings({ ...item, status: "passed" });
    const ending = (0,process/* describeExit */.KE)(exit);
    const advice = exit.code === notFoundStatus ? ` It ran ${site.where}, where a program that it needs is missing.` : "";
    const message = [`"${command}" ${ending}.${advice}`, (0,build_log/* endOfLog */.T)(text, 15, 2000)].filter(Boolean).join("\n");
    const files = await (0,cancel/* windDown */.zq)(() => checkoutFiles(workspace, command)).catch(cancel/* ifCancelled */.lC);
    const located = files ? await (0,locate_findings/* locateReports */.u)((0,readers.readLog)(text), files) : [];
    const findings = [{ rule: "command-failed", level: "error", message }, ...located];
    return { item: { ...item, status: "failed", note: ending }, findings: (0,stale_fixes/* watchFixes */.P)(workspace.root, findings) };
}
function withoutFindings(item) {
    return { item, findings: () => [] };
}


/***/ })

};
