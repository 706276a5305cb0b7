#include "sema/name.h"

#include "base/text.h"
#include "sema/fit.h"

/* Each suggestion looks at every name in sight.  */
enum {
  MOST_SUGGESTIONS = 100
};

static gboolean
suits (const Symbol *symbol, Use use)
{
  switch (use) {
  case USE_TYPE:
    return symbol->kind == SYMBOL_TYPE;
  case USE_VALUE:
    return symbol->kind == SYMBOL_VARIABLE || symbol->kind == SYMBOL_CONSTANT;
  case USE_TARGET:
    return symbol->kind == SYMBOL_VARIABLE;
  default:
    return symbol_is_routine (symbol);
  }
}

static void
collect_declarations (GHashTable *declarations, const Node *node)
{
  gboolean declares =
      node->kind == NODE_VARIABLE || node->kind == NODE_CONSTANT || node->kind == NODE_FUNCTION;
  if (declares && !g_hash_table_contains (declarations, node->name))
    g_hash_table_insert (declarations, (Name *) node->name, (Node *) node);
  for (guint i = 0; i < node->count; i++)
    if (node->children[i] && node->children[i]->kind < NODE_INTEGER) /* No expression declares.  */
      collect_declarations (declarations, node->children[i]);
}

static gboolean
note_other_declaration (Checker *checker, Diagnostic *error, const Node *use)
{
  if (!checker->declarations) {
    checker->declarations = g_hash_table_new (NULL, NULL);
    collect_declarations (checker->declarations, checker->tree->root);
  }
  const Node *declaration = g_hash_table_lookup (checker->declarations, use->name);
  if (!declaration)
    return FALSE;
  const char *name = use->name->text;
  if (use->place.start < declaration->span.start)
    diagnostic_note (error, declaration->place,
                     "'%s' is declared further down; a declaration must come before every use",
                     name);
  else if (use->place.start < declaration->span.end && declaration->kind != NODE_FUNCTION)
    diagnostic_note (error, error->span, "'%s' can be used only once its declaration is complete",
                     name);
  else
    diagnostic_note (error, declaration->place, "the scope of this '%s' has ended", name);
  return TRUE;
}

static void
note_near_miss (const Checker *checker, Diagnostic *error, const Node *node, Use use)
{
  const Symbol *nearest = NULL;
  guint least = G_MAXUINT;
  for (guint i = checker->scopes.bound->len; i-- > 0;) {
    const Symbol *symbol = checker->scopes.bound->pdata[i];
    guint distance = suits (symbol, use) && symbol->kind != SYMBOL_OPERATOR
                         ? text_typo_distance (node->name->text, symbol->name->text)
                         : G_MAXUINT;
    if (distance < least) {
      least = distance;
      nearest = symbol;
    }
  }
  if (!nearest)
    return;
  Span span = nearest->declaration ? nearest->declaration->place : error->span;
  Note *note = diagnostic_note (error, span, "did you mean '%s'?%s", nearest->name->text,
                                least == 0 ? " Letter case matters" : "");
  if (!nearest->declaration)
    note->replacement = g_strdup (nearest->name->text);
}

static void
note_declaration_to_write (Checker *checker, Diagnostic *error, const Node *node, const Node *value)
{
  const Type *type = fit_own_type (checker, value);
  if (!checker->semantics->declaration_form || !type || type->kind == TYPE_ERROR)
    return;
  char *type_name =
      type->rank == 0
          ? g_strdup (type->name)
          : g_strconcat (type->element->name, type->rank == 1 ? "[SIZE]" : "[ROWS][COLUMNS]", NULL);
  GString *form = g_string_new (checker->semantics->declaration_form);
  g_string_replace (form, "TYPE", type_name, 1);
  g_string_replace (form, "NAME", node->name->text, 1);
  diagnostic_note (error, error->span, "to declare it, write '%s'", form->str);
  g_string_free (form, TRUE);
  g_free (type_name);
}

static void
report_undeclared (Checker *checker, const Node *node, Use use, const Node *value)
{
  Diagnostic *error =
      checker_error (checker, node->place, "'%s' is not declared", node->name->text);
  error->topic = TOPIC_UNDECLARED;
  if (checker->diagnostics->errors > MOST_SUGGESTIONS
      || note_other_declaration (checker, error, node))
    return;
  note_near_miss (checker, error, node, use);
  if (value)
    note_declaration_to_write (checker, error, node, value);
}

static void
report_wrong_kind (Checker *checker, const Node *node, const Symbol *symbol, Use use)
{
  static const char *const consequences[] = {
    [USE_TYPE] = "not a type",
    [USE_VALUE] = "not a value",
    [USE_TARGET] = "so it cannot be set",
    [USE_ROUTINE] = "so it cannot be called",
  };
  static const char *const kinds[] = {
    [SYMBOL_TYPE] = "type",
    [SYMBOL_CONSTANT] = "constant",
    [SYMBOL_VARIABLE] = "variable",
  };
  const char *kind =
      symbol_is_routine (symbol) ? checker_routine_word (checker) : kinds[symbol->kind];
  Diagnostic *error = checker_error (checker, node->place, "'%s' is a %s, %s", node->name->text,
                                     kind, consequences[use]);
  if (use == USE_VALUE && symbol_is_routine (symbol))
    error->topic = TOPIC_UNCALLED;
  checker_note_declaration (error, symbol);
}

static Symbol *
add_without_declaration (Checker *checker, SymbolKind kind, const Name *name)
{
  Symbol model = { kind, .name = name, .type = checker->semantics->integer,
                   .owner = checker->function };
  return scopes_bind (&checker->scopes, scopes_new_symbol (&checker->scopes, model));
}

/* Whether a run can come to USE without the declaration of SYMBOL, which is in a branch or a loop
   body: from past the end of that, or from another function.  */
static gboolean
may_miss_declaration (const Checker *checker, const Node *use, const Symbol *symbol)
{
  return symbol->block_end > 0
         && (use->place.start >= symbol->block_end || symbol->owner != checker->function);
}

Symbol *
name_resolve (Checker *checker, Node *node, Use use, const Node *value)
{
  Symbol *symbol = scopes_find (&checker->scopes, node->name);
  if (!symbol && checker->semantics->variables == VARIABLES_UNDECLARED
      && (use == USE_VALUE || use == USE_TARGET))
    symbol = add_without_declaration (checker, SYMBOL_VARIABLE, node->name);
  if (symbol && suits (symbol, use)) {
    symbol->may_be_skipped |= may_miss_declaration (checker, node, symbol);
    return node->symbol = symbol;
  }

  if (!symbol || (symbol->kind == SYMBOL_UNDECLARED && symbol->depth < checker->scopes.depth)) {
    report_undeclared (checker, node, use, value);
    add_without_declaration (checker, SYMBOL_UNDECLARED, node->name);
  } else if (symbol->kind != SYMBOL_UNDECLARED && symbol->type != &type_error)
    report_wrong_kind (checker, node, symbol, use);
  return NULL;
}
