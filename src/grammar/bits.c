#include "grammar/bits.h"

static guint
word_count (guint size)
{
  return (size + 31) / 32;
}

static guint
ones_in (guint32 word)
{
  guint ones = 0;
  for (; word; word &= word - 1)
    ones++;
  return ones;
}

Bits *
bits_new (Arena *arena, guint size)
{
  Bits *set = arena_alloc (arena, sizeof (Bits) + word_count (size) * sizeof (guint32));
  set->size = size;
  return set;
}

Bits *
bits_full (Arena *arena, guint size)
{
  Bits *set = bits_new (arena, size);
  for (guint member = 0; member < size; member++)
    bits_add (set, member);
  return set;
}

static Bits *
masked (Arena *arena, const Bits *set, const Bits *mask, guint32 flip)
{
  Bits *result = bits_new (arena, set->size);
  for (guint i = 0; i < word_count (set->size); i++) {
    result->words[i] = set->words[i] & (mask->words[i] ^ flip);
    result->count += ones_in (result->words[i]);
  }
  return result;
}

Bits *
bits_within (Arena *arena, const Bits *set, const Bits *other)
{
  return masked (arena, set, other, 0);
}

Bits *
bits_without (Arena *arena, const Bits *set, const Bits *other)
{
  return masked (arena, set, other, G_MAXUINT32);
}

void
bits_add (Bits *set, int member)
{
  set->count += !bits_has (set, member);
  set->words[member / 32] |= (guint32) 1 << member % 32;
}

void
bits_empty (Bits *set)
{
  set->count = 0;
  memset (set->words, 0, word_count (set->size) * sizeof (guint32));
}

gboolean
bits_add_all (Bits *set, const Bits *other)
{
  guint before = set->count;
  for (guint i = 0; i < word_count (set->size); i++) {
    set->count += ones_in (other->words[i] & ~set->words[i]);
    set->words[i] |= other->words[i];
  }
  return set->count > before;
}

int
bits_next (const Bits *set, int from)
{
  for (guint member = from; member < set->size; member++)
    if (set->words[member / 32] >> member % 32 == 0)
      member |= 31; /* The rest of this word is empty.  */
    else if (bits_has (set, member))
      return member;
  return -1;
}

guint
bits_count_common (const Bits *set, const Bits *other)
{
  guint count = 0;
  for (guint i = 0; i < word_count (set->size); i++)
    count += ones_in (set->words[i] & other->words[i]);
  return count;
}

guint
bits_hash (const void *set)
{
  const Bits *bits = set;
  guint hash = 0;
  for (guint i = 0; i < word_count (bits->size); i++)
    hash = (hash ^ hash >> 15 ^ bits->words[i]) * 2654435761U + 1;
  return hash;
}

gboolean
bits_equal (const void *set, const void *other)
{
  const Bits *a = set, *b = other;
  return memcmp (a->words, b->words, word_count (a->size) * sizeof (guint32)) == 0;
}
