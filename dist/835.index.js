export const id = 835;
export const ids = [835];
export const modules = {

/***/ 292:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ isError),
/* harmony export */   l: () => (/* binding */ readError)
/* harmony export */ });
const errorLabel = /^(?:error(?: \(ignored\))?: ?)+/;
/** Nix indents what follows an error's first line by the width of "error: ". */
const indentation = /^ {1,7}/;
/** Whether a message is an error. `builtins.trace` prints at the same level. */
function isError(level, text) {
    return level === 0 && errorLabel.test(text);
}
/**
 * Reads an error's text, since most versions give no structure to errors under `--keep-going`.
 * Old Nix prints the message and then the trace from the inside out; newer Nix does the reverse.
 */
function readError(text) {
    const blocks = splitBlocks(text.replace(errorLabel, "").split("\n"));
    const trace = blocks
        .filter((block) => block.isFrame)
        .map(({ lines, position }) => ({ text: joined(lines), position }));
    const own = blocks.findLast((block) => !block.isFrame);
    if (own !== blocks[0])
        trace.reverse();
    return { message: joined(own?.lines ?? []), position: own?.position, trace, text };
}
function splitBlocks([first = "", ...rest]) {
    let block = { isFrame: false, lines: [first] };
    const blocks = [block];
    let awaitsMessage = first.trim() === "";
    for (const indented of rest) {
        const line = indented.replace(indentation, "");
        const startsMessage = awaitsMessage && errorLabel.test(line);
        if (startsMessage || line.startsWith("… ")) {
            block = { isFrame: !startsMessage, lines: [startsMessage ? line.replace(errorLabel, "") : line.slice(2)] };
            blocks.push(block);
            if (startsMessage)
                awaitsMessage = false;
            continue;
        }
        const position = block.position ? undefined : readPosition(line);
        if (position)
            block.position = position;
        else if (!block.position || !/^\s*(\d*\||$)/.test(line))
            block.lines.push(line);
    }
    return blocks;
}
function readPosition(line) {
    const [, path, row, column] = /^at (.+?):(\d+)(?::(\d+))?:$/.exec(line.trim()) ?? [];
    return path === undefined ? undefined : { path, line: Number(row), column: Number(column ?? 1) };
}
function joined(lines) {
    const isNote = (line) => /^\((?:\d+ duplicate frames omitted|stack trace truncated)/.test(line);
    return lines
        .filter((line) => !isNote(line))
        .join("\n")
        .trim();
}


/***/ }),

/***/ 7402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readEvent),
/* harmony export */   w: () => (/* binding */ plainText)
/* harmony export */ });
const prefix = "@nix ";
const activityTypes = { unknown: 0, build: 105, substitute: 108 };
const buildLogLine = 101;
const notice = 2;
// biome-ignore-start lint/suspicious/noControlCharactersInRegex: they are what is removed
const overwritten = /^.*\x1b\[(?:2K|[01]?G)/gm;
const terminalSequence = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|\([A-Z0-9])/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: they are what is removed
/** As a terminal would show it, without colours. Builders write to one, so tools draw and erase their progress. */
function plainText(text) {
    return text.includes("\x1b") ? text.replace(overwritten, "").replace(terminalSequence, "") : text;
}
/** Reads one line of Nix's standard error. Undefined for what we have no use for. */
function readEvent(line) {
    if (!line.startsWith(prefix))
        return unstructured(line);
    // Progress counters are most of the log.
    if (line.startsWith('@nix {"action":"result"') && /"type":10[56]\}$/.test(line.slice(-11)))
        return undefined;
    const entry = parseObject(line.slice(prefix.length)) ?? parseCutError(line);
    if (!entry)
        return undefined;
    // An id holds a process id in its upper half, and can be more than a double tells apart.
    const id = Number.isSafeInteger(entry.id) ? String(entry.id) : (/"id":(\d+)/.exec(line)?.[1] ?? "");
    const fields = Array.isArray(entry.fields) ? entry.fields : [];
    switch (entry.action) {
        case "msg":
            return { kind: "message", level: Number(entry.level), text: plainText(asText(entry.msg)) };
        case "result":
            return entry.type === buildLogLine ? { kind: "output", id, line: asText(fields[0]) } : undefined;
        case "stop":
            return { kind: "stop", id };
        case "start":
            return started(entry, id, fields);
        default:
            return undefined;
    }
}
function started(entry, id, [first, second]) {
    switch (entry.type) {
        case activityTypes.unknown:
            return { kind: "step", id, text: plainText(asText(entry.text)) };
        case activityTypes.build:
            return { kind: "build", id, derivation: asText(first), machine: asText(second) };
        case activityTypes.substitute:
            return { kind: "download", id, path: asText(first) };
        default:
            return undefined;
    }
}
/** Nix writes plainly until it has read its flags, and so do the programs that it starts. */
function unstructured(line) {
    const text = plainText(line);
    return text.trim() ? { kind: "message", level: text.startsWith("error:") ? 0 : notice, text } : undefined;
}
function parseObject(json) {
    try {
        const value = JSON.parse(json);
        return typeof value === "object" && value !== null ? value : undefined;
    }
    catch {
        return undefined;
    }
}
/** A trace of thousands of frames makes a line so long that it is cut, but the message comes first. */
function parseCutError(line) {
    const end = line.indexOf(',"raw_msg":');
    return end < 0 ? undefined : parseObject(`${line.slice(prefix.length, end)}}`);
}
function asText(value) {
    return typeof value === "string" ? value : "";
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

/***/ 8396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ Calls),
/* harmony export */   w: () => (/* binding */ readCaller)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _launchers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(556);
/* harmony import */ var _shell_commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7521);
/* harmony import */ var _shell_outline_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8874);
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5616);
/* harmony import */ var _values_landing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9339);







/** Any other command may well run a script among its arguments, as `xargs` or a `retry` function does. */
const readers = new Set(`. awk bash cat cmp cp diff echo grep head install ln ls nixsh nixshl printf rsync sbash scp sed sh sha256sum
  shellcheck source stat tail tar wc`.split(/\s+/));
/** The script that started this process through one of its launchers, if any did. */
function readCaller() {
    const file = process.env.NIXSH_CALLER;
    return file ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8")) : undefined;
}
/** Writes the launchers through which one script calls others. */
class Calls {
    caller;
    assignment;
    constructor(caller) {
        this.caller = caller;
    }
    announce() {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.caller.folder, "caller.json");
        if (!this.assignment)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, JSON.stringify(this.caller), { mode: 0o600 });
        this.assignment = `NIXSH_CALLER=${(0,_shell_quote_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWord */ .r)(file)}`;
        return this.assignment;
    }
    /** A folder for the script's PATH, for calls such as `./two.nixsh` and `nixsh two.nixsh`. */
    interpreters() {
        return (0,_launchers_js__WEBPACK_IMPORTED_MODULE_2__/* .writeInterpreters */ .DU)(this.caller.folder, this.announce());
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
            const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(original);
            const launcher = { name, text: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.caller.folder, "call-")), name) };
            (0,_launchers_js__WEBPACK_IMPORTED_MODULE_2__/* .writeLauncher */ .QV)(launcher.text, this.announce(), interpreter, [original]);
            copies.set(launcher, copy);
            redirected = (0,_values_landing_js__WEBPACK_IMPORTED_MODULE_4__/* .landAt */ .No)(redirected, copy, launcher);
        }
        if (copies.size === 0)
            return pieces;
        const { text, offsets } = (0,_values_landing_js__WEBPACK_IMPORTED_MODULE_4__/* .withHoles */ .Sm)(redirected);
        const commands = inShell ? (0,_shell_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .outlineShell */ .h)(text).commands : [];
        return redirected.map((piece, index) => {
            const copy = copies.get(piece);
            if (copy === undefined || typeof piece === "string")
                return piece;
            if (isOnlyRead(commands, offsets[index] ?? 0))
                return copy;
            return (0,_values_landing_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlain */ .$i)(piece.text) ? piece.text : piece;
        });
    }
}
/** A copy is named `HASH-NAME`. Among several scripts of that name, the contents decide. */
function originalOf(copy, callable) {
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(copy).replace(/^\w+-/, "");
    const namesakes = [...callable].filter(([path]) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) === name);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(copy))
        return namesakes[0];
    return namesakes.find(([path]) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path).equals((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(copy)));
}
function isOnlyRead(commands, offset) {
    // Inner commands end first, so the first that covers the offset is the innermost.
    const command = commands.find(({ words }) => words.some((word) => (0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_6__/* .covers */ .hU)(word, offset)));
    const [program, ...args] = command ? (0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_6__/* .invocation */ .He)(command) : [];
    return readers.has((0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_6__/* .programName */ .kX)(program)) && args.some((word) => (0,_shell_outline_js__WEBPACK_IMPORTED_MODULE_6__/* .covers */ .hU)(word, offset));
}


/***/ }),

/***/ 4641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RY: () => (/* binding */ startEvaluation),
/* harmony export */   Yb: () => (/* binding */ realise),
/* harmony export */   hD: () => (/* binding */ findNixTool),
/* harmony export */   hw: () => (/* binding */ nixVariables)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _nix_log_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(292);
/* harmony import */ var _nix_log_events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7402);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(161);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3943);






const forNix = /^(?:HOME|USER|TMPDIR|LANG|TZ|SSH_AUTH_SOCK|LD_LIBRARY_PATH|(?:AWS|NIX|NIXPKGS|XDG|SSL_CERT|LC)_\w+|GIT_(?:SSH|SSL|CONFIG)\w*|\w+_proxy)$/i;
/** Nix repeats this on every start, and it says nothing about the script. */
const aboutSettings = /^warning: (?:Ignoring setting|unknown setting|ignoring the client-specified setting)/;
/** The variables that Nix needs. It gets no other, so `builtins.getEnv` is no way around the pattern. */
async function nixVariables(environment, secrets) {
    const variables = {};
    for (const [name, value = ""] of Object.entries(environment)) {
        // Nix cannot do without these two, even if a secret happens to be part of a folder's name.
        const isVital = name === "PATH" || name === "NIX_USER_CONF_FILES";
        if (isVital || (forNix.test(name) && !(await secrets.covers(name, value))))
            variables[name] = value;
    }
    return variables;
}
/** Nix's own installer puts it in the default profile, which only a login shell has on its PATH. */
function findNixTool(tool, { environment }) {
    const program = (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(tool, environment.PATH ?? "") ?? (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(tool, "/nix/var/nix/profiles/default/bin");
    if (program)
        return program;
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`This script needs Nix, and there is no ${tool} on the PATH.`);
}
/** Runs one of Nix's classic commands, which need no experimental feature. */
async function runNixTool(tool, args, nix, input) {
    const { environment, log } = nix;
    const program = findNixTool(tool, nix);
    let error;
    const lines = (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .S)((line) => {
        const event = (0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_1__/* .readEvent */ .j)(line);
        if (event?.kind === "output")
            log((0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .w)(event.line));
        else if (event?.kind === "build")
            log(`building ${event.derivation}`);
        else if (event?.kind !== "message")
            return;
        else if ((0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isError */ .b)(event.level, event.text))
            error ??= (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .readError */ .l)(event.text);
        else if (event.level <= 2 && !aboutSettings.test(event.text))
            log(event.text);
    });
    const exit = await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(program, ["--log-format", "internal-json", ...args], {
        env: environment,
        input,
        onStderr: lines.write,
    });
    lines.end();
    return exit.code === 0 ? { stdout: exit.stdout } : { error: error ?? (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .readError */ .l)(`${tool} ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(exit)}.`) };
}
/** `flakes` is for the locked nixpkgs alone. Pure mode would keep Nix from reading the script. */
const evaluationFlags = ["--eval", "--strict", "--json", "--read-write-mode", "--show-trace"]
    .concat(["--option", "extra-experimental-features", "flakes"])
    .concat(["--option", "pure-eval", "false"]);
/** Nix takes as long to start as we take to read a script, so the two can overlap. */
function startEvaluation(nix, mayBuild) {
    const restriction = mayBuild ? [] : ["--option", "allow-import-from-derivation", "false"];
    let { log } = nix;
    let send;
    const input = new Promise((resolve) => {
        send = resolve;
    });
    const args = [...evaluationFlags, ...restriction, "-"];
    const result = runNixTool("nix-instantiate", args, { ...nix, log: (text) => log(text) }, input);
    // Its failure matters only if it is used.
    result.catch(() => { });
    return (expression, ownLog) => {
        log = ownLog;
        send(expression);
        return result;
    };
}
/** Builds or fetches what a text mentions, and roots it in `folder`. Gives Nix's complaint if that fails. */
async function realise(context, folder, nix) {
    const wanted = Object.entries(context).flatMap(([path, { outputs }]) => outputs ? [`${path}!${outputs.join(",")}`] : []);
    if (wanted.length === 0)
        return undefined;
    const { error } = await runNixTool("nix-store", ["--realise", "--add-root", (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "built"), ...wanted], nix);
    return error?.message;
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
/* harmony import */ var _shell_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5616);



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

/***/ 7681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Refusal),
/* harmony export */   o: () => (/* binding */ ValueRefused)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6223);

/** Why a script will not be started. No line of it has run. */
class Refusal extends _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
    problems;
    constructor(...problems) {
        super(problems.map(({ message }) => message).join("\n"));
        this.problems = problems;
    }
}
/** What Nix did with the value of `variable` cannot be allowed. It becomes a `Refusal` at the name's declaration. */
class ValueRefused extends _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
    rule;
    variable;
    constructor(rule, variable, message) {
        super(message);
        this.rule = rule;
        this.variable = variable;
    }
}


/***/ }),

/***/ 1821:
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
// EXTERNAL MODULE: ./.build/nixsh/calls.js
var nixsh_calls = __webpack_require__(8396);
// EXTERNAL MODULE: ./.build/nixsh/inputs.js
var nixsh_inputs = __webpack_require__(8892);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./.build/nixsh/evaluation/nix-tools.js
var nix_tools = __webpack_require__(4641);
// EXTERNAL MODULE: ./.build/nixsh/shell/quote.js
var quote = __webpack_require__(5616);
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
    const calls = new nixsh_calls/* Calls */.g({ folder, environment: nix.environment, secrets: await secrets.traces(passed) });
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
/* harmony import */ var _runnable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1821);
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

/***/ 4192:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets)
/* harmony export */ });
/** A shorter secret, such as "1", turns up in other values by chance. */
const shortestTelling = 6;
/** Knows a secret by its name, and by its value under any other name or inside a longer value. */
class Secrets {
    known;
    inherited;
    values;
    constructor(known, inherited = { names: [], fingerprints: [] }) {
        this.known = known;
        this.inherited = inherited;
        // `$(cat file)` drops a final line feed, and what is left is as secret.
        this.values = [...known.values()].map((value) => value.trim()).filter(Boolean);
    }
    isNamed(name) {
        return this.known.has(name) || this.inherited.names.includes(name);
    }
    async covers(name, value) {
        const reveals = (length) => length >= shortestTelling || length === value.trim().length;
        if (this.isNamed(name) || this.values.some((secret) => reveals(secret.length) && value.includes(secret)))
            return true;
        const fingerprints = this.inherited.fingerprints.filter(({ length }) => reveals(length));
        if (fingerprints.length === 0)
            return false;
        const { occursIn } = await __webpack_require__.e(/* import() */ 109).then(__webpack_require__.bind(__webpack_require__, 4109));
        return fingerprints.some((fingerprint) => occursIn(value, fingerprint));
    }
    /** The traces of `given`, the secrets that a script gets, and of those that came from its callers. */
    async traces(given) {
        const names = [...new Set([...this.inherited.names, ...this.known.keys(), ...given.keys()])];
        if (given.size === 0)
            return { ...this.inherited, names };
        const { fingerprintOf } = await __webpack_require__.e(/* import() */ 109).then(__webpack_require__.bind(__webpack_require__, 4109));
        const whole = [...given.values()].map((value) => value.trim()).filter(Boolean);
        const inside = this.values.filter((secret) => whole.some((value) => value.includes(secret)));
        const added = [...new Set([...whole, ...inside])].map(fingerprintOf);
        return { names, fingerprints: [...this.inherited.fingerprints, ...added] };
    }
}


/***/ }),

/***/ 7521:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ outlineShell)
});

// EXTERNAL MODULE: ./.build/nixsh/shell/outline.js
var outline = __webpack_require__(8874);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
;// CONCATENATED MODULE: ./.build/nixsh/shell/words.js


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

;// CONCATENATED MODULE: ./.build/nixsh/shell/commands.js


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

/***/ 8874:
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

/***/ 5616:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ shellWord)
/* harmony export */ });
/** One word for a POSIX shell, whatever `text` holds. */
function shellWord(text) {
    return `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 9339:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   No: () => (/* binding */ landAt),
/* harmony export */   Sm: () => (/* binding */ withHoles),
/* harmony export */   Zd: () => (/* binding */ plainCharacters),
/* harmony export */   d8: () => (/* binding */ encodings),
/* harmony export */   ls: () => (/* binding */ landingOf)
/* harmony export */ });
/* harmony import */ var _shell_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8874);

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
const plain = new RegExp(`^[${plainCharacters}]*$`, "u");
function isPlain(value) {
    // Most values are ASCII, and Unicode's tables take a while to compile.
    return /^[\w@%+=:,./-]*$/.test(value) || plain.test(value);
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
        text += typeof piece === "string" ? piece : _shell_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .hole */ .fk;
    }
    return { text, offsets };
}


/***/ }),

/***/ 3830:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   NS: () => (/* binding */ exit),
/* harmony export */   WN: () => (/* binding */ cancellation),
/* harmony export */   dJ: () => (/* binding */ cancelOnSignals),
/* harmony export */   tK: () => (/* binding */ cancelledBy)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);



class CancelledError extends _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
    signal;
    constructor(signal) {
        super(`Cancelled by ${signal}.`);
        this.signal = signal;
    }
}
/** The runner sends SIGINT, and SIGTERM 7.5 s later. We are gone before the second. */
const exitDeadlineMs = 4500;
const controller = new AbortController();
(0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
/** Aborts with a `CancelledError` once the process is told to stop. */
const cancellation = controller.signal;
function cancelledBy() {
    return cancellation.reason instanceof CancelledError ? cancellation.reason.signal : undefined;
}
function exitCodeOf(signal) {
    return 128 + node_os__WEBPACK_IMPORTED_MODULE_1__.constants.signals[signal];
}
/** Turns signals into `cancellation`, so that children end, temporary files go and a red report is still written. */
function cancelOnSignals() {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
        process.on(signal, () => {
            if (cancellation.aborted)
                return;
            controller.abort(new CancelledError(signal));
            setTimeout(() => process.exit(exitCodeOf(signal)), exitDeadlineMs);
        });
    }
}
/** Exits once the output is written. An idle HTTP connection would otherwise keep the process alive. */
async function exit(code) {
    const flush = (stream) => new Promise((done) => stream.write("", done));
    await Promise.all([flush(process.stdout), flush(process.stderr)]);
    const signal = cancelledBy();
    process.exit(signal ? exitCodeOf(signal) : code);
}


/***/ }),

/***/ 4187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RK: () => (/* binding */ withholdSecrets),
/* harmony export */   aK: () => (/* binding */ stepEnvironment),
/* harmony export */   uO: () => (/* binding */ shellCheckEnvironment),
/* harmony export */   uQ: () => (/* binding */ toolEnvironment)
/* harmony export */ });
const runnerCredential = /^(INPUT_|STATE_(?!DIRECTORY$)|ACTIONS_RUNTIME_TOKEN$|ACTIONS_ID_TOKEN_REQUEST_)/;
const runnerCommandFile = /^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/;
function processEnvironment(keep) {
    const entries = Object.entries(process.env).filter((entry) => entry[1] !== undefined);
    return Object.fromEntries(entries.filter(([name]) => keep(name)));
}
/** What a `run:` step would see: this process's variables without the action's inputs and the runner's tokens. */
function stepEnvironment() {
    return processEnvironment((name) => !runnerCredential.test(name));
}
/** What tools inherit. They also lose the files through which a process changes later steps. */
function toolEnvironment() {
    return processEnvironment((name) => !runnerCredential.test(name) && !runnerCommandFile.test(name));
}
/** A format in SHELLCHECK_OPTS would win over ours, and with GHCRTS set ShellCheck does not start. */
function shellCheckEnvironment() {
    const { SHELLCHECK_OPTS: _options, GHCRTS: _runtime, ...inherited } = toolEnvironment();
    return { ...inherited, LC_ALL: "C.UTF-8" };
}
/**
 * Drops the inputs, and every variable that holds a secret, from this process's environment,
 * so that not even a program started by a library inherits them.
 */
function withholdSecrets(secrets) {
    // A short value such as "1" is too likely to stand in an unrelated variable.
    const telling = [...secrets.values()].filter((value) => value.length >= 8);
    for (const [name, value = ""] of Object.entries(process.env)) {
        const holdsSecret = secrets.has(name) || telling.includes(value);
        if (holdsSecret || name.startsWith("INPUT_"))
            delete process.env[name];
    }
}


/***/ }),

/***/ 6223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ errorCode),
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   ue: () => (/* binding */ GateError)
/* harmony export */ });
/** A failure whose message is written for the user, and is shown without a stack trace. */
class GateError extends Error {
}
/** A bad input or flag. It is refused before anything runs. */
class UsageError extends GateError {
}
const systemCauses = {
    ENOSPC: "The disk is full",
    EDQUOT: "The disk quota is used up",
    EROFS: "The file system is read-only",
};
/** The `code` of a Node system error, such as `ENOENT`. */
function errorCode(error) {
    return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
function describeError(error) {
    if (!(error instanceof Error))
        return String(error);
    const cause = systemCauses[errorCode(error) ?? ""];
    if (cause)
        return `${cause} (${error.message}).`;
    return error.cause instanceof Error ? `${error.message}: ${describeError(error.cause)}` : error.message;
}


/***/ }),

/***/ 161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readLines)
/* harmony export */ });
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6193);

/** Splits a stream into lines. A longer line is cut to `maxLength`, so that memory stays bounded. */
function readLines(onLine, maxLength = 1 << 22) {
    const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_0__.StringDecoder();
    let pending = "";
    const append = (text) => {
        if (pending.length < maxLength)
            pending += text.slice(0, maxLength - pending.length);
    };
    const deliver = () => {
        const line = pending;
        pending = "";
        onLine(line.endsWith("\r") ? line.slice(0, -1) : line);
    };
    return {
        write(chunk) {
            const text = decoder.write(chunk);
            let from = 0;
            for (let feed = text.indexOf("\n"); feed >= 0; feed = text.indexOf("\n", from)) {
                append(text.slice(from, feed));
                deliver();
                from = feed + 1;
            }
            append(text.slice(from));
        },
        end() {
            append(decoder.end());
            if (pending)
                deliver();
        },
    };
}


/***/ }),

/***/ 3943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   X4: () => (/* binding */ runChecked),
/* harmony export */   eF: () => (/* binding */ run),
/* harmony export */   ni: () => (/* binding */ start)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _cancel_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3830);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4187);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6223);






const killGraceMs = 3000;
/** How long to wait for output after an exit. A daemon left behind may hold the pipes for ever. */
const pipeGraceMs = 1000;
/** The one place that starts processes, so that a cancelled run ends them all. */
function start(command, args, options = {}) {
    _cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.throwIfAborted();
    const { cwd, env = (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .toolEnvironment */ .uQ)(), stdio, timeoutMs, sharesTerminal = false } = options;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, args, { cwd, env, stdio, detached: !sharesTerminal });
    const timers = [];
    let stopping = false;
    let timedOut = false;
    const send = (signal) => {
        try {
            if (child.pid)
                process.kill(sharesTerminal ? child.pid : -child.pid, signal);
        }
        catch {
            // It has already ended.
        }
    };
    const kill = () => send("SIGKILL");
    const stop = (signal) => {
        stopping = true;
        send(signal);
        timers.push(setTimeout(kill, killGraceMs));
    };
    const cancel = () => stop((0,_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancelledBy */ .tK)() ?? "SIGTERM");
    const expire = () => {
        timedOut = true;
        stop("SIGTERM");
    };
    const releasePipes = () => {
        for (const stream of child.stdio)
            stream?.destroy();
    };
    _cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.addEventListener("abort", cancel);
    if (timeoutMs !== undefined)
        timers.push(setTimeout(expire, timeoutMs));
    const exited = new Promise((done, fail) => {
        child.on("error", (error) => fail(startFailure(command, error)));
        child.on("exit", () => {
            if (stopping && !sharesTerminal)
                kill();
            if (child.stdout?.isPaused())
                return;
            // setImmediate lets pending output be read first, however long the event loop was busy.
            timers.push(setTimeout(() => setImmediate(releasePipes), pipeGraceMs));
        });
        child.on("close", (code, signal) => {
            if (_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.aborted)
                fail(_cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.reason);
            else
                done({ code, signal, timedOut });
        });
    }).finally(() => {
        _cancel_js__WEBPACK_IMPORTED_MODULE_3__/* .cancellation */ .WN.removeEventListener("abort", cancel);
        timers.forEach(clearTimeout);
    });
    return { child, exited, stop };
}
function startFailure(command, error) {
    const reason = (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .errorCode */ .CA)(error) === "ENOENT" ? "it, or its interpreter, was not found" : error.message;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`Cannot run ${command}: ${reason}.`);
}
/** Runs a program to its end. A non-zero exit is a result, not an error. */
async function run(command, args, options = {}) {
    const { input, onStdout, onStderr } = options;
    const stdin = input === undefined ? "ignore" : "pipe";
    const { child, exited } = start(command, args, { ...options, stdio: [stdin, "pipe", "pipe"] });
    // A program that exits before reading its input is judged by its exit status.
    child.stdin?.on("error", () => { });
    void Promise.resolve(input).then((given) => child.stdin?.end(given));
    const stdout = collect(child.stdout, onStdout);
    const stderr = collect(child.stderr, onStderr);
    const exit = await exited;
    const stdoutBytes = Buffer.concat(stdout);
    return {
        ...exit,
        stdoutBytes,
        get stdout() {
            return stdoutBytes.toString();
        },
        stderr: Buffer.concat(stderr).toString(),
    };
}
function collect(stream, listener) {
    const chunks = [];
    stream?.on("data", listener ?? ((chunk) => chunks.push(chunk)));
    return chunks;
}
/** Like `run`, but anything other than exit status 0 is an error that quotes the program. */
async function runChecked(command, args, options) {
    const completed = await run(command, args, options);
    if (completed.code === 0)
        return completed;
    const said = completed.stderr.trim().slice(-2000);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(command)} ${describeExit(completed)}${said ? `: ${said}` : "."}`);
}
/** Completes a sentence that starts with the program's name. */
function describeExit({ code, signal, timedOut }) {
    if (timedOut)
        return "ran out of time";
    return signal ? `was killed by ${signal}` : `exited with status ${code}`;
}
function isProgram(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function findProgram(name, searchPath = process.env.PATH ?? "") {
    const folders = searchPath.split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter).filter(Boolean);
    return folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, name)).find(isProgram);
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
