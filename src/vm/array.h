/* Arrays of one or two dimensions, with elements at their own width.  */
#pragma once

#include "vm/machine.h"

typedef struct {
  Object object;
  guint64 rows, columns; /* An array of one dimension has one column.  */
  _Alignas(Value) char elements[];
} Array;

/* What a variable holds until its declaration has run. It has no rows, so every index fails.  */
Value array_absent (Heap *heap);

/* Helpers of the interpreter (machine.h).  */
gboolean array_check_size (Machine *machine, const Instruction *ip);
gboolean array_new (Machine *machine, const Instruction *ip);
gboolean array_check_exists (Machine *machine, const Instruction *ip);
gboolean array_check_sizes (Machine *machine, const Instruction *ip);
gboolean array_assign (Machine *machine, const Instruction *ip);

/* For a load or a store that failed its quick test: reports a wrong index, or else makes the array
   the variable's own, so that a second try succeeds.  */
gboolean array_prepare_access (Machine *machine, const Instruction *ip);
