/* Reaches the record of a parser's steps, and bison's own account of the same parse.  */
#pragma once

#include "shim.h"

G_BEGIN_DECLS

gboolean shim_is_program (const char *path);

/* Parses the file PATH with bison's debug output on. That goes to standard error.  */
void shim_parse_aloud (const char *path);

/* The recorded steps for PATH, in the words of that output, each with the stack after it.  */
char *shim_history (const char *path);

G_END_DECLS
