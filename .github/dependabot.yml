version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    groups:
      # These leave dist/ as it is, so their updates can pass as they come.
      test-tools:
        patterns:
          [
            "@biomejs/*",
            "@microsoft/jest-sarif",
            "@octokit/openapi",
            "@types/*",
            "ajv*",
            fast-check,
            knip,
            marked,
            vitest,
          ]
      # The rest are in dist/, or make it. docs/releasing.md says how to rebuild it for such an update.
      bundle:
        patterns: ["*"]
    ignore:
      # It follows the Node that runs the action, which action.yml names.
      - dependency-name: "@types/node"
        update-types: ["version-update:semver-major"]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    groups:
      actions:
        patterns: ["*"]

  - package-ecosystem: nix
    directories: [/, /examples/nixpkgs]
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
