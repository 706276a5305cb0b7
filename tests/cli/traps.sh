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

begin "%output in a user's grammar makes bison write nothing here"
if ! command -v "${BISON:-bison}" >/dev/null; then
  skip "this and the rest need bison"
  finish
  exit
fi
mkdir user
cat >user/a.y <<END
%output "$scratch/user/parser.c"
%token T_LOOP "forever"
%%

start: T_LOOP "a" { puts (";"); } | T_LOOP "b";
END
echo 'start = loop "a";' >user/b.ebnf
run quintet grammar compare user/a.y user/b.ebnf
status_is 1
expect "no new file" test "$(echo user/*)" = "user/a.y user/b.ebnf"

begin "a rule's line and an aliased token's name are known, though bison's report lacks them"
stdout_has "a.y:5: 'start'"
stdout_has "forever b"
expect "T_LOOP to pair with loop" not grep -E 'without a partner.*(forever|loop)' stdout

finish
