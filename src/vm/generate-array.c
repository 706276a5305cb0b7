/* Code for arrays and their elements.  */
#include "vm/generator.h"

static gint32
width_of (const Type *array)
{
  return array->element->kind == TYPE_INTEGER ? (gint32) array->element->bits / 8 : 1;
}

static Opcode
load_opcode (const Type *array)
{
  static const Opcode opcodes[][2][2] = {
    [1] = { { OP_LOAD_UINT8, OP_LOAD_INT8 }, { OP_LOAD_2D_UINT8, OP_LOAD_2D_INT8 } },
    [4] = { { OP_LOAD_UINT32, OP_LOAD_INT32 }, { OP_LOAD_2D_UINT32, OP_LOAD_2D_INT32 } },
    [8] = { { OP_LOAD_64, OP_LOAD_64 }, { OP_LOAD_2D_64, OP_LOAD_2D_64 } },
  };
  return opcodes[width_of (array)][array->rank - 1][array->element->is_signed];
}

static Opcode
store_opcode (const Type *array)
{
  static const Opcode opcodes[][2] = {
    [1] = { OP_STORE_8, OP_STORE_2D_8 },
    [4] = { OP_STORE_32, OP_STORE_2D_32 },
    [8] = { OP_STORE_64, OP_STORE_2D_64 },
  };
  return opcodes[width_of (array)][array->rank - 1];
}

void
generate_array_release (Generator *generator, const Node *value, Slot slot)
{
  if (value->type->rank > 0 && slot_is_temporary (generator, slot))
    EMIT (value, OP_RELEASE, slot);
}

/* Evaluates one or two EXPRESSIONS, sizes or indices, into the operands c and d.  */
static Instruction
generate_pair (Generator *generator, Node *const *expressions, guint count, gboolean calls_follow)
{
  Instruction operands = { 0 };
  operands.c = generate_kept_value (generator, expressions[0],
                                    calls_follow || (count == 2 && expressions[1]->has_call));
  operands.d = count == 2 ? generate_kept_value (generator, expressions[1], calls_follow)
                          : slot_of_word (generator, 1);
  return operands;
}

void
generate_array_variable (Generator *generator, const Node *declaration, Slot slot)
{
  const Node *type = declaration->children[0], *initialiser = declaration->children[1];
  Instruction sizes =
      generate_pair (generator, type->children, type->count, initialiser && initialiser->has_call);
  for (guint i = 0; i < type->count; i++)
    if (!type->children[i]->number)
      EMIT (type->children[i], OP_CHECK_SIZE, i == 0 ? sizes.c : sizes.d);
  if (!initialiser) {
    EMIT (declaration, OP_NEW_ARRAY, slot, sizes.c, sizes.d, width_of (declaration->type));
    return;
  }
  generate_into (generator, initialiser, slot);
  EMIT (declaration, OP_CHECK_SIZES, slot, sizes.c, sizes.d);
}

static void
store_row (Generator *generator, const Node *row, const Type *type, Slot array, guint row_number)
{
  for (guint i = 0; i < row->count; i++) {
    Temporaries before = generator->in_use;
    Slot value = generate_value (generator, row->children[i]);
    EMIT (row->children[i], store_opcode (type), value, array,
          slot_of_word (generator, type->rank == 1 ? i : row_number), slot_of_word (generator, i));
    generator->in_use = before;
  }
}

/* TARGET is a temporary, or a variable that is only being declared: no element can read it.  */
void
generate_array_literal (Generator *generator, const Node *literal, Slot target)
{
  const Type *type = literal->type;
  guint columns = type->rank == 1 ? 1 : ast_ungrouped (literal->children[0])->count;
  EMIT (literal, OP_NEW_ARRAY, target, slot_of_word (generator, literal->count),
        slot_of_word (generator, columns), width_of (type));
  if (type->rank == 1)
    store_row (generator, literal, type, target, 0);
  for (guint i = 0; type->rank == 2 && i < literal->count; i++)
    store_row (generator, ast_ungrouped (literal->children[i]), type, target, i);
}

void
generate_load (Generator *generator, const Node *element, Slot target)
{
  const Node *array = element->children[0];
  Instruction indices = generate_pair (generator, element->children + 1, array->type->rank, FALSE);
  EMIT (element, load_opcode (array->type), target, slot_of_variable (generator, array->symbol),
        indices.c, indices.d);
}

void
generate_store (Generator *generator, const Node *element, const Node *value)
{
  const Node *array = element->children[0];
  Instruction indices =
      generate_pair (generator, element->children + 1, array->type->rank, value->has_call);
  Slot source = generate_value (generator, value);
  EMIT (element, store_opcode (array->type), source, slot_of_variable (generator, array->symbol),
        indices.c, indices.d);
}
