/* Looking among suspects for a sentence that a grammar lacks. Both stop when the pool is spent.  */
#pragma once

#include "grammar/derive.h"

enum {
  LONGEST_WITNESS = 2000
};

/* Told now and then that no sentence shorter than LENGTH is missing.  */
typedef struct {
  void (*tell) (guint length, void *data);
  void *data;
} Progress;

/* A shortest of SUSPECTS that OTHER lacks, or null. No shorter one than CLEARED is missing, and
   none at all if that is set to NO_SENTENCE.  */
GArray *search_shortest (Pool *pool, const Forms *suspects, const Forms *other, Progress progress,
                         guint *cleared);

/* The same at random, from LEAST tokens on, and then cut down. TRIED counts the distinct ones.  */
GArray *search_at_random (Pool *pool, const Forms *suspects, const Forms *other, guint least,
                          guint *tried);
