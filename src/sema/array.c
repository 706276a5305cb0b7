/* Checking what is special to arrays: elements, literals and sizes.  */
#include "base/text.h"
#include "sema/checker.h"

/* The array's name is checked.  */
const Type *
check_element (Checker *checker, Node *node)
{
  for (guint i = 1; i < node->count; i++) {
    check_integer (checker, node->children[i], "an index");
    node->has_call |= node->children[i]->has_call;
  }
  const Node *array = node->children[0];
  const Type *type = array->type;
  if (type->rank == node->count - 1)
    return type->element;
  if (type == &type_error)
    return type;

  const char *name = array->name->text;
  Diagnostic *error =
      type->rank == 0
          ? checker_error (checker, array->place, "'%s' is %s, not an array, so it takes no index",
                           name, type->name)
          : checker_error (checker, array->place, "'%s' is a %uD array, so it takes %s", name,
                           type->rank, type->rank == 1 ? "one index" : "two indices");
  checker_note_declaration (error, array->symbol);
  return &type_error;
}

/* Whether ELEMENT can stand in a literal that begins with FIRST.  */
static gboolean
check_shape (Checker *checker, const Node *element, const Node *first)
{
  guint rank = element->type->rank;
  if (rank > 0 && element->kind != NODE_ARRAY)
    checker_error (checker, element->span, "a row of an array literal must be a literal itself");
  else if (rank > 1)
    checker_error (checker, element->span, "an array has at most two dimensions");
  else if (rank != first->type->rank)
    checker_error (checker, element->span,
                   "an array literal holds either rows or single values, not both");
  else if (rank == 1 && element->count != first->count)
    checker_error (checker, element->span, "this row has %u element%s, but the first row has %u",
                   element->count, text_plural (element->count), first->count);
  else
    return TRUE;
  return FALSE;
}

const Type *
check_array_literal (Checker *checker, Node *node)
{
  gboolean is_sound = TRUE;
  for (guint i = 0; i < node->count; i++) {
    is_sound &= check_expression (checker, node->children[i]) != &type_error;
    node->has_call |= node->children[i]->has_call;
  }
  const Node *first = ast_ungrouped (node->children[0]);
  for (guint i = 0; is_sound && i < node->count; i++)
    is_sound = check_shape (checker, ast_ungrouped (node->children[i]), first);
  return is_sound ? checker_array_type (checker, NULL, first->type->rank + 1) : &type_error;
}

void
check_sizes (Checker *checker, Node *type)
{
  for (guint i = 0; i < type->count; i++) {
    Node *size = type->children[i];
    if (!check_integer (checker, size, "a size"))
      size->number = NULL;
    else if (size->number && mpz_sgn (size->number) <= 0) {
      char *number = type_number_text (g_steal_pointer (&size->number));
      checker_error (checker, size->span, "an array's size must be at least 1, but this is %s",
                     number);
      g_free (number);
    }
  }
}

/* These give sizes as "[2][3]", or null if only a run can tell.  */

static char *
sizes_of_variable (const Symbol *variable)
{
  const Node *type = variable->declaration->children[0];
  GString *sizes = g_string_new (NULL);
  gboolean is_known = !variable->is_parameter;
  for (guint i = 0; is_known && i < type->count; i++)
    if ((is_known = type->children[i]->number != NULL)) {
      char *number = type_number_text (type->children[i]->number);
      g_string_append_printf (sizes, "[%s]", number);
      g_free (number);
    }
  return g_string_free (sizes, !is_known);
}

static char *
sizes_of_value (const Node *value)
{
  if (value->kind == NODE_NAME && value->type->rank > 0)
    return sizes_of_variable (value->symbol);
  if (value->kind != NODE_ARRAY || value->type == &type_error)
    return NULL;
  if (value->type->rank == 1)
    return g_strdup_printf ("[%u]", value->count);
  return g_strdup_printf ("[%u][%u]", value->count, ast_ungrouped (value->children[0])->count);
}

void
check_same_sizes (Checker *checker, const Symbol *target, const Node *value)
{
  char *wanted = sizes_of_variable (target), *given = sizes_of_value (ast_ungrouped (value));
  if (wanted && given && !g_str_equal (wanted, given)) {
    const char *element = target->type->element->name;
    Diagnostic *error = checker_error (checker, value->span, "'%s' is %s%s, but this is %s%s",
                                       target->name->text, element, wanted, element, given);
    if (value != target->declaration->children[1])
      checker_note_declaration (error, target);
  }
  g_free (given);
  g_free (wanted);
}
