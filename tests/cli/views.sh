# shellcheck shell=sh
# The commands tokens, tree, trace, ast, bytecode and explain.
. "${srcdir:?}/tests/lib.sh"

escape=$(printf '\033')

# The last output, with each run of blanks as one.
squeezed() {
  tr -s ' ' <stdout >squeezed && mv squeezed stdout
}

# Usage: repeat COUNT TEXT
repeat() {
  awk -v count="$1" -v text="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

size_is_below() {
  expect "less than $1 bytes of output" test "$(wc -c <stdout)" -lt "$1"
}

printf 'var x : int := 1 + 2;\nprint x;\n' >sum.mpl
printf 'if (a):\n  b()\n' >block.mpy
printf 'print 1;\nprint (2;\n' >unclosed.mpl

begin "tokens has places, kinds, texts and start conditions, and tokens without text"
run quintet tokens block.mpy
status_is 0
stdout_is '1:1  IF           if  INITIAL
1:4  LEFT_PAREN   (   INITIAL
1:5  IDENT        a   BRACKETS
1:6  RIGHT_PAREN  )   BRACKETS
1:7  COLON        :   INITIAL
1:8  NEWLINE          INITIAL
2:3  INDENT           INDENTATION
2:3  IDENT        b   INITIAL
2:4  LEFT_PAREN   (   INITIAL
2:5  RIGHT_PAREN  )   BRACKETS
2:6  NEWLINE          INITIAL
2:6  DEDENT           INDENTATION'

begin "tokens --all has the indent stack"
run quintet tokens --all block.mpy
stdout_has "→ INDENTATION, indents 0 2"
run quintet tokens --all --format json block.mpy
stdout_has '"condition": "BRACKETS", "depth": 1, "indents": [0]'

begin "tokens --all has comments and their depth"
printf '/* a /* b */ */ print 1;' >nested.mpl
run quintet tokens --all nested.mpl
squeezed
stdout_has "1:6 (state) /* → COMMENT, depth 2"
stdout_has "1:1 (comment) /* a /* b */ */"

begin "tokens minds lexical errors only"
run quintet tokens unclosed.mpl
status_is 0
stderr_is ""
printf 'print $ 1' >stray.mpl
run quintet tokens --format=json stray.mpl
status_is 1
stdout_has '"text": "1", "line": 1, "column": 9'
stderr_has "stray.mpl:1:7: error:"

begin "tree has the specification's names and no helpers"
printf 'begin a ~ 1 + 2 end' >flat.msq
run quintet tree flat.msq
stdout_is '1:1   program
1:1   └ single-command
1:1     ├ "begin"
1:7     ├ command
1:7     │ └ single-command
1:7     │   ├ IDENTIFIER a
1:9     │   ├ "~"
1:11    │   └ expression
1:11    │     ├ primary-expression
1:11    │     │ └ INTEGER_LITERAL 1
1:13    │     ├ "+"
1:15    │     └ primary-expression
1:15    │       └ INTEGER_LITERAL 2
1:17    └ "end"'

begin "tree --raw keeps the helpers"
run quintet tree --raw flat.msq
stdout_has "single_command_list"
stdout_has "adding_operator"

begin "tree shows what was finished before an error"
run quintet tree unclosed.mpl
status_is 1
stdout_has "(unfinished)"
stdout_has "INT 2"

begin "trace names each rule's line"
run quintet trace sum.mpl
line=$(grep -n 'opnd\[left\] op' "$srcdir/grammars/minipl/parser.y" | cut -d: -f1)
squeezed
stdout_has "\":=\" opnd op opnd - reduce expr: opnd op opnd (parser.y:$line)"
stdout_has "prog \$end accept"

begin "trace stops at an error with all that was expected"
run quintet trace unclosed.mpl
status_is 1
stdout_has 'error: expected ")", "+", "-", "*", "/", "<", "=" or "&"'
stderr_has "unclosed.mpl:2:9: error:"
run quintet trace --format json unclosed.mpl
stdout_has '"expected": ["\")\"", "\"+\""'

begin "ast has types, and leads from names to declarations"
run quintet ast sum.mpl
stdout_has "└ operation + : int"
stdout_has "└ name x : int  → 1:5"
run quintet ast --format json sum.mpl
stdout_has '"declaration": {"line": 1, "column": 5,'

begin "ast has roles and computed values"
printf 'if 1 < 2:\n  print(2 * 3)\nelse:\n  print(0)\n' >choice.mpy
run quintet ast choice.mpy
stdout_has "├ condition: operation <"
stdout_has "└ else: sequence"
stdout_has " = 6"
run quintet ast --format dot choice.mpy
stdout_has 'n1 -> n2 [label=" condition"];'

begin "ast gives no name to a call that has none in the text"
echo '1 ++ 2' >sum.calc
run quintet ast sum.calc
stdout_has "├ call"
stdout_lacks "call 1"

begin "ast shows a program with semantic errors, and none that does not parse"
printf 'print y + 1;' >undeclared.mpl
run quintet ast undeclared.mpl
status_is 1
stdout_has "name y"
run quintet ast --format json unclosed.mpl
stdout_is null

begin "bytecode stands beside its source lines"
printf 'begin\n  var a;\n  proc p begin\n    a := a * 3\n  end;\n  call p\nend.\n' >triple.spl
run quintet bytecode triple.spl
status_is 0
expect "the product beside its line" grep -q '^4 *a := a \* 3 *│ *[0-9]*  multiply.* a, a, 3$' stdout
expect "a heading" grep -q '^p:$' stdout
run quintet bytecode undeclared.mpl
status_is 1
stdout_is ""

begin "a program's text stays text"
printf 'print "\033[2J</script>\\"&lt;";' >text.mpl
for view in "tokens --all" tree trace ast bytecode "tokens --format=json" "ast --format=json"; do
  # shellcheck disable=SC2086
  run quintet $view text.mpl
  stdout_has "[2J"
  stdout_lacks "$escape"
done
run quintet tree --format dot text.mpl
stdout_has 'STRING\n\"\\x1b[2J</script>\\\"&amp;lt;\""'
run quintet explain text.mpl -o -
stdout_has '\u001B[2J\u003c/script>'

begin "colour comes on request"
run quintet trace --color always sum.mpl
stdout_has "${escape}[32maccept${escape}[0m"

begin "a long chain and a deep nest take linear room"
{ printf 'print(1' && repeat 20000 '+1' && echo ')'; } >chain.mpy
{ printf 'print' && repeat 5000 '(' && printf 1 && repeat 5000 ')' && echo; } >nest.mpy
for view in tree trace ast "ast --format=json" "trace --format=json"; do
  for file in chain.mpy nest.mpy; do
    # shellcheck disable=SC2086
    run quintet $view $file
    status_is 0
    size_is_below 40000000
  done
done

begin "explain needs a page's name, and never writes over its program"
run quintet explain sum.mpl
status_is 2
stderr_has "-o"
run quintet explain sum.mpl -o ./sum.mpl
status_is 2
expect "the program unharmed" grep -q 'print x' sum.mpl

begin "explain writes a faulty program's page"
run quintet explain unclosed.mpl -o faulty.html
status_is 1
expect "the error on the page" grep -q '"error","expected' faulty.html

begin "a page grows linearly"
repeat 500 'print 1 + 2;' >short.mpl
repeat 2000 'print 1 + 2;' >long.mpl
quintet explain short.mpl -o short.html
run quintet explain long.mpl -o -
status_is 0
size_is_below $((9 * $(wc -c <short.html) / 2))

begin "past its limits explain refuses, and writes nothing"
repeat 16667 'print 1;' >many.mpl
run quintet explain many.mpl -o many.html
status_is 2
stderr_has "it has 50001 tokens, and the limit is 50000"
expect "no page" test ! -e many.html
{ repeat 110000 '          ' && echo 'print 1;'; } >wide.mpl
run quintet explain wide.mpl -o wide.html
stderr_has "bytes, and the limit is 1048576"

finish
