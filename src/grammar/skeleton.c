#include "grammar/skeleton.h"

enum {
  SEVERAL = -1
};

/* For each rule, its one symbol in MEANING's Cfg, or 0, or SEVERAL.  */
static int *
symbols_of_rules (const Meaning *meaning)
{
  int *symbols = g_new0 (int, meaning->grammar->rules->len);
  for (guint i = meaning->cfg->terminal_count; i < meaning->cfg->symbols->len; i++) {
    const CfgSymbol *symbol = cfg_symbol (meaning->cfg, i);
    if (!symbol->is_helper && symbol->alternatives->len > 0)
      symbols[symbol->rule] = symbols[symbol->rule] == 0 ? (int) i : SEVERAL;
  }
  return symbols;
}

GArray *
skeleton_pairs (const Pool *pool, Partners *partners, const Meaning *const *meanings,
                const Pooled *pooled, int side)
{
  int *own = symbols_of_rules (meanings[side]), *other = symbols_of_rules (meanings[!side]);
  GArray *pairs = g_array_new (FALSE, FALSE, sizeof (RulePair));
  for (int symbol = pooled[side].first_symbol; symbol < pooled[side].end_symbol; symbol++) {
    int rule = pool_symbol (pool, symbol)->rule;
    const GArray *list = rule != NO_RULE && own[rule] > 0 ? partners_of (partners, symbol) : NULL;
    int partner = list && list->len > 0 ? other[pool_symbol (pool, row_at (list, 0))->rule] : 0;
    if (partner > 0)
      g_array_append_vals (pairs, &(RulePair){ { own[rule], partner } }, 1);
  }
  g_free (other);
  g_free (own);
  return pairs;
}

/* Gives LEFT the alternatives of SYMBOL in OLD, each after TAG unless that is 0.  */
static void
add_alternatives (Cfg *cfg, int left, int tag, const Cfg *old, int symbol, const int *renamed)
{
  const GPtrArray *alternatives = cfg_symbol (old, symbol)->alternatives;
  GArray *row = row_new ();
  row_add (row, tag);
  for (guint i = 0; i < alternatives->len; i++) {
    const Alternative *alternative = alternatives->pdata[i];
    g_array_set_size (row, tag != 0);
    for (guint k = 0; k < alternative->length; k++)
      row_add (row, renamed[alternative->symbols[k]]);
    cfg_add (cfg, left, row, NO_ORIGIN, NULL);
  }
  g_array_unref (row);
}

static void
add_tagged (Cfg *cfg, int tag, int symbol)
{
  GArray *row = g_array_append_vals (row_new (), (int[]){ tag, symbol }, 2);
  cfg_add (cfg, cfg->start, row, NO_ORIGIN, NULL);
  g_array_unref (row);
}

Cfg *
skeleton_new (const Cfg *cfg, const GArray *pairs, int side)
{
  int first_tag = cfg->terminal_count, first_rule = first_tag + pairs->len + 1;
  Cfg *skeleton = cfg_new (first_rule + pairs->len);
  int *renamed = g_new0 (int, cfg->symbols->len);
  for (int i = 0; i < (int) cfg->symbols->len; i++)
    renamed[i] = cfg_is_terminal (cfg, i) ? i
                                          : cfg_add_symbol (skeleton, cfg_symbol (cfg, i)->rule,
                                                            cfg_symbol (cfg, i)->is_helper);
  for (guint i = 0; i < pairs->len; i++) {
    /* Rules that share a partner share its terminal.  */
    const RulePair *pair = &g_array_index (pairs, RulePair, i),
                   *first = &g_array_index (pairs, RulePair, 0);
    guint shared = 0;
    while (first[shared].symbols[1] != pair->symbols[1])
      shared++;
    renamed[pair->symbols[side]] = first_rule + shared;
  }

  skeleton->start = cfg_add_symbol (skeleton, cfg_symbol (cfg, cfg->start)->rule, TRUE);
  add_tagged (skeleton, first_tag + pairs->len, renamed[cfg->start]);
  for (guint i = 0; i < pairs->len; i++) {
    int symbol = g_array_index (pairs, RulePair, i).symbols[side];
    add_alternatives (skeleton, skeleton->start, first_tag + i, cfg, symbol, renamed);
    if (side == 1)
      add_tagged (skeleton, first_tag + i, renamed[symbol]);
  }
  for (guint i = cfg->terminal_count; i < cfg->symbols->len; i++)
    if (!cfg_is_terminal (skeleton, renamed[i]))
      add_alternatives (skeleton, renamed[i], 0, cfg, i, renamed);
  g_free (renamed);
  return cfg_finish (skeleton);
}
