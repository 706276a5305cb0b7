/* Reaches the stages that a program passes: the front end, the checker and both machines.  */
#pragma once

#include "shim.h"

G_BEGIN_DECLS

/* The kinds of its tokens, as parser.y spells them, with spaces between.  */
char *shim_token_kinds (const char *language, const char *text);

/* "LINE:COLUMN KIND" for each error, with ", " between.  */
char *shim_error_places (const char *language, const char *text);

/* The tokens that its first error expects, with spaces between; or null if it parses.  */
char *shim_expected (const char *language, const char *text);

/* The type of the first argument of its last statement, which is a call.  */
char *shim_argument_type (const char *language, const char *text);

/* What it prints, and then "[MESSAGE]" for each error.  */
char *shim_run (const char *language, const char *text, const char *input, guint64 memory);

/* The same for a Minila program that is compiled, listed, read back and run on the stack machine.
 */
char *shim_run_on_stack_machine (const char *text, guint64 memory);

G_END_DECLS
