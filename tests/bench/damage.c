/* Usage: damage COUNT A B...
   For each pair of equal grammars, damages B COUNT times, every other time also renaming all its
   rules, and counts the verdicts against A. An unproved one is taken to be a missed difference.
   With QUINTET_SHOW set, it prints each grammar that got no proof or no shortest sentence.  */
#include "grammar/load.h"
#include "grammar/pair.h"
#include "tests/damage/sketch.h"

typedef struct {
  guint verdicts[VERDICT_DIFFERENT + 1];
  guint shortest, longest_witness;
  double slowest;
} Tally;

static void
count (Tally *tally, const Pair *pair, double seconds, gboolean shows)
{
  gboolean is_shortest = pair->comparison->verdict == VERDICT_DIFFERENT, is_settled = TRUE;
  for (const Finding *finding = pair->comparison->only_in; finding < pair->comparison->only_in + 2;
       finding++) {
    is_shortest &= !finding->sentence || finding_is_shortest (finding);
    is_settled &= finding->sentence ? finding_is_shortest (finding) : finding->is_none;
    tally->longest_witness =
        MAX (tally->longest_witness, finding->sentence ? finding->sentence->len : 0);
  }
  tally->verdicts[pair->comparison->verdict]++;
  tally->shortest += is_shortest;
  tally->slowest = MAX (tally->slowest, seconds);
  if (!is_settled && shows)
    g_print ("/* %s */\n%s", verdict_name (pair->comparison->verdict),
             pair->meanings[1]->grammar->source->text);
}

/* Returns whether the damaged grammar could be read.  */
static gboolean
try_damage (Tally *tallies, const Grammar *a, const Grammar *b, guint seed)
{
  GRand *random = g_rand_new_with_seed (seed);
  Sketch *sketch = sketch_of (b);
  sketch_damage (sketch, random);
  if (seed % 2)
    sketch_rename (sketch);
  gint64 start = g_get_monotonic_time ();
  Grammar *damaged = sketch_read (sketch, b->report != NULL);
  Alphabet *alphabet = damaged ? alphabet_new (a, damaged, NULL, NULL) : NULL;
  Pair *pair =
      damaged ? pair_compare (a, damaged, alphabet, DEFAULT_STEPS, (Progress){ 0 }, NULL) : NULL;
  gboolean is_read = pair != NULL;
  for (int i = 0; is_read && i < 2; i++)
    count (tallies + i, pair, (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC,
           i == 0 && g_getenv ("QUINTET_SHOW"));
  g_clear_pointer (&pair, pair_free);
  g_clear_pointer (&alphabet, alphabet_free);
  grammar_free (damaged);
  sketch_free (sketch);
  g_rand_free (random);
  return is_read;
}

static void
print_row (const char *name, const Tally *tally)
{
  guint different = tally->verdicts[VERDICT_DIFFERENT],
        unproved = tally->verdicts[VERDICT_UNPROVED];
  g_print ("%-30s %5u %8u %9u %8.2f%% %8u %7u %6.2f s\n", name, tally->verdicts[VERDICT_EQUAL],
           unproved, different, 100.0 * different / MAX (different + unproved, 1), tally->shortest,
           tally->longest_witness, tally->slowest);
}

int
main (int argc, char **argv)
{
  guint wanted = argc > 1 ? (guint) g_ascii_strtoull (argv[1], NULL, 10) : 0;
  Tally tallies[2] = { 0 }; /* Of one pair, and of all.  */
  g_print ("%-30s %5s %8s %9s %9s %8s %7s %8s\n", "damaged", "equal", "unproved", "different",
           "found", "shortest", "longest", "slowest");
  for (int i = 2; i + 1 < argc; i += 2) {
    Grammar *a = load_grammar_file (argv[i], NULL), *b = load_grammar_file (argv[i + 1], NULL);
    if (!a || !b || a->diagnostics->errors + b->diagnostics->errors > 0)
      g_error ("cannot read %s or %s", argv[i], argv[i + 1]);
    tallies[0] = (Tally){ 0 };
    for (guint seed = 0, done = 0; done < wanted; seed++)
      done += try_damage (tallies, a, b, seed);
    print_row (argv[i + 1], tallies);
    grammar_free (b);
    grammar_free (a);
  }
  print_row ("all", tallies + 1);
  return 0;
}
