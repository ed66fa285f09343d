export const id = 1580;
export const ids = [1580];
export const modules = {

/***/ 51580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ usesInOtherScript),
  D: () => (/* binding */ usesInShellScript)
});

// EXTERNAL MODULE: ./.build/shell/commands.js + 1 modules
var commands = __webpack_require__(67247);
// EXTERNAL MODULE: ./.build/shell/outline.js
var shell_outline = __webpack_require__(509);
;// CONCATENATED MODULE: ./.build/nixsh/code/flow/assignments.js

const declaring = /^(?:declare|local|typeset|export|readonly)$/;
function functionAround(command) {
    return (0,shell_outline/* compoundsAround */.Sy)(command).find((compound) => compound.function);
}
/** A builtin's arguments without its options. `valued` has the letters of those that take a value. */
function operands(args, valued) {
    const takesValue = (word) => /^-[a-z]+$/i.test(word?.text ?? "") && valued.includes(word?.text.at(-1) ?? "");
    return args.filter((word, index) => !word.text.startsWith("-") && !takesValue(args[index - 1]));
}
/** The variables that `read`, `mapfile` or `printf -v` fills, where the name is a word of its own. */
function namesFilledBy(program, args) {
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
            this.collect(command);
    }
    collect(command) {
        const called = (0,shell_outline/* invocation */.He)(command);
        const [program, args] = [(0,shell_outline/* programName */.kX)(called[0]), called.slice(1)];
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
            const [, name, subscript, sign] = /^(\w+)(\[.*?\])?(\+?=|$)/s.exec((0,shell_outline/* unquoted */.qZ)(word)) ?? [];
            if (!name || !(declared.includes(word) || shell_outline/* assignment */.mU.test(word.text)))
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
        const names = namesFilledBy(program, args);
        const splits = names.length > 1 || (program === "read" && args.some(({ text }) => /^-\w*a$/.test(text)));
        for (const name of names)
            add((0,shell_outline/* unquoted */.qZ)(name), program === "printf" ? "printed" : splits ? "field" : "line");
    }
    /** Whether any declaration of `name` has that flag of `declare`, such as `i`. */
    isDeclaredAnywhere(name, flag) {
        return this.declarations.get(name)?.some(({ flags }) => flags.includes(flag)) ?? false;
    }
    /** The same for the declarations that `command` can see. */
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
    /**
     * The assignments whose value `command` may read, and whether one of them has run for certain. That one hides those
     * before it: after `x=a; x=b; if \u2026; then x=c; fi`, they are b and c. A trap can fire anywhere, so it sees all.
     */
    seenBy(command, name, isTrap) {
        const around = (0,shell_outline/* compoundsAround */.Sy)(command);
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
            !isTrap);
        const from = certain?.command.start ?? -1;
        // The end of a loop feeds its start: in `x=a; while \u2026; do eval "$x"; x=b; done`, eval sees both.
        const loop = around.findLast(({ closer, start }) => closer === "done" && start > from);
        const seen = visible.filter(({ command: other, scope }) => {
            const otherFunction = functionAround(other);
            // Another function may run at any time. Its locals are left out: bash shows them to the functions that it calls,
            // but few scripts count on that.
            if (otherFunction !== own)
                return !scope && !certain?.scope && (otherFunction !== undefined || !certain);
            const runsEarlier = isBefore(other) || (loop && other.start < loop.end) || ((own || isTrap) && !certain);
            return other.start >= from && runsEarlier;
        });
        return { seen, isCertain: certain !== undefined };
    }
}

// EXTERNAL MODULE: ./.build/nixsh/code/traced-text.js
var traced_text = __webpack_require__(24670);
;// CONCATENATED MODULE: ./.build/nixsh/code/flow/printing.js
// What `echo` and `printf` print.

const escapes = { n: "\n", t: "\t" };
function echo(args) {
    const flags = /^-[neE]+$/.exec((0,traced_text/* withValues */.tV)(args[0] ?? []))?.[0] ?? "";
    const line = (0,traced_text/* joined */.oR)(args.slice(flags ? 1 : 0));
    return [...(flags.includes("e") ? unescaped(line) : line), ...(0,traced_text/* textOf */.b6)(flags.includes("n") ? "" : "\n")];
}
/** The format repeats until the arguments are used up. `%q` and `%d` give nothing that could become code. */
function printf(args) {
    const [format = [], ...left] = (0,traced_text/* withValues */.tV)(args[0] ?? []) === "--" ? args.slice(1) : args;
    if ((0,traced_text/* withValues */.tV)(format) === "-v")
        return [];
    const count = left.length;
    const convert = (conversion) => {
        if (conversion === "%%")
            return (0,traced_text/* textOf */.b6)("%");
        const arg = left.shift() ?? [];
        if (!/[sb]$/.test(conversion))
            return (0,traced_text/* textOf */.b6)("0");
        return conversion.includes(".") ? (0,traced_text/* indirect */.d7)(arg, "part") : arg;
    };
    const rounds = [];
    do
        rounds.push(replaced(unescaped(format), /%[-+ #\d.]*[a-z%]/gi, convert));
    while (left.length > 0 && left.length < count);
    return rounds.flat();
}
function unescaped(text) {
    return replaced(text, /\\[nt\\"']/g, ([, char = ""]) => (0,traced_text/* textOf */.b6)(escapes[char] ?? char));
}
function replaced(text, pattern, replace) {
    const pieces = [];
    let at = 0;
    for (const { 0: found, index } of (0,traced_text/* withHoles */.Sm)(text).matchAll(pattern)) {
        pieces.push(text.slice(at, index), replace(found));
        at = index + found.length;
    }
    return [...pieces, text.slice(at)].flat();
}

;// CONCATENATED MODULE: ./.build/nixsh/code/flow/streams.js



/** They print lines of their input unchanged. */
const passesInput = /^(?:cat|tee|sort|uniq|head|tail|grep|envsubst)$/;
const unknownLine = [...traced_text/* unknown */.L5, ...(0,traced_text/* textOf */.b6)("\n")];
const standardInput = /^(?:-|\/dev\/stdin|\/dev\/fd\/0)$/;
/** Follows texts through pipes, here-documents and the files that a script writes. */
class Streams {
    script;
    inheritedInput;
    constructor(script, inheritedInput) {
        this.script = script;
        this.inheritedInput = inheritedInput;
    }
    /**
     * What a command reads from standard input. In `\u2026 | while read x; do sh; done` the loop's input is meant for `read`,
     * which sets `readsLines`, and not for sh.
     */
    input(command, readsLines = false) {
        for (const reader of [command, ...(0,shell_outline/* compoundsAround */.Sy)(command)]) {
            const { input, feeder } = reader;
            if ("closer" in reader && reader.closer === "done" && !readsLines)
                return [];
            if (!input && feeder)
                return this.output(feeder);
            if (!input)
                continue;
            return input.isFile ? this.fileNamed(input.word, command) : this.script.expand(input.word.parts, command);
        }
        return this.inheritedInput();
    }
    /** What is in the file that one of a command's arguments names. */
    file(name, command) {
        const path = (0,traced_text/* withValues */.tV)(name);
        if (standardInput.test(path))
            return this.input(command);
        const word = command.words.find(({ parts }) => this.script.expand(parts, command).some((text) => (0,traced_text/* withValues */.tV)(text) === path));
        return word ? this.fileNamed(word, command) : [];
    }
    /**
     * All that the commands above write to a file, as any of them may have run. Two words name the same file if they are
     * spelled alike, so that `"$tmp"` needs no known value.
     */
    fileNamed(word, command) {
        const [part] = word.parts;
        if (part?.kind === "file")
            return this.outputOf(part.commands);
        const spelling = (other) => (0,shell_outline/* unquoted */.qZ)(other).replace(/^\.\/|[{}]/g, "");
        const writes = (writer) => {
            const [program, ...args] = (0,shell_outline/* invocation */.He)(writer);
            const files = [
                ...(typeof writer.output === "object" ? [writer.output] : []),
                ...((0,shell_outline/* programName */.kX)(program) === "tee" ? args : []),
            ];
            return files.some((file) => spelling(file) === spelling(word));
        };
        const { commands, compounds } = this.script.outline;
        const writers = [...commands, ...compounds].filter((writer) => writer.start < command.start && writes(writer));
        return (0,traced_text/* concatenations */.Ul)(writers.sort((a, b) => a.start - b.start).map((writer) => this.output(writer)));
    }
    /** What the commands print, one after another. */
    outputOf(commands) {
        return (0,traced_text/* concatenations */.Ul)(commands.filter(({ output }) => !output).map((command) => this.output(command)));
    }
    output(command) {
        return this.script.once(command, () => {
            const compound = this.script.outline.compounds.find((other) => other === command);
            if (compound)
                return compound.function ? [[]] : this.outputOf(compound.body);
            return this.script
                .calls(command)
                .flatMap((call) => this.outputOfCall(call, command).map((text) => (0,traced_text/* indirect */.d7)(text)));
        });
    }
    /** What a program prints, as far as its arguments and its input show it. */
    outputOfCall([first = [], ...args], command) {
        const program = (0,traced_text/* withValues */.tV)(first).replace(/.*\//s, "");
        const body = this.script.functions.get(program)?.body;
        if (body)
            return this.outputOf(body);
        if (program === "" || program === "for")
            return [[]];
        if (program === "echo")
            return [echo(args)];
        if (program === "printf")
            return [printf(args)];
        if (!passesInput.test(program))
            return [unknownLine];
        const files = program === "cat" ? args.filter((arg) => !/^-./.test((0,traced_text/* withValues */.tV)(arg))) : [];
        const read = files.length > 0 ? files.map((name) => this.file(name, command)) : [this.input(command)];
        return (0,traced_text/* concatenations */.Ul)(read).map((text) => (text.length > 0 ? text : unknownLine));
    }
}

;// CONCATENATED MODULE: ./.build/nixsh/code/flow/flow.js
// Works out what a word of a shell script may expand to, without running anything. It goes backwards: for
// `eval "$x"` it finds the assignments to x, expands their right sides in turn, and so on.





/** As `$SSH_OPTS` or `"${flags[@]}"`. */
const holdsOptions = /^(?:\$\{?\w*(?:opt|arg|flag)\w*\}?|"\$\{\w*(?:opt|arg|flag)\w*\[@\]\}")$/i;
/** Bounds a chain such as `a=$b; b=$c; \u2026`, so that the stack cannot overflow. */
const maxDepth = 100;
/** Follows values through the code of one shell: into words, variables, functions' arguments, pipes and files. */
class ValueFlow {
    source;
    outline;
    inherited;
    assignments;
    functions;
    streams;
    known = new Map();
    depth = 0;
    constructor(
    /** The code. The offsets of commands and words are offsets in this. */
    source, outline, inherited) {
        this.source = source;
        this.outline = outline;
        this.inherited = inherited;
        this.assignments = new Assignments(this.outline);
        this.functions = new Map(this.outline.compounds.map((compound) => [compound.function, compound]));
        this.streams = new Streams(this, inherited.input);
    }
    /**
     * Works out each word, assignment or output once. One that needs itself gets `unknown` for that part, as the inner
     * `$x` does in `while \u2026; do x="$x more"; done`. Going round such a circle again would refuse scripts that work:
     * `x=$(trim "$x")` would bring the values of all other calls of trim into x.
     */
    once(key, work) {
        if (!this.known.has(key) && this.depth < maxDepth) {
            this.known.set(key, [traced_text/* unknown */.L5]);
            this.depth++;
            this.known.set(key, work());
            this.depth--;
        }
        return this.known.get(key) ?? [traced_text/* unknown */.L5];
    }
    /** The argument lists that a command may have, from its program on: without `sudo`, `env A=1` and the like. */
    calls(command) {
        const choices = command.words.map(({ text, parts }) => this.expand(parts, command).map((arg) => {
            const [only, ...more] = holdsOptions.test(text) ? arg : [];
            return only && more.length === 0 ? [[{ ...only, isOptions: true }]] : (0,traced_text/* fields */.OA)(arg);
        }));
        return (0,traced_text/* combinations */.vj)(choices).map((words) => {
            const args = words.flat();
            return args.slice((0,shell_outline/* programIndex */.Z4)(args.map(traced_text/* withValues */.tV)));
        });
    }
    /** What the shell makes of a word. */
    expand(parts, command) {
        return this.once(parts, () => (0,traced_text/* concatenations */.Ul)(parts.map((part) => this.expandPart(part, command))));
    }
    expandPart(part, command) {
        switch (part.kind) {
            case "text":
                return [
                    part.text.split("").map((char, index) => {
                        const traced = this.source[part.start + index];
                        return traced?.char === char ? traced : { char, at: traced?.at ?? 0 };
                    }),
                ];
            case "parameter":
                return this.expandParameter(part, command);
            case "list":
                return (0,traced_text/* combinations */.vj)(part.items.map((item) => this.expandItem(item, command))).map(traced_text/* listOf */.c3);
            case "output":
                return this.streams
                    .outputOf(part.commands)
                    .map((text) => text.slice(0, text.findLastIndex(({ char }) => char !== "\n") + 1));
            case "file":
                return [(0,traced_text/* textOf */.b6)(`/dev/fd/${part.start}`)];
            default:
                return [(0,traced_text/* textOf */.b6)("0")];
        }
    }
    expandParameter(parameter, command) {
        const choices = this.applyOperator(parameter, command);
        if (parameter.isQuoted)
            return parameter.name === "*" ? choices.map((text) => (0,traced_text/* joined */.oR)((0,traced_text/* fields */.OA)(text))) : choices;
        // Without quotes, the shell splits it at blanks.
        return choices.map((text) => text.map((traced) => (/\s/.test(traced.char) ? { ...traced, separates: true } : traced)));
    }
    /** The operator is what follows the name, as `:-` in `${name:-default}`. */
    applyOperator({ name, subscript, start, end, operator, operand }, command) {
        const own = () => this.variable(name, command, start, end).map((text) => itemOf(text, subscript));
        if (/^(?::?\?|[,^])?$/.test(operator))
            return own();
        if (/[-=]$/.test(operator))
            return (0,traced_text/* narrowed */.fQ)([...own(), ...this.expand(operand, command)]).map((text) => (0,traced_text/* indirect */.d7)(text));
        if (operator.endsWith("+"))
            return this.expand(operand, command);
        if (/^[%:]$/.test(operator) || (operator === "#" && operand.length > 0))
            return own().map((text) => (0,traced_text/* indirect */.d7)(text, "part"));
        if (operator !== "/")
            return [traced_text/* unknown */.L5];
        // `${name/old/new}` may well be there to make the value safe, so only the values in `new` are followed.
        const added = (text) => text.slice((0,traced_text/* withHoles */.Sm)(text).indexOf("/", 1) + 1).filter(({ value }) => value);
        return this.expand(operand, command).map((text) => [...traced_text/* unknown */.L5, ...(0,traced_text/* indirect */.d7)(added(text))]);
    }
    /** What a variable may hold where this shell's code reads it, from `start` to `end`. */
    variable(name, command, start, end) {
        return this.variableAt(name, command, this.source[start]?.at ?? 0, (this.source[end - 1]?.at ?? 0) + 1);
    }
    /** The same, with offsets in the script's own text. The code of a trap runs at any time after `command`. */
    variableAt(name, command, start, end, isTrap = false) {
        if (/^(?:[1-9]\d*|[@*])$/.test(name))
            return this.argument(name, command);
        const { seen, isCertain } = this.assignments.seenBy(command, name, isTrap);
        const outer = isCertain ? [] : this.inherited.variable(name, start, end);
        const choices = (0,traced_text/* narrowed */.fQ)([...outer, ...seen.flatMap((assignment) => this.assigned(name, assignment))]);
        return choices.length > 0 ? choices : [name === "BASH" || name === "SHELL" ? (0,traced_text/* textOf */.b6)("bash") : traced_text/* unknown */.L5];
    }
    /** What one assignment may store. */
    assigned(name, assignment) {
        return this.once(assignment, () => this.rightSide(name, assignment).map((text) => (0,traced_text/* indirect */.d7)((0,traced_text/* shortened */.vI)(text))));
    }
    rightSide(name, { command, from }) {
        const args = (0,shell_outline/* invocation */.He)(command).slice(1);
        if (from === "items")
            return args.slice(2).flatMap((word) => this.expandItem(word, command).flatMap(traced_text/* fields */.OA));
        // The format follows `printf -v NAME`.
        if (from === "printed")
            return this.calls(command).map((call) => printf(call.slice(3)));
        if (typeof from === "string") {
            // Any line of the input may be the one that is read, so the variable gets them all.
            const cut = from === "line" ? "lines" : this.splitting;
            return this.streams.input(command, true).map((text) => (0,traced_text/* indirect */.d7)(text.filter(({ char }) => char !== "\n"), cut));
        }
        const isList = from.parts.some(({ kind }) => kind === "list");
        const texts = this.expand(from.parts, command).map((text) => {
            const rest = text.slice((0,traced_text/* withHoles */.Sm)(text).indexOf("=") + 1);
            // Unlike an argument, it is not split at blanks.
            return isList ? rest : rest.map((traced) => (traced.separates ? { char: traced.char, at: traced.at } : traced));
        });
        if (/^\w+\[/.test(from.text))
            return texts.map((text) => (0,traced_text/* indirect */.d7)(text, "part"));
        if (!/^\w+\+=/.test(from.text))
            return texts;
        return (0,traced_text/* concatenations */.Ul)([this.variable(name, command, from.start, from.start + name.length), texts]);
    }
    /** How the shell cuts a value that is not quoted. Where a script sets IFS, there is no telling what its words are. */
    get splitting() {
        return this.assignments.all("IFS").some(({ from }) => typeof from !== "string" && from.text !== "IFS=")
            ? "part"
            : "words";
    }
    /** A word in an array or a `for`, where a value is split unless it is quoted. */
    expandItem({ parts }, command) {
        const splits = parts.some((part) => (part.kind === "parameter" ? !part.isQuoted : part.kind === "output"));
        return this.expand(parts, command).map((text) => (splits ? (0,traced_text/* indirect */.d7)(text, this.splitting) : text));
    }
    /** `$1` or `$@`: what any call of the function passes. The script's own arguments are unknown. */
    argument(name, command) {
        const own = functionAround(command);
        const { commands } = this.outline;
        const shifts = commands.filter(({ words, start }) => words[0]?.text === "shift" && start > (own?.start ?? 0) && start < command.start);
        // After a `shift` that may or may not run, there is no telling which argument is which.
        if (!own || shifts.some(({ parent }) => parent !== own))
            return [traced_text/* unknown */.L5];
        const shifted = shifts.reduce((sum, { words }) => sum + Number(words[1]?.text ?? 1), 0);
        const callers = commands.filter((caller) => (0,shell_outline/* programName */.kX)((0,shell_outline/* invocation */.He)(caller)[0]) === own.function);
        // An empty argument must keep its position.
        const asList = (call) => (0,traced_text/* indirect */.d7)((0,traced_text/* listOf */.c3)(call.map((arg) => (arg.length > 0 ? arg : traced_text/* unknown */.L5))));
        const passed = this.once(own, () => (0,traced_text/* narrowed */.fQ)(callers.flatMap((caller) => this.calls(caller).map(asList))));
        const choices = passed.map((call) => {
            const args = (0,traced_text/* fields */.OA)(call).slice(shifted + 1);
            return /\d/.test(name) ? (args[Number(name) - 1] ?? traced_text/* unknown */.L5) : (0,traced_text/* listOf */.c3)(args);
        });
        return choices.length > 0 ? (0,traced_text/* narrowed */.fQ)(choices) : [traced_text/* unknown */.L5];
    }
}
/** One item of an array. With a subscript that is no number, there is no telling which. */
function itemOf(array, subscript) {
    if (subscript === undefined || /^[@*]$/.test(subscript))
        return array;
    return /^\d+$/.test(subscript)
        ? ((0,traced_text/* fields */.OA)(array)[Number(subscript)] ?? traced_text/* unknown */.L5)
        : (0,traced_text/* indirect */.d7)((0,traced_text/* joined */.oR)((0,traced_text/* fields */.OA)(array)), "part");
}

;// CONCATENATED MODULE: ./.build/nixsh/code/evaluated.js
// Bash itself evaluates some texts: as a number, as a variable's name, or by expanding them again.
// That can run a command. With n='a[$(id)]', both `(( n ))` and `read "$n"` run id.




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
const inNumber = {
    active: /[^\w\s#+*/%().,:<>-]|\+\+|(?<=[A-Za-z_])--|--(?=[A-Za-z_])|(?<=[\w.])\s+(?=\w)/,
    evaluatesNames: true,
};
/** A script may test a variable before it computes with it, so there only what runs or assigns is active. */
const inNumberVariable = {
    active: /[$`]|(?<=\w)\[|(?<=\w\s*[-+*/%&|^]?)=(?!=)/,
    evaluatesNames: true,
};
const inName = { active: /[[\]$`]/ };
const inKey = { active: /[[\]$`"'\\]/ };
const inExpansion = { active: /[$`\\]|[<>]\(/ };
const alwaysNumeric = /^(?:RANDOM|SRANDOM|OPTIND|SECONDS|HISTCMD)$/;
const expandedOnUse = /^(?:PS4|BASH_ENV)$/;
/** A name in arithmetic that is not being assigned, and its subscript. */
const nameRead = /(?<![\w#\0])([A-Za-z_]\w*)(?![\w\0]|\s*=[^=])(?=(\[[^\]]*\])?)/g;
const numericTest = /^-(?:eq|ne|lt|le|gt|ge)$/;
/** Everything in a shell's code that bash evaluates. */
function* evaluatedIn(flow) {
    const { computations, parameters, commands } = flow.outline;
    for (const computation of computations) {
        const { parts, command, start, array } = computation;
        // The subscript of an associative array is a string, and an array from another file may be one.
        if (array !== undefined && flow.assignments.isDeclaredAnywhere(array, "A"))
            continue;
        if (array !== undefined && !flow.assignments.isDeclaredAnywhere(array, "a"))
            yield* each(flow.expand(parts, command), command, asNumber, inName);
        else
            yield* numbers(flow, flow.expand(parts, command), command, start);
    }
    for (const { part, command } of parameters) {
        if (part.operator !== "!" && part.operator !== "@P")
            continue;
        const texts = flow.variable(part.name, command, part.start, part.end);
        yield* part.operator === "!"
            ? each(texts, command, asName, inName)
            : each(texts, command, asExpansion, inExpansion);
    }
    for (const command of commands)
        yield* inArguments(flow, command);
    yield* inAssignments(flow);
}
/** What bash evaluates because of the variable that gets it, as after `declare -i`. */
function* inAssignments(flow) {
    for (const variable of flow.assignments.names) {
        for (const assignment of flow.assignments.all(variable)) {
            const { command } = assignment;
            const has = (flag) => flow.assignments.isDeclared(variable, flag, command);
            if (has("i") || alwaysNumeric.test(variable))
                yield* numbers(flow, flow.assigned(variable, assignment), command, command.start);
            else if (has("n"))
                yield* each(flow.assigned(variable, assignment), command, asName, inName);
            else if (expandedOnUse.test(variable))
                yield* each(flow.assigned(variable, assignment), command, asExpansion, inExpansion);
        }
    }
}
function each(texts, command, recipient, context) {
    return texts.map((text) => ({ text, command, recipient, contextAt: () => context }));
}
function* inArguments(flow, command) {
    const [first, ...args] = (0,shell_outline/* invocation */.He)(command);
    const program = (0,shell_outline/* programName */.kX)(first);
    const expanded = (words) => words.flatMap(({ parts }) => flow.expand(parts, command));
    const following = (option) => args.filter((_, index) => option.test(args[index - 1]?.text ?? ""));
    const names = [...namesFilledBy(program, args), ...(program === "unset" ? operands(args, "") : [])];
    if (/^(?:\[\[?|test)$/.test(program))
        names.push(...following(/^-v$/));
    if (program === "wait")
        names.push(...following(/^-\w*p$/));
    yield* each(expanded(names), command, asName, inName);
    if (program === "compgen")
        yield* each(expanded(following(/^-W$/)), command, asExpansion, inExpansion);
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
            const [left = ""] = (0,traced_text/* withHoles */.Sm)(text).split("=");
            if (program !== "export" && program !== "readonly")
                yield* each([text.slice(0, left.length)], command, asName, inName);
            // `declare -a list="(\u2026)"` expands the words in the parentheses, although they are quoted.
            const right = text.slice(left.length + 1);
            const isArray = [..."aA"].some((flag) => flow.assignments.isDeclared(left, flag, command));
            if (!isArray || word.parts.some(({ kind }) => kind === "list") || /^\w+\[/.test(word.text))
                continue;
            if (right[0]?.char === "(")
                yield* each([right], command, asExpansion, inExpansion);
            else
                yield* each([right.slice(0, 1)], command, asExpansion, { active: /^\(/ });
        }
    }
}
/** Arithmetic, and what is in the variables that it names, which bash evaluates too. */
function* numbers(flow, texts, command, start, seen = new Set()) {
    for (const text of texts) {
        const keys = [];
        const isInKey = (index) => keys.some(([from, to]) => from <= index && index < to);
        for (const { 1: variable = "", 2: subscript = "", index } of (0,traced_text/* withHoles */.Sm)(text).matchAll(nameRead)) {
            const end = index + variable.length;
            if (isInKey(index))
                continue;
            if (subscript && flow.assignments.isDeclaredAnywhere(variable, "A"))
                keys.push([end, end + subscript.length]);
            if (seen.has(variable) || seen.size > 100)
                continue;
            seen.add(variable);
            const held = flow.variableAt(variable, command, text[index]?.at ?? start, (text[end - 1]?.at ?? start) + 1);
            const items = held.map((other) => (0,traced_text/* indirect */.d7)(itemOf(other, subscript.slice(1, -1) || undefined)));
            yield* numbers(flow, items, command, start, seen);
        }
        const contextAt = (index) => isInKey(index) ? inKey : text[index]?.value?.isIndirect ? inNumberVariable : inNumber;
        if ((0,traced_text/* hasValue */.a4)(text))
            yield { text, command, recipient: asNumber, contextAt };
    }
}

// EXTERNAL MODULE: ./.build/system/text/shebang.js
var shebang = __webpack_require__(72192);
;// CONCATENATED MODULE: ./.build/nixsh/code/arguments.js

/** How often an option is in one of the table's lists. */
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
/** Reads a program's arguments as getopt does, and finds its code among them. */
function codeInArguments(program, args) {
    const { after = 0, operands: kind } = program;
    const [options, code, files, operands] = [
        new Set(),
        [],
        [],
        [],
    ];
    // Most programs take options anywhere. After these many operands, the rest belong to a command or a script.
    const ownOperands = kind === "script" || kind === "joined" || kind === "none" ? after : Infinity;
    const left = [...args];
    let isOver = false;
    for (let arg = left.shift(); arg; arg = left.shift()) {
        // If `$SSH_OPTS` were taken for an operand, it would put every later one in the wrong place.
        if (arg[0]?.isOptions && program.valued && operands.length === 0 && left.length > 0 && !options.has("-c"))
            continue;
        const spelled = /^-\w+$/.test((0,traced_text/* withValues */.tV)(arg)) ? (0,traced_text/* withValues */.tV)(arg) : (0,traced_text/* withHoles */.Sm)(arg);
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
        const count = into ? Number(!times(program.code, (0,traced_text/* withHoles */.Sm)(left[0] ?? []))) : times(program.valued, last);
        const values = attached === undefined ? left.splice(0, count) : [arg.slice(attached)];
        into?.push(...values);
        if (found.some((option) => times(program.last, option)))
            return { options, code, files, isExplicit: true };
    }
    const rest = operands.slice(after);
    const input = (0,traced_text/* textOf */.b6)("-");
    if (code.length + files.length > 0) {
        // Several `-e` make one program, a line each.
        return { options, code: code.length > 0 ? [(0,traced_text/* joined */.oR)(code, "\n")] : [], files, isExplicit: code.length > 0 };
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
    return kind === "script" ? from([], rest.slice(0, 1)) : from(kind === "each" ? rest : [(0,traced_text/* joined */.oR)(rest)], []);
}

;// CONCATENATED MODULE: ./.build/nixsh/code/languages/scanner.js

/** Any ASCII character but letters, digits and `_@%+=:,./-`. */
const special = /[^\w@%+=:,./\-\u0080-\uffff]/;
/** After a backslash, even a letter means something. */
const escaped = { active: /[\s\S]/ };
const maxNesting = 100;
/** The context of each hole in a program's code. */
function contextsIn(code, language) {
    const scanner = new CodeScanner(code, language);
    scanner.code();
    return (index) => scanner.contexts.get(index) ?? language.bare;
}
/** What a language's rules read the code with. */
class CodeScanner {
    text;
    language;
    contexts = new Map();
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
    /** Gives another context to the holes from `start` up to here. */
    mark(start, context) {
        for (let at = start; at < this.at; at++)
            if (this.text[at] === shell_outline/* hole */.fk)
                this.contexts.set(at, context);
    }
    step(context) {
        if (this.text[this.at] === shell_outline/* hole */.fk)
            this.contexts.set(this.at, context);
        this.at++;
    }
}
/** Finds any of `characters`, and whatever the `patterns` find. */
function anyOf(characters, ...patterns) {
    const sources = patterns.flatMap((pattern) => (pattern ? pattern.source : []));
    return new RegExp([`[${characters.replace(/[\\\]^-]/g, "\\$&")}]`, ...sources].join("|"));
}
/** Finds a token such as `${` also where the value has only a part of it: `{` after a `$` of the script's. */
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
/** Finds what an ordinary sentence does not have. */
const notProse = /[^\w@%+=:,./ !?\u0080-\uffff-]/;
/** The calls that hand their string to a shell or an interpreter. */
const running = /(?<!\/\.)\b(?:system|popen|exec|execSync|eval|getoutput)\s*\(?\s*[a-z]?["'`]+$/i;
/** A slash after an operand divides. */
const regexStart = /(?<=(?:^|[(,=:[!&|?{};~\n]|\b(?:return|if|unless|and|or|not|when|split|grep))[ \t]*)\/(?![/*])/y;
/** A dot is left out, as it matches itself. */
const regexCharacters = "\\^$*+?()[]{}|\n";
/** The code just before where the scanner is. */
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
/**
 * The string from `start` on is itself run, as in `system("ls \u2026")`. It then takes only plain values, and ordinary
 * sentences between quotes of its own.
 */
function markCommand({ text, at, contexts }, start) {
    for (let index = text.indexOf(shell_outline/* hole */.fk, start); index >= 0 && index < at; index = text.indexOf(shell_outline/* hole */.fk, index + 1)) {
        const isQuoted = text.slice(start, index).replace(/"[^"]*"|'[^']*'|[^"']/g, "") !== "";
        contexts.set(index, { active: anyOf("", isQuoted ? notProse : special, contexts.get(index)?.active ?? false) });
    }
}

;// CONCATENATED MODULE: ./.build/nixsh/code/languages/filters.js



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
        // Outside `s/\u2026/\u2026/` a value may be an address, a flag, or `p`, `d` or `q`.
        // Other commands write files or run programs.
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
                    const dropsBlanks = !backslash && scanner.text[scanner.at] === shell_outline/* hole */.fk;
                    scanner.literal({ closer: "\n", active: /[\\\n]/, atEnds: dropsBlanks ? /^[ \t]/ : undefined });
                },
            ],
            comment(/[rRwW]/y, "\n"),
            [/e.*|[:btT][^;\n]*/y, (scanner, { index }) => scanner.mark(index, bare)],
        ],
    };
}
/** In MySQL's strings a backslash escapes, and elsewhere only in `E'\u2026'`. */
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


/** Outside strings even a plain value can run a command in these languages, as `qx/id/` does. */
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

;// CONCATENATED MODULE: ./.build/nixsh/code/languages/languages.js



const languages = { awk: awk, javascript: javascript, jq: jq, mysql: sql("mysql"), nix: nix, perl: perl, python: python, ruby: ruby, sql: sql("standard") };
/** `options` are those that the program is called with. Shell has a scanner of its own, in src/shell. */
function languageOf(name, options = new Set()) {
    if (name !== "sed")
        return name === "shell" ? name : languages[name];
    return sed(["-E", "-r", "--regexp-extended"].some((option) => options.has(option)) ? "extended" : "basic");
}

// EXTERNAL MODULE: ./.build/nixsh/code/programs.js
var programs = __webpack_require__(20646);
;// CONCATENATED MODULE: ./.build/nixsh/code/handover.js






/** Builtins, and everyday words. Among another program's arguments they start nothing. */
const onlyFirst = /^(?:eval|trap|alias|mapfile|readarray|source|\.|at|batch|script|watch)$/;
/** Their arguments start nothing at all. */
const startsNothing = /^(?:echo|printf|for|case|\[\[?)$/;
/** After one of these, a word that names a program most likely starts it, as in `docker exec db psql`. */
const launching = /^(?:exec|run|--|-c|--command|-exec|busybox)$/;
/** A path outside the store, or an unknown one. The script may have written that file itself. */
const mayBeWritten = /^(?!\/nix\/store\/).*\/|^_$/;
/** Looks at every argument for a program of the table, as any program may start another. */
function* handoversIn(given, command, flow) {
    const call = given.length === 0 && startsShell(command) ? [(0,traced_text/* textOf */.b6)("sh")] : given;
    const words = call.map(traced_text/* withValues */.tV);
    const [first = ""] = words;
    if (startsNothing.test(first))
        return;
    if (call[0] && mayBeWritten.test(first))
        yield* writtenScripts(call[0], command, flow);
    const isFunction = flow.functions.has(first);
    for (const [index, word] of words.entries()) {
        // In `nix run nixpkgs#jq -- ARGS`, the name follows a `#`.
        const name = word.replace(words[index - 1] === "run" ? /^.*[/#]/s : /^.*\//s, "");
        const program = onlyFirst.test(name) && (index > 0 || isFunction) ? undefined : (0,programs/* programNamed */.q)(name);
        if (!program)
            continue;
        const args = call.slice(index + (words[index + 1] === "--" && word.includes("#") ? 2 : 1));
        const { options, code, files, isExplicit } = codeInArguments(program, args);
        const recipient = { name, advice: program.advice, language: languageOf(program.language, options) };
        for (const text of code)
            if (index === 0 || isExplicit || looksLikeCode(text, args))
                yield { ...recipient, code: text };
        const mayStartOthers = isFunction || first === (0,traced_text/* withHoles */.Sm)(traced_text/* unknown */.L5);
        const isStarted = index === 0 || mayStartOthers || words.slice(0, index).some((other) => launching.test(other));
        for (const file of isStarted ? files : []) {
            for (const text of flow.streams.file(file, command))
                yield { ...recipient, code: text, isInput: (0,traced_text/* withValues */.tV)(file) === "-" };
        }
        // The rest of the words are that program's own.
        if (index === 0 && code.length > 0)
            return;
    }
}
/** A file that the script wrote and now runs, in the language of its shebang. */
function* writtenScripts(file, command, flow) {
    for (const code of flow.streams.file(file, command).filter(traced_text/* hasValue */.a4)) {
        const name = (0,shebang/* parseShebang */.A)((0,traced_text/* withHoles */.Sm)(code))?.name ?? "sh";
        const program = (0,programs/* programNamed */.q)(name);
        if (program)
            yield { name, advice: program.advice, language: languageOf(program.language), code };
    }
}
/** `echo \u2026 | sudo -i`, with no command of its own, starts a shell. */
function startsShell(command) {
    const hasInput = [command, ...(0,shell_outline/* compoundsAround */.Sy)(command)].some(({ input, feeder }) => input ?? feeder);
    return hasInput && command.words.some(({ text }) => text === "sudo" || text === "doas");
}
/** `apt install jq "$PACKAGE"` starts no jq. A call shows by an argument in which the value has code around it. */
function looksLikeCode(code, args) {
    const values = new Set(code.filter(({ value }) => value));
    return args.some((arg) => /[\s"'({]|^s\W/.test((0,traced_text/* withHoles */.Sm)(arg)) && arg.some((traced) => values.has(traced)));
}

;// CONCATENATED MODULE: ./.build/nixsh/code/languages/shell.js


/** The context of each value in code for another shell, or for a trap of the script's own. */
function contextsInShell(code, outline, isTrap) {
    const holes = new Map(outline.holes.map((found) => [found.offset, found]));
    return (index) => {
        const found = holes.get(index);
        const takesVariable = isTrap && found && !code[index]?.value?.isIndirect && isData(found);
        return { ...contextOf(found), trapHole: takesVariable ? found : undefined };
    };
}
/** Not so in `trap "${NAME}" EXIT`, where the value is meant to be the command. */
function isData({ quoting, role, command, offset }) {
    const [program] = (0,shell_outline/* invocation */.He)(command);
    const isProgram = program?.text === shell_outline/* hole */.fk && (0,shell_outline/* covers */.hU)(program, offset);
    return quoting !== "verbatim" && (role === undefined || role === "operand" || role === "pattern") && !isProgram;
}
function contextOf(found) {
    const { quoting = "none", role, document, inBackticks } = found ?? {};
    const expands = "$`\\";
    // Backticks and here-documents end before the shell looks at the quotes inside them.
    const always = [
        !!inBackticks && /[`\\]/,
        !!document && token(`\n${(0,shell_outline/* unquoted */.qZ)(document.delimiter)}\n`),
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

// EXTERNAL MODULE: ./.build/nixsh/code/uses.js
var code_uses = __webpack_require__(90927);
;// CONCATENATED MODULE: ./.build/nixsh/code/search.js
// Finds each place where a script's values would become code: where bash itself evaluates them (evaluated.ts), and
// where a command gives them to a program as its code (handover.ts). flow/ tells which values reach those places.












const maxShells = 8;
/** The uses of the values in a script for bash or sh, however many shells deep. */
function usesInShellScript(text, outline, variable) {
    const source = [...text];
    for (const { offset, quoting } of outline.holes) {
        const { value, at = 0 } = source[offset] ?? {};
        if (value && quoting === "single")
            source[offset] = { char: shell_outline/* hole */.fk, at, value: (0,traced_text/* withoutEscaping */.hD)(value, "shell") };
    }
    return [...usesInFlow(new ValueFlow(source, outline, { variable, input: () => [] }))];
}
/** The uses of the values in a script for another interpreter. All of its text is code. */
function usesInOtherScript(text, interpreter) {
    const program = (0,programs/* programNamed */.q)(interpreter);
    const language = program ? languageOf(program.language) : unknownLanguage;
    const recipient = {
        where: `in this ${interpreter} script`,
        advice: `Read it from the environment instead, as ${program?.environment ?? "the variable NAME"}.`,
    };
    return usesInCode(text, language, recipient, { variable: () => [], input: () => [], depth: 1, command: 0 });
}
/** `launch` is absent for the script's own shell. */
function* usesInFlow(flow, launch) {
    const depth = launch?.depth ?? 0;
    const startOf = ({ start }) => launch?.command ?? flow.source[start]?.at ?? 0;
    const handOver = ({ name, advice, language, code, isInput }, command) => {
        const isTrap = name === "trap";
        const recipient = { where: `in the code of ${name}`, advice: advice.replaceAll("PROGRAM", name) };
        return usesInCode(code, language, recipient, {
            variable: (variable, start, end) => flow.variableAt(variable, command, start, end, isTrap),
            input: () => (isInput ? [] : flow.streams.input(command)),
            depth: depth + 1,
            command: startOf(command),
            isOwnTrap: isTrap && depth === 0,
        });
    };
    for (const { text, contextAt, recipient, command } of evaluatedIn(flow))
        yield* (0,code_uses/* usesIn */.cS)(text, contextAt, recipient, startOf(command));
    for (const command of flow.outline.commands) {
        for (const call of flow.calls(command))
            for (const handover of handoversIn(call, command, flow))
                yield* handOver(handover, command);
    }
}
/** Shell code is also searched like a script, as it may hand the values on: `ssh host "jq '${NAME}'"` does. */
function usesInCode(code, language, recipient, launch) {
    const { depth, command, isOwnTrap = false } = launch;
    if (language !== "shell")
        return (0,traced_text/* hasValue */.a4)(code) ? (0,code_uses/* usesIn */.cS)(code, contextsIn((0,traced_text/* withHoles */.Sm)(code), language), recipient, command) : [];
    if (depth > maxShells)
        return [];
    const outline = (0,commands/* outlineShell */.h)((0,traced_text/* withHoles */.Sm)(code));
    const uses = (0,code_uses/* usesIn */.cS)(code, contextsInShell(code, outline, isOwnTrap), recipient, command);
    const source = code.map(({ char, at }) => ({ char, at }));
    for (const { value, context, index } of uses) {
        const read = (0,traced_text/* withoutEscaping */.hD)(value, context.undoes);
        source[index] = {
            char: shell_outline/* hole */.fk,
            at: value.start,
            value: { ...read, isIndirect: context.trapHole ? undefined : true },
        };
    }
    return [...uses, ...usesInFlow(new ValueFlow(source, outline, launch), launch)];
}


/***/ }),

/***/ 90927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TV: () => (/* binding */ takesAnything),
/* harmony export */   XY: () => (/* binding */ activeCharacters),
/* harmony export */   cS: () => (/* binding */ usesIn)
/* harmony export */ });
/* harmony import */ var _traced_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24670);

/** A use for each value in `code`. */
function usesIn(code, contextAt, recipient, command) {
    return code.flatMap(({ value }, index) => value ? { ...recipient, value, context: contextAt(index), code, index, command } : []);
}
/** Whether a value of any kind arrives whole there: Nix has escaped it for that context, or it is in a trap. */
function takesAnything({ value, context }) {
    return context.trapHole !== undefined || (value.escaping !== undefined && value.escaping === context.undoes);
}
/** How much of the code on either side decides whether a character is active. */
const maxAround = 200;
function activeCharacters({ value: { text = "", cut }, context, code, index }) {
    // What is left of a value that the script has cut is not known.
    if (cut === "part" || context.takes?.(text))
        return [];
    const before = (0,_traced_text_js__WEBPACK_IMPORTED_MODULE_0__/* .withValues */ .tV)(code.slice(Math.max(0, index - maxAround), index));
    const after = (0,_traced_text_js__WEBPACK_IMPORTED_MODULE_0__/* .withValues */ .tV)(code.slice(index + 1, index + 1 + maxAround));
    const pattern = new RegExp(context.active.source, `${context.active.flags}g`);
    const found = new Set();
    for (const piece of cut ? text.split(cut === "lines" ? "\n" : /[ \t\n]/) : [text]) {
        pattern.lastIndex = before.length;
        for (const match of (before + piece + after).matchAll(pattern))
            if (match.index < before.length + piece.length)
                found.add(match[0]);
        for (const character of context.atEnds?.exec(piece) ?? [])
            found.add(character);
    }
    return [...found];
}


/***/ })

};
