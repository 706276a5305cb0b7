/* Tarjan's algorithm, with the sets carried along as DeRemer and Pennello do.  */
#include "grammar/graph.h"

enum {
  UNSETTLED = -1
};

typedef struct {
  const Graph *graph;
  Bits *const *sets;
  int *cycles;
  guint *lowest; /* The lowest place on the stack that each vertex leads to. 0 before its visit.  */
  GArray *stack;
} Walk;

Graph
graph_new (guint vertices)
{
  Graph graph = { g_ptr_array_new_with_free_func ((GDestroyNotify) g_slist_free) };
  g_ptr_array_set_size (graph.edges, vertices);
  return graph;
}

void
graph_clear (Graph *graph)
{
  g_ptr_array_unref (graph->edges);
}

void
graph_add_vertex (Graph *graph)
{
  g_ptr_array_add (graph->edges, NULL);
}

void
graph_add_edge (Graph *graph, int from, int to)
{
  graph->edges->pdata[from] = g_slist_prepend (graph->edges->pdata[from], GINT_TO_POINTER (to));
}

static void
visit (Walk *walk, int vertex)
{
  guint place = walk->lowest[vertex] = g_array_append_val (walk->stack, vertex)->len;
  walk->cycles[vertex] = UNSETTLED;
  for (const GSList *edge = walk->graph->edges->pdata[vertex]; edge; edge = edge->next) {
    int next = GPOINTER_TO_INT (edge->data);
    if (walk->lowest[next] == 0)
      visit (walk, next);
    if (walk->cycles[next] == UNSETTLED)
      walk->lowest[vertex] = MIN (walk->lowest[vertex], walk->lowest[next]);
    if (walk->sets)
      bits_add_all (walk->sets[vertex], walk->sets[next]);
  }
  if (walk->lowest[vertex] < place)
    return;
  for (guint i = place - 1; i < walk->stack->len; i++) {
    int member = g_array_index (walk->stack, int, i);
    walk->cycles[member] = vertex;
    if (walk->sets)
      bits_add_all (walk->sets[member], walk->sets[vertex]);
  }
  g_array_set_size (walk->stack, place - 1);
}

int *
graph_cycles (const Graph *graph, Bits *const *sets)
{
  guint count = graph->edges->len;
  Walk walk = { graph, sets, g_new0 (int, count), g_new0 (guint, count),
                g_array_new (FALSE, FALSE, sizeof (int)) };
  for (guint vertex = 0; vertex < count; vertex++)
    if (walk.lowest[vertex] == 0)
      visit (&walk, vertex);
  g_array_unref (walk.stack);
  g_free (walk.lowest);
  return walk.cycles;
}
