# The action on one of GitHub's runners, with the official archives and GitHub's own cache.
name: Hosted

on:
  workflow_call:
    inputs:
      runner:
        type: string
        required: true

permissions:
  contents: read

jobs:
  first:
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 30
    env:
      # New for each attempt, so that the second job can only find what this one saved.
      SCOPE: hosted ${{ inputs.runner }} ${{ github.run_id }} ${{ github.run_attempt }}
    outputs:
      scope: ${{ env.SCOPE }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false

      - name: A project on nixpkgs
        id: example
        uses: ./
        with:
          install-from: release
          cache-scope: ${{ env.SCOPE }}
          working-directory: examples/nixpkgs
          build: packages.* devShells.default
          scripts: .#deploy STAGE DEPLOY_TOKEN
          vars: STAGE=staging
          secrets: DEPLOY_TOKEN
        env:
          DEPLOY_TOKEN: made-up-${{ github.run_id }}

      - name: It installed Nix, built the checks, and deployed
        env:
          OUTPUTS: ${{ toJSON(steps.example.outputs) }}
        run: |
          scripts/expect.sh '.report.stages[0].note | contains("from its release archive")' true
          scripts/expect.sh '[.report.stages[].status] | unique' '["passed"]'
          scripts/expect.sh '[.report.stages[].items[]? | select(.name | startswith("checks.")) | .status]' '["passed", "passed"]'
          scripts/expect.sh '.report.cache | [.status, .built > 0]' '["miss", true]'

      - name: Later steps have that Nix, the archive's ShellCheck, and nixsh
        env:
          OUTPUTS: ${{ toJSON(steps.example.outputs) }}
          STAGE: staging
        run: |
          scripts/expect.sh '."nix-version"' "$(nix eval --json --expr builtins.nixVersion)"
          command -v shellcheck | grep -F "$RUNNER_TEMP/"
          examples/hello/deploy.nixsh | grep -x "Deploying to staging in eu-west-1"

      - name: This repository passes
        uses: ./
        with:
          cache: false
          exclude: |
            examples/broken/
            fixtures/

      - name: The broken example
        id: broken
        continue-on-error: true
        uses: ./
        with:
          cache: false
          working-directory: examples/broken

      - name: Its faults were found on their lines
        env:
          OUTPUTS: ${{ toJSON(steps.broken.outputs) }}
        run: |
          scripts/expect.sh .result '"failed"'
          scripts/expect.sh '[.report.findings[] | select(.advisory | not) | "\(.rule) \(.line)"] | sort' \
            '["SC2086 22", "build-failed 20", "unformatted 2"]'

  second:
    needs: first
    runs-on: ${{ inputs.runner }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false

      - name: The same project, with only-changed
        id: recorded
        uses: ./
        with:
          cache: read-only
          cache-scope: ${{ needs.first.outputs.scope }}
          working-directory: examples/nixpkgs
          only-changed: true
          format: false

      - name: The first job's record of passes left its checks out
        env:
          OUTPUTS: ${{ toJSON(steps.recorded.outputs) }}
        run: |
          scripts/expect.sh '."cache-hit"' '"true"'
          scripts/expect.sh '[.report.stages[].items[]? | select(.name | startswith("checks.")) | .status]' '["unchanged", "unchanged"]'

      - name: The same project, whole
        id: cached
        uses: ./
        with:
          cache: read-only
          cache-scope: ${{ needs.first.outputs.scope }}
          working-directory: examples/nixpkgs
          build: packages.*
          format: false

      - name: The first job's cache spared every build, and serves a later step that may not build
        env:
          OUTPUTS: ${{ toJSON(steps.cached.outputs) }}
        run: |
          scripts/expect.sh '[.report.stages[].items[]? | select(.name | test("^(checks|packages)[.]")) | .status]' '["cached", "cached", "cached"]'
          scripts/expect.sh '.report.cache | [.status, .built, .reused > 0]' '["hit", 0, true]'
          nix build --max-jobs 0 --out-link "$RUNNER_TEMP/greet" ./examples/nixpkgs
          "$RUNNER_TEMP/greet/bin/greet" again | grep -x "Hello, again!"
