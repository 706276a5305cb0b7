#!/bin/sh
# make install and make uninstall.
# shellcheck source=tests/build-lib.sh
. "${srcdir:?}/tests/build-lib.sh"

stage="$scratch/a stage"
prefix=$stage/opt/q
documents=$prefix/share/doc/quintet

begin "make install honours DESTDIR and the prefix"
run make_in "$builddir" install DESTDIR="$stage" prefix=/opt/q
status_is 0
expect "nothing outside the prefix" test -z "$(find "$stage" -type f ! -path "$prefix/*")"
expect "the manual page" test -s "$prefix/share/man/man1/quintet.1"
expect "the completion" test -s "$prefix/share/bash-completion/completions/quintet"

begin "the documents, the examples and the grammars come whole, and nothing generated"
(cd "$srcdir" && find README docs examples grammars/*/parser.y grammars/*/scanner.l \
  grammars/*/spec.ebnf -type f ! -name '*~') >wanted
while read -r file; do
  expect "$file" cmp -s "$srcdir/$file" "$documents/$file"
done <wanted
expect "no parser.c" test ! -f "$documents/grammars/spl/parser.c"

begin "the installed program runs the installed examples"
run "$prefix/bin/quintet" test "$documents/examples"
status_is 0

begin "make uninstall takes away all that was installed, and no more"
echo mine >"$documents/docs/notes"
run make_in "$builddir" uninstall DESTDIR="$stage" prefix=/opt/q
status_is 0
expect "only the user's file" test "$(find "$stage" -type f)" = "$documents/docs/notes"
expect "no empty folder" test ! -d "$documents/examples"

finish
