/* Test sentences for a grammar: short ones that together use every alternative, and near misses. */
#pragma once

#include "grammar/meaning.h"

typedef struct {
  GArray *sentence;
  int rule;         /* The one that it was made for.  */
  const char *slip; /* For a near miss, what was done to a token, such as "dropped". Or null.  */
  guint stop;       /* For a near miss: how many of its tokens begin some sentence.  */
} Sample;

typedef struct {
  GPtrArray *samples; /* Each sentence is followed by its near misses.  */
  guint alternatives; /* As written, less those that no sentence can use.  */
  guint covered;      /* Fewer only if one needs a sentence of thousands of tokens.  */
} Samples;

/* Whether a near miss can be written down.  */
typedef gboolean SampleFilter (const Sample *sample, const void *data);

/* One SEED always gives the same. FILTER may be null. It fails only if there would be too many.  */
Samples *samples_new (const Meaning *meaning, guint32 seed, SampleFilter *filter, const void *data,
                      GError **error);
void samples_free (Samples *samples);

/* A copy of SENTENCE with one slip near its tokens FROM up to TO, and any new token out of TOKENS.
   SLIP is set to a word for it.  */
GArray *sample_with_slip (const GArray *sentence, guint from, guint to, const GArray *tokens,
                          GRand *random, const char **slip);

/* The terminals that the sentences of CFG have.  */
GArray *sample_tokens (const Cfg *cfg);
