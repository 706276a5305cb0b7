#include "program_shim.h"

#include <gtest/gtest.h>

TEST (Scanner, ClosesEveryBlockAtTheEndOfTheFile)
{
  EXPECT_EQ (take (shim_token_kinds ("minipy", "a\n b\n  c")),
             "IDENT NEWLINE INDENT IDENT NEWLINE INDENT IDENT NEWLINE DEDENT DEDENT");
}

TEST (Scanner, JoinsLinesInsideBrackets)
{
  EXPECT_EQ (take (shim_token_kinds ("minipy", "f(1,\n      2)\n")),
             "IDENT ( INT_LITERAL , INT_LITERAL ) NEWLINE");
}

TEST (Scanner, TakesASignOnlyWhereNoOperandEnds)
{
  EXPECT_EQ (take (shim_token_kinds ("minipy", "a-1 - -1")),
             "IDENT - INT_LITERAL - INT_LITERAL NEWLINE");
}

TEST (Scanner, CountsNestedComments)
{
  EXPECT_EQ (take (shim_token_kinds ("minipl", "a /* /* b */ c // */ ;")), "IDENT ;");
}

TEST (Expected, IsExactAlthoughTheTablesReduceByDefault)
{
  EXPECT_EQ (take (shim_expected ("spl", "begin print (1 end.")), "')' '+' '-' '*' '/'");
  EXPECT_EQ (take (shim_expected ("spl", "begin print 1) end.")), "'end' ';' '+' '-' '*' '/'");
}

TEST (Expected, CoversBothReadingsOfAnOpenWhile)
{
  EXPECT_EQ (
      take (shim_expected ("minisquare", "loop while (a) b ~ 1 then")).find ("'wend' 'repeat'"),
      0U);
}

TEST (Recovery, GivesOneMessageForOneSlip)
{
  EXPECT_EQ (take (shim_error_places ("minipl", "print (1;\nprint 2;\nprint 3;")), "1:9 syntax");
}

TEST (Recovery, FindsASlipOnEveryLine)
{
  EXPECT_EQ (take (shim_error_places ("minipl", "print (1;\nprint 2 2;\nprint $;\nvar 4 : int;")),
             "1:9 syntax, 2:9 syntax, 3:7 lexical, 4:5 syntax");
}

TEST (Recovery, DoesNotAskToCloseWhatItOpenedItself)
{
  EXPECT_EQ (take (shim_error_places ("minisquare", "puteol();\nputeol();\nputeol()")),
             "1:9 syntax");
}
