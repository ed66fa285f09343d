export const id = 849;
export const ids = [849];
export const modules = {

/***/ 5849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findingsOf: () => (/* binding */ findingsOf)
});

// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(3287);
// EXTERNAL MODULE: ./.build/nix/log/advice.js
var log_advice = __webpack_require__(3243);
// EXTERNAL MODULE: ./.build/nix/log/explain.js
var explain = __webpack_require__(1164);
// EXTERNAL MODULE: ./.build/system/wording.js
var wording = __webpack_require__(3002);
// EXTERNAL MODULE: ./.build/stages/flake-check/build-log.js
var build_log = __webpack_require__(3308);
// EXTERNAL MODULE: ./.build/nix/log/run.js
var run = __webpack_require__(7286);
// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(7732);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var walk = __webpack_require__(6667);
// EXTERNAL MODULE: ./.build/stages/flake-check/evaluate.js
var evaluate = __webpack_require__(7440);
// EXTERNAL MODULE: ./.build/stages/flake-check/groups.js
var groups = __webpack_require__(3839);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/definition.js






/** Enough for every annotation that anyone reads, and few enough for one argument. */
const mostAskedOfNix = 1000;
/** Where each output is defined, by its name. */
async function findDefinitions(session, paths) {
    const { sources } = session;
    const places = new Map();
    for (const members of (0,groups/* groupBy */.$)(paths, (path) => (0,flake/* attributePath */.iq)(path.slice(0, -1))).values()) {
        const set = members[0]?.slice(0, -1) ?? [];
        const names = members.map((path) => path.at(-1) ?? "");
        // A Nix that was killed for memory would be killed again.
        const told = set.length > 0 && session.breakdowns.length === 0 ? await askNix(session, set, names) : [];
        let mentions;
        for (const [index, name] of names.entries()) {
            let place = told[index];
            // For a name that a function made, Nix points into that function.
            if (!place || !sources.read(place.file)?.line(place.line).includes(name)) {
                const kind = set[0] ?? name;
                mentions ??= await findMentions(sources, kind, new Set([...names, kind]));
                place = mentions.get(name) ?? place ?? mentions.get(kind);
            }
            places.set((0,flake/* attributePath */.iq)([...set, name]), place ?? { file: sources.flakeFile, line: 1, column: 1 });
        }
    }
    return places;
}
/** This evaluates the set, and none of its members. */
async function askNix(session, set, names) {
    const apply = `set: map (name: builtins.unsafeGetAttrPos name set) ${(0,evaluate/* nixList */.kL)(names.slice(0, mostAskedOfNix))}`;
    const { code, stdout } = await (0,run/* runLogged */.E)(session.flake, (0,evaluate/* evalArgs */.a1)(session, set, apply));
    const positions = code === 0 ? JSON.parse(stdout) : [];
    return Promise.all(positions.map((at) => (at ? session.sources.placeOf({ ...at, path: at.file }) : undefined)));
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
            const score = 4 * Number(isBelow(kind, node)) + 2 * Number(node.kind !== "string") + fileScore;
            if (score > (best.get(name)?.score ?? 0))
                best.set(name, { score, place: { file, ...source.position(node.start) } });
        });
    }
    return new Map([...best].map(([name, { place }]) => [name, place]));
}
function spelledBy(node) {
    return node.kind === "variable" && node.parent?.kind === "inherit" ? node.name : (0,query/* stringValue */.r$)(node);
}
function isBelow(kind, node) {
    let binding = node;
    while (binding && binding.kind !== "binding")
        binding = binding.parent;
    return binding !== undefined && (0,query/* attributePath */.iq)(binding).includes(kind);
}

// EXTERNAL MODULE: ./.build/stages/flake-check/problems.js
var problems = __webpack_require__(9707);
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
    const message = `The hash of ${(0,problems/* nameOfDerivation */.w2)(failure.derivation)} is wrong.\nspecified: ${specified}\n      got: ${got}`;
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
;// CONCATENATED MODULE: ./.build/readers/reader.js
/** A reader for messages that fit on one line. */
function eachLine(pattern, report) {
    return (lines) => lines.flatMap((line) => {
        const match = pattern.exec(line);
        return (match && report(match.slice(1).map((group) => group ?? ""))) ?? [];
    });
}
function unformatted(path, tool) {
    return { path, rule: "unformatted", message: `This file is not formatted as ${tool} would format it.` };
}
/** Git and Go write odd names in double quotes, with C's escapes. */
function unquoted(name) {
    if (!/^".*"$/.test(name))
        return name;
    const named = { n: "\n", t: "\t", r: "\r" };
    const bytes = Buffer.from(name.slice(1, -1))
        .toString("latin1")
        .replace(/\\([0-7]{3}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (named[code] ?? code));
    return Buffer.from(bytes, "latin1").toString();
}

;// CONCATENATED MODULE: ./.build/readers/alejandra.js

const changed = eachLine(/^Requires formatting: (.+)$/, ([path = ""]) => unformatted(path, "alejandra"));
const unreadable = eachLine(/^- (.+?\.nix): (.+)$/, ([path = "", message]) => ({
    path,
    rule: "alejandra",
    message: `alejandra cannot read this file: ${message}`,
}));
const alejandra = (lines) => {
    const failures = lines.findIndex((line) => /^Failed! \d+ errors? found at:$/.test(line));
    return [...changed(lines), ...(failures < 0 ? [] : unreadable(lines.slice(failures)))];
};

;// CONCATENATED MODULE: ./.build/readers/bash.js

/** `bash -n`, which nixpkgs' script writers run before ShellCheck gets its turn. */
const bash = eachLine(/^([^:]+): line (\d+): ((?:syntax error|unexpected EOF).*)$/, ([path = "", line, message = ""]) => ({ path, line: Number(line), rule: "shell-syntax", message, script: {} }));

;// CONCATENATED MODULE: ./.build/readers/shellcheck.js
const tabWidth = 8;
function shellcheckRule(code) {
    return { rule: code, url: `https://www.shellcheck.net/wiki/${code}` };
}
/** ShellCheck's default format: "In PATH line N:", the line, and under it one marker for each finding. */
const shellcheck = (lines) => {
    const found = [];
    for (const [index, heading] of lines.entries()) {
        const [, path, line] = /^In (.+) line (\d+):$/.exec(heading) ?? [];
        if (!path)
            continue;
        const quoted = lines[index + 1] ?? "";
        for (let at = index + 2;; at++) {
            const [, indent = "", code, message = ""] = /^( *)\^-*\^? (SC\d+)(?: \(\w+\))?: (.*)$/.exec(lines[at] ?? "") ?? [];
            if (!code)
                break;
            const column = columnAt(quoted, indent.length);
            found.push({ path, line: Number(line), column, ...shellcheckRule(code), message, script: { quoted } });
        }
    }
    return found;
};
/** The marker stands where a terminal shows the character, with tabs expanded. */
function columnAt(line, width) {
    let [column, shown] = [1, 0];
    for (const character of line) {
        if (shown >= width)
            break;
        shown += character === "\t" ? tabWidth - (shown % tabWidth) : 1;
        column++;
    }
    return column;
}

;// CONCATENATED MODULE: ./.build/readers/compiler.js


/** `file:line:column: message`, as compilers and most linters print. */
const oneLine = eachLine(/^\s*([^\s:][^:]*):(\d+):(\d+):? +(\S.*)$/, ([path = "", line, column, text = ""]) => {
    const place = { path, line: Number(line), column: Number(column) };
    const [, message = "", code] = /^\w+: (.*) \[(SC\d+)\]$/.exec(text) ?? [];
    if (code)
        return { ...place, ...shellcheckRule(code), message, script: {} };
    if (text.startsWith("note:"))
        return undefined;
    return { ...place, rule: "build-log", message: text, level: /^warning\b/i.test(text) ? "warning" : "error" };
});
/** The message, and below it `--> file:line:column`, as rustc, ruff and nixfmt-rs print. */
const twoLines = (lines) => lines.flatMap((text, index) => {
    const [, path, line, column] = /^ *(?:-->|┌─) ([^:]+):(\d+):(\d+)$/.exec(text) ?? [];
    const message = lines[index - 1] ?? "";
    if (!path || !message || /^(?:note|help):/.test(message))
        return [];
    const level = /^warning/i.test(message) ? "warning" : "error";
    return [{ path, line: Number(line), column: Number(column), rule: "build-log", message, level }];
});
const compiler = (lines) => [...oneLine(lines), ...twoLines(lines)];

;// CONCATENATED MODULE: ./.build/readers/boxes.js
function readBoxes(lines) {
    const boxes = [];
    let box;
    let line = 0;
    let quoted = "";
    for (const [index, text] of lines.entries()) {
        const [, path, row, column] = /^ *╭─\[ ?(.+):(\d+):(\d+) ?\]$/.exec(text) ?? [];
        if (path) {
            box = { title: lines[index - 1] ?? "", path, line: Number(row), column: Number(column), labels: [] };
            boxes.push(box);
        }
        else if (/^─+╯/.test(text))
            box = undefined;
        if (path || !box)
            continue;
        const [gutter, number] = /^ *(?:(\d+) )?[│·┆]/.exec(text) ?? [];
        if (!gutter)
            continue;
        const drawing = text.slice(gutter.length);
        if (number)
            [line, quoted] = [Number(number), drawing];
        const [arrow, label] = number ? [] : (/╰─+ (.+)$/.exec(drawing) ?? []);
        if (arrow && label)
            box.labels.push({ line, quoted, anchor: drawing.length - arrow.length, text: label.trim() });
    }
    return boxes;
}

;// CONCATENATED MODULE: ./.build/readers/deadnix.js

/** One box for each file, with a label for each unused name. */
const deadnix = (lines) => readBoxes(lines)
    .filter(({ title }) => title.endsWith("Unused declarations were found."))
    .flatMap(({ path, labels }) => labels.map((label) => ({
    path,
    line: label.line,
    column: columnOf(label),
    rule: "deadnix",
    message: label.text,
})));
/** A label ends with the name, and hangs from its middle. */
function columnOf({ quoted, anchor, text }) {
    const start = quoted.lastIndexOf(text.slice(text.lastIndexOf(" ") + 1), anchor);
    return start < 0 ? undefined : [...quoted.slice(0, start)].length + 1;
}

;// CONCATENATED MODULE: ./.build/readers/diff.js

/** Unified diffs, as treefmt-nix and git-hooks.nix print with git, and as `shfmt -d` and `diff -u` do. */
const diff = (lines) => {
    const found = [];
    for (let at = 0; at < lines.length; at++) {
        const [before, after] = [nameAfter("--- ", lines[at]), nameAfter("+++ ", lines[at + 1])];
        if (before === undefined || after === undefined)
            continue;
        const changes = [];
        at = readHunks(lines, at + 2, changes) - 1;
        if (changes.length === 0)
            continue;
        const isGit = before.startsWith("a/") && after.startsWith("b/");
        const path = isGit ? before.slice(2) : before.replace(/\.orig$/, "");
        // Two different files may be a test's expected and actual results, and then the diff is no fix.
        const isRewrite = path === (isGit ? after.slice(2) : after) || /^(?:-|\/dev\/(?:stdin|fd\/\d+))$/.test(after);
        found.push({ path, changes, rule: isRewrite ? "unformatted" : "diff", message: "The check" });
    }
    return found;
};
function nameAfter(marker, line = "") {
    return line.startsWith(marker) ? unquoted(line.slice(marker.length).split("\t")[0] ?? "") : undefined;
}
/** Gives the index of the first line after the hunks. */
function readHunks(lines, from, changes) {
    for (let at = from;;) {
        const [, start, oldCount = "1", newCount = "1"] = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/.exec(lines[at] ?? "") ?? [];
        if (!start)
            return at;
        let [oldLeft, newLeft] = [Number(oldCount), Number(newCount)];
        let line = Number(start) + (oldLeft === 0 ? 1 : 0);
        let change;
        const hunk = [];
        for (at++; oldLeft > 0 || newLeft > 0; at++) {
            const text = lines[at];
            const sign = text?.[0] ?? " ";
            // The log was cut here, and half a hunk would be a wrong fix.
            if (text === undefined || !" -+".includes(sign))
                return at;
            if (sign === " ")
                change = undefined;
            else {
                if (!change)
                    hunk.push({ line, removed: [], added: [] });
                change = hunk.at(-1);
                change?.[sign === "-" ? "removed" : "added"].push(text.slice(1) + (lines[at + 1]?.startsWith("\\") ? "" : "\n"));
            }
            if (sign !== "+")
                [line, oldLeft] = [line + 1, oldLeft - 1];
            if (sign !== "-")
                newLeft--;
            if (lines[at + 1]?.startsWith("\\"))
                at++;
        }
        for (const complete of hunk)
            changes.push(complete);
    }
}

;// CONCATENATED MODULE: ./.build/readers/nixfmt.js

const nixfmt_changed = eachLine(/^(.+): not formatted$/, ([path = ""]) => unformatted(path, "nixfmt"));
/** A parse error is its place alone on a line, then an excerpt, then what was unexpected. */
const nixfmt_unreadable = (lines) => lines.flatMap((text, index) => {
    const [, path, line, column] = /^(.+\.nix):(\d+):(\d+):$/.exec(text) ?? [];
    const reasons = path
        ? lines.slice(index + 1, index + 6).filter((next) => /^(?:unexpected|expecting) /.test(next))
        : [];
    if (!path || reasons.length === 0)
        return [];
    const message = `nixfmt cannot read this file: ${reasons.join(", ")}`;
    return [{ path, line: Number(line), column: Number(column), rule: "nixfmt", message }];
});
const nixfmt = (lines) => [...nixfmt_changed(lines), ...nixfmt_unreadable(lines)];

;// CONCATENATED MODULE: ./.build/readers/prettier.js

const prettier_changed = eachLine(/^\[warn\] (?!Code style issues )(.+)$/, ([path = ""]) => unformatted(path, "prettier"));
const prettier_unreadable = eachLine(/^\[error\] ([^:]+): (\w*Error: .*) \((\d+):(\d+)\)$/, ([path = "", message = "", line, column]) => ({
    path,
    line: Number(line),
    column: Number(column),
    rule: "prettier",
    message,
}));
const prettier = (lines) => [...prettier_changed(lines), ...prettier_unreadable(lines)];

;// CONCATENATED MODULE: ./.build/readers/statix.js


const drawn = (lines) => readBoxes(lines).flatMap(({ title, path, line, column, labels }) => {
    const [, code, heading] = /^\[([WEI]\d+)\] \w+: (.+)$/.exec(title) ?? [];
    const message = [heading, ...labels.map(({ text }) => text)].join(": ");
    return code ? [{ path, line, column, rule: `statix-${code}`, message }] : [];
});
/** `-o errfmt`, which git-hooks.nix asks for. */
const errfmt = eachLine(/^([^>]+)>(\d+):(\d+):([WEI]):(\d+):(.*)$/, ([path = "", line, column, kind, code = "", message = ""]) => ({
    path,
    line: Number(line),
    column: Number(column),
    rule: `statix-${kind}${code.padStart(2, "0")}`,
    message,
}));
const statix = (lines) => [...drawn(lines), ...errfmt(lines)];

;// CONCATENATED MODULE: ./.build/readers/treefmt.js

/** `--fail-on-change` and `--ci`. What a formatter prints when it fails is for that tool's reader. */
const treefmt = eachLine(/^ERRO (?:\w+: )?file has changed path=("(?:[^"\\]|\\.)*"|\S+)/, ([path = ""]) => unformatted(unquoted(path), "treefmt"));

;// CONCATENATED MODULE: ./.build/readers/index.js










const readers = [
    shellcheck,
    bash,
    statix,
    deadnix,
    alejandra,
    nixfmt,
    prettier,
    treefmt,
    diff,
    compiler,
];
/** All that any reader finds in a build's log. */
function readLog(log) {
    const lines = log.split("\n");
    return readers.flatMap((reader) => reader(lines));
}

// EXTERNAL MODULE: ./.build/report/differences.js
var differences = __webpack_require__(7641);
// EXTERNAL MODULE: ./.build/report/hunks.js
var report_hunks = __webpack_require__(6208);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/log-paths.js



const inStore = /^(\/.*?\/[0-9a-z]{32}-([^/]+))(?:\/(.+))?$/;
/** Where a build unpacks or copies its source, in the sandbox and out of it. */
const inBuildFolder = /^(?:\/build|\/.*\/nix-(?:build-[^/]*|\d+-\d+)(?:\/build)?)\/(.+)$/;
/** Finds the user's file behind a path in one build's log. */
class LogPaths {
    sources;
    known = new Map();
    filesByName;
    inputs;
    constructor(sources, files, recipe) {
        this.sources = sources;
        this.inputs = recipe.paths();
        this.filesByName = (0,groups/* groupBy */.$)(files, (file) => (0,external_node_path_.basename)(file));
    }
    async fileOf(printed) {
        if (!this.known.has(printed))
            this.known.set(printed, await this.find((0,external_node_path_.normalize)(printed)));
        return this.known.get(printed);
    }
    async find(path) {
        if (!path.startsWith("/"))
            return this.findRelative(path.replace(/^(?:\.\.\/)+/, ""));
        const own = await this.sources.fileOf(path);
        if (own !== undefined)
            return this.sources.read(own) && own;
        const [, , storeName, below] = inStore.exec(path) ?? [];
        if (storeName)
            return this.withText(this.endingIn(below ?? storeName), [(0,sources/* readRegular */.VX)(path)]);
        const built = inBuildFolder.exec(path)?.[1];
        return built && (this.findRelative(built.slice(built.indexOf("/") + 1)) ?? this.findRelative(built));
    }
    /** The build may be of another project with a file of the same name, so its inputs have the last word. */
    findRelative(path) {
        const candidates = this.endingIn(path);
        if (candidates.length === 0)
            return undefined;
        const given = this.inputs.flatMap((input) => (0,sources/* readRegular */.VX)((0,external_node_path_.join)(input, path)) ?? []);
        if (given.length > 0)
            return this.withText(candidates, given);
        return this.isAnchored(candidates[0], path) || candidates.length === 1 ? candidates[0] : undefined;
    }
    /** Those from the flake's folder come first, then those from the root. */
    endingIn(path) {
        const inFlake = (0,external_node_path_.join)((0,external_node_path_.dirname)(this.sources.flakeFile), path);
        const rank = (file) => (file === inFlake ? 0 : file === path ? 1 : 2);
        const named = this.filesByName.get((0,external_node_path_.basename)(path)) ?? [];
        return named.filter((file) => file === path || file.endsWith(`/${path}`)).sort((a, b) => rank(a) - rank(b));
    }
    isAnchored(file, path) {
        return file === path || file === (0,external_node_path_.join)((0,external_node_path_.dirname)(this.sources.flakeFile), path);
    }
    withText(files, texts) {
        return files.find((file) => texts.some((text) => text !== undefined && (0,sources/* isSameText */.cZ)(text, this.sources.read(file)?.text)));
    }
}

// EXTERNAL MODULE: ./.build/nix/log/throw-site.js
var throw_site = __webpack_require__(8499);
// EXTERNAL MODULE: ./.build/nix/syntax/strings.js
var strings = __webpack_require__(5030);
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
            if (!(0,throw_site/* canSpell */.z)(textsOf(literals), wanted))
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
                lines.add(run.text, (index) => run.start + ((0,strings/* isVerbatim */.pt)(run) ? index : 0));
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
        if (!(isBlank ? texts.length > 1 || !built.trim() : (0,throw_site/* canSpell */.z)(texts, built)))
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








/** For one build. Past this, the log itself is the better read. */
const mostReported = 1000;
/** The findings in a failed build's log that are about the user's files. */
async function findingsInLog(derivation, log, sources) {
    const reports = readLog(log);
    if (reports.length === 0)
        return [];
    const recipe = await Recipe.read(sources.flake.nix, derivation);
    const paths = new LogPaths(sources, await sources.files(), recipe);
    const findings = [];
    const isError = ({ level = "error" }) => level === "error";
    for (const report of [...reports.filter(isError), ...reports.filter((other) => !isError(other))]) {
        if (findings.length >= mostReported)
            break;
        const { path, line, column, script, changes, level = "error", ...words } = report;
        const file = await paths.fileOf(path);
        const source = file === undefined ? undefined : sources.read(file);
        if (file !== undefined && source) {
            if (changes)
                for (const hunk of diffFindings(file, source.text, changes, words.rule))
                    findings.push(hunk);
            else if (line === undefined)
                findings.push({ ...words, level, file });
            else if (line >= 1 && line <= source.lineCount + 1) {
                findings.push({ ...words, level, file, line, column: column || undefined });
            }
        }
        else if (script && line !== undefined) {
            const isOwnOutput = path.startsWith(recipe.attribute("out") ?? "\0") || path.includes((0,problems/* nameOfDerivation */.w2)(derivation));
            const lines = scriptLines(isOwnOutput ? recipe.attribute("text") : undefined, line, script.quoted);
            const name = (0,external_node_path_.basename)((0,problems/* nameOfDerivation */.w2)(path));
            const place = await placeInSource({ name, lines, line, column: column ?? 1 }, sources);
            if (place)
                findings.push({ ...words, level, ...place });
        }
    }
    // A diff says where a file is unformatted, which outdoes the news that it is.
    const withLines = new Set(findings.filter(({ line }) => line).map(({ file, rule }) => `${rule} ${file}`));
    return findings.filter(({ file, rule, line }) => line || !withLines.has(`${rule} ${file}`));
}
function scriptLines(text, line, quoted) {
    const known = text?.replaceAll("\r", "").split("\n") ?? [];
    const lines = quoted === undefined || known[line - 1] === quoted ? known : [];
    if (quoted !== undefined)
        lines[line - 1] = quoted;
    return lines;
}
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

;// CONCATENATED MODULE: ./.build/stages/flake-check/findings.js









const shownNames = 10;
/** One finding for each cause, on the line to change. */
async function findingsOf(session, culprits) {
    const drafts = [];
    for (const culprit of culprits)
        drafts.push(...(await buildDrafts(session, culprit)));
    drafts.push(...(await evaluationDrafts(session, culprits)));
    for (const { exit, output } of session.breakdowns) {
        const { rule, message } = (0,explain/* explainExit */.Ah)(exit);
        const during = output ? ` It was evaluating ${(0,flake/* attributePath */.iq)(output)}.` : "";
        drafts.push({ finding: { rule, level: "error", message: message + during }, output });
    }
    const unplaced = drafts.flatMap(({ finding, output }) => (finding.file === undefined && output ? [output] : []));
    const definitions = await findDefinitions(session, unplaced);
    const placed = drafts.map(({ finding, output }) => {
        if (finding.file !== undefined)
            return finding;
        return {
            ...finding,
            ...((output && definitions.get((0,flake/* attributePath */.iq)(output))) ?? { file: session.sources.flakeFile }),
        };
    });
    return [...new Map(placed.map((finding) => [JSON.stringify(finding), finding])).values()];
}
/** One fault in a shared file breaks many outputs, and is reported once with their names. */
async function evaluationDrafts({ problems, sources }, culprits) {
    const byCause = new Map();
    for (const { error, output, build } of problems) {
        if (build && culprits.length > 0)
            continue;
        const explained = await (0,explain/* explainError */.UW)(error, sources);
        const key = JSON.stringify(explained);
        const entry = byCause.get(key) ?? { finding: { level: "error", ...explained }, outputs: [] };
        if (output)
            entry.outputs.push(output);
        byCause.set(key, entry);
    }
    return [...byCause.values()].map(({ finding, outputs }) => {
        const names = [...new Set(outputs.map(flake/* attributePath */.iq))];
        const message = names.length > 0 ? `${finding.message}\nIt breaks ${someOf(names)}.` : finding.message;
        return { finding: { ...finding, message }, output: outputs[0] };
    });
}
async function buildDrafts(session, culprit) {
    const { sources } = session;
    const [importing] = culprit.importers;
    const output = (culprit.failed[0] ?? culprit.blocked[0])?.path ?? importing?.output;
    const { file, line, column } = importing ? await (0,explain/* explainError */.UW)(importing.error, sources) : {};
    const importers = culprit.importers.map((problem) => (0,flake/* attributePath */.iq)(problem.output ?? []));
    const blocked = [...new Set([...namesOf(culprit.blocked), ...importers])];
    const blocks = blocked.length > 0 ? `\nIt blocks ${someOf(blocked)}.` : "";
    const found = culprit.cause === "hash"
        ? [await hashFinding(culprit, sources)]
        : await findingsInLog(culprit.derivation, culprit.log, sources);
    const explains = found.some(({ level }) => level === "error");
    const findings = explains ? found : [describeFailure(culprit), ...found];
    return findings.map((finding, index) => ({
        finding: {
            ...(file && !finding.file && { file, line, column }),
            ...finding,
            message: finding.message + (index === 0 ? blocks : ""),
        },
        output,
    }));
}
function describeFailure({ derivation, cause, message, failed, log }) {
    const subject = failed.length > 0 ? someOf(namesOf(failed)) : `The dependency ${(0,problems/* nameOfDerivation */.w2)(derivation)}`;
    if (cause === "machine")
        return describeMachine(subject, message);
    const reason = message
        .replace(/\n\s*Output paths:.*$/s, "")
        .replace(/^Cannot build '[^']*'\.\s*Reason: /, "")
        .replace(/(?: for| of)? '[^']*\.drv'/, "")
        .replace(/\.$/, "");
    const isKilled = /signal 9\b|exit code 137\b/.test(reason);
    const advice = isKilled ? ` It was killed, most likely because the machine ran out of memory. ${log_advice/* memoryAdvice */.w}` : "";
    return {
        rule: isKilled ? "out-of-memory" : "build-failed",
        level: "error",
        message: [`${subject} failed: ${reason}.${advice}`, (0,build_log/* endOfLog */.T)(log.trimEnd(), 15, 2000)].filter(Boolean).join("\n"),
    };
}
function describeMachine(subject, message) {
    const [required = [], available = []] = [...message.matchAll(/\{(.*?)\}/g)].map(([, list = ""]) => list.split(", "));
    const missing = required.filter((feature) => feature && !available.includes(feature));
    const remote = 'add a remote builder with "builders" in "nix-config", or leave it out with "checks"';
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
function namesOf(outputs) {
    return outputs.map(({ name }) => name);
}
function someOf(names) {
    const more = names.length > shownNames ? [(0,wording/* count */.U9)(names.length - shownNames, "other")] : [];
    return (0,wording/* listed */.KE)([...names.slice(0, shownNames), ...more]);
}


/***/ })

};
