#include "base/diff.h"

#include "base/text.h"

enum {
  MOST_LINES = 8,
  LONGEST_LINE = 160
};

static gboolean
starts_line (const GString *text, gsize offset)
{
  return offset == 0 || text->str[offset - 1] == '\n';
}

/* SKIPPED bytes of the first line are left out.  */
static void
append_lines (GString *out, char mark, const char *line, const char *end, gsize skipped)
{
  for (guint shown = 0; line < end; shown++, skipped = 0) {
    if (shown == MOST_LINES) {
      g_string_append_printf (out, "%c ...\n", mark);
      return;
    }
    const char *newline = memchr (line, '\n', end - line);
    gsize length = (newline ? newline : end) - line - skipped;
    g_string_append_printf (out, "%c%s", mark, skipped > 0 ? "..." : "");
    text_append_visible (out, line + skipped, (gssize) MIN (length, LONGEST_LINE));
    g_string_append (out, length > LONGEST_LINE ? "...\n"
                          : newline             ? "\n"
                                                : "\n\\ No newline at the end\n");
    line = newline ? newline + 1 : end;
  }
}

void
diff_append (GString *out, const GString *expected, const GString *actual)
{
  gsize shorter = MIN (expected->len, actual->len), same = 0, start = 0, line = 1;
  for (; same < shorter && expected->str[same] == actual->str[same]; same++)
    if (expected->str[same] == '\n') {
      start = same + 1;
      line++;
    }
  gsize tail = 0; /* The bytes of the whole lines that both end with.  */
  for (gsize i = 1;
       i <= shorter - same && expected->str[expected->len - i] == actual->str[actual->len - i]; i++)
    if (starts_line (expected, expected->len - i) && starts_line (actual, actual->len - i))
      tail = i;

  gsize skipped = same - start > LONGEST_LINE / 2 ? same - start - LONGEST_LINE / 4 : 0;
  g_string_append_printf (out, "@@ line %" G_GSIZE_FORMAT ": - expected, + actual @@\n", line);
  append_lines (out, '-', expected->str + start, expected->str + expected->len - tail, skipped);
  append_lines (out, '+', actual->str + start, actual->str + actual->len - tail, skipped);
}
