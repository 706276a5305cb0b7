/* Types. A language defines its basic ones as constants, so types are compared by address.  */
#pragma once

#include <glib.h>
#include <gmp.h>

typedef enum {
  TYPE_ERROR, /* Of what has been reported already. It fits everywhere, so that nothing follows.  */
  TYPE_NONE,
  TYPE_BOOL,
  TYPE_CHAR,
  TYPE_INTEGER,
  TYPE_NATURAL, /* From 0 up, with no bound.  */
  TYPE_STRING,
  TYPE_ARRAY,
  TYPE_CONSTANT, /* An exact integer, until its use gives it a type (fit.h).  */
} TypeKind;

typedef struct Type Type;
struct Type {
  TypeKind kind;
  const char *name;
  guint bits; /* Of an integer: 8, 32 or 64.  */
  gboolean is_signed;
  gboolean wraps; /* Otherwise overflow is an error, and the type must be signed, of 64 bits.  */
  const Type *element; /* Of an array. Null for a literal whose use has not yet decided it.  */
  guint rank;
};

/* A list of types that ends with a null.  */
#define TYPES(...) ((const Type *const[]){ __VA_ARGS__, NULL })

extern const Type type_error, type_none, type_constant;

/* Whether every value of FROM is a value of TO.  */
gboolean type_fits (const Type *from, const Type *to);

/* Whether TYPE is an integer type with the value NUMBER.  */
gboolean type_holds (const Type *type, mpz_srcptr number);

/* The narrowest of A, B and CHOICES that both A and B fit, or null.  */
const Type *type_common (const Type *a, const Type *b, const Type *const *choices);

/* The values of an integer type, as "-128..127".  */
char *type_range (const Type *type);

/* NUMBER in decimal.  */
char *type_number_text (mpz_srcptr number);

static inline gboolean
type_is_loose (const Type *type)
{
  return type->kind == TYPE_CONSTANT || (type->kind == TYPE_ARRAY && !type->element);
}
