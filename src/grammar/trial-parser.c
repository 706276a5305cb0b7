#include "grammar/trial.h"

#include "grammar/derive.h"
#include "grammar/typeset.h"
#include "syntax/parse.h"

enum {
  RANDOM_SENTENCES = 600,
  MOST_SPARE_TOKENS = 60,
  MISSES_PER_SENTENCE = 2,
};

static void
try_sample (Trial *trial, const Transcript *transcript, const Sample *sample)
{
  Typeset program = typeset (transcript, sample);
  Source *source = source_new ("generated", program.text->str, program.text->len);
  gboolean is_valid = !sample->slip;
  if (is_valid || program.is_faithful) {
    const char *fault = NULL;
    if (parse_accepts (transcript->language->syntax, source) != is_valid)
      fault = is_valid ? "the parser rejects the sentence" : "the parser accepts the near miss";
    else if (!program.is_faithful)
      fault = "the scanner makes other tokens of";
    if (fault && !trial->failure)
      trial->failure = g_strdup_printf ("%s '%s'", fault, g_strchomp (program.text->str));
    trial->tried++;
  }
  source_free (source);
  g_string_free (program.text, TRUE);
}

static void
try_at_random (Trial *trial, const Transcript *transcript, const Cfg *cfg)
{
  Pool *pool = pool_new (cfg->terminal_count);
  GRand *random = g_rand_new_with_seed (1);
  GArray *tokens = sample_tokens (cfg);
  Pooled pooled;
  gboolean has_sentences = derive_add_grammar (pool, cfg, &pooled) && tokens->len > 0;
  for (guint i = 0; has_sentences && i < RANDOM_SENTENCES; i++) {
    Sample sample = { row_new () };
    derive_sentence (sample.sentence, pool, pooled.start, random,
                     i * MOST_SPARE_TOKENS / RANDOM_SENTENCES);
    try_sample (trial, transcript, &sample);
    for (guint k = 0; k < MISSES_PER_SENTENCE; k++) {
      Sample miss = { 0 };
      miss.sentence =
          sample_with_slip (sample.sentence, 0, sample.sentence->len, tokens, random, &miss.slip);
      if (!derive_accepts (pool, pooled.start, miss.sentence, 0, miss.sentence->len))
        try_sample (trial, transcript, &miss);
      g_array_unref (miss.sentence);
    }
    g_array_unref (sample.sentence);
  }
  g_array_unref (tokens);
  g_rand_free (random);
  pool_free (pool);
}

Trial
trial_of_parser (const Transcript *transcript, const Meaning *specified)
{
  Trial trial = { 0 };
  Samples *samples = samples_new (specified, 1, typeset_is_faithful, transcript, NULL);
  for (guint i = 0; samples && i < samples->samples->len; i++)
    try_sample (&trial, transcript, samples->samples->pdata[i]);
  g_clear_pointer (&samples, samples_free);
  try_at_random (&trial, transcript, specified->cfg);
  return trial;
}
