export const id = 891;
export const ids = [891];
export const modules = {

/***/ 4060:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ activeIn),
/* harmony export */   TV: () => (/* binding */ takesAnything),
/* harmony export */   wK: () => (/* binding */ namesLeadingOn)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7196);

/** How much of the code on either side decides whether a character is active. */
const context = 200;
/** Whether a value of any kind arrives whole there: Nix has escaped it for that place, or a trap can refer to it. */
function takesAnything({ value, reading }) {
    return reading.trapSpot !== undefined || (value.escaping !== undefined && value.escaping === reading.undoes);
}
/** The characters of `text` that are active where the value is read. */
function activeIn(text, { cut }, reading) {
    // What is left of a value that the script has cut is not known.
    if (cut === "part" || reading.takes?.(text))
        return [];
    const { code, index, active, atEnds } = reading;
    const before = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .filled */ .Bq)(code.slice(Math.max(0, index - context), index));
    const after = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .filled */ .Bq)(code.slice(index + 1, index + 1 + context));
    const pattern = new RegExp(active.source, `${active.flags}g`);
    const found = new Set();
    for (const piece of cut ? text.split(cut === "lines" ? "\n" : /[ \t\n]/) : [text]) {
        pattern.lastIndex = before.length;
        for (const match of (before + piece + after).matchAll(pattern))
            if (match.index < before.length + piece.length)
                found.add(match[0]);
        for (const character of atEnds?.exec(piece) ?? [])
            found.add(character);
    }
    return [...found];
}
/** The names in a value that lead bash on to a subscript, and so to a command, when it computes with them. */
function namesLeadingOn(text, environment, seen = new Set()) {
    return (text.match(/[A-Za-z_]\w*/g) ?? []).filter((name) => {
        const held = Object.hasOwn(environment, name) && !seen.has(name) ? (environment[name] ?? "") : "";
        return held.includes("[") || namesLeadingOn(held, environment, seen.add(name)).length > 0;
    });
}


/***/ }),

/***/ 7196:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ filled),
/* harmony export */   L5: () => (/* binding */ unknown),
/* harmony export */   N7: () => (/* binding */ relayed),
/* harmony export */   OA: () => (/* binding */ fields),
/* harmony export */   Ul: () => (/* binding */ concatenations),
/* harmony export */   Vt: () => (/* binding */ outlined),
/* harmony export */   a4: () => (/* binding */ hasValue),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   fQ: () => (/* binding */ narrowed),
/* harmony export */   m6: () => (/* binding */ readAt),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   vj: () => (/* binding */ combinations)
/* harmony export */ });
/** The value once a place has read it. */
function readAt({ undoes }, value) {
    return undoes && undoes === value.escaping ? { ...value, text: value.unescaped, escaping: undefined } : value;
}
function textOf(chars, at = 0) {
    return chars.split("").map((char) => ({ char, at }));
}
/** Stands for what the script's text does not show. */
const unknown = textOf("_");
function outlined(text) {
    return text.map(({ char }) => char).join("");
}
/** With the values in their holes, where they are known. */
function filled(text) {
    return text.map(({ char, value }) => value?.text ?? char).join("");
}
function hasValue(text) {
    return text.some(({ value }) => value);
}
function joined(texts, between = " ") {
    return texts.flatMap((text, index) => (index > 0 ? [...textOf(between), ...text] : text));
}
function relayed(text, cut) {
    return text.map((cell) => {
        const { value } = cell;
        return value
            ? { ...cell, value: { ...value, isRelayed: true, cut: value.cut === "part" ? "part" : (cut ?? value.cut) } }
            : cell;
    });
}
/** The arguments that a text with separators stands for. */
function fields(text) {
    const found = [[]];
    for (const cell of text) {
        if (cell.separates)
            found.push([]);
        else
            found.at(-1)?.push(cell);
    }
    return found.length > 1 ? found.filter(({ length }) => length > 0) : found;
}
/** Bounds the work on a script whose variables are set over and over. */
const maxChoices = 64;
/** Where a variable may hold one of several texts, those with a value matter, or else any one. */
function narrowed(choices) {
    const valued = new Map();
    for (const text of choices.filter(hasValue)) {
        valued.set(text.map(({ char, value }) => (value ? `\0${value.start}${value.cut}` : char)).join(""), text);
    }
    return valued.size > 0 ? [...valued.values()].slice(0, maxChoices) : choices.slice(-1);
}
/** The texts that come of putting one choice from each list after another. */
function concatenations(lists) {
    return combinations(lists).map((row) => row.flat());
}
/** Rows that take one choice from each list, so that every choice is in some row. */
function combinations(lists) {
    const length = lists.reduce((longest, list) => Math.max(longest, list.length), 1);
    return Array.from({ length }, (_, row) => lists.flatMap((list) => list.slice(row % list.length).slice(0, 1)));
}


/***/ }),

/***/ 8203:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ usesInOtherScript),
  N: () => (/* binding */ usesInScript)
});

// EXTERNAL MODULE: ./.build/shell/outline.js
var outline = __webpack_require__(509);
;// CONCATENATED MODULE: ./.build/nixsh/code/flow/assignments.js

const declaring = /^(?:declare|local|typeset|export|readonly)$/;
function functionAround(command) {
    return (0,outline/* compoundsAround */.Sy)(command).find((compound) => compound.function);
}
/** A builtin's arguments without its options. `valued` lists those that take a value. */
function operands(args, valued) {
    const takesValue = (word) => /^-[a-z]+$/i.test(word?.text ?? "") && valued.includes(word?.text.at(-1) ?? "");
    return args.filter((word, index) => !word.text.startsWith("-") && !takesValue(args[index - 1]));
}
/** The words that name what `read`, `mapfile` or `printf -v` sets. */
function namesSetBy(program, args) {
    if (program === "read")
        return operands(args, "dinNptu");
    if (program === "mapfile" || program === "readarray")
        return operands(args, "dnOsuCc");
    return program === "printf" && args[0]?.text === "-v" ? args.slice(1, 2) : [];
}
/** Which commands set each variable, and how it is declared. */
class Assignments {
    byName = new Map();
    declarations = new Map();
    constructor({ commands }) {
        for (const command of commands)
            this.read(command);
    }
    read(command) {
        const called = (0,outline/* invocation */.He)(command);
        const [program, args] = [(0,outline/* programName */.kX)(called[0]), called.slice(1)];
        const prefix = command.words.slice(0, command.words.length - called.length);
        const isLocal = /^(?:declare|local|typeset)$/.test(program) && !args.some(({ text }) => /^-\w*g/.test(text));
        const scope = isLocal ? functionAround(command) : undefined;
        const add = (name, from, replaces = true) => {
            const all = this.byName.get(name) ?? [];
            this.byName.set(name, all);
            all.push({ command, from, replaces, scope });
        };
        const declared = declaring.test(program) ? args : [];
        const flags = declared.flatMap(({ text }) => (text.startsWith("-") ? text : [])).join("");
        for (const word of [...prefix, ...declared]) {
            const [, name, subscript, sign] = /^(\w+)(\[.*?\])?(\+?=|$)/s.exec((0,outline/* unquoted */.qZ)(word)) ?? [];
            if (!name || !(declared.includes(word) || outline/* assignment */.mU.test(word.text)))
                continue;
            const isArray = subscript || word.parts.some(({ kind }) => kind === "list");
            if (flags || isArray)
                this.declarations.set(name, [
                    ...(this.declarations.get(name) ?? []),
                    { flags: flags + (isArray ? "a" : ""), scope },
                ]);
            if (sign)
                add(name, word, sign === "=" && !subscript && (!program || declared.includes(word)));
        }
        if ((program === "for" || program === "select") && args[0])
            add(args[0].text, "items");
        const names = namesSetBy(program, args);
        const splits = names.length > 1 || (program === "read" && args.some(({ text }) => /^-\w*a$/.test(text)));
        for (const name of names)
            add((0,outline/* unquoted */.qZ)(name), program === "printf" ? "printed" : splits ? "field" : "line");
    }
    /** Whether any declaration of `name` has that flag of `declare`, such as `i`. */
    has(name, flag) {
        return this.declarations.get(name)?.some(({ flags }) => flags.includes(flag)) ?? false;
    }
    /** Whether one that `command` can see has it. */
    isDeclared(name, flag, command) {
        const sees = (scope) => !scope || scope === functionAround(command);
        return this.declarations.get(name)?.some(({ flags, scope }) => flags.includes(flag) && sees(scope)) ?? false;
    }
    all(name) {
        return this.byName.get(name) ?? [];
    }
    get names() {
        return [...this.byName.keys()];
    }
    /** Those whose value `command` may see, and whether one of them has run for certain. `isLate` is for a trap's code. */
    seenBy(command, name, isLate) {
        const around = (0,outline/* compoundsAround */.Sy)(command);
        const own = around.find((compound) => compound.function);
        const isBefore = (other) => {
            const last = other.words.at(-1);
            return (last ? last.start + last.text.length : other.start) <= command.start;
        };
        const visible = this.all(name).filter(({ scope }) => !scope || own);
        const certain = visible.findLast(({ command: other, replaces }) => replaces &&
            isBefore(other) &&
            command.start < (other.reach?.end ?? 0) &&
            functionAround(other) === own &&
            !isLate);
        const from = certain?.command.start ?? -1;
        const loop = around.findLast(({ closer, start }) => closer === "done" && start > from);
        const seen = visible.filter(({ command: other, scope }) => {
            const home = functionAround(other);
            // Functions run in any order. A caller's locals are in sight too, but few scripts count on that.
            if (home !== own)
                return !scope && !certain?.scope && (home ? true : !certain);
            const runsEarlier = isBefore(other) || (loop && other.start < loop.end) || ((own || isLate) && !certain);
            return other.start >= from && runsEarlier;
        });
        return { seen, isCertain: certain !== undefined };
    }
}

// EXTERNAL MODULE: ./.build/shell/commands.js + 1 modules
var commands = __webpack_require__(7247);
// EXTERNAL MODULE: ./.build/nixsh/code/text.js
var code_text = __webpack_require__(7196);
;// CONCATENATED MODULE: ./.build/nixsh/code/flow/printing.js

const escapes = { n: "\n", t: "\t", "\\": "\\", '"': '"', "'": "'" };
/** What `echo` or `printf` prints. Undefined for any other program. */
function printed(program, args) {
    if (program === "printf") {
        const [format = [], ...rest] = (0,code_text/* filled */.Bq)(args[0] ?? []) === "--" ? args.slice(1) : args;
        return (0,code_text/* filled */.Bq)(format) === "-v" ? [] : formatted(unescaped(format), rest);
    }
    if (program !== "echo")
        return undefined;
    const flags = /^-[neE]+$/.exec((0,code_text/* filled */.Bq)(args[0] ?? []))?.[0] ?? "";
    const line = (0,code_text/* joined */.oR)(args.slice(flags ? 1 : 0));
    return [...(flags.includes("e") ? unescaped(line) : line), ...(0,code_text/* textOf */.b6)(flags.includes("n") ? "" : "\n")];
}
function replaced(text, pattern, replace) {
    const pieces = [];
    let at = 0;
    for (const { 0: found, index } of (0,code_text/* outlined */.Vt)(text).matchAll(pattern)) {
        pieces.push(text.slice(at, index), replace(found));
        at = index + found.length;
    }
    return [...pieces, text.slice(at)].flat();
}
function unescaped(text) {
    return replaced(text, /\\[nt\\"']/g, (found) => (0,code_text/* textOf */.b6)(escapes[found.slice(1)] ?? ""));
}
/** The format repeats until the arguments are used up. `%q` and the numbers give nothing that is active. */
function formatted(format, args) {
    const left = [...args];
    const convert = (found) => {
        if (found === "%%")
            return (0,code_text/* textOf */.b6)("%");
        const arg = left.shift() ?? [];
        if (!/[sb]$/.test(found))
            return (0,code_text/* textOf */.b6)("0");
        return found.includes(".") ? (0,code_text/* relayed */.N7)(arg, "part") : arg;
    };
    const rounds = [];
    do
        rounds.push(replaced(format, /%[-+ #\d.]*[a-z%]/gi, convert));
    while (left.length > 0 && left.length < args.length);
    return rounds.flat();
}

;// CONCATENATED MODULE: ./.build/nixsh/code/flow/streams.js



/** They print the lines that they read. */
const passing = /^(?:cat|tee|sort|uniq|head|tail|grep|envsubst)$/;
const standardInput = /^(?:-|\/dev\/stdin|\/dev\/fd\/0)$/;
/** Follows texts through pipes, here-documents and the files that a script writes. */
class Streams {
    script;
    inheritedInput;
    constructor(script, inheritedInput) {
        this.script = script;
        this.inheritedInput = inheritedInput;
    }
    /** What a command reads from standard input. A loop's input is for its `read`, and counts only with `readsLines`. */
    input(command, readsLines = false) {
        for (const reader of [command, ...(0,outline/* compoundsAround */.Sy)(command)]) {
            const { input, feeder } = reader;
            if ("closer" in reader && reader.closer === "done" && !readsLines)
                return [];
            if (!input && feeder)
                return this.output(feeder);
            if (!input)
                continue;
            return input.isFile ? this.named(input.word, command) : this.script.expand(input.word.parts, command);
        }
        return this.inheritedInput();
    }
    /** What is in the file that one of a command's arguments names. */
    file(name, command) {
        const path = (0,code_text/* filled */.Bq)(name);
        if (standardInput.test(path))
            return this.input(command);
        const word = command.words.find(({ parts }) => this.script.expand(parts, command).some((text) => (0,code_text/* filled */.Bq)(text) === path));
        return word ? this.named(word, command) : [];
    }
    /** Two words name the same file if they are spelled alike. */
    named(word, command) {
        const [part] = word.parts;
        if (part?.kind === "file")
            return this.outputOf(part.commands);
        const spelling = (other) => (0,outline/* unquoted */.qZ)(other).replace(/^\.\/|[{}]/g, "");
        const writes = (writer) => {
            const [program, ...args] = (0,outline/* invocation */.He)(writer);
            const files = [
                ...(typeof writer.output === "object" ? [writer.output] : []),
                ...((0,outline/* programName */.kX)(program) === "tee" ? args : []),
            ];
            return files.some((file) => spelling(file) === spelling(word));
        };
        const { commands, compounds } = this.script.outline;
        const writers = [...commands, ...compounds].filter((writer) => writer.start < command.start && writes(writer));
        return (0,code_text/* concatenations */.Ul)(writers.sort((a, b) => a.start - b.start).map((writer) => this.output(writer)));
    }
    /** What the commands print, one after another. */
    outputOf(commands) {
        return (0,code_text/* concatenations */.Ul)(commands.filter(({ output }) => !output).map((command) => this.output(command)));
    }
    output(command) {
        return this.script.once(command, () => {
            const compound = this.script.outline.compounds.find((other) => other === command);
            if (compound)
                return compound.function ? [[]] : this.outputOf(compound.body);
            return this.script
                .calls(command)
                .flatMap((call) => this.outputOfCall(call, command).map((text) => (0,code_text/* relayed */.N7)(text)));
        });
    }
    outputOfCall([first = [], ...args], command) {
        const program = (0,code_text/* filled */.Bq)(first).replace(/.*\//s, "");
        const body = this.script.functions.get(program)?.body;
        if (body)
            return this.outputOf(body);
        if (program === "" || program === "for")
            return [[]];
        const line = [...code_text/* unknown */.L5, ...(0,code_text/* textOf */.b6)("\n")];
        if (!passing.test(program))
            return [printed(program, args) ?? line];
        const files = program === "cat" ? args.filter((arg) => !/^-./.test((0,code_text/* filled */.Bq)(arg))) : [];
        const read = files.length > 0 ? files.map((name) => this.file(name, command)) : [this.input(command)];
        return (0,code_text/* concatenations */.Ul)(read).map((text) => (text.length > 0 ? text : line));
    }
}

;// CONCATENATED MODULE: ./.build/nixsh/code/flow/flow.js






const separator = { char: " ", at: 0, separates: true };
const holdsOptions = /^(?:\$\{?\w*(?:opt|arg|flag)\w*\}?|"\$\{\w*(?:opt|arg|flag)\w*\[@\]\}")$/i;
/** Bounds a variable that doubles with each assignment, and a chain of variables. */
const maxLength = 1 << 16;
const maxDepth = 100;
/** Follows values through a shell text: into words, variables, functions' arguments, pipes and files. */
class Flow {
    source;
    inherited;
    outline;
    assignments;
    functions;
    streams;
    known = new Map();
    depth = 0;
    constructor(source, inherited, outline) {
        this.source = source;
        this.inherited = inherited;
        this.outline = outline ?? (0,commands/* outlineShell */.h)((0,code_text/* outlined */.Vt)(source));
        this.assignments = new Assignments(this.outline);
        this.functions = new Map(this.outline.compounds.map((compound) => [compound.function, compound]));
        this.streams = new Streams(this, inherited.input);
    }
    /** Works each thing out once. One that depends on itself is unknown there. */
    once(key, work) {
        if (!this.known.has(key) && this.depth < maxDepth) {
            this.known.set(key, [code_text/* unknown */.L5]);
            this.depth++;
            this.known.set(key, work());
            this.depth--;
        }
        return this.known.get(key) ?? [code_text/* unknown */.L5];
    }
    /** The lists of arguments that a command may have, from its program on. */
    calls(command) {
        const choices = command.words.map(({ text, parts }) => this.expand(parts, command).map((arg) => {
            const [only, ...more] = holdsOptions.test(text) ? arg : [];
            return only && more.length === 0 ? [[{ ...only, isOptions: true }]] : (0,code_text/* fields */.OA)(arg);
        }));
        return (0,code_text/* combinations */.vj)(choices).map((words) => {
            const args = words.flat();
            return args.slice((0,outline/* programIndex */.Z4)(args.map(code_text/* filled */.Bq)));
        });
    }
    expand(parts, command) {
        return this.once(parts, () => (0,code_text/* concatenations */.Ul)(parts.map((part) => this.part(part, command))));
    }
    part(part, command) {
        switch (part.kind) {
            case "text":
                return [
                    part.text.split("").map((char, index) => {
                        const cell = this.source[part.start + index];
                        return cell?.char === char ? cell : { char, at: cell?.at ?? 0 };
                    }),
                ];
            case "parameter":
                return this.parameter(part, command);
            case "list":
                return (0,code_text/* combinations */.vj)(part.items.map((item) => this.items(item, command))).map((row) => row.flatMap((item) => [...item, separator]));
            case "output":
                return this.streams
                    .outputOf(part.commands)
                    .map((text) => text.slice(0, text.findLastIndex(({ char }) => char !== "\n") + 1));
            case "file":
                return [(0,code_text/* textOf */.b6)(`/dev/fd/${part.start}`)];
            default:
                return [(0,code_text/* textOf */.b6)("0")];
        }
    }
    parameter(parameter, command) {
        const choices = this.operated(parameter, command);
        if (parameter.isQuoted)
            return parameter.name === "*" ? choices.map((text) => (0,code_text/* joined */.oR)((0,code_text/* fields */.OA)(text))) : choices;
        return choices.map((text) => text.map((cell) => (/\s/.test(cell.char) ? { ...cell, separates: true } : cell)));
    }
    operated({ name, subscript, start, end, operator, operand }, command) {
        const own = () => this.variable(name, command, start, end).map((text) => flow_element(text, subscript));
        if (/^(?::?\?|[,^])?$/.test(operator))
            return own();
        if (/[-=]$/.test(operator))
            return (0,code_text/* narrowed */.fQ)([...own(), ...this.expand(operand, command)]).map((text) => (0,code_text/* relayed */.N7)(text));
        if (operator.endsWith("+"))
            return this.expand(operand, command);
        if (/^[%:]$/.test(operator) || (operator === "#" && operand.length > 0))
            return own().map((text) => (0,code_text/* relayed */.N7)(text, "part"));
        if (operator !== "/")
            return [code_text/* unknown */.L5];
        // A replacement may well be there to make the value safe, so only what it puts in is followed.
        const added = (text) => text.slice((0,code_text/* outlined */.Vt)(text).indexOf("/", 1) + 1).filter(({ value }) => value);
        return this.expand(operand, command).map((text) => [...code_text/* unknown */.L5, ...(0,code_text/* relayed */.N7)(added(text))]);
    }
    /** What a variable may hold where this text reads it, from `start` to `end`. */
    variable(name, command, start, end) {
        return this.variableAt(name, command, this.source[start]?.at ?? 0, (this.source[end - 1]?.at ?? 0) + 1);
    }
    /** The same, with offsets in the script's own text. `isLate` is for code that runs at any time after `command`. */
    variableAt(name, command, start, end, isLate = false) {
        if (/^(?:[1-9]\d*|[@*])$/.test(name))
            return this.argument(name, command);
        const { seen, isCertain } = this.assignments.seenBy(command, name, isLate);
        const outer = isCertain ? [] : this.inherited.variable(name, start, end);
        const choices = (0,code_text/* narrowed */.fQ)([...outer, ...seen.flatMap((assignment) => this.assigned(name, assignment))]);
        return choices.length > 0 ? choices : [name === "BASH" || name === "SHELL" ? (0,code_text/* textOf */.b6)("bash") : code_text/* unknown */.L5];
    }
    assigned(name, assignment) {
        return this.once(assignment, () => this.given(name, assignment).map((text) => (0,code_text/* relayed */.N7)(text.length > maxLength ? text.filter(({ value }) => value).slice(0, maxLength) : text)));
    }
    given(name, { command, from }) {
        const args = (0,outline/* invocation */.He)(command).slice(1);
        if (from === "items")
            return args.slice(2).flatMap((word) => this.items(word, command).flatMap(code_text/* fields */.OA));
        if (from === "printed")
            return this.calls(command).map((call) => printed("printf", call.slice(3)) ?? code_text/* unknown */.L5);
        if (typeof from === "string") {
            const cut = from === "line" ? "lines" : this.splitting;
            return this.streams.input(command, true).map((text) => (0,code_text/* relayed */.N7)(text.filter(({ char }) => char !== "\n"), cut));
        }
        const isList = from.parts.some(({ kind }) => kind === "list");
        const texts = this.expand(from.parts, command).map((text) => {
            const rest = text.slice((0,code_text/* outlined */.Vt)(text).indexOf("=") + 1);
            return isList ? rest : rest.map((cell) => (cell.separates ? { char: cell.char, at: cell.at } : cell));
        });
        if (/^\w+\[/.test(from.text))
            return texts.map((text) => (0,code_text/* relayed */.N7)(text, "part"));
        if (!/^\w+\+=/.test(from.text))
            return texts;
        return (0,code_text/* concatenations */.Ul)([this.variable(name, command, from.start, from.start + name.length), texts]);
    }
    /** Where a script sets IFS, there is no telling what its words are. */
    get splitting() {
        return this.assignments.all("IFS").some(({ from }) => typeof from !== "string" && from.text !== "IFS=")
            ? "part"
            : "words";
    }
    /** A word in a list, where the shell splits what an unquoted expansion gives. */
    items({ parts }, command) {
        const splits = parts.some((part) => (part.kind === "parameter" ? !part.isQuoted : part.kind === "output"));
        return this.expand(parts, command).map((text) => (splits ? (0,code_text/* relayed */.N7)(text, this.splitting) : text));
    }
    argument(name, command) {
        const own = functionAround(command);
        const { commands } = this.outline;
        const shifts = commands.filter(({ words, start }) => words[0]?.text === "shift" && start > (own?.start ?? 0) && start < command.start);
        if (!own || shifts.some(({ parent }) => parent !== own))
            return [code_text/* unknown */.L5];
        const shifted = shifts.reduce((sum, { words }) => sum + Number(words[1]?.text ?? 1), 0);
        const callers = commands.filter((caller) => (0,outline/* programName */.kX)((0,outline/* invocation */.He)(caller)[0]) === own.function);
        const passed = this.once(own, () => (0,code_text/* narrowed */.fQ)(callers.flatMap((caller) => this.calls(caller).map((call) => (0,code_text/* relayed */.N7)(call.flatMap((arg) => [...(arg.length > 0 ? arg : code_text/* unknown */.L5), separator]))))));
        const choices = passed.map((call) => {
            const args = (0,code_text/* fields */.OA)(call).slice(shifted + 1);
            return /\d/.test(name) ? (args[Number(name) - 1] ?? code_text/* unknown */.L5) : args.flatMap((arg) => [...arg, separator]);
        });
        return choices.length > 0 ? (0,code_text/* narrowed */.fQ)(choices) : [code_text/* unknown */.L5];
    }
}
/** One item of an array. With a subscript that is no number, there is no telling which. */
function flow_element(array, subscript) {
    if (subscript === undefined || /^[@*]$/.test(subscript))
        return array;
    return /^\d+$/.test(subscript)
        ? ((0,code_text/* fields */.OA)(array)[Number(subscript)] ?? code_text/* unknown */.L5)
        : (0,code_text/* relayed */.N7)((0,code_text/* joined */.oR)((0,code_text/* fields */.OA)(array)), "part");
}

;// CONCATENATED MODULE: ./.build/nixsh/code/builtins.js




const asNumber = {
    where: "where bash computes a number",
    advice: `Keep only its digits first, as in n=\${NAME//[^0-9]/}, or compare it with [ "$NAME" -gt 3 ].`,
};
const asName = {
    where: "where bash takes the name of a variable",
    advice: `Use it as the key of an array from declare -A instead, as in table["$NAME"].`,
};
const asExpansion = {
    where: "where bash expands it once more",
    advice: `Let bash expand it once instead: write '$NAME' in single quotes.`,
};
/** Numbers, sums and names pass. */
const number = {
    active: /[^\w\s#+*/%().,:<>-]|\+\+|(?<=[A-Za-z_])--|--(?=[A-Za-z_])|(?<=[\w.])\s+(?=\w)/,
    evaluatesNames: true,
};
/** A script may well test a variable before it computes with it, so only what runs or assigns is held against it. */
const heldNumber = { active: /[$`]|(?<=\w)\[|(?<=\w\s*[-+*/%&|^]?)=(?!=)/, evaluatesNames: true };
/** Bash keeps these as numbers, or expands them when it uses them. */
const numeric = /^(?:RANDOM|SRANDOM|OPTIND|SECONDS|HISTCMD)$/;
const prompting = /^(?:PS4|BASH_ENV)$/;
const builtins_name = { active: /[[\]$`]/ };
const key = { active: /[[\]$`"'\\]/ };
const expansion = { active: /[$`\\]|[<>]\(/ };
const nameRead = /(?<![\w#\0])([A-Za-z_]\w*)(?![\w\0]|\s*=[^=])(?=(\[[^\]]*\])?)/g;
const numericTest = /^-(?:eq|ne|lt|le|gt|ge)$/;
/** Everything in a shell text that bash evaluates as a number or a name. */
function* evaluatedIn(flow) {
    const { computations, parameters, commands } = flow.outline;
    for (const computation of computations) {
        const { parts, command, start, array } = computation;
        // The subscript of an associative array is a string, and an array from another file may be one.
        if (array !== undefined && flow.assignments.has(array, "A"))
            continue;
        if (array !== undefined && !flow.assignments.has(array, "a"))
            yield* builtins_all(flow.expand(parts, command), command, asNumber, builtins_name);
        else
            yield* numbers(flow, flow.expand(parts, command), command, start);
    }
    for (const { part, command } of parameters) {
        if (part.operator !== "!" && part.operator !== "@P")
            continue;
        const texts = flow.variable(part.name, command, part.start, part.end);
        yield* part.operator === "!" ? builtins_all(texts, command, asName, builtins_name) : builtins_all(texts, command, asExpansion, expansion);
    }
    for (const command of commands)
        yield* inArguments(flow, command);
    for (const variable of flow.assignments.names) {
        for (const assignment of flow.assignments.all(variable)) {
            const { command } = assignment;
            const has = (flag) => flow.assignments.isDeclared(variable, flag, command);
            if (has("i") || numeric.test(variable))
                yield* numbers(flow, flow.assigned(variable, assignment), command, command.start);
            else if (has("n"))
                yield* builtins_all(flow.assigned(variable, assignment), command, asName, builtins_name);
            else if (prompting.test(variable))
                yield* builtins_all(flow.assigned(variable, assignment), command, asExpansion, expansion);
        }
    }
}
function builtins_all(texts, command, reader, place) {
    return texts.map((text) => ({ text, command, reader, placeAt: () => place }));
}
function* inArguments(flow, command) {
    const [first, ...args] = (0,outline/* invocation */.He)(command);
    const program = (0,outline/* programName */.kX)(first);
    const expanded = (words) => words.flatMap(({ parts }) => flow.expand(parts, command));
    const following = (option) => args.filter((_, index) => option.test(args[index - 1]?.text ?? ""));
    const names = [...namesSetBy(program, args), ...(program === "unset" ? operands(args, "") : [])];
    if (/^(?:\[\[?|test)$/.test(program))
        names.push(...following(/^-v$/));
    if (program === "wait")
        names.push(...following(/^-\w*p$/));
    yield* builtins_all(expanded(names), command, asName, builtins_name);
    if (program === "compgen")
        yield* builtins_all(expanded(following(/^-W$/)), command, asExpansion, expansion);
    if (program === "let")
        yield* numbers(flow, expanded(args), command, command.start);
    if (program === "[[") {
        const sides = args.filter((_, index) => [args[index - 1], args[index + 1]].some((other) => numericTest.test(other?.text ?? "")));
        yield* numbers(flow, expanded(sides), command, command.start);
    }
    if (!declaring.test(program))
        return;
    for (const word of operands(args, "")) {
        for (const text of expanded([word])) {
            const [left = ""] = (0,code_text/* outlined */.Vt)(text).split("=");
            if (program !== "export" && program !== "readonly")
                yield* builtins_all([text.slice(0, left.length)], command, asName, builtins_name);
            // For an array, a quoted value in parentheses is read as a list of words.
            const right = text.slice(left.length + 1);
            const isArray = [..."aA"].some((flag) => flow.assignments.isDeclared(left, flag, command));
            if (!isArray || word.parts.some(({ kind }) => kind === "list") || /^\w+\[/.test(word.text))
                continue;
            if (right[0]?.char === "(")
                yield* builtins_all([right], command, asExpansion, expansion);
            else
                yield* builtins_all([right.slice(0, 1)], command, asExpansion, { active: /^\(/ });
        }
    }
}
/** The texts, and what the variables that they name hold, as bash evaluates those too. */
function* numbers(flow, texts, command, start, seen = new Set()) {
    for (const text of texts) {
        const keys = [];
        const isInKey = (index) => keys.some(([from, to]) => from <= index && index < to);
        for (const { 1: variable = "", 2: subscript = "", index } of (0,code_text/* outlined */.Vt)(text).matchAll(nameRead)) {
            const end = index + variable.length;
            if (isInKey(index))
                continue;
            if (subscript && flow.assignments.has(variable, "A"))
                keys.push([end, end + subscript.length]);
            if (seen.has(variable) || seen.size > 100)
                continue;
            seen.add(variable);
            const held = flow.variableAt(variable, command, text[index]?.at ?? start, (text[end - 1]?.at ?? start) + 1);
            const items = held.map((other) => (0,code_text/* relayed */.N7)(flow_element(other, subscript.slice(1, -1) || undefined)));
            yield* numbers(flow, items, command, start, seen);
        }
        const placeAt = (index) => isInKey(index) ? key : text[index]?.value?.isRelayed ? heldNumber : number;
        if ((0,code_text/* hasValue */.a4)(text))
            yield { text, command, reader: asNumber, placeAt };
    }
}

// EXTERNAL MODULE: ./.build/system/shebang.js
var shebang = __webpack_require__(7282);
;// CONCATENATED MODULE: ./.build/nixsh/code/arguments.js

const times = (list, option) => list?.split(" ").filter((listed) => listed === option).length ?? 0;
/** The options in one argument, and where the value of the last starts in it, if it is attached. */
function optionsIn(arg, program) {
    const takesValue = (option) => [program.code, program.file, program.valued].some((list) => times(list, option) > 0);
    const equals = arg.startsWith("--") ? arg.indexOf("=") : -1;
    if (equals > 0)
        return { options: [arg.slice(0, equals)], attached: equals + 1 };
    if (arg.startsWith("--") || takesValue(arg) || program.operands === "each")
        return { options: [arg] };
    const options = [];
    for (let at = 1; at < arg.length; at++) {
        const option = `${arg[0]}${arg[at]}`;
        options.push(option);
        // A shell's `-o` takes the next argument, wherever it stands in the word.
        if (takesValue(option) && program.switches)
            return { options: [...arg.slice(1)].map((flag) => `-${flag}`).concat(option) };
        if (times(program.suffixed, option) || (takesValue(option) && at + 1 < arg.length))
            return { options, attached: at + 1 };
    }
    return { options };
}
/** Reads a program's arguments as getopt does. */
function sourcesOf(program, args) {
    const { after = 0, operands: kind } = program;
    const [options, code, files, operands] = [new Set(), [], [], []];
    // Most programs take options anywhere. After these many operands, the rest belong to a command or a script.
    const ownOperands = kind === "script" || kind === "joined" || kind === "none" ? after : Infinity;
    const left = [...args];
    let isOver = false;
    for (let arg = left.shift(); arg; arg = left.shift()) {
        // Taken for an operand, it would put every later one in the wrong place.
        if (arg[0]?.isOptions && program.valued && operands.length === 0 && left.length > 0 && !options.has("-c"))
            continue;
        const spelled = /^-\w+$/.test((0,code_text/* filled */.Bq)(arg)) ? (0,code_text/* filled */.Bq)(arg) : (0,code_text/* outlined */.Vt)(arg);
        if (isOver || operands.length > ownOperands || !/^(?:-.|\+[oO]$)/s.test(spelled)) {
            // BSD's `sed -i ''` has an empty argument before the code.
            if (arg.length > 0 && (operands.length > 0 || !times(program.verbs, spelled)))
                operands.push(arg);
            continue;
        }
        isOver = spelled === "--";
        const { options: found, attached } = optionsIn(spelled, program);
        for (const option of found)
            options.add(option);
        const last = found.at(-1) ?? "";
        const into = times(program.code, last) ? code : times(program.file, last) ? files : undefined;
        // In `node -p -e CODE`, the code is the second option's.
        const count = into ? Number(!times(program.code, (0,code_text/* outlined */.Vt)(left[0] ?? []))) : times(program.valued, last);
        const values = attached === undefined ? left.splice(0, count) : [arg.slice(attached)];
        into?.push(...values);
        if (found.some((option) => times(program.last, option)))
            return { options, code, files, isExplicit: true };
    }
    const rest = operands.slice(after);
    const input = (0,code_text/* textOf */.b6)("-");
    if (code.length + files.length > 0) {
        // Several `-e` make one program, a line each.
        return { options, code: code.length > 0 ? [(0,code_text/* joined */.oR)(code, "\n")] : [], files, isExplicit: code.length > 0 };
    }
    const from = (texts, names, isExplicit = false) => ({
        options,
        code: texts,
        files: names,
        isExplicit,
    });
    if ([...options].some((option) => times(program.switches, option)))
        return from(rest.slice(0, 1), [], true);
    if (kind === "none")
        return from([], []);
    if (kind === "first")
        return from(rest.slice(0, 1), []);
    if (kind === "data" || rest.length === 0 || (program.switches && options.has("-s")))
        return from([], [input]);
    return kind === "script" ? from([], rest.slice(0, 1)) : from(kind === "each" ? rest : [(0,code_text/* joined */.oR)(rest)], []);
}

;// CONCATENATED MODULE: ./.build/nixsh/code/languages/scanner.js

/** Any ASCII character but letters, digits and `_@%+=:,./-`. */
const special = /[^\w@%+=:,./\-\u0080-\uffff]/;
/** After a backslash, even a letter means something. */
const escaped = { active: /[\s\S]/ };
const maxNesting = 100;
/** Finds the place of each hole in a program's code. */
class Scanner {
    text;
    language;
    places = new Map();
    at = 0;
    depth = 0;
    constructor(text, language) {
        this.text = text;
        this.language = language;
    }
    /** Steps over `pattern`, which must be sticky, if it stands here. */
    accept(pattern) {
        pattern.lastIndex = this.at;
        const found = pattern.exec(this.text);
        this.at += found?.[0].length ?? 0;
        return found;
    }
    /** Reads code up to the bracket that closes `opener`, or to the end. */
    code(opener) {
        const closer = opener === "(" ? ")" : "}";
        for (let open = 1; this.at < this.text.length && open > 0;) {
            if (this.rule())
                continue;
            if (opener)
                open += Number(this.text[this.at] === opener) - Number(this.text[this.at] === closer);
            if (!this.accept(this.language.name ?? /\w+/y))
                this.step(this.language.bare);
        }
    }
    rule() {
        for (const [pattern, read] of this.language.rules) {
            const found = this.accept(pattern);
            if (!found)
                continue;
            read(this, found);
            return true;
        }
        return false;
    }
    /** Reads up to and including the closer. One that is never closed was misread, so its holes count as code. */
    literal(literal) {
        const { closer, opener, isVerbatim, hasBrackets, code } = literal;
        const { text, at: start } = this;
        for (let open = 1; this.at < text.length;) {
            const brackets = hasBrackets && this.accept(/\[\^?\]?(?:\[:\w+:\]|[^\]\n])*\]/y);
            const inner = !brackets && code && this.depth < maxNesting && this.accept(code);
            if (brackets)
                this.mark(brackets.index, this.language.bare);
            else if (inner)
                this.inner(inner[0].slice(-1));
            else if (!isVerbatim && this.accept(/\\/y))
                this.step(escaped);
            else {
                open += Number(text[this.at] === opener) - Number(text.startsWith(closer, this.at));
                if (open === 0) {
                    this.at += closer.length;
                    return;
                }
                this.step(literal);
            }
        }
        if (closer !== "\n")
            this.mark(start, this.language.bare);
    }
    inner(opener) {
        this.depth++;
        this.code(opener);
        this.depth--;
    }
    /** Gives another place to the holes from `start` up to here. */
    mark(start, place) {
        for (let at = start; at < this.at; at++)
            if (this.text[at] === outline/* hole */.fk)
                this.places.set(at, place);
    }
    step(place) {
        if (this.text[this.at] === outline/* hole */.fk)
            this.places.set(this.at, place);
        this.at++;
    }
}
/** Finds any of `characters`, and whatever the `patterns` find. */
function anyOf(characters, ...patterns) {
    const sources = patterns.flatMap((pattern) => (pattern ? pattern.source : []));
    return new RegExp([`[${characters.replace(/[\\\]^-]/g, "\\$&")}]`, ...sources].join("|"));
}
/** Finds each character of a token such as `${`, wherever a value supplies one of them. */
function token(text) {
    const chars = text.split("").map((char) => char.replace(/[^\w\n]/, "\\$&"));
    const splits = chars.map((char, at) => `(?<=${chars.slice(0, at).join("")})${char}(?=${chars.slice(at + 1).join("")})`);
    return new RegExp(splits.join("|"));
}

;// CONCATENATED MODULE: ./.build/nixsh/code/languages/rules.js


/** A plain value in bare code is a number or a name, which is what the script's author asked for. */
const bare = { active: special, takes: (value) => /^-?[\d.]+(?:, *-?[\d.]+)*$/.test(value) };
/** In a language whose literals are JSON's, a JSON value is data wherever it stands. */
function isJson(value) {
    try {
        JSON.parse(value);
        return true;
    }
    catch {
        return false;
    }
}
const notProse = /[^\w@%+=:,./ !?\u0080-\uffff-]/;
/** The calls that hand their string to a shell or an interpreter. */
const running = /(?<!\/\.)\b(?:system|popen|exec|execSync|eval|getoutput)\s*\(?\s*[a-z]?["'`]+$/i;
/** A slash after an operand divides. */
const regexStart = /(?<=(?:^|[(,=:[!&|?{};~\n]|\b(?:return|if|unless|and|or|not|when|split|grep))[ \t]*)\/(?![/*])/y;
/** A dot is left out, as it matches itself. */
const regexCharacters = "\\^$*+?()[]{}|\n";
const before = ({ text, at }) => text.slice(Math.max(0, at - 200), at);
const comment = (opening, ends = "\n\r") => [
    opening,
    (scanner) => scanner.literal({ closer: "\n", isVerbatim: true, active: anyOf(ends) }),
];
const blockComment = [
    /\/\*/y,
    (scanner) => scanner.literal({ closer: "*/", isVerbatim: true, active: anyOf("", token("*/"), token("/*")) }),
];
const regex = (closer, more = "") => ({
    closer,
    active: anyOf(regexCharacters + closer + more),
    hasBrackets: true,
    delimiter: closer,
});
/** `kind` gives the literal, and whether it is a command of itself, as one in backticks is. */
function string(opening, kind) {
    return [
        opening,
        (scanner, found) => {
            const [start, literal] = [scanner.at, kind(found)];
            const isCommand = literal.isCommand || running.test(before(scanner));
            scanner.literal(literal);
            if (isCommand)
                markCommand(scanner, start);
        },
    ];
}
/** The text from `start` on is code once more. That takes plain values, and prose between quotes of its own. */
function markCommand({ text, at, places }, start) {
    for (let index = text.indexOf(outline/* hole */.fk, start); index >= 0 && index < at; index = text.indexOf(outline/* hole */.fk, index + 1)) {
        const isQuoted = text.slice(start, index).replace(/"[^"]*"|'[^']*'|[^"']/g, "") !== "";
        places.set(index, { active: anyOf("", isQuoted ? notProse : special, places.get(index)?.active ?? false) });
    }
}

;// CONCATENATED MODULE: ./.build/nixsh/code/languages/general.js


const python = {
    bare: { ...bare, takes: isJson },
    rules: [
        comment(/#/y),
        string(/([rbfut]{0,2})('''|"""|'|")/iy, ([, prefix = "", closer = ""]) => {
            const [isRaw, isFormat, isBytes] = [/r/i.test(prefix), /[ft]/i.test(prefix), /b/i.test(prefix)];
            const ends = closer.length > 1 ? token(closer) : anyOf(`${closer}\n`);
            const backslash = isRaw ? /\\(?=["'])/ : /\\/;
            return {
                closer,
                active: anyOf(isFormat ? "\r{}" : "\r", ends, backslash, isBytes && /[^\0-\x7f]/),
                code: isFormat ? /(?<=[^{](?:\{\{)*)\{(?!\{)/y : undefined,
                undoes: !prefix && closer === '"' ? "json" : undefined,
            };
        }),
    ],
};
const javascript = {
    bare: { ...bare, takes: isJson },
    rules: [
        comment(/\/\//y, "\n\r\u2028\u2029"),
        blockComment,
        string(/["']/y, ([closer]) => ({
            closer,
            active: anyOf(`${closer}\\\n\r`),
            undoes: closer === '"' ? "json" : undefined,
        })),
        string(/`/y, ([closer]) => ({ closer, active: anyOf("`\\\r", token("${")), code: /\$\{/y })),
        string(regexStart, () => regex("/", "\r\u2028\u2029")),
    ],
};
const nix = {
    bare: bare,
    name: /\w[\w'-]*/y,
    rules: [
        comment(/#/y),
        blockComment,
        string(/"/y, ([closer]) => ({ closer, active: anyOf('"\\\r', token("${")), code: /\$\{/y })),
        // Its escapes and its indentation are not followed, so all from here on counts as code.
        [/''[\s\S]*/y, (scanner, { index }) => scanner.mark(index, bare)],
    ],
};
/** A language that is not in the table takes plain values, and plain prose in what looks like a string. */
const unknownLanguage = {
    bare: bare,
    rules: [string(/["'](?=.*["'])/y, ([closer]) => ({ closer, active: notProse }))],
};

;// CONCATENATED MODULE: ./.build/nixsh/code/languages/perl-like.js


/** Where a command needs no parentheses and any sign can be a quote, as in `qx/id/`, it takes less. */
const word = { active: /[^\w.:-]|\b(?:qx|system|exec|eval|open|spawn)\b/ };
const pairs = { "(": ")", "[": "]", "{": "}", "<": ">" };
/** A string of Perl's or Ruby's, between delimiters of the author's choice. */
function delimited(opener, more, ...patterns) {
    const closer = pairs[opener] ?? opener;
    const active = anyOf(`\\${opener}${closer}${more}`, token("\r\n"), ...patterns);
    return { closer, opener: closer === opener ? undefined : opener, active, delimiter: closer };
}
/** Here-documents are not followed, so all from the first one on counts as code. */
const hereDocument = [/<<[~-]?["'A-Z_][\s\S]*/y, (scanner, { index }) => scanner.mark(index, word)];
/** A variable, or what would lengthen one that stands before the value. */
const perlVariable = /\$|@(?=[\w{$:])|(?<=[$@]\w*)[\w[{:'-]|(?<=\$\{\w+\})[[{]/;
const perlString = (opener, more = "") => ({
    ...delimited(opener, more, opener !== "'" && perlVariable),
    code: opener === "'" ? undefined : /@\{|\$\{(?!\w+\})/y,
});
const perl = {
    bare: word,
    rules: [
        [/[$@%](?:\w+|[#'"`/])|->\s*\w+|\{\s*\w+\s*\}/y, () => { }],
        comment(/#/y),
        hereDocument,
        [
            /(s|tr|y)([^\w\s\0=;)])/y,
            (scanner, [, operator, opener = ""]) => {
                scanner.literal(perlString(opener, operator === "s" ? regexCharacters : "-"));
                const second = (opener in pairs && scanner.accept(/\s*(\S)/y)?.[1]) || opener;
                const start = scanner.at;
                scanner.literal(perlString(second));
                if (scanner.accept(/[a-z]*e[a-z]*/y))
                    scanner.mark(start, word);
            },
        ],
        string(/(qq|qw|qr|qx|q|m)\s*([^\w\s\0=;)])/y, ([, operator, opener = ""]) => {
            if (operator === "q" || operator === "qw")
                return delimited(opener, operator === "qw" ? " \t\n" : "");
            return { ...perlString(opener, operator === "qq" ? "" : regexCharacters), isCommand: operator === "qx" };
        }),
        string(/["'`]/y, ([opener]) => ({ ...perlString(opener), isCommand: opener === "`" })),
        string(regexStart, () => perlString("/", regexCharacters)),
    ],
};
const rubyString = (opener, more = "") => ({
    ...delimited(opener, more, token("#{"), token("#$"), token("#@")),
    code: /#\{/y,
});
const ruby = {
    bare: word,
    rules: [
        [/\$['"`]/y, () => { }],
        comment(/#/y),
        hereDocument,
        string(/(?<![\w)\]])%([qQwWiIrx]?)([([{<|!/])/y, ([, kind = "", opener = ""]) => {
            const more = /[wi]/i.test(kind) ? " \t\n" : kind === "r" ? regexCharacters : "";
            return { ...(/[qwi]/.test(kind) ? delimited(opener, more) : rubyString(opener, more)), isCommand: kind === "x" };
        }),
        string(/'/y, () => delimited("'", "")),
        string(/["`]/y, ([opener]) => ({ ...rubyString(opener), isCommand: opener === "`" })),
        string(regexStart, () => rubyString("/", regexCharacters)),
    ],
};

;// CONCATENATED MODULE: ./.build/nixsh/code/languages/queries.js



const awk = {
    bare: bare,
    rules: [
        comment(/#/y),
        [
            /"/y,
            (scanner) => {
                const [start, lead] = [scanner.at, before(scanner)];
                const isReplacement = /\b(?:g?sub|gensub)\s*\((?:\/.*\/|"[^"]*"|\w+)\s*,[^,;)]*$/.test(lead);
                const isPattern = /(?:~|\b(?:g?sub|gensub)\s*\(|\bmatch\s*\([^,]*,)\s*"$/.test(lead);
                const more = (isReplacement ? "&" : "") + (isPattern ? regexCharacters : "") + (/printf\s*\(?\s*"$/.test(lead) ? "%" : "");
                scanner.literal({ closer: '"', active: anyOf(`"\\\n${more}`) });
                const isCommand = running.test(lead) || /(?<!\|)\|&?\s*"$/.test(lead) || scanner.accept(/\s*\|&?\s*getline/y);
                if (isCommand)
                    markCommand(scanner, start);
            },
        ],
        string(regexStart, () => regex("/")),
    ],
};
const jq = {
    bare: { active: anyOf("", special, /(?<![\w.$])(?:env|strenv|load\w*|import|include)\b/), takes: isJson },
    rules: [comment(/#/y), string(/"/y, ([closer]) => ({ closer, active: /["\\]/, code: /\\\(/y, undoes: "json" }))],
};
function sed(syntax) {
    // In the basic syntax the anchors are active only at the ends.
    const pattern = (closer) => syntax === "basic" ? { ...regex(closer), active: anyOf(`\\*[\n${closer}`), atEnds: /^\^|\$$/ } : regex(closer);
    return {
        // Addresses, flags and the commands that take no argument. The others read and write files or run commands.
        bare: { active: /[^\d,gIpdq]/, takes: (value) => /^(?:\/[\w.-]+\/[dp]?|s\/[\w.-]+\/[\w.-]*\/g?)$/.test(value) },
        name: /\w/y,
        rules: [
            comment(/#/y, "\n"),
            [/\/|\\(.)/y, (scanner, [, closer = "/"]) => scanner.literal(pattern(closer))],
            [
                /([sy])([^\n\0\\])/y,
                (scanner, [, command, closer = ""]) => {
                    const text = { closer, active: anyOf(`\\\n${closer}${command === "s" ? "&" : ""}`), delimiter: closer };
                    scanner.literal(command === "s" ? pattern(closer) : text);
                    const start = scanner.at;
                    scanner.literal(text);
                    if (scanner.accept(/[gpiImM\d]*(e?)[gpiImM\d]*/y)?.[1])
                        markCommand(scanner, start);
                },
            ],
            [
                /[aic][ \t]*(\\\n?)?/y,
                (scanner, [, backslash]) => {
                    const dropsBlanks = !backslash && scanner.text[scanner.at] === outline/* hole */.fk;
                    scanner.literal({ closer: "\n", active: /[\\\n]/, atEnds: dropsBlanks ? /^[ \t]/ : undefined });
                },
            ],
            comment(/[rRwW]/y, "\n"),
            [/e.*|[:btT][^;\n]*/y, (scanner, { index }) => scanner.mark(index, bare)],
        ],
    };
}
/** In MySQL's strings a backslash escapes, and elsewhere only in `E'…'`. */
function sql(dialect) {
    return {
        bare: { ...bare, active: anyOf("", special, token("--")) },
        rules: [
            comment(dialect === "mysql" ? /--\s|#/y : /--/y),
            blockComment,
            // The client's own commands have quoting of their own.
            [
                /(?:\\|(?<=^|\n)\.)[a-z!].*/iy,
                (scanner, { index }) => scanner.mark(index, { active: anyOf("", notProse, /(?<=(?:^|\n)[^'"\n]*) /) }),
            ],
            string(/(e?)(['"`])/iy, ([, prefix, closer = ""]) => {
                const isVerbatim = closer === "`" || (dialect === "standard" && !prefix);
                // The clients take the carriage return off a line's end.
                return { closer, isVerbatim, active: anyOf(closer + (isVerbatim ? "" : "\\"), token("\r\n"), token("$$")) };
            }),
        ],
    };
}

;// CONCATENATED MODULE: ./.build/nixsh/code/programs.js



const asArgument = (spelling) => `Pass it as an argument instead, as in ${spelling}.`;
const quoteForShell = `Quote it for that shell instead, as in "… $(printf %q "$NAME")".`;
const asParameter = (spelling) => `Pass it as a parameter instead, as in ${spelling}.`;
/** To cover another program, add a row here and in docs/nixsh.md. */
const programs = [
    {
        names: "sh bash dash ash ksh mksh zsh",
        language: "shell",
        switches: "-c",
        valued: "-o -O +o +O --rcfile --init-file",
        operands: "script",
        advice: asArgument(`PROGRAM -c '… "$1"' _ "$NAME"`),
        environment: '"$NAME"',
    },
    {
        names: "eval",
        language: "shell",
        operands: "joined",
        advice: `Let eval expand it instead, as in eval '… "$NAME"'.`,
    },
    {
        names: "trap",
        language: "shell",
        operands: "first",
        advice: `Let the trap expand it instead, as in trap '… "$NAME"' EXIT.`,
    },
    {
        names: "alias",
        language: "shell",
        operands: "each",
        advice: `Let the alias expand it instead, as in alias name='… "$NAME"'.`,
    },
    {
        names: "mapfile readarray",
        language: "shell",
        code: "-C",
        valued: "-c -d -n -O -s -u",
        operands: "none",
        advice: `Let the callback expand it instead, as in PROGRAM -C '… "$NAME"'.`,
    },
    {
        names: "source .",
        language: "shell",
        operands: "script",
        advice: `Let that code expand it instead: write '… "$NAME"' in single quotes.`,
    },
    {
        names: "ssh autossh",
        language: "shell",
        valued: "-B -b -c -D -E -e -F -I -i -J -L -l -m -O -o -P -p -Q -R -S -W -w",
        operands: "joined",
        after: 1,
        advice: quoteForShell,
    },
    {
        names: "su runuser",
        language: "shell",
        code: "-c --command --session-command",
        valued: "-s --shell -g --group -G --supp-group -w",
        last: "-u",
        operands: "data",
        advice: quoteForShell,
    },
    { names: "sg", language: "shell", operands: "first", after: 1, advice: quoteForShell },
    {
        names: "flock",
        language: "shell",
        code: "-c --command",
        valued: "-w --wait --timeout -E --conflict-exit-code",
        operands: "none",
        after: 1,
        advice: `Leave out -c instead, as in flock FILE COMMAND "$NAME".`,
    },
    { names: "script", language: "shell", code: "-c --command", operands: "none", after: 1, advice: quoteForShell },
    { names: "at batch", language: "shell", file: "-f", operands: "data", advice: quoteForShell },
    {
        names: "watch",
        language: "shell",
        valued: "-n --interval",
        last: "-x --exec",
        operands: "joined",
        advice: quoteForShell,
    },
    {
        names: "nix-shell",
        language: "shell",
        code: "--run --command",
        operands: "none",
        after: Infinity,
        advice: `Let that shell expand it instead, as in nix-shell --keep NAME --run '… "$NAME"'.`,
    },
    {
        names: "python pypy",
        language: python,
        code: "-c",
        valued: "-W -X",
        last: "-c -m",
        operands: "script",
        advice: asArgument(`PROGRAM -c 'import sys; … sys.argv[1]' "$NAME"`),
        environment: 'os.environ["NAME"]',
    },
    {
        names: "node nodejs bun",
        language: javascript,
        code: "-e --eval -p --print -pe",
        valued: "-r --require --import --input-type",
        operands: "script",
        advice: asArgument(`PROGRAM -e '… process.argv[1]' -- "$NAME"`),
        environment: "process.env.NAME",
    },
    {
        names: "perl",
        language: perl,
        code: "-e -E",
        valued: "-I",
        suffixed: "-i -M -m -F -x",
        operands: "script",
        advice: `Read it from the environment instead, as in perl -e '… $ENV{NAME}'.`,
        environment: "$ENV{NAME}",
    },
    {
        names: "ruby",
        language: ruby,
        code: "-e",
        valued: "-I -r -C -E",
        suffixed: "-i -F -x",
        operands: "script",
        advice: `Read it from the environment instead, as in ruby -e '… ENV["NAME"]'.`,
        environment: 'ENV["NAME"]',
    },
    {
        names: "awk gawk mawk nawk",
        language: awk,
        code: "-e --source",
        file: "-f --file -E",
        valued: "-v --assign -F --field-separator -i --include -l -W",
        operands: "first",
        advice: `Pass it as a variable instead, as in awk -v value="$NAME" '… value', or as ENVIRON["NAME"] to keep backslashes.`,
        environment: 'ENVIRON["NAME"]',
    },
    {
        names: "sed gsed gnused",
        language: (options) => sed(["-E", "-r", "--regexp-extended"].some((option) => options.has(option)) ? "extended" : "basic"),
        code: "-e --expression",
        file: "-f --file",
        valued: "-l --line-length",
        suffixed: "-i",
        operands: "first",
        advice: `sed takes no variables. Replace with bash instead, as in "\${text//OLD/"$NAME"}", or with awk and ENVIRON["NAME"].`,
    },
    {
        names: "jq gojq jaq",
        language: jq,
        file: "-f --from-file",
        valued: "--arg --arg --argjson --argjson --slurpfile --slurpfile --rawfile --rawfile --indent -L",
        operands: "first",
        advice: `Pass it as a variable instead, as in jq --arg value "$NAME" '… $value'.`,
        environment: "env.NAME",
    },
    {
        names: "yq",
        language: jq,
        code: "--expression",
        file: "--from-file",
        valued: "--arg --arg --argjson --argjson -o --output-format -p --input-format -I --indent",
        operands: "first",
        verbs: "e eval ea eval-all",
        advice: `Read it from the environment instead, as in yq '… strenv(NAME)', or env.NAME for the yq that wraps jq.`,
    },
    {
        names: "gh",
        language: jq,
        code: "-q --jq",
        operands: "none",
        after: Infinity,
        advice: `Read it from the environment instead, as in gh --jq '… env.NAME'.`,
    },
    {
        names: "nix nix-instantiate nix-build",
        language: nix,
        code: "-E --expr --apply",
        last: "-c --command",
        operands: "none",
        after: Infinity,
        advice: `Pass it with --argstr value "$NAME" instead, or read builtins.getEnv "NAME" with --impure.`,
    },
    {
        names: "psql",
        language: sql("standard"),
        code: "-c --command",
        file: "-f --file",
        valued: "-d -h -p -U -v --set --variable -o -P -F -R -L",
        operands: "data",
        advice: asParameter(`psql -v value="$NAME" <<< "… :'value'"`),
    },
    {
        names: "mysql mariadb",
        language: sql("mysql"),
        code: "-e --execute",
        valued: "-u -h -P -D -S",
        suffixed: "-p",
        operands: "data",
        advice: `Encode it instead, as in FROM_BASE64('$(printf %s "$NAME" | base64)').`,
    },
    {
        names: "sqlite duckdb",
        language: sql("standard"),
        valued: "-cmd -init -separator -newline -nullvalue -vfs",
        operands: "each",
        after: 1,
        advice: `Double its quotes instead, as in '$(printf %s "$NAME" | sed "s/'/''/g")'.`,
    },
];
const byName = new Map(programs.flatMap((program) => program.names.split(" ").map((name) => [name, program])));
function programNamed(path) {
    return byName.get(path.slice(path.lastIndexOf("/") + 1).replace(/(?<=[a-z])-?\d[\d.]*$/, ""));
}

;// CONCATENATED MODULE: ./.build/nixsh/code/handover.js





/** Builtins, and everyday words. Among another program's arguments they start nothing. */
const onlyFirst = /^(?:eval|trap|alias|mapfile|readarray|source|\.|at|batch|script|watch)$/;
/** Their arguments start nothing at all. */
const startsNothing = /^(?:echo|printf|for|case|\[\[?)$/;
/** After one of these, a word that names a program most likely starts it, as in `docker exec db psql`. */
const launching = /^(?:exec|run|--|-c|--command|-exec|busybox)$/;
/** A path outside the store, or what a variable hides. */
const mayBeWritten = /^(?!\/nix\/store\/).*\/|^_$/;
/** Any word of a command may name such a program, as any program may start another. */
function* codeOf(command, flow) {
    for (const given of flow.calls(command)) {
        const call = given.length === 0 && startsShell(command) ? [(0,code_text/* textOf */.b6)("sh")] : given;
        const words = call.map(code_text/* filled */.Bq);
        const [first = ""] = words;
        if (startsNothing.test(first))
            continue;
        if (call[0] && mayBeWritten.test(first))
            yield* writtenScripts(call[0], command, flow);
        const isFunction = flow.functions.has(first);
        for (const [index, word] of words.entries()) {
            // As in `nix run nixpkgs#jq`.
            const name = word.slice(Math.max(word.lastIndexOf("/"), words[index - 1] === "run" ? word.lastIndexOf("#") : -1) + 1);
            const program = onlyFirst.test(name) && (index > 0 || isFunction) ? undefined : programNamed(name);
            if (!program)
                continue;
            const args = call.slice(index + (words[index + 1] === "--" && word.includes("#") ? 2 : 1));
            const { options, code, files, isExplicit } = sourcesOf(program, args);
            for (const text of code) {
                if (index === 0 || isExplicit || looksLikeCode(text, args))
                    yield { name, program, options, code: text, isInput: false };
            }
            const isStarted = index === 0 ||
                isFunction ||
                first === (0,code_text/* outlined */.Vt)(code_text/* unknown */.L5) ||
                words.slice(0, index).some((other) => launching.test(other));
            for (const file of isStarted ? files : []) {
                for (const text of flow.streams.file(file, command))
                    yield { name, program, options, code: text, isInput: (0,code_text/* filled */.Bq)(file) === "-" };
            }
            // The rest of the words are that program's own.
            if (index === 0 && code.length > 0)
                break;
        }
    }
}
/** A file that the script wrote and now runs, in the language of its shebang. */
function* writtenScripts(file, command, flow) {
    for (const code of flow.streams.file(file, command).filter(code_text/* hasValue */.a4)) {
        const name = (0,shebang/* parseShebang */.A)((0,code_text/* outlined */.Vt)(code))?.name ?? "sh";
        const program = programNamed(name);
        if (program)
            yield { name, program, options: new Set(), code, isInput: false };
    }
}
/** As `sudo -i` does, with no command of its own. */
function startsShell(command) {
    const hasInput = [command, ...(0,outline/* compoundsAround */.Sy)(command)].some(({ input, feeder }) => input ?? feeder);
    return hasInput && command.words.some(({ text }) => text === "sudo" || text === "doas");
}
/** `apt install jq "$PACKAGE"` starts no jq. It takes an argument in which the value has code around it. */
function looksLikeCode(code, args) {
    const values = new Set(code.filter(({ value }) => value));
    return args.some((arg) => /[\s"'({]|^s\W/.test((0,code_text/* outlined */.Vt)(arg)) && arg.some((cell) => values.has(cell)));
}

;// CONCATENATED MODULE: ./.build/nixsh/code/languages/shell.js


/** What is active at a spot of another shell's code. */
function placeInShell(spot) {
    const { quoting = "none", role, document, inBackticks } = spot ?? {};
    const expands = "$`\\";
    const always = [
        !!inBackticks && /[`\\]/,
        !!document && token(`\n${(0,outline/* unquoted */.qZ)(document.delimiter)}\n`),
        !!document?.stripsTabs && /(?<=\n\t*)\t/,
    ];
    const afterDollar = /(?<=\$)[({[]/;
    if (quoting === "single")
        return { active: anyOf("'", ...always), undoes: inBackticks || document ? undefined : "shell" };
    if (quoting === "ansi")
        return { active: anyOf("'\\", ...always) };
    if (quoting === "comment")
        return { active: anyOf("\n", ...always) };
    if (quoting === "verbatim")
        return { active: anyOf("", ...always) };
    if (quoting === "none" || role)
        return { active: anyOf(` \t\n"&'()*;<>?[]{|}${expands}`, ...always), atEnds: /^[#~!]/ };
    return { active: anyOf(quoting === "double" ? `"${expands}` : expands, afterDollar, ...always) };
}

;// CONCATENATED MODULE: ./.build/nixsh/code/uses.js









const maxShells = 8;
const nothing = { variable: () => [], input: () => [] };
/** Every place where a shell script hands a value on as code, however many shells deep. */
function usesInScript(text, outline, variable) {
    const source = [...text];
    for (const { offset, quoting } of outline.spots) {
        const cell = source[offset];
        if (cell?.value && quoting === "single")
            source[offset] = { ...cell, value: (0,code_text/* readAt */.m6)({ undoes: "shell" }, cell.value) };
    }
    return [...usesIn(new Flow(source, { ...nothing, variable }, outline), 0)];
}
/** The same for a script that `interpreter` runs, where the whole text is code. */
function usesInOtherScript(text, interpreter) {
    const program = programNamed(interpreter);
    const reader = {
        where: `in this ${interpreter} script`,
        advice: `Read it from the environment instead, as ${program?.environment ?? "the variable NAME"}.`,
    };
    const language = program ? languageOf(program, new Set()) : unknownLanguage;
    return language === "shell" ? [...usesInShell(text, nothing, reader)] : usesInLanguage(text, language, reader);
}
function languageOf({ language }, options) {
    return typeof language === "function" ? language(options) : language;
}
function* usesIn(flow, depth) {
    const startOf = ({ start }) => flow.source[start]?.at ?? 0;
    for (const { text, command, reader, placeAt } of evaluatedIn(flow))
        yield* usesAt(text, placeAt, reader, startOf(command));
    for (const command of flow.outline.commands) {
        for (const { name, program, options, code, isInput } of codeOf(command, flow)) {
            const reader = { where: `in the code of ${name}`, advice: program.advice.replaceAll("PROGRAM", name) };
            const language = languageOf(program, options);
            if (language !== "shell") {
                yield* usesInLanguage(code, language, reader, startOf(command));
            }
            else if (depth < maxShells) {
                const inherited = {
                    variable: (variable, start, end) => flow.variableAt(variable, command, start, end, name === "trap"),
                    input: () => (isInput ? [] : flow.streams.input(command)),
                };
                for (const use of usesInShell(code, inherited, reader, name === "trap" && depth === 0, depth))
                    yield { ...use, command: startOf(command) };
            }
        }
    }
}
function usesInLanguage(code, language, reader, command = 0) {
    if (!(0,code_text/* hasValue */.a4)(code))
        return [];
    const scanner = new Scanner((0,code_text/* outlined */.Vt)(code), language);
    scanner.code();
    return usesAt(code, (index) => scanner.places.get(index) ?? language.bare, reader, command);
}
function usesAt(code, placeAt, reader, command) {
    return code.flatMap(({ value }, index) => value ? { value, reading: { ...placeAt(index), ...reader, code, index }, command } : []);
}
function* usesInShell(code, inherited, reader, isTrap = false, depth = 0) {
    const source = code.map(({ char, at, value }) => ({ char, at, value }));
    const flow = new Flow(source, inherited);
    const spots = new Map(flow.outline.spots.map((spot) => [spot.offset, spot]));
    const placeAt = (index) => {
        const spot = spots.get(index);
        const canRefer = isTrap && spot && !code[index]?.value?.isRelayed && takesReference(spot);
        return { ...placeInShell(spot), trapSpot: canRefer ? spot : undefined };
    };
    for (const use of usesAt(code, placeAt, reader, 0)) {
        yield use;
        const { value, reading } = use;
        const passed = { ...(0,code_text/* readAt */.m6)(reading, value), isRelayed: reading.trapSpot ? undefined : true };
        source[reading.index] = { char: outline/* hole */.fk, at: value.start, value: passed };
    }
    yield* usesIn(flow, depth + 1);
}
function takesReference({ quoting, role, command, offset }) {
    const [program] = (0,outline/* invocation */.He)(command);
    return (quoting !== "verbatim" &&
        (role === undefined || role === "operand" || role === "pattern") &&
        !(program?.text === outline/* hole */.fk && (0,outline/* covers */.hU)(program, offset)));
}


/***/ }),

/***/ 7662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ variableUse)
/* harmony export */ });
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7247);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(509);


/** Bash gives these a value even in an empty environment. */
const setByBash = /^(?:_|BASH\w*|COMP_\w+|COMPREPLY|COPROC(?:_PID)?|DIRSTACK|EPOCH\w+|E?UID|FUNCNAME|GROUPS|HISTCMD|HOSTNAME|(?:HOST|MACH|OS)TYPE|IFS|LINENO|MAPFILE|(?:OLD)?PWD|OPT(?:ARG|ERR|IND)|PATH|PIPESTATUS|PPID|PS4|READLINE_\w+|REPLY|S?RANDOM|SECONDS|SHELL(?:OPTS)?|SHLVL|TERM)$/;
const arithmeticName = /(?<![\w#$[{]|\0)(\+\+|--)?\s*\b([A-Za-z_]\w*)(?![\w\0])(?:\[[^\]]*\])?(?=\s*(\+\+|--|(?:[-+*/%&|^]|<<|>>)?=(?!=))?)/dg;
function variableUse(text) {
    const { commands, expansions, arithmetic } = (0,_commands_js__WEBPACK_IMPORTED_MODULE_0__/* .outlineShell */ .h)(text);
    const handled = new Set();
    const reads = [];
    let unknownFrom = Infinity;
    for (const { operator, ...read } of expansions) {
        const isTest = /[=+]/.test(operator) || /^:?-(?:""|'')?\}/.test(text.slice(read.end, read.end + 5));
        if (isTest)
            handled.add(read.name);
        else if (!operator.endsWith("-"))
            reads.push(read);
    }
    for (const command of commands) {
        const targets = targetsOf(command);
        const names = targets?.map((target) => /^[A-Za-z_]\w*(?=$|[[=]|\+=)/.exec(target)?.[0]);
        for (const name of names ?? [])
            if (name)
                handled.add(name);
        const isDynamic = targets?.some((target, index) => !names?.[index] && /[$`\0]/.test(target)) ?? true;
        if (isDynamic)
            unknownFrom = Math.min(unknownFrom, command.words[0]?.start ?? 0);
    }
    for (const [program, ...args] of commands.map(_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .invocation */ .He)) {
        for (const action of program?.text === "trap" ? args : []) {
            const trapped = variableUse(action.parts.map((part) => (part.kind === "text" ? part.text : _outline_js__WEBPACK_IMPORTED_MODULE_1__/* .hole */ .fk)).join(""));
            for (const name of trapped.handled)
                handled.add(name);
            if (trapped.unknownFrom < Infinity)
                unknownFrom = Math.min(unknownFrom, action.start);
        }
    }
    for (const expression of arithmetic)
        readArithmetic(expression, handled, reads);
    for (const [, name = ""] of text.matchAll(/\{(\w+)\}[<>]/g))
        handled.add(name);
    // A function that is defined earlier may be called later.
    const firstFunction = text.search(/^\s*(?:function\s|[\w:.-]+\s*\(\s*\))/m);
    if (unknownFrom < Infinity && firstFunction >= 0)
        unknownFrom = Math.min(unknownFrom, firstFunction);
    return {
        reads: reads.filter(({ name }) => !setByBash.test(name)).sort((a, b) => a.start - b.start),
        handled,
        unknownFrom,
    };
}
function readArithmetic({ text, start }, handled, reads) {
    // The words of a command or of an expansion inside are not variables.
    const isSimple = !/\$[({]|`/.test(text);
    for (const { 1: before, 2: name = "", 3: after, indices } of text.matchAll(arithmeticName)) {
        const [from = 0, to = 0] = indices?.[2] ?? [];
        if (before || after)
            handled.add(name);
        else if (isSimple)
            reads.push({ name, start: start + from, end: start + to });
    }
}
/** The words that name what a command sets. Undefined when it may set anything. */
function targetsOf(command) {
    const called = (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .invocation */ .He)(command);
    const prefix = command.words.slice(0, command.words.length - called.length);
    const [program = "", ...args] = called.map(_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .unquoted */ .qZ);
    const own = targetsOfBuiltin(program, args);
    return own && [...prefix.map(({ text }) => text).filter((text) => _outline_js__WEBPACK_IMPORTED_MODULE_1__/* .assignment */ .mU.test(text)), ...own];
}
function targetsOfBuiltin(program, args) {
    const after = (option) => args.filter((_, index) => option.test(args[index - 1] ?? ""));
    const operands = (takesValue) => args.filter((arg, index) => !arg.startsWith("-") && !takesValue.test(args[index - 1] ?? ""));
    switch (program) {
        case ".":
        case "source":
        case "eval":
            return undefined;
        case "for":
        case "select":
            return args.slice(0, 1);
        case "coproc":
            return args.slice(0, 1).flatMap((name) => [name, `${name}_PID`]);
        case "getopts":
            return args.slice(1, 2);
        case "read":
            return operands(/^-\w*[dinNptu]$/);
        case "mapfile":
        case "readarray":
            return operands(/^-\w*[dnOsuCc]$/);
        case "printf":
            return after(/^-v$/);
        case "wait":
            return after(/^-\w*p$/);
        case "let":
            return args.flatMap((arg) => arg.match(/[A-Za-z_]\w*/g) ?? []);
        case "export":
        case "readonly":
            // Without a value, these leave the variable as empty as it was.
            return args.filter((arg) => /[=$`]/.test(arg) || arg.includes(_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .hole */ .fk));
        case "declare":
        case "local":
        case "typeset":
            // A reference sets the variable that it names.
            return args.some((arg) => /^-\w*n/.test(arg)) ? args.flatMap((arg) => arg.split("=")) : [...args];
        default:
            return [];
    }
}


/***/ })

};
