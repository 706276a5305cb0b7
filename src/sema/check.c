#include "sema/check.h"

#include "base/stack.h"
#include "sema/checker.h"
#include "sema/flow.h"

Diagnostic *
checker_error (Checker *checker, Span span, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  Diagnostic *error = diagnostic_new (KIND_SEMANTIC, span, format, arguments);
  va_end (arguments);
  return diagnostics_add (checker->diagnostics, error);
}

void
checker_note_declaration (Diagnostic *error, const Symbol *symbol)
{
  if (symbol->declaration)
    diagnostic_note (error, symbol->declaration->place, "'%s' is declared here",
                     symbol->name->text);
}

const char *
checker_routine_word (const Checker *checker)
{
  return checker->semantics->routine_word ? checker->semantics->routine_word : "routine";
}

const Type *
checker_array_type (Checker *checker, const Type *element, guint rank)
{
  for (guint i = 0; i < checker->array_types->len; i++) {
    const Type *known = checker->array_types->pdata[i];
    if (known->element == element && known->rank == rank)
      return known;
  }
  char *name = element ? g_strconcat (element->name, rank == 1 ? "[]" : "[][]", NULL)
                       : g_strdup_printf ("a %uD array literal", rank);
  Type *type = ARENA_NEW (&checker->tree->arena, Type, 1);
  *type = (Type){ TYPE_ARRAY, arena_copy (&checker->tree->arena, name, strlen (name)),
                  .element = element, .rank = rank };
  g_ptr_array_add (checker->array_types, type);
  g_free (name);
  return type;
}

guint32
checker_open_scope (Checker *checker)
{
  guint32 outer_block_end = checker->block_end;
  checker->block_end = 0;
  scopes_open (&checker->scopes);
  return outer_block_end;
}

void
checker_close_scope (Checker *checker, guint32 outer_block_end)
{
  scopes_close (&checker->scopes);
  checker->block_end = outer_block_end;
}

static Symbol *
add_standard (Checker *checker, SymbolKind kind, const char *name, const Type *type)
{
  Symbol model = { kind, .name = ast_intern (checker->tree, name, strlen (name)), .type = type };
  return scopes_bind (&checker->scopes, scopes_new_symbol (&checker->scopes, model));
}

static void
add_constant (Checker *checker, const StandardConstant *constant)
{
  mpz_set_ui (checker->tree->scratch, constant->value);
  add_standard (checker, SYMBOL_CONSTANT, constant->name, constant->type)->value =
      ast_keep_number (checker->tree, checker->tree->scratch);
}

static void
add_operator (Checker *checker, const Operator *entry, const Type *type)
{
  const Type *result =
      operation_is_arithmetic (entry->operation) ? type : checker->semantics->truth;
  Symbol *symbol = add_standard (checker, SYMBOL_OPERATOR, entry->spelling, result);
  const Type **parameters = ARENA_NEW (&checker->tree->arena, const Type *, 2);
  parameters[0] = parameters[1] = type;
  symbol->parameters = parameters;
  symbol->parameter_count = operation_is_unary (entry->operation) ? 1 : 2;
  symbol->operation = entry->operation;
}

static void
add_builtin (Checker *checker, const Builtin *builtin)
{
  Symbol *symbol = add_standard (checker, SYMBOL_BUILTIN, builtin->name,
                                 builtin->result ? builtin->result : &type_none);
  symbol->parameters = &builtin->parameter;
  symbol->parameter_count = builtin->parameter != NULL;
  symbol->builtin = builtin;
}

static void
add_standard_environment (Checker *checker)
{
  const Semantics *semantics = checker->semantics;
  for (const Type *const *type = semantics->types; type && *type; type++)
    add_standard (checker, SYMBOL_TYPE, (*type)->name, *type);
  for (const StandardConstant *constant = semantics->constants; constant && constant->name;
       constant++)
    add_constant (checker, constant);
  for (const Operator *entry = semantics->operators; entry && entry->spelling; entry++)
    for (const Type *const *type = entry->types; *type; type++)
      add_operator (checker, entry, *type);
  for (const Builtin *builtin = semantics->builtins; builtin && builtin->name; builtin++)
    add_builtin (checker, builtin);
}

static void
check_program (void *data)
{
  Checker *checker = data;
  add_standard_environment (checker);
  scopes_open (&checker->scopes);
  check_statement (checker, checker->tree->root);
  if (checker->diagnostics->errors == 0 && checker->semantics->variables != VARIABLES_START_AT_ZERO)
    flow_mark_unset (checker->tree->root, checker->scopes.symbol_count);
}

void
check_tree (const Semantics *semantics, Ast *tree, Diagnostics *diagnostics)
{
  Checker checker = { semantics,
                      tree,
                      diagnostics,
                      scopes_new (&tree->arena),
                      .chain = g_ptr_array_new (),
                      .array_types = g_ptr_array_new () };
  stack_call (tree->root->height, check_program, &checker);
  scopes_clear (&checker.scopes);
  g_ptr_array_unref (checker.chain);
  g_ptr_array_unref (checker.array_types);
  g_clear_pointer (&checker.declarations, g_hash_table_unref);
}
