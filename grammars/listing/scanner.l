/* The tokens of an instruction list for Minila's stack machine.  */

%option prefix="listing_" reentrant extra-type="Scan *"
%option 8bit nodefault warn never-interactive noinput nounput noyywrap

%{
#include "grammars/listing/parser.h"
#include "syntax/scanner-hooks.h"
%}

nat                     [0-9]+
word                    [a-zA-Z]+
blank                   [ \t\v\f\n]|{no_break_space}

/* The text is UTF-8, and flex sees its bytes.  */
no_break_space          \xC2\xA0
any_character           .[\x80-\xBF]*

%%

"push"                  return TOK_PUSH;
"load"                  return TOK_LOAD;
"store"                 return TOK_STORE;
"add"                   return TOK_ADD;
"minus"                 return TOK_MINUS;
"multiply"              return TOK_MULTIPLY;
"divide"                return TOK_DIVIDE;
"mod"                   return TOK_MOD;
"lessThan"              return TOK_LESS_THAN;
"greaterThan"           return TOK_GREATER_THAN;
"equal"                 return TOK_EQUAL;
"notEqual"              return TOK_NOT_EQUAL;
"and"                   return TOK_AND;
"or"                    return TOK_OR;
"jump"                  return TOK_JUMP;
"bjump"                 return TOK_BJUMP;
"jumpOnCond"            return TOK_JUMP_ON_COND;
"quit"                  return TOK_QUIT;

"clnil"                 return TOK_CLNIL;
"v"                     return TOK_V;
"|"                     return TOK_BAR;
"("                     return TOK_LEFT_PAREN;
")"                     return TOK_RIGHT_PAREN;

{nat}                   return TOK_NAT;
{word}                  return scan_unknown_word (yyextra);

{blank}+                /* Nothing.  */
{any_character}         return stray_character (yyextra);

%%

#define SCANNER listing_scanner
#include "syntax/scanner-export.h"
