/* Writing JSON piece by piece, so that a view of any length or depth is never held whole. The text
   is printable ASCII without "<": it is safe on a terminal, and inside a page's script element.  */
#pragma once

#include "base/output.h"
#include "source/render.h"

/* It begins as { out }.  */
typedef struct {
  Output *out;
  gboolean needs_comma;
  guint indent; /* If not 0, the next value begins a line, after so many blanks.  */
} JsonStream;

/* Each of these writes one value: under KEY in an object, or in an array if KEY is null.  */
void json_stream_open (JsonStream *stream, const char *key, char bracket);
void json_stream_number (JsonStream *stream, const char *key, guint number);
void json_stream_text (JsonStream *stream, const char *key, const char *text); /* None if null.  */
void json_stream_excerpt (JsonStream *stream, const char *key, const Source *source, Span span);
void json_stream_value (JsonStream *stream, const char *key, json_t *value); /* Releases VALUE.  */

/* The members "line", "column", "end_line" and "end_column", as diagnostics have them.  */
void json_stream_place (JsonStream *stream, const Source *source, Span span);

/* BRACKETS may include line ends.  */
void json_stream_close (JsonStream *stream, const char *brackets);
