/* Comparing the sentences of two grammars. That cannot be decided in general, so each direction
   ends in a proof, in a sentence, or in a statement of how far the search went.  */
#pragma once

#include "grammar/blame.h"
#include "grammar/search.h"

enum {
  DEFAULT_STEPS = 8000000
};

typedef enum {
  VERDICT_EQUAL,
  VERDICT_UNPROVED,
  VERDICT_DIFFERENT,
} Verdict;

/* What was found out about the sentences that only one side has.  */
typedef struct {
  gboolean is_none; /* It is proved that there is none.  */
  guint cleared;    /* None is shorter than this.  */
  guint tried;      /* So many longer ones were tried at random.  */
  GArray *sentence; /* One of them, checked against both sides. Or null.  */
  Blame blame;
} Finding;

typedef struct {
  Verdict verdict;
  Finding only_in[2];
} Comparison;

/* STEPS bounds the work in each direction, beyond an allowance for the grammars' size. It fails
   only if a grammar is too large. It needs a stack of CFG_STACK_DEPTH, which pair.h sees to.  */
Comparison *compare_meanings (const Meaning *a, const Meaning *b, guint64 steps, Progress progress,
                              GError **error);
void comparison_free (Comparison *comparison);

static inline gboolean
finding_is_shortest (const Finding *finding)
{
  return finding->sentence->len <= finding->cleared;
}

/* "equal", "unproved" or "different".  */
const char *verdict_name (Verdict verdict);
