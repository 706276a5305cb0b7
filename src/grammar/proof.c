#include "grammar/proof.h"

#include "grammar/agenda.h"

enum {
  NO_SYMBOL = -1,
  WORK_PER_CLAIM = 6,
  FAILURES_BEFORE_UNPAIRING = 3,
  ANCESTORS_TO_TRY = 200,
};

typedef struct Claim Claim;
typedef struct Link Link;

/* FROM needs TO. Its sentences that go this way are: SYMBOL if any, one of TO's, and then AFTER. */
struct Link {
  Claim *from, *to;
  int symbol;
  const Forms *after;
  gboolean is_shortcut; /* Whether TO may be false though FROM is true.  */
  MemoKey shortcut;
  Link *next_out, *next_in;
};

struct Claim {
  const Forms *small, *large;
  const Claim *parent; /* What first needed it, within one rule.  */
  guint context;       /* How many tokens a sentence has around it, on that way.  */
  gboolean opens_rule; /* Whether nothing has been taken off since a lemma began.  */
  gboolean is_examined;
  Link *out, *in;
  guint doubt;       /* The length of its shortest suspect.  */
  const Link *worst; /* The way to that suspect. Null if the fault is this claim's own.  */
  int symbol;        /* For its suspects.  */
};

struct Proof {
  Pool *pool;
  Partners *partners;
  const Lessons *lessons;
  Claim *root;
  GPtrArray *claims;
  Memo known;
  Agenda agenda;
  Bits *next[2];
  Arena arena;
};

static Claim *
claim_of (Proof *proof, const Forms *small, const Forms *large, const Claim *parent, guint context)
{
  void **known = memo_find (&proof->known, (MemoKey){ small, large });
  if (known)
    return *known;
  Claim *claim = ARENA_NEW (&proof->arena, Claim, 1);
  *claim = (Claim){ small, large, parent, context, .doubt = NO_SENTENCE };
  g_ptr_array_add (proof->claims, claim);
  proof->pool->work += WORK_PER_CLAIM;
  if (large)
    agenda_add (&proof->agenda, length_sum (context, small->shortest), claim);
  return memo_add (&proof->known, (MemoKey){ small, large }, claim);
}

static void
add_link (Proof *proof, Link link)
{
  proof->pool->work += 2;
  Link *kept = ARENA_NEW (&proof->arena, Link, 1);
  *kept = link;
  kept->next_out = link.from->out;
  kept->next_in = link.to->in;
  link.from->out = link.to->in = kept;
}

static gboolean
misleads (const Proof *proof, MemoKey shortcut)
{
  return memo_find (&proof->lessons->shortcuts, shortcut) != NULL;
}

/* Taking SYMBOL for PARTNER where REST follows, and the same anywhere.  */
static MemoKey
pairing (int symbol, int partner, const Forms *rest)
{
  return (MemoKey){ rest, NULL, symbol, partner };
}

/* Links FROM, past SYMBOL, to the claim that LARGE has all of SMALL.  */
static void
go_on (Proof *proof, Claim *from, int symbol, const Forms *small, const Forms *large,
       const MemoKey *shortcut)
{
  if (!small)
    return; /* The pool is spent.  */
  guint context = length_sum (
      from->context, symbol == NO_SYMBOL ? 0 : pool_symbol (proof->pool, symbol)->shortest);
  add_link (proof,
            (Link){ from, claim_of (proof, small, large, from, context), symbol, proof->pool->empty,
                    shortcut != NULL, shortcut ? *shortcut : (MemoKey){ 0 } });
}

/* Whether LARGE can at least begin in each way that SMALL can.  */
static gboolean
begins_alike (const Proof *proof, const Forms *small, const Forms *large)
{
  for (int i = 0; i < 2; i++) {
    bits_empty (proof->next[i]);
    derive_add_first (proof->pool, i == 0 ? small : large, proof->next[i]);
  }
  return bits_is_subset (proof->next[0], proof->next[1])
         && (small->shortest > 0 || large->shortest == 0);
}

/* Takes BRANCH's rule off CLAIM together with a partner, if one can come next.  */
static gboolean
take_with_partner (Proof *proof, Claim *claim, Branch branch)
{
  Pool *pool = proof->pool;
  const GArray *partners = partners_of (proof->partners, branch.symbol);
  for (guint i = 0; i < partners->len; i++) {
    int partner = row_at (partners, i);
    MemoKey here = pairing (branch.symbol, partner, branch.rest);
    const Forms *rest = derive (pool, claim->large, partner);
    if (!rest || misleads (proof, here) || misleads (proof, pairing (branch.symbol, partner, NULL)))
      continue;
    /* At the start of a rule, unfolding cannot go on for ever, so it is safe to be choosy.  */
    if (claim->opens_rule && !begins_alike (proof, branch.rest, rest))
      continue;
    Claim *lemma = claim_of (proof, pool_symbol (pool, branch.symbol)->body,
                             forms_prepend (pool, partner, pool->empty), NULL,
                             length_sum (claim->context, branch.rest->shortest));
    lemma->opens_rule = TRUE;
    add_link (proof, (Link){ claim, lemma, NO_SYMBOL, branch.rest, TRUE, here });
    go_on (proof, claim, branch.symbol, branch.rest, rest, &here);
    return TRUE;
  }
  return FALSE;
}

/* A loop may come back to the same forms with more on the larger side each time. The earlier claim
   is then the stronger one.  */
static gboolean
follows_from_ancestor (Proof *proof, Claim *claim)
{
  MemoKey shortcut = { NULL, claim->small };
  Claim *ancestor = (Claim *) claim->parent;
  for (int i = 0; ancestor && i < ANCESTORS_TO_TRY; i++, ancestor = (Claim *) ancestor->parent)
    if (ancestor->small == claim->small && !misleads (proof, shortcut)
        && derive_covers (proof->pool, claim->large, ancestor->large)) {
      go_on (proof, claim, NO_SYMBOL, claim->small, ancestor->large, &shortcut);
      return TRUE;
    }
  return FALSE;
}

static void
unfold (Proof *proof, Claim *claim, Branch branch)
{
  const PoolSymbol *symbol = pool_symbol (proof->pool, branch.symbol);
  go_on (proof, claim, NO_SYMBOL, forms_concat (proof->pool, symbol->body, branch.rest),
         claim->large, NULL);
  if (!pool_is_spent (proof->pool))
    claim->out->to->opens_rule = claim->opens_rule;
}

static void
examine (Proof *proof, Claim *claim)
{
  Pool *pool = proof->pool;
  for (guint i = follows_from_ancestor (proof, claim) ? claim->small->count : 0;
       i < claim->small->count; i++) {
    Branch branch = claim->small->branches[i];
    const PoolSymbol *symbol = pool_symbol (pool, branch.symbol);
    if (branch.symbol < pool->terminal_count)
      go_on (proof, claim, branch.symbol, branch.rest, derive (pool, claim->large, branch.symbol),
             NULL);
    else if (symbol->rule == NO_RULE || !take_with_partner (proof, claim, branch))
      unfold (proof, claim, branch);
  }
  claim->is_examined = !pool_is_spent (pool);
}

/* The suspects of CLAIM that need no other claim: all its sentences, or the empty one, or none.  */
static const Forms *
own_suspects (const Proof *proof, const Claim *claim)
{
  if (!claim->is_examined)
    return claim->small;
  return claim->small->has_empty && claim->large->shortest > 0 ? proof->pool->empty : NULL;
}

static guint
length_before (const Proof *proof, const Link *link)
{
  return link->symbol == NO_SYMBOL ? 0 : pool_symbol (proof->pool, link->symbol)->shortest;
}

/* Dijkstra's algorithm, backwards from the faults.  */
static void
find_doubts (Proof *proof)
{
  Agenda agenda = agenda_new ();
  for (guint i = 0; i < proof->claims->len; i++) {
    Claim *claim = proof->claims->pdata[i];
    if (own_suspects (proof, claim))
      agenda_add (&agenda, claim->doubt = own_suspects (proof, claim)->shortest, claim);
  }
  guint doubt;
  for (const Claim *claim; (claim = agenda_take (&agenda, &doubt));)
    for (const Link *link = doubt == claim->doubt ? claim->in : NULL; link; link = link->next_in) {
      guint length =
          length_sum (length_sum (length_before (proof, link), doubt), link->after->shortest);
      if (link->from->is_examined && length < link->from->doubt) {
        link->from->worst = link;
        agenda_add (&agenda, link->from->doubt = length, link->from);
      }
    }
  agenda_clear (&agenda);
}

Proof *
proof_attempt (Pool *pool, Partners *partners, const Lessons *lessons, const Forms *small,
               const Forms *large)
{
  Proof *proof = g_new (Proof, 1);
  *proof = (Proof){ pool, partners, lessons, NULL, g_ptr_array_new (), memo_new (), agenda_new () };
  for (int i = 0; i < 2; i++)
    proof->next[i] = bits_new (&proof->arena, pool->terminal_count);
  proof->root = claim_of (proof, small, large, NULL, 0);
  for (Claim *claim; !pool_is_spent (pool) && (claim = agenda_take (&proof->agenda, NULL));)
    examine (proof, claim);
  find_doubts (proof);
  return proof;
}

void
proof_free (Proof *proof)
{
  g_ptr_array_unref (proof->claims);
  memo_clear (&proof->known);
  agenda_clear (&proof->agenda);
  arena_clear (&proof->arena);
  g_free (proof);
}

guint
proof_doubt (const Proof *proof)
{
  return proof->root->doubt;
}

GArray *
proof_suspect (const Proof *proof)
{
  const Pool *pool = proof->pool;
  GArray *sentence = row_new ();
  GSList *ends = NULL;
  const Claim *claim = proof->root;
  for (const Link *link; (link = claim->worst); claim = link->to) {
    if (link->symbol >= pool->terminal_count)
      derive_sentence (sentence, pool, pool_symbol (pool, link->symbol)->body, NULL, 0);
    else if (link->symbol != NO_SYMBOL)
      row_add (sentence, link->symbol);
    ends = g_slist_prepend (ends, (void *) link->after);
  }
  derive_sentence (sentence, pool, own_suspects (proof, claim), NULL, 0);
  for (; ends; ends = g_slist_delete_link (ends, ends))
    derive_sentence (sentence, pool, ends->data, NULL, 0);
  return sentence;
}

/* A pair that fails in one place may only be hidden there, but one that fails often is no pair.  */
static void
count_failure (Lessons *lessons, MemoKey here)
{
  MemoKey tally = { lessons, NULL, here.third, here.fourth };
  void **known = memo_find (&lessons->shortcuts, tally);
  if (!known)
    memo_add (&lessons->shortcuts, tally, GINT_TO_POINTER (1));
  else if (GPOINTER_TO_INT (*known = GINT_TO_POINTER (GPOINTER_TO_INT (*known) + 1))
           == FAILURES_BEFORE_UNPAIRING)
    memo_add (&lessons->shortcuts, pairing (here.third, here.fourth, NULL), NULL);
}

gboolean
proof_learn (const Proof *proof, const GArray *suspect, Lessons *lessons)
{
  guint from = 0, to = suspect->len;
  for (const Link *link = proof->root->worst; link; link = link->to->worst) {
    from += length_before (proof, link);
    to -= link->after->shortest;
    if (!link->is_shortcut || derive_accepts (proof->pool, link->to->large, suspect, from, to))
      continue;
    memo_add (&lessons->shortcuts, link->shortcut, NULL);
    if (link->shortcut.first && link->symbol == NO_SYMBOL)
      count_failure (lessons, link->shortcut);
    return TRUE;
  }
  return FALSE;
}

static const Forms *
suspects_of (const Proof *proof, const Claim *claim)
{
  Pool *pool = proof->pool;
  const Forms *suspects = own_suspects (proof, claim);
  for (const Link *link = claim->is_examined ? claim->out : NULL; link; link = link->next_out)
    if (link->to->doubt != NO_SENTENCE) {
      const Forms *rest = forms_prepend (pool, link->to->symbol, link->after);
      suspects =
          forms_union (pool, suspects,
                       link->symbol == NO_SYMBOL ? rest : forms_prepend (pool, link->symbol, rest));
    }
  return suspects;
}

const Forms *
proof_suspects (Proof *proof)
{
  for (guint i = 0; i < proof->claims->len; i++) {
    Claim *claim = proof->claims->pdata[i];
    if (claim->doubt != NO_SENTENCE)
      claim->symbol =
          pool_add_symbol (proof->pool, (PoolSymbol){ .shortest = claim->doubt, .rule = NO_RULE });
  }
  for (guint i = 0; i < proof->claims->len; i++) {
    const Claim *claim = proof->claims->pdata[i];
    if (claim->doubt != NO_SENTENCE)
      pool_symbol (proof->pool, claim->symbol)->body = suspects_of (proof, claim);
  }
  return pool_symbol (proof->pool, proof->root->symbol)->body;
}
