#!/bin/sh
# A hostile world: files that cannot be read or written, closed pipes, signals and locales.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

echo 'begin print 1 end.' >one.spl
echo 'begin while 1 == 1 do print 1 end end.' >flood.spl
echo 'v(0) := 1 ;' >one.minila

# Usage: await COMMAND...
await() {
  patience=60
  until "$@" || test $((patience -= 1)) = 0; do
    sleep 0.1 2>/dev/null || sleep 1
  done
}

begin "a missing file is named"
run quintet run absent.spl
status_is 2
stderr_has "absent.spl"

begin "a directory is no program"
mkdir folder.spl
run quintet run folder.spl
status_is 2
stderr_has "folder.spl"

begin "an unreadable file is named"
cp one.spl secret.spl && chmod 0 secret.spl
if test -r secret.spl; then
  skip "this user can read any file"
else
  run quintet run secret.spl
  status_is 2
  stderr_has "secret.spl"
fi

begin "a file that is no text gets one error"
printf '%%PDF-1.7\n\001\002' >paper.spl
run quintet run paper.spl
status_is 1
stderr_has "not a text file"

begin "a full disk ends the run"
if test -c /dev/full; then
  for program in one.spl flood.spl; do
    run sh -c '"$0" run "$1" >/dev/full' "$QUINTET" "$program"
    status_is 2
    stderr_has "No space left"
  done
else
  skip "there is no /dev/full"
fi

begin "a closed pipe ends the run quietly, even where the signal is ignored"
run sh -c '"$0" run flood.spl | dd bs=1 count=3 2>/dev/null' "$QUINTET"
stdout_is 111
stderr_is ""
run sh -c 'trap "" PIPE; "$0" run flood.spl | dd bs=1 count=3 2>/dev/null' "$QUINTET"
stdout_is 111

begin "a prompt shows before the wait for input"
echo 'var n : int; print "n? "; read n; print n + 1;' >ask.mpl
mkfifo keyboard
quintet run ask.mpl <keyboard >screen &
exec 3>keyboard
await test -s screen
expect "the prompt" test "$(cat screen)" = "n? "
echo 41 >&3
exec 3>&-
wait $!
expect "the answer" test "$(cat screen)" = "n? 42"

begin "a signal loses nothing that was printed"
# The output of the failed assertion tells that the run has begun; the 7 is still in the buffer.
echo 'var i : int; assert (0 = 1); print 7; for i in 0..999999999999 do var j : int; end for;' >long.mpl
"$QUINTET" run long.mpl >printed 2>begun &
await test -s begun
sleep 1
kill -TERM $!
wait $! 2>/dev/null
expect "death by the signal" test $? = 143
expect "the output" test "$(cat printed)" = 7

begin "the locale changes nothing"
printf 'print "\303\244"; print \303\244;' >'locale.mpl'
run env LC_ALL=C "$QUINTET" check locale.mpl
mv stderr plain
for locale in C.UTF-8 tr_TR.ISO-8859-9 nowhere; do
  run env LC_ALL=$locale "$QUINTET" check locale.mpl
  expect "the same messages in $locale" cmp -s plain stderr
done

begin "-o never writes over an input, under any name"
ln one.minila alias
for output in one.minila ./one.minila alias; do
  run quintet minila compile one.minila -o "$output"
  status_is 2
done
expect "the input intact" test "$(cat one.minila)" = 'v(0) := 1 ;'

begin "-o writes a file whole or not at all"
echo old >kept
echo 'v(0) :=' >broken.minila
run quintet minila compile broken.minila -o kept
status_is 1
awk 'BEGIN { for (i = 0; i < 9999; i++) print "v(0) := 1 ;" }' >long.minila
run sh -c 'ulimit -f 1; "$0" minila compile long.minila -o kept' "$QUINTET"
status_is 2
expect "the old file" test "$(cat kept*)" = old
run quintet minila compile one.minila -o absent/list
status_is 2
stderr_has "absent/list"
run quintet minila compile one.minila -okept
expect "the new file" test "$(cat kept)" = "push(1) | store(v(0)) | quit | clnil"
finish
