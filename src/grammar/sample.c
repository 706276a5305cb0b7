#include "grammar/sample.h"

#include "grammar/agenda.h"
#include "grammar/earley.h"

enum {
  MOST_ALTERNATIVES = 10000,
  LONGEST_SENTENCE = 2000,
  LONGEST_NEAR_MISS = 200,
  MISSES_PER_SENTENCE = 3,
  TRIES_PER_SENTENCE = 24,
  MOST_STEPS = 30000000, /* Of parsing near misses, in all.  */
};

/* Where a symbol stands in a shortest sentence that has it.  */
typedef struct {
  const Alternative *parent; /* Null for the start.  */
  guint at;
  guint around; /* How many other tokens that sentence has.  */
} Context;

typedef struct {
  const Cfg *cfg;
  GRand *random;
  SampleFilter *filter;
  const void *data;
  Samples *result;
  Context *contexts;
  GArray *tokens;
  GHashTable *used, *known;
  guint64 steps;
} Sampler;

static Context *
find_contexts (const Cfg *cfg)
{
  Context *contexts = g_new0 (Context, cfg->symbols->len);
  for (int i = 0; i < (int) cfg->symbols->len; i++)
    contexts[i].around = i == cfg->start ? 0 : NO_SENTENCE;
  Agenda agenda = agenda_new ();
  agenda_add (&agenda, 0, contexts + cfg->start);
  guint around;
  for (const Context *next; (next = agenda_take (&agenda, &around));) {
    const GPtrArray *alternatives = cfg_symbol (cfg, next - contexts)->alternatives;
    for (guint i = 0; alternatives && around == next->around && i < alternatives->len; i++) {
      const Alternative *alternative = alternatives->pdata[i];
      guint all = length_sum (around, cfg_shortest_from (cfg, alternative, 0));
      for (guint k = 0; k < alternative->length && all <= LONGEST_SENTENCE; k++) {
        Context *inner = contexts + alternative->symbols[k];
        guint others = all - cfg_symbol (cfg, alternative->symbols[k])->shortest;
        if (others < inner->around) {
          *inner = (Context){ alternative, k, others };
          agenda_add (&agenda, others, inner);
        }
      }
    }
  }
  agenda_clear (&agenda);
  return contexts;
}

static void
append_part (Sampler *sampler, GArray *sentence, const Alternative *alternative, guint from,
             guint to)
{
  g_hash_table_add (sampler->used, GINT_TO_POINTER (alternative->origin + 1));
  for (guint i = from; i < to; i++)
    cfg_append_shortest (sentence, sampler->cfg, alternative->symbols[i], sampler->random,
                         sampler->used);
}

static void
append_before (Sampler *sampler, GArray *sentence, Context context)
{
  if (context.parent) {
    append_before (sampler, sentence, sampler->contexts[context.parent->left]);
    append_part (sampler, sentence, context.parent, 0, context.at);
  }
}

GArray *
sample_with_slip (const GArray *sentence, guint from, guint to, const GArray *tokens, GRand *random,
                  const char **slip)
{
  enum {
    ADD,
    DROP,
    CHANGE,
    SWAP
  };
  static const char *const words[] = { "added", "dropped", "changed", "swapped" };
  GArray *miss = g_array_append_vals (row_new (), sentence->data, sentence->len);
  guint at = g_rand_int_range (random, from, to + 1);
  int last_possible = at == miss->len ? ADD : at + 1 == miss->len ? CHANGE : SWAP;
  int kind = g_rand_int_range (random, ADD, last_possible + 1);
  int token = kind == SWAP ? row_at (miss, at + 1)
                           : row_at (tokens, g_rand_int_range (random, 0, tokens->len));
  *slip = words[kind];
  if (kind != ADD)
    g_array_remove_index (miss, kind == SWAP ? at + 1 : at);
  if (kind != DROP)
    g_array_insert_val (miss, at, token);
  return miss;
}

GArray *
sample_tokens (const Cfg *cfg)
{
  gboolean *is_used = g_new0 (gboolean, cfg->symbols->len);
  for (guint i = 0; i < cfg->alternatives->len; i++) {
    const Alternative *alternative = cfg->alternatives->pdata[i];
    for (guint k = 0; k < alternative->length; k++)
      is_used[alternative->symbols[k]] = TRUE;
  }
  GArray *tokens = row_new ();
  for (int i = 0; i < cfg->terminal_count; i++)
    if (is_used[i])
      row_add (tokens, i);
  g_free (is_used);
  return tokens;
}

/* Takes over SAMPLE's sentence. Returns whether it is wanted and new.  */
static gboolean
offer (Sampler *sampler, Sample sample, gboolean is_wanted)
{
  gboolean is_kept = is_wanted && row_set_add (sampler->known, sample.sentence);
  if (is_kept)
    g_ptr_array_add (sampler->result->samples, g_memdup2 (&sample, sizeof sample));
  else
    g_array_unref (sample.sentence);
  return is_kept;
}

static void
add_near_misses (Sampler *sampler, Sample sample, guint from, guint to)
{
  guint misses = 0;
  for (guint i = 0;
       i < TRIES_PER_SENTENCE && misses < MISSES_PER_SENTENCE && sampler->steps < MOST_STEPS; i++) {
    Sample miss = { .rule = sample.rule };
    miss.sentence =
        sample_with_slip (sample.sentence, from, to, sampler->tokens, sampler->random, &miss.slip);
    Earley earley = earley_parse (sampler->cfg, miss.sentence);
    miss.stop = earley.viable;
    sampler->steps += earley.steps;
    misses += offer (sampler, miss,
                     !earley.tree && (!sampler->filter || sampler->filter (&miss, sampler->data)));
    earley_clear (&earley);
  }
}

static void
cover (Sampler *sampler, const Alternative *alternative)
{
  Context context = sampler->contexts[alternative->left];
  if (length_sum (context.around, cfg_shortest_from (sampler->cfg, alternative, 0))
      > LONGEST_SENTENCE)
    return;
  int rule = cfg_symbol (sampler->cfg, alternative->left)->rule;
  GArray *sentence = row_new ();
  append_before (sampler, sentence, context);
  guint from = sentence->len;
  append_part (sampler, sentence, alternative, 0, alternative->length);
  guint to = sentence->len;
  for (; context.parent; context = sampler->contexts[context.parent->left]) {
    append_part (sampler, sentence, context.parent, context.at + 1, context.parent->length);
    rule = rule == NO_RULE ? cfg_symbol (sampler->cfg, context.parent->left)->rule : rule;
  }
  Sample sample = { sentence, rule };
  if (offer (sampler, sample, TRUE) && sentence->len <= LONGEST_NEAR_MISS
      && sampler->tokens->len > 0)
    add_near_misses (sampler, sample, from, to);
}

static void
cover_all (Sampler *sampler)
{
  const GPtrArray *alternatives = sampler->cfg->alternatives;
  for (guint i = 0; i < alternatives->len; i++) {
    const Alternative *alternative = alternatives->pdata[i];
    if (!g_hash_table_contains (sampler->used, GINT_TO_POINTER (alternative->origin + 1)))
      cover (sampler, alternative);
  }
}

static guint
count_written (const Cfg *cfg)
{
  GHashTable *origins = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < cfg->alternatives->len; i++) {
    int origin = ((const Alternative *) cfg->alternatives->pdata[i])->origin;
    if (origin != NO_ORIGIN)
      g_hash_table_add (origins, GINT_TO_POINTER (origin));
  }
  guint count = g_hash_table_size (origins);
  g_hash_table_unref (origins);
  return count;
}

static void
sample_free (void *sample)
{
  g_array_unref (((Sample *) sample)->sentence);
  g_free (sample);
}

Samples *
samples_new (const Meaning *meaning, guint32 seed, SampleFilter *filter, const void *data,
             GError **error)
{
  guint count = count_written (meaning->cfg);
  if (count > MOST_ALTERNATIVES) {
    g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_NOMEM,
                 "'%s' is too large: it has more than %d alternatives",
                 meaning->grammar->source->name, MOST_ALTERNATIVES);
    return NULL;
  }
  Samples *samples = g_new (Samples, 1);
  *samples = (Samples){ g_ptr_array_new_with_free_func (sample_free), count };
  Sampler sampler = { meaning->cfg,
                      g_rand_new_with_seed (seed),
                      filter,
                      data,
                      samples,
                      find_contexts (meaning->cfg),
                      sample_tokens (meaning->cfg),
                      g_hash_table_new (NULL, NULL),
                      row_set_new () };
  g_hash_table_add (sampler.used, GINT_TO_POINTER (NO_ORIGIN + 1));
  cover_all (&sampler);
  samples->covered = g_hash_table_size (sampler.used) - 1;
  g_hash_table_unref (sampler.known);
  g_hash_table_unref (sampler.used);
  g_array_unref (sampler.tokens);
  g_free (sampler.contexts);
  g_rand_free (sampler.random);
  return samples;
}

void
samples_free (Samples *samples)
{
  g_ptr_array_unref (samples->samples);
  g_free (samples);
}
