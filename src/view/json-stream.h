/* Writing JSON piece by piece, so that a view of any length or depth is never held whole. The text
   is printable ASCII without "<": it is safe on a terminal, and inside a page's script element.  */
#pragma once

#include "base/output.h"
#include "source/render.h"

/* Writes VALUE on one line, and releases it. FLAGS are those of json_dumps.  */
void json_stream_value (Output *out, json_t *value, size_t flags);

/* An array with one element a line. It begins as { out }.  */
typedef struct {
  Output *out;
  gboolean is_open;
} JsonList;

void json_list_add (JsonList *list, json_t *element);
void json_list_close (JsonList *list);

/* Sets KEY to the string TEXT, unless that is null.  */
void json_set_text (json_t *object, const char *key, const char *text);

/* The text of SPAN as a JSON string.  */
json_t *json_excerpt (const Source *source, Span span);
