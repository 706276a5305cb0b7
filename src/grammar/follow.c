/* Each symbol gets a copy for each kind of token that may follow it. To keep that promise, what
   comes after it gets a copy that begins only with such tokens.  */
#include "grammar/follow.h"

#include "grammar/memo.h"
#include "grammar/merge.h"

/* What is asked of a stretch of symbols.  */
typedef struct {
  const Bits *first; /* Its sentence begins with one of these...  */
  gboolean may_be_empty;
  int next; /* ...and this token follows, or one that no ban tells from it.  */
} Demand;

/* A copy to be filled in: of a whole symbol, or of one alternative from a position on.  */
typedef struct {
  int copy, symbol;
  const Alternative *alternative;
  guint from;
  Demand demand;
} Task;

typedef struct {
  const Cfg *old;
  Cfg *new;
  const Bits *tokens, *all, *none;
  Bits **first;
  GPtrArray **kinds; /* For each symbol: the sets of tokens that the bans at its end tell apart.  */
  GHashTable *sets;
  Memo copies;
  GQueue tasks;
  gsize steps; /* Of looking along alternatives.  */
  Arena arena;
} Follow;

static const Bits *
interned (Follow *follow, const Bits *set)
{
  const Bits *known = g_hash_table_lookup (follow->sets, set);
  if (!known)
    g_hash_table_add (follow->sets, (void *) (known = set));
  return known;
}

/* Splits each of KINDS into what is in SET and what is not. Returns whether any came apart.  */
static gboolean
split (Follow *follow, GPtrArray *kinds, const Bits *set)
{
  guint count = kinds->len;
  for (guint i = 0; i < count; i++) {
    const Bits *kind = kinds->pdata[i];
    guint common = bits_count_common (kind, set);
    if (common > 0 && common < kind->count) {
      kinds->pdata[i] = bits_within (&follow->arena, kind, set);
      g_ptr_array_add (kinds, bits_without (&follow->arena, kind, set));
    }
  }
  return kinds->len > count;
}

static gboolean
inherit_kinds (Follow *follow, const Alternative *alternative)
{
  gboolean grew = FALSE;
  for (guint i = alternative->length; i-- > 0;) {
    const GPtrArray *inner = follow->kinds[alternative->symbols[i]];
    for (guint k = 1; k < inner->len && alternative->symbols[i] != alternative->left; k++)
      grew |= split (follow, follow->kinds[alternative->left], inner->pdata[k]);
    if (cfg_symbol (follow->old, alternative->symbols[i])->shortest > 0)
      break;
  }
  return grew;
}

static void
find_kinds (Follow *follow)
{
  const GPtrArray *alternatives = follow->old->alternatives;
  for (guint i = 0; i < follow->old->symbols->len; i++) {
    follow->kinds[i] = g_ptr_array_new ();
    g_ptr_array_add (follow->kinds[i], (void *) follow->all);
  }
  for (guint i = 0; i < alternatives->len; i++) {
    const Alternative *alternative = alternatives->pdata[i];
    if (alternative->forbidden)
      split (follow, follow->kinds[alternative->left],
             bits_within (&follow->arena, alternative->forbidden, follow->tokens));
  }
  for (gboolean grew = TRUE; grew;) {
    grew = FALSE;
    for (guint i = alternatives->len; i-- > 0;)
      grew |= inherit_kinds (follow, alternatives->pdata[i]);
  }
}

/* The copy that TASK asks for, whose demand must be in its simplest form.  */
static int
copy_for (Follow *follow, Task task)
{
  MemoKey key = { task.alternative, interned (follow, task.demand.first),
                  task.alternative ? (int) task.from : task.symbol,
                  2 * task.demand.next + task.demand.may_be_empty };
  void **known = memo_find (&follow->copies, key);
  if (known)
    return ((Task *) *known)->copy;
  const CfgSymbol *original = cfg_symbol (follow->old, task.symbol);
  task.copy = cfg_add_symbol (follow->new, original->rule, original->is_helper || task.alternative);
  Task *kept = ARENA_NEW (&follow->arena, Task, 1);
  *kept = task;
  g_queue_push_tail (&follow->tasks, memo_add (&follow->copies, key, kept));
  return task.copy;
}

static int
copy_of (Follow *follow, int symbol, const Bits *first, gboolean may_be_empty, const Bits *kind)
{
  if (cfg_is_terminal (follow->old, symbol))
    return symbol;
  Demand demand = { bits_within (&follow->arena, first, follow->first[symbol]),
                    may_be_empty && cfg_symbol (follow->old, symbol)->shortest == 0,
                    bits_next (kind, 0) };
  return copy_for (follow, (Task){ .symbol = symbol, .demand = demand });
}

/* One way to go on: the copy of the next symbol, and what is then asked of the rest.  */
typedef struct {
  int symbol;
  Demand rest;
} Way;

static GArray *
ways_on (Follow *follow, const Alternative *alternative, guint at, Demand demand)
{
  const Cfg *old = follow->old;
  int symbol = alternative->symbols[at];
  const Bits *after = cfg_first_from (old, follow->first, alternative, at + 1, &follow->arena);
  gboolean can_end = cfg_shortest_from (old, alternative, at + 1) == 0;
  gboolean can_vanish = cfg_symbol (old, symbol)->shortest == 0;
  follow->steps += alternative->length - at;
  GArray *ways = g_array_new (FALSE, FALSE, sizeof (Way));
  for (guint i = 0; i < follow->kinds[symbol]->len; i++) {
    const Bits *kind = follow->kinds[symbol]->pdata[i];
    Demand rest = { bits_within (&follow->arena, after, kind),
                    can_end && bits_has (kind, demand.next), demand.next };
    /* If the symbol is empty, the rest must meet this demand too.  */
    Demand both = { bits_within (&follow->arena, rest.first, demand.first),
                    rest.may_be_empty && demand.may_be_empty, demand.next };
    gboolean is_no_more =
        both.first->count == rest.first->count && both.may_be_empty == rest.may_be_empty;
    if ((rest.first->count > 0 || rest.may_be_empty)
        && (bits_count_common (demand.first, follow->first[symbol]) > 0
            || (can_vanish && is_no_more)))
      g_array_append_vals (
          ways, &(Way){ copy_of (follow, symbol, demand.first, is_no_more, kind), rest }, 1);
    if (can_vanish && !is_no_more && (both.first->count > 0 || both.may_be_empty))
      g_array_append_vals (ways, &(Way){ copy_of (follow, symbol, follow->none, TRUE, kind), both },
                           1);
  }
  return ways;
}

static void
emit (Follow *follow, const Task *task, const Alternative *alternative, const GArray *row)
{
  const Bits *forbidden = task->alternative ? NULL : alternative->forbidden;
  cfg_add (follow->new, task->copy, row, task->alternative ? NO_ORIGIN : alternative->origin,
           forbidden ? bits_without (&follow->arena, forbidden, follow->tokens) : NULL);
}

/* Adds to TASK's copy the alternatives that begin with ROW and go on from AT. A second fork gets a
   helper symbol, or their number would be exponential.  */
static void
extend (Follow *follow, const Task *task, const Alternative *alternative, guint at, Demand demand,
        GArray *row, gboolean has_forked)
{
  if (at == alternative->length) {
    if (demand.may_be_empty)
      emit (follow, task, alternative, row);
    return;
  }
  guint length = row->len;
  GArray *ways = ways_on (follow, alternative, at, demand);
  if (has_forked && ways->len > 1) {
    row_add (row, copy_for (follow, (Task){ 0, alternative->left, alternative, at, demand }));
    emit (follow, task, alternative, row);
  } else
    for (guint i = 0; i < ways->len; i++) {
      Way way = g_array_index (ways, Way, i);
      row_add (g_array_set_size (row, length), way.symbol);
      extend (follow, task, alternative, at + 1, way.rest, row, has_forked || ways->len > 1);
    }
  g_array_unref (ways);
}

static void
fill_in (Follow *follow, const Task *task)
{
  const GPtrArray *alternatives = cfg_symbol (follow->old, task->symbol)->alternatives;
  int next = task->demand.next;
  GArray *row = row_new ();
  if (task->alternative)
    extend (follow, task, task->alternative, task->from, task->demand, row, FALSE);
  for (guint i = 0; !task->alternative && i < alternatives->len; i++) {
    const Alternative *alternative = alternatives->pdata[i];
    if (!alternative->forbidden || !bits_has (alternative->forbidden, next)
        || !bits_has (follow->tokens, next))
      extend (follow, task, alternative, 0, task->demand, g_array_set_size (row, 0), FALSE);
  }
  g_array_unref (row);
}

Cfg *
follow_enforce (Cfg *cfg, const Bits *tokens)
{
  Follow follow = { .old = cfg,
                    .new = cfg_new (cfg->terminal_count),
                    .tokens = tokens,
                    .kinds = g_new (GPtrArray *, cfg->symbols->len),
                    .sets = g_hash_table_new (bits_hash, bits_equal),
                    .copies = memo_new () };
  follow.all = bits_full (&follow.arena, cfg->terminal_count);
  follow.none = bits_new (&follow.arena, cfg->terminal_count);
  follow.first = cfg_first_sets (cfg, &follow.arena);
  find_kinds (&follow);
  /* The least of all tokens is the end of the input.  */
  follow.new->start = copy_of (&follow, cfg->start, follow.all, TRUE, follow.all);
  while (follow.new->size + follow.steps / 16 < CFG_SIZE_LIMIT && !g_queue_is_empty (&follow.tasks))
    fill_in (&follow, g_queue_pop_head (&follow.tasks));

  if (!g_queue_is_empty (&follow.tasks))
    g_clear_pointer (&follow.new, cfg_free);
  for (guint i = 0; i < cfg->symbols->len; i++)
    g_ptr_array_unref (follow.kinds[i]);
  g_free (follow.kinds);
  g_queue_clear (&follow.tasks);
  g_hash_table_unref (follow.sets);
  memo_clear (&follow.copies);
  arena_clear (&follow.arena);
  cfg_free (cfg);
  return follow.new ? merge_alike (cfg_finish (follow.new)) : NULL;
}
