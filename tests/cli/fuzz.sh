#!/bin/sh
# The fuzzer's targets, on the seeds and on the inputs that are kept in tests/fuzz/inputs.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

replay() {
  run "$builddir/tests/fuzz/replay" "$@"
}

for folder in "$srcdir"/tests/fuzz/inputs/*; do
  for input in "$folder"/*; do
    begin "${input#"$srcdir"/} shows no fault"
    replay "${folder##*/}" "$input"
    status_is 0
    stderr_is ""
  done
done

for grammar in "$srcdir"/grammars/*/parser.y; do
  target=$(basename "${grammar%/*}")
  begin "the target $target survives the files of every language"
  replay "$target" "$srcdir"/examples/*/* "$srcdir"/grammars/*/spec.ebnf "$srcdir"/tests/cases/*/*.code
  status_is 0
done

begin "an unknown target is refused"
replay cobol "$srcdir/configure.ac"
status_is 2

finish
