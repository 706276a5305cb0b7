/* Showing where two texts differ.  */
#pragma once

#include <glib.h>

/* Appends the lines between the common start and the common end of the two, with "-" before those
   of EXPECTED and "+" before those of ACTUAL. Long stretches and long lines are cut short.  */
void diff_append (GString *out, const GString *expected, const GString *actual);
