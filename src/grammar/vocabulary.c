#include "grammar/vocabulary.h"

enum {
  LONGEST_PREFIX = 32,
  FEWEST_FOR_BARE_PREFIX = 4 /* The T of TWHILE: fewer names may share a letter by chance.  */
};

static void
free_word (void *word)
{
  g_ptr_array_unref (((Word *) word)->short_names);
  g_free (word);
}

static void
add_word (GPtrArray *words, Word word, GHashTable *assumptions)
{
  const char *assumed = word.name ? g_hash_table_lookup (assumptions, word.name) : NULL;
  if (assumed) {
    word.is_assumed = TRUE;
    word.name = assumed;
    word.text = assumed[0] == '<' && g_ascii_isalpha (assumed[1]) ? NULL : assumed;
  }
  word.short_names = g_ptr_array_new_with_free_func (g_free);
  if (word.name) {
    char *bare = grammar_bare_name (word.name);
    g_ptr_array_add (word.short_names, grammar_loose_name (bare));
    g_free (bare);
  }
  g_ptr_array_add (words, g_memdup2 (&word, sizeof word));
}

static void
mark_terminal (const Term *leaf, void *is_used)
{
  if (leaf->kind == TERM_TERMINAL)
    ((gboolean *) is_used)[leaf->index] = TRUE;
}

static gboolean
has_own_name (const Word *word)
{
  return word->name && word->terminal >= 0 && !word->is_assumed;
}

static gboolean
ends_a_part (const char *name, guint length)
{
  return strchr ("_-.", name[length - 1])
         || (g_ascii_islower (name[length - 1]) && g_ascii_isupper (name[length]));
}

/* Adds short names if most of the named words, or most of the used ones, begin alike.  */
static void
strip_prefix (const GPtrArray *words, guint length, gboolean counts_unused)
{
  /* Boyer and Moore's vote: only its winner can have a majority.  */
  const char *prefix = NULL;
  guint lead = 0, voters = 0, sharers = 0;
  for (guint i = 0; i < words->len; i++) {
    const Word *word = words->pdata[i];
    if (!has_own_name (word) || (!word->is_used && !counts_unused))
      continue;
    voters++;
    prefix = lead == 0 ? word->name : prefix;
    lead += strncmp (prefix, word->name, length) == 0 ? 1 : -1;
  }
  GPtrArray *sharing = g_ptr_array_new ();
  for (guint i = 0; prefix && i < words->len; i++) {
    Word *word = words->pdata[i];
    if (has_own_name (word) && strlen (word->name) > length
        && strncmp (prefix, word->name, length) == 0) {
      g_ptr_array_add (sharing, word);
      sharers += word->is_used || counts_unused;
    }
  }
  for (guint i = 0; 2 * sharers > voters && i < sharing->len; i++) {
    Word *word = sharing->pdata[i];
    if (ends_a_part (word->name, length) || sharers >= FEWEST_FOR_BARE_PREFIX)
      g_ptr_array_add (word->short_names, grammar_loose_name (word->name + length));
  }
  g_ptr_array_unref (sharing);
}

/* An assumed word is one with the first other word that has its text as a text or as a name.  */
static void
join_assumed (const GPtrArray *words)
{
  for (guint i = 0; i < words->len; i++) {
    Word *word = words->pdata[i];
    for (guint j = 0; word->is_assumed && !word->same && j < words->len; j++) {
      Word *other = words->pdata[j];
      if ((j < i || !other->is_assumed) && !other->same
          && g_strcmp0 (word->name, other->text ? other->text : other->name) == 0) {
        word->same = other;
        other->is_used |= word->is_used;
      }
    }
  }
}

static int
used_first (const void *a, const void *b)
{
  return (*(Word *const *) b)->is_used - (*(Word *const *) a)->is_used;
}

GPtrArray *
vocabulary_new (const Grammar *grammar, const gboolean *skipped, GHashTable *assumptions)
{
  GPtrArray *words = g_ptr_array_new_with_free_func (free_word);
  gboolean *is_reached = grammar_reachable (grammar, skipped);
  gboolean *is_used = g_new0 (gboolean, grammar->terminals->len);
  for (guint i = 0; i < grammar->rules->len; i++)
    if (is_reached[i] && !skipped[i])
      grammar_visit_leaves (grammar_rule (grammar, i)->body, mark_terminal, is_used);
  for (guint i = 0; i < grammar->terminals->len; i++) {
    const Terminal *terminal = grammar_terminal (grammar, i);
    /* A .y file declares tokens that it may not use. One such as UNARY only names a precedence.  */
    if (is_used[i] || (grammar->report && !(terminal->has_precedence && !terminal->text)))
      add_word (words, (Word){ i, NO_RULE, terminal->text, terminal->name, is_used[i] },
                assumptions);
  }
  for (guint i = 0; i < grammar->rules->len; i++)
    if (is_reached[i] && skipped[i])
      add_word (words, (Word){ -1, i, NULL, grammar_rule (grammar, i)->name, TRUE }, assumptions);
  g_free (is_used);
  g_free (is_reached);

  g_ptr_array_sort (words, used_first);
  join_assumed (words);
  for (guint length = 1; length <= LONGEST_PREFIX; length++) {
    strip_prefix (words, length, FALSE);
    strip_prefix (words, length, TRUE);
  }
  return words;
}

/* The ways to call a word.  */
typedef enum {
  BY_TEXT,
  BY_NAME,
  BY_QUOTED_WORD, /* The loose text of one that has no name.  */
  BY_ALIAS,       /* The loose text of one that has a name too.  */
  BY_LOOSE_NAME,
  BY_SHORT_NAME,
} KeyKind;

/* The key numbered INDEX of that KIND, or null if there are no more.  */
static char *
key_of (const Word *word, KeyKind kind, guint index)
{
  if (word->partner || word->same || (index > 0 && kind != BY_SHORT_NAME))
    return NULL;
  if (kind == BY_TEXT || kind == BY_NAME)
    return g_strdup (kind == BY_TEXT ? word->text : word->name);
  if (kind == BY_QUOTED_WORD || kind == BY_ALIAS)
    return word->text && (kind == BY_ALIAS) == (word->name != NULL)
               ? grammar_loose_name (word->text)
               : NULL;
  return index < word->short_names->len ? g_strdup (word->short_names->pdata[index]) : NULL;
}

static void
pair_by (const GPtrArray *a, KeyKind a_kind, const GPtrArray *b, KeyKind b_kind)
{
  GHashTable *waiting =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_queue_free);
  char *key;
  for (guint i = 0; i < b->len; i++)
    for (guint k = 0; (key = key_of (b->pdata[i], b_kind, k)); k++, g_free (key)) {
      if (!g_hash_table_contains (waiting, key))
        g_hash_table_insert (waiting, g_strdup (key), g_queue_new ());
      g_queue_push_tail (g_hash_table_lookup (waiting, key), b->pdata[i]);
    }
  for (guint i = 0; i < a->len; i++) {
    Word *word = a->pdata[i];
    for (guint k = 0; (key = key_of (word, a_kind, k)); k++, g_free (key)) {
      GQueue *queue = *key ? g_hash_table_lookup (waiting, key) : NULL;
      for (Word *other; queue && !word->partner && (other = g_queue_pop_head (queue));)
        if (!other->partner) {
          word->partner = other;
          other->partner = word;
        }
    }
  }
  g_hash_table_unref (waiting);
}

void
vocabulary_pair (const GPtrArray *a, const GPtrArray *b)
{
  static const KeyKind surest_first[][2] = {
    { BY_TEXT, BY_TEXT },
    { BY_NAME, BY_NAME },
    { BY_QUOTED_WORD, BY_LOOSE_NAME },
    { BY_QUOTED_WORD, BY_SHORT_NAME },
    { BY_LOOSE_NAME, BY_LOOSE_NAME },
    { BY_SHORT_NAME, BY_SHORT_NAME },
    { BY_ALIAS, BY_SHORT_NAME },
  };
  for (guint i = 0; i < G_N_ELEMENTS (surest_first); i++) {
    pair_by (a, surest_first[i][0], b, surest_first[i][1]);
    pair_by (b, surest_first[i][0], a, surest_first[i][1]);
  }
}
