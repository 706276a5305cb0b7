/* A sentence is a string here, with the byte LETTER_BASE + n for letter n.  */
#include "tests/damage/brute.h"

enum {
  LETTER_BASE = 1,
  END_MARK = LETTER_BASE + LETTER_END,
  MOST_REDUCTIONS = 300, /* In a row. The grammars are small, so more is a loop.  */
};

static GHashTable *
set_new (const char *member)
{
  GHashTable *set = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  if (member)
    g_hash_table_add (set, g_strdup (member));
  return set;
}

static void
add_all (GHashTable *set, GHashTable *more)
{
  GHashTableIter members;
  g_hash_table_iter_init (&members, more);
  for (void *member; g_hash_table_iter_next (&members, &member, NULL);)
    g_hash_table_add (set, g_strdup (member));
}

typedef struct {
  const Lettering *lettering;
  guint longest;
  GHashTable **of_rule;
} Lister;

static guint
token_count (const char *sentence)
{
  return strcspn (sentence, (char[]){ END_MARK, 0 });
}

static int
shorter_first (const void *a, const void *b)
{
  return (int) token_count (a) - (int) token_count (b);
}

/* Frees FRONTS. After the end of the input nothing can come but that end again.  */
static GHashTable *
concatenation (const Lister *lister, GHashTable *fronts, GHashTable *backs)
{
  GHashTable *set = set_new (NULL);
  GList *front_list = g_hash_table_get_keys (fronts);
  GList *back_list = g_list_sort (g_hash_table_get_keys (backs), shorter_first);
  for (const GList *front = front_list; front; front = front->next) {
    gboolean has_ended = strchr (front->data, END_MARK) != NULL;
    guint room = has_ended ? 0 : lister->longest - token_count (front->data);
    for (const GList *back = back_list; back && token_count (back->data) <= room; back = back->next)
      g_hash_table_add (set, g_strconcat (front->data, has_ended ? "" : back->data, NULL));
  }
  g_list_free (back_list);
  g_list_free (front_list);
  g_hash_table_unref (fronts);
  return set;
}

static GHashTable *
sentences_of (const Lister *lister, const Term *term)
{
  int letter = term->kind == TERM_TERMINAL ? lister->lettering->of_terminal[term->index]
               : term->kind == TERM_RULE   ? lister->lettering->of_rule[term->index]
               : term->kind == TERM_END    ? LETTER_END
                                           : NO_LETTER;
  if (letter != NO_LETTER)
    return set_new ((char[]){ (char) (LETTER_BASE + letter), 0 });
  GHashTable *set = set_new (
      term->kind == TERM_SEQUENCE || term->kind == TERM_OPTION || term->kind == TERM_STAR ? ""
                                                                                          : NULL);
  if (term->kind == TERM_RULE)
    add_all (set, lister->of_rule[term->index]);
  for (guint i = 0; i < term->count; i++) {
    GHashTable *item = sentences_of (lister, term->items[i]);
    if (term->kind == TERM_SEQUENCE)
      set = concatenation (lister, set, item);
    else
      add_all (set, item);
    for (guint size = 0; term->kind >= TERM_STAR && size < g_hash_table_size (set);) {
      size = g_hash_table_size (set);
      GHashTable *longer = concatenation (lister, g_hash_table_ref (set), item);
      add_all (set, longer);
      g_hash_table_unref (longer);
    }
    g_hash_table_unref (item);
  }
  return set;
}

static GHashTable *
derived_sentences (const Grammar *grammar, const Lettering *lettering, guint longest)
{
  Lister lister = { lettering, longest, g_new (GHashTable *, grammar->rules->len) };
  for (guint i = 0; i < grammar->rules->len; i++)
    lister.of_rule[i] = set_new (NULL);
  for (gboolean grew = TRUE; grew;) {
    grew = FALSE;
    for (guint i = grammar->rules->len; i-- > 0;) {
      GHashTable *set = sentences_of (&lister, grammar_rule (grammar, i)->body);
      grew |= g_hash_table_size (set) > g_hash_table_size (lister.of_rule[i]);
      g_hash_table_unref (lister.of_rule[i]);
      lister.of_rule[i] = set;
    }
  }
  GHashTable *sentences = set_new (NULL);
  GList *marked = g_hash_table_get_keys (lister.of_rule[grammar->start]);
  for (; marked; marked = g_list_delete_link (marked, marked))
    g_hash_table_add (sentences, g_strndup (marked->data, token_count (marked->data)));
  for (guint i = 0; i < grammar->rules->len; i++)
    g_hash_table_unref (lister.of_rule[i]);
  g_free (lister.of_rule);
  return sentences;
}

/* Reduces until the parser shifts TOKEN, and returns whether it does.  */
static gboolean
feed (const Report *report, GArray *stack, int token)
{
  for (int i = 0; i < MOST_REDUCTIONS; i++) {
    int action = table_action (report, row_at (stack, stack->len - 1), token), symbol = token;
    if (action == TABLE_ERROR)
      break;
    if (action != TABLE_SHIFT) {
      g_array_set_size (stack, stack->len - report_production (report, action)->symbols->len);
      symbol = report_production (report, action)->left_side;
    }
    row_add (stack, report_transition (report, row_at (stack, stack->len - 1), symbol));
    if (action == TABLE_SHIFT)
      return TRUE;
  }
  return FALSE;
}

static void
add_accepted (GHashTable *set, const Report *report, const Lister *lister, GArray *stack,
              GString *prefix)
{
  GArray *copy = g_array_copy (stack);
  for (int i = 0; i < MOST_REDUCTIONS && feed (report, copy, REPORT_END); i++)
    if (copy->len == 3
        && row_at (copy, 1) == report_transition (report, 0, report_symbol_at (report, 0, 0))) {
      g_hash_table_add (set, g_strdup (prefix->str));
      break;
    }
  g_array_unref (copy);
  for (guint token = 0; prefix->len < lister->longest && token < report->symbols->len; token++) {
    const ReportSymbol *symbol = report_symbol (report, token);
    if (!symbol->is_terminal || symbol->index < 0)
      continue;
    copy = g_array_copy (stack);
    if (feed (report, copy, token)) {
      g_string_append_c (prefix,
                         (char) (LETTER_BASE + lister->lettering->of_terminal[symbol->index]));
      add_accepted (set, report, lister, copy, prefix);
      g_string_truncate (prefix, prefix->len - 1);
    }
    g_array_unref (copy);
  }
}

static GHashTable *
sentences_of_side (const Pair *pair, int side, guint longest)
{
  const Grammar *grammar = pair->meanings[side]->grammar;
  if (!grammar->report)
    return derived_sentences (grammar, pair->alphabet->sides + side, longest);
  GHashTable *set = set_new (NULL);
  GArray *stack = row_new ();
  GString *prefix = g_string_new (NULL);
  row_add (stack, 0);
  add_accepted (set, grammar->report, &(Lister){ pair->alphabet->sides + side, longest }, stack,
                prefix);
  g_string_free (prefix, TRUE);
  g_array_unref (stack);
  return set;
}

static const char *
objection_to (const Finding *finding, GHashTable *own, GHashTable *other, guint longest)
{
  guint shortest = NO_SENTENCE;
  GHashTableIter members;
  g_hash_table_iter_init (&members, own);
  for (void *member; g_hash_table_iter_next (&members, &member, NULL);)
    if (!g_hash_table_contains (other, member))
      shortest = MIN (shortest, strlen (member));
  if (shortest < finding->cleared)
    return finding->is_none ? "a false proof" : "a shorter sentence was overlooked";
  if (!finding->sentence || finding->sentence->len > longest)
    return NULL;

  char *witness = g_malloc0 (finding->sentence->len + 1);
  for (guint i = 0; i < finding->sentence->len; i++)
    witness[i] = (char) (LETTER_BASE + row_at (finding->sentence, i));
  gboolean is_witness =
      g_hash_table_contains (own, witness) && !g_hash_table_contains (other, witness);
  g_free (witness);
  return is_witness ? NULL : "a false witness";
}

const char *
brute_objection (const Pair *pair, guint longest)
{
  GHashTable *a = sentences_of_side (pair, 0, longest), *b = sentences_of_side (pair, 1, longest);
  const char *objection = objection_to (pair->comparison->only_in, a, b, longest);
  if (!objection)
    objection = objection_to (pair->comparison->only_in + 1, b, a, longest);
  g_hash_table_unref (b);
  g_hash_table_unref (a);
  return objection;
}
