/* Checking statements, and whether they always return.  */
#include "sema/fit.h"

gboolean
check_sequence (Checker *checker, const Node *node)
{
  gboolean returns = FALSE;
  for (guint i = 0; i < node->count; i++)
    returns |= check_statement (checker, node->children[i]);
  return returns;
}

/* For what may not run, although what it declares stays visible.  */
static gboolean
check_block (Checker *checker, Node *node)
{
  guint32 outer = checker->block_end;
  checker->block_end = node->span.end;
  gboolean returns = check_statement (checker, node);
  checker->block_end = outer;
  return returns;
}

static gboolean
check_scope (Checker *checker, const Node *node)
{
  guint32 outer_block_end = checker_open_scope (checker);
  gboolean returns = check_sequence (checker, node);
  checker_close_scope (checker, outer_block_end);
  return returns;
}

static void
check_assignment (Checker *checker, Node *target, Node *value)
{
  /* The error for an undeclared target suggests a type, so the value goes first. But a name that
     is on both sides is reported where it stands first.  */
  gboolean is_undeclared =
      target->kind == NODE_NAME && !scopes_find (&checker->scopes, target->name);
  if (is_undeclared && !ast_mentions (value, target->name)) {
    check_expression (checker, value);
    check_target (checker, target, value);
  } else {
    check_target (checker, target, NULL);
    check_expression (checker, value);
  }
  const Node *name = target->kind == NODE_INDEX ? target->children[0] : target;
  fit_assignment (checker, name->symbol, target->type, value);
}

static gboolean
check_if (Checker *checker, const Node *node)
{
  gboolean returns = node->count % 2 == 1; /* Without an "else", one way does nothing.  */
  for (guint i = 0; i < node->count; i++)
    if (i % 2 == 0 && i + 1 < node->count)
      check_condition (checker, node->children[i]);
    else
      returns &= check_block (checker, node->children[i]);
  return returns;
}

/* The children before the one numbered CONDITION are sure to run, and those after it are not.  */
static void
check_loop (Checker *checker, const Node *node, guint condition)
{
  for (guint i = 0; i < node->count; i++) {
    Node *part = node->children[i];
    if (!part)
      continue;
    if (i < condition)
      check_statement (checker, part);
    else if (i == condition)
      check_condition (checker, part);
    else
      check_block (checker, part);
  }
}

static void
check_counting_loop (Checker *checker, const Node *node)
{
  const Type *integer = checker->semantics->integer;
  Node *name = node->children[0];
  if (!type_fits (check_target (checker, name, NULL), integer))
    checker_note_declaration (fit_report (checker, name, integer, "a loop's variable"),
                              name->symbol);
  for (guint i = 1; i <= 2; i++) {
    Node *bound = node->children[i];
    check_expression (checker, bound);
    if (!fit_into (bound, integer))
      fit_report (checker, bound, integer, "a loop's bound");
  }

  gboolean locks = node->kind == NODE_RANGE && name->symbol && !name->symbol->loop;
  if (locks)
    name->symbol->loop = node;
  check_block (checker, node->children[3]);
  if (locks)
    name->symbol->loop = NULL;
}

static void
check_return (Checker *checker, const Node *node)
{
  const Symbol *function = checker->function;
  Node *value = node->children[0];
  if (value)
    check_expression (checker, value);
  if (!function) {
    checker_error (checker, node->span, "'return' can stand only inside a %s",
                   checker_routine_word (checker));
    return;
  }
  const char *name = function->name->text;
  Diagnostic *error = NULL;
  if (!value && function->type != &type_none)
    error = checker_error (checker, node->span, "'%s' returns %s, so this 'return' needs a value",
                           name, function->type->name);
  else if (value && function->type == &type_none && value->type != &type_error)
    error = checker_error (checker, value->span,
                           "'%s' returns no value, so this 'return' cannot have one", name);
  else if (value && !fit_into (value, function->type))
    error = fit_report (checker, value, function->type, "the result of '%s'", name);
  if (error)
    checker_note_declaration (error, function);
}

gboolean
check_statement (Checker *checker, Node *statement)
{
  switch (statement->kind) {
  case NODE_SEQUENCE:
    return check_sequence (checker, statement);
  case NODE_SCOPE:
    return check_scope (checker, statement);
  case NODE_IF:
    return check_if (checker, statement);
  case NODE_RETURN:
    check_return (checker, statement);
    return TRUE;
  case NODE_VARIABLE:
    check_variable (checker, statement);
    break;
  case NODE_CONSTANT:
    check_constant (checker, statement);
    break;
  case NODE_FUNCTION:
    check_function (checker, statement);
    break;
  case NODE_ASSIGN:
    check_assignment (checker, statement->children[0], statement->children[1]);
    break;
  case NODE_WHILE:
    check_loop (checker, statement, 0);
    break;
  case NODE_LOOP:
  case NODE_FOR:
    check_loop (checker, statement, 1);
    break;
  case NODE_RANGE:
  case NODE_COUNT:
    check_counting_loop (checker, statement);
    break;
  default: /* NODE_CALL.  */
    check_call (checker, statement);
  }
  return FALSE;
}
