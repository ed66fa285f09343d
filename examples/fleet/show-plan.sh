#!/bin/sh
# Changes a copy of this fleet, and prints the plan of that change. It needs Nix, which `npm start` installs.
set -eu

example=$(cd "$(dirname "$0")" && pwd)
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -R "$example/." "$copy"
cd "$copy"
git init --quiet
git add --all
git -c user.name=example -c user.email=example@example.invalid commit --quiet --message "The fleet"

for host in web1 web2; do
  sed 's/1.28.0/1.28.1/; s/1024/65536/' "$example/hosts/$host.nix" >"hosts/$host.nix"
done
sed 's/^}/  firewall.allowedUDPPorts = [ 51820 ];\
  packages.redis = "8.0.2";\
  units."redis.service" = "ExecStart=redis-server";\
}/' hosts/web1.nix >edited
mv edited hosts/web1.nix

node "$example/../../dist/nixgate.js" --plan --base HEAD --build auto --format=false --shellcheck=false "$@"
