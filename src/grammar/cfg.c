#include "grammar/cfg.h"

#include "grammar/agenda.h"

static CfgSymbol *
new_symbol (Cfg *cfg, CfgSymbol symbol)
{
  CfgSymbol *kept = ARENA_NEW (&cfg->arena, CfgSymbol, 1);
  *kept = symbol;
  g_ptr_array_add (cfg->symbols, kept);
  return kept;
}

Cfg *
cfg_new (int terminal_count)
{
  Cfg *cfg = g_new (Cfg, 1);
  *cfg = (Cfg){ terminal_count, 0, g_ptr_array_new (), g_ptr_array_new () };
  for (int i = 0; i < terminal_count; i++)
    new_symbol (cfg, (CfgSymbol){ .rule = NO_RULE, .shortest = 1 });
  return cfg;
}

void
cfg_free (Cfg *cfg)
{
  if (!cfg)
    return;
  for (guint i = cfg->terminal_count; i < cfg->symbols->len; i++)
    g_ptr_array_unref (cfg_symbol (cfg, i)->alternatives);
  g_ptr_array_unref (cfg->alternatives);
  g_ptr_array_unref (cfg->symbols);
  arena_clear (&cfg->arena);
  g_free (cfg);
}

int
cfg_add_symbol (Cfg *cfg, int rule, gboolean is_helper)
{
  new_symbol (cfg, (CfgSymbol){ rule, is_helper, FALSE, g_ptr_array_new (), NO_SENTENCE });
  return cfg->symbols->len - 1;
}

static void
enlist (Cfg *cfg, Alternative *alternative)
{
  g_ptr_array_add (cfg->alternatives, alternative);
  g_ptr_array_add (cfg_symbol (cfg, alternative->left)->alternatives, alternative);
  cfg->size += alternative->length + 1;
}

void
cfg_add (Cfg *cfg, int left, const GArray *row, int origin, const Bits *forbidden)
{
  int *symbols = ARENA_NEW (&cfg->arena, int, row->len + 1);
  for (guint i = 0; i < row->len; i++)
    symbols[i] = row_at (row, i);
  Alternative *alternative = ARENA_NEW (&cfg->arena, Alternative, 1);
  *alternative = (Alternative){ left, row->len, symbols, origin };
  if (forbidden && forbidden->count > 0)
    alternative->forbidden = bits_within (&cfg->arena, forbidden, forbidden);
  enlist (cfg, alternative);
}

guint
cfg_shortest_from (const Cfg *cfg, const Alternative *alternative, guint from)
{
  guint length = 0;
  for (guint i = from; i < alternative->length; i++)
    length = length_sum (length, cfg_symbol (cfg, alternative->symbols[i])->shortest);
  return length;
}

/* Knuth's generalisation of Dijkstra's algorithm: symbols are settled shortest first.  */
static void
find_shortest (Cfg *cfg)
{
  Graph uses = graph_new (cfg->symbols->len); /* From a symbol to the number of an alternative.  */
  guint *unsettled = g_new0 (guint, cfg->alternatives->len + 1), rank = 0, length;
  Agenda agenda = agenda_new ();
  for (guint i = 0; i < cfg->alternatives->len; i++) {
    const Alternative *alternative = cfg->alternatives->pdata[i];
    for (guint k = 0; k < alternative->length; k++)
      if (!cfg_is_terminal (cfg, alternative->symbols[k])) {
        graph_add_edge (&uses, alternative->symbols[k], i);
        unsettled[i]++;
      }
    if (unsettled[i] == 0)
      agenda_add (&agenda, alternative->length, alternative);
  }
  for (const Alternative *best; (best = agenda_take (&agenda, &length));) {
    CfgSymbol *symbol = cfg_symbol (cfg, best->left);
    if (symbol->shortest != NO_SENTENCE)
      continue;
    symbol->shortest = length;
    symbol->rank = ++rank;
    gboolean is_unit = best->length == 1 && !cfg_is_terminal (cfg, best->symbols[0]);
    symbol->best = is_unit ? cfg_symbol (cfg, best->symbols[0])->best : best;
    for (const GSList *use = uses.edges->pdata[best->left]; use; use = use->next) {
      const Alternative *user = cfg->alternatives->pdata[GPOINTER_TO_UINT (use->data)];
      if (--unsettled[GPOINTER_TO_UINT (use->data)] == 0)
        agenda_add (&agenda, cfg_shortest_from (cfg, user, 0), user);
    }
  }
  agenda_clear (&agenda);
  g_free (unsettled);
  graph_clear (&uses);
}

static gboolean *
find_reachable (const Cfg *cfg)
{
  g_assert (cfg->symbols->len > 0); /* It has at least its start.  */
  gboolean *is_reached = g_new0 (gboolean, cfg->symbols->len);
  GArray *found = row_new ();
  row_add (found, cfg->start);
  is_reached[cfg->start] = TRUE;
  for (guint i = 0; i < found->len; i++) {
    const GPtrArray *alternatives = cfg_symbol (cfg, row_at (found, i))->alternatives;
    for (guint j = 0; alternatives && j < alternatives->len; j++) {
      const Alternative *alternative = alternatives->pdata[j];
      guint length =
          cfg_shortest_from (cfg, alternative, 0) == NO_SENTENCE ? 0 : alternative->length;
      for (const int *symbol = alternative->symbols; length-- > 0; symbol++)
        if (!is_reached[*symbol]) {
          is_reached[*symbol] = TRUE;
          row_add (found, *symbol);
        }
    }
  }
  g_array_unref (found);
  return is_reached;
}

Cfg *
cfg_finish (Cfg *cfg)
{
  find_shortest (cfg);
  gboolean *is_reached = find_reachable (cfg);
  GPtrArray *all = cfg->alternatives;
  cfg->alternatives = g_ptr_array_new ();
  cfg->size = 0;
  for (guint i = cfg->terminal_count; i < cfg->symbols->len; i++)
    g_ptr_array_set_size (cfg_symbol (cfg, i)->alternatives, 0);
  for (guint i = 0; i < all->len; i++) {
    Alternative *alternative = all->pdata[i];
    if (is_reached[alternative->left] && cfg_shortest_from (cfg, alternative, 0) != NO_SENTENCE)
      enlist (cfg, alternative);
  }
  g_ptr_array_unref (all);
  g_free (is_reached);
  return cfg;
}

static gboolean
is_a_shortest (const Cfg *cfg, const Alternative *alternative)
{
  const CfgSymbol *left = cfg_symbol (cfg, alternative->left);
  for (guint i = 0; i < alternative->length; i++)
    if (cfg_symbol (cfg, alternative->symbols[i])->rank >= left->rank)
      return FALSE;
  return cfg_shortest_from (cfg, alternative, 0) == left->shortest;
}

static const Alternative *
any_shortest (const Cfg *cfg, int symbol, GRand *random)
{
  const GPtrArray *alternatives = cfg_symbol (cfg, symbol)->alternatives;
  guint choice = g_rand_int_range (random, 0, alternatives->len);
  while (!is_a_shortest (cfg, alternatives->pdata[choice]))
    choice = (choice + 1) % alternatives->len;
  return alternatives->pdata[choice];
}

void
cfg_append_shortest (GArray *sentence, const Cfg *cfg, int symbol, GRand *random, GHashTable *used)
{
  if (cfg_is_terminal (cfg, symbol)) {
    row_add (sentence, symbol);
    return;
  }
  const Alternative *chosen =
      random ? any_shortest (cfg, symbol, random) : cfg_symbol (cfg, symbol)->best;
  gboolean is_new = used && g_hash_table_add (used, GINT_TO_POINTER (chosen->origin + 1));
  /* The tree of an empty sentence can be exponentially large, and adds nothing twice.  */
  for (guint i = 0; (is_new || cfg_symbol (cfg, symbol)->shortest > 0) && i < chosen->length; i++)
    cfg_append_shortest (sentence, cfg, chosen->symbols[i], random, used);
}

/* The end of those symbols of ALTERNATIVE from FROM on that can give its first token.  */
static guint
end_of_corners (const Cfg *cfg, const Alternative *alternative, guint from)
{
  while (from < alternative->length && cfg_symbol (cfg, alternative->symbols[from])->shortest == 0)
    from++;
  return MIN (from + 1, alternative->length);
}

Graph
cfg_corners (const Cfg *cfg)
{
  Graph corners = graph_new (cfg->symbols->len);
  for (guint i = 0; i < cfg->alternatives->len; i++) {
    const Alternative *alternative = cfg->alternatives->pdata[i];
    for (guint k = end_of_corners (cfg, alternative, 0); k-- > 0;)
      graph_add_edge (&corners, alternative->left, alternative->symbols[k]);
  }
  return corners;
}

Bits **
cfg_first_sets (const Cfg *cfg, Arena *arena)
{
  Bits **first = ARENA_NEW (arena, Bits *, cfg->symbols->len);
  for (guint i = 0; i < cfg->symbols->len; i++) {
    first[i] = bits_new (arena, cfg->terminal_count);
    if (cfg_is_terminal (cfg, i))
      bits_add (first[i], i);
  }
  Graph corners = cfg_corners (cfg);
  g_free (graph_cycles (&corners, first));
  graph_clear (&corners);
  return first;
}

Bits *
cfg_first_from (const Cfg *cfg, Bits *const *first, const Alternative *alternative, guint from,
                Arena *arena)
{
  Bits *set = bits_new (arena, cfg->terminal_count);
  for (guint i = end_of_corners (cfg, alternative, from); i-- > from;)
    bits_add_all (set, first[alternative->symbols[i]]);
  return set;
}
