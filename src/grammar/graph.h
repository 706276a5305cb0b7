/* A directed graph over numbered vertices: its cycles, and sets that flow along its edges.  */
#pragma once

#include "grammar/bits.h"

typedef struct {
  GPtrArray *edges; /* For each vertex, a GSList of the numbers of those that it leads to.  */
} Graph;

Graph graph_new (guint vertices);
void graph_clear (Graph *graph);

void graph_add_vertex (Graph *graph);
void graph_add_edge (Graph *graph, int from, int to);

/* For each vertex, one of those that it leads to and that lead back to it: the same for them all.
   SETS is null, or has a set for each vertex, which gets the members of all that the vertex leads
   to.  */
int *graph_cycles (const Graph *graph, Bits *const *sets);
