#!/bin/sh
# Minila's compiler and stack machine.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

begin "for every case, the stack machine prints what the interpreter prints"
for program in "$srcdir"/tests/cases/minila/*.minila "$srcdir"/examples/minila/*.minila; do
  quintet minila compile "$program" >list 2>/dev/null || continue
  run quintet run "$program"
  mv stdout interpreted
  interpreted_status=$status
  run quintet minila vm list
  expect "the same result for $program" cmp -s interpreted stdout
  status_is "$interpreted_status"
done

# Usage: run_list TEXT [OPTION]...
run_list() {
  # shellcheck disable=SC2059 # the text has escapes
  printf "$1" >list
  shift
  run quintet minila vm list "$@"
}

begin "a person may space a list as they like, and save it anyhow"
run_list '\357\273\277push ( 007 )|\r\n\tstore( v( 1 ) ) | push(2) | quit\r\n| clnil\032'
status_is 0
stdout_is "((< v(1) , 7 >) | empty)"

begin "a malformed list is rejected at its place"
run_list 'push(1) |\nstroe(v(0)) | quit | clnil'
status_is 1
stderr_has "list:2:1: error:"
run_list 'push(1) | quit'
status_is 1
stdout_is ""

for fault in 'add | quit' 'push(1) | jump(5) | quit' 'bjump(1)' 'push(1)' 'load(v(0)) | quit' \
  'push(1) | push(0) | divide | quit' 'jump(99999999999999999999999)'; do
  begin "$fault is a run-time error"
  run_list "$fault | clnil"
  status_is 3
  stdout_is "(errEnv):ErrEnv"
  stderr_has "runtime error:"
done

begin "a step is an instruction"
run_list 'push(1) | push(2) | quit | clnil' --max-steps 3
status_is 0
run_list 'push(1) | push(2) | quit | clnil' --max-steps 2
status_is 3

begin "the stack and its numbers are held to the memory limit"
run_list 'push(1) | bjump(1) | clnil' --max-memory 1M
stderr_has "out of memory"
run_list 'push(2) | store(v(0)) | load(v(0)) | load(v(0)) | multiply | bjump(4) | clnil' --max-memory 1M
stderr_has "out of memory"

begin "only Minila can be compiled"
echo 'begin end.' >other.spl
run quintet minila compile other.spl
expect "a failure" test "$status" != 0
stdout_is ""
finish
