/* The grammar of MiniSquare-22: "Grammar for the parser" in its specification, rule for rule. The
   helpers at the end stand for its x*, and for "the usual rules of mathematical precedence".  */

%require "3.6"
%define api.prefix {minisquare_} /* Several parsers live in one program.  */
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
extern const Scanner minisquare_scanner;
extern const Parser minisquare_parser;
}
%code {
#include "syntax/parser-hooks.h"
}

%union {
  const Token *token;
  Node *node;
}

%token <token>
  IDENTIFIER  INTEGER_LITERAL  CHARACTER_LITERAL
  IF "if"  THEN "then"  ELSE "else"  WHILE "while"  WEND "wend"  LOOP "loop"  REPEAT "repeat"
  LET "let"  IN "in"  BEGIN "begin"  END "end"  CONST "const"  VAR "var"
  SEMICOLON ";"  IS "~"  QUESTION "?"  ARROW "=>"  LEFT_PAREN "("  RIGHT_PAREN ")"
  PLUS "+"  MINUS "-"  TIMES "*"  DIVIDE "/"  LESS "<"  GREATER ">"  EQUAL "="  NOT "!"

/* The "while" of "loop C while (E) C repeat". The first C may be blank, or a "while ... wend", and
   only the closing word tells which: the grammar is unambiguous, but not LR(k) for any k. So a
   filter in language.c looks ahead, and gives this token for a "while" that "repeat" closes.  */
%token <token> LOOP_WHILE

%nterm <node>
  command single_command declaration single_declaration parameter type_denoter expression
  primary_expression single_command_list single_declaration_list comparison sum product
%nterm <token> operator comparing_operator adding_operator multiplying_operator

%%

program
  : single_command                      { ast_program (tree, $single_command); }
  ;

command
  : single_command_list
  ;

single_command
  : %empty                              { $$ = ast_empty (tree, @$); }
  | IDENTIFIER "~" expression
      { $$ = ast_assign (tree, @$, ast_name (tree, $IDENTIFIER), $expression); }
  | IDENTIFIER "(" parameter ")"        { $$ = ast_call (tree, @$, $IDENTIFIER, $parameter); }
  | "?" expression "=>" single_command[body]
      { $$ = ast_if (tree, @$, $expression, $body, NULL, NULL); }
  | "if" "(" expression ")" "then" single_command[yes] "else" single_command[no]
      { $$ = ast_if (tree, @$, $expression, $yes, NULL, $no); }
  | "while" "(" expression ")" single_command[body] "wend"
      { $$ = ast_while (tree, @$, $expression, $body); }
  | "loop" single_command[first] LOOP_WHILE "(" expression ")" single_command[second] "repeat"
      { $$ = ast_loop (tree, @$, $first, $expression, $second); }
  | "let" declaration "in" single_command[body]
      { $$ = ast_scope (tree, @$, $declaration, $body, NULL); }
  | "begin" command "end"               { $$ = $command; }
  ;

declaration
  : single_declaration_list
  ;

single_declaration
  : "const" IDENTIFIER "~" expression   { $$ = ast_constant (tree, @$, $IDENTIFIER, $expression); }
  | "var" IDENTIFIER "~" type_denoter
      { $$ = ast_variable (tree, @$, $IDENTIFIER, $type_denoter, NULL); }
  ;

parameter
  : %empty                              { $$ = NULL; }
  | expression
  | "var" IDENTIFIER                    { $$ = ast_reference (tree, @$, $IDENTIFIER); }
  ;

type_denoter
  : IDENTIFIER                          { $$ = ast_type (tree, @$, $IDENTIFIER, NULL, NULL); }
  ;

expression
  : comparison
  ;

primary_expression
  : INTEGER_LITERAL                     { $$ = ast_integer (tree, $INTEGER_LITERAL); }
  | CHARACTER_LITERAL                   { $$ = ast_character (tree, $CHARACTER_LITERAL); }
  | IDENTIFIER                          { $$ = ast_name (tree, $IDENTIFIER); }
  | IDENTIFIER "(" parameter ")"        { $$ = ast_call (tree, @$, $IDENTIFIER, $parameter); }
  | operator primary_expression[operand]
      { $$ = ast_unary (tree, @$, $operator, $operand); }
  | "(" expression ")"                  { $$ = ast_group (tree, @$, $expression); }
  ;

operator
  : "+" | "-" | "*" | "/" | "<" | ">" | "=" | "!"
  ;

/* Helpers.  */

single_command_list
  : single_command                      { $$ = ast_list (tree, $single_command); }
  | single_command_list[list] ";" single_command
      { $$ = ast_append (tree, $list, $single_command); }
  ;

single_declaration_list
  : single_declaration                  { $$ = ast_list (tree, $single_declaration); }
  | single_declaration_list[list] ";" single_declaration
      { $$ = ast_append (tree, $list, $single_declaration); }
  ;

/* One layer for each level of precedence, loosest first. Together they accept just what the flat
   "primary-expression (operator primary-expression)*" does.  */

comparison
  : sum
  | comparison[left] comparing_operator[op] sum[right]
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  ;

sum
  : product
  | sum[left] adding_operator[op] product[right]
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  ;

product
  : primary_expression
  | product[left] multiplying_operator[op] primary_expression[right]
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  ;

comparing_operator
  : "<" | ">" | "=" | "!"
  ;

adding_operator
  : "+" | "-"
  ;

multiplying_operator
  : "*" | "/"
  ;

%%

#define PARSER minisquare_parser
#include "syntax/parser-export.h"
