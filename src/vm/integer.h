/* Arithmetic on machine integers, with none of C's undefined behaviour.  */
#pragma once

#include "config.h"

#include "vm/machine.h"

/* Each returns whether the true result does not fit, and otherwise stores it.  */
#ifdef HAVE_OVERFLOW_BUILTINS
#define integer_add_overflows __builtin_add_overflow
#define integer_subtract_overflows __builtin_sub_overflow
#define integer_multiply_overflows __builtin_mul_overflow
#else
static inline gboolean
integer_add_overflows (Value a, Value b, Value *sum)
{
  *sum = (Value) ((guint64) a + (guint64) b);
  return (b < 0) != (*sum < a);
}

static inline gboolean
integer_subtract_overflows (Value a, Value b, Value *difference)
{
  *difference = (Value) ((guint64) a - (guint64) b);
  return (b < 0) != (*difference > a);
}

static inline gboolean
integer_multiply_overflows (Value a, Value b, Value *product)
{
  *product = (Value) ((guint64) a * (guint64) b);
  return b == -1 ? a == G_MININT64 : b != 0 && *product / b != a;
}
#endif

static inline Value
integer_product_or_negative (Value a, Value b)
{
  Value product;
  return integer_multiply_overflows (a, b, &product) ? -1 : product;
}

/* The lowest BITS bits of VALUE, for fewer than 64.  */
static inline Value
integer_wrap_unsigned (Value value, int bits)
{
  return value & ((G_GINT64_CONSTANT (1) << bits) - 1);
}

static inline Value
integer_wrap_signed (Value value, int bits)
{
  Value sign = G_GINT64_CONSTANT (1) << (bits - 1);
  return (integer_wrap_unsigned (value, bits) ^ sign) - sign;
}

/* The lowest 64 bits of NUMBER, in two's complement.  */
Value integer_from_number (mpz_srcptr number);

enum {
  INTEGER_TEXT_SIZE = 24
};

/* Writes VALUE in decimal just before END, and returns where it begins.  */
char *integer_format (char *end, Value value, const Type *type);

/* The same as a new string.  */
char *integer_text (Value value, const Type *type);

/* Reads an optional sign and decimal digits. Returns false if TEXT is no such value of TYPE.  */
gboolean integer_parse (const GString *text, const Type *type, Value *value);

/* Helpers of the interpreter (machine.h). The odd divisors are 0 and all ones.  */
gboolean integer_overflow (Machine *machine, const Instruction *ip);
gboolean integer_odd_quotient (Machine *machine, const Instruction *ip);
gboolean integer_odd_remainder (Machine *machine, const Instruction *ip);
gboolean integer_power (Machine *machine, const Instruction *ip);
