/* The lexical rules of MiniSquare-22: "Grammar for the scanner" in its specification.  */

%option prefix="minisquare_" reentrant extra-type="Scan *"
%option 8bit nodefault warn never-interactive noinput nounput noyywrap

%{
#include "grammars/minisquare/parser.h"
#include "syntax/scanner-hooks.h"

/* The tokens that an operand can end with.  */
#define OPERAND_ENDS \
  TOKENS (TOK_IDENTIFIER, TOK_INTEGER_LITERAL, TOK_CHARACTER_LITERAL, TOK_RIGHT_PAREN)
%}

letter                  [a-zA-Z]
digit                   [0-9]
identifier              {digit}*{letter}({letter}|{digit})*
integer_literal         {digit}+
graphic                 {letter}|{digit}|" "|"?"
character_literal       "{"{graphic}"}"
blank                   [ \t\v\f\n]|{no_break_space}

/* The text is UTF-8, and flex sees its bytes.  */
no_break_space          \xC2\xA0
any_character           .[\x80-\xBF]*

%%

"if"                    return TOK_IF;
"then"                  return TOK_THEN;
"else"                  return TOK_ELSE;
"while"                 return TOK_WHILE;
"wend"                  return TOK_WEND;
"loop"                  return TOK_LOOP;
"repeat"                return TOK_REPEAT;
"let"                   return TOK_LET;
"in"                    return TOK_IN;
"begin"                 return TOK_BEGIN;
"end"                   return TOK_END;
"const"                 return TOK_CONST;
"var"                   return TOK_VAR;

";"                     return TOK_SEMICOLON;
"~"                     return TOK_IS;
"?"                     return TOK_QUESTION;
"=>"                    return TOK_ARROW;
"("                     return TOK_LEFT_PAREN;
")"                     return TOK_RIGHT_PAREN;

"+"                     return TOK_PLUS;
"-"                     return TOK_MINUS;
"*"                     return TOK_TIMES;
"/"                     return TOK_DIVIDE;
"<"                     return TOK_LESS;
">"                     return TOK_GREATER;
"="                     return TOK_EQUAL;
"!"                     return TOK_NOT;

{identifier}            return TOK_IDENTIFIER;
{integer_literal}       return scan_number (yyextra, TOK_INTEGER_LITERAL, G_MAXINT64);
{character_literal}     return TOK_CHARACTER_LITERAL;
"{"([^{}\n]*"}")?       { return scan_error (yyextra, "a character literal is one letter, digit, "
                                                      "space or '?' between '{' and '}'"); }

{blank}+                /* Nothing.  */
"&&".*                  { scan_doubtful_comment (yyextra, OPERAND_ENDS,
                                                 "'&' opens a comment; MiniSquare has no '&&'"); }
"&".*                   scan_comment (yyextra);
{any_character}         return stray_character (yyextra);

%%

#define SCANNER minisquare_scanner
#include "syntax/scanner-export.h"
