export const id = 7032;
export const ids = [7032];
export const modules = {

/***/ 37032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planMarkdown: () => (/* binding */ planMarkdown)
/* harmony export */ });
/* harmony import */ var _output_plan_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18209);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19682);


/** GitHub takes 65,536 characters in a comment or in a pull request's description. The rest is for what they add. */
const planBytes = 60_000;
const cutNote = "*This plan is cut to fit. The report has all of it.*";
/** The plan as Markdown. If it is too long, what is folded goes first, and then its end, which is the least risky. */
function planMarkdown(plan) {
    const blocks = joinLists((0,_output_plan_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .layOut */ .v)(plan));
    const parts = blocks.map(markdownOf);
    const sizeOf = (part) => Buffer.byteLength(part) + 2;
    let excess = parts.reduce((sum, part) => sum + sizeOf(part), 0) - planBytes;
    if (excess <= 0)
        return `${parts.filter(Boolean).join("\n\n")}\n`;
    excess += sizeOf(cutNote);
    const folds = [...blocks.keys()].filter((at) => blocks[at]?.kind === "fold");
    for (const at of folds.sort((a, b) => sizeOf(parts[b] ?? "") - sizeOf(parts[a] ?? ""))) {
        if (excess <= 0)
            break;
        excess -= sizeOf(parts[at] ?? "");
        parts[at] = "";
    }
    return `${[...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fitting */ ._Q)(parts.filter(Boolean), planBytes - sizeOf(cutNote)), cutNote].join("\n\n")}\n`;
}
/** Two lists in a row would be drawn as one with gaps. */
function joinLists(blocks) {
    const joined = [];
    for (const block of blocks) {
        const last = joined.at(-1);
        if (block.kind === "list" && last?.kind === "list")
            joined.splice(-1, 1, { kind: "list", lines: [...last.lines, ...block.lines] });
        else
            joined.push(block);
    }
    return joined;
}
function inline(line) {
    const piece = (part) => {
        if (typeof part === "string")
            return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(part, 2000);
        if ("code" in part)
            return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(part.code);
        return "warning" in part ? `<b>${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(part.warning)}</b>` : (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(part.link), part.url);
    };
    return line.map(piece).join("");
}
function markdownOf(block) {
    switch (block.kind) {
        case "title":
            return `### ${inline(block.line)}`;
        case "heading":
            return `#### ${inline(block.line)}`;
        case "paragraph":
            return inline(block.line);
        case "list":
            return block.lines.map((line) => `- ${inline(line)}`).join("\n");
        case "diff":
            return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(block.files.flatMap(({ name, lines }) => [`@@ ${name} @@`, ...lines]).join("\n"), "diff");
        case "fold":
            return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .folded */ .TM)(inline(block.line), block.blocks.map(markdownOf).join("\n\n"));
    }
}


/***/ }),

/***/ 18209:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ layOut)
});

// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(73287);
// EXTERNAL MODULE: ./.build/report/plan.js
var report_plan = __webpack_require__(47682);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
;// CONCATENATED MODULE: ./.build/output/plan/blocks.js
/** "a, b and 3 more". */
function joined(parts, shown) {
    const kept = parts.length > shown + 1
        ? [...parts.slice(0, shown), [`${(parts.length - shown).toLocaleString("en-US")} more`]]
        : parts;
    return kept.flatMap((part, at) => (at === 0 ? part : [at === kept.length - 1 ? " and " : ", ", ...part]));
}
function names(all, shown) {
    return joined(all.map((code) => [{ code }]), shown);
}

;// CONCATENATED MODULE: ./.build/output/plan/headline.js


const kinds = ["host", "home configuration", "package", "check", "dev shell", "other output"];
/** Such as "This change alters 1 of 12 hosts and no checks". */
function headline({ outputs, notes, ignoresStamps }) {
    const amount = (kind, ...changes) => outputs.filter((output) => output.kind === kind && changes.includes(output.change)).length;
    const tally = (...changes) => (0,wording/* listed */.KE)(kinds.flatMap((kind) => (amount(kind, ...changes) > 0 ? (0,wording/* count */.U9)(amount(kind, ...changes), kind) : [])));
    if (outputs.length === 0 && notes.some((note) => note.startsWith(report_plan/* nothingCompared */.z_)))
        return "What this change does is unknown";
    if (outputs.length === 0)
        return "There are no checks, packages, dev shells or hosts to compare";
    if (outputs.every(({ change }) => change === "unknown"))
        return `What this change does to ${tally("unknown")} is unknown`;
    if (outputs.every(({ change }) => change === "unchanged")) {
        return `This change alters nothing in ${tally("unchanged")}${ignoresStamps ? ", revision stamps aside" : ""}`;
    }
    const shares = kinds.flatMap((kind) => {
        const [changed, all] = [amount(kind, "changed"), amount(kind, "changed", "unchanged")];
        if (all === 0)
            return [];
        if (changed === 0)
            return { changed, text: `no ${kind}s` };
        return {
            changed,
            text: changed === all ? `${all > 2 ? "all " : ""}${(0,wording/* count */.U9)(all, kind)}` : `${changed} of ${(0,wording/* count */.U9)(all, kind)}`,
        };
    });
    const ordered = shares.toSorted((a, b) => Number(a.changed === 0) - Number(b.changed === 0)).map(({ text }) => text);
    const clauses = [
        tally("changed") && `alters ${(0,wording/* listed */.KE)(ordered)}`,
        tally("added") && `adds ${tally("added")}`,
        tally("removed") && `removes ${tally("removed")}`,
        !tally("changed") && tally("unchanged") && `leaves ${tally("unchanged")} alone`,
    ].filter(Boolean);
    const known = clauses.length > 1 ? `${clauses.slice(0, -1).join(", ")}, and ${clauses.at(-1)}` : clauses.join("");
    return `This change ${known}${tally("unknown") && `. What it does to ${tally("unknown")} is unknown`}`;
}

;// CONCATENATED MODULE: ./.build/output/plan/inputs.js

const shownInputs = 12;
const spans = [
    ["year", 730 * 86_400, 365.25 * 86_400],
    ["month", 90 * 86_400, 30.44 * 86_400],
    ["day", 86_400, 86_400],
    ["hour", 3600, 3600],
    ["minute", 60, 60],
    ["second", 1, 1],
];
/** One that comes from elsewhere is first, and is never folded. */
function inputLines(inputs) {
    if (inputs.length === 0)
        return [];
    const repointed = inputs.filter(({ isRepointed }) => isRepointed);
    const lines = [...repointed, ...inputs.filter(({ isRepointed }) => !isRepointed)].map(inputLine);
    const rest = lines.splice(Math.max(shownInputs, repointed.length));
    const more = {
        kind: "fold",
        line: [(0,wording/* count */.U9)(rest.length, "more input")],
        blocks: [{ kind: "list", lines: rest }],
    };
    return [{ kind: "heading", line: ["Inputs"] }, { kind: "list", lines }, ...(rest.length > 0 ? [more] : [])];
}
function inputLine({ name, from, to, isRepointed, compareUrl }) {
    if (!to || !from) {
        const only = to ?? from;
        return [{ code: name }, to ? " is new, from " : " is gone, and came from ", { code: only?.source ?? "" }];
    }
    const source = [
        " ",
        { warning: "now comes from" },
        " ",
        { code: to.source },
        ", and no longer from ",
        { code: from.source },
        ":",
    ];
    const branch = from.ref === to.ref ? "" : `, ${from.ref ?? "the default branch"} → ${to.ref ?? "the default branch"}`;
    const link = compareUrl ? [" (", { link: "compare", url: compareUrl }, ")"] : [];
    return [
        { code: name },
        ...(isRepointed ? source : []),
        ` ${shortName(from)} → ${shortName(to)}${branch}`,
        ...age(from, to),
        ...link,
    ];
}
function shortName({ rev, narHash }) {
    return rev?.slice(0, 7) ?? narHash?.slice(0, 14) ?? "unlocked";
}
function age(from, to) {
    const seconds = from.lastModified && to.lastModified ? to.lastModified - from.lastModified : 0;
    const [unit, , length] = spans.find(([, least]) => Math.abs(seconds) >= least) ?? [];
    if (!unit || !length)
        return [];
    const span = (0,wording/* count */.U9)(Math.round(Math.abs(seconds) / length), unit);
    return [", ", seconds > 0 ? `${span} newer` : { warning: `${span} older` }];
}

;// CONCATENATED MODULE: ./.build/output/plan/texts.js


/** In lines: of all the texts of a section that are in sight, of one of those, and of one that is folded. */
const [inSight, longestInSight, longestFolded] = [24, 14, 200];
const [widest, margin] = [160, 30];
const shownNames = 6;
/** The short changes are in sight. Long ones, and files that come or go whole, are named and folded. */
function textBlocks(texts) {
    const size = ({ lines = [] }) => lines.length;
    const shown = new Set();
    let left = inSight;
    for (const text of texts.toSorted((a, b) => size(a) - size(b))) {
        if (text.change !== "changed" || !text.lines || size(text) > Math.min(left, longestInSight))
            continue;
        shown.add(text);
        left -= size(text) + 1;
    }
    const rest = texts.filter((text) => !shown.has(text));
    const named = ["changed", "added", "removed"].flatMap((change) => {
        const same = rest.filter((text) => text.change === change).map(({ name }) => name);
        const action = {
            changed: shown.size > 0 ? "also changes " : "changes ",
            added: "writes ",
            removed: "no longer writes ",
        }[change];
        return same.length > 0 ? [[action, ...names([...new Set(same)], shownNames)]] : [];
    });
    const folded = rest.filter(({ lines }) => lines?.length);
    return [
        { kind: "list", lines: named },
        ...(shown.size > 0 ? [diffOf(texts.filter((text) => shown.has(text)))] : []),
        ...(folded.length > 0
            ? [
                {
                    kind: "fold",
                    line: [`The text of ${(0,wording/* count */.U9)(folded.length, "more file")}`],
                    blocks: [diffOf(folded)],
                },
            ]
            : []),
    ];
}
function diffOf(texts) {
    const files = texts.map(({ name, lines = [] }) => {
        const kept = lines.slice(0, longestFolded);
        const indentation = Math.min(...kept.map((line) => line.slice(1).search(/\S/)));
        const plain = kept.map((line) => `${line[0]} ${line.slice(1 + indentation)}`);
        const cut = lines.length > kept.length ? [`  … ${(0,wording/* count */.U9)(lines.length - kept.length, "more line")}`] : [];
        return { name, lines: [...plain.map((line, at) => narrowed(line, counterpart(plain, at))), ...cut] };
    });
    return { kind: "diff", files };
}
/** The line that this one replaces, or is replaced by. */
function counterpart(lines, at) {
    const [line = "", next, previous] = [lines[at], lines[at + 1], lines[at - 1]];
    if (line.startsWith("-"))
        return next?.startsWith("+") ? next : undefined;
    return line.startsWith("+") && previous?.startsWith("-") ? previous : undefined;
}
/** Of a long line, such as a PATH, it keeps the part around the first difference. */
function narrowed(line, other) {
    if (line.length <= widest && (other?.length ?? 0) <= widest)
        return line;
    let first = 1;
    while (other && first < line.length && line[first] === other[first])
        first++;
    const start = first > 3 * margin ? `${line.slice(0, margin)}…${line.slice(first - margin)}` : line;
    return start.length > widest ? `${start.slice(0, widest)}…` : start;
}

;// CONCATENATED MODULE: ./.build/output/plan/layout.js







const listFields = ["effects", "packages", "dependencies", "texts", "files", "downloads"];
const [layout_shownNames, shownPackages, shownSections] = [8, 15, 30];
/** For units that a switch may well leave alone, such as those that it restarts only if they are running. */
const shownAside = 3;
/** The plan as a reviewer reads it: the verdict, the inputs, and then the outputs, the riskiest first. */
function layOut(plan) {
    const labels = labelsOf(plan.outputs);
    const label = (output) => labels.get(output.name) ?? output.name;
    const having = (change) => plan.outputs.filter((output) => output.change === change);
    const changed = having("changed");
    const unknown = Map.groupBy(having("unknown").filter(({ note }) => note), ({ note }) => note);
    const others = [
        ...["added", "removed"].flatMap((change) => having(change).length > 0
            ? [[change === "added" ? "Adds " : "Removes ", ...names(having(change).map(label), layout_shownNames)]]
            : []),
        ...[...unknown]
            .slice(0, layout_shownNames)
            .map(([note, outputs]) => ["Unknown: ", ...names(outputs.map(label), layout_shownNames), ` (${note})`]),
    ];
    const hosts = plan.outputs.filter(({ kind }) => kind === "host").length;
    const met = new Set();
    const blocks = sectionsOf(changed).map((section) => {
        const firsts = section.outputs.filter((output) => !met.has(output));
        for (const output of firsts)
            met.add(output);
        return sectionBlocks(section, firsts, label, hosts);
    });
    const rest = blocks.slice(shownSections);
    return [
        { kind: "title", line: [headline(plan)] },
        ...plan.notes.map((note) => ({ kind: "paragraph", line: [note] })),
        ...inputLines(plan.inputs),
        ...others.map((line) => ({ kind: "paragraph", line })),
        ...(plan.cause ? [{ kind: "paragraph", line: [(0,report_plan/* describeCause */.V$)(plan.cause)] }] : []),
        ...blocks.slice(0, shownSections).flat(),
        ...(rest.length > 0
            ? [{ kind: "fold", line: [(0,wording/* count */.U9)(rest.length, "more section")], blocks: rest.flat() }]
            : []),
    ];
}
/** `web1` for a host and `checks.unit` for a check, with more of the name where two would be the same. */
function labelsOf(outputs) {
    const isConfiguration = ({ kind }) => kind === "host" || kind === "home configuration";
    const systemsOf = (output) => (0,flake/* attributeNames */.Lt)(output.name).slice(1, -1);
    const systems = new Set(outputs.flatMap((output) => (isConfiguration(output) ? [] : systemsOf(output).slice(0, 1))));
    const short = (output) => {
        const [system] = systemsOf(output);
        if (isConfiguration(output))
            return (0,flake/* attributeNames */.Lt)(output.name).at(-1) ?? "";
        return systems.size === 1 && system?.includes("-") ? output.name.replace(`.${system}.`, ".") : output.name;
    };
    const groups = [...Map.groupBy(outputs, short)];
    return new Map(groups.flatMap(([label, same]) => same.map(({ name }) => [name, same.length > 1 ? name : label])));
}
/** Each detail is told once, under all the outputs that have it. */
function sectionsOf(changed) {
    const sections = new Map();
    const sectionFor = (outputs) => {
        const key = outputs.map(({ name }) => name).join("\n");
        const section = sections.get(key) ?? {
            outputs,
            effects: [],
            packages: [],
            dependencies: [],
            texts: [],
            files: [],
            downloads: [],
        };
        sections.set(key, section);
        return section;
    };
    for (const field of listFields) {
        const entries = changed.flatMap((output) => (output[field] ?? []).map((detail) => ({ output, detail })));
        for (const same of Map.groupBy(entries, ({ detail }) => JSON.stringify(detail)).values()) {
            const details = sectionFor([...new Set(same.map(({ output }) => output))])[field];
            details.push(same[0]?.detail);
        }
    }
    const told = new Set([...sections.values()].flatMap(({ outputs }) => outputs));
    const untold = changed.filter((output) => !told.has(output));
    if (untold.length > 0)
        sectionFor(untold);
    const risk = ({ effects, packages, texts }) => Math.min(...effects.map(({ topic }) => report_plan/* effectTopics */.C6.indexOf(topic)), report_plan/* effectTopics */.C6.length + (packages.length > 0 ? 0 : texts.length > 0 ? 1 : 2));
    return [...sections.values()].sort((a, b) => risk(a) - risk(b) || b.outputs.length - a.outputs.length);
}
/** `firsts` are the outputs that no earlier section has. What is said of an output itself stands here. */
function sectionBlocks(section, firsts, label, hosts) {
    const { outputs, effects, packages, dependencies, texts, files, downloads } = section;
    const isFleet = hosts > 2 && outputs.length === hosts && outputs.every(({ kind }) => kind === "host");
    const subject = isFleet ? [`All ${hosts} hosts`] : names(outputs.map(label), layout_shownNames);
    const byTopic = Map.groupBy(effects, ({ topic }) => topic);
    const lines = [
        ...(downloads.length > 0
            ? [
                [
                    { warning: "keeps the hash" },
                    " of ",
                    ...names(downloads, layout_shownNames),
                    ", which it now fetches from elsewhere",
                ],
            ]
            : []),
        ...[...new Set(firsts.flatMap(({ note }) => note ?? []))].map((note) => [{ warning: note }]),
        ...report_plan/* effectTopics */.C6.flatMap((topic) => effectLines(byTopic.get(topic) ?? [])),
        ...packageLines(packages),
        ...dependencyLines(dependencies),
        ...fileLines(files, outputs),
    ];
    const isBare = lines.length + texts.length === 0;
    const fallback = outputs.every(({ rebuilds }) => rebuilds === 0)
        ? "the result is the same, and is made in another way"
        : "its packages and generated text stay the same, and only how they are built changes";
    return [
        { kind: "heading", line: [...subject, firsts.length > 0 ? rebuildsOf(outputs) : ""] },
        { kind: "list", lines: isBare && outputs.some(({ rebuilds }) => rebuilds !== undefined) ? [[fallback]] : lines },
        ...textBlocks(texts),
    ];
}
function rebuildsOf(outputs) {
    const counts = outputs.flatMap(({ rebuilds }) => rebuilds ?? []);
    if (counts.length === 0)
        return "";
    const [least, most] = [Math.min(...counts), Math.max(...counts)];
    const range = least === most ? "" : `${least.toLocaleString("en-US")} to `;
    return `: ${range}${(0,wording/* count */.U9)(most, "derivation")} to rebuild${outputs.length > 1 ? " for each" : ""}`;
}
/** One line for each action, such as "restarts a.service and b.service". */
function effectLines(effects) {
    return [...Map.groupBy(effects, ({ action }) => action)].map(([action, same]) => {
        const subjects = same.map(({ subject, detail }) => [{ code: subject }, detail ? ` (${detail})` : ""]);
        const isRisky = same.some(({ topic }) => topic !== "units");
        // What can lock people out or let them in is never cut short.
        return [
            isRisky ? { warning: action } : action,
            " ",
            ...joined(subjects, isRisky ? 100 : action.includes(",") ? shownAside : layout_shownNames),
        ];
    });
}
const packageActions = {
    downgraded: "downgrades",
    added: "adds",
    removed: "removes",
    upgraded: "upgrades",
    altered: "changes the source or recipe of",
};
function packageLine({ name, change, from, to }) {
    return [{ code: name }, change.endsWith("graded") ? ` ${from} → ${to}` : ` ${to ?? from}`];
}
function packageLines(packages) {
    return Object.entries(packageActions).flatMap(([change, action]) => {
        const same = packages.filter((each) => each.change === change).map(packageLine);
        return same.length > 0 ? [[`${action} `, ...joined(same, change === "altered" ? layout_shownNames : shownPackages)]] : [];
    });
}
/** A few are worth their names. Many are compilers and libraries, which a reader of the JSON can have. */
function dependencyLines(dependencies) {
    const parts = Object.entries(packageActions).flatMap(([change, action]) => {
        const same = dependencies.filter((each) => each.change === change);
        if (same.length === 0)
            return [];
        return [[`${action} `, ...(same.length <= 3 ? joined(same.map(packageLine), 3) : [(0,wording/* count */.U9)(same.length, "package")])]];
    });
    return parts.length > 0
        ? [["among the dependencies, ", ...parts.flatMap((part, at) => (at > 0 ? ["; ", ...part] : part))]]
        : [];
}
function fileLines(files, outputs) {
    const isWhole = outputs.every(({ readsWholeRepository }) => readsWholeRepository);
    const advice = ". It takes in the whole repository, and a narrower source would spare it this";
    // Outside a flake, `./.` has the .git folder too.
    if (files.length === 0)
        return isWhole && outputs.every((output) => !output.files?.length) ? [[advice.slice(2)]] : [];
    return [
        [
            "takes in the changed ",
            files.length > 1 ? "files " : "file ",
            ...names(files, layout_shownNames),
            isWhole ? advice : "",
        ],
    ];
}


/***/ })

};
