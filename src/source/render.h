/* Diagnostics as text for a person, with source line and caret, and as JSON for a program.  */
#pragma once

#include "source/diagnostic.h"

#include <jansson.h>

void render_diagnostic (GString *out, const Source *source, const Diagnostic *diagnostic,
                        gboolean color);
void render_diagnostics (GString *out, const Diagnostics *diagnostics, gboolean color);

/* Appends an object for each diagnostic to the JSON array ARRAY.  */
void render_diagnostics_json (json_t *array, const Diagnostics *diagnostics);

/* Sets "line", "column", "end_line" and "end_column" in OBJECT, and returns it. The end is just
   past the last character.  */
json_t *render_span_json (json_t *object, const Source *source, Span span);

/* A JSON string of LENGTH bytes (up to the NUL if negative). What is not UTF-8 becomes U+FFFD.  */
json_t *render_string_json (const char *text, gssize length);
