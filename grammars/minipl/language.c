/* Mini-PL: what the shared front end, checker and interpreter need to know about it.  */
#include "language/language.h"

#include "grammars/minipl/parser.h"
#include "vm/native.h"

/* Syntax.  */

static const TokenClass classes[] = {
  { TOK_IDENT, "a name", "x" },
  { TOK_INT, "a number", "1" },
  { TOK_STRING, "a string", "\"s\"" },
  { 0 },
};

static const Phrase phrases[] = {
  { "a statement", TOKENS (TOK_VAR, TOK_IDENT, TOK_FOR, TOK_READ, TOK_PRINT, TOK_ASSERT) },
  { "an expression", TOKENS (TOK_INT, TOK_STRING, TOK_IDENT, TOK_LEFT_PAREN, TOK_NOT) },
  { "an operand", TOKENS (TOK_INT, TOK_STRING, TOK_IDENT, TOK_LEFT_PAREN) },
  { "an operator",
    TOKENS (TOK_PLUS, TOK_MINUS, TOK_TIMES, TOK_DIVIDE, TOK_LESS, TOK_EQUAL, TOK_AND) },
  { 0 },
};

static const Bracket brackets[] = {
  { TOK_LEFT_PAREN, TOK_RIGHT_PAREN },
  { TOK_DO, TOK_END },
  { 0 },
};

static const Hint hints[] = {
  { TOPIC_TOKEN, "\\bif\\s*@",
    "this edition of Mini-PL has no 'if'; it came in 2023, in place of 'assert'",
    .expected = "':='" },
  { TOPIC_TOKEN, "\\bwhile\\s*@", "the only loop is 'for i in 1..n do ... end for;'",
    .expected = "':='" },
  { TOPIC_TOKEN, "@=", "'=' compares; to assign, write ':='", .expected = "':='", .instead = ":=" },
  { TOPIC_TOKEN, "@:?=", "a declaration needs a type, as in 'var x : int := 1;'",
    .expected = "':'" },
  { TOPIC_TOKEN, "<@=", "there is no '<='; write '!(b < a)' for 'a <= b'" },
  { TOPIC_TOKEN, "=@=", "to compare, write a single '='", .instead = "" },
  { TOPIC_TOKEN, "@!=", "there is no '!='; write '!(a = b)'" },
  { TOPIC_TOKEN, "&@&", "'and' is a single '&'", .instead = "" },
  { TOPIC_TOKEN, "\\bend\\s+for\\s*@", "a loop is a statement too, so it ends with 'end for;'",
    .expected = "';'", .keeps_fix = TRUE },
  { TOPIC_TOKEN, "\\bend\\s*@", "a loop ends with 'end for;'", .expected = "'for'",
    .keeps_fix = TRUE },
  { TOPIC_TOKEN, "\\bdo\\s*@end\\b", "a loop's body needs at least one statement" },
  { TOPIC_TOKEN, "@-\\s*(\\w+)", "there is no unary minus; write '(0 - \\1)'",
    .expected = "a number", .instead = "(0 - \\1)" },
  { TOPIC_TOKEN, "@-\\s*\\(", "there is no unary minus; write '(0 - n)'", .expected = "a number" },
  { TOPIC_TOKEN, "@!", "an expression has only one operator; add parentheses, as in 'a & (!b)'",
    .expected = "a number" },
  { TOPIC_TOKEN, "[-+*/<=&!]\\s*(?:\\w+|\".*\"|\\([^;]*\\))\\s*@[-+*/<=&]",
    "an expression has only one operator; add parentheses, as in '(a + b) + c'" },
  { TOPIC_CHARACTER, "@>=", "there is no '>='; write '!(a < b)' for 'a >= b'" },
  { TOPIC_CHARACTER, "<@>", "there is no '<>'; write '!(a = b)'" },
  { TOPIC_CHARACTER, "@>", "there is no '>'; write 'b < a' for 'a > b'" },
  { TOPIC_CHARACTER, "@\\|", "there is no 'or'; write '!((!a) & (!b))' for 'a | b'" },
  { TOPIC_CHARACTER, "@%", "there is no '%'; write 'a - ((a / b) * b)'" },
  { TOPIC_CHARACTER, "@'", "a string stands between double quotes" },
  { TOPIC_CHARACTER, "@#", "a comment begins with '//'" },
  { TOPIC_CHARACTER, "\\d@\\.\\d", "Mini-PL has only whole numbers" },
  { TOPIC_UNDECLARED, "@[Tt]rue\\b", "Mini-PL has no 'true'; write '(0 = 0)'",
    .instead = "(0 = 0)" },
  { TOPIC_UNDECLARED, "@[Ff]alse\\b", "Mini-PL has no 'false'; write '(0 = 1)'",
    .instead = "(0 = 1)" },
  { TOPIC_UNDECLARED, "\\bfor\\s+@(\\w+)",
    "a loop does not declare its variable; first write 'var \\1 : int;'", .keeps_fix = TRUE },
  { 0 },
};

static const Syntax syntax = {
  .title = "Mini-PL",
  .scanner = &minipl_scanner,
  .parser = &minipl_parser,
  .classes = classes,
  .phrases = phrases,
  .brackets = brackets,
  .hints = hints,
};

/* Semantics.  */

static const Type integer = { TYPE_INTEGER, "int", .bits = 64, .is_signed = TRUE };
static const Type string = { TYPE_STRING, "string" };
static const Type truth = { TYPE_BOOL, "bool" };

static const Operator operators[] = {
  { "+", OPERATION_ADD, TYPES (&integer, &string) },
  { "-", OPERATION_SUBTRACT, TYPES (&integer) },
  { "*", OPERATION_MULTIPLY, TYPES (&integer) },
  { "/", OPERATION_DIVIDE, TYPES (&integer) },
  { "<", OPERATION_LESS, TYPES (&integer, &string, &truth) },
  { "=", OPERATION_EQUAL, TYPES (&integer, &string, &truth) },
  { "&", OPERATION_AND, TYPES (&truth) },
  { "!", OPERATION_NOT, TYPES (&truth) },
  { 0 },
};

/* The specification asks only for a message, so the run goes on.  */
static gboolean
check_assertion (NativeCall *call)
{
  if (!call->argument)
    native_fail (call, "assertion failed");
  return TRUE;
}

static const Builtin builtins[] = {
  { "print", &integer, NULL, native_print },
  { "print", &string, NULL, native_print },
  { "read", &integer, NULL, native_read_word, .sets_parameter = TRUE },
  { "read", &string, NULL, native_read_word, .sets_parameter = TRUE },
  { "assert", &truth, NULL, check_assertion },
  { 0 },
};

static const Semantics semantics = {
  .types = TYPES (&integer, &string, &truth),
  .truth = &truth,
  .integer = &integer,
  .string = &string,
  .operators = operators,
  .builtins = builtins,
  .variables = VARIABLES_START_AT_ZERO,
  .routine_word = "statement",
  .declaration_form = "var NAME : TYPE;",
};

const Language minipl_language = {
  .name = "minipl",
  .extensions = EXTENSIONS (".mpl", ".minipl"),
  .syntax = &syntax,
  .semantics = &semantics,
};
