#!/bin/sh
# Installs those of the named Debian packages that are missing.
set -eu

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

for package; do
  shift
  dpkg-query --show --showformat '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
    set -- "$@" "$package"
done

# shellcheck disable=SC2016 # a field name for apt, not a command
if [ $# -gt 0 ] || [ -z "$(apt-get indextargets --format '$(REPO_URI)')" ]; then
  # One unreachable third-party source must not stop us.
  as_root apt-get --quiet=2 update || true
fi
if [ $# -gt 0 ]; then
  as_root env DEBIAN_FRONTEND=noninteractive apt-get --quiet=2 install --yes --no-install-recommends "$@"
fi
