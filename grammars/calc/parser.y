/* The grammar of calc, the calculator that docs/tutorial.md builds. The rule for exp is ambiguous,
   as printed; the precedence declarations choose among its trees.  */

%require "3.6"
%define api.prefix {calc_}       /* Several parsers live in one program.  */
%define api.pure full            /* No global state.  */
%define api.push-pull push       /* One shared driver feeds it tokens.  */
%define api.token.prefix {TOK_}
%define api.token.raw            /* A token's code is its symbol number.  */
%define api.location.type {Span} /* Places are byte ranges.  */
%define parse.trace              /* Keeps the symbols' names and the rules' lines.  */
%locations
%parse-param {Ast *tree}
%expect 0

%code requires {
#include "syntax/build.h"
}
%code provides {
extern const Scanner calc_scanner;
extern const Parser calc_parser;
}
%code {
#include "syntax/parser-hooks.h"
}

%union {
  const Token *token;
  Node *node;
}

%token <token>
  NAT  NEWLINE
  PLUS "++"  MINUS "--"  TIMES "**"  DIVIDE "//"  REMAINDER "%%"
  SQUARE "^2"  ROOT "/"  FACTORIAL "!"  LEFT_PAREN "("  RIGHT_PAREN ")"

%nterm <node> line exp line_list

/* Loosest first.  */
%left "++" "--"
%left "**" "//" "%%"
%precedence "/"
%precedence "^2" "!"

%%

program
  : line_list                           { ast_program (tree, $line_list); }
  ;

line
  : %empty                              { $$ = ast_empty (tree, @$); }
  | exp                                 { $$ = ast_call_builtin (tree, @$, "print", $exp); }
  ;

exp
  : exp[left] "++"[op] exp[right]       { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | exp[left] "--"[op] exp[right]       { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | exp[left] "**"[op] exp[right]       { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | exp[left] "//"[op] exp[right]       { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | exp[left] "%%"[op] exp[right]       { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | exp[operand] "^2"[op]               { $$ = ast_unary (tree, @$, $op, $operand); }
  | "/"[op] exp[operand]                { $$ = ast_unary (tree, @$, $op, $operand); }
  | exp[operand] "!"[op]                { $$ = ast_unary (tree, @$, $op, $operand); }
  | "(" exp[inner] ")"                  { $$ = ast_group (tree, @$, $inner); }
  | NAT                                 { $$ = ast_integer (tree, $NAT); }
  ;

/* Helpers.  */

line_list
  : line                                { $$ = ast_list (tree, $line); }
  | line_list[list] NEWLINE line        { $$ = ast_append (tree, $list, $line); }
  ;

%%

#define PARSER calc_parser
#include "syntax/parser-export.h"
