#include "grammar/automaton.h"

#include "grammar/follow.h"
#include "grammar/lookahead.h"
#include "grammar/memo.h"
#include "grammar/merge.h"
#include "grammar/rotation.h"

static int
add_copy (Cfg *cfg, const Report *report, int symbol)
{
  int rule =
      report_symbol (report, symbol)->is_terminal ? NO_RULE : report_symbol (report, symbol)->index;
  return cfg_add_symbol (cfg, rule, rule == NO_RULE);
}

Cfg *
automaton_rules (const Report *report)
{
  int count = report->symbols->len;
  Cfg *cfg = cfg_new (count);
  for (int i = 0; i < count; i++)
    add_copy (cfg, report, i);
  GArray *row = row_new ();
  for (guint i = 1; i < report->productions->len; i++) {
    int symbol;
    g_array_set_size (row, 0);
    while ((symbol = report_symbol_at (report, i, row->len)) >= 0 && symbol != REPORT_ERROR)
      row_add (row, report_symbol (report, symbol)->is_terminal ? symbol : count + symbol);
    if (symbol != REPORT_ERROR)
      cfg_add (cfg, count + report_production (report, i)->left_side, row, i, NULL);
  }
  g_array_unref (row);
  cfg->start = count + report_symbol_at (report, 0, 0);
  return cfg_finish (cfg);
}

/* Judging the conflicts.  */

typedef struct {
  const Report *report;
  Rotations *rotations;
  const Alternative **alternatives; /* For each production; null if no sentence uses it.  */
} Judge;

static gboolean
may_reduce_instead (const Judge *judge, int state, int production)
{
  const GArray *items = report_state (judge->report, state)->items;
  GArray *others = g_array_new (FALSE, FALSE, sizeof (Place));
  gboolean may = judge->alternatives[production] != NULL;
  for (guint i = 0; i < items->len; i++) {
    ReportItem item = g_array_index (items, ReportItem, i);
    Place place = { judge->alternatives[item.production], item.dot };
    may &= item.production != 0;
    if (place.alternative && item.dot > 0
        && (item.production != production || item.dot < place.alternative->length))
      g_array_append_val (others, place);
  }
  may = may && rotation_to_reduce (judge->rotations, judge->alternatives[production], others);
  g_array_unref (others);
  return may;
}

static gboolean
is_harmless (const Judge *judge, int state, Loss loss)
{
  if (loss.token == REPORT_ERROR || (loss.action >= 0 && !judge->alternatives[loss.action]))
    return TRUE;
  int winner = table_action (judge->report, state, loss.token);
  if (loss.action == TABLE_SHIFT)
    return winner >= 0 && loss.token != REPORT_END && may_reduce_instead (judge, state, winner);
  return winner == TABLE_SHIFT
         && rotation_to_shift (judge->rotations, judge->alternatives[loss.action], loss.token)
                != ROTATION_NONE;
}

/* If each winner is as good as its losers, the parser never leaves the way to a tree.  */
static Conflicts
judge_conflicts (const Report *report, const Cfg *rules, const GPtrArray *all_losses)
{
  Judge judge = { report, NULL, g_new0 (const Alternative *, report->productions->len) };
  for (guint i = 0; i < rules->alternatives->len; i++) {
    const Alternative *alternative = rules->alternatives->pdata[i];
    judge.alternatives[alternative->origin] = alternative;
  }
  Conflicts conflicts = CONFLICTS_NONE;
  for (guint state = 0; state < report->states->len; state++) {
    const GArray *losses = all_losses->pdata[state];
    if (losses->len > 0 && !judge.rotations)
      judge.rotations = rotations_new (rules);
    for (guint i = 0; i < losses->len && conflicts != CONFLICTS_WRITTEN_BACK; i++)
      conflicts = is_harmless (&judge, state, g_array_index (losses, Loss, i))
                      ? CONFLICTS_HARMLESS
                      : CONFLICTS_WRITTEN_BACK;
  }
  g_clear_pointer (&judge.rotations, rotations_free);
  g_free (judge.alternatives);
  return conflicts;
}

/* Writing the automaton back. A symbol of the result is a nonterminal that begins in one state. A
   lost shift is an alternative that it lacks, and a lost reduction is a ban on the next token.  */

typedef struct {
  const Report *report;
  const GPtrArray *losses;
  Cfg *cfg;
  Memo copies, bans;
  GArray *pending; /* A state and a nonterminal for each symbol of CFG.  */
} Writer;

static int
copy_in_state (Writer *writer, int state, int symbol)
{
  MemoKey key = { .third = state, .fourth = symbol };
  void **known = memo_find (&writer->copies, key);
  if (known)
    return GPOINTER_TO_INT (*known);
  row_add (writer->pending, state);
  row_add (writer->pending, symbol);
  int copy = add_copy (writer->cfg, writer->report, symbol);
  memo_add (&writer->copies, key, GINT_TO_POINTER (copy));
  return copy;
}

static const Bits *
banned_after (Writer *writer, int state, int production)
{
  MemoKey key = { .third = state, .fourth = production };
  void **known = memo_find (&writer->bans, key);
  if (known)
    return *known;
  Bits *banned = bits_new (&writer->bans.arena, writer->cfg->terminal_count);
  const GArray *losses = writer->losses->pdata[state];
  for (guint i = 0; i < losses->len; i++)
    if (g_array_index (losses, Loss, i).action == production)
      bits_add (banned, g_array_index (losses, Loss, i).token);
  return memo_add (&writer->bans, key, banned);
}

static void
write_alternative (Writer *writer, int left, int state, int production)
{
  const Report *report = writer->report;
  GArray *row = row_new ();
  for (int symbol; state != REPORT_NO_STATE
                   && (symbol = report_symbol_at (report, production, row->len)) >= 0;) {
    row_add (row, report_symbol (report, symbol)->is_terminal
                      ? symbol
                      : copy_in_state (writer, state, symbol));
    state = report_transition (report, state, symbol);
  }
  if (state != REPORT_NO_STATE)
    cfg_add (writer->cfg, left, row, production, banned_after (writer, state, production));
  g_array_unref (row);
}

static Cfg *
write_back (const Report *report, const Cfg *rules, const GPtrArray *losses)
{
  int count = rules->terminal_count, start = report_symbol_at (report, 0, 0);
  Writer writer = { report, losses, cfg_new (count), memo_new (), memo_new (), row_new () };
  Cfg *cfg = writer.cfg;
  cfg->start = copy_in_state (&writer, 0, start);
  /* Precedence can take away even the shift of the end of the input.  */
  gboolean can_accept =
      table_action (report, report_transition (report, 0, start), REPORT_END) == TABLE_SHIFT;
  for (guint i = 0; can_accept && i < writer.pending->len && cfg->size < CFG_SIZE_LIMIT; i += 2) {
    const GPtrArray *alternatives =
        cfg_symbol (rules, count + row_at (writer.pending, i + 1))->alternatives;
    for (guint k = 0; k < alternatives->len; k++)
      write_alternative (&writer, count + i / 2, row_at (writer.pending, i),
                         ((const Alternative *) alternatives->pdata[k])->origin);
  }
  g_array_unref (writer.pending);
  memo_clear (&writer.bans);
  memo_clear (&writer.copies);
  if (cfg->size < CFG_SIZE_LIMIT)
    return merge_alike (cfg_finish (cfg));
  cfg_free (cfg);
  return NULL;
}

/* The tokens of the bans in CFG that no rotation up to WORST gets around.  */
static Bits *
needed_bans (const Cfg *cfg, Rotation worst, Arena *arena)
{
  Rotations *rotations = rotations_new (cfg);
  Bits *needed = bits_new (arena, cfg->terminal_count);
  for (guint i = 0; i < cfg->alternatives->len; i++) {
    const Alternative *alternative = cfg->alternatives->pdata[i];
    for (int token = 0;
         alternative->forbidden && (token = bits_next (alternative->forbidden, token)) >= 0;
         token++)
      if (!bits_has (needed, token) && rotation_to_shift (rotations, alternative, token) > worst)
        bits_add (needed, token);
  }
  rotations_free (rotations);
  return needed;
}

/* Bans on operators are enforced even if harmless, which gives the layers that specifications have.
   One on a dangling "else" is left out if it can be, since specifications do not spell that out. */
static Cfg *
settle_bans (Cfg *cfg)
{
  Arena arena = { 0 };
  cfg = follow_enforce (cfg, needed_bans (cfg, ROTATION_LONGER_RULE, &arena));
  if (cfg && needed_bans (cfg, ROTATION_OPERAND, &arena)->count > 0)
    cfg = follow_enforce (cfg, bits_full (&arena, cfg->terminal_count));
  for (guint i = 0; cfg && i < cfg->alternatives->len; i++)
    ((Alternative *) cfg->alternatives->pdata[i])->forbidden = NULL;
  arena_clear (&arena);
  return cfg ? merge_alike (cfg) : NULL;
}

Cfg *
automaton_language (const Report *report, Conflicts *conflicts)
{
  Cfg *rules = automaton_rules (report);
  GPtrArray *losses = lookahead_losses (report, rules);
  *conflicts = judge_conflicts (report, rules, losses);
  Cfg *written = *conflicts == CONFLICTS_WRITTEN_BACK ? write_back (report, rules, losses) : NULL;
  g_ptr_array_unref (losses);
  if (*conflicts != CONFLICTS_WRITTEN_BACK)
    return rules;
  cfg_free (rules);
  return written ? settle_bans (written) : NULL;
}
