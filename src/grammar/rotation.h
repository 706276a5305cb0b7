/* Showing that a conflict's resolution only chooses among the trees of one sentence: each tree that
   needs the losing action can be rotated into one that takes the winning action at that point, and
   is the same up to there. So it is with operator precedence, and with the dangling "else".  */
#pragma once

#include "grammar/cfg.h"

typedef struct Rotations Rotations;

Rotations *rotations_new (const Cfg *cfg);
void rotations_free (Rotations *rotations);

/* Ordered from best to worst.  */
typedef enum {
  ROTATION_LONGER_RULE, /* if c (if c s) else s  becomes  if c (if c s else s).  */
  ROTATION_OPERAND,     /* (a + b) * c  becomes  a + (b * c).  */
  ROTATION_NONE,
} Rotation;

/* How each tree in which TOKEN comes right after the alternative ENDED can shift TOKEN instead.  */
Rotation rotation_to_shift (Rotations *rotations, const Alternative *ended, int token);

/* Whether a tree that shifts a token after ENDED can reduce first: a - (b - c) becomes (a - b) - c.
   OTHERS are the other kernel items of that state, as Places.  */
gboolean rotation_to_reduce (const Rotations *rotations, const Alternative *ended,
                             const GArray *others);

/* A position in an alternative.  */
typedef struct {
  const Alternative *alternative;
  guint dot;
} Place;
