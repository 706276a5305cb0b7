/* minipy: what the shared front end, checker and interpreter need to know about it.  */
#include "language/language.h"

#include "grammars/minipy/parser.h"
#include "vm/native.h"

/* Syntax.  */

static const TokenClass classes[] = {
  { TOK_IDENT, "a name", "x" },
  { TOK_INT_LITERAL, "a number", "1" },
  { TOK_CHAR, "a character", "'c'" },
  { TOK_NEWLINE, "the end of the line" },
  { TOK_INDENT, "an indented line" },
  { TOK_DEDENT, "the end of the block" },
  { 0 },
};

#define TYPE_WORDS TOK_UINT32, TOK_UINT64, TOK_INT32, TOK_INT64, TOK_INT8, TOK_UINT8, TOK_BOOL

static const Phrase phrases[] = {
  { "a statement",
    TOKENS (TOK_IDENT, TOK_RETURN, TOK_IF, TOK_FOR, TOK_WHILE, TOK_DEF, TYPE_WORDS) },
  { "a simple statement", TOKENS (TOK_IDENT, TOK_RETURN, TYPE_WORDS) },
  { "an expression", TOKENS (TOK_IDENT, TOK_INT_LITERAL, TOK_CHAR, TOK_TRUE, TOK_FALSE, TOK_NOT,
                             TOK_LEFT_PAREN, TOK_LEFT_BRACE) },
  { "an operator", TOKENS (TOK_POWER, TOK_TIMES, TOK_DIVIDE, TOK_REMAINDER, TOK_PLUS, TOK_MINUS,
                           TOK_LESS, TOK_GREATER, TOK_LESS_EQUAL, TOK_NOT_EQUAL, TOK_GREATER_EQUAL,
                           TOK_EQUAL, TOK_AND, TOK_OR, TOK_IF) },
  { "a type", TOKENS (TYPE_WORDS) },
  { 0 },
};

static const Bracket brackets[] = {
  { TOK_LEFT_PAREN, TOK_RIGHT_PAREN },
  { TOK_LEFT_BRACKET, TOK_RIGHT_BRACKET },
  { TOK_LEFT_BRACE, TOK_RIGHT_BRACE },
  { 0 },
};

#define FOREIGN_TYPE "(?:int|long|short|char|float|double|str|string|int16|uint16)"

static const Hint hints[] = {
  { TOPIC_TOKEN,
    "(\\w+(?:\\[.*\\])?) *@(\\*\\*|[-+*/%])=", "there is no '\\2='; write '\\1 = \\1 \\2 ...'" },
  { TOPIC_TOKEN, "(\\w+(?:\\[.*\\])?)@([-+])\\2", "there is no '\\2\\2'; write '\\1 = \\1 \\2 1'" },
  { TOPIC_TOKEN, "/@/", "'/' already divides integers; there is no '//'", .instead = "" },
  { TOPIC_TOKEN, "@//", "minipy has no comments" },
  { TOPIC_TOKEN, "\\b(break|continue) *@",
    "there is no '\\1'; let a bool variable decide what the loop does" },
  { TOPIC_TOKEN, "\\bpass *@",
    "there is no 'pass'; a block needs a real statement, so leave out an empty branch" },
  { TOPIC_TOKEN, "\\b" FOREIGN_TYPE "(?:\\[.*\\])? +@\\w|[(,>] *@" FOREIGN_TYPE "\\b",
    "the types are int8, int32, int64, uint8, uint32, uint64 and bool" },
  { TOPIC_TOKEN, "\\bfor +@|\\bfor *\\( *\\w+ +@in\\b",
    "a loop is written 'for (int32 i = 0; i < n; i = i + 1):'" },
  { TOPIC_TOKEN, "@- *([a-zA-Z]\\w*)(?![\\w(\\[])", "there is no unary minus; write '(0 - \\1)'",
    .expected = "'True'", .instead = "(0 - \\1)" },
  { TOPIC_TOKEN, "@- +\\d", "a sign must touch its digits, as in '-5'", .expected = "'True'" },
  { TOPIC_TOKEN, "@-", "there is no unary minus; write '(0 - x)'", .expected = "'True'" },
  { TOPIC_TOKEN, "@\\[", "an array literal stands between braces: '{1, 2, 3}'", .expected = "'{'" },
  { TOPIC_TOKEN, "\\b(u?int\\d+|bool) +(\\w+) *@\\[",
    "the size belongs to the type: '\\1[10] \\2'" },
  { TOPIC_TOKEN, "\\] *\\[.*\\] *@\\[", "an array has at most two dimensions" },
  { TOPIC_TOKEN, "\\belse +@if\\b", "write 'elif'" },
  { TOPIC_TOKEN, "@=", "to compare, write '=='", .expected = "'=='", .instead = "==" },
  { TOPIC_TOKEN, "@:", "a function states its result type, as in '-> int32' or '-> None'",
    .expected = "'->'" },
  { TOPIC_TOKEN, "@void\\b", "a function with no result has '-> None'", .expected = "'None'" },
  { TOPIC_TOKEN, "\\bdef\\b.*[(,] *@(\\w+) *[,):]",
    "a parameter begins with its type, as in 'int32 \\1'" },
  { TOPIC_TOKEN, "^\\s*(\\w+) *@: *(u?int\\d+|bool)", "the type comes first: '\\2 \\1'" },
  { TOPIC_TOKEN, "\\bprint +@", "'print' is a function: write 'print(x)'" },
  { TOPIC_TOKEN, "@;", "each statement has a line of its own, with no ';'",
    .expected = "the end of the line", .keeps_fix = TRUE },
  { TOPIC_TOKEN, ": *@\\S", "a block begins on the next line, indented",
    .expected = "the end of the line" },
  { TOPIC_TOKEN, "@", "the lines after a ':' must be indented further than the line that it ends",
    .expected = "an indented line" },
  { TOPIC_CHARACTER, "@'[^']'", "a character literal is one letter, digit or space" },
  { TOPIC_CHARACTER, "@[\"']", "minipy has no strings; it prints only numbers, True and False" },
  { TOPIC_CHARACTER, "@&", "write 'and'" },
  { TOPIC_CHARACTER, "@\\|", "write 'or'" },
  { TOPIC_CHARACTER, "@!", "write 'not'" },
  { TOPIC_CHARACTER, "@\\^", "a power is written '**'" },
  { TOPIC_CHARACTER, "\\d@\\.\\d", "minipy has only whole numbers" },
  { TOPIC_CHARACTER, "(?<!\\w)@_", "a name begins with a letter" },
  { TOPIC_UNDECLARED, "@true\\b", "write 'True'", .instead = "True" },
  { TOPIC_UNDECLARED, "@false\\b", "write 'False'", .instead = "False" },
  { TOPIC_UNDECLARED, "@len *\\(", "there is no 'len'; keep the size in a variable of its own" },
  { TOPIC_UNDECLARED, "@(?:input|read|readInt) *\\(",
    "to read a number, call 'readInt32()' or one of its kin" },
  { TOPIC_UNDECLARED, "@int *\\(",
    "there are no casts; a value fits only a type that holds all values of its own" },
  { TOPIC_UNCALLED, "@(\\w+)", "a call needs its brackets: '\\1(...)'" },
  { TOPIC_REDECLARED, "(?:^[ \\t]+|\\bfor *\\( *)(?!def\\b)\\w+(?:\\[.*\\])? +@",
    "only a function opens a scope, not 'if', 'while' or 'for'; to use it again, leave out the "
    "type" },
  { 0 },
};

static const Syntax syntax = {
  .title = "minipy",
  .scanner = &minipy_scanner,
  .parser = &minipy_parser,
  .classes = classes,
  .phrases = phrases,
  .brackets = brackets,
  .hints = hints,
  .indentation = { TOK_INDENT, TOK_DEDENT },
};

/* Semantics.  */

static const Type int8 = { TYPE_INTEGER, "int8", .bits = 8, .is_signed = TRUE, .wraps = TRUE };
static const Type int32 = { TYPE_INTEGER, "int32", .bits = 32, .is_signed = TRUE, .wraps = TRUE };
static const Type int64 = { TYPE_INTEGER, "int64", .bits = 64, .is_signed = TRUE, .wraps = TRUE };
static const Type uint8 = { TYPE_INTEGER, "uint8", .bits = 8, .wraps = TRUE };
static const Type uint32 = { TYPE_INTEGER, "uint32", .bits = 32, .wraps = TRUE };
static const Type uint64 = { TYPE_INTEGER, "uint64", .bits = 64, .wraps = TRUE };
static const Type truth = { TYPE_BOOL, "bool" };

#define INTEGERS &int8, &uint8, &int32, &uint32, &int64, &uint64

/* Mixed operands need no entries: overload resolution finds the narrowest type that both fit.  */
static const Operator operators[] = {
  { "not", OPERATION_NOT, TYPES (&truth) },
  { "**", OPERATION_POWER, TYPES (INTEGERS) },
  { "*", OPERATION_MULTIPLY, TYPES (INTEGERS) },
  { "/", OPERATION_DIVIDE, TYPES (INTEGERS) },
  { "%", OPERATION_REMAINDER, TYPES (INTEGERS) },
  { "+", OPERATION_ADD, TYPES (INTEGERS) },
  { "-", OPERATION_SUBTRACT, TYPES (INTEGERS) },
  { "<", OPERATION_LESS, TYPES (INTEGERS) },
  { ">", OPERATION_GREATER, TYPES (INTEGERS) },
  { "<=", OPERATION_LESS_EQUAL, TYPES (INTEGERS) },
  { ">=", OPERATION_GREATER_EQUAL, TYPES (INTEGERS) },
  { "==", OPERATION_EQUAL, TYPES (INTEGERS, &truth) },
  { "!=", OPERATION_NOT_EQUAL, TYPES (INTEGERS, &truth) },
  { "and", OPERATION_AND_THEN, TYPES (&truth) },
  { "or", OPERATION_OR_ELSE, TYPES (&truth) },
  { 0 },
};

static gboolean
print_bool (NativeCall *call)
{
  return output_text (call->out, call->argument ? "True\n" : "False\n");
}

static gboolean
read_bool (NativeCall *call)
{
  const GString *word = native_next_word (call);
  if (!word)
    return FALSE;
  call->result = g_str_equal (word->str, "True");
  gboolean has_nul = strlen (word->str) < word->len;
  if (has_nul || !(call->result || g_str_equal (word->str, "False")))
    return native_fail_to_read (call, "True or False", word);
  return TRUE;
}

static const Builtin builtins[] = {
  { "print", &int8, NULL, native_print_line },
  { "print", &uint8, NULL, native_print_line },
  { "print", &int32, NULL, native_print_line },
  { "print", &uint32, NULL, native_print_line },
  { "print", &int64, NULL, native_print_line },
  { "print", &uint64, NULL, native_print_line },
  { "print", &truth, NULL, print_bool },
  { "readInt8", NULL, &int8, native_read_word },
  { "readInt32", NULL, &int32, native_read_word },
  { "readInt64", NULL, &int64, native_read_word },
  { "readUint8", NULL, &uint8, native_read_word },
  { "readUint32", NULL, &uint32, native_read_word },
  { "readUint64", NULL, &uint64, native_read_word },
  { "readUInt8", NULL, &uint8, native_read_word },
  { "readUInt32", NULL, &uint32, native_read_word },
  { "readUInt64", NULL, &uint64, native_read_word },
  { "readBool", NULL, &truth, read_bool },
  { 0 },
};

static gboolean
is_operation (const Node *node, const char *spelling)
{
  return node->kind == NODE_OPERATION && g_str_equal (node->name->text, spelling);
}

static gboolean
is_comparison (const Node *node)
{
  return node->kind == NODE_OPERATION && strchr ("<>=!", node->name->text[0]);
}

/* How NODE groups here, if Python would group it otherwise; or else null.  */
static const char *
surprising_grouping (const Node *node, const Source *source)
{
  const Node *left = node->children[0];
  if (left->kind == NODE_INTEGER && source->text[left->span.start] == '-'
      && is_operation (node, "**"))
    return "'-2 ** 2' means '(-2) ** 2'";
  if (left->kind != NODE_OPERATION)
    return NULL;
  if (is_comparison (node) && is_comparison (left))
    return "'a < b == c' means '(a < b) == c'";
  if (is_comparison (node) && is_operation (left, "not"))
    return "'not a == b' means '(not a) == b'";
  if (is_operation (node, "and") && is_operation (left, "or"))
    return "'a or b and c' means '(a or b) and c'";
  return NULL;
}

static void
warn_of_grouping (const Node *node, Diagnostics *diagnostics)
{
  const char *grouping = surprising_grouping (node, diagnostics->source);
  if (grouping)
    diagnostics_warning (diagnostics, KIND_SEMANTIC, node->place,
                         "unlike in Python, %s; add parentheses to say what you mean", grouping);
}

static const Semantics semantics = {
  .types = TYPES (INTEGERS, &truth),
  .truth = &truth,
  .integer = &int32,
  .character = &type_constant,
  .constant_defaults = TYPES (&int32, &int64, &uint64),
  .operators = operators,
  .builtins = builtins,
  .variables = VARIABLES_START_AT_ZERO,
  .routine_word = "function",
  .declaration_form = "TYPE NAME = ...",
  .inspect = warn_of_grouping,
};

const Language minipy_language = {
  .name = "minipy",
  .extensions = EXTENSIONS (".mpy", ".minipy"),
  .syntax = &syntax,
  .semantics = &semantics,
};
