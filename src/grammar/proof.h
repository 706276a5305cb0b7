/* Proving that each sentence of one grammar is a sentence of another, rule by rule.

   A claim says that one set of forms derives nothing that another does not. It follows from other
   claims: a terminal is taken off both sides; a helper rule is unfolded; and a rule is taken off
   together with its partner, given the claim that the partner derives all of it. Claims are the
   states of two automata run side by side, and where they recur they hold by induction on a
   sentence's length. If none is faulty, the inclusion is proved.

   Otherwise a sentence can be missing only if it passes a faulty claim. Those are the suspects.  */
#pragma once

#include "grammar/partner.h"

typedef struct Proof Proof;

/* What earlier attempts have shown to mislead.  */
typedef struct {
  Memo shortcuts;
} Lessons;

/* Goes on until all claims are examined or POOL is spent.  */
Proof *proof_attempt (Pool *pool, Partners *partners, const Lessons *lessons, const Forms *small,
                      const Forms *large);
void proof_free (Proof *proof);

/* The length of the shortest suspect. NO_SENTENCE means that the inclusion is proved.  */
guint proof_doubt (const Proof *proof);

/* A shortest suspect.  */
GArray *proof_suspect (const Proof *proof);

/* The larger side has that SUSPECT after all. Adds the step that lost sight of it to LESSONS, and
   returns whether there was one.  */
gboolean proof_learn (const Proof *proof, const GArray *suspect, Lessons *lessons);

/* All suspects. This adds symbols to the pool.  */
const Forms *proof_suspects (Proof *proof);
