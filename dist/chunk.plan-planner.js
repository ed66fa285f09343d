export const id = 6376;
export const ids = [6376,5991];
export const modules = {

/***/ 95991:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findCause: () => (/* binding */ findCause),
/* harmony export */   findCauseInStore: () => (/* binding */ findCauseInStore)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _nix_log_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91517);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65903);
/* harmony import */ var _read_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62494);




/** Of the derivations in `fresh`, the one that needs no other of them and that most of them need. */
function findCause(graph, fresh, changed) {
    const users = new Map();
    const starts = [];
    for (const path of fresh) {
        const inputs = graph.get(path)?.inputs.filter((input) => fresh.has(input)) ?? [];
        for (const input of inputs)
            (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .addTo */ .DN)(users, input, path);
        if (inputs.length === 0 && graph.has(path))
            starts.push(path);
    }
    const dependentsOf = (start) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .reachable */ .Gq)([start], (path) => users.get(path) ?? []);
    let widest = new Set();
    for (const reached of starts.sort().map(dependentsOf))
        if (reached.size > widest.size)
            widest = reached;
    // People know a new tarball or patch by the package that takes it.
    const [start = ""] = widest;
    const isPackage = (path) => graph.get(path)?.version !== undefined;
    const takers = isPackage(start) ? [] : (users.get(start) ?? []).filter(isPackage);
    const [taker] = takers.map(dependentsOf).sort((a, b) => b.size - a.size);
    const isOnePackage = new Set((users.get(start) ?? []).map((user) => graph.get(user)?.name)).size === 1;
    const reached = taker && isOnePackage ? taker : widest;
    const [path = ""] = reached;
    const step = graph.get(path);
    if (!step)
        return undefined;
    const sources = [...step.sources, ...(graph.get(start)?.sources ?? [])];
    const files = changed ? filesBehind(step.name, sources, changed) : [];
    return { name: [step.name, step.version].filter(Boolean).join(" "), dependents: reached.size - 1, files };
}
/** With no base to compare with, what has to be built stands for what changed. */
async function findCauseInStore(toBuild) {
    return findCause(await (0,_read_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .readGraph */ .t)([...toBuild]), toBuild);
}
/** The changed files that are copied into a derivation, or name it. If there are none, only a lone change is sure. */
function filesBehind(name, sources, changed) {
    const word = new RegExp(`(?<![\\w/-])${name.replace(/\W/g, "\\$&")}(?![\\w-])`);
    const code = changed.names.filter((file) => /\.(?:nix|lock|json)$/.test(file));
    const naming = code.filter((file) => file.endsWith(".nix") && word.test((0,_nix_log_sources_js__WEBPACK_IMPORTED_MODULE_1__/* .readRegular */ .VX)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(changed.root, file)) ?? ""));
    const files = [...new Set([...naming, ...sources.flatMap((source) => changed.within(source))])];
    return files.length === 0 && code.length === 1 ? code : files;
}


/***/ }),

/***/ 66376:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Planner: () => (/* binding */ Planner)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/evaluator/selection/selection.js
var selection = __webpack_require__(59683);
// EXTERNAL MODULE: ./.build/evaluator/wrapper/locks.js
var wrapper_locks = __webpack_require__(86736);
// EXTERNAL MODULE: ./.build/evaluator/wrapper/wrappers.js
var wrappers = __webpack_require__(63734);
// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(73287);
// EXTERNAL MODULE: ./.build/report/plan.js
var report_plan = __webpack_require__(47682);
// EXTERNAL MODULE: ./.build/report/redact.js
var redact = __webpack_require__(46156);
// EXTERNAL MODULE: ./.build/system/debug.js
var debug = __webpack_require__(90669);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
// EXTERNAL MODULE: ./.build/plan/base.js
var plan_base = __webpack_require__(10127);
// EXTERNAL MODULE: ./.build/plan/cause.js
var plan_cause = __webpack_require__(95991);
// EXTERNAL MODULE: ./.build/system/collections.js
var collections = __webpack_require__(65903);
// EXTERNAL MODULE: ./.build/plan/graph.js
var plan_graph = __webpack_require__(4084);
// EXTERNAL MODULE: ./.build/plan/host-effects.js
var host_effects = __webpack_require__(34071);
// EXTERNAL MODULE: ./.build/plan/versions.js
var plan_versions = __webpack_require__(98611);
;// CONCATENATED MODULE: ./.build/plan/packages.js


/**
 * What an output is put together from: its generated files, and the packages that those name. The search stops at a
 * package, as evaluation cannot tell what that needs to run from what it needs to be built.
 */
function namedBy(graph, roots) {
    const paths = (0,collections/* reachable */.Gq)(roots, (path) => {
        const { parts = [], version } = graph.get(path) ?? {};
        return version === undefined || roots.includes(path) ? parts : [];
    });
    return { graph, paths };
}
function packageChanges(before, after) {
    const [was, is] = [packagesOf(before), packagesOf(after)];
    return [...new Set([...is.keys(), ...was.keys()])].sort().flatMap((name) => {
        const [old, now] = [was.get(name) ?? [], is.get(name) ?? []];
        const [from, to] = [versionsOf(old), versionsOf(now)];
        const versions = { from: from.join(", ") || undefined, to: to.join(", ") || undefined };
        if (old.length === 0 || now.length === 0)
            return [{ name, change: old.length === 0 ? "added" : "removed", ...versions }];
        if (versions.from !== versions.to) {
            const [gone, come] = [from.filter((one) => !to.includes(one)), to.filter((one) => !from.includes(one))];
            if (gone.length === 0)
                return [{ name, change: "added", to: come.join(", ") }];
            if (come.length === 0)
                return [{ name, change: "removed", from: gone.join(", ") }];
            const isOlder = (0,plan_versions/* compareVersions */.Z)(come.at(-1) ?? "", gone.at(-1) ?? "") < 0;
            return [{ name, change: isOlder ? "downgraded" : "upgraded", from: gone.join(", "), to: come.join(", ") }];
        }
        // One that only gains or loses a variant, as for another stage of the bootstrap, is not altered.
        const [oldRecipes, recipes] = [
            old.map((step) => recipeOf(before.graph, step)),
            now.map((step) => recipeOf(after.graph, step)),
        ];
        const isAltered = recipes.some((one) => !oldRecipes.includes(one)) && oldRecipes.some((one) => !recipes.includes(one));
        return isAltered ? [{ name, change: "altered", ...versions }] : [];
    });
}
function packagesOf({ graph, paths }) {
    const steps = [...paths].flatMap((path) => graph.get(path) ?? []);
    return Map.groupBy(steps.filter(({ version }) => version !== undefined), ({ name }) => name);
}
function versionsOf(steps) {
    return [...new Set(steps.flatMap(({ version }) => version ?? []))].sort(plan_versions/* compareVersions */.Z);
}
/** What is the package's own: its attributes, and the files and downloads that it is made from. */
function recipeOf(graph, { recipe, sources, inputs }) {
    const downloads = inputs.flatMap((input) => (graph.get(input)?.download ? (graph.get(input)?.outputs ?? []) : []));
    return [recipe, ...sources, ...downloads.sort()].join(" ");
}

// EXTERNAL MODULE: ./.build/plan/planned.js
var planned = __webpack_require__(22422);
// EXTERNAL MODULE: ./.build/report/differences.js
var differences = __webpack_require__(67641);
// EXTERNAL MODULE: ./.build/plan/attributes.js
var attributes = __webpack_require__(76483);
// EXTERNAL MODULE: ./.build/plan/generated-text.js
var generated_text = __webpack_require__(22265);
;// CONCATENATED MODULE: ./.build/plan/text-changes.js





/** Such as `server {` and `"users": [`. */
const opensBlock = /\w.*[{[(:]$/;
/** The generated texts that differ, by name. `isLastResort` asks for those that are only worth telling if no other is. */
function textChanges(before, after, isLastResort = false) {
    const [was, is] = [textsOf(before, isLastResort), textsOf(after, isLastResort)];
    return [...new Set([...is.keys(), ...was.keys()])].sort().flatMap((name) => {
        const [old, now] = [was.get(name) ?? [], is.get(name) ?? []];
        // Several texts may have one name. Those that are on both sides cancel out, and the rest are paired in order.
        const [gone, come] = [onlyIn(old, now), onlyIn(now, old)];
        return Array.from({ length: Math.max(gone.length, come.length) }, (_, at) => compare(name, gone[at], come[at])).flat();
    });
}
function onlyIn(these, others) {
    const distinct = new Map(these.map((text) => [text.digest, text]));
    for (const { digest } of others)
        distinct.delete(digest);
    return [...distinct.values()];
}
function textsOf({ graph, paths, roots, facts }, isLastResort) {
    const places = new Map(Object.entries(facts?.files ?? {}).map(([place, { source }]) => [source, place]));
    const units = new Map(Object.entries(facts?.units ?? {}).map(([name, { derivation }]) => [derivation, name]));
    const texts = new Map();
    for (const path of paths) {
        const step = graph.get(path);
        const isRoot = roots.includes(path);
        if (!step?.texts || (step.version !== undefined && !isRoot))
            continue;
        const place = places.get(step.outputs[0] ?? "");
        const name = units.get(path) ?? place ?? (0,attributes/* withoutRelease */.U7)(step.name);
        for (const text of step.texts.filter(({ rank }) => (rank === "last resort") === isLastResort)) {
            // Without the root's own name, hosts that change alike have the same change.
            const attribute = text.attribute === "buildCommand" && !isRoot ? undefined : text.attribute;
            const ofAttribute = isRoot ? attribute : attribute && `${name} (${attribute})`;
            (0,collections/* addTo */.DN)(texts, text.file ?? ofAttribute ?? name, text);
        }
    }
    const names = new Map([...paths].flatMap((path) => graph.get(path)?.outputs.map((out) => [out, graph.get(path)?.name]) ?? []));
    for (const [place, { source, access }] of isLastResort ? [] : Object.entries(facts?.files ?? {})) {
        // A file that is copied or is part of a package has no text here, so it is told by where it comes from.
        const origin = `from ${(0,attributes/* withoutHashes */.VF)(source, (0,external_node_path_.dirname)(roots[0] ?? ""), [], (path) => names.get(path))}`;
        if (!texts.has(place))
            texts.set(place, [{ digest: origin, lines: [origin] }]);
        texts.set(`${place} (access)`, [{ digest: access, lines: [access], rank: "aside" }]);
    }
    return texts;
}
function compare(name, was, is) {
    if ((!was || !is) && (was ?? is)?.rank)
        return [];
    if (!was)
        return [{ name, change: "added", lines: is?.lines?.map((line) => `+${line}`) }];
    if (!is)
        return [{ name, change: "removed", lines: was.lines?.map((line) => `-${line}`) }];
    if (!was.lines || !is.lines)
        return [{ name, change: "changed" }];
    const lines = changedLines(was.lines, is.lines);
    const isUntold = was.withheld !== is.withheld && !lines.some((line) => line.slice(1) === generated_text/* withheldLine */.Wu);
    if (isUntold)
        lines.push(`-${generated_text/* withheldLine */.Wu}`, `+${generated_text/* withheldLine */.Wu}`);
    // Else only blank lines differ.
    return lines.length > 0 ? [{ name, change: "changed", lines }] : [];
}
/** Each block of changes comes after the line that it is indented under, such as nginx's `server {`. */
function changedLines(before, after) {
    const depthOf = (line) => line.search(/\S/);
    let lastHeading = -1;
    return (0,differences/* differences */.tX)(before, after).flatMap(({ from, to, newFrom, newTo }) => {
        const [gone, come] = [before.slice(from, to), after.slice(newFrom, newTo)];
        const depth = depthOf(come[0] ?? gone[0] ?? "");
        const heading = after.findLastIndex((line, at) => at < newFrom && at > lastHeading && depthOf(line) < depth && opensBlock.test(line));
        const context = heading < 0 ? [] : [` ${after[heading]}`];
        lastHeading = Math.max(newTo - 1, lastHeading);
        return [...context, ...gone.map((line) => `-${line}`), ...come.map((line) => `+${line}`)];
    });
}

;// CONCATENATED MODULE: ./.build/plan/compare.js







function unreadFacts(kind, was, is) {
    return kind === "host" && !(was.facts && is.facts) ? "its ports, users and units could not be read" : undefined;
}
/** Compares two evaluated trees. */
class Comparison {
    base;
    head;
    changed;
    isFile;
    /** The change's derivations that give what none of the base's gives. */
    fresh = new Set();
    oldSources;
    constructor(base, head, changed, isFile) {
        this.base = base;
        this.head = head;
        this.changed = changed;
        this.isFile = isFile;
        const known = new Set([...base.graph.keys()].map((path) => (0,plan_graph/* resultOf */.Bg)(base.graph, path)));
        for (const path of head.graph.keys())
            if (!known.has((0,plan_graph/* resultOf */.Bg)(head.graph, path)))
                this.fresh.add(path);
        this.oldSources = new Set([...base.graph.values()].flatMap(({ sources }) => sources));
    }
    /** Undefined for an output that neither side has for its system. `repointed` has the downloads with a stale hash. */
    of(path, repointed) {
        const name = (0,flake/* attributePath */.iq)(path);
        const absent = { state: "absent" };
        const [was, is] = [this.base.outputs.get(name) ?? absent, this.head.outputs.get(name) ?? absent];
        const [baseDerivation, derivation] = [was, is].map((side) => side.state === "evaluated" ? side.derivations[0] : undefined);
        const known = { name, kind: (0,planned/* kindOf */.I)(path, this.isFile), derivation, baseDerivation };
        if (is.state === "unknown")
            return { ...known, change: "unknown", note: [is.reason, is.error].filter(Boolean).join(": ") };
        if (was.state === "unknown")
            return { ...known, change: "unknown", note: [`${was.reason} on the base`, was.error].filter(Boolean).join(": ") };
        if (is.state === "absent")
            return was.state === "absent" ? undefined : { ...known, change: "removed" };
        if (was.state === "absent")
            return { ...known, change: "added", rebuilds: this.freshIn(is).length };
        const identities = ({ graph }, side) => side.derivations
            .map((each) => (0,plan_graph/* identityOf */.cu)(graph, each))
            .sort()
            .join();
        if (identities(this.base, was) !== identities(this.head, is))
            return {
                ...known,
                change: "changed",
                note: unreadFacts(known.kind, was, is),
                ...this.details(was, is, repointed),
            };
        const isStamped = is.derivations.some((each) => this.head.graph.get(each)?.unstamped);
        return { ...known, change: "unchanged", note: isStamped ? "only the commit's revision in it differs" : undefined };
    }
    /** What a download that is there already needs is never built, so the search stops at all that is not fresh. */
    freshIn({ derivations }) {
        const freshOf = (paths = []) => paths.filter((path) => this.fresh.has(path));
        return [...(0,collections/* reachable */.Gq)(freshOf(derivations), (path) => freshOf(this.head.graph.get(path)?.inputs))];
    }
    /** The fresh derivations that take the place of one of the base's. The others come with a new dependency. */
    replacementsIn(derivations) {
        const kept = new Set([...this.head.graph.keys()].map((path) => (0,plan_graph/* resultOf */.Bg)(this.head.graph, path)));
        const gone = [...this.base.graph].filter(([path]) => !kept.has((0,plan_graph/* resultOf */.Bg)(this.base.graph, path)));
        const names = new Set(gone.map(([, { name }]) => name));
        return new Set(this.freshIn({ derivations }).filter((path) => names.has(this.head.graph.get(path)?.name ?? "")));
    }
    details(was, is, repointed) {
        const [before, after] = [this.base.graph, this.head.graph];
        // A store that is elsewhere has no files here to read.
        if (!before.has(was.derivations[0] ?? "") || !after.has(is.derivations[0] ?? ""))
            return undefined;
        const [oldParts, parts] = [namedBy(before, was.derivations), namedBy(after, is.derivations)];
        const packages = packageChanges(oldParts, parts);
        const all = { graph: after, paths: (0,plan_graph/* closureOf */.TQ)(after, is.derivations) };
        const deep = packageChanges({ graph: before, paths: (0,plan_graph/* closureOf */.TQ)(before, was.derivations) }, all);
        const sources = new Set([...all.paths].flatMap((path) => after.get(path)?.sources ?? []));
        const own = [...sources].filter((source) => !this.oldSources.has(source) &&
            (this.changed.within(source).length > 0 || this.changed.isWholeRepository(source)));
        const ownName = after.get(is.derivations[0] ?? "")?.name;
        const isSame = (old, now) => (0,plan_graph/* resultOf */.Bg)(before, old ?? "") === (0,plan_graph/* resultOf */.Bg)(after, now ?? "");
        // A fact that only one side could read would show all its files as added or removed.
        const facts = (side) => was.facts?.files && is.facts?.files ? side.facts : undefined;
        const sides = [
            { ...oldParts, roots: was.derivations, facts: facts(was) },
            { ...parts, roots: is.derivations, facts: facts(is) },
        ];
        const effects = was.facts && is.facts ? (0,host_effects/* hostEffects */.X)(was.facts, is.facts, isSame) : [];
        const texts = textChanges(...sides);
        const isUntold = [effects, packages, deep, texts, own].every((told) => told.length === 0);
        return {
            rebuilds: this.freshIn(is).length,
            effects,
            // Where its own files are the cause, they say more.
            packages: packages.filter(({ name, change }) => !(change === "altered" && own.length > 0 && name === ownName)),
            dependencies: deep.filter(({ name }) => !packages.some((named) => named.name === name)),
            texts: isUntold ? textChanges(...sides, true) : texts,
            downloads: [...repointed].flatMap((path) => (all.paths.has(path) ? (after.get(path)?.name ?? []) : [])),
            files: [...new Set(own.flatMap((source) => this.changed.within(source)))].sort(),
            readsWholeRepository: own.some((source) => this.changed.isWholeRepository(source)),
        };
    }
}

;// CONCATENATED MODULE: ./.build/plan/lock-changes.js

const defaultHosts = {
    github: "github.com",
    gitlab: "gitlab.com",
    sourcehut: "git.sr.ht",
};
/** How each forge compares two commits. A host that is not known gets no link. */
const comparePaths = [
    [/^(?:github\.com|codeberg\.org|gitea\.com)$/, "compare"],
    [/^gitlab\./, "-/compare"],
];
/** The inputs that moved between two lock files, the flake's own first. */
function lockChanges(before, after) {
    const [was, is] = [before, after].map((locks) => new Map(locks ? (0,wrapper_locks/* lockedInputs */.ih)(locks) : []));
    const names = [...new Set([...(is?.keys() ?? []), ...(was?.keys() ?? [])])];
    const changes = names.flatMap((name) => {
        const [old, now] = [was?.get(name), is?.get(name)];
        // The address of a tarball that is locked to a release has that release in it. Nix fetches it all the same.
        const [oldHost, host] = [old, now].map((node) => /^[\w+]+:\/\/([^/]*)/.exec(String(node?.locked?.url))?.[1]);
        const [from, to] = [old, now].map((node) => node?.locked && describe(node.locked, node.original, oldHost === host));
        const isRepointed = from && to && from.source.toLowerCase() !== to.source.toLowerCase();
        if (!isRepointed &&
            from?.narHash === to?.narHash &&
            from?.rev === to?.rev &&
            from?.ref === to?.ref &&
            !from === !to)
            return [];
        const compareUrl = !isRepointed && now?.locked ? compareUrlOf(now.locked, from, to) : undefined;
        return [{ name, from, to, ...(isRepointed && { isRepointed }), compareUrl }];
    });
    // What an input brings along comes and goes with it.
    const whole = changes.filter(({ from, to }) => !from || !to).map(({ name }) => `${name}/`);
    const depthOf = ({ name }) => name.split("/").length;
    return changes
        .filter(({ name }) => !whole.some((parent) => name.startsWith(parent)))
        .sort((a, b) => depthOf(a) - depthOf(b));
}
function describe(locked, original = {}, isSameHost = true) {
    const { type, host, owner, repo, url, path, rev, narHash, lastModified } = locked;
    const text = (value) => (typeof value === "string" ? value : undefined);
    const address = withoutCredentials(String((type === "git" || !isSameHost ? url : (original.url ?? url)) ?? path));
    const place = owner ? `${type}:${host ? `${host}/` : ""}${decode(String(owner))}/${repo}` : address;
    return {
        source: type === "path" ? `path:${place}` : place,
        ref: text(original.ref),
        rev: text(rev),
        narHash: text(narHash),
        lastModified: typeof lastModified === "number" && lastModified > 1 ? lastModified : undefined,
    };
}
function decode(owner) {
    return owner.replace(/%2F/gi, "/");
}
/** A token may stand before the host, or in the query. */
function withoutCredentials(url) {
    return url.replace(/(?<=^(?:\w+\+)?https?:\/\/)[^/@]*@/, "").replace(/\?.*/, "");
}
function compareUrlOf(locked, from, to) {
    if (!from?.rev || !to?.rev || from.rev === to.rev)
        return undefined;
    const { type, owner, repo } = locked;
    const [, urlHost, urlPath] = /^(?:https?|ssh):\/\/(?:[^/@]*@)?([^/:]+)(?::\d+)?\/(.*?)(?:\.git)?\/?$/.exec(to.source) ?? [];
    const host = String(locked.host ?? defaultHosts[String(type)] ?? urlHost);
    const ofType = type === "github" ? "compare" : type === "gitlab" ? "-/compare" : undefined;
    const compare = ofType ?? (type === "git" ? comparePaths.find(([known]) => known.test(host))?.[1] : undefined);
    // A forge shows what the second commit has and the first lacks, so the older goes first.
    const range = (to.lastModified ?? 0) < (from.lastModified ?? 0) ? [to.rev, from.rev] : [from.rev, to.rev];
    return (compare && `https://${host}/${owner ? `${decode(String(owner))}/${repo}` : urlPath}/${compare}/${range.join("...")}`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.build/system/git/git.js
var git = __webpack_require__(79429);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(18481);
;// CONCATENATED MODULE: ./.build/plan/own-files.js





/** In bytes. */
const shortFile = 64;
/** The repository's files that the change touches, and the way from a copy in the store back to them. */
class ChangedFiles {
    names;
    root;
    baseRoot;
    found = new Map();
    byContent = (0,once/* once */.O)(() => Map.groupBy(this.names, (file) => contentOf((0,external_node_path_.join)(this.root, file))));
    constructor(
    /** Relative to the root. */
    names, root, baseRoot) {
        this.names = names;
        this.root = root;
        this.baseRoot = baseRoot;
    }
    /** Compares with the files as they are, so that a change need not be committed. */
    static async between(base, root) {
        const env = { GIT_ALTERNATE_OBJECT_DIRECTORIES: (0,external_node_path_.join)(base.root, ".git/objects") };
        const listing = await (0,git/* tryGit */.Ii)(root, ["diff-index", "-z", "--name-only", base.commit, "--"], { env });
        // Git also lists a file that was only touched, as it may not refresh the user's index.
        const names = (0,git/* nulSeparated */.sk)(listing).filter((file) => {
            const [was, is] = [contentOf((0,external_node_path_.join)(base.root, file)), contentOf((0,external_node_path_.join)(root, file))];
            return was === undefined || was !== is;
        });
        return new ChangedFiles(names, root, base.root);
    }
    /** The changed files that a source in the store holds. It may be one file, a folder, or a filtered tree. */
    within(source) {
        const known = this.found.get(source) ?? this.search(source);
        this.found.set(source, known);
        return known;
    }
    /** As `./.` is, in which every commit changes something. */
    isWholeRepository(source) {
        return ["flake.nix", "default.nix"].some((file) => isSameFile((0,external_node_path_.join)(source, file), (0,external_node_path_.join)(this.root, file)));
    }
    search(source) {
        const name = (0,external_node_path_.basename)(source).replace(/^(?:[0-9a-z]{32}-)+/, "");
        const content = contentOf(source);
        if (content !== undefined) {
            const alike = this.byContent().get(content) ?? [];
            const named = alike.filter((file) => (0,external_node_path_.basename)(file) === name);
            // A copy may have another name, but two short files are often alike by chance.
            return named.length > 0 || (0,external_node_fs_.lstatSync)(source).size <= shortFile ? named : alike;
        }
        const entries = new Set((0,external_node_fs_.existsSync)(source) ? (0,external_node_fs_.readdirSync)(source) : []);
        const isWhole = this.isWholeRepository(source);
        const gone = new Set(this.byContent().get(undefined));
        return this.names.filter((file) => {
            const folders = file.split("/");
            // A file that is gone leaves no trace in the new copy, so only the copy's name can tell.
            if (gone.has(file))
                return isWhole || folders.slice(0, -1).includes(name);
            const isCopy = (top, at) => entries.has(top) && isSameFile((0,external_node_path_.join)(source, ...folders.slice(at)), (0,external_node_path_.join)(this.root, file));
            return folders.some(isCopy);
        });
    }
}
function isSameFile(copy, original) {
    const content = contentOf(copy);
    return content !== undefined && content === contentOf(original);
}
/** A hash, which also has the kind and the executable bit, as Nix keeps those. Undefined for a folder, or nothing. */
function contentOf(path) {
    try {
        const status = (0,external_node_fs_.lstatSync)(path);
        if (status.isSymbolicLink())
            return `link ${(0,external_node_fs_.readlinkSync)(path)}`;
        return status.isFile()
            ? `${status.mode & 0o100} ${(0,external_node_crypto_.createHash)("sha256").update((0,external_node_fs_.readFileSync)(path)).digest("hex")}`
            : undefined;
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.build/nix/log/sources.js
var sources = __webpack_require__(91517);
;// CONCATENATED MODULE: ./.build/plan/privacy.js





/** A person's token, where the job's own would start with `ghs_`. */
const personalToken = /^(?:gh[pou]_|github_pat_)/;
const sshUrl = /(?:^|url\s*=\s*)(?:(?:git\+)?ssh:|[\w.-]+@[\w.-]+:)/;
/**
 * Why generated text may hold what a public repository does not: the values of a private input, or of a file that is
 * only decrypted in the checkout. Undefined if there is no sign of either.
 */
async function whyTextIsPrivate(settings, workspace, locks, accessTokens) {
    const inputs = locks.flatMap((each) => (each ? (0,wrapper_locks/* lockedInputs */.ih)(each) : []));
    const urlOf = ([, { locked }]) => String(locked?.url ?? "");
    const [overSsh] = inputs.find((input) => sshUrl.test(urlOf(input))) ?? [];
    if (overSsh)
        return `the input ${overSsh} comes over SSH`;
    if (sshUrl.test((0,sources/* readRegular */.VX)((0,external_node_path_.join)(workspace.root, ".gitmodules")) ?? ""))
        return "a submodule comes over SSH";
    const overHttp = inputs.some((input) => /^https?:/.test(urlOf(input)));
    const gitCredentials = [
        "config",
        "--global",
        "--get-regexp",
        "^(url\\..*\\.insteadof|http\\..*extraheader|credential\\.)",
    ];
    const hasCredentials = personalToken.test(settings.githubToken ?? "") ||
        accessTokens.some((token) => token !== settings.githubToken) ||
        [...settings.nixConfig, ...settings.flakeArgs, process.env.NIX_CONFIG ?? ""].some((text) => /(?:^|\s|--)(?:extra-)?(?:access-tokens|netrc-file)\b/.test(text)) ||
        (overHttp && [(0,external_node_path_.join)((0,external_node_os_.homedir)(), ".netrc"), "/etc/nix/netrc"].some((file) => (0,sources/* readRegular */.VX)(file)?.trim())) ||
        (overHttp && workspace.isRepository && (await (0,git/* tryGit */.Ii)(workspace.root, gitCredentials)).code === 0);
    if (hasCredentials)
        return "the job has credentials of its own for inputs";
    const attributeFiles = (await workspace.entries()).filter((file) => (0,external_node_path_.basename)(file) === ".gitattributes");
    const filters = attributeFiles.map((file) => /^[^#\n]*\sfilter=(?!lfs\b)(\S+)/m.exec((0,sources/* readRegular */.VX)((0,external_node_path_.join)(workspace.root, file)) ?? ""));
    const filter = filters.find(Boolean)?.[1];
    return filter && `some files are encrypted by the git filter ${filter}`;
}

// EXTERNAL MODULE: ./.build/evaluator/outputs.js
var outputs = __webpack_require__(85554);
// EXTERNAL MODULE: ./.build/evaluator/worker.js
var worker = __webpack_require__(88176);
// EXTERNAL MODULE: ./.build/plan/snapshot.js
var plan_snapshot = __webpack_require__(20214);
;// CONCATENATED MODULE: ./.build/plan/saved-base.js







/** A revision can be found in a derivation and taken out. A date or a count cannot be told from other numbers. */
const removableStamps = ["rev", "shortRev"];
/** Keeps a commit's snapshot in the job's cache, which spares later plans the evaluation of their base. */
class SavedBases {
    records;
    /** A hash of all that bears on evaluation, besides the commit. */
    circumstances;
    /** The change's commit. Undefined if the commit alone does not decide what it evaluates to. */
    revision;
    constructor(records, { tree, metadata, revision }, settings, more) {
        this.records = records;
        const { flakeArgs, nixConfig, checks, build, skip, shard, systems } = settings;
        const overridden = flakeArgs.flatMap((flag, at) => (flag === "--override-input" ? flakeArgs[at + 1] : []));
        const overrides = metadata && (0,wrapper_locks/* lockedInputs */.ih)(metadata.locks).filter(([name]) => overridden.includes(name));
        const { version, flavor } = tree.flake.nix;
        this.circumstances = (0,plan_graph/* digestOf */.ol)([
            version,
            flavor,
            flakeArgs,
            overrides,
            nixConfig,
            checks,
            build,
            skip,
            shard,
            systems,
            more,
        ]);
        this.revision = flakeArgs.includes("--impure") ? undefined : revision;
    }
    /** Undefined unless it was saved, and has every one of `subjects` that the commit has. */
    async load(commit, subjects) {
        const data = this.revision && (await this.records?.load(this.keyOf(commit)));
        const snapshot = data ? (0,plan_snapshot/* unpackSnapshot */.B9)(data) : undefined;
        const others = new Set(snapshot?.paths.map(flake/* attributePath */.iq));
        const isKnown = ({ path }) => {
            const name = (0,flake/* attributePath */.iq)(path);
            // An attribute that `build` reaches deep inside an output is in no list.
            return snapshot?.outputs.has(name) || (!others.has(name) && isListed(path));
        };
        const isWhole = snapshot !== undefined && subjects.every(isKnown);
        (0,debug/* debug */.Yz)(isWhole ? `The cache has the base ${commit}.` : `The cache lacks the base ${commit}, or some of its outputs.`);
        return isWhole ? snapshot : undefined;
    }
    save(snapshot) {
        const { outputs, graph, stampsRead } = snapshot;
        // What did not evaluate may have failed through the network, and must not stay unknown.
        const isWhole = [...outputs.values()].every((output) => output.state === "evaluated"
            ? output.derivations.every((path) => graph.has(path))
            : output.state === "absent" || output.reason === worker/* needsForeignBuild */.mF);
        // A revision that is read and nowhere to be found has gone in in some other form, such as a hash.
        const isFound = [...graph.values()].some(({ unstamped }) => unstamped);
        const stamp = stampsRead.find((name) => !isFound || !removableStamps.includes(name));
        if (!this.records || !this.revision || !isWhole || stamp) {
            (0,debug/* debug */.Yz)(`This commit is not saved as a base${stamp ? `, as the flake reads self.${stamp}` : ""}.`);
            return;
        }
        this.records.save(this.keyOf(this.revision), (0,plan_snapshot/* packSnapshot */.cp)(snapshot));
    }
    keyOf(commit) {
        return `plan-${plan_snapshot/* snapshotVersion */.HQ}-${commit}-${this.circumstances}`;
    }
}
function isListed(path) {
    return (0,outputs/* isHost */.jU)(path) || ((0,outputs/* isMember */.NB)(path) && path[0] !== "apps");
}

;// CONCATENATED MODULE: ./.build/plan/stale-downloads.js



/**
 * The downloads that the change points elsewhere while it keeps their hash. Nix knows a download by its name and hash
 * alone, so it would take the old one from any store that has it. `inputsMoved` says that code from outside the
 * repository may have changed too, and then only downloads whose hash stands in the repository count.
 */
async function findStaleDownloads({ base, head, changed }, inputsMoved) {
    // Two derivations can make one path, as nixpkgs fetches some sources both before and after it has curl.
    const identities = new Map();
    for (const { download, outputs } of base.graph.values())
        if (download)
            (0,collections/* addTo */.DN)(identities, outputs.join(), download.identity);
    const downloads = [...head.graph].flatMap(([derivation, { download, outputs, name }]) => download ? { derivation, name, ...download, known: identities.get(outputs.join()) } : []);
    const repointed = downloads.filter(({ known, identity }) => known && !known.includes(identity));
    // The old download may belong to an output that was renamed, is in another shard, or did not evaluate.
    const unmatched = downloads.filter(({ known }) => !known);
    const stale = [
        ...(inputsMoved ? await withHashIn(changed.root, repointed) : repointed),
        ...(await withHashIn(changed.baseRoot, unmatched)),
    ];
    (0,debug/* debug */.Yz)(`${repointed.length} downloads have a new address and their old hash. ${stale.length} are to be fetched again.`);
    return stale.map(({ derivation, name, system, known }) => ({ derivation, name, system, isRepointed: !!known }));
}
async function withHashIn(root, downloads) {
    // The digits alone, as a file may have the hash with or without the name of its algorithm.
    const digitsOf = ({ hash }) => hash.replace(/^\w+[-:]/, "");
    if (downloads.length === 0)
        return [];
    const hashLike = "[0-9A-Za-z+/]{32,}={0,2}";
    const { stdout } = await (0,git/* tryGit */.Ii)(root, ["grep", "-I", "-ohE", hashLike, "--", ":!*flake.lock"]);
    const written = new Set(stdout.split("\n"));
    // A placeholder, such as lib.fakeHash, is the hash of nothing that was ever fetched.
    return downloads.filter((download) => written.has(digitsOf(download)) && !/^(?:A+=|0+)$/.test(digitsOf(download)));
}

// EXTERNAL MODULE: ./.build/plan/subjects.js + 1 modules
var plan_subjects = __webpack_require__(42914);
;// CONCATENATED MODULE: ./.build/plan/planner.js





















/** Compares the change with its base. The base is evaluated on the same pool, while the change still is. */
class Planner {
    context;
    evaluator;
    selection;
    pool;
    /** The outputs that are compared. The caller evaluates those that are questions, along with its own units. */
    subjects;
    isFile;
    constructor(context, evaluator, selection, pool) {
        this.context = context;
        this.evaluator = evaluator;
        this.selection = selection;
        this.pool = pool;
        this.subjects = (0,plan_subjects/* subjectsOf */.Z6)(selection);
        this.isFile = evaluator.wrappers.tree.flake.entry !== undefined;
    }
    /** `evaluated` resolves once the change's records are there. It rejects only if the run is cancelled. */
    async plan(evaluated) {
        const { host, workspace } = this.context;
        const paths = this.subjects.map(({ path }) => path);
        let known = {};
        try {
            const baseline = await host.baseline(workspace);
            const base = "unavailable" in baseline ? undefined : baseline;
            const [oldLocks, locks] = [base?.root, workspace.root].map((root) => this.locksAt(root));
            const { policy, notes } = await this.chooseTextPolicy([oldLocks, locks]);
            const system = await (0,flake/* currentSystem */.tX)(this.evaluator.wrappers.tree.flake.nix);
            const circumstances = { system, prefix: workspace.prefix, quotes: policy.quotes };
            const saved = new SavedBases(host.cache?.records, this.evaluator.wrappers, this.context.settings, circumstances);
            known = base ? { base: base.commit, inputs: lockChanges(oldLocks, locks) } : {};
            const ofHead = evaluated.then(() => this.snapshotOfHead(policy, saved));
            const [head, before] = await Promise.allSettled([ofHead, base && this.snapshotOfBase(base, policy, saved)]);
            if (head.status === "rejected")
                throw head.reason;
            if (before.status === "rejected")
                throw before.reason;
            if ("unavailable" in baseline)
                return (0,planned/* planWithoutBase */.Hk)(paths, `there is no base: ${baseline.unavailable}`, this.isFile);
            const changed = await ChangedFiles.between(baseline, workspace.root);
            return await this.compare(before.value, head.value, changed, { ...known, notes });
        }
        catch (error) {
            cancel/* cancellation */.WN.throwIfAborted();
            if (error instanceof Error)
                (0,debug/* debug */.Yz)(error.stack ?? "");
            const reason = error instanceof wrappers/* Unwrappable */.cu ? `the base does not evaluate: ${error.message}` : (0,errors/* describeError */.Uc)(error);
            return (0,planned/* planWithoutBase */.Hk)(paths, reason.replace(/\.$/, ""), this.isFile, known);
        }
    }
    locksAt(root) {
        return root === undefined || this.isFile
            ? undefined
            : (0,wrapper_locks/* readLocks */.nA)((0,external_node_path_.join)(root, this.context.workspace.prefix, "flake.lock"));
    }
    async chooseTextPolicy(locks) {
        const { settings, workspace, host } = this.context;
        const asks = settings.planText === "auto" && host.repository?.isPublic;
        const { tree, metadata } = this.evaluator.wrappers;
        const { accessTokens } = await tree.settings();
        const reason = asks
            ? await whyTextIsPrivate(settings, workspace, [...locks, metadata?.locks], accessTokens)
            : undefined;
        const note = `No generated text is quoted, as the repository is public and ${reason}. To quote it anyway, set "plan-text: true".`;
        const quotes = settings.planText !== "false" && !reason;
        return { policy: { quotes, redact: (0,redact/* redactor */.$)(settings) }, notes: reason ? [note] : [] };
    }
    async snapshotOfHead(policy, saved) {
        const { subjects, evaluator, context } = this;
        const { wrappers } = evaluator;
        const { paths, unlisted } = await (0,plan_subjects/* listOutputs */.PN)(wrappers, context.settings, this.selection.catalogue);
        const snapshot = await (0,plan_snapshot/* takeSnapshot */.W9)({ evaluator, units: subjects, paths, revision: wrappers.revision }, policy);
        if (context.host.repository?.isBranch && wrappers.watchesStamps && unlisted.length === 0)
            saved.save(snapshot);
        return { ...snapshot, unlisted };
    }
    async snapshotOfBase(base, policy, saved) {
        const { subjects, pool } = this;
        const { tree: head, stamps, revision, watchesStamps } = this.evaluator.wrappers;
        const known = watchesStamps ? await saved.load(base.commit, subjects) : undefined;
        return (known ?? (0,plan_base/* evaluateBase */.D)(base, { head, stamps, revision, subjects, choice: this.context.settings, pool, policy }));
    }
    async compare(base, head, changed, known) {
        const { subjects, isFile } = this;
        const names = new Set([...head.paths.map(flake/* attributePath */.iq), ...head.outputs.keys()]);
        const gone = (0,selection/* isFirst */.Z)(this.context.settings.shard)
            ? base.paths.filter((path) => !names.has((0,flake/* attributePath */.iq)(path)))
            : [];
        const comparison = new Comparison((0,plan_snapshot/* narrowedTo */.aZ)(base, head), head, changed, isFile);
        const { base: commit = null, inputs = [], notes = [] } = known;
        const staleDownloads = await findStaleDownloads(comparison, isFile || changed.names.some((file) => (0,external_node_path_.basename)(file) === "flake.lock"));
        const repointed = new Set(staleDownloads.flatMap(({ derivation, isRepointed }) => (isRepointed ? derivation : [])));
        const mayBeThere = (path) => head.unlisted.some((set) => set.every((name, at) => path[at] === name));
        const outputs = [
            ...subjects.flatMap(({ path }) => comparison.of(path, repointed) ?? []),
            ...gone.map((path) => ({
                ...{ name: (0,flake/* attributePath */.iq)(path), kind: (0,planned/* kindOf */.I)(path, isFile) },
                ...(mayBeThere(path)
                    ? { change: "unknown", note: "does not evaluate" }
                    : { change: "removed" }),
            })),
        ].sort((a, b) => (a.name < b.name ? -1 : 1));
        const rootsOf = (state) => state?.state === "evaluated" ? state.derivations : [];
        const altered = outputs
            .filter(({ change }) => change === "changed")
            .flatMap(({ name }) => rootsOf(head.outputs.get(name)));
        const cause = (0,plan_cause.findCause)(head.graph, comparison.replacementsIn(altered), changed);
        const plan = {
            ...{ base: commit, notes, inputs, outputs },
            ...(head.stampsRead.length > 0 && { ignoresStamps: true }),
            ...(cause && cause.dependents >= report_plan/* largeRebuild */.xd && { cause }),
        };
        return {
            plan,
            staleDownloads,
            baseWarnings: base.warnings,
            causeAmong: async (derivations) => (0,plan_cause.findCause)(head.graph, new Set([...derivations].filter((path) => comparison.fresh.has(path))), changed),
        };
    }
}


/***/ })

};
