# Publishes the version in package.json. See docs/releasing.md.
name: Release

on: workflow_dispatch

permissions:
  contents: read

concurrency:
  group: publishing

jobs:
  version:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0 # for the tags
          persist-credentials: false
      - run: scripts/release.sh check

  # Among its checks: dist/ is exactly what the source and the lock file give.
  ci:
    needs: version
    uses: ./.github/workflows/ci.yml

  # The only job that may write. It installs nothing, so no dependency's code meets its token.
  publish:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # the release and its tags
      id-token: write # to sign the attestation
      attestations: write # to store it
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: npm pack
      - uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-path: |
            nixgate-*.tgz
            action.yml
            dist/**
      - run: scripts/release.sh publish
        env:
          GH_TOKEN: ${{ github.token }}
