/* Reaches the comparison of grammars, with damaged ones and brute force.  */
#pragma once

#include "shim.h"

G_BEGIN_DECLS

typedef enum {
  SHIM_EBNF_AND_DAMAGED,
  SHIM_PARSER_AND_DAMAGED,
  SHIM_PARSER_AND_ITS_RULES,
} ShimPairing;

typedef struct {
  guint equal, unproved, different;
  guint harmless, written_back; /* Parsers whose conflicts were of each kind.  */
} ShimTally;

/* Compares two grammars made from SEED, and adds to TALLY. Returns what brute force has against the
   outcome, with both grammars, or an empty string.  */
char *shim_compare_at_random (guint seed, ShimPairing pairing, ShimTally *tally);

G_END_DECLS
