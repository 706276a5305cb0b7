/* What the parser did, one step a line: its state, stack and lookahead, and then its action.  */
#pragma once

#include "view/history.h"
#include "view/pen.h"

void trace_print (Pen *pen, const History *history);
void trace_json (Output *out, const History *history);
