#include "syntax/probe.h"

/* More empty rules than this in a row would need a grammar that bison warns about.  */
enum {
  MOST_PENDING = 256
};

/* The stack as it would be after the reductions that a token calls for.  */
typedef struct {
  guint dropped;
  guint pending_count;
  int pending[MOST_PENDING];
} Outcome;

static GArray *
entries_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (StackEntry));
}

Probe *
probe_new (const Syntax *syntax)
{
  Probe *probe = g_new (Probe, 1);
  *probe = (Probe){ syntax, entries_new (), 1, entries_new () };
  g_array_append_vals (probe->base, &(StackEntry){ 0 }, 1);
  return probe;
}

Probe *
probe_copy (const Probe *original)
{
  Probe *probe = g_new (Probe, 1);
  *probe = (Probe){ original->syntax, g_array_ref (original->base), 0, entries_new () };
  probe_assign (probe, original);
  return probe;
}

void
probe_assign (Probe *probe, const Probe *original)
{
  probe->base_depth = original->base_depth;
  probe->dedents_due = original->dedents_due;
  g_array_append_vals (g_array_set_size (probe->top, 0), original->top->data, original->top->len);
}

void
probe_free (Probe *probe)
{
  g_array_unref (probe->base);
  g_array_unref (probe->top);
  g_free (probe);
}

void
probe_commit (Probe *probe)
{
  g_array_append_vals (g_array_set_size (probe->base, probe->base_depth), probe->top->data,
                       probe->top->len);
  probe->base_depth = probe->base->len;
  g_array_set_size (probe->top, 0);
}

guint
probe_depth (const Probe *probe)
{
  return probe->base_depth + probe->top->len;
}

StackEntry
probe_entry (const Probe *probe, guint below_top)
{
  if (below_top < probe->top->len)
    return g_array_index (probe->top, StackEntry, probe->top->len - 1 - below_top);
  return g_array_index (probe->base, StackEntry, probe_depth (probe) - 1 - below_top);
}

void
probe_pop (Probe *probe, guint count)
{
  guint from_top = MIN (count, probe->top->len);
  g_array_set_size (probe->top, probe->top->len - from_top);
  probe->base_depth -= count - from_top;
}

static int
top_state (const Probe *probe, const Outcome *outcome)
{
  if (outcome->pending_count > 0)
    return outcome->pending[outcome->pending_count - 1];
  return probe_entry (probe, outcome->dropped).state;
}

/* The LR algorithm up to the shift of KIND, with its effects kept aside in OUTCOME.  */
static gboolean
try_token (Probe *probe, int kind, Outcome *outcome)
{
  const Parser *parser = probe->syntax->parser;
  outcome->dropped = outcome->pending_count = 0;
  while (outcome->pending_count < MOST_PENDING) {
    probe->work++;
    int action = parser->action (top_state (probe, outcome), kind);
    if (action >= 0) {
      outcome->pending[outcome->pending_count++] = action;
      return action > 0;
    }
    ParserRule rule = parser->rule (-action);
    guint from_pending = MIN ((guint) rule.length, outcome->pending_count);
    outcome->pending_count -= from_pending;
    outcome->dropped += rule.length - from_pending;
    int next = parser->go_to (top_state (probe, outcome), rule.left_side);
    outcome->pending[outcome->pending_count++] = next;
  }
  return FALSE;
}

gboolean
probe_accepts (Probe *probe, int kind)
{
  Outcome outcome;
  return try_token (probe, kind, &outcome);
}

static gboolean
shift_exactly (Probe *probe, int kind, guint index)
{
  Outcome outcome;
  if (!try_token (probe, kind, &outcome))
    return FALSE;
  probe_pop (probe, outcome.dropped);
  for (guint i = 0; i < outcome.pending_count; i++)
    g_array_append_vals (probe->top, &(StackEntry){ outcome.pending[i], index }, 1);
  return TRUE;
}

int
probe_shift (Probe *probe, int kind, guint index)
{
  while (!shift_exactly (probe, kind, index)) {
    int twin = syntax_twin (probe->syntax, kind);
    if (twin && shift_exactly (probe, twin, index))
      return twin;
    if (probe->dedents_due == 0 || !shift_exactly (probe, probe->syntax->indentation.closer, index))
      return -1;
    probe->dedents_due--;
  }
  return kind;
}
