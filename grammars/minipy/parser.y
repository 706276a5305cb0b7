/* The grammar of minipy: section 5 of its specification, rule for rule, with the amendments that
   spec.ebnf lists. The helpers at the end stand for its x*, x+ and x?.  */

%require "3.6"
%define api.prefix {minipy_}     /* Several parsers live in one program.  */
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
extern const Scanner minipy_scanner;
extern const Parser minipy_parser;
}
%code {
#include "syntax/parser-hooks.h"
}

%union {
  const Token *token;
  Node *node;
}

%token <token>
  IDENT  INT_LITERAL  CHAR  NEWLINE  INDENT  DEDENT
  TRUE "True"  FALSE "False"  NONE "None"  IF "if"  ELIF "elif"  ELSE "else"  FOR "for"
  WHILE "while"  DEF "def"  RETURN "return"  AND "and"  OR "or"  NOT "not"
  UINT32 "uint32"  UINT64 "uint64"  INT32 "int32"  INT64 "int64"  INT8 "int8"  UINT8 "uint8"
  BOOL "bool"
  COMMA ","  COLON ":"  SEMICOLON ";"  ARROW "->"  BECOMES "="
  LEFT_PAREN "("  LEFT_BRACKET "["  LEFT_BRACE "{"  RIGHT_PAREN ")"  RIGHT_BRACKET "]"
  RIGHT_BRACE "}"
  POWER "**"  TIMES "*"  DIVIDE "/"  REMAINDER "%"  PLUS "+"  MINUS "-"
  LESS "<"  GREATER ">"  LESS_EQUAL "<="  NOT_EQUAL "!="  GREATER_EQUAL ">="  EQUAL "=="

/* The order of the alternatives of "expr", loosest first.  */
%right "if" "else"
%left "and" "or"
%left "<" ">" "<=" "!=" ">=" "=="
%left "+" "-"
%left "*" "/" "%"
%right "**"
%precedence "not"

%nterm <node>
  datatype array_literal_1d array_literal bool_literal char_literal literal fn_call expr block
  if_stmt for_stmt while_stmt function_decl return_stmt decl assignment simple_stmt stmt
  stmt_star stmt_plus simple_stmt_opt expr_opt expr_list expr_list_opt elif_star else_opt
  parameter parameter_list parameter_list_opt result initialiser_opt target
%nterm <token> datatype_base unary binop_exp binop1 binop2 binop3 binop4

%start prog

%%

prog
  : stmt_star                           { ast_program (tree, $stmt_star); }
  ;

datatype_base
  : "uint32" | "uint64" | "int32" | "int64" | "int8" | "uint8" | "bool"
  ;

datatype
  : datatype_base[name]                 { $$ = ast_type (tree, @$, $name, NULL, NULL); }
  | datatype_base[name] "[" expr "]"    { $$ = ast_type (tree, @$, $name, $expr, NULL); }
  | datatype_base[name] "[" expr[rows] "]" "[" expr[columns] "]"
      { $$ = ast_type (tree, @$, $name, $rows, $columns); }
  ;

unary
  : "not"
  ;

binop_exp
  : "**"
  ;

binop1
  : "*" | "/" | "%"
  ;

binop2
  : "+" | "-"
  ;

binop3
  : "<" | ">" | "<=" | "!=" | ">=" | "=="
  ;

binop4
  : "and" | "or"
  ;

assignment_op
  : "="
  ;

array_literal_1d
  : "{" expr_list "}"                   { $$ = ast_array (tree, @$, $expr_list); }
  ;

/* An array_literal_2d is already an array_literal_1d whose elements are literals. A rule of its
   own would add no sentence, only a reduce/reduce conflict.  */
array_literal
  : array_literal_1d
  ;

bool_literal
  : "True"                              { $$ = ast_boolean (tree, @$, TRUE); }
  | "False"                             { $$ = ast_boolean (tree, @$, FALSE); }
  ;

char_literal
  : CHAR                                { $$ = ast_character (tree, $CHAR); }
  ;

literal
  : INT_LITERAL                         { $$ = ast_integer (tree, $INT_LITERAL); }
  | bool_literal
  | array_literal
  | char_literal
  ;

fn_call
  : IDENT "(" expr_list_opt ")"         { $$ = ast_call (tree, @$, $IDENT, $expr_list_opt); }
  ;

/* A rule takes its precedence from its last token. These have none, so %prec lends them one.  */
expr
  : unary expr[operand] %prec "not"     { $$ = ast_unary (tree, @$, $unary, $operand); }
  | expr[left] binop_exp[op] expr[right] %prec "**"
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | expr[left] binop1[op] expr[right] %prec "*"
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | expr[left] binop2[op] expr[right] %prec "+"
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | expr[left] binop3[op] expr[right] %prec "<"
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | expr[left] binop4[op] expr[right] %prec "and"
      { $$ = ast_binary (tree, @$, $left, $op, $right); }
  | expr[yes] "if" expr[condition] "else" expr[no]
      { $$ = ast_conditional (tree, @$, $yes, $condition, $no); }
  | fn_call
  | literal
  | IDENT                               { $$ = ast_name (tree, $IDENT); }
  | IDENT "[" expr[index] "]"           { $$ = ast_index (tree, @$, $IDENT, $index, NULL); }
  | IDENT "[" expr[row] "]" "[" expr[column] "]"
      { $$ = ast_index (tree, @$, $IDENT, $row, $column); }
  | "(" expr[inner] ")"                 { $$ = ast_group (tree, @$, $inner); }
  ;

block
  : NEWLINE INDENT stmt_plus DEDENT     { $$ = $stmt_plus; }
  ;

if_stmt
  : "if" expr ":" block elif_star else_opt
      { $$ = ast_if (tree, @$, $expr, $block, $elif_star, $else_opt); }
  ;

for_stmt
  : "for" "(" simple_stmt_opt[start] ";" expr_opt ";" simple_stmt_opt[step] ")" ":" block
      { $$ = ast_for (tree, @$, $start, $expr_opt, $step, $block); }
  ;

while_stmt
  : "while" expr ":" block              { $$ = ast_while (tree, @$, $expr, $block); }
  ;

function_decl
  : "def" IDENT "(" parameter_list_opt ")" "->" result ":" block
      { $$ = ast_function (tree, @$, $IDENT, $parameter_list_opt, $result, $block); }
  ;

return_stmt
  : "return" expr_opt                   { $$ = ast_return (tree, @$, $expr_opt); }
  ;

decl
  : datatype IDENT initialiser_opt
      { $$ = ast_variable (tree, @$, $IDENT, $datatype, $initialiser_opt); }
  ;

assignment
  : target assignment_op expr           { $$ = ast_assign (tree, @$, $target, $expr); }
  ;

simple_stmt
  : decl
  | assignment
  | fn_call
  | return_stmt
  ;

stmt
  : simple_stmt NEWLINE                 { $$ = $simple_stmt; }
  | if_stmt
  | for_stmt
  | while_stmt
  | function_decl
  ;

/* Helpers.  */

stmt_star
  : %empty                              { $$ = ast_empty (tree, @$); }
  | stmt_star[list] stmt                { $$ = ast_append (tree, $list, $stmt); }
  ;

stmt_plus
  : stmt                                { $$ = ast_list (tree, $stmt); }
  | stmt_plus[list] stmt                { $$ = ast_append (tree, $list, $stmt); }
  ;

simple_stmt_opt
  : %empty                              { $$ = NULL; }
  | simple_stmt
  ;

expr_opt
  : %empty                              { $$ = NULL; }
  | expr
  ;

expr_list
  : expr                                { $$ = ast_list (tree, $expr); }
  | expr_list[list] "," expr            { $$ = ast_append (tree, $list, $expr); }
  ;

expr_list_opt
  : %empty                              { $$ = NULL; }
  | expr_list
  ;

elif_star
  : %empty                              { $$ = ast_empty (tree, @$); }
  | elif_star[list] "elif" expr ":" block
      { $$ = ast_append_branch (tree, $list, $expr, $block); }
  ;

else_opt
  : %empty                              { $$ = NULL; }
  | "else" ":" block                    { $$ = $block; }
  ;

parameter
  : datatype IDENT                      { $$ = ast_variable (tree, @$, $IDENT, $datatype, NULL); }
  ;

parameter_list
  : parameter                           { $$ = ast_list (tree, $parameter); }
  | parameter_list[list] "," parameter  { $$ = ast_append (tree, $list, $parameter); }
  ;

parameter_list_opt
  : %empty                              { $$ = NULL; }
  | parameter_list
  ;

result
  : datatype
  | "None"                              { $$ = NULL; }
  ;

initialiser_opt
  : %empty                              { $$ = NULL; }
  | assignment_op expr                  { $$ = $expr; }
  ;

target
  : IDENT                               { $$ = ast_name (tree, $IDENT); }
  | IDENT "[" expr[index] "]"           { $$ = ast_index (tree, @$, $IDENT, $index, NULL); }
  | IDENT "[" expr[row] "]" "[" expr[column] "]"
      { $$ = ast_index (tree, @$, $IDENT, $row, $column); }
  ;

%%

#define PARSER minipy_parser
#include "syntax/parser-export.h"
