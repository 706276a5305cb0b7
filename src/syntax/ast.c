#include "syntax/ast.h"

static guint
name_hash (const void *key)
{
  const Name *name = key;
  guint hash = 0;
  for (guint32 i = 0; i < name->length; i++)
    hash = hash * 131 + (guchar) name->text[i];
  return hash;
}

static gboolean
name_equal (const void *a, const void *b)
{
  const Name *first = a, *second = b;
  return first->length == second->length && memcmp (first->text, second->text, first->length) == 0;
}

Ast *
ast_new (const Source *source, const Tokens *tokens)
{
  Ast *tree = g_new0 (Ast, 1);
  tree->source = source;
  tree->tokens = tokens;
  tree->names = g_hash_table_new (name_hash, name_equal);
  mpz_init (tree->scratch);
  return tree;
}

void
ast_free (Ast *tree)
{
  g_clear_pointer (&tree->steps, steps_free);
  g_hash_table_unref (tree->names);
  arena_clear (&tree->arena);
  mpz_clear (tree->scratch);
  g_free (tree);
}

const Name *
ast_intern (Ast *tree, const char *text, gsize length)
{
  Name *name = g_hash_table_lookup (tree->names, &(Name){ text, length });
  if (name)
    return name;
  name = ARENA_NEW (&tree->arena, Name, 1);
  *name =
      (Name){ arena_copy (&tree->arena, text, length), length, g_hash_table_size (tree->names) };
  g_hash_table_add (tree->names, name);
  return name;
}

mpz_srcptr
ast_keep_number (Ast *tree, mpz_srcptr number)
{
  mp_size_t size = (mp_size_t) mpz_size (number);
  mp_limb_t *limbs = ARENA_NEW (&tree->arena, mp_limb_t, MAX (size, 1));
  memcpy (limbs, mpz_limbs_read (number), size * sizeof (mp_limb_t));
  return mpz_roinit_n (arena_alloc (&tree->arena, sizeof (mpz_t)), limbs, mpz_sgn (number) * size);
}

Node *
ast_chain (const Node *node, GPtrArray *operations)
{
  for (; node->kind == NODE_OPERATION; node = node->children[0])
    g_ptr_array_add (operations, (Node *) node);
  return (Node *) node;
}

Node *
ast_ungrouped (const Node *node)
{
  while (node->kind == NODE_GROUP)
    node = node->children[0];
  return (Node *) node;
}

gboolean
ast_mentions (const Node *node, const Name *name)
{
  for (; node->name != name; node = node->children[0]) {
    for (guint i = 1; i < node->count; i++)
      if (ast_mentions (node->children[i], name))
        return TRUE;
    if (node->count == 0)
      return FALSE;
  }
  return TRUE;
}

const char *
ast_kind_name (NodeKind kind)
{
  static const char *const names[] = {
    "sequence", "scope",     "variable",    "constant", "function", "type",      "assign",
    "if",       "while",     "loop",        "for",      "range",    "count",     "return",
    "integer",  "character", "boolean",     "string",   "name",     "reference", "index",
    "call",     "operation", "conditional", "array",    "group",
  };
  G_STATIC_ASSERT (G_N_ELEMENTS (names) == NODE_GROUP + 1);
  return names[kind];
}
