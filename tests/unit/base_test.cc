#include "base_shim.h"

#include <gtest/gtest.h>

TEST (Text, EscapesWhatATerminalWouldObey)
{
  EXPECT_EQ (take (shim_visible ("a\x1b[0m\0\n", 7)), "a\\x1b[0m\\x00\\n");
  EXPECT_EQ (take (shim_visible ("\xc3\xa4\xff", 3)), "ä\\xff");
}

TEST (Text, CountsTerminalColumns)
{
  EXPECT_EQ (shim_width ("ab"), 2U);
  EXPECT_EQ (shim_width ("日本"), 4U);
  EXPECT_EQ (shim_width ("e\xcc\x81"), 1U);
}

TEST (Text, TellsTyposFromOtherWords)
{
  EXPECT_EQ (shim_typo_distance ("Total", "total"), 0);
  EXPECT_EQ (shim_typo_distance ("totl", "total"), 1);
  EXPECT_EQ (shim_typo_distance ("prnit", "print"), 1);
  EXPECT_EQ (shim_typo_distance ("count", "total"), -1);
  EXPECT_EQ (shim_typo_distance ("x", "y"), -1);
}

TEST (Diff, ShowsOnlyTheLinesThatDiffer)
{
  std::string diff = take (shim_diff ("first\nold\nlast\n", "first\nnew\nlast\n"));
  EXPECT_NE (diff.find ("-old\n+new\n"), std::string::npos) << diff;
  EXPECT_EQ (diff.find ("-first"), std::string::npos) << diff;
}

TEST (Diff, CutsALongStretchShort)
{
  std::string many;
  for (int i = 0; i < 10000; i++)
    many += "line\n";
  EXPECT_LT (take (shim_diff ("", many.c_str ())).size (), 1000U);
}

TEST (Output, KeepsEverythingAcrossItsBuffer)
{
  EXPECT_EQ (take (shim_output (1000000, "xxx", 100000)), std::string (300000, 'x'));
}

TEST (Output, FailsPastItsLimit)
{
  EXPECT_EQ (take (shim_output (6, "abc", 2)), "abcabc");
  EXPECT_EQ (take (shim_output (5, "abc", 2)), "failed");
}

TEST (Stack, HasRoomForMoreThanTheUsualEightMegabytes)
{
  EXPECT_EQ (shim_recurse (100000), 100000U);
}
