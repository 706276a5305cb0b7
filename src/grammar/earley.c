#include "grammar/earley.h"

#include "grammar/memo.h"

/* The items of one position that wait for one symbol.  */
typedef struct Waiter Waiter;
struct Waiter {
  const Derivation *item;
  Waiter *next;
};

typedef struct {
  Waiter *waiters;
  const Derivation *empty; /* Set once the symbol has derived nothing there.  */
} Call;

typedef struct {
  const Cfg *cfg;
  Earley result;
  Memo seen; /* The items of the current position.  */
  Memo calls;
  GPtrArray *items;
} Chart;

static void
add (Chart *chart, Derivation item)
{
  chart->result.steps++;
  MemoKey key = { item.alternative, NULL, item.dot, item.from };
  if (memo_find (&chart->seen, key))
    return;
  Derivation *kept = ARENA_NEW (&chart->result.arena, Derivation, 1);
  *kept = item;
  g_ptr_array_add (chart->items, memo_add (&chart->seen, key, kept));
}

static void
advance (Chart *chart, const Derivation *item, const Derivation *last, guint to)
{
  add (chart, (Derivation){ item->alternative, item->dot + 1, item->from, to, item, last });
}

/* The call of SYMBOL at POSITION. The first one predicts its alternatives.  */
static Call *
call_of (Chart *chart, int symbol, guint position)
{
  MemoKey key = { .third = symbol, .fourth = position };
  void **known = memo_find (&chart->calls, key);
  if (known)
    return *known;
  const GPtrArray *alternatives = cfg_symbol (chart->cfg, symbol)->alternatives;
  for (guint i = 0; alternatives && i < alternatives->len; i++)
    add (chart, (Derivation){ alternatives->pdata[i], 0, position, position });
  return memo_add (&chart->calls, key, ARENA_NEW (&chart->calls.arena, Call, 1));
}

static void
process (Chart *chart, const Derivation *item)
{
  if (item->dot < item->alternative->length) {
    Call *call = call_of (chart, item->alternative->symbols[item->dot], item->to);
    Waiter *waiter = ARENA_NEW (&chart->calls.arena, Waiter, 1);
    *waiter = (Waiter){ item, call->waiters };
    call->waiters = waiter;
    if (call->empty)
      advance (chart, item, call->empty, item->to);
    return;
  }
  Call *call = call_of (chart, item->alternative->left, item->from);
  if (item->from == item->to && !call->empty)
    call->empty = item;
  for (const Waiter *waiter = call->waiters; waiter; waiter = waiter->next)
    advance (chart, waiter->item, item, item->to);
  if (item->from == 0 && item->alternative->left == chart->cfg->start && !chart->result.tree)
    chart->result.tree = item;
}

static void
scan (Chart *chart, int token, guint position)
{
  const Call *call = call_of (chart, token, position);
  memo_clear (&chart->seen);
  chart->seen = memo_new ();
  chart->result.tree = NULL;
  g_ptr_array_set_size (chart->items, 0);
  for (const Waiter *waiter = call->waiters; waiter; waiter = waiter->next)
    advance (chart, waiter->item, NULL, position + 1);
}

Earley
earley_parse (const Cfg *cfg, const GArray *sentence)
{
  Chart chart = { cfg, { 0 }, memo_new (), memo_new (), g_ptr_array_new () };
  call_of (&chart, cfg->start, 0);
  for (guint position = 0; chart.items->len > 0; position++) {
    for (guint i = 0; i < chart.items->len; i++)
      process (&chart, chart.items->pdata[i]);
    chart.result.viable = position;
    if (position == sentence->len)
      break;
    scan (&chart, row_at (sentence, position), position);
  }
  g_ptr_array_unref (chart.items);
  memo_clear (&chart.calls);
  memo_clear (&chart.seen);
  return chart.result;
}

void
earley_clear (Earley *earley)
{
  arena_clear (&earley->arena);
}

gboolean
earley_accepts (const Cfg *cfg, const GArray *sentence)
{
  Earley earley = earley_parse (cfg, sentence);
  gboolean accepts = earley.tree != NULL;
  earley_clear (&earley);
  return accepts;
}
