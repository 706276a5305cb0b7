#include "program_shim.h"

#include <gtest/gtest.h>

static std::string
type_of (const std::string &expression)
{
  std::string program = "int8 i8\nuint8 u8\nint32 i32\nuint32 u32\nuint64 u64\nbool b\n";
  return take (shim_argument_type ("minipy", (program + "print(" + expression + ")").c_str ()));
}

TEST (Types, MixedOperandsTakeTheNarrowestThatHoldsBoth)
{
  EXPECT_EQ (type_of ("i8 + u8"), "int32");
  EXPECT_EQ (type_of ("i32 + u32"), "int64");
  EXPECT_EQ (type_of ("u8 + u64"), "uint64");
  EXPECT_EQ (type_of ("i8 + u64"), "error");
  EXPECT_EQ (type_of ("i8 < u32"), "bool");
}

TEST (Types, AConstantTakesItsNeighboursTypeIfItFits)
{
  EXPECT_EQ (type_of ("i8 + 127"), "int8");
  EXPECT_EQ (type_of ("i8 + 128"), "int32");
  EXPECT_EQ (type_of ("u8 if b else 255"), "uint8");
}

TEST (Types, AConstantAloneTakesTheFirstDefaultThatHoldsIt)
{
  EXPECT_EQ (type_of ("2 ** 31 - 1"), "int32");
  EXPECT_EQ (type_of ("2 ** 31"), "int64");
  EXPECT_EQ (type_of ("2 ** 63"), "uint64");
  EXPECT_EQ (type_of ("2 ** 64"), "error");
}

TEST (Checker, ReportsEachIndependentErrorInOrder)
{
  EXPECT_EQ (take (shim_error_places ("minipl", "a := 1;\nprint 1 & 2;\nvar s : string := 3;")),
             "1:1 semantic, 2:9 semantic, 3:19 semantic");
}

TEST (Checker, ReportsNothingThatOnlyFollows)
{
  EXPECT_EQ (take (shim_error_places ("minipl", "print (a + 1) * (a & \"s\");\nassert (a);")),
             "1:8 semantic");
}
