export const id = 590;
export const ids = [590];
export const modules = {

/***/ 3287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ attributeNames),
/* harmony export */   We: () => (/* binding */ isShallowClone),
/* harmony export */   fL: () => (/* binding */ keepLockFile),
/* harmony export */   iq: () => (/* binding */ attributePath),
/* harmony export */   og: () => (/* binding */ openFlake),
/* harmony export */   tX: () => (/* binding */ currentSystem),
/* harmony export */   wB: () => (/* binding */ installable),
/* harmony export */   z7: () => (/* binding */ nixString)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9466);
/* harmony import */ var _system_temporary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3821);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1373);






/** Nix would otherwise rewrite a stale flake.lock in the user's checkout. */
const keepLockFile = "--no-update-lock-file";
/** `folder` is absolute, with links resolved, and holds a flake.nix. */
async function openFlake(nix, folder) {
    const root = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .findGitRoot */ .ky)(folder);
    return { nix, folder, root: root ?? folder, reference: root ? await gitReference(nix, root, folder) : "." };
}
/** `.` is what people type, so it stays unless Nix would get it wrong. */
async function gitReference(nix, root, folder) {
    // Old Nix makes a URL of the path without escaping it, and misses that a linked work tree is shallow.
    const isUnescaped = !(0,_nix_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(nix.version, "2.26") && /[^\w/.+-]/.test(root);
    const isLinked = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git")).isFile();
    if (!isUnescaped && !isLinked)
        return ".";
    const isShallow = await isShallowClone(root);
    if (!isUnescaped && !isShallow)
        return ".";
    const query = [folder !== root && `dir=${escapePath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, folder))}`, isShallow && "shallow=1"];
    return [`git+file://${isUnescaped ? plainLinkTo(root) : escapePath(root)}`, query.filter(Boolean).join("&")]
        .filter(Boolean)
        .join("?");
}
/** Given an escaped path, old Nix would clone the repository and miss what is not committed. */
function plainLinkTo(root) {
    const link = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_system_temporary_js__WEBPACK_IMPORTED_MODULE_4__/* .temporaryFolder */ .yy)("flake"), "source");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(root, link);
    return link;
}
async function isShallowClone(root) {
    return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .tryGit */ .Ii)(root, ["rev-parse", "--is-shallow-repository"])).stdout.trim() === "true";
}
/** Percent-encodes all but letters, digits and `/_.~-`. */
function escapePath(text) {
    return encodeURIComponent(text)
        .replaceAll("%2F", "/")
        .replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}
/** An attribute path as Nix prints it, such as `checks.x86_64-linux."a.b"`. */
function attributePath(names) {
    return names.map((name) => (/^[A-Za-z_][\w'-]*$/.test(name) ? name : `"${name}"`)).join(".");
}
/** The reverse of `attributePath`. */
function attributeNames(path) {
    return (path.match(/(?:"[^"]*"|[^."])+/g) ?? []).map((name) => name.replaceAll('"', ""));
}
/** The argument that names an output of the flake. */
function installable({ reference }, names) {
    const unnameable = names.find((name) => name.includes('"'));
    if (unnameable)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`Nix cannot be asked for ${unnameable}, as the name holds a double quote.`);
    return `${reference}#${escapePath(attributePath(names))}`;
}
/** A Nix expression for `text`, whatever it holds. */
function nixString(text) {
    return `"${text.replace(/["\\$]/g, "\\$&").replaceAll("\r", "\\r")}"`;
}
const systems = new WeakMap();
/** The system that Nix builds for, such as `x86_64-linux`. Its settings have a say, so Nix is asked, once. */
function currentSystem(nix) {
    const system = systems.get(nix) ?? askSystem(nix);
    systems.set(nix, system);
    return system;
}
async function askSystem(nix) {
    // The dummy store spares opening the real one, which two processes cannot safely create at once.
    const args = ["eval", "--store", "dummy://", "--impure", "--raw", "--expr", "builtins.currentSystem"];
    const { code, stdout, stderr } = await (0,_nix_js__WEBPACK_IMPORTED_MODULE_5__/* .runNix */ .dI)(nix, args);
    if (code !== 0)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`Nix could not name this machine's system: ${stderr.trim()}`);
    return stdout;
}


/***/ }),

/***/ 1373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dI: () => (/* binding */ runNix),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   pE: () => (/* binding */ nixEnvironment),
/* harmony export */   wg: () => (/* binding */ runNixStore),
/* harmony export */   zU: () => (/* binding */ machineSystem)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4187);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9466);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3943);




/** The environment for Nix, and for any tool that may start it. */
function nixEnvironment(nix) {
    const inherited = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutRepositoryVariables */ .MB)((0,_system_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .toolEnvironment */ .uQ)());
    const path = inherited.PATH ?? "";
    // Moving a folder such as /usr/bin to the front would change which other programs are found.
    const isFound = (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)("nix", path) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix");
    return { ...inherited, ...nix.variables, PATH: isFound ? path : [nix.bin, path].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter) };
}
/** Runs `nix`. Here `env` adds to `nixEnvironment`. */
function runNix(nix, args, options = {}) {
    return (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix"), args, { ...options, env: { ...nixEnvironment(nix), ...options.env } });
}
function runNixStore(nix, args, timeoutMs) {
    return (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, "nix-store"), args, { env: nixEnvironment(nix), timeoutMs });
}
function isAtLeast(version, minimum) {
    return version.localeCompare(minimum, "en", { numeric: true }) >= 0;
}
/** This machine as Nix names it, such as `aarch64-darwin`. */
function machineSystem() {
    const processors = { x64: "x86_64", arm64: "aarch64", ia32: "i686", arm: "armv7l" };
    const kernel = process.env.RUNNER_OS === "macOS" ? "darwin" : process.platform;
    return `${processors[process.arch] ?? process.arch}-${kernel}`;
}


/***/ }),

/***/ 8453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ parseNix)
});

// EXTERNAL MODULE: ./.build/nix/syntax/problem.js
var problem = __webpack_require__(5791);
;// CONCATENATED MODULE: ./.build/nix/syntax/operators.js

const loosestFirst = [
    ["right", "->"],
    ["left", "||"],
    ["left", "&&"],
    ["never", "==", "!="],
    ["never", "<", ">", "<=", ">="],
    ["right", "//"],
    ["left", "+", "-"],
    ["left", "*", "/"],
    ["right", "++"],
    ["left", "?"],
];
const infixes = new Map(loosestFirst.flatMap(([groups, ...operators], level) => operators.map((operator) => [operator, { operator, level, groups }])));
/** The loosest level that the operand of a prefix takes in: `!a + b` is `!(a + b)`, and `-a ? b` is `(-a) ? b`. */
const prefixLevels = {
    "!": loosestFirst.findIndex((level) => level.includes("+")),
    "-": loosestFirst.length,
};
function applied(callee, args, { start, end }) {
    return callee.kind === "call"
        ? { kind: "call", start, end, parent: undefined, callee: callee.callee, args: callee.args.concat(args) }
        : { kind: "call", start, end, parent: undefined, callee, args: args.slice() };
}
function refuseOutOfRange(number, place) {
    const size = Number(number);
    const smallestNormal = 2 ** -1022;
    const fits = number.includes(".")
        ? Number.isFinite(size) && (size >= smallestNormal || !/^[^e]*[1-9]/i.test(number))
        : size < 2 ** 62 || (size <= 2 ** 63 && BigInt(number) < 2n ** 63n);
    if (!fits)
        throw new problem/* SyntaxProblem */.bB("This number is out of the range that Nix can hold.", place);
}

// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(7732);
// EXTERNAL MODULE: ./.build/nix/syntax/scanner.js
var syntax_scanner = __webpack_require__(8834);
// EXTERNAL MODULE: ./.build/nix/syntax/strings.js
var strings = __webpack_require__(5030);
;// CONCATENATED MODULE: ./.build/nix/syntax/grammar.js





const operandStarts = new Set(["name", "number", "uri", "search-path", "path", '"', "''", "(", "[", "{", "rec", "let"]);
const stringReaders = { '"': strings/* readQuoted */.zt, "''": strings/* readIndented */.qL, path: strings/* readPath */.G7 };
/** Filled in later. Nodes have the field from the start, so that they stay small and keep one shape. */
const grammar_parent = undefined;
/** Nix's grammar, by recursive descent. It throws a `SyntaxProblem`. */
function readTree(text) {
    const scanner = new syntax_scanner/* Scanner */.L(text);
    const root = new Grammar(scanner).expression();
    if (!scanner.at("end"))
        throw scanner.unexpected("the end of the file");
    return { root, comments: scanner.comments };
}
class Grammar {
    scanner;
    depth = 0;
    constructor(scanner) {
        this.scanner = scanner;
    }
    expression() {
        this.descend();
        const expression = this.startsLambda() ? this.lambda() : (this.keywordForm() ?? this.pipeline());
        this.depth--;
        return expression;
    }
    descend() {
        if (++this.depth > problem/* maxNesting */.JG)
            throw (0,problem/* nestedTooDeeply */.vR)(this.scanner.token);
    }
    startsLambda() {
        const { scanner } = this;
        if (!scanner.at("name") && !scanner.at("{"))
            return false;
        const second = scanner.after(scanner.token);
        if (scanner.at("name"))
            return second.type === ":" || second.type === "@";
        if (second.type === "}")
            return [":", "@"].includes(scanner.after(second).type);
        return second.type === "name" ? [",", "?", "}"].includes(scanner.after(second).type) : second.type === "...";
    }
    lambda() {
        const { scanner } = this;
        const { start } = scanner.token;
        let argument = scanner.at("name") ? this.parameter(false) : undefined;
        let pattern;
        let ellipsis = false;
        if (!argument || scanner.accept("@")) {
            scanner.expect("{");
            pattern = [];
            while (!scanner.at("}")) {
                ellipsis = scanner.accept("...");
                if (!ellipsis)
                    pattern.push(this.parameter(true));
                if (ellipsis || !scanner.accept(","))
                    break;
            }
            scanner.expect("}");
            if (!argument && scanner.accept("@"))
                argument = this.parameter(false);
        }
        scanner.expect(":");
        const body = this.expression();
        return { kind: "lambda", start, end: scanner.consumed, parent: grammar_parent, argument, pattern, ellipsis, body };
    }
    parameter(inPattern) {
        const { start, end, name } = this.variable(this.scanner.expect("name"));
        const fallback = inPattern && this.scanner.accept("?") ? this.expression() : undefined;
        return { kind: "parameter", start, end, parent: grammar_parent, name, fallback };
    }
    keywordForm() {
        const { scanner } = this;
        const { type, start } = scanner.token;
        if (type === "with" || type === "assert") {
            const subject = this.enclosed(type, ";");
            const body = this.expression();
            return { kind: type, start, end: scanner.consumed, parent: grammar_parent, subject, body };
        }
        if (type === "let" && scanner.after(scanner.token).type !== "{") {
            const members = this.members("let", "in");
            const body = this.expression();
            return { kind: "let", start, end: scanner.consumed, parent: grammar_parent, members, body };
        }
        if (type !== "if")
            return undefined;
        const condition = this.enclosed("if", "then");
        const whenTrue = this.expression();
        scanner.expect("else");
        const whenFalse = this.expression();
        return { kind: "if", start, end: scanner.consumed, parent: grammar_parent, condition, whenTrue, whenFalse };
    }
    enclosed(opening, closing) {
        this.scanner.expect(opening);
        const expression = this.expression();
        this.scanner.expect(closing);
        return expression;
    }
    /** The two pipes do not mix, so `direction` holds a chain to the one it began with. */
    pipeline(direction) {
        const { scanner } = this;
        const { start } = scanner.token;
        let left = this.operation(0);
        if (scanner.accept("<|")) {
            this.descend();
            left = applied(left, [this.pipeline("<|")], { start, end: scanner.consumed });
            this.depth--;
            return left;
        }
        while (!direction && scanner.accept("|>")) {
            left = applied(this.operation(0), [left], { start, end: scanner.consumed });
        }
        return left;
    }
    operation(loosest) {
        const { scanner } = this;
        const { type, start } = scanner.token;
        let left;
        if (type === "!" || type === "-") {
            const operand = this.operand(prefixLevels[type]);
            left = { kind: "unary", start, end: scanner.consumed, parent: grammar_parent, operator: type, operand };
        }
        else {
            left = this.selection();
            const args = [];
            while (operandStarts.has(scanner.token.type))
                args.push(this.selection());
            if (args.length > 0)
                left = applied(left, args, { start, end: scanner.consumed });
        }
        for (;;) {
            const infix = infixes.get(scanner.token.type);
            if (!infix || infix.level < loosest)
                return left;
            const { operator, level, groups } = infix;
            if (operator === "?") {
                scanner.next();
                const path = this.attributePath();
                left = { kind: "has", start, end: scanner.consumed, parent: grammar_parent, from: left, path };
                continue;
            }
            const right = this.operand(groups === "right" ? level : level + 1);
            left = { kind: "binary", start, end: scanner.consumed, parent: grammar_parent, operator, left, right };
            if (groups === "never" && infixes.get(scanner.token.type)?.level === level) {
                throw scanner.unexpected("parentheses around one of two comparisons");
            }
        }
    }
    operand(loosest) {
        this.scanner.next();
        this.descend();
        const operand = this.operation(loosest);
        this.depth--;
        return operand;
    }
    selection() {
        const { scanner } = this;
        const { start } = scanner.token;
        const from = this.simple();
        // nixpkgs has a function named `or`, so Nix lets `map or xs` through.
        if (scanner.at("or"))
            return applied(from, [this.variable(scanner.next())], { start, end: scanner.consumed });
        if (!scanner.accept("."))
            return from;
        const path = this.attributePath();
        const fallback = scanner.accept("or") ? this.innerSelection() : undefined;
        return { kind: "select", start, end: scanner.consumed, parent: grammar_parent, from, path, fallback };
    }
    innerSelection() {
        this.descend();
        const selection = this.selection();
        this.depth--;
        return selection;
    }
    simple() {
        const { scanner } = this;
        const { type, start, end } = scanner.token;
        switch (type) {
            case "name":
                return this.variable(scanner.next());
            case "number":
            case "uri":
            case "search-path": {
                const text = scanner.textOf(scanner.next());
                if (type === "number")
                    refuseOutOfRange(text, { start, end });
                return { kind: type, start, end, parent: grammar_parent, text };
            }
            case '"':
            case "''":
            case "path": {
                const string = stringReaders[type](scanner.text, start, this.interpolation);
                scanner.resume(string.end);
                return string;
            }
            case "(":
                return this.enclosed("(", ")");
            case "[": {
                const items = [];
                for (scanner.next(); operandStarts.has(scanner.token.type);)
                    items.push(this.innerSelection());
                return { kind: "list", start, end: scanner.expect("]").end, parent: grammar_parent, items: items.slice() };
            }
            case "{":
            case "rec":
            case "let": {
                if (type !== "{")
                    scanner.next();
                const members = this.members("{", "}");
                const from = {
                    kind: "set",
                    start,
                    end: scanner.consumed,
                    parent: grammar_parent,
                    recursive: type !== "{",
                    members,
                };
                if (type !== "let")
                    return from;
                const body = { kind: "key", start, end, parent: grammar_parent, name: "body", expression: undefined };
                return { kind: "select", start, end: from.end, parent: grammar_parent, from, path: [body], fallback: undefined };
            }
            default:
                throw scanner.unexpected("an expression");
        }
    }
    variable(span, name = this.scanner.textOf(span)) {
        return { kind: "variable", start: span.start, end: span.end, parent: grammar_parent, name, definition: undefined };
    }
    /** It stops on the closing brace, as what follows may be the text of a string. */
    interpolation = (start) => {
        this.scanner.resume(start + 2);
        const expression = this.expression();
        this.scanner.require("}");
        return { kind: "interpolation", start, end: this.scanner.token.end, parent: grammar_parent, expression };
    };
    members(opening, closing) {
        const { scanner } = this;
        const members = [];
        for (scanner.expect(opening); !scanner.accept(closing);) {
            const { start } = scanner.token;
            if (scanner.accept("inherit")) {
                const from = scanner.at("(") ? this.enclosed("(", ")") : undefined;
                const names = [];
                while (!scanner.accept(";"))
                    names.push(this.inheritedName());
                members.push({ kind: "inherit", start, end: scanner.consumed, parent: grammar_parent, from, names });
            }
            else {
                const path = this.attributePath(`a name or "${closing}"`);
                const value = this.enclosed("=", ";");
                members.push({ kind: "binding", start, end: scanner.consumed, parent: grammar_parent, path, value });
            }
        }
        return members.slice();
    }
    inheritedName() {
        const key = this.key('a name or ";"');
        if (key.name === undefined)
            throw new problem/* SyntaxProblem */.bB('"inherit" cannot take a computed name.', key);
        return this.variable(key, key.name);
    }
    attributePath(expected = "a name") {
        const path = [this.key(expected)];
        while (this.scanner.accept("."))
            path.push(this.key("a name"));
        return path.slice();
    }
    key(expected) {
        const { scanner } = this;
        const { type, start, end } = scanner.token;
        if (type === "name" || type === "or") {
            return { kind: "key", start, end, parent: grammar_parent, name: scanner.textOf(scanner.next()), expression: undefined };
        }
        if (type !== '"' && type !== "${")
            throw scanner.unexpected(expected);
        const computed = type === '"' ? this.simple() : this.enclosed("${", "}");
        const name = (0,query/* stringValue */.r$)(computed);
        const expression = name === undefined ? computed : undefined;
        return { kind: "key", start, end: scanner.consumed, parent: grammar_parent, name, expression };
    }
}

;// CONCATENATED MODULE: ./.build/nix/syntax/duplicates.js

/** Nix merges `a.b = 1; a = { c = 2; };`, and refuses any other name that is given twice. */
function refuseDuplicateMembers({ kind, members }) {
    addMembers(new Map(), members);
    if (kind !== "let")
        return;
    for (const member of members) {
        const key = member.kind === "binding" ? member.path[0] : undefined;
        if (key?.expression)
            throw new problem/* SyntaxProblem */.bB('"let" cannot bind a computed name.', key);
    }
}
function addMembers(names, members) {
    for (const member of members) {
        if (member.kind === "inherit")
            for (const name of member.names)
                add(names, [name], undefined);
        else
            add(names, member.path, member.value.kind === "set" ? member.value : undefined);
    }
    return names;
}
function add(outermost, path, value) {
    let names = outermost;
    for (const [index, key] of path.entries()) {
        if (key.name === undefined)
            return;
        if (index > problem/* maxNesting */.JG)
            throw (0,problem/* nestedTooDeeply */.vR)(key);
        const last = index === path.length - 1;
        if (last && !names.has(key.name)) {
            names.set(key.name, value);
            return;
        }
        const known = names.has(key.name) ? names.get(key.name) : new Map();
        if (!known || (last && !value)) {
            const shown = path.slice(0, index + 1).map(({ name }) => name);
            const place = { start: path[0]?.start ?? key.start, end: key.end };
            throw new problem/* SyntaxProblem */.bB(`The attribute "${shown.join(".")}" is already defined.`, place);
        }
        const inner = known instanceof Map ? known : addMembers(new Map(), known.members);
        names.set(key.name, inner);
        names = inner;
    }
    if (!value)
        return;
    // Its members move into the earlier set, and its own `rec` is lost.
    value.recursive = false;
    addMembers(names, value.members);
}
function refuseDuplicateParameters({ argument, pattern = [] }) {
    const seen = new Set([argument?.name]);
    for (const parameter of pattern) {
        if (seen.has(parameter.name))
            throw new problem/* SyntaxProblem */.bB(`The argument "${parameter.name}" is named twice.`, parameter);
        seen.add(parameter.name);
    }
}

// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var walk = __webpack_require__(6667);
;// CONCATENATED MODULE: ./.build/nix/syntax/link.js



/** Every other built-in is global with two underscores in front, and which there are depends on the version. */
const globals = new Set(`abort baseNameOf break builtins derivation derivationStrict dirOf false fetchGit fetchMercurial fetchTarball
  fetchTree fromTOML import isNull map null placeholder removeAttrs scopedImport throw toString true`.split(/\s+/));
const countsAsNoLevel = new Set(["binding", "inherit", "interpolation", "key", "parameter"]);
/** Sets each node's `parent` and each variable's `definition`, refuses duplicates, and gives the unbound variables. */
function link_link(root) {
    const unbound = [];
    let scope = { names: new Map(), outer: undefined, open: false };
    let parent;
    let depth = 0;
    const visitIn = (inner, node) => {
        const outer = scope;
        scope = inner;
        visit(node);
        scope = outer;
    };
    const visit = (node) => {
        node.parent = parent;
        if (node.kind === "variable") {
            if (parent?.kind === "inherit" && parent.from && parent.from !== node)
                return;
            node.definition = lookUp(node.name, scope);
            if (!node.definition && !scope.open && !globals.has(node.name) && !node.name.startsWith("__"))
                unbound.push(node);
            return;
        }
        const levels = countsAsNoLevel.has(node.kind) ? 0 : 1;
        depth += levels;
        if (depth > problem/* maxNesting */.JG)
            throw (0,problem/* nestedTooDeeply */.vR)(node);
        parent = node;
        if (node.kind === "set" || node.kind === "let")
            refuseDuplicateMembers(node);
        if (node.kind === "lambda")
            refuseDuplicateParameters(node);
        if (node.kind === "with") {
            visit(node.subject);
            visitIn({ ...scope, open: true }, node.body);
        }
        else if (node.kind === "lambda" || node.kind === "let" || node.kind === "set")
            visitBinder(node);
        else
            (0,walk/* forEachChild */.d)(node, visit);
        parent = node.parent;
        depth -= levels;
    };
    const visitBinder = (node) => {
        const binds = node.kind !== "set" || node.recursive;
        const inner = binds ? { names: definitionsOf(node), outer: scope, open: scope.open } : scope;
        const merged = node.kind === "lambda" ? undefined : mergedIntoRecursiveSets(node.members);
        (0,walk/* forEachChild */.d)(node, (child) => {
            if (child.kind === "inherit" && !child.from)
                visit(child);
            else
                visitIn(child.kind === "binding" && merged?.has(child.path[0]?.name) ? { ...inner, open: true } : inner, child);
        });
    };
    visit(root);
    return unbound;
}
function lookUp(name, innermost) {
    for (let scope = innermost; scope; scope = scope.outer) {
        const definition = scope.names.get(name);
        if (definition)
            return definition;
    }
    return undefined;
}
function definitionsOf(node) {
    const names = new Map();
    if (node.kind === "lambda") {
        for (const parameter of [node.argument, ...(node.pattern ?? [])]) {
            if (parameter)
                names.set(parameter.name, parameter);
        }
        return names;
    }
    for (const member of node.members) {
        for (const { name } of member.kind === "inherit" ? member.names : member.path.slice(0, 1)) {
            if (name !== undefined && !names.has(name))
                names.set(name, member);
        }
    }
    return names;
}
/** In `a = rec { x = y; }; a.y = 1;` Nix moves `y` into the recursive set, so names appear that no one place shows. */
function mergedIntoRecursiveSets(members) {
    const isRecursive = (member) => member.kind === "binding" && member.value.kind === "set" && member.value.recursive;
    if (!members.some(isRecursive))
        return undefined;
    const recursive = new Set();
    const merged = new Set();
    for (const member of members) {
        if (member.kind !== "binding")
            continue;
        const name = member.path[0]?.name;
        if (recursive.has(name))
            merged.add(name);
        if (isRecursive(member))
            recursive.add(name);
    }
    return merged;
}

;// CONCATENATED MODULE: ./.build/nix/syntax/parse.js



/** `given` names what is in scope besides Nix's built-ins. */
function parseNix(text, given = []) {
    try {
        const tree = readTree(text);
        const unbound = link_link(tree.root).find(({ name }) => !given.includes(name));
        if (!unbound)
            return { tree };
        const forShell = unbound.parent?.kind === "interpolation" && unbound.parent.parent;
        const escaped = forShell && forShell.kind === "string" && `${forShell.indented ? "''" : "\\"}\${${unbound.name}}`;
        const advice = escaped ? ` If it is meant for the shell, write ${escaped}.` : "";
        return { tree, problem: new problem/* SyntaxProblem */.bB(`Undefined variable "${unbound.name}".${advice}`, unbound) };
    }
    catch (error) {
        if (error instanceof problem/* SyntaxProblem */.bB)
            return { problem: error };
        throw error;
    }
}


/***/ }),

/***/ 5791:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ maxNesting),
/* harmony export */   bB: () => (/* binding */ SyntaxProblem),
/* harmony export */   vR: () => (/* binding */ nestedTooDeeply)
/* harmony export */ });
/** Bounds recursion, in the parser and in all that reads a tree. Each operator in a chain is one level. */
const maxNesting = 500;
/** Why Nix would refuse a text, and where. The message never quotes a string, which may be a secret. */
class SyntaxProblem extends Error {
    start;
    end;
    constructor(message, { start, end }) {
        super(message);
        this.start = start;
        this.end = end;
    }
}
function nestedTooDeeply({ start }) {
    const message = `This is nested more than ${maxNesting} levels deep, which is past nixgate's limit.`;
    return new SyntaxProblem(`${message} Flatten it, or add the file to "exclude".`, { start, end: start + 1 });
}


/***/ }),

/***/ 7732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ boundValue),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   iq: () => (/* binding */ attributePath),
/* harmony export */   r$: () => (/* binding */ stringValue)
/* harmony export */ });
/** The value of a string that has no interpolation. */
function stringValue(node) {
    if (node?.kind !== "string" || node.parts.length > 1)
        return undefined;
    const [part] = node.parts;
    return part?.kind === "interpolation" ? undefined : (part?.value ?? "");
}
/** `pkgs.lib.mkIf` as its names. A step that is computed is `undefined`, and any other expression has no steps. */
function dottedName(node) {
    if (node.kind === "variable")
        return [node.name];
    return node.kind === "select" ? [...dottedName(node.from), ...node.path.map((key) => key.name)] : [];
}
/** The keys of all the sets around a binding, outermost first, and then its own. A `let` name starts the path anew. */
function attributePath(binding) {
    let path = [];
    for (let node = binding; node; node = node.parent) {
        if (node.kind !== "binding")
            continue;
        path = [...node.path.map((key) => key.name), ...path];
        if (node.parent?.kind === "let")
            break;
    }
    return path;
}
/** The expression that a `let` or a `rec` set gives to a name, where the source shows it. */
function boundValue({ name, definition }) {
    if (definition?.kind === "binding")
        return definition.path.length === 1 ? definition.value : undefined;
    if (definition?.kind !== "inherit" || definition.from)
        return undefined;
    return definition.names.find((inherited) => inherited.name === name);
}


/***/ }),

/***/ 8834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Scanner),
/* harmony export */   X: () => (/* binding */ matchEnd)
/* harmony export */ });
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5791);

const keywords = new Set(["if", "then", "else", "assert", "with", "let", "in", "rec", "inherit", "or"]);
const blank = /[ \t\r\n]*/y;
const restOfLine = /[^\r\n]*/y;
const identifier = /[a-zA-Z_][\w'-]*/y;
const number = /(?:[1-9]\d*\.\d*|0?\.\d+)(?:[Ee][+-]?\d+)?|\d+/y;
const pathCharacters = /[\w.+-]*/y;
const pathContinuation = /\/(?:[\w.+-]|\$\{)/y;
const schemeCharacters = /[a-zA-Z0-9.+-]*/y;
const uriRest = /:[\w%/?:@&=+$,.!~*'-]+/y;
const searchPath = /<[\w.+-]+(?:\/[\w.+-]+)*>/y;
const punctuation = /\.\.\.|[=!<>]=|&&|\|[|>]|->|\/\/|\+\+|<\||\$\{|''|./suy;
/** Where a sticky pattern's match at `offset` ends, or -1. */
function matchEnd(pattern, text, offset) {
    pattern.lastIndex = offset;
    return pattern.test(text) ? pattern.lastIndex : -1;
}
/** Reads the tokens outside strings. As in Nix, the longest match wins: `a/b` is a path, and `x:y` a URI. */
class Scanner {
    text;
    comments = [];
    token;
    /** Where the token before `token` ends. */
    consumed = 0;
    pathRun;
    schemeRun;
    constructor(text) {
        this.text = text;
        this.pathRun = runFinder(pathCharacters, text);
        this.schemeRun = runFinder(schemeCharacters, text);
        this.token = this.scan(0);
    }
    at(type) {
        return this.token.type === type;
    }
    next() {
        const { token } = this;
        this.resume(token.end);
        return token;
    }
    resume(offset) {
        this.consumed = offset;
        this.token = this.scan(offset);
    }
    accept(type) {
        if (!this.at(type))
            return false;
        this.next();
        return true;
    }
    expect(type) {
        this.require(type);
        return this.next();
    }
    require(type) {
        if (!this.at(type))
            throw this.unexpected(type === "name" ? "a name" : `"${type}"`);
    }
    after(token) {
        return this.scan(token.end);
    }
    textOf({ start, end }) {
        return this.text.slice(start, end);
    }
    unexpected(expected) {
        const { type, start } = this.token;
        if (type === "\uFEFF") {
            return new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB("Nix cannot read a byte-order mark. Save the file as UTF-8 without one.", this.token);
        }
        const last = this.text.trimEnd().length;
        const place = type === "end" ? { start: Math.max(last - 1, 0), end: last } : this.token;
        const found = descriptions.get(type) ?? describeMark(type, this.text.codePointAt(start) ?? 0);
        return new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB(`Syntax error: expected ${expected}, but found ${found}.`, place);
    }
    scan(from) {
        const { text } = this;
        const start = this.skipTrivia(from);
        if (start >= text.length)
            return { type: "end", start, end: start };
        const beforeSlash = text[start] === "~" ? start + 1 : this.pathRun(start);
        if (text[beforeSlash] === "/" && matchEnd(pathContinuation, text, beforeSlash) > 0) {
            return { type: "path", start, end: beforeSlash + 1 };
        }
        let end = matchEnd(identifier, text, start);
        if (end > 0) {
            const uriEnd = text[start] === "_" ? -1 : matchEnd(uriRest, text, this.schemeRun(start));
            if (uriEnd > 0)
                return { type: "uri", start, end: uriEnd };
            const word = text.slice(start, end);
            return { type: keywords.has(word) ? word : "name", start, end };
        }
        end = beforeSlash > start ? matchEnd(number, text, start) : -1;
        if (end > 0)
            return { type: "number", start, end };
        end = text[start] === "<" ? matchEnd(searchPath, text, start) : -1;
        if (end > 0)
            return { type: "search-path", start, end };
        end = matchEnd(punctuation, text, start);
        return { type: text.slice(start, end), start, end };
    }
    skipTrivia(from) {
        const { text } = this;
        for (let end = from;;) {
            const start = matchEnd(blank, text, end);
            if (text[start] === "#") {
                end = matchEnd(restOfLine, text, start);
                this.remember(start, end, text.slice(start + 1, end));
            }
            else if (text.startsWith("/*", start)) {
                const close = text.indexOf("*/", start + 2);
                if (close < 0)
                    throw new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB("Syntax error: this comment is never closed.", { start, end: start + 2 });
                end = close + 2;
                this.remember(start, end, text.slice(start + 2, close));
            }
            else
                return start;
        }
    }
    remember(start, end, text) {
        // Looking ahead passes over a comment twice.
        if (start > (this.comments.at(-1)?.start ?? -1))
            this.comments.push({ start, end, text: text.trim() });
    }
}
/** Finds where a run of characters ends. It remembers the last, or each token of `a.b.c…` would read it again. */
function runFinder(pattern, text) {
    let start = 0;
    let end = 0;
    return (offset) => {
        if (offset < start || offset >= end) {
            start = offset;
            end = matchEnd(pattern, text, offset);
        }
        return end;
    };
}
const descriptions = new Map([
    ["end", "the end of the file"],
    ["name", "a name"],
    ["number", "a number"],
    ["path", "a path"],
    ["search-path", "a path"],
    ["uri", "a URI"],
    ['"', "a string"],
    ["''", "a string"],
]);
function describeMark(type, codePoint) {
    if (codePoint > 0x20 && codePoint < 0x7f)
        return `"${type}"`;
    return `the character U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G7: () => (/* binding */ readPath),
/* harmony export */   pt: () => (/* binding */ isVerbatim),
/* harmony export */   qL: () => (/* binding */ readIndented),
/* harmony export */   zt: () => (/* binding */ readQuoted)
/* harmony export */ });
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5791);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8834);


const escapes = { n: "\n", r: "\r", t: "\t" };
// Of `$${`, the first two characters go together, which is why it starts no interpolation.
const quotedSpecial = /\$[${]|["\\\r\0]/g;
const indentedSpecial = /\$[${']|'['$]|\0/g;
const blankFirstLine = / *\n/y;
const pathSegments = /[\w.+-]*(?:\/[\w.+-]+)*\/?/y;
function readQuoted(text, start, interpolation) {
    const pieces = [];
    let from = start + 1;
    for (let at = from;;) {
        const [mark, offset] = findSpecial(quotedSpecial, text, at, start);
        at = offset + mark.length;
        if (mark === "$$")
            continue;
        if (offset > from)
            pieces.push(verbatim(text, from, offset));
        if (mark === '"')
            return { kind: "string", start, end: at, parent: undefined, indented: false, parts: join(pieces) };
        let piece;
        if (mark === "${")
            piece = interpolation(offset);
        else if (mark === "\\")
            piece = backslashEscape(text, offset, at);
        else
            piece = { text: "\n", start: offset, end: text[at] === "\n" ? at + 1 : at };
        pieces.push(piece);
        from = at = piece.end;
    }
}
function readIndented(text, start, interpolation) {
    const pieces = [];
    let from = Math.max((0,_scanner_js__WEBPACK_IMPORTED_MODULE_1__/* .matchEnd */ .X)(blankFirstLine, text, start + 2), start + 2);
    for (let at = from;;) {
        const [mark, offset] = findSpecial(indentedSpecial, text, at, start);
        at = offset + 2;
        if (mark === "$$")
            continue;
        if (offset > from)
            pieces.push(verbatim(text, from, offset));
        let piece;
        if (mark === "${")
            piece = interpolation(offset);
        else if (mark !== "''")
            piece = verbatim(text, offset, offset + 1);
        else if (text[at] === "$")
            piece = { text: "$", start: offset, end: at + 1 };
        else if (text[at] === "'")
            piece = { text: "''", start: offset, end: at + 1 };
        else if (text[at] === "\\")
            piece = backslashEscape(text, offset, at + 1);
        else
            return { kind: "string", start, end: at, parent: undefined, indented: true, parts: join(dedent(pieces)) };
        pieces.push(piece);
        from = at = piece.end;
    }
}
function readPath(text, start, interpolation) {
    const pieces = [];
    let end = start;
    for (;;) {
        const segmentsEnd = (0,_scanner_js__WEBPACK_IMPORTED_MODULE_1__/* .matchEnd */ .X)(pathSegments, text, end === start && text[start] === "~" ? end + 1 : end);
        if (segmentsEnd === end && !text.startsWith("${", end))
            break;
        const piece = segmentsEnd > end ? verbatim(text, end, segmentsEnd) : interpolation(end);
        pieces.push(piece);
        end = piece.end;
    }
    if (text[end - 1] === "/")
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB("Syntax error: a path cannot end in a slash.", { start, end });
    // A doubled slash starts a new piece, and Nix's grammar has room for one only, just before an interpolation.
    if (pieces.length > 1 && !pieces.slice(1, 3).some((piece) => "kind" in piece)) {
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB("Syntax error: a path cannot hold two slashes in a row.", { start, end });
    }
    return { kind: "path", start, end, parent: undefined, parts: join(pieces) };
}
function findSpecial(pattern, text, from, opening) {
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    if (!match) {
        const end = opening + (text[opening] === '"' ? 1 : 2);
        throw new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB("Syntax error: this string is never closed.", { start: opening, end });
    }
    if (match[0] === "\0")
        throw nulByte(match.index);
    return [match[0], match.index];
}
function nulByte(start) {
    return new _problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB("A Nix string cannot hold a NUL byte.", { start, end: start + 1 });
}
function verbatim(text, start, end) {
    return { text: text.slice(start, end), start, end };
}
function backslashEscape(text, start, escaped) {
    if (text[escaped] === "\0")
        throw nulByte(escaped);
    const character = String.fromCodePoint(text.codePointAt(escaped) ?? 0);
    return { text: escapes[character] ?? character, start, end: escaped + character.length };
}
function isVerbatim(run) {
    return run.text.length === run.end - run.start;
}
/** The least indentation of the lines that hold something. An escape or an interpolation is something. */
function commonIndentation(pieces) {
    let least = Number.POSITIVE_INFINITY;
    let indentation = 0;
    for (const piece of pieces) {
        const text = "kind" in piece || !isVerbatim(piece) ? "x" : piece.text;
        for (let at = 0; at < text.length; at++) {
            if (text[at] === "\n")
                indentation = 0;
            else if (indentation === undefined)
                continue;
            else if (text[at] === " ")
                indentation++;
            else {
                least = Math.min(least, indentation);
                indentation = undefined;
            }
        }
    }
    return least;
}
/** Unlike when it measures, Nix here treats an escaped space or line feed as a real one. */
function dedent(pieces) {
    const indentation = commonIndentation(pieces);
    const kept = [];
    let toDrop = indentation;
    for (const piece of pieces) {
        if ("kind" in piece) {
            kept.push(piece);
            toDrop = 0;
            continue;
        }
        const text = piece === pieces.at(-1) ? withoutBlankLastLine(piece.text) : piece.text;
        for (let from = 0; from < text.length;) {
            for (; toDrop > 0 && text[from] === " "; toDrop--)
                from++;
            if (from === text.length)
                break;
            const afterFeed = text.indexOf("\n", from) + 1;
            const to = afterFeed || text.length;
            const { start } = piece;
            kept.push(isVerbatim(piece) ? { text: text.slice(from, to), start: start + from, end: start + to } : piece);
            toDrop = afterFeed ? indentation : 0;
            from = to;
        }
    }
    return kept;
}
function withoutBlankLastLine(text) {
    const lastLine = text.lastIndexOf("\n") + 1;
    return lastLine > 0 && !/[^ ]/.test(text.slice(lastLine)) ? text.slice(0, lastLine) : text;
}
function join(pieces) {
    const parts = [];
    let text;
    for (const piece of pieces) {
        if ("kind" in piece) {
            parts.push(piece);
            text = undefined;
        }
        else if (text) {
            text.value += piece.text;
            text.runs.push(piece);
        }
        else {
            text = { kind: "text", value: piece.text, runs: [piece] };
            parts.push(text);
        }
    }
    // A copy has no spare capacity, which counts in a tree that is kept.
    return parts.slice();
}


/***/ }),

/***/ 6667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ walk),
/* harmony export */   d: () => (/* binding */ forEachChild)
/* harmony export */ });
function forEachChild(node, visit) {
    const optional = (child) => child && visit(child);
    switch (node.kind) {
        case "string":
        case "path":
            for (const part of node.parts)
                if (part.kind === "interpolation")
                    visit(part);
            break;
        case "interpolation":
        case "key":
            optional(node.expression);
            break;
        case "binding":
            node.path.forEach(optional);
            visit(node.value);
            break;
        case "inherit":
            optional(node.from);
            node.names.forEach(optional);
            break;
        case "set":
            node.members.forEach(optional);
            break;
        case "let":
            node.members.forEach(optional);
            visit(node.body);
            break;
        case "parameter":
            optional(node.fallback);
            break;
        case "lambda":
            optional(node.argument);
            node.pattern?.forEach(optional);
            visit(node.body);
            break;
        case "call":
            visit(node.callee);
            node.args.forEach(optional);
            break;
        case "select":
        case "has":
            visit(node.from);
            node.path.forEach(optional);
            if (node.kind === "select")
                optional(node.fallback);
            break;
        case "list":
            node.items.forEach(optional);
            break;
        case "if":
            visit(node.condition);
            visit(node.whenTrue);
            visit(node.whenFalse);
            break;
        case "with":
        case "assert":
            visit(node.subject);
            visit(node.body);
            break;
        case "unary":
            visit(node.operand);
            break;
        case "binary":
            visit(node.left);
            visit(node.right);
            break;
    }
}
/** Visits `root` and all below it, parents first. When `visit` gives `false`, that node's children are left out. */
function walk(root, visit) {
    const enter = (node) => {
        if (visit(node) !== false)
            forEachChild(node, enter);
    };
    enter(root);
}


/***/ }),

/***/ 26:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ findNeighbours),
/* harmony export */   l: () => (/* binding */ literalPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6667);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7681);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6834);




/** The absolute path of a path literal without interpolations. */
function literalPath(node, file) {
    const [part, ...more] = node?.kind === "path" ? node.parts : [];
    return part?.kind === "text" && more.length === 0 ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file), part.value) : undefined;
}
function findNeighbours(script) {
    const neighbours = { importable: new Map(), callable: new Map(), unreadable: new Map() };
    const seen = new Set();
    const pending = [script];
    for (const { root, file } of pending) {
        (0,_nix_syntax_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .G)(root, (node) => {
            const path = literalPath(node, file);
            if (path === undefined || seen.has(path))
                return;
            seen.add(path);
            const source = admit(path, neighbours);
            if (source)
                pending.push(source);
        });
    }
    return neighbours;
}
function admit(path, { importable, callable, unreadable }) {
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
        if (!(error instanceof _refusal_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P))
            throw error;
        unreadable.set(path, error);
        return undefined;
    }
}


/***/ }),

/***/ 8892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ secretsOf),
/* harmony export */   V: () => (/* binding */ bindInputs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3002);


/** Linux's bound on one entry of an environment, with its name and its final NUL. */
const maxEntryBytes = 128 << 10;
/** Looks up each declared name. Secrets' files will go into `folder`. */
async function bindInputs(declarations, offer, folder) {
    const inputs = [];
    const problems = [];
    for (const { name, required, place } of declarations) {
        const input = (await lookUp(name, offer)) ?? (await secretFile(name, offer, folder));
        if (input)
            inputs.push(input);
        else if (required)
            problems.push({ ...place, rule: "missing-variable", message: describeMissing(name, offer) });
        if (input && Buffer.byteLength(`${name}=${input.value}`) >= maxEntryBytes) {
            const message = `${name} is larger than the ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .byteSize */ .mz)(maxEntryBytes)} that a variable can hold. Pass a file.`;
            problems.push({ ...place, rule: "unsafe-value", message });
        }
    }
    return { inputs, problems };
}
async function lookUp(name, { layers, secrets }) {
    for (const { source, values } of layers) {
        const value = values.get(name);
        if (value)
            return { name, value, source, secret: await secrets.covers(name, value) };
    }
    return undefined;
}
async function secretFile(name, offer, folder) {
    const key = name.endsWith("_FILE") ? await lookUp(name.slice(0, -"_FILE".length), offer) : undefined;
    if (!key?.secret)
        return undefined;
    const file = { name: key.name, content: key.value };
    return { name, value: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, key.name), source: "secrets", secret: false, file };
}
function describeMissing(name, { layers, secrets, advice }) {
    const isEmpty = layers.some(({ values }) => values.has(name));
    const state = isEmpty ? "is empty, which counts as missing" : "is missing";
    const offered = layers.flatMap(({ values }) => [...values.keys()].filter((key) => values.get(key)));
    const files = offered.filter((key) => secrets.isNamed(key)).map((key) => `${key}_FILE`);
    const near = (0,_system_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMatch */ .uM)(name, [...offered, ...files]);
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

/***/ 556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DU: () => (/* binding */ writeInterpreters),
/* harmony export */   QV: () => (/* binding */ writeLauncher),
/* harmony export */   Xz: () => (/* binding */ isInterpreter),
/* harmony export */   jT: () => (/* binding */ writeLaunchers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7);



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
function writeLauncher(file, assignment, name, args) {
    // All of our programs lie in one folder.
    const program = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1] ?? "")), `${name}.js`);
    const command = [process.execPath, program, ...args].map(_shell_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r).join(" ");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, `#!/bin/sh\nexport ${assignment}\nexec ${command} "$@"\n`, { mode: 0o755 });
}


/***/ }),

/***/ 8305:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ openNixScript)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/shell/quote.js
var quote = __webpack_require__(7);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(3287);
// EXTERNAL MODULE: ./.build/system/source-text.js
var source_text = __webpack_require__(1021);
// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var refusal = __webpack_require__(7681);
// EXTERNAL MODULE: ./.build/nixsh/script.js
var nixsh_script = __webpack_require__(6834);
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
/** Calls the script once for each variant. It is the same for every script: all that varies is data. */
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

  evaluate = { values, masks, placeholders }:
    let
      nixsh = libraryWith load;
      scope = {
        inherit nixsh;
        import = load;
        __findFile = path: name: if name == "nixpkgs" && !channel.success then nixpkgs else findFile path name;
        __nixshText = value: "\${value}";
        __nixshUnmasked = seen: foldl' (result: { masked, value, ... }: if seen == masked then value else result) seen masks;
        __nixshParsed = parse: seen:
          let mask = filter ({ masked, ... }: seen == masked) masks; in
          if mask == [ ] then parse seen else maskAll (head mask) (parse (head mask).value);
        __nixshInspected = seen:
          foldl' (result: { placeholder, complaint }: if seen == placeholder then throw complaint else result) seen placeholders;
      };
      withLibrary = script:
        if isFunction script && functionArgs script ? nixsh then given: script ({ inherit nixsh; } // given) else script;
      load = path:
        let name = unsafeDiscardStringContext (toString path); in
        if request.copies ? \${name} then withLibrary (scopedImport scope request.copies.\${name})
        else if match ".*[.]nixsh" name != null then withLibrary (scopedImport scope path)
        else import path;

      result = withLibrary (scopedImport scope request.entry) values;
      text = if isString result.text then result.text else "";
      variables = asVariables result.variables;
    in
    {
      inherit text variables;
      type = typeOf result.text;
      context = getContext (concatStringsSep "" ([ text ] ++ attrValues variables));
    };
in
map evaluate request.variants
`;

// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(7732);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var walk = __webpack_require__(6667);
;// CONCATENATED MODULE: ./.build/nixsh/evaluation/instrument.js





const predicates = new Set(["elem", "hasInfix", "hasPrefix", "hasSuffix"]);
const conditionals = new Set(["optional", "optionalAttrs", "optionals", "optionalString"]);
/** They take their last argument apart at its special characters, which a masked value lacks. */
const parsers = new Set(["fromJSON", "fromTOML", "match", "split", "splitString"]);
/** They look inside their last argument, and may treat two placeholders alike although not the secret. */
const inspectors = new Set([...parsers, "removePrefix", "removeSuffix", "replaceStrings", "stringLength", "substring"]);
/** A copy of a Nix file that means the same from any folder, and that tells the driver where it tests a variable. */
function instrument({ file, source, root }, more = []) {
    const wrappings = [...more];
    const wrap = ({ start, end }, before, after) => {
        wrappings.push({ start, end, before, after });
    };
    const folder = (0,flake/* nixString */.z7)(`${(0,external_node_path_.dirname)(file)}/`)
        .slice(0, -1)
        .replaceAll("\n", "\\n");
    (0,walk/* walk */.G)(root, (node) => {
        if (node.kind === "path" && !/[/~]/.test(source.text[node.start] ?? ""))
            wrap(node, `(/. + ${folder}`, '")');
        // Nix's trace names the place of a call, but not that of an interpolation.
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
    return applied(source.text, wrappings);
}
/** Makes the script give `{ text, variables }`, with the values that `names` have where its text stands. */
function capturing({ lambda }, names) {
    const { start, end } = (0,nixsh_script/* resultOf */.Bg)(lambda.body);
    return { start, end, before: "{ text = ", after: `; variables = { inherit ${names.join(" ")}; }; }` };
}
/** `wrappings` lists an outer node before those inside it. */
function applied(text, wrappings) {
    const closings = wrappings.map(({ end, after }) => ({ at: end, added: after })).reverse();
    const openings = wrappings.map(({ start, before }) => ({ at: start, added: before }));
    const insertions = [...closings, ...openings].sort((a, b) => a.at - b.at);
    const pieces = insertions.map(({ at, added }, index) => text.slice(insertions[index - 1]?.at ?? 0, at) + added);
    return {
        text: pieces.join("") + text.slice(insertions.at(-1)?.at ?? 0),
        sourceOffset: (offset) => insertions.reduce((left, { at, added }) => (left > at ? Math.max(at, left - added.length) : left), offset),
    };
}
function calleeName(node) {
    return (node.kind === "call" && (0,query/* dottedName */._P)(node.callee).at(-1)) || "";
}
/** The last argument of a parser, if all before it is a function: not so in `f (x)` or with a pipe. */
function parsedArgument(node, text) {
    const last = node.kind === "call" && parsers.has(calleeName(node)) ? node.args.at(-1) : undefined;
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
    if (isComparison(parent) || predicates.has(calleeName(parent)))
        return true;
    if (parent.kind === "if" && parent.condition === node)
        return true;
    if (parent.kind === "assert" && parent.subject === node)
        return true;
    if (parent.kind === "call" && parent.args[0] === node && conditionals.has(calleeName(parent)))
        return true;
    return onlyDecides(parent);
}
/** Asking whether a secret is there at all is no inspection: its placeholder gives the right answer. */
function isInspected(node) {
    const { parent } = node;
    if (!parent)
        return false;
    const isNothing = (other) => (0,query/* stringValue */.r$)(other) === "" || (0,query/* dottedName */._P)(other)[0] === "null";
    if (isComparison(parent))
        return !isNothing(parent.left) && !isNothing(parent.right);
    const name = calleeName(parent);
    return predicates.has(name) || (parent.kind === "call" && parent.args.at(-1) === node && inspectors.has(name));
}
/** The declared names that the Nix code refers to. Nix is never told the values of the others. */
function namesReadByNix({ root, lambda }) {
    const names = new Set();
    (0,walk/* walk */.G)(root, (node) => {
        if (node.kind !== "variable" || node.definition?.parent !== lambda)
            return;
        for (const { name } of node.definition === lambda.argument ? (0,nixsh_script/* variablesOf */.ht)(lambda) : [node])
            names.add(name);
    });
    return names;
}
/** The names that a `let` between the pattern and the text binds. */
function reboundNames({ lambda }) {
    const names = new Set();
    for (let node = lambda.body; node !== (0,nixsh_script/* resultOf */.Bg)(node) && "body" in node; node = node.body) {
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
        return calleeName(fallback) === "import" && fallback.args.length === 2 && fallback.args[0]?.kind === "search-path";
    return /^(?:nixsh\.pkgs|(?:\w+\.)+lib)$/.test((0,query/* dottedName */._P)(fallback).join("."));
}

// EXTERNAL MODULE: ./.build/nixsh/evaluation/nix-tools.js
var nix_tools = __webpack_require__(4641);
;// CONCATENATED MODULE: ./.build/nixsh/evaluation/evaluator.js









/** Calls one script through Nix, from instrumented copies in `folder`, and traces Nix's errors back to the sources. */
class Evaluator {
    script;
    neighbours;
    folder;
    originals = new Map();
    files;
    /** `captured` names the variables whose values Nix decides. */
    constructor(script, neighbours, captured, folder) {
        this.script = script;
        this.neighbours = neighbours;
        this.folder = folder;
        const copies = [...neighbours.importable].map(([path, source]) => [path, this.copy(source, instrument(source))]);
        const entry = this.copy(script, instrument(script, [capturing(script, captured)]));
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
    /** All variants share one process. Unless `mayBuild`, Nix builds nothing in order to import it. */
    async evaluate(variants, nix, mayBuild) {
        const request = { ...this.files, variants };
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.folder, "request.json"), JSON.stringify(request), { mode: 0o600 });
        const evaluation = (mayBuild && nix.waiting?.pop()) || (0,nix_tools/* startEvaluation */.RY)(nix, mayBuild);
        const result = await evaluation(`import ${(0,flake/* nixString */.z7)((0,external_node_path_.join)(this.folder, "driver.nix"))}`, nix.log);
        if (result.error)
            return this.explain(result.error);
        const results = JSON.parse(result.stdout);
        const type = results[0]?.type ?? "";
        if (type === "string")
            return results;
        const message = `A nixsh script must give a string, its text, but this gives ${describeType(type)}.`;
        throw new refusal/* Refusal */.P({ ...this.textPlace(), rule: "invalid-script", message });
    }
    textPlace() {
        const { file, source, lambda } = this.script;
        return { file, ...source.position((0,nixsh_script/* resultOf */.Bg)(lambda.body).start) };
    }
    explain(error) {
        const unreadable = this.neighbours.unreadable.get(error.position?.path ?? "")?.problems[0];
        if (unreadable)
            return unreadable;
        // For a missing argument Nix points at the pattern, but the fault is the caller's.
        const calls = /called with/.test(error.message) ? error.trace.filter(({ text }) => text.includes("call site")) : [];
        const places = [...calls.slice(0, 1), error, ...error.trace].map(({ position }) => position && this.placeOf(position));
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

// EXTERNAL MODULE: ./.build/nixsh/evaluation/neighbours.js
var evaluation_neighbours = __webpack_require__(26);
// EXTERNAL MODULE: ./.build/nixsh/runnable.js + 2 modules
var runnable = __webpack_require__(5917);
// EXTERNAL MODULE: ./.build/nixsh/values/landing.js
var values_landing = __webpack_require__(9339);
;// CONCATENATED MODULE: ./.build/nixsh/values/other-text.js


const readings = [
    [/^(?:python|pypy)/, (name) => `os.environ["${name}"]`],
    [/^(?:node|deno|bun)/, (name) => `process.env.${name}`],
    [/^ruby/, (name) => `ENV["${name}"]`],
    [/^perl/, (name) => `$ENV{${name}}`],
    [/awk$/, (name) => `ENVIRON["${name}"]`],
];
/** The text of a script in a language whose quoting we do not know. Only plain values and plain prose may land in it. */
function writeOther(pieces, interpreter) {
    let text = "";
    for (const piece of pieces) {
        if (typeof piece !== "string" && !isHarmless(piece, text))
            throw other_text_refusal(piece, interpreter);
        text += typeof piece === "string" ? piece : piece.text;
    }
    return text;
}
function isHarmless({ text }, before) {
    const line = before.slice(before.lastIndexOf("\n") + 1);
    const isInString = /["']/.test(line.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(["'].*)/g, "$1"));
    return (0,values_landing/* isPlain */.$i)(isInString ? text.replace(/[ !?]/g, "") : text);
}
function other_text_refusal({ name }, interpreter) {
    const reading = readings.find(([language]) => language.test(interpreter))?.[1](name) ?? `the variable ${name}`;
    const reason = `The value of ${name} holds special characters, which could become ${interpreter} code where \${${name}} stands.`;
    return new refusal/* ValueRefused */.o("unsafe-value", name, `${reason} Read it from the environment instead, as ${reading}.`);
}

// EXTERNAL MODULE: ./.build/nixsh/values/shell-text.js
var shell_text = __webpack_require__(1896);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./.build/nixsh/values/masks.js

const ascii = String.fromCharCode(...Array.from({ length: 127 }, (_, index) => index + 1));
/** From U+000E to U+001F: none is white space to Nix, and all are one byte. */
const markers = Array.from({ length: 18 }, (_, index) => String.fromCharCode(0x0e + index)).filter((c) => c !== "\x1b");
function maskOf(name, value, index) {
    const { special } = (0,values_landing/* patterns */.qp)();
    const marker = markers[index % markers.length] ?? "";
    const mask = (text) => text.replace(special, (found) => marker.repeat(Buffer.byteLength(found)));
    // An escape in JSON can give a character that the value does not hold.
    const from = [...new Set((ascii + value).match(special))];
    return { name, value, masked: mask(value), marker, from, to: from.map(mask) };
}
function plainLength(text, offset) {
    const { plainRun } = (0,values_landing/* patterns */.qp)();
    plainRun.lastIndex = offset;
    return plainRun.exec(text)?.[0].length ?? 0;
}
/**
 * Splits `real` into code and landings, or gives undefined when that cannot be done for certain.
 * Outside the landings, both texts must have the same special characters in the same order. Runs of plain characters
 * may differ, as they do for a hash or a length, since a plain value could have put them there too.
 */
function findLandings(real, masked, masks) {
    const wholes = masks
        .toSorted((a, b) => b.masked.length - a.masked.length)
        .flatMap((mask) => values_landing/* encodings */.d8.map((encoding) => {
        const twin = encoding.encode(mask.masked);
        return { twin, lead: plainLength(twin, 0), landing: (0,values_landing/* landingOf */.ls)(mask.name, mask.value, encoding) };
    }));
    const pieces = [];
    let codeStart = 0;
    let at = 0;
    let twinAt = 0;
    for (;;) {
        const from = at;
        at += plainLength(real, at);
        twinAt += plainLength(masked, twinAt);
        const whole = wholes.find(({ twin, lead, landing }) => at - lead >= from && masked.startsWith(twin, twinAt - lead) && real.startsWith(landing.text, at - lead));
        if (whole) {
            pieces.push(real.slice(codeStart, at - whole.lead), whole.landing);
            codeStart = at += whole.landing.text.length - whole.lead;
            twinAt += whole.twin.length - whole.lead;
            continue;
        }
        if (at >= real.length || twinAt >= masked.length)
            break;
        const character = String.fromCodePoint(real.codePointAt(at) ?? 0);
        const mask = masks.find(({ marker }) => masked.startsWith(marker.repeat(Buffer.byteLength(character)), twinAt));
        if (!mask && !masked.startsWith(character, twinAt))
            return undefined;
        if (mask)
            pieces.push(real.slice(codeStart, at), { name: mask.name, text: character });
        at += character.length;
        twinAt += mask ? Buffer.byteLength(character) : character.length;
        if (mask)
            codeStart = at;
    }
    return at >= real.length && twinAt >= masked.length ? [...pieces, real.slice(codeStart)] : undefined;
}

;// CONCATENATED MODULE: ./.build/nixsh/values/placeholders.js

const printable = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
/** Both hold both quotes, so that each encoding of them is a different text. Chance keeps values from forging one. */
function placeholderOf(name, value) {
    const chance = Buffer.from(crypto.getRandomValues(new Uint8Array(8))).toString("hex");
    return { name, value, first: `Secret'"${chance}`, second: `\n${printable}${chance}\t\n` };
}
/** Splits code at each placeholder, and puts the secret there as a landing. */
function findSecrets(code, placeholders, which) {
    let pieces = [code];
    for (const placeholder of placeholders) {
        for (const encoding of values_landing/* encodings */.d8) {
            const landing = (0,values_landing/* landingOf */.ls)(placeholder.name, placeholder.value, encoding);
            pieces = (0,values_landing/* landAt */.No)(pieces, encoding.encode(placeholder[which]), landing);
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
    const named = placeholders.map((placeholder) => ({ ...placeholder, value: `«secret ${placeholder.name}»` }));
    return withSecrets(withSecrets(message, named, "first"), named, "second");
}

;// CONCATENATED MODULE: ./.build/nixsh/values/trace.js





const plainValues = "letters, digits and _@%+=:,./-";
/** Evaluates a script in one Nix process. Only the values in `read` reach Nix, and secrets only as placeholders. */
async function trace(evaluator, inputs, read, setting) {
    const seen = inputs.filter(({ name }) => read.has(name));
    const placeholders = seen.filter(({ secret }) => secret).map(({ name, value }) => placeholderOf(name, value));
    const masks = seen
        .filter(({ secret, value }) => !secret && !(0,values_landing/* isPlain */.$i)(value))
        .map(({ name, value }, index) => maskOf(name, value, index));
    const base = {
        values: Object.fromEntries([
            ...inputs.map(({ name, value }) => [name, read.has(name) ? value : ""]),
            ...placeholders.map(({ name, first }) => [name, first]),
        ]),
        masks: [],
        placeholders: placeholders.map(({ name, first }) => ({ placeholder: first, complaint: transformed(name) })),
    };
    const probes = [
        ...placeholders.map((placeholder) => secretProbe(base, placeholder)),
        ...(masks.length > 0 ? [maskProbe(base, masks)] : []),
    ];
    // A value in a derivation that Nix builds while it evaluates would run before we could refuse it.
    const evaluate = (variants, log = () => { }) => evaluator.evaluate(variants, { ...setting, log }, masks.length === 0);
    const all = await evaluate([base, ...probes.map(({ variant }) => variant)], logOnce(setting, placeholders, masks));
    const results = Array.isArray(all) || probes.length === 0 ? all : await evaluate([base]);
    if (!Array.isArray(results))
        throw failure(results, placeholders, masks);
    const [real, ...probed] = results;
    const objection = async ({ variant, agrees, refusal }, known) => {
        const outcome = known ? [real, known] : await evaluate([base, variant]);
        const result = Array.isArray(outcome) ? outcome[1] : undefined;
        return result && agrees(real, result) ? undefined : refusal(real, result);
    };
    for (const [index, probe] of probes.entries()) {
        const refused = await objection(probe, probed[index]);
        if (!refused)
            continue;
        // The masks are tried together, so with several it takes one more try each to name the right one.
        for (const mask of refused.rule === "unsafe-value" && masks.length > 1 ? masks : []) {
            const single = await objection(maskProbe(base, [mask]));
            if (single)
                throw single;
        }
        throw refused;
    }
    if (!Array.isArray(all))
        throw failure(all, placeholders, masks);
    const landed = masks.length > 0 ? findLandings(real.text, probed.at(-1)?.text ?? "", masks) : [real.text];
    const variables = Object.entries(real.variables).map(([name, value]) => [
        name,
        withSecrets(value, placeholders, "first"),
    ]);
    return {
        pieces: (landed ?? []).flatMap((piece) => typeof piece === "string" ? findSecrets(piece, placeholders, "first") : [piece]),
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
        return new refusal/* ValueRefused */.o("unsafe-value", mask.name, `${reason} ${safeSpelling(mask.name)}`);
    }
    const isAboutSecret = message !== problem.message || placeholders.some(({ name }) => message === transformed(name));
    return new refusal/* Refusal */.P({ ...problem, message, rule: isAboutSecret ? "secret-in-nix" : problem.rule });
}
function safeSpelling(name) {
    return `Write "$${name}" to read it at run time, or give it a plain value (${plainValues}).`;
}
function transformed(name) {
    return (`${name} is a secret, and Nix code transforms or inspects it. Nix sees only a placeholder, so the result would ` +
        `be wrong. Work on "$${name}" at run time instead.`);
}
function sameContext(real, probed) {
    return (0,external_node_util_.isDeepStrictEqual)(real.context, (probed ?? real).context);
}
function secretProbe(base, placeholder) {
    const { name, second } = placeholder;
    // A neutral value, so that the comparison says nothing of the secret.
    const neutral = [{ ...placeholder, value: "\0'\"" }];
    const texts = ({ text, variables }, which) => [text, ...Object.entries(variables).flat()].map((part) => withSecrets(part, neutral, which));
    const stored = `${name} is a secret, and it flows into a derivation or another file in the Nix store, which everyone can read. ` +
        `Let the program read "$${name}" at run time instead.`;
    return {
        variant: { ...base, values: { ...base.values, [name]: second } },
        agrees: (real, probed) => sameContext(real, probed) && (0,external_node_util_.isDeepStrictEqual)(texts(real, "first"), texts(probed, "second")),
        refusal: (real, result) => new refusal/* ValueRefused */.o("secret-in-nix", name, sameContext(real, result) ? transformed(name) : stored),
    };
}
function maskProbe(base, masks) {
    const name = masks[0]?.name ?? "";
    const values = { ...base.values, ...Object.fromEntries(masks.map((mask) => [mask.name, mask.masked])) };
    return {
        variant: { ...base, values, masks },
        agrees: (real, probed) => sameContext(real, probed) && findLandings(real.text, probed.text, masks) !== undefined,
        refusal: (real, result) => {
            const fate = sameContext(real, result) ? "Nix code reshapes it" : "it flows into a derivation";
            const reason = `The value of ${name} holds special characters and ${fate}, so they could become code.`;
            return new refusal/* ValueRefused */.o("unsafe-value", name, `${reason} ${safeSpelling(name)}`);
        },
    };
}

;// CONCATENATED MODULE: ./.build/nixsh/nix-script.js












function openNixScript(path, { builds, command }) {
    const script = (0,nixsh_script/* readNixScript */.fE)(path, command);
    return {
        declarations: script.declarations,
        prepare: (inputs, session, calls) => prepareScript(script, builds, inputs, session, calls).catch((error) => {
            if (!(error instanceof refusal/* ValueRefused */.o))
                throw error;
            const place = script.declarations.find(({ name }) => name === error.variable)?.place;
            throw new refusal/* Refusal */.P({ file: script.file, ...place, rule: error.rule, message: error.message });
        }),
    };
}
async function prepareScript(script, builds, inputs, session, calls) {
    const { folder, nix, searchPath } = session;
    const [interpreter = "", ...flags] = script.command;
    const program = (0,runnable/* findInterpreter */.Ax)(interpreter, searchPath, script.file);
    const decided = namesDecidedByNix(script, inputs);
    const neighbours = (0,evaluation_neighbours/* findNeighbours */.S)(script);
    const traced = await trace(new Evaluator(script, neighbours, decided, folder), inputs, namesReadByNix(script), nix);
    const environment = { ...(0,runnable/* environmentOf */.p7)(inputs.filter(({ name }) => !decided.includes(name))), ...traced.variables };
    const inShell = (0,shell_text/* isShell */.H)((0,external_node_path_.basename)(interpreter));
    const stored = Object.keys(traced.context).filter((path) => traced.context[path]?.path);
    const pieces = calls.redirect(traced.pieces, stored, neighbours.callable, inShell);
    const { text, definitions } = inShell
        ? (0,shell_text/* writeShell */.s)(pieces, environment)
        : { text: writeOther(pieces, (0,external_node_path_.basename)(interpreter)), definitions: "" };
    const textFile = (0,external_node_path_.join)(folder, "text", (0,external_node_path_.basename)(script.file));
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
    throw new refusal/* Refusal */.P({ file: script.file, ...place, rule: "build", message });
}
/** The declared names whose effective value is a default or a `let`'s. */
function namesDecidedByNix(script, inputs) {
    const rebound = reboundNames(script);
    const isGiven = (name) => inputs.some((input) => input.name === name);
    return (0,nixsh_script/* variablesOf */.ht)(script.lambda)
        .filter(({ name, fallback }) => rebound.has(name) || !(isGiven(name) || isPackageSet(fallback)))
        .map(({ name }) => name);
}


/***/ }),

/***/ 5917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p7: () => (/* binding */ environmentOf),
  Ax: () => (/* binding */ findInterpreter),
  iA: () => (/* binding */ prepare),
  hV: () => (/* binding */ writeFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/system/process.js
var process = __webpack_require__(3943);
// EXTERNAL MODULE: ./.build/shell/commands.js + 1 modules
var shell_commands = __webpack_require__(7247);
// EXTERNAL MODULE: ./.build/shell/outline.js
var outline = __webpack_require__(509);
// EXTERNAL MODULE: ./.build/shell/quote.js
var quote = __webpack_require__(7);
// EXTERNAL MODULE: ./.build/nixsh/launchers.js
var launchers = __webpack_require__(556);
// EXTERNAL MODULE: ./.build/nixsh/values/landing.js
var landing = __webpack_require__(9339);
;// CONCATENATED MODULE: ./.build/nixsh/calls.js







/** Any other command may well run a script among its arguments, as `xargs` or a `retry` function does. */
const readers = new Set(`. awk bash cat cmp cp diff echo grep head install ln ls nixsh nixshl printf rsync sbash scp sed sh sha256sum
  shellcheck source stat tail tar wc`.split(/\s+/));
/** Writes the launchers through which one script calls others. */
class Calls {
    caller;
    assignment;
    constructor(caller) {
        this.caller = caller;
    }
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
     * Replaces the store's copy of each callable script by a launcher for the original, which needs no PATH and keeps
     * its relative imports. In a shell text the copy stays where a program such as `cat` only reads it.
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
            redirected = (0,landing/* landAt */.No)(redirected, copy, launcher);
        }
        if (copies.size === 0)
            return pieces;
        const { text, offsets } = (0,landing/* withHoles */.Sm)(redirected);
        const commands = inShell ? (0,shell_commands/* outlineShell */.h)(text).commands : [];
        return redirected.map((piece, index) => {
            const copy = copies.get(piece);
            if (copy === undefined || typeof piece === "string")
                return piece;
            if (isOnlyRead(commands, offsets[index] ?? 0))
                return copy;
            return (0,landing/* isPlain */.$i)(piece.text) ? piece.text : piece;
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
var nixsh_inputs = __webpack_require__(8892);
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
/** With `store = DIR`, store paths exist only for what Nix itself starts. The variables go round Nix, in a file. */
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
var refusal = __webpack_require__(7681);
;// CONCATENATED MODULE: ./.build/nixsh/runnable.js







async function prepare(runnable, given, session) {
    const { folder, nix, secrets, sharesSettings } = session;
    const passed = (0,nixsh_inputs/* secretsOf */.F)(given);
    const hasSecrets = passed.size > 0;
    const calls = new Calls({ folder, environment: nix.environment, secrets: await secrets.traces(passed) });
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
    throw new refusal/* Refusal */.P({ file, line: 1, rule: "unknown-interpreter", message });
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

/***/ 5110:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ variableName),
/* harmony export */   q: () => (/* binding */ openSbash)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _system_shebang_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7282);
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1021);
/* harmony import */ var _runnable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5917);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6834);





const variableName = /^[A-Za-z_]\w*$/;
/** A plain bash file that requires the names in its shebang, and `more`. Bash reads the file itself, so `$0` is true. */
function openSbash(path, more = []) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
    const head = (0,_script_js__WEBPACK_IMPORTED_MODULE_2__/* .readHead */ .zy)(file) ?? "";
    const source = new _system_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceText */ .D(head);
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
    const shebang = (0,_system_shebang_js__WEBPACK_IMPORTED_MODULE_4__/* .parseShebang */ .A)(head);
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

/***/ 6834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   Nl: () => (/* binding */ commandOf),
/* harmony export */   OS: () => (/* binding */ interpreterOf),
/* harmony export */   Ro: () => (/* binding */ readNixSource),
/* harmony export */   Tc: () => (/* binding */ invalidScript),
/* harmony export */   fE: () => (/* binding */ readNixScript),
/* harmony export */   ht: () => (/* binding */ variablesOf),
/* harmony export */   zy: () => (/* binding */ readHead)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var _nix_syntax_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8453);
/* harmony import */ var _system_shebang_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7282);
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1021);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3002);
/* harmony import */ var _launchers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(556);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7681);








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
    const name = (0,_system_shebang_js__WEBPACK_IMPORTED_MODULE_5__/* .parseShebang */ .A)(head)?.name ?? /\.(\w+)$/.exec(file)?.[1];
    return (0,_launchers_js__WEBPACK_IMPORTED_MODULE_3__/* .isInterpreter */ .Xz)(name) ? name : undefined;
}
function invalidScript(place, message) {
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P({ ...place, rule: "invalid-script", message });
}
function readNixSource(path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(file).size > maxScriptBytes) {
        throw invalidScript({ file, line: 1 }, `This script is larger than the limit of ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .byteSize */ .mz)(maxScriptBytes)}.`);
    }
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(file);
    const source = new _system_source_text_js__WEBPACK_IMPORTED_MODULE_7__/* .SourceText */ .D(bytes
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
        const message = "A nixsh script must be a function with a set pattern, such as { PATH }: '' … '', or { }: '' … ''.";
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
    const shebang = (0,_system_shebang_js__WEBPACK_IMPORTED_MODULE_5__/* .parseShebang */ .A)(text);
    const named = shebang?.name.startsWith("nixsh") ? shebang.args.map((arg) => arg.text) : [];
    const words = chosen.length > 0 ? chosen : named;
    // `nixsh -eu` names flags alone.
    return words[0]?.startsWith("-") === false ? [...words] : ["bash", ...words];
}


/***/ }),

/***/ 9339:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   No: () => (/* binding */ landAt),
/* harmony export */   Sm: () => (/* binding */ withHoles),
/* harmony export */   d8: () => (/* binding */ encodings),
/* harmony export */   ls: () => (/* binding */ landingOf),
/* harmony export */   qp: () => (/* binding */ patterns)
/* harmony export */ });
/* harmony import */ var _shell_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(509);
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8481);


/** The ways in which Nix may write a value that keep it whole: `lib.escapeShellArg`, `builtins.toJSON`, and as it is. */
const encodings = [
    { encode: (value) => value.replaceAll("'", "'\\''"), forSingleQuotes: true },
    { encode: (value) => JSON.stringify(value).slice(1, -1) },
    { encode: (value) => value },
];
function landingOf(name, value, encoding) {
    return { name, text: encoding.encode(value), unescaped: encoding.forSingleQuotes && value };
}
/** Characters that mean nothing to a shell, and that end no string in any common language. */
const plainCharacters = "\\p{L}\\p{M}\\p{N}_@%+=:,./\\-";
/** Made on first use: most values are ASCII, and Unicode's tables take a twentieth of a script's start. */
const patterns = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .O)(() => ({
    special: new RegExp(`[^${plainCharacters}]`, "gu"),
    plainRun: new RegExp(`[${plainCharacters}]*`, "uy"),
}));
function isPlain(value) {
    return /^[\w@%+=:,./-]*$/.test(value) || value.search(patterns().special) < 0;
}
/** Cuts the code among `pieces` at each `text`, and puts `landing` there. */
function landAt(pieces, text, landing) {
    return pieces.flatMap((piece) => typeof piece === "string"
        ? piece
            .split(text)
            .flatMap((code) => [landing, code])
            .slice(1)
        : [piece]);
}
/** The code with a hole for each landing, and each piece's offset in it. */
function withHoles(pieces) {
    const offsets = [];
    let text = "";
    for (const piece of pieces) {
        offsets.push(text.length);
        text += typeof piece === "string" ? piece : _shell_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .hole */ .fk;
    }
    return { text, offsets };
}


/***/ }),

/***/ 1896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isShell),
/* harmony export */   s: () => (/* binding */ writeShell)
/* harmony export */ });
/* harmony import */ var _shell_commands_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7247);
/* harmony import */ var _shell_outline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(509);
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7681);
/* harmony import */ var _landing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9339);





const shells = /^(?:ba|da|k|z)?sh$/;
const numericTest = /^-(?:eq|ne|lt|le|gt|ge|v)$/;
/** Programs to which a here-document is data. */
const readers = /^(?:base64|cat|curl|git|gh|grep|head|jq|mapfile|read|readarray|sort|tail|tee|tr|wc|)$/;
function isShell(name) {
    return /^(?:ba|da)?sh$/.test(name);
}
/**
 * Writes each landing as a reference to a shell variable, in the form that its quoting needs. The shell never runs
 * what a variable holds, so even a misjudged spot could garble a value but not run it.
 */
function writeShell(pieces, environment) {
    const { text: outlined, offsets } = (0,_landing_js__WEBPACK_IMPORTED_MODULE_2__/* .withHoles */ .Sm)(pieces);
    const spots = new Map((0,_shell_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .outlineShell */ .h)(outlined).spots.map((spot) => [spot.offset, spot]));
    const variables = new Map();
    const definitions = [];
    // An exported function runs in another shell, which must have the values too.
    const keyword = /\bexport\s+-f/.test(outlined) ? "export " : "";
    const refer = (name, value) => {
        if (!variables.has(value)) {
            const variable = `__nixsh_${variables.size}`;
            // Taking it from the environment keeps a secret off the disk.
            const isExported = /^\w+$/.test(name) && environment[name] === value;
            definitions.push(`${keyword}${variable}=${isExported ? `"$${name}"` : (0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .shellWord */ .r)(value)}\n`);
            variables.set(value, `\${${variable}}`);
        }
        return variables.get(value) ?? "";
    };
    const written = pieces.map((piece, index) => typeof piece === "string" ? piece : writeLanding(piece, spots.get(offsets[index] ?? 0), outlined, refer));
    return { text: written.join(""), definitions: definitions.join("") };
}
function writeLanding(landing, spot, text, refer) {
    if (spot?.quoting === "comment")
        return landing.name;
    const obstacle = spot && obstacleAt(spot, text);
    if (!(0,_landing_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlain */ .$i)(landing.text)) {
        const danger = spot ? (obstacle ?? dangerAt(spot)) : "in a place that is not understood";
        if (danger)
            throw refusal(landing, danger);
    }
    if (!spot || obstacle)
        return landing.text;
    const reference = refer(landing.name, spot.quoting === "single" ? (landing.unescaped ?? landing.text) : landing.text);
    if (spot.quoting === "single")
        return `'"${reference}"'`;
    if (spot.quoting === "ansi")
        return `'"${reference}"$'`;
    if (spot.quoting === "none")
        return `"${reference}"`;
    // What precedes must not join the reference.
    const pending = pendingCharacter(text, spot.offset);
    return `${pending === "\\" ? "\\" : pending === "$" ? '""' : ""}${reference}`;
}
/** The backslash or dollar sign before `offset`, if it is not escaped itself. */
function pendingCharacter(text, offset) {
    const last = text[offset - 1];
    if (last !== "\\" && last !== "$")
        return undefined;
    let start = offset - 1;
    while (text[start - 1] === "\\")
        start--;
    return (offset - start) % 2 === 1 ? last : undefined;
}
function refusal({ name }, danger) {
    const reason = `The value of ${name} holds special characters, and \${${name}} stands ${danger}, where they could become code.`;
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_1__/* .ValueRefused */ .o("unsafe-value", name, `${reason} Hand it over as data instead, as in the argument "$${name}".`);
}
/** Completes "… stands", where a reference would not give the value. */
function obstacleAt({ quoting, computed, offset }, text) {
    if (computed)
        return "in arithmetic, a subscript or a pattern of ${…}";
    if (quoting === "verbatim")
        return "in a here-document with a quoted delimiter";
    return quoting !== "single" && quoting !== "double" && pendingCharacter(text, offset)
        ? "right after \\ or $"
        : undefined;
}
/** Completes "… stands", where the command would take the value for code. */
function dangerAt({ command, offset, quoting }) {
    const words = (0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .invocation */ .He)(command);
    const index = words.findIndex((word) => (0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(word, offset));
    const [first, ...args] = words;
    const word = words[index];
    const program = (0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .programName */ .kX)(first);
    if (quoting === "document" && !readers.test(program))
        return `in a here-document for ${program}`;
    if (!word || index === 0)
        return undefined;
    const before = words.slice(1, index).map(_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .unquoted */ .qZ);
    if (program === "eval" || program === "let" || (program === "trap" && index <= 2))
        return `in the code of ${program}`;
    const shell = words.slice(0, index).findLastIndex((other) => shells.test((0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .programName */ .kX)(other)));
    const isShellCode = shell >= 0 && /^-[a-z]*c[a-z]*$/.test(before.at(-1) ?? "");
    if (isShellCode)
        return `in the code of ${(0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .programName */ .kX)(words[shell])} -c`;
    const isNumber = program === "[["
        ? [words[index - 1], words[index + 1]].some((other) => numericTest.test(other?.text ?? ""))
        : /^(?:declare|local|typeset)$/.test(program) && args.some(({ text }) => /^-\w*[in]/.test(text));
    if (isNumber)
        return "where bash computes a number";
    const isName = /^(?:declare|local|typeset|unset|read)$/.test(program) && word.text.replace(/["']/g, "").startsWith(_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .hole */ .fk);
    return isName && !_shell_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .assignment */ .mU.test(word.text) && !before.at(-1)?.endsWith("p")
        ? "as the name of a variable"
        : undefined;
}


/***/ }),

/***/ 7247:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ outlineShell)
});

// EXTERNAL MODULE: ./.build/shell/outline.js
var outline = __webpack_require__(509);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
;// CONCATENATED MODULE: ./.build/shell/words.js


const maxNesting = 200;
const wordEnd = /[ \t\n;&|()<>]/;
/** Reads the inside of shell words: quotes, expansions and holes. It never refuses a text for its syntax. */
class WordScanner {
    text;
    outline = { commands: [], expansions: [], arithmetic: [], spots: [] };
    at = 0;
    command = { words: [] };
    computed = false;
    inBackticks = false;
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
    word() {
        const start = this.at;
        while (this.next && !(this.inBackticks && this.next === "`")) {
            // An array or an extended pattern keeps its parentheses in the word.
            if (this.next === "(" && this.at > start && /[=?*+@!]/.test(this.text[this.at - 1] ?? ""))
                this.group();
            else if (wordEnd.test(this.next))
                break;
            else if (this.at === start && this.accept(/[A-Za-z_]\w*\[(?=[^\n]*\]\+?=)/y))
                this.computation("[", "]");
            else
                this.part("none");
        }
        return { text: this.text.slice(start, this.at), start };
    }
    group() {
        this.at++;
        this.nested(() => {
            while (this.next && this.next !== ")") {
                const startsItem = /[\s(]/.test(this.text[this.at - 1] ?? "");
                if (startsItem && this.next === "#")
                    this.comment();
                else if (startsItem && this.accept(/\[(?=[^\n]*\]\+?=)/y))
                    this.computation("[", "]");
                else if (this.next === "(")
                    this.group();
                else
                    this.part("none");
            }
        });
        this.at++;
    }
    comment() {
        while (this.next && this.next !== "\n" && !(this.inBackticks && this.next === "`"))
            this.character("comment");
    }
    character(quoting) {
        const { at: offset, computed, command } = this;
        if (this.next === outline/* hole */.fk)
            this.outline.spots.push({ offset, quoting, computed, command });
        this.at++;
    }
    /** Reads one character, or the whole of what it opens. */
    part(quoting) {
        if (this.accept(/\\/y))
            this.character(quoting);
        else if (this.accept(/`/y))
            this.substitution("`");
        else if (this.next === "$")
            this.nested(() => this.dollar(quoting));
        else if (quoting === "none" && this.accept(/'/y))
            this.until("'", () => this.character("single"));
        else if (quoting === "none" && this.accept(/"/y))
            this.until('"', () => this.part("double"));
        else
            this.character(quoting);
    }
    until(closer, step) {
        while (this.next && this.next !== closer)
            step();
        this.at++;
    }
    dollar(quoting) {
        const start = this.at++;
        if (this.arithmetic())
            return;
        if (this.accept(/\(/y))
            this.substitution(")");
        else if (this.accept(/\[/y))
            this.computation("[", "]");
        else if (this.accept(/\{/y))
            this.braces(start, quoting);
        else if (quoting === "none" && this.accept(/'/y))
            this.until("'", () => this.ansiCharacter());
        else {
            const name = this.accept(/[A-Za-z_]\w*|\$/y);
            if (name && name !== "$")
                this.outline.expansions.push({ name, start, end: this.at, operator: "" });
        }
    }
    ansiCharacter() {
        this.accept(/\\/y);
        this.character("ansi");
    }
    braces(start, quoting) {
        const prefix = this.accept(/[#!](?=\w)/y);
        const name = this.accept(/\w+|[@*#?$!-]/y) ?? "";
        const end = this.at + Number(this.next === "}");
        const listsNames = prefix === "!" && this.accept(/[@*]/y) !== undefined;
        if (this.accept(/\[/y))
            this.computation("[", "]");
        const operator = this.accept(/:?[-=+?]/y) ?? "";
        if (/^[A-Za-z_]/.test(name) && !listsNames)
            this.outline.expansions.push({ name, start, end, operator });
        const outer = this.computed;
        this.computed ||= !operator;
        this.until("}", () => {
            if (quoting !== "none" && this.accept(/"/y))
                this.until('"', () => this.part("double"));
            else
                this.part(quoting);
        });
        this.computed = outer;
    }
    /** Reads `(( … ))` if it stands here. `((a); b)` opens two subshells instead. */
    arithmetic() {
        if (!this.text.startsWith("((", this.at) || !closesAsArithmetic(this.text, this.at + 2))
            return false;
        this.at += 2;
        const start = this.at;
        this.computation("(", ")");
        this.outline.arithmetic.push({ text: this.text.slice(start, this.at - 1), start });
        this.at++;
        return true;
    }
    computation(opener, closer) {
        const outer = this.computed;
        this.computed = true;
        for (let open = 1; this.next && open > 0; this.part("none")) {
            open += Number(this.next === opener) - Number(this.next === closer);
        }
        this.computed = outer;
    }
}
function closesAsArithmetic(text, from) {
    let at = from;
    for (let open = 1; at < text.length && open > 0; at++)
        open += Number(text[at] === "(") - Number(text[at] === ")");
    return text[at] === ")";
}

;// CONCATENATED MODULE: ./.build/shell/commands.js


/** Words that may precede a command without being part of it. */
const keyword = /^(?:if|then|elif|else|fi|while|until|do|done|time|[!{}])$/;
/** Outlines a bash script. What bash would refuse is read as well as it can be. */
function outlineShell(text) {
    const scanner = new CommandScanner(text);
    scanner.list(undefined);
    return scanner.outline;
}
class CommandScanner extends WordScanner {
    awaited = [];
    substitution(closer) {
        const { command, inBackticks, awaited } = this;
        this.command = { words: [] };
        this.inBackticks ||= closer === "`";
        this.awaited = [];
        this.nested(() => this.list(closer));
        this.command = command;
        this.inBackticks = inBackticks;
        this.awaited = [...awaited, ...this.awaited];
    }
    list(closer) {
        const list = { openCases: 0, inPattern: false };
        for (this.skipBlanks(); this.next; this.skipBlanks()) {
            if (this.next === closer && !list.inPattern && !this.inTest)
                break;
            if (this.next === "#")
                this.comment();
            else if (this.accept(/\n/y))
                this.endLine();
            else if (this.inTest)
                this.testPart();
            else if (list.inPattern)
                this.patternPart(list);
            else
                this.commandPart(list);
        }
        this.at++;
        this.endCommand();
    }
    skipBlanks() {
        this.accept(/(?:[ \t]|\\\n)+/y);
    }
    /** Inside `[[ … ]]`, where operators do not end the command. */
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
    patternPart(list) {
        if (this.accept(/\)/y))
            list.inPattern = false;
        else if (this.anyWord().text === "esac")
            Object.assign(list, { inPattern: false, openCases: list.openCases - 1 });
    }
    commandPart(list) {
        if (this.arithmetic())
            this.endCommand();
        else if (this.accept(/[<>]\(/y))
            this.substitution(")");
        else if (this.accept(/\(/y)) {
            this.endCommand();
            this.substitution(")");
        }
        else if (this.accept(/;;&?|;&/y)) {
            this.endCommand();
            list.inPattern = list.openCases > 0;
        }
        else if (this.redirection())
            return;
        else if (this.accept(/[;&|)]/y))
            this.endCommand();
        else
            this.commandWord(list, this.anyWord());
    }
    commandWord(list, word) {
        const { words } = this.command;
        const head = words[0]?.text;
        if (!head && keyword.test(word.text))
            return;
        if (!head && word.text === "esac")
            list.openCases--;
        else
            words.push(word);
        if (head === "case" && words.length === 3)
            Object.assign(list, { inPattern: true, openCases: list.openCases + 1 });
        const endsHead = (head === "function" && words.length === 2) || (head === "for" && words[2]?.text === "do");
        if (list.inPattern || endsHead)
            this.endCommand();
    }
    redirection() {
        const operator = this.accept(/\d*(?:<<<|<<-?|[<>]&|&?>[>|]?|<>?)/y);
        if (!operator)
            return false;
        this.skipBlanks();
        const delimiter = this.word();
        if (/(?<!<)<<-?$/.test(operator)) {
            this.awaited.push({ delimiter, stripsTabs: operator.endsWith("-"), command: this.command });
        }
        return true;
    }
    endCommand() {
        if (this.command.words.length > 0)
            this.outline.commands.push(this.command);
        this.command = { words: [] };
    }
    endLine() {
        if (!this.inTest)
            this.endCommand();
        for (const document of this.awaited.splice(0))
            this.hereDocument(document);
    }
    hereDocument({ delimiter, stripsTabs, command }) {
        const { at: start, text, command: current } = this;
        const last = (0,outline/* unquoted */.qZ)(delimiter);
        let end = start;
        while (this.next) {
            const line = this.accept(/[^\n]*\n?/y)?.replace(/\n$/, "") ?? "";
            if ((stripsTabs ? line.replace(/^\t+/, "") : line) === last)
                break;
            end = this.at;
        }
        const after = this.at;
        // Nothing that opens in the document can reach past its end.
        this.text = text.slice(0, end);
        this.command = command;
        for (this.at = start; this.next;) {
            if (last === delimiter.text)
                this.part("document");
            else
                this.character("verbatim");
        }
        this.text = text;
        this.command = current;
        this.at = after;
    }
}


/***/ }),

/***/ 509:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   He: () => (/* binding */ invocation),
/* harmony export */   fk: () => (/* binding */ hole),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   mU: () => (/* binding */ assignment),
/* harmony export */   qZ: () => (/* binding */ unquoted)
/* harmony export */ });
/** Stands in a shell text for something that is filled in later. No script can hold it. */
const hole = "\0";
const assignment = /^([A-Za-z_]\w*)(\[.*?\])?\+?=/s;
/** Programs that run the command that follows their own options. */
const wrappers = /^(?:builtin|command|env|exec|nice|nohup|setsid|stdbuf|sudo|timeout|xargs)$/;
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
    let wrapped = false;
    const index = words.findIndex((word) => {
        if (assignment.test(word.text) || (wrapped && /^[-\d]/.test(word.text)))
            return false;
        wrapped = wrappers.test(programName(word));
        return !wrapped;
    });
    return index < 0 ? [] : words.slice(index);
}
function covers({ start, text }, offset) {
    return start <= offset && offset < start + text.length;
}


/***/ }),

/***/ 7:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ shellWord)
/* harmony export */ });
/** One word for a POSIX shell, whatever `text` holds. */
function shellWord(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 9466:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   MB: () => (/* binding */ withoutRepositoryVariables),
/* harmony export */   ky: () => (/* binding */ findGitRoot),
/* harmony export */   sk: () => (/* binding */ nulSeparated)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4187);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3943);




/** Set inside a git hook, these would point every command at the user's repository and index. */
const repositoryVariable = /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX)$/;
function withoutRepositoryVariables(environment) {
    return Object.fromEntries(Object.entries(environment).filter(([name]) => !repositoryVariable.test(name)));
}
/** Here `env` adds to the inherited environment. */
function gitOptions(folder, options) {
    const quiet = { GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
    return {
        ...options,
        cwd: folder,
        env: { ...withoutRepositoryVariables((0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .toolEnvironment */ .uQ)()), ...quiet, ...options.env },
    };
}
/** Runs git in `folder`, and fails with its message. It never refreshes the index behind the user's back. */
function git(folder, args, options = {}) {
    return (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .runChecked */ .X4)("git", args, gitOptions(folder, options));
}
/** Like `git`, for a command that may well fail. */
function tryGit(folder, args, options = {}) {
    return (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)("git", args, gitOptions(folder, options));
}
/** The entries of a `-z` listing. */
function nulSeparated({ stdout }) {
    return stdout.split("\0").slice(0, -1);
}
/** The nearest folder at or above `folder` that holds `.git`, which is also how Nix finds a flake's repository. */
function findGitRoot(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git")))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : findGitRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}


/***/ }),

/***/ 8481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ once)
/* harmony export */ });
/** Does the work on the first call, and gives every call that same result. */
function once(work) {
    let result;
    return () => {
        result ??= work();
        return result;
    };
}


/***/ }),

/***/ 7282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ parseShebang)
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


/***/ }),

/***/ 1021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ SourceText),
/* harmony export */   bJ: () => (/* binding */ isUtf16),
/* harmony export */   rT: () => (/* binding */ utf16Advice)
/* harmony export */ });
/** Converts between offsets in a JavaScript string and the report's positions. Only a line feed ends a line. */
class SourceText {
    text;
    starts;
    constructor(text) {
        this.text = text;
    }
    get lineStarts() {
        if (!this.starts) {
            this.starts = [0];
            for (let feed = this.text.indexOf("\n"); feed >= 0; feed = this.text.indexOf("\n", feed + 1)) {
                this.starts.push(feed + 1);
            }
        }
        return this.starts;
    }
    /** A final line feed starts no new line. */
    get lineCount() {
        return this.lineStarts.length - (this.text.endsWith("\n") ? 1 : 0);
    }
    /** The line without its ending; empty past the end of the text. */
    line(line) {
        const start = this.lineStarts[line - 1];
        return start === undefined ? "" : this.text.slice(start, this.lineStarts[line]).replace(/\r?\n$/, "");
    }
    position(offset) {
        const starts = this.lineStarts;
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        let column = 1;
        for (let at = starts[low] ?? 0; at < offset; at += this.widthAt(at))
            column++;
        return { line: low + 1, column };
    }
    range(start, end) {
        const { line: endLine, column: endColumn } = this.position(end);
        return { ...this.position(start), endLine, endColumn };
    }
    /** A position past the end of its line, or of the text, is that end. */
    offset({ line, column }) {
        let at = this.lineStarts[line - 1] ?? this.text.length;
        for (let left = column - 1; left > 0 && at < this.text.length && this.text[at] !== "\n"; left--) {
            at += this.widthAt(at);
        }
        return at;
    }
    widthAt(offset) {
        return (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
}
/** Whether a file that was read as UTF-8 is UTF-16, as Windows' tools save it: a mark, or a NUL in every other byte. */
function isUtf16(text) {
    return /^\uFFFD{2}.?\0|^(?:[^\0]\0){4}|^(?:\0[^\0]){4}/s.test(text);
}
const utf16Advice = "This file is UTF-16. Save it as UTF-8.";


/***/ }),

/***/ 3821:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   is: () => (/* binding */ temporaryRoot),
/* harmony export */   yy: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



const folders = new Set();
/** The runner empties its own temporary folder after every job. */
function temporaryRoot() {
    return process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)();
}
/** A new folder that only this user can read. It is removed when the process exits, at the latest. */
function temporaryFolder(purpose) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(temporaryRoot(), `nixgate-${purpose}-`)));
    if (!process.listeners("exit").includes(removeAll))
        process.on("exit", removeAll);
    folders.add(folder);
    return folder;
}
/** Removes a tree, also one with read-only folders such as a copy from the Nix store. */
function removeTree(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true });
    }
    catch {
        makeWritable(path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true });
    }
    folders.delete(path);
}
function makeWritable(folder) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(folder, 0o700);
    for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) {
        if (entry.isDirectory())
            makeWritable((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, entry.name));
    }
}
function removeAll() {
    for (const folder of folders) {
        try {
            removeTree(folder);
        }
        catch {
            // One stubborn folder must not keep the others, which may hold secrets.
        }
    }
}


/***/ }),

/***/ 3002:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   mz: () => (/* binding */ byteSize),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   uM: () => (/* binding */ nearMatch)
/* harmony export */ });
/** "1 check", "2 checks". */
function count(amount, singular, plural = `${singular}s`) {
    return `${amount.toLocaleString("en-US")} ${amount === 1 ? singular : plural}`;
}
/** "a, b or c". */
function listed(words, conjunction = "and") {
    return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
function duration(seconds) {
    const whole = Math.round(seconds);
    return whole < 60 ? `${seconds.toFixed(1)} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}
function byteSize(bytes) {
    const units = ["B", "KiB", "MiB", "GiB", "TiB"];
    const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
    return `${Number((bytes / 1024 ** power).toFixed(1))} ${units[power]}`;
}
/** The candidate that `word` is most likely a typo of, if any is close. */
function nearMatch(word, candidates) {
    const plain = (text) => text.toLowerCase().replaceAll("_", "-");
    let best;
    let bound = word.length > 4 ? 3 : 2;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - word.length) >= bound)
            continue;
        const distance = editDistance(plain(word), plain(candidate));
        if (distance < bound)
            [best, bound] = [candidate, distance];
    }
    return best;
}
/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function editDistance(a, b) {
    const rows = [];
    const at = (i, j) => (i === 0 || j === 0 ? i + j : (rows[i]?.[j] ?? 0));
    for (let i = 1; i <= a.length; i++) {
        const row = [];
        rows[i] = row;
        for (let j = 1; j <= b.length; j++) {
            const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
            row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swap);
        }
    }
    return at(a.length, b.length);
}


/***/ })

};
