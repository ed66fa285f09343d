#!/usr/bin/env bash
# Gets everything the tests need, and does nothing when it is all there.
set -euo pipefail

cd "$(dirname "$0")/.."
# Outside the checkout: the programs have this path built in, and tests run them as other users.
tools=${NIXGATE_TEST_TOOLS:-/var/tmp/nixgate-test-tools-$(id -u)}
mkdir -p "$tools"
if [ ! -O "$tools" ]; then
  echo "$tools belongs to another user. Set NIXGATE_TEST_TOOLS to a folder of your own." >&2
  exit 1
fi

# once NAME COMMAND...: fills $tools/NAME, from the start if an earlier attempt was cut off.
once() {
  local folder=$tools/$1
  shift
  if [ -e "$folder/.complete" ]; then return; fi
  echo "Setting up $folder"
  rm -rf "$folder"
  mkdir -p "$folder"
  "$@" "$folder"
  touch "$folder/.complete"
}

install_node() {
  npm install --silent --no-save --ignore-scripts=false --prefix "$1" node@24
}

existing_toolchain() {
  local nix shellcheck name store=$1/store
  if ! nix=$(command -v nix) || ! shellcheck=$(command -v shellcheck); then
    echo "Without Debian's apt, the tests need nix and shellcheck on the PATH." >&2
    exit 1
  fi
  nix=$(realpath "$nix")
  mkdir -p "$1/bin" "$store"
  ln -s "$(realpath "$shellcheck")" "$1/bin/shellcheck"
  for name in nix nix-{build,collect-garbage,daemon,env,hash,instantiate,shell,store}; do
    ln -s "$nix" "$1/bin/$name"
  done
  if [[ $nix == /nix/store/* ]]; then
    name=$(basename "${nix%/bin/nix}")
    nix-store --query --requisites "$nix" | xargs cp -a -t "$store"
    # A test's private /nix hides the machine's, so the rig mounts these into it.
    nix-store --query --requisites "$nix" "$(realpath "$shellcheck")" >"$1/store-paths"
  else
    name=$(nix-hash --type sha1 --flat --base32 "$nix")-nix
    mkdir -p "$store/$name"
    cp -a "$1/bin" "$store/$name/bin"
  fi
  bash scripts/pack-release.sh "$1" "$store" "$name"
}

if [ ! -e node_modules/.package-lock.json ] || [ package-lock.json -nt node_modules/.package-lock.json ]; then
  npm ci
fi
once node install_node

if command -v apt-get >/dev/null && grep -qx ID=debian /etc/os-release; then
  sh scripts/apt-install.sh bash-static busybox-static debian-archive-keyring fish g++ gawk git iproute2 jq \
    openssh-client patchelf perl pre-commit procps python3 sqlite3 sudo xz-utils zsh zstd
  started=()
  for suite in bookworm trixie sid; do
    once "toolchain-$suite" bash scripts/debian-toolchain.sh "$suite" &
    started+=("$!")
  done
  for job in "${started[@]}"; do wait "$job"; done
else
  once toolchain-existing existing_toolchain
fi
