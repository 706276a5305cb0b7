/* The state of a run, which the interpreter's loop shares with the helpers for its rarer cases.
   A helper takes the instruction, and returns false after an error that ends the run.  */
#pragma once

#include "vm/link.h"
#include "vm/world.h"

typedef struct {
  const Code *code;
  const World *world;
  Value *slots;
  Heap heap;
  Value *stack, *stack_top, *stack_end; /* See calls.h.  */
  gint64 fuel;                          /* Steps left before the limits need another look.  */
  guint64 steps_granted;                /* Those taken, and the fuel.  */
  Value first_assignments;              /* How many MARK_SET has counted.  */
  gboolean has_failed; /* An error has been reported, though the run may have gone on.  */
} Machine;

/* execute.c. Returns whether the program reached its end.  */
gboolean machine_execute (Machine *machine, Linked *linked);

static inline const Node *
machine_origin (const Machine *machine, const Instruction *instruction)
{
  return machine->code->origins->pdata[instruction - code_instruction (machine->code, 0)];
}

/* After work on SIZE bytes or limbs: if that took long, the next step should look at the clock.  */
static inline void
machine_hurry (Machine *machine, guint64 size)
{
  enum {
    LONG_WORK = 4096
  };
  if (size > LONG_WORK) {
    machine->steps_granted -= machine->fuel;
    machine->fuel = 0;
  }
}
