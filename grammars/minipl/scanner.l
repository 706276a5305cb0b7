/* The lexical rules of Mini-PL: "Lexical elements" in its specification.  */

%option prefix="minipl_" reentrant extra-type="Scan *"
%option 8bit nodefault warn never-interactive noinput nounput noyywrap

%{
#include "grammars/minipl/parser.h"
#include "syntax/scanner-hooks.h"
%}

/* A regular expression cannot count, so nested comments take a start condition and a counter.
   Strings take another, so that each bad escape has an error of its own. Both conditions are
   exclusive: no rule without a prefix applies in them.  */
%x COMMENT STRING

letter                  [a-zA-Z]
digit                   [0-9]
ident                   {letter}({letter}|{digit}|_)*
int                     {digit}+
escape                  \\([abfnrtv\\"'?]|[0-7]{1,3}|x[0-9a-fA-F]{1,2})
blank                   [ \t\v\f\n]|{no_break_space}

/* The text is UTF-8, and flex sees its bytes.  */
no_break_space          \xC2\xA0
any_character           .[\x80-\xBF]*

%%

"var"                   return TOK_VAR;
"for"                   return TOK_FOR;
"end"                   return TOK_END;
"in"                    return TOK_IN;
"do"                    return TOK_DO;
"read"                  return TOK_READ;
"print"                 return TOK_PRINT;
"int"                   return TOK_INT_TYPE;
"string"                return TOK_STRING_TYPE;
"bool"                  return TOK_BOOL_TYPE;
"assert"                return TOK_ASSERT;

";"                     return TOK_SEMICOLON;
":"                     return TOK_COLON;
":="                    return TOK_BECOMES;
".."                    return TOK_RANGE;
"("                     return TOK_LEFT_PAREN;
")"                     return TOK_RIGHT_PAREN;

"+"                     return TOK_PLUS;
"-"                     return TOK_MINUS;
"*"                     return TOK_TIMES;
"/"                     return TOK_DIVIDE;
"<"                     return TOK_LESS;
"="                     return TOK_EQUAL;
"&"                     return TOK_AND;
"!"                     return TOK_NOT;

{ident}                 return TOK_IDENT;
{int}                   return scan_number (yyextra, TOK_INT, G_MAXINT64);

\"                      scan_string_open (yyextra); BEGIN (STRING);
<STRING>{
  [^"\\\n]+             scan_string_text (yyextra);
  {escape}              scan_string_escape (yyextra);
  \\{any_character}?    scan_error (yyextra, "'%s' is not an escape", yytext);
  \"                    BEGIN (INITIAL); return TOK_STRING;
  \n                    yyless (0); BEGIN (INITIAL); return scan_unclosed (yyextra, "string");
  <<EOF>>               BEGIN (INITIAL); return scan_unclosed (yyextra, "string");
}

"/*"                    scan_comment_open (yyextra); BEGIN (COMMENT);
<COMMENT>{
  "/*"                  scan_comment_open (yyextra);
  "*/"                  if (scan_comment_close (yyextra)) BEGIN (INITIAL);
  [^*/]+|[*/]           /* Nothing.  */
  <<EOF>>               BEGIN (INITIAL); return scan_unclosed (yyextra, "comment");
}

{blank}+                /* Nothing.  */
"//".*                  scan_comment (yyextra);
{any_character}         return stray_character (yyextra);

%%

#define SCANNER minipl_scanner
#include "syntax/scanner-export.h"
