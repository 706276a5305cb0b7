/* Giving out slots, to constants, variables and temporaries.  */
#include "vm/generator.h"

#include "vm/integer.h"

static Slot
add_constant (Generator *generator, Constant constant)
{
  return -(Slot) g_array_append_val (generator->code->constants, constant)->len;
}

static Slot
add_slot (Generator *generator, SlotUse use)
{
  return (Slot) g_array_append_val (generator->code->slots, use)->len - 1;
}

Slot
slot_of_word (Generator *generator, gint64 word)
{
  Slot slot = GPOINTER_TO_INT (g_hash_table_lookup (generator->words, &word));
  if (slot == 0) {
    slot = add_constant (generator, (Constant){ CONSTANT_WORD, word });
    g_hash_table_insert (generator->words,
                         arena_copy (&generator->arena, (const char *) &word, sizeof word),
                         GINT_TO_POINTER (slot));
  }
  return slot;
}

Slot
slot_of_literal (Generator *generator, const Node *node)
{
  if (node->kind == NODE_STRING
      || (node->type->kind == TYPE_NATURAL && mpz_sizeinbase (node->number, 2) >= 64))
    return add_constant (generator, (Constant){ CONSTANT_LITERAL, .literal = node });
  return slot_of_word (generator, integer_from_number (node->number));
}

Slot
slot_of_default (Generator *generator, const Type *type)
{
  if (type->rank == 0)
    return slot_of_word (generator, 0);
  if (generator->no_array == 0)
    generator->no_array = add_constant (generator, (Constant){ CONSTANT_NO_ARRAY });
  return generator->no_array;
}

gint32 *
slot_place_of (Generator *generator, const Symbol *symbol)
{
  if (symbol->number >= generator->places->len)
    g_array_set_size (generator->places, symbol->number + 1);
  return &g_array_index (generator->places, gint32, symbol->number);
}

gboolean
slot_has_flag (const Generator *generator, const Symbol *variable)
{
  return variable->may_be_unset || generator->semantics->variables == VARIABLES_UNDECLARED;
}

/* A function is finished before those inside it are begun, so the owner is the first to ask.  */
Slot
slot_of_variable (Generator *generator, const Symbol *variable)
{
  gint32 *place = slot_place_of (generator, variable);
  if (*place == 0) {
    *place = add_slot (generator, (SlotUse){ variable }) + 1;
    if (slot_has_flag (generator, variable))
      add_slot (generator, (SlotUse){ variable, .is_flag = TRUE });
  }
  return *place - 1;
}

Slot
slot_take_temporary (Generator *generator, const Type *type)
{
  gboolean is_object = code_is_object (type);
  GArray *pool = is_object ? generator->object_pool : generator->plain_pool;
  guint *in_use = is_object ? &generator->in_use.objects : &generator->in_use.plain;
  if (*in_use == pool->len)
    g_array_append_vals (pool, &(Slot){ add_slot (generator, (SlotUse){ NULL }) }, 1);
  return g_array_index (pool, Slot, (*in_use)++);
}

gboolean
slot_is_temporary (const Generator *generator, Slot slot)
{
  return slot >= 0 && !g_array_index (generator->code->slots, SlotUse, slot).variable;
}
