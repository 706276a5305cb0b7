/* Earley's parser, for any plain grammar. It shares nothing with the search for differences, so it
   can check what that finds.  */
#pragma once

#include "grammar/cfg.h"

/* The first DOT symbols of ALTERNATIVE derive the tokens from FROM up to TO.  */
typedef struct Derivation Derivation;
struct Derivation {
  const Alternative *alternative;
  guint dot, from, to;
  const Derivation *before; /* The same with one symbol less, or null.  */
  const Derivation *last;   /* Of that one symbol. Null for a terminal.  */
};

typedef struct {
  const Derivation *tree; /* One of the sentence's trees, or null if it has none.  */
  guint viable;           /* How many of its tokens begin some sentence of the grammar.  */
  guint64 steps;
  Arena arena;
} Earley;

Earley earley_parse (const Cfg *cfg, const GArray *sentence);
void earley_clear (Earley *earley);

gboolean earley_accepts (const Cfg *cfg, const GArray *sentence);
