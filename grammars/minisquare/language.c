/* MiniSquare-22: what the shared front end, checker and interpreter need to know about it.  */
#include "language/language.h"

#include "grammars/minisquare/parser.h"
#include "vm/integer.h"
#include "vm/native.h"

/* Syntax.  */

/* The filter between scanner and parser (see LOOP_WHILE in parser.y). Each "while" is closed by a
   "wend" or a "repeat", and they nest as brackets do, so one pass with a stack pairs them all.  */
static void
mark_loop_whiles (Tokens *tokens)
{
  GPtrArray *open = g_ptr_array_new ();
  for (Token *token = tokens_at (tokens, 0); token->kind != TOKEN_END; token++)
    if (token->kind == TOK_WHILE)
      g_ptr_array_add (open, token);
    else if ((token->kind == TOK_WEND || token->kind == TOK_REPEAT) && open->len > 0) {
      Token *opener = g_ptr_array_steal_index (open, open->len - 1);
      opener->kind = token->kind == TOK_REPEAT ? TOK_LOOP_WHILE : TOK_WHILE;
    }
  g_ptr_array_unref (open);
}

static const TokenClass classes[] = {
  { TOK_IDENTIFIER, "a name", "x" },
  { TOK_INTEGER_LITERAL, "a number", "1" },
  { TOK_CHARACTER_LITERAL, "a character", "{c}" },
  { 0 },
};

#define OPERATORS                                                                                  \
  TOK_PLUS, TOK_MINUS, TOK_TIMES, TOK_DIVIDE, TOK_LESS, TOK_GREATER, TOK_EQUAL, TOK_NOT

static const Phrase phrases[] = {
  { "a command",
    TOKENS (TOK_IDENTIFIER, TOK_QUESTION, TOK_IF, TOK_WHILE, TOK_LOOP, TOK_LET, TOK_BEGIN) },
  { "an expression", TOKENS (TOK_INTEGER_LITERAL, TOK_CHARACTER_LITERAL, TOK_IDENTIFIER,
                             TOK_LEFT_PAREN, OPERATORS) },
  { "an operator", TOKENS (OPERATORS) },
  { 0 },
};

static const Bracket brackets[] = {
  { TOK_LEFT_PAREN, TOK_RIGHT_PAREN },
  { TOK_BEGIN, TOK_END },
  { TOK_WHILE, TOK_WEND },
  { TOK_LOOP, TOK_REPEAT },
  { TOK_LET, TOK_IN },
  { 0 },
};

static const Hint hints[] = {
  { TOPIC_TOKEN, "@=(?!>)", "'=' compares; to assign or to declare, write '~'", .expected = "'~'",
    .instead = "~" },
  { TOPIC_TOKEN, "\\b(if|while)\\s*@", "the condition needs brackets: '\\1 (a < b)'",
    .expected = "'('" },
  { TOPIC_TOKEN, "@(?:;|(?:end|wend|repeat)\\b|\\s*\\z)",
    "an 'if' needs its 'else', after one command; without one, write '? condition => command'",
    .expected = "'else'" },
  { TOPIC_TOKEN, "@;", "a program is one command; put several between 'begin' and 'end'",
    .expected = "the end of the file" },
  { TOPIC_TOKEN, "@;", "a loop's body is one command; put several between 'begin' and 'end'",
    .expected = "'wend'" },
  { TOPIC_TOKEN, "@;",
    "each part of a 'loop' is one command; put several between 'begin' and 'end'",
    .expected = "'repeat'" },
  { TOPIC_TOKEN, ";\\s*@in\\b", "';' stands between declarations, so there is none before 'in'",
    .keeps_fix = TRUE },
  { TOPIC_TOKEN, "\\)\\s*do\\s*@", "there is no 'do'; write 'while (condition) command wend'" },
  { TOPIC_TOKEN, "\\bputeol\\s*@", "a call needs its brackets: 'puteol()'" },
  { TOPIC_TOKEN, "@/[/*]", "a comment begins with '&' and runs to the end of its line" },
  { TOPIC_CHARACTER, "@:=", "to assign, write '~'", .instead = "~" },
  { TOPIC_CHARACTER, "\\bvar\\s+(\\w+)\\s*@:", "a declaration is written 'var \\1 ~ Integer'" },
  { TOPIC_CHARACTER, "@['\"]([\\w ?])['\"]", "a character is written '{\\1}'", .instead = "{\\1}" },
  { TOPIC_CHARACTER, "@['\"]",
    "MiniSquare has no strings; print each character, as in 'put({c})'" },
  { TOPIC_CHARACTER, "@\\{[^}]\\}", "for any other character, write 'chr' of its code" },
  { TOPIC_CHARACTER, "@\\|", "there is no 'or'; nest two 'if' commands" },
  { TOPIC_CHARACTER, "@%", "there is no '%'; write 'a - a / b * b'" },
  { TOPIC_CHARACTER, "@_", "a name has only letters and digits" },
  { TOPIC_OPERANDS, "=@=", "to compare, write a single '='", .instead = "" },
  { TOPIC_OPERANDS, "!@=", "there is no '!='; write '!(a = b)'" },
  { TOPIC_OPERANDS, "<@=", "there is no '<='; write '!(a > b)'" },
  { TOPIC_OPERANDS, ">@=", "there is no '>='; write '!(a < b)'" },
  { TOPIC_OPERANDS, "<@>", "there is no '<>'; write '!(a = b)'" },
  { TOPIC_OPERANDS, "[\\w)}]\\s*@!", "'!' means 'not'; for 'not equal', write '!(a = b)'" },
  { TOPIC_OPERANDS, "[^\\w)}\\s]\\s*@-", "there is no unary minus; write '(0 - n)'" },
  { TOPIC_UNCALLED, "@(eo[fl])\\b", "to call it, write '\\1()'" },
  { TOPIC_UNCALLED, "@(\\w+)", "a call needs its brackets: '\\1(...)'" },
  { TOPIC_PASSING, "@var\\b", "leave out 'var'" },
  { TOPIC_PASSING, "@(\\d*[a-zA-Z]\\w*)\\s*\\)", "write 'var \\1'" },
  { TOPIC_UNDECLARED, "~\\s*@(?:[Ii]nt|[Bb]ool)\\b", "the types are Integer, Char and Boolean" },
  { TOPIC_UNDECLARED, "@(?:print|write)\\w*\\s*\\(", "to print, call 'putint', 'put' or 'puteol'" },
  { 0 },
};

static const Syntax syntax = {
  .title = "MiniSquare",
  .scanner = &minisquare_scanner,
  .parser = &minisquare_parser,
  .classes = classes,
  .phrases = phrases,
  .brackets = brackets,
  .hints = hints,
  .twins = { TOK_WHILE, TOK_LOOP_WHILE, mark_loop_whiles },
};

/* Semantics. Input and output behave as on TAM, the course's own target machine.  */

static const Type integer = { TYPE_INTEGER, "Integer", .bits = 64, .is_signed = TRUE };
static const Type character = { TYPE_CHAR, "Char" };
static const Type truth = { TYPE_BOOL, "Boolean" };

static const StandardConstant constants[] = {
  { "true", &truth, TRUE },
  { "false", &truth, FALSE },
  { 0 },
};

static const Operator operators[] = {
  { "+", OPERATION_ADD, TYPES (&integer) },
  { "-", OPERATION_SUBTRACT, TYPES (&integer) },
  { "*", OPERATION_MULTIPLY, TYPES (&integer) },
  { "/", OPERATION_DIVIDE, TYPES (&integer) },
  { "<", OPERATION_LESS, TYPES (&integer) },
  { ">", OPERATION_GREATER, TYPES (&integer) },
  { "=", OPERATION_EQUAL, TYPES (&integer, &character, &truth) },
  { "!", OPERATION_NOT, TYPES (&truth) },
  { 0 },
};

/* CR LF is one newline.  */
static int
take_character (Input *in)
{
  in->last = input_take (in);
  if (in->last == '\r' && input_peek (in) == '\n')
    in->last = input_take (in);
  return in->last;
}

static gboolean
get (NativeCall *call)
{
  call->result = take_character (call->in);
  return TRUE;
}

/* It takes the character after the number too, and reads the end of the input there as "\n".  */
static gboolean
getint (NativeCall *call)
{
  Input *in = call->in;
  input_skip_space (in);
  if (input_peek (in) == INPUT_END) {
    in->last = INPUT_END;
    return TRUE;
  }
  const GString *numeral = input_numeral (in);
  if (!integer_parse (numeral, &integer, &call->result))
    return native_fail_to_read (call, "a whole number that fits Integer", numeral);
  if (take_character (in) == INPUT_END)
    in->last = '\n';
  return TRUE;
}

static gboolean
eof (NativeCall *call)
{
  call->result = call->in->last == INPUT_END;
  return TRUE;
}

static gboolean
eol (NativeCall *call)
{
  call->result = call->in->last == '\n';
  return TRUE;
}

static gboolean
put (NativeCall *call)
{
  if (call->argument == INPUT_END)
    return native_fail (
        call, "this is the end-of-input character, which cannot be printed; test 'eof()' first");
  return output_write (call->out, &(char){ (char) call->argument }, 1);
}

static gboolean
puteol (NativeCall *call)
{
  return output_write (call->out, "\n", 1);
}

static gboolean
ord (NativeCall *call)
{
  call->result = call->argument;
  return TRUE;
}

static gboolean
chr (NativeCall *call)
{
  if (call->argument < 0 || call->argument > G_MAXUINT8)
    return native_fail (call, "the character code %" G_GINT64_FORMAT " is outside 0..255",
                        call->argument);
  return ord (call);
}

static const Builtin builtins[] = {
  { "chr", &integer, &character, chr },
  { "ord", &character, &integer, ord },
  { "eof", NULL, &truth, eof },
  { "eol", NULL, &truth, eol },
  { "get", &character, NULL, get, .sets_parameter = TRUE },
  { "getint", &integer, NULL, getint, .sets_parameter = TRUE },
  { "put", &character, NULL, put },
  { "putint", &integer, NULL, native_print },
  { "puteol", NULL, NULL, puteol },
  { 0 },
};

static const Semantics semantics = {
  .types = TYPES (&integer, &character, &truth),
  .truth = &truth,
  .integer = &integer,
  .character = &character,
  .constants = constants,
  .operators = operators,
  .builtins = builtins,
  .variables = VARIABLES_START_UNSET,
  .declaration_form = "let var NAME ~ TYPE in",
};

const Language minisquare_language = {
  .name = "minisquare",
  .extensions = EXTENSIONS (".msq", ".tri"),
  .syntax = &syntax,
  .semantics = &semantics,
};
