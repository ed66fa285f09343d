export const id = 8481;
export const ids = [8481];
export const modules = {

/***/ 88481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readLog: () => (/* binding */ readLog)
});

;// CONCATENATED MODULE: ./.build/readers/linters/shellcheck.js
const tabWidth = 8;
function shellcheckRule(code) {
    return { rule: code, url: `https://www.shellcheck.net/wiki/${code}` };
}
/** ShellCheck's default format: "In PATH line N:", the line, and under it one marker for each finding. */
const shellcheck = (lines) => {
    const found = [];
    for (const [index, heading] of lines.entries()) {
        const [, path, line] = /^In (.+) line (\d+):$/.exec(heading) ?? [];
        if (!path)
            continue;
        const quoted = lines[index + 1] ?? "";
        for (let at = index + 2;; at++) {
            const [, indent = "", code, message = ""] = /^( *)\^-*\^? (SC\d+)(?: \(\w+\))?: (.*)$/.exec(lines[at] ?? "") ?? [];
            if (!code)
                break;
            const column = columnAt(quoted, indent.length);
            found.push({ path, line: Number(line), column, ...shellcheckRule(code), message, script: { quoted } });
        }
    }
    return found;
};
/** The marker stands where a terminal shows the character, with tabs expanded. */
function columnAt(line, width) {
    let [column, shown] = [1, 0];
    for (const character of line) {
        if (shown >= width)
            break;
        shown += character === "\t" ? tabWidth - (shown % tabWidth) : 1;
        column++;
    }
    return column;
}

;// CONCATENATED MODULE: ./.build/readers/compilers/diagnostic.js
/** A compiler's message, which starts with its severity. */
function diagnostic(place, message) {
    return { ...place, rule: "build-log", message, level: /^warning\b/i.test(message) ? "warning" : "error" };
}
/** The source line that gcc, clang, rustc and GHC show, under its number, just below the message at `index`. */
function quotedBelow(lines, index, line) {
    for (const text of lines.slice(index + 1, index + 3)) {
        const [, number, quoted] = /^ *(\d*) \|(?: (.*))?$/.exec(text) ?? [];
        if (number === undefined)
            return undefined;
        // rustc draws a span over several lines in the margin.
        if (Number(number) === line)
            return quoted?.replace(/^[ |/\u256d\u2502]+/, "");
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.build/readers/compilers/any.js


/** `file:line:column: message`, as Go's compiler and most linters print. A line of context is indented further. */
const oneLine = (lines) => lines.flatMap((text, index) => {
    const [, path, row, column, said] = /^\s*(?:[\w-]+: )?([^\s:][^:]*):(\d+):(\d+):? (\S.*)$/.exec(text) ?? [];
    if (!path || !said)
        return [];
    const place = { path, line: Number(row), column: Number(column) };
    const [, message = "", code] = /^\w+: (.*) \[(SC\d+)\]$/.exec(said) ?? [];
    if (code)
        return [{ ...place, ...shellcheckRule(code), message, script: {} }];
    if (/^(?:note|remark|info|help):/i.test(said))
        return [];
    return [diagnostic({ ...place, quoted: quotedBelow(lines, index, Number(row)) }, said)];
});
/** The message, and below it `--> file:line:column`, as rustc, ruff and nixfmt-rs print. */
const twoLines = (lines) => lines.flatMap((text, index) => {
    const [, path, row, column] = /^ *(?:-->|\u250c\u2500) ([^:]+):(\d+):(\d+)$/.exec(text) ?? [];
    const message = lines[index - 1] ?? "";
    if (!path || !message || /^(?:note|help):/.test(message))
        return [];
    return [
        diagnostic({ path, line: Number(row), column: Number(column), quoted: quotedBelow(lines, index, Number(row)) }, message),
    ];
});
/** The two forms that many tools share. A tool's own reader goes before it. */
const anyCompiler = (lines) => [...oneLine(lines), ...twoLines(lines)];

;// CONCATENATED MODULE: ./.build/readers/compilers/gcc.js

/** gcc and clang. An error in a library's template or macro belongs to the line that used it. */
const gcc = (lines) => {
    const found = [];
    let required = [];
    let users = [];
    for (const [index, text] of lines.entries()) {
        const [, path, row, column, said] = /^([^\s:][^:]*):(\d+):(\d+): (.+)$/.exec(text) ?? [];
        if (!path || !said)
            continue;
        const place = { path, line: Number(row), column: Number(column), quoted: quotedBelow(lines, index, Number(row)) };
        // gcc names the users before the error, and clang after it.
        if (said.startsWith(" "))
            required.push(place);
        else if (said.startsWith("note: in "))
            users.push(place);
        else if (/^(?:fatal error|error|warning): /.test(said) && !/ \[SC\d+\]$/.test(said)) {
            [users, required] = [required, []];
            found.push({ ...diagnostic(place, said), otherwise: users });
        }
    }
    return found;
};

;// CONCATENATED MODULE: ./.build/readers/reader.js
/** A reader for messages that fit on one line. */
function eachLine(pattern, report) {
    return (lines) => lines.flatMap((line) => {
        const match = pattern.exec(line);
        return (match && report(match.slice(1).map((group) => group ?? ""))) ?? [];
    });
}
/** A reader for a tool that prints `summary` lines around its messages. */
function summedUp(summary, reader) {
    return (lines) => reader(lines).map((report) => ({ ...report, summary }));
}
function unformatted(path, tool) {
    return { path, rule: "unformatted", message: `This file is not formatted as ${tool} would format it.` };
}
/** The lines from each one that matches `heading` up to the next, with the heading's groups. */
function sections(lines, heading) {
    const found = [];
    for (const line of lines) {
        const match = heading.exec(line);
        if (match)
            found.push({ groups: match.slice(1).map((group) => group ?? ""), body: [] });
        else
            found.at(-1)?.body.push(line);
    }
    return found;
}
/** The lines before the first one that matches `end`. */
function upTo(lines, end) {
    const at = lines.findIndex((line) => end.test(line));
    return lines.slice(0, at < 0 ? undefined : at);
}
/** The places that `pattern` finds in the lines. Its groups are the path, the line and perhaps the column. */
function placesIn(lines, pattern) {
    return lines.flatMap((text) => {
        const [, path, line, column] = pattern.exec(text) ?? [];
        return path ? [{ path, line: Number(line), column: Number(column) || undefined }] : [];
    });
}
const shownLines = 12;
const shownLength = 300;
/** Lines of a log as a message: without blank ones or their common indent, and no more than can be read at a glance. */
function excerpt(lines) {
    const filled = lines.filter((line) => line.trim());
    const shown = filled.slice(0, shownLines);
    const indent = Math.min(...shown.map((line) => line.search(/\S/)));
    const texts = shown.map((line) => [...line.slice(indent).trimEnd()]);
    const cut = texts.map((text) => text.slice(0, shownLength).join("") + (text.length > shownLength ? "\u2026" : ""));
    return [...cut, ...(filled.length > shownLines ? ["\u2026"] : [])].join("\n");
}
/** A failed test, at the first of `places` that is in the repository. */
function failedTest(name, said, places) {
    const [place, ...otherwise] = places;
    const reason = excerpt(said);
    return place
        ? [{ ...place, otherwise, rule: "test-failed", message: `${name} failed${reason ? `: ${reason}` : "."}` }]
        : [];
}
/** Git and Go write odd names in double quotes, with C's escapes. */
function unquoted(name) {
    if (!/^".*"$/.test(name))
        return name;
    const named = { n: "\n", t: "\t", r: "\r" };
    const bytes = Buffer.from(name.slice(1, -1))
        .toString("latin1")
        .replace(/\\([0-7]{3}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (named[code] ?? code));
    return Buffer.from(bytes, "latin1").toString();
}

;// CONCATENATED MODULE: ./.build/readers/compilers/ghc.js


/** The place is `3:8`, `3:8-12` or `(3,8)-(4,2)`. The message is on the lines below, down to the excerpt. */
const ghc = (lines) => sections(lines, /^([^:]+\.(?:l?hs|hsc|hs-boot)):\(?(\d+)[:,](\d+)[-\d(),]*: ((?:error|warning):.*)$/).map(({ groups, body }) => {
    const [path = "", line, column, heading] = groups;
    const message = `${heading} ${excerpt(upTo(body, /^(?! {4})|^ +\|$/))}`.trimEnd();
    return diagnostic({ path, line: Number(line), column: Number(column) }, message);
});

;// CONCATENATED MODULE: ./.build/readers/compilers/linker.js

/** Without debug information a linker knows only the file, the symbol, and the function that uses it. */
function unlinked(path, line, message, symbol, user) {
    const bare = (name) => /[\w$]*$/.exec(name.replace(/[(<[@].*/, "").slice(-200))?.[0] ?? "";
    const use = { name: bare(symbol), inside: user && bare(user) };
    return diagnostic(line ? { path, line: Number(line) } : { path, use }, `error: ${message}`);
}
const gnu = (lines) => {
    let user;
    return lines.flatMap((text) => {
        user = /: in function `(.*)':$/i.exec(text)?.[1] ?? user;
        const [, path, line, message = "", symbol = ""] = /^(?:\S+: )?([^:]+):(?:(\d+):? ?)?(?:\([^)]*\): )?((?:undefined reference to|multiple definition of) `(.*?)')/.exec(text) ?? [];
        return path ? [unlinked(path, line, message, symbol, user)] : [];
    });
};
const lld = (lines) => lines.flatMap((text, index) => {
    const [, message = "", symbol] = /^\S*lld: error: (undefined symbol: (.+))$/.exec(text) ?? [];
    const [, path, line] = (symbol && /^>>> referenced by ([^:]+)(?::(\d+))?/.exec(lines[index + 1] ?? "")) || [];
    return path && symbol ? [unlinked(path, line, message, symbol, /:\((.*)\)/.exec(lines[index + 2] ?? "")?.[1])] : [];
});
const linker = (lines) => [...gnu(lines), ...lld(lines)];

;// CONCATENATED MODULE: ./.build/readers/compilers/mypy.js


/** `file:line: error: message`, with no column, which javac and assemblers print too. */
const mypy = eachLine(/^([^\s:][^:]*):(\d+): ((?:fatal error|error|warning): .+)$/i, ([path = "", line, message = ""]) => diagnostic({ path, line: Number(line) }, message));

;// CONCATENATED MODULE: ./.build/readers/compilers/tsc.js


/** `a.ts(1,7): error` when piped, and `a.ts:1:7 - error` on a terminal. The reasons follow, indented. */
const tsc = (lines) => sections(lines, /^(\S.*)[(:](\d+)[,:](\d+)(?:\):| -) ((?:error|warning) TS\d+: .*)$/).map(({ groups, body }) => {
    const [path = "", line, column, message = ""] = groups;
    return diagnostic({ path, line: Number(line), column: Number(column) }, excerpt([message, ...upTo(body, /^(?! {2})/)]));
});

;// CONCATENATED MODULE: ./.build/readers/linters/alejandra.js

const changed = eachLine(/^Requires formatting: (.+)$/, ([path = ""]) => unformatted(path, "alejandra"));
const unreadable = eachLine(/^- (.+?\.nix): (.+)$/, ([path = "", message]) => ({
    path,
    rule: "alejandra",
    message: `alejandra cannot read this file: ${message}`,
}));
const summary = /^(?:Failed! \d+ errors? found at:|Alert! \d+ files? requires? formatting\.)$/;
const alejandra = summedUp(summary, (lines) => {
    const failures = lines.findIndex((line) => /^Failed! \d+ errors? found at:$/.test(line));
    return [...changed(lines), ...(failures < 0 ? [] : unreadable(lines.slice(failures)))];
});

;// CONCATENATED MODULE: ./.build/readers/linters/bash.js

/** `bash -n`, which nixpkgs' script writers run before ShellCheck gets its turn. */
const bash = eachLine(/^([^:]+): line (\d+): ((?:syntax error|unexpected EOF).*)$/, ([path = "", line, message = ""]) => ({ path, line: Number(line), rule: "shell-syntax", message, script: {} }));

;// CONCATENATED MODULE: ./.build/readers/linters/boxes.js
function readBoxes(lines) {
    const boxes = [];
    let box;
    let line = 0;
    let quoted = "";
    for (const [index, text] of lines.entries()) {
        const [, path, row, column] = /^ *\u256d\u2500\[ ?(.+):(\d+):(\d+) ?\]$/.exec(text) ?? [];
        if (path) {
            box = { title: lines[index - 1] ?? "", path, line: Number(row), column: Number(column), labels: [] };
            boxes.push(box);
        }
        else if (/^\u2500+\u256f/.test(text))
            box = undefined;
        if (path || !box)
            continue;
        const [gutter, number] = /^ *(?:(\d+) )?[\u2502\u00b7\u2506]/.exec(text) ?? [];
        if (!gutter)
            continue;
        const drawing = text.slice(gutter.length);
        if (number)
            [line, quoted] = [Number(number), drawing];
        const [arrow, label] = number ? [] : (/\u2570\u2500+ (.+)$/.exec(drawing) ?? []);
        if (arrow && label)
            box.labels.push({ line, quoted, anchor: drawing.length - arrow.length, text: label.trim() });
    }
    return boxes;
}

;// CONCATENATED MODULE: ./.build/readers/linters/deadnix.js

/** One box for each file, with a label for each unused name. */
const deadnix = (lines) => readBoxes(lines)
    .filter(({ title }) => title.endsWith("Unused declarations were found."))
    .flatMap(({ path, labels }) => labels.map((label) => ({
    path,
    line: label.line,
    column: columnOf(label),
    rule: "deadnix",
    message: label.text,
})));
/** A label ends with the name, and hangs from its middle. */
function columnOf({ quoted, anchor, text }) {
    const start = quoted.lastIndexOf(text.slice(text.lastIndexOf(" ") + 1), anchor);
    return start < 0 ? undefined : [...quoted.slice(0, start)].length + 1;
}

;// CONCATENATED MODULE: ./.build/readers/linters/diff.js

/** Unified diffs, as treefmt-nix and git-hooks.nix print with git, and as `shfmt -d` and `diff -u` do. */
const diff = (lines) => {
    const found = [];
    for (let at = 0; at < lines.length; at++) {
        const [before, after] = [nameAfter("--- ", lines[at]), nameAfter("+++ ", lines[at + 1])];
        if (before === undefined || after === undefined)
            continue;
        const changes = [];
        at = readHunks(lines, at + 2, changes) - 1;
        if (changes.length === 0)
            continue;
        const isGit = before.startsWith("a/") && after.startsWith("b/");
        const path = isGit ? before.slice(2) : before.replace(/\.orig$/, "");
        // Two different files may be a test's expected and actual results, and then the diff is no fix.
        const isRewrite = path === (isGit ? after.slice(2) : after) || /^(?:-|\/dev\/(?:stdin|fd\/\d+))$/.test(after);
        found.push({ path, changes, rule: isRewrite ? "unformatted" : "diff", message: "The check" });
    }
    return found;
};
function nameAfter(marker, line = "") {
    return line.startsWith(marker) ? unquoted(line.slice(marker.length).split("\t")[0] ?? "") : undefined;
}
/** Gives the index of the first line after the hunks. */
function readHunks(lines, from, changes) {
    for (let at = from;;) {
        const [, start, oldCount = "1", newCount = "1"] = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/.exec(lines[at] ?? "") ?? [];
        if (!start)
            return at;
        let [oldLeft, newLeft] = [Number(oldCount), Number(newCount)];
        let line = Number(start) + (oldLeft === 0 ? 1 : 0);
        let change;
        const hunk = [];
        for (at++; oldLeft > 0 || newLeft > 0; at++) {
            const text = lines[at];
            const sign = text?.[0] ?? " ";
            // The log was cut here, and half a hunk would be a wrong fix.
            if (text === undefined || !" -+".includes(sign))
                return at;
            if (sign === " ")
                change = undefined;
            else {
                if (!change)
                    hunk.push({ line, removed: [], added: [] });
                change = hunk.at(-1);
                change?.[sign === "-" ? "removed" : "added"].push(text.slice(1) + (lines[at + 1]?.startsWith("\\") ? "" : "\n"));
            }
            if (sign !== "+")
                [line, oldLeft] = [line + 1, oldLeft - 1];
            if (sign !== "-")
                newLeft--;
            if (lines[at + 1]?.startsWith("\\"))
                at++;
        }
        for (const complete of hunk)
            changes.push(complete);
    }
}

;// CONCATENATED MODULE: ./.build/readers/linters/eslint.js

/** The default format: a file's absolute path, and below it a row for each problem. */
const eslint = (lines) => sections(lines, /^(\/.+)$/).flatMap(({ groups: [path = ""], body }) => eachLine(/^ +(\d+):(\d+) +(error|warning) +(\S.*)$/, ([line, column, level, text = ""]) => ({
    path,
    line: Number(line),
    column: Number(column),
    rule: "build-log",
    level: level === "error" ? "error" : "warning",
    message: text
        .split(/ {2,}/)
        .map((cell, index) => (index === 0 ? cell : `[${cell}]`))
        .join(" "),
}))(upTo(body, /^(?! )/)));

;// CONCATENATED MODULE: ./.build/readers/linters/nixfmt.js

const nixfmt_changed = eachLine(/^(.+): not formatted$/, ([path = ""]) => unformatted(path, "nixfmt"));
/** A parse error is its place alone on a line, then an excerpt, then what was unexpected. */
const nixfmt_unreadable = (lines) => lines.flatMap((text, index) => {
    const [, path, line, column] = /^(.+\.nix):(\d+):(\d+):$/.exec(text) ?? [];
    const reasons = path
        ? lines.slice(index + 1, index + 6).filter((next) => /^(?:unexpected|expecting) /.test(next))
        : [];
    if (!path || reasons.length === 0)
        return [];
    const message = `nixfmt cannot read this file: ${reasons.join(", ")}`;
    return [{ path, line: Number(line), column: Number(column), rule: "nixfmt", message }];
});
const nixfmt = (lines) => [...nixfmt_changed(lines), ...nixfmt_unreadable(lines)];

;// CONCATENATED MODULE: ./.build/readers/linters/prettier.js

const prettier_changed = eachLine(/^\[warn\] (?!Code style issues )(.+)$/, ([path = ""]) => unformatted(path, "prettier"));
const prettier_unreadable = eachLine(/^\[error\] ([^:]+): (\w*Error: .*) \((\d+):(\d+)\)$/, ([path = "", message = "", line, column]) => ({
    path,
    line: Number(line),
    column: Number(column),
    rule: "prettier",
    message,
}));
const prettier_summary = /^(?:\[warn\] Code style issues |Error occurred when checking code style |\[error\] [> ] *\d* \|)/;
const prettier = summedUp(prettier_summary, (lines) => [...prettier_changed(lines), ...prettier_unreadable(lines)]);

;// CONCATENATED MODULE: ./.build/readers/linters/rustfmt.js

const contextLines = 3;
/** `cargo fmt --check` prints each hunk under its first line's number, and no lengths. */
const rustfmt = (lines) => {
    const files = new Map();
    for (const { groups, body } of sections(lines, /^Diff in (.+?)(?::| at line )(\d+):$/)) {
        const [path = "", start] = groups;
        // Where the log was cut, half a hunk would be a wrong fix.
        const hunk = upTo(body, /^(?![ +-])/);
        if (body[hunk.length]?.startsWith("\u2026"))
            continue;
        files.set(path, [...(files.get(path) ?? []), ...changesIn(hunk, Number(start))]);
    }
    return [...files].map(([path, changes]) => ({ path, changes, rule: "unformatted", message: "rustfmt" }));
};
function changesIn(hunk, start) {
    const changes = [];
    let line = start;
    let unchanged = 0;
    for (const text of hunk) {
        if (changes.length > 0 && unchanged === contextLines)
            break;
        if (text.startsWith(" "))
            unchanged++;
        else {
            if (unchanged > 0 || changes.length === 0)
                changes.push({ line, removed: [], added: [] });
            changes.at(-1)?.[text.startsWith("-") ? "removed" : "added"].push(`${text.slice(1)}\n`);
            unchanged = 0;
        }
        if (!text.startsWith("+"))
            line++;
    }
    return changes;
}

;// CONCATENATED MODULE: ./.build/readers/linters/statix.js


const drawn = (lines) => readBoxes(lines).flatMap(({ title, path, line, column, labels }) => {
    const [, code, heading] = /^\[([WEI]\d+)\] \w+: (.+)$/.exec(title) ?? [];
    const message = [heading, ...labels.map(({ text }) => text)].join(": ");
    return code ? [{ path, line, column, rule: `statix-${code}`, message }] : [];
});
/** `-o errfmt`, which git-hooks.nix asks for. */
const errfmt = eachLine(/^([^>]+)>(\d+):(\d+):([WEI]):(\d+):(.*)$/, ([path = "", line, column, kind, code = "", message = ""]) => ({
    path,
    line: Number(line),
    column: Number(column),
    rule: `statix-${kind}${code.padStart(2, "0")}`,
    message,
}));
const statix = (lines) => [...drawn(lines), ...errfmt(lines)];

;// CONCATENATED MODULE: ./.build/readers/linters/treefmt.js

const treefmt_summary = /^(?:(?:traversed|emitted|formatted) \d+ files\b|Error: unexpected changes detected)/;
/** `--fail-on-change` and `--ci`. What a formatter prints when it fails is for that tool's reader. */
const treefmt = summedUp(treefmt_summary, eachLine(/^ERRO (?:\w+: )?file has changed path=("(?:[^"\\]|\\.)*"|\S+)/, ([path = ""]) => unformatted(unquoted(path), "treefmt")));

;// CONCATENATED MODULE: ./.build/readers/tests/cargo-test.js

const panic = /^ *thread '(.*?)' (?:\(\d+\) )?panicked at (?:'(.*)', )?(.+):(\d+):(\d+):?$/;
const endOfPanic = /^ *(?:$|note: run with|stack backtrace:)/;
/** The panics of the tests that libtest or nextest lists as failed. Other tests may panic on purpose. */
const cargoTest = (lines) => {
    const failed = failedTests(lines);
    const panics = sections(lines, panic).filter(({ groups: [thread = ""] }) => failed.has(thread));
    return [
        ...panics.flatMap(({ groups: [thread = "", inline, path = "", line, column], body }) => {
            const place = { path, line: Number(line), column: Number(column) };
            return failedTest(thread, inline ? [inline] : upTo(body, endOfPanic), [place]);
        }),
        // The lines in a doc test's own messages are those of a program that rustdoc made.
        ...sections(lines, /^---- (?:(.+?) - .*\(line (\d+)\)|.+) stdout ----$/).flatMap(({ groups: [path, line], body }) => {
            const said = upTo(sections(upTo(body, /^failures:$/), panic)[0]?.body ?? body, endOfPanic);
            return path ? failedTest("The doc test", said, [{ path, line: Number(line) }]) : [];
        }),
    ];
};
function failedTests(lines) {
    const lists = sections(lines, /^failures:$/).flatMap(({ body }) => upTo(body, /^(?! {4}\S)/));
    const ofNextest = lines.flatMap((text) => /^ +FAIL \[.*\] .* (\S+)$/.exec(text)?.[1] ?? []);
    return new Set([...lists.map((name) => name.trim()), ...ofNextest]);
}

;// CONCATENATED MODULE: ./.build/readers/tests/go-test.js

/** A package's output ends with its import path, which tells apart files of one name. */
const goTest = (lines) => {
    const found = [];
    let start = 0;
    for (const [at, text] of [...lines, "FAIL\t"].entries()) {
        const [, verdict, importPath = ""] = /^(FAIL|ok) *\t(\S*)/.exec(text) ?? [];
        if (verdict === "FAIL")
            found.push(readPackage(lines.slice(start, at), importPath));
        if (verdict)
            start = at + 1;
    }
    return found.flat();
};
function readPackage(lines, importPath) {
    const failed = new Set(lines.flatMap((text) => /^ *--- FAIL: (\S+)/.exec(text)?.[1] ?? []));
    const failures = messagesIn(lines)
        .filter(({ test }) => failed.has(test))
        .flatMap(({ test, name, line, said }) => failedTest(test, said, endings({ path: `${importPath}/${name}`, line })));
    return failed.size > 0 ? [...failures, ...panicIn(lines, [...failed].at(-1) ?? "", importPath)] : [];
}
function messagesIn(lines) {
    const messages = [];
    let test = "";
    let indent;
    for (const text of lines) {
        if (indent !== undefined && text.startsWith(indent)) {
            messages.at(-1)?.said.push(text.slice(indent.length));
            continue;
        }
        test = /^(?:=== (?:RUN|CONT|NAME) +| *--- \w+: )(\S+)/.exec(text)?.[1] ?? test;
        const [, spaces, name, line, said = ""] = /^( {4,})([^\s:]+\.go):(\d+): ?(.*)$/.exec(text) ?? [];
        if (name)
            messages.push({ test, name, line: Number(line), said: [said] });
        indent = name && `${spaces}    `;
    }
    return messages;
}
function panicIn(lines, test, importPath) {
    const at = lines.findIndex((text) => text.startsWith("panic: "));
    if (at < 0)
        return [];
    const module = importPath.split("/")[0];
    const frames = placesIn(upTo(lines.slice(at), /^created by /), /^\t(\S.*\.go):(\d+)/).flatMap((frame) => {
        if (frame.path.startsWith("/"))
            return [frame];
        // With -trimpath, as in nixpkgs, a frame is its package's import path and the file's name.
        return frame.path.startsWith(`${module}/`) ? endings(frame) : [];
    });
    return failedTest(test, [(lines[at] ?? "").replace(/ \[recovered.*\]$/, "")], frames);
}
/** The log does not say how much of an import path names the module, so every ending is tried, the longest first. */
function endings(place) {
    const names = place.path.split("/").filter(Boolean);
    return names.map((_, from) => ({ ...place, path: names.slice(from).join("/") }));
}

;// CONCATENATED MODULE: ./.build/readers/tests/javascript.js

/** The frames of a V8 stack trace, the innermost first. */
function stackFrames(lines) {
    const places = lines.map((text) => /\((.*:\d+:\d+)\)(?: \{)?$/.exec(text.slice(-1000))?.[1] ?? text.replace(/^ *(?:at )?(?:async )?/, ""));
    return placesIn(places, /^(.+):(\d+):(\d+)(?: \{)?$/).map((place) => ({ ...place, path: pathOf(place.path) }));
}
function pathOf(printed) {
    try {
        return printed.startsWith("file://") ? decodeURIComponent(printed.slice("file://".length)) : printed;
    }
    catch {
        return printed;
    }
}

;// CONCATENATED MODULE: ./.build/readers/tests/jest.js


const jest = (lines) => sections(lines, /^ {2}\u25cf (.+)$/).flatMap(({ groups: [name = ""], body }) => {
    // Jest shows what passing tests logged under the same mark.
    if (name === "Console")
        return [];
    const failure = upTo(body, /^ {0,2}\S/);
    const frames = stackFrames(failure.filter((text) => /^ +at /.test(text)));
    return failedTest(name, upTo(failure, /^[ >]+(?:at |\d+ \|)/), frames);
});

;// CONCATENATED MODULE: ./.build/readers/tests/node-test.js


/** The default since Node 23, and on a terminal, such as a Nix build has. */
const spec = (lines) => sections(lines, /^test at (.+):(\d+):(\d+)$/).flatMap(({ groups: [path = "", line, column], body }) => {
    const [heading = "", ...rest] = body;
    const name = /^\u2716 (.*) \([\d.]+ms\)$/.exec(heading)?.[1];
    const error = upTo(rest, /^\S/);
    const frames = stackFrames(error.filter((text) => /^ +at /.test(text)));
    const own = { path, line: Number(line), column: Number(column) };
    return name === undefined ? [] : failedTest(name, upTo(error, /^ +at /), [...frames, own]);
});
const tap = (lines) => sections(lines, /^( *)not ok \d+ - (.*)$/).flatMap(({ groups: [indent = "", name = ""], body }) => {
    const yaml = upTo(body, /^ *\.\.\.$/).map((text) => text.slice(indent.length + 2));
    const fields = new Map(sections(yaml, /^(\w+): (.*)$/).map(({ groups: [key, value = ""], body: more }) => [
        key,
        value === "|-" ? more : [value.replace(/^['"`]|['"`]$/g, "")],
    ]));
    if (/ # TODO\b/.test(name) || fields.get("failureType")?.[0] === "subtestsFailed")
        return [];
    const own = placesIn(fields.get("location") ?? [], /^(.+):(\d+):(\d+)$/);
    return failedTest(name, fields.get("error") ?? [], [...stackFrames(fields.get("stack") ?? []), ...own]);
});
const nodeTest = (lines) => [...spec(lines), ...tap(lines)];

;// CONCATENATED MODULE: ./.build/readers/tests/python.js

const nativeFrame = /^E? +File "(.+)", line (\d+)/;
/** Python's own traceback. What was raised follows the last frame. */
function tracebackFailure(name, lines) {
    const lastFrame = lines.findLastIndex((line) => nativeFrame.test(line));
    const raised = lines.findIndex((line, at) => at > lastFrame && /^\S/.test(line));
    return failedTest(name, raised < 0 ? [] : lines.slice(raised), nativeFrames(lines).reverse());
}
function nativeFrames(lines) {
    return placesIn(lines, nativeFrame);
}
/** The standard library's runner, which Django's builds on. */
const unittest = (lines) => sections(lines, /^(?:FAIL|ERROR): (\S+) \(/).flatMap(({ groups: [name = ""], body: [rule = "", ...rest] }) => {
    // A test's doc string stands between the heading and the rule.
    const body = /^-{70}$/.test(rule) ? rest : /^-{70}$/.test(rest[0] ?? "") ? rest.slice(1) : [];
    return tracebackFailure(name, upTo(body, /^[-=]{70}$/));
});

;// CONCATENATED MODULE: ./.build/readers/tests/pytest.js


/** A frame ends in nothing, in the exception's name, or in the function's. */
const pytest_frame = /^(\S[^:]*):(\d+):(?: in \S+| [\w.]*)?$/;
/** The FAILURES and ERRORS sections, in every style of `--tb`. */
const pytest = (lines) => sections(lines, /^=+ (.+) =+$/).flatMap(({ groups: [title], body }) => {
    if (title !== "FAILURES" && title !== "ERRORS")
        return [];
    const tests = sections(body, /^_+ (?!_ )(.+) _+$/);
    if (tests.length === 0)
        return oneLineEach(body);
    return tests.flatMap(({ groups: [name = ""], body: all }) => {
        return failure(name.replace(/^ERROR (?:at )?/, "The "), upTo(all, /^-+ Captured .* -+$/));
    });
});
function failure(name, lines) {
    // Of chained exceptions, the last is the one that failed the test.
    const last = lines.slice(lines.findLastIndex((line) => /^(?:During handling of|The) (?:the )?above exception/.test(line)) + 1);
    const said = last.filter((line) => /^E( |$)/.test(line));
    if (said.length === 0)
        return tracebackFailure(name, last);
    const places = [...placesIn(last, pytest_frame), ...nativeFrames(said)].reverse();
    return failedTest(name, said.map((line) => line.slice(1)), places);
}
function oneLineEach(lines) {
    return lines.flatMap((text) => {
        const [, path, line, said = ""] = /^(\/[^:]+):(\d+): (.+)$/.exec(text) ?? [];
        return path ? failedTest("A test", [said], [{ path, line: Number(line) }]) : [];
    });
}

;// CONCATENATED MODULE: ./.build/readers/tests/vitest.js

const vitest = (lines) => sections(lines, /^ FAIL {2}(?:[^>]* > )?(.+)$/).flatMap(({ groups: [name = ""], body }) => {
    const failure = upTo(body, /^\u23af/);
    // A function's name may stand before the path, and a path may hold spaces.
    const frames = failure.flatMap((text) => [
        ...placesIn([text], /^ \u276f (.+):(\d+):(\d+)$/),
        ...placesIn([text], /^ \u276f \S+ (.+):(\d+):(\d+)$/),
    ]);
    return failedTest(name, upTo(failure, /^ \u276f /), frames);
});

;// CONCATENATED MODULE: ./.build/readers/index.js
























const readers = [
    ...[shellcheck, bash, statix, deadnix, alejandra, nixfmt, prettier, treefmt, rustfmt, eslint, diff],
    ...[pytest, unittest, goTest, cargoTest, nodeTest, jest, vitest],
    ...[ghc, tsc, gcc, linker, mypy, anyCompiler],
];
/** All that any reader finds in a log. Of the readers that find something at one place, the first has the word. */
function readLog(log) {
    const lines = log.split("\n");
    const claims = new Map();
    return readers.flatMap((reader) => reader(lines).filter(({ path, line, column }) => {
        if (column === undefined)
            return true;
        const place = `${path}:${line}:${column}`;
        if (!claims.has(place))
            claims.set(place, reader);
        return claims.get(place) === reader;
    }));
}


/***/ })

};
