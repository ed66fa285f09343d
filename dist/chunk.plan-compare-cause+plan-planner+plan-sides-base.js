export const id = 3474;
export const ids = [3474];
export const modules = {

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

/***/ 43986:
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

/***/ 63474:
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
// EXTERNAL MODULE: ./.build/plan/graph/attributes.js
var graph_attributes = __webpack_require__(43986);
// EXTERNAL MODULE: ./.build/plan/graph/graph.js
var graph_graph = __webpack_require__(41795);
// EXTERNAL MODULE: ./.build/plan/text/quoter.js
var text_quoter = __webpack_require__(73198);
;// CONCATENATED MODULE: ./.build/plan/text/generated-text.js




/** These change with nixpkgs, or the packages tell them. */
const plumbing = /^(?:name|pname|version|stdenv|passAsFile|outputChecks|__\w+)$/;
/** Few texts change, so each is looked through for secrets only when it is needed. */
function stepText(name, text, quoter, more = {}) {
    quoter.note(name, text);
    const quoted = (0,once/* once */.O)(() => ({ quote: quoter.quote(name, text) }));
    return { ...more, digest: (0,graph_graph/* digestOf */.ol)(text), size: text.length, quote: () => quoted().quote };
}
/** Each attribute with lines is a text, and the short ones together are another. */
function generatedTexts({ name, isPackage, role }, attributes, quoter) {
    const passed = attributes.get("passAsFile")?.split(" ") ?? [];
    // nixpkgs' writers hand the content to one script that is the same for every file.
    const isContent = (attribute) => attribute === "text" ||
        (attribute === "value" && (0,text_quoter/* isJson */.Fh)(attributes.get(attribute) ?? "")) ||
        (passed.includes(attribute) && attribute !== "buildCommand");
    const isLong = ([attribute, value]) => isContent(attribute) || passed.includes(attribute) || value.trim().includes("\n") || (0,text_quoter/* isJson */.Fh)(value);
    const own = [...attributes].filter(([attribute, value]) => attribute === "text" || !(plumbing.test(attribute) || isListOfPaths(value)));
    const contents = role === "output" ? [] : own.filter(([attribute]) => isContent(attribute));
    const rankOf = (attribute) => {
        if (isContent(attribute) || role === "output")
            return undefined;
        // A collection's script only puts its files in place.
        const isOnlyBuilding = attribute.endsWith("Phase") || (role === "collection" && /^(?:buildCommand|attributes)$/.test(attribute));
        if (contents.length > 0 || isOnlyBuilding)
            return "last resort";
        return attribute === "attributes" ? "aside" : undefined;
    };
    const short = [...(isPackage ? [] : [["name", (0,graph_attributes/* withoutRelease */.U7)(name)]]), ...own.filter((entry) => !isLong(entry))];
    const settings = short.map(([attribute, value = ""]) => `${attribute} = ${value.trim()}`).join("\n");
    return [...own.filter(isLong), ["attributes", settings]].map(([attribute, value]) => {
        const isWhole = attribute === "text" || (contents.length === 1 && isContent(attribute));
        const rank = rankOf(attribute);
        // A writer's own script is the same for every file, and is no part of a secret one.
        const label = rank && contents.length > 0 ? attribute : `${name} ${attribute}`;
        return stepText(label, value, quoter, { attribute: isWhole ? undefined : attribute, rank });
    });
}
/** The packages tell the same. It may be JSON, as buildEnv's is. */
function isListOfPaths(value) {
    if (!value.includes("<"))
        return value.trim() === "";
    return /^[\s\d[\]{}:,-]*$/.test(value.replace(/"?<[^>\s]+>[\w/.-]*"?|"\w+":/g, ""));
}

;// CONCATENATED MODULE: ./.build/plan/graph/building.js
/** Nix writes `false` as an empty variable, and as itself among structured attributes. */
function isOff(value) {
    return value === "" || value === "false";
}
function takenOutputs({ inputDrvs }, files) {
    const taken = [...inputDrvs].flatMap(([input, names]) => {
        const outputs = files.read(input)?.outputs;
        return outputs && outputs.size > 1 ? names.flatMap((name) => outputs.get(name)?.path || []) : [];
    });
    return taken.length > 0 ? taken : undefined;
}
function buildOf(attributes, looks) {
    const hasSource = ["src", "srcs"].some((name) => (attributes.get(name) || "null") !== "null");
    // That is how nixpkgs marks wrappers, environments and generated files, and also some repackaged binaries.
    const isQuick = !isOff(attributes.get("preferLocalBuild") ?? "");
    // What has neither a source nor a version of its own only unpacks its download, as for a Rust crate.
    const isPackage = hasSource
        ? !isQuick || attributes.has("version")
        : !isQuick && looks.isNamedAsPackage && (attributes.has("version") || !looks.takesDownload);
    if (!isPackage)
        return undefined;
    return attributes.get("requiredSystemFeatures")?.split(/\s+/).includes("big-parallel") ? "large" : "package";
}

// EXTERNAL MODULE: ./.build/plan/graph/stamps.js
var stamps = __webpack_require__(40411);
// EXTERNAL MODULE: ./.build/plan/graph/versions.js
var versions = __webpack_require__(14118);
;// CONCATENATED MODULE: ./.build/plan/graph/read-graph.js












/** Attributes that name what builds a derivation, and not what goes into it. */
const toolAttributes = /^(?:stdenv|builder|PATH|(?:propagatedN|n)ativeBuildInputs|depsBuild\w+|passedChecks|checkPhase|outputChecks|(?:dis)?allowedRe\w+)$/;
/** A generated file's script. The packages that it names most likely only make that file. */
const scriptAttributes = /^(?:buildCommand|args|buildInputs|\w+Phase|p(?:re|ost)[A-Z]\w+)$/;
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
    entered = new Set();
    written = new Map();
    unstamp;
    constructor(roots, options) {
        this.roots = roots;
        this.options = options;
        this.unstamp = options.revision === undefined ? (text) => text : (0,stamps/* revisionRemover */.kS)(options.revision);
    }
    /** Inputs come first, as a step is described by them. It yields after each step. */
    *read(root) {
        // A chain of derivations may be longer than the call stack is deep.
        const stack = [root];
        for (let path = stack.pop(); path !== undefined; path = stack.pop()) {
            const derivation = this.graph.has(path) ? undefined : this.files.read(path);
            if (!derivation)
                continue;
            if (this.entered.has(path)) {
                this.graph.set(path, this.describe(path, derivation));
                yield;
                continue;
            }
            this.entered.add(path);
            stack.push(path);
            for (const input of derivation.inputDrvs.keys())
                if (!this.graph.has(input))
                    stack.push(input);
        }
    }
    withoutLabels(text) {
        return (this.options.labels ?? []).reduce((rest, label) => rest.replaceAll(label, "<label>"), text);
    }
    describe(path, derivation) {
        const { graph, options } = this;
        const store = (0,external_node_path_.dirname)(path);
        const inputs = [...derivation.inputDrvs.keys()];
        const outputs = [...derivation.outputs.values()].flatMap((output) => output.path || []);
        const makers = new Map(inputs.flatMap((input) => graph.get(input)?.outputs.map((out) => [out, input]) ?? []));
        const plainText = (text) => this.unstamp((0,graph_attributes/* withoutHashes */.VF)(text, store, outputs, (output) => graph.get(makers.get(output) ?? "")?.name));
        const attributes = (0,graph_attributes/* attributesOf */.Td)(derivation);
        const plain = new Map([...attributes].map(([name, value]) => [name, plainText(value)]));
        const isOutput = this.roots.has(path) && !options.hosts?.has(path);
        const namesParts = (attribute) => isOutput ? !/^(?:stdenv|builder)$/.test(attribute) : !toolAttributes.test(attribute);
        const named = (0,once/* once */.O)(() => [...attributes].flatMap(([name, value]) => (namesParts(name) ? (0,graph_attributes/* storePathsIn */.FC)(value, store) : [])));
        const parts = (0,once/* once */.O)(() => [...new Set(named().flatMap((output) => makers.get(output) ?? []))]);
        const identity = (0,download_identity/* downloadIdentity */.X)(derivation, this.files);
        const isPackage = !identity && !options.hosts?.has(path);
        const { name, version } = (isPackage && this.packageOf(derivation, attributes, parts)) || { name: derivation.name };
        const written = derivation.inputSrcs.flatMap((source) => this.writtenFile(source));
        const looks = {
            // Setup hooks and stdenv are given nixpkgs' release for a version, and leave it out of their names.
            isNamedAsPackage: isOutput || (version !== undefined && derivation.name.includes(version)),
            takesDownload: inputs.some((input) => graph.get(input)?.download),
        };
        const step = {
            ...{
                name: this.unstamp(name),
                version: version && this.unstamp(version),
                outputs,
                inputs,
                sources: derivation.inputSrcs,
                src: derivation.inputSrcs.find((source) => attributes.get("src")?.startsWith(source)),
                recipe: (0,graph_graph/* digestOf */.ol)([...plain]),
            },
            takes: takenOutputs(derivation, this.files),
            isNeverFetched: isOff(attributes.get("allowSubstitutes")) || undefined,
            build: isPackage ? buildOf(attributes, looks) : undefined,
            unstamped: options.revision && (0,stamps/* unstampedDigest */.MN)(derivation, attributes, written, graph, this.unstamp),
        };
        const hash = attributes.get("outputHash") ?? (0,nix_derivation/* fixedOutput */.OK)(derivation)?.hash ?? "";
        const { quoter } = options;
        if (identity) {
            const address = [...plain].flatMap(([key, value]) => /^(?:urls?|rev)$/.test(key) && value ? `${key} = ${value}` : []);
            const texts = quoter && [stepText(name, address.join("\n"), quoter, { rank: "aside" })];
            return { ...step, download: { identity, hash, system: derivation.system }, texts };
        }
        if (version !== undefined && !isOutput)
            return step;
        const generated = parts().filter((part) => graph.get(part)?.parts);
        const role = isOutput ? "output" : generated.length > 1 ? "collection" : "file";
        const unlabelled = new Map([...plain].map(([attribute, value]) => [attribute, this.withoutLabels(value)]));
        const texts = quoter && [
            ...generatedTexts({ name: this.withoutLabels(name), isPackage: version !== undefined, role }, unlabelled, quoter),
            ...written.map(([source, text]) => {
                const file = source.slice(store.length).replace(/^\/\w+-/, "");
                return stepText(file, this.withoutLabels(plainText(text)), quoter, { file });
            }),
        ];
        const inContent = [...attributes].flatMap(([attribute, value]) => scriptAttributes.test(attribute) || !namesParts(attribute) ? [] : (0,graph_attributes/* storePathsIn */.FC)(value, store));
        const held = new Set(inContent.map((output) => makers.get(output)));
        const ownParts = parts().filter((part) => isOutput || held.has(part) || graph.get(part)?.version === undefined);
        // `toString ./file` names the flake's tree without depending on it.
        const trees = named().filter((source) => source.endsWith("-source") && !makers.has(source));
        return { ...step, parts: ownParts, sources: [...new Set([...step.sources, ...trees])], texts };
    }
    writtenFile(source) {
        if (!this.written.has(source))
            this.written.set(source, (0,store_path/* writtenText */.v4)(source));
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
        const split = (0,versions/* splitName */.W0)(name);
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

/***/ 14118:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W0: () => (/* binding */ splitName),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   uh: () => (/* binding */ differInHash)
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
/** Whether two versions first differ in a commit's hash, which says nothing of which is newer. */
function differInHash(a, b) {
    const [left, right] = [a, b].map((version) => version.split(/[^0-9A-Za-z]+/));
    const at = left?.findIndex((word, index) => word !== right?.[index]) ?? -1;
    return [left?.[at], right?.[at]].some((word = "") => /^(?:g|git)?(?=\d*[a-f])[0-9a-f]{6,40}$/.test(word));
}


/***/ }),

/***/ 73198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fh: () => (/* binding */ isJson),
/* harmony export */   Wu: () => (/* binding */ withheldLine),
/* harmony export */   v8: () => (/* binding */ Quoter)
/* harmony export */ });
/* harmony import */ var _nix_secret_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29165);
/* harmony import */ var _nix_secret_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48694);
/* harmony import */ var _report_redact_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46156);
/* harmony import */ var _graph_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41795);




/** Takes the place of a line. */
const withheldLine = "(withheld, as it may hold a secret)";
/** In characters. A larger text is data, such as the manual's list of options. */
const longestText = 200_000;
/** Marks where one of the job's secrets was. No text from Nix can hold it. */
const secretMark = "\0";
/** Decides what may be shown of one tree's generated text. */
class Quoter {
    quotes;
    markSecrets;
    /** The lines of files that are secret as a whole, as they stand there and as JSON has them. */
    secretLines = new Set();
    constructor(
    /** If not, the plan says only which texts differ. */
    quotes, settings) {
        this.quotes = quotes;
        this.markSecrets = (0,_report_redact_js__WEBPACK_IMPORTED_MODULE_1__/* .redactor */ .$p)((0,_report_redact_js__WEBPACK_IMPORTED_MODULE_1__/* .withJsonValues */ .x4)(settings), secretMark);
    }
    redact(text) {
        return this.markSecrets(text).replaceAll(secretMark, "***");
    }
    /** Every text must come here before any is quoted, as a secret file is withheld wherever it recurs. */
    note(name, text) {
        if (!isSecretFile(name) || text.length > longestText)
            return;
        for (const line of text.split("\n").map((each) => each.trim())) {
            const escaped = JSON.stringify(line);
            if (/\w/.test(line))
                for (const form of line.length < 6 ? [escaped, `${escaped.slice(0, -1)}\\n"`] : [line, escaped.slice(1, -1)])
                    this.secretLines.add(form);
        }
    }
    mayShow(line) {
        return this.quotes && this.markSecrets(line) === line && this.isHarmless(line);
    }
    /** Undefined if it may not be quoted at all. */
    quote(name, text) {
        if (!this.quotes || text.length > longestText)
            return undefined;
        // Before anything else, as a secret could not be found once its text is laid out anew.
        const marked = this.markSecrets(text);
        const lines = linesOf(marked);
        const isSafe = isSecretFile(name) ? [] : this.judge(lines);
        const withheld = lines.filter((_, at) => !isSafe[at]);
        return {
            lines: lines.map((line, at) => (isSafe[at] ? line : withheldLine)),
            withheld: withheld.length > 0 ? (0,_graph_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(marked === text ? withheld : text) : undefined,
        };
    }
    judge(lines) {
        // The indentation of a line such as `password: |`, below which all is its value.
        let secretDepth;
        return lines.map((line) => {
            const depth = line.search(/\S/);
            if (secretDepth !== undefined && depth <= secretDepth)
                secretDepth = undefined;
            const isValue = secretDepth !== undefined;
            const [, setting = "", rest] = /([\w.-]+)["']?\s*[:=]\s*(?:[[{|>]-?\s*(.*))?$/.exec(line.slice(0, 500)) ?? [];
            const opensSecret = (0,_nix_secret_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesSecret */ .L4)(setting) || (0,_nix_secret_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesSecret */ .L4)(setting.replace(/s$/, ""));
            if (opensSecret)
                secretDepth ??= depth;
            return !isValue && !(opensSecret && /\w/.test(rest ?? "")) && !line.includes(secretMark) && this.isHarmless(line);
        });
    }
    isHarmless(line) {
        for (const secret of this.secretLines)
            if (line.includes(secret))
                return false;
        // A string of JSON may hold a whole file.
        const inner = line.includes("\\n") ? line.replace(/^[^:]*":\s*"|",?$/g, "").split("\\n") : [];
        return !(0,_nix_secret_text_js__WEBPACK_IMPORTED_MODULE_0__/* .mayHoldSecret */ .d)(line) && this.judge(inner).every(Boolean);
    }
}
function isSecretFile(name) {
    return name.split(" ").some(_nix_secret_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namesSecret */ .L4);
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
        // It only looks like JSON, or a secret's mark stands in it, and then all of it is withheld.
    }
    return spread.split("\n").flatMap((line) => line.trimEnd() || []);
}
function joinLines(list) {
    return list.replace(/\n */g, " ");
}


/***/ })

};
