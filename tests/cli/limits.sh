#!/bin/sh
# Very large programs run, and impossible ones end with one short error.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

awk -f "$srcdir/tests/shapes.awk" >shapes
while read -r shape size; do
  begin "$shape of size $size"
  awk -v shape="$shape" -v n="$size" -f "$srcdir/tests/shapes.awk" >"$shape"
  run quintet run "$shape" </dev/null
  status_is 0
  stdout_has "$size"
  rm "$shape"
done <shapes

# Usage: repeat TEXT COUNT
repeat() {
  awk -v text="$1" -v count="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

# Usage: ends_with STATUS MESSAGE FILE [OPTION]...
ends_with() {
  wanted_status=$1 message=$2
  shift 2
  begin "$* ends with: $message"
  run quintet run "$@"
  status_is "$wanted_status"
  stderr_has "$message"
  expect "one error" test "$(grep -c 'error:' stderr)" = 1
  expect "a short message" test "$(wc -c <stderr)" -lt 2000
}

{ printf 'begin print ' && repeat '(' 3000000; } >brackets.spl
ends_with 1 "nested too deeply" brackets.spl
{ printf 'print(' && repeat '(' 3000000; } >brackets.mpy
ends_with 1 "nested too deeply" brackets.mpy
{ printf 'begin print ' && repeat - 3000000 && echo '1 end.'; } >signs.spl
ends_with 1 "nested too deeply" signs.spl
{ printf 'print(' && repeat - 3000000 && echo '1)'; } >signs.mpy
ends_with 1 "no unary minus" signs.mpy
{ printf 'v(0) := ' && repeat - 3000000 && echo '1 ;'; } >signs.minila
ends_with 1 "expected an expression" signs.minila
repeat '? true => ' 1000000 >guards.msq
ends_with 1 "nested too deeply" guards.msq

echo 'print(9 ** 9 ** 9 ** 9)' >power.mpy
ends_with 1 "too large" power.mpy
printf 'int64 n = 2 ** 40\nint8[n][n] a\n' >array.mpy
ends_with 3 "out of memory" array.mpy
echo 'begin proc p begin call p end; call p end.' >endless.spl
ends_with 3 "the recursion may be endless" endless.spl --max-memory 16M
printf 'def f() -> None:\n  def g() -> None:\n    f()\n  g()\nf()\n' >mutual.mpy
ends_with 3 "more calls" mutual.mpy --max-memory 1M
echo 'var s : string := "x"; var i : int; for i in 1..99 do s := s + s; end for;' >doubling.mpl
ends_with 3 "a string this long" doubling.mpl --max-memory 16M
echo 'v(0) := 2 ; while 1 do v(0) := v(0) ** v(0) ; od' >doubling.minila
ends_with 3 "a number this large" doubling.minila --max-memory 16M
stdout_is "(errEnv):ErrEnv"

begin "a word of the input is held to the memory limit"
echo 'var s : string; read s;' >word.mpl
repeat x 100000 >word
run quintet run --max-memory 64K word.mpl <word
status_is 3
stderr_has "out of memory"

echo 'begin var i; proc p begin end; while i < 3 do call p; i := i + 1 end; print i end.' >six.spl
ends_with 3 "out of steps" six.spl --max-steps 5
begin "rounds and calls are counted exactly"
run quintet run --max-steps 6 six.spl
stdout_is 3
finish
