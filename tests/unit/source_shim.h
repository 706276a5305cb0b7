/* Reaches decoding, places and the rendering of diagnostics.  */
#pragma once

#include "shim.h"

G_BEGIN_DECLS

/* The decoded text with its controls escaped, or the refusal.  */
char *shim_decode (const char *bytes, gsize length);

/* "LINE:COLUMN".  */
char *shim_position (const char *text, guint offset);

/* An error from START to END of TEXT in the file "f", as a terminal shows it.  */
char *shim_render (const char *text, guint start, guint end, const char *message);

G_END_DECLS
