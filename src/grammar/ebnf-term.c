#include "grammar/ebnf-term.h"

#include "base/escape.h"
#include "base/text.h"

static Term *
leaf (const TermReader *reader, TermKind kind, const Node *node)
{
  return grammar_new_term (reader->grammar, kind, node->span, 0);
}

static Term *
terminal (const TermReader *reader, const Node *node, const char *text, const char *name)
{
  GHashTable *known = text ? reader->texts : reader->names;
  Term *term = leaf (reader, TERM_TERMINAL, node);
  term->index = GPOINTER_TO_INT (g_hash_table_lookup (known, text ? text : name)) - 1;
  if (term->index < 0) {
    term->index = grammar_add_terminal (reader->grammar, text, name);
    g_hash_table_insert (known, g_strdup (text ? text : name), GINT_TO_POINTER (term->index + 1));
  }
  return term;
}

static Term *
read_literal (const TermReader *reader, const Node *node)
{
  const Name *string = node->name;
  if (string->length == 0)
    return leaf (reader, TERM_SEQUENCE, node);
  gboolean has_nul = strlen (string->text) < string->length;
  char *text = has_nul ? text_visible (string->text, string->length) : g_strdup (string->text);
  Term *term = terminal (reader, node, text, NULL);
  g_free (text);
  return term;
}

/* In ISO's notation "letter-vowel" is a letter that is no vowel, and elsewhere it is one name.  */
static gboolean
may_be_exception (const Grammar *grammar, const char *written)
{
  char **parts = g_strsplit (written, "-", 2);
  gboolean may = parts[1] && grammar_rule_named (grammar, parts[0]) != NO_RULE
                 && grammar_rule_named (grammar, parts[1]) != NO_RULE;
  g_strfreev (parts);
  return may;
}

static Term *
read_name (const TermReader *reader, const Node *node)
{
  char *name = grammar_bare_name (node->name->text);
  int rule = grammar_rule_named (reader->grammar, name);
  Term *term;
  if (rule != NO_RULE) {
    term = leaf (reader, TERM_RULE, node);
    term->index = rule;
  } else if (g_str_equal (name, "epsilon") || g_str_equal (name, "empty"))
    term = leaf (reader, TERM_SEQUENCE, node);
  else if (g_str_equal (name, "EOF"))
    term = leaf (reader, TERM_END, node);
  else if (may_be_exception (reader->grammar, node->name->text))
    term = leaf (reader, TERM_UNCLEAR, node);
  else
    term = terminal (reader, node, NULL, name);
  g_free (name);
  return term;
}

static void
add_range (guint8 *members, guint low, guint high)
{
  for (guint c = low; c <= high && c < CHARACTER_COUNT; c++)
    members[c] = TRUE;
}

/* [a-z_] or [^"].  */
static Term *
read_characters (const TermReader *reader, const Node *node)
{
  guint8 *members = ARENA_NEW (&reader->grammar->arena, guint8, CHARACTER_COUNT);
  const char *text = reader->grammar->source->text;
  const char *p = text + node->span.start + 1, *end = text + node->span.end - 1;
  gboolean is_negated = *p == '^';
  for (p += is_negated; p < end;) {
    guint low = (guchar) escape_next (&p), high = low;
    if (p + 1 < end && *p == '-') {
      p++;
      high = (guchar) escape_next (&p);
    }
    add_range (members, low, high);
  }
  for (guint c = 0; is_negated && c < CHARACTER_COUNT; c++)
    members[c] = !members[c];
  Term *term = leaf (reader, TERM_CHARACTERS, node);
  term->members = members;
  return term;
}

/* "a" .. "z".  */
static Term *
read_range (const TermReader *reader, const Node *node)
{
  const Name *low = node->children[0]->name, *high = node->children[1]->name;
  if (low->length != 1 || high->length != 1)
    return leaf (reader, TERM_UNCLEAR, node);
  guint8 *members = ARENA_NEW (&reader->grammar->arena, guint8, CHARACTER_COUNT);
  add_range (members, (guchar) low->text[0], (guchar) high->text[0]);
  Term *term = leaf (reader, TERM_CHARACTERS, node);
  term->members = members;
  return term;
}

/* In a textbook's "sum + term", the sign is a terminal.  */
static void
warn_of_operator (const TermReader *reader, const Node *item, const Node *next)
{
  const char *sign = reader->grammar->source->text + item->span.end - 1;
  if (item->kind == NODE_CALL && item->count == 1 && item->children[0]->kind == NODE_NAME
      && next->kind == NODE_NAME && (*sign == '+' || *sign == '*') && sign[-1] == ' '
      && sign[1] == ' ')
    diagnostics_warning (reader->grammar->diagnostics, KIND_SYNTAX,
                         (Span){ item->span.end - 1, item->span.end },
                         "this '%c' repeats the name before it; as a terminal, quote it", *sign);
}

static Term *
read_items (TermReader *reader, TermKind kind, const Node *node)
{
  Term *term = grammar_new_term (reader->grammar, kind, node->span, node->count);
  for (guint i = 0; i < node->count; i++)
    term->items[i] = ebnf_term_read (reader, node->children[i]);
  for (guint i = 1; kind == TERM_SEQUENCE && i < node->count; i++)
    warn_of_operator (reader, node->children[i - 1], node->children[i]);
  return term->count == 1 && kind <= TERM_CHOICE ? term->items[0] : term;
}

/* A group, an option or a repetition.  */
static Term *
read_nested (TermReader *reader, TermKind kind, const Node *node)
{
  if (node->count == 0) /* As in "%empty*".  */
    return leaf (reader, TERM_SEQUENCE, node);
  if (reader->nesting == GRAMMAR_NESTING_LIMIT) {
    if (!reader->is_too_deep)
      diagnostics_error (reader->grammar->diagnostics, KIND_SYNTAX, node->place,
                         "this is nested more than %d deep", GRAMMAR_NESTING_LIMIT);
    reader->is_too_deep = TRUE;
    return leaf (reader, TERM_SEQUENCE, node);
  }
  reader->nesting++;
  /* Each level may hold a choice of sequences, and so may the rule itself.  */
  reader->grammar->depth = MAX (reader->grammar->depth, 3 * (reader->nesting + 1));
  Term *term = read_items (reader, kind, node);
  reader->nesting--;
  return term;
}

static Term *
read_form (TermReader *reader, const Node *node)
{
  switch (node->name->text[0]) {
  case '|':
    return read_items (reader, TERM_CHOICE, node);
  case '?':
    return read_nested (reader, TERM_OPTION, node);
  case '*':
    return read_nested (reader, TERM_STAR, node);
  case '+':
    return read_nested (reader, TERM_PLUS, node);
  default:
    return g_str_equal (node->name->text, "characters") ? read_characters (reader, node)
                                                        : leaf (reader, TERM_UNCLEAR, node);
  }
}

Term *
ebnf_term_read (TermReader *reader, const Node *node)
{
  switch (node->kind) {
  case NODE_NAME:
    return read_name (reader, node);
  case NODE_STRING:
    return read_literal (reader, node);
  case NODE_OPERATION:
    return read_range (reader, node);
  case NODE_SEQUENCE:
    return read_items (reader, TERM_SEQUENCE, node);
  case NODE_GROUP:
    return read_nested (reader, TERM_SEQUENCE, node);
  default:
    return read_form (reader, node);
  }
}
