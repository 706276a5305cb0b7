/* Guessing which rules of two grammars mean the same: by their names, and by which of many short
   sentences each derives, so that renaming does not matter and a name cannot mislead for long. A
   wrong guess costs time, and never makes a verdict wrong.  */
#pragma once

#include "grammar/derive.h"
#include "grammar/meaning.h"

typedef struct Partners Partners;

/* Both arguments have two entries.  */
Partners *partners_new (Pool *pool, const Meaning *const *meanings, const Pooled *pooled);
void partners_free (Partners *partners);

/* Of int, best first: the other grammar's symbols that may derive all that the rule SYMBOL does. */
const GArray *partners_of (Partners *partners, int symbol);
