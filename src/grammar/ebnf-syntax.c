/* What the shared front end needs to know about .ebnf files, to word their errors.  */
#include "grammar/ebnf.h"

#include "grammars/ebnf/parser.h"

static const TokenClass classes[] = {
  { TOK_RULE_NAME, "the name of a rule", "rule" },
  { TOK_LABEL, "a label", "[1]" },
  { TOK_DEFINES, "'::='", "::=" },
  { TOK_NAME, "a name", "name" },
  { TOK_LITERAL, "a quoted terminal", "\"text\"" },
  { TOK_CHARACTERS, "a set of characters", "[a-z]" },
  { TOK_NOTHING, "'%empty'", "%empty" },
  { TOK_NUMERAL, "a number", "1" },
  { TOK_UNCLEAR, "'...'", "..." },
  { 0 },
};

static const Phrase phrases[] = {
  { "a symbol", TOKENS (TOK_NAME, TOK_LITERAL, TOK_CHARACTERS, TOK_NOTHING, TOK_NUMERAL,
                        TOK_UNCLEAR, TOK_LEFT_PAREN, TOK_LEFT_BRACKET, TOK_LEFT_BRACE) },
  { "a rule such as 'name ::= ...'",
    TOKENS (TOK_RULE_NAME, TOK_LABEL, TOK_SOURCE, TOK_LEXICAL, TOK_SYNTAX, TOK_IGNORE, TOK_AMEND) },
  { 0 },
};

static const Bracket brackets[] = {
  { TOK_LEFT_PAREN, TOK_RIGHT_PAREN },
  { TOK_LEFT_BRACKET, TOK_RIGHT_BRACKET },
  { TOK_LEFT_BRACE, TOK_RIGHT_BRACE },
  { 0 },
};

static const Hint hints[] = {
  { TOPIC_CHARACTER | TOPIC_TOKEN, "@(?!:=|==|=>)([-+*/<>=:,!&^%$\\\\]+)",
    "punctuation must be quoted, as in \"\\1\"" },
  { 0 },
};

const Syntax ebnf_syntax = {
  .title = "EBNF",
  .scanner = &ebnf_scanner,
  .parser = &ebnf_parser,
  .classes = classes,
  .phrases = phrases,
  .brackets = brackets,
  .hints = hints,
};
