#!/bin/sh
# The traps of automake with flex and bison, and what configure says, on a copy of the tarball.
# shellcheck source=tests/build-lib.sh
. "${srcdir:?}/tests/build-lib.sh"

unpack tarball
cp -Rp tarball clone
forget_parsers clone
mock old-bison 'echo "bison (GNU Bison) 2.3"'
# shellcheck disable=SC2016 # for the mock to expand
mock broken-flex 'test "$1" = --version && echo "flex 2.6.4"'
mock old-pkg-config 'case $* in
  *pkgconfig-version*) ;;
  --modversion*glib*) echo 2.56.4 ;;
  *glib* | *jansson*) exit 1 ;;
esac'

# Usage: edit FILE TEXT
# Puts TEXT first. The pause is for the makes that compare whole seconds.
edit() {
  sleep 1
  { printf '%s\n' "$2" && cat "$1"; } >edited
  cat edited >"$1"
}

begin "one run of configure names all that a clone lacks, macOS's bison 2.3 among it"
run configure_in lacking clone BISON="$scratch/old-bison" FLEX="$scratch/broken-flex" \
  PKG_CONFIG="$scratch/old-pkg-config"
status_is 1
stderr_has "bison 2.3 is too old: 3.6 or later is needed"
stderr_has "flex does not work"
stderr_has "glib 2.56.4 is too old: 2.68 or later is needed"
stderr_has "jansson is missing"
stderr_lacks "gmp"
expect "the packages" grep -q '^Install.*bison flex.*glib.*jansson' stderr

begin "in a tarball, an old bison, a broken flex and no C++ compiler are only notices"
run configure_in bare tarball BISON="$scratch/old-bison" FLEX="$scratch/broken-flex"
status_is 0
stdout_has "bison 2.3 is too old; 3.6 or later is needed only to edit a grammar"
stdout_has "skipped: they need GoogleTest"
run make_in bare grammars/spl/scanner.o grammars/spl/parser.o
status_is 0

begin "without flex, an edit is not met with the stale scanner"
edit tarball/grammars/spl/scanner.l '/* Edited.  */'
run make_in bare grammars/spl/scanner.o
expect "a failure" test "$status" != 0
expect "the cause" grep -q "scanner.l has changed, and that needs flex" stdout stderr

begin "a build apart from the source, without dependency tracking, runs bison once for each grammar"
mock counting-bison "echo \"\$*\" >>$scratch/bison.log; exec ${BISON:-bison} \"\$@\""
if ! configure_in apart clone --disable-dependency-tracking BISON="$scratch/counting-bison" \
  >configure.log 2>&1 && grep -Eq '^  (bison|flex) .* is needed' configure.log; then
  skip "this and the rest need bison and flex"
  finish
  exit
fi
run make_in apart -j8 grammars/spl/scanner.o grammars/spl/language.o embedded-files.c
status_is 0
for grammar in clone/grammars/*/parser.y; do
  expect "one run for $grammar" test "$(grep -c "$grammar" bison.log)" = 1
done

begin "each grammar has a report of its own"
for grammar in clone/grammars/*/parser.y; do
  report=apart/${grammar#clone/}
  expect "$grammar in its report" grep -q "<filename>.*$grammar" "${report%.y}.xml"
done

begin "nothing is written into the source"
expect "no parser there" test ! -f clone/grammars/spl/parser.c

begin "after an edit, the fresh header hides the tarball's stale one"
configure_in edited-apart tarball >configure.log 2>&1
make_in edited-apart grammars/minipl/scanner.o >make.log 2>&1
edit tarball/grammars/minipl/parser.y '%code provides { const int from_the_fresh_header = 1; }'
run make_in edited-apart grammars/minipl/scanner.o embedded-files.c
status_is 0
run nm edited-apart/grammars/minipl/scanner.o
stdout_has from_the_fresh_header
expect "the edit in the program's copy" grep -q from_the_fresh_header edited-apart/embedded-files.c

begin "each parser passes bison's warnings with no other flag"
for grammar in clone/grammars/*/parser.y; do
  run "${BISON:-bison}" -d -Wall -Werror "$grammar"
  status_is 0
done

finish
