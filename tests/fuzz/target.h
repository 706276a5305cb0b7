/* What the fuzzer feeds: each reader of untrusted bytes, and all that comes after it. A target has
   the name of its folder in grammars/.  */
#pragma once

#include <glib.h>

gboolean target_exists (const char *name);

/* Puts BYTES through the target, and aborts at a fault. What follows a line "<<<" is the standard
   input of the run.  */
void target_feed (const char *name, const char *bytes, gsize length);

/* Whether BYTES would get past the target's parser.  */
gboolean target_parses (const char *name, const char *bytes, gsize length);
