/* Partition refinement, as for a finite automaton: copies stay together while their alternatives
   are the same, class by class.  */
#include "grammar/merge.h"

static GBytes *
signature_of (const Cfg *cfg, const int *classes, int symbol)
{
  const CfgSymbol *described = cfg_symbol (cfg, symbol);
  GArray *row = row_new ();
  row_add (row, classes[symbol]);
  for (guint i = 0; i < described->alternatives->len; i++) {
    const Alternative *alternative = described->alternatives->pdata[i];
    row_add (row, alternative->origin);
    row_add (row, alternative->length);
    for (guint k = 0; k < alternative->length; k++)
      row_add (row, classes[alternative->symbols[k]]);
    for (int token = 0;
         alternative->forbidden && (token = bits_next (alternative->forbidden, token)) >= 0;
         token++)
      row_add (row, token);
    row_add (row, -1);
  }
  gsize size = row->len * sizeof (int);
  return g_bytes_new_take (g_array_free (row, FALSE), size);
}

/* Renumbers the nonterminals' CLASSES in order of first appearance, and returns the next number. */
static int
refine (const Cfg *cfg, int *classes)
{
  GHashTable *numbers =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  int *before = g_memdup2 (classes, cfg->symbols->len * sizeof (int));
  int count = cfg->terminal_count;
  for (guint i = cfg->terminal_count; i < cfg->symbols->len; i++) {
    GBytes *signature = signature_of (cfg, before, i);
    int known = GPOINTER_TO_INT (g_hash_table_lookup (numbers, signature));
    classes[i] = known ? known : count++;
    g_hash_table_insert (numbers, signature, GINT_TO_POINTER (classes[i]));
  }
  g_free (before);
  g_hash_table_unref (numbers);
  return count;
}

static void
copy_alternatives (Cfg *merged, const CfgSymbol *symbol, const int *classes)
{
  int left = cfg_add_symbol (merged, symbol->rule, symbol->is_helper);
  GArray *row = row_new ();
  for (guint i = 0; i < symbol->alternatives->len; i++) {
    const Alternative *alternative = symbol->alternatives->pdata[i];
    g_array_set_size (row, 0);
    for (guint k = 0; k < alternative->length; k++)
      row_add (row, classes[alternative->symbols[k]]);
    cfg_add (merged, left, row, alternative->origin, alternative->forbidden);
  }
  g_array_unref (row);
}

Cfg *
merge_alike (Cfg *cfg)
{
  int *classes = g_new0 (int, cfg->symbols->len);
  for (int i = 0; i < (int) cfg->symbols->len; i++) {
    const CfgSymbol *symbol = cfg_symbol (cfg, i);
    classes[i] = cfg_is_terminal (cfg, i)
                     ? i
                     : cfg->terminal_count + 2 * (symbol->rule + 1) + symbol->is_helper;
  }
  for (int before = 0, count; (count = refine (cfg, classes)) > before;)
    before = count;

  Cfg *merged = cfg_new (cfg->terminal_count);
  for (guint i = cfg->terminal_count; i < cfg->symbols->len; i++)
    if (classes[i] == (int) merged->symbols->len)
      copy_alternatives (merged, cfg_symbol (cfg, i), classes);
  merged->start = classes[cfg->start];
  g_free (classes);
  cfg_free (cfg);
  return cfg_finish (merged);
}
