export const id = 8274;
export const ids = [8274];
export const modules = {

/***/ 17602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ nixList),
/* harmony export */   z: () => (/* binding */ nixString)
/* harmony export */ });
/** A Nix string whose value is `text`, whatever that holds. */
function nixString(text) {
    return `"${text.replace(/["\\$]/g, "\\$&").replaceAll("\r", "\\r")}"`;
}
function nixList(texts) {
    return `[ ${texts.map(nixString).join(" ")} ]`;
}


/***/ }),

/***/ 82303:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DL: () => (/* binding */ isPackageSet),
/* harmony export */   No: () => (/* binding */ namesReadByNix),
/* harmony export */   kv: () => (/* binding */ reboundNames),
/* harmony export */   wO: () => (/* binding */ capturing),
/* harmony export */   wV: () => (/* binding */ instrument)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _nix_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17602);
/* harmony import */ var _nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37732);
/* harmony import */ var _nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86667);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76834);
/* harmony import */ var _text_flow_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63554);
/* harmony import */ var _value_parts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47222);







const predicates = new Set(["elem", "hasInfix", "hasPrefix", "hasSuffix"]);
const conditionals = new Set(["optional", "optionalAttrs", "optionals", "optionalString"]);
/** They take their last argument apart at its special characters, which a masked value lacks. */
const parsers = new Set(["fromJSON", "fromTOML", "match", "split", "splitString"]);
/** They look inside their last argument, and may treat two placeholders alike although not the secret. */
const inspectors = new Set([...parsers, "removePrefix", "removeSuffix", "replaceStrings", "stringLength", "substring"]);
/**
 * A copy of a Nix file with absolute paths, and with calls of the driver's functions around some expressions:
 * - `__nixshValue` and `__nixshPart` mark a value, or a part of one, that goes straight into the text.
 * - `__nixshInlining` lets an imported script mark its values too, if its text goes straight into this one.
 * - `__nixshUnmasked` and `__nixshParsed` give a condition or a parser the real value in place of a masked one.
 * - `__nixshInspected` refuses to look inside a secret.
 * - `__nixshText` gives an interpolation a place in Nix's errors.
 */
function instrument({ file, source, root }, more = []) {
    const wrappings = [...more];
    const wrap = ({ start, end }, before, after) => {
        wrappings.push({ start, end, before, after });
    };
    const folder = (0,_nix_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .nixString */ .z)(`${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file)}/`)
        .slice(0, -1)
        .replaceAll("\n", "\\n");
    const reachesText = (0,_text_flow_js__WEBPACK_IMPORTED_MODULE_2__/* .endsInText */ .ld)(root);
    const script = (0,_script_js__WEBPACK_IMPORTED_MODULE_1__/* .resultOf */ .Bg)(root);
    const addMarks = (node) => {
        const part = script.kind === "lambda" && (0,_value_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOf */ .v)(node, script);
        const isWhole = node.kind === "variable" && node.definition === part;
        if (node.kind === "variable" && node.name === "import" && !node.definition)
            wrap(node, "(__nixshInlining ", ")");
        if (part && !isWhole)
            wrap(node, `(__nixshPart ${(0,_nix_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .nixString */ .z)(part.name)} (`, "))");
        if ((0,_text_flow_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHoldValue */ .uq)(node))
            wrap(node, `(__nixshValue ${(0,_nix_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .nixString */ .z)((0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_5__/* .dottedName */ ._P)(node).at(-1) ?? "")} `, ")");
    };
    (0,_nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .G)(root, (node) => {
        if ((node.kind === "variable" || node.kind === "select" || node.kind === "call") && reachesText(node))
            addMarks(node);
        if (node.kind === "path" && !/[/~]/.test(source.text[node.start] ?? ""))
            wrap(node, `(/. + ${folder}`, '")');
        if (node.kind === "interpolation" && node.parent?.kind === "string") {
            wrap({ start: node.start + "${".length, end: node.end - "}".length }, "__nixshText (", ")");
        }
        const parsed = parsedArgument(node, source.text);
        if (parsed && !onlyDecides(node)) {
            wrap(node, "(__nixshParsed ", ")");
            wrap({ start: node.start, end: parsed.start }, "(", ") ");
        }
        const isName = node.kind === "select" || (node.kind === "variable" && node.definition);
        if (!isName || node.parent?.kind === "inherit")
            return;
        if (isInspected(node))
            wrap(node, "(__nixshInspected ", ")");
        if (onlyDecides(node))
            wrap(node, "(__nixshUnmasked ", ")");
    });
    return withWrappings(source.text, wrappings);
}
/** Makes the script give `{ text, variables }`, with the values that `names` have where its text stands. */
function capturing({ lambda }, names) {
    const { start, end } = (0,_script_js__WEBPACK_IMPORTED_MODULE_1__/* .resultOf */ .Bg)(lambda.body);
    return { start, end, before: "{ text = ", after: `; variables = { inherit ${names.join(" ")}; }; }` };
}
/** `wrappings` lists an outer node before those inside it. */
function withWrappings(text, wrappings) {
    const closings = wrappings.map(({ end, after }) => ({ at: end, added: after })).reverse();
    const openings = wrappings.map(({ start, before }) => ({ at: start, added: before }));
    const insertions = [...closings, ...openings].sort((a, b) => a.at - b.at);
    const pieces = insertions.map(({ at, added }, index) => text.slice(insertions[index - 1]?.at ?? 0, at) + added);
    return {
        text: pieces.join("") + text.slice(insertions.at(-1)?.at ?? 0),
        sourceOffset: (offset) => insertions.reduce((left, { at, added }) => (left > at ? Math.max(at, left - added.length) : left), offset),
    };
}
/** The last argument of a parser, if all before it is a function: not so in `f (x)` or with a pipe. */
function parsedArgument(node, text) {
    const last = node.kind === "call" && parsers.has((0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_5__/* .calleeName */ .wt)(node)) ? node.args.at(-1) : undefined;
    return last?.end === node.end && !text.slice(node.start, last.start).includes("<|") ? last : undefined;
}
function isComparison(node) {
    return node.kind === "binary" && (node.operator === "==" || node.operator === "!=");
}
/** Whether all that comes of `node` is a boolean, so that none of its characters can reach the text. */
function onlyDecides(node) {
    const { parent } = node;
    if (!parent)
        return false;
    if (isComparison(parent) || predicates.has((0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_5__/* .calleeName */ .wt)(parent)))
        return true;
    if (parent.kind === "if" && parent.condition === node)
        return true;
    if (parent.kind === "assert" && parent.subject === node)
        return true;
    if (parent.kind === "call" && parent.args[0] === node && conditionals.has((0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_5__/* .calleeName */ .wt)(parent)))
        return true;
    return onlyDecides(parent);
}
/** Asking whether a secret is there at all is no inspection: its placeholder gives the right answer. */
function isInspected(node) {
    const { parent } = node;
    if (!parent)
        return false;
    const isNothing = (other) => (0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_5__/* .stringValue */ .r$)(other) === "" || (0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_5__/* .dottedName */ ._P)(other)[0] === "null";
    if (isComparison(parent))
        return !isNothing(parent.left) && !isNothing(parent.right);
    const name = (0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_5__/* .calleeName */ .wt)(parent);
    return predicates.has(name) || (parent.kind === "call" && parent.args.at(-1) === node && inspectors.has(name));
}
/** The declared names that the Nix code refers to. Nix is never told the values of the others. */
function namesReadByNix({ root, lambda }) {
    const names = new Set();
    (0,_nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .G)(root, (node) => {
        if (node.kind !== "variable" || node.definition?.parent !== lambda)
            return;
        for (const { name } of node.definition === lambda.argument ? (0,_script_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesOf */ .ht)(lambda) : [node])
            names.add(name);
    });
    return names;
}
/** The names that a `let` between the pattern and the text binds. */
function reboundNames({ lambda }) {
    const names = new Set();
    for (let node = lambda.body; node !== (0,_script_js__WEBPACK_IMPORTED_MODULE_1__/* .resultOf */ .Bg)(node) && "body" in node; node = node.body) {
        for (const member of node.kind === "let" ? node.members : []) {
            for (const { name } of member.kind === "inherit" ? member.names : member.path.slice(0, 1))
                names.add(name);
        }
    }
    return names;
}
/** Whether a default is nixpkgs or its library. To learn its type, Nix would have to load it even if it is unused. */
function isPackageSet(fallback) {
    if (!fallback)
        return false;
    if (fallback.kind === "call")
        return (0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_5__/* .calleeName */ .wt)(fallback) === "import" && fallback.args.length === 2 && fallback.args[0]?.kind === "search-path";
    return /^(?:nixsh\.pkgs|(?:\w+\.)+lib)$/.test((0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_5__/* .dottedName */ ._P)(fallback).join("."));
}


/***/ }),

/***/ 32483:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ findNamedFiles),
/* harmony export */   l: () => (/* binding */ literalPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86667);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87681);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76834);




/** The absolute path of a path literal without interpolations. */
function literalPath(node, file) {
    const [part, ...more] = node?.kind === "path" ? node.parts : [];
    return part?.kind === "text" && more.length === 0 ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file), part.value) : undefined;
}
function findNamedFiles(script) {
    const namedFiles = { importable: new Map(), callable: new Map(), unreadable: new Map() };
    const seen = new Set();
    const pending = [script];
    for (const { root, file } of pending) {
        (0,_nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .G)(root, (node) => {
            const path = literalPath(node, file);
            if (path === undefined || seen.has(path))
                return;
            seen.add(path);
            const source = classify(path, namedFiles);
            if (source)
                pending.push(source);
        });
    }
    return namedFiles;
}
/** Notes what a file can be used for. Gives its source if it may name more files. */
function classify(path, { importable, callable, unreadable }) {
    const head = (0,_script_js__WEBPACK_IMPORTED_MODULE_2__/* .readHead */ .zy)(path);
    if (head === undefined)
        return undefined;
    const interpreter = (0,_script_js__WEBPACK_IMPORTED_MODULE_2__/* .interpreterOf */ .OS)(path, head);
    if (interpreter)
        callable.set(path, interpreter);
    if (interpreter ? interpreter === "sbash" : !path.endsWith(".nix"))
        return undefined;
    try {
        const source = (0,_script_js__WEBPACK_IMPORTED_MODULE_2__/* .readNixSource */ .Ro)(path);
        if (!interpreter && !source.source.text.includes("nixsh"))
            return undefined;
        importable.set(path, source);
        return source;
    }
    catch (error) {
        if (!(error instanceof _refusal_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptRefusal */ .Cf))
            throw error;
        unreadable.set(path, error);
        return undefined;
    }
}


/***/ }),

/***/ 63554:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xm: () => (/* binding */ joiners),
/* harmony export */   ld: () => (/* binding */ endsInText),
/* harmony export */   uq: () => (/* binding */ mayHoldValue)
/* harmony export */ });
/* harmony import */ var _nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37732);
/* harmony import */ var _nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86667);


/** For each function that only joins texts, the arguments that end in its result, or whose results do. */
const joiners = new Map(Object.entries({
    concatLines: [0],
    concatMap: [0],
    concatMapStrings: [0],
    concatMapStringsSep: [0, 1],
    concatStrings: [0],
    concatStringsSep: [0, 1],
    map: [0],
    mapAttrsToList: [0],
    optional: [1],
    optionals: [1],
    optionalString: [1],
    toString: [0],
}));
/**
 * Tells whether a node's value only ever ends up, unchanged, in the text that the file gives. Marks around it then
 * affect nothing else. `NAME` does in `"echo ${NAME}"`, but not in `set.${NAME}` or `toFile "f" NAME`.
 * For a list it is about the items, and for a function about the result.
 */
function endsInText(root) {
    const uses = new Map();
    (0,_nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .G)(root, (node) => {
        if (node.kind !== "variable")
            return;
        const others = uses.get(node.definition) ?? [];
        uses.set(node.definition, others);
        others.push(node);
    });
    const known = new Map();
    const reaches = (node) => {
        if (!known.has(node))
            known.set(node, false).set(node, node.parent ? passes(node.parent, node) : true);
        return known.get(node) ?? false;
    };
    const passes = (parent, node) => {
        switch (parent.kind) {
            case "interpolation":
                return parent.parent?.kind === "string" && reaches(parent.parent);
            case "let":
            case "with":
            case "assert":
            case "lambda":
                return parent.body === node && reaches(parent);
            case "if":
                return parent.condition !== node && reaches(parent);
            case "list":
                return reaches(parent);
            case "binary":
                return (parent.operator === "++" || isText(parent)) && reaches(parent);
            case "call": {
                const joined = joiners.get((0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_1__/* .dottedName */ ._P)(parent.callee).at(-1))?.some((index) => parent.args[index] === node);
                return (parent.callee === node || joined === true) && reaches(parent);
            }
            case "binding":
                return (parent.parent?.kind === "let" &&
                    parent.path.length === 1 &&
                    parent.value === node &&
                    (uses.get(parent) ?? []).every(reaches));
            case "parameter":
                return (uses.get(parent) ?? []).every(reaches);
            default:
                return false;
        }
    };
    return reaches;
}
/** Whether it is a string for certain. After a path, `+` makes another path. */
function isText(node, depth = 0) {
    if (node.kind === "binary")
        return node.operator === "+" && isText(node.left, depth);
    const value = node.kind === "variable" && depth < 10 ? (0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_1__/* .boundValue */ .O)(node) : undefined;
    return value ? isText(value, depth + 1) : node.kind === "string";
}
/**
 * Whether it may be a variable's value.
 * A function that is called is none, nor is a name for a string in the source.
 */
function mayHoldValue(node) {
    if (node.parent?.kind === "call" && node.parent.callee === node)
        return false;
    return node.kind === "select" || (node.kind === "variable" && (0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_1__/* .boundValue */ .O)(node)?.kind !== "string");
}


/***/ }),

/***/ 47222:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37732);

/** Functions that give their last argument, or a part of it, and add no text of their own. */
const ofLast = /^(?:toString|toLower|toUpper|trim|substring|removePrefix|removeSuffix|baseNameOf|dirOf|fromJSON|fromTOML|match|split|splitString|head|last|tail|filter|attrNames|attrValues)$/;
/** Functions that call their function with each item of their last argument. */
const mapping = /^(?:map|concatMap|concatMapStrings|concatMapStringsSep)$/;
const maxDepth = 20;
/**
 * The name in the pattern of `script` whose value an expression gives, or gives a part of, as in
 * `(fromJSON EVENT).title`.
 */
function sourceOf(node, script, depth = 0) {
    const from = (inner) => depth < maxDepth ? sourceOf(inner, script, depth + 1) : undefined;
    if (node?.kind === "call") {
        const name = (0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_0__/* .calleeName */ .wt)(node);
        return name === "elemAt" ? from(node.args[0]) : ofLast.test(name) ? from(node.args.at(-1)) : undefined;
    }
    if (node?.kind === "select") {
        const isArgument = node.from.kind === "variable" && script.argument && node.from.definition === script.argument;
        if (node.fallback)
            return undefined;
        return isArgument ? script.pattern?.find(({ name }) => name === node.path[0]?.name) : from(node.from);
    }
    if (node?.kind !== "variable")
        return undefined;
    const { definition } = node;
    if (definition?.kind === "inherit" && definition.from)
        return from(definition.from);
    if (definition?.kind !== "parameter")
        return from((0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_0__/* .boundValue */ .O)(node));
    if (definition.parent === script)
        return definition === script.argument || node.name === "nixsh" ? undefined : definition;
    const call = definition.parent?.parent;
    return call?.kind === "call" && mapping.test((0,_nix_syntax_query_js__WEBPACK_IMPORTED_MODULE_0__/* .calleeName */ .wt)(call)) && !definition.fallback
        ? from(call.args.at(-1))
        : undefined;
}


/***/ }),

/***/ 48892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ secretsOf),
/* harmony export */   V: () => (/* binding */ bindInputs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71324);


/** Linux's bound on one entry of an environment, with its name and its final NUL. */
const maxEntryBytes = 128 << 10;
/** `gh secret set` drops a key's last line feed, and OpenSSH reads no key without it. */
const endsLikePem = /(?:^|\n)-{4,5} ?END [^\n]*-{4}\r?$/;
/** Every login has these, so `{ user ? "deploy" }` is no misspelling of USER. */
const ofEveryLogin = /^(?:HOME|HOSTNAME|LANG|PATH|PWD|SHELL|TERM|USER)$/;
/** The one variable for which empty is an answer, and not a sign that it is missing: no output has changed. */
const changedOutputs = "NIXGATE_CHANGED";
/** Looks up each declared name. Secrets' files will go into `folder`. */
async function bindInputs(declarations, offer, folder) {
    const inputs = [];
    const problems = [];
    const warnings = [];
    for (const { name, required, place } of declarations) {
        const input = (await lookUp(name, offer)) ?? (await secretFile(name, offer, folder));
        if (input)
            inputs.push(input);
        else if (required)
            problems.push({ ...place, rule: "missing-variable", message: describeMissing(name, offer) });
        const unused = input ? describeHidden(input, offer) : !required && describeMisspelt(name, declarations, offer);
        if (unused)
            warnings.push({ ...place, message: unused });
        if (input && Buffer.byteLength(`${name}=${input.value}`) >= maxEntryBytes) {
            const message = `${name} is larger than the ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .byteSize */ .mz)(maxEntryBytes)} that a variable can hold. Pass a file.`;
            problems.push({ ...place, rule: "unsafe-value", message });
        }
    }
    return { inputs, problems, warnings };
}
async function lookUp(name, { layers, secrets }) {
    for (const { source, values } of layers) {
        const value = values.get(name);
        if (value || (value === "" && name === changedOutputs))
            return { name, value, source, secret: await secrets.within(name, value) };
    }
    return undefined;
}
async function secretFile(name, offer, folder) {
    const key = name.endsWith("_FILE") ? await lookUp(name.slice(0, -"_FILE".length), offer) : undefined;
    if (!key?.secret)
        return undefined;
    const file = { name: key.name, content: endsLikePem.test(key.value) ? `${key.value}\n` : key.value };
    return { name, value: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, key.name), source: "secrets", file };
}
/** A warning where the environment wins over another value in `vars` or `secrets`. */
function describeHidden({ name, value, source }, { layers }) {
    const hidden = layers.find((layer) => layer.source !== "default" && (layer.values.get(name) || value) !== value);
    if (!hidden || source !== "env")
        return undefined;
    return `${name} is set in "${hidden.source}" and in the environment, and the script gets the environment's value. To pass your own, rename it or set it there.`;
}
/** GitHub writes the names of variables and secrets in upper case. */
function describeMisspelt(name, declarations, { layers }) {
    const folded = (other) => other.toUpperCase().replaceAll("-", "_");
    const isMeant = (other) => folded(other) === folded(name) && !declarations.some((declared) => declared.name === other);
    for (const { source, values } of layers) {
        const [other] = [...values].find(([key, value]) => value && isMeant(key)) ?? [];
        if (!other || (source !== "vars" && source !== "secrets" && ofEveryLogin.test(other)))
            continue;
        return `${name} is not set, so the script gets its default. ${other} is set, but names must match exactly. Write ${other} in the script to use it.`;
    }
    return undefined;
}
function describeMissing(name, { layers, secrets, advice }) {
    if (name === "NIXGATE_HOSTS")
        return `${name} is required, but is set only with "build", "plan" or "only-changed".`;
    if (name === changedOutputs)
        return `${name} is required, but is set only when "plan" or "only-changed" is on.`;
    const isEmpty = layers.some(({ values }) => values.has(name));
    const state = isEmpty ? "is empty, which counts as missing" : "is missing";
    const offered = layers.flatMap(({ values }) => [...values.keys()].filter((key) => values.get(key)));
    const files = offered.filter((key) => secrets.isNamed(key)).map((key) => `${key}_FILE`);
    const near = (0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMatch */ .uM)(name, [...offered, ...files]);
    return `${name} is required, but ${state}.${near ? ` Did you mean ${near}?` : ""} ${advice(name)}`;
}
/** The secrets among the inputs, those that come as files included. */
function secretsOf(inputs) {
    const secrets = new Map();
    for (const { name, value, secret, file } of inputs) {
        if (secret)
            secrets.set(name, value);
        if (file)
            secrets.set(file.name, file.content);
    }
    return secrets;
}


/***/ }),

/***/ 60556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DU: () => (/* binding */ writeInterpreters),
/* harmony export */   QV: () => (/* binding */ writeLauncher),
/* harmony export */   Xz: () => (/* binding */ isInterpreter),
/* harmony export */   jT: () => (/* binding */ writeLaunchers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70007);



const interpreters = ["nixsh", "nixshl", "sbash"];
function isInterpreter(name) {
    return interpreters.some((interpreter) => interpreter === name);
}
/**
 * Writes `nixsh`, `nixshl` and `sbash` into a new folder under `parent`, and gives that folder.
 * They need no `node` on the PATH, and take the variables in `secretNames` for secrets.
 */
function writeLaunchers(parent, secretNames = []) {
    return writeInterpreters(parent, `NIXSH_SECRETS=${(0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r)(secretNames.join(" "))}" \${NIXSH_SECRETS-}"`);
}
/** Like `writeLaunchers`, with one assignment in the shell's syntax for the interpreters' environment. */
function writeInterpreters(parent, assignment) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, "bin-"));
    for (const name of interpreters)
        writeLauncher((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), assignment, name, []);
    return folder;
}
/** Writes a shell script that starts one of our interpreters with the Node that is running now. */
function writeLauncher(file, assignment, name, args) {
    // All of our programs lie in one folder.
    const program = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1] ?? "")), `${name}.js`);
    const command = [process.execPath, program, ...args].map(_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r).join(" ");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, `#!/bin/sh\nexport ${assignment}\nexec ${command} "$@"\n`, { mode: 0o755 });
}


/***/ }),

/***/ 9485:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ openNixScript)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/shell/quote.js
var quote = __webpack_require__(70007);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.build/nix/quote.js
var nix_quote = __webpack_require__(17602);
// EXTERNAL MODULE: ./.build/system/text/source-text.js
var source_text = __webpack_require__(4875);
// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var refusal = __webpack_require__(87681);
// EXTERNAL MODULE: ./.build/nixsh/script.js
var nixsh_script = __webpack_require__(76834);
;// CONCATENATED MODULE: ./.build/nixsh/evaluation/driver.js
const nixpkgs = `
  lockedIn = folder:
    let
      lock = fromJSON (readFile (folder + "/flake.lock"));
      follow = input:
        if isString input then input else foldl' (node: name: follow lock.nodes.\${node}.inputs.\${name}) lock.root input;
      inputs = lock.nodes.\${lock.root}.inputs or { };
      inherit (lock.nodes.\${follow inputs.nixpkgs}) locked;
      isRelative = locked.type == "path" && substring 0 1 locked.path != "/";
      tree = if isRelative then "\${folder}/\${locked.path}" else (fetchTree (removeAttrs locked [ "dir" ])).outPath;
    in
    if inputs ? nixpkgs then tree + (if locked ? dir then "/\${locked.dir}" else "") else null;

  locked = foldl' (found: folder: if found == null then lockedIn folder else found) null request.flakes;
  channel = tryEval <nixpkgs>;
  nixpkgs =
    if locked != null then locked
    else if channel.success then channel.value
    else throw "This script uses nixpkgs, but there is none: the nearest flake.lock has no input named nixpkgs, and NIX_PATH has no <nixpkgs>.";
  pkgs = import nixpkgs { };
  lib = if pathExists (nixpkgs + "/lib/default.nix") then import (nixpkgs + "/lib") else pkgs.lib;
`;
const library = `
  quote = text: "'\${replaceStrings [ "'" ] [ "'\\\\''" ] text}'";

  libraryWith = load: rec {
    inherit pkgs lib;
    wrapper = environment: interpreter: text:
      let
        variables = asVariables environment;
        assignments = map (name: quote "\${name}=\${variables.\${name}}") (attrNames variables);
      in
      pkgs.writeShellScript "nixsh-wrapper" ''
        set -- \${interpreter} \${pkgs.writeText "nixsh-script" text} "$@"
        program=$(command -v "$1") || { echo "nixsh: there is no interpreter $1" >&2; exit 127; }
        shift
        exec /usr/bin/env -i \${toString assignments} "$program" "$@"
      '';
    python.callWithPython = path: environment: python: wrapper environment python (load path environment);
    python.call = path: environment: python.callWithPython path environment "\${pkgs.python3}/bin/python3";
    cpp.compileWithCmd = command: source:
      pkgs.stdenv.mkDerivation {
        name = "nixsh-cpp-script";
        dontUnpack = true;
        dontInstall = true;
        buildPhase = ''\${command} \${pkgs.writeText "main.cpp" source} -o "$out"'';
      };
    cpp.compile = cpp.compileWithCmd "g++ -std=c++23 -O3";
  };
`;
/** Calls the script once for each of `calls`. It is the same for every script: all that varies is data. */
const driver = `
with builtins;
let
  request = fromJSON (readFile ./request.json);
${nixpkgs}${library}
  asVariables = set:
    let
      isText = name: elem (typeOf set.\${name}) [ "string" "int" "float" "path" ];
      text = value: if isFloat value then toJSON value else toString value;
    in
    listToAttrs (map (name: { inherit name; value = text set.\${name}; }) (filter isText (attrNames set)));

  maskAll = mask: part:
    let inner = maskAll mask; in
    if isString part then replaceStrings mask.from mask.to part
    else if isList part then map inner part
    else if isAttrs part then listToAttrs (map (name: { name = inner name; value = inner part.\${name}; }) (attrNames part))
    else part;

  evaluate = { values, masks, plain, markEdge, placeholders }:
    let
      nixsh = libraryWith load;
      scope = {
        inherit nixsh;
        import = load;
        __findFile = path: name: if name == "nixpkgs" && !channel.success then nixpkgs else findFile path name;
        __nixshText = value: "\${value}";
        __nixshValue = _: seen: seen;
        __nixshPart = _: seen: seen;
        __nixshInlining = _: load;
        __nixshUnmasked = seen: foldl' (result: { masked, value, ... }: if seen == masked then value else result) seen masks;
        __nixshParsed = parse: seen:
          let mask = filter ({ masked, ... }: seen == masked) masks; in
          if mask == [ ] then parse seen else maskAll (head mask) (parse (head mask).value);
        __nixshInspected = seen:
          foldl' (result: { placeholder, complaint }: if seen == placeholder then throw complaint else result) seen placeholders;
      };
      # For the script, and for those whose text goes straight into its own.
      markingScope = scope // {
        __nixshValue = name: seen:
          let
            alike = filter (other: isString seen && seen == values.\${other} && (seen != "" || other == name)) plain;
          in
          if alike == [ ] then seen else marked (if elem name alike then name else head alike) seen;
        __nixshInlining = _: loadIn markingScope;
      };
      marked = name: seen:
        if !(values ? \${name}) then seen
        else if isString seen then "\${markEdge}<\${name}\${markEdge}\${seen}\${markEdge}>\${markEdge}"
        else if isList seen then map (marked name) seen
        else seen;
      withLibrary = script:
        if isFunction script && functionArgs script ? nixsh then given: script ({ inherit nixsh; } // given) else script;
      load = loadIn scope;
      loadIn = scope: path:
        let name = unsafeDiscardStringContext (toString path); in
        if request.copies ? \${name} then withLibrary (scopedImport scope request.copies.\${name})
        else if match ".*[.]nixsh" name != null then withLibrary (scopedImport scope path)
        else import path;

      result = withLibrary (scopedImport (markingScope // { __nixshPart = marked; }) request.entry) values;
      text = if isString result.text then result.text else "";
      variables = asVariables result.variables;
    in
    {
      inherit text variables;
      type = typeOf result.text;
      context = getContext (concatStringsSep "" ([ text ] ++ attrValues variables));
    };
in
map evaluate request.calls
`;

// EXTERNAL MODULE: ./.build/nixsh/evaluation/instrument.js
var instrument = __webpack_require__(82303);
// EXTERNAL MODULE: ./.build/nixsh/evaluation/nix-tools.js
var nix_tools = __webpack_require__(4641);
;// CONCATENATED MODULE: ./.build/nixsh/evaluation/evaluator.js









/** Calls one script through Nix, from instrumented copies in `folder`, and traces Nix's errors back to the sources. */
class ScriptEvaluator {
    script;
    namedFiles;
    folder;
    originals = new Map();
    files;
    /** `captured` names the variables whose values Nix decides. */
    constructor(script, namedFiles, captured, folder) {
        this.script = script;
        this.namedFiles = namedFiles;
        this.folder = folder;
        const copies = [...namedFiles.importable].map(([path, source]) => [path, this.copy(source, (0,instrument/* instrument */.wV)(source))]);
        const entry = this.copy(script, (0,instrument/* instrument */.wV)(script, [(0,instrument/* capturing */.wO)(script, captured)]));
        // A step's own script lies in the runner's temporary folder, far from the flake.
        const flake = nearestFlake((0,external_node_path_.dirname)(script.file)) ?? nearestFlake(process.cwd());
        const flakes = flake && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(flake, "flake.lock")) ? [flake] : [];
        this.files = { entry, copies: Object.fromEntries(copies), flakes };
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, "driver.nix"), driver);
    }
    copy(source, instrumented) {
        const path = (0,external_node_path_.join)(this.folder, `${this.originals.size}.nix`);
        (0,external_node_fs_.writeFileSync)(path, instrumented.text);
        this.originals.set(path, { ...source, ...instrumented });
        return path;
    }
    /** All the calls share one Nix process. Unless `mayBuild`, Nix builds nothing in order to import it. */
    async evaluate(calls, nix, mayBuild) {
        const request = { ...this.files, calls };
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.folder, "request.json"), JSON.stringify(request), { mode: 0o600 });
        const evaluation = (mayBuild && nix.waiting?.pop()) || (0,nix_tools/* startEvaluation */.RY)(nix, mayBuild);
        const result = await evaluation(`import ${(0,nix_quote/* nixString */.z)((0,external_node_path_.join)(this.folder, "driver.nix"))}`, nix.log);
        if (result.error)
            return this.explain(result.error);
        const results = JSON.parse(result.stdout);
        const type = results[0]?.type ?? "";
        if (type === "string")
            return results;
        const message = `A nixsh script must give a string, its text, but this gives ${describeType(type)}.`;
        throw new refusal/* ScriptRefusal */.Cf({ ...this.textPlace(), rule: "invalid-script", message });
    }
    textPlace() {
        const { file, source, lambda } = this.script;
        return { file, ...source.position((0,nixsh_script/* resultOf */.Bg)(lambda.body).start) };
    }
    explain(error) {
        const unreadable = this.namedFiles.unreadable.get(error.position?.path ?? "")?.problems[0];
        if (unreadable)
            return unreadable;
        // For a missing argument Nix points at the pattern, but the fault is the caller's.
        const callSites = /called with/.test(error.message)
            ? error.trace.filter(({ text }) => text.includes("call site"))
            : [];
        const places = [...callSites.slice(0, 1), error, ...error.trace].map(({ position }) => position && this.placeOf(position));
        let { message } = error;
        for (const [copy, { file }] of this.originals)
            message = message.replaceAll(copy, file);
        return { ...(places.find(Boolean) ?? this.textPlace()), rule: "evaluation", message };
    }
    placeOf({ path, line, column }) {
        const original = this.originals.get(path);
        if (!original)
            return path.endsWith(".nixsh") ? { file: path, line } : undefined;
        const copy = new source_text/* SourceText */.D(original.text);
        const before = Buffer.from(copy.line(line)).toString("utf8", 0, column - 1);
        const offset = original.sourceOffset(copy.offset({ line, column: 1 }) + before.length);
        return { file: original.file, ...original.source.position(offset) };
    }
}
function nearestFlake(folder) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "flake.nix")))
        return folder;
    return (0,external_node_path_.dirname)(folder) === folder ? undefined : nearestFlake((0,external_node_path_.dirname)(folder));
}
function describeType(type) {
    const names = { int: "a number", bool: "a boolean", lambda: "a function", null: "null" };
    return names[type] ?? `a ${type}`;
}

// EXTERNAL MODULE: ./.build/nixsh/evaluation/named-files.js
var named_files = __webpack_require__(32483);
// EXTERNAL MODULE: ./.build/nixsh/runnable.js + 2 modules
var runnable = __webpack_require__(35917);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.build/nixsh/values/insertion.js
var values_insertion = __webpack_require__(6993);
;// CONCATENATED MODULE: ./.build/nixsh/values/marks.js
/** It is random, so that no value can hold a mark. */
const markEdge = `\x02${Math.random().toString(36).slice(2)}\x02`;
const marks = new RegExp(`${markEdge}([^\x02]*)${markEdge}`, "g");
function withoutMarks(text) {
    return text.replace(marks, "");
}
/**
 * Makes one insertion of all that lies between two marks. An empty part of a value leaves none, but a variable that
 * is empty as a whole does, if `empty` names it.
 */
function joinMarked(pieces, empty) {
    const open = [];
    const all = [];
    const add = (piece) => {
        if (piece)
            (open.at(-1)?.pieces ?? all).push(piece);
    };
    const close = () => {
        const { name = "", pieces: inside = [] } = open.pop() ?? {};
        const text = inside.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("");
        // A whole value that is known already keeps what is known of it, such as its escaping.
        if (inside.length === 1 && typeof inside[0] === "object")
            add(inside[0]);
        else if (text || empty.includes(name))
            add({ name, text });
    };
    for (const piece of pieces) {
        // `split` gives code and the insides of marks in turn.
        for (const [index, token] of (typeof piece === "string" ? piece.split(marks) : [piece]).entries()) {
            if (index % 2 === 0 || typeof token !== "string")
                add(token);
            else if (token.startsWith("<"))
                open.push({ name: token.slice(1), pieces: [] });
            else
                close();
        }
    }
    return all;
}

;// CONCATENATED MODULE: ./.build/nixsh/values/masks.js

const ascii = String.fromCharCode(...Array.from({ length: 127 }, (_, index) => index + 1));
/** From U+000E to U+001F: none is white space to Nix, and all are one byte. */
const markers = Array.from({ length: 18 }, (_, index) => String.fromCharCode(0x0e + index)).filter((c) => c !== "\x1b");
function maskOf(name, value, index) {
    const { special } = (0,values_insertion/* patterns */.qp)();
    const marker = markers[index % markers.length] ?? "";
    const mask = (text) => text.replace(special, (found) => marker.repeat(Buffer.byteLength(found)));
    // An escape in JSON can give a character that the value does not hold.
    const from = [...new Set((ascii + value).match(special))];
    return { name, value, masked: mask(value), marker, from, to: from.map(mask) };
}
function plainLength(text, offset) {
    const { plainRun } = (0,values_insertion/* patterns */.qp)();
    plainRun.lastIndex = offset;
    return plainRun.exec(text)?.[0].length ?? 0;
}
/**
 * Splits `real` into code and insertions, or gives undefined when that cannot be done for certain.
 * Outside the insertions, both texts must have the same special characters in the same order. Runs of plain characters
 * may differ, as they do for a hash or a length, since a plain value could have put them there too.
 */
function findInsertions(real, masked, masks) {
    // Each way to write a whole value. `lead` is the number of plain characters before its first special one.
    const wholes = masks
        .toSorted((a, b) => b.masked.length - a.masked.length)
        .flatMap((mask) => values_insertion/* encodings */.d8.map((encoding) => {
        const encoded = encoding.encode(mask.masked);
        return { encoded, lead: plainLength(encoded, 0), insertion: (0,values_insertion/* insertionOf */.bI)(mask.name, mask.value, encoding) };
    }));
    const pieces = [];
    let codeStart = 0;
    let at = 0;
    let maskedAt = 0;
    for (;;) {
        const from = at;
        at += plainLength(real, at);
        maskedAt += plainLength(masked, maskedAt);
        const whole = wholes.find(({ encoded, lead, insertion }) => at - lead >= from && masked.startsWith(encoded, maskedAt - lead) && real.startsWith(insertion.text, at - lead));
        if (whole) {
            pieces.push(real.slice(codeStart, at - whole.lead), whole.insertion);
            codeStart = at += whole.insertion.text.length - whole.lead;
            maskedAt += whole.encoded.length - whole.lead;
            continue;
        }
        if (at >= real.length || maskedAt >= masked.length)
            break;
        // Either a special character of the script's own, the same in both texts, or one that Nix took from a value.
        const character = String.fromCodePoint(real.codePointAt(at) ?? 0);
        const mask = masks.find(({ marker }) => masked.startsWith(marker.repeat(Buffer.byteLength(character)), maskedAt));
        if (!mask && !masked.startsWith(character, maskedAt))
            return undefined;
        if (mask)
            pieces.push(real.slice(codeStart, at), { name: mask.name, text: character });
        at += character.length;
        maskedAt += mask ? Buffer.byteLength(character) : character.length;
        if (mask)
            codeStart = at;
    }
    return at >= real.length && maskedAt >= masked.length ? [...pieces, real.slice(codeStart)] : undefined;
}

;// CONCATENATED MODULE: ./.build/nixsh/values/placeholders.js

const printable = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
/** Both hold both quotes, so that each encoding of them is a different text. No value can hold their random part. */
function placeholderOf(name, value, secret = name) {
    const random = Buffer.from(crypto.getRandomValues(new Uint8Array(8))).toString("hex");
    return { name, value, secret, first: `Secret'"${random}`, second: `\n${printable}${random}\t\n` };
}
/** Splits code at each placeholder, and puts the secret there as an insertion. */
function findSecrets(code, placeholders, which) {
    let pieces = [code];
    for (const placeholder of placeholders) {
        for (const encoding of values_insertion/* encodings */.d8) {
            const insertion = { ...(0,values_insertion/* insertionOf */.bI)(placeholder.name, placeholder.value, encoding), isSecret: true };
            pieces = (0,values_insertion/* insertAt */.PT)(pieces, encoding.encode(placeholder[which]), insertion);
        }
    }
    return pieces;
}
/** The text with the secrets in it. */
function withSecrets(text, placeholders, which) {
    return findSecrets(text, placeholders, which)
        .map((piece) => (typeof piece === "string" ? piece : piece.text))
        .join("");
}
/** A message of Nix's, with each placeholder named for what it is. */
function withSecretNames(message, placeholders) {
    const named = placeholders.map((placeholder) => ({ ...placeholder, value: `\u00absecret ${placeholder.name}\u00bb` }));
    return withSecrets(withSecrets(message, named, "first"), named, "second");
}

;// CONCATENATED MODULE: ./.build/nixsh/values/trace.js
// Finds where the values are in the text that a script evaluates to. Nix gives back one string, so each kind of value
// has a way to show: a plain one by marks.ts, one with special characters by masks.ts, and a secret by placeholders.ts.






const plainValues = "letters, digits and _@%+=:,./-";
/** Evaluates a script in one Nix process. Only the values in `read` reach Nix, and secrets only as placeholders. */
async function trace(evaluator, inputs, read, setting) {
    const seen = inputs.filter(({ name }) => read.has(name));
    const placeholders = seen
        .filter(({ secret }) => secret)
        .map(({ name, value, secret }) => placeholderOf(name, value, secret));
    const masks = seen
        .filter(({ secret, value }) => !secret && !(0,values_insertion/* isPlain */.$i)(value))
        .map(({ name, value }, index) => maskOf(name, value, index));
    const base = {
        values: Object.fromEntries([
            ...inputs.map(({ name, value }) => [name, read.has(name) ? value : ""]),
            ...placeholders.map(({ name, first }) => [name, first]),
        ]),
        masks: [],
        plain: seen.filter(({ secret, value }) => !secret && (0,values_insertion/* isPlain */.$i)(value)).map(({ name }) => name),
        markEdge: markEdge,
        placeholders: placeholders.map((placeholder) => ({
            placeholder: placeholder.first,
            complaint: transformed(placeholder),
        })),
    };
    const trials = [
        ...placeholders.map((placeholder) => secretTrial(base, placeholder)),
        ...(masks.length > 0 ? [maskTrial(base, masks)] : []),
    ];
    // A value in a derivation that Nix builds while it evaluates would run before we could refuse it.
    const evaluate = (calls, log = () => { }) => evaluator.evaluate(calls, { ...setting, log }, masks.length === 0);
    const all = await evaluate([base, ...trials.map(({ call }) => call)], logOnce(setting, placeholders, masks));
    // If that fails, the first call alone tells whether the script is broken or a trial is.
    const results = Array.isArray(all) || trials.length === 0 ? all : await evaluate([base]);
    if (!Array.isArray(results))
        throw failure(results, placeholders, masks);
    const [real, ...tried] = results;
    const refusalBy = async ({ call, agrees, refusal }, known) => {
        const outcome = known ? [real, known] : await evaluate([base, call]);
        const result = Array.isArray(outcome) ? outcome[1] : undefined;
        return result && agrees(real, result) ? undefined : refusal(real, result);
    };
    for (const [index, trial] of trials.entries()) {
        const refused = await refusalBy(trial, tried[index]);
        if (!refused)
            continue;
        // The masks are tried together, so with several it takes one more try each to name the right one.
        for (const mask of refused.rule === "unsafe-value" && masks.length > 1 ? masks : []) {
            const single = await refusalBy(maskTrial(base, [mask]));
            if (single)
                throw single;
        }
        throw refused;
    }
    if (!Array.isArray(all))
        throw failure(all, placeholders, masks);
    const unmasked = masks.length > 0 ? findInsertions(real.text, tried.at(-1)?.text ?? "", masks) : [real.text];
    const pieces = (unmasked ?? []).flatMap((piece) => typeof piece === "string" ? findSecrets(piece, placeholders, "first") : [piece]);
    const empty = seen.filter(({ value }) => value === "").map(({ name }) => name);
    const variables = Object.entries(real.variables).map(([name, value]) => [
        name,
        withSecrets(withoutMarks(value), placeholders, "first"),
    ]);
    return {
        pieces: joinMarked(pieces, empty),
        variables: Object.fromEntries(variables),
        text: real.text,
        context: real.context,
    };
}
/** Each call of the script repeats its traces, and only the first has the real values. */
function logOnce({ log }, placeholders, masks) {
    if (placeholders.length + masks.length === 0)
        return log;
    const shown = new Set();
    return (text) => {
        const named = withSecretNames(text, placeholders);
        if (!shown.has(named) && !masks.some(({ marker }) => text.includes(marker)))
            log(named);
        shown.add(named);
    };
}
function failure(problem, placeholders, masks) {
    const message = withSecretNames(problem.message, placeholders);
    const [mask] = masks;
    if (mask && message.includes("allow-import-from-derivation")) {
        const reason = `The script imports from a derivation, which could run the value of ${mask.name} before it is checked.`;
        return new refusal/* ValueRefused */.om("unsafe-value", mask.name, `${reason} ${safeSpelling(mask.name)}`);
    }
    const isAboutSecret = message !== problem.message || placeholders.some((placeholder) => message === transformed(placeholder));
    return new refusal/* ScriptRefusal */.Cf({ ...problem, message, rule: isAboutSecret ? "secret-in-nix" : problem.rule });
}
function safeSpelling(name) {
    return `Write "$${name}" to read it at run time, or give it a plain value (${plainValues}).`;
}
/** A second line, where the variable itself was never named as a secret. */
function whySecret({ name, secret }) {
    return secret === name ? "" : `\n${name} counts as one because it holds the value of the secret ${secret}.`;
}
function transformed(placeholder) {
    const { name } = placeholder;
    return (`${name} is a secret, and Nix code transforms or inspects it. Nix sees only a placeholder, so the result would ` +
        `be wrong. Work on "$${name}" at run time instead.${whySecret(placeholder)}`);
}
function sameContext(real, tried) {
    return (0,external_node_util_.isDeepStrictEqual)(real.context, (tried ?? real).context);
}
/** With the other placeholder, the result must differ only in the placeholder. */
function secretTrial(base, placeholder) {
    const { name, second } = placeholder;
    // A neutral value, so that the comparison says nothing of the secret.
    const neutral = [{ ...placeholder, value: "\0'\"" }];
    const texts = ({ text, variables }, which) => [text, ...Object.entries(variables).flat()].map((part) => withSecrets(part, neutral, which));
    const stored = `${name} is a secret, and it flows into a derivation or another file in the Nix store, which everyone can read. ` +
        `Let the program read "$${name}" at run time instead.${whySecret(placeholder)}`;
    return {
        call: { ...base, values: { ...base.values, [name]: second } },
        agrees: (real, tried) => sameContext(real, tried) && (0,external_node_util_.isDeepStrictEqual)(texts(real, "first"), texts(tried, "second")),
        refusal: (real, result) => new refusal/* ValueRefused */.om("secret-in-nix", name, sameContext(real, result) ? transformed(placeholder) : stored),
    };
}
/** With masked values, the result must differ only in the masked characters. */
function maskTrial(base, masks) {
    const name = masks[0]?.name ?? "";
    const values = { ...base.values, ...Object.fromEntries(masks.map((mask) => [mask.name, mask.masked])) };
    return {
        call: { ...base, values, masks },
        agrees: (real, tried) => sameContext(real, tried) && findInsertions(real.text, tried.text, masks) !== undefined,
        refusal: (real, result) => {
            const fate = sameContext(real, result) ? "Nix code reshapes it" : "it flows into a derivation";
            const reason = `The value of ${name} holds special characters and ${fate}, so they could become code.`;
            return new refusal/* ValueRefused */.om("unsafe-value", name, `${reason} ${safeSpelling(name)}`);
        },
    };
}

;// CONCATENATED MODULE: ./.build/nixsh/nix-script.js











function openNixScript(path, { builds, command }) {
    const script = (0,nixsh_script/* readNixScript */.fE)(path, command);
    return {
        declarations: script.declarations,
        prepare: (inputs, session, calls) => prepareScript(script, builds, inputs, session, calls).catch((error) => {
            if (!(error instanceof refusal/* ValueRefused */.om))
                throw error;
            const place = script.declarations.find(({ name }) => name === error.variable)?.place;
            throw new refusal/* ScriptRefusal */.Cf({ file: script.file, ...place, rule: error.rule, message: error.message });
        }),
    };
}
async function prepareScript(script, builds, inputs, session, calls) {
    const { folder, nix, searchPath } = session;
    const [interpreter = "", ...flags] = script.command;
    const program = (0,runnable/* findInterpreter */.Ax)(interpreter, searchPath, script.file);
    const decided = namesDecidedByNix(script, inputs);
    const namedFiles = (0,named_files/* findNamedFiles */.g)(script);
    const read = (0,instrument/* namesReadByNix */.No)(script);
    const [traced, write] = await Promise.all([
        trace(new ScriptEvaluator(script, namedFiles, decided, folder), inputs, read, nix),
        loadWriter(script, inputs.filter(({ name }) => read.has(name))),
    ]);
    const environment = { ...(0,runnable/* environmentOf */.p7)(inputs.filter(({ name }) => !decided.includes(name))), ...traced.variables };
    const inShell = (0,nixsh_script/* isShell */.H7)((0,external_node_path_.basename)(interpreter));
    const stored = Object.keys(traced.context).filter((path) => traced.context[path]?.path);
    const pieces = calls.redirect(traced.pieces, stored, namedFiles.callable, inShell);
    const textFile = (0,external_node_path_.join)(folder, "text", (0,external_node_path_.basename)(script.file));
    const paths = { script: script.file, text: textFile };
    const { text, definitions } = await write(pieces, (0,external_node_path_.basename)(interpreter), environment, paths);
    const definitionsFile = (0,external_node_path_.join)(folder, "values.sh");
    // On the first line, so that the shell's line numbers stay true.
    const files = new Map([[textFile, definitions ? `. ${(0,quote/* shellWord */.r)(definitionsFile)}; ${text}` : text]]);
    if (definitions)
        files.set(definitionsFile, definitions);
    const message = builds ? await (0,nix_tools/* realise */.Yb)(traced.context, folder, nix) : undefined;
    // A script that is called through its launcher has left the text, and needs no store.
    const storePaths = Object.keys(traced.context).filter((path) => text.includes(path) || !traced.text.includes(path));
    if (message === undefined)
        return { program, args: [...flags, textFile], environment, files, storePaths };
    const place = script.source.position((0,nixsh_script/* resultOf */.Bg)(script.lambda.body).start);
    throw new refusal/* ScriptRefusal */.Cf({ file: script.file, ...place, rule: "build", message });
}
/** Loads what writes the values into the text, while Nix evaluates. */
async function loadWriter(script, read) {
    // Nix starts to evaluate once its input is closed, and that takes a turn of the event loop.
    await (0,promises_.setImmediate)();
    const { preload, writeScript: write } = await /* loads nixsh-values-writer */ __webpack_require__.e(/* import() */ 9124).then(__webpack_require__.bind(__webpack_require__, 79124));
    const values = read.map(({ name, value }) => ({ name, text: value }));
    await preload([script.source.text, ...values], (0,external_node_path_.basename)(script.command[0] ?? ""));
    return write;
}
/** The declared names whose effective value is a default or a `let`'s. */
function namesDecidedByNix(script, inputs) {
    const rebound = (0,instrument/* reboundNames */.kv)(script);
    const isGiven = (name) => inputs.some((input) => input.name === name);
    return (0,nixsh_script/* variablesOf */.ht)(script.lambda)
        .filter(({ name, fallback }) => rebound.has(name) || !(isGiven(name) || (0,instrument/* isPackageSet */.DL)(fallback)))
        .map(({ name }) => name);
}


/***/ }),

/***/ 35917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p7: () => (/* binding */ environmentOf),
  Ax: () => (/* binding */ findInterpreter),
  iA: () => (/* binding */ prepare),
  hV: () => (/* binding */ writeFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/system/processes/process.js + 1 modules
var process = __webpack_require__(42423);
// EXTERNAL MODULE: ./.build/shell/commands.js + 1 modules
var shell_commands = __webpack_require__(67247);
// EXTERNAL MODULE: ./.build/shell/outline.js
var outline = __webpack_require__(509);
// EXTERNAL MODULE: ./.build/shell/quote.js
var quote = __webpack_require__(70007);
// EXTERNAL MODULE: ./.build/nixsh/launchers.js
var launchers = __webpack_require__(60556);
// EXTERNAL MODULE: ./.build/nixsh/values/insertion.js
var insertion = __webpack_require__(6993);
;// CONCATENATED MODULE: ./.build/nixsh/calls.js







/**
 * These only read a file that they are given.
 * Any other command may well run a script among its arguments, as `xargs` or a `retry` function does.
 */
const readers = new Set(`. awk bash cat cmp cp diff echo grep head install ln ls nixsh nixshl printf rsync sbash scp sed sh sha256sum
  shellcheck source stat tail tar wc`.split(/\s+/));
/** Lets one script call others at run time, through launchers: small shell scripts that tell nixsh who is calling. */
class ScriptCalls {
    caller;
    assignment;
    constructor(caller) {
        this.caller = caller;
    }
    /** Writes what a called script needs to know, and gives the assignment that tells it where that is. */
    announce() {
        const file = (0,external_node_path_.join)(this.caller.folder, "caller.json");
        if (!this.assignment)
            (0,external_node_fs_.writeFileSync)(file, JSON.stringify(this.caller), { mode: 0o600 });
        this.assignment = `NIXSH_CALLER=${(0,quote/* shellWord */.r)(file)}`;
        return this.assignment;
    }
    /** A folder for the script's PATH, for calls such as `./two.nixsh` and `nixsh two.nixsh`. */
    interpreters() {
        return (0,launchers/* writeInterpreters */.DU)(this.caller.folder, this.announce());
    }
    /**
     * For `${./two.nixsh}` Nix writes the path of a copy in the store, where its relative imports would fail. This puts a
     * launcher for the original there, which needs no PATH. The copy stays where a program such as `cat` only reads it.
     */
    redirect(pieces, stored, callable, inShell) {
        const copies = new Map();
        let redirected = pieces;
        for (const copy of stored) {
            const [original, interpreter] = originalOf(copy, callable) ?? [];
            if (!original || !interpreter)
                continue;
            const name = (0,external_node_path_.basename)(original);
            const launcher = { name, text: (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(this.caller.folder, "call-")), name) };
            (0,launchers/* writeLauncher */.QV)(launcher.text, this.announce(), interpreter, [original]);
            copies.set(launcher, copy);
            redirected = (0,insertion/* insertAt */.PT)(redirected, copy, launcher);
        }
        if (copies.size === 0)
            return pieces;
        const { text, offsets } = (0,insertion/* codeWithHoles */.f)(redirected.map((piece) => typeof piece !== "string" && !copies.has(piece) && (0,insertion/* isPlain */.$i)(piece.text) ? piece.text : piece));
        const commands = inShell ? (0,shell_commands/* outlineShell */.h)(text).commands : [];
        return redirected.map((piece, index) => {
            const copy = copies.get(piece);
            if (copy === undefined || typeof piece === "string")
                return piece;
            if (isOnlyRead(commands, offsets[index] ?? 0))
                return copy;
            return (0,insertion/* isPlain */.$i)(piece.text) ? piece.text : piece;
        });
    }
}
/** A copy is named `HASH-NAME`. Among several scripts of that name, the contents decide. */
function originalOf(copy, callable) {
    const name = (0,external_node_path_.basename)(copy).replace(/^\w+-/, "");
    const namesakes = [...callable].filter(([path]) => (0,external_node_path_.basename)(path) === name);
    if (!(0,external_node_fs_.existsSync)(copy))
        return namesakes[0];
    return namesakes.find(([path]) => (0,external_node_fs_.readFileSync)(path).equals((0,external_node_fs_.readFileSync)(copy)));
}
function isOnlyRead(commands, offset) {
    // Inner commands end first, so the first that covers the offset is the innermost.
    const command = commands.find(({ words }) => words.some((word) => (0,outline/* covers */.hU)(word, offset)));
    const [program, ...args] = command ? (0,outline/* invocation */.He)(command) : [];
    return readers.has((0,outline/* programName */.kX)(program)) && args.some((word) => (0,outline/* covers */.hU)(word, offset));
}

// EXTERNAL MODULE: ./.build/nixsh/inputs.js
var nixsh_inputs = __webpack_require__(48892);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./.build/nixsh/evaluation/nix-tools.js
var nix_tools = __webpack_require__(4641);
;// CONCATENATED MODULE: ./.build/nixsh/launch.js





const startingEnvironment = "/proc/self/environ";
/**
 * Node can neither read nor pass on a variable that is not UTF-8. Where Linux shows us the bytes that we were given,
 * a shell sets them and then becomes the interpreter.
 */
function withOriginalBytes(launch, folder) {
    const lossy = Object.entries(launch.environment).filter(([name, value]) => value.includes("\uFFFD") && /^\w+$/.test(name));
    if (lossy.length === 0 || !(0,external_node_fs_.existsSync)(startingEnvironment))
        return launch;
    const entries = (0,external_node_fs_.readFileSync)(startingEnvironment, "latin1")
        .split("\0")
        .map((entry) => Buffer.from(entry, "latin1"));
    const assignments = lossy.flatMap(([name, value]) => {
        const entry = entries.find((bytes) => !(0,external_node_buffer_.isUtf8)(bytes) && bytes.toString() === `${name}=${value}`);
        const octal = [...(entry?.subarray(name.length + 1) ?? [])].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`);
        // The final dot keeps line feeds at the end.
        return entry ? [`${name}=$(printf '${octal.join("")}.'); ${name}=\${${name}%.}\n`] : [];
    });
    if (assignments.length === 0)
        return launch;
    const file = (0,external_node_path_.join)(folder, "bytes.sh");
    const files = new Map([...launch.files, [file, `${assignments.join("")}exec "$@"\n`]]);
    return { ...launch, program: "/bin/sh", args: [file, launch.program, ...launch.args], files };
}
/**
 * With `store = DIR` in nix.conf, only what Nix starts sees /nix/store.
 * A file keeps the variables from Nix's sight.
 */
function withinStore(launch, folder, nix) {
    const { program, args, environment, storePaths = [] } = launch;
    if (storePaths.every((path) => (0,external_node_fs_.existsSync)(path)))
        return launch;
    const file = (0,external_node_path_.join)(folder, "variables.sh");
    const exports = Object.entries(environment).map(([name, value]) => `export ${(0,quote/* shellWord */.r)(`${name}=${value}`)}\n`);
    const shell = ["--extra-experimental-features", "nix-command", "shell", "--expr", "{ }", "--command"];
    return {
        program: (0,nix_tools/* findNixTool */.hD)("nix", nix),
        args: [...shell, "/usr/bin/env", "-i", "/bin/sh", file, program, ...args],
        environment: nix.environment,
        files: new Map([...launch.files, [file, `${exports.join("")}exec "$@"\n`]]),
    };
}

// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var refusal = __webpack_require__(87681);
;// CONCATENATED MODULE: ./.build/nixsh/runnable.js







async function prepare(runnable, given, session) {
    const { folder, nix, secrets, sharesSettings } = session;
    const passed = (0,nixsh_inputs/* secretsOf */.F)(given);
    const hasSecrets = passed.size > 0;
    const calls = new ScriptCalls({ folder, environment: nix.environment, secrets: await secrets.traces(passed) });
    // A script that is called through the PATH learns from these launchers which of its values are secret.
    const inputs = given.map((input) => input.name === "PATH" && (hasSecrets || sharesSettings)
        ? { ...input, value: calls.interpreters() + external_node_path_.delimiter + input.value }
        : input);
    const launch = await runnable.prepare(inputs, session, calls);
    const files = new Map(launch.files);
    for (const { value, file } of inputs)
        if (file)
            files.set(value, file.content);
    const startable = withinStore(withOriginalBytes({ ...launch, files }, folder), folder, nix);
    return { ...startable, names: Object.keys(launch.environment), folder, hasSecrets };
}
function environmentOf(inputs) {
    return Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
}
/** The path of the interpreter that the script in `file` names. */
function findInterpreter(name, searchPath, file) {
    const program = name.includes("/") ? (0,external_node_path_.resolve)(name) : (0,process/* findProgram */.Kp)(name, searchPath || "/usr/bin:/bin");
    if (program && (0,process/* isProgram */.Vd)(program))
        return program;
    const message = `The interpreter ${name} ${name.includes("/") ? "is not an executable file" : "is not on the PATH"}.`;
    throw new refusal/* ScriptRefusal */.Cf({ file, line: 1, rule: "unknown-interpreter", message });
}
function writeFiles({ files, folder, hasSecrets }) {
    if (hasSecrets && files.size > 0)
        removeAfterUs(folder);
    for (const [path, content] of files) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true, mode: 0o700 });
        (0,external_node_fs_.writeFileSync)(path, content, { mode: 0o600 });
    }
}
/** SIGKILL leaves us no time to clean up, so a process of its own waits for our end of a pipe to close. */
function removeAfterUs(folder) {
    const script = 'read -r _; command -p rm -rf -- "$1"';
    const { exited } = (0,process/* start */.ni)("/bin/sh", ["-c", script, "sh", folder], { env: {}, stdio: ["pipe", "ignore", "ignore"] });
    exited.catch(() => { });
}


/***/ }),

/***/ 15110:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ variableName),
/* harmony export */   q: () => (/* binding */ openSbash)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _system_text_shebang_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72192);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4875);
/* harmony import */ var _runnable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35917);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76834);





const variableName = /^[A-Za-z_]\w*$/;
/**
 * A plain bash file that requires the names in its shebang, and `more`.
 * Bash reads the file itself, so `$0` is true.
 */
function openSbash(path, more = []) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
    const head = (0,_script_js__WEBPACK_IMPORTED_MODULE_2__/* .readHead */ .zy)(file) ?? "";
    const source = new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceText */ .D(head);
    const refuse = (offset, message) => {
        throw (0,_script_js__WEBPACK_IMPORTED_MODULE_2__/* .invalidScript */ .Tc)({ file, ...source.position(offset) }, message);
    };
    if (head.includes("\0"))
        refuse(0, "This script is not UTF-8 text. Save it as UTF-8.");
    if (head.startsWith("\uFEFF"))
        refuse(0, "This script starts with a byte-order mark, which bash cannot read. Save it without.");
    const [carriageReturn] = /^[^\n\r]*(?=\r)/.exec(head) ?? [];
    if (carriageReturn !== undefined) {
        refuse(carriageReturn.length, "This script has CRLF or CR line endings, which bash cannot read. Save it with LF.");
    }
    const declarations = new Map();
    for (const name of ["PATH", "SHELL"])
        declarations.set(name, { name, required: false });
    for (const name of more)
        declarations.set(name, { name, required: true, place: { file, line: 1 } });
    const shebang = (0,_system_text_shebang_js__WEBPACK_IMPORTED_MODULE_4__/* .parseShebang */ .A)(head);
    for (const { text: name, start, end } of shebang?.name === "sbash" ? shebang.args : []) {
        if (!variableName.test(name))
            refuse(start, `sbash takes names of variables, and ${name} is not one.`);
        declarations.set(name, { name, required: true, place: { file, ...source.range(start, end) } });
    }
    return {
        declarations: [...declarations.values()],
        prepare: async (inputs, { searchPath }) => {
            const program = (0,_runnable_js__WEBPACK_IMPORTED_MODULE_1__/* .findInterpreter */ .Ax)("bash", searchPath, file);
            return {
                program,
                args: ["--", path],
                environment: { SHELL: program, ...(0,_runnable_js__WEBPACK_IMPORTED_MODULE_1__/* .environmentOf */ .p7)(inputs) },
                files: new Map(),
            };
        },
    };
}


/***/ }),

/***/ 76834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   H7: () => (/* binding */ isShell),
/* harmony export */   Nl: () => (/* binding */ commandOf),
/* harmony export */   OS: () => (/* binding */ interpreterOf),
/* harmony export */   Ro: () => (/* binding */ readNixSource),
/* harmony export */   Tc: () => (/* binding */ invalidScript),
/* harmony export */   fE: () => (/* binding */ readNixScript),
/* harmony export */   ht: () => (/* binding */ variablesOf),
/* harmony export */   zy: () => (/* binding */ readHead)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _nix_syntax_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10798);
/* harmony import */ var _system_text_shebang_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72192);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4875);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71324);
/* harmony import */ var _launchers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60556);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87681);








const maxScriptBytes = 4 << 20;
const headBytes = 4096;
/** The start of a regular file. Undefined for anything else. */
function readHead(file) {
    try {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(file).isFile())
            return undefined;
        const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(file, "r");
        const head = Buffer.alloc(headBytes);
        const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, head);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
        return head.toString("utf8", 0, length);
    }
    catch {
        return undefined;
    }
}
/** Which of our interpreters a file is for: the shebang decides, and without one the extension. */
function interpreterOf(file, head) {
    const name = (0,_system_text_shebang_js__WEBPACK_IMPORTED_MODULE_5__/* .parseShebang */ .A)(head)?.name ?? /\.(\w+)$/.exec(file)?.[1];
    return (0,_launchers_js__WEBPACK_IMPORTED_MODULE_3__/* .isInterpreter */ .Xz)(name) ? name : undefined;
}
function invalidScript(place, message) {
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_4__/* .ScriptRefusal */ .Cf({ ...place, rule: "invalid-script", message });
}
function readNixSource(path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(file).size > maxScriptBytes) {
        throw invalidScript({ file, line: 1 }, `This script is larger than the limit of ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .byteSize */ .mz)(maxScriptBytes)}.`);
    }
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(file);
    const source = new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_7__/* .SourceText */ .D(bytes
        .toString()
        .replace(/^\uFEFF/, "")
        .replace(/\r\n?/g, "\n"));
    if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || bytes.includes(0)) {
        const place = source.position(source.text.search(/[\uFFFD\0]/));
        throw invalidScript({ file, ...place }, "This script is not UTF-8 text. Save it as UTF-8.");
    }
    const { tree, problem } = (0,_nix_syntax_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseNix */ .Z)(source.text, ["nixsh"]);
    if (tree && !problem)
        return { file, source, root: tree.root };
    throw invalidScript({ file, ...(problem && source.range(problem.start, problem.end)) }, problem?.message ?? "");
}
/** What an expression gives once its `let`, `with` and `assert` are passed. */
function resultOf(node) {
    return node.kind === "let" || node.kind === "with" || node.kind === "assert" ? resultOf(node.body) : node;
}
/** The names of the pattern that are variables: `nixsh` is the library. */
function variablesOf({ pattern = [] }) {
    return pattern.filter(({ name }) => name !== "nixsh");
}
/** `command` overrides the interpreter that the shebang names. */
function readNixScript(path, command = []) {
    const { file, source, root } = readNixSource(path);
    const lambda = resultOf(root);
    if (lambda.kind !== "lambda" || !lambda.pattern) {
        const message = "A nixsh script must be a function with a set pattern, such as { PATH }: '' \u2026 '', or { }: '' \u2026 ''.";
        throw invalidScript({ file, ...source.position(lambda.start) }, message);
    }
    const declarations = variablesOf(lambda).map(({ name, fallback, start, end }) => ({
        name,
        required: !fallback,
        place: { file, ...source.range(start, end) },
    }));
    return { file, source, root, lambda, declarations, command: commandOf(source.text, command) };
}
/** The interpreter and its flags: `chosen`, else those in the shebang, else bash. */
function commandOf(text, chosen = []) {
    const shebang = (0,_system_text_shebang_js__WEBPACK_IMPORTED_MODULE_5__/* .parseShebang */ .A)(text);
    const named = shebang?.name.startsWith("nixsh") ? shebang.args.map((arg) => arg.text) : [];
    const words = chosen.length > 0 ? chosen : named;
    // `nixsh -eu` names flags alone.
    return words[0]?.startsWith("-") === false ? [...words] : ["bash", ...words];
}
/** Whether it is a shell whose syntax we know well enough to put variables in place of values. */
function isShell(name) {
    return /^(?:ba|da)?sh$/.test(name);
}


/***/ }),

/***/ 6993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   PT: () => (/* binding */ insertAt),
/* harmony export */   SE: () => (/* binding */ tracedTextOf),
/* harmony export */   bI: () => (/* binding */ insertionOf),
/* harmony export */   d8: () => (/* binding */ encodings),
/* harmony export */   f: () => (/* binding */ codeWithHoles),
/* harmony export */   qp: () => (/* binding */ patterns)
/* harmony export */ });
/* harmony import */ var _shell_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(509);
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18481);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71324);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87681);




/**
 * The ways in which Nix may write a value that keep it whole: `lib.escapeShellArg`,
 * `builtins.toJSON`, and as it is.
 */
const encodings = [
    { encode: (value) => value.replaceAll("'", "'\\''"), escaping: "shell" },
    { encode: (value) => JSON.stringify(value).slice(1, -1), escaping: "json" },
    { encode: (value) => value },
];
function insertionOf(name, value, encoding) {
    return { name, text: encoding.encode(value), escaping: encoding.escaping, unescaped: value };
}
/** A "plain" value has only these. They mean nothing to a shell, and end no string in any common language. */
const plainCharacters = "\\p{L}\\p{M}\\p{N}_@%+=:,./\\-";
/** Made on first use: most values are ASCII, and Unicode's tables take a twentieth of a script's start. */
const patterns = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .O)(() => ({
    special: new RegExp(`[^${plainCharacters}]`, "gu"),
    plainRun: new RegExp(`[${plainCharacters}]*`, "uy"),
}));
function isPlain(value) {
    return /^[\w@%+=:,./-]*$/.test(value) || value.search(patterns().special) < 0;
}
/** Cuts the code among `pieces` at each `text`, and puts `insertion` there. */
function insertAt(pieces, text, insertion) {
    return pieces.flatMap((piece) => typeof piece === "string"
        ? piece
            .split(text)
            .flatMap((code) => [insertion, code])
            .slice(1)
        : [piece]);
}
/** The code with a hole for each insertion, and each piece's offset in it. */
function codeWithHoles(pieces) {
    const offsets = [];
    let text = "";
    for (const piece of pieces) {
        offsets.push(text.length);
        text += typeof piece === "string" ? piece : _shell_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .hole */ .fk;
    }
    return { text, offsets };
}
/** A script's text with a hole for each insertion, and the insertions by their offsets in it. */
function tracedTextOf(pieces) {
    const traced = [];
    const insertions = new Map();
    for (const piece of pieces) {
        const at = traced.length;
        if (typeof piece === "string") {
            for (const char of piece.split(""))
                traced.push({ char, at: traced.length });
        }
        else {
            insertions.set(at, piece);
            traced.push({ char: _shell_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .hole */ .fk, at, value: { ...piece, start: at, end: at + 1 } });
        }
    }
    return { traced, insertions };
}
function refusalOf({ name, isSecret }, { where, advice }, active = []) {
    const reason = `The value of ${name} holds special characters, and \${${name}} stands ${where}, where they could become code.`;
    const shown = isSecret ? [] : active.slice(0, 5).map((text) => JSON.stringify(text));
    const cause = shown.length > 0 ? `It holds ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(shown)}. ` : "";
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_1__/* .ValueRefused */ .om("unsafe-value", name, `${reason}\n${cause}${advice.replaceAll("NAME", name)}`);
}


/***/ }),

/***/ 67247:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ outlineShell),
  r: () => (/* binding */ wordParts)
});

// EXTERNAL MODULE: ./.build/shell/outline.js
var outline = __webpack_require__(509);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
;// CONCATENATED MODULE: ./.build/shell/words.js


const maxNesting = 200;
const wordEnd = /[ \t\n;&|()<>]/;
/** Characters that mean nothing in any quoting, so that they can be read many at a time. */
const inert = /[\w./-]+/y;
const escapable = { none: /./s, double: /[$`"\\]/, document: /[$`\\]/ };
const ansiEscapes = { n: "\n", t: "\t", "\\": "\\", "'": "'", '"': '"' };
/** Reads the inside of shell words: quotes, expansions and holes. It never refuses a text for its syntax. */
class WordScanner {
    text;
    outline = {
        commands: [],
        compounds: [],
        expansions: [],
        parameters: [],
        arithmetic: [],
        computations: [],
        holes: [],
        regions: [],
    };
    at = 0;
    command = { words: [], start: 0 };
    region = { kind: "commands", start: -1, end: Infinity };
    role;
    document;
    inBackticks = false;
    parts = [];
    depth = 0;
    constructor(text) {
        this.text = text;
    }
    get next() {
        return this.text[this.at] ?? "";
    }
    /** Steps over `pattern`, which must be sticky, if it stands here. */
    accept(pattern) {
        pattern.lastIndex = this.at;
        const found = pattern.exec(this.text)?.[0];
        this.at += found?.length ?? 0;
        return found;
    }
    nested(read) {
        if (++this.depth > maxNesting)
            throw new errors/* GateError */.ue(`The shell text is nested more than ${maxNesting} levels deep.`);
        read();
        this.depth--;
    }
    enter(kind, start = this.at) {
        this.region = { kind, start, end: Infinity, outer: this.region };
        this.outline.regions.push(this.region);
    }
    leave(end = this.at) {
        this.region.end = end;
        this.region = this.region.outer ?? this.region;
    }
    /** What `read` steps over, kept apart from the word that it is in. */
    collect(read, role = this.role, parts = []) {
        const { at: start, parts: outer, role: outerRole } = this;
        this.parts = parts;
        this.role = role;
        read();
        this.parts = outer;
        this.role = outerRole;
        return { text: this.text.slice(start, this.at), start, parts };
    }
    word(role = this.role) {
        const start = this.at;
        return this.collect(() => {
            if (this.accept(/[<>]\(/y))
                this.commandsPart("file", start, ")", "none");
            while (this.next && !(this.inBackticks && this.next === "`")) {
                // An array or an extended pattern keeps its parentheses in the word.
                if (this.next === "(" && this.at > start && /[=?*+@!]/.test(this.text[this.at - 1] ?? ""))
                    this.group();
                else if (wordEnd.test(this.next))
                    break;
                else if (this.at > start || !this.element(/[A-Za-z_]\w*\[(?=[^\n]*\]\+?=)/y))
                    this.part("none");
            }
        }, role);
    }
    commandsPart(kind, start, closer, quoting) {
        const commands = this.substitution(closer);
        this.parts.push({ kind, commands, start, end: this.at, isQuoted: quoting !== "none" });
    }
    /** Reads `NAME[\u2026]` on the left of an assignment, if it stands here. The word keeps the name alone. */
    element(opening, array) {
        const start = this.at;
        const name = this.accept(opening)?.slice(0, -1);
        if (name === undefined)
            return false;
        this.literal(name, start, false);
        this.computation("[", "]", array ?? name);
        return true;
    }
    group() {
        const array = /(\w*)\+?=$/.exec(this.text.slice(Math.max(0, this.at - 100), this.at))?.[1];
        const items = [];
        this.enter("words", this.at++);
        this.nested(() => {
            while (this.next && this.next !== ")") {
                if (array !== undefined && this.next === "#")
                    this.comment();
                else if (this.next === "(")
                    this.group();
                else if (!this.accept(/(?:\s|\\\n)+/y))
                    items.push(this.collect(() => this.item(array)));
            }
        });
        this.parts.push({ kind: "list", items });
        this.at++;
        this.leave();
    }
    item(array) {
        if (array !== undefined && this.element(/\[(?=[^\n]*\]\+?=)/y, array))
            this.accept(/\+?=/y);
        while (/[^\s()]/.test(this.next))
            this.part("none");
    }
    comment() {
        this.enter("comment");
        this.collect(() => {
            while (this.next && this.next !== "\n" && !(this.inBackticks && this.next === "`"))
                this.character("comment");
        });
        this.leave();
    }
    literal(text, start, isQuoted) {
        const last = this.parts.at(-1);
        const goesOn = last?.kind === "text" && last.start + last.text.length === start && last.isQuoted === isQuoted;
        if (goesOn)
            last.text += text;
        else
            this.parts.push({ kind: "text", text, start, isQuoted });
    }
    character(quoting) {
        const { at: offset, role, command, region, document, inBackticks, next } = this;
        if (next === outline/* hole */.fk)
            this.outline.holes.push({ offset, quoting, role, command, region, document, inBackticks });
        const run = this.accept(inert);
        if (!run)
            this.at++;
        this.literal(run ?? next, offset, quoting !== "none");
    }
    /** Reads plain characters, or the whole of what one opens. */
    part(quoting) {
        const { at: start, next } = this;
        if (next === "\\")
            this.backslash(quoting);
        else if (next === "$")
            this.nested(() => this.dollar(quoting));
        else if (this.accept(/`/y))
            this.commandsPart("output", start, "`", quoting);
        else if (quoting === "none" && this.accept(/'/y))
            this.quoted("'", () => this.character("single"));
        else if (quoting === "none" && this.accept(/"/y))
            this.quoted('"', () => this.part("double"));
        else
            this.character(quoting);
    }
    backslash(quoting) {
        this.at++;
        if (this.accept(/\n/y))
            return;
        if (!escapable[quoting].test(this.next))
            this.literal("\\", this.at - 1, true);
        if (this.next === outline/* hole */.fk)
            this.character(quoting);
        else
            this.literal(this.next, this.at++, true);
    }
    quoted(closer, step) {
        // Even with nothing between them, quotes make a word.
        this.literal("", this.at, true);
        this.enter("quoted");
        while (this.next && this.next !== closer)
            step();
        this.leave();
        this.at++;
    }
    dollar(quoting) {
        const start = this.at++;
        const isQuoted = quoting !== "none";
        if (this.arithmetic() || (this.accept(/\[/y) && this.computation("[", "]")))
            this.parts.push({ kind: "number", start, end: this.at, isQuoted });
        else if (this.accept(/\(/y))
            this.commandsPart("output", start, ")", quoting);
        else if (this.accept(/\{/y))
            this.braces(start, quoting);
        else if (quoting === "none" && this.accept(/'/y))
            this.quoted("'", () => this.ansiCharacter());
        else {
            const name = this.accept(/[A-Za-z_]\w*|[\d$@*#?!-]/y);
            if (name)
                this.parameter({ name, start, isQuoted, operator: "", operand: [] });
            else if (isQuoted || this.next !== '"')
                this.literal("$", start, isQuoted);
            if (/^[A-Za-z_]/.test(name ?? ""))
                this.outline.expansions.push({ name: name ?? "", start, end: this.at, operator: "" });
        }
    }
    parameter(read) {
        const part = { kind: "parameter", end: this.at, ...read };
        this.parts.push(part);
        this.outline.parameters.push({ part, command: this.command });
    }
    ansiCharacter() {
        const meant = this.accept(/\\/y) && (ansiEscapes[this.next] ?? "");
        if (meant === "")
            this.literal("\\", this.at - 1, true);
        if (meant)
            this.literal(meant, this.at++, true);
        else
            this.character("ansi");
    }
    braces(start, quoting) {
        const prefix = this.accept(/[#!](?=[\w\0])/y);
        const name = this.accept(/[@*#?$!-]/y) ??
            this.collect(() => {
                while (/[\w\0]/.test(this.next))
                    if (!this.accept(/\w+/y))
                        this.character(quoting);
            }, "syntax").text;
        const end = this.at + Number(this.next === "}");
        const listing = prefix === "!" ? this.accept(/[@*]|\[[@*]\]/y) : undefined;
        const subscript = this.accept(/\[/y) && this.collect(() => this.computation("[", "]", name)).text.slice(0, -1);
        const test = this.accept(/:?[-=+?]/y);
        if (/^[A-Za-z_]\w*$/.test(name) && listing?.length !== 1) {
            this.outline.expansions.push({ name, start, end, operator: test ?? "" });
        }
        const operator = test ?? this.accept(/[:#%/^,]|@\w/y) ?? "";
        const operand = operator === ":" ? this.computation("{", "}") : this.operand(quoting, test !== undefined);
        const isQuoted = quoting !== "none";
        this.parameter({ name, start, isQuoted, subscript, operator: listing ? "@" : (prefix ?? operator), operand });
    }
    /** In a pattern, quotes count as if the expansion were in none. */
    operand(quoting, isDefault) {
        const step = () => {
            if (isDefault && quoting !== "none" && this.accept(/"/y))
                this.quoted('"', () => this.part("double"));
            else
                this.part(isDefault ? quoting : "none");
        };
        const role = typeof this.role === "object" ? this.role : isDefault ? "operand" : "pattern";
        const read = () => {
            while (this.next && this.next !== "}")
                step();
            this.at++;
        };
        return this.collect(read, role).parts;
    }
    /** Reads `(( \u2026 ))` if it stands here. `((a); b)` opens two subshells instead. */
    arithmetic() {
        if (!this.text.startsWith("((", this.at) || !closesAsArithmetic(this.text, this.at + 2))
            return false;
        this.enter("words");
        this.at += 2;
        const start = this.at;
        this.computation("(", ")");
        this.outline.arithmetic.push({ text: this.text.slice(start, this.at - 1), start });
        this.at++;
        this.leave();
        return true;
    }
    computation(opener, closer, array) {
        const parts = [];
        const computation = { parts, start: this.at, array, command: this.command };
        const read = () => {
            for (let open = 1; this.next; this.part("none")) {
                open += Number(this.next === opener) - Number(this.next === closer);
                if (open === 0)
                    break;
            }
            this.at++;
        };
        this.collect(read, computation, parts);
        this.outline.computations.push(computation);
        return parts;
    }
}
/** A text that ends before the first `)` may be the start of a script, and there arithmetic is the likelier. */
function closesAsArithmetic(text, from) {
    let at = from;
    for (let open = 1; at < text.length && open > 0; at++)
        open += Number(text[at] === "(") - Number(text[at] === ")");
    return text[at] === ")" || at >= text.length;
}

;// CONCATENATED MODULE: ./.build/shell/commands.js


/** Words that may precede a command without being part of it. */
const keyword = /^(?:if|then|elif|else|fi|while|until|do|done|time|[!{}])$/;
const timeOptions = /(?:[ \t]+(?:-p|--)(?=\s))+/y;
const closers = new Map(Object.entries({ "{": "}", if: "fi", while: "done", until: "done", for: "done", select: "done", case: "esac" }));
/** Outlines a bash script. What bash would refuse is read as well as it can be. */
function outlineShell(text) {
    const scanner = new CommandScanner(text);
    scanner.read(undefined);
    return scanner.outline;
}
/** The parts of a word, or of several. Blanks and operators between them are unquoted text. */
function wordParts(text) {
    return new CommandScanner(text).allParts();
}
class CommandScanner extends WordScanner {
    awaited = [];
    list = { reach: { end: Infinity } };
    substitution(closer) {
        const { command, inBackticks, awaited, role, list } = this;
        this.inBackticks ||= closer === "`";
        this.awaited = [];
        this.role = undefined;
        // The command that it is in has not ended yet, and keeps its place in a pipeline.
        this.list = { ...list, feeder: undefined, function: undefined };
        const { body } = this.subshell(closer);
        Object.assign(this, { command, inBackticks, role, list, awaited: [...awaited, ...this.awaited] });
        return body;
    }
    subshell(closer) {
        const outer = this.list;
        const compound = this.open(closer, this.at - 1);
        this.nested(() => this.read(closer));
        while (this.list !== outer)
            this.close();
        return compound;
    }
    read(closer) {
        for (this.skipBlanks(); this.next; this.skipBlanks()) {
            if (this.next === closer && !this.inPattern && !this.inTest)
                break;
            if (this.next === "#")
                this.comment();
            else if (this.accept(/\n/y))
                this.endLine();
            else if (this.inTest)
                this.testPart();
            else if (this.inPattern)
                this.patternPart();
            else
                this.commandPart();
        }
        this.at++;
        this.endCommand();
    }
    allParts() {
        return this.collect(() => {
            while (this.next)
                this.part("none");
        }).parts;
    }
    skipBlanks() {
        this.accept(/(?:[ \t]|\\\n)+/y);
        if (this.isEmpty)
            this.command.start = this.at;
    }
    get isEmpty() {
        const { command } = this;
        return command.words.length === 0 && !("body" in command);
    }
    get inPattern() {
        return this.region.kind === "pattern";
    }
    /** Inside `[[ \u2026 ]]`, where operators do not end the command. */
    get inTest() {
        const { words } = this.command;
        return words[0]?.text === "[[" && words.at(-1)?.text !== "]]";
    }
    /** A character that can start no word is stepped over, so that the scan always advances. */
    anyWord() {
        const word = this.word();
        if (!word.text)
            this.at++;
        return word;
    }
    testPart() {
        // A regular expression may hold `|#` or `(#`, which start no comment there.
        if (!this.accept(/[&|()<>;]+#?/y))
            this.command.words.push(this.anyWord());
    }
    patternPart() {
        const start = this.at;
        if (this.accept(/\)/y))
            this.leave();
        else if (this.anyWord().text === "esac") {
            this.leave(start);
            this.close();
        }
    }
    commandPart() {
        if (this.arithmetic())
            this.endCommand();
        else if (this.accept(/\([ \t]*\)/y)) {
            const name = this.command.words[0]?.text ?? this.list.function;
            this.endCommand();
            this.list.function = name;
        }
        else if (this.accept(/\(/y)) {
            this.endCommand();
            this.subshell(")");
        }
        else if (this.accept(/;;&?|;&/y)) {
            this.endCommand();
            this.endBranch();
            if (this.list.compound?.closer === "esac")
                this.enter("pattern");
        }
        else if (!this.redirection() && !this.separator())
            this.commandWord(this.anyWord());
    }
    separator() {
        const operator = this.accept(/&&|\|[|&]?|[;&)]/y);
        if (!operator)
            return false;
        if (operator === ")")
            this.nextRegion();
        const { command, list } = this;
        const isPipe = operator === "|" || operator === "|&";
        this.endCommand();
        if (isPipe)
            command.output ??= "pipe";
        list.feeder = isPipe ? command : undefined;
        list.isChained = isPipe || operator.length > 1;
        return true;
    }
    commandWord(word) {
        const { text } = word;
        if (this.command.words[0]?.text === "[[")
            this.endCommand();
        if (this.command.words.length === 0) {
            // One compound may end right after another, as in `fi done`.
            if (!this.isEmpty)
                this.endCommand();
            const closer = closers.get(text);
            if (closer)
                this.open(closer, word.start);
            else if (text === this.list.compound?.closer)
                this.close();
            else if (/^(?:then|elif|else|do|fi|done|esac|\})$/.test(text))
                this.nextRegion();
            if (/^(?:then|elif|else)$/.test(text))
                this.endBranch();
            if (text === "time")
                this.accept(timeOptions);
            if (keyword.test(text) || text === "esac")
                return;
        }
        const { words } = this.command;
        words.push(word);
        const head = words[0]?.text;
        const isCase = head === "case" && words.length === 3;
        const isFunction = head === "function" && words.length === 2;
        if (isCase || isFunction || (head === "for" && words[2]?.text === "do"))
            this.endCommand();
        if (isCase)
            this.enter("pattern");
        if (isFunction)
            this.list.function = text;
    }
    open(closer, start) {
        const { list } = this;
        const compound = { words: [], start, end: Infinity, closer, body: [], function: list.function };
        this.place(compound);
        this.outline.compounds.push(compound);
        this.list = { compound, outer: list, reach: { end: Infinity } };
        this.command = { words: [], start };
        this.enter("commands", start);
        return compound;
    }
    /** Redirections and a pipe that follow belong to the compound. */
    close() {
        const { compound, outer } = this.list;
        if (!compound || !outer)
            return;
        if (this.inPattern)
            this.leave();
        this.leave();
        this.endBranch();
        compound.end = this.at;
        this.list = outer;
        this.command = compound;
    }
    /** After a word that divides a compound, or that closes one which is not open. */
    nextRegion() {
        this.leave();
        this.enter("commands");
    }
    endBranch() {
        this.list.reach.end = this.at;
        this.list.reach = { end: Infinity };
    }
    place(command) {
        const { list } = this;
        Object.assign(command, {
            parent: list.compound,
            feeder: list.feeder,
            reach: list.isChained ? undefined : list.reach,
        });
        Object.assign(list, { feeder: undefined, isChained: false, function: undefined });
    }
    redirection() {
        const operator = this.accept(/\d*(?:<<<|<<-?|[<>]&|&?>[>|]?(?!\()|<>?(?!\())/y);
        if (!operator)
            return false;
        const { command } = this;
        this.accept(/(?:[ \t]|\\\n)+/y);
        const isDocument = /(?<!<)<<-?$/.test(operator);
        const word = this.word(isDocument ? "syntax" : undefined);
        if (isDocument)
            this.awaited.push({ delimiter: word, stripsTabs: operator.endsWith("-"), command });
        else if (/^0?<(?:<<)?$/.test(operator))
            command.input = { word, isFile: !operator.endsWith("<<") };
        else if (/^[1&]?>/.test(operator))
            command.output = word;
        return true;
    }
    endCommand() {
        const { command, list } = this;
        if (command.words.length > 0) {
            this.place(command);
            this.outline.commands.push(command);
        }
        if (this.isEmpty)
            command.parent = list.compound;
        else
            list.compound?.body.push(command);
        this.command = { words: [], start: this.at };
    }
    endLine() {
        if (!this.inTest)
            this.endCommand();
        for (const document of this.awaited.splice(0)) {
            this.hereDocument(document);
            this.accept(/\n/y);
        }
    }
    hereDocument({ delimiter, stripsTabs, command }) {
        const { at: start, text, command: current, document: outer } = this;
        const last = (0,outline/* unquoted */.qZ)(delimiter);
        const isVerbatim = last !== delimiter.text;
        const end = this.skipDocument(last, stripsTabs, isVerbatim);
        const after = this.at;
        // Nothing that opens in the document can reach past its end.
        Object.assign(this, { text: text.slice(0, end), command, at: start });
        this.document = { delimiter, stripsTabs, start, end, after };
        this.enter("here-document");
        const word = this.collect(() => {
            while (this.next) {
                if (stripsTabs && this.accept(/(?<=\n)\t+/y))
                    continue;
                if (isVerbatim)
                    this.character("verbatim");
                else
                    this.part("document");
            }
        });
        command.input = { word, isFile: false };
        Object.assign(this, { text, command: current, document: outer, at: after });
        this.leave();
    }
    /** Steps to the end of the delimiter that ends a here-document, and gives the offset of its line. */
    skipDocument(last, stripsTabs, isVerbatim) {
        const closer = this.inBackticks ? "`" : this.list.compound?.closer === ")" ? ")" : undefined;
        while (this.next) {
            const start = this.at;
            if (stripsTabs)
                this.accept(/\t+/y);
            const line = this.accept(isVerbatim ? /[^\n]*/y : /(?:[^\n\\]|\\[\s\S]?)*/y) ?? "";
            // Bash lets the end of a substitution follow on the delimiter's line.
            if (line === last || (closer && line.startsWith(last + closer))) {
                this.at -= line.length - last.length;
                return start;
            }
            this.accept(/\n/y);
        }
        return this.at;
    }
}


/***/ }),

/***/ 509:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   He: () => (/* binding */ invocation),
/* harmony export */   Sy: () => (/* binding */ compoundsAround),
/* harmony export */   Z4: () => (/* binding */ programIndex),
/* harmony export */   fk: () => (/* binding */ hole),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   mU: () => (/* binding */ assignment),
/* harmony export */   p1: () => (/* binding */ regionsAround),
/* harmony export */   qZ: () => (/* binding */ unquoted)
/* harmony export */ });
/** Stands in a shell text for something that is filled in later. No script can hold it. */
const hole = "\0";
const assignment = /^([A-Za-z_]\w*)(\[.*?\])?\+?=/s;
/** Programs that run the command that follows their own options, each with its options that take a value. */
const wrappers = new Map(Object.entries({
    builtin: "",
    command: "",
    doas: "uC",
    env: "uC",
    exec: "a",
    nice: "n",
    nohup: "",
    setsid: "",
    sshpass: "pfdP",
    stdbuf: "ioe",
    sudo: "ugpCDRTUh",
    timeout: "sk",
    xargs: "aEILnPsd",
}));
/** A word's value as far as quotes alone decide it. */
function unquoted({ text }) {
    return text.replace(/["'\\]/g, "");
}
/** The last segment of a word that is a path. */
function programName(word) {
    return word ? unquoted(word).replace(/^.*\//s, "") : "";
}
/** The command's words from the program on, past assignments and such prefixes as `exec` or `timeout 5`. */
function invocation({ words }) {
    return words.slice(programIndex(words.map((word) => (assignment.test(word.text) ? word.text : unquoted(word)))));
}
/** How many of a command's arguments come before its program. All of them, if it has none. */
function programIndex(args) {
    let valued;
    for (let index = 0; index < args.length; index++) {
        const arg = args[index] ?? "";
        if (valued !== undefined && /^[-\d]/.test(arg)) {
            index += Number(/^-[a-z]+$/i.test(arg) && [...arg].findIndex((flag) => valued?.includes(flag)) === arg.length - 1);
        }
        else if (!assignment.test(arg)) {
            valued = wrappers.get(arg.slice(arg.lastIndexOf("/") + 1));
            if (valued === undefined)
                return index;
        }
    }
    return args.length;
}
/** The compounds that a command is in, from the innermost out. */
function compoundsAround({ parent }) {
    const around = [];
    for (let compound = parent; compound; compound = compound.parent)
        around.push(compound);
    return around;
}
/** A region and those around it, from the innermost out. */
function regionsAround(innermost) {
    const around = [];
    for (let region = innermost; region; region = region.outer)
        around.push(region);
    return around;
}
function covers({ start, text }, offset) {
    return start <= offset && offset < start + text.length;
}


/***/ }),

/***/ 70007:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ shellWord)
/* harmony export */ });
/** One word for a POSIX shell, whatever `text` holds. */
function shellWord(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 72192:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ parseShebang),
/* harmony export */   O: () => (/* binding */ interpreterOf)
/* harmony export */ });
const firstLine = /^(\uFEFF?#!)([^\r\n]*)/;
/** As `env -S` splits: quotes group, and a backslash protects the next character. */
const word = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^ \t])+/g;
const quoting = /"((?:[^"\\]|\\.)*)"|'([^']*)'|\\(.)/g;
const splitOption = /^(?:-[iv]*S|--split-string=)(?=.)/;
const optionWithValue = /^(?:-[iv]*[uCPa]|--unset|--chdir|--argv0)$/;
/** No kernel reads a longer first line. */
const maxLength = 4096;
/** Reads the `#!` line of a file's text, if it has one. */
function parseShebang(text) {
    const [, mark = "", line = ""] = firstLine.exec(text.slice(0, maxLength)) ?? [];
    const words = splitWords(line, mark.length);
    const [program, ...args] = lastSegment(words[0]?.text ?? "") === "env" ? commandOfEnv(words.slice(1)) : words;
    return program && { interpreter: program.text, name: lastSegment(program.text), args };
}
/** The program that runs a file, and its arguments. nix-shell and `nix` take it from later `#!` lines. */
function interpreterOf(text) {
    const shebang = parseShebang(text);
    if (!shebang)
        return undefined;
    const { interpreter, name, args } = shebang;
    const isNixShell = name === "nix-shell" || name === "cached-nix-shell";
    if (!isNixShell && name !== "nix")
        return [interpreter, ...args.map((word) => word.text)];
    const later = (text.match(/(?<=\n)#! *nix(?:-shell)? .*/g) ?? []).join(" ");
    const option = isNixShell ? /\s-i\s+["']?([^\s"']+)/ : /\s(?:--command|-c)\s+(?:\S*env\s+)?(\S+)/;
    return [option.exec(later)?.[1] ?? (isNixShell ? "bash" : "")];
}
function lastSegment(path) {
    return path.slice(path.lastIndexOf("/") + 1);
}
function splitWords(line, offset) {
    const matches = [...line.matchAll(word)];
    const comment = matches.findIndex(([raw]) => raw.startsWith("#"));
    return matches.slice(0, comment < 0 ? undefined : comment).map(({ 0: raw, index }) => ({
        text: raw.replace(quoting, (_, double, single, escaped) => {
            return double?.replace(/\\(["\\$#'])/g, "$1") ?? single ?? escaped ?? "";
        }),
        start: offset + index,
        end: offset + index + raw.length,
    }));
}
function commandOfEnv(words) {
    const [first, ...rest] = words;
    if (!first)
        return [];
    const attached = splitOption.exec(first.text)?.[0].length;
    if (attached)
        return commandOfEnv([{ ...first, text: first.text.slice(attached), start: first.start + attached }, ...rest]);
    if (optionWithValue.test(first.text))
        return commandOfEnv(rest.slice(1));
    return first.text.startsWith("-") || first.text.includes("=") ? commandOfEnv(rest) : words;
}


/***/ })

};
