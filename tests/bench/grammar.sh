#!/bin/sh
# Usage, from the build folder: grammar.sh [DAMAGES]
# Times "grammar check" and "grammar compare", and counts the verdicts on damaged grammars.
# shellcheck source=tests/bench/lib.sh
. "$(dirname "$0")/lib.sh"

# Usage: row TITLE STATUS COMMAND...
row() {
  title=$1 wanted=$2
  shift 2
  # shellcheck disable=SC2046 # It prints three words.
  set -- $(tests/bench/measure /dev/null "$scratch/output" "$@")
  test "$3" = "$wanted" || die "$title: status $3"
  printf '%-44s %6.2f s %5.0f MB\n' "$title" "$1" "$2"
}

large() {
  awk -v rules="$1" -v form="$2" -v slip="$3" -f "$bench/large-grammar.awk" >"$scratch/$4"
}

for language in "$bench"/../../grammars/*/spec.ebnf; do
  language=$(basename "$(dirname "$language")")
  row "check $language" 0 $quintet grammar check "$language"
done
for rules in 200 2000; do
  large $rules ebnf 0 large-$rules.ebnf
  large $rules y 0 large-$rules.y
  large $rules y 1 slip.y
  row "compare $rules rules, equal" 0 $quintet grammar compare "$scratch/large-$rules.ebnf" "$scratch/large-$rules.y"
  row "compare $rules rules, one slip" 1 $quintet grammar compare "$scratch/large-$rules.ebnf" "$scratch/slip.y"
done

echo
damage=$(pwd)/tests/bench/damage
cp -R "$bench"/../grammar-pairs/* "$bench"/../../grammars/* "$scratch"
chmod -R u+w "$scratch"
cd "$scratch" || exit
set -- "${1:-100}"
for pair in json-error-rules config-faithful sexp-cons-cells pl0-faithful clike-dangling-else \
  clike-nonassoc-intended pascal-faithful; do
  set -- "$@" "$pair/a.ebnf" "$pair/b.y"
done
"$damage" "$@" pascal-faithful/b.y pascal-faithful/a.ebnf sql-one-join/a.ebnf sql-one-join/a.ebnf \
  spl/spec.ebnf spl/parser.y minipy/spec.ebnf minipy/parser.y large-200.ebnf large-200.y
