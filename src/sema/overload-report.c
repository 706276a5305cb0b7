/* The errors of overload resolution: as exact as the number of candidates allows.  */
#include "sema/overload.h"

#include "base/text.h"
#include "sema/fit.h"

enum {
  MOST_LISTED = 12
};

static char *
signature_of (const Symbol *routine)
{
  GString *text = g_string_new (symbol_sets_parameter (routine) ? "(a variable of " : "(");
  for (guint i = 0; i < routine->parameter_count; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", routine->parameters[i]->name);
  return g_string_free (g_string_append_c (text, ')'), FALSE);
}

static char *
arguments_of (Checker *checker, const Node *use)
{
  GPtrArray *names = g_ptr_array_new ();
  for (guint i = 0; i < use->count; i++) {
    const Type *own = fit_own_type (checker, use->children[i]);
    g_ptr_array_add (names, (char *) (own ? own : use->children[i]->type)->name);
  }
  char *text = use->count > 0 ? text_join (names, "and") : g_strdup ("no argument");
  g_ptr_array_unref (names);
  return text;
}

static void
note_candidate (Diagnostic *error, const Symbol *routine)
{
  char *signature = signature_of (routine);
  if (routine->declaration)
    diagnostic_note (error, routine->declaration->place, "this '%s' takes %s", routine->name->text,
                     signature);
  else
    diagnostic_note (error, error->span, "the built-in '%s' takes %s", routine->name->text,
                     signature);
  g_free (signature);
}

/* The program's own get a note each, and the standard ones share one.  */
static void
note_candidates (Diagnostic *error, const GPtrArray *candidates)
{
  GPtrArray *standard = g_ptr_array_new_with_free_func (g_free);
  const Symbol *routine = NULL;
  for (guint i = candidates->len; i-- > 0;) {
    routine = candidates->pdata[i];
    if (routine->declaration)
      note_candidate (error, routine);
    else
      g_ptr_array_add (standard, signature_of (routine));
  }
  if (routine && standard->len > 0) {
    char *list = text_join (standard, "or");
    diagnostic_note (error, error->span, "'%s' takes %s", routine->name->text, list);
    g_free (list);
  }
  g_ptr_array_unref (standard);
}

static gboolean
have_same_parameters (const void *a, const void *b)
{
  return overload_same_parameters (a, b);
}

static GPtrArray *
visible_candidates (const Symbol *routine)
{
  GPtrArray *candidates = g_ptr_array_new ();
  for (; routine && candidates->len < MOST_LISTED; routine = overload_next (routine))
    if (!g_ptr_array_find_with_equal_func (candidates, routine, have_same_parameters, NULL))
      g_ptr_array_add (candidates, (Symbol *) routine);
  return candidates;
}

static void
report_against_one (Checker *checker, const Node *use, const Symbol *routine)
{
  const char *name = routine->name->text;
  guint wanted = routine->parameter_count;
  if (use->count != wanted) {
    note_candidate (checker_error (checker, use->place, "'%s' takes %u argument%s, but is given %u",
                                   name, wanted, text_plural (wanted), use->count),
                    routine);
    return;
  }
  for (guint i = 0; i < wanted; i++) {
    const Node *argument = use->children[i];
    if ((argument->kind == NODE_REFERENCE) != symbol_sets_parameter (routine))
      checker_error (checker, argument->span,
                     symbol_sets_parameter (routine) ? "'%s' needs a variable to set, not a value"
                                                     : "'%s' needs a value, not a variable to set",
                     name)
          ->topic = TOPIC_PASSING;
    else if (!fit_is_possible (argument, routine->parameters[i])) {
      char *role = wanted == 1 ? g_strdup ("the argument") : g_strdup_printf ("argument %u", i + 1);
      checker_note_declaration (
          fit_report (checker, argument, routine->parameters[i], "%s of '%s'", role, name),
          routine);
      g_free (role);
    }
  }
}

static gboolean
has_arity (const Symbol *routine, guint count)
{
  while (routine && routine->parameter_count != count)
    routine = overload_next (routine);
  return routine != NULL;
}

static gboolean
has_typeless_argument (Checker *checker, const Node *use)
{
  for (guint i = 0; i < use->count; i++)
    if (!fit_own_type (checker, use->children[i]))
      return fit_alone (checker, use->children[i]) == &type_error;
  return FALSE;
}

static void
report_against_all (Checker *checker, const Node *use, const GPtrArray *candidates)
{
  const Symbol *first = candidates->pdata[0];
  char *arguments = has_arity (first, use->count)
                        ? arguments_of (checker, use)
                        : g_strdup_printf ("%u argument%s", use->count, text_plural (use->count));
  Diagnostic *error =
      checker_error (checker, use->place, "'%s' cannot take %s", use->name->text, arguments);
  error->topic = TOPIC_OPERANDS;
  Node *const *operands = use->children;
  if (first->kind == SYMBOL_OPERATOR && use->count == 2 && operands[0]->type->kind == TYPE_INTEGER
      && operands[1]->type->kind == TYPE_INTEGER
      && !type_common (operands[0]->type, operands[1]->type, checker->semantics->types))
    diagnostic_note (error, error->span, "no integer type holds every value of both");
  else
    note_candidates (error, candidates);
  g_free (arguments);
}

void
overload_report_none (Checker *checker, const Node *use, const Symbol *innermost)
{
  GPtrArray *candidates = visible_candidates (innermost);
  if (use->kind == NODE_OPERATION && !has_arity (innermost, use->count))
    checker_error (checker, use->place,
                   use->count == 1 ? "'%s' needs an operand on each side"
                                   : "'%s' takes one operand, not two",
                   use->name->text)
        ->topic = TOPIC_OPERANDS;
  else if (use->kind == NODE_CALL && candidates->len == 1)
    report_against_one (checker, use, innermost);
  else if (!has_typeless_argument (checker, use))
    report_against_all (checker, use, candidates);
  g_ptr_array_unref (candidates);
}

void
overload_report_ambiguity (Checker *checker, const Node *use, const Symbol *one,
                           const Symbol *other)
{
  Diagnostic *error = checker_error (
      checker, use->place,
      "this call of '%s' is ambiguous: neither of two choices suits its arguments better",
      use->name->text);
  note_candidate (error, one);
  note_candidate (error, other);
}
