#!/bin/sh
# The verdicts of "grammar compare" and "grammar check", and the cases of "grammar generate".
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

pairs=$srcdir/tests/grammar-pairs

# Usage: parser DECLARATIONS RULES   Its tokens are the capitals A to E.
parser() {
  printf '%%token A B C D E\n%s\n%%%%\n%s\n' "$1" "$2" >p.y
}

against() {
  echo "$1" >s.ebnf
  run quintet grammar compare s.ebnf p.y
}

begin "each built-in parser equals its specification, with no bison at hand"
run env BISON=no-such-bison "$QUINTET" grammar check
status_is 0
# On a failure, this shows the sentence.
test "$status" = 0 || cat stdout
for spec in "$srcdir"/grammars/*/spec.ebnf; do
  stdout_has "$(basename "$(dirname "$spec")"): equal"
done
stdout_has 'LOOP_WHILE counts as "while"; the filter that tells them apart is tested, not proved'
stdout_has "the conflicts that grammars/minipy/parser.y resolves lose no sentence (proved)"

begin "each amendment comes with what it adds or removes"
stdout_has "adds: return NEWLINE"
stdout_has "removes: uint32 [ IDENT ] [ IDENT ] [ IDENT ] IDENT NEWLINE"
stdout_has "adds: '%'"
stdout_lacks "changes no sentence"

begin "check as JSON, and of what is no language"
run quintet grammar check --format json SPL
stdout_has '"language": "spl"'
stdout_has '"verdict": "equal"'
stdout_has '"rule": "comment"'
stdout_lacks minipl
run quintet grammar check parser.y
status_is 2
stderr_has "use 'grammar compare'"

begin "a slip in a parser is shown with its sentence and its rules"
if needs_bison; then
  sed 's/| "<="//' "$srcdir/grammars/spl/parser.y" >slip.y
  run quintet grammar compare spl slip.y
  status_is 1
  stdout_has "a shortest sentence (9 tokens)"
  stdout_has "'rel-op' derives <="
  stdout_has "'rel_op' does not"
  stdout_has "only in slip.y: nothing (proved)"
fi

begin "a long witness is blamed on the rule that differs"
if needs_bison; then
  run quintet grammar compare "$pairs"/pascal-long-variant-semicolon/[ab].*
  stdout_has "b.y:48: 'variant_part' derives case"
  stdout_has "a.ebnf:24: 'variant_part' does not"
fi

begin "a sentence that a conflict loses is blamed on that conflict"
if needs_bison; then
  parser '%nonassoc B' 'e: A | e B e;'
  against 'e = a { b a }'
  status_is 1
  stdout_has "%nonassoc keeps the parser from"
  parser '%left A' 's: x B | y B C | A D %prec A; x: A; y: A;'
  against 's = a b c? | a d'
  stdout_has "a conflict, resolved by default, keeps the parser from reducing before B by y: A"
  parser '%left A B' 's: x B C | A B D; x: A;'
  against 's = a b (c | d)'
  stdout_has "precedence keeps the parser from shifting B in s: A B D"
  run quintet grammar compare --format json s.ebnf p.y
  stdout_has '"conflict": "in state'
fi

begin "a GLR parser loses only what precedence takes"
if needs_bison; then
  parser '%glr-parser' 's: x B | y B C; x: A; y: A;'
  against 's = a b c?'
  status_is 0
  parser '%glr-parser %nonassoc B' 'e: A | e B e | e B e %prec C;'
  against 'e = a [ b a ]'
  status_is 0
fi

begin "an automaton that reduces for ever rejects"
if needs_bison; then
  parser '%left A %left B' 's: n s C | A; n: %empty %prec B;'
  against 's = a c*'
  status_is 1
  stdout_has "only in s.ebnf, a shortest sentence (1 token)"
fi

begin "a 200-rule grammar is proved, and a slip deep inside it is found"
if needs_bison; then
  for form in ebnf y; do
    awk -v rules=200 -v form=$form -f "$srcdir/tests/bench/large-grammar.awk" >large.$form
  done
  run quintet grammar compare large.ebnf large.y
  status_is 0
  awk -v rules=200 -v form=y -v slip=1 -f "$srcdir/tests/bench/large-grammar.awk" >large.y
  run quintet grammar compare large.ebnf large.y
  stdout_has "only in large.y, a shortest sentence (119 tokens)"
fi

begin "what is neither proved nor refuted says how far the search went"
echo 's = { "a" s "b" | "b" s "a" }' >one.ebnf
echo 's = | "a" b | "b" a    a = "a" s | "b" a a    b = "b" s | "a" b b' >other.ebnf
run quintet grammar compare --budget 0 one.ebnf other.ebnf
status_is 4
stdout_has "nothing shorter than"
stdout_has "unproved:"

begin "a very ambiguous grammar is proved against its own rules written out"
echo 's = "a" | ("b" s | "a" s "b")+ ("a" "b" | "b")+' >one.ebnf
echo 's = "a" | x y    x = z | x z    z = "b" s | "a" s "b"    y = "a"? "b" y?' >other.ebnf
run quintet grammar compare --budget 0 one.ebnf other.ebnf
status_is 0

begin "a witness from the random search is marked"
echo 's = ("a" | "b")*' >all.ebnf
awk 'BEGIN { printf "s = x* \"a\""; for (i = 0; i < 30; i++) printf " x"
             printf " | short\nx = \"a\" | \"b\"\nshort ="; for (i = 0; i < 30; i++) printf " x?" }' >most.ebnf
run quintet grammar compare all.ebnf most.ebnf
status_is 1
stdout_has "not known to be shortest (31 tokens"

for spec in "$srcdir"/grammars/*/spec.ebnf; do
  language=$(basename "$(dirname "$spec")")
  begin "the real parser of $language agrees on its generated cases"
  run quintet grammar generate "$language" -o "cases/$language"
  expect "all alternatives to be used" grep -q 'using \([0-9]*\) of \1 alternatives, and [1-9]' stdout
  run quintet test --syntax-only "cases/$language"
  status_is 0
done

begin "generated programs have their indentation"
expect "an indented line" grep -q '^    [a-z]' cases/minipy/ok-*-if_stmt.mpy

begin "another parser can take the cases, and one that accepts all fails them"
run quintet test --syntax-only --with "'$QUINTET' check --syntax-only {}" cases/calc
status_is 0
run quintet test --syntax-only --with 'true {}' cases/calc
status_is 1

begin "a seed gives the same cases again, and another seed others"
quintet grammar generate spl -o again >/dev/null
expect "the same files" diff -r again cases/spl
quintet grammar generate spl -o others --seed 2 >/dev/null
run diff -r others cases/spl
status_is 1

begin "a grammar file's cases are rows of tokens"
echo 's = "(" [ item { "," item } ] ")"' >list.ebnf
run quintet grammar generate list.ebnf -o rows
stdout_has "3 sentences using 5 of 5 alternatives"
run cat rows/ok-*.txt
stdout_is "( )
( item )
( item , item )"
expect "no near miss to be a sentence" not grep -Eqx '\( (item (, item )*)?\)' rows/bad-*.txt
run cat rows/bad-001-*.err
stdout_is "1 syntax"

begin "a parser's cases heed its conflicts"
if needs_bison; then
  parser '%nonassoc B' 'e: A | e B e | error;'
  run quintet grammar generate p.y -o lost
  run cat lost/ok-*.txt
  stdout_has "A B A"
  stdout_lacks "A B A B"
fi

begin "generate needs a folder, and a grammar with sentences"
run quintet grammar generate spl
status_is 2
stderr_has "-o DIR"
run quintet grammar generate spl -o list.ebnf
stderr_has "cannot make the folder"
run quintet grammar generate spl -o x --start stmt
status_is 2
echo 's = s' >none.ebnf
run quintet grammar generate none.ebnf -o x
stderr_has "has no sentence"

finish
