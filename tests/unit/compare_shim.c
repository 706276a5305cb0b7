#include "compare_shim.h"

#include "tests/damage/brute.h"
#include "tests/damage/sketch.h"

enum {
  STEPS = 200000,
  LONGEST = 6
};

static char *
judge (const Grammar *a, const Grammar *b, ShimTally *tally)
{
  Alphabet *alphabet = alphabet_new (a, b, NULL, NULL);
  Pair *pair = pair_compare (a, b, alphabet, STEPS, (Progress){ 0 }, NULL);
  guint *counts[] = { &tally->equal, &tally->unproved, &tally->different };
  ++*counts[pair->comparison->verdict];
  tally->harmless += pair->meanings[0]->conflicts == CONFLICTS_HARMLESS;
  tally->written_back += pair->meanings[0]->conflicts == CONFLICTS_WRITTEN_BACK;
  const char *objection = brute_objection (pair, LONGEST);
  pair_free (pair);
  alphabet_free (alphabet);
  return objection ? g_strjoin ("\n", objection, a->source->text, b->source->text, NULL)
                   : g_strdup ("");
}

char *
shim_compare_at_random (guint seed, ShimPairing pairing, ShimTally *tally)
{
  GRand *random = g_rand_new_with_seed (seed);
  Sketch *sketch = sketch_at_random (random, pairing != SHIM_EBNF_AND_DAMAGED);
  Grammar *a = sketch_read (sketch, pairing != SHIM_EBNF_AND_DAMAGED);
  if (pairing != SHIM_PARSER_AND_ITS_RULES)
    sketch_damage (sketch, random);
  if (g_rand_boolean (random))
    sketch_rename (sketch);
  Grammar *b = sketch_read (sketch, pairing == SHIM_PARSER_AND_DAMAGED);
  char *objection = a && b ? judge (a, b, tally) : g_strdup ("");
  grammar_free (b);
  grammar_free (a);
  sketch_free (sketch);
  g_rand_free (random);
  return objection;
}
