export const id = 9124;
export const ids = [9124];
export const modules = {

/***/ 20646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ programNamed)
/* harmony export */ });
const asArgument = (spelling) => `Pass it as an argument instead, as in ${spelling}.`;
const quoteForShell = `Quote it for that shell instead, as in "\u2026 $(printf %q "$NAME")".`;
const asParameter = (spelling) => `Pass it as a parameter instead, as in ${spelling}.`;
/** To cover another program, add a row here and in docs/nixsh.md. */
const programs = [
    {
        names: "sh bash dash ash ksh mksh zsh",
        language: "shell",
        switches: "-c",
        valued: "-o -O +o +O --rcfile --init-file",
        operands: "script",
        advice: asArgument(`PROGRAM -c '\u2026 "$1"' _ "$NAME"`),
        environment: '"$NAME"',
    },
    {
        names: "eval",
        language: "shell",
        operands: "joined",
        advice: `Let eval expand it instead, as in eval '\u2026 "$NAME"'.`,
    },
    {
        names: "trap",
        language: "shell",
        operands: "first",
        advice: `Let the trap expand it instead, as in trap '\u2026 "$NAME"' EXIT.`,
    },
    {
        names: "alias",
        language: "shell",
        operands: "each",
        advice: `Let the alias expand it instead, as in alias name='\u2026 "$NAME"'.`,
    },
    {
        names: "mapfile readarray",
        language: "shell",
        code: "-C",
        valued: "-c -d -n -O -s -u",
        operands: "none",
        advice: `Let the callback expand it instead, as in PROGRAM -C '\u2026 "$NAME"'.`,
    },
    {
        names: "source .",
        language: "shell",
        operands: "script",
        advice: `Let that code expand it instead: write '\u2026 "$NAME"' in single quotes.`,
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
        advice: `Let that shell expand it instead, as in nix-shell --keep NAME --run '\u2026 "$NAME"'.`,
    },
    {
        names: "python pypy",
        language: "python",
        code: "-c",
        valued: "-W -X",
        last: "-c -m",
        operands: "script",
        advice: asArgument(`PROGRAM -c 'import sys; \u2026 sys.argv[1]' "$NAME"`),
        environment: 'os.environ["NAME"]',
    },
    {
        names: "node nodejs bun",
        language: "javascript",
        code: "-e --eval -p --print -pe",
        valued: "-r --require --import --input-type",
        operands: "script",
        advice: asArgument(`PROGRAM -e '\u2026 process.argv[1]' -- "$NAME"`),
        environment: "process.env.NAME",
    },
    {
        names: "perl",
        language: "perl",
        code: "-e -E",
        valued: "-I",
        suffixed: "-i -M -m -F -x",
        operands: "script",
        advice: `Read it from the environment instead, as in perl -e '\u2026 $ENV{NAME}'.`,
        environment: "$ENV{NAME}",
    },
    {
        names: "ruby",
        language: "ruby",
        code: "-e",
        valued: "-I -r -C -E",
        suffixed: "-i -F -x",
        operands: "script",
        advice: `Read it from the environment instead, as in ruby -e '\u2026 ENV["NAME"]'.`,
        environment: 'ENV["NAME"]',
    },
    {
        names: "awk gawk mawk nawk",
        language: "awk",
        code: "-e --source",
        file: "-f --file -E",
        valued: "-v --assign -F --field-separator -i --include -l -W",
        operands: "first",
        advice: `Pass it as a variable instead, as in awk -v value="$NAME" '\u2026 value', or as ENVIRON["NAME"] to keep backslashes.`,
        environment: 'ENVIRON["NAME"]',
    },
    {
        names: "sed gsed gnused",
        language: "sed",
        code: "-e --expression",
        file: "-f --file",
        valued: "-l --line-length",
        suffixed: "-i",
        operands: "first",
        advice: `sed takes no variables. Replace with bash instead, as in "\${text//OLD/"$NAME"}", or with awk and ENVIRON["NAME"].`,
    },
    {
        names: "jq gojq jaq",
        language: "jq",
        file: "-f --from-file",
        valued: "--arg --arg --argjson --argjson --slurpfile --slurpfile --rawfile --rawfile --indent -L",
        operands: "first",
        advice: `Pass it as a variable instead, as in jq --arg value "$NAME" '\u2026 $value'.`,
        environment: "env.NAME",
    },
    {
        names: "yq",
        language: "jq",
        code: "--expression",
        file: "--from-file",
        valued: "--arg --arg --argjson --argjson -o --output-format -p --input-format -I --indent",
        operands: "first",
        verbs: "e eval ea eval-all",
        advice: `Read it from the environment instead, as in yq '\u2026 strenv(NAME)', or env.NAME for the yq that wraps jq.`,
    },
    {
        names: "gh",
        language: "jq",
        code: "-q --jq",
        operands: "none",
        after: Infinity,
        advice: `Read it from the environment instead, as in gh --jq '\u2026 env.NAME'.`,
    },
    {
        names: "nix nix-instantiate nix-build",
        language: "nix",
        code: "-E --expr --apply",
        last: "-c --command",
        operands: "none",
        after: Infinity,
        advice: `Pass it with --argstr value "$NAME" instead, or read builtins.getEnv "NAME" with --impure.`,
    },
    {
        names: "psql",
        language: "sql",
        code: "-c --command",
        file: "-f --file",
        valued: "-d -h -p -U -v --set --variable -o -P -F -R -L",
        operands: "data",
        advice: asParameter(`psql -v value="$NAME" <<< "\u2026 :'value'"`),
    },
    {
        names: "mysql mariadb",
        language: "mysql",
        code: "-e --execute",
        valued: "-u -h -P -D -S",
        suffixed: "-p",
        operands: "data",
        advice: `Encode it instead, as in FROM_BASE64('$(printf %s "$NAME" | base64)').`,
    },
    {
        names: "sqlite duckdb",
        language: "sql",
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


/***/ }),

/***/ 24670:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ unknown),
/* harmony export */   OA: () => (/* binding */ fields),
/* harmony export */   Sm: () => (/* binding */ withHoles),
/* harmony export */   Ul: () => (/* binding */ concatenations),
/* harmony export */   a4: () => (/* binding */ hasValue),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   d7: () => (/* binding */ indirect),
/* harmony export */   fQ: () => (/* binding */ narrowed),
/* harmony export */   hD: () => (/* binding */ withoutEscaping),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   tV: () => (/* binding */ withValues),
/* harmony export */   vI: () => (/* binding */ shortened),
/* harmony export */   vj: () => (/* binding */ combinations)
/* harmony export */ });
// Text that remembers which of its parts are values. A value takes up one `hole` character, whatever its length.
function textOf(chars) {
    return chars.split("").map((char) => ({ char, at: 0 }));
}
/** Stands for what only a real run could tell, such as the output of `date`. */
const unknown = textOf("_");
function withHoles(text) {
    return text.map(({ char }) => char).join("");
}
function withValues(text) {
    return text.map(({ char, value }) => value?.text ?? char).join("");
}
function hasValue(text) {
    return text.some(({ value }) => value);
}
/** The same for two texts that have the same characters, and the same values in the same places. */
function keyOf(text) {
    return text.map(({ char, value }) => (value ? `${char}${value.start}${value.cut}` : char)).join("");
}
/** The value that a program reads out of a string which undoes that escaping. */
function withoutEscaping(value, undone) {
    return undone && undone === value.escaping ? { ...value, text: value.unescaped, escaping: undefined } : value;
}
/** The text with its values marked as `isIndirect`, and as cut if `cut` says so. */
function indirect(text, cut) {
    return text.map((traced) => {
        const { value } = traced;
        if (!value)
            return traced;
        return {
            ...traced,
            value: { ...value, isIndirect: true, cut: value.cut === "part" ? "part" : (cut ?? value.cut) },
        };
    });
}
function joined(texts, between = " ") {
    return texts.flatMap((text, index) => (index > 0 ? [...textOf(between), ...text] : text));
}
/** One text that holds several arguments or items. `fields` takes it apart again. */
function listOf(items) {
    return items.flatMap((item) => [...item, { char: " ", at: 0, separates: true }]);
}
function fields(text) {
    const found = [[]];
    for (const traced of text) {
        if (traced.separates)
            found.push([]);
        else
            found.at(-1)?.push(traced);
    }
    return found.length > 1 ? found.filter(({ length }) => length > 0) : found;
}
/** These bound the work on a variable that is set over and over, or that doubles each time. */
const maxChoices = 64;
const maxLength = 1 << 16;
/** The choices that are worth following: those with a value, or else the last. */
function narrowed(choices) {
    if (choices.length < 2)
        return choices;
    const valued = new Map(choices.filter(hasValue).map((text) => [keyOf(text), text]));
    return valued.size > 0 ? [...valued.values()].slice(0, maxChoices) : choices.slice(-1);
}
/** Of a text that is too long to keep, only the values. */
function shortened(text) {
    return text.length > maxLength ? text.filter(({ value }) => value).slice(0, maxLength) : text;
}
/**
 * Rows that take one choice from each list. Every choice is in some row, but not every combination is made:
 * `[a, b, c]` and `[x, y]` give `a x`, `b y` and `c x`.
 */
function combinations(lists) {
    const length = lists.reduce((longest, list) => Math.max(longest, list.length), 1);
    return Array.from({ length }, (_, row) => lists.flatMap((list) => list.slice(row % list.length).slice(0, 1)));
}
function concatenations(lists) {
    return combinations(lists).map((row) => {
        // `row.flat()` takes several times as long.
        const whole = [];
        for (const text of row)
            for (const traced of text)
                whole.push(traced);
        return whole;
    });
}


/***/ }),

/***/ 79124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  preload: () => (/* binding */ preload),
  writeScript: () => (/* binding */ writeScript)
});

// UNUSED EXPORTS: mayBecomeCode

// EXTERNAL MODULE: ./.build/nixsh/code/programs.js
var programs = __webpack_require__(20646);
// EXTERNAL MODULE: ./.build/nixsh/script.js
var script = __webpack_require__(76834);
// EXTERNAL MODULE: ./.build/shell/commands.js + 1 modules
var commands = __webpack_require__(67247);
// EXTERNAL MODULE: ./.build/shell/outline.js
var outline = __webpack_require__(509);
// EXTERNAL MODULE: ./.build/shell/quote.js
var quote = __webpack_require__(70007);
// EXTERNAL MODULE: ./.build/nixsh/code/traced-text.js
var traced_text = __webpack_require__(24670);
// EXTERNAL MODULE: ./.build/nixsh/values/insertion.js
var values_insertion = __webpack_require__(6993);
;// CONCATENATED MODULE: ./.build/nixsh/values/own-path.js

/** Code that the text does not show may read `$0` too. */
const mayReadOwnPath = /\$\{?(?:0|BASH_SOURCE)|(?:^|[\s;&|(])(?:source|\.)\s/;
const ownPath = /\$\{?(?:0|BASH_SOURCE(?:\[0\]|(?![\w[])))/y;
/** `bash "$0"` and `sed \u2026 "$0"` want shell code, which the Nix source is not. */
const readsText = /^(?:(?:ba|da)?sh|\$\{?BASH\}?|source|\.|awk|cat|grep|head|sed|tail)$/;
function ownPathsIn(text, { parameters }) {
    return parameters.flatMap(({ part: { start, end }, command }) => {
        ownPath.lastIndex = start;
        if (!ownPath.test(text))
            return [];
        return { start, end: ownPath.lastIndex, means: isReadAsCode(command, start, end) ? "text" : "script" };
    });
}
function isReadAsCode({ words }, start, end) {
    const index = words.findIndex((word) => (0,outline/* covers */.hU)(word, start) && word.text.replaceAll('"', "").length === end - start);
    const before = words.slice(0, Math.max(index, 0));
    return before.some((word) => readsText.test((0,outline/* programName */.kX)(word))) && !before.some((word) => /^-\w*c$/.test(word.text));
}

// EXTERNAL MODULE: ./.build/shell/variables.js
var variables = __webpack_require__(77662);
;// CONCATENATED MODULE: ./.build/nixsh/values/plain-values.js


const reserved = /^(?:if|then|elif|else|fi|while|until|do|done|for|select|in|case|esac|function|coproc|time)$/;
const testOperator = /^(?:[=!]?=|=~|[<>]|&&|\|\||\]\]|-(?:eq|ne|lt|le|gt|ge|nt|ot|ef))(?:\s|$|;)/;
/** The backslash or dollar sign that ends `before`, if it is not escaped itself. It would act on what comes next. */
function pendingIn(before) {
    const [, backslashes = "", dollars = ""] = /(\\*)(\$*)$/.exec(before.slice(-64)) ?? [];
    if (!dollars)
        return backslashes.length % 2 === 1 ? "\\" : undefined;
    return (dollars.length - (backslashes.length % 2)) % 2 === 1 ? "$" : undefined;
}
/**
 * Whether a plain value can stand in the text as it is, which also lets it be a name, or an end of `{1..N}`.
 * It cannot where the shell would take it, or a part of it, for syntax. Each comment below gives such a value.
 */
function staysText(value, { quoting, role, document, command }, { before, after }) {
    if (document) {
        // `EOF` would end the here-document.
        const line = before.slice(before.lastIndexOf("\n") + 1) + value + after.split("\n", 1)[0];
        if (line.replace(/^\t+/, "") === (0,outline/* unquoted */.qZ)(document.delimiter))
            return false;
    }
    // `a/b` in `${text/\u2026/new}` would end the pattern.
    if (role === "pattern")
        return !/^[%,]|\//.test(value) || quoting !== "none";
    // `-1` in `${text:\u2026}` would make the operator `:-`.
    if (typeof role === "object")
        return /^\w/.test(value);
    if (quoting === "ansi")
        return pendingIn(before) !== "\\";
    if (quoting !== "none" || pendingIn(before) === "\\")
        return true;
    const [left, right] = [/[^\s;&|()<>]*$/.exec(before)?.[0] ?? "", /^[^\s;&|()<>]*/.exec(after)?.[0] ?? ""];
    const word = left + value + right;
    // `-n` in `[[ \u2026 == a ]]` would be a test.
    if (command.words[0]?.text === "[[")
        return !(word.startsWith("-") && testOperator.test(after.slice(right.length).trimStart()));
    // `2` in `echo \u2026>file` would be a file descriptor.
    if (/^\d+$/.test(word))
        return !/^[<>]/.test(after.slice(right.length)) || (0,outline/* invocation */.He)(command)[0]?.text === "\0";
    // `a,b` in `{x,\u2026}` would add an item. In `{\u2026}` alone, that is what the script asks for.
    const isOwnList = left.endsWith("{") && right.startsWith("}");
    if (/,|\.\./.test(value) && left.includes("{") && right.includes("}") && !isOwnList)
        return false;
    // `done` would be a keyword, and `a=b` an assignment.
    return !reserved.test(word) && !(value.includes("=") && !left.includes("="));
}
/**
 * Whether a plain value after `$` or `$NAME` is meant to complete a variable's name, as in `$URL_${STAGE}`.
 * Anywhere else it would turn the variable before it into one that is empty.
 */
function completesName(prefix, rest, text, environment) {
    const { handled } = (0,variables/* variableUse */.q)(text);
    const isKnown = (name) => handled.has(name) || Object.hasOwn(environment, name);
    return !isKnown(prefix) && (isKnown(prefix + (/^\w*/.exec(rest)?.[0] ?? "")) || prefix.endsWith("_"));
}
/** The name of the variable directly before a hole, as `x` in `$x${NAME}`. It is empty after a lone `$`. */
function nameBefore({ offset, quoting }, { expansions }, text) {
    if (quoting !== "none" && quoting !== "double" && quoting !== "document")
        return undefined;
    if (pendingIn(text.slice(Math.max(0, offset - 64), offset)) === "$")
        return "";
    return expansions.find(({ start, end }) => end === offset && text[start + 1] !== "{")?.name;
}

;// CONCATENATED MODULE: ./.build/nixsh/values/references.js

/** Commands that print or export functions, and those that run code which might. */
const movesFunctions = /\b(?:declare|typeset|export|local)\s+(?:-\w+\s+)*-\w*f|\b(?:type|source|eval|env_parallel|allexport)\b|\b(?:set|declare|typeset)\s*(?:[|)>`]|$)|\bset\s+-\w*a|(?:^|[\s;&|(])\.\s/m;
/** Random, as one script may load another's functions, and as no value may name one of these variables. */
const prefix = `__nixsh_${Math.random().toString(36).slice(2, 8)}_`;
/**
 * The shell variables that stand in a script's text in place of values: `echo ${TITLE}` becomes `echo "${__nixsh_0?}"`.
 * The shell never parses what a variable holds.
 */
class References {
    outline;
    environment;
    variables = new Map();
    lines = [];
    used = new Map();
    constructor(outline, environment) {
        this.outline = outline;
        this.environment = environment;
    }
    /** The name of a variable that holds `value`, for use at `offset`. `name` is where the environment may have it. */
    variable(value, offset, name = "") {
        const variable = this.variables.get(value) ?? `${prefix}${this.variables.size}`;
        if (!this.variables.has(value)) {
            // Taking it from the environment keeps a secret off the disk.
            const isExported = /^\w+$/.test(name) && this.environment[name] === value;
            this.lines.push(`${variable}=${isExported ? `"$${name}"` : (0,quote/* shellWord */.r)(value)}\n`);
            this.variables.set(value, variable);
        }
        const body = this.outline.compounds.findLast((compound) => compound.function && compound.start <= offset && offset < compound.end);
        if (body)
            this.used.set(body, (this.used.get(body) ?? new Set()).add(value));
        return variable;
    }
    /** Shell code that sets them all. */
    get definitions() {
        return this.lines.join("");
    }
    /**
     * A function that `declare -f` or `export -f` takes to another shell must take its values along. A `case` around its
     * body sets them there, and unlike an assignment it leaves `$?` alone.
     */
    inFunctions(text) {
        if (!movesFunctions.test(text))
            return [];
        return [...this.used].flatMap(([{ start, end }, values]) => {
            const settings = [...values].map((value) => `\${${this.variables.get(value)}=${oneLineWord(value)}}`);
            const opening = { start, end: start, text: `case ${settings.join("")} in (*) ` };
            return end === Infinity ? [] : [opening, { start: end, end, text: " ;; esac" }];
        });
    }
}
/**
 * It has no line feed, so that lines keep their numbers, and nothing that a backtick or a
 * here-document around it reads.
 */
function oneLineWord(value) {
    return `$'${value.replace(/[^\w ./\u0080-\uffff-]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`)}'`;
}

;// CONCATENATED MODULE: ./.build/nixsh/values/shell-text.js








/** How much of the code on either side tells what a plain value would be taken for. */
const maxAround = 200;
const asSyntax = {
    where: "where the shell reads it as syntax",
    advice: 'Read it at run time instead, as "$NAME".',
};
/** Writes a script so that each insertion arrives whole and the rest parses as it would without, or refuses a value. */
function writeShell(pieces, environment, check, paths) {
    const code = pieces.map((piece) => (typeof piece === "string" ? piece : outline/* hole */.fk)).join("");
    const readsOwnPath = paths && mayReadOwnPath.test(code);
    if (!code.includes(outline/* hole */.fk) && !readsOwnPath)
        return { text: code, definitions: "" };
    const writer = new ShellWriter(code, environment);
    if (code.includes(outline/* hole */.fk))
        writer.addInsertions(pieces, check);
    if (readsOwnPath)
        writer.addOwnPaths(paths);
    const ownName = readsOwnPath ? `BASH_ARGV0=${(0,quote/* shellWord */.r)(paths.script)}\n` : "";
    return { text: writer.text(), definitions: ownName + writer.references.definitions };
}
class ShellWriter {
    code;
    environment;
    references;
    outline;
    edits = [];
    /** The here-documents such as `<<'EOF'` that need a variable in them, and so must lose their quotes. */
    toUnquote = new Map();
    constructor(code, environment) {
        this.code = code;
        this.environment = environment;
        this.outline = (0,commands/* outlineShell */.h)(code);
        this.references = new References(this.outline, environment);
    }
    addInsertions(pieces, check) {
        const { traced, insertions } = (0,values_insertion/* tracedTextOf */.SE)(pieces);
        const checked = check(traced, this.outline, insertions, this.environment);
        const holes = new Map(this.outline.holes.map((site) => [site.offset, site]));
        const traps = new Map(checked.inTraps.map((use) => [use.value.start, use]));
        for (const [offset, given] of checked.insertions) {
            const site = holes.get(offset);
            const at = site?.document?.delimiter.start ?? offset;
            const trap = traps.get(offset);
            const read = site?.quoting === "single" ? unescaped(given) : given;
            const insertion = trap ? this.inTrap(read, trap, at) : read;
            const { text, start } = this.write(insertion, site, traced, this.outline, at);
            if (site?.quoting === "verbatim" && site.document && text !== insertion.text)
                this.toUnquote.set(site.document, site);
            this.edits.push({ start: offset + start, end: offset + 1, text });
        }
    }
    /**
     * A trap's code is parsed twice.
     * So the script inserts, as data, the code that reads the value when the trap fires.
     */
    inTrap(insertion, { context: { trapHole: site }, code }, at) {
        const read = site?.quoting === "single" ? unescaped(insertion) : insertion;
        const { text, start } = this.write(read, site, code, (0,commands/* outlineShell */.h)((0,traced_text/* withHoles */.Sm)(code)), at);
        // The dollar sign before it cannot be taken back here, but an empty string ends it as well.
        return text === read.text ? read : { name: insertion.name, text: start < 0 ? `""${text.slice(2)}` : text };
    }
    /**
     * The code for an insertion: the value itself, or a variable.
     * `start` is -1 if it also replaces the character before.
     */
    write(insertion, site, traced, outline, at) {
        const { text: value, name, isSecret } = insertion;
        if (!site || site.role === "syntax") {
            if (!/^[\w.-]+$/.test(value))
                throw (0,values_insertion/* refusalOf */.Of)(insertion, asSyntax);
            return { text: value, start: 0 };
        }
        const { offset, quoting } = site;
        const before = (0,traced_text/* withValues */.tV)(traced.slice(Math.max(0, offset - maxAround), offset));
        const after = (0,traced_text/* withValues */.tV)(traced.slice(offset + 1, offset + maxAround));
        const code = outline === this.outline ? this.code : (0,traced_text/* withHoles */.Sm)(traced);
        const prefix = nameBefore(site, outline, code);
        const pending = /^(?:single|verbatim|comment)$/.test(quoting)
            ? undefined
            : pendingIn(code.slice(Math.max(0, offset - maxAround), offset));
        if (value !== "" && (0,values_insertion/* isPlain */.$i)(value)) {
            const joins = prefix !== undefined && completesName(prefix, value + after, this.code, this.environment);
            const mayStay = (!isSecret && prefix === undefined) || (quoting === "none" && pending === "\\");
            if (joins || (mayStay && staysText(value, site, { before, after })))
                return { text: value, start: 0 };
        }
        if (quoting === "none" && pending === "\\")
            throw (0,values_insertion/* refusalOf */.Of)(insertion, asSyntax);
        const reference = referenceAt(site, `\${${this.references.variable(value, at, name)}?}`);
        // A `$` or a backslash before it must stay a character.
        if (pending === "$" && quoting !== "ansi")
            return { text: `\\$${reference}`, start: -1 };
        return { text: pending === "\\" ? `\\${reference}` : reference, start: 0 };
    }
    addOwnPaths(paths) {
        for (const { start, end, means } of ownPathsIn(this.code, this.outline)) {
            const variable = this.references.variable(paths[means], start);
            this.edits.push({ start, end, text: this.code[start + 1] === "{" ? `\${${variable}` : `\${${variable}}` });
        }
    }
    text() {
        const { code } = this;
        const documents = [...this.toUnquote].flatMap(([document, { inBackticks }]) => unquoting(code, document, inBackticks));
        const all = [...this.references.inFunctions(code), ...this.edits, ...documents];
        all.sort((a, b) => a.start - b.start || a.end - b.end);
        const pieces = all.map(({ start, text }, index) => code.slice(all[index - 1]?.end ?? 0, start) + text);
        return pieces.join("") + code.slice(all.at(-1)?.end ?? 0);
    }
}
/** Between single quotes, the shell undoes `lib.escapeShellArg`. A variable must hold what is left. */
function unescaped(insertion) {
    return insertion.escaping === "shell"
        ? { ...insertion, text: insertion.unescaped ?? "", escaping: undefined }
        : insertion;
}
/** An expansion that gives one word at that hole, also from inside single quotes. */
function referenceAt({ quoting, role, inBackticks }, expansion) {
    // Between backticks, `\"` may or may not be a quote. This is one word either way.
    const word = inBackticks ? `\${__nixsh-"${expansion}"}` : `"${expansion}"`;
    if (quoting === "single")
        return `'${word}'`;
    if (quoting === "ansi")
        return `'${word}$'`;
    if (typeof role === "object")
        return expansion;
    return quoting === "none" || (inBackticks && quoting === "double") ? word : expansion;
}
/** Turns a here-document with a quoted delimiter into one that expands, and that has the same text of its own. */
function unquoting(code, { delimiter, start, end, after }, inBackticks) {
    let name = "NIXSH_END";
    while (code.includes(name))
        name += "_";
    const escapes = [...code.slice(start, end).matchAll(inBackticks ? /\\[\\$`]|[\\$]/g : /[\\$`]/g)].map(({ 0: found, index }) => {
        const char = found.slice(-1);
        return {
            start: start + index,
            end: start + index + found.length,
            text: inBackticks ? `\\\\\\${char}` : `\\${char}`,
        };
    });
    const opening = { start: delimiter.start, end: delimiter.start + delimiter.text.length, text: name };
    return [opening, ...escapes, ...(after > end ? [{ start: end, end: after, text: name }] : [])];
}

;// CONCATENATED MODULE: ./.build/nixsh/values/writer.js



/** As `prod`, `v1.2-rc` or `refs/heads/main`. */
const simpleWord = /^\w+(?:[./-]\w+)*$/;
const noCheck = (_text, _outline, insertions) => ({ insertions, inTraps: [] });
/** Puts the values into a script for `interpreter`, or refuses one. The check of its code is loaded only if needed. */
async function writeScript(pieces, interpreter, environment, paths) {
    if (!(0,script/* isShell */.H7)(interpreter))
        return { text: (await /* loads nixsh-values-guard */ Promise.all(/* import() */[__webpack_require__.e(1580), __webpack_require__.e(1777)]).then(__webpack_require__.bind(__webpack_require__, 21777))).writeOther(pieces, interpreter), definitions: "" };
    const check = mayBecomeCode(pieces, environment) ? (await /* loads nixsh-values-guard */ Promise.all(/* import() */[__webpack_require__.e(1580), __webpack_require__.e(1777)]).then(__webpack_require__.bind(__webpack_require__, 21777))).checkShellCode : noCheck;
    return writeShell(pieces, environment, check, paths);
}
/** Loads the check if a text like `guess` would need it. There is time for that while Nix evaluates. */
async function preload(guess, interpreter) {
    if (!(0,script/* isShell */.H7)(interpreter) || mayBecomeCode(guess, {}))
        await /* loads nixsh-values-guard */ Promise.all(/* import() */[__webpack_require__.e(1580), __webpack_require__.e(1777)]).then(__webpack_require__.bind(__webpack_require__, 21777));
}
/**
 * Whether a shell script's values need the check in guard.ts. A simple word is data to every shell, unless it ends a
 * here-document or names a variable in arithmetic. Other languages can take it for code, as jq takes `env.TOKEN`.
 */
function mayBecomeCode(pieces, environment) {
    const values = pieces.flatMap((piece) => (typeof piece === "string" ? [] : piece.text));
    if (values.length === 0)
        return false;
    const namesVariable = (value) => (value.match(/[A-Za-z_]\w*/g) ?? []).some((name) => Object.hasOwn(environment, name));
    if (values.some((value) => !simpleWord.test(value) || namesVariable(value)))
        return true;
    const script = pieces.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("");
    return [script, ...Object.values(environment)].some((text) => text.includes("<<") || namesOtherLanguage(text));
}
/** A `trap` counts too, as a value in its code is written in a way of its own. */
function namesOtherLanguage(text) {
    const words = text.replace(/\\[nt]/g, " ").match(/\w[\w./-]*/g) ?? [];
    return words.some((word) => word === "trap" || ((0,programs/* programNamed */.q)(word)?.language ?? "shell") !== "shell");
}


/***/ }),

/***/ 26423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ namesSetBy)
/* harmony export */ });
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(509);

/**
 * Reads a builtin's arguments. `valued` has the letters of its options that take a value.
 * That is the rest of the word or else the next word, so `-r -a list`, `-ra list` and `-ralist` are the same.
 */
function builtinArguments(args, valued = "") {
    const options = new Map();
    const operands = [];
    const left = [...args];
    for (let word = left.shift(); word; word = left.shift()) {
        const text = (0,_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .unquoted */ .qZ)(word);
        if (text === "--")
            return { options, operands: [...operands, ...left] };
        if (!text.startsWith("-"))
            operands.push(word);
        const letters = [...(/^-([a-z]*)/i.exec(text)?.[1] ?? "")];
        for (const [index, letter] of letters.entries()) {
            options.set(letter, undefined);
            if (!valued.includes(letter))
                continue;
            // `-d''` has no text after the letter, and so takes the next word too.
            options.set(letter, text.length > index + 2 ? restOf(word, index + 2) : left.shift());
            break;
        }
    }
    return { options, operands };
}
/** A word without its first `length` characters. */
function restOf(word, length) {
    let left = length;
    const parts = word.parts.map((part) => {
        if (part.kind !== "text")
            return part;
        const dropped = Math.min(left, part.text.length);
        left -= dropped;
        return { ...part, text: part.text.slice(dropped), start: part.start + dropped };
    });
    return { text: (0,_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .unquoted */ .qZ)(word).slice(length), start: word.start + length, parts };
}
/** The words that name the variables which a builtin such as `read` or `printf -v` fills. */
function namesSetBy(program, args) {
    const optionValue = (letter, valued, words = args) => {
        const value = builtinArguments(words, valued).options.get(letter);
        return value ? [value] : [];
    };
    switch (program) {
        case "read":
            return [...optionValue("a", "adinNptu"), ...builtinArguments(args, "adinNptu").operands];
        case "mapfile":
        case "readarray":
            return [...builtinArguments(args, "dnOsuCc").operands];
        case "printf":
            // After the format, `-v` is only something to print.
            return args[0] && (0,_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .unquoted */ .qZ)(args[0]).startsWith("-v") ? optionValue("v", "v", args.slice(0, 2)) : [];
        case "wait":
            return optionValue("p", "p");
        case "compgen":
            return optionValue("V", "VoAGWFCXPS");
        default:
            return [];
    }
}


/***/ }),

/***/ 77662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ variableUse)
/* harmony export */ });
/* harmony import */ var _builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26423);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67247);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(509);



/** Bash gives these a value even in an empty environment. */
const setByBash = /^(?:_|BASH\w*|COMP_\w+|COMPREPLY|COPROC(?:_PID)?|DIRSTACK|EPOCH\w+|E?UID|FUNCNAME|GROUPS|HISTCMD|HOSTNAME|(?:HOST|MACH|OS)TYPE|IFS|LINENO|MAPFILE|(?:OLD)?PWD|OPT(?:ARG|ERR|IND)|PATH|PIPESTATUS|PPID|PS4|READLINE_\w+|REPLY|S?RANDOM|SECONDS|SHELL(?:OPTS)?|SHLVL|TERM)$/;
const arithmeticName = /(?<![\w#$[{]|\0)(\+\+|--)?\s*\b([A-Za-z_]\w*)(?![\w\0])(?:\[[^\]]*\])?(?=\s*(\+\+|--|(?:[-+*/%&|^]|<<|>>)?=(?!=))?)/dg;
function variableUse(text) {
    const { commands, expansions, arithmetic } = (0,_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .outlineShell */ .h)(text);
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
    for (const [program, ...args] of commands.map(_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .invocation */ .He)) {
        for (const action of program?.text === "trap" ? args : []) {
            const trapped = variableUse(action.parts.map((part) => (part.kind === "text" ? part.text : _outline_js__WEBPACK_IMPORTED_MODULE_2__/* .hole */ .fk)).join(""));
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
    const called = (0,_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .invocation */ .He)(command);
    const prefix = command.words.slice(0, command.words.length - called.length);
    const own = targetsOfBuiltin(called[0] ? (0,_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .unquoted */ .qZ)(called[0]) : "", called.slice(1));
    return own && [...prefix.map(({ text }) => text).filter((text) => _outline_js__WEBPACK_IMPORTED_MODULE_2__/* .assignment */ .mU.test(text)), ...own];
}
function targetsOfBuiltin(program, words) {
    const args = words.map(_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .unquoted */ .qZ);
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
            return args.slice(args[0] === "--" ? 2 : 1).slice(0, 1);
        case "let":
            return args.flatMap((arg) => arg.match(/[A-Za-z_]\w*/g) ?? []);
        case "export":
        case "readonly":
            // Without a value, these leave the variable as empty as it was.
            return args.filter((arg) => /[=$`]/.test(arg) || arg.includes(_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .hole */ .fk));
        case "declare":
        case "local":
        case "typeset":
            // A reference sets the variable that it names.
            return args.some((arg) => /^-\w*n/.test(arg)) ? args.flatMap((arg) => arg.split("=")) : [...args];
        default:
            return (0,_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .namesSetBy */ .u)(program, words).map(_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .unquoted */ .qZ);
    }
}


/***/ })

};
