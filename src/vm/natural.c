#include "vm/natural.h"

#include "vm/fault.h"
#include "vm/integer.h"

/* GMP multiplies, and later prints, in several times a number's own space. It also aborts on a
   number of 2 ** 31 limbs.  */
enum {
  WORKING_SPACE = 16,
  MOST_LIMBS = 1 << 28
};

mpz_srcptr
natural_view (Value value, NaturalView *view)
{
  if (value < 0)
    return ((const Number *) heap_object (value))->value;
  for (gsize i = 0; i < G_N_ELEMENTS (view->limbs); i++)
    view->limbs[i] = (mp_limb_t) ((guint64) value >> (i * GMP_NUMB_BITS));
  return mpz_roinit_n (view->number, view->limbs, G_N_ELEMENTS (view->limbs));
}

char *
natural_text (Value value)
{
  NaturalView view;
  return type_number_text (natural_view (value, &view));
}

gboolean
natural_has_room (guint64 available, guint64 bits)
{
  return bits / 8 <= available / WORKING_SPACE && bits / GMP_NUMB_BITS < MOST_LIMBS;
}

int
natural_order (Value a, Value b)
{
  NaturalView first, second;
  int order = mpz_cmp (natural_view (a, &first), natural_view (b, &second));
  return (order > 0) - (order < 0);
}

Number *
natural_make_room (Heap *heap, Value old, gsize limbs)
{
  gboolean is_reused = heap_is_only_owner (old);
  Number *number = is_reused ? heap_object (old) : heap_new (heap, sizeof (Number));
  if (number && !is_reused) {
    number->object.is_number = TRUE;
    mpz_init (number->value);
  }
  gsize size = sizeof (Number) + limbs * sizeof (mp_limb_t);
  if (!number || (size > number->object.size && !heap_draw (heap, size - number->object.size)))
    return NULL;
  number->object.size = MAX (number->object.size, size);
  return number;
}

void
natural_settle (Heap *heap, Value *slot, Number *number)
{
  if (*slot != heap_value (number))
    heap_store (heap, slot, heap_value (number));
  if (mpz_size (number->value) <= 64 / GMP_NUMB_BITS && mpz_sizeinbase (number->value, 2) < 64)
    heap_store (heap, slot, integer_from_number (number->value));
}

gboolean
natural_store (Heap *heap, Value *slot, mpz_srcptr number)
{
  Number *copy = natural_make_room (heap, *slot, mpz_size (number));
  if (copy) {
    mpz_set (copy->value, number);
    natural_settle (heap, slot, copy);
  }
  return copy != NULL;
}

static void
compute (mpz_ptr result, Opcode opcode, mpz_srcptr left, mpz_srcptr right)
{
  switch (opcode) {
  case OP_ADD_NATURAL:
    mpz_add (result, left, right);
    break;
  case OP_SUBTRACT_NATURAL:
    mpz_sub (result, left, right);
    mpz_abs (result, result);
    break;
  case OP_MULTIPLY_NATURAL:
    mpz_mul (result, left, right);
    break;
  case OP_DIVIDE_NATURAL:
    mpz_tdiv_q (result, left, right);
    break;
  default: /* OP_REMAINDER_NATURAL.  */
    mpz_tdiv_r (result, left, right);
  }
}

gboolean
natural_compute (Machine *machine, const Instruction *ip)
{
  Value *slots = machine->slots;
  if (slots[ip->c] == 0 && (ip->opcode == OP_DIVIDE_NATURAL || ip->opcode == OP_REMAINDER_NATURAL))
    return fault_zero_divisor (machine, ip);
  NaturalView first, second;
  mpz_srcptr left = natural_view (slots[ip->b], &first),
             right = natural_view (slots[ip->c], &second);
  gboolean multiplies = ip->opcode == OP_MULTIPLY_NATURAL;
  gsize limbs =
      multiplies ? mpz_size (left) + mpz_size (right) : MAX (mpz_size (left), mpz_size (right)) + 1;
  gboolean has_room =
      !multiplies || natural_has_room (machine->heap.available, (guint64) limbs * GMP_NUMB_BITS);
  Number *result = has_room ? natural_make_room (&machine->heap, slots[ip->a], limbs) : NULL;
  if (!result)
    return fault_memory (machine, ip, "a number this large");
  compute (result->value, ip->opcode, left, right);
  natural_settle (&machine->heap, &slots[ip->a], result);
  machine_hurry (machine, limbs);
  return TRUE;
}
