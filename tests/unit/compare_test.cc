// "Equal" is never wrong: each verdict on a damaged grammar is held against brute force.
// QUINTET_ROUNDS=100 runs a hundred times as many.
#include "compare_shim.h"

#include <gtest/gtest.h>

static ShimTally
run (ShimPairing pairing, guint count)
{
  const char *rounds = g_getenv ("QUINTET_ROUNDS");
  count *= rounds != nullptr ? g_ascii_strtoull (rounds, nullptr, 10) : 1;
  ShimTally tally = {};
  for (guint seed = 0; seed < count; seed++)
    EXPECT_EQ (take (shim_compare_at_random (seed, pairing, &tally)), "") << "seed " << seed;
  g_print ("%u equal, %u unproved, %u different\n", tally.equal, tally.unproved, tally.different);
  EXPECT_GT (tally.equal, count / 20);
  EXPECT_GT (tally.different, count / 5);
  EXPECT_LT (tally.unproved, count / 8);
  return tally;
}

static bool
has_bison ()
{
  const char *name = g_getenv ("BISON");
  return take (g_find_program_in_path (name != nullptr ? name : "bison")) != "(null)";
}

TEST (Compare, AgreesWithBruteForceOnDamagedRules)
{
  run (SHIM_EBNF_AND_DAMAGED, 150);
}

TEST (Compare, AgreesWithBruteForceOnDamagedParsers)
{
  if (!has_bison ())
    GTEST_SKIP () << "bison is missing";
  run (SHIM_PARSER_AND_DAMAGED, 60);
}

TEST (Compare, AgreesWithBruteForceOnWhatConflictsLose)
{
  if (!has_bison ())
    GTEST_SKIP () << "bison is missing";
  ShimTally tally = run (SHIM_PARSER_AND_ITS_RULES, 100);
  EXPECT_GT (tally.harmless, 3U);
  EXPECT_GT (tally.written_back, 20U);
}
