#include "base_shim.h"

#include "base/diff.h"
#include "base/output.h"
#include "base/stack.h"
#include "base/text.h"

char *
shim_visible (const char *bytes, gsize length)
{
  return text_visible (bytes, (gssize) length);
}

guint
shim_width (const char *text)
{
  return text_width (text);
}

int
shim_typo_distance (const char *written, const char *meant)
{
  guint distance = text_typo_distance (written, meant);
  return distance == G_MAXUINT ? -1 : (int) distance;
}

char *
shim_diff (const char *expected, const char *actual)
{
  GString *first = g_string_new (expected), *second = g_string_new (actual);
  GString *diff = g_string_new (NULL);
  diff_append (diff, first, second);
  g_string_free (first, TRUE);
  g_string_free (second, TRUE);
  return g_string_free (diff, FALSE);
}

char *
shim_output (gsize limit, const char *text, guint count)
{
  Output *output = output_to_memory (limit);
  while (count-- > 0)
    output_text (output, text);
  gboolean has_failed = !output_flush (output);
  GString *written = output_free_to_string (output);
  return g_string_free (has_failed ? g_string_assign (written, "failed") : written, FALSE);
}

static gsize
count_down (gsize depth)
{
  volatile char frame[128] = { 1 };
  return depth == 0 ? 0 : count_down (depth - 1) + frame[0];
}

static void
count_levels (void *depth)
{
  *(gsize *) depth = count_down (*(gsize *) depth);
}

gsize
shim_recurse (gsize depth)
{
  stack_call (depth, count_levels, &depth);
  return depth;
}
