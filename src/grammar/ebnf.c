#include "grammar/ebnf.h"

#include "base/stack.h"
#include "grammar/ebnf-term.h"
#include "syntax/hint.h"
#include "syntax/parse.h"

typedef struct {
  TermReader terms;
  Grammar *grammar;
  const char *citation;
  gboolean is_lexical;
} Reader;

static gboolean
is_directive (const Node *entry, const char *word)
{
  return entry->kind == NODE_CALL && g_str_equal (entry->name->text, word);
}

/* The definition in ENTRY, or null. Its children are a name and a choice.  */
static const Node *
definition_in (const Node *entry)
{
  if (is_directive (entry, "%amend"))
    return entry->children[entry->count - 1];
  return entry->kind == NODE_OPERATION ? entry : NULL;
}

static Span
span_from_name (const Node *definition)
{
  return (Span){ definition->children[0]->span.start, definition->span.end };
}

static int
rule_called (const Grammar *grammar, const Node *name)
{
  char *bare = grammar_bare_name (name->name->text);
  int rule = grammar_rule_named (grammar, bare);
  g_free (bare);
  return rule;
}

static void
declare_rules (Grammar *grammar, const Node *entries)
{
  for (guint i = 0; i < entries->count; i++) {
    const Node *definition = definition_in (entries->children[i]);
    if (!definition || rule_called (grammar, definition->children[0]) != NO_RULE)
      continue;
    char *name = grammar_bare_name (definition->children[0]->name->text);
    grammar_add_rule (grammar, name, span_from_name (definition));
    g_free (name);
  }
}

static void
add_alternatives (Reader *reader, Term *choice, const Node *definition)
{
  const Node *alternatives = definition->children[1];
  for (guint i = 0; i < alternatives->count; i++)
    grammar_add_item (reader->grammar, choice,
                      ebnf_term_read (&reader->terms, alternatives->children[i]));
}

/* The rule of DEFINITION. Its first one gives it a section and a citation.  */
static int
defined_rule (const Reader *reader, const Node *definition)
{
  int index = rule_called (reader->grammar, definition->children[0]);
  Rule *rule = grammar_rule (reader->grammar, index);
  if (rule->span.start == span_from_name (definition).start) {
    rule->citation = reader->citation;
    rule->is_lexical = reader->is_lexical;
  }
  return index;
}

static void
read_rule (Reader *reader, const Node *definition)
{
  Rule *rule = grammar_rule (reader->grammar, defined_rule (reader, definition));
  if (rule->printed->count > 0) {
    Diagnostic *warning = diagnostics_warning (
        reader->grammar->diagnostics, KIND_SEMANTIC, definition->children[0]->span,
        "'%s' has a rule already; this one adds alternatives to it", rule->name);
    diagnostic_note (warning, rule->span, "its first rule is here");
  }
  add_alternatives (reader, rule->printed, definition);
}

static void
read_amendment (Reader *reader, const Node *entry)
{
  Grammar *grammar = reader->grammar;
  GString *reason = g_string_new (NULL);
  for (guint i = 0; i + 1 < entry->count; i++)
    g_string_append_printf (reason, "%s%s", i > 0 ? " " : "", entry->children[i]->name->text);

  const Node *definition = definition_in (entry);
  Span span = span_from_name (definition);
  Amendment *amendment = ARENA_NEW (&grammar->arena, Amendment, 1);
  *amendment = (Amendment){ defined_rule (reader, definition),
                            grammar_new_term (grammar, TERM_CHOICE, span, 0), span,
                            grammar_keep (grammar, reason->str) };
  add_alternatives (reader, amendment->body, definition);
  g_ptr_array_add (grammar->amendments, amendment);
  g_string_free (reason, TRUE);
}

static void
read_ignore (Grammar *grammar, const Node *name)
{
  int rule = rule_called (grammar, name);
  if (rule != NO_RULE)
    grammar_rule (grammar, rule)->is_ignored = TRUE;
  else
    diagnostics_error (grammar->diagnostics, KIND_SEMANTIC, name->span, "'%s' has no rule",
                       name->name->text);
}

static void
read_entry (Reader *reader, const Node *entry)
{
  if (entry->kind == NODE_OPERATION)
    read_rule (reader, entry);
  else if (is_directive (entry, "%amend"))
    read_amendment (reader, entry);
  else if (is_directive (entry, "%ignore"))
    read_ignore (reader->grammar, entry->children[0]);
  else if (is_directive (entry, "%source"))
    reader->citation = grammar_keep (reader->grammar, entry->children[0]->name->text);
  else
    reader->is_lexical = is_directive (entry, "%lexical");
}

static gboolean
has_terminator (const Node *definition)
{
  return definition->span.end > MAX (definition->children[1]->span.end, definition->place.end);
}

/* In "stmt ::= name = expr", a second rule seems to begin at "name". Rules may share a line with
   no terminator between them only if nothing suggests such a slip.  */
static gboolean
may_be_unquoted (const Source *source, const Node *before, const Node *definition)
{
  if (has_terminator (before)
      || memchr (source->text + before->span.end, '\n',
                 span_from_name (definition).start - before->span.end))
    return FALSE;
  const Node *choice = before->children[1];
  return before->name != definition->name || choice->children[choice->count - 1]->count == 0
         || has_terminator (definition);
}

static void
refuse_unquoted_symbols (Grammar *grammar, const Node *entries)
{
  for (guint i = 1; i < entries->count; i++) {
    const Node *before = definition_in (entries->children[i - 1]), *entry = entries->children[i];
    if (before && entry->kind == NODE_OPERATION && may_be_unquoted (grammar->source, before, entry))
      diagnostics_error (
          grammar->diagnostics, KIND_SYNTAX, entry->place,
          "this '%s' may be a terminal or begin a rule; quote it, or begin a new line",
          entry->name->text);
  }
}

static gboolean
is_choice_of_words (const Grammar *grammar, const Term *choice)
{
  for (guint i = 0; i < choice->count; i++)
    if (choice->items[i]->kind != TERM_TERMINAL
        || !grammar_terminal (grammar, choice->items[i]->index)->text)
      return FALSE;
  return TRUE;
}

static void
settle_rules (Grammar *grammar)
{
  grammar_apply_amendments (grammar, grammar->amendments->len);
  grammar->start = 0;
  for (guint i = grammar->rules->len; i-- > 0;) {
    Rule *rule = grammar_rule (grammar, i);
    rule->is_token = rule->is_lexical && !is_choice_of_words (grammar, rule->body);
    if (!rule->is_lexical)
      grammar->start = i;
  }
}

typedef struct {
  Grammar *grammar;
  const Node *entries;
} Job;

static void
read_entries (void *job)
{
  Grammar *grammar = ((Job *) job)->grammar;
  const Node *entries = ((Job *) job)->entries;
  Reader reader = { { grammar, g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) },
                    grammar };
  declare_rules (grammar, entries);
  refuse_unquoted_symbols (grammar, entries);
  for (guint i = 0; i < entries->count; i++)
    read_entry (&reader, entries->children[i]);
  settle_rules (grammar);
  if (grammar->rules->len == 0)
    diagnostics_error (grammar->diagnostics, KIND_SYNTAX, entries->span, "this file has no rule");
  if (grammar->rules->len + grammar->terminals->len > GRAMMAR_SYMBOL_LIMIT)
    diagnostics_error (grammar->diagnostics, KIND_SYNTAX, grammar_rule (grammar, 0)->span,
                       "this grammar has more than %d rules and terminals", GRAMMAR_SYMBOL_LIMIT);
  g_hash_table_unref (reader.terms.names);
  g_hash_table_unref (reader.terms.texts);
}

Grammar *
ebnf_read (Source *source)
{
  Grammar *grammar = grammar_new (source);
  Parse parse = parse_source (&ebnf_syntax, grammar->diagnostics, FALSE);
  if (parse.tree->root)
    stack_call (MIN (parse.tree->root->height, 3 * GRAMMAR_NESTING_LIMIT), read_entries,
                &(Job){ grammar, parse.tree->root });
  parse_clear (&parse);
  diagnostics_finish (grammar->diagnostics);
  hint_add_all (ebnf_syntax.hints, grammar->diagnostics);
  return grammar;
}

void
ebnf_warn_of_unreachable (Grammar *grammar)
{
  gboolean *is_reached = grammar_reachable (grammar, NULL);
  for (guint i = 0; i < grammar->rules->len; i++) {
    const Rule *rule = grammar_rule (grammar, i);
    if (!is_reached[i] && !rule->is_lexical)
      diagnostics_warning (grammar->diagnostics, KIND_SEMANTIC, rule->span,
                           "'%s' is unreachable from the start rule '%s'", rule->name,
                           grammar_rule (grammar, grammar->start)->name);
  }
  diagnostics_finish (grammar->diagnostics);
  g_free (is_reached);
}

static void
refuse_if_unclear (const Term *leaf, void *data)
{
  Grammar *grammar = data;
  if (leaf->kind != TERM_UNCLEAR && leaf->kind != TERM_CHARACTERS)
    return;
  char *text = source_excerpt (grammar->source, leaf->span);
  gboolean is_set = leaf->kind == TERM_CHARACTERS;
  Diagnostic *error =
      diagnostics_error (grammar->diagnostics, KIND_SYNTAX, leaf->span, "'%s' %s", text,
                         is_set ? "is a set of characters, but this rule is read as one over tokens"
                                : "cannot be read with certainty; if it is a terminal, quote it");
  diagnostic_note (error, leaf->span,
                   "the body of a rule is skipped if it stands under '%%lexical'")
      ->shows_source = FALSE;
  g_free (text);
}

gboolean
ebnf_require_clear (Grammar *grammar, const gboolean *skipped)
{
  gboolean *is_reached = grammar_reachable (grammar, skipped);
  for (guint i = 0; i < grammar->rules->len; i++)
    if (is_reached[i] && !skipped[i])
      grammar_visit_leaves (grammar_rule (grammar, i)->body, refuse_if_unclear, grammar);
  diagnostics_finish (grammar->diagnostics);
  g_free (is_reached);
  return grammar->diagnostics->errors == 0;
}
