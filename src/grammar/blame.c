#include "grammar/blame.h"

#include "grammar/earley.h"
#include "grammar/lookahead.h"

enum {
  MOST_NODES = 100000 /* The tree of an empty sentence can be exponentially large.  */
};

typedef struct {
  Pool *pool;
  Partners *partners;
  const Cfg *cfg, *other_cfg;
  Pooled pooled;
  const GArray *sentence;
  Blame blame;
  guint nodes;
} Inquiry;

static gboolean
may_be_empty (const Cfg *cfg, int rule)
{
  for (guint i = cfg->terminal_count; i < cfg->symbols->len; i++) {
    const CfgSymbol *symbol = cfg_symbol (cfg, i);
    if (symbol->rule == rule && !symbol->is_helper && symbol->shortest == 0)
      return TRUE;
  }
  return FALSE;
}

/* Whether a partner of RULE derives NODE's tokens. If none does, BEST is set to the likeliest.  */
static gboolean
is_matched (const Inquiry *inquiry, int rule, const Derivation *node, int *best)
{
  Pool *pool = inquiry->pool;
  for (int symbol = inquiry->pooled.first_symbol; symbol < inquiry->pooled.end_symbol; symbol++) {
    const GArray *partners =
        pool_symbol (pool, symbol)->rule == rule ? partners_of (inquiry->partners, symbol) : NULL;
    for (guint i = 0; partners && i < partners->len; i++) {
      const PoolSymbol *partner = pool_symbol (pool, row_at (partners, i));
      if (node->from == node->to
              ? may_be_empty (inquiry->other_cfg, partner->rule)
              : derive_accepts (pool, partner->body, inquiry->sentence, node->from, node->to))
        return TRUE;
      *best = *best == NO_RULE ? partner->rule : *best;
    }
  }
  return FALSE;
}

/* Blames NODE or a node below it, unless its partner matches it. Returns whether it did.  */
static gboolean
blame_rules (Inquiry *inquiry, const Derivation *node)
{
  const CfgSymbol *symbol = cfg_symbol (inquiry->cfg, node->alternative->left);
  guint stop = inquiry->blame.stop;
  int partner = NO_RULE;
  /* What begins after the other side has stopped is no cause, nor is a gap that it got past.  */
  if (node->from > stop || (node->from == node->to && node->to < stop))
    return FALSE;
  if (++inquiry->nodes > MOST_NODES || pool_is_spent (inquiry->pool)
      || (!symbol->is_helper && is_matched (inquiry, symbol->rule, node, &partner)))
    return FALSE;
  if (partner != NO_RULE)
    inquiry->blame = (Blame){ symbol->rule, partner, node->from, node->to, stop };
  for (; node; node = node->before)
    if (node->last && blame_rules (inquiry, node->last))
      return TRUE;
  return partner != NO_RULE;
}

typedef struct {
  const Report *report;
  const GPtrArray *losses;
  const GArray *tokens;
  Blame *blame;
  guint nodes;
} Replay;

/* Whether STATE has lost ACTION before the token at POSITION. It then blames NODE.  */
static gboolean
is_lost (Replay *replay, int state, int action, guint position, const Derivation *node)
{
  int token = position < replay->tokens->len ? row_at (replay->tokens, position) : REPORT_END;
  const GArray *losses = replay->losses->pdata[state];
  for (guint i = 0; i < losses->len; i++) {
    Loss loss = g_array_index (losses, Loss, i);
    if (loss.token == token && loss.action == action) {
      replay->blame->loss = loss;
      replay->blame->state = state;
      replay->blame->production = node->alternative->origin;
    }
  }
  return replay->blame->production >= 0;
}

/* Takes the parser from STATE through NODE. Returns the state after it, or none at a lost action.
 */
static int
replay_node (Replay *replay, int state, const Derivation *node)
{
  if (++replay->nodes > MOST_NODES)
    return REPORT_NO_STATE;
  if (node->before) {
    state = replay_node (replay, state, node->before);
    if (state == REPORT_NO_STATE
        || (node->last ? replay_node (replay, state, node->last) == REPORT_NO_STATE
                       : is_lost (replay, state, TABLE_SHIFT, node->to - 1, node)))
      return REPORT_NO_STATE;
    state = report_transition (
        replay->report, state,
        report_symbol_at (replay->report, node->alternative->origin, node->dot - 1));
  }
  if (state != REPORT_NO_STATE && node->dot == node->alternative->length
      && is_lost (replay, state, node->alternative->origin, node->to, node))
    return REPORT_NO_STATE;
  return state;
}

static void
blame_conflict (Blame *blame, const Meaning *other, const GArray *sentence)
{
  blame->production = -1;
  GArray *tokens =
      other->conflicts == CONFLICTS_WRITTEN_BACK ? meaning_tokens (other, sentence) : NULL;
  if (!tokens)
    return;
  Cfg *rules = automaton_rules (other->grammar->report);
  Earley earley = earley_parse (rules, tokens);
  if (earley.tree) {
    GPtrArray *losses = lookahead_losses (other->grammar->report, rules);
    replay_node (&(Replay){ other->grammar->report, losses, tokens, blame }, 0, earley.tree);
    g_ptr_array_unref (losses);
  }
  earley_clear (&earley);
  cfg_free (rules);
  g_array_unref (tokens);
}

Blame
blame_find (Pool *pool, Partners *partners, const Meaning *const *meanings, const Pooled *pooled,
            int side, const GArray *sentence)
{
  const Meaning *own = meanings[side], *other = meanings[!side];
  Inquiry inquiry = { pool, partners, own->cfg, other->cfg, pooled[side], sentence };
  Earley earley = earley_parse (other->cfg, sentence);
  inquiry.blame =
      (Blame){ cfg_symbol (own->cfg, own->cfg->start)->rule,
               cfg_symbol (other->cfg, other->cfg->start)->rule, 0, sentence->len, earley.viable };
  earley_clear (&earley);

  earley = earley_parse (own->cfg, sentence);
  for (const Derivation *node = earley.tree; node; node = node->before)
    if (node->last && blame_rules (&inquiry, node->last))
      break;
  earley_clear (&earley);

  blame_conflict (&inquiry.blame, other, sentence);
  return inquiry.blame;
}
