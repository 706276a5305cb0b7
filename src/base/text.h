/* Showing and comparing text that may hold anything.  */
#pragma once

#include <glib.h>

/* Appends LENGTH bytes of TEXT (up to its NUL if negative) in a form that is safe on a terminal:
   control characters, invisible format characters and bytes that are not UTF-8 become escapes.  */
void text_append_visible (GString *out, const char *text, gssize length);

/* The same as a new string.  */
char *text_visible (const char *text, gssize length);

/* The terminal columns that the UTF-8 string TEXT fills.  */
guint text_width (const char *text);

/* How many slips (a letter added, dropped, changed, or two swapped) lie between WRITTEN and MEANT.
   Letter case is free. G_MAXUINT if they are too far apart for one to be a typo of the other.  */
guint text_typo_distance (const char *written, const char *meant);

/* The strings of ITEMS as prose: "a", "a or b", "a, b or c".  */
char *text_join (const GPtrArray *items, const char *conjunction);

/* "" for one, else "s".  */
const char *text_plural (guint64 count);
