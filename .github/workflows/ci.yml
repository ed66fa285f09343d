name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  tests:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    container:
      image: node:26-bookworm
      # Each test mounts a private /nix.
      options: --privileged
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: NIXGATE_TEST_EVERY_NIX=1 bash .ci/run

  real-trees:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    container:
      image: node:26-bookworm
      options: --privileged
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { repository: NixOS/nixpkgs, path: trees/nixpkgs, ref: nixos-unstable, persist-credentials: false }
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { repository: nix-community/home-manager, path: trees/home-manager, persist-credentials: false }
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { repository: nix-darwin/nix-darwin, path: trees/nix-darwin, persist-credentials: false }
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { repository: Mic92/sops-nix, path: trees/sops-nix, persist-credentials: false }
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with: { repository: ryantm/agenix, path: trees/agenix, persist-credentials: false }
      - run: |
          chown -R root trees
          npm ci
          NIXGATE_TEST_TREES=$PWD/trees npm run test:real

  action:
    needs: tests
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false

      - name: A project on nixpkgs passes, and deploys
        uses: ./
        with:
          working-directory: examples/nixpkgs
          build: packages.* devShells.default
          scripts: .#deploy STAGE DEPLOY_TOKEN
          vars: STAGE=staging
          secrets: DEPLOY_TOKEN
        env:
          DEPLOY_TOKEN: made-up-${{ github.run_id }}

      - name: Later steps have Nix and nixsh
        run: examples/hello/deploy.nixsh
        env:
          STAGE: staging

      - name: This repository passes
        uses: ./
        with:
          cache: false
          exclude: |
            examples/broken/
            fixtures/

      - name: The broken example runs
        id: broken
        continue-on-error: true
        uses: ./
        with:
          cache: false
          working-directory: examples/broken

      - name: And it fails
        run: test "$RESULT" = failed
        env:
          RESULT: ${{ steps.broken.outputs.result }}
