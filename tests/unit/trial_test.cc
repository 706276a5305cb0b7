// The trials must be able to fail, so each case here makes a specification wrong.
#include "trial_shim.h"

#include <gtest/gtest.h>

static testing::AssertionResult
finds (const char *language, const char *old, const char *replacement, const char *wanted)
{
  std::string found = take (shim_trials (language, old, replacement));
  return found.find (wanted) != std::string::npos ? testing::AssertionSuccess ()
                                                  : testing::AssertionFailure () << found;
}

TEST (Trial, FindsAWordThatTheScannerLacks)
{
  EXPECT_TRUE (finds ("spl", "<letter> | <digit>", "<letter> | <digit> | '_'",
                      "as ident, but scanner.l as an error or several tokens"));
}

TEST (Trial, FindsAWordThatOnlyTheScannerHas)
{
  EXPECT_TRUE (finds ("minipl", " | \"_\" )*", " )*",
                      "as an error or several tokens, but scanner.l as ident"));
}

TEST (Trial, FindsACommentThatDoesNotNest)
{
  EXPECT_TRUE (finds ("minipl", "\"/\"* <nested comment>", "\"/*\"", "as text to skip, but"));
}

TEST (Trial, FindsASentenceThatTheParserRejects)
{
  EXPECT_TRUE (finds ("spl", "\"call\" <ident>", "\"call\" <ident>?",
                      "agrees\nthe parser rejects the sentence 'begin call end .'"));
}

TEST (Trial, FindsANearMissThatTheParserAccepts)
{
  EXPECT_TRUE (finds ("spl", "<sign> <factor>", "<sign> <sign> <factor>",
                      "the parser accepts the near miss"));
}
