/* The grammar of SPL: Figure 2 of its manual, rule for rule. The helpers at the end stand for the
   manual's {x}.  */

%require "3.6"
%define api.prefix {spl_}        /* Several parsers live in one program.  */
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
extern const Scanner spl_scanner;
extern const Parser spl_parser;
}
%code {
#include "syntax/parser-hooks.h"
}

%union {
  const Token *token;
  Node *node;
}

%token <token>
  IDENT  NUMBER
  CONST "const"  VAR "var"  PROC "proc"  CALL "call"  BEGIN "begin"  END "end"  IF "if"
  THEN "then"  ELSE "else"  WHILE "while"  DO "do"  READ "read"  PRINT "print"
  DIVISIBLE "divisible"  BY "by"
  PERIOD "."  SEMICOLON ";"  EQUALS "="  COMMA ","  BECOMES ":="  LEFT_PAREN "("  RIGHT_PAREN ")"
  EQUAL "=="  NOT_EQUAL "!="  LESS "<"  LESS_EQUAL "<="  GREATER ">"  GREATER_EQUAL ">="
  PLUS "+"  MINUS "-"  MULT "*"  DIV "/"

%nterm <node>
  block const_decls const_decl const_def_list const_def var_decls var_decl ident_list proc_decls
  proc_decl stmts empty stmt_list stmt assign_stmt call_stmt if_stmt while_stmt read_stmt
  print_stmt block_stmt condition db_condition rel_op_condition expr term factor
  const_decl_star var_decl_star proc_decl_star
%nterm <token> rel_op sign

%%

program
  : block "."                           { ast_program (tree, $block); }
  ;

block
  : "begin" const_decls var_decls proc_decls stmts "end"
      { $$ = ast_scope (tree, @$, $const_decls, $var_decls, $proc_decls, $stmts, NULL); }
  ;

const_decls
  : const_decl_star
  ;

const_decl
  : "const" const_def_list ";"          { $$ = $const_def_list; }
  ;

const_def_list
  : const_def                           { $$ = ast_list (tree, $const_def); }
  | const_def_list[list] "," const_def  { $$ = ast_append (tree, $list, $const_def); }
  ;

const_def
  : IDENT "=" NUMBER
      { $$ = ast_constant (tree, @$, $IDENT, ast_integer (tree, $NUMBER)); }
  ;

var_decls
  : var_decl_star
  ;

var_decl
  : "var" ident_list ";"                { $$ = $ident_list; }
  ;

ident_list
  : IDENT                               { $$ = ast_append_variable (tree, NULL, $IDENT); }
  | ident_list[list] "," IDENT          { $$ = ast_append_variable (tree, $list, $IDENT); }
  ;

proc_decls
  : proc_decl_star
  ;

proc_decl
  : "proc" IDENT block ";"
      { $$ = ast_function (tree, @$, $IDENT, NULL, NULL, $block); }
  ;

stmts
  : empty
  | stmt_list
  ;

empty
  : %empty                              { $$ = ast_empty (tree, @$); }
  ;

stmt_list
  : stmt                                { $$ = ast_list (tree, $stmt); }
  | stmt_list[list] ";" stmt            { $$ = ast_append (tree, $list, $stmt); }
  ;

stmt
  : assign_stmt
  | call_stmt
  | if_stmt
  | while_stmt
  | read_stmt
  | print_stmt
  | block_stmt
  ;

assign_stmt
  : IDENT ":=" expr
      { $$ = ast_assign (tree, @$, ast_name (tree, $IDENT), $expr); }
  ;

call_stmt
  : "call" IDENT                        { $$ = ast_call (tree, @$, $IDENT, NULL); }
  ;

if_stmt
  : "if" condition "then" stmts[yes] "else" stmts[no] "end"
      { $$ = ast_if (tree, @$, $condition, $yes, NULL, $no); }
  | "if" condition "then" stmts "end"   { $$ = ast_if (tree, @$, $condition, $stmts, NULL, NULL); }
  ;

while_stmt
  : "while" condition "do" stmts "end"  { $$ = ast_while (tree, @$, $condition, $stmts); }
  ;

read_stmt
  : "read"[keyword] IDENT               { $$ = ast_read (tree, @$, $keyword, $IDENT); }
  ;

print_stmt
  : "print"[keyword] expr               { $$ = ast_call (tree, @$, $keyword, $expr); }
  ;

block_stmt
  : block
  ;

condition
  : db_condition
  | rel_op_condition
  ;

db_condition
  : "divisible"[op] expr[left] "by" expr[right]
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  ;

rel_op_condition
  : expr[left] rel_op expr[right]       { $$ = ast_binary (tree, @$, $left, $rel_op, $right); }
  ;

rel_op
  : "==" | "!=" | "<" | "<=" | ">" | ">="
  ;

expr
  : term
  | expr[left] "+"[op] term             { $$ = ast_binary (tree, @$, $left, $op, $term); }
  | expr[left] "-"[op] term             { $$ = ast_binary (tree, @$, $left, $op, $term); }
  ;

term
  : factor
  | term[left] "*"[op] factor           { $$ = ast_binary (tree, @$, $left, $op, $factor); }
  | term[left] "/"[op] factor           { $$ = ast_binary (tree, @$, $left, $op, $factor); }
  ;

factor
  : IDENT                               { $$ = ast_name (tree, $IDENT); }
  | NUMBER                              { $$ = ast_integer (tree, $NUMBER); }
  | sign factor[operand]                { $$ = ast_unary (tree, @$, $sign, $operand); }
  | "(" expr ")"                        { $$ = ast_group (tree, @$, $expr); }
  ;

sign
  : "-" | "+"
  ;

/* Helpers.  */

const_decl_star
  : %empty                              { $$ = ast_empty (tree, @$); }
  | const_decl_star[list] const_decl    { $$ = ast_append_all (tree, $list, $const_decl); }
  ;

var_decl_star
  : %empty                              { $$ = ast_empty (tree, @$); }
  | var_decl_star[list] var_decl        { $$ = ast_append_all (tree, $list, $var_decl); }
  ;

proc_decl_star
  : %empty                              { $$ = ast_empty (tree, @$); }
  | proc_decl_star[list] proc_decl      { $$ = ast_append (tree, $list, $proc_decl); }
  ;

%%

#define PARSER spl_parser
#include "syntax/parser-export.h"
