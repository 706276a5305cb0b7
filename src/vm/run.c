#include "vm/run.h"

#include "vm/array.h"
#include "vm/generate.h"
#include "vm/natural.h"
#include "vm/string-value.h"

static Value
load_constant (Heap *heap, const Constant *constant)
{
  if (constant->kind == CONSTANT_WORD)
    return constant->word;
  Value value = 0;
  const Node *literal = constant->literal;
  if (constant->kind == CONSTANT_NO_ARRAY)
    value = array_absent (heap);
  else if (literal->kind == NODE_STRING)
    value = string_new (heap, literal->name->text, literal->name->length);
  else
    natural_store (heap, &value, literal->number);
  if (!value)
    g_error ("failed to allocate a constant");
  return value;
}

/* The program's own constants and slots are not held against its budget.  */
static void
machine_init (Machine *machine, const Code *code, const World *world)
{
  *machine = (Machine){ code, world };
  heap_init (&machine->heap, NO_LIMIT);
  Slot constants = (Slot) code->constants->len;
  machine->slots = g_new0 (Value, constants + code->slots->len + 1) + constants;
  for (Slot slot = -constants; slot < 0; slot++)
    machine->slots[slot] = load_constant (&machine->heap, code_constant (code, slot));
  machine->heap.available = world->limits.memory;
  machine->stack = machine->stack_top = machine->stack_end = g_new (Value, 1);
}

static void
machine_clear (Machine *machine)
{
  heap_clear (&machine->heap);
  g_free (machine->slots - machine->code->constants->len);
  g_free (machine->stack);
}

static void
collect_bindings (const Machine *machine, GArray *bindings)
{
  g_array_set_size (bindings, (guint) machine->first_assignments);
  for (guint slot = 0; slot < machine->code->slots->len; slot++) {
    const SlotUse *use = &g_array_index (machine->code->slots, SlotUse, slot);
    Value rank = machine->slots[slot];
    if (use->is_flag && rank > 0)
      g_array_index (bindings, Binding, rank - 1) =
          (Binding){ use->variable->name->text, natural_text (machine->slots[slot - 1]) };
  }
}

gboolean
run_tree (const Semantics *semantics, const Ast *tree, const World *world, GArray *bindings)
{
  Code *code = generate_code (
      semantics, tree, world->limits.steps != NO_LIMIT || world->limits.deadline != NO_LIMIT);
  Machine machine;
  machine_init (&machine, code, world);
  Arena arena = { 0 };
  gboolean has_ended = machine_execute (&machine, link_code (code, machine.slots, &arena));
  arena_clear (&arena);
  if (has_ended && bindings)
    collect_bindings (&machine, bindings);
  machine_clear (&machine);
  code_free (code);
  return has_ended && !machine.has_failed;
}
