#include "grammar/pair.h"

#include "base/stack.h"

typedef struct {
  const Grammar *grammars[2];
  int rule;
  guint64 steps;
  Progress progress;
  GError **error;
  Pair *pair;
} Job;

static void
run (void *data)
{
  const Job *job = data;
  Pair *pair = job->pair;
  for (int side = 0; side < 2; side++) {
    pair->meanings[side] =
        pair->alphabet ? meaning_new (job->grammars[side], pair->alphabet, side, job->error)
                       : meaning_of_lexical_rule (job->grammars[side], job->rule, job->error);
    if (!pair->meanings[side])
      return;
  }
  pair->comparison = compare_meanings (pair->meanings[0], pair->meanings[1], job->steps,
                                       job->progress, job->error);
}

static Pair *
compare (Job job, const Alphabet *alphabet)
{
  job.pair = g_new0 (Pair, 1);
  job.pair->alphabet = alphabet;
  stack_call (CFG_STACK_DEPTH, run, &job);
  if (!job.pair->comparison)
    g_clear_pointer (&job.pair, pair_free);
  return job.pair;
}

Pair *
pair_compare (const Grammar *a, const Grammar *b, const Alphabet *alphabet, guint64 steps,
              Progress progress, GError **error)
{
  return compare ((Job){ { a, b }, NO_RULE, steps, progress, error }, alphabet);
}

Pair *
pair_compare_words (const Grammar *a, const Grammar *b, int rule, guint64 steps, GError **error)
{
  return compare ((Job){ { a, b }, rule, steps, .error = error }, NULL);
}

void
pair_free (Pair *pair)
{
  comparison_free (pair->comparison);
  meaning_free (pair->meanings[0]);
  meaning_free (pair->meanings[1]);
  g_free (pair);
}
