#!/bin/sh
# The traps of flex and bison that would show in the finished program. Those of the build are in
# traps-build.sh.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

# Usage: repeat COUNT TEXT
repeat() {
  awk -v count="$1" -v text="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

begin "no yy symbol is exported, so the scanners cannot clash"
run nm -g "$builddir/libquintet.a"
stdout_has spl_push_parse
expect "none" not grep -E ' _?yy[a-z_]*$' stdout

for scanner in "$srcdir"/grammars/*/scanner.l; do
  begin "${scanner#"$srcdir"/} has no default rule, and never measures a token with strlen"
  expect "nodefault" grep -q '^%option.* nodefault' "$scanner"
  expect "no strlen" not grep 'strlen *(yytext' "$scanner"
done

quintet languages >table
while read -r language _; do
  example=$(find "$srcdir/examples" "$srcdir/tests/cases" -path "*/$language/*" -name '*.out' \
    | sort | sed 1q)
  for stray in '\0000' '\0357\0273\0277' '\0377'; do
    begin "in $language, the bytes $stray do not pass for the end of the file"
    for file in "${example%.out}".*; do
      case $file in *.out | *.in | *.err | *.code) ;; *) cat "$file" ;; esac
    done >program
    run quintet check --lang "$language" program
    status_is 0
    printf '\n%b ) ) )\n' "$stray" >>program
    run quintet check --lang "$language" program
    status_is 1
  done
done <table

# Flex would take most of a minute to read this from a FILE. The limit is on processor time, and
# is only there to end such a run.
begin "a token of 8 MB is scanned from memory"
{ printf 'print "' && repeat 131072 "$(repeat 64 x)" && echo '";'; } >long.mpl
# shellcheck disable=SC2016 # for the inner shell
run sh -c 'ulimit -t 20 && exec "$QUINTET" run long.mpl'
status_is 0
expect "all of it" test "$(wc -c <stdout)" -eq 8388608

begin "a list of more than 10,000 items does not exhaust the parser's stack"
{ echo 'var n : int;' && repeat 30000 'n := n + 1;' && echo 'print n;'; } >list.mpl
run quintet run list.mpl
stdout_is 30000

begin "a long chain of operators does not exhaust the C stack"
{ echo 'begin var n; n := 1; print 0' && repeat 100000 ' + n' && echo ' end.'; } >chain.spl
run quintet run chain.spl
stdout_is 100000

begin "the end of the file closes every open block"
printf 'if True:\n  if True:\n    print(7)' >open.mpy
run quintet run open.mpy
stdout_is 7

finish
