#!/bin/sh
# Usage, from the build folder: scaling.sh
# Runs each shape of tests/shapes.awk at its promised size and at ten times that. Time and memory
# are linear if they grow about tenfold, or less.
# shellcheck source=tests/bench/lib.sh
. "$(dirname "$0")/lib.sh"

run_shape() {
  awk -v shape="$1" -v n="$2" -f "$bench/../shapes.awk" >"$scratch/$1"
  best_of 3 /dev/null "$quintet" run "$scratch/$1"
  grep -q "$2" "$scratch/output" || die "$1 gave a wrong result at size $2"
}

printf '%-18s %8s %8s %8s %14s %14s\n' shape size seconds MB 'time at 10x' 'memory at 10x'
awk -f "$bench/../shapes.awk" | while read -r shape size; do
  small=$(run_shape "$shape" "$size") && large=$(run_shape "$shape" "${size}0") || exit
  echo "$shape $size $small $large" \
    | awk '{ printf "%-18s %8d %8.3f %8.1f %13.1fx %13.1fx\n", $1, $2, $3, $4, $5 / $3, $6 / $4 }'
  rm "$scratch/$shape"
done
