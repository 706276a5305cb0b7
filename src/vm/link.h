/* Code in the form that the interpreter runs. Once the slots exist, each operand's number can give
   way to its address, which spares every instruction some arithmetic.  */
#pragma once

#include "vm/code.h"
#include "vm/heap.h"

typedef struct Linked Linked;

/* All that a CALL needs to know.  */
typedef struct {
  const Linked *entry;
  Value *frame; /* The function's slots.  */
  guint32 saved_count, parameter_count;
  const Value *arguments[];
} CallSite;

typedef union {
  Value *slot;
  const Linked *target;
  const CallSite *site;
  gint32 number;
} Operand;

/* Which copy of its body an instruction runs. Reading a slot that has only just been written is
   slow, so some copies take that operand from a register. Others know that the next instruction
   tests their result, as at the end of a counting loop, and go straight there.  */
typedef enum {
  COPY_PLAIN,
  COPY_A_IS_LAST,
  COPY_B_IS_LAST,
  COPY_C_IS_LAST,
  COPY_BEFORE_LESS,
  COPY_BEFORE_AT_MOST,
  COPY_BEFORE_LESS_NATURAL,
  COPY_BEFORE_AT_MOST_NATURAL,
  COPY_COUNT
} Copy;

struct Linked {
  union {
    Copy copy;
    const void *label; /* The interpreter puts the copy's address in its place.  */
  };
  Operand a, b, c, d;
  const Instruction *source;
};

/* One for each instruction of CODE. They live in ARENA.  */
Linked *link_code (const Code *code, Value *slots, Arena *arena);
