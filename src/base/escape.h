/* C's escapes, as they stand in strings, in bison's tokens and in sets of characters.  */
#pragma once

#include <glib.h>

/* The byte or the escape at *CURSOR, which moves past it. An octal one may exceed a byte.  */
guint escape_next (const char **cursor);

/* What a QUOTED token such as '\n' or "<=" stands for. A NUL comes back as the two bytes \0.  */
char *escape_unquote (const char *quoted);
