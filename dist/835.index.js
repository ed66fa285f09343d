export const id = 835;
export const ids = [835];
export const modules = {

/***/ 8835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(6223);
// EXTERNAL MODULE: ./.build/system/wording.js
var wording = __webpack_require__(3002);
// EXTERNAL MODULE: ./.build/cache/handover.js
var handover = __webpack_require__(1476);
// EXTERNAL MODULE: ./.build/cache/key.js
var key = __webpack_require__(8984);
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

// EXTERNAL MODULE: ./.build/cache/restore.js + 2 modules
var restore = __webpack_require__(7474);
// EXTERNAL MODULE: ./.build/cache/store.js
var store = __webpack_require__(134);
// EXTERNAL MODULE: ./.build/cache/transfer.js
var transfer = __webpack_require__(5124);
;// CONCATENATED MODULE: ./.build/cache/job-cache.js









/** Names the cache's folder to a second use in the job, which then shares the entry. */
const sharedVariable = "NIXGATE_CACHE_FOLDER";
const untrusted = 'the Nix daemon takes no substituter from this user, who is not among its "trusted-users"';
/** Starts the restore at once. */
function openJobCache(settings, job) {
    const access = cacheAccess(settings.cache, process.env);
    try {
        if (access.reads || access.writes)
            return new JobCache(settings, job, access);
    }
    catch (error) {
        return switchedOff(settings, (0,errors/* describeError */.Uc)(error));
    }
    return switchedOff(settings, access.reason ?? "");
}
function switchedOff(settings, reason) {
    return {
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
    access;
    findings;
    folder;
    restored;
    handover;
    attached;
    offBecause;
    constructor(settings, job, access) {
        this.settings = settings;
        this.access = access;
        const prefix = (0,key/* keyPrefix */.uU)(settings);
        const earlierFolder = process.env[sharedVariable];
        const earlier = earlierFolder ? (0,handover/* readHandover */.IY)(earlierFolder) : undefined;
        if (earlierFolder && earlier?.prefix === prefix && (earlier.writes || !access.writes)) {
            this.folder = earlierFolder;
            this.handover = earlier;
            this.restored = Promise.resolve({ ...(0,restore/* openEntry */.v)(earlierFolder), key: earlier.restoredKey });
        }
        else {
            this.folder = (0,handover/* createCacheFolder */.zj)(job.folder);
            const [maxBytes, searchPath] = [settings.cacheMaxBytes, process.env.PATH];
            this.handover = { version: 1, prefix, writes: access.writes, maxBytes, searchPath };
            this.restored = access.reads ? (0,restore/* restore */.P)(this.folder, prefix) : Promise.resolve((0,restore/* openEntry */.v)(this.folder));
            job.setVariable(sharedVariable, this.folder);
        }
        const stored = this.restored.then(({ findings }) => findings).catch(() => undefined);
        this.findings = {
            get: async (key) => (await stored)?.get(key),
            set: (key, value) => void stored.then((findings) => findings?.set(key, value)),
        };
    }
    async attach(nix, log) {
        // Our paths are unsigned. The flag trusts this cache alone, and the priority puts it before cache.nixos.org.
        const url = `file://${(0,external_node_path_.join)(this.folder, transfer/* entryName */.MB)}?trusted=true&priority=10`;
        try {
            log.progress("restoring the cache");
            const before = await (0,store/* surveyStore */.MF)(nix, url);
            if (!before)
                return this.switchOff(untrusted, log);
            const restored = await this.restored;
            this.describe(restored, log);
            const preloaded = (0,store/* canAlwaysSubstitute */.yC)(nix) ? [] : await preloadLocalPaths(nix, restored.paths, url);
            // From here on the post step saves, however this step ends.
            this.hand({ nix, before: this.handover.before ?? before, preloaded, restoredKey: restored.key });
            this.attached = { nix, before };
            const always = (0,store/* canAlwaysSubstitute */.yC)(nix) ? ["always-allow-substitutes = true"] : [];
            // Without the fallback, a damaged NAR would fail the build that it stands for.
            return { settings: [`extra-substituters = ${url}`, "fallback = true", ...always] };
        }
        catch (error) {
            return this.switchOff((0,errors/* describeError */.Uc)(error), log);
        }
    }
    async finish(items) {
        if (this.offBecause)
            return { status: "off", note: this.offBecause };
        let report = { status: "miss" };
        try {
            const { key, problem, paths, findings } = await this.restored;
            const { text, hasNews } = findings.write(this.handover.maxBytes);
            const note = [problem, this.limit()].filter(Boolean).join("; ") || undefined;
            report = key ? { status: "hit", note, key, bytes: paths.bytes + text.length } : { status: "miss", note };
            const { used, ...counts } = await this.tally(paths, items);
            const hasNewFindings = hasNews || this.handover.hasNewFindings;
            this.hand({ used: [...(this.handover.used ?? []), ...used], hasNewFindings, restoredKey: key });
            return { ...report, ...counts };
        }
        catch (error) {
            return { ...report, note: (0,errors/* describeError */.Uc)(error) };
        }
    }
    async tally(cache, items) {
        if (!this.attached)
            return { used: [] };
        const { nix, before } = this.attached;
        const [arrivals, used] = await Promise.all([(0,store/* arrivalsSince */.$U)(nix, before), outputsInCache(nix, cache, items)]);
        const preloaded = new Set(this.handover.preloaded);
        const notTaken = new Set([...before, ...arrivals.built.map(({ path }) => (0,external_node_path_.basename)(path))]);
        const needed = new Set([...used, ...arrivals.names.filter((name) => !preloaded.has(name))]);
        const reused = [...needed].filter((name) => cache.paths.has(name) && !notTaken.has(name));
        return { used, reused: reused.length, built: arrivals.built.length };
    }
    hand(news) {
        this.handover = { ...this.handover, ...news };
        (0,handover/* writeHandover */.lN)(this.folder, this.handover);
    }
    switchOff(reason, log) {
        this.offBecause = reason;
        return announceOff(this.settings, reason, log);
    }
    limit() {
        const { reads, reason } = this.access;
        return reason && `nothing is ${reads ? "saved" : "restored"}, as ${reason}`;
    }
    describe({ key, problem, paths }, log) {
        const content = `${(0,wording/* count */.U9)(paths.paths.size, "store path")}, ${(0,wording/* byteSize */.mz)(paths.bytes)}`;
        log.write(`Cache keys: ${this.handover.prefix}* (format, system, scope, the scope's hash)`);
        log.write(key ? `Cache hit: ${key} (${content})` : "Cache miss");
        for (const note of [problem, this.limit()])
            if (note)
                log.write(`Cache: ${note}`);
    }
}
/** Only those of the last run that saved: an older one could pull in a closure that nothing needs any more. */
async function preloadLocalPaths(nix, cache, url) {
    const all = [...cache.paths.values()];
    const latest = all.reduce((time, { usedAt }) => Math.max(time, usedAt), 0);
    const local = all.filter(({ local, usedAt }) => local && usedAt === latest);
    const paths = local.map(({ path }) => path);
    await (0,store/* preload */.uv)(nix, paths, url);
    return local.map(({ name }) => name);
}
/** From 2.32 on, Nix does not fetch a check that a cache has, so the store cannot tell that it was used. */
async function outputsInCache(nix, cache, items) {
    const done = items.filter(({ status }) => status === "cached" || status === "passed");
    const derivations = new Map(done.flatMap(({ derivation: path }) => (path ? [[(0,external_node_path_.basename)(path), path]] : [])));
    const known = [...cache.paths.values()].filter(({ deriver }) => derivations.has(deriver ?? ""));
    for (const { deriver } of known)
        derivations.delete(deriver ?? "");
    // Another derivation can have the same output, as when a source moves to a new URL.
    const others = cache.paths.size > 0 ? await (0,store/* outputsOf */.Yz)(nix, [...derivations.values()]) : [];
    return [...known.map(({ name }) => name), ...others.filter((name) => cache.paths.has(name))];
}

// EXTERNAL MODULE: ./.build/gate/run.js + 90 modules
var run = __webpack_require__(4228);
// EXTERNAL MODULE: ./.build/system/cancel.js
var cancel = __webpack_require__(3830);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(8481);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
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
function pullRequestOf({ pull_request: pull, number = pull?.number }) {
    const head = commitName(pull?.head?.sha);
    return number && head ? { number, head, base: commitName(pull?.base?.sha) ?? "" } : undefined;
}
function readEvent() {
    const { env } = process;
    const payload = readPayload();
    const name = env.GITHUB_EVENT_NAME ?? "";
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
        before: commitName(name === "push" ? payload.before : payload.merge_group?.base_sha),
        forced: payload.forced === true,
    };
}

;// CONCATENATED MODULE: ./.build/github/api/target.js



function openTarget(token) {
    const event = readEvent();
    const api = (0,once/* once */.O)(async () => {
        if (!token)
            throw new errors/* GateError */.ue('input "github-token" is empty');
        const { Api } = await Promise.all(/* import() */[__webpack_require__.e(942), __webpack_require__.e(395)]).then(__webpack_require__.bind(__webpack_require__, 395));
        return new Api(event, token);
    });
    return { event, token, api };
}

// EXTERNAL MODULE: ./.build/report/redact.js
var report_redact = __webpack_require__(6156);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(3838);
;// CONCATENATED MODULE: ./.build/github/runner/log-text.js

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
            (0,core.setSecret)(form);
}

;// CONCATENATED MODULE: ./.build/github/runner/annotations.js


/** The runner keeps this many annotations of each level for a step, and drops the rest. */
const slotsPerLevel = 10;
function overflowCount(findings) {
    const totals = { error: 0, warning: 0, notice: 0 };
    for (const { level } of findings)
        totals[level]++;
    return Object.values(totals).reduce((sum, total) => sum + Math.max(total - slotsPerLevel, 0), 0);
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
    for (const finding of ranked)
        if (!finding.advisory && !leaders.has(finding.stage))
            leaders.set(finding.stage, finding);
    return [...leaders.values(), ...ranked.filter((finding) => leaders.get(finding.stage) !== finding)];
}
function allot(mostImportantFirst) {
    const used = { error: 0, warning: 0, notice: 0 };
    const shown = [];
    const overflow = [];
    for (const finding of mostImportantFirst)
        (used[finding.level]++ < slotsPerLevel ? shown : overflow).push(finding);
    return { shown, overflow };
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
        ({ error: core.error, warning: core.warning, notice: core.notice })[finding.level](inert(message), properties);
    }
    (0,core.endGroup)();
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./.build/github/summary/markdown.js

/** Takes no room, and keeps GitHub from seeing a mention, a reference, an emoji or a formula. */
const joiner = "&#8288;";
const namedEntities = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };
const markup = /[\\`*[\]<>&|~]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi;
const references = /(?:@|(?<!&)#(?=\d)|GH-(?=\d)|:(?=[a-z+-][\w+-]{0,40}:))/gi;
const invisible = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
/** Cuts text to `length` UTF-16 units, never inside a character. */
function clip(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, "")}…`;
}
/** Untrusted text for the middle of a line. Entities, unlike backslashes, hold in tables and inside HTML too. */
function markdown_text(untrusted, length = 500) {
    const escaped = clip((0,external_node_util_.stripVTControlCharacters)(untrusted), length)
        .replace(invisible, " ")
        .replace(markup, (character) => namedEntities[character] ?? `&#${character.charCodeAt(0)};`)
        .replace(references, `$&${joiner}`);
    return escaped.indexOf("$") === escaped.lastIndexOf("$") ? escaped : escaped.replaceAll("$", `${joiner}$&`);
}
/** An untrusted name, in fixed-width type. */
function code(untrusted) {
    return `<code>${markdown_text(untrusted, 300)}</code>`;
}
/** `label` is Markdown already. */
function markdown_link(label, url) {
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
    const plain = (0,external_node_util_.stripVTControlCharacters)(output).replace(/\r\n?/g, "\n");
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

;// CONCATENATED MODULE: ./.build/github/summary/verdict.js

/** Such as "format and shellcheck failed, with 12 findings in 3 files." */
function describeVerdict({ result, stages, findings }) {
    const named = (status) => stages.filter((stage) => stage.status === status).map(({ name }) => name);
    const [failed, passed] = [named("failed"), named("passed")];
    const files = new Set(findings.flatMap(({ file }) => file ?? [])).size;
    const amount = (0,wording/* count */.U9)(findings.length, result === "passed" ? "advisory finding" : "finding");
    const found = findings.length === 0 ? "" : `, with ${amount}${files > 0 ? ` in ${(0,wording/* count */.U9)(files, "file")}` : ""}`;
    if (failed.length > 0)
        return `${(0,wording/* listed */.KE)(failed)} failed${found}.`;
    if (result === "failed")
        return `The run was cancelled${found}.`;
    return passed.length > 0 ? `${(0,wording/* listed */.KE)(passed)} passed${found}.` : "Every stage was skipped.";
}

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
    const scope = whole.length > scopeLength ? `${[...whole].slice(0, scopeLength / 2).join("")}… ${digest}` : whole;
    return `nixgate${stage ? ` / ${stage}` : ""}${scope && ` (${scope})`}`;
}

;// CONCATENATED MODULE: ./.build/github/api/check-runs.js






const perRequest = 50;
/** GitHub takes 80 writes a minute from a token. This many annotations leave room for the other requests. */
const mostAnnotations = 3500;
/** The check runs that the settings ask for. They carry only the findings that the step's annotations do not. */
function planCheckRuns(report, sent, settings) {
    const describe = (note, findings) => {
        const here = `This check shows ${(0,wording/* count */.U9)(findings.length, "finding")} that did not fit in the job's own annotations.`;
        return findings.length > 0 ? `${markdown_text(note)}\n\n${here}` : markdown_text(note);
    };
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
    if (settings.checkRun === "false" || sent.length === 0)
        return [];
    const conclusion = report.result === "passed" ? "success" : "failure";
    const summary = describe(describeVerdict(report), sent);
    return [
        { name: checkName(settings), conclusion, title: (0,wording/* count */.U9)(sent.length, "more finding"), summary, findings: sent },
    ];
}
/** A required check accepts "skipped", so a stage that a failed install kept from running must not say so. */
function conclusionOf({ name, status }, { stages }, settings) {
    if (status !== "skipped")
        return status === "passed" ? "success" : "failure";
    const { flakeCheck, format, shellcheck, lint } = settings;
    const modes = { install: "false", "flake-check": flakeCheck, format, shellcheck, lint, scripts: "false" };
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
        title: clip(title, 255),
        message: clip(message, 4096),
    };
}
/** Every run is complete from its first request, so a failure half way leaves none pending for ever. */
async function postCheckRuns(runs, commit, event, api) {
    const output = ({ title, summary, findings }, from) => ({
        title,
        summary: `${summary}\n\n${markdown_link("The job's summary and log", event.runUrl)} have the whole report.`,
        annotations: findings.slice(from, from + perRequest).map(checkAnnotation),
    });
    const create = (run) => {
        const { name, conclusion } = run;
        const id = (0,external_node_crypto_.randomUUID)();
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

// EXTERNAL MODULE: ./.build/report/report.js
var report = __webpack_require__(255);
// EXTERNAL MODULE: ./.build/system/git.js
var git = __webpack_require__(9466);
// EXTERNAL MODULE: ./.build/workspace/history.js
var workspace_history = __webpack_require__(9728);
;// CONCATENATED MODULE: ./.build/github/pull-request/checkout.js





/** How far back to look, in turn, for the commit where a pull request left its base. */
const depths = [32, 256, 2048];
const opened = new Map();
/** The checked-out commit's place in the change. Commits that a shallow clone lacks are fetched on demand. */
class Checkout {
    history;
    parents;
    root;
    event;
    token;
    constructor(history, parents, root, event, token) {
        this.history = history;
        this.parents = parents;
        this.root = root;
        this.event = event;
        this.token = token;
    }
    /** There is one for each root, so that the baseline and the annotations share what was fetched. */
    static open(root, event, token) {
        const checkout = opened.get(root) ??
            workspace_history/* History */.B.open(root).then(async (history) => new Checkout(history, await history.parents(), root, event, token));
        opened.set(root, checkout);
        return checkout;
    }
    /** Whether this is the pull request merged into its base, which actions/checkout takes by default. */
    get isMerge() {
        const { pullRequest, commit } = this.event;
        const { head } = this.history;
        if (!pullRequest || head === pullRequest.head || this.parents.length !== 2)
            return false;
        return this.parents[1] === pullRequest.head || head === commit;
    }
    /** The commit that the change builds on, with its files at hand. It rejects with the reason if there is none. */
    base = (0,once/* once */.O)(async () => {
        const commit = await this.findBase();
        await this.obtain(commit);
        return commit;
    });
    async obtain(commit) {
        if (!(await this.history.has(commit)))
            await this.fetch([commit], 1);
    }
    async findBase() {
        const { name, pullRequest, before, forced } = this.event;
        // The event's own base may be older than the one that was merged.
        if (this.isMerge && this.parents[0])
            return this.parents[0];
        if (pullRequest)
            return this.forkPoint(pullRequest);
        if (forced)
            throw new errors/* GateError */.ue("this is a force-push");
        if (before)
            return before;
        throw new errors/* GateError */.ue(name === "push" ? "this is the first push of its branch or tag" : `the event "${name}" has none`);
    }
    async forkPoint({ base, head }) {
        if (!base)
            throw new errors/* GateError */.ue("the event names no base commit");
        if (this.history.head === this.event.commit && this.event.name === "pull_request_target") {
            throw new errors/* GateError */.ue("the checkout is not the pull request");
        }
        let found = await this.history.mergeBase(base, head);
        for (const depth of depths) {
            if (found)
                break;
            await this.fetch([base, head], depth);
            found = await this.history.mergeBase(base, head);
        }
        if (found)
            return found;
        throw new errors/* GateError */.ue(`the pull request left ${(0,workspace_history/* shortName */.E)(base)} more than ${depths.at(-1)} commits ago`);
    }
    async fetch(commits, depth) {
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
            await this.history.fetch(url, commits, depth, settings);
        }
        catch (error) {
            // An origin such as git@github.com: may need a key that went with the checkout step.
            if (url.replace(/\.git$/, "") === repositoryUrl)
                throw error;
            await this.history.fetch(repositoryUrl, commits, depth, settings).catch(() => Promise.reject(error));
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

// EXTERNAL MODULE: ./.build/system/lines.js
var lines = __webpack_require__(161);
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

/** GitHub lists at most 3,000. Empty when the event is not a pull request's. */
async function pullRequestFiles({ event, api }) {
    if (!event.pullRequest)
        return new Map();
    const parameters = { pull_number: event.pullRequest.number };
    const files = await (await api()).list("GET /pulls/{pull_number}/files", parameters);
    return new Map(files.map(({ filename, patch = "" }) => [filename, readPatch(patch)]));
}
function readPatch(patch) {
    const hunks = [];
    const changes = [];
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
            newFrom++;
        if (/^[ -]/.test(line))
            from++;
    }
    return { hunks, changes };
}

;// CONCATENATED MODULE: ./.build/github/pull-request/placement.js









/** It never rejects: what cannot be found out is left out. A run with nothing to place fetches nothing. */
async function findPlacement(findings, root, target) {
    const { event, token } = target;
    const head = await (0,git/* tryGit */.Ii)(root, ["rev-parse", "--quiet", "--verify", "HEAD"]).catch(() => undefined);
    const commit = head?.stdout.trim() || event.commit;
    if (cancel/* cancellation */.WN.aborted || findings.every(({ file }) => file === undefined))
        return { commit };
    const isChange = event.pullRequest ?? event.before;
    const checkout = isChange ? await Checkout.open(root, event, token).catch(() => undefined) : undefined;
    const fromHead = await diffFromHead(checkout, event.pullRequest?.head).catch((error) => {
        print(`Annotations are on the merge commit's lines, and not the head's: ${(0,errors/* describeError */.Uc)(error)}.`);
        return undefined;
    });
    if (overflowCount(findings) === 0)
        return { commit, fromHead };
    const byGit = checkout && fromHead && checkout.base().then((base) => diffCommits(checkout.history, base, commit));
    // Without either, annotations go in the report's order, and none is lost by that.
    const fromBase = (await byGit?.catch(() => undefined)) ?? (await pullRequestFiles(target).catch(() => undefined));
    return { commit, fromHead, fromBase };
}
async function diffFromHead(checkout, head) {
    if (!checkout?.isMerge || !head)
        return new Map();
    await checkout.obtain(head);
    return diffCommits(checkout.history, head, checkout.history.head);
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
    const message = `${finding.message}\nThis line comes from the base branch. After the merge it is ${(0,report/* placeOf */.$t)(finding)}.`;
    return { ...moved, ...lines, message, column: undefined, endColumn: undefined };
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./.build/output/fixes.js
var fixes = __webpack_require__(725);
// EXTERNAL MODULE: ./.build/report/differences.js
var differences = __webpack_require__(7641);
// EXTERNAL MODULE: ./.build/report/edits.js
var edits = __webpack_require__(4420);
// EXTERNAL MODULE: ./.build/report/identity.js
var identity = __webpack_require__(7503);
// EXTERNAL MODULE: ./.build/system/file-state.js
var file_state = __webpack_require__(4054);
// EXTERNAL MODULE: ./.build/system/source-text.js
var source_text = __webpack_require__(1021);
;// CONCATENATED MODULE: ./.build/github/pull-request/suggestions.js









const overlap = (a, b) => a.first <= b.last && b.first <= a.last;
function linesOfEdit({ line, column, endLine, endColumn, text }) {
    // A suggestion replaces lines, so added ones go with the line above them.
    const addsLines = line === endLine && column === 1 && endColumn === 1 && text.endsWith("\n");
    if (addsLines)
        return { first: Math.max(line - 1, 1), last: Math.max(line - 1, 1) };
    return { first: line, last: endColumn === 1 && endLine > line ? endLine - 1 : endLine };
}
function clusterOf(finding) {
    const spans = (finding.fix ?? []).map(linesOfEdit);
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
function rewrite(file, { first, last, findings }, { report, root }) {
    const before = (0,file_state/* readFileState */.Un)((0,external_node_path_.join)(root, file));
    if (!before || before.mode === "120000" || !(0,external_node_buffer_.isUtf8)(before.content))
        return undefined;
    const source = new source_text/* SourceText */.D(before.content.toString());
    const hunks = findings
        .filter(({ stage, rule }) => stage === "format" || rule === "unformatted")
        .flatMap(({ fix = [] }) => fix);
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
/** The fixes that lie inside the pull request's diff, on lines that the merge left alone and that hold no secret. */
function* suggestionsFor(outcome, fromHead, shown) {
    for (const [file, findings] of (0,identity/* byFile */.y9)(outcome.report.findings)) {
        const merged = fromHead.get(file) ?? { oldName: file, changes: [] };
        const { oldName = "" } = merged;
        const hunks = shown.get(oldName)?.hunks;
        if (!hunks)
            continue;
        const secrets = findings
            .filter(({ sensitive }) => sensitive)
            .map(({ line, endLine = line }) => ({ first: line ?? 1, last: endLine ?? Infinity }));
        const onHead = ({ first, last }) => ({ first: oldLine(merged, first), last: oldLine(merged, last) });
        const canBeShown = (lines) => {
            const { first, last } = onHead(lines);
            return (!touches(merged, lines.first, lines.last) &&
                last - first === lines.last - lines.first &&
                hunks.some(({ newFrom, newTo }) => newFrom < first && last <= newTo) &&
                !secrets.some((secret) => overlap(secret, lines)));
        };
        for (const cluster of joined(findings.flatMap(clusterOf).filter(canBeShown))) {
            const [before, after] = rewrite(file, cluster, outcome) ?? [];
            if (before !== undefined && after !== undefined)
                yield { ...cluster, ...onHead(cluster), file: oldName, before, after };
        }
    }
}

;// CONCATENATED MODULE: ./.build/github/pull-request/review.js






const mostSuggestions = 30;
/** GitHub refuses a comment of more than 65,536 characters, and with it the whole review. */
const longestText = 20_000;
function chooseComments(suggestions, redact) {
    const comments = [];
    for (const suggestion of suggestions) {
        const { file, before, after } = suggestion;
        if (after.length > longestText || redact(before + after) !== before + after)
            continue;
        const hash = (0,external_node_crypto_.createHash)("sha256").update([file, before, after].join("\0")).digest("hex").slice(0, 16);
        const twins = comments.filter(({ marker }) => marker.includes(hash)).length;
        if (comments.push({ marker: `<!-- nixgate:v1:${hash}:${twins} -->`, suggestion }) === mostSuggestions)
            break;
    }
    return comments;
}
function reviewComment({ marker, suggestion: { file, first, last, after, findings } }) {
    const reasons = findings.map(({ rule, url, message }) => `${markdown_link(code(rule), url)}: ${markdown_text(message.split("\n")[0] ?? "", 300)}`);
    const body = [...[...new Set(reasons)].slice(0, 5), fenced(after, "suggestion"), marker].join("\n\n");
    return {
        path: file,
        line: last,
        side: "RIGHT",
        ...(first < last && { start_line: first, start_side: "RIGHT" }),
        body,
    };
}
/** Posts the fixes as one review, without those that an earlier run posted. */
async function postSuggestions(outcome, { fromHead }, target, redact) {
    const { pullRequest, runUrl } = target.event;
    if (!pullRequest || !outcome.report.findings.some(({ fix }) => fix))
        return;
    if (!fromHead)
        throw new errors/* GateError */.ue("the lines of the pull request's head are not known");
    // The limit comes before the look at earlier comments, or each re-run would post another batch.
    const comments = chooseComments(suggestionsFor(outcome, fromHead, await pullRequestFiles(target)), redact);
    if (comments.length === 0)
        return;
    const api = await target.api();
    const pull = { pull_number: pullRequest.number };
    const unposted = async () => {
        const posted = await api.list("GET /pulls/{pull_number}/comments", pull);
        return comments.filter(({ marker }) => !posted.some(({ body }) => body?.includes(marker)));
    };
    const fresh = await unposted();
    if (fresh.length === 0)
        return;
    const body = `nixgate suggests ${(0,wording/* count */.U9)(fresh.length, "fix", "fixes")}. ${markdown_link("The job's summary", runUrl)} has every finding, and the command that applies all fixes at once.`;
    const review = { ...pull, commit_id: pullRequest.head, event: "COMMENT", body, comments: fresh.map(reviewComment) };
    await api.write("POST /pulls/{pull_number}/reviews", review, async () => (await unposted()).length === 0 || undefined);
}

;// CONCATENATED MODULE: ./.build/github/post-to-api.js







/** A pull request shows the check runs of its head, and not those of the merge. */
function commitToMark({ name, commit, pullRequest }, checked) {
    // pull_request_target checks out the base by default, and a verdict on that is none on the head.
    const isBase = name === "pull_request_target" && checked === commit;
    return pullRequest && !isBase ? pullRequest.head : commit;
}
/** Sends what goes through the API. A failure costs one line of the log, and never the verdict. */
async function postToApi(outcome, overflow, placement, target, settings) {
    const failures = [];
    const attempt = (what, work) => work().catch((error) => failures.push(`Could not post ${what}: ${(0,errors/* describeError */.Uc)(error)}.`));
    const sent = overflow.slice(0, mostAnnotations).map((finding) => onHead(placement, finding));
    const runs = planCheckRuns(outcome.report, sent, settings);
    if (runs.length > 0) {
        if (sent.length < overflow.length)
            print(`Check runs take the first ${(0,wording/* count */.U9)(sent.length, "finding")} of those.`);
        const commit = commitToMark(target.event, placement.commit);
        await attempt(runs.length > 1 ? "the check runs" : "the check run", async () => postCheckRuns(runs, commit, target.event, await target.api()));
    }
    if (settings.suggestions) {
        await attempt("suggestions", () => postSuggestions(outcome, placement, target, (0,report_redact/* redactor */.$)(settings)));
    }
    if (failures.length > 0)
        print(`${failures.join(" ")} This log has the whole report.`);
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
        print(`Still running after ${(0,wording/* duration */.p0)((Date.now() - shown.since) / 1000)} (${work})`);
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
            print(text);
        },
        end(stage) {
            shown = undefined;
            // A script may have left its last line or its group open, and a command counts only at the start of a line.
            const ranScripts = stage.name === "scripts" && stage.status !== "skipped";
            if (ranScripts)
                print("");
            if (ranScripts || stage.name !== "scripts")
                (0,core.endGroup)();
            const time = stage.status === "skipped" ? "" : ` in ${(0,wording/* duration */.p0)(stage.seconds)}`;
            print(`${stage.name} ${stage.status}${time}: ${stage.note}`);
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
    const place = (0,report/* placeOf */.$t)({ file, line, column }).replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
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
    print(findings.map(findingText).join("\n"));
    if (isLong)
        (0,core.endGroup)();
}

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
    const [oldName, newName] = [patch_quoted(`a/${file}`), patch_quoted(`b/${file}`)];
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
function patch_quoted(name) {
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

// EXTERNAL MODULE: ./.build/output/sarif.js
var sarif = __webpack_require__(1515);
// EXTERNAL MODULE: ./.build/system/temporary.js
var temporary = __webpack_require__(3821);
;// CONCATENATED MODULE: ./.build/github/runner/outputs.js







/** Writes what later steps read. They count on it, so the outcome that comes back is a failure if any is lost. */
function deliver(given, sarifFile) {
    let outcome = given;
    try {
        if (sarifFile)
            (0,sarif/* writeSarif */.l)(outcome, sarifFile);
    }
    catch (error) {
        outcome = failing(outcome, (0,errors/* describeError */.Uc)(error));
    }
    try {
        const patch = renderPatch(outcome);
        setOutputs(outcome, patch);
        return { ...outcome, hasFixes: patch.length > 0 };
    }
    catch (error) {
        return { ...failing(outcome, `The step's outputs cannot be written: ${(0,errors/* describeError */.Uc)(error)}`), hasFixes: false };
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
}
/** Like a refusal, a fault outside the stages is put down to the first of them. */
function failing({ report, ...rest }, message) {
    const blame = (stage) => stage.name === "install" ? { ...stage, status: "failed" } : stage;
    const findings = [{ stage: "install", rule: "error", level: "error", message }, ...report.findings];
    return { ...rest, report: { ...report, result: "failed", stages: report.stages.map(blame), findings } };
}

;// CONCATENATED MODULE: ./.build/github/summary/findings.js


const icons = { error: "❌", warning: "⚠️", notice: "ℹ️" };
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
    const [first = "", ...rest] = clip(message, 3000).trim().split("\n");
    const place = file && markdown_link(line ? `line ${line}` : "file", urlOf(finding, filesUrl));
    const head = [place, markdown_link(code(rule), url), `${markdown_text(first)}${advisory ? " *(advisory)*" : ""}`].filter(Boolean);
    const language = rest.every((detail) => /^[-+]/.test(detail)) ? "diff" : "text";
    const details = rest.length > 0 ? `\n${quoted(rest.join("\n"), language)}`.replaceAll("\n", "\n  ") : "";
    return `- ${icons[level]} ${head.join(" · ")}${details}`;
}
function commonestRules(findings) {
    const tallies = new Map();
    for (const { rule, url } of findings)
        tallies.set(rule, { amount: (tallies.get(rule)?.amount ?? 0) + 1, url });
    return [...tallies]
        .sort(([, a], [, b]) => b.amount - a.amount)
        .slice(0, mostRules)
        .map(([rule, { amount, url }]) => `${markdown_link(code(rule), url)} (${amount.toLocaleString("en-US")})`)
        .join(", ");
}
/** The findings by file, as many as fit in `bytes`. Files come in the order of their most important finding. */
function findingsByFile(mostImportantFirst, filesUrl, bytes) {
    const heading = (file) => (file === undefined ? "#### The run" : `#### ${code(file)}`);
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

;// CONCATENATED MODULE: ./.build/github/summary/stages.js


const stages_icons = {
    failed: "❌",
    blocked: "⛔",
    passed: "✅",
    cached: "♻️",
    evaluated: "☑️",
    skipped: "➖",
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
    const given = variables.slice(0, 50).map((variable) => `${code(variable.name)} from ${markdown_text(variable.source, 50)}`);
    const details = [markdown_text(note ?? "", 300), given.join(", ")].filter(Boolean).join("<br>");
    return row(`&emsp;${code(name)}`, status, seconds, details);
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
        const inSight = fitting(wanted.map(itemRow), share);
        rows.push(row(`**${name}**`, status, seconds, markdown_text(note)), ...inSight);
        const shown = new Set(wanted.slice(0, inSight.length));
        const rest = sorted.filter((item) => !shown.has(item));
        if (rest.length === 0)
            continue;
        const kept = fitting(rest.map(itemRow), share);
        const cut = kept.length < rest.length ? `\n\nThe report lists ${(0,wording/* count */.U9)(rest.length - kept.length, "more", "more")}.` : "";
        folds.push(folded(`${name}: ${(0,wording/* count */.U9)(rest.length, shown.size > 0 ? "more item" : "item")}`, table(kept) + cut));
    }
    return [table(rows), ...folds];
}
function cacheLine({ status, note, bytes, reused, built }) {
    const paths = `${(0,wording/* count */.U9)(reused ?? 0, "store path")} reused and ${(built ?? 0).toLocaleString("en-US")} built.`;
    const facts = [
        (reused ?? built) === undefined ? "" : paths,
        bytes === undefined ? "" : `The entry has ${(0,wording/* byteSize */.mz)(bytes)}.`,
        markdown_text(note ?? ""),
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
        return folded(`The end of the log of ${status === "blocked" ? "what blocked " : ""}${code(name)}`, quoted(end));
    }));
    if (logs.length === 0)
        return [];
    const kept = fitting(logs, bytes);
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
function localCommands(flags, hasFixes) {
    const command = (...first) => clip(["nixgate", ...first, ...flags].join(" "), 4000);
    const lines = ["# Run the same checks, from the repository's root", command()];
    if (hasFixes)
        lines.push("# Apply the automatic fixes", command("--fix"));
    const { GITHUB_ACTION_REPOSITORY: source, GITHUB_ACTION_REF: ref } = process.env;
    if (source && ref)
        lines.unshift("# Get the command", `npm install --global github:${source}#${ref}`);
    return ["### On your machine", quoted(lines.join("\n"), "sh")];
}
/** The job summary, in at most `bytes`. */
function renderSummary(facts, bytes = summaryLimit) {
    const { report, findings, filesUrl, flags, hasFixes } = facts;
    const room = Math.max(bytes - fixedBytes, 0);
    const overflow = overflowCount(findings);
    const blocks = [
        `## ${report.result === "passed" ? "✅" : "❌"} nixgate ${report.result}`,
        describeVerdict(report),
        ...stageTables(report.stages, room * 0.3),
        ...comparison(report),
        ...(report.cache ? [cacheLine(report.cache)] : []),
        ...(findings.length > 0 ? ["### Findings"] : []),
        ...(overflow > 0 ? [`${(0,wording/* count */.U9)(overflow, "finding")} did not fit in the step's annotations.`] : []),
        ...findingsByFile(findings, filesUrl, room * 0.45),
        ...failedLogs(report.stages, room * 0.2),
        ...(flags && (report.result === "failed" || hasFixes) ? localCommands(flags, hasFixes) : []),
    ];
    return `${blocks.join("\n\n")}\n`;
}
function writeSummary(facts) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file)
        return;
    try {
        // Scripts may have written to it already.
        const used = (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.size ?? 0;
        (0,external_node_fs_.appendFileSync)(file, (used > 0 ? "\n\n" : "") + renderSummary(facts, summaryLimit - used));
    }
    catch (error) {
        print(`The job summary could not be written: ${(0,errors/* describeError */.Uc)(error)}`);
    }
}

;// CONCATENATED MODULE: ./.build/github/summary/reproduce.js



function shellWord(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
/** `flake-args` reads quotes, but no backslashes. */
function inputWord(word) {
    return /^[^\s"'#]+$/.test(word) ? word : `"${word.replaceAll('"', `"'"'"`)}"`;
}
/**
 * The flags with which the command checks what this run checked, from the repository's root. Inputs that may hold a
 * secret or deploy something are left out.
 */
function localFlags(settings, root) {
    const unless = (usual, value) => (value === usual ? [] : [value]);
    const { shard, flakeArgs, workingDirectory } = settings;
    const directory = (0,external_node_fs_.existsSync)(workingDirectory) ? (0,external_node_fs_.realpathSync)(workingDirectory) : workingDirectory;
    const values = {
        "working-directory": unless("", (0,external_node_path_.relative)(root, directory)),
        "flake-check": unless("auto", settings.flakeCheck),
        "flake-args": unless("", flakeArgs.map(inputWord).join(" ")),
        checks: settings.checks,
        build: settings.build,
        shard: shard ? [`${shard.index}/${shard.total}`] : [],
        format: unless("auto", settings.format),
        "format-commands": settings.formatCommands,
        shellcheck: unless("auto", settings.shellcheck),
        "shellcheck-severity": unless("style", settings.shellcheckSeverity),
        lint: unless("auto", settings.lint),
        exclude: settings.exclude,
        "only-new-findings": unless("false", String(settings.onlyNewFindings)),
    };
    const redact = (0,report_redact/* redactor */.$)(settings);
    return Object.entries(values).flatMap(([name, list]) => list.map(redact).map((value) => `--${name}${value.startsWith("-") ? "=" : " "}${shellWord(value)}`));
}

;// CONCATENATED MODULE: ./.build/github/publish.js












/** Shows the outcome and sets the outputs. There are no settings when the inputs were refused. Gives the exit status. */
async function publish(given, settings) {
    // What needs no network comes first, for a cancelled run has only seconds left.
    const outcome = deliver(given, settings?.sarifFile);
    const { report, root, hasFixes } = outcome;
    listFindings(report.findings);
    const target = openTarget(settings?.githubToken);
    const placement = await findPlacement(report.findings, root, target);
    const findings = byImportance(report.findings, (finding) => nearness(placement, finding));
    const { shown, overflow } = allot(findings);
    annotate(shown.map((finding) => onHead(placement, finding)));
    if (overflow.length > 0)
        print(`${(0,wording/* count */.U9)(overflow.length, "finding")} did not fit in the step's annotations.`);
    const isRefused = report.findings.some(({ rule }) => rule === "usage");
    const flags = settings && !isRefused ? localFlags(settings, root) : undefined;
    const filesUrl = `${target.event.repositoryUrl}/blob/${placement.commit}`;
    writeSummary({ report, findings, filesUrl, flags, hasFixes });
    if (settings && !cancel/* cancellation */.WN.aborted)
        await postToApi(outcome, overflow, placement, target, settings);
    print(`nixgate ${report.result}: ${describeVerdict(report)}`);
    return report.result === "passed" ? 0 : 1;
}

// EXTERNAL MODULE: ./.build/workspace/baseline.js
var baseline = __webpack_require__(6793);
;// CONCATENATED MODULE: ./.build/github/pull-request/baseline.js




/** The base of the pull request, merge group or push that started the workflow. */
function eventBaseline(workspace, settings) {
    return (0,baseline/* checkOutBase */.y)(workspace, async () => {
        const checkout = await Checkout.open(workspace.root, readEvent(), settings.githubToken);
        const commit = await checkout.base();
        return { history: checkout.history, commit, name: (0,workspace_history/* shortName */.E)(commit) };
    });
}

// EXTERNAL MODULE: ./.build/settings/inputs.js
var inputs = __webpack_require__(7109);
;// CONCATENATED MODULE: ./.build/github/runner/inputs.js




/** The runner only warns of an input that action.yml lacks. A misspelt one would leave its work undone, and green. */
function refuseMisspeltInputs() {
    for (const variable of Object.keys(process.env)) {
        if (!variable.startsWith("INPUT_"))
            continue;
        const given = variable.slice("INPUT_".length).toLowerCase();
        const meant = (0,wording/* nearMatch */.uM)(given, inputs/* inputNames */.v);
        if (meant && meant !== given)
            throw new errors/* UsageError */.eb(`There is no input "${given}". Did you mean "${meant}"?`);
    }
}
function readInputs() {
    refuseMisspeltInputs();
    return Object.fromEntries(inputs/* inputNames */.v.map((name) => [name, (0,core.getInput)(name, { trimWhitespace: false })]));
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
var launchers = __webpack_require__(556);
// EXTERNAL MODULE: ./.build/settings/settings.js + 1 modules
var settings = __webpack_require__(2653);
// EXTERNAL MODULE: ./.build/settings/values.js
var settings_values = __webpack_require__(6758);
// EXTERNAL MODULE: ./.build/system/environment.js
var system_environment = __webpack_require__(4187);
// EXTERNAL MODULE: ./.build/system/platform.js
var platform = __webpack_require__(9731);
;// CONCATENATED MODULE: ./.build/bin/main.js
















/** Secrets are masked first, since the refusal of another input quotes its value. */
function readJobSettings() {
    const [values, environment] = [readInputs(), (0,system_environment/* stepEnvironment */.aK)()];
    maskSecrets([values["github-token"] ?? ""]);
    maskSecrets((0,settings_values/* readSecrets */.q)(values.secrets ?? "", environment).values());
    return (0,settings/* readSettings */.s)(values, process.env.GITHUB_WORKSPACE || process.cwd(), environment);
}
function runInJob(settings) {
    (0,system_environment/* withholdSecrets */.RK)(settings.secrets);
    const job = openJob();
    job.addPath((0,launchers/* writeLaunchers */.jT)(job.folder, [...settings.secrets.keys()]));
    return (0,run/* runGate */.R)(settings, {
        job,
        display: jobLog(),
        scriptOutput: "stdout",
        cache: openJobCache(settings, job),
        baseline: (workspace) => eventBaseline(workspace, settings),
    });
}
async function main() {
    (0,cancel/* cancelOnSignals */.dJ)();
    let settings;
    let outcome;
    try {
        (0,platform/* refuseWindows */.C)();
        settings = readJobSettings();
        outcome = await runInJob(settings);
    }
    catch (error) {
        outcome = (0,report/* refusal */.x5)((0,errors/* describeError */.Uc)(error));
    }
    await (0,cancel/* exit */.NS)(await publish(outcome, settings));
}


/***/ })

};
