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
  install-from:
    description: Where Nix and ShellCheck come from, tried in order. Any of existing, release and apt.
    default: existing release
  nix-version:
    description: An exact version of Nix. Empty takes an existing Nix, else the pinned release.
  nix-mirror:
    description: The base URL of release archives, which are nix-V/nix-V-SYSTEM.tar.xz below it.
    default: https://releases.nixos.org/nix
  nix-sha256:
    description: The archive's SHA-256. Empty takes the pinned hash, else the .sha256 file beside the archive.
  nix-config:
    description: Lines for nix.conf, which win over ours.
  github-token:
    description: The token for github flake inputs and for the GitHub API.
    default: ${{ github.token }}
  flake-caches:
    description: When true, take the substituters and their keys, and nothing else, from the flake's nixConfig.
    default: "false"
  cache:
    description: Keep what was built in GitHub's cache. One of auto, true, false and read-only.
    default: auto
  cache-scope:
    description: Keeps jobs from replacing each other's cache entries.
    default: ${{ github.job }} ${{ toJSON(matrix) }}
  cache-max-size:
    description: The size of all that is cached for the scope. The least recently used paths go first.
    default: 2G
  push-command:
    description: A command that gets the store paths that the job built, one a line, on standard input. It runs at the end of the job.
  push-secrets:
    description: Secrets for push-command alone, in the forms that secrets takes.
  flake-check:
    description: Run nix flake check. One of auto, true and false.
    default: auto
  flake-args:
    description: More flags for nix flake check, such as --all-systems or --override-input.
  nix-file:
    description: A Nix file to build in place of a flake, such as default.nix.
  checks:
    description: Name patterns of the checks to run. A leading ! excludes. Empty runs them all.
  build:
    description: More outputs to build. Takes auto, patterns such as packages.*, or any attribute path.
  skip:
    description: Patterns of outputs that are neither evaluated nor built, such as nixosConfigurations.pi.
  shard:
    description: This job's share of the checks, builds and hosts, such as 2/4.
  eval-jobs:
    description: How many Nix processes evaluate at once. With 1, it is one bare nix flake check.
    default: auto
  format:
    description: Check that the flake's formatter changes nothing. One of auto, true and false.
    default: auto
  format-commands:
    description: Formatters and generators that must also change nothing, one command a line.
  shellcheck:
    description: Check shell files, shell in Nix strings and nixsh scripts. One of auto, true and false.
    default: auto
  shellcheck-severity:
    description: The lowest severity reported. One of style, info, warning and error. Any reported finding fails the stage.
    default: style
  lint:
    description: Run nixgate's own rules for Nix and nixsh files. One of auto, true and false.
    default: auto
  exclude:
    description: Gitignore-style patterns that format, shellcheck and lint leave out, one a line.
  only-new-findings:
    description: When true, shellcheck and lint count only what the change introduced.
    default: "false"
  commands:
    description: Commands that must pass, one a line. They run in the checkout, inside the dev shell.
  dev-shell:
    description: The devShell in which commands and format-commands run.
    default: default
  scripts:
    description: nixsh or sbash scripts (paths, globs) and flake apps (.#deploy), one a line. They run in order once all else passed.
  vars:
    description: Values on offer to scripts, as a JSON object or NAME=value lines.
  secrets:
    description: Names of variables whose values are secret, or a JSON object of them.
  check-run:
    description: With auto, a check run only when annotations overflow. With true, one for each stage, always. With false, none.
    default: auto
  suggestions:
    description: When true, post fixes as one-click review suggestions.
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
  nix-version:
    description: The version of Nix that ran.
  cache-hit:
    description: Whether a cache entry was restored, true or false.

runs:
  using: node24
  main: dist/main.js
  post: dist/post.js
  post-if: always()
