/* Diagnostics as text for a person, with source line and caret, and as JSON for a program.  */
#pragma once

#include "source/diagnostic.h"

#include <jansson.h>

void render_diagnostic (GString *out, const Source *source, const Diagnostic *diagnostic,
                        gboolean color);
void render_diagnostics (GString *out, const Diagnostics *diagnostics, gboolean color);

/* Appends an object for each diagnostic to the JSON array ARRAY.  */
void render_diagnostics_json (json_t *array, const Diagnostics *diagnostics);

/* A JSON string of LENGTH bytes (up to the NUL if negative). What is not UTF-8 becomes U+FFFD.  */
json_t *render_string_json (const char *text, gssize length);
