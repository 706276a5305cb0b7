/* A concordance for a terminal: in two columns, or one under the other where it is narrow.
   Actions that do not fit are cut short, unless there is only one rule to show.  */
#pragma once

#include "view/concordance.h"
#include "view/pen.h"

void concordance_print (Pen *pen, const Concordance *concordance, guint width);
