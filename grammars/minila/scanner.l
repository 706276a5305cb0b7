/* The tokens of Minila: the symbols of its lecture note's CafeOBJ modules.  */

%option prefix="minila_" reentrant extra-type="Scan *"
%option 8bit nodefault warn never-interactive noinput nounput noyywrap

%{
#include "grammars/minila/parser.h"
#include "syntax/scanner-hooks.h"
%}

nat                     [0-9]+
word                    [a-zA-Z]+
blank                   [ \t\v\f\n]|{no_break_space}

/* The text is UTF-8, and flex sees its bytes.  */
no_break_space          \xC2\xA0
any_character           .[\x80-\xBF]*

%%

"estm"                  return TOK_ESTM;
"if"                    return TOK_IF;
"then"                  return TOK_THEN;
"else"                  return TOK_ELSE;
"fi"                    return TOK_FI;
"while"                 return TOK_WHILE;
"for"                   return TOK_FOR;
"do"                    return TOK_DO;
"od"                    return TOK_OD;
"v"                     return TOK_V;

":="                    return TOK_BECOMES;
";"                     return TOK_SEMICOLON;
"."                     return TOK_PERIOD;
"("                     return TOK_LEFT_PAREN;
")"                     return TOK_RIGHT_PAREN;

"**"                    return TOK_TIMES;
"//"                    return TOK_DIVIDE;
"%%"                    return TOK_REMAINDER;
"++"                    return TOK_PLUS;
"--"                    return TOK_MINUS;

"==="                   return TOK_EQUAL;
"!=="                   return TOK_NOT_EQUAL;
"!="                    return TOK_SHORT_NOT_EQUAL;
"<<"                    return TOK_LESS;
">>"                    return TOK_GREATER;
"&&"                    return TOK_AND;
"||"                    return TOK_OR;

{nat}                   return TOK_NAT;
{word}                  return scan_unknown_word (yyextra);

{blank}+                /* Nothing.  */
{any_character}         return stray_character (yyextra);

%%

#define SCANNER minila_scanner
#include "syntax/scanner-export.h"
