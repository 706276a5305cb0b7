#include "view/tree.h"

#include "sema/symbol.h"

enum {
  MOST_ROLES = 4
};

/* Both walks keep the rows that are still to come on a stack, the next one on top.  */
static GArray *
new_rows (void)
{
  return g_array_new (FALSE, FALSE, sizeof (TreeRow));
}

static TreeRow
pop (GArray *waiting)
{
  TreeRow row = *tree_row (waiting, waiting->len - 1);
  g_array_set_size (waiting, waiting->len - 1);
  return row;
}

static GArray *
mark_last_siblings (GArray *rows)
{
  GByteArray *has_later = g_byte_array_new (); /* For each depth.  */
  for (guint i = rows->len; i-- > 0;) {
    TreeRow *row = tree_row (rows, i);
    while (has_later->len <= row->depth)
      g_byte_array_append (has_later, &(guint8){ FALSE }, 1);
    g_byte_array_set_size (has_later, row->depth + 1);
    row->is_last = !has_later->data[row->depth];
    has_later->data[row->depth] = TRUE;
  }
  g_byte_array_unref (has_later);
  return rows;
}

/* Pushes the symbols of the parser's stack from TOP down to, but not including, BOTTOM.  */
static void
push_symbols (GArray *waiting, const History *history, int top, int bottom, guint depth)
{
  for (; top != bottom; top = history->pushed[top].below) {
    const Pushed *pushed = &history->pushed[top];
    TreeRow row = { depth, .kind = glossary_symbol (history->glossary, pushed->symbol),
                    .span = pushed->span, .step = top,
                    .is_token = history->steps[top].kind == STEP_SHIFT };
    if (row.is_token)
      row.text = row.span;
    g_array_append_val (waiting, row);
  }
}

GArray *
tree_of_parse (const History *history, gboolean is_raw)
{
  GArray *rows = new_rows (), *waiting = new_rows ();
  if (history->steps[history->last].kind == STEP_ERROR) {
    Span read = { 0, history_next_token (history, history->last)->span.start };
    TreeRow root = { .kind = "(unfinished)", .span = read, .step = NO_STEP };
    g_array_append_val (rows, root);
  }
  push_symbols (waiting, history, history->last - 1, NO_STEP, rows->len);
  while (waiting->len > 0) {
    TreeRow row = pop (waiting);
    const Pushed *pushed = &history->pushed[row.step];
    const char *specified = is_raw ? row.kind : history->glossary->specified[pushed->symbol];
    gboolean is_shown = specified || row.is_token || row.depth == 0;
    if (specified)
      row.kind = specified;
    if (is_shown)
      g_array_append_val (rows, row);
    push_symbols (waiting, history, row.step - 1, pushed->below, row.depth + is_shown);
  }
  g_array_unref (waiting);
  return mark_last_siblings (rows);
}

static const char *
role_of_child (const Node *parent, guint index)
{
  static const char *const roles[NODE_GROUP + 1][MOST_ROLES] = {
    [NODE_FUNCTION] = { "parameters", "result", "body" },
    [NODE_ASSIGN] = { "target", "value" },
    [NODE_WHILE] = { "condition", "body" },
    [NODE_LOOP] = { "before", "condition", "after" },
    [NODE_FOR] = { "start", "condition", "step", "body" },
    [NODE_RANGE] = { "variable", "from", "to", "body" },
    [NODE_COUNT] = { "variable", "from", "to", "body" },
    [NODE_CONDITIONAL] = { "then", "condition", "else" },
  };
  if (parent->kind != NODE_IF)
    return index < MOST_ROLES ? roles[parent->kind][index] : NULL;
  if (index % 2 == 1)
    return "then";
  return index + 1 < parent->count ? "condition" : "else";
}

static gboolean
is_literal (const Node *node)
{
  return NODE_INTEGER <= node->kind && node->kind <= NODE_STRING;
}

static void
push_node (GArray *waiting, const Node *node, guint depth, const char *role)
{
  if (!node)
    return;
  TreeRow row = { depth,
                  .kind = ast_kind_name (node->kind),
                  .span = node->span,
                  .step = NO_STEP,
                  .node = node,
                  .role = role };
  /* A call that only an action makes, by ast_call_builtin, has no name in the text.  */
  gboolean is_implied =
      node->kind == NODE_CALL && span_length (node->place) == span_length (node->span);
  if ((node->name && !is_implied) || is_literal (node))
    row.text = node->place;
  g_array_append_val (waiting, row);
}

GArray *
tree_of_ast (const Node *root)
{
  GArray *rows = new_rows (), *waiting = new_rows ();
  push_node (waiting, root, 0, NULL);
  while (waiting->len > 0) {
    TreeRow row = pop (waiting);
    g_array_append_val (rows, row);
    for (guint i = row.node->count; i-- > 0;)
      push_node (waiting, row.node->children[i], row.depth + 1, role_of_child (row.node, i));
  }
  g_array_unref (waiting);
  return mark_last_siblings (rows);
}

const char *
tree_row_type (const TreeRow *row)
{
  const Type *type = row->node ? row->node->type : NULL;
  if (!type || type->kind == TYPE_ERROR || type->kind == TYPE_NONE)
    return NULL;
  return type_is_loose (type) ? "untyped" : type->name;
}

char *
tree_row_value (const TreeRow *row)
{
  const Node *node = row->node;
  return node && node->number && !is_literal (node) ? type_number_text (node->number) : NULL;
}

const Node *
tree_row_declaration (const TreeRow *row)
{
  const Node *declaration = row->node && row->node->symbol ? row->node->symbol->declaration : NULL;
  return declaration == row->node ? NULL : declaration;
}
