/* The one checker. It writes into the tree the type of each expression and the symbol of each name,
   and the later stages work from those alone.  */
#pragma once

#include "sema/symbol.h"

/* Reports every independent error in TREE, and none that only follows from another.  */
void check_tree (const Semantics *semantics, Ast *tree, Diagnostics *diagnostics);
