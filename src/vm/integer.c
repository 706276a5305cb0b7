#include "vm/integer.h"

#include "vm/fault.h"

Value
integer_from_number (mpz_srcptr number)
{
  guint64 magnitude = 0;
  for (int limb = 0; limb * GMP_NUMB_BITS < 64; limb++)
    magnitude |= (guint64) mpz_getlimbn (number, limb) << (limb * GMP_NUMB_BITS);
  return (Value) (mpz_sgn (number) < 0 ? -magnitude : magnitude);
}

char *
integer_format (char *end, Value value, const Type *type)
{
  gboolean is_negative = value < 0 && type->is_signed;
  guint64 rest = is_negative ? -(guint64) value : (guint64) value;
  do
    *--end = (char) ('0' + rest % 10);
  while ((rest /= 10) > 0);
  if (is_negative)
    *--end = '-';
  return end;
}

char *
integer_text (Value value, const Type *type)
{
  char digits[INTEGER_TEXT_SIZE] = { 0 };
  return g_strdup (integer_format (digits + sizeof digits - 1, value, type));
}

gboolean
integer_parse (const GString *text, const Type *type, Value *value)
{
  const char *digit = text->str, *end = digit + text->len;
  gboolean is_negative = *digit == '-';
  digit += is_negative || *digit == '+';
  guint64 largest = G_MAXUINT64 >> (64 - type->bits + type->is_signed), magnitude = 0;
  if (is_negative)
    largest = type->is_signed ? largest + 1 : 0;
  if (digit == end)
    return FALSE;
  for (; digit < end; digit++)
    if (!g_ascii_isdigit (*digit) || !g_uint64_checked_mul (&magnitude, magnitude, 10)
        || !g_uint64_checked_add (&magnitude, magnitude, *digit - '0'))
      return FALSE;
  *value = (Value) (is_negative ? -magnitude : magnitude);
  return magnitude <= largest;
}

gboolean
integer_overflow (Machine *machine, const Instruction *ip)
{
  int sign = ip->opcode == OP_ADD        ? '+'
             : ip->opcode == OP_SUBTRACT ? '-'
             : ip->opcode == OP_MULTIPLY ? '*'
                                         : '/';
  const Type *type = machine_origin (machine, ip)->type;
  char *range = type_range (type);
  fault_at (machine, ip,
            "overflow: %" G_GINT64_FORMAT " %c %" G_GINT64_FORMAT
            " does not fit %s, which holds %s",
            machine->slots[ip->b], sign, machine->slots[ip->c], type->name, range);
  g_free (range);
  return FALSE;
}

static const Type *
operand_type (const Machine *machine, const Instruction *ip)
{
  return machine_origin (machine, ip)->symbol->parameters[0];
}

gboolean
integer_odd_quotient (Machine *machine, const Instruction *ip)
{
  const Type *type = operand_type (machine, ip);
  Value dividend = machine->slots[ip->b], negated = (Value) - (guint64) dividend;
  if (machine->slots[ip->c] == 0)
    return fault_zero_divisor (machine, ip);
  if (!type->wraps && dividend == G_MININT64)
    return integer_overflow (machine, ip);
  if (!type->is_signed)
    machine->slots[ip->a] = dividend == -1; /* All ones is the largest value.  */
  else
    machine->slots[ip->a] =
        type->bits < 64 ? integer_wrap_signed (negated, (int) type->bits) : negated;
  return TRUE;
}

gboolean
integer_odd_remainder (Machine *machine, const Instruction *ip)
{
  Value dividend = machine->slots[ip->b];
  if (machine->slots[ip->c] == 0)
    return fault_zero_divisor (machine, ip);
  machine->slots[ip->a] = operand_type (machine, ip)->is_signed || dividend == -1 ? 0 : dividend;
  return TRUE;
}

gboolean
integer_power (Machine *machine, const Instruction *ip)
{
  Value exponent = machine->slots[ip->c];
  if (exponent < 0 && operand_type (machine, ip)->is_signed)
    return fault_at (machine, ip, "the exponent is negative: %" G_GINT64_FORMAT, exponent);
  /* By repeated squaring, modulo 2 ** 64. The next instruction wraps a narrower type.  */
  guint64 power = 1, square = (guint64) machine->slots[ip->b];
  for (guint64 bits = (guint64) exponent; bits > 0; bits /= 2, square *= square)
    if (bits % 2 == 1)
      power *= square;
  machine->slots[ip->a] = (Value) power;
  return TRUE;
}
