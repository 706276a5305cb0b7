# shellcheck shell=sh
# What the scripts in tests/cli share. They run in an empty scratch folder, and read like this:
#
#   begin "a missing file is named"
#   run quintet run absent.spl
#   status_is 2
#   stderr_has "absent.spl"
#
# and end with "finish".

: "${QUINTET:?run this through tests/run.sh}" "${srcdir:?}" "${builddir:?}"

scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1
passed=0
failed=0
title=
verdict=

quintet() {
  "$QUINTET" "$@"
}

count_test() {
  case $verdict in
    passed) passed=$((passed + 1)) ;;
    failed) failed=$((failed + 1)) ;;
    unchecked) fail "the test checks nothing" && failed=$((failed + 1)) ;;
  esac
}

begin() {
  count_test
  title=$1
  verdict=unchecked
}

skip() {
  echo "skipped: $title: $1"
  verdict=
}

# Skips the test unless bison is there to read a .y file.
needs_bison() {
  command -v "${BISON:-bison}" >/dev/null || { skip "bison is missing" && false; }
}

finish() {
  count_test
  echo "$passed passed, $failed failed"
  test $failed = 0
}

fail() {
  echo "FAIL: $title: $1"
  verdict=failed
  for stream in stdout stderr; do
    test ! -s "$scratch/$stream" || head -n 12 "$scratch/$stream" | cut -c 1-200 | sed "s/^/  $stream: /"
  done
}

# Runs a command, and keeps its status and its two outputs for the checks below.
run() {
  "$@" >"$scratch/stdout" 2>"$scratch/stderr"
  status=$?
}

# Usage: expect WHAT COMMAND...
expect() {
  what=$1
  shift
  if ! "$@"; then
    fail "expected $what"
  elif test "$verdict" = unchecked; then
    verdict=passed
  fi
}

not() {
  ! "$@"
}

status_is() { expect "status $1, not $status" test "$status" = "$1"; }
stdout_is() { expect "the output '$1'" test "$(cat "$scratch/stdout")" = "$1"; }
stderr_is() { expect "the message '$1'" test "$(cat "$scratch/stderr")" = "$1"; }
stdout_has() { expect "'$1' in the output" grep -qF -e "$1" "$scratch/stdout"; }
stderr_has() { expect "'$1' in the messages" grep -qF -e "$1" "$scratch/stderr"; }
stdout_lacks() { expect "no '$1' in the output" not grep -qF -e "$1" "$scratch/stdout"; }
stderr_lacks() { expect "no '$1' in the messages" not grep -qF -e "$1" "$scratch/stderr"; }
