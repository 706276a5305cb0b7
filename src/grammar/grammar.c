#include "grammar/grammar.h"

#include "base/text.h"
#include "grammar/report.h"

Grammar *
grammar_new (Source *source)
{
  Grammar *grammar = g_new0 (Grammar, 1);
  grammar->source = source;
  grammar->diagnostics = diagnostics_new (source, DEFAULT_ERROR_LIMIT);
  grammar->rules = g_ptr_array_new ();
  grammar->terminals = g_ptr_array_new ();
  grammar->amendments = g_ptr_array_new ();
  grammar->rules_by_name = g_hash_table_new (g_str_hash, g_str_equal);
  return grammar;
}

void
grammar_free (Grammar *grammar)
{
  if (!grammar)
    return;
  g_clear_pointer (&grammar->report, report_free);
  g_free (grammar->bison_warnings);
  g_hash_table_unref (grammar->rules_by_name);
  g_ptr_array_unref (grammar->amendments);
  g_ptr_array_unref (grammar->terminals);
  g_ptr_array_unref (grammar->rules);
  diagnostics_free (grammar->diagnostics);
  source_free (grammar->source);
  arena_clear (&grammar->arena);
  g_free (grammar);
}

const char *
grammar_keep (Grammar *grammar, const char *text)
{
  return text ? arena_copy (&grammar->arena, text, strlen (text)) : NULL;
}

int
grammar_add_rule (Grammar *grammar, const char *name, Span span)
{
  Rule *rule = ARENA_NEW (&grammar->arena, Rule, 1);
  rule->name = grammar_keep (grammar, name);
  rule->span = span;
  rule->body = rule->printed = grammar_new_term (grammar, TERM_CHOICE, span, 0);
  g_ptr_array_add (grammar->rules, rule);
  g_hash_table_insert (grammar->rules_by_name, (char *) rule->name,
                       GUINT_TO_POINTER (grammar->rules->len));
  return grammar->rules->len - 1;
}

int
grammar_add_terminal (Grammar *grammar, const char *text, const char *name)
{
  Terminal *terminal = ARENA_NEW (&grammar->arena, Terminal, 1);
  *terminal = (Terminal){ grammar_keep (grammar, text), grammar_keep (grammar, name) };
  g_ptr_array_add (grammar->terminals, terminal);
  return grammar->terminals->len - 1;
}

Term *
grammar_new_term (Grammar *grammar, TermKind kind, Span span, guint count)
{
  Term *term = arena_alloc (&grammar->arena, sizeof (Term) + count * sizeof (Term *));
  *term = (Term){ kind, span, count, (Term **) (term + 1) };
  return term;
}

/* CHOICE must have begun with no items. Its room doubles when full.  */
void
grammar_add_item (Grammar *grammar, Term *choice, Term *item)
{
  if ((choice->count & (choice->count - 1)) == 0) {
    Term **larger = ARENA_NEW (&grammar->arena, Term *, MAX (2 * (gsize) choice->count, 1));
    choice->items = memcpy (larger, choice->items, choice->count * sizeof (Term *));
  }
  choice->items[choice->count++] = item;
}

int
grammar_rule_named (const Grammar *grammar, const char *name)
{
  return GPOINTER_TO_INT (g_hash_table_lookup (grammar->rules_by_name, name)) - 1;
}

int
grammar_find_rule (const Grammar *grammar, const char *name)
{
  char *bare = grammar_bare_name (name), *wanted = grammar_loose_name (bare);
  int found = grammar_rule_named (grammar, bare);
  for (guint i = 0; found == NO_RULE && i < grammar->rules->len; i++) {
    char *loose = grammar_loose_name (grammar_rule (grammar, i)->name);
    if (g_str_equal (loose, wanted))
      found = i;
    g_free (loose);
  }
  g_free (wanted);
  g_free (bare);
  return found;
}

char *
grammar_bare_name (const char *name)
{
  const char *end = name + strlen (name);
  gsize bracket = 0;
  if (end - name > 2 && *name == '<' && end[-1] == '>')
    bracket = 1;
  else if (g_str_has_prefix (name, "⟨") && g_str_has_suffix (name, "⟩"))
    bracket = strlen ("⟨");

  GString *bare = g_string_new (NULL);
  for (const char *p = name + bracket; p < end - bracket; p++)
    if (*p != ' ' || p[1] != ' ')
      g_string_append_c (bare, *p);
  return g_strstrip (g_string_free (bare, FALSE));
}

char *
grammar_loose_name (const char *name)
{
  GString *loose = g_string_new (NULL);
  for (; *name; name++)
    if (!strchr ("-_ ", *name))
      g_string_append_c (loose, g_ascii_tolower (*name));
  return g_string_free (loose, FALSE);
}

void
grammar_apply_amendments (Grammar *grammar, guint count)
{
  for (guint i = 0; i < grammar->rules->len; i++)
    grammar_rule (grammar, i)->body = grammar_rule (grammar, i)->printed;
  for (guint i = 0; i < count; i++) {
    const Amendment *amendment = grammar->amendments->pdata[i];
    grammar_rule (grammar, amendment->rule)->body = amendment->body;
  }
}

const Term *
grammar_unwrapped (const Term *term)
{
  while (term->count == 1 && term->kind <= TERM_CHOICE)
    term = term->items[0];
  return term;
}

void
grammar_visit_leaves (const Term *term, void (*visit) (const Term *leaf, void *data), void *data)
{
  if (term->kind < TERM_SEQUENCE)
    visit (term, data);
  for (guint i = 0; i < term->count; i++)
    grammar_visit_leaves (term->items[i], visit, data);
}

typedef struct {
  gboolean *is_reached;
  GQueue pending;
} Reach;

static void
reach_leaf (const Term *leaf, void *data)
{
  Reach *reach = data;
  if (leaf->kind == TERM_RULE && !reach->is_reached[leaf->index]) {
    reach->is_reached[leaf->index] = TRUE;
    g_queue_push_tail (&reach->pending, GINT_TO_POINTER (leaf->index));
  }
}

gboolean *
grammar_reachable (const Grammar *grammar, const gboolean *skipped)
{
  Reach reach = { g_new0 (gboolean, grammar->rules->len), G_QUEUE_INIT };
  reach_leaf (&(Term){ .kind = TERM_RULE, .index = grammar->start }, &reach);
  while (!g_queue_is_empty (&reach.pending)) {
    int rule = GPOINTER_TO_INT (g_queue_pop_head (&reach.pending));
    if (!skipped || !skipped[rule])
      grammar_visit_leaves (grammar_rule (grammar, rule)->body, reach_leaf, &reach);
  }
  return reach.is_reached;
}

guint
grammar_line (const Grammar *grammar, int rule)
{
  return source_position (grammar->source, grammar_rule (grammar, rule)->span.start).line;
}

static void
append_terminal (GString *out, const Terminal *terminal)
{
  const char *quote = !terminal->text ? "" : strchr (terminal->text, '"') ? "'" : "\"";
  g_string_append (out, quote);
  text_append_visible (out, terminal->text ? terminal->text : terminal->name, -1);
  g_string_append (out, quote);
}

/* Appends ITEM, in parentheses if it binds more loosely than the OUTER kind of term.  */
static void
append_item (GString *out, const Grammar *grammar, const Term *item, TermKind outer)
{
  item = grammar_unwrapped (item);
  gboolean is_loose = item->count > 1 && outer != TERM_CHOICE && item->kind != outer;
  g_string_append (out, is_loose ? "(" : "");
  grammar_append_term (out, grammar, item);
  g_string_append (out, is_loose ? ")" : "");
}

void
grammar_append_term (GString *out, const Grammar *grammar, const Term *term)
{
  static const char *const suffixes[] = { [TERM_END] = "EOF",
                                          [TERM_ERROR] = "error",
                                          [TERM_OPTION] = "?",
                                          [TERM_STAR] = "*",
                                          [TERM_PLUS] = "+" };
  for (guint i = 0; i < term->count; i++) {
    if (i > 0)
      g_string_append (out, term->kind == TERM_CHOICE ? " | " : " ");
    append_item (out, grammar, term->items[i], term->kind);
  }
  if (suffixes[term->kind])
    g_string_append (out, suffixes[term->kind]);
  else if (term->kind == TERM_TERMINAL)
    append_terminal (out, grammar_terminal (grammar, term->index));
  else if (term->kind == TERM_RULE)
    text_append_visible (out, grammar_rule (grammar, term->index)->name, -1);
  else if (term->kind == TERM_CHARACTERS || term->kind == TERM_UNCLEAR)
    text_append_visible (out, grammar->source->text + term->span.start, span_length (term->span));
  else if (term->kind == TERM_SEQUENCE && term->count == 0)
    g_string_append (out, "%empty");
}
