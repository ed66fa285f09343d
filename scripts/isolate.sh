#!/usr/bin/env bash
# isolate.sh COMMAND...: runs COMMAND where it cannot change this machine or reach past it.
#
# Every folder is read-only, but for an empty /tmp. The devices, processes and network are its own, and the
# network has only loopback. Nothing that it starts outlives it. If it passes, what it left in /tmp/records is
# copied into __tests__, which is how a test records its fixtures.
#
# To save time, /tmp is in memory and the list of trusted certificates is cut short. NIXGATE_TEST_AS_USUAL=1 leaves both
# as a user has them, for benchmarks and for trees too large for memory.
set -euo pipefail

project=$(realpath "$(dirname "$0")/..")
# Debian keeps ip and pivot_root off a user's PATH.
admin_path=$PATH:/usr/sbin:/sbin

start() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(--map-root-user)
  scratch=$(mktemp -d "${TMPDIR:-/tmp}/nixgate-isolated-XXXXXX")
  # Nix makes its store read-only.
  trap 'chmod -R u+rwX "$scratch"; rm -rf "$scratch"' EXIT
  mkdir "$scratch/root" "$scratch/tmp" "$scratch/records"
  # Vitest writes to these.
  mkdir -p "$project"/node_modules/.vite{,-temp,st,st-cache}
  unshare "${as_root[@]}" --mount --net --ipc --uts --pid --fork --kill-child \
    bash "$0" --inside "$scratch" "$(id -u)" "$(id -g)" "$@"
  cp -R "$scratch/records/." "$project/__tests__"
}

make_read_only() {
  local point
  findmnt --raw --noheadings --output TARGET --submounts --mountpoint "$1" | sort -u | while read -r point; do
    printf -v point '%b' "$point"
    # One that cannot be reached, as below a folder that is closed or covered, cannot be written to either.
    if mountpoint --quiet "$point"; then mount -o remount,bind,ro "$point"; fi
  done
}

own_devices() {
  local name
  mount -t tmpfs -o mode=755 tmpfs "$1/dev"
  for name in null zero full random urandom tty; do
    touch "$1/dev/$name"
    mount --bind -o ro "/dev/$name" "$1/dev/$name"
  done
  mkdir "$1/dev/pts"
  mkdir -m 1777 "$1/dev/shm"
  mount -t devpts -o newinstance,ptmxmode=0666 devpts "$1/dev/pts"
  ln -s pts/ptmx "$1/dev/ptmx"
  ln -s /proc/self/fd "$1/dev/fd"
  ln -s fd/0 "$1/dev/stdin"
  ln -s fd/1 "$1/dev/stdout"
  ln -s fd/2 "$1/dev/stderr"
}

# own_tmp ROOT SCRATCH
own_tmp() {
  local name path
  # Tests mount overlays, and Linux refuses one on top of another, which a container's /tmp is.
  if [ -z "${NIXGATE_TEST_AS_USUAL-}" ] || [ "$(stat --file-system --format=%T "$2")" = overlayfs ]; then
    mount -t tmpfs tmpfs "$1/tmp"
  else
    mount --bind "$2/tmp" "$1/tmp"
  fi
  chmod 1777 "$1/tmp"
  mkdir "$1/tmp/records"
  mount --bind "$2/records" "$1/tmp/records"
  # What the tests read may itself be in the machine's /tmp.
  local needed=("$project" "$(dirname "$(realpath "$(command -v node)")")")
  for name in "${!NIXGATE_@}"; do needed+=("${!name}"); done
  for path in "${needed[@]}"; do
    if [[ $path == /tmp/* && -d $path && ! -e $1$path ]]; then
      mkdir -p "$1$path"
      mount --bind -o ro "$path" "$1$path"
    fi
  done
}

# one_certificate ROOT SCRATCH. Nix parses the whole list whenever it opens a git repository, which is a third of a short
# run. With no network, no test has a use for it.
one_certificate() {
  local list
  list=$(realpath -e /etc/ssl/certs/ca-certificates.crt 2>/dev/null) || return 0
  sed '/END CERTIFICATE/q' "$list" >"$2/certificate"
  chmod 644 "$2/certificate"
  mount --bind -o ro "$2/certificate" "$1$list"
}

# lay_out SCRATCH
lay_out() {
  local root=$1/root PATH=$admin_path folder
  mount --rbind / "$root"
  make_read_only "$root"
  own_devices "$root"
  own_tmp "$root" "$1"
  [ -n "${NIXGATE_TEST_AS_USUAL-}" ] || one_certificate "$root" "$1"
  mount -t proc proc "$root/proc"
  mount --bind -o ro "$root/proc/sys" "$root/proc/sys"
  # Linux lets Nix's sandbox mount a /proc only while one with nothing on top of it is mounted somewhere.
  mkdir "$root/dev/.proc"
  mount -t proc proc "$root/dev/.proc"
  for folder in "$project"/node_modules/.vite{,-temp,st,st-cache}; do mount -t tmpfs tmpfs "$root$folder"; done
  # A read-only folder does not close the sockets in it. NixOS has its programs in /run.
  for folder in /run /nix/var/nix/daemon-socket; do
    if [ -d "$folder" ] && [ ! -e "$folder/current-system" ]; then mount -t tmpfs -o mode=755 tmpfs "$root$folder"; fi
  done

  ip link set lo up
  # With no address but 127.0.0.1, Nix takes itself for offline, and asks no substituter.
  ip address add 127.0.0.2/8 dev lo

  cd "$root"
  pivot_root . .
  umount --lazy .
}

if [ "${1-}" != --inside ]; then
  start "$@"
  exit
fi
here=$PWD
lay_out "$2"
cd "$here"
become=()
[ "$3" = 0 ] || become=(unshare --map-user="$3" --map-group="$4")
shift 4
export TMPDIR=/tmp
# In a workflow, these would have the code under test write to the job's own folders, which are read-only here.
unset "${!GITHUB_@}" "${!RUNNER_@}" "${!ACTIONS_@}"
# With no exec, this shell stays the first process, which must collect the orphans.
"${become[@]}" "$@"
exit
