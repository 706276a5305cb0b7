/* Included at the top of every scanner.l: the helpers for its actions, and the one hook that gives
   every match its place.  */
#pragma once

#include "syntax/stray.h"

#define YY_USER_ACTION scan_note_match (yyextra, yytext, yyleng, YY_START);

/* With "%option nodefault" and input in memory, flex fails only for lack of memory.  */
#define YY_FATAL_ERROR(message) g_error ("failed to allocate: %s", message)
