#!/usr/bin/env bash
# Builds a test toolchain from one Debian suite's Nix and ShellCheck, without installing either.
#
#   debian-toolchain.sh SUITE DIR
#
#   DIR/bin     nix, its aliases and shellcheck, which run from there
#   DIR/mirror  the same Nix as a release archive (see pack-release.sh)
#   DIR/debs    the downloaded packages, for the tests' local apt repository
set -euo pipefail

suite=$1
target=$2
here=$(dirname "$(realpath "$0")")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unpacked=$scratch/unpacked

# An apt with its own state and an empty package database downloads every dependency.
private_apt() {
  apt-get --quiet=2 \
    -o "Dir::Etc::SourceList=$scratch/suite.list" -o "Dir::Etc::SourceParts=$scratch/none" \
    -o "Dir::State::Lists=$scratch/lists" -o "Dir::State::Status=$scratch/status" \
    -o "Dir::Cache=$scratch" -o "Dir::Cache::Archives=$target/debs" \
    -o "APT::Sandbox::User=$(id -un)" -o Acquire::Retries=3 "$@"
}

download() {
  local uri package
  # shellcheck disable=SC2016 # a field name for apt, not a command
  uri=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sort -u | head -n 1)
  mkdir -p "$scratch/lists/partial" "$scratch/none" "$target/debs/partial" "$unpacked"
  touch "$scratch/status"
  printf 'deb [signed-by=%s] %s %s main\n' \
    /usr/share/keyrings/debian-archive-keyring.gpg "$uri" "$suite" >"$scratch/suite.list"
  private_apt update
  private_apt install --yes --download-only --no-install-recommends nix-bin shellcheck
  for package in "$target"/debs/*.deb; do
    dpkg-deb --extract "$package" "$unpacked"
  done
}

# bundle PROGRAM FOLDER RUNS_FROM: the program with the suite's own loader and libraries.
bundle() {
  local program=$unpacked/usr/bin/$1 folder=$2 runs_from=$3 triplet search loader library
  triplet=$(uname -m)-linux-gnu
  search=$unpacked/usr/lib/$triplet:$unpacked/lib/$triplet:$unpacked/usr/lib:$unpacked/usr/lib/nix
  loader=$(patchelf --print-interpreter "$program")
  loader=$(find "$unpacked" -type f -path "*/$triplet/${loader##*/}" -print -quit)
  install -D "$program" "$folder/bin/$1"
  install -D -t "$folder/lib" "$loader"
  for library in $("$loader" --library-path "$search" --list "$program" | sed -n 's/.* => \(\/[^ ]*\) .*/\1/p'); do
    install -t "$folder/lib" "$library"
    # A library's own search path would switch off the program's.
    if [ -n "$(patchelf --print-rpath "$library")" ]; then patchelf --remove-rpath "$folder/lib/${library##*/}"; fi
  done
  patchelf --set-interpreter "$runs_from/lib/${loader##*/}" "$folder/bin/$1"
  patchelf --force-rpath --set-rpath "$runs_from/lib" "$folder/bin/$1"
  if [ "$1" = nix ]; then
    find "$unpacked/usr/bin" -name 'nix-*' -printf '%f\n' | xargs -I{} ln -sf nix "$folder/bin/{}"
    if grep -qs NIX_LIBEXEC_DIR "$folder/lib/libnixstore.so"; then bring_build_hook "$folder" "$runs_from"; fi
  fi
}

# bring_build_hook FOLDER RUNS_FROM. Nix 2.8 starts its build hook from /usr/libexec, unless a variable says otherwise.
bring_build_hook() {
  mkdir "$1/libexec"
  cp -a "$1/bin" "$1/libexec/nix"
  ln -s nix "$1/libexec/nix/build-remote"
  cat >"$1/bin/nix" <<WRAPPER
#!/bin/sh
NIX_LIBEXEC_DIR='$2/libexec' exec '$2/libexec/nix/'"\${0##*/}" "\$@"
WRAPPER
}

download
bundle nix "$target" "$target"
bundle shellcheck "$target" "$target"
find "$target" -type f \( -name nix -o -name 'lib*.so*' \) -exec node "$here/bind-lazily.js" {} +

version=$("$target/bin/nix" --version)
version=${version##* }
store_name=$("$target/bin/nix-hash" --type sha1 --flat --base32 "$target/bin/nix")-nix-$version
bundle nix "$scratch/store/$store_name" "/nix/store/$store_name"
bash "$here/pack-release.sh" "$target" "$scratch/store" "$store_name"
