#include "syntax/steps.h"

Steps *
steps_new (const Parser *parser)
{
  Steps *steps = g_new0 (Steps, 1);
  steps->parser = parser;
  steps->list = g_array_new (FALSE, FALSE, sizeof (Step));
  steps->stack = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (int)), 1);
  return steps;
}

void
steps_free (Steps *steps)
{
  g_array_unref (steps->list);
  g_array_unref (steps->stack);
  g_free (steps);
}

static int
top_state (const Steps *steps)
{
  return g_array_index (steps->stack, int, steps->stack->len - 1);
}

void
steps_note_stack (Steps *steps, int state, gsize depth)
{
  if (depth <= steps->stack->len)
    return;
  Step shift = { STEP_SHIFT, top_state (steps), state, 0, steps->shifted++, TRUE };
  g_array_append_val (steps->list, shift);
  g_array_append_val (steps->stack, state);
}

void
steps_note_reduction (Steps *steps, int rule, int state, gsize depth, gboolean has_lookahead)
{
  steps_note_stack (steps, state, depth);
  ParserRule reduced = steps->parser->rule (rule);
  g_array_set_size (steps->stack, steps->stack->len - reduced.length);
  int next_state = steps->parser->go_to (top_state (steps), reduced.left_side);
  Step reduction = { STEP_REDUCE, state, next_state, rule, steps->shifted, has_lookahead };
  g_array_append_val (steps->list, reduction);
  g_array_append_val (steps->stack, next_state);
}

void
steps_note_end (Steps *steps, gboolean is_accepted)
{
  Step end = {
    is_accepted ? STEP_ACCEPT : STEP_ERROR, top_state (steps), 0, 0, steps->shifted, TRUE
  };
  g_array_append_val (steps->list, end);
}
