/* Two grammars, compared: their shared alphabet, their meanings in it, and the outcome.  */
#pragma once

#include "grammar/compare.h"

typedef struct {
  const Alphabet *alphabet; /* Null if the letters are characters.  */
  Meaning *meanings[2];
  Comparison *comparison;
} Pair;

/* A and B are the sides of ALPHABET, and have nothing unclear in them. It fails only if one of them
   is too large. STEPS and PROGRESS are for compare_meanings.  */
Pair *pair_compare (const Grammar *a, const Grammar *b, const Alphabet *alphabet, guint64 steps,
                    Progress progress, GError **error);

/* The same for the words of a lexical RULE that both have under that number.  */
Pair *pair_compare_words (const Grammar *a, const Grammar *b, int rule, guint64 steps,
                          GError **error);

void pair_free (Pair *pair);
