/* The entry points for libFuzzer. The variable FUZZ_TARGET names the target.  */
#include "target.h"

#include "source/source.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length);
size_t LLVMFuzzerCustomMutator (uint8_t *bytes, size_t length, size_t capacity, unsigned seed);
size_t LLVMFuzzerMutate (uint8_t *bytes, size_t length, size_t capacity);

enum {
  ATTEMPTS = 16,
  LONGEST_PHRASE = 6 /* In pieces.  */
};

static const char *
target_name (void)
{
  const char *name = g_getenv ("FUZZ_TARGET");
  if (!target_exists (name))
    g_error ("FUZZ_TARGET must name a folder in grammars/");
  return name;
}

int
LLVMFuzzerTestOneInput (const uint8_t *bytes, size_t length)
{
  target_feed (target_name (), (const char *) bytes, length);
  return 0;
}

/* A piece is a word, a number or any other byte.  */
static gsize
end_of_piece (const GString *text, gsize at)
{
  gsize end = at;
  while (end < text->len && g_ascii_isalnum (text->str[end]))
    end++;
  return MIN (text->len, MAX (end, at + 1));
}

static Span
choose_phrase (const GString *text, GRand *random)
{
  gsize start = end_of_piece (text, g_rand_int_range (random, 0, (gint32) text->len));
  gsize end = start;
  for (int n = g_rand_boolean (random) ? 1 : g_rand_int_range (random, 0, LONGEST_PHRASE); n; n--)
    end = end_of_piece (text, end);
  return (Span){ start, end };
}

/* Puts a copy of one phrase in the place of another, which confuses names and types.  */
static gsize
transplant (uint8_t *bytes, const GString *text, gsize capacity, GRand *random)
{
  Span from = choose_phrase (text, random), to = choose_phrase (text, random);
  gsize length = text->len - span_length (to) + span_length (from);
  if (length > capacity)
    return text->len;
  memcpy (bytes + to.start, text->str + from.start, span_length (from));
  memcpy (bytes + to.start + span_length (from), text->str + to.end, text->len - to.end);
  return length;
}

/* Few blind changes leave a program that parses, so the checker and the interpreter would seldom
   be reached. Seven times in eight, this tries again until one does.  */
size_t
LLVMFuzzerCustomMutator (uint8_t *bytes, size_t length, size_t capacity, unsigned seed)
{
  if (seed % 8 == 0 || length == 0 || !target_parses (target_name (), (char *) bytes, length))
    return LLVMFuzzerMutate (bytes, length, capacity);
  GRand *random = g_rand_new_with_seed (seed);
  GString *original = g_string_new_len ((char *) bytes, (gssize) length);
  int attempts = ATTEMPTS;
  do {
    memcpy (bytes, original->str, original->len);
    length = g_rand_boolean (random) ? transplant (bytes, original, capacity, random)
                                     : LLVMFuzzerMutate (bytes, original->len, capacity);
  } while (--attempts > 0 && !target_parses (target_name (), (char *) bytes, length));
  g_string_free (original, TRUE);
  g_rand_free (random);
  return length;
}
