/* Code for conditions: jumps, with no truth value in between where none is needed.  */
#include "vm/generator.h"

/* A right operand that waits for its left one: it jumps to LABEL if its truth is SENSE.  */
typedef struct {
  const Node *condition;
  gboolean sense;
  Label label, after;
} Waiting;

/* Whether NODE is left to run time, and its operation is one from FIRST to LAST.  */
static gboolean
is_operation (const Node *node, Operation first, Operation last)
{
  return node->kind == NODE_OPERATION && !node->number && node->symbol->kind == SYMBOL_OPERATOR
         && first <= node->symbol->operation && node->symbol->operation <= last;
}

static gboolean
is_comparison (const Node *node)
{
  return is_operation (node, OPERATION_LESS, OPERATION_GREATER);
}

gboolean
generate_stops_early (const Node *operation)
{
  return is_operation (operation, OPERATION_AND_THEN, OPERATION_OR_ELSE);
}

/* Whether evaluating NODE can neither fail nor have an effect.  */
static gboolean
is_at_hand (const Node *node)
{
  return node->number || (node->kind == NODE_NAME && !node->may_be_unset);
}

/* An operator that evaluates both sides may stop early too, where nobody could tell.  */
static gboolean
may_stop_early (const Node *node)
{
  if (!is_operation (node, OPERATION_AND, OPERATION_OR))
    return generate_stops_early (node);
  const Node *left = ast_ungrouped (node->children[0]), *right = ast_ungrouped (node->children[1]);
  return is_operation (left, OPERATION_LESS, OPERATION_OR_ELSE) && is_comparison (right)
         && is_at_hand (right->children[0]) && is_at_hand (right->children[1]);
}

void
generate_ordered_jump (Generator *generator, const Node *origin, const Type *type, int orderings,
                       Slot left, Slot right, Label label)
{
  static const Opcode opcodes[][3] = {
    [IS_LESS] = { OP_JUMP_IF_LESS, OP_JUMP_IF_LESS_UNSIGNED, OP_JUMP_IF_LESS_NATURAL },
    [IS_AT_MOST] = { OP_JUMP_IF_AT_MOST, OP_JUMP_IF_AT_MOST_UNSIGNED, OP_JUMP_IF_AT_MOST_NATURAL },
    [IS_EQUAL] = { OP_JUMP_IF_EQUAL, OP_JUMP_IF_EQUAL, OP_JUMP_IF_EQUAL_NATURAL },
    [IS_UNEQUAL] = { OP_JUMP_IF_NOT_EQUAL, OP_JUMP_IF_NOT_EQUAL, OP_JUMP_IF_NOT_EQUAL_NATURAL },
  };
  /* A narrower unsigned value is never negative in its slot, so it compares as a signed one.  */
  gboolean is_unsigned = type->bits == 64 && !type->is_signed;
  int column = type->kind == TYPE_NATURAL ? 2 : is_unsigned ? 1 : 0;
  if (orderings == IS_GREATER)
    emit_jump (generator, origin, opcodes[IS_LESS][column], right, left, label);
  else if (orderings == IS_AT_LEAST)
    emit_jump (generator, origin, opcodes[IS_AT_MOST][column], right, left, label);
  else
    emit_jump (generator, origin, opcodes[orderings][column], left, right, label);
}

static void
generate_simple_branch (Generator *generator, const Node *node, gboolean sense, Label label)
{
  if (node->number) {
    if ((mpz_sgn (node->number) != 0) == sense)
      emit_jump (generator, node, OP_JUMP, 0, 0, label);
    return;
  }
  if (!is_operation (node, OPERATION_LESS, OPERATION_DIVISIBLE)
      || node->symbol->parameters[0]->kind == TYPE_STRING) {
    Slot truth = generate_value (generator, node);
    emit_jump (generator, node, sense ? OP_JUMP_IF_NOT_EQUAL : OP_JUMP_IF_EQUAL, truth,
               slot_of_word (generator, 0), label);
    return;
  }
  const Type *type = node->symbol->parameters[0];
  Slot left = generate_kept_value (generator, node->children[0], node->children[1]->has_call);
  Slot right = generate_value (generator, node->children[1]);
  int orderings = is_comparison (node) ? generate_orderings (node->symbol->operation) : IS_EQUAL;
  if (!is_comparison (node)) { /* To be divisible is to leave a remainder equal to 0.  */
    Slot remainder = slot_take_temporary (generator, type);
    generate_arithmetic (generator, node, OPERATION_REMAINDER, type,
                         (Instruction){ .a = remainder, left, right });
    left = remainder;
    right = slot_of_word (generator, 0);
  }
  generate_ordered_jump (generator, node, type, sense ? orderings : ANY_ORDERING - orderings, left,
                         right, label);
}

/* "a and b and c" leans left and may be very long, so this walks down it in a loop. The left side
   of an "and" decides it when false, and that of an "or" when true.  */
void
generate_branch (Generator *generator, const Node *condition, gboolean sense, Label label)
{
  GSList *waiting = NULL;
  const Node *node = ast_ungrouped (condition);
  for (; may_stop_early (node) || is_operation (node, OPERATION_NOT, OPERATION_NOT);
       node = ast_ungrouped (node->children[0])) {
    Operation operation = node->symbol->operation;
    if (operation == OPERATION_NOT) {
      sense = !sense;
      continue;
    }
    Waiting right = { node->children[1], sense, label, emit_new_label (generator) };
    waiting = g_slist_prepend (waiting, g_memdup2 (&right, sizeof right));
    sense = operation == OPERATION_OR || operation == OPERATION_OR_ELSE;
    label = sense == right.sense ? label : right.after;
  }

  Temporaries before = generator->in_use;
  generate_simple_branch (generator, node, sense, label);
  generator->in_use = before;
  for (const GSList *link = waiting; link; link = link->next) {
    const Waiting *right = link->data;
    generate_branch (generator, right->condition, right->sense, right->label);
    emit_label (generator, right->after);
  }
  g_slist_free_full (waiting, g_free);
}
