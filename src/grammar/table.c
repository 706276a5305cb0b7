#include "grammar/table.h"

enum {
  STEPS_WITHOUT_INPUT = 1000000
};

/* Whether a GLR parser splits on TOKEN. After %nonassoc it does so only for two more reductions. */
static gboolean
splits (const Report *report, int state, int token)
{
  const GArray *reductions = report_state (report, state)->reductions;
  guint count = 0;
  for (guint i = 0; report->is_glr && i < reductions->len; i++)
    count += g_array_index (reductions, Reduction, i).symbol == token;
  return count > 1 || (count == 1 && table_action (report, state, token) != TABLE_ERROR);
}

GArray *
table_losses (const Report *report, int state)
{
  const ReportState *actions = report_state (report, state);
  GArray *losses = g_array_new (FALSE, FALSE, sizeof (Loss));
  for (guint i = 0; i < actions->resolutions->len; i++) {
    Resolution resolution = g_array_index (actions->resolutions, Resolution, i);
    LossCause cause = resolution.kind == RESOLVED_AS_ERROR ? LOST_BY_NONASSOC : LOST_BY_PRECEDENCE;
    if (resolution.kind != RESOLVED_AS_REDUCE)
      g_array_append_vals (losses, &(Loss){ resolution.symbol, resolution.production, cause }, 1);
    if (resolution.kind != RESOLVED_AS_SHIFT)
      g_array_append_vals (losses, &(Loss){ resolution.symbol, TABLE_SHIFT, cause }, 1);
  }
  for (guint i = 0; i < actions->reductions->len; i++) {
    Reduction reduction = g_array_index (actions->reductions, Reduction, i);
    if (!reduction.is_enabled && !splits (report, state, reduction.symbol))
      g_array_append_vals (losses,
                           &(Loss){ reduction.symbol, reduction.production, LOST_BY_DEFAULT }, 1);
  }
  return losses;
}

int
table_action (const Report *report, int state, int token)
{
  const ReportState *actions = report_state (report, state);
  for (guint i = 0; i < actions->resolutions->len; i++) {
    Resolution resolution = g_array_index (actions->resolutions, Resolution, i);
    if (resolution.symbol == token && resolution.kind == RESOLVED_AS_ERROR)
      return TABLE_ERROR;
  }
  if (report_transition (report, state, token) != REPORT_NO_STATE)
    return TABLE_SHIFT;
  int action = TABLE_ERROR;
  for (guint i = 0; i < actions->reductions->len; i++) {
    Reduction reduction = g_array_index (actions->reductions, Reduction, i);
    if (reduction.is_enabled && reduction.symbol == token)
      return reduction.production;
    if (reduction.is_enabled && reduction.symbol == REPORT_DEFAULT)
      action = reduction.production;
  }
  return action;
}

gboolean
table_accepts (const Report *report, const GArray *tokens)
{
  int after_start = report_transition (report, 0, report_symbol_at (report, 0, 0));
  int final = report_transition (report, after_start, REPORT_END), state = 0;
  GArray *stack = g_array_new (FALSE, FALSE, sizeof (int));
  for (guint next = 0, idle = 0; state != final && idle < STEPS_WITHOUT_INPUT; idle++) {
    g_array_append_val (stack, state);
    int symbol = next < tokens->len ? g_array_index (tokens, int, next) : REPORT_END;
    int action = table_action (report, state, symbol);
    if (action == TABLE_ERROR)
      break;
    if (action != TABLE_SHIFT) {
      g_array_set_size (stack, stack->len - report_production (report, action)->symbols->len);
      symbol = report_production (report, action)->left_side;
    } else if (symbol != REPORT_END) {
      next++;
      idle = 0;
    }
    state = report_transition (report, g_array_index (stack, int, stack->len - 1), symbol);
  }
  g_array_unref (stack);
  return state == final && final != REPORT_NO_STATE;
}
