/* Code for declarations and statements.  */
#include "vm/generator.h"

void
generate_assigned (Generator *generator, const Node *name)
{
  if (name->may_be_unset && slot_has_flag (generator, name->symbol))
    EMIT (name, OP_MARK_SET, slot_of_variable (generator, name->symbol) + 1);
}

static void
generate_variable (Generator *generator, const Node *node)
{
  const Node *initialiser = node->children[1];
  Slot slot = slot_of_variable (generator, node->symbol);
  if (node->type->rank > 0)
    generate_array_variable (generator, node, slot);
  else if (initialiser)
    generate_into (generator, initialiser, slot);
  else if (generator->semantics->variables == VARIABLES_START_AT_ZERO)
    emit_move (generator, node, node->type, slot, slot_of_word (generator, 0));
  if (slot_has_flag (generator, node->symbol))
    EMIT (node, OP_MOVE, slot + 1, slot_of_word (generator, initialiser != NULL));
}

static void
generate_assignment (Generator *generator, const Node *node, const Node *target, const Node *value)
{
  if (target->kind == NODE_INDEX) {
    generate_store (generator, target, value);
  } else if (target->type->rank > 0) {
    Slot array = generate_value (generator, value);
    EMIT (node, OP_ASSIGN_ARRAY, slot_of_variable (generator, target->symbol), array);
    generate_array_release (generator, value, array);
  } else {
    generate_into (generator, value, slot_of_variable (generator, target->symbol));
    generate_assigned (generator, target);
  }
}

static gboolean
does_nothing (const Node *node)
{
  return node->kind == NODE_SEQUENCE
         && (node->count == 0 || (node->count == 1 && does_nothing (node->children[0])));
}

static void
generate_if (Generator *generator, const Node *node)
{
  Label end = emit_new_label (generator);
  gboolean has_empty_else = node->count % 2 == 1 && does_nothing (node->children[node->count - 1]);
  guint count = node->count - has_empty_else;
  for (guint i = 0; i + 1 < count; i += 2) {
    Label next = emit_new_label (generator);
    generate_branch (generator, node->children[i], FALSE, next);
    generate_statement (generator, node->children[i + 1]);
    if (i + 2 < count && generator->is_reachable)
      emit_jump (generator, node->children[i], OP_JUMP, 0, 0, end);
    emit_label (generator, next);
  }
  if (count % 2 == 1)
    generate_statement (generator, node->children[count - 1]);
  emit_label (generator, end);
}

/* The test stands after the body, so that a round takes one jump. Each part may be null; BEFORE
   runs before each test, and AFTER and then STEP after each that succeeds.  */
static void
generate_loop (Generator *generator, const Node *node, const Node *before, const Node *condition,
               const Node *after, const Node *step)
{
  Label test = emit_new_label (generator);
  if (before || condition)
    emit_jump (generator, node, OP_JUMP, 0, 0, test);
  Label body = emit_loop_start (generator, node);
  generate_statement (generator, after);
  generate_statement (generator, step);
  emit_label (generator, test);
  generate_statement (generator, before);
  if (condition)
    generate_branch (generator, condition, TRUE, body);
  else
    emit_jump (generator, node, OP_JUMP, 0, 0, body);
}

static void
generate_counting_loop (Generator *generator, const Node *node)
{
  const Node *name = node->children[0], *low = node->children[1], *high = node->children[2];
  Slot variable = slot_of_variable (generator, name->symbol), limit = 0;
  if (node->kind == NODE_RANGE) {
    Slot start = generate_kept_value (generator, low, high->has_call);
    limit = high->number ? slot_of_literal (generator, high)
                         : slot_take_temporary (generator, name->type);
    if (!high->number)
      generate_into (generator, high, limit);
    emit_move (generator, name, name->type, variable, start);
  } else
    generate_into (generator, low, variable);
  generate_assigned (generator, name);

  Label test = emit_new_label (generator);
  emit_jump (generator, node, OP_JUMP, 0, 0, test);
  Label body = emit_loop_start (generator, node);
  generate_statement (generator, node->children[3]);
  generate_arithmetic (generator, name, OPERATION_ADD, name->type,
                       (Instruction){ .a = variable, variable, slot_of_word (generator, 1) });
  emit_label (generator, test);
  if (node->kind == NODE_COUNT)
    limit = generate_value (generator, high);
  generate_ordered_jump (generator, name, name->type, IS_AT_MOST, variable, limit, body);
}

/* An object is retained on the caller's behalf.  */
static void
generate_return (Generator *generator, const Node *node, const Node *value)
{
  Slot result = value ? generate_value (generator, value) : slot_of_word (generator, 0);
  if (value && code_is_object (value->type))
    EMIT (node, OP_RETAIN, result);
  EMIT (node, OP_RETURN, result);
}

static void
generate_call_statement (Generator *generator, const Node *call)
{
  Slot ignored = slot_take_temporary (generator, call->type);
  generate_call (generator, call, ignored);
  generate_array_release (generator, call, ignored);
}

void
generate_statement (Generator *generator, const Node *node)
{
  if (!node)
    return;
  Node *const *child = node->children;
  Temporaries before = generator->in_use;
  switch (node->kind) {
  case NODE_SEQUENCE:
  case NODE_SCOPE:
    for (guint i = 0; i < node->count; i++)
      generate_statement (generator, child[i]);
    break;
  case NODE_CONSTANT:
    if (!node->symbol->value)
      generate_into (generator, child[0], slot_of_variable (generator, node->symbol));
    break;
  case NODE_VARIABLE:
    generate_variable (generator, node);
    break;
  case NODE_FUNCTION: /* It joins the list of functions, and gets its code after this one.  */
    generate_function_number (generator, node->symbol);
    break;
  case NODE_ASSIGN:
    generate_assignment (generator, node, child[0], child[1]);
    break;
  case NODE_IF:
    generate_if (generator, node);
    break;
  case NODE_WHILE:
    generate_loop (generator, node, NULL, child[0], child[1], NULL);
    break;
  case NODE_LOOP:
    generate_loop (generator, node, child[0], child[1], child[2], NULL);
    break;
  case NODE_FOR:
    generate_statement (generator, child[0]);
    generate_loop (generator, node, NULL, child[1], child[3], child[2]);
    break;
  case NODE_RANGE:
  case NODE_COUNT:
    generate_counting_loop (generator, node);
    break;
  case NODE_RETURN:
    generate_return (generator, node, child[0]);
    break;
  default: /* NODE_CALL.  */
    generate_call_statement (generator, node);
  }
  generator->in_use = before;
}
