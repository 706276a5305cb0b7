#include "sema/flow.h"

typedef struct {
  guint8 *is_set; /* By symbol number: whether every way to this point has set it.  */
  GArray *trail;  /* The numbers of those symbols, in order, so that a branch can be undone.  */
} Flow;

static void visit (Flow *flow, Node *node);

static guint32 *
trail_at (const Flow *flow, guint index)
{
  return &g_array_index (flow->trail, guint32, index);
}

static void
mark_set (Flow *flow, guint32 number)
{
  if (!flow->is_set[number])
    g_array_append_val (flow->trail, number);
  flow->is_set[number] = TRUE;
}

static void
undo (Flow *flow, guint kept)
{
  for (guint i = kept; i < flow->trail->len; i++)
    flow->is_set[*trail_at (flow, i)] = FALSE;
  g_array_set_size (flow->trail, kept);
}

static void
visit_target (Flow *flow, Node *name)
{
  name->may_be_unset = !flow->is_set[name->symbol->number];
  mark_set (flow, name->symbol->number);
}

static void
visit_name (Flow *flow, Node *name)
{
  Symbol *symbol = name->symbol;
  if (symbol->kind != SYMBOL_VARIABLE || symbol->is_parameter || symbol->type->rank > 0)
    return;
  name->may_be_unset = !flow->is_set[symbol->number];
  symbol->may_be_unset |= name->may_be_unset;
}

/* For what may not run at all.  */
static void
visit_optional (Flow *flow, Node *node)
{
  guint before = flow->trail->len;
  visit (flow, node);
  undo (flow, before);
}

/* Drops from COMMON the variables that are not set now.  */
static void
intersect (const Flow *flow, GArray *common)
{
  for (guint i = common->len; i-- > 0;)
    if (!flow->is_set[g_array_index (common, guint32, i)])
      g_array_remove_index_fast (common, i);
}

/* After an "if", a variable is set only if every body sets it, and there is an "else".  */
static void
visit_if (Flow *flow, const Node *node)
{
  guint before = flow->trail->len;
  GArray *common = g_array_new (FALSE, FALSE, sizeof (guint32));
  for (guint i = 0; i < node->count; i++) {
    visit (flow, node->children[i]);
    if (i == 1 && flow->trail->len > before)
      g_array_append_vals (common, trail_at (flow, before), flow->trail->len - before);
    else if (i % 2 == 1 || i + 1 == node->count)
      intersect (flow, common);
    undo (flow, before);
  }
  for (guint i = 0; node->count % 2 == 1 && i < common->len; i++)
    mark_set (flow, g_array_index (common, guint32, i));
  g_array_unref (common);
}

/* Only statements set variables, so operands may be visited in any order, and a chain in a loop. */
static void
visit_operation (Flow *flow, Node *node)
{
  for (; node->kind == NODE_OPERATION; node = node->children[0])
    if (node->count == 2)
      visit (flow, node->children[1]);
  visit (flow, node);
}

/* Only NODE_COUNT evaluates its upper bound after its variable has been set.  */
static void
visit_counting_loop (Flow *flow, const Node *node)
{
  Node *variable = node->children[0], *low = node->children[1], *high = node->children[2];
  visit (flow, low);
  if (node->kind == NODE_RANGE)
    visit (flow, high);
  visit_target (flow, variable);
  if (node->kind == NODE_COUNT)
    visit (flow, high);
  visit_optional (flow, node->children[3]);
}

static void
visit_children (Flow *flow, const Node *node, guint count)
{
  for (guint i = 0; i < count; i++)
    visit (flow, node->children[i]);
}

static void
visit (Flow *flow, Node *node)
{
  if (!node)
    return;
  Node *const *child = node->children;
  switch (node->kind) {
  case NODE_NAME:
    visit_name (flow, node);
    break;
  case NODE_REFERENCE:
    visit_target (flow, child[0]);
    break;
  case NODE_OPERATION:
    visit_operation (flow, node);
    break;
  case NODE_IF:
    visit_if (flow, node);
    break;
  case NODE_VARIABLE:
    visit_children (flow, node, node->count);
    if (child[1])
      mark_set (flow, node->symbol->number);
    break;
  case NODE_ASSIGN:
    visit (flow, child[1]);
    if (child[0]->kind == NODE_NAME)
      visit_target (flow, child[0]);
    else
      visit (flow, child[0]);
    break;
  case NODE_RANGE:
  case NODE_COUNT:
    visit_counting_loop (flow, node);
    break;
  case NODE_FOR:
    visit_children (flow, node, 2);
    visit_optional (flow, child[3]);
    visit_optional (flow, child[2]);
    break;
  case NODE_FUNCTION:
  case NODE_WHILE:
  case NODE_LOOP:
    visit_children (flow, node, node->count - 1);
    visit_optional (flow, child[node->count - 1]);
    break;
  default:
    visit_children (flow, node, node->count);
  }
}

void
flow_mark_unset (Node *root, guint32 symbol_count)
{
  Flow flow = { g_malloc0 (symbol_count), g_array_new (FALSE, FALSE, sizeof (guint32)) };
  visit (&flow, root);
  g_array_unref (flow.trail);
  g_free (flow.is_set);
}
