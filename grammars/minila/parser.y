/* The grammar of Minila. Its lecture note has inductive definitions and precedence numbers, and no
   BNF; these rules follow spec.ebnf, which is written from them.  */

%require "3.6"
%define api.prefix {minila_}     /* Several parsers live in one program.  */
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
extern const Scanner minila_scanner;
extern const Parser minila_parser;
}
%code {
#include "syntax/parser-hooks.h"
}

%union {
  const Token *token;
  Node *node;
}

%token <token>
  NAT
  ESTM "estm"  IF "if"  THEN "then"  ELSE "else"  FI "fi"  WHILE "while"  FOR "for"  DO "do"
  OD "od"  V "v"
  BECOMES ":="  SEMICOLON ";"  PERIOD "."  LEFT_PAREN "("  RIGHT_PAREN ")"
  TIMES "**"  DIVIDE "//"  REMAINDER "%%"  PLUS "++"  MINUS "--"
  EQUAL "==="  NOT_EQUAL "!=="  SHORT_NOT_EQUAL "!="  LESS "<<"  GREATER ">>"  AND "&&"  OR "||"

%nterm <node>
  stm simple_stm exp comparison sum product primary var simple_stm_plus comparison_list
  product_list primary_list
%nterm <token> relation logical_operator adding_operator multiplying_operator

%%

program
  : stm period_opt                      { ast_program (tree, $stm); }
  ;

stm
  : simple_stm_plus
  ;

simple_stm
  : "estm"                              { $$ = ast_empty (tree, @$); }
  | var ":=" exp ";"                    { $$ = ast_assign (tree, @$, $var, $exp); }
  | "if" exp "then" stm[yes] "else" stm[no] "fi"
      { $$ = ast_if (tree, @$, $exp, $yes, NULL, $no); }
  | "while" exp "do" stm "od"           { $$ = ast_while (tree, @$, $exp, $stm); }
  | "for" var exp[low] exp[high] "do" stm "od"
      { $$ = ast_count (tree, @$, $var, $low, $high, $stm); }
  ;

exp
  : comparison_list
  ;

comparison
  : sum
  | sum[left] relation sum[right]       { $$ = ast_binary (tree, @$, $left, $relation, $right); }
  ;

relation
  : "===" | "!==" | "!=" | "<<" | ">>"
  ;

sum
  : product_list
  ;

product
  : primary_list
  ;

primary
  : NAT                                 { $$ = ast_integer (tree, $NAT); }
  | var
  | "(" exp ")"                         { $$ = ast_group (tree, @$, $exp); }
  ;

var
  : "v"[letter] "(" NAT ")"             { $$ = ast_numbered_name (tree, @$, $letter, $NAT); }
  ;

/* Helpers.  */

period_opt
  : %empty
  | "."
  ;

simple_stm_plus
  : simple_stm                          { $$ = ast_list (tree, $simple_stm); }
  | simple_stm_plus[list] simple_stm    { $$ = ast_append (tree, $list, $simple_stm); }
  ;

comparison_list
  : comparison
  | comparison_list[left] logical_operator[op] comparison[right]
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  ;

product_list
  : product
  | product_list[left] adding_operator[op] product[right]
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  ;

primary_list
  : primary
  | primary_list[left] multiplying_operator[op] primary[right]
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  ;

logical_operator
  : "&&" | "||"
  ;

adding_operator
  : "++" | "--"
  ;

multiplying_operator
  : "**" | "//" | "%%"
  ;

%%

#define PARSER minila_parser
#include "syntax/parser-export.h"
