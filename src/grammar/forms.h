/* Finite sets of sentential forms: rows of symbols. A set stands for all the sentences that its
   forms derive. It is a trie, and a pool has each trie only once, so equal sets are equal pointers.
   Null is the set with no form.  */
#pragma once

#include "grammar/cfg.h"
#include "grammar/memo.h"

typedef struct Forms Forms;

/* The forms that begin with SYMBOL, less that symbol.  */
typedef struct {
  int symbol;
  const Forms *rest;
} Branch;

struct Forms {
  guint hash;
  guint shortest; /* The length of its shortest sentence.  */
  guint height;   /* The length of its longest form.  */
  gboolean has_empty;
  guint count;
  Branch branches[]; /* By rising symbol.  */
};

typedef struct {
  const Forms *body; /* Its alternatives. None may lead back to it without a token first.  */
  guint shortest;
  gboolean is_star;
  int rule; /* Of its Grammar, if it is a whole rule less the empty sentence. Or NO_RULE.  */
  /* These are derive.c's.  */
  Bits *first;
  int tail; /* A star that ends all its alternatives, and so may follow it once more. Or 0.  */
} PoolSymbol;

typedef struct {
  int terminal_count;
  GArray *symbols;
  const Forms *empty; /* Holds just the empty form.  */

  /* Each operation adds to WORK. From LIMIT on, what they return means nothing.  */
  guint64 work, limit;

  GHashTable *all;
  Memo results;
  GArray *scratch;
  GByteArray *candidate;
  Arena arena;
} Pool;

/* The kinds of RESULTS.  */
enum {
  OPERATION_UNION,
  OPERATION_CONCAT,
  OPERATION_DERIVE,
  OPERATION_COVERS,
};

Pool *pool_new (int terminal_count);
void pool_free (Pool *pool);

/* Returns its number. Its body may be set later.  */
int pool_add_symbol (Pool *pool, PoolSymbol symbol);

static inline PoolSymbol *
pool_symbol (const Pool *pool, int symbol)
{
  return &g_array_index (pool->symbols, PoolSymbol, symbol);
}

static inline gboolean
pool_is_spent (const Pool *pool)
{
  return pool->work >= pool->limit;
}

static inline void **
pool_recall (Pool *pool, MemoKey key)
{
  pool->work++;
  return memo_find (&pool->results, key);
}

/* Remembers and returns RESULT, unless the pool is spent.  */
const Forms *pool_remember (Pool *pool, MemoKey key, const Forms *result);

const Forms *forms_prepend (Pool *pool, int symbol, const Forms *rest);
const Forms *forms_union (Pool *pool, const Forms *a, const Forms *b);
const Forms *forms_union_all (Pool *pool, const Forms *const *sets, guint count);

/* Each form of FRONT followed by each of BACK.  */
const Forms *forms_concat (Pool *pool, const Forms *front, const Forms *back);
