/* Code for expressions: where a value is, and how it gets into a given slot.  */
#include "vm/generator.h"

static Slot
read_variable (Generator *generator, const Node *name)
{
  Slot slot = slot_of_variable (generator, name->symbol);
  if (name->may_be_unset)
    EMIT (name, OP_CHECK_SET, slot + 1);
  if (name->type->rank > 0 && name->symbol->may_be_skipped)
    EMIT (name, OP_CHECK_ARRAY, slot);
  return slot;
}

static gboolean
has_own_slot (const Node *node)
{
  return node->number || node->kind == NODE_STRING || node->kind == NODE_NAME;
}

Slot
generate_value (Generator *generator, const Node *node)
{
  node = ast_ungrouped (node);
  if (has_own_slot (node))
    return node->kind == NODE_NAME && !node->number ? read_variable (generator, node)
                                                    : slot_of_literal (generator, node);
  Slot temporary = slot_take_temporary (generator, node->type);
  generate_into (generator, node, temporary);
  return temporary;
}

Slot
generate_kept_value (Generator *generator, const Node *node, gboolean calls_follow)
{
  const Node *inner = ast_ungrouped (node);
  if (!calls_follow || inner->kind != NODE_NAME || !inner->symbol->is_captured)
    return generate_value (generator, node);
  Slot copy = slot_take_temporary (generator, node->type);
  generate_into (generator, node, copy);
  return copy;
}

/* YES and NO may be null, for true and false.  */
static void
generate_choice (Generator *generator, const Node *condition, const Node *yes, const Node *no,
                 Slot target)
{
  Label otherwise = emit_new_label (generator), end = emit_new_label (generator);
  generate_branch (generator, condition, FALSE, otherwise);
  if (yes)
    generate_into (generator, yes, target);
  else
    emit_move (generator, condition, condition->type, target, slot_of_word (generator, 1));
  emit_jump (generator, condition, OP_JUMP, 0, 0, end);
  emit_label (generator, otherwise);
  if (no)
    generate_into (generator, no, target);
  else
    emit_move (generator, condition, condition->type, target, slot_of_word (generator, 0));
  emit_label (generator, end);
}

/* TARGET is written last, so it may be a variable that NODE reads.  */
void
generate_into (Generator *generator, const Node *node, Slot target)
{
  node = ast_ungrouped (node);
  Temporaries before = generator->in_use;
  if (has_own_slot (node))
    emit_move (generator, node, node->type, target, generate_value (generator, node));
  else if (node->kind == NODE_INDEX)
    generate_load (generator, node, target);
  else if (node->kind == NODE_CALL)
    generate_call (generator, node, target);
  else if (node->kind == NODE_ARRAY)
    generate_array_literal (generator, node, target);
  else if (node->kind == NODE_CONDITIONAL)
    generate_choice (generator, node->children[1], node->children[0], node->children[2], target);
  else if (generate_stops_early (node))
    generate_choice (generator, node, NULL, NULL, target);
  else
    generate_chain (generator, node, target);
  generator->in_use = before;
}
