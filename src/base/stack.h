/* Room on the C stack for recursion as deep as the input demands.  */
#pragma once

#include <glib.h>

/* Calls FUNCTION (DATA) with room for DEPTH levels of a recursive walk. That is a plain call for
   a shallow walk, and otherwise a thread whose stack is made to measure.  */
void stack_call (gsize depth, void (*function) (void *), void *data);
