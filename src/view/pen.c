#include "view/pen.h"

#include "base/text.h"

enum {
  LONGEST_CHARACTER = 4 /* In bytes.  */
};

static void
put_visible (Pen *pen, Ink ink, const char *visible, guint width)
{
  static const char *const colors[] = {
    [INK_FAINT] = "\033[2m",    [INK_STRONG] = "\033[1m", [INK_TOKEN] = "\033[36m",
    [INK_RULE] = "\033[35m",    [INK_TYPE] = "\033[33m",  [INK_GOOD] = "\033[32m",
    [INK_ERROR] = "\033[1;31m",
  };
  if (!*visible)
    return;
  gboolean is_colored = pen->has_color && ink != INK_PLAIN;
  static const char blanks[] = "                                ";
  for (guint count; (count = MIN (pen->blanks, sizeof blanks - 1)) > 0; pen->blanks -= count)
    output_write (pen->out, blanks, count);
  if (is_colored)
    output_printf (pen->out, "%s%s\033[0m", colors[ink], visible);
  else
    output_text (pen->out, visible);
  pen->column += width;
}

static void
put (Pen *pen, Ink ink, const char *text, gsize length)
{
  char *visible = text_visible (text, (gssize) length);
  put_visible (pen, ink, visible, text_width (visible));
  g_free (visible);
}

void
pen_draw (Pen *pen, const char *lines)
{
  put_visible (pen, INK_FAINT, lines, g_utf8_strlen (lines, -1));
}

void
pen_write (Pen *pen, Ink ink, const char *text)
{
  put (pen, ink, text, strlen (text));
}

void
pen_printf (Pen *pen, Ink ink, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  pen_write (pen, ink, text);
  g_free (text);
}

void
pen_excerpt (Pen *pen, Ink ink, const Source *source, Span span)
{
  put (pen, ink, source->text + span.start, span_length (span));
}

void
pen_skip (Pen *pen, guint blanks)
{
  pen->blanks += blanks;
  pen->column += blanks;
}

void
pen_end_line (Pen *pen)
{
  output_write (pen->out, "\n", 1);
  pen->column = pen->blanks = 0;
}

void
pen_move_to (Pen *pen, guint column)
{
  pen_skip (pen, column > pen->column ? column - pen->column : 1);
}

void
pen_place (Pen *pen, const Source *source, guint32 offset, guint width)
{
  Position position = source_position (source, offset);
  guint end = pen->column + width;
  pen_printf (pen, INK_FAINT, "%u:%u", position.line, position.column);
  pen_move_to (pen, end);
}

guint
pen_place_width (const Source *source)
{
  guint lines = source_line_count (source), longest = 0;
  for (guint line = 1; line <= lines; line++)
    longest = MAX (longest, span_length (source_line (source, line)));
  return pen_number_width (lines) + pen_number_width (longest + 1) + strlen (":  ");
}

guint
pen_number_width (guint number)
{
  return number < 10 ? 1 : 1 + pen_number_width (number / 10);
}

char *
pen_shortened (const char *text, gsize length, guint limit)
{
  char *visible = text_visible (text, (gssize) MIN (length, (limit + 1) * LONGEST_CHARACTER));
  if ((gsize) g_utf8_strlen (visible, -1) <= limit)
    return visible;
  *g_utf8_offset_to_pointer (visible, (glong) limit - 1) = '\0';
  char *shortened = g_strconcat (visible, "…", NULL);
  g_free (visible);
  return shortened;
}
