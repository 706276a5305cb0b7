/* Reaches the helpers for text, differences, output and deep recursion.  */
#pragma once

#include "shim.h"

G_BEGIN_DECLS

char *shim_visible (const char *bytes, gsize length);
guint shim_width (const char *text);

/* -1 if they are too far apart.  */
int shim_typo_distance (const char *written, const char *meant);

char *shim_diff (const char *expected, const char *actual);

/* What an output into LIMIT bytes of memory holds after COUNT writes of TEXT, or "failed".  */
char *shim_output (gsize limit, const char *text, guint count);

/* Recurses DEPTH levels with large frames, and returns how many it counted.  */
gsize shim_recurse (gsize depth);

G_END_DECLS
