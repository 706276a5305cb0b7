/* Strings: any bytes, with room to grow so that appending in a loop takes linear time.  */
#pragma once

#include "vm/machine.h"

typedef struct {
  Object object;
  gsize length;
  char bytes[];
} String;

/* Returns 0 if the budget does not cover it.  */
Value string_new (Heap *heap, const char *bytes, gsize length);

static inline const String *
string_of (Value value)
{
  static const String empty;
  return value < 0 ? heap_object (value) : &empty;
}

/* -1, 0 or 1, by bytes.  */
int string_order (Value a, Value b);

gboolean string_concatenate (Machine *machine, const Instruction *ip);
