/* The result of a Minila program, in the form of the lecture note.  */
#pragma once

#include "vm/world.h"

/* BINDINGS is null after a run-time error.  */
void environment_print (Output *out, const GArray *bindings);
