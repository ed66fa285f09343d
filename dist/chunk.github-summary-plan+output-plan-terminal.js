export const id = 1704;
export const ids = [1704];
export const modules = {

/***/ 31704:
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

const shownNames = 8;
/** "a, b and 3 more". */
function joined(parts, shown) {
    const kept = parts.length > shown + 1 ? [...parts.slice(0, shown), [`${(0,wording/* withCommas */.rX)(parts.length - shown)} more`]] : parts;
    return kept.flatMap((part, at) => (at === 0 ? part : [at === kept.length - 1 ? " and " : ", ", ...part]));
}
function names(all, shown) {
    return joined(all.map((code) => [{ code }]), shown);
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
    const branch = from.ref === to.ref ? "" : `, ${from.ref ?? "the default branch"} \u2192 ${to.ref ?? "the default branch"}`;
    const link = compareUrl ? [" (", { link: "compare", url: compareUrl }, ")"] : [];
    return [
        { code: name },
        ...(isRepointed ? source : []),
        ` ${shortName(from)} \u2192 ${shortName(to)}${branch}`,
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

// EXTERNAL MODULE: ./.build/report/report.js
var report = __webpack_require__(90255);
;// CONCATENATED MODULE: ./.build/output/plan/lines.js
// The sentences for effects and packages.




const shownPackages = 15;
/** For units that a switch may well leave alone, such as those that it restarts only if they are running. */
const shownAside = 3;
/** Most switches do this to some of the system's own units. Few start, stop or mask one. */
function isBoilerplate({ id, isSystem }) {
    return isSystem === true && !/^unit-(?:started|stopped|masked)$/.test(id);
}
/** A few of the system's own are named like any other, as they follow from what the change asks for. */
function withFewNamed(part) {
    const restarts = part.effects.filter(({ id, isSystem }) => isSystem && id === "unit-restarted");
    const packages = Map.groupBy(part.packages.filter(({ isSystem }) => isSystem), ({ change }) => change);
    const isFew = ({ change }) => /added|graded/.test(change) && (packages.get(change)?.length ?? 0) <= shownAside;
    return {
        ...part,
        effects: part.effects.map((effect) => restarts.length < shownAside && restarts.includes(effect) ? { ...effect, isSystem: undefined } : effect),
        packages: part.packages.map((each) => (isFew(each) ? { ...each, isSystem: undefined } : each)),
    };
}
/** "a and b, and 14 units of the system". */
function withSystems(own, amount, noun) {
    return amount === 0 ? own : [...own, `${own.length > 0 ? ", and " : ""}${(0,wording/* count */.U9)(amount, noun)} of the system`];
}
/** One line for each action, such as "restarts a.service and b.service". */
function effectLines(effects, most) {
    const told = effects.filter((effect) => !isBoilerplate(effect) || effect.id === "unit-restarted");
    const sorted = told.toSorted((a, b) => report_plan/* effectTopics */.C6.indexOf(a.topic) - report_plan/* effectTopics */.C6.indexOf(b.topic));
    return [...Map.groupBy(sorted, ({ action }) => action)].map(([action, same]) => {
        const own = same.filter((effect) => !isBoilerplate(effect));
        const subjects = own.map(({ subject, detail }) => [{ code: subject }, detail ? ` (${detail})` : ""]);
        const isRisky = same.some(({ topic }) => topic !== "units" && topic !== "packages");
        // What can lock people out or let them in is never cut short.
        const shown = most ?? (isRisky ? 100 : action.includes(",") ? shownAside : shownPackages);
        return [
            isRisky ? { warning: action } : action,
            " ",
            ...withSystems(joined(subjects, shown), same.length - own.length, "unit"),
        ];
    });
}
const packageActions = {
    downgraded: "downgrades",
    added: "adds",
    removed: "removes",
    upgraded: "upgrades",
    changed: "changes",
    altered: "changes the source or recipe of",
};
function packageLine({ name, change, from, to }) {
    const version = change.endsWith("graded") || change === "changed" ? `${from} \u2192 ${to}` : (to ?? from);
    return [{ code: name }, version ? ` ${version}` : ""];
}
function packageLines(packages, most) {
    return Object.entries(packageActions).flatMap(([change, action]) => {
        const same = packages.filter((each) => each.change === change);
        const own = same.filter(({ isSystem }) => !isSystem).map(packageLine);
        if (own.length === 0 && (same.length === 0 || !change.endsWith("graded")))
            return [];
        const named = joined(own, most ?? (change === "altered" ? shownNames : shownPackages));
        return [[`${action} `, ...withSystems(named, same.length - own.length, "package")]];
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
/** One line for each cause, such as "builds linux 6.18.2, which no cache has (kernel.nix:3)". */
function compileLines(compiles) {
    const byCause = Map.groupBy(compiles, ({ input, file, line }) => input ?? (file ? (0,report/* placeOf */.$t)({ file, line }) : ""));
    return [...byCause].map(([cause, same]) => {
        const named = same.map(({ name, version }) => [{ code: name }, version && ` ${version}`]);
        const doubt = same.every(({ isPlaceUnsure }) => isPlaceUnsure) ? "perhaps " : "";
        const why = cause ? [` (${doubt}${same[0]?.input ? "from the input " : ""}`, { code: cause }, ")"] : [];
        const action = same.some(({ isRisk }) => isRisk) ? { warning: "builds" } : "builds";
        return [action, " ", ...joined(named, shownNames), ", which no cache has", ...why];
    });
}

;// CONCATENATED MODULE: ./.build/output/plan/texts.js


/** In lines: of all the texts of a section that are in sight, of one of those, and of one that is folded. */
const [inSight, longestInSight, longestFolded] = [24, 14, 200];
const [widest, margin] = [160, 30];
const texts_shownNames = 6;
/**
 * The author's own lines are in sight, and then short changes. The rest is named and folded. A machine has many files
 * that follow from those lines, and after an update nobody has written any.
 */
function textBlocks(given, subject) {
    const texts = given.filter(({ isTold }) => !isTold);
    const size = ({ lines = [] }) => lines.length;
    const isOwn = ({ change, ownLines }) => subject !== "other" && change !== "removed" && !!ownLines?.length;
    const showsOthers = subject === "other" || (subject === "machine" && !given.some(isOwn));
    const shown = new Map();
    let left = inSight;
    for (const text of texts.toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a)) || size(a) - size(b))) {
        const room = Math.min(left, longestInSight);
        const fits = text.change === "changed" && !!text.lines && size(text) <= room;
        if (isOwn(text) ? room < 1 : !(fits && showsOthers))
            continue;
        const part = fits ? text : { ...text, lines: text.ownLines?.slice(0, room) };
        shown.set(text, size(part) === size(text) ? text : part);
        left -= size(part) + 1;
    }
    const inView = new Set([...shown.keys()].map(({ name }) => name));
    const rest = texts.filter(({ name }) => !inView.has(name));
    const named = ["changed", "added", "removed"].flatMap((change) => {
        const same = rest.filter((text) => text.change === change).map(({ name }) => name);
        const action = {
            changed: shown.size > 0 ? "also changes " : "changes ",
            added: "writes ",
            removed: "no longer writes ",
        }[change];
        return same.length > 0 ? [[action, ...names([...new Set(same)], texts_shownNames)]] : [];
    });
    const folded = texts.filter((text) => text.change !== "removed" && text.lines?.length && shown.get(text) !== text);
    return [
        ...(shown.size > 0 ? [diffOf(texts.flatMap((text) => shown.get(text) ?? []))] : []),
        ...(named.length > 0 ? [{ kind: "list", lines: named }] : []),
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
        const cut = lines.length > kept.length ? [`  \u2026 ${(0,wording/* count */.U9)(lines.length - kept.length, "more line")}`] : [];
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
    const start = first > 3 * margin ? `${line.slice(0, margin)}\u2026${line.slice(first - margin)}` : line;
    return start.length > widest ? `${start.slice(0, widest)}\u2026` : start;
}

;// CONCATENATED MODULE: ./.build/output/plan/section.js





function sectionBlocks(section, context) {
    const { outputs, firsts } = section;
    const named = (part) => withFewNamed({ ...part, machines: part.machines.map(withFewNamed) });
    const parts = context.isUpdate ? section.parts : section.parts.map(named);
    const areMachines = outputs.every(report_plan/* isMachine */.Ai);
    const exceptions = ({ except }) => except.map(({ name }) => context.label(name));
    const suffixed = (part, lines) => lines.map((line) => part.except.length > 0 ? [...line, " (not on ", ...names(exceptions(part), shownNames), ")"] : line);
    const lines = [
        ...[...new Set(firsts.flatMap(({ note }) => note ?? []))].map((note) => [{ warning: note }]),
        ...parts.flatMap((part) => suffixed(part, partLines(part, outputs, context))),
    ];
    const texts = parts.flatMap((part) => {
        const all = [...part.texts, ...part.machines.flatMap(innerTexts)];
        return all.map((text) => part.except.length > 0 ? { ...text, name: `${text.name} (not on ${(0,wording/* listed */.KE)(exceptions(part))})` } : text);
    });
    const body = [
        ...textBlocks(texts, areMachines ? (context.isUpdate ? "update" : "machine") : "other"),
        ...systemFold(parts, suffixed),
    ];
    const isBare = lines.length + body.length === 0;
    // An earlier section has told all that there is to tell of these.
    if (isBare && firsts.length === 0)
        return [];
    const fallback = outputs.every(({ rebuilds }) => rebuilds === 0)
        ? "the result is the same, and is made in another way"
        : "its packages and generated text stay the same, and only how they are built changes";
    return [
        { kind: "heading", line: headingOf(section, context) },
        { kind: "list", lines: isBare && outputs.some(({ rebuilds }) => rebuilds !== undefined) ? [[fallback]] : lines },
        ...body,
    ];
}
function headingOf({ outputs, firsts, isLastOfSome, parts }, { label, hosts }) {
    const isFleet = hosts > 2 && outputs.length === hosts && outputs.every(({ kind }) => kind === "host");
    const subject = isFleet
        ? [`All ${hosts} hosts`]
        : names(outputs.map(({ name }) => label(name)), shownNames);
    const remarks = (first) => {
        const all = [first, isLastOfSome && downloadsOf(outputs)].filter(Boolean);
        return all.length > 0 ? [`: ${all.join("; ")}`] : [];
    };
    if (!outputs.every(report_plan/* isMachine */.Ai))
        return [...subject, ...remarks(firsts.length > 0 && rebuildsOf(outputs))];
    if (outputs.every(({ change, renamedFrom }) => change === "added" && !renamedFrom))
        return [...subject, ...remarks("new")];
    const isNews = firsts.length > 0 || parts.some(({ effects }) => effects.some((effect) => effect.needsReboot));
    return [
        ...subject,
        ...remarks(isNews && outputs.every(report_plan/* needsReboot */.dv) && `${outputs.length > 1 ? "need" : "needs"} a reboot`),
    ];
}
function rebuildsOf(outputs) {
    const counts = outputs.flatMap(({ rebuilds }) => rebuilds ?? []);
    if (counts.length === 0)
        return "";
    const [least, most] = [Math.min(...counts), Math.max(...counts)];
    const range = least === most ? "" : `${(0,wording/* withCommas */.rX)(least)} to `;
    return `${range}${(0,wording/* count */.U9)(most, "derivation")} to rebuild${outputs.length > 1 ? " for each" : ""}`;
}
function downloadsOf(outputs) {
    const sizes = outputs.flatMap(({ downloadBytes }) => downloadBytes ?? []);
    if (sizes.length < outputs.length || sizes.every((size) => size === 0))
        return "";
    const range = [...new Set([Math.min(...sizes), Math.max(...sizes)].map(wording/* byteSize */.mz))].join(" to ");
    return outputs.length > 1 ? `each downloads ${range}` : `downloads ${range}`;
}
function partLines(part, outputs, { label, isUpdate }) {
    const { effects, packages, dependencies, files, downloads, machines, takesIn, unknownFacts, startsAt } = part;
    const list = (start, all, end = "") => all.length > 0 ? [[...start, ...names(all, shownNames), end]] : [];
    // What comes and goes among a machine's dependencies is mostly what builds it, and an update alters them all.
    const deeper = outputs.every(report_plan/* isMachine */.Ai)
        ? dependencies.filter(({ change }) => change !== "added" && change !== "removed" && !(isUpdate && change === "altered"))
        : dependencies;
    const unknown = [...Map.groupBy(unknownFacts, ({ reason }) => reason)];
    return [
        ...list([{ warning: "keeps the hash" }, " of "], downloads, ", which it now fetches from elsewhere"),
        ...unknown.map(([reason, facts]) => [{ warning: "unknown:" }, ` ${(0,wording/* listed */.KE)(facts.map(({ about }) => about))} (${reason})`]),
        ...effectLines(effects),
        ...compileLines(part.compiles),
        ...packageLines(packages),
        ...machines.flatMap(innerLines),
        ...dependencyLines(deeper),
        ...fileLines(files, outputs),
        ...list(["takes in "], takesIn.map(label), ", and changes with it"),
        ...list(["starts to differ at "], [...new Set(startsAt)]),
    ];
}
function innerLines({ type, name, change, effects, packages }) {
    const noun = type === "home" ? "home configuration of" : type;
    const own = change === "changed" ? [] : [[`${change === "added" ? "adds" : "removes"} the ${noun} `, { code: name }]];
    const place = (line) => type === "home" ? [...line, " for ", { code: name }] : [`in the ${type} `, { code: name }, ", ", ...line];
    const told = change === "added" ? effects.filter(({ isSystem }) => !isSystem) : effects;
    return [...own, ...[...effectLines(told), ...packageLines(packages)].map(place)];
}
function innerTexts({ type, name, texts }) {
    return texts.map((text) => ({
        ...text,
        name: type === "home" ? `${name}'s ${text.name}` : `${text.name} in the ${type} ${name}`,
    }));
}
/** The units and packages that every such system has. */
function systemFold(parts, suffixed) {
    const own = parts.map((part) => ({
        part,
        effects: part.effects.filter(isBoilerplate).map((effect) => ({ ...effect, isSystem: undefined })),
        packages: part.packages.flatMap(({ isSystem, ...rest }) => (isSystem ? rest : [])),
    }));
    const lines = own.flatMap(({ part, effects, packages }) => suffixed(part, [...effectLines(effects, Infinity), ...packageLines(packages, Infinity)]));
    const nouns = [
        own.some(({ effects }) => effects.length > 0) && "units",
        own.some(({ packages }) => packages.length > 0) && "packages",
    ];
    return lines.length > 0
        ? [
            {
                kind: "fold",
                line: [`The system's own ${(0,wording/* listed */.KE)(nouns.filter((noun) => noun !== false))}`],
                blocks: [{ kind: "list", lines }],
            },
        ]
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
            ...names(files, shownNames),
            isWhole ? advice : "",
        ],
    ];
}

;// CONCATENATED MODULE: ./.build/output/plan/sections.js
// Sorts the outputs' details into sections, so that each is told once.

const fields = [
    "effects",
    "compiles",
    "packages",
    "dependencies",
    "texts",
    "files",
    "downloads",
    "machines",
    "takesIn",
    "unknownFacts",
    "startsAt",
];
const keyOf = (outputs) => outputs.map(({ name }) => name).join("\n");
function sectionsOf(outputs) {
    const changed = outputs.filter(({ change, renamedFrom, effects }) => change === "changed" || (renamedFrom && effects));
    const added = outputs.filter(({ change, renamedFrom, effects, compiles }) => change === "added" && !renamedFrom && (effects?.length || compiles?.length));
    const drafts = [
        ...ofMachines(changed.filter(report_plan/* isMachine */.Ai)),
        ...added.map((output) => ({ outputs: [output], parts: [partOf(sharedBy([output]))] })),
        ...ofOthers(changed.filter((output) => !(0,report_plan/* isMachine */.Ai)(output))),
    ];
    const lasts = new Map(drafts.flatMap((draft) => draft.outputs.map((output) => [output, draft])));
    const met = new Set();
    return drafts.map((draft) => {
        const firsts = draft.outputs.filter((output) => !met.has(output));
        for (const output of firsts)
            met.add(output);
        return { ...draft, firsts, isLastOfSome: draft.outputs.some((output) => lasts.get(output) === draft) };
    });
}
function sharedBy(outputs) {
    return fields.flatMap((field) => {
        const entries = outputs.flatMap((output) => (output[field] ?? []).map((detail) => ({ output, detail })));
        return [...Map.groupBy(entries, ({ detail }) => JSON.stringify(detail)).values()].map((same) => {
            return { field, detail: same[0]?.detail, outputs: [...new Set(same.map(({ output }) => output))] };
        });
    });
}
function partOf(details, except = []) {
    const byField = Map.groupBy(details, ({ field }) => field);
    const lists = fields.map((field) => [field, byField.get(field)?.map(({ detail }) => detail) ?? []]);
    return { ...Object.fromEntries(lists), except };
}
/** What all or most share comes first. Then each host has the rest of its story in one place. */
function ofMachines(machines) {
    const isCommon = ({ outputs }) => outputs.length > 1 && outputs.length >= (machines.length * 2) / 3;
    const { common = [], own = [] } = Object.groupBy(sharedBy(machines), (each) => (isCommon(each) ? "common" : "own"));
    const sharing = machines.filter((machine) => common.some(({ outputs }) => outputs.includes(machine)));
    const parts = [...Map.groupBy(common, ({ outputs }) => keyOf(outputs)).values()]
        .map((same) => partOf(same, sharing.filter((machine) => !same[0]?.outputs.includes(machine))))
        .sort((a, b) => a.except.length - b.except.length);
    const rests = Map.groupBy(own.flatMap((shared, at) => shared.outputs.map((output) => ({ output, shared, at }))), ({ output }) => output);
    const left = machines.filter((machine) => rests.has(machine) || !sharing.includes(machine));
    const alike = Map.groupBy(left, (machine) => rests
        .get(machine)
        ?.map(({ at }) => at)
        .join());
    const drafts = [...alike.values()].map((outputs) => {
        const details = outputs.slice(0, 1).flatMap((first) => rests.get(first) ?? []);
        return { outputs, parts: [partOf(details.map(({ shared }) => shared))] };
    });
    return [...(parts.length > 0 ? [{ outputs: sharing, parts }] : []), ...byWeight(drafts)];
}
/** Each detail stands under all the outputs that have it. */
function ofOthers(others) {
    const groups = [...Map.groupBy(sharedBy(others), ({ outputs }) => keyOf(outputs)).values()];
    const drafts = groups.map((same) => ({ outputs: same[0]?.outputs ?? [], parts: [partOf(same)] }));
    const told = new Set(drafts.flatMap(({ outputs }) => outputs));
    const untold = others.filter((output) => !told.has(output));
    return byWeight([...drafts, ...(untold.length > 0 ? [{ outputs: untold, parts: [partOf([])] }] : [])]);
}
function byWeight(drafts) {
    const rankOf = ({ effects, packages, texts }) => Math.min(...effects.map(({ topic }) => report_plan/* effectTopics */.C6.indexOf(topic)), report_plan/* effectTopics */.C6.length + (packages.length > 0 ? 0 : texts.length > 0 ? 1 : 2));
    const rank = ({ parts }) => Math.min(...parts.map(rankOf));
    return drafts.toSorted((a, b) => rank(a) - rank(b) || b.outputs.length - a.outputs.length);
}

;// CONCATENATED MODULE: ./.build/output/plan/headline.js


const kinds = ["host", "home configuration", "package", "check", "dev shell", "other output"];
/** Such as "This change alters 1 of 12 hosts and no checks". */
function headline({ outputs: all, notes, ignoresStamps, skipped, uncompared }) {
    const outputs = all.filter(({ renamedFrom, renamedTo }) => !renamedFrom && !renamedTo);
    const renamed = all.filter(({ renamedFrom }) => renamedFrom).length;
    const amount = (kind, ...changes) => outputs.filter((output) => output.kind === kind && changes.includes(output.change)).length;
    const tally = (...changes) => (0,wording/* listed */.KE)(kinds.flatMap((kind) => (amount(kind, ...changes) > 0 ? (0,wording/* count */.U9)(amount(kind, ...changes), kind) : [])));
    if (outputs.length === 0 && notes.some((note) => note.startsWith(report_plan/* nothingCompared */.z_)))
        return "What this change does is unknown";
    if (all.length === 0)
        return "There are no checks, packages, dev shells or hosts to compare";
    if (all.every(({ change }) => change === "unknown"))
        return `What this change does to ${tally("unknown")} is unknown`;
    if (all.every(({ change }) => change === "unchanged")) {
        if (skipped || uncompared)
            return `This change leaves ${tally("unchanged")} alone, and the rest was not compared`;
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
        renamed > 0 && `renames ${(0,wording/* count */.U9)(renamed, "host")}`,
        tally("added") && `adds ${tally("added")}`,
        tally("removed") && `removes ${tally("removed")}`,
        !tally("changed") && tally("unchanged") && `leaves ${tally("unchanged")} alone`,
    ].filter(Boolean);
    const known = clauses.length > 1 ? `${clauses.slice(0, -1).join(", ")}, and ${clauses.at(-1)}` : clauses.join("");
    return `This change ${known}${tally("unknown") && `. What it does to ${tally("unknown")} is unknown`}`;
}

;// CONCATENATED MODULE: ./.build/output/plan/verdict.js





/** A comment has room for about this many, besides the rest of the plan. */
const shownRisks = 60;
/** How a plan opens: with its risks, or with the word that it is routine. */
function verdictBlocks(plan, label) {
    const { risks, outputs, notes } = plan;
    const paragraph = (text) => ({ kind: "paragraph", line: [text] });
    const title = (text) => ({ kind: "title", line: [text] });
    const sentence = headline(plan);
    if (notes.some((note) => note.startsWith(report_plan/* nothingCompared */.z_)))
        return [title(sentence), ...notes.map(paragraph)];
    if (risks.length === 0) {
        const update = describeUpdate(plan);
        return [title(`Routine: ${update ?? sentence}`), ...[...(update ? [sentence] : []), ...notes].map(paragraph)];
    }
    const width = Math.max(...risks.map(({ kind }) => kind.length));
    const lines = risks.map((risk) => riskLine(risk, width, label));
    const rest = lines.splice(shownRisks);
    const hosts = outputs.filter((output) => (0,report_plan/* isMachine */.Ai)(output) && output.change !== "removed");
    const named = new Set(risks.flatMap((risk) => risk.outputs));
    const risky = hosts.filter(({ name }) => named.has(name)).length;
    const where = risky === 0 ? "" : ` on ${risky === hosts.length ? "" : `${risky} of `}${(0,wording/* count */.U9)(hosts.length, "host")}`;
    return [
        title((0,wording/* count */.U9)(risks.length, "risk") + where),
        { kind: "list", lines },
        ...(rest.length > 0
            ? [
                {
                    kind: "fold",
                    line: [(0,wording/* count */.U9)(rest.length, "more risk")],
                    blocks: [{ kind: "list", lines: rest }],
                },
            ]
            : []),
        ...[sentence, ...notes].map(paragraph),
    ];
}
function riskLine({ kind, message, outputs, file, line, isPlaceUnsure }, width, label) {
    const who = outputs.length > 0 && kind !== "source" ? [...names(outputs.map(label), 4), ": "] : [];
    const place = file ? [isPlaceUnsure ? " (perhaps " : " (", { code: (0,report/* placeOf */.$t)({ file, line }) }, ")"] : [];
    return [{ warning: kind }, " ".repeat(width - kind.length + 1), ...who, message, ...place];
}
/** For a lock update: "12 hosts get 41 upgrades, and 3 need a reboot". */
function describeUpdate({ inputs, outputs }) {
    const hosts = outputs.filter((output) => (0,report_plan/* isMachine */.Ai)(output) && output.change === "changed");
    if (hosts.length === 0 || !inputs.some(({ from, to }) => from && to))
        return undefined;
    const packages = hosts.flatMap((host) => [host, ...(host.machines ?? [])]).flatMap((each) => each.packages ?? []);
    const upgrades = new Set(packages.flatMap(({ name, change }) => (change === "upgraded" ? name : []))).size;
    const reboots = hosts.filter(report_plan/* needsReboot */.dv).length;
    const gets = upgrades > 0
        ? `${(0,wording/* count */.U9)(hosts.length, "host gets", "hosts get")} ${(0,wording/* count */.U9)(upgrades, "upgrade")}`
        : (0,wording/* count */.U9)(hosts.length, "host changes", "hosts change");
    const who = hosts.length === 1
        ? reboots > 0
            ? "needs a"
            : "needs no"
        : reboots === 0
            ? "none needs a"
            : `${(0,wording/* count */.U9)(reboots, "needs", "need")} a`;
    return (0,wording/* listed */.KE)([`${gets}${hosts.length > 1 ? "," : ""}`, `${who} reboot`]);
}

;// CONCATENATED MODULE: ./.build/output/plan/layout.js








const shownSections = 30;
/** The plan as a reviewer reads it: the risks, the inputs, and then the outputs, the riskiest first. */
function layOut(plan) {
    const label = labelsOf(plan.outputs);
    const isUpdate = plan.inputs.some(({ from, to }) => from && to);
    const hosts = plan.outputs.filter(({ kind, change }) => kind === "host" && change !== "removed").length;
    const blocks = sectionsOf(plan.outputs).map((section) => sectionBlocks(section, { label, hosts, isUpdate }));
    const rest = blocks.slice(shownSections);
    // That an update rebuilds a host is no news.
    return [
        ...verdictBlocks(plan, label),
        ...inputLines(plan.inputs),
        ...remarks(isUpdate && hosts > 0 ? { ...plan, cause: undefined } : plan, label).map((line) => ({ kind: "paragraph", line })),
        ...blocks.slice(0, shownSections).flat(),
        ...(rest.length > 0
            ? [{ kind: "fold", line: [(0,wording/* count */.U9)(rest.length, "more section")], blocks: rest.flat() }]
            : []),
    ];
}
/** What comes, goes, or was not looked at. */
function remarks({ outputs, skipped = [], uncompared = [], cause }, label) {
    const having = (change) => outputs.flatMap((output) => output.change === change && !output.renamedFrom && !output.renamedTo ? label(output.name) : []);
    const list = (start, all) => all.length > 0 ? [[start, ...names(all, shownNames)]] : [];
    const renames = outputs.flatMap(({ name, renamedFrom }) => renamedFrom ? [["Renames ", { code: label(renamedFrom) }, " to ", { code: label(name) }]] : []);
    return [
        ...renames,
        ...list("Adds ", having("added")),
        ...list("Removes ", having("removed")),
        ...list("Not compared, as skip leaves out ", skipped),
        ...list("Not compared, as no machine or package was found in ", uncompared),
        ...(cause ? [[(0,report_plan/* describeCause */.V$)(cause)]] : []),
    ];
}
/** `web1` for a host and `checks.unit` for a check, with more of the name where two would be the same. */
function labelsOf(outputs) {
    const systemsOf = (output) => (0,flake/* attributeNames */.Lt)(output.name).slice(1, -1);
    const systems = new Set(outputs.flatMap((output) => ((0,report_plan/* isMachine */.Ai)(output) ? [] : systemsOf(output).slice(0, 1))));
    const short = (output) => {
        const [system] = systemsOf(output);
        if ((0,report_plan/* isMachine */.Ai)(output))
            return (0,report_plan/* machineName */.Fm)(output.name);
        return systems.size === 1 && system?.includes("-") ? output.name.replace(`.${system}.`, ".") : output.name;
    };
    const groups = [...Map.groupBy(outputs, short)];
    const labels = new Map(groups.flatMap(([label, same]) => same.map(({ name }) => [name, same.length > 1 ? name : label])));
    return (name) => labels.get(name) ?? name;
}


/***/ })

};
