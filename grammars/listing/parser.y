/* An instruction list for Minila's stack machine. Each instruction is read as a call, so that the
   shared tree, driver and error recovery serve here too.  */

%require "3.6"
%define api.prefix {listing_}    /* Several parsers live in one program.  */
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
extern const Scanner listing_scanner;
extern const Parser listing_parser;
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
  PUSH "push"  LOAD "load"  STORE "store"  ADD "add"  MINUS "minus"  MULTIPLY "multiply"
  DIVIDE "divide"  MOD "mod"  LESS_THAN "lessThan"  GREATER_THAN "greaterThan"  EQUAL "equal"
  NOT_EQUAL "notEqual"  AND "and"  OR "or"  JUMP "jump"  BJUMP "bjump"  JUMP_ON_COND "jumpOnCond"
  QUIT "quit"
  CLNIL "clnil"  V "v"  BAR "|"  LEFT_PAREN "("  RIGHT_PAREN ")"

%nterm <node> instruction var instruction_star
%nterm <token> takes_number takes_var takes_nothing

%%

listing
  : instruction_star "clnil"            { ast_program (tree, $instruction_star); }
  ;

instruction
  : takes_number[name] "(" NAT ")"
      { $$ = ast_call (tree, @$, $name, ast_integer (tree, $NAT)); }
  | takes_var[name] "(" var ")"         { $$ = ast_call (tree, @$, $name, $var); }
  | takes_nothing[name]                 { $$ = ast_call (tree, @$, $name, NULL); }
  ;

takes_number
  : "push" | "jump" | "bjump" | "jumpOnCond"
  ;

takes_var
  : "load" | "store"
  ;

takes_nothing
  : "add" | "minus" | "multiply" | "divide" | "mod"
  | "lessThan" | "greaterThan" | "equal" | "notEqual" | "and" | "or" | "quit"
  ;

var
  : "v"[letter] "(" NAT ")"             { $$ = ast_numbered_name (tree, @$, $letter, $NAT); }
  ;

/* Helpers.  */

instruction_star
  : %empty                              { $$ = ast_empty (tree, @$); }
  | instruction_star[list] instruction "|"
      { $$ = ast_append (tree, $list, $instruction); }
  ;

%%

#define PARSER listing_parser
#include "syntax/parser-export.h"
