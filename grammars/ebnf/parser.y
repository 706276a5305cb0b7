/* An .ebnf file, in any of the usual notations. Each form is read as a call named after it, so that
   the shared tree, driver and error recovery serve here too. src/grammar/ebnf.c takes it further.  */

%require "3.6"
%define api.prefix {ebnf_}        /* Several parsers live in one program.  */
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
extern const Scanner ebnf_scanner;
extern const Parser ebnf_parser;
}
%code {
#include "syntax/parser-hooks.h"
}

%union {
  const Token *token;
  Node *node;
}

/* A rule needs no terminator, so only a later token tells a name that it uses from the name of the
   next rule. The scanner looks back from DEFINES, and makes RULE_NAME and LABEL.  */
%token <token>
  RULE_NAME  LABEL  DEFINES  NAME  LITERAL  CHARACTERS  NOTHING  NUMERAL  UNCLEAR
  BAR "|"  COMMA ","  SEMICOLON ";"  PERIOD "."  QUESTION "?"  STAR "*"  PLUS "+"  RANGE ".."
  LEFT_PAREN "("  RIGHT_PAREN ")"  LEFT_BRACKET "["  RIGHT_BRACKET "]"  LEFT_BRACE "{"
  RIGHT_BRACE "}"
  SOURCE "%source"  LEXICAL "%lexical"  SYNTAX "%syntax"  IGNORE "%ignore"  AMEND "%amend"

%nterm <node>
  entry rule choice alternative item primary literal entry_plus alternative_list item_list
  literal_plus
%nterm <token> terminator suffix

%%

grammar
  : %empty                              { ast_program (tree, ast_empty (tree, @$)); }
  | entry_plus                          { ast_program (tree, $entry_plus); }
  ;

entry
  : rule
  | "%source"[word] literal             { $$ = ast_call (tree, @$, $word, $literal); }
  | "%lexical"[word]                    { $$ = ast_call (tree, @$, $word, NULL); }
  | "%syntax"[word]                     { $$ = ast_call (tree, @$, $word, NULL); }
  | "%ignore"[word] NAME                { $$ = ast_call (tree, @$, $word, ast_name (tree, $NAME)); }
  | "%amend"[word] literal_plus[reason] rule
      { $$ = ast_call (tree, @$, $word, ast_append (tree, $reason, $rule)); }
  ;

rule
  : label_opt RULE_NAME DEFINES choice
      { $$ = ast_binary (tree, @$, ast_name (tree, $RULE_NAME), $DEFINES, $choice); }
  | label_opt RULE_NAME DEFINES choice terminator
      { $$ = ast_binary (tree, @$, ast_name (tree, $RULE_NAME), $DEFINES, $choice); }
  ;

terminator
  : ";" | "."
  ;

choice
  : alternative_list[list]              { $$ = ast_call_builtin (tree, @$, "|", $list); }
  ;

alternative
  : %empty                              { $$ = ast_empty (tree, @$); }
  | item_list
  ;

item
  : primary
  | item[operand] suffix                { $$ = ast_call (tree, @$, $suffix, $operand); }
  ;

suffix
  : "?" | "*" | "+"
  ;

primary
  : NAME                                { $$ = ast_name (tree, $NAME); }
  | literal
  | NOTHING                             { $$ = ast_empty (tree, @$); }
  | "(" choice ")"                      { $$ = ast_group (tree, @$, $choice); }
  | "[" choice "]"                      { $$ = ast_call_builtin (tree, @$, "?", $choice); }
  | "{" choice "}"                      { $$ = ast_call_builtin (tree, @$, "*", $choice); }
  | CHARACTERS                          { $$ = ast_call_builtin (tree, @$, "characters", NULL); }
  | literal[low] ".."[range] literal[high]
      { $$ = ast_binary (tree, @$, $low, $range, $high); }
  /* These are refused later, unless they stand in a lexical rule whose body is skipped.  */
  | NUMERAL                             { $$ = ast_call_builtin (tree, @$, "unclear", NULL); }
  | UNCLEAR                             { $$ = ast_call_builtin (tree, @$, "unclear", NULL); }
  ;

literal
  : LITERAL                             { $$ = ast_string (tree, $LITERAL); }
  ;

/* Helpers.  */

entry_plus
  : entry                               { $$ = ast_list (tree, $entry); }
  | entry_plus[list] entry              { $$ = ast_append (tree, $list, $entry); }
  ;

label_opt
  : %empty
  | LABEL
  ;

alternative_list
  : alternative                         { $$ = ast_list (tree, $alternative); }
  | alternative_list[list] "|" alternative
      { $$ = ast_append (tree, $list, $alternative); }
  ;

item_list
  : item                                { $$ = ast_list (tree, $item); }
  | item_list[list] item                { $$ = ast_append (tree, $list, $item); }
  | item_list[list] "," item            { $$ = ast_append (tree, $list, $item); }
  ;

literal_plus
  : literal                             { $$ = ast_list (tree, $literal); }
  | literal_plus[list] literal          { $$ = ast_append (tree, $list, $literal); }
  ;

%%

#define PARSER ebnf_parser
#include "syntax/parser-export.h"
