#!/bin/sh
# Usage, through "make lint": lint.sh [layers|format|shell|js|tidy]...
# Runs those linters, or all of them, and fails at the end if any did.
set -u

srcdir=$(cd "$(dirname "$0")/.." && pwd)
jobs=$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)

# Usage: written_files PATTERN
# The files that we wrote whose paths match: not those of bison and flex.
written_files() {
  find "$srcdir/src" "$srcdir/grammars" "$srcdir/tests" "$srcdir/build-aux" "$srcdir/.ci" \
    "$srcdir/bootstrap" -type f | grep -E "$1" | grep -Ev '/grammars/.*/(parser|scanner)\.[ch]$' \
    | sort
}

lint_layers() {
  sh "$srcdir/build-aux/lint-layers.sh" "$srcdir"
}

lint_format() {
  written_files '\.(c|h|cc)$' | xargs clang-format --dry-run --Werror
}

lint_reformat() {
  written_files '\.(c|h|cc)$' | xargs clang-format -i
}

lint_shell() {
  written_files '\.(sh|bash)$|/bootstrap$|/\.ci/run$' | (cd "$srcdir" && xargs shellcheck -x)
}

lint_js() {
  test ! -f "$srcdir/build-aux/lint-js.sh" || (cd "$srcdir" && sh build-aux/lint-js.sh)
}

# Usage: tidy PATTERN STANDARD
tidy() {
  # shellcheck disable=SC2086 # a list of flags
  written_files "$1" | xargs -P "$jobs" -I {} \
    clang-tidy --quiet {} -- "-std=$2" -fno-caret-diagnostics ${TIDY_FLAGS:?}
}

lint_tidy() {
  tidy '\.c$' c11
  status_of_c=$?
  tidy '\.cc$' c++17 && test $status_of_c = 0
}

test $# != 0 || set -- layers format shell js tidy
failures=
for linter; do
  echo "  LINT     $linter"
  "lint_$linter" || failures="$failures $linter"
done
test -z "$failures" || echo "lint failed:$failures" >&2
test -z "$failures"
