/* The tokens of calc, the calculator that docs/tutorial.md builds.  */

%option prefix="calc_" reentrant extra-type="Scan *"
%option 8bit nodefault warn never-interactive noinput nounput noyywrap

%{
#include "grammars/calc/parser.h"
#include "syntax/scanner-hooks.h"
%}

nat                     [0-9]+
blank                   [ \t\v\f]|{no_break_space}

/* The text is UTF-8, and flex sees its bytes.  */
no_break_space          \xC2\xA0
any_character           .[\x80-\xBF]*

%%

"++"                    return TOK_PLUS;
"--"                    return TOK_MINUS;
"**"                    return TOK_TIMES;
"//"                    return TOK_DIVIDE;
"%%"                    return TOK_REMAINDER;
"^2"                    return TOK_SQUARE;
"/"                     return TOK_ROOT;
"!"                     return TOK_FACTORIAL;
"("                     return TOK_LEFT_PAREN;
")"                     return TOK_RIGHT_PAREN;

{nat}                   return TOK_NAT;
\n                      return TOK_NEWLINE;

{blank}+                /* Nothing.  */
{any_character}         return stray_character (yyextra);

%%

#define SCANNER calc_scanner
#include "syntax/scanner-export.h"
