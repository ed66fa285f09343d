export const id = 5420;
export const ids = [5420];
export const modules = {

/***/ 15420:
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
// EXTERNAL MODULE: ./.build/system/git/git.js
var git = __webpack_require__(79429);
// EXTERNAL MODULE: ./.build/workspace/workspace.js + 1 modules
var workspace_workspace = __webpack_require__(5444);
// EXTERNAL MODULE: ./.build/command/project.js
var project = __webpack_require__(46645);
;// CONCATENATED MODULE: ./.build/command/init/survey.js



const outputName = /\b(?:(?:nixos|darwin|home)Configurations|defaultPackage|packages)\b/;
/** Libraries such as blueprint and snowfall make outputs from folders with these names. */
const outputFolder = /^(?:nix\/)?(?:hosts|machines|systems|homes|packages|pkgs)\//;
async function surveyRepository(workspace) {
    const { root } = workspace;
    const all = await workspace.files();
    const folder = workspace.flakeFile ? workspace.prefix : (onlyFlakeBelow(all, workspace.prefix) ?? workspace.prefix);
    const files = all
        .filter((file) => !folder || file.startsWith(`${folder}/`))
        .map((file) => file.slice(folder ? folder.length + 1 : 0));
    const read = (file) => (files.includes(file) ? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, folder, file), "utf8") : "");
    const code = (file) => read(file).replace(/^\s*#.*/gm, "");
    const namesOutputs = (file) => outputFolder.test(file) || outputName.test(code(file));
    const hasFlake = files.includes("flake.nix");
    return {
        folder,
        branch: await defaultBranch(workspace),
        hasFlake,
        hasHostsOrPackages: hasFlake && files.some((file) => file.endsWith(".nix") && namesOutputs(file)),
        nixFile: hasFlake ? undefined : ["ci.nix", "release.nix", "default.nix"].find((file) => files.includes(file)),
        namesCaches: /\bnixConfig\b/.test(code("flake.nix")) && /\bsubstituters\b/.test(code("flake.nix")),
        hasSshInputs: read("flake.lock").includes("ssh://"),
        usesGitCrypt: files.some((file) => (0,external_node_path_.basename)(file) === ".gitattributes" && /filter=git-crypt/.test(read(file))),
        hasSubmodules: (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, ".gitmodules")),
    };
}
/** As in a repository of dotfiles with its flake in `nix/`. */
function onlyFlakeBelow(files, prefix) {
    const flakes = files.filter((file) => (0,external_node_path_.basename)(file) === "flake.nix");
    const [folder] = flakes.map(external_node_path_.dirname);
    const isTheProject = flakes.length === 1 && folder && (0,external_node_path_.dirname)(folder) === (prefix || ".");
    return isTheProject && !files.includes((0,external_node_path_.join)(prefix, "default.nix")) ? folder : undefined;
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

;// CONCATENATED MODULE: ./.build/command/init/texts.js
const source = "your-org/nixgate";
const release = "v1";
function texts_text(lines) {
    return lines.flatMap((line) => (line === false ? [] : `${line}\n`)).join("");
}
/** JSON's quotes are YAML's too. */
function yamlWord(word) {
    return /^(?!(?:true|false|null)$)[a-z][\w./-]*$/.test(word) ? word : JSON.stringify(word);
}
function expression(code) {
    return `\${{ ${code} }}`;
}
function settingsText({ hasFlake, hasHostsOrPackages, nixFile }) {
    return texts_text([
        `#:schema https://raw.githubusercontent.com/${source}/${release}/nixgate.schema.json`,
        "# What nixgate checks, in the workflow and on your machine. An input or a flag wins over it.",
        "\n# ShellCheck and lint count only what a change adds. To see it all: nixgate --only-new-findings false",
        "only-new-findings = true",
        hasHostsOrPackages && '\n# Build the packages, and evaluate the hosts.\nbuild = "auto"',
        hasFlake && "\n# Do not build again what has passed before.\nonly-changed = true",
        nixFile !== undefined && `\n# There is no flake. If nix-build ${nixFile} works, let nixgate build it too:`,
        nixFile !== undefined && `# nix-file = "${nixFile}"`,
        "\n# Your tests, run in the dev shell:",
        '# commands = ["make test"]',
    ]);
}
function workflowText(repository) {
    const { folder, branch, hasHostsOrPackages, namesCaches, hasSubmodules } = repository;
    const inputs = texts_text([
        folder !== "" && `          working-directory: ${yamlWord(folder)}`,
        hasHostsOrPackages && "          plan: comment # say what the change does to each host and package",
        namesCaches && "          flake-caches: true # use the binary caches that the flake names",
    ]).trimEnd();
    return texts_text([
        "# What is checked is in nixgate.toml.",
        "name: nixgate",
        "on:",
        "  pull_request:",
        "  push:",
        `    branches: [${yamlWord(branch)}]`,
        "permissions:",
        "  contents: read",
        "concurrency:",
        `  group: ${expression("github.workflow")}-${expression("github.ref")}`,
        `  cancel-in-progress: ${expression("github.event_name == 'pull_request'")}`,
        "jobs:",
        "  gate:",
        "    runs-on: ubuntu-latest",
        hasHostsOrPackages && "    permissions:\n      contents: read\n      pull-requests: write # for the plan's comment",
        "    steps:",
        "      - uses: actions/checkout@v7",
        "        with:",
        "          persist-credentials: false",
        hasSubmodules && "          submodules: recursive",
        `      - uses: ${source}@${release}`,
        inputs !== "" && `        with:\n${inputs}`,
    ]);
}
function nextSteps({ folder, hasFlake, hasSshInputs, usesGitCrypt }) {
    const steps = [
        `Stage both files with git add, and run nixgate${folder && ` in ${folder}`} to see what the workflow will say.`,
        hasFlake && "If the formatter would change old files, nixgate --fix formats them.",
        hasSshInputs && "The flake has an input that comes over SSH. Give the job a key for it, in a step before nixgate.",
        usesGitCrypt && "If Nix reads files that git-crypt encrypts, unlock them in a step before nixgate.",
        "Then commit, and open a pull request.",
    ];
    return steps.filter((step) => step !== false);
}

;// CONCATENATED MODULE: ./.build/command/init/init.js










/** `nixgate init` writes a nixgate.toml and a workflow, unless they are there. Gives the lines to print. */
async function init({ values, switches, operands }, folder) {
    const { "working-directory": given, "install-from": _, ...others } = values;
    if (operands.length > 1 || switches.size + Object.keys(others).length > 0) {
        throw new errors/* UsageError */.eb("nixgate init takes only --working-directory. Edit the files that it writes.");
    }
    const directory = given ? (0,external_node_path_.resolve)(folder, given) : ((0,project/* findProject */.t)(folder) ?? (0,git/* findGitRoot */.ky)(folder) ?? folder);
    const workspace = await (0,workspace_workspace/* openWorkspace */.O)(directory, []);
    const repository = await surveyRepository(workspace);
    const workflows = (0,external_node_path_.join)(workspace.root, ".github/workflows");
    const create = (path, text) => {
        if ((0,file_state/* statEntry */.lS)(path))
            return `Kept ${(0,external_node_path_.relative)(folder, path)}, which is there already.`;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, text, { flag: "wx" });
        return `Wrote ${(0,external_node_path_.relative)(folder, path)}.`;
    };
    return [
        create((0,external_node_path_.join)(workspace.root, repository.folder, file/* settingsFileName */.bH), settingsText(repository)),
        create(workflowUsingNixgate(workflows) ?? (0,external_node_path_.join)(workflows, "nixgate.yml"), workflowText(repository)),
        "",
        ...nextSteps(repository),
    ];
}
function workflowUsingNixgate(folder) {
    const files = (0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.readdirSync)(folder).filter((name) => /\.ya?ml$/.test(name)) : [];
    const usesNixgate = (path) => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isFile() === true &&
        /^[^#\n]*\buses:.*\/nixgate@/m.test((0,external_node_fs_.readFileSync)(path, "utf8"));
    return files.map((name) => (0,external_node_path_.join)(folder, name)).find(usesNixgate);
}


/***/ })

};
