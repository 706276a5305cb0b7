#include "view/json-stream.h"

enum {
  DELETE = 0x7f,
  MOST_DIGITS = 10
};

static void
begin_value (JsonStream *stream, const char *key)
{
  if (stream->needs_comma)
    output_text (stream->out, stream->indent > 0 ? "," : ", ");
  if (stream->indent > 0)
    output_printf (stream->out, "\n%*s", (int) stream->indent, "");
  if (key) {
    output_text (stream->out, "\"");
    output_text (stream->out, key);
    output_text (stream->out, "\": ");
  }
  stream->needs_comma = TRUE;
  stream->indent = 0;
}

void
json_stream_open (JsonStream *stream, const char *key, char bracket)
{
  begin_value (stream, key);
  output_write (stream->out, &bracket, 1);
  stream->needs_comma = FALSE;
}

void
json_stream_close (JsonStream *stream, const char *brackets)
{
  output_text (stream->out, brackets);
  stream->needs_comma = TRUE;
}

void
json_stream_number (JsonStream *stream, const char *key, guint number)
{
  char digits[MOST_DIGITS + 1];
  begin_value (stream, key);
  output_write (stream->out, digits, g_snprintf (digits, sizeof digits, "%u", number));
}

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
json_stream_value (JsonStream *stream, const char *key, json_t *value)
{
  begin_value (stream, key);
  json_dump_callback (value, write_piece, stream->out,
                      JSON_ENCODE_ANY | JSON_COMPACT | JSON_ENSURE_ASCII);
  json_decref (value);
}

/* A view has millions of short and plain strings, and Jansson is slow to take them one by one.  */
static void
write_string (JsonStream *stream, const char *key, const char *text, gsize length)
{
  for (gsize i = 0; i < length; i++)
    if (!g_ascii_isprint (text[i]) || text[i] == '<' || text[i] == '\\') {
      json_stream_value (stream, key, render_string_json (text, (gssize) length));
      return;
    }
  begin_value (stream, key);
  output_text (stream->out, "\"");
  for (const char *quote; (quote = memchr (text, '"', length)); text = quote + 1) {
    output_write (stream->out, text, quote - text);
    output_text (stream->out, "\\\"");
    length -= quote + 1 - text;
  }
  output_write (stream->out, text, length);
  output_text (stream->out, "\"");
}

void
json_stream_text (JsonStream *stream, const char *key, const char *text)
{
  if (text)
    write_string (stream, key, text, strlen (text));
}

void
json_stream_excerpt (JsonStream *stream, const char *key, const Source *source, Span span)
{
  write_string (stream, key, source->text + span.start, span_length (span));
}

void
json_stream_place (JsonStream *stream, const Source *source, Span span)
{
  Position start = source_position (source, span.start), end = source_position (source, span.end);
  json_stream_number (stream, "line", start.line);
  json_stream_number (stream, "column", start.column);
  json_stream_number (stream, "end_line", end.line);
  json_stream_number (stream, "end_column", end.column);
}
