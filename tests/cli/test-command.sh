#!/bin/sh
# quintet test, on Quintet itself and on another implementation.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

mkdir -p good/deep bad empty
echo 'var n : int; read n; print n * 2;' >'good/deep/it'\''s twice.mpl'
echo 21 >'good/deep/it'\''s twice.in'
printf 42 >'good/deep/it'\''s twice.out'
echo 'print x;' >good/undeclared.mpl
printf '1 semantic\r\n' >good/undeclared.err
echo 'print 1; print 1 / 0;' >good/failing.mpl
printf 1 >good/failing.out
echo '1 runtime' >good/failing.err

begin "cases are found at any depth"
run quintet test good
status_is 0
stdout_is "3 passed, 0 failed"

# Usage: fails_with REASON PROGRAM [EXTENSION CONTENTS]...
fails_with() {
  begin "a case fails with: $1"
  reason=$1
  rm -f bad/*
  echo "$2" >bad/case.minila
  shift 2
  while test $# != 0; do
    echo "$2" >"bad/case.$1"
    shift 2
  done
  run quintet test bad --timeout 0.3
  status_is 1
  stdout_has "$reason"
  stdout_has "0 passed, 1 failed"
}

fails_with "+empty" 'estm' out 'full'
fails_with "+quit | clnil" 'estm' code 'clnil'
fails_with "but got none" 'estm' err '1 syntax'
fails_with "but got this lexical error" 'x' err '1 syntax'
fails_with "expected no error" 'od'
fails_with "division by zero" 'v(0) := 1 // 0 ;' out '(errEnv):ErrEnv'
fails_with "case.err" 'estm' err 'one error'
fails_with "0.3 seconds" 'while 1 do estm od' out 'empty'

begin "with neither output nor errors, a case is only checked"
rm bad/*
echo 'while 1 do estm od' >bad/endless.minila
run quintet test bad
stdout_is "1 passed, 0 failed"

begin "a folder with no case is an error"
for folder in empty absent; do
  run quintet test "$folder"
  status_is 2
  stderr_has "$folder"
done

begin "the verdicts come as JSON"
run quintet test --format json good
stdout_has '"passed": 3'
stdout_has '"status": "passed"'

begin "--with judges the output and whether the command failed, not its wording"
run quintet test good --with "'$QUINTET' run {} 2>/dev/null"
stdout_is "3 passed, 0 failed"
run quintet test good --with 'true {}'
status_is 1
stdout_has "0 passed, 3 failed"

begin "--with ends a command that hangs, with its children"
run quintet test good/deep --timeout 0.2 --with '(sleep 2; : >survived) & sleep 30 # {}'
status_is 1
stdout_has "0.2 seconds"
sleep 3
expect "no child left" test ! -e survived

begin "--with ends a command that floods its output"
run quintet test good/deep --with 'yes {}'
stdout_has "0 passed, 1 failed"

begin "a time limit must be a number"
run quintet test good --timeout soon
status_is 2
finish
