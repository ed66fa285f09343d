#!/bin/sh
# Runs the whole gate on an example, and first gets Nix and ShellCheck if they are missing. More flags may follow.
set -eu

cd "$(dirname "$0")/.."
command -v git >/dev/null || sh scripts/apt-install.sh git
exec node dist/nixgate.js --install-from "existing apt release" --working-directory examples/hello \
  --scripts deploy.nixsh --vars STAGE=staging "$@"
