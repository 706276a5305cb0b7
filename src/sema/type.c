#include "sema/type.h"

const Type type_error = { TYPE_ERROR, "an error" };
const Type type_none = { TYPE_NONE, "no value" };
const Type type_constant = { TYPE_CONSTANT, "an integer constant" };

static guint
magnitude_bits (const Type *type)
{
  return type->bits - type->is_signed;
}

gboolean
type_fits (const Type *from, const Type *to)
{
  if (from == to || from->kind == TYPE_ERROR || to->kind == TYPE_ERROR)
    return TRUE;
  return from->kind == TYPE_INTEGER && to->kind == TYPE_INTEGER
         && (to->is_signed || !from->is_signed) && magnitude_bits (from) <= magnitude_bits (to);
}

gboolean
type_holds (const Type *type, mpz_srcptr number)
{
  if (type->kind != TYPE_INTEGER || (mpz_sgn (number) < 0 && !type->is_signed))
    return FALSE;
  size_t bits = mpz_sizeinbase (number, 2);
  gboolean is_negated_power_of_two = mpz_sgn (number) < 0 && mpz_scan1 (number, 0) == bits - 1;
  return bits - is_negated_power_of_two <= magnitude_bits (type);
}

const Type *
type_common (const Type *a, const Type *b, const Type *const *choices)
{
  if (type_fits (a, b) || type_fits (b, a))
    return type_fits (a, b) ? b : a;
  const Type *narrowest = NULL;
  for (; *choices; choices++)
    if (type_fits (a, *choices) && type_fits (b, *choices)
        && (!narrowest || type_fits (*choices, narrowest)))
      narrowest = *choices;
  return narrowest;
}

char *
type_range (const Type *type)
{
  guint64 largest = G_MAXUINT64 >> (64 - magnitude_bits (type));
  gint64 lowest = type->is_signed ? -(gint64) largest - 1 : 0;
  return g_strdup_printf ("%" G_GINT64_FORMAT "..%" G_GUINT64_FORMAT, lowest, largest);
}

char *
type_number_text (mpz_srcptr number)
{
  char *text = g_malloc (mpz_sizeinbase (number, 10) + 2);
  mpz_get_str (text, 10, number);
  return text;
}
