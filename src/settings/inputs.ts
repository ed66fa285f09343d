import * as kinds from "./kinds.js";

export interface InputDescription {
  readonly kind: kinds.ValueKind<unknown>;
  /** What an empty value stands for. */
  readonly default?: string;
  /** In a workflow, a default that the runner works out: its expression, and what that comes to in words. */
  readonly jobDefault?: readonly [expression: string, words: string];
  /** One sentence of Markdown, for action.yml, `--help`, the schema and the manual. */
  readonly meaning: string;
  /** What the manual adds. */
  readonly more?: string;
  /** Why nixgate.toml cannot hold it. An input with no such reason says what is checked. */
  readonly notInFile?: string;
  /** One value that nixgate.toml cannot give it, and why. */
  readonly valueNotInFile?: readonly [value: string, reason: string];
  /** It means nothing outside a workflow. */
  readonly actionOnly?: true;
  /** The stage without which it would never run. */
  readonly needs?: "flake-check" | "format";
  /** What it sets to `true`, if that is off. */
  readonly turnsOn?: "plan";
}

/** From the most severe down. */
export const severities = ["error", "warning", "info", "style"] as const;

const stage = { kind: kinds.mode, default: "auto" } as const;
const off = { kind: kinds.yesOrNo, default: "false" } as const;
const patterns = kinds.list("PATTERNS", "names");
const installs = { notInFile: "it decides what is installed" } as const;
const caches = { notInFile: "it belongs to the job's cache", actionOnly: true } as const;
const posts = { notInFile: "it posts to GitHub", actionOnly: true } as const;
const secret = { notInFile: "it is about secrets" } as const;

/**
 * The action's inputs, which are also the command's flags, the keys of nixgate.toml and the fields of `Settings`.
 * After a change, `npm run generate` rewrites the files that are made from this table.
 */
export const inputs = {
  "working-directory": {
    kind: kinds.folder,
    default: ".",
    meaning: "The flake's folder, and the tree that is scanned.",
    notInFile: "the file is looked for in that folder",
  },
  config: {
    kind: kinds.text("FILE"),
    meaning: "The file of settings, from the working directory. `none` reads no file.",
    more: "Empty reads nixgate.toml, if there is one. See [the file](command.md#one-file-of-settings).",
    notInFile: "one file cannot name another",
  },
  "install-from": {
    ...installs,
    kind: kinds.installSources,
    default: "existing release",
    meaning: "Where Nix and ShellCheck come from, tried in order: `existing`, `release`, `apt`.",
    more: "See [installing](install.md).",
  },
  "nix-version": {
    ...installs,
    kind: kinds.version,
    meaning: "An exact version of Nix.",
    more: "Empty takes an existing Nix, else the pinned release.",
  },
  "nix-mirror": {
    ...installs,
    kind: kinds.url,
    default: "https://releases.nixos.org/nix",
    meaning: "The base URL of release archives, which are `nix-V/nix-V-SYSTEM.tar.xz` below it.",
  },
  "nix-sha256": {
    ...installs,
    kind: kinds.sha256,
    meaning: "The release archive's SHA-256.",
    more: "Empty takes the pinned one, else the `.sha256` file beside the archive.",
  },
  "nix-config": { ...installs, kind: kinds.nixConfigLines, meaning: "Lines for nix.conf, which win over ours." },
  "github-token": {
    ...secret,
    kind: kinds.text("TOKEN"),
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
    kind: kinds.choice(["auto", "true", "false", "read-only"]),
    default: "auto",
    meaning: "Keep what was built in GitHub's cache: `auto`, `true`, `false` or `read-only`.",
    more: "See [the cache](cache.md).",
  },
  "cache-scope": {
    ...caches,
    kind: kinds.text("NAME"),
    jobDefault: ["${{ github.job }} ${{ toJSON(matrix) }}", "the job and its matrix values"],
    meaning: "Keeps jobs' caches apart.",
    more: "It is also part of check runs' names.",
  },
  "cache-max-size": {
    ...caches,
    kind: kinds.size,
    default: "2G",
    meaning: "The size of all that is cached for the scope. The least recently used paths go first.",
  },
  "push-command": {
    kind: kinds.text("COMMAND"),
    meaning: "Gets the store paths that were built, one a line, on standard input.",
    more: "See [pushing](push.md).",
    notInFile: "it pushes",
  },
  "push-secrets": {
    ...secret,
    kind: kinds.secrets("push-secrets"),
    meaning: "Secrets for `push-command` alone, in the forms of `secrets`.",
  },
  "flake-check": { ...stage, meaning: "Run `nix flake check`.", more: "See [the flake check](flake-check.md)." },
  "flake-args": {
    kind: kinds.list("FLAGS", "arguments"),
    meaning: "More flags for `nix flake check`, such as `--all-systems` or `--override-input`.",
  },
  "nix-file": {
    kind: kinds.text("FILE"),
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
    kind: kinds.systems,
    needs: "flake-check",
    meaning: "Other systems whose outputs are evaluated, and never built: a list, or `all`.",
  },
  "only-changed": {
    ...off,
    needs: "flake-check",
    meaning: "Leave out the outputs whose derivation has passed before.",
  },
  "max-builds": {
    kind: kinds.limit,
    needs: "flake-check",
    meaning: "Fail, before building, if more derivations than this would be built.",
  },
  shard: { kind: kinds.shard, meaning: "This job's share of the checks, builds and hosts, such as `2/4`." },
  "eval-jobs": {
    kind: kinds.jobs,
    default: "auto",
    meaning: "How many Nix processes evaluate at once.",
    more: "`1` is one plain `nix flake check`.",
  },
  plan: {
    kind: kinds.choice(["false", "true", "comment"]),
    default: "false",
    valueNotInFile: ["comment", posts.notInFile],
    meaning: "`true` says what the change does to each output. `comment` also keeps one comment on the pull request.",
    more: "See [the plan](plan.md).",
  },
  "fail-on-risks": {
    kind: kinds.risks,
    turnsOn: "plan",
    meaning: "The kinds of risk that fail the job: a list, or `all`, where `!` excludes. It turns the plan on.",
    more: "See [risks](risks.md).",
  },
  "plan-text": {
    kind: kinds.mode,
    default: "auto",
    meaning: "Whether the plan quotes the text of generated files: `auto`, `true` or `false`.",
  },
  base: {
    kind: kinds.revision,
    meaning: "The git revision that `plan`, `only-changed` and `only-new-findings` compare with.",
    more: "Empty takes the event's.",
  },
  format: {
    ...stage,
    meaning: "Check that the flake's formatter changes nothing.",
    more: "See [formatting](format.md).",
  },
  "format-commands": {
    kind: kinds.list("COMMAND", "commands"),
    needs: "format",
    meaning: "Formatters and generators that must also change nothing, one a line.",
  },
  shellcheck: {
    ...stage,
    meaning: "Check shell files, shell in Nix strings and nixsh scripts.",
    more: "See [ShellCheck](shellcheck.md).",
  },
  "shellcheck-severity": {
    kind: { ...kinds.choice(severities), value: "LEVEL" },
    default: "style",
    meaning: "The lowest reported: `style`, `info`, `warning` or `error`.",
    more: "Any reported finding fails the stage.",
  },
  lint: { ...stage, meaning: "Run nixgate's own rules for Nix and nixsh files.", more: "See [the rules](lint.md)." },
  exclude: {
    kind: kinds.list("PATTERN", "items"),
    meaning: "Gitignore-style patterns that format, shellcheck and lint leave out, one a line.",
    more: "They may start from the git root or from the working directory.",
  },
  "only-new-findings": {
    ...off,
    meaning: "Count only what the change introduced, in shellcheck and lint.",
    more: "See [pull requests](pull-requests.md).",
  },
  commands: {
    kind: kinds.list("COMMAND", "commands"),
    meaning: "Commands that must pass, one a line, run in the dev shell.",
    more: "See [commands](commands.md).",
  },
  "dev-shell": {
    kind: kinds.shellName,
    default: "default",
    meaning: "The devShell of `commands` and `format-commands`.",
  },
  scripts: {
    kind: kinds.list("SCRIPT", "items"),
    meaning: "nixsh or sbash scripts (paths, globs) and flake apps (`.#deploy`), run in order once all else passed.",
    more: "See [scripts](nixsh.md).",
    notInFile: "scripts may deploy",
  },
  vars: {
    kind: kinds.variables,
    meaning: "Values on offer to scripts: a JSON object or `NAME=value` lines.",
    notInFile: "it is for scripts, which may deploy",
  },
  secrets: {
    ...secret,
    kind: kinds.secrets("secrets"),
    meaning: "Names of variables whose values are secret, or a JSON object of them.",
  },
  "check-run": {
    ...posts,
    kind: kinds.mode,
    default: "auto",
    meaning: "`auto`: a check run only when annotations overflow. `true`: one for each stage, always. `false`: none.",
  },
  suggestions: { ...posts, ...off, meaning: "Post fixes as one-click review suggestions." },
  "sarif-file": {
    kind: kinds.outputFile,
    meaning: "Also write the findings there, as SARIF 2.1.0.",
    notInFile: "it writes a file",
  },
} as const satisfies Record<string, InputDescription>;

export type InputName = keyof typeof inputs;
export type InputValues = Readonly<Partial<Record<InputName, string>>>;

export const inputNames = Object.keys(inputs) as InputName[];

export function describeInput(name: InputName): InputDescription {
  return inputs[name];
}
