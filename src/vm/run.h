/* The one interpreter: from a checked tree to its effects.  */
#pragma once

#include "sema/semantics.h"
#include "vm/world.h"

/* Returns whether the run had no error. If BINDINGS is not null, a run that reaches its end adds
   the variables that it has set, in the order of their first assignment; for that, they must be
   naturals that need no declaration.  */
gboolean run_tree (const Semantics *semantics, const Ast *tree, const World *world,
                   GArray *bindings);
