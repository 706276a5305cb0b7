/* Minila: what the shared front end, checker and interpreter need to know about it.  */
#include "language/language.h"

#include "grammars/minila/parser.h"
#include "minila/compiler.h"
#include "minila/environment.h"

/* Syntax.  */

static const TokenClass classes[] = {
  { TOK_NAT, "a number", "1" },
  { 0 },
};

#define ARITHMETIC TOK_TIMES, TOK_DIVIDE, TOK_REMAINDER, TOK_PLUS, TOK_MINUS

static const Phrase phrases[] = {
  { "a statement", TOKENS (TOK_ESTM, TOK_V, TOK_IF, TOK_WHILE, TOK_FOR) },
  { "an expression", TOKENS (TOK_NAT, TOK_V, TOK_LEFT_PAREN) },
  { "an operator", TOKENS (ARITHMETIC, TOK_EQUAL, TOK_NOT_EQUAL, TOK_SHORT_NOT_EQUAL, TOK_LESS,
                           TOK_GREATER, TOK_AND, TOK_OR) },
  { "an arithmetic or logical operator", TOKENS (ARITHMETIC, TOK_AND, TOK_OR) },
  { 0 },
};

static const Bracket brackets[] = {
  { TOK_LEFT_PAREN, TOK_RIGHT_PAREN },
  { TOK_IF, TOK_FI },
  { TOK_DO, TOK_OD },
  { 0 },
};

static const Hint hints[] = {
  { TOPIC_TOKEN, "@fi\\b", "an 'if' needs its 'else'; to do nothing there, write 'else estm'",
    .expected = "'else'", .instead = "else estm fi" },
  { TOPIC_TOKEN, "\\b(?:then|else|do)\\s*@(?:else|fi|od)\\b", "to do nothing here, write 'estm'" },
  { TOPIC_TOKEN, "\\b(estm|fi|od)\\s*@;", "only an assignment ends with ';', so '\\1' takes none",
    .keeps_fix = TRUE },
  { TOPIC_TOKEN, "\\bv\\s*@(\\d+)", "a variable is written 'v(\\1)'", .instead = "(\\1)" },
  { TOPIC_TOKEN, "@(?:<<|>>|===|!=)", "comparisons do not chain; join two with '&&'",
    .expected = "'&&'" },
  { TOPIC_TOKEN, "\\bfor\\b[^@;]*@:=", "a counting loop is written 'for v(0) 1 10 do ... od'" },
  { TOPIC_CHARACTER, "@<=", "there is no '<='; write 'a << b || a === b'" },
  { TOPIC_CHARACTER, "@>=", "there is no '>='; write 'a >> b || a === b'" },
  { TOPIC_CHARACTER, "@<>", "'not equal' is written '!=='" },
  { TOPIC_CHARACTER, "@([-+*/%<>&|])", "operators are doubled: write '\\1\\1'",
    .instead = "\\1\\1" },
  { TOPIC_CHARACTER, "@==", "to compare, write '==='", .instead = "===" },
  { TOPIC_CHARACTER, "@=", "to assign, write ':='; to compare, write '==='" },
  { TOPIC_CHARACTER, "@(?:end\\w*|done)\\b", "an 'if' ends with 'fi', and a loop with 'od'" },
  { TOPIC_CHARACTER, "@(?:print|write)",
    "there is no output; a program's result is its variables" },
  { TOPIC_CHARACTER, "@(?!V\\b)[a-zA-Z](?:\\d*\\b|\\w*\\s*[-:+*/%=!<>&|;)])",
    "variables have numbers, not names: write 'v(0)', 'v(1)' and so on" },
  { 0 },
};

static const Syntax syntax = {
  .title = "Minila",
  .scanner = &minila_scanner,
  .parser = &minila_parser,
  .classes = classes,
  .phrases = phrases,
  .brackets = brackets,
  .hints = hints,
};

/* Semantics. There is one type, and truth is 1 or 0.  */

static const Type natural = { TYPE_NATURAL, "Nat" };

static const Operator operators[] = {
  { "**", OPERATION_MULTIPLY, TYPES (&natural) },
  { "//", OPERATION_DIVIDE, TYPES (&natural) },
  { "%%", OPERATION_REMAINDER, TYPES (&natural) },
  { "++", OPERATION_ADD, TYPES (&natural) },
  { "--", OPERATION_SUBTRACT, TYPES (&natural) },
  { "===", OPERATION_EQUAL, TYPES (&natural) },
  { "!==", OPERATION_NOT_EQUAL, TYPES (&natural) },
  { "!=", OPERATION_NOT_EQUAL, TYPES (&natural) },
  { "<<", OPERATION_LESS, TYPES (&natural) },
  { ">>", OPERATION_GREATER, TYPES (&natural) },
  { "&&", OPERATION_AND, TYPES (&natural) },
  { "||", OPERATION_OR, TYPES (&natural) },
  { 0 },
};

static const Semantics semantics = {
  .truth = &natural,
  .integer = &natural,
  .operators = operators,
  .variables = VARIABLES_UNDECLARED,
};

const Language minila_language = {
  .name = "minila",
  .extensions = EXTENSIONS (".minila"),
  .syntax = &syntax,
  .semantics = &semantics,
  .print_result = environment_print,
  .compile = compiler_translate,
};
