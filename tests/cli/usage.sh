#!/bin/sh
# The command line: options, statuses, and how a language is chosen.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

echo 'print 6 * 7;' >good.mpl
printf 'print x;\nprint 1 & 2;\n' >bad.mpl
echo 'print 1; print 1 / 0;' >failing.mpl

begin "a file alone is run"
run quintet good.mpl
status_is 0
stdout_is 42
stderr_is ""

begin "nothing of a rejected program runs"
echo 'print 1; print x;' >late.mpl
run quintet run late.mpl
status_is 1
stdout_is ""

begin "a run-time error comes after the output"
run sh -c '"$0" run failing.mpl 2>&1' "$QUINTET"
status_is 3
stdout_has "1failing.mpl:1:18: runtime error: division by zero"

begin "check takes many files, runs none, and gives the worst status"
run quintet check good.mpl failing.mpl
status_is 0
stdout_is ""
run quintet check bad.mpl good.mpl
status_is 1
run quintet check absent.mpl bad.mpl
status_is 2
stderr_has "bad.mpl:2:9: error:"

begin "--syntax-only stops after parsing"
run quintet check --syntax-only bad.mpl
status_is 0

begin "check writes JSON"
run quintet check bad.mpl --format=json
status_is 1
stderr_is ""
for field in '"file": "bad.mpl"' '"line": 2' '"column": 9' '"end_line": 2' '"end_column": 10' \
  '"severity": "error"' '"kind": "semantic"' "\"message\": \"'x' is not declared\""; do
  stdout_has "$field"
done
run quintet check --format json good.mpl
stdout_is "[]"

begin "twenty errors are shown, or as many as asked for"
awk 'BEGIN { for (i = 0; i < 30; i++) print "print " i " & 1;" }' >many.mpl
run quintet check many.mpl
expect "20 errors" test "$(grep -c ': error:' stderr)" = 20
run quintet check --max-errors 25 many.mpl
expect "25 errors" test "$(grep -c ': error:' stderr)" = 25

begin "extensions and names match in any letter case, and --lang wins"
cp good.mpl LOUD.MINIPL
run quintet LOUD.MINIPL
stdout_is 42
cp good.mpl wrong.spl
run quintet wrong.spl --lang MiniPL
stdout_is 42
run quintet --lang=cobol good.mpl
status_is 2
stderr_has "minisquare"

begin "a file with no known extension has the one language that parses it"
cp good.mpl program.txt
run quintet run program.txt
stdout_is 42
run sh -c '"$0" run - <good.mpl' "$QUINTET"
stdout_is 42

begin "otherwise --lang is asked for"
echo 'print(1)' >both
run quintet run both
status_is 2
stderr_has "minisquare and as minipy"
echo '$' >none
run quintet run none
status_is 2
stderr_has "--lang"

begin "after -- a dash begins no option"
cp good.mpl ./-x.mpl
run quintet run -- -x.mpl
stdout_is 42

begin "wrong usage has status 2 and says what is wrong"
for usage in "" "run" "run good.mpl good.mpl" "run --frobnicate good.mpl" "run good.mpl --lang" \
  "run --max-steps=-1 good.mpl" "run --max-memory=lots good.mpl" "check --format=dot good.mpl" \
  "run --max-steps 99999999999999999999 good.mpl" "run --max-memory 99999999999G good.mpl" \
  "check --syntax-only=yes good.mpl" "minila" "minila fly" "languages now"; do
  # shellcheck disable=SC2086 # a list of arguments
  run quintet $usage
  status_is 2
  stdout_is ""
  expect "a message for '$usage'" test -s stderr
done

begin "a misspelt command gets a suggestion"
run quintet chekc good.mpl
status_is 2
stderr_has "'check'"

begin "help and the version go to standard output"
run quintet run --help
status_is 0
stdout_has "--max-memory"
run quintet minila --help
status_is 0
stdout_has "minila vm"
run quintet --version
stdout_has "quintet"

begin "languages lists every extension"
run quintet languages
for extension in .mpl .minipl .msq .tri .mpy .minipy .spl .minila; do
  stdout_has "$extension"
done

begin "colour is for terminals, unless it is asked for"
escape=$(printf '\033')
run quintet check bad.mpl
stderr_lacks "$escape"
run quintet check --color=always bad.mpl
stderr_has "$escape"
finish
