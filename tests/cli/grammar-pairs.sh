#!/bin/sh
# Each pair in tests/grammar-pairs gets its verdict, and witnesses of the expected length.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

expected() {
  sed -n "s/^ *\"$1\": \"*\([a-z0-9]*\).*/\1/p" "$pair/expected.json"
}

# The length of the array KEY in the output, which has one element a line; or null.
found() {
  awk -v key="\"$1\":" '
    counting && /^  \]/ { print length_so_far; exit }
    counting { length_so_far++ }
    $1 == key { if ($2 == "[") counting = 1; else { print $2 == "null," ? "null" : 0; exit } }' stdout
}

for pair in "$srcdir"/tests/grammar-pairs/*; do
  begin "$(basename "$pair")"
  needs_bison || continue
  run quintet grammar compare --format json "$pair"/a.* "$pair"/b.*
  # Where "equal-or-unproved" would do, this asks for the proof.
  stdout_has "\"verdict\": \"$(expected verdict)\""
  status_is "$(test "$(expected verdict)" = equal && echo 0 || echo 1)"
  for key in only_in_a only_in_b; do
    expect "$(expected $key) tokens as $key, not $(found $key)" test "$(found $key)" = "$(expected $key)"
  done
  stdout_lacks '"is_shortest": false'
done

finish
