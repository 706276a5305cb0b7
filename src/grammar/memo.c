#include "grammar/memo.h"

typedef struct {
  MemoKey key;
  void *result;
} Entry;

static guint
hash_key (const void *data)
{
  const MemoKey *key = data;
  const guint64 odd = G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);
  guint64 hash = (guintptr) key->first * odd;
  hash = (hash + (guintptr) key->second) * odd;
  hash = (hash + (guint) key->third) * odd;
  hash = (hash + (guint) key->fourth) * odd;
  return (guint) (hash >> 32);
}

static gboolean
is_same_key (const void *one, const void *other)
{
  const MemoKey *a = one, *b = other;
  return a->first == b->first && a->second == b->second && a->third == b->third
         && a->fourth == b->fourth;
}

Memo
memo_new (void)
{
  return (Memo){ g_hash_table_new (hash_key, is_same_key) };
}

void
memo_clear (Memo *memo)
{
  g_hash_table_unref (memo->entries);
  arena_clear (&memo->arena);
}

void **
memo_find (const Memo *memo, MemoKey key)
{
  Entry *entry = g_hash_table_lookup (memo->entries, &key);
  return entry ? &entry->result : NULL;
}

void *
memo_add (Memo *memo, MemoKey key, const void *result)
{
  Entry *entry = ARENA_NEW (&memo->arena, Entry, 1);
  *entry = (Entry){ key, (void *) result };
  g_hash_table_add (memo->entries, entry);
  return entry->result;
}
