/* The call stack. It lives on the heap, so only the memory limit bounds recursion. Each call in
   progress has there the slots that it saved (code.h), and then the address of its CALL.  */
#pragma once

#include "vm/machine.h"

/* Makes room for the call IP.  */
gboolean calls_grow_stack (Machine *machine, const Instruction *ip);

/* Adds to ERROR a note for each call in progress, innermost first, with repeats folded.  */
void calls_note_chain (const Machine *machine, Diagnostic *error);

static inline gboolean
calls_have_room (const Machine *machine, const Value *top, const CallSite *site)
{
  return machine->stack_end - top > (gssize) site->saved_count;
}

/* These two take the top of the stack, and return the new one.  */
static inline Value *
calls_enter (Value *top, const Linked *call, const CallSite *site)
{
  Value *frame = site->frame;
  for (guint32 i = 0; i < site->saved_count; i++)
    *top++ = frame[i];
  *top++ = (Value) (guintptr) call;
  for (guint32 i = 0; i < site->parameter_count; i++)
    frame[i] = *site->arguments[i];
  return top;
}

static inline Value *
calls_leave (Value *top, Value *frame, gsize saved_count)
{
  top--;
  while (saved_count-- > 0)
    frame[saved_count] = *--top;
  return top;
}

static inline const Linked *
calls_innermost (const Value *top)
{
  return (const Linked *) (guintptr) top[-1];
}
