#include "sema/overload.h"

#include "sema/fit.h"

gboolean
overload_same_parameters (const Symbol *a, const Symbol *b)
{
  return a->parameter_count == b->parameter_count
         && memcmp (a->parameters, b->parameters, a->parameter_count * sizeof *a->parameters) == 0;
}

static gboolean
passes_as_declared (const Symbol *routine, const Node *use)
{
  return use->count == routine->parameter_count
         && (use->count == 0
             || (use->children[0]->kind == NODE_REFERENCE) == symbol_sets_parameter (routine));
}

static gboolean
matches_exactly (const Symbol *routine, const Node *use)
{
  if (!passes_as_declared (routine, use))
    return FALSE;
  for (guint i = 0; i < use->count; i++)
    if (use->children[i]->type != routine->parameters[i])
      return FALSE;
  return TRUE;
}

/* A variable that is passed to be set cannot be widened.  */
static gboolean
takes (const Symbol *routine, const Node *use)
{
  if (!passes_as_declared (routine, use) || symbol_sets_parameter (routine))
    return FALSE;
  for (guint i = 0; i < use->count; i++)
    if (!fit_is_possible (use->children[i], routine->parameters[i]))
      return FALSE;
  return TRUE;
}

/* The argument's own type is best. Otherwise a type is better than one that it fits.  */
static gboolean
is_as_good (Checker *checker, const Node *use, const Symbol *routine, const Symbol *rival)
{
  for (guint i = 0; i < use->count; i++) {
    const Type *ours = routine->parameters[i], *theirs = rival->parameters[i];
    const Type *own = ours == theirs ? ours : fit_own_type (checker, use->children[i]);
    gboolean is_narrower =
        ours->rank > 0 ? type_fits (ours->element, theirs->element) : type_fits (ours, theirs);
    if (ours != own && (theirs == own || !is_narrower))
      return FALSE;
  }
  return TRUE;
}

/* Of two with the same parameters the inner one comes first, and so it wins.  */
static Symbol *
choose (Checker *checker, const Node *use, Symbol *innermost)
{
  for (Symbol *routine = innermost; routine; routine = overload_next (routine))
    if (matches_exactly (routine, use))
      return routine;

  /* If one is as good as all others, it survives this round. The next makes sure that it is.  */
  Symbol *best = NULL;
  for (Symbol *routine = innermost; routine; routine = overload_next (routine))
    if (takes (routine, use) && (!best || !is_as_good (checker, use, best, routine)))
      best = routine;
  if (!best) {
    overload_report_none (checker, use, innermost);
    return NULL;
  }
  for (const Symbol *rival = innermost; rival; rival = overload_next (rival))
    if (takes (rival, use) && !is_as_good (checker, use, best, rival)) {
      overload_report_ambiguity (checker, use, best, rival);
      return NULL;
    }
  return best;
}

const Type *
overload_resolve (Checker *checker, Node *use, Symbol *innermost)
{
  gboolean is_sound = TRUE;
  for (guint i = 0; i < use->count; i++) {
    is_sound &= use->children[i]->type != &type_error;
    use->has_call |= use->children[i]->has_call;
  }
  Symbol *routine = is_sound ? choose (checker, use, innermost) : NULL;
  if (!routine) /* With one meaning only, the result's type is beyond doubt all the same.  */
    return use->kind == NODE_CALL && !overload_next (innermost) ? innermost->type : &type_error;

  for (guint i = 0; i < use->count; i++)
    fit_into (use->children[i], routine->parameters[i]);
  use->symbol = routine;
  use->has_call |= routine->kind == SYMBOL_FUNCTION;
  routine->is_recursive |= routine->is_open;
  return routine->type;
}
