export const id = 127;
export const ids = [127];
export const modules = {

/***/ 10127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ evaluateBase),
/* harmony export */   outputsOfBase: () => (/* binding */ outputsOfBase)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _evaluator_copies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99547);
/* harmony import */ var _evaluator_evaluator_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69308);
/* harmony import */ var _evaluator_wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63734);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73287);
/* harmony import */ var _system_debug_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90669);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46889);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79429);
/* harmony import */ var _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(74084);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(20214);
/* harmony import */ var _subjects_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(42914);












/** Evaluates the change's outputs on the base. It rejects if the base cannot be read at all. */
async function evaluateBase(base, request) {
    const { head, stamps, revision, subjects, choice, pool, policy } = request;
    const { root, folder, entry } = head.flake;
    const known = { stampsRead: [], warnings: [], graph: new Map() };
    // A change that brings the flake adds every output.
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(base.root, entry ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, folder), "flake.nix"))))
        return { ...known, outputs: new Map(), paths: [] };
    const tree = await (0,_evaluator_copies_js__WEBPACK_IMPORTED_MODULE_2__/* .treeAt */ .S)(head, await layOut(base, head));
    const wrappers = await _evaluator_wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_4__/* .Wrappers */ .T7.open(tree, { stamps });
    const evaluator = new _evaluator_evaluator_js__WEBPACK_IMPORTED_MODULE_3__/* .Evaluator */ .o(wrappers, pool);
    const questions = subjects.map(_subjects_js__WEBPACK_IMPORTED_MODULE_11__/* .asQuestion */ .$Z);
    const names = pool.run(() => (0,_subjects_js__WEBPACK_IMPORTED_MODULE_11__/* .listOutputs */ .PN)(wrappers, choice));
    await (0,_evaluator_evaluator_js__WEBPACK_IMPORTED_MODULE_3__/* .allEnded */ .C)([names, evaluator.evaluate(questions)]);
    for (const { path, key } of questions) {
        const problems = evaluator.records.get(key)?.problems ?? [];
        for (const { error } of problems)
            (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_6__/* .debug */ .Yz)(`On the base, ${(0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_5__/* .attributePath */ .iq)(path)} says: ${error.message}`);
    }
    return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_10__/* .takeSnapshot */ .W9)({ evaluator, units: questions, paths: (await names).paths, revision }, policy);
}
/** For a change that cannot be listed itself: the outputs of its base. None if that cannot be listed either. */
async function outputsOfBase(baseline, head, choice) {
    try {
        if ("unavailable" in baseline)
            return [];
        const wrappers = await _evaluator_wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_4__/* .Wrappers */ .T7.open(await (0,_evaluator_copies_js__WEBPACK_IMPORTED_MODULE_2__/* .treeAt */ .S)(head, await layOut(baseline, head)));
        return (await (0,_subjects_js__WEBPACK_IMPORTED_MODULE_11__/* .listOutputs */ .PN)(wrappers, choice)).paths;
    }
    catch {
        _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_9__/* .cancellation */ .WN.throwIfAborted();
        return [];
    }
}
/** The base's files, laid out so that Nix makes of them what it makes of the checkout. Gives their root. */
async function layOut(base, { flake }) {
    if (flake.entry) {
        // Outside a flake, Nix names the copy of `./.` after its folder.
        const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_7__/* .temporaryFolder */ .yy)("base"), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(flake.root));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(root);
        await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_8__/* .git */ .$Y)(base.root, ["checkout-index", "--all", `--prefix=${root}/`], { env: { GIT_LFS_SKIP_SMUDGE: "1" } });
        await addSubmodules(base, root, flake.root);
        return root;
    }
    await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_8__/* .git */ .$Y)(base.root, ["update-ref", "--no-deref", "HEAD", base.commit]);
    await addSubmodules(base, base.root, flake.root);
    return base.root;
}
/** From the checkout's own copies. One whose commit is not there stays empty, as does one that was never checked out. */
async function addSubmodules(base, root, checkout) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(base.root, ".gitmodules")))
        return;
    // Nix fetches a commit's submodules itself, and a relative URL starts from the repository's own.
    const origin = (await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_8__/* .tryGit */ .Ii)(checkout, ["config", "remote.origin.url"])).stdout.trim();
    await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_8__/* .git */ .$Y)(base.root, ["config", "remote.origin.url", origin.replace(/(?<=^https?:\/\/)[^/@]*@/, "") || checkout]);
    for (const entry of (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_8__/* .nulSeparated */ .sk)(await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_8__/* .git */ .$Y)(base.root, ["ls-files", "-z", "--stage"]))) {
        const [, commit, path] = /^160000 (\w+) \d\t(.*)$/s.exec(entry) ?? [];
        if (!commit || !path || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, path, ".git")))
            continue;
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path);
        await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_8__/* .tryGit */ .Ii)(root, ["clone", "--quiet", "--no-checkout", "--template=", "--", (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, path), target]);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, ".git")))
            await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_8__/* .tryGit */ .Ii)(target, ["checkout", "--quiet", "--detach", commit]);
    }
}


/***/ }),

/***/ 34071:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ hostEffects),
/* harmony export */   m: () => (/* binding */ describeKeys)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _nix_secret_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48694);


/** Units of other types, such as targets, only group these. */
const runningUnit = /\.(?:service|socket|timer|path|mount|automount|plist)$/;
/** What switching a host from one configuration to the other does, the riskiest first. */
function hostEffects(before, after, isSame) {
    /** A fact that either side lacks is left out. */
    const compare = (topic, name, effects) => {
        const was = before[name];
        const is = after[name];
        return was === null || is === null ? [] : effects(was, is).map((effect) => ({ topic, ...effect }));
    };
    return [
        ...compare("network", "firewall", firewallEffects),
        ...compare("access", "users", userEffects),
        ...compare("access", "groups", (was, is) => setEffects(was, is, "adds the group", "removes the group")),
        ...compare("boot", "kernel", (was, is) => kernelEffects(was, is, isSame)),
        ...compare("boot", "bootLoader", (was, is) => valueEffects(was || "none", is || "none", "changes the boot loader to")),
        ...compare("storage", "fileSystems", fileSystemEffects),
        ...compare("storage", "stateVersion", (was, is) => valueEffects(was, is, "changes stateVersion to")),
        ...compare("units", "units", (was, is) => unitEffects(was, is, isSame)),
    ];
}
function onlyIn(these, others) {
    return [...new Set(these)].filter((entry) => !others.includes(entry));
}
function setEffects(was, is, adds, removes) {
    return [
        ...onlyIn(is, was).map((subject) => ({ action: adds, subject })),
        ...onlyIn(was, is).map((subject) => ({ action: removes, subject })),
    ];
}
function valueEffects(was, is, action) {
    return was === is ? [] : [{ action, subject: is, detail: `was ${was}` }];
}
function firewallEffects(was, is) {
    if (!is.isOn)
        return was.isOn ? [{ action: "turns off the", subject: "firewall", detail: "every port is open" }] : [];
    if (!was.isOn) {
        const detail = is.ports.length > 0 ? `open are ${is.ports.join(", ")}` : "no port is open";
        return [{ action: "turns on the", subject: "firewall", detail }];
    }
    return [
        ...setEffects(was.ports, is.ports, "opens", "closes"),
        ...setEffects(was.trusted, is.trusted, "opens every port on", "no longer trusts"),
    ];
}
function userEffects(was, is) {
    const effects = Object.entries(is).flatMap(([subject, user]) => {
        const old = Object.hasOwn(was, subject) ? was[subject] : undefined;
        const each = (action, details) => details.length > 0 ? [{ action, subject, detail: details.join(", ") }] : [];
        const newKeys = each("adds an SSH key for", onlyIn(user.keys, old?.keys ?? []));
        const groups = onlyIn(user.groups, old?.groups ?? []);
        const isOpen = user.password === "empty" && old?.password !== "empty";
        const open = isOpen ? [{ action: "allows a login with no password for", subject }] : [];
        if (!old)
            return [{ action: "adds the user", subject, detail: groups.join(", ") || undefined }, ...open, ...newKeys];
        const isReset = !isOpen && old.password !== user.password;
        return [
            ...(isReset ? [{ action: "changes the password of", subject }] : open),
            ...each("gives more groups to", groups),
            ...each("takes groups from", onlyIn(old.groups, user.groups)),
            ...newKeys,
            ...each("removes an SSH key of", onlyIn(old.keys, user.keys)),
            ...each("changes the uid of", old.uid === user.uid ? [] : [`${old.uid ?? "none"} to ${user.uid ?? "none"}`]),
        ];
    });
    const gone = onlyIn(Object.keys(was), Object.keys(is));
    return [...effects, ...gone.map((subject) => ({ action: "removes the user", subject }))];
}
/** As `ssh-keygen -l` names the keys of an authorized_keys file, with the fingerprint cut short. */
function describeKeys(text, showsComment) {
    const lines = text.split("\n").flatMap((line) => (/^\s*(?:#|$)/.test(line) ? [] : line.trim()));
    return lines.map((line) => {
        const [, options, key = line, comment] = /^(?:(.*?)\s+)?(?:ssh|ecdsa|sk)-[\w@.-]+\s+(\S+)\s*(.*)$/.exec(line) ?? [];
        if (key === line && line.startsWith("from "))
            return line;
        const fingerprint = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(Buffer.from(key, "base64")).digest("base64").slice(0, 10);
        const restrictions = options && (showsComment && !(0,_nix_secret_text_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHoldSecret */ .d)(options) ? `with ${options.slice(0, 100)}` : "with options");
        return [showsComment && comment, `SHA256:${fingerprint}…`, restrictions].filter(Boolean).join(" ");
    });
}
function kernelEffects(was, is, isSame) {
    const detail = "needs a reboot";
    const parameters = setEffects(was.parameters, is.parameters, "adds the kernel parameter", "drops the kernel parameter");
    const effects = parameters.map((effect) => ({ ...effect, detail }));
    if (was.version !== is.version) {
        return [
            { action: "changes the kernel to", subject: is.version, detail: `was ${was.version}, ${detail}` },
            ...effects,
        ];
    }
    if (!isSame(was.derivation, is.derivation))
        return [{ action: "rebuilds the kernel", subject: is.version, detail }, ...effects];
    return isSame(was.initrd, is.initrd) ? effects : [{ action: "changes the", subject: "initrd", detail }, ...effects];
}
function fileSystemEffects(was, is) {
    const describe = (mount) => [mount?.device, mount?.type, mount?.options.filter((option) => option !== "defaults").join(",")]
        .filter(Boolean)
        .join(" ");
    return [...new Set([...Object.keys(is), ...Object.keys(was)])].flatMap((subject) => {
        const [old, now] = [describe(was[subject]), describe(is[subject])];
        if (old === now)
            return [];
        if (!old || !now)
            return [{ action: now ? "mounts" : "unmounts", subject, detail: now || old }];
        return [{ action: "changes the file system", subject, detail: `${now}, was ${old}` }];
    });
}
/** As switch-to-configuration decides. Only the machine knows whether a unit that nothing wants at boot is running. */
function unitEffects(was, is, isSame) {
    const actionFor = (name) => {
        const [old, unit] = [was[name], is[name]];
        if (!unit)
            return "stops";
        if (unit.isWanted && !old?.isWanted && !name.includes("@."))
            return "starts";
        if (!old)
            return "adds, without starting,";
        if (isSame(old.derivation, unit.derivation))
            return old.isWanted && !unit.isWanted ? "no longer starts" : undefined;
        if (unit.onChange === "nothing")
            return "changes, without restarting,";
        const isTriggered = unit.withoutTriggers !== null && unit.withoutTriggers === old.withoutTriggers;
        const action = unit.onChange === "reload" || isTriggered ? "reloads" : "restarts";
        return unit.isWanted ? action : `${action}, if running,`;
    };
    const names = [...new Set([...Object.keys(is), ...Object.keys(was)])].filter((name) => runningUnit.test(name));
    const effects = names.sort().flatMap((subject) => {
        const action = actionFor(subject);
        return action ? { action, subject } : [];
    });
    const order = ["stops", "starts", "restarts", "reloads"];
    const rank = ({ action }) => (order.includes(action) ? order.indexOf(action) : order.length);
    return effects.sort((a, b) => rank(a) - rank(b) || Number(a.action < b.action) - Number(a.action > b.action));
}


/***/ }),

/***/ 20214:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ unpackSnapshot),
/* harmony export */   HQ: () => (/* binding */ snapshotVersion),
/* harmony export */   W9: () => (/* binding */ takeSnapshot),
/* harmony export */   aZ: () => (/* binding */ narrowedTo),
/* harmony export */   cp: () => (/* binding */ packSnapshot)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85554);
/* harmony import */ var _evaluator_worker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88176);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73287);
/* harmony import */ var _nix_secret_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48694);
/* harmony import */ var _system_debug_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90669);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76223);
/* harmony import */ var _generated_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22265);
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4084);
/* harmony import */ var _host_effects_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34071);
/* harmony import */ var _read_graph_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(62494);











/** Of the saved form. A record of another version is not read, which costs an evaluation of the base. */
const snapshotVersion = 1;
async function takeSnapshot(source, policy) {
    const { evaluator, units, paths, revision } = source;
    const { records, wrappers } = evaluator;
    const { stampsRead, tree } = wrappers;
    const outputs = new Map(units.map(({ path, key }) => [(0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_3__/* .attributePath */ .iq)(path), stateOf(records.get(key), policy)]));
    const warnings = [...records.values()].flatMap((record) => record.warnings);
    const rootsOf = (some) => some.flatMap(({ key }) => records.get(key)?.derivations ?? []);
    const graph = await (0,_read_graph_js__WEBPACK_IMPORTED_MODULE_10__/* .readGraph */ .t)(rootsOf(units), {
        hosts: new Set(rootsOf(units.filter(({ path }) => !tree.flake.entry && (0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .isHost */ .jU)(path)))),
        revision: stampsRead.has("rev") || stampsRead.has("shortRev") ? revision : undefined,
        policy,
    });
    return { outputs, paths, graph, stampsRead: [...stampsRead].sort(), warnings: warnings.map(policy.redact) };
}
/** A saved base also has outputs that the change removed. Without them it compares as one that is evaluated does. */
function narrowedTo(base, head) {
    const roots = [...base.outputs].flatMap(([name, output]) => head.outputs.has(name) && output.state === "evaluated" ? output.derivations : []);
    const needed = (0,_graph_js__WEBPACK_IMPORTED_MODULE_8__/* .closureOf */ .TQ)(base.graph, roots);
    return { ...base, graph: new Map([...base.graph].filter(([path]) => needed.has(path))) };
}
function stateOf(record, policy) {
    // A host whose facts cannot be read still has its derivation.
    if (record?.derivations && (record.status === "evaluated" || record.isQuestion)) {
        const facts = record.answer ? withoutSecrets(record.answer, policy) : undefined;
        return { state: "evaluated", derivations: record.derivations, facts };
    }
    if (record?.note === _evaluator_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .needsForeignBuild */ .mF)
        return { state: "unknown", reason: _evaluator_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .needsForeignBuild */ .mF };
    if (record?.status === "missing" || record?.status === "skipped")
        return { state: "absent" };
    const [words = ""] = record?.problems.at(-1)?.error.message.split("\n") ?? [];
    const mayQuote = words !== "" && policy.quotes && !(0,_nix_secret_text_js__WEBPACK_IMPORTED_MODULE_4__/* .mayHoldSecret */ .d)(words);
    return { state: "unknown", reason: "does not evaluate", error: mayQuote ? words.slice(0, 200) : undefined };
}
/** Mount options and kernel parameters can hold a password. */
function withoutSecrets(facts, { quotes, redact }) {
    const users = Object.entries(facts.users ?? {}).map(([name, user]) => [
        name,
        { ...user, keys: user.keys.flatMap((text) => (0,_host_effects_js__WEBPACK_IMPORTED_MODULE_9__/* .describeKeys */ .m)(text, quotes)) },
    ]);
    const safe = (text) => ((0,_nix_secret_text_js__WEBPACK_IMPORTED_MODULE_4__/* .mayHoldSecret */ .d)(text) || redact(text) !== text ? _generated_text_js__WEBPACK_IMPORTED_MODULE_7__/* .withheldLine */ .Wu : text);
    const mounts = Object.entries(facts.fileSystems ?? {}).map(([name, { device, type, options }]) => [
        name,
        { device: device && safe(device), type, options: options.map(safe) },
    ]);
    return {
        ...facts,
        users: facts.users && Object.fromEntries(users),
        fileSystems: facts.fileSystems && Object.fromEntries(mounts),
        kernel: facts.kernel && { ...facts.kernel, parameters: facts.kernel.parameters.map(safe) },
    };
}
function packSnapshot(snapshot) {
    const { outputs, graph } = snapshot;
    const saved = { version: snapshotVersion, ...snapshot, outputs: [...outputs], graph: [...graph] };
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(JSON.stringify(saved));
}
/** Undefined for a record that is damaged, which gzip's checksum shows, or is of another version. */
function unpackSnapshot(data) {
    try {
        const { version, outputs, graph, paths, stampsRead, warnings } = JSON.parse((0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(data).toString());
        if (version !== snapshotVersion)
            throw new Error(`its version is ${version}`);
        return {
            outputs: new Map(outputs),
            graph: new Map(graph),
            paths: [...paths],
            stampsRead: [...stampsRead],
            warnings: [...warnings],
        };
    }
    catch (error) {
        (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_5__/* .debug */ .Yz)(`The saved base cannot be read, so the base is evaluated: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .describeError */ .Uc)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 42914:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $Z: () => (/* binding */ asQuestion),
  PN: () => (/* binding */ listOutputs),
  Z6: () => (/* binding */ subjectsOf)
});

// EXTERNAL MODULE: ./.build/evaluator/outputs.js
var outputs = __webpack_require__(85554);
// EXTERNAL MODULE: ./.build/evaluator/selection/catalogue.js
var selection_catalogue = __webpack_require__(3784);
// EXTERNAL MODULE: ./.build/evaluator/selection/file.js
var file = __webpack_require__(50067);
// EXTERNAL MODULE: ./.build/evaluator/selection/flake.js
var flake = __webpack_require__(81316);
// EXTERNAL MODULE: ./.build/evaluator/selection/patterns.js
var patterns = __webpack_require__(79418);
// EXTERNAL MODULE: ./.build/evaluator/units.js
var units = __webpack_require__(42719);
// EXTERNAL MODULE: ./.build/evaluator/wrapper/listing.js
var wrapper_listing = __webpack_require__(28628);
// EXTERNAL MODULE: ./.build/nix/flake.js
var nix_flake = __webpack_require__(73287);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
;// CONCATENATED MODULE: ./.build/plan/host-facts.js
/**
 * A Nix function from a NixOS, nix-darwin or home-manager configuration to its `HostFacts`. It reads only what the
 * host's derivation has read already, so it costs next to nothing, and builds nothing.
 */
const hostFactsCode = `host: let
  config = host.config or { };
  tried = value: let result = tryEval (deepSeq value value); in if result.success then result.value else null;
  where = wanted: set: removeAttrs set (filter (name: !wanted name set.\${name}) (attrNames set));
  enabled = where (_: entry: entry.enable or true);
  values = make: set: attrValues (mapAttrs make set);
  ifThere = value: make: if value == null then null else make value;

  portsOf = place: rules: concatMap (protocol: map (port: "\${protocol} \${port}\${place}") (
    map toString (rules."allowed\${protocol}Ports" or [ ])
    ++ map (range: "\${toString range.from}-\${toString range.to}") (rules."allowed\${protocol}PortRanges" or [ ])
  )) [ "TCP" "UDP" ];
  # A file that a derivation makes could only be read by building it.
  keysIn = file: if any (path: match ".*[.]drv" path != null) (attrNames (getContext "\${file}"))
    then "from \${substring 33 200 (baseNameOf (unsafeDiscardStringContext "\${file}"))}" else readFile file;
  groups = config.users.groups or { };
  textWithoutTriggers = text: concatStringsSep "\\n"
    (filter (line: isString line && substring 0 18 line != "X-Reload-Triggers=") (split "\\n" text));
  plainUnits = suffix: isWanted: set: listToAttrs (values (name: settings: {
    name = name + suffix;
    value = { derivation = hashString "sha256" (toJSON settings); isWanted = isWanted settings; onChange = "restart"; withoutTriggers = null; };
  }) set);
  homeUnits = if !(config ? home.file) then { } else foldl' (all: type:
    all // plainUnits ".\${type}" (unit: unit.Install.WantedBy or [ ] != [ ]) (config.systemd.user."\${type}s" or { })
  ) { } [ "service" "socket" "timer" "path" "mount" ];
  launchdJobs = foldl' (all: jobs:
    all // plainUnits ".plist" (_: true) (mapAttrs (_: job: job.serviceConfig or job.config or { }) (enabled jobs))
  ) { } [ (config.launchd.daemons or { }) (config.launchd.agents or { }) (config.launchd.user.agents or { }) ];
  filesIn = folder: set: listToAttrs (values (name: file: {
    name = folder + (file.target or name);
    value = {
      source = "\${file.source or ""}";
      access = if file.mode or "symlink" == "symlink" then "a link into the store"
        else "mode \${file.mode}, owner \${file.user or "+0"}:\${file.group or "+0"}";
    };
  }) (enabled set));
in mapAttrs (_: tried) {
  firewall = ifThere (config.networking.firewall or null) (firewall: {
    isOn = firewall.enable or true;
    ports = portsOf "" firewall ++ concatLists (values (name: portsOf " on \${name}") (firewall.interfaces or { }));
    trusted = firewall.trustedInterfaces or [ ];
  });
  users = ifThere (config.users.users or null) (users: mapAttrs (name: user: {
    uid = tried (user.uid or null);
    groups = filter (group: group != null && !elem group [ "" name "users" "nogroup" ]) [ (tried (user.group or null)) ]
      ++ user.extraGroups or [ ] ++ attrNames (where (_: group: elem name (group.members or [ ])) groups);
    password = tried (let
      given = names: filter isString (map (name: user.\${name} or null) names);
      hashed = given [ "hashedPassword" "initialHashedPassword" ];
      plain = given [ "password" "initialPassword" ];
    in if elem "" (hashed ++ plain) then "empty" else if plain != [ ] then "plain"
      else if filter (hash: stringLength hash > 3) hashed == [ ] then "none" else hashString "sha256" (toString hashed));
    keys = user.openssh.authorizedKeys.keys or [ ] ++ map keysIn (user.openssh.authorizedKeys.keyFiles or [ ]);
  }) (enabled users));
  groups = ifThere (config.users.groups or null) attrNames;
  units = launchdJobs // homeUnits // mapAttrs (name: unit: let
    stem = match "(.*)[.]service" name;
    service = if stem == null then { } else config.systemd.services.\${head stem} or { };
  in {
    derivation = unit.unit.drvPath or (hashString "sha256" (unit.text or ""));
    isWanted = unit.wantedBy or [ ] ++ unit.requiredBy or [ ] ++ unit.upheldBy or [ ] != [ ];
    onChange = if service.reloadIfChanged or false then "reload" else if service.restartIfChanged or true then "restart" else "nothing";
    withoutTriggers = if service.reloadTriggers or [ ] == [ ] then null else hashString "sha256" (textWithoutTriggers unit.text);
  }) (enabled (config.systemd.units or { }));
  fileSystems = ifThere (config.fileSystems or null) (all: mapAttrs (_: mount: {
    device = if mount.device or null != null then mount.device else mount.label or null;
    type = mount.fsType or "auto";
    options = mount.options or [ ];
  }) (enabled all // listToAttrs (map (swap: {
    name = "swap \${swap.device or swap.label}";
    value.fsType = "swap";
  }) (config.swapDevices or [ ]))));
  bootLoader = ifThere (config.system.boot.loader.id or null) (id:
    toString ([ id ] ++ (if id == "grub" && config.boot.loader.grub.devices or [ ] != [ ] then [ "on" ] ++ config.boot.loader.grub.devices else [ ])));
  kernel = if config.boot.isContainer or false then null else ifThere (config.boot.kernelPackages.kernel or null) (kernel: {
    version = kernel.version or "";
    derivation = kernel.drvPath or null;
    initrd = if config.boot.initrd.enable or true then config.system.build.initialRamdisk.drvPath or null else null;
    parameters = config.boot.kernelParams or [ ];
  });
  stateVersion = ifThere (config.system.stateVersion or config.home.stateVersion or null) toString;
  files = filesIn "/etc/" (config.environment.etc or { }) // filesIn "~/" (config.home.file or { });
}`;

;// CONCATENATED MODULE: ./.build/plan/subjects.js










/** Asks for a host's derivation and its facts. A failure of either is no failure of the check. */
function hostQuestion(path) {
    return (0,units/* memberUnit */.r)(path, { target: (0,outputs/* targetOf */.$r)(path), optional: true, question: hostFactsCode });
}
/** The outputs that the plan is about, each as the unit whose record has its derivations. */
function subjectsOf({ units, hosts }) {
    const names = new Set(hosts.map(nix_flake/* attributePath */.iq));
    const others = units.filter(({ key, target, isUnnamed }) => target && !isUnnamed && !names.has(key));
    return [...hosts.map(hostQuestion), ...others];
}
/** The same output, on a tree that may lack it. */
function asQuestion({ path, attribute, target, optional, question = "_: null" }) {
    return (0,units/* memberUnit */.r)(path, { attribute, target, optional, question });
}
/** The checks, packages, dev shells and hosts that the inputs choose, in every shard. It refuses no pattern. */
async function listOutputs(wrappers, choice, known) {
    if (choice.targets.length > 0)
        return { paths: [], unlisted: [] };
    if (wrappers.tree.flake.entry) {
        try {
            return {
                paths: (await (0,file/* selectInFile */.A)(wrappers, { ...choice, shard: undefined })).units.map(({ path }) => path),
                unlisted: [],
            };
        }
        catch (error) {
            // A pattern may be for an attribute that the change adds.
            if (error instanceof errors/* GateError */.ue)
                return { paths: [], unlisted: [] };
            throw error;
        }
    }
    const listing = new wrapper_listing/* Listing */.l(wrappers, false);
    const catalogue = known ?? (await (0,flake/* listFlake */.I)(wrappers, listing, choice));
    const { system, otherSystems, leaves, unlisted } = catalogue;
    const [skip, isChosenCheck] = [(0,patterns/* readSkip */.GH)(choice.skip, system), (0,patterns/* takesCheck */.RC)(choice.checks, system)];
    const isAsked = (name) => name !== undefined &&
        (name === system || otherSystems.includes(name) || wrappers.tree.flakeArgs.includes("--all-systems"));
    const members = leaves.filter((path) => (0,outputs/* isMember */.NB)(path) && path[0] !== "apps" && isAsked((0,outputs/* systemOf */.br)(path)) && (path[0] !== "checks" || isChosenCheck(path)));
    return {
        paths: [...(await (0,selection_catalogue/* listHosts */._2)(listing, catalogue)), ...members].filter((path) => !(0,patterns/* takes */.ny)(skip, path)),
        unlisted,
    };
}


/***/ })

};
