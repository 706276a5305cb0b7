/* The tokens of an .ebnf file.  */

%option prefix="ebnf_" reentrant extra-type="Scan *"
%option 8bit nodefault warn never-interactive noinput nounput noyywrap

%{
#include "grammars/ebnf/parser.h"
#include "syntax/scanner-hooks.h"

#define ITEM_STARTS \
  TOKENS (TOK_DEFINES, TOK_BAR, TOK_COMMA, TOK_LEFT_PAREN, TOK_LEFT_BRACKET, TOK_LEFT_BRACE)

static int begin_rule (Scan *scan);
%}

%x NESTING_COMMENT C_COMMENT DOUBLE_QUOTED SINGLE_QUOTED

word                    [a-zA-Z_][a-zA-Z0-9_]*(-[a-zA-Z0-9_]+)*
angled_name             "<"[a-zA-Z0-9_\x80-\xFF][-a-zA-Z0-9_ .'/\x80-\xFF]*">"

/* Between U+27E8 and U+27E9, the mathematical angle brackets.  */
bracketed_name          "⟨"([^\n\xE2]|\xE2[^\x9F\n].)+"⟩"

/* [a-z], [ \t] and [^"] are sets of characters, while [name] is an option.  */
range                   [a-zA-Z0-9]-[a-zA-Z0-9]|\\.
punctuation             [^\]\[a-zA-Z0-9"'<(|\\\n\x80-\xFF]
characters              "["({punctuation}*{range})+{punctuation}*"]"|"[^"([^\]\\\n]|\\.)+"]"

number                  [0-9]+(\.[0-9]+)*[a-z]?
escape                  \\([abfnrtv\\"'?]|[0-7]{1,3}|x[0-9a-fA-F]{1,2})
blank                   [ \t\v\f\n]|{no_break_space}

no_break_space          \xC2\xA0
any_character           .[\x80-\xBF]*

%%

"::="|"="|":"|"->"|"→"  return begin_rule (yyextra);
"|"                     return TOK_BAR;
","                     return TOK_COMMA;
";"                     return TOK_SEMICOLON;
"."                     return TOK_PERIOD;
"?"                     return TOK_QUESTION;
"*"                     return TOK_STAR;
"+"                     return TOK_PLUS;
".."                    return TOK_RANGE;
"("                     return TOK_LEFT_PAREN;
")"                     return TOK_RIGHT_PAREN;
"["                     return TOK_LEFT_BRACKET;
"]"                     return TOK_RIGHT_BRACKET;
"{"                     return TOK_LEFT_BRACE;
"}"                     return TOK_RIGHT_BRACE;

"%empty"|"ε"|"ϵ"        return TOK_NOTHING;
"%source"               return TOK_SOURCE;
"%lexical"              return TOK_LEXICAL;
"%syntax"               return TOK_SYNTAX;
"%ignore"               return TOK_IGNORE;
"%amend"                return TOK_AMEND;
"%"{word}               return scan_unknown_word (yyextra);

{word}                  |
{angled_name}           |
{bracketed_name}        return TOK_NAME;
{word}"'"+/\n           return TOK_NAME;
{word}"'"+/[ \t][^']    return TOK_NAME; /* The E' of a textbook.  */

{characters}            return TOK_CHARACTERS;
{number}"."?            |
"["{number}"]"          |
"("{number}")"          return TOK_NUMERAL;
"-"|"~"|"..."|"…"       |
"#x"[0-9a-fA-F]+        return TOK_UNCLEAR;
"?"[^?\n]+"?"           { /* ISO's prose, if there is nothing before it to be optional.  */
                          if (scan_follows (yyextra, ITEM_STARTS))
                            return TOK_UNCLEAR;
                          yyless (1);
                          return TOK_QUESTION; }
":="|"=="|"=>"          return scan_error (yyextra, "'%s' defines no rule; as a terminal, quote it", yytext);

\"                      scan_string_open (yyextra); BEGIN (DOUBLE_QUOTED);
\'                      scan_string_open (yyextra); BEGIN (SINGLE_QUOTED);
<DOUBLE_QUOTED>\"       |
<SINGLE_QUOTED>\'       BEGIN (INITIAL); return TOK_LITERAL;
<DOUBLE_QUOTED,SINGLE_QUOTED>{
  [^"'\\\n]+|["']       scan_string_text (yyextra);
  {escape}              scan_string_escape (yyextra);
  \\{any_character}?    scan_error (yyextra, "'%s' is not an escape", yytext);
  \n                    yyless (0); BEGIN (INITIAL); return scan_unclosed (yyextra, "terminal");
  <<EOF>>               BEGIN (INITIAL); return scan_unclosed (yyextra, "terminal");
}

<INITIAL,NESTING_COMMENT>"(*"  scan_comment_open (yyextra); BEGIN (NESTING_COMMENT);
"/*"                    scan_comment_open (yyextra); BEGIN (C_COMMENT);
<NESTING_COMMENT>"*)"   |
<C_COMMENT>"*/"         if (scan_comment_close (yyextra)) BEGIN (INITIAL);
<NESTING_COMMENT,C_COMMENT>{
  [^*(]+|[*(]           /* Nothing.  */
  <<EOF>>               BEGIN (INITIAL); return scan_unclosed (yyextra, "comment");
}
"//".*                  |
"#"([^x\n].*|x([^0-9a-fA-F\n].*)?)?  scan_comment (yyextra);

"<assoc="[a-z]+">"      /* ANTLR's associativity chooses a tree, and changes no sentence.  */
{blank}+                /* Nothing.  */
{any_character}         return stray_character (yyextra);

%%

/* Whether nothing of a rule stands before the token numbered INDEX on its line.  */
static gboolean
opens_rule (const Scan *scan, guint index)
{
  if (index == 0)
    return TRUE;
  const Token *before = tokens_at (scan->tokens, index - 1);
  gsize gap = tokens_at (scan->tokens, index)->span.start - before->span.end;
  return before->kind == TOK_SEMICOLON || before->kind == TOK_PERIOD
         || memchr (scan->source->text + before->span.end, '\n', gap);
}

/* The name before a defining symbol is a rule's, and a numeral before that is its label.  */
static int
begin_rule (Scan *scan)
{
  guint count = scan->tokens->list->len;
  if (scan_previous (scan) != TOK_NAME)
    return TOK_DEFINES;
  tokens_at (scan->tokens, count - 1)->kind = TOK_RULE_NAME;
  if (count >= 2 && tokens_at (scan->tokens, count - 2)->kind == TOK_NUMERAL
      && opens_rule (scan, count - 2))
    tokens_at (scan->tokens, count - 2)->kind = TOK_LABEL;
  return TOK_DEFINES;
}

#define SCANNER ebnf_scanner
#include "syntax/scanner-export.h"
