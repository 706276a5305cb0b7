/* Appending instructions, and linking jumps to their labels.  */
#include "vm/generator.h"

/* Until a label has its position, the jumps that wait for it form a list through their own d.  */
enum {
  NONE = -1
};

static gint32
next_position (const Generator *generator)
{
  return (gint32) generator->code->instructions->len;
}

void
emit (Generator *generator, const Node *origin, Instruction instruction)
{
  g_array_append_val (generator->code->instructions, instruction);
  g_ptr_array_add (generator->code->origins, (Node *) origin);
  generator->is_reachable = instruction.opcode != OP_RETURN && instruction.opcode != OP_JUMP;
}

void
emit_move (Generator *generator, const Node *origin, const Type *type, Slot target, Slot source)
{
  if (target != source)
    EMIT (origin, code_is_object (type) ? OP_SHARE : OP_MOVE, target, source);
}

void
emit_step (Generator *generator, const Node *origin)
{
  if (generator->counts_steps)
    EMIT (origin, OP_STEP);
}

Label
emit_new_label (Generator *generator)
{
  return g_array_append_vals (generator->labels, &(LabelState){ NONE, NONE }, 1)->len - 1;
}

void
emit_label (Generator *generator, Label label)
{
  LabelState *state = &g_array_index (generator->labels, LabelState, label);
  state->position = next_position (generator);
  generator->is_reachable |= state->last_waiting != NONE;
  for (gint32 waiting = state->last_waiting; waiting != NONE;) {
    Instruction *jump = code_instruction (generator->code, waiting);
    gint32 earlier = jump->d;
    jump->d = state->position - waiting;
    waiting = earlier;
  }
}

Label
emit_loop_start (Generator *generator, const Node *loop)
{
  Label start = emit_new_label (generator);
  emit_label (generator, start);
  generator->is_reachable = TRUE; /* By jumps that are still to come.  */
  emit_step (generator, loop);
  return start;
}

void
emit_jump (Generator *generator, const Node *origin, Opcode opcode, Slot a, Slot b, Label label)
{
  LabelState *state = &g_array_index (generator->labels, LabelState, label);
  gint32 here = next_position (generator);
  EMIT (origin, opcode, a, b,
        .d = state->position == NONE ? state->last_waiting : state->position - here);
  state->last_waiting = here;
}
