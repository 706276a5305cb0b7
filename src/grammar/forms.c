#include "grammar/forms.h"

enum {
  HEIGHT_LIMIT = 20000 /* Operations recurse this deep.  */
};

static guint
hash_forms (const void *forms)
{
  return ((const Forms *) forms)->hash;
}

static gboolean
is_same_forms (const void *one, const void *other)
{
  const Forms *a = one, *b = other;
  if (a->has_empty != b->has_empty || a->count != b->count)
    return FALSE;
  for (guint i = 0; i < a->count; i++)
    if (a->branches[i].symbol != b->branches[i].symbol
        || a->branches[i].rest != b->branches[i].rest)
      return FALSE;
  return TRUE;
}

static void
push_branch (Pool *pool, int symbol, const Forms *rest)
{
  /* "x* x*" is "x*". Without this, the forms of "e: e + e" would grow with each operator.  */
  if (rest && pool_symbol (pool, symbol)->is_star && !rest->has_empty && rest->count == 1
      && rest->branches[0].symbol == symbol)
    rest = rest->branches[0].rest;
  g_array_append_vals (pool->scratch, &(Branch){ symbol, rest }, 1);
}

static void
measure (const Pool *pool, Forms *forms)
{
  for (const Branch *branch = forms->branches; branch < forms->branches + forms->count; branch++) {
    guint length =
        length_sum (pool_symbol (pool, branch->symbol)->shortest, branch->rest->shortest);
    forms->shortest = MIN (forms->shortest, length);
    forms->height = MAX (forms->height, branch->rest->height + 1);
    forms->hash = ((forms->hash + branch->symbol) * 2654435761U ^ branch->rest->hash) * 2246822519U;
    forms->hash ^= forms->hash >> 15;
  }
}

/* Takes the branches from BASE on off the scratch stack, and returns their set.  */
static const Forms *
intern (Pool *pool, gboolean has_empty, guint base)
{
  guint count = pool->scratch->len - base;
  gsize size = sizeof (Forms) + count * sizeof (Branch);
  Forms *forms = (void *) g_byte_array_set_size (pool->candidate, size)->data;
  *forms = (Forms){ has_empty, has_empty ? 0 : NO_SENTENCE, 0, has_empty, count };
  for (guint i = 0; i < count; i++)
    forms->branches[i] = g_array_index (pool->scratch, Branch, base + i);
  g_array_set_size (pool->scratch, base);
  pool->work += 2 + count / 2;
  if (pool_is_spent (pool))
    return NULL;

  measure (pool, forms);
  if (forms->height > HEIGHT_LIMIT) {
    pool->work = pool->limit;
    return NULL;
  }
  Forms *known = g_hash_table_lookup (pool->all, forms);
  if (!known)
    g_hash_table_add (pool->all, known = memcpy (arena_alloc (&pool->arena, size), forms, size));
  return known;
}

Pool *
pool_new (int terminal_count)
{
  Pool *pool = g_new (Pool, 1);
  *pool = (Pool){ .terminal_count = terminal_count,
                  .symbols = g_array_new (FALSE, FALSE, sizeof (PoolSymbol)),
                  .limit = G_MAXINT64,
                  .all = g_hash_table_new (hash_forms, is_same_forms),
                  .results = memo_new (),
                  .scratch = g_array_new (FALSE, FALSE, sizeof (Branch)),
                  .candidate = g_byte_array_new () };
  for (int i = 0; i < terminal_count; i++)
    pool_add_symbol (pool, (PoolSymbol){ .shortest = 1, .rule = NO_RULE });
  pool->empty = intern (pool, TRUE, 0);
  return pool;
}

void
pool_free (Pool *pool)
{
  g_array_unref (pool->symbols);
  g_hash_table_unref (pool->all);
  memo_clear (&pool->results);
  g_array_unref (pool->scratch);
  g_byte_array_unref (pool->candidate);
  arena_clear (&pool->arena);
  g_free (pool);
}

int
pool_add_symbol (Pool *pool, PoolSymbol symbol)
{
  g_array_append_val (pool->symbols, symbol);
  return pool->symbols->len - 1;
}

const Forms *
pool_remember (Pool *pool, MemoKey key, const Forms *result)
{
  pool->work++;
  return pool_is_spent (pool) ? NULL : memo_add (&pool->results, key, result);
}

const Forms *
forms_prepend (Pool *pool, int symbol, const Forms *rest)
{
  if (!rest)
    return NULL;
  push_branch (pool, symbol, rest);
  return intern (pool, FALSE, pool->scratch->len - 1);
}

const Forms *
forms_union (Pool *pool, const Forms *a, const Forms *b)
{
  if (!a || !b || a == b || pool_is_spent (pool))
    return a ? a : b;
  MemoKey key = { a, b, OPERATION_UNION };
  void **known = pool_recall (pool, key);
  if (known)
    return *known;
  guint base = pool->scratch->len;
  for (guint i = 0, k = 0; i < a->count || k < b->count;) {
    int in_a = i < a->count ? a->branches[i].symbol : G_MAXINT;
    int in_b = k < b->count ? b->branches[k].symbol : G_MAXINT;
    const Forms *rest_a = in_a <= in_b ? a->branches[i++].rest : NULL;
    const Forms *rest_b = in_b <= in_a ? b->branches[k++].rest : NULL;
    push_branch (pool, MIN (in_a, in_b), forms_union (pool, rest_a, rest_b));
  }
  return pool_remember (pool, key, intern (pool, a->has_empty || b->has_empty, base));
}

const Forms *
forms_union_all (Pool *pool, const Forms *const *sets, guint count)
{
  if (count <= 1)
    return count == 1 ? sets[0] : NULL;
  const Forms *half = forms_union_all (pool, sets, count / 2);
  return forms_union (pool, half, forms_union_all (pool, sets + count / 2, count - count / 2));
}

const Forms *
forms_concat (Pool *pool, const Forms *front, const Forms *back)
{
  if (!front || !back || pool_is_spent (pool))
    return NULL;
  if (front == pool->empty || back == pool->empty)
    return front == pool->empty ? back : front;
  MemoKey key = { front, back, OPERATION_CONCAT };
  void **known = pool_recall (pool, key);
  if (known)
    return *known;
  guint base = pool->scratch->len;
  for (const Branch *branch = front->branches; branch < front->branches + front->count; branch++)
    push_branch (pool, branch->symbol, forms_concat (pool, branch->rest, back));
  const Forms *longer = intern (pool, FALSE, base);
  return pool_remember (pool, key, front->has_empty ? forms_union (pool, longer, back) : longer);
}
