# The stages that need no Nix. They read the whole tree, as a script's findings depend on the files that it sources.
- id: nixgate
  name: nixgate
  description: ShellCheck, also on shell in Nix strings, and nixgate's lint rules. Needs node and shellcheck on the PATH.
  # dist/ is the committed bundle, so nothing is installed.
  language: script
  entry: dist/nixgate.js --flake-check=false --format=false
  pass_filenames: false
  always_run: true

- id: nixgate-system
  name: nixgate
  description: The same, with the nixgate that is on the PATH, such as the flake's package.
  language: system
  entry: nixgate --flake-check=false --format=false
  pass_filenames: false
  always_run: true
