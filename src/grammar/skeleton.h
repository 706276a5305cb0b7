/* A second way to prove an inclusion, for grammars so ambiguous that proof.h loses its way: paired
   rules are never looked into. Each becomes a terminal, and a skeleton's sentences are a tag for a
   pair and then one right side of its rule. If one skeleton has all that the other has, the same
   holds for their grammars, by induction on a tree's height.  */
#pragma once

#include "grammar/partner.h"

/* A symbol of the smaller grammar's Cfg, and one of the larger's.  */
typedef struct {
  int symbols[2];
} RulePair;

/* Each rule of the side numbered SIDE with its best partner. MEANINGS and POOLED have two entries.
 */
GArray *skeleton_pairs (const Pool *pool, Partners *partners, const Meaning *const *meanings,
                        const Pooled *pooled, int side);

/* The skeleton of the smaller grammar if SIDE is 0, or else of the larger. The tag of pair N is the
   terminal CFG->terminal_count + N, and the tag after those is that of the start.  */
Cfg *skeleton_new (const Cfg *cfg, const GArray *pairs, int side);
