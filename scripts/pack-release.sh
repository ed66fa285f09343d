#!/usr/bin/env bash
# Packs store paths as an archive shaped like an official Nix release, for the installer's tests.
#
#   pack-release.sh TOOLCHAIN STORE NAME
#
# STORE is a folder of store paths, NAME the one among them that holds bin/nix. Writes
# TOOLCHAIN/mirror/nix-V/nix-V-SYSTEM.tar.xz and its .sha256. The archive's `install` only names Nix's path.
set -euo pipefail

toolchain=$1
store=$2
name=$3
version=$("$toolchain/bin/nix" --version)
version=${version##* }
release=nix-$version-$(uname -m)-linux
archive=$toolchain/mirror/nix-$version/$release.tar.xz
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch" && rm -rf "$scratch"' EXIT

mkdir -p "$scratch/$release" "${archive%/*}"
cp -a "$store" "$scratch/$release/store"
chmod -R u+w "$scratch"
printf '#!/bin/sh\nnix="/nix/store/%s"\nexit 1\n' "$name" >"$scratch/$release/install"

# The input of `nix-store --load-db`. Nix's path refers to all of them, so that its GC root keeps them.
paths=("$scratch/$release"/store/*)
for path in "${paths[@]}"; do
  "$toolchain/bin/nix-store" --store dummy:// --dump "$path" >"$scratch/nar"
  references=("$path")
  if [ "${path##*/}" = "$name" ]; then references=("${paths[@]}"); fi
  echo "/nix/store/${path##*/}"
  sha256sum "$scratch/nar" | head -c 64
  printf '\n%s\n\n%s\n' "$(wc -c <"$scratch/nar")" "${#references[@]}"
  printf '/nix/store/%s\n' "${references[@]##*/}"
done >"$scratch/$release/.reginfo"

tar --create --directory "$scratch" --owner 0 --group 0 --mtime @1 "$release" | xz -0 --threads=1 >"$archive"
sha256sum "$archive" | head -c 64 >"$archive.sha256"
