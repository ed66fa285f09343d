#!/bin/sh
# The steps of the release workflow, for the version in package.json.
#
#   release.sh check     refuses what must not be released
#   release.sh publish   makes the release with the archive from `npm pack`, and moves the major tag to it
set -eu

refuse() {
  echo "$1" >&2
  exit 1
}

version=$(jq --raw-output .version package.json)
major=v${version%%.*}
commit=$(git rev-parse HEAD)

check() {
  [ "$GITHUB_REF" = refs/heads/main ] || refuse "Releases are made from main, and this is $GITHUB_REF."
  echo "$version" | grep -Eqx '[0-9]+\.[0-9]+\.[0-9]+' ||
    refuse "The version in package.json is $version. $major would move to it, so it must be like 1.2.3."
  [ -z "$(git tag --list "v$version")" ] || refuse "v$version exists already. Set a new version."
  newest=$({ echo "v$version" && git tag --list "$major.*"; } | sort --version-sort | tail -n 1)
  [ "$newest" = "v$version" ] || refuse "$newest exists, so $major would move back. Set a higher version."
  git grep --quiet --ignore-case --word-regexp --fixed-strings "$GITHUB_REPOSITORY" -- dist ||
    refuse "The bundle does not name $GITHUB_REPOSITORY, so \"nixgate init\" would send users elsewhere. See docs/releasing.md."
}

publish() {
  # gh uploads to a draft and then publishes it, which is the order that an immutable release needs.
  gh release create "v$version" "nixgate-$version.tgz" --repo "$GITHUB_REPOSITORY" --target "$commit" --generate-notes
  git -c credential.helper='!gh auth git-credential' push --force origin "$commit:refs/tags/$major"
}

case ${1-} in
  check) check ;;
  publish) publish ;;
  *) refuse "Usage: release.sh check|publish" ;;
esac
