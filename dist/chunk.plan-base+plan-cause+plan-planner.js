export const id = 2494;
export const ids = [2494];
export const modules = {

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

/***/ 50479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ downloadIdentity)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _derivation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63753);



/**
 * A hash of what a fixed-output derivation would fetch. Undefined for any other derivation.
 *
 * Every attribute counts, whatever a fetcher calls it: `urls`, `rev`, `postFetch`. The tools that the attributes name
 * do not, so the hash is the same with a new curl or stdenv. What the download is made from does, such as the
 * `src` of vendored dependencies. In doubt two downloads differ, which costs a download and hides nothing.
 */
function downloadIdentity(derivation, reader) {
    if (!(0,_derivation_js__WEBPACK_IMPORTED_MODULE_2__/* .fixedOutput */ .OK)(derivation))
        return undefined;
    const facts = describe(derivation, reader);
    const saysWhere = facts.some(([, value]) => address.test(value) || value.match(storePath));
    return hashOf(saysWhere ? facts : [...facts, ...describeScripts(derivation, reader)]);
}
/** Attributes of Nix and of stdenv that say how to build, and not what. */
const howToBuild = [
    /^(name|system|builder|outputs|outputHash\w*|passAsFile|__\w+)$/,
    /^(impureEnvVars|preferLocalBuild|allowSubstitutes|requiredSystemFeatures)$/,
    /^(strictDeps|enableParallel\w+|NIX_(CFLAGS|LDFLAGS|HARDENING)\w*|nixpkgsVersion)$/,
];
/** Where stdenv takes what it works on. Any other attribute that names a built path names a tool. */
const material = /^(srcs?|patches)$/;
const address = /\w:\/\//;
/** With a file in it, and the separator of a list or a PATH, so that one more tool leaves no trace. */
const storePath = /((?:\/[\w.-]+)+?\/[0-9a-z]{32}-[\w+.?=-]+)(?:\/[\w+.-]+)*[: ]?/g;
function describe(derivation, reader) {
    const { outputs, args } = derivation;
    const makers = makersOfInputs(derivation, reader);
    const withoutTools = (attribute, value) => value.replace(storePath, (mention, path) => {
        const maker = makers.get(path);
        if (maker && (0,_derivation_js__WEBPACK_IMPORTED_MODULE_2__/* .fixedOutput */ .OK)(maker))
            return mention;
        if (maker)
            return material.test(attribute) ? mention.replace(path, standIn(maker, reader)) : "";
        // A file of a fetcher's own: stdenv's builder.sh is among the arguments, and nix-prefetch-git is an attribute.
        const isScript = attribute === "args" ? args.includes(path) : value === path && isProgram(path);
        return isScript && !material.test(attribute) ? "" : mention;
    });
    return attributesOf(derivation)
        .filter(([attribute]) => !outputs.has(attribute) && !howToBuild.some((names) => names.test(attribute)))
        .map(([attribute, value]) => [attribute, withoutTools(attribute, value).trim()])
        .filter(([attribute, value]) => value !== "" && !(attribute === "args" && value === "-e"));
}
/** A built source, such as a patched one, has a new path with each stdenv. This one changes only with its material. */
function standIn(maker, reader) {
    return `/built/${hashOf(describe(maker, reader))}-${maker.name}`;
}
/** Where no attribute has an address or a source, the address is in a script: a file, or one that Nix writes. */
function describeScripts(derivation, reader) {
    const inputs = [...makersOfInputs(derivation, reader).values()];
    const written = inputs.flatMap((input) => describe(input, reader).filter(([, value]) => address.test(value)));
    return [["scripts", derivation.inputSrcs.join(" ")], ...written];
}
/** By the paths of their outputs. */
function makersOfInputs({ inputDrvs }, reader) {
    const inputs = [...inputDrvs.keys()].flatMap((path) => reader.read(path) ?? []);
    return new Map(inputs.flatMap((input) => [...input.outputs.values()].map(({ path }) => [path, input])));
}
/** As text, and alike with and without `__structuredAttrs`. */
function attributesOf({ env, structuredAttrs, args }) {
    const { env: exported, ...others } = structuredAttrs ?? {};
    const structured = Object.entries({ ...others, ...Object(exported) });
    return [["args", args.join(" ")], ...env, ...structured.map(([name, value]) => [name, asText(value)])];
}
/** As Nix turns a value into a variable. */
function asText(value) {
    if (Array.isArray(value))
        return value.map(asText).join(" ");
    if (value === null || typeof value === "boolean")
        return value ? "1" : "";
    return typeof value === "object" ? JSON.stringify(value) : String(value);
}
function isProgram(path) {
    const status = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false });
    return status?.isFile() === true && (status.mode & 0o111) !== 0;
}
function hashOf(facts) {
    const lines = facts.map((fact) => JSON.stringify(fact)).sort();
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(lines.join("\n")).digest("hex").slice(0, 32);
}


/***/ }),

/***/ 71367:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ toNix32),
/* harmony export */   v: () => (/* binding */ writtenText)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



const nixAlphabet = "0123456789abcdfghijklmnpqrsvwxyz";
/** In bytes. */
const largestText = 200_000;
/** Nix's own base 32, which starts from the last byte. */
function toNix32(bytes) {
    const digits = Array.from({ length: Math.ceil((bytes.length * 8) / 5) }, (_, at) => {
        const [byte, shift] = [(at * 5) >> 3, (at * 5) & 7];
        return nixAlphabet[(((bytes[byte] ?? 0) | ((bytes[byte + 1] ?? 0) << 8)) >> shift) & 31];
    });
    return digits.reverse().join("");
}
/**
 * The text of a store path that `builtins.toFile` made. Undefined for any other, such as the copy of a file.
 * Nix derives the two kinds of path in different ways, so deriving it again tells which it is.
 */
function writtenText(path) {
    const status = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false });
    if (!status?.isFile() || status.size > largestText)
        return undefined;
    const [store, content] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path)];
    const [, hash, name] = /^([0-9a-z]{32})-(.*)$/.exec((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)) ?? [];
    const mentions = content.toString().match(/\/[0-9a-z]{32}-[\w+.?=-]*[\w+]/g) ?? [];
    const references = [...new Set(mentions)].sort().map((mention) => store + mention);
    const sha256 = (data) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(data).digest();
    const digest = sha256(["text", ...references, "sha256", sha256(content).toString("hex"), store, name].join(":"));
    const folded = digest.subarray(0, 20).map((byte, at) => byte ^ (digest[at + 20] ?? 0));
    return toNix32(folded) === hash ? content.toString() : undefined;
}


/***/ }),

/***/ 76483:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FC: () => (/* binding */ storePathsIn),
/* harmony export */   Td: () => (/* binding */ attributesOf),
/* harmony export */   U7: () => (/* binding */ withoutRelease),
/* harmony export */   VF: () => (/* binding */ withoutHashes)
/* harmony export */ });
/** A derivation's attributes as text, alike with and without `__structuredAttrs`. Its own paths are left out. */
function attributesOf(derivation) {
    const { env, structuredAttrs, args, builder, system, outputs } = derivation;
    const { env: exported, ...others } = structuredAttrs ?? {};
    const structured = Object.entries({ ...others, ...Object(exported) }).map(([name, value]) => [name, asText(value)]);
    const own = [...env].filter(([name]) => name !== "__json" && !outputs.has(name));
    return new Map([...own, ...structured, ["args", args.join(" ")], ["builder", builder], ["system", system]]);
}
function asText(value) {
    if (typeof value !== "object")
        return String(value);
    const isWords = Array.isArray(value) && value.every((entry) => typeof entry !== "object");
    return isWords ? value.join(" ") : JSON.stringify(value);
}
/** The name may not end in a dot or a dash, which would be the sentence's. */
function storePathPattern(store) {
    return new RegExp(`${store.replace(/\W/g, "\\$&")}/[0-9a-z]{32}-([\\w+.?=-]*[\\w+])`, "g");
}
function storePathsIn(text, store) {
    return text.includes(store) ? (text.match(storePathPattern(store)) ?? []) : [];
}
/** `/nix/store/HASH-nginx-1.18.0/bin/nginx` becomes `<nginx>/bin/nginx`, which a rebuild or an upgrade leaves alone. */
function withoutHashes(text, store, ownOutputs, nameOf) {
    if (!text.includes(store))
        return text;
    return text.replace(storePathPattern(store), (path, name) => 
    // A copy of `./.` has the hash of the flake's tree in its name.
    ownOutputs.includes(path) ? "$out" : `<${withoutRelease(nameOf(path) ?? name.replace(/^[0-9a-z]{32}-/, ""))}>`);
}
/** NixOS names some generated derivations after its release or the kernel's, as in `initrd-linux-5.4.61`. */
function withoutRelease(name) {
    return name.replace(/-\d+\.\d[^-]*/, "");
}


/***/ }),

/***/ 22265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uc: () => (/* binding */ generatedTexts),
/* harmony export */   Wu: () => (/* binding */ withheldLine),
/* harmony export */   ol: () => (/* binding */ quoteText)
/* harmony export */ });
/* harmony import */ var _nix_secret_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29165);
/* harmony import */ var _nix_secret_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48694);
/* harmony import */ var _attributes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76483);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4084);




/** Takes the place of a line. */
const withheldLine = "(withheld, as it may hold a secret)";
/** In characters. A larger text is data, such as the manual's list of options. */
const longestText = 200_000;
/** These change with nixpkgs, or the packages tell them. */
const plumbing = /^(?:name|pname|version|stdenv|passAsFile|__\w+)$/;
function quoteText(name, text, policy) {
    const digest = (0,_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(text);
    if (!policy.quotes || text.length > longestText)
        return { digest };
    const isSecretFile = name.split(" ").some(_nix_secret_names_js__WEBPACK_IMPORTED_MODULE_2__/* .namesSecret */ .L4);
    const withheld = [];
    // The indentation of a line such as `password: |`, below which all is its value.
    let secretDepth;
    const lines = linesOf(text).map((line) => {
        const depth = line.search(/\S/);
        if (secretDepth !== undefined && depth <= secretDepth)
            secretDepth = undefined;
        const isValue = secretDepth !== undefined;
        const [, setting = "", rest] = /([\w.-]+)["']?\s*[:=]\s*(?:[[{|>]-?\s*(.*))?$/.exec(line.slice(0, 500)) ?? [];
        const opensSecret = (0,_nix_secret_names_js__WEBPACK_IMPORTED_MODULE_2__/* .namesSecret */ .L4)(setting) || (0,_nix_secret_names_js__WEBPACK_IMPORTED_MODULE_2__/* .namesSecret */ .L4)(setting.replace(/s$/, ""));
        if (opensSecret)
            secretDepth ??= depth;
        const isSafe = !isSecretFile &&
            !isValue &&
            !(opensSecret && /\w/.test(rest ?? "")) &&
            !(0,_nix_secret_text_js__WEBPACK_IMPORTED_MODULE_0__/* .mayHoldSecret */ .d)(line) &&
            policy.redact(line) === line;
        if (!isSafe)
            withheld.push(line);
        return isSafe ? line : withheldLine;
    });
    return { digest, lines, withheld: withheld.length > 0 ? (0,_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(withheld) : undefined };
}
/** Each attribute with lines is a text, and the short ones together are another. */
function generatedTexts({ name, isPackage, role }, attributes, policy) {
    const asFiles = ["text", ...(attributes.get("passAsFile")?.split(" ") ?? [])];
    const isLong = ([attribute, value]) => asFiles.includes(attribute) || value.trim().includes("\n") || isJson(value);
    const own = [...attributes].filter(([attribute, value]) => attribute === "text" || !(plumbing.test(attribute) || isListOfPaths(value)));
    // nixpkgs' writers make every file with one script, and a collection's script only puts its files in place.
    const isWritten = attributes.has("text") && role !== "output";
    const rankOf = (attribute) => {
        if (attribute === "text" || role === "output")
            return undefined;
        if (isWritten || (role === "collection" && /^(?:buildCommand|attributes)$/.test(attribute)))
            return "last resort";
        return attribute === "attributes" ? "aside" : undefined;
    };
    const short = [...(isPackage ? [] : [["name", (0,_attributes_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutRelease */ .U7)(name)]]), ...own.filter((entry) => !isLong(entry))];
    const settings = short.map(([attribute, value = ""]) => `${attribute} = ${value.trim()}`).join("\n");
    return [...own.filter(isLong), ["attributes", settings]].map(([attribute, value]) => ({
        attribute: attribute === "text" ? undefined : attribute,
        rank: rankOf(attribute),
        ...quoteText(`${name} ${attribute}`, value, policy),
    }));
}
/** The packages tell the same. It may be JSON, as buildEnv's is. */
function isListOfPaths(value) {
    if (!value.includes("<"))
        return value.trim() === "";
    return /^[\s\d[\]{}:,-]*$/.test(value.replace(/"?<[^>\s]+>[\w/.-]*"?|"\w+":/g, ""));
}
function isJson(text) {
    return /^[[{].*[\]}]$/.test(text.trim());
}
/** JSON on one line is spread over many, so that a change shows as its own line. */
function linesOf(text) {
    let spread = text;
    try {
        // A list of names stays on one line.
        if (isJson(text))
            spread = JSON.stringify(JSON.parse(text), null, 2).replace(/\[\n[^[\]{}]{0,300}\]/g, joinLines);
    }
    catch {
        // It only looks like JSON.
    }
    return spread.split("\n").flatMap((line) => line.trimEnd() || []);
}
function joinLines(list) {
    return list.replace(/\n */g, " ");
}


/***/ }),

/***/ 4084:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   TQ: () => (/* binding */ closureOf),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   ol: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65903);


function digestOf(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 22);
}
/** Tells a derivation from every other, stamps aside. */
function identityOf(graph, path) {
    return graph.get(path)?.unstamped ?? path;
}
/** Tells what a derivation gives from what any other gives. Two derivations that download the same give the same. */
function resultOf(graph, path) {
    const step = graph.get(path);
    return step?.unstamped ?? step?.outputs[0] ?? path;
}
/** The steps that `roots` need, with those themselves. */
function closureOf(graph, roots) {
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reachable */ .Gq)(roots, (path) => graph.get(path)?.inputs ?? []);
}


/***/ }),

/***/ 62494:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ readGraph)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/nix/derivation.js
var nix_derivation = __webpack_require__(63753);
// EXTERNAL MODULE: ./.build/nix/download-identity.js
var download_identity = __webpack_require__(50479);
// EXTERNAL MODULE: ./.build/nix/store-path.js
var store_path = __webpack_require__(71367);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(18481);
// EXTERNAL MODULE: ./.build/system/pace.js
var pace = __webpack_require__(40979);
// EXTERNAL MODULE: ./.build/plan/attributes.js
var plan_attributes = __webpack_require__(76483);
// EXTERNAL MODULE: ./.build/plan/generated-text.js
var generated_text = __webpack_require__(22265);
// EXTERNAL MODULE: ./.build/plan/graph.js
var plan_graph = __webpack_require__(4084);
;// CONCATENATED MODULE: ./.build/plan/stamps.js

/** People cut a revision to any length. Fewer than 7 digits count only as a word of their own, as they occur by chance. */
function revisionRemover(revision) {
    const short = `(?<![0-9a-z])${revision.slice(0, 5)}${revision.charAt(5)}?(?![0-9a-z])`;
    const pattern = new RegExp(`${revision.slice(0, 7)}[0-9a-f]*|${short}`, "g");
    return (text) => text.replace(pattern, (found) => {
        let length = 0;
        while (length < found.length && found[length] === revision[length])
            length++;
        return `<revision${length === revision.length ? "" : `:${length}`}>${found.slice(length)}`;
    });
}
/**
 * A hash of a derivation with the revision taken out. As in Nix's own hash, each input that holds the revision is
 * replaced by its hash wherever it is named. Undefined if nothing in it holds the revision.
 */
function unstampedDigest({ inputDrvs, inputSrcs, outputs }, attributes, writtenFiles, graph, unstamp) {
    const standIns = new Map();
    for (const input of inputDrvs.keys()) {
        const { unstamped, outputs: paths = [] } = graph.get(input) ?? {};
        for (const [index, path] of unstamped ? [input, ...paths].entries() : [])
            standIns.set(path, `${unstamped} ${index}`);
    }
    for (const [source, text] of writtenFiles) {
        if (unstamp(text) !== text)
            standIns.set(source, (0,plan_graph/* digestOf */.ol)([source.replace(/^.*\/\w+-/, ""), unstamp(text)]));
    }
    if (standIns.size === 0 && [...attributes.values()].every((value) => unstamp(value) === value))
        return undefined;
    for (const [name, { path }] of outputs)
        if (path)
            standIns.set(path, `own ${name}`);
    const replaced = (value) => unstamp([...standIns].reduce((text, [path, standIn]) => text.replaceAll(path, standIn), value));
    const needs = [...inputDrvs].map(([input, wanted]) => `${(0,plan_graph/* identityOf */.cu)(graph, input)} ${wanted}`).sort();
    return (0,plan_graph/* digestOf */.ol)([
        [...attributes].map(([name, value]) => [name, replaced(value)]),
        needs,
        inputSrcs.map(replaced).sort(),
    ]);
}

// EXTERNAL MODULE: ./.build/plan/versions.js
var versions = __webpack_require__(98611);
;// CONCATENATED MODULE: ./.build/plan/read-graph.js











/** Attributes that name what builds a derivation, and not what goes into it. */
const toolAttributes = /^(?:stdenv|builder|PATH|(?:propagatedN|n)ativeBuildInputs|depsBuild\w+)$/;
/** Reads the derivations, and all that they need, from the store. One that cannot be read there is left out. */
async function readGraph(roots, options = {}) {
    const reader = new GraphReader(new Set(roots), options);
    for (const root of roots)
        for await (const _ of (0,pace/* paced */.y)(reader.read(root)))
            ;
    return reader.graph;
}
class GraphReader {
    roots;
    options;
    graph = new Map();
    files = new nix_derivation/* DerivationReader */.Tm();
    written = new Map();
    unstamp;
    constructor(roots, options) {
        this.roots = roots;
        this.options = options;
        this.unstamp = options.revision === undefined ? (text) => text : revisionRemover(options.revision);
    }
    /** Inputs come first, as a step is described by them. It yields after each step. */
    *read(path) {
        const derivation = this.graph.has(path) ? undefined : this.files.read(path);
        if (!derivation)
            return;
        for (const input of derivation.inputDrvs.keys())
            if (!this.graph.has(input))
                yield* this.read(input);
        this.graph.set(path, this.describe(path, derivation));
        yield;
    }
    describe(path, derivation) {
        const { graph, options } = this;
        const store = (0,external_node_path_.dirname)(path);
        const inputs = [...derivation.inputDrvs.keys()];
        const outputs = [...derivation.outputs.values()].flatMap((output) => output.path || []);
        const makers = new Map(inputs.flatMap((input) => graph.get(input)?.outputs.map((out) => [out, input]) ?? []));
        const plainText = (text) => this.unstamp((0,plan_attributes/* withoutHashes */.VF)(text, store, outputs, (output) => graph.get(makers.get(output) ?? "")?.name));
        const attributes = (0,plan_attributes/* attributesOf */.Td)(derivation);
        const plain = new Map([...attributes].map(([name, value]) => [name, plainText(value)]));
        const isOutput = this.roots.has(path) && !options.hosts?.has(path);
        const namesParts = (attribute) => isOutput ? !/^(?:stdenv|builder)$/.test(attribute) : !toolAttributes.test(attribute);
        const named = (0,once/* once */.O)(() => [...attributes].flatMap(([name, value]) => (namesParts(name) ? (0,plan_attributes/* storePathsIn */.FC)(value, store) : [])));
        const parts = (0,once/* once */.O)(() => [...new Set(named().flatMap((output) => makers.get(output) ?? []))]);
        const identity = (0,download_identity/* downloadIdentity */.X)(derivation, this.files);
        const isPackage = !identity && !options.hosts?.has(path);
        const { name, version } = (isPackage && this.packageOf(derivation, attributes, parts)) || { name: derivation.name };
        const written = derivation.inputSrcs.flatMap((source) => this.writtenFile(source));
        const step = {
            ...{
                name: this.unstamp(name),
                version: version && this.unstamp(version),
                outputs,
                inputs,
                sources: derivation.inputSrcs,
                recipe: (0,plan_graph/* digestOf */.ol)([...plain]),
            },
            unstamped: options.revision && unstampedDigest(derivation, attributes, written, graph, this.unstamp),
        };
        const hash = attributes.get("outputHash") ?? (0,nix_derivation/* fixedOutput */.OK)(derivation)?.hash ?? "";
        const { policy } = options;
        if (identity) {
            const address = [...plain].flatMap(([key, value]) => /^(?:urls?|rev)$/.test(key) && value ? `${key} = ${value}` : []);
            const texts = policy && [{ rank: "aside", ...(0,generated_text/* quoteText */.ol)(name, address.join("\n"), policy) }];
            return { ...step, download: { identity, hash, system: derivation.system }, texts };
        }
        if (version !== undefined && !isOutput)
            return step;
        const generated = parts().filter((part) => graph.get(part)?.parts);
        const role = isOutput ? "output" : generated.length > 1 ? "collection" : "file";
        const texts = policy && [
            ...(0,generated_text/* generatedTexts */.Uc)({ name, isPackage: version !== undefined, role }, plain, policy),
            ...written.map(([source, text]) => {
                const file = source.slice(store.length).replace(/^\/\w+-/, "");
                return { file, ...(0,generated_text/* quoteText */.ol)(file, plainText(text), policy) };
            }),
        ];
        // `toString ./file` names the flake's tree without depending on it.
        const trees = named().filter((source) => source.endsWith("-source") && !makers.has(source));
        return { ...step, parts: parts(), sources: [...new Set([...step.sources, ...trees])], texts };
    }
    writtenFile(source) {
        if (!this.written.has(source))
            this.written.set(source, (0,store_path/* writtenText */.v)(source));
        const text = this.written.get(source);
        return text === undefined ? [] : [[source, text]];
    }
    /** Undefined for a generated file, even if it has a number in its name, as `stage-1-init.sh` and `initrd-linux-6.6` do. */
    packageOf({ name }, attributes, parts) {
        const [pname, given] = [attributes.get("pname"), attributes.get("version")];
        // The whole name says more where it has a prefix, as python3.8-requests does.
        if (given && name.includes(`-${given}`))
            return { name: name.slice(0, name.lastIndexOf(`-${given}`)), version: given };
        if (pname && given)
            return { name: pname, version: given };
        const split = (0,versions/* splitName */.W)(name);
        const { version = "" } = split;
        if (attributes.get("src") || attributes.get("srcs"))
            return /^\d+(?:$|[^\d-]|-\d)/.test(version) ? split : undefined;
        // With no source, it may be a wrapper that has the version of what it wraps, or gather generated files.
        const isOwnPackage = (part) => !!part?.download || (!!part?.version && !version.startsWith(part.version));
        const isVersion = /^\d+(?:\.\d\w*)*(?:-\w+)*$/.test(version) && !attributes.has("text");
        return isVersion && parts().every((part) => isOwnPackage(this.graph.get(part))) ? split : undefined;
    }
}


/***/ }),

/***/ 98611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ splitName),
/* harmony export */   Z: () => (/* binding */ compareVersions)
/* harmony export */ });
/** As Nix does, it splits at the first dash that no letter follows: `linux-headers-5.4` has the version `5.4`. */
function splitName(whole) {
    const dash = whole.search(/-\d/);
    return dash <= 0 ? { name: whole } : { name: whole.slice(0, dash), version: whole.slice(dash + 1) };
}
/** Nix's `builtins.compareVersions`: negative if `a` is older. */
function compareVersions(a, b) {
    const [left, right] = [partsOf(a), partsOf(b)];
    for (let at = 0; at < Math.max(left.length, right.length); at++) {
        const [one = "", other = ""] = [left[at], right[at]];
        if (isOlder(one, other))
            return -1;
        if (isOlder(other, one))
            return 1;
    }
    return 0;
}
function partsOf(version) {
    return version.match(/\d+|[^\d.-]+/g) ?? [];
}
function isOlder(a, b) {
    const [isNumber, isOtherNumber] = [/^\d/.test(a), /^\d/.test(b)];
    if (isNumber && isOtherNumber)
        return BigInt(a) < BigInt(b);
    if (a === "pre" || b === "pre")
        return a === "pre" && b !== "pre";
    // 2.3a is older than 2.3.1.
    return isNumber || isOtherNumber ? isOtherNumber : a < b;
}


/***/ })

};
