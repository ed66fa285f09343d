export const id = 7106;
export const ids = [7106,8819];
export const modules = {

/***/ 89183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ ownCacheFlags),
/* harmony export */   V: () => (/* binding */ isOwnCache)
/* harmony export */ });
/** Our paths are unsigned. The flag trusts this cache alone, and the priority puts it before cache.nixos.org. */
const ownCacheFlags = "trusted=true&priority=10";
/** Whether a substituter is the server of nixgate's own cache, which only this job can reach. */
function isOwnCache(url) {
    const [, flags = ""] = /^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{24}\?(.*)/.exec(url) ?? [];
    // Newer Nix puts them in another order.
    return ownCacheFlags.split("&").every((flag) => flags.split("&").includes(flag));
}


/***/ }),

/***/ 18819:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findCause: () => (/* binding */ findCause),
/* harmony export */   findCauseInStore: () => (/* binding */ findCauseInStore)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _nix_log_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91517);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65903);
/* harmony import */ var _graph_read_graph_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63474);




const mostStarts = 300;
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
    // Starts with the same users reach as far, and a bounded number is tried so that the time stays linear.
    const distinct = [...Map.groupBy(starts.sort(), (path) => users.get(path)?.join()).values()].flatMap(([first]) => first ?? []);
    const usersOf = (path) => users.get(path)?.length ?? 0;
    let widest = new Set();
    for (const path of distinct.sort((a, b) => usersOf(b) - usersOf(a)).slice(0, mostStarts)) {
        const reached = dependentsOf(path);
        if (reached.size > widest.size)
            widest = reached;
    }
    // People know a new tarball or patch by the package that takes it.
    const [start = ""] = widest;
    const isPackage = (path) => graph.get(path)?.version !== undefined;
    const takers = isPackage(start) ? [] : (users.get(start) ?? []).filter(isPackage);
    const [taker] = takers
        .slice(0, mostStarts)
        .map(dependentsOf)
        .sort((a, b) => b.size - a.size);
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
    return findCause(await (0,_graph_read_graph_js__WEBPACK_IMPORTED_MODULE_2__/* .readGraph */ .t)([...toBuild]), toBuild);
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

/***/ 87106:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  makePlan: () => (/* binding */ makePlan),
  subjectsOf: () => (/* reexport */ sides_subjects/* subjectsOf */.Z6)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/evaluator/evaluator.js + 2 modules
var evaluator_evaluator = __webpack_require__(69308);
// EXTERNAL MODULE: ./.build/evaluator/selection/selection.js
var selection = __webpack_require__(59683);
// EXTERNAL MODULE: ./.build/evaluator/wrapper/locks.js
var wrapper_locks = __webpack_require__(86736);
// EXTERNAL MODULE: ./.build/evaluator/wrapper/wrappers.js
var wrapper_wrappers = __webpack_require__(63734);
// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(73287);
// EXTERNAL MODULE: ./.build/report/plan.js
var plan = __webpack_require__(47682);
// EXTERNAL MODULE: ./.build/system/debug.js
var debug = __webpack_require__(90669);
// EXTERNAL MODULE: ./.build/system/errors.js
var system_errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: ./.build/plan/compare/cause.js
var compare_cause = __webpack_require__(18819);
// EXTERNAL MODULE: ./.build/report/differences.js
var differences = __webpack_require__(67641);
// EXTERNAL MODULE: ./.build/system/files/file-state.js
var file_state = __webpack_require__(41490);
;// CONCATENATED MODULE: ./.build/plan/compare/changed-lines.js



/** In bytes. A larger file is data, and nobody wrote its lines. */
const largestWritten = 256 << 10;
/** Undefined unless it is a text file that a person may have written. */
function readWritten(path) {
    const content = ((0,file_state/* statEntry */.lS)(path)?.size ?? 0) <= largestWritten ? (0,file_state/* readFileState */.Un)(path)?.content : undefined;
    return !content || content.includes(0) ? undefined : content.toString();
}
/** The changed lines of the text files that people write. A file that is only renamed has none. */
async function findChangedLines(base, root) {
    const linesOf = (path) => readWritten(path)?.split(/\r?\n/) ?? [];
    const oldNames = new Map([...base.renames].map(([from, to]) => [to, from]));
    const files = (await base.changedFiles()).filter((file) => !base.renames.has(file) && !/\.lock$|-lock\.json$/.test(file));
    return files.flatMap((file) => {
        const oldFile = oldNames.get(file) ?? file;
        const [before, after] = [linesOf((0,external_node_path_.join)(base.root, oldFile)), linesOf((0,external_node_path_.join)(root, file))];
        return (0,differences/* differences */.tX)(before, after).map((each) => {
            return {
                ...each,
                file,
                oldFile,
                gone: before.slice(each.from, each.to),
                come: after.slice(each.newFrom, each.newTo),
            };
        });
    });
}

// EXTERNAL MODULE: ./.build/system/collections.js
var collections = __webpack_require__(65903);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(18481);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./.build/plan/facts/entries.js
// What each kind of fact holds. A fact is a table of entries, and an entry is a flat record.
/** Empty unless the fact is known. */
function tableOf(machine, kind) {
    const fact = machine?.facts[kind];
    return fact?.state === "known" ? fact.entries : {};
}
function entriesOf(machine, kind) {
    return Object.values(tableOf(machine, kind));
}
/** For a fact with one entry. */
function onlyEntry(machine, kind) {
    return entriesOf(machine, kind)[0];
}

// EXTERNAL MODULE: ./.build/plan/facts/kinds.js + 5 modules
var kinds = __webpack_require__(52054);
// EXTERNAL MODULE: ./.build/plan/facts/machines.js
var machines = __webpack_require__(1504);
;// CONCATENATED MODULE: ./.build/plan/facts/differ.js




/** How one machine differs between the base and the change. Wording and risks are both made from it. */
class MachineChange {
    before;
    after;
    isSame;
    outer;
    /** The facts that either side could not read. They have no differences. */
    unknown;
    known = new Map();
    constructor(
    /** Undefined for a new machine. */
    before, after, 
    /** Whether two .drv paths, of the base and of the change, give the same. */
    isSame, 
    /** The machine that this one is inside. */
    outer) {
        this.before = before;
        this.after = after;
        this.isSame = isSame;
        this.outer = outer;
        this.unknown = kinds/* kindNames */.$.flatMap((kind) => {
            const [was, is] = [before?.facts[kind], after.facts[kind]];
            const { about } = kinds/* factKinds */.S[kind];
            if (is?.state === "unknown")
                return { kind, about, reason: is.reason };
            return was?.state === "unknown" ? { kind, about, reason: `on the base, ${was.reason}` } : [];
        });
    }
    /** Sorted by key. */
    of(kind) {
        const differences = this.known.get(kind) ?? this.compare(kind);
        this.known.set(kind, differences);
        return differences;
    }
    /** The entries that only the change has. */
    added(kind) {
        return this.of(kind).flatMap(({ before, after }) => (after && !before ? [after] : []));
    }
    removed(kind) {
        return this.of(kind).flatMap(({ before, after }) => (before && !after ? [before] : []));
    }
    /** The entries that both sides have, with other values. */
    altered(kind) {
        return this.of(kind).flatMap(({ key, before, after }) => (before && after ? [{ key, before, after }] : []));
    }
    isKnown(kind) {
        return !this.unknown.some((fact) => fact.kind === kind);
    }
    compare(kind) {
        if (!this.isKnown(kind))
            return [];
        const [was, is] = [this.before, this.after].map((side) => new Map(Object.entries(tableOf(side, kind))));
        return [...new Set([...(was?.keys() ?? []), ...(is?.keys() ?? [])])].sort().flatMap((key) => {
            const [before, after] = [was?.get(key), is?.get(key)];
            return (0,external_node_util_.isDeepStrictEqual)(before, after) ? [] : { kind, key, before, after };
        });
    }
}
/** The host's change comes first, and then those of the machines inside it. One that is gone has none. */
function machineChanges(before, [own, ...inner], isSame) {
    if (!own || before?.length === 0)
        return [];
    const outer = new MachineChange(before?.[0], own, isSame);
    // A new specialisation is its host with some changes.
    const counterpart = ({ within }) => before?.find((old) => (0,machines/* machineKey */.N0)(old.within) === (0,machines/* machineKey */.N0)(within)) ??
        (within?.type === "specialisation" ? own : undefined);
    return [outer, ...inner.map((machine) => new MachineChange(counterpart(machine), machine, isSame, outer))];
}
/** Those of `these` that `others` lacks, each once. */
function onlyIn(these = [], others = []) {
    return [...new Set(these).difference(new Set(others))];
}

;// CONCATENATED MODULE: ./.build/plan/effects/effect.js
/** The same effect on each of some subjects. */
function effects(id, action, subjects, more = {}) {
    return subjects.map((subject) => ({ id, action, subject, ...more }));
}
/** One effect, if `holds`. */
function effectIf(holds, id, action, subject, detail) {
    return holds ? [{ id, action, subject, ...(detail && { detail }) }] : [];
}

;// CONCATENATED MODULE: ./.build/plan/effects/access.js





/** As update-users-groups.pl, userborn's main.rs and nix-darwin's users module do it. */
function accountEffects(change) {
    const policy = onlyEntry(change.after, "accounts");
    const [was] = change.altered("accounts");
    const locks = was?.before.isMutable && !was.after.isMutable && was.after.manager === "script";
    const isPerson = ({ key, after }) => key === "root" ? !!after?.keys.length : !!after?.isPerson;
    const users = change.of("users").filter((user) => change.before || isPerson(user));
    const own = new Set(change.of("users").map(({ key }) => key));
    // A user's own group comes and goes with it.
    const groups = (change.before ? change.of("groups") : []).filter(({ key }) => !own.has(key));
    const removesGroups = change.after.platform === "nixos" && policy?.manager === "script";
    return [
        ...effectIf(locks, "passwords-reset", "resets", "every password", "to what the configuration gives, or else locks it"),
        ...users.flatMap((user) => userEffects(user, change)),
        ...effects("group-added", "adds the group", groups.flatMap(({ key, before, after }) => (after?.isManaged && !before ? key : []))),
        ...effects("group-removed", "removes the group", groups.flatMap(({ key, after }) => (!after && removesGroups ? key : []))),
    ];
}
function describeKey(user, fingerprint) {
    const at = user.keys.indexOf(fingerprint);
    const options = user.keyOptions[at] && `with ${(0,machines/* shown */.SP)(user.keyOptions[at], "options").slice(0, 100)}`;
    return [(0,machines/* shown */.SP)(user.keyComments[at], ""), fingerprint, options].filter(Boolean).join(" ");
}
/** Whether a switch sets the password of an account that exists already. */
function appliesPassword({ after }, user) {
    const { manager = "script", isMutable = false } = onlyEntry(after, "accounts") ?? {};
    if (manager === "userborn")
        return user.password !== "none" && !user.isInitialPassword;
    return manager === "script" && !isMutable;
}
function userEffects({ key: name, before: was, after: is }, change) {
    const { manager = "script" } = onlyEntry(change.after, "accounts") ?? {};
    if (is?.isDeleted)
        return effectIf(!was?.isDeleted, "user-removed", "removes the user", name);
    if (!is) {
        if (change.after.platform === "darwin")
            return [];
        const actions = { script: "removes the user", userborn: "locks the user", sysusers: "no longer declares the user" };
        return effectIf(true, "user-removed", actions[manager], name);
    }
    const each = (id, action, details) => effectIf(details.length > 0, id, action, name, details.join(", "));
    const newKeys = each("key-added", "adds an SSH key for", onlyIn(is.keys, was?.keys).map((key) => describeKey(is, key)));
    const isOpen = is.password === "empty" && was?.password !== "empty";
    const open = effectIf(isOpen, "password-empty", "allows a login with no password for", name);
    if (!was || was.isDeleted) {
        const isNew = is.isManaged && name !== "root";
        return [...effectIf(isNew, "user-added", "adds the user", name, is.groups.join(", ")), ...open, ...newKeys];
    }
    const isReset = was.password !== is.password || was.passwordSource !== is.passwordSource;
    const password = !appliesPassword(change, is)
        ? effectIf(isReset, "password-unapplied", "changes, only for a new account, the password of", name)
        : is.password === "none"
            ? effectIf(isReset, "password-locked", "locks the password of", name)
            : effectIf(isReset, "password-changed", is.password === "file" ? "takes from another file the password of" : "changes the password of", name);
    const restricted = is.keys.filter((key, at) => was.keys.includes(key) && was.keyOptions[was.keys.indexOf(key)] !== is.keyOptions[at]);
    return [
        ...(isOpen && appliesPassword(change, is) ? open : password),
        ...each("groups-given", "gives more groups to", onlyIn(is.groups, was.groups)),
        ...each("groups-taken", manager === "sysusers" ? "no longer declares groups for" : "takes groups from", onlyIn(was.groups, is.groups)),
        ...newKeys,
        ...each("key-removed", "removes an SSH key of", onlyIn(was.keys, is.keys).map((key) => describeKey(was, key))),
        ...each("key-options-changed", "changes the options of an SSH key of", restricted.map((key) => describeKey(is, key))),
        // No platform changes the uid of an account that exists.
        ...effectIf(was.uid !== null && is.uid !== null && was.uid !== is.uid, "uid-unapplied", "does not apply the new uid of", name, `it stays ${was.uid}, not ${is.uid}`),
    ];
}
function describeAccess({ owner, group, mode }) {
    return (0,wording/* listed */.KE)([
        ...(owner ? [`owner ${owner}${group && group !== owner ? `:${group}` : ""}`] : []),
        `mode ${mode}`,
    ]).replace(" and ", ", ");
}
function secretEffects(change) {
    return change.of("secrets").flatMap(({ key: name, before: was, after: is }) => {
        if (!is)
            return effectIf(true, "secret-removed", "removes the secret", name);
        if (!was)
            return effectIf(true, "secret-added", "adds the secret", name, describeAccess(is));
        const [old, now] = [describeAccess(was), describeAccess(is)];
        return [
            ...effectIf(was.content !== is.content, "secret-changed", "changes the secret", name, "or encrypts it anew"),
            ...effectIf(old !== now, "secret-access-changed", "changes who can read the secret", name, `${now}; was ${old}`),
        ];
    });
}

;// CONCATENATED MODULE: ./.build/plan/effects/boot.js




const rebooting = (all) => all.map((effect) => ({
    ...effect,
    detail: [effect.detail, "needs a reboot"].filter(Boolean).join(", "),
    needsReboot: true,
}));
function describeLoader({ name, devices }) {
    const disks = [...new Set(devices)].filter((device) => device !== "nodev").map((device) => (0,machines/* shown */.SP)(device));
    return disks.length > 0 ? `${name} on ${disks.join(" ")}` : name;
}
function bootEffects(change) {
    const loader = change.altered("bootLoader").flatMap(({ before, after }) => {
        const [was, is] = [describeLoader(before), describeLoader(after)];
        return effectIf(was !== is, "boot-loader-changed", "changes the boot loader to", is, `was ${was}`);
    });
    const release = change
        .altered("identity")
        .flatMap(({ before: { release: was }, after: { release: is } }) => effectIf(was && is && was !== is, "release-changed", "moves to", `NixOS ${is}`, `was ${was}`));
    // The pre-switch check of switchable-system.nix compares only those that both sides have.
    const inhibited = change
        .altered("inhibitors")
        .flatMap(({ key, before, after }) => effectIf(true, "switch-inhibited", "refuses a live switch, because of", key, `${(0,machines/* shown */.SP)(before.value)} \u2192 ${(0,machines/* shown */.SP)(after.value)}`));
    return [...release, ...rebooting([...inhibited, ...kernelEffects(change)]), ...loader];
}
function kernelEffects(change) {
    const [was, is] = [onlyEntry(change.before, "kernel"), onlyEntry(change.after, "kernel")];
    if (!was || !is)
        return [];
    const [changed] = [
        ...effectIf(was.version !== is.version, "kernel-changed", "changes the kernel to", is.version, `was ${was.version}`),
        ...effectIf(!change.isSame(was.derivation, is.derivation), "kernel-rebuilt", "rebuilds the kernel", is.version),
        ...effectIf(!change.isSame(was.modules, is.modules), "kernel-modules-changed", "changes the", "kernel's modules"),
        ...effectIf(!change.isSame(was.initrd, is.initrd), "initrd-changed", "changes the", "initrd"),
    ];
    const named = (parameters) => parameters.map((parameter) => (0,machines/* shown */.SP)(parameter));
    return [
        ...(changed ? [changed] : []),
        ...effects("kernel-parameter-added", "adds the kernel parameter", named(onlyIn(is.parameters, was.parameters))),
        ...effects("kernel-parameter-dropped", "drops the kernel parameter", named(onlyIn(was.parameters, is.parameters))),
    ];
}
function describeMount({ device, type, options }) {
    const said = new Set(options.filter((option) => option !== "x-initrd.mount").map((option) => (0,machines/* shown */.SP)(option)));
    return [(0,machines/* shown */.SP)(device), type, [...said].join()].filter(Boolean).join(" ");
}
/** As `do_system_switch` in switch-to-configuration-ng treats fstab. */
function storageEffects(change) {
    const mounts = (change.before ? change.of("mounts") : []).flatMap(({ key: place, before: was, after: is }) => {
        if (!is)
            return was ? effectIf(true, "unmounted", "unmounts", place, describeMount(was)) : [];
        const isLater = is.options.some((option) => /^(?:noauto|x-systemd\.automount)$/.test(option));
        if (!was)
            return effectIf(true, "mounted", isLater ? "adds the file system" : "mounts", place, describeMount(is));
        const detail = `${describeMount(is)}, was ${describeMount(was)}`;
        const isMoved = was.device !== is.device || was.type !== is.type;
        const changed = effectIf(isMoved || was.options.join() !== is.options.join(), "mount-changed", "changes the file system", place, detail);
        // These two are never unmounted. Any other is only remounted for new options, which cannot choose another subvolume.
        const waits = isMoved ? place === "/" || place === "/nix" : was.part !== is.part;
        return waits ? rebooting(changed) : changed;
    });
    const devices = (items) => items.map(({ detail }) => (0,machines/* shown */.SP)(detail));
    const versions = change
        .altered("identity")
        .flatMap(({ before: { stateVersion: was }, after: { stateVersion: is } }) => effectIf(was && is && was !== is, "state-version-changed", "changes stateVersion to", is ?? "", `was ${was}`));
    return [
        ...mounts,
        ...effects("swap-added", "adds the swap", change.before ? devices(change.added("swap")) : []),
        ...effects("swap-removed", "turns off the swap", devices(change.removed("swap"))),
        ...versions,
    ];
}

;// CONCATENATED MODULE: ./.build/plan/effects/macos.js


/** nix-darwin's launchd.nix and home-manager's `processAgent` both unload a job whose file differs, and load it again. */
function launchdEffects(change) {
    const differences = change.of("launchd").flatMap(({ key, before, after }) => {
        const [, scope, name = key] = /^(user|agent)\/(.*)/.exec(key) ?? [];
        const tell = (id, action) => effectIf(true, id, action, name, scope && "an agent");
        if (!after)
            return tell("unit-stopped", "stops");
        if (!before)
            return after.startsAtOnce ? tell("unit-started", "starts") : tell("unit-added", "adds, without starting,");
        return after.startsAtOnce ? tell("unit-restarted", "restarts") : tell("job-loaded", "unloads and loads");
    });
    return differences.sort((a, b) => b.id.localeCompare(a.id));
}
/** As `homebrew.onActivation.cleanup` has `brew bundle` treat what the Brewfile no longer lists. */
function homebrewEffects(change) {
    return change.of("homebrew").flatMap(({ before: was, after: is }) => {
        if (!is)
            return [];
        const [removes, zaps] = [is.cleanup === "uninstall" || is.cleanup === "zap", is.cleanup === "zap"];
        const dropped = (list, noun) => {
            const action = removes
                ? zaps && list === "casks"
                    ? "uninstalls, with its data,"
                    : "uninstalls"
                : "leaves installed, and no longer lists,";
            return effects("homebrew-dropped", `${action} the ${noun}`, onlyIn(was?.[list], is[list]));
        };
        return [
            ...effectIf(removes && was?.cleanup !== is.cleanup, "homebrew-cleanup", "uninstalls", "all that the Brewfile does not list", `cleanup is ${is.cleanup}`),
            ...dropped("casks", "cask"),
            ...dropped("brews", "formula"),
            ...effects("homebrew-added", "installs the cask", onlyIn(is.casks, was?.casks)),
            ...effects("homebrew-added", "installs the formula", onlyIn(is.brews, was?.brews)),
        ];
    });
}

;// CONCATENATED MODULE: ./.build/plan/effects/network.js



function networkEffects(change) {
    const firewall = change.of("firewall").flatMap(({ before, after }) => (after ? firewallEffects(before, after) : []));
    const rules = change.before ? change.of("rules") : [];
    const matters = rules.filter(({ before, after }) => ["opening", "closing"].some((lines) => (before?.[lines] ?? []).join() !== (after?.[lines] ?? []).join()));
    const published = change.of("ociContainers").flatMap(({ key, before, after }) => [
        ...effects("port-published", "publishes", onlyIn(after?.ports, before?.ports), {
            detail: `of the container ${key}`,
        }),
        ...effects("port-unpublished", "no longer publishes", onlyIn(before?.ports, after?.ports), {
            detail: `of the container ${key}`,
        }),
    ]);
    return [
        ...firewall,
        ...effects("rules-changed", "changes the packet rules of", matters.map(({ key }) => key)),
        ...published,
    ];
}
function firewallEffects(was, is) {
    if (!is.ports) {
        return [
            ...effectIf(is.isOn === false && was?.isOn !== false, "firewall-off", "turns off the", "firewall"),
            ...effectIf(is.isOn && !was?.isOn, "firewall-on", "turns on the", "firewall"),
            ...effectIf(is.blocksAll && !was?.blocksAll, "firewall-blocks", "blocks", "all incoming connections"),
            ...effectIf(is.blocksAll === false && was?.blocksAll, "firewall-unblocks", "no longer blocks", "all incoming connections"),
        ];
    }
    if (!is.isOn) {
        const detail = is.hasOwnRules ? "its own rules replace it" : "every port is open";
        if (!was)
            return effectIf(true, "firewall-off", "has no", "firewall", is.hasOwnRules ? "it has rules of its own" : detail);
        const losesRules = !was.isOn && was.hasOwnRules && !is.hasOwnRules;
        return [
            ...effectIf(was.isOn, "firewall-off", "turns off the", "firewall", detail),
            ...effectIf(losesRules, "rules-dropped", "drops its own", "packet filter", detail),
        ];
    }
    if (was && !was.isOn) {
        const open = [...new Set(is.ports), ...(is.trusted ?? []).map((name) => `every port on ${name}`)];
        return effectIf(true, "firewall-on", "turns on the", "firewall", open.length > 0 ? `it opens ${(0,wording/* listed */.KE)(open)}` : "it opens no port");
    }
    return [
        ...effects("port-opened", "opens", onlyIn(is.ports, was?.ports).filter((port) => !isOpen(port, was))),
        ...effects("port-closed", "closes", onlyIn(was?.ports, is.ports).filter((port) => !isOpen(port, is))),
        ...effects("interface-trusted", "opens every port on", onlyIn(is.trusted, was?.trusted)),
        ...effects("interface-distrusted", "no longer trusts", onlyIn(was?.trusted, is.trusted)),
    ];
}
function readPort(text) {
    const [, protocol, from, to = from, place] = /^(\w+) (\d+)(?:-(\d+))?(?: on (.*))?$/.exec(text) ?? [];
    return { protocol, from: Number(from), to: Number(to), place };
}
/** Whether a port or a range is open, by itself or through a wider range, every interface or a trusted one. */
function isOpen(port, firewall) {
    const { protocol, from, to, place } = readPort(port);
    if (place !== undefined && firewall?.trusted?.includes(place))
        return true;
    const covering = (firewall?.ports ?? [])
        .map(readPort)
        .filter((other) => other.protocol === protocol && (other.place ?? place) === place);
    let next = from;
    for (const range of covering.sort((a, b) => a.from - b.from))
        if (range.from <= next)
            next = Math.max(next, range.to + 1);
    return next > to;
}

// EXTERNAL MODULE: ./.build/nix/nix.js
var nix = __webpack_require__(51373);
;// CONCATENATED MODULE: ./.build/plan/effects/unit-roles.js


/** systemd's own units, which cannot be read here, make these active on every machine that has booted. */
const activeTargets = "default multi-user basic sysinit sockets timers paths local-fs remote-fs swap getty".split(" ");
/** The units that something starts at boot, or for a user at login. Only the machine knows whether any other runs. */
function startedUnits(machine) {
    const units = tableOf(machine, "units");
    const pulls = new Map();
    for (const [name, { wantedBy, wants, isMasked }] of Object.entries(units)) {
        if (isMasked || name.startsWith("user/"))
            continue;
        for (const wanter of wantedBy)
            (0,collections/* addTo */.DN)(pulls, wanter, name);
        for (const wanted of wants)
            (0,collections/* addTo */.DN)(pulls, name, wanted);
    }
    const starts = [...activeTargets.map((name) => `${name}.target`), onlyEntry(machine, "systemd")?.defaultTarget ?? ""];
    const reached = (0,collections/* reachable */.Gq)(starts, (name) => pulls.get(name) ?? []);
    // A template is no unit. Its instances are.
    return new Set([...reached].filter((name) => !name.includes("@.") && !units[name]?.isMasked));
}
/** Whether its text only adds to a unit that systemd or one of `systemd.packages` brings. */
function isOverride(name, unit, machine) {
    const { ownUnits = [], packages = [] } = onlyEntry(machine, "systemd") ?? {};
    return unit.isDropIn || ownUnits.includes(name) || (unit.isPartial && packages.length > 0);
}
/** Modules with no switch, which do something once they are given a job, as restic's does. */
const takesJobs = /^(?:services\/(?!system\/|ttys\/|hardware\/)|virtualisation\/(?!container-config)|security\/acme)/;
/** Whether it is one that every NixOS has, and not one of a service that the configuration asks for. */
function isSystemsOwn(name, { before, after, outer }) {
    // The module system does not tell where a container's units are defined. Its host has the same of the system's own.
    if (outer)
        return after.platform === "nixos" && name in tableOf(outer.after, "units") && isSystemsOwn(name, outer);
    const verdicts = [before, after].flatMap((machine) => {
        const [units, services] = [tableOf(machine, "units"), entriesOf(machine, "services")];
        const unit = units[name];
        if (!unit)
            return [];
        // Such a module may also write a unit that nothing uses, as nix-gc's does until it is given a timer.
        const wanted = new Set(Object.values(units).flatMap(({ wants }) => wants));
        const isIdle = unit.wantedBy.length === 0 && !wanted.has(name) && !(name.replace(/\.service$/, ".timer") in units);
        const isAskedFor = (module) => {
            const switches = services.filter(({ modules }) => modules.includes(module));
            return switches.length > 0 ? switches.some(({ isChosen }) => isChosen) : takesJobs.test(module) && !isIdle;
        };
        const isTemplate = name.includes("@.");
        return (services.length > 0 &&
            !unit.isWrittenByUser &&
            unit.modules.length > 0 &&
            (isTemplate || !unit.modules.some(isAskedFor)));
    });
    return verdicts.length > 0 && verdicts.every(Boolean);
}

;// CONCATENATED MODULE: ./.build/plan/effects/units.js
// What a switch does to systemd's units: switch-to-configuration-ng's main.rs for NixOS, and sd-switch for home-manager.





/** In the order in which they are told. */
const actions = {
    "unit-masked": "masks",
    "unit-stopped": "stops",
    "unit-started": "starts",
    "unit-restarted": "restarts",
    "unit-reloaded": "reloads",
    "unit-run": "runs again",
    "unit-not-restarted": "changes, without restarting,",
    "unit-stopped-if-running": "stops, if running,",
    "unit-restarted-if-running": "restarts, if running,",
    "unit-reloaded-if-running": "reloads, if running,",
    "unit-perhaps-restarted": "may restart or reload",
    "unit-changed": "changes, for its next run,",
    "unit-disabled": "no longer starts at boot",
    "unit-added": "adds, without starting,",
    "unit-removed": "removes",
};
/** Units of other types, such as targets, only group these. */
const runningUnit = /\.(?:service|socket|timer|path|mount|automount)$/;
/** The release whose source these rules follow, and the first that compared units by their settings. */
const [checkedRelease, comparesSettingsSince] = ["26.11", "22.05"];
function unitEffects(change) {
    if (!change.isKnown("units"))
        return [];
    const judge = new UnitJudge(change);
    const names = new Set([
        ...Object.keys(tableOf(change.after, "units")),
        ...Object.keys(tableOf(change.before, "units")),
    ]);
    const told = [...names]
        .filter((name) => runningUnit.test(name))
        .sort()
        .flatMap((name) => {
        const id = judge.verdictOn(name);
        if (!id || (!change.before && id !== "unit-started"))
            return [];
        const detail = name.startsWith("user/") ? "a unit of every user" : judge.remarkOn(name, id);
        const isSystem = isSystemsOwn(name, change) || undefined;
        return [{ id, action: actions[id], subject: name.replace(/^user\//, ""), detail, isSystem }];
    });
    const order = Object.keys(actions);
    return [...told, ...bySecrets(change, told)]
        .sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id))
        .concat(fromPackages(change));
}
class UnitJudge {
    change;
    started;
    wasStarted;
    release;
    isHome;
    constructor(change) {
        this.change = change;
        [this.wasStarted, this.started] = [startedUnits(change.before), startedUnits(change.after)];
        this.release = onlyEntry(change.after, "identity")?.release ?? checkedRelease;
        this.isHome = change.after.platform === "home";
    }
    /** As `collect_unit_changes`. */
    verdictOn(name) {
        const { before, after } = this.change;
        const [was, is] = [tableOf(before, "units")[name], tableOf(after, "units")[name]];
        const verdict = is?.isMasked
            ? was?.isMasked
                ? undefined
                : "unit-masked"
            : !is
                ? this.onRemoval(name, was)
                : this.onPresence(name, was, is);
        if (!verdict || (is ?? was)?.isSwitched)
            return verdict;
        return !is ? "unit-removed" : was ? "unit-not-restarted" : "unit-added";
    }
    remarkOn(name, verdict) {
        if (verdict === "unit-masked")
            return this.wasStarted.has(name) ? "which stops it" : "which stops it, if running";
        return verdict === "unit-not-restarted" && name.endsWith(".socket") ? "it goes on listening as before" : undefined;
    }
    onRemoval(name, was) {
        if (!was || was.isMasked)
            return undefined;
        if (isOverride(name, was, this.change.before) && this.packageStays(name, "after"))
            return this.restart(name, { ...was, onChange: "stop and start" }, false);
        if (!was.stopsOnRemoval || was.isOneShot)
            return "unit-removed";
        return this.wasStarted.has(name) ? "unit-stopped" : "unit-stopped-if-running";
    }
    onPresence(name, was, is) {
        // The switch starts every active target again, and with it all that is wanted and does not run.
        const isNewlyWanted = this.started.has(name) && !this.wasStarted.has(name);
        if (isNewlyWanted && is.onChange !== "stop")
            return "unit-started";
        if (!was || was.isMasked) {
            const isOld = !was && isOverride(name, is, this.change.after) && this.packageStays(name, "before");
            return isOld ? this.restart(name, is, false) : "unit-added";
        }
        const isRunning = this.wasStarted.has(name);
        const need = this.needOf(was, is);
        if (need === "unsure")
            return is.onChange === "nothing" || was.isOneShot ? undefined : "unit-perhaps-restarted";
        if (need === "reload" && !was.isOneShot)
            return isRunning ? "unit-reloaded" : "unit-reloaded-if-running";
        if (need === "restart")
            return was.isOneShot && is.onChange !== "stop"
                ? this.started.has(name)
                    ? "unit-run"
                    : "unit-changed"
                : this.restart(name, is, isRunning);
        return isRunning && !this.started.has(name) ? "unit-disabled" : undefined;
    }
    /** Whether the side has the ready-made unit too. It is not known which package brings which, so any may. */
    packageStays(name, side) {
        const [here, there] = [this.change[side], this.change[side === "after" ? "before" : "after"]].map((machine) => onlyEntry(machine, "systemd"));
        if (!this.change.before)
            return false;
        if (there?.ownUnits.includes(name))
            return here?.ownUnits.includes(name) ?? false;
        return onlyIn(there?.packageNames, here?.packageNames).length === 0;
    }
    /** As `compare_units`, and `restart_eq` and `reload_eq`. Where an older release may do otherwise, it is unsure. */
    needOf(was, is) {
        const differs = (group) => was[group] !== is[group];
        if (differs("settings") || !was.mountOptions !== !is.mountOptions)
            return "restart";
        if (!(0,nix/* isAtLeast */.du)(this.release, comparesSettingsSince) && !this.change.isSame(was.derivation, is.derivation))
            return "unsure";
        const isChecked = (0,nix/* isAtLeast */.du)(this.release, checkedRelease);
        if (!isChecked && differs("reloadCommand"))
            return "unsure";
        // On NixOS, dropping either of these changes nothing for a unit that runs.
        const reloads = ["reloadTriggers", "reloadCommand"].some((group) => differs(group) && (is[group] || this.isHome));
        if (reloads || differs("mountOptions"))
            return "reload";
        return !isChecked && differs("remarks") ? "unsure" : undefined;
    }
    /** As `handle_modified_unit`. */
    restart(name, { onChange }, isRunning) {
        const [restarted, reloaded] = isRunning
            ? ["unit-restarted", "unit-reloaded"]
            : ["unit-restarted-if-running", "unit-reloaded-if-running"];
        const isChecked = (0,nix/* isAtLeast */.du)(this.release, checkedRelease);
        if (name.startsWith("user/") && !isChecked)
            return "unit-changed";
        if (!this.isHome && name.endsWith(".mount"))
            return ((isChecked ? (/^(?:-|nix)\.mount$/.test(name) ? reloaded : restarted) : undefined) ?? "unit-perhaps-restarted");
        if (!this.isHome && (name.endsWith(".path") || (name.endsWith(".socket") && !this.goesWithService(name))))
            return "unit-not-restarted";
        if (onChange === "stop")
            return isRunning ? "unit-stopped" : "unit-stopped-if-running";
        return (onChange === "nothing" ? undefined : onChange === "reload" ? reloaded : restarted) ?? "unit-not-restarted";
    }
    /** A socket is stopped and started only along with a running service that it belongs to. */
    goesWithService(socket) {
        return this.change.altered("units").some(({ key, before, after }) => {
            const sockets = after.sockets.length > 0 ? after.sockets : [key.replace(/\.service$/, ".socket")];
            const isRestarted = after.onChange === "stop and start" && before.settings !== after.settings;
            return key.endsWith(".service") && sockets.includes(socket) && isRestarted && this.wasStarted.has(key);
        });
    }
}
/** As `handleModifications` in sops-install-secrets, which compares the values once it has decrypted them. */
function bySecrets(change, told) {
    const settled = new Set(told.flatMap(({ id, subject }) => (/^unit-(?:restarted|started|stopped)$/.test(id) ? subject : [])));
    return change.of("secrets").flatMap(({ key, before, after }) => {
        if (!change.before || !after || before?.content === after.content)
            return [];
        const detail = before ? `if the secret ${key} has a new value` : `for the new secret ${key}`;
        const open = (units) => units.filter((unit) => !settled.has(unit));
        return [
            ...effects("unit-restarted", actions["unit-restarted"], open(after.restarts), { detail }),
            ...effects("unit-reloaded", actions["unit-reloaded"], open(after.reloads), { detail }),
        ];
    });
}
/** What such a unit holds is known only once its package is built. */
function fromPackages(change) {
    const [was, is] = [onlyEntry(change.before, "systemd"), onlyEntry(change.after, "systemd")];
    if (!was || !is)
        return [];
    const changed = is.packageNames.filter((name, at) => {
        const old = was.packages[was.packageNames.indexOf(name)];
        return old !== undefined && !change.isSame(old, is.packages[at] ?? null);
    });
    const more = { isSystem: true };
    return [
        ...effectIf(!change.isSame(was.derivation, is.derivation), "systemd-restarted", "restarts", "systemd itself", "which may restart its own units").map((effect) => ({ ...effect, ...more })),
        ...effects("package-units", "may restart the units that come with", [...new Set(changed)], more),
    ];
}

;// CONCATENATED MODULE: ./.build/plan/effects/effects.js





/** What switching a machine from one configuration to the other does, the riskiest first. */
function effectsOf(change) {
    const about = (topic, ...effects) => effects.flat().map((effect) => ({ topic, ...effect }));
    return [
        ...about("network", networkEffects(change)),
        ...about("access", accountEffects(change), secretEffects(change)),
        ...about("boot", bootEffects(change)),
        ...about("storage", storageEffects(change), homebrewEffects(change)),
        ...about("units", unitEffects(change), launchdEffects(change)),
    ];
}

// EXTERNAL MODULE: ./.build/plan/graph/graph.js
var graph_graph = __webpack_require__(41795);
// EXTERNAL MODULE: ./.build/plan/graph/versions.js
var graph_versions = __webpack_require__(14118);
;// CONCATENATED MODULE: ./.build/plan/compare/packages.js


/**
 * What an output is put together from: its generated files, and the packages that those name. The search stops at a
 * package, as evaluation cannot tell what that needs to run from what it needs to be built.
 */
function namedBy(graph, roots, stops, opensRoots = true) {
    const opened = new Set(opensRoots ? roots : []);
    const paths = (0,collections/* reachable */.Gq)(roots, (path) => {
        const { parts = [], version } = graph.get(path) ?? {};
        return version === undefined || opened.has(path) ? parts.filter((part) => !stops?.has(part)) : [];
    });
    return { graph, paths };
}
function packageNames(side) {
    return new Set(packagesOf(side).keys());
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
            const [newest = "", oldNewest = ""] = [come.at(-1), gone.at(-1)];
            const direction = (0,graph_versions/* compareVersions */.Zy)(newest, oldNewest) < 0 ? "downgraded" : "upgraded";
            return [
                {
                    name,
                    change: (0,graph_versions/* differInHash */.uh)(newest, oldNewest) ? "changed" : direction,
                    from: gone.join(", "),
                    to: come.join(", "),
                },
            ];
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
    return [...new Set(steps.flatMap(({ version }) => version ?? []))].sort(graph_versions/* compareVersions */.Zy);
}
/** What is the package's own: its attributes, and the files and downloads that it is made from. */
function recipeOf(graph, { recipe, sources, inputs }) {
    const downloads = inputs.flatMap((input) => (graph.get(input)?.download ? (graph.get(input)?.outputs ?? []) : []));
    return [recipe, ...sources, ...downloads.sort()].join(" ");
}

;// CONCATENATED MODULE: ./.build/plan/compare/machine-packages.js


/** A machine's packages: first those that its configuration names, and then those that come with the system. */
function machinePackages(change, before, after) {
    const isRead = change.isKnown("packages") && change.after.facts.packages?.state === "known";
    const sides = (pick) => [
        namedBy(before.parts.graph, pick(change.before), undefined, false),
        namedBy(after.parts.graph, pick(change.after), undefined, false),
    ];
    const installed = sides((machine) => isRead ? entriesOf(machine, "packages").map(({ derivation }) => derivation) : []);
    const chosen = sides((machine) => [
        ...entriesOf(machine, "packages").flatMap(({ derivation, isChosen }) => (isRead && isChosen ? derivation : [])),
        ...entriesOf(machine, "services").flatMap((service) => (change.isKnown("services") && service.package) || []),
    ]);
    /** A package comes or goes only if the other side has it nowhere among `among`. */
    const isNews = (among) => {
        const [was, is] = among.map(packageNames);
        return ({ name, change: how }) => !((how === "added" && was?.has(name)) || (how === "removed" && is?.has(name)));
    };
    const named = packageChanges(...chosen).filter(isNews(installed));
    const others = [
        ...packageChanges(...installed),
        ...packageChanges(before.parts, after.parts).filter(isNews([before.all, after.all])),
    ];
    const told = new Set(named.map(({ name }) => name));
    // Such as postgresql-and-plugins.
    const wraps = ({ name, from, to }) => named.some((own) => name.startsWith(`${own.name}-`) && own.from === from && own.to === to);
    const rest = others.filter((each) => !told.has(each.name) && !wraps(each) && told.add(each.name));
    return [...named, ...rest.map((each) => (isRead ? { ...each, isSystem: true } : each))];
}
function reordering({ before, after }) {
    const orderOf = (machine, other) => {
        const kept = Object.entries(tableOf(machine, "packages")).filter(([name, { isChosen }]) => isChosen && name in tableOf(other, "packages"));
        return kept
            .sort(([, a], [, b]) => a.position - b.position)
            .map(([name]) => name)
            .join();
    };
    const [was, is] = [orderOf(before, after), orderOf(after, before)];
    if (was === is || was.length !== is.length)
        return [];
    const subject = after.platform === "home" ? "home.packages" : "environment.systemPackages";
    return [
        {
            id: "packages-reordered",
            topic: "packages",
            action: "reorders",
            subject,
            detail: "of two files of one name, the first wins",
        },
    ];
}

;// CONCATENATED MODULE: ./.build/plan/compare/details.js






/** The packages and texts in which two sides differ, and for a machine the effects. */
function compareContents(was, is, texts, change) {
    const sideOf = ({ graph, roots, stops }) => ({
        parts: namedBy(graph, roots, stops),
        all: { graph, paths: (0,graph_graph/* closureOf */.TQ)(graph, roots, stops) },
    });
    const [before, after] = [sideOf(was), sideOf(is)];
    const packages = change ? machinePackages(change, before, after) : packageChanges(before.parts, after.parts);
    const named = new Set(packages.map(({ name }) => name));
    // A fact that only one side could read would show all its files as added or removed.
    const hasNames = change?.isKnown("files") && change.isKnown("units");
    const sides = [
        { ...before.parts, roots: was.roots, machine: hasNames ? change?.before : undefined },
        { ...after.parts, roots: is.roots, machine: hasNames ? change?.after : undefined },
    ];
    const effects = change ? [...effectsOf(change), ...reordering(change)] : [];
    return {
        effects,
        packages,
        dependencies: packageChanges(before.all, after.all).filter(({ name }) => !named.has(name)),
        texts: change ? markTold(texts.changes(...sides), change, effects) : texts.changes(...sides),
        all: after.all,
        work: before.all.paths.size + after.all.paths.size,
        lastResort: () => texts.changes(...sides, true),
    };
}
function markTold(texts, change, effects) {
    // The firewall's script also holds the rules that no list of ports explains.
    const isWhole = (kind) => kind !== "firewall" || change.of("rules").length === 0;
    const restated = kinds/* kindNames */.$.flatMap((kind) => (change.of(kind).length > 0 && isWhole(kind) && kinds/* factKinds */.S[kind].restatedIn) || []);
    const units = new Set(effects.map(({ subject }) => subject));
    return texts.map((text) => {
        if (restated.some((pattern) => pattern.test(text.name)))
            return { ...text, ownLines: undefined, isTold: true };
        // A launchd job's file has its label for a name, which ends in the job's.
        const unit = text.name.replace(" (script)", "").replace(/^org\.[\w-]+\.(?:home\.)?(?=.+\.plist$)/, "");
        const isTrigger = /^X-Re(?:start|load)-Triggers-/.test(text.name);
        return isTrigger || (text.change !== "changed" && units.has(unit)) ? { ...text, isTold: true } : text;
    });
}
function rootOf(machine) {
    const derivation = onlyEntry(machine, "identity")?.derivation;
    return derivation ? [derivation] : [];
}
/** What a specialisation shares with its host is told of the host. */
function withoutShared(inner, outer) {
    const only = (these, others) => {
        const told = new Set(others.map((other) => JSON.stringify(other)));
        return these.filter((each) => !told.has(JSON.stringify(each)));
    };
    const packages = inner.packages.filter(({ name }) => !outer.packages.some((other) => other.name === name));
    return { ...inner, effects: only(inner.effects, outer.effects), packages, texts: only(inner.texts, outer.texts) };
}

;// CONCATENATED MODULE: ./.build/plan/compare/compare.js








/**
 * Each output's details take a walk over all that it needs, which for many outputs on one large graph would grow with
 * the square. So a plan has this much work to spend. A step costs 1, and each thing that is told costs more.
 */
const [mostWork, workPerDetail] = [3_000_000, 30];
const absent = { state: "absent" };
/** Compares two evaluated trees. */
class Comparison {
    base;
    head;
    changed;
    texts;
    /** The change's derivations that give what none of the base's gives. */
    fresh = new Set();
    /** By the output's name: how the machine differs, and then those inside it. */
    machines = new Map();
    /** How many changed outputs have no details, for want of work to spend. */
    undetailed = 0;
    /** The downloads with a stale hash. */
    repointed = new Set();
    work = 0;
    oldSources;
    oldIdentities = (0,once/* once */.O)(() => new Set([...this.base.graph.keys()].map((path) => (0,graph_graph/* identityOf */.cu)(this.base.graph, path))));
    hostRoots;
    constructor(base, head, changed, texts) {
        this.base = base;
        this.head = head;
        this.changed = changed;
        this.texts = texts;
        const known = new Set([...base.graph.keys()].map((path) => (0,graph_graph/* resultOf */.Bg)(base.graph, path)));
        for (const path of head.graph.keys())
            if (!known.has((0,graph_graph/* resultOf */.Bg)(head.graph, path)))
                this.fresh.add(path);
        this.oldSources = new Set([...base.graph.values()].flatMap(({ sources }) => sources));
        this.hostRoots = [hostsByRoot(base), hostsByRoot(head)];
    }
    has(derivation) {
        return this.oldIdentities().has((0,graph_graph/* identityOf */.cu)(this.head.graph, derivation));
    }
    evaluates(output) {
        return this.base.outputs.get((0,flake/* attributePath */.iq)(output))?.state === "evaluated";
    }
    failsAlike(output) {
        const [was, is] = [this.base, this.head].map(({ outputs }) => outputs.get((0,flake/* attributePath */.iq)(output)));
        return was?.state === "unknown" && is?.state === "unknown" && is.fault !== undefined && was.fault === is.fault;
    }
    /** Undefined for an output that neither side has for its system. `oldName` is its name on the base, if that was another. */
    of(name, kind, oldName) {
        const [was, is] = [this.base.outputs.get(oldName ?? name) ?? absent, this.head.outputs.get(name) ?? absent];
        const [baseDerivation, derivation] = [was, is].map((side) => side.state === "evaluated" ? side.derivations[0] : undefined);
        const known = { name, kind, derivation, baseDerivation };
        if (is.state === "unknown")
            return { ...known, change: "unknown", note: [is.reason, is.error].filter(Boolean).join(": ") };
        if (was.state === "unknown")
            return { ...known, change: "unknown", note: [`${was.reason} on the base`, was.error].filter(Boolean).join(": ") };
        if (is.state === "absent")
            return was.state === "absent" ? undefined : { ...known, change: "removed" };
        if (was.state === "absent")
            return { ...known, change: "added", ...this.describeNew(name, is) };
        const identities = ({ graph }, side) => side.derivations
            .map((each) => (0,graph_graph/* identityOf */.cu)(graph, each))
            .sort()
            .join();
        const differs = identities(this.base, was) !== identities(this.head, is);
        if (oldName)
            return { ...known, change: "added", renamedFrom: oldName, ...(differs && this.details(name, was, is)) };
        if (differs)
            return { ...known, change: "changed", ...this.details(name, was, is) };
        // A risk need not alter the derivation, as when a package is newly marked insecure.
        this.noteMachines(name, was.machines, is.machines);
        const isStamped = is.derivations.some((each) => this.head.graph.get(each)?.unstamped);
        return { ...known, change: "unchanged", note: isStamped ? "only the commit's revision in it differs" : undefined };
    }
    /** The fresh derivations that take the place of one of the base's. The others come with a new dependency. */
    replacementsIn(derivations) {
        const kept = new Set([...this.head.graph.keys()].map((path) => (0,graph_graph/* resultOf */.Bg)(this.head.graph, path)));
        const gone = [...this.base.graph].filter(([path]) => !kept.has((0,graph_graph/* resultOf */.Bg)(this.base.graph, path)));
        const names = new Set(gone.map(([, { name }]) => name));
        return new Set(this.freshIn(derivations).filter((path) => names.has(this.head.graph.get(path)?.name ?? "")));
    }
    /** What a download that is there already needs is never built, so the search stops at all that is not fresh. */
    freshIn(derivations) {
        const freshOf = (paths = []) => paths.filter((path) => this.fresh.has(path));
        const reached = [...(0,collections/* reachable */.Gq)(freshOf(derivations), (path) => freshOf(this.head.graph.get(path)?.inputs))];
        this.work += reached.length;
        return reached;
    }
    isSame = (old, now) => (0,graph_graph/* resultOf */.Bg)(this.base.graph, old ?? "") === (0,graph_graph/* resultOf */.Bg)(this.head.graph, now ?? "");
    noteMachines(name, before, after = []) {
        const changes = machineChanges(before, after, this.isSame);
        if (changes.length > 0)
            this.machines.set(name, changes);
        return changes;
    }
    describeNew(name, is) {
        const [own] = this.noteMachines(name, undefined, is.machines);
        const rebuilds = this.work < mostWork ? this.freshIn(is.derivations).length : undefined;
        return { rebuilds, ...(own && { effects: effectsOf(own), unknownFacts: unknownFactsOf([own]) }) };
    }
    details(name, was, is) {
        const changes = this.noteMachines(name, was.machines, is.machines);
        const [own, ...inner] = changes;
        const [before, after] = [this.base.graph, this.head.graph];
        const unknownFacts = unknownFactsOf(changes);
        const factsAlone = () => (own ? { effects: effectsOf(own), unknownFacts } : {});
        // A store that is elsewhere has no files here to read.
        if (!before.has(was.derivations[0] ?? "") || !after.has(is.derivations[0] ?? ""))
            return factsAlone();
        if (this.work >= mostWork) {
            this.undetailed++;
            return factsAlone();
        }
        const subject = (side, { derivations: roots, machines = [] }) => ({
            graph: side === 0 ? before : after,
            roots: own ? roots : roots.filter((root) => !this.hostRoots[side].has(root)),
            stops: new Set([...this.hostRoots[side].keys(), ...machines.slice(1).flatMap(rootOf)]),
        });
        const { all, work, lastResort, ...contents } = compareContents(subject(0, was), subject(1, is), this.texts, own);
        const steps = [...all.paths].flatMap((path) => after.get(path) ?? []);
        const needed = [...(own ? [] : is.derivations), ...steps.flatMap(({ inputs }) => inputs)];
        const takesIn = [...new Set(needed.flatMap((path) => (this.fresh.has(path) && this.hostRoots[1].get(path)) || []))];
        const isOwnFile = (source) => !this.oldSources.has(source) &&
            (this.changed.within(source).length > 0 || this.changed.isWholeRepository(source));
        const sources = [...new Set(steps.flatMap((step) => step.sources))].filter(isOwnFile);
        const machines = [...inner.flatMap((change) => this.innerChange(change, contents)), ...removedInner(was, is)];
        const downloads = [...this.repointed].flatMap((path) => (all.paths.has(path) ? (after.get(path)?.name ?? []) : []));
        const told = [...Object.values(contents), sources, machines, takesIn].reduce((sum, list) => sum + list.length, 0);
        this.work += work + workPerDetail * told;
        const texts = told === 0 ? lastResort() : contents.texts;
        const ownName = after.get(is.derivations[0] ?? "")?.name;
        const fresh = this.freshIn(is.derivations);
        const isStart = (path) => !after.get(path)?.inputs.some((input) => this.fresh.has(input));
        return {
            ...contents,
            ...(unknownFacts && { unknownFacts }),
            rebuilds: fresh.length,
            // Where its own files are the cause, they say more.
            packages: contents.packages.filter((each) => !(each.change === "altered" && sources.length > 0 && each.name === ownName)),
            texts,
            downloads,
            files: [...new Set(sources.flatMap((source) => this.changed.within(source)))].sort(),
            readsWholeRepository: sources.some((source) => this.changed.isWholeRepository(source)),
            ...(machines.length > 0 && { machines }),
            ...(takesIn.length > 0 && { takesIn: takesIn.sort() }),
            ...(told + texts.length === 0 && {
                startsAt: fresh
                    .filter(isStart)
                    .flatMap((path) => after.get(path)?.name ?? [])
                    .sort(),
            }),
        };
    }
    innerChange(change, outer) {
        const { within } = change.after;
        const [oldRoots, roots] = [rootOf(change.before), rootOf(change.after)];
        if (!within)
            return [];
        if (!change.before?.within)
            return [{ ...within, change: "added", effects: effectsOf(change), packages: [], texts: [] }];
        if (this.isSame(oldRoots[0] ?? null, roots[0] ?? null))
            return [];
        const stops = new Set();
        const { effects, packages, texts, work } = compareContents({ graph: this.base.graph, roots: oldRoots, stops }, { graph: this.head.graph, roots, stops }, this.texts, change);
        this.work += work;
        const whole = { ...within, change: "changed", effects, packages, texts };
        return [within.type === "specialisation" ? withoutShared(whole, outer) : whole];
    }
}
/** By each host's derivation, its name. Of two outputs with one derivation, the last stays. */
function hostsByRoot({ outputs }) {
    const hosts = [...outputs].flatMap(([name, output]) => output.state === "evaluated" && output.machines?.length
        ? output.derivations.map((root) => [root, name])
        : []);
    return new Map(hosts.sort(([, a], [, b]) => (a < b ? -1 : 1)));
}
function removedInner(was, is) {
    const kept = new Set(is.machines?.map(({ within }) => (0,machines/* machineKey */.N0)(within)));
    const gone = (was.machines ?? []).flatMap(({ within }) => (within && !kept.has((0,machines/* machineKey */.N0)(within)) ? within : []));
    return gone.map((within) => ({ ...within, change: "removed", effects: [], packages: [], texts: [] }));
}
/** An inner machine repeats none of its host's. */
function unknownFactsOf(changes) {
    const facts = changes.flatMap(({ unknown, after: { within }, outer }) => unknown.flatMap(({ kind, about, reason }) => outer && !outer.isKnown(kind)
        ? []
        : { about: within ? `${about} in the ${within.type} ${within.name}` : about, reason }));
    return facts.length > 0 ? facts : undefined;
}

;// CONCATENATED MODULE: ./.build/plan/compare/lock-changes.js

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
        const isRepointed = from && to && originOf(from.source) !== originOf(to.source);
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
/** Whose code it is. One repository has several addresses, and the address of an archive has its release in it. */
function originOf(source) {
    const [, forge = "", rest = ""] = /^(\w+):(?!\/\/)(.*)$/.exec(source) ?? [];
    const host = rest.split("/").length > 2 && /^[^/]+\.[^/]+\//.test(rest) ? "" : `${defaultHosts[forge]}/`;
    const address = forge in defaultHosts ? host + rest : source.replace(/^(?:git\+)?(?:https|ssh):\/\/(?:[^/@]*@)?/, "");
    const [server = "", ...path] = address
        .toLowerCase()
        .replace(/\/(?:-\/)?archive\/.*|(?:\.git)?\/?$/, "")
        .split("/");
    const isArchive = /\.(?:tar\.\w+|tgz|zip)$/.test(source) || server === "flakehub.com";
    const release = /(?:\d+(?:\.(?:\d+|\*|%2a))+|unstable|[0-9a-f]{40})(?:-small|-darwin)?/g;
    return [server, ...(isArchive ? path.map((part) => part.replace(release, "")) : path)].join("/");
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

// EXTERNAL MODULE: ./.build/system/pace.js
var pace = __webpack_require__(40979);
// EXTERNAL MODULE: ./.build/plan/planned.js
var planned = __webpack_require__(22422);
;// CONCATENATED MODULE: ./.build/plan/compare/same-machine.js
// One machine may be several outputs, and may have had another name on the base.






/** Folds the outputs that only repeat or wrap another into that one's `aliases`. */
function withAliasesFolded(outputs, base, head) {
    const rankOf = ({ name }) => /^\w+Configurations\./.test(name) ? 0 : name.startsWith("deploy.") ? 2 : 1;
    const machines = outputs.filter(plan/* isMachine */.Ai);
    const originals = machines.filter((output) => rankOf(output) < 2);
    const byName = Map.groupBy(originals, ({ name }) => (0,plan/* machineName */.Fm)(name));
    const byDerivation = Map.groupBy(originals, ({ derivation, baseDerivation }) => derivation ?? baseDerivation);
    const originalOf = (output) => {
        const root = output.derivation ?? output.baseDerivation ?? "";
        const wrapped = rankOf(output) === 2 ? ((output.derivation ? head : base).graph.get(root)?.inputs ?? []) : [];
        const isBetter = (other) => rankOf(other) < rankOf(output);
        // Colmena adds modules of its own, so its derivation may differ while all that is told is the same.
        const isAlike = (other) => ["added", "removed"].includes(output.change) ||
            (other.change === output.change && (0,external_node_util_.isDeepStrictEqual)(other.effects, output.effects));
        const same = [root, ...wrapped].flatMap((path) => byDerivation.get(path) ?? []);
        return (same.find(isBetter) ??
            byName
                .get((0,plan/* machineName */.Fm)(output.name))
                ?.find((other) => isBetter(other) && other.kind === output.kind && isAlike(other)));
    };
    const folded = new Map(machines.flatMap((output) => {
        const original = originalOf(output);
        return original ? [[output, original]] : [];
    }));
    const rootOf = (output) => {
        const original = folded.get(output);
        return original ? rootOf(original) : output;
    };
    const aliases = Map.groupBy(folded.keys(), rootOf);
    return outputs.flatMap((output) => folded.has(output) ? [] : { ...output, aliases: aliases.get(output)?.map(({ name }) => name) });
}
/** By the new name, the old. A new machine is an old one renamed if it has most of what set that one apart. */
function findRenames(gone, come, base, head) {
    const traitsIn = ({ outputs }, names) => names.flatMap((name) => {
        const output = outputs.get(name);
        const [machine] = (output?.state === "evaluated" && output.machines) || [];
        return machine ? { name, machine, traits: traitsOf(machine) } : [];
    });
    const [olds, news] = [traitsIn(base, gone), traitsIn(head, come)];
    const pairs = olds.flatMap((old) => news.flatMap((now) => {
        const isSameSet = (0,flake/* attributeNames */.Lt)(old.name)[0] === (0,flake/* attributeNames */.Lt)(now.name)[0] && old.machine.platform === now.machine.platform;
        const shared = old.traits.intersection(now.traits).size;
        const isLikely = isSameSet && shared > old.traits.size / 2;
        return isLikely ? { old: old.name, now: now.name, likeness: shared / old.traits.union(now.traits).size } : [];
    }));
    const [renames, taken] = [new Map(), new Set()];
    for (const { old, now } of pairs.sort((a, b) => b.likeness - a.likeness)) {
        if (!renames.has(now) && !taken.has(old))
            renames.set(now, old);
        if (renames.get(now) === old)
            taken.add(old);
    }
    return renames;
}
function traitsOf(machine) {
    const alone = new MachineChange(undefined, machine, () => true);
    const units = [...startedUnits(machine)].filter((name) => name in tableOf(machine, "units") && !name.endsWith(".target") && !isSystemsOwn(name, alone));
    return new Set([
        `stateVersion ${onlyEntry(machine, "identity")?.stateVersion}`,
        ...units,
        ...Object.keys(tableOf(machine, "launchd")),
        ...Object.entries(tableOf(machine, "mounts")).map(([place, { device }]) => `${place} ${device}`),
        ...entriesOf(machine, "addresses").flatMap(({ type, detail }) => (type === "address" ? detail : [])),
    ]);
}

;// CONCATENATED MODULE: ./.build/plan/compare/outputs.js




/** What the change does to each output, sorted by name. */
async function compareOutputs(comparison, { isFile, tellsRemovals, unlisted }) {
    const { base, head } = comparison;
    const isMachine = (state) => state?.state === "evaluated" && state.machines !== undefined;
    const kindOfName = (name) => {
        const sides = [head, base].map((side) => ({ graph: side.graph, state: side.outputs.get(name) }));
        const { graph, state } = sides.find((side) => isMachine(side.state)) ?? {};
        const usual = (0,planned/* kindOf */.I)((0,flake/* attributeNames */.Lt)(name), isFile);
        if (state?.state !== "evaluated" || usual !== "other output")
            return usual;
        const platform = state.machines?.[0]?.platform;
        if (platform)
            return platform === "home" ? "home configuration" : "host";
        // A profile of deploy-rs shows no configuration, but has the name of what it wraps.
        const wrapped = graph?.get(state.derivations[0] ?? "")?.name ?? "";
        return /home-manager-generation/.test(wrapped)
            ? "home configuration"
            : /(?:nixos|darwin)-system/.test(wrapped)
                ? "host"
                : usual;
    };
    const kept = new Set([...head.paths.map(flake/* attributePath */.iq), ...head.outputs.keys()]);
    const oldNames = new Set([
        ...base.paths.map(flake/* attributePath */.iq),
        ...[...base.outputs].flatMap(([name, state]) => (isMachine(state) ? name : [])),
    ]);
    // A set of configurations that the change has too is no output.
    const isSet = (name) => base.outputs.get(name)?.state === "absent";
    const gone = tellsRemovals ? [...oldNames].filter((name) => !kept.has(name) && !isSet(name)) : [];
    const come = [...head.outputs.keys()].filter((name) => (base.outputs.get(name)?.state ?? "absent") === "absent");
    const renames = findRenames(gone, come, base, head);
    const newNames = new Map([...renames].map(([now, old]) => [old, now]));
    const outputs = [];
    // Machines come first, as the work for details may run out.
    const names = [...head.outputs.keys()]
        .sort()
        .sort((a, b) => Number(isMachine(head.outputs.get(b))) - Number(isMachine(head.outputs.get(a))));
    for await (const name of (0,pace/* paced */.y)(names)) {
        const output = comparison.of(name, kindOfName(name), renames.get(name));
        if (output)
            outputs.push(output);
    }
    for (const name of gone) {
        const path = (0,flake/* attributeNames */.Lt)(name);
        const mayBeThere = unlisted.some((set) => set.every((step, at) => path[at] === step));
        const state = base.outputs.get(name);
        const baseDerivation = state?.state === "evaluated" && state.machines ? state.derivations[0] : undefined;
        const known = { name, kind: kindOfName(name), baseDerivation };
        outputs.push(mayBeThere
            ? { ...known, change: "unknown", note: "does not evaluate" }
            : { ...known, change: "removed", renamedTo: newNames.get(name) });
    }
    return outputs.sort((a, b) => (a.name < b.name ? -1 : 1));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./.build/plan/compare/own-files.js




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
    static async between(base, root) {
        return new ChangedFiles(await base.changedFiles(), root, base.root);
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

// EXTERNAL MODULE: ./.build/system/git/git.js
var git = __webpack_require__(79429);
;// CONCATENATED MODULE: ./.build/plan/compare/stale-downloads.js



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

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: ./.build/system/network/download.js
var download = __webpack_require__(14971);
;// CONCATENATED MODULE: ./.build/plan/compile/caches/cache.js


const defaultPriority = 50;
/** A cache that is plain files, over HTTP or in a folder. */
function cacheOfFiles(read) {
    return {
        async open(store) {
            const info = await read("nix-cache-info");
            // Else a wrong address, or a refused password, would look like a cache that has nothing.
            if (info === undefined)
                throw new system_errors/* GateError */.ue("it has no nix-cache-info, or refuses to show it");
            const fields = fieldsOf(info);
            if ((fields.get("StoreDir") ?? store) !== store)
                throw new system_errors/* GateError */.ue(`it is not for the store ${store}`);
            return Number(fields.get("Priority") ?? defaultPriority);
        },
        async lookUp(path) {
            const text = await read(`${(0,external_node_path_.basename)(path).slice(0, 32)}.narinfo`);
            return text === undefined ? undefined : readRecord(text, path);
        },
    };
}
function fieldsOf(text) {
    return new Map([...text.matchAll(/^(\w+):[ \t]*(.*?)\s*?$/gm)].map(([, name = "", value = ""]) => [name, value]));
}
function readRecord(text, path) {
    const fields = fieldsOf(text);
    const references = fields.get("References")?.split(" ").filter(Boolean) ?? [];
    const [downloadBytes = 0, unpackedBytes = 0] = ["FileSize", "NarSize"].map((name) => Number(fields.get(name) ?? 0));
    const isSound = fields.get("StorePath") === path &&
        Number.isSafeInteger(downloadBytes + unpackedBytes) &&
        references.every((name) => /^[0-9a-z]{32}-[^/]+$/.test(name));
    if (!isSound)
        throw new system_errors/* GateError */.ue(`its answer for ${(0,external_node_path_.basename)(path).slice(33)} is no record of that path`);
    return { downloadBytes, unpackedBytes, references: references.map((name) => (0,external_node_path_.join)((0,external_node_path_.dirname)(path), name)) };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/evaluator/pool.js
var evaluator_pool = __webpack_require__(42964);
// EXTERNAL MODULE: ./.build/nix/log/sources.js
var sources = __webpack_require__(91517);
;// CONCATENATED MODULE: ./.build/system/network/netrc.js
/** What curl, and so Nix, takes from a netrc file for a host: the first entry that names it, or else the default. */
function loginIn(netrc, host) {
    const code = netrc.replace(/^\s*#.*/gm, "").replace(/(?<!\S)macdef\s.*?(?:\n\r?\n|$)/gs, "\n");
    const words = (code.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? []).map((word) => /^".*"$/.test(word) ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word);
    const entries = [];
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
        if (word === "machine" || word === "default")
            entries.push(new Map());
        if (word !== "default")
            entries.at(-1)?.set(word, words.shift() ?? "");
    }
    const entry = entries.find((each) => each.get("machine")?.toLowerCase() === host) ?? entries.find((each) => !each.has("machine"));
    return entry && { user: entry.get("login") ?? "", password: entry.get("password") ?? "" };
}

// EXTERNAL MODULE: ./.build/system/network/proxy.js
var proxy = __webpack_require__(76283);
;// CONCATENATED MODULE: ./.build/plan/compile/caches/http.js









const requestsAtOnce = 64;
const silenceMs = 10_000;
const pausesMs = [250, 1000];
/** In bytes. A record has one line for all its references. */
const largestRecord = 4 << 20;
/** Reads the files of a cache over HTTP, with Nix's own credentials, proxy and certificates. */
function httpReader(url, netrcFile, signal) {
    const pool = new evaluator_pool/* Pool */.b(requestsAtOnce);
    const headers = { "user-agent": "nixgate", ...authorizationFor(url, netrcFile) };
    const connect = (0,once/* once */.O)(async () => {
        const [{ interceptors }, plain] = [await /* loads undici */ __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19)), await (0,proxy/* dispatcherFor */.tR)(url, await (0,download/* authorities */.eH)())];
        signal.addEventListener("abort", () => void plain.destroy().catch(() => { }));
        return plain.compose(interceptors.redirect({ maxRedirections: 5 }));
    });
    const get = async (name) => {
        const dispatcher = await connect();
        signal.throwIfAborted();
        const path = `${url.pathname.replace(/\/+$/, "")}/${name}`;
        const limits = { headersTimeout: silenceMs, bodyTimeout: silenceMs };
        const answer = await dispatcher.request({ origin: url.origin, path, method: "GET", headers, ...limits });
        const { statusCode: status, body } = answer;
        if (status === 200)
            return unpack(await readUpTo(body, largestRecord), answer.headers["content-encoding"]);
        await body.dump();
        // S3 says 403 for a file that it lacks.
        if ([403, 404, 410].includes(status))
            return undefined;
        const mayPass = status >= 500 || status === 408 || status === 429;
        throw mayPass ? new Error(`HTTP ${status}`) : new system_errors/* GateError */.ue(`HTTP ${status}`);
    };
    return (name) => pool.run(async () => {
        for (let attempt = 0;; attempt++) {
            try {
                return await get(name);
            }
            catch (error) {
                signal.throwIfAborted();
                if (/^UND_ERR_\w+_TIMEOUT$/.test((0,system_errors/* errorCode */.CA)(error) ?? ""))
                    throw new system_errors/* GateError */.ue(`nothing came for ${silenceMs / 1000} s`);
                const pause = error instanceof system_errors/* GateError */.ue ? undefined : pausesMs[attempt];
                if (pause === undefined)
                    throw new system_errors/* GateError */.ue((0,download/* describeFault */.Qx)(error));
                await (0,promises_.setTimeout)(pause, 0, { signal });
            }
        }
    });
}
function authorizationFor(url, netrcFile) {
    const login = url.password
        ? { user: (0,external_node_querystring_.unescape)(url.username), password: (0,external_node_querystring_.unescape)(url.password) }
        : loginIn((netrcFile && (0,sources/* readRegular */.VX)(netrcFile)) || "", url.hostname);
    return login ? { authorization: `Basic ${Buffer.from(`${login.user}:${login.password}`).toString("base64")}` } : {};
}
async function readUpTo(body, mostBytes) {
    const chunks = [];
    let bytes = 0;
    for await (const chunk of body) {
        chunks.push(chunk);
        bytes += chunk.length;
        if (bytes > mostBytes)
            throw new system_errors/* GateError */.ue("its answer is too large for a record");
    }
    return Buffer.concat(chunks);
}
/** A cache that is written with `narinfo-compression` sends its records packed, whatever was asked for. */
async function unpack(data, encoding) {
    if (!encoding)
        return data.toString();
    const { brotliDecompressSync: br, gunzipSync: gzip, zstdDecompressSync: zstd } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 38522, 19));
    const unpacker = new Map(Object.entries({ br, gzip, zstd })).get(String(encoding));
    return (unpacker?.(data, { maxOutputLength: largestRecord }) ?? data).toString();
}

// EXTERNAL MODULE: ./.build/evaluator/flags.js
var flags = __webpack_require__(5615);
// EXTERNAL MODULE: ./.build/nix/log/run.js + 1 modules
var run = __webpack_require__(22545);
;// CONCATENATED MODULE: ./.build/plan/compile/caches/through-nix.js






/** A substituter that only Nix can talk to, as over S3 or SSH. The questions that pile up go into one command. */
function cacheThroughNix(url, { flake, flakeArgs }) {
    const ask = async (paths) => {
        const found = new Map();
        for (const batch of (0,collections/* batches */.Xy)(paths)) {
            const args = ["path-info", "--json", ...(0,flags/* forNixStore */.qE)(flakeArgs), "--substituters", "", ...batch];
            // The address may hold a password, which must not show among the machine's processes.
            const { code, stdout, errors } = await (0,run/* runLogged */.E)(flake, args, undefined, "nix", { env: { NIX_REMOTE: url } });
            if (code !== 0)
                throw new system_errors/* GateError */.ue(errors.at(-1)?.message.split("\n")[0] ?? "Nix could not ask it");
            // Old Nix gives a list, and newer Nix an object with the paths as keys.
            for (const [key, info] of Object.entries(JSON.parse(stdout)))
                found.set((0,external_node_path_.basename)(info?.path ?? key), info);
        }
        return found;
    };
    let next;
    let running = Promise.resolve();
    const gather = () => {
        const paths = [];
        const answers = running
            .then(() => (0,promises_.setImmediate)())
            .then(() => {
            next = undefined;
            return ask(paths);
        });
        running = answers.catch(() => { });
        return { paths, answers };
    };
    return {
        // Such a store has no priority but the one in its address.
        open: async () => 0,
        async lookUp(path) {
            next ??= gather();
            next.paths.push(path);
            const info = (await next.answers).get((0,external_node_path_.basename)(path));
            if (info?.narSize === undefined)
                return undefined;
            const references = (info.references ?? []).map((each) => (0,external_node_path_.join)((0,external_node_path_.dirname)(path), (0,external_node_path_.basename)(each)));
            return { downloadBytes: info.downloadSize ?? 0, unpackedBytes: info.narSize, references };
        },
    };
}

;// CONCATENATED MODULE: ./.build/plan/compile/caches/asker.js










/** An address as it may be shown. A final slash or a priority makes no other cache. */
function cacheName(url) {
    return (0,download/* withoutCredentials */.ri)(url).replace(/\/*(?:\?.*)?$/, "");
}
/** Asks binary caches, and each of them at most once for a path. */
class Asker {
    tree;
    signal;
    label;
    opened = new Map();
    constructor(tree, signal, 
    /** Gives an address as the plan may show it. */
    label) {
        this.tree = tree;
        this.signal = signal;
        this.label = label;
    }
    lookUpIn(urls) {
        let inOrder;
        return async (path) => {
            inOrder ??= Promise.all(urls.map((url) => (0,collections/* cached */.PO)(this.opened, url, () => this.open(url, (0,external_node_path_.dirname)(path))))).then((caches) => caches.sort((a, b) => a.priority - b.priority));
            for (const { lookUp } of await inOrder) {
                const found = await lookUp(path);
                if (found)
                    return found;
            }
            return undefined;
        };
    }
    async open(url, store) {
        let fault;
        // Once it has failed, the questions that wait are not worth their time.
        const failed = new AbortController();
        const fail = (error) => {
            this.signal.throwIfAborted();
            const reason = (0,system_errors/* describeError */.Uc)(error).replaceAll(url, this.label(url)).replace(/\.$/, "");
            fault ??= new system_errors/* GateError */.ue(`${this.label(url)} cannot be asked: ${reason}`);
            failed.abort(fault);
            throw fault;
        };
        const stop = AbortSignal.any([this.signal, failed.signal]);
        (0,external_node_events_.setMaxListeners)(0, stop);
        const cache = await this.connect(url, stop).catch(fail);
        const ownPriority = await cache.open(store).catch(fail);
        const answers = new Map();
        return {
            priority: Number(/[?&]priority=(\d+)/.exec(url)?.[1] ?? ownPriority),
            lookUp: (path) => (0,collections/* cached */.PO)(answers, path, () => cache.lookUp(path).catch(fail)),
        };
    }
    async connect(url, signal) {
        const address = URL.parse(url);
        // Only Nix knows how to use a client certificate.
        if (address && /^https?:$/.test(address.protocol) && !address.searchParams.has("tls-certificate"))
            return cacheOfFiles(httpReader(address, (await this.tree.settings()).netrcFile, signal));
        if (address?.protocol !== "file:")
            return cacheThroughNix(url, this.tree);
        return cacheOfFiles(async (name) => {
            try {
                return (0,external_node_fs_.readFileSync)((0,external_node_path_.join)((0,external_node_querystring_.unescape)(address.pathname), name), "utf8");
            }
            catch (error) {
                if ((0,system_errors/* errorCode */.CA)(error) === "ENOENT")
                    return undefined;
                throw error;
            }
        });
    }
}

;// CONCATENATED MODULE: ./.build/plan/compile/causes.js





/** Each takes a pass over the change's lines. Past these, a package gets the place that fits any. */
const mostOrigins = 50;
/** Finds the line of the change for which a package must be built. */
class Causes {
    comparison;
    placer;
    movesInputs;
    /** For each new derivation, the package at which it starts to differ: itself, or one that it needs. */
    origins = (0,once/* once */.O)(() => {
        const { base, head, fresh } = this.comparison;
        const oldRecipes = new Set([...base.graph.values()].map((step) => recipeOf(base.graph, step)));
        const origins = new Map();
        for (const [path, step] of head.graph) {
            if (!fresh.has(path))
                continue;
            const below = step.inputs.flatMap((input) => origins.get(input) ?? []);
            const inherited = oldRecipes.has(recipeOf(head.graph, step)) && below.find(({ build }) => build);
            origins.set(path, inherited || step);
        }
        return origins;
    });
    constructor(comparison, placer, movesInputs) {
        this.comparison = comparison;
        this.placer = placer;
        this.movesInputs = movesInputs;
    }
    /** A place for each of each output's builds. The module system is asked only where a risk's line is in doubt. */
    async placeAll(builds) {
        const drafts = new Map([...builds].map(([output, own]) => [output, this.draftsFor(output, own)]));
        const distinct = (output) => [...new Set(drafts.get(output))];
        const guesses = new Map([...drafts.keys()].map((output) => [output, distinct(output).map((draft) => this.placer.guess(output, draft))]));
        const placesOf = (output) => {
            const places = new Map(distinct(output).map((draft, at) => [draft, guesses.get(output)?.[at] ?? {}]));
            return (drafts.get(output) ?? []).map((draft) => places.get(draft) ?? {});
        };
        const doubtful = [...builds].filter(([output, own]) => placesOf(output).some(({ isPlaceUnsure, input }, at) => isPlaceUnsure && !input && own[at]?.isRisk));
        const asked = await this.placer.placeEach(new Map(doubtful.map(([output]) => [output, distinct(output)])));
        for (const [output, places] of asked)
            guesses.set(output, places);
        return new Map([...builds.keys()].map((output) => [output, placesOf(output)]));
    }
    draftsFor(output, builds) {
        const { head } = this.comparison;
        const state = head.outputs.get(output);
        const machines = (state?.state === "evaluated" && state.machines) || [];
        const kernels = machines.map((machine) => head.graph.get(onlyEntry(machine, "kernel")?.derivation ?? "")?.name);
        const known = new Map();
        return builds.map(({ derivation, step }) => {
            const origin = this.origins().get(derivation) ?? step;
            const chosen = known.has(origin) || known.size < mostOrigins ? origin : undefined;
            return (0,collections/* cached */.PO)(known, chosen, () => this.draftFor(chosen, kernels));
        });
    }
    draftFor(origin, kernels) {
        const { name = "", version, sources = [] } = origin ?? {};
        const files = sources.flatMap((source) => this.comparison.changed.within(source));
        const isKernel = kernels.some((kernel) => kernel && name.startsWith(kernel));
        const options = [
            ...(isKernel
                ? [
                    ["boot", "kernelPatches"],
                    ["boot", "kernelPackages"],
                ]
                : []),
            ...(name ? [["nixpkgs", "overlays", name], [name]] : []),
            // These could alter any package, and so could an input that moves.
            ...(this.movesInputs
                ? []
                : [
                    ["nixpkgs", "config"],
                    ["nixpkgs", "hostPlatform"],
                ]),
        ];
        const words = [name, version ?? "", ...files.map((file) => (0,external_node_path_.basename)(file))].filter(Boolean);
        return { kind: "compile", message: "", options, words, sources, files };
    }
}

;// CONCATENATED MODULE: ./.build/plan/compile/cost.js


/** python3.12-requests and python3.13-requests are one package. */
const familyOf = ({ name }) => name.replace(/\d+(?:\.\d+)+/g, "");
function packagesBuilt({ graph, built }) {
    return [...built].flatMap((derivation) => {
        const step = graph.get(derivation);
        return step?.build ? { derivation, step } : [];
    });
}
/** `makers` gives the base's step for each of its store paths. */
function costOf(base, head, makers) {
    const had = new Set([
        ...base.fetched.keys(),
        ...[...base.built].flatMap((path) => base.graph.get(path)?.outputs ?? []),
    ]);
    const wasBuilt = new Set([...base.built].map((path) => (0,graph_graph/* identityOf */.cu)(base.graph, path)));
    const isNew = ({ derivation, step }) => !wasBuilt.has((0,graph_graph/* identityOf */.cu)(head.graph, derivation)) && !step.outputs.every((path) => had.has(path));
    const oldSizes = new Map();
    for (const [path, { unpackedBytes }] of base.fetched) {
        const step = makers.get(path);
        if (step?.build)
            (0,collections/* addTo */.DN)(oldSizes, familyOf(step), unpackedBytes);
    }
    const packages = packagesBuilt(head);
    const [before, after] = [packagesBuilt(base), packages].map((all) => Map.groupBy(all, ({ step }) => familyOf(step)));
    const builds = packages.filter(isNew).map((each) => {
        const family = familyOf(each.step);
        const isOneMore = (after?.get(family)?.length ?? 0) > (before?.get(family)?.length ?? 0);
        return { ...each, wasFetched: oldSizes.has(family) && isOneMore };
    });
    // Nothing tells how long a build takes. Its size on the base, and else the number of its inputs, hint at it.
    const sizeOf = ({ step }) => Math.max(0, ...(oldSizes.get(familyOf(step)) ?? []));
    const byWeight = (a, b) => Number(b.step.build === "large") - Number(a.step.build === "large") ||
        sizeOf(b) - sizeOf(a) ||
        b.step.inputs.length - a.step.inputs.length ||
        (a.step.name < b.step.name ? -1 : 1);
    const downloadBytes = [...head.fetched].reduce((sum, [path, found]) => sum + (had.has(path) ? 0 : found.downloadBytes), 0);
    return { builds: builds.sort(byWeight), downloadBytes };
}

;// CONCATENATED MODULE: ./.build/plan/compile/needs.js
// The walk of Nix's `Store::queryMissing`, for an empty store.


/** Walks one graph against one list of caches. What several outputs share is asked and walked once. */
class NeedsWalk {
    graph;
    lookUp;
    wants = new Map();
    constructor(graph, lookUp) {
        this.graph = graph;
        this.lookUp = lookUp;
    }
    /** Starts the questions. The function that it gives waits for their answers. */
    start(roots) {
        const starts = roots.map((root) => this.wantOutputs(root, undefined));
        return async () => {
            const reached = new Set(starts);
            const [built, fetched] = [new Set(), new Map()];
            for (const want of reached) {
                if (!want.isDone)
                    await want.answered;
                if (want.fault)
                    throw want.fault;
                if (want.builds)
                    built.add(want.builds);
                if (want.fetches)
                    fetched.set(...want.fetches);
                for (const other of want.next)
                    reached.add(other);
            }
            return { built, fetched };
        };
    }
    want(key, answer) {
        return (0,collections/* cached */.PO)(this.wants, key, () => {
            const finish = (found) => void Object.assign(want, found, { isDone: true });
            // Going on in a later turn keeps a long chain of derivations off the call stack.
            const answered = Promise.resolve()
                .then(answer)
                .then(finish, (fault) => finish({ fault }));
            const want = { answered, isDone: false, next: [] };
            return want;
        });
    }
    /** With no `taken`, all its outputs are wanted. */
    wantOutputs(derivation, taken) {
        const step = this.graph.get(derivation);
        const { outputs: all = [] } = step ?? {};
        const outputs = taken && all.length > 1 ? all.filter((path) => taken.includes(path)) : all;
        return this.want(`${derivation} ${outputs}`, async () => {
            if (!step)
                throw new system_errors/* GateError */.ue("its derivations cannot be read from this store");
            if (!step.isNeverFetched) {
                if (outputs.length === 0)
                    throw new system_errors/* GateError */.ue(`${step.name} has no store path until it is built`);
                const answers = await Promise.all(outputs.map(this.lookUp));
                if (answers.every(Boolean))
                    return { next: outputs.map((path) => this.wantPath(path)) };
            }
            return { builds: derivation, next: step.inputs.map((input) => this.wantOutputs(input, step.takes ?? [])) };
        });
    }
    wantPath(path) {
        return this.want(path, async () => {
            const found = await this.lookUp(path);
            return found ? { fetches: [path, found], next: found.references.map((each) => this.wantPath(each)) } : {};
        });
    }
}

// EXTERNAL MODULE: ./.build/nix/syntax/parse.js + 2 modules
var parse = __webpack_require__(10798);
// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(37732);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var walk = __webpack_require__(86667);
;// CONCATENATED MODULE: ./.build/plan/compile/own-packages.js










/** Tells the packages that the repository defines from those that it takes from an input, also if it alters those. */
class OwnPackages {
    root;
    files;
    offered;
    byBaseName = (0,once/* once */.O)(() => Map.groupBy(this.files, (file) => (0,external_node_path_.basename)(file)));
    defined = (0,once/* once */.O)(() => new Set(this.files.flatMap((file) => (file.endsWith(".nix") ? definedIn((0,external_node_path_.join)(this.root, file)) : []))));
    constructor(root, files, 
    /** The derivations of the flake's `packages`. */
    offered) {
        this.root = root;
        this.files = files;
        this.offered = offered;
    }
    has(derivation, { name, src }) {
        // A library's name starts with its language, as python3.13-requests does.
        const names = [name, name.replace(/^[a-z]+[\d.]+-/, "")];
        return (this.offered.has(derivation) || (!!src && this.isCopy(src)) || names.some((each) => this.defined().has(each)));
    }
    /** Whether a source is made of the repository's files. It may be filtered, so the files of one folder must do. */
    isCopy(source) {
        if (!(0,file_state/* statEntry */.lS)(source)?.isDirectory()) {
            const alike = this.byBaseName().get((0,external_node_path_.basename)(source).slice(33)) ?? [];
            return alike.some((file) => isSameFile(source, (0,external_node_path_.join)(this.root, file)));
        }
        const entries = (0,external_node_fs_.readdirSync)(source, { withFileTypes: true });
        const names = entries.flatMap((entry) => (entry.isFile() ? entry.name : []));
        if (names.length === 0)
            return entries.some((entry) => entry.isDirectory() && this.isCopy((0,external_node_path_.join)(source, entry.name)));
        const folders = (this.byBaseName().get(names[0] ?? "") ?? []).map((file) => (0,external_node_path_.join)(this.root, (0,external_node_path_.dirname)(file)));
        return folders.some((folder) => names.every((name) => isSameFile((0,external_node_path_.join)(source, name), (0,external_node_path_.join)(folder, name))));
    }
}
/** The names that a file gives to packages: each `pname`, and each `name` beside a `src`. */
function definedIn(file) {
    const text = readWritten(file) ?? "";
    const root = /\b(?:pname|src)\b/.test(text) ? (0,parse/* parseNix */.Z)(text).tree?.root : undefined;
    const keyOf = (node) => node.kind === "binding" && node.path.length === 1 ? node.path[0]?.name : undefined;
    const names = [];
    const note = (node) => {
        if (node.kind !== "binding" || node.value.kind !== "string")
            return;
        const hasSource = () => node.parent?.kind === "set" && node.parent.members.some((each) => keyOf(each) === "src");
        const [start] = node.value.parts;
        if (!start ||
            start.kind === "interpolation" ||
            !(keyOf(node) === "pname" || (keyOf(node) === "name" && hasSource())))
            return;
        const isAltering = (0,query/* namesAround */.aD)(node).some((name) => /^override|^fetch/.test(name));
        if (!isAltering)
            names.push(keyOf(node) === "pname" ? start.value : (0,graph_versions/* splitName */.W0)(start.value.replace(/-$/, "")).name);
    };
    if (root)
        (0,walk/* walk */.G)(root, note);
    return names;
}

// EXTERNAL MODULE: ./.build/evaluator/units.js
var units = __webpack_require__(42719);
// EXTERNAL MODULE: ./.build/host/cache.js
var cache = __webpack_require__(89183);
;// CONCATENATED MODULE: ./.build/plan/compile/substituters.js






/** The address of any other kind of store can name a program for the runner to start. */
const plainCache = /^(?:https?|s3|file):\/\//;
const cachesAmong = (items) => items.flatMap(({ type, detail }) => (type === "substituter" && detail.includes("://") ? detail : []));
/** Chooses the caches that are asked for each output. */
class Substituters {
    trustsFlake;
    evaluating;
    mayShow;
    ofJob;
    leftOut = new Set();
    constructor(configured, 
    /** A pull request can set a host's caches, so they are asked only where the workflow says so. */
    trustsFlake, evaluating, mayShow) {
        this.trustsFlake = trustsFlake;
        this.evaluating = evaluating;
        this.mayShow = mayShow;
        this.ofJob = configured.filter((url) => !(0,cache/* isOwnCache */.V)(url));
    }
    /** For the base and for the change. The base has the change's caches too, as its own may be withheld. */
    of(output, onBase, oldName) {
        // The facts of the snapshot may be withheld, and Nix's own answer is not.
        const { key } = (0,units/* memberUnit */.rx)((0,flake/* attributeNames */.Lt)(output), { topic: "trust", question: "" });
        const [reply] = this.evaluating.evaluator.records.get(key)?.answer ?? [];
        const own = cachesAmong(reply?.answer ?? []);
        const was = onBase.get(oldName);
        const old = was?.state === "evaluated" ? cachesAmong(entriesOf(was.machines?.[0], "trust")) : [];
        const withOwn = (urls) => {
            const all = [...this.ofJob, ...urls.filter((url) => this.trustsFlake && plainCache.test(url))];
            return all.filter((url, at) => all.findIndex((other) => cacheName(other) === cacheName(url)) === at);
        };
        const asked = withOwn(own);
        for (const name of own.map(cacheName))
            if (asked.length > 0 && !asked.some((url) => cacheName(url) === name))
                this.leftOut.add(name);
        return [withOwn([...own, ...old]), asked];
    }
    label = (url) => this.ofJob.includes(url) || this.mayShow(cacheName(url)) ? cacheName(url) : "a cache of the host's own";
    /** Says which of the hosts' own caches were not asked. */
    notes() {
        if (this.leftOut.size === 0)
            return [];
        const names = (0,wording/* firstOf */.Ku)([...this.leftOut].filter(this.mayShow).sort(), 3);
        const why = this.trustsFlake
            ? "Only those over HTTP, on S3 or in a folder are asked."
            : 'Set "flake-caches" to true to ask them too.';
        return [`The hosts' own caches${names && ` (${names})`} were left out of what must be built. ${why}`];
    }
}

;// CONCATENATED MODULE: ./.build/plan/compile/forecast.js











/** For all the questions of one plan together. */
const longestMs = 60_000;
/** Many outputs on one large graph would make the report grow with the square. */
const mostListed = 200_000;
const namedInRisk = 3;
/** Asks the binary caches what each changed machine and package will have to build. */
async function forecastBuilds(outputs, context) {
    const { settings, workspace, evaluating, comparison, quoter } = context;
    const { substituters } = await evaluating.evaluator.wrappers.tree.settings();
    const choice = new Substituters(substituters, settings.flakeCaches, evaluating, (text) => quoter.mayShow(text));
    const subjects = outputs.filter((output) => ((0,plan/* isMachine */.Ai)(output) || output.kind === "package") && ["changed", "added"].includes(output.change));
    const { costs, unknown } = await askCaches(subjects, choice, context);
    if (costs.size === 0)
        return { outputs, risks: unknown, notes: [] };
    const offered = outputs.flatMap(({ kind, derivation }) => (kind === "package" && derivation) || []);
    const own = new OwnPackages(workspace.root, await workspace.entries(), new Set(offered));
    const isOwn = new Map();
    const builds = new Map([...costs].map(([output, cost]) => [
        output,
        cost.builds.map(({ derivation, step, wasFetched }) => {
            const isRisk = wasFetched && !(0,collections/* cached */.PO)(isOwn, derivation, () => own.has(derivation, step));
            return { derivation, step, wasFetched, isRisk };
        }),
    ]));
    const places = await new Causes(comparison, context.placer, context.movesInputs).placeAll(builds);
    const told = outputs.map((output) => {
        const all = builds.get(output.name)?.map(({ step: { name, version = "" }, isRisk }, at) => {
            return { name, version, ...places.get(output.name)?.[at], ...(isRisk && { isRisk }) };
        });
        return all ? { ...output, compiles: eachOnce(all), downloadBytes: costs.get(output.name)?.downloadBytes } : output;
    });
    return { outputs: told, risks: [...told.flatMap(risksOf), ...unknown], notes: choice.notes() };
}
/** An output for which there is no cache to ask has neither a cost nor a risk. */
async function askCaches(subjects, choice, { evaluating, comparison: { base, head } }) {
    const end = new AbortController();
    const tooSlow = new system_errors/* GateError */.ue(`the caches did not answer within ${longestMs / 1000} s`);
    const deadline = setTimeout(() => end.abort(tooSlow), longestMs);
    const signal = AbortSignal.any([cancel/* cancellation */.WN, end.signal]);
    const asker = new Asker(evaluating.evaluator.wrappers.tree, signal, choice.label);
    const walks = new Map();
    const start = (side, name, urls) => {
        const [{ graph }, state] = [side, side.outputs.get(name)];
        const walk = (0,collections/* cached */.PO)(walks, `${side === head} ${urls}`, () => new NeedsWalk(graph, asker.lookUpIn(urls)));
        const finish = walk.start(state?.state === "evaluated" ? state.derivations : []);
        return async () => ({ ...(await finish()), graph });
    };
    const [costs, unknown] = [new Map(), []];
    const askAll = async () => {
        const started = subjects.flatMap(({ name, renamedFrom = name }) => {
            const [oldUrls, urls] = choice.of(name, base.outputs, renamedFrom);
            return urls.length > 0 ? { name, before: start(base, renamedFrom, oldUrls), after: start(head, name, urls) } : [];
        });
        if (started.length === 0)
            return;
        evaluating.showWait("asking the binary caches");
        const makers = new Map([...base.graph.values()].flatMap((step) => step.outputs.map((path) => [path, step])));
        let listedSoFar = 0;
        for (const { name, before, after } of started) {
            try {
                if (listedSoFar > mostListed)
                    throw new system_errors/* GateError */.ue("the change is too large to tell in full");
                const cost = costOf(await before(), await after(), makers);
                costs.set(name, cost);
                listedSoFar += cost.builds.length;
            }
            catch (error) {
                cancel/* cancellation */.WN.throwIfAborted();
                unknown.push({
                    kind: "unknown",
                    message: `what must be built is unknown, as ${(0,system_errors/* describeError */.Uc)(error)}`,
                    outputs: [name],
                });
            }
        }
    };
    await (0,cancel/* stoppable */.pZ)(signal, askAll).finally(() => {
        clearTimeout(deadline);
        end.abort();
        evaluating.showWait("");
    });
    return { costs, unknown };
}
/** A package may be built several times, as for each stage of the bootstrap. */
function eachOnce(all) {
    const alike = Map.groupBy(all, ({ name, version }) => `${name} ${version}`);
    return [...alike.values()].flatMap((same) => same.find(({ isRisk }) => isRisk) ?? same.slice(0, 1));
}
/** One risk for each line that causes any. */
function risksOf({ name: output, compiles = [] }) {
    const byLine = Map.groupBy(compiles.filter(({ isRisk }) => isRisk), ({ file, line }) => `${file}:${line}`);
    return [...byLine.values()].map((packages) => {
        const names = packages.map(({ name, version }) => `${name} ${version}`.trim());
        const more = names.splice(names.length > namedInRisk + 1 ? namedInRisk : names.length);
        const subject = (0,wording/* listed */.KE)(more.length > 0 ? [...names, (0,wording/* count */.U9)(more.length, "more package")] : names);
        const { file, line } = packages[0] ?? {};
        const doubt = packages.every(({ isPlaceUnsure }) => isPlaceUnsure) && { isPlaceUnsure: true };
        return {
            kind: "compile",
            message: `builds ${subject}, which no cache has`,
            outputs: [output],
            file,
            line,
            ...doubt,
        };
    });
}

// EXTERNAL MODULE: ./.build/nix/store-path.js
var store_path = __webpack_require__(71367);
// EXTERNAL MODULE: ./.build/plan/facts/questions.js
var facts_questions = __webpack_require__(12353);
;// CONCATENATED MODULE: ./.build/plan/risks/place/likeness.js
/** From this likeness on, a line is about the risk. It is what setting one of the risk's options gives. */
const convincing = 10;
/** How likely it is that this line of the change causes the risk. Only the order of two such numbers has a meaning. */
function likeness(spot, draft) {
    const brought = spot.files.length > 0 ? spot.brought().reduce((best, line) => Math.max(best, ofStatement(line, draft)), 0) : 0;
    const asSource = draft.files?.includes(spot.file) ? convincing : 0;
    // Where the file that it names has changed too, the line in there is the better place.
    return Math.max(ofStatement(spot, draft), brought - 1, asSource) - (spot.isGone ? 0.1 : 0);
}
function ofStatement({ text, paths }, { options, words }) {
    const byOption = options.flatMap((option, rank) => paths.map((path) => overlap(path, option) * (1 - rank / 100)));
    const byWord = [...new Set(words)].map((word) => hasWord(text, word) ? 4 : paths.some((path) => path.includes(word)) ? 3 : 0);
    const isBracket = !/\w/.test(text);
    return ((Math.max(0, ...byOption) +
        Math.min(12, byWord.reduce((sum, each) => sum + each, 0))) *
        (isBracket ? 0.5 : 1));
}
/** The option may start anywhere in the path, as it does below `config`, or in a container. */
function overlap(path, option) {
    const isSame = (a, b) => a !== undefined && (a === "*" || b === "*" || a.toLowerCase() === b.toLowerCase());
    const scores = path.map((name, start) => {
        if (name !== option[0])
            return 0;
        const end = option.findIndex((step, at) => !isSame(path[start + at], step));
        if (end < 0)
            return convincing + option.length;
        // The line may open the set that holds the option, or set its neighbour.
        return start + end === path.length ? 2 + end : end - 1;
    });
    const isNamed = path.at(-1) === option.at(-1) && option.at(-1) !== "enable";
    return Math.max(isNamed ? 6 : 0, ...scores);
}
function hasWord(text, word) {
    if (!text.toLowerCase().includes(word.toLowerCase()))
        return false;
    return new RegExp(`(?<![a-z\\d])${RegExp.escape(word)}(?![a-z\\d])`, "i").test(text);
}

// EXTERNAL MODULE: ./.build/system/text/source-text.js
var source_text = __webpack_require__(4875);
;// CONCATENATED MODULE: ./.build/plan/risks/place/spots.js
// The change's lines, each with the options that it sets.







/** Reads the files of one side. */
class Statements {
    root;
    known = new Map();
    constructor(root) {
        this.root = root;
    }
    of(file) {
        const statements = this.known.get(file) ?? this.read(file);
        this.known.set(file, statements);
        return statements;
    }
    read(file) {
        const text = readWritten((0,external_node_path_.join)(this.root, file)) ?? "";
        const lines = text.split(/\r?\n/).map((line) => ({ text: line, paths: [], files: [] }));
        const tree = file.endsWith(".nix") ? (0,parse/* parseNix */.Z)(text).tree : undefined;
        const source = new source_text/* SourceText */.D(text);
        const lineAt = (offset) => source.position(offset).line - 1;
        const around = [];
        const note = (node) => {
            const here = lines[lineAt(node.start)];
            if (node.kind === "path")
                here?.files.push(this.fileAt((0,external_node_path_.join)((0,external_node_path_.dirname)(file), text.slice(node.start, node.end))));
            if (node.kind !== "binding")
                return;
            const path = pathOf(node);
            here?.paths.push(path);
            for (let at = lineAt(node.start) + 1; at <= lineAt(node.end); at++)
                around[at] = path;
        };
        if (tree)
            (0,walk/* walk */.G)(tree.root, note);
        return lines.map((line, at) => ({ ...line, paths: line.paths.length > 0 ? line.paths : [around[at] ?? []] }));
    }
    fileAt(path) {
        const inside = (0,external_node_path_.join)(path, "default.nix");
        return (0,external_node_path_.normalize)((0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.root, inside)) ? inside : path);
    }
}
function pathOf(start) {
    const path = [];
    for (let node = start; node; node = node.parent)
        if (node.kind === "binding")
            path.unshift(...node.path.map(({ name }) => name ?? "*"));
    return path;
}
function spotsOf(blocks, base, head) {
    const isCode = ({ text }) => /^\s*[^\s#]/.test(text);
    return blocks.flatMap((block) => {
        const { file, oldFile, from, to, newFrom, newTo } = block;
        const lines = head.of(file);
        const last = lines.length - Number(lines.at(-1)?.text === "");
        const namedIn = (some) => new Set(some.flatMap(({ files }) => files));
        const kept = namedIn(lines.slice(newFrom, newTo)).intersection(namedIn(base.of(oldFile).slice(from, to)));
        const spotFor = (statement, line, side) => ({
            ...{ ...statement, file, block, line, isGone: side === base },
            brought: () => [
                ...reachedFrom(statement.files.filter((named) => !kept.has(named)), side),
            ].flatMap((each) => side.of(each)),
        });
        const come = lines.slice(newFrom, newTo).map((statement, at) => spotFor(statement, newFrom + at + 1, head));
        const gone = base
            .of(oldFile)
            .slice(from, to)
            .map((statement, at) => {
            const line = Math.min(newFrom + at + 1, Math.max(newTo, newFrom + 1), last);
            return spotFor(statement, line, base);
        });
        // A file that is gone has no line to point at. The line that named it has.
        return [...come, ...gone].filter((spot) => isCode(spot) && spot.line > 0);
    });
}
/** These files, and those that they name. */
function reachedFrom(files, side) {
    const isInside = (file) => !file.startsWith("..");
    return (0,collections/* reachable */.Gq)([...files].filter(isInside), (file) => file.endsWith(".nix") ? side.of(file).flatMap((line) => line.files.filter(isInside)) : []);
}

;// CONCATENATED MODULE: ./.build/plan/risks/place/placer.js













/** Finds the line of the change that causes each risk. */
class Placer {
    context;
    inputs;
    head;
    spots;
    sources;
    inputPlaces = new Map();
    constructor(context, inputs) {
        this.context = context;
        this.inputs = inputs;
        this.head = new Statements(context.workspace.root);
        this.spots = (0,once/* once */.O)(() => spotsOf(context.lines, new Statements(context.base.root), this.head));
        this.sources = new sources/* FlakeSources */.oL(context.evaluating.evaluator.wrappers.tree.flake);
    }
    /** The place that the change's lines alone suggest, which takes no evaluation. */
    guess(output, draft) {
        return this.place(output, draft, undefined);
    }
    /** By the output's name, a place for each of its drafts. */
    async placeEach(drafts) {
        const risky = [...drafts].filter(([, own]) => own.length > 0);
        if (risky.length === 0)
            return new Map();
        const { evaluator, pool, subjects, showWait } = this.context.evaluating;
        // Asking takes a part of the host's evaluation again, and one changed file leaves nothing to ask.
        const mustAsk = new Set(this.spots().map(({ file }) => file)).size + this.inputs.length > 1;
        const questionFor = (name, own) => {
            const { attribute } = subjects.find(({ path }) => (0,flake/* attributePath */.iq)(path) === name) ?? {};
            const question = (0,facts_questions/* definitionsQuestion */.nb)(own.map(({ options }) => options));
            return (0,units/* memberUnit */.rx)((0,flake/* attributeNames */.Lt)(name), { attribute, topic: "definitions", question });
        };
        const questions = risky.map(([name, own]) => questionFor(name, own));
        const asker = new evaluator_evaluator/* Evaluator */.o(evaluator.wrappers, pool);
        if (mustAsk)
            showWait("finding the risks' lines");
        if (mustAsk)
            await asker.evaluate(questions);
        const places = new Map();
        for (const [index, [name, own]] of risky.entries()) {
            const answer = asker.records.get(questions[index]?.key ?? "")?.answer;
            const origins = await this.originsOf(answer);
            places.set(name, own.map((draft, at) => this.place(name, draft, origins[at])));
        }
        return places;
    }
    /** The input's node in flake.lock. */
    ofInput(name) {
        return (0,collections/* cached */.PO)(this.inputPlaces, name, () => this.findInLock(name));
    }
    findInLock(name) {
        const file = (0,external_node_path_.join)(this.context.workspace.prefix, "flake.lock");
        const locks = (0,wrapper_locks/* readLocks */.nA)((0,external_node_path_.join)(this.context.workspace.root, file));
        const step = (node, input) => locks?.nodes[String(node)]?.inputs?.[input];
        const node = JSON.stringify(name.split("/").reduce(step, locks?.root));
        const linesAt = (root) => ((0,file_state/* readFileState */.Un)((0,external_node_path_.join)(root, file))?.content.toString() ?? "").split("\n").map((line) => line.trim());
        const lines = linesAt(this.context.workspace.root);
        const start = lines.findIndex((line, at) => line === `${node}: {` && !/^"(?:locked|original|inputs)"/.test(lines[at - 1] ?? ""));
        // Only a line that has changed shows in the diff. The hash has, unless only the address is another.
        const old = new Set(linesAt(this.context.base.root));
        const end = lines.indexOf('"original": {', start);
        const changed = lines.findIndex((line, at) => at > start && at < end && !old.has(line));
        return { file, line: Math.max(start, start < 0 ? 0 : changed) + 1 };
    }
    async originsOf(answer) {
        const own = async (paths) => {
            const files = await Promise.all(paths.map((path) => this.sources.fileOf(path.replace(/, via option .*/, ""))));
            return new Set(files.flatMap((file) => (file === undefined ? [] : /\.\w+$/.test(file) ? file : (0,external_node_path_.join)(file, "default.nix"))));
        };
        const modules = answer?.modules ? await own(answer.modules) : undefined;
        const read = reachedFrom([...(modules ?? [])].filter((file) => file !== this.sources.flakeFile), this.head);
        return Promise.all((answer?.files ?? []).map(async (paths) => ({ modules, read, defining: await own(paths), paths })));
    }
    place(output, draft, origin) {
        const [set = "", host = ""] = (0,flake/* attributeNames */.Lt)(output);
        const isForOther = ({ paths }) => {
            const hosts = paths.flatMap((path) => (path.includes(set) && path[path.indexOf(set) + 1]) || []);
            return hosts.length > 0 && !hosts.includes(host) && !hosts.includes("*");
        };
        const isRead = ({ file }) => !origin?.modules || origin.read.has(file) || origin.defining.has(file) || !!draft.files?.includes(file);
        const bonus = (spot) => (origin?.defining.has(spot.file) ? 3 : 0) +
            (origin?.read.has(spot.file) ? 3 : 0) +
            (spot.file.split(/[/.]/).includes(host) ? 2 : 0);
        const possible = this.spots().filter((spot) => !isForOther(spot));
        const scored = possible.map((spot) => ({ spot, likeness: likeness(spot, draft) }));
        // A module that flake.nix holds itself, or that is imported as a value, is in no list of files.
        const known = scored.filter(({ spot }) => isRead(spot) || spot.file === this.sources.flakeFile);
        const candidates = known.length > 0 ? known : scored.filter((each) => each.likeness >= convincing || this.inputs.length === 0);
        const scoreOf = (each) => each.likeness + bonus(each.spot);
        const [best, ...others] = candidates.sort((a, b) => scoreOf(b) - scoreOf(a));
        if (!best || (best.likeness < convincing / 2 && this.inputs.length > 0))
            return this.inLock(draft.sources ?? origin?.paths ?? [], best !== undefined);
        const rival = others.find(({ spot }) => spot.block !== best.spot.block);
        const isGuess = best.likeness < convincing / 3 && others.some(({ spot }) => spot.line !== best.spot.line);
        const isUnsure = isGuess || (rival && (best.likeness < convincing / 2 || scoreOf(best) - scoreOf(rival) < 0.5));
        return { file: best.spot.file, line: best.spot.line, ...(isUnsure && { isPlaceUnsure: true }) };
    }
    /** Of the inputs that moved, the one that `paths` lie in. nixpkgs' modules define most options, so any other goes first. */
    inLock(paths, hasRivals) {
        const moved = this.inputs.filter(({ to }) => to);
        const defining = moved.filter(({ to }) => {
            const hash = to?.narHash && (0,store_path/* sourcePathHash */.ni)(to.narHash);
            return hash && paths.some((path) => path.includes(hash));
        });
        const isNixpkgs = ({ name }) => /^nix(?:pkgs|os)/.test(name);
        const likeliest = defining.find((input) => !isNixpkgs(input)) ?? defining[0] ?? moved.find(isNixpkgs) ?? moved[0];
        const isUnsure = hasRivals || (moved.length > 1 && defining.length !== 1);
        return likeliest
            ? { ...this.ofInput(likeliest.name), input: likeliest.name, ...(isUnsure && { isPlaceUnsure: true }) }
            : {};
    }
}

// EXTERNAL MODULE: ./.build/settings/kinds.js
var settings_kinds = __webpack_require__(14589);
// EXTERNAL MODULE: ./.build/plan/sides/machines.js
var sides_machines = __webpack_require__(74317);
;// CONCATENATED MODULE: ./.build/plan/risks/draft.js

function drafter(kind) {
    return (holds, message, options, ...words) => {
        if (!holds)
            return [];
        const paths = options.split(" ").map((option) => option.split("."));
        return [{ kind, message, options: paths, words: words.flatMap((word) => (word && !(0,machines/* isWithheld */.Ys)(word) ? word : [])) }];
    };
}

;// CONCATENATED MODULE: ./.build/plan/risks/logins.js
// Who is an admin of a machine, and whom its sshd lets in.

/** A member of one of these can become root, through sudo, a daemon's socket or the raw disks. */
const rootGroups = "wheel root sudo admin docker podman libvirtd lxd incus-admin disk shadow kmem".split(" ");
function powerfulGroups(machine) {
    const bySudo = entriesOf(machine, "sudo").map(({ who }) => who);
    const byNix = entriesOf(machine, "trust").flatMap(({ type, subject }) => (type === "nix-user" ? subject : []));
    return new Set([...rootGroups, ...[...bySudo, ...byNix].flatMap((who) => (/^[%@]/.test(who) ? who.slice(1) : []))]);
}
/** The names by which a rule of sudo can mean this user. */
function sudoNames(name, user) {
    return ["ALL", name, ...(user?.groups ?? []).map((group) => `%${group}`)];
}
/** Whether sudo runs any command for the user. */
function maySudo(machine, name, withoutPassword = false) {
    const names = sudoNames(name, tableOf(machine, "users")[name]);
    return entriesOf(machine, "sudo").some(({ who, isForAll, needsPassword }) => isForAll && names.includes(who) && !(withoutPassword && needsPassword));
}
function isAdmin(machine, name) {
    const user = tableOf(machine, "users")[name];
    if (!user || user.isDeleted)
        return false;
    // On macOS, the configuration does not say who is an admin.
    const isOwner = machine?.platform === "darwin" && user.isPerson;
    return name === "root" || isOwner || (user.canLogIn && (user.groups.includes("wheel") || maySudo(machine, name)));
}
/** As sshd_config(5) has them. */
const defaults = {
    permitrootlogin: "prohibit-password",
    passwordauthentication: "yes",
    kbdinteractiveauthentication: "yes",
    pubkeyauthentication: "yes",
    permitemptypasswords: "no",
    gatewayports: "no",
    port: "22",
};
class Sshd {
    machine;
    isOn;
    settings;
    constructor(machine) {
        this.machine = machine;
        this.settings = entriesOf(machine, "ssh");
        const enabled = this.words("enabled")[0];
        // Where nix-darwin leaves the server as it is, it may well run.
        this.isOn = enabled ? enabled === "yes" : machine?.platform === "darwin";
    }
    /** The conditions of the `Match` blocks. The empty one stands for all that no block takes. */
    get matches() {
        return [...new Set(["", ...this.settings.map(({ match }) => match)])];
    }
    value(name, match = "") {
        return this.words(name, match)[0]?.toLowerCase().replace("without-", "prohibit-") ?? "";
    }
    words(name, match = "") {
        return this.find(name, match)?.words ?? defaults[name]?.split(" ") ?? [];
    }
    /** Whole, but perhaps withheld. */
    texts(name) {
        return this.find(name, "")?.text ?? [];
    }
    /** Whether the lists of users and groups let this one in. */
    admits(name) {
        const groups = [name, "users", ...(tableOf(this.machine, "users")[name]?.groups ?? [])];
        const has = (list, names) => this.words(list).some((pattern) => names.some((each) => fits(each, pattern)));
        const allows = (list, names) => this.words(list).length === 0 || has(list, names);
        if (name === "root" && !/^(?:yes|prohibit-password)$/.test(this.value("permitrootlogin")))
            return false;
        const own = name === "root" ? groups.filter((group) => group !== "users") : groups;
        return (!has("denyusers", [name]) && !has("denygroups", own) && allows("allowusers", [name]) && allows("allowgroups", own));
    }
    find(name, match) {
        const named = this.settings.filter((setting) => setting.name === name);
        return named.find((setting) => setting.match === match) ?? named.find((setting) => setting.match === "");
    }
}
function fits(name, pattern) {
    const parts = pattern.split("*").map((part) => part.split("?").map(RegExp.escape).join("."));
    return new RegExp(`^${parts.join(".*")}$`).test(name);
}
/** The options that can hold one of sshd's settings. */
function sshOptions(...names) {
    const own = names.flatMap((name) => [`services.openssh.settings.${name}`, `services.openssh.${name}`]);
    return [...own, "services.openssh.extraConfig"].join(" ");
}

;// CONCATENATED MODULE: ./.build/plan/risks/options.js
// The options that risks of more than one kind point at.
function scriptOptions(names) {
    return [...names.map((name) => `boot.initrd.${name}`), "boot.initrd.systemd.services"].join(" ");
}
const mountOptions = "fileSystems.* disko.devices";
const keyOptions = "users.users.*.openssh users.extraUsers.*.openssh users.users.*";
const groupOptions = "users.users.*.extraGroups users.groups.*.members users.users.*.group";
const passwordOptions = [
    "hashedPassword",
    "hashedPasswordFile",
    "password",
    "passwordFile",
    "initialPassword",
    "initialHashedPassword",
]
    .map((name) => `users.users.*.${name}`)
    .join(" ");
const sudoOptions = "security.sudo security.sudo-rs security.doas security.run0";
const portOptions = "networking.firewall.allowedTCPPorts networking.firewall.allowedUDPPorts networking.firewall.interfaces " +
    "networking.firewall.allowedTCPPortRanges networking.firewall.allowedUDPPortRanges services.*.openFirewall programs.*.openFirewall";

;// CONCATENATED MODULE: ./.build/plan/risks/access.js
// Someone can get in, or do more.








const risk = drafter("access");
function accessRisks(change) {
    return [
        ...(change.isKnown("ssh") ? sshRisks(change) : []),
        ...change.of("users").flatMap((user) => userRisks(user, change)),
        ...sudoRisks(change),
        ...[...change.added("doors"), ...change.added("shares"), ...change.added("trust")].flatMap((item) => itemRisks(item, change)),
        ...secretRisks(change),
        ...serviceRisks(change),
    ];
}
function sshRisks({ before, after }) {
    const [was, is] = [new Sshd(before), new Sshd(after)];
    const isTurnedOn = is.value("enabled") === "yes" && was.value("enabled") !== "yes";
    if (!is.isOn)
        return [];
    const takesPasswords = (sshd, match) => sshd.isOn && sshd.value("passwordauthentication", match) === "yes";
    const rootWay = (sshd, match) => sshd.isOn
        ? ["no", "forced-commands-only", "prohibit-password", "yes"].indexOf(sshd.value("permitrootlogin", match))
        : 2;
    const inBlock = (match) => {
        const where = match && ` (Match ${(0,machines/* shown */.SP)(match)})`;
        // What a block only takes over from outside is told once.
        const isOwn = (name) => !match || is.value(name, match) !== is.value(name) || was.value(name, match) !== was.value(name);
        const turnsOn = (name) => isOwn(name) && is.value(name, match) === "yes" && was.value(name, match) !== "yes";
        const how = rootWay(is, match) < 3
            ? " with a key"
            : takesPasswords(is, match)
                ? " with a password"
                : ", also with a password once passwords are taken";
        const isRootFreer = isOwn("permitrootlogin") && rootWay(is, match) > rootWay(was, match);
        return [
            ...risk(isRootFreer, `root may log in over SSH${how}${where}`, sshOptions("PermitRootLogin"), "PermitRootLogin"),
            ...risk(turnsOn("passwordauthentication"), `SSH takes passwords, which can be guessed${where}`, sshOptions("PasswordAuthentication"), "PasswordAuthentication"),
            ...risk(turnsOn("kbdinteractiveauthentication") && !turnsOn("passwordauthentication"), `SSH takes what PAM asks for in place of a key${where}`, sshOptions("KbdInteractiveAuthentication", "ChallengeResponseAuthentication"), "KbdInteractiveAuthentication"),
            ...risk(turnsOn("permitemptypasswords"), `an account with no password may log in over SSH${where}`, sshOptions("PermitEmptyPasswords"), "PermitEmptyPasswords"),
        ];
    };
    const people = Object.entries(tableOf(after, "users")).flatMap(([name, user]) => user.isPerson && name in tableOf(before, "users") ? name : []);
    const admitted = people.filter((name) => is.admits(name) && !was.admits(name));
    const isWidened = (list) => was.texts(list).length > 0 && (is.texts(list).length === 0 || onlyIn(is.texts(list), was.texts(list)).length > 0);
    const lists = sshOptions("AllowUsers", "AllowGroups", "DenyUsers", "DenyGroups");
    const sources = ["AuthorizedKeysFile", "AuthorizedKeysCommand", "TrustedUserCAKeys"].filter((name) => onlyIn(is.texts(name.toLowerCase()), [...was.texts(name.toLowerCase()), "none"]).length > 0);
    const factors = (sshd) => Math.min(...[...sshd.words("authenticationmethods").map((way) => way.split(",").length), 9]) % 9;
    return [
        ...risk(isTurnedOn, `people can log in over SSH${takesPasswords(is, "") ? ", also with a password" : ""}`, "services.openssh.enable services.sshd.enable"),
        ...[...new Set([...is.matches, ...was.matches])].flatMap(inBlock),
        ...(was.isOn
            ? [
                ...risk(admitted.length > 0 || isWidened("allowusers") || isWidened("allowgroups"), `${(0,wording/* listed */.KE)(admitted) || "more users"} may now log in over SSH`, lists, ...admitted),
                ...risk(sources.length > 0, `SSH trusts keys from one more place (${(0,wording/* listed */.KE)(sources)})`, sshOptions(...sources, "authorizedKeysFiles", "authorizedKeysInHomedir"), ...sources),
                ...risk(factors(was) > Math.max(factors(is), 1), "SSH asks for fewer proofs at a login", sshOptions("AuthenticationMethods"), "AuthenticationMethods"),
            ]
            : []),
    ];
}
function userRisks({ key: name, before: was, after: is }, change) {
    if (!is || is.isDeleted)
        return [];
    const keys = onlyIn(is.keys, was?.keys);
    const comments = keys.map((key) => is.keyComments[is.keys.indexOf(key)]);
    const isFreed = is.keys.some((key, at) => !is.keyOptions[at] && !!was?.keyOptions[was.keys.indexOf(key)]);
    const groups = onlyIn(is.groups, was?.groups).filter((group) => powerfulGroups(change.after).has(group));
    const when = was && !appliesPassword(change, is) ? ", wherever the account is made anew" : "";
    const isGiven = is.password !== "none" && is.password !== "empty" && (is.canLogIn || name === "root");
    const isPlain = is.password === "plain" && was?.password !== "plain";
    const which = keys.length === 1 ? ` (${describeKey(is, keys[0] ?? "")})` : "";
    return [
        ...risk(keys.length > 0, `${keys.length > 1 ? `${keys.length} new SSH keys` : "a new SSH key"} can log in as ${name}${which}`, keyOptions, name, ...comments),
        ...risk(isFreed, `an SSH key of ${name} is no longer restricted`, keyOptions, name),
        ...risk(groups.length > 0, `${name} can act as root through the group ${(0,wording/* listed */.KE)(groups)}`, groupOptions, name, ...groups),
        ...risk(name !== "root" && is.uid === 0 && was?.uid !== 0, `${name} has uid 0, and so is root`, "users.users.*.uid", name),
        ...risk(is.password === "empty" && was?.password !== "empty", `${name} can log in with no password${when}`, passwordOptions, name),
        ...risk(isGiven && isPlain, `${name} gets a password that every user can read in the store`, passwordOptions, name),
        ...risk(isGiven && !isPlain && (was?.password ?? "none") === "none", `${name} can log in with a password${when}`, passwordOptions, name),
        ...risk(was && !was.canLogIn && is.canLogIn && (is.keys.length > 0 || is.isPerson || isAdmin(change.after, name)), `${name} gets a shell`, "users.users.*.shell users.users.*.isNormalUser users.users.*.useDefaultShell", name),
    ];
}
function sudoRisks(change) {
    // Every new machine lets wheel use sudo.
    const old = change.before
        ? entriesOf(change.before, "sudo")
        : [{ who: "%wheel", needsPassword: true, isForAll: true, commands: "ALL" }];
    const fresh = change.added("sudo").filter((rule) => {
        const names = sudoNames(rule.who, tableOf(change.before, "users")[rule.who]);
        const covers = (other) => names.includes(other.who) &&
            (other.isForAll || other.commands === rule.commands) &&
            (rule.needsPassword || !other.needsPassword);
        return !old.some(covers);
    });
    return [...Map.groupBy(fresh, ({ who, needsPassword }) => `${who} ${needsPassword}`).values()].flatMap((rules) => {
        const [{ who = "", needsPassword = true } = {}] = rules;
        const whom = who === "ALL" ? "every user" : who.replace(/^%/, "everyone in ");
        const what = rules.some(({ isForAll }) => isForAll)
            ? "anything"
            : rules.length === 1
                ? (0,machines/* shown */.SP)(rules[0]?.commands, "a command")
                : (0,wording/* count */.U9)(rules.length, "command");
        const words = needsPassword ? [] : ["NOPASSWD", "wheelNeedsPassword", "noPass"];
        return risk(true, `${whom} may run ${what} through sudo${needsPassword ? "" : " with no password"}`, sudoOptions, who.replace("%", ""), ...words);
    });
}
const nixOptions = (name, old) => `nix.settings.${name} nix.settings.extra-${name} nix.${old} nix.extraOptions`;
const databaseRules = "services.postgresql.authentication";
/** By the item's type: the sentence, and the options. */
const items = {
    "console-login": (user) => [
        `anyone at the console is logged in as ${user}`,
        "services.getty.autologinUser services.mingetty.autologinUser",
    ],
    "desktop-login": (user) => [
        `anyone at the screen is logged in as ${user}`,
        "services.displayManager.autoLogin services.xserver.displayManager.autoLogin",
    ],
    "emergency-shell": () => [
        "anyone at the console gets a root shell if the boot fails",
        "boot.initrd.systemd.emergencyAccess",
    ],
    "initrd-key": () => ["a new SSH key can log in as root during the boot", "boot.initrd.network.ssh"],
    "agent-sudo": () => [
        "a forwarded SSH agent stands in for a password",
        "security.pam.sshAgentAuth security.pam.rssh security.pam.enableSSHAgentAuth",
    ],
    "tailscale-ssh": () => [
        "whoever the tailnet's rules allow can log in, with no key",
        "services.tailscale.extraUpFlags services.tailscale.extraSetFlags",
    ],
    setuid: (name) => [`${name} runs with more rights than the user who starts it`, "security.wrappers"],
    polkit: () => ["a rule of polkit allows actions with no password", "security.polkit.extraConfig"],
    peer: (name) => [
        `a new peer can join the WireGuard network ${name}`,
        "networking.wireguard.interfaces.*.peers networking.wg-quick.interfaces.*.peers systemd.network.netdevs.*.wireguardPeers",
    ],
    "database-trust": (_, rule) => [`PostgreSQL lets other machines in with no password (${rule})`, databaseRules],
    "database-local": (_, rule) => [`PostgreSQL lets any local user in with no password (${rule})`, databaseRules],
    "database-remote": (_, rule) => [`PostgreSQL lets more machines log in (${rule})`, databaseRules],
    "database-superuser": (user) => [`${user} is a superuser of PostgreSQL`, "services.postgresql.ensureUsers"],
    "nix-user": (user) => [
        `Nix trusts ${user === "*" ? "every user" : user}, which is as good as root`,
        nixOptions("trusted-users", "trustedUsers"),
    ],
    "nix-cache": (_, url) => [
        `Nix takes packages from ${url}`,
        `${nixOptions("substituters", "binaryCaches")} nix.settings.trusted-substituters`,
    ],
    "nix-key": (_, key) => [
        `Nix runs whatever ${key.replace(/:.*/, "")} has signed`,
        nixOptions("trusted-public-keys", "binaryCachePublicKeys"),
    ],
    "nix-unsigned": () => [
        "Nix takes packages that nobody has signed",
        nixOptions("require-sigs", "requireSignedBinaryCaches"),
    ],
    "nix-flake-config": () => [
        "any flake may change Nix's settings unasked",
        "nix.settings.accept-flake-config nix.extraOptions",
    ],
    authority: () => ["one more authority can vouch for any TLS server", "security.pki"],
};
function itemRisks({ type, subject, detail }, { before, outer }) {
    const [message, options] = items[type]?.(subject, (0,machines/* shown */.SP)(detail)) ?? [];
    // A new database holds nothing yet, and Nix's own cache is trusted from the start.
    const isNewDatabase = /^database-(?:local|superuser)$/.test(type) && !("services.postgresql" in tableOf(before, "services"));
    const isDefault = /^(?:https:\/\/)?cache\.nixos\.org(?:$|-1:)/.test(detail) || (outer && !before && type.startsWith("nix-"));
    return message && options && !isNewDatabase && !isDefault
        ? risk(true, message, options, subject, detail, ...detail.split(/[ :]/).filter((part) => part.length > 5))
        : [];
}
function secretRisks(change) {
    const mayRead = (mode, digit) => (Number(mode?.at(digit) ?? 0) & 4) !== 0;
    return change
        .of("secrets")
        .flatMap(({ key, before: was, after: is }) => [
        ...risk(mayRead(is?.mode, -1) && !mayRead(was?.mode, -1), `every user can read the secret ${key}`, `${is?.option}.*.mode`, key),
        ...risk(was && is?.group === "users" && mayRead(is.mode, -2) && !(was.group === "users" && mayRead(was.mode, -2)), `everyone in users can read the secret ${key}`, `${is?.option}.*.mode ${is?.option}.*.group`, key),
    ]);
}
function serviceRisks(change) {
    return change.altered("services").flatMap(({ key, before: was, after: is }) => {
        const name = key.replace(/^services\./, "");
        const lost = onlyIn(is.guardedBy, was.guardedBy).length > 0 ? [] : onlyIn(was.guardedBy, is.guardedBy);
        return was.isChosen && is.isChosen
            ? [
                ...onlyIn(is.openBy, was.openBy).flatMap((setting) => risk(true, `${name} lets strangers in (${setting})`, `${key}.${setting}`)),
                ...lost.flatMap((setting) => risk(true, `${name} may no longer ask who connects (${setting})`, `${key}.${setting}`)),
            ]
            : [];
    });
}

;// CONCATENATED MODULE: ./.build/plan/risks/boot.js
// It may not boot, or the switch will refuse.







const boot_risk = drafter("boot");
function bootRisks(change) {
    return [
        ...change.altered("bootLoader").flatMap(({ before: was, after: is }) => {
            const [old, now] = [describeLoader(was), describeLoader(is)];
            const isOtherWay = was.efiFolder !== is.efiFolder || was.isRemovable !== is.isRemovable;
            const options = "boot.loader.efi.efiSysMountPoint boot.loader.grub.efiSupport boot.loader.grub.efiInstallAsRemovable";
            return old === now
                ? boot_risk(isOtherWay, "the boot loader is installed elsewhere, where the firmware may not look", options)
                : boot_risk(true, `the next boot depends on another boot loader: ${now}, and not ${old}`, "boot.loader.*.enable boot.loader.grub.device boot.loader.grub.devices boot.lanzaboote boot.loader");
        }),
        ...change.altered("kernel").flatMap(({ before, after }) => kernelRisks(before, after)),
        ...change
            .altered("inhibitors")
            .flatMap(({ key, before, after }) => boot_risk(true, `the switch refuses, and only a reboot applies this, because of ${key}`, "system.switch.inhibitors", key, ...key.split("-"), before.value, after.value)),
        ...change.of("mounts").flatMap(mountRisks),
        ...initrdRisks(change),
    ];
}
function kernelRisks(was, is) {
    const [old, now] = [was, is].map(({ version }) => /^\d+\.\d+/.exec(version)?.[0]);
    const parameters = [
        ...onlyIn(is.vitalParameters, was.vitalParameters),
        ...onlyIn(was.vitalParameters, is.vitalParameters),
    ];
    return [
        ...boot_risk(old !== now, `the next boot is the first with Linux ${now}, after ${old}`, "boot.kernelPackages", now, now?.replace(".", "_")),
        ...boot_risk(parameters.length > 0, `the kernel may not find its disks, network or screen (${(0,wording/* listed */.KE)(parameters.map((each) => (0,machines/* shown */.SP)(each)))})`, "boot.kernelParams", ...parameters),
    ];
}
function mountRisks({ key: place, before: was, after: is }) {
    const isVital = (was?.isForBoot && was.type !== "tmpfs") || /^\/(?:boot|efi)\b/.test(place);
    const tell = (holds, message, setting = "device") => boot_risk(holds, message, `fileSystems.*.${setting} ${mountOptions}`, place, was?.device, is?.device);
    if (!is)
        return tell(isVital && was?.isDisk, `the boot needs ${place}, which is no longer mounted`);
    const isAwaited = is.isDisk && !is.isOptional;
    if (!was)
        return tell(isAwaited, `the boot stops if ${(0,machines/* shown */.SP)(is.device, "the device")} is not there for ${place}`);
    const isMoved = was.device !== is.device || was.type !== is.type || was.part !== is.part;
    return [
        ...tell(isMoved && isVital, `the boot stops unless ${place} is found on ${(0,machines/* shown */.SP)(is.device, "its device")} as ${is.type}`, was.device === is.device ? "fsType" : "device"),
        ...tell(isAwaited && was.isOptional, `the boot now stops if ${place} cannot be mounted`, "options"),
        ...tell(was.isForBoot !== is.isForBoot && !is.options.includes("bind"), `${place} is ${is.isForBoot ? "now needed" : "no longer there"} early in the boot`, "neededForBoot"),
    ];
}
const moduleOptions = "boot.initrd.availableKernelModules boot.initrd.kernelModules boot.initrd.includeDefaultModules";
const luksOptions = "boot.initrd.luks.devices disko.devices";
/** By the item's type: the sentence for one that goes, and the options. */
const losses = {
    module: (names) => [`the initrd can no longer load ${names}, and may not find the disk`, moduleOptions],
    "file-system": (names) => [
        `the initrd can no longer mount ${names}`,
        "boot.initrd.supportedFilesystems boot.supportedFilesystems fileSystems.*.fsType",
    ],
    luks: (names) => [`the initrd no longer unlocks ${names} where it did`, luksOptions],
    "luks-key": (names) => [`the initrd no longer has the key with which it unlocked ${names}`, luksOptions],
    program: (names) => [`the first stage of the boot is no longer run by ${names}`, "boot.initrd.systemd.enable"],
    raid: () => ["the initrd no longer puts RAID arrays together", "boot.swraid"],
    lvm: () => ["the initrd no longer finds LVM volumes", "boot.initrd.services.lvm services.lvm"],
    firmware: () => ["drivers lose their firmware", "hardware.enableRedistributableFirmware hardware.enableAllFirmware"],
    ssh: (port) => [
        `the disk can no longer be unlocked over SSH on port ${port}`,
        "boot.initrd.network boot.initrd.systemd.network",
    ],
    zfs: (names) => [`ZFS finds or unlocks its pools in another way (${names})`, "boot.zfs"],
    "host-id": () => ["ZFS may refuse pools that it imported under the old host id", "networking.hostId"],
};
function initrdRisks(change) {
    const [gone, come] = [change.removed("initrd"), change.added("initrd")];
    const [was, is] = [entriesOf(change.before, "initrd"), entriesOf(change.after, "initrd")];
    const namesOf = (items, type) => items.flatMap((item) => (item.type === type ? item.subject : []));
    // These bring modules of their own, whose loss says nothing more.
    const isRebuilt = gone.some(({ type }) => /^(?:program|luks|raid|lvm)$/.test(type));
    const lost = [...Map.groupBy(gone, ({ type }) => type)].flatMap(([type, items]) => {
        const [message, options] = losses[type]?.((0,wording/* firstOf */.Ku)(items.map(({ subject }) => subject), 4)) ?? [];
        const isEcho = (isRebuilt && /^(?:module|file-system)$/.test(type)) ||
            (/^(?:host-id|zfs)$/.test(type) && namesOf(is, type).length === 0);
        const words = [...items, ...come].flatMap((item) => (item.type === type ? [item.subject, item.detail] : []));
        return message && options && !isEcho ? boot_risk(true, message, options, ...words) : [];
    });
    const volumes = onlyIn(namesOf(come, "luks"), namesOf(was, "luks"));
    const blocked = namesOf(come, "blocked-module").filter((name) => namesOf(is, "module").includes(name));
    const scripts = [...namesOf(come, "script"), ...namesOf(come, "wipe")];
    const pools = namesOf(come, "pool");
    return [
        ...lost,
        ...boot_risk(scripts.length > 0, `the boot depends on commands that have never run (${(0,wording/* listed */.KE)(scripts)})`, scriptOptions(scripts), ...scripts),
        ...boot_risk(volumes.length > 0, `the boot waits until ${(0,wording/* listed */.KE)(volumes)} is unlocked`, luksOptions, ...volumes),
        ...boot_risk(blocked.length > 0, `the initrd has ${(0,wording/* listed */.KE)(blocked)}, and may no longer load it`, "boot.blacklistedKernelModules", ...blocked),
        ...boot_risk(pools.length > 0, `the boot waits for the ZFS pool ${(0,wording/* listed */.KE)(pools)}`, "boot.zfs.extraPools", ...pools),
    ];
}

;// CONCATENATED MODULE: ./.build/plan/risks/data/folders.js
// Which folders hold data.

/** What lies here is made again. */
const passing = /^\/(?:tmp|run|dev|proc|sys|var\/(?:tmp|cache|log|run))(?:\/|$)|\/\.?caches?(?:\/|$)/i;
const isBelow = (path, folder) => `${path}/`.startsWith(folder.replace(/\/?$/, "/"));
/** The folders in which a machine is known to keep something. */
function keptFolders(machine) {
    return [
        ...entriesOf(machine, "services").flatMap(({ stores }) => stores),
        ...entriesOf(machine, "units").flatMap(({ stateFolders }) => stateFolders.map((folder) => `/var/lib/${folder}`)),
        ...entriesOf(machine, "users").flatMap(({ isPerson, home }) => (isPerson ? home : [])),
        ...entriesOf(machine, "ociContainers").flatMap(({ volumes }) => volumes),
    ];
}

;// CONCATENATED MODULE: ./.build/plan/risks/data/keeps.js
// Backups and persisted paths keep less, or a rule deletes more.






const keeps_risk = drafter("data");
const disposable = /te?mp|cache|log|download|trash|node_modules/i;
function keepRisks(change) {
    return [
        ...change.removed("keeps").flatMap((item) => droppedKeepRisks(item, change)),
        ...change.added("keeps").flatMap((item) => newKeepRisks(item, change)),
        ...backupTimerRisks(change),
        ...retentionRisks(change),
    ];
}
const backups = (...names) => ["services.restic.backups.*", "services.borgbackup.jobs.*"]
    .flatMap((job) => names.map((name) => `${job}.${name}`))
    .join(" ");
function droppedKeepRisks({ type, subject, detail }, change) {
    const now = entriesOf(change.after, "keeps").filter((item) => item.type === type);
    const [name, value] = [(0,machines/* shown */.SP)(subject), (0,machines/* shown */.SP)(detail)];
    const tell = (holds, message, options) => keeps_risk(holds, message, options, subject, detail, (type === "persisted" ? subject : detail).split("/").at(-1));
    const isJobKept = entriesOf(change.after, "keeps").some((item) => item.type.startsWith("backup") && item.subject === subject);
    switch (type) {
        case "persisted": {
            const isCovered = now.some((item) => item.detail === detail && isBelow(subject, item.subject));
            const isMoved = now.some((item) => item.subject === subject);
            const message = isMoved
                ? `${name} starts empty, and its data stays in ${value}`
                : `${name} is no longer kept across a reboot`;
            return tell(!isCovered && !passing.test(subject), message, "environment.persistence preservation");
        }
        case "backup-path": {
            const isCovered = now.some((item) => (isJobKept ? item.subject === subject : true) && (item.detail === "/" || isBelow(detail, item.detail)));
            const options = `${backups("paths")} services.postgresqlBackup services.mysqlBackup services.sanoid`;
            return tell(!isCovered && !passing.test(detail), `the backup ${name} no longer takes ${detail === "/" ? "everything" : value}`, options);
        }
        case "backup-target":
            return tell(isJobKept, `the backup ${name} starts anew elsewhere, and its history stays in ${value}`, backups("repository", "repo"));
        case "container-mount":
            return tell(`container@${subject}.service` in tableOf(change.after, "units"), `the container ${name} leaves its data in ${value} behind`, "containers.*.bindMounts");
        default:
            return [];
    }
}
function newKeepRisks({ type, subject, detail }, change) {
    const old = entriesOf(change.before, "keeps").filter((item) => item.subject === subject && item.type.startsWith("backup"));
    const kept = keptFolders(change.before);
    // What is withheld may be anything.
    const holdsData = (path) => (0,machines/* isWithheld */.Ys)(path) || (!passing.test(path) && kept.some((folder) => isBelow(folder, path.replace(/\/\*+$/, ""))));
    const tell = (holds, message, options) => keeps_risk(holds, message, options, subject, detail);
    switch (type) {
        case "backup-exclusion":
            return tell(old.length > 0 &&
                (detail.startsWith("/") || (0,machines/* isWithheld */.Ys)(detail)) &&
                !passing.test(detail) &&
                !disposable.test(detail), `the backup ${(0,machines/* shown */.SP)(subject)} leaves out ${(0,machines/* shown */.SP)(detail, "more")}`, backups("exclude"));
        case "cleaned":
            return tell(holdsData(detail) ||
                (!passing.test(detail) && kept.some((folder) => isBelow(detail, folder)) && !disposable.test(detail)), `files in ${(0,machines/* shown */.SP)(detail)} are deleted by a rule of tmpfiles`, "systemd.tmpfiles");
        case "ephemeral":
            return tell(`container@${subject}.service` in tableOf(change.before, "units"), `the container ${(0,machines/* shown */.SP)(subject)} starts empty each time`, "containers.*.ephemeral");
        default:
            return [];
    }
}
/** Backups of any tool are run by a timer that says so in its name. */
function backupTimerRisks(change) {
    const isBackup = (name) => /(?:backup|snapshot|restic|borg|btrbk|syncoid|sanoid|snapper-timeline|dump).*\.timer$/i.test(name);
    const runs = (side) => change
        .of("units")
        .flatMap((unit) => isBackup(unit.key) && unit[side]?.wantedBy.length && !unit[side].isMasked
        ? unit.key.replace(/\.timer$/, "")
        : []);
    const [gone, come] = [onlyIn(runs("before"), runs("after")), onlyIn(runs("after"), runs("before"))];
    const isTold = change.removed("keeps").some(({ type }) => type === "backup-path");
    const stopped = come.length >= gone.length || isTold ? [] : gone;
    const options = `${backups("timerConfig", "startAt")} systemd.timers`;
    return [
        ...keeps_risk(stopped.length > 0, `${(0,wording/* firstOf */.Ku)(stopped, 3)} no longer runs, so no new backups are made`, options, ...stopped.flatMap((name) => [name, ...name.split("-")])),
    ];
}
function retentionRisks(change) {
    const rulesOf = (machine, job) => {
        const rules = entriesOf(machine, "keeps").filter(({ type, subject }) => type === "backup-retention" && subject === job);
        const found = rules
            .map(({ detail }) => detail)
            .join(" ")
            .matchAll(/--keep-([\w-]+)[ =](-?\d+)/g);
        return new Map([...found].map(([, period = "", amount]) => [period, Number(amount) < 0 ? Infinity : Number(amount)]));
    };
    const changed = change.of("keeps").flatMap(({ before, after }) => before ?? after ?? []);
    const jobs = new Set(changed.flatMap(({ type, subject }) => (type === "backup-retention" ? subject : [])));
    return [...jobs].flatMap((job) => {
        const [was, is] = [rulesOf(change.before, job), rulesOf(change.after, job)];
        const isOld = entriesOf(change.before, "keeps").some(({ subject }) => subject === job);
        const keepsLess = is.size > 0 && (was.size === 0 || [...was].some(([period, amount]) => (is.get(period) ?? 0) < amount));
        const isHidden = change
            .added("keeps")
            .some(({ type, subject, detail }) => type === "backup-retention" && subject === job && (0,machines/* isWithheld */.Ys)(detail));
        return keeps_risk(isOld && (keepsLess || isHidden), `the backup ${(0,machines/* shown */.SP)(job)} deletes snapshots that it has kept so far`, backups("pruneOpts", "prune"), job);
    });
}

;// CONCATENATED MODULE: ./.build/plan/risks/data/mounts.js




const mounts_risk = drafter("data");
function mounts_mountRisks({ key: place, before: was, after: is }, machine) {
    if (passing.test(place) || /^\/(?:boot|efi)\b/.test(place))
        return [];
    const tell = (holds, message, setting) => mounts_risk(holds, message, `fileSystems.*.${setting} ${mountOptions}`, place, was?.device, is?.device);
    if (!is)
        return tell(was?.type !== "tmpfs", `what is on ${place} can no longer be reached, and new files go to the disk below`, "device");
    const formats = tell(is.isFormatted && !was?.isFormatted, `${place} is formatted if no file system is found on it`, "autoFormat");
    // impermanence brings a folder back from the place where it keeps it.
    const hides = !is.options.includes("bind") &&
        keptFolders(machine).some((folder) => (0,machines/* isWithheld */.Ys)(folder) ? /^\/(?:home|var)\b/.test(place) : isBelow(folder, place));
    if (!was)
        return [...formats, ...tell(hides, `a new mount hides what is in ${place} today`, "device")];
    const isMoved = was.device !== is.device || (was.type !== is.type && was.type !== "auto" && is.type !== "auto");
    const source = is.type === "tmpfs"
        ? "memory, and is empty after each boot"
        : `${(0,machines/* shown */.SP)(is.device, "another device")} as ${is.type}, and no longer from ${(0,machines/* shown */.SP)(was.device, "the old one")} as ${was.type}`;
    return [
        ...formats,
        ...tell(isMoved, `${place} comes from ${source}`, was.device === is.device ? "fsType" : "device"),
        ...tell(!isMoved && was.part !== is.part, `${place} shows another part of its disk (${(0,machines/* shown */.SP)(is.part) || "the top"})`, "options"),
        ...tell(is.isReadOnly && !was.isReadOnly, `nothing can be written to ${place} any more`, "options"),
    ];
}

;// CONCATENATED MODULE: ./.build/plan/risks/data/services.js
// A service looks for its data elsewhere, cannot read it, or keeps less of it.





const services_risk = drafter("data");
function services_serviceRisks(change) {
    const stores = change.altered("services").flatMap(({ key, before, after }) => storeRisks(key, before, after));
    return [
        ...stores,
        ...change.altered("services").flatMap(({ key, before, after }) => shorterMemoryRisks(key, before, after)),
        ...stateFolderRisks(change, stores),
    ];
}
function packageOf({ package: path }) {
    const { name, version } = (0,graph_versions/* splitName */.W0)(path?.replace(/^.*\/\w{32}-|\.drv$/g, "") ?? "");
    return { name: name.replace(/-(?:and|with)-.*|-server$/, ""), version };
}
function storeRisks(key, was, is) {
    if (!was.isChosen || !is.isChosen)
        return [];
    const [old, now] = [packageOf(was), packageOf(is)];
    const name = key.replace(/^\w+\./, "");
    const who = old.version && now.version && old.version !== now.version ? `${name} ${old.version} \u2192 ${now.version}` : name;
    const moves = [...new Set(was.storeNames)].flatMap((setting) => {
        const [from = [], to = []] = [was, is].map(({ storeNames, stores }) => stores.filter((_, at) => storeNames[at] === setting));
        const [[left], [fresh]] = [onlyIn(from, to), onlyIn(to, from)];
        return left && fresh && !is.stores.includes(left) ? { setting, left, fresh } : [];
    });
    const [move] = moves.sort((a, b) => a.left.length - b.left.length);
    if (move) {
        const options = [...moves.map(({ setting }) => setting), "package"].map((setting) => `${key}.${setting}`);
        const message = `${who} starts empty in ${(0,machines/* shown */.SP)(move.fresh, "a new place")}, and its data stays in ${(0,machines/* shown */.SP)(move.left, "the old one")}`;
        return services_risk(true, message, [...options, "system.stateVersion"].join(" "), move.fresh, move.left);
    }
    const series = (version) => version.split(".").slice(0, 2).join(".");
    if (is.stores.length === 0 || !old.version || !now.version)
        return [];
    const isOlder = old.name === now.name && (0,graph_versions/* compareVersions */.Zy)(series(now.version), series(old.version)) < 0;
    const isOtherProgram = old.name !== now.name && !old.name?.startsWith(now.name ?? "") && !now.name?.startsWith(old.name ?? "");
    return services_risk(isOlder || isOtherProgram, `${now.name} ${now.version} may not read the data that ${old.name} ${old.version} wrote`, `${key}.package`, name);
}
function shorterMemoryRisks(key, was, is) {
    return is.retentionNames.flatMap((setting, at) => {
        const [old = 0, now = 0] = [was.retentions[was.retentionNames.indexOf(setting)], is.retentions[at]];
        return services_risk(now > 0 && now < old, `${key.replace(/^\w+\./, "")} deletes old data that it has kept so far (${setting})`, `${key}.${setting}`);
    });
}
function stateFolderRisks(change, told) {
    return change.altered("units").flatMap(({ key, before, after }) => {
        const [[left], [fresh]] = [
            onlyIn(before.stateFolders, after.stateFolders),
            onlyIn(after.stateFolders, before.stateFolders),
        ];
        const isTold = told.some(({ words }) => words.some((word) => word.includes(`/${left}`)));
        const unit = key.replace(/\.service$/, "");
        const isKept = after.stateFolders.some((folder) => isBelow(folder, left ?? "") && before.stateFolders.includes(folder));
        const message = `${unit} starts with an empty state folder ${(0,machines/* shown */.SP)(fresh, "")}, and its data stays in ${(0,machines/* shown */.SP)(left, "the old one")}`;
        return services_risk(left && fresh && !isTold && !isKept, message, "systemd.services.*.serviceConfig.StateDirectory", unit, left, fresh);
    });
}

;// CONCATENATED MODULE: ./.build/plan/risks/data/data.js
// Data may be lost or left behind.










const data_risk = drafter("data");
function dataRisks(change) {
    const layout = change.removed("disks").map(({ subject }) => subject.replaceAll(".content", ""));
    const layoutWords = change
        .of("disks")
        .flatMap(({ before, after }) => [before, after].flatMap((item) => (item ? [item.subject.split(".").at(-1), item.detail] : [])));
    return [
        ...services_serviceRisks(change),
        ...change
            .altered("identity")
            .flatMap(({ before: { stateVersion: was }, after: { stateVersion: is } }) => data_risk(was && is && was !== is, `programs look for their data as of ${is}, though it was written as of ${was}`, "system.stateVersion home.stateVersion")),
        ...change.of("mounts").flatMap((mount) => mounts_mountRisks(mount, change.before)),
        ...data_risk(layout.length > 0, `the disks no longer match their layout, and applying it erases them (${(0,wording/* firstOf */.Ku)(layout, 2)})`, "disko.devices", ...layoutWords),
        ...keepRisks(change),
        ...change
            .added("initrd")
            .flatMap(({ type, subject }) => data_risk(type === "wipe", `each boot deletes or rolls back files (${subject})`, scriptOptions([subject]), subject)),
        ...change.altered("ociContainers").flatMap(({ key, before, after }) => {
            const volumes = onlyIn(before.volumes, after.volumes).filter((volume) => !passing.test(volume));
            const isOtherFormat = before.databaseVersion && after.databaseVersion && before.databaseVersion !== after.databaseVersion;
            const option = "virtualisation.oci-containers.containers.*";
            return [
                ...data_risk(volumes.length > 0, `the container ${key} leaves its data in ${(0,wording/* listed */.KE)(volumes.map((volume) => (0,machines/* shown */.SP)(volume)))} behind`, `${option}.volumes`, key, ...volumes),
                ...data_risk(isOtherFormat, `the container ${key} runs version ${after.databaseVersion} on a database that ${before.databaseVersion} wrote`, `${option}.image`, key),
            ];
        }),
        ...change
            .altered("users")
            .flatMap(({ key, before, after }) => data_risk(after.isPerson && before.home && after.home && before.home !== after.home, `${key} gets a new home, and the files stay in ${(0,machines/* shown */.SP)(before.home, "the old one")}`, "users.users.*.home", key)),
        ...change.added("swap").flatMap(({ type, detail }) => {
            const wasMounted = entriesOf(change.before, "mounts").some(({ device }) => device === detail);
            return data_risk(type === "encrypted" && wasMounted, `${(0,machines/* shown */.SP)(detail, "a disk")} is overwritten as swap`, "swapDevices", detail);
        }),
        ...change.of("homebrew").flatMap(({ before, after }) => {
            if (after?.cleanup !== "zap")
                return [];
            const casks = onlyIn(before?.casks, after.casks);
            return [
                ...data_risk(before?.cleanup !== "zap", "Homebrew deletes every cask that is not listed, with its data", "homebrew.onActivation.cleanup"),
                ...data_risk(casks.length > 0, `Homebrew deletes the data of ${(0,wording/* listed */.KE)(casks)}`, "homebrew.casks", ...casks),
            ];
        }),
    ];
}

;// CONCATENATED MODULE: ./.build/plan/risks/exposure.js
// More can be reached from the network.








const exposure_risk = drafter("exposure");
const switchOptions = "networking.firewall.enable networking.applicationFirewall system.defaults.alf";
function exposureRisks(change) {
    const [was, is] = [new Sshd(change.before), new Sshd(change.after)];
    const forwards = change.isKnown("ssh") && is.isOn && is.value("gatewayports") !== "no" && was.value("gatewayports") === "no";
    return [
        ...change.of("firewall").flatMap(({ before, after }) => (after ? firewallRisks(before, after) : [])),
        ...(change.before ? change.of("rules").flatMap((rules) => ruleRisks(rules, change)) : []),
        ...change.of("ociContainers").flatMap(containerRisks),
        ...change.of("sites").flatMap((site) => siteRisks(site, change)),
        ...change
            .added("shares")
            .flatMap(({ type, detail }) => [
            ...exposure_risk(type === "export", `NFS serves ${(0,machines/* shown */.SP)(detail, "one more export")}`, "services.nfs.server.exports", ...detail.split(" ")),
            ...exposure_risk(type === "docker-socket", `whoever reaches ${(0,machines/* shown */.SP)(detail, "Docker's port")} commands Docker, and so is root`, "virtualisation.docker", detail),
            ...exposure_risk(type === "tunnel", `${(0,machines/* shown */.SP)(detail, "one more site")} can be reached through Cloudflare's tunnel`, "services.cloudflared.tunnels", detail),
        ]),
        ...exposure_serviceRisks(change),
        ...exposure_risk(forwards, "ports that users forward over SSH can be reached by others", sshOptions("GatewayPorts"), "GatewayPorts"),
    ];
}
function firewallRisks(was, is) {
    if (!is.ports) {
        return [
            ...exposure_risk(is.isOn === false && was?.isOn !== false, "every program can be reached, as the firewall is off", switchOptions),
            ...exposure_risk(was?.blocksAll && is.blocksAll === false, "the firewall no longer blocks all incoming connections", switchOptions),
        ];
    }
    if (!is.isOn) {
        const isLost = !was || was.isOn || (was.hasOwnRules && !is.hasOwnRules);
        const message = is.hasOwnRules
            ? "rules of the host's own replace the firewall, and may let more in"
            : "every port can be reached, as the firewall is off";
        return exposure_risk(isLost, message, `${switchOptions} networking.nftables`);
    }
    if (was && !was.isOn && !was.hasOwnRules)
        return [];
    const ports = onlyIn(is.ports, was?.ports).filter((port) => !isOpen(port, was));
    const trusted = onlyIn(is.trusted, was?.trusted);
    return [
        ...ports.flatMap((port) => exposure_risk(true, `${port} can be reached`, `${portOptions} services.*.port services.*.ports`, ...port.split(/ on |[ -]/).slice(1))),
        ...trusted.flatMap((name) => exposure_risk(true, `every port can be reached on ${name}`, "networking.firewall.trustedInterfaces", name)),
    ];
}
function ruleRisks({ key, before, after }, change) {
    const [was, is] = [onlyEntry(change.before, "firewall"), onlyEntry(change.after, "firewall")];
    // Rules that come and go with the whole firewall are told with it.
    if (was?.isOn !== is?.isOn && !is?.hasOwnRules)
        return [];
    // NixOS writes the rules for a forward itself.
    const forwards = change
        .of("rules")
        .flatMap((rules) => (rules.key.endsWith("forwardPorts") && rules.key !== key && rules.after?.opening) || []);
    const isForward = (rule) => forwards.some((forward) => rule.includes(forward.replace(/.* to |:\d+$/g, "")));
    const opening = onlyIn(after?.opening, before?.opening).filter((rule) => !isForward(rule));
    const lifted = onlyIn(before?.closing, after?.closing);
    const quoted = (rules) => (0,wording/* firstOf */.Ku)(rules.map((rule) => (0,machines/* shown */.SP)(rule).replace(/(?<=.{100}).+/, "\u2026")), 1);
    const words = (rules) => rules.flatMap((rule) => rule.match(/[\d./]{2,}/g) ?? []);
    return opening.length > 0
        ? exposure_risk(true, `a packet rule lets more through (${quoted(opening)})`, `${key} services.*.openFirewall`, ...opening, ...words(opening))
        : exposure_risk(lifted.length > 0, `a packet rule no longer keeps anyone out (${quoted(lifted)})`, key, ...lifted, ...words(lifted));
}
function containerRisks({ key: name, before: was, after: is }) {
    const options = (...names) => names.map((each) => `virtualisation.oci-containers.containers.*.${each}`).join(" ");
    const [ports, powers] = [onlyIn(is?.ports, was?.ports), onlyIn(is?.powers, was?.powers)];
    const gains = powers.map((power) => (power === "privileged" ? "root's rights on the host" : power));
    return [
        ...exposure_risk(ports.length > 0, `the container ${name} publishes ${(0,wording/* listed */.KE)(ports)}, past the firewall`, options("ports", "extraOptions"), name, ...ports),
        ...exposure_risk(powers.length > 0, `the container ${name} gets ${(0,wording/* listed */.KE)(gains)}`, options("privileged", "extraOptions", "volumes", "capabilities", "networks"), name, ...powers.map((power) => power.replace("the host's ", "").replace(/^(?:network|processes)$/, "host"))),
    ];
}
function siteRisks({ key, before: was, after: is }, change) {
    if (!is?.isPublic)
        return [];
    const name = (0,machines/* shown */.SP)(key, "a site");
    const options = (...names) => names.map((each) => `${is.option}.*.${each}`).join(" ");
    const firewall = onlyEntry(change.after, "firewall");
    if (!was?.isPublic) {
        const isReached = !firewall?.isOn || isOpen("TCP 80", firewall) || isOpen("TCP 443", firewall);
        const isRenamed = change
            .removed("sites")
            .some((old) => old.isPublic && old.tls === is.tls && old.guards.length <= is.guards.length);
        return exposure_risk(isReached && !isRenamed, `${name} is served to everyone who reaches the host`, was ? options("listen", "listenAddresses") : `${is.option}.*`, key);
    }
    const isWeaker = ["none", "offered", "forced"].indexOf(is.tls) < ["none", "offered", "forced"].indexOf(was.tls);
    const guarded = (site, place) => site.guardedPlaces.filter((each) => each === place).length;
    const freed = [...new Set(was.guardedPlaces)].filter((place) => is.places.includes(place) && guarded(is, place) < guarded(was, place));
    const allowed = is.guards.length > 0 && was.guards.length > 0 ? onlyIn(is.allowed, was.allowed) : [];
    const guards = options("basicAuth", "basicAuthFile", "extraConfig", "locations");
    return [
        ...exposure_risk(isWeaker, `${name} is served without TLS`, options("forceSSL", "onlySSL", "addSSL", "enableACME", "hostName"), key),
        ...exposure_risk(freed.length > 0, `${name} no longer guards ${(0,wording/* listed */.KE)(freed.map((place) => (0,machines/* shown */.SP)(place)))}`, guards, key, "deny", "basicAuth", "basicAuthFile", "auth_request"),
        ...exposure_risk(freed.length === 0 && allowed.length > 0, `${name} lets more addresses in (${(0,wording/* firstOf */.Ku)(allowed.map((rule) => (0,machines/* shown */.SP)(rule)), 2)})`, guards, key, "allow"),
    ];
}
function exposure_serviceRisks(change) {
    const hasFirewall = onlyEntry(change.after, "firewall")?.isOn !== false;
    return change.of("services").flatMap(({ key, before: was, after: is }) => {
        // The firewall keeps a new service in. One that had been kept to loopback was so for a reason.
        if (!is?.isChosen || (!was?.isChosen && hasFirewall))
            return [];
        const name = key.replace(/^services\./, "");
        const [opened] = was?.publicBy.length ? [] : is.publicBy;
        const [plain] = is.encryptedBy.length > 0 ? [] : (was?.encryptedBy ?? []);
        return [
            ...exposure_risk(opened, `${name} listens on every address`, `${key}.${opened}`, "0.0.0.0"),
            ...exposure_risk(plain, `${name} no longer uses TLS (${plain})`, `${key}.${plain}`),
        ];
    });
}

;// CONCATENATED MODULE: ./.build/plan/risks/insecure.js
// A package that nixpkgs marks insecure is newly let in.



const insecure_risk = drafter("insecure");
const settings = ["permittedInsecurePackages", "allowInsecurePredicate", "allowInsecure"];
const options = settings.flatMap((name) => [`nixpkgs.config.${name}`, name]).join(" ");
function insecureRisks(change) {
    return change.of("insecure").flatMap(({ key: name, before: was, after: is }) => {
        if (!is || (was && (was.isInstalled || !is.isInstalled)))
            return [];
        const reasons = (0,wording/* firstOf */.Ku)([...new Set(is.reasons)].map((reason) => (0,machines/* shown */.SP)(reason).trim().replace(/\s+/g, " ").slice(0, 160)), 3);
        if (name === "*")
            return insecure_risk(true, "packages that nixpkgs marks insecure are let in by a rule", options);
        const message = is.reasons.length > 0
            ? `${name} is let in, though nixpkgs marks it insecure: ${reasons}`
            : `${name} is let in, though it is insecure`;
        return insecure_risk(true, message, was ? "environment.systemPackages home.packages" : options, name, name.replace(/-\d.*/, ""));
    });
}

;// CONCATENATED MODULE: ./.build/plan/risks/lockout.js
// The operator may lose the way in.










const lockout_risk = drafter("lockout");
function lockoutRisks(change) {
    const admins = change.isKnown("users")
        ? Object.keys(tableOf(change.before, "users")).filter((name) => isAdmin(change.before, name))
        : [];
    const [policy] = change.altered("accounts");
    return [
        ...(change.isKnown("ssh") ? lockout_sshRisks(change, admins) : []),
        ...lockout_firewallRisks(change),
        ...admins.flatMap((name) => adminRisks(name, change)),
        ...lockout_risk(policy?.before.isMutable && !policy.after.isMutable, "every password that was set by hand stops working", "users.mutableUsers"),
        ...change.removed("addresses").flatMap((item) => addressRisks(item, change)),
        ...change
            .added("addresses")
            .flatMap(({ type, subject }) => lockout_risk(type === "member" && !/^(?:ve|vb|tap|tun|veth|vnet)/.test(subject), `${subject} joins a bridge or a bond, and loses its own address`, "networking.bridges networking.bonds", subject)),
    ];
}
function lockout_sshRisks({ before, after }, admins) {
    const [was, is] = [new Sshd(before), new Sshd(after)];
    if (!was.isOn)
        return [];
    if (!is.isOn)
        return lockout_risk(true, "nobody can log in over SSH any more", "services.openssh.enable services.sshd.enable services.openssh");
    const startsSshd = (machine) => !startedUnits(machine).isDisjointFrom(new Set(["sshd.service", "sshd.socket"]));
    if (startsSshd(before) && after.facts.units?.state === "known" && !startsSshd(after))
        return lockout_risk(true, "nobody can log in over SSH after the next boot, as sshd does not start", "systemd.services.sshd systemd.sockets.sshd");
    const [oldUsers, users] = [tableOf(before, "users"), tableOf(after, "users")];
    const ports = onlyIn(was.words("port"), is.words("port"));
    const [oldAddresses, addresses] = [was, is].map((sshd) => sshd.texts("listenaddress").filter((address) => !/^(?:0\.0\.0\.0|\[?::\]?)(?::\d+)?$/.test(address)));
    const isNarrowed = addresses?.length && (oldAddresses?.length === 0 || onlyIn(oldAddresses, addresses).length > 0);
    const turnsOff = (name) => was.value(name) === "yes" && is.value(name) === "no";
    const hadWay = (name) => name !== "root" || !!oldUsers.root?.keys.length || !admins.some((other) => other !== "root");
    const refused = admins.filter((name) => name in users && hadWay(name) && was.admits(name) && !is.admits(name));
    const hasKey = admins.some((name) => is.admits(name) && users[name]?.keys.length);
    const hostKeys = onlyIn(was.texts("hostkey"), is.texts("hostkey"));
    const losesHostKey = hostKeys.length > 0 &&
        (hostKeys.length === was.texts("hostkey").length || hostKeys.some((key) => key.includes("ed25519")));
    const methods = is.words("authenticationmethods");
    const asksForMore = methods.length > 0 &&
        methods.every((way) => way.includes(",")) &&
        methods.join() !== was.words("authenticationmethods").join();
    const keyFiles = is.texts("authorizedkeysfile").length > 0
        ? onlyIn(was.texts("authorizedkeysfile"), is.texts("authorizedkeysfile"))
        : [];
    return [
        ...lockout_risk(ports.length > 0, `SSH moves from port ${(0,wording/* listed */.KE)(ports)} to ${(0,wording/* listed */.KE)(is.words("port"))}`, sshOptions("ports", "Port"), ...ports, ...is.words("port")),
        ...lockout_risk(isNarrowed, `SSH listens only on ${(0,wording/* listed */.KE)(addresses?.map((address) => (0,machines/* shown */.SP)(address)) ?? [])}`, sshOptions("listenAddresses", "ListenAddress")),
        ...lockout_risk(refused.length > 0, `${(0,wording/* listed */.KE)(refused)} can no longer log in over SSH`, sshOptions("PermitRootLogin", "AllowUsers", "AllowGroups", "DenyUsers", "DenyGroups")),
        ...lockout_risk(turnsOff("passwordauthentication") && !hasKey, "SSH takes no passwords, and the configuration gives no admin a key", sshOptions("PasswordAuthentication")),
        ...lockout_risk(turnsOff("pubkeyauthentication"), "SSH takes no keys any more", sshOptions("PubkeyAuthentication"), "PubkeyAuthentication"),
        ...lockout_risk(asksForMore, "a key alone no longer logs in over SSH", sshOptions("AuthenticationMethods"), "AuthenticationMethods"),
        ...lockout_risk(keyFiles.length > 0, `SSH no longer reads the keys in ${(0,wording/* listed */.KE)(keyFiles.map((file) => (0,machines/* shown */.SP)(file)))}`, sshOptions("authorizedKeysFiles", "authorizedKeysInHomedir")),
        ...lockout_risk(losesHostKey, "SSH shows another host key, which clients refuse", sshOptions("hostKeys")),
    ];
}
function lockout_firewallRisks(change) {
    const [was, is] = [onlyEntry(change.before, "firewall"), onlyEntry(change.after, "firewall")];
    const [oldSshd, sshd] = [new Sshd(change.before), new Sshd(change.after)];
    const ssh = oldSshd.isOn && sshd.isOn ? sshd.words("port") : [];
    const tunnels = entriesOf(change.after, "addresses").flatMap(({ type, detail }) => type === "tunnel-port" ? `UDP ${detail}` : []);
    const passes = (firewall, port) => !firewall.isOn || isOpen(port, firewall);
    /** Where a port may have been let in: on every interface, or on one. */
    const waysTo = (port) => {
        const places = [...(was?.trusted ?? []), ...(was?.ports ?? []).flatMap((each) => each.split(" on ")[1] ?? [])];
        return was && passes(was, port) ? [port] : [...new Set(places)].map((place) => `${port} on ${place}`);
    };
    const closed = (ports) => was?.ports && is?.ports ? ports.flatMap(waysTo).filter((way) => passes(was, way) && !passes(is, way)) : [];
    const options = `services.openssh.openFirewall ${portOptions} networking.firewall.trustedInterfaces networking.firewall.enable`;
    const tell = (ways, what) => lockout_risk(ways.length > 0, `the firewall closes ${(0,wording/* listed */.KE)(ways)}, which ${what} uses`, options, ...ways.flatMap((way) => way.split(" ").slice(1)));
    const accepted = entriesOf(change.after, "rules").flatMap(({ acceptedPorts }) => acceptedPorts);
    const isLetIn = (port) => accepted.includes(port) || (!!is?.isOn && isOpen(`TCP ${port}`, is));
    const byRules = change.of("rules").flatMap(({ key, before, after }) => {
        const isRefused = ssh.some((port) => after?.refusedPorts.includes(port) && !before?.refusedPorts.includes(port));
        const isDropped = ssh.some((port) => before?.acceptedPorts.includes(port) && !isLetIn(port) && (is?.isOn || is?.hasOwnRules));
        const isShut = ssh.length > 0 && after?.dropsAll && !before?.dropsAll && !ssh.some((port) => after.acceptedPorts.includes(port));
        return lockout_risk(isRefused || isDropped || isShut, "the packet rules may keep SSH out", key, ...ssh, "drop");
    });
    return [
        ...tell(closed(ssh.map((port) => `TCP ${port}`)), "SSH"),
        ...tell(closed(tunnels), "WireGuard"),
        ...byRules,
        ...lockout_risk(is?.blocksAll && !was?.blocksAll && sshd.value("enabled") === "yes", "the firewall blocks SSH", "networking.applicationFirewall"),
    ];
}
function adminRisks(name, change) {
    const { before, after } = change;
    const [was, is] = [tableOf(before, "users")[name], tableOf(after, "users")[name]];
    if (!was)
        return [];
    if (!is || is.isDeleted)
        return lockout_risk(is || after.platform !== "darwin" || was.keys.length > 0, `the admin ${name} can no longer log in`, "users.users.* users.extraUsers.*", name);
    const keys = onlyIn(was.keys, is.keys);
    const lost = is.keys.length === 0 && keys.length > 1
        ? "every SSH key"
        : `the SSH key ${(0,wording/* listed */.KE)(keys.map((key) => describeKey(was, key)))}`;
    const isRestricted = is.keys.some((key, at) => is.keyOptions[at] && was.keys.includes(key) && !was.keyOptions[was.keys.indexOf(key)]);
    const hadPassword = was.password !== "none" && was.password !== "empty";
    const isReplaced = hadPassword &&
        is.password !== "none" &&
        (was.password !== is.password || was.passwordSource !== is.passwordSource) &&
        appliesPassword(change, is);
    const losesGroup = was.groups.includes("wheel") && !is.groups.includes("wheel");
    const hasSudo = name !== "root" && change.isKnown("sudo") && maySudo(before, name);
    const lacksPassword = is.password === "none" && maySudo(before, name, true) && maySudo(after, name) && !maySudo(after, name, true);
    return [
        ...lockout_risk(keys.length > 0, `${name} loses ${lost}`, keyOptions, name, ...keys.map((key) => was.keyComments[was.keys.indexOf(key)])),
        ...lockout_risk(isRestricted, `an SSH key of ${name} is now restricted`, keyOptions, name),
        ...lockout_risk(losesGroup || (hasSudo && !maySudo(after, name)), `${name} can no longer become root`, losesGroup ? groupOptions : `${sudoOptions} ${groupOptions}`, name, "wheel"),
        ...lockout_risk(hasSudo && lacksPassword, `sudo asks ${name} for a password, and the configuration gives none`, sudoOptions, "wheelNeedsPassword"),
        ...lockout_risk(hadPassword && is.password === "none" && (!was.isInitialPassword || appliesPassword(change, is)), `${name} has no password ${appliesPassword(change, is) ? "any more" : "wherever the account is made anew"}`, passwordOptions, name),
        ...lockout_risk(isReplaced, `the password that ${name} has today may stop working`, passwordOptions, name),
        ...lockout_risk(was.canLogIn && !is.canLogIn, `${name} has no shell any more`, "users.users.*.shell users.users.*.isNormalUser", name),
        ...lockout_risk(is.expires && is.expires !== was.expires, `the account of ${name} expires on ${is.expires}`, "users.users.*.expires", name),
    ];
}
const networks = "networking.interfaces systemd.network.networks";
const tunnels = "networking.wireguard networking.wg-quick";
function addressRisks({ type, subject, detail }, change) {
    const fresh = change.added("addresses").filter((item) => item.type === type);
    const news = fresh.map((item) => item.detail || item.subject);
    const instead = news.length > 0 ? `, for ${(0,wording/* listed */.KE)([...new Set(news)].map((each) => (0,machines/* shown */.SP)(each)))}` : "";
    const words = [
        subject,
        ...[detail, ...news].flatMap((text) => text.split("/")),
        ...fresh.map((item) => item.subject),
    ];
    const tell = (message, options, holds = true) => lockout_risk(holds, message, options, ...words);
    const value = (0,machines/* shown */.SP)(detail);
    const now = entriesOf(change.after, "addresses");
    switch (type) {
        case "address": {
            const moved = fresh.find((item) => item.detail === detail);
            return tell(moved
                ? `the address ${value} moves from ${subject} to ${moved.subject}`
                : `the host gives up the address ${value}${instead}`, `${networks} ${tunnels}`);
        }
        case "gateway":
            return tell(`the host gives up the gateway ${value}${instead}`, "networking.defaultGateway networking.defaultGateway6 systemd.network.networks");
        case "dhcp": {
            const isTakenOver = now.some((item) => (item.type === "dhcp" && !item.subject) || (item.type === "manager" && item.subject === "NetworkManager"));
            return tell(`the host no longer asks DHCP for an address${subject && ` on ${subject}`}`, `networking.useDHCP networking.dhcpcd ${networks}`, !isTakenOver || !subject);
        }
        case "ipv6":
            return tell("the host can no longer be reached over IPv6", "networking.enableIPv6");
        case "mac":
            return tell(`${subject} gets another MAC address, and so perhaps another lease`, networks);
        case "manager":
            return tell(`the host leaves the networks that ${subject} joins`, "networking.networkmanager networking.wireless services.tailscale services.zerotierone");
        case "backend":
            return tell(`the network is set up anew, by ${(0,wording/* listed */.KE)(news)}`, "networking.useNetworkd", news.length > 0);
        case "naming":
            return tell("the network's interfaces get other names at the next boot", "networking.usePredictableInterfaceNames", news.length > 0);
        case "tunnel-port":
            return tell(`the peers of ${subject} no longer find it on port ${value}`, tunnels);
        case "member":
            return tell(`${subject} leaves its bridge or bond`, "networking.bridges networking.bonds");
        default:
            return tell(`${subject} leaves VLAN ${value}`, "networking.vlans");
    }
}

;// CONCATENATED MODULE: ./.build/plan/risks/risks.js










/** A new machine has no data to lose, and nobody gets into a container by the way that they get into its host. */
function rulesFor({ before, after: { within } }) {
    if (!before)
        return within ? [accessRisks, insecureRisks] : [accessRisks, exposureRisks, insecureRisks];
    if (within?.type === "home")
        return [dataRisks, accessRisks, insecureRisks];
    if (within)
        return [dataRisks, accessRisks, exposureRisks, insecureRisks];
    return [dataRisks, lockoutRisks, accessRisks, exposureRisks, bootRisks, insecureRisks];
}
/** The risks of a host, and then those that only a machine inside it has. */
function draftsOf(changes) {
    const [own = [], ...inner] = changes.map((change) => rulesFor(change).flatMap((rule) => rule(change)));
    const told = new Set(own.map(({ message }) => message));
    const more = inner.flatMap((drafts, at) => {
        const { type, name = "" } = changes[at + 1]?.after.within ?? {};
        const where = type === "home" ? `for ${name}` : `in the ${type} ${name}`;
        const fresh = drafts.filter(({ message }) => !told.has(message));
        return fresh.map((draft) => ({ ...draft, message: `${where}, ${draft.message}`, words: [...draft.words, name] }));
    });
    return [...own, ...more];
}
/** The reasons for a person to look, each once, with all the outputs that have it. */
async function findRisks(plan, machines, placer, ofBuilds) {
    const drafts = new Map(plan.outputs.map(({ name }) => [name, draftsOf(machines.get(name) ?? [])]));
    const altered = plan.outputs.flatMap(({ name, change }) => (change === "changed" || change === "added" ? name : []));
    const places = await placer.placeEach(drafts);
    const risks = [
        ...[...drafts].flatMap(([name, own]) => own.map(({ kind, message }, at) => {
            const { input: _, ...place } = places.get(name)?.[at] ?? {};
            return { kind, message, outputs: [name], ...place };
        })),
        ...ofBuilds,
        ...plan.inputs.flatMap((input) => sourceRisk(input).map((message) => ({ kind: "source", message, outputs: altered, ...placer.ofInput(input.name) }))),
        ...unknownRisks(plan, machines),
    ];
    const alike = Map.groupBy(risks, ({ kind, message, file, line }) => JSON.stringify([kind, message, file, line]));
    const joined = [...alike.values()].flatMap(([first, ...others]) => first ? { ...first, outputs: [...new Set([first, ...others].flatMap(({ outputs }) => outputs))] } : []);
    return joined.sort((a, b) => settings_kinds/* riskKinds */.nN.indexOf(a.kind) - settings_kinds/* riskKinds */.nN.indexOf(b.kind));
}
function sourceRisk({ name, from, to, isRepointed }) {
    if (!from || !to)
        return [];
    if (isRepointed)
        return [`the code of ${name} comes from ${to.source}, and no longer from ${from.source}`];
    const isOlder = from.lastModified && to.lastModified && to.lastModified < from.lastModified;
    return isOlder ? [`${name} goes back in time, and loses the fixes that came since`] : [];
}
function unknownRisks({ outputs, uncompared = [] }, machines) {
    const messagesOf = (output) => {
        const { name, change, note, unknownFacts = [] } = output;
        if (change === "unknown")
            return [`what the change does is unknown${note ? ` (${note})` : ""}`];
        if ((0,plan/* isMachine */.Ai)(output) && change === "changed" && !machines.has(name))
            return ["it shows no configuration, so its risks are unknown"];
        const byReason = change === "unchanged" ? [] : Map.groupBy(unknownFacts, ({ reason }) => reason);
        return [...byReason].map(([reason, facts]) => `${(0,wording/* listed */.KE)(facts.map(({ about }) => about))} could not be compared (${reason})`);
    };
    return [
        ...outputs.flatMap((output) => messagesOf(output).map((message) => ({ kind: "unknown", message, outputs: [output.name] }))),
        ...uncompared.filter(sides_machines/* isFleetOfItsTool */.c8).map((name) => ({
            kind: "unknown",
            message: "only its own tool can evaluate these machines",
            outputs: [name],
        })),
    ];
}

// EXTERNAL MODULE: ./.build/plan/sides/base.js
var sides_base = __webpack_require__(85982);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.build/evaluator/copies.js
var copies = __webpack_require__(99547);
// EXTERNAL MODULE: ./.build/evaluator/tree.js + 1 modules
var evaluator_tree = __webpack_require__(93654);
// EXTERNAL MODULE: ./.build/workspace/changes.js
var changes = __webpack_require__(71393);
;// CONCATENATED MODULE: ./.build/plan/sides/base-limits.js










/** The base gets this long, and on top of it some times what the change's own evaluation takes. */
const [leastMs, timesTheChange] = [60_000, 4];
/** Turns a base that would make any change look like none into no base. */
async function usableBase(base, workspace, head) {
    if ("unavailable" in base)
        return base;
    if ((await (0,changes/* isCheckedOut */.kU)(base.commit, workspace)) && (await base.changedFiles()).length === 0)
        return { unavailable: `${base.name} is the commit itself` };
    const mention = (0,evaluator_tree/* isImpure */.v)(head) ? await findPathIntoCheckout(base, workspace.root) : undefined;
    return mention ? { unavailable: `it would read the change's own files, as ${mention}` } : base;
}
/** Variables and flags can be pointed at the base's copy. A path that is written out cannot. */
async function findPathIntoCheckout(base, checkout) {
    for (const file of (0,git/* nulSeparated */.sk)(await (0,git/* git */.$Y)(base.root, ["ls-files", "-z", "--", "*.nix"]))) {
        const code = (0,sources/* readRegular */.VX)((0,external_node_path_.join)(base.root, file))?.replace(/^\s*#.*/gm, "") ?? "";
        const paths = code.match(/(?<=^|[\s"'(=[])~?(?:\/[\w.+-]+)+/gm) ?? [];
        const path = paths.find((each) => (0,copies/* placeInRepository */.vO)(each.replace("~", (0,external_node_os_.homedir)()), checkout) !== undefined);
        if (path)
            return `${file} names ${path}`;
    }
    return undefined;
}
/** Gives up on a base whose evaluation does not end, as the change may be the one that mends it. */
async function withinTimeLimit(base, head, work) {
    const limit = new AbortController();
    let [timer, grantedMs] = [undefined, 0];
    const extend = () => {
        const moreMs = leastMs + timesTheChange * head.evaluator.workedMs() - grantedMs;
        if (moreMs < 1000) {
            limit.abort(new system_errors/* GateError */.ue(`the evaluation of the base was stopped after ${(0,wording/* duration */.p0)(grantedMs / 1000)}`));
            return;
        }
        grantedMs += moreMs;
        timer = setTimeout(extend, moreMs);
    };
    extend();
    const tell = () => timer && head.showWait(`waiting for the evaluation of the base, ${base.name}`);
    head.evaluated.then(tell, () => { });
    try {
        return await (0,cancel/* stoppable */.pZ)(limit.signal, work);
    }
    finally {
        clearTimeout(timer);
        timer = undefined;
        head.showWait("");
    }
}

// EXTERNAL MODULE: ./.build/evaluator/outputs.js
var outputs = __webpack_require__(85554);
// EXTERNAL MODULE: ./.build/evaluator/worker.js
var worker = __webpack_require__(88176);
// EXTERNAL MODULE: ./.build/system/version.js
var system_version = __webpack_require__(24014);
// EXTERNAL MODULE: ./.build/plan/graph/stamps.js
var stamps = __webpack_require__(40411);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./.build/plan/sides/saved-form.js



/** A saved base of another version is not read. It follows from its commit, which is evaluated again. */
const snapshotVersion = 3;
function packSnapshot({ outputs, graph, paths, stampsRead, warnings }) {
    const steps = [...graph].map(([path, step]) => [
        path,
        { ...step, texts: step.texts?.map(({ quote, ...text }) => ({ ...text, quoted: quote() })) },
    ]);
    const saved = {
        version: snapshotVersion,
        outputs: [...outputs],
        graph: steps,
        paths,
        stampsRead,
        warnings,
    };
    return (0,external_node_zlib_.gzipSync)(JSON.stringify(saved));
}
/** Undefined for a record that is damaged, which gzip's checksum shows, or is of another version. */
function unpackSnapshot(data) {
    try {
        const { version, outputs, graph, paths, stampsRead, warnings } = JSON.parse((0,external_node_zlib_.gunzipSync)(data).toString());
        if (version !== snapshotVersion)
            throw new Error(`its version is ${version}`);
        const steps = graph.map(([path, step]) => [
            path,
            { ...step, texts: step.texts?.map(({ quoted, ...text }) => ({ ...text, quote: () => quoted })) },
        ]);
        return { outputs: new Map(outputs), graph: new Map(steps), paths, stampsRead, warnings };
    }
    catch (error) {
        (0,debug/* debug */.Yz)(`The saved base cannot be read, so the base is evaluated: ${(0,system_errors/* describeError */.Uc)(error)}`);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./.build/plan/sides/saved-base.js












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
        this.circumstances = (0,graph_graph/* digestOf */.ol)([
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
            // So a new fact, or a new way to read one, needs no new format.
            [[...(0,facts_questions/* factQuestions */.UV)()], kinds/* factKinds */.S, system_version/* version */.r],
        ]);
        this.revision = (0,evaluator_tree/* isImpure */.v)(tree) ? undefined : revision;
    }
    /** Undefined unless it was saved, and has every one of `subjects` that the commit has. */
    async load(commit, subjects) {
        const data = this.revision && (await this.records?.load(this.keyOf(commit)));
        const snapshot = data ? unpackSnapshot(data) : undefined;
        const others = new Set(snapshot?.paths.map(flake/* attributePath */.iq));
        const isKnown = ({ path, target }) => {
            const name = (0,flake/* attributePath */.iq)(path);
            // An attribute that `build` reaches deep inside an output is in no list.
            return snapshot?.outputs.has(name) || (!others.has(name) && (isListed(path) || target === "machine"));
        };
        const isWhole = snapshot !== undefined && subjects.every((unit) => unit.topic || isKnown(unit));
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
        const stamp = stampsRead.find((name) => !isFound || !stamps/* revisionStamps */.my.includes(name));
        if (!this.records || !this.revision || !isWhole || stamp) {
            (0,debug/* debug */.Yz)(`This commit is not saved as a base${stamp ? `, as the flake reads self.${stamp}` : ""}.`);
            return;
        }
        this.records.save(this.keyOf(this.revision), packSnapshot(snapshot));
    }
    keyOf(commit) {
        return `plan-${snapshotVersion}-${commit}-${this.circumstances}`;
    }
}
function isListed(path) {
    return (0,outputs/* isHost */.jU)(path) || ((0,outputs/* isMember */.NB)(path) && path[0] !== "apps");
}

// EXTERNAL MODULE: ./.build/plan/sides/snapshot.js
var sides_snapshot = __webpack_require__(78947);
// EXTERNAL MODULE: ./.build/plan/sides/subjects.js
var sides_subjects = __webpack_require__(53138);
;// CONCATENATED MODULE: ./.build/plan/text/authorship.js
/** Nix's own words, and those of every configuration. They tell no line from another. */
const common = new Set("true false null with let inherit config lib pkgs services enable the and yes".split(" "));
function wordsOf(lines) {
    const words = lines.flatMap((line) => line
        .slice(0, 1000)
        .toLowerCase()
        .match(/[a-z\d][\w.]*[a-z\d]|\d/g) ?? []);
    return new Set(words.flatMap((word) => (/^[\d.]+$/.test(word) ? word : word.split("."))).filter((word) => !common.has(word)));
}
/** Tells which generated lines most likely come from lines that the author wrote, by the words that they share. */
class Authorship {
    /** The words of the lines that the change adds or removes. */
    written;
    constructor(changes) {
        this.written = wordsOf(changes.flatMap(({ gone, come }) => [...gone, ...come]));
    }
    /** `lines` start with `+`, `-` or a space. */
    ownLinesIn(lines) {
        const sideOf = (sign) => wordsOf(lines.filter((line) => line.startsWith(sign)));
        const differing = sideOf("+").symmetricDifference(sideOf("-"));
        // What is new in the line counts, as one word of the author's may stand in a long line of a module's.
        return lines.filter((line) => {
            if (/^.\s*#/.test(line))
                return false;
            const news = wordsOf([line]).intersection(differing);
            const shared = news.intersection(this.written).size;
            // A value such as "yes" tells nothing, but a setting's name does.
            const [name = ""] = wordsOf([line]);
            const isNamed = name.length >= 12 && this.written.has(name);
            return !line.startsWith(" ") && (isNamed || (shared > 0 && shared >= 0.6 * news.size));
        });
    }
}

// EXTERNAL MODULE: ./.build/plan/text/quoter.js
var quoter = __webpack_require__(73198);
;// CONCATENATED MODULE: ./.build/plan/text/privacy.js






/** A person's token, where the job's own would start with `ghs_`. */
const personalToken = /^(?:gh[pou]_|github_pat_)/;
const sshUrl = /(?:^|url\s*=\s*)(?:(?:git\+)?ssh:|[\w.-]+@[\w.-]+:)/;
/** With `plan-text: auto`, a public repository's plan quotes nothing if its text may come from private sources. */
async function chooseQuoter({ settings, workspace, host }, { tree, metadata }, locks) {
    const asks = settings.planText === "auto" && host.repository?.isPublic;
    const { accessTokens } = await tree.settings();
    const reason = asks
        ? await whyTextIsPrivate(settings, workspace, [...locks, metadata?.locks], accessTokens)
        : undefined;
    const note = `No generated text is quoted, as the repository is public and ${reason}. To quote it anyway, set "plan-text: true".`;
    return { quoter: new quoter/* Quoter */.v8(settings.planText !== "false" && !reason, settings), notes: reason ? [note] : [] };
}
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

// EXTERNAL MODULE: ./.build/plan/graph/attributes.js
var attributes = __webpack_require__(43986);
;// CONCATENATED MODULE: ./.build/plan/text/text-names.js




/** One side's generated texts, by the name that a person knows each by. `isLastResort` asks for those of that rank. */
function namedTexts(side, isLastResort) {
    const { graph, paths, roots, machine } = side;
    const nameOf = namer(side);
    const texts = new Map();
    for (const path of paths) {
        const step = graph.get(path);
        const isRoot = roots.includes(path);
        if (!step?.texts || (step.version !== undefined && !isRoot))
            continue;
        const name = nameOf(path);
        for (const text of step.texts.filter((each) => (each.rank === "last resort") === isLastResort)) {
            // Without the root's own name, hosts that change alike have the same change.
            const attribute = text.attribute === "buildCommand" && !isRoot ? undefined : text.attribute;
            const ofAttribute = isRoot ? attribute : attribute && `${name} (${attribute})`;
            (0,collections/* addTo */.DN)(texts, text.file ?? ofAttribute ?? name, text);
        }
    }
    const names = new Map([...paths].flatMap((path) => graph.get(path)?.outputs.map((out) => [out, graph.get(path)?.name]) ?? []));
    const line = (text, rank) => [
        { digest: text, size: 0, rank, quote: () => ({ lines: [text] }) },
    ];
    for (const [place, { source, access }] of isLastResort ? [] : Object.entries(tableOf(machine, "files"))) {
        // A file that is copied or is part of a package has no text here, so it is told by where it comes from.
        const origin = `from ${(0,attributes/* withoutHashes */.VF)(source, (0,external_node_path_.dirname)(roots[0] ?? ""), [], (path) => names.get(path))}`;
        const isGenerated = texts.has(place) || texts.has(unitAt(place));
        if (!isGenerated)
            texts.set(place, line(origin));
        texts.set(`${place} (access)`, line(access, "aside"));
    }
    return texts;
}
/** home-manager's units are files in the home, and are known by their own names. */
function unitAt(place) {
    return /\/systemd\/user\/(?:[^/]+\/)?([^/]+)$/.exec(place)?.[1] ?? place;
}
/** A generated file is named by its place on the machine, and a part that is only made into one file by that file's. */
function namer({ graph, paths, machine }) {
    const files = Object.entries(tableOf(machine, "files"));
    const bySource = Map.groupBy(files, ([, { source }]) => /^.*?\/\w{32}-[^/]+/.exec(source)?.[0]);
    const units = new Map(Object.entries(tableOf(machine, "units")).map(([name, { derivation }]) => [
        derivation,
        name.replace(/^user\//, ""),
    ]));
    const users = new Map();
    for (const path of paths)
        for (const part of graph.get(path)?.parts ?? [])
            (0,collections/* addTo */.DN)(users, part, path);
    const placeOf = (path) => {
        const places = new Set(bySource.get(graph.get(path)?.outputs[0] ?? "")?.map(([place]) => unitAt(place)));
        return units.get(path) ?? (places.size === 1 ? [...places][0] : undefined);
    };
    return (path) => {
        const own = (0,attributes/* withoutRelease */.U7)(graph.get(path)?.name ?? "");
        const [user, other] = users.get(path) ?? [];
        const inherited = user && !other ? placeOf(user) : undefined;
        if (!user || !inherited)
            return placeOf(path) ?? own;
        if (units.has(user))
            return placeOf(path) ?? (own.startsWith("unit-script-") ? `${inherited} (script)` : own);
        const { texts = [], parts = [] } = graph.get(user) ?? {};
        const isOnlySource = parts.filter((part) => graph.get(part)?.parts).length === 1 && texts.every(({ attribute }) => attribute);
        return placeOf(path) ?? (isOnlySource ? inherited : own);
    };
}

;// CONCATENATED MODULE: ./.build/plan/text/text-changes.js



/** In characters, of both sides of all the texts that one plan compares line by line. */
const mostCompared = 2_000_000;
/** Compares generated texts. Each pair is compared once, however many outputs have it. */
class TextComparison {
    authorship;
    /** Whether some text was only named, for want of room. */
    isCut = false;
    room = mostCompared;
    known = new Map();
    constructor(authorship) {
        this.authorship = authorship;
    }
    /** The texts that differ, by name. `isLastResort` asks for those that are only worth telling if no other is. */
    changes(before, after, isLastResort = false) {
        const [was, is] = [namedTexts(before, isLastResort), namedTexts(after, isLastResort)];
        return [...new Set([...is.keys(), ...was.keys()])].sort().flatMap((name) => {
            const [old, now] = [was.get(name) ?? [], is.get(name) ?? []];
            // Several texts may have one name. Those that are on both sides cancel out, and the rest are paired in order.
            const [gone, come] = [text_changes_onlyIn(old, now), text_changes_onlyIn(now, old)];
            return Array.from({ length: Math.max(gone.length, come.length) }, (_, at) => this.compare(name, gone[at], come[at])).flat();
        });
    }
    compare(name, was, is) {
        if ((!was || !is) && (was ?? is)?.rank)
            return [];
        const key = `${was?.digest} ${is?.digest} ${name}`;
        const found = this.known.get(key) ?? this.linesOf(was, is);
        this.known.set(key, found);
        // Else only blank lines differ.
        return was && is && found.lines?.length === 0
            ? []
            : [{ name, change: !was ? "added" : is ? "changed" : "removed", ...found }];
    }
    linesOf(was, is) {
        const size = (was?.size ?? 0) + (is?.size ?? 0);
        if (size > this.room) {
            this.isCut = true;
            return {};
        }
        const [before, after] = [was, is].map((text) => (text ? text.quote() : { lines: [] }));
        if (!before || !after)
            return {};
        this.room -= size;
        const lines = changedLines(before.lines, after.lines);
        const isUntold = was && is && before.withheld !== after.withheld && !lines.some((line) => line.slice(1) === quoter/* withheldLine */.Wu);
        if (isUntold)
            lines.push(`-${quoter/* withheldLine */.Wu}`, `+${quoter/* withheldLine */.Wu}`);
        const ownLines = this.authorship.ownLinesIn(lines);
        return { lines, ...(ownLines.length > 0 && { ownLines }) };
    }
}
function text_changes_onlyIn(these, others) {
    const distinct = new Map(these.map((text) => [text.digest, text]));
    for (const { digest } of others)
        distinct.delete(digest);
    return [...distinct.values()];
}
/** Each block of changes comes after the line that it is indented under, such as nginx's `server {`. */
function changedLines(before, after) {
    const depthOf = (line) => line.search(/\S/);
    const opensBlock = (line) => "{[(:".includes(line.slice(-1)) && /\w/.test(line);
    let lastHeading = -1;
    return (0,differences/* differences */.tX)(before, after).flatMap(({ from, to, newFrom, newTo }) => {
        const [gone, come] = [before.slice(from, to), after.slice(newFrom, newTo)];
        const depth = depthOf(come[0] ?? gone[0] ?? "");
        const heading = after.slice(lastHeading + 1, newFrom).findLast((line) => depthOf(line) < depth && opensBlock(line));
        lastHeading = Math.max(newTo - 1, lastHeading);
        return [...(heading ? [` ${heading}`] : []), ...gone.map((line) => `-${line}`), ...come.map((line) => `+${line}`)];
    });
}

;// CONCATENATED MODULE: ./.build/plan/planner.js


































/** Compares the change with its base, which is evaluated on the same pool. It rejects only if the run is cancelled. */
async function makePlan(context, evaluating) {
    const { settings, host, workspace } = context;
    const { wrappers } = evaluating.evaluator;
    const isFile = wrappers.tree.flake.entry !== undefined;
    let known = {};
    let head;
    const withoutBase = (reason) => {
        const paths = evaluating.subjects.flatMap(({ path, topic }) => topic || head?.outputs.get((0,flake/* attributePath */.iq)(path))?.state === "absent" ? [] : [path]);
        const { graph = new Map() } = head ?? {};
        return {
            ...(0,planned/* planWithoutBase */.Hk)(paths, reason.replace(/\.$/, ""), isFile, known),
            identityOf: (path) => (0,graph_graph/* identityOf */.cu)(graph, path),
        };
    };
    try {
        const baseline = await usableBase(await host.baseline(workspace), workspace, wrappers.tree);
        const base = "unavailable" in baseline ? undefined : baseline;
        const locksAt = (root) => root === undefined || isFile ? undefined : (0,wrapper_locks/* readLocks */.nA)((0,external_node_path_.join)(root, workspace.prefix, "flake.lock"));
        const [oldLocks, locks] = [locksAt(base?.root), locksAt(workspace.root)];
        const { quoter, notes } = await chooseQuoter(context, wrappers, [oldLocks, locks]);
        const circumstances = {
            system: await (0,flake/* currentSystem */.tX)(wrappers.tree.flake.nix),
            prefix: workspace.prefix,
            quotes: quoter.quotes,
        };
        const saved = new SavedBases(host.cache?.records, wrappers, settings, circumstances);
        known = base ? { base: base.commit, inputs: lockChanges(oldLocks, locks) } : {};
        const ofHead = snapshotOfHead(context, evaluating, quoter, saved).then((snapshot) => (head = snapshot));
        const ofBase = base && snapshotOfBase(context, evaluating, base, quoter, saved);
        await (0,evaluator_evaluator/* allEnded */.C)([ofHead, ofBase]);
        if (!base || !ofBase)
            return withoutBase(`there is no base: ${"unavailable" in baseline && baseline.unavailable}`);
        return await compare(context, evaluating, base, [await ofBase, await ofHead], { ...known, notes }, quoter);
    }
    catch (error) {
        cancel/* cancellation */.WN.throwIfAborted();
        if (error instanceof Error)
            (0,debug/* debug */.Yz)(error.stack ?? "");
        return withoutBase(error instanceof wrapper_wrappers/* Unwrappable */.cu ? `the base does not evaluate: ${error.message}` : (0,system_errors/* describeError */.Uc)(error));
    }
}
async function snapshotOfHead({ settings, host }, evaluating, quoter, saved) {
    const { evaluator, subjects, selection, evaluated } = evaluating;
    const { wrappers } = evaluator;
    await evaluated;
    const units = [...subjects, ...(await (0,sides_machines/* evaluateNested */.XT)(evaluator, subjects, settings))];
    const { paths, unlisted } = await (0,sides_subjects/* listOutputs */.PN)(wrappers, settings, selection.catalogue);
    const snapshot = await (0,sides_snapshot/* takeSnapshot */.W9)({ evaluator, units, paths, revision: wrappers.revision }, quoter);
    if (host.repository?.isBranch && wrappers.watchesStamps && unlisted.length === 0)
        saved.save(snapshot);
    return { ...snapshot, unlisted };
}
async function snapshotOfBase({ settings: choice }, evaluating, base, quoter, saved) {
    const { subjects, pool, selection, evaluator } = evaluating;
    const { tree: head, stamps, revision, watchesStamps } = evaluator.wrappers;
    const kept = new Set([...(selection.catalogue?.leaves ?? []), ...selection.hosts].map(flake/* attributePath */.iq));
    const isKept = (path) => kept.has((0,flake/* attributePath */.iq)(path));
    const request = { head, stamps, revision, subjects, choice, pool, isKept, quoter };
    const known = watchesStamps ? await saved.load(base.commit, subjects) : undefined;
    return known ?? withinTimeLimit(base, evaluating, () => (0,sides_base/* evaluateBase */.D)(base, request));
}
async function compare(context, evaluating, base, [before, head], { inputs = [], notes = [] }, quoter) {
    const { settings, workspace } = context;
    const { catalogue, skipped } = evaluating.selection;
    const isFile = evaluating.evaluator.wrappers.tree.flake.entry !== undefined;
    const [changed, lines] = await Promise.all([
        ChangedFiles.between(base, workspace.root),
        findChangedLines(base, workspace.root),
    ]);
    const texts = new TextComparison(new Authorship(lines));
    const comparison = new Comparison((0,sides_snapshot/* narrowedTo */.aZ)(before, head), head, changed, texts);
    const staleDownloads = await findStaleDownloads(comparison, isFile || changed.names.some((file) => (0,external_node_path_.basename)(file) === "flake.lock"));
    comparison.repointed = new Set(staleDownloads.flatMap(({ derivation, isRepointed }) => (isRepointed ? derivation : [])));
    const tellsRemovals = (0,selection/* isFirst */.Z)(settings.shard) && settings.targets.length === 0;
    const every = await compareOutputs(comparison, { isFile, tellsRemovals, unlisted: head.unlisted });
    const outputs = withAliasesFolded(every, comparison.base, head);
    const named = (...changes) => every.flatMap(({ name, change }) => (changes.includes(change) ? name : []));
    const altered = named("changed").flatMap((name) => {
        const state = head.outputs.get(name);
        return state?.state === "evaluated" ? state.derivations : [];
    });
    const cause = (0,compare_cause.findCause)(head.graph, comparison.replacementsIn(altered), changed);
    const uncompared = catalogue && tellsRemovals
        ? (0,sides_machines/* uncomparedOutputs */.xt)(catalogue, every.map(({ name }) => name), settings)
        : [];
    const limits = [
        texts.isCut && `Past ${(0,wording/* withCommas */.rX)(mostCompared)} characters of changed text, files are named and not compared.`,
        comparison.undetailed > 0 &&
            `The change is too large to tell in full: ${(0,wording/* count */.U9)(comparison.undetailed, "output is", "outputs are")} only named.`,
    ];
    const facts = {
        ...{ base: base.commit, notes: [...notes, ...limits.filter((note) => note !== false)], inputs, outputs },
        ...(skipped.length > 0 && { skipped: skipped.map(flake/* attributePath */.iq) }),
        ...(uncompared.length > 0 && { uncompared }),
        ...(head.stampsRead.length > 0 && { ignoresStamps: true }),
        ...(cause && cause.dependents >= plan/* largeRebuild */.xd && { cause }),
    };
    const withRisks = async () => {
        const placer = new Placer({ base, lines, evaluating, workspace }, inputs);
        const movesInputs = inputs.length > 0;
        const builds = await forecastBuilds(outputs, { ...context, evaluating, comparison, placer, quoter, movesInputs });
        const risks = await findRisks(facts, comparison.machines, placer, builds.risks);
        return { ...facts, outputs: builds.outputs, notes: [...facts.notes, ...builds.notes], risks };
    };
    return {
        // `only-changed` alone shows no plan, so it has no use for risks.
        plan: settings.plan === "false" ? { ...facts, risks: [] } : await withRisks(),
        changed: named("changed", "added", "unknown"),
        unchanged: named("unchanged"),
        identityOf: (path) => (0,graph_graph/* identityOf */.cu)(head.graph, path),
        onBase: comparison,
        staleDownloads,
        baseWarnings: before.warnings,
        causeAmong: async (derivations) => (0,compare_cause.findCause)(head.graph, new Set(derivations).intersection(comparison.fresh), changed),
    };
}


/***/ })

};
