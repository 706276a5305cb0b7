#include "grammar/lookahead.h"

#include "grammar/memo.h"

enum {
  NO_PRODUCTION = -1
};

/* The tokens that can follow a nonterminal which begins in STATE, or a PRODUCTION which ends there.
 */
typedef struct {
  int state, nonterminal, production;
  Bits *tokens;
  int number;
} Followers;

typedef struct {
  const Report *report;
  const Cfg *rules;
  Bits **first;
  Memo known, first_after;
  GPtrArray *all;
  Graph includes; /* Leads from Followers to those whose tokens they have too.  */
  Arena arena;
} Finder;

static Followers *
followers_of (Finder *finder, int state, int nonterminal, int production)
{
  MemoKey key = { .third = state,
                  .fourth = production == NO_PRODUCTION ? -nonterminal : production };
  void **known = memo_find (&finder->known, key);
  if (known)
    return *known;
  Followers *followers = ARENA_NEW (&finder->arena, Followers, 1);
  *followers =
      (Followers){ state, nonterminal, production,
                   bits_new (&finder->arena, finder->rules->terminal_count), finder->all->len };
  graph_add_vertex (&finder->includes);
  g_ptr_array_add (finder->all, followers);
  return memo_add (&finder->known, key, followers);
}

static const Bits *
first_after (Finder *finder, const Alternative *alternative, guint at)
{
  MemoKey key = { alternative, NULL, at };
  void **known = memo_find (&finder->first_after, key);
  return known ? *known
               : memo_add (&finder->first_after, key,
                           cfg_first_from (finder->rules, finder->first, alternative, at + 1,
                                           &finder->arena));
}

static void
walk (Finder *finder, Followers *outer, const Alternative *alternative)
{
  int state = outer->state;
  for (guint i = 0; i < alternative->length && state != REPORT_NO_STATE; i++) {
    if (!cfg_is_terminal (finder->rules, alternative->symbols[i])) {
      Followers *inner = followers_of (finder, state, alternative->symbols[i], NO_PRODUCTION);
      bits_add_all (inner->tokens, first_after (finder, alternative, i));
      if (cfg_shortest_from (finder->rules, alternative, i + 1) == 0)
        graph_add_edge (&finder->includes, inner->number, outer->number);
    }
    state = report_transition (finder->report, state,
                               report_symbol_at (finder->report, alternative->origin, i));
  }
  if (state != REPORT_NO_STATE)
    graph_add_edge (&finder->includes, followers_of (finder, state, 0, alternative->origin)->number,
                    outer->number);
}

static void
find_followers (Finder *finder)
{
  bits_add (followers_of (finder, 0, finder->rules->start, NO_PRODUCTION)->tokens, REPORT_END);
  GPtrArray *sets = g_ptr_array_new ();
  for (guint i = 0; i < finder->all->len; i++) {
    Followers *followers = finder->all->pdata[i];
    const GPtrArray *alternatives =
        cfg_symbol (finder->rules, followers->nonterminal)->alternatives;
    for (guint k = 0; alternatives && k < alternatives->len; k++)
      walk (finder, followers, alternatives->pdata[k]);
    g_ptr_array_add (sets, followers->tokens);
  }
  g_free (graph_cycles (&finder->includes, (Bits **) sets->pdata));
  g_ptr_array_unref (sets);
}

static void
add_missing (Finder *finder, GArray *losses, const Followers *followers)
{
  const GArray *reductions = report_state (finder->report, followers->state)->reductions;
  Bits *listed = bits_new (&finder->arena, followers->tokens->size);
  for (guint i = 0; i < losses->len; i++)
    if (g_array_index (losses, Loss, i).action == followers->production)
      bits_add (listed, g_array_index (losses, Loss, i).token);
  for (guint i = 0; i < reductions->len; i++) {
    Reduction reduction = g_array_index (reductions, Reduction, i);
    if (reduction.production == followers->production && reduction.symbol != REPORT_DEFAULT)
      bits_add (listed, reduction.symbol);
  }
  for (int token = 0; (token = bits_next (followers->tokens, token)) >= 0; token++)
    if (!bits_has (listed, token)
        && table_action (finder->report, followers->state, token) != followers->production)
      g_array_append_vals (losses, &(Loss){ token, followers->production, LOST_BY_BISON }, 1);
}

GPtrArray *
lookahead_losses (const Report *report, const Cfg *rules)
{
  GPtrArray *losses = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  for (guint state = 0; state < report->states->len; state++)
    g_ptr_array_add (losses, table_losses (report, state));
  Finder finder = {
    report, rules, NULL, memo_new (), memo_new (), g_ptr_array_new (), graph_new (0)
  };
  finder.first = cfg_first_sets (rules, &finder.arena);
  find_followers (&finder);
  for (guint i = 0; i < finder.all->len; i++) {
    const Followers *followers = finder.all->pdata[i];
    if (followers->production != NO_PRODUCTION)
      add_missing (&finder, losses->pdata[followers->state], followers);
  }
  graph_clear (&finder.includes);
  g_ptr_array_unref (finder.all);
  memo_clear (&finder.first_after);
  memo_clear (&finder.known);
  arena_clear (&finder.arena);
  return losses;
}
