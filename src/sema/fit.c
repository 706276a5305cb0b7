#include "sema/fit.h"

/* From the child INDEX of a loose VALUE to the next that is a part of it: the middle child of a
   conditional is its condition.  */
static guint
next_part (const Node *value, guint index)
{
  return index + (value->kind == NODE_CONDITIONAL ? 2 : 1);
}

/* The first part of VALUE that does not fit, or null. For an element, TYPE becomes its type.  */
static const Node *
find_misfit (const Node *value, const Type **type)
{
  if (!type_is_loose (value->type) || (*type)->kind == TYPE_ERROR)
    return type_fits (value->type, *type) ? NULL : value;
  if (value->number)
    return type_holds (*type, value->number) ? NULL : value;
  if (value->type->rank != (*type)->rank
      || (value->type->rank == 0 && (*type)->kind != TYPE_INTEGER))
    return value;

  const Type row = { TYPE_ARRAY, .element = (*type)->element, .rank = 1 };
  const Type *whole = *type;
  for (guint i = 0; i < value->count; i = next_part (value, i)) {
    const Type *part = value->kind != NODE_ARRAY ? whole : whole->rank == 1 ? whole->element : &row;
    const Node *misfit = find_misfit (value->children[i], &part);
    if (misfit) {
      *type = part == &row ? whole : part;
      return misfit;
    }
  }
  return NULL;
}

gboolean
fit_is_possible (const Node *value, const Type *type)
{
  return value->type == type || !find_misfit (value, &type);
}

/* The rows of a literal get the type of the whole, since they are no values of their own.  */
static void
settle (Node *value, const Type *type)
{
  if (!type_is_loose (value->type))
    return;
  gboolean has_elements = value->kind == NODE_ARRAY && value->type->rank == 1;
  for (guint i = 0; !value->number && i < value->count; i++)
    settle (value->children[i], has_elements ? type->element : type);
  value->type = type;
}

gboolean
fit_into (Node *value, const Type *type)
{
  if (!fit_is_possible (value, type))
    return FALSE;
  if (type->kind != TYPE_ERROR)
    settle (value, type);
  return TRUE;
}

static const Type *
default_type (const Checker *checker, mpz_srcptr number)
{
  const Type *const *type = checker->semantics->constant_defaults;
  while (*type && !type_holds (*type, number))
    type++;
  return *type;
}

/* Widens COMMON, which starts as null, to take in the typed or the constant leaves of VALUE.
   Constants that fit OFFERED take it. Returns false if there is no common type.  */
static gboolean
join_leaves (Checker *checker, const Node *value, gboolean joins_constants, const Type *offered,
             const Type **common)
{
  gboolean is_loose = type_is_loose (value->type);
  if (is_loose && !value->number) {
    for (guint i = 0; i < value->count; i = next_part (value, i))
      if (!join_leaves (checker, value->children[i], joins_constants, offered, common))
        return FALSE;
    return TRUE;
  }
  if (is_loose != joins_constants || (is_loose && offered && type_holds (offered, value->number)))
    return TRUE;
  const Type *type = is_loose ? default_type (checker, value->number) : value->type;
  *common = type && *common ? type_common (*common, type, checker->semantics->types) : type;
  return *common != NULL;
}

const Type *
fit_own_type (Checker *checker, const Node *value)
{
  if (!type_is_loose (value->type))
    return value->type;
  /* The typed leaves first, so that the constants can follow them.  */
  const Type *common = NULL;
  if (!join_leaves (checker, value, FALSE, NULL, &common)
      || !join_leaves (checker, value, TRUE, common, &common))
    return NULL;
  return value->type->rank > 0 ? checker_array_type (checker, common, value->type->rank) : common;
}

const Type *
fit_alone (Checker *checker, Node *value)
{
  const Type *type = fit_own_type (checker, value);
  if (type) {
    settle (value, type);
    return type;
  }
  if (value->number) {
    char *number = type_number_text (value->number);
    checker_error (checker, value->span, "no integer type holds %s", number);
    g_free (number);
  } else
    checker_error (checker, value->span, "no one type holds all of these values");
  return value->type = &type_error;
}

static void
fit_beside (Checker *checker, Node *value, const Type *other)
{
  gboolean may_follow = (value->number || value->type->rank > 0) && !type_is_loose (other);
  if (other->kind == TYPE_ERROR)
    value->type = other;
  else if (!may_follow || !fit_into (value, other))
    fit_alone (checker, value);
}

void
fit_side_by_side (Checker *checker, Node *left, Node *right)
{
  /* A conditional has its own type here, so it goes first, and a constant may follow it.  */
  Node *first = left->number ? right : left, *second = left->number ? left : right;
  if (type_is_loose (first->type))
    fit_beside (checker, first, second->type);
  if (type_is_loose (second->type))
    fit_beside (checker, second, first->type);
}

static Diagnostic *
report_constant (Checker *checker, const Node *constant, const Type *type)
{
  char *number = type_number_text (constant->number), *range = type_range (type);
  Diagnostic *error = checker_error (checker, constant->span, "%s does not fit %s, which holds %s",
                                     number, type->name, range);
  g_free (range);
  g_free (number);
  return error;
}

Diagnostic *
fit_report (Checker *checker, const Node *value, const Type *type, const char *format, ...)
{
  const Type *wanted = type;
  const Node *misfit = find_misfit (value, &wanted);
  if (misfit->type == &type_constant && wanted->kind == TYPE_INTEGER)
    return report_constant (checker, misfit, wanted);

  va_list arguments;
  va_start (arguments, format);
  char *role = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  gboolean narrows = misfit->type->kind == TYPE_INTEGER && wanted->kind == TYPE_INTEGER;
  Diagnostic *error =
      checker_error (checker, misfit->span, "%s%s must be %s, but this is %s%s",
                     wanted == type ? "" : "each element of ", role, wanted->name,
                     misfit->type->name, narrows ? ", which has values that do not fit" : "");
  g_free (role);
  return error;
}

void
fit_assignment (Checker *checker, const Symbol *variable, const Type *target, Node *value)
{
  if (fit_into (value, target)) {
    if (target->rank > 0)
      check_same_sizes (checker, variable, value);
    return;
  }
  const char *name = variable->name->text;
  Diagnostic *error =
      fit_report (checker, value, target,
                  target == variable->type ? "the value of '%s'" : "an element of '%s'", name);
  const Type *own = fit_own_type (checker, value);
  const Node *declaration = variable->declaration;
  if (own && own->kind == TYPE_INTEGER && target->kind == TYPE_INTEGER)
    diagnostic_note (error, declaration->children[0]->place, "to hold it, declare '%s' with %s",
                     name, own->name);
  else if (value != declaration->children[1])
    checker_note_declaration (error, variable);
}
