#include "source_shim.h"

#include "base/text.h"
#include "source/render.h"

char *
shim_decode (const char *bytes, gsize length)
{
  Source *source = source_new ("f", bytes, length);
  char *result =
      source->refusal ? g_strdup (source->refusal) : text_visible (source->text, source->length);
  source_free (source);
  return result;
}

char *
shim_position (const char *text, guint offset)
{
  Source *source = source_new ("f", text, strlen (text));
  Position position = source_position (source, offset);
  source_free (source);
  return g_strdup_printf ("%u:%u", position.line, position.column);
}

char *
shim_render (const char *text, guint start, guint end, const char *message)
{
  Source *source = source_new ("f", text, strlen (text));
  Diagnostics *diagnostics = diagnostics_new (source, DEFAULT_ERROR_LIMIT);
  diagnostics_error (diagnostics, KIND_SYNTAX, (Span){ start, end }, "%s", message);
  GString *out = g_string_new (NULL);
  render_diagnostics (out, diagnostics, FALSE);
  diagnostics_free (diagnostics);
  source_free (source);
  return g_string_free (out, FALSE);
}
