/* Finding where, in two grammars, a sentence that only one of them has comes about.  */
#pragma once

#include "grammar/partner.h"
#include "grammar/table.h"

typedef struct {
  /* The innermost RULE that derives the tokens FROM up to TO, which its partner OTHER_RULE in the
     other grammar does not.  */
  int rule, other_rule;
  guint from, to;

  guint stop; /* How many of the tokens begin some sentence of the other grammar.  */

  /* If the other's rules do derive the sentence: the action of its parser that a conflict took
     away, the state, and the production that it belongs to. Otherwise PRODUCTION is -1.  */
  Loss loss;
  int state, production;
} Blame;

/* SENTENCE is one of the side numbered SIDE, of the two MEANINGS and POOLED grammars.  */
Blame blame_find (Pool *pool, Partners *partners, const Meaning *const *meanings,
                  const Pooled *pooled, int side, const GArray *sentence);
