/* Reaches the tests that "grammar check" runs on a real scanner and parser.  */
#pragma once

#include "shim.h"

G_BEGIN_DECLS

/* What the two trials find once OLD is REPLACEMENT in LANGUAGE's specification; a line for each. */
char *shim_trials (const char *language, const char *old, const char *replacement);

G_END_DECLS
