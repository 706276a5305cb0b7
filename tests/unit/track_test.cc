#include "track_shim.h"

#include <gtest/gtest.h>

#include <set>
#include <vector>

static std::string
track (const std::string &body)
{
  return take (shim_track (("S ::= " + body).c_str ()));
}

TEST (Track, DrawsAListAsOneLoopHoweverItIsWritten)
{
  for (const char *body :
       { "x (',' x)*", "(x ',')* x", "x | S ',' x", "x | x ',' S", "x [',' S]", "[S ','] x" })
    EXPECT_EQ (track (body), "(x(,x)*)") << body;
  EXPECT_EQ (track ("| S x"), "(|(x(x)*))");
  EXPECT_EQ (track ("S 'p' x | S 'm' x | x"), "(x((p|m)x)*)");
}

TEST (Track, LeavesNestingAlone)
{
  EXPECT_EQ (track ("S 'p' S | x"), "(SpS|x)");
  EXPECT_EQ (track ("'w' S | x | y"), "(wS|x|y)");
}

TEST (Track, PutsNoSequenceOnTheWayBack)
{
  EXPECT_EQ (track ("x (a b x)*"), "x(|(abx(abx)*))");
}

TEST (Track, JoinsARunOfCharacters)
{
  EXPECT_EQ (track ("'0' | '1' | '2' | '3' | '4' | '5' | '7'"), "([0-5]|7)");
}

constexpr size_t LONGEST = 5;
using Sentences = std::set<std::string>;

/* The short sentences of ALTERNATIVE, given those that are KNOWN for S.  */
static Sentences
expand (const std::string &alternative, const Sentences &known)
{
  Sentences starts = { "" };
  for (char symbol : alternative) {
    Sentences longer;
    for (const std::string &start : starts)
      for (const std::string &end : symbol == 'S' ? known : Sentences{ std::string (1, symbol) })
        if (start.size () + end.size () <= LONGEST)
          longer.insert (start + end);
    starts = longer;
  }
  return starts;
}

static Sentences
derived (const std::vector<std::string> &alternatives)
{
  Sentences known;
  for (size_t before = 1; before != known.size ();) {
    before = known.size ();
    for (const std::string &alternative : alternatives)
      known.merge (expand (alternative, known));
  }
  return known;
}

static Sentences
matched (const std::string &expression)
{
  GRegex *regex = g_regex_new (("^" + expression + "$").c_str (), {}, {}, nullptr);
  Sentences found;
  for (const std::string &sentence : derived ({ "", "aS", "bS" }))
    if (g_regex_match (regex, sentence.c_str (), {}, nullptr) != FALSE)
      found.insert (sentence);
  g_regex_unref (regex);
  return found;
}

TEST (Track, AcceptsWhatItsRuleDerives)
{
  GRand *random = g_rand_new_with_seed (1);
  int loops = 0;
  for (int round = 0; round < 2000; round++) {
    std::vector<std::string> alternatives (g_rand_int_range (random, 2, 5));
    std::string body;
    for (std::string &alternative : alternatives) {
      body += body.empty () ? " " : "| ";
      for (int length = g_rand_int_range (random, 0, 4); length > 0; length--) {
        alternative += "aabS"[g_rand_int_range (random, 0, 4)];
        body += { alternative.back (), ' ' };
      }
    }
    std::string expression = track (body);
    if (expression.find ('S') == std::string::npos && body.find ('S') != std::string::npos) {
      EXPECT_EQ (matched (expression), derived (alternatives)) << body;
      loops++;
    }
  }
  g_rand_free (random);
  EXPECT_GT (loops, 200);
}
