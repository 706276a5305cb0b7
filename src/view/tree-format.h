/* The rows of a tree (tree.h) as text, as nested JSON objects, and as a graph for Graphviz.  */
#pragma once

#include "view/pen.h"
#include "view/tree.h"

void tree_print (Pen *pen, const Source *source, const GArray *rows);
void tree_json (Output *out, const Source *source, const GArray *rows);
void tree_dot (Output *out, const Source *source, const GArray *rows);
