#include "grammar/search.h"

#include "grammar/agenda.h"

enum {
  WORK_PER_PREFIX = 4,
  PREFIXES_PER_REPORT = 4096,
  MOST_RANDOM_SENTENCES = 20000,
  MOST_SPARE_TOKENS = 120,
};

/* The beginning of a sentence, and what may follow it on each side. All beginnings that leave both
   sides in the same state are one, which is why long sentences are within reach.  */
typedef struct Prefix Prefix;
struct Prefix {
  const Forms *suspects, *other;
  guint length;
  int token;
  const Prefix *before;
};

typedef struct {
  Pool *pool;
  Memo prefixes;
  Agenda agenda;
} Search;

static guint
shortest_through (const Prefix *prefix)
{
  return length_sum (prefix->length, prefix->suspects->shortest);
}

static void
add_prefix (Search *search, Prefix prefix)
{
  MemoKey key = { prefix.suspects, prefix.other };
  void **known = memo_find (&search->prefixes, key);
  search->pool->work += WORK_PER_PREFIX;
  if (known && ((Prefix *) *known)->length <= prefix.length)
    return;
  Prefix *kept =
      known ? *known
            : memo_add (&search->prefixes, key, ARENA_NEW (&search->prefixes.arena, Prefix, 1));
  *kept = prefix;
  agenda_add (&search->agenda, shortest_through (kept), kept);
}

static void
extend (Search *search, const Prefix *prefix, Bits *tokens)
{
  Pool *pool = search->pool;
  bits_empty (tokens);
  derive_add_first (pool, prefix->suspects, tokens);
  for (int token = 0; (token = bits_next (tokens, token)) >= 0; token++) {
    Prefix longer = { derive (pool, prefix->suspects, token), NULL, prefix->length + 1, token,
                      prefix };
    longer.other = derive (pool, prefix->other, token);
    if (!pool_is_spent (pool))
      add_prefix (search, longer);
  }
}

static GArray *
sentence_through (const Pool *pool, const Prefix *prefix)
{
  GArray *sentence = g_array_set_size (row_new (), prefix->length);
  for (const Prefix *part = prefix; part->before; part = part->before)
    g_array_index (sentence, int, part->length - 1) = part->token;
  derive_sentence (sentence, pool, prefix->suspects, NULL, 0);
  return sentence;
}

/* A*: prefixes are taken in order of the shortest suspect that begins with them.  */
GArray *
search_shortest (Pool *pool, const Forms *suspects, const Forms *other, Progress progress,
                 guint *cleared)
{
  Search search = { pool, memo_new (), agenda_new () };
  Bits *tokens = bits_new (&search.prefixes.arena, pool->terminal_count);
  GArray *witness = NULL;
  add_prefix (&search, (Prefix){ suspects, other });
  for (guint taken = 1; !witness && !pool_is_spent (pool); taken++) {
    const Prefix *prefix = agenda_take (&search.agenda, cleared);
    if (!prefix)
      *cleared = NO_SENTENCE;
    if (!prefix || *cleared > LONGEST_WITNESS)
      break;
    if (!prefix->other || (prefix->suspects->shortest == 0 && prefix->other->shortest > 0))
      witness = sentence_through (pool, prefix);
    else if (*cleared == shortest_through (prefix))
      extend (&search, prefix, tokens);
    if (progress.tell && taken % PREFIXES_PER_REPORT == 0)
      progress.tell (*cleared, progress.data);
  }
  agenda_clear (&search.agenda);
  memo_clear (&search.prefixes);
  return witness;
}

static gboolean
is_witness (Pool *pool, const Forms *suspects, const Forms *other, const GArray *sentence)
{
  return !derive_accepts (pool, other, sentence, 0, sentence->len)
         && derive_accepts (pool, suspects, sentence, 0, sentence->len) && !pool_is_spent (pool);
}

/* Drops stretches of WITNESS, longest first, while it stays one.  */
static GArray *
cut_down (Pool *pool, const Forms *suspects, const Forms *other, GArray *witness)
{
  for (guint size = witness->len; size > 0 && !pool_is_spent (pool); size--)
    for (guint from = 0; from + size <= witness->len;) {
      GArray *shorter = g_array_remove_range (g_array_copy (witness), from, size);
      gboolean stays = is_witness (pool, suspects, other, shorter);
      g_array_unref (stays ? witness : shorter);
      witness = stays ? shorter : witness;
      from += !stays;
    }
  return witness;
}

GArray *
search_at_random (Pool *pool, const Forms *suspects, const Forms *other, guint least, guint *tried)
{
  GRand *random = g_rand_new_with_seed (1);
  GHashTable *seen = row_set_new ();
  GArray *witness = NULL;
  for (guint round = 0; !witness && round < MOST_RANDOM_SENTENCES && least <= LONGEST_WITNESS
                        && !pool_is_spent (pool);
       round++) {
    GArray *sentence = row_new ();
    derive_sentence (sentence, pool, suspects, random,
                     least - suspects->shortest + round % MOST_SPARE_TOKENS);
    pool->work += sentence->len / 4;
    if (sentence->len >= MAX (least, 1) && row_set_add (seen, sentence)) {
      if (is_witness (pool, suspects, other, sentence))
        witness = cut_down (pool, suspects, other, g_array_ref (sentence));
      *tried += !pool_is_spent (pool);
    }
    g_array_unref (sentence);
  }
  g_hash_table_unref (seen);
  g_rand_free (random);
  return witness;
}
