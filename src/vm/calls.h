/* The call stack. It lives on the heap, so only the memory limit bounds recursion. Each call in
   progress has there the slots that it saved (code.h), and then the address of its CALL.  */
#pragma once

#include "vm/machine.h"

/* Makes room for the call IP.  */
gboolean calls_grow_stack (Machine *machine, const Instruction *ip);

/* Adds to ERROR a note for each call in progress, innermost first, with repeats folded.  */
void calls_note_chain (const Machine *machine, Diagnostic *error);

static inline gboolean
calls_have_room (const Machine *machine, const Function *function)
{
  return (gsize) (machine->stack_end - machine->stack_top) > function->saved_count;
}

static inline void
calls_enter (Machine *machine, Value *slots, const Instruction *call, const Function *function,
             const Slot *arguments)
{
  Value *frame = slots + function->first_slot, *top = machine->stack_top;
  for (guint32 i = 0; i < function->saved_count; i++)
    *top++ = frame[i];
  *top++ = (Value) (guintptr) call;
  machine->stack_top = top;
  for (guint32 i = 0; i < function->parameter_count; i++)
    frame[i] = slots[arguments[i]];
}

/* Carries out the RETURN at IP, and returns the CALL that it answers.  */
static inline const Instruction *
calls_leave (Machine *machine, Value *slots, const Instruction *ip)
{
  Value result = slots[ip->a], *frame = slots + ip->b, *top = machine->stack_top;
  const Instruction *call = (const Instruction *) (guintptr) * --top;
  for (gint32 i = ip->c; i-- > 0;)
    frame[i] = *--top;
  machine->stack_top = top;
  slots[call->a] = result;
  return call;
}
