/* What each amendment of a specification does to its sentences, or to a lexical rule's words.  */
#pragma once

#include "grammar/compare.h"

typedef struct {
  Verdict verdict;

  /* A shortest sentence that it adds, and one that it removes, or null. Each is a list of labels.
     For a lexical rule that has just one entry: the word.  */
  GStrv added, removed;
} Effect;

/* An Effect for each amendment in the built-in specification of LANGUAGE, given all before it.  */
GArray *amendment_effects (const char *language, guint64 steps);
