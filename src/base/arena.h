/* Memory for many small objects that die together, such as the nodes of a tree.  */
#pragma once

#include <glib.h>

/* All zeros is an empty arena.  */
typedef struct {
  GSList *blocks;
  char *next;
  gsize left;
  gsize block_size;
} Arena;

/* SIZE zeroed bytes, aligned for pointers and 64-bit integers.  */
void *arena_alloc (Arena *arena, gsize size);
#define ARENA_NEW(arena, type, count) ((type *) arena_alloc (arena, sizeof (type) * (count)))

/* A copy of LENGTH bytes, with a NUL after them.  */
char *arena_copy (Arena *arena, const char *bytes, gsize length);

void arena_clear (Arena *arena);
