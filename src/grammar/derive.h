/* Reading sentences with sets of forms. What may come after a symbol is again a set of forms:
   Brzozowski's derivative. So a set is the whole state of a parser, for any grammar.  */
#pragma once

#include "grammar/forms.h"

/* A grammar in a pool.  */
typedef struct {
  const Forms *start;
  int first_symbol, end_symbol;
} Pooled;

/* Adds CFG to POOL, whose terminals are the same. Returns false if it is too large.  */
gboolean derive_add_grammar (Pool *pool, const Cfg *cfg, Pooled *pooled);

/* What may follow SYMBOL in FORMS: all of it for a terminal, and at least part of it for a rule,
   which must not be nullable.  */
const Forms *derive (Pool *pool, const Forms *forms, int symbol);

/* Whether FORMS derive the tokens of SENTENCE from FROM up to TO.  */
gboolean derive_accepts (Pool *pool, const Forms *forms, const GArray *sentence, guint from,
                         guint to);

/* True only if each sentence of SMALL is one of LARGE. It may miss that they are.  */
gboolean derive_covers (Pool *pool, const Forms *large, const Forms *small);

/* Adds to TOKENS those that a sentence of FORMS can begin with.  */
void derive_add_first (Pool *pool, const Forms *forms, Bits *tokens);

/* Appends a sentence of FORMS, at most SPARE tokens longer than the shortest, and returns how much
   of SPARE is left. With no RANDOM it is the first of the shortest.  */
guint derive_sentence (GArray *sentence, const Pool *pool, const Forms *forms, GRand *random,
                       guint spare);
