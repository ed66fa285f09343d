#!/usr/bin/env bash
# enter.bash MACHINE PATH COMMAND...: inside a new mount namespace, makes MACHINE/root the root and becomes COMMAND.
# This is bash because dash drops variables such as INPUT_FLAKE-CHECK.
set -e
machine=$1
PATH=$2 mount --all --no-mtab --no-canonicalize --fstab "$machine/fstab"
here=$PWD
cd "$machine/root"
# This leaves the old root on top of the new one, from where it is taken away.
PATH=$2 pivot_root . .
PATH=$2 umount --no-mtab --lazy .
cd "$here"
unset OLDPWD
shift 2
exec "$@"
