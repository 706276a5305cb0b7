#include "grammar/compare.h"

#include "grammar/proof.h"
#include "grammar/skeleton.h"

enum {
  ALLOWANCE_FACTOR = 30, /* Times the work of taking in the grammars.  */
  WORK_PER_SKELETON_SYMBOL = 10,
  MOST_ALLOWANCE = 5000000,
  LEAST_STEPS = 100000, /* For what must be done whatever the budget.  */
};

typedef struct {
  const Meaning *meanings[2];
  guint64 steps;
  Progress progress;

  Pool *pool;
  Pooled pooled[2];
  Partners *partners;
  guint64 allowance;
} Job;

static void
allow (const Job *job, guint64 steps)
{
  job->pool->limit = job->pool->work + steps;
}

/* It needs closing even if this fails.  */
static gboolean
open_job (Job *job, GError **error)
{
  job->pool = pool_new (job->meanings[0]->cfg->terminal_count);
  for (int side = 0; side < 2; side++)
    if (!derive_add_grammar (job->pool, job->meanings[side]->cfg, job->pooled + side)) {
      meaning_refuse_size (job->meanings[side]->grammar, error);
      return FALSE;
    }
  job->allowance = MIN (LEAST_STEPS + ALLOWANCE_FACTOR * job->pool->work, MOST_ALLOWANCE);
  allow (job, job->steps + job->allowance);
  job->partners = partners_new (job->pool, job->meanings, job->pooled);
  return TRUE;
}

static void
close_job (Job *job)
{
  g_clear_pointer (&job->partners, partners_free);
  pool_free (job->pool);
}

/* Tries to prove that the other side has all that SIDE has. If the shortest suspect is really
   missing, it is a shortest witness. If not, it shows which pairing misled, and the proof is tried
   again without that. Returns the attempt that leaves the least in doubt.  */
static Proof *
prove (const Job *job, int side, Finding *finding)
{
  Pool *pool = job->pool;
  const Forms *own = job->pooled[side].start, *other = job->pooled[!side].start;
  guint64 end = pool->work + job->steps / 2 + job->allowance;
  Lessons lessons = { memo_new () };
  Proof *best = NULL;
  for (gboolean has_learnt = TRUE; has_learnt && pool->work < end;) {
    allow (job, job->steps / 8 + job->allowance);
    Proof *proof = proof_attempt (pool, job->partners, &lessons, own, other);
    GArray *suspect = proof_doubt (proof) <= LONGEST_WITNESS ? proof_suspect (proof) : NULL;
    allow (job, LEAST_STEPS + job->steps / 8);
    if (suspect && !derive_accepts (pool, other, suspect, 0, suspect->len) && !pool_is_spent (pool))
      finding->sentence = g_array_ref (suspect);
    has_learnt = suspect && !finding->sentence && proof_learn (proof, suspect, &lessons);
    g_clear_pointer (&suspect, g_array_unref);

    gboolean is_better = !best || proof_doubt (proof) > proof_doubt (best);
    if (best)
      proof_free (is_better ? best : proof);
    best = is_better ? proof : best;
    if (job->progress.tell && has_learnt)
      job->progress.tell (proof_doubt (best), job->progress.data);
  }
  memo_clear (&lessons.shortcuts);
  finding->cleared = proof_doubt (best);
  return best;
}

/* Compares the skeletons for PAIRS. The work counts as JOB's.  */
static Finding
compare_skeletons (const Job *job, int side, const GArray *pairs)
{
  const Meaning *own = job->meanings[side], *other = job->meanings[!side];
  Meaning small = { own->grammar, skeleton_new (own->cfg, pairs, 0) };
  Meaning large = { other->grammar, skeleton_new (other->cfg, pairs, 1) };
  Job inner = { { &small, &large }, job->steps / 4 };
  Finding finding = { 0 };
  if (open_job (&inner, NULL) && inner.pooled[0].start)
    proof_free (prove (&inner, 0, &finding));
  job->pool->work +=
      inner.pool->work + WORK_PER_SKELETON_SYMBOL * (small.cfg->size + large.cfg->size);
  close_job (&inner);
  cfg_free (large.cfg);
  cfg_free (small.cfg);
  return finding;
}

/* Rules that differ may just have been paired wrongly, so the next try leaves them unpaired.  */
static gboolean
prove_by_skeletons (const Job *job, int side)
{
  allow (job, job->steps / 4 + job->allowance);
  GArray *pairs = skeleton_pairs (job->pool, job->partners, job->meanings, job->pooled, side);
  Finding finding = { 0 };
  while (pairs->len > 0 && !pool_is_spent (job->pool)) {
    finding = compare_skeletons (job, side, pairs);
    guint unequal = finding.sentence
                        ? (guint) (row_at (finding.sentence, 0) - job->pool->terminal_count)
                        : pairs->len;
    g_clear_pointer (&finding.sentence, g_array_unref);
    if (unequal == pairs->len)
      break;
    g_array_remove_index (pairs, unequal);
  }
  g_array_unref (pairs);
  return finding.cleared == NO_SENTENCE;
}

static void
search (const Job *job, int side, Proof *proof, Finding *finding)
{
  Pool *pool = job->pool;
  const Forms *other = job->pooled[!side].start;
  allow (job, job->steps + job->allowance);
  const Forms *suspects = proof_suspects (proof);
  if (pool_is_spent (pool))
    suspects = job->pooled[side].start;
  guint cleared = 0;
  allow (job, job->steps * 3 / 8);
  finding->sentence = search_shortest (pool, suspects, other, job->progress, &cleared);
  finding->cleared = MAX (finding->cleared, cleared);
  allow (job, job->steps / 8);
  if (!finding->sentence && finding->cleared != NO_SENTENCE)
    finding->sentence = search_at_random (pool, suspects, other, finding->cleared, &finding->tried);
}

static Finding
examine (const Job *job, int side)
{
  Finding finding = { .cleared = NO_SENTENCE };
  if (job->pooled[side].start) {
    Proof *proof = prove (job, side, &finding);
    if (!finding.sentence && finding.cleared != NO_SENTENCE && prove_by_skeletons (job, side))
      finding.cleared = NO_SENTENCE;
    if (!finding.sentence && finding.cleared <= LONGEST_WITNESS)
      search (job, side, proof, &finding);
    proof_free (proof);
  }
  finding.is_none = finding.cleared == NO_SENTENCE;
  if (finding.sentence
      && (!meaning_has (job->meanings[side], finding.sentence)
          || meaning_has (job->meanings[!side], finding.sentence))) {
    /* Only a parser that needs a million steps between two tokens can disagree.  */
    g_clear_pointer (&finding.sentence, g_array_unref);
  }
  allow (job, LEAST_STEPS + job->allowance);
  if (finding.sentence)
    finding.blame =
        blame_find (job->pool, job->partners, job->meanings, job->pooled, side, finding.sentence);
  return finding;
}

Comparison *
compare_meanings (const Meaning *a, const Meaning *b, guint64 steps, Progress progress,
                  GError **error)
{
  Job job = { { a, b }, steps, progress };
  Comparison *comparison = open_job (&job, error) ? g_new0 (Comparison, 1) : NULL;
  for (int side = 0; comparison && side < 2; side++) {
    Finding finding = comparison->only_in[side] = examine (&job, side);
    Verdict verdict = finding.sentence  ? VERDICT_DIFFERENT
                      : finding.is_none ? VERDICT_EQUAL
                                        : VERDICT_UNPROVED;
    comparison->verdict = MAX (comparison->verdict, verdict);
  }
  close_job (&job);
  return comparison;
}

void
comparison_free (Comparison *comparison)
{
  if (!comparison)
    return;
  g_clear_pointer (&comparison->only_in[0].sentence, g_array_unref);
  g_clear_pointer (&comparison->only_in[1].sentence, g_array_unref);
  g_free (comparison);
}

const char *
verdict_name (Verdict verdict)
{
  static const char *const names[] = { "equal", "unproved", "different" };
  return names[verdict];
}
