/* The lexical rules of minipy: sections 2.3 and 5 of its specification.  */

%option prefix="minipy_" reentrant extra-type="Scan *"
%option 8bit nodefault warn never-interactive noinput nounput noyywrap

%{
#include "grammars/minipy/parser.h"
#include "syntax/scanner-hooks.h"

#define YY_USER_INIT BEGIN (INDENTATION)
#define OPEN_BRACKET() (layout_open_bracket (yyextra), BEGIN (BRACKETS))
#define CLOSE_BRACKET() (layout_close_bracket (yyextra) ? BEGIN (INITIAL) : 0)

/* The tokens that an operand can end with.  */
#define OPERAND_ENDS \
  TOKENS (TOK_IDENT, TOK_INT_LITERAL, TOK_CHAR, TOK_TRUE, TOK_FALSE, TOK_RIGHT_PAREN, \
          TOK_RIGHT_BRACKET, TOK_RIGHT_BRACE)
%}

/* Each line begins in INDENTATION, which measures it and makes INDENT and DEDENT. BRACKETS is
   inclusive: all the ordinary rules apply in it, but a line end means nothing.  */
%x INDENTATION
%s BRACKETS

char                    '[A-Za-z0-9 ]'
ident                   [a-zA-Z][a-zA-Z0-9_]*
int_literal             [0-9]+|0x[0-9A-Fa-f]+|0b[01]+|0o[0-7]+
blank                   [ \t\v\f]|{no_break_space}

/* The text is UTF-8, and flex sees its bytes.  */
no_break_space          \xC2\xA0
any_character           .[\x80-\xBF]*

%%

<INDENTATION>{
  {blank}+              layout_measure (yyextra);
  \n                    layout_start_line (yyextra);
  [^#]                  { /* The line's first character goes back, once for each block to open or
                             close, and once more to be scanned as usual.  */
                          int token = layout_step (yyextra);
                          yyless (0);
                          if (token)
                            return token;
                          BEGIN (INITIAL); }
  <<EOF>>               layout_start_line (yyextra); return layout_step (yyextra);
}

<BRACKETS>\n            if (layout_abandons_brackets (yyextra)) { yyless (0); BEGIN (INITIAL); }
\n                      layout_start_line (yyextra); BEGIN (INDENTATION); return TOK_NEWLINE;
<INITIAL><<EOF>>        BEGIN (INDENTATION); return TOK_NEWLINE;

"True"                  return TOK_TRUE;
"False"                 return TOK_FALSE;
"None"                  return TOK_NONE;
"if"                    return TOK_IF;
"elif"                  return TOK_ELIF;
"else"                  return TOK_ELSE;
"for"                   return TOK_FOR;
"while"                 return TOK_WHILE;
"def"                   return TOK_DEF;
"return"                return TOK_RETURN;
"and"                   return TOK_AND;
"or"                    return TOK_OR;
"not"                   return TOK_NOT;

"uint32"                return TOK_UINT32;
"uint64"                return TOK_UINT64;
"int32"                 return TOK_INT32;
"int64"                 return TOK_INT64;
"int8"                  return TOK_INT8;
"uint8"                 return TOK_UINT8;
"bool"                  return TOK_BOOL;

","                     return TOK_COMMA;
":"                     return TOK_COLON;
";"                     return TOK_SEMICOLON;
"->"                    return TOK_ARROW;
"="                     return TOK_BECOMES;

"("                     OPEN_BRACKET (); return TOK_LEFT_PAREN;
"["                     OPEN_BRACKET (); return TOK_LEFT_BRACKET;
"{"                     OPEN_BRACKET (); return TOK_LEFT_BRACE;
")"                     CLOSE_BRACKET (); return TOK_RIGHT_PAREN;
"]"                     CLOSE_BRACKET (); return TOK_RIGHT_BRACKET;
"}"                     CLOSE_BRACKET (); return TOK_RIGHT_BRACE;

"**"                    return TOK_POWER;
"*"                     return TOK_TIMES;
"/"                     return TOK_DIVIDE;
"%"                     return TOK_REMAINDER;
"+"                     return TOK_PLUS;
"-"                     return TOK_MINUS;

"<"                     return TOK_LESS;
">"                     return TOK_GREATER;
"<="                    return TOK_LESS_EQUAL;
"!="                    return TOK_NOT_EQUAL;
">="                    return TOK_GREATER_EQUAL;
"=="                    return TOK_EQUAL;

{char}                  return TOK_CHAR;
{ident}                 return TOK_IDENT;
{int_literal}           return TOK_INT_LITERAL;
[+-]{int_literal}       { /* After an operand, as in "a-1", the sign is an operator.  */
                          if (!scan_follows (yyextra, OPERAND_ENDS))
                            return TOK_INT_LITERAL;
                          yyless (1);
                          return yytext[0] == '+' ? TOK_PLUS : TOK_MINUS; }
[+-]?[0-9][a-zA-Z0-9_]* return scan_error (yyextra, "'%s' is not a well-formed number", yytext);

{blank}+                /* Nothing.  */
<*>"#".*                scan_error (yyextra, "minipy has no comments");
{any_character}         return stray_character (yyextra);

%%

#define SCANNER minipy_scanner
#include "syntax/scanner-export.h"
