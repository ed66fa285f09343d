export const id = 699;
export const ids = [699];
export const modules = {

/***/ 4973:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   Zr: () => (/* binding */ downward),
/* harmony export */   lu: () => (/* binding */ FileNames)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);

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

/***/ 9313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ locateReports)
});

// EXTERNAL MODULE: ./.build/report/differences.js
var differences = __webpack_require__(7641);
// EXTERNAL MODULE: ./.build/report/hunks.js
var report_hunks = __webpack_require__(6208);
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

/***/ 7699:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findingsOf: () => (/* binding */ findingsOf)
});

// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(3287);
// EXTERNAL MODULE: ./.build/nix/log/causes/explained.js
var explained = __webpack_require__(7526);
// EXTERNAL MODULE: ./.build/nix/log/explain.js + 6 modules
var explain = __webpack_require__(2801);
// EXTERNAL MODULE: ./.build/nix/log/warnings.js
var log_warnings = __webpack_require__(1190);
// EXTERNAL MODULE: ./.build/system/collections.js
var collections = __webpack_require__(5903);
// EXTERNAL MODULE: ./.build/nix/log/advice.js + 2 modules
var advice = __webpack_require__(6323);
// EXTERNAL MODULE: ./.build/nix/log/causes/machine.js
var machine = __webpack_require__(2849);
// EXTERNAL MODULE: ./.build/nix/log/failed-build.js
var failed_build = __webpack_require__(9775);
// EXTERNAL MODULE: ./.build/nix/log/place/mentions.js
var mentions = __webpack_require__(7140);
// EXTERNAL MODULE: ./.build/readers/build-log.js
var build_log = __webpack_require__(4138);
// EXTERNAL MODULE: ./.build/readers/index.js + 28 modules
var readers = __webpack_require__(862);
// EXTERNAL MODULE: ./.build/system/wording.js
var wording = __webpack_require__(3002);
// EXTERNAL MODULE: ./.build/nix/log/place/bindings.js
var bindings = __webpack_require__(2157);
// EXTERNAL MODULE: ./.build/nix/log/place/sites.js
var sites = __webpack_require__(387);
// EXTERNAL MODULE: ./.build/nix/syntax/strings.js
var syntax_strings = __webpack_require__(5030);
// EXTERNAL MODULE: ./.build/nix/log/sources.js
var sources = __webpack_require__(1517);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/recipe.js

/** A .drv file, which tells what went into a build. Every version of Nix writes it alike. */
class Recipe {
    text;
    constructor(text) {
        this.text = text;
    }
    /** An unreadable file gives a recipe that holds only its name. */
    static async read(nix, derivation) {
        return new Recipe((await (0,sources/* readStored */.CL)(nix, derivation)) ?? derivation);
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
    /^([a-z][\w-]*): (?:[^'‘:]*['‘]([^'’]+)['’]|([^\s:]+): No such file)/,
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

// EXTERNAL MODULE: ./.build/nix/log/place/derivations.js
var derivations = __webpack_require__(6009);
// EXTERNAL MODULE: ./.build/nix/log/place/options.js
var options = __webpack_require__(2965);
// EXTERNAL MODULE: ./.build/nix/log/run.js
var run = __webpack_require__(7286);
// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(7732);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var walk = __webpack_require__(6667);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(8481);
// EXTERNAL MODULE: ./.build/stages/flake-check/evaluate.js
var evaluate = __webpack_require__(7440);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/definition.js












/** Enough for every annotation that anyone reads, and few enough for one argument. */
const mostAskedOfNix = 1000;
/** Asking for a derivation's position evaluates it again. */
const mostEvaluated = 10;
/** Where each output is defined, by its name. */
async function findDefinitions(session, paths) {
    const { sources } = session;
    const places = new Map();
    const outputs = new Map(session.outputs.all().map((output) => [output.name, output]));
    let asked = 0;
    for (const members of (0,collections/* groupBy */.$z)(paths, (path) => (0,flake/* attributePath */.iq)(path.slice(0, -1))).values()) {
        const set = members[0]?.slice(0, -1) ?? [];
        const names = members.map((path) => path.at(-1) ?? "");
        // A Nix that was killed for memory would be killed again.
        const mayAskSet = set.length > 0 && session.breakdowns.length === 0;
        const known = members.map((path) => outputs.get((0,flake/* attributePath */.iq)(path))?.position);
        const positions = known.every(Boolean) || !mayAskSet ? known : await askNix(session, set, names);
        const told = await Promise.all(positions.map((position) => position && sources.placeOf(position)));
        const kind = set[0] ?? names[0] ?? "";
        const mentioned = (0,once/* once */.O)(() => findMentions(sources, kind, new Set([...names, kind])));
        for (const [index, name] of names.entries()) {
            const path = [...set, name];
            const [derivation] = outputs.get((0,flake/* attributePath */.iq)(path))?.derivations?.map(failed_build/* nameOfDerivation */.w2) ?? [];
            let place = told[index];
            // For a name that a function made, Nix points into that function.
            if (!place || !sources.read(place.file)?.line(place.line).includes(name)) {
                const mentions = await mentioned();
                const mention = mentions.get(name);
                const mayAsk = derivation !== undefined && !mention?.isBelow && session.breakdowns.length === 0;
                const position = mayAsk && asked++ < mostEvaluated ? await askPosition(session, path) : undefined;
                const made = derivation && !mention?.isBelow ? await findDerivation(derivation, position, sources) : undefined;
                place = made ?? mention?.place ?? (await fileNamed(sources, kind, name)) ?? place ?? mentions.get(kind)?.place;
            }
            if (place && derivation && isHandedOn(place, sources)) {
                place = (await findDerivation(derivation, undefined, sources)) ?? place;
            }
            places.set((0,flake/* attributePath */.iq)(path), place ?? { file: sources.flakeFile, line: 1, column: 1 });
        }
    }
    return places;
}
/** Whether a binding only passes on what is written elsewhere, so that there is nothing to edit in it. */
function isHandedOn(place, sources) {
    const site = (0,sites/* siteAt */.LA)(place, sources);
    const node = site && (0,options/* wholeBinding */.vB)(site).node;
    const value = node?.kind === "binding" ? node.value : node;
    if (value?.kind === "call")
        return /^(?:callPackage|import)$/.test((0,sites/* calleeName */.wt)(value));
    return value?.kind === "select" || value?.kind === "variable" || value?.kind === "inherit";
}
/** The `name` or `pname` of the one package of the repository that has this name. */
async function packageNamed(name, sources) {
    const naming = (0,sites/* only */.j6)(await (0,derivations/* namings */.u1)(name, sources));
    return naming?.node.kind === "binding" ? (0,sites/* placeOfSite */.Uw)(naming) : undefined;
}
/** A function that makes many derivations is the `meta.position` of them all, and its caller gives the name. */
async function findDerivation(name, position, sources) {
    const naming = (0,sites/* only */.j6)(await (0,derivations/* namings */.u1)(name, sources));
    return naming && naming.file !== position?.file ? (0,sites/* placeOfSite */.Uw)(naming) : position;
}
async function askPosition(session, path) {
    const { code, stdout } = await (0,run/* runLogged */.E)(session.flake, (0,evaluate/* evalArgs */.a1)(session, path, 'it: it.meta.position or ""'));
    const [, file, line] = /^(.+):(\d+)$/s.exec(code === 0 ? String(JSON.parse(stdout)) : "") ?? [];
    return file === undefined ? undefined : session.sources.placeOf({ path: file, line: Number(line), column: 1 });
}
/** blueprint, snowfall and their kin make `checks/unit.nix` the check `unit`. */
async function fileNamed(sources, kind, name) {
    const endings = [`/${kind}/${name}.nix`, `/${kind}/${name}/default.nix`];
    const file = (0,sites/* only */.j6)((await sources.files()).filter((each) => endings.some((ending) => `/${each}`.endsWith(ending))));
    return file === undefined ? undefined : { file, line: 1, column: 1 };
}
/** This evaluates the set, and none of its members. */
async function askNix(session, set, names) {
    const apply = `set: map (name: builtins.unsafeGetAttrPos name set) ${(0,evaluate/* nixList */.kL)(names.slice(0, mostAskedOfNix))}`;
    const { code, stdout } = await (0,run/* runLogged */.E)(session.flake, (0,evaluate/* evalArgs */.a1)(session, set, apply));
    const positions = code === 0 ? JSON.parse(stdout) : [];
    return positions.map((at) => (at ? { ...at, path: at.file } : undefined));
}
/** For each name, the likeliest place that spells it as an attribute or as a string. */
async function findMentions(sources, kind, names) {
    const best = new Map();
    const files = await sources.parsed((text) => [...names].some((name) => text.includes(name)));
    for (const { file, source, root } of files) {
        const fileScore = Number(file === sources.flakeFile || file.includes(kind));
        (0,walk/* walk */.G)(root, (node) => {
            const name = node.kind === "key" && node.parent?.kind === "binding" ? node.name : spelledBy(node);
            if (name === undefined || !names.has(name))
                return;
            const isBelow = (0,bindings/* keysAround */.Ci)(node).includes(kind) || (node.kind === "key" && name === kind);
            const score = 4 * Number(isBelow) + 2 * Number(node.kind !== "string") + fileScore;
            if (score > (best.get(name)?.score ?? 0))
                best.set(name, { score, isBelow, place: { file, ...source.position(node.start) } });
        });
    }
    return best;
}
function spelledBy(node) {
    return node.kind === "variable" && node.parent?.kind === "inherit" ? node.name : (0,query/* stringValue */.r$)(node);
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/places/hash.js




/** Where tools such as niv, npins and nvfetcher keep hashes. */
const dataFile = /\.(?:json|toml|ya?ml|lock|txt|hash|sha256)$/;
const nixAlphabet = "0123456789abcdfghijklmnpqrsvwxyz";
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
    const number = BigInt(`0x${Buffer.from(bytes).reverse().toString("hex")}`);
    const digits = number.toString(32).padStart(Math.ceil((bytes.length * 8) / 5), "0");
    return [
        sri,
        base64,
        bytes.toString("hex"),
        digits.replace(/./g, (digit) => nixAlphabet[Number.parseInt(digit, 32)] ?? ""),
    ];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/readers/locate/findings.js + 1 modules
var findings = __webpack_require__(9313);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.build/readers/locate/file-names.js
var file_names = __webpack_require__(4973);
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
        const text = below && (0,sources/* readRegular */.VX)(path);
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
            this.inputs.flatMap((input) => (0,sources/* readRegular */.VX)(input.endsWith(`-${path}`) ? input : (0,external_node_path_.join)(input, path)) ?? []);
        this.texts.set(path, texts);
        return texts;
    }
    hasText(file, texts) {
        return texts.some((text) => (0,sources/* isSameText */.cZ)(text, this.sources.read(file)?.text));
    }
}
/** `a/b/c`, `b/c` and `c`: a build's source may be any folder above the file. */
function endingsOf(file) {
    return file.split("/").map((_, from, names) => names.slice(from).join("/"));
}

// EXTERNAL MODULE: ./.build/nix/log/throw-site.js
var throw_site = __webpack_require__(8499);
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

;// CONCATENATED MODULE: ./.build/stages/flake-check/places/untold.js

/** How tools of any kind say that something failed. */
const failure = /\b(?:FAIL|FAILED|Failed)\b|^\s*(?:\S+: )?(?:error|fatal|panic)\b[:[]|^not ok\b/;
/** Quoted source, a marker, the foot of a box, part of a diff, or what Bash 5.2 says as it leaves stdenv's functions. */
const detail = /^(?:$|[\s+@\\^|─-]|\d+ *\|)|: pop_var_context: /;
const [linesAfterFailure, mostEarlierLines, longestLine] = [4, 20, 200];
/** Whether a line of the log is one that a finding was read from: by its place, its rule or its words. */
function tellerOf(findings) {
    // A diff names its file, and no line.
    const places = new Set(findings.map(({ file = "", line, rule }) => line === undefined || /^(?:unformatted|diff)$/.test(rule) ? (0,external_node_path_.basename)(file) : `${(0,external_node_path_.basename)(file)}:${line}`));
    const words = [
        ...new Set(findings.flatMap(({ rule, message }) => [/\d/.test(rule) ? [rule] : [], /^.{12,}/.exec(message) ?? []].flat())),
        // A name such as "a b.js" is more than one word of a line.
        ...[...places].filter((place) => /[\s("'=>]/.test(place)),
    ];
    return (line) => [...line.matchAll(/([^\s/:("'=>]+)(?:(?:[:(>]|"?,? line )(\d+))?/g)].some(([, name = "", number]) => places.has(name) || places.has(`${name}:${number}`)) || words.some((word) => line.includes(word));
}
/** The summaries of the tools whose every report is in a file that has a finding. */
function toldSummaries(reports, findings) {
    const names = new Set(findings.map(({ file = "" }) => (0,external_node_path_.basename)(file)));
    const summaries = new Set(reports.flatMap(({ summary }) => summary ?? []));
    for (const { path, summary } of reports)
        if (summary && !names.has((0,external_node_path_.basename)(path)))
            summaries.delete(summary);
    return [...summaries];
}
/** Whether the findings surely explain a build's failure: its log ends with their errors, and tells of no other. */
function isAllTold(log, reports, findings) {
    const summaries = toldSummaries(reports, findings);
    const lines = log.split("\n").filter((line) => !summaries.some((summary) => summary.test(line)));
    const last = lines.findLastIndex(tellerOf(findings.filter(({ level }) => level === "error")));
    if (last < 0)
        return false;
    // Bash, for one, puts the same name in front of the line that it quotes.
    const [speaker = "\n"] = /^[^\s:]*\/[^\s:]*:/.exec(lines[last] ?? "") ?? [];
    const isTold = tellerOf(findings);
    return (lines.slice(last + 1).every((line) => detail.test(line) || line.startsWith(speaker)) &&
        lines.every((line) => !failure.test(line) || isTold(line)));
}
/** The failures in a stretch of log that no finding tells of, each with its next lines. */
function untoldFailures(log, findings) {
    const lines = log.split("\n").filter((line) => line.trim());
    const isTold = tellerOf(findings);
    const kept = [];
    let until = -1;
    for (const [index, line] of lines.entries()) {
        if (kept.length >= mostEarlierLines)
            break;
        if (failure.test(line) && !isTold(line)) {
            if (index > until + 1)
                kept.push("…");
            until = index + linesAfterFailure;
        }
        if (index <= until)
            kept.push([...line].slice(0, longestLine).join(""));
    }
    return kept.join("\n");
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/places/build-failure.js












const shownNames = 10;
const [shownLines, shownCharacters] = [15, 2000];
/** The findings for one failed build. The first is an error that names it. */
async function buildFindings(culprit, sources) {
    const { derivation, cause, message, failed, log } = culprit;
    const names = someOf(failed.map(({ name }) => name));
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
    if (first?.level === "error" && (cause === "hash" || (hasExited && isAllTold(log, reports, found)))) {
        // The message of a wrong hash has the dependency's name.
        return [{ ...first, fails: names || (cause === "hash" ? undefined : (0,failed_build/* nameOfDerivation */.w2)(derivation)) }, ...rest];
    }
    const failure = describeFailure(subject, culprit, found);
    // A dependency that is a package of the repository is at fault itself, and not the check that needs it.
    const place = (await placeOfCommand(culprit, sources)) ??
        (names ? undefined : await packageNamed((0,failed_build/* nameOfDerivation */.w2)(derivation), sources));
    return [{ ...failure, message: await (0,mentions/* withoutPrefixes */.xj)(failure.message, sources), ...place }, ...found];
}
function describeFailure(subject, { message, log }, found) {
    const reason = (0,failed_build/* reasonIn */.YY)(message);
    const whole = log.trimEnd();
    const end = (0,build_log/* endOfLog */.T)(whole, shownLines, shownCharacters);
    const earlier = untoldFailures(whole.slice(0, whole.length - end.replace(/^…\n/, "").length), found);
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
function someOf(names) {
    const more = names.length > shownNames ? [(0,wording/* count */.U9)(names.length - shownNames, "other")] : [];
    return (0,wording/* listed */.KE)([...names.slice(0, shownNames), ...more]);
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/findings.js







/** Each takes a search of the repository, and a function that warns with its argument in the text has no end of them. */
const mostWarnings = 100;
/** One finding for each cause, on the line to change. */
async function findingsOf(session, culprits) {
    const drafts = [];
    for (const culprit of culprits)
        drafts.push(...(await buildDrafts(session, culprit)));
    drafts.push(...(await evaluationDrafts(session, culprits)));
    for (const { exit, output } of session.breakdowns) {
        const { rule, message } = (0,explain/* explainExit */.Ah)(exit);
        const during = output ? ` It was evaluating ${(0,flake/* attributePath */.iq)(output)}.` : "";
        drafts.push({ finding: { rule, level: "error", message: message + during }, output, isPlaceless: true });
    }
    const unplaced = drafts.flatMap(({ finding, output }) => (finding.file === undefined && output ? [output] : []));
    const definitions = await findDefinitions(session, unplaced);
    const placed = drafts.map(({ finding, output, isPlaceless }) => {
        if (finding.file !== undefined)
            return finding;
        const definition = output && definitions.get((0,flake/* attributePath */.iq)(output));
        return { ...finding, ...(definition ?? (isPlaceless ? {} : { file: session.sources.flakeFile })) };
    });
    // A full disk breaks much else, and is told once.
    const disk = placed.find(({ rule }) => rule === "disk-full");
    const isFromDisk = (finding) => !!disk && finding !== disk && !finding.file && (0,explained/* isMachines */.H)(finding);
    return [...merged(placed.filter((finding) => !isFromDisk(finding))), ...(await warningFindings(session))];
}
/** Several builds may fail on one line, which then names them all. */
function merged(findings) {
    const groups = (0,collections/* groupBy */.$z)(findings, (finding) => JSON.stringify({ ...finding, fails: undefined }));
    return [...groups.values()].flatMap((group) => {
        const fails = someOf([...new Set(group.flatMap((finding) => finding.fails ?? []))]);
        const [finding] = group;
        return finding && fails
            ? { ...finding, fails, message: `${finding.message}\nIt makes ${fails} fail.` }
            : (finding ?? []);
    });
}
/** One fault in a shared file breaks many outputs, and is reported once with their names. */
async function evaluationDrafts(session, culprits) {
    const { problems, sources } = session;
    const byCause = new Map();
    const mistakes = [];
    for (const { error, output, build } of problems) {
        if (build && culprits.length > 0)
            continue;
        for (const mistake of await (0,explain/* explainError */.UW)(error, sources))
            mistakes.push({ ...mistake, output });
    }
    for (const mistake of mistakes) {
        const isOriginal = (other) => !other.isAlias && other.explained.message === mistake.explained.message;
        const { explained, identity } = (mistake.isAlias && mistakes.find(isOriginal)) || mistake;
        const entry = byCause.get(identity) ?? { finding: { level: "error", ...explained }, outputs: [] };
        if (mistake.output)
            entry.outputs.push(mistake.output);
        byCause.set(identity, entry);
    }
    return [...byCause.values()].map(({ finding, outputs }) => {
        const building = finding.rule === "disk-full" && outputs.length === 0 ? lastBuilt(session, culprits) : undefined;
        if (building) {
            const message = `${building.name} could not be built.\n${finding.message}`;
            return { finding: { ...finding, message }, output: building.path };
        }
        // Other stages meet the same fault, and it is shown once only if all word it alike.
        if ((0,explained/* isMachines */.H)(finding))
            return { finding, isPlaceless: true };
        const names = [...new Set(outputs.map(flake/* attributePath */.iq))];
        const message = names.length > 0 ? `${finding.message}\nIt breaks ${someOf(names)}.` : finding.message;
        return { finding: { ...finding, message }, output: outputs[0] };
    });
}
/** The output whose build Nix was at when it stopped, unless a failed build tells of the same. */
function lastBuilt({ builds, outputs }, culprits) {
    const last = culprits.length > 0 ? undefined : [...builds.ended.keys()].at(-1);
    return outputs.all().find(({ wanted, derivations }) => wanted && derivations?.includes(last ?? ""));
}
async function buildDrafts({ sources }, culprit) {
    const findings = await buildFindings(culprit, sources);
    if (findings[0]?.rule === "machine")
        return [{ finding: findings[0], isPlaceless: true }];
    const [importing] = culprit.importers;
    const output = (culprit.failed[0] ?? culprit.blocked[0])?.path ?? importing?.output;
    // The error's words are the build's, and only its trace tells of the import.
    const [importer] = importing ? await (0,explain/* explainError */.UW)({ ...importing.error, message: "" }, sources) : [];
    const { file, line, column } = importer?.explained ?? {};
    const importers = culprit.importers.map((problem) => (0,flake/* attributePath */.iq)(problem.output ?? []));
    const blocked = [...new Set([...culprit.blocked.map(({ name }) => name), ...importers])];
    const blocks = blocked.length > 0 ? `\nIt blocks ${someOf(blocked)}.` : "";
    return findings.map((finding, index) => ({
        finding: {
            ...finding,
            ...(file && !finding.file && { file, line, column }),
            message: finding.message + (index === 0 ? blocks : ""),
        },
        output,
    }));
}
async function warningFindings({ warnings, sources }) {
    const texts = [...new Set(warnings.flatMap(({ text }) => (0,log_warnings/* warningIn */.c)(text) ?? []))];
    const findings = new Map();
    const advisory = { level: "warning", advisory: true };
    for (const text of texts.slice(0, mostWarnings)) {
        for (const { explained, identity } of await (0,explain/* explainWarning */.Qb)(text, sources)) {
            if (!findings.has(identity))
                findings.set(identity, { ...explained, ...advisory });
        }
    }
    const message = `Nix gave ${texts.length} warnings. Those after the first ${mostWarnings} are only in the log.`;
    const rest = texts.length > mostWarnings ? [{ rule: "evaluation-warning", message, ...advisory }] : [];
    return [...findings.values(), ...rest];
}


/***/ })

};
