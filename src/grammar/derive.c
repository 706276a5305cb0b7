#include "grammar/derive.h"

#include "grammar/corner.h"

enum {
  MOST_SYMBOLS = 200000
};

/* OFFSET is what the pool adds to the number of each nonterminal of CFG.  */
static const Forms *
body_of (Pool *pool, const Cfg *cfg, int symbol, int offset)
{
  const GPtrArray *alternatives = cfg_symbol (cfg, symbol)->alternatives;
  const Forms **rows = g_new (const Forms *, alternatives->len);
  for (guint i = 0; i < alternatives->len; i++) {
    const Alternative *alternative = alternatives->pdata[i];
    rows[i] = pool->empty;
    for (guint k = alternative->length; k-- > 0;) {
      int part = alternative->symbols[k];
      rows[i] = forms_prepend (pool, cfg_is_terminal (cfg, part) ? part : part + offset, rows[i]);
    }
  }
  const Forms *body = forms_union_all (pool, rows, alternatives->len);
  g_free (rows);
  return body;
}

static int
tail_of (const Cfg *cfg, int symbol)
{
  const GPtrArray *alternatives = cfg_symbol (cfg, symbol)->alternatives;
  int tail = 0;
  for (guint i = 0; i < alternatives->len; i++) {
    const Alternative *alternative = alternatives->pdata[i];
    int last = alternative->length > 0 ? alternative->symbols[alternative->length - 1] : 0;
    if (!cfg_symbol (cfg, last)->is_star || (i > 0 && last != tail))
      return 0;
    tail = last;
  }
  return tail;
}

gboolean
derive_add_grammar (Pool *pool, const Cfg *cfg, Pooled *pooled)
{
  Cfg *descending = corner_transform (cfg);
  if (!descending || descending->symbols->len > MOST_SYMBOLS) {
    cfg_free (descending);
    return FALSE;
  }
  pooled->first_symbol = pool->symbols->len;
  int offset = pooled->first_symbol - cfg->terminal_count;
  for (guint i = cfg->terminal_count; i < descending->symbols->len; i++) {
    const CfgSymbol *symbol = cfg_symbol (descending, i);
    gboolean is_rule = !symbol->is_helper && symbol->alternatives->len > 0;
    int tail = tail_of (descending, i);
    pool_add_symbol (pool, (PoolSymbol){ NULL, symbol->shortest, symbol->is_star,
                                         is_rule ? symbol->rule : NO_RULE,
                                         .tail = tail ? tail + offset : 0 });
  }
  pooled->end_symbol = pool->symbols->len;
  for (int i = pooled->first_symbol; i < pooled->end_symbol; i++)
    pool_symbol (pool, i)->body = body_of (pool, descending, i - offset, offset);
  int start = descending->start + offset;
  pooled->start = pool_symbol (pool, start)->body ? forms_prepend (pool, start, pool->empty) : NULL;
  cfg_free (descending);
  return !pool_is_spent (pool);
}

static const Bits *
first_of (Pool *pool, int symbol)
{
  if (!pool_symbol (pool, symbol)->first) {
    Bits *first = bits_new (&pool->arena, pool->terminal_count);
    pool->work += pool->terminal_count / 256;
    derive_add_first (pool, pool_symbol (pool, symbol)->body, first);
    pool_symbol (pool, symbol)->first = first;
  }
  return pool_symbol (pool, symbol)->first;
}

/* SEEN keeps a walk through nullable symbols from taking each of exponentially many ways.  */
static void
add_first (Pool *pool, const Forms *forms, Bits *tokens, GHashTable **seen)
{
  for (const Branch *branch = forms->branches; branch < forms->branches + forms->count; branch++) {
    if (branch->symbol < pool->terminal_count)
      bits_add (tokens, branch->symbol);
    else
      bits_add_all (tokens, first_of (pool, branch->symbol));
    if (pool_symbol (pool, branch->symbol)->shortest > 0)
      continue;
    if (!*seen && forms->count > 1)
      *seen = g_hash_table_new (NULL, NULL);
    if (!*seen || g_hash_table_add (*seen, (void *) branch->rest))
      add_first (pool, branch->rest, tokens, seen);
  }
}

void
derive_add_first (Pool *pool, const Forms *forms, Bits *tokens)
{
  GHashTable *seen = NULL;
  add_first (pool, forms, tokens, &seen);
  g_clear_pointer (&seen, g_hash_table_unref);
}

static const Forms *
derive_branch (Pool *pool, Branch branch, int symbol)
{
  if (branch.symbol == symbol) {
    int tail = pool_symbol (pool, symbol)->tail;
    return tail ? forms_prepend (pool, tail, branch.rest) : branch.rest;
  }
  if (branch.symbol < pool->terminal_count)
    return NULL;
  const Forms *within = NULL;
  if (symbol >= pool->terminal_count || bits_has (first_of (pool, branch.symbol), symbol))
    within = forms_concat (pool, derive (pool, pool_symbol (pool, branch.symbol)->body, symbol),
                           branch.rest);
  if (pool_symbol (pool, branch.symbol)->shortest > 0)
    return within;
  return forms_union (pool, within, derive (pool, branch.rest, symbol));
}

/* The first branch whose symbol is SYMBOL or higher.  */
static guint
first_branch_from (const Forms *forms, int symbol)
{
  guint low = 0;
  for (guint high = forms->count; low < high;)
    if (forms->branches[(low + high) / 2].symbol < symbol)
      low = (low + high) / 2 + 1;
    else
      high = (low + high) / 2;
  return low;
}

const Forms *
derive (Pool *pool, const Forms *forms, int symbol)
{
  if (!forms || forms->count == 0 || pool_is_spent (pool))
    return NULL;
  if (forms->count == 1 && pool_symbol (pool, forms->branches[0].symbol)->shortest > 0
      && (forms->branches[0].symbol < pool->terminal_count || forms->branches[0].symbol == symbol))
    return derive_branch (pool, forms->branches[0], symbol); /* Not worth remembering.  */
  MemoKey key = { forms, NULL, OPERATION_DERIVE, symbol };
  void **known = pool_recall (pool, key);
  if (known)
    return *known;
  guint own = first_branch_from (forms, symbol),
        rules = first_branch_from (forms, pool->terminal_count);
  const Forms *result = own < rules ? derive_branch (pool, forms->branches[own], symbol) : NULL;
  for (guint i = rules; i < forms->count; i++)
    result = forms_union (pool, result, derive_branch (pool, forms->branches[i], symbol));
  pool->work += (forms->count - rules) / 8;
  return pool_remember (pool, key, result);
}

gboolean
derive_accepts (Pool *pool, const Forms *forms, const GArray *sentence, guint from, guint to)
{
  for (guint i = from; forms && i < to; i++, pool->work++)
    forms = derive (pool, forms, row_at (sentence, i));
  return forms && forms->shortest == 0;
}

/* The forms w such that FORMS derive "SYMBOL w" by dropping nullable symbols alone.  */
static const Forms *
after_nullable (Pool *pool, const Forms *forms, int symbol)
{
  MemoKey key = { forms, NULL, OPERATION_COVERS, symbol };
  void **known = pool_recall (pool, key);
  if (known || pool_is_spent (pool))
    return known ? *known : NULL;
  const Forms *result = NULL;
  for (const Branch *branch = forms->branches; branch < forms->branches + forms->count; branch++) {
    if (branch->symbol == symbol)
      result = forms_union (pool, result, branch->rest);
    if (pool_symbol (pool, branch->symbol)->shortest == 0)
      result = forms_union (pool, result, after_nullable (pool, branch->rest, symbol));
  }
  return pool_remember (pool, key, result);
}

gboolean
derive_covers (Pool *pool, const Forms *large, const Forms *small)
{
  if (large == small || !large || large->shortest > small->shortest || pool_is_spent (pool))
    return large == small;
  MemoKey key = { large, small, OPERATION_COVERS };
  void **known = pool_recall (pool, key);
  if (known)
    return *known != NULL;
  gboolean covers = TRUE;
  for (const Branch *branch = small->branches; covers && branch < small->branches + small->count;
       branch++) {
    const Forms *rest = pool_symbol (pool, branch->symbol)->shortest > 0
                            ? derive (pool, large, branch->symbol)
                            : after_nullable (pool, large, branch->symbol);
    covers = derive_covers (pool, rest, branch->rest);
  }
  return pool_remember (pool, key, covers ? large : NULL) != NULL;
}

/* How much longer than the shortest a sentence gets by taking branch CHOICE, or at COUNT none.  */
static guint
cost_of (const Pool *pool, const Forms *forms, guint choice)
{
  if (choice == forms->count)
    return forms->has_empty ? 0 : NO_SENTENCE;
  Branch branch = forms->branches[choice];
  return length_sum (pool_symbol (pool, branch.symbol)->shortest, branch.rest->shortest)
         - forms->shortest;
}

static guint
choose (const Pool *pool, const Forms *forms, GRand *random, guint spare)
{
  for (guint next = 0;; next++) {
    guint choice = random ? (guint) g_rand_int_range (random, 0, forms->count + 1) : next;
    guint cost = cost_of (pool, forms, choice);
    /* With much to spare a shortest way is seldom taken, or lists would all be short.  */
    if (cost == 0 ? !random || forms->count + forms->has_empty == 1
                        || g_rand_int_range (random, 0, spare / 4 + 1) == 0
                  : cost <= spare)
      return choice;
  }
}

guint
derive_sentence (GArray *sentence, const Pool *pool, const Forms *forms, GRand *random, guint spare)
{
  for (guint choice; (choice = choose (pool, forms, random, spare)) < forms->count;) {
    Branch branch = forms->branches[choice];
    spare -= cost_of (pool, forms, choice);
    forms = branch.rest;
    /* Some is held back, or the first symbols would get it all.  */
    guint held = random && forms->count > 0 ? g_rand_int_range (random, 0, spare + 1) : 0;
    if (branch.symbol < pool->terminal_count)
      row_add (sentence, branch.symbol);
    else
      spare = held
              + derive_sentence (sentence, pool, pool_symbol (pool, branch.symbol)->body, random,
                                 spare - held);
  }
  return spare;
}
