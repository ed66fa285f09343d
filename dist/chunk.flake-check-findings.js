export const id = 4377;
export const ids = [4377];
export const modules = {

/***/ 39503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ comparable)
/* harmony export */ });
/**
 * A message without what differs between two copies of a repository: where they lie, the numbers of lines and of
 * entries, and the store's hashes. `roots` are their folders.
 */
function comparable(message, roots) {
    return roots
        .reduce((text, root) => text.replaceAll(`${root}/`, ""), message)
        .replace(/(?:\/[^\s/'"`\u2018]+)*\/(?:[0-9a-z]{32}-)+source\/|\u00ab[^\u00bb\n]*\u00bb\//g, "")
        .replace(/\b[0-9a-z]{32}-|(?<=\.nix)(?::\d+)+|(?<=\[definition )[^\]]*/g, "");
}


/***/ }),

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

/***/ 14377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findingsOf: () => (/* binding */ findingsOf)
});

// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(73287);
// EXTERNAL MODULE: ./.build/nix/log/causes/explained.js
var explained = __webpack_require__(17526);
// EXTERNAL MODULE: ./.build/nix/log/causes/machine.js
var machine = __webpack_require__(22849);
// EXTERNAL MODULE: ./.build/nix/log/causes/network.js
var network = __webpack_require__(27294);
// EXTERNAL MODULE: ./.build/nix/log/explain.js + 2 modules
var explain = __webpack_require__(24274);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: ./.build/nix/log/advice.js + 2 modules
var advice = __webpack_require__(66323);
// EXTERNAL MODULE: ./.build/nix/log/causes/checkout.js
var checkout = __webpack_require__(76970);
// EXTERNAL MODULE: ./.build/nix/log/failed-build.js
var failed_build = __webpack_require__(59775);
// EXTERNAL MODULE: ./.build/nix/log/place/derivations.js
var derivations = __webpack_require__(36009);
// EXTERNAL MODULE: ./.build/nix/log/place/mentions.js
var place_mentions = __webpack_require__(67140);
// EXTERNAL MODULE: ./.build/nix/log/place/sites.js
var sites = __webpack_require__(30387);
// EXTERNAL MODULE: ./.build/readers/build-log.js
var build_log = __webpack_require__(74138);
// EXTERNAL MODULE: ./.build/readers/index.js + 28 modules
var readers = __webpack_require__(88481);
// EXTERNAL MODULE: ./.build/nix/log/place/bindings.js
var bindings = __webpack_require__(22157);
// EXTERNAL MODULE: ./.build/nix/syntax/strings.js
var syntax_strings = __webpack_require__(95030);
// EXTERNAL MODULE: ./.build/nix/log/sources.js
var log_sources = __webpack_require__(91517);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/recipe.js

/** A .drv file, which tells what went into a build. Every version of Nix writes it alike. */
class Recipe {
    text;
    constructor(text) {
        this.text = text;
    }
    /** An unreadable file gives a recipe that holds only its name. */
    static async read(nix, derivation) {
        return new Recipe((await (0,log_sources/* readStored */.CL)(nix, derivation)) ?? derivation);
    }
    holds(text) {
        // A .drv file escapes quotes, backslashes and line ends as JSON does.
        return this.text.includes(JSON.stringify(text).slice(1, -1));
    }
    /** The value of a string attribute. */
    attribute(name) {
        const structured = this.variable("__json");
        const value = structured ? JSON.parse(structured)[name] : this.variable(name);
        return typeof value === "string" ? value : undefined;
    }
    /** The paths in the same store that it names, other than derivations. */
    paths() {
        const store = /"(\/[^"]*?\/)[0-9a-z]{32}-/.exec(this.text)?.[1];
        const names = store ? this.text.split(store).map((rest) => /^[0-9a-z]{32}-[\w+.?=-]+/.exec(rest)?.[0]) : [];
        return [...new Set(names)].flatMap((name) => (name && !name.endsWith(".drv") ? [store + name] : []));
    }
    variable(name) {
        const opening = `("${name}","`;
        const start = this.text.lastIndexOf(opening);
        if (start < 0)
            return undefined;
        let end = start + opening.length;
        while (end < this.text.length && this.text[end] !== '"')
            end += this.text[end] === "\\" ? 2 : 1;
        const escapes = { n: "\n", r: "\r", t: "\t" };
        return this.text.slice(start + opening.length, end).replace(/\\(.)/g, (_, code) => escapes[code] ?? code);
    }
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/places/command.js




/** Each gives words that the failed command has on its line. */
const complaints = [
    /: line \d+: (\S+): (?:command not found|No such file or directory|Permission denied)$/,
    // coreutils and its kin
    /^([a-z][\w-]*): (?:[^'\u2018:]*['\u2018]([^'\u2019]+)['\u2019]|([^\s:]+): No such file)/,
    /^substituteStream\(\).*: ERROR: pattern (.+) doesn't match anything/,
];
/** The line of a build's own script that ran the command with which its log ends, if only one can have. */
async function placeOfCommand({ derivation, log }, sources) {
    const last = log.split("\n").findLast((line) => line.trim() && !line.includes(": pop_var_context: ")) ?? "";
    const said = complaints.map((complaint) => complaint.exec(last)).find(Boolean) ?? [];
    const words = said.slice(1).flatMap((word) => word?.replace(/\\(.)/g, "$1") ?? []);
    const [first] = words;
    if (!first)
        return undefined;
    const recipe = await Recipe.read(sources.flake.nix, derivation);
    const strings = await (0,sites/* findSites */.AG)(sources, (text) => words.every((word) => text.includes(word)), (node) => node.kind === "string" && node.parts.every((part) => part.kind !== "text" || recipe.holds(part.value)));
    const asWord = new RegExp(`(?<![\\w/.$-])${first.replace(/[^\w\s]/g, "\\$&")}(?![\\w/.=-])`, "g");
    const places = new Map();
    for (const { file, source, node } of strings) {
        const parts = node.kind === "string" ? node.parts : [];
        const runs = parts.flatMap((part) => (part.kind === "text" ? part.runs.filter(syntax_strings/* isVerbatim */.pt) : []));
        // A string that is only the word is a name, unless a phase is set to it.
        const isName = runs.length === 1 && runs[0]?.text === first && !/Phase$/.test((0,bindings/* keysAround */.Ci)(node).at(-1) ?? "");
        for (const run of isName ? [] : runs) {
            for (const { index } of run.text.matchAll(asWord)) {
                const place = { file, ...source.position(run.start + index) };
                const line = source.line(place.line);
                if (!/^\s*#/.test(line) && words.every((word) => line.includes(word)))
                    places.set(`${file}:${place.line}`, place);
            }
        }
    }
    return (0,sites/* only */.j6)([...places.values()]);
}

// EXTERNAL MODULE: ./.build/nix/store-path.js
var store_path = __webpack_require__(71367);
// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(37732);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var walk = __webpack_require__(86667);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/hash.js





/** Where tools such as niv, npins and nvfetcher keep hashes. */
const dataFile = /\.(?:json|toml|ya?ml|lock|txt|hash|sha256)$/;
/** The finding for a hash mismatch: on the hash and with the right one as its fix, where the hash can be found. */
async function hashFinding(failure, sources) {
    const [, specified, got] = /specified:\s+(\S+)\s+got:\s+(\S+)/.exec(failure.message) ?? [];
    const finding = { rule: "hash-mismatch", level: "error" };
    if (!specified || !got)
        return { ...finding, message: failure.message };
    const message = `The hash of ${(0,failed_build/* nameOfDerivation */.w2)(failure.derivation)} is wrong.\nspecified: ${specified}\n      got: ${got}`;
    const candidates = await findCandidates(specified, got, sources);
    const likeliest = candidates.length > 1 ? await narrow(candidates, failure.derivation, sources) : candidates;
    const [chosen] = likeliest;
    if (!chosen)
        return { ...finding, message };
    const range = chosen.source.range(chosen.start, chosen.end);
    // A fix in the wrong one of two places would break what was right.
    const fix = likeliest.length === 1 ? [{ ...range, text: chosen.replacement }] : undefined;
    return { ...finding, message, file: chosen.file, ...range, fix };
}
async function findCandidates(specified, got, sources) {
    const [wrong, right] = [spellings(specified), spellings(got)];
    const isPlaceholder = /^\w+-A+=*$/.test(specified);
    const candidates = [];
    const mayHold = (text) => wrong.some((form) => text.includes(form)) || (isPlaceholder && /fake(?:Hash|Sha)|""/.test(text));
    for (const { file, source, root } of await sources.parsed(mayHold)) {
        (0,walk/* walk */.G)(root, (node) => {
            const value = (0,query/* stringValue */.r$)(node)?.replace(/^\w+:/, "");
            const holdsIt = (value !== undefined && wrong.includes(value)) || (isPlaceholder && standsForPlaceholder(node));
            // The definition of lib.fakeHash is no use of it.
            if (!holdsIt || /^fake/.test(boundName(node)))
                return true;
            candidates.push({ file, source, node, start: node.start, end: node.end, replacement: `"${got}"` });
            return false;
        });
    }
    for (const file of (await sources.files()).filter((name) => dataFile.test(name) && !name.endsWith("flake.lock"))) {
        const source = sources.read(file);
        const form = wrong.findIndex((text) => source?.text.includes(text));
        const [text, replacement] = [wrong[form], right[form]];
        if (!source || !text || !replacement)
            continue;
        for (let start = source.text.indexOf(text); start >= 0; start = source.text.indexOf(text, start + text.length)) {
            candidates.push({ file, source, start, end: start + text.length, replacement });
        }
    }
    return candidates;
}
function standsForPlaceholder(node) {
    if (node.kind === "string")
        return node.parts.length === 0 && /(?:hash|sha256|sha512)$/i.test(boundName(node));
    const isReference = node.kind === "select" || (node.kind === "variable" && node.parent?.kind !== "inherit");
    return isReference && /^fake(?:Hash|Sha256|Sha512)$/.test((0,query/* dottedName */._P)(node).at(-1) ?? "");
}
function boundName({ parent }) {
    return parent?.kind === "binding" ? (parent.path.at(-1)?.name ?? "") : "";
}
/**
 * One hash is often pasted in several places. The right one stands among strings that went into the derivation,
 * such as its URL, so this widens the view around each until one fits better than the others.
 */
async function narrow(all, derivation, sources) {
    const recipe = await Recipe.read(sources.flake.nix, derivation);
    let left = all.map((candidate) => ({ candidate, around: candidate.node }));
    while (left.length > 1 && left.some(({ around }) => around)) {
        const scored = left.map(({ candidate, around }) => {
            let wider = around?.parent;
            while (wider && wider.kind !== "set" && wider.kind !== "call")
                wider = wider.parent;
            return { candidate, around: wider, score: wider ? fit(wider, candidate.node, recipe) : 0 };
        });
        const best = Math.max(...scored.map(({ score }) => score));
        left = scored.filter(({ score }) => score === best);
    }
    return left.map(({ candidate }) => candidate);
}
/** The share of the strings in `scope` that the derivation holds. */
function fit(scope, hash, recipe) {
    let [found, all] = [0, 0];
    (0,walk/* walk */.G)(scope, (node) => {
        if (node.kind !== "string" || node === hash)
            return;
        for (const part of node.parts) {
            if (part.kind !== "text")
                continue;
            all++;
            if (recipe.holds(part.value))
                found++;
        }
    });
    return all === 0 ? 1 : found / all;
}
/** An SRI hash, and the same in base 64, in hexadecimal and in Nix's base 32. */
function spellings(sri) {
    const base64 = sri.slice(sri.indexOf("-") + 1);
    const bytes = Buffer.from(base64, "base64");
    if (bytes.length < 16)
        return [sri];
    return [sri, base64, bytes.toString("hex"), (0,store_path/* toNix32 */.eN)(bytes)];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/readers/locate/findings.js + 1 modules
var findings = __webpack_require__(69313);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.build/readers/locate/file-names.js
var file_names = __webpack_require__(64973);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/log-paths.js




/** Where a build unpacks or copies its source, in the sandbox and out of it. */
const inBuildFolder = /^(?:\/build|\/.*\/nix-(?:build-[^/]*|\d+-\d+)(?:\/build)?)\/(.+)$/;
const inStore = /^\/.*?\/[0-9a-z]{32}-([^/]+)(?:\/(.+))?$/;
/** The attributes that may say in which folder of its source a build works. */
const steering = [
    "sourceRoot",
    "modRoot",
    "buildAndTestSubdir",
    "buildCommand",
    "preBuild",
    "buildPhase",
    "preCheck",
    "checkPhase",
];
/** Finds the user's file behind a path in one build's log. */
class LogPaths {
    sources;
    names;
    inputs;
    script;
    hasSource;
    texts = new Map();
    constructor(sources, files, recipe) {
        this.sources = sources;
        this.names = new file_names/* FileNames */.lu(files);
        this.inputs = recipe.paths();
        this.script = steering.map((name) => recipe.attribute(name) ?? "").join("\n");
        this.hasSource = recipe.attribute("src") !== undefined;
    }
    async fileOf(printed, fits) {
        const path = (0,external_node_path_.normalize)(printed);
        if (!path.startsWith("/"))
            return this.findRelative((0,file_names/* downward */.Zr)(path), fits);
        const built = inBuildFolder.exec(path)?.[1];
        if (built)
            return this.findRelative(built.slice(built.indexOf("/") + 1), fits) ?? this.findRelative(built, fits);
        const own = await this.sources.fileOf(path);
        if (own !== undefined)
            return fits(own) ? own : undefined;
        const [, storeName, below = storeName] = inStore.exec(path) ?? [];
        const text = below && (0,log_sources/* readRegular */.VX)(path);
        if (!below || !text)
            return undefined;
        // An installed copy, as in a Python package's site-packages, keeps only the end of its path.
        const copies = this.names.endingIn((0,external_node_path_.basename)(below)).filter((file) => fits(file) && this.hasText(file, [text]));
        return copies.length === 1 ? copies[0] : copies.find((file) => `/${file}`.endsWith(`/${below}`));
    }
    /** The build may be of another project with a file of the same name, so its inputs have the last word. */
    findRelative(path, fits) {
        const candidates = this.names.endingIn(path).filter(fits);
        if (candidates.length === 0)
            return undefined;
        const given = candidates.filter((file) => endingsOf(file).some((end) => this.hasText(file, this.inInputs(end))));
        const atTop = this.inInputs(path);
        if (given.length > 0)
            return (0,file_names/* choose */.Sw)(given, path, this.script, (file) => this.hasText(file, atTop));
        // A store elsewhere cannot be read, and a script may reach the files by way of another.
        if (atTop.length > 0 || (this.hasSource && this.inputs.some(external_node_fs_.existsSync)))
            return undefined;
        const inFlake = (0,external_node_path_.join)((0,external_node_path_.dirname)(this.sources.flakeFile), path);
        return (0,file_names/* choose */.Sw)(candidates, path, this.script, (file) => file === (candidates.includes(inFlake) ? inFlake : path));
    }
    /** The texts that the build's inputs have at that path, or as a file of that name. */
    inInputs(path) {
        const texts = this.texts.get(path) ??
            this.inputs.flatMap((input) => (0,log_sources/* readRegular */.VX)(input.endsWith(`-${path}`) ? input : (0,external_node_path_.join)(input, path)) ?? []);
        this.texts.set(path, texts);
        return texts;
    }
    hasText(file, texts) {
        return texts.some((text) => (0,log_sources/* isSameText */.cZ)(text, this.sources.read(file)?.text));
    }
}
/** Whether a file of the repository went into a build, by itself or in a folder. */
function isAmongInputs(file, recipe) {
    const holds = (input) => input.endsWith(`-${(0,external_node_path_.basename)(file)}`) || endingsOf(file).some((ending) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(input, ending)));
    return recipe.paths().some(holds);
}
/** `a/b/c`, `b/c` and `c`: a build's source may be any folder above the file. */
function endingsOf(file) {
    return file.split("/").map((_, from, names) => names.slice(from).join("/"));
}

// EXTERNAL MODULE: ./.build/nix/log/throw-site.js
var throw_site = __webpack_require__(58499);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/script.js



const shellFile = /\.(?:ba)?sh$|(?:^|\/)[^./]+$/;
/**
 * Finds the source of a line of a built script. The writers' headers differ between nixpkgs releases, and an
 * interpolation may add lines, so this goes by the text: the line with the most matching neighbours wins.
 */
async function placeInSource(script, sources) {
    const wanted = script.lines[script.line - 1];
    if (!wanted?.trim())
        return undefined;
    let best;
    for (const origin of await findOrigins(wanted, sources)) {
        for (const [index, literals] of origin.lines.entries()) {
            if (!(0,throw_site/* canSpell */.zJ)(textsOf(literals), wanted))
                continue;
            const agreeing = countAgreeing(origin, index, script, -1) + countAgreeing(origin, index, script, 1);
            const spelled = textsOf(literals).join("").length / wanted.length;
            const score = agreeing + spelled + (isNamed(origin, script.name) ? 1.5 : 0);
            if (best && score <= best.score)
                continue;
            const offset = offsetIn(literals, wanted, [...wanted].slice(0, script.column - 1).join("").length);
            best = { score, place: { file: origin.file, ...origin.source.position(offset) } };
        }
    }
    return best?.place;
}
async function findOrigins(wanted, sources) {
    const origins = [];
    const words = wanted.match(/\w+/g) ?? [""];
    for (const { file, source, root } of await sources.parsed((text) => words.some((word) => text.includes(word)))) {
        (0,walk/* walk */.G)(root, (node) => {
            if (node.kind !== "string")
                return;
            const isRelated = node.parts.some((part) => part.kind === "text" && words.some((word) => part.value.includes(word)));
            if (isRelated)
                origins.push({ file, source, node, lines: linesOfString(node) });
        });
    }
    // `text = builtins.readFile ./deploy.sh`
    for (const file of (await sources.files()).filter((name) => shellFile.test(name))) {
        const source = sources.read(file);
        if (!source?.text.includes(wanted))
            continue;
        const lines = new LineSplitter();
        lines.add(source.text, (index) => index);
        origins.push({ file, source, lines: lines.end(source.text.length) });
    }
    return origins;
}
function linesOfString({ parts, end }) {
    const lines = new LineSplitter();
    for (const part of parts) {
        if (part.kind === "interpolation")
            lines.interpolate(part.start);
        else
            for (const run of part.runs)
                lines.add(run.text, (index) => run.start + ((0,syntax_strings/* isVerbatim */.pt)(run) ? index : 0));
    }
    return lines.end(end);
}
class LineSplitter {
    literal = { text: "", offsets: [] };
    lines = [[this.literal]];
    add(text, offsetOf) {
        for (let index = 0; index < text.length; index++) {
            this.literal.offsets.push(offsetOf(index));
            if (text[index] === "\n")
                this.lines.push([this.next()]);
            else if (text[index] !== "\r")
                this.literal.text += text[index];
        }
    }
    interpolate(offset) {
        this.literal.offsets.push(offset);
        this.lines.at(-1)?.push(this.next());
    }
    end(offset) {
        this.literal.offsets.push(offset);
        return this.lines;
    }
    next() {
        this.literal = { text: "", offsets: [] };
        return this.literal;
    }
}
function textsOf(literals) {
    return literals.map(({ text }) => text);
}
/** How many lines in a row, in one direction, are the same in the origin and in the script. */
function countAgreeing({ lines }, index, script, step) {
    for (let distance = 1;; distance++) {
        const literals = lines[index + step * distance];
        const built = script.lines[script.line - 1 + step * distance];
        if (!literals || built === undefined)
            return distance - 1;
        const texts = textsOf(literals);
        const isBlank = texts.every((text) => !text.trim());
        if (!(isBlank ? texts.length > 1 || !built.trim() : (0,throw_site/* canSpell */.zJ)(texts, built)))
            return distance - 1;
    }
}
/** Whether the call around the string gives the script's name. */
function isNamed({ source, node }, name) {
    let call = node;
    while (call && call.kind !== "call")
        call = call.parent;
    return call !== undefined && source.text.slice(call.start, call.end).includes(`"${name}"`);
}
/** The source offset of the character at `index` of the built line. Inside an interpolation, that of its `${`. */
function offsetIn(literals, built, index) {
    let [from, offset] = [0, 0];
    for (const [number, { text, offsets }] of literals.entries()) {
        const isLast = number > 0 && number === literals.length - 1;
        const start = isLast ? built.length - text.length : built.indexOf(text, from);
        if (index < start)
            break;
        offset = offsets[Math.min(index - start, text.length)] ?? offset;
        from = start + text.length;
    }
    return offset;
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/places/in-log.js






/** The findings in a failed build's log that are about the user's files. */
async function findingsInLog(derivation, reports, sources) {
    if (reports.length === 0)
        return [];
    const recipe = await Recipe.read(sources.flake.nix, derivation);
    const paths = new LogPaths(sources, await sources.files(), recipe);
    const inScript = async ({ path, line, column = 1, script }) => {
        if (!script || line === undefined)
            return undefined;
        const isOwnOutput = path.startsWith(recipe.attribute("out") ?? "\0") || path.includes((0,failed_build/* nameOfDerivation */.w2)(derivation));
        const lines = scriptLines(isOwnOutput ? recipe.attribute("text") : undefined, line, script.quoted);
        return placeInSource({ name: (0,external_node_path_.basename)((0,failed_build/* nameOfDerivation */.w2)(path)), lines, line, column }, sources);
    };
    return (0,findings/* locateReports */.u)(reports, {
        fileOf: (printed, fits) => paths.fileOf(printed, fits),
        read: (file) => sources.read(file),
        elsewhere: inScript,
    });
}
function scriptLines(text, line, quoted) {
    const known = text?.replaceAll("\r", "").split("\n") ?? [];
    const lines = quoted === undefined || known[line - 1] === quoted ? known : [];
    if (quoted !== undefined)
        lines[line - 1] = quoted;
    return lines;
}

// EXTERNAL MODULE: ./.build/stages/flake-check/places/untold.js
var untold = __webpack_require__(3972);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/build-failure.js
















const shownNames = 10;
const [shownLines, shownCharacters] = [15, 2000];
/** The findings for one failed build. The first is an error that names it. */
async function findingsOfBuild(culprit, sources) {
    const [first, ...rest] = await readFailure(culprit, sources);
    if (!first || first.rule === "machine")
        return first ? [first] : [];
    const recipe = await Recipe.read(sources.flake.nix, culprit.derivation);
    const text = (0,build_log/* endOfLog */.T)(culprit.log, shownLines, shownCharacters);
    const notes = await (0,checkout/* checkoutNotes */.s)({ text, isInput: (file) => isAmongInputs(file, recipe) }, sources);
    return [{ ...first, message: [first.message, ...notes].join("\n") }, ...rest];
}
async function readFailure(culprit, sources) {
    const { derivation, cause, message, failed, log } = culprit;
    const names = (0,wording/* firstOf */.Ku)(failed.map(({ name }) => name), shownNames);
    const subject = names || `The dependency ${(0,failed_build/* nameOfDerivation */.w2)(derivation)}`;
    const fault = (0,machine.machineFault)({ message, trace: [], text: message });
    if (fault?.rule === "machine")
        return [{ ...fault, level: "error" }];
    if (cause === "machine")
        return [describeMachine(subject, message)];
    const reports = (0,readers.readLog)(log);
    const found = cause === "hash" ? [await hashFinding(culprit, sources)] : await findingsInLog(derivation, reports, sources);
    const [first, ...rest] = found;
    // A build that was killed or ran out of time did not end over what its log says.
    const hasExited = /exit code (?!137\b)|gave no reason/.test(message) && !fault;
    if (first?.level === "error" && (cause === "hash" || (hasExited && (0,untold/* isAllTold */.l)(log, reports, found)))) {
        // The message of a wrong hash has the dependency's name.
        return [{ ...first, fails: names || (cause === "hash" ? undefined : (0,failed_build/* nameOfDerivation */.w2)(derivation)) }, ...rest];
    }
    const failure = describeFailure(subject, culprit, found);
    // A dependency that is a package of the repository is at fault itself, and not the check that needs it.
    const naming = names ? undefined : await (0,derivations/* derivationNamed */.Hx)((0,failed_build/* nameOfDerivation */.w2)(derivation), sources);
    const own = naming?.node.kind === "binding" ? (0,sites/* placeOfSite */.Uw)(naming) : undefined;
    const place = (await placeOfCommand(culprit, sources)) ?? own;
    return [{ ...failure, message: await (0,place_mentions/* withoutPrefixes */.xj)(failure.message, sources), ...place }, ...found];
}
function describeFailure(subject, { message, log }, found) {
    const reason = (0,failed_build/* reasonIn */.YY)(message);
    const whole = log.trimEnd();
    const end = (0,build_log/* endOfLog */.T)(whole, shownLines, shownCharacters);
    const earlier = (0,untold/* untoldFailures */.y)(whole.slice(0, whole.length - end.replace(/^\u2026\n/, "").length), found);
    const told = (rule, advice) => ({
        rule,
        level: "error",
        message: [`${subject} failed: ${reason}.${advice}`, earlier, end].filter(Boolean).join("\n"),
    });
    if (/signal 9\b|exit code 137\b/.test(reason)) {
        return told("out-of-memory", ` It was killed, most likely because the machine ran out of memory. ${advice/* memoryAdvice */.w}`);
    }
    return machine.fullDisk.test(message) || machine.fullDisk.test(end)
        ? told("disk-full", `\nThe machine's disk is full. ${machine.diskAdvice}`)
        : told("build-failed", "");
}
function describeMachine(subject, message) {
    const [required = [], available = []] = [...message.matchAll(/\{(.*?)\}/g)].map(([, list = ""]) => list.split(", "));
    const missing = required.filter((feature) => feature && !available.includes(feature));
    const remote = 'add a remote builder with "builders" in "nix-config", or leave it out with "skip"';
    const features = (0,wording/* listed */.KE)(missing.map((feature) => `"${feature}"`));
    const lacks = `${subject} needs the system ${missing.length > 1 ? "features" : "feature"} ${features}, which this machine lacks.`;
    if (missing.includes("kvm")) {
        const advice = `A NixOS VM test needs a /dev/kvm that Nix may use: run on a machine that has one, ${remote}.`;
        const emulation = 'To run it slowly without, set "extra-system-features = kvm" in "nix-config".';
        return { rule: "missing-feature", level: "error", message: `${lacks} ${advice} ${emulation}` };
    }
    if (missing.length > 0) {
        const advice = `Set "extra-system-features = ${missing.join(" ")}" in "nix-config", ${remote}.`;
        return { rule: "missing-feature", level: "error", message: `${lacks} ${advice}` };
    }
    const advice = `Run on a machine that can, ${remote}.`;
    return { rule: "wrong-system", level: "error", message: `${subject} cannot be built here. ${advice}\n${message}` };
}

// EXTERNAL MODULE: ./.build/nix/log/comparable.js
var comparable = __webpack_require__(39503);
// EXTERNAL MODULE: ./.build/report/report.js
var report = __webpack_require__(90255);
// EXTERNAL MODULE: ./.build/system/debug.js
var debug = __webpack_require__(90669);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(18481);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
// EXTERNAL MODULE: ./.build/nix/log/place/options.js
var place_options = __webpack_require__(42965);
// EXTERNAL MODULE: ./.build/nix/log/place/statement.js
var statement = __webpack_require__(96874);
// EXTERNAL MODULE: ./.build/nix/quote.js
var quote = __webpack_require__(17602);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/module-system.js






/** For a path, the files that define its option. A path such as `users.users.al.uid` goes on below the option. */
const filesOfOption = `let
  descend = set: path:
    if set._type or null == "option" then set.files
    else if path != [ ] && set ? \${builtins.head path} then descend set.\${builtins.head path} (builtins.tail path)
    else [ ];
  attempt = files: let tried = builtins.tryEval (builtins.deepSeq files files); in if tried.success then tried.value else [ ];
in host: path: attempt (map toString (descend host.options or { } path))`;
/** Where a host's own modules set the first option of a message that they do set. */
async function askModuleSystem(message, sources, ask) {
    const options = (0,statement/* optionsIn */.Im)(message);
    if (options.length === 0)
        return undefined;
    const paths = options.map(quote/* nixList */.k).join(" ");
    const answer = await ask(`host: map ((${filesOfOption}) host) [ ${paths} ]`);
    for (const [index, steps] of options.entries()) {
        const files = Array.isArray(answer) ? answer[index] : undefined;
        const mentions = await (0,place_mentions/* mentionsIn */.TV)(Array.isArray(files) ? files.join("\n") : "", sources);
        const matches = mentions.flatMap(({ file }) => (0,place_options/* optionIn */.p7)(file, { steps, isDeclaration: false }, sources));
        // An option with no value leaves the set that should hold it.
        const [best] = matches.filter(({ left }) => left <= 1).sort((a, b) => a.left - b.left);
        if (best)
            return { option: (0,flake/* attributePath */.iq)(steps.slice(0, steps.length - best.left)), place: (0,sites/* placeOfSite */.Uw)(best) };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/places/change/bisect.js
/**
 * Finds the part of a change that brings a failure, as `git bisect` finds a commit: it adds the parts to the base in
 * order, and looks for the one with which the failure first shows.
 *
 * That may only be the part that lets the mistake show, such as the declaration of an option or an import. It is then
 * kept in every trial, and the search goes on among the parts before it.
 *
 * A `suspect` is tried first: if the failure goes with it alone, one evaluation has settled it.
 */
async function bisect(all, trial, suspect) {
    const isGoneWithout = async (part) => (await trial(all.filter((other) => !withParents(other).includes(part)))) === "gone";
    if (suspect && !suspect.isSwitch && (await isGoneWithout(suspect)))
        return { kind: "cause", part: suspect };
    const needed = [];
    let candidates = inTurn(all);
    let bestSoFar;
    for (;;) {
        const kept = needed.flatMap(withParents);
        const tryFirst = (length) => trial([...kept, ...candidates.slice(0, length)]);
        if ((await tryFirst(0)) === "same") {
            const [part, another] = needed;
            if (!part)
                return { kind: "old" };
            return bestSoFar ?? (another ? { kind: "unsure", parts: needed } : { kind: "cause", part });
        }
        let [low, high] = [0, candidates.length];
        while (high - low > 1) {
            const middle = cutBetween(low, high, candidates);
            const result = await tryFirst(middle);
            if (!result)
                return bestSoFar ?? { kind: "unsure", parts: candidates.slice(low, high) };
            if (result === "same")
                high = middle;
            else
                low = middle;
        }
        const part = candidates[low];
        // The copy may not fail as the checkout did, even with all of the change.
        if (!part || (await tryFirst(high)) !== "same")
            return bestSoFar ?? { kind: "unsure", parts: needed };
        if ((await tryFirst(low)) === "gone" || (await isGoneWithout(part))) {
            if (!part.isSwitch)
                return { kind: "cause", part };
            bestSoFar ??= { kind: "cause", part };
        }
        needed.push(part);
        candidates = candidates.slice(0, low).filter((other) => !withParents(part).includes(other));
    }
}
function withParents(part) {
    return part.parent ? [...withParents(part.parent), part] : [part];
}
/** A part inside another shares its turn, unless it has its own. It never comes before the one that holds it. */
function inTurn(parts) {
    const rank = ({ turn, parent }) => {
        const own = turn === "first" ? 0 : turn === "last" ? 2 : 1;
        return parent ? Math.max(turn || isFile(parent) ? own : 0, rank(parent)) : own;
    };
    return parts.toSorted((a, b) => rank(a) - rank(b));
}
function isFile({ undo }) {
    return undo.some((step) => !("text" in step));
}
/** Half a set often fails for what it lacks, so the cut goes between whole parts while there are several. */
function cutBetween(low, high, parts) {
    const cuts = parts.slice(low + 1, high).map((part, index) => ({
        at: low + 1 + index,
        depth: withParents(part).filter((outer) => outer !== part && !isFile(outer)).length,
    }));
    const offCentre = (at) => Math.abs(at - (low + high) / 2);
    return cuts.sort((a, b) => a.depth - b.depth || offCentre(a.at) - offCentre(b.at))[0]?.at ?? high;
}

// EXTERNAL MODULE: ./.build/system/files/copier.js
var copier = __webpack_require__(91930);
// EXTERNAL MODULE: ./.build/system/files/file-state.js
var file_state = __webpack_require__(41490);
// EXTERNAL MODULE: ./.build/system/files/temporary.js
var temporary = __webpack_require__(46889);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/change/copy.js







/** Nix copies all of it to the store for each evaluation. */
const largestCopy = 200 << 20;
/** The files that Nix sees, in a temporary folder in which parts of the change can be left out. */
class TrialCopy {
    checkout;
    root = (0,temporary/* temporaryFolder */.yy)("trial");
    edited = [];
    constructor(checkout) {
        this.checkout = checkout;
    }
    static async of(sources) {
        const { root } = sources.flake;
        const files = await sources.files();
        const size = files.reduce((sum, file) => sum + ((0,file_state/* statEntry */.lS)((0,external_node_path_.join)(root, file))?.size ?? 0), 0);
        if (size > largestCopy)
            throw new errors/* GateError */.ue(`the repository is larger than ${(0,wording/* byteSize */.mz)(largestCopy)}`);
        const copy = new TrialCopy(root);
        await new copier/* Copier */.T(root, copy.root).copyAll(files);
        return copy;
    }
    /** Makes it the checkout without these parts, whatever was left out before. */
    leaveOut(parts) {
        const undone = Map.groupBy(parts.flatMap(({ undo }) => undo), ({ file }) => file);
        for (const file of new Set([...this.edited, ...undone.keys()])) {
            this.write(file, afterUndoing(undone.get(file) ?? [], (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(this.checkout, file))));
        }
        this.edited = [...undone.keys()];
    }
    write(file, state) {
        const path = (0,external_node_path_.join)(this.root, file);
        // The change may have made a folder into a link, which could lead anywhere.
        for (let folder = (0,external_node_path_.dirname)(path); folder !== this.root; folder = (0,external_node_path_.dirname)(folder)) {
            if ((0,file_state/* statEntry */.lS)(folder)?.isDirectory() === false)
                throw new errors/* GateError */.ue(`the change replaces the folder of ${file}`);
        }
        (0,external_node_fs_.rmSync)(path, { force: true, recursive: true });
        if (!state)
            return;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        if (state.mode === "120000")
            (0,external_node_fs_.symlinkSync)(state.content, path);
        else
            (0,external_node_fs_.writeFileSync)(path, state.content, { mode: state.mode === "100755" ? 0o755 : 0o644 });
    }
}
function afterUndoing(steps, now) {
    for (const step of steps)
        if (!("text" in step))
            return step.state;
    return now && steps.length > 0 ? { ...now, content: Buffer.from(withEdits(now.content.toString(), steps)) } : now;
}
/** An edit inside another is left out with the text that it was in. */
function withEdits(text, steps) {
    const edits = steps.filter((step) => "text" in step);
    // At one offset, an insertion comes first, and then the widest edit.
    const width = ({ start, end }) => end - start || text.length + 1;
    let [result, done] = ["", 0];
    for (const edit of edits.toSorted((a, b) => a.start - b.start || width(b) - width(a))) {
        if (edit.start < done)
            continue;
        result += text.slice(done, edit.start) + edit.text;
        done = edit.end;
    }
    return result + text.slice(done);
}

// EXTERNAL MODULE: ./.build/nix/log/causes/inputs.js
var causes_inputs = __webpack_require__(16343);
// EXTERNAL MODULE: ./.build/nix/syntax/parse.js + 2 modules
var parse = __webpack_require__(10798);
// EXTERNAL MODULE: ./.build/report/differences.js
var differences = __webpack_require__(67641);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/change/parts.js



/** The parts in which two versions of a Nix file differ, each before those that it holds. Layout is no difference. */
function partsOfFile(file, now, old, parent) {
    const comparison = new Comparison(file, now.text, old?.text ?? "");
    if (old)
        comparison.compare(old.root, now.root, parent);
    else
        comparison.addInside(now.root, parent);
    return comparison.parts;
}
class Comparison {
    file;
    text;
    oldText;
    parts = [];
    constructor(file, text, oldText) {
        this.file = file;
        this.text = text;
        this.oldText = oldText;
    }
    compare(old, now, parent) {
        if (textOf(old, this.oldText) === textOf(now, this.text))
            return;
        const [oldBody, body] = [bodyOf(old), bodyOf(now)];
        if (old.kind === "list" && now.kind === "list")
            this.compareEntries(old, now, parent);
        else if (old.kind === "set" && now.kind === "set" && old.recursive === now.recursive) {
            this.compareMembers(old.members, now, parent);
        }
        else if (old.kind === "let" && now.kind === "let") {
            this.compareMembers(old.members, now, parent);
            this.compare(old.body, now.body, parent);
        }
        else if (old.kind === "binary" && now.kind === "binary" && old.operator === now.operator) {
            this.compare(old.left, now.left, parent);
            this.compare(old.right, now.right, parent);
        }
        else if (isContainer(innermost(old)) && innermost(old).kind === innermost(now).kind && (oldBody || body)) {
            // One side may have a layer more, as when a module gets arguments or a `let`.
            const surplus = old.kind === now.kind ? 0 : depthOf(now) - depthOf(old);
            const [oldInner, inner] = [surplus > 0 ? old : (oldBody ?? old), surplus < 0 ? now : (body ?? now)];
            this.compareLayers(old, oldInner, now, inner, parent);
        }
        else {
            const text = `(${textOf(old, this.oldText)})`;
            const span = firstDifference(now, this.text, textOf(old, this.oldText));
            this.addInside(now, this.add(now, { span, undo: [this.edit(now, text)], parent }));
        }
    }
    /** Makes a part of each binding and each entry of a list inside code that is new. */
    addInside(node, parent) {
        if (node.kind === "list")
            for (const item of node.items)
                this.addNew(item, parent);
        // A name of a `let` or a `rec` set is in use, and cannot be left out.
        else if (node.kind === "set" && !node.recursive)
            for (const member of node.members)
                this.addNew(member, parent);
        else
            (0,walk/* forEachChild */.d)(node, (child) => this.addInside(child, parent));
    }
    addNew(node, parent) {
        const undo = [this.edit(withParentheses(node, this.text), "")];
        const part = this.add(node, { span: node, undo, parent, turn: isReferredTo(node) ? "first" : undefined });
        this.addInside(node, part);
    }
    /** Compares what stands around the two bodies, such as `{ pkgs, ... }:` or `mkIf a`, and then the bodies. */
    compareLayers(old, oldBody, now, body, parent) {
        const sides = (outer, inner) => [
            { start: outer.start, end: inner.start },
            { start: inner.end, end: outer.end },
        ];
        const oldSides = sides(old, oldBody).map((side) => textOf(side, this.oldText));
        const newSides = sides(now, body);
        if (newSides.some((side, index) => textOf(side, this.text).trim() !== oldSides[index]?.trim())) {
            const undo = newSides.map((side, index) => this.edit(side, `${oldSides[index]} `));
            const span = firstDifference({ start: now.start, end: body.start }, this.text, oldSides[0] ?? "");
            const part = this.add(now, { span, undo, parent, turn: now.kind === "call" ? undefined : "first" });
            if (now.kind === "let" && now !== body)
                for (const member of now.members)
                    this.addInside(member, part);
        }
        this.compare(oldBody, body, parent);
    }
    compareMembers(old, now, parent) {
        const [before, after] = [byName(old, this.oldText), byName(now.members, this.text)];
        const [oldNames, names] = [[...before.keys()], [...after.keys()]];
        const start = now.kind === "set" ? now.end - 1 : now.start + "let".length;
        for (const [index, member] of old.entries()) {
            if (after.has(oldNames[index] ?? ""))
                continue;
            // A new member in the very same place is the old one renamed, as a rule.
            const next = names[names.indexOf(oldNames.slice(0, index).findLast((name) => after.has(name)) ?? "") + 1] ?? "";
            const successor = before.has(next) ? undefined : after.get(next);
            const undo = [this.edit({ start, end: start }, ` ${textOf(member, this.oldText)} `)];
            const removes = `"${nameOf(member, this.oldText)}"`;
            const span = successor ?? (0,query/* bindingAround */.NT)(now) ?? after.get(next) ?? now;
            this.add(now, { span, undo, parent, removes, turn: isReferredTo(member) ? "last" : undefined });
        }
        for (const [name, member] of after) {
            const earlier = before.get(name);
            if (!earlier)
                this.addNew(member, parent);
            else if (earlier.kind === "binding" && member.kind === "binding")
                this.compare(earlier.value, member.value, parent);
        }
    }
    compareEntries(old, now, parent) {
        const oldTexts = old.items.map((item) => textOf(item, this.oldText));
        const texts = now.items.map((item) => textOf(item, this.text));
        for (const { from, to, newFrom, newTo } of (0,differences/* differences */.tX)(oldTexts, texts)) {
            const [gone, added] = [old.items.slice(from, to), now.items.slice(newFrom, newTo)];
            if (gone.length === added.length) {
                for (const [index, item] of added.entries())
                    this.compare(gone[index] ?? item, item, parent);
                continue;
            }
            const next = now.items[newFrom];
            const start = next ? withParentheses(next, this.text).start : now.end - 1;
            for (const text of oldTexts.slice(from, to)) {
                const undo = [this.edit({ start, end: start }, ` (${text}) `)];
                this.add(now, { span: added[0] ?? (0,query/* bindingAround */.NT)(now) ?? now, undo, parent, removes: "an entry of this list" });
            }
            for (const item of added)
                this.addNew(item, parent);
        }
    }
    add(node, details) {
        const roles = details.removes ? {} : { isImport: isImport(node), isSwitch: isSwitch(node) };
        const part = { file: this.file, ...roles, ...details };
        this.parts.push(part);
        return part;
    }
    edit({ start, end }, text) {
        return { file: this.file, start, end, text };
    }
}
function textOf({ start, end }, text) {
    return text.slice(start, end);
}
/** From the first line on which the code differs from `oldCode`, as it may be a long string. */
function firstDifference({ start, end }, text, oldCode) {
    let same = 0;
    while (start + same < end - 1 && text[start + same] === oldCode[same])
        same++;
    return { start: start + text.slice(start, start + same).lastIndexOf("\n") + 1, end };
}
/** Parentheses leave no node, and an entry cannot go without its own. */
function withParentheses({ start, end }, text) {
    let [open, close] = [start - 1, end];
    while (/\s/.test(text[open] ?? ""))
        open--;
    while (/\s/.test(text[close] ?? ""))
        close++;
    const isEnclosed = text[open] === "(" && text[close] === ")";
    return isEnclosed ? withParentheses({ start: open, end: close + 1 }, text) : { start, end };
}
function nameOf(member, text) {
    if (member.kind === "inherit")
        return textOf(member, text).replace(/\s+/g, " ");
    return member.path.map((key) => key.name ?? textOf(key, text)).join(".");
}
/** Nix lets a set be given twice, so a repeated name gets a mark. */
function byName(members, text) {
    const named = new Map();
    for (const member of members) {
        let name = nameOf(member, text);
        while (named.has(name))
            name += "\0";
        named.set(name, member);
    }
    return named;
}
/** What a function, a `let`, a `with` or a call is put around. */
function bodyOf(node) {
    if (node.kind !== "call")
        return "body" in node ? node.body : undefined;
    return node.args.at(-1);
}
function innermost(node) {
    const body = bodyOf(node);
    return body ? innermost(body) : node;
}
function depthOf(node) {
    const body = bodyOf(node);
    return body ? depthOf(body) + 1 : 0;
}
function isContainer({ kind }) {
    return kind === "set" || kind === "list";
}
/** A name of a `let`, or the declaration of an option. */
function isReferredTo(node) {
    return node.parent?.kind === "let" || (node.kind === "binding" && (0,query/* attributePath */.iq)(node)[0] === "options");
}
function isImport(node) {
    const value = node.kind === "binding" ? node.value : node;
    return value.kind === "call"
        ? value.args[0]?.kind === "path"
        : value.kind === "path" && value.parent?.kind === "list";
}
/** An entry of `imports`, an `enable`, or a binding that passes on what is set elsewhere, as `a = cfg.settings` does. */
function isSwitch(node) {
    const binding = node.kind === "binding" ? node : node.parent;
    if (binding?.kind !== "binding")
        return node.kind === "path";
    const value = innermost(binding.value);
    const source = value.kind === "select" ? value.from : value;
    const isPassedOn = source.kind === "variable" && (source.name === "config" || (0,query/* boundValue */.O)(source) !== undefined);
    return isPassedOn || binding.path.at(-1)?.name === "enable";
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/places/change/files.js








/** All the parts in which the checkout differs from the base. New files come last, after the lines that import them. */
async function partsOfChange(base, sources) {
    const oldNames = new Map([...base.renames].map(([from, to]) => [to, from]));
    const tracked = new Set(await sources.files());
    // The base has a git-crypt or LFS file as it is committed, which says nothing about what the checkout holds.
    const filtered = new Set(await sources.askGit(["ls-files", "-z", "--", ":(exclude,attr:!filter)"]));
    const isNew = (file) => Number(!(0,file_state/* statEntry */.lS)((0,external_node_path_.join)(base.root, file)));
    const oldFirst = (await base.changedFiles()).toSorted((a, b) => isNew(a) - isNew(b));
    const parts = oldFirst.flatMap((file) => {
        if (filtered.has(file))
            return [];
        const before = (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(base.root, file));
        const after = tracked.has(file) ? (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(sources.flake.root, file)) : undefined;
        if ((0,file_state/* isSameState */._G)(before, after))
            return [];
        const undo = [{ file, state: before }];
        if (!after)
            return [{ file, undo, turn: "last", removes: file }];
        const [oldText = "", text] = [before?.content.toString(), after.content.toString()];
        // Git may turn line endings as it checks out.
        if (oldText !== text && (0,log_sources/* isSameText */.cZ)(oldText, text) && before?.mode === after.mode)
            return [];
        const now = versionOf(file, after);
        const old = versionOf(file, before ?? (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(base.root, oldNames.get(file) ?? file)));
        if (now && old && before)
            return partsOfFile(file, now, old);
        let start = 0;
        while (start < text.length && text[start] === oldText[start])
            start++;
        const whole = { file, span: { start, end: start }, undo, turn: "first" };
        return [whole, ...(now && !before ? partsOfFile(file, now, old, whole) : [])];
    });
    return withInputsJoined(parts, sources);
}
function versionOf(file, state) {
    if (!state || state.mode === "120000" || !file.endsWith(".nix"))
        return undefined;
    const text = state.content.toString();
    const root = (0,parse/* parseNix */.Z)(text).tree?.root;
    return root && { text, root };
}
/** Nix refuses a flake whose inputs and lock disagree, so they change as one part. */
function withInputsJoined(parts, sources) {
    const isInput = ({ file, span, removes }) => {
        const position = file === sources.flakeFile && span && sources.read(file)?.position(span.start);
        const node = position ? (0,sites/* siteAt */.LA)({ file, ...position }, sources)?.node : undefined;
        return node !== undefined && ((0,bindings/* keysAround */.Ci)(node)[0] === "inputs" || /^"inputs\b/.test(removes ?? ""));
    };
    const joined = [...parts.filter(isInput), ...parts.filter(({ file }) => file === (0,causes_inputs/* lockFileOf */.LN)(sources))];
    const [first] = joined;
    if (!first || joined.some(({ parent }) => parent && !joined.includes(parent)))
        return [...parts];
    const { file, span } = first;
    const inputs = { file, span, undo: joined.flatMap(({ undo }) => undo), turn: "first", isInputs: true };
    return [inputs, ...parts.filter((part) => !joined.includes(part))];
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/places/change/search.js













/** Each evaluates the failing output once, which takes seconds for a host. */
const [mostForMistake, mostInRun] = [15, 30];
/** Looks further for the mistakes whose line Nix does not name: in the change, or else through the module system. */
class MistakeSearch {
    evidence;
    errors = new Map();
    evaluations = 0;
    constructor(evidence) {
        this.evidence = evidence;
    }
    change = (0,once/* once */.O)(async () => {
        const base = await this.evidence.baseline?.();
        if (base && "root" in base)
            return { base, parts: await partsOfChange(base, this.evidence.sources) };
        (0,debug/* debug */.Yz)(`No change to search for mistakes: ${base?.unavailable ?? "there is no base"}`);
        return { parts: [] };
    });
    copy = (0,once/* once */.O)(() => TrialCopy.of(this.evidence.sources));
    async locate(mistake, output) {
        if (mistake.certainty === "named" || mistake.explained.rule !== "evaluation")
            return {};
        try {
            const { base, parts } = await this.change();
            const suspect = mistake.certainty === "unknown" ? undefined : this.partOnItsLine(mistake, parts);
            if (mistake.certainty === "near" && suspect)
                return {};
            const blame = parts.length > 0 ? await this.searchChange(mistake, output, parts, suspect) : undefined;
            const inChange = blame && this.judge(blame, mistake);
            if (inChange?.place)
                return inChange;
            const context = blame?.kind === "old" ? `It fails in the same way on ${base?.name}.` : inChange?.note;
            const { place, note } = await this.withoutChange(mistake, output);
            return { place, note: [context, note].filter(Boolean).join(" ") };
        }
        catch (error) {
            cancel/* cancellation */.WN.throwIfAborted();
            return { note: `This place is unsure, as the change could not be searched: ${(0,errors/* describeError */.Uc)(error)}.` };
        }
    }
    /** Set if the change added or altered that very line, and nothing below it that could be looked into. */
    partOnItsLine({ explained: { file, line } }, parts) {
        const holders = new Set(parts.map(({ parent }) => parent));
        return parts.find((part) => part.file === file && !holders.has(part) && this.placeOfPart(part).line === line);
    }
    async searchChange(mistake, output, parts, suspect) {
        const { onBase, evaluateIn, sources } = this.evidence;
        // Where a plan was made, the base has been evaluated already.
        if (onBase?.failsAlike(output))
            return { kind: "old" };
        const limit = Math.min(this.evaluations + mostForMistake, mostInRun);
        const trial = async (included) => {
            if (included.length === 0 && onBase?.evaluates(output))
                return "gone";
            const kept = new Set(included);
            const key = JSON.stringify([output, parts.map((part) => Number(kept.has(part)))]);
            const copy = await this.copy();
            if (!this.errors.has(key)) {
                if (this.evaluations >= limit || !evaluateIn)
                    return undefined;
                this.evaluations++;
                copy.leaveOut(parts.filter((part) => !kept.has(part)));
                const { error } = await evaluateIn(copy.root, output);
                this.errors.set(key, error);
                const outcome = error ? `fails: ${error.message.slice(0, 300)}` : "evaluates";
                (0,debug/* debug */.Yz)(`With ${kept.size} of the change's ${parts.length} parts, ${(0,flake/* attributePath */.iq)(output)} ${outcome}`);
            }
            return compare(this.errors.get(key), mistake, [copy.root, sources.flake.root]);
        };
        return bisect(parts, trial, suspect);
    }
    judge(blame, { certainty, explained }) {
        if (blame.kind === "old")
            return {};
        if (blame.kind === "unsure") {
            const places = blame.parts.map((part) => this.placeOfPart(part));
            const lines = [...new Set(places.map(({ file, line }) => (0,report/* placeOf */.$t)({ file, line })))];
            const suspects = lines.length > 0 ? `leads to ${(0,wording/* firstOf */.Ku)(lines, 5)}` : "did not find the cause";
            const place = certainty === "near" ? undefined : places.find(({ line }) => line);
            return { place, note: `This place is unsure: evaluating the change part by part ${suspects}.` };
        }
        const { part } = blame;
        const place = this.placeOfPart(part);
        if (certainty === "near" && place.file === explained.file && place.line === explained.line)
            return {};
        const found = "Found by evaluating the change part by part: it fails";
        // New inputs, or an import, bring out a mistake in code that did not change. That code is what to edit.
        const isElsewhere = certainty !== "unknown" && (part.isInputs || (part.isImport && certainty === "near"));
        if (!part.span)
            return { note: `${found} once ${part.removes} is removed.` };
        if (isElsewhere)
            return { note: `${found} with the change at ${(0,report/* placeOf */.$t)({ ...place, column: undefined })}.` };
        return { place, note: part.removes ? `${found} once ${part.removes} is removed.` : `${found} with this line.` };
    }
    placeOfPart({ file, span }) {
        return { file, ...(span && this.evidence.sources.read(file)?.position(span.start)) };
    }
    async withoutChange(mistake, output) {
        if (mistake.certainty === "near")
            return {};
        const { evaluateIn, sources } = this.evidence;
        const defined = await askModuleSystem(mistake.complaint, sources, async (apply) => {
            if (!evaluateIn || this.evaluations++ >= mostInRun)
                return undefined;
            const copy = await this.copy();
            copy.leaveOut([]);
            return (await evaluateIn(copy.root, output, apply)).value;
        });
        if (defined) {
            return {
                place: defined.place,
                note: `This place is unsure: the module system only says that ${defined.option} is set here.`,
            };
        }
        const reason = mistake.certainty === "guessed" ? "sets an option that the message names" : "defines what fails";
        return { note: `This place is unsure: Nix names no line for the mistake, and this one only ${reason}.` };
    }
}
function compare(error, { complaint, isAssertion }, roots) {
    if (!error)
        return "gone";
    // A value that the message prints shrinks as parts are left out.
    const gist = (text) => (0,comparable/* comparable */.Z)(text, roots)
        .trim()
        .replace(/: [{[].*|\n- In `.*/s, "");
    const assertions = (0,explain/* failedAssertions */.Hd)(error.message);
    if (assertions.length === 0)
        return gist(error.message) === gist(complaint) ? "same" : "other";
    // All of a host's assertions are tried at once, so one does not hide another.
    if (assertions.some((text) => gist(text) === gist(complaint)))
        return "same";
    return isAssertion ? "gone" : "other";
}

// EXTERNAL MODULE: ./.build/nix/log/warnings.js
var warnings = __webpack_require__(21190);
// EXTERNAL MODULE: ./.build/workspace/silence.js
var silence = __webpack_require__(10871);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/warnings.js





/** Each takes a search of the repository, and a function that warns with its argument in the text has no end of them. */
const mostWarnings = 100;
const rule = "evaluation-warning";
const advisory = { level: "warning", advisory: true };
/** One advisory finding for each warning about the user's code, unless the base has it too or a comment silences it. */
async function warningFindings({ warnings, baseWarnings = [], sources }) {
    const gistOf = (text) => (0,comparable/* comparable */.Z)(text, [sources.flake.root]);
    const old = new Set(wordsOf(baseWarnings).map(gistOf));
    const texts = wordsOf(warnings).filter((text) => {
        if (old.has(gistOf(text)))
            (0,debug/* debug */.Yz)(`The base has this warning too, so it is no finding: ${text}`);
        return !old.has(gistOf(text));
    });
    const findings = new Map();
    for (const text of texts.slice(0, mostWarnings)) {
        for (const { explained, identity } of await (0,explain/* explainWarning */.Qb)(text, sources)) {
            if (isSilenced(explained, sources))
                (0,debug/* debug */.Yz)(`A comment silences this warning: ${text}`);
            else if (!findings.has(identity))
                findings.set(identity, { ...explained, ...advisory });
        }
    }
    const message = `Nix gave ${texts.length} warnings. Those after the first ${mostWarnings} are only in the log.`;
    return [...findings.values(), ...(texts.length > mostWarnings ? [{ rule, message, ...advisory }] : [])];
}
function wordsOf(said) {
    return [...new Set(said.flatMap(({ text }) => (0,warnings/* warningIn */.c)(text) ?? []))];
}
/** A warning with no place has no line for a comment, so `disable-file` in flake.nix silences it. */
function isSilenced({ file, line = 0 }, sources) {
    const source = sources.read(file ?? sources.flakeFile);
    return source !== undefined && (0,silence/* silencer */.I)(source, rule)(line);
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/findings.js









/** One finding for each cause, on the line to change. */
async function findingsOf(evidence, culprits) {
    const drafts = [];
    const outages = [];
    for (const culprit of culprits) {
        const outage = await (0,network/* outageOfBuild */.Bk)(culprit, evidence.sources);
        if (outage)
            outages.push({ ...outage, blocks: [...culprit.failed.map(({ name }) => name), ...blockedBy(culprit)] });
        else
            drafts.push(...(await buildDrafts(evidence, culprit)));
    }
    const problems = [];
    for (const problem of evidence.problems.filter(({ build }) => !build || culprits.length === 0)) {
        const outage = (0,machine.networkFault)(problem.error);
        if (outage)
            outages.push({ ...outage, blocks: problem.output ? [(0,flake/* attributePath */.iq)(problem.output)] : [] });
        else
            problems.push(problem);
    }
    if (outages.length > 0) {
        const { rule, message } = (0,network/* explainOutages */.ii)(outages);
        const names = outages.flatMap(({ blocks }) => blocks);
        const finding = { rule, level: "error", message: message + sentence("It blocks", names) };
        drafts.push({ finding, isPlaceless: true });
    }
    drafts.push(...(await evaluationDrafts(evidence, problems, culprits.length > 0)));
    for (const { exit, output } of evidence.breakdowns) {
        const { rule, message } = (0,explain/* explainExit */.Ah)(exit);
        const during = output ? ` It was evaluating ${(0,flake/* attributePath */.iq)(output)}.` : "";
        drafts.push({ finding: { rule, level: "error", message: message + during }, output, isPlaceless: true });
    }
    const unplaced = drafts.flatMap(({ finding, output }) => (finding.file === undefined && output ? [output] : []));
    const definitions = await evidence.definitionsOf(unplaced);
    const placed = drafts.map(({ finding, output, isPlaceless }) => {
        if (finding.file !== undefined)
            return finding;
        const definition = output && definitions.get((0,flake/* attributePath */.iq)(output));
        return { ...finding, ...(definition ?? (isPlaceless ? {} : { file: evidence.sources.flakeFile })) };
    });
    // A full disk breaks much else, and is told once.
    const disk = placed.find(({ rule }) => rule === "disk-full");
    const isFromDisk = (finding) => !!disk && finding !== disk && !finding.file && (0,explained/* isMachines */.H)(finding);
    return [...merged(placed.filter((finding) => !isFromDisk(finding))), ...(await warningFindings(evidence))];
}
/** Several builds may fail on one line, which then names them all. */
function merged(findings) {
    const groups = Map.groupBy(findings, (finding) => JSON.stringify({ ...finding, fails: undefined }));
    return [...groups.values()].flatMap((group) => {
        const fails = (0,wording/* firstOf */.Ku)([...new Set(group.flatMap((finding) => finding.fails ?? []))], shownNames);
        const [finding] = group;
        return finding && fails
            ? { ...finding, fails, message: `${finding.message}\nIt makes ${fails} fail.` }
            : (finding ?? []);
    });
}
/** One fault in a shared file breaks many outputs, and is reported once with their names. */
async function evaluationDrafts(evidence, problems, hasBuilds) {
    const search = new MistakeSearch(evidence);
    const causes = [];
    for (const { mistake, outputs } of await distinctMistakes(problems, evidence)) {
        const { place, note } = outputs[0] ? await search.locate(mistake, outputs[0]) : {};
        const { rule, message } = mistake.explained;
        const explained = place ? { rule, message, ...place } : mistake.explained;
        const isOld = outputs.length > 0 && outputs.every((output) => evidence.onBase?.failsAlike(output));
        const cause = isOld && "The change did not cause this: the base fails in the same way.";
        causes.push({ explained, place, note: [note, cause].filter(Boolean).join("\n"), outputs });
    }
    // One line of the change may fail several assertions, and several hosts in different ways.
    const byPlace = Map.groupBy(causes, (cause) => (cause.place ? JSON.stringify([cause.place, cause.note]) : cause));
    return [...byPlace.values()].flatMap((group) => {
        const [first] = group;
        if (!first)
            return [];
        const finding = { level: "error", ...first.explained };
        const outputs = group.flatMap((cause) => cause.outputs);
        const isOnlySign = finding.rule === "disk-full" && outputs.length === 0 && !hasBuilds;
        const building = isOnlySign ? evidence.lastBuilt : undefined;
        if (building) {
            const message = `${building.name} could not be built.\n${finding.message}`;
            return [{ finding: { ...finding, message }, output: building.path }];
        }
        // Other stages meet the same fault, and it is shown once only if all word it alike.
        if ((0,explained/* isMachines */.H)(finding))
            return [{ finding, isPlaceless: true }];
        const lines = new Set([...group.map(({ explained }) => explained.message), first.note]);
        const message = [...lines].filter(Boolean).join("\n") + sentence("It breaks", outputs.map(flake/* attributePath */.iq));
        return [{ finding: { ...finding, message }, output: outputs[0] }];
    });
}
async function distinctMistakes(problems, { sources }) {
    const mistakes = [];
    for (const { error, output } of problems) {
        for (const mistake of await (0,explain/* explainError */.UW)(error, sources))
            mistakes.push({ ...mistake, output });
    }
    const byCause = new Map();
    for (const met of mistakes) {
        const isOriginal = (other) => !other.isAlias && other.explained.message === met.explained.message;
        const mistake = (met.isAlias && mistakes.find(isOriginal)) || met;
        const entry = byCause.get(mistake.identity) ?? { mistake, outputs: [] };
        if (met.output)
            entry.outputs.push(met.output);
        byCause.set(mistake.identity, entry);
    }
    return [...byCause.values()];
}
async function buildDrafts({ sources, onBase }, culprit) {
    const findings = await findingsOfBuild(culprit, sources);
    if (findings[0]?.rule === "machine")
        return [{ finding: findings[0], isPlaceless: true }];
    const [importing] = culprit.importers;
    const output = (culprit.failed[0] ?? culprit.blocked[0])?.path ?? importing?.output;
    // The error's words are the build's, and only its trace tells of the import.
    const [importer] = importing ? await (0,explain/* explainError */.UW)({ ...importing.error, message: "" }, sources) : [];
    const { file, line, column } = importer?.explained ?? {};
    const blocks = sentence("It blocks", blockedBy(culprit));
    const isOld = onBase?.has(culprit.derivation);
    const cause = isOld
        ? "\nThe change did not cause this: the base has the same derivation, so it fails there too."
        : "";
    return findings.map((finding, index) => ({
        finding: {
            ...finding,
            ...(file && !finding.file && { file, line, column }),
            message: finding.message + (index === 0 ? blocks + cause : ""),
        },
        output,
    }));
}
function blockedBy({ blocked, importers }) {
    return [...blocked.map(({ name }) => name), ...importers.map(({ output }) => (0,flake/* attributePath */.iq)(output ?? []))];
}
/** A line to add to a message, such as "It breaks a and b.". Empty with no names. */
function sentence(opening, names) {
    return names.length > 0 ? `\n${opening} ${(0,wording/* firstOf */.Ku)([...new Set(names)], shownNames)}.` : "";
}


/***/ })

};
