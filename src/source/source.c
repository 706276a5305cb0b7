#include "source/source.h"

#include "base/file.h"
#include "source/decode.h"

enum {
  MILESTONE_SPACING = 64
};

/* Built at the first question, since a correct program's run asks none.  */
struct LineIndex {
  GArray *line_starts;
  GArray *milestones; /* Characters before every 64th byte, for columns on very long lines.  */
};

static Source *
adopt (const char *name, GString *bytes)
{
  Source *source = g_new0 (Source, 1);
  source->name = g_strdup (name);
  source->refusal = decode_text (bytes);
  source->length = bytes->len;
  source->text = g_string_free (bytes, FALSE);
  source->index = g_new0 (LineIndex, 1);
  return source;
}

Source *
source_read (const char *path, GError **error)
{
  GString *bytes = file_read (path, error);
  return bytes ? adopt (g_str_equal (path, "-") ? "<stdin>" : path, bytes) : NULL;
}

Source *
source_new (const char *name, const char *bytes, gsize length)
{
  return adopt (name, g_string_new_len (bytes, (gssize) length));
}

void
source_free (Source *source)
{
  g_clear_pointer (&source->index->line_starts, g_array_unref);
  g_clear_pointer (&source->index->milestones, g_array_unref);
  g_free (source->index);
  g_free (source->name);
  g_free (source->text);
  g_free (source);
}

static gboolean
begins_character (char byte)
{
  return (byte & 0xc0) != 0x80;
}

static const LineIndex *
index_of (const Source *source)
{
  LineIndex *index = source->index;
  if (index->line_starts)
    return index;
  index->line_starts = g_array_new (FALSE, FALSE, sizeof (guint32));
  index->milestones = g_array_new (FALSE, FALSE, sizeof (guint32));
  guint32 characters = 0;
  for (guint32 offset = 0; offset <= source->length; offset++) {
    if (offset == 0 || source->text[offset - 1] == '\n')
      g_array_append_val (index->line_starts, offset);
    if (offset % MILESTONE_SPACING == 0)
      g_array_append_val (index->milestones, characters);
    characters += begins_character (source->text[offset]);
  }
  return index;
}

static guint32
characters_before (const Source *source, guint32 offset)
{
  guint32 count =
      g_array_index (index_of (source)->milestones, guint32, offset / MILESTONE_SPACING);
  for (guint32 i = offset - offset % MILESTONE_SPACING; i < offset; i++)
    count += begins_character (source->text[i]);
  return count;
}

static guint32
line_start (const Source *source, guint line)
{
  return g_array_index (index_of (source)->line_starts, guint32, line - 1);
}

guint
source_line_count (const Source *source)
{
  return index_of (source)->line_starts->len;
}

Position
source_position (const Source *source, guint32 offset)
{
  guint first = 1, last = source_line_count (source);
  while (first < last) {
    guint middle = last - (last - first) / 2;
    if (line_start (source, middle) <= offset)
      first = middle;
    else
      last = middle - 1;
  }
  guint32 before_line = characters_before (source, line_start (source, first));
  return (Position){ first, characters_before (source, offset) - before_line + 1 };
}

Span
source_line (const Source *source, guint line)
{
  gboolean is_last = line == source_line_count (source);
  return (Span){ line_start (source, line),
                 is_last ? source->length : line_start (source, line + 1) - 1 };
}

char *
source_excerpt (const Source *source, Span span)
{
  return g_strndup (source->text + span.start, span_length (span));
}
