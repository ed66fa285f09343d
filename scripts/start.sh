#!/bin/sh
# Runs the whole gate on an example, and first gets Nix and ShellCheck if they are missing. More flags may follow.
set -eu

cd "$(dirname "$0")/.."
command -v git >/dev/null || sh scripts/apt-install.sh git
# The example needs nothing from a binary cache, and offline Nix would wait for one.
exec node dist/nixgate.js --install-from "existing apt release" --working-directory examples/hello \
  --nix-config "substituters =" --scripts deploy.nixsh --vars STAGE=staging "$@"
