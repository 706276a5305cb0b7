/* The lexical rules of SPL: Figure 1 of its manual.  */

%option prefix="spl_" reentrant extra-type="Scan *"
%option 8bit nodefault warn never-interactive noinput nounput noyywrap

%{
#include "grammars/spl/parser.h"
#include "syntax/scanner-hooks.h"

/* The tokens that an operand can end with.  */
#define OPERAND_ENDS TOKENS (TOK_IDENT, TOK_NUMBER, TOK_RIGHT_PAREN)
%}

letter                  [a-zA-Z]
digit                   [0-9]
letter_or_digit         {letter}|{digit}
ident                   {letter}{letter_or_digit}*
number                  {digit}+
ignored                 [ \t\v\f\n]|{no_break_space}
comment                 "%".*

/* A comment that was meant as a remainder, as in "x % 2;" or "x % y == 0 then".  */
remainder               "%"" "?({number}|({number}|{ident})" "*(";"|")"|"=="|"!=").*)

/* The text is UTF-8, and flex sees its bytes.  */
no_break_space          \xC2\xA0
any_character           .[\x80-\xBF]*

%%

"const"                 return TOK_CONST;
"var"                   return TOK_VAR;
"proc"                  return TOK_PROC;
"call"                  return TOK_CALL;
"begin"                 return TOK_BEGIN;
"end"                   return TOK_END;
"if"                    return TOK_IF;
"then"                  return TOK_THEN;
"else"                  return TOK_ELSE;
"while"                 return TOK_WHILE;
"do"                    return TOK_DO;
"read"                  return TOK_READ;
"print"                 return TOK_PRINT;
"divisible"             return TOK_DIVISIBLE;
"by"                    return TOK_BY;

"."                     return TOK_PERIOD;
";"                     return TOK_SEMICOLON;
"="                     return TOK_EQUALS;
","                     return TOK_COMMA;
":="                    return TOK_BECOMES;
"("                     return TOK_LEFT_PAREN;
")"                     return TOK_RIGHT_PAREN;

"=="                    return TOK_EQUAL;
"!="                    return TOK_NOT_EQUAL;
"<"                     return TOK_LESS;
"<="                    return TOK_LESS_EQUAL;
">"                     return TOK_GREATER;
">="                    return TOK_GREATER_EQUAL;

"+"                     return TOK_PLUS;
"-"                     return TOK_MINUS;
"*"                     return TOK_MULT;
"/"                     return TOK_DIV;

{ident}                 return TOK_IDENT;
{number}                return scan_number (yyextra, TOK_NUMBER, G_MAXINT32);

{ignored}+              /* Nothing.  */
{remainder}             { scan_doubtful_comment (yyextra, OPERAND_ENDS,
                                                 "'%' opens a comment; SPL has no remainder"); }
{comment}               scan_comment (yyextra);
{any_character}         return stray_character (yyextra);

%%

#define SCANNER spl_scanner
#include "syntax/scanner-export.h"
