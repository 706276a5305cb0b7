# shellcheck shell=sh
# What the benchmark scripts share. They run in the build folder.
set -u
LC_ALL=C
export LC_ALL

# shellcheck disable=SC2034 # The scripts use them.
bench=$(dirname "$0") quintet=./quintet
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

die() {
  echo "$0: $1" >&2
  exit 1
}

# Usage: measure INPUT COMMAND...
# Prints "SECONDS MB", and leaves the command's output in $scratch/output.
measure() {
  input=$1
  shift
  figures=$(tests/bench/measure "$input" "$scratch/output" "$@") || exit
  test "${figures##* }" = 0 || die "$* failed"
  echo "${figures% *}"
}

# Usage: best_of RUNS INPUT COMMAND...
best_of() {
  runs=$1
  shift
  while test $((runs -= 1)) -ge 0; do
    measure "$@" || exit
  done >"$scratch/runs"
  sort -n "$scratch/runs" | head -n 1
}
