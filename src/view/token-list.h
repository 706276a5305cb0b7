/* What the scanner did, one token a line.  */
#pragma once

#include "language/program.h"
#include "view/pen.h"

/* PROGRAM must be recorded. SHOWS_EVENTS adds its comments and the scanner's changes of state.  */
void token_list_print (Pen *pen, const Program *program, gboolean shows_events);
void token_list_json (Output *out, const Program *program, gboolean shows_events);
