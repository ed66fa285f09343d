export const id = 8836;
export const ids = [8836,6737];
export const modules = {

/***/ 98836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/system/debug.js
var debug = __webpack_require__(90669);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: ./.build/cache/entry/index-file.js
var index_file = __webpack_require__(38931);
// EXTERNAL MODULE: ./.build/cache/entry/restore.js + 3 modules
var restore = __webpack_require__(33028);
// EXTERNAL MODULE: ./.build/cache/handover.js
var handover = __webpack_require__(41476);
// EXTERNAL MODULE: ./.build/cache/job-record.js
var job_record = __webpack_require__(55080);
// EXTERNAL MODULE: ./.build/cache/key.js
var key = __webpack_require__(28984);
;// CONCATENATED MODULE: ./.build/cache/policy.js
const off = (reason) => ({ reads: false, writes: false, reason });
const readOnly = (reason) => ({ reads: true, writes: false, reason });
/** What this run may do with GitHub's cache. */
function cacheAccess(mode, environment) {
    const { ACTIONS_RUNTIME_TOKEN, ACTIONS_CACHE_URL, ACTIONS_RESULTS_URL, ACTIONS_CACHE_SERVICE_V2 } = environment;
    if (mode === "false")
        return off('input "cache" is false');
    // The older service, as nektos/act offers it, takes no token.
    const hasService = ACTIONS_CACHE_SERVICE_V2 ? ACTIONS_RESULTS_URL && ACTIONS_RUNTIME_TOKEN : ACTIONS_CACHE_URL;
    if (!hasService)
        return off("this runner offers no cache service");
    const danger = mode === "auto" ? dangerOf(environment) : undefined;
    if (danger)
        return off(`${danger} (set "cache" to true or read-only to use it anyway)`);
    const granted = environment.ACTIONS_CACHE_MODE?.trim().toLowerCase();
    const limit = `the job's cache-mode is ${granted}`;
    if (granted === "none" || (granted === "write-only" && mode === "read-only"))
        return off(limit);
    if (granted === "write-only")
        return { reads: false, writes: true, reason: limit };
    if (granted === "read")
        return readOnly(limit);
    if (mode === "read-only")
        return readOnly('input "cache" is read-only');
    if (mode === "auto" && environment.GITHUB_EVENT_NAME === "issue_comment") {
        return readOnly("anyone can start an issue_comment run");
    }
    if (mode === "auto" && environment.GITHUB_EVENT_NAME === "merge_group") {
        return readOnly("no other run can read what a merge_group run saves");
    }
    return { reads: true, writes: true };
}
function dangerOf({ GITHUB_EVENT_NAME: event, GITHUB_REF: ref }) {
    if (event === "pull_request_target" || event === "workflow_run") {
        return `a ${event} run shares the default branch's cache, and may build a stranger's code`;
    }
    if (event === "release" || ref?.startsWith("refs/tags/")) {
        return "what is built for a release or a tag should not come from an unsigned cache";
    }
    return undefined;
}

// EXTERNAL MODULE: ./.build/cache/records.js
var records = __webpack_require__(56833);
// EXTERNAL MODULE: ./.build/cache/server/control.js
var control = __webpack_require__(64006);
// EXTERNAL MODULE: ./.build/cache/server/journal.js
var journal = __webpack_require__(66492);
// EXTERNAL MODULE: ./.build/cache/server/substituter.js
var substituter = __webpack_require__(17173);
// EXTERNAL MODULE: ./.build/cache/service/transfers.js
var service_transfers = __webpack_require__(479);
// EXTERNAL MODULE: ./.build/cache/store/local-builds.js
var local_builds = __webpack_require__(97794);
// EXTERNAL MODULE: ./.build/cache/store/queries.js
var queries = __webpack_require__(73285);
;// CONCATENATED MODULE: ./.build/cache/job-cache.js

















/** Names the cache's folder to a second use in the job, which then shares the entry and the server. */
const sharedVariable = "NIXGATE_CACHE_FOLDER";
/** Starts the restore at once. With the cache off, it still keeps track of what is built for `push-command`. */
function openJobCache(settings, job) {
    const access = cacheAccess(settings.cache, process.env);
    try {
        if (access.reads || access.writes || settings.pushCommand)
            return new JobCache(settings, job, access);
    }
    catch (error) {
        return switchedOff(settings, (0,errors/* describeError */.Uc)(error));
    }
    return switchedOff(settings, access.reason ?? "");
}
function switchedOff(settings, reason) {
    return {
        records: { load: async () => undefined, save: () => { } },
        findings: { get: async () => undefined, set: () => { } },
        attach: async (_nix, log) => announceOff(settings, reason, log),
        finish: async () => ({ status: "off", note: reason }),
    };
}
function announceOff({ cache }, reason, log) {
    log.write(`The cache is off: ${reason}.`);
    const wasAskedFor = cache === "true" || cache === "read-only";
    return { settings: [], warning: wasAskedFor ? `Input "cache" is ${cache}, but ${reason}.` : undefined };
}
class JobCache {
    settings;
    job;
    access;
    findings;
    records;
    passes = {
        read: async () => (this.access.reads && !this.offBecause ? (await this.restored).passes.passed() : undefined),
        write: async (passed, failed) => {
            const { passes } = await this.restored;
            for (const hash of passed)
                passes.note(hash, true);
            for (const hash of failed)
                passes.note(hash, false);
        },
    };
    isWarm = false;
    folder;
    restored;
    handover;
    /** The store when this use of the action began. */
    before;
    offBecause;
    constructor(settings, job, access) {
        this.settings = settings;
        this.job = job;
        this.access = access;
        const { reads, writes } = access;
        const prefixes = (0,key/* keyPrefixes */.Os)(settings);
        const earlierFolder = process.env[sharedVariable];
        const earlier = earlierFolder ? (0,handover/* readHandover */.IY)(earlierFolder) : undefined;
        const hasSameKeys = earlier?.prefixes.current === prefixes.current;
        if (earlierFolder && hasSameKeys && earlier.reads === reads && (earlier.writes || !writes)) {
            this.folder = (0,handover/* shareCacheFolder */.QE)(job.folder, earlierFolder);
            this.handover = earlier;
            this.restored = Promise.resolve({ ...(0,restore/* openEntry */.vW)((0,handover/* restoredIn */.QJ)(earlierFolder)), ...earlier.restored });
        }
        else {
            this.folder = (0,handover/* createCacheFolder */.zj)(job.folder);
            const [maxBytes, searchPath] = [settings.cacheMaxSize, process.env.PATH];
            this.handover = { version: 3, jobFolder: job.folder, prefixes, reads, writes, maxBytes, searchPath };
            this.restored = reads ? this.restore() : Promise.resolve((0,restore/* openEntry */.vW)((0,handover/* restoredIn */.QJ)(this.folder)));
            job.setVariable(sharedVariable, this.folder);
        }
        this.records = new records/* Records */.t(this.folder, access, this.handover.searchPath);
        if (!reads && !writes)
            this.offBecause = access.reason;
        const stored = this.restored.then(({ findings }) => findings).catch(() => undefined);
        this.findings = {
            get: async (key) => (await stored)?.get(key),
            set: (key, value) => void stored.then((findings) => findings?.set(key, value)),
        };
    }
    async attach(nix, log) {
        let substituter = { settings: [] };
        try {
            log.progress("restoring the cache");
            substituter = await this.connect(nix);
            if (!this.offBecause)
                this.describe(await this.restored, log);
        }
        catch (error) {
            this.offBecause ??= (0,errors/* describeError */.Uc)(error);
        }
        return { ...(this.offBecause && announceOff(this.settings, this.offBecause, log)), ...substituter };
    }
    async finish(items) {
        let report = { status: "miss" };
        try {
            const { work } = this.handover;
            const derivations = [...(work?.derivations ?? []), ...items.flatMap(({ derivation }) => derivation ?? [])];
            if (work)
                this.hand({ work: { ...work, derivations } });
            if (this.offBecause)
                return { status: "off", note: this.offBecause };
            const restored = await this.restored;
            const { key, failed, problem, index, findings, passes } = restored;
            const written = findings.write((0,handover/* restoredIn */.QJ)(this.folder), this.handover.maxBytes);
            passes.write((0,handover/* restoredIn */.QJ)(this.folder));
            this.hand({
                restored: { key, failed },
                hasNewResults: written.hasNews || passes.hasNews || this.handover.hasNewResults,
            });
            const { before } = this;
            const record = new job_record/* JobRecord */.h(this.folder, { ...this.handover, work: work && before && { ...work, before, derivations } }, restored);
            for (const name of record.journal.withheld)
                (0,debug/* debug */.Yz)(`cache: ${name} was not served, as a download behind it changed`);
            const note = [problem, ...record.notServed(), this.limit()].filter(Boolean).join("; ") || undefined;
            report = key ? { status: "hit", note, key, bytes: (0,index_file/* indexBytes */.EI)(index) + written.bytes } : { status: "miss", note };
            if (!before)
                return report;
            const { built, used } = await record.paths();
            const notTaken = new Set([...before, ...record.journal.withheld, ...built.map(({ path }) => (0,external_node_path_.basename)(path))]);
            return { ...report, reused: [...used].filter((name) => !notTaken.has(name)).length, built: built.length };
        }
        catch (error) {
            return this.offBecause ? { status: "off", note: this.offBecause } : { ...report, note: (0,errors/* describeError */.Uc)(error) };
        }
    }
    async restore() {
        const transfers = new service_transfers/* Transfers */.ve(this.folder, this.handover.searchPath);
        return (0,restore/* restoreWithBase */.C6)(transfers, this.handover.prefixes, (0,handover/* restoredIn */.QJ)(this.folder)).finally(() => transfers.close());
    }
    /** Starts the server, and gives the settings through which Nix uses it. */
    async connect(nix) {
        const [{ store, names }, { key, failed, index }] = await Promise.all([(0,queries/* surveyStore */.MF)(nix), this.restored]);
        const earlier = this.handover.work;
        const work = { before: names, derivations: [], preloaded: [], isAlone: this.job.hosted, ...earlier, nix };
        this.before = names;
        // From here on the post step saves and pushes, however this step ends.
        this.hand({ work, restored: { key, failed } });
        // With the cache off, the server is only there to see what this job builds.
        if (this.offBecause && work.isAlone)
            return { settings: [] };
        await this.serve(nix, store);
        this.isWarm = index.paths.size > 0;
        if (!earlier) {
            const preloaded = await (0,local_builds/* preloadLocalPaths */.Zd)(nix, index, (0,substituter/* substituterSetting */.zM)(this.folder));
            this.hand({ work: { ...work, preloaded } });
            (0,journal/* noteJobBegins */.Od)(this.folder);
        }
        const always = (0,local_builds/* canAlwaysSubstitute */.yC)(nix) ? ["always-allow-substitutes = true"] : [];
        // Without the fallback, a damaged NAR or the server's death would fail the build.
        return { settings: ["fallback = true", ...always], settingsFile: (0,substituter/* settingsFileIn */.xI)(this.folder) };
    }
    async serve(nix, store) {
        const setup = { folder: this.folder, jobFolder: this.handover.jobFolder, searchPath: this.handover.searchPath };
        let server = (0,substituter/* isAnnounced */.IQ)(this.folder) ? this.handover.server : undefined;
        try {
            await (0,substituter/* refuseNixThatMayCrash */.rP)(nix, this.settings.flakeArgs);
            if (!server) {
                server = await (0,control/* startServer */.UD)(setup);
                this.hand({ server });
                (0,substituter/* bypassProxy */.ht)(this.job);
                await (0,substituter/* checkReach */.oo)(nix, this.folder, store);
            }
            (0,control/* keepRunning */.TK)(setup, server, (next) => this.hand({ server: next }));
        }
        catch (error) {
            if (server)
                await (0,control/* stopServer */.gG)(server);
            this.hand({ server: undefined, writes: false });
            throw error;
        }
    }
    hand(news) {
        this.handover = { ...this.handover, ...news };
        (0,handover/* writeHandover */.lN)(this.folder, this.handover);
    }
    limit() {
        const { reads, reason } = this.access;
        return reason && `nothing is ${reads ? "saved" : "restored"}, as ${reason}`;
    }
    describe({ key, problem, index }, log) {
        const content = `${(0,wording/* count */.U9)(index.paths.size, "store path")}, ${(0,wording/* byteSize */.mz)((0,index_file/* indexBytes */.EI)(index))}`;
        log.write(`Cache keys: ${this.handover.prefixes.current}* (format, system, scope, a hash of repository and scope)`);
        log.write(key ? `Cache hit: ${key} (${content})` : "Cache miss");
        for (const note of [problem, this.limit()])
            if (note)
                log.write(`Cache: ${note}`);
    }
}

// EXTERNAL MODULE: ./.build/gate/run.js + 159 modules
var run = __webpack_require__(48785);
// EXTERNAL MODULE: ./.build/report/risk-finding.js
var risk_finding = __webpack_require__(77442);
// EXTERNAL MODULE: ./.build/system/processes/cancel.js
var cancel = __webpack_require__(74084);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(18481);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./.build/github/runner/event.js

function readPayload() {
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)(process.env.GITHUB_EVENT_PATH ?? "", "utf8")) ?? {};
    }
    catch {
        // The run is then like one started by hand: it has no base and no pull request.
        return {};
    }
}
/** Commit names go to git as arguments. A new branch's `before` is all zeros. */
function commitName(value) {
    return value && /^(?!0+$)[0-9a-f]{40,64}$/.test(value) ? value : undefined;
}
function pullRequestOf({ pull_request: pull, number = pull?.number, action }) {
    const head = commitName(pull?.head?.sha);
    if (!number || !head)
        return undefined;
    const isMerged = pull?.merged ?? action === "closed";
    return { number, head, base: commitName(pull?.base?.sha) ?? "", isMerged, mergeCommit: pull?.merge_commit_sha };
}
function pushOf({ ref = process.env.GITHUB_REF, repository, forced }) {
    const main = repository?.default_branch;
    const isOtherBranch = ref?.startsWith("refs/heads/") && ref !== `refs/heads/${main}`;
    const isProtected = process.env.GITHUB_REF_PROTECTED === "true";
    return { leaves: isOtherBranch ? main : undefined, isProtected, isForced: forced === true };
}
function bringsCommit(name, { pull_request: pull, action = "opened" }) {
    return pull ? ["opened", "synchronize"].includes(action) : ["push", "merge_group"].includes(name);
}
function readEvent() {
    const { env } = process;
    const payload = readPayload();
    const name = env.GITHUB_EVENT_NAME ?? "";
    const push = name === "push" ? pushOf(payload) : undefined;
    const repository = env.GITHUB_REPOSITORY ?? "";
    const serverUrl = (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
    return {
        name,
        repository,
        serverUrl,
        apiUrl: (env.GITHUB_API_URL || "https://api.github.com").replace(/\/+$/, ""),
        repositoryUrl: `${serverUrl}/${repository}`,
        runUrl: `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID}`,
        commit: env.GITHUB_SHA ?? "",
        pullRequest: pullRequestOf(payload),
        push,
        before: push?.isForced ? undefined : commitName(push ? payload.before : payload.merge_group?.base_sha),
        workflow: `${env.GITHUB_WORKFLOW_REF?.split("@")[0] ?? ""} ${env.GITHUB_WORKFLOW ?? ""}`,
        isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
        bringsCommit: bringsCommit(name, payload),
    };
}

;// CONCATENATED MODULE: ./.build/github/api/target.js



function openTarget(token) {
    const event = readEvent();
    const api = (0,once/* once */.O)(async () => {
        if (!token)
            throw new errors/* GateError */.ue('input "github-token" is empty');
        const { Api } = await /* loads github-api-api */ Promise.all(/* import() */[__webpack_require__.e(4942), __webpack_require__.e(395)]).then(__webpack_require__.bind(__webpack_require__, 50395));
        return new Api(event, token);
    });
    return { event, token, api };
}

// EXTERNAL MODULE: ./.build/report/redact.js
var report_redact = __webpack_require__(46156);
// EXTERNAL MODULE: ./.build/workspace/history.js
var workspace_history = __webpack_require__(79728);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./.build/github/runner/log-text.js
var log_text = __webpack_require__(26737);
;// CONCATENATED MODULE: ./.build/github/runner/annotations.js


/** The runner keeps this many annotations of each level for a step, and drops the rest. */
const slotsPerLevel = 10;
/** Gitea and Forgejo have none, and show the commands that ask for them as raw lines of the log. */
function hasAnnotations() {
    return process.env.GITEA_ACTIONS !== "true" && process.env.FORGEJO_ACTIONS !== "true";
}
/**
 * The findings that matter most come first: those that fail the job, and among them those with no file, which nothing
 * else could show, then those on changed lines, then those in changed files.
 */
function byImportance(findings, nearness) {
    const distances = { line: 1, file: 2, elsewhere: 3 };
    const ranked = findings
        .map((finding) => ({
        finding,
        rank: (finding.advisory ? 4 : 0) + (finding.file === undefined ? 0 : distances[nearness(finding)]),
    }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ finding }) => finding);
    // One finding of each failing stage goes ahead, so that a noisy stage cannot hide a broken build.
    const leaders = new Map();
    for (const finding of ranked) {
        const leader = leaders.get(finding.stage);
        const isBetter = !leader || (leader.level !== "error" && finding.level === "error");
        if (!finding.advisory && isBetter)
            leaders.set(finding.stage, finding);
    }
    return [...leaders.values(), ...ranked.filter((finding) => leaders.get(finding.stage) !== finding)];
}
/**
 * Shares out the step's slots. Each failing stage gets an error, whatever the levels of its findings: its first finding
 * is shown as one, or, where another stage reported all that it found, its note is.
 */
function allot(mostImportantFirst, stages = []) {
    if (!hasAnnotations())
        return { shown: [], overflow: [] };
    const raised = new Set();
    const notes = [];
    for (const { name, status, note } of stages) {
        if (status !== "failed")
            continue;
        const first = mostImportantFirst.find(({ stage, advisory }) => stage === name && !advisory);
        if (!first)
            notes.push({ stage: name, rule: "failed", level: "error", message: `${name} failed: ${note}` });
        else if (first.level !== "error")
            raised.add(first);
    }
    const used = { error: raised.size + notes.length, warning: 0, notice: 0 };
    const shown = [];
    const overflow = [];
    for (const finding of mostImportantFirst) {
        if (used[finding.level]++ >= slotsPerLevel)
            overflow.push(finding);
        else
            shown.push(raised.has(finding) ? { ...finding, level: "error" } : finding);
    }
    return { shown: [...shown, ...notes], overflow };
}
/** An annotation's title, text and place, as both the runner and the Checks API take them. */
function annotationOf(finding) {
    const { stage, rule, message, url, file, line, column } = finding;
    // A range that ends at the start of a line takes in nothing of that line.
    const lastLine = (finding.endLine ?? 0) - (finding.endColumn === 1 ? 1 : 0);
    const isOneLine = (finding.endLine ?? line) === line;
    return {
        title: `${stage}: ${rule}`,
        message: url ? `${message}\n${url}` : message,
        file,
        startLine: line,
        endLine: line && Math.max(lastLine, line),
        ...(line && column && isOneLine && { startColumn: column, endColumn: Math.max(finding.endColumn ?? 0, column) }),
    };
}
function annotate(findings) {
    if (findings.length === 0)
        return;
    // The runner repeats each message in the log, without its place.
    (0,core.startGroup)("annotations");
    for (const finding of findings) {
        const { message, ...properties } = annotationOf(finding);
        ({ error: core.error, warning: core.warning, notice: core.notice })[finding.level]((0,log_text/* inert */.t)(message), properties);
    }
    (0,core.endGroup)();
}
/** For what is about the run, and no finding. */
function annotateWarning(message) {
    if (hasAnnotations())
        (0,core.warning)((0,log_text/* inert */.t)(message), { title: "nixgate" });
    else
        (0,log_text.print)(`Warning: ${message}`);
}

// EXTERNAL MODULE: ./.build/github/summary/markdown.js
var summary_markdown = __webpack_require__(19682);
;// CONCATENATED MODULE: ./.build/github/summary/verdict.js

/** Such as "format and shellcheck failed, with 12 findings in 3 files." */
function describeVerdict({ result, stages, findings }) {
    const named = (status) => stages.filter((stage) => stage.status === status).map(({ name }) => name);
    const [failed, passed] = [named("failed"), named("passed")];
    const files = new Set(findings.flatMap(({ file }) => file ?? [])).size;
    const amount = (0,wording/* count */.U9)(findings.length, result === "passed" ? "advisory finding" : "finding");
    const found = findings.length === 0 ? "" : `, with ${amount}${files > 0 ? ` in ${(0,wording/* count */.U9)(files, "file")}` : ""}`;
    const isCancelled = findings.some(({ rule }) => rule === "cancelled");
    if (failed.length > 0 && !isCancelled)
        return `${(0,wording/* listed */.KE)(failed)} failed${found}.`;
    if (result === "failed")
        return `The run was cancelled${found}.`;
    return passed.length > 0 ? `${(0,wording/* listed */.KE)(passed)} passed${found}.` : "Every stage was skipped.";
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.build/github/api/check-names.js


const scopeLength = 150;
/** `cache-scope` is by default the job's id and then its matrix values as JSON. */
function jobWords(scope) {
    const [, job = "", matrix = ""] = /^(\S*)\s*(null|\{.*\})$/s.exec(scope) ?? [];
    const leaves = (value) => typeof value === "object" ? Object.values(value ?? {}).flatMap(leaves) : [String(value)];
    try {
        return [job, ...leaves(JSON.parse(matrix))];
    }
    catch {
        return [scope];
    }
}
/**
 * Such as `nixgate / lint (gate, ubuntu-latest)`. GitHub heeds only the latest check run of a name, so were two jobs
 * to share one, a green job could hide a red one.
 */
function checkName({ cacheScope, workingDirectory, shard }, stage) {
    const words = [
        ...jobWords(cacheScope ?? process.env.GITHUB_JOB ?? ""),
        (0,external_node_path_.relative)(process.env.GITHUB_WORKSPACE || process.cwd(), workingDirectory),
        shard ? `${shard.index}/${shard.total}` : "",
    ];
    const whole = words.filter(Boolean).join(", ").replace(/\s+/g, " ");
    const digest = (0,external_node_crypto_.createHash)("sha256").update(whole).digest("hex").slice(0, 8);
    const scope = whole.length > scopeLength ? `${[...whole].slice(0, scopeLength / 2).join("")}\u2026 ${digest}` : whole;
    return `nixgate${stage ? ` / ${stage}` : ""}${scope && ` (${scope})`}`;
}

;// CONCATENATED MODULE: ./.build/github/api/earlier-runs.js

function workflowKey({ workflow }) {
    return (0,external_node_crypto_.createHash)("sha256").update(workflow).digest("hex").slice(0, 12);
}
/** A check run's `external_id`. It says who posted the run, which its name does not. */
function newRunId(event) {
    return [workflowKey(event), event.pullRequest ? "pull" : "commit", (0,external_node_crypto_.randomUUID)()].join(":");
}
/** Who posted it, if that was not this job or an earlier run of it. A push does not check what a merge brings. */
function otherPoster({ external_id: id }, event) {
    const [, workflow, kind] = /^(\w+):(\w+):/.exec(id ?? "") ?? [];
    if (workflow && workflow !== workflowKey(event))
        return "workflow";
    return kind === "pull" && !event.pullRequest ? "pull" : undefined;
}
/** The commit's latest check run of each name, which is the one that GitHub heeds. */
async function latestRuns(names, commit, api, attempts) {
    const parameters = { ref: commit, ...(names.length === 1 && { check_name: names[0] }) };
    const runs = await api.list("GET /commits/{ref}/check-runs", parameters, "check_runs", attempts);
    return new Map(runs.toSorted((a, b) => a.id - b.id).map((run) => [run.name, run]));
}

;// CONCATENATED MODULE: ./.build/github/api/check-runs.js






const perRequest = 50;
/** GitHub takes 80 writes a minute from a token. This many annotations leave room for the other requests. */
const mostAnnotations = 3500;
function describe(note, findings) {
    const here = `This check shows ${(0,wording/* count */.U9)(findings.length, "finding")} that did not fit in the job's own annotations.`;
    return findings.length > 0 ? `${(0,summary_markdown/* text */.Qq)(note)}\n\n${here}` : (0,summary_markdown/* text */.Qq)(note);
}
/** The check runs that the settings ask for. They carry only the findings that the step's annotations do not. */
function planCheckRuns(report, sent, settings) {
    if (settings.checkRun === "true") {
        return report.stages.map((stage) => {
            const findings = sent.filter((finding) => finding.stage === stage.name);
            const total = report.findings.filter((finding) => finding.stage === stage.name).length;
            const title = `${stage.name} ${stage.status}${total > 0 ? `, with ${(0,wording/* count */.U9)(total, "finding")}` : ""}`;
            const conclusion = conclusionOf(stage, report, settings);
            return {
                name: checkName(settings, stage.name),
                conclusion,
                title,
                summary: describe(stage.note, findings),
                findings,
            };
        });
    }
    return settings.checkRun === "false" || sent.length === 0 ? [] : [overflowRun(report, sent, settings)];
}
/** The one check run of `check-run: auto`. */
function overflowRun(report, findings, settings) {
    return {
        name: checkName(settings),
        conclusion: report.result === "passed" ? "success" : "failure",
        title: findings.length > 0 ? (0,wording/* count */.U9)(findings.length, "more finding") : `nixgate ${report.result}`,
        summary: describe(describeVerdict(report), findings),
        findings,
    };
}
/** A required check accepts "skipped", so a stage that a failed install kept from running must not say so. */
function conclusionOf({ name, status }, { stages }, settings) {
    if (status !== "skipped")
        return status === "passed" ? "success" : "failure";
    const { flakeCheck, format, shellcheck, lint } = settings;
    const modes = {
        "flake-check": flakeCheck,
        format,
        shellcheck,
        lint,
        scripts: "false",
    };
    const isInstallBroken = stages.some((stage) => stage.name === "install" && stage.status === "failed");
    return isInstallBroken && modes[name] !== "false" ? "failure" : "skipped";
}
function checkAnnotation(finding) {
    const { title, message, file, startLine = 1, endLine = startLine, startColumn, endColumn } = annotationOf(finding);
    return {
        // The API needs a path. This is the one that GitHub gives to the runner's annotations that have none.
        path: file ?? ".github",
        start_line: startLine,
        end_line: endLine,
        start_column: startColumn,
        end_column: endColumn,
        annotation_level: finding.level === "error" ? "failure" : finding.level,
        title: (0,summary_markdown/* clip */.$Q)(title, 255),
        message: (0,summary_markdown/* clip */.$Q)(message, 4096),
    };
}
/** Every run is complete from its first request, so a failure half way leaves none pending for ever. */
async function postCheckRuns(runs, commit, event, api) {
    const output = ({ title, summary, findings }, from) => ({
        title,
        summary: `${summary}\n\n${(0,summary_markdown/* link */.nf)("The job's summary and log", event.runUrl)} have the whole report.`,
        annotations: findings.slice(from, from + perRequest).map(checkAnnotation),
    });
    const create = (run) => {
        const { name, conclusion } = run;
        const id = newRunId(event);
        const body = {
            name,
            head_sha: commit,
            external_id: id,
            details_url: event.runUrl,
            status: "completed",
            conclusion,
        };
        return api.write("POST /check-runs", { ...body, output: output(run, 0) }, async () => {
            const found = await api.read("GET /commits/{ref}/check-runs", {
                ref: commit,
                check_name: name,
            });
            return found.check_runs.find((posted) => posted.external_id === id);
        });
    };
    const created = [];
    for (const run of runs)
        created.push([run, (await create(run)).id]);
    for (const [run, id] of created) {
        for (let from = perRequest; from < run.findings.length; from += perRequest) {
            await api.write("PATCH /check-runs/{id}", { id, output: output(run, from) }, async () => {
                const posted = await api.read("GET /check-runs/{id}", { id });
                return (posted.output?.annotations_count ?? 0) > from ? posted : undefined;
            });
        }
    }
}

// EXTERNAL MODULE: ./.build/github/api/refusal.js
var refusal = __webpack_require__(20407);
;// CONCATENATED MODULE: ./.build/github/plan-comment.js






/** Keeps one comment on the pull request for this job. It is found by a hidden mark at its start. */
async function postPlan(plan, markdown, target, settings) {
    const { pullRequest, workflow, runUrl } = target.event;
    if (!pullRequest)
        return;
    const folder = (0,external_node_path_.relative)(process.env.GITHUB_WORKSPACE ?? "", settings.workingDirectory);
    const job = JSON.stringify([workflow, settings.cacheScope, folder, settings.nixFile, settings.shard]);
    const mark = `<!-- nixgate plan ${(0,external_node_crypto_.createHash)("sha256").update(job).digest("hex").slice(0, 16)} -->`;
    const { shard } = settings;
    const about = [
        (0,workspace_history/* shortName */.E)(pullRequest.head),
        plan.base && `against ${(0,workspace_history/* shortName */.E)(plan.base)}`,
        shard && `in shard ${shard.index}/${shard.total}`,
    ];
    const body = `${mark}\n${markdown}\n<sub>${(0,summary_markdown/* link */.nf)("nixgate", runUrl)}, for ${about.filter(Boolean).join(" ")}</sub>\n`;
    const api = await target.api();
    const issue = { issue_number: pullRequest.number };
    const findMarked = async () => {
        const comments = await api.list("GET /issues/{issue_number}/comments", issue);
        return comments.filter((comment) => comment.body?.startsWith(mark));
    };
    // Anyone can copy the mark, and could then edit what looks like our plan. A job's own token posts as a bot.
    const isJobToken = target.token?.startsWith("ghs_");
    const ours = (await findMarked()).find(({ user }) => !isJobToken || user?.type === "Bot");
    if (ours?.body === body)
        return;
    // Runs are numbered as they start, and a re-run keeps its number.
    if (runNumberIn(ours?.body) > runNumberIn(body))
        return (0,log_text.print)("The comment has a newer run's plan, and stays as it is.");
    const edit = (comment_id) => api.write("PATCH /issues/comments/{comment_id}", { comment_id, body }, async () => undefined);
    const create = () => api.write("POST /issues/{issue_number}/comments", { ...issue, body }, async () => (await findMarked()).find((comment) => comment.body === body));
    // It may have been deleted since it was listed.
    const isGone = (error) => error instanceof refusal/* Refusal */.P && error.status === 404;
    await (ours ? edit(ours.id).catch((error) => (isGone(error) ? create() : Promise.reject(error))) : create());
}
/** From the link in the comment's last line. */
function runNumberIn(body = "") {
    return Number(/\/actions\/runs\/(\d+)/.exec(body.trimEnd().split("\n").at(-1) ?? "")?.[1]);
}

// EXTERNAL MODULE: ./.build/system/git/git.js
var git = __webpack_require__(79429);
;// CONCATENATED MODULE: ./.build/github/pull-request/checkout.js

/** The commit that the event is about. A pull request shows the check runs of its head, and not those of the merge. */
function eventSubject({ name, commit, pullRequest }) {
    // pull_request_target runs on the base, and a verdict on that is none on the head.
    return pullRequest && !pullRequest.isMerged && name !== "pull_request_target" ? pullRequest.head : commit;
}
/** Reads the checkout, and fetches nothing. Without git, it is taken for what actions/checkout gives by default. */
async function readCheckout(root, event) {
    const ask = async (...args) => (await (0,git/* tryGit */.Ii)(root, args).catch(() => undefined))?.stdout.trim() ?? "";
    const resolve = (name) => ask("rev-parse", "--quiet", "--verify", name);
    const [commit, unpublished] = await Promise.all([
        resolve("HEAD"),
        ask("rev-list", "--first-parent", "--ignore-missing", "HEAD", "--not", "--remotes", "FETCH_HEAD", "--"),
    ]);
    if (!commit)
        return { commit: event.commit, published: event.commit, subject: eventSubject(event) };
    const isKnown = !unpublished || commit === event.commit || commit === event.pullRequest?.head;
    const published = isKnown ? commit : (await resolve(`${unpublished.split("\n").at(-1)}^`)) || commit;
    if (!event.pullRequest)
        return { commit, published, subject: published };
    // Read from the commit itself, since to other commands the one commit of a shallow clone has no parents.
    const read = async (name) => {
        const [header = "", message = ""] = (await ask("cat-file", "commit", name)).split("\n\n", 2);
        return { parents: header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [], message };
    };
    // An earlier step may have made the merge itself.
    const [ownBase, ownHead] = commit === published ? [] : (await read(commit)).parents;
    if (ownHead === event.pullRequest.head)
        return { commit, published, subject: ownHead, mergedInto: ownBase };
    return relate({ commit, published, subject: published }, await read(published), event.pullRequest, event);
}
function relate(checkout, { parents, message }, pull, event) {
    const { commit, published } = checkout;
    if (published === pull.head)
        return checkout;
    const [base, head] = parents.length === 2 ? parents : [];
    const isEvents = published === event.commit;
    const isBaseBranch = isEvents && event.name === "pull_request_target";
    if (pull.isMerged && (published === pull.mergeCommit || (isEvents && (!isBaseBranch || head === pull.head)))) {
        return { ...checkout, hasLanded: true, mergedInto: head === pull.head ? base : undefined };
    }
    // GitHub's test merge may be of an older or a newer head than the event names.
    const isTestMerge = head === pull.head || (!isBaseBranch && (isEvents || message === `Merge ${head} into ${base}`));
    if (head && isTestMerge)
        return { ...checkout, subject: head, mergedInto: base };
    // Commits that an earlier step made, as by a rebase, stand for the pull request.
    return commit === published || isBaseBranch ? checkout : { ...checkout, subject: pull.head };
}

// EXTERNAL MODULE: ./.build/report/report.js
var report_report = __webpack_require__(90255);
// EXTERNAL MODULE: ./.build/workspace/baseline.js
var baseline = __webpack_require__(76793);
;// CONCATENATED MODULE: ./.build/github/pull-request/remote.js





/** How far back to look, in turn, for the commit where two lines of history part. */
const depths = [32, 256, 2048];
const reach = `${(0,wording/* withCommas */.rX)(Math.max(...depths))} commits`;
/** The repository on the server. Commits that a shallow clone lacks are fetched from it on demand. */
class Remote {
    history;
    root;
    event;
    token;
    /** Kept apart from `history`, where a commit that came without its files would keep them from being sent. */
    ancestry = (0,once/* once */.O)(() => workspace_history/* History */.B.open(this.root, "commits"));
    constructor(history, root, event, token) {
        this.history = history;
        this.root = root;
        this.event = event;
        this.token = token;
    }
    static async open(root, event, token) {
        return new Remote(await workspace_history/* History */.B.open(root), root, event, token);
    }
    /** Makes sure that the commit's files are at hand. */
    async obtain(commit) {
        if (!(await this.history.has(commit)))
            await this.fetch(this.history, [commit], 1);
    }
    /** Where `commit` left the branch, as that is on the server now. */
    async forkPointOn(branch, commit) {
        const ancestry = await this.ancestry();
        await this.fetch(ancestry, [`refs/heads/${branch}`, commit], depths[0]);
        return this.forkPoint((await ancestry.git(["rev-parse", "FETCH_HEAD"])).stdout.trim(), commit, depths.slice(1));
    }
    /** Where `commit` left `other`. Undefined when that is out of reach. */
    async forkPoint(other, commit, steps = depths) {
        const ancestry = await this.ancestry();
        let found = await ancestry.mergeBase(other, commit);
        for (const depth of steps) {
            if (found?.isCertain)
                break;
            await this.fetch(ancestry, [other, commit], depth);
            found = await ancestry.mergeBase(other, commit);
        }
        return found?.commit;
    }
    /** Whether `commit` builds on `older`. Most pushes bring one commit, which takes no fetch to tell. */
    async isAncestor(older, commit) {
        const [header = ""] = (await (0,git/* tryGit */.Ii)(this.root, ["cat-file", "commit", commit])).stdout.split("\n\n", 1);
        if (header.split("\n").includes(`parent ${older}`))
            return true;
        return older !== commit && (await this.forkPoint(older, commit)) === older;
    }
    /** The commits of a branch since `forkPoint`, which must have been found first. */
    async commitsSince(forkPoint, commit) {
        return (await this.ancestry()).log([commit, `^${forkPoint}`]);
    }
    /** The commit and its first parents, `amount` in all. */
    async firstParents(commit, amount) {
        const ancestry = await this.ancestry();
        const read = () => ancestry.log(["--first-parent", `--max-count=${amount}`, commit]);
        if ((await read()).length < amount)
            await this.fetch(ancestry, [commit], amount);
        return read();
    }
    async fetch(history, commits, depth) {
        const { repositoryUrl } = this.event;
        const ask = async (...args) => (await (0,git/* tryGit */.Ii)(this.root, args)).stdout.trim();
        const origin = await ask("remote", "get-url", "origin");
        // A partial clone must not claim its commits, or the server would leave out the files that it lacks.
        const isPartial = (await ask("config", "--bool", "remote.origin.promisor")) === "true";
        const settings = [
            ...this.credentials(),
            ...(isPartial ? [["fetch.negotiationAlgorithm", "noop"]] : []),
        ];
        const url = !origin || origin.includes(":") ? origin || repositoryUrl : (0,external_node_path_.resolve)(this.root, origin);
        try {
            await history.fetch(url, commits, depth, settings);
        }
        catch (error) {
            // An origin such as git@github.com: may need a key that went with the checkout step.
            if (url.replace(/\.git$/, "") === repositoryUrl)
                throw error;
            await history.fetch(repositoryUrl, commits, depth, settings).catch(() => Promise.reject(error));
        }
    }
    /** Git sends the header to the token's own server only. The empty value clears one from the user's settings. */
    credentials() {
        if (!this.token)
            return [];
        const name = `http.${this.event.serverUrl}/.extraheader`;
        return [
            [name, ""],
            [name, `Authorization: Basic ${Buffer.from(`x-access-token:${this.token}`).toString("base64")}`],
        ];
    }
}

;// CONCATENATED MODULE: ./.build/github/pull-request/base.js





const notTheEvents = "the checkout is not the commit that started the workflow";
/** The commit that the checkout's change builds on. It rejects with the reason if there is none. */
async function findBase(checkout, event, remote) {
    const { name, pullRequest, push, before } = event;
    if (pullRequest)
        return pullRequestBase(checkout, pullRequest, event, remote);
    // A topic branch answers for all that it would bring to the default branch, as its pull request does.
    if (push?.leaves && !push.isProtected)
        return whereBranchLeft(push.leaves, checkout, event, remote);
    // Not every forge says that a push was forced, so the history is asked.
    if (before && (await remote.isAncestor(before, checkout.published)))
        return before;
    const isEvents = checkout.published === event.commit;
    if (before)
        (0,debug/* debug */.Yz)(`${(0,workspace_history/* shortName */.E)(before)}, the event's "before", is no ancestor of the checkout, so it is no base`);
    if (before && !isEvents)
        throw new errors/* GateError */.ue(notTheEvents);
    if (push?.leaves)
        return whereBranchLeft(push.leaves, checkout, event, remote);
    if (!push)
        throw new errors/* GateError */.ue(`the event "${name}" has none`);
    throw new errors/* GateError */.ue(push.isForced || before ? "this is a force-push" : "this is the first push of its branch or tag");
}
async function whereBranchLeft(branch, { published }, event, remote) {
    // The checkout's own copy of the branch comes second: on a runner that is kept, it may be old.
    const inCheckout = async () => (await (0,git/* tryGit */.Ii)(remote.root, ["merge-base", `refs/remotes/origin/${branch}`, published])).stdout.trim();
    const fetched = await remote
        .forkPointOn(branch, published)
        .catch(async (error) => (await inCheckout()) || Promise.reject(error));
    const found = fetched ?? (await inCheckout());
    if (!found)
        throw new errors/* GateError */.ue(`the branch shares no commit with ${branch} within ${reach}`);
    if (found === published && published !== event.commit)
        throw new errors/* GateError */.ue(notTheEvents);
    return found;
}
async function pullRequestBase({ published, subject, mergedInto, hasLanded }, pull, event, remote) {
    // The event's own base may be older than the one that was merged.
    if (mergedInto)
        return mergedInto;
    if (hasLanded)
        return beforeLanding(published, pull, remote);
    if (subject !== pull.head) {
        // A branch that is checked out by its name may have had another push since the event.
        const isLaterHead = !pull.isMerged && published !== event.commit && (await remote.forkPoint(pull.head, published)) === pull.head;
        if (!isLaterHead)
            throw new errors/* GateError */.ue("the checkout is not the pull request");
    }
    return whereHeadLeft(pull, published, remote);
}
async function whereHeadLeft({ base, head, isMerged }, commit, remote) {
    if (!base)
        throw new errors/* GateError */.ue("the event names no base commit");
    const found = await remote.forkPoint(base, commit);
    if (!found)
        throw new errors/* GateError */.ue(`the pull request shares no commit with ${(0,workspace_history/* shortName */.E)(base)} within ${reach}`);
    if (isMerged && found === head)
        throw new errors/* GateError */.ue("the event's base has the pull request in it already");
    return found;
}
/**
 * The base branch before a squash or a rebase. The event does not say which it was, but a rebase keeps each commit's
 * author, date and message, and a squash makes one new commit.
 */
async function beforeLanding(landed, pull, remote) {
    const own = await remote.commitsSince(await whereHeadLeft(pull, pull.head, remote), pull.head);
    const branch = await remote.firstParents(landed, own.length + 1);
    const identities = new Set(own.map(({ identity }) => identity));
    const rebased = branch.findIndex(({ identity }) => !identities.has(identity));
    const base = branch.at(rebased < 0 ? -1 : Math.max(rebased, 1))?.commit;
    if (!base || base === landed)
        throw new errors/* GateError */.ue(`${(0,workspace_history/* shortName */.E)(landed)} has no parent`);
    return base;
}

;// CONCATENATED MODULE: ./.build/github/pull-request/baseline.js








const opened = new Map();
/** There is one for each root, so that the baseline and the annotations share what was fetched. */
function openChange(root, event, token) {
    const change = opened.get(root) ?? {
        checkout: (0,once/* once */.O)(() => readCheckout(root, event)),
        remote: (0,once/* once */.O)(() => Remote.open(root, event, token)),
        base: (0,once/* once */.O)(async () => {
            const remote = await change.remote();
            const commit = await findBase(await change.checkout(), event, remote);
            await remote.obtain(commit);
            return commit;
        }),
    };
    opened.set(root, change);
    return change;
}
/** What `base` names, or else the base of the pull request, merge group or push that started the workflow. */
function eventBaseline(workspace, settings) {
    return (0,baseline/* checkOutBase */.y2)(workspace, async () => {
        const change = openChange(workspace.root, readEvent(), settings.githubToken);
        const { base } = settings;
        const commit = await (base === undefined ? change.base() : obtainRevision(base, await change.remote()));
        const name = base === undefined ? (0,workspace_history/* shortName */.E)(commit) : (0,baseline/* nameOfBase */.gK)(commit, base);
        return { history: (await change.remote()).history, commit, name };
    });
}
/** A shallow clone has neither other branches nor its own parents, so `main` and `HEAD~2` are fetched. */
async function obtainRevision(revision, remote) {
    const ask = async (...args) => (await remote.history.git(args)).stdout;
    const known = await (0,baseline/* findRevision */.pV)(remote.root, revision);
    const [, child, steps] = /^(.+)(?:\^|~(\d{0,2}))$/.exec(revision) ?? [];
    if (known) {
        await remote.obtain(known);
        return known;
    }
    if (child) {
        let commit = await obtainRevision(child, remote);
        for (let left = Number(steps || 1); left > 0; left--) {
            const parent = /^tree \w+\nparent (\w+)/.exec(await ask("cat-file", "commit", commit))?.[1];
            if (!parent)
                throw new errors/* GateError */.ue(`"base" names ${revision}, and ${(0,workspace_history/* shortName */.E)(commit)} has no parent`);
            await remote.obtain(parent);
            commit = parent;
        }
        return commit;
    }
    const name = revision.replace(/^origin\//, "");
    const refusal = new errors/* GateError */.ue(`"base" names ${revision}, which is neither in the checkout nor could be fetched`);
    if (!/^\w[^\s:*]*$/.test(name))
        throw refusal;
    await remote.obtain(name).catch(() => Promise.reject(refusal));
    return (await ask("rev-parse", /^[0-9a-f]{40,}$/.test(name) ? name : "FETCH_HEAD^{commit}")).trim();
}

// EXTERNAL MODULE: ./.build/system/text/lines.js
var lines = __webpack_require__(18823);
;// CONCATENATED MODULE: ./.build/github/pull-request/diff.js


/** The lines that a `@@` line announces, or undefined for any other line. */
function readHunkHeader(line) {
    const match = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line);
    if (!match)
        return undefined;
    // An empty side names the line above it.
    const span = (start = "", length = "1") => {
        const from = Number(start) - (length === "0" ? 0 : 1);
        return [from, from + Number(length)];
    };
    const [[from, to], [newFrom, newTo]] = [span(match[1], match[2]), span(match[3], match[4])];
    return { from, to, newFrom, newTo };
}
async function diffCommits(history, older, newer) {
    const command = ["diff-tree", "-r", "--find-renames", "-l0", older, newer];
    // Names in a patch are quoted and ambiguous, so they come from a listing, which has the same order.
    const patches = [];
    const reader = (0,lines/* readLines */.S)((line) => {
        if (line.startsWith("diff --git "))
            patches.push([]);
        const change = readHunkHeader(line);
        if (change)
            patches.at(-1)?.push(change);
    }, 100);
    const [listing] = await Promise.all([
        history.git([...command, "--diff-filter=AMR", "--name-status", "-z"]),
        history.git([...command, "--diff-filter=MR", "--unified=0", "--text"], { onStdout: reader.write }),
    ]);
    const diff = new Map();
    const fields = (0,git/* nulSeparated */.sk)(listing).reverse();
    const next = () => fields.pop() ?? "";
    for (let patch = 0; fields.length > 0;) {
        const [status, name] = [next(), next()];
        if (status === "A")
            diff.set(name, { changes: [{ from: 0, to: 0, newFrom: 0, newTo: Infinity }] });
        else
            diff.set(status === "M" ? name : next(), { oldName: name, changes: patches[patch++] ?? [] });
    }
    return diff;
}
/** Whether the change added or rewrote any of these lines. */
function touches({ changes }, first, last) {
    return changes.some(({ newFrom, newTo }) => newTo > newFrom && newFrom < last && first <= newTo);
}
/** The line's number on the old side. A line that is not there gets the nearest one above it. */
function oldLine({ changes }, line) {
    const above = changes.findLast(({ newFrom }) => newFrom < line);
    if (!above)
        return line;
    if (line > above.newTo)
        return line - above.newTo + above.to;
    return Math.max(Math.min(above.from + line - above.newFrom, above.to), 1);
}

;// CONCATENATED MODULE: ./.build/github/pull-request/pull-files.js

/** Any of its lines may have changed. */
const withoutDiff = { changes: [{ from: 0, to: 0, newFrom: 0, newTo: Infinity }], lines: new Map() };
/** GitHub lists at most 3,000. Empty when the event is not a pull request's. */
async function pullRequestFiles({ event, api }) {
    if (!event.pullRequest)
        return new Map();
    const parameters = { pull_number: event.pullRequest.number };
    const files = await (await api()).list("GET /pulls/{pull_number}/files", parameters);
    const read = ({ patch, status, changes }) => patch || (status === "renamed" && changes === 0) ? readPatch(patch ?? "") : withoutDiff;
    return new Map(files.map((file) => [file.filename, read(file)]));
}
function readPatch(patch) {
    const hunks = [];
    const changes = [];
    const lines = new Map();
    let [from, newFrom] = [0, 0];
    for (const line of patch.split("\n")) {
        const hunk = readHunkHeader(line);
        if (hunk) {
            hunks.push(hunk);
            ({ from, newFrom } = hunk);
        }
        if (line.startsWith("+"))
            changes.push({ from, to: from, newFrom, newTo: newFrom + 1 });
        if (/^[ +]/.test(line))
            lines.set(++newFrom, line.slice(1));
        if (/^[ -]/.test(line))
            from++;
    }
    return { hunks, changes, lines };
}

;// CONCATENATED MODULE: ./.build/github/pull-request/placement.js







/** It never rejects: what cannot be found out is left out. A run with nothing to place fetches nothing. */
async function findPlacement(findings, root, target, needsBase) {
    const { event, token } = target;
    const change = openChange(root, event, token);
    const { commit, published, subject, mergedInto, hasLanded } = await change.checkout();
    const commits = { commit: published, subject };
    if (cancel/* cancellation */.WN.aborted || findings.every(({ file }) => file === undefined))
        return commits;
    const toCheckout = (older) => diffFrom(older, commit, change);
    const fromHead = await (mergedInto && !hasLanded ? toCheckout(subject) : Promise.resolve(new Map())).catch((error) => {
        (0,log_text.print)(`Annotations are on the merge commit's lines, and not the head's: ${(0,errors/* describeError */.Uc)(error)}.`);
        return undefined;
    });
    if (!needsBase || !(event.pullRequest ?? event.push?.leaves ?? event.before))
        return { ...commits, fromHead };
    const byGit = await (fromHead && change.base().then(toCheckout))?.catch(() => undefined);
    const isPullRequest = subject === event.pullRequest?.head;
    // Without either, annotations go in the report's order, and none is lost by that.
    const fromBase = byGit ?? (isPullRequest ? await pullRequestFiles(target).catch(() => undefined) : undefined);
    return { ...commits, fromHead, fromBase };
}
async function diffFrom(older, newer, change) {
    const remote = await change.remote();
    await remote.obtain(older);
    return diffCommits(remote.history, older, newer);
}
function nearness({ fromBase }, { file = "", line, endLine }) {
    const diff = fromBase?.get(file);
    if (!diff)
        return "elsewhere";
    return line === undefined || touches(diff, line, endLine ?? line) ? "line" : "file";
}
/** The finding as it stands on the pull request's head, where GitHub draws annotations. */
function onHead({ fromHead }, finding) {
    const { file = "", line, endLine = line ?? 0 } = finding;
    const diff = fromHead?.get(file);
    if (!diff)
        return finding;
    const moved = { ...finding, file: diff.oldName ?? file };
    if (line === undefined)
        return moved;
    const lines = diff.oldName ? { line: oldLine(diff, line), endLine: oldLine(diff, endLine) } : {};
    if (!touches(diff, line, line))
        return { ...moved, ...lines };
    const message = `${finding.message}\nThis line comes from the base branch. After the merge it is ${(0,report_report/* placeOf */.$t)(finding)}.`;
    return { ...moved, ...lines, message, column: undefined, endColumn: undefined };
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./.build/output/fixes.js
var fixes = __webpack_require__(90725);
// EXTERNAL MODULE: ./.build/report/differences.js
var differences = __webpack_require__(67641);
// EXTERNAL MODULE: ./.build/report/edits.js
var edits = __webpack_require__(34420);
// EXTERNAL MODULE: ./.build/report/identity.js
var identity = __webpack_require__(97503);
// EXTERNAL MODULE: ./.build/system/files/file-state.js
var file_state = __webpack_require__(41490);
// EXTERNAL MODULE: ./.build/system/text/source-text.js
var source_text = __webpack_require__(4875);
;// CONCATENATED MODULE: ./.build/github/pull-request/suggestions.js









const overlap = (a, b) => a.first <= b.last && b.first <= a.last;
function linesOfEdit({ line, column, endLine, endColumn, text }) {
    // A suggestion replaces lines, so added ones go with the line above them.
    const addsLines = line === endLine && column === 1 && endColumn === 1 && text.endsWith("\n");
    if (addsLines)
        return { first: Math.max(line - 1, 1), last: Math.max(line - 1, 1) };
    return { first: line, last: endColumn === 1 && endLine > line ? endLine - 1 : endLine };
}
/** A person accepts each suggestion, so a guess that `--fix` leaves out is offered too. */
function editsOf({ fix, suggestion }) {
    return fix ?? suggestion ?? [];
}
function clusterOf(finding) {
    const spans = editsOf(finding).map(linesOfEdit);
    const [top, bottom] = [spans.at(0), spans.at(-1)];
    return top && bottom ? [{ first: top.first, last: bottom.last, findings: [finding] }] : [];
}
/** Fixes that share a line become one suggestion, since taking one would outdate the other. */
function joined(clusters) {
    const result = [];
    for (const next of clusters.toSorted((a, b) => a.first - b.first)) {
        const open = result.at(-1);
        if (!open || !overlap(open, next))
            result.push(next);
        else
            result.splice(-1, 1, {
                ...open,
                last: Math.max(open.last, next.last),
                findings: [...open.findings, ...next.findings],
            });
    }
    return result;
}
/** The cluster's lines before and after its fixes, which combine as they do in the patch. */
function rewrite(file, { first, last, findings: given }, { report, root }) {
    const before = (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(root, file));
    if (!before || before.mode === "120000" || !(0,external_node_buffer_.isUtf8)(before.content))
        return undefined;
    const source = new source_text/* SourceText */.D(before.content.toString());
    const findings = given.map((finding) => ({ ...finding, fix: editsOf(finding) }));
    const hunks = findings
        .filter(({ stage, rule }) => stage === "format" || rule === "unformatted")
        .flatMap(({ fix }) => fix);
    const formatted = { file, before, after: { ...before, content: Buffer.from((0,edits/* applyEdits */.ct)(source, hunks)) } };
    const [change] = (0,fixes/* allChanges */.l)({ report: { ...report, findings }, root, changes: [formatted] });
    if (!change?.after)
        return undefined;
    const lines = (0,differences/* splitLines */.uz)(source.text);
    const [above, below] = [lines.slice(0, first - 1).join(""), lines.slice(last).join("")];
    const fixed = change.after.content.toString();
    const middle = fixed.slice(above.length, fixed.length - below.length);
    if (above + middle + below !== fixed || (below && middle && !middle.endsWith("\n")))
        return undefined;
    // A suggestion has no say over line endings: GitHub keeps the file's.
    const plain = (part) => part.replaceAll("\r\n", "\n").replace(/(?<=[^\n])$/, "\n");
    const [oldText, newText] = [plain(lines.slice(first - 1, last).join("")), plain(middle)];
    return oldText === newText || newText.includes("\r") ? undefined : [oldText, newText];
}
function obstacleTo(lines, merged, shown, secrets) {
    if (!shown)
        return "outside";
    if (!shown.hunks)
        return "no-diff";
    const { first, last } = suggestions_onHead(merged, lines);
    if (!shown.hunks.some(({ newFrom, newTo }) => newFrom < first && last <= newTo))
        return "outside";
    if (touches(merged, lines.first, lines.last) || last - first !== lines.last - lines.first)
        return "differs";
    return secrets.some((secret) => overlap(secret, lines)) ? "secret" : undefined;
}
function suggestions_onHead(merged, { first, last }) {
    return { first: oldLine(merged, first), last: oldLine(merged, last) };
}
/** An earlier step may have changed the file, and a checkout without git does not say what it is. */
function isOnPage({ first, before }, shown) {
    const bare = (line = "") => line.replace(/^\uFEFF|\r?\n?$/g, "");
    return (0,differences/* splitLines */.uz)(before).every((line, index) => bare(line) === bare(shown?.lines.get(first + index)));
}
/**
 * The fixes that lie inside the pull request's diff, on lines that the merge left alone and that hold no secret. The
 * others go to `unposted`. Writing one out is slow, so that is left until it is asked for.
 */
function* suggestionsFor(outcome, fromHead, shown, unposted) {
    const files = [...(0,identity/* byFile */.y9)(outcome.report.findings)].map(([file, findings]) => {
        const merged = fromHead.get(file) ?? { oldName: file, changes: [] };
        const page = shown.get(merged.oldName ?? "");
        const secrets = findings
            .filter(({ sensitive }) => sensitive)
            .map(({ line, endLine = line }) => ({ first: line ?? 1, last: endLine ?? Infinity }));
        const clusters = findings.flatMap(clusterOf).filter((cluster) => {
            const obstacle = obstacleTo(cluster, merged, page, secrets);
            if (obstacle)
                unposted.mark(cluster.findings, obstacle);
            return !obstacle;
        });
        return { file, merged, page, clusters };
    });
    for (const { file, merged, page, clusters } of files) {
        for (const cluster of joined(clusters)) {
            const [before, after = ""] = rewrite(file, cluster, outcome) ?? [];
            const place = { ...suggestions_onHead(merged, cluster), file: merged.oldName ?? file };
            const suggestion = before === undefined ? undefined : { ...cluster, ...place, before, after };
            if (suggestion && isOnPage(suggestion, page))
                yield suggestion;
            else
                unposted.mark(cluster.findings, suggestion ? "differs" : "not-text");
        }
    }
}

;// CONCATENATED MODULE: ./.build/github/pull-request/unposted.js


const mostSuggestions = 30;
const placesInSight = 10;
const reasons = {
    failed: "the request failed, and the log says why",
    merged: "the pull request is merged already",
    "not-head": "the checkout is not the pull request's head or its merge",
    "head-unknown": "the pull request's head could not be fetched",
    "no-diff": "the server sent no diff for the file. GitHub sends none for a large one, and Gitea and Forgejo never do",
    differs: "the lines that were checked differ from those of the pull request's head",
    secret: "the lines hold a secret",
    "not-text": "a suggestion can only replace lines of UTF-8 text, and not their endings",
    "too-long": "the new text is too long for a comment",
    "too-many": `a review takes ${mostSuggestions} suggestions`,
    outside: "outside the pull request's diff",
};
/** The fixes that are not offered as suggestions, and why. */
class Unposted {
    obstacles = new Map();
    offered = 0;
    /** A later word on a finding replaces an earlier one. */
    mark(findings, obstacle) {
        for (const finding of findings)
            this.obstacles.set(finding, obstacle);
    }
    markOffered(findings) {
        for (const finding of findings)
            this.obstacles.delete(finding);
        this.offered += findings.length;
    }
    /** There is a review, and all that it lacks is for code that the pull request leaves alone. */
    get isExpected() {
        return this.offered > 0 && [...this.obstacles.values()].every((obstacle) => obstacle === "outside");
    }
    /** A line for each reason, with the places. Undefined when every fix was offered. */
    describe() {
        if (this.obstacles.size === 0)
            return undefined;
        const lines = Object.entries(reasons).flatMap(([obstacle, reason]) => {
            const findings = [...this.obstacles].filter(([, own]) => own === obstacle);
            const places = [...new Set(findings.map(([{ file, line }]) => (0,report_report/* placeOf */.$t)({ file, line })))];
            return places.length > 0 ? `${(0,wording/* firstOf */.Ku)(places, placesInSight)}: ${reason}.` : [];
        });
        return [`No suggestion could be posted for ${(0,wording/* count */.U9)(this.obstacles.size, "fix", "fixes")}.`, ...lines].join("\n");
    }
}

;// CONCATENATED MODULE: ./.build/github/pull-request/review.js






/** GitHub refuses a comment of more than 65,536 characters, and with it the whole review. */
const longestText = 20_000;
function chooseComments(suggestions, redact, unposted) {
    const comments = [];
    for (const suggestion of suggestions) {
        const { file, before, after, findings } = suggestion;
        if (after.length > longestText || redact(before + after) !== before + after) {
            unposted.mark(findings, after.length > longestText ? "too-long" : "secret");
            continue;
        }
        const hash = (0,external_node_crypto_.createHash)("sha256").update([file, before, after].join("\0")).digest("hex").slice(0, 16);
        const twins = comments.filter(({ marker }) => marker.includes(hash)).length;
        if (comments.push({ marker: `<!-- nixgate:v1:${hash}:${twins} -->`, suggestion }) === mostSuggestions)
            break;
    }
    return comments;
}
function reviewComment({ marker, suggestion: { file, first, last, after, findings } }) {
    const reasons = findings.map(({ rule, url, message }) => `${(0,summary_markdown/* link */.nf)((0,summary_markdown/* code */.aY)(rule), url)}: ${(0,summary_markdown/* text */.Qq)(message.split("\n")[0] ?? "", 300)}`);
    const body = [...[...new Set(reasons)].slice(0, 5), (0,summary_markdown/* fenced */.OF)(after, "suggestion"), marker].join("\n\n");
    return {
        path: file,
        line: last,
        side: "RIGHT",
        ...(first < last && { start_line: first, start_side: "RIGHT" }),
        body,
    };
}
/** Posts the fixes as one review. Those that it cannot offer are left in `unposted`, also when it rejects. */
async function postSuggestions(outcome, { subject, fromHead }, target, redact, unposted) {
    const { pullRequest, runUrl } = target.event;
    const fixable = outcome.report.findings.filter((finding) => finding.file && editsOf(finding).length > 0);
    if (!pullRequest || fixable.length === 0)
        return;
    if (pullRequest.isMerged)
        return unposted.mark(fixable, "merged");
    if (subject !== pullRequest.head)
        return unposted.mark(fixable, "not-head");
    if (!fromHead)
        return unposted.mark(fixable, "head-unknown");
    unposted.mark(fixable, "failed");
    const shown = await pullRequestFiles(target);
    unposted.mark(fixable, "too-many");
    // The limit comes before the look at earlier comments, or each re-run would post another batch.
    const comments = chooseComments(suggestionsFor(outcome, fromHead, shown, unposted), redact, unposted);
    if (comments.length === 0)
        return;
    const chosen = comments.flatMap(({ suggestion }) => suggestion.findings);
    unposted.mark(chosen, "failed");
    await postReview(comments, pullRequest, runUrl, await target.api());
    unposted.markOffered(chosen);
}
/** Leaves out the comments that an earlier run posted. */
async function postReview(comments, pullRequest, runUrl, api) {
    const pull = { pull_number: pullRequest.number };
    const missing = async () => {
        const posted = await api.list("GET /pulls/{pull_number}/comments", pull);
        return comments.filter(({ marker }) => !posted.some(({ body }) => body?.includes(marker)));
    };
    const fresh = await missing();
    if (fresh.length === 0)
        return;
    const body = `nixgate suggests ${(0,wording/* count */.U9)(fresh.length, "fix", "fixes")}. ${(0,summary_markdown/* link */.nf)("The job's summary", runUrl)} has every finding, and the command that applies the automatic fixes.`;
    const review = { ...pull, commit_id: pullRequest.head, event: "COMMENT", body, comments: fresh.map(reviewComment) };
    await api.write("POST /pulls/{pull_number}/reviews", review, async () => (await missing()).length === 0 || undefined);
}

;// CONCATENATED MODULE: ./.build/github/summary/findings.js


const icons = { error: "\u274c", warning: "\u26a0\ufe0f", notice: "\u2139\ufe0f" };
/** A longer page is slow to load, and nobody reads it. */
const mostFindings = 1000;
const mostRules = 10;
/** `filesUrl` is the page of the checked commit's root folder. */
function urlOf({ file = "", line, endLine = line }, filesUrl) {
    const path = Buffer.from(file).toString().split("/").map(encodeURIComponent).join("/");
    // GitHub shows a Markdown file rendered, without its lines, unless told otherwise.
    const plain = /\.(md|markdown|rst|adoc)$/i.test(file) ? "?plain=1" : "";
    return `${filesUrl}/${path}${line ? `${plain}#L${line}${endLine === line ? "" : `-L${endLine}`}` : ""}`;
}
function entry(finding, filesUrl) {
    const { level, rule, url, file, line, message, advisory } = finding;
    const [first = "", ...rest] = (0,summary_markdown/* clip */.$Q)(message, 3000).trim().split("\n");
    const place = file && (0,summary_markdown/* link */.nf)(line ? `line ${line}` : "file", urlOf(finding, filesUrl));
    const head = [place, (0,summary_markdown/* link */.nf)((0,summary_markdown/* code */.aY)(rule), url), `${(0,summary_markdown/* text */.Qq)(first)}${advisory ? " *(advisory)*" : ""}`].filter(Boolean);
    const language = rest.every((detail) => /^[-+]/.test(detail)) ? "diff" : "text";
    const details = rest.length > 0 ? `\n${(0,summary_markdown/* quoted */.TL)(rest.join("\n"), language)}`.replaceAll("\n", "\n  ") : "";
    return `- ${icons[level]} ${head.join(" \u00b7 ")}${details}`;
}
function commonestRules(findings) {
    const tallies = new Map();
    for (const { rule, url } of findings)
        tallies.set(rule, { amount: (tallies.get(rule)?.amount ?? 0) + 1, url });
    return [...tallies]
        .sort(([, a], [, b]) => b.amount - a.amount)
        .slice(0, mostRules)
        .map(([rule, { amount, url }]) => `${(0,summary_markdown/* link */.nf)((0,summary_markdown/* code */.aY)(rule), url)} (${(0,wording/* withCommas */.rX)(amount)})`)
        .join(", ");
}
/** The findings by file, as many as fit in `bytes`. Files come in the order of their most important finding. */
function findingsByFile(mostImportantFirst, filesUrl, bytes) {
    const heading = (file) => (file === undefined ? "#### The run" : `#### ${(0,summary_markdown/* code */.aY)(file)}`);
    const files = new Map();
    let left = bytes;
    let shown = 0;
    for (const finding of mostImportantFirst.slice(0, mostFindings)) {
        const markdown = entry(finding, filesUrl);
        const entries = files.get(finding.file) ?? [];
        left -= Buffer.byteLength(entries.length > 0 ? markdown : heading(finding.file) + markdown) + 4;
        if (left < 0)
            break;
        entries.push({ finding, markdown });
        files.set(finding.file, entries);
        shown++;
    }
    const sections = [...files].flatMap(([file, entries]) => {
        entries.sort(({ finding: a }, { finding: b }) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
        return [heading(file), entries.map(({ markdown }) => markdown).join("\n")];
    });
    const missing = mostImportantFirst.length - shown;
    if (missing === 0)
        return sections;
    const cut = `This page leaves out ${(0,wording/* count */.U9)(missing, "finding")}, which the log and the report list.`;
    return [`${cut} The commonest rules are ${commonestRules(mostImportantFirst)}.`, ...sections];
}

// EXTERNAL MODULE: ./.build/settings/inputs.js
var inputs = __webpack_require__(87109);
// EXTERNAL MODULE: ./.build/settings/settings.js
var settings_settings = __webpack_require__(1213);
// EXTERNAL MODULE: ./.build/shell/quote.js
var quote = __webpack_require__(70007);
;// CONCATENATED MODULE: ./.build/github/summary/reproduce.js






function shownWord(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : (0,quote/* shellWord */.r)(word);
}
/** `flake-args` reads quotes, but no backslashes. */
function inputWord(word) {
    return /^[^\s"'#]+$/.test(word) ? word : `"${word.replaceAll('"', `"'"'"`)}"`;
}
/** The command, in the version that ran here, for someone who has only Nix. A `uses: ./` step names no source. */
function localProgram() {
    const { GITHUB_ACTION_REPOSITORY: source, GITHUB_ACTION_REF: ref } = process.env;
    if (!source || !ref)
        return "nixgate";
    const flake = `github:${source}${/^[\w.-]+$/.test(ref) ? `/${ref}` : `?ref=${encodeURIComponent(ref)}`}`;
    return `nix run ${shownWord(flake)} --extra-experimental-features 'nix-command flakes' --`;
}
/**
 * The flags with which the command checks what this run checked, from the repository's root. Inputs that may hold a
 * secret or deploy something are left out.
 */
function localFlags(settings, root) {
    const redact = (0,report_redact/* redactor */.$p)(settings);
    const bearsOnChecks = (name) => !(0,inputs/* describeInput */.eG)(name).notInFile || ["working-directory", "config", "flake-caches"].includes(name);
    const names = inputs/* inputNames */.vj.filter((name) => settings.given.has(name) && bearsOnChecks(name));
    return names.flatMap((name) => {
        const values = flagValues(name, settings, root);
        const isDefault = values.join() === ((0,inputs/* describeInput */.eG)(name).default ?? "");
        if (isDefault && !settings.file?.entries.has(name))
            return [];
        return (values.length > 0 ? values : [""])
            .map(redact)
            .map((value) => `--${name}${value.startsWith("-") ? "=" : " "}${shownWord(value)}`);
    });
}
function flagValues(name, settings, root) {
    const { workingDirectory: folder, flakeArgs, shard, plan } = settings;
    if (name === "working-directory")
        return [(0,external_node_path_.relative)(root, (0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.realpathSync)(folder) : folder) || "."];
    if (name === "flake-args")
        return [flakeArgs.map(inputWord).join(" ")];
    if (name === "shard" && shard)
        return [`${shard.index}/${shard.total}`];
    if (name === "plan" && plan === "comment")
        return ["true"];
    return [settings[(0,settings_settings/* fieldOf */._F)(name)] ?? []].flat().map(String);
}

;// CONCATENATED MODULE: ./.build/github/summary/stages.js


const stages_icons = {
    failed: "\u274c",
    blocked: "\u26d4",
    passed: "\u2705",
    cached: "\u267b\ufe0f",
    evaluated: "\u2611\ufe0f",
    skipped: "\u2796",
    unchanged: "\u2796",
};
const rowsInSight = 12;
const logLines = 40;
const logLength = 6000;
const isTrouble = ({ status }) => status === "failed" || status === "blocked";
function table(rows) {
    return ["| Stage or check | Result | Time | Details |", "| :-- | :-- | --: | :-- |", ...rows].join("\n");
}
function row(name, status, seconds, details) {
    const time = seconds === undefined || status === "skipped" ? "" : (0,wording/* duration */.p0)(seconds).replaceAll(" ", "\u00a0");
    return `| ${name} | ${stages_icons[status]}\u00a0${status} | ${time} | ${details} |`;
}
function itemRow({ name, status, seconds, note, variables = [] }) {
    const given = variables.slice(0, 50).map((variable) => `${(0,summary_markdown/* code */.aY)(variable.name)} from ${(0,summary_markdown/* text */.Qq)(variable.source, 50)}`);
    const details = [(0,summary_markdown/* text */.Qq)(note ?? "", 300), given.join(", ")].filter(Boolean).join("<br>");
    return row(`&emsp;${(0,summary_markdown/* code */.aY)(name)}`, status, seconds, details);
}
/** Every stage, with its items below it. Of a long list only the trouble stays in sight, and the rest is folded. */
function stageTables(stages, bytes) {
    const rows = [];
    const folds = [];
    const share = bytes / stages.length / 2;
    for (const { name, status, seconds, note, items: all } of stages) {
        // A lone item may say no more than its stage's row.
        const items = all.length === 1 && all[0]?.note === note ? [] : all;
        const sorted = [...items.filter(isTrouble), ...items.filter((item) => !isTrouble(item))];
        const wanted = items.length <= rowsInSight ? items : sorted.filter(isTrouble).slice(0, rowsInSight);
        const inSight = (0,summary_markdown/* fitting */._Q)(wanted.map(itemRow), share);
        rows.push(row(`**${name}**`, status, seconds, (0,summary_markdown/* text */.Qq)(note)), ...inSight);
        const shown = new Set(wanted.slice(0, inSight.length));
        const rest = sorted.filter((item) => !shown.has(item));
        if (rest.length === 0)
            continue;
        const kept = (0,summary_markdown/* fitting */._Q)(rest.map(itemRow), share);
        const cut = kept.length < rest.length ? `\n\nThe report lists ${(0,wording/* count */.U9)(rest.length - kept.length, "more", "more")}.` : "";
        folds.push((0,summary_markdown/* folded */.TM)(`${name}: ${(0,wording/* count */.U9)(rest.length, shown.size > 0 ? "more item" : "item")}`, table(kept) + cut));
    }
    return [table(rows), ...folds];
}
function cacheLine({ status, note, bytes, reused, built }) {
    const paths = `${(0,wording/* count */.U9)(reused ?? 0, "store path")} reused and ${(0,wording/* withCommas */.rX)(built ?? 0)} built.`;
    const facts = [
        (reused ?? built) === undefined ? "" : paths,
        bytes === undefined ? "" : `The entry has ${(0,wording/* byteSize */.mz)(bytes)}.`,
        (0,summary_markdown/* text */.Qq)(note ?? ""),
    ].filter(Boolean);
    return `**Cache ${status}**${facts.length > 0 ? ": " : ""}${facts.join(" ")}`;
}
function failedLogs(stages, bytes) {
    const logs = stages.flatMap(({ items }) => 
    // A failed dependency has no item, so one that it blocked carries its log.
    items.filter(isTrouble).flatMap(({ name, status, log }) => {
        if (!log?.trim())
            return [];
        const end = log.trimEnd().slice(-logLength).split("\n").slice(-logLines).join("\n");
        return (0,summary_markdown/* folded */.TM)(`The end of the log of ${status === "blocked" ? "what blocked " : ""}${(0,summary_markdown/* code */.aY)(name)}`, (0,summary_markdown/* quoted */.TL)(end));
    }));
    if (logs.length === 0)
        return [];
    const kept = (0,summary_markdown/* fitting */._Q)(logs, bytes);
    const cut = kept.length < logs.length ? [`The report has ${(0,wording/* count */.U9)(logs.length - kept.length, "more log")}.`] : [];
    return ["### Failed logs", ...kept, ...cut];
}

;// CONCATENATED MODULE: ./.build/github/summary/page.js









/** The runner drops a step's whole summary when it is larger. */
const summaryLimit = 1024 * 1024;
/** Room for the parts that do not grow with the report. */
const fixedBytes = 64 * 1024;
function comparison({ stages }) {
    if (stages.every(({ hidden }) => hidden === undefined))
        return [];
    const total = (field) => stages.reduce((sum, stage) => sum + (stage[field] ?? 0), 0);
    return [`**Only new findings count**: ${(0,wording/* count */.U9)(total("hidden"), "older finding")} hidden, ${total("fixed")} fixed.`];
}
function notChecked({ stages }) {
    const sentences = stages.flatMap(({ unchecked = [] }) => unchecked);
    return sentences.length > 0 ? ["### Not checked", sentences.map((line) => `- ${(0,summary_markdown/* text */.Qq)(line, 1000)}`).join("\n")] : [];
}
function localCommands(flags, hasFixes) {
    const command = (...first) => (0,summary_markdown/* clip */.$Q)([localProgram(), ...first, ...flags].join(" "), 4000);
    const lines = ["# Run the same checks, from the repository's root", command()];
    if (hasFixes)
        lines.push("# Apply the automatic fixes", command("--fix"));
    return ["### On your machine", (0,summary_markdown/* quoted */.TL)(lines.join("\n"), "sh")];
}
/** The job summary, in at most `bytes`. */
function renderSummary(facts, bytes = summaryLimit) {
    const { report, findings, remarks = [], filesUrl, flags, hasFixes, plan = "" } = facts;
    const plans = plan && Buffer.byteLength(plan) < bytes - fixedBytes ? [plan.trimEnd()] : [];
    const room = Math.max(bytes - fixedBytes - Buffer.byteLength(plans.join("")), 0);
    const blocks = [
        `## ${report.result === "passed" ? "\u2705" : "\u274c"} nixgate ${report.result}`,
        describeVerdict(report),
        // What failed comes first. Of a run that passed, the plan is the news.
        ...(report.result === "passed" ? plans : []),
        ...(report.result === "passed" && plans.length > 0 ? ["### Stages"] : []),
        ...stageTables(report.stages, room * 0.3),
        ...comparison(report),
        ...(report.cache ? [cacheLine(report.cache)] : []),
        ...(findings.length > 0 ? ["### Findings"] : []),
        ...remarks.map((remark) => (0,summary_markdown/* text */.Qq)(remark)),
        ...findingsByFile(findings, filesUrl, room * 0.45),
        ...failedLogs(report.stages, room * 0.2),
        ...(report.result === "passed" ? [] : plans),
        ...notChecked(report),
        ...(flags && (report.result === "failed" || hasFixes) ? localCommands(flags, hasFixes) : []),
    ];
    return `${blocks.join("\n\n")}\n`;
}
function writeSummary(facts) {
    append((bytes) => renderSummary(facts, bytes));
}
/** For what is known only after the page was written. */
function addWarningToSummary(message) {
    const lines = (0,summary_markdown/* clip */.$Q)(message, 4000).split("\n");
    const markdown = `\u26a0\ufe0f ${lines.map((line) => (0,summary_markdown/* text */.Qq)(line, line.length)).join("<br>")}\n`;
    append((bytes) => (Buffer.byteLength(markdown) < bytes ? markdown : ""));
}
function append(render) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file)
        return;
    try {
        // Scripts may have written to it already.
        const used = (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.size ?? 0;
        (0,external_node_fs_.appendFileSync)(file, (used > 0 ? "\n\n" : "") + render(summaryLimit - used - 2));
    }
    catch (error) {
        (0,log_text.print)(`The job summary could not be written: ${(0,errors/* describeError */.Uc)(error)}`);
    }
}

;// CONCATENATED MODULE: ./.build/github/post-to-api.js















/** What a check run that passes would hide, by who posted the failing one. */
const posters = {
    workflow: `another workflow's failure of the same name. Give one of the two jobs another id, or its own "cache-scope".`,
    pull: "the failure that the pull request's run found on this commit.",
};
/** Sends what goes through the API. A failure costs one line of the log, and never the verdict. */
async function postToApi(outcome, overflow, placement, target, settings, planMarkdown) {
    const failures = [];
    const attempt = (what, work) => work().catch((error) => failures.push(`Could not post ${what}: ${(0,errors/* describeError */.Uc)(error)}.`));
    const sent = overflow.slice(0, mostAnnotations).map((finding) => onHead(placement, finding));
    const runs = planCheckRuns(outcome.report, sent, settings);
    if (runs.length > 0 && sent.length < overflow.length) {
        (0,log_text.print)(`Check runs take the first ${(0,wording/* count */.U9)(sent.length, "finding")} of those.`);
    }
    await attempt(runs.length > 1 ? "the check runs" : "the check run", () => onKnownCommit(placement.subject, target, (commit) => runs.length > 0 ? post(runs, commit, target) : replaceEarlier(outcome.report, commit, target, settings)));
    const { plan } = outcome.report;
    if (settings.plan === "comment" && plan && planMarkdown) {
        await attempt("the plan as a comment", () => postPlan(plan, planMarkdown, target, settings));
    }
    if (settings.suggestions) {
        const unposted = new Unposted();
        await attempt("suggestions", () => postSuggestions(outcome, placement, target, (0,report_redact/* redactor */.$p)(settings), unposted));
        const message = unposted.describe();
        if (message)
            warn(message, unposted.isExpected);
    }
    if (failures.length > 0)
        (0,log_text.print)(`${failures.join(" ")} This log has the whole report.`);
}
function warn(message, isQuiet = false) {
    if (isQuiet)
        (0,log_text.print)(`Warning: ${message}`);
    else
        annotateWarning(message);
    addWarningToSummary(message);
}
/** A job may check out another repository. Its verdict then belongs to the commit that started it. */
async function onKnownCommit(commit, { event }, work) {
    try {
        await work(commit);
    }
    catch (error) {
        const own = eventSubject(event);
        if (commit === own || !(error instanceof refusal/* Refusal */.P && /No commit found/i.test(error.message)))
            throw error;
        (0,log_text.print)(`${(0,workspace_history/* shortName */.E)(commit)} is no commit of ${event.repository}, so check runs go on ${(0,workspace_history/* shortName */.E)(own)}.`);
        await work(own);
    }
}
/** Names do not tell workflows apart, so a run that passes is held back where it would hide another's failure. */
async function post(runs, commit, target) {
    const [api, { event }] = [await target.api(), target];
    const passing = runs.filter(({ conclusion }) => conclusion !== "failure").map(({ name }) => name);
    // What keeps the list from being read keeps the runs from being posted, and is reported then.
    const latest = passing.length > 0 ? await latestRuns(passing, commit, api).catch(() => undefined) : undefined;
    const held = new Set();
    for (const [poster, who] of Object.entries(posters)) {
        const names = passing.filter((name) => {
            const earlier = latest?.get(name);
            return earlier?.conclusion === "failure" && otherPoster(earlier, event) === poster;
        });
        for (const name of names)
            held.add(name);
        if (names.length > 0)
            warn(`Did not post ${(0,wording/* listed */.KE)(names.map((name) => `"${name}"`))}, as that would hide ${who}`);
    }
    await postCheckRuns(runs.filter(({ name }) => !held.has(name)), commit, event, api);
}
/** Under `check-run: auto`, a run with no overflow has nothing to post, unless an earlier one's check run still stands. */
async function replaceEarlier(report, commit, target, settings) {
    const { event, token } = target;
    const isFirstRun = !event.isRerun && event.bringsCommit && commit === eventSubject(event);
    if (settings.checkRun !== "auto" || isFirstRun || !token)
        return;
    const [api, run] = [await target.api(), overflowRun(report, [], settings)];
    // Only a re-run is likely to find one, so no other waits for a server that is down.
    const latest = await latestRuns([run.name], commit, api, event.isRerun ? undefined : 1).catch((error) => {
        // A token that may not read check runs has posted none.
        if (error instanceof refusal/* Refusal */.P && [403, 404].includes(error.status))
            return undefined;
        throw error;
    });
    const earlier = latest?.get(run.name);
    if (!earlier || otherPoster(earlier, event))
        return;
    if (earlier.conclusion !== run.conclusion || earlier.output?.annotations_count) {
        await postCheckRuns([run], commit, event, api);
    }
}

;// CONCATENATED MODULE: ./.build/github/pull-request/old-findings.js


const comparedStages = ["shellcheck", "lint"];
/** The failing findings that `only-new-findings` would hide, if the base had them too. */
function hideableFindings({ findings }) {
    return findings.filter(({ stage, rule, file, advisory }) => comparedStages.includes(stage) && file && rule !== "error" && !advisory);
}
/** A first run is often red for what was there all along. Undefined unless some of these are known to be untouched. */
function describeOldFindings(hideable, placement) {
    const old = placement.fromBase ? hideable.filter((finding) => nearness(placement, finding) !== "line").length : 0;
    if (old === 0)
        return undefined;
    const where = `${(0,wording/* count */.U9)(old, "finding")} ${old === 1 ? "is on a line" : "are on lines"} that this change did not touch`;
    return `${where}: set "only-new-findings: true" to have shellcheck and lint count only what a change introduces.`;
}

;// CONCATENATED MODULE: ./.build/github/runner/display.js




const silenceMs = 30_000;
const findingsInSight = 100;
/** The job's log: a folded group for each stage with its verdict below, and a sign of life when all is quiet. */
function jobLog() {
    const busy = new Map();
    let shown;
    const heartbeat = setInterval(() => {
        // Scripts write to the log themselves, and a line of ours could land in the middle of theirs.
        if (!shown || shown.stage === "scripts")
            return;
        const work = [...busy].map(([stage, text]) => `${stage}: ${text}`).join("; ") || shown.stage;
        (0,log_text.print)(`Still running after ${(0,wording/* duration */.p0)((Date.now() - shown.since) / 1000)} (${work})`);
    }, silenceMs).unref();
    return {
        begin(stage) {
            shown = { stage, since: Date.now() };
            // Groups do not nest, and scripts open their own.
            if (stage !== "scripts")
                (0,core.startGroup)(stage);
        },
        write(text) {
            heartbeat.refresh();
            (0,log_text.print)(text);
        },
        end(stage) {
            shown = undefined;
            // A script may have left its last line or its group open, and a command counts only at the start of a line.
            const ranScripts = stage.name === "scripts" && stage.status !== "skipped";
            if (ranScripts)
                (0,log_text.print)("");
            if (ranScripts || stage.name !== "scripts")
                (0,core.endGroup)();
            const time = stage.status === "skipped" ? "" : ` in ${(0,wording/* duration */.p0)(stage.seconds)}`;
            (0,log_text.print)(`${stage.name} ${stage.status}${time}: ${stage.note}`);
        },
        progress(stage, text) {
            if (text)
                busy.set(stage, text);
            else
                busy.delete(stage);
        },
    };
}
function findingText(finding) {
    const { file, line, column = line && 1 } = finding;
    const place = (0,report_report/* placeOf */.$t)({ file, line, column }).replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
    const [headline, ...details] = finding.message.split("\n");
    return [`${place || finding.stage}: ${finding.level}: ${headline} [${finding.rule}]`, ...details].join("\n    ");
}
/** Every finding, as `file:line:column`. A long list is folded. */
function listFindings(findings) {
    if (findings.length === 0)
        return;
    const isLong = findings.length > findingsInSight;
    if (isLong)
        (0,core.startGroup)((0,wording/* count */.U9)(findings.length, "finding"));
    (0,log_text.print)(findings.map(findingText).join("\n"));
    if (isLong)
        (0,core.endGroup)();
}

// EXTERNAL MODULE: ./.build/output/lost-output.js
var lost_output = __webpack_require__(23334);
;// CONCATENATED MODULE: ./.build/output/patch.js


const context = 3;
/** Every automatic fix as one patch that `git apply` takes in the root. Empty when there is none. */
function renderPatch(outcome) {
    // Latin-1 maps each byte to itself, so that binary files and other encodings come through whole.
    return Buffer.from((0,fixes/* allChanges */.l)(outcome).map(filePatch).join(""), "latin1");
}
function filePatch({ file, before, after }) {
    if (before && after && (before.mode === "120000") !== (after.mode === "120000")) {
        return filePatch({ file, before }) + filePatch({ file, after });
    }
    const [oldName, newName] = [quoted(`a/${file}`), quoted(`b/${file}`)];
    const header = `diff --git ${oldName} ${newName}\n${modeLines(before, after)}`;
    const body = hunks(linesOf(before), linesOf(after));
    return body
        ? `${header}--- ${before ? oldName : "/dev/null"}\n+++ ${after ? newName : "/dev/null"}\n${body}`
        : header;
}
function modeLines(before, after) {
    if (!before)
        return `new file mode ${after?.mode}\n`;
    if (!after)
        return `deleted file mode ${before.mode}\n`;
    return before.mode === after.mode ? "" : `old mode ${before.mode}\nnew mode ${after.mode}\n`;
}
function linesOf(state) {
    return (0,differences/* splitLines */.uz)(state?.content.toString("latin1") ?? "");
}
/** Git's quoting of names, which is C's. */
function quoted(name) {
    if (/^[\w./+@=,-]+$/.test(name))
        return name;
    const octal = (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
    const bytes = Buffer.from(name).toString("latin1");
    return `"${bytes.replace(/[^ -~]|["\\]/g, octal)}"`;
}
function hunks(oldLines, newLines) {
    const all = (0,differences/* differences */.tX)(oldLines, newLines);
    const marked = (sign, lines) => lines.map((line) => sign + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`)).join("");
    const span = (start, end) => `${end > start ? start + 1 : start},${end - start}`;
    let next = 0;
    const hunk = ({ from, to, newFrom, newTo }) => {
        const [above, below] = [Math.min(context, from), Math.min(context, oldLines.length - to)];
        let text = `@@ -${span(from - above, to + below)} +${span(newFrom - above, newTo + below)} @@\n`;
        let at = from - above;
        for (let part = all[next]; part && part.to <= to; part = all[++next]) {
            text += marked(" ", oldLines.slice(at, part.from));
            text += marked("-", oldLines.slice(part.from, part.to)) + marked("+", newLines.slice(part.newFrom, part.newTo));
            at = part.to;
        }
        return text + marked(" ", oldLines.slice(at, to + below));
    };
    return (0,differences/* joinDifferences */.zY)(all, (earlier, later) => later.from - earlier.to <= 2 * context)
        .map(hunk)
        .join("");
}

// EXTERNAL MODULE: ./.build/output/sarif.js + 1 modules
var sarif = __webpack_require__(52167);
// EXTERNAL MODULE: ./.build/system/files/temporary.js
var temporary = __webpack_require__(46889);
;// CONCATENATED MODULE: ./.build/github/runner/outputs.js








/** Writes what later steps read. They count on it, so the outcome that comes back is a failure if any is lost. */
function deliver(given, sarifFile) {
    const outcome = sarifFile ? (0,sarif/* withSarif */.I)(given, sarifFile) : given;
    try {
        const patch = renderPatch(outcome);
        setOutputs(outcome, patch);
        return { ...outcome, hasFixes: patch.length > 0 };
    }
    catch (error) {
        return {
            ...(0,lost_output/* withLostOutput */.y)(outcome, `The step's outputs cannot be written: ${(0,errors/* describeError */.Uc)(error)}`),
            hasFixes: false,
        };
    }
}
/** The files outlive this process. The runner removes them after the job. */
function setOutputs({ report }, patch) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,temporary/* temporaryRoot */.is)(), "nixgate-report-"));
    const saved = (name, content) => {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, name), content);
        return (0,external_node_path_.join)(folder, name);
    };
    (0,core.setOutput)("report", saved("report.json", `${JSON.stringify(report)}\n`));
    (0,core.setOutput)("patch", patch.length > 0 ? saved("fixes.patch", patch) : "");
    (0,core.setOutput)("nix-version", report.nixVersion ?? "");
    (0,core.setOutput)("cache-hit", report.cache?.status === "hit");
    (0,core.setOutput)("result", report.result);
    // From here on neither a signal nor a fault in showing the report may contradict that output.
    if (report.result === "passed")
        process.on("exit", () => (process.exitCode = 0));
}

// EXTERNAL MODULE: ./.build/report/plan.js
var plan = __webpack_require__(47682);
;// CONCATENATED MODULE: ./.build/github/show-plan.js








/** Prints the plan, and sets the outputs that come from it. They are empty if no input asked for them. */
async function showPlan(outcome) {
    const { report, changedOutputs } = outcome;
    let markdown;
    if (report.plan) {
        const [{ renderPlan }, { planMarkdown }] = await Promise.all([
            /* loads output-plan-terminal */ Promise.all(/* import() */[__webpack_require__.e(1704), __webpack_require__.e(3909)]).then(__webpack_require__.bind(__webpack_require__, 36290)),
            /* loads github-summary-plan */ Promise.all(/* import() */[__webpack_require__.e(1704), __webpack_require__.e(7032)]).then(__webpack_require__.bind(__webpack_require__, 37032)),
        ]);
        (0,log_text.print)(`\n${renderPlan(report.plan, (_, text) => text)}`);
        markdown = planMarkdown(report.plan);
    }
    try {
        const file = markdown ? (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,temporary/* temporaryRoot */.is)(), "nixgate-plan-")), "plan.md") : "";
        if (markdown)
            (0,external_node_fs_.writeFileSync)(file, markdown);
        (0,core.setOutput)("plan", file);
        (0,core.setOutput)("changed", changedOutputs ? JSON.stringify(changedOutputs) : "");
        (0,core.setOutput)("risks", report.plan ? JSON.stringify((0,plan/* riskKindsOf */.KI)(report.plan)) : "");
        (0,core.setOutput)("hosts", JSON.stringify(outcome.hosts ?? []));
        return { outcome, markdown };
    }
    catch (error) {
        // With nothing to lose, the fault is left to the other outputs, which meet it too.
        const lost = changedOutputs && (0,lost_output/* withLostOutput */.y)(outcome, `The plan cannot be written: ${(0,errors/* describeError */.Uc)(error)}`);
        return { outcome: lost ?? outcome, markdown };
    }
}

;// CONCATENATED MODULE: ./.build/github/publish.js















/** Shows the outcome and sets the outputs. There are no settings when the inputs were refused. Gives the exit status. */
async function publish(given, settings) {
    // What needs no network comes first, for a cancelled run has only seconds left.
    const { outcome: planned, markdown: plan } = await showPlan(given);
    const outcome = deliver(planned, settings?.sarifFile);
    const { report, root, hasFixes } = outcome;
    listFindings(report.findings);
    const target = openTarget(settings?.githubToken);
    const hideable = settings && !settings.onlyNewFindings ? hideableFindings(report) : [];
    // A risk that fails nothing is no finding, but is shown on its line all the same.
    const risks = (report.plan?.risks ?? [])
        .filter(({ kind, file }) => file && !settings?.failOnRisks.includes(kind))
        .map((risk) => ({ stage: "plan", ...(0,risk_finding/* riskFinding */.B)(risk, "warning") }));
    const annotated = [...report.findings, ...risks];
    const needsBase = hideable.length > 0 || allot(annotated, report.stages).overflow.length > 0;
    const placement = await findPlacement(annotated, root, target, needsBase);
    const ranked = byImportance(annotated, (finding) => nearness(placement, finding));
    const findings = ranked.filter((finding) => !risks.includes(finding));
    const { shown, overflow } = allot(ranked, report.stages);
    annotate(shown.map((finding) => onHead(placement, finding)));
    const remarks = [
        overflow.length > 0 && `${(0,wording/* count */.U9)(overflow.length, "finding")} did not fit in the step's annotations.`,
        describeOldFindings(hideable, placement),
    ].filter((remark) => typeof remark === "string");
    for (const remark of remarks)
        (0,log_text.print)(remark);
    const isRefused = report.findings.some(({ rule }) => rule === "usage");
    const flags = settings && !isRefused ? localFlags(settings, root) : undefined;
    const filesUrl = `${target.event.repositoryUrl}/blob/${placement.commit}`;
    writeSummary({ report, findings, remarks, filesUrl, flags, hasFixes, plan });
    if (settings && !cancel/* cancellation */.WN.aborted)
        await postToApi(outcome, overflow, placement, target, settings, plan);
    (0,log_text.print)(`nixgate ${report.result}: ${describeVerdict(report)}`);
    return report.result === "passed" ? 0 : 1;
}

;// CONCATENATED MODULE: ./.build/github/repository.js

function describeRepository() {
    const { GITHUB_EVENT_PATH = "", GITHUB_EVENT_NAME = "" } = process.env;
    const isBranch = !GITHUB_EVENT_NAME.startsWith("pull_request") && GITHUB_EVENT_NAME !== "merge_group";
    try {
        return { isPublic: JSON.parse((0,external_node_fs_.readFileSync)(GITHUB_EVENT_PATH, "utf8")).repository.private !== true, isBranch };
    }
    catch {
        return { isPublic: true, isBranch };
    }
}

// EXTERNAL MODULE: ./.build/settings/file.js
var file = __webpack_require__(16130);
// EXTERNAL MODULE: ./.build/settings/origins.js
var origins = __webpack_require__(62641);
// EXTERNAL MODULE: ./.build/settings/values.js
var settings_values = __webpack_require__(16758);
// EXTERNAL MODULE: ./.build/system/processes/environment.js
var processes_environment = __webpack_require__(12257);
;// CONCATENATED MODULE: ./.build/github/runner/inputs.js














/** The runner only warns of an input that action.yml lacks. A misspelt one would leave its work undone, and green. */
function refuseMisspeltInputs() {
    for (const variable of Object.keys(process.env)) {
        if (!variable.startsWith("INPUT_"))
            continue;
        const given = variable.slice("INPUT_".length).toLowerCase();
        const meant = (0,wording/* nearMatch */.uM)(given, inputs/* inputNames */.vj);
        if (meant && meant !== given)
            throw new errors/* UsageError */.eb(`There is no input "${given}". Did you mean "${meant}"?`);
    }
}
/** The runner passes an input that the workflow does not give as empty. */
function readInputs() {
    refuseMisspeltInputs();
    const values = inputs/* inputNames */.vj.map((name) => [name, (0,core.getInput)(name, { trimWhitespace: false })]);
    return Object.fromEntries(values.filter(([, text]) => text.trim() !== ""));
}
/** Secrets are masked first, since the refusal of another input quotes its value. */
function readJobSettings() {
    const [values, environment] = [readInputs(), (0,processes_environment/* stepEnvironment */.aK)()];
    (0,log_text.maskSecrets)([values["github-token"] ?? ""]);
    for (const input of ["secrets", "push-secrets"]) {
        (0,log_text.maskSecrets)((0,settings_values/* readSecrets */.q)(values[input] ?? "", environment, input).values());
    }
    const settings = (0,settings_settings/* readSettings */.sb)(values, process.env.GITHUB_WORKSPACE || process.cwd(), environment);
    for (const line of (0,origins/* describeOrigins */.B)(settings, "the workflow"))
        (0,log_text.print)(line);
    return settings;
}
/** The outcome of a run that `error` kept from starting. A fault in nixgate.toml is annotated on its line. */
function refusalFor(error) {
    if (!(error instanceof file/* SettingsFileError */.sb))
        return (0,report_report/* refusal */.x5)((0,errors/* describeError */.Uc)(error));
    const { report, changes } = (0,report_report/* refusal */.x5)(error.fault);
    const folder = (0,external_node_fs_.realpathSync)((0,external_node_path_.dirname)(error.file.path));
    const root = (0,git/* findCheckoutRoot */.wu)(folder);
    const place = { file: (0,external_node_path_.relative)(root, (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(error.file.path))), line: error.line };
    return {
        report: { ...report, findings: report.findings.map((finding) => ({ ...finding, ...place })) },
        root,
        changes,
    };
}

;// CONCATENATED MODULE: ./.build/github/runner/job.js




function openJob() {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,temporary/* temporaryRoot */.is)(), "nixgate-job-"));
    (0,core.saveState)("folder", folder);
    return {
        folder,
        hosted: process.env.RUNNER_ENVIRONMENT === "github-hosted",
        serverUrl: process.env.GITHUB_SERVER_URL || "https://github.com",
        addPath: core.addPath,
        setVariable: core.exportVariable,
    };
}

// EXTERNAL MODULE: ./.build/nixsh/launchers.js
var launchers = __webpack_require__(60556);
// EXTERNAL MODULE: ./.build/system/git/git-trust.js
var git_trust = __webpack_require__(84574);
// EXTERNAL MODULE: ./.build/system/platform.js
var platform = __webpack_require__(19731);
;// CONCATENATED MODULE: ./.build/bin/main.js
















function runInJob(settings) {
    (0,processes_environment/* withholdSecrets */.RK)(settings.secrets);
    (0,processes_environment/* withholdSecrets */.RK)(settings.pushSecrets);
    const redact = (0,report_redact/* redactor */.$p)(settings);
    if (process.env.RUNNER_DEBUG === "1")
        (0,debug/* showDebugLog */.xN)((text) => (0,log_text.print)(`debug: ${redact(text)}`));
    const job = openJob();
    const trust = (0,git_trust/* trustWorkspace */.I)(process.env.GITHUB_WORKSPACE || process.cwd(), job.folder);
    for (const [name, value] of Object.entries(trust))
        job.setVariable(name, value);
    job.addPath((0,launchers/* writeLaunchers */.jT)(job.folder, [...settings.secrets.keys()]));
    return (0,run/* runGate */.R)(settings, {
        job,
        repository: describeRepository(),
        display: jobLog(),
        scriptOutput: "stdout",
        cache: openJobCache(settings, job),
        baseline: (workspace) => eventBaseline(workspace, settings),
    });
}
async function main() {
    (0,cancel/* cancelOnSignals */.dJ)();
    // A log that is no longer read changes no verdict.
    for (const stream of [process.stdout, process.stderr])
        stream.on("error", () => { });
    let settings;
    let outcome;
    try {
        (0,platform/* refuseWindows */.C)();
        settings = readJobSettings();
        outcome = await runInJob(settings);
    }
    catch (error) {
        outcome = refusalFor(error);
    }
    await (0,cancel/* exit */.NS)(await publish(outcome, settings));
}


/***/ }),

/***/ 55080:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ JobRecord)
/* harmony export */ });
/* harmony import */ var _system_once_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18481);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71324);
/* harmony import */ var _entry_restore_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33028);
/* harmony import */ var _handover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41476);
/* harmony import */ var _server_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66492);
/* harmony import */ var _store_job_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36895);






const noPaths = { built: [], realisations: [], used: new Set(), needed: new Set() };
/** What a job has done with the cache and the store, up to now. */
class JobRecord {
    folder;
    handover;
    entry;
    journal;
    paths = (0,_system_once_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .O)(async () => {
        const { work } = this.handover;
        return work ? (0,_store_job_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .findJobPaths */ .Z)(work, this.entry.index, this.journal.asked, this.folder) : noPaths;
    });
    constructor(folder, handover, entry = (0,_entry_restore_js__WEBPACK_IMPORTED_MODULE_0__/* .openEntry */ .vW)((0,_handover_js__WEBPACK_IMPORTED_MODULE_1__/* .restoredIn */ .QJ)(folder))) {
        this.folder = folder;
        this.handover = handover;
        this.entry = entry;
        this.journal = (0,_server_journal_js__WEBPACK_IMPORTED_MODULE_2__/* .readJournal */ .a0)(folder);
    }
    /** What Nix had to do without although the index names it, and why. */
    notServed() {
        const { faults, withheld } = this.journal;
        const byReason = Map.groupBy(faults.values(), (reason) => reason);
        const packs = [...byReason].map(([reason, all]) => `${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(all.length, "pack")} could not be fetched: ${reason}`);
        const stale = `left ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(withheld.size, "cached path")} unused, to check a changed download against its hash`;
        return withheld.size > 0 ? [...packs, stale] : packs;
    }
}


/***/ }),

/***/ 56833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ uploadRecords),
/* harmony export */   t: () => (/* binding */ Records)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_debug_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90669);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76223);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46889);
/* harmony import */ var _system_text_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71324);
/* harmony import */ var _branch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45787);
/* harmony import */ var _key_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28984);
/* harmony import */ var _service_transfers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(479);









/** The service takes the file's name for part of an entry's identity. */
const fileName = "record";
const outboxIn = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "records");
/**
 * Data that one run leaves for later ones, such as what a commit evaluates to. Each is an entry of its own, which
 * every job of the repository finds, so its key must hold all that it depends on.
 */
class Records {
    folder;
    access;
    searchPath;
    constructor(folder, access, searchPath) {
        this.folder = folder;
        this.access = access;
        this.searchPath = searchPath;
    }
    /** A fault is a miss. */
    async load(key) {
        if (!this.access.reads)
            return undefined;
        let transfers;
        try {
            transfers = new _service_transfers_js__WEBPACK_IMPORTED_MODULE_7__/* .Transfers */ .ve(this.folder, this.searchPath);
            const found = await transfers.restore(fileName, (0,_key_js__WEBPACK_IMPORTED_MODULE_6__/* .branchLookup */ .j0)((0,_key_js__WEBPACK_IMPORTED_MODULE_6__/* .recordPrefix */ .Kg)(key)));
            (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_2__/* .debug */ .Yz)(`cache: the record ${key} ${found ? `is ${found}` : "is not stored"}`);
            return found ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(transfers.folder, fileName)) : undefined;
        }
        catch (error) {
            (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_2__/* .debug */ .Yz)(`cache: the record ${key} could not be restored: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}`);
            return undefined;
        }
        finally {
            transfers?.close();
        }
    }
    /** Leaves it for the post step to upload. */
    save(key, data) {
        if (!this.access.writes)
            return;
        const unfinished = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, "record.new");
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(outboxIn(this.folder), { recursive: true });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(unfinished, data);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(unfinished, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outboxIn(this.folder), (0,_key_js__WEBPACK_IMPORTED_MODULE_6__/* .withRef */ .IS)((0,_key_js__WEBPACK_IMPORTED_MODULE_6__/* .recordPrefix */ .Kg)(key), (0,_branch_js__WEBPACK_IMPORTED_MODULE_5__/* .currentBranch */ .e)().ref)));
        }
        catch (error) {
            (0,_system_debug_js__WEBPACK_IMPORTED_MODULE_2__/* .debug */ .Yz)(`cache: the record ${key} could not be kept: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}`);
            (0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_4__/* .removeTree */ .dM)(unfinished);
        }
    }
}
/** Gives a sentence on what was saved, if anything was. A key that is taken holds the same data. */
async function uploadRecords(folder, searchPath) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(outboxIn(folder)))
        return undefined;
    const transfers = new _service_transfers_js__WEBPACK_IMPORTED_MODULE_7__/* .Transfers */ .ve(folder, searchPath);
    const outgoing = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(transfers.folder, fileName);
    let saved = 0;
    try {
        for (const key of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(outboxIn(folder))) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outboxIn(folder), key), outgoing);
            if (await transfers.save(fileName, key, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(outgoing).size))
                saved++;
        }
    }
    catch (error) {
        if (!(error instanceof _service_transfers_js__WEBPACK_IMPORTED_MODULE_7__/* .WriteDeniedError */ .dB))
            throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`A record was not saved: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}`);
    }
    finally {
        transfers.close();
    }
    return saved > 0 ? `Saved ${(0,_system_text_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(saved, "record")} for later plans.` : undefined;
}


/***/ }),

/***/ 64006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TK: () => (/* binding */ keepRunning),
/* harmony export */   UD: () => (/* binding */ startServer),
/* harmony export */   gG: () => (/* binding */ stopServer)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76223);
/* harmony import */ var _system_processes_environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12257);
/* harmony import */ var _system_processes_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42423);
/* harmony import */ var _system_text_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18823);
/* harmony import */ var _service_program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6411);
/* harmony import */ var _job_end_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91844);
/* harmony import */ var _substituter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17173);









const startMs = 30_000;
const stopMs = 3000;
const mostRestarts = 3;
/** Starts the process through which Nix reads the cache, at the address of `dead` if given. It outlives this step. */
async function startServer(setup, dead) {
    const [secret, token] = [dead?.secret ?? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(12).toString("hex"), process.env.ACTIONS_RUNTIME_TOKEN ?? ""];
    const order = { ...setup, port: dead?.port ?? 0, secret, runner: (0,_job_end_js__WEBPACK_IMPORTED_MODULE_6__/* .runnerProcess */ .E)(), token };
    const { child, exited, stop } = (0,_service_program_js__WEBPACK_IMPORTED_MODULE_5__/* .startProgram */ .X)("cacheserver", order, setup.folder, (0,_system_processes_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .toolEnvironment */ .uQ)());
    child.stdin?.end();
    const deadline = setTimeout(() => stop("SIGKILL"), startMs);
    const port = await new Promise((listening, fail) => {
        child.stdout?.on("data", (0,_system_text_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .readLines */ .S)((line) => /^\d+$/.test(line) && listening(Number(line))).write);
        exited.then((exit) => fail(new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`its server ${(0,_system_processes_process_js__WEBPACK_IMPORTED_MODULE_3__/* .describeExit */ .KE)(exit)}`)), fail);
    }).finally(() => clearTimeout(deadline));
    return { pid: child.pid ?? 0, port, secret };
}
/** Until this step ends, replaces a server that dies. A running Nix tries again for some seconds, and then finds it. */
function keepRunning(setup, server, onRestart, restarts = 0) {
    const restart = async () => {
        const next = await startServer(setup, server);
        onRestart(next);
        keepRunning(setup, next, onRestart, restarts + 1);
    };
    const connection = (0,node_net__WEBPACK_IMPORTED_MODULE_1__.connect)(server.port, _substituter_js__WEBPACK_IMPORTED_MODULE_7__/* .loopback */ .uC).resume().unref();
    connection.on("error", () => { }).on("close", () => restarts < mostRestarts && restart().catch(() => { }));
}
/** Resolves once it has ended, with false if it had died before. */
function stopServer({ pid, port, secret }) {
    return new Promise((done) => {
        // By now its id could be another process's, so it is asked. Only one that listens and hangs is killed.
        const socket = (0,node_net__WEBPACK_IMPORTED_MODULE_1__.connect)(port, _substituter_js__WEBPACK_IMPORTED_MODULE_7__/* .loopback */ .uC).setTimeout(stopMs).resume();
        let wasRunning = false;
        socket.on("connect", () => {
            wasRunning = true;
            socket.write(`GET /${secret}/stop HTTP/1.0\r\n\r\n`);
        });
        socket.on("timeout", () => {
            socket.destroy();
            try {
                process.kill(pid, "SIGKILL");
            }
            catch {
                // It has just ended.
            }
        });
        socket.on("error", () => { }).on("close", () => done(wasRunning));
    });
}


/***/ }),

/***/ 65619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ exportPaths),
/* harmony export */   j: () => (/* binding */ exportRealisations)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51373);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65903);
/* harmony import */ var _system_files_temporary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46889);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53462);
/* harmony import */ var _queries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73285);







function pretendPresent(folder, paths) {
    for (const path of paths)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_4__/* .narInfoFile */ ._s)(path)), (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_4__/* .placeholderNarInfo */ .LY)(path));
}
/** Writes the paths, and none that they refer to, to the empty binary cache in `folder`. */
async function exportPaths(nix, paths, folder) {
    // Nix refuses to add a path to a cache that lacks its references. Other caches serve those.
    const outside = new Set(paths.flatMap(({ references }) => references));
    for (const { path } of paths)
        outside.delete(path);
    pretendPresent(folder, outside);
    const target = `file://${folder}?compression=zstd`;
    await (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .ask */ .kA)(nix, ["copy", "--no-recursive", "--to", target, ...paths.map(({ path }) => path)]);
}
/** Of those of the floating derivations that are realised. Nix writes the files, as their form differs by version. */
async function exportRealisations(nix, derivations, parent) {
    const settings = {
        "extra-experimental-features": "ca-derivations",
        substitute: "false",
        "max-jobs": "0",
        builders: "",
    };
    const flags = Object.entries(settings).flatMap((setting) => ["--option", ...setting]);
    const found = [];
    for (const batch of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .batches */ .Xy)(derivations)) {
        const unbuilt = (await (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .realise */ .Yb)(nix, ["--dry-run", ...flags, ...batch], [])).stderr;
        const suffix = (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(nix.version, "2.13") ? "^*" : "";
        const outputs = batch.filter((path) => !unbuilt.includes(path)).map((path) => path + suffix);
        if (outputs.length === 0)
            continue;
        const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, "realisations-"));
        pretendPresent(folder, (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .lines */ .Mn)(await (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .ask */ .kA)(nix, ["path-info", ...flags, ...outputs])));
        await (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .ask */ .kA)(nix, ["copy", "--no-recursive", "--to", `file://${folder}`, ...flags, ...outputs]);
        for (const file of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: "utf8" })) {
            if (!file.endsWith(".doi"))
                continue;
            const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), "utf8");
            found.push({ file, text, name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(/"outPath":"([^"]*)"/.exec(text)?.[1] ?? "") });
        }
        (0,_system_files_temporary_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .dM)(folder);
    }
    return found;
}


/***/ }),

/***/ 36895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ findJobPaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _nix_derivation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63753);
/* harmony import */ var _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74084);
/* harmony import */ var _narinfo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53462);
/* harmony import */ var _export_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65619);
/* harmony import */ var _queries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73285);






/**
 * Tells this job's paths from those of others in the same store. Nix asks its substituters for a path before it builds
 * it, so `asked` covers later steps. The gate's derivations cover what Nix never asks for, and a server that died.
 */
async function findJobPaths(work, index, asked, scratch) {
    const { nix, isAlone, derivations } = work;
    const arrivals = await (0,_queries_js__WEBPACK_IMPORTED_MODULE_5__/* .arrivalsSince */ .$U)(nix, work.before);
    const cached = [...index.paths.values()];
    const preloaded = new Set(work.preloaded);
    const reader = new _nix_derivation_js__WEBPACK_IMPORTED_MODULE_1__/* .DerivationReader */ .Tm();
    const floats = (path) => (0,_nix_derivation_js__WEBPACK_IMPORTED_MODULE_1__/* .isFloating */ .vY)(reader.read(path));
    const gateOutputs = derivations.flatMap((path) => outputNames(reader.read(path)));
    const outputs = new Set([...gateOutputs, ...(isAlone ? arrivals.names.filter((name) => !preloaded.has(name)) : [])]);
    const gate = new Set(derivations);
    const isUsed = (path) => outputs.has(path.record.name) ||
        gate.has((0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .deriverOf */ .BI)(path.record)) ||
        [(0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .narInfoFile */ ._s)(path.record.name), ...Object.keys(path.realisations ?? {})].some((file) => asked.has(file));
    const used = cached.filter(isUsed);
    const askedFor = arrivals.built.filter(({ path }) => isAlone || asked.has((0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .narInfoFile */ ._s)(path)));
    const derivers = [
        ...askedFor.flatMap(({ deriver }) => deriver ?? []),
        ...used.map(({ record }) => (0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .deriverOf */ .BI)(record)),
    ];
    const roots = [...derivations, ...derivers];
    const closure = new Set([...roots, ...reader.closure(roots).keys()]);
    const realisations = await realisationsOf(nix, [...closure].filter(floats), scratch);
    // The name of a realisation that a later step asked for does not tell its derivation.
    if ([...asked].some((file) => file.endsWith(".doi"))) {
        const others = arrivals.derivations.filter((path) => !closure.has(path) && floats(path));
        realisations.push(...(await realisationsOf(nix, others, scratch)).filter(({ file }) => isAlone || asked.has(file)));
    }
    // Another derivation can have the same output, as when a source moves to a new URL.
    const ours = new Set([...closure].flatMap((path) => outputNames(reader.read(path))));
    for (const { name } of realisations)
        ours.add(name);
    const built = arrivals.built.filter(({ path, deriver }) => ours.has((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)) || closure.has(deriver ?? ""));
    const needed = cached.filter((path) => ours.has(path.record.name) || closure.has((0,_narinfo_js__WEBPACK_IMPORTED_MODULE_3__/* .deriverOf */ .BI)(path.record)));
    return {
        built: built.sort((a, b) => (a.registrationTime ?? 0) - (b.registrationTime ?? 0)),
        realisations,
        used: new Set(used.map(({ record }) => record.name)),
        needed: new Set(needed.map(({ record }) => record.name)),
    };
}
/** Base names, of those that are known before the build. */
function outputNames(derivation) {
    return [...(derivation?.outputs.values() ?? [])].flatMap(({ path }) => (path ? [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)] : []));
}
/** The feature is experimental, and a Nix that disagrees with us about it must not cost the other paths. */
function realisationsOf(nix, derivations, scratch) {
    return (0,_export_js__WEBPACK_IMPORTED_MODULE_4__/* .exportRealisations */ .j)(nix, derivations, scratch).catch(() => {
        _system_processes_cancel_js__WEBPACK_IMPORTED_MODULE_2__/* .cancellation */ .WN.throwIfAborted();
        return [];
    });
}


/***/ }),

/***/ 97794:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zd: () => (/* binding */ preloadLocalPaths),
/* harmony export */   jG: () => (/* binding */ neverSubstituted),
/* harmony export */   yC: () => (/* binding */ canAlwaysSubstitute)
/* harmony export */ });
/* harmony import */ var _nix_nix_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51373);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65903);
/* harmony import */ var _downloads_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84796);
/* harmony import */ var _queries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73285);




function canAlwaysSubstitute(nix) {
    return (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .isAtLeast */ .du)(nix.version, "2.19");
}
/** Those of the derivations that this Nix would build although a cache has them, as `runCommandLocal`'s. */
async function neverSubstituted(nix, derivations) {
    if (canAlwaysSubstitute(nix))
        return new Set();
    const { code, stdout } = await (0,_nix_nix_js__WEBPACK_IMPORTED_MODULE_0__/* .runNix */ .dI)(nix, ["show-derivation", ...derivations], { timeoutMs: _queries_js__WEBPACK_IMPORTED_MODULE_2__/* .timeoutMs */ .G6 });
    const all = Object.entries(code === 0 ? JSON.parse(stdout) : {});
    const forbids = ({ allowSubstitutes, __json }) => allowSubstitutes === "" || /"allowSubstitutes":false/.test(__json ?? "");
    return new Set(all.filter(([, { env }]) => forbids(env)).map(([path]) => path));
}
/**
 * Fetches their outputs by name, which Nix obeys whatever a derivation says. One that fails is built later.
 * Only those of the last run that saved: an older one could pull in a closure that nothing needs any more.
 */
async function preloadLocalPaths(nix, index, setting) {
    if (canAlwaysSubstitute(nix))
        return [];
    const all = [...index.paths.values()];
    const latest = all.reduce((time, { usedAt }) => Math.max(time, usedAt), 0);
    // Of a path that an earlier release saved, it is not known whether one of the cached downloads is behind it.
    const known = (0,_downloads_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsDownloads */ .q)(index) ? all.filter(({ downloads }) => downloads) : all;
    const records = known.filter(({ local, usedAt }) => local && usedAt === latest).map(({ record }) => record);
    for (const batch of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .batches */ .Xy)(records.map(({ path }) => path))) {
        await (0,_queries_js__WEBPACK_IMPORTED_MODULE_2__/* .realise */ .Yb)(nix, ["--keep-going", "--ignore-unknown", ...batch], [setting]);
    }
    return records.map(({ name }) => name);
}


/***/ }),

/***/ 20407:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76223);

/** An answer that another attempt would get too. */
class Refusal extends _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}


/***/ }),

/***/ 26737:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   maskSecrets: () => (/* binding */ maskSecrets),
/* harmony export */   print: () => (/* binding */ print),
/* harmony export */   t: () => (/* binding */ inert)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds them
const controls = /(\x1b\[[\d;]*m|[\t\n])|\x1b\[[\d;?]*[A-Za-z]|\p{Cc}/gu;
/**
 * Text in which the runner finds no workflow command. It obeys `::` after any indentation and `##[` anywhere, and a lone
 * carriage return ends a line. Of control characters, only colours are kept.
 */
function inert(text) {
    return text
        .replace(/\r\n?/g, "\n")
        .replace(controls, "$1")
        .replaceAll("##[", "## [")
        .replace(/^(?=[^\S\n]*::)/gm, "| ");
}
/** Everything goes to standard output, because the runner does not keep the two streams in order. */
function print(text) {
    process.stdout.write(`${inert(text)}\n`);
}
/** Has the runner hide each secret: whole, line by line, and in the form that `print` would give it. */
function maskSecrets(secrets) {
    const parts = [...secrets].flatMap((secret) => [secret, ...secret.split(/[\r\n]/).map((line) => line.trim())]);
    for (const form of new Set([...parts, ...parts.map(inert)]))
        if (form.trim())
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__.setSecret)(form);
}


/***/ }),

/***/ 19682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   _Q: () => (/* binding */ fitting),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   nf: () => (/* binding */ link)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

/** Takes no room, and keeps GitHub from seeing a mention, a reference, an emoji or a formula. */
const joiner = "&#8288;";
const namedEntities = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };
const markup = /[\\`*[\]<>&|~]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;
const references = /(?:@|(?<!&)#(?=\d)|GH-(?=\d)|:(?=[a-z+-][\w+-]{0,40}:))/gi;
const invisible = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
/** Cuts text to `length` UTF-16 units, never inside a character. */
function clip(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, "")}\u2026`;
}
/** Untrusted text for the middle of a line. Entities, unlike backslashes, hold in tables and inside HTML too. */
function text(untrusted, length = 500) {
    const escaped = clip((0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(untrusted), length)
        .replace(invisible, " ")
        .replace(markup, (character) => namedEntities[character] ?? `&#${character.charCodeAt(0)};`)
        .replace(references, `$&${joiner}`);
    return escaped.indexOf("$") === escaped.lastIndexOf("$") ? escaped : escaped.replaceAll("$", `${joiner}$&`);
}
/** An untrusted name, in fixed-width type. */
function code(untrusted) {
    return `<code>${text(untrusted, 300)}</code>`;
}
/** `label` is Markdown already. */
function link(label, url) {
    if (!url || !/^https?:\/\//.test(url))
        return label;
    return `[${label}](${url.replace(/[()]/g, (bracket) => (bracket === "(" ? "%28" : "%29")).replace(/[\s<>\\|]/g, encodeURIComponent)})`;
}
/** A code block that its content cannot close. */
function fenced(content, language = "") {
    const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = "`".repeat(longest + 1);
    return `${fence}${language}\n${content}${content === "" || content.endsWith("\n") ? "" : "\n"}${fence}`;
}
/** A tool's output as a code block. */
function quoted(output, language = "text") {
    const plain = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(output).replace(/\r\n?/g, "\n");
    return fenced(plain.replace(/[^\P{Cc}\t\n]/gu, ""), language);
}
/** `title` is HTML, which `text` and `code` give too. */
function folded(title, body) {
    return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
/** As many of the leading parts as fit in `bytes`, with two line feeds between them. */
function fitting(parts, bytes) {
    const kept = [];
    let left = bytes;
    for (const part of parts) {
        left -= Buffer.byteLength(part) + 2;
        if (left < 0)
            break;
        kept.push(part);
    }
    return kept;
}


/***/ })

};
