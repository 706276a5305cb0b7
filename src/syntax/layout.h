/* The off-side rule, for a scanner that makes INDENT and DEDENT: a stack of the open blocks'
   columns, and one of the open brackets, inside which lines are joined.  */
#pragma once

#include "syntax/tokens.h"

typedef struct {
  guint32 offset;
  gboolean is_never_closed;
} OpenBracket;

typedef struct {
  guint column; /* Of the line being measured, from 0.  */
  const Indent *indent;
  guint tolerated;            /* As in Indent, for the level outside every block.  */
  const GArray *never_closed; /* On a second scan: what the first one left open.  */
  guint never_closed_seen;
} Layout;

void layout_start_line (Scan *scan);

/* Adds the blanks just matched to the line's indentation. A tab goes to the next multiple of 8.  */
void layout_measure (Scan *scan);

/* Opens or closes one block towards the line's indentation, and returns INDENT or DEDENT for it.
   Returns TOKEN_END once the line is level with its block.  */
int layout_step (Scan *scan);

void layout_open_bracket (Scan *scan);

/* Returns whether no bracket is open any more.  */
gboolean layout_close_bracket (Scan *scan);

/* At a line end inside brackets: whether it ends the statement all the same. It does only on a
   second scan, for a bracket that is never closed, so that errors further down can be found.  */
gboolean layout_abandons_brackets (Scan *scan);
