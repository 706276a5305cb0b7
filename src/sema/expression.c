/* Checking expressions.  */
#include "sema/constant.h"
#include "sema/fit.h"
#include "sema/name.h"
#include "sema/overload.h"

static const Type *
check_name (Checker *checker, Node *node)
{
  const Symbol *symbol = name_resolve (checker, node, USE_VALUE, NULL);
  if (symbol && symbol->kind == SYMBOL_CONSTANT)
    node->number = symbol->value;
  return symbol ? symbol->type : &type_error;
}

const Type *
check_target (Checker *checker, Node *node, const Node *value)
{
  if (node->kind == NODE_INDEX) {
    check_target (checker, node->children[0], NULL);
    return node->type = check_element (checker, node);
  }
  Symbol *variable = name_resolve (checker, node, USE_TARGET, value);
  if (!variable)
    return node->type = &type_error;
  variable->is_captured |= variable->owner != checker->function;
  if (variable->loop) {
    Diagnostic *error =
        checker_error (checker, node->place, "'%s' cannot be set inside the loop that it controls",
                       node->name->text);
    diagnostic_note (error, variable->loop->children[0]->place, "the loop begins here");
  }
  return node->type = variable->type;
}

const Type *
check_call (Checker *checker, Node *node)
{
  Symbol *innermost = name_resolve (checker, node, USE_ROUTINE, NULL);
  for (guint i = 0; i < node->count; i++)
    check_expression (checker, node->children[i]);
  return node->type = innermost ? overload_resolve (checker, node, innermost) : &type_error;
}

static const Type *
check_call_for_value (Checker *checker, Node *node)
{
  if (check_call (checker, node) != &type_none)
    return node->type;
  Diagnostic *error = checker_error (
      checker, node->place, "'%s' returns no value, so its call cannot be part of an expression",
      node->name->text);
  checker_note_declaration (error, node->symbol);
  return &type_error;
}

static gboolean
is_exact (const Node *node)
{
  return node->type == &type_constant && node->number;
}

static gboolean
can_be_folded (const Node *node, const Symbol *routine)
{
  return node->count == 2 && is_exact (node->children[0]) && is_exact (node->children[1])
         && OPERATION_ADD <= routine->operation && routine->operation <= OPERATION_GREATER;
}

/* Its operands are checked.  */
static const Type *
check_operation (Checker *checker, Node *node)
{
  if (checker->semantics->inspect)
    checker->semantics->inspect (node, checker->diagnostics);
  Symbol *innermost = name_resolve (checker, node, USE_ROUTINE, NULL);
  if (!innermost)
    return &type_error;
  if (can_be_folded (node, innermost))
    return constant_fold (checker, node, innermost->operation);
  if (node->count == 2)
    fit_side_by_side (checker, node->children[0], node->children[1]);
  return overload_resolve (checker, node, innermost);
}

/* From the innermost operation outwards, in a loop (see ast_chain).  */
static const Type *
check_chain (Checker *checker, Node *node)
{
  GPtrArray *chain = checker->chain;
  guint outer = chain->len;
  check_expression (checker, ast_chain (node, chain));
  for (guint i = chain->len; i-- > outer;) {
    Node *operation = chain->pdata[i];
    if (operation->count == 2)
      check_expression (checker, operation->children[1]);
    operation->type = check_operation (checker, operation);
  }
  g_ptr_array_set_size (chain, (gint) outer);
  return node->type;
}

static const Type *
check_conditional (Checker *checker, Node *node)
{
  Node *yes = node->children[0], *condition = node->children[1], *no = node->children[2];
  check_expression (checker, yes);
  check_condition (checker, condition);
  check_expression (checker, no);
  node->has_call = yes->has_call || condition->has_call || no->has_call;
  if (yes->type == no->type)
    return yes->type;

  fit_side_by_side (checker, yes, no);
  if (yes->type == &type_error || no->type == &type_error)
    return &type_error;
  const Type *common = type_common (yes->type, no->type, checker->semantics->types);
  if (!common)
    checker_error (checker, node->span, "the branches are %s and %s, and no type holds both",
                   yes->type->name, no->type->name);
  return common ? common : &type_error;
}

static const Type *
check_group (Checker *checker, Node *node)
{
  Node *inner = node->children[0];
  check_expression (checker, inner);
  node->number = inner->number;
  node->has_call = inner->has_call;
  return inner->type;
}

static const Type *
type_of (Checker *checker, Node *node)
{
  const Semantics *semantics = checker->semantics;
  switch (node->kind) {
  case NODE_INTEGER:
    return semantics->constant_defaults ? constant_literal (checker, node) : semantics->integer;
  case NODE_CHARACTER:
    return semantics->character;
  case NODE_BOOLEAN:
    return semantics->truth;
  case NODE_STRING:
    return semantics->string;
  case NODE_NAME:
    return check_name (checker, node);
  case NODE_REFERENCE:
    return check_target (checker, node->children[0], NULL);
  case NODE_INDEX:
    check_expression (checker, node->children[0]);
    return check_element (checker, node);
  case NODE_CALL:
    return check_call_for_value (checker, node);
  case NODE_OPERATION:
    return check_chain (checker, node);
  case NODE_CONDITIONAL:
    return check_conditional (checker, node);
  case NODE_ARRAY:
    return check_array_literal (checker, node);
  default: /* NODE_GROUP.  */
    return check_group (checker, node);
  }
}

const Type *
check_expression (Checker *checker, Node *node)
{
  return node->type = type_of (checker, node);
}

void
check_condition (Checker *checker, Node *node)
{
  check_expression (checker, node);
  if (!fit_into (node, checker->semantics->truth))
    fit_report (checker, node, checker->semantics->truth, "a condition");
}

gboolean
check_integer (Checker *checker, Node *node, const char *role)
{
  check_expression (checker, node);
  const Type *type = fit_alone (checker, node);
  if (type->kind != TYPE_INTEGER && type != &type_error)
    checker_error (checker, node->span, "%s must be an integer, but this is %s", role, type->name);
  return type->kind == TYPE_INTEGER;
}
