/* SPL: what the shared front end, checker and interpreter need to know about it.  */
#include "language/language.h"

#include "grammars/spl/parser.h"
#include "vm/native.h"

/* Syntax.  */

static const TokenClass classes[] = {
  { TOK_IDENT, "a name", "x" },
  { TOK_NUMBER, "a number", "1" },
  { 0 },
};

static const Phrase phrases[] = {
  { "a statement",
    TOKENS (TOK_IDENT, TOK_CALL, TOK_IF, TOK_WHILE, TOK_READ, TOK_PRINT, TOK_BEGIN) },
  { "a condition",
    TOKENS (TOK_DIVISIBLE, TOK_IDENT, TOK_NUMBER, TOK_PLUS, TOK_MINUS, TOK_LEFT_PAREN) },
  { "an expression", TOKENS (TOK_IDENT, TOK_NUMBER, TOK_PLUS, TOK_MINUS, TOK_LEFT_PAREN) },
  { "a comparison",
    TOKENS (TOK_EQUAL, TOK_NOT_EQUAL, TOK_LESS, TOK_LESS_EQUAL, TOK_GREATER, TOK_GREATER_EQUAL) },
  { "an arithmetic operator", TOKENS (TOK_PLUS, TOK_MINUS, TOK_MULT, TOK_DIV) },
  { "a declaration", TOKENS (TOK_CONST, TOK_VAR, TOK_PROC) },
  { 0 },
};

static const Bracket brackets[] = {
  { TOK_LEFT_PAREN, TOK_RIGHT_PAREN },
  { TOK_BEGIN, TOK_END },
  { TOK_IF, TOK_END },
  { TOK_WHILE, TOK_END },
  { 0 },
};

/* White space and comments.  */
#define GAP "(?:\\s|%.*)*"

static const Hint hints[] = {
  { TOPIC_TOKEN, "@=", "to compare, write '=='", .expected = "'=='", .instead = "==" },
  { TOPIC_TOKEN, "@=", "to assign, write ':='", .expected = "':='", .instead = ":=" },
  { TOPIC_TOKEN, "@:=", "a constant is defined with '='", .expected = "'='", .instead = "=" },
  { TOPIC_TOKEN, "@:?=", "a variable starts at 0; to give it a value, assign it in a statement",
    .expected = "','" },
  { TOPIC_TOKEN, "<@>", "'not equal' is written '!='" },
  { TOPIC_TOKEN, ";" GAP "@(end|else)\\b",
    "';' stands between statements, so there is none before '\\1'", .expected = "'if'",
    .keeps_fix = TRUE },
  { TOPIC_TOKEN, "@;?" GAP "\\z", "a program ends with 'end.'", .expected = "'.'",
    .keeps_fix = TRUE },
  { TOPIC_TOKEN, ";" GAP "@(const|var|proc)\\b",
    "a block has its constants first, then its variables, its procedures and its statements",
    .expected = "'if'" },
  { TOPIC_TOKEN, "=\\s*@-",
    "a constant cannot be negative; define it as positive, and write '-' where it is used" },
  { TOPIC_TOKEN, "\\b(if|while)\\s*\\([^@]*@[<>=!]",
    "a condition takes no parentheses: write '\\1 a < b'", .expected = "')'" },
  { TOPIC_TOKEN, "\\bproc\\s+\\w+\\s*@[(;]",
    "a procedure has no parameters; its name is followed directly by 'begin'" },
  { TOPIC_TOKEN, "\\b(?:write|writeln|println|printf)\\s*@", "to print a number, write 'print'",
    .expected = "':='" },
  { TOPIC_TOKEN, "(\\w+)\\s*@\\(\\s*\\)", "to call a procedure, write 'call \\1'" },
  { TOPIC_TOKEN, "@(?:and|or)\\b",
    "a condition is one comparison; nest two 'if' statements to test two" },
  { TOPIC_TOKEN, "@/[/*]|/@[/*]", "a comment begins with '%' and runs to the end of its line" },
  { TOPIC_CHARACTER, "-\\s*@0*2147483648\\b",
    "the sign is no part of the number; write '-2147483647 - 1'" },
  { TOPIC_CHARACTER, "@[\"']", "SPL has no strings; it prints only numbers" },
  { TOPIC_CHARACTER, "@_", "a name has only letters and digits" },
  { TOPIC_CHARACTER, "@[{}]", "a block is written 'begin ... end'" },
  { TOPIC_UNCALLED, "@", "a procedure has no value; let it assign its result to a variable" },
  { 0 },
};

static const Syntax syntax = {
  .title = "SPL",
  .scanner = &spl_scanner,
  .parser = &spl_parser,
  .classes = classes,
  .phrases = phrases,
  .brackets = brackets,
  .hints = hints,
};

/* Semantics.  */

static const Type integer = { TYPE_INTEGER, "int", .bits = 32, .is_signed = TRUE, .wraps = TRUE };
static const Type truth = { TYPE_BOOL, "bool" };

static const Operator operators[] = {
  { "+", OPERATION_IDENTITY, TYPES (&integer) },
  { "-", OPERATION_NEGATE, TYPES (&integer) },
  { "+", OPERATION_ADD, TYPES (&integer) },
  { "-", OPERATION_SUBTRACT, TYPES (&integer) },
  { "*", OPERATION_MULTIPLY, TYPES (&integer) },
  { "/", OPERATION_DIVIDE, TYPES (&integer) },
  { "==", OPERATION_EQUAL, TYPES (&integer) },
  { "!=", OPERATION_NOT_EQUAL, TYPES (&integer) },
  { "<", OPERATION_LESS, TYPES (&integer) },
  { "<=", OPERATION_LESS_EQUAL, TYPES (&integer) },
  { ">", OPERATION_GREATER, TYPES (&integer) },
  { ">=", OPERATION_GREATER_EQUAL, TYPES (&integer) },
  { "divisible", OPERATION_DIVISIBLE, TYPES (&integer) },
  { 0 },
};

/* One raw byte, or -1 at the end of the input.  */
static gboolean
read_byte (NativeCall *call)
{
  call->result = input_take (call->in);
  return TRUE;
}

static const Builtin builtins[] = {
  { "print", &integer, NULL, native_print },
  { "read", &integer, NULL, read_byte, .sets_parameter = TRUE },
  { 0 },
};

static const Semantics semantics = {
  .truth = &truth,
  .integer = &integer,
  .operators = operators,
  .builtins = builtins,
  .variables = VARIABLES_START_AT_ZERO,
  .routine_word = "procedure",
  .declaration_form = "var NAME;",
};

const Language spl_language = {
  .name = "spl",
  .extensions = EXTENSIONS (".spl"),
  .syntax = &syntax,
  .semantics = &semantics,
};
