export const id = 3597;
export const ids = [3597];
export const modules = {

/***/ 15022:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ definitionsOf),
  n: () => (/* binding */ link_link)
});

// EXTERNAL MODULE: ./.build/nix/syntax/problem.js
var problem = __webpack_require__(55791);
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
var walk = __webpack_require__(86667);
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


/***/ }),

/***/ 10798:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ parseNix)
});

// EXTERNAL MODULE: ./.build/nix/syntax/problem.js
var problem = __webpack_require__(55791);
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
var query = __webpack_require__(37732);
// EXTERNAL MODULE: ./.build/nix/syntax/scanner.js
var syntax_scanner = __webpack_require__(18834);
// EXTERNAL MODULE: ./.build/nix/syntax/strings.js
var strings = __webpack_require__(95030);
;// CONCATENATED MODULE: ./.build/nix/syntax/grammar.js





const operandStarts = new Set(["name", "number", "uri", "search-path", "path", '"', "''", "(", "[", "{", "rec", "let"]);
const stringReaders = { '"': strings/* readQuoted */.zt, "''": strings/* readIndented */.qL, path: strings/* readPath */.G7 };
/** Filled in later. Nodes have the field from the start, so that they stay small and keep one shape. */
const grammar_parent = undefined;
/** Nix's grammar, by recursive descent. It throws a `SyntaxProblem`. */
function readTree(text) {
    const scanner = new syntax_scanner/* NixScanner */.E(text);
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

// EXTERNAL MODULE: ./.build/nix/syntax/link.js + 1 modules
var syntax_link = __webpack_require__(15022);
;// CONCATENATED MODULE: ./.build/nix/syntax/parse.js



/** `given` names what is in scope besides Nix's built-ins. */
function parseNix(text, given = []) {
    try {
        const tree = readTree(text);
        const unbound = (0,syntax_link/* link */.n)(tree.root).find(({ name }) => !given.includes(name));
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

/***/ 55791:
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

/***/ 37732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MZ: () => (/* binding */ usesOf),
/* harmony export */   NT: () => (/* binding */ bindingAround),
/* harmony export */   O: () => (/* binding */ boundValue),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   aD: () => (/* binding */ namesAround),
/* harmony export */   iq: () => (/* binding */ attributePath),
/* harmony export */   r$: () => (/* binding */ stringValue),
/* harmony export */   wt: () => (/* binding */ calleeName)
/* harmony export */ });
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86667);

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
/** `mkIf` for a call of `lib.mkIf`. Empty for any other node. */
function calleeName(node) {
    return node?.kind === "call" ? (dottedName(node.callee).at(-1) ?? "") : "";
}
/** The names of the attributes and of the called functions around a node, from the innermost out. */
function namesAround(start) {
    const names = [];
    for (let node = start; node; node = node.parent) {
        if (node.kind === "binding")
            names.push(...node.path.flatMap(({ name }) => name ?? []));
        if (node.kind === "call")
            names.push(calleeName(node));
    }
    return names;
}
/** The innermost attribute or `let` name whose value has this node in it. */
function bindingAround({ parent }) {
    return !parent || parent.kind === "binding" ? parent : bindingAround(parent);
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
/** The places that use the name which a `let` or a `rec` set binds. */
function usesOf(binding) {
    const uses = [];
    (0,_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .G)(binding.parent ?? binding, (node) => node.kind !== "variable" || node.definition !== binding || uses.push(node));
    return uses;
}


/***/ }),

/***/ 18834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ NixScanner),
/* harmony export */   X: () => (/* binding */ matchEnd)
/* harmony export */ });
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55791);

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
class NixScanner {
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
/** Finds where a run of characters ends. It remembers the last, or each token of `a.b.c\u2026` would read it again. */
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

/***/ 95030:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G7: () => (/* binding */ readPath),
/* harmony export */   pt: () => (/* binding */ isVerbatim),
/* harmony export */   qL: () => (/* binding */ readIndented),
/* harmony export */   zt: () => (/* binding */ readQuoted)
/* harmony export */ });
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55791);
/* harmony import */ var _scanner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18834);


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

/***/ 86667:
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

/***/ 18481:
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

/***/ 4875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ SourceText),
/* harmony export */   bJ: () => (/* binding */ isUtf16),
/* harmony export */   rT: () => (/* binding */ utf16Advice),
/* harmony export */   vE: () => (/* binding */ whyNotSource)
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
const ciphertext = /^(?:\0GITCRYPT|age-encryption\.org\/|-----BEGIN (?:AGE ENCRYPTED FILE|PGP MESSAGE)|\$ANSIBLE_VAULT;|U2FsdGVkX1|# STRONGBOX ENCRYPTED|\{\s*"data": *"ENC\[)/;
/** Why a file that was read as UTF-8 is no source text, whatever its name says. It completes "not checked: ". */
function whyNotSource(text) {
    if (ciphertext.test(text))
        return "it is encrypted";
    if (text.startsWith("version https://git-lfs."))
        return "it is a Git LFS pointer";
    if (text.startsWith("\x1b["))
        return "it is a terminal's coloured output";
    if (text.startsWith("#!") || isUtf16(text))
        return undefined;
    // Text in an old code page has no control characters, and a stray NUL is a fault to report.
    const head = text.slice(0, 8000);
    const controls = head.match(/[^\P{Cc}\s\x7f-\x9f]/gu)?.length ?? 0;
    const undecoded = head.match(/\uFFFD/g)?.length ?? 0;
    const isBinary = controls > 1 && (undecoded > 0 || head.includes("\0")) && controls + undecoded > head.length / 10;
    return isBinary ? "it is binary" : undefined;
}


/***/ }),

/***/ 71324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   mz: () => (/* binding */ byteSize),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   rX: () => (/* binding */ withCommas),
/* harmony export */   uM: () => (/* binding */ nearMatch)
/* harmony export */ });
/** "12,345". `toLocaleString` would cost every run some 20 ms to load its tables. */
function withCommas(wholeNumber) {
    return String(wholeNumber).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
/** "1 check", "2 checks". */
function count(amount, singular, plural = `${singular}s`) {
    return `${withCommas(amount)} ${amount === 1 ? singular : plural}`;
}
/** "a, b or c". */
function listed(words, conjunction = "and") {
    return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
/** "a, b and 3 more". */
function firstOf(words, shown) {
    return listed(words.length > shown ? [...words.slice(0, shown), `${words.length - shown} more`] : words);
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
