import type { RepositorySurvey } from "./survey.js";

const source = "your-org/nixgate";
const release = "v1";

type Lines = readonly (string | false)[];

function text(lines: Lines): string {
  return lines.flatMap((line) => (line === false ? [] : `${line}\n`)).join("");
}

/** JSON's quotes are YAML's too. */
function yamlWord(word: string): string {
  return /^(?!(?:true|false|null)$)[a-z][\w./-]*$/.test(word) ? word : JSON.stringify(word);
}

function expression(code: string): string {
  return `\${{ ${code} }}`;
}

export function settingsText({ hasFlake, hasHostsOrPackages, nixFile }: RepositorySurvey): string {
  return text([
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

export function workflowText(repository: RepositorySurvey): string {
  const { folder, branch, hasHostsOrPackages, namesCaches, hasSubmodules } = repository;
  const inputs = text([
    folder !== "" && `          working-directory: ${yamlWord(folder)}`,
    hasHostsOrPackages && "          plan: comment # say what the change does to each host and package",
    namesCaches && "          flake-caches: true # use the binary caches that the flake names",
  ]).trimEnd();
  return text([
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

export function nextSteps({ folder, hasFlake, hasSshInputs, usesGitCrypt }: RepositorySurvey): string[] {
  const steps: Lines = [
    `Stage both files with git add, and run nixgate${folder && ` in ${folder}`} to see what the workflow will say.`,
    hasFlake && "If the formatter would change old files, nixgate --fix formats them.",
    hasSshInputs && "The flake has an input that comes over SSH. Give the job a key for it, in a step before nixgate.",
    usesGitCrypt && "If Nix reads files that git-crypt encrypts, unlock them in a step before nixgate.",
    "Then commit, and open a pull request.",
  ];
  return steps.filter((step) => step !== false);
}
