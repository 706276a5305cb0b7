/* Code for operators: the instruction for each operation on each type.  */
#include "vm/generator.h"

/* How a type computes. An 8-bit one uses the instructions for 32 bits.  */
typedef enum {
  CHECKED,
  SIGNED_32,
  SIGNED_64,
  UNSIGNED_32,
  UNSIGNED_64,
  NATURAL,
  ARITHMETIC_COUNT
} Arithmetic;

static Arithmetic
arithmetic_of (const Type *type)
{
  if (type->kind == TYPE_NATURAL)
    return NATURAL;
  if (!type->wraps)
    return CHECKED;
  if (type->is_signed)
    return type->bits < 64 ? SIGNED_32 : SIGNED_64;
  return type->bits < 64 ? UNSIGNED_32 : UNSIGNED_64;
}

static Opcode
arithmetic_opcode (Operation operation, const Type *type)
{
  static const Opcode opcodes[][ARITHMETIC_COUNT] = {
    [OPERATION_ADD] = { OP_ADD, OP_ADD_32, OP_ADD_64, OP_ADD_MASKED, OP_ADD_64, OP_ADD_NATURAL },
    [OPERATION_SUBTRACT] = { OP_SUBTRACT, OP_SUBTRACT_32, OP_SUBTRACT_64, OP_SUBTRACT_MASKED,
                             OP_SUBTRACT_64, OP_SUBTRACT_NATURAL },
    [OPERATION_MULTIPLY] = { OP_MULTIPLY, OP_MULTIPLY_32, OP_MULTIPLY_64, OP_MULTIPLY_MASKED,
                             OP_MULTIPLY_64, OP_MULTIPLY_NATURAL },
    [OPERATION_DIVIDE] = { OP_DIVIDE_64, OP_DIVIDE_32, OP_DIVIDE_64, OP_DIVIDE_64,
                           OP_DIVIDE_UNSIGNED, OP_DIVIDE_NATURAL },
    [OPERATION_REMAINDER] = { OP_REMAINDER_64, OP_REMAINDER_32, OP_REMAINDER_64, OP_REMAINDER_64,
                              OP_REMAINDER_UNSIGNED, OP_REMAINDER_NATURAL },
  };
  if (operation == OPERATION_POWER) {
    g_assert (type->wraps);
    return OP_POWER;
  }
  return type->kind == TYPE_STRING ? OP_CONCATENATE : opcodes[operation][arithmetic_of (type)];
}

void
generate_arithmetic (Generator *generator, const Node *origin, Operation operation,
                     const Type *type, Instruction operands)
{
  operands.opcode = arithmetic_opcode (operation, type);
  if (arithmetic_of (type) == UNSIGNED_32)
    operands.d = (gint32) (G_MAXUINT32 >> (32 - type->bits));
  emit (generator, origin, operands);
  /* No instruction wraps a power, or a signed result at 8 bits, by itself.  */
  gboolean may_be_too_wide =
      operation == OPERATION_POWER
          ? type->bits < 64
          : operation <= OPERATION_MULTIPLY && type->is_signed && type->bits < 32;
  if (may_be_too_wide)
    EMIT (origin, type->is_signed ? OP_WRAP_SIGNED : OP_WRAP_UNSIGNED, operands.a,
          (gint32) type->bits);
}

int
generate_orderings (Operation comparison)
{
  static const int orderings[] = {
    [OPERATION_LESS] = IS_LESS,
    [OPERATION_LESS_EQUAL] = IS_AT_MOST,
    [OPERATION_EQUAL] = IS_EQUAL,
    [OPERATION_NOT_EQUAL] = IS_UNEQUAL,
    [OPERATION_GREATER_EQUAL] = IS_AT_LEAST,
    [OPERATION_GREATER] = IS_GREATER,
  };
  return orderings[comparison];
}

static Opcode
comparison_opcode (const Type *type)
{
  if (type->kind == TYPE_INTEGER)
    return arithmetic_of (type) == UNSIGNED_64 ? OP_COMPARE_UNSIGNED : OP_COMPARE;
  return type->kind == TYPE_STRING    ? OP_COMPARE_STRING
         : type->kind == TYPE_NATURAL ? OP_COMPARE_NATURAL
                                      : OP_COMPARE;
}

/* RIGHT means nothing if NODE has one operand.  */
static void
generate_operation (Generator *generator, const Node *node, Slot target, Slot left, Slot right)
{
  if (node->symbol->kind == SYMBOL_BUILTIN) {
    generate_builtin (generator, node, target, left);
    return;
  }
  Operation operation = node->symbol->operation;
  const Type *type = node->symbol->parameters[0];
  Slot zero = slot_of_word (generator, 0);
  if (operation == OPERATION_IDENTITY)
    emit_move (generator, node, type, target, left);
  else if (operation == OPERATION_NEGATE)
    generate_arithmetic (generator, node, OPERATION_SUBTRACT, type,
                         (Instruction){ .a = target, zero, left });
  else if (operation == OPERATION_NOT)
    EMIT (node, comparison_opcode (type), target, left, zero, IS_EQUAL);
  else if (operation_is_comparison (operation))
    EMIT (node, comparison_opcode (type), target, left, right, generate_orderings (operation));
  else if (operation == OPERATION_AND)
    EMIT (node, type->kind == TYPE_NATURAL ? OP_AND_NATURAL : OP_AND, target, left, right);
  else if (operation == OPERATION_OR)
    EMIT (node, type->kind == TYPE_NATURAL ? OP_OR_NATURAL : OP_OR, target, left, right);
  else if (operation == OPERATION_DIVISIBLE) {
    generate_arithmetic (generator, node, OPERATION_REMAINDER, type,
                         (Instruction){ .a = target, left, right });
    EMIT (node, comparison_opcode (type), target, target, zero, IS_EQUAL);
  } else
    generate_arithmetic (generator, node, operation, type,
                         (Instruction){ .a = target, left, right });
}

/* Whether "s := (s + a) + b" can append twice to s itself, and not copy it. The operations are on
   the stack from OUTERMOST on.  */
static gboolean
can_append_in_place (const Generator *generator, guint outermost, const Node *first, Slot target)
{
  if (first->kind != NODE_NAME || first->type->kind != TYPE_STRING
      || slot_is_temporary (generator, target)
      || g_array_index (generator->code->slots, SlotUse, target).variable != first->symbol)
    return FALSE;
  for (guint i = outermost; i + 1 < generator->chain->len; i++) {
    const Node *operation = generator->chain->pdata[i];
    if (operation->type != first->type || operation->count != 2 || operation->has_call
        || ast_mentions (operation->children[1], first->name))
      return FALSE;
  }
  return TRUE;
}

void
generate_chain (Generator *generator, const Node *node, Slot target)
{
  GPtrArray *chain = generator->chain;
  guint outermost = chain->len;
  const Node *innermost = node;
  for (; node->kind == NODE_OPERATION && !node->number && !generate_stops_early (node);
       node = ast_ungrouped (node->children[0]))
    g_ptr_array_add (chain, (Node *) (innermost = node));
  gboolean is_in_place = can_append_in_place (generator, outermost, node, target);

  Temporaries before = generator->in_use;
  Slot left = generate_kept_value (generator, node,
                                   innermost->count == 2 && innermost->children[1]->has_call);
  for (guint i = chain->len; i-- > outermost;) {
    const Node *operation = chain->pdata[i];
    Slot right = operation->count == 2 ? generate_value (generator, operation->children[1]) : left;
    generator->in_use = before;
    Slot result =
        i == outermost || is_in_place ? target : slot_take_temporary (generator, operation->type);
    generate_operation (generator, operation, result, left, right);
    left = result;
  }
  g_ptr_array_set_size (chain, (gint) outermost);
}
