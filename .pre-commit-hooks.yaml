# The stages that need no Nix. dist/ is the committed bundle, so nothing is installed.
- id: nixgate-staged
  name: nixgate
  description: ShellCheck, also on shell in Nix strings, and nixgate's lint rules, on the files that pre-commit chooses. Needs node and shellcheck on the PATH.
  language: script
  entry: dist/nixgate.js --staged
  require_serial: true

- id: nixgate-staged-system
  name: nixgate
  description: The same, with the nixgate that is on the PATH, such as the flake's package.
  language: system
  entry: nixgate --staged
  require_serial: true

- id: nixgate
  name: nixgate
  description: Like nixgate-staged, on the whole tree.
  language: script
  entry: dist/nixgate.js --flake-check=false --format=false --plan=false --fail-on-risks= --commands= --dev-shell=
  pass_filenames: false
  always_run: true

- id: nixgate-system
  name: nixgate
  description: Like nixgate-staged-system, on the whole tree.
  language: system
  entry: nixgate --flake-check=false --format=false --plan=false --fail-on-risks= --commands= --dev-shell=
  pass_filenames: false
  always_run: true
