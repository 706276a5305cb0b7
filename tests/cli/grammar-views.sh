# shellcheck shell=sh
# The commands "grammar show" and "grammar diagram".
. "${srcdir:?}/tests/lib.sh"
unset COLUMNS

# The characters in the longest line of the last output.
widest() {
  LC_ALL=C tr -d '\200-\277' <stdout | LC_ALL=C awk 'length > most { most = length } END { print most }'
}

begin "a rule stands beside the parser's real text and its line"
run quintet grammar show spl while-stmt --width 200
status_is 0
line=$(grep -n '^while_stmt' "$srcdir/grammars/spl/parser.y" | cut -d: -f1)
stdout_has "while-stmt: same"
expect "both forms on one line" grep -q "^<while-stmt> ::= .*│ *$line  while_stmt\$" stdout
stdout_has "ast_while"
stdout_lacks "if-stmt"

begin "a rewritten rule comes with its helpers, and an amended one with its reason"
run quintet grammar show minipy for_stmt
stdout_has "for_stmt: amended"
stdout_has "As amended"
stdout_has "Why: Section 2.8"
run quintet grammar show minipl stmt_plus
stdout_has "stmts: rewritten"
stdout_has "How: repetition"

begin "lexical rules stand beside the scanner's patterns"
run quintet grammar show minipl comment
stdout_has "<COMMENT>{"
stdout_has '"//".*'
stdout_lacks "STRING"
run quintet grammar show minipl string
stdout_has "scan_string_open"
run quintet grammar show spl rel-ops
stdout_has "TOK_LESS_EQUAL"
stdout_lacks "TOK_PLUS"

begin "every rule of a parser and every token of a scanner is shown"
for folder in "$srcdir"/grammars/*/language.c; do
  folder=$(dirname "$folder")
  run quintet grammar show "$(basename "$folder")" --width 260
  { grep '^[a-z_0-9][a-z_0-9]*$' "$folder/parser.y" && grep 'return TOK_' "$folder/scanner.l"; } >wanted
  while read -r text; do
    stdout_has " $text"
  done <wanted
done

begin "the output fits the width"
for width in 40 80 132; do
  run env COLUMNS=$width "$QUINTET" grammar show minisquare
  expect "$width columns" test "$(widest)" = $width
done

begin "an unknown language or rule gets the list of them"
run quintet grammar show pascal
status_is 2
stderr_has "minipl"
run quintet grammar show spl whale
status_is 2
stderr_has "while-stmt"

begin "a page has both forms and a diagram"
run quintet grammar show minipy -o -
stdout_has '<span class="mark amended">'
stdout_has '&quot;&lt;=&quot;'
stdout_has '<svg class="railroad"'

printf '%%%%\nlist: item | list "," item;\nitem: "<b>" | error;\n' >list.y

begin "a .y file is drawn as SVG or as a page, by the name of the output"
run quintet grammar diagram list.y -o list.SVG
status_is 0
expect "an SVG file" grep -q '^<svg xmlns' list.SVG
expect "escaped text" grep -q '&lt;b&gt;' list.SVG
expect "a loop, and no recursion" not grep -q 'href="#rule-list"' list.SVG
run quintet grammar diagram list.y -o list.html
expect "a page" grep -q '<section id="rule-item">' list.html

begin "diagram needs a name that tells the format"
run quintet grammar diagram spl -o spl.png
status_is 2
stderr_has ".svg or .html"

begin "diagram writes nothing for a faulty grammar, and never over its grammar"
echo 'a ::= ( "b"' >faulty.ebnf
run quintet grammar diagram faulty.ebnf -o faulty.svg
status_is 2
expect "no file" test ! -e faulty.svg
echo 'a ::= "b"' >grammar.svg
run quintet grammar diagram grammar.svg -o grammar.svg
status_is 2

begin "what has no certain meaning is drawn as written, with a warning"
echo 'a ::= "b" | ... | "z"' >dots.ebnf
run quintet grammar diagram dots.ebnf -o -
stdout_has ">...</text>"
stderr_has "dots.ebnf:1:13: warning:"

begin "a deeply nested rule is drawn"
awk 'BEGIN { printf "a ::= "; for (i = 0; i < 2500; i++) printf "{ x "; while (i--) printf "}" }' >deep.ebnf
run quintet grammar diagram deep.ebnf -o deep.html
status_is 0

finish
