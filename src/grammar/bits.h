/* Sets of small numbers, such as sets of terminals. They live in an arena.  */
#pragma once

#include "base/arena.h"

typedef struct {
  guint size; /* All members are below it. Sets that meet in one call have the same size.  */
  guint count;
  guint32 words[];
} Bits;

Bits *bits_new (Arena *arena, guint size);
Bits *bits_full (Arena *arena, guint size);

/* The members of SET that OTHER has, or those that it lacks, as a new set.  */
Bits *bits_within (Arena *arena, const Bits *set, const Bits *other);
Bits *bits_without (Arena *arena, const Bits *set, const Bits *other);

void bits_add (Bits *set, int member);
void bits_empty (Bits *set);

/* Returns whether SET grew.  */
gboolean bits_add_all (Bits *set, const Bits *other);

static inline gboolean
bits_has (const Bits *set, int member)
{
  return (set->words[member / 32] >> member % 32) & 1;
}

/* The least member from FROM on, or -1.  */
int bits_next (const Bits *set, int from);

guint bits_count_common (const Bits *set, const Bits *other);

static inline gboolean
bits_is_subset (const Bits *set, const Bits *other)
{
  return bits_count_common (set, other) == set->count;
}

/* For a GHashTable.  */
guint bits_hash (const void *set);
gboolean bits_equal (const void *set, const void *other);
