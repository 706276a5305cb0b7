/* A tree made ready for showing: its nodes as rows, in the order of reading. Since it is flat, no
   depth can overflow the C stack. The parse tree and the checked tree both take this form.  */
#pragma once

#include "view/history.h"

typedef struct {
  guint depth;
  gboolean is_last; /* Among its siblings.  */
  const char *kind;
  Span span;
  Span text; /* Of a token, a literal or a name. Otherwise empty.  */
  int step;  /* In a parse tree: the step that made it. Otherwise NO_STEP.  */
  gboolean is_token;
  const Node *node; /* In a checked tree. Otherwise null.  */
  const char *role; /* What it is to its parent, such as "condition"; or null.  */
} TreeRow;

/* These return an array of TreeRow. An unfinished parse gives a root over what was on the stack.
   Unless IS_RAW, rules have the specification's names, and a helper's children take its place.  */
GArray *tree_of_parse (const History *history, gboolean is_raw);
GArray *tree_of_ast (const Node *root);

/* What the checker found out about a row. Each is null if there is nothing to tell.  */
const char *tree_row_type (const TreeRow *row);
char *tree_row_value (const TreeRow *row);
const Node *tree_row_declaration (const TreeRow *row);

static inline TreeRow *
tree_row (const GArray *rows, guint index)
{
  return &g_array_index (rows, TreeRow, index);
}
