#!/bin/sh
# Usage, from the build folder: run.sh [SUITE]...
# A suite is "unit", "cases", or the name of a script in tests/cli. All run by default.
# Each ends with a line of counts, and so does the whole run.
set -u

srcdir=$(cd "$(dirname "$0")/.." && pwd)
builddir=$(pwd)
QUINTET=${QUINTET:-$builddir/quintet}
export srcdir builddir QUINTET
# GLib's own allocator would hide leaks from the sanitizers.
export G_SLICE=always-malloc

log=$(mktemp)
trap 'rm -f "$log"' EXIT

run_unit_tests() {
  if ! test -x tests/unit-tests; then
    echo "skipped: the unit tests need GoogleTest and a C++ compiler"
    echo "0 passed, 0 failed"
    return
  fi
  tests/unit-tests | awk '
    /^\[ RUN/ { said = "" }
    { said = said $0 "\n" }
    /^\[       OK \]/ { passed++ }
    /^\[  FAILED  \].* ms\)$/ { failed++; printf "%s", said }
    /^\[==========\].* ran\./ { finished = 1 }
    END { if (!finished) printf "%s", said; else printf "%d passed, %d failed\n", passed, failed }'
}

run_suite() {
  case $1 in
    unit) run_unit_tests ;;
    cases) "$QUINTET" test "$srcdir/tests/cases" "$srcdir/examples" ;;
    *) ${TEST_SHELL:-sh} "$srcdir/tests/cli/$1.sh" ;;
  esac
}

if test $# = 0; then
  set -- unit cases
  for script in "$srcdir"/tests/cli/*.sh; do
    set -- "$@" "$(basename "$script" .sh)"
  done
fi

passed=0
failed=0
for suite; do
  run_suite "$suite" >"$log" 2>&1 </dev/null
  status=$?
  counts=$(sed -n '$s/^\([0-9]*\) passed, \([0-9]*\) failed$/\1 \2/p' "$log")
  if test -z "$counts" || { test $status != 0 && test "${counts#* }" = 0; }; then
    cat "$log"
    echo "FAIL: the suite '$suite' broke off with status $status"
    counts="0 1"
  else
    sed '$d' "$log"
  fi
  printf '%-24s %5d ok, %d not ok\n' "$suite" "${counts% *}" "${counts#* }"
  passed=$((passed + ${counts% *}))
  failed=$((failed + ${counts#* }))
done

echo "$passed passed, $failed failed"
test $failed = 0
