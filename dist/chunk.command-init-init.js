export const id = 2000;
export const ids = [2000,782];
export const modules = {

/***/ 62000:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/settings/file.js
var file = __webpack_require__(16130);
// EXTERNAL MODULE: ./.build/system/errors.js
var errors = __webpack_require__(76223);
// EXTERNAL MODULE: ./.build/system/files/file-state.js
var file_state = __webpack_require__(41490);
// EXTERNAL MODULE: ./.build/system/files/read-text.js
var read_text = __webpack_require__(43322);
// EXTERNAL MODULE: ./.build/system/git/git.js
var git = __webpack_require__(79429);
// EXTERNAL MODULE: ./.build/workspace/workflows.js
var workspace_workflows = __webpack_require__(40782);
// EXTERNAL MODULE: ./.build/workspace/workspace.js + 1 modules
var workspace_workspace = __webpack_require__(5444);
// EXTERNAL MODULE: ./.build/command/project.js
var project = __webpack_require__(46645);
// EXTERNAL MODULE: ./.build/stages/install/pins.js
var pins = __webpack_require__(69910);
// EXTERNAL MODULE: ./.build/system/text/wording.js
var wording = __webpack_require__(71324);
// EXTERNAL MODULE: ./.build/nix/secret-names.js
var secret_names = __webpack_require__(29165);
// EXTERNAL MODULE: ./.build/nix/secret-text.js
var secret_text = __webpack_require__(48694);
;// CONCATENATED MODULE: ./.build/command/init/workflows/expressions.js
// As much of GitHub's `${{ \u2026 }}` as the files alone decide.
/** Stands for what only a run can know. It stays an expression, so that every text it lands in is unknown too. */
const unknown = "${{ ? }}";
const expressions = /\$\{\{(?:'[^']*'|[^'])*?\}\}/g;
const token = /'(?:[^']|'')*'|[\w-]+(?:(?<=^\d+|\W\d+)\.\d+)?|&&|\|\||[=!<>]=|\S/g;
const constants = { true: true, false: false, null: null };
const maxTokens = 1000;
function isKnown(value) {
    return typeof value !== "string" || !value.includes("${{");
}
function isMapping(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
function mapping(value) {
    return isMapping(value) ? value : {};
}
function asText(value) {
    return typeof value === "object" && value !== null ? unknown : String(value ?? "");
}
/** A YAML value with its expressions filled in. One that is a whole expression keeps its type. */
function fillIn(value, contexts) {
    if (Array.isArray(value))
        return value.map((item) => fillIn(item, contexts));
    if (isMapping(value))
        return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, fillIn(v, contexts)]));
    if (typeof value !== "string")
        return value;
    const result = (code) => evaluate(code.slice(3, -2), contexts);
    if (value.match(expressions)?.[0] === value.trim())
        return result(value.trim());
    return value.replace(expressions, (code) => asText(result(code)));
}
/** Whether an `if` is surely false. */
function neverHolds(condition, contexts) {
    if (condition === undefined || condition === null)
        return false;
    const code = String(condition);
    return !(isKnown(code) ? evaluate(code, contexts) : fillIn(code, contexts));
}
/** A name that `contexts` lacks is unknown. Below that, it is null, unless its object has a function under `*`. */
function evaluate(code, contexts) {
    const tokens = code.match(token) ?? [];
    let isBroken = tokens.length > maxTokens;
    const accept = (text) => tokens[0] === text && tokens.shift() !== undefined;
    const closed = (value, closer) => {
        isBroken ||= !accept(closer);
        return value;
    };
    const either = () => {
        const left = both();
        if (!accept("||"))
            return left;
        const right = either();
        // Of two secrets, it is not known which one counts.
        return isKnown(left) ? left || right : unknown;
    };
    const both = () => {
        const left = comparison();
        if (!accept("&&"))
            return left;
        const right = both();
        return isKnown(left) ? left && right : right && unknown;
    };
    const comparison = () => {
        const left = operand();
        if (!/^[=!<>]=$|^[<>]$/.test(tokens[0] ?? ""))
            return left;
        const [operator, right] = [tokens.shift(), operand()];
        if (!isKnown(left) || !isKnown(right) || (operator !== "==" && operator !== "!="))
            return unknown;
        return isEqual(left, right) === (operator === "==");
    };
    const operand = () => {
        if (accept("!")) {
            const value = operand();
            return isKnown(value) ? !value : unknown;
        }
        let value = accept("(") ? closed(either(), ")") : atom(tokens.shift() ?? "");
        for (;;) {
            if (accept("."))
                value = member(value, tokens.shift());
            else if (accept("["))
                value = member(value, closed(either(), "]"));
            else
                return value;
        }
    };
    const atom = (text) => {
        if (text.startsWith("'"))
            return text.slice(1, -1).replaceAll("''", "'");
        if (/^-?\d/.test(text))
            return Number(text);
        if (Object.hasOwn(constants, text))
            return constants[text];
        if (!accept("("))
            return member({ "*": () => unknown, ...contexts }, text);
        const args = tokens[0] === ")" ? [] : [either()];
        while (accept(","))
            args.push(either());
        return closed(call(text.toLowerCase(), args, contexts), ")");
    };
    const value = isBroken ? unknown : either();
    return isBroken || tokens.length > 0 ? unknown : value;
}
function member(owner, key) {
    if (!isKnown(owner) || !isKnown(key) || key === "*")
        return unknown;
    if (Array.isArray(owner))
        return owner[Number(key)] ?? null;
    const { "*": otherwise, ...members } = mapping(owner);
    const found = Object.entries(members).find(([name]) => isEqual(name, asText(key)));
    return found ? found[1] : typeof otherwise === "function" ? otherwise(asText(key)) : null;
}
/** Texts are compared without case, and values of two types as numbers. */
function isEqual(a, b) {
    return typeof a === "string" && typeof b === "string" ? a.toLowerCase() === b.toLowerCase() : Number(a) === Number(b);
}
function call(name, args, contexts) {
    if (name === "success" || name === "always")
        return true;
    if (name === "failure" || name === "cancelled")
        return contexts.isGreen ? false : unknown;
    if (!args.flat().every(isKnown))
        return unknown;
    const [first, ...rest] = args;
    const [whole = "", part = ""] = args.map((arg) => asText(arg).toLowerCase());
    if (name === "contains")
        return Array.isArray(first) ? first.some((item) => isEqual(item, rest[0])) : whole.includes(part);
    if (name === "startswith")
        return whole.startsWith(part);
    if (name === "endswith")
        return whole.endsWith(part);
    if (name === "format")
        return asText(first).replace(/\{(\d+)\}/g, (_, at) => asText(rest[Number(at)]));
    try {
        return name === "fromjson" ? JSON.parse(asText(first)) : unknown;
    }
    catch {
        return unknown;
    }
}

;// CONCATENATED MODULE: ./.build/command/init/secrets.js
// A workflow may hold a token as plain text. In doubt, `init` neither copies nor prints a text.



const secretWord = /token|secret|pass(?:w|phrase|\b)|\b(?:pw|pwd|pat|pin|keys?|auth|creds?|credentials?|dsn)\b|apikey/;
const commit = /(?<=\b(?:github|gitlab|sourcehut):[\w.~-]+\/[\w.-]+\/|[?&]rev=|\/archive\/)[\da-f]{40}\b/g;
function maySpellSecret(name) {
    return secretWord.test((0,secret_names/* words */.aL)(name));
}
function mayBeSecret(text) {
    const runs = text.replace(commit, "").match(/[A-Za-z\d+]{16,}/g) ?? [];
    const looksRandom = (run) => /\d\D.*\d/.test(run) || (run.match(/[a-z][A-Z]/g) ?? []).length > 4;
    const namesOne = [...text.matchAll(/--([\w-]+)[ =][^\s-]|([\w-]+)=\S/g)].some(([, flag, name]) => maySpellSecret(flag ?? name ?? ""));
    return namesOne || runs.some(looksRandom) || /\bhttps?:\/\/[^\s/]*@/.test(text) || (0,secret_text/* mayHoldSecret */.d)(text);
}
/** Makes unknown what has the name or the look of a secret, before an expression can carry it elsewhere. */
function withoutSecretValues(value, name = "") {
    if (Array.isArray(value))
        return value.map((item) => withoutSecretValues(item, name));
    if (isMapping(value))
        return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withoutSecretValues(inner, key)]));
    const isText = (typeof value === "string" && value !== "") || typeof value === "number";
    const isReference = !isKnown(value) && /^\$\{\{ secrets\.\w+ \}\}$/.test(String(value));
    return isText && !isReference && maySpellSecret(name) ? unknown : value;
}
/** For a message: a name from a workflow, if it is only a name. */
function nameOr(name, otherwise) {
    return /^[\w./ #[-]{1,100}$/.test(name) && !mayBeSecret(name) ? name : otherwise;
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.build/shell/outline.js
var shell_outline = __webpack_require__(509);
// EXTERNAL MODULE: ./.build/shell/quote.js
var quote = __webpack_require__(70007);
;// CONCATENATED MODULE: ./.build/command/init/carry/commands.js
// Which old commands are safe to run on every pull request, and on a laptop.





const changesTheWorld = /\b(?:sudo|ssh|rm|switch|activate|apply|deploy|publish|push|upload|update|upgrade|bootstrap|setup|install|login|commit|destroy|provision|release)\b/;
/** These install into the project. */
const getsDependencies = /\b(?:npm|pnpm|yarn|bun|bundle|poetry|composer) install\b(?! (?:-g|--global))/g;
/** A dev shell is for working on the project. Any other program must say that it checks. */
const checks = /test|check|lint|fmt|format|statix|deadnix|alejandra|typos|\b(?:nix(?: \S+)?[ -]build|nix eval|version|help)\b/;
/** They are about the log, or nixgate's step has them. */
const needless = /COLOR|^(?:CI|TERM|RUST_BACKTRACE|CARGO_INCREMENTAL|NIX_PATH|NIX_CONFIG|NIXPKGS_ALLOW_\w+)$/;
const plainValue = /^(?:true|false|yes|no|on|off|debug|info|warn|\d{1,2}|-[DW] ?[a-z_]+)?$/;
function quoted(word) {
    return /^[\w./:=+@-]+$/.test(word) ? word : (0,quote/* shellWord */.r)(word);
}
function variables({ env }) {
    return Object.entries(env).filter(([name]) => !needless.test(name));
}
/** Why a command is not carried over, to follow its name. */
function objectionTo(command) {
    const { whole, inner, folder } = command;
    const text = inner?.text ?? whole;
    const [variable] = variables(command).find(([name, value]) => maySpellSecret(name) || !plainValue.test(value) || !/^\w+$/.test(name)) ?? [];
    if (variable)
        return `with the variable ${nameOr(variable, "of its own")}`;
    if (/[$`]/.test(whole) || !isKnown(whole) || (whole + folder).includes(shell_outline/* hole */.fk))
        return "with values that only a run has";
    if (/(?<![\w-])result(?:-\w+)?(?![\w.-])/.test(whole))
        return "on the result of a build";
    if (mayBeSecret(whole))
        return "with what may be a secret";
    if (whole.includes("\n"))
        return "over several lines";
    if (/[^\P{Cc}\t]|\\$/u.test(whole + folder))
        return "with characters that a line cannot hold";
    if (changesTheWorld.test((0,secret_names/* words */.aL)(text.replace(getsDependencies, "").replace(/\s--release\b|\s--no-[\w-]+/g, ""))))
        return "in a way that may change more than the checkout";
    return inner || checks.test(text.toLowerCase()) ? undefined : "on what may not be a test";
}
/** Its line in `commands`, which run in `devShell`. */
function commandLine(command, devShell) {
    const { whole, inner, folder } = command;
    const assigned = variables(command).map(([name, value]) => `${name}=${quoted(value)}`);
    return [
        ...(folder === "." ? [] : [`cd ${quoted(folder)}`]),
        ...(assigned.length > 0 ? [`export ${assigned.join(" ")}`] : []),
        inner && inner.shell === devShell ? inner.text : whole,
    ].join(" && ");
}

;// CONCATENATED MODULE: ./.build/command/init/texts.js
// The two files that `init` writes.



const action = "your-org/nixgate@v1";
function texts_text(lines) {
    return lines.flatMap((line) => (line ? `${line}\n` : [])).join("");
}
function isSet([, value]) {
    return typeof value === "boolean" || (value !== undefined && value.length > 0);
}
/** The lines for `commands` and `format-commands`, and the shell that they run in. */
function commandsOf(job, { hasDevShell }) {
    const shells = job.commands.flatMap(({ inner }) => (inner && /^[\w-]+$/.test(inner.shell) ? inner.shell : []));
    const shell = hasDevShell ? (shells.includes("default") ? "default" : shells[0]) : undefined;
    const lines = (generators) => [
        ...new Set(job.commands.filter((each) => !!each.mustChangeNothing === generators).map((each) => commandLine(each, shell))),
    ];
    return { plain: lines(false), generators: lines(true), shell: shell === "default" ? undefined : shell };
}
function flakeArgs({ impure, settings, overrides }, { hasFlake }) {
    return hasFlake ? [...(impure ? [impure] : []), ...settings.flags(), ...overrides].map(quoted).join(" ") : "";
}
/** `auto` has the packages. A bare name may be a package, or another output. */
function mainBuilds({ builds }) {
    return ["auto", ...[...builds].filter((pattern) => !/^\.$|^packages\.[^.]+$/.test(pattern))];
}
/** devenv's module offers two container images, which do not evaluate without further inputs. */
function skipped({ signs }) {
    return signs.has("devenvModule") ? "packages.*container-shell packages.*container-processes" : "";
}
/**
 * Formatters disagree about empty lines, arrays, the order of keys and a `#:schema` line. So the keys are sorted, each
 * comment stands right above a key, and a list is a string.
 */
function settingsText(repository, carried) {
    const { hasFlake } = repository;
    const { nixFile, allSystems } = carried;
    const [job] = carried.jobs;
    const { plain, generators, shell } = commandsOf(job, repository);
    const attributes = nixFile && !nixFile.isWhole ? [...nixFile.attributes].join(" ") : "";
    const entries = [
        hasFlake
            ? ["build", mainBuilds(job).join(" "), '"auto" builds the packages, and evaluates the hosts.']
            : ["build", attributes, "The attributes that are built."],
        ["commands", plain, "Your tests, one a line. They run in the dev shell."],
        ["dev-shell", shell, "The dev shell that commands run in."],
        ["flake-args", flakeArgs(carried, repository), "What Nix needs to evaluate the flake."],
        ["format-commands", generators, "These must change no file."],
        ["nix-file", nixFile?.file, "What is built, as there is no flake."],
        ["only-changed", hasFlake || undefined, "Do not build again what has passed before."],
        [
            "only-new-findings",
            true,
            "ShellCheck and lint count only what a change adds. To see it all: nixgate --only-new-findings false",
        ],
        ["skip", skipped(repository), "devenv's container images, which need more inputs."],
        ["systems", allSystems ? "all" : "", "Evaluate the outputs of the other systems too."],
    ];
    const suggested = !nixFile && repository.nixFile;
    return texts_text([
        "# What nixgate checks, in the workflow and on your machine. An input or a flag wins over it.",
        plain.length === 0 && '# To run your tests in the dev shell, add a line such as: commands = "make test"',
        suggested &&
            `# There is no flake. If nix-build ${suggested} works, let nixgate build it too:\n# nix-file = "${suggested}"`,
        `\n${entries
            .filter(isSet)
            .map(([name, value, comment]) => `# ${comment}\n${name} = ${tomlValue(value)}`)
            .join("\n")}`,
    ]);
}
function tomlValue(value) {
    if (typeof value !== "object")
        return JSON.stringify(value);
    const escaped = (line) => JSON.stringify(line)
        .slice(1, -1)
        .replace(/(?<!\\")\\"(?!\\")/g, '"');
    return `"""\n${value.map(escaped).join("\n")}\n"""`;
}
function yamlWord(word) {
    // YAML 1.1 also quotes words such as `on`, which some tools take for true.
    return (0,dist/* stringify */.As)(word, { lineWidth: 0, version: "1.1", blockQuote: false }).trimEnd();
}
function block(name, entries) {
    const lines = entries.filter(isSet).flatMap(([key, value = "", comment]) => {
        if (typeof value === "object")
            return [`${key}: |`, ...value.map((line) => `  ${line}`)];
        return `${key}: ${yamlWord(value)}${comment ? ` # ${comment}` : ""}`;
    });
    return lines.length > 0 && [`        ${name}:`, ...lines.map((line) => `          ${line}`)].join("\n");
}
/** Whether there is anything for a plan to compare, other than a dev shell. */
function getsPlan({ signs, hasFlake }, { jobs }) {
    const builds = jobs.flatMap(({ builds, hosts }) => [...builds, ...hosts]);
    return (hasFlake &&
        (signs.has("hosts") ||
            signs.has("nixosHosts") ||
            signs.has("packages") ||
            builds.some((each) => !each.startsWith("devShell"))));
}
function workflowText(repository, carried) {
    const checks = carried.oldJobs.filter(({ triggers }) => triggers.isCheck).map(({ triggers }) => triggers);
    const replaced = carried.oldJobs.filter((job) => carried.reasons.get(job)?.size === 0);
    const branches = new Set([repository.branch, ...replaced.flatMap(({ triggers }) => triggers.branches)]);
    const listed = [...branches].filter((name) => !name.startsWith("!") || name === repository.branch);
    return texts_text([
        "# What is checked is in nixgate.toml.",
        "name: nixgate",
        "on:",
        "  pull_request:",
        checks.some(({ hasQueue }) => hasQueue) && "  merge_group:",
        "  push:",
        "    branches:",
        ...listed.map((name) => `      - ${yamlWord(name)}`),
        "permissions:",
        "  contents: read",
        "concurrency:",
        "  group: ${{ github.workflow }}-${{ github.ref }}",
        "  cancel-in-progress: ${{ github.event_name == 'pull_request' }}",
        "jobs:",
        ...carried.jobs.flatMap((job) => jobLines(job, repository, carried)),
    ]);
}
function jobLines(job, repository, carried) {
    const { folder, flakeConfig, hasSubmodules, signs } = repository;
    const { checkout, settings, push, variables } = carried;
    const isMain = job === carried.jobs[0];
    const plans = isMain && getsPlan(repository, carried);
    const hosts = job.hosts.size > 0 ? [...mainBuilds(job), ...job.hosts].join(" ") : "";
    const main = [
        ["build", hosts, "as in nixgate.toml, and the hosts"],
        ["plan", plans ? "comment" : "", "say what the change does to each host and package, and its risks"],
    ];
    return [
        `  ${isMain ? "gate" : `gate-${job.system}`}:`,
        `    runs-on: ${yamlWord(nameOr(job.runner, "ubuntu-latest"))}`,
        plans && "    permissions:\n      contents: read\n      pull-requests: write # for the plan's comment",
        plans && "    outputs:\n      risks: ${{ steps.nixgate.outputs.risks }} # [] if the change is routine",
        "    steps:",
        "      - uses: actions/checkout@v7",
        block("with", [
            ["persist-credentials", false],
            ["submodules", hasSubmodules ? "recursive" : ""],
            ["lfs", checkout.lfs || signs.has("lfs") || undefined],
        ]),
        checkout.history && "          fetch-depth: 0",
        `      - uses: ${action}`,
        plans && "        id: nixgate",
        block("with", [
            ["working-directory", folder],
            ["install-from", "release", "the ShellCheck that nixgate pins, and not the runner's own"],
            ...(isMain ? main : furtherInputs(job, repository, carried)),
            [
                "flake-caches",
                flakeConfig.some(([name]) => name.endsWith("substituters")) || undefined,
                "use the binary caches that the flake names",
            ],
            ["nix-config", settings.lines()],
            ["github-token", settings.githubToken?.replace(" }}", " || github.token }}")],
            ["push-command", push && `nix run nixpkgs#cachix -- push ${push.cache}`],
            ["push-secrets", push && "CACHIX_AUTH_TOKEN"],
        ]),
        block("env", [...variables, ["CACHIX_AUTH_TOKEN", push?.token]]),
    ];
}
/** Another system does what the old jobs did there, and no more. */
function furtherInputs(job, repository, carried) {
    const { plain, generators, shell } = commandsOf(job, repository);
    // The first job evaluates them, and on a Mac they may not evaluate.
    const isMacOnly = job.system.endsWith("-darwin") && ![...job.hosts].some((host) => host.startsWith("nixos"));
    const linuxHosts = isMacOnly && repository.signs.has("nixosHosts") ? "nixosConfigurations" : "";
    return [
        ["config", "none", "the first job does what nixgate.toml asks for"],
        ["format", generators.length > 0 ? undefined : false],
        ["shellcheck", false],
        ["lint", false],
        ["only-changed", repository.hasFlake || undefined],
        ["flake-args", flakeArgs(carried, repository)],
        ["build", [...job.builds, ...job.hosts].map((pattern) => (pattern === "." ? ".#" : pattern)).join(" ")],
        ["skip", `${linuxHosts} ${skipped(repository)}`.trim()],
        ["dev-shell", shell],
        ["commands", plain],
        ["format-commands", generators],
    ];
}

;// CONCATENATED MODULE: ./.build/command/init/advice.js
// What `init` prints below the names of its files.





const shownReasons = 4;
function section(title, lines) {
    const shown = lines.flatMap((line) => (line ? `  ${line}` : []));
    return shown.length > 0 ? ["", title, ...shown] : [];
}
/** "builds a" and "builds b" become "builds a and b". */
function joinReasons(reasons) {
    const verbOf = (reason) => /^(?:builds|evaluates|uses|runs(?: on)?)(?= \S+$)/.exec(reason)?.[0] ?? reason;
    const joined = [...Map.groupBy(reasons, verbOf)].map(([verb, alike]) => `${verb} ${(0,wording/* firstOf */.Ku)(alike.map((reason) => reason.slice(verb.length + 1)), shownReasons)}`.trim());
    return [...joined.slice(0, shownReasons), ...(joined.length > shownReasons ? ["and more"] : [])].join("; ");
}
/** Only for files that were just written, as those that were kept may hold anything. */
function whatWasCarried(repository, carried) {
    const { jobs, settings, checkout, impure, overrides, variables, push, nixFile } = carried;
    const names = settings.lines().map((line) => line.replace(/ .*/, ""));
    const commands = jobs
        .flatMap((job) => commandsOf(job, repository))
        .flatMap((each) => [...each.plain, ...each.generators]);
    const builds = [...new Set(jobs.flatMap(({ builds, hosts }) => [...builds, ...hosts]))].filter((name) => name !== ".");
    const runners = jobs.map(({ runner }) => runner).filter((runner) => runner !== "ubuntu-latest");
    const flags = [impure ?? [], settings.flags(), overrides].flat();
    return [
        ...section("Carried over:", [
            repository.hasFlake && flags.length > 0 && `Nix's flags: ${flags.join(" ")}`,
            names.length + variables.size > 0 && `Nix's settings: ${(0,wording/* listed */.KE)([...names, ...variables.keys()])}`,
            settings.githubToken && "The secret with a token for GitHub",
            push && `The push to the Cachix cache ${push.cache}`,
            checkout.lfs && "Git LFS",
            runners.length > 0 && `Runners: ${(0,wording/* listed */.KE)(runners)}`,
            builds.length > 0 && `Builds: ${(0,wording/* firstOf */.Ku)(builds, 8)}`,
            nixFile && `Builds: ${nixFile.file}`,
            ...(commands.length > 0 ? ["Commands. Read them, as nixgate also runs them on your machine:"] : []),
            ...[...new Set(commands)].map((command) => `  ${command}`),
        ]),
        ...verdicts(carried),
    ];
}
function verdicts({ oldJobs, reasons }) {
    const why = (job) => joinReasons([...(reasons.get(job) ?? [])]);
    const groups = [...Map.groupBy(oldJobs, ({ file }) => file)].flatMap(([file, all]) => [...Map.groupBy(all, why)].map(([reason, jobs]) => {
        const name = `${(0,external_node_path_.basename)(file)}: ${(0,wording/* listed */.KE)(jobs.map(({ id }) => id))}`;
        const whole = jobs.length === all.length ? " (the whole file)" : "";
        return {
            stays: reason !== "",
            line: reason ? `${name}, as ${jobs.length > 1 ? "each" : "it"} ${reason}` : name + whole,
        };
    }));
    const lines = (stay) => groups.filter(({ stays }) => stays === stay).map(({ line }) => line);
    return [
        ...section("These old jobs can go once nixgate is green. Change the required checks first:", lines(false)),
        ...section("These must stay:", lines(true)),
    ];
}
function whatIsLeft(repository, carried, workflows) {
    const { signs, flakesBelow, usesLfs, lacksLock, hasSshInputs, usesGitCrypt } = repository;
    const { keyless, leftOfFlake, checkout, reasons, unusedRunners } = carried;
    const buildsHosts = [...reasons.values()].some((each) => [...each].some((reason) => /^builds \w+Configurations/.test(reason)));
    const leaveOut = 'To leave a check out, add a line such as checks = "!NAME" to nixgate.toml.';
    return section("Left to you:", [
        ...workflows.map(({ file, problem }) => problem && `${file} was not read, as ${problem}. Keep its jobs.`),
        flakesBelow.length > 0 &&
            `No flake is checked, as it is not clear which one is meant. To check one, run init with --working-directory ${(0,wording/* listed */.KE)(flakesBelow.slice(0, 5), "or")}.`,
        unusedRunners.length > 0 &&
            `Old jobs also use Nix on ${(0,wording/* listed */.KE)(unusedRunners)}, where the new workflow does not run.`,
        lacksLock && "There is no flake.lock, which fails the check. Run nix flake lock, and commit the file.",
        hasSshInputs && "The flake has an input that comes over SSH. Give the job a key for it, in a step before nixgate.",
        usesGitCrypt && "If Nix reads files that git-crypt encrypts, unlock them in a step before nixgate.",
        usesLfs &&
            !checkout.lfs &&
            !signs.has("lfs") &&
            'If Nix reads files that are in Git LFS, give the checkout "lfs: true".',
        ...[...keyless].map((cache) => `To read the Cachix cache ${cache}, add its address and its key to "nix-config". They are at https://${cache}.cachix.org.`),
        leftOfFlake.length > 0 &&
            `Copy ${(0,wording/* listed */.KE)(leftOfFlake.map((name) => nameOr(name, "a setting")))} from the flake's nixConfig to "nix-config", if the job needs that.`,
        buildsHosts &&
            'Hosts are evaluated, and not built, as one runner may not hold them all. To build them too, add them to "build".',
        signs.has("deployChecks") &&
            `deploy-rs's checks (${signs.get("deployChecks")}) will be built, and they build every host. To leave them out, add checks = "!deploy-*" to nixgate.toml.`,
        signs.has("vmTests") &&
            `There are VM tests (${signs.get("vmTests")}). Those among the flake's checks and packages will be built. ${leaveOut}`,
    ]);
}
function nextSteps(repository, carried, wroteWorkflow) {
    const { folder, hasFlake } = repository;
    return section("Next:", [
        `Stage both files with git add, and run nixgate${folder && ` in ${folder}`} to see what the workflow will say.`,
        wroteWorkflow && `The workflow uses ShellCheck ${pins/* shellCheckPin */.M.version}. nixgate tells you if yours is another.`,
        hasFlake && "If the formatter would change old files, nixgate --fix formats them.",
        "Then commit, and open a pull request.",
        wroteWorkflow &&
            getsPlan(repository, carried) &&
            'It gets a comment with the plan and its risks. To make a risk fail the job, add fail-on-risks = "all" to nixgate.toml.',
    ]);
}

;// CONCATENATED MODULE: ./.build/command/init/steps/doings.js
function other(what) {
    return [{ kind: "other", what }];
}
function aside(what) {
    return [{ kind: "other", what, aside: true }];
}
function isWork(doing) {
    return ["check", "build", "file", "format", "shellcheck", "command"].includes(doing.kind);
}
/** The lines of a nix.conf. */
function settingsIn(text) {
    return text.split("\n").flatMap((line) => {
        const code = line.replace(/#.*/, "").trim();
        const [, name, value = ""] = /^([a-z\d-]+)\s*=\s*(.*)$/.exec(code) ?? [];
        if (name)
            return [{ kind: "setting", name, value }];
        return code ? aside("has settings for Nix that init cannot read") : [];
    });
}

;// CONCATENATED MODULE: ./.build/command/init/steps/actions.js



const installer = /\/(?:install-nix|nix-quick-install|(?:nix|lix)[\w-]*-install(?:er)?|determinate-nix)-action$/;
/** nixgate has a cache of its own, and a cache decides no verdict. */
const cache = /^actions\/cache\b|\/(?:magic-nix-cache-action|cache-nix-action|hestia|rust-cache)\b/;
const freesDisk = "frees disk space";
const entersDevShell = "nicknovitski/nix-develop";
function actionName({ uses = "" }) {
    return uses.replace(/@.*/s, "").toLowerCase();
}
function readAction(step) {
    const name = actionName(step);
    const inputs = step.with;
    if (name === "actions/checkout")
        return checkout(inputs);
    if (installer.test(name))
        return install(name, inputs);
    if (name === "cachix/cachix-action")
        return cachix(inputs);
    if (cache.test(name))
        return [];
    if (name === entersDevShell && !inputs.arguments)
        return [];
    if (/\/action-shellcheck$/.test(name))
        return [{ kind: "shellcheck" }];
    if (/disk-space|build-space|nothing-but-nix/.test(name))
        return aside(freesDisk);
    const what = `uses ${nameOr(step.uses?.replace(/@.*/s, "") ?? "", "an action")}`;
    return /\/(?:flake-checker-action|flakehub-cache-action|upload-artifact|harden-runner)$/.test(name)
        ? aside(what)
        : [...givenSettings(inputs), ...other(what)];
}
/** An action that wraps an installer passes these inputs on. */
function givenSettings(inputs) {
    return ["extra_nix_config", "nix_conf", "extra-conf"].flatMap((input) => settingsIn(inputs[input] ?? ""));
}
function checkout(inputs) {
    if (inputs.repository && isKnown(inputs.repository))
        return other("checks out another repository");
    const hasCredentials = inputs["ssh-key"] || (inputs.token && inputs.token !== "${{ secrets.GITHUB_TOKEN }}");
    return [
        { kind: "checkout", lfs: inputs.lfs?.toLowerCase() === "true", history: inputs["fetch-depth"] === "0" },
        ...(hasCredentials ? aside("checks out with credentials of its own") : []),
        ...(inputs.path ? other("checks out into another folder") : []),
        ...(inputs.ref && isKnown(inputs.ref) ? other("checks out another branch") : []),
    ];
}
function install(name, inputs) {
    const url = inputs.install_url?.replace("https://nixos.org/nix/install", "");
    const choosesNix = url || inputs.nix_version || inputs["nix-package-url"];
    const token = inputs.github_access_token ?? inputs["github-token"];
    return [
        { kind: "install" },
        ...(name.endsWith("/nix-quick-install-action") ? settingsIn("accept-flake-config = true") : []),
        ...givenSettings(inputs),
        ...(token ? [{ kind: "setting", name: "access-tokens", value: `github.com=${token}` }] : []),
        ...(inputs.nix_path ? [{ kind: "variable", name: "NIX_PATH", value: inputs.nix_path }] : []),
        ...(/\blix/.test(name)
            ? aside("tests with Lix")
            : choosesNix
                ? aside("tests with a Nix version of its choice")
                : []),
    ];
}
function cachix(inputs) {
    const { name = "", authToken = "", signingKey, extraPullNames = "", skipPush } = inputs;
    const names = [name, ...extraPullNames.split(/[\s,]+/).filter(Boolean)];
    if (!names.every((each) => /^[\w-]+$/.test(each) && nameOr(each, "")))
        return aside("uses a Cachix cache whose name is not in the workflow");
    const pushes = skipPush !== "true" && (authToken || signingKey);
    const isPlain = /^\$\{\{ secrets\.\w+ \}\}$/.test(authToken) && !signingKey && !inputs.pushFilter;
    const isCarried = pushes && isPlain && !inputs.pathsToPush && isKnown(skipPush);
    return [
        ...names.map((each, at) => ({ kind: "cachix", name: each, token: isCarried && !at ? authToken : undefined })),
        ...(pushes && !isCarried ? aside(`pushes to the Cachix cache ${name} in a way of its own`) : []),
    ];
}

// EXTERNAL MODULE: ./.build/nix/flake.js
var flake = __webpack_require__(73287);
;// CONCATENATED MODULE: ./.build/command/init/carry/gate-job.js


const hostSet = /^(?:nixos|darwin|home)Configurations$/;
const wholeHost = /^(?:|config\.system\.build\.toplevel|system|activationPackage|activation-script|config\.home\.activationPackage)$/;
/** What `build` calls the attribute of a `nix build` on `system`. */
function targetOf(attribute, system) {
    if (!/^[\w.@"+-]*$/.test(attribute) || mayBeSecret(attribute))
        return { kind: "refused", what: "builds an output with an unusual name" };
    const names = (0,flake/* attributeNames */.Lt)(attribute);
    const foreign = names.find((name) => /^(?:x86_64|aarch64|i686|riscv64|armv\dl)-(?:linux|darwin)$/.test(name) && name !== system);
    const [kind = "default", ...below] = names.filter((name, at) => at !== 1 || name !== system);
    if (hostSet.test(kind) && below.length > 0) {
        const isWhole = wholeHost.test(below.slice(1).join("."));
        return { kind: "host", pattern: (0,flake/* attributePath */.iq)(isWhole ? names.slice(0, 2) : names) };
    }
    if (foreign && foreign === names[1])
        return { kind: "refused", what: `builds for ${foreign} on another system` };
    if (kind === "checks")
        return { kind: "check" };
    if (kind === "default" || kind === "defaultPackage")
        return { kind: "output", pattern: "." };
    if (kind === "colmenaHive" || hostSet.test(kind))
        return { kind: "host", pattern: (0,flake/* attributePath */.iq)(names) };
    const isSet = below.length === 0 && /^(?:packages|devShells)$/.test(kind);
    return { kind: "output", pattern: isSet ? `${kind}.*` : (0,flake/* attributePath */.iq)([kind, ...below]) };
}

;// CONCATENATED MODULE: ./.build/command/init/carry/settings.js


/** nixgate sets these itself, or they change only the log, the speed or another Nix than ours. */
const settings_needless = /^(?:(?:trusted|allowed)-users|trusted-substituters|show-trace|keep-\S+|warn-dirty|log-lines|max-jobs|cores|lazy-trees|eval-cores|auto-optimise-store|build-dir|build-users-group|m(?:in|ax)-free|substitute|accept-flake-config|bash-prompt\S*|commit-lock\S*)$/;
/** The laptop needs these as well, so they become flags. */
const forEvaluation = /^(?:allow-import-from-derivation|abort-on-warn|pure-eval|max-call-depth)$/;
const alreadyThere = /^(?:nix-command|flakes|https:\/\/cache\.nixos\.org\/?(?:\?.*)?|cache\.nixos\.org-1:.*)$/;
const publicKey = /^[\w.-]+:[A-Za-z\d+/]{43}=$/;
/** With no user's name, and no parameter that might be a token. */
const cacheUrl = /^https?:\/\/[\w.:/-]+(?:\?priority=\d+)?$/;
const lists = {
    "experimental-features": (word) => /^[a-z-]+$/.test(word),
    "system-features": (word) => /^[a-z][\w-]*$/.test(word),
    substituters: (word) => cacheUrl.test(word) && !mayBeSecret(word),
    "trusted-public-keys": (word) => publicKey.test(word),
};
/** The settings for Nix that the new files get. Only values of a form that no secret has are taken. */
class NixSettings {
    lists = new Map();
    plain = new Map();
    /** The secret that holds a token for GitHub, other than the job's own. */
    githubToken;
    /** Gives what could not be taken, to follow the word "it". */
    add(given, value) {
        const name = given.replace(/^extra-/, "");
        const refusal = `sets ${nameOr(given, "a setting")} for Nix`;
        if (settings_needless.test(name))
            return undefined;
        if (name === "access-tokens") {
            const token = /^github\.com=(\$\{\{ secrets\.\w+ \}\})$/.exec(value.trim())?.[1];
            if (token && !token.includes(".GITHUB_TOKEN "))
                this.githubToken ??= token;
            return token ? undefined : `${refusal}, whose value is never copied`;
        }
        if (!isKnown(value))
            return refusal;
        if (Object.hasOwn(lists, name)) {
            const words = value.split(/\s+/).filter((word) => word && !alreadyThere.test(word));
            const fit = words.filter((word) => lists[name]?.(word));
            if (fit.length > 0)
                this.lists.set(name, new Set([...(this.lists.get(name) ?? []), ...fit]));
            return fit.length < words.length ? `${refusal} to what may be private` : undefined;
        }
        if (!/^(?:true|false|relaxed|\d{1,10})$/.test(value) || !/^[a-z\d-]+$/.test(name))
            return refusal;
        if (!this.plain.has(name))
            this.plain.set(name, value);
        return this.plain.get(name) === value ? undefined : `${refusal} otherwise than another job does`;
    }
    flags() {
        const features = [...(this.lists.get("experimental-features") ?? [])];
        return [
            ...features.flatMap((feature) => ["--extra-experimental-features", feature]),
            ...[...this.plain].flatMap(([name, value]) => (forEvaluation.test(name) ? ["--option", name, value] : [])),
        ];
    }
    /** For `nix-config`. The features are here too, for commands that call Nix themselves. */
    lines() {
        return [
            ...[...this.lists].map(([name, words]) => `extra-${name} = ${[...words].join(" ")}`),
            ...[...this.plain].flatMap(([name, value]) => (forEvaluation.test(name) ? [] : `${name} = ${value}`)),
        ];
    }
}

;// CONCATENATED MODULE: ./.build/command/init/carry/carry.js
// Decides what the new files take over from the old jobs, and so which of those can go.








const linux = "x86_64-linux";
class Carried {
    repository;
    oldJobs;
    settings = new NixSettings();
    variables = new Map();
    checkout = { lfs: false, history: false };
    /** The first does all that needs doing only once. */
    jobs;
    overrides;
    /** Why each old job must stay, each reason to follow the word "it". None if it can go. */
    reasons = new Map();
    /** The Cachix caches that old jobs read, and whose key is nowhere in the repository. */
    keyless = new Set();
    /** Those of the flake's own settings that are not taken. */
    leftOfFlake = [];
    impure;
    allSystems = false;
    push;
    nixFile;
    runs;
    constructor(repository, oldJobs) {
        this.repository = repository;
        this.oldJobs = oldJobs;
        this.runs = oldJobs.flatMap(({ triggers, runs }) => (triggers.isCheck ? runs : []));
        const working = this.runs.filter(({ system, doings }) => system && doings.some(isWork));
        // A configuration for a Mac may not evaluate anywhere else.
        const main = working.find(({ system }) => system === linux) ? undefined : working[0];
        this.jobs = [newJob(main?.system ?? linux, main?.runner ?? "")];
        this.overrides = sharedOverrides(this.runs);
        for (const job of oldJobs)
            this.reasons.set(job, new Set(this.carryJob(job)));
        this.keepWhatIsNeeded();
        this.carryFlakeConfig();
        if (repository.signs.has("pipes"))
            this.settings.add("experimental-features", "pipe-operators");
        if (repository.signs.has("impure"))
            this.impure ??= "--impure";
        if (repository.usesDevenv)
            this.impure ??= "--no-pure-eval";
    }
    /** GitHub's runners on which old jobs use Nix, and the new workflow does not. */
    get unusedRunners() {
        const isNew = ({ system }) => !!system && !this.jobs.some((job) => job.system === system);
        const withNix = this.runs.filter(({ doings }) => doings.some((doing) => doing.kind === "install" || isWork(doing)));
        return [...new Set(withNix.filter(isNew).map(({ runner }) => runner))];
    }
    carryJob({ triggers, runs }) {
        const all = runs.flatMap(({ doings }) => doings);
        this.checkout.lfs ||= all.some((doing) => doing.kind === "checkout" && doing.lfs);
        if (!triggers.isCheck)
            return triggers.others.length > 0 ? [...triggers.others] : ["has no trigger"];
        const reasons = [...runs.flatMap((run) => this.carryRun(run, triggers.seesProposals)), ...triggers.others];
        return reasons.length > 0 || all.some(isWork) ? reasons : ["does nothing that nixgate does"];
    }
    carryRun(run, seesProposals) {
        let objection = seesProposals ? undefined : "only after a merge";
        return run.doings.flatMap((doing) => {
            let reason;
            if (doing.kind === "other")
                reason = doing.what;
            else if (isWork(doing))
                reason = this.carryWork(doing, run, objection);
            else if (doing.kind === "setting" && doing.name === "system" && doing.value === run.system)
                return [];
            else
                reason = this.carrySetUp(doing, seesProposals);
            if (reason && (doing.kind === "command" || (doing.kind === "other" && !doing.aside)))
                objection ??= "after a step that is not carried over";
            return reason ?? [];
        });
    }
    carrySetUp(doing, seesProposals) {
        switch (doing.kind) {
            case "setting":
                return this.settings.add(doing.name, doing.value);
            case "impure":
                this.impure ??= doing.flag;
                return undefined;
            case "install":
            case "checkout":
                return undefined;
            case "variable": {
                const { name, value } = doing;
                const isPlain = /^[\w =:/.-]+$/.test(value) && !mayBeSecret(value);
                if (isPlain && !this.variables.has(name))
                    this.variables.set(name, value);
                return this.variables.get(name) === value ? undefined : `sets ${name} in a way of its own`;
            }
            case "cachix":
                return this.carryCachix(doing.name, doing.token, seesProposals);
        }
    }
    carryCachix(cache, token, seesProposals) {
        const key = this.repository.cachixKey(cache);
        // A secret that only merged code could reach stays out of pull requests.
        const guarded = token?.replace(/secrets\.\w+/, "github.event_name == 'push' && $& || ''");
        if (token && guarded && (!this.push || (seesProposals && this.push.cache === cache)))
            this.push = { cache, token: seesProposals ? token : guarded };
        if (!key) {
            this.keyless.add(cache);
            return `reads the Cachix cache ${cache}`;
        }
        this.settings.add("substituters", `https://${cache}.cachix.org`);
        this.settings.add("trusted-public-keys", key);
        return token && this.push?.cache !== cache ? `pushes to a second Cachix cache, ${cache}` : undefined;
    }
    /** `objection` is why no command of this run can be taken. */
    carryWork(work, run, objection) {
        const { system, runner, doings } = run;
        if (!system)
            return work.kind === "command" ? `runs ${work.program}` : undefined;
        if (work.overrides && work.overrides.join(" ") !== this.overrides.join(" "))
            return "overrides an input";
        const job = () => this.jobFor(system, runner);
        switch (work.kind) {
            case "shellcheck":
            case "format":
                return undefined;
            case "check":
                this.allSystems ||= work.allSystems;
                job();
                return undefined;
            case "file":
                if (system !== this.jobs[0].system)
                    return `builds on ${runner}`;
                return this.carryFile(work.file, work.attributes);
            case "command": {
                const against = objectionTo(work) ?? objection;
                if (against)
                    return `runs ${work.program} ${against}`;
                job().commands.push(work);
                // Tests that read tags or the log need the same history.
                this.checkout.history ||= doings.some((doing) => doing.kind === "checkout" && doing.history);
                return undefined;
            }
            case "build": {
                const target = targetOf(work.attribute, system);
                if (target.kind === "refused")
                    return target.what;
                if (target.kind === "check")
                    return void job();
                // `build: auto` evaluates each host, and builds each package.
                const isOneHost = target.kind === "host" && /^\w+Configurations\.(?:[^."]+|"[^"]+")$/.test(target.pattern);
                const isPackage = /^\.$|^packages\.[^.]+$/.test(target.pattern) && system === this.jobs[0].system;
                if (work.onlyEvaluates)
                    return isOneHost || isPackage ? undefined : `evaluates ${target.pattern}`;
                if (target.kind === "host" && !this.hostsFitOneRunner(system))
                    return `builds ${target.pattern}`;
                if (target.kind === "output" && hasPreparation(doings, work))
                    return `builds ${target.pattern === "." ? "the default package" : target.pattern}`;
                job()[target.kind === "host" ? "hosts" : "builds"].add(target.pattern);
                return undefined;
            }
        }
    }
    carryFile(file, attributes) {
        if (!/^[\w./ -]+$/.test([file, ...attributes].join(" ")) || mayBeSecret(attributes.join(" ")))
            return "runs nix-build";
        this.nixFile ??= { file, attributes: new Set(), isWhole: false };
        if (this.nixFile.file !== file)
            return `builds a second file, ${file}`;
        this.nixFile.isWhole ||= attributes.length === 0;
        for (const attribute of attributes)
            this.nixFile.attributes.add(attribute);
        return undefined;
    }
    /** Hosts are large. Only where one plain runner has built them all is it known that one can. */
    hostsFitOneRunner(system) {
        const isHost = (doing) => doing.kind === "build" && !doing.onlyEvaluates && targetOf(doing.attribute, system).kind === "host";
        const [run, ...more] = this.runs.filter((each) => each.system === system && each.doings.some(isHost));
        const last = run?.doings.findLast(isHost);
        return !!run && !!last && more.length === 0 && !hasPreparation(run.doings, last);
    }
    jobFor(system, runner) {
        const job = this.jobs.find((each) => each.system === system) ?? newJob(system, runner);
        if (!this.jobs.includes(job))
            this.jobs.push(job);
        return job;
    }
    /** GitHub refuses a workflow in which a job needs one that is gone. */
    keepWhatIsNeeded() {
        const staying = new Set(this.oldJobs.filter((job) => this.reasons.get(job)?.size));
        for (const { file, id, needs } of staying) {
            for (const needed of this.oldJobs.filter((job) => job.file === file && needs.includes(job.id))) {
                if (!staying.has(needed))
                    this.reasons.get(needed)?.add(`is needed by ${id}`);
                staying.add(needed);
            }
        }
    }
    /** Features are always taken, as the code may not parse without them. Caches have `flake-caches`. */
    carryFlakeConfig() {
        const wasAccepted = this.runs.some(({ doings }) => doings.some((doing) => doing.kind === "setting" && doing.name === "accept-flake-config" && doing.value === "true"));
        for (const [name, words] of this.repository.flakeConfig) {
            if (/substituters$|public-keys$/.test(name))
                continue;
            if (!wasAccepted && !name.endsWith("experimental-features"))
                continue;
            if (this.settings.add(name, words?.join(" ") ?? shell_outline/* hole */.fk))
                this.leftOfFlake.push(name);
        }
    }
}
function newJob(system, runner) {
    return {
        system,
        runner: system === linux ? "ubuntu-latest" : runner,
        builds: new Set(),
        hosts: new Set(),
        commands: [],
    };
}
/** Whether an earlier step, which the new job lacks, may be what lets the build pass. */
function hasPreparation(doings, build) {
    const before = doings.slice(0, doings.indexOf(build));
    return before.some((doing) => doing.kind === "other" && (!doing.aside || doing.what === freesDisk));
}
/** An override that every check has, such as a stand-in for a private input, is one that the flake needs. */
function sharedOverrides(runs) {
    const [first = [], ...more] = runs.flatMap(({ doings }) => doings.filter(isWork).flatMap(({ overrides }) => (overrides ? [overrides] : [])));
    const text = first.join(" ");
    const isPlain = /^[\w ./:+?=&-]*$/.test(text) && isKnown(text) && !mayBeSecret(text);
    return isPlain && more.every((each) => each.join(" ") === text) ? first : [];
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
// EXTERNAL MODULE: ./.build/shell/commands.js + 1 modules
var commands = __webpack_require__(67247);
;// CONCATENATED MODULE: ./.build/command/init/steps/nix-arguments.js
const table = (values, flags) => flags.split(" ").map((flag) => [flag, values]);
/** They change what is printed or how fast it goes, and never the verdict. */
const idleFlags = new Map([
    ...table(0, "-L -v -vv -vL -Lv -k --print-build-logs --verbose --quiet --show-trace --keep-going --fallback --json"),
    ...table(0, "--raw --no-link --no-out-link --print-out-paths --no-update-lock-file --no-write-lock-file --refresh"),
    ...table(0, "--no-warn-dirty --no-eval-cache --keep-failed --no-build-output --no-nom --skip-cached"),
    ...table(1, "-o -j --out-link --log-format --log-lines --max-jobs --cores --eval-workers --retries"),
]);
const otherFlags = new Map([
    ...table(1, "-f -A -E -I --file --flake --attr --expr --apply --systems --inputs-from --run --profile"),
    ...table(2, "--arg --argstr"),
]);
const valuedSetting = /^--(system|(?:extra-)?(?:experimental-features|substituters|trusted-public-keys|system-features))$/;
const switchSetting = /^--(no-)?(accept-flake-config|allow-import-from-derivation|abort-on-warn|sandbox)$/;
/** Reads the arguments of Nix, or of a tool that takes its flags. */
function readNixArguments(args) {
    const [operands, overrides] = [[], []];
    const flags = new Map();
    const doings = [];
    let at = 0;
    const take = (count) => {
        at += count;
        return args.slice(at - count, at);
    };
    const set = (name = "", value = "") => doings.push({ kind: "setting", name, value });
    while (at < args.length) {
        const [arg = ""] = take(1);
        if (["--", "-c", "--command"].includes(arg))
            break;
        const [, valued] = valuedSetting.exec(arg) ?? [];
        const [, no, switched] = switchSetting.exec(arg) ?? [];
        if (!arg.startsWith("-"))
            operands.push(arg);
        else if (arg === "--impure" || arg === "--no-pure-eval")
            doings.push({ kind: "impure", flag: arg });
        else if (arg === "--override-input")
            overrides.push(arg, ...take(2));
        else if (arg === "--option")
            set(...take(2));
        else if (valued)
            set(valued, ...take(1));
        else if (switched)
            set(switched, String(!no));
        else if (idleFlags.has(arg))
            take(idleFlags.get(arg) ?? 0);
        else
            flags.set(arg, [...(flags.get(arg) ?? []), ...take(otherFlags.get(arg) ?? 0)]);
    }
    return { operands, flags, doings, overrides, rest: at };
}

;// CONCATENATED MODULE: ./.build/command/init/steps/nix-commands.js
// What one call of Nix, or of a tool that builds with it, does to this repository.





const builders = {
    "nixos-rebuild": "nixosConfigurations",
    "darwin-rebuild": "darwinConfigurations",
    "nix-darwin": "darwinConfigurations",
    "home-manager": "homeConfigurations",
};
const isBuilder = (name) => name === "nix-fast-build" || Object.hasOwn(builders, name);
/** Undefined for any other program. */
function readNixCall(call) {
    const [path = "", ...args] = call.words;
    const program = (0,external_node_path_.basename)(path);
    const read = readNixArguments(args);
    if (program === "nix" || program === "nom")
        return readSubcommand(call, read);
    if (program === "nix-build")
        return readNixBuild(call, read);
    if (program === "nix-shell")
        return readNixShell(call, read);
    return isBuilder(program) ? readBuilder(program, call, read) : undefined;
}
/** What follows the `#`, if this names the repository's flake. */
function ownAttribute(installable, { command, place }) {
    const [, path = "", attribute = ""] = /^(?:path:|git\+file:)?([^#?]*)(?:\?submodules=\w+)?(?:#(.*))?$/s.exec(installable) ?? [];
    const isPath = path.startsWith(".") || /^path:\w/.test(installable) || installable.startsWith("#");
    const isOwn = (0,external_node_path_.join)("/", place.folder, command.folder, path, "/") === (0,external_node_path_.join)("/", place.folder, "/");
    return place.hasFlake && isPath && isOwn ? attribute : undefined;
}
/** The work, if every flag is one that it accounts for. */
function unlessOtherFlags(read, known, name, work) {
    const flag = [...read.flags.keys()].find((each) => !known.includes(each));
    const { doings, overrides } = read;
    if (flag)
        return [...doings, ...other(`runs ${name} with ${nameOr(flag.replace(/=.*/s, ""), "a computed flag")}`)];
    return [...doings, ...work.map((each) => ({ ...each, overrides }))];
}
function asItIs({ command }, program) {
    return [{ ...command, program }];
}
function readSubcommand(call, read) {
    const length = read.operands[0] === "flake" ? 2 : 1;
    const name = read.operands.slice(0, length).join(" ");
    const [first = ".", ...more] = read.operands.slice(length);
    const program = `nix ${nameOr(name, "")}`.trim();
    const isOnFile = ["-f", "--file", "-E", "--expr"].some((flag) => read.flags.has(flag));
    const attribute = isOnFile ? undefined : ownAttribute(first, call);
    // A setting or `--impure` for another flake says nothing about this one.
    const own = attribute === undefined ? [] : read.doings;
    const after = () => ({ ...call, words: call.words.slice(read.rest + 1) });
    if (name === "fmt")
        return call.command.folder === "." ? [...read.doings, { kind: "format" }] : asItIs(call, program);
    if (/^(?:|--version|config|show-config|flake (?:metadata|info))$/.test(name) && read.operands[1] !== "check")
        return [];
    if ((name === "build" || name === "flake check") && [first, ...more].some((each) => each.includes(shell_outline/* hole */.fk)))
        return [...own, ...other(`runs ${program} on what only a run can work out`)];
    if (name === "flake show" && attribute === "")
        return unlessOtherFlags(read, [], program, [check(false)]);
    if (name === "flake check" && attribute === "")
        return unlessOtherFlags(read, ["--all-systems", "--no-build"], program, [check(read.flags.has("--all-systems"))]);
    const attributes = [attribute, ...more.map((each) => ownAttribute(each, call))];
    const isDerivation = name === "eval" && /\.(?:drvPath|outPath)$/.test(first);
    if ((name === "build" || isDerivation) && attributes.every((each) => each !== undefined)) {
        const onlyEvaluates = isDerivation || read.flags.has("--dry-run");
        const builds = attributes.map((each) => build(each.replace(/\.(?:drvPath|outPath)$|\^.*/, ""), onlyEvaluates));
        return unlessOtherFlags(read, ["--dry-run"], program, builds);
    }
    const tool = /([\w-]+)(?:\/(?:master|release-[\d.]+|v?[\d.]+))?$/.exec(first)?.[1] ?? "";
    if (name === "run" && attribute?.startsWith("formatter."))
        return [...own, { kind: "format" }];
    if (name === "run" && isBuilder(tool))
        return readBuilder(tool, call, readNixArguments(after().words));
    if (name === "run")
        return [...own, ...asItIs(call, nameOr(`nix run ${first}`, program))];
    if (name === "develop" || name === "shell") {
        // Inside a shell, Nix does what it does outside.
        const nested = after().words.length > 0 ? readNixCall(after()) : undefined;
        if (nested?.every(({ kind }) => kind !== "command"))
            return [...own, ...nested];
        const isPlain = name === "develop" && attribute !== undefined && read.flags.size + read.overrides.length === 0;
        const text = call.written.slice(read.rest + 1).join(" ") || "true";
        const shell = attribute?.replace(/^devShells\.[^.]+\./, "") || "default";
        const inner = isPlain ? { shell, text } : undefined;
        return [...own, { ...call.command, program: nameOr(after().words[0] ?? "", program), inner }];
    }
    return [...own, ...(/^(?:build|eval|flake check)$/.test(name) ? asItIs(call, program) : other(`runs ${program}`))];
}
const check = (allSystems) => ({ kind: "check", allSystems });
const build = (attribute, onlyEvaluates = false) => ({ kind: "build", attribute, onlyEvaluates });
function readBuilder(tool, call, read) {
    const [target] = read.flags.get("--flake") ?? read.flags.get("-f") ?? [];
    const attribute = ownAttribute(target ?? ".#checks", call);
    const known = ["--flake", "-f"];
    if (attribute?.includes(shell_outline/* hole */.fk))
        return [...read.doings, ...other(`runs ${tool} on what only a run can work out`)];
    if (tool === "nix-fast-build" && attribute)
        return unlessOtherFlags(read, known, tool, [build(attribute)]);
    const [action = ""] = read.operands;
    if (!target || !attribute || !/^(?:dry-)?build$/.test(action))
        return other(`runs ${tool} ${nameOr(action, "")}`.trim());
    const host = `${builders[tool]}.${/^[\w-]+$|^"/.test(attribute) ? attribute : `"${attribute}"`}`;
    return unlessOtherFlags(read, known, tool, [build(host, action === "dry-build")]);
}
function readNixBuild(call, read) {
    const [path = ".", ...more] = read.operands;
    const attributes = [...(read.flags.get("-A") ?? []), ...(read.flags.get("--attr") ?? [])];
    const isPlain = [...read.flags.keys()].every((flag) => flag === "-A" || flag === "--attr");
    const isOurs = /^[\w./-]+$/.test(path) && !path.startsWith("/") && !attributes.join().includes(shell_outline/* hole */.fk);
    if (call.place.hasFlake || more.length > 0 || !isPlain || !isOurs)
        return asItIs(call, "nix-build");
    const file = (0,external_node_path_.join)(call.command.folder, path, path.endsWith(".nix") ? "" : "default.nix");
    return [...read.doings, { kind: "file", file, attributes }];
}
function readNixShell(call, read) {
    const text = read.flags.get("--run")?.[0] ?? call.words[read.rest + 1] ?? "true";
    const isPlain = [...read.flags.keys()].every((flag) => flag === "--run") && read.operands.length === 0;
    const isOurs = isPlain && !call.place.hasFlake && call.command.folder === ".";
    const program = nameOr(text.trim().split(/\s/)[0] ?? "", "nix-shell");
    return [{ ...call.command, program, inner: isOurs ? { shell: "default", text } : undefined }];
}

;// CONCATENATED MODULE: ./.build/command/init/steps/script.js
// Reads the script of a `run:` step.









/** `git diff --exit-code`, which makes the commands before it generators. */
const comparesCheckout = "fails if a file has changed";
const onlyPrints = /^(?:echo|printf|set|true|:|ls|pwd|df|du|free|uname|date|readlink)$/;
/** nixgate opens /dev/kvm and allows the sandbox by itself. */
const preparesKernel = /^(?:echo '[^']*' \| )?sudo (?:udevadm|sysctl\b.*apparmor|tee \/etc\/udev\/\S*kvm|chmod.*\/dev\/kvm).*$/gm;
/** `inDevShell` is for the steps after an action that enters it. */
function readScript(step, place, inDevShell) {
    const [, prefix = inDevShell ? "nix develop -c" : "", shell = "bash"] = /^(nix develop\b.*? (?:-c|--command))?\s*(\S+)/.exec(step.shell) ?? [];
    if (!/^(?:ba)?sh$/.test((0,external_node_path_.basename)(shell)))
        return other(`runs a script in ${nameOr(shell, "another shell")}`);
    const text = (step.run ?? "").replaceAll("\r\n", "\n").replace(expressions, shell_outline/* hole */.fk).replace(preparesKernel, "");
    const outline = outlineOrNothing(text);
    if (!outline)
        return other("runs a script that is nested too deeply");
    let folder = (0,external_node_path_.relative)((0,external_node_path_.join)("/", place.folder), (0,external_node_path_.join)("/", step.folder.replace(expressions, shell_outline/* hole */.fk))) || ".";
    let env = step.env;
    const doings = outline.commands.flatMap((command) => {
        const called = (0,shell_outline/* invocation */.He)(command);
        const assigned = command.words.filter((word) => !called.includes(word));
        const own = { ...env, ...assignedIn(assigned, env) };
        const words = called.map(({ parts }) => wordValue(parts, env));
        const [program = "", operand = ""] = words;
        if (program === "cd")
            folder = operand.startsWith("/") ? shell_outline/* hole */.fk : (0,external_node_path_.join)(folder, operand).replace(/\/$/, "");
        if (program === "export")
            env = { ...env, ...assignedIn(called.slice(1), env) };
        if (called.length === 0)
            env = own;
        if (program === "cd" || program === "export" || called.length === 0)
            return [];
        const lines = linesForNixConf(command, env);
        if (lines !== undefined)
            return settingsIn(lines);
        if (program === "mkdir" && /(?:config|etc)\/nix\/?$/.test(words.at(-1) ?? ""))
            return [];
        if (onlyPrints.test(program))
            return typeof command.output === "object" && isFile(command.output) ? writes(command.output) : [];
        if (/^git (?:--no-pager )?diff(?:(?: --exit-code| --quiet| HEAD| --color\S*)+)$/.test(words.join(" ")) &&
            /--exit|--quiet/.test(words.join(" ")))
            return aside(comparesCheckout);
        if (/^git lfs (?:pull|checkout|install|fetch)\b/.test(words.join(" ")))
            return [{ kind: "checkout", lfs: true, history: false }];
        if (/^rm -rf .*\/(?:usr|opt)\//.test(words.join(" ")))
            return aside(freesDisk);
        const name = nameOr((0,external_node_path_.basename)(program) === "git" ? `git ${operand}` : program, "a command");
        const wrapper = assigned.find(({ text }) => !shell_outline/* assignment */.mU.test(text));
        const before = prefix.split(/\s+/).filter(Boolean);
        const written = [...before, ...called.map(({ text }) => text.replaceAll("\\\n", ""))];
        const whole = { kind: "command", program: name, whole: written.join(" "), folder, env: own };
        const read = readNixCall({ words: [...before, ...words], written, command: whole, place });
        const isAlone = !command.input && !command.output && !command.feeder && !wrapper;
        // Without its pipe or its `timeout`, a build is still that build. A command may be another.
        return (read ?? other(`runs ${name}`)).flatMap((doing) => {
            if (doing.kind === "command" && !isAlone)
                return other(`runs ${doing.program} as part of a longer command`);
            return isWork(doing) ? [doing, ...variablesForNix(own)] : doing;
        });
    });
    if (isStraight(text, outline))
        return doings;
    // Its flags still say what the flake needs. Which of its commands run, only a run can tell.
    return [
        ...other("runs a script with logic of its own"),
        ...doings.filter((doing) => !isWork(doing) && doing.kind !== "other"),
    ];
}
function outlineOrNothing(text) {
    try {
        return (0,commands/* outlineShell */.h)(text);
    }
    catch (error) {
        if (error instanceof errors/* GateError */.ue)
            return undefined;
        throw error;
    }
}
/** Whether each command runs, and fails the step if it fails. */
function isStraight(text, { commands, compounds, regions }) {
    const code = [...text.split("")];
    for (const { kind, start, end } of regions)
        if (kind !== "commands")
            code.fill(" ", start, end);
    const ignoresFailure = ({ words }) => words[0]?.text === "set" && /^\+\w*e/.test(words[1]?.text ?? "");
    const hasLogic = /\|\||(?<![&>|])&(?![&>])|(?:^|[\s;])!\s/.test(code.join(""));
    return compounds.length === 0 && !hasLogic && !commands.some(ignoresFailure);
}
function wordValue(parts, env) {
    const known = mapping(withoutSecretValues(env));
    const pieces = parts.map((part) => {
        if (part.kind === "text")
            return part.text;
        if (part.kind !== "parameter" || part.operator)
            return shell_outline/* hole */.fk;
        const value = /^(?:PWD|GITHUB_WORKSPACE)$/.test(part.name) ? "." : known[part.name];
        // Without quotes, a value with spaces is several words.
        return typeof value === "string" && (part.isQuoted || !/\s/.test(value)) ? value.replace(expressions, shell_outline/* hole */.fk) : shell_outline/* hole */.fk;
    });
    return pieces.join("");
}
function assignedIn(words, env) {
    const pairs = words.filter(({ text }) => shell_outline/* assignment */.mU.test(text)).map(({ parts }) => wordValue(parts, env));
    return Object.fromEntries(pairs.map((pair) => [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)]));
}
function variablesForNix(env) {
    const plain = Object.entries(env).filter(([name]) => /^(?:NIX_PATH|NIXPKGS_ALLOW_\w+)$/.test(name));
    return [
        ...settingsIn(env.NIX_CONFIG ?? ""),
        ...plain.map(([name, value]) => ({ kind: "variable", name, value })),
    ];
}
/** The lines that `echo \u2026 >> nix.conf`, `echo \u2026 | tee nix.conf` or a here-document put there. */
function linesForNixConf(command, env) {
    const { output, input, feeder } = command;
    const [program, ...args] = (0,shell_outline/* invocation */.He)(command);
    const target = program?.text === "tee" ? args.at(-1) : output;
    if (typeof target !== "object" || !/\/nix(?:\.custom)?\.conf["']?$/.test(target.text))
        return undefined;
    const document = input ?? feeder?.input;
    if (document)
        return document.isFile ? undefined : wordValue(document.word.parts, env);
    const [source, ...words] = (feeder ?? command).words;
    return source?.text === "echo" ? words.map(({ parts }) => wordValue(parts, env)).join(" ") : undefined;
}
function isFile({ text }) {
    return !/^[12]$|^\/dev\/|GITHUB_STEP_SUMMARY/.test(text);
}
function writes({ text }) {
    return other(/GITHUB_(?:ENV|OUTPUT|PATH)/.test(text) ? "hands values to later steps" : "writes a file");
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./.build/command/init/workflows/matrix.js


/** GitHub's own limit. */
const maxRows = 256;
/** The rows that GitHub makes of a matrix whose expressions are filled in. Undefined if only a run can tell. */
function matrixRows(matrix) {
    if (matrix === undefined)
        return [{}];
    if (!isMapping(matrix))
        return undefined;
    const { include = [], exclude = [], ...axes } = matrix;
    if (!Array.isArray(include) || !Array.isArray(exclude))
        return undefined;
    let rows = Object.keys(axes).length > 0 ? [{}] : [];
    for (const [name, values] of Object.entries(axes)) {
        if (!Array.isArray(values) || rows.length * values.length > maxRows)
            return undefined;
        rows = rows.flatMap((row) => values.map((value) => ({ ...row, [name]: value })));
    }
    rows = rows.filter((row) => !exclude.some((excluded) => has(row, excluded)));
    const added = [];
    for (const more of include.map(mapping)) {
        const fits = (row) => Object.keys(axes).every((name) => !(name in more) || (0,external_node_util_.isDeepStrictEqual)(row[name], more[name]));
        if (!rows.some(fits))
            added.push(more);
        rows = rows.map((row) => (fits(row) ? { ...row, ...more } : row));
    }
    return rows.length + added.length > 0 ? [...rows, ...added] : undefined;
}
function has(value, part) {
    if (!isMapping(part))
        return (0,external_node_util_.isDeepStrictEqual)(value, part);
    return Object.entries(part).every(([name, inner]) => has(mapping(value)[name], inner));
}

;// CONCATENATED MODULE: ./.build/command/init/workflows/jobs.js
// Makes plain lists of steps from a workflow's matrices, composite actions and called workflows.





/** `./` is the checkout, and `$/` the commit that the workflow is from. */
const isLocal = /^[.$]\//;
const rest = { "*": () => unknown };
const anyRun = {
    secrets: { "*": (name) => `\${{ secrets.${name} }}` },
    github: { ...rest, token: "${{ secrets.GITHUB_TOKEN }}", workspace: "." },
};
const greenPullRequest = {
    isGreen: true,
    github: {
        ...rest,
        event_name: "pull_request",
        ref: "refs/pull/1/merge",
        ref_name: "1/merge",
        ref_type: "branch",
        event: { ...rest, pull_request: { ...rest, merged: false } },
    },
};
function legsOf(root, workflow, job) {
    // On a push or a pull request, a workflow has no inputs.
    const caller = { root, contexts: { ...anyRun, inputs: {} }, isOptional: false, within: [workflow.file] };
    return expandJob(workflow, mapping(job), caller);
}
function expandJob(workflow, job, caller) {
    if (neverHolds(job.if, caller.contexts))
        return [];
    const rows = matrixRows(fillIn(mapping(job.strategy).matrix, caller.contexts));
    const obstacles = [
        !rows && "has a matrix that only a run can work out",
        job.environment !== undefined && "uses an environment",
        job.services !== undefined && "has services",
        job.container !== undefined && "runs in a container",
    ].filter((obstacle) => obstacle !== false);
    return (rows ?? [unknown]).flatMap((matrix) => {
        const contexts = { ...caller.contexts, matrix: withoutSecretValues(matrix) };
        const inner = { ...caller, contexts, isOptional: isOptional(job, { ...caller, contexts }) };
        const legs = job.uses === undefined ? [ownLeg(workflow, job, inner)] : calledLegs(job, inner);
        return legs.map((leg) => ({ ...leg, obstacles: [...obstacles, ...leg.obstacles] }));
    });
}
function isOptional(part, { contexts, isOptional: already }) {
    const mayFail = fillIn(part["continue-on-error"], contexts);
    return already || (!!mayFail && mayFail !== "false") || neverHolds(part.if, { ...contexts, ...greenPullRequest });
}
function texts(values, contexts) {
    const filled = fillIn(values, contexts);
    if (!isKnown(filled))
        return { env: unknown };
    return Object.fromEntries(Object.entries(mapping(filled)).map(([name, value]) => [name, asText(value)]));
}
/** What a call gives, over the defaults of what it calls. */
function inputsOf(declared, given, contexts) {
    const defaults = Object.entries(mapping(declared)).map(([name, input]) => [name, mapping(input).default ?? ""]);
    return mapping(withoutSecretValues(fillIn({ ...Object.fromEntries(defaults), ...mapping(given) }, contexts)));
}
function calledLegs(job, caller) {
    const unread = (obstacle) => [{ runner: "", steps: [], obstacles: [obstacle] }];
    const uses = asText(job.uses);
    if (!isLocal.test(uses))
        return unread("calls a workflow of another repository");
    const called = (0,workspace_workflows/* readYaml */.g)(caller.root, (0,external_node_path_.join)(uses.slice(2)));
    if (called.problem || caller.within.includes(called.file))
        return unread(cannotRead(called));
    const declared = mapping(mapping(called.content.on).workflow_call).inputs;
    const contexts = {
        ...anyRun,
        inputs: inputsOf(declared, job.with, caller.contexts),
        secrets: job.secrets === "inherit" ? caller.contexts.secrets : secretsOf(job, caller.contexts),
    };
    const inner = { ...caller, contexts, within: [...caller.within, called.file] };
    const jobs = Object.values(mapping(called.content.jobs));
    return jobs.flatMap((calledJob) => expandJob(called, mapping(calledJob), inner));
}
function secretsOf(job, contexts) {
    const given = Object.entries(texts(job.secrets, contexts));
    const references = given.map(([name, value]) => [name, /^\$\{\{ secrets\.\w+ \}\}$/.test(value) ? value : unknown]);
    return { GITHUB_TOKEN: mapping(anyRun.github).token, ...Object.fromEntries(references) };
}
function cannotRead({ file, problem = "it calls itself" }) {
    return `uses ${file}, which could not be read (${problem})`;
}
function ownLeg({ content }, job, caller) {
    const labels = fillIn(job["runs-on"], caller.contexts);
    const runner = isMapping(labels) && labels.group ? "self-hosted" : [mapping(labels).labels ?? labels].flat();
    const label = [runner].flat().map(asText).join(" ");
    const [cpu, os] = systemOfRunner(label)?.split("-") ?? [];
    const machine = { ...rest, os: os === "linux" ? "Linux" : "macOS", arch: cpu === "x86_64" ? "X64" : "ARM64" };
    const contexts = { ...caller.contexts, runner: os ? machine : unknown };
    const env = { ...texts(content.env, contexts), ...texts(job.env, contexts) };
    const defaults = { ...mapping(mapping(content.defaults).run), ...mapping(mapping(job.defaults).run) };
    const obstacles = [];
    return { runner: label, steps: expandSteps(job.steps, env, defaults, { ...caller, contexts }, obstacles), obstacles };
}
function expandSteps(steps, outer, defaults, caller, obstacles) {
    if (!Array.isArray(steps))
        obstacles.push("has no list of steps");
    return (Array.isArray(steps) ? steps : []).map(mapping).flatMap((step) => {
        const env = { ...outer, ...texts(step.env, { ...caller.contexts, env: visible(outer) }) };
        const contexts = { ...caller.contexts, env: visible(env) };
        if (neverHolds(step.if, contexts))
            return [];
        const inner = { ...caller, contexts, isOptional: isOptional(step, { ...caller, contexts }) };
        const text = (name) => asText(fillIn(step[name] ?? defaults[name], contexts));
        const action = isLocal.test(text("uses")) ? localAction(caller.root, text("uses").slice(2)) : undefined;
        const runs = mapping(action?.content.runs);
        if (action && (action.problem || caller.within.includes(action.file)))
            obstacles.push(cannotRead(action));
        else if (action && runs.using === "composite") {
            const given = Object.entries(inputsOf(action.content.inputs, step.with, contexts));
            const inputs = Object.fromEntries(given.map(([name, value]) => [name, asText(value)]));
            const composite = { ...inner, contexts: { ...contexts, inputs }, within: [...caller.within, action.file] };
            return expandSteps(runs.steps, env, {}, composite, obstacles);
        }
        const doing = step.uses === undefined ? { run: text("run") } : { uses: text("uses") };
        const place = { shell: text("shell"), folder: text("working-directory") };
        return [{ ...doing, ...place, with: texts(step.with, contexts), env, isOptional: inner.isOptional }];
    });
}
/** An earlier step may have set any other variable. */
function visible(env) {
    return { ...rest, ...mapping(withoutSecretValues(env)) };
}
function localAction(root, folder) {
    const [usual, other] = [(0,workspace_workflows/* readYaml */.g)(root, (0,external_node_path_.join)(folder, "action.yml")), (0,workspace_workflows/* readYaml */.g)(root, (0,external_node_path_.join)(folder, "action.yaml"))];
    return usual.isMissing && !other.isMissing ? other : usual;
}
/** Nix's name for one of GitHub's own runners. Undefined for any other, and for Windows. */
function systemOfRunner(label) {
    if (/^ubuntu-(?:latest|slim|\d\d\.\d\d)(?:-arm)?$/i.test(label))
        return label.endsWith("-arm") ? "aarch64-linux" : "x86_64-linux";
    if (!/^macos-(?:latest|\d\d)(?:-x?large|-intel)?$/i.test(label))
        return undefined;
    return /-(?:1[0-3]|large|intel)$/.test(label) ? "x86_64-darwin" : "aarch64-darwin";
}

;// CONCATENATED MODULE: ./.build/command/init/old-jobs.js








function readOldJobs(root, workflows, place, branch) {
    const awaited = workflows.flatMap(({ content }) => list(mapping(mapping(content.on).workflow_run).workflows));
    return workflows.flatMap((workflow) => {
        const { file, content } = workflow;
        const events = isMapping(content.on) ? content.on : Object.fromEntries(list(content.on).map((name) => [name, {}]));
        // A called workflow is read where it is called.
        if ((0,workspace_workflows.nixgateSteps)(workflow).length > 0 || Object.keys(events).join() === "workflow_call")
            return [];
        const triggers = readTriggers(events, branch, awaited.includes(asText(content.name)));
        return Object.entries(mapping(content.jobs)).map(([id, job]) => {
            const runs = legsOf(root, workflow, job).map((leg) => readLeg(leg, place));
            return { file, id, needs: list(mapping(job).needs), triggers, runs };
        });
    });
}
/** Of the folders that have a flake, the one whose flake the checking jobs work on most. */
function mostChecked(root, workflows, folders, branch) {
    const counted = folders.map((folder) => {
        const jobs = readOldJobs(root, workflows, { folder, hasFlake: true }, branch).filter(({ triggers }) => triggers.isCheck);
        const doings = jobs.flatMap(({ runs }) => runs).flatMap((run) => run.doings);
        return { folder, count: doings.filter(({ kind }) => kind === "check" || kind === "build").length };
    });
    return counted.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0]?.folder;
}
function list(value) {
    return [value ?? []].flat().map(asText);
}
function readTriggers(events, branch, isAwaited) {
    const push = mapping(events.push);
    const hasTags = "tags" in push;
    const branches = list(push.branches).filter(Boolean);
    const isAny = "push" in events && !hasTags && branches.length === 0;
    const takesAll = isAny || "branches-ignore" in push || branches.some((pattern) => /^\*+$/.test(pattern));
    const types = list(mapping(events.pull_request).types);
    const onPull = "pull_request" in events && (types.length === 0 || types.includes("synchronize") || types.includes("opened"));
    const seesProposals = onPull || takesAll || "merge_group" in events;
    const isCheck = seesProposals || branches.some((pattern) => picomatch.isMatch(branch, pattern));
    // With inputs, a run by hand may do what no other run does.
    const byHand = mapping(events.workflow_dispatch).inputs ? [] : ["workflow_dispatch"];
    const usual = ["push", "merge_group", ...byHand, ...(onPull ? ["pull_request"] : [])];
    const named = Object.keys(events).filter((name) => !isCheck || !usual.includes(name));
    const when = (name) => ({
        schedule: "on a schedule",
        pull_request: "when a pull request is labelled, closed or the like",
        workflow_dispatch: "by hand",
        workflow_call: "when another workflow calls it",
        push: hasTags ? "on tags" : "on other branches",
    })[name] ?? `on ${nameOr(name, "another event")}`;
    const others = [...named, ...(isCheck && hasTags ? ["push"] : [])].map((name) => `${isCheck ? "also " : ""}runs ${when(name)}`);
    return {
        isCheck,
        seesProposals,
        hasQueue: "merge_group" in events,
        branches: takesAll ? [] : branches,
        others: [...others, ...(isAwaited ? ["starts another workflow"] : [])],
    };
}
function readLeg({ runner, steps, obstacles }, place) {
    const doings = obstacles.map((what) => ({ kind: "other", what }));
    let inDevShell = false;
    let lastWork = 0;
    for (const step of steps) {
        const read = step.uses === undefined ? readScript(step, place, inDevShell) : readAction(step);
        inDevShell ||= actionName(step) === entersDevShell;
        const meant = step.isOptional ? read.flatMap(whenOptional) : read;
        for (const doing of meant) {
            if (doing === meant.find(isWork))
                lastWork = doings.length;
            const isComparison = doing.kind === "other" && doing.what === comparesCheckout;
            if (!isComparison || !markGenerators(doings, lastWork))
                doings.push(doing);
        }
    }
    const system = systemOfRunner(runner);
    const label = isKnown(runner)
        ? `the runner ${nameOr(runner, "of its own")}`
        : "a runner that only a run can work out";
    return { runner, system, doings: [...(system || steps.length === 0 ? [] : aside(`runs on ${label}`)), ...doings] };
}
/** What is left of a step that may fail, or that pull requests leave out. No later step can depend on it. */
function whenOptional(doing) {
    if (isWork(doing))
        return aside("has a step that may fail, or that pull requests leave out");
    if (doing.kind === "other")
        return aside(doing.what);
    if (doing.kind !== "cachix" || !doing.token)
        return [doing];
    return [{ ...doing, token: undefined }, ...aside(`pushes to the Cachix cache ${doing.name} on some runs only`)];
}
/** For the commands of the step that a `git diff --exit-code` follows. False if there is nothing that it could be for. */
function markGenerators(doings, from) {
    // Generators run on a copy of the checkout, which lacks what earlier commands have made.
    if (doings.slice(0, from).some((doing) => doing.kind === "command" && !doing.mustChangeNothing))
        return false;
    for (const [at, doing] of doings.entries()) {
        if (at >= from && doing.kind === "command")
            doings[at] = { ...doing, mustChangeNothing: true };
    }
    return doings.slice(from).some(({ kind }) => kind === "command" || kind === "format");
}

// EXTERNAL MODULE: ./.build/nix/flake-config.js
var flake_config = __webpack_require__(31694);
// EXTERNAL MODULE: ./.build/system/once.js
var once = __webpack_require__(18481);
// EXTERNAL MODULE: ./.build/nix/syntax/parse.js + 2 modules
var parse = __webpack_require__(10798);
// EXTERNAL MODULE: ./.build/nix/syntax/query.js
var query = __webpack_require__(37732);
// EXTERNAL MODULE: ./.build/nix/syntax/walk.js
var walk = __webpack_require__(86667);
;// CONCATENATED MODULE: ./.build/command/init/flake-source.js
// What a flake offers, as far as its source shows it. Only Nix could tell for sure, and it would have to fetch the inputs.



/** However a library makes the output, each NixOS, nix-darwin and home-manager configuration sets `stateVersion`. */
const hostName = /^(?:(?:nixos|darwin|home|nixOnDroid)Configurations|systemConfigs|colmena(?:Hive)?|stateVersion)$/;
const makesHost = /^(?:nixosSystem|darwinSystem|homeManagerConfiguration|makeHive)$/;
/** Libraries such as blueprint and snowfall make outputs from files in these places. */
const places = [
    ["hosts", /^(?:nix\/)?(?:hosts|machines|systems|homes|configurations)\//],
    ["packages", /^(?:nix\/)?(?:packages\/|pkgs\/|package\.nix$)/],
];
const worthParsing = /Config|olmena|stateVersion|System\b|ackage|[sS]hell|devenv|deployChecks|Test\b|lfs|\|>|<\|/;
function findSigns(files, read) {
    const signs = new Map();
    for (const file of files.filter((name) => name.endsWith(".nix"))) {
        const note = (sign) => !sign || signs.has(sign) || signs.set(sign, file);
        for (const [sign, place] of places)
            if (place.test(file))
                note(sign);
        const text = read(file).replace(/^\uFEFF/, "");
        const root = file === "flake.nix" || worthParsing.test(text) ? (0,parse/* parseNix */.Z)(text).tree?.root : undefined;
        if (!root)
            continue;
        (0,walk/* walk */.G)(root, (node) => {
            note(signOf(node, file));
            if (isPipe(node, text))
                note("pipes");
        });
    }
    return signs;
}
function signOf(node, file) {
    if (node.kind === "select") {
        const name = (0,query/* dottedName */._P)(node).join(".");
        if (/\bdevenv\.flakeModules?\b/.test(name))
            return "devenvModule";
        if (/\bdevenv\.lib\.mkShell$/.test(name))
            return "devenv";
        // Other files may be for use without the flake, and a default value may never be needed.
        const isNeeded = file === "flake.nix" && !node.fallback && node.parent?.kind !== "parameter";
        if (isNeeded && /^builtins\.(?:currentSystem|getEnv)$/.test(name))
            return "impure";
        return name.endsWith(".deployChecks") ? "deployChecks" : undefined;
    }
    if (node.kind === "call") {
        if (makesHost.test((0,query/* calleeName */.wt)(node)))
            return "hosts";
        return /^(?:nixosTest|runNixOSTest|runTest|makeTest)$/.test((0,query/* calleeName */.wt)(node)) ? "vmTests" : undefined;
    }
    if (node.kind !== "binding" && node.kind !== "inherit")
        return undefined;
    const names = (node.kind === "binding" ? node.path : node.names).map(({ name }) => name ?? "");
    if (names.includes("nixosConfigurations") && node.parent?.kind === "set")
        return "nixosHosts";
    if (names.some((name) => hostName.test(name)))
        return "hosts";
    if (names.some((name) => /^devShells?$/.test(name)))
        return "devShell";
    if (names.at(-1) === "lfs" && (0,query/* namesAround */.aD)(node).includes("self"))
        return "lfs";
    if (names.includes("defaultPackage"))
        return "packages";
    if (!names.includes("packages") || /shell|devenv/i.test([file, ...(0,query/* namesAround */.aD)(node)].join(" ")))
        return undefined;
    // A dev shell's packages are a list, and a flake's are a set. A `let` is no output.
    const isOutput = node.parent?.kind === "set" && (node.kind === "inherit" || names.at(-1) !== "packages" || !isList(node.value));
    return isOutput ? "packages" : undefined;
}
/** The tree has one kind of call, so only the text between its parts tells. */
function isPipe(node, text) {
    if (node.kind !== "call")
        return false;
    const parts = [node.callee, ...node.args].sort((a, b) => a.start - b.start);
    return parts.some(({ start }, at) => at > 0 && /^[\s()]*(?:\|>|<\|)/.test(text.slice(parts[at - 1]?.end, start)));
}
function isList(node) {
    if (node.kind === "with" || node.kind === "let" || node.kind === "lambda")
        return isList(node.body);
    if (node.kind === "binary")
        return node.operator === "++";
    return node.kind === "list" || /^(?:attrValues|optionals?)$/.test((0,query/* calleeName */.wt)(node));
}

;// CONCATENATED MODULE: ./.build/command/init/survey.js








async function surveyRepository(workspace, workflows) {
    const { root } = workspace;
    const all = await workspace.files();
    const { prefix } = workspace;
    const branch = await defaultBranch(workspace);
    const flakes = all.filter((file) => (0,external_node_path_.basename)(file) === "flake.nix").map(external_node_path_.dirname);
    const mayBeBelow = !workspace.flakeFile && !all.includes((0,external_node_path_.join)(prefix, "default.nix"));
    // As in a repository of dotfiles with its flake in `nix/`.
    const only = flakes.length === 1 ? flakes.find((each) => (0,external_node_path_.dirname)(each) === (prefix || ".")) : undefined;
    const folder = (mayBeBelow && (only ?? mostChecked(root, workflows, flakes, branch))) || prefix;
    const files = all
        .filter((file) => !folder || file.startsWith(`${folder}/`))
        .map((file) => file.slice(folder ? folder.length + 1 : 0));
    const read = (file) => (0,read_text/* readTextOrEmpty */.Q)((0,external_node_path_.join)(root, folder, file));
    const hasFlake = files.includes("flake.nix");
    // Templates and examples are flakes of their own.
    const others = files.filter((file) => file.endsWith("/flake.nix")).map((file) => `${(0,external_node_path_.dirname)(file)}/`);
    const own = files.filter((file) => !others.some((other) => file.startsWith(other)));
    const signs = findSigns(hasFlake ? own : [], read);
    const everything = await workspace.entries();
    const attributes = everything.filter((file) => (0,external_node_path_.basename)(file) === ".gitattributes");
    const hasFilter = (name) => attributes.some((file) => (0,read_text/* readTextOrEmpty */.Q)((0,external_node_path_.join)(root, file)).includes(`filter=${name}`));
    const keys = (0,once/* once */.O)(() => cachixKeysIn(root, everything));
    return {
        folder,
        branch,
        hasFlake,
        flakesBelow: hasFlake ? [] : flakes,
        signs,
        flakeConfig: hasFlake ? (0,flake_config/* readFlakeConfig */.i)((0,external_node_path_.join)(root, folder, "flake.nix")) : [],
        nixFile: hasFlake ? undefined : ["ci.nix", "release.nix", "default.nix"].find((file) => files.includes(file)),
        hasDevShell: hasFlake ? signs.has("devShell") || signs.has("devenvModule") : files.includes("shell.nix"),
        usesDevenv: signs.has("devenv") || signs.has("devenvModule"),
        lacksLock: hasFlake && !files.includes("flake.lock") && /^[^#\n]*\burl\s*=/m.test(read("flake.nix")),
        hasSshInputs: read("flake.lock").includes("ssh://"),
        usesGitCrypt: hasFilter("git-crypt"),
        usesLfs: hasFilter("lfs"),
        hasSubmodules: (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, ".gitmodules")),
        cachixKey: (cache) => {
            const [key, ...more] = keys().filter((each) => each.startsWith(`${cache}.cachix.org-`));
            return more.length === 0 ? key : undefined;
        },
    };
}
function cachixKeysIn(root, files) {
    const key = /(?<![\w.-])[\w-]+\.cachix\.org-\d+:[A-Za-z\d+/]{43}=(?![\w+/=])/g;
    const texts = files.filter((file) => /\.(?:nix|conf|md|org|ya?ml)$/.test(file));
    return [...new Set(texts.flatMap((file) => (0,read_text/* readTextOrEmpty */.Q)((0,external_node_path_.join)(root, file)).match(key) ?? []))];
}
/** The remote's, else a local main or master, else the one that is checked out. */
async function defaultBranch({ root, isRepository }) {
    if (!isRepository)
        return "main";
    const ask = async (...args) => (await (0,git/* tryGit */.Ii)(root, args)).stdout.split("\n")[0] ?? "";
    return ((await ask("symbolic-ref", "refs/remotes/origin/HEAD")).replace("refs/remotes/origin/", "") ||
        (await ask("branch", "--list", "--format=%(refname:lstrip=2)", "main", "master")) ||
        (await ask("branch", "--show-current")) ||
        "main");
}

;// CONCATENATED MODULE: ./.build/command/init/init.js















/** `nixgate init` writes a nixgate.toml and a workflow, unless they are there. Gives the lines to print. */
async function init({ values, switches, operands }, folder) {
    const { "working-directory": given, "install-from": _, ...others } = values;
    if (operands.length > 1 || switches.size + Object.keys(others).length > 0) {
        throw new errors/* UsageError */.eb("nixgate init takes only --working-directory. Edit the files that it writes.");
    }
    const directory = given ? (0,external_node_path_.resolve)(folder, given) : ((0,project/* findProject */.t1)(folder) ?? (0,git/* findGitRoot */.ky)(folder) ?? folder);
    const workspace = await (0,workspace_workspace/* openWorkspace */.O)(directory, []);
    const { root } = workspace;
    const workflows = (0,workspace_workflows.readWorkflows)(root);
    const repository = await surveyRepository(workspace, workflows);
    const carried = new Carried(repository, readOldJobs(root, workflows, repository, repository.branch));
    // By its text, so that a workflow which does not parse counts too.
    const adopted = workflows.find(({ file }) => /^[^#\n]*\buses:.*\/nixgate@/m.test((0,read_text/* readTextOrEmpty */.Q)((0,external_node_path_.join)(root, file))));
    const files = [
        { path: (0,external_node_path_.join)(root, repository.folder, file/* settingsFileName */.bH), text: settingsText(repository, carried) },
        { path: (0,external_node_path_.join)(root, adopted?.file ?? `${workspace_workflows/* workflowFolder */.M}/nixgate.yml`), text: workflowText(repository, carried) },
    ];
    const missing = files.filter(({ path }) => !(0,file_state/* statEntry */.lS)(path));
    for (const { path, text } of missing) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, text, { flag: "wx" });
    }
    // Repositories of dotfiles often ignore everything that they do not list.
    const asked = (workspace.isRepository ? missing : []).map(({ path }) => (0,git/* tryGit */.Ii)(root, ["check-ignore", "-q", path]));
    const isIgnored = (await Promise.all(asked)).some(({ code }) => code === 0);
    const wroteBoth = missing.length === files.length;
    return [
        ...files.map((file) => {
            const name = (0,external_node_path_.relative)(folder, file.path);
            return missing.includes(file) ? `Wrote ${name}.` : `Kept ${name}, which is there already.`;
        }),
        ...(isIgnored ? ["Git ignores what was written. Stage it with git add --force."] : []),
        ...(wroteBoth ? whatWasCarried(repository, carried) : []),
        ...(wroteBoth || carried.oldJobs.length === 0
            ? []
            : ["What was kept may not do what the old jobs do. To learn which can go, move it away and run init again."]),
        ...whatIsLeft(repository, carried, workflows),
        ...nextSteps(repository, carried, wroteBoth),
    ];
}


/***/ }),

/***/ 40782:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ workflowFolder),
/* harmony export */   g: () => (/* binding */ readYaml),
/* harmony export */   nixgateSteps: () => (/* binding */ nixgateSteps),
/* harmony export */   readWorkflows: () => (/* binding */ readWorkflows)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76223);
/* harmony import */ var _system_text_source_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4875);





const workflowFolder = ".github/workflows";
function readWorkflows(root) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, workflowFolder);
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort() : [];
    return names.filter((name) => /\.ya?ml$/.test(name)).map((name) => readYaml(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workflowFolder, name)));
}
function readYaml(root, file) {
    const unread = (problem) => ({ file, content: {}, problem });
    let text;
    try {
        if (file.startsWith("../"))
            return unread("it is outside the repository");
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file)).isFile())
            return unread("it is not a file");
        text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file), "utf8");
    }
    catch (error) {
        const isMissing = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) === "ENOENT";
        return { ...unread(isMissing ? "there is no such file" : `opening it gives ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error)}`), isMissing };
    }
    if ((0,_system_text_source_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isUtf16 */ .bJ)(text))
        return unread("it is saved as UTF-16, and not as UTF-8");
    const conflict = text.split("\n").findIndex((line) => line.startsWith("<<<<<<< "));
    if (conflict >= 0)
        return unread(`line ${conflict + 1} starts a merge conflict`);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_2__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(text, { lineCounter, merge: true, schema: "core", logLevel: "silent" });
    const [error] = document.errors;
    if (error) {
        const cause = error.code.toLowerCase().replaceAll("_", " ");
        return unread(`line ${lineCounter.linePos(error.pos[0]).line} is not valid YAML: ${cause}`);
    }
    try {
        // An alias inside its own anchor makes a cycle, which JSON refuses.
        const content = JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: 10_000 })));
        const isMapping = typeof content === "object" && !Array.isArray(content);
        return isMapping ? { file, content: { ...content } } : unread("it is not a YAML mapping");
    }
    catch {
        return unread("a YAML alias has no anchor before it, or repeats too much");
    }
}
/** The inputs of each step that uses nixgate. */
function nixgateSteps({ content }) {
    const steps = Object.values(Object(content.jobs)).flatMap((job) => Object(job).steps);
    return steps.flatMap((step) => (/\/nixgate@/.test(Object(step).uses) ? [Object(Object(step).with)] : []));
}


/***/ })

};
