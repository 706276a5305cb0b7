/* The stack machine of Minila's lecture note. It shares no arithmetic with the interpreter, so
   each is a check of the other.  */
#pragma once

#include "minila/instruction.h"
#include "vm/world.h"

/* Runs LIST, and prints its result. Returns whether the run had no error.  */
gboolean stack_machine_run (const GArray *list, const World *world);
