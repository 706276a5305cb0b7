#!/bin/sh
# Usage, from the build folder: speed.sh [WORKLOAD]...
# Runs each workload in turn with its twin in Lua 5.4 and in LuaJIT, and keeps each one's best run.
# shellcheck source=tests/bench/lib.sh
. "$(dirname "$0")/lib.sh"

rounds=${ROUNDS:-5}
for peer in lua5.4 luac5.4 luajit; do
  command -v "$peer" >/dev/null || die "this needs $peer"
done

# Usage: take_turn WHO COMMAND...
# Adds a run to WHO's figures. The output must be the same as that of the turn before.
take_turn() {
  who=$1
  shift
  measure "$scratch/numbers" "$@" >>"$scratch/$who" || exit
  test "$who" = own || cmp -s "$scratch/output" "$scratch/expected" || die "$* printed otherwise"
  mv "$scratch/output" "$scratch/expected"
}

# Usage: compare NAME ROUNDS FUNCTION. Prints NAME, and "SECONDS MB" for each who took turns.
compare() {
  : >"$scratch/own" && : >"$scratch/lua" && : >"$scratch/jit"
  left=$2
  while test $((left -= 1)) -ge 0; do
    $3
  done
  echo "$1" "$(for who in own lua jit; do sort -n "$scratch/$who" | head -n 1; done | tr '\n' ' ')"
}

run_workload() {
  take_turn own "$quintet" run "$program"
  test -f "${program%.*}.lua" || return 0
  take_turn lua lua5.4 "${program%.*}.lua"
  # LuaJIT has no integer division.
  sed 's|\([a-z]*\) // \([0-9]*\)|math.floor(\1 / \2)|' "${program%.*}.lua" >"$scratch/jit.lua"
  take_turn jit luajit "$scratch/jit.lua"
}

check_statements() {
  take_turn own "$quintet" check "$scratch/long.mpy"
  take_turn lua luac5.4 -p "$scratch/long.lua"
}

start_and_exit() {
  take_turn own "$quintet" run "$scratch/short.mpy"
  take_turn lua lua5.4 "$scratch/short.mpy"
}

awk 'BEGIN { for (i = 0; i < 2000000; i++) print i * 7919 % 1000003 }' >"$scratch/numbers"
awk 'BEGIN { for (i = 0; i < 300000; i++) print "x = x * " i % 100 " + y" }' >"$scratch/body"
printf 'int32 x\nint32 y\n' | cat - "$scratch/body" >"$scratch/long.mpy"
printf 'local x, y\n' | cat - "$scratch/body" >"$scratch/long.lua"
echo 'print(1)' >"$scratch/short.mpy"
printf 'int8[10000000] a\nfor (int32 i = 0; i < 10000000; i = i + 1):\n  a[i] = 1\n' >"$scratch/bytes.mpy"

test $# -gt 0 || set -- ''
for name; do
  for program in "$bench/workloads/$name"*; do
    test "${program##*.}" = lua || compare "$(basename "$program")" "$rounds" run_workload
  done
done >"$scratch/workloads"
awk '
  BEGIN { printf "%-16s %8s %10s %10s %7s %7s %7s\n", "workload", "seconds", "Lua / own", "JIT / own", "MB", "Lua MB", "JIT MB" }
  NF < 7 { printf "%-16s %8.3f %10s %10s %7.1f\n", $1, $2, "", "", $3; next }
  { printf "%-16s %8.3f %10.2f %10.2f %7.1f %7.1f %7.1f\n", $1, $2, $4 / $2, $6 / $2, $3, $5, $7
    count++; lua += log($4 / $2); jit += log($6 / $2) }
  END { if (count) printf "%-25s %10.2f %10.2f\n\n", "geometric mean", exp(lua / count), exp(jit / count) }
' "$scratch/workloads"

{
  compare check-300000 "$rounds" check_statements
  compare one-line "$((rounds * 40))" start_and_exit
} | awk '{ printf "%-16s %8.4f s, %.2f times as long as Lua; %.1f MB\n", $1, $2, $2 / $4, $3 }'
echo "$(measure /dev/null "$quintet" run "$scratch/bytes.mpy") $(measure /dev/null "$quintet" run "$scratch/short.mpy")" \
  | awk '{ printf "%-16s %8.1f MB more than the one-line program\n", "int8[10000000]", $2 - $4 }'
