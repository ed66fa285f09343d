name: CI

on:
  pull_request:
  push:
    branches: [main]
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  tests:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    container:
      image: node:26-bookworm
      # Each test mounts a private /nix.
      options: --privileged
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      # The tests have homes of their own, where a safe.directory of ours would not count.
      - name: Give root the checkout, which git and Nix refuse as another user's
        run: chown -R root .
      - name: Let the tests' other users have Nix's sandbox, which Ubuntu denies them
        run: echo 0 >/proc/sys/kernel/apparmor_restrict_unprivileged_userns
      - run: NIXGATE_TEST_EVERY_NIX=1 bash .ci/run

  real-trees:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    container:
      image: node:26-bookworm
      options: --privileged
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: NixOS/nixpkgs
          ref: 391b592eb44808b3bd0cb80bb71b63a5a118b8bb
          path: trees/nixpkgs
          persist-credentials: false
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: nix-community/home-manager
          ref: ec1a8fdf74ed3f276148ee106299a2ba0e65d51f
          path: trees/home-manager
          persist-credentials: false
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: nix-darwin/nix-darwin
          ref: a1fa429e945becaf60468600daf649be4ba0350c
          path: trees/nix-darwin
          persist-credentials: false
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: Mic92/sops-nix
          ref: 031cadb3ecf121a36c6808fd920bc7475e4215e7
          path: trees/sops-nix
          persist-credentials: false
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ryantm/agenix
          ref: 60b6a60f2503f93d131b74c2f7f8600dc6ffbb28
          path: trees/agenix
          persist-credentials: false
      # The container's own /tmp is an overlay, in whose place the tests would keep their copies of nixpkgs in memory.
      - run: |
          chown -R root .
          TMPDIR=$RUNNER_TEMP NIXGATE_TEST_TREES=$PWD/trees npm run test:real

  hosted:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-latest, ubuntu-24.04-arm, macos-latest]
    uses: ./.github/workflows/hosted.yml
    with:
      runner: ${{ matrix.runner }}

  plan:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false

      - name: Install Nix
        uses: ./
        with: { cache: false, flake-check: false, format: false, shellcheck: false, lint: false }

      - name: Commit the hosts' lock, and then a change to them
        run: |
          commit() { git -c user.name=example -c user.email=example@example.invalid commit --quiet --message "$1"; }
          nix flake lock "path:$PWD/examples/real-hosts"
          git add examples/real-hosts/flake.lock
          commit "Lock the inputs"
          git apply --index examples/real-hosts/change.patch
          commit "Change each host"

      - name: Plan it
        id: plan
        uses: ./
        with:
          working-directory: examples/real-hosts
          cache: false
          build: auto
          plan: true
          base: HEAD^

      - name: Each risk is on its host's line
        env:
          OUTPUTS: ${{ toJSON(steps.plan.outputs) }}
        run: |
          scripts/expect.sh '.hosts | fromjson | map({(.name): .change}) | add' \
            '{"web": "changed", "worker": "changed", "mac": "changed", "admin": "changed"}'
          scripts/expect.sh '[.report.plan.risks[] | select(.kind != "compile") | "\(.kind) \(.outputs[]) \(.file):\(.line)"] | unique' \
            '["access nixosConfigurations.web examples/real-hosts/web.nix:5", "exposure darwinConfigurations.mac examples/real-hosts/mac.nix:3"]'

      - name: The patched library and its user must be compiled, and a stock package is downloaded
        env:
          OUTPUTS: ${{ toJSON(steps.plan.outputs) }}
        run: |
          host() { echo ".report.plan.outputs[] | select(.name == \"nixosConfigurations.$1\")"; }
          scripts/expect.sh '.risks | fromjson' '["access", "compile", "exposure"]'
          scripts/expect.sh '[.report.plan.risks[] | select(.kind == "compile") | .outputs[]] | unique' '["nixosConfigurations.worker"]'
          scripts/expect.sh "$(host worker)"' | ["oniguruma", "jq"] - [.compiles[].name]' '[]'
          scripts/expect.sh "$(host web) | [.compiles, .downloadBytes > 0]" '[[], true]'
