export interface InputDescription {
  /** What an empty value stands for. */
  readonly default: string;
  /** Names the value in `--help`. */
  readonly value: string;
  readonly meaning: string;
  /** As a flag it may be repeated, each use adding a line. */
  readonly list?: true;
  /** It means nothing outside a workflow. */
  readonly actionOnly?: true;
}

const mode = { default: "auto", value: "auto|true|false" } as const;
const list = { default: "", list: true } as const;

/** The action's inputs, which are also the command's flags. A test keeps action.yml and the manual true to this. */
export const inputs = {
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
  "flake-caches": {
    default: "false",
    value: "true|false",
    meaning: "use the binary caches that the flake's nixConfig names",
  },
  cache: { ...mode, value: "auto|true|false|read-only", meaning: "keep builds in GitHub's cache", actionOnly: true },
  "cache-scope": { default: "", value: "NAME", meaning: "keeps jobs' cache entries apart", actionOnly: true },
  "cache-max-size": { default: "2G", value: "SIZE", meaning: "the cache's largest size", actionOnly: true },
  "push-command": {
    default: "",
    value: "COMMAND",
    meaning: "gets the store paths that this run built, one a line, on standard input",
  },
  "push-secrets": { ...list, value: "NAMES", meaning: "secrets for that command alone" },
  "flake-check": { ...mode, meaning: "run nix flake check" },
  "flake-args": { ...list, value: "FLAGS", meaning: "more flags for it, such as --all-systems" },
  "nix-file": { default: "", value: "FILE", meaning: "a Nix file to build in place of a flake, such as default.nix" },
  checks: { ...list, value: "PATTERNS", meaning: "the checks to run; ! excludes" },
  build: { ...list, value: "PATTERNS", meaning: "more outputs to build: auto, 'packages.*' or any path" },
  skip: { ...list, value: "PATTERNS", meaning: "outputs that are neither evaluated nor built" },
  shard: { default: "", value: "I/N", meaning: "this run's share of the checks, builds and hosts" },
  "eval-jobs": { default: "auto", value: "auto|N", meaning: "how many Nix processes evaluate at once" },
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
  commands: { ...list, value: "COMMAND", meaning: "commands that must pass, run in the dev shell" },
  "dev-shell": { default: "default", value: "NAME", meaning: "the devShell of commands and format-commands" },
  scripts: { ...list, value: "SCRIPT", meaning: "nixsh or sbash scripts and flake apps, run once all else passed" },
  vars: { ...list, value: "NAME=VALUE", meaning: "values on offer to scripts, or a JSON object of them" },
  secrets: { ...list, value: "NAMES", meaning: "variables whose values are secret" },
  "check-run": { ...mode, meaning: "post findings through the Checks API", actionOnly: true },
  suggestions: { default: "false", value: "true|false", meaning: "post fixes as review suggestions", actionOnly: true },
  "sarif-file": { default: "", value: "FILE", meaning: "also write SARIF 2.1.0 there" },
} as const satisfies Record<string, InputDescription>;

export type InputName = keyof typeof inputs;
export type InputValues = Readonly<Partial<Record<InputName, string>>>;

export const inputNames = Object.keys(inputs) as InputName[];
