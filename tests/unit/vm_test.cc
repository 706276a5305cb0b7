#include "program_shim.h"

#include <gtest/gtest.h>

#include <cstdint>

static std::string
run (const char *language, const std::string &text, guint64 memory = 1 << 20)
{
  return take (shim_run (language, text.c_str (), "", memory));
}

/* Each operator on values at the edges of a type, against C++'s arithmetic in 64 bits.  */
template <typename Integer>
static void
check_edges (const std::string &type)
{
  using Limits = std::numeric_limits<Integer>;
  const Integer edges[] = {
    0, 1, 2, 7, Integer (-1), Integer (-2), Limits::min (), Limits::max ()
  };
  std::string program = type + " a\n" + type + " b\n", expected;
  auto expect = [&] (const std::string &sign, Integer result) {
    program += "print(a " + sign + " b)\n";
    expected += std::to_string (+result) + "\n";
  };
  for (Integer a : edges)
    for (Integer b : edges) {
      program += "a = " + std::to_string (+a) + "\nb = " + std::to_string (+b) + "\n";
      expect ("+", Integer (uint64_t (a) + uint64_t (b)));
      expect ("-", Integer (uint64_t (a) - uint64_t (b)));
      expect ("*", Integer (uint64_t (a) * uint64_t (b)));
      bool negates = Limits::is_signed && b == Integer (-1);
      if (b != 0) {
        expect ("/", negates ? Integer (0 - uint64_t (a)) : Integer (a / b));
        expect ("%", negates ? Integer (0) : Integer (a % b));
      }
      program += "print(a < b)\nprint(1 if a >= b else 0)\n";
      expected += a < b ? "True\n0\n" : "False\n1\n";
    }
  EXPECT_EQ (run ("minipy", program), expected) << type;
}

TEST (Arithmetic, WrapsAtEachWidth)
{
  check_edges<int8_t> ("int8");
  check_edges<uint8_t> ("uint8");
  check_edges<int32_t> ("int32");
  check_edges<uint32_t> ("uint32");
  check_edges<int64_t> ("int64");
  check_edges<uint64_t> ("uint64");
}

TEST (Memory, ElementsAreStoredAtTheirOwnWidth)
{
  EXPECT_EQ (run ("minipy", "int8[1000000] a\nprint(a[0])"), "0\n");
  EXPECT_EQ (run ("minipy", "int32[1000000] a").find ("[out of memory"), 0U);
}

TEST (Memory, ACopyCostsNothingUntilItIsWritten)
{
  std::string copying = "int8[600000] a\nint8[600000] b = a\nprint(b[0])\n";
  EXPECT_EQ (run ("minipy", copying), "0\n");
  EXPECT_EQ (run ("minipy", copying + "b[0] = 1").find ("0\n[out of memory"), 0U);
}

TEST (Memory, AReturningCallGivesItsArraysBack)
{
  EXPECT_EQ (run ("minipy", "def f(int32 n) -> int32:\n"
                            "  int8[100000] a\n"
                            "  return 1 if n == 0 else f(n - 1)\n"
                            "int32 sum\n"
                            "for (int32 i = 0; i < 100; i = i + 1):\n"
                            "  sum = sum + f(3)\n"
                            "print(sum)"),
             "100\n");
}

TEST (Input, ANumeralMayHaveAnyNumberOfLeadingZeros)
{
  std::string input = "-" + std::string (100, '0') + "42";
  EXPECT_EQ (
      take (shim_run ("minisquare", "let var n ~ Integer in begin getint(var n); putint(n) end",
                      input.c_str (), 1 << 20)),
      "-42");
}
