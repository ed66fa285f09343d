name: nixgate
description: The whole CI of a Nix repository. Installs Nix, caches the store, and checks the flake, its format, shell and tests.
author: The nixgate contributors
branding:
  icon: check-square
  color: blue

inputs:
  working-directory:
    description: The flake's folder, and the tree that is scanned.
    default: .
  config:
    description: The file of settings, from the working directory. `none` reads no file.
  install-from:
    description: "Where Nix and ShellCheck come from, tried in order: `existing`, `release`, `apt`."
    default: existing release
  nix-version:
    description: An exact version of Nix.
  nix-mirror:
    description: The base URL of release archives, which are `nix-V/nix-V-SYSTEM.tar.xz` below it.
    default: https://releases.nixos.org/nix
  nix-sha256:
    description: The release archive's SHA-256.
  nix-config:
    description: Lines for nix.conf, which win over ours.
  github-token:
    description: For `github:` flake inputs and the GitHub API.
    default: ${{ github.token }}
  flake-caches:
    description: Use the substituters and keys of the flake's `nixConfig`, and no other setting.
    default: "false"
  cache:
    description: "Keep what was built in GitHub's cache: `auto`, `true`, `false` or `read-only`."
    default: auto
  cache-scope:
    description: Keeps jobs' caches apart.
    default: ${{ github.job }} ${{ toJSON(matrix) }}
  cache-max-size:
    description: The size of all that is cached for the scope. The least recently used paths go first.
    default: 2G
  push-command:
    description: Gets the store paths that were built, one a line, on standard input.
  push-secrets:
    description: Secrets for `push-command` alone, in the forms of `secrets`.
  flake-check:
    description: Run `nix flake check`. The default is `auto`, unless nixgate.toml sets it.
  flake-args:
    description: More flags for `nix flake check`, such as `--all-systems` or `--override-input`.
  nix-file:
    description: A Nix file to build in place of a flake, such as default.nix.
  checks:
    description: Name patterns of the checks to run, where `!` excludes.
  build:
    description: "More outputs to build: `auto`, patterns such as `packages.*`, or any attribute path."
  skip:
    description: Patterns of outputs that are neither evaluated nor built, such as `nixosConfigurations.pi`.
  systems:
    description: "Other systems whose outputs are evaluated, and never built: a list, or `all`."
  only-changed:
    description: Leave out the outputs whose derivation has passed before. The default is `false`, unless nixgate.toml sets it.
  max-builds:
    description: Fail, before building, if more derivations than this would be built.
  shard:
    description: This job's share of the checks, builds and hosts, such as `2/4`.
  eval-jobs:
    description: How many Nix processes evaluate at once. The default is `auto`, unless nixgate.toml sets it.
  plan:
    description: "`true` says what the change does to each output. `comment` also keeps one comment on the pull request. The default is `false`, unless nixgate.toml sets it."
  fail-on-risks:
    description: "The kinds of risk that fail the job: a list, or `all`, where `!` excludes. It turns the plan on."
  plan-text:
    description: "Whether the plan quotes the text of generated files: `auto`, `true` or `false`. The default is `auto`, unless nixgate.toml sets it."
  base:
    description: The git revision that `plan`, `only-changed` and `only-new-findings` compare with.
  format:
    description: Check that the flake's formatter changes nothing. The default is `auto`, unless nixgate.toml sets it.
  format-commands:
    description: Formatters and generators that must also change nothing, one a line.
  shellcheck:
    description: Check shell files, shell in Nix strings and nixsh scripts. The default is `auto`, unless nixgate.toml sets it.
  shellcheck-severity:
    description: "The lowest reported: `style`, `info`, `warning` or `error`. The default is `style`, unless nixgate.toml sets it."
  lint:
    description: Run nixgate's own rules for Nix and nixsh files. The default is `auto`, unless nixgate.toml sets it.
  exclude:
    description: Gitignore-style patterns that format, shellcheck and lint leave out, one a line.
  only-new-findings:
    description: Count only what the change introduced, in shellcheck and lint. The default is `false`, unless nixgate.toml sets it.
  commands:
    description: Commands that must pass, one a line, run in the dev shell.
  dev-shell:
    description: The devShell of `commands` and `format-commands`. The default is `default`, unless nixgate.toml sets it.
  scripts:
    description: nixsh or sbash scripts (paths, globs) and flake apps (`.#deploy`), run in order once all else passed.
  vars:
    description: "Values on offer to scripts: a JSON object or `NAME=value` lines."
  secrets:
    description: Names of variables whose values are secret, or a JSON object of them.
  check-run:
    description: "`auto`: a check run only when annotations overflow. `true`: one for each stage, always. `false`: none."
    default: auto
  suggestions:
    description: Post fixes as one-click review suggestions.
    default: "false"
  sarif-file:
    description: Also write the findings there, as SARIF 2.1.0.

outputs:
  result:
    description: Either passed or failed.
  report:
    description: The path of the JSON report.
  patch:
    description: The path of a patch with every automatic fix, or empty when there is none.
  plan:
    description: The path of the plan as Markdown, or empty when there is none.
  changed:
    description: A JSON array of the outputs that are changed, added or unknown, sorted. It compares with the base.
  risks:
    description: A sorted JSON array of the kinds of risk in the plan. It is [] for a routine change, and empty when there is no plan.
  hosts:
    description: A JSON array of the hosts that were evaluated, each with its name and the path that it should run. For a deploy.
  nix-version:
    description: The version of Nix that ran.
  cache-hit:
    description: Whether a cache entry was restored, true or false.

runs:
  using: node24
  main: dist/main.js
  post: dist/post.js
  post-if: always()
