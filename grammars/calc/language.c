/* calc: what the shared front end, checker and interpreter need to know about it.  */
#include "language/language.h"

#include "grammars/calc/parser.h"
#include "vm/native.h"

/* Syntax.  */

static const TokenClass classes[] = {
  { TOK_NAT, "a number", "1" },
  { TOK_NEWLINE, "the end of the line" },
  { 0 },
};

static const Phrase phrases[] = {
  { "an expression", TOKENS (TOK_NAT, TOK_ROOT, TOK_LEFT_PAREN) },
  { "an operator",
    TOKENS (TOK_PLUS, TOK_MINUS, TOK_TIMES, TOK_DIVIDE, TOK_REMAINDER, TOK_SQUARE, TOK_FACTORIAL) },
  { 0 },
};

static const Bracket brackets[] = {
  { TOK_LEFT_PAREN, TOK_RIGHT_PAREN },
  { 0 },
};

static const Hint hints[] = {
  { TOPIC_CHARACTER, "@([-+*%])", "operators are doubled: write '\\1\\1'", .instead = "\\1\\1" },
  { TOPIC_CHARACTER, "@\\^", "the only power is '^2'" },
  { TOPIC_TOKEN, "@/", "a single '/' is the square root; to divide, write '//'", .instead = "//" },
  { 0 },
};

static const Syntax syntax = {
  .title = "calc",
  .scanner = &calc_scanner,
  .parser = &calc_parser,
  .classes = classes,
  .phrases = phrases,
  .brackets = brackets,
  .hints = hints,
};

/* Semantics.  */

static const Type natural = { TYPE_NATURAL, "Nat" };

static const Operator operators[] = {
  { "++", OPERATION_ADD, TYPES (&natural) },
  { "--", OPERATION_SUBTRACT, TYPES (&natural) }, /* The distance between the two.  */
  { "**", OPERATION_MULTIPLY, TYPES (&natural) },
  { "//", OPERATION_DIVIDE, TYPES (&natural) },
  { "%%", OPERATION_REMAINDER, TYPES (&natural) },
  { 0 },
};

/* Each built-in first says how many bits its result can need, so that the memory limit holds.  */

static gboolean
square (NativeCall *call)
{
  mpz_srcptr n = native_number (call);
  mpz_ptr result = native_new_number (call, 2.0 * (double) mpz_sizeinbase (n, 2));
  if (result)
    mpz_mul (result, n, n);
  return result != NULL;
}

static gboolean
root (NativeCall *call)
{
  mpz_srcptr n = native_number (call);
  mpz_ptr result = native_new_number (call, (double) mpz_sizeinbase (n, 2));
  if (result)
    mpz_sqrt (result, n);
  return result != NULL;
}

static gboolean
factorial (NativeCall *call)
{
  mpz_srcptr n = native_number (call);
  mpz_ptr result = native_new_number (call, mpz_get_d (n) * (double) mpz_sizeinbase (n, 2));
  if (result)
    mpz_fac_ui (result, mpz_get_ui (n));
  return result != NULL;
}

static const Builtin builtins[] = {
  { "^2", &natural, &natural, square },
  { "/", &natural, &natural, root },
  { "!", &natural, &natural, factorial },
  { "print", &natural, NULL, native_print_line },
  { 0 },
};

static const Semantics semantics = {
  .truth = &natural,
  .integer = &natural,
  .operators = operators,
  .builtins = builtins,
};

const Language calc_language = {
  .name = "calc",
  .extensions = EXTENSIONS (".calc"),
  .syntax = &syntax,
  .semantics = &semantics,
};
