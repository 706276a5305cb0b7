/* The one code generator: from a checked tree to instructions, in one pass over each function.  */
#pragma once

#include "vm/code.h"

/* If COUNTS_STEPS, each loop round and each call begins with a STEP.  */
Code *generate_code (const Semantics *semantics, const Ast *tree, gboolean counts_steps);
