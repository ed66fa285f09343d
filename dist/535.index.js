export const id = 535;
export const ids = [535];
export const modules = {

/***/ 4228:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ runGate)
});

// EXTERNAL MODULE: ./.build/nix/flake.js
var nix_flake = __webpack_require__(3287);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
// EXTERNAL MODULE: ./.build/nix/log/errors.js
var log_errors = __webpack_require__(292);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(8481);
// EXTERNAL MODULE: ./.build/stages/flake-check/evaluate.js
var evaluate = __webpack_require__(7440);
// EXTERNAL MODULE: ./.build/stages/flake-check/outputs.js
var flake_check_outputs = __webpack_require__(4837);
// EXTERNAL MODULE: ./.build/stages/flake-check/problems.js
var flake_check_problems = __webpack_require__(9707);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/nix/nix.js
var nix_nix = __webpack_require__(1373);
;// CONCATENATED MODULE: ./.build/stages/flake-check/flags.js
const checkOnly = {
    "--all-systems": 0,
    "--no-build": 0,
    "--build-all": 0,
    "--print-out-paths": 0,
    "--out-link": 1,
    "-o": 1,
};
const nixCommandOnly = {
    "--override-input": 2,
    "--override-flake": 2,
    "--update-input": 1,
    "--inputs-from": 1,
    "--eval-store": 1,
    "--arg": 2,
    "--argstr": 2,
    "--include": 1,
    "-I": 1,
    "--impure": 0,
    "--no-registries": 0,
    "--no-update-lock-file": 0,
    "--no-write-lock-file": 0,
    "--offline": 0,
    "--refresh": 0,
    "--print-build-logs": 0,
    "-L": 0,
};
/** The user's flags without those that only `nix flake check` knows. */
function forOtherCommands(args) {
    return without(checkOnly, args);
}
/** The user's flags that `nix-store` knows too, which are mostly settings. */
function forNixStore(args) {
    return without({ ...checkOnly, ...nixCommandOnly }, args);
}
function without(flags, args) {
    const kept = [];
    for (let index = 0; index < args.length; index++) {
        const argument = args[index] ?? "";
        if (Object.hasOwn(flags, argument))
            index += flags[argument] ?? 0;
        else
            kept.push(argument);
    }
    return kept;
}

// EXTERNAL MODULE: ./.build/stages/flake-check/groups.js
var groups = __webpack_require__(3839);
;// CONCATENATED MODULE: ./.build/stages/flake-check/realise.js






/** Keeps a command line under the 1 MiB that macOS allows. */
const mostPathsAtOnce = 4000;
/**
 * Records which derivations a command saw through. Older Nix drops every build the moment it meets one
 * that this machine cannot run, `--keep-going` or not: that is an interruption, and the others deserve their turn.
 */
function settle(session, run, problems, derivations) {
    const closing = run.errors.at(-1);
    const failure = problems.find(({ error }) => error === closing)?.build;
    if (run.code !== 0) {
        if (run.signal || !closing || !(failure || (0,flake_check_problems/* isSummary */.RT)(closing)))
            return "broke down";
        if (failure?.cause === "machine" && !(0,flake_check_problems/* isSummary */.RT)(closing))
            return "interrupted";
    }
    for (const derivation of derivations)
        session.settled.add(derivation);
    return "settled";
}
/** Builds the derivations that have no verdict yet, and goes on past failures. */
async function build(session, derivations) {
    for (;;) {
        const batch = (await stillOpen(session, derivations)).slice(0, mostPathsAtOnce);
        if (batch.length === 0)
            return;
        const run = await runBuild(session, batch);
        const failedBefore = failedDerivations(session).size;
        const ending = settle(session, run, session.blame(run), batch);
        if (ending === "broke down" || (ending === "interrupted" && failedDerivations(session).size === failedBefore))
            return;
    }
}
function runBuild(session, derivations) {
    // Old `nix build` tells of one failure only, however many there were.
    if (!(0,nix_nix/* isAtLeast */.du)(session.flake.nix.version, "2.18")) {
        const args = ["--realise", "--keep-going", "--no-gc-warning", ...derivations, ...forNixStore(session.flakeArgs)];
        return session.run(args, undefined, "nix-store");
    }
    const installables = [...derivations.map((path) => `${path}^*`), ...forNixConfig(session, derivations)];
    return session.run(["build", "--no-link", "--keep-going", ...installables, ...session.commonArgs]);
}
/** Nix applies a flake's `nixConfig`, such as its substituters, only when it is asked for one of its outputs by name. */
function forNixConfig({ flake, sources, outputs }, batch) {
    if (!sources.read(sources.flakeFile)?.text.includes("nixConfig"))
        return [];
    const named = outputs
        .all()
        .find(({ path, derivations }) => /^(?:checks|packages|devShells)$/.test(path[0] ?? "") && batch.includes(derivations?.[0] ?? ""));
    return named ? [(0,evaluate/* exactly */.pV)(flake, named.path)] : [];
}
/** The derivations that failed through a fault of their own. */
function failedDerivations({ problems }) {
    return new Set(problems.flatMap(({ build }) => (build && build.cause !== "dependency" ? [build.derivation] : [])));
}
async function stillOpen(session, derivations) {
    const failed = failedDerivations(session);
    const open = [...new Set(derivations)].filter((path) => !session.settled.has(path) && !failed.has(path));
    const blockers = await findBlockers(session, open);
    return open.filter((path) => !blockers.has(path));
}
/** For each of `derivations` that needs a failed one, those that it needs. Nix's own message only counts them. */
async function findBlockers(session, derivations) {
    const blockers = new Map();
    const failed = failedDerivations(session);
    if (failed.size === 0 || derivations.length === 0)
        return blockers;
    const referrers = await readReferrers(session, derivations);
    const asked = new Map(derivations.map((path) => [(0,external_node_path_.basename)(path), path]));
    for (const culprit of failed) {
        const reached = new Set(referrers.get((0,external_node_path_.basename)(culprit)));
        for (const name of reached) {
            for (const referrer of referrers.get(name) ?? [])
                reached.add(referrer);
            const path = asked.get(name);
            if (path)
                (0,groups/* addTo */.D)(blockers, path, culprit);
        }
    }
    return blockers;
}
/** By base name, which is all that the newest format gives. */
async function readReferrers({ flake, commonArgs }, roots) {
    const referrers = new Map();
    for (let from = 0; from < roots.length; from += mostPathsAtOnce) {
        const args = ["path-info", "--json", "--recursive", "--derivation", ...roots.slice(from, from + mostPathsAtOnce)];
        const { code, stdout } = await (0,nix_nix/* runNix */.dI)(flake.nix, [...args, ...commonArgs], { cwd: flake.folder });
        if (code !== 0)
            continue;
        // Old Nix gives a list, and newer Nix an object with the paths as keys.
        for (const [key, info] of Object.entries(JSON.parse(stdout))) {
            const name = (0,external_node_path_.basename)(info?.path ?? key);
            for (const reference of info?.references ?? [])
                (0,groups/* addTo */.D)(referrers, (0,external_node_path_.basename)(reference), name);
        }
    }
    return referrers;
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/survey.js




/** The sets whose members get a row of their own where the log does not name them. */
const listedKinds = ["checks", "packages", "devShells", "apps", "nixosConfigurations"];
/** Follows `nix flake check` through the outputs. */
class Survey {
    session;
    isOfInterest;
    /** The flake's top-level outputs. */
    kinds = new Set();
    /** The output being evaluated. */
    current;
    isBuilding = false;
    /** The warning with which Nix goes on although it cannot lock an input. */
    unlockable;
    constructor(session, isOfInterest = () => true) {
        this.session = session;
        this.isOfInterest = isOfInterest;
    }
    /** True for an event that has no place in the log. */
    follow(event) {
        if (event.kind === "step")
            this.enter(event.text);
        if (event.kind !== "message")
            return false;
        if (event.text.startsWith("warning: will not write lock file"))
            this.unlockable = event.text.replace("warning: ", "");
        const derivation = /^derivation evaluated to (.+)$/.exec(event.text)?.[1];
        if (derivation && this.current && this.isOfInterest(this.current)) {
            this.session.outputs.at(this.current).derivations = [derivation];
        }
        return derivation !== undefined;
    }
    enter(step) {
        if (/^running (?:\d+ )?flake checks$/.test(step)) {
            this.isBuilding = true;
            this.current = undefined;
        }
        const path = (0,flake_check_outputs/* outputNamedIn */.uZ)(step);
        if (!path)
            return;
        this.current = path;
        if (step.startsWith("checking flake output"))
            this.kinds.add(path.join("."));
        // Hydra jobs nest, and only their leaves, which have derivations, are outputs.
        else if (path[0] !== "hydraJobs" && this.isOfInterest(path))
            this.session.outputs.at(path);
    }
    /** Old Nix and Determinate Nix do not name the outputs in their logs, so those are listed apart. */
    async listUnnamed(system) {
        const { session } = this;
        const { flavor, version } = session.flake.nix;
        if (flavor !== "determinate" && (0,nix_nix/* isAtLeast */.du)(version, "2.20"))
            return;
        const sets = listedKinds.filter((kind) => flavor === "determinate" || this.kinds.has(kind));
        const paths = await Promise.all(sets.map(async (kind) => {
            const names = await (0,evaluate/* listNames */.Zv)(session, (0,flake_check_outputs/* setOf */.s4)(kind, system));
            return Array.isArray(names) ? names.map((name) => [...(0,flake_check_outputs/* setOf */.s4)(kind, system), name]) : [];
        }));
        for (const path of paths.flat().filter(this.isOfInterest))
            session.outputs.at(path);
    }
    /** A lock file that Nix will not write is as stale as one that it may not. */
    finish() {
        if (this.unlockable)
            this.session.problems.push({ error: (0,log_errors/* readError */.l)(this.unlockable) });
    }
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/check.js








function checkArgs({ flake, flakeArgs }) {
    return ["flake", "check", flake.reference, "--keep-going", nix_flake/* keepLockFile */.fL, ...flakeArgs];
}
/** Runs the real `nix flake check`, once. */
async function checkEverything(session) {
    const { nix } = session.flake;
    const survey = new Survey(session);
    const broken = new Set();
    const findChecks = (0,once/* once */.O)(async () => {
        const system = await (0,nix_flake/* currentSystem */.tX)(nix);
        await survey.listUnnamed(system);
        const isLocalCheck = ([kind, forSystem, name]) => kind === "checks" && forSystem === system && name !== undefined;
        const checks = session.buildsChecks ? session.outputs.all().filter(({ path }) => isLocalCheck(path)) : [];
        for (const check of checks)
            check.wanted = true;
        const unknown = checks.filter(({ name, derivations }) => !derivations && !broken.has(name));
        return { checks, failures: await (0,evaluate/* evaluateAgain */.AM)(session, unknown) };
    });
    const checking = session.run(checkArgs(session), (event) => {
        const output = event.kind === "message" && event.level === 0 && (0,flake_check_problems/* readProblem */.K)((0,log_errors/* readError */.l)(event.text)).output;
        if (output)
            broken.add((0,nix_flake/* attributePath */.iq)(output));
        // Where names take a second evaluation, it runs beside the builds. It is awaited, and its error thrown, below.
        if (survey.isBuilding && event.kind === "step")
            findChecks().catch(() => { });
        return survey.follow(event);
    });
    const [run] = await Promise.all([checking, (0,nix_flake/* currentSystem */.tX)(nix)]);
    const problems = session.blame(run, survey.current);
    survey.finish();
    const hasEvaluated = survey.isBuilding || run.code === 0 || run.errors.some(flake_check_problems/* isSummary */.RT);
    if (!hasEvaluated && nix.flavor !== "determinate")
        return;
    const { checks, failures } = await findChecks();
    // Old Nix does not say which check imported a failed build, but the second evaluation does.
    if (run.code !== 0)
        for (const failure of failures)
            session.blame(failure.run, failure.output);
    const derivations = checks.flatMap((check) => check.derivations ?? []);
    if (settle(session, run, problems, derivations) === "interrupted")
        await build(session, derivations);
}
/** How an evaluation fails that has to read what it should have written to the store. */
const needsTheStore = /is not valid|allow-import-from-derivation|did not exist in the store|No such file or directory|does not exist|read-only/;
/**
 * Has `nix flake check` judge the outputs of interest, and build nothing.
 * Nix then writes nothing to the store, so an output that reads from it is evaluated again, in earnest.
 */
async function checkWithoutBuilding(session, isOfInterest) {
    const survey = new Survey(session, isOfInterest);
    const args = [...checkArgs(session), "--no-build"];
    const run = await session.run(args, (event) => survey.follow(event) || (event.kind === "message" && event.level === 0));
    const errors = [];
    const doubtful = new Map();
    for (const error of run.errors.filter((candidate) => !(0,flake_check_problems/* isSummary */.RT)(candidate))) {
        const { output = [] } = (0,flake_check_problems/* readProblem */.K)(error);
        if (!isOfInterest(output))
            continue;
        if (needsTheStore.test(error.message))
            doubtful.set((0,nix_flake/* attributePath */.iq)(output), output);
        else
            errors.push(error);
    }
    if (errors.length > 0 || run.errors.length === 0 || run.signal)
        session.blame({ ...run, errors }, survey.current);
    survey.finish();
    await evaluateInEarnest(session, [...doubtful.values()], isOfInterest);
    if (run.code === 0 || run.errors.some(flake_check_problems/* isSummary */.RT))
        await survey.listUnnamed(await (0,nix_flake/* currentSystem */.tX)(session.flake.nix));
}
/** A path may be one output, a kind of output, or empty for the whole flake. */
async function evaluateInEarnest(session, paths, isOfInterest) {
    const system = await (0,nix_flake/* currentSystem */.tX)(session.flake.nix);
    const members = [];
    for (const path of paths.flatMap((given) => (given.length > 0 ? [given] : listedKinds.map((kind) => [kind])))) {
        const [kind] = path;
        if (!(0,flake_check_outputs/* isKind */.VF)(kind)) {
            const force = "output: if output ? drvPath then output.drvPath else builtins.typeOf output";
            session.blame(await session.run((0,evaluate/* evalArgs */.a1)(session, path, force)), path);
        }
        else if (path.length > 1)
            members.push(path);
        else {
            const names = await (0,evaluate/* listNames */.Zv)(session, (0,flake_check_outputs/* setOf */.s4)(kind, system));
            if (!Array.isArray(names))
                session.blame(names);
            else
                for (const name of names)
                    members.push([...(0,flake_check_outputs/* setOf */.s4)(kind, system), name]);
        }
    }
    const outputs = members.filter(isOfInterest).map((path) => session.outputs.at(path));
    await (0,evaluate/* evaluateOutputs */.sj)(session, [...new Set(outputs)]);
}

// EXTERNAL MODULE: ./.build/system/wording.js
var wording = __webpack_require__(3002);
;// CONCATENATED MODULE: ./.build/stages/flake-check/selection.js




const buildKinds = Object.keys(flake_check_outputs/* kinds */.EZ).filter((kind) => kind !== "checks");
const systemName = /^[\w*]+-(?:linux|darwin|freebsd|\*)$/;
const shownNames = 12;
function readPatterns(input, texts, system) {
    return texts.map((text) => {
        const excludes = text.startsWith("!");
        const names = (0,nix_flake/* attributeNames */.Lt)(text.replace(/^!?(?:\.?#)?/, ""));
        const isBareName = input === "checks" && !(names[0] === "checks" && names.length > 1);
        if (isBareName)
            return { text, excludes, kinds: ["checks"], glob: names.join(".") };
        const [kind = "", ...rest] = names;
        const named = input === "checks" ? ["checks"] : buildKinds.filter((name) => matches(kind, name));
        if (named.length === 0) {
            const near = (0,wording/* nearMatch */.uM)(kind, buildKinds);
            const advice = near ? `Did you mean ${near}?` : `For a package, write packages.${names.join(".")}.`;
            throw refusal(input, text, `must start with ${(0,wording/* listed */.KE)(buildKinds, "or")}. ${advice}`);
        }
        const [first = ""] = rest;
        if (named.some((name) => flake_check_outputs/* kinds */.EZ[name].perSystem)) {
            if (first === system || (rest.length > 1 && matches(first, system)))
                rest.shift();
            else if (rest.length > 1 && systemName.test(first)) {
                throw refusal(input, text, `matches nothing, as this machine builds for ${system}.`);
            }
        }
        return { text, excludes, kinds: named, glob: rest.join(".") || "*" };
    });
}
/** The kinds whose names `select` needs. With nothing but exclusions, all is taken to begin with. */
function kindsAskedFor(input, patterns) {
    return input === "checks" ? ["checks"] : [...new Set(patterns.flatMap((pattern) => pattern.kinds))];
}
/** The outputs that a pattern takes and none excludes. Each pattern must match, or a typo would pass unchecked. */
function selection_select(input, patterns, available, system) {
    const candidates = [...available].flatMap(([kind, names]) => names.map((name) => ({ kind, name })));
    const takes = (pattern, { kind, name }) => pattern.kinds.includes(kind) && matches(pattern.glob, name);
    for (const pattern of patterns) {
        if (candidates.some((candidate) => takes(pattern, candidate)))
            continue;
        const names = pattern.kinds.flatMap((kind) => available.get(kind) ?? []);
        throw refusal(input, pattern.text, `matches nothing. ${describeChoice(pattern, names, system)}`);
    }
    const including = patterns.filter(({ excludes }) => !excludes);
    const chosen = candidates.filter((candidate) => (including.length === 0 || including.some((pattern) => takes(pattern, candidate))) &&
        !patterns.some((pattern) => pattern.excludes && takes(pattern, candidate)));
    if (patterns.length > 0 && chosen.length === 0) {
        throw new errors/* GateError */.ue(`Input "${input}" excludes all that it matches, so nothing would run.`);
    }
    return chosen.map(({ kind, name }) => [...(0,flake_check_outputs/* setOf */.s4)(kind, system), name]);
}
/** Deals the outputs out in turn. Nix lists names sorted, so every job of a matrix deals alike. */
function partOf(entries, shard) {
    return entries.filter((_, index) => !shard || index % shard.total === shard.index - 1);
}
function describeChoice(pattern, names, system) {
    if (names.length === 0)
        return `The flake has no ${(0,wording/* listed */.KE)(pattern.kinds, "or")} for ${system}.`;
    const near = (0,wording/* nearMatch */.uM)(pattern.glob, names);
    if (near)
        return `Did you mean "${near}"?`;
    const more = names.length > shownNames ? [`${names.length - shownNames} more`] : [];
    return `The flake has ${(0,wording/* listed */.KE)([...names.slice(0, shownNames), ...more])}.`;
}
function refusal(input, text, fault) {
    return new errors/* GateError */.ue(`Input "${input}" has the pattern ${JSON.stringify(text)}, which ${fault}`);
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

// EXTERNAL MODULE: ./.build/nix/log/explain.js
var explain = __webpack_require__(1164);
// EXTERNAL MODULE: ./.build/nix/log/run.js
var log_run = __webpack_require__(7286);
// EXTERNAL MODULE: ./.build/nix/log/sources.js
var sources = __webpack_require__(1517);
// EXTERNAL MODULE: ./.build/stages/flake-check/build-log.js
var build_log = __webpack_require__(3308);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./.build/system/temporary.js
var temporary = __webpack_require__(3821);
;// CONCATENATED MODULE: ./.build/stages/flake-check/builds.js






/** In characters, over all builds. Nix may say only at the very end which failed, so every log has to be kept. */
const heldInMemory = 16 << 20;
const printedInAll = 8 << 20;
/** Follows the builds in Nix's log, and prints each one's lines in one piece when it ends. */
class Builds {
    log;
    ended = new Map();
    running = new Map();
    logs = new Map();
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
        else if (event.kind === "stop")
            this.end(event.id);
        else if (event.kind === "build") {
            const { id, derivation, machine } = event;
            // A remote build is announced twice, by our Nix and by the builder's, and its lines come under either.
            const twin = [...this.running.values()].find((build) => build.derivation === derivation);
            const build = twin ?? { derivation, machine, started: performance.now(), log: new build_log/* BuildLog */.N() };
            this.logs.set(id, build.log);
            if (!twin)
                this.running.set(id, build);
        }
    }
    /** For when Nix is gone. */
    endAll() {
        for (const id of this.running.keys())
            this.end(id);
    }
    /** What the oldest running build is doing, if there is one. */
    describe() {
        const [oldest] = this.running.values();
        if (!oldest)
            return undefined;
        const others = this.running.size > 1 ? ` and ${(0,wording/* count */.U9)(this.running.size - 1, "other")}` : "";
        const doing = `building ${(0,flake_check_problems/* nameOfDerivation */.w2)(oldest.derivation)} (${(0,wording/* duration */.p0)(secondsSince(oldest.started))})${others}`;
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
        const heading = `Ran ${(0,flake_check_problems/* nameOfDerivation */.w2)(derivation)}${machine && ` on ${machine}`} in ${(0,wording/* duration */.p0)(seconds)}`;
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

;// CONCATENATED MODULE: ./.build/stages/flake-check/session.js










/** All that the stage's Nix commands have told so far. */
class Session {
    flake;
    flakeArgs;
    log;
    sources;
    outputs = new flake_check_outputs/* Outputs */.tY();
    builds;
    problems = [];
    breakdowns = [];
    /** Derivations that Nix saw through: each either failed with a problem of its own, or is there. */
    settled = new Set();
    /** The flags that keep every command on the same flake and the same store as `nix flake check`. */
    commonArgs;
    step = "evaluating the flake";
    constructor(flake, flakeArgs, log) {
        this.flake = flake;
        this.flakeArgs = flakeArgs;
        this.log = log;
        this.sources = new sources/* FlakeSources */.oL(flake);
        this.builds = new Builds(log);
        this.commonArgs = [nix_flake/* keepLockFile */.fL, ...forOtherCommands(flakeArgs)];
    }
    /** Runs a command whose builds and messages belong in the log. `onEvent` gives true to keep an event out of it. */
    async run(args, onEvent, program) {
        const showProgress = () => this.log.progress(this.builds.describe() ?? this.step);
        showProgress();
        const ticker = setInterval(showProgress, 500);
        try {
            return await (0,log_run/* runLogged */.E)(this.flake, args, (event) => {
                if (!onEvent?.(event))
                    this.follow(event);
            }, program);
        }
        finally {
            clearInterval(ticker);
            this.builds.endAll();
        }
    }
    /** Records why a command failed. Its exit status is the verdict, so a failure always leaves something to report. */
    blame(run, evaluating) {
        if (run.code === 0)
            return [];
        const problems = run.errors.filter((error) => !(0,flake_check_problems/* isSummary */.RT)(error)).map(flake_check_problems/* readProblem */.K);
        const closing = run.errors.at(-1);
        if (closing && (0,flake_check_problems/* isSummary */.RT)(closing)) {
            const known = new Set(problems.map(({ build }) => build?.derivation));
            for (const derivation of (0,flake_check_problems/* derivationsIn */.eL)(closing.message).filter((path) => !known.has(path))) {
                problems.push({ error: closing, build: { derivation, cause: "builder", message: "Nix gave no reason." } });
            }
            if (problems.length === 0)
                problems.push({ error: closing });
        }
        // An error that ends Nix on the spot, such as a stack overflow, has no trace to name its output.
        const last = problems.at(-1);
        if (last && last.error === closing && !last.output && evaluating)
            problems.splice(-1, 1, { ...last, output: evaluating });
        if (problems.length === 0 || run.signal || (0,explain/* wasKilled */.T8)(run)) {
            if (!/stack overflow/.test(closing?.message ?? ""))
                this.breakdowns.push({ exit: run, output: evaluating });
        }
        for (const problem of problems)
            this.problems.push(problem);
        return problems;
    }
    get buildsChecks() {
        return !this.flakeArgs.includes("--no-build");
    }
    get isGreen() {
        return this.problems.length === 0 && this.breakdowns.length === 0;
    }
    /** The names of the outputs that did not evaluate. */
    broken() {
        const paths = [...this.problems, ...this.breakdowns].map(({ output }) => output);
        return new Set(paths.filter((path) => path !== undefined).map(nix_flake/* attributePath */.iq));
    }
    follow(event) {
        this.builds.follow(event);
        if (event.kind === "step" && event.text)
            this.step = event.text;
        if (event.kind === "download")
            this.step = `fetching ${event.path}`;
        if (event.kind !== "message" || event.level > 3)
            return;
        if (!(0,log_errors/* isError */.b)(event.level, event.text) || !(0,flake_check_problems/* isSummary */.RT)((0,log_errors/* readError */.l)(event.text))) {
            this.log.write((0,build_log/* endOfLog */.T)(event.text, 60, 16 << 10));
        }
    }
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/verdict.js






const statusOrder = ["failed", "blocked", "passed", "cached", "evaluated"];
/** Turns what Nix told into the stage's result. */
async function judge(session, shard) {
    for (const { output } of [...session.problems, ...session.breakdowns])
        if (output)
            session.outputs.at(output);
    const outputs = session.outputs
        .all()
        .sort((a, b) => Number(!a.wanted) - Number(!b.wanted) || (a.name < b.name ? -1 : 1));
    const culprits = await findCulprits(session, outputs);
    const items = describeOutputs(session, outputs, culprits);
    const { isGreen } = session;
    // A green run has no use for the readers and the parser behind the findings.
    const findings = isGreen ? [] : await (await __webpack_require__.e(/* import() */ 849).then(__webpack_require__.bind(__webpack_require__, 5849))).findingsOf(session, culprits);
    return { note: summarise(outputs, items, shard, await (0,nix_flake/* currentSystem */.tX)(session.flake.nix), isGreen), items, findings };
}
async function findCulprits(session, outputs) {
    const culprits = new Map();
    const waiting = new Set();
    for (const { build } of session.problems) {
        if (build?.cause === "dependency")
            waiting.add(build.derivation);
        // Nix repeats a failure, and a remote builder's first message says more than the second.
        else if (build && !culprits.has(build.derivation)) {
            const log = session.builds.ended.get(build.derivation)?.log ?? (() => "");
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
    const wanted = outputs.filter((output) => output.wanted);
    const isOpen = (path) => !culprits.has(path) && !session.settled.has(path);
    const open = wanted.flatMap(({ derivations = [] }) => derivations.filter(isOpen));
    const blockers = await findBlockers(session, [...new Set([...open, ...waiting])]);
    for (const problem of session.problems) {
        const imported = problem.output && problem.build?.derivation;
        if (!imported)
            continue;
        for (const path of [imported, ...(blockers.get(imported) ?? [])])
            culprits.get(path)?.importers.push(problem);
    }
    for (const output of wanted) {
        for (const path of output.derivations ?? []) {
            culprits.get(path)?.failed.push(output);
            for (const blocker of blockers.get(path) ?? [])
                culprits.get(blocker)?.blocked.push(output);
        }
    }
    return [...culprits.values()];
}
function describeOutputs(session, outputs, culprits) {
    const evaluationErrors = new Map(session.problems.flatMap(({ output, error }) => (output ? [[(0,nix_flake/* attributePath */.iq)(output), error.text]] : [])));
    const broken = session.broken();
    const unbuilt = new Set(session.problems.map(({ build }) => build?.derivation));
    const failedBy = new Map(culprits.flatMap((culprit) => culprit.failed.map((output) => [output, culprit])));
    const blockedBy = new Map();
    for (const culprit of culprits) {
        for (const output of culprit.blocked)
            (0,groups/* addTo */.D)(blockedBy, output, culprit);
    }
    const shownLog = (text = "") => (0,build_log/* endOfLog */.T)(text, 100, 16 << 10) || undefined;
    return outputs.map((output) => {
        const { name, wanted, derivations } = output;
        if (broken.has(name)) {
            return { name, status: "failed", note: "does not evaluate", log: shownLog(evaluationErrors.get(name)) };
        }
        if (!wanted || derivations?.length === 0)
            return { name, status: "evaluated" };
        const derivation = derivations?.[0];
        const ran = (derivations ?? []).flatMap((path) => session.builds.ended.get(path) ?? []);
        const seconds = ran.length > 0 ? Math.max(...ran.map((build) => build.seconds)) : undefined;
        const culprit = failedBy.get(output);
        if (culprit)
            return { name, status: "failed", derivation, seconds, log: shownLog(culprit.log || culprit.message) };
        const blockers = blockedBy.get(output);
        if (blockers) {
            const note = `needs ${(0,wording/* listed */.KE)(blockers.slice(0, 3).map((blocker) => (0,flake_check_problems/* nameOfDerivation */.w2)(blocker.derivation)))}`;
            // The dependency has no row of its own, so the first output that it blocked shows its log.
            const log = blockers.find(({ failed, blocked }) => failed.length === 0 && blocked[0] === output)?.log;
            return { name, status: "blocked", derivation, note, log: shownLog(log) };
        }
        if (derivations?.some((path) => unbuilt.has(path))) {
            return { name, status: "blocked", derivation, note: "a dependency failed" };
        }
        if (!derivations?.every((path) => session.settled.has(path))) {
            return session.isGreen
                ? { name, status: "passed" }
                : { name, status: "blocked", derivation, note: "Nix stopped first" };
        }
        const machine = ran.find((build) => build.machine)?.machine;
        return {
            name,
            status: ran.length > 0 ? "passed" : "cached",
            derivation,
            seconds,
            note: machine && `on ${machine}`,
        };
    });
}
function summarise(outputs, items, shard, system, isGreen) {
    const tally = statusOrder.flatMap((status) => {
        const amount = items.filter((item) => item.status === status).length;
        return amount > 0 ? [`${amount.toLocaleString("en-US")} ${status}`] : [];
    });
    if (items.length === 0 && !isGreen)
        return "the flake could not be checked";
    const checks = outputs.filter(({ path }) => path[0] === "checks" && path[1] === system).length;
    const none = shard ? "no checks" : `no checks for ${system}`;
    const others = outputs.length > checks ? ` and ${(0,wording/* count */.U9)(outputs.length - checks, "other output")}` : "";
    const subject = `${shard ? `shard ${shard.index}/${shard.total}, ` : ""}${checks > 0 ? (0,wording/* count */.U9)(checks, "check") : none}`;
    return [subject + others, tally.join(", ")].filter(Boolean).join(": ");
}

;// CONCATENATED MODULE: ./.build/stages/flake-check/stage.js









async function checkFlake({ settings, workspace, tools, log }) {
    if (!workspace.flakeFile) {
        const absence = `there is no flake.nix${workspace.prefix && ` in ${workspace.prefix}`}`;
        const asking = ["checks", "build"].find((input) => settings[input].length > 0);
        if (asking)
            throw new errors/* GateError */.ue(`Input "${asking}" is set, but ${absence}.`);
        return { notApplicable: absence };
    }
    const session = new Session(await (0,nix_flake/* openFlake */.og)(await tools.nix(), workspace.directory), settings.flakeArgs, log);
    const isWhole = settings.checks.length === 0 && (settings.shard?.total ?? 1) === 1;
    await (isWhole ? runWhole(session, settings) : runPart(session, settings));
    return judge(session, settings.shard);
}
async function runWhole(session, settings) {
    // A mistyped pattern is refused before the long work starts.
    const extras = settings.build.length > 0 ? await choose(session, "build", settings.build) : [];
    await checkEverything(session);
    if (session.breakdowns.length === 0)
        await evaluateAndBuild(session, extras);
}
/** `nix flake check` cannot select, so the chosen checks are built apart, and it judges only the other outputs. */
async function runPart(session, { checks, build: extraPatterns, shard }) {
    const [chosenChecks, extras] = await Promise.all([
        choose(session, "checks", checks),
        extraPatterns.length > 0 ? choose(session, "build", extraPatterns) : [],
    ]);
    if ((shard?.index ?? 1) === 1) {
        const system = await (0,nix_flake/* currentSystem */.tX)(session.flake.nix);
        const built = new Set(extras.map(nix_flake/* attributePath */.iq));
        const isLocalCheck = ([kind, forSystem]) => kind === "checks" && (forSystem === system || (forSystem !== undefined && checks.length > 0));
        await checkWithoutBuilding(session, (path) => !isLocalCheck(path) && !built.has((0,nix_flake/* attributePath */.iq)(path)));
    }
    await evaluateAndBuild(session, partOf([...chosenChecks, ...extras], shard));
}
/** The outputs that an input asks for. None if they cannot even be listed, which the session then reports. */
async function choose(session, input, texts) {
    const system = await (0,nix_flake/* currentSystem */.tX)(session.flake.nix);
    const patterns = readPatterns(input, texts, system);
    const available = new Map();
    for (const kind of kindsAskedFor(input, patterns)) {
        const names = await (0,evaluate/* listNames */.Zv)(session, (0,flake_check_outputs/* setOf */.s4)(kind, system));
        if (!Array.isArray(names)) {
            session.blame(names);
            return [];
        }
        available.set(kind, names);
    }
    return selection_select(input, patterns, available, system);
}
async function evaluateAndBuild(session, paths) {
    const { buildsChecks } = session;
    const outputs = paths.map((path) => session.outputs.at(path));
    for (const output of outputs)
        output.wanted = buildsChecks || output.path[0] !== "checks";
    const broken = session.broken();
    // What `--no-build` evaluated was never written to the store.
    if (!buildsChecks)
        for (const output of outputs)
            output.derivations = undefined;
    await (0,evaluate/* evaluateOutputs */.sj)(session, outputs.filter(({ name, derivations }) => !derivations && !broken.has(name)));
    await build(session, outputs.flatMap(({ wanted, derivations = [] }) => (wanted ? derivations : [])));
}

// EXTERNAL MODULE: ./.build/system/file-state.js
var file_state = __webpack_require__(4054);
// EXTERNAL MODULE: ./.build/system/process.js
var system_process = __webpack_require__(3943);
;// CONCATENATED MODULE: ./.build/nix/flake-args.js
/** The flags that change what a flake means, with the number of values that each takes. */
const evaluationFlags = new Map([
    ["--override-input", 2],
    ["--override-flake", 2],
    ["--option", 2],
    ["--inputs-from", 1],
    ["--reference-lock-file", 1],
    ["--impure", 0],
    ["--offline", 0],
    ["--accept-flake-config", 0],
]);
/** Those of the flags for `nix flake check` that every command which reads the flake needs too. */
function evaluationArgs(flakeArgs) {
    return flakeArgs.flatMap((flag, at) => flakeArgs.slice(at, at + 1 + (evaluationFlags.get(flag) ?? -1)));
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./.build/stages/format/tail.js

const keptLines = 100;
/** The end of a tool's output. */
class Tail {
    lines = [];
    add = (line) => {
        if (this.lines.push(line.slice(0, 2000)) > keptLines)
            this.lines.shift();
    };
    get text() {
        return (0,external_node_util_.stripVTControlCharacters)(this.lines.join("\n")).trimEnd();
    }
}

;// CONCATENATED MODULE: ./.build/stages/format/outputs.js









/** A tool could not be had, or failed. */
class ToolFailure extends errors/* GateError */.ue {
    finding;
    log;
    constructor(finding, log) {
        super(finding.message);
        this.finding = finding;
        this.log = log;
    }
}
/** The flake's outputs for this machine's system. */
class FlakeOutputs {
    flake;
    log;
    flags;
    constructor(flake, flakeArgs, log) {
        this.flake = flake;
        this.log = log;
        this.flags = evaluationArgs(flakeArgs);
    }
    /** What `command` prints for `OUTPUT.SYSTEM.NAMES`, or undefined if the flake has no such output. */
    async ask(command, output, ...names) {
        const target = (0,nix_flake/* installable */.wB)(this.flake, [output, await (0,nix_flake/* currentSystem */.tX)(this.flake.nix), ...names]);
        const tail = new Tail();
        const run = await (0,log_run/* runLogged */.E)(this.flake, [...command, nix_flake/* keepLockFile */.fL, ...this.flags, target], (event) => {
            if (event.kind === "output")
                tail.add(event.line);
            if (event.kind === "build")
                this.log.progress(`building ${event.derivation.replace(/^[^-]*-|\.drv$/g, "")}`);
        });
        if (run.code === 0)
            return run.stdout;
        if (/^flake '.*' does not provide attribute /.test(run.errors[0]?.message ?? ""))
            return undefined;
        const explained = await (0,explain/* explainFailure */.SP)(run, new sources/* FlakeSources */.oL(this.flake));
        throw new ToolFailure({ ...explained, level: "error" }, tail.text);
    }
    /** With `store = DIR`, store paths exist only for what Nix itself starts. */
    launcherFor(storePath) {
        if (storePath === undefined || (0,external_node_fs_.existsSync)(storePath))
            return [];
        return [(0,external_node_path_.join)(this.flake.nix.bin, "nix"), "shell", "--expr", "{ }", "--command"];
    }
}

// EXTERNAL MODULE: ./.build/system/lines.js
var lines = __webpack_require__(161);
;// CONCATENATED MODULE: ./.build/stages/format/tool.js



/** Standard input is closed. The exit is the first that was not 0. */
async function runTool({ calls, env }, folder) {
    const tail = new Tail();
    let exit = { code: 0, signal: null, timedOut: false };
    for (const [program = "", ...args] of calls) {
        const [stdout, stderr] = [(0,lines/* readLines */.S)(tail.add, 2000), (0,lines/* readLines */.S)(tail.add, 2000)];
        const ended = await (0,system_process/* run */.eF)(program, args, { cwd: folder, env, onStdout: stdout.write, onStderr: stderr.write });
        stdout.end();
        stderr.end();
        if (exit.code === 0)
            exit = ended;
    }
    return { code: exit.code, signal: exit.signal, timedOut: exit.timedOut, output: tail.text };
}

;// CONCATENATED MODULE: ./.build/stages/format/commands.js





function commandTool(command, { launcher, env }) {
    const bash = (0,system_process/* findProgram */.Kp)("bash", env.PATH);
    const shell = bash ? [bash, "--noprofile", "--norc", "-e", "-o", "pipefail"] : ["/bin/sh", "-e"];
    return {
        name: command,
        subject: `"${command}"`,
        calls: [[...launcher, ...shell, "-c", command]],
        env,
        isKnown: false,
    };
}
/**
 * Enters the flake's default devShell, if it has one. `nix develop` would evaluate it and run its hook
 * for every command, and ask the flake registry for a bash.
 */
async function enterDevShell(outputs, scratch, env) {
    const script = (await outputs.ask(["print-dev-env"], "devShells", "default")) ??
        (await outputs.ask(["print-dev-env"], "devShell"));
    if (script === undefined)
        return { launcher: [], env };
    const [scriptFile, variablesFile] = [(0,external_node_path_.join)(scratch.spare, "dev-shell"), (0,external_node_path_.join)(scratch.spare, "variables")];
    // Nix points $out into the folder that it ran in, which is the checkout.
    (0,external_node_fs_.writeFileSync)(scriptFile, script.replaceAll(`${outputs.flake.folder}/outputs/`, `${scratch.spare}/outputs/`));
    const launcher = outputs.launcherFor(/\/nix\/store\/[0-9a-z]{32}-[\w.+-]+(?=\/bin\b)/.exec(script)?.[0]);
    // The script needs a newer bash than macOS has, such as the one that built the shell.
    const bash = /^BASH='(\/.*)'$/m.exec(script)?.[1] ?? "bash";
    const enter = 'exec 9>"$2"; source "$1"; /usr/bin/env -0 >&9';
    const call = [...launcher, bash, "-c", enter, "bash", scriptFile, variablesFile];
    const ran = await runTool({ calls: [call], env }, scratch.directory);
    const variables = (0,external_node_fs_.existsSync)(variablesFile) ? (0,external_node_fs_.readFileSync)(variablesFile, "utf8").split("\0").slice(0, -1) : [];
    if (variables.length === 0) {
        const message = `The devShell's shellHook ${(0,system_process/* describeExit */.KE)(ran)} before any command could run.`;
        throw new ToolFailure({ rule: "formatter-failed", level: "error", message }, ran.output);
    }
    await scratch.forgiveAdditions();
    const pairs = variables.map((pair) => [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)]);
    return { launcher, env: Object.fromEntries(pairs) };
}

// EXTERNAL MODULE: ./.build/system/environment.js
var environment = __webpack_require__(4187);
// EXTERNAL MODULE: ./.build/system/git.js
var git = __webpack_require__(9466);
;// CONCATENATED MODULE: ./.build/stages/format/environment.js





/** What tools inherit. A variable that names the checkout, such as GITHUB_WORKSPACE, names the copy instead. */
function scratchEnvironment(nix, workspace, scratch) {
    const inherited = nix ? (0,nix_nix/* nixEnvironment */.pE)(nix) : (0,git/* withoutRepositoryVariables */.MB)((0,environment/* toolEnvironment */.uQ)());
    const twins = new Map([
        [workspace.root, scratch.root],
        [workspace.directory, scratch.directory],
    ]);
    const moved = Object.entries(inherited).map(([name, value]) => [name, twins.get(realFolder(value)) ?? value]);
    const temporary = (0,external_node_path_.join)(scratch.spare, "tmp");
    (0,external_node_fs_.mkdirSync)(temporary);
    return {
        ...Object.fromEntries(moved),
        PWD: scratch.directory,
        PRJ_ROOT: scratch.directory,
        TMPDIR: temporary,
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
var report_hunks = __webpack_require__(6208);
// EXTERNAL MODULE: ./.build/system/source-text.js
var source_text = __webpack_require__(1021);
;// CONCATENATED MODULE: ./.build/stages/format/findings.js






/** Past this a file is data, and one finding says as much as thousands. */
const largestComparedBytes = 4 << 20;
const quotedLines = 15;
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
    const message = `${tool.subject} ${(0,system_process/* describeExit */.KE)(ran)}${output ? `:\n${output}` : "."}`;
    const files = new Set(await workspace.files());
    const places = /([^\s:'"[(]+)(?::(\d+)(?::(\d+))?|: .* \((\d+):(\d+)\)$)/gm;
    for (const [, path = "", ...numbers] of ran.output.matchAll(places)) {
        const names = [scratch.directory, scratch.root].map((folder) => (0,external_node_path_.relative)(scratch.root, (0,external_node_path_.resolve)(folder, path)));
        const file = names.find((name) => files.has(name));
        const [line, column] = numbers.filter(Boolean).map(Number);
        if (file && line)
            return { rule: "formatter-failed", level: "error", message, file, line, column: column || undefined };
    }
    return { rule: "formatter-failed", level: "error", message, ...(tool.derivation && formatterPlace(workspace)) };
}
/** Where flake.nix defines the formatter, as far as its text shows. */
function formatterPlace({ root, flakeFile: file }) {
    const source = new source_text/* SourceText */.D((file && (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(root, file))?.content.toString()) ?? "");
    const match = /^[^#\n]*?(?=\bformatter(?:\.\S+)?\s*=)/m.exec(source.text);
    return { file, ...source.position(match ? match.index + match[0].length : 0) };
}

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
        env,
        isKnown: takesNixFiles.has(name) || knownArguments.has(name),
        derivation: formatter.derivation,
    };
}
function nixFileBatches(files) {
    const paths = files.filter((file) => file.endsWith(".nix")).map((file) => `./${file}`);
    return Array.from({ length: Math.ceil(paths.length / filesPerCall) }, (_, batch) => paths.slice(batch * filesPerCall, (batch + 1) * filesPerCall));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./.build/system/cancel.js
var cancel = __webpack_require__(3830);
;// CONCATENATED MODULE: ./.build/system/pace.js


/** A download gets on by one turn of the event loop for each slice. */
const sliceMs = 1;
/** Gives the items in turn, and lets downloads, child processes and signals be served while the caller works. */
async function* paced(items) {
    let until = performance.now() + sliceMs;
    for (const item of items) {
        yield item;
        if (performance.now() < until)
            continue;
        await (0,promises_.setImmediate)();
        cancel/* cancellation */.WN.throwIfAborted();
        until = performance.now() + sliceMs;
    }
}

// EXTERNAL MODULE: ./.build/system/walk.js
var walk = __webpack_require__(9729);
;// CONCATENATED MODULE: ./.build/stages/format/copy.js




/** Ignored folders are often build output, so one that is larger is left out of the copy. */
const ignoredLimits = { bytes: 256 << 20, files: 20_000 };
/** Copies files from the checkout so that nothing in the copy leads back to it. */
class Copier {
    from;
    to;
    made = new Set();
    constructor(from, to) {
        this.from = from;
        this.to = to;
    }
    /** Copies a file or a link. Sockets and the like are passed over. */
    copy(file, stats) {
        const [source, target] = [(0,external_node_path_.join)(this.from, file), (0,external_node_path_.join)(this.to, file)];
        if (!this.made.has((0,external_node_path_.dirname)(target)))
            external_node_fs_.mkdirSync((0,external_node_path_.dirname)(target), { recursive: true });
        this.made.add((0,external_node_path_.dirname)(target));
        if (stats.isFile())
            external_node_fs_.copyFileSync(source, target, external_node_fs_.constants.COPYFILE_FICLONE);
        else if (stats.isSymbolicLink())
            external_node_fs_.symlinkSync(this.linkTarget(source), target);
    }
    /** Copies an ignored entry or a submodule whole, or not at all if it is past the limits. */
    async copyTree(entry, limited) {
        const found = [];
        let bytes = 0;
        for await (const [file, stats] of paced(this.filesBelow(entry))) {
            bytes += stats.size;
            found.push([file, stats]);
            if (limited && (bytes > ignoredLimits.bytes || found.length > ignoredLimits.files))
                return false;
        }
        for await (const [file, stats] of paced(found))
            ifReadable(() => this.copy(file, stats));
        return true;
    }
    *filesBelow(entry) {
        const path = (0,external_node_path_.join)(this.from, entry);
        const stats = ifReadable(() => external_node_fs_.lstatSync(path));
        if (!stats || (0,external_node_path_.basename)(entry) === ".git")
            return;
        if (!stats.isDirectory())
            yield [entry, stats];
        else
            for (const name of ifReadable(() => external_node_fs_.readdirSync(path)) ?? [])
                yield* this.filesBelow((0,external_node_path_.join)(entry, name));
    }
    /** A tool that writes through a link must not reach the checkout, nor anything else of the user's. */
    linkTarget(link) {
        const text = external_node_fs_.readlinkSync(link);
        const direct = (0,external_node_path_.resolve)((0,external_node_path_.dirname)(link), text);
        if (!text.startsWith("/") && isBelow(this.from, direct) && !relativeLeaves(this.from, link, text))
            return text;
        const final = ifReadable(() => external_node_fs_.realpathSync(link)) ?? direct;
        if (isBelow(this.from, final))
            return (0,external_node_path_.join)(this.to, (0,external_node_path_.relative)(this.from, final));
        const stats = ifReadable(() => external_node_fs_.statSync(final));
        // Programs find their libraries from where they are, and no formatter rewrites one.
        const isProgram = stats?.isFile() && stats.mode & 0o100 && !isText(final);
        if (final.startsWith("/nix/store/") || isProgram)
            return final;
        const standIn = (0,external_node_path_.join)(external_node_fs_.mkdtempSync((0,external_node_path_.join)((0,external_node_path_.dirname)(this.to), "outside-")), (0,external_node_path_.basename)(final));
        if (stats?.isFile())
            ifReadable(() => external_node_fs_.copyFileSync(final, standIn));
        return standIn;
    }
}
function isBelow(folder, path) {
    return path === folder || path.startsWith(`${folder}/`);
}
/** `../repo/file` ends inside the checkout, but only by way of its name. */
function relativeLeaves(root, link, text) {
    return (0,external_node_path_.join)((0,external_node_path_.relative)(root, (0,external_node_path_.dirname)(link)), text).split("/")[0] === "..";
}
function isText(path) {
    const descriptor = ifReadable(() => external_node_fs_.openSync(path, "r"));
    if (descriptor === undefined)
        return false;
    const head = Buffer.alloc(512);
    const length = external_node_fs_.readSync(descriptor, head);
    external_node_fs_.closeSync(descriptor);
    return !head.subarray(0, length).includes(0);
}
/** What this user cannot read, a formatter could not either. Other faults, such as a full disk, still count. */
function ifReadable(work) {
    try {
        return work();
    }
    catch (error) {
        if (["ENOENT", "ENOTDIR", "ELOOP", "EACCES"].includes((0,errors/* errorCode */.CA)(error) ?? ""))
            return undefined;
        throw error;
    }
}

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
    /** Beside the copy, for the tools' own temporary files. */
    spare = (0,temporary/* temporaryFolder */.yy)("format");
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
    constructor(workspace) {
        this.workspace = workspace;
        // Some generators take the project's name from its folder.
        this.root = (0,external_node_path_.join)(this.spare, "copy", (0,external_node_path_.basename)(workspace.root));
        this.directory = (0,external_node_path_.join)(this.root, workspace.prefix);
        this.copier = new Copier(workspace.root, this.root);
    }
    /** Copies what is tracked, or untracked and not ignored. */
    fill = (0,once/* once */.O)(() => this.copyEntries());
    async copyEntries() {
        (0,external_node_fs_.mkdirSync)(this.directory, { recursive: true });
        const entries = await this.workspace.entries();
        for await (const file of paced(entries)) {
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
        const listing = await (0,git/* git */.$Y)(this.root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
        const now = new Map();
        for await (const file of paced(new Set([...this.latest.keys(), ...(0,git/* nulSeparated */.sk)(listing)]))) {
            const path = (0,external_node_path_.join)(this.root, file);
            const stats = this.isUnjudged(file) ? undefined : (0,file_state/* statEntry */.lS)(path);
            if (stats?.isFile() || stats?.isSymbolicLink())
                now.set(file, digestOf(path, stats));
        }
        const before = this.latest;
        this.latest = now;
        return [...new Set([...before.keys(), ...now.keys()])].filter((file) => before.get(file) !== now.get(file));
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
            throw new errors/* GateError */.ue(`${file} changed in the checkout while it was being checked. Run the check again.`);
        }
        return { file, before: (0,file_state/* readFileState */.Un)(path), after: (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(this.root, file)) };
    }
    remove() {
        (0,temporary/* removeTree */.dM)(this.spare);
    }
    isUnjudged(file) {
        return this.unjudged.size > 0 && [file, ...parentsOf(file)].some((name) => this.unjudged.has(name));
    }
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
    const outputs = new FlakeOutputs(await (0,nix_flake/* openFlake */.og)(nix, workspace.directory), settings.flakeArgs, log);
    try {
        log.progress("building the formatter");
        const formatter = await buildFormatter(outputs);
        if (formatter || hasCommands)
            return await checkCopy(context, { nix, outputs, formatter }, scratch);
        return { notApplicable: `the flake has no formatter for ${await (0,nix_flake/* currentSystem */.tX)(nix)}` };
    }
    catch (error) {
        if (!(error instanceof ToolFailure))
            throw error;
        if (error.log)
            log.write(error.log);
        const finding = error.finding.line ? error.finding : { ...error.finding, ...formatterPlace(workspace) };
        return { note: "its tools could not be built", items: [], findings: [finding] };
    }
}
async function checkCopy(context, sources, scratch) {
    const runs = [];
    for await (const tool of prepareTools(context, sources, scratch))
        runs.push(await runInCopy(context, tool, scratch));
    return stage_judge(context, runs, scratch);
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
    const shell = outputs ? await enterDevShell(outputs, scratch, env) : { launcher: [], env };
    yield* settings.formatCommands.map((command) => commandTool(command, shell));
}
async function runInCopy({ workspace, log }, tool, scratch) {
    log.progress(`running ${tool.name}`);
    const started = performance.now();
    const ran = await runTool(tool, scratch.directory);
    const seconds = Math.round(performance.now() - started) / 1000;
    if (ran.code !== 0 && ran.output)
        log.write(`${tool.name}:\n${ran.output}`);
    // treefmt formats the whole repository from any folder, while a generator may be meant to write elsewhere.
    const isJudged = (file) => !workspace.isExcluded(file) && (!tool.derivation || workspace.isInside(file));
    return { ...ran, tool, seconds, touched: (await scratch.touched()).filter(isJudged) };
}
async function stage_judge({ workspace }, runs, scratch) {
    // Wrappers and hooks exit 1 to say that they changed something.
    const broken = runs.filter(({ code, tool, touched }) => code !== 0 && (tool.isKnown || code !== 1 || touched.length === 0));
    // What a crashed tool leaves may be half written, and must not become a fix.
    const spoilt = new Set(broken.flatMap(({ tool, signal, touched }) => (tool.isKnown && !signal ? [] : touched)));
    const changers = new Map(runs.flatMap(({ tool, touched }) => touched.map((file) => [file, tool])));
    const changes = [...changers.keys()]
        .filter((file) => !spoilt.has(file))
        .flatMap((file) => scratch.changeOf(file) ?? []);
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
    const names = runs.length === 1 && runs[0]?.tool.derivation ? runs[0].tool.name : (0,wording/* count */.U9)(runs.length, "tool");
    const verdict = changes.length > 0
        ? `would change ${(0,wording/* count */.U9)(changes.length, "file")}`
        : broken.length > 0
            ? "failed"
            : "changed nothing";
    return { note: `${names} ${verdict}`, items, findings: [...failures, ...hunks], changes };
}

// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: ./.build/system/proxy.js
var proxy = __webpack_require__(5222);
;// CONCATENATED MODULE: ./.build/system/download.js








/** The host did not deliver. A fault of this machine, such as a full disk, is not one. */
class DownloadError extends errors/* GateError */.ue {
}
/** An answer that is not the file. */
class Refusal extends Error {
    final;
    retryAfterMs;
    constructor(message, final, retryAfterMs = 0) {
        super(message);
        this.final = final;
        this.retryAfterMs = retryAfterMs;
    }
}
const pausesMs = [250, 500, 1000, 2000];
const longestPauseMs = 30_000;
const silenceMs = 30_000;
const maxRedirects = 10;
const localFault = /^(ENOSPC|EDQUOT|EROFS|EIO|EFBIG)$/;
const certificateFault = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/;
/** Streams `url` into `file`, retrying with back-off, and gives the SHA-256 of what arrived. */
async function download(url, file, options) {
    for (let attempt = 0;; attempt++) {
        try {
            return await save(await request(new URL(url), maxRedirects), file, options);
        }
        catch (error) {
            cancel/* cancellation */.WN.throwIfAborted();
            if (error instanceof errors/* GateError */.ue || localFault.test((0,errors/* errorCode */.CA)(error) ?? ""))
                throw error;
            const refusal = error instanceof Refusal ? error : undefined;
            const pause = refusal?.final || certificateFault.test((0,errors/* errorCode */.CA)(error) ?? "") ? undefined : pausesMs[attempt];
            const problem = `Cannot download ${withoutCredentials(url)}: ${describeFault(error)}`;
            if (pause === undefined)
                throw new DownloadError(`${problem}${attempt > 0 ? ` (${attempt + 1} attempts)` : ""}.`);
            options.onRetry?.(`${problem}. Trying again.`);
            await (0,promises_.setTimeout)(Math.min(Math.max(pause, refusal?.retryAfterMs ?? 0), longestPauseMs), 0, { signal: cancel/* cancellation */.WN });
        }
    }
}
function withoutCredentials(url) {
    return url.replace(/^(\w+:\/\/)[^/]*@/, "$1");
}
function describeFault(error) {
    if ((0,errors/* errorCode */.CA)(error) === "ECONNRESET")
        return "the connection was cut";
    // When every address of a host fails, Node's error has a code and no message.
    return (0,errors/* describeError */.Uc)(error) || ((0,errors/* errorCode */.CA)(error) ?? "no answer");
}
async function request(url, redirectsLeft) {
    const secure = url.protocol === "https:";
    const { get } = secure ? await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 4708, 19)) : await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 7067, 19));
    const settings = { agent: await (0,proxy/* proxyAgent */.Q)(url), ca: secure ? await authorities() : undefined };
    const response = await new Promise((answered, failed) => {
        const silent = () => new Error(`nothing came for ${silenceMs / 1000} s`);
        const sent = get(url, { ...settings, headers: { "user-agent": "nixgate" }, signal: cancel/* cancellation */.WN });
        // A socket's own timeout does not cover the wait for a proxy.
        const waiting = setTimeout(() => {
            failed(silent());
            sent.destroy();
        }, silenceMs);
        sent.on("error", failed).on("close", () => clearTimeout(waiting));
        sent.on("response", (answer) => {
            clearTimeout(waiting);
            sent.setTimeout(silenceMs, () => answer.destroy(silent()));
            answered(answer);
        });
    });
    const { statusCode: status = 0, headers } = response;
    if (status === 200)
        return response;
    response.destroy();
    if (status >= 300 && status < 400 && headers.location) {
        const next = new URL(headers.location, url);
        if (redirectsLeft === 0)
            throw new Refusal("it redirects without end", true);
        if (next.protocol !== "https:" && next.protocol !== url.protocol) {
            throw new Refusal(`it redirects from ${url.protocol} to ${next.protocol}`, true);
        }
        return request(next, redirectsLeft - 1);
    }
    const passing = status >= 500 || status === 408 || status === 429;
    throw new Refusal(`HTTP ${status}`, !passing, Number(headers["retry-after"]) * 1000 || 0);
}
/** Node's own authorities, and those that Nix was told to trust, such as a company proxy's. */
async function authorities() {
    const { NIX_SSL_CERT_FILE, SSL_CERT_FILE, NODE_EXTRA_CA_CERTS } = process.env;
    if (!NIX_SSL_CERT_FILE && !SSL_CERT_FILE)
        return undefined;
    const files = [NIX_SSL_CERT_FILE, SSL_CERT_FILE, NODE_EXTRA_CA_CERTS];
    const named = files.flatMap((file) => (file && (0,external_node_fs_.existsSync)(file) ? [(0,external_node_fs_.readFileSync)(file, "utf8")] : []));
    return [...(await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 1692, 19))).rootCertificates, ...named];
}
async function save(response, file, options) {
    const hash = (0,external_node_crypto_.createHash)("sha256");
    const total = Number(response.headers["content-length"]);
    let bytes = 0;
    async function* measure(chunks) {
        for await (const chunk of chunks) {
            bytes += chunk.length;
            if (bytes > options.maxBytes)
                throw new Refusal(`it is larger than ${(0,wording/* byteSize */.mz)(options.maxBytes)}`, true);
            hash.update(chunk);
            options.onProgress?.(total ? `${(0,wording/* byteSize */.mz)(bytes)} of ${(0,wording/* byteSize */.mz)(total)}` : (0,wording/* byteSize */.mz)(bytes));
            yield chunk;
        }
    }
    await (0,external_node_stream_promises_.pipeline)(response, measure, (0,external_node_fs_.createWriteStream)(file, { highWaterMark: 1 << 22 }));
    return hash.digest("hex");
}

;// CONCATENATED MODULE: ./.build/stages/install/sources.js


/** This source cannot give the tool, so the next may try. Any other error, such as a wrong hash, ends the install. */
class UnavailableError extends errors/* GateError */.ue {
}
/** Tries the sources in the order of `install-from`. When none has the tool, the error gives each one's reason. */
async function fromFirstSource(name, sources, context) {
    const { installFrom } = context.settings;
    const reasons = [];
    for (const source of installFrom) {
        try {
            return { ...(await sources[source](context)), source };
        }
        catch (error) {
            if (!(error instanceof UnavailableError || error instanceof DownloadError))
                throw error;
            reasons.push(`${source}: ${error.message}`);
            if (reasons.length < installFrom.length)
                context.log.write(`${name}, ${source}: ${error.message}`);
        }
    }
    if (!mayInstall(context))
        reasons.push(installAdvice);
    throw new errors/* GateError */.ue([`No source in "install-from" could provide ${name}.`, ...reasons].join("\n"));
}
const installAdvice = 'To have it installed, add "release" or "apt" to "install-from".';
function mayInstall({ settings }) {
    return settings.installFrom.some((source) => source !== "existing");
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./.build/stages/install/privilege.js







const longestQuote = 2000;
const isRoot = () => process.getuid?.() === 0;
/** Older Nix does not open a store without one. */
function userName() {
    return process.env.USER || (account()?.username ?? `uid-${process.getuid?.()}`);
}
/** A container may run as a uid that has no entry in /etc/passwd. */
function account() {
    try {
        return (0,external_node_os_.userInfo)();
    }
    catch {
        return undefined;
    }
}
function isWritable(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.R_OK | external_node_fs_.constants.W_OK);
        return true;
    }
    catch {
        return false;
    }
}
/**
 * Runs a short set-up command to its end: a cancelled run does not signal it, so it leaves nothing half made.
 * `purpose` starts the sentence that says why it failed, as in "Creating /nix".
 */
async function setUpAsRoot(purpose, command) {
    const [program, ...args] = asRoot(purpose, command);
    const { getExecOutput } = await __webpack_require__.e(/* import() */ 955).then(__webpack_require__.bind(__webpack_require__, 1955));
    cancel/* cancellation */.WN.throwIfAborted();
    const options = { env: (0,environment/* toolEnvironment */.uQ)(), input: Buffer.alloc(0), silent: true, ignoreReturnCode: true };
    const { exitCode, stderr } = await getExecOutput(program, args, options).catch((error) => {
        throw new UnavailableError(`${purpose} failed: ${(0,errors/* describeError */.Uc)(error)}`);
    });
    if (exitCode !== 0)
        throw failure(purpose, stderr, `${command[0]} exited with status ${exitCode}.`);
}
/** Like `setUpAsRoot`, for a long command that a cancelled run must stop. */
async function runAsRoot(purpose, command, sudoFlags) {
    const [program, ...args] = asRoot(purpose, command, sudoFlags);
    // sudo remembers a password for each terminal, so it has to stay on ours.
    const { child, exited } = (0,system_process/* start */.ni)(program, args, { stdio: ["ignore", "ignore", "pipe"], sharesTerminal: !isRoot() });
    let said = "";
    child.stderr?.setEncoding("utf8").on("data", (text) => {
        said = (said + text).slice(-longestQuote);
    });
    const exit = await exited;
    if (exit.code !== 0)
        throw failure(purpose, said, `${command[0]} ${(0,system_process/* describeExit */.KE)(exit)}.`);
}
/** sudo never asks for a password. */
function asRoot(purpose, command, sudoFlags = []) {
    if (isRoot())
        return command;
    if (!(0,system_process/* findProgram */.Kp)("sudo"))
        throw new UnavailableError(`${purpose} needs root, and there is no sudo.`);
    return ["sudo", "-n", ...sudoFlags, ...command];
}
function failure(purpose, said, ending) {
    return new UnavailableError(`${purpose} failed: ${said.slice(-longestQuote).trim() || ending}`);
}

;// CONCATENATED MODULE: ./.build/stages/install/store.js









const storeFolder = "/nix/store";
const stateFolder = "/nix/var/nix";
/** A link here keeps a release from the garbage collector. It is made last, so it also marks a finished install. */
const releaseRoots = (0,external_node_path_.join)(stateFolder, "gcroots/nixgate");
const stagingPrefix = ".nixgate-unpacking-";
/** Refuses a /nix that is another user's, such as a daemon's: taking it over would break that installation. */
function refuseForeignStore() {
    const foreign = [storeFolder, stateFolder].find((folder) => external_node_fs_.existsSync(folder) && !isWritable(folder));
    if (foreign)
        throw new UnavailableError(`${foreign} is read-only or another user's, so no Nix can be added to it.`);
}
/** Makes a single-user store, unless there is a store already. */
async function createStore() {
    if (external_node_fs_.existsSync(storeFolder) && external_node_fs_.existsSync(stateFolder))
        return;
    if (!isRoot() && !isWritable(external_node_fs_.existsSync("/nix") ? "/nix" : "/")) {
        const owner = ["-o", String(process.getuid?.()), "-g", String(process.getgid?.())];
        await setUpAsRoot("Creating /nix for this user", ["install", "-d", "-m", "0755", ...owner, "/nix"]);
    }
    // Without the state folder, Nix would quietly use a store in the home folder.
    for (const folder of [storeFolder, stateFolder])
        external_node_fs_.mkdirSync(folder, { recursive: true });
}
/** Nix lays a store out when it first opens it, and of two stages that do so at once, one may fail. */
async function openStoreOnce(nix, chosen) {
    const { NIX_REMOTE, NIX_STATE_DIR } = process.env;
    const isUsual = !chosen.has("store") && !NIX_REMOTE && !NIX_STATE_DIR;
    if (isUsual && external_node_fs_.existsSync((0,external_node_path_.join)(stateFolder, "db/schema")))
        return;
    // A store that cannot be opened is for the stages that need it to report.
    await (0,nix_nix/* runNixStore */.wg)(nix, ["--init"], 60_000).catch(() => { });
}
/** Gives `work` a folder from which paths can be renamed into the store, and removes those of runs that were killed. */
async function withStaging(work) {
    // A store that is a mount of its own can be reached by a rename only from inside.
    const isBeside = isWritable("/nix") && external_node_fs_.statSync("/nix").dev === external_node_fs_.statSync(storeFolder).dev;
    const parent = isBeside ? "/nix" : storeFolder;
    for (const name of external_node_fs_.readdirSync(parent)) {
        const owner = name.startsWith(stagingPrefix) ? Number(name.slice(stagingPrefix.length)) : undefined;
        if (owner && (owner === process.pid || !isRunning(owner)))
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
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,errors/* errorCode */.CA)(error) === "EPERM";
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
        (0,system_process/* runChecked */.X4)("chmod", ["-R", "a-w", ...paths]),
        (0,system_process/* runChecked */.X4)((0,external_node_path_.join)(nixPath, "bin/nix-store"), ["--store", "local", "--load-db"], {
            input: external_node_fs_.readFileSync((0,external_node_path_.join)(unpacked, ".reginfo")),
            env: { ...(0,environment/* toolEnvironment */.uQ)(), USER: userName(), NIX_CONFIG: "build-users-group =" },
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

;// CONCATENATED MODULE: ./.build/stages/install/existing.js








const defaultProfile = "/nix/var/nix/profiles/default";
const firstWithFlakes = "2.4";
/** A runner's service has no login shell, so a machine's Nix is often off the PATH. */
function nixPrograms() {
    const { PATH = "", HOME = "/", XDG_STATE_HOME } = process.env;
    const releases = (0,external_node_fs_.existsSync)(releaseRoots) ? (0,external_node_fs_.readdirSync)(releaseRoots) : [];
    const profiles = [
        defaultProfile,
        (0,external_node_path_.join)(HOME, ".nix-profile"),
        (0,external_node_path_.join)(XDG_STATE_HOME || (0,external_node_path_.join)(HOME, ".local/state"), "nix/profile"),
        "/run/current-system/sw",
        ...releases.sort((a, b) => ((0,nix_nix/* isAtLeast */.du)(a, b) ? -1 : 1)).map((name) => (0,external_node_path_.join)(releaseRoots, name)),
    ];
    const folders = [
        ...PATH.split(external_node_path_.delimiter).filter((folder) => folder.startsWith("/")),
        ...profiles.map((profile) => (0,external_node_path_.join)(profile, "bin")),
    ];
    const programs = folders.map((folder) => (0,external_node_path_.join)(folder, "nix")).filter(system_process/* isProgram */.Vd);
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
            if (!(error instanceof UnavailableError))
                throw error;
            reasons.push(error.message);
        }
    }
    throw new UnavailableError(reasons.join(" ") || "There is none on the PATH or in the usual profiles.");
}
/** Asks the program what it is, and refuses it unless it is the `wanted` version. */
async function identifyNix(program, wanted) {
    const banner = (await askVersion(program)).split("\n")[0] ?? "";
    const version = /\) (\d+\.\d+(?:\.\d+)?)\S*\s*$/.exec(banner)?.[1];
    if (!version)
        throw new UnavailableError(`${program} --version says ${JSON.stringify(banner)}, which is no version.`);
    if (wanted && version !== wanted) {
        throw new UnavailableError(`${program} is version ${version}, but "nix-version" asks for ${wanted}.`);
    }
    if (!(0,nix_nix/* isAtLeast */.du)(version, firstWithFlakes)) {
        throw new UnavailableError(`${program} is version ${version}, and flakes need ${firstWithFlakes}.`);
    }
    const flavor = /\bLix\b/.test(banner) ? "lix" : /\bDeterminate\b/.test(banner) ? "determinate" : "nix";
    return { bin: (0,external_node_path_.dirname)(program), version, flavor };
}
async function askVersion(program, env) {
    try {
        return (await (0,system_process/* runChecked */.X4)(program, ["--version"], { env, timeoutMs: 30_000 })).stdout;
    }
    catch (error) {
        cancel/* cancellation */.WN.throwIfAborted();
        throw new UnavailableError(`${program} does not run. ${(0,errors/* describeError */.Uc)(error)}`);
    }
}

;// CONCATENATED MODULE: ./.build/stages/install/machine-settings.js



const maxIncludeDepth = 8;
/** The user's files as Nix lists them, the one that wins first. NIX_USER_CONF_FILES replaces the default list. */
function userFiles() {
    const { NIX_USER_CONF_FILES, NIX_CONFIG_HOME, XDG_CONFIG_HOME, XDG_CONFIG_DIRS, HOME } = process.env;
    if (NIX_USER_CONF_FILES !== undefined)
        return NIX_USER_CONF_FILES.split(":").filter(Boolean);
    const homes = [XDG_CONFIG_HOME || (HOME && (0,external_node_path_.join)(HOME, ".config")), ...(XDG_CONFIG_DIRS || "/etc/xdg").split(":")];
    const folders = [NIX_CONFIG_HOME, ...homes.map((home) => home && (0,external_node_path_.join)(home, "nix"))];
    return folders.flatMap((folder) => (folder ? [(0,external_node_path_.join)(folder, "nix.conf")] : []));
}
/** What Nix reads without us. Unlike `nix config show`, this tells what was chosen from what is only a default. */
function machineSettings() {
    const files = [(0,external_node_path_.join)(process.env.NIX_CONF_DIR || "/etc/nix", "nix.conf"), ...userFiles().reverse()];
    return new Map([...files.flatMap((file) => readFile(file, 0)), ...parseSettings(process.env.NIX_CONFIG ?? "")]);
}
async function effectiveSettings(nix) {
    const { code, stdout, stderr } = await (0,nix_nix/* runNix */.dI)(nix, (0,nix_nix/* isAtLeast */.du)(nix.version, "2.20") ? ["config", "show"] : ["show-config"]);
    return { values: new Map(parseSettings(stdout)), code, stderr };
}
function parseSettings(text, folder = "/", depth = 0) {
    return text.split("\n").flatMap((line) => {
        const [name = "", operator = "", ...words] = line.replace(/#.*/s, "").trim().split(/\s+/);
        if (/^!?include$/.test(name))
            return depth < maxIncludeDepth ? readFile((0,external_node_path_.resolve)(folder, operator), depth + 1) : [];
        return operator === "=" ? [[name, words.join(" ")]] : [];
    });
}
function readFile(file, depth) {
    try {
        return parseSettings((0,external_node_fs_.readFileSync)(file, "utf8"), (0,external_node_path_.dirname)(file), depth);
    }
    catch {
        // Nix passes over a file that it cannot read, too.
        return [];
    }
}
const isOff = (value) => ["false", "no", "0"].includes(value ?? "");

;// CONCATENATED MODULE: ./.build/stages/install/kernel.js







const kvm = "/dev/kvm";
const appArmorSwitch = "kernel.apparmor_restrict_unprivileged_userns";
function isRestrictedByAppArmor() {
    const file = (0,external_node_path_.join)("/proc/sys", ...appArmorSwitch.split("."));
    return (0,external_node_fs_.existsSync)(file) && (0,external_node_fs_.readFileSync)(file, "utf8").trim() === "1";
}
/** Nix offers the `kvm` feature, which NixOS VM tests need, only when it can open the device. */
async function openKvm(log) {
    if ((0,external_node_fs_.existsSync)(kvm) && !isWritable(kvm))
        await tryAsRoot(`Opening ${kvm}`, ["chmod", "0666", kvm], log);
}
/** Ubuntu 24.04 denies ordinary users the namespaces that the sandbox is made of. */
async function allowUserNamespaces(log) {
    if (!isRestrictedByAppArmor())
        return;
    await tryAsRoot("Allowing user namespaces for the sandbox", ["sysctl", "-w", `${appArmorSwitch}=0`], log);
}
async function tryAsRoot(purpose, command, log) {
    log.write(`${purpose}: ${command.join(" ")}`);
    await setUpAsRoot(purpose, command).catch((error) => log.write((0,errors/* describeError */.Uc)(error)));
}
/** Where the kernel denies the sandbox, Nix builds without it and says nothing. */
async function sandboxWarning(chosen) {
    if (!wantsLocalSandbox(chosen) || isOff(chosen.get("sandbox-fallback")))
        return undefined;
    const obstacle = await findObstacle();
    const effect = "Nix will build without its sandbox, so builds can reach the network and this machine's files";
    return obstacle && `${effect}. ${obstacle} To accept that, add "sandbox = false" to "nix-config".`;
}
function wantsLocalSandbox(chosen) {
    return process.platform === "linux" && !isOff(chosen.get("sandbox")) && !buildsElsewhere(chosen);
}
function buildsElsewhere(chosen) {
    const store = chosen.get("store") || process.env.NIX_REMOTE || "auto";
    if (store !== "auto")
        return !/^(local|\/)/.test(store);
    return !isWritable(stateFolder) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(stateFolder, "daemon-socket/socket"));
}
async function findObstacle() {
    if (!isRoot() && isRestrictedByAppArmor()) {
        return `AppArmor denies user namespaces, which "sysctl -w ${appArmorSwitch}=0" allows.`;
    }
    if (!(0,system_process/* findProgram */.Kp)("unshare"))
        return undefined;
    const user = isRoot() ? [] : ["--user", "--map-root-user"];
    const { code, stderr } = await (0,system_process/* run */.eF)("unshare", [...user, "--mount", "--pid", "--fork", "--mount-proc", "true"]);
    return code === 0 ? undefined : `The kernel denies the namespaces, as in most containers (${stderr.trim()}).`;
}

;// CONCATENATED MODULE: ./.build/stages/install/sandbox-shell.js


/** Of the package bash-static, which newer Debian gives to its own Nix. */
const staticShell = "/bin/bash-static";
/** Builds count on /bin/sh, and the sandbox of Debian 12's Nix has none. */
async function mendSandboxShell(chosen, askNix) {
    if (!wantsLocalSandbox(chosen) || chosen.has("sandbox-paths"))
        return { lines: [] };
    const paths = (await askNix()).values.get("sandbox-paths");
    if (paths === undefined || /(?:^| )\/bin(?:\/sh)?(?:[=? ]|$)/.test(paths))
        return { lines: [] };
    if ((0,system_process/* isProgram */.Vd)(staticShell))
        return { lines: [`extra-sandbox-paths = /bin/sh=${staticShell}`] };
    if (chosen.has("sandbox"))
        return { lines: [] };
    const warning = "Nix will build without its sandbox, which has no /bin/sh. Install bash-static to give it one.";
    return { lines: ["sandbox = false"], warning };
}

;// CONCATENATED MODULE: ./.build/stages/install/apt.js






/** apt holds one lock for the machine, and Nix and ShellCheck are asked for at the same time. */
let lastRun = Promise.resolve();
async function packagedNix({ settings, log }) {
    // Debian's versions go on, as in 2.26.3+dfsg-1.
    const request = settings.nixVersion ? `nix-bin=${settings.nixVersion}*` : "nix-bin";
    const program = await installPackage(request, "nix", log);
    // Without it Nix still works, and the job says what is lost.
    if (!(0,system_process/* isProgram */.Vd)(staticShell))
        await installPackage("bash-static", "bash-static", log).catch(() => { });
    await createStore();
    return identifyNix(program, settings.nixVersion);
}
/** Gives the path of the package's `program`. */
async function installPackage(request, program, log) {
    if (!(0,system_process/* findProgram */.Kp)("apt-get"))
        throw new UnavailableError("There is no apt-get on this machine.");
    log.progress(`installing ${request} with apt`);
    const run = lastRun.then(() => install(request, log));
    lastRun = run.catch(() => { });
    await run;
    const path = (0,system_process/* isProgram */.Vd)(`/usr/bin/${program}`) ? `/usr/bin/${program}` : (0,system_process/* findProgram */.Kp)(program);
    if (!path)
        throw new UnavailableError(`apt installed ${request}, but there is no ${program} program.`);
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
    return runAsRoot(`apt-get ${action}`, ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", action, ...options, ...args], proxies.length > 0 ? [`--preserve-env=${proxies.join(",")}`] : []);
}

;// CONCATENATED MODULE: ./.build/stages/install/nixpkgs.js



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

;// CONCATENATED MODULE: ./.build/stages/install/variables.js





/** Debian and NixOS, macOS and Alpine, openSUSE, old NixOS, Fedora, and Nix's own. */
const certificateFiles = [
    "/etc/ssl/certs/ca-certificates.crt",
    "/etc/ssl/cert.pem",
    "/etc/ssl/ca-bundle.pem",
    "/etc/ssl/certs/ca-bundle.crt",
    "/etc/pki/tls/certs/ca-bundle.crt",
    (0,external_node_path_.join)(defaultProfile, "etc/ssl/certs/ca-bundle.crt"),
];
/** What Nix needs and a container may lack: a user's name, a home, a cache folder and certificates. */
function missingVariables(nix, chosen, folder) {
    const { USER, HOME, XDG_CACHE_HOME, NIX_CACHE_HOME, NIX_SSL_CERT_FILE, SSL_CERT_FILE } = process.env;
    const variables = {};
    const ownFolder = (name) => {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, name), { recursive: true });
        return (0,external_node_path_.join)(folder, name);
    };
    if (!USER)
        variables.USER = userName();
    const home = HOME || account()?.homedir || ownFolder("home");
    if (!HOME)
        variables.HOME = home;
    if (!canCreate(NIX_CACHE_HOME || (0,external_node_path_.join)(XDG_CACHE_HOME || (0,external_node_path_.join)(home, ".cache"), "nix"))) {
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
function canCreate(folder) {
    return (0,external_node_fs_.existsSync)(folder) ? isWritable(folder) : canCreate((0,external_node_path_.dirname)(folder));
}

;// CONCATENATED MODULE: ./.build/stages/install/configure.js













const tokenFileName = "nixgate-token.conf";
const flakesOn = "extra-experimental-features = nix-command flakes";
const isAddition = (line) => line.startsWith("extra-");
/** Puts our settings in files of our own, in front of those that Nix reads anyway, and attaches the cache. */
async function configure(found, context) {
    const { settings, workspace, host, log } = context;
    const folder = host.job?.folder ?? (0,temporary/* temporaryFolder */.yy)("config");
    const chosen = new Map([...machineSettings(), ...parseSettings(settings.nixConfig.join("\n"))]);
    const file = (0,external_node_path_.join)(folder, "nix.conf");
    const variables = { ...missingVariables(found, chosen, folder) };
    const nix = { bin: found.bin, version: found.version, flavor: found.flavor, variables };
    // The token of an earlier use in this job would win over this one's.
    const inherited = userFiles().filter((path) => (0,external_node_path_.basename)(path) !== tokenFileName);
    variables.NIX_USER_CONF_FILES = [...writeToken(context, folder), file, ...inherited].join(":");
    const ours = [flakesOn, ...defaults(chosen)];
    const add = (...lines) => {
        ours.push(...lines);
        // Additions come last, so that `substituters = …` in the user's lines does not undo them.
        const ordered = [...ours.filter((line) => !isAddition(line)), ...settings.nixConfig, ...ours.filter(isAddition)];
        (0,external_node_fs_.writeFileSync)(file, `${ordered.join("\n")}\n`, { mode: 0o600 });
        Object.assign(variables, outlastNixConfig(ours));
    };
    add();
    // Asked now, the answer comes while the cache is attached. A failure is met by the stages that need it.
    if (workspace.flakeFile)
        (0,nix_flake/* currentSystem */.tX)(nix).catch(() => { });
    const askNix = (0,once/* once */.O)(() => effectiveSettings(nix));
    const warnings = settings.nixConfig.length > 0 ? checkNixConfig(nix, settings.nixConfig, await askNix()) : [];
    await openStoreOnce(nix, chosen);
    const [substituter, shell] = await Promise.all([host.cache?.attach(nix, log), mendSandboxShell(chosen, askNix)]);
    warnings.push(...[substituter?.warning ?? [], shell.warning ?? []].flat());
    add(...shell.lines);
    // Unless this is set, a Nix that sees no network leaves out even the caches on its own disk.
    if (substituter?.settings.length)
        add(...substituter.settings, ...unlessChosen(chosen, { substitute: "true" }));
    const mayFindNixpkgs = process.env.NIX_PATH === undefined && !settings.nixConfig.some(namesSearchPath);
    const nixpkgs = mayFindNixpkgs ? await lockedNixpkgs(nix, workspace.directory) : undefined;
    // NIX_PATH cannot hold the colons of a flake reference, and the setting cannot hold a space.
    if (nixpkgs && /\s/.test(nixpkgs))
        variables.NIX_PATH = `nixpkgs=${nixpkgs}`;
    else if (nixpkgs)
        add(`nix-path = ${[`nixpkgs=${nixpkgs}`, chosen.get("nix-path") ?? ""].join(" ").trim()}`);
    return { nix, chosen, warnings };
}
const namesSearchPath = (line) => /^(extra-)?nix-path =(.*\s)?nixpkgs=/.test(line);
function unlessChosen(chosen, values) {
    return Object.entries(values).flatMap(([name, value]) => (chosen.has(name) ? [] : [`${name} = ${value}`]));
}
function defaults(chosen) {
    // As root, Nix wants the users of the group nixbld to build with, and a container has none.
    const groups = (0,external_node_fs_.existsSync)("/etc/group") ? (0,external_node_fs_.readFileSync)("/etc/group", "utf8") : "";
    const lacksBuilders = isRoot() && process.platform === "linux" && !/^nixbld:.*:[^:\n]+$/m.test(groups);
    // Nix ignores these in a file that it reads before flakes are on.
    const restated = [...chosen].filter(([name]) => name === "flake-registry" || name === "use-registries");
    return [
        ...unlessChosen(chosen, { "max-jobs": "auto", ...(lacksBuilders && { "build-users-group": "" }) }),
        ...restated.map(([name, value]) => `${name} = ${value}`),
    ];
}
/** Nix reads NIX_CONFIG after every file, so a list that is set there would lose our additions. */
function outlastNixConfig(ours) {
    const text = process.env.NIX_CONFIG ?? "";
    const replaced = parseSettings(text).map(([name]) => `extra-${name} = `);
    const again = ours.filter((line) => replaced.some((start) => line.startsWith(start)));
    return again.length > 0 ? { NIX_CONFIG: [text, ...again].join("\n") } : {};
}
/** Gives the file, if there is one. Of two tokens for a host Nix keeps the first, so the user's own win. */
function writeToken({ settings, host }, folder) {
    if (!settings.githubToken)
        return [];
    if (/[\s#]/.test(settings.githubToken))
        throw new errors/* GateError */.ue('Input "github-token" must be one word.');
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
        throw new errors/* GateError */.ue(`Nix refuses its settings. Check input "nix-config".\n${stderr.trim()}`);
    const known = [...values.keys()].flatMap((name) => [name, `extra-${name}`]);
    const names = parseSettings(lines.join("\n")).map(([name]) => name);
    return names
        .filter((name) => stderr.includes(`unknown setting '${name}'`))
        .map((name) => {
        const problem = `Input "nix-config" sets "${name}", which Nix ${nix.version} does not know.`;
        const meant = (0,wording/* nearMatch */.uM)(name, known);
        if (meant && meant !== name)
            throw new errors/* GateError */.ue(`${problem} Did you mean "${meant}"?`);
        return problem;
    });
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
;// CONCATENATED MODULE: ./.build/stages/install/archive.js









const maxArchiveBytes = 1024 ** 3;
/** Gives the archive's path in `folder`. No program reads a byte of it before its hash is known to be right. */
async function fetchVerified(release, folder, log) {
    const shown = withoutCredentials(release.url);
    const file = (0,external_node_path_.join)(folder, "release.tar.xz");
    log.write(`Downloading ${shown}`);
    const actual = await download(release.url, file, {
        maxBytes: maxArchiveBytes,
        onProgress: (amount) => log.progress(`downloading ${(0,external_node_path_.basename)(shown)}, ${amount}`),
        onRetry: log.write,
    });
    if (actual === release.sha256)
        return file;
    const mismatch = `Its SHA-256 is ${actual}, but ${release.hashSource} is ${release.sha256}.`;
    throw new errors/* GateError */.ue(`The download of ${shown} has the wrong hash, so nothing was installed. ${mismatch}`);
}
/** Unpacks a .tar.xz archive into `folder`, without the archive's own top folder. */
async function unpack(archive, folder) {
    const tar = (...source) => (0,system_process/* runChecked */.X4)("tar", ["-x", "-p", "-o", "--strip-components=1", "-C", folder, ...source], {
        env: { ...(0,environment/* toolEnvironment */.uQ)(), XZ_DEFAULTS: "--threads=0" },
    });
    try {
        // The tar of macOS reads xz by itself.
        if (process.platform === "darwin" || (0,system_process/* findProgram */.Kp)("xz"))
            await tar("-J", "-f", archive);
        else
            await tar("-f", await decompress(archive));
    }
    catch (error) {
        // tar gives no reason for a short write.
        const reason = (0,errors/* describeError */.Uc)(error).replace(/Wrote only \d+ of \d+ bytes/g, "No space left on device");
        throw new errors/* GateError */.ue("Cannot unpack the release archive", { cause: new Error(reason) });
    }
}
async function decompress(archive) {
    const { XzReadableStream } = (await __webpack_require__.e(/* import() */ 642).then(__webpack_require__.t.bind(__webpack_require__, 6642, 19))).default;
    const plain = archive.replace(/\.xz$/, "");
    const compressed = external_node_stream_.Readable.toWeb((0,external_node_fs_.createReadStream)(archive));
    await (0,external_node_stream_promises_.pipeline)(new XzReadableStream(compressed), (0,external_node_fs_.createWriteStream)(plain), { signal: cancel/* cancellation */.WN });
    return plain;
}

;// CONCATENATED MODULE: ./.build/stages/install/pins.js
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

;// CONCATENATED MODULE: ./.build/stages/install/release.js













async function releasedNix(context) {
    const version = context.settings.nixVersion ?? nixPin.version;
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
    const pinned = version === nixPin.version ? nixPin.sha256[system] : undefined;
    if (pinned)
        return { url, sha256: pinned, hashSource: "the pinned hash" };
    const file = (0,external_node_path_.join)(scratch, "sha256");
    await download(`${url}.sha256`, file, { maxBytes: 65_536, onRetry: log.write }).catch((error) => {
        if (!(error instanceof DownloadError))
            throw error;
        throw new UnavailableError(`${error.message} Check "nix-version" and "nix-mirror", or give "nix-sha256".`);
    });
    const sha256 = /^\s*([0-9a-f]{64})(\s|$)/i.exec((0,external_node_fs_.readFileSync)(file, "utf8"))?.[1]?.toLowerCase();
    if (!sha256)
        throw new errors/* GateError */.ue(`${withoutCredentials(url)}.sha256 holds no SHA-256 hash. Give "nix-sha256".`);
    log.write(`No hash is pinned for Nix ${version}, so the mirror's own is used. Set "nix-sha256" to pin one.`);
    return { url, sha256, hashSource: "the hash in the .sha256 file beside it" };
}
async function installSingleUser(context, version, scratch) {
    const release = await describeRelease(context, version, scratch);
    const root = (0,external_node_path_.join)(releaseRoots, `nix-${version}-${release.sha256}`);
    if ((0,system_process/* isProgram */.Vd)((0,external_node_path_.join)(root, "bin/nix")))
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
        throw new errors/* GateError */.ue(`The archive of Nix ${version} holds Nix ${found.version}.`);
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
    throw new errors/* GateError */.ue(`${withoutCredentials(release.url)} is not a Nix release, which holds ${expected}.`);
}
/** On macOS /nix needs a volume of its own, and a daemon. The archive's installer knows how to make both. */
async function handOver(context, version, scratch) {
    const program = (0,external_node_path_.join)(defaultProfile, "bin/nix");
    // The installer refuses to run twice.
    if ((0,system_process/* isProgram */.Vd)(program))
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
    await (0,system_process/* runChecked */.X4)((0,external_node_path_.join)(unpacked, "install"), flags, { onStdout, timeoutMs: 15 * 60_000 });
    return identifyNix(program, version);
}

;// CONCATENATED MODULE: ./.build/stages/install/shellcheck.js












const releaseHost = "https://github.com/koalaman/shellcheck/releases/download";
const shellCheckSources = {
    existing: existingShellCheck,
    release: releasedShellCheck,
    apt: async ({ log }) => identify(await installPackage("shellcheck", "shellcheck", log)),
};
async function existingShellCheck() {
    const program = (0,system_process/* findProgram */.Kp)("shellcheck");
    if (!program)
        throw new UnavailableError("There is none on the PATH.");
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
    const { version } = shellCheckPin;
    const mirror = process.env.NIXGATE_SHELLCHECK_MIRROR?.trim().replace(/\/+$/, "") || releaseHost;
    if (!/^https?:\/\//.test(mirror) || !URL.canParse(mirror)) {
        throw new errors/* GateError */.ue("NIXGATE_SHELLCHECK_MIRROR must be an http or https URL.");
    }
    const url = `${mirror}/v${version}/shellcheck-v${version}.${system.split("-").reverse().join(".")}.tar.xz`;
    const given = process.env.NIXGATE_SHELLCHECK_SHA256?.trim().toLowerCase();
    if (given)
        return { url, sha256: given, hashSource: "NIXGATE_SHELLCHECK_SHA256" };
    const pinned = shellCheckPin.sha256[system];
    if (!pinned)
        throw new UnavailableError(`No release is pinned for ${system}.`);
    return { url, sha256: pinned, hashSource: "the pinned hash" };
}
/** A ShellCheck that crashes is an error, and no reason to check with another one unasked. */
async function identify(program) {
    const banner = await askVersion(program, (0,environment/* shellCheckEnvironment */.uO)()).catch((error) => {
        throw error instanceof UnavailableError ? new errors/* GateError */.ue(error.message) : error;
    });
    const version = /^version: (\S+)/m.exec(banner)?.[1];
    if (!version)
        throw new errors/* GateError */.ue(`${program} --version names no version, so it is not a working ShellCheck.`);
    return { program, version };
}

;// CONCATENATED MODULE: ./.build/stages/install/stage.js










/** No source had a Nix, and none was allowed to install one. That is a failure only if a stage needs it. */
class NixAbsentError extends errors/* GateError */.ue {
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
    if (!mayInstall(context) && !settings.nixVersion && nixPrograms().length === 0) {
        throw new NixAbsentError(`Nix is not installed. ${installAdvice}`);
    }
    const [found] = await Promise.all([
        fromFirstSource(settings.nixVersion ? `Nix ${settings.nixVersion}` : "Nix", nixSources, context),
        job?.hosted && allowUserNamespaces(log),
    ]);
    const note = `${flavorNames[found.flavor]} ${found.version}, ${origins[found.source]}`;
    log.write(`${note}: ${(0,external_node_path_.join)(found.bin, "nix")}`);
    // A machine that came with its own Nix was set up by someone, whose choice about the device stands.
    if (job && (job.hosted || found.source !== "existing"))
        await openKvm(log);
    const { nix, chosen, warnings } = await configure(found, context);
    if (job)
        offerToLaterSteps(nix, job);
    const findings = [...advice("settings", warnings), ...advice("sandbox", [await sandboxWarning(chosen)])];
    return { nix, note, items: [{ name: "nix", status: "passed", note }], findings };
}
async function installShellCheck(context) {
    const { program, version, source } = await fromFirstSource("ShellCheck", shellCheckSources, context);
    context.log.write(`ShellCheck ${version}, ${origins[source]}: ${program}`);
    return { program, version };
}
function advice(rule, messages) {
    return messages.flatMap((message) => (message ? [{ rule, level: "warning", message, advisory: true }] : []));
}
function offerToLaterSteps(nix, job) {
    for (const [name, value] of Object.entries(nix.variables)) {
        // The runner prints the variables that a step is given.
        if (name !== "NIX_CONFIG" || !value.includes("access-tokens"))
            job.setVariable(name, value);
    }
    // Where `nix profile add` and `nix-env -i` put programs, as cachix-action does with its own.
    const profile = (0,external_node_path_.join)(process.env.HOME ?? "/", ".nix-profile/bin");
    if (!process.env.PATH?.split(external_node_path_.delimiter).includes(profile))
        job.addPath(profile);
    if ((0,system_process/* findProgram */.Kp)("nix") !== (0,external_node_path_.join)(nix.bin, "nix"))
        job.addPath(nix.bin);
}

// EXTERNAL MODULE: ./.build/system/shebang.js
var system_shebang = __webpack_require__(7282);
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
    for await (const file of paced((await workspace.files()).filter((file) => !file.endsWith(".nix")))) {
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
var external_node_v8_ = __webpack_require__(8877);
// EXTERNAL MODULE: ./.build/nix/syntax/parse.js + 4 modules
var parse = __webpack_require__(8453);
;// CONCATENATED MODULE: ./.build/workspace/nix-files.js









const maxNixFileBytes = 4 << 20;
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
    for await (const file of paced(await workspace.files())) {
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
        if (problem)
            report((0,source_text/* isUtf16 */.bJ)(source.text) ? source_text/* utf16Advice */.rT : problem.message, source.range(problem.start, problem.end));
    }
    return { files, findings };
}
/** Every tree survives, which V8 answers by doubling its young heap, to 100 MB of no use. */
function stopYoungHeapGrowing() {
    (0,external_node_v8_.setFlagsFromString)("--semi-space-growth-factor=1");
}
function namesNixsh(text) {
    return /^nixshl?$/.test((0,system_shebang/* parseShebang */.A)(text)?.name ?? "");
}

// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(7732);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var syntax_walk = __webpack_require__(6667);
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

;// CONCATENATED MODULE: ./.build/stages/lint/rules/secret-text.js
/** `dbPassword`, `DB_PASSWORD` and `db-password` all become `db password`. */
function words(name) {
    return name
        .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4")
        .replace(/[^A-Za-z\d]+/g, " ")
        .trim()
        .toLowerCase();
}
const passwordName = /(password|passwd|pass ?phrase|(^| )psk( raw)?|.. pass|requirepass)$/;
const keyName = /(secret|token|(api|auth|private|secret|secret access|pre ?shared|encryption|master|license) ?key|secret key base)$/;
/** Names of what merely concerns a secret: a switch, a digest, a key binding. */
const aboutSecret = /^(use|enable|disable|allow|permit|require|ask|prompt|show|hide|has|is|no|copy|type|generate|check) |(^| )(hashed|encrypted|public|example|existing|render|shader|first|second|proxy(?= pass$)|fastcgi|uwsgi|grpc|scgi|eos|bos|pad|unk|stop)( |$)/;
function namesSecret(name) {
    const spoken = words(name);
    return (passwordName.test(spoken) || keyName.test(spoken)) && !aboutSecret.test(spoken);
}
/** `passwordFile` and `TOKEN_PATH`. */
function namesSecretFile(name) {
    return namesSecret(words(name).replace(/ (file|path)$|.$/, ""));
}
const harmlessValues = [
    /^(true|false|yes|no|on|off|none|null|auto|ask|default|required|optional|enabled?|disabled?|[*!x01]|\*+|\.{3})$/i,
    // Paths, and files by their extension.
    /^(\.{0,2}\/|~\/|%[a-zA-Z]\/)|^[\w./-]+\.(age|gpg|asc|pem|key|enc|txt|env|ya?ml|json)$/,
    // Variables and templates that something else fills in.
    /^\$[A-Z_][A-Z\d_]*(\/|$)|\$(\{|\(|__|ENV)|^`|^@.*@$|^<.*>$|^%.*%$|^__.*__$|^#.*#$|\{\{.*\}\}|^\{(env|file)[.:]|^!\w+ /,
    // References into a secret store.
    /^(env|file|ext|cmd|exec|keyring|vault|op|pass|sops|secret|systemd|ref\+\w+):|^os\.environ\//i,
    // Digests and ciphertext.
    /^\$(\d\w?|y|gy|apr1|argon2\w*|pbkdf2[\w-]*|scrypt|bcrypt[\w-]*)\$|^\{[A-Z\d-]+\}|^(sha\d+|md5|pbkdf2|scrypt|argon2|SCRAM)[-:_$]|^grub\.pbkdf2|^ENC\[/,
    /^-----BEGIN (AGE ENCRYPTED|PGP MESSAGE|PUBLIC|CERTIFICATE)/,
    // Colours.
    /^#[\da-f]{3,8}$/i,
];
/** Whether `value`, given to a name that `namesSecret`, is the secret itself. */
function isSecretValue(name, value) {
    const text = value.trim();
    // Only a person's password may have spaces in it. Under any other name that is prose or a command.
    if (text === "" || (/\s/.test(text) && !passwordName.test(words(name))))
        return false;
    // `"mail-api-key" = "mail-api-key"` names an entry in a secret store.
    if (text === name && /[-_]/.test(name))
        return false;
    return !/^(cat|pass|gpg|secret-tool|op|rbw|bw) /.test(text) && !harmlessValues.some((form) => form.test(text));
}
/** Secrets that show what they are, whatever they are called. */
const secretFormats = [
    ["a private key", /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----\s+[A-Za-z\d+/]{20}[^-]*/g],
    ["an age identity", /\bAGE-SECRET-KEY-1[A-Z\d]{58}\b/g],
    ["a GitHub token", /\b(?:gh[pousr]_[A-Za-z\d]{36,}|github_pat_\w{60,})/g],
    ["a GitLab token", /\bglpat-[\w-]{20,}/g],
    ["a Slack token", /\bxox[abprs]-\d+-[\w-]{20,}/g],
    ["a Stripe key", /\b[sr]k_live_[A-Za-z\d]{20,}/g],
    ["a Tailscale key", /\btskey-[a-z]+-\w+-\w{16,}/g],
];

;// CONCATENATED MODULE: ./.build/stages/lint/rules/plaintext-secret.js



const plaintext_secret_advice = "Nix copies it into the store, which every user can read. Read it from a file at run time, " +
    "as with a *File option and secrix, agenix or sops-nix.";
const documentation = /^(example|examples|description|longDescription|defaultText)$/;
const quotingCall = /^literal(Expression|Example|MD|DocBook)$/;
/** Their last argument is their value. */
const transparentCall = /^(mkDefault|mkForce|mkOptionDefault|mkOverride|mkIf|optionalString)$/;
const assignment = /(?<![\w$-])([A-Z][A-Z\d_]{2,63})=(?:"([^"$`\n]+)"|'([^'\n]+)'|([^\s"'$`;&|()<>\\]+)(?=[\s;]|$))/g;
const urlPassword = /(?<=\w:\/\/[\w.%-]{0,64}:)[^\s/@:$"'{<]{3,200}(?=@[\w[])/g;
const placeholderPassword = /^(pass(word|wd)?|secret|token|x+|%\w+)$/i;
const plaintextSecret = {
    name: "plaintext-secret",
    level: "error",
    sensitive: true,
    check({ tree }) {
        if (!tree)
            return [];
        const named = new Map();
        const strings = [];
        (0,syntax_walk/* walk */.G)(tree.root, (node) => {
            if (isDocumentation(node))
                return false;
            if (node.kind === "string")
                strings.push(node);
            for (const [name, string] of secretsGivenBy(node)) {
                const message = `${name} is a secret written as a string. ${plaintext_secret_advice}`;
                if (!named.has(string))
                    named.set(string, { start: string.start, end: string.end, owner: node.start, message });
            }
            return true;
        });
        return [...named.values(), ...strings.filter((string) => !named.has(string)).flatMap(secretsInside)];
    },
};
function isDocumentation(node) {
    if (node.kind === "call")
        return quotingCall.test(calleeOf(node));
    if (node.kind !== "binding" || !documentation.test(node.path.at(-1)?.name ?? ""))
        return false;
    // `services.example = { … }` is a service, and not an option's example.
    return (node.value.kind === "string" ||
        (node.parent?.parent?.kind === "call" && /Option$/.test(calleeOf(node.parent.parent))));
}
function calleeOf(node) {
    return node.kind === "call" ? ((0,query/* dottedName */._P)(node.callee).at(-1) ?? "") : "";
}
function secretsGivenBy(node) {
    const name = node.kind === "binding" ? node.path.at(-1)?.name : node.kind === "parameter" ? node.name : undefined;
    const value = node.kind === "binding" ? node.value : node.kind === "parameter" ? node.fallback : undefined;
    if (name === undefined || !value || !/pass|psk|secret|token|key/i.test(name))
        return [];
    if (node.kind === "binding" && isManaged(node))
        return [];
    const written = namesSecretFile(name) ? writtenText(value) : namesSecret(name) ? value : undefined;
    const strings = written ? possibleStrings(written, 0) : [];
    return strings.filter((string) => isSecretValue(name, (0,query/* stringValue */.r$)(string) ?? "")).map((string) => [name, string]);
}
/** Below these, a secret's name leads to where it is kept. */
function isManaged(binding) {
    return (0,query/* attributePath */.iq)(binding)
        .slice(0, -1)
        .some((key) => key === "sops" || key === "age" || key === "secrix");
}
/** A file that Nix writes is in the store as well. */
function writtenText(value) {
    const [part] = value.kind === "string" && value.parts.length === 1 ? value.parts : [];
    if (part?.kind === "interpolation")
        return writtenText(part.expression);
    if (value.kind !== "call")
        return undefined;
    if (calleeOf(value) === "toString" && value.args[0])
        return writtenText(value.args[0]);
    return /^(writeText|toFile)$/.test(calleeOf(value)) ? value.args[1] : undefined;
}
/** The literal strings that an expression may come to. `hops` ends a name that is defined by itself. */
function possibleStrings(value, hops) {
    if (!value || hops > 8)
        return [];
    if (value.kind === "string")
        return [value];
    if (value.kind === "variable")
        return possibleStrings((0,query/* boundValue */.O)(value), hops + 1);
    if (value.kind === "if")
        return [value.whenTrue, value.whenFalse].flatMap((arm) => possibleStrings(arm, hops + 1));
    if (value.kind !== "call")
        return [];
    const last = value.args.at(-1);
    if (transparentCall.test(calleeOf(value)))
        return possibleStrings(last, hops + 1);
    if (calleeOf(value) !== "mkOption" || last?.kind !== "set")
        return [];
    const members = last.members.filter((member) => member.kind === "binding");
    return possibleStrings(members.find(({ path }) => path[0]?.name === "default")?.value, hops + 1);
}
/** Tokens, `NAME=value` lines and URLs with a password, inside a longer text such as a script. */
function secretsInside(string) {
    const found = [];
    for (const part of string.parts) {
        if (part.kind !== "text" || part.value.length < 8)
            continue;
        const add = (what, index, length) => {
            const [start, end] = [sourceOffset(part, index), sourceOffset(part, index + length - 1) + 1];
            if (found.some((other) => start < other.end && other.start < end))
                return;
            found.push({ start, end, owner: string.parent?.start, message: `This string holds ${what}. ${plaintext_secret_advice}` });
        };
        for (const [what, format] of secretFormats) {
            // Manuals fill a token with one repeated character.
            for (const { 0: text, index } of part.value.matchAll(format))
                if (!/(.)\1{11}/.test(text))
                    add(what, index, text.length);
        }
        for (const { 0: text, 1: name = "", 2: double, 3: single, 4: bare, index } of part.value.matchAll(assignment)) {
            const runsIntoInterpolation = bare && index + text.length === part.value.length && part !== string.parts.at(-1);
            if (runsIntoInterpolation || !namesSecret(name) || !isSecretValue(name, double ?? single ?? bare ?? ""))
                continue;
            add(`the value of ${name}`, index, text.length);
        }
        for (const { 0: text, index } of part.value.includes("://") ? part.value.matchAll(urlPassword) : []) {
            if (!placeholderPassword.test(text) && isSecretValue("password", text))
                add("a URL's password", index, text.length);
        }
    }
    return found;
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

// EXTERNAL MODULE: ./.build/shell/outline.js
var outline = __webpack_require__(509);
// EXTERNAL MODULE: ./.build/shell/commands.js + 1 modules
var shell_commands = __webpack_require__(7247);
;// CONCATENATED MODULE: ./.build/shell/variables.js


/** Bash gives these a value even in an empty environment. */
const setByBash = /^(?:_|BASH\w*|COMP_\w+|COMPREPLY|COPROC(?:_PID)?|DIRSTACK|EPOCH\w+|E?UID|FUNCNAME|GROUPS|HISTCMD|HOSTNAME|(?:HOST|MACH|OS)TYPE|IFS|LINENO|MAPFILE|(?:OLD)?PWD|OPT(?:ARG|ERR|IND)|PATH|PIPESTATUS|PPID|PS4|READLINE_\w+|REPLY|S?RANDOM|SECONDS|SHELL(?:OPTS)?|SHLVL|TERM)$/;
const arithmeticName = /(?<![\w#$[{]|\0)(\+\+|--)?\s*\b([A-Za-z_]\w*)(?![\w\0])(?:\[[^\]]*\])?(?=\s*(\+\+|--|(?:[-+*/%&|^]|<<|>>)?=(?!=))?)/dg;
function variableUse(text) {
    const { commands, expansions, arithmetic } = (0,shell_commands/* outlineShell */.h)(text);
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
    const called = (0,outline/* invocation */.He)(command);
    const prefix = command.words.slice(0, command.words.length - called.length);
    const [program = "", ...args] = called.map(outline/* unquoted */.qZ);
    const own = targetsOfBuiltin(program, args);
    return own && [...prefix.map(({ text }) => text).filter((text) => outline/* assignment */.mU.test(text)), ...own];
}
function targetsOfBuiltin(program, args) {
    const after = (option) => args.filter((_, index) => option.test(args[index - 1] ?? ""));
    const operands = (takesValue) => args.filter((arg, index) => !arg.startsWith("-") && !takesValue.test(args[index - 1] ?? ""));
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
            return args.slice(1, 2);
        case "read":
            return operands(/^-\w*[dinNptu]$/);
        case "mapfile":
        case "readarray":
            return operands(/^-\w*[dnOsuCc]$/);
        case "printf":
            return after(/^-v$/);
        case "wait":
            return after(/^-\w*p$/);
        case "let":
            return args.flatMap((arg) => arg.match(/[A-Za-z_]\w*/g) ?? []);
        case "export":
        case "readonly":
            // Without a value, these leave the variable as empty as it was.
            return args.filter((arg) => /[=$`]/.test(arg) || arg.includes(outline/* hole */.fk));
        case "declare":
        case "local":
        case "typeset":
            // A reference sets the variable that it names.
            return args.some((arg) => /^-\w*n/.test(arg)) ? args.flatMap((arg) => arg.split("=")) : [...args];
        default:
            return [];
    }
}

// EXTERNAL MODULE: ./.build/nixsh/evaluation/neighbours.js
var neighbours = __webpack_require__(26);
// EXTERNAL MODULE: ./.build/nixsh/script.js
var script = __webpack_require__(6834);
// EXTERNAL MODULE: ./.build/nixsh/values/shell-text.js
var shell_text = __webpack_require__(1896);
;// CONCATENATED MODULE: ./.build/nixsh/undeclared.js









/** Stands for shell code that the source does not show. */
const unknownCode = "eval";
/** Bounds the text of a script whose fragments use one another over and over. */
const maxLength = 4 << 20;
/**
 * The reads of variables that a script does not declare, set or give a default, with their offsets in `text`.
 * `nix` is the tree of a nixsh script, and its absolute path, from which its imports are read. Without it, the
 * text is an sbash script. Scripts for other interpreters give nothing.
 */
function undeclaredReads(text, nix) {
    if (!nix)
        return unhandledReads(text, (0,system_shebang/* parseShebang */.A)(text)?.args.map((arg) => arg.text) ?? []);
    const lambda = (0,script/* resultOf */.Bg)(nix.root);
    if (lambda.kind !== "lambda" || !lambda.pattern || !(0,shell_text/* isShell */.H)((0,external_node_path_.basename)((0,script/* commandOf */.Nl)(text)[0] ?? "")))
        return [];
    const sketch = new Sketch(lambda);
    sketch.add(lambda.body, nix.file, true);
    const declared = lambda.pattern.map(({ name }) => name);
    const reads = unhandledReads(sketch.text, declared).flatMap(({ name, start, end }) => {
        const [first, last] = [sketch.origins[start], sketch.origins[end - 1]];
        // A name that runs into an interpolation is not the whole name.
        return first && last && sketch.text[end] !== outline/* hole */.fk ? [{ name, start: first.start, end: last.end }] : [];
    });
    // A fragment may be used twice.
    return [...new Map(reads.map((read) => [read.start, read])).values()].sort((a, b) => a.start - b.start);
}
function unhandledReads(text, declared) {
    const { reads, handled, unknownFrom } = variableUse(text.replaceAll("\r", " "));
    return reads.filter(({ name, start }) => start < unknownFrom && !handled.has(name) && !declared.includes(name));
}
/** A nixsh script's shell text, as far as its source shows it. Both arms of a condition are in it. */
class Sketch {
    lambda;
    text = "";
    /** For each character, where it is written. Absent for what is not in the script's own file. */
    origins = [];
    open = new Set();
    constructor(lambda) {
        this.lambda = lambda;
    }
    append(text, origin) {
        this.text += text;
        for (let index = 0; index < text.length; index++)
            this.origins.push(origin?.(index));
    }
    /** Adds an expression that stands for whole commands. */
    add(expression, file, isOwn) {
        const node = (0,script/* resultOf */.Bg)(expression);
        const parts = partsOf(node);
        const imported = node.kind === "call" && (0,query/* dottedName */._P)(node.callee).at(-1) === "import" ? (0,neighbours/* literalPath */.l)(node.args[0], file) : undefined;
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
            this.append(this.isProgram(node) ? outline/* hole */.fk : unknownCode);
        for (const [index, part] of parts?.entries() ?? []) {
            if (index > 0 && node.kind !== "binary")
                this.append("\n");
            this.add(part, file, isOwn);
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
            if (startsLine && endsLine)
                this.add(part.expression, file, isOwn);
            else
                this.append(outline/* hole */.fk);
        }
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
            if (!(error instanceof errors/* GateError */.ue))
                throw error;
            this.append(unknownCode);
        }
    }
    /** Whether it gives a program's path, and so sets nothing in this shell. */
    isProgram(node) {
        if (node.kind === "variable")
            return node.definition?.parent === this.lambda;
        const callee = node.kind === "call" ? (0,query/* dottedName */._P)(node.callee).at(-1) : undefined;
        return node.kind === "path" || /^(?:getExe|write|compile|call|wrapper)/.test(callee ?? "");
    }
}
/** The expressions whose texts may make up that of `node`, where the source shows them all. */
function partsOf(node) {
    if (node.kind === "if")
        return [node.whenTrue, node.whenFalse];
    if (node.kind === "binary" && node.operator === "+")
        return [node.left, node.right];
    if (node.kind === "call" && (0,query/* dottedName */._P)(node.callee).at(-1) === "optionalString")
        return node.args.slice(1);
    const value = node.kind === "variable" ? (0,query/* boundValue */.O)(node) : undefined;
    return value && [value];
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
            if (!(error instanceof errors/* GateError */.ue))
                throw error;
            return [{ start: 0, end: 0, message: `This script could not be checked. ${error.message}` }];
        }
    },
};

;// CONCATENATED MODULE: ./.build/stages/lint/silence.js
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

;// CONCATENATED MODULE: ./.build/stages/lint/stage.js












const rules = [plaintextSecret, undeclaredVariable, personalDevShell];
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
    const findings = [...parsed.findings];
    for await (const file of paced(files))
        for (const rule of rules)
            for (const finding of applyRule(rule, file))
                findings.push(finding);
    return { note: `${(0,wording/* count */.U9)(rules.length, "rule")} over ${(0,wording/* count */.U9)(total, "file")}`, items: [], findings };
}
async function sbashFiles(workspace) {
    const heads = [...(await fileHeads(workspace))].filter(([, head]) => (0,system_shebang/* parseShebang */.A)(head)?.name === "sbash");
    return heads.map(([file]) => {
        const path = (0,external_node_path_.join)(workspace.root, file);
        return { file, path, source: new source_text/* SourceText */.D((0,external_node_fs_.readFileSync)(path, "utf8")), kind: "sbash" };
    });
}
function applyRule({ name, level, sensitive, check }, linted) {
    const violations = check(linted);
    if (violations.length === 0)
        return [];
    const { file, source } = linted;
    const isSilenced = silencer(source, name);
    return violations
        .filter(({ start, owner = start }) => ![start, owner].some((offset) => isSilenced(source.position(offset).line)))
        .map(({ start, end, message }) => ({
        rule: name,
        level,
        message,
        file,
        ...source.range(start, end),
        sensitive,
        advisory: level === "notice" || undefined,
    }));
}

// EXTERNAL MODULE: ./.build/nixsh/evaluation/nix-tools.js
var nix_tools = __webpack_require__(4641);
// EXTERNAL MODULE: ./.build/nixsh/secrets.js
var nixsh_secrets = __webpack_require__(4192);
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
var nixsh_inputs = __webpack_require__(8892);
// EXTERNAL MODULE: ./.build/nixsh/nix-script.js + 7 modules
var nix_script = __webpack_require__(8305);
// EXTERNAL MODULE: ./.build/nixsh/refusal.js
var nixsh_refusal = __webpack_require__(7681);
// EXTERNAL MODULE: ./.build/nixsh/runnable.js + 2 modules
var runnable = __webpack_require__(5917);
// EXTERNAL MODULE: ./.build/nixsh/sbash.js
var sbash = __webpack_require__(5110);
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
        throw new errors/* GateError */.ue(`In input "scripts", ${app.name} must be followed by names of variables, and word ${wrong + 1} after it is not one.`);
    }
    const required = app.names.map((name) => ({ name, required: true }));
    const given = ["PATH", "HOME"].filter((name) => !app.names.includes(name)).map((name) => ({ name, required: false }));
    return {
        declarations: [...given, ...required],
        prepare: async (inputs, { folder, nix }) => {
            const flake = await findFlake(app, await context.tools.nix(), context.workspace.directory);
            const { program, context: mentioned } = await evaluateApp(app, flake, evaluationArgs(context.settings.flakeArgs));
            const failure = await (0,nix_tools/* realise */.Yb)(mentioned, folder, nix);
            if (failure)
                throw new nixsh_refusal/* Refusal */.P({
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
        throw new errors/* GateError */.ue(`Cannot run ${name}: there is no flake.nix in ${folder}.`);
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
        const { file, line, column, message } = await (0,explain/* explainFailure */.SP)(run, new sources/* FlakeSources */.oL(flake));
        const place = { file: file ? (0,external_node_path_.join)(flake.root, file) : (0,external_node_path_.join)(flake.folder, "flake.nix"), line, column };
        throw new nixsh_refusal/* Refusal */.P({ ...place, rule: "evaluation", message: `${name}: ${message}` });
    }
    const message = `Cannot run ${name}: the flake has no app or package ${names.join(".")} for ${system}.`;
    throw new nixsh_refusal/* Refusal */.P({ file: (0,external_node_path_.join)(flake.folder, "flake.nix"), rule: "evaluation", message });
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./.build/report/redact.js
var report_redact = __webpack_require__(6156);
;// CONCATENATED MODULE: ./.build/stages/scripts/masking.js

/** Passes a stream on as it comes, with stars for the secrets. It holds back only what may be the start of one. */
function maskStream(secrets, pass) {
    // One character a byte, so that output which is not UTF-8 passes unchanged.
    const values = secrets.map((secret) => Buffer.from(secret.trim()).toString("latin1")).filter(Boolean);
    const redact = (0,report_redact/* redactor */.$)({ secrets: new Map(values.map((value) => [value, value])), githubToken: undefined });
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







/** A daemon that the script leaves behind may hold its output open for ever. */
const drainMs = 1000;
/** Runs a script in the working directory, with standard input closed and its output streaming. */
async function execute(prepared, { settings, workspace, host }) {
    const { program, args, environment, folder } = prepared;
    // In a workflow the runner masks, and must see the script's own commands as they are.
    const secrets = host.job
        ? []
        : [...settings.secrets.values(), settings.githubToken ?? ""].filter((secret) => secret.trim());
    const channels = await Promise.all([process[host.scriptOutput], process.stderr].map((stream, index) => {
        if (secrets.length > 0)
            return maskedChannel((0,external_node_path_.join)(folder, `output-${index}`), secrets, stream);
        return { descriptor: stream.fd, drain: async () => { } };
    }));
    try {
        (0,runnable/* writeFiles */.hV)(prepared);
        const stdio = ["ignore", ...channels.map(({ descriptor }) => descriptor)];
        return await (0,system_process/* start */.ni)(program, args, { cwd: workspace.directory, env: environment, stdio }).exited;
    }
    finally {
        await Promise.all(channels.map((channel) => channel.drain()));
    }
}
/** A named pipe, as Node's own are sockets, on which `> /dev/stderr` fails. */
async function maskedChannel(path, secrets, target) {
    await (0,system_process/* runChecked */.X4)("mkfifo", [path]);
    const source = new external_node_net_.Socket({ fd: (0,external_node_fs_.openSync)(path, external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NONBLOCK), writable: false });
    const descriptor = (0,external_node_fs_.openSync)(path, "w");
    const masker = maskStream(secrets, (chunk) => target.write(chunk));
    source.on("data", masker.write);
    return {
        descriptor,
        async drain() {
            (0,external_node_fs_.closeSync)(descriptor);
            await (0,external_node_stream_promises_.finished)(source, { signal: AbortSignal.timeout(drainMs) }).catch(() => source.destroy());
            masker.end();
        },
    };
}

;// CONCATENATED MODULE: ./.build/stages/scripts/script-run.js














/** One script on its way: checked, then prepared, then run. A step that fails adds to `findings`. */
class ScriptRun {
    selected;
    context;
    findings = [];
    folder = (0,temporary/* temporaryFolder */.yy)("script");
    runnable;
    inputs = [];
    prepared;
    seconds;
    note = "not run, because another script failed";
    constructor(selected, context) {
        this.selected = selected;
        this.context = context;
    }
    check(offer) {
        return this.attempt(async () => {
            const { selected, context, folder } = this;
            this.runnable = selected.kind === "app" ? openApp(selected, context) : openFile(selected);
            const { inputs, problems } = await (0,nixsh_inputs/* bindInputs */.V)(this.runnable.declarations, offer, folder);
            this.inputs = inputs;
            const subject = selected.kind === "app" ? `${selected.name}: ` : "";
            const placed = problems.map((problem) => ({ file: this.file, ...problem, message: subject + problem.message }));
            if (placed.length > 0)
                throw new nixsh_refusal/* Refusal */.P(...placed);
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
            const started = performance.now();
            const exit = await execute(prepared, context).finally(() => this.remove());
            this.seconds = Math.round(performance.now() - started) / 1000;
            this.note = (0,system_process/* describeExit */.KE)(exit);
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
        const { selected, findings, seconds, note, inputs, prepared } = this;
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
        try {
            await step();
        }
        catch (error) {
            cancel/* cancellation */.WN.throwIfAborted();
            this.note = "could not be started";
            const problems = error instanceof nixsh_refusal/* Refusal */.P ? error.problems : [{ rule: "error", message: (0,errors/* describeError */.Uc)(error) }];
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
    const other = interpreter ? undefined : (0,system_shebang/* parseShebang */.A)(head)?.name;
    if (!other)
        return (0,nix_script/* openNixScript */.L)(path, { builds: interpreter !== "nixshl" });
    const advice = 'For bash, start it with "#!/usr/bin/env -S sbash" and the names that it needs.';
    throw (0,script/* invalidScript */.Tc)({ file: path, line: 1 }, `This is a script for ${other}, not for nixsh or sbash, so it declares no variables. ${advice}`);
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
;// CONCATENATED MODULE: ./.build/stages/scripts/selection.js





/** What one line of the input `scripts` stands for. A file that exists wins over every other reading. */
async function scripts_selection_select(line, workspace) {
    const file = (path) => ({ kind: "file", name: (0,external_node_path_.relative)(workspace.root, path), path });
    const path = (0,external_node_path_.resolve)(workspace.directory, line);
    if (isFile(path))
        return [file(path)];
    const [, flake, attribute = "", rest = ""] = /^([^\s#]+)#(\S*)(.*)$/.exec(line) ?? [];
    if (flake)
        return [{ kind: "app", name: `${flake}#${attribute}`, flake, attribute, names: rest.match(/[^\s,]+/g) ?? [] }];
    if ((0,external_node_fs_.existsSync)(path))
        throw new errors/* GateError */.ue(`Input "scripts" names ${line}, which is not a file. For a folder's scripts, write a glob such as ${(0,external_node_path_.join)(line, "*.nixsh")}.`);
    const { isGlob, base, glob } = picomatch.scan(line, { nonegate: true });
    if (!isGlob)
        throw new errors/* GateError */.ue(`Input "scripts" names ${line}, but there is no such file in ${workspace.directory}.${suggestion(line, path)}`);
    const folder = (0,external_node_path_.resolve)(workspace.directory, base);
    const isMatch = picomatch(glob, { nonegate: true });
    const matches = (await workspace.entries())
        .map((entry) => (0,external_node_path_.join)(workspace.root, entry))
        .filter((entry) => entry.startsWith(`${folder}/`) && isMatch((0,external_node_path_.relative)(folder, entry)) && isFile(entry));
    if (matches.length > 0)
        return matches.sort().map(file);
    throw new errors/* GateError */.ue(`Input "scripts" has the pattern ${line}, which matches no file in ${workspace.directory}. Files that git ignores do not count.`);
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
    return { note, items, findings: findings() };
}
async function selectAll({ settings, workspace, }) {
    const selected = [];
    const unmatched = [];
    for (const line of settings.scripts) {
        try {
            selected.push(...(await scripts_selection_select(line, workspace)));
        }
        catch (error) {
            unmatched.push({ rule: "no-script", level: "error", message: (0,errors/* describeError */.Uc)(error) });
        }
    }
    return { selected, unmatched };
}
/** What a later `run:` step would see, Nix and its settings included. */
function scriptEnvironment(nix) {
    return { ...(0,environment/* stepEnvironment */.aK)(), ...(nix && (0,nix_nix/* nixEnvironment */.pE)(nix)) };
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
/** The comments of a JSON text such as `{"comments": […]}`, or nothing if it is not one. */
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
async function invoke({ program, cwd, flags, paths, seconds }) {
    const { child, exited, stop } = (0,system_process/* start */.ni)(program, ["--format=json1", ...flags, "--", ...paths], {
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
        return { failure: "exhausted", reason: `${(0,system_process/* describeExit */.KE)(exit)}, most likely for lack of memory` };
    }
    const comments = exit.code === 0 || exit.code === 1 ? readComments(output.stdout) : undefined;
    // A file's name comes back garbled where the locale is missing, but with one path there is no doubt.
    const byPath = paths.map((path) => comments?.filter(({ file }) => file === path || paths.length === 1) ?? []);
    if (byPath.flat().length === comments?.length && (exit.code === 0 || comments.length > 0)) {
        return byPath.map((own) => own.map(({ file: _file, ...comment }) => comment));
    }
    const said = output.stderr.trim().split("\n\n", 1)[0]?.slice(0, 500);
    const reason = `${(0,system_process/* describeExit */.KE)(exit)}${said ? `: ${said}` : " and gave no report"}`;
    return { failure: exit.code === 3 || exit.code === 4 ? "refused" : "crashed", reason };
}
async function residentBytes(pid) {
    try {
        const kibibytes = process.platform === "linux"
            ? /^VmRSS:\s*(\d+)/m.exec((0,external_node_fs_.readFileSync)(`/proc/${pid}/status`, "utf8"))?.[1]
            : (await (0,system_process/* run */.eF)("ps", ["-o", "rss=", "-p", String(pid)])).stdout;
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
        for await (const request of paced(requests)) {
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
            throw new errors/* GateError */.ue(`ShellCheck (${this.shellcheck.program}) ${first.reason}`);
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
    const name = program.slice(program.lastIndexOf("/") + 1).replace(/^@(\w+)@$/, "$1");
    if (name === "busybox")
        return applet === "sh" || applet === "ash" ? "busybox" : undefined;
    return Object.hasOwn(dialects, name) ? dialects[name] : undefined;
}
/** The options among a shell's arguments that change what ShellCheck reports. */
function optionsIn(args) {
    const errexit = args.some((arg) => /^-[a-zA-Z]*e/.test(arg) || arg === "errexit");
    return [...(errexit ? ["errexit"] : []), ...args.filter((arg) => arg === "pipefail")];
}

;// CONCATENATED MODULE: ./.build/nix/embedded/sets.js

/** Bounds the work on definitions that refer to themselves, or to each other many times over. */
class Steps {
    left = 200;
    take() {
        return this.left-- > 0;
    }
}
const unknown = [{ path: [undefined], value: undefined }];
/** Follows names, selections and `let … in` to the expression that gives the value. */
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
    }
    else if (expression.kind === "select") {
        const names = expression.path.map((key) => key.name);
        next = attribute(below(entriesOf(expression.from, steps), names.slice(0, -1), steps), names.at(-1));
    }
    return next ? resolve(next, steps) : expression;
}
/** A call, seen through aliases and partial applications such as `let script = pkgs.writeShellScript "x"`. */
function application(expression, steps = new Steps()) {
    if (expression.kind !== "call")
        return { name: (0,query/* dottedName */._P)(expression).at(-1), callee: expression, args: [] };
    const written = (0,query/* dottedName */._P)(expression.callee).at(-1);
    if (!steps.take())
        return { ...expression, name: written };
    const { name, callee, args } = application(resolve(expression.callee, steps), steps);
    return { name: name ?? written, callee, args: [...args, ...expression.args] };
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
    const isConditional = set.kind === "call" && (0,query/* dottedName */._P)(set.callee).at(-1) === "optionalAttrs";
    return isConditional ? entriesOf(set.args[1], steps) : unknown;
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

;// CONCATENATED MODULE: ./.build/nix/embedded/table.js
const table_words = (text) => text.trim().split(/\s+/);
const stdenvVariables = table_words(`out outputs bin dev lib doc man info devdoc debug static prefix src srcs pname
  version name system stdenv builder shell sourceRoot patches curPhase phases makefile configureScript target file
  downloadedFile NIX_BUILD_TOP NIX_BUILD_CORES NIX_STORE NIX_CC TMPDIR TMP`);
/** What stdenv's setup hooks may set besides. */
const hookVariable = /^(?:dont|do|output|pkgs|cargo|npm|yarn|pnpm|cmake|meson|ninja|qt|python|go)[A-Z]|[a-z](?:Flags|Array|Args|Inputs|Phases?|Hooks?)$/;
const strict = ["errexit", "nounset", "pipefail"];
const bash = { dialect: "bash", extent: "script" };
const byShebang = { extent: "script" };
const fragment = { dialect: "bash", extent: "fragment" };
const unit = {
    ...bash,
    options: ["errexit"],
    given: table_words("MAINPID STATE_DIRECTORY RUNTIME_DIRECTORY CACHE_DIRECTORY LOGS_DIRECTORY CREDENTIALS_DIRECTORY"),
};
const phase = { ...fragment, inBuild: true, options: ["errexit", "pipefail"], given: stdenvVariables };
const marked = { dialect: "bash", extent: "snippet", given: table_words("out src") };
const writers = [
    {
        names: ["writeShellApplication"],
        arguments: [1],
        attribute: "text",
        variables: [0, "runtimeEnv"],
        profile: { ...bash, options: strict },
    },
    { names: table_words("writeShellScript writeShellScriptBin"), arguments: [2], profile: bash },
    { names: table_words("writeScript writeScriptBin"), arguments: [2], profile: byShebang },
    { names: ["writeTextFile"], arguments: [1], attribute: "text", profile: byShebang },
    { names: table_words("writeBash writeBashBin"), arguments: [2, 3], profile: bash },
    { names: table_words("writeDash writeDashBin"), arguments: [2, 3], profile: { ...bash, dialect: "dash" } },
    {
        names: table_words("runCommand runCommandLocal runCommandCC runCommandNoCC runCommandNoCCLocal"),
        arguments: [3],
        variables: [1],
        profile: phase,
    },
    { names: ["runCommandWith"], arguments: [2], variables: [0, "derivationArgs"], profile: phase },
    { names: ["runCommand"], arguments: [1], attribute: "script", variables: [0], profile: phase },
];
const steps = "Unpack,Patch,Configure,Build,Check,Install,Fixup,InstallCheck,Dist";
const unitScripts = "{script,preStart,postStart,reload,preStop,postStop}";
const attributes = [
    {
        paths: table_words(`{unpack,patch,configure,build,check,install,fixup,installCheck,dist}Phase {pre,post}{${steps}}
      buildCommand unpackCmd setSourceRoot {pre,post,failure,exit}Hook postFetch
      runAsRoot fakeRootCommands extraInstallCommands extraBuildCommands {build,check}PhaseCargoCommand installPhaseCommand`),
        variables: "derivation",
        profile: phase,
    },
    { paths: ["extraCommands"], beside: table_words("tag contents copyToRoot fromImage"), profile: phase },
    { paths: ["profile"], beside: table_words("targetPkgs multiPkgs runScript"), profile: fragment },
    { paths: ["shellHook"], profile: { ...fragment, given: stdenvVariables } },
    // NixOS and nix-darwin. The shorter path is for services made by mapAttrs.
    { paths: [`systemd.{,user.}services.{*.,}${unitScripts}`], variables: "environment", profile: unit },
    { paths: [unitScripts], beside: table_words("serviceConfig wantedBy"), variables: "environment", profile: unit },
    { paths: ["launchd.{daemons,agents}.*.script", "launchd.user.agents.*.script"], profile: bash },
    {
        paths: table_words(`system.{activationScripts,userActivationScripts}.*{,.text} system.preSwitchChecks.*
      environment.{shellInit,loginShellInit,interactiveShellInit,extraInit}
      programs.bash.{shellInit,loginShellInit,interactiveShellInit,promptInit,logout}
      boot.postBootCommands networking.localCommands networking.firewall.{extraCommands,extraStopCommands}
      powerManagement.{powerUp,powerDown,resume}Commands services.xserver.displayManager.{session,setup}Commands`),
        profile: { ...fragment, given: ["systemConfig"] },
    },
    { paths: table_words("environment.extraSetup system.{extraSystemBuilderCmds,systemBuilderCommands}"), profile: phase },
    {
        paths: ["boot.initrd.{preLVM,preDevice,postDevice,postResume,postMount,preFail}Commands"],
        profile: { dialect: "busybox", extent: "fragment", given: ["targetRoot"] },
    },
    { paths: table_words("environment.etc.*.text home.file.*.text xdg.{config,data}File.*.text"), profile: byShebang },
    // home-manager
    {
        paths: table_words("home.activation.*{,.data} home.file.*.onChange xdg.{config,data}File.*.onChange"),
        profile: { ...fragment, options: strict, given: table_words("newGenPath oldGenPath") },
    },
    {
        paths: table_words(`programs.bash.{profileExtra,initExtra,bashrcExtra,logoutExtra} xsession.{profileExtra,initExtra}
      programs.direnv.stdlib home.sessionVariablesExtra`),
        profile: fragment,
    },
    { paths: table_words("home.{extraBuilderCommands,extraProfileCommands} nmt.script"), profile: phase },
    // devenv
    { paths: table_words("enterShell process.manager.{before,after}"), profile: fragment },
    { paths: ["enterTest"], profile: { ...fragment, options: strict } },
    {
        paths: table_words("{scripts,processes}.*.exec"),
        interpreter: table_words("package binary"),
        variables: "env",
        profile: bash,
    },
    {
        paths: ["tasks.*.{exec,status}"],
        interpreter: table_words("package binary"),
        variables: "env",
        profile: { ...bash, options: ["errexit"] },
    },
];
/** Functions whose set is a derivation's. Only the first kind adds no variables of its own. */
const plainBuilder = /^mkDerivation$/;
const anyBuilder = /Derivation$|^build[A-Z]|^override\w*Attrs$|^mkShell|^runCommand|^fetch|^write|^wrap[A-Z]|^(?:derivation|symlinkJoin|concatTextFile)$/;
/** Below these attributes lie data and documentation, whatever their names. */
const neverShell = new Set(table_words("example meta settings"));

;// CONCATENATED MODULE: ./.build/nix/embedded/variables.js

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
    const listed = (name) => literals(attribute(attributes, name)) ?? [];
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

;// CONCATENATED MODULE: ./.build/nix/embedded/attribute-scripts.js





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
    const outer = pathTo(set);
    for (const member of set.members) {
        for (const { path, value } of memberEntries(member)) {
            if (!value || value.kind === "set" || value.kind === "list")
                continue;
            const whole = outer.concat(path);
            const matching = ({ names }) => names.length <= whole.length &&
                names.every((name, index) => name === "*" || name === whole[whole.length - names.length + index]);
            const patterns = [path.at(-1), "*"].flatMap((last) => patternsByLastName.get(last)?.filter(matching) ?? []);
            if (patterns.length === 0)
                continue;
            const siblings = below(entriesOf(set), path.slice(0, -1));
            const applies = ({ names, row }) => !whole.slice(0, -names.length).some((name) => neverShell.has(name ?? "")) &&
                (row.beside?.some((name) => siblings.some(({ path }) => path[0] === name)) ?? true);
            const row = patterns.find(applies)?.row;
            const script = row && scriptOf(row, member, value, siblings);
            if (script)
                scripts.push(script);
        }
    }
    return scripts;
}
/** Its attributes, such as `description`, lie at the option's path and are not its value. */
function declaresOption({ parent }) {
    return parent?.kind === "call" && /^mk\w*Option$/.test(application(parent).name ?? "");
}
function pathTo(set) {
    let node = set;
    while (node && node.kind !== "binding")
        node = node.parent;
    return node ? (0,query/* attributePath */.iq)(node) : [];
}
function scriptOf(row, member, value, siblings) {
    const { profile, variables } = row;
    const script = { ...profile, value, place: member, knowsItsVariables: profile.extent === "script" };
    if (variables === "derivation") {
        const own = derivationVariables(profile, siblings);
        const { name = "", direct } = builderOf(member);
        const knowsItsVariables = own.knowsItsVariables && direct && plainBuilder.test(name);
        return { ...script, ...own, knowsItsVariables, guessed: !anyBuilder.test(name) };
    }
    const chosen = row.interpreter?.map((name) => attribute(siblings, name)).findLast(Boolean);
    const dialect = chosen ? dialectOf([literal(chosen) ?? application(chosen).name ?? ""]) : profile.dialect;
    if (chosen && !dialect)
        return undefined;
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

;// CONCATENATED MODULE: ./.build/nix/embedded/unfold.js


/** Functions whose value is their last argument, with their number of arguments. */
const wrappers = new Map(Object.entries({
    ...{ mkDefault: 1, mkOptionDefault: 1, mkForce: 1, mkVMOverride: 1, mkOverride: 2, mkBefore: 1, mkAfter: 1 },
    ...{ mkOrder: 2, entryAnywhere: 1, entryAfter: 2, entryBefore: 2, entryBetween: 3, stringAfter: 2, noDepEntry: 1 },
    ...{ toString: 1, trim: 1, mkIf: 2, optionalString: 2 },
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
            return expression.operator === "+" ? [operand(expression.left), operand(expression.right)] : undefined;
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
        default: {
            const body = bodyOf(callee, args.length);
            return body && [operand(body)];
        }
    }
}
/** The file that `./a.sh`, `"${./a.sh}"` or `./folder + "/a.sh"` names. */
function fileAt(expression) {
    const path = pathText(expression, 0);
    return path === undefined || /^[/~]/.test(path) ? undefined : [{ kind: "file", path }];
}
function pathText(written, depth) {
    const expression = resolve(written);
    if (depth > 4)
        return undefined;
    let parts = [undefined];
    if (expression.kind === "path" || expression.kind === "string") {
        parts = expression.parts.map((part) => (part.kind === "text" ? part.value : pathText(part.expression, depth + 1)));
    }
    else if (expression.kind === "binary" && expression.operator === "+") {
        parts = [pathText(expression.left, depth + 1), pathText(expression.right, depth + 1)];
    }
    return parts.includes(undefined) ? undefined : parts.join("");
}
/** What a function that is written in this file gives for so many arguments. */
function bodyOf(written, argumentCount) {
    if (!written)
        return undefined;
    const { callee, args } = application(resolve(written));
    let body = callee;
    for (let left = argumentCount + args.length; left > 0; left--) {
        const lambda = resolve(body);
        if (lambda.kind !== "lambda")
            return undefined;
        body = lambda.body;
    }
    return body;
}
/** One round of a loop stands for all. */
function repeated(lambda, argumentCount) {
    const body = bodyOf(lambda, argumentCount);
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

;// CONCATENATED MODULE: ./.build/nix/embedded/callers.js


/** A call, and for `mapAttrs f { … }` also the calls that it makes of `f`. */
function usesIn(call) {
    const use = { ...application(call), place: call };
    const [mapped, set] = use.args;
    if (!mapped || !set || (use.name !== "mapAttrs" && use.name !== "mapAttrsToList"))
        return [use];
    const inner = application(resolve(mapped));
    const values = entriesOf(set).flatMap(({ path, value }) => (path.length === 1 && value ? [value] : []));
    // The call stands in for the attribute's name, which has no expression.
    return [use, ...values.map((value) => ({ ...inner, args: [...inner.args, call, value], place: value }))];
}
/** What stands for `expression` once a script's arguments are known. */
function substituted(expression, { arguments: given }) {
    let current = expression;
    for (let left = given?.size ?? 0; left > 0; left--) {
        const parameter = parameterOf(current);
        current = (parameter && given?.get(parameter)) ?? current;
    }
    return current;
}
/** Finds the texts that callers give to a function such as `mkScript = name: text: writeShellScript name text`. */
class Callers {
    /** For each lambda, every use that reaches it, with what that gives to all lambdas on the way. */
    uses = new Map();
    add({ callee, args, place }) {
        const given = new Map();
        let lambda = callee;
        for (const argument of args) {
            if (lambda.kind !== "lambda")
                return;
            bind(lambda, argument, given);
            const use = { place, arguments: given };
            if (!this.uses.get(lambda)?.push(use))
                this.uses.set(lambda, [use]);
            lambda = resolve(lambda.body);
        }
    }
    /** The script once for each caller, if whole lines of it are a parameter. */
    instancesOf(script, rendering) {
        const gaps = rendering.segments.filter(({ role }) => role === "lines").map(({ run }) => run);
        const parameters = rendering.unseen
            .filter(({ start, end }) => gaps.some((gap) => gap.start <= start && end <= gap.end))
            .flatMap((expression) => parameterOf(substituted(expression, script)) ?? []);
        // A helper that the script merely calls has other callers, which are nothing to this script.
        const open = parameters.filter((parameter) => !script.arguments?.has(parameter) && isInside(script.place, parameter.parent));
        const tellsMore = (argument) => argument !== undefined && (parameterOf(argument) ?? unfold(argument)) !== undefined;
        return (this.uses.get(open[0]?.parent) ?? [])
            .filter((use) => open.some((parameter) => tellsMore(use.arguments?.get(parameter))))
            .map(({ place, arguments: given = [] }) => ({
            ...script,
            place,
            arguments: new Map([...given, ...(script.arguments ?? [])]),
        }));
    }
}
function isInside(node, outer) {
    return node !== undefined && (node === outer || isInside(node.parent, outer));
}
function bind({ argument, pattern }, value, given) {
    if (argument)
        given.set(argument, value);
    for (const parameter of pattern ?? []) {
        const member = attribute(entriesOf(value), parameter.name);
        if (member)
            given.set(parameter, member);
    }
}
function parameterOf(expression) {
    const resolved = resolve(expression);
    return resolved.kind === "variable" && resolved.definition?.kind === "parameter" ? resolved.definition : undefined;
}

;// CONCATENATED MODULE: ./.build/nix/embedded/shell-context.js
const codeToken = /\\.|[ \t]+|<<<|<<-?[ \t]*(?:'[^'\n]*'|"[^"\n]*"|[^\s;&|<>()]+)|[<>]&|&>|;;&?|;&|\$?\(\(|[$<>=]?\(|\$'|\$\{[^}"'\n]*\}|\$#|[^\s\\;&|<>()"'`$=]+|./sy;
const quotedTokens = { '"': /\\.|\$\(\(?|[^\\"$]+|./sy, "'": /[^']+|'/y, "$'": /\\.|[^\\']+|./sy };
const lineToken = /[^\n]+|\n/y;
const beforeCommand = new Set(["if", "then", "else", "elif", "while", "until", "do", "{", "!", "time"]);
const remembered = 200;
/** Follows shell text just far enough to say what an interpolation would stand for. ShellCheck does the real parsing. */
class ShellContext {
    /** The end of the current line. */
    line = "";
    /** Whether the next character would go on with a word. */
    inWord = false;
    /** Of the here-documents that have been announced, the current one first. */
    delimiters = [];
    /** How many `case` commands are open. */
    openCases = 0;
    frame = { opening: "(", expecting: "command", command: "" };
    outer = [];
    get expecting() {
        return this.frame.expecting;
    }
    /** The first word of the current command, also from inside its quotes. */
    get command() {
        return this.frame.command;
    }
    read(text) {
        for (let at = 0; at < text.length;) {
            const { opening } = this.frame;
            const inCode = opening === "(" || opening === "=(";
            const pattern = inCode ? codeToken : opening === "#" || opening === "<<" ? lineToken : quotedTokens[opening];
            pattern.lastIndex = at;
            const token = pattern.exec(text)?.[0] ?? text.slice(at);
            at += token.length;
            if (inCode)
                this.readCode(token);
            else
                this.readText(token);
            const feed = token.lastIndexOf("\n");
            this.line = (feed < 0 ? this.line + token : token.slice(feed + 1)).slice(-remembered);
        }
    }
    readText(token) {
        const { opening } = this.frame;
        if (opening === "#") {
            if (token !== "\n")
                return;
            this.close();
            this.readCode(token);
        }
        else if (opening === "<<") {
            if (token !== "\n" || this.line.trim() !== this.delimiters[0])
                return;
            this.delimiters.shift();
            if (this.delimiters.length === 0)
                this.close();
        }
        else if (token === opening.at(-1))
            this.close();
        else if (opening === '"' && token.startsWith("$("))
            this.openParentheses(token);
    }
    readCode(token) {
        const { frame, inWord } = this;
        this.inWord = false;
        if (token === "\\\n" || /^[ \t\r]/.test(token))
            return;
        if (token.startsWith("#") && !inWord)
            this.open("#", "comment");
        else if (/^[\n;&|`]$/.test(token)) {
            if (frame.opening === "(" && frame.expecting !== "pattern")
                this.startCommand();
            if (token === "\n" && this.delimiters.length > 0)
                this.open("<<", "here-document");
        }
        else if (token.startsWith(";"))
            frame.expecting = "pattern";
        else if (token === ")") {
            if (frame.expecting === "pattern")
                this.startCommand();
            else
                this.close();
        }
        else if (token.endsWith("(") && !token.startsWith("\\")) {
            if (frame.expecting !== "pattern" || token !== "(")
                this.openParentheses(token);
        }
        else if (/^<<[^<]/.test(token) && frame.opening === "(") {
            this.delimiters.push(token.replace(/^<<-?[ \t]*|["'\\]/g, ""));
        }
        else
            this.readWord(token, inWord);
    }
    readWord(token, inWord) {
        const { frame } = this;
        this.inWord = true;
        if (token === "esac" && !inWord && frame.expecting !== "argument") {
            frame.expecting = "argument";
            this.openCases--;
        }
        else if (frame.expecting === "command") {
            if (!beforeCommand.has(token))
                Object.assign(frame, { expecting: "argument", command: token });
        }
        else if (token === "in" && frame.command === "case") {
            Object.assign(frame, { expecting: "pattern", command: "" });
            this.openCases++;
        }
        else if (token === "{" && (frame.command === "function" || /\(\)\s*$/.test(this.line)))
            this.startCommand();
        if (token === '"' || token === "'" || token === "$'")
            this.open(token, "quoted");
    }
    startCommand() {
        Object.assign(this.frame, { expecting: "command", command: "" });
    }
    openParentheses(token) {
        if (this.frame.expecting === "command")
            this.frame.expecting = "argument";
        if (token.endsWith("(("))
            this.open("=(", "argument");
        if (token.endsWith("((") || token === "=(")
            this.open("=(", "argument");
        else
            this.open("(", "command");
        this.inWord = false;
    }
    open(opening, expecting) {
        this.outer.push(this.frame);
        this.frame = { opening, expecting, command: expecting === "quoted" ? this.frame.command : "" };
    }
    close() {
        this.inWord = this.frame.opening !== "<<";
        this.frame = this.outer.pop() ?? this.frame;
    }
}

;// CONCATENATED MODULE: ./.build/nix/embedded/stand-in.js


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
/**
 * The text that takes an unknown value's place. It is a plain word wherever that parses, because the false findings
 * that a plain word causes are rare ones, and so can be dropped at little cost.
 */
function standIn(context, { expression, word, after, loose }) {
    const { expecting, line, command, inWord } = context;
    if (expecting === "comment") {
        if (line.startsWith("#!"))
            return { text: `/${programName(expression)}`, role: "path" };
        return { text: /#\s*shellcheck\s/.test(line) ? "0" : word, role: "word" };
    }
    if (expecting === "here-document") {
        const endsIt = after.split("\n", 1)[0] === context.delimiters[0];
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
        if (/^\s*\n[ \t]*\(?[\w"'*|.-]+\)/.test(after) && context.openCases > 0)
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
/** `bash` for `pkgs.bash`, `lib.getExe pkgs.bash` and `"${pkgs.bash}/bin/bash"`. */
function programName(written) {
    const { args, callee } = application(resolve(written));
    const last = resolve(args.at(-1) ?? callee);
    const tail = last.kind === "string" ? last.parts.at(-1) : undefined;
    if (tail)
        return (tail.kind === "text" ? tail.value : (0,query/* dottedName */._P)(tail.expression).at(-1))?.trim() ?? "";
    return (0,query/* dottedName */._P)(last).at(-1) ?? "";
}

;// CONCATENATED MODULE: ./.build/nix/embedded/render.js





/**
 * What becomes of interpolations. The first is best, and the others are for a script that does not parse with it.
 * - `lines`: one that stands for whole lines is filled in where the source shows its text.
 * - `all`: every one is filled in where the source shows its text.
 * - `none`: every one gets a stand-in.
 * - `blank`: as `lines`, but an unknown value that stands alone among arguments is left out.
 */
const strategies = ["lines", "all", "none", "blank"];
/** Stand-ins are this and a number. In capitals it is a valid name that ShellCheck expects no assignment for. */
const standInPrefix = "NIXVALUE";
const maxVariants = 16;
const maxDepth = 600;
const maxSteps = 20_000;
const render_maxLength = 2 << 20;
const lookahead = 200;
/** The texts of a script: as many as it takes to show each branch of each `if` once. */
function renderVariants(script, surroundings) {
    const variants = [];
    for (let otherwise = new Set(); variants.length < maxVariants;) {
        const renderer = new Renderer(script, surroundings, "lines", otherwise);
        variants.push(renderer.render());
        if (renderer.exhausted.length === 0)
            break;
        otherwise = new Set([...otherwise, ...renderer.exhausted]);
    }
    return variants;
}
function renderAgain(script, surroundings, like, strategy) {
    return new Renderer(script, surroundings, strategy, like.otherwise).render();
}
class Renderer {
    script;
    surroundings;
    strategy;
    otherwise;
    /** The conditions whose `then` has nothing left to show. */
    exhausted = [];
    text = "";
    segments = [];
    unseen = [];
    decisions = 0;
    context = new ShellContext();
    words = new Map();
    active = new Set();
    interpolations = 0;
    steps = 0;
    constructor(script, surroundings, strategy, otherwise) {
        this.script = script;
        this.surroundings = surroundings;
        this.strategy = strategy;
        this.otherwise = otherwise;
    }
    render() {
        const value = substituted(this.script.value, this.script);
        // `writeBash "name" ./file.sh` takes a path for its text.
        const file = resolve(value).kind === "path" ? fileAt(value) : undefined;
        if (file)
            this.addAll(file, "");
        else
            this.addOperand(value, "");
        const { text, segments, unseen, decisions, otherwise } = this;
        return { text, segments, unseen, decisions, otherwise };
    }
    /** Adds an expression's text, if the source shows it. `after` is the text that will follow. */
    expand(expression, after) {
        const spent = ++this.steps > maxSteps || this.active.size > maxDepth || this.text.length > render_maxLength;
        const pieces = spent || this.active.has(expression) ? undefined : unfold(substituted(expression, this.script));
        if (!pieces)
            return false;
        this.active.add(expression);
        const added = this.addAll(pieces, after);
        this.active.delete(expression);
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
            else if (piece.kind === "operand") {
                if (piece.optional)
                    this.decisions++;
                this.addOperand(piece.expression, after);
            }
            else if (piece.kind === "file") {
                const included = this.surroundings.readFile(piece.path);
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
        const taken = this.otherwise.has(choice) ? choice.whenFalse : choice.whenTrue;
        const before = this.exhausted.length;
        this.decisions++;
        this.unseen.push(taken === choice.whenTrue ? choice.whenFalse : choice.whenTrue);
        this.addOperand(taken, after);
        if (taken === choice.whenTrue && this.exhausted.length === before)
            this.exhausted.push(choice);
    }
    addOperand(expression, after) {
        if (!this.expand(expression, after))
            this.addStandIn(expression, expression, undefined, after, !/^[ \t]*\n/.test(after));
    }
    fillIn(expression, after) {
        const wanted = this.strategy === "all" || (this.strategy !== "none" && standsForLines(this.context, after));
        if (!wanted)
            return false;
        this.interpolations++;
        const filled = this.expand(expression, after);
        this.interpolations--;
        return filled;
    }
    addStandIn(expression, { start, end }, holder, after, loose) {
        const written = this.surroundings.source.slice(expression.start, expression.end);
        const word = this.words.get(written) ?? `${standInPrefix}${this.words.size}`;
        this.words.set(written, word);
        const { text, role } = standIn(this.context, { expression, word, after, loose });
        const alone = !this.context.inWord && this.context.expecting === "argument" && /^\s/.test(after);
        const shown = this.strategy === "blank" && role === "word" && alone ? "" : text;
        this.unseen.push(expression);
        this.addText(shown, [{ text: shown, start, end }], holder, role);
    }
    addText(text, runs, holder, role) {
        let start = this.text.length;
        for (const run of runs) {
            const end = start + run.text.length;
            this.segments.push({ start, end, run, holder, interpolated: this.interpolations > 0, role });
            start = end;
        }
        this.text += text;
        this.context.read(text);
    }
}
/** How a piece's text starts, as far as the source shows it. */
function leadingText(piece, depth) {
    if (piece?.kind === "text")
        return piece.text.value;
    if (piece?.kind === "separator")
        return piece.value;
    if (piece?.kind !== "operand" || depth > 8)
        return "";
    return leadingText(unfold(piece.expression)?.[0], depth + 1);
}

;// CONCATENATED MODULE: ./.build/nix/embedded/writer-scripts.js



/** The script that a call such as `writeShellScript "name" ''…''` is given. */
function writerScript({ name = "", args, place }) {
    const writer = writers.find((row) => row.arguments.includes(args.length) && row.names.includes(name));
    if (!writer)
        return undefined;
    const settings = writer.attribute ? entriesOf(args.at(-1)) : [];
    const value = writer.attribute ? attribute(settings, writer.attribute) : args.at(-1);
    if (!value)
        return undefined;
    const profile = isBuilder(place) ? { ...writer.profile, given: stdenvVariables } : writer.profile;
    const [argument, ...path] = writer.variables ?? [];
    const entries = argument === undefined ? [] : below(entriesOf(args[argument]), path);
    const variables = (profile.extent === "fragment" ? derivationVariables : environmentVariables)(profile, entries);
    return {
        ...profile,
        ...variables,
        knowsItsVariables: variables.knowsItsVariables && profile === writer.profile && settings.every(({ path }) => path[0] !== undefined),
        value,
        place,
        options: literals(attribute(settings, "bashOptions")) ?? profile.options,
        flags: flagsOf(settings),
    };
}
/** Whether the script is what a derivation runs, so that it has `$out` and the derivation's attributes. */
function isBuilder(call) {
    const holder = call.parent?.kind === "list" ? call.parent.parent : call.parent;
    const name = holder?.kind === "binding" ? holder.path.at(-1)?.name : undefined;
    if (name !== "args")
        return name === "builder" || name === "setupHook";
    return holder?.parent?.kind === "set" && attribute(entriesOf(holder.parent), "builder") !== undefined;
}
function flagsOf(settings) {
    const listed = (name) => literals(attribute(settings, name)) ?? [];
    return [
        ...listed("excludeShellChecks").map((code) => `--exclude=${code}`),
        ...listed("extraShellCheckFlags").flatMap((flag) => flag.trim().split(/\s+/)),
    ];
}

;// CONCATENATED MODULE: ./.build/nix/embedded/extract.js









/** In one file. Functions that call each other could give any number. */
const maxInstances = 1000;
const marker = /^(?:lang(?:uage)?\s*[=:]\s*|syntax:\s*)?(\w+)$/;
const otherLanguage = /^(?:python3?|fish|zsh|nu|nushell|perl|ruby|lua)$/;
const extract_directive = /^shellcheck\s+disable=([\w,]+)/;
/** Every script in a Nix file, in source order. With `isNixsh`, the file's own value is one. */
function extractScripts(tree, surroundings, isNixsh = false) {
    const comments = commentsByNextToken(tree.comments, surroundings.source);
    const languageOf = (string) => marker.exec(comments.get(string.start)?.at(-1)?.text ?? "")?.[1] ?? "";
    const scripts = isNixsh ? nixshScript(tree.root, surroundings.source) : [];
    const callers = new Callers();
    (0,syntax_walk/* walk */.G)(tree.root, (node) => {
        for (const use of node.kind === "call" ? usesIn(node) : []) {
            const script = writerScript(use);
            if (script)
                scripts.push(script);
            callers.add(use);
        }
        if (node.kind === "set")
            for (const found of attributeScripts(node))
                scripts.push(found);
        if (node.kind !== "string" || !comments.has(node.start))
            return;
        const dialect = dialectOf([languageOf(node)]);
        if (dialect)
            scripts.push({ ...marked, dialect, value: sumAround(node), place: node, knowsItsVariables: false });
    });
    const variantsOf = (script, renderings) => renderings.flatMap((rendering) => {
        const holder = rendering.segments.find(({ role, run }) => !role && run.text.trim())?.holder;
        if (!holder || ("kind" in holder && otherLanguage.test(languageOf(holder))))
            return [];
        const dialect = dialectFor(script, rendering.text);
        return dialect ? [{ rendering, dialect }] : [];
    });
    const disabled = ({ place, value }) => [place, value, enclosingBinding(place), enclosingBinding(value)]
        .flatMap((node) => (node && comments.get(node.start)) ?? [])
        .flatMap(({ text }) => extract_directive.exec(text)?.[1] ?? []);
    const extracted = [];
    const limit = scripts.length + maxInstances;
    // Instances join the list as it is read, as a function may be called from another.
    for (const found of scripts) {
        const flags = [...(found.flags ?? []), ...new Set(disabled(found).map((codes) => `--exclude=${codes}`))];
        const script = { ...found, flags };
        const renderings = renderVariants(script, surroundings);
        const instances = renderings[0] ? callers.instancesOf(script, renderings[0]) : [];
        scripts.push(...instances.slice(0, limit - scripts.length));
        extracted.push({ script, variants: variantsOf(script, renderings) });
    }
    return withoutRepeatedSnippets(extracted.filter(({ variants }) => variants.length > 0)).sort((a, b) => a.script.place.start - b.script.place.start);
}
/** The comments that stand directly before each token. */
function commentsByNextToken(comments, source) {
    const groups = new Map();
    // Parentheses leave no node, so what follows them is the next token.
    const blank = /[\s(]*/y;
    for (const comment of comments) {
        const group = groups.get(comment.start) ?? [];
        groups.delete(comment.start);
        group.push(comment);
        blank.lastIndex = comment.end;
        blank.test(source);
        groups.set(blank.lastIndex, group);
    }
    return groups;
}
function nixshScript(root, source) {
    const shebang = (0,system_shebang/* parseShebang */.A)(source);
    const command = shebang && /^nixshl?$/.test(shebang.name) ? shebang.args.map(({ text }) => text) : [];
    const dialect = command.length > 0 ? dialectOf(command) : "bash";
    const lambda = resolve(root);
    if (!dialect || lambda.kind !== "lambda")
        return [];
    const { body: value, pattern = [] } = lambda;
    const inputs = pattern.map(({ name }) => name);
    return [
        { dialect, extent: "script", options: optionsIn(command), inputs, value, place: value, knowsItsVariables: true },
    ];
}
/** A marked string may be only the first part of `''…'' + rest`. */
function sumAround(string) {
    let sum = string;
    while (sum.parent?.kind === "binary" && sum.parent.operator === "+")
        sum = sum.parent;
    return sum;
}
function enclosingBinding(value) {
    let node = value.parent;
    while (node && node.kind !== "binding")
        node = node.parent;
    return node;
}
/** A writer runs its own shell whatever the text's first line says. Elsewhere the shebang decides. */
function dialectFor({ dialect, extent }, text) {
    const shebang = dialect && extent !== "snippet" ? undefined : (0,system_shebang/* parseShebang */.A)(text);
    return shebang ? dialectOf([shebang.name, ...shebang.args.map((word) => word.text)]) : dialect;
}
/** A marked string that is part of another script is checked there, where more is known about it. */
function withoutRepeatedSnippets(all) {
    if (all.every(({ script }) => script.extent !== "snippet"))
        return [...all];
    const owners = new Map();
    const size = ({ script, variants }) => script.extent === "snippet" ? (variants[0]?.rendering.text.length ?? 0) : Number.POSITIVE_INFINITY;
    for (const extracted of all) {
        for (const { holder } of extracted.variants.flatMap(({ rendering }) => rendering.segments)) {
            const owner = owners.get(holder);
            if (!owner || size(extracted) > size(owner))
                owners.set(holder, extracted);
        }
    }
    return all.filter((extracted) => extracted.script.extent !== "snippet" || owners.get(extracted.script.place) === extracted);
}

// EXTERNAL MODULE: ./.build/nix/syntax/strings.js
var strings = __webpack_require__(5030);
;// CONCATENATED MODULE: ./.build/nix/embedded/rendering.js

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
    const last = covered.findLast(({ holder, run }) => holder === first.holder && run.start >= first.run.start) ?? first;
    const included = first.holder && "file" in first.holder ? first.holder : undefined;
    const sourceStart = rendering_sourceOffset(first, start, "start");
    return { included, start: sourceStart, end: end > start ? rendering_sourceOffset(last, end, "end") : sourceStart };
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/findings.js



const carriageReturn = 1017;
const brokenRcFile = 1134;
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

// EXTERNAL MODULE: ./.build/report/edits.js
var edits = __webpack_require__(4420);
;// CONCATENATED MODULE: ./.build/stages/shellcheck/fixes.js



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
    const wanted = (0,edits/* applySplices */.Ut)(fixes_outline(holder), placed.map(({ segment, offset, removed, text }) => {
        const start = runs.reduce((sum, run) => sum + (run.start < segment.run.start ? run.text.length : 0), offset);
        return { start, end: start + removed, text };
    }));
    // Whether an escape is right depends on the characters around it, so the parser has the last word.
    for (const escaped of holder.indented ? [escapeIndented, escapeEveryQuote] : [escapeQuoted]) {
        const candidate = placed.map(({ start, end, text }) => ({ start, end, text: escaped(text) }));
        const local = candidate.map((own) => ({ ...own, start: own.start - holder.start, end: own.end - holder.start }));
        const changed = (0,parse/* parseNix */.Z)((0,edits/* applySplices */.Ut)(nixSource.slice(holder.start, holder.end), local)).tree?.root;
        if (changed && fixes_outline(changed) === wanted)
            return candidate;
    }
    return [];
}
/** A string's value, with a NUL for each interpolation. */
function fixes_outline(string) {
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





const codes = (...list) => new Set(list);
/** These judge the value, number or name of a command's words, which a stand-in on the same line gets wrong. */
const aboutValues = codes(...[1008, 1071, 1090, 1091, 2016, 2026, 2027, 2041, 2042, 2043, 2050, 2057, 2058, 2066, 2078, 2096, 2114, 2121, 2123], ...[2140, 2157, 2158, 2159, 2160, 2161, 2170, 2171, 2178, 2179, 2182, 2183, 2185, 2190, 2191, 2192, 2193, 2194, 2211], ...[2224, 2225, 2226, 2239, 2241, 2242, 2243, 2244, 2246, 2258, 2283, 2284, 2285, 2288, 2309]);
/** These need the subject of a `case`, and all its arms. */
const aboutCases = codes(2195, 2213, 2214, 2220, 2249);
const unassigned = codes(2153, 2154);
const unused = codes(2034, 2120, 2119, 2329);
const aboutFlow = codes(2093, 2317);
/** These fear that a variable is empty or holds a space. */
const aboutUnsafeValues = codes(2115, 2231, 2248);
/** Warnings that are habit in a build or a sourced file, and notes that are likely bugs. */
const habits = codes(1090, 2155, 2164);
const likelyBugs = codes(2031, 2094);
const [localOutsideFunction, unquotedSubstitution] = [2168, 2046];
/** In a build these print one word, or flags that are meant to be split. */
const safeToSplit = /^(?:\$\(|`)\s*(?:\S*\/)?(?:basename|command|dirname|mktemp|nproc|pwd|readlink|realpath|type|uname|which|\S+-config)\b/;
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
    isFallback) {
        this.script = script;
        this.rendering = rendering;
        this.isFallback = isFallback;
        this.standIns = rendering.segments.filter(({ role }) => role);
        this.isOpaque = this.standIns.some(({ role }) => role === "lines" || role === "command");
    }
    keeps(comment, span) {
        return this.suitsExtent(comment, span) && !this.blamesStandIn(comment, span) && !this.lacksKnowledge(comment, span);
    }
    suitsExtent({ code, level }, { start, end }) {
        const { extent, inBuild, given = [] } = this.script;
        const flagged = this.rendering.text.slice(start, end);
        if (aboutUnsafeValues.has(code) && flagged.match(/(?<=\$\{?)\w+/g)?.every((name) => given.includes(name)))
            return false;
        if (inBuild && (code === localOutsideFunction || (code === unquotedSubstitution && safeToSplit.test(flagged))))
            return false;
        if (extent === "script")
            return true;
        if (unused.has(code) || code === 1090 || code === 1091)
            return false;
        return (extent === "snippet" || likelyBugs.has(code) || (!habits.has(code) && (level === "error" || level === "warning")));
    }
    blamesStandIn({ code, message }, { start, end }) {
        if (this.standIns.length === 0)
            return false;
        if (message.includes(standInPrefix))
            return true;
        const { text } = this.rendering;
        const touching = (from, to) => this.standIns.some((own) => own.start <= to && own.end >= from);
        if (aboutCases.has(code))
            return this.standIns.some(({ role }) => role !== "path");
        if (aboutValues.has(code) || this.isFallback)
            return touching(...logicalLine(text, start, end));
        // The parser's own remarks point between characters.
        if (code < 2000)
            return touching(start, end);
        if (start === end)
            return this.standIns.some((own) => own.start <= start && start < own.end);
        const rest = text.slice(start, end).replace(new RegExp(`${standInPrefix}\\d+|["'\\s]`, "g"), "");
        return ((rest === "" && touching(start + 1, end - 1)) || this.standIns.some((own) => own.start <= start && end <= own.end));
    }
    lacksKnowledge({ code, message }, { start, end }) {
        const { script, rendering } = this;
        const { interpolated = false } = rendering.segments[segmentIndex(rendering, start)] ?? {};
        if (aboutFlow.has(code))
            return interpolated || this.isOpaque || rendering.decisions > 0;
        if (!unassigned.has(code) && !unused.has(code))
            return false;
        const name = /(\w+) (?:is referenced|may not be|appears unused|references arg)/.exec(message)?.[1] ??
            /[\w-]+/.exec(rendering.text.slice(start, end))?.[0] ??
            "";
        this.unseenText ??= textWithin(rendering.unseen);
        if (this.isOpaque || new RegExp(`\\b${name}\\b`).test(this.unseenText))
            return true;
        if (unused.has(code))
            return interpolated;
        if (!script.knowsItsVariables)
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

;// CONCATENATED MODULE: ./.build/stages/shellcheck/preamble.js
/** A directive there counts for the whole script, so the preamble must come after these lines. */
const leadingComments = /^\uFEFF?(?:[ \t]*(?:#[^\n]*)?\r?\n)*/;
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
    return { at: leadingComments.exec(text)?.[0].length ?? 0, text: `${lines.join("\n")}\n` };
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

;// CONCATENATED MODULE: ./.build/stages/shellcheck/shell-files.js









const shellExtension = /\.(?:sh|bash|bats|dash|ksh)$/;
const bashName = /^\.(?:bashrc|bash_(?:profile|login|logout|aliases))$|\.envrc$|^\.envrc\.\w+$/;
const shell_files_leadingComments = /^\uFEFF?(?:[ \t]*(?:#.*)?\r?\n)*/;
const shellDirective = /^\uFEFF?[ \t]*#[ \t]*shellcheck[ \t].*\bshell=/m;
const modeline = /-\*-.*\b(?:sh-shell|mode): *(\w+)|-\*- *(\w+) *-\*-|\bvim?:.*\b(?:ft|filetype)=(\w+)/;
/** Patches and prose quote scripts, and start with `#` for reasons of their own. */
const quotesShell = /\.(?:md|patch|diff|nixsh)$/;
/** The files that are shell, by a directive, else their shebang, else their name. */
async function findShellFiles(workspace) {
    const heads = await fileHeads(workspace);
    return (await workspace.files()).flatMap((file) => {
        const reading = quotesShell.test(file) ? undefined : readingOf((0,external_node_path_.basename)(file), heads.get(file) ?? "");
        return reading ? [{ file, ...reading }] : [];
    });
}
function readingOf(name, head) {
    const shebang = (0,system_shebang/* parseShebang */.A)(head);
    const comments = shell_files_leadingComments.exec(head)?.[0] ?? "";
    const declared = shebang?.name === "sbash" ? shebang.args.map(({ text }) => text) : undefined;
    if (shellDirective.test(comments) && !shebang?.name.startsWith("nixsh"))
        return { declared };
    if (shebang) {
        const dialect = dialectOf(interpreterOf(shebang, comments));
        const isPlain = /^\uFEFF?#! *\S*\/(?:env +)?(?:(?:ba|da|a|k)?sh|bats)\s/.test(head);
        return dialect && (isPlain ? {} : { dialect, declared });
    }
    const named = modeline.exec(comments)?.slice(1).find(Boolean);
    if (named === "zsh" || named === "fish")
        return undefined;
    if (bashName.test(name))
        return { dialect: "bash" };
    if (name === ".profile")
        return { dialect: "sh" };
    if (!shellExtension.test(name))
        return undefined;
    // Editors call every shell's mode "sh", so that names no dialect.
    return named && dialectOf([named]) && name.endsWith(".sh")
        ? { dialect: named === "sh" ? "bash" : dialectOf([named]) }
        : {};
}
/** nix-shell and `nix` take their arguments, the real interpreter among them, from later `#!` lines. */
function interpreterOf({ name, args }, comments) {
    const isNixShell = name === "nix-shell" || name === "cached-nix-shell";
    if (!isNixShell && name !== "nix")
        return [name, ...args.map(({ text }) => text)];
    const later = (comments.match(/^#! *nix(?:-shell)? .*/gm) ?? []).join(" ");
    const option = isNixShell ? /\s-i\s+["']?([^\s"']+)/ : /\s(?:--command|-c)\s+(?:\S*env\s+)?(\S+)/;
    return [option.exec(later)?.[1] ?? (isNixShell ? "bash" : "")];
}
/** Reads no more than it takes to see that a file is past the limit. */
function readScript(root, file) {
    const descriptor = (0,external_node_fs_.openSync)((0,external_node_path_.join)(root, file), "r");
    try {
        const buffer = Buffer.alloc(Math.min((0,external_node_fs_.fstatSync)(descriptor).size, maxScriptBytes + 1));
        const length = (0,external_node_fs_.readSync)(descriptor, buffer);
        return buffer.toString(length > maxScriptBytes ? "latin1" : "utf8", 0, length);
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
function fileJob({ file }, root, shell) {
    return { file, text: readScript(root, file), folder: (0,external_node_path_.dirname)(file), flags: shell ? [`--shell=${shell}`] : [] };
}
function fileFindings({ file, declared }, text, comments) {
    if ((0,source_text/* isUtf16 */.bJ)(text))
        return [{ rule: "encoding", level: "error", message: source_text/* utf16Advice */.rT, file, line: 1 }];
    const source = new source_text/* SourceText */.D(text);
    const isDeclared = ({ code, message }) => (code === 2154 || code === 2153) &&
        declared?.includes(/(\w+) (?:is referenced|may not be)/.exec(message)?.[1] ?? "") === true;
    // In `#!@bash@/bin/bash`, the build puts an absolute path.
    const isTemplate = ({ code }) => code === 2239 && /^#! *@[\w-]+@/.test(text);
    return comments
        .filter((comment) => !isDeclared(comment) && !isTemplate(comment))
        .map((comment) => {
        const { start, end } = spanOf(comment, source);
        return toFinding(comment, {
            file,
            ...source.range(start, end),
            fix: toEdits(source, splicesOf(comment, source)),
        });
    });
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/nix-scripts.js











async function findNixScripts(workspace, nixFiles) {
    const scanned = new Set(await workspace.files());
    const included = new Map();
    const attempts = [];
    for await (const nixFile of paced(nixFiles)) {
        const readFile = (path) => {
            const file = (0,external_node_path_.join)((0,external_node_path_.dirname)(nixFile.file), path);
            if (scanned.has(file) && !included.has(file))
                included.set(file, { file, text: readScript(workspace.root, file) });
            return included.get(file);
        };
        const surroundings = { source: nixFile.source.text, readFile };
        for (const { script, variants } of extractScripts(nixFile, surroundings, nixFile.isNixsh)) {
            attempts.push(...variants.map((variant) => ({ ...variant, script, nixFile, surroundings, tried: [] })));
        }
    }
    return attempts;
}
function includedFiles({ segments }) {
    return segments.flatMap(({ holder }) => (holder && "file" in holder ? holder.file : []));
}
function prepare({ script, rendering, dialect, nixFile }, checker) {
    const { dependencies } = checker;
    const { text } = rendering;
    const folder = (0,external_node_path_.dirname)(includedFiles(rendering)[0] ?? nixFile.file);
    // The folder is named only where it matters, so that equal scripts are checked once.
    const rc = dependencies.rcFile(folder);
    const sources = dependencies.sourcedBy(text, folder, rc).length > 0;
    const searchPath = sources ? dependencies.searchPath(folder, [text, rc?.text ?? ""]) : [];
    const preamble = preambleFor(script, text, checker.shellFor(dialect), searchPath);
    const whole = text.slice(0, preamble.at) + preamble.text + text.slice(preamble.at);
    return { job: { text: whole, folder, flags: choosingFlags(script.flags) }, preamble };
}
/** Whether the script really has this text, so that a syntax error in it is the author's. */
function isCertain({ script, rendering, tried }) {
    const onlyPaths = rendering.segments.every(({ role }) => role === undefined || role === "path");
    return onlyPaths && rendering.decisions <= 1 && tried.length === 0 && !script.guessed;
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
        rendering: renderAgain(failed.script, failed.surroundings, failed.rendering, strategy),
    };
    return tried.includes(next.rendering.text) ? nextAttempt(next) : next;
}
function placeOfScript({ nixFile, script }) {
    return { file: nixFile.file, ...nixFile.source.position(script.place.start) };
}
function scriptFindings(attempt, { job, preamble }, comments) {
    const { script, rendering, nixFile, tried } = attempt;
    const checked = new source_text/* SourceText */.D(job.text);
    const noise = new NoiseFilter(script, rendering, tried.length > 0);
    const sources = new Map([[undefined, nixFile.source]]);
    const preambleEnd = preamble.at + preamble.text.length;
    const inScript = (offset) => offset <= preamble.at ? offset : Math.max(offset - preamble.text.length, preamble.at);
    return comments.flatMap((comment) => {
        const { start, end } = spanOf(comment, checked);
        const span = { start: inScript(start), end: inScript(end) };
        const origin = originOf(rendering, span);
        if (!origin || (start >= preamble.at && start < preambleEnd) || !noise.keeps(comment, span))
            return [];
        const source = sources.get(origin.included) ?? new source_text/* SourceText */.D(origin.included?.text ?? "");
        sources.set(origin.included, source);
        const splices = splicesOf(comment, checked).map((own) => ({
            ...own,
            start: inScript(own.start),
            end: inScript(own.end),
        }));
        const fix = toEdits(source, mapSplices(rendering, splices, origin, nixFile.source.text));
        return toFinding(comment, {
            file: origin.included?.file ?? nixFile.file,
            ...source.range(origin.start, origin.end),
            fix,
        });
    });
}

// EXTERNAL MODULE: ./.build/report/report.js
var report = __webpack_require__(255);
// EXTERNAL MODULE: ./.build/settings/settings.js + 1 modules
var settings = __webpack_require__(2653);
;// CONCATENATED MODULE: ./.build/stages/shellcheck/tally.js




/** Collects the stage's findings, and what it could not check. */
class Tally {
    severity;
    dependencies;
    log;
    findings = new Map();
    items = new Map();
    constructor(severity, dependencies, log) {
        this.severity = severity;
        this.dependencies = dependencies;
        this.log = log;
    }
    add(job, result, place, locate) {
        if ("failure" in result) {
            this.keep(findings_failureFinding(result, place));
            this.items.set((0,report/* placeOf */.$t)(place), { name: (0,report/* placeOf */.$t)(place), status: "failed", note: "not checked" });
            return;
        }
        if (result.shallow)
            this.log.write(`${(0,report/* placeOf */.$t)(place)}: too large for dataflow analysis, so checked without it`);
        const broken = result.comments.find(({ code }) => code === brokenRcFile);
        if (broken)
            this.keep(rcFileFinding(broken, this.dependencies.rcFile(job.folder)));
        const reported = withOneCarriageReturn(result.comments, job.text).filter(({ code, level }) => code !== brokenRcFile && settings/* severities */.g.indexOf(level) <= settings/* severities */.g.indexOf(this.severity));
        if (reported.length > 0)
            for (const finding of locate(reported))
                this.keep(finding);
    }
    skip(place, reason) {
        const name = (0,report/* placeOf */.$t)(place);
        if (this.items.has(name))
            return;
        this.items.set(name, { name, status: "skipped", note: `not checked: ${reason}` });
        this.log.write(`${name}: not checked: ${reason}`);
    }
    result({ files, scripts, cached }, others) {
        const found = [files > 0 && (0,wording/* count */.U9)(files, "shell file"), scripts > 0 && `${(0,wording/* count */.U9)(scripts, "script")} in Nix`];
        const notes = [
            (0,wording/* listed */.KE)(found.filter((part) => part !== false)),
            this.items.size > 0 && `${this.items.size} not checked`,
            cached > 0 && `${(0,wording/* count */.U9)(cached, "result")} from the cache`,
        ];
        return {
            note: notes.filter(Boolean).join(", "),
            items: [...this.items.values()],
            findings: [...others, ...this.findings.values()],
        };
    }
    /** A string that several scripts or branches share is reported once. */
    keep(finding) {
        const key = [(0,report/* placeOf */.$t)(finding), finding.rule, finding.message].join("\0");
        if (!this.findings.has(key))
            this.findings.set(key, finding);
    }
}

;// CONCATENATED MODULE: ./.build/stages/shellcheck/stage.js







async function checkShell(context) {
    const { workspace, settings, tools, log } = context;
    log.progress("looking for scripts");
    const nix = await nixFiles(workspace);
    const attempts = await findNixScripts(workspace, nix.files);
    const included = new Set(attempts.flatMap(({ rendering }) => includedFiles(rendering)));
    const files = (await findShellFiles(workspace)).filter(({ file }) => !included.has(file));
    if (files.length + attempts.length === 0) {
        if (nix.findings.length === 0)
            return { notApplicable: "there are no shell scripts" };
        return { note: "no shell scripts in the Nix files that could be read", items: [], findings: nix.findings };
    }
    const checker = new Checker(context, await tools.shellcheck());
    const tally = new Tally(settings.shellcheckSeverity, checker.dependencies, log);
    const forFile = (file) => {
        const job = fileJob(file, workspace.root, file.dialect && checker.shellFor(file.dialect));
        const settle = (result) => {
            tally.add(job, result, { file: file.file, line: 1 }, (comments) => fileFindings(file, job.text, comments));
        };
        return { job, settle };
    };
    const forScript = (attempt) => {
        const prepared = prepare(attempt, checker);
        const settle = (result) => {
            const place = placeOfScript(attempt);
            if ("comments" in result && failedToParse(result.comments) && !isCertain(attempt)) {
                const next = nextAttempt(attempt);
                if (next)
                    return forScript(next);
                tally.skip(place, attempt.script.guessed ? "it does not parse as shell" : "no stand-in for its interpolations lets it parse");
            }
            else
                tally.add(prepared.job, result, place, (comments) => scriptFindings(attempt, prepared, comments));
            return undefined;
        };
        return { job: prepared.job, settle };
    };
    try {
        let requests = [];
        for await (const file of paced(files))
            requests.push(forFile(file));
        for await (const attempt of paced(attempts))
            requests.push(forScript(attempt));
        while (requests.length > 0) {
            const results = await checker.check(requests);
            requests = [];
            for await (const [{ settle }, result] of paced(results))
                requests.push(...[settle(result) ?? []].flat());
        }
    }
    finally {
        checker.close();
    }
    const scripts = new Set(attempts.map(({ script }) => script)).size;
    return tally.result({ files: files.length, scripts, cached: checker.cached }, nix.findings);
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(298);
;// CONCATENATED MODULE: ./.build/workspace/workspace.js







/** The tree being checked. All file names are relative to `root`, as findings' are. */
class Workspace {
    root;
    directory;
    isRepository;
    /** `directory` relative to `root`; empty when they are the same. */
    prefix;
    excluded;
    listing;
    scanned;
    constructor(
    /** The git root, or `directory` outside a repository. Absolute, with links resolved. */
    root, 
    /** The working directory. Absolute, with links resolved. */
    directory, isRepository, exclude) {
        this.root = root;
        this.directory = directory;
        this.isRepository = isRepository;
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
    /** What the stages scan: regular files in the working directory that `exclude` leaves in, sorted. */
    files() {
        this.scanned ??= this.entries().then((entries) => entries.filter((file) => this.isInside(file) && !this.isExcluded(file) && this.isRegular(file)));
        return this.scanned;
    }
    /** People write patterns from the repository's root or from the working directory, so both count. */
    isExcluded(file) {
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
        if (!stats && file.includes("\uFFFD")) {
            throw new errors/* GateError */.ue(`The name of ${JSON.stringify(file)} is not UTF-8. Rename it, or add it to "exclude".`);
        }
        return stats?.isFile() ?? false;
    }
    async list() {
        if (!this.isRepository)
            return (0,walk/* listUnignored */.c)(this.root).sort();
        const listing = await (0,git/* git */.$Y)(this.root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
        // A file with a merge conflict is listed once for each side, and a nested repository with a final slash.
        return [...new Set((0,git/* nulSeparated */.sk)(listing).map((entry) => entry.replace(/\/$/, "")))].sort();
    }
}
async function openWorkspace(workingDirectory, exclude) {
    const checkoutAdvice = "Check the repository out first, with actions/checkout.";
    if (!(0,external_node_fs_.existsSync)(workingDirectory) || !(0,external_node_fs_.statSync)(workingDirectory).isDirectory()) {
        throw new errors/* UsageError */.eb(`Input "working-directory" must be a folder, and there is none at ${workingDirectory}.`);
    }
    const directory = (0,external_node_fs_.realpathSync)(workingDirectory);
    if ((0,external_node_fs_.readdirSync)(directory).every((name) => name === ".git")) {
        throw new errors/* UsageError */.eb(`There is nothing to check: ${directory} is empty. ${checkoutAdvice}`);
    }
    const root = (0,git/* findGitRoot */.ky)(directory);
    if (root === undefined)
        return new Workspace(directory, directory, false, exclude);
    const workspace = new Workspace(root, directory, true, exclude);
    const { prefix } = workspace;
    if (prefix && !(await workspace.entries()).some((entry) => entry.startsWith(`${prefix}/`))) {
        throw new errors/* UsageError */.eb(`There is nothing to check: the repository at ${root} ignores everything in ${prefix}.`);
    }
    return workspace;
}

;// CONCATENATED MODULE: ./.build/gate/echoes.js
/** What each stage calls a line that Nix cannot get past. */
const unreadable = new Set(["nix-syntax", "evaluation", "formatter-failed"]);
/** Shows once what two stages found. Each of them still fails. */
function withoutEchoes(findings) {
    const finders = new Map();
    return findings
        .toSorted((a, b) => Number(isSecondHand(a)) - Number(isSecondHand(b)))
        .filter((finding) => {
        const { stage, rule, file, line, endLine } = finding;
        const kind = line !== undefined && unreadable.has(rule) ? "unreadable" : rule;
        const key = (at) => [kind, file ?? finding.message, at].join("\0");
        const keys = line === undefined ? [] : linesFrom(line, endLine ?? line).map(key);
        const isEcho = (keys.length > 0 ? keys : [key(undefined)]).some((own) => (finders.get(own) ?? stage) !== stage);
        if (!isEcho)
            for (const own of [...keys, key(undefined)])
                finders.set(own, stage);
        return !isEcho;
    });
}
/** What was read from a build's log is less exact than what a stage saw for itself. */
function isSecondHand({ stage, rule }) {
    return stage === "flake-check" && !unreadable.has(rule);
}
function linesFrom(first, last) {
    return Array.from({ length: Math.max(last - first, 0) + 1 }, (_, step) => first + step);
}

;// CONCATENATED MODULE: ./.build/gate/assemble.js




/** Joins the stages' results into the one report. */
function assemble(finished, settings, facts) {
    const stages = finished.map(({ report }) => report);
    const failed = cancel/* cancellation */.WN.aborted || stages.some(({ status }) => status === "failed");
    const findings = withoutEchoes(finished.flatMap((stage) => stage.findings)).sort(byStageAndPlace);
    const report = { version: 1, result: failed ? "failed" : "passed", stages, findings, ...facts };
    const hiddenSecrets = finished.flatMap((stage) => stage.hiddenSecrets ?? []);
    return { report: (0,report_redact/* redactReport */.a)(report, settings, hiddenSecrets), changes: finished.flatMap(({ changes }) => changes) };
}
function byStageAndPlace(a, b) {
    const [fileA, fileB] = [a.file ?? "", b.file ?? ""];
    return (report/* stageNames */.hL.indexOf(a.stage) - report/* stageNames */.hL.indexOf(b.stage) ||
        Number(fileA > fileB) - Number(fileA < fileB) ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0));
}

// EXTERNAL MODULE: ./.build/report/differences.js
var differences = __webpack_require__(7641);
// EXTERNAL MODULE: ./.build/report/identity.js
var report_identity = __webpack_require__(7503);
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
        const [result, base] = await Promise.all([stage(context), context.host.baseline(context.workspace)]);
        if ("notApplicable" in result)
            return result;
        cancel/* cancellation */.WN.throwIfAborted();
        if ("unavailable" in base)
            return everythingCounts(result, base.unavailable);
        let before;
        try {
            before = await findingsOn(base, stage, context);
        }
        catch (error) {
            cancel/* cancellation */.WN.throwIfAborted();
            return everythingCounts(result, `${base.name} could not be checked (${(0,errors/* describeError */.Uc)(error)})`);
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
        workspace: new Workspace(base.root, directory, true, context.settings.exclude),
        log: { write: () => { }, progress: (text) => context.log.progress(text && `on the base: ${text}`) },
    });
    if ("notApplicable" in result)
        return [];
    // What could not be checked is not an old finding: it stays unchecked now, and must fail.
    const unchecked = new Set(result.items.filter(({ status }) => status === "failed").map(({ name }) => name));
    return result.findings.filter((found) => found.file && found.rule !== "error" && !unchecked.has((0,report/* placeOf */.$t)(found)));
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
        const entry = { stage, held: [] };
        if (this.queue.push(entry) === 1)
            this.display.begin(stage);
        return {
            write: (text) => {
                if (this.queue[0] === entry)
                    this.display.write(text);
                else
                    entry.held.push(text);
            },
            progress: (text) => {
                if (!entry.report)
                    this.display.progress(stage, text);
            },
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
            for (const text of next.held.splice(0))
                this.display.write(text);
        }
    }
}

;// CONCATENATED MODULE: ./.build/gate/run-stage.js


/** The stage could not run, for a reason that another stage reports. */
class BlockedError extends errors/* GateError */.ue {
}
/** Runs one stage under its mode, and turns whatever happens into a verdict. It never rejects. */
async function runStage(name, mode, log, work) {
    const started = performance.now();
    const result = mode === "false" ? { notApplicable: "turned off" } : await attempt(name, mode, log, work);
    const seconds = Math.round(performance.now() - started) / 1000;
    const finished = "notApplicable" in result ? skipped(name, seconds, result.notApplicable) : judged(name, seconds, result);
    log.close(finished.report);
    return finished;
}
async function attempt(name, mode, log, work) {
    try {
        const result = await work();
        if (mode === "auto" || !("notApplicable" in result))
            return result;
        return run_stage_failure("not-applicable", `Input "${name}" is true, but ${result.notApplicable}.`, result.notApplicable);
    }
    catch (error) {
        if (cancel/* cancellation */.WN.aborted)
            return run_stage_failure("cancelled", (0,errors/* describeError */.Uc)(cancel/* cancellation */.WN.reason), "cancelled");
        if (error instanceof BlockedError)
            return { notApplicable: error.message };
        if (process.env.RUNNER_DEBUG === "1" && error instanceof Error)
            log.write(error.stack ?? "");
        return run_stage_failure("error", (0,errors/* describeError */.Uc)(error), "could not finish");
    }
}
function run_stage_failure(rule, message, note) {
    return { note, items: [], findings: [{ rule, level: "error", message }] };
}
function skipped(name, seconds, note) {
    return { report: { name, status: "skipped", seconds, note, items: [] }, findings: [], changes: [] };
}
function judged(name, seconds, checked) {
    const { note, items, findings, changes = [], hidden, fixed, hiddenSecrets } = checked;
    const failed = findings.some((finding) => !finding.advisory) || items.some((item) => item.status === "failed");
    return {
        report: { name, status: failed ? "failed" : "passed", seconds, note, items, hidden, fixed },
        findings: findings.map((finding) => ({ stage: name, ...finding })),
        changes,
        hiddenSecrets,
    };
}

;// CONCATENATED MODULE: ./.build/gate/run.js












/** Settings in, report out. It rejects only when the working directory cannot be checked at all. */
async function runGate(settings, givenHost) {
    const workspace = await openWorkspace(settings.workingDirectory, settings.exclude);
    const host = { ...givenHost, baseline: (0,once/* once */.O)(() => givenHost.baseline(workspace)) };
    const logs = new OrderedLogs(host.display);
    const shared = { settings, workspace, host };
    const installLog = logs.open("install");
    const installed = installNix({ ...shared, log: installLog });
    const nix = () => installed.then((result) => result.nix, blameInstall);
    const start = (name, mode, stage) => {
        const log = logs.open(name);
        const tools = { nix, shellcheck: (0,once/* once */.O)(() => installShellCheck({ ...shared, log })) };
        return runStage(name, mode, log, () => stage({ ...shared, tools, log }));
    };
    const checks = await Promise.all([
        runStage("install", "auto", installLog, () => installed.catch(tolerateAbsence)),
        start("flake-check", settings.flakeCheck, checkFlake),
        start("format", settings.format, checkFormat),
        start("shellcheck", settings.shellcheck, onlyNew(checkShell)),
        start("lint", settings.lint, onlyNew(lint)),
    ]);
    const passed = checks.every(({ report }) => report.status !== "failed");
    const stages = [...checks, await start("scripts", "auto", passed ? runScripts : withholdScripts)];
    const cache = await host.cache?.finish(stages.flatMap(({ report }) => report.items));
    const nixVersion = (await nix().catch(() => undefined))?.version;
    return { ...assemble(stages, settings, { nixVersion, cache }), root: workspace.root };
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

/***/ 3243:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ advise),
/* harmony export */   w: () => (/* binding */ memoryAdvice)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3002);
/* harmony import */ var _flake_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3287);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1373);
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7732);
/* harmony import */ var _syntax_walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6667);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7402);








const memoryAdvice = 'Split the work with "shard", lower max-jobs and cores in "nix-config", or use a machine with more memory.';
/** For the errors whose remedy Nix does not name. The place is given only where it is not the error's own. */
async function advise(message, sources) {
    for (const adviser of [untrackedFlake, staleLock, missingFile, importFromDerivation, revCount, outOfMemory]) {
        const advice = await adviser(message, sources);
        if (advice)
            return advice;
    }
    return undefined;
}
function untracked(file) {
    return {
        rule: "untracked-file",
        message: `${file} is not tracked by Git, so Nix cannot see it. Run: git add ${file}`,
    };
}
const untrackedFlake = async (message, sources) => {
    const { flakeFile } = sources;
    if (!message.includes("flake.nix") || (await sources.files()).includes(flakeFile))
        return undefined;
    return { ...untracked(flakeFile), file: flakeFile, line: 1, column: 1 };
};
const staleLock = async (message, sources) => {
    if (!/requires lock file changes|will not write lock file/.test(message))
        return undefined;
    const { nix, root, folder, reference } = sources.flake;
    const lock = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(sources.flakeFile), "flake.lock");
    const { stderr } = await (0,_nix_js__WEBPACK_IMPORTED_MODULE_3__/* .runNix */ .dI)(nix, ["flake", "metadata", "--no-write-lock-file", reference], { cwd: folder });
    const changes = (0,_events_js__WEBPACK_IMPORTED_MODULE_4__/* .plainText */ .w)(stderr).matchAll(/(?:Added|Updated|Removed) input '([^'/]+)/g);
    const inputs = [...new Set([...changes].map(([, name = ""]) => name))];
    const place = await placeOfInput(inputs, sources);
    const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, lock));
    if (exists && !(await sources.files()).includes(lock))
        return { ...untracked(lock), ...place };
    const about = inputs.length > 0 ? ` for ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(inputs.map((name) => `"${name}"`))}` : "";
    const fault = exists ? `${lock} is out of date${about}` : `${lock} is missing`;
    const unlockable = message.includes("will not write") ? `\nFirst fix this: ${message}` : "";
    return {
        rule: "stale-lock",
        message: `${fault}. Run "nix flake lock" and commit the result.${unlockable}`,
        ...place,
    };
};
/** Where flake.nix declares the first of `inputs`, or else any input. */
async function placeOfInput(inputs, sources) {
    const file = sources.flakeFile;
    const own = sources.read(file)?.text;
    const declared = [];
    for (const { source, root } of (await sources.parsed((text) => text === own)).slice(0, 1)) {
        (0,_syntax_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .G)(root, (node) => {
            const [first, name] = node.kind === "binding" ? (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_7__/* .attributePath */ .iq)(node) : [];
            if (first === "inputs")
                declared.push({ name, place: { file, ...source.position(node.start) } });
        });
    }
    const changed = declared.find(({ name }) => name !== undefined && inputs.includes(name));
    return (changed ?? declared[0])?.place ?? { file, line: 1, column: 1 };
}
const missingFile = async (message, sources) => {
    const [, inRepository, repository] = /^Path '(.+)' in the repository "(.+)" is not tracked by Git/.exec(message) ?? [];
    if (inRepository && repository === sources.flake.root)
        return untracked(inRepository);
    const [, path] = /'([/«].+)'(?:: No such file or directory| does not exist)$/.exec(message) ?? [];
    const file = path && (await sources.fileOf(path));
    if (file && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(sources.flake.root, file))) {
        return (await sources.files()).includes(file) ? undefined : untracked(file);
    }
    const absent = file || /^Path '(.+)' does not exist in Git repository/.exec(message)?.[1];
    if (!absent)
        return undefined;
    const advice = `If you have it, it is not tracked by Git. Run: git add ${absent}`;
    return { rule: "missing-file", message: `${absent} does not exist in the repository. ${advice}` };
};
const importFromDerivation = async (message) => {
    if (!message.includes("'allow-import-from-derivation' is disabled"))
        return undefined;
    const advice = "This is import from derivation: evaluating needs the result of a build. Commit the generated file and " +
        'import that, or set "allow-import-from-derivation = true" in "nix-config".';
    return { rule: "import-from-derivation", message: `${message}\n${advice}` };
};
const revCount = async (message, { flake }) => {
    if (!/revCount|shallow Git repository/.test(message) || !(await (0,_flake_js__WEBPACK_IMPORTED_MODULE_2__/* .isShallowClone */ .We)(flake.root)))
        return undefined;
    const advice = 'A shallow clone has no revCount. Give actions/checkout "fetch-depth: 0", or run "git fetch --unshallow".';
    return { rule: "shallow-clone", message: `${message}\n${advice}` };
};
const outOfMemory = async (message) => /^(?:out of memory|std::bad_alloc)|Cannot allocate memory$/.test(message)
    ? { rule: "out-of-memory", message: `Nix ran out of memory (${message}). ${memoryAdvice}` }
    : undefined;


/***/ }),

/***/ 1164:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ah: () => (/* binding */ explainExit),
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   T8: () => (/* binding */ wasKilled),
/* harmony export */   UW: () => (/* binding */ explainError)
/* harmony export */ });
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3943);
/* harmony import */ var _advice_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3243);
/* harmony import */ var _throw_site_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8499);



const longestMessage = 4000;
/** Gives an error its innermost place in the user's tree, if it has one, and says what to do where that is known. */
async function explainError(error, sources) {
    const { message } = error;
    const shown = message.length > longestMessage ? `${message.slice(0, longestMessage)}…` : message;
    const place = await innermostPlace(error, sources);
    return { rule: "evaluation", message: shown, ...place, ...(await (0,_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .advise */ .T)(shown, sources)) };
}
async function innermostPlace(error, sources) {
    const thrown = await (0,_throw_site_js__WEBPACK_IMPORTED_MODULE_2__/* .findThrow */ ._)(error, sources);
    if (thrown)
        return thrown;
    for (const { position } of [error, ...error.trace]) {
        const place = position && (await sources.placeOf(position));
        if (place)
            return place;
    }
    return undefined;
}
/** A shell or a container's init reports a child's SIGKILL as this status. */
const killedStatus = 137;
function wasKilled({ signal, code }) {
    return signal === "SIGKILL" || code === killedStatus;
}
/** For a Nix that ended badly without saying why. */
function explainExit(exit) {
    const message = `Nix ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_0__/* .describeExit */ .KE)(exit)}`;
    return wasKilled(exit)
        ? {
            rule: "out-of-memory",
            message: `${message}, most likely because the machine ran out of memory. ${_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .memoryAdvice */ .w}`,
        }
        : { rule: "error", message: `${message}, and gave no reason.` };
}
/** Why a command that stops at its first error failed. */
async function explainFailure(run, sources) {
    const [error] = run.errors;
    return { file: sources.flakeFile, ...(error ? await explainError(error, sources) : explainExit(run)) };
}


/***/ }),

/***/ 7286:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runLogged)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _system_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(161);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3943);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1373);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(292);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7402);






const logArgs = ["--log-format", "internal-json", "--show-trace"];
/** Runs a Nix command in the flake's folder, with traces on. `onEvent` sees the log as it comes; none of it is kept. */
async function runLogged({ nix, folder }, args, onEvent, program = "nix") {
    const errors = [];
    const lines = (0,_system_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .readLines */ .S)((line) => {
        const event = (0,_events_js__WEBPACK_IMPORTED_MODULE_4__/* .readEvent */ .j)(line);
        if (!event)
            return;
        if (event.kind === "message" && (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .isError */ .b)(event.level, event.text))
            errors.push((0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .readError */ .l)(event.text));
        onEvent?.(event);
    });
    // Ours go last, because `-L` and `--log-format` among the user's would undo them.
    const allArgs = [...args];
    allArgs.splice(args.includes("--") ? args.indexOf("--") : args.length, 0, ...logArgs);
    const options = { cwd: folder, env: (0,_nix_js__WEBPACK_IMPORTED_MODULE_3__/* .nixEnvironment */ .pE)(nix), onStderr: lines.write };
    const { code, signal, timedOut, stdout } = await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_2__/* .run */ .eF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(nix.bin, program), allArgs, options);
    lines.end();
    return { code, signal, timedOut, stdout, errors };
}


/***/ }),

/***/ 1517:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ readStored),
/* harmony export */   VX: () => (/* binding */ readRegular),
/* harmony export */   cZ: () => (/* binding */ isSameText),
/* harmony export */   oL: () => (/* binding */ FlakeSources)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9466);
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8481);
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1021);
/* harmony import */ var _system_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9729);
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1373);
/* harmony import */ var _syntax_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8453);








/** A source tree in the store, and a path below it. */
const storedSource = /^(\/.*?\/[0-9a-z]{32}-source)\/(.+)$/s;
/** The user's files, and the ways back to them from the paths that Nix prints. It does no work until asked. */
class FlakeSources {
    flake;
    texts = new Map();
    roots = new Map();
    trees = new Map();
    /** The flake's flake.nix, relative to the root. */
    flakeFile;
    constructor(flake) {
        this.flake = flake;
        this.flakeFile = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(flake.root, flake.folder), "flake.nix");
    }
    /** The files that Nix sees, relative to the root. */
    files = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .O)(async () => {
        const { root } = this.flake;
        return (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .findGitRoot */ .ky)(root) ? (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .nulSeparated */ .sk)(await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(root, ["ls-files", "-z"])) : (0,_system_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .listUnignored */ .c)(root);
    });
    /** Undefined unless `file` is a regular file. */
    read(file) {
        if (!this.texts.has(file)) {
            const text = readRegular((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.flake.root, file));
            this.texts.set(file, text === undefined ? undefined : new _system_source_text_js__WEBPACK_IMPORTED_MODULE_7__/* .SourceText */ .D(text));
        }
        return this.texts.get(file);
    }
    /** The Nix files whose text is `wanted`, which spares parsing the others. */
    async parsed(wanted) {
        return (await this.files()).flatMap((file) => {
            const source = file.endsWith(".nix") ? this.read(file) : undefined;
            if (!source || !wanted(source.text))
                return [];
            if (!this.roots.has(file))
                this.roots.set(file, (0,_syntax_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseNix */ .Z)(source.text).tree?.root);
            const root = this.roots.get(file);
            return root ? [{ file, source, root }] : [];
        });
    }
    /** The name in the user's tree of a path that Nix printed, which need not exist. Undefined for an input's path. */
    async fileOf(path) {
        const { root } = this.flake;
        const [, tree, stored] = storedSource.exec(path) ?? [];
        if (tree !== undefined && tree !== root)
            return (await this.isOurs(tree)) ? stored : undefined;
        if (path.startsWith(`${root}/`))
            return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path);
        const [, url, shown] = /^«(?:git\+file:\/\/|path:)([^?»]*)[^»]*»\/(.+)$/s.exec(path) ?? [];
        return url === root || url === encodeURI(root) ? shown : undefined;
    }
    async placeOf({ path, line, column }) {
        const file = await this.fileOf(path);
        const source = file === undefined ? undefined : this.read(file);
        if (file === undefined || !source)
            return undefined;
        const before = Buffer.from(source.line(line)).subarray(0, Math.max(column - 1, 0));
        return { file, line, column: [...before.toString()].length + 1 };
    }
    isOurs(tree) {
        const verdict = this.trees.get(tree) ?? this.identify(tree);
        this.trees.set(tree, verdict);
        return verdict;
    }
    /** Every input is a `-source` with a flake.nix too, so the name proves nothing, but the contents do. */
    async identify(tree) {
        const { nix, folder, reference } = this.flake;
        const stored = await readStored(nix, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, this.flakeFile));
        if (stored !== undefined)
            return isSameText(stored, this.read(this.flakeFile)?.text);
        if (!(0,_nix_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtLeast */ .du)(nix.version, "2.26"))
            return false;
        // The newest Nix names the tree without copying it to the store.
        const { stdout } = await (0,_nix_js__WEBPACK_IMPORTED_MODULE_4__/* .runNix */ .dI)(nix, ["flake", "prefetch", "--json", reference], { cwd: folder });
        return stdout.includes(JSON.stringify(tree));
    }
}
/** Larger files are data, in which no place is worth finding. */
const largestSource = 16 << 20;
function readRegular(path) {
    try {
        const status = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        return status.isFile() && status.size <= largestSource ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8") : undefined;
    }
    catch {
        return undefined;
    }
}
/** Reads a file in the store, which may be elsewhere than its paths say. */
async function readStored(nix, path) {
    const text = readRegular(path);
    if (text !== undefined)
        return text;
    const { code, stdout } = await (0,_nix_js__WEBPACK_IMPORTED_MODULE_4__/* .runNix */ .dI)(nix, ["store", "cat", path]);
    return code === 0 ? stdout : undefined;
}
/** Git may turn line endings as it checks out. */
function isSameText(stored, checkedOut) {
    return stored.replaceAll("\r", "") === checkedOut?.replaceAll("\r", "");
}


/***/ }),

/***/ 8499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ findThrow),
/* harmony export */   z: () => (/* binding */ canSpell)
/* harmony export */ });
/* harmony import */ var _nix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1373);
/* harmony import */ var _syntax_query_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7732);
/* harmony import */ var _syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6667);



/** Old Nix gives `throw` and `abort` no position, so this looks for the call whose string spells the message. */
async function findThrow(error, sources) {
    if (error.position || error.trace.length === 0 || (0,_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .isAtLeast */ .du)(sources.flake.nix.version, "2.20"))
        return undefined;
    const message = /^evaluation aborted with the following error message: '(.*)'$/s.exec(error.message)?.[1];
    const calls = [];
    for (const { file, source, root } of await sources.parsed((text) => /throw|abort/.test(text))) {
        (0,_syntax_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .G)(root, (node) => {
            if (node.kind !== "call" || (0,_syntax_query_js__WEBPACK_IMPORTED_MODULE_2__/* .dottedName */ ._P)(node.callee).at(-1) !== (message ? "abort" : "throw"))
                return;
            const [text] = node.args;
            if (text?.kind === "string" && canSpell(literalsOf(text), (message ?? error.message).trim())) {
                calls.push({ file, ...source.position(node.start) });
            }
        });
    }
    if (calls.length < 2)
        return calls[0];
    // A frame is at the start of a function or an attribute, so the call is the first one after it.
    for (const { position } of error.trace) {
        const frame = position && (await sources.placeOf(position));
        const call = frame && calls.find(({ file, line }) => file === frame.file && line >= frame.line);
        if (call)
            return call;
    }
    return undefined;
}
/** The text before, between and after a string's interpolations, trimmed. */
function literalsOf({ parts }) {
    const literals = [""];
    for (const part of parts) {
        if (part.kind === "text")
            literals[literals.length - 1] = part.value.trim();
        else
            literals.push("");
    }
    return literals;
}
/** Whether `text` is these literals with anything between them. Literals that are all blank spell nothing. */
function canSpell(literals, text) {
    const [first = "", ...rest] = literals;
    const last = rest.pop();
    if (literals.every((literal) => !literal.trim()) || !text.startsWith(first))
        return false;
    if (last === undefined)
        return text === first;
    let at = first.length;
    for (const literal of rest) {
        const found = text.indexOf(literal, at);
        if (found < 0)
            return false;
        at = found + literal.length;
    }
    return text.length - last.length >= at && text.endsWith(last);
}


/***/ }),

/***/ 725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ allChanges)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _report_differences_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7641);
/* harmony import */ var _report_edits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4420);
/* harmony import */ var _system_file_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4054);
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1021);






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
    return combined.filter(({ before, after }) => !(0,_system_file_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameState */ ._G)(before, after));
}
function unchanged(root, file) {
    const state = (0,_system_file_state_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileState */ .Un)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file));
    return { file, before: state, after: state };
}
function withFixes(change, fixes) {
    const { before, after } = change;
    if (fixes.length === 0 || !before || !after)
        return change;
    // Decoding any other file would lose bytes.
    if (![before, after].every(({ content, mode }) => mode !== "120000" && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(content)))
        return change;
    const source = new _system_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceText */ .D(before.content.toString());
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

/***/ 1515:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ writeSarif)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _report_identity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7503);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6223);
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1021);
/* harmony import */ var _system_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4014);







const levels = { error: "error", warning: "warning", notice: "note" };
const nothing = new _system_source_text_js__WEBPACK_IMPORTED_MODULE_5__/* .SourceText */ .D("");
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
    const source = (0,_report_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .readSource */ .o$)(root, file);
    const artifactLocation = artifact(file);
    const seen = new Map();
    return findings.map((finding) => {
        const { stage, rule, level, fix, sensitive } = finding;
        // A short secret could be guessed from its line's hash.
        const identity = (0,_report_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .cu)(finding, sensitive ? nothing : source);
        const occurrence = (seen.get(identity) ?? 0) + 1;
        seen.set(identity, occurrence);
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(`${file}\0${identity}\0${occurrence}`).digest("hex").slice(0, 32);
        const replacements = fix?.map((edit) => ({ deletedRegion: region(edit), insertedContent: { text: edit.text } }));
        return {
            ruleId: rule,
            ruleIndex: rules.get(rule),
            level: levels[level],
            message: message(finding.message),
            locations: [{ physicalLocation: { artifactLocation, region: region(finding) } }],
            partialFingerprints: { "nixgate/v1": hash },
            fixes: replacements?.length && !sensitive ? [{ artifactChanges: [{ artifactLocation, replacements }] }] : undefined,
            properties: { stage },
        };
    });
}
function renderSarif({ report, root }) {
    // Code scanning refuses a whole file for one result with no place, so those are notifications.
    const placeless = report.findings.filter(({ file }) => file === undefined);
    const examples = [
        ...new Map(report.findings.filter(({ file }) => file).map((found) => [found.rule, found])).values(),
    ];
    const indices = new Map(examples.map(({ rule }, index) => [rule, index]));
    const rules = examples.map(({ rule, stage, url }) => ({
        id: rule,
        shortDescription: { text: `${stage}: ${rule}` },
        helpUri: url,
    }));
    const invocation = {
        executionSuccessful: placeless.every(({ advisory }) => advisory),
        toolExecutionNotifications: placeless.map((found) => ({
            level: levels[found.level],
            message: message(found.message),
        })),
    };
    const run = {
        tool: { driver: { name: "nixgate", semanticVersion: _system_version_js__WEBPACK_IMPORTED_MODULE_6__/* .version */ .r, rules } },
        invocations: [invocation],
        columnKind: "unicodeCodePoints",
        results: [...(0,_report_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .byFile */ .y9)(report.findings)].flatMap(([file, findings]) => resultsIn(file, findings, root, indices)),
    };
    return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}
/** Writes the findings as SARIF 2.1.0, making the file's folder if need be. */
function writeSarif(outcome, file) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(file), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(file, `${JSON.stringify(renderSarif(outcome))}\n`);
    }
    catch (error) {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`Input "sarif-file" names a file that cannot be written: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .describeError */ .Uc)(error)}`);
    }
}


/***/ }),

/***/ 7641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tX: () => (/* binding */ differences),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   zY: () => (/* binding */ joinDifferences)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8965);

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

/***/ 4420:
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

/***/ 6208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ hunkFindings)
/* harmony export */ });
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1021);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3002);
/* harmony import */ var _differences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7641);



const shownLines = 12;
const shownLength = 200;
/** One finding for each run of lines that `changer` altered. It shows the change, and carries it as its fix. */
function hunkFindings(file, before, after, changer = "The formatter") {
    const [oldLines, newLines] = [(0,_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)(before), (0,_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)(after)];
    const source = new _system_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceText */ .D(before);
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
        return `adds ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(added.length, "line")} ${from === 0 ? "at the top" : "below this one"}`;
    const these = removed.length === 1 ? "this line" : `these ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(removed.length, "line")}`;
    return `${added.length === 0 ? "removes" : "changes"} ${these}`;
}
function shown(sign, lines) {
    const texts = lines.slice(0, shownLines).map((line) => `${sign} ${visible(line)}`.trimEnd());
    return lines.length > shownLines ? [...texts, `${sign} … ${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(lines.length - shownLines, "more line")}`] : texts;
}
/** Without marks for what cannot be seen, the two sides of many a change would look the same. */
function visible(line) {
    if (line.length > shownLength)
        return `${line.slice(0, shownLength).replace(/[\uD800-\uDBFF]$/, "")}…`;
    const marked = line
        .replace(/ +(?=\r?\n?$)/, (spaces) => "·".repeat(spaces.length))
        .replaceAll("\t", "→ ")
        .replaceAll("\r", "␍")
        .replace("\uFEFF", "<byte-order mark>");
    return marked.endsWith("\n") ? marked.slice(0, -1) : `${marked} <no final newline>`;
}


/***/ }),

/***/ 7503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   o$: () => (/* binding */ readSource),
/* harmony export */   y9: () => (/* binding */ byFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _system_file_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4054);
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1021);



/** Enough of a line to tell it from others, so that generated files with huge lines stay cheap. */
const lineLength = 2000;
/** The file's text, or none if it is gone. */
function readSource(root, file) {
    return new _system_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceText */ .D((0,_system_file_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileState */ .Un)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, file))?.content.toString() ?? "");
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

/***/ 6156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ redactor),
/* harmony export */   a: () => (/* binding */ redactReport)
/* harmony export */ });
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7503);

/** Replaces each secret with stars. Tools print a long one line by line, so its lines count too. */
function redactor({ secrets, githubToken = "" }) {
    const values = [...secrets.values(), githubToken].map((value) => value.trim());
    const lines = values.flatMap((value) => value.split("\n").map((line) => line.trim()));
    const forms = [...new Set([...values, ...lines.filter((line) => line.length >= 8)])].filter(Boolean);
    forms.sort((a, b) => b.length - a.length);
    return (text) => forms.reduce((redacted, form) => redacted.replaceAll(form, "***"), text);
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
            items: stage.items.map((item) => ({
                ...item,
                name: redact(item.name),
                note: optional(item.note),
                log: optional(item.log),
            })),
        })),
        findings: report.findings.map((finding) => {
            const quotesSecret = finding.fix?.some(({ text }) => redact(text) !== text);
            const shown = quotesSecret || sensitive.get(finding.file ?? "")?.some((other) => shareLines(finding, other))
                ? unquoted(finding)
                : finding;
            return { ...shown, message: redact(shown.message) };
        }),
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
        return { ...finding, sensitive: true };
    return { ...finding, sensitive: true, message: finding.message.replace(/:\n.*/s, "."), fix: undefined };
}


/***/ }),

/***/ 255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   hL: () => (/* binding */ stageNames),
/* harmony export */   x5: () => (/* binding */ refusal)
/* harmony export */ });
const stageNames = ["install", "flake-check", "format", "shellcheck", "lint", "scripts"];
/** `file:line:column`, as far as it is known. */
function placeOf({ file, line, column }) {
    return [file, line, column].filter((part) => part !== undefined).join(":");
}
/** The outcome of a run that was refused before any stage could start. */
function refusal(message) {
    const stages = stageNames.map((name) => ({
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

/***/ 7109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ inputs),
/* harmony export */   v: () => (/* binding */ inputNames)
/* harmony export */ });
const mode = { default: "auto", value: "auto|true|false" };
const list = { default: "", list: true };
/** The action's inputs, which are also the command's flags. A test keeps action.yml and the manual true to this. */
const inputs = {
    "working-directory": { default: ".", value: "DIR", meaning: "the flake's folder, and the tree that is scanned" },
    "install-from": {
        ...list,
        default: "existing release",
        value: "SOURCES",
        meaning: "where Nix and ShellCheck come from, tried in order: existing, release, apt",
    },
    "nix-version": { default: "", value: "VERSION", meaning: "an exact version of Nix" },
    "nix-mirror": {
        default: "https://releases.nixos.org/nix",
        value: "URL",
        meaning: "where release archives are, as nix-V/nix-V-SYSTEM.tar.xz",
    },
    "nix-sha256": { default: "", value: "HASH", meaning: "the release archive's SHA-256" },
    "nix-config": { ...list, value: "LINE", meaning: "lines for nix.conf, which win over ours" },
    "github-token": { default: "", value: "TOKEN", meaning: "for github: flake inputs and the GitHub API" },
    cache: { ...mode, value: "auto|true|false|read-only", meaning: "keep builds in GitHub's cache", actionOnly: true },
    "cache-scope": { default: "", value: "NAME", meaning: "keeps jobs' cache entries apart", actionOnly: true },
    "cache-max-size": { default: "2G", value: "SIZE", meaning: "the cache entry's largest size", actionOnly: true },
    "flake-check": { ...mode, meaning: "run nix flake check" },
    "flake-args": { ...list, value: "FLAGS", meaning: "more flags for it, such as --all-systems" },
    checks: { ...list, value: "PATTERNS", meaning: "the checks to run; ! excludes" },
    build: { ...list, value: "PATTERNS", meaning: "more outputs to build, such as 'packages.*'" },
    shard: { default: "", value: "I/N", meaning: "this run's share of the checks and builds" },
    format: { ...mode, meaning: "check that the flake's formatter changes nothing" },
    "format-commands": { ...list, value: "COMMAND", meaning: "formatters and generators that must also change nothing" },
    shellcheck: { ...mode, meaning: "check shell files, shell in Nix strings and nixsh scripts" },
    "shellcheck-severity": {
        default: "style",
        value: "LEVEL",
        meaning: "the lowest reported: style, info, warning, error",
    },
    lint: { ...mode, meaning: "nixgate's own rules for Nix and nixsh files" },
    exclude: {
        ...list,
        value: "PATTERN",
        meaning: "gitignore-style patterns that format, shellcheck and lint leave out",
    },
    "only-new-findings": {
        default: "false",
        value: "true|false",
        meaning: "count only findings that the change introduced",
    },
    scripts: { ...list, value: "SCRIPT", meaning: "nixsh or sbash scripts and flake apps, run once all else passed" },
    vars: { ...list, value: "NAME=VALUE", meaning: "values on offer to scripts, or a JSON object of them" },
    secrets: { ...list, value: "NAMES", meaning: "variables whose values are secret" },
    "check-run": { ...mode, meaning: "post findings through the Checks API", actionOnly: true },
    suggestions: { default: "false", value: "true|false", meaning: "post fixes as review suggestions", actionOnly: true },
    "sarif-file": { default: "", value: "FILE", meaning: "also write SARIF 2.1.0 there" },
};
const inputNames = Object.keys(inputs);


/***/ }),

/***/ 2653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ readSettings),
  g: () => (/* binding */ severities)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
// EXTERNAL MODULE: ./.build/system/wording.js
var wording = __webpack_require__(3002);
// EXTERNAL MODULE: ./.build/settings/inputs.js
var inputs = __webpack_require__(7109);
;// CONCATENATED MODULE: ./.build/settings/input-text.js



/** One input's text, with the ways to read it. Every refusal names the input and what it accepts. */
class InputText {
    name;
    text;
    constructor(name, given = "") {
        this.name = name;
        // trim() also removes a byte-order mark.
        this.text = given.replace(/\r\n?/g, "\n").trim() || inputs/* inputs */.Q[name].default;
    }
    refuse(accepted, value = this.text, advice = "") {
        throw new errors/* UsageError */.eb(`Input "${this.name}" is ${JSON.stringify(value)}, but must be ${accepted}.${advice}`);
    }
    oneOf(choices, value = this.text) {
        const choice = choices.find((candidate) => candidate === value.toLowerCase());
        if (choice)
            return choice;
        const near = (0,wording/* nearMatch */.uM)(value, choices);
        return this.refuse((0,wording/* listed */.KE)(choices, "or"), value, near ? ` Did you mean "${near}"?` : "");
    }
    boolean() {
        return this.oneOf(["true", "false"]) === "true";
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

// EXTERNAL MODULE: ./.build/settings/values.js
var settings_values = __webpack_require__(6758);
;// CONCATENATED MODULE: ./.build/settings/settings.js




const modes = ["auto", "true", "false"];
const installSources = ["existing", "release", "apt"];
/** From the most severe down. */
const severities = ["error", "warning", "info", "style"];
/** Paths are relative to `folder`. Secrets that are only named take their values from `environment`. */
function readSettings(values, folder, environment) {
    const input = (name) => new InputText(name, values[name]);
    const sarifFile = input("sarif-file").text;
    const settings = {
        workingDirectory: (0,external_node_path_.resolve)(folder, input("working-directory").text),
        installFrom: readInstallSources(input("install-from")),
        nixVersion: input("nix-version").matching(/^v?(\d+\.\d+\.\d+)$/, "an exact version, such as 2.35.2")?.[1],
        nixMirror: readMirror(input("nix-mirror")),
        nixSha256: readSha256(input("nix-sha256")),
        nixConfig: readNixConfig(input("nix-config")),
        githubToken: input("github-token").text || undefined,
        cache: input("cache").oneOf([...modes, "read-only"]),
        cacheScope: input("cache-scope").text || undefined,
        cacheMaxBytes: readSize(input("cache-max-size")),
        flakeCheck: input("flake-check").oneOf(modes),
        flakeArgs: input("flake-args").arguments(),
        checks: input("checks").names(),
        build: input("build").names(),
        shard: readShard(input("shard")),
        format: input("format").oneOf(modes),
        formatCommands: input("format-commands").lines(),
        shellcheck: input("shellcheck").oneOf(modes),
        shellcheckSeverity: input("shellcheck-severity").oneOf(severities),
        lint: input("lint").oneOf(modes),
        exclude: input("exclude").items(),
        onlyNewFindings: input("only-new-findings").boolean(),
        scripts: input("scripts").items(),
        vars: (0,settings_values/* readVars */.n)(values.vars ?? ""),
        secrets: (0,settings_values/* readSecrets */.q)(values.secrets ?? "", environment),
        checkRun: input("check-run").oneOf(modes),
        suggestions: input("suggestions").boolean(),
        sarifFile: sarifFile ? (0,external_node_path_.resolve)(folder, sarifFile) : undefined,
    };
    refuseIdleInputs(settings);
    return settings;
}
/** Work that was asked for and then not done would be a green run that checked nothing. */
function refuseIdleInputs({ flakeCheck, checks, build, format, formatCommands }) {
    const refuse = (name, stage) => {
        throw new errors/* UsageError */.eb(`Input "${name}" is set, but "${stage}" is false, so it would never run. Remove one of them.`);
    };
    if (flakeCheck === "false" && checks.length > 0)
        refuse("checks", "flake-check");
    if (flakeCheck === "false" && build.length > 0)
        refuse("build", "flake-check");
    if (format === "false" && formatCommands.length > 0)
        refuse("format-commands", "format");
}
function readInstallSources(input) {
    const sources = input.names().map((name) => input.oneOf(installSources, name));
    return sources.length > 0 ? [...new Set(sources)] : readInstallSources(new InputText(input.name));
}
function readMirror(input) {
    if (!/^https?:\/\/\S+$/.test(input.text) || !URL.canParse(input.text))
        input.refuse("an http or https URL");
    return input.text.replace(/\/+$/, "");
}
function readSha256(input) {
    const forms = /^(?:(?:sha256:)?([0-9a-f]{64})|sha256-([a-z0-9+/]{43}=))$/i;
    const [, hex, base64] = input.matching(forms, "64 hexadecimal digits, or an SRI hash (sha256-…)") ?? [];
    return base64 ? Buffer.from(base64, "base64").toString("hex") : hex?.toLowerCase();
}
function readNixConfig(input) {
    return input.lines().map((line, index) => {
        if (/^!?include\s/.test(line))
            return line;
        const [, name, value] = /^([\w-]+)\s*=\s*(.*)$/.exec(line) ?? [];
        // The line is not quoted, as it may hold an access token.
        if (!name)
            throw new errors/* UsageError */.eb(`Input "nix-config" must hold "name = value" lines, and setting ${index + 1} is not one.`);
        // Nix insists on the spaces.
        return `${name} = ${value}`;
    });
}
function readSize(input) {
    const accepted = "a size above zero, such as 500M or 2G";
    const [, amount, unit] = input.matching(/^(\d+(?:\.\d+)?) ?(?:([kmgt])i?)?b?$/i, accepted) ?? [];
    const bytes = Math.floor(Number(amount) * 1024 ** (unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0));
    return bytes > 0 ? bytes : input.refuse(accepted);
}
function readShard(input) {
    const accepted = "a part and a total, such as 2/4, with the part from 1 to the total";
    const match = input.matching(/^(\d{1,6}) *\/ *(\d{1,6})$/, accepted);
    if (!match)
        return undefined;
    const shard = { index: Number(match[1]), total: Number(match[2]) };
    return shard.index >= 1 && shard.index <= shard.total ? shard : input.refuse(accepted);
}


/***/ }),

/***/ 6758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ readVars),
/* harmony export */   q: () => (/* binding */ readSecrets)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6223);
/* harmony import */ var _system_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1021);


const variableName = /^[A-Za-z_][\w-]*$/;
const ignorable = /(?:\s|#.*)*/y;
const assignment = /(?:export[ \t]+)?([A-Za-z_][\w-]*)[ \t]*=[ \t]*/y;
/** Quotes count only around the whole value, which may then span lines. */
const quotedValue = /(?:"((?:[^"\\]|\\.)*)"|'([^']*)')(?:[ \t]+#[^\n]*|[ \t]*)(?=\n|$)/sy;
const jsonToken = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;
/** A JSON object, or `NAME=value` lines. */
function readVars(given) {
    const text = normalised(given);
    return readJson("vars", text) ?? readAssignments("vars", text);
}
/** Names, whose values come from `environment`, or else the forms that `readVars` takes. */
function readSecrets(given, environment) {
    const text = normalised(given);
    const json = readJson("secrets", text);
    if (json)
        return json;
    if (matchAt(assignment, text, skipIgnorable(text, 0)))
        return readAssignments("secrets", text);
    const names = text.replace(/#.*/g, "").match(/[^\s,]+/g) ?? [];
    const wrong = names.findIndex((name) => !variableName.test(name));
    if (wrong >= 0) {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "secrets" must be names of variables or a JSON object, and word ${wrong + 1} is not a name. ` +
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
function readAssignments(input, text) {
    const values = new Map();
    const refuse = (offset, fault) => {
        const { line } = new _system_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceText */ .D(text).position(offset);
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
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" is the word "Object". Write \${{ toJSON(${input}) }} to pass a context.`);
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
        const place = offset === undefined ? undefined : new _system_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceText */ .D(text).position(Number(offset));
        const where = place ? ` at line ${place.line}, column ${place.column}` : "";
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Input "${input}" is not valid JSON${where}. Write each value as \${{ toJSON(…) }}.`);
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

/***/ 3308:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ BuildLog),
/* harmony export */   T: () => (/* binding */ endOfLog)
/* harmony export */ });
/* harmony import */ var _nix_log_events_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7402);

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
        const line = whole.length > longestLine ? `${Buffer.from(whole.slice(0, longestLine)).toString()}…` : whole;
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
        return (0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .w)(this.end.at(-1) ?? this.start.at(-1) ?? "");
    }
    text() {
        this.trim();
        const gap = this.dropped > 0 ? [`… ${this.dropped} lines left out …`] : [];
        return (0,_nix_log_events_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .w)([...this.start, ...gap, ...this.end].join("\n"));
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
    return end.length < text.length ? Buffer.from(`…\n${end}`).toString() : text;
}


/***/ }),

/***/ 7440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AM: () => (/* binding */ evaluateAgain),
/* harmony export */   Zv: () => (/* binding */ listNames),
/* harmony export */   a1: () => (/* binding */ evalArgs),
/* harmony export */   kL: () => (/* binding */ nixList),
/* harmony export */   pV: () => (/* binding */ exactly),
/* harmony export */   sj: () => (/* binding */ evaluateOutputs)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3287);
/* harmony import */ var _nix_log_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7286);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1373);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6223);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3839);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4837);






/** Linux allows one argument 128 KiB. */
const longestNameList = 96 << 10;
/** Each error ends its process, and a fault that all outputs share would start one for each. */
const mostErrors = 25;
const marker = "nixgate-derivations ";
/** An installable that Nix does not look for under `packages` first, where it can be told so. */
function exactly(flake, path) {
    const canSayExactly = flake.nix.flavor !== "lix" && (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(flake.nix.version, "2.19");
    return (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .installable */ .wB)(flake, path).replace("#", canSayExactly ? "#." : "#");
}
/** The arguments that apply a Nix function to an attribute of the flake. */
function evalArgs({ flake, commonArgs }, path, apply) {
    return ["eval", "--json", exactly(flake, path), "--apply", apply, ...commonArgs];
}
function nixList(texts) {
    return `[ ${texts.map(_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .nixString */ .z7).join(" ")} ]`;
}
/** The names in a set of outputs, sorted: none if there is no such set, and the failed run if it does not evaluate. */
async function listNames(session, set) {
    const run = await (0,_nix_log_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runLogged */ .E)(session.flake, evalArgs(session, set, "builtins.attrNames"));
    if (run.code === 0)
        return JSON.parse(run.stdout);
    return run.errors.some(({ message }) => /^flake '.*' does not provide attribute/.test(message)) ? [] : run;
}
/** Gives outputs their derivations, and reports those that do not evaluate. */
async function evaluateOutputs(session, outputs) {
    const failures = await findDerivations(session, outputs, (args, onEvent) => session.run(args, onEvent));
    for (const { run, output } of failures)
        session.blame(run, output);
}
/** For outputs that `nix flake check` has evaluated without naming their derivations. Nothing is logged or reported. */
function evaluateAgain(session, outputs) {
    return findDerivations(session, outputs, (args, onEvent) => (0,_nix_log_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runLogged */ .E)(session.flake, args, onEvent));
}
async function findDerivations(session, outputs, runner) {
    const failures = [];
    for (const members of (0,_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$)(outputs, ({ path }) => (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path.slice(0, -1))).values()) {
        for (let left = members; left.length > 0 && failures.length < mostErrors;) {
            const batch = firstBatch(left);
            const run = await evaluateBatch(session, batch, runner);
            const culprit = batch.find(({ derivations }) => !derivations);
            if (run.code !== 0)
                failures.push({ run, output: culprit?.path });
            else if (culprit)
                throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`Nix did not name the derivation of ${culprit.name}.`);
            left = left.slice(culprit ? batch.indexOf(culprit) + 1 : batch.length);
        }
    }
    return failures;
}
function firstBatch(outputs) {
    let size = 0;
    const end = outputs.findIndex(({ name }, index) => {
        size += Buffer.byteLength(name);
        return size > longestNameList && index > 0;
    });
    return outputs.slice(0, end < 0 ? undefined : end);
}
/** Results leave through `trace`, one by one, so that an error loses none of those before it. */
function evaluateBatch(session, batch, runner) {
    const set = batch[0]?.path.slice(0, -1) ?? [];
    const [kind] = set;
    const { derivationsOf } = _outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .kinds */ .EZ[(0,_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .isKind */ .VF)(kind) ? kind : "packages"];
    const names = batch.map(({ path }) => path.at(-1) ?? "");
    const report = `builtins.trace ("${marker}" + builtins.toJSON [ name ((${derivationsOf}) set.\${name}) ]) null`;
    const args = evalArgs(session, set, `set: map (name: ${report}) ${nixList(names)}`);
    const byName = new Map(batch.map((output, index) => [names[index], output]));
    return runner(args, (event) => {
        if (event.kind !== "message" || !event.text.startsWith(`trace: ${marker}`))
            return false;
        const [name, derivations] = JSON.parse(event.text.slice(event.text.indexOf("[")));
        const output = byName.get(name);
        if (output)
            output.derivations = derivations;
        return true;
    });
}


/***/ }),

/***/ 3839:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy),
/* harmony export */   D: () => (/* binding */ addTo)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(entries, keyOf) {
    const groups = new Map();
    for (const entry of entries)
        addTo(groups, keyOf(entry), entry);
    return groups;
}
function addTo(groups, key, entry) {
    const group = groups.get(key);
    if (group)
        group.push(entry);
    else
        groups.set(key, [entry]);
}


/***/ }),

/***/ 4837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EZ: () => (/* binding */ kinds),
/* harmony export */   VF: () => (/* binding */ isKind),
/* harmony export */   s4: () => (/* binding */ setOf),
/* harmony export */   tY: () => (/* binding */ Outputs),
/* harmony export */   uZ: () => (/* binding */ outputNamedIn)
/* harmony export */ });
/* harmony import */ var _nix_flake_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3287);

const itself = `output:
  if output.type or null == "derivation" then [ output.drvPath ] else throw "this output is not a derivation"`;
const toplevel = "output: [ output.config.system.build.toplevel.drvPath ]";
const program = `output:
  builtins.filter (path: builtins.match ".*[.]drv" path != null)
    (builtins.attrNames (builtins.getContext "\${output.program}"))`;
/** The kinds of output that can be built. */
const kinds = {
    checks: { perSystem: true, derivationsOf: itself },
    packages: { perSystem: true, derivationsOf: itself },
    devShells: { perSystem: true, derivationsOf: itself },
    apps: { perSystem: true, derivationsOf: program },
    nixosConfigurations: { perSystem: false, derivationsOf: toplevel },
    homeConfigurations: { perSystem: false, derivationsOf: "output: [ output.activationPackage.drvPath ]" },
    darwinConfigurations: { perSystem: false, derivationsOf: toplevel },
};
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
/** The outputs of one run, by name. */
class Outputs {
    byName = new Map();
    at(path) {
        const name = (0,_nix_flake_js__WEBPACK_IMPORTED_MODULE_0__/* .attributePath */ .iq)(path);
        const output = this.byName.get(name) ?? { path, name };
        this.byName.set(name, output);
        return output;
    }
    all() {
        return [...this.byName.values()];
    }
}


/***/ }),

/***/ 9707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readProblem),
/* harmony export */   RT: () => (/* binding */ isSummary),
/* harmony export */   eL: () => (/* binding */ derivationsIn),
/* harmony export */   w2: () => (/* binding */ nameOfDerivation)
/* harmony export */ });
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4837);

const wrapper = /^(?:failed to build attribute '.*?', )?build of '([^']+\.drv)(?:[\^!][^']*)?' failed: /;
const derivationPath = /'(\/[^']+\.drv)(?:[\^!][^']*)?'/g;
const causes = [
    ["dependency", /^\d+ dependencies of derivation '|^Cannot build '.*\n\s*Reason: \d+ dependenc/],
    ["hash", /^(?:build of .* failed: (?:error: )?)?hash mismatch in fixed-output derivation/],
    [
        "machine",
        /^a '.*' with features \{.*\} is required to build|^Cannot build '.*\n\s*Reason: (?:required system|platform mismatch|missing system features|local builds are disabled)/,
    ],
    ["builder", /^(?:builder for|building of|Cannot build|build of|derivation|output '.*' of) '[^']+\.drv'/],
];
/** The error with which Nix closes a run that it saw through. It adds nothing, unless it is all there is. */
function isSummary({ message }) {
    return /^some errors were encountered during the evaluation$|^build of (?:'[^']+'(?:, )?)+ failed$/.test(message);
}
function derivationsIn(text) {
    return [...text.matchAll(derivationPath)].map(([, path = ""]) => path);
}
function readProblem(error) {
    const output = error.trace.map(({ text }) => (0,_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .outputNamedIn */ .uZ)(text)).find((path) => path !== undefined);
    return { error, output, build: readBuildFailure(error) };
}
function readBuildFailure(error) {
    const [wrapping = "", wrapped] = wrapper.exec(error.message) ?? [];
    // Through a daemon the message ends with the log, which could say anything.
    const message = error.message.slice(wrapping.length).replace(/;?\n\s*last \d+ log lines:.*$/is, "");
    const cause = causes.find(([, wording]) => wording.test(message))?.[0] ?? (wrapped && "builder");
    const derivation = wrapped ?? derivationsIn(message)[0];
    return cause && derivation ? { derivation, cause, message } : undefined;
}
/** `hello-1.0` for `/nix/store/…-hello-1.0.drv`. */
function nameOfDerivation(path) {
    return path.replace(/^.*\/[0-9a-z]{32}-|\.drv$/g, "");
}


/***/ }),

/***/ 4054:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Un: () => (/* binding */ readFileState),
/* harmony export */   _G: () => (/* binding */ isSameState),
/* harmony export */   lS: () => (/* binding */ statEntry)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6223);


/** Like `lstat`, but undefined for every way in which there can be nothing at `path`. */
function statEntry(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch (error) {
        if (["ENOENT", "ENOTDIR", "ELOOP"].includes((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) ?? ""))
            return undefined;
        throw error;
    }
}
/** Undefined unless there is a regular file or a link at `path`. */
function readFileState(path) {
    const stats = statEntry(path);
    if (stats?.isSymbolicLink())
        return { content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path, "buffer"), mode: "120000" };
    return stats?.isFile() ? { content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), mode: stats.mode & 0o100 ? "100755" : "100644" } : undefined;
}
function isSameState(a, b) {
    return a && b ? a.mode === b.mode && a.content.equals(b.content) : a === b;
}


/***/ }),

/***/ 9731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ refuseWindows)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6223);

function refuseWindows() {
    if (process.platform === "win32" || process.env.RUNNER_OS === "Windows") {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("Nix does not run on Windows. Use a Linux or macOS runner, or WSL.");
    }
}


/***/ }),

/***/ 5222:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ proxyAgent),
/* harmony export */   i: () => (/* binding */ proxyFor)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6223);

/** The proxy that curl, and so Nix, would use for `url`. */
function proxyFor(url, environment = process.env) {
    const variable = (name) => environment[name] || environment[name.toUpperCase()];
    const name = `${url.protocol.slice(0, -1)}_proxy`;
    const proxy = variable(name) || variable("all_proxy");
    const exceptions = (variable("no_proxy") ?? "").toLowerCase().split(/[\s,]+/);
    if (!proxy || exceptions.some((exception) => exception && covers(exception, url)))
        return undefined;
    const address = proxy.includes("://") ? proxy : `http://${proxy}`;
    // The value is not quoted, as it may hold a password.
    if (!/^https?:/i.test(address) || !URL.canParse(address)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue(`The proxy for ${url.host} must be an http or https URL. Check ${name} and all_proxy.`);
    }
    return new URL(address);
}
function covers(exception, { host, hostname }) {
    const domain = exception.replace(/^\*?\./, "");
    const names = [host, hostname, hostname.replace(/^\[|\]$/g, "")];
    return exception === "*" || names.some((name) => name === domain || name.endsWith(`.${domain}`));
}
/** Undefined when `url` is reached directly. */
async function proxyAgent(url) {
    const proxy = proxyFor(url);
    if (!proxy)
        return undefined;
    if (url.protocol === "http:")
        return new (await Promise.all(/* import() */[__webpack_require__.e(171), __webpack_require__.e(970)]).then(__webpack_require__.t.bind(__webpack_require__, 1970, 19))).HttpProxyAgent(proxy);
    return new (await Promise.all(/* import() */[__webpack_require__.e(171), __webpack_require__.e(669)]).then(__webpack_require__.t.bind(__webpack_require__, 3669, 19))).HttpsProxyAgent(proxy);
}


/***/ }),

/***/ 4014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ version)
/* harmony export */ });
/** A test keeps this equal to package.json's, which the action's copy of dist/ does not have. */
const version = "1.0.0";


/***/ }),

/***/ 9729:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ listUnignored),
/* harmony export */   n: () => (/* binding */ listTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(298);



/** The files and links that git would list if `root` were a repository. Links are not followed. */
function listUnignored(root) {
    return listTree(root).files;
}
/** An ignored folder is listed with a final slash, and not entered. */
function listTree(root) {
    const files = [];
    const ignored = [];
    const visit = (folder, inherited) => {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true });
        const ignoreFiles = [...inherited];
        if (entries.some((entry) => entry.name === ".gitignore" && entry.isFile())) {
            const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder, ".gitignore"), "utf8");
            ignoreFiles.unshift({ folder, rules: ignore__WEBPACK_IMPORTED_MODULE_2__({ ignoreCase: false, allowRelativePaths: true }).add(text) });
        }
        for (const entry of entries) {
            const path = folder + entry.name + (entry.isDirectory() ? "/" : "");
            if (entry.name === ".git")
                continue;
            if (isIgnored(path, ignoreFiles))
                ignored.push(path);
            else if (entry.isDirectory())
                visit(path, ignoreFiles);
            else if (entry.isFile() || entry.isSymbolicLink())
                files.push(path);
        }
    };
    visit("", []);
    return { files, ignored };
}
/** The nearest file that has an opinion decides. */
function isIgnored(path, nearestFirst) {
    for (const { folder, rules } of nearestFirst) {
        const { ignored, unignored } = rules.test(path.slice(folder.length));
        if (ignored || unignored)
            return ignored;
    }
    return false;
}


/***/ }),

/***/ 6793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ checkOutBase)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _system_cancel_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3830);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9466);




/** Checks out the commit that `find` gives. Whatever goes wrong is the reason that there is no base. */
async function checkOutBase(workspace, find) {
    try {
        const { history, commit, name } = await find();
        const [renames] = await Promise.all([
            findRenames(history, commit, workspace),
            history.git(["read-tree", "--reset", "-u", commit], { env: { GIT_LFS_SKIP_SMUDGE: "1" } }),
        ]);
        return { name, root: history.folder, renames };
    }
    catch (error) {
        return { unavailable: (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(_system_cancel_js__WEBPACK_IMPORTED_MODULE_1__/* .cancellation */ .WN.reason ?? error) };
    }
}
/** Compares with the files as they are, so that a rename need not be committed. */
async function findRenames(history, base, workspace) {
    const env = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(history.folder, ".git/renames-index"), GIT_WORK_TREE: workspace.root };
    // The entries name no real blob. Having no file times either, they make git read the files themselves.
    const input = (await workspace.files()).map((file) => `100644 ${base}\t${file}\0`).join("");
    await history.git(["update-index", "-z", "--index-info"], { env, input });
    const options = ["-z", "--name-status", "--find-renames", "-l0", "--diff-filter=R"];
    const fields = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .nulSeparated */ .sk)(await history.git(["diff-index", ...options, base], { env }));
    const renames = new Map();
    for (let at = 0; at < fields.length; at += 3)
        renames.set(fields[at + 1] ?? "", fields[at + 2] ?? "");
    return renames;
}


/***/ }),

/***/ 9728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ History),
/* harmony export */   E: () => (/* binding */ shortName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6223);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9466);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3943);
/* harmony import */ var _system_temporary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3821);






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
    head;
    constructor(folder, 
    /** The checked-out commit. */
    head) {
        this.folder = folder;
        this.head = head;
    }
    static async open(root) {
        const facts = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .tryGit */ .Ii)(root, ["rev-parse", "HEAD^{commit}", "--git-common-dir"]);
        const [, head, common] = /^([0-9a-f]+)\n(.+)\n$/s.exec(facts.stdout) ?? [];
        if (facts.code !== 0 || !head || !common)
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue("the folder is not a git checkout with a commit");
        const folder = (0,_system_temporary_js__WEBPACK_IMPORTED_MODULE_5__/* .temporaryFolder */ .yy)("history");
        await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$Y)(folder, ["init", "--quiet", "--template=", `--object-format=${head.length > 40 ? "sha256" : "sha1"}`]);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git/objects/info"), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git/objects/info/alternates"), `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, common, "objects")}\n`);
        const shallow = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, common, "shallow");
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(shallow))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(shallow, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git/shallow"));
        return new History(folder, head);
    }
    git(args, options) {
        return (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$Y)(this.folder, args, options);
    }
    /** Read from the commit itself, since to other commands the one commit of a shallow clone has no parents. */
    async parents() {
        const [header = ""] = (await this.git(["cat-file", "commit", this.head])).stdout.split("\n\n", 1);
        return header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [];
    }
    /** Whether the commit is here with all its files. A partial clone has commits without them. */
    async has(commit) {
        return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .tryGit */ .Ii)(this.folder, ["rev-list", "--objects", "--quiet", `${commit}^{tree}`])).code === 0;
    }
    /** Undefined when the history that is here does not reach it. */
    async mergeBase(a, b) {
        return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .tryGit */ .Ii)(this.folder, ["merge-base", a, b])).stdout.trim() || undefined;
    }
    async fetch(url, commits, depth, settings) {
        const inherited = Number(process.env.GIT_CONFIG_COUNT) || 0;
        const all = [...fetchSettings, ["remote.source.url", url], ...settings];
        const variables = all.flatMap(([name, value], index) => [
            [`GIT_CONFIG_KEY_${inherited + index}`, name],
            [`GIT_CONFIG_VALUE_${inherited + index}`, value],
        ]);
        const env = { ...Object.fromEntries(variables), GIT_CONFIG_COUNT: String(inherited + all.length) };
        const args = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", `--depth=${depth}`, "source", ...commits];
        const fetched = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .tryGit */ .Ii)(this.folder, args, { env, timeoutMs: fetchTimeoutMs });
        if (fetched.code === 0)
            return;
        const said = /^(?:fatal|error): (.*)/m.exec(fetched.stderr)?.[1] ?? `git ${(0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .describeExit */ .KE)(fetched)}`;
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`commit ${commits.map(shortName).join(" or ")} could not be fetched (${said})`);
    }
}
function shortName(commit) {
    return commit.slice(0, 7);
}


/***/ })

};
