/* Checking declarations.  */
#include "sema/fit.h"
#include "sema/name.h"
#include "sema/overload.h"

/* The type that NODE names. Its sizes are left for check_sizes.  */
static const Type *
resolve_type (Checker *checker, Node *node)
{
  const Symbol *named = name_resolve (checker, node, USE_TYPE, NULL);
  node->type = named ? named->type : &type_error;
  if (named && node->count > 0)
    node->type = checker_array_type (checker, named->type, node->count);
  return node->type;
}

static Symbol *
new_symbol (Checker *checker, SymbolKind kind, Node *declaration, const Type *type)
{
  Symbol model = {
    .kind = kind,
    .block_end = checker->block_end,
    .name = declaration->name,
    .type = type,
    .declaration = declaration,
    .owner = checker->function,
  };
  declaration->type = type;
  return declaration->symbol = scopes_new_symbol (&checker->scopes, model);
}

/* The earlier declaration in its scope that SYMBOL cannot stand beside, or null.  */
static const Symbol *
find_rival (const Checker *checker, const Symbol *symbol)
{
  const Symbol *rival = scopes_find (&checker->scopes, symbol->name);
  for (; rival && rival->depth == symbol->depth && rival->kind != SYMBOL_UNDECLARED;
       rival = rival->hidden)
    if (!symbol_is_routine (symbol) || !symbol_is_routine (rival)
        || overload_same_parameters (symbol, rival))
      return rival;
  return NULL;
}

static void
declare (Checker *checker, Symbol *symbol)
{
  const Symbol *rival = find_rival (checker, symbol);
  if (!rival) {
    scopes_bind (&checker->scopes, symbol);
    return;
  }
  gboolean are_routines = symbol_is_routine (symbol) && symbol_is_routine (rival);
  Diagnostic *error = checker_error (
      checker, symbol->declaration->place, "'%s' is already declared%s", symbol->name->text,
      are_routines && symbol->parameter_count > 0 ? " with these parameter types" : "");
  error->topic = TOPIC_REDECLARED;
  diagnostic_note (error, rival->declaration->place, "the first declaration is here");
  if (rival->kind == symbol->kind && rival->type == symbol->type)
    return;
  /* A later use could mean either, so none is blamed.  */
  Symbol doubtful = { SYMBOL_VARIABLE, .name = symbol->name, .type = &type_error,
                      .declaration = rival->declaration };
  scopes_bind (&checker->scopes, scopes_new_symbol (&checker->scopes, doubtful));
}

void
check_variable (Checker *checker, Node *node)
{
  Node *type = node->children[0], *initialiser = node->children[1];
  Symbol *variable = new_symbol (checker, SYMBOL_VARIABLE, node,
                                 type ? resolve_type (checker, type) : checker->semantics->integer);
  if (type)
    check_sizes (checker, type);
  if (initialiser) {
    check_expression (checker, initialiser);
    fit_assignment (checker, variable, variable->type, initialiser);
  }
  declare (checker, variable);
}

void
check_constant (Checker *checker, Node *node)
{
  Node *value = node->children[0];
  check_expression (checker, value);
  Symbol *constant = new_symbol (checker, SYMBOL_CONSTANT, node, fit_alone (checker, value));
  constant->value = value->number;
  declare (checker, constant);
}

static Symbol *
declare_function (Checker *checker, Node *node)
{
  Node *parameters = node->children[0], *result = node->children[1];
  Symbol *function = new_symbol (checker, SYMBOL_FUNCTION, node,
                                 result ? resolve_type (checker, result) : &type_none);
  function->parameter_count = parameters ? parameters->count : 0;
  const Type **types = ARENA_NEW (&checker->tree->arena, const Type *, function->parameter_count);
  for (guint i = 0; parameters && i < parameters->count; i++)
    types[i] = resolve_type (checker, parameters->children[i]->children[0]);
  function->parameters = types;
  declare (checker, function);
  return function;
}

/* A size may name any parameter, even a later one.  */
static void
declare_parameters (Checker *checker, const Node *parameters)
{
  for (guint i = 0; i < parameters->count; i++) {
    Symbol *parameter = new_symbol (checker, SYMBOL_VARIABLE, parameters->children[i],
                                    checker->function->parameters[i]);
    parameter->is_parameter = TRUE;
    declare (checker, parameter);
  }
  for (guint i = 0; i < parameters->count; i++)
    check_sizes (checker, parameters->children[i]->children[0]);
}

void
check_function (Checker *checker, Node *node)
{
  Node *parameters = node->children[0], *result = node->children[1], *body = node->children[2];
  Symbol *outer = checker->function, *function = declare_function (checker, node);
  checker->function = function;
  function->is_open = TRUE;
  guint32 outer_block_end = checker_open_scope (checker);
  if (parameters)
    declare_parameters (checker, parameters);
  if (result)
    check_sizes (checker, result);
  if (!check_sequence (checker, body) && result) {
    Diagnostic *error =
        checker_error (checker, node->place, "'%s' can reach its end without returning %s",
                       node->name->text, function->type->name);
    diagnostic_note (error, error->span,
                     "every branch needs a 'return'; one in a loop, or in an 'if' with no 'else', "
                     "is not enough");
  }
  checker_close_scope (checker, outer_block_end);
  function->is_open = FALSE;
  checker->function = outer;
}
