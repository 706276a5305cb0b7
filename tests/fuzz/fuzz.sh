#!/bin/sh
# Usage, through "make fuzz": fuzz.sh SECONDS [TARGET]...
# Fuzzes each target, by default every folder in grammars/. The corpus in corpus/TARGET grows from
# run to run; an input that shows a fault is left in findings/.
set -eu

srcdir=$(cd "$(dirname "$0")/../.." && pwd)
seconds=$1
shift
# GLib's own allocator would hide faults from the sanitizers.
export G_SLICE=always-malloc

extension_of() {
  case $1 in
    listing) echo .code ;;
    ebnf) echo .ebnf ;;
    *) ./quintet languages | awk -v name="$1" '$1 == name { sub(/^[^.]*/, ""); print $1 }' ;;
  esac
}

# The project's own files of that kind, each followed by its input.
sow() {
  mkdir -p "corpus/$1" findings
  find "$srcdir/tests" "$srcdir/examples" "$srcdir/grammars" -type f -name "*$(extension_of "$1")" \
    | while read -r file; do
      {
        cat "$file"
        test ! -f "${file%.*}.in" || { printf '\n<<<\n' && cat "${file%.*}.in"; }
      } >"corpus/$1/seed-$(cksum <"$file" | tr -c '0-9\n' -)"
    done
}

# The scanner's quoted words, in libFuzzer's notation.
dictionary() {
  LC_ALL=C grep -Eo '"[]!#-[^-~]+"' "$srcdir/grammars/$1/scanner.l" | sort -u
  printf '"%s"\n' '\x0a<<<\x0a' 2147483647 2147483648 9223372036854775807 18446744073709551616
}

fuzz() {
  sow "$1"
  dictionary "$1" >"corpus/$1.dict"
  FUZZ_TARGET=$1 tests/fuzz/fuzzer "corpus/$1" -dict="corpus/$1.dict" -max_len=2048 -timeout=10 \
    -max_total_time="$seconds" -artifact_prefix="findings/$1-" -print_final_stats=1 \
    -entropic_scale_per_exec_time=1 \
    >"corpus/$1.log" 2>&1
}

if test $# = 0; then
  for grammar in "$srcdir"/grammars/*/parser.y; do
    set -- "$@" "$(basename "${grammar%/*}")"
  done
fi

status=0
for target; do
  test -f "$srcdir/grammars/$target/parser.y" || { echo "no target '$target'" >&2 && exit 2; }
  verdict="no finding"
  fuzz "$target" || { verdict="a finding: see $(pwd)/corpus/$target.log" && status=1; }
  runs=$(sed -n 's/^stat::number_of_executed_units: *//p' "corpus/$target.log")
  printf '%-12s %9d runs, %s\n' "$target" "${runs:-0}" "$verdict"
done
exit $status
