#include "base/text.h"

enum {
  LONGEST_TYPO = 64
};

static gboolean
is_invisible (gunichar c)
{
  GUnicodeType type = g_unichar_type (c);
  return type == G_UNICODE_CONTROL || type == G_UNICODE_FORMAT || type == G_UNICODE_LINE_SEPARATOR
         || type == G_UNICODE_PARAGRAPH_SEPARATOR;
}

static void
append_byte_escape (GString *out, guchar byte)
{
  if (byte == '\n')
    g_string_append (out, "\\n");
  else if (byte == '\t')
    g_string_append (out, "\\t");
  else
    g_string_append_printf (out, "\\x%02x", byte);
}

void
text_append_visible (GString *out, const char *text, gssize length)
{
  const char *end = text + (length < 0 ? strlen (text) : (gsize) length);
  while (text < end) {
    if (g_ascii_isprint (*text)) {
      const char *start = text;
      while (text < end && g_ascii_isprint (*text))
        text++;
      g_string_append_len (out, start, text - start);
      continue;
    }
    gunichar c = g_utf8_get_char_validated (text, end - text);
    if (c < 0x80 || !g_unichar_validate (c)) {
      append_byte_escape (out, *text++);
      continue;
    }
    if (is_invisible (c))
      g_string_append_printf (out, "\\u%04x", c);
    else
      g_string_append_unichar (out, c);
    text = g_utf8_next_char (text);
  }
}

char *
text_visible (const char *text, gssize length)
{
  GString *out = g_string_new (NULL);
  text_append_visible (out, text, length);
  return g_string_free (out, FALSE);
}

guint
text_width (const char *text)
{
  guint width = 0;
  for (; *text; text = g_utf8_next_char (text)) {
    if (g_ascii_isprint (*text))
      width++;
    else if (!g_unichar_iszerowidth (g_utf8_get_char (text)))
      width += g_unichar_iswide (g_utf8_get_char (text)) ? 2 : 1;
  }
  return width;
}

static gboolean
same_letter (char a, char b)
{
  return g_ascii_tolower (a) == g_ascii_tolower (b);
}

/* The edit distance with swaps, by dynamic programming over prefixes.  */
static guint
edit_distance (const char *a, gsize a_length, const char *b, gsize b_length)
{
  guint8 cost[LONGEST_TYPO + 1][LONGEST_TYPO + 1];
  for (gsize i = 0; i <= a_length; i++)
    for (gsize j = 0; j <= b_length; j++) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      int best = MIN (cost[i - 1][j], cost[i][j - 1]) + 1;
      best = MIN (best, cost[i - 1][j - 1] + !same_letter (a[i - 1], b[j - 1]));
      if (i > 1 && j > 1 && same_letter (a[i - 1], b[j - 2]) && same_letter (a[i - 2], b[j - 1]))
        best = MIN (best, cost[i - 2][j - 2] + 1);
      cost[i][j] = best;
    }
  return cost[a_length][b_length];
}

guint
text_typo_distance (const char *written, const char *meant)
{
  gsize written_length = strnlen (written, LONGEST_TYPO + 1);
  gsize meant_length = strnlen (meant, LONGEST_TYPO + 1);
  gsize longer = MAX (written_length, meant_length);
  gsize allowed = MIN (longer / 3, 2);
  if (longer > LONGEST_TYPO || longer - MIN (written_length, meant_length) > allowed)
    return G_MAXUINT;
  guint distance = edit_distance (written, written_length, meant, meant_length);
  return distance <= allowed ? distance : G_MAXUINT;
}

char *
text_join (const GPtrArray *items, const char *conjunction)
{
  GString *out = g_string_new (NULL);
  for (guint i = 0; i < items->len; i++) {
    if (i > 0 && i + 1 == items->len)
      g_string_append_printf (out, " %s ", conjunction);
    else if (i > 0)
      g_string_append (out, ", ");
    g_string_append (out, items->pdata[i]);
  }
  return g_string_free (out, FALSE);
}

const char *
text_plural (guint64 count)
{
  return count == 1 ? "" : "s";
}
