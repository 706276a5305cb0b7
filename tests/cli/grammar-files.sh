#!/bin/sh
# Reading .ebnf and .y files, and pairing their terminals.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

# Usage: compare A B [OPTION]...   Each is a file's text, with printf's escapes. "%%" makes it a .y file.
compare() {
  a=a.ebnf b=b.ebnf
  case $1 in *%%*) a=a.y ;; esac
  case $2 in *%%*) b=b.y ;; esac
  printf '%b\n' "$1" >$a
  printf '%b\n' "$2" >$b
  shift 2
  run quintet grammar compare "$@" $a $b
}

same() {
  compare "$@"
  status_is 0
}

differ() {
  compare "$@"
  status_is 1
}

# Usage: refused TEXT MESSAGE
refused() {
  compare "$1" 's = "a"'
  status_is 2
  stderr_has "$2"
}

repeat() {
  awk -v text="$1" -v count="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

begin "every way to define and to end a rule"
for text in 's ::= "a" t t ::= "b"' 's = "a", t; t = "b";' 's : "a" t . t : "b" .' \
  's -> "a" t\nt -> "b"' 's → "a" t\nt → "b"' '[1] s ::= "a" t\n[12] t ::= "b"'; do
  same "$text" 's = "a" "b"'
done

begin "names may have brackets, and one with no rule is a terminal"
same '<s> ::= ⟨some name⟩ <other-name>' 's = SOME_NAME OtherName'
same '⟨a list⟩ ::= <item> | <a list> item' 's = item+'

begin "terminals take both quotes and C's escapes"
same "s = 'it\\\\'s' '\"' '\\\\\\\\' '\\\\n'" 's = "it\0047s" "\\"" "\\x5c" "\\012"'

begin "options, repetitions and groups"
same 's = [ "a" ] { "b" | "c" } ( "d" "e" )+' 's = "a"? ("b"* "c"*)* "d" { "e" "d" } "e"'
differ 's = "a"*' 's = "a"+'
stdout_has "(the empty sentence)"

begin "every way to write nothing"
same 's = a b c d e "x"\na = \nb = ε\nc = %empty\nd = epsilon\ne = empty' 's = "x"'
same 's = ε* %empty+ ""? ()* [] "x"' 's = "x"'
differ 's = empty\nempty = "x"' 's = '

begin "EOF is the end of the input, wherever it stands"
same 's = ("a" (";" | EOF))*' 's = ("a" ";")* "a"?'
same 's = "a" EOF | EOF "b"' 's = "a"'

begin "all four kinds of comment"
same '# one\n(* two (* nested *) *) s = /* three */ "a" // four' 's = "a"'

begin "a second rule adds alternatives, and an unreachable one is noted"
same 's = "a"\ns = "b"\nt = "c"' 's = "a" | "b"'
stderr_has "a.ebnf:2:1: warning: 's' has a rule already"
stderr_has "a.ebnf:3:1: warning: 't' is unreachable"

begin "a textbook's unquoted operator draws a warning"
differ 's = id + id' 's = id "+" id'
stderr_has "a.ebnf:1:8: warning: this '+' repeats the name before it"

begin "--start picks another rule, by its loose name"
same 't = "b"\n<the-start> = "a" t' 's = "a" "b"' --start THE_START
compare 's = "a"' 's = "a"' --start absent
status_is 2
stderr_has "'--start absent'"

begin "what cannot be read with certainty is refused, with its place"
refused 's = a < b' "a.ebnf:1:7: error:"
stderr_has 'punctuation must be quoted, as in "<"'
refused 's ::= name = value' "a.ebnf:1:12: error: this '=' may be a terminal or begin a rule"
refused 's = "a" - "b"' "a.ebnf:1:9: error: '-' cannot be read with certainty"
refused 's = a-b\na = "a"\nb = "b"' "a.ebnf:1:5: error: 'a-b' cannot be read with certainty"
refused 's = ? prose ?' "cannot be read with certainty"
refused 's = [a-z]' "is a set of characters"
refused 's = ( "a"' "a.ebnf:1:"
refused 's = "a' "a.ebnf:1:5: error: this terminal is never closed"
refused 's = "\\q"' "is not an escape"
refused '(* s = "a"' "this comment is never closed"
refused 's := "a"' "':=' defines no rule"
refused 's = "a"\n%ignore t' "'t' has no rule"
refused '' "this file has no rule"
refused 'PK\03\04\0\0\0\0' "not a text file"

begin "files as editors save them"
same '\0357\0273\0277s = "a"\r\n  | "b"\r' 's = "a" | "b"'
printf '\377\376s\0=\0"\0a\0"\0' >utf16.ebnf
printf 's = "a"' >plain.txt
run quintet grammar compare utf16.ebnf plain.txt
status_is 0

begin "deep nesting is read, up to a limit"
same "s = $(repeat '(' 5000) a $(repeat ')' 5000)" 's = a'
refused "s = $(repeat '[' 20000) a $(repeat ']' 20000)" "nested more than 6000 deep"

begin "a grammar that is too large is refused"
refused "s = $(repeat 'a ' 6000)" "is too large"
refused "$(awk 'BEGIN { for (i = 0; i < 20000; i++) print "r" i " = r" i + 1 }')" "more than 20000 rules"

begin "a missing file, or a misspelt language"
run quintet grammar compare absent.y spl
status_is 2
stderr_has "absent.y"
run quintet grammar compare spl spll
stderr_has "nor is it a language: minipl,"

begin "a rule that is named like a token left over is lexical"
same 's = identifier "=" number\nidentifier = [a-z] {[a-z0-9]}\nnumber = "0" | ... | "9"' 's = IDENTIFIER "=" NUMBER'
stdout_has "rules taken as terminals, in a.ebnf: identifier number"

begin "terminals without a partner come first"
differ 's = "a" id' 's = "a" NAME'
expect "them in the first line" test "$(head -n 1 stdout)" = "terminals without a partner, in a.ebnf: id"
stdout_has "--token NAME=TEXT"

begin "--token pairs the others, and the verdict says so"
same 's = "a" id' 's = "a" NAME' --token NAME=id
stdout_has "equal, assuming NAME=id:"
same 's = "while" "while"' 's = W1 W2' --token W1=while --token W2=while
same 's = word\nword = [a-z]+' 's = ID' --token word=ID
compare 's = a' 's = a' --token b=c
status_is 2
stderr_has "neither grammar has a token named 'b'"
compare 's = a' 's = a' --token a
stderr_has "takes NAME=TEXT"

begin "a quoted terminal pairs before a named one"
differ 's = "int" <int>' 's = INT INT'
stdout_has "int <int>"
same 's = "int" <int>' 's = INT NUM' --token 'NUM=<int>'

begin "texts that differ in case are different"
differ 's = "a"' 's = "A"'

begin "a .y file's tokens pair by text, by name and without a shared prefix"
if needs_bison; then
  same 's = "+" "<=" "while" ident "\\n"' \
    '%token T_LE 300 "<=" T_WHILE T_IDENT\n%%\ns: \0047+\0047 T_LE T_WHILE T_IDENT \0047\\n\0047;'
  same 's = "if" "then" id' '%token tIF tTHEN tID\n%%\ns: tIF tTHEN tID;'
  same 's = unary\nunary = "-" unary | n' '%token N\n%right UNARY\n%%\ns: \0047-\0047 s %prec UNARY | N;'
  same 's = NUMBER "x"' '%token X D\n%%\ns: number X; number: digit | number digit; digit: D;'
fi

begin "actions, error rules and an end token are no part of the language"
if needs_bison; then
  same 's = a { b } c' '%{\n/* %% */\n%}\n%token A B C END 0 "end"\n%%
s: A { puts ("}"); } bs[list] C END { \0047}\0047; } | error C;\nbs: | bs B;\n%%\nint x: y;'
fi

begin "bison's own tokens, escapes, and several start symbols"
if needs_bison; then
  differ 's = "A" "\\t"' '%%\ns: \0047\\x41\0047 \0047\\11\0047 YYEOF | YYUNDEF | YYerror;'
  stdout_has "only in a.ebnf: nothing (proved)"
  compare 's = a' '%token A\n%start s t\n%%\ns: A; t: A;'
  status_is 2
fi

begin "nothing is written beside a .y file, whatever it asks for"
if needs_bison; then
  mkdir alone
  printf '%%output "%s/out.c"\n%%defines "../up.h"\n%%verbose\n%%token A\n%%%%\ns: A;\n' "$scratch/alone" >alone/p.y
  run quintet grammar compare alone/p.y alone/p.y
  status_is 0
  expect "only the grammar there" test "$(ls alone)" = p.y
fi

begin "parsers in other languages are read too"
if needs_bison; then
  same 's = a' '%language "Java"\n%define api.parser.class {P}\n%token A\n%%\ns: A;'
  same 's = a' '%skeleton "lalr1.cc"\n%define api.value.type variant\n%token <std::vector<int>> A\n%%\ns: A;'
fi

begin "bison's complaint is passed on, under the file's own name"
if needs_bison; then
  compare 's = a' '%%\ns: undefined;'
  status_is 2
  stderr_has "bison refuses 'b.y'"
  stderr_has "b.y:2.4-12: error:"
fi

begin "a wrong %expect is passed on, and the comparison goes on"
if needs_bison; then
  same 's = n { p n }' '%expect 0\n%token N P\n%%\ns: N | s P s;'
  stderr_has "1 found, 0 expected"
fi

begin "a missing bison is named"
printf '%%%%\ns: ;\n' >p.y
run env BISON=no-such-bison "$QUINTET" grammar compare p.y spl
status_is 2
stderr_has "needs bison, but 'no-such-bison' was not found"

finish
