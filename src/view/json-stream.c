#include "view/json-stream.h"

enum {
  DELETE = 0x7f
};

/* Both characters occur only within strings, where an escape means the same.  */
static int
write_piece (const char *bytes, size_t length, void *out)
{
  size_t written = 0;
  for (size_t i = 0; i < length; i++)
    if (bytes[i] == '<' || bytes[i] == DELETE) {
      output_write (out, bytes + written, i - written);
      output_printf (out, "\\u%04x", (guint) bytes[i]);
      written = i + 1;
    }
  return output_write (out, bytes + written, length - written) ? 0 : -1;
}

void
json_stream_value (Output *out, json_t *value, size_t flags)
{
  json_dump_callback (value, write_piece, out, flags | JSON_ENSURE_ASCII);
  json_decref (value);
}

void
json_list_add (JsonList *list, json_t *element)
{
  output_text (list->out, list->is_open ? ",\n  " : "[\n  ");
  list->is_open = TRUE;
  json_stream_value (list->out, element, 0);
}

void
json_list_close (JsonList *list)
{
  output_text (list->out, list->is_open ? "\n]\n" : "[]\n");
}

void
json_set_text (json_t *object, const char *key, const char *text)
{
  if (text)
    json_object_set_new (object, key, render_string_json (text, -1));
}

json_t *
json_excerpt (const Source *source, Span span)
{
  return render_string_json (source->text + span.start, (gssize) span_length (span));
}
