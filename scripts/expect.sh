#!/bin/sh
# expect.sh FILTER JSON: fails unless jq's FILTER gives JSON for a step of nixgate. The hosted jobs assert with it.
#
# OUTPUTS holds the step's outputs, as toJSON gives them. In those, the filter finds the report itself as .report.
set -eu

report=$(printf %s "$OUTPUTS" | jq --raw-output '.report // error("the step gave no report")')
found=$(printf %s "$OUTPUTS" | jq --compact-output --sort-keys --slurpfile report "$report" ".report = \$report[0] | $1")
wanted=$(printf %s "$2" | jq --compact-output --sort-keys .)
if [ "$found" != "$wanted" ]; then
  cat "$report"
  printf '\nFAILED %s\n  wanted %s\n  found  %s\n' "$1" "$wanted" "$found"
  exit 1
fi
printf 'ok %s is %s\n' "$1" "$found"
