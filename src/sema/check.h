/* The one checker. It leaves every expression typed and every name resolved, so the interpreter
   needs no type tags and looks up no names.  */
#pragma once

#include "sema/symbol.h"

/* Reports every independent error in TREE, and none that only follows from another.  */
void check_tree (const Semantics *semantics, Ast *tree, Diagnostics *diagnostics);
