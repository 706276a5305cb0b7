#include "config.h"

#include "base/arena.h"

enum {
  ALIGNMENT = 8,
  FIRST_BLOCK = 16 * 1024,
  LARGEST_BLOCK = 4 * 1024 * 1024
};

static void
add_block (Arena *arena, gsize at_least)
{
  arena->block_size = CLAMP (arena->block_size * 2, FIRST_BLOCK, LARGEST_BLOCK);
  arena->left = MAX (arena->block_size, at_least);
#ifdef SANITIZED
  arena->left = MAX (at_least, 1); /* A block for each object, so that an overrun is caught.  */
#endif
  arena->next = g_malloc0 (arena->left);
  arena->blocks = g_slist_prepend (arena->blocks, arena->next);
}

void *
arena_alloc (Arena *arena, gsize size)
{
  size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  if (size >= arena->left)
    add_block (arena, size);
  void *memory = arena->next;
  arena->next += size;
  arena->left -= size;
  return memory;
}

char *
arena_copy (Arena *arena, const char *bytes, gsize length)
{
  return memcpy (arena_alloc (arena, length + 1), bytes, length);
}

void
arena_clear (Arena *arena)
{
  g_slist_free_full (arena->blocks, g_free);
  *arena = (Arena){ 0 };
}
