export const id = 993;
export const ids = [993];
export const modules = {

/***/ 993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writerFor: () => (/* binding */ writerFor)
});

// EXTERNAL MODULE: ./.build/nixsh/script.js
var script = __webpack_require__(6834);
// EXTERNAL MODULE: ./.build/shell/outline.js
var outline = __webpack_require__(509);
// EXTERNAL MODULE: ./.build/system/wording.js
var wording = __webpack_require__(3002);
// EXTERNAL MODULE: ./.build/nixsh/code/judge.js
var judge = __webpack_require__(4060);
// EXTERNAL MODULE: ./.build/nixsh/code/uses.js + 14 modules
var code_uses = __webpack_require__(8203);
// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var refusal = __webpack_require__(7681);
// EXTERNAL MODULE: ./.build/nixsh/values/landing.js
var values_landing = __webpack_require__(9339);
;// CONCATENATED MODULE: ./.build/nixsh/values/guard.js






/** A script's text with a hole for each landing, and the landings by their offsets in it. */
function cellsOf(pieces) {
    const cells = [];
    const landings = new Map();
    for (const piece of pieces) {
        const at = cells.length;
        if (typeof piece === "string") {
            for (const char of piece.split(""))
                cells.push({ char, at: cells.length });
        }
        else {
            landings.set(at, piece);
            cells.push({ char: outline/* hole */.fk, at, value: { ...piece, start: at, end: at + 1 } });
        }
    }
    return { cells, landings };
}
/** Refuses a value that would be more than data in one of its uses. Gives the landings as they must be written. */
function guard(uses, landings, environment) {
    const guarded = new Map(landings);
    for (const use of uses) {
        const { value, reading } = use;
        const landing = landings.get(value.start);
        if (!landing || (0,judge/* takesAnything */.TV)(use))
            continue;
        const { text = "" } = value;
        const named = reading.evaluatesNames ? (0,judge/* namesLeadingOn */.wK)(text, environment) : [];
        const active = [...(0,judge/* activeIn */.E1)(text, value, reading), ...named];
        if (active.length === 0)
            continue;
        // A path between the slashes of `s/…/…/` needs no more than a backslash before each of its own.
        const { delimiter } = reading;
        const isPath = active.length === 1 && active[0] === delimiter && delimiter === "/" && (0,values_landing/* isPlain */.$i)(text.replaceAll(" ", ""));
        if (!isPath || value.isRelayed)
            throw guard_refusal(landing, reading, active);
        guarded.set(value.start, { ...landing, text: text.replaceAll("/", "\\/"), escaping: undefined });
    }
    return guarded;
}
function guard_refusal({ name, isSecret }, { where, advice }, active = []) {
    const reason = `The value of ${name} holds special characters, and \${${name}} stands ${where}, where they could become code.`;
    const shown = isSecret ? [] : active.slice(0, 5).map((text) => JSON.stringify(text));
    const cause = shown.length > 0 ? `It holds ${(0,wording/* listed */.KE)(shown)}. ` : "";
    return new refusal/* ValueRefused */.om("unsafe-value", name, `${reason}\n${cause}${advice.replaceAll("NAME", name)}`);
}
/** The text of a script for an interpreter that is no shell. */
function writeOther(pieces, interpreter) {
    const { cells, landings } = cellsOf(pieces);
    const guarded = guard((0,code_uses/* usesInOtherScript */.B)(cells, interpreter), landings, {});
    return cells.map(({ char, at }) => guarded.get(at)?.text ?? char).join("");
}

// EXTERNAL MODULE: ./.build/shell/commands.js + 1 modules
var commands = __webpack_require__(7247);
// EXTERNAL MODULE: ./.build/shell/quote.js
var quote = __webpack_require__(7);
// EXTERNAL MODULE: ./.build/nixsh/code/text.js
var code_text = __webpack_require__(7196);
;// CONCATENATED MODULE: ./.build/nixsh/values/own-path.js

/** Code that the text does not show may read `$0` too. */
const mayReadOwnPath = /\$\{?(?:0|BASH_SOURCE)|(?:^|[\s;&|(])(?:source|\.)\s/;
const ownPath = /\$\{?(?:0|BASH_SOURCE(?:\[0\]|(?![\w[])))/y;
/** They run or read the file as shell code, which the Nix source is not. */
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
var variables = __webpack_require__(7662);
;// CONCATENATED MODULE: ./.build/nixsh/values/plain.js


const reserved = /^(?:if|then|elif|else|fi|while|until|do|done|for|select|in|case|esac|function|coproc|time)$/;
const testOperator = /^(?:[=!]?=|=~|[<>]|&&|\|\||\]\]|-(?:eq|ne|lt|le|gt|ge|nt|ot|ef))(?:\s|$|;)/;
/** The backslash or dollar sign that ends `before`, if it is not escaped itself. */
function pendingIn(before) {
    const [, backslashes = "", dollars = ""] = /(\\*)(\$*)$/.exec(before.slice(-64)) ?? [];
    if (!dollars)
        return backslashes.length % 2 === 1 ? "\\" : undefined;
    return (dollars.length - (backslashes.length % 2)) % 2 === 1 ? "$" : undefined;
}
/**
 * Whether a plain value can stand in the text as it is, which also lets it be a name, or an end of `{1..N}`.
 * It cannot where the shell would take it, or a part of it, for syntax.
 */
function staysText(value, { quoting, role, document, command }, { before, after }) {
    if (document) {
        const line = before.slice(before.lastIndexOf("\n") + 1) + value + after.split("\n", 1)[0];
        if (line.replace(/^\t+/, "") === (0,outline/* unquoted */.qZ)(document.delimiter))
            return false;
    }
    if (role === "pattern")
        return !/^[%,]|\//.test(value) || quoting !== "none";
    if (typeof role === "object")
        return /^\w/.test(value);
    if (quoting === "ansi")
        return pendingIn(before) !== "\\";
    if (quoting !== "none" || pendingIn(before) === "\\")
        return true;
    const [left, right] = [/[^\s;&|()<>]*$/.exec(before)?.[0] ?? "", /^[^\s;&|()<>]*/.exec(after)?.[0] ?? ""];
    const word = left + value + right;
    if (command.words[0]?.text === "[[")
        return !(word.startsWith("-") && testOperator.test(after.slice(right.length).trimStart()));
    if (/^\d+$/.test(word))
        return !/^[<>]/.test(after.slice(right.length)) || (0,outline/* invocation */.He)(command)[0]?.text === "\0";
    const isOwnList = left.endsWith("{") && right.startsWith("}");
    if (/,|\.\./.test(value) && left.includes("{") && right.includes("}") && !isOwnList)
        return false;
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
/** The name, or the lone `$`, that a hole would lengthen. */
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
/** One script may load another's functions, and no value may name one of these. */
const prefix = `__nixsh_${Math.random().toString(36).slice(2, 8)}_`;
/** The shell variables through which a script's text refers to values. The shell never parses what a variable holds. */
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
    travelling(text) {
        if (!movesFunctions.test(text))
            return [];
        return [...this.used].flatMap(([{ start, end }, values]) => {
            const settings = [...values].map((value) => `\${${this.variables.get(value)}=${oneLineWord(value)}}`);
            const opening = { start, end: start, text: `case ${settings.join("")} in (*) ` };
            return end === Infinity ? [] : [opening, { start: end, end, text: " ;; esac" }];
        });
    }
}
/** It has no line feed, so that lines keep their numbers, and nothing that a backtick or a here-document around it reads. */
function oneLineWord(value) {
    return `$'${value.replace(/[^\w ./\u0080-\uffff-]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`)}'`;
}

;// CONCATENATED MODULE: ./.build/nixsh/values/shell-text.js










/** How much of the code on either side tells what a plain value would be taken for. */
const context = 200;
const asSyntax = { where: "where the shell reads it as syntax", advice: 'Read it at run time instead, as "$NAME".' };
/** Writes a script so that each landing arrives whole and the rest parses as it would without, or refuses a value. */
function writeShell(pieces, environment, paths) {
    const code = pieces.map((piece) => (typeof piece === "string" ? piece : outline/* hole */.fk)).join("");
    const readsOwnPath = paths && mayReadOwnPath.test(code);
    if (!code.includes(outline/* hole */.fk) && !readsOwnPath)
        return { text: code, definitions: "" };
    const writer = new ShellWriter(code, environment);
    if (code.includes(outline/* hole */.fk))
        writer.addLandings(pieces);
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
    replacements = [];
    /** The here-documents with a quoted delimiter that need a reference. */
    opened = new Map();
    constructor(code, environment) {
        this.code = code;
        this.environment = environment;
        this.outline = (0,commands/* outlineShell */.h)(code);
        this.references = new References(this.outline, environment);
    }
    addLandings(pieces) {
        const { cells, landings } = cellsOf(pieces);
        const uses = (0,code_uses/* usesInScript */.N)(cells, this.outline, (name) => this.exported(name));
        const spots = new Map(this.outline.spots.map((spot) => [spot.offset, spot]));
        const traps = new Map(uses.flatMap(({ value, reading }) => (reading.trapSpot ? [[value.start, reading]] : [])));
        for (const [offset, given] of guard(uses, landings, this.environment)) {
            const spot = spots.get(offset);
            const at = spot?.document?.delimiter.start ?? offset;
            const trap = traps.get(offset);
            const read = spot?.quoting === "single" ? unescaped(given) : given;
            const landing = trap ? this.inTrap(read, trap, at) : read;
            const { text, start } = this.write(landing, spot, cells, this.outline, at);
            if (spot?.quoting === "verbatim" && spot.document && text !== landing.text)
                this.opened.set(spot.document, spot);
            this.replacements.push({ start: offset + start, end: offset + 1, text });
        }
    }
    /** `$NAME` is the script's own business, but it may hold a program's name, its options or some of its code. */
    exported(name) {
        return Object.hasOwn(this.environment, name) ? [(0,code_text/* textOf */.b6)(this.environment[name] ?? "")] : [];
    }
    /** A trap's text is parsed when it fires, so what lands in the text is the code of a reference. */
    inTrap(landing, { trapSpot: spot, code }, at) {
        const read = spot?.quoting === "single" ? unescaped(landing) : landing;
        const { text, start } = this.write(read, spot, code, (0,commands/* outlineShell */.h)((0,code_text/* outlined */.Vt)(code)), at);
        // The dollar sign before it cannot be taken back here, but an empty string ends it as well.
        return text === read.text ? read : { name: landing.name, text: start < 0 ? `""${text.slice(2)}` : text };
    }
    /** The code for a landing, and where it starts: at its hole, or one before. */
    write(landing, spot, cells, outline, at) {
        const { text: value, name, isSecret } = landing;
        if (!spot || spot.role === "syntax") {
            if (!/^[\w.-]+$/.test(value))
                throw guard_refusal(landing, asSyntax);
            return { text: value, start: 0 };
        }
        const { offset, quoting } = spot;
        const before = (0,code_text/* filled */.Bq)(cells.slice(Math.max(0, offset - context), offset));
        const after = (0,code_text/* filled */.Bq)(cells.slice(offset + 1, offset + context));
        const code = outline === this.outline ? this.code : (0,code_text/* outlined */.Vt)(cells);
        const prefix = nameBefore(spot, outline, code);
        const pending = /^(?:single|verbatim|comment)$/.test(quoting)
            ? undefined
            : pendingIn(code.slice(Math.max(0, offset - context), offset));
        if ((0,values_landing/* isPlain */.$i)(value)) {
            const joins = prefix !== undefined && completesName(prefix, value + after, this.code, this.environment);
            const mayStay = (!isSecret && prefix === undefined) || (quoting === "none" && pending === "\\");
            if (joins || (mayStay && staysText(value, spot, { before, after })))
                return { text: value, start: 0 };
        }
        if (quoting === "none" && pending === "\\")
            throw guard_refusal(landing, asSyntax);
        const reference = referenceAt(spot, `\${${this.references.variable(value, at, name)}?}`);
        // What precedes must not join the reference.
        if (pending === "$" && quoting !== "ansi")
            return { text: `\\$${reference}`, start: -1 };
        return { text: pending === "\\" ? `\\${reference}` : reference, start: 0 };
    }
    addOwnPaths(paths) {
        for (const { start, end, means } of ownPathsIn(this.code, this.outline)) {
            const variable = this.references.variable(paths[means], start);
            this.replacements.push({ start, end, text: this.code[start + 1] === "{" ? `\${${variable}` : `\${${variable}}` });
        }
    }
    text() {
        const { code } = this;
        const documents = [...this.opened].flatMap(([document, { inBackticks }]) => unquoting(code, document, inBackticks));
        const all = [...this.references.travelling(code), ...this.replacements, ...documents];
        all.sort((a, b) => a.start - b.start || a.end - b.end);
        const pieces = all.map(({ start, text }, index) => code.slice(all[index - 1]?.end ?? 0, start) + text);
        return pieces.join("") + code.slice(all.at(-1)?.end ?? 0);
    }
}
function unescaped(landing) {
    return landing.escaping === "shell" ? { ...landing, text: landing.unescaped ?? "", escaping: undefined } : landing;
}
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



/** What writes the values into a script for `interpreter`. */
function writerFor(interpreter) {
    if (!(0,script/* isShell */.H7)(interpreter))
        return (pieces) => ({ text: writeOther(pieces, interpreter), definitions: "" });
    // The first call compiles its code, which takes a tenth of a script's start. This one is made while we wait for Nix.
    writeShell(['echo "a ', { name: "A", text: "a" }, ' $A"\n'], { A: "a" });
    return writeShell;
}


/***/ })

};
