// The two files that `init` writes.
import { stringify } from "yaml";
import type { Carried } from "./carry/carry.js";
import { commandLine, quoted } from "./carry/commands.js";
import type { GateJob } from "./carry/gate-job.js";
import { nameOr } from "./secrets.js";
import type { RepositorySurvey } from "./survey.js";

const action = "your-org/nixgate@v1";

type Lines = readonly (string | false | undefined)[];
/** A name, its value if it is set, and a comment. A list is one item a line. */
type Entry = readonly [name: string, value: string | boolean | readonly string[] | undefined, comment?: string];

function text(lines: Lines): string {
  return lines.flatMap((line) => (line ? `${line}\n` : [])).join("");
}

function isSet([, value]: Entry): boolean {
  return typeof value === "boolean" || (value !== undefined && value.length > 0);
}

/** The lines for `commands` and `format-commands`, and the shell that they run in. */
export function commandsOf(
  job: GateJob,
  { hasDevShell }: RepositorySurvey,
): Record<"plain" | "generators", string[]> & { shell?: string } {
  const shells = job.commands.flatMap(({ inner }) => (inner && /^[\w-]+$/.test(inner.shell) ? inner.shell : []));
  const shell = hasDevShell ? (shells.includes("default") ? "default" : shells[0]) : undefined;
  const lines = (generators: boolean): string[] => [
    ...new Set(
      job.commands.filter((each) => !!each.mustChangeNothing === generators).map((each) => commandLine(each, shell)),
    ),
  ];
  return { plain: lines(false), generators: lines(true), shell: shell === "default" ? undefined : shell };
}

function flakeArgs({ impure, settings, overrides }: Carried, { hasFlake }: RepositorySurvey): string {
  return hasFlake ? [...(impure ? [impure] : []), ...settings.flags(), ...overrides].map(quoted).join(" ") : "";
}

/** `auto` has the packages. A bare name may be a package, or another output. */
function mainBuilds({ builds }: GateJob): string[] {
  return ["auto", ...[...builds].filter((pattern) => !/^\.$|^packages\.[^.]+$/.test(pattern))];
}

/** devenv's module offers two container images, which do not evaluate without further inputs. */
function skipped({ signs }: RepositorySurvey): string {
  return signs.has("devenvModule") ? "packages.*container-shell packages.*container-processes" : "";
}

/**
 * Formatters disagree about empty lines, arrays, the order of keys and a `#:schema` line. So the keys are sorted, each
 * comment stands right above a key, and a list is a string.
 */
export function settingsText(repository: RepositorySurvey, carried: Carried): string {
  const { hasFlake } = repository;
  const { nixFile, allSystems } = carried;
  const [job] = carried.jobs;
  const { plain, generators, shell } = commandsOf(job, repository);
  const attributes = nixFile && !nixFile.isWhole ? [...nixFile.attributes].join(" ") : "";
  const entries: Entry[] = [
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
  return text([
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

function tomlValue(value: Entry[1]): string {
  if (typeof value !== "object") return JSON.stringify(value);
  const escaped = (line: string): string =>
    JSON.stringify(line)
      .slice(1, -1)
      .replace(/(?<!\\")\\"(?!\\")/g, '"');
  return `"""\n${value.map(escaped).join("\n")}\n"""`;
}

function yamlWord(word: string | boolean): string {
  // YAML 1.1 also quotes words such as `on`, which some tools take for true.
  return stringify(word, { lineWidth: 0, version: "1.1", blockQuote: false }).trimEnd();
}

function block(name: string, entries: readonly Entry[]): string | false {
  const lines = entries.filter(isSet).flatMap(([key, value = "", comment]) => {
    if (typeof value === "object") return [`${key}: |`, ...value.map((line) => `  ${line}`)];
    return `${key}: ${yamlWord(value)}${comment ? ` # ${comment}` : ""}`;
  });
  return lines.length > 0 && [`        ${name}:`, ...lines.map((line) => `          ${line}`)].join("\n");
}

/** Whether there is anything for a plan to compare, other than a dev shell. */
export function getsPlan({ signs, hasFlake }: RepositorySurvey, { jobs }: Carried): boolean {
  const builds = jobs.flatMap(({ builds, hosts }) => [...builds, ...hosts]);
  return (
    hasFlake &&
    (signs.has("hosts") ||
      signs.has("nixosHosts") ||
      signs.has("packages") ||
      builds.some((each) => !each.startsWith("devShell")))
  );
}

export function workflowText(repository: RepositorySurvey, carried: Carried): string {
  const checks = carried.oldJobs.filter(({ triggers }) => triggers.isCheck).map(({ triggers }) => triggers);
  const replaced = carried.oldJobs.filter((job) => carried.reasons.get(job)?.size === 0);
  const branches = new Set([repository.branch, ...replaced.flatMap(({ triggers }) => triggers.branches)]);
  const listed = [...branches].filter((name) => !name.startsWith("!") || name === repository.branch);
  return text([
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

function jobLines(job: GateJob, repository: RepositorySurvey, carried: Carried): Lines {
  const { folder, flakeConfig, hasSubmodules, signs } = repository;
  const { checkout, settings, push, variables } = carried;
  const isMain = job === carried.jobs[0];
  const plans = isMain && getsPlan(repository, carried);
  const hosts = job.hosts.size > 0 ? [...mainBuilds(job), ...job.hosts].join(" ") : "";
  const main: Entry[] = [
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
function furtherInputs(job: GateJob, repository: RepositorySurvey, carried: Carried): Entry[] {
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
