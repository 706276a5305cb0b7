#include "vm/calls.h"

#include "vm/fault.h"

enum {
  LEAST_GROWTH = 256,
  INNERMOST_SHOWN = 6
};

gboolean
calls_grow_stack (Machine *machine, const Instruction *ip)
{
  gsize used = machine->stack_top - machine->stack, capacity = machine->stack_end - machine->stack;
  gsize needed = used + code_function (machine->code, ip->b)->saved_count + 1 - capacity;
  /* Room that calls never use is lost to the heap, so the stack grows by an eighth only.  */
  guint64 growth =
      MAX (needed, MIN (capacity / 8 + LEAST_GROWTH, machine->heap.available / sizeof (Value) / 2));
  Value *stack = heap_draw (&machine->heap, growth * sizeof (Value))
                     ? g_try_renew (Value, machine->stack, capacity + growth)
                     : NULL;
  if (!stack)
    return fault_memory (machine, ip, "another call; the recursion may be endless");
  machine->stack = stack;
  machine->stack_top = stack + used;
  machine->stack_end = stack + capacity + growth;
  return TRUE;
}

/* The call on top of the stack that ends at *TOP, which moves down past it.  */
static const Instruction *
pop_call (const Value **top)
{
  const Linked *call = calls_innermost (*top);
  *top -= call->b.site->saved_count + 1;
  return call->source;
}

static gsize
pop_repeats (const Machine *machine, const Value **top, const Instruction *call)
{
  gsize count = 0;
  for (const Value *below = *top; below > machine->stack && pop_call (&below) == call; *top = below)
    count++;
  return count;
}

static void
note_call (const Machine *machine, Diagnostic *error, const Instruction *call, gsize times)
{
  const Node *origin = machine_origin (machine, call);
  if (times == 1)
    diagnostic_note (error, origin->place, "in '%s', called here", origin->name->text);
  else
    diagnostic_note (error, origin->place,
                     "in '%s', called here %" G_GSIZE_FORMAT " times, each inside the last",
                     origin->name->text, times);
}

void
calls_note_chain (const Machine *machine, Diagnostic *error)
{
  const Value *top = machine->stack_top;
  for (guint shown = 0; top > machine->stack && shown < INNERMOST_SHOWN; shown++) {
    const Instruction *call = pop_call (&top);
    note_call (machine, error, call, 1 + pop_repeats (machine, &top, call));
  }
  const Instruction *outermost = NULL;
  gsize rest = 0;
  for (; top > machine->stack; rest++)
    outermost = pop_call (&top);
  if (rest > 1)
    diagnostic_note (error, error->span,
                     "... and in %" G_GSIZE_FORMAT " more calls, of which the first is:", rest);
  if (outermost)
    note_call (machine, error, outermost, 1);
}
