export const id = 384;
export const ids = [384];
export const modules = {

/***/ 92625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ listNames),
/* harmony export */   a: () => (/* binding */ evalArgs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73287);
/* harmony import */ var _nix_log_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22545);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51373);




/** An installable that Nix does not look for under `packages` first, where it can be told so. */
function exactly(flake, path) {
    const canSayExactly = flake.nix.flavor !== "lix" && (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtLeast */ .du)(flake.nix.version, "2.19");
    return (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_1__/* .installable */ .wB)(flake, path).replace("#", canSayExactly ? "#." : "#");
}
/** The arguments that apply a Nix function to an attribute of the flake, or of the Nix file. */
function evalArgs({ flake, commonArgs }, path, apply) {
    const source = flake.entry
        ? ["--file", (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(flake.root, flake.entry), (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_1__/* .attributePath */ .iq)(path)]
        : [exactly(flake, path), ...commonArgs];
    // Processes that run side by side would find the evaluation cache locked.
    return ["eval", "--json", "--no-eval-cache", ...source, "--apply", apply];
}
/** The names in a set of outputs, sorted. None if there is no such set, or it does not evaluate. */
async function listNames(tree, set) {
    const { code, stdout } = await (0,_nix_log_run_js__WEBPACK_IMPORTED_MODULE_2__/* .runLogged */ .E)(tree.flake, evalArgs(tree, set, "builtins.attrNames"));
    return code === 0 ? JSON.parse(stdout) : [];
}


/***/ }),

/***/ 30174:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N_: () => (/* binding */ roomFor),
/* harmony export */   S6: () => (/* binding */ workerVariables),
/* harmony export */   y0: () => (/* binding */ workersForMachine)
/* harmony export */ });
/* unused harmony export heapFor */
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var _nix_log_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91517);
/* harmony import */ var _system_debug_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90669);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71324);
// How much of the machine the Nix processes that evaluate may take.




const GiB = 2 ** 30;
/** Enough for one large NixOS configuration, or for a few whose derivations are not needed. */
const bytesPerWorker = 3 * GiB;
/** Each worker imports nixpkgs for itself, which more of them would not repay. */
const mostWorkers = 8;
/** Nix's own heap starts at 384 MiB. */
const [leastHeap, largestHeap] = [GiB / 2, 4 * GiB];
/** The machine's whole memory and not what is free, so that every run splits a flake in the same way. */
function machineBytes() {
    return Math.min((0,node_os__WEBPACK_IMPORTED_MODULE_0__.totalmem)(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
}
function workersForMachine() {
    const [cores, bytes] = [(0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)(), machineBytes()];
    const workers = Math.max(1, Math.min(cores, Math.floor(bytes / bytesPerWorker), mostWorkers));
    (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_2__/* .debug */ .Yz)(`Evaluating with ${workers} workers, for ${cores} cores and ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .byteSize */ .mz)(bytes)} of memory.`);
    return workers;
}
/** How many times the usual memory each worker has. */
function roomFor(workers, bytes = machineBytes()) {
    return Math.max(1, Math.floor(bytes / workers / bytesPerWorker));
}
/**
 * Nix collects no garbage until its first heap is full, and most workers end before that. A heap costs only the memory
 * that is written to. All of them together get a third of the machine, as builds and a large host need the rest.
 */
function heapFor(workers, bytes, freeBytes) {
    const heap = Math.floor(Math.min(bytes / 3 / workers, freeBytes / 2 / workers, largestHeap));
    return heap >= leastHeap ? heap : undefined;
}
/** The variables for one of `workers` processes. What the user has set stays as it is. */
function workerVariables(workers) {
    const isUsers = Object.keys(process.env).some((name) => /^GC_(?:\w*HEAP|DONT_GC|FREE_SPACE)/.test(name));
    const heap = isUsers || isHeapCharged() ? undefined : heapFor(workers, machineBytes(), (0,node_os__WEBPACK_IMPORTED_MODULE_0__.freemem)());
    return heap ? { GC_INITIAL_HEAP_SIZE: String(heap) } : {};
}
/** Under `ulimit -v` or `-d`, or with no overcommit, even memory that is never used counts. */
function isHeapCharged() {
    const hasLimit = /^Max (?:address space|data size) +\d/m.test((0,_nix_log_sources_js__WEBPACK_IMPORTED_MODULE_1__/* .readRegular */ .VX)("/proc/self/limits") ?? "");
    return hasLimit || (0,_nix_log_sources_js__WEBPACK_IMPORTED_MODULE_1__/* .readRegular */ .VX)("/proc/sys/vm/overcommit_memory")?.trim() === "2";
}


/***/ }),

/***/ 99547:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ss: () => (/* binding */ treeAt),
/* harmony export */   TK: () => (/* binding */ evaluateCopy),
/* harmony export */   vO: () => (/* binding */ placeInRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73287);
/* harmony import */ var _nix_log_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(292);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51373);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76223);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79429);
/* harmony import */ var _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74084);
/* harmony import */ var _evaluator_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69308);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93654);
/* harmony import */ var _wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(63734);











/** The same flake or file, in another copy of the repository. */
async function treeAt(original, root) {
    const { flake, flakeArgs } = original;
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(flake.root, flake.folder));
    const nix = (0,_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .isImpure */ .v)(original) ? await withVariablesMoved(flake, root) : flake.nix;
    const plain = {
        ...flake,
        nix,
        root,
        folder,
        reference: flake.entry ? "." : (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_2__/* .folderReference */ .WX)(nix, root, folder),
    };
    const isRepository = !flake.entry && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git"));
    return (0,_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .openTree */ .r)(isRepository ? await (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_2__/* .openFlake */ .og)(nix, folder) : plain, await movedTo(root, flake, flakeArgs));
}
/** Where a path of this machine is in the repository, by whatever links it gets there. Undefined if it is elsewhere. */
function placeInRepository(path, root) {
    const inside = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)) : "..";
    return inside.split("/")[0] === ".." ? undefined : inside;
}
async function isTracked(inside, root) {
    if (inside === undefined)
        return false;
    return (await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_5__/* .tryGit */ .Ii)(root, ["--literal-pathspecs", "ls-files", "--", inside || "."])).stdout !== "";
}
/** An impure evaluation may reach the checkout through a variable, such as NIX_PATH or GITHUB_WORKSPACE. */
async function withVariablesMoved({ nix, root: checkout }, root) {
    const move = async (piece) => {
        const inside = piece.startsWith("/") ? placeInRepository(piece, checkout) : undefined;
        return (await isTracked(inside, checkout)) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, inside ?? "") : piece;
    };
    const variables = { ...nix.variables };
    for (const [name, value] of Object.entries((0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_3__/* .nixEnvironment */ .pE)(nix))) {
        const moved = (await Promise.all(value.split(/([:=\n])/).map(move))).join("");
        if (moved !== value)
            variables[name] = moved;
    }
    return { ...nix, variables };
}
/** The flags whose last value names a file or a flake, with the number of values that each takes. */
const pathFlags = {
    "--override-input": 2,
    "--override-flake": 2,
    "--inputs-from": 1,
    "--reference-lock-file": 1,
    "--include": 1,
    "-I": 1,
};
/** Points the flags that name a part of the repository at the copy's, and all other paths at where they are now. */
function movedTo(root, flake, args) {
    const move = async (value) => {
        const [, scheme = "", path, query = ""] = /^(path:|git\+file:(?:\/\/)?|[\w-]+=)?([./][^?#]*)(.*)$/s.exec(value) ?? [];
        if (path === undefined || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(flake.folder, path)))
            return value;
        const place = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(flake.folder, path));
        const inside = placeInRepository(place, flake.root);
        const isOurs = await isTracked(inside, flake.root);
        const needsGit = scheme.startsWith("git+");
        const prefix = needsGit && isOurs && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git")) ? "path:" : needsGit ? "git+file://" : scheme;
        return prefix + (isOurs ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, inside ?? "") : place) + query;
    };
    const isPath = (at) => [1, 2].some((back) => pathFlags[args[at - back] ?? ""] === back);
    return Promise.all(args.map((value, at) => (isPath(at) ? move(value) : value)));
}
/** Evaluates one unit in a copy of the repository at `root`. Nothing is logged, and every failure is an `error`. */
async function evaluateCopy(original, root, unit, pool, stamps) {
    try {
        const evaluator = new _evaluator_js__WEBPACK_IMPORTED_MODULE_7__/* .Evaluator */ .o(await _wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_9__/* .Wrappers */ .T7.open(await treeAt(original, root), { stamps }), pool);
        await evaluator.evaluate([unit]);
        const records = [...evaluator.records.values()];
        const name = unit.path.join(".");
        const error = records.flatMap(({ problems }) => problems).at(-1)?.error;
        const record = evaluator.records.get(unit.key);
        if (error || record?.status === "evaluated" || record?.status === "skipped")
            return { error, value: record?.answer };
        return { error: (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .readError */ .lS)(`error: Nix gave no result for ${name}`) };
    }
    catch (error) {
        _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_6__/* .cancellation */ .WN.throwIfAborted();
        return { error: (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .readError */ .lS)(`error: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .describeError */ .Uc)(error)}`) };
    }
}


/***/ }),

/***/ 83352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ flakeKey)
/* harmony export */ });
/** The key of the record whose path is empty. */
const flakeKey = "the flake";


/***/ }),

/***/ 69308:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ Evaluator),
  C: () => (/* binding */ allEnded)
});

// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(73287);
// EXTERNAL MODULE: ./.build/system/debug.js
var debug = __webpack_require__(90669);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: ./.build/evaluator/capacity.js
var capacity = __webpack_require__(30174);
// EXTERNAL MODULE: ./.build/evaluator/evaluation.js
var evaluation = __webpack_require__(83352);
// EXTERNAL MODULE: ./.build/evaluator/units.js
var evaluator_units = __webpack_require__(42719);
;// CONCATENATED MODULE: ./.build/evaluator/split.js

/** Hosts in one process share the parsing of nixpkgs, but Nix never gives their memory back. */
const [hostsPerProcess, mostRoom] = [3, 3];
/** Deals entries out in turn, like cards. No hand is empty. */
function deal(entries, hands) {
    const dealt = Map.groupBy(entries.entries(), ([index]) => index % hands);
    return [...dealt.values()].map((hand) => hand.map(([, entry]) => entry));
}
/**
 * The units of each process. It follows from their names and kinds and the size of the machine alone.
 *
 * - Checks, packages and the like often share one heavy import, so each worker takes one share and imports it once.
 *   Those of one name, such as a package and its check, stay together.
 * - Hosts go in small groups, as many for each worker.
 * - A host whose derivation is needed takes three times the memory, so it goes alone unless there is `room` for more.
 */
function split(units, workers, room = 1) {
    const members = units.filter((unit) => !unit.without && !(0,evaluator_units/* hostOf */.w4)(unit));
    const names = [...Map.groupBy(members, ({ path }) => path.at(-1)).values()];
    const shares = deal(names, workers).map((share) => share.flat());
    const wholes = units.filter(({ without }) => without);
    if (wholes.length > 0)
        shares[Math.min(shares.length, workers - 1)] = [...(shares[workers - 1] ?? []), ...wholes];
    const ofHosts = units.filter(evaluator_units/* hostOf */.w4);
    const hosts = [...Map.groupBy(ofHosts, evaluator_units/* hostOf */.w4).values()];
    const needsDerivation = (host) => host.some(({ target }) => target);
    const { heavy = [], light = [] } = Object.groupBy(hosts, (host) => (needsDerivation(host) ? "heavy" : "light"));
    const groupsOf = (some, size) => deal(some, workers * Math.ceil(some.length / (size * Math.min(room, mostRoom)) / workers)).map((group) => group.flat());
    return [...shares, ...groupsOf(heavy, 1), ...groupsOf(light, hostsPerProcess)];
}

// EXTERNAL MODULE: ./.build/evaluator/worker.js
var evaluator_worker = __webpack_require__(88176);
// EXTERNAL MODULE: ./.build/nix/nix.js
var nix_nix = __webpack_require__(51373);
// EXTERNAL MODULE: ./.build/evaluator/outputs.js
var outputs = __webpack_require__(85554);
// EXTERNAL MODULE: ./.build/evaluator/wrapper/code.js
var code = __webpack_require__(11683);
// EXTERNAL MODULE: ./.build/evaluator/wrapper/messages.js
var messages = __webpack_require__(59574);
// EXTERNAL MODULE: ./.build/evaluator/wrapper/path-inputs.js
var path_inputs = __webpack_require__(72803);
;// CONCATENATED MODULE: ./.build/evaluator/wrapper/offer.js







/** Stands for a question in Nix's log, so that its errors are told from those of the check. */
const questionKind = "question";
/** One wrapper that offers some units to `nix flake check`, which evaluates them and builds none. */
class Offer {
    wrappers;
    args = [];
    /** Undefined until a wrapper that picks its own share has told it. */
    members;
    /** By the name that Nix prints. */
    positions = new Map();
    system = "";
    wholes = [];
    byPrintedName = new Map();
    share;
    constructor(wrappers) {
        this.wrappers = wrappers;
    }
    static async ofUnits(wrappers, units) {
        const offer = new Offer(wrappers);
        const chosen = units.filter(({ without }) => !without);
        offer.take(chosen);
        offer.wholes = units.filter(({ without }) => without);
        const questions = [...new Set(chosen.flatMap(({ question }) => question ?? []))];
        const indexes = new Map(chosen.map(({ key }, index) => [key, index]));
        const members = chosen.map(({ path, attribute = path, target = null, optional = false, question, topic }) => ({
            ...{ path, attribute, target, optional, system: (0,outputs/* systemOf */.br)(path), isHost: (0,outputs/* isHost */.jU)(path) || target === "machine" },
            isInPlace: question === undefined && offer.isInPlace(path, target !== null),
            ...(question !== undefined && {
                question: questions.indexOf(question),
                isFact: topic !== undefined,
                after: indexes.get((0,evaluator_units/* memberUnit */.rx)(path, topic ? { question } : {}).key),
            }),
        }));
        await offer.write(questions, {
            members,
            whole: Object.fromEntries(offer.wholes.map(({ path, without }) => [path[0], without])),
            slots: [...new Set(members.map(({ path, isInPlace }) => (isInPlace ? path[0] : "packages")))],
            cut: offer.wholes.flatMap(({ path, without }) => (without?.length ? path : [])),
        });
        return offer;
    }
    /** The last share also has all that is neither a member nor a host. */
    static async ofShare(wrappers, rules, index, total) {
        const offer = new Offer(wrappers);
        offer.share = { ...rules, holdsWholes: index + 1 === total };
        const perSystem = outputs/* listedKinds */.nM.filter((kind) => outputs/* kinds */.EZ[kind].perSystem);
        const templates = perSystem.map((kind) => {
            const isInPlace = kind === "apps";
            const optional = kind === "packages" && rules.arePackagesOptional;
            return [kind, { isInPlace, optional, target: isInPlace ? null : "itself" }];
        });
        const share = { index, total, allSystems: rules.allSystems, kinds: Object.fromEntries(templates) };
        await offer.write([], { share, slots: ["packages", "apps"], cut: outputs/* listedKinds */.nM });
        return offer;
    }
    get units() {
        return [...(this.members ?? []), ...this.wholes];
    }
    /** Takes in news, and gives the member that it is about. */
    hear({ index, position, picked, listed, reads }) {
        if (reads)
            this.wrappers.stampsRead.add(reads);
        if (picked && this.share) {
            const { arePackagesOptional, holdsWholes } = this.share;
            const toUnit = (path) => (0,evaluator_units/* memberUnit */.rx)(path, path[0] === "apps" ? {} : { target: "itself", optional: isOptional(path) });
            const isOptional = ([kind, system]) => arePackagesOptional && kind === "packages" && system === this.system;
            this.take(picked.map(toUnit));
            this.wholes = holdsWholes ? (listed?.[0]?.[1]?.names ?? []).map((kind) => (0,evaluator_units/* wholeUnit */.gK)(kind)) : [];
        }
        const unit = index === undefined ? undefined : this.members?.[index];
        if (unit && position)
            this.positions.set(unit.path.join("."), { ...position, path: position.file });
        return unit;
    }
    /** Nix's log joins names with dots and no quotes, so only a path that is expected can be read back for sure. */
    unitPrintedAs(printed) {
        return this.byPrintedName.get(printed.join("."));
    }
    /** Gives the outputs their own names and positions back, and takes the wrapper out of a trace. */
    reword(text) {
        if (text.startsWith("trace: "))
            return text;
        const alias = new RegExp(`(flake attribute ')?packages\\.[^.]+\\.${code/* aliasName */.sN}(\\d+)`, "g");
        const named = text.replace(alias, (all, complaint, index) => {
            const unit = this.members?.[Number(index)];
            // A message is for people, who need the quotes. A frame is read back by its printed name.
            return !unit ? all : complaint ? complaint + (0,flake/* attributePath */.iq)(unit.path) : printedName(unit);
        });
        return (0,messages/* withoutWrapper */.k)((0,path_inputs/* withPathInputsNamed */.i)(named), this.positions);
    }
    take(members) {
        this.members = members;
        this.byPrintedName = new Map(members.map((unit) => [printedName(unit), unit]));
    }
    async write(questions, request) {
        const { tree } = this.wrappers;
        const [system, { extraPlatforms }] = await Promise.all([(0,flake/* currentSystem */.tX)(tree.flake.nix), tree.settings()]);
        this.system = system;
        this.args = await this.wrappers.checkArgs((0,code/* offerCode */.g9)(questions), { system, extraPlatforms, ...request });
    }
    /** Hosts and apps have checks of their own. All else is offered as a package, which Nix checks as it does a check. */
    isInPlace(path, needsDerivations) {
        const { entry, nix } = this.wrappers.tree.flake;
        if (entry || !(0,outputs/* isMember */.NB)(path))
            return false;
        if (path[0] !== "apps")
            return path[0] === "nixosConfigurations";
        // Older Nix does not look at apps, so it would never tell an app's derivations.
        return !needsDerivations || (nix.flavor === "nix" && (0,nix_nix/* isAtLeast */.du)(nix.version, "2.25"));
    }
}
function printedName({ path, question, topic }) {
    return [...(question === undefined ? [] : [topic ? `${questionKind}-${topic}` : questionKind]), ...path].join(".");
}

;// CONCATENATED MODULE: ./.build/evaluator/evaluator.js









/** A fault that all outputs share, such as a stack overflow, would otherwise end one process for each. */
const mostRestarts = 25;
/** Evaluates outputs of one tree on a pool of Nix processes, and keeps one record for each. */
class Evaluator {
    wrappers;
    pool;
    watcher;
    /** They are there as far as Nix has come, also when the run is cancelled. */
    records = new Map();
    /** How many processes it has started. */
    started = 0;
    headStart;
    restarts = 0;
    spans = [];
    constructor(wrappers, pool, watcher = {}) {
        this.wrappers = wrappers;
        this.pool = pool;
        this.watcher = watcher;
    }
    /**
     * Starts on all but the hosts before the outputs' names are known, as even those may take a heavy import.
     * Each worker picks its own share inside Nix. This resolves once one has told `listing` the names, or none could.
     */
    startAhead(rules, listing) {
        return new Promise((listed) => {
            const onListed = (found) => {
                listing.learn(found);
                listed();
            };
            const { size: total } = this.pool;
            const shares = Array.from({ length: total }, (_, index) => this.pool.run(async () => this.work(await Offer.ofShare(this.wrappers, rules, index, total), { onListed })));
            this.headStart = Promise.all(shares);
            void Promise.allSettled(shares).then(() => listed());
        });
    }
    /** A unit that Nix never finished gets no record. Some other record then says why. */
    async evaluate(units) {
        const isAhead = (unit) => this.headStart !== undefined && !(0,evaluator_units/* hostOf */.w4)(unit);
        const leftOver = () => units.filter((unit) => isAhead(unit) && !this.records.has(unit.key));
        const others = units.filter((unit) => !isAhead(unit));
        await allEnded([this.runAll(others), this.headStart?.then(() => this.runAll(leftOver()))]);
        for (const unit of units.filter(({ key }) => this.records.get(key)?.status === "killed")) {
            this.records.delete(unit.key);
            const facts = units.filter((other) => other.topic && other !== unit && (0,evaluator_units/* hostOf */.w4)(other) === (0,evaluator_units/* hostOf */.w4)(unit) && !this.records.has(other.key));
            await this.watcher.beforeRetry?.(unit);
            await this.pool.alone(async () => this.work(await Offer.ofUnits(this.wrappers, [unit, ...facts]), {}, true));
        }
    }
    /** For a caller that gives up before `evaluate`: waits for the workers that started ahead. */
    async ended() {
        await this.headStart;
    }
    /** How long its processes have run so far, all together. */
    workedMs() {
        return this.spans.reduce((sum, { from, to = performance.now() }) => sum + to - from, 0);
    }
    runAll(units) {
        return allEnded(split(units, this.pool.size, (0,capacity/* roomFor */.N_)(this.pool.size)).map((group) => this.run(group)));
    }
    /** A process that ends early leaves units behind, and a new one goes on with those. */
    async run(units) {
        await this.pool.run(async () => {
            const names = units.map(({ path }) => (0,flake/* attributePath */.iq)(path));
            (0,debug/* debug */.Yz)(`One process evaluates ${(0,wording/* firstOf */.Ku)([...new Set(names)], 20)}.`);
            await this.work(await Offer.ofUnits(this.wrappers, units));
        });
        // What ended Nix at a host would end it again at each of that host's facts.
        const hasFailed = ({ path }) => /failed|killed/.test(this.records.get((0,evaluator_units/* memberUnit */.rx)(path, { question: "" }).key)?.status ?? "");
        const left = units.filter((unit) => !this.records.has(unit.key) && !(unit.topic && hasFailed(unit)));
        if (left.length > 0 && left.length < units.length && this.restarts++ < mostRestarts)
            await this.run(left);
    }
    async work(offer, more = {}, isLastTry = false) {
        this.started++;
        const { tree } = this.wrappers;
        const { maxJobs, hasRemoteBuilders } = await tree.settings();
        // Imports from derivations build, and all workers together must keep to max-jobs.
        const slots = String(Math.max(1, Math.floor(maxJobs / this.pool.size)));
        const flags = hasRemoteBuilders || maxJobs === 0 ? [] : ["--max-jobs", slots];
        const worker = new evaluator_worker/* Worker */.TK(tree, { ...more, onFinished: this.watcher.onFinished }, offer, isLastTry);
        const span = { from: performance.now() };
        this.spans.push(span);
        try {
            // One that has run out of memory gets no larger heap.
            await worker.run([...offer.args, ...flags], isLastTry ? {} : (0,capacity/* workerVariables */.S6)(this.pool.size));
        }
        finally {
            span.to = performance.now();
            for (const [key, record] of worker.records)
                this.keep(key, record);
        }
    }
    keep(key, record) {
        if (record.status !== "killed")
            this.watcher.onRecord?.(record, key);
        const known = key === evaluation/* flakeKey */.F ? this.records.get(key) : undefined;
        if (!known)
            return void this.records.set(key, record);
        known.warnings.push(...record.warnings);
        known.problems.push(...record.problems);
        known.breakdown ??= record.breakdown;
        if (record.status === "failed")
            known.status = "failed";
    }
}
/** Like `Promise.all`, but a failure waits for the others, so that nothing is left running behind it. */
async function allEnded(tasks) {
    await Promise.allSettled(tasks);
    await Promise.all(tasks);
}


/***/ }),

/***/ 5615:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ overridesBelow),
/* harmony export */   f0: () => (/* binding */ withoutLockFlags),
/* harmony export */   qE: () => (/* binding */ forNixStore),
/* harmony export */   zO: () => (/* binding */ onOneCore)
/* harmony export */ });
/* harmony import */ var _nix_flake_args_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60965);

/** These are about the lock file or the inputs of the flake that is named on the command line. */
const lockFlags = {
    "--override-input": 2,
    "--update-input": 1,
    "--reference-lock-file": 1,
    "--output-lock-file": 1,
    "--recreate-lock-file": 0,
    "--commit-lock-file": 0,
    "--no-update-lock-file": 0,
    "--no-write-lock-file": 0,
};
const nixCommandOnly = {
    ...lockFlags,
    "--override-flake": 2,
    "--inputs-from": 1,
    "--eval-store": 1,
    "--arg": 2,
    "--argstr": 2,
    "--include": 1,
    "-I": 1,
    "--impure": 0,
    "--no-registries": 0,
    "--offline": 0,
    "--refresh": 0,
    "--print-build-logs": 0,
    "-L": 0,
};
/** The user's flags that `nix-store` knows too, which are mostly settings. */
function forNixStore(args) {
    return (0,_nix_flake_args_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutFlags */ .K)(nixCommandOnly, (0,_nix_flake_args_js__WEBPACK_IMPORTED_MODULE_0__/* .evaluationArgs */ .o)(args));
}
function withoutLockFlags(args) {
    return (0,_nix_flake_args_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutFlags */ .K)(lockFlags, args);
}
/** The user's overrides, for a flake that has theirs as the input `input`. */
function overridesBelow(input, args) {
    return args.flatMap((flag, at) => flag === "--override-input" ? [flag, `${input}/${args[at + 1]}`, ...args.slice(at + 2, at + 3)] : []);
}
/** Determinate Nix would evaluate a worker's outputs side by side, and its log would not say whose an error is. */
function onOneCore({ flavor }) {
    return flavor === "determinate" ? ["--option", "eval-cores", "1"] : [];
}


/***/ }),

/***/ 85554:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   EZ: () => (/* binding */ kinds),
/* harmony export */   NB: () => (/* binding */ isMember),
/* harmony export */   VF: () => (/* binding */ isKind),
/* harmony export */   br: () => (/* binding */ systemOf),
/* harmony export */   jU: () => (/* binding */ isHost),
/* harmony export */   nM: () => (/* binding */ listedKinds),
/* harmony export */   s4: () => (/* binding */ setOf),
/* harmony export */   uZ: () => (/* binding */ outputNamedIn),
/* harmony export */   zW: () => (/* binding */ hive)
/* harmony export */ });
/** The kinds of output that can be built. */
const kinds = {
    checks: { perSystem: true, target: "itself" },
    packages: { perSystem: true, target: "itself" },
    devShells: { perSystem: true, target: "itself" },
    apps: { perSystem: true, target: "program" },
    nixosConfigurations: { perSystem: false, target: "toplevel" },
    homeConfigurations: { perSystem: false, target: "activationPackage" },
    darwinConfigurations: { perSystem: false, target: "toplevel" },
};
/** The kinds whose members Nix checks one by one. Each has a row, also where the log does not name it. */
const listedKinds = ["checks", "packages", "devShells", "apps", "nixosConfigurations"];
/** Colmena's hosts are two levels down in this output. */
const hive = "colmenaHive";
function isKind(name) {
    return name !== undefined && Object.hasOwn(kinds, name);
}
/** The set that holds the outputs of one kind. */
function setOf(kind, system) {
    return kinds[kind].perSystem ? [kind, system] : [kind];
}
/** The output that a step of Nix's log, or a frame of a trace, is about. */
function outputNamedIn(text) {
    const subject = /^(?:while )?checking (?:the )?(?:derivation|app(?: definition)?|overlay|NixOS \w+|Hydra job(?:set)?|template|bundler|flake output) (.+)$/s;
    const printed = subject.exec(text)?.[1]?.replace(/^'(.*)'$/s, "$1");
    if (printed === undefined)
        return undefined;
    // Some versions quote a name that holds a dot and some do not, so only the kind tells where the name starts.
    const [kind = "", ...rest] = printed.split(".");
    const system = isKind(kind) && kinds[kind].perSystem ? rest.splice(0, 1) : [];
    if (kind === "hydraJobs" || rest.length === 0)
        return [kind, ...system, ...rest];
    const name = rest.join(".");
    const quoted = /^"(.*)"$/s.exec(name)?.[1];
    return [kind, ...system, quoted?.replace(/\\(["\\$])/g, "$1") ?? name];
}
/** Whether `nix flake check` looks at it on its own, and it may take long. */
function isMember(path) {
    const [kind] = path;
    return isKind(kind) && listedKinds.includes(kind) && path.length === (kinds[kind].perSystem ? 3 : 2);
}
/** The system of a check, package, dev shell or app, or of a set of them. */
function systemOf([kind, system]) {
    return isKind(kind) && kinds[kind].perSystem ? system : undefined;
}
/** Whether it is a machine's or a user's whole configuration. */
function isHost(path) {
    const [kind] = path;
    return kind === hive ? path.length === 3 : isKind(kind) && !kinds[kind].perSystem && path.length === 2;
}
/** The part of the output that has its derivation. */
function targetOf(path) {
    const [kind, set] = path;
    if (kind === hive && set === "nodes" && path.length === 3)
        return "toplevel";
    return isKind(kind) && path.length === setOf(kind, "").length + 1 ? kinds[kind].target : "itself";
}


/***/ }),

/***/ 42964:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ Pool)
/* harmony export */ });
/** Runs tasks in the order given, a fixed number at once. */
class Pool {
    size;
    /** How many workers are taken. */
    busy = 0;
    queue = [];
    constructor(size) {
        this.size = size;
    }
    async run(task, workers = 1) {
        await new Promise((start) => {
            this.queue.push({ workers, start });
            this.advance();
        });
        try {
            return await task();
        }
        finally {
            this.busy -= workers;
            this.advance();
        }
    }
    /** Runs the task with no other beside it. */
    alone(task) {
        return this.run(task, this.size);
    }
    advance() {
        for (let next = this.queue[0]; next && this.busy + next.workers <= this.size; next = this.queue[0]) {
            this.queue.shift();
            this.busy += next.workers;
            next.start();
        }
    }
}


/***/ }),

/***/ 57626:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readProblem),
/* harmony export */   Ni: () => (/* binding */ needsOtherMachine),
/* harmony export */   RT: () => (/* binding */ isSummary),
/* harmony export */   aA: () => (/* binding */ ranOutOfMemory),
/* harmony export */   b8: () => (/* binding */ buildProblems),
/* harmony export */   kh: () => (/* binding */ droppedSystem),
/* harmony export */   vE: () => (/* binding */ sawThrough),
/* harmony export */   x9: () => (/* binding */ isForDroppedSystem)
/* harmony export */ });
/* harmony import */ var _nix_log_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(292);
/* harmony import */ var _nix_log_failed_build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59775);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85554);



/** The error with which Nix closes a run that it saw through. It adds nothing, unless it is all there is. */
function isSummary({ message }) {
    return /^some errors were encountered during the evaluation$|^build of (?:'[^']+'(?:, )?)+ failed$/.test(message);
}
/** Whether Nix came to the end of its work, with errors or without. */
function sawThrough({ code, errors }) {
    return code === 0 || (code !== null && errors.some(isSummary));
}
/** Only Nix's last words count, as the code may throw the same ones. */
function ranOutOfMemory(run) {
    const last = run.errors.at(-1);
    const isOwn = !sawThrough(run) && last !== undefined && !readProblem(last).output;
    return (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isKilled */ .UZ)(run) || (isOwn && /^(?:out of memory|std::bad_alloc)|Cannot allocate memory$/.test(last.message));
}
function readProblem(error) {
    const output = error.trace.map(({ text }) => (0,_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .outputNamedIn */ .uZ)(text)).find((path) => path !== undefined);
    return { error, output, build: (0,_nix_log_failed_build_js__WEBPACK_IMPORTED_MODULE_2__/* .readBuildFailure */ .ns)(error) };
}
/** Why builds failed, from the errors that came after evaluation. */
function buildProblems(errors) {
    const closing = errors.at(-1);
    const all = errors.filter((error) => !isSummary(error)).map(readProblem);
    // Nix also logs errors that it gets over, such as a download that it then builds.
    const causes = all.filter(({ error, output, build }) => output || build || (error === closing && error.message));
    const problems = causes.length > 0 ? causes : all;
    const known = new Set(problems.map(({ build }) => build?.derivation));
    for (const derivation of closing && isSummary(closing) ? (0,_nix_log_failed_build_js__WEBPACK_IMPORTED_MODULE_2__/* .derivationsIn */ .eL)(closing.message) : []) {
        if (closing && !known.has(derivation)) {
            problems.push({ error: closing, build: { derivation, cause: "builder", message: "Nix gave no reason." } });
        }
    }
    return problems;
}
/** As when a host for another system imports from a derivation. */
function needsOtherMachine(problems) {
    const causes = problems.map(({ build }) => build?.cause);
    return causes.includes("machine") && causes.every((cause) => cause === "machine" || cause === "dependency");
}
const droppedSystem = "nixpkgs has dropped this system";
/** Whether nixpkgs refuses the output's own system, and nothing else is wrong. It says so only in words. */
function isForDroppedSystem(path, problems) {
    const refused = problems.map(({ error }) => /^Nixpkgs \S+ has dropped support for ([\w-]+)/.exec(error.message)?.[1]);
    return refused.length > 0 && refused.every((system) => system !== undefined && system === (0,_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .systemOf */ .br)(path));
}


/***/ }),

/***/ 58812:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ findAttributes)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73287);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79418);



/** nix-build passes over attributes with other names. */
const buildableName = /^(?:[A-Za-z_][\w+-]*)$/;
const deepest = 24;
/**
 * The derivations that the searches lead to, found as nix-build finds them. One that does not evaluate counts, so
 * that checking it reports why. What `leavesOut` gives true for is not even evaluated.
 */
async function findAttributes(listing, searches, leavesOut, source) {
    const found = new Map();
    const served = new Set();
    const refusals = new Map();
    const owner = (path) => (path.length > 0 ? (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path) : `The ${source}`);
    const advance = ({ path, globs, pattern, isNamed }) => {
        const { type, names, depth = path.length, recurses } = listing.at(path);
        const [glob, ...rest] = globs;
        const below = (chosen) => chosen.map((name) => ({ path: [...path, name], globs: rest, pattern, isNamed: false }));
        if (type === "error" || (type === "derivation" && glob === undefined)) {
            found.set((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path), path);
            served.add(pattern);
            return [];
        }
        const missing = type === "missing" ? path[depth] : glob;
        if (pattern && !refusals.has(pattern) && (missing === undefined || !names.some((name) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matches */ .cK)(missing, name)))) {
            const holdsNone = `matches no derivation: ${owner(path)} is ${type === "set" ? "a set with none" : `of type ${type}`}.`;
            const beside = owner(path.slice(0, depth));
            refusals.set(pattern, missing === undefined ? pattern.refusal(holdsNone) : pattern.mismatch(missing, names, beside));
        }
        if (type === "missing")
            return [];
        if (glob !== undefined)
            return below(names.filter((name) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matches */ .cK)(glob, name)));
        const isInList = listing.at(path.slice(0, -1)).type === "list";
        if (!(isNamed || recurses || isInList || (source === "flake" && path[0] === "hydraJobs")))
            return [];
        if (path.length > deepest)
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`The sets in ${owner(path.slice(0, 3))} nest without end.`);
        return below(source === "file" && type === "set" ? names.filter((name) => buildableName.test(name)) : names);
    };
    for (let steps = searches.map((search) => ({ ...search, isNamed: true })); steps.length > 0;) {
        const open = steps.map(pastLiterals).filter(({ path, pattern }) => {
            if (!leavesOut(path))
                return true;
            served.add(pattern);
            return false;
        });
        await listing.look(open.map(({ path }) => path));
        steps = open.flatMap(advance);
    }
    for (const { pattern } of searches) {
        if (pattern && !served.has(pattern))
            throw refusals.get(pattern) ?? pattern.refusal("matches no derivation.");
    }
    return [...found.values()];
}
/** Each look costs an evaluation, so one goes as far as it can. */
function pastLiterals(step) {
    const wild = step.globs.findIndex((glob) => !(0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .isLiteral */ .c$)(glob));
    const literals = wild < 0 ? step.globs : step.globs.slice(0, wild);
    const isNamed = step.isNamed || literals.length > 0;
    return { ...step, path: [...step.path, ...literals], globs: step.globs.slice(literals.length), isNamed };
}


/***/ }),

/***/ 3784:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JF: () => (/* binding */ checksAllSystems),
/* harmony export */   YW: () => (/* binding */ readCatalogue),
/* harmony export */   _2: () => (/* binding */ listHosts),
/* harmony export */   e1: () => (/* binding */ systemsIn),
/* harmony export */   jN: () => (/* binding */ refuseUnknownSystems)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73287);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51373);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76223);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71324);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85554);
/* harmony import */ var _wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63734);






const perSystem = _outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .listedKinds */ .nM.filter((kind) => _outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .kinds */ .EZ[kind].perSystem);
/** Nix before 2.16 has no other way. */
function checksAllSystems({ flake, flakeArgs }) {
    return flakeArgs.includes("--all-systems") || !(0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(flake.nix.version, "2.16");
}
/** The systems that the flake has checks, packages or dev shells for. */
function systemsIn(tops) {
    const names = ["checks", "packages", "devShells"].flatMap((kind) => tops.get(kind) ?? []);
    // Any other name is no system's. It stays in its set, where Nix refuses it and can say where it stands.
    return [...new Set(names)].filter((name) => name.includes("-")).sort();
}
function refuseUnknownSystems(asked, { tops, system, unlisted }) {
    const known = systemsIn(tops);
    const unknown = asked.find((name) => name !== "all" && name !== system && !known.includes(name));
    if (unknown === undefined || unlisted.some((path) => path.length === 1))
        return;
    const near = (0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .nearMatch */ .uM)(unknown, [...known, "all"]);
    const advice = near ? `Did you mean "${near}"?` : `It has them for ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .firstOf */ .Ku)(known, 12) || "no system"}.`;
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`Input "systems" names ${JSON.stringify(unknown)}, for which the flake has no checks, packages or dev shells. ${advice}`);
}
/** Hosts of every kind. A Colmena hive that does not evaluate counts as one, so that checking it reports why. */
async function listHosts(listing, { tops, leaves }) {
    const hosts = leaves.filter(_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .isHost */ .jU);
    const set = ["nodes", "toplevel"].find((name) => tops.get(_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .hive */ .zW)?.includes(name));
    if (!set)
        return hosts;
    await listing.look([[_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .hive */ .zW, set]]);
    const { type, names } = listing.at([_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .hive */ .zW, set]);
    return [...hosts, ...(type === "error" ? [[_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .hive */ .zW, set]] : names.map((name) => [_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .hive */ .zW, set, name]))];
}
/** A top-level output that `isSkipped` is not evaluated, unless its members have rows of their own. */
async function readCatalogue(tree, listing, systems, isSkipped) {
    const system = await (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .currentSystem */ .tX)(tree.flake.nix);
    await listing.look([[], ...perSystem.map((kind) => [kind, system])], !isSkipped);
    const root = listing.at([]);
    if (root.type !== "set")
        throw new _wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_4__/* .Unwrappable */ .cu("its outputs cannot be listed", true);
    const opened = root.names.filter((kind) => (0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .isKind */ .VF)(kind) || !isSkipped?.(kind));
    await listing.look(opened.map((kind) => [kind]));
    const tops = new Map(root.names.map((kind) => [kind, listing.at([kind]).names]));
    const isAsked = (name) => name !== system && (systems.includes("all") || systems.includes(name));
    const otherSystems = systemsIn(tops).filter(isAsked);
    const isChecked = (kind, name) => name === system || (checksAllSystems(tree) ? name.includes("-") : kind !== "apps" && otherSystems.includes(name));
    const systemSets = perSystem.flatMap((kind) => listing.at([kind]).names.flatMap((name) => (isChecked(kind, name) ? [[kind, name]] : [])));
    await listing.look(systemSets);
    const listable = new Set(systemSets.map((path) => path.join(" ")));
    const leavesOf = (path) => {
        const { type, names } = listing.at(path);
        const opens = path.length === 1 || (path.length === 2 && listable.has(path.join(" ")));
        return opens && type === "set" && names.length > 0 ? names.flatMap((name) => leavesOf([...path, name])) : [path];
    };
    const sets = [...root.names.filter(_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .isKind */ .VF).map((kind) => [kind]), ...systemSets];
    return {
        system,
        otherSystems,
        tops,
        leaves: root.names.flatMap((kind) => leavesOf([kind])),
        unlisted: sets.filter((path) => listing.at(path).type !== "set"),
    };
}


/***/ }),

/***/ 37546:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ chooseBuilds),
/* harmony export */   f6: () => (/* binding */ forOtherSystem),
/* harmony export */   vn: () => (/* binding */ chooseChecks),
/* harmony export */   zZ: () => (/* binding */ mayMatchUnlisted)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73287);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71324);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85554);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42719);
/* harmony import */ var _attributes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58812);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79418);







const kindNames = Object.keys(_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .kinds */ .EZ);
const systemName = /^[\w*]+-(?:linux|darwin|freebsd|\*)$/;
/** The members of some kinds for this system. */
function membersOf({ leaves, system }, wanted) {
    return wanted.flatMap((kind) => {
        const set = (0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .setOf */ .s4)(kind, system);
        return leaves.filter((path) => path.length === set.length + 1 && set.every((name, at) => path[at] === name));
    });
}
/** Checks are built anyway, so a wildcard in `build` does not bring back those that `checks` leaves out. */
function kindsOf(pattern) {
    return kindNames.filter((kind) => (kind === "checks" ? pattern.names[0] === kind : pattern.isAbout(kind)));
}
function toBuild(path, details = { wanted: true }) {
    return (0,_units_js__WEBPACK_IMPORTED_MODULE_3__/* .memberUnit */ .rx)(path, { target: (0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .targetOf */ .$r)(path), ...details });
}
/** A set that cannot be listed may hold anything, and makes the run red by itself. Another system's may be passed over. */
function mayMatchUnlisted(pattern, { unlisted, otherSystems }) {
    return unlisted.some(([kind = "", system = ""]) => pattern.isAbout(kind) && (!otherSystems.includes(system) || pattern.spells(system)));
}
function forOtherSystem(pattern, { system, tops }) {
    const [kind = "", second = "", third] = pattern.names;
    const isSystem = third !== undefined && systemName.test(second) && !pattern.spells(system);
    if (!isSystem || !((0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .isKind */ .VF)(kind) ? _outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .kinds */ .EZ[kind].perSystem : tops.get(kind)?.includes(system)))
        return undefined;
    return pattern.refusal(`matches nothing, as this machine builds for ${system}.`);
}
function unmatched(pattern, catalogue) {
    const { system } = catalogue;
    const about = kindsOf(pattern);
    const names = membersOf(catalogue, about).map((path) => path.at(-1) ?? "");
    const glob = pattern.names.slice(pattern.spells(system) ? 2 : 1).join(".");
    const hasNone = `matches nothing. The flake has no ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(about, "or") || "such output"} for ${system}.`;
    return (forOtherSystem(pattern, catalogue) ??
        (names.length > 0 ? pattern.mismatch(glob, names, "The flake") : pattern.refusal(hasNone)));
}
function refuseEmpty(input, patterns, catalogue, chosen) {
    if (patterns.length === 0 || chosen.length > 0 || patterns.some((one) => mayMatchUnlisted(one, catalogue)))
        return;
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`Input "${input}" excludes all that it matches, so nothing would run.`);
}
/** This system's checks that `checks` takes. Each pattern must match, or a typo would pass unchecked. */
function chooseChecks(texts, catalogue) {
    const patterns = texts.map((text) => new _patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .Pattern */ .zJ("checks", text, catalogue.system));
    const all = membersOf(catalogue, ["checks"]);
    for (const pattern of patterns) {
        if (!all.some((path) => pattern.covers(path)) && !mayMatchUnlisted(pattern, catalogue)) {
            throw unmatched(pattern, catalogue);
        }
    }
    const chosen = all.filter((0,_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .takesCheck */ .RC)(texts, catalogue.system));
    refuseEmpty("checks", patterns, catalogue, chosen);
    return chosen.map((path) => toBuild(path));
}
/** Where `nix build` would look for a path that is no plain member, such as `legacyPackages.python3Packages.numpy`. */
function searchesFor(pattern, catalogue) {
    const { system, tops } = catalogue;
    const { names } = pattern;
    const about = [...tops.keys()].filter((kind) => pattern.isAbout(kind));
    const isPlainMember = (0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .isKind */ .VF)(names[0]) && names.length <= 2 + Number(pattern.spells(system));
    if (isPlainMember || ((0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .isKind */ .VF)(names[0]) && about.length === 0))
        throw unmatched(pattern, catalogue);
    const elsewhere = forOtherSystem(pattern, catalogue);
    if (elsewhere && (0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .isKind */ .VF)(names[0]) && !tops.get(names[0])?.includes(names[1] ?? ""))
        throw elsewhere;
    const searches = about.map((kind) => {
        const below = tops.get(kind) ?? [];
        if (!below.includes(system) || below.includes(names[1] ?? ""))
            return { path: [kind], globs: names.slice(1), pattern };
        return { path: [kind, system], globs: names.slice(pattern.spells(system) ? 2 : 1), pattern };
    });
    if (searches.length > 0)
        return searches;
    const near = (0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .nearMatch */ .uM)(names[0] ?? "", [...tops.keys(), ...kindNames]);
    const packageSets = ["packages", "legacyPackages"].filter((kind) => tops.get(kind)?.includes(system));
    if (near && names.length > 1)
        throw pattern.refusal(`matches nothing. Did you mean ${near}?`);
    if (packageSets.length === 0)
        throw pattern.mismatch(names[0] ?? "", [...tops.keys()], "The flake");
    return packageSets.map((kind) => ({ path: [kind, system], globs: names, pattern }));
}
/** `build: auto`. Building a host takes too long to do unasked, and evaluating its derivation finds most faults. */
function automatic(catalogue, hosts) {
    const oldDefault = catalogue.leaves.filter(([kind, system]) => kind === "defaultPackage" && system === catalogue.system);
    return [
        ...[...membersOf(catalogue, ["packages"]), ...oldDefault].map((path) => toBuild(path, { wanted: true, optional: true })),
        ...hosts.map((path) => toBuild(path, { optional: true })),
    ];
}
/** What `build` adds. `isSkipped` is asked before anything below the members is evaluated. */
async function chooseBuilds(texts, catalogue, listing, isSkipped, hosts) {
    const patterns = texts.flatMap((text) => (text === "auto" ? [] : new _patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .Pattern */ .zJ("build", text, catalogue.system)));
    const isAuto = texts.includes("auto");
    const unusedExclusions = new Set(patterns.filter(({ excludes }) => excludes));
    const exclusions = [...unusedExclusions];
    const isExcluded = (path) => {
        const covering = exclusions.filter((pattern) => pattern.covers(path));
        for (const pattern of covering)
            unusedExclusions.delete(pattern);
        return covering.length > 0;
    };
    const named = [];
    const searches = [];
    const startsFromAll = !isAuto && exclusions.length === patterns.length;
    for (const pattern of patterns) {
        const members = membersOf(catalogue, kindsOf(pattern));
        const covered = members.filter((path) => pattern.covers(path));
        if (covered.length > 0 || mayMatchUnlisted(pattern, catalogue))
            unusedExclusions.delete(pattern);
        else if (!pattern.excludes)
            searches.push(...searchesFor(pattern, catalogue));
        named.push(...(startsFromAll ? members : pattern.excludes ? [] : covered));
    }
    const leavesOut = (path) => isExcluded(path) || isSkipped(path);
    named.push(...(await (0,_attributes_js__WEBPACK_IMPORTED_MODULE_4__/* .findAttributes */ .f)(listing, searches, leavesOut, "flake")));
    const units = [...(isAuto ? automatic(catalogue, hosts) : []), ...named.map((path) => toBuild(path))];
    const chosen = [...new Map(units.map((unit) => [(0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(unit.path), unit])).values()].filter(({ path }) => !isExcluded(path));
    for (const pattern of unusedExclusions)
        throw unmatched(pattern, catalogue);
    if (!isAuto && exclusions.length > 0)
        refuseEmpty("build", patterns, catalogue, chosen);
    return chosen;
}


/***/ }),

/***/ 50067:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ selectInFile)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73287);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42719);
/* harmony import */ var _wrapper_listing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28628);
/* harmony import */ var _attributes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58812);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79418);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59683);







/** All that nix-build would build of a Nix file. `checks` and `build` both choose attributes, as its `-A` does. */
async function selectInFile(wrappers, given) {
    const settings = given.targets.length > 0 ? { ...given, checks: [], build: given.targets, skip: [] } : given;
    const chosen = ["checks", "build"].flatMap((input) => settings[input].flatMap((text) => input === "build" && text === "auto" ? [] : new _patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .Pattern */ .zJ(input, text, undefined)));
    const skip = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .readSkip */ .GH)(settings.skip, undefined);
    const exclusions = chosen.filter(({ excludes }) => excludes);
    const searches = chosen.flatMap((pattern) => pattern.excludes ? [] : [{ path: [], globs: pattern.names, pattern }]);
    const takesAll = searches.length === 0 || settings.build.includes("auto");
    if (takesAll)
        searches.push({ path: [], globs: [] });
    const listing = new _wrapper_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .Listing */ .l(wrappers, true);
    await listing.look([[]], chosen.length + skip.length === 0);
    const tops = listing.at([]).names.map((name) => [name]);
    const seen = [];
    const skipped = new Map();
    const leavesOut = (path) => {
        if (path.length === 0)
            return false;
        seen.push(path);
        // An exception may lie deeper, and then the set has to be entered.
        const isOnTheWay = skip.some((pattern) => pattern.excludes && pattern.isAbout(path[0] ?? "") && pattern.names.length > path.length);
        if ((0,_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .takes */ .ny)(skip, path) && !isOnTheWay)
            skipped.set((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path), path);
        return skipped.has((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path)) || exclusions.some((pattern) => pattern.covers(path));
    };
    const found = listing.at([]).type === "error" ? [[]] : await (0,_attributes_js__WEBPACK_IMPORTED_MODULE_4__/* .findAttributes */ .f)(listing, searches, leavesOut, "file");
    const isBroken = found.some((path) => listing.at(path).type === "error");
    const unentered = tops.filter(([top]) => !seen.some(([name]) => name === top));
    for (const pattern of isBroken ? [] : [...exclusions, ...skip]) {
        if (seen.some((path) => pattern.covers(path)) || unentered.some(([top = ""]) => pattern.isAbout(top)))
            continue;
        throw (0,_patterns_js__WEBPACK_IMPORTED_MODULE_5__/* .unmatchedSkip */ .T5)(pattern, [...found, ...unentered]);
    }
    if (found.length === 0) {
        const fault = seen.length > 0 && chosen.length + skip.length > 0 ? "that is not left out" : "to build";
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`Input "nix-file" names ${settings.nixFile}, which has no derivation ${fault}.`);
    }
    const units = found
        .map((path) => (0,_units_js__WEBPACK_IMPORTED_MODULE_2__/* .memberUnit */ .rx)(path.length > 0 ? path : ["default"], { attribute: path, target: "itself", wanted: true }))
        .sort((a, b) => (a.key < b.key ? -1 : 1));
    return {
        hosts: [],
        units: (0,_selection_js__WEBPACK_IMPORTED_MODULE_6__/* .shareOf */ .t)(units, settings.shard),
        skipped: (0,_selection_js__WEBPACK_IMPORTED_MODULE_6__/* .isFirst */ .Z)(settings.shard) ? [...skipped.values()] : [],
    };
}


/***/ }),

/***/ 81316:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ listFlake),
/* harmony export */   l: () => (/* binding */ selectInFlake)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73287);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51373);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76223);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85554);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42719);
/* harmony import */ var _wrapper_listing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28628);
/* harmony import */ var _catalogue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3784);
/* harmony import */ var _choice_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37546);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79418);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(59683);










/** The flake's names, without looking into the top-level outputs that `skip` leaves out. */
async function listFlake({ tree }, listing, choice) {
    const skip = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .readSkip */ .GH)(choice.skip, await (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .currentSystem */ .tX)(tree.flake.nix));
    const skipsAllOf = (kind) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .takes */ .ny)(skip, [kind]) && !skip.some((pattern) => pattern.excludes && pattern.isAbout(kind));
    return (0,_catalogue_js__WEBPACK_IMPORTED_MODULE_6__/* .readCatalogue */ .YW)(tree, listing, choice.systems, skip.length > 0 ? skipsAllOf : undefined);
}
/** Refuses a pattern that matches nothing, before any output is evaluated. */
async function selectInFlake(wrappers, listing, settings, wantsHosts) {
    const catalogue = await listFlake(wrappers, listing, settings);
    const { leaves, system, otherSystems } = catalogue;
    (0,_catalogue_js__WEBPACK_IMPORTED_MODULE_6__/* .refuseUnknownSystems */ .jN)(settings.systems, catalogue);
    const skip = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .readSkip */ .GH)(settings.skip, system);
    const isForeign = (path) => ((0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .systemOf */ .br)(path) ?? system) !== system;
    const skipped = new Map(leaves.filter((path) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .takes */ .ny)(skip, path)).map((path) => [(0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path), path]));
    const isSkipped = (path) => {
        if (!(0,_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .takes */ .ny)(skip, path))
            return false;
        if (!path.some((_, at) => skipped.has((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path.slice(0, at + 1)))))
            skipped.set((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path), path);
        return true;
    };
    const chosenChecks = (0,_choice_js__WEBPACK_IMPORTED_MODULE_7__/* .chooseChecks */ .vn)(settings.checks, catalogue);
    const hosts = wantsHosts || settings.build.includes("auto") ? await (0,_catalogue_js__WEBPACK_IMPORTED_MODULE_6__/* .listHosts */ ._2)(listing, catalogue) : [];
    const extras = await (0,_choice_js__WEBPACK_IMPORTED_MODULE_7__/* .chooseBuilds */ .J0)(settings.build, catalogue, new _wrapper_listing_js__WEBPACK_IMPORTED_MODULE_5__/* .Listing */ .l(wrappers, true), isSkipped, hosts);
    for (const pattern of skip) {
        if ([...leaves, ...skipped.values()].some((path) => pattern.covers(path)))
            continue;
        if ((0,_choice_js__WEBPACK_IMPORTED_MODULE_7__/* .mayMatchUnlisted */ .zZ)(pattern, catalogue))
            continue;
        const local = leaves.filter((path) => !isForeign(path));
        throw (0,_choice_js__WEBPACK_IMPORTED_MODULE_7__/* .forOtherSystem */ .f6)(pattern, catalogue) ?? (0,_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .unmatchedSkip */ .T5)(pattern, local, system);
    }
    const checks = chosenChecks.filter(({ path }) => !isSkipped(path));
    if (settings.checks.length > 0 && checks.length === 0 && chosenChecks.length > 0) {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue('Input "skip" leaves out all that "checks" matches, so no check would run.');
    }
    const { flakeArgs, flake } = wrappers.tree;
    const asked = [
        ...checks.map((unit) => ({ ...unit, wanted: !flakeArgs.includes("--no-build") })),
        ...extras.filter(({ path }) => !isSkipped(path)),
    ];
    const byKey = new Map(asked.map((unit) => [unit.key, unit]));
    const toEvaluate = (path) => {
        const ownSystem = (0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .systemOf */ .br)(path) ?? "";
        const optional = otherSystems.includes(ownSystem) && !flakeArgs.includes("--all-systems");
        const mayBeDropped = optional && !settings.systems.includes(ownSystem);
        const isUnnamed = isForeign(path) && !optional && !(0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(flake.nix.version, "2.20");
        const target = (0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .isMember */ .NB)(path) && (0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .targetOf */ .$r)(path) === "itself" ? "itself" : undefined;
        return (0,_units_js__WEBPACK_IMPORTED_MODULE_4__/* .memberUnit */ .rx)(path, { target, optional, mayBeDropped, isUnnamed });
    };
    const isChosenCheck = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .takesCheck */ .RC)(settings.checks, system);
    // Nix does not look into another system's set, so one that cannot be listed needs a unit to tell why.
    const brokenSets = catalogue.unlisted.filter((path) => path[0] !== "apps" && otherSystems.includes((0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .systemOf */ .br)(path) ?? ""));
    const isBrokenSet = (path) => brokenSets.some((set) => (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(set) === (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path));
    const others = leaves
        .filter((path) => isBrokenSet(path) || ((0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .isMember */ .NB)(path) && (path[0] !== "checks" || isChosenCheck(path))))
        .filter((path) => !byKey.has((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path)) && !isSkipped(path))
        .map(toEvaluate);
    const isDealt = ({ key, path }) => byKey.has(key) || (0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .isHost */ .jU)(path);
    const members = [...byKey.values(), ...others];
    // What is built comes first, as it takes the longest.
    const dealt = members.filter(isDealt).sort((a, b) => Number(!a.wanted) - Number(!b.wanted));
    const { shard } = settings;
    // A shard that cannot list what is dealt out does not know its share, and must not pass.
    const wholes = wholeUnits(catalogue, (path) => isBrokenSet(path) || isSkipped(path)).filter(({ path: [kind] }) => (0,_selection_js__WEBPACK_IMPORTED_MODULE_9__/* .isFirst */ .Z)(shard) || catalogue.unlisted.some(([unlisted]) => unlisted === kind));
    const share = (0,_selection_js__WEBPACK_IMPORTED_MODULE_9__/* .shareOf */ .t)(dealt, shard);
    const isOurs = (name) => dealt.some(({ key }) => key === name) ? share.some(({ key }) => key === name) : (0,_selection_js__WEBPACK_IMPORTED_MODULE_9__/* .isFirst */ .Z)(shard);
    return {
        units: [...share, ...((0,_selection_js__WEBPACK_IMPORTED_MODULE_9__/* .isFirst */ .Z)(shard) ? members.filter((unit) => !isDealt(unit)) : []), ...wholes],
        hosts: hosts.filter((path) => !isSkipped(path) && isOurs((0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path))),
        skipped: (0,_selection_js__WEBPACK_IMPORTED_MODULE_9__/* .isFirst */ .Z)(shard) ? [...skipped.values()].filter((path) => !isForeign(path)) : [],
        catalogue,
    };
}
/** One unit for what each top-level output holds besides members, whether or not we or Nix know its kind. */
function wholeUnits({ leaves }, isLeftOut) {
    return [...Map.groupBy(leaves, ([kind = ""]) => kind)].flatMap(([kind, paths]) => {
        const isElsewhere = (path) => (0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .isMember */ .NB)(path) || isLeftOut(path);
        if (paths.every(isElsewhere))
            return [];
        return [(0,_units_js__WEBPACK_IMPORTED_MODULE_4__/* .wholeUnit */ .gK)(kind, [...new Set(paths.filter(isElsewhere).map(([, name = ""]) => name))])];
    });
}


/***/ }),

/***/ 79418:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ readSkip),
/* harmony export */   RC: () => (/* binding */ takesCheck),
/* harmony export */   T5: () => (/* binding */ unmatchedSkip),
/* harmony export */   c$: () => (/* binding */ isLiteral),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   ny: () => (/* binding */ takes),
/* harmony export */   zJ: () => (/* binding */ Pattern)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73287);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71324);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85554);




const shownNames = 12;
/** One word of `checks`, `build` or `skip`. */
class Pattern {
    input;
    text;
    system;
    excludes;
    /** An attribute path, with `*` and `?` as wildcards. It may leave the system out. */
    names;
    /** `system` is undefined for a Nix file, whose attributes have none. */
    constructor(input, text, system) {
        this.input = input;
        this.text = text;
        this.system = system;
        this.excludes = text.startsWith("!");
        // As for `nix build`, the flake itself stands for its default package.
        const isFlake = input === "build" && system !== undefined && /^!?\.#?$/.test(text);
        const names = isFlake ? ["packages", "default"] : (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributeNames */ .Lt)(text.replace(/^!?(?:\.?#)?/, ""));
        if (names.length === 0)
            throw this.refusal("names nothing.");
        const isBareName = system !== undefined && input === "checks" && !(names[0] === "checks" && names.length > 1);
        this.names = isBareName ? ["checks", names.join(".")] : names;
    }
    isAbout(kind) {
        return matches(this.names[0] ?? "", kind);
    }
    /** Whether it names the output, or a set that holds it. A name with dots in it needs no quotes. */
    covers([kind = "", ...inside]) {
        if (!this.isAbout(kind))
            return false;
        const hasSystem = this.system !== undefined && ((0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .isKind */ .VF)(kind) ? _outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .kinds */ .EZ[kind].perSystem : inside[0] === this.system);
        const [system = "", ...below] = hasSystem ? inside : ["", ...inside];
        const fits = (globs) => globs.length === 0 || below.some((_, at) => matches(globs.join("."), below.slice(0, at + 1).join(".")));
        return fits(this.names.slice(1)) || (hasSystem && this.spells(system) && fits(this.names.slice(2)));
    }
    /** Whether its second name stands for this system. A lone `*` stands for the members. */
    spells(system) {
        const [, second = "", third] = this.names;
        return second === system || (third !== undefined && matches(second, system));
    }
    refusal(fault) {
        return new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`Input "${this.input}" has the pattern ${JSON.stringify(this.text)}, which ${fault}`);
    }
    /** For a pattern whose name `glob` is none of the `names` that `owner` has. */
    mismatch(glob, names, owner) {
        const near = (0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .nearMatch */ .uM)(glob, names);
        const choice = `${owner} has ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstOf */ .Ku)(names, shownNames) || "no attributes"}.`;
        return this.refusal(`matches nothing. ${near ? `Did you mean "${near}"?` : choice}`);
    }
}
/** Whether some pattern takes the output, and none excludes it. */
function takes(patterns, path) {
    const covering = patterns.filter((pattern) => pattern.covers(path));
    return covering.length > 0 && !covering.some(({ excludes }) => excludes);
}
/** Whether `checks` takes a check, of this system or another. */
function takesCheck(texts, system) {
    const patterns = texts.map((text) => new Pattern("checks", text, system));
    const takesAll = patterns.every(({ excludes }) => excludes);
    return (path) => (takesAll ? !patterns.some((pattern) => pattern.covers(path)) : takes(patterns, path));
}
function readSkip(texts, system) {
    const patterns = texts.map((text) => new Pattern("skip", text, system));
    const [first] = patterns;
    if (first && patterns.every(({ excludes }) => excludes)) {
        throw first.refusal("makes an exception to no other pattern. To skip that output, leave the ! out.");
    }
    return patterns;
}
/** For a `skip` that covers none of `paths`. People leave the kind out, as they may in `checks`. */
function unmatchedSkip(pattern, paths, system) {
    const short = (path) => (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path.filter((name, at) => at !== 1 || name !== system));
    const asked = pattern.names.filter((name, at) => at !== 1 || name !== system).join(".");
    const named = paths.find((path) => path.at(-1) === asked);
    if (named)
        return pattern.refusal(`matches nothing. Did you mean "${short(named)}"?`);
    const beside = paths.filter(([kind = ""]) => pattern.isAbout(kind)).map(short);
    const tops = [...new Set(paths.map(([kind = ""]) => kind))];
    const owner = system ? "The flake" : "The file";
    return beside.length > 0
        ? pattern.mismatch(asked, beside, owner)
        : pattern.mismatch(pattern.names[0] ?? "", tops, owner);
}
function isLiteral(glob) {
    return !/[*?]/.test(glob);
}
/** Only the last `*` is ever retried, so no pattern takes long. */
function matches(glob, name) {
    const [wanted, given] = [[...glob], [...name]];
    let at = 0;
    let star;
    for (let from = 0; from < given.length;) {
        if (wanted[at] === "*")
            star = { at: ++at, from };
        else if (wanted[at] === "?" || wanted[at] === given[from])
            [at, from] = [at + 1, from + 1];
        else if (star)
            [at, from] = [star.at, ++star.from];
        else
            return false;
    }
    return wanted.slice(at).every((character) => character === "*");
}


/***/ }),

/***/ 59683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ isFirst),
/* harmony export */   t: () => (/* binding */ shareOf)
/* harmony export */ });
/** Deals the outputs out in turn. Nix lists names sorted, so every job of a matrix deals alike. */
function shareOf(entries, shard) {
    return entries.filter((_, index) => !shard || index % shard.total === shard.index - 1);
}
/** It takes what is not dealt out. */
function isFirst(shard) {
    return (shard?.index ?? 1) === 1;
}


/***/ }),

/***/ 93654:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ isImpure),
  r: () => (/* binding */ openTree)
});

// EXTERNAL MODULE: ./.build/nix/flake.js
var nix_flake = __webpack_require__(73287);
// EXTERNAL MODULE: ./.build/nix/flake-args.js
var flake_args = __webpack_require__(60965);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(18481);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/nix/flake-config.js
var flake_config = __webpack_require__(31694);
// EXTERNAL MODULE: ./.build/nix/log/sources.js
var sources = __webpack_require__(91517);
// EXTERNAL MODULE: ./.build/nix/nix.js
var nix = __webpack_require__(51373);
// EXTERNAL MODULE: ./.build/evaluator/flags.js
var flags = __webpack_require__(5615);
;// CONCATENATED MODULE: ./.build/evaluator/nix-settings.js






async function readNixSettings(subject) {
    const { entry, folder } = subject.flake;
    const flakeConfig = entry ? {} : (0,flake_config/* readFlakeValues */.e)((0,external_node_path_.join)(folder, "flake.nix"));
    const plain = await showSettings(subject, []);
    const options = Object.entries(flakeConfig).flatMap(([name, given]) => {
        const value = [given].flat().join(" ");
        return plain["accept-flake-config"]?.value === true || isTrusted(name, value) ? ["--option", name, value] : [];
    });
    const shown = options.length > 0 ? await showSettings(subject, options) : plain;
    const builders = String(shown.builders?.value ?? "").replace(/@(\S+)/g, (_, file) => (0,sources/* readRegular */.VX)(file) ?? "");
    const platforms = shown["extra-platforms"]?.value;
    const caches = shown.substituters?.value;
    // A Nix that finds no network turns `substitute` and its retries off by itself. The caches are then down, not gone.
    const isOffline = shown["download-attempts"]?.value === 0;
    const asksCaches = !subject.flakeArgs.includes("--offline") && (shown.substitute?.value !== false || isOffline);
    return {
        flakeConfig,
        options,
        maxJobs: Number(shown["max-jobs"]?.value ?? 1),
        hasRemoteBuilders: /^\s*[^#\s]/m.test(builders),
        substituters: asksCaches && Array.isArray(caches) ? caches.map(String) : [],
        netrcFile: shown["netrc-file"]?.value,
        accessTokens: Object.values(shown["access-tokens"]?.value ?? {}).map(String),
        extraPlatforms: Array.isArray(platforms) ? platforms.map(String) : [],
    };
}
/** A failure here fails the commands that matter too, and is reported there. */
async function showSettings({ flake, flakeArgs }, options) {
    const command = (0,nix/* isAtLeast */.du)(flake.nix.version, "2.20") ? ["config", "show"] : ["show-config"];
    const args = [...command, "--json", ...(0,flags/* forNixStore */.qE)(flakeArgs), ...options];
    const { code, stdout } = await (0,nix/* runNix */.dI)(flake.nix, args, { cwd: flake.folder });
    return code === 0 ? JSON.parse(stdout) : {};
}
/** Whether the user has told Nix, at its prompt, to always allow this value. */
function isTrusted(name, value) {
    const { NIX_DATA_HOME, XDG_DATA_HOME } = process.env;
    const folder = NIX_DATA_HOME || (0,external_node_path_.join)(XDG_DATA_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), ".local/share"), "nix");
    try {
        const saved = (0,sources/* readRegular */.VX)((0,external_node_path_.join)(folder, "trusted-settings.json")) ?? "{}";
        return JSON.parse(saved)[name]?.[value] === true;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./.build/evaluator/tree.js




/** Evaluation may then read any file of the machine, and its environment. */
function isImpure({ flake, flakeArgs }) {
    const isPurityOff = (flag, at) => flag === "pure-eval" && flakeArgs[at + 1] === "false";
    return (flake.entry !== undefined ||
        flakeArgs.some((flag, at) => /^--(?:impure|no-pure-eval)$/.test(flag) || isPurityOff(flag, at)));
}
function openTree(flake, flakeArgs, show = () => { }) {
    const commonArgs = [nix_flake/* keepLockFile */.fL, ...(0,flake_args/* evaluationArgs */.o)(flakeArgs)];
    return { flake, flakeArgs, commonArgs, show, settings: (0,once/* once */.O)(() => readNixSettings({ flake, flakeArgs })) };
}


/***/ }),

/***/ 42719:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gK: () => (/* binding */ wholeUnit),
/* harmony export */   rx: () => (/* binding */ memberUnit),
/* harmony export */   w4: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73287);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85554);


function memberUnit(path, details = {}) {
    const name = (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path);
    const about = details.topic ? `the ${details.topic} of ${name}` : name;
    return { ...details, path, key: details.question === undefined ? name : `question about ${about}` };
}
/** The name of the machine whose process the unit belongs in, if any. */
function hostOf({ path, beside }) {
    return beside || (0,_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .isHost */ .jU)(path) ? (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(beside ?? path) : undefined;
}
function wholeUnit(kind, without = []) {
    return { path: [kind], key: `all of ${kind}`, without };
}


/***/ }),

/***/ 88176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jn: () => (/* binding */ passedOver),
/* harmony export */   TK: () => (/* binding */ Worker),
/* harmony export */   mF: () => (/* binding */ needsForeignBuild)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73287);
/* harmony import */ var _nix_log_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(292);
/* harmony import */ var _nix_log_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22545);
/* harmony import */ var _evaluation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83352);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85554);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57626);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42719);
/* harmony import */ var _wrapper_messages_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59574);
/* harmony import */ var _wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63734);









/** A function that warns with its argument in the text has no end of them. */
const mostWarnings = 1000;
/** One `nix flake check`, on a wrapper or on the flake itself. It turns Nix's log into one record for each output. */
class Worker {
    tree;
    watcher;
    offer;
    isLastTry;
    /** Filled when the process has ended. */
    records = new Map();
    isBuilding = false;
    visits = new Map();
    flake = this.visit([], _evaluation_js__WEBPACK_IMPORTED_MODULE_7__/* .flakeKey */ .F);
    top;
    current;
    /** The id of the step of Nix's log that is about the current output. */
    step;
    buildErrors = [];
    /** With no `offer` it is the bare command, which has no second try. */
    constructor(tree, watcher, offer, isLastTry = !offer) {
        this.tree = tree;
        this.watcher = watcher;
        this.offer = offer;
        this.isLastTry = isLastTry;
    }
    async run(args, env = {}) {
        let run;
        try {
            run = await (0,_nix_log_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runLogged */ .E)(this.tree.flake, args, (event, error) => this.follow(event, error), "nix", { env });
            return run;
        }
        finally {
            // A wrapper that could not pick its share offered nothing, and a later one meets the same fault.
            if (this.offer?.members || !this.offer)
                this.close(run);
        }
    }
    /** The outputs that Nix has come to so far. */
    seen() {
        return [...this.visits.values()].map(({ record }) => record);
    }
    visit(path, key = (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path), unit) {
        const isSet = key === _evaluation_js__WEBPACK_IMPORTED_MODULE_7__/* .flakeKey */ .F || unit?.without !== undefined;
        const isQuestion = unit?.question !== undefined;
        const record = { path, status: "evaluated", problems: [], warnings: [], isSet, isQuestion };
        const visit = this.visits.get(key) ?? { key, record, unit, since: performance.now() };
        this.visits.set(key, visit);
        return visit;
    }
    visitNamed(printed) {
        const unit = this.offer?.unitPrintedAs(printed);
        return unit ? this.visit(unit.path, unit.key, unit) : this.visit(printed);
    }
    follow(told, error) {
        const news = this.offer && told.kind === "message" && (0,_wrapper_wrappers_js__WEBPACK_IMPORTED_MODULE_6__/* .newsIn */ .$5)(told.text);
        const event = this.offer && !news && "text" in told ? { ...told, text: this.offer.reword(told.text) } : told;
        if (news)
            this.hear(news);
        else if (error && "text" in event)
            this.blame({ ...(0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .readError */ .lS)(event.text), prelude: error.prelude });
        else if (!(this.offer && "text" in event && (0,_wrapper_messages_js__WEBPACK_IMPORTED_MODULE_5__/* .isAboutWrapper */ .N)(event.text))) {
            if (event.kind === "step")
                this.takeStep(event.id, event.text);
            if (event.kind === "stop" && event.id === this.step)
                this.step = "stopped";
            if (event.kind !== "message" || this.note(event.level, event.text))
                this.tree.show(event);
        }
    }
    takeStep(id, text) {
        if (/^running (?:\d+ )?flake checks$/.test(text)) {
            this.leaveTop();
            this.isBuilding = true;
            this.watcher.onBuilding?.();
        }
        const path = (0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .outputNamedIn */ .uZ)(text);
        if (!path)
            return;
        if (text.startsWith("checking flake output")) {
            this.leaveTop();
            const unit = (0,_units_js__WEBPACK_IMPORTED_MODULE_4__/* .wholeUnit */ .gK)(path.join("."));
            this.top = this.visit(unit.path, unit.key, unit);
            // Hydra jobs nest, and only their leaves, which have derivations, are outputs.
        }
        else if (path[0] !== "hydraJobs" || text.startsWith("checking derivation"))
            this.enter(this.visitNamed(path), id);
    }
    enter(visit, step) {
        if (step !== undefined || visit !== this.current)
            this.step = step;
        if (visit !== this.current)
            this.leave();
        this.current = visit;
    }
    /** A wrapper's member is finished only by its result, or by the end of the process. */
    leave() {
        if (this.current && !this.current.unit)
            this.finish(this.current);
        this.current = undefined;
    }
    leaveTop() {
        this.leave();
        if (this.top)
            this.top.isFinished = true;
        this.top = undefined;
    }
    finish(visit) {
        visit.record.seconds ??= Math.round(performance.now() - visit.since) / 1000;
        visit.isFinished = true;
    }
    hear(news) {
        if (news.listed)
            this.watcher.onListed?.(news.listed);
        const unit = this.offer?.hear(news);
        if (!unit)
            return;
        const visit = this.visit(unit.path, unit.key, unit);
        const { record } = visit;
        if (news.enters)
            this.enter(visit);
        record.position = this.offer?.positions.get(unit.path.join("."));
        if ("answer" in news)
            record.answer = news.answer;
        if (!news.result)
            return;
        Object.assign(record, news.result);
        // Nix also logs errors that it gets over, such as a download that it then builds.
        record.problems = [];
        this.finish(visit);
        this.watcher.onFinished?.(record, unit.key);
    }
    /** Gives false for a message that is only for us. */
    note(level, text) {
        const derivation = /^derivation evaluated to (.+)$/.exec(text)?.[1];
        if (derivation && this.current && !this.current.unit)
            this.current.record.derivations = [derivation];
        // Determinate Nix evaluates in no order, and marks each output when it is done. An error follows its mark.
        const [, mark, name] = /^(\u2705|\u274c) (.+?)(?: \([a-z ]+\))?$/s.exec(text) ?? [];
        const marked = name === undefined || this.isBuilding ? undefined : (0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .outputNamedIn */ .uZ)(`checking derivation ${name}`);
        if (marked)
            [this.current, this.step] = [this.visitNamed(marked), undefined];
        if (marked && mark === "\u2705")
            this.leave();
        if (derivation || mark)
            return false;
        const { record } = this.current ?? this.flake;
        const { warnings } = record;
        if (level <= 2 && warnings.length < mostWarnings && !warnings.includes(text))
            warnings.push(text);
        // One part's "all checks passed!" says nothing about the flake.
        return !record.isQuestion && (!this.offer || level <= 2);
    }
    blame(error) {
        if (this.isBuilding)
            return void this.buildErrors.push(error);
        if ((0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .isSummary */ .RT)(error))
            return;
        const problem = (0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .readProblem */ .K)(error);
        const named = problem.output && this.visitNamed(problem.output);
        const { current } = this;
        const isBusy = current && this.step !== "stopped" && (!current.isFinished || current.record.isQuestion);
        const { record } = named ?? (isBusy ? current : this.flake);
        record.problems.push({ ...problem, output: record.path.length > 0 ? record.path : undefined });
        // Nix prints the error that names an output as it leaves it.
        if (named || this.tree.flake.nix.flavor === "determinate")
            this.current = undefined;
    }
    /** `run` is undefined if the run was cancelled. */
    close(run) {
        const { flake } = this;
        if (run?.code !== 0)
            flake.record.problems.push(...(0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .buildProblems */ .b8)(this.buildErrors));
        else
            for (const { record } of this.visits.values())
                record.problems = [];
        if (run && (0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .sawThrough */ .vE)(run)) {
            this.leaveTop();
            for (const unit of this.offer?.units ?? []) {
                const visit = this.visits.get(unit.key);
                if (!visit)
                    this.passOver(unit, run);
                else if (!unit.target && !unit.without)
                    this.finish(visit);
            }
        }
        else if (run)
            this.die(run);
        const hasReason = this.seen().some(({ problems, breakdown, status }) => problems[0] || breakdown || status === "killed");
        for (const visit of this.visits.values()) {
            const isUnexplained = visit === flake ? run?.code !== 0 && !hasReason : !visit.isFinished && !!visit.unit?.target;
            if (run && isUnexplained && (visit === flake || (0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .sawThrough */ .vE)(run)) && visit.record.problems.length === 0) {
                visit.record.breakdown = run;
            }
            this.judge(visit);
        }
    }
    /** For a unit that Nix never named. An error may have kept it from coming there, and then it stays open. */
    passOver(unit, run) {
        const isChoosy = this.tree.flake.nix.flavor === "determinate";
        if (run.code !== 0 && !unit.without && !isChoosy)
            return;
        const visit = this.visit(unit.path, unit.key, unit);
        visit.isFinished = true;
        if (isChoosy && !unit.without)
            Object.assign(visit.record, { status: "skipped", note: passedOver });
    }
    /** Nix ended in the middle of its work, at whatever it was busy with. */
    die(run) {
        const isMemory = (0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .ranOutOfMemory */ .aA)(run);
        const isOffered = ({ key }) => this.offer?.units.some((unit) => unit.key === key) ?? true;
        const busy = [this.current, this.top].find((visit) => visit && isOffered(visit));
        const next = isMemory ? this.offer?.units.find(({ key }) => !this.visits.get(key)?.isFinished) : undefined;
        const { record } = busy ?? (next ? this.visit(next.path, next.key, next) : this.flake);
        const closing = run.errors.at(-1);
        // An error that ends Nix on the spot, such as a stack overflow, has no trace to name its output.
        const { problems } = this.current?.record.problems.length ? this.current.record : this.flake.record;
        const last = this.isBuilding || problems.at(-1)?.output ? undefined : problems.pop();
        if (isMemory && !this.isLastTry && record !== this.flake.record) {
            Object.assign(record, { status: "killed", problems: [] });
            return;
        }
        if (last)
            record.problems.push({ ...last, output: record === this.flake.record ? undefined : record.path });
        const isExplained = closing && !run.signal && !(0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .isKilled */ .UZ)(run);
        if (!isExplained && !/stack overflow/.test(closing?.message ?? ""))
            record.breakdown = run;
    }
    judge({ key, record, unit, isFinished }) {
        if (unit?.optional && (0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .needsOtherMachine */ .Ni)(record.problems)) {
            Object.assign(record, { status: "skipped", note: needsForeignBuild, problems: [] });
        }
        else if (unit?.mayBeDropped && (0,_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .isForDroppedSystem */ .x9)(unit.path, record.problems)) {
            Object.assign(record, { status: "skipped", note: _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .droppedSystem */ .kh, problems: [] });
        }
        else if (record.problems.length > 0 || record.breakdown)
            record.status = "failed";
        else if (!isFinished && record.status === "evaluated" && key !== _evaluation_js__WEBPACK_IMPORTED_MODULE_7__/* .flakeKey */ .F)
            return;
        // The wrapper has top-level outputs of its own, to offer members in.
        const isOwn = unit?.without && this.offer && !this.offer.units.some((offered) => offered.key === key);
        // A process that only asks questions has no say about the flake.
        const isAside = key === _evaluation_js__WEBPACK_IMPORTED_MODULE_7__/* .flakeKey */ .F && this.offer?.units.every(({ question }) => question !== undefined);
        if (!isOwn && !(isAside && this.offer?.members?.length))
            this.records.set(key, record);
    }
}
const passedOver = "Determinate Nix passed over it";
const needsForeignBuild = "needs a build that this machine cannot run";


/***/ }),

/***/ 11683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bu: () => (/* binding */ standInName),
/* harmony export */   cK: () => (/* binding */ listingCode),
/* harmony export */   g9: () => (/* binding */ offerCode),
/* harmony export */   "if": () => (/* binding */ codeFile),
/* harmony export */   qg: () => (/* binding */ newsLabel),
/* harmony export */   sN: () => (/* binding */ aliasName),
/* harmony export */   ub: () => (/* binding */ folderName),
/* harmony export */   yu: () => (/* binding */ inputName)
/* harmony export */ });
/* harmony import */ var _nix_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17602);

/** The wrapper's input, which is the user's flake. */
const inputName = "nixgate-checked";
/** All of a wrapper's code is in this file, so its name tells which frames of a trace are ours. */
const codeFile = "nixgate-wrapper.nix";
/** The purpose in the name of the wrappers' temporary folder. */
const folderName = "wrappers";
/** Starts each trace by which a wrapper tells us something. */
const newsLabel = "nixgate-news ";
/** Takes the place of an output that Nix is not to look at. */
const standInName = "nixgate-stand-in";
/** With its number, the name of a member that is offered as a package. */
const aliasName = "nixgate-output-";
const prelude = `checked:
with builtins;
let
  request = fromJSON (readFile ./request.json);
  tell = news: trace (${(0,_nix_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .nixString */ .z)(newsLabel)} + toJSON news);
  isDerivation = value: value.type or null == "derivation";
  # mapAttrs leaves its attributes no position, where listToAttrs would give them one in this file.
  setOf = names: make: mapAttrs (name: _: make name) (listToAttrs (map (name: { inherit name; value = null; }) names));

  # What git says of the commit. The flake is called anew where it is to see other stamps, or we watch which it reads.
  stampNames = [ "rev" "shortRev" "revCount" "dirtyRev" "dirtyShortRev" "lastModified" "lastModifiedDate" ];
  stamps = request.self.stamps or (removeAttrs (intersectAttrs (setOf stampNames (_: null)) checked.sourceInfo) request.self.hidden);
  restamped = let
    sourceInfo = removeAttrs checked.sourceInfo stampNames // mapAttrs (name: tell { reads = name; }) stamps;
    own = intersectAttrs { outPath = 0; inputs = 0; _type = 0; } checked;
    self = outputs // sourceInfo // own // { inherit outputs sourceInfo; };
    outputs = (import (sourceInfo.outPath + request.self.file)).outputs (checked.inputs // { inherit self; });
  in outputs;

  # As nix-build calls a function whose arguments all have defaults.
  call = value: if request ? file && isFunction value then value { } else value;
  root =
    if request ? file then call (import (/. + request.file))
    else if request ? self then restamped
    else checked.outputs;
  has = value: name:
    if isList value then match "0|[1-9][0-9]{0,8}" name != null && fromJSON name < length value else value ? \${name};
  step = value: name: if isList value then call (elemAt value (fromJSON name)) else value.\${name};

  namesOf = value: if isAttrs value then attrNames value else if isList value then genList toString (length value) else [ ];
  describe = path: depth: value:
    if depth < length path then
      let name = elemAt path depth; in
      if has value name then describe path (depth + 1) (step value name)
      else { type = "missing"; inherit depth; names = namesOf value; }
    else if request.findsDerivations or false && isDerivation value then { type = "derivation"; names = [ ]; }
    else {
      type = typeOf value;
      names = namesOf value;
      recurses = request.findsDerivations or false && value.recurseForDerivations or false == true;
    };
`;
/** Says what is at each of some attribute paths. Nix forces each NixOS module apart, and goes on after an error. */
const listingCode = `${prelude}
  paths = request.paths ++ (if request.withChildren then map (name: [ name ]) (namesOf root) else [ ]);
  probe = path: {
    name = toJSON path;
    value = tell { listed = [ [ path ] ]; } (tell { listed = [ [ path (describe path 0 root) ] ]; } { });
  };
in { nixosModules = listToAttrs (map probe paths); }
`;
/** Gives the members and the whole outputs for a worker that picks its own share, by the rule of split.ts. */
const pickShare = `
  inherit (request) share;
  perSystem = attrNames share.kinds;
  isListed = system: system == request.system || share.allSystems && match ".*-.*" system != null;
  systemsOf = kind: filter isListed (namesOf (root.\${kind} or { }));
  sets = concatMap (kind: map (system: [ kind system ]) (systemsOf kind)) perSystem;
  paths = concatMap (set: map (name: set ++ [ name ]) (attrNames (foldl' step root set))) sets;
  names = attrNames (setOf (map (path: elemAt path 2) paths) (_: null));
  turns = filter (turn: turn - turn / share.total * share.total == share.index) (genList (turn: turn) (length names));
  mine = setOf (map (elemAt names) turns) (_: null);
  picked = filter (path: mine ? \${elemAt path 2}) paths;
  listed = map (path: [ path (describe path 0 root) ])
    ([ [ ] ] ++ map (kind: [ kind ]) (attrNames root) ++ map (kind: [ kind request.system ]) perSystem ++ sets);
  pickedMembers = tell { inherit listed picked; } (map (path: let kind = share.kinds.\${head path}; in kind // {
    inherit path;
    attribute = path;
    optional = kind.optional && elemAt path 1 == request.system;
  }) picked);
  pickedWhole = if share.index + 1 < share.total then { } else mapAttrs (kind: value:
    if elem kind perSystem then systemsOf kind else if kind == "nixosConfigurations" then attrNames value else [ ]) root;
`;
/** Offers some outputs. It tells when Nix comes to each member, where that is defined, and its result. */
function offerCode(questions) {
    return `${prelude}${pickShare}
  members = if request ? share then pickedMembers else request.members;
  whole = if request ? share then pickedWhole else request.whole;

  standIn = derivation { name = ${(0,_nix_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .nixString */ .z)(standInName)}; inherit (request) system; builder = "none"; };
  targets = {
    itself = value: value;
    toplevel = value: value.config.system.build.toplevel or null;
    activationPackage = value: value.activationPackage or null;
    machine = value: if isDerivation value then value else value.activationPackage or value.config.system.build.toplevel or null;
    program = value: if value ? program then standIn else null;
  };

  # nixpkgs has the last word where it gives one, as it knows the platform that a cross build is for.
  isFor = system: package: let meta = package.meta or { }; platforms = meta.platforms or [ system ]; in
    (system != request.system || elem (package.system or system) ([ system "builtin" ] ++ request.extraPlatforms))
    && !(meta.unsupported or (elem system (meta.badPlatforms or [ ]) || all isString platforms && !elem system platforms));

  evaluate = index: { attribute, target, optional, isInPlace, isHost ? false, isFact ? false, system ? null, question ? null, after ? null, ... }: let
    depth = length attribute;
    set = foldl' step root (genList (elemAt attribute) (depth - 1));
    name = elemAt attribute (depth - 1);
    value = if depth == 0 then root else step set name;
    position = if depth > 0 && isAttrs set then unsafeGetAttrPos name set else null;
    built = targets.\${target} value;
    handed = if isInPlace then value else built;
    derivations =
      if target == "program" then filter (path: match ".*[.]drv" path != null) (attrNames (getContext "\${value.program}"))
      else if built ? drvPath then [ built.drvPath ] else [ ];
    product = if isHost && built ? outPath then { product = { path = "\${built.outPath}"; system = built.system or null; }; } else { };
    result = fields: tell { inherit index; result = fields; };
    skip = note: result { status = "skipped"; inherit note; } standIn;
    ownSystem = if system == null then request.system else system;
    answered = tell { inherit index; answer = elemAt questions question value; } standIn;
    outcome =
      if question != null && (describe attribute 0 root).type == "missing" then result { status = "missing"; } standIn
      else if target == null && question != null then result { } answered
      # This is all that Nix checks of a host.
      else if target == null && head attribute == "nixosConfigurations" && isDerivation (targets.toplevel value) then result { } value
      else if target == null then value
      else if optional && target == "itself" && !isFor ownSystem value then skip "not for \${ownSystem}"
      else if isDerivation built then result ({ inherit derivations; } // product) (if question == null then handed else answered)
      else if optional && !isInPlace && target != "itself" then skip "has no \${target} to evaluate"
      else handed;
    entered = tell { inherit index; enters = true; } (if question == null then tell { inherit index position; } outcome else outcome);
  # A question waits for the check of the same output, which would else be given none of the time and the warnings.
  # Where that has thrown, each of its facts would only print the same error again.
  in if after == null then entered
    else if isFact && !(tryEval (elemAt values after)).success then standIn
    else seq (elemAt values after) entered;

  indexes = genList (index: index) (length members);
  values = map (index: evaluate index (elemAt members index)) indexes;
  slotOf = index: let member = elemAt members index; in
    if member.isInPlace then member.path else [ "packages" request.system (${(0,_nix_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .nixString */ .z)(aliasName)} + toString index) ];
  bySlot = depth: groupBy (index: elemAt (slotOf index) depth);
  grow = depth: below:
    if length (slotOf (head below)) == depth then elemAt values (head below)
    else mapAttrs (_: grow (depth + 1)) (bySlot depth below);
  offered = kind: let below = (bySlot 0 indexes).\${kind} or [ ]; in if below == [ ] then { } else grow 1 below;

  # Nothing here is forced before Nix comes to it: it checks hydraJobs first, with imports from derivations off.
  # intersectAttrs and removeAttrs keep each attribute's own position.
  cut = kind: if whole ? \${kind} then removeAttrs root.\${kind} whole.\${kind} // offered kind else offered kind;
  cutKinds = request.slots ++ filter (kind: whole ? \${kind}) request.cut;
  outputs = (if whole == { } then { } else intersectAttrs whole root) // setOf cutKinds cut;

  # These are long, and come last: for each frame of an error, Nix 2.8 reads this file up to there, a byte at a time.
  questions = [ ${questions.map((question) => `(${question})`).join("\n")} ];
in outputs
`;
}


/***/ }),

/***/ 28628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Listing)
/* harmony export */ });
/* harmony import */ var _nix_log_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22545);
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11683);
/* harmony import */ var _wrappers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63734);



const failed = { type: "error", names: [] };
/** Looks at attributes, and no deeper than asked. Errors are not reported: checking the attribute meets them again. */
class Listing {
    wrappers;
    findsDerivations;
    known = new Map();
    constructor(wrappers, 
    /** Telling a derivation from a set evaluates its member `type`, which may be an output of that name. */
    findsDerivations) {
        this.wrappers = wrappers;
        this.findsDerivations = findsDerivations;
    }
    at(path) {
        return this.known.get(JSON.stringify(path)) ?? failed;
    }
    learn(listed) {
        for (const [path, found = failed] of listed)
            this.known.set(JSON.stringify(path), found);
    }
    /** Makes `at` know the paths. `withChildren` adds the root's members, which saves asking for their names first. */
    async look(paths, withChildren = false) {
        const open = paths.filter((path) => !this.known.has(JSON.stringify(path)));
        if (open.length === 0)
            return;
        const before = this.known.size;
        const args = await this.wrappers.checkArgs(_code_js__WEBPACK_IMPORTED_MODULE_2__/* .listingCode */ .cK, {
            paths: open,
            withChildren,
            findsDerivations: this.findsDerivations,
        });
        const { tree, stampsRead } = this.wrappers;
        await (0,_nix_log_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runLogged */ .E)(tree.flake, args, (event) => {
            const news = event.kind === "message" ? (0,_wrappers_js__WEBPACK_IMPORTED_MODULE_1__/* .newsIn */ .$5)(event.text) : undefined;
            if (news?.reads)
                stampsRead.add(news.reads);
            else if (news)
                this.learn(news.listed ?? []);
            else if (event.kind !== "message" && event.kind !== "step")
                tree.show(event);
        });
        // A crash, as from a stack overflow, leaves the rest unseen.
        if (this.known.size > before)
            await this.look(open);
    }
}


/***/ }),

/***/ 86736:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hl: () => (/* binding */ findDifference),
/* harmony export */   Uk: () => (/* binding */ hasRelativeInputs),
/* harmony export */   dZ: () => (/* binding */ lockAround),
/* harmony export */   ih: () => (/* binding */ lockedInputs),
/* harmony export */   nA: () => (/* binding */ readLocks)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _nix_log_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91517);


function keyAt(locks, path, from = locks.root) {
    const [name, ...rest] = path;
    if (name === undefined)
        return from;
    const input = locks.nodes[from]?.inputs?.[name];
    const key = typeof input === "object" ? keyAt(locks, input) : input;
    return key === undefined ? undefined : keyAt(locks, rest, key);
}
/** Undefined if the file is missing or is no lock file, which Nix reports in its own words. */
function readLocks(file) {
    try {
        const locks = JSON.parse((0,_nix_log_sources_js__WEBPACK_IMPORTED_MODULE_1__/* .readRegular */ .VX)(file)?.replace(/^\uFEFF/, "") ?? "");
        return locks.nodes[locks.root] && locks;
    }
    catch {
        return undefined;
    }
}
/** Each input once, by its shortest name, such as `nixpkgs` or `home-manager/utils`. */
function lockedInputs(locks) {
    const names = new Map([[locks.root, ""]]);
    for (const [key, parent] of names) {
        for (const [name, input] of Object.entries(locks.nodes[key]?.inputs ?? {})) {
            // One that follows another has no lock of its own.
            if (typeof input === "string" && !names.has(input))
                names.set(input, parent ? `${parent}/${name}` : name);
        }
    }
    return [...names].slice(1).map(([key, name]) => [name, locks.nodes[key] ?? {}]);
}
/** A lock file leaves out or adds attributes that others imply, so only those that both have can differ. */
function isSameSource(direct = {}, wrapped = {}) {
    return Object.entries(direct).every(([name, value]) => (wrapped[name] ?? value) === value);
}
/** The path of an input that the user's flake gets wrong as the input `input` of a wrapper. Empty for its own source. */
function findDifference(direct, wrapper, input) {
    const seen = new Set();
    const queue = [[]];
    for (const path of queue) {
        const keys = [keyAt(direct.locks, path), keyAt(wrapper.locks, [input, ...path])];
        if (seen.has(JSON.stringify(keys)))
            continue;
        seen.add(JSON.stringify(keys));
        const [own, theirs] = [direct.locks.nodes[keys[0] ?? ""], wrapper.locks.nodes[keys[1] ?? ""]];
        const locked = keys[0] === direct.locks.root ? direct.locked : own?.locked;
        const [names = [], theirNames] = [own, theirs].map((node) => Object.keys(node?.inputs ?? {}).sort());
        const isSame = theirs && own?.flake === theirs.flake && isSameSource(locked, theirs.locked);
        if (!isSame || !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(names, theirNames))
            return path;
        queue.push(...names.map((name) => [...path, name]));
    }
    return undefined;
}
/** Nix gives these another `outPath` and `sourceInfo` when it locks them anew, and no lock file shows that. */
function hasRelativeInputs({ locks }) {
    return Object.values(locks.nodes).some((node) => node?.parent);
}
/** A lock file in which `input` is the user's flake, with all its inputs just as Nix has locked them. */
function lockAround({ locks, original, locked }, input) {
    const moved = Object.entries(locks.nodes).map(([key, node]) => {
        const inputs = Object.entries(node?.inputs ?? {}).map(([name, to]) => [
            name,
            typeof to === "string" ? to : [input, ...to],
        ]);
        const own = key === locks.root && { original, locked: { ...locked, __final: undefined } };
        return [
            key,
            { ...node, ...own, inputs: Object.fromEntries(inputs), parent: node?.parent && [input, ...node.parent] },
        ];
    });
    return {
        ...locks,
        root: input,
        nodes: { ...Object.fromEntries(moved), [input]: { inputs: { [input]: locks.root } } },
    };
}


/***/ }),

/***/ 59574:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ isAboutWrapper),
/* harmony export */   k: () => (/* binding */ withoutWrapper)
/* harmony export */ });
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11683);

const file = _code_js__WEBPACK_IMPORTED_MODULE_0__/* .codeFile */ ["if"].replace(".", "\\.");
/** A position in the wrapper on a line of its own, with the source lines that follow it. */
const excerpt = new RegExp(`\\n+ *at .*/${file}:\\d+(?::\\d+)?:(?:\\n+ *\\d*\\|.*)*`, "g");
const mention = new RegExp(`,? at \\S*/${file}:\\d+(?::\\d+)?`, "g");
const omission = /\n+ *\(\d+ duplicate frames omitted\)\s*$/;
/** Whether a message or a step is about the wrapper itself, such as its lock. */
function isAboutWrapper(text) {
    return [_code_js__WEBPACK_IMPORTED_MODULE_0__/* .inputName */ .yu, `/nixgate-${_code_js__WEBPACK_IMPORTED_MODULE_0__/* .folderName */ .ub}-`, _code_js__WEBPACK_IMPORTED_MODULE_0__/* .standInName */ .bu].some((name) => text.includes(name));
}
/**
 * An error's text as Nix would print it with no wrapper. The frame that says which output Nix was checking gets that
 * output's position, from `positions`.
 */
function withoutWrapper(text, positions) {
    const blocks = text.split(/(?<!\n)(?=\n+ *(?:\u2026 |error: ))/).flatMap((block) => {
        const [heading, indentation, checked] = /^\n+( *)\u2026 while checking [^']*'(.*)'/.exec(block) ?? [];
        const isOurs = block.search(excerpt) >= 0 || isAboutWrapper(block);
        if (heading === undefined && /^\n+ *\u2026 /.test(block) && isOurs)
            return [];
        const cleaned = block.replace(excerpt, "").replace(mention, "");
        const position = checked === undefined || /\n *at /.test(cleaned) ? undefined : positions.get(checked);
        if (!position)
            return [cleaned];
        const place = `\n${indentation}  at ${position.path}:${position.line}:${position.column}:`;
        return [heading + place + cleaned.slice(heading?.length).replace(omission, "")];
    });
    return blocks.join("");
}


/***/ }),

/***/ 72803:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ PathInputs),
/* harmony export */   i: () => (/* binding */ withPathInputsNamed)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51373);
/* harmony import */ var _nix_store_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71367);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5615);





const asArchive = "\u00abtarball+file://";
function storePathOf({ type, path, narHash } = {}) {
    const isAbsolute = type === "path" && String(path).startsWith("/") && String(narHash).startsWith("sha256-");
    return isAbsolute ? `/nix/store/${(0,_nix_store_path_js__WEBPACK_IMPORTED_MODULE_3__/* .sourcePathHash */ .ni)(String(narHash))}-source` : undefined;
}
/**
 * Every Nix process copies and hashes a `path:` input again, which for nixpkgs takes as long as a host does. It trusts
 * the store for an archive with a locked hash, and that gives the flake the same source. So once such an input is in the
 * store, the wrappers' locks call it an archive.
 */
class PathInputs {
    tree;
    locks;
    paths;
    stored = new Set();
    constructor(tree, locks, paths) {
        this.tree = tree;
        this.locks = locks;
        this.paths = paths;
    }
    /** Undefined if the flake has none, or this Nix has no such fault. */
    static of(tree, locks) {
        const { flavor, version } = tree.flake.nix;
        const paths = Object.values(locks.nodes).flatMap((node) => storePathOf(node?.locked) ?? []);
        return paths.length > 0 && flavor === "nix" && (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(version, "2.26")
            ? new PathInputs(tree, locks, paths)
            : undefined;
    }
    /** Learns which of them have come into the store. */
    async refresh() {
        const { flake, flakeArgs } = this.tree;
        for (const path of this.paths.filter((each) => !this.stored.has(each) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(each))) {
            const args = ["path-info", path, ...(0,_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .forNixStore */ .qE)(flakeArgs), "--option", "substitute", "false"];
            if ((await (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .runNix */ .dI)(flake.nix, args)).code === 0)
                this.stored.add(path);
        }
    }
    quickLocks() {
        const nodes = Object.entries(this.locks.nodes).map(([key, node]) => {
            if (!node?.locked || !this.stored.has(storePathOf(node.locked) ?? ""))
                return [key, node];
            const { path, ...rest } = node.locked;
            return [key, { ...node, locked: { ...rest, type: "tarball", url: (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)(String(path)).href } }];
        });
        return { ...this.locks, nodes: Object.fromEntries(nodes) };
    }
}
/** Gives such an input its own name back in a message. */
function withPathInputsNamed(text) {
    return text.replaceAll(asArchive, "\u00abpath:");
}


/***/ }),

/***/ 63734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ newsIn),
/* harmony export */   T7: () => (/* binding */ Wrappers),
/* harmony export */   cu: () => (/* binding */ Unwrappable)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73287);
/* harmony import */ var _nix_flake_args_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60965);
/* harmony import */ var _nix_log_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22545);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51373);
/* harmony import */ var _nix_quote_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(17602);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46889);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5615);
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(11683);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86736);
/* harmony import */ var _path_inputs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72803);












/** Why a flake cannot be checked through wrappers. */
class Unwrappable extends Error {
    isBroken;
    constructor(reason, 
    /** The flake itself is at fault, as the bare command will say. */
    isBroken = false) {
        super(reason);
        this.isBroken = isBroken;
    }
}
/** What a wrapper has told through a trace, if the message is one. */
function newsIn(text) {
    const label = `trace: ${_code_js__WEBPACK_IMPORTED_MODULE_10__/* .newsLabel */ .qg}`;
    return text.startsWith(label) ? JSON.parse(text.slice(label.length)) : undefined;
}
function nixValue(value) {
    if (typeof value === "object")
        return (0,_nix_quote_js__WEBPACK_IMPORTED_MODULE_11__/* .nixList */ .k)(value);
    return typeof value === "string" ? (0,_nix_quote_js__WEBPACK_IMPORTED_MODULE_11__/* .nixString */ .z)(value) : String(value);
}
function nixSet(entries) {
    const bindings = Object.entries(entries).map(([name, value]) => `${(0,_nix_quote_js__WEBPACK_IMPORTED_MODULE_11__/* .nixString */ .z)(name)} = ${nixValue(value)};`);
    return `{ ${bindings.join(" ")} }`;
}
/** Writes small flakes that have the user's as their input, or import the user's file. */
class Wrappers {
    tree;
    options;
    /** What Nix said of the user's own lock, which no wrapper repeats. */
    lockWarnings = [];
    stampsRead = new Set();
    /** The flake's own. A Nix file has none. */
    metadata;
    folder = (0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_6__/* .temporaryFolder */ .yy)(_code_js__WEBPACK_IMPORTED_MODULE_10__/* .folderName */ .ub);
    flakeArgs;
    written = 0;
    /** Set where the wrappers get a lock file that is made from this. */
    locked;
    pathInputs;
    config = {};
    source = {};
    constructor(tree, options) {
        this.tree = tree;
        this.options = options;
        this.flakeArgs = (0,_nix_flake_args_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutFlags */ .K)(options.mayBeReadOnly ? {} : { "--no-build": 0 }, tree.flakeArgs);
    }
    static async open(tree, options = {}) {
        const wrappers = new Wrappers(tree, options);
        const { entry, root } = tree.flake;
        if (entry)
            wrappers.source = { file: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, entry) };
        else
            [{ flakeConfig: wrappers.config }] = await Promise.all([tree.settings(), wrappers.matchLocks()]);
        return wrappers;
    }
    /**
     * What the flake's `self` says of its commit. A copy that is given these has the same derivations where it has the
     * same code, also with `system.configurationRevision = self.rev`. A Nix file has none.
     */
    get stamps() {
        if (!this.metadata)
            return undefined;
        const { rev, revCount, dirtyRev, dirtyShortRev, lastModified = 0 } = this.metadata.locked ?? {};
        const lastModifiedDate = new Date(Number(lastModified) * 1000).toISOString().replace(/\D/g, "").slice(0, 14);
        const shortRev = rev && String(rev).slice(0, 7);
        const all = Object.entries({ rev, shortRev, revCount, dirtyRev, dirtyShortRev, lastModified, lastModifiedDate });
        const given = all.filter(([name, value]) => value !== undefined && !this.hiddenStamps.includes(name));
        return Object.fromEntries(given);
    }
    /** The flake's commit. A dirty tree has none. */
    get revision() {
        const revision = this.metadata?.locked?.rev;
        return typeof revision === "string" ? revision : undefined;
    }
    /** Nix takes the revision from a flake whose lock it has changed in memory, and does not do that to an input. */
    get hiddenStamps() {
        const isRelocked = this.lockWarnings.some((text) => text.startsWith("warning: not writing modified lock file"));
        return isRelocked ? ["rev", "shortRev", "revCount"] : [];
    }
    get watchesStamps() {
        return this.options.stamps === "watched";
    }
    /** The arguments of `nix flake check` on a new wrapper. */
    async checkArgs(code, request) {
        await this.pathInputs?.refresh();
        const reference = this.write({ [_code_js__WEBPACK_IMPORTED_MODULE_10__/* .codeFile */ ["if"]]: code, "request.json": JSON.stringify({ ...request, ...this.source }) });
        const flags = [...this.flags(this.flakeArgs), ...(0,_flags_js__WEBPACK_IMPORTED_MODULE_7__/* .onOneCore */ .zO)(this.tree.flake.nix)];
        return ["flake", "check", reference, "--keep-going", "--no-eval-cache", ...flags];
    }
    flags(args) {
        const { entry, reference, nix } = this.tree.flake;
        if (entry)
            return ["--impure"];
        // As a flag, the reference means just what it means alone on the command line.
        const overrides = ["--override-input", _code_js__WEBPACK_IMPORTED_MODULE_10__/* .inputName */ .yu, reference, ...(0,_flags_js__WEBPACK_IMPORTED_MODULE_7__/* .overridesBelow */ .D8)(_code_js__WEBPACK_IMPORTED_MODULE_10__/* .inputName */ .yu, args)];
        // Nix 2.26 wants this setting for a lock file that names a dirty tree.
        const dirtyLocks = (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(nix.version, "2.26") && nix.flavor !== "lix" ? ["--option", "allow-dirty-locks", "true"] : [];
        return [...(0,_flags_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutLockFlags */ .f0)(args), ...(this.locked ? ["--no-write-lock-file", ...dirtyLocks] : overrides)];
    }
    write(given) {
        const locked = this.locked && { ...this.locked, locks: this.pathInputs?.quickLocks() ?? this.locked.locks };
        const files = { ...given, ...(locked && { "flake.lock": JSON.stringify((0,_locks_js__WEBPACK_IMPORTED_MODULE_8__/* .lockAround */ .dZ)(locked, _code_js__WEBPACK_IMPORTED_MODULE_10__/* .inputName */ .yu)) }) };
        const input = locked ? `inputs.${_code_js__WEBPACK_IMPORTED_MODULE_10__/* .inputName */ .yu} = ${nixSet(locked.original)};` : "";
        const outputs = this.tree.flake.entry
            ? `_: import ./${_code_js__WEBPACK_IMPORTED_MODULE_10__/* .codeFile */ ["if"]} null`
            : `{ ${_code_js__WEBPACK_IMPORTED_MODULE_10__/* .inputName */ .yu}, ... }: import ./${_code_js__WEBPACK_IMPORTED_MODULE_10__/* .codeFile */ ["if"]} ${_code_js__WEBPACK_IMPORTED_MODULE_10__/* .inputName */ .yu}`;
        const flake = `{ ${input} nixConfig = ${nixSet(this.config)}; outputs = ${outputs}; }`;
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, String(this.written++));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder);
        for (const [name, text] of Object.entries({ ...files, "flake.nix": flake }))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), text);
        return (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_2__/* .pathReference */ .xB)(folder);
    }
    /** A wrapper locks for itself, so it would pass a stale lock, and may get other inputs than the flake alone does. */
    async matchLocks() {
        const { flake, commonArgs } = this.tree;
        const readWrapper = () => this.readMetadata([this.write({}), ...this.flags((0,_nix_flake_args_js__WEBPACK_IMPORTED_MODULE_3__/* .evaluationArgs */ .o)(this.flakeArgs))], []);
        const [direct, first] = await Promise.all([
            this.readMetadata([flake.reference, ...commonArgs], this.lockWarnings),
            readWrapper(),
        ]);
        if (!direct)
            throw new Unwrappable("Nix cannot read it or its lock file", true);
        this.metadata = direct;
        this.chooseStamps();
        const isRight = first && !(0,_locks_js__WEBPACK_IMPORTED_MODULE_8__/* .findDifference */ .Hl)(direct, first, _code_js__WEBPACK_IMPORTED_MODULE_10__/* .inputName */ .yu) && !(0,_locks_js__WEBPACK_IMPORTED_MODULE_8__/* .hasRelativeInputs */ .Uk)(direct);
        const pathInputs = _path_inputs_js__WEBPACK_IMPORTED_MODULE_9__/* .PathInputs */ .f.of(this.tree, direct.locks);
        if (isRight && !pathInputs)
            return;
        this.locked = direct;
        const wrapped = await readWrapper();
        const difference = wrapped && (0,_locks_js__WEBPACK_IMPORTED_MODULE_8__/* .findDifference */ .Hl)(direct, wrapped, _code_js__WEBPACK_IMPORTED_MODULE_10__/* .inputName */ .yu);
        if (wrapped && !difference)
            this.pathInputs = pathInputs;
        else if (isRight)
            this.locked = undefined;
        if (isRight)
            return;
        if (!wrapped)
            throw new Unwrappable("Nix does not take it as the input of another flake");
        if (!difference)
            return;
        const what = difference.length > 0 ? `its input "${difference.join("/")}"` : "its source";
        throw new Unwrappable(`${what} would differ if it were the input of another flake`);
    }
    chooseStamps() {
        const { stamps } = this.options;
        const { root, folder } = this.tree.flake;
        const hidden = this.hiddenStamps;
        if (!stamps && hidden.length === 0)
            return;
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)("/", (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, folder), "flake.nix");
        this.source = { self: { file, hidden, ...(typeof stamps === "object" && { stamps }) } };
    }
    async readMetadata(args, warnings) {
        const { code, stdout } = await (0,_nix_log_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runLogged */ .E)(this.tree.flake, ["flake", "metadata", "--json", ...(0,_nix_flake_args_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutFlags */ .K)({ "--quiet": 0 }, args)], (event) => event.kind === "message" && event.level === 1 && warnings.push(event.text));
        return code === 0 ? JSON.parse(stdout) : undefined;
    }
}


/***/ }),

/***/ 48785:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ runGate)
});

// EXTERNAL MODULE: ./.build/plan/planned.js
var planned = __webpack_require__(22422);
// EXTERNAL MODULE: ./.build/report/stale-fixes.js
var stale_fixes = __webpack_require__(71182);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/nix/dev-shell.js + 1 modules
var dev_shell = __webpack_require__(33954);
// EXTERNAL MODULE: ./.build/nix/flake.js
var nix_flake = __webpack_require__(73287);
// EXTERNAL MODULE: ./.build/nix/outputs.js
var nix_outputs = __webpack_require__(11472);
// EXTERNAL MODULE: ./.build/system/files/file-state.js
var file_state = __webpack_require__(41490);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.build/nix/nix.js
var nix_nix = __webpack_require__(51373);
// EXTERNAL MODULE: ./.build/system/files/temporary.js
var temporary = __webpack_require__(46889);
// EXTERNAL MODULE: ./.build/system/git/git.js
var git = __webpack_require__(79429);
// EXTERNAL MODULE: ./.build/system/processes/environment.js
var environment = __webpack_require__(12257);
;// CONCATENATED MODULE: ./.build/stages/format/environment.js





/** What tools inherit. A variable that names the checkout, such as GITHUB_WORKSPACE, names the copy instead. */
function scratchEnvironment(nix, workspace, scratch) {
    const inherited = nix ? (0,nix_nix/* nixEnvironment */.pE)(nix) : (0,git/* withoutRepositoryVariables */.MB)((0,environment/* toolEnvironment */.uQ)());
    const twins = new Map([
        [workspace.root, scratch.root],
        [workspace.directory, scratch.directory],
    ]);
    const moved = Object.entries(inherited).map(([name, value]) => [name, twins.get(realFolder(value)) ?? value]);
    return {
        ...Object.fromEntries(moved),
        PRJ_ROOT: scratch.directory,
        TMPDIR: (0,temporary/* commandTemporaryFolder */.$5)(),
        // Also reaches a treefmt behind a wrapper.
        TREEFMT_NO_CACHE: "true",
    };
}
function realFolder(value) {
    try {
        return value.startsWith("/") ? (0,external_node_fs_.realpathSync)(value) : value;
    }
    catch {
        return value;
    }
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./.build/report/hunks.js
var report_hunks = __webpack_require__(16208);
// EXTERNAL MODULE: ./.build/system/processes/process.js + 1 modules
var processes_process = __webpack_require__(42423);
// EXTERNAL MODULE: ./.build/system/text/source-text.js
var source_text = __webpack_require__(4875);
;// CONCATENATED MODULE: ./.build/stages/format/findings.js







/** Past this a file is data, and one finding says as much as thousands. */
const largestComparedBytes = 4 << 20;
const quotedLines = 15;
const namedFiles = 10;
function changeFindings({ file, before, after }, subject) {
    const whole = (what) => [
        { rule: "unformatted", level: "error", message: `${subject} ${what}.`, file, ...(before && { line: 1 }) },
    ];
    if (!before)
        return whole("creates this file. Commit it, or have git ignore it");
    if (!after)
        return whole("deletes this file");
    if ([before, after].some(({ mode }) => mode === "120000"))
        return whole("changes this link");
    const modeChange = before.mode === after.mode ? [] : whole(`makes this file ${after.mode === "100755" ? "" : "not "}executable`);
    if (before.content.equals(after.content))
        return modeChange;
    const contents = [before.content, after.content];
    if (contents.some((content) => content.includes(0)))
        return whole("changes this binary file");
    if (contents.some((content) => content.length > largestComparedBytes))
        return whole("changes this file");
    const hunks = (0,report_hunks/* hunkFindings */.h)(file, before.content.toString(), after.content.toString(), subject);
    if (contents.every(external_node_buffer_.isUtf8))
        return [...modeChange, ...hunks];
    // The patch has the bytes. A fix made from decoded text would damage them.
    return hunks.length > 0 ? hunks.map((hunk) => ({ ...hunk, fix: undefined })) : whole("changes this file");
}
/** A tool that failed is annotated where its output points, as it does for a file that it cannot parse. */
async function failureFinding(tool, ran, workspace, scratch) {
    const output = ran.output.replaceAll(`${scratch.root}/`, "").split("\n").slice(-quotedLines).join("\n");
    const message = `${tool.subject} ${(0,processes_process/* describeExit */.KE)(ran)}${output ? `:\n${output}` : "."}`;
    const place = (await placeNamedBy(ran, workspace, scratch)) ?? (tool.derivation && formatterPlace(workspace));
    return { rule: "formatter-failed", level: "error", message, ...place };
}
/** The first line of the repository that a tool's output names. */
async function placeNamedBy({ output }, workspace, scratch) {
    const files = new Set(await workspace.files());
    const fileOf = (path) => [scratch.directory, scratch.root]
        .map((folder) => (0,external_node_path_.relative)(scratch.root, (0,external_node_path_.resolve)(folder, path)))
        .find((name) => files.has(name));
    const anyPlace = /([^\s:'"[(]+)(?::(\d+)(?::(\d+))?|: .* \((\d+):(\d+)\)$)/gm;
    const mentioned = [...output.matchAll(anyPlace)].map(([, path = "", ...numbers]) => {
        const [line, column] = numbers.filter(Boolean).map(Number);
        return { path, line, column };
    });
    const { readLog } = await /* loads readers-index */ __webpack_require__.e(/* import() */ 8481).then(__webpack_require__.bind(__webpack_require__, 88481));
    for (const { path, line, column } of [...readLog(output), ...mentioned]) {
        const file = fileOf(path);
        if (file && line)
            return { file, line, column: column || undefined };
    }
    return undefined;
}
/** A formatter such as treefmt works on the whole repository, from whichever folder it is started in. */
function outsideFinding(subject, files, { prefix }) {
    const more = files.length > namedFiles ? [(0,wording/* count */.U9)(files.length - namedFiles, "more file")] : [];
    const message = `${subject} also changes ${(0,wording/* listed */.KE)([...files.slice(0, namedFiles), ...more])}, outside the working directory ${prefix}. ` +
        'Those changes are not judged. To check them, add "nix fmt" to "format-commands". To ignore them, add the files to "exclude".';
    return { rule: "outside-working-directory", level: "warning", message, advisory: true };
}
/** Where flake.nix defines the formatter, as far as its text shows. */
function formatterPlace({ root, flakeFile: file }) {
    const source = new source_text/* SourceText */.D((file && (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(root, file))?.content.toString()) ?? "");
    const match = /^[^#\n]*?(?=\bformatter(?:\.\S+)?\s*=)/m.exec(source.text);
    return { file, ...source.position(match ? match.index + match[0].length : 0) };
}

// EXTERNAL MODULE: ./.build/system/collections.js
var collections = __webpack_require__(65903);
;// CONCATENATED MODULE: ./.build/stages/format/formatter.js



/** With no arguments these read standard input, and with a folder they ignore .gitignore. So they get the files. */
const takesNixFiles = new Set(["nixfmt", "alejandra", "nixpkgs-fmt"]);
const knownArguments = new Map([
    ["treefmt", ["--no-cache"]],
    ["shfmt", ["-w", "."]],
    ["prettier", ["--write", "."]],
]);
const filesPerCall = 500;
/** As `nix fmt` finds it. */
const programOfPackage = `package: package.outPath + "/bin/"
  + (package.meta.mainProgram or package.pname or (builtins.parseDrvName package.name).name)`;
/** Undefined when the flake has no formatter for this system. */
async function buildFormatter(outputs) {
    const json = await outputs.ask(["build", "--no-link", "--json"], "formatter");
    const [built] = JSON.parse(json ?? "[]");
    if (!built)
        return undefined;
    const paths = Object.values(built.outputs);
    const folders = paths.map((path) => (0,external_node_path_.join)(path, "bin")).filter(external_node_fs_.existsSync);
    const programs = folders.flatMap((bin) => (0,external_node_fs_.readdirSync)(bin).map((name) => (0,external_node_path_.join)(bin, name)));
    // A second evaluation of nixpkgs is worth it only when there is a choice.
    const visible = programs.filter((program) => !(0,external_node_path_.basename)(program).startsWith("."));
    const program = visible.length === 1 ? visible[0] : await outputs.ask(["eval", "--raw", "--apply", programOfPackage], "formatter");
    return program ? { program, launcher: outputs.launcherFor(paths[0]), derivation: built.drvPath } : undefined;
}
/** Such a formatter has no use for ignored files. */
function readsOnlyNixFiles({ program }) {
    return takesNixFiles.has((0,external_node_path_.basename)(program));
}
/** `files` are relative to the folder that it runs in. */
function formatterTool(formatter, files, env) {
    const name = (0,external_node_path_.basename)(formatter.program);
    // A wrapper that passes its arguments on would, without the dot, check nothing.
    const argumentLists = readsOnlyNixFiles(formatter) ? nixFileBatches(files) : [knownArguments.get(name) ?? ["."]];
    return {
        name,
        subject: `The formatter (${name})`,
        calls: argumentLists.map((args) => [...formatter.launcher, formatter.program, ...args]),
        bareCall: name === "treefmt" ? undefined : [...formatter.launcher, formatter.program],
        env,
        isKnown: takesNixFiles.has(name) || knownArguments.has(name),
        derivation: formatter.derivation,
    };
}
function nixFileBatches(files) {
    const paths = files.filter((file) => file.endsWith(".nix")).map((file) => `./${file}`);
    return (0,collections/* batches */.Xy)(paths, filesPerCall);
}

// EXTERNAL MODULE: ./.build/system/debug.js
var debug = __webpack_require__(90669);
// EXTERNAL MODULE: ./.build/system/processes/pipe.js
var pipe = __webpack_require__(97046);
// EXTERNAL MODULE: ./.build/system/text/tail.js
var text_tail = __webpack_require__(63100);
;// CONCATENATED MODULE: ./.build/stages/format/tool.js


/** Standard input is closed. The exit is the first that was not 0. */
async function runTool({ calls, env }, folder) {
    const tail = new text_tail/* Tail */.P();
    let exit = { code: 0, signal: null, timedOut: false };
    for (const call of calls) {
        const ended = await (0,pipe/* runWithLines */.h)(call, { cwd: folder, env }, (lines) => lines.forEach(tail.add));
        if (exit.code === 0)
            exit = ended;
    }
    return { code: exit.code, signal: exit.signal, timedOut: exit.timedOut, output: tail.text };
}

;// CONCATENATED MODULE: ./.build/stages/format/run.js



/** Hooks that undo part of each other's work may need a few rounds to settle. */
const maxReruns = 3;
async function runInCopy(context, tool, scratch) {
    const { workspace, log } = context;
    log.progress(`running ${tool.name}`);
    const started = performance.now();
    const ran = await runBothWays(context, tool, scratch);
    const seconds = Math.round(performance.now() - started) / 1000;
    // What a failed tool leaves may be half written. It must become neither a fix nor the next tool's input.
    if (ran.isBroken)
        await scratch.restore(ran.touched);
    const touched = ran.isBroken ? [] : ran.touched.filter((file) => !workspace.isExcluded(file));
    // treefmt formats the whole repository from any folder, while a generator may be meant to write elsewhere.
    const isJudged = (file) => !tool.derivation || workspace.isInside(file);
    return {
        ...ran,
        tool,
        seconds,
        touched: touched.filter(isJudged),
        outside: touched.filter((file) => !isJudged(file)),
    };
}
/**
 * One wrapper does nothing without paths, and another skips a folder or refuses it. Nothing tells which it is, so it
 * is called both ways, and may turn one of them down.
 */
async function runBothWays({ workspace, log }, tool, scratch) {
    const attempt = async (calls, label) => {
        const readSince = tool.bareCall && !tool.isKnown ? scratch.watchReading() : undefined;
        const ran = await runTool({ calls, env: tool.env }, scratch.directory);
        if (ran.code !== 0 && ran.output)
            log.write(`${label}:\n${ran.output}`);
        const read = readSince?.();
        const touched = await scratch.touched();
        if (ran.code !== 1)
            return { ...ran, touched, read, isBroken: ran.code !== 0 };
        return { ...ran, read, ...(await rerunOnResult({ ...tool, calls }, touched, scratch)) };
    };
    const isRefusal = async (ran) => ran.isBroken && !ran.signal && ran.touched.length === 0 && !(await placeNamedBy(ran, workspace, scratch));
    const first = await attempt(tool.calls, tool.name);
    if (!tool.bareCall || (first.isBroken && !(await isRefusal(first))))
        return first;
    const bare = await attempt([tool.bareCall], `${tool.name}, with no arguments`);
    // A call that looked at no file is no evidence that all is well.
    if (first.isBroken)
        return bare.touched.length > 0 || bare.read?.length ? bare : first;
    if ((await isRefusal(bare)) && standsInFor(first, bare))
        return first;
    return { ...(bare.code === 0 ? first : bare), touched: [...new Set([...first.touched, ...bare.touched])] };
}
/** Status 1 may mean "I changed something", or a crash. The first kind of tool exits 0 on its own result. */
async function rerunOnResult(tool, firstTouched, scratch) {
    const touched = new Set(firstTouched);
    let latest = firstTouched;
    for (let round = 0; round < maxReruns && latest.length > 0; round++) {
        // A tool that crashed on some text would pass now that the text is gone.
        const cut = latest.find((file) => isCutShort(scratch.changeOf(file)));
        const conclusion = cut ? `cut ${cut} short, so it crashed` : "changed files, so it runs again";
        (0,debug/* debug */.Yz)(`${tool.name} exited 1 and ${conclusion}`);
        if (cut)
            break;
        await scratch.addToIndex();
        const { code } = await runTool(tool, scratch.directory);
        latest = await scratch.touched();
        for (const file of latest)
            touched.add(file);
        if (code !== 1)
            return { touched: [...touched], isBroken: code !== 0 };
    }
    return { touched: [...touched], isBroken: true };
}
/** Whether a file is gone, or has lost its end. Layout and punctuation are a formatter's to change, and do not count. */
function isCutShort(change) {
    if (!change?.before)
        return false;
    const [before, after] = [change.before.content.toString("latin1"), change.after?.content.toString("latin1") ?? ""];
    if (after.trim() === "")
        return before.trim() !== "";
    const letters = (text) => text.replace(/[^a-z\d\x80-\xff]+/gi, "").toLowerCase();
    return letters(before) !== letters(after) && letters(before).startsWith(letters(after));
}
/** Whether a call that passed did the work of one that failed, as far as can be told. */
function standsInFor({ read, touched }, failed) {
    const seen = new Set([...(read ?? []), ...touched]);
    return !read || (seen.size > 0 && (failed.read ?? []).every((file) => seen.has(file)));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.build/system/errors.js
var system_errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/files/copier.js
var files_copier = __webpack_require__(91930);
// EXTERNAL MODULE: ./.build/system/files/walk.js
var walk = __webpack_require__(133);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(18481);
// EXTERNAL MODULE: ./.build/system/pace.js
var pace = __webpack_require__(40979);
;// CONCATENATED MODULE: ./.build/stages/format/scratch-git.js



/** The user's hooks, filters and signing have no business in our copy. */
const env = {
    GIT_CONFIG_GLOBAL: "/dev/null",
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_AUTHOR_NAME: "nixgate",
    GIT_AUTHOR_EMAIL: "nixgate@example.invalid",
    GIT_COMMITTER_NAME: "nixgate",
    GIT_COMMITTER_EMAIL: "nixgate@example.invalid",
};
/**
 * Makes `folder` a clean repository of `files`, as tools ask git which files there are and what changed.
 * It borrows the checkout's history, for generators that read it, and none of its settings or credentials.
 */
async function commitCopy(workspace, folder, files) {
    const inCopy = (args, input) => (0,git/* git */.$Y)(folder, args, { env, input });
    if (workspace.isRepository)
        await borrowHistory(workspace.root, folder);
    else
        await inCopy(["init", "--quiet", "--template="]);
    // This fails, harmlessly, before a first commit.
    await (0,git/* tryGit */.Ii)(folder, ["read-tree", "HEAD"], { env });
    await (0,git/* tryGit */.Ii)(folder, ["update-index", "-q", "--refresh"], { env });
    const committed = new Set((0,git/* nulSeparated */.sk)(await inCopy(["ls-files", "-z"])));
    const edited = (0,git/* nulSeparated */.sk)(await inCopy(["diff-files", "-z", "--name-only"]));
    const uncommitted = [...edited, ...files.filter((file) => !committed.has(file))];
    if (uncommitted.length === 0)
        return;
    await inCopy(["update-index", "--add", "--remove", "--replace", "-z", "--stdin"], `${uncommitted.join("\0")}\0`);
    await inCopy(["-c", "gc.auto=0", "commit", "--quiet", "--allow-empty", "--message=Uncommitted work"]);
}
async function borrowHistory(root, folder) {
    const [about, references] = await Promise.all([
        (0,git/* git */.$Y)(root, ["rev-parse", "--show-object-format", "--git-common-dir"]),
        (0,git/* tryGit */.Ii)(root, ["show-ref", "--head"]),
    ]);
    const [, format, common = ""] = /^(\w+)\n(.*)\n$/s.exec(about.stdout) ?? [];
    await (0,git/* git */.$Y)(folder, ["init", "--quiet", "--template=", `--object-format=${format}`], { env });
    const [theirs, ours] = [(0,external_node_path_.resolve)(root, common), (0,external_node_path_.join)(folder, ".git")];
    const place = (name) => {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(ours, name)), { recursive: true });
        return (0,external_node_path_.join)(ours, name);
    };
    // Quoted as git does, the path may hold any character.
    (0,external_node_fs_.writeFileSync)(place("objects/info/alternates"), `${JSON.stringify((0,external_node_path_.join)(theirs, "objects"))}\n`);
    for (const name of ["shallow", "info/exclude"]) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(theirs, name)))
            (0,external_node_fs_.copyFileSync)((0,external_node_path_.join)(theirs, name), place(name));
    }
    const [, head, others = ""] = /^(\w+) HEAD\n(.*)$/s.exec(references.stdout) ?? [];
    if (!head)
        return;
    (0,external_node_fs_.writeFileSync)(place("HEAD"), `${head}\n`);
    (0,external_node_fs_.writeFileSync)(place("packed-refs"), others);
}

;// CONCATENATED MODULE: ./.build/stages/format/scratch.js












/** A copy of the checkout as it stands, for tools to change. */
class Scratch {
    workspace;
    folder = (0,temporary/* temporaryFolder */.yy)("format");
    root;
    directory;
    copier;
    inCheckout = new Map();
    copied = new Map();
    latest = this.copied;
    /** Submodules and nested repositories. */
    foreign = [];
    /** They are there to be read, and what happens to them is not judged. */
    unjudged = new Set();
    keepsAccessTimes;
    constructor(workspace) {
        this.workspace = workspace;
        // Some generators take the project's name from its folder.
        this.root = (0,external_node_path_.join)(this.folder, "copy", (0,external_node_path_.basename)(workspace.root));
        this.directory = (0,external_node_path_.join)(this.root, workspace.prefix);
        this.copier = new files_copier/* Copier */.T(workspace.root, this.root, "confined");
    }
    /** Copies what is tracked, or untracked and not ignored. */
    fill = (0,once/* once */.O)(() => this.copyEntries());
    async copyEntries() {
        (0,external_node_fs_.mkdirSync)(this.directory, { recursive: true });
        const entries = await this.workspace.entries();
        for await (const file of (0,pace/* paced */.y)(entries)) {
            const path = (0,external_node_path_.join)(this.workspace.root, file);
            // Git still lists the files of a folder that a link has replaced.
            const stats = parentsOf(file).some((parent) => this.copied.has(parent)) ? undefined : (0,file_state/* statEntry */.lS)(path);
            if (stats?.isDirectory()) {
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.root, file), { recursive: true });
                if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(path, ".git")))
                    this.foreign.push(file);
            }
            else if (stats?.isFile() || stats?.isSymbolicLink()) {
                this.copier.copy(file, stats);
                const digest = digestOf((0,external_node_path_.join)(this.root, file), stats);
                this.copied.set(file, digest);
                this.inCheckout.set(file, stats.isFile() ? digest : digestOf(path, stats));
            }
        }
        if ((0,git/* hasGit */.tG)())
            await commitCopy(this.workspace, this.root, [...this.copied.keys()]);
    }
    /** Adds ignored files and submodules, which tools may need. Gives those that were too large. */
    async addIgnored() {
        const { root, isRepository } = this.workspace;
        const listing = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
        const ignored = isRepository ? (0,git/* nulSeparated */.sk)(await (0,git/* git */.$Y)(root, listing)) : (0,walk/* listTree */.n)(root).ignored;
        const leftOut = [];
        for (const entry of [...this.foreign, ...ignored.map((name) => name.replace(/\/$/, ""))].sort()) {
            if (this.isUnjudged(entry))
                continue;
            // Git also lists a folder that merely has nothing but ignored files in it, and then those files.
            if (ignored.some((other) => other.startsWith(`${entry}/`) && other !== `${entry}/`))
                continue;
            this.unjudged.add(entry);
            const isNeeded = this.foreign.includes(entry) || /^(node_modules|\.?venv)$/.test((0,external_node_path_.basename)(entry));
            if (!(await this.copier.copyTree(entry, !isNeeded)))
                leftOut.push(entry);
        }
        return leftOut;
    }
    /** The files that differ from when this was last asked. It compares contents, as times mislead. */
    async touched() {
        const listing = (0,git/* hasGit */.tG)()
            ? (0,git/* nulSeparated */.sk)(await (0,git/* git */.$Y)(this.root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]))
            : (0,walk/* listUnignored */.c)(this.root);
        const now = new Map();
        for await (const file of (0,pace/* paced */.y)(new Set([...this.latest.keys(), ...listing]))) {
            const path = (0,external_node_path_.join)(this.root, file);
            const stats = this.isUnjudged(file) ? undefined : (0,file_state/* statEntry */.lS)(path);
            if (stats?.isFile() || stats?.isSymbolicLink())
                now.set(file, digestOf(path, stats));
        }
        const before = this.latest;
        this.latest = now;
        return [...new Set([...before.keys(), ...now.keys()])].filter((file) => before.get(file) !== now.get(file));
    }
    /** Makes `files` as they are in the checkout again. */
    async restore(files) {
        if (files.length === 0)
            return;
        // Sorted, a link that took a folder's place goes before anything could be removed through it.
        for (const file of files.toSorted())
            (0,temporary/* removeTree */.dM)((0,external_node_path_.join)(this.root, file));
        const copier = new files_copier/* Copier */.T(this.workspace.root, this.root, "confined");
        for (const file of files) {
            const stats = this.copied.has(file) ? (0,file_state/* statEntry */.lS)((0,external_node_path_.join)(this.workspace.root, file)) : undefined;
            if (stats)
                copier.copy(file, stats);
        }
        await this.touched();
        // A link that leaves the checkout is copied to a new place each time.
        for (const file of files)
            if (this.copied.has(file))
                this.copied.set(file, this.latest.get(file) ?? "");
    }
    /** For tools that ask `git diff` whether they changed something. */
    async addToIndex() {
        if ((0,git/* hasGit */.tG)())
            await (0,git/* tryGit */.Ii)(this.root, ["add", "--update"]);
    }
    /** The result gives the files that were read from now on. Undefined where the file system keeps no access times. */
    watchReading() {
        this.keepsAccessTimes ??= probeAccessTimes(this.folder);
        if (!this.keepsAccessTimes)
            return undefined;
        const paths = [...this.latest.keys()]
            .map((file) => (0,external_node_path_.join)(this.root, file))
            .filter((path) => (0,file_state/* statEntry */.lS)(path)?.isFile());
        paths.forEach(markUnread);
        return () => paths.filter(wasRead);
    }
    /** Takes the copy as it is now for the starting point of files that are new since it was made. */
    async forgiveAdditions() {
        for (const file of await this.touched()) {
            if (this.copied.has(file))
                continue;
            this.unjudged.add(file);
            this.latest.delete(file);
        }
    }
    /** How a file differs from the checkout's, if it does. */
    changeOf(file) {
        if (this.copied.get(file) === this.latest.get(file))
            return undefined;
        const path = (0,external_node_path_.join)(this.workspace.root, file);
        const stats = (0,file_state/* statEntry */.lS)(path);
        if ((stats && !stats.isDirectory() ? digestOf(path, stats) : undefined) !== this.inCheckout.get(file)) {
            throw new system_errors/* GateError */.ue(`${file} changed in the checkout while it was being checked. Run the check again.`);
        }
        return { file, before: (0,file_state/* readFileState */.Un)(path), after: (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(this.root, file)) };
    }
    remove() {
        (0,temporary/* removeTree */.dM)(this.folder);
    }
    isUnjudged(file) {
        return this.unjudged.size > 0 && [file, ...parentsOf(file)].some((name) => this.unjudged.has(name));
    }
}
function markUnread(path) {
    (0,external_node_fs_.utimesSync)(path, 0, (0,external_node_fs_.statSync)(path).mtimeMs / 1000);
}
function wasRead(path) {
    return (0,file_state/* statEntry */.lS)(path)?.atimeMs !== 0;
}
function probeAccessTimes(folder) {
    const probe = (0,external_node_path_.join)(folder, "probe");
    (0,external_node_fs_.writeFileSync)(probe, "probe");
    markUnread(probe);
    (0,external_node_fs_.readFileSync)(probe);
    return wasRead(probe);
}
function parentsOf(file) {
    const parent = (0,external_node_path_.dirname)(file);
    return parent === "." ? [] : [parent, ...parentsOf(parent)];
}
const chunk = Buffer.allocUnsafe(1 << 20);
function digestOf(path, stats) {
    if (stats.isSymbolicLink())
        return `link ${(0,external_node_fs_.readlinkSync)(path)}`;
    const hash = (0,external_node_crypto_.createHash)("sha256");
    const descriptor = (0,external_node_fs_.openSync)(path, "r");
    try {
        for (let length = (0,external_node_fs_.readSync)(descriptor, chunk); length > 0; length = (0,external_node_fs_.readSync)(descriptor, chunk)) {
            hash.update(chunk.subarray(0, length));
        }
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
    return `${stats.mode & 0o100 ? "program" : "file"} ${hash.digest("base64")}`;
}

;// CONCATENATED MODULE: ./.build/stages/format/stage.js












/** Runs the flake's formatter and then `format-commands` on a copy of the checkout, which they must leave as it is. */
async function checkFormat(context) {
    const { settings, workspace } = context;
    const hasCommands = settings.formatCommands.length > 0;
    if (!workspace.flakeFile && !hasCommands)
        return { notApplicable: "there is no flake.nix" };
    const scratch = new Scratch(workspace);
    // The copy is made while Nix is installed, if it is likely to be needed. Its faults are met by whoever needs it.
    const filling = hasCommands || mentionsFormatter(workspace) ? scratch.fill().catch(() => { }) : undefined;
    try {
        return await findAndRunTools(context, scratch);
    }
    finally {
        await filling;
        scratch.remove();
    }
}
function mentionsFormatter({ root, flakeFile = "" }) {
    return /formatter|treefmt/.test((0,file_state/* readFileState */.Un)((0,external_node_path_.join)(root, flakeFile))?.content.toString() ?? "");
}
async function findAndRunTools(context, scratch) {
    const { settings, workspace, tools, log } = context;
    const hasCommands = settings.formatCommands.length > 0;
    if (!workspace.flakeFile)
        return checkCopy(context, { nix: await tools.nix().catch(() => undefined) }, scratch);
    const nix = await tools.nix();
    const outputs = new nix_outputs.FlakeOutputs(await (0,nix_flake/* openFlake */.og)(nix, workspace.directory), settings.flakeArgs, log.progress);
    try {
        log.progress("building the formatter");
        const formatter = await buildFormatter(outputs);
        if (formatter || hasCommands)
            return await checkCopy(context, { nix, outputs, formatter }, scratch);
        return { notApplicable: `the flake has no formatter for ${await (0,nix_flake/* currentSystem */.tX)(nix)}` };
    }
    catch (error) {
        if (!(error instanceof nix_outputs.ToolFailure))
            throw error;
        if (error.log)
            log.write(error.log);
        const finding = { ...error.explained, level: "error" };
        // A problem of the machine comes with no file, and gets none.
        const lacksLine = !finding.line && (finding.file !== undefined || finding.rule === "formatter-failed");
        return {
            note: "its tools could not be built",
            items: [],
            findings: [lacksLine ? { ...finding, ...formatterPlace(workspace) } : finding],
        };
    }
}
async function checkCopy(context, sources, scratch) {
    const runs = [];
    const runAll = async () => {
        for await (const tool of prepareTools(context, sources, scratch))
            runs.push(await runInCopy(context, tool, scratch));
    };
    await runAll().catch(cancel/* ifCancelled */.lC);
    if (!cancel/* cancellation */.WN.aborted)
        return judge(context, runs, scratch);
    // Only the end result counts, and a tool that was cut off may have left any file half written. So only failures stand.
    const broken = runs.filter(({ isBroken }) => isBroken);
    return broken.length > 0 ? judge(context, broken, scratch) : Promise.reject(cancel/* cancellation */.WN.reason);
}
async function* prepareTools(context, sources, scratch) {
    const { settings, workspace, log } = context;
    const { nix, outputs, formatter } = sources;
    const files = (await workspace.files()).map((file) => (0,external_node_path_.relative)(workspace.prefix, file));
    log.progress("copying the checkout");
    await scratch.fill();
    if (settings.formatCommands.length > 0 || !formatter || !readsOnlyNixFiles(formatter)) {
        const leftOut = await scratch.addIgnored();
        if (leftOut.length > 0)
            log.write(`Ignored by git, and too large to copy for the tools: ${(0,wording/* listed */.KE)(leftOut)}.`);
    }
    const env = scratchEnvironment(nix, workspace, scratch);
    if (formatter)
        yield formatterTool(formatter, files, env);
    if (settings.formatCommands.length === 0)
        return;
    log.progress("entering the devShell");
    const devShell = outputs && (await (0,dev_shell/* buildFlakeShell */.w6)(outputs, settings.devShell));
    const shell = devShell
        ? await (0,dev_shell/* enter */.Ve)(devShell, { cwd: scratch.directory, env, rule: "formatter-failed" })
        : { launcher: [], env };
    if (devShell)
        await scratch.forgiveAdditions();
    yield* settings.formatCommands.map((command) => commandTool(command, shell));
}
function commandTool(command, shell) {
    return {
        name: command,
        subject: `"${command}"`,
        calls: [(0,dev_shell/* commandLine */.ay)(command, shell)],
        env: shell.env,
        isKnown: false,
    };
}
async function judge({ workspace }, runs, scratch) {
    const broken = runs.filter(({ isBroken }) => isBroken);
    const changers = new Map(runs.flatMap(({ tool, touched }) => touched.map((file) => [file, tool])));
    const changes = [...changers.keys()].flatMap((file) => scratch.changeOf(file) ?? []);
    const changed = new Set(changes.map(({ file }) => file));
    const failures = await Promise.all(broken.map((run) => failureFinding(run.tool, run, workspace, scratch)));
    const hunks = changes.flatMap((change) => changeFindings(change, changers.get(change.file)?.subject ?? ""));
    const items = runs.map((run) => {
        const { tool, seconds, code, output } = run;
        const files = run.touched.filter((file) => changed.has(file)).length;
        const failed = files > 0 || broken.includes(run);
        return {
            name: tool.name,
            status: failed ? "failed" : "passed",
            seconds,
            derivation: tool.derivation,
            note: files > 0 ? `changes ${(0,wording/* count */.U9)(files, "file")}` : undefined,
            log: failed && code !== 0 ? output : undefined,
        };
    });
    const leftOut = runs.flatMap(({ tool, outside }) => {
        const files = outside.filter((file) => !changed.has(file));
        return files.length > 0 ? [outsideFinding(tool.subject, files, workspace)] : [];
    });
    const names = runs.length === 1 && runs[0]?.tool.derivation ? runs[0].tool.name : (0,wording/* count */.U9)(runs.length, "tool");
    const verdict = changes.length > 0
        ? `would change ${(0,wording/* count */.U9)(changes.length, "file")}`
        : broken.length > 0
            ? "failed"
            : `changed nothing${leftOut.length > 0 ? ` in ${workspace.prefix}` : ""}`;
    return { note: `${names} ${verdict}`, items, findings: [...failures, ...hunks, ...leftOut], changes };
}

;// CONCATENATED MODULE: ./.build/stages/install/purpose.js
/** With every stage off and nothing to run, the step is there to install Nix for later ones. */
function onlyInstalls({ flakeCheck, format, shellcheck, lint, commands, scripts }) {
    return ([flakeCheck, format, shellcheck, lint].every((mode) => mode === "false") && commands.length + scripts.length === 0);
}
/** Whether a stage is sure to run Nix. Otherwise a Nix that cannot work is no reason to fail. */
function runsNix({ settings, workspace }) {
    const readsFlake = settings.flakeCheck !== "false" || settings.format !== "false" || settings.commands.length > 0;
    return settings.nixFile !== undefined || (readsFlake && workspace.flakeFile !== undefined);
}

;// CONCATENATED MODULE: ./.build/stages/install/advice.js
/** Findings that fail nothing and blame no file, one for each message that is there. */
function advice(rule, messages, level = "warning") {
    return messages.flatMap((message) => (message ? [{ rule, level, message, advisory: true }] : []));
}

// EXTERNAL MODULE: ./.build/stages/install/config/machine-settings.js
var machine_settings = __webpack_require__(13102);
// EXTERNAL MODULE: ./.build/stages/install/sources/source.js
var sources_source = __webpack_require__(34340);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.build/system/processes/is-running.js
var is_running = __webpack_require__(77416);
// EXTERNAL MODULE: ./.build/stages/install/machine/privilege.js
var privilege = __webpack_require__(92741);
;// CONCATENATED MODULE: ./.build/stages/install/sources/store.js








const storeFolder = "/nix/store";
const stateFolder = "/nix/var/nix";
/** A link here keeps a release from the garbage collector. It is made last, so it also marks a finished install. */
const releaseRoots = (0,external_node_path_.join)(stateFolder, "gcroots/nixgate");
const stagingPrefix = ".nixgate-unpacking-";
/** Refuses a /nix that is another user's, such as a daemon's: taking it over would break that installation. */
function refuseForeignStore() {
    const foreign = [storeFolder, stateFolder].find((folder) => external_node_fs_.existsSync(folder) && !(0,privilege/* isWritable */.nH)(folder));
    if (foreign)
        throw new sources_source/* UnavailableError */.hG(`${foreign} is read-only or another user's, so no Nix can be added to it.`);
}
/** Makes a single-user store, unless there is a store already. */
async function createStore() {
    if (external_node_fs_.existsSync(storeFolder) && external_node_fs_.existsSync(stateFolder))
        return;
    if (!(0,privilege/* isRoot */.jX)() && !(0,privilege/* isWritable */.nH)(external_node_fs_.existsSync("/nix") ? "/nix" : "/")) {
        const owner = ["-o", String(process.getuid?.()), "-g", String(process.getgid?.())];
        await (0,privilege/* setUpAsRoot */.ke)("Creating /nix for this user", ["install", "-d", "-m", "0755", ...owner, "/nix"]);
    }
    // Without the state folder, Nix would quietly use a store in the home folder.
    for (const folder of [storeFolder, stateFolder])
        external_node_fs_.mkdirSync(folder, { recursive: true });
}
/** Gives `work` a folder from which paths can be renamed into the store, and removes those of runs that were killed. */
async function withStaging(work) {
    // A store that is a mount of its own can be reached by a rename only from inside.
    const isBeside = (0,privilege/* isWritable */.nH)("/nix") && external_node_fs_.statSync("/nix").dev === external_node_fs_.statSync(storeFolder).dev;
    const parent = isBeside ? "/nix" : storeFolder;
    for (const name of external_node_fs_.readdirSync(parent)) {
        const owner = name.startsWith(stagingPrefix) ? Number(name.slice(stagingPrefix.length)) : undefined;
        if (owner && (owner === process.pid || !(0,is_running/* isRunning */.W)(owner)))
            (0,temporary/* removeTree */.dM)((0,external_node_path_.join)(parent, name));
    }
    const folder = (0,external_node_path_.join)(parent, stagingPrefix + process.pid);
    external_node_fs_.mkdirSync(folder, { mode: 0o700 });
    try {
        return await work(folder);
    }
    finally {
        (0,temporary/* removeTree */.dM)(folder);
    }
}
/** Moves the paths of an unpacked release into the store, and gives those that are not links. */
function moveToStore(unpacked) {
    const names = external_node_fs_.readdirSync((0,external_node_path_.join)(unpacked, "store"));
    for (const name of names) {
        const [source, target] = [(0,external_node_path_.join)(unpacked, "store", name), (0,external_node_path_.join)(storeFolder, name)];
        if (external_node_fs_.lstatSync(target, { throwIfNoEntry: false })) {
            // What stands there may be half of a path, left by an install that was cut off.
            if (isSameTree(source, target))
                continue;
            (0,temporary/* removeTree */.dM)(target);
        }
        // Only a writable folder can move to another parent.
        if (external_node_fs_.lstatSync(source).isDirectory())
            external_node_fs_.chmodSync(source, 0o755);
        external_node_fs_.renameSync(source, target);
    }
    return names.map((name) => (0,external_node_path_.join)(storeFolder, name)).filter((path) => !external_node_fs_.lstatSync(path).isSymbolicLink());
}
/** Makes the moved paths read-only, and registers them with the release's own Nix. */
async function register(paths, unpacked, nixPath) {
    await Promise.all([
        (0,processes_process/* runChecked */.X4)("chmod", ["-R", "a-w", ...paths]),
        (0,processes_process/* runChecked */.X4)((0,external_node_path_.join)(nixPath, "bin/nix-store"), ["--store", "local", "--load-db"], {
            input: external_node_fs_.readFileSync((0,external_node_path_.join)(unpacked, ".reginfo")),
            env: { ...(0,environment/* toolEnvironment */.uQ)(), USER: (0,privilege/* userName */.nT)(), NIX_CONFIG: "build-users-group =" },
        }),
    ]);
}
function isSameTree(ours, theirs) {
    const [a, b] = [external_node_fs_.lstatSync(ours), external_node_fs_.lstatSync(theirs, { throwIfNoEntry: false })];
    const kindAndExecutable = external_node_fs_.constants.S_IFMT | external_node_fs_.constants.S_IXUSR;
    if (!b || (a.mode & kindAndExecutable) !== (b.mode & kindAndExecutable))
        return false;
    if (a.isSymbolicLink())
        return external_node_fs_.readlinkSync(ours) === external_node_fs_.readlinkSync(theirs);
    if (a.isFile())
        return a.size === b.size && external_node_fs_.readFileSync(ours).equals(external_node_fs_.readFileSync(theirs));
    const names = external_node_fs_.readdirSync(ours);
    return (names.length === external_node_fs_.readdirSync(theirs).length &&
        names.every((name) => isSameTree((0,external_node_path_.join)(ours, name), (0,external_node_path_.join)(theirs, name))));
}
function addRoot(link, path) {
    external_node_fs_.mkdirSync(releaseRoots, { recursive: true });
    external_node_fs_.rmSync(link, { force: true });
    external_node_fs_.symlinkSync(path, link);
}

;// CONCATENATED MODULE: ./.build/stages/install/machine/build-users.js







/** The group and the first id of Nix's own image and installer. Root's Nix uses that group unless it is told not to. */
const buildGroup = "nixbld";
const firstId = 30000;
const [userFile, groupFile] = ["/etc/passwd", "/etc/group"];
const parseTable = (text) => text.split("\n").map((line) => line.split(":"));
const readText = (file) => (external_node_fs_.existsSync(file) ? external_node_fs_.readFileSync(file, "latin1") : "");
/** Accounts may also come from a directory service, which only getent sees. */
async function lookUp(file, keys) {
    const args = [file === userFile ? "passwd" : "group", "--", ...keys.map(String)];
    const found = (0,processes_process/* findProgram */.Kp)("getent") ? (await (0,processes_process/* run */.eF)("getent", args, { timeoutMs: 30_000 })).stdout : "";
    return parseTable(`${readText(file)}\n${found}`);
}
async function hasMembers(group) {
    return (await lookUp(groupFile, [group])).some(([name, , , members]) => name === group && Boolean(members));
}
/** Writes the two files itself, as small images have no useradd. It rejects with the reason if builds cannot use them. */
async function createBuildUsers(log) {
    const names = Array.from({ length: Math.max(32, (0,external_node_os_.availableParallelism)()) }, (_, at) => `${buildGroup}${at + 1}`);
    const ids = Array.from({ length: names.length * 4 }, (_, at) => firstId + at);
    const [users, groups] = await Promise.all([lookUp(userFile, ids), lookUp(groupFile, ids)]);
    // After a build Nix kills every process of its user, so no id may be anyone else's.
    const freeIn = (table) => ids.filter((id) => !table.some((entry) => entry[2] === String(id)));
    const gid = Number(groups.find(([name]) => name === buildGroup)?.[2] ?? freeIn(groups)[0]);
    const uids = freeIn(users).filter((id) => id > firstId);
    const missing = names.filter((name) => !users.some(([known]) => known === name));
    if (!gid || uids.length < missing.length)
        throw new system_errors/* GateError */.ue(`the ids from ${firstId} on are taken`);
    await refuseUnusable(uids[0] ?? firstId + 1, gid);
    const entry = (name, at) => `${name}:*:${uids[at]}:${gid}:Nix build user:/var/empty:/sbin/nologin`;
    if (missing.length > 0)
        append(userFile, missing.map(entry));
    // The members come last, so that an install that was cut off is finished by the next.
    const group = `${buildGroup}:*:${gid}:${names.join(",")}`;
    const [text, empty] = [readText(groupFile), new RegExp(`^${buildGroup}:.*`, "m")];
    if (empty.test(text))
        external_node_fs_.writeFileSync(groupFile, text.replace(empty, group), "latin1");
    else
        append(groupFile, [group]);
    log.write(`Added the build users ${names[0]} to ${names.at(-1)} to ${userFile} and ${groupFile}`);
}
function append(file, lines) {
    external_node_fs_.appendFileSync(file, `${/[^\n]$/.test(readText(file)) ? "\n" : ""}${lines.join("\n")}\n`);
}
/** Tries what Nix will do. A container may lack the capabilities, or have no id but root's. */
async function refuseUnusable(uid, gid) {
    for (const file of [userFile, groupFile])
        if (external_node_fs_.existsSync(file))
            external_node_fs_.accessSync(file, external_node_fs_.constants.W_OK);
    for (let folder = stateFolder; folder !== "/"; folder = (0,external_node_path_.dirname)(folder)) {
        const mode = external_node_fs_.statSync(folder, { throwIfNoEntry: false })?.mode ?? 0;
        if (mode & external_node_fs_.constants.S_IWOTH)
            throw new system_errors/* GateError */.ue(`anyone may write to ${folder}, which Nix refuses`);
    }
    const script = 'for folder; do cd "$folder" || exec echo "$folder"; done';
    const needed = [(0,external_node_os_.tmpdir)(), "/nix"].filter((folder) => external_node_fs_.existsSync(folder));
    const folder = (0,temporary/* temporaryFolder */.yy)("probe");
    let closed;
    try {
        external_node_fs_.chownSync(folder, uid, gid);
        closed = (await (0,processes_process/* run */.eF)("/bin/sh", ["-c", script, "sh", ...needed], { cwd: "/", user: { uid, gid } })).stdout;
    }
    catch (error) {
        throw new system_errors/* GateError */.ue("root cannot act as another user here", { cause: error });
    }
    finally {
        (0,temporary/* removeTree */.dM)(folder);
    }
    if (closed)
        throw new system_errors/* GateError */.ue(`other users may not enter ${closed.trim()}`);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./.build/stages/install/machine/health.js










/** An installer does not wait for the daemon that it starts, whether we ran it or the step before us did. */
const daemonWaitMs = { afterInstall: 30_000, otherwise: 5000 };
const daemonFolder = (0,external_node_path_.join)(stateFolder, "daemon-socket");
const firstWithoutGit = "2.26";
const storeOf = (settings) => settings.get("store") || process.env.NIX_REMOTE || "auto";
function buildsElsewhere(settings) {
    const store = storeOf(settings);
    return store === "auto" ? usesDaemon(settings) : !/^(local|\/)/.test(store);
}
function usesDaemon(settings) {
    const store = storeOf(settings);
    return store === "auto" ? !(0,privilege/* isWritable */.nH)(stateFolder) && (0,external_node_fs_.existsSync)(daemonFolder) : /^(daemon|unix:)/.test(store);
}
function isLaidOut(settings) {
    return storeOf(settings) === "auto" && !process.env.NIX_STATE_DIR && (0,privilege/* isWritable */.nH)((0,external_node_path_.join)(stateFolder, "db/schema"));
}
/** Connects to the store, which also lays a new one out. */
function pingStore(nix, settings, flags = []) {
    const action = nix.flavor !== "lix" && (0,nix_nix/* isAtLeast */.du)(nix.version, "2.20") ? "info" : "ping";
    const store = settings.get("store");
    return (0,nix_nix/* runNix */.dI)(nix, ["store", action, ...(store ? ["--store", store] : []), ...flags], { timeoutMs: 60_000 });
}
/** Gives the reason and the remedy if the store cannot be opened. */
async function openStore(nix, settings, isNew, log) {
    const expectsDaemon = usesDaemon(settings) || (isNew && (0,nix_nix/* machineSystem */.zU)().endsWith("-darwin"));
    const waitMs = expectsDaemon ? daemonWaitMs[isNew ? "afterInstall" : "otherwise"] : 0;
    const deadline = performance.now() + waitMs;
    let answer = await pingStore(nix, settings);
    while (answer.code !== 0 && performance.now() < deadline) {
        log.progress("waiting for the Nix daemon");
        await (0,promises_.setTimeout)(200, undefined, { signal: cancel/* cancellation */.WN });
        answer = await pingStore(nix, settings);
    }
    if (answer.code === 0)
        return undefined;
    const stderr = (0,external_node_util_.stripVTControlCharacters)(answer.stderr);
    const said = /^error:\s(.*)/ms.exec(stderr)?.[1]?.trim().replace(/\s+/g, " ") ?? `nix ${(0,processes_process/* describeExit */.KE)(answer)}`;
    if (!expectsDaemon)
        return `Nix cannot open its store on this machine: ${said}\n${storeRemedy(settings)}`;
    const start = (0,nix_nix/* machineSystem */.zU)().endsWith("-darwin")
        ? "sudo launchctl kickstart -k system/org.nixos.nix-daemon"
        : "sudo systemctl restart nix-daemon";
    const remedy = `Start it, with "${start}", and check that its "allowed-users" include ${(0,privilege/* userName */.nT)()}.`;
    return `This machine's Nix daemon did not answer within ${waitMs / 1000} s: ${said}\n${remedy}`;
}
function storeRemedy(settings) {
    if (storeOf(settings) !== "auto")
        return 'Check the setting "store" and the variable NIX_REMOTE.';
    return (0,privilege/* canCreate */.BA)(stateFolder)
        ? "Check that /nix has free space, and that no newer Nix has used it."
        : `Start a Nix daemon, or if the store is for one user, give /nix to ${(0,privilege/* userName */.nT)()}.`;
}
/** What else would stop every Nix command, with the remedy. */
function setUpProblem(nix, workspace) {
    const { TMPDIR } = process.env;
    if (TMPDIR && !(0,privilege/* isWritable */.nH)(TMPDIR)) {
        return `TMPDIR is ${TMPDIR}, which is not a folder that this user can write to. Create it, or unset TMPDIR.`;
    }
    const needsGit = nix.flavor === "lix" || !(0,nix_nix/* isAtLeast */.du)(nix.version, firstWithoutGit);
    if (needsGit && workspace.flakeFile && (0,git/* findGitRoot */.ky)(workspace.directory) && !(0,git/* hasGit */.tG)()) {
        return `This machine has no git, which Nix ${nix.version} needs to read a flake in a git checkout. Install git.`;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.build/stages/install/machine/kernel.js





const kvm = "/dev/kvm";
const addKvmRule = [
    "mkdir -p /etc/udev/rules.d",
    `echo 'KERNEL=="kvm", MODE="0666", OPTIONS+="static_node=kvm"' >/etc/udev/rules.d/99-nixgate-kvm.rules`,
    "udevadm control --reload-rules",
].join(" && ");
const appArmorSwitch = "kernel.apparmor_restrict_unprivileged_userns";
function isRestrictedByAppArmor() {
    const file = (0,external_node_path_.join)("/proc/sys", ...appArmorSwitch.split("."));
    return (0,external_node_fs_.existsSync)(file) && (0,external_node_fs_.readFileSync)(file, "utf8").trim() === "1";
}
/** Nix offers the `kvm` feature, which NixOS VM tests need, only when it can open the device. */
async function openKvm(forBuildUsers, log) {
    if (!(0,external_node_fs_.existsSync)(kvm))
        return;
    const isOpen = forBuildUsers ? ((0,external_node_fs_.statSync)(kvm).mode & 0o006) === 0o006 : (0,privilege/* isWritable */.nH)(kvm);
    if (isOpen)
        return;
    await tryAsRoot(`Opening ${kvm}`, ["chmod", "0666", kvm], log);
    // udev sets the mode again at each event of the device, such as the start of a virtual machine.
    if ((0,external_node_fs_.existsSync)("/etc/udev") || (0,processes_process/* findProgram */.Kp)("udevadm"))
        await tryAsRoot(`Keeping ${kvm} open`, ["sh", "-c", addKvmRule], log);
}
/** Ubuntu 24.04 denies ordinary users the namespaces that the sandbox is made of. */
async function allowUserNamespaces(log) {
    if ((0,privilege/* isRoot */.jX)() || !isRestrictedByAppArmor())
        return;
    await tryAsRoot("Allowing user namespaces for the sandbox", ["sysctl", "-w", `${appArmorSwitch}=0`], log);
}
async function tryAsRoot(purpose, command, log) {
    log.write(`${purpose}: ${command.join(" ")}`);
    await (0,privilege/* setUpAsRoot */.ke)(purpose, command).catch((error) => log.write((0,system_errors/* describeError */.Uc)(error)));
}
/** Why the kernel would deny Nix its sandbox, if it would. */
async function sandboxObstacle() {
    if (!(0,privilege/* isRoot */.jX)() && isRestrictedByAppArmor()) {
        return `AppArmor denies user namespaces, which "sysctl -w ${appArmorSwitch}=0" allows.`;
    }
    const denied = "The kernel denies the namespaces, as in most containers";
    if (!(0,processes_process/* findProgram */.Kp)("unshare"))
        return (0,privilege/* isRoot */.jX)() && !mayMount() ? `${denied} (no CAP_SYS_ADMIN).` : undefined;
    const attempt = (...user) => (0,processes_process/* run */.eF)("unshare", [...user, "--mount", "--pid", "--fork", "--mount-proc", "true"]);
    if ((0,privilege/* isRoot */.jX)() && (await attempt()).code === 0)
        return undefined;
    const { code, stderr } = await attempt("--user", "--map-root-user");
    return code === 0 ? undefined : `${denied} (${stderr.trim()}).`;
}
function mayMount() {
    const status = "/proc/self/status";
    const capabilities = (0,external_node_fs_.existsSync)(status) && /^CapEff:\s*(\w+)$/m.exec((0,external_node_fs_.readFileSync)(status, "utf8"))?.[1];
    const sysAdmin = 1n << 21n;
    return !capabilities || (BigInt(`0x${capabilities}`) & sysAdmin) !== 0n;
}

;// CONCATENATED MODULE: ./.build/stages/install/machine/builds.js












/** Of the package bash-static, which newer Debian gives to its own Nix. */
const staticShell = "/bin/bash-static";
/** Every build's HOME. With no sandbox, Nix refuses to build while it exists. */
const shelter = "/homeless-shelter";
const buildAsRoot = "build-users-group =";
const firstToProbeSandbox = "2.14";
async function planBuilds(nix, chosen, askNix, context) {
    if (process.platform !== "linux" || buildsElsewhere(chosen)) {
        // A daemon takes this from root, and would otherwise look for users that the machine does not have.
        const isOwnDaemon = process.platform === "linux" && (0,privilege/* isRoot */.jX)() && usesDaemon(chosen);
        const lacksUsers = isOwnDaemon && !chosen.has("build-users-group") && !(await hasMembers(buildGroup));
        return { lines: lacksUsers ? [buildAsRoot] : [], hasBuildUsers: false, findings: [] };
    }
    const sandbox = await planSandbox(nix, chosen, askNix);
    // "relaxed" lets any derivation out of the sandbox.
    const users = await planUsers(chosen, sandbox.isOff || chosen.get("sandbox") === "relaxed", context);
    // That is how Nix's own image builds, so a container job that asked for no more is not warned on every run.
    const isAsUsual = users.exist && sandbox.isDenied && !chosen.has("sandbox");
    if (isAsUsual)
        context.log.write(`Builds run as build users. ${sandbox.warning}`);
    const isSheltered = sandbox.isOff && (0,external_node_fs_.existsSync)(shelter);
    const shelterProblem = `${shelter} exists on this machine, and with no sandbox Nix then refuses to build. A build that ran as root may have made it. Run: rm -rf ${shelter}`;
    const problem = sandbox.problem ?? users.problem ?? (isSheltered ? shelterProblem : undefined);
    return {
        lines: [...(sandbox.lines ?? []), ...(users.lines ?? [])],
        hasBuildUsers: users.exist,
        findings: advice("sandbox", [[!isAsUsual && sandbox.warning, users.warning].filter(Boolean).join("\n")]),
        note: isAsUsual ? "no sandbox here, so builds run as build users" : undefined,
        problem: chosen.get("max-jobs") === "0" ? undefined : problem,
    };
}
async function planSandbox(nix, chosen, askNix) {
    if ((0,machine_settings/* isOff */.gK)(chosen.get("sandbox")))
        return { isOff: true };
    const [obstacle, { values }] = await Promise.all([sandboxObstacle(), askNix()]);
    if (obstacle && (0,machine_settings/* isOff */.gK)(chosen.get("sandbox-fallback"))) {
        const remedy = 'Allow the sandbox, or add "sandbox = false" to "nix-config".';
        return { isOff: false, problem: `Nix cannot build here, as "sandbox-fallback" is off. ${obstacle} ${remedy}` };
    }
    if (obstacle) {
        // Nix itself says nothing, and the oldest fails if it gets the namespaces but may not mount /proc in them.
        const effect = "Nix will build without its sandbox, so builds can reach the network and this machine's files";
        const warning = `${effect}. ${obstacle} To accept that, add "sandbox = false" to "nix-config".`;
        const lines = (0,nix_nix/* isAtLeast */.du)(nix.version, firstToProbeSandbox) ? [] : ["sandbox = false"];
        return { isOff: true, isDenied: true, lines, warning };
    }
    // Builds count on /bin/sh, and the sandbox of Debian 12's Nix has none.
    const paths = chosen.has("sandbox-paths") ? undefined : values.get("sandbox-paths");
    if (paths === undefined || /(?:^| )\/bin(?:\/sh)?(?:[=? ]|$)/.test(paths))
        return { isOff: false };
    if ((0,processes_process/* isProgram */.Vd)(staticShell))
        return { isOff: false, lines: [`extra-sandbox-paths = /bin/sh=${staticShell}`] };
    if (chosen.has("sandbox"))
        return { isOff: false };
    const warning = "Nix will build without its sandbox, which has no /bin/sh. Install bash-static to give it one.";
    return { isOff: true, lines: ["sandbox = false"], warning };
}
async function planUsers(chosen, areNeeded, context) {
    const group = chosen.get("build-users-group") ?? buildGroup;
    if (!(0,privilege/* isRoot */.jX)())
        return { exist: false };
    if ((0,machine_settings/* isOn */.Mp)(chosen.get("auto-allocate-uids")))
        return { exist: true };
    if (!group)
        return { exist: false };
    if (await hasMembers(group))
        return { exist: true };
    const isAskedFor = chosen.has("build-users-group");
    // The command changes a machine only if it was told to install on it.
    const mayCreate = group === buildGroup && (context.host.job !== undefined || (0,sources_source/* mayInstall */.dU)(context));
    let reason = "";
    if (mayCreate && (areNeeded || isAskedFor)) {
        try {
            await createBuildUsers(context.log);
            return { exist: true };
        }
        catch (error) {
            cancel/* cancellation */.WN.throwIfAborted();
            reason = ` Build users could not be added: ${(0,system_errors/* describeError */.Uc)(error)}.`;
        }
    }
    const accept = `add "${buildAsRoot}" to "nix-config"`;
    if (isAskedFor) {
        const fault = `The setting "build-users-group" names ${group}, and this machine has no such group with members.`;
        return { exist: false, problem: `${fault}${reason} Create it, or to build as root, ${accept}.` };
    }
    const warning = reason && `Builds will run as root, and can change this machine.${reason} To accept that, ${accept}.`;
    return { exist: false, lines: [buildAsRoot], warning };
}

// EXTERNAL MODULE: ./.build/stages/install/machine/home.js
var machine_home = __webpack_require__(54175);
// EXTERNAL MODULE: ./.build/nix/flake-config.js
var flake_config = __webpack_require__(31694);
// EXTERNAL MODULE: ./.build/system/network/download.js
var download = __webpack_require__(14971);
;// CONCATENATED MODULE: ./.build/stages/install/config/flake-caches.js











/** Each setting has an old name too, which Nix still takes. */
const urlSetting = /^(extra-)?(substituters|binary-caches)$/;
const keySetting = /^(extra-)?(trusted|binary-cache)-public-keys$/;
const rule = "flake-caches";
const nothing = { lines: [], findings: [] };
/** The flake's caches are added to the machine's, and never replace them. No other setting of the flake is taken. */
async function flakeCaches(nix, chosen, askNix, context) {
    const { settings, workspace, log } = context;
    if (settings.flakeCaches && !workspace.flakeFile) {
        const warning = `Input "flake-caches" is true, but there is no flake.nix in ${workspace.directory} to take caches from.`;
        return { lines: [], findings: advice(rule, [warning]) };
    }
    const config = (0,flake_config/* readFlakeConfig */.i)((0,external_node_path_.join)(workspace.directory, "flake.nix"));
    const named = cachesIn(config);
    const isUsed = runsNix(context) || onlyInstalls(settings);
    if (!settings.flakeCaches && (!isUsed || named.urls.length === 0))
        return nothing;
    const { values } = await askNix();
    if (!settings.flakeCaches) {
        if ((0,machine_settings/* isOn */.Mp)(chosen.get("accept-flake-config")))
            return nothing;
        const configured = cachesIn(asWords([...values, ...(0,machine_settings/* settingsInFlags */.wo)(settings.flakeArgs)]));
        const ignored = missingFrom(configured, cachesIn(config.filter((setting) => !wasAccepted(setting)))).urls;
        const remedy = 'Set "flake-caches" to true to use the caches and keys that it names.';
        const notice = `The flake's nixConfig is not trusted, so Nix will not use ${shown(ignored)}. ${remedy}`;
        return { lines: [], findings: advice(rule, ignored.length > 0 ? [notice] : [], "notice") };
    }
    const computed = config.filter(([name, words]) => !words && (urlSetting.test(name) || keySetting.test(name)));
    const faults = [
        ...computed.map(([name]) => `${name}, which is not a plain string or a list of them`),
        ...named.urls.flatMap((url) => (urlFault(url) ? [`${(0,download/* withoutCredentials */.ri)(url)}, which ${urlFault(url)}`] : [])),
        ...named.keys.flatMap((key) => (isKey(key) ? [] : [`a key of ${key.split(":")[0]}, which is not a public key`])),
    ];
    const known = cachesIn(asWords([...values]));
    const wanted = missingFrom(known, {
        urls: named.urls.filter((url) => !urlFault(url)),
        keys: named.keys.filter(isKey),
    });
    const refused = usesDaemon(chosen) ? await refusedByDaemon(nix, chosen, wanted) : { urls: [], keys: [] };
    const { urls, keys } = missingFrom(refused, wanted);
    log.write(urls.length > 0 ? `Caches from the flake's nixConfig: ${shown(urls)}` : "The flake's nixConfig adds no cache.");
    const warnings = [
        faults.length > 0 ? `Left out of the flake's nixConfig: ${faults.join("; ")}.` : undefined,
        describeRefusal(refused),
    ];
    const lines = [
        ...(urls.length > 0 ? [`extra-substituters = ${urls.join(" ")}`] : []),
        ...(keys.length > 0 ? [`extra-trusted-public-keys = ${keys.join(" ")}`] : []),
    ];
    return { lines, findings: advice(rule, warnings) };
}
const asWords = (settings) => settings.map(([name, value]) => [name, value.split(/\s+/)]);
function cachesIn(settings) {
    const wordsOf = (setting) => [
        ...new Set(settings.flatMap(([name, words = []]) => (setting.test(name) ? words : []))),
    ];
    return { urls: wordsOf(urlSetting), keys: wordsOf(keySetting) };
}
function missingFrom(known, { urls, keys }) {
    // A final slash or a priority makes no other cache.
    const identity = (url) => url
        .replace(/\bpriority=\d+&?/, "")
        .replace(/\/*(\?|$)/, "?")
        .replace(/[?&]$/, "");
    const knownUrls = new Set(known.urls.map(identity));
    return {
        urls: urls.filter((url) => !knownUrls.has(identity(url))),
        keys: keys.filter((key) => !known.keys.includes(key)),
    };
}
const shown = (urls) => (0,wording/* listed */.KE)(urls.map(download/* withoutCredentials */.ri));
/** One bad key makes Nix refuse every cache's paths. */
const isKey = (key) => /^[^:#]+:[A-Za-z0-9+/]{43}=$/.test(key);
function urlFault(url) {
    // In nix.conf a # starts a comment.
    if (url.includes("#") || !/^([a-z][\w+.-]*:\/\/|\/)/.test(url) || !URL.canParse(url, "file:///"))
        return "is not a URL";
    const { protocol, searchParams } = new URL(url, "file:///");
    // Those of an ssh store name a program to run, which would be a setting by another way.
    const hasSettings = !/^(https?|s3|file):$/.test(protocol) && [...searchParams.keys()].some((name) => name !== "priority");
    return hasSettings ? 'has parameters that only "nix-config" may set' : undefined;
}
/** Nix saves the answer of a user whom it asked at a terminal. */
function wasAccepted([name, words = []]) {
    const { NIX_DATA_HOME, XDG_DATA_HOME } = process.env;
    const folder = NIX_DATA_HOME || (0,external_node_path_.join)(XDG_DATA_HOME || (0,external_node_path_.join)((0,machine_home/* nixHome */.Li)() ?? "/", ".local/share"), "nix");
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, "trusted-settings.json"), "utf8"))[name]?.[words.join(" ")] === true;
    }
    catch {
        return false;
    }
}
/** From a user whom it does not trust, a daemon takes no key, and only the caches that it has on a list. */
async function refusedByDaemon(nix, chosen, { urls, keys }) {
    const isRefused = async (url) => (await pingStore(nix, chosen, ["--extra-substituters", url])).stderr
        .split("\n")
        .some((line) => line.includes("untrusted substituter") &&
        line.includes((0,download/* withoutCredentials */.ri)(url).replace(/^\w+:\/\/|\/*(\?.*)?$/g, "")));
    if (urls.length + keys.length === 0 || !(await isRefused("file:///on-no-list")))
        return { urls: [], keys: [] };
    const verdicts = await Promise.all(urls.map(isRefused));
    return { urls: urls.filter((_, at) => verdicts[at]), keys };
}
function describeRefusal({ urls, keys }) {
    const refused = [...urls.map(download/* withoutCredentials */.ri), ...keys.map((key) => `the key ${key.split(":")[0]}`)];
    if (refused.length === 0)
        return undefined;
    const fault = `Input "flake-caches" is true, but the Nix daemon does not take ${(0,wording/* listed */.KE)(refused)} from ${(0,privilege/* userName */.nT)()}.`;
    return `${fault} In the machine's nix.conf, add that user to "trusted-users", or the caches to "trusted-substituters" and their keys to "trusted-public-keys".`;
}

;// CONCATENATED MODULE: ./.build/stages/install/config/nixpkgs.js



/** Where the flake's locked nixpkgs is, as an entry of Nix's search path. If it can be, it is fetched on first use. */
async function lockedNixpkgs(nix, directory) {
    const node = lockedInput(directory, "nixpkgs");
    if (!node?.locked || node.parent?.length)
        return undefined;
    const { locked } = node;
    if (locked.type === "path")
        return (0,external_node_path_.resolve)(directory, String(locked.path), String(locked.dir ?? ""));
    // Nix downloads the flake registry to look any reference up, which a source on this disk should not need.
    if (locked.dir || String(locked.url).startsWith("file:"))
        return fetchNow(nix, locked);
    return ((0,nix_nix/* isAtLeast */.du)(nix.version, "2.13") ? flakeReference(locked) : archiveUrl(locked)) ?? fetchNow(nix, locked);
}
function lockedInput(directory, name) {
    try {
        const { root, nodes } = JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(directory, "flake.lock"), "utf8"));
        const follow = (path) => path.reduce((node, input) => {
            const next = nodes[node]?.inputs?.[input] ?? "";
            return typeof next === "string" ? next : follow(next);
        }, root);
        return nodes[follow([name])];
    }
    catch {
        // A lock that is absent or broken is for the flake check to report.
        return undefined;
    }
}
function flakeReference(locked) {
    const withQuery = (base, ...names) => {
        const text = (value) => encodeURIComponent(value === true ? 1 : value);
        const query = names.flatMap((name) => (locked[name] ? [`${name}=${text(locked[name])}`] : [])).join("&");
        return `flake:${base}${query && (base.includes("?") ? "&" : "?")}${query}`;
    };
    const { type, owner, repo, rev, url } = locked;
    if (owner && repo && rev)
        return withQuery(`${type}:${owner}/${repo}/${rev}`, "host", "narHash");
    if (type === "git" && rev)
        return withQuery(`git+${url}`, "ref", "rev", "shallow", "submodules");
    return type === "tarball" ? withQuery(`tarball+${url}`, "narHash") : undefined;
}
function archiveUrl({ type, host, owner, repo, rev }) {
    return type === "github" && !host ? `https://github.com/${owner}/${repo}/archive/${rev}.tar.gz` : undefined;
}
async function fetchNow(nix, { dir = "", ...source }) {
    const expression = '(builtins.fetchTree (builtins.fromJSON (builtins.getEnv "NIXGATE_SOURCE"))).outPath';
    const env = { NIXGATE_SOURCE: JSON.stringify(source) };
    const { code, stdout } = await (0,nix_nix/* runNix */.dI)(nix, ["eval", "--raw", "--impure", "--expr", expression], { env });
    return code === 0 ? (0,external_node_path_.join)(stdout, String(dir)) : undefined;
}

;// CONCATENATED MODULE: ./.build/stages/install/sources/existing.js









const defaultProfile = "/nix/var/nix/profiles/default";
const firstWithFlakes = "2.4";
/** A runner's service has no login shell, so a machine's Nix is often off the PATH. */
function nixPrograms() {
    const { PATH = "" } = process.env;
    const releases = (0,external_node_fs_.existsSync)(releaseRoots) ? (0,external_node_fs_.readdirSync)(releaseRoots) : [];
    const profiles = [
        defaultProfile,
        ...(0,machine_home/* homeFolders */.ro)().flatMap((home) => [(0,machine_home/* profileIn */.HR)(home, false), (0,machine_home/* profileIn */.HR)(home, true)]),
        "/run/current-system/sw",
        ...releases.sort((a, b) => ((0,nix_nix/* isAtLeast */.du)(a, b) ? -1 : 1)).map((name) => (0,external_node_path_.join)(releaseRoots, name)),
    ];
    const folders = [
        ...PATH.split(external_node_path_.delimiter).filter((folder) => folder.startsWith("/")),
        ...profiles.map((profile) => (0,external_node_path_.join)(profile, "bin")),
    ];
    const programs = folders.map((folder) => (0,external_node_path_.join)(folder, "nix")).filter(processes_process/* isProgram */.Vd);
    const targets = programs.map((program) => (0,external_node_fs_.realpathSync)(program));
    return programs.filter((_, index) => targets.indexOf(targets[index] ?? "") === index);
}
async function existingNix({ settings }) {
    const reasons = [];
    for (const program of nixPrograms()) {
        try {
            return await identifyNix(program, settings.nixVersion);
        }
        catch (error) {
            if (!(error instanceof sources_source/* UnavailableError */.hG))
                throw error;
            reasons.push(error.message);
        }
    }
    throw new sources_source/* UnavailableError */.hG(reasons.join(" ") || "There is none on the PATH or in the usual profiles.");
}
/** Asks the program what it is, and refuses it unless it is the `wanted` version. */
async function identifyNix(program, wanted) {
    const banner = (await askVersion(program)).split("\n")[0] ?? "";
    const version = /\) (\d+\.\d+(?:\.\d+)?)\S*\s*$/.exec(banner)?.[1];
    if (!version)
        throw new sources_source/* UnavailableError */.hG(`${program} --version says ${JSON.stringify(banner)}, which is no version.`);
    if (wanted && version !== wanted) {
        throw new sources_source/* UnavailableError */.hG(`${program} is version ${version}, but "nix-version" asks for ${wanted}.`);
    }
    if (!(0,nix_nix/* isAtLeast */.du)(version, firstWithFlakes)) {
        throw new sources_source/* UnavailableError */.hG(`${program} is version ${version}, and flakes need ${firstWithFlakes}.`);
    }
    const flavor = /\bLix\b/.test(banner) ? "lix" : /\bDeterminate\b/.test(banner) ? "determinate" : "nix";
    return { bin: (0,external_node_path_.dirname)(program), version, flavor };
}
async function askVersion(program, env) {
    try {
        return (await (0,processes_process/* runChecked */.X4)(program, ["--version"], { env, timeoutMs: 30_000 })).stdout;
    }
    catch (error) {
        cancel/* cancellation */.WN.throwIfAborted();
        throw new sources_source/* UnavailableError */.hG(`${program} does not run. ${(0,system_errors/* describeError */.Uc)(error)}`);
    }
}

;// CONCATENATED MODULE: ./.build/stages/install/config/variables.js






/** Debian and NixOS, macOS and Alpine, openSUSE, old NixOS, Fedora, and Nix's own. */
const certificateFiles = [
    "/etc/ssl/certs/ca-certificates.crt",
    "/etc/ssl/cert.pem",
    "/etc/ssl/ca-bundle.pem",
    "/etc/ssl/certs/ca-bundle.crt",
    "/etc/pki/tls/certs/ca-bundle.crt",
    (0,external_node_path_.join)(defaultProfile, "etc/ssl/certs/ca-bundle.crt"),
];
/** What Nix needs and a container may lack: a user's name, HOME, a cache folder and certificates. */
function missingVariables(nix, chosen, folder) {
    const { USER, HOME, XDG_CACHE_HOME, NIX_CACHE_HOME, NIX_SSL_CERT_FILE, SSL_CERT_FILE } = process.env;
    const variables = {};
    const ownFolder = (name) => {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, name), { recursive: true });
        return (0,external_node_path_.join)(folder, name);
    };
    if (!USER)
        variables.USER = (0,privilege/* userName */.nT)();
    const home = (0,machine_home/* nixHome */.Li)() ?? folder;
    if (!HOME)
        variables.HOME = home;
    if (!(0,privilege/* canCreate */.BA)(NIX_CACHE_HOME || (0,external_node_path_.join)(XDG_CACHE_HOME || (0,external_node_path_.join)(home, ".cache"), "nix"))) {
        const hasOwnVariable = nix.flavor !== "lix" && (0,nix_nix/* isAtLeast */.du)(nix.version, "2.25");
        variables[hasOwnVariable ? "NIX_CACHE_HOME" : "XDG_CACHE_HOME"] = ownFolder("nix-cache-home");
    }
    const candidates = [NIX_SSL_CERT_FILE, SSL_CERT_FILE, ...certificateFiles, nix.certificates];
    const certificates = candidates.find((file) => file && (0,external_node_fs_.existsSync)(file));
    if (certificates && certificates !== NIX_SSL_CERT_FILE && !chosen.has("ssl-cert-file")) {
        variables.NIX_SSL_CERT_FILE = certificates;
    }
    return variables;
}

;// CONCATENATED MODULE: ./.build/stages/install/config/configure.js
















const tokenFileName = "nixgate-token.conf";
const flakesOn = "extra-experimental-features = nix-command flakes";
const isAddition = (line) => line.startsWith("extra-");
/** Puts our settings in files of our own, in front of those that Nix reads anyway, and attaches the cache. */
async function configure(found, isNew, context) {
    const { settings, workspace, host, log } = context;
    const folder = host.job?.folder ?? (0,temporary/* temporaryFolder */.yy)("config");
    const chosen = new Map([...(0,machine_settings/* machineSettings */.X)(), ...(0,machine_settings/* parseSettings */.P$)(settings.nixConfig.join("\n"))]);
    const file = (0,external_node_path_.join)(folder, "nix.conf");
    const variables = { ...missingVariables(found, chosen, folder) };
    const nix = { bin: found.bin, version: found.version, flavor: found.flavor, variables };
    // The token of an earlier use in this job would win over this one's.
    const inherited = (0,machine_settings/* userFiles */.Rw)().filter((path) => (0,external_node_path_.basename)(path) !== tokenFileName);
    const files = [...writeToken(context, folder), file, ...inherited];
    variables.NIX_USER_CONF_FILES = files.join(":");
    let nixConfig = { kept: process.env.NIX_CONFIG ?? "", moved: [] };
    const ours = [flakesOn, ...defaults(chosen)];
    const add = (...lines) => {
        ours.push(...lines);
        // Additions come last, so that `substituters = \u2026` in the user's lines does not undo them.
        const theirs = [...settings.nixConfig, ...nixConfig.moved];
        const ordered = [...ours.filter((line) => !isAddition(line)), ...theirs, ...ours.filter(isAddition)];
        (0,external_node_fs_.writeFileSync)(file, `${ordered.join("\n")}\n`, { mode: 0o600 });
        Object.assign(variables, outlastNixConfig(nixConfig, ours));
    };
    add();
    // Asked now, the answer comes while the cache is attached. A failure is met by the stages that need it.
    if (workspace.flakeFile)
        (0,nix_flake/* currentSystem */.tX)(nix).catch(() => { });
    const askNix = (0,once/* once */.O)(() => (0,machine_settings/* effectiveSettings */.f)(nix));
    const unknown = settings.nixConfig.length > 0 ? checkNixConfig(nix, settings.nixConfig, await askNix()) : [];
    const inEffect = new Map([...chosen, ...(0,machine_settings/* settingsInFlags */.wo)(settings.flakeArgs)]);
    const findings = advice("settings", unknown);
    const report = (problem, isFatal = runsNix(context)) => {
        if (problem && isFatal)
            throw new system_errors/* GateError */.ue(problem);
        findings.push(...advice("machine", [problem]));
    };
    const opened = openStore(nix, inEffect, isNew, log);
    // Two commands that lay out one store at once may fail, and a daemon may still be starting.
    const isReady = isLaidOut(inEffect) || (await opened) === undefined;
    const mayFindNixpkgs = process.env.NIX_PATH === undefined && !settings.nixConfig.some(namesSearchPath);
    const [storeProblem, nixpkgs, substituter, builds] = await Promise.all([
        opened,
        mayFindNixpkgs ? lockedNixpkgs(nix, workspace.directory) : undefined,
        isReady || !(isNew || runsNix(context)) ? host.cache?.attach(nix, log) : undefined,
        planBuilds(nix, inEffect, askNix, context),
    ]);
    report(storeProblem, isNew || runsNix(context));
    report(setUpProblem(nix, workspace) ?? builds.problem);
    const caches = await flakeCaches(nix, inEffect, askNix, context);
    findings.push(...advice("settings", [substituter?.warning]), ...builds.findings, ...caches.findings);
    if (substituter?.settingsFile) {
        // Nix reads the first file last.
        variables.NIX_USER_CONF_FILES = [...new Set([substituter.settingsFile, ...files])].join(":");
        nixConfig = takeSubstituters(nixConfig.kept);
    }
    const substituters = [...(substituter?.settings ?? []), ...caches.lines];
    // Unless this is set, a Nix that sees no network leaves out even the caches on its own disk.
    add(...builds.lines, ...substituters, ...(substituters.length > 0 ? unlessChosen(chosen, { substitute: "true" }) : []));
    // NIX_PATH cannot hold the colons of a flake reference, and the setting cannot hold a space.
    if (nixpkgs && /\s/.test(nixpkgs))
        variables.NIX_PATH = `nixpkgs=${nixpkgs}`;
    else if (nixpkgs)
        add(`nix-path = ${[`nixpkgs=${nixpkgs}`, chosen.get("nix-path") ?? ""].join(" ").trim()}`);
    const profiles = (0,machine_home/* homeFolders */.ro)().map((home) => (0,machine_home/* profileIn */.HR)(home, (0,machine_settings/* isOn */.Mp)(chosen.get("use-xdg-base-directories"))));
    return { nix, builds, profiles, findings };
}
const namesSearchPath = (line) => /^(extra-)?nix-path =(.*\s)?nixpkgs=/.test(line);
function unlessChosen(chosen, values) {
    return Object.entries(values).flatMap(([name, value]) => (chosen.has(name) ? [] : [`${name} = ${value}`]));
}
function defaults(chosen) {
    // Nix ignores these in a file that it reads before flakes are on.
    const restated = [...chosen].filter(([name]) => name === "flake-registry" || name === "use-registries");
    // A Nix that finds another building what it needs looks again only after this many seconds. The default is 5.
    const ours = unlessChosen(chosen, { "max-jobs": "auto", "build-poll-interval": "1" });
    return [...ours, ...restated.map(([name, value]) => `${name} = ${value}`)];
}
/** Nix reads NIX_CONFIG after every file, so a list that is set there would lose our additions. */
function outlastNixConfig({ kept, moved }, ours) {
    const replaced = (0,machine_settings/* parseSettings */.P$)(kept).map(([name]) => `extra-${name} = `);
    const again = ours.filter((line) => replaced.some((start) => line.startsWith(start)));
    return again.length > 0 || moved.length > 0 ? { NIX_CONFIG: [kept, ...again].join("\n") } : {};
}
/** The cache's address must stay in its file, which goes with the server. So NIX_CONFIG's list moves to our file. */
function takeSubstituters(text) {
    const lines = text.split("\n");
    const moved = lines.filter((line) => /^\s*(extra-)?substituters\s+=/.test(line));
    return { kept: lines.filter((line) => !moved.includes(line)).join("\n"), moved };
}
/** Gives the file, if there is one. Of two tokens for a host Nix keeps the first, so the user's own win. */
function writeToken({ settings, host }, folder) {
    if (!settings.githubToken)
        return [];
    if (/[\s#]/.test(settings.githubToken))
        throw new system_errors/* GateError */.ue('Input "github-token" must be one word.');
    const server = new URL(host.job?.serverUrl ?? "https://github.com").host;
    if (process.env.NIX_CONFIG?.includes(` ${server}=`))
        return [];
    const file = (0,external_node_path_.join)(folder, tokenFileName);
    (0,external_node_fs_.writeFileSync)(file, `extra-access-tokens = ${server}=${settings.githubToken}\n`, { mode: 0o600 });
    return [file];
}
/** Nix only warns of a setting that it does not know. That is right for another version's, and wrong for a typo. */
function checkNixConfig(nix, lines, { values, code, stderr }) {
    if (code !== 0)
        throw new system_errors/* GateError */.ue(`Nix refuses its settings. Check input "nix-config".\n${stderr.trim()}`);
    const known = [...values.keys()].flatMap((name) => [name, `extra-${name}`]);
    const names = (0,machine_settings/* parseSettings */.P$)(lines.join("\n")).map(([name]) => name);
    return names
        .filter((name) => stderr.includes(`unknown setting '${name}'`))
        .map((name) => {
        const problem = `Input "nix-config" sets "${name}", which Nix ${nix.version} does not know.`;
        const meant = (0,wording/* nearMatch */.uM)(name, known);
        if (meant && meant !== name)
            throw new system_errors/* GateError */.ue(`${problem} Did you mean "${meant}"?`);
        return problem;
    });
}

;// CONCATENATED MODULE: ./.build/stages/install/sources/apt.js






/** apt holds one lock for the machine, and Nix and ShellCheck are asked for at the same time. */
let lastRun = Promise.resolve();
async function packagedNix({ settings, log }) {
    // Debian's versions go on, as in 2.26.3+dfsg-1.
    const request = settings.nixVersion ? `nix-bin=${settings.nixVersion}*` : "nix-bin";
    const program = await installPackage(request, "nix", log);
    // Without it Nix still works, and the job says what is lost.
    if (!(0,processes_process/* isProgram */.Vd)(staticShell))
        await installPackage("bash-static", "bash-static", log).catch(() => { });
    await createStore();
    return identifyNix(program, settings.nixVersion);
}
/** Gives the path of the package's `program`. */
async function installPackage(request, program, log) {
    if (!(0,processes_process/* findProgram */.Kp)("apt-get"))
        throw new sources_source/* UnavailableError */.hG("There is no apt-get on this machine.");
    log.progress(`installing ${request} with apt`);
    const run = lastRun.then(() => install(request, log));
    lastRun = run.catch(() => { });
    await run;
    const path = (0,processes_process/* isProgram */.Vd)(`/usr/bin/${program}`) ? `/usr/bin/${program}` : (0,processes_process/* findProgram */.Kp)(program);
    if (!path)
        throw new sources_source/* UnavailableError */.hG(`apt installed ${request}, but there is no ${program} program.`);
    return path;
}
async function install(request, log) {
    log.write(`Installing ${request} with apt`);
    const attempt = () => aptGet("install", "--yes", "--no-install-recommends", request);
    try {
        await attempt();
    }
    catch {
        // The package lists are absent or stale. One unreachable source fails the update, and need not stop us.
        await aptGet("update").catch(() => { });
        await attempt();
    }
}
function aptGet(action, ...args) {
    const options = ["--quiet=2", "-o", "DPkg::Lock::Timeout=120", "-o", "Acquire::Retries=3"];
    const proxies = Object.keys(process.env).filter((name) => /^(https?|no)_proxy$/.test(name));
    return (0,privilege/* runAsRoot */.yf)(`apt-get ${action}`, ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", action, ...options, ...args], proxies.length > 0 ? [`--preserve-env=${proxies.join(",")}`] : []);
}

// EXTERNAL MODULE: ./.build/stages/install/pins.js
var install_pins = __webpack_require__(69910);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
;// CONCATENATED MODULE: ./.build/stages/install/sources/archive.js









const maxArchiveBytes = 1024 ** 3;
/** Gives the archive's path in `folder`. No program reads a byte of it before its hash is known to be right. */
async function fetchVerified(release, folder, log) {
    const shown = (0,download/* withoutCredentials */.ri)(release.url);
    const file = (0,external_node_path_.join)(folder, "release.tar.xz");
    log.write(`Downloading ${shown}`);
    const actual = await (0,download/* download */.RG)(release.url, file, {
        maxBytes: maxArchiveBytes,
        onProgress: (amount) => log.progress(`downloading ${(0,external_node_path_.basename)(shown)}, ${amount}`),
        onRetry: log.write,
    });
    if (actual === release.sha256)
        return file;
    const mismatch = `Its SHA-256 is ${actual}, but ${release.hashSource} is ${release.sha256}.`;
    throw new system_errors/* GateError */.ue(`The download of ${shown} has the wrong hash, so nothing was installed. ${mismatch}`);
}
/** Unpacks a .tar.xz archive into `folder`, without the archive's own top folder. */
async function unpack(archive, folder) {
    const tar = (...source) => (0,processes_process/* runChecked */.X4)("tar", ["-x", "-p", "-o", "--strip-components=1", "-C", folder, ...source], {
        env: { ...(0,environment/* toolEnvironment */.uQ)(), XZ_DEFAULTS: "--threads=0" },
    });
    try {
        // The tar of macOS reads xz by itself.
        if (process.platform === "darwin" || (0,processes_process/* findProgram */.Kp)("xz"))
            await tar("-J", "-f", archive);
        else
            await tar("-f", await decompress(archive));
    }
    catch (error) {
        // tar gives no reason for a short write.
        const reason = (0,system_errors/* describeError */.Uc)(error).replace(/Wrote only \d+ of \d+ bytes/g, "No space left on device");
        throw new system_errors/* GateError */.ue("Cannot unpack the release archive", { cause: new Error(reason) });
    }
}
async function decompress(archive) {
    const { XzReadableStream } = (await /* loads xz-decompress */ __webpack_require__.e(/* import() */ 6642).then(__webpack_require__.t.bind(__webpack_require__, 36642, 19))).default;
    const plain = archive.replace(/\.xz$/, "");
    const compressed = external_node_stream_.Readable.toWeb((0,external_node_fs_.createReadStream)(archive));
    await (0,external_node_stream_promises_.pipeline)(new XzReadableStream(compressed), (0,external_node_fs_.createWriteStream)(plain), { signal: cancel/* cancellation */.WN });
    return plain;
}

;// CONCATENATED MODULE: ./.build/stages/install/sources/release.js













async function releasedNix(context) {
    const version = context.settings.nixVersion ?? install_pins/* nixPin */.v.version;
    const install = (0,nix_nix/* machineSystem */.zU)().endsWith("-darwin") ? handOver : installSingleUser;
    const scratch = (0,temporary/* temporaryFolder */.yy)("download");
    try {
        return await install(context, version, scratch);
    }
    finally {
        (0,temporary/* removeTree */.dM)(scratch);
    }
}
async function describeRelease({ settings, log }, version, scratch) {
    const system = (0,nix_nix/* machineSystem */.zU)();
    const url = `${settings.nixMirror}/nix-${version}/nix-${version}-${system}.tar.xz`;
    if (settings.nixSha256)
        return { url, sha256: settings.nixSha256, hashSource: 'input "nix-sha256"' };
    const pinned = version === install_pins/* nixPin */.v.version ? install_pins/* nixPin */.v.sha256[system] : undefined;
    if (pinned)
        return { url, sha256: pinned, hashSource: "the pinned hash" };
    const file = (0,external_node_path_.join)(scratch, "sha256");
    await (0,download/* download */.RG)(`${url}.sha256`, file, { maxBytes: 65_536, onRetry: log.write }).catch((error) => {
        if (!(error instanceof download/* DownloadError */.nV))
            throw error;
        throw new sources_source/* UnavailableError */.hG(`${error.message} Check "nix-version" and "nix-mirror", or give "nix-sha256".`);
    });
    const sha256 = /^\s*([0-9a-f]{64})(\s|$)/i.exec((0,external_node_fs_.readFileSync)(file, "utf8"))?.[1]?.toLowerCase();
    if (!sha256)
        throw new system_errors/* GateError */.ue(`${(0,download/* withoutCredentials */.ri)(url)}.sha256 holds no SHA-256 hash. Give "nix-sha256".`);
    log.write(`No hash is pinned for Nix ${version}, so the mirror's own is used. Set "nix-sha256" to pin one.`);
    return { url, sha256, hashSource: "the hash in the .sha256 file beside it" };
}
async function installSingleUser(context, version, scratch) {
    const release = await describeRelease(context, version, scratch);
    const root = (0,external_node_path_.join)(releaseRoots, `nix-${version}-${release.sha256}`);
    if ((0,processes_process/* isProgram */.Vd)((0,external_node_path_.join)(root, "bin/nix")))
        return useRelease((0,external_node_fs_.realpathSync)(root), root, version);
    refuseForeignStore();
    const archive = await fetchVerified(release, scratch, context.log);
    await createStore();
    context.log.progress(`unpacking Nix ${version}`);
    return withStaging(async (unpacked) => {
        await unpack(archive, unpacked);
        const { nix, cacert } = namedPaths(unpacked, release);
        const paths = moveToStore(unpacked);
        const asked = useRelease(nix, root, version);
        // If both fail, the failure to register says more.
        asked.catch(() => { });
        await register(paths, unpacked, nix);
        const found = await asked;
        if (cacert)
            addRoot(`${root}-cacert`, cacert);
        addRoot(root, nix);
        return found;
    });
}
async function useRelease(path, root, version) {
    const found = await identifyNix((0,external_node_path_.join)(path, "bin/nix"), undefined);
    if (found.version !== version)
        throw new system_errors/* GateError */.ue(`The archive of Nix ${version} holds Nix ${found.version}.`);
    return { ...found, certificates: (0,external_node_path_.join)(`${root}-cacert`, "etc/ssl/certs/ca-bundle.crt") };
}
/** Many of the archive's paths have names that start with "nix-". Its installer says which is the one. */
function namedPaths(unpacked, release) {
    const isComplete = ["install", ".reginfo", "store"].every((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(unpacked, name)));
    const script = isComplete ? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(unpacked, "install"), "utf8") : "";
    const assigned = (name) => new RegExp(`^${name}="(/nix/store/[^"/]+)"`, "m").exec(script)?.[1];
    const nix = assigned("nix");
    if (nix)
        return { nix, cacert: assigned("cacert") };
    const expected = "store/, .reginfo and an install script that names Nix's store path";
    throw new system_errors/* GateError */.ue(`${(0,download/* withoutCredentials */.ri)(release.url)} is not a Nix release, which holds ${expected}.`);
}
/** On macOS /nix needs a volume of its own, and a daemon. The archive's installer knows how to make both. */
async function handOver(context, version, scratch) {
    const program = (0,external_node_path_.join)(defaultProfile, "bin/nix");
    // The installer refuses to run twice.
    if ((0,processes_process/* isProgram */.Vd)(program))
        return identifyNix(program, version);
    const archive = await fetchVerified(await describeRelease(context, version, scratch), scratch, context.log);
    const [unpacked, daemonSettings] = [(0,external_node_path_.join)(scratch, "unpacked"), (0,external_node_path_.join)(scratch, "nix.conf")];
    (0,external_node_fs_.mkdirSync)(unpacked);
    await unpack(archive, unpacked);
    // A daemon takes our settings and our cache only from a user that it trusts.
    (0,external_node_fs_.writeFileSync)(daemonSettings, `trusted-users = root ${(0,external_node_os_.userInfo)().username}\n`);
    context.log.progress(`running the installer of Nix ${version}`);
    const flags = ["--daemon", "--yes", "--no-channel-add", "--nix-extra-conf-file", daemonSettings];
    const onStdout = (chunk) => context.log.write(chunk.toString().trimEnd());
    await (0,processes_process/* runChecked */.X4)((0,external_node_path_.join)(unpacked, "install"), flags, { onStdout, timeoutMs: 15 * 60_000 });
    return identifyNix(program, version);
}

;// CONCATENATED MODULE: ./.build/stages/install/sources/shellcheck.js












const releaseHost = "https://github.com/koalaman/shellcheck/releases/download";
const shellCheckSources = {
    existing: existingShellCheck,
    release: releasedShellCheck,
    apt: async ({ log }) => identify(await installPackage("shellcheck", "shellcheck", log)),
};
async function existingShellCheck() {
    const program = (0,processes_process/* findProgram */.Kp)("shellcheck");
    if (!program)
        throw new sources_source/* UnavailableError */.hG("There is none on the PATH.");
    return identify(program);
}
async function releasedShellCheck({ host, log }) {
    const release = shellcheck_describeRelease();
    const scratch = (0,temporary/* temporaryFolder */.yy)("download");
    try {
        const archive = await fetchVerified(release, scratch, log);
        const folder = (0,external_node_path_.join)(host.job?.folder ?? (0,temporary/* temporaryFolder */.yy)("tools"), "shellcheck");
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        await unpack(archive, folder);
        host.job?.addPath(folder);
        return await identify((0,external_node_path_.join)(folder, "shellcheck"));
    }
    finally {
        (0,temporary/* removeTree */.dM)(scratch);
    }
}
function shellcheck_describeRelease() {
    const system = (0,nix_nix/* machineSystem */.zU)();
    const { version } = install_pins/* shellCheckPin */.M;
    const mirror = process.env.NIXGATE_SHELLCHECK_MIRROR?.trim().replace(/\/+$/, "") || releaseHost;
    if (!/^https?:\/\//.test(mirror) || !URL.canParse(mirror)) {
        throw new system_errors/* GateError */.ue("NIXGATE_SHELLCHECK_MIRROR must be an http or https URL.");
    }
    const url = `${mirror}/v${version}/shellcheck-v${version}.${system.split("-").reverse().join(".")}.tar.xz`;
    const given = process.env.NIXGATE_SHELLCHECK_SHA256?.trim().toLowerCase();
    if (given)
        return { url, sha256: given, hashSource: "NIXGATE_SHELLCHECK_SHA256" };
    const pinned = install_pins/* shellCheckPin */.M.sha256[system];
    if (!pinned)
        throw new sources_source/* UnavailableError */.hG(`No release is pinned for ${system}.`);
    return { url, sha256: pinned, hashSource: "the pinned hash" };
}
/** A ShellCheck that crashes is an error, and no reason to check with another one unasked. */
async function identify(program) {
    const banner = await askVersion(program, (0,environment/* shellCheckEnvironment */.uO)()).catch((error) => {
        throw error instanceof sources_source/* UnavailableError */.hG ? new system_errors/* GateError */.ue(error.message) : error;
    });
    const version = /^version: (\S+)/m.exec(banner)?.[1];
    if (!version)
        throw new system_errors/* GateError */.ue(`${program} --version names no version, so it is not a working ShellCheck.`);
    return { program, version };
}

// EXTERNAL MODULE: ./.build/settings/input-text.js
var input_text = __webpack_require__(20172);
;// CONCATENATED MODULE: ./.build/stages/install/sources/workflow-pin.js



/** Each version of ShellCheck has findings of its own. So a laptop says when its workflow will use another. */
async function differenceFromWorkflow(version, { host, workspace }) {
    if (host.job || version === install_pins/* shellCheckPin */.M.version)
        return undefined;
    // The YAML parser is slow to load, and few runs get here.
    const { nixgateSteps, readWorkflows } = await /* loads workspace-workflows */ Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(782)]).then(__webpack_require__.bind(__webpack_require__, 40782));
    const pins = (inputs) => new input_text/* InputText */.S("install-from", String(inputs["install-from"] ?? "")).names()[0] === "release" &&
        (0,external_node_path_.join)("/", String(inputs["working-directory"] ?? ""), "/") === (0,external_node_path_.join)("/", workspace.prefix, "/");
    const workflow = readWorkflows(workspace.root).find((each) => nixgateSteps(each).some(pins));
    return (workflow &&
        `What ShellCheck ${install_pins/* shellCheckPin */.M.version} finds. ${workflow.file} uses that version, and this machine has ${version}. ` +
            `Put ${install_pins/* shellCheckPin */.M.version} on the PATH to get the same findings.`);
}

;// CONCATENATED MODULE: ./.build/stages/install/stage.js












/** No source had a Nix, and none was allowed to install one. That is a failure only if a stage needs it. */
class NixAbsentError extends system_errors/* GateError */.ue {
}
const nixSources = { existing: existingNix, release: releasedNix, apt: packagedNix };
const flavorNames = { nix: "Nix", lix: "Lix", determinate: "Determinate Nix" };
const origins = {
    existing: "already installed",
    release: "from its release archive",
    apt: "from apt",
};
async function installNix(context) {
    const { settings, host, log } = context;
    const { job } = host;
    if (!(0,sources_source/* mayInstall */.dU)(context) && !settings.nixVersion && nixPrograms().length === 0) {
        throw new NixAbsentError(`Nix is not installed. ${sources_source/* installAdvice */.a6}`);
    }
    (0,machine_home/* provideHome */.XV)(job);
    const [found] = await Promise.all([
        (0,sources_source/* fromFirstSource */.q2)(settings.nixVersion ? `Nix ${settings.nixVersion}` : "Nix", nixSources, context),
        job?.hosted && allowUserNamespaces(log),
    ]);
    const origin = `${flavorNames[found.flavor]} ${found.version}, ${origins[found.source]}`;
    log.write(`${origin}: ${(0,external_node_path_.join)(found.bin, "nix")}`);
    const isNew = found.source !== "existing";
    const { nix, builds, profiles, findings } = await configure(found, isNew, context);
    // A machine that came with its own Nix was set up by someone, whose choice about the device stands.
    if (job && (job.hosted || isNew))
        await openKvm(builds.hasBuildUsers, log);
    if (job)
        offerToLaterSteps(nix, profiles, job);
    const note = builds.note ? `${origin}; ${builds.note}` : origin;
    return { nix, note, items: [{ name: "nix", status: "passed", note }], findings };
}
async function installShellCheck(context) {
    const { program, version, source } = await (0,sources_source/* fromFirstSource */.q2)("ShellCheck", shellCheckSources, context);
    context.log.write(`ShellCheck ${version}, ${origins[source]}: ${program}`);
    return { program, version, difference: await differenceFromWorkflow(version, context) };
}
function offerToLaterSteps(nix, profiles, job) {
    for (const [name, value] of Object.entries(nix.variables)) {
        // The runner prints the variables that a step is given.
        if (name !== "NIX_CONFIG" || !value.includes("access-tokens"))
            job.setVariable(name, value);
    }
    // Where `nix profile add` and `nix-env -i` put programs, as cachix-action does with its own.
    for (const folder of profiles.map((profile) => (0,external_node_path_.join)(profile, "bin"))) {
        if (!process.env.PATH?.split(external_node_path_.delimiter).includes(folder))
            job.addPath(folder);
    }
    if ((0,processes_process/* findProgram */.Kp)("nix") !== (0,external_node_path_.join)(nix.bin, "nix"))
        job.addPath(nix.bin);
}

// EXTERNAL MODULE: ./.build/system/text/shebang.js
var text_shebang = __webpack_require__(72192);
;// CONCATENATED MODULE: ./.build/workspace/file-heads.js



const headBytes = 4096;
const read = new WeakMap();
/**
 * The first 4 KiB of each scanned file that starts with `#`, and so may name its language in a shebang or a comment.
 * They are read once for a workspace. A .nix file is left out: it is Nix whatever it says.
 */
function fileHeads(workspace) {
    const heads = read.get(workspace) ?? readHeads(workspace);
    read.set(workspace, heads);
    return heads;
}
async function readHeads(workspace) {
    const heads = new Map();
    const buffer = Buffer.alloc(headBytes);
    for await (const file of (0,pace/* paced */.y)((await workspace.files()).filter((file) => !file.endsWith(".nix")))) {
        const descriptor = (0,external_node_fs_.openSync)((0,external_node_path_.join)(workspace.root, file), "r");
        try {
            const head = buffer.subarray(0, (0,external_node_fs_.readSync)(descriptor, buffer));
            if (/^\uFEFF?#/.test(head.toString("utf8", 0, 4)))
                heads.set(file, head.toString());
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
    }
    return heads;
}

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: ./.build/nix/syntax/parse.js + 2 modules
var parse = __webpack_require__(10798);
;// CONCATENATED MODULE: ./.build/workspace/nix-sources.js





const maxNixFileBytes = 4 << 20;
/**
 * All the Nix files of a tree, for a finding that depends on other files than its own. When only some files are
 * checked, the others are read and parsed only if a question needs them.
 */
class NixSources {
    root;
    allFiles;
    trees;
    texts = new Map();
    names = (0,once/* once */.O)(() => new Set([...this.allFiles().filter((file) => file.endsWith(".nix")), ...this.trees.keys()].sort()));
    constructor(root, allFiles, scanned) {
        this.root = root;
        this.allFiles = allFiles;
        this.trees = new Map(scanned.map((parsed) => [parsed.file, parsed]));
        for (const { file, source } of scanned)
            this.texts.set(file, source.text);
    }
    /** The files that parse and have this text in them. */
    containing(text) {
        return [...this.names()].flatMap((file) => (this.textOf(file).includes(text) && this.parsed(file)) || []);
    }
    /** Every file's text, also that of a file which does not parse. */
    all() {
        return [...this.names()].map((file) => ({ file, text: this.textOf(file) }));
    }
    parsed(file) {
        if (!this.trees.has(file) && this.names().has(file)) {
            const source = new source_text/* SourceText */.D(this.textOf(file));
            const { tree } = (0,parse/* parseNix */.Z)(source.text);
            this.trees.set(file, tree && { ...tree, file, source, isNixsh: false });
        }
        return this.trees.get(file);
    }
    textOf(file) {
        let text = this.texts.get(file);
        if (text === undefined) {
            const path = (0,external_node_path_.join)(this.root, file);
            text = (0,external_node_fs_.statSync)(path).size > maxNixFileBytes ? "" : (0,external_node_fs_.readFileSync)(path, "utf8");
            this.texts.set(file, text);
        }
        return text;
    }
}

// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(37732);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var syntax_walk = __webpack_require__(86667);
;// CONCATENATED MODULE: ./.build/workspace/nix-paths.js



const known = new WeakMap();
/** The paths in a Nix file that lead to `target`, or that start there and go on with an interpolation. */
function pathsTo(target, nix) {
    return pathsIn(nix).get(target) ?? [];
}
/** The paths in a Nix file, by where they lead. */
function pathsIn(nix) {
    const { root, source, file } = nix;
    const paths = known.get(nix) ?? new Map();
    if (known.has(nix))
        return paths;
    known.set(nix, paths);
    (0,syntax_walk/* walk */.G)(root, (node) => {
        if (node.kind !== "path")
            return;
        const target = (0,external_node_path_.join)((0,external_node_path_.dirname)(file), source.text.slice(node.start, node.end).replace(/\/\$\{.*/s, ""));
        if (!paths.get(target)?.push(node))
            paths.set(target, [node]);
    });
    return paths;
}
/**
 * Where a path ends up, past lists, sums, branches and `let` names. Each is the outermost expression that still stands
 * for the path, so its parent is what takes it: a call, an interpolation or an attribute.
 */
function destinationsOf(path) {
    const reached = new Set([path]);
    const destinations = [];
    for (const node of reached) {
        const { parent } = node;
        const isName = parent?.kind === "binding" && parent.parent?.kind === "let" && parent.path.length === 1;
        const uses = isName ? (0,query/* usesOf */.MZ)(parent) : [];
        if (uses.length > 0)
            for (const use of uses)
                reached.add(use);
        else if (parent && /^(?:list|binary|if|with|let)$/.test(parent.kind))
            reached.add(parent);
        else
            destinations.push(node);
    }
    return destinations;
}
/** Whether a call reads a file's text, itself or with a function that it is given, as `map readFile` does. */
function readsText(call) {
    let reads = false;
    if (call?.kind !== "call")
        return reads;
    for (const part of [call.callee, ...call.args]) {
        // A set is data, such as a module, and its calls are about other files.
        (0,syntax_walk/* walk */.G)(part, (node) => {
            reads ||=
                (node.kind === "variable" || node.kind === "key") && /^(?:readFile|fileContents)$/.test(node.name ?? "");
            return node.kind !== "set" && node.kind !== "list";
        });
    }
    return reads;
}

;// CONCATENATED MODULE: ./.build/workspace/program-texts.js


/** Larger files are data. */
const largestProgram = 1 << 20;
/** The files that may be programs in another language than Nix, read one at a time. */
function* programTexts(root, files) {
    for (const file of files) {
        const path = (0,external_node_path_.join)(root, file);
        if (!/\.(?:nix|md)$/.test(file) && (0,external_node_fs_.statSync)(path).size <= largestProgram)
            yield { file, text: (0,external_node_fs_.readFileSync)(path, "utf8") };
    }
}

;// CONCATENATED MODULE: ./.build/workspace/samples.js
const sampleFolder = /^(?:[\d_]*tests?_*|testing|testdata|e2e|checks|fixtures|docs?|examples?|samples?|demos?|templates)$|[-_]tests?$|^(?:test|example)s?[-_]/;
const sampleFile = /(?:^|[-_.]|load|smoke)(?:tests?|checks?|example|sample|demo)\.nix$|^(?:test|example)[-_]/;
/** `hosts/test` is a machine like the others. */
const machineFolder = /^(?:hosts?|machines?|systems?|servers?|nodes?)$/;
/** Whether a Nix file's path says that it is a test, an example or documentation. */
function isSampleFile(file) {
    const folders = file.split("/");
    const name = folders.pop() ?? "";
    const isMachine = (index) => folders.slice(0, index).some((own) => machineFolder.test(own));
    if (folders.some((folder, index) => sampleFolder.test(folder) && !isMachine(index)))
        return true;
    return sampleFile.test(name) && !isMachine(folders.length);
}

;// CONCATENATED MODULE: ./.build/workspace/syntax-excuses.js





const comment = /#[^\r\n]*|\/\*.*?(?:\*\/|$)/gs;
const tabStop = /\$\{?\d/;
/** Nix's own function, and haumea's loader that calls it. */
const addsNames = /\bscopedImport\b|\bloaders\.scoped\b/;
/** What sed, `replaceVars` and template engines fill in. */
const mark = /@[A-Za-z_][\w-]*@|%[A-Z_]+%|\{\{[^\n{}=]+\}\}|\{%.*?%\}|<%.*?%>/g;
/** Why a file that Nix would refuse by itself may be as it was meant, if so. Nix itself reports what it does import. */
function excuseFor(refused, project) {
    const { file, text, message } = refused;
    const { sources } = project;
    if (/snippets?\//.test(file) && tabStop.test(text) && !isInUse(file, sources))
        return "the file is an editor's snippet";
    const isFlake = (0,external_node_path_.basename)(file) === "flake.nix";
    const isUndefined = !isFlake && message.startsWith("Undefined variable");
    if (isUndefined && sources.containing("scoped").some(({ source }) => addsNames.test(source.text)))
        return "the project uses scopedImport, which can define it";
    const what = whyText(refused, project) ?? (isFlake ? undefined : whatElse(file, text));
    return what && !isInUse(file, sources)
        ? `the file ${what}, and the project's own code does not import it`
        : undefined;
}
function whyText({ file, text, start, end }, project) {
    if (/^(?:flake|default|shell)\.nix$/.test((0,external_node_path_.relative)(project.folder, file)))
        return undefined;
    if ([...text.matchAll(mark)].some(({ 0: found, index }) => index <= end && start <= index + found.length))
        return "has a template's mark there";
    const isRead = project.sources.containing("/").some((other) => {
        const own = pathsTo(file, other).flatMap(destinationsOf);
        const inFolder = pathsTo((0,external_node_path_.dirname)(file), other).flatMap(destinationsOf);
        return own.some(takesText) || inFolder.some(({ parent }) => readsText(parent));
    });
    if (isRead)
        return "is read as text";
    const program = programNaming(file, project);
    return program && `may be text for ${program}`;
}
function whatElse(file, text) {
    if (text.replace(comment, "").trim() === "")
        return "has no code";
    // As `Dockerfile.nix` is the Dockerfile that uses Nix.
    if (/^[A-Z][a-z]+file\./.test((0,external_node_path_.basename)(file)))
        return "is named after another format";
    return isSampleFile(file) ? "is a test or an example" : undefined;
}
/** Whether what takes a path reads, fills in or copies the file. Anything else may import it. */
function takesText({ parent }) {
    if (parent?.kind === "binding")
        return /^(?:source|src)$/.test(parent.path.at(-1)?.name ?? "");
    if (parent?.kind !== "interpolation")
        return readsText(parent) || /^replaceVars/.test((0,query/* calleeName */.wt)(parent));
    // `"${./a.nix}"` is a path again, and any longer string is a script or a setting.
    const string = parent.parent;
    return string?.kind === "string" && (string.parts.length > 1 || destinationsOf(string).every(takesText));
}
/** A file in another language that has the way to this one in quotes, as `include_str!("a.nix")` does. */
function programNaming(file, { root, allFiles }) {
    return programTexts(root, allFiles()).find(({ file: program, text }) => {
        const way = (0,external_node_path_.relative)((0,external_node_path_.dirname)(program), file);
        return [`"${way}"`, `"./${way}"`, `'${way}'`, `'./${way}'`].some((quoted) => text.includes(quoted));
    })?.file;
}
/** A flake's template names a folder, which `nix flake init` only copies. */
function isTemplateFolder({ parent }) {
    return parent?.kind === "binding" && parent.path.at(-1)?.name === "path";
}
/** Whether paths that may be imported lead to it from a file that is no sample. */
function isInUse(start, files) {
    const reached = new Set([start]);
    for (const file of reached) {
        for (const other of files.containing("/")) {
            const folders = (0,external_node_path_.basename)(file) === "default.nix" ? pathsTo((0,external_node_path_.dirname)(file), other) : [];
            const paths = [...pathsTo(file, other), ...folders.filter((path) => !isTemplateFolder(path))];
            if (paths.flatMap(destinationsOf).every(takesText))
                continue;
            if (!isSampleFile(other.file))
                return true;
            reached.add(other.file);
        }
    }
    return false;
}

;// CONCATENATED MODULE: ./.build/workspace/nix-files.js











const manyFiles = 500;
const parsed = new WeakMap();
/** The scanned .nix files and nixsh scripts. They are parsed once for a workspace, whichever stage asks first. */
function nixFiles(workspace) {
    const files = parsed.get(workspace) ?? parseAll(workspace);
    parsed.set(workspace, files);
    return files;
}
async function parseAll(workspace) {
    const heads = await fileHeads(workspace);
    const files = [];
    const findings = [];
    const unparsed = new Map();
    const unreadable = [];
    for await (const file of (0,pace/* paced */.y)(await workspace.files())) {
        const head = heads.get(file) ?? "";
        if (!/\.nix(sh)?$/.test(file) && !namesNixsh(head))
            continue;
        const report = (message, place) => {
            findings.push({ rule: "nix-syntax", level: "error", message, file, ...place });
        };
        const path = (0,external_node_path_.join)(workspace.root, file);
        const { size } = (0,external_node_fs_.statSync)(path);
        if (size > maxNixFileBytes) {
            const limit = `past nixgate's limit of ${(0,wording/* byteSize */.mz)(maxNixFileBytes)} for a Nix file`;
            report(`This file is too large: its size, ${(0,wording/* byteSize */.mz)(size)}, is ${limit}. Add it to "exclude".`, { line: 1 });
            continue;
        }
        const source = new source_text/* SourceText */.D((0,external_node_fs_.readFileSync)(path, "utf8"));
        const isNixsh = !file.endsWith(".nix") || namesNixsh(source.text);
        const { tree, problem } = (0,parse/* parseNix */.Z)(source.text, isNixsh ? ["nixsh"] : []);
        if (tree && files.push({ ...tree, file, source, isNixsh }) === manyFiles)
            stopYoungHeapGrowing();
        if (!problem)
            continue;
        const reason = (0,source_text/* whyNotSource */.vE)(source.text);
        if (reason)
            unreadable.push({ file, reason });
        else
            report((0,source_text/* isUtf16 */.bJ)(source.text) ? source_text/* utf16Advice */.rT : problem.message, source.range(problem.start, problem.end));
        if (!isNixsh)
            unparsed.set(file, { file, text: source.text, message: problem.message, start: problem.start, end: problem.end });
    }
    const { root, prefix: folder } = workspace;
    const allFiles = await workspace.allFiles();
    const sources = new NixSources(root, allFiles, files);
    const weighed = (fault) => {
        const refused = unparsed.get(fault.file);
        const excuse = refused && excuseFor(refused, { sources, root, allFiles, folder });
        if (!excuse)
            return fault;
        return { ...fault, level: "notice", advisory: true, message: `${fault.message}\nAdvisory, as ${excuse}.` };
    };
    return { files, sources, findings: findings.map(weighed), unreadable };
}
/** Every tree survives, which V8 answers by doubling its young heap, to 100 MB of no use. */
function stopYoungHeapGrowing() {
    (0,external_node_v8_.setFlagsFromString)("--semi-space-growth-factor=1");
}
function namesNixsh(text) {
    return /^nixshl?$/.test((0,text_shebang/* parseShebang */.A)(text)?.name ?? "");
}

// EXTERNAL MODULE: ./.build/workspace/silence.js
var silence = __webpack_require__(10871);
;// CONCATENATED MODULE: ./.build/stages/lint/rules/personal-devshell.js



const personal_devshell_advice = "A devShell is shared by everyone who works on the project: keep editors in your own configuration.";
const editor = /^(g?vim(-full|_configurable|HugeX|Plugins)?|neovim(-unwrapped|-qt)?|neovide|nixvim|lunarvim|wrapNeovim|emacs(\d+)?(-\w+)?|emacs(With)?Packages(For)?|vscod(e|ium)(-fhs|-with-extensions|-extensions)?|code-cursor|helix|kakoune|nano|micro|zed-editor|sublime\d?|jetbrains)$/;
/** Parts of an editor's package that are tools in their own right. */
const ordinaryTool = /^(xxd|jdk.*)$/;
const packageList = /^(packages|buildInputs|nativeBuildInputs)$/;
const editorVariable = /^(EDITOR|VISUAL|GIT_EDITOR|VIMINIT|MYVIMRC)$/;
const editorInHook = /\b(?:export +(EDITOR|VISUAL|GIT_EDITOR|VIMINIT|MYVIMRC)|alias +(n?vim?|emacs|code))=/g;
const personalDevShell = {
    name: "personal-devshell",
    level: "notice",
    check({ file, source, tree }) {
        const isDevenv = (0,external_node_path_.basename)(file) === "devenv.nix";
        if (!tree || !(isDevenv || /mkShell|devShell/i.test(source.text)))
            return [];
        const found = new Map();
        const add = ({ start, end }, owner, what) => {
            found.set(start, { start, end, owner: owner.start, message: `${what}. ${personal_devshell_advice}` });
        };
        (0,syntax_walk/* walk */.G)(tree.root, (node) => {
            if (node.kind !== "binding" || !(isDevenv || isInDevShell(node)))
                return;
            const name = node.path.at(-1)?.name ?? "";
            if (editorVariable.test(name))
                add(node, node, `This devShell sets ${name}`);
            if (packageList.test(name)) {
                for (const [use, which] of editorsIn(node.value, new Set()))
                    add(use, node, `This devShell brings an editor, ${which}`);
            }
            if (name !== "shellHook" && name !== "enterShell")
                return;
            for (const match of source.text.slice(node.start, node.end).matchAll(editorInHook)) {
                const start = node.start + match.index;
                add({ start, end: start + match[0].length - 1 }, node, `This devShell sets ${match[1] ?? match[2]}`);
            }
        });
        return [...found.values()];
    },
};
/** Directly in the argument of `mkShell`, or in a set below `devShells`. */
function isInDevShell(binding) {
    for (let node = binding; node; node = node.parent) {
        if (node.kind === "call" && (0,query/* dottedName */._P)(node.callee).some((name) => name?.startsWith("mkShell")))
            return true;
    }
    return (0,query/* attributePath */.iq)(binding).some((key) => /^devShells?$/i.test(key ?? ""));
}
function editorsIn(packages, followed) {
    const found = [];
    followed.add(packages);
    (0,syntax_walk/* walk */.G)(packages, (node) => {
        // What a package is built from is not on the shell's PATH.
        if (node.kind === "string" || (node.kind === "set" && node.members.every(({ kind }) => kind === "binding")))
            return false;
        if (node.kind !== "variable" && node.kind !== "select")
            return true;
        const value = node.kind === "variable" ? (0,query/* boundValue */.O)(node) : undefined;
        const names = (0,query/* dottedName */._P)(node).map((name) => name ?? "");
        const which = names.find((name) => editor.test(name));
        if (value && !followed.has(value))
            found.push(...editorsIn(value, followed));
        else if (!value && which && !ordinaryTool.test(names.at(-1) ?? ""))
            found.push([node, which]);
        return false;
    });
    return found;
}

;// CONCATENATED MODULE: ./.build/stages/lint/secrets/attributes.js
// What the Nix code gives to a name.


const documentation = /^(example|examples|description|longDescription|defaultText)$/;
const quotingCall = /^literal(Expression|Example|MD|DocBook)$/;
/** Their last argument is their value. */
const transparentCall = /^(mkDefault|mkForce|mkOptionDefault|mkOverride|mkIf|optionalString)$/;
/** Ends the search for a name that is defined by itself. */
const maxHops = 8;
/** Every node but those of documentation, which may show any secret as an example. */
function codeIn(root) {
    const nodes = [];
    (0,syntax_walk/* walk */.G)(root, (node) => !isDocumentation(node) && nodes.push(node));
    return nodes;
}
function isDocumentation(node) {
    if (node.kind === "call")
        return quotingCall.test((0,query/* calleeName */.wt)(node));
    if (node.kind !== "binding" || !documentation.test(node.path.at(-1)?.name ?? ""))
        return false;
    // `services.example = { \u2026 }` is a service, and not an option's example.
    return node.value.kind === "string" || /Option$/.test((0,query/* calleeName */.wt)(node.parent?.parent));
}
/** The name and value of an attribute, a `let` name or an argument with a default, if the name may be a secret's. */
function namedValue(node) {
    if (node.kind === "parameter")
        return node.fallback && { name: node.name, value: node.fallback };
    if (node.kind !== "binding")
        return undefined;
    const name = isWebLogin(node) ? "basicAuth password" : (node.path.at(-1)?.name ?? "");
    return /pass|psk|secret|token|key/i.test(name) && !isManaged(node) ? { name, value: node.value } : undefined;
}
/** nginx's `basicAuth` has users for names, and their passwords for values. Other programs' has settings. */
function isWebLogin(binding) {
    if (binding.value.kind === "set")
        return false;
    const path = (0,query/* attributePath */.iq)(binding);
    return path.at(-2) === "basicAuth" && path.some((name) => /^(nginx|virtualHosts?|locations)$/.test(name ?? ""));
}
/** Below these, a secret's name leads to where it is kept. */
function isManaged(binding) {
    return (0,query/* attributePath */.iq)(binding)
        .slice(0, -1)
        .some((key) => key === "sops" || key === "age" || key === "secrix");
}
/** What an expression may come to, past names, `if`, `mkDefault` and its kin, and an option's default. */
function possibleValues(value, hops = 0) {
    if (!value || hops > maxHops)
        return [];
    if (value.kind === "variable")
        return possibleValues((0,query/* boundValue */.O)(value), hops + 1);
    if (value.kind === "if")
        return [value.whenTrue, value.whenFalse].flatMap((arm) => possibleValues(arm, hops + 1));
    const last = value.kind === "call" ? value.args.at(-1) : undefined;
    if (transparentCall.test((0,query/* calleeName */.wt)(value)))
        return possibleValues(last, hops + 1);
    if ((0,query/* calleeName */.wt)(value) !== "mkOption" || last?.kind !== "set")
        return [value];
    const members = last.members.filter((member) => member.kind === "binding");
    return possibleValues(members.find(({ path }) => path[0]?.name === "default")?.value, hops + 1);
}

;// CONCATENATED MODULE: ./.build/stages/lint/secrets/context.js


const installer = /(?:^|[-_/])(?:installer|iso|live-?(?:cd|usb|iso|im(?:g|age)))(?:\/|[-_.][^/]*$)/;
const testCall = /^(?:runNixOSTest|nixosTest|runTest|makeTest|make\w*Test|runTests)$/;
const testAttribute = /^(?:vmVariant\w*|testScript|tests)$|[tT]est-?[vV][mM]|[vV][mM]-?[tT]est/;
const compares = /\b(?:grep|diff|cmp|test|assert\w*|expect\w*)\b|[!=]=|\[\[? /;
/** Whether a place belongs to a test, an example or an installer, whose logins are thrown away. */
function isInSample(file, place) {
    if (installer.test(file) || isSampleFile(file))
        return true;
    for (let node = place; node; node = node.parent) {
        if (node.kind === "binding" && node.path.some((key) => testAttribute.test(key.name ?? "")))
            return true;
        if (isTest(node) || (node.kind === "let" && isTest(node.body)))
            return true;
    }
    return false;
}
function isTest(node) {
    if (node.kind === "call")
        return testCall.test((0,query/* calleeName */.wt)(node));
    return (node.kind === "set" && node.members.some((own) => own.kind === "binding" && own.path[0]?.name === "testScript"));
}
/** Whether it is a setting of a service on a developer's machine, or only the default of one. */
function isLocalDefault(file, place) {
    return (/(?:^|\/)(?:devenv|shell|devshell)\.nix$/.test(file) ||
        (0,query/* namesAround */.aD)(place).some((name) => /^(?:mkOption|mkShell\w*|devShells?)$/.test(name)));
}
/** Clients insist on an API key even for a server on this machine, so people give them a plain word. */
function isKeyForLocalServer(binding, value) {
    const isWords = /^[a-z]+\d{0,4}(?:-[a-z]+\d{0,4})*$/.test(value);
    if (binding.kind !== "binding" || binding.parent?.kind !== "set" || !isWords)
        return false;
    const isLocal = ({ value: other }) => other.kind === "string" &&
        other.parts.some((part) => part.kind === "text" && /:\/\/(?:local(?:host)?|127\.0\.0\.1)(?:[:/]|$)/.test(part.value));
    const isKey = /(?:api.?key|auth.?token)$/i.test(binding.path.at(-1)?.name ?? "");
    return isKey && binding.parent.members.some((member) => member.kind === "binding" && isLocal(member));
}
/** Whether it is the password of an account, which any value opens. */
function isLogin(binding) {
    return binding.kind === "binding" && /^(?:users|extraUsers)$/.test((0,query/* attributePath */.iq)(binding).at(-3) ?? "");
}
/** Whether a `let` name is text that a test looks for: it is compared with something, and given to no attribute. */
function isExpectedText(binding, source) {
    if ((0,query/* attributePath */.iq)(binding).some((name) => /^expect/.test(name ?? "")))
        return true;
    if (binding.parent?.kind !== "let")
        return false;
    const uses = (0,query/* usesOf */.MZ)(binding);
    const isInText = ({ parent }) => parent?.kind === "binary" ||
        (parent?.kind === "interpolation" && parent.parent?.kind === "string" && parent.parent.parts.length > 1);
    const isCompared = ({ start, end }) => compares.test(source.slice(source.lastIndexOf("\n", start) + 1, end + (/^.*/.exec(source.slice(end))?.[0].length ?? 0)));
    return uses.every(isInText) && uses.some(isCompared) && uses.every((use) => isInCheck(use));
}
/** A script that runs on a machine and compares a password with this text does hold a secret. */
function isInCheck(use) {
    return (0,query/* namesAround */.aD)(use).some((name) => /^(?:runCommand\w*|checks?|\w*[cC]heckPhase|tests?|testScript|expr)$/.test(name));
}

;// CONCATENATED MODULE: ./.build/nix/embedded/files.js

const byRoot = new WeakMap();
/** Lets each node of these files tell its file, and their imports reach each other. */
function linkFiles(files) {
    const project = new Map(files.map((parsed) => [parsed.file, parsed]));
    for (const parsed of files)
        byRoot.set(parsed.root, { parsed, project });
}
function linkedAt(node) {
    let root = node;
    while (root.parent)
        root = root.parent;
    const linked = byRoot.get(root);
    if (!linked)
        throw new Error("This Nix file has not been linked.");
    return linked;
}
function fileOf(node) {
    return linkedAt(node).parsed;
}
/** A path that is written at `node`, made relative to the root. */
function pathFrom(node, path) {
    return external_node_path_.posix.join(external_node_path_.posix.dirname(fileOf(node).file), path);
}
/** The expression of the file that `import` would read for this path. */
function importedBy(path) {
    const [part, more] = path.kind === "path" ? path.parts : [];
    if (part?.kind !== "text" || more || /^[/~]/.test(part.value))
        return undefined;
    const { project } = linkedAt(path);
    const file = pathFrom(path, part.value);
    return (project.get(file) ?? project.get(external_node_path_.posix.join(file, "default.nix")))?.root;
}
function commentsBefore(node) {
    const linked = linkedAt(node);
    linked.comments ??= commentsByNextToken(linked.parsed);
    return linked.comments.get(node.start) ?? [];
}
function commentsByNextToken({ comments, source }) {
    const groups = new Map();
    // Parentheses leave no node, so what follows them is the next token.
    const blank = /[\s(]*/y;
    for (const comment of comments) {
        const group = groups.get(comment.start) ?? [];
        groups.delete(comment.start);
        group.push(comment);
        blank.lastIndex = comment.end;
        blank.test(source.text);
        groups.set(blank.lastIndex, group);
    }
    return groups;
}

;// CONCATENATED MODULE: ./.build/nix/embedded/sets.js


/** Bounds the work on definitions that refer to themselves, or to each other many times over. */
class Steps {
    left = 200;
    /** A function is looked for, which may lie in the set that another file or function gives. Plain values are not. */
    seeksFunction = false;
    take() {
        return this.left-- > 0;
    }
}
const unknown = [{ path: [undefined], value: undefined }];
/** Follows names, selections and `let \u2026 in` to the expression that gives the value. */
function resolve(expression, steps = new Steps()) {
    if (!steps.take())
        return expression;
    let next;
    if (expression.kind === "let" || expression.kind === "with" || expression.kind === "assert")
        next = expression.body;
    else if (expression.kind === "variable") {
        const { definition, name } = expression;
        const from = definition?.kind === "inherit" ? definition.from : undefined;
        next = from ? attribute(entriesOf(from, steps), name) : (0,query/* boundValue */.O)(expression);
        if (!definition && steps.seeksFunction)
            next = suppliedByWith(expression, steps);
    }
    else if (expression.kind === "select") {
        const names = expression.path.map((key) => key.name);
        next = attribute(below(entriesOf(expression.from, steps), names.slice(0, -1), steps), names.at(-1));
    }
    return next ? resolve(next, steps) : expression;
}
function suppliedByWith(variable, steps) {
    for (let node = variable; node.parent; node = node.parent) {
        if (node.parent.kind !== "with" || node.parent.body !== node)
            continue;
        const value = attribute(entriesOf(node.parent.subject, steps), variable.name);
        if (value)
            return value;
    }
    return undefined;
}
/** A call, seen through `import`, aliases and partial applications such as `let script = pkgs.writeShellScript "x"`. */
function application(expression, steps = new Steps()) {
    if (expression.kind !== "call")
        return { name: (0,query/* dottedName */._P)(expression).at(-1), callee: expression, args: [] };
    const written = (0,query/* dottedName */._P)(expression.callee).at(-1);
    if (!steps.take())
        return { ...expression, name: written };
    const { seeksFunction } = steps;
    steps.seeksFunction = true;
    const [path, ...rest] = expression.args;
    const imported = path && /^(?:import|callPackages?)$/.test(written ?? "") ? importedBy(resolve(path, steps)) : undefined;
    const { name, callee, args } = application(resolve(imported ?? expression.callee, steps), steps);
    steps.seeksFunction = seeksFunction;
    const all = [...args, ...(imported ? rest : expression.args)];
    const [flipped, second, first, ...more] = all;
    if ((name ?? written) !== "flip" || !flipped || !second || !first)
        return { name: name ?? written, callee, args: all };
    const inner = application(resolve(flipped, steps), steps);
    return { ...inner, args: [...inner.args, first, second, ...more] };
}
/** What a function whose source is in sight gives for so many arguments. */
function bodyOf(callee, argumentCount, steps = new Steps()) {
    let body = callee;
    for (let left = argumentCount; left > 0; left--) {
        const lambda = resolve(body, steps);
        if (lambda.kind !== "lambda")
            return undefined;
        body = lambda.body;
    }
    return body;
}
function memberEntries(member) {
    if (member.kind === "binding")
        return [{ path: member.path.map((key) => key.name), value: member.value }];
    return member.names.map((name) => ({ path: [name.name], value: member.from ? undefined : name }));
}
const setEntries = new WeakMap();
function entriesOf(expression, steps = new Steps()) {
    if (!expression || !steps.take())
        return unknown;
    const set = resolve(expression, steps);
    if (set.kind === "set") {
        const entries = setEntries.get(set) ?? set.members.flatMap(memberEntries);
        setEntries.set(set, entries);
        return entries;
    }
    if (set.kind === "binary" && set.operator === "//") {
        return [...entriesOf(set.left, steps), ...entriesOf(set.right, steps)];
    }
    if (set.kind !== "call")
        return unknown;
    if ((0,query/* dottedName */._P)(set.callee).at(-1) === "optionalAttrs")
        return entriesOf(set.args[1], steps);
    if (!steps.seeksFunction)
        return unknown;
    const { callee, args } = application(set, steps);
    return entriesOf(bodyOf(callee, args.length, steps), steps);
}
/** The entries of the set at `path`, whether they are written `a.b = 1` or `a = { b = 1; }`. */
function below(entries, path, steps = new Steps()) {
    if (path.length === 0)
        return entries;
    const inner = entries
        .filter((entry) => entry.path[0] === path[0])
        .flatMap(({ path, value }) => (path.length > 1 ? [{ path: path.slice(1), value }] : entriesOf(value, steps)));
    return below(inner, path.slice(1), steps);
}
function attribute(entries, name) {
    return name === undefined ? undefined : entries.findLast(({ path }) => path.length === 1 && path[0] === name)?.value;
}
function literal(expression) {
    return (0,query/* stringValue */.r$)(expression && resolve(expression));
}
/** The plain strings that a list may hold, or nothing if it is not written as a list. */
function literals(expression, steps = new Steps()) {
    if (!expression || !steps.take())
        return undefined;
    const list = resolve(expression, steps);
    if (list.kind === "list")
        return list.items.flatMap((item) => literal(item) ?? []);
    if (list.kind === "binary")
        return [list.left, list.right].flatMap((side) => literals(side, steps) ?? []);
    if (list.kind === "if")
        return [list.whenTrue, list.whenFalse].flatMap((side) => literals(side, steps) ?? []);
    const { name, args } = application(list, steps);
    if (name === "optional")
        return [literal(args[1]) ?? []].flat();
    return name === "optionals" ? literals(args[1], steps) : undefined;
}

;// CONCATENATED MODULE: ./.build/nix/embedded/paths.js

const maxDepth = 4;
/** The relative path that `./a.sh`, `"${./a.sh}"` or `./folder + "/a.sh"` names. A plain string names none. */
function writtenPath(expression) {
    const [first, ...rest] = piecesOf(expression, 0);
    if (!first?.isPath || /^[/~]/.test(first.text) || rest.includes(undefined))
        return undefined;
    return [first, ...rest].map((piece) => piece?.text).join("");
}
/** A piece that only evaluation could tell is `undefined`. */
function piecesOf(written, depth) {
    const expression = resolve(written);
    if (depth > maxDepth)
        return [undefined];
    if (expression.kind === "binary" && expression.operator === "+")
        return [expression.left, expression.right].flatMap((side) => piecesOf(side, depth + 1));
    if (expression.kind !== "path" && expression.kind !== "string")
        return [undefined];
    const isPath = expression.kind === "path";
    return expression.parts.flatMap((part) => part.kind === "text" ? { text: part.value, isPath } : piecesOf(part.expression, depth + 1));
}

// EXTERNAL MODULE: ./.build/nix/secret-names.js
var secret_names = __webpack_require__(29165);
// EXTERNAL MODULE: ./.build/nix/secret-text.js
var secret_text = __webpack_require__(48694);
;// CONCATENATED MODULE: ./.build/stages/lint/secrets/in-files.js
// Secrets in other files of the repository, which a path in the Nix file copies into the store.






/** These use a path's name, and copy nothing. */
const leavesInPlace = /^(?:toString|pathExists|baseNameOf|dirOf|hashFile|readFileType)$/;
/** Their value is their last argument's text, or a file that holds it. */
const passesTextOn = /^(?:readFile|fileContents|import|trim|removeSuffix|replaceStrings|writeText|toFile)$/;
const settingsFile = /\.(?:json|ya?ml|toml|ini|conf|cfg|env|properties)$/;
const settingLine = /^[ \t]*"?([\w.-]{3,100})"?[ \t]*[=:][ \t]*(?:"([^"\n]+)"|'([^'\n]+)'|([^\s"',[{|>&*!]+)),?[ \t\r]*$/gm;
const in_files_maxHops = 8;
const maxPerFile = 100;
function secretsInFiles(code, nixFile, project) {
    return [...copiesIn(code)].flatMap(([path, { shown, place, name }]) => {
        const written = writtenPath(path);
        if (!written || !isCopied(shown))
            return [];
        const copiedFile = external_node_path_.posix.join(external_node_path_.posix.dirname(nixFile), written);
        const where = { start: shown.start, end: shown.end, owner: place.start, place, copiedFile };
        const text = project.plainText(copiedFile);
        if (text === undefined)
            return name ? [{ ...where, value: "", message: `${name} is a secret that comes from ${copiedFile}.` }] : [];
        const secrets = secretsOfFile(copiedFile, text, name).slice(0, maxPerFile);
        return secrets.map(({ what, value, form, start }) => {
            const line = text.slice(0, start).split("\n").length;
            return { ...where, value, form, message: `Line ${line} of ${copiedFile} holds ${what}.` };
        });
    });
}
/** Each path once. One that is given to a secret's name is shown there. */
function copiesIn(code) {
    const copies = new Map();
    for (const node of code) {
        if (node.kind !== "path")
            continue;
        const path = wholePath(node);
        copies.set(path, { shown: path, place: (0,query/* bindingAround */.NT)(path) ?? path });
    }
    for (const place of code) {
        const { name, value } = namedValue(place) ?? {};
        if (!name || !value || !((0,secret_names/* namesSecret */.L4)(name) || (0,secret_names/* namesSecretFile */.PZ)(name)))
            continue;
        for (const path of pathsBehind(value, 0))
            copies.set(path, { shown: value, place, name });
    }
    return copies;
}
function secretsOfFile(file, text, name) {
    // A Nix file gets findings of its own, unless it is only a string: `password = import ./password.nix`.
    const isNix = file.endsWith(".nix");
    const found = isNix ? [] : secretsInCopy(text).concat(settingsFile.test(file) ? secretSettings(text) : []);
    if (found.length > 0 || !name)
        return found;
    const value = isNix ? (/^"([^"$]*)"$/.exec(text.trim())?.[1] ?? "") : text.trim();
    const isWholeSecret = !settingsFile.test(file) && (0,secret_names/* isSecretValue */.w2)(name.replace(/_?(?:file|path)$/i, ""), value);
    return isWholeSecret ? [{ what: `the secret for ${name}`, value, start: text.indexOf(value) }] : [];
}
/** A file may be a program in any language, whose messages can show `export TOKEN=\u2026` in the middle of a line. */
function secretsInCopy(text) {
    return (0,secret_text/* secretsInText */.S)(text).filter(({ form, start }) => {
        const before = text.slice(Math.max(0, start - 200), start).replace(/^.*\n/s, "");
        return form || /^\s*(?:export +|Environment="?)?$|^[^#]*:\/\/[^/]*:$/.test(before);
    });
}
function secretSettings(text) {
    return [...text.matchAll(settingLine)].flatMap(({ 1: name = "", 2: double, 3: single, 4: bare, index: start }) => {
        const value = double ?? single ?? bare ?? "";
        // In `token = SECRET`, the capitals are a mark for something to fill in.
        const isSecret = (0,secret_names/* namesSecret */.L4)(name) && (0,secret_names/* isSecretValue */.w2)(name, value) && !/^[A-Z_]+$/.test(value);
        return isSecret ? { what: `the value of ${name}`, value, start } : [];
    });
}
/** The paths in `./key`, `"${./key}"` and `trim (readFile ./key)`. */
function pathsBehind(given, hops) {
    return possibleValues(hops > in_files_maxHops ? undefined : given).flatMap((value) => {
        if (value.kind === "call" && passesTextOn.test((0,query/* calleeName */.wt)(value)))
            return pathsBehind(value.args.at(-1), hops + 1);
        const [part, more] = value.kind === "string" ? value.parts : [];
        if (part?.kind === "interpolation" && !more)
            return pathsBehind(part.expression, hops + 1);
        return writtenPath(value) ? value : [];
    });
}
/** A path with what is joined to its end: `./keys + "/a.pem"` or `"${./keys}/a.pem"`. */
function wholePath(path) {
    const { parent } = path;
    if (parent?.kind === "binary" && parent.operator === "+" && parent.left === path)
        return wholePath(parent);
    const string = parent?.kind === "interpolation" ? parent.parent : undefined;
    const goesOn = string?.kind === "string" && string.parts.length > 1 && /^\S+$/.test(writtenPath(string) ?? "");
    return goesOn ? wholePath(string) : path;
}
function isCopied(path) {
    const { parent } = path;
    if (parent?.kind === "call")
        return !leavesInPlace.test((0,query/* calleeName */.wt)(parent));
    if (parent?.kind !== "binding")
        return true;
    if (parent.parent?.kind === "let" && parent.path.length === 1)
        return (0,query/* usesOf */.MZ)(parent).some(isCopied);
    // NixOps, Colmena and morph upload these files themselves, to keep them out of the store.
    return !(0,query/* attributePath */.iq)(parent).includes("deployment");
}

;// CONCATENATED MODULE: ./.build/stages/lint/secrets/in-strings.js
// Secrets that are written in the Nix file itself.




function secretsInStrings(code) {
    const named = new Map();
    for (const place of code) {
        const { name, value: given } = namedValue(place) ?? {};
        if (!name || !given)
            continue;
        const written = (0,secret_names/* namesSecretFile */.PZ)(name) ? writtenText(given) : (0,secret_names/* namesSecret */.L4)(name) ? given : undefined;
        for (const string of possibleValues(written)) {
            const value = (0,query/* stringValue */.r$)(string) ?? "";
            if (named.has(string) || !(0,secret_names/* isSecretValue */.w2)(name, value))
                continue;
            const { start, end } = string;
            const message = `${name} is a secret written as a string.`;
            named.set(string, { start, end, owner: place.start, message, value, place, form: (0,secret_text/* secretsInText */.S)(value)[0]?.form });
        }
    }
    const others = code.filter((node) => node.kind === "string" && !named.has(node));
    return [...named.values(), ...others.flatMap(secretsInside)];
}
/** A file that Nix writes is in the store as well. */
function writtenText(value) {
    const [part] = value.kind === "string" && value.parts.length === 1 ? value.parts : [];
    if (part?.kind === "interpolation")
        return writtenText(part.expression);
    if (value.kind !== "call")
        return undefined;
    if ((0,query/* calleeName */.wt)(value) === "toString" && value.args[0])
        return writtenText(value.args[0]);
    return /^(writeText|toFile)$/.test((0,query/* calleeName */.wt)(value)) ? value.args[1] : undefined;
}
/** Tokens, `NAME=value` lines and URLs with a password, inside a longer text such as a script. */
function secretsInside(string) {
    return string.parts.flatMap((part) => {
        if (part.kind !== "text" || part.value.length < 8)
            return [];
        // What runs into an interpolation is only the start of a value.
        const text = part === string.parts.at(-1) ? part.value : `${part.value}$`;
        return (0,secret_text/* secretsInText */.S)(text).map(({ what, start, end, value, form }) => ({
            start: sourceOffset(part, start),
            end: sourceOffset(part, end - 1) + 1,
            owner: string.parent?.start,
            message: `This string holds ${what}.`,
            value,
            place: string,
            form,
        }));
    });
}
function sourceOffset({ runs }, index) {
    let left = index;
    for (const { text, start, end } of runs) {
        if (left < text.length)
            return text.length === end - start ? start + left : start;
        left -= text.length;
    }
    return runs.at(-1)?.end ?? 0;
}

;// CONCATENATED MODULE: ./.build/stages/lint/secrets/values.js

const dummyWord = /^(?:dummy|fake|mock|stub|test(?:ing)?|example|sample|placeholder|unused|ignored|redacted|snakeoil|todo|fixme|your|\w*(?:anything|whatever|irrelevant)|ollama|(?:change|replace|override|set|fill|edit) ?(?:me|it|this)|not ?(?:a|real|used|needed|set)|no (?:key|token|auth)|foo|bar|foobar|x{3,})(?:api|auth|access)?(?:pwd?|pass|password|passphrase|secret|token|key|value)?$/;
/** Whether a value says that it is no real secret, as `dummy`, `TEST_VALUE`, `your-token-here` and `0000000000` do. */
function isDummy(value) {
    const text = value.trim();
    if (/^.{0,8}?(.)\1{7,}=*$/.test(text) || /^(?:0x)?(?:dead|beef|cafe|babe|f00d|c0de){2,}$/i.test(text))
        return true;
    // `sk_test_4eC39Hq\u2026` and `Test1234!` are real.
    const isWord = (part) => /^(?:[A-Za-z][a-z]*(?:A?[A-Z][a-z]{2,})*|[A-Z]+)?\d{0,6}$/.test(part);
    if (!text.split(/[-_ .:]/).every(isWord))
        return false;
    const parts = (0,secret_names/* words */.aL)(text).replace(/\d+/g, "").split(" ");
    return parts.some((part, index) => dummyWord.test(part) || dummyWord.test(`${part} ${parts[index + 1]}`));
}
/** Whether it has the form in which programs name a value that they look up, as `$oidc.clientSecret` and `{$DB_PW}` do. */
function isReference(name, value) {
    const [, bare, inBraces] = /^\$([\w.:-]+)$|^\{\$?([\w.:-]+)\}$/.exec(value.trim()) ?? [];
    const steps = (bare ?? inBraces ?? "").split(/[_.:-]+/);
    // A password may start with `$` too, and then has digits within it, or is one word.
    const isNamed = steps.length > 1 || !bare || secret_names/* keyName */.xT.test((0,secret_names/* words */.aL)(name)) || (0,secret_names/* words */.aL)(bare) === (0,secret_names/* words */.aL)(name);
    return isNamed && steps.every((step) => /^(?:[A-Za-z]+\d?|[a-z]\d[a-z])$/.test(step));
}
/** Parsers, menus and templates have tokens too. One that opens something says so in its name, or is long and random. */
function isMarkerToken(name, value) {
    const opens = /(?:^| )(?:api|auth|access|admin|bearer|bot|refresh|secret|session) token$/;
    return (0,secret_names/* words */.aL)(name).endsWith(" token") && !opens.test((0,secret_names/* words */.aL)(name)) && /[a-z]/.test(name) && /^\D{1,11}$/.test(value);
}
/** A service issues random tokens and keys, and one that is made up says what it is. So two or three other words are a name. */
function isPhraseForKey(name, value) {
    const isKey = secret_names/* keyName */.xT.test((0,secret_names/* words */.aL)(name));
    return isKey && /^[a-z]{2,12}(?:[-_][a-z]{2,12}){1,2}$/.test(value) && !/secret|token|key|pass/.test(value);
}
/** Whether anyone would guess it: it is made of such words as `admin` and `password`, and of these names. */
function isGuessable(value, names) {
    const known = [...names.flatMap((name) => (0,secret_names/* words */.aL)(name).split(" ")), "password", "pass", "secret", "super", "token"];
    const stock = [...known, "admin", "root", "user", "guest", "postgres", "dev", "local", "default", "key", "db"];
    const pattern = new RegExp(stock
        .filter((word) => word.length > 1)
        .sort((a, b) => b.length - a.length)
        .join("|"), "g");
    return ((0,secret_names/* words */.aL)(value)
        .replace(pattern, "")
        .replace(/ |1234?/g, "") === "");
}

;// CONCATENATED MODULE: ./.build/stages/lint/secrets/weigh.js



/** A dummy is no finding, and a throwaway value is advisory. */
function weighed({ value, place, form, copiedFile, ...violation }, file, project) {
    const advisory = (why) => [
        { ...violation, message: `${violation.message}\nAdvisory, as ${why}.`, advisory: true },
    ];
    if (copiedFile && value === "")
        return advisory("the repository does not have that file, so its text is unknown");
    if (copiedFile && project.encryptedByGit.has(copiedFile))
        return advisory("git encrypts that file");
    const isPlaceholder = !form && isDummy(value);
    if (isPlaceholder && !isLogin(place))
        return [];
    if (form === "token")
        return [violation];
    if (isInSample(file, place) || (copiedFile && isInSample(copiedFile, place)))
        return advisory("it is in a test, an example or an installer");
    if (isPlaceholder)
        return advisory("it looks like a placeholder, though it does open this account");
    if (isKeyForLocalServer(place, value))
        return advisory("it looks like a placeholder for a local server");
    const name = place.kind === "binding" ? (place.path.at(-1)?.name ?? "") : "";
    if (!isLogin(place) && isReference(name, value))
        return advisory("it looks like the name of a value that is kept elsewhere");
    if (isMarkerToken(name, value))
        return advisory("it is too short and plain for a service's token");
    if (isPhraseForKey(name, value))
        return advisory("it is plain words, and a service's key is random");
    if (!form && project.isReplaced(value))
        return advisory("a script replaces it");
    const around = [file, ...(0,query/* namesAround */.aD)(place)];
    const held = place.kind === "binding" ? place.value : place;
    const isStock = !form && isLocalDefault(file, held) && isGuessable(value, around);
    return isStock ? advisory("it is a well-known default") : [violation];
}

;// CONCATENATED MODULE: ./.build/stages/lint/rules/plaintext-secret.js





const plaintext_secret_advice = "Nix copies it into the store, which every user can read. Read it from a file at run time, " +
    "as with a *File option and secrix, agenix or sops-nix.";
const plaintextSecret = {
    name: "plaintext-secret",
    level: "error",
    sensitive: true,
    check({ tree, file, source }, project) {
        if (!tree)
            return [];
        const code = codeIn(tree.root);
        const secrets = [...secretsInStrings(code), ...secretsInFiles(code, file, project)];
        const violations = secrets
            .filter(({ form, place }) => form || place.kind !== "binding" || !isExpectedText(place, source.text))
            .flatMap((secret) => weighed({ ...secret, message: `${secret.message} ${plaintext_secret_advice}` }, file, project));
        // A file may hold many secrets. Its path gets one finding, for the first that is no advisory.
        const gravestFirst = violations.toSorted((a, b) => Number(a.advisory ?? false) - Number(b.advisory ?? false));
        return violations.filter((own) => own === gravestFirst.find(({ start }) => start === own.start));
    },
};

// EXTERNAL MODULE: ./.build/shell/outline.js
var shell_outline = __webpack_require__(509);
// EXTERNAL MODULE: ./.build/shell/variables.js
var variables = __webpack_require__(77662);
// EXTERNAL MODULE: ./.build/nixsh/script.js
var script = __webpack_require__(76834);
// EXTERNAL MODULE: ./.build/nixsh/evaluation/instrument.js
var instrument = __webpack_require__(82303);
// EXTERNAL MODULE: ./.build/nixsh/evaluation/named-files.js
var named_files = __webpack_require__(32483);
// EXTERNAL MODULE: ./.build/nixsh/evaluation/text-flow.js
var text_flow = __webpack_require__(63554);
// EXTERNAL MODULE: ./.build/nixsh/evaluation/value-parts.js
var value_parts = __webpack_require__(47222);
;// CONCATENATED MODULE: ./.build/nixsh/sketch.js
// The lint rules run no Nix. They work on a sketch: the shell text that a nixsh script's source shows.









/** Stands for shell code that the source does not show. Like `eval`, that may set any variable. */
const unknownCode = "eval";
/** Bounds the text of a script whose fragments use one another over and over. */
const maxLength = 4 << 20;
const escapings = new Map(Object.entries({ escapeShellArg: "shell", toJSON: "json" }));
/**
 * Sketches the script whose source is `text`, unless it is none. With `followsValues`, the sketch also has what is
 * interpolated inside a line, and knows which holes are declared variables.
 */
function sketchScript(text, { root, file }, followsValues = false) {
    // The interpreter reads CRLF as LF, and only then does Nix take a string's indentation off.
    const dropped = [...text.matchAll(/\r(?=\n)/g)].map(({ index }, count) => index - count);
    const parsed = dropped.length > 0 ? (0,parse/* parseNix */.Z)(text.replaceAll("\r\n", "\n"), ["nixsh"]).tree?.root : root;
    const lambda = parsed && (0,script/* resultOf */.Bg)(parsed);
    if (lambda?.kind !== "lambda" || !lambda.pattern)
        return undefined;
    const sketch = new Sketch(lambda, followsValues);
    sketch.add(lambda.body, file, true);
    const { interpolated, origins } = sketch;
    const inSource = (offset) => offset + dropped.filter((at) => at < offset).length;
    return {
        text: sketch.text,
        declared: (0,script/* variablesOf */.ht)(lambda).map(({ name }) => name),
        interpolated,
        place(start, end) {
            const [first, last] = [interpolated.get(start) ?? origins[start], interpolated.get(end - 1) ?? origins[end - 1]];
            return first && last && { start: inSource(first.start), end: inSource(last.end) };
        },
    };
}
/** A nixsh script's shell text, as far as its source shows it. Both arms of a condition are in it. */
class Sketch {
    lambda;
    followsValues;
    text = "";
    /** For each character, where it is written. Absent for what is not in the script's own file. */
    origins = [];
    interpolated = new Map();
    /** What is being added, so that a definition which refers to itself ends. */
    open = new Set();
    constructor(lambda, followsValues) {
        this.lambda = lambda;
        this.followsValues = followsValues;
    }
    append(text, origin) {
        this.text += text;
        for (let index = 0; index < text.length; index++)
            this.origins.push(origin?.(index));
    }
    /**
     * Adds an expression that stands for whole commands, or for words if it is `inLine`.
     * `isOwn` is false in an imported file.
     */
    add(expression, file, isOwn, inLine = false) {
        const node = (0,script/* resultOf */.Bg)(expression);
        const parts = partsOf(node) ?? (this.followsValues ? joinedIn(node) : undefined);
        if (this.followsValues && isOwn && this.addVariable(node))
            return;
        const imported = node.kind === "call" && (0,query/* calleeName */.wt)(node) === "import" ? (0,named_files/* literalPath */.l)(node.args[0], file) : undefined;
        const key = imported ?? node;
        if (this.open.has(key) || this.open.size > 100 || this.text.length > maxLength) {
            this.append(unknownCode);
            return;
        }
        this.open.add(key);
        if (node.kind === "string")
            this.addString(node, file, isOwn);
        else if (imported)
            this.addImport(imported);
        else if (!parts)
            this.append(this.followsValues ? nameOf(node) : this.isProgram(node) ? shell_outline/* hole */.fk : unknownCode);
        for (const [index, part] of parts?.entries() ?? []) {
            if (index > 0 && node.kind !== "binary")
                this.append(inLine ? " " : "\n");
            this.add(part, file, isOwn, inLine);
        }
        this.open.delete(key);
    }
    addString({ parts }, file, isOwn) {
        for (const [index, part] of parts.entries()) {
            if (part.kind === "text") {
                for (const { text, start, end } of part.runs) {
                    const origin = (at) => text.length === end - start ? { start: start + at, end: start + at + 1 } : { start, end };
                    this.append(text, isOwn ? origin : undefined);
                }
                continue;
            }
            const next = parts[index + 1];
            const startsLine = /(?:^|[\n;])[ \t]*$/.test(this.text.slice(-200));
            const endsLine = next?.kind !== "text" || /^[ \t\r]*(?:[\n;#]|$)/.test(next.value);
            const known = this.interpolated.size;
            const start = this.text.length;
            if (startsLine && endsLine)
                this.add(part.expression, file, isOwn);
            else if (this.followsValues)
                this.add(part.expression, file, isOwn, true);
            else
                this.append(shell_outline/* hole */.fk);
            // A variable that is the whole of an interpolation is shown with its braces.
            const only = this.interpolated.size === known + 1 && this.interpolated.get(start);
            if (only && only.start === part.expression.start)
                this.interpolated.set(start, { ...only, start: part.start, end: part.end });
        }
    }
    addVariable(node) {
        const found = this.variableIn(node);
        if (!found)
            return false;
        const quote = found.escaping === "shell" ? "'" : found.escaping === "json" ? '"' : "";
        this.append(quote);
        this.interpolated.set(this.text.length, { ...found, start: node.start, end: node.end });
        this.append(shell_outline/* hole */.fk + quote);
        return true;
    }
    variableIn(node, depth = 0) {
        const source = (0,value_parts/* sourceOf */.v)(node, this.lambda);
        if (source)
            return (0,instrument/* isPackageSet */.DL)(source.fallback) ? undefined : { name: source.name };
        const value = node.kind === "variable" && depth < 20 ? (0,query/* boundValue */.O)(node) : undefined;
        if (value)
            return this.variableIn(value, depth + 1);
        const escaping = escapings.get((0,query/* calleeName */.wt)(node));
        const last = node.kind === "call" && escaping ? node.args.at(-1) : undefined;
        const inner = last?.kind === "string" ? last.parts.flatMap((part) => (part.kind === "text" ? [] : part.expression)) : [last];
        const name = inner.map((other) => (0,value_parts/* sourceOf */.v)(other, this.lambda)?.name).find(Boolean);
        return name ? { name, escaping } : undefined;
    }
    addImport(path) {
        try {
            const source = (0,script/* readHead */.zy)(path) === undefined ? undefined : (0,script/* readNixSource */.Ro)(path);
            const result = source && (0,script/* resultOf */.Bg)(source.root);
            if (result)
                this.add(result.kind === "lambda" ? result.body : result, source.file, false);
            else
                this.append(unknownCode);
        }
        catch (error) {
            if (!(error instanceof system_errors/* GateError */.ue))
                throw error;
            this.append(unknownCode);
        }
    }
    /** Whether it gives a program's path, and so sets nothing in this shell. */
    isProgram(node) {
        if (node.kind === "variable")
            return node.definition?.parent === this.lambda;
        return node.kind === "path" || /^(?:getExe|write|compile|call|wrapper)/.test((0,query/* calleeName */.wt)(node));
    }
}
/** The expressions whose texts may make up that of `node`, where the source shows them all. */
function partsOf(node) {
    if (node.kind === "if")
        return [node.whenTrue, node.whenFalse];
    if (node.kind === "binary" && node.operator === "+")
        return [node.left, node.right];
    if (node.kind === "call" && (0,query/* calleeName */.wt)(node) === "optionalString")
        return node.args.slice(1);
    const value = node.kind === "variable" ? (0,query/* boundValue */.O)(node) : undefined;
    return value && [value];
}
/** The texts that a list, a function or a call such as `concatMapStrings` puts together. */
function joinedIn(node) {
    if (node.kind === "list")
        return node.items;
    if (node.kind === "lambda")
        return [node.body];
    if (node.kind !== "call")
        return undefined;
    const last = text_flow/* joiners */.Xm.get((0,query/* calleeName */.wt)(node))?.at(-1);
    if (last !== undefined)
        return node.args.slice(last, last + 1);
    return node.callee.kind === "variable" && (0,query/* boundValue */.O)(node.callee)?.kind === "lambda" ? [node.callee] : undefined;
}
/** A word for what the source does not show. `lib.getExe pkgs.jq` is taken for a program named jq. */
function nameOf(node) {
    const last = node.kind === "call" && /^getExe/.test((0,query/* calleeName */.wt)(node)) ? node.args.at(-1) : undefined;
    return last ? `/${(0,query/* stringValue */.r$)(last) ?? (0,query/* dottedName */._P)(last).at(-1)}` : "_";
}

;// CONCATENATED MODULE: ./.build/nixsh/undeclared.js






/**
 * For the lint rule `undeclared-variable`: the reads of variables that a script does not declare,
 * set or give a default.
 * Without `nix`, the text is an sbash script. Scripts for other interpreters give nothing.
 */
function undeclaredReads(text, nix) {
    if (!nix)
        return unhandledReads(text, (0,text_shebang/* parseShebang */.A)(text)?.args.map((arg) => arg.text) ?? []);
    const sketch = (0,script/* isShell */.H7)((0,external_node_path_.basename)((0,script/* commandOf */.Nl)(text)[0] ?? "")) && sketchScript(text, nix);
    if (!sketch)
        return [];
    const reads = unhandledReads(sketch.text, sketch.declared).flatMap(({ name, start, end }) => {
        const span = sketch.place(start, end);
        // A name that runs into an interpolation is not the whole name.
        return span && sketch.text[end] !== shell_outline/* hole */.fk ? [{ name, ...span }] : [];
    });
    // A fragment may be used twice.
    return [...new Map(reads.map((read) => [read.start, read])).values()].sort((a, b) => a.start - b.start);
}
function unhandledReads(text, declared) {
    const { reads, handled, unknownFrom } = (0,variables/* variableUse */.q)(text.replaceAll("\r", " "));
    return reads.filter(({ name, start }) => start < unknownFrom && !handled.has(name) && !declared.includes(name));
}

;// CONCATENATED MODULE: ./.build/stages/lint/rules/undeclared-variable.js


const undeclaredVariable = {
    name: "undeclared-variable",
    level: "error",
    check({ path, source, kind, tree }) {
        if (kind === "nix")
            return [];
        const advice = `Add it to ${tree ? "the pattern" : "the shebang"}, set it, or give it a default.`;
        try {
            return undeclaredReads(source.text, tree && { root: tree.root, file: path }).map(({ name, start, end }) => ({
                start,
                end,
                message: `${name} is always empty, as this script gets only what it declares. ${advice}`,
            }));
        }
        catch (error) {
            if (!(error instanceof system_errors/* GateError */.ue))
                throw error;
            return [{ start: 0, end: 0, message: `This script could not be checked. ${error.message}` }];
        }
    },
};

// EXTERNAL MODULE: ./.build/shell/commands.js + 1 modules
var shell_commands = __webpack_require__(67247);
// EXTERNAL MODULE: ./.build/nixsh/code/search.js + 14 modules
var search = __webpack_require__(51580);
// EXTERNAL MODULE: ./.build/nixsh/code/traced-text.js
var traced_text = __webpack_require__(24670);
// EXTERNAL MODULE: ./.build/nixsh/code/uses.js
var code_uses = __webpack_require__(90927);
;// CONCATENATED MODULE: ./.build/nixsh/spliced.js









/** For the lint rule `value-as-code`: the variables whose values could become code. Without `nix`, `text` is sbash. */
function splicedVariables(text, nix) {
    if (!nix) {
        const declared = (0,text_shebang/* parseShebang */.A)(text)?.args.map((arg) => arg.text) ?? [];
        const traced = text.split("").flatMap((char, at) => (char === "\r" ? [] : { char, at }));
        return placed(inShell(traced, declared), (start, end) => ({ start, end }));
    }
    const sketch = sketchScript(text, nix, true);
    if (!sketch)
        return [];
    const traced = sketch.text.split("").map((char, at) => {
        const variable = sketch.interpolated.get(at);
        return { char, at, value: variable && { ...variable, start: at, end: at + 1 } };
    });
    const interpreter = (0,external_node_path_.basename)((0,script/* commandOf */.Nl)(text)[0] ?? "");
    const uses = (0,script/* isShell */.H7)(interpreter) ? inShell(traced, sketch.declared) : (0,search/* usesInOtherScript */.B)(traced, interpreter);
    return placed(uses, sketch.place);
}
function inShell(traced, declared) {
    return (0,search/* usesInShellScript */.D)(traced, (0,shell_commands/* outlineShell */.h)((0,traced_text/* withHoles */.Sm)(traced)), (name, start, end) => declared.includes(name) ? [[{ char: shell_outline/* hole */.fk, at: start, value: { name, start, end, isIndirect: true } }]] : []);
}
/** One for each place in the source, with the first program that reads it. */
function placed(uses, place) {
    const found = new Map();
    for (const use of uses) {
        const { value, where, advice, command } = use;
        const span = (0,code_uses/* takesAnything */.TV)(use) ? undefined : place(value.start, value.end);
        if (!span || found.has(span.start))
            continue;
        found.set(span.start, { ...span, name: value.name, where, advice, command: place(command, command + 1)?.start });
    }
    return [...found.values()].sort((a, b) => a.start - b.start);
}

;// CONCATENATED MODULE: ./.build/stages/lint/rules/value-as-code.js


const valueAsCode = {
    name: "value-as-code",
    level: "warning",
    check({ path, source, kind, tree }) {
        if (kind === "nix")
            return [];
        try {
            const found = splicedVariables(source.text, tree && { root: tree.root, file: path });
            return found.map(({ name, where, advice, start, end, command }) => ({
                start,
                end,
                owner: command,
                message: `${name} stands ${where}, where its value could become code.\n${advice.replaceAll("NAME", name)}`,
            }));
        }
        catch (error) {
            // `undeclared-variable` reports a script that cannot be read.
            if (error instanceof system_errors/* GateError */.ue)
                return [];
            throw error;
        }
    },
};

;// CONCATENATED MODULE: ./.build/stages/lint/secrets/project.js
// What the rest of the project says about a value. Files are read when a finding first asks.






/** A larger file is data, and no secret. */
const maxBytes = 1 << 20;
const sopsValue = /ENC\[AES256_GCM,/;
/** `s/` of sed, or the first argument of `--replace`, `replace-secret` or `replaceStrings`, and perhaps a setting's name. */
const beforeSought = /(?:["' ]s[^\w\s]\^?|replace[\w-]* [["' ]*)(?:\w+=\\?["']?)?$/;
class SecretProject {
    root;
    entries;
    nix;
    encryptedByGit;
    entrySet = (0,once/* once */.O)(() => new Set(this.entries));
    constructor(root, entries, nix, 
    /** The files that git encrypts as they are committed, as with git-crypt. */
    encryptedByGit) {
        this.root = root;
        this.entries = entries;
        this.nix = nix;
        this.encryptedByGit = encryptedByGit;
    }
    static async open(workspace, nix) {
        const { root, isRepository } = workspace;
        const entries = await workspace.entries();
        const namesCipher = (file) => (0,external_node_path_.basename)(file) === ".gitattributes" && /filter=\S*crypt/.test(plainText((0,external_node_path_.join)(root, file)));
        const filtered = ["ls-files", "-z", "--", ":(exclude,attr:!filter)", ":(exclude,attr:filter=lfs)"];
        const encrypted = isRepository && entries.some(namesCipher) ? (0,git/* nulSeparated */.sk)(await (0,git/* git */.$Y)(root, filtered)) : [];
        return new SecretProject(root, entries, nix, new Set(encrypted));
    }
    /** Empty for a folder, and for an encrypted or binary file. Nothing if the repository does not have the file. */
    plainText(file) {
        const path = (0,external_node_path_.join)(this.root, file);
        if (!(0,external_node_fs_.existsSync)(path))
            return undefined;
        if ((0,external_node_fs_.statSync)(path).isDirectory())
            return "";
        return this.entrySet().has((0,external_node_path_.relative)(this.root, (0,external_node_fs_.realpathSync)(path))) ? plainText(path) : undefined;
    }
    /** A script puts something else in its place. */
    isReplaced(value) {
        const isSought = (before) => beforeSought.test(before.slice(-100));
        return this.nix.containing(value).some(({ source }) => source.text.split(value).slice(0, -1).some(isSought));
    }
}
function plainText(path) {
    const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > maxBytes)
        return "";
    const bytes = (0,external_node_fs_.readFileSync)(path);
    const text = bytes.toString((0,source_text/* isUtf16 */.bJ)(bytes.toString("utf8", 0, 16)) ? "utf16le" : "utf8");
    const reason = sopsValue.test(text) ? "sops encrypted it" : text.includes("\0") ? "it is binary" : (0,source_text/* whyNotSource */.vE)(text);
    if (reason)
        (0,debug/* debug */.Yz)(`${path} is not searched for secrets: ${reason}`);
    return reason ? "" : text;
}

;// CONCATENATED MODULE: ./.build/stages/lint/stage.js














const rules = [plaintextSecret, undeclaredVariable, valueAsCode, personalDevShell];
async function lint({ workspace }) {
    const parsed = await nixFiles(workspace);
    const files = [
        ...parsed.files.map((tree) => {
            const { file, source, isNixsh } = tree;
            return { file, path: (0,external_node_path_.join)(workspace.root, file), source, kind: isNixsh ? "nixsh" : "nix", tree };
        }),
        ...(await sbashFiles(workspace)),
    ];
    const total = new Set([...files, ...parsed.findings].map(({ file }) => file)).size;
    if (total === 0)
        return { notApplicable: "there are no Nix files and no nixsh or sbash scripts" };
    const project = await SecretProject.open(workspace, parsed.sources);
    const findings = [...parsed.findings];
    for await (const file of (0,pace/* paced */.y)(files))
        for (const rule of rules)
            for (const finding of applyRule(rule, file, project))
                findings.push(finding);
    return { note: `${(0,wording/* count */.U9)(rules.length, "rule")} over ${(0,wording/* count */.U9)(total, "file")}`, items: [], findings };
}
async function sbashFiles(workspace) {
    const heads = [...(await fileHeads(workspace))].filter(([, head]) => (0,text_shebang/* parseShebang */.A)(head)?.name === "sbash");
    return heads.map(([file]) => {
        const path = (0,external_node_path_.join)(workspace.root, file);
        return { file, path, source: new source_text/* SourceText */.D((0,external_node_fs_.readFileSync)(path, "utf8")), kind: "sbash" };
    });
}
function applyRule({ name, level, sensitive, check }, linted, project) {
    const violations = check(linted, project);
    if (violations.length === 0)
        return [];
    const { file, source } = linted;
    const isSilenced = (0,silence/* silencer */.I)(source, name);
    return violations
        .filter(({ start, owner = start }) => ![start, owner].some((offset) => isSilenced(source.position(offset).line)))
        .map(({ start, end, message, advisory }) => ({
        rule: name,
        level: advisory ? "notice" : level,
        message,
        file,
        ...source.range(start, end),
        sensitive,
        advisory: advisory || level !== "error" || undefined,
    }));
}

// EXTERNAL MODULE: ./.build/nixsh/evaluation/nix-tools.js
var nix_tools = __webpack_require__(4641);
// EXTERNAL MODULE: ./.build/nixsh/secrets.js
var nixsh_secrets = __webpack_require__(94192);
;// CONCATENATED MODULE: ./.build/stages/scripts/offer.js

const neverOnOffer = /^(?:INPUT_|ACTIONS_RUNTIME_TOKEN$|ACTIONS_ID_TOKEN_REQUEST_)/;
/** The step's environment, then `secrets`, then `vars`. */
function offerOf({ secrets, vars, githubToken = "" }, environment, inWorkflow) {
    const layer = (source, entries) => ({
        source,
        values: new Map([...entries].filter(([name]) => !neverOnOffer.test(name))),
    });
    // A secret that is only named has its value in the environment, and is still reported as a secret.
    const own = Object.entries(environment).filter(([name, value]) => secrets.get(name) !== value);
    return {
        layers: [layer("env", own), layer("secrets", secrets), layer("vars", vars), layer("default", [["TERM", "dumb"]])],
        secrets: new nixsh_secrets/* Secrets */.S(new Map([...secrets, ["github-token", githubToken]])),
        advice: (name) => (inWorkflow ? workflowAdvice(name, secrets.has(name)) : commandAdvice(name, secrets.has(name))),
    };
}
function workflowAdvice(name, isSecret) {
    if (neverOnOffer.test(name))
        return "The action's inputs and the runner's tokens are never given to scripts.";
    const assignment = `${name}: \${{ secrets.${name} }}`;
    if (isSecret)
        return `It is listed in "secrets", so the step's "env" needs ${assignment}. A pull request from a fork gets no secrets.`;
    return `Pass it in "vars" as ${name}=value, or in the step's "env". For a secret, put ${assignment} in "env" and list ${name} in "secrets".`;
}
function commandAdvice(name, isSecret) {
    if (neverOnOffer.test(name))
        return "Names of the action's inputs and the runner's tokens are never given to scripts.";
    if (isSecret)
        return "It is listed in --secrets, so its value must be in the environment.";
    return `Pass it as --vars ${name}=value, or in the environment. For a secret, export it and add --secrets ${name}.`;
}

// EXTERNAL MODULE: ./.build/nixsh/inputs.js
var nixsh_inputs = __webpack_require__(48892);
// EXTERNAL MODULE: ./.build/nixsh/nix-script.js + 6 modules
var nix_script = __webpack_require__(9485);
// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var refusal = __webpack_require__(87681);
// EXTERNAL MODULE: ./.build/nixsh/runnable.js + 2 modules
var runnable = __webpack_require__(35917);
// EXTERNAL MODULE: ./.build/nixsh/sbash.js
var sbash = __webpack_require__(15110);
// EXTERNAL MODULE: ./.build/nix/flake-args.js
var flake_args = __webpack_require__(60965);
// EXTERNAL MODULE: ./.build/nix/log/causes/explained.js
var causes_explained = __webpack_require__(17526);
// EXTERNAL MODULE: ./.build/nix/log/explain.js + 2 modules
var explain = __webpack_require__(24274);
// EXTERNAL MODULE: ./.build/nix/log/run.js + 1 modules
var log_run = __webpack_require__(22545);
// EXTERNAL MODULE: ./.build/nix/log/sources.js
var log_sources = __webpack_require__(91517);
;// CONCATENATED MODULE: ./.build/stages/scripts/app.js














/** The program of an app or of a package, as `nix run` finds it. */
const programOf = `it:
  let
    main = it.meta.mainProgram or it.pname or (builtins.parseDrvName it.name).name;
    program = if it.type or null == "derivation" then "\${it}/bin/\${main}" else "\${it.program}";
  in { inherit program; context = builtins.getContext program; }`;
/** A flake app is built without its variables, and then started directly, so that Nix never holds them. */
function openApp(app, context) {
    const wrong = app.names.findIndex((name) => !sbash/* variableName */.c.test(name));
    if (wrong >= 0) {
        throw new system_errors/* GateError */.ue(`In input "scripts", ${app.name} must be followed by names of variables, and word ${wrong + 1} after it is not one.`);
    }
    const required = app.names.map((name) => ({ name, required: true }));
    const given = ["PATH", "HOME"].filter((name) => !app.names.includes(name)).map((name) => ({ name, required: false }));
    return {
        declarations: [...given, ...required],
        prepare: async (inputs, { folder, nix }) => {
            const flake = await findFlake(app, await context.tools.nix(), context.workspace.directory);
            const { program, context: mentioned } = await evaluateApp(app, flake, (0,flake_args/* evaluationArgs */.o)(context.settings.flakeArgs));
            const failure = await (0,nix_tools/* realise */.Yb)(mentioned, folder, nix);
            if (failure)
                throw new refusal/* ScriptRefusal */.Cf({
                    file: (0,external_node_path_.join)(flake.folder, "flake.nix"),
                    rule: "build",
                    message: `${app.name} could not be built: ${failure}`,
                });
            return {
                program,
                args: [],
                environment: (0,runnable/* environmentOf */.p7)(inputs),
                files: new Map(),
                storePaths: Object.keys(mentioned),
            };
        },
    };
}
function isLocal({ flake }) {
    return /^[./]/.test(flake);
}
/** For a flake from elsewhere, such as `nixpkgs`, the working directory. */
function flakeFolder(app, directory) {
    return isLocal(app) ? (0,external_node_path_.resolve)(directory, app.flake) : directory;
}
async function findFlake(app, nix, directory) {
    const { name, flake: reference } = app;
    const folder = flakeFolder(app, directory);
    if (!isLocal(app))
        return { nix, folder, root: folder, reference };
    // Nix would search upward, and run another flake's app.
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "flake.nix")))
        throw new system_errors/* GateError */.ue(`Cannot run ${name}: there is no flake.nix in ${folder}.`);
    return (0,nix_flake/* openFlake */.og)(nix, (0,external_node_fs_.realpathSync)(folder));
}
async function evaluateApp({ name, attribute }, flake, flags) {
    const names = (0,nix_flake/* attributeNames */.Lt)(attribute || "default");
    const system = await (0,nix_flake/* currentSystem */.tX)(flake.nix);
    // Nix looks for the bare name among the packages by itself.
    for (const path of [["apps", system, ...names], names]) {
        const run = await (0,log_run/* runLogged */.E)(flake, [
            "eval",
            "--json",
            "--apply",
            programOf,
            nix_flake/* keepLockFile */.fL,
            ...flags,
            (0,nix_flake/* installable */.wB)(flake, path),
        ]);
        if (run.code === 0)
            return JSON.parse(run.stdout);
        if (/does not provide attribute/.test(run.errors[0]?.message ?? ""))
            continue;
        const explained = await (0,explain/* explainFailure */.SP)(run, new log_sources/* FlakeSources */.oL(flake));
        if ((0,causes_explained/* isMachines */.H)(explained))
            throw new nix_outputs.ToolFailure(explained, "");
        const { file, line, column, message } = explained;
        const place = { file: file ? (0,external_node_path_.join)(flake.root, file) : (0,external_node_path_.join)(flake.folder, "flake.nix"), line, column };
        throw new refusal/* ScriptRefusal */.Cf({ ...place, rule: "evaluation", message: `${name}: ${message}` });
    }
    const message = `Cannot run ${name}: the flake has no app or package ${names.join(".")} for ${system}.`;
    throw new refusal/* ScriptRefusal */.Cf({ file: (0,external_node_path_.join)(flake.folder, "flake.nix"), rule: "evaluation", message });
}

// EXTERNAL MODULE: ./.build/system/processes/backpressure.js
var backpressure = __webpack_require__(39074);
// EXTERNAL MODULE: ./.build/report/redact.js
var report_redact = __webpack_require__(46156);
;// CONCATENATED MODULE: ./.build/stages/scripts/masking.js

/** Passes a stream on as it comes, with stars for the secrets. It holds back only what may be the start of one. */
function maskStream(secrets, pass) {
    // One character a byte, so that output which is not UTF-8 passes unchanged.
    const values = secrets.map((secret) => Buffer.from(secret.trim()).toString("latin1")).filter(Boolean);
    const redact = (0,report_redact/* redactor */.$p)({ secrets: new Map(values.map((value) => [value, value])), githubToken: undefined });
    const forms = values.flatMap((value) => [value, ...value.split("\n").map((line) => line.trim())]);
    const longest = Math.max(0, ...values.map(({ length }) => length));
    let held = "";
    const release = (length) => {
        if (length > 0)
            pass(Buffer.from(redact(held.slice(0, length)), "latin1"));
        held = held.slice(length);
    };
    return {
        write(chunk) {
            held += chunk.toString("latin1");
            let cut = held.length;
            for (let at = cut - 1; at >= 0 && at > cut - longest; at--) {
                const crossesCut = (form) => at + form.length > cut && form.startsWith(held.slice(at, at + form.length));
                if (forms.some(crossesCut))
                    cut = at;
            }
            release(cut);
        },
        end: () => release(held.length),
    };
}

;// CONCATENATED MODULE: ./.build/stages/scripts/execute.js





/** Runs a script in the working directory, with standard input closed and its output streaming. */
async function execute(prepared, { settings, workspace, host }) {
    const { program, args, environment } = prepared;
    // In a workflow the runner masks, and must see the script's own commands as they are.
    const secrets = host.job
        ? []
        : [...settings.secrets.values(), settings.githubToken ?? ""].filter((secret) => secret.trim());
    const channels = await Promise.all([process[host.scriptOutput], process.stderr].map((stream) => {
        if (secrets.length > 0)
            return maskedPipe(secrets, stream);
        return { descriptor: stream.fd, drain: async () => { } };
    }));
    try {
        // The script may write to our own streams, and must not overtake what we have printed.
        await (0,backpressure/* outputWritten */.x)();
        (0,runnable/* writeFiles */.hV)(prepared);
        const stdio = ["ignore", ...channels.map(({ descriptor }) => descriptor)];
        return await (0,processes_process/* start */.ni)(program, args, { cwd: workspace.directory, env: environment, stdio }).exited;
    }
    finally {
        await Promise.all(channels.map((channel) => channel.drain()));
    }
}
async function maskedPipe(secrets, target) {
    const masker = maskStream(secrets, (chunk) => target.write(chunk));
    const { descriptor, drain } = await (0,pipe/* openPipe */.f)(masker.write);
    return { descriptor, drain: () => drain().then(masker.end) };
}

;// CONCATENATED MODULE: ./.build/stages/scripts/script-run.js















/** One script on its way: checked, then prepared, then run. A step that fails adds to `findings`. */
class ScriptRun {
    selected;
    context;
    findings = [];
    warnings = [];
    folder = (0,temporary/* temporaryFolder */.yy)("script");
    runnable;
    inputs = [];
    prepared;
    seconds;
    note;
    constructor(selected, context) {
        this.selected = selected;
        this.context = context;
    }
    check(offer) {
        return this.attempt(async () => {
            const { selected, context, folder } = this;
            this.runnable = selected.kind === "app" ? openApp(selected, context) : openFile(selected);
            const { inputs, problems, warnings } = await (0,nixsh_inputs/* bindInputs */.V)(this.runnable.declarations, offer, folder);
            this.inputs = inputs;
            const subject = selected.kind === "app" ? `${selected.name}: ` : "";
            for (const { file = this.file, message, ...place } of warnings) {
                const warning = { rule: "unused-value", level: "warning", advisory: true, message: subject + message };
                this.warnings.push({ ...place, ...warning, file: (0,external_node_path_.relative)(context.workspace.root, file) });
            }
            const placed = problems.map((problem) => ({ file: this.file, ...problem, message: subject + problem.message }));
            if (placed.length > 0)
                throw new refusal/* ScriptRefusal */.Cf(...placed);
        });
    }
    prepare(session) {
        return this.attempt(async () => {
            this.context.log.progress(`preparing ${this.selected.name}`);
            this.prepared = this.runnable && (await (0,runnable/* prepare */.iA)(this.runnable, this.inputs, { ...session, folder: this.folder }));
        });
    }
    run() {
        return this.attempt(async () => {
            const { prepared, context, selected } = this;
            if (!prepared)
                return;
            context.log.write(`Running ${selected.name}`);
            context.log.progress(selected.name);
            const started = performance.now();
            this.note = cancel/* stillRunning */.K_;
            const exit = await execute(prepared, context).finally(() => this.remove());
            this.seconds = Math.round(performance.now() - started) / 1000;
            this.note = (0,processes_process/* describeExit */.KE)(exit);
            // The script may have left its last line open, and the next one's commands count only at the start of a line.
            if (context.host.job)
                context.log.write("");
            if (exit.code !== 0)
                this.report({ rule: "script-failed", message: `${selected.name} ${this.note}.`, line: 1 });
        });
    }
    remove() {
        (0,temporary/* removeTree */.dM)(this.folder);
    }
    get item() {
        const { selected, findings, seconds, inputs, prepared } = this;
        const note = this.note ?? (cancel/* cancellation */.WN.aborted ? cancel/* neverStarted */.wK : "not run, because another script failed");
        const defaults = (prepared?.names ?? [])
            .filter((name) => !inputs.some((input) => input.name === name))
            .map((name) => ({ name, source: "default" }));
        const variables = [...inputs.map(({ name, source }) => ({ name, source })), ...defaults];
        const status = findings.length > 0 ? "failed" : seconds === undefined ? "skipped" : "passed";
        return { name: selected.name, status, seconds, note: status === "passed" ? undefined : note, variables };
    }
    get file() {
        const { selected, context } = this;
        return selected.kind === "file"
            ? selected.path
            : (0,external_node_path_.join)(flakeFolder(selected, context.workspace.directory), "flake.nix");
    }
    async attempt(step) {
        if (cancel/* cancellation */.WN.aborted)
            return;
        try {
            await step();
        }
        catch (error) {
            if (cancel/* cancellation */.WN.aborted)
                return;
            this.note = "could not be started";
            if (error instanceof nix_outputs.ToolFailure) {
                this.findings.push({ rule: error.explained.rule, message: error.message, level: "error" });
                return;
            }
            const problems = error instanceof refusal/* ScriptRefusal */.Cf ? error.problems : [{ rule: "error", message: (0,system_errors/* describeError */.Uc)(error) }];
            for (const problem of problems)
                this.report(problem);
        }
    }
    /** `file` is absolute here. */
    report({ file = this.file, ...finding }) {
        this.findings.push({ ...finding, level: "error", file: (0,external_node_path_.relative)(this.context.workspace.root, file) });
    }
}
function openFile({ path }) {
    const head = (0,script/* readHead */.zy)(path) ?? "";
    const interpreter = (0,script/* interpreterOf */.OS)(path, head);
    if (interpreter === "sbash")
        return (0,sbash/* openSbash */.q)(path);
    const other = interpreter ? undefined : (0,text_shebang/* parseShebang */.A)(head)?.name;
    if (!other)
        return (0,nix_script/* openNixScript */.L)(path, { builds: interpreter !== "nixshl" });
    const advice = 'For bash, start it with "#!/usr/bin/env -S sbash" and the names that it needs.';
    throw (0,script/* invalidScript */.Tc)({ file: path, line: 1 }, `This is a script for ${other}, not for nixsh or sbash, so it declares no variables. ${advice}`);
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
;// CONCATENATED MODULE: ./.build/stages/scripts/selection.js





/** What one line of the input `scripts` stands for. A file that exists wins over every other reading. */
async function selection_select(line, workspace) {
    const file = (path) => ({ kind: "file", name: (0,external_node_path_.relative)(workspace.root, path), path });
    const path = (0,external_node_path_.resolve)(workspace.directory, line);
    if (isFile(path))
        return [file(path)];
    const [, flake, attribute = "", rest = ""] = /^([^\s#]+)#(\S*)(.*)$/.exec(line) ?? [];
    if (flake)
        return [{ kind: "app", name: `${flake}#${attribute}`, flake, attribute, names: rest.match(/[^\s,]+/g) ?? [] }];
    if ((0,external_node_fs_.existsSync)(path))
        throw new system_errors/* GateError */.ue(`Input "scripts" names ${line}, which is not a file. For a folder's scripts, write a glob such as ${(0,external_node_path_.join)(line, "*.nixsh")}.`);
    const { isGlob, base, glob } = picomatch.scan(line, { nonegate: true });
    if (!isGlob)
        throw new system_errors/* GateError */.ue(`Input "scripts" names ${line}, but there is no such file in ${workspace.directory}.${suggestion(line, path)}`);
    const folder = (0,external_node_path_.resolve)(workspace.directory, base);
    const isMatch = picomatch(glob, { nonegate: true });
    const matches = (await workspace.entries())
        .map((entry) => (0,external_node_path_.join)(workspace.root, entry))
        .filter((entry) => entry.startsWith(`${folder}/`) && isMatch((0,external_node_path_.relative)(folder, entry)) && isFile(entry));
    if (matches.length > 0)
        return matches.sort().map(file);
    throw new system_errors/* GateError */.ue(`Input "scripts" has the pattern ${line}, which matches no file in ${workspace.directory}. Files that git ignores do not count.`);
}
function isFile(path) {
    return (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isFile();
}
function suggestion(line, path) {
    const folder = (0,external_node_path_.dirname)(path);
    const siblings = (0,external_node_fs_.existsSync)(folder) && !isFile(folder) ? (0,external_node_fs_.readdirSync)(folder) : [];
    const near = (0,wording/* nearMatch */.uM)(line, siblings.map((name) => (0,external_node_path_.join)((0,external_node_path_.dirname)(line), name)));
    if (near)
        return ` Did you mean ${near}?`;
    return /[\s,]/.test(line) ? " It takes one script a line, without arguments." : "";
}

;// CONCATENATED MODULE: ./.build/stages/scripts/stage.js








const startingEnvironment = (0,environment/* stepEnvironment */.aK)();
/** Checks every script's inputs, then evaluates and builds them all, and only then runs them in order. */
async function runScripts(context) {
    const { settings, tools, host, log } = context;
    if (settings.scripts.length === 0)
        return { notApplicable: "no scripts were given" };
    const { selected, unmatched } = await selectAll(context);
    // sbash needs no Nix, and a script that does says so itself.
    const environment = scriptEnvironment(await tools.nix().catch(() => undefined));
    const offer = offerOf(settings, { ...startingEnvironment, ...environment }, host.job !== undefined);
    const session = {
        nix: { environment: await (0,nix_tools/* nixVariables */.hw)(environment, offer.secrets), log: log.write },
        secrets: offer.secrets,
        searchPath: environment.PATH ?? "",
        sharesSettings: host.job !== undefined,
    };
    const runs = selected.map((script) => new ScriptRun(script, context));
    const findings = () => [...unmatched, ...runs.flatMap((run) => run.findings)];
    try {
        for (const run of runs)
            await run.check(offer);
        if (findings().length === 0)
            for (const run of runs)
                await run.prepare(session);
        for (const run of runs)
            if (findings().length === 0)
                await run.run();
    }
    finally {
        for (const run of runs)
            run.remove();
    }
    const items = runs.map((run) => run.item);
    const ran = items.filter(({ seconds }) => seconds !== undefined).length;
    const note = ran === items.length && ran > 0
        ? `${(0,wording/* count */.U9)(ran, "script")} ran`
        : `${ran} of ${(0,wording/* count */.U9)(items.length + unmatched.length, "script")} ran`;
    return { note, items, findings: [...findings(), ...runs.flatMap((run) => run.warnings)] };
}
async function selectAll({ settings, workspace, }) {
    const selected = [];
    const unmatched = [];
    for (const line of settings.scripts) {
        try {
            selected.push(...(await selection_select(line, workspace)));
        }
        catch (error) {
            unmatched.push({ rule: "no-script", level: "error", message: (0,system_errors/* describeError */.Uc)(error) });
        }
    }
    return { selected, unmatched };
}
/** What a later `run:` step would see, Nix and its settings included. */
function scriptEnvironment(nix) {
    return { ...(0,environment/* stepEnvironment */.aK)(), ...(nix && (0,nix_nix/* nixEnvironment */.pE)(nix)) };
}

// EXTERNAL MODULE: ./.build/nix/syntax/strings.js
var strings = __webpack_require__(95030);
;// CONCATENATED MODULE: ./.build/nix/embedded/rendering.js

/** The Nix strings that the text is made of. */
function stringsIn({ segments }) {
    return [...new Set(segments.map(({ holder }) => holder))].filter((holder) => holder !== undefined && "kind" in holder);
}
/** The files that were read into the text. */
function includedFiles({ segments }) {
    return segments.flatMap(({ holder }) => (holder && "file" in holder ? holder.file : []));
}
/** The index of the segment that holds the character at `offset`, or else of the last one before it. */
function segmentIndex({ segments }, offset) {
    let low = 0;
    for (let high = segments.length - 1; low < high;) {
        const middle = (low + high + 1) >> 1;
        if ((segments[middle]?.start ?? 0) <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
/** Where the text at `offset` is in the source. An escape or a stand-in is never split: `side` picks its edge. */
function rendering_sourceOffset({ start, end, run, role }, offset, side) {
    if (offset >= end)
        return run.end;
    if (offset <= start)
        return run.start;
    return (0,strings/* isVerbatim */.pt)(run) && !role ? run.start + offset - start : run[side];
}
/** Where a span of the text came from. One that runs on into another string or file is cut where it leaves its own. */
function originOf(rendering, { start, end }) {
    const from = segmentIndex(rendering, start);
    const covered = rendering.segments.slice(from, segmentIndex(rendering, Math.max(start, end - 1)) + 1);
    const [first] = covered;
    if (!first)
        return undefined;
    const isOwn = ({ holder, run }) => holder === first.holder && run.start >= first.run.start;
    const last = (first.holder && covered.findLast(isOwn)) ?? first;
    const node = first.holder && "kind" in first.holder ? first.holder : first.written;
    const included = first.holder && "file" in first.holder ? first.holder : undefined;
    const sourceStart = rendering_sourceOffset(first, start, "start");
    return { included, node, start: sourceStart, end: end > start ? rendering_sourceOffset(last, end, "end") : sourceStart };
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/limits.js
// What keeps one script from taking the job with it. docs/shellcheck.md states each of these.
/** A larger script is refused unread. */
const maxScriptBytes = 1 << 20;
const maxScriptLines = 20_000;
/** Dataflow analysis needs memory with the square of a script's length, counting what it sources. */
const maxDataflowLines = 4000;
/** For each ShellCheck process. */
const maxMemoryBytes = 1.5 * 2 ** 30;
/** Only the last attempt at a script decides the verdict, so it gets the most time. */
const secondsFor = { batch: 20, firstAttempt: 30, lastAttempt: 60 };

;// CONCATENATED MODULE: ./.build/stages/shellcheck/batches.js


/** Below this, starting a process costs more than sharing the work saves. */
const minBatchCost = 2000;
const maxBatchCost = 80_000;
function workerCount() {
    const memory = Math.min((0,external_node_os_.totalmem)(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
    return Math.max(1, Math.min((0,external_node_os_.availableParallelism)(), Math.floor(memory / maxMemoryBytes)));
}
/** The costliest tasks come first, and the batches shrink, so that all workers finish at about the same time. */
function planBatches(tasks, workers) {
    const batches = [];
    const open = new Map();
    let remaining = tasks.reduce((sum, { cost }) => sum + cost, 0);
    for (const task of tasks.toSorted((a, b) => b.cost - a.cost)) {
        let current = open.get(task.group);
        if (!current || current.room < task.cost) {
            current = { batch: [], room: Math.min(Math.max(remaining / (3 * workers), minBatchCost), maxBatchCost) };
            open.set(task.group, current);
            batches.push(current.batch);
        }
        current.batch.push(task);
        current.room -= task.cost;
        remaining -= task.cost;
    }
    return batches;
}
/** Works through a queue that `work` may add to. After an error nothing more starts, and what has started ends first. */
async function drain(queue, workers, work) {
    const running = new Set();
    const errors = [];
    for (;;) {
        const item = errors.length === 0 && running.size < workers ? queue.shift() : undefined;
        if (item !== undefined) {
            const started = work(item)
                .catch((error) => void errors.push(error))
                .finally(() => running.delete(started));
            running.add(started);
        }
        else if (running.size > 0)
            await Promise.race(running);
        else
            break;
    }
    if (errors.length > 0)
        throw errors[0];
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/comments.js
const levels = {
    error: "error",
    warning: "warning",
    info: "notice",
    style: "notice",
};
/** After one of these, ShellCheck has not read the script to its end. */
const parseFailures = new Set([1009, 1070, 1072, 1073, 1088, 1089]);
function failedToParse(comments) {
    return comments.some(({ code }) => parseFailures.has(code));
}
/** The variable or function that a message says is unassigned or unused. */
function subjectOf(message) {
    return /([\w:.-]+) (?:is referenced|may not be|appears unused|references arg|"\$@" if)/.exec(message)?.[1];
}
/** The comments of a JSON text such as `{"comments": [\u2026]}`, or nothing if it is not one. */
function readComments(json) {
    try {
        const { comments } = JSON.parse(json);
        return Array.isArray(comments) && comments.every(isComment) ? comments : undefined;
    }
    catch {
        return undefined;
    }
}
function isComment({ line, column, endLine, endColumn, code, level, message }) {
    const numbers = [line, column, endLine, endColumn, code];
    return numbers.every(Number.isInteger) && typeof message === "string" && Object.hasOwn(levels, level ?? "");
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/dependencies.js





const sourceCommand = /(?<=^|[\s;&|(){`\\])(?:source|\.)[ \t]+(?=((?:\\\n|[^\n]){1,500}))/g;
const shellWord = /(?:"[^"]*"|'[^']*'|\\.|[^\s"'\\;&|<>`])+/gs;
const directiveValue = /\b(source|source-path)=(?:"([^"\n]+)"|'([^'\n]+)'|(\S+))/g;
function sha256(content) {
    return (0,external_node_crypto_.createHash)("sha256").update(content).digest("hex");
}
/** Finds the files that can change a script's findings. It may name too many, which only costs cache hits. */
class Dependencies {
    root;
    prefix;
    files = new Map();
    rcFiles = new Map();
    names = new Map();
    constructor(root, prefix) {
        this.root = root;
        this.prefix = prefix;
    }
    /** The first that exists wins, as in ShellCheck: in `folder` or above it, then the user's own. */
    rcFile(folder) {
        if (this.rcFiles.has(folder))
            return this.rcFiles.get(folder);
        const absolute = (0,external_node_path_.resolve)(this.root, folder);
        const outer = () => absolute === (0,external_node_path_.dirname)(absolute)
            ? this.userRcFile()
            : this.rcFile(folder === "." ? (0,external_node_path_.dirname)(absolute) : (0,external_node_path_.dirname)(folder));
        const rc = this.read((0,external_node_path_.join)(folder, ".shellcheckrc")) ?? this.read((0,external_node_path_.join)(folder, "shellcheckrc")) ?? outer();
        this.rcFiles.set(folder, rc);
        return rc;
    }
    userRcFile() {
        const configuration = process.env.XDG_CONFIG_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), ".config");
        return this.read((0,external_node_path_.join)((0,external_node_os_.homedir)(), ".shellcheckrc")) ?? this.read((0,external_node_path_.join)(configuration, "shellcheckrc"));
    }
    /** The folders that `source` searches, for a script in `folder` that has read these texts. */
    searchPath(folder, texts) {
        const named = texts.flatMap((text) => directives(text, "source-path"));
        return [...new Set([folder, this.prefix || ".", ...named.map((path) => inFolder(path, folder))])];
    }
    /** All that `text` may source, directly or not. */
    sourcedBy(text, folder, rc) {
        const own = sourcedNames(text);
        const found = new Set();
        for (let known = -1; own.length > 0 && found.size > known;) {
            known = found.size;
            const folders = [".", ...this.searchPath(folder, [text, rc?.text ?? "", ...[...found].map((file) => file.text)])];
            for (const name of new Set([...own, ...[...found].flatMap((file) => this.namesIn(file))])) {
                for (const path of [inFolder(name, folder), ...folders.map((base) => (0,external_node_path_.join)(base, name))]) {
                    const file = this.read(path);
                    if (file)
                        found.add(file);
                }
            }
        }
        return [...found];
    }
    namesIn(file) {
        const names = this.names.get(file) ?? sourcedNames(file.text);
        this.names.set(file, names);
        return names;
    }
    read(path) {
        if (!this.files.has(path))
            this.files.set(path, load((0,external_node_path_.resolve)(this.root, path), path));
        return this.files.get(path);
    }
}
function load(absolute, path) {
    try {
        const status = (0,external_node_fs_.statSync)(absolute, { throwIfNoEntry: false });
        if (!status?.isFile())
            return undefined;
        // ShellCheck cannot get through a file of this size, so its content changes no result.
        const content = status.size > 16 * maxScriptBytes ? Buffer.alloc(0) : (0,external_node_fs_.readFileSync)(absolute);
        return { path, text: content.toString(), hash: sha256(content) };
    }
    catch {
        // What we cannot read, ShellCheck cannot either.
        return undefined;
    }
}
function inFolder(path, folder) {
    return (0,external_node_path_.isAbsolute)(path) ? path : (0,external_node_path_.normalize)(path.replace(/^SCRIPTDIR(?=\/|$)/, () => folder));
}
function directives(text, key) {
    if (!text.includes(`${key}=`))
        return [];
    return [...text.matchAll(directiveValue)].flatMap(([, name, ...value]) => name === key ? (value.find(Boolean) ?? []) : []);
}
/** ShellCheck reads `source "$anything/lib.sh"` as `./lib.sh`. */
function sourcedNames(text) {
    const names = [...text.matchAll(sourceCommand)].flatMap(([, rest = ""]) => {
        const words = (rest.replaceAll("\\\n", "").match(shellWord) ?? []).map((word) => word.replace(/["'\\]|\)+$/g, ""));
        const tails = words.flatMap((word) => /(?:^|[)}]|\$\w+)(\/[^$)}]*)$/.exec(word)?.[1] ?? []);
        const plain = words.filter((word) => !word.startsWith("-")).slice(0, words[0] === "-p" ? 2 : 1);
        return [...plain, ...tails.map((tail) => `.${tail}`)];
    });
    return [...new Set([...names, ...directives(text, "source")])];
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/invoke.js






const watchIntervalMs = process.platform === "linux" ? 100 : 1000;
/** Runs one ShellCheck process within the limits, and gives the comments for each path. */
async function invoke({ program, cwd, flags, paths, seconds, }) {
    const { child, exited, stop } = (0,processes_process/* start */.ni)(program, ["--format=json1", ...flags, "--", ...paths], {
        cwd,
        env: (0,environment/* shellCheckEnvironment */.uO)(),
        stdio: ["ignore", "pipe", "pipe"],
        timeoutMs: seconds * 1000,
    });
    const output = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"]) {
        child[stream]?.setEncoding("utf8").on("data", (text) => {
            output[stream] += text;
        });
    }
    let tooLarge = false;
    // ShellCheck is built so that its heap cannot be capped, so it is watched.
    const watcher = setInterval(async () => {
        if ((await residentBytes(child.pid)) <= maxMemoryBytes)
            return;
        tooLarge = true;
        stop("SIGKILL");
    }, watchIntervalMs);
    const exit = await exited.finally(() => clearInterval(watcher));
    if (tooLarge)
        return { failure: "exhausted", reason: `needed more than ${(0,wording/* byteSize */.mz)(maxMemoryBytes)} of memory` };
    if (exit.timedOut)
        return { failure: "exhausted", reason: `needed more than ${seconds} s` };
    if (exit.signal === "SIGKILL" || exit.code === 251) {
        return { failure: "exhausted", reason: `${(0,processes_process/* describeExit */.KE)(exit)}, most likely for lack of memory` };
    }
    const comments = exit.code === 0 || exit.code === 1 ? readComments(output.stdout) : undefined;
    // A file's name comes back garbled where the locale is missing, but with one path there is no doubt.
    const byPath = paths.map((path) => comments?.filter(({ file }) => file === path || paths.length === 1) ?? []);
    if (byPath.flat().length === comments?.length && (exit.code === 0 || comments.length > 0)) {
        return byPath.map((own) => own.map(({ file: _file, ...comment }) => comment));
    }
    const said = output.stderr.trim().split("\n\n", 1)[0]?.slice(0, 500);
    const reason = `${(0,processes_process/* describeExit */.KE)(exit)}${said ? `: ${said}` : " and gave no report"}`;
    return { failure: exit.code === 3 || exit.code === 4 ? "refused" : "crashed", reason };
}
async function residentBytes(pid) {
    try {
        const kibibytes = process.platform === "linux"
            ? /^VmRSS:\s*(\d+)/m.exec((0,external_node_fs_.readFileSync)(`/proc/${pid}/status`, "utf8"))?.[1]
            : (await (0,processes_process/* run */.eF)("ps", ["-o", "rss=", "-p", String(pid)])).stdout;
        return Number(kibibytes ?? 0) * 1024;
    }
    catch {
        // It has just ended.
        return 0;
    }
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/checker.js












/** Raise it when a cached answer would be read or made differently. */
const cacheFormat = "shellcheck-1";
const costOfAnyScript = 400;
/** So many crashes are the program's fault, and not a script's. */
const maxCrashes = 3;
/** Gets ShellCheck's answers: from the cache, or in batches on all cores. */
class Checker {
    context;
    shellcheck;
    dependencies;
    /** How many jobs the cache answered. */
    cached = 0;
    results = new Map();
    scratch;
    scratchFolders = new Set();
    constructor(context, shellcheck) {
        this.context = context;
        this.shellcheck = shellcheck;
        this.dependencies = new Dependencies(context.workspace.root, context.workspace.prefix);
    }
    /** ShellCheck 0.10 brought the busybox dialect, and the switch for dataflow analysis. */
    get isRecent() {
        return (0,nix_nix/* isAtLeast */.du)(this.shellcheck.version, "0.10.0");
    }
    /** Busybox has much of bash, so bash gives fewer false findings in its place than dash does. */
    shellFor(dialect) {
        return dialect === "busybox" && !this.isRecent ? "bash" : dialect;
    }
    async check(requests) {
        const keys = new Map();
        const tasks = new Map();
        for await (const request of (0,pace/* paced */.y)(requests)) {
            const task = this.taskFor(request.job);
            keys.set(request, task.key);
            const refusal = tooLarge(request.job.text);
            const stored = refusal ? undefined : readAnswer(await this.context.host.cache?.findings.get(task.key));
            const known = refusal ?? stored ?? this.results.get(task.key);
            if (stored)
                this.cached++;
            if (known)
                this.results.set(task.key, known);
            else
                tasks.set(task.key, task);
        }
        const workers = workerCount();
        const queue = planBatches([...tasks.values()], workers);
        const before = this.results.size;
        await drain(queue, workers, async (batch) => {
            this.context.log.progress(`${this.results.size - before} of ${(0,wording/* count */.U9)(tasks.size, "script")}`);
            queue.unshift(...(await this.runBatch(batch)));
        });
        this.refuseBrokenProgram(Math.min(maxCrashes, this.results.size));
        const missing = { failure: "crashed", reason: "was not run" };
        return new Map([...keys].map(([request, key]) => [request, this.results.get(key) ?? missing]));
    }
    close() {
        if (this.scratch)
            (0,temporary/* removeTree */.dM)(this.scratch);
    }
    taskFor(job) {
        const { text, file, folder, flags } = job;
        const rc = this.dependencies.rcFile(folder);
        const sourced = this.dependencies.sourcedBy(text, folder, rc);
        const texts = [text, ...sourced.map((dependency) => dependency.text)];
        const inputs = sourced.map(({ path, hash }) => [path, hash]);
        const key = sha256(JSON.stringify([cacheFormat, this.shellcheck.version, flags, rc?.hash, file, inputs, text]));
        const shallow = this.isRecent && texts.reduce((sum, own) => sum + lineCount(own), 0) > maxDataflowLines;
        // Where sources are not followed, ShellCheck still follows one that is in the same batch.
        const alone = sourced.length > 0 && /external-sources=["']?false/.test(`${rc?.text}\n${text}`);
        const cost = texts.reduce((sum, own) => sum + own.length, costOfAnyScript);
        return { job, key, rc, shallow, cost, group: JSON.stringify([flags, shallow, alone && key]) };
    }
    /** Gives the batches to try next, if this one failed. */
    async runBatch(batch) {
        const [first] = batch;
        if (!first)
            return [];
        const { root, prefix } = this.context.workspace;
        const { shallow } = first;
        const canRetry = this.isRecent && !shallow;
        const outcome = await invoke({
            program: this.shellcheck.program,
            cwd: root,
            flags: [
                "--external-sources",
                `--source-path=SCRIPTDIR:${prefix || "."}`,
                ...first.job.flags,
                ...(shallow ? ["--extended-analysis=false"] : []),
            ],
            paths: batch.map((task) => this.pathFor(task)),
            seconds: secondsFor[batch.length > 1 ? "batch" : canRetry ? "firstAttempt" : "lastAttempt"],
        });
        if (Array.isArray(outcome)) {
            for (const [index, { key }] of batch.entries()) {
                const answer = { comments: outcome[index] ?? [], shallow };
                this.results.set(key, answer);
                this.context.host.cache?.findings.set(key, JSON.stringify(answer));
            }
            return [];
        }
        if (batch.length > 1)
            return batch.map((task) => [task]);
        if (outcome.failure === "exhausted" && canRetry)
            return [[{ ...first, shallow: true }]];
        const isOurs = outcome.failure === "refused" && first.job.flags.length === 0;
        this.results.set(first.key, isOurs ? { ...outcome, failure: "crashed" } : outcome);
        this.refuseBrokenProgram(maxCrashes);
        return [];
    }
    refuseBrokenProgram(limit) {
        const crashes = [...this.results.values()].flatMap((result) => "failure" in result && result.failure === "crashed" ? result : []);
        const [first] = crashes;
        if (first && crashes.length >= limit)
            throw new system_errors/* GateError */.ue(`ShellCheck (${this.shellcheck.program}) ${first.reason}`);
    }
    /** A text from Nix is written next to a copy of its rc file, as ShellCheck 0.9 cannot be told which to use. */
    pathFor({ job, key, rc }) {
        if (job.file)
            return `./${job.file}`;
        this.scratch ??= (0,temporary/* temporaryFolder */.yy)("shellcheck");
        const folder = (0,external_node_path_.join)(this.scratch, rc?.hash ?? "plain");
        if (!this.scratchFolders.has(folder)) {
            (0,external_node_fs_.mkdirSync)(folder);
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, ".shellcheckrc"), rc?.text ?? "");
            this.scratchFolders.add(folder);
        }
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, key), job.text);
        return (0,external_node_path_.join)(folder, key);
    }
}
function lineCount(text) {
    let lines = 0;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1))
        lines++;
    return lines;
}
function tooLarge(text) {
    if (text.length <= maxScriptBytes && lineCount(text) <= maxScriptLines)
        return undefined;
    const limit = `${(0,wording/* byteSize */.mz)(maxScriptBytes)} and ${(0,wording/* count */.U9)(maxScriptLines, "line")}`;
    return { failure: "exhausted", reason: `was not run, because the script is too large: the size limit is ${limit}` };
}
function readAnswer(stored) {
    return stored !== undefined && readComments(stored) ? JSON.parse(stored) : undefined;
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/chosen-files.js
// `nixgate FILE` and `--staged` check some files only, and must find in them what a whole run would.







/** The chosen Nix files, those that have a path to a chosen file, and all that these import. */
function nixFilesBearingOn({ files, sources }, shellFiles) {
    const found = new Set(files);
    for (const { file } of [...files, ...shellFiles]) {
        const target = (0,external_node_path_.basename)(file) === "default.nix" ? (0,external_node_path_.dirname)(file) : file;
        for (const other of sources.containing(`/${(0,external_node_path_.basename)(target)}`))
            if (pathsTo(target, other).length + pathsTo(file, other).length > 0)
                found.add(other);
    }
    // Files join the set as it is read.
    for (const nix of found) {
        for (const [target, paths] of pathsIn(nix)) {
            if (!paths.some(({ parent }) => /^(?:import|callPackages?)$/.test((0,query/* calleeName */.wt)(parent))))
                continue;
            const imported = sources.parsed(target) ?? sources.parsed((0,external_node_path_.join)(target, "default.nix"));
            if (imported)
                found.add(imported);
        }
    }
    (0,debug/* debug */.Yz)(`Scripts are looked for in ${(0,wording/* count */.U9)(found.size, "Nix file")}: the chosen ones, and those linked to them by paths`);
    return [...found];
}
/** Whether any of a script's text is written in a file that this run checks. */
function touchesScannedFile({ nixFile, rendering }, { choice }) {
    if (!choice)
        return true;
    const strings = stringsIn(rendering).map((string) => fileOf(string).file);
    return [nixFile.file, ...strings, ...includedFiles(rendering)].some((file) => choice.files.has(file));
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/findings.js



const carriageReturn = 1017;
const brokenRcFile = 1134;
/** ShellCheck checks ash as dash, and then names dash. `shell` is what really runs the script. */
function namingShell(comment, shell) {
    if (shell !== "ash" && shell !== "busybox")
        return comment;
    return { ...comment, message: comment.message.replace(/^In dash,/, `In ${shell === "ash" ? "ash" : "busybox sh"},`) };
}
/** Shown, but no reason to fail, and nothing to fix. */
function asAdvisory(finding, why) {
    return { ...finding, level: "notice", message: `${finding.message}\n${why}`, advisory: true, fix: undefined };
}
function toFinding({ code, level, message }, place) {
    return {
        rule: `SC${code}`,
        level: levels[level],
        message,
        url: `https://www.shellcheck.net/wiki/SC${code}`,
        ...place,
    };
}
/** A parse error can lie past the last line. It is put at that line's end. */
function spanOf({ line, column, endLine, endColumn }, checked) {
    const last = checked.text.length - (checked.text.endsWith("\n") ? 1 : 0);
    const start = Math.min(checked.offset({ line, column }), last);
    return { start, end: Math.max(start, Math.min(checked.offset({ line: endLine, column: endColumn }), last)) };
}
/** ShellCheck reports Windows line endings once for every line, and blames the script for those of its rc file. */
function withOneCarriageReturn(comments, text) {
    const first = text.includes("\r") ? comments.find(({ code }) => code === carriageReturn) : undefined;
    return comments.filter((comment) => comment.code !== carriageReturn || comment === first);
}
/** ShellCheck blames every script's first line for a fault in the rc file. */
function rcFileFinding(comment, rc) {
    const [, line = "1", fault = comment.message] = /, line (\d+): (.*)$/s.exec(comment.message) ?? [];
    const message = `ShellCheck cannot read line ${line} of ${rc?.path}: ${encodingFault(rc?.text ?? "") ?? fault}`;
    return toFinding({ ...comment, message }, rc && !(0,external_node_path_.isAbsolute)(rc.path) ? { file: rc.path, line: Number(line) } : {});
}
function encodingFault(text) {
    if ((0,source_text/* isUtf16 */.bJ)(text))
        return source_text/* utf16Advice */.rT;
    if (text.startsWith("\uFEFF"))
        return "It starts with a byte-order mark. Save it without one.";
    return /\r(?!\n)/.test(text) ? "Its lines end in carriage returns. Save it with LF." : undefined;
}
function findings_failureFinding({ failure, reason }, place) {
    const advice = {
        exhausted: 'Split the script, or add its file to "exclude".',
        refused: "Look at its excludeShellChecks and extraShellCheckFlags.",
        crashed: 'Try another version of ShellCheck, or add the file to "exclude".',
    }[failure];
    const message = `This script was not checked. ShellCheck ${reason.replace(/\.$/, "")}. ${advice}`;
    return { rule: failure === "exhausted" ? "shellcheck-limit" : "error", level: "error", message, ...place };
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/guesses.js

const guesses_advice = "This string only looks like shell, so the finding is advisory. Put /* bash */ before the string to make it count, or /* text */ to leave the string alone.";
/** The parser's, less the carriage return, which is a fault of the file. And `local`, as a function may be around it. */
const needsWholeScript = /^SC(?:1(?!017)\d{3}|2168)$/;
function isGuess({ evidence }) {
    return evidence === "content";
}
/** What a finding comes to in a string that only looks like shell: no failure, no fix and no syntax error. */
function asGuess(finding, { own }, { node }) {
    if (needsWholeScript.test(finding.rule) || !own?.some((string) => string === node))
        return [];
    return [asAdvisory(finding, guesses_advice)];
}

;// CONCATENATED MODULE: ./.build/nix/embedded/marks.js
// What the author says about a string in Nix comments.


const marker = /^(?:lang(?:uage)?\s*[=:]\s*|syntax:\s*)?([\w+-]+)$/;
const directive = /^shellcheck\s+disable=([\w,]+)/;
/** `bash` for a string after the comment `# bash`. Empty if there is no such comment. */
function markedLanguage(node) {
    return marker.exec(commentsBefore(node).at(-1)?.text ?? "")?.[1] ?? "";
}
/** The codes of `# shellcheck disable=` above these nodes, or above the bindings that hold them. */
function disabledCodes(...nodes) {
    const comments = [...nodes, ...nodes.flatMap((node) => (0,query/* bindingAround */.NT)(node) ?? [])].flatMap(commentsBefore);
    return [...new Set(comments.flatMap(({ text }) => directive.exec(text)?.[1] ?? []))];
}

;// CONCATENATED MODULE: ./.build/nix/embedded/script.js
const dialects = {
    bash: "bash",
    bats: "bash",
    sbash: "bash",
    sh: "sh",
    dash: "dash",
    ash: "dash",
    ksh: "ksh",
    ksh88: "ksh",
    ksh93: "ksh",
    oksh: "ksh",
    // What nixpkgs calls bash, in `#!${pkgs.runtimeShell}` and `#!@shell@`.
    runtimeShell: "bash",
    shell: "bash",
    bashInteractive: "bash",
    bashNonInteractive: "bash",
};
/** The dialect of a program and its arguments, if that is a shell which ShellCheck knows. */
function dialectOf([program = "", applet]) {
    // The `sh` of a package is that package's shell.
    const [, owner] = /[/@](bash|dash|busybox)\w*@?\/bin\/a?sh$/.exec(program) ?? [];
    if (owner)
        return owner === "busybox" ? owner : dialects[owner];
    const name = program.slice(program.lastIndexOf("/") + 1).replace(/^@(\w+)@$/, "$1");
    if (name === "busybox")
        return applet === "sh" || applet === "ash" ? "busybox" : undefined;
    return Object.hasOwn(dialects, name) ? dialects[name] : undefined;
}
/** The dialect of an editor's name for a language. Editors call every shell `sh`, so that does not ask for POSIX. */
function editorDialect(language) {
    return language === "sh" ? "bash" : dialectOf([language]);
}
/** The options among a shell's arguments that change what ShellCheck reports. */
function optionsIn(args) {
    const errexit = args.some((arg) => /^-[a-zA-Z]*e/.test(arg) || arg === "errexit");
    return [...(errexit ? ["errexit"] : []), ...args.filter((arg) => arg === "pipefail")];
}

;// CONCATENATED MODULE: ./.build/nix/embedded/structure/table.js
const words = (text) => text.trim().split(/\s+/);
const stdenvVariables = words(`out outputs bin dev lib doc man info devdoc debug static prefix src srcs pname
  version name system stdenv builder shell sourceRoot patches curPhase phases makefile configureScript target file
  downloadedFile curSrc NIX_BUILD_TOP NIX_BUILD_CORES NIX_STORE NIX_CC TMPDIR TMP`);
/** What stdenv's setup hooks may set besides. */
const hookVariable = /^(?:dont|do|output|pkgs|cargo|npm|yarn|pnpm|cmake|meson|ninja|qt|python|go)[A-Z]|[a-z](?:Flags|Array|Args|Inputs|Phases?|Hooks?)$/;
const strict = ["errexit", "nounset", "pipefail"];
const bash = { dialect: "bash", extent: "script" };
const byShebang = { extent: "script" };
const fragment = { dialect: "bash", extent: "fragment" };
const unit = {
    ...bash,
    isSealed: true,
    options: ["errexit"],
    given: words("MAINPID STATE_DIRECTORY RUNTIME_DIRECTORY CACHE_DIRECTORY LOGS_DIRECTORY CREDENTIALS_DIRECTORY"),
};
const phase = {
    ...fragment,
    inBuild: true,
    isSealed: true,
    options: ["errexit", "pipefail"],
    given: stdenvVariables,
};
const marked = { dialect: "bash", extent: "snippet", given: words("out src bin dev") };
const writers = [
    {
        names: ["writeShellApplication"],
        arguments: [1],
        attribute: "text",
        variables: [0, "runtimeEnv"],
        profile: { ...bash, isSealed: true, options: strict },
    },
    { names: words("writeShellScript writeShellScriptBin"), arguments: [2], profile: bash },
    { names: words("writeScript writeScriptBin"), arguments: [2], profile: { ...byShebang, isExecutable: true } },
    { names: ["writeTextFile"], arguments: [1], attribute: "text", profile: byShebang },
    { names: words("writeBash writeBashBin"), arguments: [2, 3], profile: bash },
    { names: words("writeDash writeDashBin"), arguments: [2, 3], profile: { ...bash, dialect: "dash" } },
    {
        names: words("runCommand runCommandLocal runCommandCC runCommandNoCC runCommandNoCCLocal"),
        arguments: [3],
        variables: [1],
        profile: phase,
    },
    { names: ["runCommandWith"], arguments: [2], variables: [0, "derivationArgs"], profile: phase },
    { names: ["runCommand"], arguments: [1], attribute: "script", variables: [0], profile: phase },
];
const steps = "Unpack,Patch,Configure,Build,Check,Install,Fixup,InstallCheck,Dist";
const unitScripts = "{script,preStart,postStart,reload,preStop,postStop}";
const listsPhases = /^(?:(?:pre|post)\w*P|p)hases$/;
const phases = {
    paths: words(`{unpack,patch,configure,build,check,install,fixup,installCheck,dist}Phase {pre,post}{${steps}}
    buildCommand unpackCmd setSourceRoot {pre,post,failure,exit}Hook postFetch postExtract {pre,post}VM
    runAsRoot fakeRootCommands extraInstallCommands extraBuildCommands {build,check}PhaseCargoCommand installPhaseCommand`),
    variables: "derivation",
    profile: phase,
};
const attributes = [
    phases,
    {
        paths: ["extraCommands"],
        beside: words("tag contents copyToRoot fromImage"),
        givenTo: /^(?:build|stream)\w*Image/,
        profile: phase,
    },
    { paths: ["profile"], beside: words("targetPkgs multiPkgs runScript"), profile: fragment },
    { paths: words("extraPreBwrapCmds effectScript"), profile: fragment },
    { paths: ["shellHook"], profile: { ...fragment, given: stdenvVariables } },
    // NixOS and nix-darwin. The shorter path is for services made by mapAttrs.
    { paths: [`systemd.{,user.}services.{*.,}${unitScripts}`], variables: "environment", profile: unit },
    { paths: [unitScripts], beside: words("serviceConfig wantedBy"), variables: "environment", profile: unit },
    { paths: ["launchd.{daemons,agents}.*.script", "launchd.user.agents.*.script"], profile: bash },
    {
        paths: words(`system.{activationScripts,userActivationScripts}.*{,.text} system.preSwitchChecks.*
      environment.{shellInit,loginShellInit,interactiveShellInit,extraInit}
      programs.bash.{shellInit,loginShellInit,interactiveShellInit,promptInit,logout}
      boot.postBootCommands networking.localCommands networking.firewall.{extraCommands,extraStopCommands}
      powerManagement.{powerUp,powerDown,resume}Commands services.xserver.displayManager.{session,setup}Commands`),
        profile: { ...fragment, given: ["systemConfig"] },
    },
    {
        paths: words(`networking.nat.{extraCommands,extraStopCommands} networking.dhcpcd.runHook system.checks.text
      wireguard.interfaces.*.{preSetup,postSetup,preShutdown,postShutdown} wg-quick.interfaces.*.{pre,post}{Up,Down}
      openvpn.servers.*.{up,down} security.acme.{defaults,certs.*}.postRun restic.backups.*.backup{Prepare,Cleanup}Command
      borgbackup.jobs.*.post{Init,Create,Prune} sway.extraSessionCommands autorandr.{,profiles.*.}hooks.{pre,post}switch{,.*}
      notmuch.hooks.{preNew,postNew,postInsert} acpid.handlers.*.action polybar.script
      loader.grub.extraPrepareConfig launchd.{,user.}{daemons,agents}.*.command`),
        profile: fragment,
    },
    {
        paths: words(`environment.extraSetup system.{extraSystemBuilderCmds,systemBuilderCommands}
      boot.initrd.extraUtilsCommands{,Test} sdImage.{populateFirmware,populateRoot,postBuild}Commands`),
        profile: phase,
    },
    {
        paths: [
            "boot.initrd.{preLVM,preDevice,postDevice,postResume,postMount,preFail}Commands",
            "boot.initrd.network.postCommands",
        ],
        profile: { dialect: "busybox", extent: "fragment", given: ["targetRoot"] },
    },
    { paths: words("environment.etc.*.text home.file.*.text xdg.{config,data}File.*.text"), profile: byShebang },
    // home-manager
    {
        paths: words("home.activation.*{,.data} home.file.*.onChange xdg.{config,data}File.*.onChange"),
        profile: { ...fragment, options: strict, given: words("newGenPath oldGenPath") },
    },
    {
        paths: words(`programs.bash.{profileExtra,initExtra,bashrcExtra,logoutExtra} xsession.{profileExtra,initExtra}
      programs.direnv.stdlib home.sessionVariablesExtra`),
        profile: fragment,
    },
    { paths: words("home.{extraBuilderCommands,extraProfileCommands} nmt.script"), profile: phase },
    // disko, clan, devshell and process-compose
    { paths: ["{pre,post}{Create,Mount,Unmount}Hook"], profile: { ...fragment, options: ["errexit"] } },
    { paths: ["vars.generators.*.script"], profile: { ...fragment, options: strict, given: words("in out prompts") } },
    { paths: ["devshell.{startup,interactive}.*.text"], profile: fragment },
    {
        paths: words("{readiness,liveness}_probe.exec.command processes.*.{,shutdown.}command processes.*.ready.exec"),
        under: "settings",
        profile: fragment,
    },
    // devenv
    { paths: words("enterShell process.manager.{before,after}"), profile: fragment },
    { paths: ["enterTest"], profile: { ...fragment, options: strict } },
    {
        paths: words("{scripts,processes}.*.exec"),
        interpreter: words("package binary"),
        variables: "env",
        profile: bash,
    },
    {
        paths: ["tasks.*.{exec,status}"],
        interpreter: words("package binary"),
        variables: "env",
        profile: { ...bash, options: ["errexit"] },
    },
];
/** Functions whose set is a derivation's. Only the first kind adds no variables of its own. */
const plainBuilder = /^mkDerivation$/;
const anyBuilder = /Derivation$|^build[A-Z]|^override\w*Attrs$|^mkShell|^runCommand|^fetch|^write|^wrap[A-Z]|^(?:derivation|symlinkJoin|concatTextFile)$/;
/** Below these attributes lie data and documentation, whatever their names. */
const neverShell = new Set(words("example meta settings"));

;// CONCATENATED MODULE: ./.build/shell/context.js



const maxLine = 200;
/** Each question reads the unfinished command again. This bounds the sum, for a huge one with many questions. */
const maxReread = 16 << 20;
const context_unknown = {
    expecting: "argument",
    line: "",
    inWord: false,
    command: "",
    inCase: false,
    opened: -1,
};
/** A script that is put together piece by piece, and that can say at each step what the shell would expect next. */
class GrowingScript {
    /** Whether it was too long or too deeply nested to follow. `context` then says nothing. */
    isPastLimit = false;
    /** The text from the last command at the top level on. What came before has no bearing on what follows. */
    tail = "";
    tailStart = 0;
    openedAtTop = -1;
    reread = 0;
    known;
    append(text) {
        this.tail += text.replaceAll(shell_outline/* hole */.fk, "_").replaceAll("\r", " ");
        if (text)
            this.known = undefined;
    }
    get context() {
        this.known ??= this.findContext();
        return this.known;
    }
    findContext() {
        const outline = this.outlineWithHole();
        const end = outline?.holes[0];
        if (!outline || !end)
            return context_unknown;
        const { tail } = this;
        const expecting = expectingAt(end, tail);
        const inList = (0,shell_outline/* regionsAround */.p1)(end.region).find(({ kind }) => kind !== "quoted")?.kind === "words";
        const context = {
            expecting,
            line: tail.slice(-maxLine).replace(/^.*\n/s, ""),
            inWord: expecting !== "command" && /[^\s;&|(`]/.test(tail.at(-1) ?? " "),
            command: expecting === "command" || inList ? "" : (end.command.words[0]?.text ?? ""),
            delimiter: end.document && (0,shell_outline/* unquoted */.qZ)(end.document.delimiter),
            inCase: (0,shell_outline/* compoundsAround */.Sy)(end.command).some(({ closer }) => closer === "esac"),
            opened: this.openedAt(end),
        };
        this.dropFinished(outline);
        return context;
    }
    /** The scanner says all about a hole, so one stands for what comes next. The blank ends a word such as `fi`. */
    outlineWithHole() {
        this.reread += this.tail.length;
        this.isPastLimit ||= this.reread > maxReread;
        try {
            return this.isPastLimit ? undefined : (0,shell_commands/* outlineShell */.h)(`${this.tail} ${shell_outline/* hole */.fk}`);
        }
        catch (error) {
            if (!(error instanceof system_errors/* GateError */.ue))
                throw error;
            this.isPastLimit = true;
            return undefined;
        }
    }
    openedAt({ region }) {
        const start = (0,shell_outline/* regionsAround */.p1)(region).find(({ kind }) => kind !== "pattern" && kind !== "comment")?.start ?? -1;
        return start < 0 ? this.openedAtTop : this.tailStart + start;
    }
    dropFinished({ commands, compounds, regions }) {
        // A substitution may be inside a quote or a here-document.
        const blocks = compounds.filter(({ closer }) => closer !== ")" && closer !== "`");
        const last = [...commands, ...blocks]
            .flatMap(({ parent, words, start }) => (parent ? [] : (words[0]?.start ?? start)))
            .filter((start) => /(?<!\\)\n[ \t]*$/.test(this.tail.slice(Math.max(0, start - maxLine), start)))
            .reduce((a, b) => Math.max(a, b), 0);
        const cut = this.tail.slice(0, last).lastIndexOf("\n") + 1;
        // A `fi` with no `if` starts a region that nothing closes.
        const stray = regions.findLast(({ start, end }) => start < cut && cut < end);
        if (stray)
            this.openedAtTop = this.tailStart + stray.start;
        this.tail = this.tail.slice(cut);
        this.tailStart += cut;
    }
}
function expectingAt({ offset, region, command, document }, text) {
    if (document)
        return "here-document";
    if (region.kind === "words")
        return "argument";
    if (region.kind !== "commands")
        return region.kind;
    const awaitsBody = /\(\)\s*$/.test(text.slice(-maxLine).replace(/^.*\n/s, ""));
    return command.words[0]?.start === offset && !awaitsBody ? "command" : "argument";
}

;// CONCATENATED MODULE: ./.build/nix/embedded/text/scope.js

/** Arguments may name each other in a circle. */
const maxSubstitutions = 50;
function bind({ argument, pattern = [] }, value, given) {
    if (argument)
        given.set(argument, value);
    const entries = pattern.length > 0 ? entriesOf(value) : [];
    for (const parameter of pattern) {
        const isAbsent = entries.every(({ path }) => path[0] !== undefined && path[0] !== parameter.name);
        const member = isAbsent ? parameter.fallback : attribute(entries, parameter.name);
        if (member)
            given.set(parameter, member);
    }
}
/** The parameter that an expression is, or takes one attribute from, as `args.text` does. */
function parameterOf(expression) {
    const resolved = resolve(expression);
    const base = resolved.kind === "select" && resolved.path.length === 1 ? resolve(resolved.from) : resolved;
    return base.kind === "variable" && base.definition?.kind === "parameter" ? base.definition : undefined;
}
/** What stands for an expression once the arguments are known. */
function substituted(written, innermost) {
    let current = { expression: written, scope: innermost };
    if (innermost.given.size === 0 && !innermost.outer)
        return current;
    for (let left = maxSubstitutions; left > 0; left--) {
        const parameter = parameterOf(current.expression);
        let scope = current.scope;
        while (parameter && scope && !scope.given.has(parameter))
            scope = scope.outer;
        const expression = parameter && partTaken(current.expression, scope?.given.get(parameter));
        if (!expression || !scope)
            break;
        current = { expression, scope: scope.outer ?? scope };
    }
    return current;
}
/** The part of its parameter's argument that an expression takes. */
function partTaken(expression, argument) {
    const resolved = resolve(expression);
    return argument && resolved.kind === "select" ? attribute(entriesOf(argument), resolved.path[0]?.name) : argument;
}

;// CONCATENATED MODULE: ./.build/nix/embedded/text/stand-in.js


/** Stand-ins are this and a number. In capitals it is a valid name that ShellCheck expects no assignment for. */
const standInPrefix = "NIXVALUE";
const makesPath = /^(?:getExe'?|get(?:Bin|Lib|Dev)|makeBinPath|placeholder|toFile|write[A-Z]\w*|runCommand\w*)$/;
const takesCode = new Set(["source", ".", "eval", "export", "declare", "local", "readonly", "typeset", "read", "trap"]);
const endOfLine = /^[ \t]*(?:\r?\n|$)|^[ \t]+#/;
const closingWord = /^[ \t]*(?:then|else|elif|fi|do|done|esac|\})(?![^\s;)])/;
const openingWord = /^(?:#|[ \t]*(?:if|for|while|until|case|function)\s|[ \t]*[\w-]+[ \t]*\(\))/;
/** Whether a value here is whole lines of the script. */
function standsForLines({ expecting, inWord }, after) {
    if (expecting === "pattern")
        return !inWord && !/^\S*[ \t]*[)|]/.test(after);
    if (expecting !== "command")
        return false;
    return endOfLine.test(after) || /^[ \t]*;/.test(after) || closingWord.test(after) || openingWord.test(after);
}
/** Whether a value is a command with arguments, as `clean` is in `${clean} && make`. A program's path alone is none. */
function isCommandLine({ expecting }, written, after) {
    if (expecting !== "command" || !/^[ \t&|)<>]/.test(after))
        return false;
    const value = resolve(written);
    return value.kind === "string" && value.parts.some((part) => part.kind === "text" && part.value.includes(" "));
}
/**
 * The text that takes an unknown value's place. It is a plain word wherever that parses, because the false findings
 * that a plain word causes are rare ones, and so can be dropped at little cost.
 */
function standIn(context, { expression, word, after, loose }) {
    const { expecting, line, command, inWord } = context;
    if (expecting === "comment") {
        if (line.startsWith("#!"))
            return { text: `/${programNamedBy(expression) || word}`, role: "path" };
        return { text: /#\s*shellcheck\s/.test(line) ? "0" : word, role: "word" };
    }
    if (expecting === "here-document") {
        const endsIt = after.split("\n", 1)[0] === context.delimiter;
        return { text: endsIt ? `${word}\n` : word, role: "word" };
    }
    const runs = takesCode.has(command) && !/=\S*$/.test(line);
    if (after.startsWith("/") || isPath(expression))
        return { text: word, role: runs ? "command" : "path" };
    if (expecting === "quoted")
        return { text: word, role: runs ? "command" : "word" };
    // The next line cannot start a command, so the value must end in a backslash.
    const goesOn = /^\n[ \t]*(?:--?\w[^\n)]*(?:\n|$)|\||&&)/.test(after);
    const text = goesOn ? `${word} \\` : word;
    if (standsForLines(context, after) || (expecting === "command" && loose && !/^[ \t]/.test(after))) {
        if (expecting === "pattern")
            return { text: "", role: "lines" };
        if (/^\s*\n[ \t]*\(?[\w"'*|.-]+\)/.test(after) && context.inCase)
            return { text: `${word};;`, role: "lines" };
        const ended = /^[ \t]*(?:\r?\n|;)/.test(after) && !loose;
        return { text: ended ? text : `${word}\n`, role: "lines" };
    }
    if (!inWord && /\(\)\s*$/.test(line))
        return { text: `{ ${word}; }`, role: "lines" };
    if (!inWord && isTestOperator(line, after))
        return { text: "=", role: "word" };
    if (loose && openingWord.test(after))
        return { text: `${word}\n`, role: "lines" };
    return { text, role: runs || expecting === "command" ? "command" : "word" };
}
function isTestOperator(line, after) {
    return /\[ +(?:! +)?[^\s!-]\S* +$/.test(line) && /^ +[^\s\]&|-]\S* +(?:\]|&&|\|\|)/.test(after);
}
function isPath(written) {
    const expression = resolve(written);
    if (expression.kind === "path" || expression.kind === "number")
        return true;
    if (expression.kind === "call")
        return makesPath.test(application(expression).name ?? "");
    const names = (0,query/* dottedName */._P)(expression);
    return names.length === 2 && names[0] === "pkgs";
}
/** Whether a value is the path of a program, such as `lib.getExe pkgs.jq`. */
function namesProgram(written) {
    const expression = resolve(written);
    if (expression.kind === "call")
        return /^getExe'?$|^write(?:Shell)?Script$/.test(application(expression).name ?? "");
    const tail = expression.kind === "string" ? expression.parts.at(-1) : undefined;
    return tail?.kind === "text" && /^\/s?bin\/[^\n]+$/.test(tail.value);
}
/** `bash` for `pkgs.bash` and `lib.getExe pkgs.bash`, and `/bash/bin/sh` for `"${pkgs.bash}/bin/sh"`. */
function programNamedBy(written) {
    const last = programIn(written);
    if (last.kind !== "string")
        return (0,query/* dottedName */._P)(last).at(-1) ?? "";
    const names = last.parts.map((part) => part.kind === "text" ? part.value : `/${(0,query/* dottedName */._P)(programIn(part.expression)).at(-1) ?? ""}`);
    return names.join("").trim().split("\n", 1)[0] ?? "";
}
function programIn(written) {
    const expression = resolve(written);
    const { name = "", args } = application(expression);
    return resolve((/^(?:getExe'?|getBin|toString)$/.test(name) && args.at(-1)) || expression);
}

;// CONCATENATED MODULE: ./.build/nix/embedded/text/unfold.js





/** Functions whose value is their last argument, with their number of arguments. */
const wrappers = new Map(Object.entries({
    ...{ mkDefault: 1, mkOptionDefault: 1, mkForce: 1, mkVMOverride: 1, mkOverride: 2, mkBefore: 1, mkAfter: 1 },
    ...{ mkOrder: 2, entryAnywhere: 1, entryAfter: 2, entryBefore: 2, entryBetween: 3, stringAfter: 2, noDepEntry: 1 },
    ...{ toString: 1, trim: 1, mkIf: 2, optionalString: 2, warn: 2, warnIf: 3, throwIf: 3, throwIfNot: 3 },
}));
/** Functions that make a list with their first argument, with its number of arguments. */
const mappers = new Map(Object.entries({ map: 1, genList: 1, imap0: 2, imap1: 2, mapAttrsToList: 2 }));
const maxLists = 200;
const operand = (expression, optional = false) => ({ kind: "operand", expression, optional });
/** What an expression's text is made of, or nothing where only evaluation could tell. */
function unfold(written) {
    const expression = resolve(written);
    switch (expression.kind) {
        case "string":
            return expression.parts.map((part) => part.kind === "text" ? { kind: "text", text: part, string: expression } : part);
        case "binary":
            if (expression.operator === "+")
                return [operand(expression.left), operand(expression.right)];
            return expression.operator === "//" ? entryIn(expression) : undefined;
        case "select": {
            const { fallback } = expression;
            return fallback && !isNothing(fallback) ? [{ kind: "default", expression: fallback, of: expression }] : undefined;
        }
        case "if": {
            const filled = [expression.whenTrue, expression.whenFalse].filter((branch) => !isNothing(branch));
            return filled.length === 2 ? [{ kind: "choice", expression }] : filled.map((branch) => operand(branch, true));
        }
        case "call":
            return unfoldCall(expression);
        default:
            return undefined;
    }
}
/** An entry such as `stringAfter [\u2026] "\u2026"` is a set, which `//` may add attributes to. */
function entryIn({ left, right }) {
    const entry = [right, left].find((side) => side.kind === "call" && wrappers.has(application(side).name));
    if (entry)
        return [operand(entry)];
    return left.kind === "binary" ? entryIn(left) : undefined;
}
function isNothing(expression) {
    return (0,query/* stringValue */.r$)(expression) === "" || (expression.kind === "variable" && expression.name === "null");
}
function unfoldCall(call) {
    const { name, callee, args } = application(call);
    const [first, second] = args;
    const last = args.at(-1);
    if (!first || !last)
        return undefined;
    if (wrappers.get(name) === args.length)
        return [operand(last, name === "mkIf" || name === "optionalString")];
    switch (`${name}/${args.length}`) {
        case "readFile/1":
        case "fileContents/1":
            return fileAt(first);
        case "mkMerge/1":
        case "concatLines/1":
            return joined(first, "\n");
        case "concatStrings/1":
            return joined(first, "");
        case "concatStringsSep/2":
            return joined(last, literal(first));
        case "concatMapStrings/2":
            return repeated(first, 1);
        case "concatImapStrings/2":
            return repeated(first, 2);
        case "concatMapStringsSep/3":
            return repeated(second, 1);
        case "concatImapStringsSep/3":
        case "concatMapAttrsStringSep/3":
            return repeated(second, 2);
        default:
            return called(callee, args);
    }
}
function called(callee, args) {
    const given = new Map();
    let expression = callee;
    for (const argument of args) {
        const lambda = resolve(expression);
        if (lambda.kind !== "lambda")
            return undefined;
        bind(lambda, argument, given);
        expression = lambda.body;
    }
    // A function that makes a set or a derivation has no text to show.
    return resolve(expression).kind === "set" ? undefined : [{ kind: "body", expression, given }];
}
function fileAt(expression) {
    const path = writtenPath(expression);
    return path === undefined ? undefined : [{ kind: "file", path: pathFrom(expression, path) }];
}
/** One round of a loop stands for all. */
function repeated(mapper, argumentCount) {
    if (!mapper)
        return undefined;
    const { callee, args } = application(resolve(mapper));
    const body = bodyOf(callee, args.length + argumentCount);
    return body && [operand(body, true)];
}
function joined(list, value) {
    if (value === undefined)
        return undefined;
    let lists = 0;
    const itemsOf = (written, optional) => {
        const expression = resolve(written);
        if (++lists > maxLists)
            return [operand(expression, true)];
        if (expression.kind === "list")
            return expression.items.map((item) => operand(item, optional));
        if (expression.kind === "binary")
            return [expression.left, expression.right].flatMap((side) => itemsOf(side, optional));
        const { name, args } = application(expression);
        const [first, second] = args;
        if (name === "optionals" && second)
            return itemsOf(second, true);
        if (name === "optional" && second)
            return [operand(second, true)];
        const argumentCount = mappers.get(name);
        const mapped = name === "forEach" ? repeated(second, 1) : argumentCount && repeated(first, argumentCount);
        return mapped || [operand(expression, true)];
    };
    return itemsOf(list, false).flatMap((item, index) => index > 0 ? [{ kind: "separator", value }, item] : [item]);
}

;// CONCATENATED MODULE: ./.build/nix/embedded/text/render.js







/**
 * What becomes of interpolations. The first is best, and the others are for a script that does not parse with it.
 * - `lines`: one that stands for whole lines or a command line is filled in where the source shows its text.
 * - `all`: every one is filled in where the source shows its text.
 * - `none`: every one gets a stand-in.
 * - `blank`: as `lines`, but an unknown value that stands alone among arguments is left out.
 */
const strategies = ["lines", "all", "none", "blank"];
const maxVariants = 16;
const render_maxDepth = 600;
const maxSteps = 20_000;
const render_maxLength = 2 << 20;
const lookahead = 200;
/** The texts of a script: as many as it takes to show each branch of each `if` once. */
function renderVariants(script, readFile) {
    const variants = [];
    for (let otherwise = new Set();;) {
        const renderer = new Renderer(script, readFile, "lines", otherwise);
        const rendering = renderer.render();
        if (renderer.exhausted.length === 0)
            return [...variants, rendering];
        if (variants.length + 1 === maxVariants)
            return [...variants, { ...rendering, isCut: true }];
        variants.push(rendering);
        otherwise = new Set([...otherwise, ...renderer.exhausted]);
    }
}
function renderAgain(script, readFile, like, strategy) {
    return new Renderer(script, readFile, strategy, like.otherwise).render();
}
class Renderer {
    script;
    readFile;
    strategy;
    otherwise;
    /** The conditions whose `then` has nothing left to show. */
    exhausted = [];
    text = "";
    segments = [];
    unseen = [];
    decisions = 0;
    shell = new GrowingScript();
    words = new Map();
    /** What is being added, each with the scope that it is added in. */
    active = new Map();
    unbalanced = [];
    scope;
    hasDefaults = false;
    isCut = false;
    interpolations = 0;
    depth = 0;
    steps = 0;
    constructor(script, readFile, strategy, otherwise) {
        this.script = script;
        this.readFile = readFile;
        this.strategy = strategy;
        this.otherwise = otherwise;
        this.scope = { given: script.arguments ?? new Map() };
    }
    render() {
        const { expression } = substituted(this.script.value, this.scope);
        // `writeBash "name" ./file.sh` takes a path for its text.
        const file = resolve(expression).kind === "path" ? fileAt(expression) : undefined;
        if (file)
            this.addAll(file, "");
        else
            this.addOperand(this.script.value, "");
        const { text, segments, unseen, decisions, unbalanced, hasDefaults, otherwise } = this;
        const isCut = this.isCut || this.shell.isPastLimit;
        return { text, segments, unseen, decisions, unbalanced, hasDefaults, isCut, otherwise };
    }
    /** Adds an expression's text, if the source shows it. `after` is the text that will follow. */
    expand(written, after) {
        const { expression, scope } = substituted(written, this.scope);
        const entered = this.active.get(expression);
        const pieces = entered && isWithin(scope, entered) ? undefined : unfold(expression);
        if (!pieces)
            return false;
        if (++this.steps > maxSteps || this.depth > render_maxDepth || this.text.length > render_maxLength) {
            this.isCut = true;
            return false;
        }
        this.active.set(expression, scope);
        const added = this.within(scope, () => this.addAll(pieces, after));
        if (entered)
            this.active.set(expression, entered);
        else
            this.active.delete(expression);
        return added;
    }
    within(scope, add) {
        const outer = this.scope;
        this.scope = scope;
        this.depth++;
        const added = add();
        this.depth--;
        this.scope = outer;
        return added;
    }
    addAll(pieces, afterAll) {
        const following = [];
        pieces.reduceRight((after, piece, index) => {
            following[index] = after;
            return index === 0 ? "" : (leadingText(piece, 0).slice(0, lookahead) + after).slice(0, lookahead);
        }, afterAll);
        for (const [index, piece] of pieces.entries()) {
            const after = following[index] ?? "";
            if (piece.kind === "text")
                this.addText(piece.text.value, piece.text.runs, piece.string);
            else if (piece.kind === "separator")
                this.addText(piece.value, [], undefined);
            else if (piece.kind === "choice")
                this.addChoice(piece.expression, after);
            else if (piece.kind === "operand" && piece.optional)
                this.addConditional(piece.expression, after);
            else if (piece.kind === "operand")
                this.addOperand(piece.expression, after);
            else if (piece.kind === "body") {
                const scope = { given: piece.given, outer: this.scope };
                if (!this.within(scope, () => this.expand(piece.expression, after)))
                    return false;
            }
            else if (piece.kind === "default") {
                this.hasDefaults = true;
                this.unseen.push(piece.of);
                this.addConditional(piece.expression, after);
            }
            else if (piece.kind === "file") {
                const included = this.readFile(piece.path);
                if (!included)
                    return false;
                this.addText(included.text, [{ text: included.text, start: 0, end: included.text.length }], included);
            }
            else if (!this.fillIn(piece.expression, after)) {
                const holder = piece.parent?.kind === "string" ? piece.parent : undefined;
                this.addStandIn(piece.expression, piece, holder, after, pieces[index + 1]?.kind === "interpolation" && /^\s*\n|^$/.test(after));
            }
        }
        return true;
    }
    addChoice(choice, after) {
        const given = this.givenTruth(choice.condition);
        if (given !== undefined) {
            this.addOperand(given ? choice.whenTrue : choice.whenFalse, after);
            return;
        }
        const taken = this.otherwise.has(choice) ? choice.whenFalse : choice.whenTrue;
        const before = this.exhausted.length;
        this.unseen.push(taken === choice.whenTrue ? choice.whenFalse : choice.whenTrue);
        this.addConditional(taken, after);
        if (taken === choice.whenTrue && this.exhausted.length === before)
            this.exhausted.push(choice);
    }
    /** A caller's `true` or `false` leaves one branch, and the other may be no shell at all. */
    givenTruth(condition) {
        const { expression } = substituted(condition, this.scope);
        const isConstant = expression !== condition && expression.kind === "variable" && !expression.definition;
        return isConstant && /^(?:true|false)$/.test(expression.name) ? expression.name === "true" : undefined;
    }
    addConditional(expression, after) {
        const { opened, command } = this.shell.context;
        const start = this.text.length;
        this.decisions++;
        this.addOperand(expression, after);
        if (this.shell.context.opened !== opened || command.startsWith("["))
            this.unbalanced.push({ start, end: this.text.length });
    }
    addOperand(expression, after) {
        if (!this.expand(expression, after))
            this.addStandIn(expression, expression, undefined, after, !/^[ \t]*\n/.test(after));
    }
    fillIn(expression, after) {
        const { context } = this.shell;
        const isCode = standsForLines(context, after) || isCommandLine(context, substituted(expression, this.scope).expression, after);
        // `${"$"}` is a way to escape, and no value.
        const isEscape = (0,query/* stringValue */.r$)(expression) === "$";
        const wanted = isEscape || this.strategy === "all" || (this.strategy !== "none" && isCode);
        if (!wanted)
            return false;
        this.interpolations++;
        const filled = this.expand(expression, after);
        this.interpolations--;
        return filled;
    }
    addStandIn(written, { start, end }, holder, after, loose) {
        const unknown = substituted(written, this.scope).expression;
        const source = fileOf(unknown).source.text.slice(unknown.start, unknown.end);
        const word = this.words.get(source) ?? `${standInPrefix}${this.words.size}`;
        this.words.set(source, word);
        const { text, role } = standIn(this.shell.context, { expression: unknown, word, after, loose });
        const alone = !this.shell.context.inWord && this.shell.context.expecting === "argument" && /^\s/.test(after);
        const shown = this.strategy === "blank" && role === "word" && alone ? "" : text;
        this.unseen.push(unknown);
        this.addText(shown, [{ text: shown, start, end }], holder, {
            role,
            written,
            unknown,
            expecting: this.shell.context.expecting,
        });
    }
    addText(text, runs, holder, gap) {
        let start = this.text.length;
        for (const run of runs) {
            const end = start + run.text.length;
            this.segments.push({ start, end, run, holder, interpolated: this.interpolations > 0, ...gap });
            start = end;
        }
        this.text += text;
        this.shell.append(text);
    }
}
function isWithin(scope, outer) {
    return scope !== undefined && (scope === outer || isWithin(scope.outer, outer));
}
/** How a piece's text starts, as far as the source shows it. */
function leadingText(piece, depth) {
    if (piece?.kind === "text")
        return piece.text.value;
    if (piece?.kind === "separator")
        return piece.value;
    if ((piece?.kind !== "operand" && piece?.kind !== "body" && piece?.kind !== "default") || depth > 8)
        return "";
    return leadingText(unfold(piece.expression)?.[0], depth + 1);
}

;// CONCATENATED MODULE: ./.build/shell/statements.js



/**
 * A text's lines as a shell would see them: with continued lines joined, and without comments, here-documents, the
 * patterns of a `case` and what is quoted. Quotes that expand something keep a `$`, so `echo "a $b"` gives `echo "$"`.
 * Nothing, if a quote stays open or the text is nested too deeply.
 */
function statementsOf(source) {
    const text = `${source.replaceAll("\r\n", "\n")}\n`;
    const regions = regionsOf(text);
    if (!regions)
        return undefined;
    const kinds = new Array(text.length).fill("commands");
    for (const region of regions) {
        if ((0,shell_outline/* regionsAround */.p1)(region)
            .slice(1)
            .some(({ kind }) => kind === "here-document"))
            continue;
        if (region.kind === "quoted" && region.end >= text.length)
            return undefined;
        kinds.fill(region.kind, region.start, region.end);
    }
    const code = text.replace(/\\?./gs, (token, at) => statements_shown(token, kinds[at]));
    return code.split("\n").flatMap((line) => line.replace(/\s+/g, " ").trim() || []);
}
function regionsOf(text) {
    try {
        return (0,shell_commands/* outlineShell */.h)(text).regions;
    }
    catch (error) {
        if (error instanceof system_errors/* GateError */.ue)
            return undefined;
        throw error;
    }
}
/** What is left of one character, or of a backslash and the one after it. */
function statements_shown(token, kind) {
    if (kind === "quoted")
        return token === "$" ? token : "";
    if (kind === "commands")
        return token === "\\\n" ? " " : token;
    if (kind === "words")
        return token.endsWith("\n") ? " " : token;
    return token.endsWith("\n") ? "\n" : "";
}

;// CONCATENATED MODULE: ./.build/nix/embedded/content/signs.js
// What one line says about the language of its text. The lines are those of `statementsOf`.

const anyOf = (...patterns) => new RegExp(patterns.map(({ source }) => source).join("|"));
const dialect = anyOf(
// fish and csh
/^(?:end|endif|begin|and|or|not|switch|else if(?!.*\bthen\b))(?: |$)|; (?:and|or|end)\b/, /^set (?:-[a-zA-Z]*[glUqsw]|--[a-z]|[\w$\u00a7]|-[ex] [A-Za-z_]\w*(?: |$))|^(?!(?:for|function|if|elif|while|until|then|else|do|time) )[\w/\u00a7-]+ [^(;&|[]*(?<= )\([a-z\u00a7]/, /^(?:abbr|fish_\w+|status|string|setenv|function \S+ -\S+)(?: |$)|\$argv\b|\| source$/, 
// zsh
/^(?:autoload|(?:un)?setopt|zstyle|zmodload|bindkey|comp(?:def|init)|zle|emulate|add-zsh-hook)\b/, /\$\{[(=~+^]|\$\+\w|\bfpath\+?=|\$options\[|^(?:source|\.) \S+\.(?:zsh|fish|nu)$|^eval .* (?:--)?(?:zsh|fish)\b/, 
// Nushell, and programs that have commands of their own, such as lf, tmux, sway and Vim
/^[$%!&]\{\{|\$env[.:]|(?:^|[{;] )(?:def|let|local|var|const) \S+ [=[]/, /^(?:bind(?:-key|sym|code)|unbind(?:-key)?|set-(?:window-)?option|setw|exec_always|[nvix]?(?:nore)?map) /);
const foreign = anyOf(
// Starts as no command does: markup, lists, sections, options, other languages' comments and variables.
/^(?:[-*+=%,?^\]|]|<[^(\s"$\u00a7/]|\w*:\S*\$|@\w+ |``|\/[/*]|\d+\b(?![<>])|\[[^\s[]|\[\[\S|\$ |[:!][\w${]|\.[A-Za-z]\w*(?: |$)|;(?!;))/, 
// A chat command, a format in braces, and a rule of sudoers.
/^\/[a-z]+(?: |$)|^\{[^\s{]|^(?!(?:export|readonly|local|declare|typeset|then|else|do) )[\w%\u00a7-]+ [A-Z]+ ?= ?\(/, 
// A key and its value.
/^[^\s=(]+ (?:[:+?]?=|=>|->|\+(?= ))(?: |$)|^[^\s=]+:(?: |$)|^[\w$]+(?:,|:=)|^[\w{}]+==|^[A-Z]+\{|^[A-Z][a-z]\w*=|^\w+[-.][\w.-]*=/, /(?<!\b(?:then|else|do|while)|[|&;{(]|--(?:pre|suf)fix \w+) : (?!.*\)\))|\{\{|\{% |&(?:quot|apos|amp|lt|gt);/, 
// A call, and a block that no shell opens.
/^[^=]*[\w\]]\((?! ?\))|^(?!function )[\w.:]+\(\)(?:[;.]|$)|^(?!function |coproc )[^()|&;]*[^\s(){;|&$] ?\{$/, /^(?:if|elif|while|for) [^;]*[^;\s)\]] (?:then|do)$|^(?:import|from|def|class|require|include) /, 
// A sentence, or a keyword in capitals.
/^[A-Z]\w*(?:[ .!]|$)|[\w)]:$/, /^(?!.*\becho )(?:(?:[\w-]+,? ){3,}\w+[.!?]$|.*(?:[a-z], [a-z]| (?:the|you|your|this|that|are|will|should) ))/);
const syntax = anyOf(/; ?(?:then|fi|do|done|esac)(?:[ ;]|$)|^(?:then|do)$|^(?:fi|done|esac)(?:$| ?[;|<>&])|^for \w+ in .*;$|^case .* in$|^[\w:.-]+ ?\( ?\) ?[{(]/, /(?:^|[!&|] |^(?:if|elif|while|until) )\[\[? .* \]\]?(?:[ ;]|$)|\$\{\w+(?:[#%/]|:[-=+?]|\[[@*]\])|\$[@?]/, /^(?:export|readonly|local|declare)(?: -\w+)* [\w\u00a7]+\+?=|^set [-+][a-z]*[euxo]|^\w+\+?=\(/, /[<>]&[\d-]|>>? ?(?:\/dev\/|"?\$)|<<-? ?['"]?[A-Z]|<<<|<\(|\$\(\(/);
/** `$(NAME)` alone is as likely a variable of make. */
const substitution = /\$\((?![\w\u00a7]+\))/;
const joiner = / ?(?:&&|\|\|?|;) ?|\$\(/;
/** The shell's own commands, and programs that most scripts use. A line that starts with another is only `likely`. */
const programs = new Set(`. alias awk basename bash cat cd chgrp chmod chown cmp command cp curl cut dd diff dirname echo env eval exec exit
  export find git grep gzip head install jq kill ln ls make mkdir mkfifo mktemp mount mv nix patch pkill popd printf
  pushd read readlink rm rmdir rsync runHook sed sh shift shopt sleep sort source ssh substituteInPlace sudo systemctl
  tail tar tee test touch tr trap umask umount unset unzip wait wget wrapProgram xargs`.split(/\s+/));
/** These also start lines of configuration files, and sentences. */
const everydayWords = /^(?:command|exec|exit|find|install|make|patch|read|sort|source|test|wait)$/;
const signs_standIn = new RegExp(`${standInPrefix}\\d+`, "g");
/** Longer lines say no more, and would make the patterns slow. */
const signs_maxLength = 400;
function signOf(statement) {
    const line = statement.replace(signs_standIn, "\u00a7").slice(0, signs_maxLength);
    if (dialect.test(line))
        return "dialect";
    if (foreign.test(line) && !/^echo [^(]*$/.test(line))
        return "foreign";
    if (syntax.test(line))
        return "syntax";
    // JavaScript and PHP open a function so, too.
    if (/^function [\w:.-]+ ?\( ?\) ?\{?$/.test(line))
        return "neutral";
    const signs = line.split(joiner).flatMap((command) => (command ? commandSign(command) : []));
    const isJoined = /&&|\|/.test(line) || substitution.test(line);
    if (isJoined) {
        const runs = signs.includes("command") || signs.includes("likely");
        return runs && openingOf(line) !== "other" ? "syntax" : "likely";
    }
    if (signs.includes("command"))
        return "command";
    // nginx and its kin end every line so.
    return /^[^=;]*;$/.test(line) && !/ -|"|^source /.test(line) ? "foreign" : (signs[0] ?? "neutral");
}
/**
 * - `shell`: with a keyword, an assignment or a program.
 * - `word`: with a name that may be a program's, or a command of whatever reads the text.
 * - `other`: as no command does, or with the `exec` by which a window manager hands over to a shell.
 */
function openingOf(statement) {
    const line = statement.replace(signs_standIn, "\u00a7").slice(0, signs_maxLength);
    const [first = ""] = line.split(joiner);
    if (/(?:^|[;,] ?)exec[ ,](?!\S*[<>])/.test(line))
        return "other";
    if (/^(?:[\w\u00a7]+\+?=|[[({!."~]|\$[{(A-Z]|<\S|>&2 |\u00a7(?: ?$| ["'$/<>])|(?:if|for|while|until|case) )/.test(first))
        return "shell";
    if (commandSign(first) === "command" || /^[\w\u00a7/.-]+ --?[a-z]/i.test(first))
        return "shell";
    return /^(?:[a-z][\w.-]*|\u00a7|\S*\/s?bin\/\S+)(?: |$)/.test(first) ? "word" : "other";
}
function commandSign(command) {
    const bare = command.replace(/^(?:(?:if|then|elif|else|while|until|do|[!({]|\w+\+?=\S*|\$\w+(?= [a-z]))(?: |$))+/, "");
    const [program = "", ...args] = bare.split(" ");
    if (/^(?:exit|return) \d+$/.test(bare))
        return "neutral";
    if (args.length === 0 && /^[\u00a7(){}]*$/.test(program))
        return "neutral";
    if (/\/s?bin\/|^\.\.?\/\S/.test(program))
        return args.length > 0 ? "command" : "likely";
    const hasOptions = args.some((arg) => /^--?\w|^"?\$(?!\()|^>>?$/.test(arg));
    if (!programs.has(program))
        return hasOptions || /^"?\$\{?\w/.test(program) ? "likely" : "words";
    if (program === "alias" && !bare.includes("="))
        return "words";
    if (hasOptions || program === "echo")
        return "command";
    if (everydayWords.test(program))
        return /\/s?bin\/|\.(?:ba)?sh$/.test(args[0] ?? "") ? "command" : "words";
    return args.length < 2 || /[/\u00a7"'=.]/.test(args.join("")) ? "command" : "likely";
}

;// CONCATENATED MODULE: ./.build/nix/embedded/content/recognise.js



/** A script may have one odd line, such as a mistake, for so many that are surely shell. */
const linesForEachOddOne = 4;
/** A word with expansions in it is a value that some script takes in. */
const oneWord = /^(?:\$\w+\/)?[^\s=$<]*[$<][({].*[)}][^\s)}]*$|^"[^"]*"$/;
function likenessToShell(rendering) {
    const statements = statementsOf(withProgramsNamed(rendering));
    if (!statements || (statements.length === 1 && oneWord.test(statements[0] ?? "")))
        return "none";
    const signs = {
        syntax: 0,
        command: 0,
        likely: 0,
        words: 0,
        neutral: 0,
        foreign: 0,
        dialect: 0,
    };
    for (const statement of statements) {
        signs[signOf(statement)]++;
        if (signs.dialect > 0 || signs.foreign * (linesForEachOddOne + 1) > statements.length)
            return "none";
    }
    const sure = signs.syntax + signs.command;
    if (signs.foreign * linesForEachOddOne > sure)
        return "none";
    if (statements.length === 1)
        return likenessOfOne(statements[0] ?? "", !rendering.text.includes("\n"));
    // Many configuration files have a line such as `cd ~` or `source a`, among others that are only words.
    const outweighs = signs.syntax > 0 ? 3 * signs.syntax + signs.command > signs.words : sure > 0 && sure >= 2 * signs.words;
    if (outweighs)
        return "clear";
    if (2 * (sure + signs.likely) > signs.words)
        return "plausible";
    return sure + signs.likely > 0 ? "possible" : "unclear";
}
/**
 * Key bindings, desktop entries and editors' commands are one statement too, and often end in a line of shell.
 * So it must be shell from its first word on.
 */
function likenessOfOne(statement, isLine) {
    const [sign, opening] = [signOf(statement), openingOf(statement)];
    if (opening === "word" && (sign === "syntax" || / (?:&&|\|\|) /.test(statement)))
        return "plausible";
    if (sign !== "syntax" && sign !== "command" && sign !== "likely")
        return "unclear";
    // Many programs split a plain line into arguments themselves, and ShellCheck has little to say about one.
    if (opening !== "shell" || (isLine && sign !== "syntax"))
        return "possible";
    return sign === "likely" ? "plausible" : "clear";
}
/** How many of its lines belong to tmux, fish or the like, and how many are surely bash. */
function dialectLines(text) {
    const signs = statementsOf(text)?.map(signOf) ?? [];
    const count = (...wanted) => signs.filter((sign) => wanted.includes(sign)).length;
    return { other: count("dialect"), bash: count("syntax", "command") };
}
/** The text with a program's path for each stand-in that is known to be one. */
function withProgramsNamed({ text, segments }) {
    let [shown, at] = ["", 0];
    for (const { start, end, unknown } of segments) {
        if (!unknown || !namesProgram(unknown))
            continue;
        shown += `${text.slice(at, start)}/bin/program`;
        at = start + (/^\w*/.exec(text.slice(start, end))?.[0].length ?? 0);
    }
    return shown + text.slice(at);
}

;// CONCATENATED MODULE: ./.build/nix/embedded/content/setting.js
// What the names around a string say about it.


const proseName = /^(?:meta|examples?|defaultText|docs?|help|usage|warnings|assertions|news|notes?)$|(?:[dD]escription|[mM]essage|Example)$/;
const proseFunction = /^(?:throw|abort|assertMsg|literal[A-Z]\w*|mdDoc|mk(?:Enable|Removed|Renamed)Option\w*|match|split)$/;
const otherShell = /^(?:zsh\w*|zprofile|zlog(?:in|out)|fish|nu|nushell|xonsh|elvish|t?csh|ion|powershell|pwsh|execline)$/;
const ourShell = /^(?:bash\w*|posix)$/;
/** systemd reads a unit's command lines itself, and make its flags. An alias is only the start of a command. */
const otherReader = /^Exec[A-Z]|Flags$|[aA]lias(?:es)?$/;
const otherFile = /\.(?:py|lua|pl|rb|js|ts|vim|el|md|txt|service|desktop|rules|ya?ml|toml|json|ini|conf)$|(?:Docker|Make|[jJ]ust)file$/;
/** The next name is that of the file which gets the text. */
const writesFile = /^(?:text|content|toFile|writeText(?:Dir)?)$/;
const namesFormat = /\.[A-Za-z]\w*$|rc$/;
const namesShellFile = /(?:\b(?:ba|da)?sh|bash_\w+|env|profile|xinit|xsession|bspwm)(?:rc)?$/;
const runs = /(?:^|[-_.])(?:script|command|cmd|hook|phase|sh|bash)s?$/;
const runsAround = /^(?:pre|post)[A-Z]/;
/** These say where a value goes, and not what it is. */
const holdsValue = /^(?:text|default|data|value|source|content)$/;
/** Documentation or a message, which may quote any script. */
function isProse(start) {
    let isArgument = true;
    for (let node = start; node.parent; node = node.parent) {
        const { parent } = node;
        if (parent.kind === "binding") {
            if (parent.path.some(({ name = "" }) => proseName.test(name)))
                return true;
            isArgument = false;
        }
        else if (parent.kind === "call" && isArgument) {
            const name = (0,query/* calleeName */.wt)(parent);
            if (proseFunction.test(name))
                return true;
        }
    }
    return false;
}
/** The names on the way out from a node: of attributes, of functions, and of the files that those write. */
function nameGroups(start) {
    // Each group ends with an attribute's name, or where a string takes the value in.
    const groups = [[]];
    const add = (name, endsGroup) => {
        groups.at(-1)?.push(name);
        if (endsGroup)
            groups.push([]);
    };
    for (let node = start; node.parent; node = node.parent) {
        const { parent } = node;
        if (parent.kind === "call") {
            const label = parent.args[0] === node ? "" : ((0,query/* stringValue */.r$)(parent.args[0]) ?? "");
            add((0,query/* calleeName */.wt)(parent), false);
            if (!/\s/.test(label))
                add(label, false);
        }
        else if (parent.kind === "interpolation")
            groups.push([], []);
        const keys = parent.kind === "binding" ? parent.path.toReversed() : parent.kind === "parameter" ? [parent] : [];
        for (const { name = "" } of keys)
            add(name, !holdsValue.test(name));
    }
    return groups;
}
/**
 * - `other`: meant for another shell or program, though bash could read much of it.
 * - `script`: its name, or that of its set, says that it is run.
 */
function settingOf(node) {
    const groups = nameGroups(node);
    const [own = [], outer = []] = groups;
    // In `ExecStart = mkScript "\u2026"`, systemd gets the path of the script and not its text.
    const readers = own.slice(0, -1).some(saysRun) ? [] : [...own, ...outer];
    if (readers.some((name) => otherReader.test(name)) || own.some(isOtherFile))
        return "other";
    if (namesOtherShell([...groups.flat(), ...fileOf(node).file.split("/").reverse()]))
        return "other";
    if (own.some((name) => saysRun(name) || runsAround.test(name)))
        return "script";
    return outer.some((name) => name.endsWith("s") && saysRun(name)) ? "script" : undefined;
}
/** There is no end to the formats of files, so one that is written must name a shell's, or none. */
function isOtherFile(name, index, names) {
    const isWritten = writesFile.test(names[index - 1] ?? "");
    return otherFile.test(name) || (isWritten && namesFormat.test(name) && !namesShellFile.test(name));
}
/** It is an option of another shell, as `programs.zsh.initContent` is. */
function isForOtherShell(node) {
    return namesOtherShell(nameGroups(node).flat());
}
/** The first name that has a shell in it decides. */
function namesOtherShell(names) {
    const shell = names
        .flatMap((name) => name.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/))
        .map((word) => word.toLowerCase())
        .find((word) => otherShell.test(word) || ourShell.test(word));
    return shell !== undefined && otherShell.test(shell);
}
function saysRun(name) {
    return runs.test(name.replace(/Bin$/, "").replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`));
}

;// CONCATENATED MODULE: ./.build/nix/embedded/content/by-content.js










/** Without one of these, one line of text is as likely a name, a sentence or the arguments of `exec`. */
const operator = /\S (?:&&|\|\|?|>>?) \S|\S .{0,200}\$\(|=\$\(\S+ |[<>]&\d|>\/|; (?:then|do) /;
const twoWords = /\S\s+\S|\n/;
const template = /\{\{ |\{%|<%/;
/** A guess must not take a shell file's findings for its own. */
const withoutFiles = () => undefined;
/** Whether a string has enough in it to be looked at. */
function mayBeScript({ parts, indented }) {
    return parts.some((part) => part.kind === "text" &&
        (indented
            ? twoWords.test(part.value)
            : part.value.includes("\n") || part.value.startsWith("#!") || operator.test(part.value)));
}
/** The scripts that these strings of one file are part of, going by a shebang or else by their text. */
function scriptsByContent(root, strings, gaps) {
    const waiting = new Set(strings.filter((string) => !isProse(string) && !isMarkedAsOther(string)));
    const around = new Map();
    for (const string of waiting) {
        for (let node = string; node; node = node.parent) {
            if (!around.get(node)?.push(string))
                around.set(node, [string]);
        }
    }
    const scripts = [];
    // The outermost expression that joins a string with others gives the most text to go by.
    (0,syntax_walk/* walk */.G)(root, (node) => {
        const inside = around.get(node);
        if (!inside?.some((string) => waiting.has(string)))
            return false;
        if (!joinsText(node))
            return true;
        const guess = {
            dialect: "bash",
            extent: "fragment",
            evidence: "content",
            value: node,
            place: node,
            knowsItsVariables: false,
        };
        const renderings = renderVariants(guess, withoutFiles);
        const shown = new Set(renderings.flatMap(stringsIn));
        const [first] = inside.filter((string) => shown.has(string) && waiting.delete(string));
        const script = first && by_content_judge(guess, first, renderings, gaps);
        if (script)
            scripts.push(script);
        return true;
    });
    return scripts;
}
function isMarkedAsOther(string) {
    // `# TODO` names no language.
    const language = markedLanguage(string);
    return /^[a-z]/.test(language) && !dialectOf([language]);
}
function joinsText(node) {
    const mayJoin = node.kind === "string" || node.kind === "binary" || node.kind === "call";
    return mayJoin && unfold(node) !== undefined;
}
function by_content_judge(guess, first, renderings, gaps) {
    const text = renderings[0]?.text.trimStart() ?? "";
    const interpreter = (0,text_shebang/* interpreterOf */.O)(text);
    if (interpreter) {
        const dialect = dialectOf(interpreter);
        if (!dialect || !/^[ \t]*[^\s#]/m.test(text))
            return undefined;
        // A template, or the text of a here-document, is not yet the script that will run.
        return template.test(text) || gaps.get(guess.value) === "word"
            ? { ...guess, dialect }
            : { ...guess, ...marked, dialect, evidence: undefined };
    }
    const setting = settingOf(first);
    if (setting === "other")
        return undefined;
    // A name alone is no evidence: games, editors and window managers have commands and hooks too.
    const enough = setting ? ["clear", "plausible"] : ["clear"];
    const likenesses = renderings.map(likenessToShell);
    return !likenesses.includes("none") && likenesses.some((likeness) => enough.includes(likeness)) ? guess : undefined;
}

;// CONCATENATED MODULE: ./.build/nix/embedded/structure/variables.js

/** A set such as `runtimeEnv`. A value that is computed is taken for a plain word, as an interpolation is. */
function environmentVariables({ given = [] }, entries) {
    const isPlain = ({ value }) => !/[\s*?[]/.test(literal(value) ?? "");
    return {
        given: [...given, ...namesOf(entries.filter(isPlain))],
        inputs: namesOf(entries.filter((entry) => !isPlain(entry))),
        knowsItsVariables: entries.every(({ path }) => path[0] !== undefined),
    };
}
function derivationVariables({ given = [] }, attributes) {
    const entries = [...attributes, ...below(attributes, ["env"])];
    // Nix turns a list into its words, so one string does as well.
    const listed = (name) => literals(attribute(attributes, name)) ?? literal(attribute(attributes, name))?.match(/\S+/g) ?? [];
    return {
        given: [...given, ...namesOf(entries), ...listed("outputs"), ...listed("passAsFile").map((name) => `${name}Path`)],
        knowsItsVariables: entries.every(({ path }) => path[0] !== undefined),
        neighbours: attributes.flatMap(({ value }) => value ?? []),
    };
}
/** The entries of every set called `name` that lies next to `node`, or next to a set around it. */
function entriesAround(node, name) {
    const found = [];
    for (let member = node; member; member = member.parent) {
        if (member.parent?.kind !== "set")
            continue;
        const path = member.kind === "binding" ? member.path.map((key) => key.name) : [undefined];
        const entries = entriesOf(member.parent);
        found.push(...path.map((_, depth) => below(entries, [...path.slice(0, depth), name])));
    }
    return found.flat();
}
function namesOf(entries) {
    return entries.flatMap(({ path }) => path[0] ?? []);
}

;// CONCATENATED MODULE: ./.build/nix/embedded/structure/attribute-scripts.js





function expandBraces(path) {
    const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(path) ?? [];
    return choices?.split(",").flatMap((choice) => expandBraces(`${before}${choice}${after}`)) ?? [path];
}
const patternsByLastName = new Map();
for (const row of attributes) {
    for (const names of row.paths.flatMap(expandBraces).map((path) => path.split("."))) {
        patternsByLastName.set(names.at(-1), [...(patternsByLastName.get(names.at(-1)) ?? []), { names, row }]);
    }
}
/** The scripts among the attributes of one set. */
function attributeScripts(set) {
    if (declaresOption(set))
        return [];
    const scripts = [];
    const holder = (0,query/* bindingAround */.NT)(set);
    const outer = holder ? (0,query/* attributePath */.iq)(holder) : [];
    const ownPhases = phasesNamedIn(set);
    for (const member of set.members) {
        for (const { path, value } of memberEntries(member)) {
            if (!value || value.kind === "set" || value.kind === "list")
                continue;
            const whole = outer.concat(path);
            const matching = ({ names }) => names.length <= whole.length &&
                names.every((name, index) => name === "*" || name === whole[whole.length - names.length + index]);
            if (path.length === 1 &&
                path[0] !== undefined &&
                ownPhases.includes(path[0]) &&
                !patternsByLastName.has(path[0])) {
                scripts.push(scriptOf(phases, member, value, entriesOf(set)));
                continue;
            }
            const patterns = [path.at(-1), "*"].flatMap((last) => patternsByLastName.get(last)?.filter(matching) ?? []);
            if (patterns.length === 0)
                continue;
            const siblings = below(entriesOf(set), path.slice(0, -1));
            const applies = ({ names, row }) => !whole.slice(0, -names.length).some((name) => neverShell.has(name ?? "") && name !== row.under) &&
                (!row.beside ||
                    siblings.some(({ path }) => row.beside?.includes(path[0] ?? "")) ||
                    row.givenTo?.test(builderOf(member).name ?? "") === true);
            const row = patterns.find(applies)?.row;
            if (row)
                scripts.push(scriptOf(row, member, value, siblings));
        }
    }
    return scripts;
}
/** The names in `preInstallPhases` and its kin, each of which is a shell function or an attribute. */
function phasesNamedIn({ members }) {
    return members.flatMap((member) => {
        if (member.kind !== "binding" || !listsPhases.test(member.path[0]?.name ?? ""))
            return [];
        return literals(member.value) ?? literal(member.value)?.split(/\s+/) ?? [];
    });
}
/** Its attributes, such as `description`, lie at the option's path and are not its value. */
function declaresOption({ parent }) {
    return parent?.kind === "call" && /^mk\w*Option$/.test(application(parent).name ?? "");
}
function scriptOf(row, member, value, siblings) {
    const { profile, variables } = row;
    const script = { ...profile, value, place: member, knowsItsVariables: profile.extent === "script" };
    if (variables === "derivation") {
        const own = derivationVariables(profile, siblings);
        const { name = "", direct } = builderOf(member);
        const knowsItsVariables = own.knowsItsVariables && direct && plainBuilder.test(name);
        return { ...script, ...own, knowsItsVariables, evidence: anyBuilder.test(name) ? undefined : "name" };
    }
    const chosen = row.interpreter?.map((name) => attribute(siblings, name)).findLast(Boolean);
    const dialect = chosen ? dialectOf([literal(chosen) ?? application(chosen).name ?? ""]) : profile.dialect;
    if (chosen && !dialect)
        return { ...script, dialect, isForeign: true };
    return { ...script, dialect, ...(variables && environmentVariables(profile, entriesAround(member, variables))) };
}
/** The function that the member's set is given to, and whether that set is all it is given. */
function builderOf(member) {
    let direct = member.kind === "inherit" || member.path.length === 1;
    for (let node = member.parent?.parent; node && node.kind !== "binding"; node = node.parent) {
        const name = node.kind === "call" ? application(node).name : undefined;
        if (node.kind === "call" && name !== "optionalAttrs")
            return { name, direct };
        direct &&= node.kind === "lambda" || node.kind === "let" || node.kind === "with";
    }
    return { name: undefined, direct: false };
}

;// CONCATENATED MODULE: ./.build/nix/embedded/structure/callers.js



/** A call, and the calls that it makes in turn: of `f` in `mapAttrs f { \u2026 }`, or of the function that it gives. */
function usesIn(call) {
    const use = { ...application(call), place: call };
    const [mapped, set] = use.args;
    if (!mapped || !set || (use.name !== "mapAttrs" && use.name !== "mapAttrsToList"))
        return withOnwardUse(use);
    const inner = application(resolve(mapped));
    const values = entriesOf(set).flatMap(({ path, value }) => (path.length === 1 && value ? [value] : []));
    // The call stands in for the attribute's name, which has no expression.
    return [
        use,
        ...values.flatMap((value) => withOnwardUse({ ...inner, args: [...inner.args, call, value], place: value })),
    ];
}
/** With `mkTool = name: writeShellScriptBin name`, the second argument of `mkTool` goes on to the writer. */
function withOnwardUse(use) {
    let [body, taken] = [use.callee, 0];
    for (; body.kind === "lambda" && taken < use.args.length; taken++)
        body = resolve(body.body);
    if (taken === 0 || taken === use.args.length)
        return [use];
    const onward = application(body);
    return [use, { ...onward, args: [...onward.args, ...use.args.slice(taken)], place: use.place }];
}
/** Finds the texts that callers give to a function such as `mkScript = name: text: writeShellScript name text`. */
class Callers {
    /** For each lambda, every use that reaches it. */
    uses = new Map();
    add(use) {
        let lambda = use.callee;
        for (let left = use.args.length; left > 0 && lambda.kind === "lambda"; left--) {
            if (!this.uses.get(lambda)?.push(use))
                this.uses.set(lambda, [use]);
            lambda = resolve(lambda.body);
        }
    }
    /** The script once for each caller, if whole lines of it are a parameter. */
    instancesOf(script, rendering) {
        const open = rendering.segments.flatMap(({ role, unknown }) => {
            const parameter = role === "lines" && unknown && parameterOf(unknown);
            // A helper that the script merely calls has other callers, which are nothing to this script.
            const isOpen = parameter && !script.arguments?.has(parameter) && isInside(script.place, parameter.parent);
            return isOpen ? [{ parameter, unknown }] : [];
        });
        const tellsMore = (argument) => argument !== undefined && (parameterOf(argument) ?? unfold(argument)) !== undefined;
        // A use of an inner function of `a: b: \u2026` gives the outer ones their arguments too.
        const lambdas = open.map(({ parameter }) => parameter.parent).sort((a, b) => (b?.start ?? 0) - (a?.start ?? 0));
        return (this.uses.get(lambdas.find((lambda) => this.uses.has(lambda))) ?? []).flatMap((use) => {
            const given = argumentsOf(use);
            if (!open.some(({ parameter, unknown }) => tellsMore(partTaken(unknown, given.get(parameter)))))
                return [];
            const all = new Map([...given, ...(script.arguments ?? [])]);
            return { ...(script.withArguments?.(all) ?? script), place: use.place, arguments: all };
        });
    }
}
function argumentsOf({ callee, args }) {
    const given = new Map();
    let lambda = callee;
    for (const argument of args) {
        if (lambda.kind !== "lambda")
            break;
        bind(lambda, argument, given);
        lambda = resolve(lambda.body);
    }
    return given;
}
function isInside(node, outer) {
    return node !== undefined && (node === outer || isInside(node.parent, outer));
}

;// CONCATENATED MODULE: ./.build/nix/embedded/structure/shell-arguments.js
// The argument of `bash -c`: in a list, escaped into a command line, or quoted inside one.




const commandFlag = /^-[a-zA-Z]*c[a-zA-Z]*$/;
const shellOption = /^(?:[-+][a-zA-Z]+|--[a-z]+|errexit|nounset|pipefail|xtrace)$/;
/** Stands for an interpolation, so that offsets in the text count parts of the string. */
const hole = "\0";
const invocation = /(?<![^\s"'=,;(])([^\s"'=,;(]+)((?: +(?:[-+][-a-zA-Z]+|pipefail)){0,8}? +-[a-zA-Z]*c[a-zA-Z]*) +(?=['"\0])/;
/** `[ "bash" "-c" script ]`, or `[ "-c" script ]` next to an attribute that names the shell. */
function listedScript(list) {
    const at = list.items.findIndex((item) => item.kind === "string" && commandFlag.test(literal(item) ?? ""));
    const value = list.items[at + 1];
    if (at < 0 || !value)
        return undefined;
    const words = list.items.slice(0, at + 1).map((item) => literal(item) ?? "");
    const program = list.items[words.findLastIndex((word) => !shellOption.test(word))];
    const dialect = program ? shellNamedBy(program) : shellBeside(list);
    return dialect && { ...asArgument(dialect, words), value, place: value };
}
function shellBeside({ parent: binding }) {
    if (binding?.kind !== "binding" || binding.parent?.kind !== "set")
        return undefined;
    const outer = binding.path.slice(0, -1).map(({ name }) => name);
    const programs = below(entriesOf(binding.parent), outer).filter(({ path }) => /^(?:builder|command|cmd|entry(?:point)?|exec(?:utable)?|path|program)$/i.test(path.join(".")));
    return programs.map(({ value }) => shellNamedBy(value?.kind === "list" ? value.items.at(-1) : value)).find(Boolean);
}
function shellNamedBy(expression) {
    const name = expression && programNamedBy(expression);
    // `cfg.shell` is the user's choice, which may be fish.
    const isChosen = name === "shell" && expression?.kind === "select" && expression.path.at(-2)?.name !== "stdenv";
    return name && !isChosen ? dialectOf([name]) : undefined;
}
/** What a command line such as `ExecStart` gives to a shell. */
function commandLineScript(string) {
    if (!string.parts.some((part) => part.kind === "text" && / -[a-zA-Z]*c[a-zA-Z]* /.test(part.value)))
        return undefined;
    const text = string.parts.map((part) => (part.kind === "text" ? part.value : hole)).join("");
    const found = invocation.exec(text);
    if (!found)
        return undefined;
    const { 0: whole, 1: program = "", 2: flags = "", index } = found;
    const expressionAt = (offset) => string.parts.filter((part) => part.kind === "interpolation")[text.slice(0, offset).split(hole).length - 1]
        ?.expression;
    const interpolated = program.includes(hole) ? expressionAt(index + program.lastIndexOf(hole)) : undefined;
    const path = program.replace(/^[-+!@:]+/, "").replace(hole, () => `/${interpolated && programNamedBy(interpolated)}`);
    const dialect = program.endsWith(hole) ? shellNamedBy(interpolated) : dialectOf([path]);
    if (!dialect)
        return undefined;
    const start = index + whole.length;
    const profile = asArgument(dialect, flags.trim().split(/ +/));
    if (text[start] === hole) {
        const escaped = expressionAt(start);
        const { name, args: [value] = [] } = escaped ? application(escaped) : {};
        return name === "escapeShellArg" && value ? { ...profile, value, place: value } : undefined;
    }
    const end = text.indexOf(text.charAt(start), start + 1);
    // Longer texts are another language, and what escapes and expansions mean here depends on who reads the line.
    const isPlain = !text.slice(0, index).trim().includes("\n") && !/\\[^\n]|\$\$|^".*[$`]/s.test(text.slice(start, end + 1));
    if (end < 0 || !isPlain || /[^\s;&|)]/.test(text.charAt(end + 1)))
        return undefined;
    return { ...profile, extent: "fragment", isQuoted: true, value: sliceOf(string, start + 1, end), place: string };
}
function asArgument(dialect, words) {
    return { dialect, extent: "snippet", options: optionsIn(words), given: ["out", "src"], knowsItsVariables: false };
}
/** A string of its own for a stretch of another's value. */
function sliceOf(string, from, to) {
    const parts = [];
    const slice = { ...string, parts };
    let at = 0;
    const cut = (run) => {
        const [start, end] = [Math.max(from - at, 0), Math.min(to - at, run.text.length)];
        at += run.text.length;
        if (start >= end)
            return [];
        const span = (0,strings/* isVerbatim */.pt)(run) ? { start: run.start + start, end: run.start + end } : run;
        return [{ ...span, text: run.text.slice(start, end) }];
    };
    for (const part of string.parts) {
        if (part.kind === "text") {
            const runs = part.runs.flatMap(cut);
            if (runs.length > 0)
                parts.push({ kind: "text", value: runs.map(({ text }) => text).join(""), runs });
        }
        else if (at++ >= from && at <= to)
            parts.push({ ...part, parent: slice });
    }
    return slice;
}

;// CONCATENATED MODULE: ./.build/nix/embedded/structure/writer-scripts.js






/** The script that a call such as `writeShellScript "name" ''\u2026''` is given, once a caller has `given` its arguments. */
function writerScript(use, given = new Map()) {
    const { name = "", args, place } = use;
    const writer = writers.find((row) => row.arguments.includes(args.length) && row.names.includes(name));
    if (!writer)
        return undefined;
    const filled = (expression) => substituted(expression, { given }).expression;
    const entriesIn = (set) => operandsOf(set, "//", filled)
        .flatMap((side) => entriesOf(side))
        .map(({ path, value }) => ({ path, value: value && filled(value) }));
    const settings = writer.attribute ? entriesIn(args.at(-1)) : [];
    const value = writer.attribute
        ? (attribute(settings, writer.attribute) ?? passedOn(operandsOf(args.at(-1), "//", filled), writer.attribute))
        : args.at(-1);
    if (!value)
        return undefined;
    const isHook = isSetupHook(place);
    const profile = isHook || isBuilder(place) ? { ...writer.profile, given: stdenvVariables } : writer.profile;
    const [argument, ...path] = writer.variables ?? [];
    const entries = argument === undefined ? [] : below(entriesIn(args[argument]), path);
    const variables = (profile.extent === "fragment" ? derivationVariables : environmentVariables)(profile, entries);
    const listed = (setting) => operandsOf(attribute(settings, setting), "++", filled).flatMap((list) => literals(list) ?? []);
    return {
        ...profile,
        ...variables,
        knowsItsVariables: variables.knowsItsVariables && profile === writer.profile && settings.every(({ path }) => path[0] !== undefined),
        value,
        place,
        options: literals(attribute(settings, "bashOptions")) ?? (isHook ? ["errexit"] : profile.options),
        flags: [
            ...listed("excludeShellChecks").map((code) => `--exclude=${code}`),
            ...listed("extraShellCheckFlags").flatMap((flag) => flag.trim().split(/\s+/)),
        ],
        isOptedOut: name === "writeShellApplication" && leavesOutShellCheck(attribute(settings, "checkPhase")),
        withArguments: (more) => writerScript(use, more),
    };
}
/** A `checkPhase` takes the place of the one that runs ShellCheck. One that only evaluation could tell may still run it. */
function leavesOutShellCheck(checkPhase) {
    const phase = checkPhase && resolve(checkPhase);
    return phase?.kind === "string" && !/shellcheck/i.test(fileOf(phase).source.text.slice(phase.start, phase.end));
}
/** The sets that `//` merges, or the lists that `++` joins. */
function operandsOf(written, operator, filled) {
    const operands = [];
    const pending = written ? [written] : [];
    // Definitions may refer to themselves.
    for (let left = 50, top = pending.pop(); top; left--, top = pending.pop()) {
        const next = resolve(filled(top));
        const { name, args: [set] = [] } = application(next);
        if (left > 0 && next.kind === "binary" && next.operator === operator)
            pending.push(next.right, next.left);
        else if (left > 0 && name === "removeAttrs" && set)
            pending.push(set);
        else
            operands.push(next);
    }
    return operands;
}
/** `args.text`, for a function that passes its whole `args` on to the writer. */
function passedOn(sets, name) {
    const from = sets.findLast((set) => set.kind === "variable" && parameterOf(set));
    if (!from)
        return undefined;
    const { start, end, parent } = from;
    const key = { kind: "key", name, expression: undefined, start, end };
    return { kind: "select", from, path: [key], fallback: undefined, start, end, parent };
}
/** Whether the script is what a derivation runs, so that it has `$out` and the derivation's attributes. */
function isBuilder(call) {
    const holder = bindingOf(call);
    if (runsInBuild(holder))
        return true;
    // Only a script that names `$out` is worth the search for its uses.
    if (holder?.parent?.kind !== "let" || !namesOut(call))
        return false;
    return (0,query/* usesOf */.MZ)(holder).some((use) => runsInBuild(bindingOf(use)));
}
/** Whether a file or a written script becomes a setup hook, which stdenv sources under `set -e`. */
function isSetupHook(node) {
    const { parent } = node;
    if (parent?.kind === "binding")
        return /^setupHooks?$/.test(parent.path.at(-1)?.name ?? "");
    if (parent?.kind === "list")
        return isSetupHook(parent);
    if (parent?.kind !== "call")
        return false;
    // Another call fills in the hook's placeholders first.
    return (0,query/* calleeName */.wt)(parent) === "makeSetupHook" || isSetupHook(parent);
}
function namesOut(call) {
    return /\$\{?out\b/.test(fileOf(call).source.text.slice(call.start, call.end));
}
/** The binding whose value is this script's path, alone or in a list. */
function bindingOf({ parent }) {
    if (!parent || parent.kind === "binding")
        return parent;
    const passesOn = parent.kind === "string" ? parent.parts.length === 1 : /^(?:list|interpolation)$/.test(parent.kind);
    return passesOn ? bindingOf(parent) : undefined;
}
function runsInBuild(binding) {
    const name = binding?.path.at(-1)?.name;
    if (name !== "args")
        return name === "builder";
    return binding?.parent?.kind === "set" && attribute(entriesOf(binding.parent), "builder") !== undefined;
}

;// CONCATENATED MODULE: ./.build/nix/embedded/extract.js

















/** Of one script. Functions that call each other could give any number. */
const maxInstances = 1000;
const otherLanguage = /^(?:python3?|fish|zsh|nu|nushell|perl|ruby|lua|text)$/;
/** Every script in these files: first those that the code around them shows to be shell, then those whose text does. */
async function extractScripts(files, readFile) {
    linkFiles(files);
    const extraction = new Extraction(readFile);
    for await (const file of (0,pace/* paced */.y)(files))
        extraction.survey(file);
    for await (const script of (0,pace/* paced */.y)(extraction.scripts))
        extraction.addWithInstances(script);
    for await (const file of (0,pace/* paced */.y)(files))
        extraction.addByContent(file);
    return withoutRepeats(extraction.extracted);
}
class Extraction {
    readFile;
    scripts = [];
    extracted = [];
    callers = new Callers();
    candidates = new Map();
    /** The strings that need no guess: they are part of a script, or known to be in another language. */
    settled = new Set();
    gaps = new Map();
    constructor(readFile) {
        this.readFile = readFile;
    }
    survey(file) {
        const keep = (script) => script && this.scripts.push(script);
        const keepArgument = (script) => script && !isProse(script.place) && keep(script);
        const strings = [];
        if (file.isNixsh)
            this.surveyNixsh(file);
        (0,syntax_walk/* walk */.G)(file.root, (node) => {
            if (node.kind === "set")
                for (const script of attributeScripts(node))
                    keep(script);
            else if (node.kind === "list")
                keepArgument(listedScript(node));
            else if (node.kind === "call") {
                for (const use of usesIn(node)) {
                    keep(writerScript(use));
                    this.callers.add(use);
                }
            }
            else if (node.kind === "string") {
                const dialect = file.comments.length > 0 && editorDialect(markedLanguage(node));
                if (dialect && !isOnlyColoured(node))
                    keep({ ...marked, dialect, evidence: "mark", value: sumAround(node), place: node, knowsItsVariables: false });
                else if (mayBeScript(node))
                    strings.push(node);
                keepArgument(commandLineScript(node));
            }
        });
        this.candidates.set(file, strings);
    }
    surveyNixsh({ root, source }) {
        const shebang = (0,text_shebang/* parseShebang */.A)(source.text);
        const command = shebang && /^nixshl?$/.test(shebang.name) ? shebang.args.map(({ text }) => text) : [];
        const lambda = resolve(root);
        if (lambda.kind !== "lambda")
            return;
        const { body: value, pattern = [] } = lambda;
        this.scripts.push({
            dialect: command.length > 0 ? dialectOf(command) : "bash",
            extent: "script",
            options: optionsIn(command),
            inputs: pattern.map(({ name }) => name),
            value,
            place: value,
            knowsItsVariables: true,
            isSealed: true,
            isForeign: command.length > 0 && !dialectOf(command),
        });
    }
    addWithInstances(written) {
        const scripts = [written];
        // Instances join the list as it is read, as a function may be called from another.
        for (const script of scripts) {
            const [rendering] = this.add(script);
            const instances = rendering ? this.callers.instancesOf(script, rendering) : [];
            scripts.push(...instances.slice(0, maxInstances + 1 - scripts.length));
        }
    }
    addByContent(file) {
        const strings = this.candidates.get(file)?.filter((string) => !this.settled.has(string)) ?? [];
        if (strings.length === 0)
            return;
        for (const script of scriptsByContent(file.root, strings, this.gaps))
            this.add(script);
    }
    add(found) {
        const isGuess = found.evidence === "content";
        const renderings = renderVariants(found, isGuess ? () => undefined : this.readFile);
        const disabled = disabledCodes(found.place, found.value);
        const script = {
            ...withDefaultShell(found, renderings[0]),
            flags: [...(found.flags ?? []), ...disabled.map((codes) => `--exclude=${codes}`)],
        };
        const variants = [];
        for (const rendering of renderings) {
            const dialect = dialectFor(script, rendering.text);
            const holder = rendering.segments.find(({ role, run }) => !role && run.text.trim())?.holder;
            if (dialect && holder && !("kind" in holder && otherLanguage.test(markedLanguage(holder))))
                variants.push({ rendering, dialect });
            if (isGuess || !(dialect || script.isForeign || rendering.text.startsWith("#!")))
                continue;
            for (const string of stringsIn(rendering))
                this.settled.add(string);
            for (const { role, unknown } of dialect ? rendering.segments : []) {
                if (unknown && role)
                    this.gaps.set(resolve(unknown), role);
            }
        }
        if (variants.length > 0 && !disabled.some((codes) => /\ball\b/.test(codes)))
            this.extracted.push({ script, variants });
        return renderings;
    }
}
/** Editors colour zsh and tmux's commands well as bash, so people mark them as that. */
function isOnlyColoured(string) {
    const text = string.parts.map((part) => (part.kind === "text" ? part.value : "x")).join("");
    const { other, bash } = dialectLines(text);
    return isForOtherShell(string) || other > Math.max(1, bash);
}
/** A marked string may be only the first part of `''\u2026'' + rest`. */
function sumAround(string) {
    let sum = string;
    while (sum.parent?.kind === "binary" && sum.parent.operator === "+")
        sum = sum.parent;
    return sum;
}
/** An executable with no shebang is run by the shell that calls it, or is sourced. */
function withDefaultShell(script, rendering) {
    const first = rendering?.segments.find(({ run }) => run.text.trim());
    const mayHaveShebang = first?.role === "lines" || first?.run.text.trimStart().startsWith("#!");
    if (!script.isExecutable || !rendering || mayHaveShebang)
        return script;
    const isShell = settingOf(script.value) !== "other" && !["unclear", "none"].includes(likenessToShell(rendering));
    return isShell ? { ...script, dialect: "bash", extent: "snippet", knowsItsVariables: false } : script;
}
/** A writer runs its own shell whatever the text's first line says. Elsewhere the shebang decides. */
function dialectFor({ dialect, extent, isForeign }, text) {
    const interpreter = isForeign || (dialect && extent !== "snippet") ? undefined : (0,text_shebang/* interpreterOf */.O)(text.trimStart());
    return interpreter ? dialectOf(interpreter) : dialect;
}
/** A string that is part of another script is checked there, where more is known about it. In source order. */
function withoutRepeats(all) {
    const rankOf = ({ script, variants }) => {
        const length = variants[0]?.rendering.text.length ?? 0;
        if (script.evidence === "content")
            return -1 / (length + 1);
        return script.extent === "snippet" && !script.isExecutable ? length : Number.POSITIVE_INFINITY;
    };
    const stringsOf = ({ variants }) => variants.flatMap(({ rendering }) => stringsIn(rendering));
    const owners = new Map();
    for (const extracted of all) {
        for (const string of stringsOf(extracted)) {
            const owner = owners.get(string);
            if (!owner || rankOf(extracted) > rankOf(owner))
                owners.set(string, extracted);
        }
    }
    const kept = all.flatMap((extracted) => {
        if (rankOf(extracted) === Number.POSITIVE_INFINITY)
            return extracted;
        const own = stringsOf(extracted).filter((string) => owners.get(string) === extracted);
        if (own.length === 0)
            return [];
        return extracted.script.evidence === "content" ? { ...extracted, script: { ...extracted.script, own } } : extracted;
    });
    const files = new Map(kept.map((extracted) => [extracted, fileOf(extracted.script.place).file]));
    const byFile = (a = "", b = "") => Number(a > b) - Number(a < b);
    return kept.sort((a, b) => byFile(files.get(a), files.get(b)) || a.script.place.start - b.script.place.start);
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/codes.js
// The ShellCheck codes that nixgate turns off in some places, each with its reason.
/** Off on a line with a stand-in or an `@name@` mark, which ShellCheck takes for a constant word. `${x}` is that value. */
const aboutValues = new Set([
    1008, // The interpreter in `#!${x}` is not really unknown.
    1071, // Nor is it really a shell that ShellCheck lacks.
    1090, // `source "$dir/${x}"` names a file that the build makes.
    1091, // So does `source ${x}`.
    2016, // Single quotes around `${x}` keep the shell from expanding what Nix put there, as is meant.
    2026, // In `'a'${x}'b'`, the value may bring its own quotes.
    2027, // And in `"a"${x}"b"`.
    2041, // `for a in '${x}'` is no command that was meant to run.
    2042, // Commas in a loop's words may be part of one value.
    2043, // `for a in ${x}` runs once for each word of the value, not once.
    2050, // `[ ${x} = a ]` is constant only within one build.
    2057, // In `[ a ${x} b ]`, the value is the operator.
    2058, // And in `[ ${x} a ]`.
    2066, // `for a in "${x}"` may get more words from quotes in the value.
    2078, // `[ ${x} ]` lacks no `$`.
    2096, // A value in a shebang may be empty, and so be no second argument.
    2114, // `rm -r /${x}` deletes no folder of the system.
    2121, // `set ${x} a` sets options, not a variable.
    2123, // `PATH=${x}` gets a search path, though the stand-in has no `/bin` in it.
    2140, // `"a"${x}"b"` is how an escaped value joins a quoted word.
    2157, // `[ -n "${x}" ]` is false when the value is empty.
    2158, // `[ false ]` may be one branch of a Nix `if` that was filled in.
    2159, // So may `[ 0 ]`.
    2160, // So may `[ true ]`.
    2161, // So may `[ 1 ]`.
    2170, // In `[ ${x} -gt 1 ]`, the value is a number.
    2171, // The `[` that a last `]` closes may be in the value.
    2178, // `a=${x}` may assign an array, with the brackets in the value.
    2179, // So may `a+=${x}`.
    2182, // `printf '${x}' a` may have its `%s` in the value.
    2183, // `printf '%s %s' ${x}` may get two words.
    2185, // `find ${x}` may get its folder from the value.
    2190, // In an associative array's `(${x})`, the value has the keys.
    2191, // In `(${x}=a)`, the value may be `[key]`.
    2192, // In `([key]= ${x})`, the value may be whole items.
    2193, // `[ "a${x}" = ab ]` can be true.
    2194, // `case ${x} in` differs from build to build.
    2211, // `${x}/*/run` finds a program in a store path.
    2224, // `mv ${x}` may get its destination from the value.
    2225, // So may `cp ${x}`.
    2226, // So may `ln ${x}`.
    2239, // `#!${x}` is an absolute path once it is built.
    2241, // `exit ${x} ${y}` may come to one word.
    2242, // In `exit ${x}`, the value is a number.
    2243, // In `[ "$(a)" ${x} ]`, the value may hold the operator.
    2244, // And `[ ${x} ]` may be a whole test.
    2246, // `#!${x}/` goes on with what is filled in.
    2258, // A comma after `${x}` in a loop may be part of the data.
    2283, // In `${x} = a`, the value may be `test a`.
    2284, // And in `${x} == a`.
    2285, // In `${x} += a`, the value may be `let a`.
    2288, // A command's name that seems to end in a symbol may be an argument, with the command in the value.
    2309, // In `[[ ${x} -eq 1 ]]`, the value is a number and no variable's name.
]);
/** Off where a `case` may get its subject or more arms from an unknown value. */
const aboutCases = new Set([
    2195, // A pattern may match the real subject.
    2213, // The arm for a flag of `getopts` may be filled in.
    2214, // So may the flag for an arm.
    2220, // So may the arm for invalid flags.
    2249, // So may the `*)` arm.
]);
/** Off for the word in capitals that ShellCheck gets in place of an `@name@` mark. */
const aboutNames = new Set([
    1007, // In `a= @name@`, the value is a command that gets an empty variable.
    2034, // `a_@name@=1` sets a variable whose real name is used elsewhere.
    2100, // `a=@name@-1` is text, not a sum.
    2153, // `$A_@name@` is no misspelling of a similar name.
    2154, // `$a_@name@` is set under its real name.
    2209, // `a=@name@` is not meant to run a command.
]);
/** Off where a writer or a module puts its own shebang first, so that the author's is only a comment. */
const aboutShebangs = new Set([
    1008, // Its interpreter is never run, so it need not be known.
    1071, // Nor need it be a shell.
    1084, // `!#` for `#!` changes no interpreter.
    1104, // Nor does a lone `!`.
    1113, // Nor does a lone `#`.
    1114, // It may be indented.
    1115, // It may have a space after the `#`.
    1128, // It need not be on the first line.
    2096, // It may have any number of arguments.
    2239, // Its path may be relative.
    2246, // Its path may be a folder's.
]);
/** Off where Nix decides which lines a script has. */
const aboutFlow = new Set([
    2093, // The lines after `exec` are for the builds that leave it out.
    2317, // So are those after `exit` or `return`.
]);
/** Off for a variable that holds a store path or the like, such as `$out`. */
const aboutUnsafeValues = new Set([
    2115, // In `rm -r "$out"/*`, it is never empty.
    2206, // In `a=($out)`, it has no space to be split at.
    2231, // Nor has it in `for a in $out/*`.
    2248, // Nor anywhere else.
]);
/** Warnings that are off in a build phase and in a module's lines. */
const habits = new Set([
    2155, // `export A=$(\u2026)` is how nixpkgs itself writes it.
    2164, // A failed `cd` ends a build by itself, and `|| exit` in a start-up file would close the user's shell.
]);
/** Advisory where `set -e` may be on, as ShellCheck says neither under it. */
const withoutErrexit = new Set([
    2103, // A failed `cd` would end the script, so the way back is safe.
    2164, // It needs no check of its own then.
]);
/** Notes that stay on in a build phase and in a module's lines, though all others are off. */
const likelyBugs = new Set([
    2031, // A variable that a subshell changed keeps its old value.
    2094, // A pipeline that reads and writes one file empties it.
]);
/** Off where code that we cannot see runs in the same shell, or starts it. */
const unassigned = new Set([
    2153, // That code may set the name that looks misspelt.
    2154, // It may set any variable.
]);
/** Off where code that we cannot see runs in the same shell. */
const unused = new Set([
    2034, // That code may read the variable.
    2119, // It may call the function with arguments, so a call without any is no slip.
    2120, // Nor is it a slip that the function reads arguments.
    2329, // It may call the function.
]);
/** Off for a file that is there only when the script runs. */
const unfollowed = new Set([
    1090, // Its name is computed.
    1091, // It is not in the repository.
]);

;// CONCATENATED MODULE: ./.build/stages/shellcheck/coprocess.js
const beforeSubshell = /(?<![\w$-])coproc(?: +[A-Z_]\w*)?(?= *\((?! *\)))/g;
/** ShellCheck takes `coproc ( \u2026 )` for a broken function. With blanks for the keyword, it checks the subshell. */
function withoutCoproc(text) {
    return text.replace(beforeSubshell, (keyword) => " ".repeat(keyword.length));
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
;// CONCATENATED MODULE: ./.build/stages/shellcheck/shell-files/find.js






const find_headBytes = 512;
const shellExtension = /\.(?:sh|bash|bats|dash|ksh)$/;
const bashName = /^\.(?:bashrc|bash_(?:profile|login|logout|aliases))$|\.envrc$|^\.envrc\.\w+$/;
const leadingComments = /^\uFEFF?(?:[ \t]*(?:#.*)?\r?\n)*/;
const shellDirective = /^\uFEFF?[ \t]*#[ \t]*shellcheck[ \t].*\bshell=/m;
const modeline = /-\*-.*\b(?:sh-shell|mode): *(\w+)|-\*- *(\w+) *-\*-|\bvim?:.*\b(?:ft|filetype)=(\w+)/;
const inZshFolder = /(?:^|\/)\.?(?:oh-my-)?zsh(?:rc)?(?:\.d)?\/|\.zsh\.sh$/;
/** Patches and prose quote scripts, and start with `#` for reasons of their own. */
const quotesShell = /\.(?:md|patch|diff|nixsh)$/;
/** The files that are shell, by a directive, else their shebang, else their name. */
async function findShellFiles(workspace) {
    const heads = await fileHeads(workspace);
    return (await workspace.files()).flatMap((file) => {
        const reading = quotesShell.test(file) ? undefined : readingOf(file, heads.get(file) ?? "");
        return reading ? [{ file, ...reading }] : [];
    });
}
/** For a file that is not checked itself, but may source one that is. */
function isShellFile(root, file) {
    const head = (0,external_node_path_.basename)(file).includes(".") ? "" : readScript(root, file, find_headBytes);
    return readingOf(file, head) !== undefined;
}
function readingOf(file, head) {
    const name = (0,external_node_path_.basename)(file);
    const shebang = (0,text_shebang/* parseShebang */.A)(head);
    const comments = leadingComments.exec(head)?.[0] ?? "";
    const declared = shebang?.name === "sbash" ? shebang.args.map(({ text }) => text) : undefined;
    if (shellDirective.test(comments) && !shebang?.name.startsWith("nixsh"))
        return { declared };
    if (shebang) {
        const dialect = dialectOf((0,text_shebang/* interpreterOf */.O)(head) ?? []);
        // direnv and bash source these, whatever the first line says.
        if (dialect === "sh" && bashName.test(name))
            return { dialect: "bash" };
        const isPlain = /^\uFEFF?#! *[^\s@]*\/(?:env +)?(?:(?:ba|da|a|k)?sh|bats)\s/.test(head);
        return dialect && (isPlain ? {} : { dialect, declared });
    }
    const named = modeline.exec(comments)?.slice(1).find(Boolean);
    if (named === "zsh" || named === "fish" || /^#(?:compdef|autoload)\b/.test(head))
        return undefined;
    if (bashName.test(name))
        return { dialect: "bash" };
    if (name === ".profile")
        return { dialect: "sh" };
    if (!shellExtension.test(name))
        return undefined;
    if (!named && name.endsWith(".sh") && inZshFolder.test(file))
        return undefined;
    const dialect = named && name.endsWith(".sh") ? editorDialect(named) : undefined;
    return dialect ? { dialect } : {};
}
/** Reads no more than it takes to see that a file is past the limit. */
function readScript(root, file, maxBytes = maxScriptBytes + 1) {
    const descriptor = (0,external_node_fs_.openSync)((0,external_node_path_.join)(root, file), "r");
    try {
        const buffer = Buffer.alloc(Math.min((0,external_node_fs_.fstatSync)(descriptor).size, maxBytes));
        const length = (0,external_node_fs_.readSync)(descriptor, buffer);
        return buffer.toString(length > maxScriptBytes ? "latin1" : "utf8", 0, length);
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/sourced/project.js





/** Besides Nix and shell, these run scripts, source them or fill them in. */
const runsScripts = /^(?:(?:GNU)?[Mm]akefile.*|[Jj]ustfile|(?:Docker|Container)file.*|meson\.build|CMakeLists\.txt|configure\.ac|\.?z(?:shrc|shenv|profile)|\.env.*|\.gitignore)$|\.(?:mk|cmake|zsh|env|conf|service)$/;
const isWorkflow = /(?:^|\/)\.(?:github|gitlab|forgejo|gitea).*\.ya?ml$/;
/** Searches the files that can bear on a script. They are read when a finding first asks. */
class Project {
    entries;
    read;
    marksOfPrograms;
    texts;
    mentions = new Map();
    constructor(
    /** Tracked or not ignored, with links, submodules and excluded files. */
    entries, read, 
    /** The `@name@` marks that programs in other languages have, as they would to fill them in. */
    marksOfPrograms) {
        this.entries = entries;
        this.read = read;
        this.marksOfPrograms = marksOfPrograms;
    }
    get files() {
        this.texts ??= this.read();
        return this.texts;
    }
    isIgnored(path) {
        return this.files.some(({ file, text }) => {
            const below = (0,external_node_path_.basename)(file) === ".gitignore" ? (0,external_node_path_.relative)((0,external_node_path_.dirname)(file), path) : "..";
            return ignore.isPathValid(below) && ignore().add(text).ignores(below);
        });
    }
    /** The files, other than `except`, in which this name stands as a whole word. */
    mentioning(name, except) {
        const word = new RegExp(`(?<!\\w)${escaped(name)}(?!\\w)`);
        const found = this.mentions.get(name) ?? this.files.filter(({ text }) => text.includes(name) && word.test(text));
        this.mentions.set(name, found);
        return found.filter(({ file }) => file !== except);
    }
}
async function openProject(workspace, nix, scanned) {
    const { root, choice } = workspace;
    const allFiles = await workspace.allFiles();
    const shellFiles = new Set(scanned.map(({ file }) => file));
    const bearsOnScripts = (file) => shellFiles.has(file) ||
        runsScripts.test((0,external_node_path_.basename)(file)) ||
        isWorkflow.test(file) ||
        (!!choice && isShellFile(root, file));
    const read = () => [
        ...nix.all().map(({ file, text }) => ({ file, text, parsed: () => nix.parsed(file) })),
        ...allFiles()
            .filter(bearsOnScripts)
            .map((file) => ({ file, text: readScript(root, file) })),
    ];
    const marks = (0,once/* once */.O)(() => {
        const programs = programTexts(root, allFiles().filter((file) => !bearsOnScripts(file)));
        return new Set(programs.flatMap(({ text }) => text.match(/(?<=")@[\w-]+@(?=")/g) ?? []));
    });
    return new Project(await workspace.entries(), read, marks);
}
function escaped(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/sourced/usage.js






const startUpFile = /(?:^|\/)(?:\.?(?:bashrc|bash_\w+|profile|direnvrc)|[^/]*\.envrc[^/]*)$|(?:^|\/)(?:profile|bashrc)\.d\//;
const hookPlace = /^(?:makeSetupHook|setupHooks?|\w*[bB]uildInputs)$/;
const hookText = /^\s*(?:\w+Hooks\+=\(|addEnvHooks\s)/m;
const sourcesStdenv = /\$\{?stdenv\}?"?\/setup\b/;
const builderPlace = /^(?:builder|args|buildCommandPath|\w+Phase|buildCommand|runCommand\w*)$/;
const startUpPlace = /^(?:shellHook|enterShell|\w*[sS]hellInit|(?:init|bashrc|profile)Extra|initContent)$/;
const setsErrexit = /^(?:#!.*|[^#\n]*\bset)[ \t](?:.*[ \t])?(?:-[a-zA-Z]*e|errexit)/m;
/** These give the path back, and nothing of the file. */
const keepsPath = /^(?:toString|mk(?:Default|Force|If|Override|OutOfStoreSymlink))$/;
const setsAnyName = /^[^#\n]*?\b(?:eval +\S|(?:export|declare|local|read|printf +-v)(?: +-[^\Wpdtnu]+)* +["\w]*\$)/m;
function usageOf(file, text, project) {
    const name = (0,external_node_path_.basename)(file);
    const mentions = project.mentioning(name, file);
    const sources = new RegExp(`(?:(?:^|[;&|({"']|\\b(?:then|else|do))[ \\t]*(?:source|\\.)[ \\t]+(?:[^\\n#;&|]{0,200}[/"'])?|\\bsource=(?:\\S*/)?)${escaped(name)}(?![\\w.-])`, "m");
    const references = mentions.map((other) => ({ other, places: placesOf(file, other) }));
    const places = references.flatMap((reference) => reference.places.map(query/* namesAround */.aD));
    const readers = project.mentioning((0,external_node_path_.basename)((0,external_node_path_.dirname)(file))).filter((other) => readsFolderOf(file, other));
    const isIn = (place) => places.some((names) => names.some((own) => place.test(own)));
    const isHook = isIn(hookPlace) || hookText.test(text) || /^setup-?hook/i.test(name);
    const isLibrary = !(0,text_shebang/* parseShebang */.A)(text) && looksSourced(text);
    const sourcers = references.filter(({ other }) => sources.test(other.text));
    return {
        isSourced: isHook || isIn(startUpPlace) || startUpFile.test(file) || sourcers.length > 0 || isLibrary,
        inBuild: isHook || isIn(builderPlace) || sourcesStdenv.test(text),
        stopsOnError: hookText.test(text) || sourcesStdenv.test(text) || references.some(({ places }) => places.some(isSetupHook)),
        mayStopOnError: references.some(({ places }) => places.flatMap(destinationsOf).some(mayJoinOtherText)) ||
            readers.some((other) => /\b(?:readFile|fileContents)\b/.test(other.text)) ||
            (sourcers.length > 0
                ? sourcers.some(({ other }) => other.file.endsWith(".nix") || setsErrexit.test(other.text))
                : isLibrary),
        namedBy: references.flatMap(({ other, places: own }) => (own.length > 0 ? other : [])).concat(readers),
        mayBeWrapped: readers.length > 0 || references.some(({ places }) => places.some(isArgument)),
        isForOtherShell: places.length > 0 && places.every((names) => names.includes("zsh") || names.includes("fish")),
    };
}
function placesOf(target, { text, parsed }) {
    // Many files have a word such as `lib` in them, and need not be parsed for that.
    const nix = text.includes(`/${(0,external_node_path_.basename)(target)}`) || text.includes(`${(0,external_node_path_.basename)(target)}/`) ? parsed?.() : undefined;
    return nix ? pathsTo(target, nix) : [];
}
/** As `readFile ./scripts/${name}` and `scriptsIn ./scripts` do, for every file there. */
function readsFolderOf(file, other) {
    return placesOf((0,external_node_path_.dirname)(file), other).some((path) => isArgument(path) && !/^(?:import|callPackages?)$/.test((0,query/* calleeName */.wt)(path.parent)));
}
function isArgument({ parent }) {
    return parent?.kind === "call";
}
function mayJoinOtherText(path) {
    return isArgument(path) && !keepsPath.test((0,query/* calleeName */.wt)(path.parent));
}
/** Whether a script's own text hints that it is sourced, or may be: enough to keep `exit` out of it. */
function looksSourced(text) {
    const saysSo = /^[ \t]*#(?! *shellcheck).*\b(?:sourced|sourcing|source (?:this|me|it|\S+\.(?:ba)?sh))\b/im;
    const asksIfSourced = /BASH_SOURCE.*\$\{?0\b|\$\{?0\b.*BASH_SOURCE|^\(?return\b/m;
    if (saysSo.test(text) || asksIfSourced.test(text.replace(/\$\{BASH_SOURCE(?:\[0\])?:?-\$0\}/g, "")))
        return true;
    // A function that nothing here calls is for another script.
    const defined = [...text.matchAll(/^(?:function +([\w:.-]+)|([\w:.-]+) *\(\))/gm)].map(([, a, b]) => a ?? b ?? "");
    const counts = new Map();
    for (const [word] of text.matchAll(/[\w:.-]+/g))
        counts.set(word, (counts.get(word) ?? 0) + 1);
    return defined.some((name) => counts.get(name) === 1) && !/^"?\$\{?[@1]/m.test(text);
}
/** How many files a script reads code from, as with `source` and bats' `load`. With `eval` there is no telling. */
function sourceCount(text) {
    return setsAnyName.test(text) ? Infinity : sourceStatements(text);
}
function sourceStatements(text) {
    return text.match(/(?:^|[;&|{(]|\b(?:then|else|do))[ \t]*(?:source|\\?\.|load)[ \t]+[^\s|=]/gm)?.length ?? 0;
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/errexit.js



const errexitAdvice = 'Advisory, as code that ShellCheck cannot see may turn on "set -e" for this line.';
const runsText = /(?:^|[;&|{(]|\b(?:then|else|do))[ \t]*eval[ \t]/m;
const definesFunction = /^[ \t]*(?:function[ \t]|[\w:.-]+[ \t]*\(\))/m;
/** Whether code that we cannot see may run before the command at `offset`. A function runs later than it is written. */
function followsUnseenCode({ text, unseenLines, followed }, offset) {
    const before = definesFunction.test(text.slice(0, offset)) ? text : text.slice(0, offset);
    return unseenLines.some((at) => at < before.length) || sourceStatements(before) > followed || runsText.test(before);
}
/** Where a value may hold whole commands. In `${program} ${flags}` it is only a command's name. */
function unknownLines({ segments }) {
    const hasArguments = (at) => segments[at + 2]?.role !== undefined && /^[ \t]+$/.test(segments[at + 1]?.run.text ?? "");
    return segments.flatMap(({ role, start }, at) => (role === "lines" && !hasArguments(at) ? start : []));
}
/** Whether a script in Nix may run in another's shell. A comment says that a string is shell, and not what it is joined to. */
function mayBePartOfOther({ evidence, place }, text) {
    return (evidence === "mark" && !(0,text_shebang/* parseShebang */.A)(text.trimStart())) || destinationsOf(place).some(isSourced);
}
/** As `helpers` is in `source ${helpers}`. */
function isSourced({ parent }) {
    const string = parent?.kind === "interpolation" ? parent.parent : undefined;
    const before = string?.kind === "string" ? string.parts.find((_, at) => string.parts[at + 1] === parent) : undefined;
    return before?.kind === "text" && /(?:^|[\s;&|(])(?:source|\.)[ \t]+["']?$/.test(before.value);
}

// EXTERNAL MODULE: ./.build/report/edits.js
var edits = __webpack_require__(34420);
;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/edits.js



/** ShellCheck's fix as splices of the checked text, in order. */
function splicesOf({ fix }, checked) {
    // At one place, what closes an inner construct comes first, and what opens one comes last.
    const rank = ({ insertionPoint, precedence }) => insertionPoint === "beforeStart" ? -precedence : precedence;
    return (fix?.replacements ?? [])
        .toSorted((a, b) => rank(a) - rank(b))
        .map(({ replacement: text, endLine, endColumn, ...start }) => ({
        start: checked.offset(start),
        end: checked.offset({ line: endLine, column: endColumn }),
        text,
    }))
        .sort((a, b) => a.start - b.start || a.end - b.end);
}
/**
 * In `cd $1`, one fix puts a closing quote and another ` || exit` at the same place. The quote takes the character
 * before it into its edit, so that their order is clear to whoever applies both.
 */
function toEdits(source, splices) {
    if (splices.length === 0)
        return undefined;
    return splices.map(({ start, end, text }, index) => {
        const closes = index > 0 && start === end && start > (splices[index - 1]?.end ?? start);
        const before = closes ? (/[ -~]/.exec(source.text.charAt(start - 1))?.[0] ?? "") : "";
        return { ...source.range(start - before.length, end), text: before + text };
    });
}
/** The same splices in the Nix file or the included file, or none if they cannot be made there exactly. */
function mapSplices(rendering, splices, { included }, nixSource) {
    const { segments } = rendering;
    const placed = splices.flatMap(({ start, end, text }, index) => {
        // An insertion belongs to the text before it, unless it opens a pair.
        const leansBack = start === end && start > 0 && (index > 0 || splices.length === 1);
        const from = segmentIndex(rendering, leansBack ? start - 1 : start);
        const touched = segments.slice(from, Math.max(from, segmentIndex(rendering, end - 1)) + 1);
        const [first, last] = [touched[0], touched.at(-1)];
        if (!first || !last || touched.some(({ role, holder }) => role || holder !== first.holder))
            return [];
        const span = { start: rendering_sourceOffset(first, start, "start"), end: rendering_sourceOffset(last, end, "end") };
        return [{ ...span, text, holder: first.holder, segment: first, offset: start - first.start, removed: end - start }];
    });
    const holder = placed[0]?.holder;
    if (!holder || placed.length < splices.length || placed.some((own) => own.holder !== holder))
        return [];
    if ("file" in holder || included)
        return holder === included ? placed : [];
    const runs = holder.parts.flatMap((part) => (part.kind === "text" ? part.runs : [{ ...part, text: "\0" }]));
    const wanted = (0,edits/* applySplices */.Ut)(outline(holder), placed.map(({ segment, offset, removed, text }) => {
        const start = runs.reduce((sum, run) => sum + (run.start < segment.run.start ? run.text.length : 0), offset);
        return { start, end: start + removed, text };
    }));
    // Whether an escape is right depends on the characters around it, so the parser has the last word.
    for (const escaped of holder.indented ? [escapeIndented, escapeEveryQuote] : [escapeQuoted]) {
        const candidate = placed.map(({ start, end, text }) => ({ start, end, text: escaped(text) }));
        const local = candidate.map((own) => ({ ...own, start: own.start - holder.start, end: own.end - holder.start }));
        const changed = (0,parse/* parseNix */.Z)((0,edits/* applySplices */.Ut)(nixSource.slice(holder.start, holder.end), local)).tree?.root;
        if (changed && outline(changed) === wanted)
            return candidate;
    }
    return [];
}
/** A string's value, with a NUL for each interpolation. */
function outline(string) {
    return string.kind === "string"
        ? string.parts.map((part) => (part.kind === "text" ? part.value : "\0")).join("")
        : "";
}
function escapeQuoted(text) {
    return text.replace(/["\\]|\$\{/g, "\\$&").replaceAll("\n", "\\n");
}
function escapeIndented(text) {
    return text.replace(/''|\$\{|\n/g, (mark) => (mark === "''" ? "'''" : mark === "\n" ? "''\\n" : "''${"));
}
function escapeEveryQuote(text) {
    return text.replace(/['$\n]/g, (mark) => `''\\${mark === "\n" ? "n" : mark}`);
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/noise.js







const [literalBrace, localOutsideFunction, unquotedSubstitution] = [1083, 2168, 2046];
/** In a build these print one word, or flags that are meant to be split. */
const safeToSplit = /^(?:\$\(|`)\s*(?:\S*\/)?(?:basename|command|dirname|mktemp|nproc|pwd|readlink|realpath|stripHash|type|uname|which|\S+-config)\b/;
/** Tells which of ShellCheck's comments on a rendering are about the script as its author wrote it. */
class NoiseFilter {
    script;
    rendering;
    isFallback;
    standIns;
    /** Code that we cannot see runs in this shell. */
    isOpaque;
    unseenText;
    neighbourText;
    constructor(script, rendering, 
    /** The first choice of stand-ins did not parse, so little is known about their lines. */
    isFallback, hasUnseenLines) {
        this.script = script;
        this.rendering = rendering;
        this.isFallback = isFallback;
        this.standIns = rendering.segments.filter(({ role }) => role);
        this.isOpaque =
            hasUnseenLines ||
                rendering.hasDefaults ||
                this.standIns.some(({ role }) => role === "lines" || role === "command");
    }
    keeps(comment, span) {
        return this.suitsExtent(comment, span) && !this.blamesStandIn(comment, span) && !this.lacksKnowledge(comment, span);
    }
    suitsExtent({ code, level }, { start, end }) {
        const { dialect, extent, inBuild, isQuoted, given = [] } = this.script;
        // The program that reads the command line fills in `{}` or `{name}` before the shell sees it.
        if (isQuoted && code === literalBrace)
            return false;
        if (aboutShebangs.has(code) && dialect && extent !== "snippet")
            return false;
        const flagged = this.rendering.text.slice(start, end);
        if (aboutUnsafeValues.has(code) && flagged.match(/(?<=\$\{?)\w+/g)?.every((name) => given.includes(name)))
            return false;
        // stdenv runs a phase inside a function, so `local` is right there.
        if (inBuild && (code === localOutsideFunction || (code === unquotedSubstitution && safeToSplit.test(flagged))))
            return false;
        if (extent === "script")
            return true;
        if (unused.has(code) || unfollowed.has(code))
            return false;
        return (extent === "snippet" || likelyBugs.has(code) || (!habits.has(code) && (level === "error" || level === "warning")));
    }
    blamesStandIn(comment, { start, end }) {
        // A text that does not parse gets here only if that is no stand-in's fault.
        if (this.standIns.length === 0 || failedToParse([comment]))
            return false;
        const { code, message } = comment;
        if (message.includes(standInPrefix))
            return true;
        const { text } = this.rendering;
        const touching = (from, to) => this.standIns.some((own) => own.start <= to && own.end >= from);
        if (aboutCases.has(code))
            return this.standIns.some(({ role }) => role !== "path");
        if (aboutValues.has(code) || this.isFallback)
            return touching(...logicalLine(text, start, end));
        // The commas of `{a,b}` may be in the value.
        if (code === literalBrace)
            return touching(...wordAround(text, start));
        // The parser's own remarks point between characters.
        if (code < 2000)
            return touching(start, end);
        return this.standIns.some((own) => own.start <= start && start < own.end && end <= own.end);
    }
    lacksKnowledge({ code, message }, { start, end }) {
        const { script, rendering } = this;
        const { interpolated = false } = rendering.segments[segmentIndex(rendering, start)] ?? {};
        if (aboutFlow.has(code))
            return interpolated || this.isOpaque || rendering.decisions > 0;
        if (!unassigned.has(code) && !unused.has(code))
            return false;
        const name = subjectOf(message) ?? /[\w-]+/.exec(rendering.text.slice(start, end))?.[0] ?? "";
        this.unseenText ??= textWithin(rendering.unseen);
        if (this.isOpaque || new RegExp(`\\b${name}\\b`).test(this.unseenText))
            return true;
        if (unused.has(code))
            return interpolated;
        if (!script.knowsItsVariables)
            return true;
        if (new RegExp(`(?<![\\w$])${name}=`).test(textAround(script.place)))
            return true;
        if (script.extent === "script")
            return false;
        this.neighbourText ??= `${textWithin(script.neighbours ?? [])}\n${rendering.text}`;
        const setNearby = new RegExp(`(?<![\\w$/.{-])${name}\\b|^\\s*(?:source|\\.|eval)\\s`, "m");
        return hookVariable.test(name) || setNearby.test(this.neighbourText);
    }
}
/** From the start of the first line to the end of the last, with lines that a backslash continues. */
function logicalLine(text, start, end) {
    const endsLine = (at) => text[at] === "\n" && text[at - 1] !== "\\";
    let [from, to] = [start, end];
    while (from > 0 && !endsLine(from - 1))
        from--;
    while (to < text.length && !endsLine(to))
        to++;
    return [from + 1, to];
}
function wordAround(text, offset) {
    let [from, to] = [offset, offset];
    while (/\S/.test(text.charAt(from - 1)))
        from--;
    while (/\S/.test(text.charAt(to)))
        to++;
    return [from, to];
}
/** The text of the strings that interpolate a script, and so may set its variables before they run or source it. */
function textAround({ parent }) {
    const own = parent?.kind === "string" ? parent.parts.map((part) => (part.kind === "text" ? part.value : " ")) : [];
    return parent ? `${own.join("")}\n${textAround(parent)}` : "";
}
/** The text of all strings in these expressions, and in those that they name. */
function textWithin(expressions) {
    const seen = new Set();
    const pending = [...expressions];
    const texts = [];
    for (let next = pending.pop(); next; next = pending.pop()) {
        (0,syntax_walk/* walk */.G)(next, (node) => {
            if (seen.has(node))
                return false;
            seen.add(node);
            if (node.kind === "variable" || node.kind === "select")
                pending.push(resolve(node));
            if (node.kind === "string")
                for (const part of node.parts)
                    if (part.kind === "text")
                        texts.push(part.value);
            return true;
        });
    }
    return texts.join("\n");
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/placeholders.js





/** What `replaceVars`, `substituteAll`, autoconf and meson fill in. `$@` starts none, nor does sed's `s@a@b@`. */
const placeholder = /@(?<!(?:\$|(?<![\w@./-])s(?:@[^@\n]{0,200}){0,2})@)([A-Za-z_][\w-]*)@/g;
const otherTemplateName = /\.(?:j2|jinja2?|tmpl|tpl|tftpl|erb|mustache|hbs|tt)(?:\.sh)?$/;
const otherTemplateMark = /\{\{[-~ ]?[\w.$#/ ][^\n{},]*\}\}|\{%[-+ ].*?%\}|[<[]%[-= ].*?%[>\]]/g;
const inTemplateFolder = /(?:^|\/)templates?\//;
/** Unlike the `{{ .Name }}` that a script gives to docker or kubectl. */
const plainValueMark = /(?<!\$)\{\{ ?[a-z_][\w.]*(?: ?\}\}| \|)/;
/** A shell file whose `@name@` marks are filled in before it runs. */
class Template {
    written;
    /** What ShellCheck gets: each mark is a word of the same length, so all positions hold. */
    text;
    /** Where a mark stands for whole commands. */
    unseenLines = [];
    marks = [];
    /** A mark counts if the project names it anywhere else, as a value for it would. */
    constructor(file, written, project) {
        this.written = written;
        const isFilled = (name) => /\.in(?:\.\w+)?$/.test(file) ||
            stdenvVariables.includes(name) ||
            project.mentioning(name, file).length > 0 ||
            project.marksOfPrograms().has(`@${name}@`);
        this.text = written.replace(placeholder, (mark, name, start) => {
            const before = written.slice(Math.max(0, start - 200), start);
            if (/(?:^|\n)#!.*$/.test(before) || !isFilled(name))
                return mark;
            const end = start + mark.length;
            const isAlone = /(?:^|\n)[ \t]*$/.test(before) && /^[ \t]*(?:\n|$)/.test(written.slice(end, end + 200));
            if (isAlone)
                this.unseenLines.push(start);
            this.marks.push({ start, end });
            const isArms = isAlone && /(?:;;|\sin)\s*$/.test(before);
            return isArms ? "#".repeat(mark.length) : mark.toUpperCase().replace(/\W/g, "_");
        });
    }
    get hasUnseenLines() {
        return this.unseenLines.length > 0;
    }
    /** Whether a comment judges the word that stands for a mark. */
    isToBlame({ code }, span) {
        // In `#!@bash@/bin/bash`, the build puts an absolute path.
        if (code === 2239 && /^#! *@[\w-]+@/.test(this.text))
            return true;
        if (this.marks.length === 0)
            return false;
        const touches = ([from, to]) => this.marks.some(({ start, end }) => start <= to && end >= from);
        if (aboutCases.has(code) || code === 2317)
            return this.hasUnseenLines || /\bcase +\S*@/.test(this.written);
        if (aboutValues.has(code))
            return touches(logicalLine(this.text, span.start, span.end));
        return aboutNames.has(code) && touches([span.start, span.end]);
    }
    /** A message with the marks as they are written. */
    restored(message) {
        return this.marks.reduce((text, { start, end }) => text.replaceAll(this.text.slice(start, end), this.written.slice(start, end)), message);
    }
}
/** The text with a `hole` in each character of anything that may be a mark. */
function withHoles(text) {
    return text.replace(placeholder, (mark) => shell_outline/* hole */.fk.repeat(mark.length));
}
/** Whether a file is for Jinja, Go's templates or ERB, whose conditions only that tool can resolve. */
function isOtherTemplate(file, text, comments) {
    if (otherTemplateName.test(file) || (inTemplateFolder.test(file) && plainValueMark.test(text)))
        return true;
    const lines = text.split("\n");
    const stumbles = ({ code, line }) => (code === 1083 || code === 1054 || code === 1036 || failedToParse(comments)) &&
        (lines[line - 1] ?? "").replace(/'[^']*'|"[^"]*"/g, "").search(otherTemplateMark) >= 0;
    return comments.some(stumbles);
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/shell-files/payload.js



const readsItself = /\b(?:sed|tail|awk|dd|grep|unzip|exec)\b.*\$\{?(?:0|BASH_SOURCE)/;
const leaves = /^(?:exit(?=[\s;])|exec +[^\s\d<>{&])(?:\\\n|.)*\n/gm;
/** Any other last command may go on below its line, in quotes or a here-document. */
const plainExit = /^exit(?: +[\w$?]+)? *\n/;
const maxTries = 20;
/** The shell part of a script that has an archive, a table, prose or another language below its last command. */
function withoutPayload(text) {
    const mayReadItself = readsItself.test(text.replace(/\bdirname\b.*|\bbasename\b.*/g, ""));
    for (const { 0: line, index } of [...text.matchAll(leaves)].slice(0, maxTries)) {
        const script = text.slice(0, index + line.length);
        const rest = text.slice(script.length);
        if (!/\S/.test(rest))
            break;
        // Commands that are only left over stay, as ShellCheck is right to call them unreachable.
        const isData = (mayReadItself && readsItself.test(script)) || (plainExit.test(line) && !isShell(rest));
        if (isData && endsAt(script, index))
            return script;
    }
    return text;
}
function isShell(text) {
    return likenessToShell({ text, segments: [] }) !== "none";
}
/** Whether a command starts at `offset`, outside every block and here-document. */
function endsAt(script, offset) {
    try {
        return (0,shell_commands/* outlineShell */.h)(script).commands.some(({ start, parent, reach }) => start === offset && !parent && reach);
    }
    catch (error) {
        if (error instanceof system_errors/* GateError */.ue)
            return false;
        throw error;
    }
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/sourced/elsewhere.js
/** What Nix computes is as unknown as a command's output. */
const computed = "$(nix)";
const shellValue = /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|\$\([^)]*\)|\\.|[^\s;"'])*/s;
/** The values that other files give to the variables of a script in `file`. Where unsure, it finds too many. */
function elsewhereFor(project, file, sourced) {
    const inSourced = remembered((name) => sourced().flatMap(({ text }) => valuesIn(name, { text })));
    const anywhere = remembered((name) => [
        ...inSourced(name),
        ...project.mentioning(name, file).flatMap((other) => valuesIn(name, other)),
    ]);
    return { sourced: inSourced, anywhere };
}
function remembered(find) {
    const known = new Map();
    return (name) => {
        const values = known.get(name) ?? [...new Set(find(name))];
        known.set(name, values);
        return values;
    };
}
/** Reads `a=b` as shell does, and `a = b`, `a ? b`, `A: b` and `--set a b` as Nix, make and YAML do. */
function valuesIn(name, { text, parsed }) {
    const isNix = parsed !== undefined;
    const spaced = isNix
        ? `"? +[=?] |(?<=--set(?:-default)? +${name}) `
        : name === name.toUpperCase()
            ? " +[:+?]?=|: "
            : " += ";
    const given = new RegExp(`(?<![\\w$\\{-])${name}(?:(\\+?=)|${spaced})`, "g");
    return [...text.matchAll(given)].flatMap(({ 0: head, 1: operator, index }) => {
        const rest = text.slice(index + head.length, index + head.length + 500);
        if (operator === "+=")
            return "$@";
        const word = (operator ? shellValue.exec(rest)?.[0] : /^ *([^\n;,]*)/.exec(rest)?.[1]?.trim()) ?? "";
        // `IFS=: read` holds for that command alone.
        if (operator && /^ +read\b/.test(rest.slice(word.length)))
            return [];
        if (!isNix)
            return word;
        const isWritten = operator || /^(?:"|\d|\.{0,2}\/)/.test(word);
        return isWritten ? word.replace(/(?<!'')\$\{[^}]*\}(\/)?/g, (_, slash) => slash ?? computed) : computed;
    });
}

;// CONCATENATED MODULE: ./.build/shell/slices.js

/** Splits a word into its literals and expansions, or a list of words, whose blanks are then unquoted literals. */
function slices_partsOf(word) {
    return (0,shell_commands/* wordParts */.r)(word).flatMap((part) => {
        if (part.kind === "text")
            return { kind: "literal", text: part.text, quoted: part.isQuoted };
        if (part.kind === "list" || part.kind === "file")
            return [];
        const written = word.slice(part.start, part.end);
        const text = /^\$[({[]/.test(written) ? written.slice(2, -1) : written.replace(/^.|`$/g, "");
        return { kind: part.kind, text, quoted: part.isQuoted };
    });
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/exit.js
/** Why `|| exit` after a `cd`, `pushd` or `popd` may end a script that works, or nothing if it cannot. */
function exitRisk({ start, end }, structure) {
    const { text } = structure;
    const before = text.slice(Math.max(0, start - 500), start).replace(/[ \t]#.*$/gm, "");
    const after = text.slice(end, end + 500).replace(/(?<=^|\s)#.*/g, "");
    if (/(?:[&|]|!|\btime)[\s\\]*$/.test(before) || !/^[ \t]*(?:[;\n)`]|$)/.test(after))
        return "the command is part of a longer list, whose other commands would then end the script too";
    if (/2>|&>|>&/.test(text.slice(start, end)))
        return "the command's errors are hidden, so it may be allowed to fail";
    const next = after.replace(/^(?:[\s;)]|(?:fi|done|esac)\b)*/, "");
    if (/^.*(?:\$\{?\?|PIPESTATUS)/.test(next) || /^(?:then|do|return\s*(?:[;\n]|$)|&&|\|\|)/.test(next))
        return "the script looks at the command's status itself";
    const within = structure.functionAt(start);
    if (within && /^(?:\}|else\b|elif\b)/.test(next))
        return "the command's status is what its function returns";
    const isHandedOn = within && !structure.callsOf(within.name).areAll;
    return isHandedOn ? "this function may run in a trap or in another shell, which exit would end" : undefined;
}

// EXTERNAL MODULE: ./.build/shell/builtins.js
var builtins = __webpack_require__(26423);
;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/assignments.js


const declares = /^(?:local|declare|typeset|export|readonly)$/;
/** Every assignment of a script, by its variable. */
function assignmentsIn({ outline, text }) {
    const found = new Map();
    const add = (name, own) => {
        if (!found.get(name)?.push(own))
            found.set(name, [own]);
    };
    for (const command of outline.commands)
        for (const [name, own] of setBy(command))
            add(name, { ...own, reach: command.reach?.end });
    for (const { part, command } of outline.parameters) {
        const { name, operator, start, end } = part;
        if (!operator.endsWith("="))
            continue;
        add(name, { kind: "value", text: text.slice(start, end).replace("=", "-"), start, reach: command.reach?.end });
    }
    for (const { text: expression, start } of outline.arithmetic) {
        for (const [, name = ""] of expression.matchAll(/(\w+)\s*(?:[-+*/]?=(?!=)|\+\+|--)/g))
            add(name, { kind: "value", text: "0", start });
    }
    return found;
}
function setBy(command) {
    const { words } = command;
    const start = words[0]?.start ?? 0;
    const [called, ...args] = (0,shell_outline/* invocation */.He)(command);
    const program = called?.text ?? "";
    const isDeclaration = declares.test(program);
    const written = words.filter((word) => isDeclaration || !called || word.start < called.start);
    const own = written.flatMap(({ text }) => {
        const [head, name = ""] = shell_outline/* assignment */.mU.exec(text) ?? [];
        if (!head)
            return [];
        const value = text.slice(head.length);
        const passing = !!called && !isDeclaration;
        if (value.startsWith("("))
            return [[name, { kind: "items", text: value.slice(1, -1), start, passing }]];
        return [[name, { kind: head.endsWith("+=") ? "append" : "value", text: value, start, passing }]];
    });
    const operands = args.map(shell_outline/* unquoted */.qZ);
    const each = (names, kind, text = "") => names.filter((name) => /^\w+$/.test(name)).map((name) => [name, { kind, text, start }]);
    if (isDeclaration && program !== "export" && operands.some((arg) => /^-\w*n/.test(arg))) {
        // A reference may lead to any variable, and so to a list.
        const references = args.map(({ text }) => text.replace(/=.*/s, ""));
        return each(references, "value", "$@");
    }
    const filled = (0,builtins/* namesSetBy */.u)(program, args).map(shell_outline/* unquoted */.qZ);
    switch (program) {
        case "for":
        case "select": {
            const items = args.slice(2).map(({ text }) => text);
            return each(operands.slice(0, 1), "items", items.join(" ") || '"$@"');
        }
        case "read": {
            const names = [...filled];
            if (names.length === 0)
                names.push("REPLY");
            const plain = own.length === 0 ? names.slice(0, -1) : [];
            return [...own, ...each(plain, "field"), ...each(names.slice(plain.length), "rest")];
        }
        case "mapfile":
        case "readarray":
            return each(filled, "rest");
        case "getopts":
            return each(operands.slice(1, 2), "field");
        case "printf":
            return [...own, ...each(filled, "append")];
        case "unset":
            return each(operands, "value");
        default: {
            // A name with no value is empty until something sets it, and hides the one outside.
            const bare = /^(?:local|declare|typeset)$/.test(program) ? each(operands, "items") : [];
            return [
                ...own,
                ...bare.map(([name, declared]) => [name, { ...declared, passing: true }]),
            ];
        }
    }
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/hints.js
const stops = "\\b(?:exit|return|continue|die|usage|fail|abort|error|fatal)\\b";
function hintsIn(text) {
    const goesOn = (offset, orElse) => !new RegExp(orElse).test(statementAt(text, offset));
    const tested = [...text.matchAll(/-[nz] +"?\$\{?(\w+)|\$\{(\w+):?(?:-\}|\+)/g)].flatMap(({ 1: a, 2: b, index }) => goesOn(index, `${stops}|\\b${a ?? b}=`) ? (a ?? b ?? []) : []);
    const split = [...text.matchAll(/\bfor +\w+ +in +([^;\n]*)|\w=\(([^)]{0,500})/g)].flatMap(([, a, b]) => [...(a ?? b ?? "").replace(/"[^"]*"|\$\([^)]*/g, "").matchAll(/(?<!\S)\$\{?(\w+)\}?(?!\S)/g)].map(([, name = ""]) => name));
    const counts = [...text.matchAll(/\$#/g)].some(({ index }) => goesOn(index, stops));
    return {
        mayBeEmpty: new Set(tested),
        lists: new Set(split),
        setsArguments: /\bset\s+(?:--|["$`])/.test(text),
        shifts: /\bshift\b/.test(text),
        hasOptionalArguments: counts || /\busage\b.{0,200}\[(?!-|opt)/i.test(text),
    };
}
/** The rest of the line, and of the first branch if the line opens one. */
function statementAt(text, offset) {
    const rest = text.slice(offset, offset + 1000);
    const opensBranch = /^.*(?:\bthen|\{|\n\s*then)[ \t]*\n/.test(rest);
    return (opensBranch ? rest.split(/\n\s*(?:fi|else|elif|\})(?!\S)/, 1) : rest.split("\n", 1))[0] ?? "";
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/names.js
/** Wherever one of these stands in a name, the value is arguments, a command, a pattern or a switch. */
const listWord = /(?:args?|argv|arguments?|opts?|options?|flags?|params?|list|libs|cmd|command|globs?|patterns?)$|^(?:extra|maybe|optional|sudo|verbose|quiet|force|dry|dryrun|wildcard|mask)$/;
const plural = /[^isu]s$|^(?:uris|cpus|gpus)$/;
const singleWord = /(?:(?<!pro)file|dir|directory|folder|path|name|root|home|url|host|user)$|^(?:out|src|dst|dest|destination|tmp|temp|pwd|oldpwd|uri|port|socket|version|uid|gid|uuid|email|log|link)$/;
/** `CFLAGS`, `extraArgs` and `files`, but not `optionsFile`. */
function namesList(name) {
    const words = nameWords(name);
    const last = words.at(-1) ?? "";
    const counts = /^(?:n|num|max|min|total)$/.test(words[0] ?? "");
    return !namesOneThing(name) && (words.some((word) => listWord.test(word)) || (plural.test(last) && !counts));
}
/** `TMPDIR`, `config_file` and `userName`. */
function namesOneThing(name) {
    return singleWord.test(nameWords(name).at(-1) ?? "");
}
function nameWords(name) {
    return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/outputs.js


/** These print one word, whatever they are given. */
const printsWord = /^(?:mktemp|pwd|whoami|nproc|uuidgen|tty|expr|logname)(?: |$)|^(?:hostname(?: -[sf])?|uname(?: -[smnr])?|id -n?[ug]n?(?: \S+)?)$|^date (?:-u )?["']?\+(?:%[YymdHMSsNFTjz]|[\w.:-])+["']?$|^git rev-parse(?: --(?:short|verify|abbrev-ref))* (?:HEAD|--show-toplevel|--git-dir)$/;
/** These print one path for each that they are given. */
const mapsPaths = /^(?:basename|dirname|realpath|readlink -[fem])(?= )/;
/** If a command prints a single item, the words that it makes the item from. */
function printsOneItem(code) {
    const { commands } = (0,shell_commands/* outlineShell */.h)(code);
    const words = commands.flatMap((command) => command.words);
    const outer = commands.filter(({ words: [head] }) => !words.some((own) => own !== head && (0,shell_outline/* covers */.hU)(own, head?.start ?? 0)));
    const [command, ...more] = outer.filter(({ words: [head] }) => head?.text !== "cd");
    if (!command || more.length > 0)
        return undefined;
    const [program, ...args] = (0,shell_outline/* invocation */.He)(command);
    const texts = args.map(({ text }) => text);
    const line = [(0,shell_outline/* programName */.kX)(program), ...texts].join(" ");
    if (printsWord.test(line))
        return [];
    const operands = texts.filter((text) => !text.startsWith("-"));
    const isOne = operands.length === 1 || (operands.length === 2 && line.startsWith("basename"));
    return isOne && mapsPaths.test(line) ? operands.slice(0, 1) : undefined;
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/values.js






/** An input that goes into a path is taken for one name. The last part of a path may well be a pattern. */
const inFileName = ["empty", "argument", "environment", "unseen"];
const inFolderName = [...inFileName, "word"];
const parameter = /^([#!]?)(\w+|[@*#?$!-])(\[[^\]]*\])?(:?[-=+?]|\/\/?|[#%^,:@]|)(.*)$/s;
const numeric = /^(?:[#?$!]|E?UID|PPID|BASHPID|S?RANDOM|SECONDS|LINENO|OPTIND|SHLVL|PIPESTATUS)$/;
const onePath = /^(?:0|HOME|USER|LOGNAME|(?:OLD)?PWD|TMPDIR|PATH|BASH_SOURCE|XDG_\w+_(?:HOME|DIR)|out)$/;
const values_maxSteps = 500;
const maxAssignments = 100;
/** Works out what a script's expansions may hold, whichever way the script runs. */
class Values {
    structure;
    elsewhere;
    assignments;
    hints = new Map();
    active = new Set();
    steps = 0;
    constructor(structure, elsewhere) {
        this.structure = structure;
        this.elsewhere = elsewhere;
        this.assignments = assignmentsIn(structure);
    }
    /** Whether words are split at other characters than white space. */
    get changesSeparators() {
        const values = [
            ...(this.assignments.get("IFS") ?? []).flatMap(({ text, passing }) => (passing ? [] : text)),
            ...this.elsewhere.sourced("IFS"),
        ];
        const isSaved = (name) => /^\w+$/.test(name) && (this.assignments.get(name) ?? []).every(({ text }) => /IFS|^$/.test(text));
        return values
            .flatMap(slices_partsOf)
            .some(({ kind, text }) => (kind === "parameter" ? !isSaved(text) : /\S/.test(text.replace(/\\[nt]/g, ""))));
    }
    doubtsAbout(expansion, at) {
        this.steps = 0;
        return new Set(this.ofWord(expansion, at));
    }
    ofWord(word, at) {
        const parts = slices_partsOf(word).filter(({ kind, text }) => kind !== "literal" || text);
        const each = parts.map((part) => this.ofPart(part, at));
        if (each.every((doubts) => doubts.includes("empty")))
            return ["empty", ...each.flat()];
        const slash = parts.findLastIndex(({ kind, text }) => kind === "literal" && text.includes("/"));
        return each.flatMap((doubts, index) => {
            if (index < slash)
                return doubts.filter((doubt) => !inFolderName.includes(doubt));
            const settled = slash < 0 ? ["empty"] : inFileName;
            return doubts
                .filter((doubt) => !settled.includes(doubt))
                .map((doubt) => (slash >= 0 && doubt === "word" ? "output" : doubt));
        });
    }
    ofPart({ kind, text }, at) {
        if (kind === "number")
            return [];
        if (kind === "parameter")
            return this.ofParameter(text, at);
        if (kind === "output") {
            const from = printsOneItem(text);
            if (from?.some((word) => /^(?:\$\(|`)/.test(word) && this.ofWord(word, at).length > 0))
                return ["output"];
            return from ? from.flatMap((word) => this.ofWord(word, at)).filter(isAboutCount) : ["output"];
        }
        if (text.includes(shell_outline/* hole */.fk))
            return ["interpolation"];
        return /\s|\\[nt]/.test(text) ? ["spaces"] : /[*?[(\\]/.test(text) ? ["pattern"] : [];
    }
    ofParameter(text, at) {
        const [, prefix, name, subscript, operator = "", operand = ""] = parameter.exec(text) ?? [];
        if (text.includes(shell_outline/* hole */.fk))
            return ["interpolation"];
        if (prefix === "#" || numeric.test(text))
            return [];
        if (!name || prefix || operator === "@")
            return ["output"];
        if (/^[@*]$/.test(name) || /^\[[@*]\]$/.test(subscript ?? ""))
            return ["list"];
        if (operator.endsWith("+"))
            return ["empty", ...this.ofWord(operand, at)];
        const own = /^[1-9]/.test(name) ? this.ofArgument(Number(name), at) : this.ofVariable(name, at);
        const present = own.filter((doubt) => doubt !== "empty");
        if (/[-=]$/.test(operator))
            return [...(operator.length > 1 ? present : own), ...this.ofWord(operand, at)];
        if (operator === ":?")
            return present;
        if (operator.startsWith("/"))
            return [...own, ...this.ofWord(`x${operand.replace(/^(?:\\.|[^/])*\/?/s, "")}`, at)];
        const isAnyItem = subscript !== undefined && !onePath.test(name);
        return operator === ":" || isAnyItem ? [...own, "unseen"] : own;
    }
    ofVariable(name, at) {
        if (numeric.test(name))
            return [];
        if (namesList(name) || this.hintsAbout(this.structure.text).lists.has(name))
            return ["list"];
        if ((this.assignments.get(name)?.length ?? 0) > maxAssignments || ++this.steps > values_maxSteps)
            return ["tangled"];
        const own = (this.assignments.get(name) ?? []).filter((one) => !this.active.has(one) && this.isInScope(one, at));
        const doubts = own.flatMap((one) => this.once(one, () => this.ofAssignment(name, one)));
        const isSet = own.some((one) => this.hasRun(one, at));
        const outside = onePath.test(name) ? [] : this.elsewhere[isSet ? "sourced" : "anywhere"](name);
        doubts.push(...this.once(name, () => outside.flatMap((word) => this.ofWord(word, at))));
        if (!isSet && !onePath.test(name)) {
            // Set in one branch and read after it, as an optional argument is.
            const isOptional = own.length > 0 && !this.assignments.get(name)?.some((one) => this.active.has(one));
            doubts.push(isOptional ? "empty" : name === "OPTARG" ? "argument" : "environment");
        }
        if (doubts.length > 0 && this.hintsAbout(this.structure.text).mayBeEmpty.has(name))
            doubts.push("empty");
        return namesOneThing(name) ? doubts.filter((doubt) => !/^(?:argument|environment|unseen)$/.test(doubt)) : doubts;
    }
    hasRun({ start, passing, reach = 0 }, at) {
        // A function is called after the lines below it have set things up.
        const isSetUp = reach === Infinity && this.structure.functionAt(at) !== undefined;
        return !passing && (isSetUp || (start < at && at < reach));
    }
    /** A function's `local` is no concern of the others. */
    isInScope({ start }, at) {
        const { text } = this.structure;
        return !text.startsWith("local ", start) || this.structure.functionAt(start) === this.structure.functionAt(at);
    }
    ofAssignment(name, { kind, text, start }) {
        if (kind === "field")
            return ["argument"];
        if (kind === "rest")
            return ["unseen"];
        if (kind === "items")
            return this.ofItems(text, start);
        const parts = slices_partsOf(text).filter((part) => part.text);
        const hasItself = parts.some((part) => part.kind === "parameter" && parameter.exec(part.text)?.[2] === name);
        return kind === "append" || (hasItself && parts.length > 1) ? ["grows"] : this.ofWord(text, start);
    }
    /** What is not quoted has been split and matched already. */
    ofItems(list, at) {
        if (/(?:^|\s)(?:""|'')(?:\s|$)/.test(list))
            return ["empty"];
        return slices_partsOf(list).flatMap((part) => {
            if (!part.quoted)
                return part.text.includes(shell_outline/* hole */.fk) ? ["interpolation"] : part.kind === "output" ? ["word"] : [];
            if (part.kind !== "parameter")
                return this.ofPart(part, at);
            const array = /^(\w+)\[@\]$/.exec(part.text)?.[1];
            const items = this.assignments.get(array ?? "");
            if (items)
                return items.flatMap((one) => this.once(one, () => this.ofAssignment("", one)));
            return array ? ["unseen"] : part.text === "@" ? this.ofArgument(undefined, at) : this.ofPart(part, at);
        });
    }
    /** `$1` and so on, or any of them. In a function they are what its callers pass. */
    ofArgument(position, at) {
        const { text } = this.structure;
        const within = this.structure.functionAt(at);
        const body = within ? text.slice(within.start, within.end) : text;
        const { mayBeEmpty, hasOptionalArguments, setsArguments, shifts } = this.hintsAbout(body);
        if (setsArguments)
            return ["output"];
        const optional = position && (mayBeEmpty.has(`${position}`) || hasOptionalArguments) ? ["empty"] : [];
        if (!within)
            return [...optional, "argument"];
        const { calls, areAll } = this.structure.callsOf(within.name);
        if (calls.length > maxAssignments || ++this.steps > values_maxSteps)
            return ["tangled"];
        const passed = ([program, ...args]) => {
            const start = program?.start ?? 0;
            const spreads = args.some((arg) => /\$\{?[@*]|\[[@*]\]/.test(arg.text));
            if (!spreads && args.length < (position ?? 0))
                return ["empty"];
            const last = spreads || shifts ? undefined : position;
            return args
                .slice(spreads ? 0 : (position ?? 1) - 1, last)
                .flatMap((arg) => (arg.text === '"$@"' ? this.ofArgument(undefined, start) : this.ofWord(arg.text, start)));
        };
        const seen = this.once(`${within.name} ${position}`, () => calls.flatMap(passed));
        return [...optional, ...seen, ...(areAll ? [] : ["unseen"])];
    }
    hintsAbout(text) {
        const hints = this.hints.get(text) ?? hintsIn(text);
        this.hints.set(text, hints);
        return hints;
    }
    /** Ends a definition that leads back to itself, and a search that goes too far. */
    once(key, find) {
        if (this.active.has(key))
            return [];
        if (++this.steps > values_maxSteps || this.active.size > 100)
            return ["tangled"];
        this.active.add(key);
        const doubts = [...new Set(find())];
        this.active.delete(key);
        return doubts;
    }
}
/** `basename` or `realpath` of several items, or of a pattern, is not one item. */
function isAboutCount(doubt) {
    return ![...inFolderName, "output", "interpolation"].includes(doubt);
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/quoting.js



const reasons = {
    list: "the variable looks like a list, which quotes would join into one word",
    spaces: "the value may hold white space, at which it is now split",
    grows: "the variable is built up from pieces, so it may be a list",
    pattern: "the value may be a pattern, which quotes would stop from matching",
    interpolation: "the value is filled in from elsewhere, and may be a list",
    tangled: "the value has too many sources to follow",
    empty: "the value may be empty, and quotes would pass an empty argument",
    output: "the value is computed, and may be a list",
    word: "the value is computed, and may be a pattern",
    unseen: "the script does not show the value, which may be a list",
    environment: "the value comes from the environment, and may be a list or empty",
    argument: "the argument may be optional, and quotes would pass an empty one",
};
const quoting_unknown = ["argument", "environment", "unseen", "output", "word"];
/** Their operands are files, and an argument of the script that is given to one is taken for a file. */
const takesFiles = /^(?:\.|source|basename|cat|chgrp|chmod|chown|cmp|cp|diff|dirname|grep|head|install|ln|ls|mkdir|mv|readlink|realpath|rm|rmdir|stat|tail|tee|touch|wc)$/;
const needsSeveral = /^(?:chgrp|chmod|chown|cmp|cp|diff|grep|install|ln|mv)$/;
const takesOneWord = /^(?:cd|pushd|sleep)$/;
const comparesNumbers = /^-(?:eq|ne|lt|le|gt|ge)$/;
/** Why quotes around an expansion may change what a working script does, or nothing if they cannot. */
function quotingRisk(span, structure, values) {
    if (values.changesSeparators)
        return "the script sets IFS, so it may split the value on purpose";
    const doubts = values.doubtsAbout(structure.text.slice(span.start, span.end), span.start);
    const isInFolder = /\/\S*$/.test(structure.text.slice(Math.max(0, span.start - 200), span.start));
    return firstReason(doubts, [...harmlessAt(span, structure), ...(isInFolder ? [] : ["word"])]);
}
/** In `${a#$b}`, quotes change only what a pattern in `b` does. */
function patternRisk({ start, end }, { text }, values) {
    const doubts = values.doubtsAbout(text.slice(start, end), start);
    return doubts.size > 0 && [...doubts].some((doubt) => doubt !== "empty") ? reasons.pattern : undefined;
}
/**
 * ShellCheck makes `"disk ""$n"" ready"` of `"disk "$n" ready"`. This takes away the quotes beside the expansion
 * instead, except where it would then run together with the text in them.
 */
function joinedWithQuotes(text, splices) {
    const [opening, closing, more] = splices;
    if (opening?.text !== '"' || closing?.text !== '"' || more)
        return splices;
    const followsQuote = /[^\\$\0]"$/.test(text.slice(Math.max(0, opening.start - 2), opening.start));
    const nameEnds = text[closing.start - 1] === "}" || !/[\w\\\0"]/.test(text.charAt(closing.start + 1));
    const precedesQuote = text[closing.start] === '"' && nameEnds;
    return [
        followsQuote ? { start: opening.start - 1, end: opening.start, text: "" } : opening,
        precedesQuote ? { start: closing.start, end: closing.start + 1, text: "" } : closing,
    ];
}
function firstReason(doubts, harmless) {
    return Object.entries(reasons).find(([doubt]) => doubts.has(doubt) && !harmless.includes(doubt))?.[1];
}
/** The doubts that do not matter where the expansion stands, as a script that works has one word there. */
function harmlessAt({ start, end }, structure) {
    const { text } = structure;
    const before = text.slice(Math.max(0, start - 200), start);
    if (/<<<\s*\S*$/.test(before))
        return ["argument", "environment", "empty"];
    // Bash refuses to redirect to several words or to none.
    if (/[<>][&|]?[ \t]*[^\s<>();|&`]*$/.test(before))
        return [...quoting_unknown, "empty"];
    const found = structure.wordAt(start);
    if (!found)
        return [];
    const { word, command } = found;
    const around = slices_partsOf(text.slice(word.start, start) + text.slice(end, word.start + word.text.length));
    const literal = around.flatMap((part) => (part.kind === "literal" ? part.text : [])).join("");
    const following = slices_partsOf(text.slice(end, word.start + word.text.length));
    const called = (0,shell_outline/* invocation */.He)(command);
    const at = called.indexOf(word);
    const program = at > 0 ? (0,shell_outline/* programName */.kX)(called[0]) : "";
    if (following.some((part) => part.kind === "literal" && part.text.includes("/"))) {
        // Elsewhere it may be `cc $(pkg-config --cflags a)/sub`.
        const isFile = takesFiles.test(program) || takesOneWord.test(program) || program === "[";
        return isFile ? [...inFolderName, "output"] : inFolderName;
    }
    if (literal.includes("/") || shell_outline/* assignment */.mU.test(word.text) || /^--?[\w-]+=/.test(word.text))
        return inFileName;
    if (literal)
        return ["argument", "environment", "empty"];
    const [previous = "", next = ""] = [called[at - 1]?.text, called[at + 1]?.text];
    if (program === "[" || program === "test") {
        if (comparesNumbers.test(previous) || comparesNumbers.test(next))
            return [...quoting_unknown, "empty"];
        // With nothing after it, `-n` or `-f` is a true test.
        return /^-[^z]$/.test(previous) ? [] : ["argument", "environment", "empty"];
    }
    if (takesOneWord.test(program))
        return quoting_unknown;
    if (program === "echo" || program === "printf")
        return ["argument", "environment"];
    // In `touch $1 $2 $3`, the later ones are there in case they are needed.
    if (/^"?\$\{?\d/.test(previous) && !needsSeveral.test(program))
        return [];
    if (takesFiles.test(program))
        return next ? ["argument"] : ["argument", "environment"];
    return [];
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/rewrites.js


/** Backticks take one level of backslashes away, and end even in a comment or a here-document. */
function keepsSubstitution({ covered, start, structure }) {
    const differs = /\\[$`\\"\n]|^`\(|(?:^`|[\s;])#|<<(?!<)|\bcase\b/;
    return /^`[^`]*`$/.test(covered) && !differs.test(covered.replaceAll("<<<", "")) && structure.text[start - 1] !== "$";
}
/** Bash expands a reference to an array's items differently in braces. */
function keepsVariable(proposal) {
    const name = /^\$([A-Za-z_]\w*|\d)$/.exec(proposal.covered)?.[1];
    return !!name && !nameGoesOn(proposal) && !proposal.structure.itemReferences.has(name);
}
/** Lines are joined and brace lists expanded first, so `$a{1,2}` reads `a1` and `a2`. */
function nameGoesOn({ covered, end, structure }) {
    return /^\$\w+$/.test(covered) && /^(?:\{|\\\n\w|(?:,\S*)?\}[\w{])/.test(structure.text.slice(end, end + 200));
}
/** In double quotes, `${a:-~}` has no home folder and `${a:-'b'}` keeps its single quotes. */
function readsTheSameInQuotes(proposal) {
    const isOperandPlain = !proposal.covered.startsWith("${") || !/[~'\\]/.test(proposal.covered);
    return isOperandPlain && !nameGoesOn(proposal);
}
/** ShellCheck takes the `=` of `[key]+=value` for text too, so the quote must open at an item's start or after a closed part. */
function keepsArrayItem({ covered, start, structure }) {
    return /^[\w=.,:/+@%-]+$/.test(covered) && /[\s("'}]/.test(structure.text.charAt(start - 1));
}
/** In an associative array, a subscript is text and not a sum. */
function keepsArithmetic({ covered, start, structure: { text } }) {
    if (!/^\$?\(.*\)$/s.test(covered))
        return false;
    const [, array] = /(\w+)\[\s*$/.exec(text.slice(Math.max(0, start - 200), start)) ?? [];
    return !array || (new RegExp(`\\b${array}=\\(`).test(text) && !/\b(?:declare|typeset|local) +-\w*A/.test(text));
}
/** `[ "$a" ]` to `[ -n "$a" ]`, and `[ -a "$f" ]` to `[ -e "$f" ]`. */
function keepsUnaryTest(proposal) {
    const { isDouble, operands } = testAround(proposal);
    return isDouble || (operands.length === (proposal.covered ? 2 : 1) && operands.every(isOneWord));
}
/** `[ "x$a" = xb ]` to `[ "$a" = b ]`. */
function keepsComparison(proposal) {
    const { isDouble, operands } = testAround(proposal);
    const [left = "", , right = ""] = operands;
    const letters = [left, right].map((side) => /^["']?(x)(?:["'\w$]|$)/i.exec(side)?.[1]);
    const areWords = isDouble ? !`${left}${right}`.includes(shell_outline/* hole */.fk) : operands.every(isOneWord);
    return operands.length === 3 && areWords && letters[0] !== undefined && letters[0] === letters[1];
}
/** `[[` computes with the operands of `-eq`, so `08` fails there. */
function keepsTest(proposal) {
    const { operands } = testAround(proposal);
    const operator = operands.at(-2) ?? "-n";
    const isSame = operands.length === 3 ? /^(?:==?|!=|-nt|-ot|-ef)$/.test(operator) : /^-[b-hknprsuwxzLS]$/.test(operator);
    const isPlain = operands.length <= 3 && operands.every(isOneWord) && !/^[-!]/.test(operands.at(-1) ?? "-");
    return isSame && isPlain && !proposal.structure.matchesLoosely;
}
function testAround({ start, structure }) {
    const [opener, ...words] = structure.wordAt(start)?.command.words.map(({ text }) => text) ?? [];
    return { isDouble: opener === "[[", operands: opener === "test" ? words : words.slice(0, -1) };
}
function isOneWord(word) {
    return slices_partsOf(word).every(({ kind, text, quoted }) => kind === "literal"
        ? quoted || /^[\w=!./:+-]*$/.test(text)
        : quoted && !(kind === "parameter" && text.includes("@")));
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/structure.js


const takesFunctions = /^(?:trap|export|declare|complete|eval|alias)$/;
/** How many words or functions may lie inside one, for it to be found. */
const maxNested = 200;
/** Where things stand in a script: in which command and function. */
class Structure {
    text;
    outline;
    /** The variables that `declare -n` points at an array's items. */
    itemReferences;
    /** `[[` heeds `nocasematch`, and busybox's matches even a quoted pattern. */
    matchesLoosely;
    functions;
    words;
    calls = new Map();
    handedOn = new Set();
    constructor(text) {
        this.text = text;
        this.outline = (0,shell_commands/* outlineShell */.h)(text);
        this.itemReferences = new Set(Array.from(text.matchAll(/-\w*n +(\w+)(?==\S*\[)/g), ([, name]) => name));
        this.matchesLoosely = /busybox|nocasematch/.test(text);
        this.functions = this.outline.compounds.flatMap(({ function: name, start, end }) => name ? { name, start, end } : []);
        this.words = this.outline.commands
            .flatMap((command) => command.words.map((word) => ({ start: word.start, word, command })))
            .sort((a, b) => a.start - b.start);
        for (const command of this.outline.commands)
            this.noteCall((0,shell_outline/* invocation */.He)(command));
    }
    noteCall(words) {
        const [program, ...args] = words;
        const end = (program?.start ?? 0) + (program?.text.length ?? 0);
        if (!program || /^\s*\(/.test(this.text.slice(end, end + 20)))
            return;
        if (!this.calls.get(program.text)?.push(words))
            this.calls.set(program.text, [words]);
        if (!takesFunctions.test(program.text))
            return;
        for (const { text } of args)
            for (const name of text.match(/[\w:.-]+/g) ?? [])
                this.handedOn.add(name);
    }
    /** The innermost word around an offset, with its command. A redirection's target is in none. */
    wordAt(offset) {
        const upTo = firstAfter(this.words, offset);
        return this.words.slice(Math.max(0, upTo - maxNested), upTo).findLast(({ word }) => (0,shell_outline/* covers */.hU)(word, offset));
    }
    functionAt(offset) {
        const upTo = firstAfter(this.functions, offset);
        return this.functions.slice(Math.max(0, upTo - maxNested), upTo).findLast(({ end }) => offset < end);
    }
    /** The calls of a function. There may be more if it has none, or if `trap` or the like gets its name. */
    callsOf(name) {
        const calls = this.calls.get(name) ?? [];
        return { calls, areAll: calls.length > 0 && !this.handedOn.has(name) };
    }
}
/** The index of the first of these, which are in order, that starts after an offset. */
function firstAfter(items, offset) {
    let low = 0;
    for (let high = items.length; low < high;) {
        const middle = (low + high) >> 1;
        if ((items[middle]?.start ?? 0) <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/review.js








const quoteByHand = 'If it is always one word, quote it. For a list, use an array and "${name[@]}".';
const respellByHand = "Quote it, with $HOME for ~ and no single quotes or backslashes in the braces. Spell out a brace list.";
const differs = "here the new form may not mean the same";
/** Fixes that say the same in other words, each with its condition and with how to make it by hand. */
const rewritings = {
    2006: [keepsSubstitution, "Write $(...), with one level of backslashes less inside."],
    2191: [keepsArrayItem, "Quote the item, or write [index]=value."],
    2243: [keepsUnaryTest, "Add -n, and quote the operand."],
    2244: [keepsUnaryTest, "Add -n, and quote the operand."],
    2250: [keepsVariable, "Put braces around the name."],
    2268: [keepsComparison, "Quote both sides, then remove the x."],
    2292: [keepsTest, "Write [[ ]]. It matches an unquoted right side as a pattern, and reads 08 as octal."],
    2321: [keepsArithmetic, "Remove the $(( and )), unless the array is associative."],
    2322: [keepsArithmetic, "Remove the inner parentheses."],
    2323: [keepsArithmetic, "Remove the parentheses, unless the array is associative."],
    2331: [keepsUnaryTest, "Write -e, and quote the operand."],
};
/** These fixes are meant to change what the script does. The other codes' messages say what to write. */
const changes = {
    2251: "To fail when the command succeeds, write: if command; then exit 1; fi",
    2264: 'To run the program of that name, put "command" before it.',
    2281: "To assign the variable, remove the $ and any braces.",
};
/** Lets a fix of ShellCheck's through only where it cannot change what a working script does. */
class FixReview {
    subject;
    analysis;
    mayBeSourced;
    constructor(subject) {
        this.subject = subject;
    }
    /** A fix that is withheld becomes a second line of the message. Fingerprints read only the first. */
    review(comment, span, splices) {
        const objection = splices.length > 0 ? this.objection(comment.code, span, splices) : undefined;
        if (!objection)
            return { comment, splices: quotes(comment.code) ? joinedWithQuotes(this.subject.text, splices) : splices };
        return { comment: { ...comment, message: `${comment.message}\nNo automatic fix: ${objection}` }, splices: [] };
    }
    objection(code, span, splices) {
        if (this.subject.hasPayload)
            return "the script reads its own file, where a fix would move the data. Edit it by hand.";
        try {
            const structure = this.analysis?.structure ?? new Structure(this.subject.text);
            this.analysis ??= { structure, values: new Values(structure, this.subject.elsewhere) };
            const [risk, byHand] = this.judge(code, span, splices, structure, this.analysis.values);
            return risk && `${risk}. ${byHand}`;
        }
        catch (error) {
            if (error instanceof system_errors/* GateError */.ue)
                return "the script is nested too deeply to tell what it would change. Edit it by hand.";
            throw error;
        }
    }
    judge(code, span, splices, structure, values) {
        const fixed = { start: splices[0]?.start ?? 0, end: splices.at(-1)?.end ?? 0 };
        const covered = structure.text.slice(fixed.start, fixed.end);
        const proposal = { ...fixed, covered, structure };
        const misplaced = isAmongEscapes(structure.text, fixed.start) ? "it is in backticks with backslashes" : undefined;
        if (quotes(code) || code === 2295) {
            const [part, ...more] = slices_partsOf(covered);
            const isExpansion = part && part.kind !== "literal" && more.length === 0;
            if (isExpansion && !readsTheSameInQuotes(proposal))
                return [misplaced ?? differs, respellByHand];
            const risk = code === 2295 ? patternRisk : quotingRisk;
            const byHand = code === 2295 ? "If it is plain text, quote it." : quoteByHand;
            return [misplaced ?? (isExpansion ? risk(fixed, structure, values) : differs), byHand];
        }
        if (code === 2164) {
            this.mayBeSourced ??= this.subject.mayBeSourced();
            if (this.mayBeSourced)
                return ["this code may be sourced, and exit would then close the caller's shell", 'Add "|| return".'];
            return [misplaced ?? exitRisk(span, structure), "Decide what should happen when it fails."];
        }
        const [keepsMeaning, byHand] = rewritings[code] ?? [];
        if (code === 2006 && byHand && this.subject.fillsInEscapes && covered.includes(shell_outline/* hole */.fk))
            return [differs, byHand];
        if (!keepsMeaning || !byHand)
            return ["it would change what the script does", changes[code] ?? "Make the change by hand if you mean it."];
        return [misplaced ?? (keepsMeaning(proposal) ? undefined : differs), byHand];
    }
}
function quotes(code) {
    return code === 2086 || code === 2248;
}
/** ShellCheck removes these backslashes before it counts columns, so its positions after one are off. */
function isAmongEscapes(text, offset) {
    const before = text.slice(Math.max(0, offset - 2000), offset).replace(/^[ \t]*#.*/gm, "");
    const pieces = before.split(/(?<!\\)`/);
    return pieces.length % 2 === 0 && /\\[$`\\"]/.test(pieces.at(-1) ?? "");
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes/in-nix.js










const in_nix_sourceCommand = `(?:\\bsource|(?<!\\S)\\.)[ \\t]+\\\\?["']?`;
const sourcedAttribute = /^(?:setupHooks?|BASH_ENV|ENV)$|(?:^|\/)\.?(?:bashrc|bash_\w+|profile)(?:\.d\/|$)/;
function reviewInNix(subject, project) {
    const { segments, text, unseen } = subject.rendering;
    const characters = text.split("");
    for (const { start, end, role } of segments) {
        // A path is one plain word, as its stand-in is.
        if (!role || role === "path")
            continue;
        for (let at = start; at < end; at++)
            if (/\w/.test(text.charAt(at)))
                characters[at] = shell_outline/* hole */.fk;
    }
    return new FixReview({
        text: withHoles(characters.join("")),
        mayBeSourced: () => subject.script.extent !== "script" ||
            looksSourced(text) ||
            isSourcedByName(subject, project) ||
            includedFiles(subject.rendering).some((file) => usageOf(file, "", project).isSourced),
        hasPayload: withoutPayload(text) !== text,
        fillsInEscapes: unseen
            .map((own) => resolve(own))
            .some((value) => value.kind === "string" && value.parts.some(hasBackslash)),
        elsewhere: elsewhereFor(project, undefined, () => []),
    });
}
function hasBackslash(part) {
    return part.kind === "text" && part.value.includes("\\");
}
/** `source ${script}`, by the name of an attribute around it or by the name that its writer is given. */
function isSourcedByName({ script: { place }, nixFile }, project) {
    const before = nixFile.source.text.slice(Math.max(0, place.start - 100), place.start);
    if (new RegExp(`${in_nix_sourceCommand}\\$\\{[\\s(]*$`).test(before))
        return true;
    const binding = place.kind === "binding" ? place : (0,query/* bindingAround */.NT)(place);
    const keys = binding?.path.flatMap(({ name }) => name ?? []) ?? [];
    if (keys.some((key) => sourcedAttribute.test(key)))
        return true;
    const names = [keys.at(-1), place.kind === "call" ? (0,query/* stringValue */.r$)(place.args[0]) : undefined];
    return names.some((name) => {
        if (!name)
            return false;
        const sources = new RegExp(`${in_nix_sourceCommand}(?:\\$\\{[^}\\n]*|\\S*/)?(?<![\\w-])${escaped(name)}(?![\\w-])`);
        return project.mentioning(name).some((other) => sources.test(other.text));
    });
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/preamble.js
/** A directive there counts for the whole script, so the preamble must come after these lines. */
const preamble_leadingComments = /^\uFEFF?(?:[ \t]*(?:#[^\n]*)?\r?\n)*/;
/** Options that change ShellCheck's findings. */
const telling = new Set(["errexit", "pipefail", "noglob"]);
/** The lines that tell ShellCheck how a script is run: its shell, its options and its variables. */
function preambleFor(script, text, shell, searchPath) {
    const mentioned = new Set(text.match(/[A-Za-z_]\w*/g));
    const used = (names = []) => [...new Set(names)].filter((name) => mentioned.has(name));
    const inputs = used(script.inputs).join(" ");
    const given = used(script.given).map((name) => `${name}=/given`);
    const lines = [
        `# shellcheck shell=${shell}`,
        ...searchPath.filter((folder) => !/["\n]/.test(folder)).map((folder) => `# shellcheck source-path="${folder}"`),
        ...(script.options ?? []).filter((option) => telling.has(option)).map((option) => `set -o ${option}`),
        ...(given.length > 0 ? [`export ${given.join(" ")}`] : []),
        ...(inputs ? [`read -r ${inputs}; export ${inputs}`] : []),
    ];
    return { at: preamble_leadingComments.exec(text)?.[0].length ?? 0, text: `${lines.join("\n")}\n` };
}
/** Where an offset of the checked text lies in the script without its preamble. */
function offsetInScript({ at, text }, offset) {
    return offset <= at ? offset : Math.max(offset - text.length, at);
}
/** The flags of `extraShellCheckFlags` that choose findings. Any other could change the output, or read other files. */
function choosingFlags(flags = []) {
    const long = { e: "exclude", i: "include", o: "enable", S: "severity", s: "shell" };
    return flags.flatMap((flag, index) => {
        if (flag === "--norc")
            return flag;
        const [, short = "", written, value] = /^(?:-[xa]*([eioSs])|--(exclude|include|enable|severity|shell)(?:=|$))(.*)$/.exec(flag) ?? [];
        const name = written ?? long[short];
        return name ? `--${name}=${value || flags[index + 1]}` : [];
    });
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/sourced/called.js




const [unreachable, neverCalled] = [2317, 2329];
/** Tells the comments that take a function for dead code, though the script hands it to `trap` or to another command. */
function indirectCalls(text) {
    let structure;
    const known = new Map();
    const isHandedOn = (name, depth) => {
        if (known.has(name) || depth > 50)
            return known.get(name) ?? false;
        known.set(name, false);
        const use = new RegExp(`(?<![\\w$-])${escaped(name)}(?![\\w-]|\\s*\\(\\)|=)`, "g");
        const found = [...text.matchAll(use)].some(({ index }) => {
            const before = text.slice(text.lastIndexOf("\n", index) + 1, index);
            if (/(?:^|\s)#|\bfunction +$/.test(before))
                return false;
            if (/\b(?:trap|complete|export -f|declare -f)\s|=\(?["']?$/.test(before))
                return true;
            const { word, command } = structure?.wordAt(index) ?? {};
            if (word && word !== command?.words[0] && (0,shell_outline/* unquoted */.qZ)(word) === name)
                return true;
            const caller = structure?.functionAt(index)?.name;
            return caller !== undefined && isHandedOn(caller, depth + 1);
        });
        known.set(name, found);
        return found;
    };
    return ({ code }, { end }) => {
        if (code !== unreachable && code !== neverCalled)
            return false;
        try {
            structure ??= new Structure(text);
        }
        catch (error) {
            if (error instanceof system_errors/* GateError */.ue)
                return false;
            throw error;
        }
        const name = structure.functionAt(end - 1)?.name;
        return name !== undefined && isHandedOn(name, 0);
    };
}

// EXTERNAL MODULE: ./.build/nix/syntax/link.js + 1 modules
var syntax_link = __webpack_require__(15022);
;// CONCATENATED MODULE: ./.build/stages/shellcheck/sourced/environment.js
// ShellCheck sees one script. Whoever runs it may give it variables, and read those that it exports.





const [unusedVariable, neverAssigned] = [2034, 2154];
const allExport = /^[ \t]*(?:set|#!\S+(?: bash)?) +(?:-[a-zA-Z]*a|.*-o allexport)/m;
const callerAdvice = "Advisory, as the program that runs this script may set it.";
/** Whether a variable is set or used after all: by a `trap`, a wrapper or another script. */
function isSharedVariable({ code, message }, { text, file, place }, project) {
    if (code === unusedVariable)
        return allExport.test(text);
    const subject = unassigned.has(code) ? subjectOf(message) : undefined;
    if (!subject)
        return false;
    const name = escaped(subject);
    if (new RegExp(`\\btrap +(?:-- +)?(?:'[^']*|"[^"]*)(?<![\\w$-])${name}=`).test(text))
        return true;
    // `name=$NAME` is no misspelling.
    const [, similar] = /Did you mean (\w+)\?/.exec(message) ?? [];
    if (similar && new RegExp(`\\b${similar}=.*\\$\\{?${name}\\b`).test(text))
        return true;
    const exported = new RegExp(`\\bexport +${name}\\b`);
    const wrapped = new RegExp(`--(?:set[\\w-]*|prefix|suffix)[\\s"'=]+${name}\\b`);
    return project.mentioning(subject, place ? undefined : file).some((other) => {
        const isOwn = other.file === file;
        // A name in capitals that some other script exports may still be a misspelling here.
        return wrapped.test(other.text) || ((isOwn || code === neverAssigned) && exported.test(other.text));
    });
}
/** Whether a variable that nothing sets looks like an input of the script, and not like a slip. */
function mayComeFromCaller({ code, message }, script, project) {
    const { text, comments, file } = script;
    const name = code === neverAssigned ? subjectOf(message) : undefined;
    if (!name || isSlip(name, message, script))
        return false;
    // A slip breaks the script and is soon found, so several are seldom slips.
    const hasOthers = comments.some((other) => {
        const own = other.code === neverAssigned ? subjectOf(other.message) : undefined;
        return own && own !== name && !isSlip(own, other.message, script) && !isSharedVariable(other, script, project);
    });
    const assigned = new RegExp(`(?<![\\w$-])${name}\\+?=|\\b(?:for|read|local)\\b.* ${name}\\b`);
    const isDocumented = new RegExp(`^[ \\t]*#.*(?:\\$\\{?${name}\\b|[ \\t]${name}(?::| - ))`, "m");
    const others = project.mentioning(name, file);
    const isReadElsewhere = others.some((other) => new RegExp(`\\$${name}\\b`).test(other.text)) &&
        !others.some((other) => assigned.test(other.text));
    return hasOthers || isReadElsewhere || (isDocumented.test(text) && !assigned.test(text));
}
/** It is nearly a variable that the script sets, or exactly a name that Nix could have filled in. */
function isSlip(name, message, { text, place }) {
    if (isInScope(name, place))
        return true;
    if (message.includes("did you mean"))
        return true;
    return name.length > 3 && (0,wording/* nearMatch */.uM)(name, text.match(/(?<![\w$-])[A-Za-z_]\w*(?==)/g) ?? []) !== undefined;
}
function isInScope(name, node) {
    if (!node)
        return false;
    if ((node.kind === "let" || node.kind === "lambda") && (0,syntax_link/* definitionsOf */.m)(node).has(name))
        return true;
    return isInScope(name, node.parent);
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/sourced/missing.js


/**
 * Whether a shell file sources a script that should be in the repository and is not, as after a rename.
 * Any other file that cannot be followed is taken to exist when the script runs.
 */
function sourcesLostFile({ message }, written, { file, text }, project) {
    const [, path] = /^Not following: ([^/].*\.(?:ba)?sh): .*does not exist/.exec(message) ?? [];
    const besideScript = /^["']*(?:\$\(dirname +"?\$\{?(?:0|BASH_SOURCE)|\$\{(?:0|BASH_SOURCE(?:\[0\])?)%\/\*\})/.test(written);
    const isRelative = /^["']?\.\.?\/|^["']?[\w-]+\//.test(written) && !/^\s*(?:cd|pushd)\s/m.test(text);
    if (!path || !(besideScript || isRelative) || (0,external_node_path_.normalize)((0,external_node_path_.join)((0,external_node_path_.dirname)(file), path)).startsWith(".."))
        return false;
    const name = (0,external_node_path_.basename)(path);
    const [folder] = (0,external_node_path_.normalize)(path).split("/");
    // A folder that is an entry is a submodule or a link.
    const isThere = project.entries.some((entry) => (0,external_node_path_.basename)(entry) === name || (0,external_node_path_.basename)(entry) === folder);
    const mayBeMade = new RegExp(`^(?!\\s*(?:source|\\.|#)\\s).*${escaped(name)}`, "m");
    const isMade = [{ text }, ...project.mentioning(name, file)].some((other) => mayBeMade.test(other.text));
    return !isThere && !isMade && ![path, (0,external_node_path_.join)((0,external_node_path_.dirname)(file), path)].some((own) => project.isIgnored(own));
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/sourced/verdict.js







const [noShebang, verdict_localOutsideFunction] = [2148, 2168];
/** Says only how ShellCheck reads ash, and nothing about the script. */
const ashAsDash = 2187;
/** These join two places of a script, which in bats may be two tests. */
const acrossTests = new Set([2030, 2031, 2128, 2178, 2179]);
const unseenCode = { doubt: "Advisory, as this file may run together with code that ShellCheck cannot see." };
const ownShell = { doubt: "Advisory, as bats runs every test in a shell of its own." };
const notExecutable = {
    doubt: 'Advisory, as the file is not executable. If it is sourced, add "# shellcheck shell=bash".',
};
/** ShellCheck takes a file for a whole program. This judges its comments by what runs around the file. */
function verdictsFor(script, all, project) {
    const { file, text, usage, isProgram } = script;
    const sourcesUnseen = script.unseenLines.length > 0 ||
        all.some(({ code }) => unfollowed.has(code)) ||
        sourceCount(text) > script.followed;
    const inUse = { text, file, comments: all };
    const isBats = /^@test /m.test(text);
    return (comment, { start, end }) => {
        const { code, message } = comment;
        if (unfollowed.has(code))
            return sourcesLostFile(comment, text.slice(start, end), script, project) ? "true" : "false";
        if (code === ashAsDash)
            return "false";
        if (withoutErrexit.has(code)) {
            // bats runs its tests under `set -e`.
            if (usage().stopsOnError || isBats)
                return "false";
            return usage().mayStopOnError || followsUnseenCode(script, start) ? { doubt: errexitAdvice } : "true";
        }
        if (acrossTests.has(code))
            return isBats ? ownShell : "true";
        if (code === noShebang || code === verdict_localOutsideFunction) {
            if (usage().isSourced)
                return code === noShebang || usage().inBuild ? "false" : unseenCode;
            if (code === verdict_localOutsideFunction)
                return "true";
            if (isProgram)
                return usage().inBuild ? "false" : "true";
            return usage().namedBy.length > 0 ? "false" : notExecutable;
        }
        if (!unassigned.has(code) && !unused.has(code))
            return "true";
        const name = subjectOf(message) ?? /[\w:.-]+(?= *[({]|$)/.exec(text.slice(start, end))?.[0] ?? "";
        if (unassigned.has(code) && script.declared?.includes(name))
            return "false";
        if (isSharedVariable(comment, inUse, project))
            return "false";
        const line = text.slice(text.lastIndexOf("\n", start) + 1, start);
        if (unused.has(code) && /^\s*(?:local|for)\s/.test(line))
            return "true";
        const { isSourced, inBuild, namedBy } = usage();
        const mentions = project.mentioning(name, file);
        if (unassigned.has(code) && inBuild && stdenvVariables.includes(name))
            return "false";
        if (unassigned.has(code) && mentions.some((other) => namedBy.includes(other)))
            return "false";
        const isPart = isSourced || inBuild || !isProgram;
        // A builder that nothing names by its path still gets `$out`.
        if (!isPart && !sourcesUnseen && !(name === "out" && unassigned.has(code)))
            return !script.declared && mayComeFromCaller(comment, inUse, project) ? { doubt: callerAdvice } : "true";
        return isPart && (inBuild || mentions.length > 0) ? "false" : unseenCode;
    };
}
/** A script in Nix runs far from the repository, so what it sources is there only then, and may set or use anything. */
function concernsSourcedFile({ code }, sourcesUnseen) {
    return unfollowed.has(code) || (sourcesUnseen && (unassigned.has(code) || unused.has(code)));
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/nix-scripts.js
























const optedOutAdvice = "Advisory, as this script's checkPhase turns ShellCheck off.";
const anyShAdvice = "Advisory, as sh is bash on NixOS and in a build. Name bash to be sure of it.";
async function findNixScripts(workspace, nixFiles) {
    const allFiles = await workspace.allFiles();
    const readable = (0,once/* once */.O)(() => new Set(allFiles()));
    const included = new Map();
    const readFile = (file) => {
        const text = readable().has(file) && !included.has(file) ? readScript(workspace.root, file) : undefined;
        if (text !== undefined && !(0,source_text/* whyNotSource */.vE)(text))
            included.set(file, { file, text });
        return included.get(file);
    };
    return (await extractScripts(nixFiles, readFile)).flatMap(({ script, variants }) => variants.map((variant) => ({ ...variant, script, nixFile: fileOf(script.place), readFile, tried: [] })));
}
function prepare({ script, rendering, dialect, nixFile }, checker, project) {
    const { dependencies } = checker;
    const template = new Template("", rendering.text, project);
    const text = withoutCoproc(withoutPayload(template.text));
    const folder = (0,external_node_path_.dirname)(includedFiles(rendering)[0] ?? nixFile.file);
    // The folder is named only where it matters, so that equal scripts are checked once.
    const rc = dependencies.rcFile(folder);
    const followed = dependencies.sourcedBy(text, folder, rc).length;
    const searchPath = followed > 0 ? dependencies.searchPath(folder, [text, rc?.text ?? ""]) : [];
    const preamble = preambleFor(script, text, checker.shellFor(dialect), searchPath);
    // Writers end the text with a line break, so a last backslash does no harm.
    const end = text.endsWith("\\") ? "\n" : "";
    const whole = text.slice(0, preamble.at) + preamble.text + text.slice(preamble.at) + end;
    return {
        job: { text: whole, folder, flags: choosingFlags(script.flags) },
        preamble,
        template,
        followed,
    };
}
/** The same script with other stand-ins, while there are any that give a new text. */
function nextAttempt(failed) {
    const tried = [...failed.tried, failed.rendering.text];
    const strategy = strategies[tried.length];
    if (!strategy)
        return undefined;
    const next = {
        ...failed,
        tried,
        rendering: renderAgain(failed.script, failed.readFile, failed.rendering, strategy),
    };
    return tried.includes(next.rendering.text) ? nextAttempt(next) : next;
}
function placeOfScript({ nixFile, script }) {
    return { file: nixFile.file, ...nixFile.source.position(script.place.start) };
}
function scriptFindings(attempt, { job, preamble, template, followed }, comments, project) {
    const { script, rendering, dialect, nixFile, tried } = attempt;
    const checked = new source_text/* SourceText */.D(job.text);
    const sourcesUnseen = sourceCount(job.text) > followed;
    const seen = { text: rendering.text, unseenLines: [...unknownLines(rendering), ...template.unseenLines], followed };
    const noise = new NoiseFilter(script, rendering, tried.length > 0, template.hasUnseenLines);
    const sources = new Map();
    const inScript = ({ start, end }) => ({
        start: offsetInScript(preamble, start),
        end: offsetInScript(preamble, end),
    });
    const fixes = reviewInNix(attempt, project);
    const isCalledIndirectly = indirectCalls(rendering.text);
    const inUse = { text: job.text, comments, file: nixFile.file, place: script.place };
    const shell = dialect === "dash" ? (0,text_shebang/* parseShebang */.A)(rendering.text)?.name : dialect;
    return comments.flatMap((comment) => {
        const inJob = spanOf(comment, checked);
        const span = inScript(inJob);
        const origin = originOf(rendering, span);
        const inPreamble = inJob.start >= preamble.at && inJob.start < preamble.at + preamble.text.length;
        if (!origin || inPreamble || !noise.keeps(comment, span) || template.isToBlame(comment, span))
            return [];
        if (concernsSourcedFile(comment, sourcesUnseen) || isCalledIndirectly(comment, span))
            return [];
        if (isSharedVariable(comment, inUse, project))
            return [];
        const { included, node } = origin;
        const home = node ? fileOf(node) : nixFile;
        const source = included ? (sources.get(included) ?? new source_text/* SourceText */.D(included.text)) : home.source;
        if (included)
            sources.set(included, source);
        const offered = isGuess(script) || script.isQuoted ? [] : splicesOf(comment, checked);
        const worded = namingShell({ ...comment, message: template.restored(comment.message) }, shell);
        const reviewed = fixes.review(worded, span, offered.map((splice) => ({ ...splice, ...inScript(splice) })));
        const fix = toEdits(source, mapSplices(rendering, reviewed.splices, origin, home.source.text));
        const finding = toFinding(reviewed.comment, {
            file: (included ?? home).file,
            ...source.range(origin.start, origin.end),
            fix,
        });
        if (isGuess(script))
            return asGuess(finding, script, origin);
        if (script.isOptedOut)
            return asAdvisory(finding, optedOutAdvice);
        if (withoutErrexit.has(comment.code) &&
            (mayBePartOfOther(script, rendering.text) || followsUnseenCode(seen, span.start)))
            return asAdvisory(finding, errexitAdvice);
        if (!script.isSealed && mayComeFromCaller(comment, inUse, project))
            return asAdvisory(finding, callerAdvice);
        const isAnySh = dialect === "sh" && !(0,text_shebang/* parseShebang */.A)(rendering.text.trimStart());
        return isAnySh && finding.message.startsWith("In POSIX sh") ? asAdvisory(finding, anyShAdvice) : finding;
    });
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/syntax-errors.js


const innermostConstruct = 1073;
const parserStopped = new Set([1070, 1072, 1088, 1089]);
/**
 * Whether a script has its syntax error whatever its interpolations hold. Only those between the start of the
 * construct that failed and the place where the parser stopped can be to blame.
 * With `mayFillIn`, another attempt can show the text of more of them, and the verdict waits for that.
 */
function isAuthorsError({ text, segments, unbalanced }, comments, offsetOf, mayFillIn) {
    const offset = (wanted) => comments.filter(({ code }) => wanted(code)).map(offsetOf)[0];
    const stop = offset((code) => parserStopped.has(code)) ?? text.length;
    const [from, to] = logicalLine(text, stop, stop);
    const line = { start: from - 1, end: to };
    // With no construct named, anything before may have opened what is closed here. But nothing opens a "(".
    const opening = text[stop] === "(" ? line.start : (offset((code) => code === innermostConstruct) ?? 0);
    const reach = { start: Math.min(opening, line.start), end: line.end };
    // One such stretch gives a text that the script really has. Two may exclude each other.
    if (unbalanced.length > 1 && unbalanced.some((stretch) => overlap(stretch, reach)))
        return false;
    return !segments.some((gap) => {
        if (!gap.role || gap.role === "path" || !overlap(gap, reach))
            return false;
        if (gap.role === "lines" || (!gap.holder && !gap.interpolated))
            return true;
        if (mayFillIn && gap.unknown && unfold(gap.unknown))
            return true;
        return !isData(gap, text) && (overlap(gap, line) || /^ +(?:then|do)\b/.test(text.slice(gap.end, gap.end + 20)));
    });
}
function overlap(a, b) {
    return a.start <= b.end && b.start <= a.end;
}
/** In quotes, or the value of a variable or an option, or part of a name. */
function isData({ start, end, expecting }, text) {
    if (expecting === "quoted" || expecting === "comment")
        return true;
    const before = text.slice(Math.max(start - 40, 0), start);
    return /(?:\w[=._-]?|\/|\s--?[a-zA-Z][\w-]* +)$/.test(before) && !/[(<>]/.test(text.charAt(end));
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/script-check.js









const script_check_reasons = {
    standIns: "it does not parse with any stand-in for its interpolations",
    language: "it does not parse as shell",
    nested: "it does not parse with the strings that it interpolates, so those were left out",
    size: "it has too many branches or parts, so some were left out",
};
const script_check_advice = 'To silence this, put "# shellcheck disable=all" above it as a Nix comment.';
/** Checks one text of a script in Nix, and again with other stand-ins while those may be why it does not parse. */
function scriptRequest(attempt, run, first = attempt) {
    const { checker, tally, project } = run;
    const { script, rendering } = attempt;
    const prepared = prepare(attempt, checker, project);
    const place = placeOfScript(attempt);
    const findings = (comments) => scriptFindings(attempt, prepared, comments, project);
    const settle = (result) => {
        if ("comments" in result && failedToParse(result.comments)) {
            const next = nextAttempt(attempt);
            const isShell = isSurelyShell(attempt);
            if (!isShell || !hasOwnError(attempt, prepared, result.comments, next)) {
                // Whatever else is wrong, no stand-in brought these in.
                const returns = result.comments.filter(({ code }) => code === carriageReturn);
                if (returns.length > 0 && rendering.text.includes("\r"))
                    return settle({ comments: returns });
                if (next)
                    return scriptRequest(next, run, first);
                if (isGuess(script))
                    tally.dropGuess(place, script_check_reasons.language);
                else
                    tally.skip(place, isShell ? script_check_reasons.standIns : script_check_reasons.language, { advice: script_check_advice });
                return undefined;
            }
        }
        if (isGuess(script)) {
            tally.addGuess(script, prepared.job, result, place, findings);
            return undefined;
        }
        tally.add(prepared.job, result, place, findings);
        const shown = new Set(attempt === first ? [] : stringsIn(rendering));
        if (rendering.isCut)
            tally.skip(place, script_check_reasons.size, { advice: script_check_advice, isPartly: true });
        else if (attempt !== first && stringsIn(first.rendering).some((string) => !shown.has(string)))
            tally.skip(place, script_check_reasons.nested, { advice: script_check_advice, isPartly: true });
        return undefined;
    };
    return { job: prepared.job, settle };
}
/** Whether a text that does not parse is a broken script, and not another language. */
function isSurelyShell({ script: { evidence }, rendering }) {
    if (evidence === "mark")
        return dialectLines(rendering.text).other === 0;
    return evidence === undefined || (evidence === "name" && likenessToShell(rendering) === "clear");
}
function hasOwnError({ rendering, tried }, { job, preamble }, comments, next) {
    // The later strategies leave text out, so their errors say nothing about the script.
    if (tried.length > 1)
        return false;
    const checked = new source_text/* SourceText */.D(job.text);
    const offsetOf = (comment) => offsetInScript(preamble, checked.offset(comment));
    return isAuthorsError(rendering, comments, offsetOf, next?.tried.length === 1);
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/shell-files/check.js

















const namesItsShell = /^\uFEFF?#!|(?:^|\n)[ \t]*# *shellcheck .*shell=/;
/** `configure`, libtool, and the helpers that automake copies in, such as `install-sh` and `config.guess`. */
const fromAutotools = /^# Generated (?:by GNU Autoconf|from ltmain)|^(?:scriptversion=|timestamp=')\d{4}-\d\d-\d\d/m;
const headLength = 2000;
/** One shell file: what ShellCheck gets of it, and what its comments come to. */
class FileCheck {
    shellFile;
    root;
    project;
    job;
    /** It is encrypted or binary. */
    whyUnreadable;
    text;
    hasPayload;
    template;
    usage;
    sourced;
    constructor(shellFile, root, project, checker) {
        this.shellFile = shellFile;
        this.root = root;
        this.project = project;
        const { file, dialect } = shellFile;
        const { dependencies } = checker;
        const folder = (0,external_node_path_.dirname)(file);
        const whole = readScript(root, file);
        this.whyUnreadable = (0,source_text/* whyNotSource */.vE)(whole);
        this.text = this.whyUnreadable ? "" : withoutPayload(whole);
        this.hasPayload = this.text !== whole;
        this.template = new Template(file, this.text, project);
        this.usage = (0,once/* once */.O)(() => usageOf(file, this.text, project));
        this.sourced = (0,once/* once */.O)(() => dependencies.sourcedBy(this.text, folder, dependencies.rcFile(folder)));
        const text = withoutCoproc(this.template.text);
        const isCopy = text !== whole;
        // A copy has lost the name that tells its dialect, and the folder that it sources from.
        const named = isCopy && !namesItsShell.test(text) ? /\.(bash|dash|ksh)$/.exec(file)?.[1] : undefined;
        const shell = dialect ? checker.shellFor(dialect) : named;
        const flags = [
            ...(shell ? [`--shell=${shell}`] : []),
            ...(isCopy && this.sourced().length > 0 ? [`--source-path=${folder}`] : []),
        ];
        this.job = { file: isCopy ? undefined : file, text, folder, flags };
    }
    /** Why ShellCheck's answer says nothing about this file, if so. */
    whyNotChecked(all) {
        if (this.whyUnreadable || all.length === 0)
            return this.whyUnreadable;
        if (fromAutotools.test(this.text.slice(0, headLength)))
            return "GNU Autotools wrote it";
        if (isOtherTemplate(this.shellFile.file, this.text, all))
            return "it is a template for another tool";
        return !namesItsShell.test(this.text) && this.usage().isForOtherShell ? "only zsh or fish reads it" : undefined;
    }
    /** `all` has also the comments that are below the severity. */
    findings(reported, all) {
        const { text, template, project, usage, hasPayload } = this;
        const { file, declared } = this.shellFile;
        if ((0,source_text/* isUtf16 */.bJ)(text))
            return [{ rule: "encoding", level: "error", message: source_text/* utf16Advice */.rT, file, line: 1 }];
        const source = new source_text/* SourceText */.D(text);
        const shebang = (0,text_shebang/* parseShebang */.A)(text);
        const isProgram = !!shebang || (((0,external_node_fs_.statSync)((0,external_node_path_.join)(this.root, file)).mode & 0o100) !== 0 && !usage().mayBeWrapped);
        const { unseenLines } = template;
        const followed = this.sourced().length;
        const verdictOn = verdictsFor({ file, text, usage, isProgram, followed, declared, unseenLines }, all, project);
        const isCalledIndirectly = indirectCalls(text);
        const fixes = new FixReview({
            text: withHoles(text),
            mayBeSourced: () => !shebang || usage().isSourced || looksSourced(text),
            elsewhere: elsewhereFor(project, file, this.sourced),
            hasPayload,
        });
        return reported.flatMap((given) => {
            const span = spanOf(given, source);
            const verdict = template.isToBlame(given, span) || isCalledIndirectly(given, span) ? "false" : verdictOn(given, span);
            if (verdict === "false") {
                (0,debug/* debug */.Yz)(`${file}:${given.line}: SC${given.code} is dropped, as it does not hold for how the project uses this file`);
                return [];
            }
            const worded = namingShell({ ...given, message: template.restored(given.message) }, shebang?.name);
            const { comment, splices } = fixes.review(worded, span, splicesOf(given, source));
            const finding = toFinding(comment, {
                file,
                ...source.range(span.start, span.end),
                fix: toEdits(source, splices),
            });
            return verdict === "true" ? finding : asAdvisory(finding, verdict.doubt);
        });
    }
}

// EXTERNAL MODULE: ./.build/report/report.js
var report_report = __webpack_require__(90255);
// EXTERNAL MODULE: ./.build/settings/settings.js
var settings = __webpack_require__(1213);
;// CONCATENATED MODULE: ./.build/stages/shellcheck/parse-failure.js

const [outerConstruct, innerConstruct] = ["SC1009", "SC1073"];
/** It only says what follows from the next remark, as from a missing space before `]`. */
const lostOperand = "SC1019";
const parse_failure_parserStopped = /^SC10(?:70|72|88|89)$/;
const askToRetry = / ?Fix (?:any mentioned problems and try again|to allow more checks)\.$/;
/**
 * ShellCheck tells a syntax error in up to five parts: the constructs that it was in, what it guesses is wrong, and
 * where it stopped. This makes one finding of them, on the line to change.
 */
function withOneParseFailure(findings) {
    const stop = findings.find(({ rule }) => parse_failure_parserStopped.test(rule));
    if (!stop)
        return findings;
    const opening = findings.find(({ rule }) => rule === innerConstruct);
    const frame = findings.filter(({ rule }) => rule === outerConstruct || rule === innerConstruct).concat(stop);
    const firstLine = Math.min(...frame.map(({ file, line = 0 }) => (file === stop.file ? line : Infinity)));
    // A remark above those constructs is about another mistake.
    const guesses = findings
        .filter((own) => !frame.includes(own) && own.rule !== `SC${carriageReturn}`)
        .filter(({ file, line = 0 }) => file === stop.file && line >= firstLine)
        .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    // Over several lines, the parser may have run on to the script's end, far from the mistake.
    const isOneLine = (opening ?? stop).line === stop.line;
    const guess = guesses.find(({ rule, line }) => rule !== lostOperand && (!isOneLine || line === stop.line));
    const lead = guess ?? (isOneLine ? stop : (opening ?? stop));
    const others = (guesses.length > 0 ? guesses : [stop]).filter(({ line }) => line !== lead.line);
    const [, ...advice] = lead.message.split("\n");
    const words = [lead, ...others].map(({ message }) => (message.split("\n", 1)[0] ?? "").replace(askToRetry, ""));
    const message = [...new Set(words), ...advice].filter(Boolean).join("\n") || "ShellCheck cannot parse this.";
    const rest = findings.filter((own) => !frame.includes(own) && !guesses.includes(own));
    return [...rest, { ...lead, level: stop.level, message }];
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/tally.js





const notChecked = "shellcheck-not-checked";
const excludeAdvice = 'To silence this, add the file to "exclude".';
/** Collects the stage's findings, and what it could not check. */
class Tally {
    severity;
    dependencies;
    log;
    findings = new Map();
    items = new Map();
    guesses = new Set();
    constructor(severity, dependencies, log) {
        this.severity = severity;
        this.dependencies = dependencies;
        this.log = log;
    }
    add(job, result, place, locate) {
        if ("failure" in result) {
            this.keep(findings_failureFinding(result, place));
            this.items.set((0,report_report/* placeOf */.$t)(place), { name: (0,report_report/* placeOf */.$t)(place), status: "failed", note: "not checked" });
            return;
        }
        if (result.shallow)
            this.log.write(`${(0,report_report/* placeOf */.$t)(place)}: too large for dataflow analysis, so checked without it`);
        const broken = result.comments.find(({ code }) => code === brokenRcFile);
        if (broken)
            this.keep(rcFileFinding(broken, this.dependencies.rcFile(job.folder)));
        this.report(withOneCarriageReturn(result.comments, job.text), locate);
    }
    addGuess(script, job, result, place, locate) {
        if ("failure" in result)
            this.dropGuess(place, `ShellCheck ${result.reason}`);
        else {
            this.guesses.add(script);
            this.report(withOneCarriageReturn(result.comments, job.text), locate);
        }
    }
    dropGuess(place, reason) {
        this.log.write(`${(0,report_report/* placeOf */.$t)(place)}: looks like shell, but was left alone: ${reason}`);
    }
    skip(place, reason, { advice = excludeAdvice, isPartly = false } = {}) {
        const name = (0,report_report/* placeOf */.$t)(place);
        if (this.items.has(name))
            return;
        const note = `${isPartly ? "only partly" : "not"} checked: ${reason}`;
        this.items.set(name, { name, status: "skipped", note });
        this.keep({ rule: notChecked, level: "notice", advisory: true, message: `This was ${note}.\n${advice}`, ...place });
    }
    result({ files, scripts, cached }, others) {
        const found = [
            files > 0 && (0,wording/* count */.U9)(files, "shell file"),
            scripts > 0 && `${(0,wording/* count */.U9)(scripts, "script")} in Nix`,
            this.guesses.size > 0 && (0,wording/* count */.U9)(this.guesses.size, "guessed script"),
        ];
        const notes = [
            (0,wording/* listed */.KE)(found.filter((part) => part !== false)) || "no shell scripts",
            this.items.size > 0 && `${this.items.size} not checked`,
            cached > 0 && `${(0,wording/* count */.U9)(cached, "result")} from the cache`,
        ];
        return {
            note: notes.filter(Boolean).join(", "),
            items: [...this.items.values()],
            findings: [...others, ...this.findings.values()],
        };
    }
    report(comments, locate) {
        const reported = comments.filter(({ code, level }) => code !== brokenRcFile && settings/* severities */.gO.indexOf(level) <= settings/* severities */.gO.indexOf(this.severity));
        if (reported.length > 0)
            for (const finding of withOneParseFailure(locate(reported)))
                this.keep(finding);
    }
    /** A string that several scripts or branches share is reported once. It fails if any does, and is fixed if all are. */
    keep(finding) {
        const key = [(0,report_report/* placeOf */.$t)(finding), finding.rule, finding.message.split("\n", 1)[0]].join("\0");
        const known = this.findings.get(key);
        if (known && known.advisory !== finding.advisory)
            this.findings.set(key, { ...(known.advisory ? finding : known), fix: undefined });
        else if (!known || (known.fix && !finding.fix))
            this.findings.set(key, finding);
    }
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/stage.js














async function checkShell(context) {
    const { workspace, log } = context;
    log.progress("looking for scripts");
    const nix = await nixFiles(workspace);
    const shellFiles = await findShellFiles(workspace);
    const surveyed = workspace.choice ? nixFilesBearingOn(nix, shellFiles) : nix.files;
    const attempts = (await findNixScripts(workspace, surveyed)).filter((own) => touchesScannedFile(own, workspace));
    const included = new Set(attempts.flatMap(({ rendering }) => includedFiles(rendering)));
    const files = shellFiles.filter(({ file }) => !included.has(file));
    if (files.length + attempts.length + nix.unreadable.length === 0) {
        if (nix.findings.length === 0)
            return { notApplicable: "there are no shell scripts" };
        return { note: "no shell scripts in the Nix files that could be read", items: [], findings: nix.findings };
    }
    try {
        const checked = await check(context, { nix, attempts, shellFiles, files });
        const { difference } = await context.tools.shellcheck();
        return difference ? { ...checked, unchecked: [...(checked.unchecked ?? []), difference] } : checked;
    }
    catch (error) {
        const hasOnlyGuesses = files.length === 0 && attempts.every(({ script }) => isGuess(script));
        if (!(error instanceof system_errors/* GateError */.ue) || !hasOnlyGuesses)
            throw error;
        // A guess alone must not fail a job, not even by needing ShellCheck.
        const message = `Strings that look like shell were not checked. ${error.message}`;
        const findings = [...nix.findings, { rule: notChecked, level: "notice", advisory: true, message }];
        return { note: "no shell scripts, only strings that look like shell", items: [], findings };
    }
}
async function check(context, { nix, attempts, shellFiles, files }) {
    const { workspace, settings, tools, log } = context;
    const checker = new Checker(context, await tools.shellcheck());
    const tally = new Tally(settings.shellcheckSeverity, checker.dependencies, log);
    const project = await openProject(workspace, nix.sources, shellFiles);
    for (const { file, reason } of nix.unreadable)
        tally.skip({ file, line: 1 }, reason);
    const forFile = (file) => {
        const check = new FileCheck(file, workspace.root, project, checker);
        const settle = (result) => {
            const place = { file: file.file, line: 1 };
            const all = "comments" in result ? result.comments : [];
            const reason = check.whyNotChecked(all);
            if (reason)
                tally.skip(place, reason);
            else
                tally.add(check.job, result, place, (comments) => check.findings(comments, all));
        };
        return { job: check.job, settle };
    };
    try {
        let requests = [];
        for await (const file of (0,pace/* paced */.y)(files))
            requests.push(forFile(file));
        for await (const attempt of (0,pace/* paced */.y)(attempts))
            requests.push(scriptRequest(attempt, { checker, tally, project }));
        while (requests.length > 0) {
            const results = await checker.check(requests);
            requests = [];
            for await (const [{ settle }, result] of (0,pace/* paced */.y)(results))
                requests.push(...[settle(result) ?? []].flat());
        }
    }
    finally {
        checker.close();
    }
    const scripts = new Set(attempts.map(({ script }) => script).filter((script) => !isGuess(script))).size;
    const checked = tally.result({ files: files.length, scripts, cached: checker.cached }, nix.findings);
    if (!workspace.choice)
        return checked;
    // A script in a chosen file may take in text from others. A broken rc file concerns every script.
    const isAsked = ({ file, rule }) => !file || rule === `SC${brokenRcFile}` || !workspace.isExcluded(file);
    return { ...checked, findings: checked.findings.filter(isAsked) };
}

// EXTERNAL MODULE: ./.build/workspace/workspace.js + 1 modules
var workspace_workspace = __webpack_require__(5444);
;// CONCATENATED MODULE: ./.build/gate/echoes.js
/** What each stage calls a line that Nix cannot get past. */
const unreadable = new Set(["nix-syntax", "evaluation", "merge-conflict", "formatter-failed"]);
/** Shows once what two stages found. Each of them still fails. */
function withoutEchoes(findings) {
    const finders = new Map();
    return findings
        .toSorted((a, b) => Number(isSecondHand(a)) - Number(isSecondHand(b)))
        .flatMap((finding) => {
        const { stage, rule, file, line, endLine, column, fails, advisory } = finding;
        // An advisory must not stand in for the reason why another stage fails.
        const kind = line !== undefined && unreadable.has(rule) && !advisory ? "unreadable" : rule;
        // Below its first line, each stage says what a fault of the machine has cost it.
        const subject = file ?? (rule === "machine" ? finding.message.split("\n", 1)[0] : finding.message);
        const key = (at) => [kind, subject, at].join("\0");
        const keys = line === undefined ? [] : linesFrom(line, endLine ?? line).map(key);
        const isEcho = (keys.length > 0 ? keys : [key(undefined)]).some((own) => (finders.get(own) ?? stage) !== stage);
        if (isEcho) {
            // The other stage has said what is wrong with the line, but not that a build fails over it.
            const message = `${fails} failed on this line (${rule}).`;
            return fails ? [{ stage, rule: "build-failed", level: "error", message, file, line, column }] : [];
        }
        for (const own of [...keys, key(undefined)])
            finders.set(own, stage);
        return [finding];
    });
}
/** What was read from a log is less exact than what a stage saw for itself. */
function isSecondHand({ stage, rule }) {
    return (stage === "flake-check" || stage === "commands") && !unreadable.has(rule);
}
function linesFrom(first, last) {
    return Array.from({ length: Math.max(last - first, 0) + 1 }, (_, step) => first + step);
}

;// CONCATENATED MODULE: ./.build/gate/assemble.js




/** Joins the stages' results into the one report. */
function assemble(finished, settings, facts) {
    const stages = finished
        .map(({ report }) => report)
        .sort((a, b) => report_report/* stageNames */.hL.indexOf(a.name) - report_report/* stageNames */.hL.indexOf(b.name));
    const failed = cancel/* cancellation */.WN.aborted || stages.some(({ status }) => status === "failed");
    const warnings = settings.warnings.map((message) => ({ stage: "install", rule: "suspect-input", level: "warning", advisory: true, message }));
    const findings = withoutEchoes([...warnings, ...finished.flatMap((stage) => stage.findings)]).sort(byStageAndPlace);
    const report = { version: 1, result: failed ? "failed" : "passed", stages, findings, ...facts };
    const hiddenSecrets = finished.flatMap((stage) => stage.hiddenSecrets ?? []);
    return { report: (0,report_redact/* redactReport */.a5)(report, settings, hiddenSecrets), changes: finished.flatMap(({ changes }) => changes) };
}
function byStageAndPlace(a, b) {
    const [fileA, fileB] = [a.file ?? "", b.file ?? ""];
    return (report_report/* stageNames */.hL.indexOf(a.stage) - report_report/* stageNames */.hL.indexOf(b.stage) ||
        Number(fileA > fileB) - Number(fileA < fileB) ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0));
}

;// CONCATENATED MODULE: ./.build/gate/dev-shell-name.js




/** Commands run last, so a misspelt shell would otherwise show only after all the builds. */
async function refuseUnknownDevShell({ devShell, flakeArgs }, workspace, tools) {
    if (devShell === "default")
        return;
    const refusal = (reason) => new system_errors/* UsageError */.eb(`Input "dev-shell" is ${JSON.stringify(devShell)}, but ${reason}`);
    if (!workspace.flakeFile)
        throw refusal("there is no flake.nix. A shell.nix is used without this input.");
    // Where Nix or the flake is at fault, the stages say so.
    const known = await listShells(tools, workspace, flakeArgs).catch(() => undefined);
    if (!known || known.names.includes(devShell))
        return;
    const near = (0,wording/* nearMatch */.uM)(devShell, known.names);
    const has = known.names.length > 0 ? `only ${(0,wording/* listed */.KE)(known.names.map((name) => `"${name}"`))}` : "none";
    throw refusal(`the flake has no such devShell. For ${known.system} it has ${has}.${near ? ` Did you mean "${near}"?` : ""}`);
}
async function listShells(tools, { directory }, flakeArgs) {
    const nix = await tools();
    const outputs = new nix_outputs.FlakeOutputs(await (0,nix_flake/* openFlake */.og)(nix, directory), flakeArgs, () => { });
    const names = await outputs.ask(["eval", "--json", "--apply", "builtins.attrNames"], "devShells");
    return { system: await (0,nix_flake/* currentSystem */.tX)(nix), names: JSON.parse(names ?? "[]") };
}

// EXTERNAL MODULE: ./.build/evaluator/evaluator.js + 2 modules
var evaluator_evaluator = __webpack_require__(69308);
;// CONCATENATED MODULE: ./.build/plan/hosts.js

/** The hosts whose derivations were evaluated, sorted by attribute. A machine that the flake has twice is there once. */
function listHosts(records, planned) {
    const outputs = planned?.plan.outputs ?? [];
    const changes = new Map(outputs.map(({ name, change }) => [name, change]));
    const aliases = new Set(outputs.flatMap((output) => output.aliases ?? []));
    const hosts = [...records.values()].flatMap(({ path, product }) => {
        const attribute = (0,nix_flake/* attributePath */.iq)(path);
        if (!product || aliases.has(attribute) || path[0] === "deploy")
            return [];
        const change = changes.get(attribute);
        return { name: path.at(-1) ?? "", attribute, system: product.system, outPath: product.path, change };
    });
    const isOwnKind = ({ attribute }) => Number(/^\w+Configurations\./.test(attribute));
    // Of those that are the same, the last one stays.
    const once = new Map(hosts.sort((a, b) => isOwnKind(a) - isOwnKind(b)).map((host) => [`${host.outPath} ${host.name}`, host]));
    return [...once.values()].sort((a, b) => (a.attribute < b.attribute ? -1 : 1));
}

// EXTERNAL MODULE: ./.build/report/plan.js
var plan = __webpack_require__(47682);
// EXTERNAL MODULE: ./.build/evaluator/tree.js + 1 modules
var tree = __webpack_require__(93654);
// EXTERNAL MODULE: ./.build/settings/file.js
var settings_file = __webpack_require__(16130);
// EXTERNAL MODULE: ./.build/evaluator/wrapper/wrappers.js
var wrapper_wrappers = __webpack_require__(63734);
// EXTERNAL MODULE: ./.build/nix/derivation.js
var derivation = __webpack_require__(63753);
// EXTERNAL MODULE: ./.build/plan/graph/graph.js
var graph = __webpack_require__(41795);
// EXTERNAL MODULE: ./.build/plan/graph/stamps.js
var stamps = __webpack_require__(40411);
;// CONCATENATED MODULE: ./.build/stages/flake-check/build/passes.js





/** The outputs that the record lists, as they are or stamps aside. */
function outputsIn(passed, check) {
    const isListed = (name, derivations) => passed.has((0,graph/* digestOf */.ol)(derivations)) || passed.has(check.identities.get(name) ?? "");
    return [...check.wantedOutputs()].flatMap(([name, derivations]) => (isListed(name, derivations) ? name : []));
}
/** Notes what this run has seen, whatever its verdict. */
async function recordPasses(check, record) {
    if (!record)
        return;
    const { available, failed } = check.builder;
    const files = new derivation/* DerivationReader */.Tm();
    // Nix builds an impure derivation anew each time, so one pass says nothing of the next.
    const isImpure = (path) => files.read(path)?.outputs.get("out")?.hash === "impure";
    const [passes, failures] = [[], []];
    for (const [name, derivations] of check.wantedOutputs()) {
        const identity = check.identities.get(name) ?? (0,graph/* digestOf */.ol)(derivations);
        const hasPassed = check.unchanged.has(name)
            ? !check.unproven.has(name)
            : derivations.every((path) => available.has(path) && !isImpure(path));
        if (derivations.some((path) => failed.has(path)))
            failures.push(identity, (0,graph/* digestOf */.ol)(derivations));
        else if (hasPassed && derivations.length > 0)
            passes.push(identity);
    }
    await record.write(passes, failures);
}
/**
 * What stands for each wanted output, stamps aside. A revision can be taken out of a derivation. A date or a count
 * cannot be told from other numbers, so with `mayEvaluate` the outputs are evaluated again with fixed stamps.
 */
async function findIdentities(check, planned, mayEvaluate) {
    const { tree, pool, selection, wrappers } = check;
    const outputs = [...check.wantedOutputs()];
    const readsOthers = [...(wrappers?.stampsRead ?? [])].some((name) => !stamps/* revisionStamps */.my.includes(name));
    if (!readsOthers || !mayEvaluate || outputs.length === 0)
        return new Map(outputs.map(([name, derivations]) => [name, (0,graph/* digestOf */.ol)(derivations.map(planned.identityOf))]));
    const evaluator = new evaluator_evaluator/* Evaluator */.o(await wrapper_wrappers/* Wrappers */.T7.open({ ...tree, show: () => { } }, { stamps: fixed(wrappers?.stamps) }), pool);
    await evaluator.evaluate(selection.units.filter(({ wanted }) => wanted));
    const evaluated = [...evaluator.records].filter(([, { status, derivations }]) => status === "evaluated" && derivations);
    // Marked, as these derivations themselves were never built.
    return new Map(evaluated.map(([name, { derivations }]) => [name, (0,graph/* digestOf */.ol)(["with fixed stamps", derivations])]));
}
function fixed(stamps = {}) {
    const revision = "0".repeat(40);
    const values = {
        ...{ rev: revision, shortRev: revision.slice(0, 7), revCount: 1, lastModified: 0 },
        ...{
            dirtyRev: `${revision}-dirty`,
            dirtyShortRev: `${revision.slice(0, 7)}-dirty`,
            lastModifiedDate: "19700101000000",
        },
    };
    return Object.fromEntries(Object.entries(values).filter(([name]) => name in stamps));
}

// EXTERNAL MODULE: ./.build/evaluator/flags.js
var evaluator_flags = __webpack_require__(5615);
;// CONCATENATED MODULE: ./.build/stages/flake-check/build/store.js





/** Under the 1 MiB that macOS allows a command line. */
const inBatches = (paths) => (0,collections/* batches */.Xy)(paths, 4000);
async function buildArgs(tree, derivations) {
    const outputs = (0,nix_nix/* isAtLeast */.du)(tree.flake.nix.version, "2.15") ? "^*" : "";
    const { options } = await tree.settings();
    return ["build", "--no-link", ...derivations.map((path) => path + outputs), ...tree.commonArgs, ...options];
}
/** Nothing is downloaded. Where Nix cannot tell, all count as to be built, and building them gives the reason. */
async function dryRun(tree, derivations, flags = []) {
    const found = { toBuild: new Set(), toDownload: new Set(), downloadBytes: 0 };
    for (const batch of inBatches(derivations)) {
        // Nix lists the paths only as information, which `--quiet` would hide.
        const args = [...(await buildArgs(tree, batch)), ...flags, "--dry-run"].filter((flag) => flag !== "--quiet");
        const { code } = await (0,log_run/* runLogged */.E)(tree.flake, args, (event) => {
            if (event.kind !== "message")
                return;
            const path = /^\s+(\/\S+)$/.exec(event.text)?.[1];
            if (path)
                (path.endsWith(".drv") ? found.toBuild : found.toDownload).add(path);
            const [, amount, unit = ""] = /^th.* will be fetched \(([\d.]+) ([KMGT]?)i?B download/.exec(event.text) ?? [];
            if (amount)
                found.downloadBytes += Number(amount) * 1024 ** (unit ? "KMGT".indexOf(unit) + 1 : 0);
        });
        if (code !== 0)
            for (const path of batch)
                found.toBuild.add(path);
    }
    return found;
}
/** One command, which goes on past failures. */
async function runBuild(tree, derivations, flags) {
    if ((0,nix_nix/* isAtLeast */.du)(tree.flake.nix.version, "2.18")) {
        return (0,log_run/* runLogged */.E)(tree.flake, [...(await buildArgs(tree, derivations)), "--keep-going", ...flags], tree.show);
    }
    // Old `nix build` tells of one failure only, however many there were.
    const ours = flags.map((flag) => (flag === "--rebuild" ? "--check" : flag));
    const settings = [...(0,evaluator_flags/* forNixStore */.qE)(tree.flakeArgs), ...(await tree.settings()).options, "--keep-going", ...ours];
    return (0,log_run/* runLogged */.E)(tree.flake, ["--realise", "--no-gc-warning", ...derivations, ...settings], tree.show, "nix-store");
}
/** For each of `derivations` that needs some of `failed`, those that it needs. Nix's own message only counts them. */
async function findBlockers(tree, derivations, failed) {
    const blockers = new Map();
    if (failed.size === 0 || derivations.length === 0)
        return blockers;
    const referrers = new Map();
    for (const [name, references] of await readReferences(tree, derivations, ["--recursive"])) {
        for (const reference of references)
            (0,collections/* addTo */.DN)(referrers, reference, name);
    }
    const asked = new Map(derivations.map((path) => [(0,external_node_path_.basename)(path), path]));
    const referrersOf = (name) => referrers.get(name) ?? [];
    for (const culprit of failed) {
        for (const name of (0,collections/* reachable */.Gq)(referrersOf((0,external_node_path_.basename)(culprit)), referrersOf)) {
            const path = asked.get(name);
            if (path)
                (0,collections/* addTo */.DN)(blockers, path, culprit);
        }
    }
    return blockers;
}
/** What each derivation refers to. By base name, which is all that the newest format gives. */
async function readReferences({ flake, commonArgs }, derivations, flags = []) {
    const references = new Map();
    for (const batch of inBatches(derivations)) {
        const args = ["path-info", "--json", ...flags, "--derivation", ...batch, ...commonArgs];
        const { code, stdout } = await (0,nix_nix/* runNix */.dI)(flake.nix, args, { cwd: flake.folder });
        if (code !== 0)
            continue;
        // Old Nix gives a list, and newer Nix an object with the paths as keys.
        for (const [key, info] of Object.entries(JSON.parse(stdout))) {
            const names = info?.references?.map((reference) => (0,external_node_path_.basename)(reference));
            if (names)
                references.set((0,external_node_path_.basename)(info?.path ?? key), names);
        }
    }
    return references;
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/build/only-changed.js









const only_changed_shown = 6;
const workflowFile = /^\.(?:github|gitea|forgejo)\/(?:workflows|actions)\//;
/**
 * Leaves out what a run has seen pass, or with no record what is the same on the base. It gives the outputs that are
 * the same on the base and still have to be built.
 */
async function leaveOutPassed(check, context, planned) {
    const wanted = check.wantedOutputs();
    const same = planned.unchanged.filter((name) => wanted.has(name));
    const passed = await context.host.cache?.passes?.read();
    if (!passed)
        check.whyAllBuilt = planned.whyNoBase ?? (await whyBaseCannotServe(check, context));
    const leftOut = passed ? outputsIn(passed, check) : check.whyAllBuilt ? [] : same;
    check.unchanged = new Set(leftOut);
    (0,debug/* debug */.Yz)(`"only-changed" leaves out ${leftOut.join(", ") || "nothing"}.`);
    if (!passed && leftOut.length > 0) {
        check.unproven = check.unchanged;
        check.unchecked.push(`${(0,wording/* firstOf */.Ku)(leftOut, only_changed_shown)}: the same as on the base, but with no cache there is no record of a pass. Set "only-changed: false" to build everything.`);
    }
    return same.filter((name) => !check.unchanged.has(name));
}
/** What is the same on the base says nothing if the base's own run may have checked other things. */
async function whyBaseCannotServe(check, { settings, workspace, host }) {
    if ((0,tree/* isImpure */.v)(check.tree))
        return "an impure evaluation of the base could have read the checkout";
    const base = await host.baseline(workspace);
    if ("unavailable" in base)
        return base.unavailable;
    const { root, prefix } = workspace;
    const files = [...(await workspace.entries()), ...(await base.changedFiles())].filter((file) => workflowFile.test(file));
    const own = settings.file ? (0,external_node_path_.relative)(root, settings.file.path) : (0,external_node_path_.join)(prefix, settings_file/* settingsFileName */.bH);
    const differs = (file) => !(0,log_sources/* isSameText */.cZ)((0,log_sources/* readRegular */.VX)((0,external_node_path_.join)(base.root, file)) ?? "", (0,log_sources/* readRegular */.VX)((0,external_node_path_.join)(root, file)) ?? "");
    const file = [own, ...files].find(differs);
    return file && `${file} differs from the base's`;
}
/** Takes as many of the `waiting` outputs back in as `room` more builds allow. The next run goes on with the rest. */
async function takeInAsFarAsAllowed(check, waiting, room) {
    const { tree, builder } = check;
    const outputs = check.wantedOutputs();
    const { toBuild } = await dryRun(tree, waiting.flatMap((name) => outputs.get(name) ?? []));
    const billed = new Set([...builder.bill.toBuild].map((path) => (0,external_node_path_.basename)(path)));
    const missing = new Set([...toBuild].map((path) => (0,external_node_path_.basename)(path)));
    const references = await readReferences(tree, [...toBuild]);
    const unbilled = (names = []) => names.filter((name) => missing.has(name) && !billed.has(name));
    const limit = billed.size + room;
    const left = waiting.filter((name) => {
        const needed = (0,collections/* reachable */.Gq)(unbilled(outputs.get(name)?.map((path) => (0,external_node_path_.basename)(path))), (each) => unbilled(references.get(each)));
        if (billed.size + needed.size > limit)
            return true;
        for (const each of needed)
            billed.add(each);
        return false;
    });
    const taken = new Set(waiting).difference(new Set(left));
    check.unchanged = new Set(check.unchanged).difference(taken);
    check.unproven = new Set([...check.unproven, ...left]);
    if (left.length > 0) {
        check.unchecked.push(`${(0,wording/* firstOf */.Ku)(left, only_changed_shown)}: the same as on the base, with no record of a pass, and over "max-builds". Each run builds as many such outputs as the limit allows.`);
    }
}

// EXTERNAL MODULE: ./.build/evaluator/problems.js
var evaluator_problems = __webpack_require__(57626);
;// CONCATENATED MODULE: ./.build/stages/flake-check/build/refetch.js





const notFetched = "could not be fetched here";
/**
 * Fetches downloads again although a store or a substituter has their hash, so that Nix compares the hash with what
 * is really there. Only a mismatch is a failure. Gives those whose hash stays unchecked, and why.
 */
async function fetchAgain(downloads, builder, log, maxBuilds = Number.POSITIVE_INFINITY) {
    if (downloads.length === 0)
        return [];
    const { tree } = builder;
    const systems = ["builtin", await (0,nix_flake/* currentSystem */.tX)(tree.flake.nix), ...(await tree.settings()).extraPlatforms];
    const unchecked = [];
    const isSettled = (path) => log.builds.ended.has(path) || builder.failed.has(path);
    const open = [];
    const files = new derivation/* DerivationReader */.Tm();
    for (const download of downloads.filter(({ derivation }) => !isSettled(derivation))) {
        const { name, derivation, system } = download;
        if (!systems.includes(system)) {
            unchecked.push({ name, reason: notFetched });
            continue;
        }
        // Fetching takes tools, which may have to be built first.
        const tools = await dryRun(tree, [...(files.read(derivation)?.inputDrvs.keys() ?? [])]);
        if (tools.toBuild.union(builder.bill.toBuild).size > maxBuilds) {
            unchecked.push({ name, reason: 'takes more builds to fetch than "max-builds" allows' });
            continue;
        }
        builder.bill.add(tools);
        open.push(download);
    }
    await builder.bill.show();
    if (open.length > 0) {
        const names = (0,wording/* firstOf */.Ku)(open.map(({ name }) => name), 5);
        log.write(`Fetching ${(0,wording/* count */.U9)(open.length, "download")} again, to see that the hash still holds: ${names}.`);
    }
    // One command for each, as two of them may make the same path.
    for (const download of open) {
        const { derivation } = download;
        let run = await runBuild(tree, [derivation], []);
        // Nix repeats only what it has.
        if (run.code === 0 && !isSettled(derivation))
            run = await runBuild(tree, [derivation], ["--rebuild"]);
        const mismatches = (0,evaluator_problems/* buildProblems */.b8)(run.errors).filter(({ build }) => build?.cause === "hash");
        builder.learn(mismatches);
        if (mismatches.length > 0)
            builder.available.delete(derivation);
        else if (run.code !== 0)
            unchecked.push({ name: download.name, reason: notFetched });
    }
    return unchecked;
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/build/wanted.js









/** Builds what evaluation left to build. `planLate` makes a plan that no input asked for, to explain a refusal. */
async function buildWanted(check, context, planning, planLate) {
    const { onlyChanged, maxBuilds, targets } = context.settings;
    const { builder } = check;
    const { bill } = builder;
    // An output that is named on the command line is built all the same.
    const leavesOut = onlyChanged && targets.length === 0;
    const learning = planning?.then(async (planned) => {
        const hasRecord = (await context.host.cache?.passes?.read()) !== undefined;
        bill.findCause = planned.causeAmong;
        check.identities = await findIdentities(check, planned, leavesOut && hasRecord);
        return leavesOut ? leaveOutPassed(check, context, planned) : [];
    });
    const unproven = (leavesOut && (await learning)) || [];
    if (maxBuilds !== undefined) {
        // The limit fails a run only for what the change brings.
        check.unchanged = new Set([...check.unchanged, ...unproven]);
        await builder.findMissing(check.wanted());
        if (bill.toBuild.size > maxBuilds) {
            check.unchanged = new Set(check.unchanged).difference(new Set(unproven));
            check.learnFailedImports();
            check.whyUnbuilt = 'over "max-builds"';
            await learning;
            check.findings.push(await tooManyBuilds(check, maxBuilds, await (planning ?? planLate())));
            return;
        }
    }
    const building = async () => {
        await check.early?.finish();
        check.learnFailedImports();
        // Where builds have waited for the plan anyway, none is spent on the wrong source.
        if (onlyChanged)
            await fetchStaleDownloads(check, maxBuilds);
        if (maxBuilds !== undefined && unproven.length > 0)
            await takeInAsFarAsAllowed(check, unproven, maxBuilds - bill.toBuild.size);
        const stale = await needingWrongDownloads(check);
        await builder.buildAll(check.wanted().filter((path) => !stale.has(path)));
    };
    await (0,evaluator_evaluator/* allEnded */.C)([Promise.resolve(learning).then(() => bill.show()), building()]);
    if (onlyChanged)
        return;
    await fetchStaleDownloads(check, maxBuilds);
    await needingWrongDownloads(check);
}
async function fetchStaleDownloads({ builder, tree, log, planned, unchecked }, maxBuilds) {
    const downloads = tree.flakeArgs.includes("--no-build") ? [] : (planned?.staleDownloads ?? []);
    const left = await fetchAgain(downloads, builder, log, maxBuilds);
    for (const [reason, same] of Map.groupBy(left, (each) => each.reason)) {
        const names = same.map(({ name }) => name);
        unchecked.push(`The hash of ${(0,wording/* firstOf */.Ku)(names, 5)}, which may have a new address and ${reason}.`);
    }
}
/** Gives the wanted derivations that need a download which proved wrong. Whatever the store has for them is not to be trusted. */
async function needingWrongDownloads(check) {
    const { builder, tree, planned } = check;
    const { failed } = builder;
    const wrong = new Set(planned?.staleDownloads.map(({ derivation }) => derivation).filter((path) => failed.has(path)));
    const blocked = new Set((await findBlockers(tree, check.wanted(), wrong)).keys());
    for (const path of blocked)
        builder.available.delete(path);
    return blocked;
}
async function tooManyBuilds({ builder, tree }, limit, planned) {
    const { toBuild } = builder.bill;
    const cause = await planned.causeAmong(toBuild);
    const reason = planned.whyNoBase
        ? `The cause is not known, as ${planned.whyNoBase}.`
        : "The change alters none of them, so a cache that had them is missing.";
    const message = [
        `Nix would build ${(0,wording/* count */.U9)(toBuild.size, "derivation")}, and "max-builds" is ${limit}. Nothing was built.`,
        cause ? (0,plan/* describeCause */.V$)(cause) : reason,
        'If that is meant, raise "max-builds", or put them in a binary cache first.',
    ].join("\n");
    const file = cause?.files.find((name) => name.endsWith(".nix") || name.endsWith(".lock"));
    const lines = file === undefined ? [] : ((0,log_sources/* readRegular */.VX)((0,external_node_path_.join)(tree.flake.root, file))?.split("\n") ?? []);
    const line = lines.findIndex((text) => text.includes(cause?.name.split(" ")[0] ?? "")) + 1 || 1;
    return { rule: "max-builds", level: "error", message, ...(lines.length > 0 && { file, line }) };
}

// EXTERNAL MODULE: ./.build/nix/quote.js
var quote = __webpack_require__(17602);
// EXTERNAL MODULE: ./.build/evaluator/ask.js
var ask = __webpack_require__(92625);
// EXTERNAL MODULE: ./.build/evaluator/outputs.js
var evaluator_outputs = __webpack_require__(85554);
// EXTERNAL MODULE: ./.build/evaluator/units.js
var evaluator_units = __webpack_require__(42719);
// EXTERNAL MODULE: ./.build/evaluator/worker.js
var worker = __webpack_require__(88176);
;// CONCATENATED MODULE: ./.build/evaluator/bare.js











/** Linux allows one argument 128 KiB. */
const longestNameList = 96 << 10;
/** Each error ends its process, and a fault that all outputs share would start one for each. */
const mostErrors = 25;
const bare_marker = "nixgate-derivations ";
/** The real `nix flake check` on the user's own flake. It also builds the checks. */
class BareCheck {
    tree;
    worker;
    /** Whether it came to the end of the outputs. */
    hasEvaluated = false;
    constructor(tree) {
        this.tree = tree;
        // Where names take a second evaluation, it runs beside the builds. It is awaited, and its error thrown, in `run`.
        this.worker = new worker/* Worker */.TK(tree, { onBuilding: () => void this.findUnnamed().catch(() => { }) });
    }
    get records() {
        return this.worker.records;
    }
    async run() {
        const { flake, flakeArgs } = this.tree;
        const run = await this.worker.run(["flake", "check", flake.reference, "--keep-going", nix_flake/* keepLockFile */.fL, ...flakeArgs]);
        this.hasEvaluated = this.worker.isBuilding || (0,evaluator_problems/* sawThrough */.vE)(run);
        if (!this.hasEvaluated && flake.nix.flavor !== "determinate")
            return run;
        const { paths, checks } = await this.findUnnamed();
        for (const path of paths) {
            const name = (0,nix_flake/* attributePath */.iq)(path);
            const found = checks.get(name);
            const record = this.records.get(name) ?? this.recordOfUnnamed(path, found);
            if (!record)
                continue;
            this.records.set(name, record);
            record.derivations ??= found?.derivations;
            // Old Nix does not say which check imported a failed build, but the second evaluation does.
            if (run.code !== 0 && found?.problems.length && record.status !== "failed") {
                Object.assign(record, { status: "failed", problems: found.problems });
            }
        }
        return run;
    }
    /** Old Nix names only the top-level output that it is in, so that one's verdict is its members' too. */
    recordOfUnnamed(path, found) {
        const record = { path, status: "evaluated", problems: [], warnings: [] };
        if (found)
            return record;
        if (this.tree.flake.nix.flavor === "determinate")
            return { ...record, status: "skipped", note: worker/* passedOver */.Jn };
        const [kind = ""] = path;
        return this.records.has((0,evaluator_units/* wholeUnit */.gK)(kind).key) && !this.records.has(kind) ? record : undefined;
    }
    /** Old Nix and Determinate Nix leave names or derivations out of their logs, so those are asked for apart. */
    findUnnamed = (0,once/* once */.O)(async () => {
        const { flake, flakeArgs } = this.tree;
        const system = await (0,nix_flake/* currentSystem */.tX)(flake.nix);
        const seen = this.worker.seen();
        const isDeterminate = flake.nix.flavor === "determinate";
        const isSilent = isDeterminate || !(0,nix_nix/* isAtLeast */.du)(flake.nix.version, "2.20");
        const sets = evaluator_outputs/* listedKinds */.nM
            .filter((kind) => isSilent && (isDeterminate || seen.some(({ path }) => path[0] === kind)))
            .map((kind) => (0,evaluator_outputs/* setOf */.s4)(kind, system));
        const listed = await Promise.all(sets.map(async (set) => (await (0,ask/* listNames */.Z)(this.tree, set)).map((name) => [...set, name])));
        const paths = isSilent ? listed.flat() : seen.filter(({ isSet }) => !isSet).map(({ path }) => path);
        const isKnown = ({ derivations, problems }) => !!derivations || problems.length > 0;
        const known = new Set(seen.filter(isKnown).map(({ path }) => (0,nix_flake/* attributePath */.iq)(path)));
        // Old Nix does not say which output imported a build that failed, and it may be any.
        const hasStrayImport = seen.some(({ path, problems }) => path.length < 3 && problems.some(({ build }) => build));
        const kinds = hasStrayImport
            ? ["checks", "packages", "devShells"]
            : flakeArgs.includes("--no-build")
                ? []
                : ["checks"];
        const checks = new Map();
        for (const kind of kinds) {
            const open = paths.filter((path) => path[0] === kind && path[1] === system && !known.has((0,nix_flake/* attributePath */.iq)(path)));
            for (const [name, found] of await evaluateAgain(this.tree, open))
                checks.set(name, found);
        }
        return { paths, checks };
    });
}
/** By name. Nothing is logged. */
async function evaluateAgain(tree, checks) {
    const found = new Map();
    for (let [left, errors] = [checks, 0]; left.length > 0 && errors < mostErrors;) {
        const batch = firstBatch(left);
        const run = await evaluateBatch(tree, batch, found);
        const culprit = batch.find((path) => !found.has((0,nix_flake/* attributePath */.iq)(path)));
        if (culprit) {
            const problems = run.errors.map(evaluator_problems/* readProblem */.K);
            const last = problems.pop();
            if (!last)
                throw new system_errors/* GateError */.ue(`Nix did not name the derivation of ${(0,nix_flake/* attributePath */.iq)(culprit)}.`);
            found.set((0,nix_flake/* attributePath */.iq)(culprit), { problems: [...problems, { ...last, output: culprit }] });
            errors++;
        }
        left = left.slice(culprit ? batch.indexOf(culprit) + 1 : batch.length);
    }
    return found;
}
function firstBatch(paths) {
    let size = 0;
    const end = paths.findIndex((path, index) => {
        size += Buffer.byteLength((0,nix_flake/* attributePath */.iq)(path));
        return size > longestNameList && index > 0;
    });
    return paths.slice(0, end < 0 ? undefined : end);
}
/** Results leave through `trace`, one by one, so that an error loses none of those before it. */
function evaluateBatch(tree, batch, found) {
    const set = batch[0]?.slice(0, -1) ?? [];
    const names = (0,quote/* nixList */.k)(batch.map((path) => path.at(-1) ?? ""));
    const report = `builtins.trace ("${bare_marker}" + builtins.toJSON [ name [ set.\${name}.drvPath ] ]) null`;
    return (0,log_run/* runLogged */.E)(tree.flake, (0,ask/* evalArgs */.a)(tree, set, `set: map (name: ${report}) ${names}`), (event) => {
        if (event.kind !== "message" || !event.text.startsWith(`trace: ${bare_marker}`))
            return;
        const [name, derivations] = JSON.parse(event.text.slice(event.text.indexOf("[")));
        found.set((0,nix_flake/* attributePath */.iq)([...set, name]), { derivations, problems: [] });
    });
}

// EXTERNAL MODULE: ./.build/evaluator/evaluation.js
var evaluation = __webpack_require__(83352);
// EXTERNAL MODULE: ./.build/evaluator/selection/catalogue.js
var selection_catalogue = __webpack_require__(3784);
// EXTERNAL MODULE: ./.build/evaluator/selection/file.js
var file = __webpack_require__(50067);
// EXTERNAL MODULE: ./.build/evaluator/selection/flake.js
var flake = __webpack_require__(81316);
// EXTERNAL MODULE: ./.build/evaluator/wrapper/listing.js
var wrapper_listing = __webpack_require__(28628);
// EXTERNAL MODULE: ./.build/evaluator/selection/choice.js
var choice = __webpack_require__(37546);
;// CONCATENATED MODULE: ./.build/evaluator/selection/targets.js








/** `nixgate .#NAME`: a host is evaluated, and anything else is built. */
async function selectTargets(wrappers, targets) {
    const listing = new wrapper_listing/* Listing */.l(wrappers, false);
    const catalogue = await (0,selection_catalogue/* readCatalogue */.YW)(wrappers.tree, listing, []);
    const local = catalogue.leaves.filter((path) => (0,evaluator_outputs/* isMember */.NB)(path) && (0,evaluator_outputs/* systemOf */.br)(path) === catalogue.system);
    const members = [...local, ...(await (0,selection_catalogue/* listHosts */._2)(listing, catalogue))];
    const find = async (target) => {
        const named = members.filter((path) => path.at(-1) === target || (0,nix_flake/* attributePath */.iq)(path.slice(-1)) === target);
        // As for `nix build`, a package comes first.
        const packages = named.filter(([kind]) => kind === "packages");
        const paths = packages.length > 0 ? packages : named;
        if (paths.length > 0)
            return paths.map((path) => (0,evaluator_units/* memberUnit */.rx)(path, { target: (0,evaluator_outputs/* targetOf */.$r)(path) }));
        try {
            return await (0,choice/* chooseBuilds */.J0)([`.#${target}`], catalogue, new wrapper_listing/* Listing */.l(wrappers, true), () => false, []);
        }
        catch (error) {
            if (!(error instanceof system_errors/* GateError */.ue))
                throw error;
            if (catalogue.unlisted.length > 0)
                return [];
            const near = (0,wording/* nearMatch */.uM)(target, members.map((path) => path.at(-1) ?? ""));
            const reason = near ? `matches nothing. Did you mean "${near}"?` : error.message.replace(/^.*?, which /, "");
            throw new system_errors/* GateError */.ue(`.#${target} ${reason}`);
        }
    };
    const units = new Map();
    for (const target of targets) {
        const found = await find(target);
        for (const unit of found)
            units.set(unit.key, { ...unit, wanted: !(0,evaluator_outputs/* isHost */.jU)(unit.path) });
        // It may be in a set that does not evaluate, and checking that says why.
        const broken = found.length > 0 ? [] : catalogue.unlisted.map(([kind = ""]) => (0,evaluator_units/* wholeUnit */.gK)(kind));
        for (const unit of broken)
            units.set(unit.key, unit);
    }
    return { units: [...units.values()], hosts: [...units.values()].map(({ path }) => path).filter(evaluator_outputs/* isHost */.jU), skipped: [] };
}

;// CONCATENATED MODULE: ./.build/evaluator/select.js






/** The outputs that the inputs choose. Where they choose all, the evaluator has begun on them by then. */
async function select_select(evaluator, choice, wantsHosts) {
    const { wrappers } = evaluator;
    const { checks, build, skip, shard, systems, targets } = choice;
    if (wrappers.tree.flake.entry)
        return (0,file/* selectInFile */.A)(wrappers, choice);
    if (targets.length > 0)
        return selectTargets(wrappers, targets);
    const listing = new wrapper_listing/* Listing */.l(wrappers, false);
    const patterns = [...checks, ...skip, ...systems, ...build.filter((pattern) => pattern !== "auto")];
    if (patterns.length === 0 && (shard?.total ?? 1) === 1) {
        (0,debug/* debug */.Yz)("No input chooses among the outputs, so each worker picks its share without waiting for their names.");
        const rules = { allSystems: (0,selection_catalogue/* checksAllSystems */.JF)(wrappers.tree), arePackagesOptional: build.length > 0 };
        await evaluator.startAhead(rules, listing);
    }
    else
        (0,debug/* debug */.Yz)("An input chooses among the outputs, so their names are listed first.");
    return (0,flake/* selectInFlake */.l)(wrappers, listing, choice, wantsHosts);
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/build/early.js




/** Results come in bursts, and asking Nix about each by itself would cost more than it gains. */
const gatherMs = 500;
/** With `max-jobs` far above the cores, each process takes several slots. */
const mostProcesses = 4 * (0,external_node_os_.availableParallelism)();
/**
 * Builds while other outputs are still evaluated. A running Nix takes no more work and shares no slots, so each slot
 * gets a process of its own, for derivations whose dependencies are there. Nothing is then built twice.
 */
class EarlyBuilds {
    builder;
    pool;
    maxJobs;
    unasked = [];
    isAsking = false;
    slotsTaken = 0;
    state = "evaluating";
    gathering = new AbortController();
    tasks = new Set();
    failure;
    seen = new Set();
    /** Base names. One that failed stays, and keeps those that need it waiting. */
    unbuilt = new Set();
    waiting = new Map();
    constructor(builder, pool, maxJobs) {
        this.builder = builder;
        this.pool = pool;
        this.maxJobs = maxJobs;
    }
    add(derivations) {
        this.unasked.push(...derivations);
        this.fill();
    }
    /** Evaluation is over. If no build is running, one Nix can have all the slots, and this leaves the rest to it. */
    finish() {
        if (this.slotsTaken === 0)
            return this.stop();
        if (this.state === "evaluating")
            this.state = "evaluated";
        this.fill();
        return this.drain();
    }
    /** Starts nothing more, and waits for what runs. */
    stop() {
        this.state = "stopped";
        return this.drain();
    }
    async drain() {
        this.gathering.abort();
        while (this.tasks.size > 0)
            await Promise.all(this.tasks);
        if (this.failure)
            throw this.failure.error;
    }
    fill() {
        if (this.state === "stopped" || this.failure || !this.builder.mayGoOn)
            return;
        if (this.unasked.length > 0 && !this.isAsking)
            this.start(this.ask());
        // Each worker that evaluates takes a slot, but one is always left for builds.
        const slots = Math.max(this.maxJobs - (this.state === "evaluating" ? this.pool.busy : 0), 1);
        if (this.slotsTaken >= slots)
            return;
        const each = Math.ceil(slots / mostProcesses);
        const ready = [...this.waiting].filter(([, needs]) => !needs.some((name) => this.unbuilt.has(name)));
        while (ready.length > 0 && this.slotsTaken + each <= slots) {
            // Thousands of small builds would spend their time starting Nix, so a long queue is taken in larger bites.
            const bite = ready.splice(0, each * Math.ceil(ready.length / (16 * slots))).map(([path]) => path);
            for (const path of bite)
                this.waiting.delete(path);
            this.start(this.build(bite, each));
        }
    }
    start(work) {
        const task = work
            .catch((error) => {
            this.failure ??= { error };
        })
            .then(() => {
            this.tasks.delete(task);
            this.fill();
        });
        this.tasks.add(task);
    }
    async ask() {
        const { builder } = this;
        this.isAsking = true;
        await (0,promises_.setTimeout)(gatherMs, undefined, { signal: this.gathering.signal }).catch(() => { });
        if (this.state === "stopped")
            return;
        const missing = [...(await builder.findMissing(this.unasked.splice(0)))].filter((path) => !this.seen.has(path));
        const references = await readReferences(builder.tree, missing);
        await builder.bill.show();
        for (const path of missing) {
            this.seen.add(path);
            this.unbuilt.add((0,external_node_path_.basename)(path));
            const needs = references.get((0,external_node_path_.basename)(path));
            if (needs)
                this.waiting.set(path, needs);
        }
        this.isAsking = false;
    }
    async build(derivations, slots) {
        this.slotsTaken += slots;
        const isBuilt = await this.builder.build(derivations, ["--max-jobs", String(slots)]);
        if (!isBuilt && derivations.length > 1)
            await this.builder.findMissing(derivations);
        this.slotsTaken -= slots;
        for (const path of derivations)
            if (this.builder.available.has(path))
                this.unbuilt.delete((0,external_node_path_.basename)(path));
    }
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/in-parts.js








/** Starts the evaluation on the pool, and the builds that need not wait for its end. */
async function evaluateInParts(check, settings, questionsAbout, mayBeReadOnly) {
    const { tree, builder, log, pool } = check;
    const hasPlan = (0,planned/* wantsPlan */.$W)(settings);
    const [wrappers, { maxJobs, hasRemoteBuilders }] = await Promise.all([
        wrapper_wrappers/* Wrappers */.T7.open(tree, { mayBeReadOnly, stamps: hasPlan ? "watched" : undefined }),
        tree.settings(),
        (0,nix_flake/* currentSystem */.tX)(tree.flake.nix),
    ]);
    const onlyPlans = settings.flakeCheck === "false";
    // These two must know of all outputs before anything is built. Remote builders have slots that only one Nix can count.
    const mustWait = settings.onlyChanged || settings.maxBuilds !== undefined || hasRemoteBuilders || maxJobs === 0;
    const early = mustWait || onlyPlans ? undefined : new EarlyBuilds(builder, pool, maxJobs);
    const wanted = new Set();
    const finished = new Map();
    const evaluator = new evaluator_evaluator/* Evaluator */.o(wrappers, pool, {
        onFinished: (record, key) => {
            finished.set(key, record);
            if (wanted.has(key))
                early?.add(record.derivations ?? []);
            log.counts.evaluated.add((0,nix_flake/* attributePath */.iq)(record.path));
        },
        onRecord: (record) => {
            if (!record.isQuestion)
                log.showErrorsOf(record);
            if (!record.isSet)
                log.counts.evaluated.add((0,nix_flake/* attributePath */.iq)(record.path));
        },
        beforeRetry: async ({ path }) => {
            await early?.stop();
            log.write(`Nix ran out of memory at ${(0,nix_flake/* attributePath */.iq)(path)}. Trying it again, alone.`);
        },
    });
    Object.assign(check, { allRecords: evaluator.records, wrappers, early });
    const giveUp = async (error) => {
        await Promise.allSettled([evaluator.ended(), early?.stop()]);
        throw error;
    };
    try {
        const selection = await select_select(evaluator, settings, hasPlan);
        log.write(`Checking in parts, with ${(0,wording/* count */.U9)(pool.size, "worker")}.`);
        check.selection = hasPlan ? selection : { ...selection, hosts: [] };
        for (const text of wrappers.lockWarnings)
            log.show({ kind: "message", level: 1, text });
        const { units } = selection;
        log.counts.outputs = units.filter(({ without }) => !without).length;
        for (const { key } of units.filter((unit) => unit.wanted)) {
            wanted.add(key);
            early?.add(finished.get(key)?.derivations ?? []);
        }
        const questions = await questionsAbout(wrappers, selection);
        const evaluated = evaluator
            .evaluate(onlyPlans ? questions : [...new Set([...units, ...questions])])
            .then(() => (0,debug/* debug */.Yz)(`Evaluation took ${(0,wording/* count */.U9)(evaluator.started, "Nix process", "Nix processes")}.`), giveUp);
        return {
            evaluator,
            selection: check.selection,
            subjects: questions,
            pool,
            evaluated,
            showWait: (text) => log.showStep(text),
        };
    }
    catch (error) {
        return giveUp(error);
    }
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/check.js










/** The bare command does all that these would and more. It cannot do what the other inputs ask. */
const narrowingInputs = ["checks", "shard", "only-changed"];
/** Starts the check in parts. Undefined if the bare command had to do it all, which the log then says. */
async function startCheck(check, context, questionsAbout) {
    const { settings } = context;
    const selecting = selectingInputs(settings);
    const reason = selecting.length === 0 && whyBare(check, settings);
    if (reason)
        return void (await checkBare(check, reason));
    try {
        return await evaluateInParts(check, settings, questionsAbout, selecting.length === 0);
    }
    catch (error) {
        if (!(error instanceof wrapper_wrappers/* Unwrappable */.cu))
            throw error;
        const refusable = selecting.filter((input) => input !== "plan");
        return void (await fallBack(check, context, refusable, error));
    }
}
/** The inputs that ask for something else than the bare command does. */
function selectingInputs(settings) {
    const { checks, build, skip, shard, systems, targets, nixFile } = settings;
    const isSet = {
        checks: checks.length > 0,
        build: build.length + targets.length > 0,
        skip: skip.length > 0,
        shard: (shard?.total ?? 1) > 1,
        systems: systems.length > 0,
        "nix-file": nixFile !== undefined,
        plan: settings.plan !== "false",
        "only-changed": settings.onlyChanged,
        "max-builds": settings.maxBuilds !== undefined,
    };
    return Object.keys(isSet).filter((name) => isSet[name]);
}
function whyBare({ tree }, { evalJobs }) {
    const others = (0,flake_args/* withoutFlags */.K)({ "--all-systems": 0, "--no-build": 0 }, tree.flakeArgs);
    if ((0,flake_args/* evaluationArgs */.o)(others).length < others.length)
        return '"flake-args" has a flag for its builds';
    if (evalJobs === 1)
        return '"eval-jobs" is 1';
    return tree.flake.nix.flavor === "determinate" ? "this Nix uses every core by itself" : undefined;
}
/** False if Nix gave up before it had been through the outputs. */
async function checkBare(check, reason) {
    const { tree, builder, log } = check;
    log.write(`Checking with one nix flake check: ${reason}.`);
    const bare = new BareCheck(tree);
    const system = await (0,nix_flake/* currentSystem */.tX)(tree.flake.nix);
    check.allRecords = bare.records;
    const { code } = await bare.run().finally(() => {
        const wanted = !tree.flakeArgs.includes("--no-build");
        const checks = [...bare.records.values()].filter(({ path }) => path[0] === "checks" && path[1] === system);
        check.selection = { units: checks.map(({ path }) => (0,evaluator_units/* memberUnit */.rx)(path, { wanted })), skipped: [], hosts: [] };
        for (const record of bare.records.values())
            log.showErrorsOf(record);
        check.learnFailedImports();
    });
    const { problems = [], breakdown } = bare.records.get(evaluation/* flakeKey */.F) ?? {};
    if (code === 0)
        for (const path of check.wanted())
            builder.available.add(path);
    // Nix drops all other builds at some failures.
    else if (!breakdown && problems.every(({ build }) => build))
        await builder.buildAll(check.wanted());
    else
        await builder.findMissing(check.wanted());
    return bare.hasEvaluated;
}
async function fallBack(check, { settings, host, workspace }, selecting, { message, isBroken }) {
    const refused = selecting.find((input) => !narrowingInputs.includes(input));
    const cannot = (input) => `Input "${input}" cannot be applied to this flake, as ${message}.`;
    if (refused && !isBroken)
        throw new system_errors/* GateError */.ue(cannot(refused));
    const hasEvaluated = settings.flakeCheck !== "false" && (await checkBare(check, `it cannot be split, as ${message}`));
    const records = [...check.allRecords.values()];
    if ((0,planned/* wantsPlan */.$W)(settings)) {
        const reason = isBroken ? `the change does not evaluate: ${message}` : message;
        const own = records.map(({ path }) => path).filter(evaluator_outputs/* isMember */.NB);
        const { outputsOfBase } = await /* loads plan-sides-base */ Promise.all(/* import() */[__webpack_require__.e(3474), __webpack_require__.e(5982)]).then(__webpack_require__.bind(__webpack_require__, 85982));
        const paths = own.length > 0 ? own : await outputsOfBase(await host.baseline(workspace), check.tree, settings);
        check.planned = (0,planned/* planWithoutBase */.Hk)(paths, reason, false);
    }
    if (refused && records.every(({ status }) => status !== "failed"))
        throw new system_errors/* GateError */.ue(cannot(refused));
    for (const input of hasEvaluated ? selecting : []) {
        const remark = `${cannot(input)} All of it was checked.`;
        check.findings.push({ rule: "not-selected", level: "warning", advisory: true, message: remark });
    }
}

// EXTERNAL MODULE: ./.build/evaluator/copies.js
var copies = __webpack_require__(99547);
// EXTERNAL MODULE: ./.build/evaluator/selection/selection.js
var selection = __webpack_require__(59683);
;// CONCATENATED MODULE: ./.build/stages/flake-check/hints.js







const shownFlakes = 5;
const advisory = { level: "warning", advisory: true };
/** For a working directory with no flake.nix: what the user may have meant to check. */
function whatElseToCheck(workspace) {
    const { directory, prefix } = workspace;
    const isThere = (file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, file)) && !workspace.isExcluded((0,external_node_path_.join)(prefix, file));
    if (!(0,external_node_fs_.existsSync)(directory))
        return [];
    const folders = (0,external_node_fs_.readdirSync)(directory)
        .filter((name) => !name.startsWith(".") && isThere((0,external_node_path_.join)(name, "flake.nix")))
        .map((name) => (0,external_node_path_.join)(prefix, name))
        .sort();
    const findings = [];
    const [first] = folders;
    if (first !== undefined) {
        const flakes = (0,wording/* firstOf */.Ku)(folders.map((folder) => (0,external_node_path_.join)(folder, "flake.nix")), shownFlakes);
        const message = `${flakes} ${folders.length > 1 ? "were" : "was"} not checked, as the working directory has no flake.nix. ` +
            `Set "working-directory: ${first}", or "flake-check: false" to silence this.`;
        findings.push({ ...advisory, rule: "flake-not-checked", message, file: (0,external_node_path_.join)(first, "flake.nix"), line: 1 });
    }
    if (isThere("default.nix")) {
        const message = "Nothing was built: there is a default.nix and no flake.nix. " +
            'Set "nix-file: default.nix" to build it as nix-build does, or "flake-check: false" to silence this.';
        findings.push({ ...advisory, rule: "nothing-built", message, file: (0,external_node_path_.join)(prefix, "default.nix"), line: 1 });
    }
    return findings;
}
const buildable = {
    packages: "packages",
    defaultPackage: "packages",
    nixosConfigurations: "NixOS configurations",
    darwinConfigurations: "nix-darwin configurations",
    homeConfigurations: "home-manager configurations",
};
/** `nix flake check` builds only checks, so on a flake with none it passes without building anything. */
async function nothingBuilt(check, outputs, sources, { build, shard, targets }) {
    const { flake, flakeArgs } = check.tree;
    if (build.length + targets.length > 0 || flake.entry || !(0,selection/* isFirst */.Z)(shard) || flakeArgs.includes("--no-build"))
        return [];
    const system = await (0,nix_flake/* currentSystem */.tX)(flake.nix);
    const records = [...check.records().values()];
    const isLocal = (path) => (0,evaluator_outputs/* isHost */.jU)(path) || (path[1] === system && (path.length === 3 || path[0] === "defaultPackage"));
    const all = check.selection.catalogue?.leaves ?? outputs.map(({ path }) => path);
    const mayHaveChecks = all.some((path) => path[0] === "checks" && isLocal(path)) ||
        records.some(({ path, status, breakdown }) => breakdown || (path[0] === "checks" && status === "failed"));
    if (mayHaveChecks)
        return [];
    const skipped = new Set(check.selection.skipped.map((path) => path.join(".")));
    const offered = new Set(all.flatMap((path) => (isLocal(path) && !skipped.has(path.join(".")) ? path[0] : [])));
    // The bare command names no member of these.
    for (const kind of check.selection.catalogue
        ? []
        : ["darwinConfigurations", "homeConfigurations", "defaultPackage"]) {
        if (records.some(({ path }) => path[0] === kind) && (await (0,ask/* listNames */.Z)(check.tree, [kind])).length > 0)
            offered.add(kind);
    }
    const unbuilt = Object.keys(buildable).filter((kind) => offered.has(kind));
    if (unbuilt.length === 0)
        return [];
    const has = (0,wording/* listed */.KE)([...new Set(unbuilt.flatMap((kind) => buildable[kind] ?? []))]);
    const hosts = unbuilt.find((kind) => kind.endsWith("Configurations"));
    const advice = hosts
        ? `Set "build: auto" to build packages and evaluate configurations, or "build: auto ${hosts}.*" to build those too.`
        : 'Set "build: auto" to build them.';
    const lines = sources.read(sources.flakeFile)?.text.split("\n") ?? [];
    const line = lines.findIndex((text) => new RegExp(`^[^#]*\\b(?:${unbuilt.join("|")})\\b`).test(text)) + 1 || 1;
    const message = `Nothing was built: the flake has ${has}, but no checks for ${system}. ${advice}`;
    return [{ ...advisory, rule: "nothing-built", message, file: sources.flakeFile, line }];
}

;// CONCATENATED MODULE: ./.build/nix/log/error-text.js
const [mostCharacters, mostSteps] = [4000, 40];
/** An error without its trace, for a terminal and for the summary. Nix itself prints the cause last. */
function causeOf({ message, position, trace }) {
    const words = message.length > mostCharacters ? `${message.slice(0, mostCharacters)}\u2026` : message;
    // A `throw` has no position of its own, and its call is the innermost step.
    const origin = position ? { position } : trace.find((frame) => frame.position);
    return [`error: ${words}`, ...whereIs(origin ?? {})].join("\n");
}
/** The cause and then the trace, from the inside out, for a log that is folded or was asked to be long. */
function causeAndTrace(error) {
    const steps = error.trace.map((frame) => [`\u2026 ${frame.text.slice(0, 300)}`, ...whereIs(frame)].join("\n"));
    const surplus = steps.length - mostSteps;
    if (surplus > 0)
        steps.splice(mostSteps / 2, surplus, `(${surplus} more steps)`);
    return [causeOf(error), ...steps].join("\n");
}
function whereIs({ position, quoted }) {
    if (!position)
        return [];
    const at = `  at ${position.path}:${position.line}:${position.column}`;
    return quoted?.trim() ? [at, `    ${quoted.trim().slice(0, 200)}`] : [at];
}

// EXTERNAL MODULE: ./.build/nix/log/errors.js
var errors = __webpack_require__(292);
// EXTERNAL MODULE: ./.build/readers/build-log.js
var build_log = __webpack_require__(74138);
// EXTERNAL MODULE: ./.build/nix/log/failed-build.js
var failed_build = __webpack_require__(59775);
;// CONCATENATED MODULE: ./.build/stages/flake-check/build/logs.js







/** In characters, over all builds. Nix may say only at the very end which failed, so every log has to be kept. */
const heldInMemory = 16 << 20;
const printedInAll = 8 << 20;
/** Follows the builds in Nix's log, and prints each one's lines in one piece when it ends. */
class BuildLogs {
    log;
    ended = new Map();
    running = new Map();
    logs = new Map();
    /** A content-addressed derivation is built under another name than the one that it was evaluated to. */
    unresolved = new Map();
    held = 0;
    printed = 0;
    folder;
    files = 0;
    constructor(log) {
        this.log = log;
    }
    follow(event) {
        if (event.kind === "output")
            this.logs.get(event.id)?.add(event.line);
        else if (event.kind === "resolved")
            this.unresolved.set(event.resolved, event.derivation);
        // What stops after the signal was broken off, and stays among the running.
        else if (event.kind === "stop" && !cancel/* cancellation */.WN.aborted)
            this.end(event.id);
        else if (event.kind === "build") {
            const { id, machine } = event;
            const derivation = this.originalOf(event.derivation);
            // A remote build is announced twice, by our Nix and by the builder's, and its lines come under either.
            const twin = [...this.running.values()].find((build) => build.derivation === derivation);
            const build = twin ?? { derivation, machine, started: performance.now(), log: new build_log/* BuildLog */.N() };
            this.logs.set(id, build.log);
            if (!twin)
                this.running.set(id, build);
        }
    }
    originalOf(derivation) {
        return this.unresolved.get(derivation) ?? derivation;
    }
    isRunning(derivation) {
        return [...this.running.values()].some((build) => build.derivation === derivation);
    }
    /** What the oldest running build is doing, if there is one. */
    describe() {
        const [oldest] = this.running.values();
        if (!oldest)
            return undefined;
        const others = this.running.size > 1 ? ` and ${(0,wording/* count */.U9)(this.running.size - 1, "other")}` : "";
        const doing = `building ${(0,failed_build/* nameOfDerivation */.w2)(oldest.derivation)} (${(0,wording/* duration */.p0)(secondsSince(oldest.started))})${others}`;
        return [doing, oldest.log.lastLine.trim().slice(0, 120)].filter(Boolean).join(": ");
    }
    end(id) {
        this.logs.delete(id);
        const build = this.running.get(id);
        if (!build)
            return;
        this.running.delete(id);
        const { derivation, machine } = build;
        const seconds = secondsSince(build.started);
        const text = build.log.text();
        this.ended.set(derivation, { seconds, machine, log: this.keep(text) });
        const heading = `Ran ${(0,failed_build/* nameOfDerivation */.w2)(derivation)}${machine && ` on ${machine}`} in ${(0,wording/* duration */.p0)(seconds)}`;
        const shown = this.printed < printedInAll ? (0,build_log/* endOfLog */.T)(text, 1000, 128 << 10) : "";
        this.printed += shown.length;
        this.log.write(shown ? `${heading}:\n${shown.replace(/^/gm, "  ")}` : heading);
    }
    keep(text) {
        this.held += text.length;
        return this.held <= heldInMemory || text.length <= 1024 ? constant(text) : this.putAway(text);
    }
    putAway(text) {
        try {
            this.folder ??= (0,temporary/* temporaryFolder */.yy)("logs");
            const file = (0,external_node_path_.join)(this.folder, String(this.files++));
            (0,external_node_fs_.writeFileSync)(file, text);
            return () => (0,external_node_fs_.readFileSync)(file, "utf8");
        }
        catch {
            // A full disk must not hide how the build ended.
            return constant((0,build_log/* endOfLog */.T)(text, 50, 4096));
        }
    }
}
function constant(text) {
    return () => text;
}
function secondsSince(start) {
    return Math.round(performance.now() - start) / 1000;
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/log.js





/** Past this many different messages, a repeated one is shown again. */
const mostRemembered = 5000;
const progressMs = 500;
/** Old Nix says when our own processes take turns at the database. And the bill has said what Nix lists before it builds. */
const needless = /^warning: .*SQLite database .* is busy|^th(?:is|ese) .* will be (?:built|fetched)|^ {2}\/\S+\/[0-9a-z]{32}-\S+$/;
/** What the stage shows while Nix works: its messages, each build's log, and how far it has come. */
class CheckLog {
    log;
    showsTraces;
    builds;
    /** The outputs that are to be evaluated and those that are, and the number of derivations to build. */
    counts = { outputs: 0, evaluated: new Set(), builds: 0 };
    step = "evaluating the flake";
    /** Several processes evaluate the same code, and would repeat each other. */
    said = new Set();
    ticker = setInterval(() => this.showProgress(), progressMs);
    constructor(log, 
    /** The log is folded, or was asked to have everything. */
    showsTraces) {
        this.log = log;
        this.showsTraces = showsTraces;
        this.builds = new BuildLogs(log);
        this.showProgress();
    }
    write(text) {
        this.log.write(text);
    }
    show = (event) => {
        this.builds.follow(event);
        if (event.kind === "step" && event.text)
            this.step = event.text;
        if (event.kind === "download")
            this.step = `fetching ${event.path}`;
        if (event.kind !== "message" || event.level > 3 || !event.text || needless.test(event.text))
            return;
        if ((0,errors/* isError */.bJ)(event.level, event.text))
            this.showError((0,errors/* readError */.lS)(event.text), "");
        else
            this.sayOnce(event.text, (0,build_log/* endOfLog */.T)(event.text, 60, 16 << 10));
    };
    /** What the progress line says while no build runs. */
    showStep(text) {
        this.step = text;
    }
    showErrorsOf({ problems }) {
        for (const { error, output } of problems)
            this.showError(error, output?.join(".") ?? "");
    }
    close() {
        clearInterval(this.ticker);
        this.showProgress();
    }
    showError(error, output) {
        if ((0,evaluator_problems/* isSummary */.RT)(error))
            return;
        // Without its trace, nothing tells one output's error from another's.
        if (this.showsTraces)
            this.sayOnce(`${output} ${error.message}`, causeAndTrace(error));
        else
            this.sayOnce(error.message, causeOf(error));
    }
    sayOnce(gist, text) {
        const key = gist.slice(0, 1000);
        if (this.said.has(key))
            return;
        if (this.said.size < mostRemembered)
            this.said.add(key);
        this.log.write(text);
    }
    showProgress() {
        const { outputs, evaluated, builds } = this.counts;
        const built = Math.min(this.builds.ended.size, builds);
        const parts = [
            evaluated.size < outputs && `${evaluated.size} of ${outputs} outputs evaluated`,
            builds > 0 && `${built} built, ${builds - built} left`,
            this.builds.describe() ?? this.step,
        ];
        this.log.progress(parts.filter(Boolean).join(", "));
    }
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/outputs.js

/** Those that are built come first. A top-level output has a row only if it fails by itself. */
function listOutputs(records, units, skipped, unchanged) {
    const outputs = new Map();
    for (const record of records.values()) {
        const name = (0,nix_flake/* attributePath */.iq)(record.path);
        const hasRow = record.path.length > 0 && (!record.isSet || record.status === "failed");
        if (hasRow && outputs.get(name)?.record?.status !== "failed")
            outputs.set(name, { path: record.path, name, record });
    }
    for (const unit of units.filter(({ without }) => !without)) {
        const { path, key: name, wanted } = unit;
        const record = records.get(name);
        const output = { path, name, record, unit };
        if (unit.isUnnamed && record?.status !== "failed")
            outputs.delete(name);
        else if (!wanted || record?.status !== "evaluated")
            outputs.set(name, output);
        else if (unchanged.has(name))
            outputs.set(name, { ...output, leftOut: "only-changed" });
        else
            outputs.set(name, { ...output, toBuild: record.derivations });
    }
    for (const path of skipped)
        outputs.set((0,nix_flake/* attributePath */.iq)(path), { path, name: (0,nix_flake/* attributePath */.iq)(path), leftOut: "skip" });
    const rank = ({ unit, record }) => Number(!unit?.wanted || record?.status === "skipped");
    return [...outputs.values()].sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}

// EXTERNAL MODULE: ./.build/evaluator/capacity.js
var capacity = __webpack_require__(30174);
// EXTERNAL MODULE: ./.build/evaluator/pool.js
var pool = __webpack_require__(42964);
;// CONCATENATED MODULE: ./.build/stages/flake-check/build/bill.js


/** What Nix will build and download. It is told before the builds start, and again if later outputs add to it. */
class Bill {
    log;
    toBuild = new Set();
    /** Undefined while the plan, which knows best, is still being made. Builds do not wait for that. */
    findCause;
    lastCause;
    toDownload = new Set();
    downloadBytes = 0;
    shown = 0;
    constructor(log) {
        this.log = log;
    }
    add({ toBuild, toDownload, downloadBytes }) {
        for (const path of toBuild)
            this.toBuild.add(path);
        // Nix gives only the size of all together, so those that are known take their share out.
        const fresh = [...toDownload].filter((path) => !this.toDownload.has(path));
        if (fresh.length > 0)
            this.downloadBytes += (downloadBytes * fresh.length) / toDownload.size;
        for (const path of fresh)
            this.toDownload.add(path);
        this.log.counts.builds = this.toBuild.size;
    }
    async show() {
        const [before, { size }] = [this.shown, this.toBuild];
        this.shown = size;
        const paths = (0,wording/* count */.U9)(this.toDownload.size, "path");
        const downloads = this.toDownload.size > 0 ? `${(0,wording/* byteSize */.mz)(this.downloadBytes)} in ${paths}` : "nothing";
        const total = `${(0,wording/* count */.U9)(size, "derivation")}${before > 0 ? " in all" : ""}`;
        if (size > before)
            this.log.write(`Nix will build ${total}, and download ${downloads}.`);
        const isDue = size >= plan/* largeRebuild */.xd && (size >= 2 * before || this.lastCause === undefined);
        const cause = isDue ? await this.findCause?.(this.toBuild) : undefined;
        if (!cause || cause.dependents === 0 || cause.name === this.lastCause)
            return;
        this.lastCause = cause.name;
        this.log.write((0,plan/* describeCause */.V$)(cause));
    }
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/build/builder.js






/** Builds derivations, and knows what came of each. */
class Builder {
    tree;
    log;
    /** Derivations whose outputs, by Nix's word, are in the store or can be substituted. */
    available = new Set();
    problems = [];
    /** Each Nix that ended badly without an error to show for it. */
    breakdowns = [];
    bill;
    /** Their Nix was killed, most likely for memory, and they wait for their second try. */
    killed = [];
    constructor(tree, log) {
        this.tree = tree;
        this.log = log;
        this.bill = new Bill(log);
    }
    /** The derivations that failed through a fault of their own. */
    get failed() {
        const builds = this.problems.flatMap(({ build }) => build ?? []);
        return new Set(builds.filter(({ cause }) => cause !== "dependency").map(({ derivation }) => derivation));
    }
    /** False after a failure that is not a build's own, which every further command would meet too. */
    get mayGoOn() {
        return this.breakdowns.length === 0 && this.problems.every(({ build, output }) => build || output);
    }
    /** Takes in failures that another command has met. */
    learn(problems) {
        for (const { build, ...problem } of problems) {
            const derivation = build && this.log.builds.originalOf(build.derivation);
            this.problems.push({ ...problem, build: derivation ? { ...build, derivation } : undefined });
        }
    }
    /** Gives what Nix would have to build for `derivations`, and records the others as available. */
    async findMissing(derivations) {
        const open = derivations.filter((path) => !this.available.has(path));
        const found = await dryRun(this.tree, open);
        const missing = open.filter((path) => found.toBuild.has(path));
        for (const path of open)
            if (!found.toBuild.has(path))
                this.available.add(path);
        // What a substituter has whole is never downloaded, and must not be on the bill.
        const mayBeLess = found.toDownload.size > 0 && missing.length < open.length;
        this.bill.add(mayBeLess ? await dryRun(this.tree, missing) : found);
        return found.toBuild;
    }
    /** Builds those of the derivations that are neither available nor known to fail, and goes on past failures. */
    async buildAll(derivations) {
        for (let goesOn = true;;) {
            await this.retryKilled();
            const open = await this.stillOpen(derivations);
            const missing = await this.findMissing(open);
            const [batch] = inBatches(open.filter((path) => missing.has(path)));
            if (!batch || !goesOn || !this.mayGoOn)
                return;
            await this.bill.show();
            const failedBefore = this.failed.size;
            // Nix drops all other builds at some failures, and those deserve another command.
            goesOn = (await this.build(batch)) || this.killed.length > 0 || this.failed.size > failedBefore;
        }
    }
    /** One command. True if it built them all. */
    async build(derivations, flags = [], isLastTry = false) {
        const run = await runBuild(this.tree, derivations, flags);
        if (run.code === 0) {
            for (const path of derivations)
                this.available.add(path);
            return true;
        }
        const problems = (0,evaluator_problems/* buildProblems */.b8)(run.errors);
        if ((0,errors/* isKilled */.UZ)(run) && !isLastTry) {
            this.learn(problems.filter(({ build }) => build));
            this.killed.push(...derivations);
            return false;
        }
        this.learn(problems.length > 0 ? problems : run.errors.filter(evaluator_problems/* isSummary */.RT).map(evaluator_problems/* readProblem */.K));
        if (run.errors.length === 0 || run.signal || (0,errors/* isKilled */.UZ)(run))
            this.breakdowns.push(run);
        return false;
    }
    /** Nix tells of a failed build only when all have ended, which a cancelled one never does. */
    async findUntoldFailures() {
        const { failed } = this;
        const ended = [...this.log.builds.ended.keys()].filter((path) => !failed.has(path) && !this.available.has(path));
        const { toBuild } = await dryRun(this.tree, ended, ["--option", "substitute", "false"]);
        for (const path of ended) {
            if (toBuild.has(path))
                this.learn([(0,evaluator_problems/* readProblem */.K)((0,errors/* readError */.lS)(`error: builder for '${path}' failed`))]);
            else
                this.available.add(path);
        }
    }
    async retryKilled() {
        const open = await this.stillOpen(this.killed.splice(0));
        if (open.length === 0)
            return;
        const names = (0,wording/* firstOf */.Ku)(open.map(failed_build/* nameOfDerivation */.w2), 3);
        this.log.write(`Nix was killed while it built ${names}. Trying again, one build at a time.`);
        const { maxJobs } = await this.tree.settings();
        for (const batch of inBatches(open))
            await this.build(batch, ["--max-jobs", String(Math.min(maxJobs, 1))], true);
    }
    async stillOpen(derivations) {
        const { failed } = this;
        const open = [...new Set(derivations)].filter((path) => !this.available.has(path) && !failed.has(path));
        const blockers = await findBlockers(this.tree, open, failed);
        // One that a substituter has needs none of its dependencies.
        await this.findMissing([...blockers.keys()]);
        return open.filter((path) => !blockers.has(path));
    }
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/state.js



/** What the check knows so far. The verdict can be made from it at any time, as after a signal. */
class Check {
    tree;
    log;
    selection = { units: [], skipped: [], hosts: [] };
    /** The plan's questions are among them, and have no say in the verdict. */
    allRecords = new Map();
    /** Absent under the bare command. */
    wrappers;
    early;
    planned;
    /** The outputs that `only-changed` leaves unbuilt. */
    unchanged = new Set();
    /** Those of them that no run is known to have seen pass. */
    unproven = new Set();
    /** By an output's name: what stands for it in the record of what has passed, stamps aside. */
    identities = new Map();
    /** Why `only-changed` left nothing out. */
    whyAllBuilt;
    /** Set if the builds were called off. */
    whyUnbuilt;
    /** Those that do not come from Nix's errors. */
    findings = [];
    unchecked = [];
    builder;
    pool;
    constructor(tree, log, evalJobs) {
        this.tree = tree;
        this.log = log;
        this.pool = new pool/* Pool */.b(evalJobs === "auto" ? (0,capacity/* workersForMachine */.y0)() : evalJobs);
        this.builder = new Builder(tree, log);
    }
    records() {
        return new Map([...this.allRecords].filter(([, { isQuestion }]) => !isQuestion));
    }
    /** By name: the outputs that are to be built, with their derivations. */
    wantedOutputs() {
        const evaluated = this.selection.units.flatMap(({ key, wanted }) => {
            const { status, derivations = [] } = this.allRecords.get(key) ?? {};
            return wanted && status === "evaluated" ? [[key, derivations]] : [];
        });
        return new Map(evaluated);
    }
    /** The derivations of those that `only-changed` has not left out. */
    wanted() {
        return [...this.wantedOutputs()].flatMap(([name, derivations]) => (this.unchanged.has(name) ? [] : derivations));
    }
    /** Imports from derivations fail as builds do, and are not tried again. */
    learnFailedImports() {
        for (const { problems } of this.records().values())
            this.builder.learn(problems.filter(({ build }) => build));
    }
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/unchecked.js






const unchecked_shown = 6;
const hostKinds = ["darwinConfigurations", "homeConfigurations", evaluator_outputs/* hive */.zW];
/** What a green tick does not cover, although a reader may think so. */
async function whatWasNotChecked(check, outputs, settings, workspace) {
    if (settings.targets.length > 0)
        return [];
    const skippedAs = (note) => outputs.flatMap(({ name, record }) => (record?.note === note ? name : []));
    const dropped = outputs.flatMap(({ path, record }) => (record?.note === evaluator_problems/* droppedSystem */.kh && (0,evaluator_outputs/* systemOf */.br)(path)) || []);
    const kinds = new Set([...check.records().values()].flatMap(({ path, isSet }) => (isSet ? path : [])));
    const isEmpty = (kind) => check.selection.catalogue?.tops.get(kind)?.length === 0;
    const hasRows = (kind) => outputs.some(({ path }) => path[0] === kind && (0,evaluator_outputs/* isHost */.jU)(path));
    const hosts = hostKinds.filter((kind) => kinds.has(kind) && !isEmpty(kind) && !hasRows(kind));
    const unknown = unknownOutputs(check.allRecords).filter((kind) => !hasRows(kind) && !hosts.includes(kind));
    const sentences = [
        // Naming the systems would be red for one that nixpkgs has dropped, and only evaluating them tells which.
        [otherSystems(check), (list) => `The outputs for ${list}. Set "systems: all" to evaluate them.`],
        [[...new Set(dropped)], (list) => `The outputs for ${list}, which the flake's nixpkgs has dropped.`],
        [
            settings.build.includes("auto") ? [] : hosts,
            (list) => `${list}, which Nix does not look into. Set "build: auto" to evaluate each configuration.`,
        ],
        [
            unknown.filter((kind) => kind === "colmena" && !kinds.has(evaluator_outputs/* hive */.zW)),
            () => `The hosts under colmena. Add the output ${evaluator_outputs/* hive */.zW}, and "build: auto" evaluates them.`,
        ],
        [unknown.filter((kind) => kind !== "colmena"), (list) => `${list}: Nix does not know such an output.`],
        [skippedAs(worker/* needsForeignBuild */.mF), (list) => `${list}: evaluation ${worker/* needsForeignBuild */.mF}.`],
        [skippedAs(worker/* passedOver */.Jn), (list) => `${list}, which Determinate Nix passed over.`],
    ];
    return [
        ...sentences.flatMap(([names, say]) => (names.length > 0 ? say((0,wording/* firstOf */.Ku)(names, unchecked_shown)) : [])),
        ...check.unchecked,
        ...(await otherFlakes(workspace, settings.nixFile === undefined)),
    ];
}
/** `isOwnChecked` is false where the working directory's own flake was not checked either. */
async function otherFlakes(workspace, isOwnChecked) {
    const flakes = (await workspace.entries()).filter((file) => /(?:^|\/)flake\.nix$/.test(file) &&
        !workspace.isExcluded(file) &&
        !(isOwnChecked && file === workspace.flakeFile));
    if (flakes.length === 0)
        return [];
    const advice = 'A step checks one flake: choose it with "working-directory", or leave it out with "exclude".';
    return [`The ${flakes.length > 1 ? "flakes" : "flake"} ${(0,wording/* firstOf */.Ku)(flakes, unchecked_shown)}. ${advice}`];
}
function otherSystems({ tree, selection: { catalogue }, allRecords: records }) {
    if ((0,selection_catalogue/* checksAllSystems */.JF)(tree))
        return [];
    if (!catalogue)
        return namedIn(records, /^warning: The check omitted these incompatible systems: (.*)/);
    const checked = [catalogue.system, ...catalogue.otherSystems];
    return (0,selection_catalogue/* systemsIn */.e1)(catalogue.tops).filter((system) => !checked.includes(system));
}
/** Nix says which outputs it does not know. Old Nix also counts some that hold nothing to check. */
function unknownOutputs(records) {
    const wording = /^warning: (?:unknown flake output '(.*)'|The following flake outputs are unchecked: (.*)\.)$/;
    return namedIn(records, wording).filter((kind) => !/^lib$|Modules?$/.test(kind));
}
function namedIn(records, wording) {
    const lists = (records.get(evaluation/* flakeKey */.F)?.warnings ?? []).flatMap((text) => wording.exec(text)?.slice(1) ?? []);
    return [...new Set(lists.flatMap((list) => list?.split(", ") ?? []))].sort();
}

// EXTERNAL MODULE: ./.build/nix/log/warnings.js
var log_warnings = __webpack_require__(21190);
;// CONCATENATED MODULE: ./.build/stages/flake-check/culprits.js

async function findCulprits(problems, outputs, { tree, available }, builds) {
    const culprits = new Map();
    const waiting = new Set();
    for (const { build } of problems) {
        if (build?.cause === "dependency")
            waiting.add(build.derivation);
        // Nix repeats a failure, and a remote builder's first message says more than the second.
        else if (build && !culprits.has(build.derivation)) {
            const log = builds.ended.get(build.derivation)?.log ?? (() => "");
            culprits.set(build.derivation, {
                ...build,
                failed: [],
                blocked: [],
                importers: [],
                get log() {
                    return log();
                },
            });
        }
    }
    const open = outputs
        .flatMap(({ toBuild = [] }) => toBuild)
        .filter((path) => !culprits.has(path) && !available.has(path));
    const blockers = await findBlockers(tree, [...new Set([...open, ...waiting])], new Set(culprits.keys()));
    // The error with a trace comes first, as that leads to the import.
    for (const problem of problems.toSorted((a, b) => b.error.trace.length - a.error.trace.length)) {
        const imported = problem.output && problem.build?.derivation;
        if (!imported)
            continue;
        for (const path of [imported, ...(blockers.get(imported) ?? [])])
            culprits.get(path)?.importers.push(problem);
    }
    for (const output of outputs) {
        for (const path of output.toBuild ?? []) {
            culprits.get(path)?.failed.push(output);
            for (const blocker of blockers.get(path) ?? [])
                culprits.get(blocker)?.blocked.push(output);
        }
    }
    return [...culprits.values()];
}

// EXTERNAL MODULE: ./.build/stages/flake-check/places/untold.js
var untold = __webpack_require__(3972);
;// CONCATENATED MODULE: ./.build/stages/flake-check/places/failure-log.js



const [shownLines, shownCharacters] = [100, 16 << 10];
/** A reader sees so much of a log without scrolling. */
const shortLog = 20;
/** The log of a failed build's item. A long one starts with why the build ended and the lines that tell of failures. */
function failureLog({ message, log }) {
    const end = (0,build_log/* endOfLog */.T)(log || message, shownLines, shownCharacters);
    if (!log || end.split("\n").length <= shortLog)
        return end;
    const cause = (0,untold/* untoldFailures */.y)(log, []).replace(/^\u2026\n/, "") || (0,build_log/* endOfLog */.T)(log.trimEnd(), 5, 1000);
    return `${(0,failed_build/* reasonIn */.YY)(message)}:\n${cause}\n\nThe end of its log:\n${end}`;
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/items.js







function unfinished(isRunning = false) {
    if (cancel/* cancellation */.WN.aborted)
        return { status: "skipped", note: isRunning ? cancel/* stillRunning */.K_ : cancel/* neverStarted */.wK };
    return { status: "blocked", note: "Nix stopped first" };
}
/** The report's item for each output. `whyUnbuilt` is set if the builds were called off. */
function describeOutputs(outputs, culprits, { available, problems }, builds, whyUnbuilt) {
    const unbuilt = new Set(problems.map(({ build }) => build?.derivation));
    const failedBy = new Map(culprits.flatMap((culprit) => culprit.failed.map((output) => [output, culprit])));
    const blockedBy = new Map();
    for (const culprit of culprits) {
        for (const output of culprit.blocked)
            (0,collections/* addTo */.DN)(blockedBy, output, culprit);
    }
    const ofBuild = (output, derivations) => {
        const ran = derivations.flatMap((path) => builds.ended.get(path) ?? []);
        const timed = ran.length > 0 && { seconds: Math.max(...ran.map((build) => build.seconds)) };
        const culprit = failedBy.get(output);
        if (culprit)
            return { status: "failed", ...timed, log: failureLog(culprit) || undefined };
        const blockers = blockedBy.get(output);
        if (blockers) {
            const note = `needs ${(0,wording/* listed */.KE)(blockers.slice(0, 3).map((blocker) => (0,failed_build/* nameOfDerivation */.w2)(blocker.derivation)))}`;
            // The dependency has no row of its own, so the first output that it blocked shows its log.
            const shown = blockers.find(({ failed, blocked }) => failed.length === 0 && blocked[0] === output);
            return { status: "blocked", note, log: shown && failureLog(shown) };
        }
        if (derivations.some((path) => unbuilt.has(path)))
            return { status: "blocked", note: "a dependency failed" };
        if (!derivations.every((path) => available.has(path))) {
            if (whyUnbuilt)
                return { status: "blocked", note: whyUnbuilt };
            return unfinished(derivations.some((path) => builds.isRunning(path)));
        }
        const machine = ran.find((build) => build.machine)?.machine;
        return { status: ran.length > 0 ? "passed" : "cached", ...timed, note: machine && `on ${machine}` };
    };
    const verdictOf = (output) => {
        const { path, record, unit, toBuild, leftOut } = output;
        if (leftOut === "skip")
            return { status: "skipped", note: 'left out by "skip"' };
        if (!record || record.status === "killed")
            return unfinished();
        if (record.status === "skipped")
            return { status: "skipped", note: record.note };
        const seconds = (0,evaluator_outputs/* isHost */.jU)(path) ? record.seconds : undefined;
        if (record.status === "failed") {
            const error = record.problems.at(-1)?.error;
            return { status: "failed", note: "does not evaluate", seconds, log: error && causeOf(error) };
        }
        const known = { seconds, derivation: unit?.wanted || (0,evaluator_outputs/* isHost */.jU)(path) ? record.derivations?.[0] : undefined };
        if (leftOut)
            return { status: "unchanged", ...known };
        if (!unit?.wanted || toBuild?.length === 0)
            return { status: "evaluated", ...known };
        return { ...known, ...(toBuild ? ofBuild(output, toBuild) : unfinished()) };
    };
    return outputs.map((output) => ({ name: output.name, ...verdictOf(output) }));
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/verdict.js








const statusOrder = [
    "failed",
    "blocked",
    "passed",
    "cached",
    "unchanged",
    "evaluated",
    "skipped",
];
const unlockable = "warning: will not write lock file";
/** Turns the records and the builds into the stage's result. */
async function verdict_judge(check, outputs, surroundings, shard) {
    const { tree, builder, whyUnbuilt } = check;
    const [records, { builds }] = [check.records(), check.log];
    const sorted = inOrder(records);
    const warnings = [
        ...(check.wrappers?.lockWarnings ?? []).map((text) => ({ text })),
        ...sorted.flatMap(({ warnings: texts, path }) => texts.map((text) => ({ text, output: path }))),
    ];
    const problems = distinct([
        ...sorted.flatMap((record) => record.problems.filter(({ build }) => !build)),
        ...builder.problems,
        // A lock file that Nix will not write is as stale as one that it may not.
        ...warnings.flatMap(({ text }) => text.startsWith(unlockable) ? { error: (0,errors/* readError */.lS)(text.replace("warning: ", "")) } : []),
    ]);
    const breakdowns = [
        ...sorted.flatMap(({ breakdown: exit, path }) => exit ? { exit, output: path.length > 0 ? path : undefined } : []),
        ...builder.breakdowns.map((exit) => ({ exit })),
    ];
    const culprits = await findCulprits(problems, outputs, builder, builds);
    const items = describeOutputs(outputs, culprits, builder, builds, whyUnbuilt).map((item) => check.unproven.has(item.name) ? { ...item, note: "not checked" } : item);
    const isGreen = problems.length === 0 && breakdowns.length === 0;
    if (isGreen && !whyUnbuilt && !cancel/* cancellation */.WN.aborted)
        refuseSilence(check, items);
    const last = [...builds.ended.keys()].at(-1) ?? "";
    const evidence = {
        ...{ ...surroundings, problems, breakdowns, warnings },
        lastBuilt: outputs.find(({ toBuild }) => toBuild?.includes(last)),
        definitionsOf: async (paths) => {
            const { findDefinitions } = await /* loads flake-check-places-definition */ __webpack_require__.e(/* import() */ 6551).then(__webpack_require__.bind(__webpack_require__, 16551));
            // A Nix that was killed for memory would be killed again.
            const mayAsk = breakdowns.length === 0 && !cancel/* cancellation */.WN.aborted;
            return findDefinitions({ tree, sources: surroundings.sources, records, mayAsk }, paths);
        },
    };
    // A green run with no warning has no use for the readers and the parser behind the findings.
    const isQuiet = isGreen && !warnings.some(({ text }) => (0,log_warnings/* mayWarn */._)(text));
    const findings = isQuiet ? [] : await (await /* loads flake-check-findings */ Promise.all(/* import() */[__webpack_require__.e(8481), __webpack_require__.e(4377)]).then(__webpack_require__.bind(__webpack_require__, 14377))).findingsOf(evidence, culprits);
    const { entry, nix } = tree.flake;
    const subject = entry
        ? `${(0,wording/* count */.U9)(outputs.length, "derivation")} in ${entry}`
        : describeFlake(outputs, shard, await (0,nix_flake/* currentSystem */.tX)(nix));
    const isUnchecked = items.length === 0 && !isGreen;
    return { note: isUnchecked ? "the flake could not be checked" : summarise(subject, items, shard), items, findings };
}
/** Workers end in any order, and the report should not show it. */
function inOrder(records) {
    return [...records.values()].sort((a, b) => a.path.join().localeCompare(b.path.join(), "en"));
}
/** Several processes may meet the same problem. */
function distinct(problems) {
    const keyOf = ({ error, output, build }) => JSON.stringify([error.message, error.position, output, build?.derivation]);
    const groups = Map.groupBy(problems, keyOf);
    return [...groups.values()].flatMap(([first]) => first ?? []);
}
/** Work that is neither done nor known to have failed must not pass. */
function refuseSilence({ selection, allRecords: records }, items) {
    const unit = selection.units.find(({ key }) => !records.has(key));
    const name = unit ? (0,nix_flake/* attributePath */.iq)(unit.path) : items.find(({ status }) => status === "blocked")?.name;
    if (name)
        throw new system_errors/* GateError */.ue(`Nix gave no result for ${name}, and no error either.`);
}
function describeFlake(outputs, shard, system) {
    const checks = outputs.filter(({ path }) => path[0] === "checks" && path[1] === system).length;
    const none = shard ? "no checks" : `no checks for ${system}`;
    const others = outputs.length > checks ? ` and ${(0,wording/* count */.U9)(outputs.length - checks, "other output")}` : "";
    return (checks > 0 ? (0,wording/* count */.U9)(checks, "check") : none) + others;
}
function summarise(subject, items, shard) {
    const tally = statusOrder.flatMap((status) => {
        const amount = items.filter((item) => item.status === status).length;
        return amount > 0 ? [`${(0,wording/* withCommas */.rX)(amount)} ${status}`] : [];
    });
    const part = shard ? `shard ${shard.index}/${shard.total}, ` : "";
    return [part + subject, tally.join(", ")].filter(Boolean).join(": ");
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/stage.js



















/** Gives the reason if there is nothing to check. */
async function openCheck(context) {
    const { settings, workspace, host } = context;
    const entry = settings.nixFile && findNixFile(settings.nixFile, workspace);
    if (!entry)
        refuseStrayLink(workspace);
    if (!entry && !workspace.flakeFile)
        return withoutFlake(`there is no flake.nix${workspace.prefix && ` in ${workspace.prefix}`}`, context);
    const nix = await context.tools.nix();
    const { directory, root } = workspace;
    const flake = entry
        ? { nix, folder: directory, root, reference: ".", entry }
        : await (0,nix_flake/* openFlake */.og)(nix, directory);
    const log = new CheckLog(context.log, host.job !== undefined || (0,debug/* isVerbose */.rb)());
    return new Check((0,tree/* openTree */.r)(flake, settings.flakeArgs, log.show), log, settings.evalJobs);
}
/** Nix reads only the repository, so such a flake is none, on this machine or on any other. */
function refuseStrayLink({ directory, prefix, root }) {
    const link = (0,external_node_path_.join)(directory, "flake.nix");
    if (!(0,file_state/* statEntry */.lS)(link)?.isSymbolicLink() || (0,copies/* placeInRepository */.vO)(link, root) !== undefined)
        return;
    const fault = (0,external_node_fs_.existsSync)(link) ? "is outside the repository, where Nix does not read" : "does not exist";
    throw new system_errors/* GateError */.ue(`${(0,external_node_path_.join)(prefix, "flake.nix")} is a link to ${(0,external_node_fs_.readlinkSync)(link)}, which ${fault}. Commit the file itself.`);
}
function withoutFlake(absence, { settings, workspace }) {
    const findings = whatElseToCheck(workspace);
    const [target] = settings.targets;
    if (target !== undefined)
        throw new system_errors/* GateError */.ue(`.#${target} cannot be checked, as ${absence}.`);
    const asking = ["checks", "build", "skip", "systems"].find((input) => settings[input].length > 0);
    const hints = findings.map(({ message }) => `\n${message}`).join("");
    if (asking)
        throw new system_errors/* GateError */.ue(`Input "${asking}" is set, but ${absence}.${hints}`);
    return { notApplicable: absence, findings };
}
/** The verdict on what is known by now, also after a signal. */
async function judgeCheck(check, { settings, workspace, host }) {
    const { selection, planned } = check;
    const outputs = listOutputs(check.records(), selection.units, selection.skipped, check.unchanged);
    const sources = new log_sources/* FlakeSources */.oL(check.tree.flake);
    if (cancel/* cancellation */.WN.aborted)
        await check.builder.findUntoldFailures();
    await recordPasses(check, host.cache?.passes);
    if (cancel/* cancellation */.WN.aborted)
        return verdict_judge(check, outputs, { sources }, settings.shard);
    const surroundings = {
        sources,
        baseline: () => host.baseline(workspace),
        evaluateIn: evaluatorOfCopies(check),
        onBase: planned?.onBase,
        baseWarnings: settings.onlyNewFindings ? planned?.baseWarnings?.map((text) => ({ text })) : undefined,
    };
    const result = await verdict_judge(check, outputs, surroundings, settings.shard);
    const { whyAllBuilt } = check;
    return {
        ...result,
        note: whyAllBuilt ? `${result.note}; "only-changed" left nothing out, as ${whyAllBuilt}` : result.note,
        findings: [...result.findings, ...check.findings, ...(await nothingBuilt(check, outputs, sources, settings))],
        unchecked: await whatWasNotChecked(check, outputs, settings, workspace),
    };
}
/** Evaluates one output as the check did, in an edited copy of the repository. */
function evaluatorOfCopies(check) {
    return async (root, path, question) => {
        const checked = check.selection.units.find(({ key }) => key === (0,nix_flake/* attributePath */.iq)(path));
        const { attribute, target, optional } = checked ?? {};
        const isMemberUnit = question !== undefined || checked !== undefined || (0,evaluator_outputs/* isMember */.NB)(path);
        const unit = isMemberUnit
            ? (0,evaluator_units/* memberUnit */.rx)(path, question === undefined ? { attribute, target, optional } : { attribute, question })
            : (0,evaluator_units/* wholeUnit */.gK)(path[0] ?? "");
        return (0,copies/* evaluateCopy */.TK)(check.tree, root, unit, check.pool, check.wrappers?.stamps);
    };
}
/** Relative to the root. A folder stands for its default.nix. */
function findNixFile(given, { directory, root }) {
    const path = (0,external_node_path_.resolve)(directory, given);
    const file = (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isDirectory() ? (0,external_node_path_.join)(path, "default.nix") : path;
    if (!(0,external_node_fs_.existsSync)(file))
        throw new system_errors/* GateError */.ue(`Input "nix-file" names ${given}, but there is no file at ${file}.`);
    return (0,external_node_path_.relative)(root, (0,external_node_fs_.realpathSync)(file));
}

;// CONCATENATED MODULE: ./.build/gate/flake.js








const turnedOff = { notApplicable: "turned off" };
/** Takes the flake through its steps: evaluate, compare, build, judge. The check and the plan share the first. */
class FlakeRun {
    /** Absent unless an input asks for a comparison. */
    planned;
    hosts = [];
    /** The flake check's stage. With that off it runs for the plan alone, and then never fails. */
    stage = async (context) => {
        const onlyPlans = context.settings.flakeCheck === "false";
        try {
            const result = await this.run(context);
            return onlyPlans ? turnedOff : result;
        }
        catch (error) {
            cancel/* cancellation */.WN.throwIfAborted();
            this.planNothing((0,system_errors/* describeError */.Uc)(error), context);
            if (onlyPlans)
                return turnedOff;
            throw error;
        }
    };
    async run(context) {
        const check = await openCheck(context);
        if ("notApplicable" in check) {
            this.planNothing(check.notApplicable, context);
            return check;
        }
        await evaluateCompareAndBuild(check, context)
            .catch(cancel/* ifCancelled */.lC)
            .finally(() => {
            check.log.close();
            this.planned = check.planned;
        });
        this.hosts = listHosts(check.allRecords, check.planned);
        return context.settings.flakeCheck === "false" ? turnedOff : (0,cancel/* windDown */.zq)(() => judgeCheck(check, context));
    }
    planNothing(reason, { settings }) {
        if ((0,planned/* wantsPlan */.$W)(settings))
            this.planned ??= (0,planned/* planWithoutBase */.Hk)([], reason.replace(/\.$/, ""), false);
    }
}
async function evaluateCompareAndBuild(check, context) {
    const { settings } = context;
    const hasPlan = (0,planned/* wantsPlan */.$W)(settings);
    const questions = async (wrappers, selection) => hasPlan ? (await /* loads plan-planner */ Promise.all(/* import() */[__webpack_require__.e(3474), __webpack_require__.e(5982), __webpack_require__.e(7106)]).then(__webpack_require__.bind(__webpack_require__, 87106))).subjectsOf(wrappers, selection, settings) : [];
    const compare = async (evaluating) => (await /* loads plan-planner */ Promise.all(/* import() */[__webpack_require__.e(3474), __webpack_require__.e(5982), __webpack_require__.e(7106)]).then(__webpack_require__.bind(__webpack_require__, 87106))).makePlan(context, evaluating);
    if (!hasPlan)
        check.builder.bill.findCause = planned/* causeWithoutBase */.pY;
    const evaluating = await startCheck(check, context, questions);
    if (!evaluating)
        return;
    // The base is evaluated while the change still is, and builds wait for the comparison only where they need it.
    const planning = hasPlan ? compare(evaluating).then((planned) => (check.planned = planned)) : undefined;
    // Without a plan, the base is only looked at to explain a failure, and then for what was to be built.
    const compareLate = () => compare({
        ...evaluating,
        subjects: evaluating.selection.units.filter(({ target, isUnnamed }) => target && !isUnnamed),
    });
    const build = async () => {
        await evaluating.evaluated;
        if (settings.flakeCheck !== "false")
            await buildWanted(check, context, planning, compareLate);
    };
    await (0,evaluator_evaluator/* allEnded */.C)([build(), planning]);
}

;// CONCATENATED MODULE: ./.build/gate/flake-args.js






/** A flag that Nix refuses would fail every stage that reads the flake, and each would blame the flake. */
async function refuseBadFlakeArgs(settings, workspace, tools) {
    const checksFlake = settings.flakeCheck !== "false" || (0,planned/* wantsPlan */.$W)(settings);
    const flags = checksFlake ? settings.flakeArgs : (0,flake_args/* evaluationArgs */.o)(settings.flakeArgs);
    if (flags.length === 0 || !workspace.flakeFile || !(checksFlake || runsNix({ settings, workspace })))
        return;
    // Where Nix or the machine is at fault, the stages say so.
    const nix = await tools().catch(() => undefined);
    if (!nix)
        return;
    // With `--version`, Nix reads its arguments and does no more.
    const { code, stderr } = await (0,nix_nix/* runNix */.dI)(nix, ["--version", "flake", "check", ".", ...flags], {
        cwd: workspace.directory,
    });
    const [words] = /^error: .*/ms.exec(stderr) ?? [];
    if (code === 0 || words === undefined)
        return;
    const error = (0,errors/* readError */.lS)(words.replace(/^Try '.*--help'.*/m, ""));
    const { machineFault } = await /* loads nix-log-causes-machine */ Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 22849));
    if (machineFault(error))
        return;
    throw new system_errors/* UsageError */.eb(`Input "flake-args" is refused by "nix flake check" of Nix ${nix.version}: ${error.message}`);
}

// EXTERNAL MODULE: ./.build/report/differences.js
var differences = __webpack_require__(67641);
// EXTERNAL MODULE: ./.build/report/identity.js
var report_identity = __webpack_require__(97503);
;// CONCATENATED MODULE: ./.build/report/compare-findings.js


/** The findings of `now` that the base had too. Each finding of the base accounts for at most one. */
function findOld(now, root, before, base) {
    const old = new Set();
    const current = (0,report_identity/* byFile */.y9)(now);
    for (const [oldName, oldFindings] of (0,report_identity/* byFile */.y9)(before)) {
        const name = base.renames.get(oldName) ?? oldName;
        const findings = current.get(name);
        if (!findings)
            continue;
        const [oldSource, source] = [(0,report_identity/* readSource */.o$)(base.root, oldName), (0,report_identity/* readSource */.o$)(root, name)];
        const unclaimed = new Map();
        for (const finding of oldFindings) {
            const identity = (0,report_identity/* identityOf */.cu)(finding, oldSource);
            unclaimed.set(identity, (unclaimed.get(identity) ?? 0) + 1);
        }
        for (const finding of likeliestOldFirst(findings, source, oldFindings, oldSource)) {
            const identity = (0,report_identity/* identityOf */.cu)(finding, source);
            const left = unclaimed.get(identity) ?? 0;
            if (left === 0)
                continue;
            unclaimed.set(identity, left - 1);
            old.add(finding);
        }
    }
    return old;
}
/** Of two lines that read the same, the old finding belongs to the one that was there before, and had it. */
function likeliestOldFirst(findings, source, oldFindings, oldSource) {
    const linesOf = ({ text }) => (0,differences/* splitLines */.uz)(text).map((line) => line.trim());
    const changes = source.text === oldSource.text ? [] : (0,differences/* differences */.tX)(linesOf(oldSource), linesOf(source));
    const flagged = new Set(oldFindings.map(({ rule, line = 0 }) => `${rule} ${line}`));
    const wasFlagged = ({ rule, line = 0 }) => {
        const above = changes.findLast(({ newFrom }) => newFrom < line) ?? { to: 0, newTo: 0 };
        return line > above.newTo && flagged.has(`${rule} ${line - above.newTo + above.to}`);
    };
    const stayed = new Set(findings.filter(wasFlagged));
    return [...stayed, ...findings.filter((finding) => !stayed.has(finding))];
}

;// CONCATENATED MODULE: ./.build/gate/new-findings.js








/** Under `only-new-findings`, leaves out the findings that the stage also has on the base. */
function onlyNew(stage) {
    return async (given) => {
        if (!given.settings.onlyNewFindings)
            return stage(given);
        const context = { ...given, host: { ...given.host, cache: remembering(given.host.cache) } };
        // A commit hook checks a few files, and getting the base would take longer than that.
        const early = context.workspace.choice ? undefined : context.host.baseline(context.workspace);
        const [result] = await Promise.all([stage(context), early]);
        if ("notApplicable" in result || (!early && result.findings.length === 0))
            return result;
        const base = await (early ?? context.host.baseline(context.workspace));
        cancel/* cancellation */.WN.throwIfAborted();
        if ("unavailable" in base)
            return everythingCounts(result, base.unavailable);
        let before;
        try {
            before = await findingsOn(base, stage, context);
        }
        catch (error) {
            cancel/* cancellation */.WN.throwIfAborted();
            return everythingCounts(result, `${base.name} could not be checked (${(0,system_errors/* describeError */.Uc)(error)})`);
        }
        const old = findOld(result.findings, context.workspace.root, before, base);
        const [hidden, fixed] = [old.size, before.length - old.size - (await countUnseen(before, base, context.workspace))];
        return {
            ...result,
            findings: result.findings.filter((finding) => !old.has(finding)),
            note: `${result.note}; compared with ${base.name}: ${(0,wording/* count */.U9)(hidden, "older finding")} hidden, ${fixed} fixed`,
            hidden,
            fixed,
            hiddenSecrets: [...old].filter(({ sensitive }) => sensitive),
        };
    };
}
function everythingCounts(result, reason) {
    return { ...result, note: `${result.note}; no base to compare with, so every finding counts: ${reason}` };
}
async function findingsOn(base, stage, context) {
    const directory = (0,external_node_path_.join)(base.root, context.workspace.prefix);
    (0,external_node_fs_.mkdirSync)(directory, { recursive: true });
    const result = await stage({
        ...context,
        workspace: context.workspace.counterpartIn(base.root, base.renames),
        log: { write: () => { }, progress: (text) => context.log.progress(text && `on the base: ${text}`) },
    });
    if ("notApplicable" in result)
        return [];
    // What could not be checked is not an old finding: it stays unchecked now, and must fail.
    const unchecked = new Set(result.items.filter(({ status }) => status === "failed").map(({ name }) => name));
    return result.findings.filter((found) => found.file && found.rule !== "error" && !unchecked.has((0,report_report/* placeOf */.$t)(found)));
}
/** A sparse checkout tracks files that it does not hold. Their findings are out of sight, not fixed. */
async function countUnseen(before, base, workspace) {
    const tracked = new Set(await workspace.entries());
    const isUnseen = (file) => tracked.has(file) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace.root, file));
    return [...(0,report_identity/* byFile */.y9)(before)].flatMap(([file, found]) => (isUnseen(base.renames.get(file) ?? file) ? found : [])).length;
}
/** Most files are the same on both sides, and are checked once even where no cache outlives the run. */
function remembering(cache) {
    const entries = new Map();
    return {
        // Only the gate and the install stage call these, and on the host's own cache.
        attach: async () => ({ settings: [] }),
        finish: async () => ({ status: "off" }),
        findings: {
            get: async (key) => entries.get(key) ?? cache?.findings.get(key),
            set(key, value) {
                entries.set(key, value);
                cache?.findings.set(key, value);
            },
        },
    };
}

;// CONCATENATED MODULE: ./.build/gate/ordered-logs.js

/** Keeps each stage's log in one piece although they run at once: the oldest open one is live, and the rest wait. */
class OrderedLogs {
    display;
    queue = [];
    constructor(display) {
        this.display = display;
    }
    open(stage) {
        const entry = { stage };
        let activity = "";
        if (this.queue.push(entry) === 1)
            this.display.begin(stage);
        return {
            write: (text) => {
                if (this.queue[0] === entry)
                    this.display.write(text);
                else
                    hold(entry, text);
            },
            progress: (text) => {
                activity = text;
                if (!entry.report)
                    this.display.progress(stage, text);
            },
            activity: () => activity,
            close: (report) => {
                entry.report = report;
                this.display.progress(stage, "");
                this.advance();
            },
        };
    }
    advance() {
        while (this.queue[0]?.report) {
            this.display.end(this.queue[0].report);
            this.queue.shift();
            const next = this.queue.at(0);
            if (!next)
                return;
            this.display.begin(next.stage);
            if (next.held)
                this.display.write(next.held.text());
        }
    }
}
function hold(entry, text) {
    entry.held ??= new build_log/* BuildLog */.N();
    for (const line of text.split("\n"))
        entry.held.add(line);
}

// EXTERNAL MODULE: ./.build/report/risk-finding.js
var risk_finding = __webpack_require__(77442);
;// CONCATENATED MODULE: ./.build/gate/risks.js


/** The stage that `fail-on-risks` adds. Each risk of a chosen kind is an error. */
function judgeRisks(plan, kinds) {
    if (!plan)
        return { notApplicable: "no plan was made" };
    const held = plan.risks.filter(({ kind }) => kinds.includes(kind));
    const found = (0,wording/* listed */.KE)([...new Set(held.map(({ kind }) => kind))]);
    return {
        note: held.length > 0
            ? `${(0,wording/* count */.U9)(held.length, "risk")} for a person to look at: ${found}`
            : "no risk of the chosen kinds",
        items: [],
        findings: held.map((risk) => (0,risk_finding/* riskFinding */.B)(risk, "error")),
    };
}

;// CONCATENATED MODULE: ./.build/gate/run-stage.js



/** The stage could not run, for a reason that another stage reports. */
class BlockedError extends system_errors/* GateError */.ue {
}
/** Runs one stage under its mode, and turns whatever happens into a verdict. It never rejects. */
async function runStage(name, mode, log, work) {
    const started = performance.now();
    let waited = 0;
    const offTheClock = (wait) => {
        const since = performance.now();
        return wait.finally(() => {
            waited = Math.max(waited, performance.now() - since);
        });
    };
    const skip = (mode === "false" && "turned off") || (cancel/* cancellation */.WN.aborted && cancel/* neverStarted */.wK);
    const result = skip
        ? { notApplicable: skip }
        : await untilCancelled(log, () => attempt(name, mode, () => work(offTheClock)));
    const seconds = Math.round(performance.now() - started - waited) / 1000;
    const finished = "notApplicable" in result ? skipped(name, seconds, result) : judged(name, seconds, result);
    log.close(finished.report);
    return finished;
}
/** A stage that was running when the signal came has failed. What it knew by then stays in its result. */
async function untilCancelled(log, work) {
    let activity = "";
    const noteActivity = () => {
        activity = log.activity();
    };
    cancel/* cancellation */.WN.addEventListener("abort", noteActivity);
    const result = await (0,cancel/* unlessStuck */.BO)(work()).catch(() => undefined);
    cancel/* cancellation */.WN.removeEventListener("abort", noteActivity);
    if (result && !cancel/* cancellation */.WN.aborted)
        return result;
    const message = `${(0,system_errors/* describeError */.Uc)(cancel/* cancellation */.WN.reason)}${activity && ` Still running: ${activity}`}`;
    const cancelled = failure("cancelled", message, "cancelled");
    if (!result || "notApplicable" in result)
        return cancelled;
    return { ...result, note: `cancelled: ${result.note}`, findings: [...result.findings, ...cancelled.findings] };
}
/** It rejects only when the run is cancelled. */
async function attempt(name, mode, work) {
    try {
        const result = await work();
        if (mode === "auto" || !("notApplicable" in result) || cancel/* cancellation */.WN.aborted)
            return result;
        const { notApplicable: reason, findings = [] } = result;
        const failed = failure("not-applicable", `Input "${name}" is true, but ${reason}.`, reason);
        return { ...failed, findings: [...failed.findings, ...findings] };
    }
    catch (error) {
        cancel/* cancellation */.WN.throwIfAborted();
        if (error instanceof BlockedError)
            return { notApplicable: error.message };
        if (error instanceof Error)
            (0,debug/* debug */.Yz)(`${name} could not finish: ${error.stack}`);
        return failure("error", (0,system_errors/* describeError */.Uc)(error), "could not finish");
    }
}
function failure(rule, message, note) {
    return { note, items: [], findings: [{ rule, level: "error", message }] };
}
function skipped(name, seconds, { notApplicable: note, findings = [] }) {
    return {
        report: { name, status: "skipped", seconds, note, items: [] },
        findings: findings.map((finding) => ({ stage: name, ...finding })),
        changes: [],
    };
}
function judged(name, seconds, checked) {
    const { note, items, findings, unchecked, changes = [], hidden, fixed, hiddenSecrets } = checked;
    const failed = findings.some((finding) => !finding.advisory) || items.some((item) => item.status === "failed");
    return {
        report: { name, status: failed ? "failed" : "passed", seconds, note, items, unchecked, hidden, fixed },
        findings: findings.map((finding) => ({ stage: name, ...finding })),
        changes,
        hiddenSecrets,
    };
}

;// CONCATENATED MODULE: ./.build/gate/whole-commands.js


/** Prints bash's complaints about each argument, and a NUL after each. After `set -n` it reads and runs nothing. */
const checkEach = String.raw `for line; do (eval "set -n"$'\n'"$line") 2>&1; printf '\0'; done`;
/** Other syntax errors are left to the run, whose bash may be a newer one. */
const brokenOff = /: (?:syntax error: unexpected end of file|unexpected EOF while|warning: here-document)/;
/** Of a script pasted from a `run:` step, the body of a loop or an `if` would run alone, and without its variables. */
async function refuseBrokenOffCommands({ commands, formatCommands }) {
    const lines = [...commands, ...formatCommands];
    const bash = lines.length > 0 && (0,processes_process/* findProgram */.Kp)("bash");
    if (!bash)
        return;
    const { stdout } = await (0,processes_process/* run */.eF)(bash, ["--norc", "-c", checkEach, "bash", ...lines], { env: { LC_ALL: "C" } });
    const index = stdout.split("\0").findIndex((complaint) => brokenOff.test(complaint));
    if (index < 0)
        return;
    const input = index < commands.length ? "commands" : "format-commands";
    throw new system_errors/* UsageError */.eb(`Input "${input}" has the line ${JSON.stringify(lines[index])}, which is not a whole command. Each line runs alone. ` +
        "End a line with \\ to go on in the next, or move the commands to a script.");
}

;// CONCATENATED MODULE: ./.build/gate/run.js




















/** Settings in, report out. It rejects only for bad inputs. */
async function runGate(settings, givenHost) {
    await refuseBrokenOffCommands(settings);
    const workspace = givenHost.workspace ?? (await (0,workspace_workspace/* openWorkspace */.O)(settings.workingDirectory, settings.exclude, onlyInstalls(settings)));
    const host = { ...givenHost, baseline: (0,once/* once */.O)(() => givenHost.baseline(workspace)) };
    const logs = new OrderedLogs(host.display);
    const shared = { settings, workspace, host };
    const installLog = logs.open("install");
    const installed = (0,once/* once */.O)(() => (0,cancel/* unlessStuck */.BO)(installNix({ ...shared, log: installLog })));
    const nix = () => installed().then((result) => result.nix, blameInstall);
    // A commit hook has no time to spare for a Nix that no stage uses.
    const skipsNix = workspace.choice && onlyInstalls({ ...settings, shellcheck: "false", lint: "false" }) && settings.plan === "false";
    const install = runStage("install", skipsNix ? "false" : "auto", installLog, () => installed().catch(tolerateAbsence));
    await refuseBadFlakeArgs(settings, workspace, nix);
    await refuseUnknownDevShell(settings, workspace, nix);
    const open = (name) => {
        const log = logs.open(name);
        return { ...shared, log, tools: { nix, shellcheck: (0,once/* once */.O)(() => installShellCheck({ ...shared, log })) } };
    };
    const start = (name, mode, stage) => {
        const context = open(name);
        return runStage(name, mode, context.log, (offTheClock) => stage({ ...context, tools: { ...context.tools, nix: () => offTheClock(nix()) } }));
    };
    const flake = new FlakeRun();
    const checking = Promise.all([
        install,
        start("flake-check", settings.flakeCheck === "false" && (0,planned/* wantsPlan */.$W)(settings) ? "auto" : settings.flakeCheck, flake.stage),
        start("format", settings.format, checkFormat),
        start("shellcheck", settings.shellcheck, onlyNew(checkShell)),
        start("lint", settings.lint, onlyNew(lint)),
    ]);
    const checks = await (settings.commands.length > 0 ? thenCommands(checking, open("commands")) : checking);
    const { planned: { plan, changed } = {}, hosts } = flake;
    if (settings.failOnRisks.length > 0)
        checks.push(await start("plan", "auto", async () => judgeRisks(plan, settings.failOnRisks)));
    const passed = checks.every(({ report }) => report.status !== "failed");
    const scripts = passed ? withResults(runScripts, changed, hosts) : withholdScripts;
    const stages = [...checks, await start("scripts", "auto", scripts)];
    const items = stages.flatMap(({ report }) => report.items);
    const cache = host.cache && (await (0,cancel/* unlessStuck */.BO)(host.cache.finish(items)).catch(cancel/* ifCancelled */.lC));
    const nixVersion = skipsNix ? undefined : (await nix().catch(() => undefined))?.version;
    const facts = { nixVersion, cache, plan: settings.plan === "false" ? undefined : plan };
    return { ...assemble(stages, settings, facts), root: workspace.root, changedOutputs: changed, hosts };
}
/** Puts NIXGATE_CHANGED and NIXGATE_HOSTS on offer to scripts. */
function withResults(stage, changed, hosts) {
    return (context) => {
        const vars = new Map(context.settings.vars);
        // A script that got an empty list for want of an input would deploy nothing, and pass.
        if (changed || context.settings.build.length > 0)
            vars.set("NIXGATE_HOSTS", JSON.stringify(hosts));
        if (changed)
            vars.set("NIXGATE_CHANGED", changed.join("\n"));
        return stage({ ...context, settings: { ...context.settings, vars } });
    };
}
/** Commands may change the checkout, so they wait until the other stages have read it. */
async function thenCommands(checking, context) {
    const { prepareCommands } = await /* loads commands-stage */ Promise.all(/* import() */[__webpack_require__.e(8481), __webpack_require__.e(9908)]).then(__webpack_require__.bind(__webpack_require__, 59908));
    const runCommands = prepareCommands(context);
    const checks = (await checking).map((stage) => ({
        stage,
        findings: (0,stale_fixes/* watchFixes */.P)(context.workspace.root, stage.findings),
    }));
    const commands = await runStage("commands", "auto", context.log, runCommands);
    return [...checks.map(({ stage, findings }) => ({ ...stage, findings: findings() })), commands];
}
/** A failed install is reported once, by its own stage. An absent Nix is reported by the stages that need it. */
function blameInstall(error) {
    throw error instanceof NixAbsentError ? error : new BlockedError("Nix could not be installed");
}
function tolerateAbsence(error) {
    if (error instanceof NixAbsentError)
        return { notApplicable: "Nix is not installed" };
    throw error;
}
const withholdScripts = async ({ settings }) => ({
    notApplicable: settings.scripts.length > 0 ? "not run, because another stage failed" : "no scripts were given",
});


/***/ }),

/***/ 33954:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Pd: () => (/* binding */ buildFileShell),
  w6: () => (/* binding */ buildFlakeShell),
  ay: () => (/* binding */ commandLine),
  Ve: () => (/* binding */ enter)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/system/files/temporary.js
var temporary = __webpack_require__(46889);
// EXTERNAL MODULE: ./.build/system/processes/pipe.js
var pipe = __webpack_require__(97046);
// EXTERNAL MODULE: ./.build/system/processes/process.js + 1 modules
var process = __webpack_require__(42423);
// EXTERNAL MODULE: ./.build/system/text/tail.js
var text_tail = __webpack_require__(63100);
// EXTERNAL MODULE: ./.build/nix/log/sources.js
var log_sources = __webpack_require__(91517);
// EXTERNAL MODULE: ./.build/nix/nix.js
var nix = __webpack_require__(51373);
// EXTERNAL MODULE: ./.build/nix/outputs.js
var nix_outputs = __webpack_require__(11472);
;// CONCATENATED MODULE: ./.build/nix/shell-hook.js

/** `exec` with a program, and not with redirections alone. */
const replacesShell = /(?:^|[\s;&|])(exec +(?![\d{]*[<>&])[^;&|#]+)/;
const storePath = /\S*\/[0-9a-z]{32}-[^\s/]+/;
/** Says why a shellHook left no shell for commands, on its line. `script` is what `nix print-dev-env` printed. */
async function explainEndedHook(script, exit, sources) {
    const hook = /^shellHook='([^']*(?:'\\''[^']*)*)'$/m.exec(script)?.[1]?.replaceAll("'\\''", "'") ?? "";
    const lines = hook.split("\n").flatMap((line) => (/^\s*(#|$)/.test(line) ? [] : line.trim()));
    const exits = new RegExp(String.raw `\bexit(?: +${exit.code}\b| *(?:;|$))`);
    const leaving = lines.find((line) => exits.test(line)) ?? lines.find((line) => replacesShell.test(line));
    const exec = leaving && !exits.test(leaving) && replacesShell.exec(leaving)?.[1]?.trim();
    const message = exec
        ? `The dev shell's shellHook runs "${exec}", which takes the shell's place, so no command can run, ` +
            `as with "nix develop --command". Do that for people only: if [[ $- == *i* ]]; then ${exec}; fi`
        : `The dev shell's shellHook ${(0,process/* describeExit */.KE)(exit)} before any command could run.`;
    return { message, ...(await placeOfLine(leaving ?? lines[0] ?? "", sources)) };
}
/** Where a line of the hook was written, else where the shell is. Store paths in it were interpolations there. */
async function placeOfLine(line, sources) {
    const { flakeFile } = sources;
    const pieces = line.split(storePath).map((piece) => piece.trim());
    const isLine = (text) => line !== "" && pieces.every((piece) => text.includes(piece));
    const files = [flakeFile, ...(await sources.files()).filter((file) => file.endsWith(".nix"))];
    for (const file of files) {
        const lines = sources.read(file)?.text.split("\n") ?? [];
        const hookStart = lines.findIndex((text) => /\bshellHook\b/.test(text));
        const index = hookStart < 0 ? -1 : lines.findIndex((text, at) => at >= hookStart && isLine(text));
        if (index >= 0)
            return { file, line: index + 1 };
    }
    return placeOfShell(sources);
}
/** Where flake.nix first speaks of a dev shell, as far as its text shows. */
function placeOfShell(sources) {
    const source = sources.read(sources.flakeFile);
    const start = Math.max(source?.text.search(/^[^#\n]*\bdev[sS]hells?\b/m) ?? 0, 0);
    return source ? { file: sources.flakeFile, line: source.position(start).line } : {};
}

;// CONCATENATED MODULE: ./.build/nix/dev-shell.js










const queryTimeoutMs = 60_000;
/**
 * With `exec`, as under `nix develop --command`, a hook's EXIT trap does not stop what it started for the commands.
 * The shell's own `env` comes first, as the machine's may not start with the shell's LD_LIBRARY_PATH.
 */
const enterScript = `nixgate_setup=$1 nixgate_kept=$2; set --; source "$nixgate_setup"
nixgate_env=$(type -P env || :); [[ $nixgate_env == /nix/store/* ]] || nixgate_env=/usr/bin/env
exec "$nixgate_env" -0 >|"$nixgate_kept"`;
/** Undefined when the flake has no such devShell for this system. */
async function buildFlakeShell(outputs, name) {
    try {
        return await build(outputs, async (command) => {
            const script = await outputs.ask(command, "devShells", name);
            return script ?? (name === "default" ? outputs.ask(command, "devShell") : undefined);
        });
    }
    catch (error) {
        const sources = new log_sources/* FlakeSources */.oL(outputs.flake);
        // A problem of the machine comes with no file, and gets none.
        if (!(error instanceof nix_outputs.ToolFailure) || error.explained.line || error.explained.file !== sources.flakeFile)
            throw error;
        throw new nix_outputs.ToolFailure({ ...error.explained, ...placeOfShell(sources) }, error.log);
    }
}
/** As `nix-shell` would call the file. */
function buildFileShell(outputs, file) {
    return build(outputs, (command) => outputs.run([...command, "--file", file, "--arg", "inNixShell", "true"]));
}
async function build(outputs, ask) {
    const folder = (0,temporary/* temporaryFolder */.yy)("shell");
    const profile = (0,external_node_path_.join)(folder, "profile");
    const script = await ask(["print-dev-env", "--profile", profile]);
    if (script === undefined)
        return undefined;
    const adapted = script
        // Nix points $out into the folder that it ran in, which is the checkout.
        .replaceAll(`${outputs.flake.folder}/outputs/`, `${folder}/outputs/`)
        // The caller gives a TMPDIR of its own. Another below it would leave too little of a socket's 104 bytes of path.
        .replace("$(mktemp -d -t nix-shell.XXXXXX)", () => "$TMPDIR");
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, "script"), adapted);
    const environment = (0,external_node_fs_.readlinkSync)((0,external_node_path_.resolve)(folder, (0,external_node_fs_.readlinkSync)(profile)));
    const deriver = await (0,nix/* runNixStore */.wg)(outputs.flake.nix, ["--query", "--deriver", environment], queryTimeoutMs);
    const launcher = outputs.launcherFor(environment);
    return {
        flake: outputs.flake,
        folder,
        launcher,
        bash: bashOf(script, launcher.length > 0),
        derivation: /^\/.*\.drv$/m.exec(deriver.stdout)?.[0],
    };
}
/**
 * The script needs a newer bash than macOS has. Nix enters only a shell whose builder is a bash, so that one will do.
 * BASH may name it too, or be "/noshell". A program in a store that is elsewhere cannot be looked at.
 */
function bashOf(script, isStoreElsewhere) {
    const named = [...script.matchAll(/^(?:BASH|builder)='(\/.*\/bash)'$/gm)].map(([, path = ""]) => path);
    return named.find((path) => isStoreElsewhere || (0,process/* isProgram */.Vd)(path)) ?? (0,process/* findProgram */.Kp)("bash") ?? "bash";
}
/**
 * Runs the shell's hook in `directory`, and keeps the variables that it leaves. `nix develop` would evaluate the shell
 * and run its hook for every command, and ask the flake registry for a bash. A hook that exits fails under `rule`.
 */
async function enter({ flake, folder, launcher, bash }, options, show) {
    const [scriptFile, variablesFile] = [(0,external_node_path_.join)(folder, "script"), (0,external_node_path_.join)(folder, "variables")];
    const call = [...launcher, bash, "-c", enterScript, "bash", scriptFile, variablesFile];
    const tail = new text_tail/* Tail */.P();
    const exit = await (0,pipe/* runWithLines */.h)(call, options, (lines) => {
        lines.forEach(tail.add);
        show?.(lines.join("\n"));
    });
    const variables = (0,external_node_fs_.existsSync)(variablesFile) ? (0,external_node_fs_.readFileSync)(variablesFile, "utf8").split("\0").slice(0, -1) : [];
    if (variables.length === 0) {
        const explained = await explainEndedHook((0,external_node_fs_.readFileSync)(scriptFile, "utf8"), exit, new log_sources/* FlakeSources */.oL(flake));
        throw new nix_outputs.ToolFailure({ rule: options.rule, ...explained }, tail.text);
    }
    const pairs = variables.map((pair) => [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)]);
    return { launcher, bash, env: Object.fromEntries(pairs) };
}
/** Runs one line of shell as a workflow's `shell: bash` does. */
function commandLine(command, { launcher, env, bash: ownBash }) {
    const bash = (0,process/* findProgram */.Kp)("bash", env.PATH ?? "") ?? ownBash;
    const shell = bash ? [bash, "--noprofile", "--norc", "-e", "-o", "pipefail"] : ["/bin/sh", "-e"];
    return [...launcher, ...shell, "-c", command];
}


/***/ }),

/***/ 31694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ readFlakeValues),
/* harmony export */   i: () => (/* binding */ readFlakeConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_read_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43322);
/* harmony import */ var _syntax_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10798);
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37732);





const maxIndirections = 8;
/** The flake's `nixConfig`, read and not evaluated: Nix takes only plain values there, and no code of the flake runs. */
function readFlakeConfig(file) {
    return settingsIn((0,_system_files_read_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextOrEmpty */ .Q)(file)).map(([name, node]) => {
        const value = plainValue(node, 0);
        return [name, value === undefined ? undefined : ([value].flat().join(" ").match(/\S+/g) ?? [])];
    });
}
/** The same with each value as it is written. A path, such as a hook's, becomes that of the file in the checkout. */
function readFlakeValues(file) {
    const text = (0,_system_files_read_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextOrEmpty */ .Q)(file);
    const entries = settingsIn(text).flatMap(([name, node]) => {
        const value = node?.kind === "path"
            ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file)), text.slice(node.start, node.end))
            : plainValue(node, 0);
        return value === undefined ? [] : [[name, value]];
    });
    return Object.fromEntries(entries);
}
function settingsIn(text) {
    const root = text.includes("nixConfig") ? (0,_syntax_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseNix */ .Z)(text).tree?.root : undefined;
    return (root ? leaves(root, []) : []).flatMap(([[top, name], value]) => top === "nixConfig" && name ? [[name, value]] : []);
}
/** The values two keys deep, however the keys are grouped. */
function leaves(node, path) {
    if (path.length >= 2 || node.kind !== "set")
        return [[path, node]];
    return node.members.flatMap((member) => member.kind === "binding"
        ? leaves(member.value, [...path, ...member.path.map(({ name }) => name)])
        : member.names.map(({ name }) => [[...path, name], undefined]));
}
function plainValue(node, depth) {
    if (!node || depth > maxIndirections)
        return undefined;
    if (node.kind === "variable" && node.definition)
        return plainValue((0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_4__/* .boundValue */ .O)(node), depth + 1);
    if (node.kind === "variable")
        return node.name === "true" || node.name === "false" ? node.name === "true" : undefined;
    if (node.kind === "number")
        return Number.isSafeInteger(Number(node.text)) ? Number(node.text) : node.text;
    if (node.kind === "uri")
        return node.text;
    if (node.kind !== "list")
        return (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_4__/* .stringValue */ .r$)(node);
    const items = node.items.map((item) => plainValue(item, depth + 1));
    return items.every((item) => item !== undefined) ? items.flat().map(String) : undefined;
}


/***/ }),

/***/ 292:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UZ: () => (/* binding */ isKilled),
/* harmony export */   bJ: () => (/* binding */ isError),
/* harmony export */   hU: () => (/* binding */ checkedIn),
/* harmony export */   lS: () => (/* binding */ readError)
/* harmony export */ });
const errorLabel = /^(?:error(?: \(ignored\))?: ?)+/;
/** Nix indents what follows an error's first line by the width of "error: ". */
const indentation = /^ {1,7}/;
/** Nix goes on without its evaluation cache, which another process may hold. */
const cacheFault = /^error \(ignored\): (?:error: )?[^\n]*SQLite[^\n]*\/eval-cache-v\d+\//;
/** A shell or a container's init reports a child's SIGKILL as this status. */
const killedStatus = 137;
function isKilled({ signal, code }) {
    return signal === "SIGKILL" || code === killedStatus;
}
/** Whether a message is an error. `builtins.trace` prints at the same level. */
function isError(level, text) {
    return level === 0 && errorLabel.test(text) && !cacheFault.test(text);
}
/**
 * Reads an error's text, since most versions give no structure to errors under `--keep-going`.
 * Old Nix prints the message and then the trace from the inside out; newer Nix does the reverse.
 */
function readError(text) {
    const blocks = splitBlocks(text.replace(errorLabel, "").split("\n"));
    const trace = blocks
        .filter((block) => block.isFrame)
        .map(({ lines, position, quoted }) => ({ text: joined(lines), position, quoted }));
    const own = blocks.findLast((block) => !block.isFrame);
    if (own !== blocks[0])
        trace.reverse();
    return { message: joined(own?.lines ?? []), position: own?.position, ...withoutEarlierOutputs(trace), text };
}
/** The attribute path in a frame such as "while checking the derivation 'checks.x86_64-linux.unit'". */
function checkedIn({ text }) {
    return /^while checking [^']*'(.+)'$/s.exec(text)?.[1];
}
/** Nix 2.34 keeps a failed value's error, and every output that needs the value adds its frames to the same trace. */
function withoutEarlierOutputs(trace) {
    const names = trace.map(checkedIn);
    const outermost = names.findLast(Boolean);
    const isEarlier = (name) => name !== undefined && !`${name}.`.startsWith(`${outermost}.`);
    const [first, last] = [names.findIndex(isEarlier), names.findLastIndex(isEarlier)];
    return first < 0 ? { trace } : { trace: trace.toSpliced(first, last + 1 - first), isRethrown: true };
}
function splitBlocks([first = "", ...rest]) {
    let block = { isFrame: false, lines: [first] };
    const blocks = [block];
    let awaitsMessage = first.trim() === "";
    for (const indented of rest) {
        const line = indented.replace(indentation, "");
        const startsMessage = awaitsMessage && errorLabel.test(line);
        if (startsMessage || line.startsWith("\u2026 ")) {
            block = { isFrame: !startsMessage, lines: [startsMessage ? line.replace(errorLabel, "") : line.slice(2)] };
            blocks.push(block);
            if (startsMessage)
                awaitsMessage = false;
            continue;
        }
        const position = block.position ? undefined : readPosition(line);
        if (position)
            block.position = position;
        else if (!block.position || !/^\s*(\d*\||$)/.test(line))
            block.lines.push(line);
        else if (Number.parseInt(line, 10) === block.position.line)
            block.quoted = line.slice(line.indexOf("|") + 2);
    }
    return blocks;
}
function readPosition(line) {
    const [, path, row, column] = /^at (.+?):(\d+)(?::(\d+))?:$/.exec(line.trim()) ?? [];
    return path === undefined ? undefined : { path, line: Number(row), column: Number(column ?? 1) };
}
function joined(lines) {
    const isNote = (line) => /^\((?:\d+ duplicate frames omitted|stack trace truncated)/.test(line);
    return lines
        .filter((line) => !isNote(line))
        .join("\n")
        .trim();
}


/***/ }),

/***/ 17402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QC: () => (/* binding */ isStructured),
/* harmony export */   j_: () => (/* binding */ readEvent),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
const prefix = "@nix ";
const activityTypes = { unknown: 0, build: 105, substitute: 108, buildWaiting: 111 };
const buildLogLine = 101;
const notice = 2;
/** In characters. */
const longestError = 256 << 10;
const longestLine = 4096;
// biome-ignore-start lint/suspicious/noControlCharactersInRegex: they are what is removed
const overwritten = /^.*\x1b\[(?:2K|[01]?G)/gm;
const terminalSequence = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|\([A-Z0-9])/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: they are what is removed
/** As a terminal would show it, without colours. Builders write to one, so tools draw and erase their progress. */
function plainText(text) {
    return text.includes("\x1b") ? text.replace(overwritten, "").replace(terminalSequence, "") : text;
}
/** Whether Nix's logger wrote the line, and not a program that Nix started. */
function isStructured(line) {
    return line.startsWith(prefix);
}
/** Reads one line of Nix's standard error. Undefined for what we have no use for. */
function readEvent(line) {
    if (!isStructured(line))
        return unstructured(line);
    // Progress counters are most of the log.
    if (line.startsWith('@nix {"action":"result"') && /"type":10[56]\}$/.test(line.slice(-11)))
        return undefined;
    const entry = parseObject(line.slice(prefix.length)) ?? parseCutError(line);
    if (!entry)
        return undefined;
    // An id holds a process id in its upper half, and can be more than a double tells apart.
    const id = Number.isSafeInteger(entry.id) ? String(entry.id) : (/"id":(\d+)/.exec(line)?.[1] ?? "");
    const fields = Array.isArray(entry.fields) ? entry.fields : [];
    switch (entry.action) {
        case "msg":
            return {
                kind: "message",
                level: Number(entry.level),
                text: shortened(plainText(asText(entry.msg)), Number(entry.level)),
            };
        case "result":
            return entry.type === buildLogLine ? { kind: "output", id, line: asText(fields[0]) } : undefined;
        case "stop":
            return { kind: "stop", id };
        case "start":
            return started(entry, id, fields);
        default:
            return undefined;
    }
}
function started(entry, id, [first, second]) {
    switch (entry.type) {
        case activityTypes.unknown:
            return { kind: "step", id, text: plainText(asText(entry.text)) };
        case activityTypes.build:
            return { kind: "build", id, derivation: asText(first), machine: asText(second) };
        case activityTypes.substitute:
            return { kind: "download", id, path: asText(first) };
        case activityTypes.buildWaiting:
            return second === undefined
                ? undefined
                : { kind: "resolved", derivation: asText(first), resolved: asText(second) };
        default:
            return undefined;
    }
}
/** Nix writes plainly until it has read its flags, and so do the programs that it starts. */
function unstructured(line) {
    const text = plainText(line);
    return text.trim() ? { kind: "message", level: text.startsWith("error:") ? 0 : notice, text } : undefined;
}
function parseObject(json) {
    try {
        const value = JSON.parse(json);
        return typeof value === "object" && value !== null ? value : undefined;
    }
    catch {
        return undefined;
    }
}
/** A line can be so long that it is cut, as by a trace of thousands of frames. The error must not be lost with it. */
function parseCutError(line) {
    if (!line.startsWith('@nix {"action":"msg"'))
        return undefined;
    const end = line.indexOf(',"raw_msg":');
    if (end >= 0)
        return parseObject(`${line.slice(prefix.length, end)}}`);
    // It ends within the message, and may do so within an escape such as \u001b.
    const cuts = [0, 1, 2, 3, 4, 5].map((cut) => line.length - cut);
    for (const cut of cuts) {
        const entry = parseObject(`${line.slice(prefix.length, cut)}"}`);
        if (entry)
            return entry;
    }
    return undefined;
}
/** Of a long error, the start names the output and the end has the cause. Either may be one endless line. */
function shortened(text, level) {
    if (text.length <= longestError || level > 0 || !text.startsWith("error"))
        return text;
    const lines = text.split("\n").map((line) => (line.length > longestLine ? `${line.slice(0, longestLine)}\u2026` : line));
    const cut = lines.join("\n");
    if (cut.length <= longestError)
        return cut;
    const [start, end] = [cut.slice(0, longestError / 2), cut.slice(-longestError / 2)];
    // A copy, as a slice would keep all of it alive.
    return Buffer.from(start.slice(0, start.lastIndexOf("\n")) + end.slice(end.indexOf("\n"))).toString();
}
function asText(value) {
    return typeof value === "string" ? value : "";
}


/***/ }),

/***/ 21190:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ mayWarn),
/* harmony export */   c: () => (/* binding */ warningIn)
/* harmony export */ });
/** `builtins.warn`, and `lib.warn` where Nix or nixpkgs is too old for it. Any other trace is someone's debugging. */
const fromCode = /^(?:(?:trace: )?evaluation warning|trace: warning):\s*/i;
/** Most of Nix's own warnings are about the machine or the checkout. These are about flake.nix, or give a position. */
const aboutFlake = /^warning: (?=unknown flake output |flake output attribute |input '.*' has an override |.*\.nix:\d+:\d+)/s;
/** Only old Nix calls these unknown. */
const knownLater = /^warning: unknown flake output '(?:lib|herculesCI|(?:darwin|flake|home)Modules?|(?:darwin|home|nixops)Configurations)'/;
/** The words of a message that warns about the user's code. Undefined for any other message. */
function warningIn(text) {
    const [label] = fromCode.exec(text) ?? aboutFlake.exec(text) ?? [];
    if (label === undefined || knownLater.test(text))
        return undefined;
    const indentation = /^(?:evaluation )?warning: /.exec(text)?.[0].length ?? 0;
    const words = text.slice(label.length).replaceAll(`\n${" ".repeat(indentation)}`, "\n");
    return words.trim() || undefined;
}
function mayWarn(text) {
    return warningIn(text) !== undefined;
}


/***/ }),

/***/ 29165:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ namesSecret),
/* harmony export */   PZ: () => (/* binding */ namesSecretFile),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   w2: () => (/* binding */ isSecretValue),
/* harmony export */   xT: () => (/* binding */ keyName)
/* harmony export */ });
// Which names are those of secrets, and which values are the secret itself.
/** `dbPassword`, `DB_PASSWORD` and `db-password` all become `db password`. */
function words(name) {
    return name
        .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ")
        .replace(/[^A-Za-z\d]+/g, " ")
        .trim()
        .toLowerCase();
}
const passwordName = /(password|passwd|pass ?phrase|(^| )psk( raw)?|.. pass|requirepass)$/;
const keyName = /(secret|token|(api|auth|private|secret|secret access|pre ?shared|encryption|master|license) ?key|secret key base)$/;
/** Names of what merely concerns a secret: a switch, a digest, a key binding. */
const aboutSecret = /^(use|enable|disable|allow|permit|require|ask|prompt|show|hide|has|is|no|copy|type|generate|check) |(^| )(hashed|encrypted|age|sops|nopasswd|public|example|existing|render|shader|first|second|proxy(?= pass$)|fastcgi|uwsgi|grpc|scgi|eos|bos|pad|unk|stop)( |$)/;
function namesSecret(name) {
    // A window's class, a D-Bus interface or the app 1Password.
    if (/[<>()*^$]|^(?:org|com|io|net)\..*\.[A-Z]\w*$|(?:^|[^A-Za-z\d])1password$/.test(name.replace("1P", "1p")))
        return false;
    const spoken = words(name);
    return (passwordName.test(spoken) || keyName.test(spoken)) && !aboutSecret.test(spoken);
}
/** `passwordFile` and `TOKEN_PATH`. */
function namesSecretFile(name) {
    const [, what] = /^(.*) (?:file|path)$/.exec(words(name)) ?? [];
    return what !== undefined && namesSecret(what);
}
const harmlessValues = [
    /^(true|false|yes|no|on|off|none|null|auto|generate|random|ask|default|required|optional|enabled?|disabled?|[*!x01]|\*+|\.{3})$/i,
    // A dash or the like for "none", and a format of printf.
    /^[^\p{L}\d]{1,3}$|^%[-\d.]*[sqb](\\n)?$/u,
    // Paths, and files by their extension.
    /^(\.{0,2}\/|~\/|%[a-zA-Z]\/)|^[\w./-]+\.(age|gpg|asc|pem|key|enc|txt|env|ya?ml|json)$/,
    // Variables and templates that something else fills in.
    /^\$[A-Z_][A-Z\d_]*(\/|$)|\$(\{|\(|__|ENV)|^`|^@.*@$|^<.*>$|^%.*%$|^%[{(].*[)}]s?$|^__.*__$|^#.*#$|\{\{.*\}\}|^\{(env|file)[.:}]|^![\w.]+ /,
    // References into a secret store.
    /^(env|file|ext|cmd|exec|keyring|vault|op|pass|sops|secret|systemd|ref\+\w+):|^os\.environ\//i,
    /^[a-z]+\d?([-_]([a-z]+\d?|\d\d?))*(\/[a-z]+\d?([-_]([a-z]+\d?|\d\d?))*)+$/,
    /^[A-Z]+(_[A-Z]+)*(\/[A-Z]+(_[A-Z]+)*)+$/,
    // The name of an HTTP header, and a token's lifetime.
    /^X(-[A-Z][A-Za-z]+)+$|^\d{1,4}(ms|[smhdwy])$/,
    // The end of an IPv6 address, which is a token to systemd-networkd.
    /^(\w+:)?::[\da-f:]+$/i,
    // Regular expressions that look for a secret.
    /^\^?\.[*+]|\.[*+]\$?$|\\[sSdw][*+{]|\[\^?(a-z|A-Z|0-9|\\)/,
    // Digests and ciphertext.
    /^\$(\d\w?|y|gy|apr1|argon2\w*|pbkdf2[\w-]*|scrypt|bcrypt[\w-]*)\$|^\{[A-Z\d-]+\}|^(sha\d+|md5|pbkdf2|scrypt|argon2|SCRAM)[-:_$]|^grub\.pbkdf2|^ENC\[|^\{[\da-f]{40}/,
    // A container's image, which may be named after what it manages.
    /^[\w./:-]+@sha256:[\da-f]{64}$/,
    /^-----BEGIN (AGE ENCRYPTED|PGP MESSAGE|PUBLIC|CERTIFICATE)/,
    // Icons and colours.
    /^[\p{Co}\p{So}\s]+$/u,
    /^#[\da-f]{3,8}$/i,
];
/** Whether `value`, given to a name that `namesSecret`, is the secret itself. */
function isSecretValue(name, value) {
    const text = value.trim();
    // Only a person's password may have spaces in it. Under any other name that is prose or a command.
    if (text === "" || (/\s/.test(text) && !passwordName.test(words(name))))
        return false;
    // `"mail-api-key" = "mail-api-key"` names an entry in a secret store.
    if ((text === name && /[-_]/.test(name)) || repeatsName(name, text))
        return false;
    if (/^[a-z]+(-[a-z]+){2,}$/.test(name) &&
        /^[a-z-]+$/.test(text) &&
        text.endsWith(/(-[a-z]+){2}$/.exec(name)?.[0] ?? name))
        return false;
    // A WireGuard key, which may start with a slash and is then no path.
    if (/^\/[A-Za-z\d+/]{42}=$/.test(text))
        return true;
    // An OpenPGP key's fingerprint is public.
    if (/key$/i.test(name) && /^(0x)?[\dA-F]{40}$/.test(text) && !/api|secret/i.test(name))
        return false;
    // Lines of text are a script.
    if (/\s/.test(text) && value.includes("\n"))
        return false;
    // `api_key = "OPENAI_API_KEY"` names a variable, and `!!DB-PASSWORD!!` a mark that a script replaces.
    if (/^\W*[A-Z]+([-_][A-Z]+)+\W*$/.test(text) && namesSecret(text))
        return false;
    return !/^(cat|pass|gpg|secret-tool|op|rbw|bw) /.test(text) && !harmlessValues.some((form) => form.test(text));
}
/** `apiKey = "key"`, or a column's name in `secret = "secret"`. A person may well choose `password`. */
function repeatsName(name, value) {
    return !passwordName.test(words(name)) && ` ${words(name)}`.endsWith(` ${words(value)}`);
}


/***/ }),

/***/ 48694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ secretsInText),
/* harmony export */   d: () => (/* binding */ mayHoldSecret)
/* harmony export */ });
/* harmony import */ var _secret_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29165);
// Finds secrets in text of any format: a script, a unit, JSON, YAML or a file in /etc.

const privateKey = /-----BEGIN (?!ENCRYPTED)[A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\n)+([A-Za-z\d+/]{20}[^-]*)/g;
const formats = [
    ["a private key", "key", privateKey],
    ["an age identity", "key", /\bAGE-SECRET-KEY-1[A-Z\d]{58}\b/g],
    ["a GitHub token", "token", /\b(?:gh[pousr]_[A-Za-z\d]{36,}|github_pat_\w{60,})/g],
    ["a GitLab token", "token", /\bglpat-[\w-]{20,}/g],
    ["a Slack token", "token", /\bxox[abprs]-\d+-[\w-]{20,}/g],
    ["a Stripe key", "token", /\b[sr]k_live_[A-Za-z\d]{20,}/g],
    ["a Tailscale key", "token", /\btskey-[a-z]+-\w+-\w{16,}/g],
];
/** Manuals fill a token with one repeated character. */
const filler = /(.)\1{11}/;
const variable = /(?<![\w$-])([A-Z][A-Z\d_]{2,63})=(?:"([^"$`\n]+)"|'([^'\n]+)'|([^\s"'$`;&|()<>\\]+)(?=[\s;]|$))/g;
const urlPassword = /(?<=\w:\/\/[\w.%-]{0,64}:)[^\s/@:$"'{<]{3,200}(?=@[\w[])/g;
/** In one text. More would only take time. */
const maxSecrets = 1000;
const placeholderPassword = /^(pass(word|wd)?|secret|token|x+|%\w+)$/i;
/** What is surely a secret, whatever language the text is in: keys, tokens, `API_TOKEN=\u2026` and passwords in URLs. */
function secretsInText(text) {
    const found = [];
    const add = ({ 0: whole, index: start }, secret) => {
        const end = start + whole.length;
        if (found.length < maxSecrets && !found.some((other) => start < other.end && other.start < end))
            found.push({ ...secret, start, end });
    };
    for (const [what, form, pattern] of formats) {
        for (const match of text.matchAll(pattern)) {
            const [value, keyBody] = match;
            if (keyBody ? isUsableKey(keyBody) : !filler.test(value))
                add(match, { what, form, value });
        }
    }
    for (const match of text.matchAll(variable)) {
        const [, name = "", doubleQuoted, singleQuoted, bare] = match;
        const value = doubleQuoted ?? singleQuoted ?? bare ?? "";
        if ((0,_secret_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namesSecret */ .L4)(name) && (0,_secret_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretValue */ .w2)(name, value))
            add(match, { what: `the value of ${name}`, value });
    }
    for (const match of text.includes("://") ? text.matchAll(urlPassword) : []) {
        const [value] = match;
        if (!placeholderPassword.test(value) && (0,_secret_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretValue */ .w2)("password", value))
            add(match, { what: "a URL's password", value });
    }
    return found;
}
/** An OpenSSH key is of no use alone if it names a cipher for its passphrase, or a hardware key (`sk-\u2026`). */
function isUsableKey(base64) {
    const head = Buffer.from(base64.slice(0, 100), "base64").toString("latin1");
    if (!head.startsWith("openssh-key-v1"))
        return !filler.test(base64.slice(0, 64));
    return head.includes("none") && !head.includes("sk-");
}
/** `a = b`, `a: b`, `"a": "b"`, `a b`, `--a b` and `<a>b`. The value is only looked at, as the next name may be in it. */
const setting = /(?<![\w.-])([\w.-]{3,100})(?:\\?["'])?\]?(?:\s*(?:=>|:=|[=:>,])\s*|\s+)(?=\\?"((?:[^"\\]|\\[^"]){0,200})|'([^']{0,200})|([^\s"',]{1,200}))/g;
const suspectLines = [
    // The first line of a private key, and each line of its body. WireGuard's keys look the same.
    /PRIVATE KEY(?: BLOCK)?-----|^\s*[A-Za-z\d+][A-Za-z\d+/]{39,}={0,2}\s*$|(?<![\w+/-])[A-Za-z\d+/]{43}=(?!\S*=)(?<!sha256[-:].{44})/,
    // The last line of base 64, unlike `ExecStart=`, is a multiple of four long, and does not read as words.
    /^\s*(?!(?:[A-Z]{1,4}[a-z]{2,})+[A-Z]*=\s*$|[A-Z]{2,}=\s*$|[a-z]+=\s*$)(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)\s*$/,
    // Short names for a password, as mount options and connection strings have them, and SQL's ways to give one.
    /(?<![\w.-])(?:pass|pwd|pw)\s*=\s*(?!\$|(?:true|false|yes|no|\d)\b)["']?[^\s"']|\bidentified\s+(?:with\s+\S+\s+)?by\b|\bpassword\s*\(\s*['"]/i,
    /\b(?:mysql\w*|mariadb[\w-]*|sshpass|mongo\w*|redis-cli|smbclient)\b.{0,300}\s-[paU] ?(?![\s$-])/,
    // An address that is itself the key, as a webhook's is.
    /https?:\/\/(?:hooks\.|\S{0,200}(?:webhook|\/bot\d|[?&](?:token|key|secret|sig|auth)\w*=[^\s$]|\/[\da-f]{8}-[\da-f]{4}-))/i,
    // A password's hash, which can be cracked, and a line of an htpasswd file.
    /\$(?:\d\w?|g?y|apr1|argon2\w*|scrypt|pbkdf2[\w-]*)\$[\w./=,+-]{2,}\$|\$(?:2\w|7)\$\S{20}|grub\.pbkdf2\.|:\{(?:PLAIN|S?SHA\d*)\}/,
    /\bauthorization\b.{0,40}\b(?:bearer|basic|token) +[\w+/.~-]/i,
    // `user:password`, in a URL, for curl, or for chpasswd.
    /:\/\/[^\s/@:]*:[^\s/@$]+@|\s(?:-u|--user)[ =]["']?[^\s:$]+:[^\s$]|\bchpasswd\b/,
];
/** Whether one line of a generated file should not be quoted. Unlike `secretsInText`, it says yes when in doubt. */
function mayHoldSecret(line) {
    if (suspectLines.some((pattern) => pattern.test(line)) || secretsInText(line).length > 0)
        return true;
    return [...line.matchAll(setting)].some((match) => {
        const [lead, name = "", doubleQuoted, singleQuoted, bare] = match;
        // With no sign after the name, a word in a list or a row of words is no value: `password sufficient pam_unix.so`.
        const isRow = line[match.index - 1] === "," || /^\S+\s+[a-z]/.test(line.slice(match.index + lead.length));
        if (bare !== undefined && !/[=:>,]/.test(lead) && !name.startsWith("-") && isRow && /^[a-z-]+$/.test(bare))
            return false;
        const value = doubleQuoted ?? singleQuoted ?? bare ?? "";
        return (0,_secret_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namesSecret */ .L4)(name) && (0,_secret_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretValue */ .w2)(name, value.trim().split(/\s/, 1)[0] ?? "");
    });
}


/***/ }),

/***/ 71367:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eN: () => (/* binding */ toNix32),
/* harmony export */   ni: () => (/* binding */ sourcePathHash),
/* harmony export */   v4: () => (/* binding */ writtenText)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



const nixAlphabet = "0123456789abcdfghijklmnpqrsvwxyz";
/** In bytes. */
const largestText = 200_000;
/** Nix's own base 32, which starts from the last byte. */
function toNix32(bytes) {
    const digits = Array.from({ length: Math.ceil((bytes.length * 8) / 5) }, (_, at) => {
        const [byte, shift] = [(at * 5) >> 3, (at * 5) & 7];
        return nixAlphabet[(((bytes[byte] ?? 0) | ((bytes[byte + 1] ?? 0) << 8)) >> shift) & 31];
    });
    return digits.reverse().join("");
}
/**
 * The text of a store path that `builtins.toFile` made. Undefined for any other, such as the copy of a file.
 * Nix derives the two kinds of path in different ways, so deriving it again tells which it is.
 */
function writtenText(path) {
    const status = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false });
    if (!status?.isFile() || status.size > largestText)
        return undefined;
    const [store, content] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path)];
    const [, hash, name] = /^([0-9a-z]{32})-(.*)$/.exec((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)) ?? [];
    const mentions = content.toString().match(/\/[0-9a-z]{32}-[\w+.?=-]*[\w+]/g) ?? [];
    const references = [...new Set(mentions)].sort().map((mention) => store + mention);
    const contentHash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(content).digest("hex");
    return pathHash(["text", ...references], contentHash, store, name ?? "") === hash ? content.toString() : undefined;
}
/** The hash in the store path of a flake input, from the `narHash` that it is locked to. */
function sourcePathHash(narHash) {
    return pathHash(["source"], Buffer.from(narHash.replace("sha256-", ""), "base64").toString("hex"), "/nix/store", "source");
}
function pathHash(type, contentHash, store, name) {
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256")
        .update([...type, "sha256", contentHash, store, name].join(":"))
        .digest();
    return toNix32(digest.subarray(0, 20).map((byte, at) => byte ^ (digest[at + 20] ?? 0)));
}


/***/ }),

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

/***/ 4641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RY: () => (/* binding */ startEvaluation),
/* harmony export */   Yb: () => (/* binding */ realise),
/* harmony export */   hD: () => (/* binding */ findNixTool),
/* harmony export */   hw: () => (/* binding */ nixVariables)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var _nix_log_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(292);
/* harmony import */ var _nix_log_events_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17402);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76223);
/* harmony import */ var _system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42423);
/* harmony import */ var _system_text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18823);







const forNix = /^(?:HOME|USER|TMPDIR|LANG|TZ|SSH_AUTH_SOCK|LD_LIBRARY_PATH|(?:AWS|NIX|NIXPKGS|XDG|SSL_CERT|LC)_\w+|GIT_(?:SSH|SSL|CONFIG)\w*|\w+_proxy)$/i;
/** Nix repeats this on every start, and it says nothing about the script. */
const aboutSettings = /^warning: (?:Ignoring setting|unknown setting|ignoring the client-specified setting)/;
/** The variables that Nix needs. It gets no other, so `builtins.getEnv` is no way around the pattern. */
async function nixVariables(environment, secrets) {
    const variables = {};
    for (const [name, value = ""] of Object.entries(environment)) {
        // Nix cannot do without these two, even if a secret happens to be part of a folder's name.
        const isVital = name === "PATH" || name === "NIX_USER_CONF_FILES";
        if (isVital || (forNix.test(name) && !(await secrets.covers(name, value))))
            variables[name] = value;
    }
    return variables;
}
/** Nix's own installer puts it in the default profile, which only a login shell has on its PATH. */
function findNixTool(tool, { environment }) {
    const program = (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(tool, environment.PATH ?? "") ?? (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(tool, "/nix/var/nix/profiles/default/bin");
    if (program)
        return program;
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`This script needs Nix, and there is no ${tool} on the PATH.`);
}
/** Runs one of Nix's classic commands, which need no experimental feature. */
async function runNixTool(tool, args, nix, streams = {}) {
    const { environment, log } = nix;
    const program = findNixTool(tool, nix);
    let error;
    const lines = (0,_system_text_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .readLines */ .S)((line) => {
        const event = (0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_2__/* .readEvent */ .j_)(line);
        if (event?.kind === "output")
            log((0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_2__/* .plainText */ .wh)(event.line));
        else if (event?.kind === "build")
            log(`building ${event.derivation}`);
        else if (event?.kind !== "message")
            return;
        else if ((0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .isError */ .bJ)(event.level, event.text))
            error ??= (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .readError */ .lS)(event.text);
        else if (event.level <= 2 && !aboutSettings.test(event.text))
            log(event.text);
    });
    const exit = await (0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__/* .run */ .eF)(program, ["--log-format", "internal-json", ...args], {
        env: environment,
        ...streams,
        onStderr: lines.write,
    });
    lines.end();
    if (exit.code === 0)
        return { stdout: exit.stdout };
    if (error)
        await throwIfMachineFault(error);
    return { error: error ?? (0,_nix_log_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .readError */ .lS)(`${tool} ${(0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(exit)}.`) };
}
/** A fault of the machine is not the script's. Its code loads only now, as every start would pay for it. */
async function throwIfMachineFault(error) {
    const fault = (await /* loads nix-log-causes-machine */ Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(3597), __webpack_require__.e(2849)]).then(__webpack_require__.bind(__webpack_require__, 22849))).machineFault(error);
    if (fault)
        throw new (await /* loads nix-outputs */ Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(3597), __webpack_require__.e(1472), __webpack_require__.e(6269)]).then(__webpack_require__.bind(__webpack_require__, 11472))).ToolFailure(fault, "");
}
/** `flakes` is for the locked nixpkgs alone. Pure mode would keep Nix from reading the script. */
const evaluationFlags = ["--eval", "--strict", "--json", "--read-write-mode", "--show-trace"]
    .concat(["--option", "extra-experimental-features", "flakes"])
    .concat(["--option", "pure-eval", "false"]);
/** Nix takes as long to start as we take to read a script, so the two can overlap. */
function startEvaluation(nix, mayBuild) {
    const restriction = mayBuild ? [] : ["--option", "allow-import-from-derivation", "false"];
    let { log } = nix;
    let send;
    const input = new Promise((resolve) => {
        send = resolve;
    });
    const args = [...evaluationFlags, ...restriction, "-"];
    const early = earlyAnswer();
    const ended = runNixTool("nix-instantiate", args, { ...nix, log: (text) => log(text) }, { input, onStart: early.onStart });
    const result = Promise.race([ended, early.answer]);
    // Its failure matters only if it is used.
    result.catch(() => { });
    return (expression, ownLog) => {
        log = ownLog;
        send(expression);
        return result;
    };
}
const shortLog = 4096;
/**
 * Nix takes some milliseconds to exit. A whole answer that mentions nothing in the store leaves it nothing to finish,
 * so that one need not wait.
 */
function earlyAnswer() {
    let give;
    const answer = new Promise((resolve) => {
        give = resolve;
    });
    const onStart = ({ child }) => {
        let logged = 0;
        child.stderr?.on("data", (chunk) => {
            logged += chunk.length;
        });
        child.stdout?.once("data", async (chunk) => {
            // Nix logs before it answers, so a short log has arrived by the end of this turn. A long one may be held up.
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
            const stdout = chunk.toString();
            const isLogShown = logged < shortLog && child.stderr?.readableLength === 0;
            if (isLogShown && isWholeWithoutStore(stdout))
                give({ stdout });
        });
    };
    return { onStart, answer };
}
function isWholeWithoutStore(answer) {
    try {
        return JSON.parse(answer).every(({ context }) => Object.keys(context).length === 0);
    }
    catch {
        return false;
    }
}
/**
 * Builds or fetches what a text mentions, and keeps it from garbage collection by a link in `folder`.
 * Gives Nix's complaint if that fails.
 */
async function realise(context, folder, nix) {
    const wanted = Object.entries(context).flatMap(([path, { outputs }]) => outputs ? [`${path}!${outputs.join(",")}`] : []);
    if (wanted.length === 0)
        return undefined;
    const { error } = await runNixTool("nix-store", ["--realise", "--add-root", (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "built"), ...wanted], nix);
    return error?.message;
}


/***/ }),

/***/ 87681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BJ: () => (/* binding */ describeProblem),
/* harmony export */   Cf: () => (/* binding */ ScriptRefusal),
/* harmony export */   om: () => (/* binding */ ValueRefused)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);


/** Why a script will not be started. No line of it has run. */
class ScriptRefusal extends _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
    problems;
    constructor(...problems) {
        super(problems.map(({ message }) => message).join("\n"));
        this.problems = problems;
    }
}
/**
 * What Nix did with the value of `variable` cannot be allowed.
 * It becomes a `ScriptRefusal` at the name's declaration.
 */
class ValueRefused extends _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
    rule;
    variable;
    constructor(rule, variable, message) {
        super(message);
        this.rule = rule;
        this.variable = variable;
    }
}
function describeProblem({ file, line, column, message }) {
    const near = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)("", file);
    const place = [near.startsWith("..") ? file : near, line, column].filter((part) => part !== undefined);
    return `${place.join(":")}: ${message}`;
}


/***/ }),

/***/ 94192:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Secrets)
/* harmony export */ });
/** A shorter secret, such as "1", turns up in other values by chance. */
const minSearched = 6;
/** Knows a secret by its name, and by its value under any other name or inside a longer value. */
class Secrets {
    known;
    inherited;
    values;
    constructor(known, inherited = { names: [], fingerprints: [] }) {
        this.known = known;
        this.inherited = inherited;
        this.values = trimmed(known);
    }
    isNamed(name) {
        return this.known.has(name) || this.inherited.names.includes(name);
    }
    /** The name of the secret that a variable is or holds, if any. */
    async within(name, value) {
        if (this.isNamed(name))
            return name;
        const reveals = (length) => length >= minSearched || length === value.trim().length;
        const [known] = this.values.find(([, secret]) => reveals(secret.length) && value.includes(secret)) ?? [];
        const fingerprints = this.inherited.fingerprints.filter(({ length }) => reveals(length));
        if (known || fingerprints.length === 0)
            return known;
        const { occursIn } = await /* loads nixsh-fingerprint */ __webpack_require__.e(/* import() */ 4109).then(__webpack_require__.bind(__webpack_require__, 24109));
        return fingerprints.find((fingerprint) => occursIn(value, fingerprint))?.name;
    }
    /** Whether a variable is or holds a secret. */
    async covers(name, value) {
        return (await this.within(name, value)) !== undefined;
    }
    /** The traces of `given`, the secrets that a script gets, and of those that came from its callers. */
    async traces(given) {
        const names = [...new Set([...this.inherited.names, ...this.known.keys(), ...given.keys()])];
        if (given.size === 0)
            return { ...this.inherited, names };
        const { fingerprintOf } = await /* loads nixsh-fingerprint */ __webpack_require__.e(/* import() */ 4109).then(__webpack_require__.bind(__webpack_require__, 24109));
        const whole = trimmed(given);
        const inside = this.values.filter(([, secret]) => whole.some(([, value]) => value.includes(secret)));
        const added = [...inside, ...whole].map(([name, value]) => fingerprintOf(name, value));
        return { names, fingerprints: [...this.inherited.fingerprints, ...added] };
    }
}
/** `$(cat file)` drops a final line feed, and what is left is as secret. */
function trimmed(secrets) {
    return [...secrets].flatMap(([name, value]) => (value.trim() ? [[name, value.trim()]] : []));
}


/***/ }),

/***/ 90725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ allChanges)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _report_differences_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67641);
/* harmony import */ var _report_edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34420);
/* harmony import */ var _system_files_file_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41490);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4875);






/** Every automatic fix, as one change a file. Where two fixes collide, the later waits for the next run. */
function allChanges({ report, root, changes }) {
    const formatted = new Map(changes.map((change) => [change.file, change]));
    const fixes = new Map();
    for (const { stage, file, fix, rule } of report.findings) {
        // A formatter's hunks are in `changes` already, whole.
        if (!file || !fix || stage === "format" || (rule === "unformatted" && formatted.has(file)))
            continue;
        if (!fixes.get(file)?.push(fix))
            fixes.set(file, [fix]);
    }
    const files = [...new Set([...formatted.keys(), ...fixes.keys()])].sort();
    const combined = files.map((file) => withFixes(formatted.get(file) ?? unchanged(root, file), fixes.get(file) ?? []));
    return combined.filter(({ before, after }) => !(0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameState */ ._G)(before, after));
}
function unchanged(root, file) {
    const state = (0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileState */ .Un)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file));
    return { file, before: state, after: state };
}
function withFixes(change, fixes) {
    const { before, after } = change;
    if (fixes.length === 0 || !before || !after)
        return change;
    // Decoding any other file would lose bytes.
    if (![before, after].every(({ content, mode }) => mode !== "120000" && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(content)))
        return change;
    const source = new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceText */ .D(before.content.toString());
    const accepted = wordSplices(source.text, after.content.toString());
    const claims = new Claims(source.text);
    claims.claim(accepted);
    for (const fix of fixes) {
        const splices = (0,_report_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .toSplices */ .h8)(source, fix);
        if (!claims.areFree(splices))
            continue;
        claims.claim(splices);
        accepted.push(...splices);
    }
    return { ...change, after: { ...after, content: Buffer.from((0,_report_edits_js__WEBPACK_IMPORTED_MODULE_4__/* .applySplices */ .Ut)(source.text, accepted)) } };
}
/** By words and not by lines, so that a line can be both re-indented and fixed. */
function wordSplices(before, after) {
    const words = (text) => text.match(/[^\S\n]+|\S+|\n/g) ?? [];
    const [oldWords, newWords] = [words(before), words(after)];
    const offsets = [0];
    for (const word of oldWords)
        offsets.push((offsets.at(-1) ?? 0) + word.length);
    return (0,_report_differences_js__WEBPACK_IMPORTED_MODULE_5__/* .differences */ .tX)(oldWords, newWords).map(({ from, to, newFrom, newTo }) => ({
        start: offsets[from] ?? 0,
        end: offsets[to] ?? 0,
        text: newWords.slice(newFrom, newTo).join(""),
    }));
}
/** The parts of a text that splices have taken. Even slots are the gaps between characters, odd ones the characters. */
class Claims {
    text;
    taken;
    constructor(text) {
        this.text = text;
        this.taken = new Uint8Array(2 * text.length + 1);
    }
    areFree(splices) {
        return splices.every((splice) => !this.slots(splice).includes(1));
    }
    claim(splices) {
        for (const splice of splices)
            this.slots(splice).fill(1);
    }
    /** Only a change of blanks leaves its edges to others: two tools that quote one word must not both do so. */
    slots({ start, end, text }) {
        const edge = end > start && (this.text.slice(start, end) + text).trim() === "" ? 1 : 0;
        return this.taken.subarray(2 * start + edge, 2 * end + 1 - edge);
    }
}


/***/ }),

/***/ 23334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ withLostOutput)
/* harmony export */ });
/** Later steps count on what we write, so its loss fails the run. It gets a row of its own, as no stage is at fault. */
function withLostOutput({ report, ...rest }, message) {
    const row = { name: "outputs", status: "failed", seconds: 0, note: "could not be written", items: [] };
    const finding = { stage: "outputs", rule: "not-written", level: "error", message };
    const stages = [...report.stages.filter(({ name }) => name !== row.name), row];
    return { ...rest, report: { ...report, result: "failed", stages, findings: [...report.findings, finding] } };
}


/***/ }),

/***/ 52167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ withSarif)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/report/identity.js
var report_identity = __webpack_require__(97503);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/text/source-text.js
var source_text = __webpack_require__(4875);
// EXTERNAL MODULE: ./.build/system/version.js
var version = __webpack_require__(24014);
;// CONCATENATED MODULE: ./.build/output/line-hashes.js
const stretchLength = 100;
const endOfFile = "\uffff";
/**
 * Gives a line's `primaryLocationLineHash`, by which code scanning follows an alert. It has to be the value that GitHub's
 * upload-sarif action computes, or that warns: a hash of 100 characters from the line's start on, without spaces and tabs,
 * and a count of the lines so far that have the same.
 */
function lineHashes({ text }) {
    const packed = text.replace(/\r\n?/g, "\n").replace(/[ \t]/g, "") + endOfFile;
    const seen = new Map();
    const lines = [...packed.matchAll(/(?<=^|\n)/g)].map(({ index }) => {
        const stretch = packed.slice(index, index + stretchLength);
        seen.set(stretch, (seen.get(stretch) ?? 0) + 1);
        return { stretch, count: seen.get(stretch) };
    });
    return (line) => {
        const found = lines[line - 1];
        return found && `${hash(found.stretch.padEnd(stretchLength, "\0"))}:${found.count}`;
    };
}
function hash(stretch) {
    let sum = 0n;
    for (let at = 0; at < stretch.length; at++)
        sum = BigInt.asUintN(64, sum * 37n + BigInt(stretch.charCodeAt(at)));
    return sum.toString(16);
}

// EXTERNAL MODULE: ./.build/output/lost-output.js
var lost_output = __webpack_require__(23334);
;// CONCATENATED MODULE: ./.build/output/sarif.js









const levels = { error: "error", warning: "warning", notice: "note" };
const nothing = new source_text/* SourceText */.D("");
function artifact(file) {
    return { uri: Buffer.from(file).toString().split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}
/** Code scanning needs a line, even for a finding about a whole file. */
function region({ line = 1, column, endLine, endColumn }) {
    return { startLine: line, startColumn: column, endLine, endColumn };
}
/** SARIF reads `[text](target)` in a message as a link. */
function message(text) {
    return { text: text.replaceAll("](", "] (") };
}
function resultsIn(file, findings, root, rules) {
    const source = (0,report_identity/* readSource */.o$)(root, file);
    const artifactLocation = artifact(file);
    const seen = new Map();
    // A line's hash takes in the next lines too, so a file with a secret gets none.
    const lineHash = findings.some(({ sensitive }) => sensitive) ? undefined : lineHashes(source);
    return findings.map((finding) => {
        const { stage, rule, level, fix, sensitive } = finding;
        // A short secret could be guessed from its line's hash.
        const identity = (0,report_identity/* identityOf */.cu)(finding, sensitive ? nothing : source);
        const occurrence = (seen.get(identity) ?? 0) + 1;
        seen.set(identity, occurrence);
        const hash = (0,external_node_crypto_.createHash)("sha256").update(`${file}\0${identity}\0${occurrence}`).digest("hex").slice(0, 32);
        const replacements = fix?.map((edit) => ({ deletedRegion: region(edit), insertedContent: { text: edit.text } }));
        return {
            ruleId: rule,
            ruleIndex: rules.get(rule),
            level: levels[level],
            message: message(finding.message),
            locations: [{ physicalLocation: { artifactLocation, region: region(finding) } }],
            partialFingerprints: { "nixgate/v1": hash, primaryLocationLineHash: lineHash?.(finding.line ?? 1) },
            fixes: replacements?.length && !sensitive ? [{ artifactChanges: [{ artifactLocation, replacements }] }] : undefined,
            properties: { stage },
        };
    });
}
/** A rule's text must not be one finding's message, which names that finding's variable or file. */
function describeRule({ rule, stage, url }) {
    const description = `The rule ${rule} of nixgate's ${stage} stage.`;
    return {
        id: rule,
        shortDescription: { text: `${stage}: ${rule}` },
        fullDescription: { text: description },
        help: { text: `${description} The alert's message says what is wrong.${url ? ` See ${url}` : ""}` },
        helpUri: url,
    };
}
function renderSarif({ report, root }) {
    // Code scanning refuses a whole file for one result with no place, so those are notifications.
    const placeless = report.findings.filter(({ file }) => file === undefined);
    const examples = [
        ...new Map(report.findings.filter(({ file }) => file).map((found) => [found.rule, found])).values(),
    ];
    const indices = new Map(examples.map(({ rule }, index) => [rule, index]));
    const rules = examples.map(describeRule);
    const invocation = {
        executionSuccessful: placeless.every(({ advisory }) => advisory),
        toolExecutionNotifications: placeless.map((found) => ({
            level: levels[found.level],
            message: message(found.message),
        })),
    };
    const run = {
        tool: { driver: { name: "nixgate", semanticVersion: version/* version */.r, rules } },
        invocations: [invocation],
        columnKind: "unicodeCodePoints",
        results: [...(0,report_identity/* byFile */.y9)(report.findings)].flatMap(([file, findings]) => resultsIn(file, findings, root, indices)),
    };
    return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}
/** Writes the findings as SARIF 2.1.0, making the file's folder if need be. If that fails, so does the outcome. */
function withSarif(outcome, file) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        (0,external_node_fs_.writeFileSync)(file, `${JSON.stringify(renderSarif(outcome))}\n`);
        return outcome;
    }
    catch (error) {
        return (0,lost_output/* withLostOutput */.y)(outcome, `Input "sarif-file" names a file that cannot be written: ${(0,errors/* describeError */.Uc)(error)}`);
    }
}


/***/ }),

/***/ 41795:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   TQ: () => (/* binding */ closureOf),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   ol: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65903);


function digestOf(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(value)).digest("base64url").slice(0, 22);
}
/** Tells a derivation from every other, stamps aside. */
function identityOf(graph, path) {
    return graph.get(path)?.unstamped ?? path;
}
/** Tells what a derivation gives from what any other gives. Two derivations that download the same give the same. */
function resultOf(graph, path) {
    const step = graph.get(path);
    return step?.unstamped ?? step?.outputs[0] ?? path;
}
/** The steps that `roots` need, with those themselves. The search passes over `stops`, unless it starts there. */
function closureOf(graph, roots, stops) {
    const inputsOf = (path) => graph.get(path)?.inputs ?? [];
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reachable */ .Gq)(roots, stops?.size ? (path) => inputsOf(path).filter((input) => !stops.has(input)) : inputsOf);
}


/***/ }),

/***/ 40411:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MN: () => (/* binding */ unstampedDigest),
/* harmony export */   kS: () => (/* binding */ revisionRemover),
/* harmony export */   my: () => (/* binding */ revisionStamps)
/* harmony export */ });
/* harmony import */ var _graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41795);

/** People cut a revision to any length. Fewer than 7 digits count only as a word of their own, as they occur by chance. */
function revisionRemover(revision) {
    const short = `(?<![0-9a-z])${revision.slice(0, 5)}${revision.charAt(5)}?(?![0-9a-z])`;
    const pattern = new RegExp(`${revision.slice(0, 7)}[0-9a-f]*|${short}`, "g");
    return (text) => text.replace(pattern, (found) => {
        let length = 0;
        while (length < found.length && found[length] === revision[length])
            length++;
        return `<revision${length === revision.length ? "" : `:${length}`}>${found.slice(length)}`;
    });
}
/**
 * A hash of a derivation with the revision taken out. As in Nix's own hash, each input that holds the revision is
 * replaced by its hash wherever it is named. Undefined if nothing in it holds the revision.
 */
function unstampedDigest({ inputDrvs, inputSrcs, outputs }, attributes, writtenFiles, graph, unstamp) {
    const standIns = new Map();
    for (const input of inputDrvs.keys()) {
        const { unstamped, outputs: paths = [] } = graph.get(input) ?? {};
        for (const [index, path] of unstamped ? [input, ...paths].entries() : [])
            standIns.set(path, `${unstamped} ${index}`);
    }
    for (const [source, text] of writtenFiles) {
        if (unstamp(text) !== text)
            standIns.set(source, (0,_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)([source.replace(/^.*\/\w+-/, ""), unstamp(text)]));
    }
    if (standIns.size === 0 && [...attributes.values()].every((value) => unstamp(value) === value))
        return undefined;
    for (const [name, { path }] of outputs)
        if (path)
            standIns.set(path, `own ${name}`);
    const replaced = (value) => unstamp([...standIns].reduce((text, [path, standIn]) => text.replaceAll(path, standIn), value));
    const needs = [...inputDrvs].map(([input, wanted]) => `${(0,_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .identityOf */ .cu)(graph, input)} ${wanted}`).sort();
    return (0,_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)([
        [...attributes].map(([name, value]) => [name, replaced(value)]),
        needs,
        inputSrcs.map(replaced).sort(),
    ]);
}
/** A revision can be found in a derivation and taken out. A date or a count cannot be told from other numbers. */
const revisionStamps = ["rev", "shortRev"];


/***/ }),

/***/ 22422:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ wantsPlan),
/* harmony export */   Hk: () => (/* binding */ planWithoutBase),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   pY: () => (/* binding */ causeWithoutBase)
/* harmony export */ });
/* harmony import */ var _evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85554);
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73287);
/* harmony import */ var _report_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47682);



/** The plan for outputs that cannot be compared. */
function planWithoutBase(paths, reason, isFile, known) {
    const outputs = paths.map((path) => ({
        name: (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_1__/* .attributePath */ .iq)(path),
        kind: kindOf(path, isFile),
        change: "unknown",
    }));
    const message = `${_report_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .nothingCompared */ .z_.toLowerCase()}, as ${reason}`;
    const changed = outputs.map(({ name }) => name).sort();
    const risks = [{ kind: "unknown", message, outputs: changed }];
    return {
        plan: {
            base: null,
            inputs: [],
            ...known,
            notes: [`${_report_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .nothingCompared */ .z_}, as ${reason}${reason.endsWith("?") ? "" : "."}`],
            risks,
            outputs,
        },
        changed,
        whyNoBase: reason,
        unchanged: [],
        identityOf: (path) => path,
        staleDownloads: [],
        causeAmong: causeWithoutBase,
    };
}
async function causeWithoutBase(toBuild) {
    return (await /* loads plan-compare-cause */ Promise.all(/* import() */[__webpack_require__.e(3474), __webpack_require__.e(8819)]).then(__webpack_require__.bind(__webpack_require__, 18819))).findCauseInStore(toBuild);
}
function wantsPlan({ plan, onlyChanged }) {
    return plan !== "false" || onlyChanged;
}
const kindNames = {
    checks: "check",
    packages: "package",
    devShells: "dev shell",
};
function kindOf(path, isFile) {
    if (isFile)
        return "package";
    if ((0,_evaluator_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isHost */ .jU)(path))
        return path[0] === "homeConfigurations" ? "home configuration" : "host";
    return (path.length === 3 && kindNames[path[0] ?? ""]) || "other output";
}


/***/ }),

/***/ 74138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ BuildLog),
/* harmony export */   T: () => (/* binding */ endOfLog)
/* harmony export */ });
/* harmony import */ var _nix_log_events_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17402);

const longestLine = 8192;
/** In characters. A tool's findings are at one end of a long log or the other. */
const keptAtStart = 256 << 10;
const keptAtEnd = 768 << 10;
/** What a line costs besides its characters, so that empty lines are bounded too. */
const lineCost = 16;
/** One build's log as it comes. Of a long one, it keeps the start and the end. */
class BuildLog {
    start = [];
    startSize = 0;
    end = [];
    endSize = 0;
    dropped = 0;
    add(whole) {
        // A slice would keep all of the long line alive.
        const line = whole.length > longestLine ? `${Buffer.from(whole.slice(0, longestLine)).toString()}\u2026` : whole;
        if (this.startSize < keptAtStart) {
            this.start.push(line);
            this.startSize += line.length + lineCost;
            return;
        }
        this.end.push(line);
        this.endSize += line.length + lineCost;
        if (this.endSize > 2 * keptAtEnd)
            this.trim();
    }
    get lastLine() {
        return (0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(this.end.at(-1) ?? this.start.at(-1) ?? "");
    }
    text() {
        this.trim();
        const gap = this.dropped > 0 ? [`\u2026 ${this.dropped} lines left out \u2026`] : [];
        return (0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)([...this.start, ...gap, ...this.end].join("\n"));
    }
    trim() {
        let count = 0;
        while (this.endSize > keptAtEnd)
            this.endSize -= (this.end[count++]?.length ?? 0) + lineCost;
        this.end = this.end.slice(count);
        this.dropped += count;
    }
}
/** The last lines of a log, with a mark where others went before. */
function endOfLog(text, lines, characters) {
    const end = text.slice(-characters).split("\n").slice(-lines).join("\n");
    return end.length < text.length ? Buffer.from(`\u2026\n${end}`).toString() : text;
}


/***/ }),

/***/ 67641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tX: () => (/* binding */ differences),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   zY: () => (/* binding */ joinDifferences)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77551);

/** The search takes the square of this. Past it, all between the equal start and end is one difference. */
const maxEditLength = 2000;
/** Each line with its ending. */
function splitLines(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function differences(before, after) {
    const found = [];
    let from = 0;
    let newFrom = 0;
    for (const [to, newTo] of [...equalPairs(before, after), [before.length, after.length]]) {
        if (to > from || newTo > newFrom)
            found.push({ from, to, newFrom, newTo });
        [from, newFrom] = [to + 1, newTo + 1];
    }
    return found;
}
function* equalPairs(before, after) {
    const shorter = Math.min(before.length, after.length);
    let head = 0;
    let tail = 0;
    for (; head < shorter && before[head] === after[head]; head++)
        yield [head, head];
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail))
        tail++;
    // Re-indented lines are on one side only. Leaving them out of the search keeps it short.
    const candidates = (side, other) => {
        const known = new Set(other);
        return side.flatMap((part, at) => (at >= head && at < side.length - tail && known.has(part) ? [at] : []));
    };
    const [left, right] = [candidates(before, after), candidates(after, before)];
    const parts = (side, indices) => indices.map((at) => side[at] ?? "");
    let [l, r] = [0, 0];
    for (const { added, removed, count } of (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(parts(before, left), parts(after, right), { maxEditLength }) ??
        []) {
        if (added)
            r += count;
        else if (removed)
            l += count;
        else
            for (let step = 0; step < count; step++)
                yield [left[l++] ?? 0, right[r++] ?? 0];
    }
    for (; tail > 0; tail--)
        yield [before.length - tail, after.length - tail];
}
/** Joins neighbours, with the equal parts between them, wherever `belongTogether` says so. */
function joinDifferences(all, belongTogether) {
    const joined = [];
    let previous;
    for (const difference of all) {
        const start = previous && belongTogether(previous, difference) ? joined.pop() : undefined;
        joined.push(start ? { ...start, to: difference.to, newTo: difference.newTo } : difference);
        previous = difference;
    }
    return joined;
}


/***/ }),

/***/ 34420:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ut: () => (/* binding */ applySplices),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   h8: () => (/* binding */ toSplices)
/* harmony export */ });
function toSplices(source, edits) {
    return edits.map(({ text, ...range }) => ({
        start: source.offset(range),
        end: source.offset({ line: range.endLine, column: range.endColumn }),
        text,
    }));
}
/** The splices must not overlap. Insertions at one place keep their order. */
function applySplices(text, splices) {
    const parts = [];
    let at = 0;
    for (const splice of [...splices].sort((a, b) => a.start - b.start || a.end - b.end)) {
        parts.push(text.slice(at, splice.start), splice.text);
        at = splice.end;
    }
    return parts.join("") + text.slice(at);
}
/** The text with one finding's fix applied. */
function applyEdits(source, edits) {
    return applySplices(source.text, toSplices(source, edits));
}


/***/ }),

/***/ 16208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ hunkFindings)
/* harmony export */ });
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4875);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71324);
/* harmony import */ var _differences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67641);



const shownLines = 12;
const shownLength = 200;
/** One finding for each run of lines that `changer` altered. It shows the change, and carries it as its fix. */
function hunkFindings(file, before, after, changer = "The formatter") {
    const [oldLines, newLines] = [(0,_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)(before), (0,_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)(after)];
    const source = new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceText */ .D(before);
    const lineStart = (index) => source.offset({ line: index + 1, column: 1 });
    const hunks = (0,_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .joinDifferences */ .zY)((0,_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .differences */ .tX)(oldLines, newLines), (earlier, later) => oldLines.slice(earlier.to, later.from).every((line) => line.trim() === ""));
    return hunks.map(({ from, to, newFrom, newTo }) => {
        const [removed, added] = [oldLines.slice(from, to), newLines.slice(newFrom, newTo)];
        // Added lines have no place of their own, so they are shown on the line above them.
        const line = Math.max(removed.length > 0 ? from + 1 : from, 1);
        return {
            rule: "unformatted",
            level: "error",
            message: [`${changer} ${describe(removed, added, from)}:`, ...shown("-", removed), ...shown("+", added)].join("\n"),
            file,
            line,
            endLine: Math.max(to, line),
            fix: [{ ...source.range(lineStart(from), lineStart(to)), text: added.join("") }],
        };
    });
}
function describe(removed, added, from) {
    if (removed.length === 0)
        return `adds ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(added.length, "line")} ${from === 0 ? "at the top" : "below this one"}`;
    const these = removed.length === 1 ? "this line" : `these ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(removed.length, "line")}`;
    return `${added.length === 0 ? "removes" : "changes"} ${these}`;
}
function shown(sign, lines) {
    const texts = lines.slice(0, shownLines).map((line) => `${sign} ${visible(line)}`.trimEnd());
    return lines.length > shownLines ? [...texts, `${sign} \u2026 ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(lines.length - shownLines, "more line")}`] : texts;
}
/** Without marks for what cannot be seen, the two sides of many a change would look the same. */
function visible(line) {
    if (line.length > shownLength)
        return `${line.slice(0, shownLength).replace(/[\uD800-\uDBFF]$/, "")}\u2026`;
    const marked = line
        .replace(/ +(?=\r?\n?$)/, (spaces) => "\u00b7".repeat(spaces.length))
        .replaceAll("\t", "\u2192 ")
        .replaceAll("\r", "\u240d")
        .replace("\uFEFF", "<byte-order mark>");
    return marked.endsWith("\n") ? marked.slice(0, -1) : `${marked} <no final newline>`;
}


/***/ }),

/***/ 97503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   o$: () => (/* binding */ readSource),
/* harmony export */   y9: () => (/* binding */ byFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41490);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4875);



/** Enough of a line to tell it from others, so that generated files with huge lines stay cheap. */
const lineLength = 2000;
/** The file's text, or none if it is gone. */
function readSource(root, file) {
    return new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D((0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileState */ .Un)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, file))?.content.toString() ?? "");
}
/** Keeps the order, of the files and within each. Findings with no file are left out. */
function byFile(findings) {
    const files = new Map();
    for (const finding of findings) {
        const { file } = finding;
        if (file !== undefined && !files.get(file)?.push(finding))
            files.set(file, [finding]);
    }
    return files;
}
/**
 * What makes a finding the same one in another version of its file: the rule, the message, the line's text and the
 * place in it. Neither moving nor re-indenting the line changes it, nor does renaming the file.
 */
function identityOf({ rule, message, file = "", line, column = 1 }, source) {
    const text = line === undefined ? "" : source.line(line).slice(0, lineLength);
    const unspaced = (part) => part.replace(/\s+/g, "");
    const place = unspaced([...text].slice(0, column - 1).join("")).length;
    const [headline = ""] = message.split("\n", 1);
    const gist = headline.replaceAll(file, "").replace(/(?<=\blines? |\bcolumn |:)\d+/g, "");
    return [rule, gist, unspaced(text), place].join("\0");
}


/***/ }),

/***/ 47682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ isMachine),
/* harmony export */   C6: () => (/* binding */ effectTopics),
/* harmony export */   Fm: () => (/* binding */ machineName),
/* harmony export */   KI: () => (/* binding */ riskKindsOf),
/* harmony export */   V$: () => (/* binding */ describeCause),
/* harmony export */   dv: () => (/* binding */ needsReboot),
/* harmony export */   xd: () => (/* binding */ largeRebuild),
/* harmony export */   z_: () => (/* binding */ nothingCompared)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73287);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71324);


/** In the order of their risk. */
const effectTopics = ["network", "access", "boot", "storage", "units", "packages"];
/** The kinds of risk that were found, sorted. */
function riskKindsOf({ risks }) {
    return [...new Set(risks.map(({ kind }) => kind))].sort();
}
function isMachine({ kind }) {
    return kind === "host" || kind === "home configuration";
}
function needsReboot({ effects = [] }) {
    return effects.some((effect) => effect.needsReboot);
}
/** Such as `web1`, also for `deploy.nodes.web1.profiles.system.path`. */
function machineName(output) {
    const names = (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributeNames */ .Lt)(output);
    return (names[0] === "deploy" ? names[2] : names.at(-1)) ?? "";
}
/** Starts the note of a plan that has no base, or whose change does not evaluate. */
const nothingCompared = "Nothing could be compared";
/** From this many derivations on, a reader wants to know why. */
const largeRebuild = 20;
function describeCause({ name, dependents, files }) {
    const origin = files.length > 0 ? ` (changed by ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .firstOf */ .Ku)(files, 3)})` : "";
    const needs = dependents > 0 ? `, which ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(dependents, "other derivation needs", "other derivations need")}` : "";
    return `The rebuild starts at ${name}${origin}${needs}.`;
}


/***/ }),

/***/ 46156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ redactor),
/* harmony export */   a5: () => (/* binding */ redactReport),
/* harmony export */   x4: () => (/* binding */ withJsonValues)
/* harmony export */ });
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97503);

/** Replaces each secret with stars. Tools print a long one line by line, so its lines count too. */
function redactor({ secrets, pushSecrets, githubToken = "" }, stars = "***") {
    const values = [...secrets.values(), ...(pushSecrets?.values() ?? []), githubToken].map((value) => value.trim());
    const lines = values.flatMap((value) => value.split("\n").map((line) => line.trim()));
    // As JSON, a shell's quotes and a URL have it.
    const escaped = values.flatMap((value) => [
        JSON.stringify(value).slice(1, -1),
        value.replaceAll("'", "'\\''"),
        encodeURIComponent(Buffer.from(value).toString()),
    ]);
    const forms = [...new Set([...values, ...escaped, ...lines.filter((line) => line.length >= 8)])].filter(Boolean);
    forms.sort((a, b) => b.length - a.length);
    return (text) => forms.reduce((redacted, form) => redacted.replaceAll(form, stars), text);
}
/** Nix code can take a secret that is JSON apart, and write its values in any other form. So those count too. */
function withJsonValues(given) {
    const valuesIn = (text) => {
        const values = [];
        try {
            JSON.parse(text, (key, value) => key !== "" && typeof value === "string" && value.length >= 4 && values.push(value));
        }
        catch {
            // It is no JSON.
        }
        return values;
    };
    const values = [...given.secrets.values(), ...(given.pushSecrets?.values() ?? [])].flatMap(valuesIn);
    return { ...given, secrets: new Map([...given.secrets, ...values.map((value, at) => [` ${at}`, value])]) };
}
/** Takes out the secrets that we were given, and quotations of the lines on which a rule found one. */
function redactReport(report, settings, hiddenSecrets) {
    const redact = redactor(settings);
    const optional = (text) => text && redact(text);
    const sensitive = (0,_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .byFile */ .y9)([...report.findings.filter((finding) => finding.sensitive), ...hiddenSecrets]);
    return {
        ...report,
        stages: report.stages.map((stage) => ({
            ...stage,
            note: redact(stage.note),
            unchecked: stage.unchecked?.map(redact),
            items: stage.items.map((item) => ({
                ...item,
                name: redact(item.name),
                note: optional(item.note),
                log: optional(item.log),
            })),
        })),
        findings: report.findings.map((finding) => {
            const edits = [...(finding.fix ?? []), ...(finding.suggestion ?? [])];
            const quotesSecret = edits.some(({ text }) => redact(text) !== text);
            const shown = quotesSecret || sensitive.get(finding.file ?? "")?.some((other) => shareLines(finding, other))
                ? unquoted(finding)
                : finding;
            return { ...shown, message: redact(shown.message) };
        }),
        plan: report.plan &&
            JSON.parse(JSON.stringify(report.plan), (_, value) => (typeof value === "string" ? redact(value) : value)),
        cache: report.cache && { ...report.cache, note: optional(report.cache.note) },
    };
}
function shareLines(a, b) {
    if (a.line === undefined || b.line === undefined)
        return false;
    return a.line <= (b.endLine ?? b.line) && b.line <= (a.endLine ?? a.line);
}
/** A hunk quotes its lines twice: below its message's first line, and in its fix. */
function unquoted(finding) {
    if (finding.rule !== "unformatted")
        return { ...finding, sensitive: true, suggestion: undefined };
    return { ...finding, sensitive: true, message: finding.message.replace(/:\n.*/s, "."), fix: undefined };
}


/***/ }),

/***/ 90255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   hL: () => (/* binding */ stageNames),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
const everyRun = ["install", "flake-check", "format", "shellcheck", "lint", "scripts"];
/**
 * In the report's order. `commands` runs before `scripts`, and is there only when its input is set.
 * So is `plan`, for `fail-on-risks`. `outputs` is there only when the results could not be written.
 */
const stageNames = [...everyRun, "commands", "plan", "outputs"];
/** `file:line:column`, as far as it is known. */
function placeOf({ file, line, column }) {
    return [file, line, column].filter((part) => part !== undefined).join(":");
}
/** The outcome of a run that was refused before any stage could start. */
function refusal(message) {
    const stages = everyRun.map((name) => ({
        name,
        status: name === "install" ? "failed" : "skipped",
        seconds: 0,
        note: "the run was refused",
        items: [],
    }));
    const findings = [{ stage: "install", rule: "usage", level: "error", message }];
    return { report: { version: 1, result: "failed", stages, findings }, root: process.cwd(), changes: [] };
}


/***/ }),

/***/ 77442:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ riskFinding)
/* harmony export */ });
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71324);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47682);


/** A risk in the form in which it is annotated. Only an error fails the job. */
function riskFinding({ kind, message, outputs, file, line, isPlaceUnsure }, level) {
    const where = outputs.length > 0 && kind !== "source" ? `${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .firstOf */ .Ku)([...new Set(outputs.map(_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .machineName */ .Fm))], 4)}: ` : "";
    const doubt = isPlaceUnsure ? " This line is only the likeliest cause." : "";
    const finding = { rule: `risk-${kind}`, level, message: `${where}${message}.${doubt}`, file, line };
    return level === "error" ? finding : { ...finding, advisory: true };
}


/***/ }),

/***/ 71182:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ watchFixes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41490);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97503);



/**
 * Notes how the findings' files are now. The result gives the findings again, without the edits of any file that has
 * changed since: they would land in the wrong places.
 */
function watchFixes(root, findings) {
    const files = [...(0,_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .byFile */ .y9)(findings.filter(({ fix, suggestion }) => fix ?? suggestion)).keys()];
    const states = files.map((file) => (0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileState */ .Un)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, file)));
    return () => {
        const changed = new Set(files.filter((file, at) => !(0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameState */ ._G)(states[at], (0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileState */ .Un)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, file)))));
        return findings.map((found) => changed.has(found.file ?? "") ? { ...found, fix: undefined, suggestion: undefined } : found);
    };
}


/***/ }),

/***/ 16130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bH: () => (/* binding */ settingsFileName),
/* harmony export */   sb: () => (/* binding */ SettingsFileError),
/* harmony export */   ur: () => (/* binding */ readSettingsFile)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9605);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76223);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4875);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71324);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87109);







const settingsFileName = "nixgate.toml";
const maxBytes = 256 << 10;
/** A fault on a line of nixgate.toml. */
class SettingsFileError extends _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb {
    file;
    line;
    fault;
    constructor(file, line, fault) {
        super(`${file.name}:${line}: ${fault}`);
        this.file = file;
        this.line = line;
        this.fault = fault;
    }
}
/** Checks the file's keys and the types of its values. What the values say is checked as for any input. */
function readSettingsFile(file) {
    const entries = parse(file, readText(file)).map((node) => {
        const refuse = (fault, { loc } = node) => {
            throw new SettingsFileError(file, loc.start.line, fault);
        };
        const key = node.key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value)).join(".");
        if (node.type === "TOMLTable")
            return refuse(`Settings stand at the top of the file. Remove the line [${key}].`);
        const name = _inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .inputNames */ .vj.find((candidate) => candidate === key) ?? refuse(unknownKey(key));
        const { notInFile, valueNotInFile } = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .describeInput */ .eG)(name);
        const elsewhere = "Give it in the workflow, or as a flag.";
        if (notInFile)
            refuse(`This file cannot hold "${name}", as ${notInFile}. ${elsewhere}`);
        const text = textOf(name, node.value, refuse);
        if (text.trim().toLowerCase() === valueNotInFile?.[0]) {
            refuse(`This file cannot set "${name}" to "${valueNotInFile[0]}", as ${valueNotInFile[1]}. Set that in the workflow.`);
        }
        return [name, { text, line: node.loc.start.line }];
    });
    return { ...file, entries: new Map(entries) };
}
function readText(file) {
    const bytes = readBytes(file);
    const text = bytes.toString();
    if ((0,_system_text_source_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isUtf16 */ .bJ)(text))
        throw new SettingsFileError(file, 1, _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_5__/* .utf16Advice */ .rT);
    if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
        const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
        throw new SettingsFileError(file, line, "This line is not UTF-8. Save the file as UTF-8.");
    }
    return text.replace(/^\uFEFF/, "");
}
function readBytes({ path, name }) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path);
        if (!stats.isFile())
            throw new Error("it is not a file.");
        if (stats.size > maxBytes)
            throw new Error(`it is past the limit of ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .byteSize */ .mz)(maxBytes)}.`);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path);
    }
    catch (error) {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot read the settings in ${name}: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}`);
    }
}
function parse(file, text) {
    try {
        return (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_2__/* .parseTOML */ .MD)(text).body[0].body;
    }
    catch (error) {
        // Thousands of nested brackets overflow the parser's stack.
        const line = error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB ? error.lineNumber : 1;
        const advice = syntaxAdvice(text.split("\n")[line - 1] ?? "");
        throw new SettingsFileError(file, line, `This is not valid TOML: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}.${advice}`);
    }
}
/** People come to this file from a workflow's YAML and from Nix. */
function syntaxAdvice(line) {
    if (/^(?:<{7}|={7}|>{7})/.test(line))
        return " Resolve the merge conflict.";
    if (line.startsWith("```"))
        return " Remove the Markdown fence.";
    const blank = /[^\S \t]|\p{Cf}/u.exec(line.replace(/\r$/, ""))?.[0].codePointAt(0);
    if (blank)
        return ` The line holds the invisible character U+${blank.toString(16).toUpperCase().padStart(4, "0")}.`;
    if (/^\s*[\w-]+\s*:/.test(line))
        return ' Write name = "value", with no colon.';
    if (/;\s*$/.test(line))
        return " A line ends with no semicolon.";
    if (/^\s*[\w-]+\s*=[\s[]*(?!true\b|false\b)[^\s"'[\d]/.test(line))
        return ' Put text in straight "quotes".';
    return "";
}
function unknownKey(key) {
    const near = (0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .nearMatch */ .uM)(key, _inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .inputNames */ .vj);
    const known = _inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .inputNames */ .vj.filter((name) => !(0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .describeInput */ .eG)(name).notInFile);
    const advice = near ? `Did you mean "${near}"?` : `The settings are: ${known.join(", ")}.`;
    return `There is no setting ${JSON.stringify(key)}. ${advice}`;
}
function textOf(name, node, refuse) {
    const { list, choices, numeric } = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .describeInput */ .eG)(name).kind;
    if (node.type === "TOMLArray" && list) {
        const lines = node.elements.map((item) => item.type === "TOMLValue" && item.kind === "string"
            ? item.value
            : refuse(`Each item of "${name}" must be text in quotes.`, item));
        return lines.join("\n");
    }
    const fits = (kind) => kind === "string" || choices !== undefined || (numeric === true && kind === "integer");
    if (node.type === "TOMLValue" && fits(node.kind))
        return String(node.value);
    const oneValue = choices?.join(", ") ?? (numeric ? "a whole number" : "text in quotes");
    return refuse(`"${name}" must be ${list ? "text in quotes, or an array of that" : `one value: ${oneValue}`}.`, node);
}


/***/ }),

/***/ 20172:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ InputText)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71324);


const endsInSingleQuotes = /^(?:[^'"\\]|\\.|'[^']*'|"(?:[^"\\]|\\.)*")*'[^']*$/s;
/** One input's text, with the ways to read it. Every refusal names the input and what it accepts. */
class InputText {
    name;
    given;
    fallback;
    text;
    constructor(name, given = "", fallback = "") {
        this.name = name;
        this.given = given;
        this.fallback = fallback;
        // trim() also removes a byte-order mark.
        this.text = given.replace(/\r\n?/g, "\n").trim() || fallback;
    }
    refuse(accepted, value = this.text, advice = "") {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${this.name}" is ${JSON.stringify(value)}, but must be ${accepted}.${advice}`);
    }
    oneOf(choices, value = this.text) {
        const choice = choices.find((candidate) => candidate === value.toLowerCase());
        if (choice)
            return choice;
        const near = (0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMatch */ .uM)(value, choices);
        return this.refuse((0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(choices, "or"), value, near ? ` Did you mean "${near}"?` : "");
    }
    /** Undefined when the input is empty. */
    matching(pattern, accepted) {
        return this.text ? (pattern.exec(this.text) ?? this.refuse(accepted)) : undefined;
    }
    /** One item a line, without blank lines and comment lines. */
    lines() {
        const lines = this.text.split("\n").map((line) => line.trim());
        return lines.filter((line) => line && !line.startsWith("#"));
    }
    /** Like `lines`, but one that ends in a backslash goes on in the next, as in a `run:` step. */
    commands() {
        const commands = [];
        let open;
        for (const line of this.text.split("\n").map((raw) => raw.trimEnd())) {
            if (line.trimStart().startsWith("#"))
                continue;
            const command = (open ?? "") + line;
            const goesOn = /(?<!\\)(?:\\\\)*\\$/.test(line);
            // Bash drops the backslash and the line feed, except between single quotes.
            open = goesOn ? (endsInSingleQuotes.test(command) ? `${command}\n` : command.slice(0, -1)) : undefined;
            if (!goesOn)
                commands.push(command.trim());
        }
        return [...commands, open?.trim() ?? ""].filter(Boolean);
    }
    /** Like `lines`, for items in which ` #` can only start a comment. */
    items() {
        return this.lines().map((line) => line.replace(/\s#(\s.*)?$/, "").trimEnd());
    }
    /** Names may also be separated by spaces or commas, except inside the double quotes of an attribute name. */
    names() {
        return this.words(/(?:"[^"]*"|[^\s,])+/g);
    }
    /** Arguments, with a shell's quotes and none of its expansions. */
    arguments() {
        return this.words(/(?:"[^"]*"|'[^']*'|\S)+/g)
            .filter((word) => word !== "\\")
            .map((word) => word.replace(/"([^"]*)"|'([^']*)'|["']/g, (_, double, single) => {
            return double ?? single ?? this.refuse("arguments with every quote closed", word);
        }));
    }
    words(word) {
        return this.lines().flatMap((line) => {
            const words = line.match(word) ?? [];
            const comment = words.findIndex((text) => text.startsWith("#"));
            return comment < 0 ? words : words.slice(0, comment);
        });
    }
}


/***/ }),

/***/ 87109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eG: () => (/* binding */ describeInput),
/* harmony export */   gO: () => (/* binding */ severities),
/* harmony export */   vj: () => (/* binding */ inputNames)
/* harmony export */ });
/* unused harmony export inputs */
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14589);

/** From the most severe down. */
const severities = ["error", "warning", "info", "style"];
const stage = { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .mode */ .Mq, default: "auto" };
const off = { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX, default: "false" };
const patterns = _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_("PATTERNS", "names");
const installs = { notInFile: "it decides what is installed" };
const caches = { notInFile: "it belongs to the job's cache", actionOnly: true };
const posts = { notInFile: "it posts to GitHub", actionOnly: true };
const secret = { notInFile: "it is about secrets" };
/**
 * The action's inputs, which are also the command's flags, the keys of nixgate.toml and the fields of `Settings`.
 * After a change, `npm run generate` rewrites the files that are made from this table.
 */
const inputs = {
    "working-directory": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .folder */ .TV,
        default: ".",
        meaning: "The flake's folder, and the tree that is scanned.",
        notInFile: "the file is looked for in that folder",
    },
    config: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq("FILE"),
        meaning: "The file of settings, from the working directory. `none` reads no file.",
        more: "Empty reads nixgate.toml, if there is one. See [the file](command.md#one-file-of-settings).",
        notInFile: "one file cannot name another",
    },
    "install-from": {
        ...installs,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .installSources */ .kI,
        default: "existing release",
        meaning: "Where Nix and ShellCheck come from, tried in order: `existing`, `release`, `apt`.",
        more: "See [installing](install.md).",
    },
    "nix-version": {
        ...installs,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .version */ .rE,
        meaning: "An exact version of Nix.",
        more: "Empty takes an existing Nix, else the pinned release.",
    },
    "nix-mirror": {
        ...installs,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .url */ .OZ,
        default: "https://releases.nixos.org/nix",
        meaning: "The base URL of release archives, which are `nix-V/nix-V-SYSTEM.tar.xz` below it.",
    },
    "nix-sha256": {
        ...installs,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .sc,
        meaning: "The release archive's SHA-256.",
        more: "Empty takes the pinned one, else the `.sha256` file beside the archive.",
    },
    "nix-config": { ...installs, kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .nixConfigLines */ .BU, meaning: "Lines for nix.conf, which win over ours." },
    "github-token": {
        ...secret,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq("TOKEN"),
        jobDefault: ["${{ github.token }}", "the job's token"],
        meaning: "For `github:` flake inputs and the GitHub API.",
    },
    "flake-caches": {
        ...installs,
        ...off,
        meaning: "Use the substituters and keys of the flake's `nixConfig`, and no other setting.",
        more: "See [installing](install.md#the-flakes-caches).",
    },
    cache: {
        ...caches,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq(["auto", "true", "false", "read-only"]),
        default: "auto",
        meaning: "Keep what was built in GitHub's cache: `auto`, `true`, `false` or `read-only`.",
        more: "See [the cache](cache.md).",
    },
    "cache-scope": {
        ...caches,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq("NAME"),
        jobDefault: ["${{ github.job }} ${{ toJSON(matrix) }}", "the job and its matrix values"],
        meaning: "Keeps jobs' caches apart.",
        more: "It is also part of check runs' names.",
    },
    "cache-max-size": {
        ...caches,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej,
        default: "2G",
        meaning: "The size of all that is cached for the scope. The least recently used paths go first.",
    },
    "push-command": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq("COMMAND"),
        meaning: "Gets the store paths that were built, one a line, on standard input.",
        more: "See [pushing](push.md).",
        notInFile: "it pushes",
    },
    "push-secrets": {
        ...secret,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .secrets */ .O3("push-secrets"),
        meaning: "Secrets for `push-command` alone, in the forms of `secrets`.",
    },
    "flake-check": { ...stage, meaning: "Run `nix flake check`.", more: "See [the flake check](flake-check.md)." },
    "flake-args": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_("FLAGS", "arguments"),
        meaning: "More flags for `nix flake check`, such as `--all-systems` or `--override-input`.",
    },
    "nix-file": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq("FILE"),
        needs: "flake-check",
        meaning: "A Nix file to build in place of a flake, such as default.nix.",
    },
    checks: {
        kind: patterns,
        needs: "flake-check",
        meaning: "Name patterns of the checks to run, where `!` excludes.",
        more: "Empty runs them all.",
    },
    build: {
        kind: patterns,
        needs: "flake-check",
        meaning: "More outputs to build: `auto`, patterns such as `packages.*`, or any attribute path.",
    },
    skip: {
        kind: patterns,
        meaning: "Patterns of outputs that are neither evaluated nor built, such as `nixosConfigurations.pi`.",
    },
    systems: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .systems */ .nV,
        needs: "flake-check",
        meaning: "Other systems whose outputs are evaluated, and never built: a list, or `all`.",
    },
    "only-changed": {
        ...off,
        needs: "flake-check",
        meaning: "Leave out the outputs whose derivation has passed before.",
    },
    "max-builds": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .limit */ .AB,
        needs: "flake-check",
        meaning: "Fail, before building, if more derivations than this would be built.",
    },
    shard: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .shard */ .B5, meaning: "This job's share of the checks, builds and hosts, such as `2/4`." },
    "eval-jobs": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .jobs */ .LR,
        default: "auto",
        meaning: "How many Nix processes evaluate at once.",
        more: "`1` is one plain `nix flake check`.",
    },
    plan: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq(["false", "true", "comment"]),
        default: "false",
        valueNotInFile: ["comment", posts.notInFile],
        meaning: "`true` says what the change does to each output. `comment` also keeps one comment on the pull request.",
        more: "See [the plan](plan.md).",
    },
    "fail-on-risks": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .risks */ .XG,
        turnsOn: "plan",
        meaning: "The kinds of risk that fail the job: a list, or `all`, where `!` excludes. It turns the plan on.",
        more: "See [risks](risks.md).",
    },
    "plan-text": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .mode */ .Mq,
        default: "auto",
        meaning: "Whether the plan quotes the text of generated files: `auto`, `true` or `false`.",
    },
    base: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .revision */ .QL,
        meaning: "The git revision that `plan`, `only-changed` and `only-new-findings` compare with.",
        more: "Empty takes the event's.",
    },
    format: {
        ...stage,
        meaning: "Check that the flake's formatter changes nothing.",
        more: "See [formatting](format.md).",
    },
    "format-commands": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_("COMMAND", "commands"),
        needs: "format",
        meaning: "Formatters and generators that must also change nothing, one a line.",
    },
    shellcheck: {
        ...stage,
        meaning: "Check shell files, shell in Nix strings and nixsh scripts.",
        more: "See [ShellCheck](shellcheck.md).",
    },
    "shellcheck-severity": {
        kind: { ..._kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq(severities), value: "LEVEL" },
        default: "style",
        meaning: "The lowest reported: `style`, `info`, `warning` or `error`.",
        more: "Any reported finding fails the stage.",
    },
    lint: { ...stage, meaning: "Run nixgate's own rules for Nix and nixsh files.", more: "See [the rules](lint.md)." },
    exclude: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_("PATTERN", "items"),
        meaning: "Gitignore-style patterns that format, shellcheck and lint leave out, one a line.",
        more: "They may start from the git root or from the working directory.",
    },
    "only-new-findings": {
        ...off,
        meaning: "Count only what the change introduced, in shellcheck and lint.",
        more: "See [pull requests](pull-requests.md).",
    },
    commands: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_("COMMAND", "commands"),
        meaning: "Commands that must pass, one a line, run in the dev shell.",
        more: "See [commands](commands.md).",
    },
    "dev-shell": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .shellName */ .oy,
        default: "default",
        meaning: "The devShell of `commands` and `format-commands`.",
    },
    scripts: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_("SCRIPT", "items"),
        meaning: "nixsh or sbash scripts (paths, globs) and flake apps (`.#deploy`), run in order once all else passed.",
        more: "See [scripts](nixsh.md).",
        notInFile: "scripts may deploy",
    },
    vars: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .variables */ .Ee,
        meaning: "Values on offer to scripts: a JSON object or `NAME=value` lines.",
        notInFile: "it is for scripts, which may deploy",
    },
    secrets: {
        ...secret,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .secrets */ .O3("secrets"),
        meaning: "Names of variables whose values are secret, or a JSON object of them.",
    },
    "check-run": {
        ...posts,
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .mode */ .Mq,
        default: "auto",
        meaning: "`auto`: a check run only when annotations overflow. `true`: one for each stage, always. `false`: none.",
    },
    suggestions: { ...posts, ...off, meaning: "Post fixes as one-click review suggestions." },
    "sarif-file": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .outputFile */ .i9,
        meaning: "Also write the findings there, as SARIF 2.1.0.",
        notInFile: "it writes a file",
    },
};
const inputNames = Object.keys(inputs);
function describeInput(name) {
    return inputs[name];
}


/***/ }),

/***/ 14589:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ limit),
/* harmony export */   B5: () => (/* binding */ shard),
/* harmony export */   BU: () => (/* binding */ nixConfigLines),
/* harmony export */   Ee: () => (/* binding */ variables),
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   GX: () => (/* binding */ yesOrNo),
/* harmony export */   LR: () => (/* binding */ jobs),
/* harmony export */   Mq: () => (/* binding */ mode),
/* harmony export */   O3: () => (/* binding */ secrets),
/* harmony export */   OZ: () => (/* binding */ url),
/* harmony export */   QL: () => (/* binding */ revision),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   TV: () => (/* binding */ folder),
/* harmony export */   XG: () => (/* binding */ risks),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   i9: () => (/* binding */ outputFile),
/* harmony export */   kI: () => (/* binding */ installSources),
/* harmony export */   nN: () => (/* binding */ riskKinds),
/* harmony export */   nV: () => (/* binding */ systems),
/* harmony export */   oy: () => (/* binding */ shellName),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   rE: () => (/* binding */ version),
/* harmony export */   sc: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16758);



function choice(choices) {
    return { value: choices.join("|"), choices, read: (input) => input.oneOf(choices) };
}
function text(value) {
    return { value, read: (input) => input.text || undefined };
}
function list(value, split) {
    return { value, list: true, read: (input) => input[split]() };
}
function secrets(name) {
    return {
        value: "NAMES",
        list: true,
        read: (input, { environment, warn }) => (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .readSecrets */ .q)(input.given, environment, name, warn),
    };
}
const variables = {
    value: "NAME=VALUE",
    list: true,
    read: (input, { warn }) => (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .readVars */ .n)(input.given, warn),
};
const mode = choice(["auto", "true", "false"]);
const yesOrNo = {
    ...choice(["true", "false"]),
    read: (input) => input.oneOf(["true", "false"]) === "true",
};
/** Read as an absolute path. */
const folder = {
    value: "DIR",
    read: (input, context) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(context.folder, input.text),
};
/** Read as an absolute path. */
const outputFile = {
    value: "FILE",
    read: (input, context) => (input.text ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(context.folder, input.text) : undefined),
};
const sourceNames = ["existing", "release", "apt"];
const installSources = {
    value: "SOURCES",
    choices: sourceNames,
    list: true,
    read: (input) => {
        const names = input.names().length > 0 ? input.names() : input.fallback.split(" ");
        return [...new Set(names.map((name) => input.oneOf(sourceNames, name)))];
    },
};
const version = {
    value: "VERSION",
    read: (input) => input.matching(/^v?(\d+\.\d+\.\d+)$/, "an exact version, such as 2.35.2")?.[1],
};
/** Read without a final slash. */
const url = {
    value: "URL",
    read: (input) => {
        if (!/^https?:\/\/\S+$/.test(input.text) || !URL.canParse(input.text))
            input.refuse("an http or https URL");
        return input.text.replace(/\/+$/, "");
    },
};
/** Read as lower-case hex. */
const sha256 = {
    value: "HASH",
    read: (input) => {
        const forms = /^(?:(?:sha256:)?([0-9a-f]{64})|sha256-([a-z0-9+/]{43}=))$/i;
        const [, hex, base64] = input.matching(forms, "64 hexadecimal digits, or an SRI hash (sha256-\u2026)") ?? [];
        return base64 ? Buffer.from(base64, "base64").toString("hex") : hex?.toLowerCase();
    },
};
const nixConfigLines = {
    value: "LINE",
    list: true,
    read: (input) => input.lines().map((line, index) => {
        if (/^!?include\s/.test(line))
            return line;
        const [, name, value] = /^([\w-]+)\s*=\s*(.*)$/.exec(line) ?? [];
        // Nix insists on the spaces.
        if (name)
            return `${name} = ${value}`;
        // The line is not quoted, as it may hold an access token.
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Input "nix-config" must hold "name = value" lines, and setting ${index + 1} is not one.`);
    }),
};
/** Read as bytes. */
const size = {
    value: "SIZE",
    read: (input) => {
        const accepted = "a size above zero, such as 500M or 2G";
        const [, amount, unit] = input.matching(/^(\d+(?:\.\d+)?) ?(?:([kmgt])i?)?b?$/i, accepted) ?? [];
        const bytes = Math.floor(Number(amount) * 1024 ** (unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0));
        return bytes > 0 ? bytes : input.refuse(accepted);
    },
};
const shard = {
    value: "I/N",
    read: (input) => {
        const accepted = "a part and a total, such as 2/4, with the part from 1 to the total";
        const match = input.matching(/^(\d{1,6}) *\/ *(\d{1,6})$/, accepted);
        if (!match)
            return undefined;
        const [index, total] = [Number(match[1]), Number(match[2])];
        return index >= 1 && index <= total ? { index, total } : input.refuse(accepted);
    },
};
const jobs = {
    value: "auto|N",
    numeric: true,
    read: (input) => {
        input.matching(/^(?:auto|[1-9]\d{0,3})$/i, "auto or a number above zero");
        return Number(input.text) || "auto";
    },
};
const limit = {
    value: "N",
    numeric: true,
    read: (input) => input.matching(/^\d{1,9}$/, "a whole number, such as 0 or 200") && Number(input.text),
};
/** Read as names, or as just "all". */
const systems = {
    value: "SYSTEMS",
    list: true,
    read: (input) => {
        const names = [...new Set(input.names())];
        return names.some((name) => name.toLowerCase() === "all") ? ["all"] : names;
    },
};
const revision = {
    value: "REV",
    // Git would take a leading dash for an option.
    read: (input) => input.matching(/^[^-\n].*$/, "a git revision, such as origin/main")?.[0],
};
/** `.#ci` is how `nix develop` names it. */
const shellName = { value: "NAME", read: (input) => input.text.replace(/^\.?#(?=.)/, "") };
/** In the order in which a plan tells them. */
const riskKinds = [
    "data",
    "lockout",
    "access",
    "exposure",
    "boot",
    "insecure",
    "source",
    "compile",
    "unknown",
];
/** A list that only excludes starts from all. */
const risks = {
    value: "KINDS",
    choices: ["all", ...riskKinds],
    list: true,
    read: (input) => {
        const kindsIn = (names) => names.flatMap((name) => {
            const kind = input.oneOf(["all", ...riskKinds], name);
            return kind === "all" ? riskKinds : kind;
        });
        const names = input.names();
        const excluded = kindsIn(names.flatMap((name) => (name.startsWith("!") ? name.slice(1) : [])));
        const named = kindsIn(names.filter((name) => !name.startsWith("!")));
        const chosen = named.length === 0 && excluded.length > 0 ? riskKinds : named;
        return riskKinds.filter((kind) => chosen.includes(kind) && !excluded.includes(kind));
    },
};


/***/ }),

/***/ 62641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ describeOrigins)
/* harmony export */ });
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87109);

/** For the log: where each setting that says what is checked came from. `giver` is "the workflow" or "flags". */
function describeOrigins({ file, given, unused }, giver) {
    const withLine = (name, words = "") => {
        const line = file?.entries.get(name)?.line;
        return line ? `${name} (${words}line ${line})` : name;
    };
    const fromFile = [...(file?.entries.keys() ?? [])].filter((name) => !given.has(name) && !unused.has(name));
    const fromGiver = _inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .inputNames */ .vj.filter((name) => given.has(name) && !(0,_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .describeInput */ .eG)(name).notInFile);
    const groups = [
        [`Settings from ${file?.name}`, fromFile.map((name) => withLine(name))],
        [`Settings from ${giver}`, fromGiver.map((name) => withLine(name, `in place of ${file?.name}, `))],
    ];
    return groups.flatMap(([title, names]) => (names.length > 0 ? `${title}: ${names.join(", ")}.` : []));
}


/***/ }),

/***/ 1213:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lv: () => (/* binding */ withDependants),
/* harmony export */   _F: () => (/* binding */ fieldOf),
/* harmony export */   gO: () => (/* reexport safe */ _inputs_js__WEBPACK_IMPORTED_MODULE_5__.gO),
/* harmony export */   sb: () => (/* binding */ readSettings),
/* harmony export */   vM: () => (/* binding */ isSet)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76223);
/* harmony import */ var _system_files_file_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41490);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16130);
/* harmony import */ var _input_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20172);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87109);







function fieldOf(name) {
    return name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}
/**
 * Joins the given values, nixgate.toml and the defaults, in that order. A value that is given as empty means the
 * default. Paths are relative to `folder`. Secrets that are only named take their values from `environment`.
 */
function readSettings(values, folder, environment, targets = []) {
    const warnings = [];
    const context = { folder, environment, warn: (message) => void warnings.push(message) };
    const read = (name, text) => {
        const input = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .describeInput */ .eG)(name);
        return input.kind.read(new _input_text_js__WEBPACK_IMPORTED_MODULE_4__/* .InputText */ .S(name, text, input.default), context);
    };
    const fromValues = Object.fromEntries(_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .inputNames */ .vj.map((name) => [fieldOf(name), read(name, values[name])]));
    const given = new Set(_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .inputNames */ .vj.filter((name) => values[name] !== undefined));
    const file = findFile(fromValues, folder);
    const fromFile = {};
    const unused = new Set();
    for (const [name, { text }] of file?.entries ?? []) {
        // A bad value is refused even where it would not be used.
        const value = onItsLine(file, name, () => read(name, text));
        const { needs } = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .describeInput */ .eG)(name);
        if (given.has(name))
            continue;
        if (needs && fromValues[fieldOf(needs)] === "false")
            unused.add(name);
        else
            fromFile[fieldOf(name)] = value;
    }
    const settings = withImplied({ ...fromValues, ...fromFile, targets, file, given, unused, warnings });
    refuseIdleInputs(settings);
    return settings;
}
function withImplied(settings) {
    const implied = _inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .inputNames */ .vj.flatMap((name) => (isSet(settings, name) && (0,_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .describeInput */ .eG)(name).turnsOn) || []);
    const turnedOn = implied.filter((name) => !isSet(settings, name)).map((name) => [fieldOf(name), "true"]);
    return { ...settings, ...Object.fromEntries(turnedOn) };
}
/** An input, and the inputs that make no sense once it is off. */
function withDependants(name) {
    return _inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .inputNames */ .vj.filter((other) => [other, (0,_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .describeInput */ .eG)(other).needs, (0,_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .describeInput */ .eG)(other).turnsOn].includes(name));
}
function findFile({ workingDirectory, config }, folder) {
    if (config?.toLowerCase() === "none")
        return undefined;
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workingDirectory, config ?? _file_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsFileName */ .bH);
    if ((0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_2__/* .statEntry */ .lS)(path))
        return (0,_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readSettingsFile */ .ur)({ path, name: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, path) || "." });
    if (config)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Input "config" names ${config}, but there is no file at ${path}.`);
    return undefined;
}
/** Puts a refusal on the line that sets `name`, if the file does. */
function onItsLine(file, name, work) {
    try {
        return work();
    }
    catch (error) {
        const line = file?.entries.get(name)?.line;
        if (!file || !line || !(error instanceof _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb))
            throw error;
        throw new _file_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsFileError */ .sb(file, line, error.message.replace(/^Input /, ""));
    }
}
/** Whether an input asks for anything. */
function isSet(settings, name) {
    const value = settings[fieldOf(name)];
    return Array.isArray(value) ? value.length > 0 : ![undefined, false, "false"].some((off) => off === value);
}
/** Work that was asked for and then not done would be a green run that checked nothing. */
function refuseIdleInputs(settings) {
    const { file, given } = settings;
    const refuse = (name, other, state) => {
        const blamed = given.has(name) ? other : name;
        return onItsLine(given.has(blamed) ? undefined : file, blamed, () => {
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Input "${name}" is set, but "${other}" ${state}. Remove one of them.`);
        });
    };
    for (const name of _inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .inputNames */ .vj.filter((name) => isSet(settings, name))) {
        const { needs } = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .describeInput */ .eG)(name);
        if (needs && !isSet(settings, needs))
            refuse(name, needs, "is false, so it would never run");
        const isForFlakes = name === "flake-args" || name === "systems";
        if (isForFlakes && settings.nixFile)
            refuse(name, "nix-file", "builds a file and no flake");
    }
    if (settings.pushSecrets.size > 0 && !settings.pushCommand) {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('Input "push-secrets" is set, but there is no "push-command" to get them.');
    }
}


/***/ }),

/***/ 16758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ readVars),
/* harmony export */   q: () => (/* binding */ readSecrets)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4875);


const variableName = /^[A-Za-z_][\w-]*$/;
const ignorable = /(?:\s|#.*)*/y;
const assignment = /(?:export[ \t]+)?([A-Za-z_][\w-]*)[ \t]*=[ \t]*/y;
/** Quotes count only around the whole value, which may then span lines. */
const quotedValue = /(?:"((?:[^"\\]|\\.)*)"|'([^']*)')(?:[ \t]+#[^\n]*|[ \t]*)(?=\n|$)/sy;
const jsonToken = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;
/** `Fix #12` and `Post to #general` do not look like a value with a comment. */
const looksCommented = /(?:^|\s)#+(?:\s|$)|(?:\s\s|\t)#|^\S+ #\D/;
/** A JSON object, or `NAME=value` lines. */
function readVars(given, warn) {
    const text = normalised(given);
    return readJson("vars", text) ?? readAssignments("vars", text, warn);
}
/** Names, whose values come from `environment`, or else the forms that `readVars` takes. */
function readSecrets(given, environment, input = "secrets", warn) {
    const text = normalised(given);
    const json = readJson(input, text);
    if (json)
        return json;
    if (matchAt(assignment, text, skipIgnorable(text, 0)))
        return readAssignments(input, text, warn);
    const names = text.replace(/#.*/g, "").match(/[^\s,]+/g) ?? [];
    const wrong = names.findIndex((name) => !variableName.test(name));
    if (wrong >= 0) {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" must be names of variables or a JSON object, and word ${wrong + 1} is not a name. ` +
            'Pass the value in the step\'s "env", and only its name here.');
    }
    return new Map(names.map((name) => [name, Object.hasOwn(environment, name) ? (environment[name] ?? "") : ""]));
}
function normalised(text) {
    return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}
function matchAt(pattern, text, offset) {
    pattern.lastIndex = offset;
    return pattern.exec(text);
}
function skipIgnorable(text, offset) {
    return offset + (matchAt(ignorable, text, offset)?.[0].length ?? 0);
}
function readAssignments(input, text, warn) {
    const values = new Map();
    const refuse = (offset, fault) => {
        const { line } = new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceText */ .D(text).position(offset);
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" must be a JSON object or NAME=value lines, and line ${line} ${fault}.`);
    };
    for (let at = skipIgnorable(text, 0); at < text.length; at = skipIgnorable(text, at)) {
        const [head = "", name = ""] = matchAt(assignment, text, at) ?? refuse(at, "is neither");
        at += head.length;
        const quoted = matchAt(quotedValue, text, at);
        const raw = quoted?.[0] ?? matchAt(/[^\n]*/y, text, at)?.[0] ?? "";
        if (!quoted && /^(?:"[^"]*|'[^']*)$/.test(raw))
            refuse(at, "opens a quote that is not closed");
        const value = quoted ? (quoted[1]?.replace(/\\(["\\$`])/g, "$1") ?? quoted[2] ?? "") : raw.trimEnd();
        if (!quoted && value !== "#" && looksCommented.test(value)) {
            warn?.(`In input "${input}", the value of ${name} includes the # and what follows it. ` +
                "Move a comment to a line of its own, or put the value in quotes.");
        }
        values.set(name, storable(input, name, value));
        at += raw.length;
    }
    return values;
}
/** Undefined when the text is not meant as JSON. */
function readJson(input, text) {
    const trimmed = text.trim();
    if (trimmed === "null")
        return new Map();
    if (trimmed === "Object") {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" is the word "Object". Write \${{ toJSON(${input === "vars" ? "vars" : "secrets"}) }} to pass a context.`);
    }
    if (!/^[{["]/.test(trimmed))
        return undefined;
    const parsed = parseJson(input, text);
    if (typeof parsed !== "object" || parsed === null || Array.isArray(parsed)) {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" is JSON, but not an object of names and values.`);
    }
    const entries = Object.entries(JSON.parse(withNumbersQuoted(text)));
    return new Map(entries.map(([name, value]) => {
        if (typeof value === "object" && value !== null) {
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`In input "${input}", ${JSON.stringify(name)} must be a string, a number or a boolean.`);
        }
        return [name, storable(input, name, String(value ?? ""))];
    }));
}
function parseJson(input, text) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        const offset = /at position (\d+)/.exec(String(error))?.[1];
        const place = offset === undefined ? undefined : new _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceText */ .D(text).position(Number(offset));
        const where = place ? ` at line ${place.line}, column ${place.column}` : "";
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" is not valid JSON${where}. Write each value as \${{ toJSON(\u2026) }}.`);
    }
}
/** As numbers, 1.10 and a twenty-digit account would lose digits. */
function withNumbersQuoted(json) {
    return json.replace(jsonToken, (token) => (/^[-\d]/.test(token) ? `"${token}"` : token));
}
function storable(input, name, value) {
    if (!value.includes("\0"))
        return Buffer.from(value).toString();
    throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`In input "${input}", ${JSON.stringify(name)} holds a NUL character, which no variable can.`);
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


/***/ }),

/***/ 3972:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ isAllTold),
/* harmony export */   y: () => (/* binding */ untoldFailures)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** How tools of any kind say that something failed. */
const failure = /\b(?:FAIL|FAILED|Failed)\b|^\s*(?:\S+: )?(?:error|fatal|panic)\b[:[]|^not ok\b/;
/** Quoted source, a marker, the foot of a box, part of a diff, or what Bash 5.2 says as it leaves stdenv's functions. */
const detail = /^(?:$|[\s+@\\^|\u2500-]|\d+ *\|)|: pop_var_context: /;
const [linesAfterFailure, mostEarlierLines, longestLine] = [4, 20, 200];
/** Makes a test of whether a line of the log is one that a finding was read from: by its place, rule or words. */
function lineTestFor(findings) {
    // A diff names its file, and no line.
    const places = new Set(findings.map(({ file = "", line, rule }) => line === undefined || /^(?:unformatted|diff)$/.test(rule) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file) : `${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file)}:${line}`));
    const words = [
        ...new Set(findings.flatMap(({ rule, message }) => [/\d/.test(rule) ? [rule] : [], /^.{12,}/.exec(message) ?? []].flat())),
        // A name such as "a b.js" is more than one word of a line.
        ...[...places].filter((place) => /[\s("'=>]/.test(place)),
    ];
    return (line) => [...line.matchAll(/([^\s/:("'=>]+)(?:(?:[:(>]|"?,? line )(\d+))?/g)].some(([, name = "", number]) => places.has(name) || places.has(`${name}:${number}`)) || words.some((word) => line.includes(word));
}
/** The summaries of the tools whose every report is in a file that has a finding. */
function toldSummaries(reports, findings) {
    const names = new Set(findings.map(({ file = "" }) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file)));
    const summaries = new Set(reports.flatMap(({ summary }) => summary ?? []));
    for (const { path, summary } of reports)
        if (summary && !names.has((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)))
            summaries.delete(summary);
    return [...summaries];
}
/** Whether the findings surely explain a build's failure: its log ends with their errors, and tells of no other. */
function isAllTold(log, reports, findings) {
    const summaries = toldSummaries(reports, findings);
    const lines = log.split("\n").filter((line) => !summaries.some((summary) => summary.test(line)));
    const last = lines.findLastIndex(lineTestFor(findings.filter(({ level }) => level === "error")));
    if (last < 0)
        return false;
    // Bash, for one, puts the same name in front of the line that it quotes.
    const [speaker = "\n"] = /^[^\s:]*\/[^\s:]*:/.exec(lines[last] ?? "") ?? [];
    const isTold = lineTestFor(findings);
    return (lines.slice(last + 1).every((line) => detail.test(line) || line.startsWith(speaker)) &&
        lines.every((line) => !failure.test(line) || isTold(line)));
}
/** The failures in a stretch of log that no finding tells of, each with its next lines. */
function untoldFailures(log, findings) {
    const lines = log.split("\n").filter((line) => line.trim());
    const isTold = lineTestFor(findings);
    const kept = [];
    let until = -1;
    for (const [index, line] of lines.entries()) {
        if (kept.length >= mostEarlierLines)
            break;
        if (failure.test(line) && !isTold(line)) {
            if (index > until + 1)
                kept.push("\u2026");
            until = index + linesAfterFailure;
        }
        if (index <= until)
            kept.push([...line].slice(0, longestLine).join(""));
    }
    return kept.join("\n");
}


/***/ }),

/***/ 69910:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ shellCheckPin),
/* harmony export */   v: () => (/* binding */ nixPin)
/* harmony export */ });
// Written by scripts/refresh-pins.js. docs/install.md says where the hashes come from.
const nixPin = {
    version: "2.35.2",
    sha256: {
        "x86_64-linux": "0c3960a9792331a22081c3c7a5d8465db9b17c50b3acdf18587fa4c6f2cb1158",
        "aarch64-linux": "4d0302a2910f5eec1c33b8deef634f04899a75737e7001ec49908d003ae5efda",
        "x86_64-darwin": "d725518d89f3b0b8d4af702a9d38d519814014cbe125afb3ed0545c9d755f6a5",
        "aarch64-darwin": "1695c13aba5afa7c2ecd6dc4a9393f602e7bbc440ed45e81602c831546580ec3",
    },
};
const shellCheckPin = {
    version: "0.11.0",
    sha256: {
        "x86_64-linux": "8c3be12b05d5c177a04c29e3c78ce89ac86f1595681cab149b65b97c4e227198",
        "aarch64-linux": "12b331c1d2db6b9eb13cfca64306b1b157a86eb69db83023e261eaa7e7c14588",
        "x86_64-darwin": "3c89db4edcab7cf1c27bff178882e0f6f27f7afdf54e859fa041fca10febe4c6",
        "aarch64-darwin": "56affdd8de5527894dca6dc3d7e0a99a873b0f004d7aabc30ae407d3f48b0a79",
    },
};


/***/ }),

/***/ 91930:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Copier)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76223);
/* harmony import */ var _pace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40979);
/* harmony import */ var _file_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41490);





/** Ignored folders are often build output, so one that is larger is left out of the copy. */
const ignoredLimits = { bytes: 256 << 20, files: 20_000 };
/** Copies files from one tree to another. */
class Copier {
    from;
    to;
    links;
    made = new Set();
    constructor(from, to, 
    /** For tools that write, no link in the copy may lead out of it. Nix only reads, and must see links as they are. */
    links = "as they are") {
        this.from = from;
        this.to = to;
        this.links = links;
    }
    async copyAll(files) {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(this.to, { recursive: true });
        for await (const file of (0,_pace_js__WEBPACK_IMPORTED_MODULE_3__/* .paced */ .y)(files)) {
            const stats = (0,_file_state_js__WEBPACK_IMPORTED_MODULE_4__/* .statEntry */ .lS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.from, file));
            if (stats)
                this.copy(file, stats);
        }
    }
    /** Copies a file or a link. Sockets and the like are passed over. */
    copy(file, stats) {
        const [source, target] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.from, file), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.to, file)];
        if (!this.made.has((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target)))
            node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), { recursive: true });
        this.made.add((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target));
        if (stats.isFile())
            node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync(source, target, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_FICLONE);
        else if (stats.isSymbolicLink())
            node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync(this.links === "confined" ? this.linkTarget(source) : node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(source, "buffer"), target);
    }
    /** Copies an ignored entry or a submodule whole, or not at all if it is past the limits. */
    async copyTree(entry, limited) {
        const found = [];
        let bytes = 0;
        for await (const [file, stats] of (0,_pace_js__WEBPACK_IMPORTED_MODULE_3__/* .paced */ .y)(this.filesBelow(entry))) {
            bytes += stats.size;
            found.push([file, stats]);
            if (limited && (bytes > ignoredLimits.bytes || found.length > ignoredLimits.files))
                return false;
        }
        for await (const [file, stats] of (0,_pace_js__WEBPACK_IMPORTED_MODULE_3__/* .paced */ .y)(found))
            ifReadable(() => this.copy(file, stats));
        return true;
    }
    *filesBelow(entry) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.from, entry);
        const stats = ifReadable(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(path));
        if (!stats || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(entry) === ".git")
            return;
        if (!stats.isDirectory())
            yield [entry, stats];
        else
            for (const name of ifReadable(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(path)) ?? [])
                yield* this.filesBelow((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entry, name));
    }
    /** A tool that writes through a link must not reach the checkout, nor anything else of the user's. */
    linkTarget(link) {
        const text = node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(link);
        const direct = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(link), text);
        if (!text.startsWith("/") && isBelow(this.from, direct) && !relativeLeaves(this.from, link, text))
            return text;
        const final = ifReadable(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(link)) ?? direct;
        if (isBelow(this.from, final))
            return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.to, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.from, final));
        const stats = ifReadable(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(final));
        // Programs find their libraries from where they are, and no formatter rewrites one.
        const isProgram = stats?.isFile() && stats.mode & 0o100 && !isText(final);
        if (final.startsWith("/nix/store/") || isProgram)
            return final;
        const standIn = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.to), "outside-")), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(final));
        if (stats?.isFile())
            ifReadable(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync(final, standIn));
        return standIn;
    }
}
function isBelow(folder, path) {
    return path === folder || path.startsWith(`${folder}/`);
}
/** `../repo/file` ends inside the checkout, but only by way of its name. */
function relativeLeaves(root, link, text) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(link)), text).split("/")[0] === "..";
}
function isText(path) {
    const descriptor = ifReadable(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(path, "r"));
    if (descriptor === undefined)
        return false;
    const head = Buffer.alloc(512);
    const length = node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(descriptor, head);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
    return !head.subarray(0, length).includes(0);
}
/** What this user cannot read, a formatter could not either. Other faults, such as a full disk, still count. */
function ifReadable(work) {
    try {
        return work();
    }
    catch (error) {
        if (["ENOENT", "ENOTDIR", "ELOOP", "EACCES"].includes((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorCode */ .CA)(error) ?? ""))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 84574:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ trustWorkspace),
/* harmony export */   PC: () => (/* binding */ withdrawTrust),
/* harmony export */   TC: () => (/* binding */ isForeignRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76223);
/* harmony import */ var _files_ownership_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41055);





const recordName = "git-trust.json";
const trustedVariable = "NIXGATE_TRUSTS_WORKSPACE";
const marker = "# nixgate: until the job ends";
/**
 * git and Nix refuse a repository that another user owns, as the runner's user does in a container job. Nix's libgit2
 * reads no variable and no flag, so the workspace's repositories go in the global git config until `withdrawTrust`.
 * Gives the variables that the job needs too.
 */
function trustWorkspace(workspace, jobFolder) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(workspace))
        return {};
    const root = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(workspace);
    // A later step may check out into the workspace. Neither git nor libgit2 has always had wildcards, so each is named.
    const foreign = [...new Set([root, ...repositoriesIn(root)])].filter(isForeignRepository);
    if (foreign.length === 0)
        return {};
    const { HOME, GIT_CONFIG_GLOBAL } = process.env;
    const variables = { [trustedVariable]: "true", ...(!HOME && { HOME: (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)() }) };
    const isSwitchedOff = GIT_CONFIG_GLOBAL === "" || GIT_CONFIG_GLOBAL === "/dev/null";
    if (isSwitchedOff)
        variables.GIT_CONFIG_GLOBAL = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(jobFolder, "gitconfig");
    const forGit = variables.GIT_CONFIG_GLOBAL ?? GIT_CONFIG_GLOBAL;
    // To clone or fetch from a checkout, as old Nix does, git asks about its .git.
    const folders = foreign.flatMap((folder) => [folder, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ".git")]);
    const text = `\n[safe]\n${folders.map((folder) => `\tdirectory = ${quoted(folder)} ${marker}\n`).join("")}`;
    const additions = [addToFirst(globalFiles(), text), forGit && addToFirst([forGit], text)];
    node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(jobFolder, recordName), JSON.stringify(additions.filter(Boolean)), "latin1");
    return variables;
}
/** Takes out what `trustWorkspace` added, and keeps what the job's other steps wrote meanwhile. */
function withdrawTrust(jobFolder) {
    try {
        const additions = JSON.parse(read((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(jobFolder, recordName)) ?? "[]");
        for (const { file, text, isNew } of additions) {
            const now = read(file);
            const rest = now === undefined ? undefined : without(text, now);
            if (rest === "" && isNew)
                node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(file));
            else if (rest !== undefined && rest !== now)
                node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, rest, "latin1");
        }
    }
    catch (error) {
        process.stdout.write(`The workspace is still a safe.directory in the git config: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}\n`);
    }
}
function isForeignRepository(root) {
    return (0,_files_ownership_js__WEBPACK_IMPORTED_MODULE_4__/* .isAnothers */ .P)(root) || (0,_files_ownership_js__WEBPACK_IMPORTED_MODULE_4__/* .isAnothers */ .P)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, ".git"));
}
/** Submodules and other checkouts too, which a flake may take as inputs. Links are not followed. */
function repositoriesIn(folder) {
    // A checkout that is this user's holds no other's, which spares nearly every job a walk over its whole tree.
    if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ".git")) && !isForeignRepository(folder))
        return [];
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
            if (entry.name === ".git")
                return [folder];
            return entry.isDirectory() ? repositoriesIn((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, entry.name)) : [];
        });
    }
    catch {
        return [];
    }
}
/** Both are read. The first is where `git config --global` looks, which a new ~/.gitconfig would change. */
function globalFiles() {
    const home = process.env.HOME || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)();
    const classic = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, ".gitconfig");
    const xdg = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.XDG_CONFIG_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, ".config"), "git/config");
    return !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(classic) && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(xdg) ? [xdg, classic] : [classic, xdg];
}
/** A file may be read-only, as Home Manager's are. If all are, opening the workspace says what to do. */
function addToFirst(files, added) {
    const text = Buffer.from(added).toString("latin1");
    for (const file of files) {
        try {
            const before = read(file);
            // A job that was killed left it, unless an earlier use in this job did, whose post step is the last.
            if (before?.includes(text))
                return process.env[trustedVariable] ? undefined : { file, text, isNew: before === text };
            node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file), { recursive: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync(file, text, "latin1");
            return { file, text, isNew: before === undefined };
        }
        catch {
            // On to the next.
        }
    }
    return undefined;
}
function without(text, config) {
    const at = config.indexOf(text);
    const [before, after] = [config.slice(0, at), config.slice(at + text.length)];
    // git puts a later step's `safe.directory` under our heading, which then has to stay.
    if (at < 0 || !/^\s*(\[|$)/.test(after)) {
        const ours = text.split("\n").filter((line) => line.endsWith(marker));
        return ours.reduce((rest, line) => rest.replace(`${line}\n`, ""), config);
    }
    return before + (after && /[^\n]$/.test(before) ? "\n" : "") + after;
}
/** As bytes, since the file's encoding is not ours to judge. */
function read(file) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, "latin1") : undefined;
}
function quoted(value) {
    return `"${value.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}


/***/ }),

/***/ 40979:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ paced)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _processes_cancel_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74084);


/** A download gets on by one turn of the event loop for each slice. */
const sliceMs = 1;
/** Gives the items in turn, and lets downloads, child processes and signals be served while the caller works. */
async function* paced(items) {
    let until = performance.now() + sliceMs;
    for (const item of items) {
        yield item;
        if (performance.now() < until)
            continue;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        (0,_processes_cancel_js__WEBPACK_IMPORTED_MODULE_1__/* .stopSignal */ .Zm)().throwIfAborted();
        until = performance.now() + sliceMs;
    }
}


/***/ }),

/***/ 19731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ refuseWindows)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);

function refuseWindows() {
    if (process.platform === "win32" || process.env.RUNNER_OS === "Windows") {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("Nix does not run on Windows. Use a Linux or macOS runner, or WSL.");
    }
}


/***/ }),

/***/ 97046:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ openPipe),
/* harmony export */   h: () => (/* binding */ runWithLines)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58500);
/* harmony import */ var _files_temporary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46889);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18823);
/* harmony import */ var _backpressure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39074);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42423);









/** A daemon that the program leaves behind may hold its output open for ever. */
const drainMs = 1000;
const longestLine = 8192;
/** A named pipe, as Node's own are sockets, on which `> /dev/stderr` fails. */
async function openPipe(onData) {
    const folder = (0,_files_temporary_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryFolder */ .yy)("pipe");
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "output");
    await (0,_process_js__WEBPACK_IMPORTED_MODULE_8__/* .runChecked */ .X4)("mkfifo", [path]);
    const source = new node_net__WEBPACK_IMPORTED_MODULE_1__.Socket({ fd: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK), writable: false });
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "w");
    (0,_files_temporary_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
    const readRest = (0,_backpressure_js__WEBPACK_IMPORTED_MODULE_7__/* .readAtLogSpeed */ .V)(source, onData);
    return {
        descriptor,
        async drain() {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
            readRest();
            // The pipe stays open, since a daemon that a later command needs would die of writing to a closed one.
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.finished)(source, { signal: AbortSignal.timeout(drainMs) }).catch(async () => {
                // Pending output is read first, however long the event loop was busy.
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_4__.setImmediate)();
                source.removeAllListeners("data").resume().unref();
            });
        },
    };
}
/** Runs a user's program with standard input closed, and passes on both its outputs in the order written. */
async function runWithLines([program = "", ...args], options, onLines) {
    const batch = [];
    // A progress bar draws over its line, of which only the last state is kept.
    const lines = (0,_text_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .readLines */ .S)((line) => batch.push(line.replace(/^.*\r(?=.)/s, "")), longestLine);
    // A write to the log for each line would take many times as long as the program.
    const passOn = () => {
        if (batch.length > 0)
            onLines(batch.splice(0));
    };
    const { descriptor, drain } = await openPipe((chunk) => {
        lines.write(chunk);
        passOn();
    });
    try {
        return await (0,_process_js__WEBPACK_IMPORTED_MODULE_8__/* .start */ .ni)(program, args, { ...options, stdio: ["ignore", descriptor, descriptor] }).exited;
    }
    finally {
        await drain();
        lines.end();
        passOn();
    }
}


/***/ }),

/***/ 24014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ version)
/* harmony export */ });
/** A test keeps this equal to package.json's, which the action's copy of dist/ does not have. */
const version = "1.0.0";


/***/ }),

/***/ 76793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gK: () => (/* binding */ nameOfBase),
/* harmony export */   pV: () => (/* binding */ findRevision),
/* harmony export */   y2: () => (/* binding */ checkOutBase)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79429);
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18481);
/* harmony import */ var _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74084);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71393);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79728);






/** The commit that the input `base` names, if the checkout has it. */
async function findRevision(root, revision) {
    for (const name of [revision, `origin/${revision}`]) {
        const { code, stdout } = await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_1__/* .tryGit */ .Ii)(root, [
            "rev-parse",
            "--quiet",
            "--verify",
            "--end-of-options",
            `${name}^{commit}`,
        ]);
        if (code === 0)
            return stdout.trim();
    }
    return undefined;
}
function nameOfBase(commit, revision) {
    return commit.startsWith(revision) ? (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .shortName */ .E)(commit) : `${(0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .shortName */ .E)(commit)} (${revision})`;
}
/** Checks out the commit that `find` gives. Whatever goes wrong is the reason that there is no base. */
async function checkOutBase(workspace, find) {
    try {
        const { history, commit, name } = await find();
        const [renames] = await Promise.all([
            (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .findRenames */ .Pr)(history, commit, workspace),
            history.git(["read-tree", "--reset", "-u", commit], { env: { GIT_LFS_SKIP_SMUDGE: "1" } }),
        ]);
        const changedFiles = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .O)(() => (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .findChangedFiles */ .jp)(history, commit, workspace));
        return { name, commit, root: history.folder, renames, changedFiles };
    }
    catch (error) {
        return { unavailable: (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(_system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_2__/* .cancellation */ .WN.reason ?? error) };
    }
}


/***/ }),

/***/ 71393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pr: () => (/* binding */ findRenames),
/* harmony export */   jp: () => (/* binding */ findChangedFiles),
/* harmony export */   kU: () => (/* binding */ isCheckedOut)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41490);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79429);



/**
 * The files that differ between a commit, which is checked out in `history`, and the tracked files as they are now, so
 * that a change need not be committed. A submodule counts as one file.
 */
async function findChangedFiles(history, commit, workspace) {
    const { root } = workspace;
    const env = { GIT_ALTERNATE_OBJECT_DIRECTORIES: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(history.folder, ".git/objects") };
    const isCheckout = (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .findGitRoot */ .ky)(root) === root;
    const suspects = isCheckout
        ? (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .nulSeparated */ .sk)(await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(root, ["diff-index", "-z", "--name-only", commit, "--"], { env }))
        : [...(0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .nulSeparated */ .sk)(await history.git(["ls-files", "-z"])), ...(await workspace.entries())];
    // Git also lists a file that was only touched, as it may not refresh the user's index.
    return [...new Set(suspects)].filter((file) => {
        const [before, after] = [history.folder, root].map((folder) => (0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileState */ .Un)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, file)));
        return before || after ? !(0,_system_files_file_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameState */ ._G)(before, after) : isCheckout;
    });
}
async function isCheckedOut(commit, { root }) {
    return (await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(root, ["rev-parse", "HEAD"])).stdout.trim() === commit;
}
/** From a file's name in the commit to its name now. A rename need not be committed, or even staged. */
async function findRenames(history, base, workspace) {
    const env = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(history.folder, ".git/renames-index"), GIT_WORK_TREE: workspace.root };
    // The entries name no real blob. Having no file times either, they make git read the files themselves.
    const input = (await workspace.files()).map((file) => `100644 ${base}\t${file}\0`).join("");
    await history.git(["update-index", "-z", "--index-info"], { env, input });
    const options = ["-z", "--name-status", "--find-renames", "-l0", "--diff-filter=R"];
    const fields = (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .nulSeparated */ .sk)(await history.git(["diff-index", ...options, base], { env }));
    const renames = new Map();
    for (let at = 0; at < fields.length; at += 3)
        renames.set(fields[at + 1] ?? "", fields[at + 2] ?? "");
    return renames;
}


/***/ }),

/***/ 79728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ History),
/* harmony export */   E: () => (/* binding */ shortName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76223);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46889);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79429);
/* harmony import */ var _system_processes_process_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42423);






const fetchTimeoutMs = 180_000;
const fetchSettings = [
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", "15"],
    // Unpacking an object that the checkout has too would touch its file there.
    ["fetch.unpackLimit", "1"],
    ["gc.auto", "0"],
    ["maintenance.auto", "false"],
];
/** A temporary repository that borrows the checkout's objects, so that fetching more leaves the checkout as it is. */
class History {
    folder;
    filter;
    constructor(folder, filter) {
        this.folder = folder;
        this.filter = filter;
    }
    /** One that is for `commits` fetches no files, which are most of a long history's size. */
    static async open(root, purpose = "files") {
        const facts = await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .tryGit */ .Ii)(root, ["rev-parse", "HEAD^{commit}", "--git-common-dir"]);
        const [, head, common] = /^([0-9a-f]+)\n(.+)\n$/s.exec(facts.stdout) ?? [];
        if (facts.code !== 0 || !head || !common)
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue("the folder is not a git checkout with a commit");
        const folder = (0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_3__/* .temporaryFolder */ .yy)("history");
        await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$Y)(folder, ["init", "--quiet", "--template=", `--object-format=${head.length > 40 ? "sha256" : "sha1"}`]);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git/objects/info"), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git/objects/info/alternates"), `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, common, "objects")}\n`);
        const shallow = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, common, "shallow");
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(shallow))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(shallow, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git/shallow"));
        return new History(folder, purpose === "commits" ? ["--filter=tree:0"] : []);
    }
    git(args, options) {
        return (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$Y)(this.folder, args, options);
    }
    /** The commits that `git log` lists, newest first. A rebase keeps a commit's identity. */
    async log(selection) {
        const format = ["-z", "--no-show-signature", "--format=%H %at %ae %s"];
        return (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .nulSeparated */ .sk)(await this.git(["log", ...format, ...selection, "--"])).map((entry) => {
            const [commit = ""] = entry.split(" ", 1);
            return { commit, identity: entry.slice(commit.length) };
        });
    }
    /** Whether the commit is here with all its files. A partial clone has commits without them. */
    async has(commit) {
        return (await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .tryGit */ .Ii)(this.folder, ["rev-list", "--objects", "--quiet", `${commit}^{tree}`])).code === 0;
    }
    /**
     * Undefined when the history that is here does not reach it. A merged side branch can lead to an older common commit
     * while the true one lies past a shallow edge, so it is certain only if no such edge is newer.
     */
    async mergeBase(a, b) {
        const commit = (await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .tryGit */ .Ii)(this.folder, ["merge-base", a, b])).stdout.trim();
        if (!commit)
            return undefined;
        const times = async (...selection) => {
            const { stdout } = await this.git(["rev-list", "--timestamp", ...selection, "--"]);
            return (stdout.match(/^\d+/gm) ?? []).map(Number);
        };
        const [[time = 0], edges] = await Promise.all([
            times("--max-count=1", commit),
            times("--max-parents=0", a, b, `^${commit}`),
        ]);
        return { commit, isCertain: edges.every((edge) => edge < time) };
    }
    /** Each of `wanted` is a commit, or a full ref of the server's. `FETCH_HEAD` then names the first. */
    async fetch(url, wanted, depth, settings) {
        const inherited = Number(process.env.GIT_CONFIG_COUNT) || 0;
        const all = [...fetchSettings, ["remote.source.url", url], ...settings];
        const variables = all.flatMap(([name, value], index) => [
            [`GIT_CONFIG_KEY_${inherited + index}`, name],
            [`GIT_CONFIG_VALUE_${inherited + index}`, value],
        ]);
        const env = { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(inherited + all.length) };
        const options = ["--quiet", "--no-tags", "--no-recurse-submodules", `--depth=${depth}`, ...this.filter];
        const args = ["fetch", ...options, "source", ...wanted];
        const fetched = await (0,_system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .tryGit */ .Ii)(this.folder, args, { env, timeoutMs: fetchTimeoutMs });
        if (fetched.code === 0)
            return;
        const said = /^(?:fatal|error): (.*)/m.exec(fetched.stderr)?.[1] ?? `git ${(0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_5__/* .describeExit */ .KE)(fetched)}`;
        const names = wanted.map((name) => (name.startsWith("refs/") ? name : `commit ${shortName(name)}`));
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`${names.join(" or ")} could not be fetched (${said})`);
    }
}
function shortName(commit) {
    return commit.slice(0, 7);
}


/***/ }),

/***/ 10871:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ silencer)
/* harmony export */ });
const directive = /(?:#|\/\*)\s*nixgate:? +disable(-file)?=([\w-]+(?:, *[\w-]+)*)/g;
const commentLine = /^\s*(#|\/\*)/;
/**
 * Whether `# nixgate disable=RULE` stands on the line or among the comments right above it, or `disable-file` anywhere.
 * It goes by the text, so that a shell comment inside a Nix string counts too.
 */
function silencer(source, rule) {
    const lines = new Set();
    for (const match of source.text.matchAll(directive)) {
        const [, wholeFile, rules = ""] = match;
        if (!rules.split(/, */).includes(rule))
            continue;
        if (wholeFile)
            return () => true;
        let { line } = source.position(match.index);
        lines.add(line);
        while (commentLine.test(source.line(line)))
            lines.add(++line);
    }
    return (line) => lines.has(line);
}


/***/ }),

/***/ 5444:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ Workspace),
  O: () => (/* binding */ openWorkspace)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/files/file-state.js
var file_state = __webpack_require__(41490);
// EXTERNAL MODULE: ./.build/system/files/walk.js
var walk = __webpack_require__(133);
// EXTERNAL MODULE: ./.build/system/git/git.js
var git = __webpack_require__(79429);
// EXTERNAL MODULE: ./.build/system/git/git-trust.js
var git_trust = __webpack_require__(84574);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(18481);
;// CONCATENATED MODULE: ./.build/workspace/undecodable-names.js

const sourceName = /\.(?:nix|nixsh|sh|bash|bats|dash|ksh|envrc)$/;
/** Whether a stage would check `file`, whose name is not UTF-8 and so has U+FFFD in place of some bytes. */
function wouldBeRead(root, file) {
    return sourceName.test(file) || pathsShownAs(root, file).some(hasShebang);
}
/** The real paths, as bytes. Several names may look the same once they are decoded. */
function pathsShownAs(root, file) {
    const below = (folder, name, isLast) => (0,external_node_fs_.readdirSync)(folder, { encoding: "buffer", withFileTypes: true })
        .filter((entry) => entry.name.toString() === name && (isLast ? entry.isFile() : entry.isDirectory()))
        .map((entry) => Buffer.concat([folder, Buffer.from("/"), entry.name]));
    const names = file.split("/");
    let paths = [Buffer.from(root)];
    for (const [depth, name] of names.entries()) {
        paths = paths.flatMap((folder) => below(folder, name, depth === names.length - 1));
    }
    return paths;
}
function hasShebang(path) {
    const [descriptor, head] = [(0,external_node_fs_.openSync)(path, "r"), Buffer.alloc(2)];
    (0,external_node_fs_.readSync)(descriptor, head);
    (0,external_node_fs_.closeSync)(descriptor);
    return head.toString() === "#!";
}

;// CONCATENATED MODULE: ./.build/workspace/workspace.js










/** The tree being checked. All file names are relative to `root`, as findings' are. */
class Workspace {
    root;
    directory;
    isRepository;
    exclude;
    choice;
    /** `directory` relative to `root`; empty when they are the same. */
    prefix;
    excluded;
    listing;
    scanned;
    constructor(
    /** The checkout's root, or `directory` outside one. Absolute, with links resolved. */
    root, 
    /** The working directory. Absolute, with links resolved. */
    directory, 
    /** It has a `.git`, and the machine has a git to read it. */
    isRepository, exclude, choice) {
        this.root = root;
        this.directory = directory;
        this.isRepository = isRepository;
        this.exclude = exclude;
        this.choice = choice;
        this.prefix = (0,external_node_path_.relative)(root, directory);
        const patterns = exclude.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
        this.excluded = ignore({ ignoreCase: false, allowRelativePaths: true }).add(patterns);
    }
    /** The name that findings use for the working directory's flake.nix, if there is one. */
    get flakeFile() {
        return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.directory, "flake.nix")) ? (0,external_node_path_.join)(this.prefix, "flake.nix") : undefined;
    }
    /** Everything under `root` that is tracked, or untracked and not ignored: links, submodules and deleted files too. */
    entries() {
        this.listing ??= this.list();
        return this.listing;
    }
    /** What the stages scan: regular files in the working directory that are not left out, sorted. */
    files() {
        this.scanned ??= this.entries().then((entries) => this.scannable(this.choice ? [...this.choice.files].sort() : entries));
        return this.scanned;
    }
    /**
     * Gives a function for what a run on the whole tree would scan. A finding in a chosen file may depend on any of
     * those, but listing them takes time, so call it only when a finding asks.
     */
    async allFiles() {
        const [entries, files] = await Promise.all([this.entries(), this.files()]);
        return this.choice ? (0,once/* once */.O)(() => this.scannable([...new Set([...entries, ...files])].sort())) : () => files;
    }
    /** The same part of another tree. `renames` leads from a file's name there to its name here. */
    counterpartIn(root, renames) {
        const chosen = this.choice?.files;
        const oldNames = [...renames].flatMap(([old, name]) => (chosen?.has(name) ? old : []));
        const choice = chosen && { files: new Set([...chosen, ...oldNames]) };
        return new Workspace(root, (0,external_node_path_.join)(root, this.prefix), true, this.exclude, choice);
    }
    /** Whether it is left out: by `exclude`, or because other files were chosen. */
    isExcluded(file) {
        return this.choice?.files.has(file) === false || this.matchesExclude(file);
    }
    scannable(files) {
        return files.filter((file) => this.isInside(file) && !this.matchesExclude(file) && this.isRegular(file));
    }
    /** People write patterns from the repository's root or from the working directory, so both count. */
    matchesExclude(file) {
        if (this.exclude.length === 0)
            return false;
        const local = this.prefix && this.isInside(file) ? this.excluded.test(file.slice(this.prefix.length + 1)) : undefined;
        const rooted = this.excluded.test(file);
        return local ? (local.ignored || rooted.ignored) && !local.unignored && !rooted.unignored : rooted.ignored;
    }
    /** Whether it is in the working directory. */
    isInside(file) {
        return !this.prefix || file.startsWith(`${this.prefix}/`);
    }
    isRegular(file) {
        const stats = (0,file_state/* statEntry */.lS)((0,external_node_path_.join)(this.root, file));
        if (!stats && file.includes("\uFFFD") && wouldBeRead(this.root, file)) {
            throw new errors/* GateError */.ue(`The name of ${JSON.stringify(file)} is not UTF-8. Rename it, or add it to "exclude".`);
        }
        return stats?.isFile() ?? false;
    }
    async list() {
        if (this.choice?.entries)
            return this.choice.entries;
        if (!this.isRepository)
            return (0,walk/* listUnignored */.c)(this.root).sort();
        const listing = await (0,git/* git */.$Y)(this.root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
        // A file with a merge conflict is listed once for each side, and a nested repository with a final slash.
        return [...new Set((0,git/* nulSeparated */.sk)(listing).map((entry) => entry.replace(/\/$/, "")))].sort();
    }
}
/** `mayBeEmpty` is for a step that only installs, which may come before the checkout. */
async function openWorkspace(workingDirectory, exclude, mayBeEmpty = false) {
    const checkoutAdvice = "Check the repository out first, with actions/checkout.";
    if (!(0,external_node_fs_.existsSync)(workingDirectory) || !(0,external_node_fs_.statSync)(workingDirectory).isDirectory()) {
        throw new errors/* UsageError */.eb(`Input "working-directory" must be a folder, and there is none at ${workingDirectory}.`);
    }
    const directory = (0,external_node_fs_.realpathSync)(workingDirectory);
    const root = (0,git/* findCheckoutRoot */.wu)(directory);
    const workspace = new Workspace(root, directory, (0,git/* findGitRoot */.ky)(root) !== undefined && (0,git/* hasGit */.tG)(), exclude);
    if (mayBeEmpty)
        return workspace;
    if ((0,external_node_fs_.readdirSync)(directory).every((name) => name === ".git")) {
        throw new errors/* UsageError */.eb(`There is nothing to check: ${directory} is empty. ${checkoutAdvice}`);
    }
    if (workspace.isRepository && (0,git_trust/* isForeignRepository */.TC)(root))
        await refuseUntrusted(root);
    const { prefix } = workspace;
    if (prefix && !(await workspace.entries()).some((entry) => entry.startsWith(`${prefix}/`))) {
        throw new errors/* UsageError */.eb(`There is nothing to check: the repository at ${root} ignores everything in ${prefix}.`);
    }
    return workspace;
}
/** Said here, it is said once, and not by every stage in turn. */
async function refuseUntrusted(root) {
    const { code, stderr } = await (0,git/* tryGit */.Ii)(root, ["rev-parse", "--git-dir"]);
    const remedy = /git config .*safe\.directory.*/.exec(stderr)?.[0];
    if (code === 0 || !remedy)
        return;
    throw new errors/* GateError */.ue(`Another user owns ${root}, so git and Nix refuse to read it. If you trust it, run: ${remedy}`);
}


/***/ })

};
