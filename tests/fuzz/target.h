/* What the fuzzer feeds: each reader of untrusted bytes, and all that comes after it.  */
#pragma once

#include <glib.h>

/* Puts BYTES through the target NAME, which is that of a folder in grammars/. What follows a line
   "<<<" is the standard input of the run. A fault aborts; false means there is no such target.  */
gboolean target_feed (const char *name, const char *bytes, gsize length);

/* False if NAME is a language, and BYTES would not get as far as its checker.  */
gboolean target_parses (const char *name, const char *bytes, gsize length);
