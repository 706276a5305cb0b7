/* The grammar of Mini-PL, rule for rule. The helpers at the end stand for the specification's
   X* and [X]. It needs no precedence: an expression has at most one operator.  */

%require "3.6"
%define api.prefix {minipl_}     /* Several parsers live in one program.  */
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
extern const Scanner minipl_scanner;
extern const Parser minipl_parser;
}
%code {
#include "syntax/parser-hooks.h"
}

%union {
  const Token *token;
  Node *node;
}

%token <token>
  IDENT  INT  STRING
  VAR "var"  FOR "for"  END "end"  IN "in"  DO "do"  READ "read"  PRINT "print"  INT_TYPE "int"
  STRING_TYPE "string"  BOOL_TYPE "bool"  ASSERT "assert"
  SEMICOLON ";"  COLON ":"  BECOMES ":="  RANGE ".."  LEFT_PAREN "("  RIGHT_PAREN ")"
  PLUS "+"  MINUS "-"  TIMES "*"  DIVIDE "/"  LESS "<"  EQUAL "="  AND "&"  NOT "!"

%nterm <node> stmts stmt expr opnd type stmt_plus initialiser_opt
%nterm <token> var_ident op unary_op

%%

prog
  : stmts                               { ast_program (tree, $stmts); }
  ;

stmts
  : stmt_plus
  ;

stmt
  : "var" var_ident ":" type initialiser_opt
      { $$ = ast_variable (tree, @$, $var_ident, $type, $initialiser_opt); }
  | var_ident ":=" expr
      { $$ = ast_assign (tree, @$, ast_name (tree, $var_ident), $expr); }
  | "for" var_ident "in" expr[low] ".." expr[high] "do" stmts "end" "for"
      { $$ = ast_range (tree, @$, ast_name (tree, $var_ident), $low, $high, $stmts); }
  | "read"[keyword] var_ident           { $$ = ast_read (tree, @$, $keyword, $var_ident); }
  | "print"[keyword] expr               { $$ = ast_call (tree, @$, $keyword, $expr); }
  | "assert"[keyword] "(" expr ")"      { $$ = ast_call (tree, @$, $keyword, $expr); }
  ;

expr
  : opnd[left] op opnd[right]           { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | unary_op opnd                       { $$ = ast_unary (tree, @$, $unary_op, $opnd); }
  | opnd
  ;

opnd
  : INT                                 { $$ = ast_integer (tree, $INT); }
  | STRING                              { $$ = ast_string (tree, $STRING); }
  | var_ident                           { $$ = ast_name (tree, $var_ident); }
  | "(" expr ")"                        { $$ = ast_group (tree, @$, $expr); }
  ;

type
  : "int"[name]                         { $$ = ast_type (tree, @$, $name, NULL, NULL); }
  | "string"[name]                      { $$ = ast_type (tree, @$, $name, NULL, NULL); }
  | "bool"[name]                        { $$ = ast_type (tree, @$, $name, NULL, NULL); }
  ;

var_ident
  : IDENT
  ;

op
  : "+" | "-" | "*" | "/" | "<" | "=" | "&"
  ;

unary_op
  : "!"
  ;

/* Helpers.  */

stmt_plus
  : stmt ";"                            { $$ = ast_list (tree, $stmt); }
  | stmt_plus[list] stmt ";"            { $$ = ast_append (tree, $list, $stmt); }
  ;

initialiser_opt
  : %empty                              { $$ = NULL; }
  | ":=" expr                           { $$ = $expr; }
  ;

%%

#define PARSER minipl_parser
#include "syntax/parser-export.h"
