/* Definite assignment, for a language whose variables start unset. It rejects nothing: it finds
   the few places where the interpreter has to look, so that all the others cost no time.  */
#pragma once

#include "sema/symbol.h"

/* Sets may_be_unset in the names and symbols of a checked tree.  */
void flow_mark_unset (Node *root, guint32 symbol_count);
