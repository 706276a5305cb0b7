#!/bin/sh
# Random slips in the examples: the seeded benchmark must keep its promise in every language.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

begin "85% of single slips give one message, and 85% of pairs are both found"
run "$builddir/tests/bench/recovery" 40 "$srcdir"/examples/*/*
status_is 0
# shellcheck disable=SC2016 # awk's own fields
expect "every rate at 85% or more" awk '
  NR > 1 && (($2 > 0 && $3 + 0 < 85) || ($4 > 0 && $5 + 0 < 85)) { is_low = 1 }
  END { exit is_low || $2 < 500 || $4 < 500 }' stdout
finish
