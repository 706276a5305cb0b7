# Usage: awk -v rules=N -v form=ebnf|y [-v slip=1] -f large-grammar.awk
# One language of at least N rules in either notation: nested kinds of block, each with its own
# keywords, lists and options, over twelve levels of operators, which the .y file leaves to precedence.
# With slip=1 the .y file also allows a comma too many, in the innermost block alone.

function rule(name, ebnf, yacc) {
  print form == "ebnf" ? name " ::= " ebnf : name ": " yacc " ;"
}

function helper(name, yacc) {
  if (form == "y")
    print name ": " yacc " ;"
}

function block(i, inner,    n, comma) {
  n = "_" i
  comma = slip && i == blocks ? " | entries" n " ','" : ""
  rule("block" n, "OPEN" n " head" n " { item" n " } END", "OPEN" n " head" n " items" n " END")
  helper("items" n, "%empty | items" n " item" n)
  rule("head" n, "ID [ '(' list" n " ')' ]", "ID | ID '(' list" n " ')'")
  rule("list" n, "entry" n " { ',' entry" n " }", "entries" n comma)
  helper("entries" n, "entry" n " | entries" n " ',' entry" n)
  rule("entry" n, "KEY" n " [ '=' expr ]", "KEY" n " | KEY" n " '=' expr")
  rule("item" n, "statement" inner, "statement" inner)
}

BEGIN {
  levels = 12
  blocks = int((rules - levels) / 5) + 1
  if (form == "y") {
    print "%token ID NUMBER END IF THEN ELSE\n%expect 1"
    for (i = 1; i <= blocks; i++)
      print "%token OPEN_" i " KEY_" i
    for (i = 1; i <= levels; i++)
      print "%left OP_" i
    print "%%"
  }
  rule("program", "block_1 '.'", "block_1 '.'")
  for (i = 1; i <= blocks; i++)
    block(i, (i < blocks ? " | block_" (i + 1) : "") " | '{' block_" (int(i / 2) + 1) " '}'")
  rule("statement", "ID '=' expr ';' | IF expr THEN statement [ ELSE statement ]",
       "ID '=' expr ';' | IF expr THEN statement | IF expr THEN statement ELSE statement")
  operations = "primary"
  for (i = 1; i <= levels; i++) {
    tighter = i < levels ? "level_" (i + 1) : "primary"
    if (form == "ebnf")
      rule("level_" i, tighter " { OP_" i " " tighter " }")
    operations = operations " | expr OP_" i " expr"
  }
  rule("expr", "level_1", operations)
  rule("primary", "ID | NUMBER | '(' expr ')'", "ID | NUMBER | '(' expr ')'")
}
