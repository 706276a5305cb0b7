/* Making one self-contained web page from the files in src/view/page.  */
#pragma once

#include <glib.h>

/* The embedded file NAME, with the style sheets and scripts that it refers to written into it.
   FIELDS has names and markup in turn, and then a null: each {{name}} becomes its markup.  */
GString *page_fill (const char *name, const char *const *fields);

/* Appends TEXT so that it stays text in HTML and in SVG, also as an attribute's value. Control
   characters become visible escapes. A negative LENGTH reads up to the NUL.  */
void page_append_text (GString *out, const char *text, gssize length);

/* The same as a new string.  */
char *page_text (const char *text);
