/* The tokens of one grammar, with all the names under which each may find a partner.  */
#pragma once

#include "grammar/grammar.h"

typedef struct Word Word;
struct Word {
  int terminal, rule; /* It is one or the other, and the other is -1.  */
  const char *text, *name;
  gboolean is_used, is_assumed;
  GPtrArray *short_names; /* Its loose name, whole and without each prefix that most share.  */
  Word *same;             /* The word that an assumption has made it one with, or null.  */
  Word *partner;
  int letter;
};

/* The words of GRAMMAR, the used ones first. Each of the SKIPPED rules is one too. They point into
   GRAMMAR and ASSUMPTIONS, a table from a token's or rule's own name to its text.  */
GPtrArray *vocabulary_new (const Grammar *grammar, const gboolean *skipped,
                           GHashTable *assumptions);

/* Gives partners to as many words as it can, one to one.  */
void vocabulary_pair (const GPtrArray *a, const GPtrArray *b);
